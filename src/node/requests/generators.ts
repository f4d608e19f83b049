import { randomInt } from "node:crypto";

const MAX_UINT32 = 0xffff_ffff;

/** Hop-by-Hop and End-to-End identifiers (RFC 6733 §3): a 32-bit counter with a random start, which skips 0. */
export class SequenceGenerator {
  static readonly MIN_SEQUENCE = 1;
  static readonly MAX_SEQUENCE = MAX_UINT32;

  #sequence: number;

  /** @param includeNow - A Unix time, whose low 12 bits become the high 12 bits, as End-to-End identifiers need. */
  constructor(includeNow?: number) {
    this.#sequence =
      includeNow === undefined ? randomInt(1, MAX_UINT32) : ((includeNow << 20) | randomInt(1, 1 << 20)) >>> 0;
  }

  /** The current value: the last one handed out. */
  get sequence(): number {
    return this.#sequence;
  }

  /** Advances the counter and returns it. */
  nextSequence(): number {
    return (this.#sequence = this.#sequence === MAX_UINT32 ? 1 : this.#sequence + 1);
  }
}

/** Session-Id values in the form of RFC 6733 §8.8: `identity;high;low`, where high and low are a 64-bit counter. */
export class SessionGenerator {
  static readonly MIN_SEQUENCE = 1n;
  static readonly MAX_SEQUENCE = 0xffff_ffff_ffff_ffffn;

  /** The first part of every id. */
  diameterIdentity: string;
  // The clock separates one run from the next, and the random start two runs within a second.
  #high = Math.floor(Date.now() / 1000) >>> 0;
  #low = randomInt(MAX_UINT32);

  constructor(nodeName: string) {
    this.diameterIdentity = nodeName;
  }

  /** A new Session-Id, with any `optional` parts appended. */
  nextId(...optional: string[]): string {
    this.#low = (this.#low + 1) >>> 0;
    if (this.#low === 0) this.#high = (this.#high + 1) >>> 0;
    const id = `${this.diameterIdentity};${this.#high};${this.#low}`;
    return optional.length === 0 ? id : `${id};${optional.join(";")}`;
  }
}
