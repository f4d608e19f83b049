// From how a request ended to the event of the state machine.
import * as C from "../../../constants/index.js";
import type { Message } from "../../../message/index.js";
import { resultOf } from "../../../node/requests/answers.js";
import { type Delivery, isUndelivered } from "../delivery.js";
import { eventOfResult, type PendingEvent } from "./machine.js";

/** The applications of TS 29.212 and 29.215, which borrow the credit-control commands for policy. */
const POLICY_APPLICATIONS: readonly number[] = [
  C.APP_3GPP_GX,
  C.APP_3GPP_GX_R6,
  C.APP_3GPP_GXX,
  C.APP_3GPP_SD,
  C.APP_3GPP_S9,
  C.APP_3GPP_S9A,
  C.APP_3GPP_S9A_STAR,
];

export function eventOfEnding(applicationId: number, ending: Delivery, hasTxExpired: boolean): PendingEvent {
  const { answer } = ending;
  if (answer === undefined) return "Failure-To-Send";
  if (isUndelivered(ending)) return hasTxExpired ? "Temporary-Error-After-Tx" : "Temporary-Error";
  const event = eventOfResult(resultOf(answer));
  const isExperimental = answer.hasAvp(C.AVP_EXPERIMENTAL_RESULT) && !answer.hasAvp(C.AVP_RESULT_CODE);
  const isPolicy = POLICY_APPLICATIONS.includes(applicationId);
  return event !== "Success" && isExperimental && isPolicy ? "Modification-Refused" : event;
}

/** Whether the server has rated the request, and so debited its used units, whatever it decided (RFC 8506 table 6). */
export function wasRated(event: PendingEvent, answer: Message | undefined): boolean {
  if (event === "Success" || event === "Service-Denied" || event === "Not-Applicable") return true;
  // TS 32.299 §6.5.5: the usual way for a server to end a session.
  return answer !== undefined && resultOf(answer) === C.E_RESULT_CODE_DIAMETER_AUTHORIZATION_REJECTED;
}

/** TS 29.212 §4.5.9: in a RAR or a CCA, it asks the client to terminate the session. */
export function asksForRelease(message: Message): boolean {
  return message.hasAvp(C.AVP_TGPP_SESSION_RELEASE_CAUSE, C.VENDOR_TGPP);
}
