import * as C from "../../constants/index.js";
import {
  type AbortSessionAnswer,
  AbortSessionRequest,
  type ReAuthAnswer,
  ReAuthRequest,
} from "../../message/commands/index.js";
import { type AnswerOf, type Message, type MessageInit } from "../../message/index.js";
import { describe } from "../../message/text.js";
import { checkOptions, checkValue, is } from "../../node/support/option-checks.js";
import { invalidOption } from "../../node/errors.js";
import type { RequestOptions } from "../../node/requests/outbound.js";
import type { Application } from "../application.js";
import { Attempt, attemptUntilCommitted, type Transaction } from "../stores/transaction.js";
import { packValue } from "../stores/values.js";
import { TTL_CHECK } from "../stores/writes.js";
import { SessionError } from "./errors.js";
import { Expiry, GRACE } from "./expiry.js";
import { newRequest } from "./requests.js";

/** What a server remembers of a session. */
export interface ServerSession<State> {
  readonly sessionId: string;
  /** The Origin-Host and Origin-Realm of the request that was last saved. */
  readonly clientHost: string;
  readonly clientRealm: string;
  readonly state: State;
}

/** The options of {@link ServerSessions}. */
export interface ServerSessionsOptions<State = undefined> {
  /** The seconds after its last `save` at which a session is forgotten (RFC 8506's Tcc). Default 86,400. */
  ttl?: number | undefined;
  /**
   * Is given each session that has lapsed, after its removal from the store. With a shared store, only the server that
   * last saved the session calls it: at most once, and not at all if that server has gone.
   */
  onExpire?: ((session: ServerSession<State>) => unknown) | undefined;
  /** With `onExpire`, the sessions that may await it. Saving one more is a StoreError. Default 1,000,000. */
  maxSessions?: number | undefined;
}

/** `expires` is in the milliseconds of `Date.now()`, and is there only for `onExpire`. */
type StoredSession<State> = Omit<ServerSession<State>, "sessionId"> & { expires?: number };

/** A Map holds no more than 2^24 keys, and needs room for those that were deleted. */
const CHECKS = { ttl: TTL_CHECK, onExpire: is.function, maxSessions: is.integer(1, 8_000_000) };

/**
 * An application's sessions as a server, in its node's store: each with its client and a state of your own. The methods
 * that take a `transaction` are part of it; without one, each is atomic by itself.
 */
export class ServerSessions<State = undefined> {
  readonly #app: Application;
  readonly #ttl: number;
  readonly #expiry: Expiry<ServerSession<State>> | undefined;

  constructor(app: Application, options: ServerSessionsOptions<State> = {}) {
    const { ttl = 86_400, onExpire, maxSessions = 1_000_000 } = checkOptions("ServerSessions", options, CHECKS);
    this.#app = app;
    this.#ttl = ttl;
    this.#expiry = onExpire && new Expiry(app, { ttl, maxSessions, onExpire, take: (id) => this.#takeIfLapsed(id) });
  }

