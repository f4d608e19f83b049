import { refuse } from "../avp/codecs.js";
import { AvpDecodeError } from "../errors.js";
import { checkKeys, isPlainObject } from "../plain-object.js";
import { INVALID_AVP_VALUE } from "../result-codes.js";
import { describe } from "../text.js";

export function malformed(what: string, given: Uint8Array | string): AvpDecodeError {
  const shown = given instanceof Uint8Array ? `0x${Buffer.from(given).toString("hex", 0, 32)}` : describe(given);
  return new AvpDecodeError(INVALID_AVP_VALUE, `${shown} is not ${what}`);
}

/** An encoder's argument, once it is known to be an object with no other keys than these. */
export function fieldsOf(given: unknown, keys: readonly string[]): Record<string, unknown> {
  if (!isPlainObject(given)) refuse(`an object with ${keys.join(", ")}`, given);
  checkKeys(given, keys);
  return given;
}
