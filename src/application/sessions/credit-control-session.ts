import * as C from "../../constants/index.js";
import { type CreditControlAnswer, CreditControlRequest } from "../../message/commands/index.js";
import type { Message } from "../../message/index.js";
import { readOrSkip, resultOf } from "../../node/requests/answers.js";
import { type Check, checkOptions, is } from "../../node/support/option-checks.js";
import { after, now } from "../../node/support/clock.js";
import type { WaitOptions } from "../../node/support/waiting.js";
import type { Application } from "../application.js";
import { judgeEvent, judgeInterrogation } from "./credit-control-rules.js";
import type {
  CreditControlOutcome,
  CreditControlSessionEvents,
  CreditControlSessionOptions,
  CreditControlState,
  CreditControlValues,
  ReportTrigger,
} from "./credit-control-types.js";
import { type Delivery, isUndelivered, mayHaveArrived } from "./delivery.js";
import { SessionError } from "./errors.js";
import { copyForResending, newRequest } from "./requests.js";
import { Session, SESSION_CHECKS } from "./session.js";
import { ValidityTimers } from "./validity-timers.js";

const INITIAL = C.E_CC_REQUEST_TYPE_INITIAL_REQUEST;
const UPDATE = C.E_CC_REQUEST_TYPE_UPDATE_REQUEST;
const TERMINATION = C.E_CC_REQUEST_TYPE_TERMINATION_REQUEST;
const EVENT = C.E_CC_REQUEST_TYPE_EVENT_REQUEST;
const TERMINATE = C.E_CREDIT_CONTROL_FAILURE_HANDLING_TERMINATE;

/** For each request type: its name, the state that it is sent in, and the state while it awaits its answer. */
const STEPS: Record<number, [string, CreditControlState, CreditControlState]> = {
  [INITIAL]: ["initial", "Idle", "PendingI"],
  [UPDATE]: ["update", "Open", "PendingU"],
  [TERMINATION]: ["terminate", "Open", "PendingT"],
  [EVENT]: ["event", "Idle", "PendingE"],
};

/** Requests that may wait for the one under way. */
const MAX_QUEUE = 2048;

const CHECKS: Record<keyof CreditControlSessionOptions, Check> = {
  ...SESSION_CHECKS,
  values: is.object,
  report: is.function,
  tx: is.seconds,
  timeout: is.seconds,
  failureHandling: is.integer(TERMINATE, C.E_CREDIT_CONTROL_FAILURE_HANDLING_RETRY_AND_TERMINATE),
  debitFailureHandling: is.integer(0, C.E_DIRECT_DEBITING_FAILURE_HANDLING_CONTINUE),
};

/**
 * A credit-control session as its client (RFC 8506 §7), on Gy, Ro or Gx. It numbers its requests and sends them one at
 * a time. A server that fails is an outcome; the methods reject only for a mistake of the caller's, or its abort.
 */
export class CreditControlSession extends Session<CreditControlSessionEvents> implements AsyncDisposable {
  /** The Credit-Control-Failure-Handling in force. */
  failureHandling: number;

  readonly #options: CreditControlSessionOptions;
  readonly #validity = new ValidityTimers((trigger, isStillDue) => this.#act(UPDATE, trigger, isStillDue));
  #state: CreditControlState = "Idle";
  #number = 0;
  #queue: Promise<unknown> = Promise.resolve();
  #queueLength = 0;

  constructor(app: Application, options: CreditControlSessionOptions = {}) {
    const given = checkOptions("a credit-control session", options, CHECKS);
    const { sessionId, destinationRealm, destinationHost, failover, requestHandler } = given;
    super(app, { sessionId, destinationRealm, destinationHost, failover, requestHandler });
    this.#options = given;
    this.failureHandling = given.failureHandling ?? TERMINATE;
  }

  get state(): CreditControlState {
    return this.isClosed ? "Idle" : this.#state;
  }

  /** Sends the INITIAL_REQUEST. */
  initial(values: CreditControlValues = {}, options: WaitOptions = {}): Promise<CreditControlOutcome> {
    return this.#inTurn(() => this.#send(INITIAL, values, options));
  }

