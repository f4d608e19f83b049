// What stands in for the node in a worker: the handlers' answers and requests go through the main thread.
import { threadId } from "node:worker_threads";
import type { Dictionary, Message } from "../../../message/index.js";
import { NO_ERRORS } from "../../../message/codec/validate.js";
import type { PeerConnection } from "../../../node/connections/peer-connection.js";
import { Node } from "../../../node/node.js";
import type { ApplicationHost, Received } from "../../../node/requests/application-host.js";
import type { NodeApplication } from "../../../node/requests/application-table.js";
import { SessionGenerator } from "../../../node/requests/generators.js";
import { asAnswerTo } from "../../../node/requests/grammar-facts.js";
import type { RequestOptions } from "../../../node/requests/call.js";
import { checkOptions, is } from "../../../node/support/option-checks.js";
import { onAbort } from "../../../node/support/waiting.js";
import { packError, unpackError, workerError } from "../errors.js";
import { type Batch, BatchReader, BatchWriter, CLOCK_OFFSET, type ConnectionFacts } from "../protocol.js";
import type { Setup, Spans, ToWorker } from "../protocol.js";
import { type Job, Jobs } from "./jobs.js";
import type { Outbox } from "./outbox.js";
import { WorkerTracing } from "./tracing.js";

const CALL_CHECKS = {
  timeout: is.seconds,
  failover: is.boolean,
  retryOn: is.listOf(is.uint32),
  connection: is.object,
  signal: is.signal,
};

interface Call {
  readonly request: Message;
  readonly onAnswer: (answer: Message) => void;
  readonly onFailure: (error: unknown) => void;
  readonly unwatch: (() => void) | undefined;
}

/** Threads that start in the same second could otherwise count through the same ids. */
class ThreadSessionGenerator extends SessionGenerator {
  override nextId(...optional: string[]): string {
    return super.nextId(`w${threadId}`, ...optional);
  }
}

export class StandIn implements ApplicationHost {
  readonly node: Node;
  readonly log = undefined;
  readonly shedder = undefined;
  readonly checksGrammar: boolean;
  readonly jobs: Jobs;
  tracing: WorkerTracing | undefined;

  readonly #setup: Setup;
  readonly #dictionary: Dictionary;
  readonly #outbox: Outbox;
  readonly #calls = new Map<number, Call>();
  #lastCall = 0;

  constructor(setup: Setup, app: NodeApplication, dictionary: Dictionary, outbox: Outbox) {
    const { originHost, realmName } = setup;
    const sessionGenerator = new ThreadSessionGenerator(originHost);
    this.node = partOfNode({ originHost, realmName, dictionary, sessionGenerator });
    this.checksGrammar = setup.validation.grammar !== false;
    this.jobs = new Jobs(app, outbox, setup.isStopping);
    this.#setup = setup;
    this.#dictionary = dictionary;
    this.#outbox = outbox;
  }

  get forwarding(): never {
    return this.nodeFor("forwardRequest");
  }

  get duplicates(): never {
    return this.nodeFor("transact");
  }

  /** Takes what the main thread has posted. */
  receive(message: ToWorker): void {
    switch (message.kind) {
      case "requests":
        return this.#takeRequests(message.batch, message.connections, message.spans);
      case "givenUp":
        return this.jobs.abort(message.id, unpackError(message.error));
      case "callAnswered":
        return this.#takeAnswer(message.call, message.batch, message.connection);
      case "callFailed":
        return this.#endCall(message.call)?.onFailure(unpackError(message.error));
      default:
    }
  }

  report(error: unknown): void {
    this.#outbox.post({ kind: "failed", id: undefined, error: packError(error) });
  }

  nodeFor(member: string): never {
    throw workerError(`app.${member} is not available in a worker`);
  }

  received(request: Message): Job | undefined {
    return this.jobs.awaiting(request);
  }

  deadlineOf(received: Received): number {
    return (received as Job).deadline;
  }

  mayStart(received: Received): boolean {
    return this.jobs.mayStart(received as Job);
  }

  answer(answer: Message): boolean {
    return this.jobs.answer(answer);
  }

