// The accounting client's state machine (RFC 6733 §8.2), with no I/O and no clock. Each record is stored before it is
// sent, so "Store record" has always happened, and PendingB is the same as the state of the record's own type.
import * as C from "../../constants/index.js";
import { isSuccess } from "../sessions/reading.js";

export type PendingState = "PendingS" | "PendingI" | "PendingL" | "PendingE";
export type AccountingEvent = "Success" | "Failure-To-Send" | "No-Buffer-Space" | "Failed-Answer";

/** The next state, or `"Disconnect"` for Idle by way of "Disconnect user/dev". */
export type Verdict = "Open" | "Idle" | "Disconnect";

/** The columns are DELIVER_AND_GRANT, GRANT_AND_STORE and GRANT_AND_LOSE. */
type Rows = Record<AccountingEvent, readonly [Verdict, Verdict, Verdict]>;

const IN_SERVICE: Rows = {
  Success: ["Open", "Open", "Open"],
  "Failure-To-Send": ["Disconnect", "Open", "Open"],
  "No-Buffer-Space": ["Disconnect", "Disconnect", "Open"],
  "Failed-Answer": ["Disconnect", "Disconnect", "Open"],
};

const AFTER_SERVICE: Rows = {
  Success: ["Idle", "Idle", "Idle"],
  "Failure-To-Send": ["Idle", "Idle", "Idle"],
  "No-Buffer-Space": ["Idle", "Idle", "Idle"],
  "Failed-Answer": ["Idle", "Idle", "Idle"],
};

const CLIENT: Record<PendingState, Rows> = {
  PendingS: IN_SERVICE,
  PendingI: IN_SERVICE,
  PendingL: AFTER_SERVICE,
  PendingE: AFTER_SERVICE,
};

export const STATE_OF_TYPE: Record<number, PendingState | undefined> = {
  [C.E_ACCOUNTING_RECORD_TYPE_EVENT_RECORD]: "PendingE",
  [C.E_ACCOUNTING_RECORD_TYPE_START_RECORD]: "PendingS",
  [C.E_ACCOUNTING_RECORD_TYPE_INTERIM_RECORD]: "PendingI",
  [C.E_ACCOUNTING_RECORD_TYPE_STOP_RECORD]: "PendingL",
};

/** @param realtime - Accounting-Realtime-Required. Any other value counts as the default, GRANT_AND_STORE. */
export function transition(state: PendingState, event: AccountingEvent, realtime: number | undefined): Verdict {
  const row = CLIENT[state][event];
  return row[(realtime ?? 0) - 1] ?? row[1];
}

/** Protocol errors that are about the request itself. The others are about a path or a server, which can be mended. */
const FAULTY_REQUEST: readonly number[] = [
  C.E_RESULT_CODE_DIAMETER_COMMAND_UNSUPPORTED,
  C.E_RESULT_CODE_DIAMETER_INVALID_HDR_BITS,
  C.E_RESULT_CODE_DIAMETER_INVALID_AVP_BITS,
];

/** An answer without a result acknowledges nothing. */
export function eventOfResult(result: number | undefined): AccountingEvent {
  if (result === undefined) return "Failure-To-Send";
  if (isSuccess(result)) return "Success";
  return result >= 5000 || FAULTY_REQUEST.includes(result) ? "Failed-Answer" : "Failure-To-Send";
}