  /** Sends an UPDATE_REQUEST, after any request that is under way. */
  update(values: CreditControlValues = {}, options: WaitOptions = {}): Promise<CreditControlOutcome> {
    return this.#inTurn(() => this.#send(UPDATE, values, options));
  }

  /** Sends the TERMINATION_REQUEST, by default with the cause LOGOUT, after any request that is under way. */
  terminate(values: CreditControlValues = {}, options: WaitOptions = {}): Promise<CreditControlOutcome> {
    return this.#inTurn(() => this.#send(TERMINATION, values, options));
  }

  /** Sends an EVENT_REQUEST, which is the whole of its session. */
  event(values: CreditControlValues = {}, options: WaitOptions = {}): Promise<CreditControlOutcome> {
    return this.#inTurn(() => this.#send(EVENT, values, options));
  }

  /** Forgets the session and stops its timers, and sends nothing. */
  override close(): void {
    if (this.isClosed) return;
    super.close();
    this.#validity.clear();
    this.announce("close");
  }

  /** Terminates the session if it is open, with the values of `report`; for `await using`. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.#report(TERMINATION, { reason: "dispose" }).finally(() => this.close());
  }

  /** @internal §5.5: 2002 says that an update will follow. */
  protected override reAuthResult(): number {
    return this.#updatesOnReAuth ? C.E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS : super.reAuthResult();
  }

  /** @internal */
  protected override accepted(request: Message): void {
    if (request.code === C.CMD_ABORT_SESSION) this.#act(TERMINATION, { reason: "abort" });
    else if (this.#updatesOnReAuth) {
      const ratingGroup = readOrSkip(request, C.AVP_RATING_GROUP) as number | undefined;
      const serviceIdentifier = readOrSkip(request, C.AVP_SERVICE_IDENTIFIER) as number | undefined;
      this.#act(UPDATE, { reason: "reAuth", ratingGroup, serviceIdentifier });
    }
    super.accepted(request);
  }

  /** An update under way serves as the re-authorisation. On Gx a RAR brings its rules with it, and asks for none. */
  get #updatesOnReAuth(): boolean {
    const isCharging = this.app.applicationId === C.APP_DIAMETER_CREDIT_CONTROL_APPLICATION;
    return isCharging && (this.#state === "Open" || this.#state === "PendingI");
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (this.#queueLength >= MAX_QUEUE) {
      return Promise.reject(new SessionError("ERR_DIAMETER_SESSION", `${MAX_QUEUE} requests await their turn`));
    }
    this.#queueLength++;
    const result = this.#queue.then(work).finally(() => this.#queueLength--);
    this.#queue = result.catch(() => {});
    return result;
  }

