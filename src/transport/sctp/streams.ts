import { AVP_SESSION_ID } from "../../constants/index.js";
import { HEADER_LENGTH, lengthAt } from "../framer.js";

const APPLICATION_ID = 8;
const HOP_BY_HOP_ID = 12;
const AVP_HEADER_LENGTH = 8;

/**
 * Which of `count` streams a message leaves on, so that a lost packet holds up only a part of the traffic (RFC 6733
 * §2.1.1). A session keeps to one stream, and so stays in order. The messages between peers keep to stream 0.
 */
export function streamFor(message: Buffer, count: number): number {
  const text = HEADER_LENGTH + AVP_HEADER_LENGTH;
  if (message.length < text) return 0;
  if (message.readUInt32BE(HEADER_LENGTH) !== AVP_SESSION_ID) {
    return message.readUInt32BE(APPLICATION_ID) === 0 ? 0 : message.readUInt32BE(HOP_BY_HOP_ID) % count;
  }
  const end = Math.min(HEADER_LENGTH + lengthAt(message, HEADER_LENGTH + 4), message.length);
  // FNV-1a, whose high bits are the well mixed ones.
  let hash = 0x811c_9dc5;
  for (let i = text; i < end; i++) hash = Math.imul(hash ^ message[i]!, 0x0100_0193);
  return ((hash ^ (hash >>> 16)) >>> 0) % count;
}
