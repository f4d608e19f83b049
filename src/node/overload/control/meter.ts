// How much one application can take, and what to ask of its senders.
//
// An overload begins when the node sheds. From then on the meter keeps a short queue standing: it asks for more than
// the capacity while the queue is shorter, and for less while it is longer. With a queue the server is never idle, so
// what it serves is its capacity, and the queue absorbs the steps of whole percents and the senders' delay.
//
// The demand is worked out from what arrives and what was asked for, so the relief is not taken for the storm's end.
// Senders hear of a report late, which makes the demand look greater than it is. Asking for too little wastes
// capacity, and asking for too much only costs some refusals, so the estimate rises slowly and falls at once.
import { IDLE } from "./avps.js";

/** Seconds between two reviews. */
const PERIOD = 0.2;
/** The seconds of work that are kept waiting, and the least requests. Shedding keeps half a second's. */
const STANDING_WAIT = 0.22;
const STANDING_SIZE = 3;
/** Seconds in which a queue is brought to that length. */
const SETTLING_TIME = 0.8;
/** The most by which the target is below and above the capacity. */
const MOST_DRAIN = 0.2;
const MOST_BOOST = 0.3;
/** Where a limit refuses before a queue forms, the boost starts again from this, and doubles in this many seconds. */
const LEAST_BOOST = 0.01;
const BOOST_TIME = 0.7;
/** One period with this many answers shows by itself what can be served. */
const TELLING_COUNT = 100;
/** The rate, a second, at which the estimate of the demand may rise, for each second that it has been too low. */
const DEMAND_RISE = 1;
/** While the server idles, the estimate is at most this many times what one period shows. */
const NOISE = 1.3;
/** Senders that announce support and do not obey must not silence those that do. Shedding sees to the rest. */
const MOST_REDUCTION = 95;
/** Seconds for which the demand must stay below the capacity, for the overload to end. */
const CALM_TIME = 2;
/** The spans, in seconds, over which rates and the load are smoothed. Senders that chase a quick load swing. */
const CAPACITY_TIME = 1;
const DEMAND_TIME = 0.4;
const LOAD_TIME = 4;
/** The wait at which the node counts as fully loaded. */
const FULL_WAIT = 0.5;
/** Seconds a second by which the latency without a queue may be found to have risen. */
const BASE_DRIFT = 0.005;
const MOST_SENDERS = 4096;
/** Seconds for which a silent sender still counts. */
const SENDER_LIFE = 2;

/** What a sender does when asked. */
export type Obedience = "none" | "loss" | "rate";

/** What is asked of senders: a percentage less, or a most requests a second from each. */
export interface Wish {
  readonly reduction?: number | undefined;
  readonly rate?: number | undefined;
}

/** The state of the whole node at a review. */
export interface Conditions {
  readonly isShedding: boolean;
  /** The requests in its backlogs. */
  readonly waiting: number;
  /** The part of the time since the last review for which the event loop was busy. */
  readonly utilization: number;
}

/** What has happened since the last review. */
function newTally(): Record<Obedience | "served" | "shed" | "atLimit" | "quickest", number> {
  return { none: 0, loss: 0, rate: 0, served: 0, shed: 0, atLimit: 0, quickest: Infinity };
}

/** A ratio of two sums, which forget their past. */
class Ratio {
  #above = 0;
  #below = 0;

  get value(): number {
    return this.#below > 0 ? this.#above / this.#below : 0;
  }

  /** @param age - How much of the past to forget, in time constants. */
  add(above: number, below: number, age: number): void {
    const kept = Math.exp(-age);
    this.#above = this.#above * kept + above;
    this.#below = this.#below * kept + below;
  }
}

/** Rounds so that the results add up: in a tenfold storm one percent is a tenth of the traffic. */
class Dither {
  #remainder = 0;

