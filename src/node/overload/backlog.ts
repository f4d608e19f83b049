import type { Message } from "../../message/index.js";
import { now } from "../support/clock.js";
import { Deque, type Entry, Flow, FlowHeap } from "./flow.js";
import { Growth } from "./growth.js";
import type { ShedCause, Shedder } from "./shedder.js";
import { SmallStorm } from "./small-storm.js";

export interface Waiting {
  readonly request: Message;
  readonly receivedAt: number;
}

/** While shedding, the backlog keeps as many requests as it serves in this many seconds. */
const TARGET_WAIT = 0.5;
/** While shedding, a request that has waited this long is refused rather than served. */
const LONGEST_WAIT = 1;
/** A backlog whose oldest request is younger than this does no harm yet, though it grows. */
const HARMLESS_WAIT = 0.4;
/** While overload control measures an overload, this wait begins the shedding, with or without growth. */
const REPORTED_WAIT = 0.8;
/** Seconds for which a backlog must have kept growing. Senders commonly wait 2 s, so it must be well below that. */
const GROWTH_TIME = 1.25;
/** On a starved machine a client's window fills so slowly that it looks like growth, and most windows are small. */
const SMALL_WINDOW = 32;
/** Shedding ends when nothing has been shed for this long. */
const CALM_TIME = 1.5;
const REVIEW_INTERVAL = 0.1;
/** The span over which the rate of service is measured. */
const RATE_TIME = 1;
/** A connection with no more than this part of the backlog loses nothing, whatever its priority. */
const PROTECTED_SHARE = 1 / 16;
/** How much less a request counts against its connection's turn if it outranks those being shed. */
const URGENT_DISCOUNT = 1 / 16;
/** The flows compared in search of the request to shed. */
const SAMPLE = 32;

/** Requests that wait to be served: fairly among connections, in order on each, and shedding if they keep piling up. */
export class Backlog<T extends Waiting> {
  size = 0;
  readonly #shedder: Shedder | undefined;
  readonly #refuse: (item: T) => void;
  readonly #flows = new WeakMap<object, Flow<T>>();
  readonly #turns = new FlowHeap<T>();
  /** Requests whose connection has gone. They are served when no other waits. */
  #orphans = new Deque<Entry<T>>();
  /** The orphans that a repeat on another connection waits for. */
  readonly #adopted = new Flow<T>({ isClosed: false });
  #repeatsSeen = 0;
  #arrivals = 0;
  #virtualTime = 0;
  #usualCost = 0.001;
  #cursor = 0;

  readonly #growth = new Growth();
  /** Requests that only move here from another of the node's queues are no growth. */
  readonly #nodeGrowth = new Growth();
  readonly #smallStorm: SmallStorm;
  /** The node's refusals at a limit when the backlog was last empty. Those since would have been in it. */
  #overflowsBefore = 0;
  #reviewTimer: NodeJS.Timeout | undefined;
  #shedAt = 0;
  #shedRank = 0;
  #lastTakenAt = 0;
  #served = { since: 0, count: 0, rate: 0 };

  /**
   * @param shedder - Without one, as in a worker, it only keeps the order.
   * @param isBlocking - Whether its requests wait for the event loop itself.
   */
  constructor(shedder: Shedder | undefined, refuse: (item: T) => void, { isBlocking = false } = {}) {
    this.#smallStorm = new SmallStorm(isBlocking);
    this.#shedder = shedder;
    this.#refuse = refuse;
  }

