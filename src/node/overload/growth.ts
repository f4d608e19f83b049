/** Growth within this many seconds is one step, so that a burst is one step however it is cut into reads. */
const STEP_TIME = 0.2;
const LEAST_STEPS = 3;
/** A closed loop's queue wavers a little around its window. */
const LEAST_GROWTH = 1.02;

/** Tells a queue that keeps growing from one that is long after a burst, or under a client's large window. */
export class Growth {
  readonly #longestPause: number;
  #peak = 0;
  #steps = 0;
  #firstStepAt = 0;
  #grewAt = 0;
  #lastStepAt = -Infinity;

  /** @param longestPause - A queue that has not grown for this long is not growing, and its peak is forgotten. */
  constructor(longestPause = 1.5) {
    this.#longestPause = longestPause;
  }

  /** Notes the queue's length after an arrival, and returns for how many seconds it has kept growing. */
  note(length: number, time: number): number {
    if (time - this.#lastStepAt > this.#longestPause) {
      this.#peak = length;
      this.#steps = 0;
      this.#lastStepAt = time;
    }
    if (length > this.#peak * LEAST_GROWTH) {
      this.#peak = length;
      this.#grewAt = time;
      if (this.#steps === 0) this.#firstStepAt = time;
      if (this.#steps === 0 || time - this.#lastStepAt >= STEP_TIME) {
        this.#steps++;
        this.#lastStepAt = time;
      }
    }
    return this.#steps >= LEAST_STEPS ? this.#grewAt - this.#firstStepAt : 0;
  }

  /** Called when the queue has emptied. */
  reset(time: number): void {
    this.#peak = this.#steps = 0;
    this.#lastStepAt = time;
  }
}
