// The keys and values of an accounting queue. As all stored values, each starts with its version and a letter.
import { randomFillSync } from "node:crypto";
import { describe } from "../../message/text.js";
import { StoreError } from "../../node/store.js";

/** Where the two queues begin and end. Between `first` and `next`, the records that were answered are missing. */
export interface Head {
  readonly first: number;
  readonly next: number;
  readonly firstRefused: number;
  readonly nextRefused: number;
}

export interface StoredRecord {
  readonly bytes: Buffer;
  /** 0 unless it was refused. */
  readonly resultCode: number;
}

/** A session's next Accounting-Record-Number, and whether its service goes on. */
export interface Counter {
  readonly next: number;
  readonly isOpen: boolean;
}

export const EMPTY_HEAD: Head = { first: 0, next: 0, firstRefused: 0, nextRefused: 0 };

/** The braces put all of a queue's keys in one partition of Redis Cluster. */
export class Keys {
  readonly head: string;
  readonly #prefix: string;

  constructor(originHost: string, applicationId: number) {
    this.#prefix = `accounting:{${originHost.toLowerCase()}/${applicationId}}:`;
    this.head = `${this.#prefix}head`;
  }

  // Keys and heads have one size, so that a full store can still take the commits that empty it.
  record(position: number): string {
    return `${this.#prefix}pending:${position.toString(16).padStart(12, "0")}`;
  }

  refused(position: number): string {
    return `${this.#prefix}refused:${position.toString(16).padStart(12, "0")}`;
  }

  counter(sessionId: string): string {
    return `${this.#prefix}number:${sessionId}`;
  }
}

function start(format: string, length: number): Buffer {
  const value = Buffer.allocUnsafe(2 + length);
  value.write(format, "latin1");
  return value;
}

function check(format: string, length: number, key: string, value: Buffer): void {
  const found = value.toString("latin1", 0, 2);
  if (found !== format) {
    throw new StoreError(`The value of ${describe(key)} has the format ${describe(found)}, and not "${format}"`);
  }
  if (value.length < 2 + length) throw new StoreError(`The value of ${describe(key)} is damaged`);
}

/** It ends in random bytes, by which a writer knows its own commit when the store's reply was lost. */
export function packHead({ first, next, firstRefused, nextRefused }: Head): Buffer {
  const value = start("1q", 32);
  [first, next, firstRefused, nextRefused].forEach((position, index) => value.writeUIntBE(position, 2 + 6 * index, 6));
  return randomFillSync(value, 26);
}

export function unpackHead(key: string, value: Buffer): Head {
  check("1q", 32, key, value);
  const at = (index: number): number => value.readUIntBE(2 + 6 * index, 6);
  return { first: at(0), next: at(1), firstRefused: at(2), nextRefused: at(3) };
}

export function packStoredRecord({ bytes, resultCode }: StoredRecord): Buffer {
  const value = start("1r", 4 + bytes.length);
  value.writeUInt32BE(resultCode, 2);
  bytes.copy(value, 6);
  return value;
}

export function unpackStoredRecord(key: string, value: Buffer): StoredRecord {
  check("1r", 24, key, value);
  return { resultCode: value.readUInt32BE(2), bytes: value.subarray(6) };
}

export function packCounter({ next, isOpen }: Counter): Buffer {
  const value = start("1n", 5);
  value.writeUInt32BE(next >>> 0, 2);
  value.writeUInt8(Number(isOpen), 6);
  return value;
}

export function unpackCounter(key: string, value: Buffer): Counter {
  check("1n", 5, key, value);
  return { next: value.readUInt32BE(2), isOpen: value[6] === 1 };
}
