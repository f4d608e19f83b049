import { checkOptions, is } from "../../node/support/option-checks.js";
import { now } from "../../node/support/clock.js";
import { type Store, type StoreCondition, StoreError, type StoreWrite } from "../../node/store.js";
import { checkWrites } from "./writes.js";

/** The options of a {@link MemoryStore}. */
export interface MemoryStoreOptions {
  /** The keys and values that it holds, in bytes, with 128 more for each. Default 256 MiB. */
  maxBytes?: number | undefined;
}

interface Entry {
  /** As latin1: a string is smaller than a Buffer, pins no slab, and cannot be changed by whoever reads it. */
  readonly value: string;
  readonly expires: number;
}

const ENTRY_BYTES = 128;
/** The least time between two sweeps of a full store, in seconds. */
const SWEEP_GAP = 1;

/** A {@link Store} in this process. When it is full it refuses to grow: it never drops what has not expired. */
export class MemoryStore implements Store {
  readonly #entries = new Map<string, Entry>();
  readonly #maxBytes: number;
  #bytes = 0;
  #cursor = this.#entries.keys();
  #lastSweep = -Infinity;

  constructor(options: MemoryStoreOptions = {}) {
    this.#maxBytes = checkOptions("MemoryStore", options, { maxBytes: is.count }).maxBytes ?? 256 * 1024 * 1024;
  }

  get(key: string): Promise<Buffer | undefined> {
    const value = this.#read(key, now());
    return Promise.resolve(value === undefined ? undefined : Buffer.from(value, "latin1"));
  }

  commit(conditions: readonly StoreCondition[], writes: readonly StoreWrite[]): Promise<boolean> {
    return new Promise((resolve) => resolve(this.#commit(conditions, writes, now())));
  }

  #commit(conditions: readonly StoreCondition[], writes: readonly StoreWrite[], time: number): boolean {
    checkWrites(writes);
    if (conditions.some(({ key, value }) => this.#read(key, time) !== value?.toString("latin1"))) return false;
    const changes = new Map(
      writes.map(({ key, value, ttl = Infinity }): [string, Entry | undefined] => [
        key,
        value && { value: value.toString("latin1"), expires: time + ttl },
      ]),
    );
    // Looking at more keys than are written keeps the expired ones from piling up, with no timer.
    this.#sweep(2 * changes.size, time);
    if (!this.#fits(changes) && time - this.#lastSweep >= SWEEP_GAP) {
      this.#lastSweep = time;
      for (const key of this.#entries.keys()) this.#read(key, time);
    }
    if (!this.#fits(changes)) throw new StoreError(`The store is full: it holds at most ${this.#maxBytes} bytes`);
    for (const [key, entry] of changes) this.#write(key, entry);
    return true;
  }

  #read(key: string, time: number): string | undefined {
    const entry = this.#entries.get(key);
    if (entry === undefined || entry.expires > time) return entry?.value;
    this.#write(key, undefined);
    return undefined;
  }

  #write(key: string, entry: Entry | undefined): void {
    this.#bytes += this.#growth(key, entry);
    if (entry === undefined) this.#entries.delete(key);
    else this.#entries.set(key, entry);
  }

  #growth(key: string, entry: Entry | undefined): number {
    const size = (each: Entry | undefined): number => (each ? ENTRY_BYTES + key.length + each.value.length : 0);
    return size(entry) - size(this.#entries.get(key));
  }

  #fits(changes: Map<string, Entry | undefined>): boolean {
    let bytes = this.#bytes;
    for (const [key, entry] of changes) bytes += this.#growth(key, entry);
    return bytes <= this.#maxBytes;
  }

  #sweep(count: number, time: number): void {
    for (let i = 0; i < count; i++) {
      const key = this.#cursor.next().value;
      if (key === undefined) this.#cursor = this.#entries.keys();
      else this.#read(key, time);
    }
  }
}
