import type { EnumMember } from "../message/index.js";

/**
 * The named values of one AVP, or its bits. A member is an ordinary number, or a bigint if the AVP has 64 bits. The
 * compiler refuses a number that is a member of another AVP's object.
 */
export type Enumeration<Avp extends string, Values> = {
  readonly [Name in keyof Values]: Values[Name] extends bigint ? bigint : EnumMember<Avp>;
};

/**
 * Makes the object for an AVP's values. Generated code calls it.
 * @param _avp - Tells the compiler which properties the members fit.
 */
export function enumeration<Avp extends string, const Values extends Record<string, number | bigint>>(
  _avp: Avp,
  values: Values,
): Enumeration<Avp, Values> {
  return Object.freeze(values) as unknown as Enumeration<Avp, Values>;
}

/**
 * The name of a value: `nameOf(RatType, 1004)` is `"EUTRAN"`. Of several names for one value, it gives the first.
 * @returns `undefined` for a value that has no name.
 */
export function nameOf<Name extends string>(
  values: Readonly<Record<Name, number | bigint>>,
  value: number | bigint | undefined,
): Name | undefined {
  // The loose comparison lets a number stand for a bigint.
  return namesIn(values).find((name) => values[name] == value);
}

/**
 * The names of the bits that are set: `bitsOf(UlrFlags, 6)` is `["S6A_S6D_INDICATOR", "SKIP_SUBSCRIBER_DATA"]`. Bits
 * that have no name are left out.
 */
export function bitsOf<Name extends string>(
  mask: Readonly<Record<Name, number | bigint>>,
  value: number | bigint | undefined,
): Name[] {
  const bits = BigInt(value ?? 0);
  return namesIn(mask).filter((name) => {
    const wanted = BigInt(mask[name]);
    return wanted !== 0n && (bits & wanted) === wanted;
  });
}

function namesIn<Name extends string>(values: Readonly<Record<Name, unknown>>): Name[] {
  return Object.keys(values) as Name[];
}
