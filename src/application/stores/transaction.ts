// Optimistic transactions: the work reads freely, and its writes are made only if nothing that it read has changed.
import { DiameterError } from "../../message/index.js";
import { checkOptions, checkValue, is } from "../../node/support/option-checks.js";
import { after, now } from "../../node/support/clock.js";
import { asError } from "../../node/errors.js";
import { type Store, StoreError, type StoreWrite } from "../../node/store.js";
import type { WaitOptions } from "../../node/support/waiting.js";
import { packValue, unpackValue } from "./values.js";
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

/** The body of a transaction. It runs again after each conflict, so it must have no effect but on `transaction`. */
export type TransactionWork<T> = (transaction: Transaction) => T | PromiseLike<T>;

/** Hears that a write was committed, or with `isCertain` false that it may have been. */
type OnWritten = (isCertain: boolean) => void;

const DEFAULT_TIMEOUT = 5;

/** One run of a transaction's work. Its methods on records take whole keys; a user's keys are kept apart. */
export class Attempt implements Transaction {
  readonly store: Store;
  readonly #reads = new Map<string, Promise<Buffer | undefined>>();
  readonly #writes = new Map<string, StoreWrite>();
  #onWritten: Map<string, OnWritten> | undefined;
  #isOver = false;

  constructor(store: Store) {
    this.store = store;
  }

  get keysRead(): string[] {
    return [...this.#reads.keys()];
  }

  async get<T>(key: string): Promise<T | undefined> {
    return (await this.readValue(dataKey(key))) as T | undefined;
  }

  set(key: string, value: unknown, options: { ttl?: number | undefined } = {}): void {
    const { ttl } = checkOptions("set", options, { ttl: TTL_CHECK });
    this.write({ key: dataKey(key), value: packValue(key, value), ttl });
  }

  delete(key: string): void {
    this.write({ key: dataKey(key), value: undefined });
  }

  async readValue(key: string): Promise<unknown> {
    const record = await this.read(key);
    return record && unpackValue(key, record);
  }

  /** @param guess - Spares the read. If it is wrong, the commit finds a conflict. */
  read(key: string, guess?: Buffer): Promise<Buffer | undefined> {
    this.#requireOpen();
    if (this.#writes.has(key)) return Promise.resolve(this.#writes.get(key)!.value);
    if (!this.#reads.has(key)) this.#reads.set(key, guess ? Promise.resolve(guess) : asking(() => this.store.get(key)));
    return this.#reads.get(key)!;
  }

  write(write: StoreWrite, onWritten?: OnWritten): void {
    this.#requireOpen();
    this.#writes.set(write.key, write);
    if (onWritten) (this.#onWritten ??= new Map()).set(write.key, onWritten);
  }

  /** Forgets the writes so far. */
  rollBack(): void {
    this.#writes.clear();
    this.#onWritten = undefined;
  }

  /** Resolves with false on a conflict. */
  async commit(): Promise<boolean> {
    this.end();
    const conditions = await Promise.all([...this.#reads].map(async ([key, value]) => ({ key, value: await value })));
    if (this.#writes.size === 0 && conditions.length <= 1) return true;
    let isCommitted: boolean | undefined;
    try {
      return (isCommitted = await asking(() => this.store.commit(conditions, [...this.#writes.values()])));
    } finally {
      if (isCommitted !== false) this.#onWritten?.forEach((onWritten) => onWritten(isCommitted === true));
    }
  }

  end(): void {
    this.#isOver = true;
  }

  #requireOpen(): void {
    if (!this.#isOver) return;
    throw new DiameterError("ERR_DIAMETER_TRANSACTION_OVER", "The transaction is over: is an await missing?");
  }
}

function dataKey(key: string): string {
  checkValue("A key", key, is.text);
  // UTF-8 has no lone surrogates, so two such keys could be one in Redis.
  checkValue("A key", key, () => (/\p{Cs}/u.test(key) ? "well-formed text" : undefined));
  return `data:${key}`;
}

/** A user's own store may fail with any error, and each must lead to 3004. */
async function asking<T>(call: () => Promise<T>): Promise<T> {
  try {
    return await call();
  } catch (cause) {
    throw cause instanceof StoreError ? cause : new StoreError(asError(cause).message, { cause });
  }
}

/** For each store and key, the end of the line of this process's transactions that have met a conflict. */
const lines = new WeakMap<Store, Map<string, Promise<void>>>();

/**
 * Joins the lines of all `keys` at once, which rules deadlock out. Without lines, a hundred requests for one balance
 * would make five thousand attempts.
 */
function queue(store: Store, keys: readonly string[]): { turn: Promise<unknown>; leave: () => void } {
  const ends = lines.get(store) ?? new Map<string, Promise<void>>();
  lines.set(store, ends);
  const turn = Promise.all(keys.flatMap((key) => ends.get(key) ?? []));
  let finish!: () => void;
  const finished = new Promise<void>((resolve) => (finish = resolve));
  for (const key of keys) ends.set(key, finished);
  const leave = (): void => {
    finish();
    for (const key of keys) if (ends.get(key) === finished) ends.delete(key);
  };
  return { turn, leave };
}

/** Runs `work` until its commit meets no conflict. `work` is also told how many conflicts there have been. */
export async function attemptUntilCommitted<T>(
  store: Store,
  work: (attempt: Attempt, conflicts: number) => T | PromiseLike<T>,
  options: WaitOptions,
): Promise<T> {
  const checks = { timeout: is.seconds, signal: is.signal };
  const { timeout = DEFAULT_TIMEOUT, signal } = checkOptions("a transaction", options, checks);
  const deadline = now() + timeout;
  let place: ReturnType<typeof queue> | undefined;
  try {
    for (let conflicts = 0; ; conflicts++) {
      signal?.throwIfAborted();
      const attempt = new Attempt(store);
      const result = await new Promise<T>((resolve) => resolve(work(attempt, conflicts))).finally(() => attempt.end());
      signal?.throwIfAborted();
      if (await attempt.commit()) return result;
      place ??= queue(store, attempt.keysRead);
      const hasTurn = now() < deadline && (await settlesBy(place.turn, deadline));
      if (!hasTurn) throw new StoreError(`A transaction was still in conflict with others after ${timeout} s`);
    }
  } finally {
    place?.leave();
  }
}

function settlesBy(promise: Promise<unknown>, deadline: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = after(deadline - now(), () => resolve(false));
    void promise.then(() => resolve(true)).finally(() => clearTimeout(timer));
  });
}

/**
 * Runs `work`, and makes its writes in one atomic step if nothing that it read has changed; otherwise it runs it
 * again, for up to `timeout` (default 5 s). If `work` throws, nothing is written. After a StoreError the writes may
 * have been made. A handler uses `Application.transact`, which also records the answer.
 */
export async function transact<T>(store: Store, work: TransactionWork<T>, options: WaitOptions = {}): Promise<T> {
  checkValue("store", store, is.store);
  checkValue("The work of a transaction", work, is.function);
  return attemptUntilCommitted(store, (attempt) => work(attempt), options);
}
