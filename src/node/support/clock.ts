import { MAX_DELAY } from "../../transport/errors.js";
import { InputFirstTimer } from "../../transport/input-first-timer.js";

export { InputFirstTimer };

/** Monotonic time in seconds. */
export function now(): number {
  return performance.now() / 1000;
}

/** Wall-clock time in whole seconds. */
export function unixTime(): number {
  return Math.floor(Date.now() / 1000);
}

/**
 * `setTimeout` in seconds. A delay too long for a timer waits as long as one can, instead of firing at once. A timer
 * that gives up on a peer or a request must be an `InputFirstTimer` instead.
 */
export function after(seconds: number, action: () => void): NodeJS.Timeout {
  return setTimeout(action, Math.min(Math.ceil(seconds * 1000), MAX_DELAY));
}

/** The least time between two sweeps of a DeadlineTimer, in seconds. */
const SWEEP_GAP = 0.02;

/** One coarse timer for any number of deadlines. Its owner keeps them, and sweeps them when the earliest is due. */
export class DeadlineTimer {
  readonly #sweep: (time: number) => number;
  readonly #longestGap: number;
  #due = Infinity;
  #timer: InputFirstTimer | undefined;

  /**
   * @param sweep - Expires what is due at `time`, and returns the next deadline or Infinity.
   * @param longestGap - The most seconds between two sweeps, while there is a deadline.
   */
  constructor(sweep: (time: number) => number, longestGap = Infinity) {
    this.#sweep = sweep;
    this.#longestGap = longestGap;
  }

  /** Makes sure of a sweep at `deadline`, or soon after. */
  cover(deadline: number): void {
    if (deadline < this.#due) this.#arm(deadline);
  }

  clear(): void {
    this.#timer?.cancel();
    this.#due = Infinity;
  }

  #arm(deadline: number): void {
    this.#timer?.cancel();
    this.#due = deadline;
    this.#timer = new InputFirstTimer(Math.min(Math.max(deadline - now(), SWEEP_GAP), this.#longestGap), (time) => {
      this.#due = Infinity;
      this.cover(this.#sweep(time));
    });
  }
}
