// The requests that a worker holds. Those of one session run one after another, and all others side by side.
import { AVP_SESSION_ID } from "../../../constants/index.js";
import { Message, ProtocolError } from "../../../message/index.js";
import { describe } from "../../../message/text.js";
import { completeAnswer, readOrSkip } from "../../../node/requests/answers.js";
import { DeadlineTimer, now } from "../../../node/support/clock.js";
import { ApplicationError } from "../../../node/errors.js";
import { UNABLE_TO_COMPLY } from "../../../node/result-codes.js";
import { type Application, isThenable } from "../../application.js";
import { packError } from "../errors.js";
import type { ConnectionFacts } from "../protocol.js";
import type { Outbox } from "./outbox.js";

interface Job {
  readonly id: number;
  readonly request: Message;
  /** When the node answers 5012 of its own accord. */
  readonly deadline: number;
  readonly sessionId: unknown;
  /** Whether the main thread has been told its outcome. */
  isReported: boolean;
  /** The session's next request. */
  next: Job | undefined;
}

export class Jobs {
  readonly #app: Application;
  readonly #outbox: Outbox;
  readonly #isStopping: Int32Array;
  /** Those whose handler has been called, and has neither finished nor passed its deadline. */
  readonly #running = new Map<Message, Job>();
  readonly #lastOfSession = new Map<unknown, Job>();
  readonly #timer = new DeadlineTimer((time) => this.#expire(time));
  #onIdle: (() => void) | undefined;

  constructor(app: Application, outbox: Outbox, isStopping: Int32Array) {
    this.#app = app;
    this.#outbox = outbox;
    this.#isStopping = isStopping;
  }

  add(id: number, request: Message, deadline: number): void {
    const sessionId = readOrSkip(request, AVP_SESSION_ID);
    const job: Job = { id, request, deadline, sessionId, isReported: false, next: undefined };
    // The node's timer may have been quicker than ours, and the client's next try must find the session free.
    const overdueAt = this.#lastOfSession.get(sessionId)?.deadline;
    if (overdueAt !== undefined && overdueAt <= now()) this.#expire(now());
    const last = this.#lastOfSession.get(sessionId);
    if (sessionId !== undefined) this.#lastOfSession.set(sessionId, job);
    if (last === undefined) this.#runFrom(job);
    else last.next = job;
  }

  /** Returns false if the request no longer awaits an answer, or if this one cannot be encoded. */
  answer(answer: Message): boolean {
    const job = answer.request ? this.#running.get(answer.request) : this.#byHeader(answer);
    if (job === undefined || job.isReported) return false;
    try {
      // Only this thread knows the answer's class, and so where these AVPs go.
      completeAnswer(answer, job.request, (job.request.connection as ConnectionFacts).localCapabilities);
      this.#outbox.answer(job.id, answer);
      return (job.isReported = true);
    } catch (error) {
      this.#fail(job, error);
      return false;
    }
  }

  discard(request: Message): void {
    const job = this.#running.get(request);
    if (job !== undefined) this.#giveUp(job, "discarded");
  }

  async whenIdle(): Promise<void> {
    if (this.#running.size > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve));
  }

  /** Runs a session's requests, until one has to be waited for. */
  #runFrom(first: Job | undefined): void {
    for (let job = first; job !== undefined; job = this.#finish(job)) {
      if (Atomics.load(this.#isStopping, 0) !== 0) this.#giveUp(job, "discarded");
      else if (job.deadline <= now()) this.#giveUp(job, "expired");
      else if (this.#run(job)) return;
    }
    if (this.#running.size === 0) this.#onIdle?.();
  }

  /** Returns true if the handler is still at work. */
  #run(job: Job): boolean {
    this.#running.set(job.request, job);
    try {
      const outcome = this.#app.handleRequest(job.request);
      if (isThenable(outcome)) {
        void this.#await(job, Promise.resolve(outcome));
        return true;
      }
      this.#conclude(job, outcome);
    } catch (error) {
      this.#fail(job, error);
    }
    return false;
  }

  async #await(job: Job, outcome: Promise<unknown>): Promise<void> {
    this.#timer.cover(job.deadline);
    try {
      this.#conclude(job, await outcome);
    } catch (error) {
      this.#fail(job, error);
    }
    if (this.#running.has(job.request)) this.#runFrom(this.#finish(job));
  }

  #conclude(job: Job, answer: unknown): void {
    if (answer instanceof Message && answer !== job.request) {
      answer.request = job.request;
      this.answer(answer);
    } else if (!job.isReported) {
      const problem = `The handler of ${this.#app.name} returned ${describe(answer)}, and no answer`;
      throw new ApplicationError("ERR_DIAMETER_EMPTY_ANSWER", problem);
    }
  }

  /** Returns the session's next request. */
  #finish(job: Job): Job | undefined {
    this.#running.delete(job.request);
    if (job.next === undefined) this.#lastOfSession.delete(job.sessionId);
    return job.next;
  }

  #fail(job: Job, error: unknown): void {
    this.#outbox.post({ kind: "failed", id: job.isReported ? undefined : job.id, error: packError(error) });
    job.isReported = true;
  }

  #giveUp(job: Job, kind: "discarded" | "expired"): void {
    if (!job.isReported) this.#outbox.post({ kind, id: job.id });
    job.isReported = true;
  }

  /**
   * A handler that never finishes must not hold its session for ever. The requests behind it are refused: they are
   * near their own deadlines, and would be carried out as the node answers 5012.
   */
  #expire(time: number): number {
    let next = Infinity;
    for (const job of this.#running.values()) {
      if (job.deadline > time) {
        next = Math.min(next, job.deadline);
      } else {
        this.#giveUp(job, "expired");
        for (let behind = this.#finish(job); behind !== undefined; behind = this.#finish(behind)) {
          this.#fail(behind, new ProtocolError(UNABLE_TO_COMPLY, "An earlier request of the session was not answered"));
        }
      }
    }
    if (this.#running.size === 0) this.#onIdle?.();
    return next;
  }

  /** An answer not made by `toAnswer` is matched by its header, if that is clear. */
  #byHeader({ header }: Message): Job | undefined {
    const matches = [...this.#running.values()].filter(
      ({ request }) =>
        request.header.hopByHopIdentifier === header.hopByHopIdentifier &&
        request.header.endToEndIdentifier === header.endToEndIdentifier,
    );
    return matches.length === 1 ? matches[0] : undefined;
  }
}
