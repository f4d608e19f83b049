// All that an application asks of the node that runs it. A worker thread has no node, and implements this itself.
import { APP_RELAY } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { NodeCore } from "../core.js";
import type { Duplicates } from "../duplicates/duplicate-detector.js";
import type { Node } from "../node.js";
import type { Shedder } from "../overload/shedder.js";
import { now } from "../support/clock.js";
import type { WaitOptions } from "../support/waiting.js";
import { AnswerAudit } from "../telemetry/answer-audit.js";
import { type HandlerTimeouts, handlerTimeoutsOf } from "../telemetry/handler-timeouts.js";
import type { Log } from "../telemetry/log.js";
import type { Tracing } from "../telemetry/tracing.js";
import type { NodeApplication } from "./application-table.js";
import { Call, type RequestOptions } from "./call.js";
import { asRefusal, forwardingOptions } from "./forwarding.js";

/** A request that an application has been given, until it is answered or discarded. */
export interface Received {
  readonly request: Message;
  readonly receivedAt: number;
  readonly isDone: boolean;
  /** Aborts when the request is given up. Reading it costs more than a whole request does. */
  readonly signal: AbortSignal;
  readonly givenUpFor: Error | undefined;
  onGivenUp: ((received: Received) => void) | undefined;
}

export interface Forwarding {
  /** The options with which to pass a request on. Throws the ProtocolError to answer with if it cannot be. */
  options(
    request: Message,
    options: RequestOptions | undefined,
    defaults: RequestOptions | undefined,
  ): RequestOptions | undefined;
  /** Why forwarding failed, as the ProtocolError to answer with. */
  refusal(request: Message, error: unknown): unknown;
}

export interface ApplicationHost {
  /** What `app.node` is. */
  readonly node: Node;
  readonly log: Log | undefined;
  /** Whether a request that lacks a required AVP has that among its `errors`. */
  readonly checksGrammar: boolean;
  /** Undefined unless requests are traced. */
  tracing: Tracing | undefined;
  /** For `transact`, which records an answer together with its writes. */
  readonly duplicates: Pick<Duplicates, "shared" | "replay">;
  /** Undefined in a worker, whose requests wait and are shed on the main thread. */
  readonly shedder: Shedder | undefined;
  /** For `forwardRequest` and the relay. */
  readonly forwarding: Forwarding;
  /** Makes known an error that has no caller to go to. */
  report(error: unknown, request?: Message): void;
  /** The node, for a member of an application that cannot do without it. In a worker it throws. */
  nodeFor(member: string): Node;

  /** Undefined once the request has been answered or discarded. */
  received(request: Message): Received | undefined;
  /** The time at which the request is given up. */
  deadlineOf(received: Received): number;
  /** Whether a request that had to wait is still wanted. One that is not needs nothing more from the application. */
  mayStart(received: Received): boolean;
  /** Returns false if no request awaits it, or if it cannot be encoded. */
  answer(answer: Message): boolean;
  /** Answers a request whose handler threw. */
  fail(request: Message, error: unknown): void;
  discard(request: Message): void;
  /** Resolves with the request's answer, whoever sends it, or with nothing if it is discarded. */
  outcomeOf(request: Message): Promise<Message | undefined>;
  /** Hears that a request's handler has finished, or is no longer waited for. */
  handlerEnded?(received: Received): void;

  /**
   * Sends a request, and calls one of the callbacks once, perhaps before it returns. With `cameFrom` the request is
   * passed on with only a Route-Record added, and never to that peer.
   */
  send(
    app: NodeApplication,
    request: Message,
    options: RequestOptions,
    cameFrom: PeerConnection | undefined,
    onAnswer: (answer: Message) => void,
    onFailure: (error: unknown) => void,
  ): void;
  /** Whether some peer can take the application's requests now. */
  canSend(app: NodeApplication): boolean;
  /** Resolves when `canSend` holds. */
  untilCanSend(app: NodeApplication, options: WaitOptions, timedOut: (timeout: number) => Error): Promise<unknown>;
}

const hosts = new WeakMap<Node, ApplicationHost>();

export function hostOf(node: Node): ApplicationHost {
  if (!hosts.has(node)) hosts.set(node, new NodeHost(node.core));
  return hosts.get(node)!;
}

/** Makes `host` serve the applications that are attached to its `node`. */
export function registerHost(host: ApplicationHost): void {
  hosts.set(host.node, host);
}

