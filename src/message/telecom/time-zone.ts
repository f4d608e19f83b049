// 3GPP-MS-TimeZone (TS 29.061 §16.4.7.2): quarters of an hour as two swapped digits with a sign, and then the summer time.
import { refuse } from "../avp/codecs.js";
import { requireBytes } from "../errors.js";
import { integerFromPlain } from "../plain-object.js";
import { fieldsOf, malformed } from "./checks.js";

/** A subscriber's time zone. */
export interface MsTimeZone {
  /** How far local time is ahead of UTC, daylight saving included, such as "+02:00" or "-03:30". */
  offset: string;
  /** The hours of that offset that are daylight saving: 0, 1 or 2. Default: 0. */
  daylightSaving?: number;
}

const NEGATIVE = 0x08;
const MOST_QUARTERS = 79;

/** The two bytes of 3GPP-MS-TimeZone. The offset may lack its colon, or its minutes. */
export function encodeMsTimeZone(zone: MsTimeZone): Buffer {
  const { offset, daylightSaving = 0 } = fieldsOf(zone, ["offset", "daylightSaving"]);
  const [, sign, hours, minutes = 0] =
    (typeof offset === "string" && /^([+-])(\d\d)(?::?(00|15|30|45))?$/.exec(offset)) || [];
  const quarters = 4 * Number(hours) + Number(minutes) / 15;
  if (!(quarters <= MOST_QUARTERS)) refuse('an offset in quarters of an hour up to 19:45, such as "+02:00"', offset);
  const digits = ((quarters % 10) << 4) | Math.floor(quarters / 10) | (sign === "-" ? NEGATIVE : 0);
  return Buffer.of(digits, integerFromPlain("daylightSaving", daylightSaving, 2));
}

/** Reads what {@link encodeMsTimeZone} writes. */
export function decodeMsTimeZone(bytes: Uint8Array): Required<MsTimeZone> {
  requireBytes(bytes);
  const [digits = 0, flags = 0] = bytes;
  if (bytes.length !== 2) throw malformed("a time zone, which takes 2 bytes", bytes);
  if (digits >> 4 > 9) throw malformed("a time zone: its offset is not decimal", bytes);
  if ((flags & 3) === 3) throw malformed("a time zone: daylight saving is 0, 1 or 2 hours", bytes);
  const quarters = 10 * (digits & 7) + (digits >> 4);
  const time = [quarters >> 2, 15 * (quarters & 3)].map((part) => String(part).padStart(2, "0")).join(":");
  return { offset: (digits & NEGATIVE ? "-" : "+") + time, daylightSaving: flags & 3 };
}
