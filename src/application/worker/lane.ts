// One place in the pool: its queue, its worker, and that worker's replacements.
import { type Message, ProtocolError } from "../../message/index.js";
import { after, DeadlineTimer } from "../../node/support/clock.js";
import type { PeerConnection } from "../../node/connections/peer-connection.js";
import { UNABLE_TO_COMPLY } from "../../node/result-codes.js";
import type { Application } from "../application.js";
import { Calls, factsOf } from "./calls.js";
import { unpackError, workerError } from "./errors.js";
import { type Batch, BatchReader, BatchWriter, CLOCK_OFFSET, type FromWorker } from "./protocol.js";
import { Thread, type ThreadSettings } from "./thread.js";

/** Seconds before each replacement in a row; the last holds for all later ones. */
const BACK_OFF = [0, 0.1, 0.2, 0.5, 1, 2, 5];
/** A worker that has served for this many seconds ends the row. */
const HEALTHY_LIFE = 10;

export interface LaneSettings extends ThreadSettings {
  readonly stallTimeout: number;
}

export class Lane {
  readonly #app: Application;
  readonly #settings: LaneSettings;
  readonly #batch = new BatchWriter();
  readonly #stallTimer = new DeadlineTimer((time) => this.#checkStall(time));
  /** Requests that no worker has seen yet. */
  #waiting: Message[] = [];
  /** Requests that the worker holds, by id, oldest first. */
  readonly #held = new Map<number, { request: Message; deadline: number }>();
  #lastId = 0;
  #thread: Thread | undefined;
  #replacements = 0;
  #restartTimer: NodeJS.Timeout | undefined;
  #isStopped = false;

  constructor(app: Application, settings: LaneSettings) {
    this.#app = app;
    this.#settings = settings;
  }

  get load(): number {
    return this.#waiting.length + this.#held.size;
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

  submit(request: Message): void {
    if (this.#waiting.push(request) === 1) setImmediate(() => this.#flush());
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    clearTimeout(this.#restartTimer);
    this.#failAll(this.#waiting.splice(0));
    await this.#thread?.stop();
  }

  #flush(): void {
    if (!this.#thread?.isReady) return;
    const { core, handlerTimeout } = this.#app.node;
    const connections = new Map<PeerConnection, number>();
    for (const request of this.#waiting.splice(0)) {
      // One that was given up on while it waited must not be carried out after all.
      const exchange = core.inbound.exchangeOf(request);
      if (exchange === undefined) continue;
      const { connection, receivedAt } = exchange;
      if (!connections.has(connection)) connections.set(connection, connections.size);
      const id = ++this.#lastId;
      const deadline = receivedAt + handlerTimeout;
      try {
        this.#batch.add(request, id, deadline + CLOCK_OFFSET, connections.get(connection)!, request.errors.length);
        this.#held.set(id, { request, deadline });
        this.#stallTimer.cover(deadline + this.#settings.stallTimeout);
      } catch (error) {
        core.inbound.fail(request, error);
      }
    }
    if (this.#batch.isEmpty) return;
    this.#thread.post({
      kind: "requests",
      batch: this.#batch.take(),
      connections: [...connections.keys()].map(factsOf),
    });
  }

  #receive(message: FromWorker, calls: Calls): void {
    switch (message.kind) {
      case "answers":
        return this.#answer(message.batch);
      case "failed":
        if (message.id === undefined) return this.#app.node.core.report(unpackError(message.error));
        return this.#app.node.core.inbound.fail(this.#release(message.id), unpackError(message.error));
      case "discarded":
        return this.#app.discardRequest(this.#release(message.id));
      case "expired":
        // The node answers it, by the same deadline.
        return void this.#release(message.id);
      case "call":
        return void calls.make(message.call, message.batch, message.options);
      case "abort":
        return calls.abort(message.call);
      default:
    }
  }

  #answer(batch: Batch): void {
    const { core, dictionary } = this.#app.node;
    for (const reader = new BatchReader(batch); reader.hasMore;) {
      const request = this.#release(reader.number());
      try {
        const answer = reader.message(dictionary);
        answer.request = request;
        this.#app.sendAnswer(answer);
      } catch (error) {
        core.inbound.fail(request, error);
      }
    }
  }

  /** A worker speaks of each request exactly once. */
  #release(id: number): Message {
    const { request } = this.#held.get(id)!;
    this.#held.delete(id);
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
    this.#stallTimer.clear();
    this.#failAll(lost);
    if (age >= HEALTHY_LIFE) this.#replacements = 0;
    this.#replaceLater();
    if (error !== undefined) this.#app.node.core.report(error);
  }

  #replaceLater(): void {
    if (this.#isStopped) return;
    const delay = BACK_OFF[Math.min(this.#replacements++, BACK_OFF.length - 1)]!;
    this.#restartTimer = after(delay, () => {
      this.start().catch((error: unknown) => {
        if (this.#isStopped) return;
        this.#failAll(this.#waiting.splice(0));
        this.#replaceLater();
        this.#app.node.core.report(error);
      });
    });
  }

  /** Answers 5012. The cause is reported once, and not for each request. */
  #failAll(requests: readonly Message[]): void {
    const { inbound } = this.#app.node.core;
    const refusal = new ProtocolError(UNABLE_TO_COMPLY, "The worker has ended");
    for (const request of requests) if (inbound.exchangeOf(request) !== undefined) inbound.fail(request, refusal);
  }
}
