import * as C from "../constants/index.js";
import { type AnswerOf, commandOf, type Message, ProtocolError } from "../message/index.js";
import { makeAnswer, type Origin, vendorApplicationFor } from "../node/requests/answers.js";
import type { NodeApplication } from "../node/requests/application-table.js";
import { type Check, checkOptions, checkValue, is, nested } from "../node/support/option-checks.js";
import type { PeerConnection } from "../node/connections/peer-connection.js";
import { ApplicationError } from "../node/errors.js";
import { asAnswerTo, grammarFacts } from "../node/requests/grammar-facts.js";
import type { Node } from "../node/node.js";
import { PendingRequest, type RequestOptions } from "../node/requests/outbound.js";
import type { Store } from "../node/store.js";
import type { WaitOptions } from "../node/support/waiting.js";
import { asRefusal, dropOwnProxyInfo, forwardingOptions } from "./agents/forwarding.js";
import { isSessionCommand, type SessionTable } from "./sessions/session-table.js";
import { answerAtomically, storeOf } from "./stores/answering.js";
import type { TransactionWork } from "./stores/transaction.js";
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
  /** Also take this application's requests for other hosts and realms, to pass them on with `forwardRequest`. */
  isProxy?: boolean | undefined;
  /** Defaults for the options of each `sendRequest`. */
  requestOptions?: RequestOptions | undefined;
  /** A name for people. Default: the one registered for the id. */
  name?: string | undefined;
}

/** The options of {@link Application.generateAnswer}. */
export interface AnswerOptions {
  /** One from 3000 to 3999 also sets the E bit. */
  resultCode?: number | undefined;
  errorMessage?: string | undefined;
}