class NodeHost implements ApplicationHost {
  readonly node: Node;
  tracing: Tracing | undefined;
  readonly shedder: Shedder;
  readonly forwarding: Forwarding;
  readonly #core: NodeCore;
  readonly #timeouts: HandlerTimeouts;
  readonly #audit = new AnswerAudit();
  #outcomes: WeakMap<Message, (answer: Message | undefined) => void> | undefined;

  constructor(core: NodeCore) {
    this.node = core.node;
    this.#core = core;
    this.#timeouts = handlerTimeoutsOf(core);
    this.shedder = core.shedder;
    this.forwarding = {
      options: (request, options, defaults) => forwardingOptions(core, request, options, defaults),
      refusal: (request, error) => asRefusal(core, request, error),
    };
  }

  get log(): Log | undefined {
    return this.#core.log;
  }

  get checksGrammar(): boolean {
    return this.node.validateReceivedRequestAvps;
  }

  get duplicates(): Duplicates {
    return this.#core.inbound.duplicates;
  }

  report(error: unknown, request?: Message): void {
    this.#core.report(error, request);
  }

  nodeFor(): Node {
    return this.node;
  }

  received(request: Message): Received | undefined {
    return this.#core.inbound.exchangeOf(request) as Received | undefined;
  }

  deadlineOf({ receivedAt }: Received): number {
    return receivedAt + this.node.handlerTimeout;
  }

  mayStart(received: Received): boolean {
    const exchange = this.#core.inbound.exchangeOf(received.request);
    if (exchange === undefined) return false;
    // Past its deadline the node's timer is about to answer it, and it must not be carried out as well.
    if (!exchange.isInterrupted || this.node.isRunning) return now() < this.deadlineOf(received);
    this.#core.inbound.discard(exchange);
    return false;
  }

  answer(answer: Message): boolean {
    const { inbound } = this.#core;
    const exchange = inbound.exchangeFor(answer);
    if (exchange === undefined) {
      this.log?.warn(`Dropped an answer to ${answer.name}: no request awaits it`, { message: answer });
      return false;
    }
    if (!inbound.answer(exchange, answer)) return false;
    if (!answer.header.isError) this.#timeouts.answered();
    if (this.node.logger !== undefined) this.#audit.check(answer, this.log!);
    return true;
  }

  fail(request: Message, error: unknown): void {
    this.#core.inbound.fail(request, error);
  }

  discard(request: Message): void {
    const exchange = this.#core.inbound.exchangeOf(request);
    if (exchange !== undefined) this.#core.inbound.discard(exchange);
  }

  outcomeOf(request: Message): Promise<Message | undefined> {
    if (this.#outcomes === undefined) {
      const outcomes = (this.#outcomes = new WeakMap<Message, (answer: Message | undefined) => void>());
      this.#core.observe({
        answerSent: (answer, answered) => outcomes.get(answered)?.(answer),
        requestDiscarded: (discarded) => outcomes.get(discarded)?.(undefined),
      });
    }
    return new Promise((resolve) => this.#outcomes!.set(request, resolve));
  }

  send(
    app: NodeApplication,
    request: Message,
    options: RequestOptions,
    cameFrom: PeerConnection | undefined,
    onAnswer: (answer: Message) => void,
    onFailure: (error: unknown) => void,
  ): void {
    const { applications, outbound } = this.#core;
    const endSpan = this.tracing?.sending?.(request);
    if (endSpan !== undefined) [onAnswer, onFailure] = traced(endSpan, onAnswer, onFailure);
    outbound.send(new Call(applications.find(app), request, options, cameFrom, onAnswer, onFailure));
  }

  canSend(app: NodeApplication): boolean {
    const { applications, router } = this.#core;
    return router.canRoute(applications.find(app)!, app.applicationId === APP_RELAY ? undefined : app.applicationId);
  }

  untilCanSend(app: NodeApplication, options: WaitOptions, timedOut: (timeout: number) => Error): Promise<unknown> {
    return this.#core.waiters.until(() => this.canSend(app) || undefined, options, timedOut);
  }
}

function traced(
  endSpan: (answer: Message | undefined, error?: unknown) => void,
  onAnswer: (answer: Message) => void,
  onFailure: (error: unknown) => void,
): [typeof onAnswer, typeof onFailure] {
  return [
    (answer) => {
      endSpan(answer);
      onAnswer(answer);
    },
    (error) => {
      endSpan(undefined, error);
      onFailure(error);
    },
  ];
}
