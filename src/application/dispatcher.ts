// Runs an application's handlers, on the main thread or in a worker, and sees that each request gets its answer.
import { ProtocolError } from "../message/index.js";
import { HiddenQueue } from "../node/overload/hidden-queue.js";
import type { ApplicationHost, Received } from "../node/requests/application-host.js";
import { UNABLE_TO_COMPLY } from "../node/result-codes.js";
import { after, now } from "../node/support/clock.js";
import type { Tracing } from "../node/telemetry/tracing.js";
import { isThenable } from "./thenable.js";
import { WaitingQueue } from "./waiting-queue.js";

/** What a dispatcher runs. */
export interface Work {
  /** Calls the request's handler, and returns what that does. */
  start(received: Received): unknown;
  /** Takes what the handler has returned, or resolved with. It throws if that is no answer. */
  conclude(received: Received, result: unknown): void;
  /** Answers a request that is shed. */
  refuse(received: Received): void;
}

export interface DispatchLimits {
  /** How many async handlers may run at once; 0 for any number. */
  readonly maxThreads: number;
  readonly maxQueueSize: number;
}

/**
 * A request that came just after one whose handler has hung is itself about to be given up. With fewer seconds left
 * than this it is not started, since it would be carried out as the node answers 5012.
 */
const LEAST_TIME_LEFT = 0.05;

export class Dispatcher {
  readonly #host: ApplicationHost;
  readonly #work: Work;
  readonly #limits: DispatchLimits;
  readonly #waiting: WaitingQueue;
  /** The requests whose handlers hold a slot. Without `maxThreads` there are no slots, and it stays empty. */
  readonly #running = new Set<Received>();
  /** Without `maxThreads`, it says how many handlers may run. */
  readonly #hiddenQueue: HiddenQueue | undefined;
  #overdueTimer: NodeJS.Timeout | undefined;
  #isAdvancing = false;

  constructor(host: ApplicationHost, work: Work, limits: DispatchLimits) {
    this.#host = host;
    this.#work = work;
    this.#limits = limits;
    this.#waiting = new WaitingQueue(host, (received) => work.refuse(received));
    if (limits.maxThreads === 0 && limits.maxQueueSize > 0 && host.shedder) {
      this.#hiddenQueue = new HiddenQueue(() => this.#advance(0));
    }
  }

  receive(received: Received): void {
    const { maxThreads, maxQueueSize } = this.#limits;
    if (maxThreads > 0 && !this.#hasRoom() && this.#overdueTimer === undefined) this.#freeOverdue();
    if (this.#waiting.size === 0 && this.#hasRoom()) return this.#run(received);
    this.#waiting.add(received, maxQueueSize);
    if (maxThreads === 0) this.#advance(0);
  }

  #hasRoom(): boolean {
    const { maxThreads } = this.#limits;
    return maxThreads > 0 ? this.#running.size < maxThreads : (this.#hiddenQueue?.hasRoom ?? true);
  }

  #run(received: Received): void {
    const { tracing } = this.#host;
    if (tracing === undefined) this.#start(received);
    else this.#startTraced(tracing, received);
  }

  /** Apart from `#run`, where the closure would cost each request an allocation. */
  #startTraced(tracing: Tracing, received: Received): void {
    tracing.handling(received.request, () => this.#start(received));
  }

  #start(received: Received): void {
    try {
      const outcome = this.#work.start(received);
      if (isThenable(outcome)) return void this.#await(received, outcome);
      this.#work.conclude(received, outcome);
    } catch (error) {
      this.#fail(received, error);
    }
    this.#host.handlerEnded?.(received);
  }

  async #await(received: Received, outcome: PromiseLike<unknown>): Promise<void> {
    const hiddenQueue = this.#hiddenQueue;
    const startedAt = now();
    const number = hiddenQueue?.begin(startedAt);
    if (this.#limits.maxThreads > 0) this.#running.add(received);
    received.onGivenUp = this.#giveUp;
    try {
      this.#work.conclude(received, await outcome);
    } catch (error) {
      this.#fail(received, error);
    }
    this.#host.handlerEnded?.(received);
    if (received.givenUpFor !== undefined) return;
    const time = now();
    if (hiddenQueue !== undefined) hiddenQueue.ended(number!, startedAt, time);
    else this.#running.delete(received);
    if (this.#waiting.size === 0) return;
    this.#waiting.charge(received, time - startedAt);
    this.#advance(0);
  }

  #fail({ request, givenUpFor }: Received, error: unknown): void {
    // A handler that stops because its signal has aborted does as it should, and the cause is reported already.
    const isAbort = givenUpFor !== undefined && (error === givenUpFor || (error as Error | null)?.cause === givenUpFor);
    if (!isAbort) this.#host.fail(request, error);
  }

  readonly #giveUp = (received: Received): void => {
    this.#hiddenQueue?.abandon(1);
    this.#running.delete(received);
    this.#advance(LEAST_TIME_LEFT);
  };

  #advance(leastTimeLeft: number): void {
    if (this.#isAdvancing) return;
    this.#isAdvancing = true;
    for (let next; this.#waiting.size > 0 && this.#hasRoom() && (next = this.#waiting.take()) !== undefined;) {
      if (leastTimeLeft === 0 || this.#host.deadlineOf(next) - now() > leastTimeLeft) this.#run(next);
      else {
        this.#host.fail(next.request, new ProtocolError(UNABLE_TO_COMPLY, "No handler was free within handlerTimeout"));
        this.#host.handlerEnded?.(next);
      }
    }
    this.#isAdvancing = false;
  }

  /** The node gives up only what awaits an answer, so a handler that hangs after it has answered is timed here. */
  #freeOverdue(): void {
    const time = now();
    let next = Infinity;
    for (const received of this.#running) {
      const deadline = this.#host.deadlineOf(received);
      if (deadline <= time) this.#running.delete(received);
      else next = Math.min(next, deadline);
    }
    this.#advance(LEAST_TIME_LEFT);
    if (this.#running.size < this.#limits.maxThreads) return;
    this.#overdueTimer = after(next === Infinity ? 0 : next - time, () => {
      this.#overdueTimer = undefined;
      this.#freeOverdue();
    }).unref();
  }
}