const CHECKS: Record<keyof ApplicationOptions, Check> = {
  isAuthApplication: is.boolean,
  isAcctApplication: is.boolean,
  vendorId: is.uint32,
  authSessionState: is.oneOf(C.E_AUTH_SESSION_STATE_STATE_MAINTAINED, C.E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED),
  acceptsFaultyRequests: is.boolean,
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

const ANSWER_CHECKS: Record<keyof AnswerOptions, Check> = { resultCode: is.uint32, errorMessage: is.text };

const NO_OPTIONS: RequestOptions = {};

/**
 * One Diameter application on a node: it sends requests, and is handed those that arrive. A subclass overrides
 * `handleRequest`, and answers with `sendAnswer` whenever it is ready to.
 */
export class Application implements NodeApplication {
  readonly applicationId: number;
  readonly isAuthApplication: boolean;
  readonly isAcctApplication: boolean;
  /** The vendor for Vendor-Specific-Application-Id, if any. */
  readonly vendorId: number | undefined;
  /** Whether requests with faulty AVPs reach the handler. */
  readonly acceptsFaultyRequests: boolean;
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

  #node: Node | undefined;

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
    this.isProxy = options.isProxy ?? false;
    this.name = options.name ?? C.APPLICATIONS[applicationId] ?? `Application ${applicationId}`;
    this.authSessionState =
      options.authSessionState ?? (vendorOf(applicationId) && C.E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED);
    this.requestOptions = options.requestOptions;
  }

  /** The node that it was added to. Throws if there is none yet. */
  get node(): Node {
    if (this.#node !== undefined) return this.#node;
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
    const core = this.#node?.core;
    const id = this.applicationId === C.APP_RELAY ? undefined : this.applicationId;
    return core?.router.canRoute(core.applications.find(this)!, id) ?? false;
  }

  /** Called by `Node.addApplication`. */
  attach(node: Node): void {
    if (this.#node !== undefined)
      throw new ApplicationError("ERR_DIAMETER_APPLICATION", `${this.name} already has a node`);
    this.#node = node;
  }

  /** Called as the node starts, before any connection. It does nothing unless overridden. */
  start(): void | Promise<void> {}

  /** Called as the node stops, after the last connection has closed. It does nothing unless overridden. */
  stop(): void | Promise<void> {}

  /** Waits until some peer can take its requests. Rejects with an ApplicationError if none can in time. */
  async waitForReady(options: WaitOptions = {}): Promise<void> {
    const { node } = this;
    await node.core.waiters.until(
      () => this.isReady || undefined,
      options,
      (timeout) => {
        const cause = [...node.peers.values()].find((peer) => peer.lastError)?.lastError;
        const why = node.isRunning ? cause?.message : "the node is not running";
        const problem = `No peer is ready for ${this.name} after ${timeout} s${why ? `: ${why}` : ""}`;
        return new ApplicationError("ERR_DIAMETER_NOT_READY", problem, cause && { cause });
      },
    );
  }

  /**
   * Sends a request, with what is unset and known filled in, and resolves with its answer, whatever the Result-Code.
   * It settles exactly once. NotRoutable means that nothing was sent; after RequestTimeout or EmptyAnswer the request
   * may have been carried out.
   */
  sendRequest<R extends Message>(request: R, options?: RequestOptions): Promise<AnswerOf<R>> {
    return new Promise((resolve, reject) => {
      this.#fillIn(request);
      this.dispatch(request, options, undefined, resolve as (answer: Message) => void, reject);
    });
  }

  /**
   * Passes a received request on, with any edits and a Route-Record, and resolves with its answer, which a handler
   * can edit and return. If the request cannot be delivered it rejects with a ProtocolError (3002 to 3005), which a
   * handler that does not catch it answers with.
   */
  async forwardRequest<R extends Message>(request: R, options?: RequestOptions): Promise<AnswerOf<R>> {
    const { core } = this.node;
    const from = request.connection!;
    try {
      const forwarding = forwardingOptions(core, request, options, this.requestOptions);
      const answer = await new Promise<Message>((resolve, reject) =>
        this.dispatch(request, forwarding, from, resolve, reject),
      );
      dropOwnProxyInfo(answer, from.originHost);
      const typed = asAnswerTo(request, answer, answer.connection!, core.node.dictionary);
      typed.request = request;
      return typed as AnswerOf<R>;
    } catch (error) {
      // The answer will be made here, with the request's Proxy-Info.
      dropOwnProxyInfo(request, from?.originHost ?? core.node.originHost);
      throw asRefusal(core, request, error);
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
    const { core } = this.node;
    if (typeof options === "number") checkValue("The options of a request", options, is.object);
    const defaults = this.requestOptions;
    const merged = options && defaults ? { ...defaults, ...options } : (options ?? defaults ?? NO_OPTIONS);
    core.outbound.send(
      new PendingRequest(core.applications.find(this), request, merged, cameFrom, onAnswer, onFailure),
    );
  }

  /** A new answer to `request`, with its Session-Id and Proxy-Info, this node's identity and the application's ids. */
  generateAnswer<R extends Message>(request: R, options?: AnswerOptions): AnswerOf<R> {
    const { originHost, realmName } = this.node;
    const connection = request.connection;
    const origin: Origin = connection?.localCapabilities ?? { originHost, originRealm: realmName };
    const resultCode = options?.resultCode;
    // Given by position or misspelt, it would be left out without a word.
    if (resultCode === undefined && options !== undefined) checkOptions("generateAnswer", options, ANSWER_CHECKS);
    const answer = makeAnswer(request, origin, resultCode, this.vendorId);
    if (options?.errorMessage !== undefined) answer.setValue(C.AVP_ERROR_MESSAGE, 0, options.errorMessage);
    return answer as AnswerOf<R>;
  }

  /**
   * Sends an answer on the connection of its request. Returns false if that request no longer awaits one, or if the
   * answer cannot be encoded, in which case 5012 goes instead and the node emits `handlerError`.
   */
  sendAnswer(answer: Message): boolean {
    const { core } = this.node;
    const exchange = core.inbound.exchangeFor(answer);
    if (exchange !== undefined) return core.inbound.answer(exchange, answer);
    core.log?.warn(`Dropped an answer to ${answer.name}: no request awaits it`);
    return false;
  }

  /**
   * Runs `work` as a transaction on `store`, and records the answer that it returns in the same atomic step. So the
   * writes happen once, however many servers get the request and whenever one dies. Resolves with the answer to send
   * unchanged, which is another server's if that was first. An answer with the E bit writes nothing.
   */
  async transact<R extends Message>(
    request: R,
    work: TransactionWork<AnswerOf<R>>,
    options: WaitOptions = {},
  ): Promise<AnswerOf<R>> {
    checkValue("The work of transact", work, is.function);
    return (await answerAtomically(this.node, request, work, options)) as AnswerOf<R>;
  }

  /** Ends a received request without any answer. */
  discardRequest(request: Message): void {
    const { inbound } = this.node.core;
    const exchange = inbound.exchangeOf(request);
    if (exchange !== undefined) inbound.discard(exchange);
  }

  /** Takes a request from the node, and calls `handleRequest`. */
  receiveRequest(request: Message): void {
    const outcome = this.handleRequest(request);
    if (isThenable(outcome)) outcome.then(undefined, (error) => this.node.core.inbound.fail(request, error));
  }

  /** Takes an answer that nobody awaits from the node, and calls `handleAnswer`. */
  receiveAnswer(answer: Message): void {
    const outcome = this.handleAnswer(answer);
    if (isThenable(outcome)) outcome.then(undefined, (error) => this.node.core.report(error));
  }

  /**
   * Called for each request; what it returns is not used. If it throws or rejects, the answer is 5012, or the
   * Result-Code of a ProtocolError.
   */
  handleRequest(request: Message): unknown {
    if (this.sessions !== undefined && isSessionCommand(request)) {
      throw new ProtocolError(C.E_RESULT_CODE_DIAMETER_UNKNOWN_SESSION_ID, "No open session has this Session-Id");
    }
    throw new ApplicationError("ERR_DIAMETER_APPLICATION", `${this.name} has no handler for ${request.name}`);
  }

  /** Called for each answer that nobody awaits, such as a late one. It is ignored unless this is overridden. */
  handleAnswer(answer: Message): unknown {
    return void answer;
  }

  /** The class's own application id is only a default: the same CCR serves Gy and Gx, and the same ACR any application. */
  #fillIn(request: Message): void {
    const header = (request as Message | undefined)?.header;
    if (!header?.isRequest) {
      throw new ApplicationError("ERR_DIAMETER_APPLICATION", "sendRequest takes a message whose header has the R bit");
    }
    const facts = grammarFacts(request);
    if (header.applicationId === 0 || header.applicationId === commandOf(request).applicationId) {
      if (this.applicationId !== C.APP_RELAY) header.applicationId = this.applicationId;
    }
    const { applicationIdCode: code } = facts;
    if (code !== undefined) {
      const id = request.getValue(code);
      const isOurs = id === undefined || id === facts.defaultApplicationId;
      if (isOurs && id !== header.applicationId) request.setValue(code, 0, header.applicationId);
    }
    if (facts.wantsVendorApplication && this.vendorId && !request.hasAvp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID)) {
      request.setValue(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, 0, vendorApplicationFor(request, this.vendorId));
    }
    if (facts.requiresAuthSessionState && !request.hasAvp(C.AVP_AUTH_SESSION_STATE)) {
      request.setValue(C.AVP_AUTH_SESSION_STATE, 0, this.authSessionState);
    }
  }
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}
