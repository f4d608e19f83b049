/** Each bucket is this much wider than the one before, which bounds a percentile's error. */
const GROWTH = 1.005;
const SMALLEST = 0.001;
const LOG_GROWTH = Math.log(GROWTH);
const BUCKETS = Math.ceil(Math.log(1e10 / SMALLEST) / LOG_GROWTH);

/** To three decimals, for JSON. */
export const rounded = (value: number): number => Math.round(value * 1000) / 1000;

/** The distribution of any number of times in milliseconds, in fixed memory and to half a percent. */
export class Histogram {
  readonly #counts = new Float64Array(BUCKETS);
  #sum = 0;
  count = 0;
  min = Infinity;
  max = 0;

  add(milliseconds: number): void {
    const bucket = Math.ceil(Math.log(Math.max(milliseconds, SMALLEST) / SMALLEST) / LOG_GROWTH);
    (this.#counts[Math.min(bucket, BUCKETS - 1)] as number)++;
    this.#sum += milliseconds;
    this.count++;
    this.min = Math.min(this.min, milliseconds);
    this.max = Math.max(this.max, milliseconds);
  }

  /** Adds all the times of another. */
  merge(other: Histogram): void {
    other.#counts.forEach((count, bucket) => ((this.#counts[bucket] as number) += count));
    this.#sum += other.#sum;
    this.count += other.count;
    this.min = Math.min(this.min, other.min);
    this.max = Math.max(this.max, other.max);
  }

  get mean(): number {
    return this.#sum / this.count;
  }

  /** The time that `percent` of all did not exceed. */
  percentile(percent: number): number {
    let remaining = Math.max(1, Math.ceil((this.count * percent) / 100));
    const bucket = this.#counts.findIndex((count) => (remaining -= count) <= 0);
    return Math.min(SMALLEST * GROWTH ** bucket, this.max);
  }
}
