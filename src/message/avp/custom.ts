// Lets a user's subclass of Avp, which overrides `value`, serve as a property's data type.
import type { AvpDefinition } from "../schema/dictionary.js";
import { AvpEncodeError } from "../errors.js";
import { formatCodec } from "../telecom/formats.js";
import { IS_AVP } from "../values/symbols.js";
import { copyOf } from "../wire/layout.js";
import type { AvpClass } from "./avp.js";
import { valueIfSound } from "./members.js";
import { bitMask, codec, type Codec, unsigned32 } from "./codecs.js";

/** The prototypes of bundled types that override `value` and still agree with their codec. */
const BUNDLED_ACCESSORS = new WeakSet<object>();

export function markBundled(...types: { prototype: object }[]): void {
  for (const type of types) BUNDLED_ACCESSORS.add(type.prototype);
}

export function isCustom(type: AvpClass): boolean {
  let prototype = (type as unknown as { prototype: object }).prototype;
  while (!Object.hasOwn(prototype, "value")) prototype = Object.getPrototypeOf(prototype) as object;
  return !Object.hasOwn(prototype, IS_AVP) && !BUNDLED_ACCESSORS.has(prototype);
}

const customCodecs = new WeakMap<AvpDefinition, Codec>();

/** The codec that gives the same values as the definition's Avp class. */
export function codecOf(definition: AvpDefinition): Codec {
  if (!isCustom(definition.type)) return bundledCodecOf(definition);
  let custom = customCodecs.get(definition);
  if (custom === undefined) customCodecs.set(definition, (custom = throughAvp(definition)));
  return custom;
}

export function bundledCodecOf({ type, format, bits, featureLists }: AvpDefinition): Codec {
  if (format !== undefined) return formatCodec(format);
  return type.codec === unsigned32 && (bits ?? featureLists) ? bitMask : type.codec;
}

function throughAvp({ type, code, vendorId }: AvpDefinition): Codec {
  const read = (bytes: Buffer, start: number, end: number): unknown =>
    valueIfSound(new type({ code, vendorId, payload: copyOf(bytes, start, end) }));
  return codec("custom", 0, {
    read,
    isValid: (bytes, start, end) => read(bytes, start, end) !== undefined,
    write(writer, value) {
      const avp = new type({ code, vendorId });
      try {
        avp.value = value;
      } catch (cause) {
        const reason = cause instanceof AvpEncodeError ? cause.reason : String(cause);
        throw new AvpEncodeError(reason, "", { cause });
      }
      writer.bytes(avp.payload);
    },
  });
}
