/** Lets `rate` events a second through, and up to `burst` of them at once. Times are in seconds. */
export class TokenBucket {
  readonly #rate: number;
  readonly #burst: number;
  #tokens: number;
  #time = -Infinity;

  constructor(rate: number, burst = rate) {
    this.#rate = rate;
    this.#tokens = this.#burst = Math.max(burst, 1);
  }

  /** The seconds until a token is free. */
  wait(time: number): number {
    this.#tokens = Math.min(this.#burst, this.#tokens + (time - this.#time) * this.#rate);
    this.#time = time;
    return Math.max(0, (1 - this.#tokens) / this.#rate);
  }

  /** Takes a token if one is free. */
  take(time: number): boolean {
    if (this.wait(time) > 0) return false;
    this.#tokens--;
    return true;
  }
}
