// An agent's records in a store. Each has a commit of its own, so that on a cluster they may lie in any partition.
import { createHash } from "node:crypto";
import { describe } from "../../../message/text.js";
import { packRecord, type Store, StoreError, unpackRecord } from "../../../node/store.js";

const MAX_KEY_PART = 200;
const MAX_CONFLICTS = 8;

/** A peer chooses a Session-Id or an APN, and so its length. */
export function bounded(text: string): string {
  return text.length <= MAX_KEY_PART ? text : createHash("sha256").update(text, "latin1").digest("base64url");
}

function parse<T>(key: string, value: Buffer | undefined): T | undefined {
  return value && (JSON.parse(unpackRecord("json", key, value).toString()) as T);
}

function pack(record: object | undefined): Buffer | undefined {
  return record && packRecord("json", JSON.stringify(record));
}

export async function readRecord<T>(store: Store, key: string): Promise<T | undefined> {
  return parse(key, await store.get(key));
}

/** Undefined deletes the record. */
export async function writeRecord(store: Store, key: string, record: object | undefined, ttl: number): Promise<void> {
  await store.commit([], [{ key, value: pack(record), ttl: record && ttl }]);
}

/** Replaces a record by what `change` makes of it, unless that is the same object. */
export async function changeRecord<T extends object>(
  store: Store,
  key: string,
  ttl: number,
  change: (record: T | undefined) => T | undefined,
): Promise<void> {
  for (let attempt = 0; attempt < MAX_CONFLICTS; attempt++) {
    const value = await store.get(key);
    const before = parse<T>(key, value);
    const after = change(before);
    if (after === before) return;
    if (await store.commit([{ key, value }], [{ key, value: pack(after), ttl: after && ttl }])) return;
  }
  throw new StoreError(`Others kept changing ${describe(key)}`);
}
