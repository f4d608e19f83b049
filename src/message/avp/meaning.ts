// What a value means, by its dictionary: an enumeration's name, a mask's bits, or the fields inside octets.
import { AvpDecodeError } from "../errors.js";
import type { BitNames } from "../schema/dictionary.js";
import { describeOctets } from "../telecom/formats.js";
import type { Avp, AvpClass } from "./avp.js";
import { valueIfSound } from "./members.js";

/** Where an AVP stands. The names of Feature-List's bits depend on it. */
export interface AvpPlace {
  /** That of its message. */
  applicationId?: number | undefined;
  /** The members of its group. */
  siblings?: readonly Avp[] | undefined;
}

export const FEATURE_LIST_ID = { code: 629, vendorId: 10415 };

/**
 * What an AVP's value means, as `dump` shows it: an enumeration's name, the names of a mask's bits, or the digits and
 * fields inside an OctetString. It is `undefined` if the dictionary knows no meaning, or the value is malformed.
 */
export function meaningOf(avp: Avp, place: AvpPlace = {}): string | undefined {
  const { definition } = avp;
  if (definition === undefined) return undefined;
  const value = valueIfSound(avp);
  if (typeof value === "number" || typeof value === "bigint") {
    const bits = bitsAt(avp, place);
    return (
      (bits && value > 0 && (typeof value === "bigint" || Number.isInteger(value))
        ? namesOfBits(BigInt(value), bits)
        : undefined) ?? definition.values?.[Number(value)]
    );
  }
  try {
    return describeOctets(definition.format, (avp.constructor as AvpClass).codec, avp.payload);
  } catch (error) {
    if (error instanceof AvpDecodeError) return undefined;
    throw error;
  }
}

function bitsAt({ definition }: Avp, { applicationId = -1, siblings }: AvpPlace): BitNames | undefined {
  const lists = definition?.featureLists?.[applicationId];
  if (lists === undefined) return definition?.bits;
  const id = siblings?.find(
    ({ code, vendorId }) => code === FEATURE_LIST_ID.code && vendorId === FEATURE_LIST_ID.vendorId,
  );
  return id && lists[valueIfSound(id) as number];
}

function namesOfBits(mask: bigint, bits: BitNames): string {
  const set = [...mask.toString(2)].reverse().flatMap((digit, bit) => (digit === "1" ? [bit] : []));
  return set.map((bit) => bits[bit] ?? `bit ${bit}`).join(" | ");
}
