import {
  AVP_EXPERIMENTAL_RESULT,
  AVP_ORIGIN_HOST,
  AVP_ORIGIN_REALM,
  AVP_PROXY_INFO,
  AVP_SESSION_ID,
} from "../../constants/index.js";
import { hasAvp } from "../values/by-code.js";
import { type Content, isPresent } from "../values/content.js";
import type { AvpGroup } from "../group.js";
import { CONTENT } from "../values/symbols.js";

// The base protocol's AVPs that a node looks for in every answer, each with a bit of its own.
export const HAS_SESSION_ID = 1;
export const HAS_ORIGIN_HOST = 2;
export const HAS_ORIGIN_REALM = 4;
export const HAS_PROXY_INFO = 8;
export const HAS_EXPERIMENTAL_RESULT = 16;
const BASE_AVPS = [AVP_SESSION_ID, AVP_ORIGIN_HOST, AVP_ORIGIN_REALM, AVP_PROXY_INFO, AVP_EXPERIMENTAL_RESULT];

export function baseBitOf(code: number, vendorId: number): number {
  return vendorId === 0 && BASE_AVPS.includes(code) ? 1 << BASE_AVPS.indexOf(code) : 0;
}

/** `hasAvp` for all of them, in one pass where the message was built from properties. */
export function baseAvpsIn(message: AvpGroup): number {
  const content = message[CONTENT];
  if (content.source !== undefined || content.extras !== undefined) return searchBaseAvps(content);
  let bits = 0;
  for (let cell = content.cells; cell !== undefined; cell = cell.next) {
    const { baseBit } = cell.field;
    if (baseBit !== 0 && isPresent(cell)) bits |= baseBit;
  }
  return bits;
}

function searchBaseAvps(content: Content): number {
  return BASE_AVPS.reduce((bits, code) => (hasAvp(content, code, 0) ? bits | baseBitOf(code, 0) : bits), 0);
}
