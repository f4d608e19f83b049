import { checkOptions, is } from "../../node/support/option-checks.js";
import { now } from "../../node/support/clock.js";
import {
  bytesOf,
  type Condition,
  offerRecords,
  type Records,
  type Store,
  type StoreCondition,
  type Stored,
  StoreError,
  type StoreWrite,
  type Write,
} from "../../node/store.js";
import { RecordTable } from "./memory/table.js";
import { commitBytes } from "./writes.js";

/** The options of a {@link MemoryStore}. */
export interface MemoryStoreOptions {
  /** The keys and values that it holds, in bytes, with 128 more for each. Default 256 MiB. */
  maxBytes?: number | undefined;
}

/** A {@link Store} in this process. When it is full it refuses to grow: it never drops what has not expired. */
export class MemoryStore implements Store {
  readonly #records: MemoryRecords;

  constructor(options: MemoryStoreOptions = {}) {
    const { maxBytes = 256 * 1024 * 1024 } = checkOptions("MemoryStore", options, { maxBytes: is.count });
    this.#records = new MemoryRecords(maxBytes);
    offerRecords(this, MemoryStore.prototype, this.#records);
  }

  get(key: string): Promise<Buffer | undefined> {
    return Promise.resolve(bytesOf(this.#records.read(key)));
  }

  commit(conditions: readonly StoreCondition[], writes: readonly StoreWrite[]): Promise<boolean> {
    return commitBytes(this.#records, conditions, writes);
  }
}

const ENTRY_BYTES = 128;
/** The least time between two sweeps of a full store, in seconds. */
const SWEEP_GAP = 1;

const sizeOf = (key: string, value: Stored): number =>
  value === undefined ? 0 : ENTRY_BYTES + key.length + value.length;

class MemoryRecords implements Records {
  readonly isOrdered = true;
  readonly #table = new RecordTable();
  readonly #maxBytes: number;
  #lastSweep = -Infinity;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  read(key: string): Stored {
    const slot = this.#table.find(key);
    if (slot < 0) return undefined;
    const expires = this.#table.expiryAt(slot);
    return expires === Infinity || expires > now() ? this.#table.valueAt(slot) : undefined;
  }

  commit(conditions: readonly Condition[], writes: readonly Write[]): boolean {
    for (const { key, value } of conditions) if (this.read(key) !== value) return false;
    const time = now();
    this.#table.sweep(time);
    let most = this.#bytes();
    for (const { key, value } of writes) most += sizeOf(key, value);
    if (most > this.#maxBytes) this.#requireRoom(writes, time);
    for (const { key, value, ttl = Infinity } of writes) this.#table.set(key, value, time + ttl);
    return true;
  }

  #bytes(): number {
    return ENTRY_BYTES * this.#table.count + this.#table.length;
  }

  #requireRoom(writes: readonly Write[], time: number): void {
    if (this.#fits(writes)) return;
    if (time - this.#lastSweep >= SWEEP_GAP) {
      this.#lastSweep = time;
      this.#table.sweepAll(time);
    }
    if (!this.#fits(writes)) throw new StoreError(`The store is full: it holds at most ${this.#maxBytes} bytes`);
  }

  #fits(writes: readonly Write[]): boolean {
    let bytes = this.#bytes();
    for (const [key, value] of new Map(writes.map(({ key, value }) => [key, value]))) {
      const slot = this.#table.find(key);
      bytes += sizeOf(key, value) - sizeOf(key, slot < 0 ? undefined : this.#table.valueAt(slot));
    }
    return bytes <= this.#maxBytes;
  }
}
