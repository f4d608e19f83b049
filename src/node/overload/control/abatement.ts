// Which requests one report holds back: the loss algorithm of RFC 7683 §6, and the leaky bucket of RFC 8582 §8.3.2.
import type { Report } from "./avps.js";

/** Seconds over which traffic returns once a report has ended or expired. */
const RECOVERY_TIME = 2;
/** The mix of ranks is that of about this many of the latest requests. */
const MIX_SIZE = 512;
/** The burst that a rate allows the least urgent requests: this many seconds' worth, or this many requests. */
const BURST_TIME = 0.1;
const BURST_SIZE = 4;
/** Each rank that a request is above allows it one more such burst, up to this many. */
const MOST_EXTRA_BURSTS = 3;

const ONE_PERCENT = 2n ** 64n / 100n;

/** RFC 7683 §5.2.1.3. */
function isNewer(sequence: bigint, known: bigint): boolean {
  return sequence > known || (sequence <= ONE_PERCENT && known >= 2n ** 64n - ONE_PERCENT);
}

/** The state of one overload, in a node that sends requests to it. Times are in seconds. */
export class Abatement {
  #report: Report;
  #expiresAt: number;
  readonly #mix = new Map<number, { count: number; owed: number }>();
  #mixSize = 0;
  /** When the bucket will have leaked empty. */
  #emptyAt = 0;

  /** @param report - With either a rate or a reduction. */
  constructor(report: Report, time: number) {
    this.#report = report;
    this.#expiresAt = time + report.validity;
  }

  update(report: Report, time: number): void {
    const known = this.#report;
    if (!isNewer(report.sequence, known.sequence)) return;
    if (report.validity === 0) {
      this.#report = { ...known, sequence: report.sequence };
      this.#expiresAt = Math.min(this.#expiresAt, time);
      return;
    }
    // What the bucket holds was sent at the old rate, and leaks at the new.
    if (report.rate && known.rate && this.#emptyAt > time) {
      this.#emptyAt = time + ((this.#emptyAt - time) * Math.min(known.rate, report.rate)) / report.rate;
    }
    this.#report = report;
    this.#expiresAt = time + report.validity;
  }

  get type(): number {
    return this.#report.type;
  }

  isInForce(time: number): boolean {
    return time < this.#expiresAt;
  }

  /** Whether traffic has wholly returned. */
  isOver(time: number): boolean {
    return time >= this.#expiresAt + RECOVERY_TIME;
  }

  /** The part of all requests that the loss algorithm holds back. */
  loss(time: number): number {
    return ((this.#report.reduction ?? 0) / 100) * this.#strength(time);
  }

  /**
   * Decides on one request, and counts it.
   * @param lost - The part that other reports have held back before this one, and that counts towards it (RFC 8581 §5).
   */
  holdsBack(rank: number, time: number, lost: number): boolean {
    const own = this.#count(rank);
    let lessUrgent = 0;
    let ranksBelow = 0;
    for (const [other, { count }] of this.#mix) {
      if (other <= rank) continue;
      lessUrgent += count;
      ranksBelow++;
    }
    const { rate } = this.#report;
    if (rate !== undefined) return !this.#fits(rate, ranksBelow, time) && Math.random() < this.#strength(time);
    const loss = this.loss(time);
    if (loss <= lost) return false;
    if (loss === 1) return true;
    // The less urgent give way first, and this rank makes up what they cannot (TS 29.272 §C.1).
    const chance = (((loss - lost) / (1 - lost)) * this.#mixSize - lessUrgent) / own.count;
    if (chance <= 0 || chance >= 1) return chance > 0;
    // The tally keeps the share exact, and the draw keeps it from falling in step with a pattern in the traffic.
    if ((own.owed += chance) <= Math.random()) return false;
    own.owed--;
    return true;
  }

  #strength(time: number): number {
    return Math.max(0, Math.min(1, 1 - (time - this.#expiresAt) / RECOVERY_TIME));
  }

  #fits(rate: number, ranksBelow: number, time: number): boolean {
    if (rate === 0) return false;
    const burst = Math.max(BURST_TIME, Math.min(BURST_SIZE / rate, 1));
    if (this.#emptyAt - time > burst * (1 + Math.min(ranksBelow, MOST_EXTRA_BURSTS))) return false;
    this.#emptyAt = Math.max(this.#emptyAt, time) + 1 / rate;
    return true;
  }

  #count(rank: number): { count: number; owed: number } {
    if (this.#mixSize >= MIX_SIZE) {
      this.#mixSize = 0;
      for (const [each, share] of this.#mix) {
        if ((share.count /= 2) < 0.5) this.#mix.delete(each);
        else this.#mixSize += share.count;
      }
    }
    let own = this.#mix.get(rank);
    if (own === undefined) this.#mix.set(rank, (own = { count: 0, owed: 0 }));
    own.count++;
    this.#mixSize++;
    return own;
  }
}
