// One place in the pool: its queue, its worker, and that worker's replacements.
import { type Message, ProtocolError } from "../../message/index.js";
import { after, DeadlineTimer, now } from "../../node/support/clock.js";
import { HiddenQueue } from "../../node/overload/hidden-queue.js";
import type { PeerConnection } from "../../node/connections/peer-connection.js";
import { type ApplicationHost, hostOf, type Received } from "../../node/requests/application-host.js";
import { TOO_BUSY, UNABLE_TO_COMPLY } from "../../node/result-codes.js";
import type { Application } from "../application.js";
import { WaitingQueue } from "../waiting-queue.js";
import { Calls, factsOf } from "./calls.js";
import { packError, unpackError, workerError } from "./errors.js";
import { type Batch, BatchReader, BatchWriter, CLOCK_OFFSET, type FromWorker, type Spans } from "./protocol.js";
import { Thread, type ThreadSettings } from "./thread.js";

/** Seconds before each replacement in a row; the last holds for all later ones. */
const BACK_OFF = [0, 0.1, 0.2, 0.5, 1, 2, 5];
/** A worker that has served for this many seconds ends the row. */
const HEALTHY_LIFE = 10;

// Requests wait here and not in the worker's port, where nothing could shed or reorder them. So a worker has only the
// batch that it works on and the next, each sized to keep it busy for a short while.
const BATCHES_AHEAD = 2;
/** It has to run dry after this many, since its timers wait for as long as its port has messages. */
const MOST_BATCHES_IN_A_ROW = 10;
const BATCH_SECONDS = 0.01;
const FIRST_BATCH_SIZE = 8;
const LARGEST_BATCH_SIZE = 1024;

export interface LaneSettings extends ThreadSettings {
  readonly stallTimeout: number;
}

export class Lane {
  readonly #app: Application;
  readonly #host: ApplicationHost;
  readonly #settings: LaneSettings;
  readonly #batch = new BatchWriter();
  readonly #stallTimer = new DeadlineTimer((time) => this.#checkStall(time));
  /** Requests that no worker has seen yet. */
  readonly #waiting: WaitingQueue;
  /** The sizes of the batches that the worker has not been through yet. */
  #batchesAhead: number[] = [];
  #batchSize = FIRST_BATCH_SIZE;
  #isFlushDue = false;
  /** Requests that the worker holds, by id, oldest first. */
  readonly #held = new Map<number, { request: Message; deadline: number; sentAt: number; number: number }>();
  readonly #hiddenQueue = new HiddenQueue(() => this.#flush());
  #lastId = 0;
  #thread: Thread | undefined;
  #replacements = 0;
  #restartTimer: NodeJS.Timeout | undefined;
  #isStopped = false;

