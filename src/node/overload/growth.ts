/** Seconds for which a queue must have kept growing. Senders commonly wait 2 s, so it must be well below that. */
const GROWTH_TIME = 1.25;
/** Growth within this many seconds is one step, so that a burst is one step however it is cut into reads. */
const STEP_TIME = 0.2;
const LEAST_STEPS = 3;
/** A queue that has not grown for this long is not growing, and its peak is forgotten. */
const LONGEST_PAUSE = 1.5;
/** A closed loop's queue wavers a little around its window. */
const LEAST_GROWTH = 1.02;

/** Tells a queue that keeps growing from one that is long after a burst, or under a client's large window. */
export class Growth {
  #peak = 0;
  #steps = 0;
  #firstStepAt = 0;
  #grewAt = 0;
  #lastStepAt = -Infinity;

  /** Notes the queue's length after an arrival, and returns whether the queue keeps growing. */
  note(length: number, time: number): boolean {
    if (time - this.#lastStepAt > LONGEST_PAUSE) {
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
    return this.#steps >= LEAST_STEPS && this.#grewAt - this.#firstStepAt >= GROWTH_TIME;
  }

  /** Called when the queue has emptied. */
  reset(time: number): void {
    this.#peak = this.#steps = 0;
    this.#lastStepAt = time;
  }
}
