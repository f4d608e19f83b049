// The queue of records in a store that offers only `get` and `commit`. One commit is under way at a time, and takes all
// that has waited for it, so a disk is flushed once for many records. Each is conditional on the head, so a second
// writer, such as a process that has not quite ended, causes a retry and no damage.
import { asError } from "../../node/errors.js";
import { type Store, StoreError, type StoreWrite } from "../../node/store.js";
import { EMPTY_HEAD, type Head, type Keys, packHead, packStoredRecord, type StoredRecord } from "./formats.js";
import { unpackHead, unpackStoredRecord } from "./formats.js";
import { type NewRecord, numberRecords } from "./numbering.js";

/** The most new records, and the most changes, in one commit. */
const BATCH = 512;
/** New records that may wait for a commit. */
const MAX_WAITING = 250_000;
const MAX_CONFLICTS = 20;
/** Failed commits that are remembered, in case one of them turns out to have been made. */
const MAX_DOUBTS = 64;

/** What can be done to a record that has been read. */
export type Change =
  | { readonly kind: "rewrite" | "refuse"; readonly position: number; readonly record: StoredRecord }
  | { readonly kind: "remove" | "removeRefused"; readonly position: number };

export interface Addition extends NewRecord {
  /** Hears the record's position, also if its commit seemed to fail and is later found to have been made. */
  onStored(position: number): void;
  onError(error: StoreError): void;
  /** Settles it, and returns true, if it repeats an addition that seemed to fail and was made. */
  settleAsRepeat(): boolean;
}

interface WaitingChange {
  readonly change: Change;
  readonly resolve: () => void;
  readonly reject: (error: StoreError) => void;
}

interface Batch {
  readonly additions: readonly Addition[];
  readonly changes: readonly WaitingChange[];
  readonly head: Head;
  readonly headValue: Buffer;
}

export class Journal {
  readonly #store: Store;
  readonly #keys: Keys;
  readonly #onChange: () => void;
  #head = EMPTY_HEAD;
  #headValue: Buffer | undefined;
  #isOpen = false;
  /** The position up to which records have been read, and those of them that are still in the store, in order. */
  #cursor = 0;
  readonly #unanswered = new Set<number>();
  #additions: Addition[] = [];
  #changes: WaitingChange[] = [];
  #doubts: Batch[] = [];
  #opening: Promise<void> | undefined;
  #writing: Promise<void> | undefined;

  /** @param onChange - Called when the head has moved. */
  constructor(store: Store, keys: Keys, onChange: () => void) {
    this.#store = store;
    this.#keys = keys;
    this.#onChange = onChange;
  }

  get head(): Head {
    return this.#head;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  get unread(): number {
    return this.#head.next - this.#cursor;
  }

  get size(): number {
    return this.#unanswered.size + this.unread;
  }

  /** The position of the oldest record that may still be in the store. */
  get oldest(): number {
    return this.#unanswered.values().next().value ?? this.#cursor;
  }

