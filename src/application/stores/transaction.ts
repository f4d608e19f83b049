// Optimistic transactions: the work reads freely, and its writes are made only if nothing that it read has changed.
import type { Message } from "../../message/index.js";
import { checkOptions, checkValue, is } from "../../node/support/option-checks.js";
import { now } from "../../node/support/clock.js";
import { type Records, recordsOf, type Store, StoreError } from "../../node/store.js";
import type { WaitOptions } from "../../node/support/waiting.js";
import { Attempt, type Transaction } from "./attempt.js";
import { mustQueue, queue } from "./lines.js";

export { Attempt, type Transaction };

/** The body of a transaction. It runs again after each conflict, so it must have no effect but on `transaction`. */
export type TransactionWork<T> = (transaction: Transaction) => T | PromiseLike<T>;

/** A transaction as the library runs it. */
export interface Job<T, R> {
  work(attempt: Attempt, isFirst: boolean): T | PromiseLike<T>;
  /** Runs between the work and its commit, with no pause, and gives the transaction's result. */
  finish(attempt: Attempt, outcome: T): R;
  committed?(): void;
}

const DEFAULT_TIMEOUT = 5;
const CHECKS = { timeout: is.seconds, signal: is.signal };

function checked(options: WaitOptions | undefined): WaitOptions | undefined {
  if (options === undefined) return undefined;
  checkValue("The options of a transaction", options, is.object);
  return Object.keys(options).length === 0 ? undefined : checkOptions("a transaction", options, CHECKS);
}

/** Runs a job until its commit meets no conflict. */
export async function runJob<T, R>(store: Store, records: Records, job: Job<T, R>, options?: WaitOptions): Promise<R> {
  const settings = checked(options);
  const started = now();
  settings?.signal?.throwIfAborted();
  const attempt = new Attempt(store, records);
  let result: R;
  try {
    result = job.finish(attempt, await job.work(attempt, true));
  } finally {
    attempt.end();
  }
  settings?.signal?.throwIfAborted();
  const outcome = !mustQueue(attempt) && attempt.commit();
  if (!(typeof outcome === "boolean" ? outcome : await outcome))
    result = await runInLine(attempt, job, started, settings);
  job.committed?.();
  return result;
}

async function runInLine<T, R>(first: Attempt, job: Job<T, R>, started: number, options: WaitOptions = {}): Promise<R> {
  const { timeout = DEFAULT_TIMEOUT, signal } = options;
  for (let attempt = first; ;) {
    const turn = now() < started + timeout ? await queue(attempt, started + timeout) : undefined;
    if (turn === undefined) throw new StoreError(`A transaction was still in conflict with others after ${timeout} s`);
    attempt = new Attempt(first.store, first.records, turn.expected);
    let conclude: () => R;
    try {
      signal?.throwIfAborted();
      const result = job.finish(attempt, await job.work(attempt, false));
      signal?.throwIfAborted();
      conclude = () => result;
    } catch (error) {
      // The work may have seen values that will never be committed, so its error counts only if its reads hold.
      attempt.rollBack();
      conclude = () => {
        throw error;
      };
    }
    attempt.end();
    let outcome: boolean | Promise<boolean> = false;
    try {
      outcome = signal?.aborted === true || attempt.commit();
    } finally {
      turn.pass(attempt.writes, outcome);
    }
    if (await outcome) return conclude();
  }
}

/**
 * Runs `work` until its commit meets no conflict.
 * @param request - The request in whose partition it runs, if the store has partitions.
 */
export function attemptUntilCommitted<T>(
  store: Store,
  work: (attempt: Attempt) => T | PromiseLike<T>,
  options?: WaitOptions,
  request?: Message,
): Promise<T> {
  const job: Job<T, T> = { work: (attempt) => work(attempt), finish: (_, outcome) => outcome };
  return runJobFor(request, store, job, options);
}

/** Runs a job in the partition of `request`, if the store has partitions. */
export function runJobFor<T, R>(
  request: Message | undefined,
  store: Store,
  job: Job<T, R>,
  options?: WaitOptions,
): Promise<R> {
  const records = recordsOf(store);
  if (request === undefined || records.partitionOf === undefined) return runJob(store, records, job, options);
  return records.partitionOf(request).then((partition) => runJob(store, partition, job, options));
}

/**
 * Runs `work`, and makes its writes in one atomic step if nothing that it read has changed; otherwise it runs it
 * again, for up to `timeout` (default 5 s). If `work` throws, nothing is written. After a StoreError the writes may
 * have been made. A handler uses `Application.transact`, which also records the answer.
 */
export async function transact<T>(store: Store, work: TransactionWork<T>, options: WaitOptions = {}): Promise<T> {
  checkValue("store", store, is.store);
  checkValue("The work of a transaction", work, is.function);
  return attemptUntilCommitted(store, work, options);
}
