// The requests that a worker holds. Those of one session go to the application one after another, all others at once.
import { AVP_SESSION_ID } from "../../../constants/index.js";
import { type Message, ProtocolError } from "../../../message/index.js";
import { completeAnswer, readOrSkip } from "../../../node/requests/answers.js";
import type { Received } from "../../../node/requests/application-host.js";
import type { NodeApplication } from "../../../node/requests/application-table.js";
import { UNABLE_TO_COMPLY } from "../../../node/result-codes.js";
import { DeadlineTimer, now } from "../../../node/support/clock.js";
import { packError, workerError } from "../errors.js";
import type { ConnectionFacts } from "../protocol.js";
import type { Outbox } from "./outbox.js";

export class Job implements Received {
  readonly sessionId: unknown;
  /** Whether the main thread has been told its outcome. */
  isDone = false;
  givenUpFor: Error | undefined;
  onGivenUp: ((received: Received) => void) | undefined;
  onDone: ((answer: Message | undefined) => void) | undefined;
  /** The session's next request. */
  next: Job | undefined;
  #controller: AbortController | undefined;

  /** @param deadline - When the node answers 5012 of its own accord. */
  constructor(
    readonly id: number,
    readonly request: Message,
    readonly receivedAt: number,
    readonly deadline: number,
  ) {
    this.sessionId = readOrSkip(request, AVP_SESSION_ID);
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.givenUpFor !== undefined) this.#controller.abort(this.givenUpFor);
    return this.#controller.signal;
  }

  abort(reason: Error): void {
    this.givenUpFor ??= reason;
    this.#controller?.abort(reason);
  }
}

export class Jobs {
  readonly #app: NodeApplication;
  readonly #outbox: Outbox;
  readonly #isStopping: Int32Array;
  /** Those that the application has been given, and that have neither ended nor passed their deadline. */
  readonly #running = new Map<Message, Job>();
  /** Those that were not done at once, by id. */
  readonly #held = new Map<number, Job>();
  readonly #lastOfSession = new Map<unknown, Job>();
  readonly #timer = new DeadlineTimer((time) => this.#expire(time));
  /** The one being given to the application. If it ends at once, the loop that started it goes on to the next. */
  #starting: Job | undefined;
  #onIdle: (() => void) | undefined;

  constructor(app: NodeApplication, outbox: Outbox, isStopping: Int32Array) {
    this.#app = app;
    this.#outbox = outbox;
    this.#isStopping = isStopping;
  }

  add(id: number, request: Message, receivedAt: number, deadline: number): void {
    const job = new Job(id, request, receivedAt, deadline);
    const { sessionId } = job;
    // The node's timer may have been quicker than ours, and the client's next try must find the session free.
    const overdueAt = this.#lastOfSession.get(sessionId)?.deadline;
    if (overdueAt !== undefined && overdueAt <= now()) this.#expire(now());
    const last = this.#lastOfSession.get(sessionId);
    if (sessionId !== undefined) this.#lastOfSession.set(sessionId, job);
    if (last === undefined) this.#runFrom(job);
    else last.next = job;
    if (!job.isDone) this.#held.set(id, job);
  }

  awaiting(request: Message): Job | undefined {
    const job = this.#running.get(request);
    return job?.isDone ? undefined : job;
  }

  /** Whether a request is still wanted. If it is not, the main thread is told. */
  mayStart(job: Job): boolean {
    if (Atomics.load(this.#isStopping, 0) !== 0) this.#drop(job, "discarded");
    else if (job.givenUpFor !== undefined || job.deadline <= now()) this.#drop(job, "expired");
    return !job.isDone;
  }

  /** Returns false if the request no longer awaits an answer, or if this one cannot be encoded. */
  answer(answer: Message): boolean {
    const job = answer.request ? this.#running.get(answer.request) : this.#byHeader(answer);
    if (job === undefined || job.isDone) return false;
    try {
      // Only this thread knows the answer's class, and so where these AVPs go.
      completeAnswer(answer, job.request, (job.request.connection as ConnectionFacts).localCapabilities);
      this.#outbox.answer(job.id, answer);
    } catch (error) {
      this.fail(job, error);
      return false;
    }
    this.#settle(job, answer);
    return true;
  }

  fail(job: Job, error: unknown): void {
    this.#outbox.post({ kind: "failed", id: job.id, error: packError(error) });
    this.#settle(job, undefined);
  }

  discard(request: Message): void {
    const job = this.#running.get(request);
    if (job !== undefined) this.#drop(job, "discarded");
  }

  /** The node has given a request up. Its handler keeps the session until it ends, or until its deadline. */
  abort(id: number, reason: Error): void {
    this.#held.get(id)?.abort(reason);
  }

  /** A request's handler has ended, so its session's next request can start. */
  end(job: Job): void {
    if (!this.#running.delete(job.request) || job === this.#starting) return;
    this.#runFrom(this.#nextOf(job));
  }

  async whenIdle(): Promise<void> {
    if (this.#running.size > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve));
  }

  /** Runs a session's requests, until one has to be waited for. */
  #runFrom(first: Job | undefined): void {
    for (let job = first; job !== undefined; job = this.#nextOf(job)) {
      if (this.mayStart(job) && this.#start(job)) return this.#timer.cover(job.deadline);
    }
    if (this.#running.size === 0) this.#onIdle?.();
  }

  /** Returns true if the handler is still at work. */
  #start(job: Job): boolean {
    const outer = this.#starting;
    this.#starting = job;
    this.#running.set(job.request, job);
    try {
      this.#app.receiveRequest(job.request);
    } catch (error) {
      if (!job.isDone) this.fail(job, error);
      this.#running.delete(job.request);
    }
    this.#starting = outer;
    return this.#running.has(job.request);
  }

  #nextOf(job: Job): Job | undefined {
    if (job.next === undefined) this.#lastOfSession.delete(job.sessionId);
    return job.next;
  }

  #drop(job: Job, kind: "discarded" | "expired"): void {
    if (job.isDone) return;
    this.#outbox.post({ kind, id: job.id });
    this.#settle(job, undefined);
  }

  #settle(job: Job, answer: Message | undefined): void {
    job.isDone = true;
    this.#held.delete(job.id);
    job.onDone?.(answer);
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
        continue;
      }
      this.#drop(job, "expired");
      this.#running.delete(job.request);
      for (let behind = this.#nextOf(job); behind !== undefined; behind = this.#nextOf(behind)) {
        this.fail(behind, new ProtocolError(UNABLE_TO_COMPLY, "An earlier request of the session was not answered"));
      }
      job.abort(workerError(`The application did not answer ${job.request.name} within handlerTimeout`));
      job.onGivenUp?.(job);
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
