// From a server's answers, and its client's, to the events of its state machine (RFC 6733 §8.1).
import * as C from "../../../constants/index.js";
import type { Message } from "../../../message/index.js";
import { resultOf } from "../../../node/requests/answers.js";
import type { ServerEvent } from "../authorization/machine.js";
import { isExperimental, isStateless, lifetimeOf } from "../authorization/terms.js";
import { isUndelivered } from "../delivery.js";
import { isSuccess, read } from "../reading.js";

/** Undefined for an answer that decides nothing about the session. */
export function eventOfOwnAnswer(request: Message, answer: Message): ServerEvent | undefined {
  const result = resultOf(answer);
  if (answer.header.isError || request.code === C.CMD_ACCOUNTING) return undefined;
  if (request.code === C.CMD_SESSION_TERMINATION) return "STR";
  if (isSuccess(result)) return isStateless(answer) ? "Authorized-Stateless" : "Authorized";
  if (result === C.E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH) return "Authorized";
  return isExperimental(answer) ? undefined : "Not-Authorized";
}

export function eventOfRaa(raa: Message): ServerEvent | undefined {
  if (isSuccess(resultOf(raa))) return "RAA-Success";
  return isUndelivered({ answer: raa }) || raa.header.isError || isExperimental(raa) ? undefined : "RAA-Failed";
}

/** Keeps an answer within the limits that its request gave as hints, and adds what they require (§8.9, §8.12, §8.13). */
export function completeTerms(request: Message, answer: Message): void {
  for (const code of [C.AVP_AUTHORIZATION_LIFETIME, C.AVP_SESSION_TIMEOUT]) {
    const hint = read(request, code);
    if (hint && (read(answer, code) ?? 0) > hint) answer.setValue(code, 0, hint);
  }
  const timeout = read(answer, C.AVP_SESSION_TIMEOUT);
  const lifetime = lifetimeOf(answer)?.seconds;
  if (!lifetime) return;
  if (timeout && lifetime > timeout) answer.setValue(C.AVP_AUTHORIZATION_LIFETIME, 0, timeout);
  if (!answer.hasAvp(C.AVP_RE_AUTH_REQUEST_TYPE)) {
    answer.setValue(C.AVP_RE_AUTH_REQUEST_TYPE, 0, C.E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_ONLY);
  }
}