  /** Opens or renews the session of a received request. */
  async save(request: Message, state: State, transaction?: Transaction): Promise<void> {
    const [sessionId, clientHost, clientRealm] = [C.AVP_SESSION_ID, C.AVP_ORIGIN_HOST, C.AVP_ORIGIN_REALM].map((code) =>
      request.getValue(code),
    );
    if (sessionId === undefined || clientHost === undefined || clientRealm === undefined) {
      throw new SessionError("ERR_DIAMETER_SESSION", `${request.name} lacks Session-Id, Origin-Host or Origin-Realm`);
    }
    const key = this.#keyOf(sessionId as string);
    const expiry = this.#expiry;
    expiry?.requireRoomFor(sessionId as string);
    const expires = expiry && Date.now() + 1000 * this.#ttl;
    const value = packValue(key, { clientHost, clientRealm, state, expires });
    const write = { key, value, ttl: this.#ttl + (expiry ? GRACE : 0) };
    const watch = expiry && (() => expiry.watch(sessionId as string));
    await this.#within(transaction, (attempt) => attempt.write(write, watch));
  }

  /** The session, unless it is unknown, deleted or expired. */
  async get(sessionId: string, transaction?: Transaction): Promise<ServerSession<State> | undefined> {
    const stored = await this.#within(transaction, (attempt) => attempt.readValue(this.#keyOf(sessionId)));
    return stored === undefined ? undefined : sessionOf(sessionId, stored as StoredSession<State>);
  }

  /** Forgets a session. */
  async delete(sessionId: string, transaction?: Transaction): Promise<void> {
    const expiry = this.#expiry;
    const forget = expiry && ((isCertain: boolean) => isCertain && expiry.forget(sessionId));
    await this.#within(transaction, (attempt) =>
      attempt.write({ key: this.#keyOf(sessionId), value: undefined }, forget),
    );
  }

  /** Sends a request to a session's client, directly or through agents. Rejects with a SessionError if it is unknown. */
  async sendRequest<R extends Message>(sessionId: string, request: R, options?: RequestOptions): Promise<AnswerOf<R>> {
    const session = await this.get(sessionId);
    if (session === undefined) {
      throw new SessionError("ERR_DIAMETER_UNKNOWN_SESSION", `There is no session ${describe(sessionId)}`);
    }
    request.setValue(C.AVP_SESSION_ID, 0, sessionId);
    request.setValue(C.AVP_DESTINATION_HOST, 0, session.clientHost);
    request.setValue(C.AVP_DESTINATION_REALM, 0, session.clientRealm);
    return this.#app.sendRequest(request, options);
  }

  /** Sends a session's client a Re-Auth-Request, by default of the type AUTHORIZE_ONLY. */
  async reAuth(
    sessionId: string,
    values?: MessageInit<ReAuthRequest>,
    options?: RequestOptions,
  ): Promise<ReAuthAnswer> {
    const rar = newRequest(this.#app, ReAuthRequest, values);
    if (rar.avpDef.some(({ code, required }) => code === C.AVP_RE_AUTH_REQUEST_TYPE && required)) {
      rar.reAuthRequestType ??= C.E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_ONLY;
    }
    return this.sendRequest(sessionId, rar, options);
  }

  /** Sends a session's client an Abort-Session-Request. The session stays, for the client's last request. */
  async abort(
    sessionId: string,
    values?: MessageInit<AbortSessionRequest>,
    options?: RequestOptions,
  ): Promise<AbortSessionAnswer> {
    return this.sendRequest(sessionId, newRequest(this.#app, AbortSessionRequest, values), options);
  }

  /** The commit is conditional on the record, so of this and a late request only one gets the session. */
  async #takeIfLapsed(sessionId: string): Promise<ServerSession<State> | undefined> {
    const key = this.#keyOf(sessionId);
    return this.#within(undefined, async (attempt) => {
      const stored = (await attempt.readValue(key)) as StoredSession<State> | undefined;
      if (stored?.expires === undefined || stored.expires > Date.now()) return undefined;
      attempt.write({ key, value: undefined });
      return sessionOf(sessionId, stored);
    });
  }

  #keyOf(sessionId: string): string {
    checkValue("sessionId", sessionId, is.text);
    return `session:${this.#app.applicationId}:${sessionId}`;
  }

  #within<T>(transaction: Transaction | undefined, work: (attempt: Attempt) => T | Promise<T>): T | Promise<T> {
    const { store } = this.#app;
    if (transaction === undefined) return attemptUntilCommitted(store, work, {});
    if (transaction instanceof Attempt && transaction.store === store) return work(transaction);
    throw invalidOption(`The transaction is not one on the store of ${this.#app.name}`);
  }
}

function sessionOf<State>(
  sessionId: string,
  { clientHost, clientRealm, state }: StoredSession<State>,
): ServerSession<State> {
  return { sessionId, clientHost, clientRealm, state };
}
