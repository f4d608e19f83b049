import { randomBytes } from "node:crypto";
import * as C from "../../../constants/index.js";
import {
  type AbortSessionAnswer,
  AbortSessionRequest,
  type ReAuthAnswer,
  ReAuthRequest,
} from "../../../message/commands/index.js";
import { type AnswerOf, Message, type MessageInit } from "../../../message/index.js";
import { describe } from "../../../message/text.js";
import { invalidOption } from "../../../node/errors.js";
import type { RequestOptions } from "../../../node/requests/call.js";
import { after, now } from "../../../node/support/clock.js";
import { sameName } from "../../../node/support/host-names.js";
import { checkOptions, checkValue, is } from "../../../node/support/option-checks.js";
import { DEFAULT_TIMEOUT } from "../../../node/support/waiting.js";
import type { Application } from "../../application.js";
import { Attempt, attemptUntilCommitted, type Transaction } from "../../stores/transaction.js";
import { TTL_CHECK } from "../../stores/writes.js";
import { SERVER } from "../authorization/machine.js";
import { lifetimeOf, sessionTimeoutOf } from "../authorization/terms.js";
import type { BundledValues } from "../bundled.js";
import { delivery, isUndelivered } from "../delivery.js";
import { SessionError } from "../errors.js";
import { reportError } from "../events.js";
import { read } from "../reading.js";
import { newRequest } from "../requests.js";
import { type ClientRun, Expiry, GRACE } from "./expiry.js";
import { completeTerms, eventOfOwnAnswer, eventOfRaa } from "./tracking.js";
import type { ServerSession, ServerSessionsOptions, SessionEndReason } from "./types.js";

interface StoredSession<State> extends Omit<ServerSession<State>, "sessionId"> {
  /** For a watched session: the server and the number of its save. */
  savedBy?: string;
  save?: number;
  /** For a session of `track`: the end of its Session-Timeout by `Date.now()`, or 0 without one. */
  endsAt?: number;
}

type Found<State> = StoredSession<State> | undefined;

const CHECKS = {
  ttl: TTL_CHECK,
  onExpire: is.function,
  endOnClientRestart: is.boolean,
  // A Map holds no more than 2^24 keys, and needs room for those that were deleted.
  maxSessions: is.integer(1, 8_000_000),
};

/** The most seconds that an answer can give a session: 68 years, which every store takes as a `ttl`. */
const LONGEST_TERM = 2 ** 31;
const ASR_RESEND_WAIT = 1;

/**
 * An application's sessions as a server, in its node's store: each with its client and a state of your own. The methods
 * that take a `transaction` are part of it; without one, each is atomic by itself.
 */
export class ServerSessions<State = undefined> {
  readonly #app: Application;
  readonly #prefix: string;
  readonly #ttl: number;
  readonly #onExpire: ServerSessionsOptions<State>["onExpire"];
  readonly #endsOnRestart: boolean;
  readonly #expiry: Expiry<ServerSession<State>> | undefined;
  readonly #id = randomBytes(9).toString("base64url");
  #saves = 0;
  #isListening = false;