  /** Reads the head, unless that has been done. */
  async open(): Promise<void> {
    if (!this.#isOpen) await (this.#opening ??= this.#readHead().finally(() => (this.#opening = undefined)));
  }

  add(addition: Addition): void {
    if (this.#additions.length >= MAX_WAITING) throw new StoreError(`${MAX_WAITING} records await the store`);
    this.#additions.push(addition);
    this.#write();
  }

  change(change: Change): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#changes.push({ change, resolve, reject });
      this.#write();
    });
  }

  /** Resolves when no commit is under way or waiting. */
  async settled(): Promise<void> {
    while (this.#writing) await this.#writing;
  }

  /** The next records, oldest first. One that cannot be read comes as its error, and stays in the store. */
  async read(count: number): Promise<[position: number, record: StoredRecord | Error][]> {
    const from = this.#cursor;
    const keys = Array.from({ length: Math.min(count, this.unread) }, (_, index) => this.#keys.record(from + index));
    const values = await asking(() => Promise.all(keys.map((key) => this.#store.get(key))));
    this.#cursor = Math.max(this.#cursor, from + keys.length);
    return values.flatMap((value, index): [number, StoredRecord | Error][] => {
      if (value === undefined) return [];
      this.#unanswered.add(from + index);
      try {
        return [[from + index, unpackStoredRecord(keys[index]!, value)]];
      } catch (error) {
        return [[from + index, asError(error)]];
      }
    });
  }

  async readRefused(position: number): Promise<StoredRecord | undefined> {
    const key = this.#keys.refused(position);
    const value = await asking(() => this.#store.get(key));
    return value && unpackStoredRecord(key, value);
  }

  async #readHead(): Promise<void> {
    const value = await asking(() => this.#store.get(this.#keys.head));
    const head = value ? unpackHead(this.#keys.head, value) : EMPTY_HEAD;
    const made = value && this.#doubts.find(({ headValue }) => headValue.equals(value));
    if (made) {
      this.#committed(made);
      this.#additions = this.#additions.filter((addition) => !addition.settleAsRepeat());
      return;
    }
    // No failed commit can be made any more once the head that was its condition has gone.
    if (value && !this.#headValue?.equals(value)) this.#doubts = [];
    // A store that was emptied must not give out again the positions of the records that are in hand.
    this.#head = { ...head, next: Math.max(head.next, this.#cursor) };
    this.#headValue = value;
    if (!this.#isOpen) this.#cursor = Math.max(this.#cursor, head.first);
    this.#isOpen = true;
    this.#onChange();
  }

  #write(): void {
    this.#writing ??= this.#writeAll().finally(() => {
      this.#writing = undefined;
      if (this.#additions.length + this.#changes.length > 0) this.#write();
    });
  }

  async #writeAll(): Promise<void> {
    let limit = BATCH;
    try {
      await this.open();
      for (let conflicts = 0; this.#additions.length + this.#changes.length > 0;) {
        // After a failure the changes go alone, since they make room in a full store.
        const additions = this.#additions.slice(0, limit < BATCH && this.#changes.length > 0 ? 0 : limit);
        const outcome = await this.#commit(additions, this.#changes.slice(0, BATCH));
        if (outcome === "conflict" && ++conflicts > MAX_CONFLICTS) {
          throw new StoreError("Another process with the same Origin-Host keeps writing to the accounting queue");
        } else if (outcome === "made") conflicts = 0;
        else if (outcome instanceof StoreError) {
          if (additions.length === 0 || limit === 1) throw outcome;
          limit = Math.ceil(additions.length / 2);
        }
      }
    } catch (thrown) {
      // All that waits fails too, so that no record overtakes an earlier one of its session.
      const error = asStoreError(thrown);
      for (const addition of this.#additions.splice(0)) addition.onError(error);
      for (const { reject } of this.#changes.splice(0)) reject(error);
    }
  }

  async #commit(additions: Addition[], changes: WaitingChange[]): Promise<"made" | "conflict" | StoreError> {
    const writes = await numberRecords(this.#store, this.#keys, additions);
    const head = this.#plan(additions, changes, writes);
    const batch = { additions, changes, head, headValue: packHead(head) };
    const key = this.#keys.head;
    writes.push({ key, value: batch.headValue });
    let outcome: "conflict" | StoreError = "conflict";
    try {
      if (await this.#store.commit([{ key, value: this.#headValue }], writes)) return (this.#committed(batch), "made");
    } catch (error) {
      outcome = asStoreError(error);
      if (this.#doubts.push(batch) > MAX_DOUBTS) this.#doubts.splice(1, 1);
    }
    this.#isOpen = false;
    await this.open().catch((error: unknown) => Promise.reject(outcome === "conflict" ? asStoreError(error) : outcome));
    return this.#headValue === batch.headValue ? "made" : outcome;
  }

  /** Adds a batch's writes, and gives the head that follows from them. */
  #plan(additions: Addition[], changes: WaitingChange[], writes: StoreWrite[]): Head {
    const keys = this.#keys;
    let { next, firstRefused, nextRefused } = this.#head;
    const gone = new Set<number>();
    for (const { change } of changes) {
      const { kind, position } = change;
      if (kind === "rewrite") writes.push({ key: keys.record(position), value: packStoredRecord(change.record) });
      else if (kind === "removeRefused") {
        writes.push({ key: keys.refused(position), value: undefined });
        firstRefused = Math.max(firstRefused, position + 1);
      } else if (this.#unanswered.has(position)) {
        gone.add(position);
        writes.push({ key: keys.record(position), value: undefined });
        if (kind === "refuse")
          writes.push({ key: keys.refused(nextRefused++), value: packStoredRecord(change.record) });
      }
    }
    for (const { record } of additions) {
      writes.push({ key: keys.record(next++), value: packStoredRecord({ bytes: record.asBytes(), resultCode: 0 }) });
    }
    for (const first of this.#unanswered) if (!gone.has(first)) return { first, next, firstRefused, nextRefused };
    return { first: this.#cursor, next, firstRefused, nextRefused };
  }

  #committed({ additions, changes, head, headValue }: Batch): void {
    this.#head = head;
    this.#headValue = headValue;
    this.#isOpen = true;
    this.#doubts = [];
    this.#additions = without(this.#additions, additions);
    this.#changes = without(this.#changes, changes);
    for (const { change, resolve } of changes) {
      if (change.kind === "remove" || change.kind === "refuse") this.#unanswered.delete(change.position);
      resolve();
    }
    additions.forEach((addition, index) => addition.onStored(head.next - additions.length + index));
    this.#onChange();
  }
}

/** What was in a batch is at the front of its queue, unless it has been rejected meanwhile. */
function without<T>(queue: T[], batch: readonly T[]): T[] {
  const done = new Set(batch);
  const count = queue.findIndex((each) => !done.has(each));
  return count < 0 ? [] : queue.slice(count);
}

function asStoreError(cause: unknown): StoreError {
  return cause instanceof StoreError ? cause : new StoreError(asError(cause).message, { cause });
}

async function asking<T>(call: () => Promise<T>): Promise<T> {
  try {
    return await call();
  } catch (cause) {
    throw asStoreError(cause);
  }
}
