// The `app` that a handler gets in a worker.
import { threadId } from "node:worker_threads";
import type { Dictionary, Message } from "../../../message/index.js";
import { NO_ERRORS } from "../../../message/codec/validate.js";
import { checkOptions, is } from "../../../node/support/option-checks.js";
import type { PeerConnection } from "../../../node/connections/peer-connection.js";
import { SessionGenerator } from "../../../node/requests/generators.js";
import { asAnswerTo } from "../../../node/requests/grammar-facts.js";
import type { Node } from "../../../node/node.js";
import type { RequestOptions } from "../../../node/requests/outbound.js";
import { onAbort } from "../../../node/support/waiting.js";
import { type RequestHandler, SimpleThreadingApplication } from "../../threading.js";
import { packError, unpackError, workerError } from "../errors.js";
import { type Batch, BatchReader, BatchWriter, CLOCK_OFFSET, type ConnectionFacts } from "../protocol.js";
import type { Setup, ToWorker } from "../protocol.js";
import { Jobs } from "./jobs.js";
import type { Outbox } from "./outbox.js";

const CALL_CHECKS = { timeout: is.seconds, failover: is.boolean, connection: is.object, signal: is.signal };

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

export class StandIn extends SimpleThreadingApplication {
  readonly jobs: Jobs;

  readonly #setup: Setup;
  readonly #node: Node;
  readonly #dictionary: Dictionary;
  readonly #outbox: Outbox;
  readonly #calls = new Map<number, Call>();
  #lastCall = 0;

  constructor(setup: Setup, requestHandler: RequestHandler, dictionary: Dictionary, outbox: Outbox) {
    super(setup.applicationId, { ...setup.options, requestHandler });
    const { originHost, realmName } = setup;
    this.jobs = new Jobs(this, outbox, setup.isStopping);
    this.#setup = setup;
    this.#dictionary = dictionary;
    this.#outbox = outbox;
    const sessionGenerator = new ThreadSessionGenerator(originHost);
    this.#node = partOfNode({ originHost, realmName, dictionary, sessionGenerator });
  }

  override get node(): Node {
    return this.#node;
  }

  override get isReady(): boolean {
    throw workerError("app.isReady is not available in a worker");
  }

  override forwardRequest(): Promise<never> {
    return Promise.reject(workerError("app.forwardRequest is not available in a worker"));
  }

  override sendAnswer(answer: Message): boolean {
    return this.jobs.answer(answer);
  }

  override discardRequest(request: Message): void {
    this.jobs.discard(request);
  }

  receive(message: ToWorker): void {
    switch (message.kind) {
      case "requests":
        return this.#takeRequests(message.batch, message.connections);
      case "callAnswered":
        return this.#takeAnswer(message.call, message.batch, message.connection);
      case "callFailed":
        return this.#endCall(message.call)?.onFailure(unpackError(message.error));
      default:
    }
  }

  /** @internal */
  protected override dispatch(
    request: Message,
    options: RequestOptions | undefined,
    _cameFrom: PeerConnection | undefined,
    onAnswer: (answer: Message) => void,
    onFailure: (error: unknown) => void,
  ): void {
    const given: Pick<RequestOptions, keyof typeof CALL_CHECKS> = options ?? {};
    const { signal, connection, ...rest } = checkOptions("sendRequest in a worker", given, CALL_CHECKS);
    signal?.throwIfAborted();
    const call = ++this.#lastCall;
    const batch = new BatchWriter().add(request).take();
    this.#outbox.post({ kind: "call", call, batch, options: { ...rest, connection: connection?.ident } });
    const abort = (): void => {
      this.#outbox.post({ kind: "abort", call });
      this.#endCall(call)?.onFailure(signal!.reason);
    };
    this.#calls.set(call, { request, onAnswer, onFailure, unwatch: signal && onAbort(signal, abort) });
  }

  #takeRequests(batch: Batch, connections: ConnectionFacts[]): void {
    for (const reader = new BatchReader(batch); reader.hasMore;) {
      const id = reader.number();
      const deadline = reader.number() - CLOCK_OFFSET;
      const connection = connections[reader.number()];
      const faults = reader.number();
      try {
        const request = reader.message(this.#dictionary);
        request.connection = connection as PeerConnection | undefined;
        request.errors = faults === 0 ? NO_ERRORS : request.validate(this.#setup.validation);
        this.jobs.add(id, request, deadline);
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

/** A node with only these members. Reading any other says why it is missing. */
function partOfNode(members: Partial<Node>): Node {
  const absent = new Proxy(Object.prototype, {
    get(target, name, receiver): unknown {
      if (typeof name === "symbol" || name in target || name === "toJSON") return Reflect.get(target, name, receiver);
      throw workerError(`In a worker, app.node has ${Object.keys(members).join(", ")}, and no ${name}`);
    },
  });
  return Object.assign(Object.create(absent) as Node, members);
}
