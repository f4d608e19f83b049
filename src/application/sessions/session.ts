import { EventEmitter } from "node:events";
import * as C from "../../constants/index.js";
import type {
  AbortSessionRequest,
  GxReAuthRequest,
  ReAuthRequest,
  RxAbortSessionRequest,
  RxReAuthRequest,
} from "../../message/commands/index.js";
import { type AnswerOf, Message } from "../../message/index.js";
import { ruleOf } from "../../message/message.js";
import { describe } from "../../message/text.js";
import { readOrSkip, resultOf } from "../../node/requests/answers.js";
import { hostOf } from "../../node/requests/application-host.js";
import { type Check, checkOptions, is } from "../../node/support/option-checks.js";
import { now } from "../../node/support/clock.js";
import { grammarFacts } from "../../node/requests/grammar-facts.js";
import { sameName } from "../../node/support/host-names.js";
import type { PrepareHook, RequestOptions } from "../../node/requests/call.js";
import type { Peer } from "../../node/peers/peer.js";
import type { Application } from "../application.js";
import { type Delivery, delivery, isUndelivered, mayHaveArrived } from "./delivery.js";
import { SessionError } from "./errors.js";
import { emitSafely } from "./events.js";
import { isSuccess } from "./reading.js";
import { copyForResending } from "./requests.js";
import { SessionTable } from "./session-table.js";

/** The options of every client session. */
export interface SessionOptions {
  /** Default: a new one from the node's `sessionGenerator`. */
  sessionId?: string | undefined;
  /** Default: the realm of the peer that the first request goes to. Give it when that peer is a relay of another realm. */
  destinationRealm?: string | undefined;
  /** The server to begin with. Default: whichever answers the first request. */
  destinationHost?: string | undefined;
  /**
   * With `false`, no request has Destination-Host, for agents and servers that refuse it. The session then keeps to
   * the peer by which its server answered. Default true.
   */
  sendDestinationHost?: boolean | undefined;
  /**
   * Whether the session may move to another server when its own fails. A first request always may, unless it has a
   * `destinationHost`. The server's CC-Session-Failover or Session-Server-Failover overrides this. Default false.
   */
  failover?: boolean | undefined;
  /** Answers the session's RAR and ASR. If it returns nothing, or without it, the answer is a plain success. */
  requestHandler?: ((request: Message) => Message | void | PromiseLike<Message | void>) | undefined;
}

/** A base protocol message, with the properties that it has only on the applications of `Extended`. */
export type WithAvpsOf<Base, Extended> = Base & Partial<Omit<Extended, keyof Base>>;

/** The events of every client session. Each comes after its request has been answered with success. */
export interface SessionEvents {
  /** The server asks for re-authorisation. */
  reAuth: [request: WithAvpsOf<ReAuthRequest, GxReAuthRequest & RxReAuthRequest>];
  /** The server asks for the session to be ended. */
  abort: [request: WithAvpsOf<AbortSessionRequest, RxAbortSessionRequest>];
}

export const SESSION_CHECKS: Record<keyof SessionOptions, Check> = {
  sessionId: is.text,
  destinationRealm: is.name,
  destinationHost: is.name,
  sendDestinationHost: is.boolean,
  failover: is.boolean,
  requestHandler: is.function,
};

/** What client sessions have in common: a Session-Id, a server that they stick to, and their own RAR and ASR. */
export abstract class Session<Events extends Record<keyof Events, unknown[]>> extends EventEmitter<Events> {
  readonly app: Application;
  readonly sessionId: string;
  /** Whether it may move to another server when its own fails. */
  failover: boolean;

  readonly #requestHandler: SessionOptions["requestHandler"];
  readonly #sendsHost: boolean;
  #host: string | undefined;
  #realm: string | undefined;
  /** The peer by which the server's last answer came. */
  #via: Peer | undefined;
  #isClosed = false;

