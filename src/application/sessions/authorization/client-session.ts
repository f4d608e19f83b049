import * as C from "../../../constants/index.js";
import { type SessionTerminationAnswer, SessionTerminationRequest } from "../../../message/commands/index.js";
import type { AnswerOf, Message, MessageInit } from "../../../message/index.js";
import { resultOf } from "../../../node/requests/answers.js";
import type { RequestOptions } from "../../../node/requests/call.js";
import { SUCCESS } from "../../../node/result-codes.js";
import type { Application } from "../../application.js";
import { Alarm } from "../alarm.js";
import type { BundledValues } from "../bundled.js";
import { type Delivery, isUndelivered } from "../delivery.js";
import { reportError } from "../events.js";
import { isSuccess, read, readAll } from "../reading.js";
import { newRequest } from "../requests.js";
import { Session, type SessionEvents, type SessionOptions } from "../session.js";
import { type Authorization, authorizationsOf } from "./authorizations.js";
import { type AuthorizationState, type ClientEvent, clientTransition } from "./machine.js";
import { ALLOWS_SERVICE, bindingBitOf, isExperimental, isStateless, type Lifetime } from "./terms.js";
import { lifetimeOf, sessionTimeoutOf, TRIES_AGAIN } from "./terms.js";

/** The events of a {@link ClientSession}. */
export interface ClientSessionEvents extends SessionEvents {
  /**
   * The Authorization-Lifetime is ending: send the application's request again. This comes at the lifetime's end, or
   * up to 10 seconds before it if Auth-Grace-Period leaves too little time.
   */
  reAuthDue: [reAuthRequestType: number];
  /** The user's service must stop, for a reason that is one of the Termination-Cause values. */
  disconnect: [terminationCause: number];
}

// Its own events are not in its parent's type argument, with which it would no longer be a `Session<SessionEvents>`.
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- EventEmitter implements them
export interface ClientSession {
  /** `EventEmitter`'s, for {@link ClientSessionEvents}. */
  on<Event extends keyof ClientSessionEvents>(
    event: Event,
    listener: (...details: ClientSessionEvents[Event]) => void,
  ): this;
  /** `EventEmitter`'s, for {@link ClientSessionEvents}. */
  once<Event extends keyof ClientSessionEvents>(
    event: Event,
    listener: (...details: ClientSessionEvents[Event]) => void,
  ): this;
  /** `EventEmitter`'s, for {@link ClientSessionEvents}. */
  off<Event extends keyof ClientSessionEvents>(
    event: Event,
    listener: (...details: ClientSessionEvents[Event]) => void,
  ): this;
  /** `EventEmitter`'s, for {@link ClientSessionEvents}. */
  addListener<Event extends keyof ClientSessionEvents>(
    event: Event,
    listener: (...details: ClientSessionEvents[Event]) => void,
  ): this;
  /** `EventEmitter`'s, for {@link ClientSessionEvents}. */
  removeListener<Event extends keyof ClientSessionEvents>(
    event: Event,
    listener: (...details: ClientSessionEvents[Event]) => void,
  ): this;
  /** `EventEmitter`'s, for {@link ClientSessionEvents}. */
  prependListener<Event extends keyof ClientSessionEvents>(
    event: Event,
    listener: (...details: ClientSessionEvents[Event]) => void,
  ): this;
  /** `EventEmitter`'s, for {@link ClientSessionEvents}. */
  prependOnceListener<Event extends keyof ClientSessionEvents>(
    event: Event,
    listener: (...details: ClientSessionEvents[Event]) => void,
  ): this;
  /** `EventEmitter`'s, for {@link ClientSessionEvents}. */
  emit<Event extends keyof ClientSessionEvents>(event: Event, ...details: ClientSessionEvents[Event]): boolean;
  /** `EventEmitter`'s, as every session has it. */
  emit<Event>(event: Event, ...details: Event extends keyof SessionEvents ? SessionEvents[Event] : never): boolean;
}

const CAUSES: Partial<Record<ClientEvent, number>> = {
  "Failure-To-Send": C.E_TERMINATION_CAUSE_DIAMETER_LINK_BROKEN,
  "Accounting-Failed": C.E_TERMINATION_CAUSE_DIAMETER_SERVICE_NOT_PROVIDED,
  "Session-Timeout": C.E_TERMINATION_CAUSE_DIAMETER_SESSION_TIMEOUT,
  "Authorization-Expired": C.E_TERMINATION_CAUSE_DIAMETER_AUTH_EXPIRED,
};

