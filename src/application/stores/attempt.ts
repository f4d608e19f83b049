import { DiameterError } from "../../message/index.js";
import { checkOptions, checkValue, is } from "../../node/support/option-checks.js";
import { bytesOf, type Condition, type Records, type Store, type Stored, type StoreWrite } from "../../node/store.js";
import { readValue, storeValue } from "./values.js";
import { TTL_CHECK } from "./writes.js";

/**
 * Reads and writes that take effect together or not at all. Values are text, numbers, bigints, booleans, null,
 * Buffers, Dates, and arrays and plain objects of these.
 */
export interface Transaction {
  /** The key's value, as this transaction has left it so far. */
  get<T = unknown>(key: string): Promise<T | undefined>;
  /** Without a `ttl`, in seconds, the value never expires. */
  set(key: string, value: unknown, options?: { ttl?: number | undefined }): void;
  delete(key: string): void;
}

/** Hears that a write was committed, or with `isCertain` false that it may have been. */
type OnWritten = (isCertain: boolean) => void;

interface Read {
  readonly key: string;
  value: Stored;
  /** Until the store has replied. It stays if the read has failed. */
  loading: Promise<Stored> | undefined;
}

interface Write {
  readonly key: string;
  readonly value: Stored;
  readonly ttl: number | undefined;
  readonly onWritten: OnWritten | undefined;
}

/** Up to this many keys, a search is quicker than a Map. */
const FEW = 8;

/** Items in order, of which each has a key of its own. */
class KeyedList<T extends Condition> {
  readonly items: T[] = [];
  #places: Map<string, number> | undefined;

  get(key: string): T | undefined {
    const place = this.#placeOf(key);
    return place < 0 ? undefined : this.items[place];
  }

  set(item: T): void {
    const place = this.#placeOf(item.key);
    if (place < 0) this.add(item);
    else this.items[place] = item;
  }

  add(item: T): void {
    this.#places?.set(item.key, this.items.length);
    if (this.items.push(item) === FEW) this.#places = new Map(this.items.map(({ key }, place) => [key, place]));
  }

  #placeOf(key: string): number {
    if (this.#places !== undefined) return this.#places.get(key) ?? -1;
    const { items } = this;
    for (let place = 0; place < items.length; place++) if (items[place]!.key === key) return place;
    return -1;
  }
}

/** One run of a transaction's work. Its methods on records take whole keys; a user's keys are kept apart. */
export class Attempt implements Transaction {
  readonly store: Store;
  readonly records: Records;
  /** Values to take without asking the store. If one is wrong, the commit finds a conflict. */
  readonly #expected: ReadonlyMap<string, Stored> | undefined;
  readonly #reads = new KeyedList<Read>();
  #writes = new KeyedList<Write>();
  #hasListeners = false;
  #isOver = false;

  constructor(store: Store, records: Records, expected?: ReadonlyMap<string, Stored>) {
    this.store = store;
    this.records = records;
    this.#expected = expected;
  }

  get reads(): readonly Condition[] {
    return this.#reads.items;
  }

  get writes(): readonly Condition[] {
    return this.#writes.items;
  }

  async get<T>(key: string): Promise<T | undefined> {
    const value = this.readValue(dataKey(key));
    return (value instanceof Promise ? await value : value) as T | undefined;
  }

  set(key: string, value: unknown, options?: { ttl?: number | undefined }): void {
    const ttl = options === undefined ? undefined : checkOptions("set", options, { ttl: TTL_CHECK }).ttl;
    this.writeRecord(dataKey(key), storeValue(key, value), ttl);
  }

  delete(key: string): void {
    this.writeRecord(dataKey(key), undefined);
  }

  /** A promise only if the store has yet to reply, since making one costs more than a read in memory. */
  readValue(key: string): unknown {
    const record = this.readRecord(key);
    return typeof record === "object" ? record.then((later) => valueOf(key, later)) : valueOf(key, record);
  }

  writeValue(key: string, value: unknown, ttl?: number, onWritten?: OnWritten): void {
    this.writeRecord(key, storeValue(key, value), ttl, onWritten);
  }

  async read(key: string): Promise<Buffer | undefined> {
    return bytesOf(await this.readRecord(key));
  }

  write({ key, value, ttl }: StoreWrite, onWritten?: OnWritten): void {
    this.writeRecord(key, value?.toString("latin1"), ttl, onWritten);
  }

  readRecord(key: string): Stored | Promise<Stored> {
    this.#requireOpen();
    const written = this.#writes.get(key);
    if (written !== undefined) return written.value;
    const known = this.#reads.get(key);
    if (known !== undefined) return known.loading ?? known.value;
    const reply = this.#expected?.has(key) ? this.#expected.get(key) : this.records.read(key);
    const read: Read = { key, value: undefined, loading: undefined };
    this.#reads.add(read);
    if (typeof reply !== "object") return (read.value = reply);
    return (read.loading = reply.then((value) => {
      read.loading = undefined;
      return (read.value = value);
    }));
  }

  /** Makes the commit conditional on a record that has not been read. */
  assume(key: string, value: Stored): void {
    this.#reads.set({ key, value, loading: undefined });
  }

  writeRecord(key: string, value: Stored, ttl?: number, onWritten?: OnWritten): void {
    this.#requireOpen();
    // The string of the read has been flattened already.
    this.#writes.set({ key: this.#reads.get(key)?.key ?? key, value, ttl, onWritten });
    this.#hasListeners ||= onWritten !== undefined;
  }

  /** Forgets the writes so far. */
  rollBack(): void {
    this.#writes = new KeyedList();
  }

  /** Gives false on a conflict. */
  commit(): boolean | Promise<boolean> {
    const reads = this.#reads.items;
    for (const { loading } of reads) {
      if (loading !== undefined)
        return Promise.all(reads.flatMap((each) => each.loading ?? [])).then(() => this.commit());
    }
    const writes = this.#writes.items;
    if (writes.length === 0 && reads.length <= (this.#expected === undefined ? 1 : 0)) return true;
    const outcome = this.records.commit(reads, writes);
    if (!this.#hasListeners) return outcome;
    if (typeof outcome === "boolean") return outcome && this.#announce(true);
    return outcome.then(
      (isCommitted) => isCommitted && this.#announce(true),
      (error: unknown) => {
        this.#announce(false);
        throw error;
      },
    );
  }

  end(): void {
    this.#isOver = true;
  }

  #announce(isCertain: boolean): true {
    for (const { onWritten } of this.#writes.items) onWritten?.(isCertain);
    return true;
  }

  #requireOpen(): void {
    if (!this.#isOver) return;
    throw new DiameterError("ERR_DIAMETER_TRANSACTION_OVER", "The transaction is over: is an await missing?");
  }
}

function valueOf(key: string, record: Stored): unknown {
  return record === undefined ? undefined : readValue(key, record);
}

/** UTF-8 has no lone surrogates, so two such keys could be one in Redis. */
const LONE_SURROGATE = /\p{Cs}/u;

function dataKey(key: string): string {
  if (typeof key !== "string" || LONE_SURROGATE.test(key)) {
    checkValue("A key", key, (each) => is.text(each) ?? "well-formed text");
  }
  return `data:${key}`;
}
