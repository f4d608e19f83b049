/** Admits a number of events a second, and as many in one burst. */
export class TokenBucket {
  #tokens: number;
  #time = 0;

  constructor(readonly perSecond: number) {
    this.#tokens = Math.max(perSecond, 1);
  }

  take(time: number): boolean {
    this.#tokens = Math.min(this.#tokens + (time - this.#time) * this.perSecond, Math.max(this.perSecond, 1));
    this.#time = time;
    if (this.#tokens < 1) return false;
    this.#tokens--;
    return true;
  }
}
