import * as C from "../../../constants/index.js";
import { CreditControlRequest } from "../../../message/commands/index.js";
import type { AnswerOf, Message } from "../../../message/index.js";
import { SUCCESS } from "../../../node/result-codes.js";
import { after, now } from "../../../node/support/clock.js";
import { type Check, checkOptions, is } from "../../../node/support/option-checks.js";
import type { WaitOptions } from "../../../node/support/waiting.js";
import type { Application } from "../../application.js";
import type { Delivery } from "../delivery.js";
import { SessionError } from "../errors.js";
import { reportError } from "../events.js";
import { isSuccess, read } from "../reading.js";
import { copyForResending, copyToOwe, newRequest } from "../requests.js";
import { Session, SESSION_CHECKS } from "../session.js";
import { debitHandlingFor, rememberDebitHandling } from "./debit-handling.js";
import { asksForRelease, eventOfEnding, wasRated } from "./endings.js";
import { idOf, readGrants } from "./grants.js";
import { type PendingEvent, type PendingState, SENDING, type Step, type Transition, transition } from "./machine.js";
import { quotaId, QuotaTable } from "./quota-table.js";
import { addReports } from "./reporting.js";
import { Turns } from "./turns.js";
import type {
  CreditControlOutcome,
  CreditControlSessionEvents,
  CreditControlSessionOptions,
  CreditControlState,
  CreditControlValues,
  QuotaId,
  ReportTrigger,
  Usage,
} from "./types.js";
import { unitsOfUsage } from "./units.js";

const LIMITED_SUCCESS = C.E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS;

const CHECKS: Record<keyof CreditControlSessionOptions, Check> = {
  ...SESSION_CHECKS,
  values: is.object,
  quotas: is.listOf((quota) => void quotaId(quota as QuotaId)),
  report: is.function,
  tx: is.seconds,
  timeout: is.seconds,
  failureHandling: is.integer(0, C.E_CREDIT_CONTROL_FAILURE_HANDLING_RETRY_AND_TERMINATE),
  debitFailureHandling: is.integer(0, C.E_DIRECT_DEBITING_FAILURE_HANDLING_CONTINUE),
};

/**
 * A credit-control session as its client (RFC 8506 §7), on Gy, Ro or Gx. It numbers its requests and sends them one at
 * a time. A server that fails is an outcome; the methods reject only for a mistake of the caller's, or its abort.
 * @typeParam Request - The application's own request class, such as `GxCreditControlRequest`, to type its answers.
 */