  round(exact: number): number {
    const whole = Math.round(exact + this.#remainder);
    this.#remainder += exact - whole;
    return whole;
  }
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export class Meter {
  /** Undefined while there is no overload. */
  wish: { readonly reduction: number; readonly rate: number } | undefined;
  /** As Load-Value gives it. */
  load = IDLE;

  #tally = newTally();
  #since: number;
  #inHand = 0;
  #busy = 0;
  #base = Infinity;
  #hadShed = false;
  #wasQueued = false;
  /** When each was last heard. */
  readonly #senders = new Map<string, number>();

  /** In requests a second. */
  readonly #served = new Ratio();
  #capacity = 0;
  /** What the senders that obey a reduction would send without one. */
  #demand = 0;
  #tooLowFor = 0;
  #lastArriving = 0;
  /** How many senders the traffic amounts to, were each to use its whole rate. */
  #fullSenders = 1;
  #boost = MOST_BOOST;
  #calmFor = 0;
  readonly #reduction = new Dither();
  readonly #rate = new Dither();

  constructor(time: number) {
    this.#since = time;
  }

  arrived(obedience: Obedience, sender: string | undefined): void {
    this.#tally[obedience]++;
    this.#inHand++;
    if (sender !== undefined && this.#senders.size < MOST_SENDERS) this.#senders.set(sender, this.#since);
  }

  /** @param seconds - How long it took, if it was served. */
  left(seconds?: number): void {
    if (this.#inHand > 0) this.#inHand--;
    if (seconds === undefined) return;
    this.#tally.served++;
    if (seconds < this.#tally.quickest) this.#tally.quickest = seconds;
  }

  /** @param isAtLimit - Whether one of the node's limits has refused it, and not a queue that grew. */
  shed(isAtLimit: boolean): void {
    this.#tally.shed++;
    if (isAtLimit) this.#tally.atLimit++;
  }

  isDue(time: number): boolean {
    return time - this.#since >= PERIOD;
  }

  /** Brings `wish` and `load` up to date. */
  review(time: number, { isShedding, waiting, utilization }: Conditions): void {
    const span = time - this.#since;
    const { served, quickest } = this.#tally;
    // A burst that meets a limit once is no overload, and neither is what was shed before a silence.
    const hasShed = this.#tally.shed > 0 && span < CALM_TIME;
    const isOverloaded = hasShed && (isShedding || this.#hadShed);
    const queue = Math.min(waiting, this.#inHand);
    for (const [sender, at] of this.#senders) if (this.#since - at > SENDER_LIFE) this.#senders.delete(sender);

    this.#gauge(span, hasShed || queue > 0);
    this.#estimateDemand(span, queue, hasShed);
    if (isOverloaded || this.wish !== undefined) this.#steer(span, queue, hasShed);

    if (served > 0) this.#base = Math.min(quickest, this.#base + (hasShed ? 0 : BASE_DRIFT * span));
    const wait = served > 0 ? quickest - this.#base : 0;
    const busy = this.wish ? 1 : Math.min(1, Math.max(utilization, wait / FULL_WAIT));
    this.#busy = busy + (this.#busy - busy) * Math.exp(-span / LOAD_TIME);
    this.load = Math.round(IDLE * (1 - this.#busy));
    this.#hadShed = hasShed;
    this.#tally = newTally();
    this.#since = time;
  }

  /** Without a queue the server may have been idle, so what it has served can only raise the capacity. */
  #gauge(span: number, isQueued: boolean): void {
    const isFull = isQueued && this.#wasQueued;
    const isFirst = isQueued && !this.#wasQueued && this.wish === undefined;
    this.#served.add(this.#tally.served, span, isFirst ? Infinity : span / CAPACITY_TIME);
    // Refusing took the event loop's time too, so the capacity may be well above what was first measured.
    const isTelling = !isQueued && this.#tally.served >= TELLING_COUNT;
    const value = Math.max(this.#served.value, isTelling ? this.#tally.served / span : 0);
    this.#capacity = Math.max(1, value, this.wish === undefined ? 0 : this.#capacity * (isFull ? 1 - span : 1));
    this.#wasQueued = isQueued;
  }

  #steer(span: number, queue: number, hasShed: boolean): void {
    const target = this.#capacity * (1 + this.#correction(span, queue));
    const [deaf, byLoss, byRate] = [this.#tally.none / span, this.#tally.loss / span, this.#tally.rate / span];
    const demand = deaf + this.#demand;

    // Each sender gets an equal share, and more while others leave theirs unused.
    const senders = Math.max(1, this.#senders.size);
    const seen = this.wish ? (deaf + byLoss + byRate) / this.wish.rate : senders;
    const memory = this.wish ? Math.exp(-span / DEMAND_TIME) : 0;
    this.#fullSenders = clamp(seen + (this.#fullSenders - seen) * memory, 1, senders);
    const rate = target / this.#fullSenders;

    const left = target - Math.min(byRate, rate * senders);
    const reduction = demand > 0 ? clamp(100 * (1 - left / demand), 0, MOST_REDUCTION) : 0;

    const isCalm = queue < STANDING_SIZE && !hasShed && demand + byRate < Math.min(target, this.#capacity);
    this.#calmFor = isCalm && (byRate === 0 || this.#fullSenders === 1) ? this.#calmFor + span : 0;
    this.wish =
      this.#calmFor >= CALM_TIME
        ? undefined
        : {
            reduction: clamp(this.#reduction.round(reduction), 0, MOST_REDUCTION),
            rate: Math.max(1, this.#rate.round(rate)),
          };
  }

  /** The part of the capacity by which the target is to differ from it. */
  #correction(span: number, queue: number): number {
    const lack = Math.max(STANDING_WAIT, STANDING_SIZE / this.#capacity) - queue / this.#capacity;
    const isAtLimit = this.#tally.atLimit > 0 && lack > 0 && this.wish !== undefined;
    this.#boost = isAtLimit ? LEAST_BOOST : Math.min(MOST_BOOST, this.#boost * 2 ** (span / BOOST_TIME));
    return clamp(lack / SETTLING_TIME, -MOST_DRAIN, this.#boost);
  }

  #estimateDemand(span: number, queue: number, hasShed: boolean): void {
    const [known, arriving] = [this.#demand, this.#tally.loss / span];
    const seen = arriving / (1 - (this.wish?.reduction ?? 0) / 100);
    const smoothed = seen + (known - seen) * Math.exp(-span / (this.wish ? DEMAND_TIME : PERIOD));
    this.#tooLowFor = seen > known && this.wish ? this.#tooLowFor + span : 0;
    const risen = this.wish ? (known + 1) * (1 + DEMAND_RISE * this.#tooLowFor * span) : Infinity;
    const most = Math.min(risen, queue === 0 && !hasShed ? NOISE * seen + 1 : Infinity);
    // Refusing a whole backlog stalls the reading: one period then shows too little, and the next too much.
    const least = Math.max(Math.min(arriving, this.#lastArriving), hasShed && !this.#hadShed ? known : 0);
    this.#demand = Math.max(least, Math.min(smoothed, most));
    this.#lastArriving = arriving;
  }
}
