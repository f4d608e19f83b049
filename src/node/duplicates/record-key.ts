import * as C from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { readOrSkip } from "../requests/answers.js";

/**
 * What an accounting record has in common with its repeats, whoever sends them and with whichever End-to-End id
 * (RFC 6733 §9.4). Undefined for other requests. The type and sub-session are part of it, so that a client which
 * numbers both START and STOP 0 loses neither.
 */
export function recordKeyOf(request: Message): string | undefined {
  const { commandCode, applicationId } = request.header;
  if (commandCode !== C.CMD_ACCOUNTING) return undefined;
  const sessionId = readOrSkip(request, C.AVP_SESSION_ID) as string | undefined;
  const number = readOrSkip(request, C.AVP_ACCOUNTING_RECORD_NUMBER) as number | undefined;
  if (sessionId === undefined || number === undefined) return undefined;
  const type = readOrSkip(request, C.AVP_ACCOUNTING_RECORD_TYPE) as number | undefined;
  const subSession = readOrSkip(request, C.AVP_ACCOUNTING_SUB_SESSION_ID) as bigint | undefined;
  return `${applicationId} ${number} ${type ?? ""} ${subSession ?? ""} ${sessionId}`;
}
