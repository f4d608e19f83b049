import * as C from "../constants/index.js";
import { type AnswerOf, type CommandClass, commandOf, Message, ProtocolError } from "../message/index.js";
import type { PeerConnection } from "../node/connections/peer-connection.js";
import { ApplicationError, asError } from "../node/errors.js";
import type { Node } from "../node/node.js";
import { makeAnswer, type Origin } from "../node/requests/answers.js";
import { type ApplicationHost, hostOf, type Received } from "../node/requests/application-host.js";
import type { NodeApplication } from "../node/requests/application-table.js";
import { asAnswerTo } from "../node/requests/grammar-facts.js";
import type { RequestOptions } from "../node/requests/call.js";
import { COMMAND_UNSUPPORTED } from "../node/result-codes.js";
import { TOLERATE_CHECK, type ToleratedFault } from "../node/requests/tolerated-faults.js";
import type { Store } from "../node/store.js";
import { now } from "../node/support/clock.js";
import { type Check, checkOptions, checkValue, is, nested } from "../node/support/option-checks.js";
import type { WaitOptions } from "../node/support/waiting.js";
import { dropOwnProxyInfo } from "../node/requests/forwarding.js";
import { answerWith } from "./answer-values.js";
import { type DispatchLimits, Dispatcher } from "./dispatcher.js";
import type { AnswerOptions, AnswerValues, Handler, KnownKeys, Middleware, Reply } from "./handler-types.js";
import { type AnyHandler, Handlers } from "./handlers.js";
import { fillIn, withDefaults } from "./requests.js";
import { isSessionCommand, type SessionTable } from "./sessions/session-table.js";
import { answerAtomically, storeOf } from "./stores/answering.js";
import type { Transaction, TransactionWork } from "./stores/transaction.js";
import { isThenable } from "./thenable.js";
import { vendorOf } from "./vendors.js";

/** The options of an {@link Application}. */
export interface ApplicationOptions {
  /** Advertise it as Auth-Application-Id. With neither flag, only base accounting (3) is not. */
  isAuthApplication?: boolean | undefined;
  /** Advertise it as Acct-Application-Id. */
  isAcctApplication?: boolean | undefined;
  /** The vendor for Vendor-Specific-Application-Id; 0 for none. Default: 10415 for 3GPP's applications. */
  vendorId?: number | undefined;
  /** Filled into requests whose grammar requires it. Default: NO_STATE_MAINTAINED for 3GPP's applications. */
  authSessionState?: number | undefined;
  /** Pass requests with faulty AVPs to the handler, which finds the faults in `request.errors`. */
  acceptsFaultyRequests?: boolean | undefined;
  /** Faults to let through in this application's requests, besides the node's and the peer's. */
  tolerate?: readonly ToleratedFault[] | undefined;
  /** Also take this application's requests for other hosts and realms, to pass them on with `forwardRequest`. */
  isProxy?: boolean | undefined;
  /** Defaults for the options of each `sendRequest`. */
  requestOptions?: RequestOptions | undefined;
  /** A name for people. Default: the one registered for the id. */
  name?: string | undefined;
}

const CHECKS: Record<keyof ApplicationOptions, Check> = {
  isAuthApplication: is.boolean,
  isAcctApplication: is.boolean,
  vendorId: is.uint32,
  authSessionState: is.oneOf(C.E_AUTH_SESSION_STATE_STATE_MAINTAINED, C.E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED),
  acceptsFaultyRequests: is.boolean,
  tolerate: TOLERATE_CHECK,
  isProxy: is.boolean,
  requestOptions: nested<RequestOptions>("requestOptions", {
    timeout: is.seconds,
    signal: is.signal,
    connection: is.object,
    filter: is.function,
    pick: is.function,
    failover: is.boolean,
    retryOn: is.listOf(is.uint32),
    prepareRequest: is.function,
    prepareRetransmit: is.function,
  }),
  name: is.text,
};

type Answered<R extends Message> = AnswerOf<R> | AnswerValues<AnswerOf<R>>;

