import { now } from "../support/clock.js";

/** Latencies are judged in samples of at least this many seconds and handlers. */
const SAMPLE_TIME = 0.05;
const SAMPLE_SIZE = 8;
/** The seconds of waiting that are left inside the handlers, so that what they wait for is never idle. */
const ALLOWED_WAIT = 0.25;
/** How fast latency rises, in seconds a second, at 1.25 times capacity. In a queue it cannot rise faster than time. */
const LEAST_SLOPE = 0.2;
const STEEP_SLOPE = 0.6;
const GREATEST_SLOPE = 1.2;
/** The limit is lifted when it has held nothing back for this long, or when no handler has ended for this long. */
const PATIENCE = 2;

/**
 * Finds a queue inside async handlers, such as that for a database's connections, and limits how many run at once. The
 * excess then waits in the node's backlog, where it can be shed. Such a queue shows in that handlers end in about the
 * order in which they began, each later than the one before. Handlers that are merely slow, or vary, get no limit.
 */
export class HiddenQueue {
  running = 0;
  #limit = Infinity;
  #limitedAt = 0;
  #heldAt = 0;
  #endedAt = 0;
  /** The latency without any queue. */
  #base = Infinity;
  #previous = Infinity;
  #wasRising = false;
  #sample = { since: 0, count: 0, least: Infinity, most: 0 };

  /** Whether another handler may begin. */
  get hasRoom(): boolean {
    if (this.running < this.#limit) return true;
    this.#heldAt = now();
    if (this.#heldAt - this.#endedAt > PATIENCE + 2 * this.#base) this.#limit = Infinity;
    return this.running < this.#limit;
  }

  ended(startedAt: number, time: number): void {
    const sample = this.#sample;
    const latency = time - startedAt;
    this.running--;
    this.#endedAt = time;
    if (latency < sample.least) sample.least = latency;
    if (latency > sample.most) sample.most = latency;
    if (latency < this.#base) this.#base = latency;
    if (sample.since === 0) sample.since = time;
    if (++sample.count < SAMPLE_SIZE || time - sample.since < SAMPLE_TIME) return;
    if (this.#limit === Infinity) this.#watch(time);
    else this.#adjust(time);
    this.#previous = sample.least;
    this.#sample = { since: time, count: 0, least: Infinity, most: 0 };
  }

  #watch(time: number): void {
    const { since, count, least, most } = this.#sample;
    const span = time - since;
    const rate = count / span;
    const slope = (least - this.#previous) / span;
    const isInOrder = most - least < 2 * span + least / 4;
    const isRising = isInOrder && slope > LEAST_SLOPE && slope < GREATEST_SLOPE;
    const isSteep = slope > STEEP_SLOPE && this.running / rate > 3 * least;
    const limit = Math.max(rate * (this.#base + ALLOWED_WAIT), SAMPLE_SIZE);
    const isClear = least > this.#base + SAMPLE_TIME && (isSteep || (this.#wasRising && least > 1.5 * this.#base));
    if (isRising && isClear && this.running > limit) {
      this.#limit = limit;
      this.#limitedAt = this.#heldAt = time;
    } else if (Math.abs(slope) < LEAST_SLOPE) this.#base = least;
    this.#wasRising = isRising;
  }

  #adjust(time: number): void {
    const { least, most } = this.#sample;
    const wait = least - this.#base;
    // Handlers that began under the limit are still slow, so the limit does not help, and only costs throughput.
    const isUseless = time - most > this.#limitedAt && wait > 2 * ALLOWED_WAIT;
    if (isUseless) this.#base = least;
    if (isUseless || time - this.#heldAt > PATIENCE) this.#limit = Infinity;
    else if (wait < ALLOWED_WAIT / 4 && this.#heldAt > this.#sample.since) this.#limit *= 1.1;
  }
}
