// A message's values as a person would write them in a scenario: names for numbers, and text for bytes.
import { isDeepStrictEqual } from "node:util";
import { Avp, type GroupClass, meaningOf, type PlainAvp } from "../../message/index.js";
import { isRecord } from "../input/document.js";
import type { Member, Members } from "../scenario/members.js";
import type { Values } from "../scenario/values.js";

/** @param plain From `toJSON`. */
export function readableValues(members: Members, type: GroupClass, plain: Values): Values {
  const entries = Object.entries(plain).map(([key, value]): [string, unknown] => {
    const member = members.declared(type, key);
    if (!member) return [key, key === "additionalAvps" ? readableAvps(members, value as PlainAvp[]) : value];
    const convert = (item: unknown): unknown =>
      member.isGroup && isRecord(item) ? readableValues(members, member.group, item) : readable(member, item);
    if (!Array.isArray(value)) return [key, convert(value)];
    return [
      key,
      value.length === 1 && (member.isGroup || !member.definition.bits) ? convert(value[0]) : value.map(convert),
    ];
  });
  return Object.fromEntries(entries);
}

/** An AVP's name stands for its code and flags, where they are the dictionary's. */
function readableAvps(members: Members, avps: PlainAvp[]): unknown[] {
  const { dictionary } = members;
  return avps.map((avp) => {
    const { name, code, vendorId, flags } = avp;
    const value = Array.isArray(avp.value) ? readableAvps(members, avp.value) : avp.value;
    if (name === undefined || value === undefined) return avp;
    const named = dictionary.findAvp(name);
    const isUsual =
      named?.code === code &&
      (named.vendorId ?? 0) === vendorId &&
      Avp.new(code, vendorId, { dictionary }).flags === flags;
    return isUsual ? { name, value } : { ...avp, value };
  });
}

function readable(member: Member, plain: unknown): unknown {
  const { definition, dictionary } = member;
  if (typeof plain === "number") return standsFor(member, definition.values?.[plain], plain) ?? plain;
  // A 64-bit number is text in JSON.
  if (typeof plain === "string" && /^(?:Unsigned|Integer)64$/.test(definition.type.dataType)) return BigInt(plain);
  if (!isRecord(plain) || typeof plain.hex !== "string") return plain;
  const avp = Avp.new(definition.code, definition.vendorId ?? 0, { dictionary });
  avp.payload = Buffer.from(plain.hex, "hex");
  const text = meaningOf(avp)?.replace(/^MCC (\d+), MNC (\d+)$/, "$1-$2") ?? avp.payload.toString("latin1");
  return (/^[\x20-\x7e]{2,}$/.test(text) ? standsFor(member, text, member.canonical(plain)) : undefined) ?? plain;
}

/** The text, if a scenario would read it as exactly this value. */
function standsFor(member: Member, text: string | undefined, value: unknown): string | undefined {
  try {
    return text !== undefined && isDeepStrictEqual(member.canonical(text), value) ? text : undefined;
  } catch {
    return undefined;
  }
}