const REQUEST_CLASS: Check = (value) =>
  (value === Message || (value as CommandClass | undefined)?.prototype instanceof Message) &&
  commandOf(value as CommandClass).request !== false
    ? undefined
    : "the class of a request, such as CreditControlRequest";

const NO_LIMITS: DispatchLimits = { maxThreads: 0, maxQueueSize: 0 };

/** The key of the limits of an application whose `handleRequest` returns its answers. No subclass can take it by chance. */
export const THREADING: unique symbol = Symbol("threading");

/**
 * One Diameter application on a node: it sends requests, and is handed those that arrive. Give it handlers with
 * `handle`; or override `handleRequest`, and answer with `sendAnswer` whenever you are ready to.
 */
export class Application implements NodeApplication {
  readonly applicationId: number;
  readonly isAuthApplication: boolean;
  readonly isAcctApplication: boolean;
  /** The vendor for Vendor-Specific-Application-Id, if any. */
  readonly vendorId: number | undefined;
  /** Whether requests with faulty AVPs reach the handler. */
  readonly acceptsFaultyRequests: boolean;
  /** The faults that are let through. */
  readonly tolerate: readonly ToleratedFault[] | undefined;
  /** Whether it also takes the requests for other hosts and realms. */
  readonly isProxy: boolean;
  /** A name for people. */
  name: string;
  /** Filled into requests whose grammar requires Auth-Session-State. */
  authSessionState: number | undefined;
  /** Defaults for the options of each `sendRequest`. */
  requestOptions: RequestOptions | undefined;
  /** @internal Undefined until it has had a client session. */
  sessions: SessionTable | undefined;
  /** @internal */
  declare [THREADING]: DispatchLimits | undefined;

  readonly #handlers = new Handlers(this);
  #ownHost: ApplicationHost | undefined;
  #dispatcher: Dispatcher | undefined;

  constructor(applicationId: number, options: ApplicationOptions = {}) {
    checkValue("applicationId", applicationId, is.uint32);
    checkOptions("an application", options, CHECKS);
    const { isAuthApplication, isAcctApplication } = options;
    this.applicationId = applicationId;
    this.isAcctApplication =
      isAcctApplication ?? (!isAuthApplication && applicationId === C.APP_DIAMETER_BASE_ACCOUNTING);
    this.isAuthApplication = isAuthApplication ?? !this.isAcctApplication;
    this.vendorId = (options.vendorId ?? vendorOf(applicationId)) || undefined;
    this.acceptsFaultyRequests = options.acceptsFaultyRequests ?? false;
    this.tolerate = options.tolerate;
    this.isProxy = options.isProxy ?? false;
    this.name = options.name ?? C.APPLICATIONS[applicationId] ?? `Application ${applicationId}`;
    this.authSessionState =
      options.authSessionState ?? (vendorOf(applicationId) && C.E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED);
    this.requestOptions = options.requestOptions;
  }

  /** The node that it was added to. Throws if there is none yet. */
  get node(): Node {
    return this.#host().node;
  }

  #host(): ApplicationHost {
    if (this.#ownHost !== undefined) return this.#ownHost;
    throw new ApplicationError(
      "ERR_DIAMETER_APPLICATION",
      `${this.name} has no node: call node.addApplication(app) first`,
    );
  }

  /** The node's `store`, or without one a MemoryStore that the node's applications share. */
  get store(): Store {
    return storeOf(this.node);
  }

  /** Whether some peer can take its requests now. */
  get isReady(): boolean {
    return this.#ownHost?.canSend(this) ?? false;
  }

