import { checkValue, is } from "./option-checks.js";
import { InputFirstTimer } from "./clock.js";

/** How long to wait, and a way to give up early. */
export interface WaitOptions {
  /** In seconds. Default 30. */
  timeout?: number | undefined;
  /** Rejects the wait with the signal's reason. */
  signal?: AbortSignal | undefined;
}

export const DEFAULT_TIMEOUT = 30;

const abortActions = new WeakMap<AbortSignal, Set<() => void>>();

/**
 * Runs `action` when `signal` aborts, and returns a function that cancels this. A signal gets one listener however
 * many requests share it, since Node.js warns of a leak at the eleventh.
 */
export function onAbort(signal: AbortSignal, action: () => void): () => void {
  const actions = abortActions.get(signal) ?? new Set();
  if (!abortActions.has(signal)) {
    abortActions.set(signal, actions);
    signal.addEventListener("abort", () => actions.forEach((run) => run()), { once: true });
  }
  actions.add(action);
  return () => void actions.delete(action);
}

interface Waiter {
  check(): void;
  fail(error: unknown): void;
}

/** Promises that wait for the node's connections to reach some state. */
export class Waiters {
  readonly #waiters = new Set<Waiter>();

  /** Resolves with the first value of `poll` that is not undefined, and rejects with what it throws. */
  until<T>(poll: () => T | undefined, options: WaitOptions, timedOut: (timeout: number) => Error): Promise<T> {
    return new Promise((resolve, reject) => {
      checkValue("The options of a wait", options, is.object);
      const { timeout = DEFAULT_TIMEOUT, signal } = options;
      checkValue("timeout", timeout, is.secondsOrZero);
      if (signal !== undefined) checkValue("signal", signal, is.signal);
      signal?.throwIfAborted();
      const finish = (): void => {
        timer.cancel();
        unwatch?.();
        this.#waiters.delete(waiter);
      };
      const waiter: Waiter = {
        check() {
          try {
            const value = poll();
            if (value === undefined) return;
            finish();
            resolve(value);
          } catch (error) {
            this.fail(error);
          }
        },
        fail(error) {
          finish();
          // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- a signal's reason can be any value
          reject(error);
        },
      };
      const timer = new InputFirstTimer(timeout, () => waiter.fail(timedOut(timeout)));
      const unwatch = signal && onAbort(signal, () => waiter.fail(signal.reason));
      this.#waiters.add(waiter);
      waiter.check();
    });
  }

  check(): void {
    for (const waiter of this.#waiters) waiter.check();
  }

  failAll(error: Error): void {
    for (const waiter of this.#waiters) waiter.fail(error);
  }
}
