import {
  AVP_EXPERIMENTAL_RESULT,
  AVP_ORIGIN_HOST,
  AVP_ORIGIN_REALM,
  AVP_PROXY_INFO,
  AVP_SESSION_ID,
} from "../../constants/index.js";

// The base protocol's AVPs that a node looks for in every answer, each with a bit of its own.
export const HAS_SESSION_ID = 1;
export const HAS_ORIGIN_HOST = 2;
export const HAS_ORIGIN_REALM = 4;
export const HAS_PROXY_INFO = 8;
export const HAS_EXPERIMENTAL_RESULT = 16;
export const BASE_AVPS = [AVP_SESSION_ID, AVP_ORIGIN_HOST, AVP_ORIGIN_REALM, AVP_PROXY_INFO, AVP_EXPERIMENTAL_RESULT];

export function baseBitOf(code: number, vendorId: number): number {
  return vendorId === 0 && BASE_AVPS.includes(code) ? 1 << BASE_AVPS.indexOf(code) : 0;
}
