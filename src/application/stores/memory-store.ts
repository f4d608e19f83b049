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

interface Entry {
  readonly key: string;
  value: string;
  /** In the whole milliseconds of the monotonic clock. Undefined for never. */
  expires: number | undefined;
}

const ENTRY_BYTES = 128;
/** The least time between two sweeps of a full store, in milliseconds. */
const SWEEP_GAP = 1000;

const milliseconds = (): number => 1000 * now();
const sizeOf = (key: string, value: Stored): number =>
  value === undefined ? 0 : ENTRY_BYTES + key.length + value.length;

class MemoryRecords implements Records {
  readonly isOrdered = true;
  readonly #entries = new Map<string, Entry>();
  readonly #maxBytes: number;
  #bytes = 0;
  #cursor = this.#entries.values();
  #lastSweep = -Infinity;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  read(key: string): Stored {
    const entry = this.#entries.get(key);
    return entry?.expires === undefined || entry.expires > milliseconds() ? entry?.value : undefined;
  }

  commit(conditions: readonly Condition[], writes: readonly Write[]): boolean {
    for (const { key, value } of conditions) if (this.read(key) !== value) return false;
    const time = milliseconds();
    let most = this.#bytes;
    for (const { key, value } of writes) most += sizeOf(key, value);
    if (most > this.#maxBytes) this.#requireRoom(writes, time);
    for (const { key, value, ttl } of writes) {
      const entry = this.#entries.get(key);
      const expires = ttl === undefined ? undefined : Math.ceil(time + 1000 * ttl);
      this.#bytes += sizeOf(key, value) - sizeOf(key, entry?.value);
      if (value === undefined) this.#entries.delete(key);
      else if (entry === undefined) {
        this.#entries.set(key, { key, value, expires });
        this.#sweep(time);
      } else {
        entry.value = value;
        entry.expires = expires;
      }
    }
    return true;
  }

  #requireRoom(writes: readonly Write[], time: number): void {
    if (this.#fits(writes)) return;
    if (time - this.#lastSweep >= SWEEP_GAP) {
      this.#lastSweep = time;
      for (const entry of this.#entries.values()) this.#dropIfExpired(entry, time);
    }
    if (!this.#fits(writes)) throw new StoreError(`The store is full: it holds at most ${this.#maxBytes} bytes`);
  }

  #fits(writes: readonly Write[]): boolean {
    let bytes = this.#bytes;
    for (const [key, value] of new Map(writes.map(({ key, value }) => [key, value]))) {
      bytes += sizeOf(key, value) - sizeOf(key, this.#entries.get(key)?.value);
    }
    return bytes <= this.#maxBytes;
  }

  /** Looking at three keys for each that is added keeps the expired ones from piling up, with no timer. */
  #sweep(time: number): void {
    for (let i = 0; i < 3; i++) {
      const entry = this.#cursor.next().value;
      if (entry === undefined) this.#cursor = this.#entries.values();
      else this.#dropIfExpired(entry, time);
    }
  }

  #dropIfExpired({ key, value, expires }: Entry, time: number): void {
    if (expires === undefined || expires > time) return;
    this.#bytes -= sizeOf(key, value);
    this.#entries.delete(key);
  }
}
