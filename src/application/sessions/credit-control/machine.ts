// The state machines of a credit-control client (RFC 8506 §7, tables 3 to 5), with no I/O and no clock.
import * as C from "../../../constants/index.js";
import { isSuccess } from "../reading.js";
import type { CreditControlState } from "./types.js";

/** The requests of a session, by the name of the method that sends each. */
export type Step = "initial" | "update" | "terminate" | "event";

/** The rows that send a request. */
export const SENDING: Record<Step, { type: number; from: CreditControlState; to: CreditControlState }> = {
  initial: { type: C.E_CC_REQUEST_TYPE_INITIAL_REQUEST, from: "Idle", to: "PendingI" },
  update: { type: C.E_CC_REQUEST_TYPE_UPDATE_REQUEST, from: "Open", to: "PendingU" },
  terminate: { type: C.E_CC_REQUEST_TYPE_TERMINATION_REQUEST, from: "Open", to: "PendingT" },
  event: { type: C.E_CC_REQUEST_TYPE_EVENT_REQUEST, from: "Idle", to: "PendingE" },
};

/** What happens to a pending request. */
export type PendingEvent =
  | "Success"
  | "Tx-Expired"
  | "Failure-To-Send"
  | "Temporary-Error"
  | "Temporary-Error-After-Tx"
  | "Service-Denied"
  | "User-Unknown"
  | "Not-Applicable"
  | "Modification-Refused"
  | "Failed-Answer";

/** What the user gets, and whether the request must be stored and sent again later. */
export type Action = "Grant" | "Deny" | "Grant-And-Store" | "Deny-And-Store";
export type Transition = readonly [action: Action, next: CreditControlState];

const GRANT: Transition = ["Grant", "Idle"];
const DENY: Transition = ["Deny", "Idle"];
const OPEN: Transition = ["Grant", "Open"];

/** A row has one transition, or one for each value of the failure handling in force. */
type Rows = Partial<Record<PendingEvent, readonly Transition[]>> & { "Failed-Answer": readonly Transition[] };

/** Tables 3 and 4. The columns are TERMINATE, CONTINUE and RETRY_AND_TERMINATE. An event without a row is a failure. */
const SESSION: Record<"PendingI" | "PendingU" | "PendingT", Rows> = {
  PendingI: {
    Success: [OPEN],
    "Failure-To-Send": [DENY, GRANT, DENY],
    "Temporary-Error": [DENY, GRANT, DENY],
    "Tx-Expired": [DENY, ["Grant", "PendingI"], ["Grant", "PendingI"]],
    "Service-Denied": [DENY],
    "User-Unknown": [DENY],
    "Not-Applicable": [GRANT],
    "Failed-Answer": [DENY, GRANT, DENY],
  },
  PendingU: {
    Success: [OPEN],
    "Failure-To-Send": [DENY, GRANT, DENY],
    "Temporary-Error": [DENY, GRANT, DENY],
    "Tx-Expired": [DENY, ["Grant", "PendingU"], ["Grant", "PendingU"]],
    "Service-Denied": [DENY],
    "Not-Applicable": [GRANT],
    // TS 29.212 §5.5: the IP-CAN session goes on as it was.
    "Modification-Refused": [["Deny", "Open"]],
    "Failed-Answer": [DENY, GRANT, DENY],
  },
  PendingT: {
    Success: [DENY],
    "Tx-Expired": [["Deny", "PendingT"]],
    "Failed-Answer": [DENY],
  },
};

/** Table 5, by Requested-Action. The columns are TERMINATE_OR_BUFFER and CONTINUE. */
const EVENT: Record<"debit" | "refund" | "enquiry", Rows> = {
  debit: {
    Success: [GRANT],
    "Service-Denied": [DENY],
    "User-Unknown": [DENY],
    "Not-Applicable": [GRANT],
    "Tx-Expired": [["Grant", "PendingE"]],
    "Failure-To-Send": [["Grant-And-Store", "Idle"], GRANT],
    "Temporary-Error": [DENY, GRANT],
    "Temporary-Error-After-Tx": [["Grant-And-Store", "Idle"], GRANT],
    "Failed-Answer": [DENY, GRANT],
  },
  refund: {
    Success: [GRANT],
    "Tx-Expired": [["Deny-And-Store", "Idle"]],
    "Failure-To-Send": [["Deny-And-Store", "Idle"]],
    "Temporary-Error": [["Deny-And-Store", "Idle"]],
    "Failed-Answer": [DENY],
  },
  enquiry: {
    Success: [GRANT],
    "Failed-Answer": [DENY],
  },
};

/** What the tables' rows depend on, besides the state and the event. */
export interface Conditions {
  /** Credit-Control-Failure-Handling. */
  readonly failureHandling: number;
  /** Direct-Debiting-Failure-Handling. */
  readonly debitFailureHandling: number;
  readonly requestedAction: number | undefined;
}

export type PendingState = Exclude<CreditControlState, "Idle" | "Open">;

export function transition(state: PendingState, event: PendingEvent, conditions: Conditions): Transition {
  const rows = state === "PendingE" ? EVENT[kindOf(conditions.requestedAction)] : SESSION[state];
  const row = rows[event] ?? rows["Failed-Answer"];
  return row[state === "PendingE" ? conditions.debitFailureHandling : conditions.failureHandling] ?? row[0]!;
}

function kindOf(requestedAction: number | undefined): keyof typeof EVENT {
  if (requestedAction === C.E_REQUESTED_ACTION_DIRECT_DEBITING) return "debit";
  return requestedAction === C.E_REQUESTED_ACTION_REFUND_ACCOUNT ? "refund" : "enquiry";
}

/** The event for the result of a server's own answer. */
export function eventOfResult(result: number | undefined): PendingEvent {
  switch (result) {
    // The tables leave 4012 out. It is the server's decision and no failure, so CONTINUE must not make the service free.
    case C.E_RESULT_CODE_DIAMETER_CREDIT_LIMIT_REACHED:
    case C.E_RESULT_CODE_DIAMETER_END_USER_SERVICE_DENIED:
      return "Service-Denied";
    case C.E_RESULT_CODE_DIAMETER_USER_UNKNOWN:
      return "User-Unknown";
    case C.E_RESULT_CODE_DIAMETER_CREDIT_CONTROL_NOT_APPLICABLE:
      return "Not-Applicable";
    default:
      return isSuccess(result) ? "Success" : "Failed-Answer";
  }
}
