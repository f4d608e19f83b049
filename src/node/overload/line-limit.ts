/** The seconds of waiting that are left inside the handlers, so that what they wait for is never idle. */
const ALLOWED_WAIT = 0.2;
const LEAST_SIZE = 2;
/** The limit ends once half its size in handlers, and this many, have had no wait, with none held back. */
const LEAST_UNHELD = 4;
/** A limit begins with no more than these seconds of work, since the latency taken for usual may have had a wait in it. */
const LONGEST_TRIAL = 0.8;
/** A line that is mostly gone within these seconds of being late was only a surge. */
const SURGE_WAIT = 0.12;
const MOSTLY = 3 / 4;
/**
 * In a queue, the front passes only handlers that are being served. They are few beside the first line, and later
 * amount to no more than these seconds of its work.
 */
export const MOST_PASSED = 0.4;
const LONGEST_JOB = 0.6;
/** In a queue, the first handlers under the limit wait no more than this part of the wait of the last before it. */
const LEAST_RELIEF = 0.85;
/** The most by which one review raises the limit, and how often in a row reviews may lower it in vain. */
const MOST_RISE = 2;
const MOST_CUTS = 2;
/** A queue may stand still for these seconds or this many handlers' time while on trial, and later for longer. */
const TRIAL_PATIENCE = 0.1;
const TRIAL_GAP = 5;
const PATIENCE = 2;

function wantedLatency(base: number): number {
  return base + Math.max(ALLOWED_WAIT, base / 2);
}

/**
 * How long the line of a `HiddenQueue` may be. A surge, or handlers that are getting slower, look like a queue too. So
 * a limit is first on trial, and stays only if it makes handlers quicker.
 */
export class LineLimit {
  /** Seconds without an end, beyond the usual latency, that no queue would leave. */
  patience: number;
  /** The most handlers that may run on behind the front. */
  mostPassed: number;

  #size: number;
  /** The handlers that have ended without a wait since one was last held back. */
  #unheld = 0;
  #isOnTrial = true;
  /** The handler at which most of the first line is gone, until it is. */
  #surgeEnd: number;
  /** The last handler that began before the limit was set or lowered, and the latency up to that one. */
  #lastBefore: number;
  #latencyBefore = 0;
  /** The least latency of later handlers, since the last review. */
  #least = Infinity;
  #cuts = 0;

  /**
   * @param begun - The number of the last handler so far.
   * @param speed - The handlers that leave the line in a second.
   * @param base - The latency without any queue.
   */
  constructor(begun: number, line: number, speed: number, base: number) {
    this.#size = Math.max(LEAST_SIZE, speed * Math.min(wantedLatency(base), LONGEST_TRIAL));
    this.patience = Math.max(TRIAL_PATIENCE, TRIAL_GAP / speed);
    this.#surgeEnd = begun - line * (1 - MOSTLY);
    this.#lastBefore = begun;
    this.mostPassed = line * MOST_PASSED;
  }

  admits(line: number): boolean {
    if (line >= this.#size) this.#unheld = 0;
    return line < this.#size;
  }

  /** Notes a handler that has moved the front, and returns whether there is no queue after all. */
  isNeedless(number: number, latency: number, late: number): boolean {
    if (number <= this.#lastBefore) this.#latencyBefore = latency;
    else if (latency < this.#least) this.#least = latency;
    if (number >= this.#surgeEnd) {
      if (latency < late + SURGE_WAIT) return true;
      this.#surgeEnd = Infinity;
    }
    if (latency > late + ALLOWED_WAIT / 3) return false;
    this.#size++;
    return ++this.#unheld > this.#size / 2 + LEAST_UNHELD;
  }

  /** Fits the limit to the latest span, and returns whether a shorter line has proved to be no quicker. */
  isUseless(begun: number, speed: number, base: number): boolean {
    const least = this.#least;
    const wanted = wantedLatency(base);
    this.#least = Infinity;
    if (least === Infinity) {
      if (!this.#isOnTrial) return false;
      // The speed at the start may still have been that of better times.
      this.#size = Math.max(LEAST_SIZE, Math.min(this.#size, speed * wanted));
      this.patience = Math.max(this.patience, TRIAL_GAP / speed);
    } else if (least < wanted + ALLOWED_WAIT + LEAST_SIZE / speed && !this.#failsTrial(least, base)) {
      if (least < wanted) this.#size = Math.max(this.#size, Math.min(speed * wanted, MOST_RISE * this.#size));
      this.#cuts = 0;
      this.#isOnTrial = false;
      this.mostPassed = LEAST_SIZE + speed * LONGEST_JOB;
      this.patience = PATIENCE;
    } else {
      if (++this.#cuts > MOST_CUTS || this.#failsTrial(least, base)) return true;
      this.#size = Math.max(LEAST_SIZE, (this.#size * wanted) / least);
      this.#lastBefore = begun;
    }
    return false;
  }

  #failsTrial(least: number, base: number): boolean {
    return this.#isOnTrial && least - base > LEAST_RELIEF * (this.#latencyBefore - base);
  }
}
