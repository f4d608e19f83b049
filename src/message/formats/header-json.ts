import { refuse } from "../avp/codecs.js";
import { AvpEncodeError } from "../errors.js";
import { booleanFromPlain, integerFromPlain, isPlainObject } from "../plain-object.js";
import { nameKey } from "../schema/property-names.js";
import { quote, suggestion } from "../text.js";
import { HEADER_FLAGS, HEADER_NUMBERS, type MessageHeader, type MessageHeaderInit } from "../wire/header.js";
import type { PlainMessage } from "./message-json.js";

const HEADER_KEYS = [...HEADER_NUMBERS, ...HEADER_FLAGS];

export function headerToPlain(header: MessageHeader): PlainMessage["header"] {
  const { version, commandFlags, commandCode, applicationId, hopByHopIdentifier, endToEndIdentifier } = header;
  return { version, commandFlags, commandCode, applicationId, hopByHopIdentifier, endToEndIdentifier };
}

export function headerFromPlain(plain: unknown): MessageHeaderInit {
  if (!isPlainObject(plain)) refuse("an object", plain);
  const header: Record<string, number | boolean> = {};
  for (const [given, value] of Object.entries(plain)) {
    const key =
      HEADER_KEYS.find((known) => known === given) ?? HEADER_KEYS.find((known) => nameKey(known) === nameKey(given));
    if (key === undefined) throw new AvpEncodeError(`unknown key ${quote(given)}${suggestion(given, HEADER_KEYS)}`);
    header[key] = key.startsWith("is") ? booleanFromPlain(key, value) : integerFromPlain(key, value);
  }
  return header;
}
