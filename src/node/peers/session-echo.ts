import { AVP_SESSION_ID } from "../../constants/index.js";
import { Message } from "../../message/index.js";
import { HEADER_LENGTH } from "../../transport/framer.js";
import { readOrSkip } from "../requests/answers.js";

/**
 * A CEA, DWA or DPA with the Session-Id that some peers put in their request (RFC 6733 §6.2). It belongs right behind
 * the header (§8.8), where these grammars have no place for it, so it goes into the encoded answer.
 */
export function echoingSessionId(request: Message, answer: Message): Message {
  if (readOrSkip(request, AVP_SESSION_ID) === undefined) return answer;
  answer.setValue(AVP_SESSION_ID, 0, undefined);
  const encoded = answer.asBytes();
  const sessionId = request.findAvp([AVP_SESSION_ID, 0])!.asBytes();
  const bytes = Buffer.concat([encoded.subarray(0, HEADER_LENGTH), sessionId, encoded.subarray(HEADER_LENGTH)]);
  bytes.writeUIntBE(bytes.length, 1, 3);
  return Message.fromBytes(bytes, { lenient: true });
}