  constructor(app: Application, settings: LaneSettings) {
    this.#app = app;
    this.#host = hostOf(app.node);
    this.#waiting = new WaitingQueue(this.#host, ({ request }) =>
      app.sendAnswer(app.generateAnswer(request, { resultCode: TOO_BUSY })),
    );
    this.#settings = settings;
  }

  get load(): number {
    return this.#waiting.size + this.#held.size;
  }

  /** Resolves when a new worker is ready, and rejects if it ends before that. */
  async start(): Promise<void> {
    const thread = (this.#thread = new Thread(this.#settings, (message) => this.#receive(message, calls)));
    const calls = new Calls(this.#app, thread);
    await thread.ready;
    void thread.ended.then((error) => {
      calls.abortAll();
      this.#lose(error, thread.age);
    });
    this.#flush();
  }

  submit(received: Received, maxLoad: number): void {
    this.#waiting.add(received, Math.max(maxLoad - this.#held.size, 0));
    this.#flushSoon();
  }

  #flushSoon(): void {
    if (this.#isFlushDue) return;
    this.#isFlushDue = true;
    setImmediate(() => {
      this.#isFlushDue = false;
      this.#flush();
    });
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    clearTimeout(this.#restartTimer);
    this.#failWaiting();
    await this.#thread?.stop();
  }

  /** A busy worker says that it has been through its batches only once it is idle, but its answers show it sooner. */
  #wantsBatch(): boolean {
    const ahead = this.#batchesAhead.length;
    return ahead < BATCHES_AHEAD || (ahead < MOST_BATCHES_IN_A_ROW && this.#held.size <= this.#batchSize);
  }

  #flush(): void {
    while (this.#thread?.isReady && this.#waiting.size > 0 && this.#wantsBatch()) {
      const connections = new Map<PeerConnection, number>();
      const { tracing } = this.#host;
      const spans: Spans | undefined = tracing && new Map();
      let size = 0;
      for (
        let next;
        size < this.#batchSize && this.#hiddenQueue.hasRoom && (next = this.#waiting.take()) !== undefined;
        size++
      ) {
        this.#addToBatch(next, connections);
        spans?.set(this.#lastId, tracing!.idsOf?.(next.request));
      }
      if (size === 0) return;
      if (this.#batch.isEmpty) continue;
      this.#batchesAhead.push(size);
      const facts = [...connections.keys()].map(factsOf);
      this.#thread.post({ kind: "requests", batch: this.#batch.take(), connections: facts, spans });
    }
  }

  #addToBatch(received: Received, connections: Map<PeerConnection, number>): void {
    const { request, receivedAt } = received;
    const connection = request.connection!;
    if (!connections.has(connection)) connections.set(connection, connections.size);
    const id = ++this.#lastId;
    const deadline = this.#host.deadlineOf(received);
    const times = [receivedAt + CLOCK_OFFSET, deadline + CLOCK_OFFSET];
    try {
      this.#batch.add(request, id, ...times, connections.get(connection)!, request.errors.length);
    } catch (error) {
      return this.#host.fail(request, error);
    }
    const sentAt = now();
    this.#held.set(id, { request, deadline, sentAt, number: this.#hiddenQueue.begin(sentAt) });
    this.#stallTimer.cover(deadline + this.#settings.stallTimeout);
    received.onGivenUp = ({ givenUpFor }) => {
      if (this.#held.has(id)) this.#thread!.post({ kind: "givenUp", id, error: packError(givenUpFor) });
    };
  }

  #pace(batches: number, seconds: number): void {
    const requests = this.#batchesAhead.splice(0, batches).reduce((sum, size) => sum + size, 0);
    const fitting = Math.ceil((requests * BATCH_SECONDS) / Math.max(seconds, 1e-6));
    this.#batchSize = Math.max(1, Math.min(fitting, 2 * this.#batchSize, LARGEST_BATCH_SIZE));
    this.#flush();
  }

  #receive(message: FromWorker, calls: Calls): void {
    switch (message.kind) {
      case "answers":
        return this.#answer(message.batch);
      case "taken":
        return this.#pace(message.batches, message.seconds);
      case "failed":
        if (message.id === undefined) return this.#host.report(unpackError(message.error));
        return this.#host.fail(this.#release(message.id), unpackError(message.error));
      case "discarded":
        return this.#app.discardRequest(this.#release(message.id));
      case "expired":
        // The node answers it, by the same deadline.
        return void this.#release(message.id);
      case "call": {
        const { tracing } = this.#host;
        const make = (): void => void calls.make(message.call, message.batch, message.options);
        return message.parent && tracing?.under ? tracing.under(message.parent, make) : make();
      }
      case "abort":
        return calls.abort(message.call);
      default:
    }
  }

  #answer(batch: Batch): void {
    const { dictionary } = this.#app.node;
    for (const reader = new BatchReader(batch); reader.hasMore;) {
      const request = this.#release(reader.number());
      try {
        const answer = reader.message(dictionary);
        answer.request = request;
        this.#app.sendAnswer(answer);
      } catch (error) {
        this.#host.fail(request, error);
      }
    }
  }

  /** A worker speaks of each request exactly once. */
  #release(id: number): Message {
    const { request, sentAt, number } = this.#held.get(id)!;
    this.#held.delete(id);
    this.#hiddenQueue.ended(number, sentAt, now());
    if (this.#waiting.size > 0) this.#flushSoon();
    return request;
  }

  /** A worker whose event loop turns gives up each request at its deadline, so one that does not is blocked. */
  #checkStall(time: number): number {
    const [oldest] = this.#held.values();
    if (oldest === undefined) return Infinity;
    const due = oldest.deadline + this.#settings.stallTimeout;
    if (due > time) return due;
    this.#thread?.kill(workerError("it was blocked for longer than handlerTimeout and stallTimeout"));
    return Infinity;
  }

  /** What the worker held may have been carried out, so no other worker is given it. */
  #lose(error: Error | undefined, age: number): void {
    const lost = [...this.#held.values()].map(({ request }) => request);
    this.#held.clear();
    this.#hiddenQueue.abandon(lost.length);
    this.#batchesAhead = [];
    this.#stallTimer.clear();
    this.#failAll(lost);
    if (age >= HEALTHY_LIFE) this.#replacements = 0;
    this.#replaceLater();
    if (error !== undefined) this.#host.report(error);
  }

  #replaceLater(): void {
    if (this.#isStopped) return;
    const delay = BACK_OFF[Math.min(this.#replacements++, BACK_OFF.length - 1)]!;
    this.#restartTimer = after(delay, () => {
      this.start().catch((error: unknown) => {
        if (this.#isStopped) return;
        this.#failWaiting();
        this.#replaceLater();
        this.#host.report(error);
      });
    });
  }

  #failWaiting(): void {
    for (let next; (next = this.#waiting.take()) !== undefined;) this.#failAll([next.request]);
  }

  /** Answers 5012. The cause is reported once, and not for each request. */
  #failAll(requests: readonly Message[]): void {
    const refusal = new ProtocolError(UNABLE_TO_COMPLY, "The worker has ended");
    for (const request of requests) if (this.#host.received(request) !== undefined) this.#host.fail(request, refusal);
  }
}
