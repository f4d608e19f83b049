// The encodings that 3GPP and RADIUS put inside OctetString AVPs.
import { refuse } from "../avp/codecs.js";
import { formatIpv4, formatIpv6, parseIp, parseIpv6Prefix } from "../avp/ip.js";
import { AvpDecodeError } from "../errors.js";
import { INVALID_AVP_VALUE } from "../result-codes.js";

/** The symbols of a TBCD string, by their value (TS 29.002 §17.7.8). 15 is the filler. */
const TBCD_SYMBOLS = "0123456789*#abc";
const FILLER = 0xf;

function malformed(what: string, bytes: Uint8Array): AvpDecodeError {
  return new AvpDecodeError(INVALID_AVP_VALUE, `0x${Buffer.from(bytes).toString("hex", 0, 32)} is not ${what}`);
}

/** Digits as TBCD, two to a byte with the first in the low half, as in MSISDN. */
export function encodeTbcd(digits: string): Buffer {
  if (typeof digits !== "string" || !/^[\d*#abc]*$/i.test(digits)) refuse("digits, *, #, a, b or c", digits);
  const values = [...digits.toLowerCase()].map((symbol) => TBCD_SYMBOLS.indexOf(symbol));
  const bytes = Buffer.alloc(Math.ceil(values.length / 2));
  return bytes.map((_, index) => values[2 * index]! | ((values[2 * index + 1] ?? FILLER) << 4)) as Buffer;
}

/** The digits of a TBCD string. */
export function decodeTbcd(bytes: Uint8Array): string {
  const values = [...bytes].flatMap((byte) => [byte & 0xf, byte >> 4]);
  while (values.at(-1) === FILLER) values.pop();
  if (values.includes(FILLER)) throw malformed("TBCD: a filler stands among its digits", bytes);
  return values.map((value) => TBCD_SYMBOLS[value]).join("");
}

/** A mobile network's identity. Both parts are text, since "01" and "001" are different networks. */
export interface PlmnId {
  /** The country code: three digits. */
  mcc: string;
  /** The network code: two or three digits. */
  mnc: string;
}

/** The three bytes of Visited-PLMN-Id and its like (TS 29.272 §7.3.9). */
export function encodePlmnId({ mcc, mnc }: PlmnId): Buffer {
  if (typeof mcc !== "string" || !/^\d{3}$/.test(mcc)) refuse("an MCC of three digits, as text", mcc);
  if (typeof mnc !== "string" || !/^\d{2,3}$/.test(mnc)) refuse("an MNC of two or three digits, as text", mnc);
  return Buffer.concat([encodeTbcd(mcc + mnc.slice(2)), encodeTbcd(mnc.slice(0, 2))]);
}

/** Reads what {@link encodePlmnId} writes. */
export function decodePlmnId(bytes: Uint8Array): PlmnId {
  const nibbles = Buffer.from(bytes)
    .toString("hex")
    .replace(/(.)(.)/g, "$2$1");
  const [, mcc, third = "", mnc] = /^(\d{3})(?:(\d)|f)(\d\d)$/.exec(nibbles) ?? [];
  if (mcc === undefined) throw malformed("a PLMN id", bytes);
  return { mcc, mnc: `${mnc}${third}` };
}

/** An IP address as bare octets with no family, as in Framed-IP-Address. */
export function encodeRadiusAddress(address: string): Buffer {
  return (typeof address === "string" ? parseIp(address) : undefined) ?? refuse("an IPv4 or IPv6 address", address);
}

/** The text of an IP address that is held as 4 or 16 bare octets. */
export function decodeRadiusAddress(bytes: Uint8Array): string {
  if (bytes.length !== 4 && bytes.length !== 16) throw malformed("an IP address", bytes);
  return bytes.length === 4 ? formatIpv4(bytes, 0) : formatIpv6(bytes, 0);
}

/** `address/length` as in Framed-IPv6-Prefix (RFC 3162 §2.3). */
export function encodeIpv6Prefix(prefix: string): Buffer {
  const bytes = typeof prefix === "string" ? parseIpv6Prefix(prefix) : undefined;
  return bytes ?? refuse('an IPv6 prefix such as "2001:db8::/64"', prefix);
}

/** Reads what {@link encodeIpv6Prefix} writes. */
export function decodeIpv6Prefix(bytes: Uint8Array): string {
  const length = bytes[1] ?? Infinity;
  if (length > 128 || bytes.length > 18 || bytes.length < 2 + length / 8) throw malformed("an IPv6 prefix", bytes);
  return `${formatIpv6(Buffer.concat([bytes.subarray(2)], 16), 0)}/${length}`;
}