  #act(type: number, trigger: ReportTrigger, isStillDue?: () => boolean): void {
    this.#report(type, trigger, isStillDue).catch((error: unknown) => this.app.node.core.report(error));
  }

  #report(type: number, trigger: ReportTrigger, isStillDue = () => true): Promise<void> {
    return this.#inTurn(async () => {
      if (this.state !== "Open" || !isStillDue()) return;
      const cause = trigger.reason === "abort" && { terminationCause: C.E_TERMINATION_CAUSE_DIAMETER_ADMINISTRATIVE };
      await this.#send(type, { ...cause, ...(await this.#options.report?.(trigger)) }, {}, trigger);
    });
  }

  async #send(
    type: number,
    values: CreditControlValues,
    options: WaitOptions,
    trigger?: ReportTrigger,
  ): Promise<CreditControlOutcome> {
    const request = this.#prepare(type, values, options);
    this.#state = STEPS[type]![2];
    this.#number++;
    try {
      const { ending, hasTxExpired } = await this.#exchange(request, options);
      return this.#conclude(request, ending, hasTxExpired, trigger);
    } finally {
      // Also after an abort, when it is unknown what the server has done.
      if (this.state !== "Open") this.close();
    }
  }

  /** Finds the caller's mistakes while the session is still as it was. */
  #prepare(type: number, values: CreditControlValues, options: WaitOptions): CreditControlRequest {
    const [name, from] = STEPS[type]!;
    checkOptions(name, options, { timeout: is.seconds, signal: is.signal }).signal?.throwIfAborted();
    this.requireOpen();
    if (this.#state !== from) {
      const problem = from === "Open" ? "the session has not begun: call initial first" : "the session has begun";
      throw new SessionError("ERR_DIAMETER_SESSION_STATE", `Cannot call ${name}: ${problem}`);
    }
    const request = newRequest(this.app, CreditControlRequest, { ...this.#options.values, ...values });
    request.ccRequestType = type;
    request.ccRequestNumber = this.#number;
    if (type === TERMINATION) request.terminationCause ??= C.E_TERMINATION_CAUSE_DIAMETER_LOGOUT;
    request.asBytes();
    return request;
  }

  async #exchange(
    request: CreditControlRequest,
    { signal, timeout = this.#options.timeout ?? 120 }: WaitOptions,
  ): Promise<{ ending: Delivery<CreditControlAnswer>; hasTxExpired: boolean }> {
    const { tx = 10 } = this.#options;
    const { ccRequestType: type, requestedAction } = request;
    const isDebit = type === EVENT && requestedAction === C.E_REQUESTED_ACTION_DIRECT_DEBITING;
    const outlastsTx = type === EVENT ? isDebit : this.failureHandling !== TERMINATE;
    const hasTx = type !== TERMINATION;
    let hasTxExpired = false;
    const onTx = (): void => {
      hasTxExpired = true;
      if (!this.isClosed) this.announce("txExpired", request);
    };
    const timer = hasTx && outlastsTx ? after(tx, onTx) : undefined;
    const limit = hasTx && !outlastsTx ? tx : Infinity;
    const options = { timeout: Math.min(timeout, limit), ...(signal && { signal }) };
    try {
      const ending = await this.deliver(request, options, now() + limit);
      return { ending, hasTxExpired };
    } finally {
      clearTimeout(timer);
    }
  }

  #conclude(
    request: CreditControlRequest,
    ending: Delivery<CreditControlAnswer>,
    hasTxExpired: boolean,
    trigger: ReportTrigger | undefined,
  ): CreditControlOutcome {
    const { answer, error } = ending;
    if (answer !== undefined) this.#learn(answer);
    const type = request.ccRequestType!;
    const ended = isUndelivered(ending) ? "undelivered" : { result: resultOf(answer!) };
    const debitHandling = answer && readOrSkip(answer, C.AVP_DIRECT_DEBITING_FAILURE_HANDLING);
    const { isGranted, isOpen, isOwed } =
      type === EVENT
        ? judgeEvent(
            request.requestedAction,
            ended,
            (debitHandling as number | undefined) ?? this.#options.debitFailureHandling ?? 0,
            hasTxExpired || error !== undefined,
          )
        : judgeInterrogation(type, ended, this.failureHandling);
    this.#state = isOpen ? "Open" : "Idle";
    if (this.state === "Open") this.#watchValidity(answer!);
    const owed = isOwed && { owed: this.#toOwe(request, mayHaveArrived(ending)) };
    const outcome = { isGranted, request, answer, error, ...owed };
    this.announce("outcome", outcome, trigger);
    return outcome;
  }

  /** With an End-to-End id even if it never left, so that every later try is the same request. */
  #toOwe(request: CreditControlRequest, mayBeDuplicate: boolean): CreditControlRequest {
    request.header.endToEndIdentifier ||= this.app.node.endToEndSeq.nextSequence();
    return copyForResending(this.app, request, mayBeDuplicate);
  }

  /** §5.7: what a server sends overrides what was configured. */
  #learn(answer: Message): void {
    const handling = readOrSkip(answer, C.AVP_CREDIT_CONTROL_FAILURE_HANDLING);
    const failover = readOrSkip(answer, C.AVP_CC_SESSION_FAILOVER);
    if (CHECKS.failureHandling(handling) === undefined) this.failureHandling = handling as number;
    if (failover !== undefined) this.failover = failover === C.E_CC_SESSION_FAILOVER_FAILOVER_SUPPORTED;
  }

  #watchValidity(answer: Message): void {
    try {
      this.#validity.learn(answer);
    } catch (error) {
      this.app.node.core.report(error);
    }
  }
}
