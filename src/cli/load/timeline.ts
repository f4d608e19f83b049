import { Histogram } from "./histogram.js";

const FIRST_WIDTH = 100;
const MAX_INTERVALS = 160;

export class Interval {
  readonly latency = new Histogram();
  /** Requests by their result, or by why they have none. */
  readonly outcomes = new Map<string, number>();

  count(name: string, more = 1): void {
    this.outcomes.set(name, (this.outcomes.get(name) ?? 0) + more);
  }

  merge(other: Interval): void {
    this.latency.merge(other.latency);
    for (const [name, count] of other.outcomes) this.count(name, count);
  }
}

/** A run's outcomes over time, in fixed memory: when the intervals run out, each two become one. */
export class Timeline {
  intervals: Interval[] = [];
  /** Of each interval, in milliseconds. */
  width = FIRST_WIDTH;

  /** @param time When the request had its outcome, in milliseconds from the start. */
  add(time: number, name: string, milliseconds: number | undefined): void {
    const interval = this.at(time);
    interval.count(name);
    if (milliseconds !== undefined) interval.latency.add(milliseconds);
  }

  at(time: number): Interval {
    while (time >= this.width * MAX_INTERVALS) this.#halve();
    const index = Math.floor(time / this.width);
    while (this.intervals.length <= index) this.intervals.push(new Interval());
    return this.intervals[index] as Interval;
  }

  #halve(): void {
    this.intervals.forEach((interval, index, all) => index % 2 && all[index - 1]?.merge(interval));
    this.intervals = this.intervals.filter((_, index) => index % 2 === 0);
    this.width *= 2;
  }
}
