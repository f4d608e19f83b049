import { Growth } from "./growth.js";

/** Seconds for which a short queue must have grown. At twice capacity its wait is still under 2 s by then. */
const GROWTH_TIME = 3.2;
/** A few requests a second come unevenly, and leave long pauses in the growth. */
const LONGEST_PAUSE = 3;
/** A request within these seconds of an answer follows it. One that comes later outweighs this many that do. */
const PROMPT_TIME = 0.02;
const LATE_WEIGHT = 4;
/** Where that cannot be seen, a storm brings at least this many requests for each answer. */
const LEAST_EXCESS = 1.4;

/**
 * Tells a storm on a slow server, whose queue does harm while it is still short, from a small window that fills slowly.
 * The two look alike at first. But a window is soon full, and its sender follows each answer with a request.
 */
export class SmallStorm {
  readonly #isBlocking: boolean;
  readonly #growth = new Growth(LONGEST_PAUSE);
  readonly #nodeGrowth = new Growth(LONGEST_PAUSE);
  #followedAt = 0;
  /** Above zero while the sender seems to wait for answers. */
  #evidence = 0;

  /** @param isBlocking - Whether nothing is read while a request is served, so that all seem to follow an answer. */
  constructor(isBlocking: boolean) {
    this.#isBlocking = isBlocking;
  }

  /**
   * Notes an arrival, and returns whether the queue grows as in a storm.
   * @param inNode - The requests in all of the node's queues, since those that only move here are no growth.
   * @param takenAt - When a request last left the queue, which is when the one before it was answered.
   */
  note(length: number, inNode: number, takenAt: number, time: number): boolean {
    const isFirstAfterAnswer = takenAt !== this.#followedAt;
    this.#followedAt = takenAt;
    if (this.#isBlocking) this.#evidence += isFirstAfterAnswer ? LEAST_EXCESS - 1 : -1;
    else if (isFirstAfterAnswer) this.#evidence += time - takenAt < PROMPT_TIME ? 1 : -LATE_WEIGHT;
    const grownFor = Math.min(this.#growth.note(length, time), this.#nodeGrowth.note(inNode, time));
    return grownFor >= GROWTH_TIME && this.#evidence <= 0;
  }

  /** Called when the queue has emptied. */
  reset(takenAt: number, time: number): void {
    this.#growth.reset(time);
    this.#nodeGrowth.reset(time);
    this.#followedAt = takenAt;
    this.#evidence = 0;
  }
}
