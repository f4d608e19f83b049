// AVPs as text for people. Whatever a peer wrote is quoted and escaped.
import { escapeText, quote } from "../text.js";
import { MAX_DEPTH } from "../wire/layout.js";
import type { Avp, AvpClass } from "./avp.js";
import { isCustom } from "./custom.js";
import { type AvpPlace, meaningOf } from "./meaning.js";
import { membersOf, valueIfSound } from "./members.js";

const PRINTABLE = /^[\x20-\x7e]+$/;

/** Names of AVPs that hold passwords, keys, or what an authentication vector would let someone prove. */
const SECRET =
  /password$|secret|keying-material|(?<!monitoring|service)-key(-material|-[du]l)?$|^(kasme|kc|xres|sres)$|-ha1$|sip-authorization|chap-response|mppe|-psk$/i;

/** Of an AVP that is shown as one value. A group that is shown so is malformed, and its bytes may hold anything. */
export function mayHoldSecret(avp: Avp): boolean {
  return SECRET.test(avp.name) || (avp.constructor as AvpClass).dataType === "Grouped";
}

export function flagLetters(avp: Avp): string {
  return (avp.isVendor ? "V" : "-") + (avp.isMandatory ? "M" : "-") + (avp.isPrivate ? "P" : "-");
}

/** The value of an AVP that is not a group, as bare text; `undefined` if it is malformed or has no such form. */
export function valueText(avp: Avp): string | undefined {
  const value = valueIfSound(avp);
  if (value instanceof Date) return value.toISOString().replace(".000Z", "Z");
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "string") return String(value);
  return undefined;
}

function formatValue(avp: Avp, place: AvpPlace): string {
  const value = valueIfSound(avp);
  if (typeof value === "string") return quote(value);
  const meaning = meaningOf(avp, place);
  const text = valueText(avp);
  const hex = `0x${avp.payload.toString("hex")}`;
  if (meaning) return `${text ?? hex} (${escapeText(meaning)})`;
  if (text !== undefined) return text;
  if (value === undefined) return `${hex} (malformed)`;
  const ascii = avp.payload.toString("latin1");
  return PRINTABLE.test(ascii) && !isCustom(avp.constructor as AvpClass) ? `${hex} (${quote(ascii)})` : hex;
}

interface Layout extends AvpPlace {
  members?: boolean;
  depth?: number;
  mask?: boolean;
}

/** One line for an AVP, and with `members` one more for each AVP inside it, indented. */
export function formatAvp(avp: Avp, layout: Layout = {}): string {
  const { members = false, depth = 0, mask = false } = layout;
  const inner = depth < MAX_DEPTH ? membersOf(avp) : undefined;
  const isHidden = mask && mayHoldSecret(avp);
  const vendor = avp.isVendor ? `, Vendor: ${avp.vendorId}` : "";
  const value = inner ? "" : `, Val: ${isHidden ? "(masked)" : formatValue(avp, layout)}`;
  const header = `Code: ${avp.code}${vendor}, Flags: ${flagLetters(avp)}, Length: ${avp.length}`;
  const line = `${"  ".repeat(depth)}${escapeText(avp.name)} <${header}${value}>`;
  if (!members || !inner) return line;
  return [line, ...inner.map((member) => formatAvp(member, { ...layout, siblings: inner, depth: depth + 1 }))].join(
    "\n",
  );
}