export class CreditControlSession<Request extends CreditControlRequest = CreditControlRequest>
  extends Session<CreditControlSessionEvents<Request>>
  implements AsyncDisposable
{
  /** The Credit-Control-Failure-Handling in force. */
  failureHandling: number;

  readonly #options: CreditControlSessionOptions<Request>;
  readonly #turns = new Turns();
  readonly #quotas = new QuotaTable({
    due: () => this.#act("update", { reason: "usage" }, () => this.#quotas.isAnyDue),
    lapsed: (id, isStillDue) => this.#act("update", { reason: "validityTime", ...id }, isStillDue),
    finalUnits: (outcome) => this.announce("finalUnits", outcome),
  });
  #state: CreditControlState = "Idle";
  #number = 0;
  #underWay: Request | undefined;
  /** The last request, while it holds counted units that no server has acknowledged. */
  #unacknowledged: Request | undefined;

  constructor(app: Application, options: CreditControlSessionOptions<NoInfer<Request>> = {}) {
    const given = checkOptions("a credit-control session", options, CHECKS);
    super(app, Object.fromEntries(Object.entries(given).filter(([name]) => name in SESSION_CHECKS)));
    this.#options = given;
    this.failureHandling = given.failureHandling ?? C.E_CREDIT_CONTROL_FAILURE_HANDLING_TERMINATE;
    for (const quota of given.quotas ?? []) this.#quotas.count(quotaId(quota));
  }

  get state(): CreditControlState {
    return this.isClosed ? "Idle" : this.#state;
  }

  /** Sends the INITIAL_REQUEST, which asks for each counted quota. */
  initial(
    values: CreditControlValues<Request> = {},
    options: WaitOptions = {},
  ): Promise<CreditControlOutcome<Request>> {
    return this.#turns.take(() => this.#send("initial", values, options));
  }

  /**
   * Sends an UPDATE_REQUEST, after any request that is under way. It reports the counted quotas that `values` names,
   * or all if it names none, with the Reporting-Reason RATING_CONDITION_CHANGE.
   */
  update(values: CreditControlValues<Request> = {}, options: WaitOptions = {}): Promise<CreditControlOutcome<Request>> {
    return this.#turns.take(() => this.#send("update", values, options));
  }

  /** Sends the TERMINATION_REQUEST with all counted usage, after any request that is under way. The cause defaults to LOGOUT. */
  terminate(
    values: CreditControlValues<Request> = {},
    options: WaitOptions = {},
  ): Promise<CreditControlOutcome<Request>> {
    return this.#turns.take(() => this.#send("terminate", values, options));
  }

  /** Sends an EVENT_REQUEST, which is the whole of its session. */
  event(values: CreditControlValues<Request> = {}, options: WaitOptions = {}): Promise<CreditControlOutcome<Request>> {
    return this.#turns.take(() => this.#send("event", values, options));
  }

  /**
   * Counts units that were used since the last call. The session reports them when the grant ends or reaches its
   * threshold, or at its Validity-Time or Quota-Holding-Time. For a quota without a grant it asks for one.
   * @param quota - A rating group, or a {@link QuotaId}.
   * @returns Whether the quota has granted units left.
   */
  addUsage(quota: number | QuotaId, usage: Usage): boolean {
    const units = unitsOfUsage(usage);
    const counted = this.#quotas.count(quotaId(quota));
    counted.meter.add(units, Date.now());
    if (this.state === "Idle") return false;
    this.#quotas.hold(counted);
    this.#quotas.review(counted);
    return counted.meter.hasCredit;
  }

  /** Reports a counted quota as FINAL and gives the rest of its grant back, for a service that ends before the session. */
  endUsage(quota: number | QuotaId): void {
    const meter = this.#quotas.find(quotaId(quota))?.meter;
    if (meter === undefined || !(meter.grant || meter.isPending || meter.hasUnreported)) return;
    meter.end();
    this.#act("update", { reason: "usage" }, () => this.#quotas.isAnyDue);
  }

  /** What is left of a counted quota's grant, for each kind of unit that it limits. */
  remaining(quota: number | QuotaId): { readonly [Unit in keyof Usage]?: bigint } {
    return this.#quotas.find(quotaId(quota))?.meter?.remaining ?? {};
  }

  /**
   * After the session has closed, takes the counted usage that no server has acknowledged: the request that failed, if
   * any, and a termination with what was counted since. Store them, and give them to `app.sendRequest` later, in order.
   * They have the T bit and their End-to-End ids, so a server that has had one does not charge it again.
   */
  takeOwed(): Request[] {
    if (!this.isClosed)
      throw new SessionError("ERR_DIAMETER_SESSION_STATE", "Cannot call takeOwed: the session is open");
    const requests = this.#unacknowledged ? [this.#unacknowledged] : [];
    if (this.#number > 0 && this.#quotas.counted.some(({ meter }) => meter.hasUnreported)) {
      const [request, commit] = this.#build("terminate", {}, false);
      this.address(request);
      requests.push(request);
      this.#number++;
      commit();
    }
    this.#unacknowledged = undefined;
    return requests.map((request) => this.#owe(request));
  }

  /** Forgets the session and stops its timers, and sends nothing. */
  override close(): void {
    if (this.isClosed) return;
    super.close();
    this.#quotas.clear();
    this.announce("close");
  }

  /** Terminates the session if it is open, with the counted usage and the values of `report`; for `await using`. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.#turns.take(() => this.#report("terminate", { reason: "dispose" })).finally(() => this.close());
  }

  /** @internal §5.5: 2002 says that an update will follow. On Gx a RAR brings its rules with it, and asks for none. */
  protected override async resultFor(request: Message): Promise<number> {
    if (request.code !== C.CMD_RE_AUTH || !this.#isCharging) return SUCCESS;
    const underWay = this.#underWay;
    // The answer to that request may have come in the same read, and not have been taken in yet.
    if (underWay !== undefined) await new Promise((resolve) => setImmediate(resolve));
    if (this.state === "Idle" || this.state === "PendingT" || this.state === "PendingE") return SUCCESS;
    const isCollision = this.state === "PendingU" && this.#underWay === underWay;
    return this.#quotas.toReauthorize(request, isCollision ? underWay : undefined) ? LIMITED_SUCCESS : SUCCESS;
  }

  /** @internal */
  protected override answered(request: Message, result: number | undefined, suggested: number): void {
    if (!isSuccess(result)) return;
    if (request.code === C.CMD_ABORT_SESSION) this.#act("terminate", { reason: "abort" });
    else if (asksForRelease(request)) this.#release();
    else if (suggested === LIMITED_SUCCESS || (result === LIMITED_SUCCESS && this.#isCharging)) {
      this.#reauthorize(request);
    }
    this.announceRequest(request);
  }

  get #isCharging(): boolean {
    return this.app.applicationId === C.APP_DIAMETER_CREDIT_CONTROL_APPLICATION;
  }

  #reauthorize(rar: Message): void {
    const underWay = this.state === "PendingU" ? this.#underWay : undefined;
    const quotas = this.#quotas.toReauthorize(rar, underWay) ?? this.#quotas.toReauthorize(rar, undefined)!;
    for (const { meter } of quotas) meter?.mark("reAuth");
    // Counted quotas stay due until some update has named them, which may be one that is waiting already.
    const areAllCounted = quotas.length > 0 && quotas.every(({ meter }) => meter !== undefined);
    // When a server names more quotas than can wait, one update for the whole session serves them all.
    const trigger = { reason: "reAuth", ...(!this.#turns.isCrowded && idOf(rar)) } as const;
    this.#act("update", trigger, () => !areAllCounted || this.#quotas.isAnyDue);
  }

  /** A turn later, so that a program which sends its own termination, with its own values, goes first. */
  #release(): void {
    setImmediate(() => this.#act("terminate", { reason: "abort" }));
  }

  #act(step: Step, trigger: ReportTrigger, isDue = () => true): void {
    const key = `${trigger.reason} ${trigger.ratingGroup} ${trigger.serviceIdentifier}`;
    const work = (): Promise<void> => this.#report(step, trigger, isDue);
    this.#turns.takeOnce(key, work).catch((error: unknown) => reportError(this.app, error));
  }

  async #report(step: Step, trigger: ReportTrigger, isDue = () => true): Promise<void> {
    if (this.state !== "Open" || !isDue()) return;
    // RFC 8506 §5.6.1: without Multiple-Services-Credit-Control, the end of the service is that of the session.
    if (this.#quotas.find({})?.meter?.due === "ended") step = "terminate";
    const cause = trigger.reason === "abort" && { terminationCause: C.E_TERMINATION_CAUSE_DIAMETER_ADMINISTRATIVE };
    const number = this.#number;
    try {
      const values = await this.#options.report?.(trigger);
      if (this.state === "Open") await this.#send(step, { ...cause, ...values }, {}, trigger);
    } catch (error) {
      // A fault in `report` must not hold back the counted units.
      if (this.#number !== number || this.#quotas.counted.length === 0) throw error;
      reportError(this.app, error);
      await this.#send(step, { ...cause }, {}, trigger);
    }
  }

  async #send(
    step: Step,
    values: object,
    options: WaitOptions,
    trigger?: ReportTrigger,
  ): Promise<CreditControlOutcome<Request>> {
    const { from, to } = SENDING[step];
    // The caller's mistakes are found while the session is still as it was.
    checkOptions(step, options, { timeout: is.seconds, signal: is.signal }).signal?.throwIfAborted();
    this.requireOpen();
    if (this.#state !== from) {
      const problem = from === "Open" ? "the session has not begun: call initial first" : "the session has begun";
      throw new SessionError("ERR_DIAMETER_SESSION_STATE", `Cannot call ${step}: ${problem}`);
    }
    const [request, commit] = this.#build(step, values, trigger === undefined);
    if (commit()) this.#unacknowledged = request;
    this.#state = to;
    this.#number++;
    this.#underWay = request;
    try {
      const { ending, hasTxExpired } = await this.#exchange(request, options);
      return this.#conclude(request, ending, hasTxExpired, trigger);
    } finally {
      this.#underWay = undefined;
      // Also after an abort, when it is unknown what the server has done.
      if (this.state !== "Open") this.close();
    }
  }

  #build(step: Step, values: object, isUsers: boolean): [request: Request, commit: () => boolean] {
    let request = newRequest(this.app, CreditControlRequest, { ...this.#options.values, ...values }) as Request;
    request.ccRequestType = SENDING[step].type;
    request.ccRequestNumber = this.#number;
    if (step === "terminate") request.terminationCause ??= C.E_TERMINATION_CAUSE_DIAMETER_LOGOUT;
    let commit = (): boolean => false;
    if (step !== "event" && this.#quotas.counted.length > 0) {
      // The user's groups may serve again, so the units go into copies of them.
      if (request.hasAvp(C.AVP_MULTIPLE_SERVICES_CREDIT_CONTROL) || request.hasAvp(C.AVP_USED_SERVICE_UNIT)) {
        request = copyForResending(this.app, request, false);
      }
      commit = addReports(request, this.#quotas, step, isUsers);
    }
    request.asBytes();
    return [request, commit];
  }

  #transition(request: Request, event: PendingEvent): Transition {
    return transition(this.#state as PendingState, event, {
      failureHandling: this.failureHandling,
      debitFailureHandling: debitHandlingFor(this.app, request) ?? this.#options.debitFailureHandling ?? 0,
      requestedAction: request.requestedAction,
    });
  }

  async #exchange(
    request: Request,
    { signal, timeout = this.#options.timeout ?? 120 }: WaitOptions,
  ): Promise<{ ending: Delivery<AnswerOf<Request>>; hasTxExpired: boolean }> {
    const { tx = 10 } = this.#options;
    const [action, next] = this.#transition(request, "Tx-Expired");
    const limit = next === "Idle" ? tx : Infinity;
    let hasTxExpired = false;
    const onTx = (): void => {
      hasTxExpired = true;
      if (!this.isClosed) this.announce("txExpired", request);
    };
    const timer = action === "Grant" ? after(tx, onTx) : undefined;
    const options = { timeout: Math.min(timeout, limit), ...(signal && { signal }) };
    try {
      const ending = await this.deliver(request, options, now() + limit);
      return { ending, hasTxExpired };
    } finally {
      clearTimeout(timer);
    }
  }

  #conclude(
    request: Request,
    ending: Delivery<AnswerOf<Request>>,
    hasTxExpired: boolean,
    trigger: ReportTrigger | undefined,
  ): CreditControlOutcome<Request> {
    const { answer, error } = ending;
    if (answer !== undefined) this.#learn(request, answer);
    const isEvent = this.#state === "PendingE";
    const event = eventOfEnding(this.app.applicationId, ending, isEvent && hasTxExpired);
    const [action, next] = this.#transition(request, event);
    const grants = answer ? readGrants(answer) : [];
    const quotas = grants.map(({ outcome }) => outcome);
    let isGranted = action === "Grant" || action === "Grant-And-Store";
    this.#state = next;
    if (wasRated(event, answer)) this.#unacknowledged = undefined;
    if (event === "Success" && isEvent) isGranted &&= quotas.length === 0 || quotas.some((each) => each.isGranted);
    else if (next === "Open") {
      if (event === "Success") this.#quotas.learn(request, answer!, grants);
      isGranted &&= !this.#quotas.areAllRefused && !asksForRelease(answer!);
      if (asksForRelease(answer!)) this.#release();
    }
    const owed = action.endsWith("Store") && { owed: copyToOwe(this.app, request) };
    const outcome = { isGranted, quotas, request, answer, error, ...owed };
    this.announce("outcome", outcome, trigger);
    if (this.state === "Open") for (const quota of this.#quotas.counted) this.#quotas.review(quota);
    else this.#quotas.clear();
    return outcome;
  }

  #owe(request: Request): Request {
    const owed = copyToOwe(this.app, request);
    if (this.failover) owed.destinationHost = undefined;
    return owed;
  }

  /** §5.7: what a server sends overrides what was configured. */
  #learn(request: Request, answer: Message): void {
    const handling = read(answer, C.AVP_CREDIT_CONTROL_FAILURE_HANDLING);
    const failover = read(answer, C.AVP_CC_SESSION_FAILOVER);
    if (CHECKS.failureHandling(handling) === undefined) this.failureHandling = handling!;
    if (failover !== undefined) this.failover = failover === C.E_CC_SESSION_FAILOVER_FAILOVER_SUPPORTED;
    rememberDebitHandling(this.app, request, answer);
  }
}
