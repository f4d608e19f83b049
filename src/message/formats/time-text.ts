// A Time as ISO 8601 text. `toISOString` costs as much as ten other AVPs do, and most times fall on the same day.
import { time } from "../avp/codecs.js";

const DAY = 86_400;
/** The second count from which times are those since 1900, and no longer those since 2036. */
const TOP_BIT = 2 ** 31;
const PAIRS = Array.from({ length: 60 }, (_, number) => String(number).padStart(2, "0"));

let dayStart = -Infinity;
let dayText = "";

/** @param seconds - The AVP's payload, as a number. */
export function timeToText(seconds: number): string {
  const sinceEpoch = seconds < TOP_BIT ? seconds + 2 * TOP_BIT : seconds;
  if (sinceEpoch < dayStart || sinceEpoch >= dayStart + DAY) {
    const payload = Buffer.alloc(4);
    payload.writeUInt32BE(seconds);
    dayText = (time.read(payload, 0, 4) as Date).toISOString().slice(0, "yyyy-mm-ddT".length);
    dayStart = sinceEpoch - (sinceEpoch % DAY);
  }
  const second = sinceEpoch - dayStart;
  return `${dayText}${PAIRS[(second / 3600) | 0]}:${PAIRS[((second / 60) | 0) % 60]}:${PAIRS[second % 60]}.000Z`;
}