  constructor(app: Application, options: ServerSessionsOptions<State> = {}) {
    const given = checkOptions("ServerSessions", options, CHECKS);
    const { ttl = 86_400, onExpire, endOnClientRestart = false, maxSessions = 1_000_000 } = given;
    this.#app = app;
    this.#prefix = `session:${app.applicationId}:`;
    this.#ttl = ttl;
    this.#onExpire = onExpire;
    this.#endsOnRestart = endOnClientRestart;
    if (onExpire === undefined && !endOnClientRestart) return;
    this.#expiry = new Expiry(app, {
      maxSessions,
      onExpire: (session, reason) => onExpire?.(session, reason),
      take: (sessionId, save) => this.#take(sessionId, (stored) => stored.savedBy === this.#id && stored.save! <= save),
    });
  }

  /** Opens or renews the session of a received request, for `ttl` seconds. */
  async save(request: Message, state: State, transaction?: Transaction): Promise<void> {
    if (transaction !== undefined) this.#write(this.#attemptOf(transaction), request, state, this.#ttl);
    else await this.#within(undefined, (attempt) => this.#write(attempt, request, state, this.#ttl), request);
  }

  /**
   * Follows RFC 6733 §8.1 for an authorization request or an STR, and resolves with `answer`, to be sent. A success
   * saves the session until its Session-Timeout, or its Authorization-Lifetime and Auth-Grace-Period, or else for `ttl`.
   * An STR, a failed Result-Code and NO_STATE_MAINTAINED delete it. The answer's times are cut to the request's hints.
   */
  async track<A extends Message>(request: Message, answer: A, state: State, transaction?: Transaction): Promise<A> {
    checkValue("The answer of track", answer, (value) => (value instanceof Message ? undefined : "a message"));
    const event = eventOfOwnAnswer(request, answer);
    if (event === undefined) return answer;
    completeTerms(request, answer);
    const sessionId = request.getValue(C.AVP_SESSION_ID) as string;
    const work = async (attempt: Attempt): Promise<void> => {
      if (SERVER[event] === "Clean-Up") return this.#remove(attempt, sessionId);
      let timeout = sessionTimeoutOf(answer);
      if (timeout === undefined) {
        const endsAt = (await this.#read(attempt, sessionId))?.endsAt;
        timeout = endsAt ? Math.max(endsAt - Date.now(), 1) / 1000 : Infinity;
      }
      const lifetime = lifetimeOf(answer);
      const term = Math.min(timeout, lifetime ? lifetime.seconds + lifetime.grace : Infinity);
      const endsAt = timeout === Infinity ? 0 : Date.now() + 1000 * timeout;
      this.#write(attempt, request, state, term === Infinity ? this.#ttl : Math.min(term, LONGEST_TERM), endsAt);
    };
    await this.#within(transaction, work, request);
    return answer;
  }

  /** The session, unless it is unknown, deleted or expired. */
  async get(sessionId: string, transaction?: Transaction): Promise<ServerSession<State> | undefined> {
    const found =
      transaction === undefined
        ? this.#within(undefined, (attempt) => this.#read(attempt, sessionId))
        : this.#read(this.#attemptOf(transaction), sessionId);
    const stored = found instanceof Promise ? await found : found;
    return stored === undefined ? undefined : sessionOf(sessionId, stored);
  }

  /** Forgets a session. */
  async delete(sessionId: string, transaction?: Transaction): Promise<void> {
    if (transaction !== undefined) this.#remove(this.#attemptOf(transaction), sessionId);
    else await this.#within(undefined, (attempt) => this.#remove(attempt, sessionId));
  }

  /** Sends a request to a session's client, directly or through agents. Rejects with a SessionError if it is unknown. */
  async sendRequest<R extends Message>(sessionId: string, request: R, options?: RequestOptions): Promise<AnswerOf<R>> {
    await this.#address(sessionId, request);
    return this.#app.sendRequest(request, options);
  }

  /**
   * Sends a session's client a Re-Auth-Request, by default of the type AUTHORIZE_ONLY. If the client refuses it with a
   * Result-Code, a session of `track` ends.
   * @typeParam Request - The class that your own application has for the request, to type `values`.
   */
  async reAuth<Request extends ReAuthRequest = ReAuthRequest>(
    sessionId: string,
    values?: MessageInit<NoInfer<Request>> | BundledValues<"ReAuthRequest">,
    options?: RequestOptions,
  ): Promise<ReAuthAnswer> {
    const rar = newRequest(this.#app, ReAuthRequest, values);
    if (rar.avpDef.some(({ code, required }) => code === C.AVP_RE_AUTH_REQUEST_TYPE && required)) {
      rar.reAuthRequestType ??= C.E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_ONLY;
    }
    const isTracked = await this.#address(sessionId, rar);
    const raa = await this.#app.sendRequest(rar, options);
    const event = isTracked && eventOfRaa(raa);
    if (event && SERVER[event] === "Clean-Up") await this.#end(sessionId, "reAuthRefused");
    return raa;
  }

  /**
   * Sends a session's client an Abort-Session-Request. A session of `save` stays, for the client's last request. For a
   * session of `track`, the request is sent again every second until it is answered or the `timeout` is over, and the
   * answer ends the session.
   * @typeParam Request - The class that your own application has for the request, to type `values`.
   */
  async abort<Request extends AbortSessionRequest = AbortSessionRequest>(
    sessionId: string,
    values?: MessageInit<NoInfer<Request>> | BundledValues<"AbortSessionRequest">,
    options?: RequestOptions,
  ): Promise<AbortSessionAnswer> {
    const asr = newRequest(this.#app, AbortSessionRequest, values);
    if (!(await this.#address(sessionId, asr))) return this.#app.sendRequest(asr, options);
    const timeout = options?.timeout ?? this.#app.requestOptions?.timeout ?? DEFAULT_TIMEOUT;
    const deadline = now() + timeout;
    for (let left = timeout; ; await new Promise<void>((resolve) => after(ASR_RESEND_WAIT, resolve))) {
      const ending = await delivery(this.#app.sendRequest(asr, { ...options, timeout: left }));
      const action = SERVER[isUndelivered(ending) ? "ASR-Not-Sent" : "ASA"];
      left = deadline - now() - ASR_RESEND_WAIT;
      if (action === "Resend-ASR" && left > 0 && this.#app.node.isRunning) continue;
      if (action === "Clean-Up") await this.#end(sessionId, "abort");
      if (ending.error !== undefined) throw ending.error;
      return ending.answer;
    }
  }

  #write(attempt: Attempt, request: Message, state: State, ttl: number, endsAt?: number): void {
    const sessionId = request.getValue(C.AVP_SESSION_ID);
    const clientHost = request.getValue(C.AVP_ORIGIN_HOST);
    const clientRealm = request.getValue(C.AVP_ORIGIN_REALM);
    if (sessionId === undefined || clientHost === undefined || clientRealm === undefined) {
      throw new SessionError("ERR_DIAMETER_SESSION", `${request.name} lacks Session-Id, Origin-Host or Origin-Realm`);
    }
    const key = this.#prefix + sessionId;
    const stored: StoredSession<State> = { clientHost, clientRealm, state };
    if (endsAt !== undefined) stored.endsAt = endsAt;
    const expiry = this.#expiry;
    if (expiry === undefined) return attempt.writeValue(key, stored, ttl);

    const run = this.#endsOnRestart ? this.#noteRun(request, clientHost) : undefined;
    expiry.requireRoomFor(sessionId);
    const save = (stored.save = ++this.#saves);
    stored.savedBy = this.#id;
    attempt.writeValue(key, stored, ttl + GRACE, () => expiry.watch(sessionId, ttl, save, run));
  }

  /** §8.16: the Origin-State-Id 0 asks that nothing be inferred. */
  #noteRun(request: Message, host: string): ClientRun | undefined {
    const expiry = this.#expiry!;
    if (!this.#isListening) {
      this.#app.node.on("peerUp", ({ capabilities }) => {
        if (!capabilities?.originStateId) return;
        expiry.noteRun({ host: capabilities.originHost.toLowerCase(), stateId: capabilities.originStateId });
      });
    }
    this.#isListening = true;
    const neighbour = request.connection?.peer?.capabilities;
    const isDirect = neighbour !== undefined && sameName(neighbour.originHost, host);
    const stateId = read(request, C.AVP_ORIGIN_STATE_ID) ?? (isDirect ? neighbour.originStateId : undefined);
    if (!stateId) return undefined;
    const run = { host: host.toLowerCase(), stateId };
    expiry.noteRun(run);
    return run;
  }

  #read(attempt: Attempt, sessionId: string): Found<State> | Promise<Found<State>> {
    return attempt.readValue(this.#keyOf(sessionId)) as Found<State> | Promise<Found<State>>;
  }

  #remove(attempt: Attempt, sessionId: string): void {
    const expiry = this.#expiry;
    const forget = expiry && ((isCertain: boolean) => isCertain && expiry.forget(sessionId));
    attempt.write({ key: this.#keyOf(sessionId), value: undefined }, forget);
  }

  /** Resolves with whether the session is one of `track`. */
  async #address(sessionId: string, request: Message): Promise<boolean> {
    const stored = await this.#within(undefined, (attempt) => this.#read(attempt, sessionId));
    if (stored === undefined) {
      throw new SessionError("ERR_DIAMETER_UNKNOWN_SESSION", `There is no session ${describe(sessionId)}`);
    }
    request.setValue(C.AVP_SESSION_ID, 0, sessionId);
    request.setValue(C.AVP_DESTINATION_HOST, 0, stored.clientHost);
    request.setValue(C.AVP_DESTINATION_REALM, 0, stored.clientRealm);
    return stored.endsAt !== undefined;
  }

  /** The caller awaits the client's answer, so a failure here goes to the node. The session then lapses in its time. */
  async #end(sessionId: string, reason: SessionEndReason): Promise<void> {
    try {
      const session = await this.#take(sessionId, () => true);
      this.#expiry?.forget(sessionId);
      if (session !== undefined) await this.#onExpire?.(session, reason);
    } catch (error) {
      reportError(this.#app, error);
    }
  }

  /** The commit is conditional on the record, so of this and a late request only one gets the session. */
  async #take(
    sessionId: string,
    isDue: (stored: StoredSession<State>) => boolean,
  ): Promise<ServerSession<State> | undefined> {
    return this.#within(undefined, async (attempt) => {
      const stored = await this.#read(attempt, sessionId);
      if (stored === undefined || !isDue(stored)) return undefined;
      attempt.write({ key: this.#keyOf(sessionId), value: undefined });
      return sessionOf(sessionId, stored);
    });
  }

  #keyOf(sessionId: string): string {
    if (typeof sessionId !== "string") checkValue("sessionId", sessionId, is.text);
    return this.#prefix + sessionId;
  }

  #attemptOf(transaction: Transaction): Attempt {
    if (transaction instanceof Attempt && transaction.store === this.#app.store) return transaction;
    throw invalidOption(`The transaction is not one on the store of ${this.#app.name}`);
  }

  #within<T>(
    transaction: Transaction | undefined,
    work: (attempt: Attempt) => T | Promise<T>,
    request?: Message,
  ): T | Promise<T> {
    if (transaction !== undefined) return work(this.#attemptOf(transaction));
    return attemptUntilCommitted(this.#app.store, work, undefined, request);
  }
}

function sessionOf<State>(sessionId: string, stored: StoredSession<State>): ServerSession<State> {
  return { sessionId, clientHost: stored.clientHost, clientRealm: stored.clientRealm, state: stored.state };
}
