// The answers with which the node itself refuses a request.
import { AVP_EXPERIMENTAL_RESULT, AVP_RESULT_CODE } from "../../constants/index.js";
import { ExperimentalResult } from "../../message/avp/grouped/index.js";
import type { Message, ProtocolError } from "../../message/index.js";
import { Refusal } from "../errors.js";
import * as Result from "../result-codes.js";
import { errorAnswer } from "./answers.js";
import type { Exchange } from "./exchange.js";

/** The Error-Message of each result, where nothing more exact is known. */
export const REFUSALS: Record<number, string> = {
  [Result.COMMAND_UNSUPPORTED]: "The command is not supported",
  [Result.UNABLE_TO_DELIVER]: "The request cannot be delivered to its destination",
  [Result.REALM_NOT_SERVED]: "The Destination-Realm is not served here",
  [Result.TOO_BUSY]: "The node is too busy",
  [Result.LOOP_DETECTED]: "The request has been here before",
  [Result.APPLICATION_UNSUPPORTED]: "The application is not supported",
};

export const NOT_AN_AGENT = "The Destination-Host is another host, and this node does not pass the request on";

export function refusalTo(exchange: Exchange, resultCode: number, text?: string, fault?: ProtocolError): Message {
  const answer = errorAnswer(exchange.request, exchange.connection, resultCode, text, fault?.failedAvp);
  if (fault instanceof Refusal && fault.vendorId) {
    const result = new ExperimentalResult({ vendorId: fault.vendorId, experimentalResultCode: resultCode });
    answer.setValue(AVP_RESULT_CODE, 0, undefined);
    answer.setValue(AVP_EXPERIMENTAL_RESULT, 0, result);
  }
  return answer;
}
