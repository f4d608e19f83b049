// LmdbStore's format, in three of LMDB's databases:
//   values    key -> the time of its expiry, or 0 for never; and the value
//   expiries  that time and the key -> nothing
//   meta      "version" -> 1, and "bytes" -> what counts against maxBytes
// A key is "k" and its UTF-8, or if that is too long for LMDB "#" and its SHA-256. Times are Unix milliseconds, as 8
// bytes in network order: only the wall clock means anything after a restart.
import { createHash } from "node:crypto";
import type { Database, RootDatabase } from "lmdb";
import { type Condition, type Stored, StoreError, type Write } from "../../node/store.js";

export interface Commit {
  readonly conditions: readonly Condition[];
  readonly writes: readonly Write[];
}

const VERSION = 1;
const ENTRY_BYTES = 64;
const TIME_BYTES = 8;
const MAX_KEY_BYTES = 1900;
/** The expired keys that a full store removes at most, before it refuses a commit. */
const LONG_SWEEP = 10_000;
const NOTHING = Buffer.alloc(0);

function keyOf(text: string): Buffer {
  const key = Buffer.from(`k${text}`);
  if (key.length <= MAX_KEY_BYTES) return key;
  return Buffer.concat([Buffer.from("#"), createHash("sha256").update(text).digest()]);
}

function withTime(time: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(TIME_BYTES + length);
  bytes.writeUInt16BE(0);
  bytes.writeUIntBE(time, 2, 6);
  return bytes;
}

const timeIn = (bytes: Buffer): number => bytes.readUIntBE(2, 6);

function expiryKey(time: number, key: Buffer): Buffer {
  const bytes = withTime(time, key.length);
  key.copy(bytes, TIME_BYTES);
  return bytes;
}

const sizeOf = (key: Buffer, length: number | undefined): number =>
  length === undefined ? 0 : ENTRY_BYTES + key.length + length;

export class LmdbTables {
  readonly #values: Database<Buffer, Buffer>;
  readonly #expiries: Database<Buffer, Buffer>;
  readonly #meta: Database<number, string>;
  readonly #maxBytes: number;
  /** Valid during `apply`: another process may change it between two. */
  #bytes = 0;

  constructor(root: RootDatabase, maxBytes: number) {
    this.#maxBytes = maxBytes;
    this.#meta = root.openDB({ name: "meta", encoding: "json" });
    const version = this.#meta.get("version");
    if (version === undefined) this.#meta.putSync("version", VERSION);
    else if (version !== VERSION)
      throw new StoreError(`it has the format ${JSON.stringify(version)}, and not ${VERSION}`);
    this.#values = root.openDB({ name: "values", encoding: "binary", keyEncoding: "binary" });
    this.#expiries = root.openDB({ name: "expiries", encoding: "binary", keyEncoding: "binary" });
  }

  read(key: string, time: number): Stored {
    const entry = this.#values.getBinaryFast(keyOf(key));
    if (entry === undefined) return undefined;
    const expires = timeIn(entry);
    return expires !== 0 && expires <= time ? undefined : entry.toString("latin1", TIME_BYTES, entry.length);
  }

  /** Makes the commits in order, inside a write transaction. One that does not fit is refused by itself. */
  apply(commits: readonly Commit[], time: number): (boolean | StoreError)[] {
    const before = (this.#bytes = this.#meta.get("bytes") ?? 0);
    // Removing more keys than are written keeps the expired ones from piling up, with no timer.
    this.#sweep(time, 2 * commits.reduce((count, { writes }) => count + writes.length, 0));
    let hasSwept = false;
    const outcomes = commits.map(({ conditions, writes }) => {
      if (conditions.some(({ key, value }) => this.read(key, time) !== value)) return false;
      if (!hasSwept && !this.#fits(writes)) {
        hasSwept = true;
        this.#sweep(time, LONG_SWEEP);
      }
      if (!this.#fits(writes)) return new StoreError(`The store is full: it holds at most ${this.#maxBytes} bytes`);
      for (const { key, value, ttl } of writes) {
        this.#write(keyOf(key), value, ttl === undefined ? 0 : Math.ceil(time + 1000 * ttl));
      }
      return true;
    });
    if (this.#bytes !== before) this.#meta.putSync("bytes", this.#bytes);
    return outcomes;
  }

  /** What does not grow always fits, so that a store which was reopened with a lower limit can be emptied. */
  #fits(writes: readonly Write[]): boolean {
    const most = writes.reduce((sum, { key, value = "" }) => sum + ENTRY_BYTES + 1 + 3 * key.length + value.length, 0);
    if (this.#bytes + most <= this.#maxBytes) return true;
    let growth = 0;
    for (const [text, value] of new Map(writes.map(({ key, value }) => [key, value]))) {
      const key = keyOf(text);
      const old = this.#values.getBinaryFast(key);
      growth += sizeOf(key, value?.length) - sizeOf(key, old && old.length - TIME_BYTES);
    }
    return growth <= 0 || this.#bytes + growth <= this.#maxBytes;
  }

  #write(key: Buffer, value: Stored, expires: number): void {
    const old = this.#values.getBinaryFast(key);
    this.#bytes += sizeOf(key, value?.length) - sizeOf(key, old && old.length - TIME_BYTES);
    if (old !== undefined && timeIn(old) !== 0) this.#expiries.removeSync(expiryKey(timeIn(old), key));
    if (value === undefined) return void this.#values.removeSync(key);
    const entry = withTime(expires, value.length);
    entry.write(value, TIME_BYTES, "latin1");
    this.#values.putSync(key, entry);
    if (expires !== 0) this.#expiries.putSync(expiryKey(expires, key), NOTHING);
  }

  #sweep(time: number, limit: number): void {
    if (limit === 0) return;
    const due = this.#expiries.getKeys({ end: withTime(time + 1, 0), limit });
    for (const key of Array.from(due, (each) => Buffer.from(each.subarray(TIME_BYTES)))) this.#write(key, undefined, 0);
  }
}
