// Single values and Avp objects as plain data, which JSON and YAML can hold without loss.
import type { AvpDefinition, Dictionary } from "../schema/dictionary.js";
import { AvpEncodeError, within } from "../errors.js";
import { nameKey } from "../schema/property-names.js";
import { describe, quote, suggestion } from "../text.js";
import { FLAG_MANDATORY, MAX_DEPTH } from "../wire/layout.js";
import { ByteWriter } from "../wire/byte-writer.js";
import { Avp, membersOf, valueIfSound } from "./avp.js";
import { type Codec, octetString, refuse } from "./codecs.js";
import { codecOf } from "./custom.js";

/** A value in plain data. A bigint is decimal text, a Date is ISO 8601 text, and bytes are `{ hex }`. */
export type PlainValue = string | number | { hex: string };

/** An {@link Avp} in plain data: with its `value` if it has a sound one, else with its `payload`. */
export interface PlainAvp {
  name?: string;
  code: number;
  vendorId: number;
  flags: number;
  value?: PlainValue | PlainAvp[];
  payload?: { hex: string };
}

const INTEGER = /^(?:[+-]?\d+|0x[0-9a-f]+)$/i;
const FLOAT = /^(?:[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|Infinity)|NaN)$/;
const MOMENT = /^(\d{4}-\d\d-\d\d)[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)$/i;
const HEX = /^(?:[0-9a-f]{2})*$/i;
const AVP_KEYS = ["name", "code", "vendorId", "flags", "value", "payload"];

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  if (value.constructor === Object) return true;
  // Another realm has another Object.
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Throws as encoding would, if `value` is not one of the codec's. */
function payloadOf(codec: Codec, value: unknown): Buffer {
  const writer = new ByteWriter(64);
  codec.write(writer, value);
  return writer.take();
}

export function valueToPlain(codec: Codec, value: unknown): PlainValue {
  const payload = payloadOf(codec, value);
  if (codec.kind === "bytes" || codec.kind === "custom") return { hex: payload.toString("hex") };
  if (codec.kind === "bigint") return String(value);
  if (value instanceof Date) return value.toISOString();
  if (codec.kind !== "float") return value as string | number;
  // JSON has no numbers for these.
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? (value as number) : String(value);
}

export function valueFromPlain(definition: AvpDefinition, plain: unknown): unknown {
  const codec = codecOf(definition);
  const value = codec.normalize(parsePlain(codec, definition, plain));
  payloadOf(codec, value);
  return value;
}

function parsePlain(codec: Codec, definition: AvpDefinition, plain: unknown): unknown {
  if (isPlainObject(plain) && "hex" in plain && (codec.kind === "bytes" || codec.kind === "custom")) {
    const payload = bytesFromPlain(plain);
    return codec.read(payload, 0, payload.length) ?? refuse(`the bytes of a ${definition.type.name}`, plain.hex);
  }
  if (typeof plain !== "string") return plain;
  if (codec.kind === "integer") return INTEGER.test(plain) ? Number(plain) : enumValue(definition, plain);
  if (codec.kind === "bigint") return INTEGER.test(plain) ? BigInt(plain) : plain;
  if (codec.kind === "float") return FLOAT.test(plain) ? Number(plain) : plain;
  return codec.kind === "time" ? parseMoment(plain) : plain;
}

function parseMoment(text: string): Date {
  const day = MOMENT.exec(text)?.[1];
  // Date would take 30 February as a day in March.
  if (day === undefined || new Date(day).toJSON()?.slice(0, 10) !== day) {
    refuse('a time with its zone, such as "2026-01-31T12:00:00Z"', text);
  }
  return new Date(text.toUpperCase().replace(" ", "T"));
}

/** By the value's own name, or by that of its constant. */
function enumValue({ name, values }: AvpDefinition, text: string): unknown {
  if (values === undefined) return text;
  const named = Object.entries(values);
  const key = nameKey(text);
  const match =
    named.find(([, candidate]) => candidate === text) ??
    named.find(([, candidate]) => nameKey(candidate) === key || nameKey(`E ${name} ${candidate}`) === key);
  if (match) return Number(match[0]);
  throw new AvpEncodeError(`${name} has no value ${describe(text)}${suggestion(text, Object.values(values))}`);
}

