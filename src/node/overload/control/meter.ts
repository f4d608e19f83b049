// How much one application can take, and what to ask of its senders.
//
// An overload begins when the node sheds, and what it then serves is its capacity. Senders are asked for a little less,
// until the queue has gone. The target then rises, slowly at first, until a queue shows again or nothing is held back.
// The demand is worked out from what arrives and what was asked for, so the relief is not taken for the storm's end.
import { performance } from "node:perf_hooks";
import { IDLE } from "./avps.js";

/** Seconds between two reviews. */
const PERIOD = 0.5;
/** The part of the capacity that is aimed at while a queue drains. */
const DRAINING = 0.9;
/** Seconds by which even the quickest answer is late when there is a queue. */
const QUEUE_WAIT = 0.08;
/** The wait at which the node counts as fully loaded. */
const FULL_WAIT = 0.5;
/** Seconds a second by which the latency without a queue may be found to have risen. */
const BASE_DRIFT = 0.005;
/** The target's first rise, which doubles every two seconds without a queue, up to the greatest. */
const FIRST_RISE = 0.01;
const GREATEST_RISE = 0.2;
/** The utilisation at which the event loop counts as full. */
const FULL_LOOP = 0.9;
/** Senders that announce support and do not obey must not silence those that do. Shedding sees to the rest. */
const MOST_REDUCTION = 95;
/** Seconds for which the demand must stay below the target, for the overload to end. */
const CALM_TIME = 2;
/** The spans, in seconds, over which rates and the load are smoothed. Senders that chase a quick load swing. */
const RATE_TIME = 0.5;
const LOAD_TIME = 4;
const MOST_SENDERS = 4096;

/** What a sender does when asked. */
export type Obedience = "none" | "loss" | "rate";

/** What is asked of senders: a percentage less, or a most requests a second from each. */
export interface Wish {
  readonly reduction?: number | undefined;
  readonly rate?: number | undefined;
}

/** What has happened since the last review. */
interface Tally {
  readonly arrived: Record<Obedience, number>;
  readonly senders: Set<string>;
  served: number;
  shed: number;
  quickest: number;
}

function newTally(): Tally {
  return { arrived: { none: 0, loss: 0, rate: 0 }, served: 0, shed: 0, quickest: Infinity, senders: new Set<string>() };
}

function smooth(old: number, sample: number, span: number, over: number): number {
  return sample + (old - sample) * Math.exp(-span / over);
}

export class Meter {
  /** Undefined while there is no overload. */
  wish: { readonly reduction: number; readonly rate: number } | undefined;
  /** As Load-Value gives it. */
  load = IDLE;

  #tally = newTally();
  #since: number;
  #loop = performance.eventLoopUtilization();
  #busy = 0;
  #base = Infinity;
  #wasShedding = false;
  /** Whether it was the event loop that ran out. */
  #isLoopBound = false;
  /** In requests a second. */
  #served = 0;
  #capacity = 0;
  #target = 0;
  #demand = 0;
  #rate = 0;
  #unqueuedFor = 0;
  #calmFor = 0;
  /** What rounding to whole percents has left over, each of which is a tenth of the traffic in a tenfold storm. */
  #remainder = 0;

  constructor(time: number) {
    this.#since = time;
  }

  arrived(obedience: Obedience, sender: string | undefined): void {
    const { arrived, senders } = this.#tally;
    arrived[obedience]++;
    if (sender !== undefined && senders.size < MOST_SENDERS) senders.add(sender);
  }

  served(seconds: number): void {
    this.#tally.served++;
    if (seconds < this.#tally.quickest) this.#tally.quickest = seconds;
  }

  shed(): void {
    this.#tally.shed++;
  }

  /** Brings `wish` and `load` up to date, if that is due. */
  review(time: number, isNodeShedding: boolean): void {
    const span = time - this.#since;
    if (span < PERIOD) return;
    const { served, shed, quickest } = this.#tally;
    // A burst that meets a limit once is no overload, and neither is what was shed before a silence.
    const isShedding = shed > 0 && span < CALM_TIME;
    const isOverloaded = isShedding && (isNodeShedding || this.#wasShedding);
    const loop = performance.eventLoopUtilization();
    const utilization = performance.eventLoopUtilization(loop, this.#loop).utilization || 0;
    if (served > 0) this.#base = Math.min(quickest, this.#base + (isShedding ? 0 : BASE_DRIFT * span));
    const wait = served > 0 ? quickest - this.#base : 0;
    this.#served = smooth(this.#served, served / span, span, RATE_TIME);
    if (isOverloaded) this.#capacity = Math.max(1, this.#served);
    if (isOverloaded && !this.wish) this.#isLoopBound = utilization > FULL_LOOP;
    if (isOverloaded || this.wish !== undefined) this.#steer(span, isShedding || wait > QUEUE_WAIT, utilization);

    this.#busy = smooth(
      this.#busy,
      this.wish ? 1 : Math.min(1, Math.max(utilization, wait / FULL_WAIT)),
      span,
      LOAD_TIME,
    );
    this.load = Math.round(IDLE * (1 - this.#busy));
    this.#loop = loop;
    this.#wasShedding = isShedding;
    this.#tally = newTally();
    this.#since = time;
  }

  #steer(span: number, isQueued: boolean, utilization: number): void {
    this.#aim(span, isQueued, utilization);
    const target = this.#target;
    const { arrived, senders } = this.#tally;
    const [deaf, byLoss, byRate] = [arrived.none / span, arrived.loss / span, arrived.rate / span];
    const demand = deaf + byLoss / (1 - (this.wish?.reduction ?? 0) / 100);
    this.#demand = this.wish ? smooth(this.#demand, demand, span, RATE_TIME) : demand;

    // Each sender gets an equal share, and more while others leave theirs unused.
    const fairRate = target / Math.max(1, senders.size);
    const room = Math.min(2, target / (deaf + byLoss + byRate));
    this.#rate = Math.min(target, Math.max(fairRate, this.wish ? this.#rate * room : 0));

    const left = target - Math.min(byRate, this.#rate * senders.size);
    const exact = this.#demand > Math.max(0, left) ? Math.min(MOST_REDUCTION, 100 * (1 - left / this.#demand)) : 0;
    const reduction = Math.max(0, Math.min(MOST_REDUCTION, Math.round(exact + this.#remainder)));
    this.#remainder += exact - reduction;

    const isCalm = !isQueued && this.#demand + byRate < DRAINING * target && (byRate === 0 || this.#rate === target);
    this.#calmFor = isCalm ? this.#calmFor + span : 0;
    this.wish = this.#calmFor >= CALM_TIME ? undefined : { reduction, rate: Math.max(1, Math.round(this.#rate)) };
  }

  #aim(span: number, isQueued: boolean, utilization: number): void {
    if (isQueued) {
      // Only shedding lowers the capacity: handlers that have become slower look like a queue that never drains.
      this.#capacity = Math.max(this.#capacity, this.#served);
      this.#target = DRAINING * this.#capacity;
      this.#unqueuedFor = 0;
    } else {
      const rise = Math.min(GREATEST_RISE, FIRST_RISE * 2 ** (this.#unqueuedFor / 2));
      // Refusing took the loop's time too, so what it could serve then was too little. Its idle time shows by how much.
      const spare = this.#isLoopBound ? (FULL_LOOP - utilization) / 2 : 0;
      this.#target *= 1 + Math.max(rise, spare);
      this.#unqueuedFor += span;
    }
  }
}
