// The few forms of value that the per-message path handles in line. A small integer is its cheapest thing to branch on.
import { bitMask, type Codec, diameterIdentity, integer32, unsigned32, unsigned64, utf8String } from "../avp/codecs.js";

export const UNSIGNED32 = 0;
export const INTEGER32 = 1;
export const TEXT = 2;
export const IDENTITY = 3;
export const UNSIGNED64 = 4;
export const GROUP = 5;
/** Left to its codec. */
export const OTHER = 6;

export function formOf(codec: Codec): number {
  if (codec.kind === "group") return GROUP;
  if (codec === bitMask) return UNSIGNED32;
  const form = [unsigned32, integer32, utf8String, diameterIdentity, unsigned64].indexOf(codec);
  return form < 0 ? OTHER : form;
}