function bytesFromPlain(plain: unknown): Buffer {
  if (!isPlainObject(plain)) return payloadOf(octetString, plain);
  checkKeys(plain, ["hex"]);
  const hex = typeof plain.hex === "string" ? plain.hex.replace(/^0x|[\s:]/gi, "") : undefined;
  if (hex === undefined || !HEX.test(hex)) refuse("pairs of hex digits, as text", plain.hex);
  return Buffer.from(hex, "hex");
}

function checkKeys(plain: object, allowed: readonly string[]): void {
  const unknown = Object.keys(plain).find((key) => !allowed.includes(key));
  if (unknown !== undefined) throw new AvpEncodeError(`unknown key ${quote(unknown)}${suggestion(unknown, allowed)}`);
}

/** A whole number for a header, also from its digits. */
export function integerFromPlain(key: string, plain: unknown, max = 0xffffffff): number {
  const value = typeof plain === "string" && INTEGER.test(plain) ? Number(plain) : plain;
  if (typeof value === "number" && value >>> 0 === value && value <= max) return value;
  throw new AvpEncodeError(`expected an integer from 0 to ${max}, got ${describe(plain)}`, key);
}

export function avpToPlain(avp: Avp, depth: number): PlainAvp {
  const { definition, code, vendorId, flags } = avp;
  const header = { ...(definition && { name: avp.name }), code, vendorId, flags };
  const members = definition && depth < MAX_DEPTH ? membersOf(avp) : undefined;
  if (members) return { ...header, value: members.map((member) => avpToPlain(member, depth + 1)) };
  const codec = definition && avp.constructor === definition.type ? codecOf(definition) : undefined;
  const value = codec && codec.kind !== "group" ? valueIfSound(avp) : undefined;
  if (value !== undefined) return { ...header, value: valueToPlain(codec!, value) };
  return { ...header, payload: { hex: avp.payload.toString("hex") } };
}

export function avpsFromPlain(plain: unknown, key: string, dictionary: Dictionary, depth: number): Avp[] {
  return [plain].flat().map((item, index) => {
    try {
      return avpFromPlain(item, dictionary, depth);
    } catch (error) {
      throw within(`${key}[${index}]`, error);
    }
  });
}

function avpFromPlain(given: unknown, dictionary: Dictionary, depth: number): Avp {
  if (given instanceof Avp) return given;
  if (!isPlainObject(given)) refuse("an AVP: a name or a code, with a value or a payload", given);
  if (depth > MAX_DEPTH) throw new AvpEncodeError(`nested deeper than ${MAX_DEPTH} groups`);
  const plain = Object.fromEntries(
    Object.entries(given).map(([key, value]) => [
      AVP_KEYS.find((known) => nameKey(known) === nameKey(key)) ?? key,
      value,
    ]),
  );
  checkKeys(plain, AVP_KEYS);
  const avp = emptyAvp(plain, dictionary);
  const { definition } = avp;
  if (plain.value !== undefined && plain.payload !== undefined)
    throw new AvpEncodeError("give a value or a payload, not both");
  if (plain.value === undefined) avp.payload = bytesFromPlain(plain.payload ?? "");
  else if (definition === undefined) avp.payload = bytesFromPlain(plain.value);
  else if (codecOf(definition).kind === "group") avp.value = avpsFromPlain(plain.value, "value", dictionary, depth + 1);
  else avp.value = valueFromPlain(definition, plain.value);
  return avp;
}

function emptyAvp(plain: Record<string, unknown>, dictionary: Dictionary): Avp {
  let vendorId = plain.vendorId === undefined ? undefined : integerFromPlain("vendorId", plain.vendorId);
  let code: number;
  if (plain.code !== undefined) code = integerFromPlain("code", plain.code);
  else if (typeof plain.name === "string") ({ code, vendorId } = Avp.new(plain.name, vendorId, { dictionary }));
  else throw new AvpEncodeError("an AVP needs a name or a code");
  const usual = dictionary.getAvp(code, vendorId)?.mandatory ? FLAG_MANDATORY : 0;
  const flags = plain.flags === undefined ? usual : integerFromPlain("flags", plain.flags, 0xff);
  return Avp.typed(dictionary, { code, vendorId, flags });
}
