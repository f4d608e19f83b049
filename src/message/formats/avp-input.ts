// Avp objects from plain data: what `Avp.toJSON` writes, or just a name and a value.
import { Avp } from "../avp/avp.js";
import { refuse } from "../avp/codecs.js";
import { codecOf } from "../avp/custom.js";
import { AvpEncodeError, within } from "../errors.js";
import { checkKeys, integerFromPlain, isPlainObject } from "../plain-object.js";
import type { Dictionary } from "../schema/dictionary.js";
import { nameKey } from "../schema/property-names.js";
import { FLAG_MANDATORY, MAX_DEPTH } from "../wire/layout.js";
import { bytesFromPlain, isHex, valueFromPlain } from "./value-input.js";

const AVP_KEYS = ["name", "code", "vendorId", "flags", "value", "payload"];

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
  else if (definition === undefined || isHex(plain.value)) avp.payload = bytesFromPlain(plain.value);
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
