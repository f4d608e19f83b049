// Which requests give way first under overload.
import * as C from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { readOrSkip } from "../requests/answers.js";

/** Gives a request's priority from 0, the most urgent, to 15, as DRMP does. Undefined leaves it to the default rule. */
export type PriorityRule = (request: Message) => number | undefined;

/** RFC 7944 §8: what a request without DRMP has. */
const DEFAULT_PRIORITY = 10;
const LOWEST_PRIORITY = 15;

const ENDS = 0;
const REPORTS = 1;
const STARTS = 2;
const KINDS = 3;

/** Within one priority, an unreported unit is lost money and an unended session stays for hours, while a start can be tried again. */
function kindOf(request: Message): number {
  switch (request.header.commandCode) {
    case C.CMD_SESSION_TERMINATION:
    case C.CMD_ABORT_SESSION:
      return ENDS;
    case C.CMD_CREDIT_CONTROL: {
      const type = readOrSkip(request, C.AVP_CC_REQUEST_TYPE);
      if (type === C.E_CC_REQUEST_TYPE_TERMINATION_REQUEST) return ENDS;
      return type === C.E_CC_REQUEST_TYPE_UPDATE_REQUEST ? REPORTS : STARTS;
    }
    case C.CMD_ACCOUNTING: {
      const type = readOrSkip(request, C.AVP_ACCOUNTING_RECORD_TYPE);
      if (type === C.E_ACCOUNTING_RECORD_TYPE_STOP_RECORD) return ENDS;
      return type === C.E_ACCOUNTING_RECORD_TYPE_START_RECORD ? STARTS : REPORTS;
    }
    default:
      return STARTS;
  }
}

function isPriority(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= LOWEST_PRIORITY;
}

/** The order in which requests are kept: the lower, the longer. `given` is what the user's rule has said. */
export function rankOf(request: Message, given?: number): number {
  const priority = isPriority(given) ? given : readOrSkip(request, C.AVP_DRMP);
  return (isPriority(priority) ? priority : DEFAULT_PRIORITY) * KINDS + kindOf(request);
}