  #isShedding(): boolean {
    return this.#reviewTimer !== undefined;
  }

  /** Beyond `limit`, the connection with the most requests loses its newest. */
  add(item: T, limit: number): void {
    const shedder = this.#shedder;
    const time = now();
    if (this.size === 0 && !this.#isShedding()) this.#begin(time);
    // Time without work says nothing of how much could be served.
    else if (this.size === 0) this.#served.since += time - this.#lastTakenAt;
    const flow = this.#flowOf(item);
    this.#enter(flow, { item, order: this.#arrivals++, rank: this.#isShedding() ? shedder!.rankOf(item.request) : 0 });
    this.#resize(1);
    if (this.size > limit) this.#shedOne(flow, "limit");
    if (shedder === undefined) return;
    if (this.#isShedding()) return this.#trim(flow, time);
    const harmlessWait = this.#harmlessWait(shedder, item, time);
    if (harmlessWait === Infinity) return;
    if (time - (flow.oldest?.item.receivedAt ?? time) > harmlessWait) this.#startShedding(flow, time);
  }

  /** Notes an arrival, and returns the wait from which to shed. */
  #harmlessWait(shedder: Shedder, { request }: T, time: number): number {
    const overflow = shedder.totals.limit - this.#overflowsBefore;
    const length = this.size + overflow;
    const inNode = shedder.unanswered + overflow;
    const grownFor = Math.min(this.#growth.note(length, time), this.#nodeGrowth.note(inNode, time));
    if (length > SMALL_WINDOW) {
      if (grownFor >= GROWTH_TIME) return HARMLESS_WAIT;
    } else if (this.#smallStorm.note(length, inNode, this.#lastTakenAt, time)) return LONGEST_WAIT;
    // Senders that obey a report end the growth, and would leave the wait standing.
    const isReported = shedder.isMeasuredAsOverloaded?.(request);
    return isReported && this.size > this.#rate(time) * REPORTED_WAIT ? REPORTED_WAIT : Infinity;
  }

  /** The next request to serve. */
  take(): T | undefined {
    if (this.size === 0) return undefined;
    const time = (this.#lastTakenAt = now());
    for (let entry; (entry = this.#next()) !== undefined;) {
      this.#resize(-1);
      if (this.#isShedding() && time - entry.item.receivedAt > LONGEST_WAIT) this.#shed(entry, "queue");
      else {
        this.#served.count++;
        if (time - this.#served.since >= RATE_TIME) this.#served = { since: time, count: 0, rate: this.#rate(time) };
        return entry.item;
      }
    }
    return undefined;
  }

  /** Notes what a request has cost, which sets how often its connection gets a turn. */
  charge(item: T, seconds: number): void {
    const flow = this.#flowOf(item);
    // A clock may be too coarse for a quick request, and a flow that costs nothing would keep its turn for ever.
    const cost = Math.max(seconds, 1e-6);
    flow.cost = flow.cost === undefined ? cost : flow.cost + (cost - flow.cost) / 8;
    this.#usualCost += (cost - this.#usualCost) / 8;
  }

  /** Empties it, and returns what it held. */
  clear(): T[] {
    this.#stopShedding();
    const items: T[] = [];
    for (let item; (item = this.take()) !== undefined;) items.push(item);
    return items;
  }

  #resize(by: 1 | -1): void {
    this.size += by;
    if (this.#shedder !== undefined) this.#shedder.waiting += by;
  }

  #begin(time: number): void {
    this.#smallStorm.reset(this.#lastTakenAt, time);
    this.#growth.reset(time);
    this.#nodeGrowth.reset(time);
    this.#overflowsBefore = this.#shedder?.totals.limit ?? 0;
    this.#served = { since: time, count: 0, rate: 0 };
  }

  #flowOf({ request }: T): Flow<T> {
    const connection = request.connection!;
    let flow = this.#flows.get(connection);
    if (flow === undefined) this.#flows.set(connection, (flow = new Flow(connection)));
    return flow;
  }

  #enter(flow: Flow<T>, entry: Entry<T>): void {
    flow.add(entry);
    if (flow.isListed) return;
    // A connection that has been quiet goes first, but has saved up no turns.
    flow.spent = Math.max(flow.spent, this.#virtualTime);
    this.#turns.add(flow);
  }

  #next(): Entry<T> | undefined {
    if (this.#orphans.size > 0 && this.#repeatsSeen !== this.#shedder?.repeats) this.#sortOrphans();
    for (let flow; (flow = this.#turns.take()) !== undefined;) {
      if (flow.connection.isClosed) for (const entry of flow.takeAll()) this.#orphan(entry);
      if (flow.size === 0) continue;
      const entry = flow.takeOldest();
      const isUrgent = this.#isShedding() && entry.rank < this.#shedRank;
      this.#virtualTime = flow.spent;
      flow.spent += (flow.cost ?? this.#usualCost) * (isUrgent ? URGENT_DISCOUNT : 1);
      if (flow.size > 0) this.#turns.add(flow);
      return entry;
    }
    return this.#orphans.shift();
  }

  #orphan(entry: Entry<T>): void {
    if (this.#shedder?.isRepeated(entry.item.request)) this.#enter(this.#adopted, entry);
    else this.#orphans.push(entry);
  }

  #sortOrphans(): void {
    const orphans = this.#orphans;
    this.#orphans = new Deque();
    this.#repeatsSeen = this.#shedder?.repeats ?? 0;
    for (let entry; (entry = orphans.shift()) !== undefined;) this.#orphan(entry);
  }

  /** Requests served a second. Handlers that all end at once leave gaps, so the last whole span counts too. */
  #rate(time: number): number {
    const { since, count, rate } = this.#served;
    const span = time - since;
    return span >= RATE_TIME ? count / span : Math.max(rate, count / RATE_TIME);
  }

  #startShedding(flow: Flow<T>, time: number): void {
    this.#shedAt = time;
    this.#reviewTimer = setInterval(() => this.#review(), REVIEW_INTERVAL * 1000).unref();
    for (const each of this.#turns.all) {
      for (const entry of each.takeAll()) each.add({ ...entry, rank: this.#shedder!.rankOf(entry.item.request) });
    }
    this.#shedder!.backlogChanged(true);
    this.#trim(flow, time);
  }

  #stopShedding(): void {
    if (!this.#isShedding()) return;
    clearInterval(this.#reviewTimer);
    this.#reviewTimer = undefined;
    for (const flow of this.#turns.all) for (const entry of flow.takeAll()) flow.add({ ...entry, rank: 0 });
    this.#begin(now());
    this.#shedder!.backlogChanged(false);
  }

  /** While no handler ends, nothing else would answer the requests that have waited too long. */
  #review(): void {
    const time = now();
    for (const flow of [...this.#turns.all]) {
      while (flow.size > 0 && time - flow.oldest!.item.receivedAt > LONGEST_WAIT) {
        this.#resize(-1);
        this.#shed(flow.takeOldest(), "queue");
      }
    }
    if (time - this.#shedAt > CALM_TIME) this.#stopShedding();
  }

  #trim(flow: Flow<T>, time: number): void {
    while (this.size > Math.max(1, this.#rate(time) * TARGET_WAIT)) this.#shedOne(flow, "queue");
  }

  #shedOne(arriving: Flow<T>, cause: ShedCause): void {
    const victim = this.#orphans.size > 0 ? undefined : this.#victim(arriving);
    const entry = victim?.takeLeastWanted() ?? this.#orphans.pop()!;
    if (victim !== undefined) this.#shedRank = entry.rank;
    this.#resize(-1);
    this.#shed(entry, cause);
  }

  /** The flow with the least urgent request, and among equals the longest. Those with a small share come last. */
  #victim(arriving: Flow<T>): Flow<T> {
    const { all } = this.#turns;
    const smallShare = Math.max(1, this.size * PROTECTED_SHARE);
    const scoreOf = (flow: Flow<T>): number => {
      if (flow.size === 0) return -1;
      if (flow.connection.isClosed) return Infinity;
      // With many busy connections every share is small, and priority must still decide.
      const isProtected = flow.size <= Math.min(smallShare, this.size / all.length / 2);
      return ((isProtected ? 0 : 64) + flow.worstRank) * 2 ** 32 + flow.size;
    };
    let victim = arriving;
    let worst = scoreOf(arriving);
    for (let i = 0; i < all.length && (i < SAMPLE || worst < 0); i++) {
      const flow = all[(this.#cursor = (this.#cursor + 1) % all.length)]!;
      const score = scoreOf(flow);
      if (score > worst) [victim, worst] = [flow, score];
    }
    return victim;
  }

  #shed({ item }: Entry<T>, cause: ShedCause): void {
    this.#shedAt = now();
    if (this.size === 0) this.#lastTakenAt = this.#shedAt;
    this.#shedder?.count(item.request, cause);
    this.#refuse(item);
  }
}
