// Checks of the objects that people write, in code, JSON or YAML.
import { AvpEncodeError } from "./errors.js";
import { choices, describe, quote } from "./text.js";

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  if (value.constructor === Object) return true;
  // Another realm has another Object.
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Refuses a key that would otherwise be lost in silence. */
export function checkKeys(plain: object, allowed: readonly string[]): void {
  const unknown = Object.keys(plain).find((key) => !allowed.includes(key));
  if (unknown !== undefined) throw new AvpEncodeError(`unknown key ${quote(unknown)}${choices(unknown, allowed)}`);
}

const INTEGER = /^(?:[+-]?\d+(?:\.0+)?|0x[0-9a-f]+)$/i;

/** The digits of an integer that is written as text, as in YAML: "34", "34.0" or "0x22". */
export function integerText(text: string): string | undefined {
  return INTEGER.test(text) ? text.replace(/\.0+$/, "") : undefined;
}

/** A whole number that is not negative, also from its digits. */
export function integerFromPlain(key: string, plain: unknown, max = 0xffffffff): number {
  const value = typeof plain === "string" ? Number(integerText(plain)) : plain;
  if (typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= max) return value;
  throw new AvpEncodeError(`expected an integer from 0 to ${max}, got ${describe(plain)}`, key);
}

/** True or false, also from its text. */
export function booleanFromPlain(key: string, plain: unknown): boolean {
  if (plain === true || plain === "true") return true;
  if (plain === false || plain === "false") return false;
  throw new AvpEncodeError(`expected true or false, got ${describe(plain)}`, key);
}
