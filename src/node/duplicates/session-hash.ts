import { randomInt } from "node:crypto";
import { AVP_SESSION_ID } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { CONTENT } from "../../message/values/symbols.js";

const SEEDS = Int32Array.of(randomInt(0x7fff_ffff), randomInt(0x7fff_ffff));

/** 53 seeded bits of a received request's Session-Id, or 0 without one. Decoding and keeping the text would cost more. */
export function sessionHash(request: Message): number {
  const { source, start, end } = request[CONTENT];
  const at = source === undefined ? -1 : source.seek(start, end, AVP_SESSION_ID, 0);
  if (source === undefined || at < 0) return 0;
  const { view } = source;
  const first = source.payloadStart(at);
  const last = source.payloadEnd(at);
  // The length is mixed first, or a difference in it could cancel one in a character.
  let low = Math.imul(SEEDS[0]! ^ (last - first), 0x9e37_79b1);
  let high = Math.imul(SEEDS[1]! ^ low ^ (low >>> 15), 0x2c1b_3c6d);
  // Two words at a time, and the last two are read back from the end: they may overlap those before, or the AVP's header.
  for (let i = first; i < last; i += 8) {
    const at = i + 8 <= last ? i : last - 8;
    low = Math.imul(low ^ view.getInt32(at, true), 0x85eb_ca6b);
    high = Math.imul(high ^ view.getInt32(at + 4, true), 0xc2b2_ae35);
    low = (low ^ (low >>> 15)) + (high ^= high >>> 13);
    high = (high << 11) ^ (high >>> 21) ^ low;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