/** The seconds that a re-authorization gets before the session would end, or a tenth of a short lifetime. */
const RE_AUTH_MARGIN = 10;

/**
 * An authorization session of any application, as its client (RFC 6733 §8.1). It returns the server's Class AVPs, and
 * obeys its Session-Binding, Session-Server-Failover, Authorization-Lifetime, Auth-Grace-Period and Session-Timeout.
 * End it with `terminate` or `close`.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- see above
export class ClientSession extends Session<SessionEvents> implements Disposable {
  readonly #timeout = new Alarm();
  readonly #reAuth = new Alarm();
  readonly #expiry = new Alarm();
  readonly #terms: Authorization = {
    classes: [],
    interimInterval: undefined,
    realtimeRequired: undefined,
    disconnect: () => this.#handle("Accounting-Failed"),
  };
  #state: AuthorizationState = "Idle";
  #isStateful = true;
  #binding = 0;
  #allowsService = false;
  #lifetime: Lifetime | undefined;
  #reAuthType: number = C.E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_ONLY;
  #hasExpired = false;
  #hasSentStr = false;
  /** The authorization requests that await their answer. */
  #pending = 0;
  /** The STR that the session has sent of its own accord. */
  #termination: Promise<SessionTerminationAnswer> | undefined;

  constructor(app: Application, options: SessionOptions = {}) {
    super(app, options);
  }

  /** `"Open"` while the user is authorized. */
  get state(): AuthorizationState {
    return this.isClosed ? "Idle" : this.#state;
  }

  /** As `Application.sendRequest`, with the session's Session-Id, Destination-Realm, Destination-Host and Class. */
  async sendRequest<R extends Message>(request: R, options: RequestOptions = {}): Promise<AnswerOf<R>> {
    this.requireOpen();
    if (this.#terms.classes.length > 0) request.setValue(C.AVP_CLASS, 0, this.#terms.classes);
    const { code } = request;
    if (code === C.CMD_SESSION_TERMINATION) {
      this.#hasSentStr = true;
      this.#handle("Terminate");
    }
    const isOther = code === C.CMD_SESSION_TERMINATION || code === C.CMD_ACCOUNTING;
    const { answer, error } = await (isOther ? this.deliver(request, options) : this.#authorize(request, options));
    if (error !== undefined) throw error;
    return answer;
  }

  /**
   * Sends a Session-Termination-Request, by default with the cause LOGOUT, and closes whatever comes of it. If the
   * session has sent one of its own accord, this resolves with the answer to that.
   * @typeParam Request - The class that your own application has for the request, to type `values`.
   */
  async terminate<Request extends SessionTerminationRequest = SessionTerminationRequest>(
    values?: MessageInit<NoInfer<Request>> | BundledValues<"SessionTerminationRequest">,
    options?: RequestOptions,
  ): Promise<SessionTerminationAnswer> {
    if (this.#termination !== undefined) return this.#termination;
    const str = newRequest(this.app, SessionTerminationRequest, values);
    str.terminationCause ??= C.E_TERMINATION_CAUSE_DIAMETER_LOGOUT;
    try {
      return await this.sendRequest(str, options);
    } finally {
      this.#handle("STA");
    }
  }

  /** Forgets the session and stops its timers, and sends nothing. Until then its application holds on to it. */
  override close(): void {
    if (this.isClosed) return;
    super.close();
    this.#stopService();
  }

  /** Closes the session, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** @internal */
  protected override isBound(request: Message): boolean {
    return (this.#binding & bindingBitOf(request)) === 0;
  }

  /** @internal An answer that came in the same read as this request is taken in first. */
  protected override async resultFor(): Promise<number> {
    if (this.#pending > 0) await new Promise((resolve) => setImmediate(resolve));
    return SUCCESS;
  }

  /** @internal */
  protected override answered(request: Message, result: number | undefined): void {
    if (isSuccess(result)) {
      // A program that listens for the ASR sends the STR itself, with its own values and in its own time.
      if (request.code === C.CMD_ABORT_SESSION) this.#handle("ASR-Accepted", this.listenerCount("abort") > 0);
      this.announceRequest(request);
      // 3GPP's applications use the RAR to notify, and refusing one ends nothing.
    } else if (request.code === C.CMD_RE_AUTH && this.app.vendorId === undefined) this.#handle("RAR-Refused");
  }

  async #authorize<R extends Message>(request: R, options: RequestOptions): Promise<Delivery<AnswerOf<R>>> {
    this.#handle("Request");
    this.#pending++;
    try {
      const ending = await this.deliver(request, options);
      if (!this.isClosed) this.#conclude(ending);
      return ending;
    } finally {
      if (--this.#pending === 0 && this.#hasExpired) this.#handle("Authorization-Expired");
    }
  }

  #conclude(ending: Delivery): void {
    const { answer } = ending;
    if (answer === undefined || isUndelivered(ending)) {
      return this.#handle(this.#allowsService ? "Failure-To-Send-Allowed" : "Failure-To-Send");
    }
    const classes = readAll<Buffer>(answer, C.AVP_CLASS);
    // Copies, since a value keeps the whole buffer that it arrived in.
    if (classes.length > 0) this.#terms.classes = classes.map((each) => Buffer.from(each));
    const result = resultOf(answer);
    if (isSuccess(result)) {
      this.#handle("Request");
      if (this.#state !== "Discon") this.#learn(answer);
      this.#handle("Success");
    } else if (result !== C.E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH) {
      if (this.#state !== "Open" || !isExperimental(answer)) this.#handle("Failed-Answer");
    }
  }

  #learn(answer: Message): void {
    const terms = this.#terms;
    const failover = read(answer, C.AVP_SESSION_SERVER_FAILOVER);
    if (failover !== undefined && failover >= 0 && failover <= (TRIES_AGAIN | ALLOWS_SERVICE)) {
      this.failover = (failover & TRIES_AGAIN) !== 0;
      this.#allowsService = (failover & ALLOWS_SERVICE) !== 0;
    }
    if (answer.hasAvp(C.AVP_AUTH_SESSION_STATE)) this.#isStateful = !isStateless(answer);
    this.#binding = read(answer, C.AVP_SESSION_BINDING) ?? this.#binding;
    this.#lifetime = lifetimeOf(answer);
    this.#reAuthType = read(answer, C.AVP_RE_AUTH_REQUEST_TYPE) ?? C.E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_ONLY;
    terms.interimInterval = read(answer, C.AVP_ACCT_INTERIM_INTERVAL) ?? terms.interimInterval;
    terms.realtimeRequired = read(answer, C.AVP_ACCOUNTING_REALTIME_REQUIRED) ?? terms.realtimeRequired;
    const timeout = sessionTimeoutOf(answer);
    if (timeout === Infinity) this.#timeout.clear();
    else if (timeout !== undefined) this.#timeout.set(timeout, () => this.#handle("Session-Timeout"));
  }

  #handle(event: ClientEvent, isLeftToUser = false): void {
    if (this.isClosed) return;
    const wasOpen = this.#state === "Open";
    const [actions, next] = clientTransition(this.#state, event, this.#isStateful);
    const cause = CAUSES[event] ?? C.E_TERMINATION_CAUSE_DIAMETER_ADMINISTRATIVE;
    this.#state = next;
    for (const action of actions) {
      if (action === "Provide-Service" || action === "Extend-Service") this.#provideService(wasOpen);
      else if (action === "Disconnect-User") this.announce("disconnect", cause);
      else if (isLeftToUser) continue;
      else if (action === "Clean-Up") this.close();
      else this.#sendStr(cause);
    }
    if (wasOpen && this.#state !== "Open") this.#stopService();
  }

  #provideService(isRenewal: boolean): void {
    authorizationsOf(this.app.node).set(this.sessionId, this.#terms);
    this.#hasExpired = false;
    this.#reAuth.clear();
    this.#expiry.clear();
    if (this.#lifetime === undefined) return;
    const { seconds, grace } = this.#lifetime;
    const due = seconds - Math.max(Math.min(seconds / 10, RE_AUTH_MARGIN) - grace, 0);
    // A server that always answers with a lifetime of 0 would be asked as fast as it answers.
    this.#reAuth.set(isRenewal ? Math.max(due, 0.5) : due, () => this.announce("reAuthDue", this.#reAuthType));
    this.#expiry.set(seconds + grace, () => {
      // A re-authorization that is under way decides.
      this.#hasExpired = true;
      if (this.#pending === 0) this.#handle("Authorization-Expired");
    });
  }

  #stopService(): void {
    for (const alarm of [this.#timeout, this.#reAuth, this.#expiry]) alarm.clear();
    const authorizations = authorizationsOf(this.app.node);
    if (authorizations.get(this.sessionId) === this.#terms) authorizations.delete(this.sessionId);
  }

  #sendStr(terminationCause: number): void {
    // A listener for `disconnect` may have ended the session itself.
    if (this.isClosed || this.#hasSentStr) return;
    this.#termination = this.terminate({ terminationCause });
    this.#termination.catch((error: unknown) => reportError(this.app, error));
  }
}
