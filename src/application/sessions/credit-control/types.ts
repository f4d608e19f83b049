import type { FinalUnitIndication, GrantedServiceUnit } from "../../../message/avp/grouped/index.js";
import type { CreditControlRequest } from "../../../message/commands/index.js";
import type { AnswerOf, MessageInit } from "../../../message/index.js";
import type { BundledValues } from "../bundled.js";
import type { SessionEvents, SessionOptions } from "../session.js";

/** Values for the properties of a Credit-Control-Request, those of Gx and its relatives included. */
export type CreditControlValues<Request extends CreditControlRequest = CreditControlRequest> =
  MessageInit<Request> | BundledValues<"CreditControlRequest">;

/** The states of RFC 8506 §7. A session is `"Idle"` before its first request and again after its last. */
export type CreditControlState = "Idle" | "PendingI" | "Open" | "PendingU" | "PendingT" | "PendingE";

/** Names a quota. With neither member it is the session's own, outside any Multiple-Services-Credit-Control. */
export interface QuotaId {
  /** The Rating-Group of its Multiple-Services-Credit-Control. */
  readonly ratingGroup?: number | undefined;
  /** The Service-Identifier, for a quota that belongs to one service. */
  readonly serviceIdentifier?: number | undefined;
}

/** Whole numbers of units, named as in Used-Service-Unit. */
export interface Usage {
  /** Seconds. */
  readonly ccTime?: number | bigint | undefined;
  /** Default: the sum of the input and output octets. */
  readonly ccTotalOctets?: number | bigint | undefined;
  /** Octets received from the end user. */
  readonly ccInputOctets?: number | bigint | undefined;
  /** Octets sent to the end user. */
  readonly ccOutputOctets?: number | bigint | undefined;
  /** Units that the service defines, such as messages. */
  readonly ccServiceSpecificUnits?: number | bigint | undefined;
}

/** Why a session sends a request of its own accord, and the quota that it concerns, if it concerns only one. */
export interface ReportTrigger extends QuotaId {
  /**
   * `"abort"` is an ASR, or Gx's Session-Release-Cause. `"dispose"` is the end of an `await using` block. `"usage"`
   * comes only for counted quotas, and each of them has its own Reporting-Reason.
   */
  readonly reason: "validityTime" | "reAuth" | "abort" | "dispose" | "usage";
}

/** What an answer says of one quota. */
export interface QuotaOutcome extends QuotaId {
  /** False if it was refused, or has a grant of zero, or a Final-Unit-Indication with no units. */
  readonly isGranted: boolean;
  /** Its own Result-Code, or else the answer's. */
  readonly resultCode: number | undefined;
  readonly grantedServiceUnit: GrantedServiceUnit | undefined;
  /** Seconds. */
  readonly validityTime: number | undefined;
  /** Says that these units are the last, and what to do when they are used. */
  readonly finalUnitIndication: FinalUnitIndication | undefined;
}

/** What came of one credit-control request. */
export interface CreditControlOutcome<Request extends CreditControlRequest = CreditControlRequest> {
  /**
   * Whether the user gets, or keeps, the service: by the answer, or else by the failure handling. It is false when all
   * the session's quotas are refused. On Gx it is also false for a refused modification, which leaves the session open.
   */
  readonly isGranted: boolean;
  /** Each Multiple-Services-Credit-Control of the answer, or without any, the units of the answer itself. */
  readonly quotas: readonly QuotaOutcome[];
  readonly request: Request;
  readonly answer: AnswerOf<Request> | undefined;
  /** Why there is no answer. */
  readonly error: Error | undefined;
  /** For a debit or refund that is still owed: the request to store, and to give to `app.sendRequest` later. */
  readonly owed?: Request;
}

/** The options of a {@link CreditControlSession}. Times are in seconds. */
export interface CreditControlSessionOptions<
  Request extends CreditControlRequest = CreditControlRequest,
> extends SessionOptions {
  /** Values for every request, such as `serviceContextId` and `subscriptionId`. */
  values?: CreditControlValues<Request> | undefined;
  /** Rating groups or other quotas that the initial request asks for, and whose usage the session counts. */
  quotas?: readonly (number | QuotaId)[] | undefined;
  /**
   * Gives values for a request that the session sends of its own accord, just before it leaves. Give the used and
   * wanted units here only for quotas that the session does not count.
   */
  report?:
    ((trigger: ReportTrigger) => CreditControlValues<Request> | PromiseLike<CreditControlValues<Request>>) | undefined;
  /** The Tx timer. Default 10. */
  tx?: number | undefined;
  /** The wait for each server's answer, where Tx does not end it. Default 120. */
  timeout?: number | undefined;
  /** The Credit-Control-Failure-Handling until a server sends one. Default: TERMINATE. */
  failureHandling?: number | undefined;
  /**
   * The Direct-Debiting-Failure-Handling for `event`, until a server of the same realm sends one to any session of
   * the application. Default: TERMINATE_OR_BUFFER.
   */
  debitFailureHandling?: number | undefined;
}

/** The events of a {@link CreditControlSession}. */
export interface CreditControlSessionEvents<
  Request extends CreditControlRequest = CreditControlRequest,
> extends SessionEvents {
  /** A request has ended, whoever began it. `trigger` is undefined for those that you did. */
  outcome: [outcome: CreditControlOutcome<Request>, trigger: ReportTrigger | undefined];
  /** No answer has come within Tx, and the session still waits for one. The user is to have the service meanwhile. */
  txExpired: [request: Request];
  /** A counted quota's final units are used up. Carry out the action of its `finalUnitIndication` now. */
  finalUnits: [quota: QuotaOutcome];
  /** The session is over, for whatever reason. */
  close: [];
}
