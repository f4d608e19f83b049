// Sharing the event loop among connections.
//
// A request is normally served as it is read. Once a turn of the loop has lasted a slice, that would leave other
// connections and all watchdogs unread, and the requests behind it would age unseen in the socket. So the rest are only
// read, into a backlog that is served a slice at a time. Requests so cheap that refusing would cost about as much as
// serving are left in their socket until the next turn.
import { type Link, PAUSED_BY_BACKLOG } from "../connections/message-io.js";
import type { NodeCore } from "../core.js";
import type { Exchange } from "../requests/exchange.js";
import { now } from "../support/clock.js";
import { Backlog } from "./backlog.js";
import { SetAside } from "./set-aside.js";

/** Seconds of serving between two looks at the sockets. */
const SLICE = 0.008;
/** Marking the end of a turn costs as much as a request, so it waits for this much work. */
const WORK_BEFORE_MARK = 0.001;
/** Seconds for a request, below which reading ahead is not worth it. */
const CHEAP = 15e-6;
/** Reading the clock costs a fiftieth of a cheap request, so those are timed in groups. */
const TIMED_EVERY = 8;
/** The part of `maxIncomingBytes` that may be read ahead. */
const READ_AHEAD_SHARE = 1 / 2;
/** Tiny requests could fill a turn by being read alone, so a connection pauses after about this many. */
const READS_PER_TURN = 4096;
/** What a request that was read ahead takes beside its bytes. */
const OVERHEAD = 600;

export class Turns {
  /** Whether arriving requests must be offered to `defer`. */
  isCrowded = false;

  readonly #core: NodeCore;
  readonly #serve: (exchange: Exchange) => void;
  readonly #backlog: Backlog<Exchange>;
  readonly #setAside = new SetAside((exchanges) => this.#takeBack(exchanges));
  #bytes = 0;
  #deferred = 0;
  readonly #paused = new Set<Link>();

  /** When the last request was done with. */
  #stamp = 0;
  /** The requests to serve before the clock is next read. */
  #untimed = 0;
  #work = 0;
  #count = 0;
  /** When the present turn began, if its end is being awaited. */
  #turnStart: number | undefined;
  /** The connection that has been served without a break, and since when. */
  #streak: Link | undefined;
  #streakStart = 0;
  /** Seconds for a request, with the promise callbacks that it leaves behind. */
  #cost = 0;
  #slice = { start: 0, count: 0 };

  /** @param serve - Serves a request that has waited, or refuses it if it is marked as shed. */
  constructor(core: NodeCore, serve: (exchange: Exchange) => void) {
    this.#core = core;
    this.#serve = serve;
    const shed = (exchange: Exchange): void => {
      exchange.isShed = true;
      this.#run(exchange);
    };
    this.#backlog = new Backlog(core.shedder, shed, { isBlocking: true });
  }

  /** The requests that were read ahead and are not served yet. */
  get count(): number {
    return this.#backlog.size + this.#setAside.size;
  }

