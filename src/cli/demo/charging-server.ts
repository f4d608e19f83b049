import { type AnswerValues, type Checked, SimpleThreadingApplication } from "../../application/index.js";
import * as C from "../../constants/index.js";
import type { MultipleServicesCreditControl } from "../../message/avp/index.js";
import { type CreditControlAnswer, CreditControlRequest } from "../../message/commands/index.js";
import type { GroupInit } from "../../message/index.js";

interface Account {
  /** Octets that are paid for and not yet used. */
  balance: bigint;
  /** The part of the balance that is granted to open sessions. */
  reserved: bigint;
}

interface Session {
  account: Account;
  /** By Rating-Group. */
  grants: Map<number | undefined, bigint>;
}

/** A prepaid charging server (RFC 8506 §5): it reserves what it grants, and debits what is reported as used. */
export class ChargingServer {
  readonly application = new SimpleThreadingApplication(C.APP_DIAMETER_CREDIT_CONTROL_APPLICATION);
  readonly #accounts = new Map<string | undefined, Account>();
  readonly #sessions = new Map<string, Session>();
  readonly #quota: bigint;

  /** @param quota The most octets in one grant. */
  constructor(balances: Record<string, bigint>, quota: bigint) {
    for (const [subscriber, balance] of Object.entries(balances))
      this.#accounts.set(subscriber, { balance, reserved: 0n });
    this.#quota = quota;
    this.application.handle(CreditControlRequest, (ccr) => this.#charge(ccr));
  }

  balanceOf(subscriber: string): bigint | undefined {
    return this.#accounts.get(subscriber)?.balance;
  }

  #charge(ccr: Checked<CreditControlRequest>): AnswerValues<CreditControlAnswer> {
    const isInitial = ccr.ccRequestType === C.E_CC_REQUEST_TYPE_INITIAL_REQUEST;
    const isLast = ccr.ccRequestType === C.E_CC_REQUEST_TYPE_TERMINATION_REQUEST;
    const session = this.#sessions.get(ccr.sessionId) ?? (isInitial ? this.#open(ccr) : undefined);
    if (!session) {
      return {
        resultCode: isInitial ? C.E_RESULT_CODE_DIAMETER_USER_UNKNOWN : C.E_RESULT_CODE_DIAMETER_UNKNOWN_SESSION_ID,
      };
    }

    const services = ccr.multipleServicesCreditControl.flatMap((service) => {
      this.#settle(session, service);
      return isLast ? [] : this.#grant(session, service.ratingGroup);
    });
    const isRefused = !isLast && session.grants.size === 0;
    if (isLast || isRefused) {
      for (const granted of session.grants.values()) session.account.reserved -= granted;
      this.#sessions.delete(ccr.sessionId);
    }
    return {
      resultCode: isRefused ? C.E_RESULT_CODE_DIAMETER_CREDIT_LIMIT_REACHED : C.E_RESULT_CODE_DIAMETER_SUCCESS,
      multipleServicesCreditControl: services,
    };
  }

  #open(ccr: Checked<CreditControlRequest>): Session | undefined {
    const account = this.#accounts.get(ccr.subscriptionId[0]?.subscriptionIdData);
    const session = account && { account, grants: new Map<number | undefined, bigint>() };
    if (session) this.#sessions.set(ccr.sessionId, session);
    return session;
  }

  #settle({ account, grants }: Session, { ratingGroup, usedServiceUnit }: MultipleServicesCreditControl): void {
    for (const used of usedServiceUnit) account.balance -= used.ccTotalOctets ?? 0n;
    account.reserved -= grants.get(ratingGroup) ?? 0n;
    grants.delete(ratingGroup);
  }

  #grant({ account, grants }: Session, ratingGroup: number | undefined): GroupInit<MultipleServicesCreditControl> {
    const available = account.balance - account.reserved;
    if (available <= 0n) return { ratingGroup, resultCode: C.E_RESULT_CODE_DIAMETER_CREDIT_LIMIT_REACHED };
    const isFinal = available <= this.#quota;
    const granted = isFinal ? available : this.#quota;
    account.reserved += granted;
    grants.set(ratingGroup, granted);
    return {
      ratingGroup,
      resultCode: C.E_RESULT_CODE_DIAMETER_SUCCESS,
      grantedServiceUnit: { ccTotalOctets: granted },
      finalUnitIndication: isFinal ? { finalUnitAction: C.E_FINAL_UNIT_ACTION_TERMINATE } : undefined,
    };
  }
}
