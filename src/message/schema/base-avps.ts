import { hasAvp } from "../values/by-code.js";
import { type Content, isPresent } from "../values/content.js";
import type { AvpGroup } from "../group.js";
import { CONTENT } from "../values/symbols.js";

import { BASE_AVPS, baseBitOf } from "./base-bits.js";

export * from "./base-bits.js";

/** `hasAvp` for all of `BASE_AVPS`, in one pass where the message was built from properties. */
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