  /** Returns whether the request is to wait. If not, it is served now. */
  defer(exchange: Exchange): boolean {
    const { connection } = exchange;
    const link = connection.link!;
    const isCheap = this.#cost < CHEAP;
    if (isCheap && this.#backlog.size === 0) {
      if (this.#stamp - this.#streakStart > SLICE && link === this.#streak) this.#pause(link);
      return false;
    }
    link.deferredRequests++;
    connection.unansweredRequests++;
    this.#bytes += exchange.length + OVERHEAD;
    if (isCheap || this.#isFull() || ++this.#deferred % READS_PER_TURN === 0) this.#pause(link);
    this.#backlog.add(exchange, Infinity);
    return true;
  }

  /** Notes that a request was served as it was read. */
  served({ connection, receivedAt, isDone }: Exchange): void {
    this.#count++;
    if (this.#untimed-- > 0 && (isDone || this.#turnStart !== undefined)) return;
    const start = receivedAt > this.#stamp ? receivedAt : this.#stamp;
    const time = (this.#stamp = now());
    this.#untimed = time - start < CHEAP * TIMED_EVERY && this.#cost < CHEAP ? TIMED_EVERY - 1 : 0;
    if (connection.link !== this.#streak) {
      this.#streak = connection.link;
      this.#streakStart = start;
    }
    if (this.#turnStart === undefined) {
      // The work of a request that is still open is yet to come, and shows only in the length of the turn.
      if ((this.#work += time - start) < WORK_BEFORE_MARK && isDone) return;
      this.#turnStart = time - this.#work;
      this.#awaitTurnEnd();
    }
    const length = time - this.#turnStart;
    if (length >= SLICE) this.#cost = Math.max(this.#cost, length / this.#count);
    if (length >= SLICE || this.#count * this.#cost >= SLICE) this.isCrowded = true;
  }

  /** Takes out the requests that still wait. */
  clear(): Exchange[] {
    const waiting = [...this.#setAside.clear(), ...this.#backlog.clear()];
    for (const exchange of waiting) this.#leave(exchange);
    return waiting;
  }

  #isFull(): boolean {
    return this.#bytes > this.#core.node.maxIncomingBytes * READ_AHEAD_SHARE;
  }

  #takeBack(exchanges: readonly Exchange[]): void {
    for (const exchange of exchanges) this.#backlog.add(exchange, Infinity);
    this.isCrowded = true;
    if (this.#turnStart !== undefined) return;
    this.#turnStart = now();
    this.#awaitTurnEnd();
  }

  #pause(link: Link): void {
    link.pause(PAUSED_BY_BACKLOG);
    this.#paused.add(link);
  }

  /** Promise callbacks run between the two, so that the second sees all that the slice has cost. */
  #awaitTurnEnd(): void {
    if (this.isCrowded) setImmediate(this.#serveSlice);
    setImmediate(this.#endTurn);
  }

  readonly #serveSlice = (): void => {
    const start = now();
    const quota = SLICE / this.#cost;
    let count = 0;
    for (
      let time = start, next;
      (count === 0 || (count < quota && time - start < SLICE)) && (next = this.#backlog.take());
      count++
    ) {
      if (this.#setAside.keeps(next)) continue;
      this.#run(next);
      const end = now();
      this.#backlog.charge(next, end - time);
      time = end;
    }
    this.#slice = { start, count };
  };

  readonly #endTurn = (): void => {
    const { start, count } = this.#slice.count > 0 ? this.#slice : { start: this.#turnStart!, count: this.#count };
    // It falls by half at most, since a few cheap requests say little of the next thousand.
    if (count > 0) this.#cost = Math.max((now() - start) / count, this.#cost / 2);
    this.#slice.count = 0;
    this.#streak = undefined;
    this.#work = this.#count = 0;
    this.isCrowded = this.#backlog.size > 0;
    if (this.isCrowded) this.#awaitTurnEnd();
    else this.#turnStart = undefined;
    if (this.#paused.size === 0 || (this.isCrowded && this.#isFull())) return;
    const isEmptying = this.isCrowded && this.#cost < CHEAP;
    for (const link of this.#paused) {
      if (isEmptying && link.deferredRequests > 0) continue;
      this.#paused.delete(link);
      link.resume(PAUSED_BY_BACKLOG);
    }
  };

  #run(exchange: Exchange): void {
    const { connection } = exchange;
    this.#leave(exchange);
    // It was never offered to a handler, whose time must not have run out before it begins.
    if (now() - exchange.receivedAt > this.#core.node.handlerTimeout / 2) exchange.receivedAt = now();
    this.#serve(exchange);
    if (connection.link!.deferredRequests === 0) connection.link!.caughtUp();
  }

  #leave({ connection, length }: Exchange): void {
    connection.link!.deferredRequests--;
    connection.unansweredRequests--;
    this.#bytes -= length + OVERHEAD;
  }
}