  constructor(app: Application, options: SessionOptions) {
    super();
    const given = checkOptions("a session", options, SESSION_CHECKS);
    this.app = app;
    this.sessionId = given.sessionId ?? app.node.sessionGenerator.nextId();
    this.failover = given.failover ?? false;
    this.#requestHandler = given.requestHandler;
    this.#sendsHost = given.sendDestinationHost ?? true;
    this.#host = given.destinationHost;
    this.#realm = given.destinationRealm;
    (app.sessions ??= new SessionTable()).add(this.sessionId, (request) => void this.#receive(request));
  }

  /** The server that its requests go to; undefined until one has answered. */
  get serverHost(): string | undefined {
    return this.#host;
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Forgets the session, and sends nothing. Until then its application holds on to it. */
  close(): void {
    if (!this.#isClosed) this.app.sessions!.delete(this.sessionId);
    this.#isClosed = true;
  }

  /** @internal */
  protected requireOpen(): void {
    if (!this.#isClosed) return;
    throw new SessionError("ERR_DIAMETER_SESSION_STATE", `The session ${describe(this.sessionId)} has ended`);
  }

  /**
   * Sends a request to the session's server and, if that fails and the session may move, once more to any other.
   * @param deadline - Ends both attempts; otherwise each has the whole `timeout`.
   * @internal
   */
  protected async deliver<R extends Message>(
    request: R,
    options: RequestOptions,
    deadline = Infinity,
  ): Promise<Delivery<AnswerOf<R>>> {
    const host = this.#host;
    const isBound = this.isBound(request);
    const mayMove = (host === undefined || this.failover || !isBound) && options.failover !== false;
    const userFilter = options.filter ?? this.app.requestOptions?.filter;
    const userHook = options.prepareRetransmit ?? this.app.requestOptions?.prepareRetransmit;
    // After the node's own failover, the ending of the last attempt says nothing of the one before.
    let hasFailedOver = false;
    const prepareRetransmit: PrepareHook = (copy, connection) => {
      hasFailedOver ||= copy.header.isRetransmit;
      return userHook?.(copy, connection);
    };
    const send = (message: R, filter: (peer: Peer) => boolean, timeout?: number): Promise<Delivery<AnswerOf<R>>> => {
      const both = (peer: Peer, each: Message): boolean => filter(peer) && (userFilter?.(peer, each) ?? true);
      const all = { ...options, filter: both, prepareRetransmit, ...(timeout && { timeout }) };
      return delivery(this.app.sendRequest(message, all));
    };

    const namesHost = isBound && this.#sendsHost;
    this.address(request, namesHost);
    const first = await send(request, this.#pathToServer(namesHost));
    let last = first;
    const remaining = deadline - now();
    if (mayMove && isUndelivered(first) && remaining > 0) {
      const copy = copyForResending(this.app, request, hasFailedOver || mayHaveArrived(first));
      if (host !== undefined) copy.setValue(C.AVP_DESTINATION_HOST, 0, undefined);
      const refuser = first.answer && (readOrSkip(first.answer, C.AVP_ORIGIN_HOST) as string | undefined);
      const isOther = (peer: Peer): boolean =>
        peer.connection!.isRelay || !(isServer(peer, host) || (host === undefined && isServer(peer, refuser)));
      const second = await send(copy, isOther, deadline === Infinity ? undefined : remaining);
      // An attempt that may have been carried out says more than one that went nowhere.
      const isBetter = mayHaveArrived(second) || (second.answer !== undefined && !mayHaveArrived(first));
      if (!isUndelivered(second) || isBetter) last = second;
    }
    if (last.answer !== undefined) this.#stick(last.answer, isBound);
    return last;
  }

  /* eslint-disable @typescript-eslint/no-unused-vars -- the parameters are for the overrides */
  /** Whether a request must go to the session's server (RFC 6733 §8.17). @internal */
  protected isBound(_request: Message): boolean {
    return true;
  }

  /** The Result-Code for a RAR or ASR that no handler has answered. @internal */
  protected resultFor(_request: Message): number | Promise<number> {
    return C.E_RESULT_CODE_DIAMETER_SUCCESS;
  }

  /** Called once a RAR or ASR has been answered. @internal */
  protected answered(request: Message, result: number | undefined, _suggested: number): void {
    if (isSuccess(result)) this.announceRequest(request);
  }

  /* eslint-enable @typescript-eslint/no-unused-vars */

  /** Tells the listeners of a RAR or ASR that was answered with success. @internal */
  protected announceRequest(request: Message): void {
    this.announce(request.code === C.CMD_RE_AUTH ? "reAuth" : "abort", request);
  }

  /** Emits an event. A listener that throws or rejects disturbs nothing, and the node reports it. @internal */
  protected announce(event: string, ...details: unknown[]): void {
    emitSafely(this.app, this, event, details);
  }

  /** The peers that lead to the session's server. */
  #pathToServer(namesHost: boolean): (peer: Peer) => boolean {
    const host = this.#host;
    const via = this.#via;
    if (host === undefined) return () => true;
    // Without Destination-Host, only the agent that has seen the session can know its server.
    if (!namesHost && via !== undefined) return (peer) => peer === via || isServer(peer, host);
    // A proxy looks like any server, so where none has been in between, only a relay can lead to this one.
    const isDirect = via !== undefined && sameName(via.capabilities!.originHost, host);
    if (namesHost && !isDirect) return () => true;
    return (peer) => isServer(peer, host) || peer.connection!.isRelay;
  }

  /** Fills in the Session-Id and the destination. @internal */
  protected address(request: Message, namesHost = this.#sendsHost): void {
    const fill = (code: number, value: string | undefined): void => {
      if (value !== undefined && !request.hasAvp(code)) request.setValue(code, 0, value);
    };
    request.setValue(C.AVP_SESSION_ID, 0, this.sessionId);
    fill(C.AVP_DESTINATION_REALM, this.#realm);
    const isAllowed = !grammarFacts(request).isTyped || ruleOf(request, C.AVP_DESTINATION_HOST) !== undefined;
    if (namesHost && isAllowed && this.#host !== undefined) request.setValue(C.AVP_DESTINATION_HOST, 0, this.#host);
  }

  #stick(answer: Message, isBound: boolean): void {
    const host = readOrSkip(answer, C.AVP_ORIGIN_HOST) as string | undefined;
    if (answer.header.isError || host === undefined) return;
    if (this.#host !== undefined && isBound && !this.failover && !sameName(host, this.#host)) return;
    this.#host = host;
    this.#realm ??= readOrSkip(answer, C.AVP_ORIGIN_REALM) as string | undefined;
    this.#via = answer.connection!.peer;
  }

  async #receive(request: Message): Promise<void> {
    const { app } = this;
    try {
      const given = this.#requestHandler && (await this.#requestHandler(request));
      const resultCode = await this.resultFor(request);
      const answer = given instanceof Message ? given : app.generateAnswer(request, { resultCode });
      answer.request = request;
      // Even if the link has dropped meanwhile, the server has asked, and the session acts on it.
      const isSent = app.sendAnswer(answer);
      if (!this.#isClosed && (isSent || given === undefined)) this.answered(request, resultOf(answer), resultCode);
    } catch (error) {
      hostOf(app.node).fail(request, error);
    }
  }
}

function isServer(peer: Peer, name: string | undefined): boolean {
  return name !== undefined && (sameName(peer.connection!.hostIdentity, name) || sameName(peer.nodeName, name));
}