  fail(request: Message, error: unknown): void {
    const job = this.jobs.awaiting(request);
    if (job === undefined) this.report(error);
    else this.jobs.fail(job, error);
  }

  discard(request: Message): void {
    this.jobs.discard(request);
  }

  outcomeOf(request: Message): Promise<Message | undefined> {
    const job = this.jobs.awaiting(request);
    return new Promise((resolve) => (job === undefined ? resolve(undefined) : (job.onDone = resolve)));
  }

  handlerEnded(received: Received): void {
    this.jobs.end(received as Job);
  }

  send(
    _app: NodeApplication,
    request: Message,
    options: RequestOptions,
    _cameFrom: PeerConnection | undefined,
    onAnswer: (answer: Message) => void,
    onFailure: (error: unknown) => void,
  ): void {
    const given: Pick<RequestOptions, keyof typeof CALL_CHECKS> = options;
    const { signal, connection, ...rest } = checkOptions("sendRequest in a worker", given, CALL_CHECKS);
    signal?.throwIfAborted();
    const call = ++this.#lastCall;
    const batch = new BatchWriter().add(request).take();
    this.#outbox.post({
      kind: "call",
      call,
      batch,
      options: { ...rest, connection: connection?.ident },
      parent: this.tracing?.active,
    });
    const abort = (): void => {
      this.#outbox.post({ kind: "abort", call });
      this.#endCall(call)?.onFailure(signal!.reason);
    };
    this.#calls.set(call, { request, onAnswer, onFailure, unwatch: signal && onAbort(signal, abort) });
  }

  canSend(): never {
    return this.nodeFor("isReady");
  }

  untilCanSend(): never {
    return this.nodeFor("waitForReady");
  }

  #takeRequests(batch: Batch, connections: ConnectionFacts[], spans: Spans | undefined): void {
    if (spans !== undefined) this.tracing ??= new WorkerTracing();
    this.#outbox.timeBatch();
    for (const reader = new BatchReader(batch); reader.hasMore;) {
      const id = reader.number();
      const receivedAt = reader.number() - CLOCK_OFFSET;
      const deadline = reader.number() - CLOCK_OFFSET;
      const connection = connections[reader.number()];
      const faults = reader.number();
      try {
        const request = reader.message(this.#dictionary);
        request.connection = connection as PeerConnection | undefined;
        request.errors = faults === 0 ? NO_ERRORS : request.validate(this.#setup.validation);
        const span = spans?.get(id);
        if (span !== undefined) this.tracing!.parents.set(request, span);
        this.jobs.add(id, request, receivedAt, deadline);
      } catch (error) {
        this.#outbox.post({ kind: "failed", id, error: packError(error) });
      }
    }
  }

  #takeAnswer(id: number, batch: Batch, connection: ConnectionFacts): void {
    const call = this.#endCall(id);
    if (call === undefined) return;
    try {
      const received = new BatchReader(batch).message(this.#dictionary);
      const answer = asAnswerTo(call.request, received, connection as PeerConnection, this.#dictionary);
      answer.connection = connection as PeerConnection;
      answer.request = call.request;
      call.onAnswer(answer);
    } catch (error) {
      call.onFailure(error);
    }
  }

  #endCall(id: number): Call | undefined {
    const call = this.#calls.get(id);
    this.#calls.delete(id);
    call?.unwatch?.();
    return call;
  }
}

/** What `app.node` is in a worker: these members, and for each other one of a node an error that says why not. */
function partOfNode(members: Pick<Node, "originHost" | "realmName" | "dictionary" | "sessionGenerator">): Node {
  const part = { ...members };
  // A node has no property for an option that is unset and has no default.
  let layer: object = Object.assign(new Node(members.originHost, members.realmName), {
    store: undefined,
    logger: undefined,
  });
  for (; layer !== Object.prototype; layer = Object.getPrototypeOf(layer) as object) {
    for (const name of Object.getOwnPropertyNames(layer).filter((name) => !(name in part))) {
      Object.defineProperty(part, name, {
        get(): never {
          throw workerError(`In a worker, app.node has ${Object.keys(members).join(", ")}, and no ${name}`);
        },
      });
    }
  }
  return part as Node;
}
