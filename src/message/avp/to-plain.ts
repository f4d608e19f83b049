// Single values and Avp objects as plain data, which JSON and YAML can hold without loss.
import { ByteWriter } from "../wire/byte-writer.js";
import { MAX_DEPTH } from "../wire/layout.js";
import type { Avp } from "./avp.js";
import { type Codec, diameterIdentity, utf8String } from "./codecs.js";
import { codecOf } from "./custom.js";
import { membersOf, valueIfSound } from "./members.js";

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

/** Throws as encoding would, if `value` is not one of the codec's. */
export function payloadOf(codec: Codec, value: unknown): Buffer {
  const writer = new ByteWriter(64);
  codec.write(writer, value);
  return writer.take();
}

const LONE_SURROGATE = /\p{Surrogate}/u;

/** As `payloadOf`, but the usual values pass without being written. */
export function checkValue(codec: Codec, value: unknown): void {
  const { kind } = codec;
  if (kind === "integer" && typeof value === "number" && (value & 0x7fffffff) === value) return;
  if (kind === "bigint" && typeof value === "bigint" && BigInt.asUintN(63, value) === value) return;
  if (kind === "bytes" && value instanceof Uint8Array) return;
  const isText = codec === utf8String || codec === diameterIdentity;
  if (!isText || typeof value !== "string" || LONE_SURROGATE.test(value)) payloadOf(codec, value);
}

export function valueToPlain(codec: Codec, value: unknown): PlainValue {
  if (codec.kind === "bytes" || codec.kind === "custom") return { hex: payloadOf(codec, value).toString("hex") };
  checkValue(codec, value);
  return soundToPlain(codec, codec.normalize(value));
}

/** Of a value that is known to be the codec's, and is not bytes. */
export function soundToPlain({ kind }: Codec, value: unknown): PlainValue {
  if (kind === "bigint") return String(value);
  if (kind === "time") return (value as Date).toISOString();
  if (kind !== "float") return value as string | number;
  // JSON has no numbers for these.
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? (value as number) : String(value);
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