  /** Called by `Node.addApplication`. */
  attach(node: Node): void {
    if (this.#ownHost !== undefined)
      throw new ApplicationError("ERR_DIAMETER_APPLICATION", `${this.name} already has a node`);
    this.#ownHost = hostOf(node);
    this.#handlers.returnsAnswers = this[THREADING] !== undefined;
    this.#dispatcher = new Dispatcher(this.#ownHost, this.#handlers, this[THREADING] ?? NO_LIMITS);
  }

  /**
   * Has `handler` answer the requests of a class and of its subclasses, in place of any earlier handler of that class.
   * It returns the answer's values, as `generateAnswer` takes them, or an answer. If it throws, the answer is 5012
   * (UNABLE_TO_COMPLY), or the Result-Code of a ProtocolError. Other commands go to `requestHandler`, or get 3001
   * (COMMAND_UNSUPPORTED).
   */
  handle<R extends Message, Result extends Reply<R> | PromiseLike<Reply<R>> = Reply<R> | PromiseLike<Reply<R>>>(
    type: new () => R,
    handler: Handler<R, Result> & KnownKeys<Result, AnswerOf<R>>,
  ): this;
  handle(type: CommandClass, handler: unknown): this {
    checkValue("The class of handle", type, REQUEST_CLASS);
    checkValue("The handler of handle", handler, is.function);
    this.#handlers.add(type, handler as AnyHandler);
    return this;
  }

  /** Runs `middleware` around every handler, `requestHandler` included. The first that is added is the outermost. */
  use(middleware: Middleware): this {
    checkValue("The middleware of use", middleware, is.function);
    this.#handlers.use(middleware);
    return this;
  }

  /** Called as the node starts, before any connection. It does nothing unless overridden. */
  start(): void | Promise<void> {}

  /** Called as the node stops, after the last connection has closed. It does nothing unless overridden. */
  stop(): void | Promise<void> {}

  /** Waits until some peer can take its requests. Rejects with an ApplicationError if none can in time. */
  async waitForReady(options: WaitOptions = {}): Promise<void> {
    const { node } = this;
    await this.#host().untilCanSend(this, options, (timeout) => {
      const cause = [...node.peers.values()].find((peer) => peer.lastError)?.lastError;
      const why = node.isRunning ? cause?.message : "the node is not running";
      const problem = `No peer is ready for ${this.name} after ${timeout} s${why ? `: ${why}` : ""}`;
      return new ApplicationError("ERR_DIAMETER_NOT_READY", problem, cause && { cause });
    });
  }

  /**
   * Sends a request, and resolves with its answer, whatever the Result-Code. What is unset and known is filled in,
   * and a required Session-Id is a new one. It settles exactly once. NotRoutable means that nothing was sent; after
   * RequestTimeout or EmptyAnswer the request may have been carried out.
   */
  sendRequest<R extends Message>(request: R, options?: RequestOptions): Promise<AnswerOf<R>> {
    return new Promise((resolve, reject) => {
      fillIn(this, request);
      this.dispatch(request, options, undefined, resolve as (answer: Message) => void, reject);
    });
  }

  /**
   * Passes a received request on, with any edits and a Route-Record, and resolves with its answer, which a handler
   * can edit and return. If the request cannot be delivered it rejects with a ProtocolError (3002 to 3005), which a
   * handler that does not catch it answers with.
   */
  async forwardRequest<R extends Message>(request: R, options?: RequestOptions): Promise<AnswerOf<R>> {
    const { node, forwarding } = this.#host();
    const from = request.connection!;
    try {
      const checked = forwarding.options(request, options, this.requestOptions);
      const answer = await new Promise<Message>((resolve, reject) =>
        this.dispatch(request, checked, from, resolve, reject),
      );
      dropOwnProxyInfo(answer, from.originHost);
      const typed = asAnswerTo(request, answer, answer.connection!, node.dictionary);
      typed.request = request;
      return typed as AnswerOf<R>;
    } catch (error) {
      // The answer will be made here, with the request's Proxy-Info.
      dropOwnProxyInfo(request, from?.originHost ?? node.originHost);
      throw forwarding.refusal(request, error);
    }
  }

  /**
   * Sends a request, and calls one of the callbacks once, perhaps before it returns. With `cameFrom` the request is
   * passed on with only a Route-Record added, and never to that peer.
   * @internal
   */
  protected dispatch(
    request: Message,
    options: RequestOptions | undefined,
    cameFrom: PeerConnection | undefined,
    onAnswer: (answer: Message) => void,
    onFailure: (error: unknown) => void,
  ): void {
    if (typeof options === "number") checkValue("The options of a request", options, is.object);
    this.#host().send(this, request, withDefaults(options, this.requestOptions), cameFrom, onAnswer, onFailure);
  }

  /**
   * A new answer to `request`, with this node's identity, the application's ids, and what it must repeat of the
   * request, such as Session-Id and CC-Request-Number. `values` sets any of its properties, and makes the result 2001
   * (SUCCESS) unless it gives another. Without `values` the result is left for you to set.
   */
  generateAnswer<R extends Message>(request: R, values?: AnswerValues<AnswerOf<R>> | AnswerOptions): AnswerOf<R> {
    const { originHost, realmName } = this.node;
    const origin: Origin = request.connection?.localCapabilities ?? { originHost, originRealm: realmName };
    if (values === undefined) return makeAnswer(request, origin, undefined, this.vendorId) as AnswerOf<R>;
    return answerWith(request, origin, this.vendorId, values) as AnswerOf<R>;
  }

  /**
   * Sends an answer on the connection of its request. Returns false if that request no longer awaits one, or if the
   * answer cannot be encoded, in which case 5012 goes instead and the node emits `handlerError`.
   */
  sendAnswer(answer: Message): boolean {
    const isSent = this.#host().answer(answer);
    if (isSent) this.#handlers.noteSent(answer);
    return isSent;
  }

  /**
   * Runs `work` as a transaction on `store`, and records the answer that it returns, or whose values it returns, in the
   * same atomic step. So the writes happen once, however many servers get the request and whenever one dies. Resolves
   * with the answer to send unchanged, which is another server's if that was first. An answer with the E bit writes
   * nothing.
   */
  transact<R extends Message>(
    request: R,
    work: TransactionWork<AnswerOf<R>>,
    options?: WaitOptions,
  ): Promise<AnswerOf<R>>;
  /** As above, for work that returns the answer's values. */
  transact<R extends Message, Result extends Answered<R> | PromiseLike<Answered<R>>>(
    request: R,
    work: ((transaction: Transaction) => Result) & KnownKeys<Result, AnswerOf<R>>,
    options?: WaitOptions,
  ): Promise<AnswerOf<R>>;
  transact(request: Message, work: TransactionWork<unknown>, options?: WaitOptions): Promise<Message> {
    try {
      if (typeof work !== "function") checkValue("The work of transact", work, is.function);
      return answerAtomically(this, request, work, options);
    } catch (error) {
      return Promise.reject(asError(error));
    }
  }

  /** Ends a received request without any answer. */
  discardRequest(request: Message): void {
    this.#host().discard(request);
  }

  /** Takes a request from the node, and runs its handler when its turn comes. */
  receiveRequest(request: Message): void {
    const received = this.#host().received(request) ?? unawaited(request);
    this.#dispatcher!.receive(received);
  }

  /** Takes an answer that nobody awaits from the node, and calls `handleAnswer`. */
  receiveAnswer(answer: Message): void {
    const outcome = this.handleAnswer(answer);
    if (isThenable(outcome)) outcome.then(undefined, (error) => this.#host().report(error));
  }

  /**
   * Called for each request that no handler of `handle` takes; what it returns is not used. If it throws or rejects,
   * the answer is 5012 (UNABLE_TO_COMPLY), or the Result-Code of a ProtocolError.
   */
  handleRequest(request: Message): unknown {
    if (this.sessions !== undefined && isSessionCommand(request)) {
      throw new ProtocolError(C.E_RESULT_CODE_DIAMETER_UNKNOWN_SESSION_ID, "No open session has this Session-Id");
    }
    if (!this.#handlers.isEmpty) throw new ProtocolError(COMMAND_UNSUPPORTED, "The command is not supported");
    throw new ApplicationError("ERR_DIAMETER_APPLICATION", `${this.name} has no handler for ${request.name}`);
  }

  /** Called for each answer that nobody awaits, such as a late one. It is ignored unless this is overridden. */
  handleAnswer(answer: Message): unknown {
    return void answer;
  }
}

/** For a request that a program hands to `receiveRequest` itself. */
function unawaited(request: Message): Received {
  const { signal } = new AbortController();
  return { request, receivedAt: now(), isDone: true, signal, givenUpFor: undefined, onGivenUp: undefined };
}
