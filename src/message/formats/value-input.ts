// One AVP's value from what people write in JSON or YAML: names for numbers, text for times, structures for octets.
import { AVP_USER_NAME } from "../../constants/index.js";
import { type Codec, octetString, refuse } from "../avp/codecs.js";
import { codecOf } from "../avp/custom.js";
import { checkValue, payloadOf } from "../avp/to-plain.js";
import { AvpEncodeError } from "../errors.js";
import { checkKeys, integerText, isPlainObject } from "../plain-object.js";
import type { AvpDefinition, BitNames } from "../schema/dictionary.js";
import { nameKey } from "../schema/property-names.js";
import { encodeIpFilterRule, type IpFilterRule } from "../telecom/filter-rule.js";
import { encodeNai, encodeRealm, type Nai, type NetworkRealm } from "../telecom/realms.js";
import { choices, describe } from "../text.js";

const FLOAT = /^(?:[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|Infinity)|NaN)$/;
const MOMENT = /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|([+-]\d\d)(?::?(\d\d))?)$/i;
const HEX = /^(?:[0-9a-f]{2})*$/i;

/** @param bits - The names of the value's bits, where they depend on its place. */
export function valueFromPlain(
  definition: AvpDefinition,
  plain: unknown,
  codec = codecOf(definition),
  bits = definition.bits,
): unknown {
  const value = codec.normalize(parse(codec, definition, plain, bits));
  checkValue(codec, value);
  return value;
}

function parse(codec: Codec, definition: AvpDefinition, plain: unknown, bits: BitNames | undefined): unknown {
  const { kind } = codec;
  if (typeof plain !== "string") {
    if (isPlainObject(plain)) return parseObject(codec, definition, plain);
    return bits && Array.isArray(plain) ? maskOf(definition, bits, plain, kind === "bigint") : plain;
  }
  if (kind === "float") return FLOAT.test(plain) ? Number(plain) : plain;
  if (kind === "time") return parseMoment(plain);
  if (kind !== "integer" && kind !== "bigint") return plain;
  const digits = integerText(plain);
  if (digits !== undefined) return kind === "bigint" ? BigInt(digits) : Number(digits);
  const { name, values } = definition;
  const named = values && numberNamed(name, values, plain);
  if (named !== undefined) return named;
  if (bits) return maskOf(definition, bits, plain.split(/[|,]/), kind === "bigint");
  if (values === undefined) return plain;
  throw new AvpEncodeError(`${name} has no value ${describe(plain)}${choices(plain, Object.values(values))}`);
}

function parseObject(codec: Codec, { type, code, vendorId }: AvpDefinition, plain: Record<string, unknown>): unknown {
  if (isHex(plain)) {
    const payload = bytesFromPlain(plain);
    return codec.read(payload, 0, payload.length) ?? refuse(`the bytes of a ${type.name}`, plain.hex);
  }
  if (codec.kind !== "text") return plain;
  if (type.dataType === "IPFilterRule") return encodeIpFilterRule(plain as unknown as IpFilterRule);
  if (type.dataType === "DiameterIdentity") return encodeRealm(plain as unknown as NetworkRealm);
  return code === AVP_USER_NAME && vendorId === 0 ? encodeNai(plain as unknown as Nai) : plain;
}

function parseMoment(text: string): Date {
  const [, year, month, day, time, hours = "+00", minutes = "00"] = MOMENT.exec(text) ?? [];
  // Date would take 30 February as a day in March.
  const isDay = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day))).getUTCMonth() === Number(month) - 1;
  const moment = new Date(`${year}-${month}-${day}T${time}${hours}:${minutes}`);
  if (!isDay || Number.isNaN(moment.getTime())) refuse('a time with its zone, such as "2026-01-31T12:00:00Z"', text);
  return moment;
}

const numbersByName = new WeakMap<BitNames, Map<string, number>>();

/** By its own name in any spelling, or by that of its constant. */
function numberNamed(avpName: string, names: BitNames, text: string): number | undefined {
  let numbers = numbersByName.get(names);
  if (numbers === undefined) {
    numbers = new Map();
    // Where names are alike, the first wins, and an exact spelling wins over the others.
    for (const [number, name] of Object.entries(names).reverse()) {
      numbers.set(`=${name}`, Number(number)).set(nameKey(name), Number(number));
    }
    numbersByName.set(names, numbers);
  }
  const exact = numbers.get(`=${text}`);
  if (exact !== undefined) return exact;
  const [key, prefix] = [nameKey(text), nameKey(`E ${avpName}`)];
  return numbers.get(key) ?? (key.startsWith(prefix) ? numbers.get(nameKey(key.slice(prefix.length))) : undefined);
}

/** Each part is a bit's name, "bit 7" as `dump` shows one that has none, or a number with any bits. */
function maskOf({ name }: AvpDefinition, bits: BitNames, parts: unknown[], isWide: boolean): number | bigint {
  let mask = 0n;
  for (const part of parts) {
    if (typeof part !== "string" && typeof part !== "number") refuse(`the name of a bit of ${name}`, part);
    const text = String(part).trim();
    const digits = integerText(text);
    const bit = /^bit ?(\d\d?)$/i.exec(text)?.[1] ?? numberNamed(name, bits, text);
    if (digits !== undefined) mask |= BigInt(digits);
    else if (bit !== undefined) mask |= 1n << BigInt(bit);
    else throw new AvpEncodeError(`${name} has no bit ${describe(text)}${choices(text, Object.values(bits))}`);
  }
  return isWide ? mask : Number(mask);
}

/** `{ hex }` is the payload of an AVP of any type, so what was stored before a dictionary knew its type still opens. */
export function isHex(plain: unknown): boolean {
  return isPlainObject(plain) && "hex" in plain;
}

export function bytesFromPlain(plain: unknown): Buffer {
  if (!isPlainObject(plain)) return payloadOf(octetString, plain);
  checkKeys(plain, ["hex"]);
  const hex = typeof plain.hex === "string" ? plain.hex.replace(/^0x|[\s:]/gi, "") : undefined;
  if (hex === undefined || !HEX.test(hex)) refuse("pairs of hex digits, as text", plain.hex);
  return Buffer.from(hex, "hex");
}
