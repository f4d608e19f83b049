// The errors that an Avp object raises about its own bytes. faults.ts adds those that need a dictionary's example.
import { AvpDecodeError } from "../errors.js";
import { INVALID_AVP_LENGTH, INVALID_AVP_VALUE } from "../result-codes.js";
import type { Dictionary } from "../schema/dictionary.js";
import { escapeText } from "../text.js";
import { Source } from "../wire/received-bytes.js";
import type { Avp, AvpClass, AvpInit } from "./avp.js";
import { address } from "./codecs.js";

/** An AVP as an error message names it. */
export function label({ name, code, vendorId }: Avp): string {
  return `${escapeText(name)} (AVP ${code}${vendorId === 0 ? "" : `, vendor ${vendorId}`})`;
}

export function exampleInit(dictionary: Dictionary, code: number, vendorId: number, flags: number): Required<AvpInit> {
  const codec = dictionary.getAvp(code, vendorId)?.type.codec;
  return { code, vendorId, flags, payload: Buffer.alloc(codec === address ? 6 : (codec?.size ?? 0)) };
}

/** The AVP at `at` has a length below its header's or past its parent's end. */
export function misframed(
  { bytes, dictionary, origin }: Source,
  at: number,
  end: number,
  base: typeof Avp,
): AvpDecodeError {
  const header = new Source(Buffer.concat([bytes.subarray(at, end)], 12), 0, dictionary);
  const length = header.payloadEnd(0);
  const least = header.payloadStart(0);
  const avp = base.typed(dictionary, exampleInit(dictionary, header.codeAt(0), header.vendorAt(0), header.flagsAt(0)));
  let problem = `has length ${length}, but only ${end - at} bytes are left`;
  if (end - at < 8) problem = `is cut off after ${end - at} bytes of its header`;
  else if (length < least) problem = `has length ${length}, less than its header's ${least}`;
  const offset = at - origin;
  return new AvpDecodeError(INVALID_AVP_LENGTH, `${label(avp)} at offset ${offset} ${problem}`, { avp, offset });
}

/** The AVP's payload is not a value of its type. */
export function valueError(avp: Avp): AvpDecodeError {
  const { codec, dataType } = avp.constructor as AvpClass;
  const { offset, payload } = avp;
  const where = `${label(avp)} at offset ${offset}`;
  if (codec.size !== 0 && payload.length !== codec.size) {
    const problem = `${where} holds ${payload.length} bytes, but ${dataType} takes ${codec.size}`;
    return new AvpDecodeError(INVALID_AVP_LENGTH, problem, { avp, offset });
  }
  if (codec === address) {
    const problem = `${where} holds ${payload.length} bytes, which is not the length of its family's addresses`;
    return new AvpDecodeError(INVALID_AVP_LENGTH, problem, { avp, offset });
  }
  const expected = codec.kind === "text" ? "UTF-8" : avp.constructor.name;
  return new AvpDecodeError(INVALID_AVP_VALUE, `${where} is not valid ${expected}`, { avp, offset });
}
