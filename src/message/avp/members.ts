// Questions about any Avp object, for the code that cannot import the class.
import { AvpEncodeError } from "../errors.js";
import { describe } from "../text.js";
import { IS_AVP } from "../values/symbols.js";
import { ByteWriter } from "../wire/byte-writer.js";
import type { Avp, AvpClass } from "./avp.js";

export function isAvp(value: unknown): value is Avp {
  return (value as Avp | null | undefined)?.[IS_AVP] === true;
}

export function writeAvp(avp: unknown, writer: ByteWriter): void {
  if (!isAvp(avp)) throw new AvpEncodeError(`expected an Avp, got ${describe(avp)}`);
  avp.write(writer);
}

export function avpsAsBytes(avps: readonly Avp[]): Buffer {
  const writer = new ByteWriter(256);
  for (const avp of avps) writeAvp(avp, writer);
  return writer.take();
}

/** An AVP's value, or `undefined` if it is malformed. */
export function valueIfSound(avp: Avp): unknown {
  try {
    return avp.value;
  } catch {
    return undefined;
  }
}

/** The members of a Grouped AVP, or `undefined` for another or a malformed one. */
export function membersOf(avp: Avp): Avp[] | undefined {
  const value = (avp.constructor as AvpClass).codec.kind === "group" ? valueIfSound(avp) : undefined;
  // A custom type may give its members another form.
  return Array.isArray(value) && value.every(isAvp) ? value : undefined;
}
