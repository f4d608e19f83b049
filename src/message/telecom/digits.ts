// Identities that are made of digits: numbers, networks and handsets.
import { refuse } from "../avp/codecs.js";
import { AvpEncodeError, requireBytes } from "../errors.js";
import { fieldsOf, malformed } from "./checks.js";

/** The symbols of a TBCD string, by their value (TS 29.002 §17.7.8). 15 is the filler. */
const TBCD_SYMBOLS = "0123456789*#abc";
const FILLER = 0xf;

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

/** A handset's identity (TS 23.003 §6.2). Each part is digits, as text. */
export interface Imeisv {
  /** The Type Allocation Code, which names the model: eight digits. */
  tac: string;
  /** The serial number: six digits. */
  snr: string;
  /** The software version of an IMEISV: two digits. */
  svn?: string;
  /** The fifteenth digit of an IMEI: its check digit, or 0. */
  spare?: string;
}

/** The 14 to 16 characters of 3GPP-IMEISV (TS 29.061 §16.4.7.2). For the packed form, give them to `encodeTbcd`. */
export function encodeImeisv(imeisv: Imeisv): Buffer {
  const parts = fieldsOf(imeisv, ["tac", "snr", "svn", "spare"]);
  const digits = (key: string, count: number): string => {
    const part = parts[key];
    const isRight = typeof part === "string" && part.length === count && /^\d+$/.test(part);
    return isRight ? part : refuse(`${count} digits as text for ${key}`, part);
  };
  if (parts.svn !== undefined && parts.spare !== undefined) throw new AvpEncodeError("give svn or spare, not both");
  const last = parts.svn !== undefined ? digits("svn", 2) : parts.spare !== undefined ? digits("spare", 1) : "";
  return Buffer.from(digits("tac", 8) + digits("snr", 6) + last);
}

/** Reads an IMEI or IMEISV from its characters, or from the TBCD that some gateways send in User-Equipment-Info. */
export function decodeImeisv(bytes: Uint8Array): Imeisv {
  requireBytes(bytes);
  const buffer = Buffer.from(bytes);
  const text =
    bytes.length > 8
      ? buffer.toString("latin1")
      : buffer
          .toString("hex")
          .replace(/(.)(.)/g, "$2$1")
          .replace(/f$/, "");
  const [, tac, snr = "", last = ""] = /^(\d{8})(\d{6})(\d{0,2})$/.exec(text) ?? [];
  if (tac === undefined) throw malformed("an IMEI or IMEISV of 14 to 16 digits", bytes);
  return { tac, snr, ...(last.length === 2 && { svn: last }), ...(last.length === 1 && { spare: last }) };
}
