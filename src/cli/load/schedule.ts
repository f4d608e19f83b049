import { CommandError } from "../errors.js";
import { parseSeconds } from "../option-values.js";

/** A stretch over which the rate changes evenly, in requests a second. */
interface Ramp {
  seconds: number;
  from: number;
  to: number;
}

/** When each request is due: through the ramps, and then at the last rate. */
export class Schedule {
  readonly #ramps: readonly Ramp[];
  readonly #finalRate: number;

  private constructor(ramps: readonly Ramp[], finalRate: number) {
    this.#ramps = ramps;
    this.#finalRate = finalRate;
  }

  /** From `--rate` and `--ramp`. Without either, requests leave as the window allows. */
  static of(rate: number | undefined, texts: readonly string[] = []): Schedule | undefined {
    const ramps: Ramp[] = [];
    for (const text of texts) {
      const [, time = "", target] = /^([^:]*)(?::(\d*\.?\d+))?$/.exec(text) ?? [];
      const seconds = parseSeconds(time);
      const to = target === undefined ? rate : Number(target);
      if (seconds === undefined || to === undefined) {
        throw new CommandError(`--ramp takes a time and a rate, such as 30s:1000, or a time and --rate, not "${text}"`);
      }
      ramps.push({ seconds, from: ramps.at(-1)?.to ?? (target === undefined ? 0 : (rate ?? 0)), to });
    }
    if (ramps.length > 0 && ramps.every(({ from, to }) => from + to === 0))
      throw new CommandError("the ramps send nothing");
    const finalRate = ramps.at(-1)?.to ?? rate;
    return finalRate === undefined ? undefined : new Schedule(ramps, finalRate);
  }

  /** The ramps' total. */
  get seconds(): number {
    return this.#ramps.reduce((sum, { seconds }) => sum + seconds, 0);
  }

  /** Milliseconds from the start, for a request counted from 0; Infinity after a ramp down to nothing. */
  dueAt(index: number): number {
    let [left, start] = [index, 0];
    for (const { seconds, from, to } of this.#ramps) {
      const count = (seconds * (from + to)) / 2;
      // The root of from·t + slope·t²/2 = left, in the form that holds for a slope of 0 too.
      const speed = from + Math.sqrt(Math.max(0, from ** 2 + (2 * left * (to - from)) / seconds));
      if (left < count) return 1000 * (start + (left === 0 ? 0 : (2 * left) / speed));
      [left, start] = [left - count, start + seconds];
    }
    return this.#finalRate === 0 ? Infinity : 1000 * start + (1000 * left) / this.#finalRate;
  }

  /** How many requests are due in the first so many seconds. */
  countBy(time: number): number {
    let [count, left] = [0, time];
    for (const { seconds, from, to } of this.#ramps) {
      const part = Math.min(left, seconds);
      count += part * (from + ((to - from) * part) / seconds / 2);
      left -= part;
    }
    return count + left * this.#finalRate;
  }
}
