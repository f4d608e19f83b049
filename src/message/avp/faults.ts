// The errors for malformed and missing AVPs, each with what RFC 6733 §7.5 wants in Failed-AVP.
import type { Dictionary } from "../schema/dictionary.js";
import { AvpDecodeError } from "../errors.js";
import { INVALID_AVP_VALUE } from "../result-codes.js";
import type { Source } from "../wire/received-bytes.js";
import { Avp } from "./avp.js";
import { exampleInit, label, misframed } from "./payload-faults.js";

/** An AVP with a zero-filled payload of its type's least length, which stands for one that cannot be shown. */
export function exampleAvp(dictionary: Dictionary, code: number, vendorId: number, flags: number): Avp {
  return Avp.typed(dictionary, exampleInit(dictionary, code, vendorId, flags));
}

/** The AVP at `at` has a length below its header's or past its parent's end. */
export function framingError(source: Source, at: number, end: number): AvpDecodeError {
  return misframed(source, at, end, Avp);
}

export function depthError(avp: Avp, limit: number): AvpDecodeError {
  const { dictionary, code, vendorId, flags, offset } = avp;
  const problem = `${label(avp)} at offset ${offset} is nested deeper than ${limit} groups`;
  return new AvpDecodeError(INVALID_AVP_VALUE, problem, { avp: exampleAvp(dictionary, code, vendorId, flags), offset });
}
