// The books on the calls that are under way: where each waits, its deadline, and its one outcome.
import type { Message } from "../../message/index.js";
import type { NodeCore } from "../core.js";
import { NotRoutable, RequestTimeout } from "../errors.js";
import { DeadlineTimer } from "../support/clock.js";
import { DEFAULT_TIMEOUT, onAbort } from "../support/waiting.js";
import type { Attempt, Call } from "./call.js";
import { keepOwnBytes } from "./request-copies.js";

/** Seconds after which a request gets a copy of its bytes. */
const STRAGGLER_AGE = 1;

export class OutstandingCalls {
  count = 0;
  readonly #core: NodeCore;
  /** The calls that a stage holds, each with what to do if the wait is cut short. */
  readonly #held = new Map<Call, { cutShort: (why: Error) => void }>();
  readonly #timer = new DeadlineTimer((time) => this.#expire(time), STRAGGLER_AGE);

  constructor(core: NodeCore) {
    this.#core = core;
  }

  add(call: Call, timeout: number): void {
    this.count++;
    this.#timer.cover((call.deadline = call.startedAt + timeout));
  }

  watch(call: Call, signal: AbortSignal): void {
    if (signal.aborted) this.fail(call, signal.reason);
    else if (!call.isSettled) call.unwatchSignal = onAbort(signal, () => this.fail(call, signal.reason));
  }

  /** Makes `attempt` the one whose answer is awaited, and returns its Hop-by-Hop id. `wanted` is the user's, or 0. */
  await(attempt: Attempt, wanted: number): number {
    const { call, connection } = attempt;
    const { awaited } = connection;
    let hopByHop = wanted;
    while (hopByHop === 0 || awaited.get(hopByHop | 0) !== undefined) hopByHop = connection.hopByHopSeq.nextSequence();
    attempt.earlier = call.attempt;
    if (call.attempt !== undefined) call.attempt.connection.outstandingRequests--;
    call.attempt = attempt;
    awaited.add((attempt.key = hopByHop | 0), attempt);
    connection.outstandingRequests++;
    return hopByHop;
  }

  /** No longer awaits any attempt or stage of the call. */
  stopWaiting(call: Call): void {
    if (this.#held.size > 0) this.#held.delete(call);
    const { attempt } = call;
    if (attempt === undefined) return;
    call.attempt = undefined;
    attempt.connection.outstandingRequests--;
    for (let each: Attempt | undefined = attempt; each; each = each.earlier) each.connection.awaited.delete(each.key);
  }

  /** Waits for a stage. One callback is called, unless the call has ended or gone another way meanwhile. */
  hold<T>(call: Call, promise: PromiseLike<T>, resume: (value: T) => void, cutShort: (why: unknown) => void): void {
    const hold = { cutShort };
    const ifStillHeld =
      <V>(action: (value: V) => void) =>
      (value: V): void => {
        if (this.#held.get(call) !== hold) return;
        this.#held.delete(call);
        try {
          action(value);
        } catch (error) {
          this.fail(call, error);
        }
      };
    if (!call.isSettled) this.#held.set(call, hold);
    promise.then(ifStillHeld(resume), ifStillHeld(cutShort));
  }

  /** Forgets a stage's hold, whose attempt is to be routed afresh. */
  release(call: Call): void {
    this.#held.delete(call);
  }

  succeed(call: Call, answer: Message): void {
    if (this.#settle(call)) call.onAnswer(answer);
  }

  fail(call: Call, error: unknown): void {
    const { attempt } = call;
    if (!this.#settle(call)) return;
    // Without `prepared`, the first attempt could not be written, and no observer has heard of it.
    if (attempt && call.prepared) this.#core.observer?.requestFailed(call.given, error, attempt.connection);
    try {
      call.onFailure(error);
    } catch (thrown) {
      this.#core.report(thrown, call.given);
    }
  }

  /** Called once no connection is left, and so no call but those that a stage holds. */
  stop(): void {
    for (const call of [...this.#held.keys()]) {
      this.#cutShort(call, new NotRoutable(`Cannot route ${call.given.name}: the node has stopped`));
    }
    this.#timer.clear();
  }

  #settle(call: Call): boolean {
    if (call.isSettled) return false;
    call.isSettled = true;
    this.count--;
    this.stopWaiting(call);
    call.unwatchSignal?.();
    if (this.#core.stages.settled !== undefined && call.registration !== undefined) this.#core.tellSettled(call);
    return true;
  }

  #cutShort(call: Call, why: Error): void {
    try {
      // An answer that is held may pass several stages that each hold it.
      for (let hold; (hold = this.#held.get(call)) !== undefined;) {
        this.#held.delete(call);
        hold.cutShort(why);
      }
    } catch (error) {
      this.#core.report(error, call.given);
    }
    this.fail(call, why);
  }

  #expire(time: number): number {
    let next = Infinity;
    const isDue = (call: Call): boolean => {
      if (call.deadline <= time) return true;
      next = Math.min(next, call.deadline);
      if (time - call.startedAt > STRAGGLER_AGE) keepOwnBytes(call);
      return false;
    };
    const timeoutOf = (call: Call): number => call.options.timeout ?? DEFAULT_TIMEOUT;
    for (const connection of this.#core.connections.values()) {
      for (const { call } of connection.awaited.values()) {
        if (call.attempt === undefined || !isDue(call)) continue;
        const from = call.attempt.connection.toString();
        this.fail(call, new RequestTimeout(`No answer to ${call.given.name} from ${from} in ${timeoutOf(call)} s`));
      }
    }
    for (const call of [...this.#held.keys()]) {
      if (!isDue(call)) continue;
      this.#cutShort(
        call,
        new NotRoutable(`Cannot route ${call.given.name}: no peer was found in ${timeoutOf(call)} s`),
      );
    }
    return next;
  }
}
