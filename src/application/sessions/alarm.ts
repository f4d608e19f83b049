import { after } from "../../node/support/clock.js";

/** A Node.js timer holds under 25 days, and a server may give 136 years. */
const LONGEST_STEP = 2_000_000;

/** A timer of any length that can be set again. It does not keep the process alive. */
export class Alarm {
  #timer: NodeJS.Timeout | undefined;

  /** Replaces what was set before. */
  set(seconds: number, action: () => void): void {
    clearTimeout(this.#timer);
    const step = Math.min(seconds, LONGEST_STEP);
    this.#timer = after(step, step === seconds ? action : () => this.set(seconds - step, action)).unref();
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
