// Checks of what users pass as settings, so that a mistake is reported where it is made.
import { isIP } from "node:net";
import { describe, suggestion } from "../../message/text.js";
import { invalidOption } from "../errors.js";

/** Says what a value should have been, or gives undefined if it is fine. */
export type Check = (value: unknown) => string | undefined;

function check(expected: string, test: (value: unknown) => boolean): Check {
  return (value) => (test(value) ? undefined : expected);
}

function integer(min: number, max: number): Check {
  return check(
    `an integer from ${min} to ${max}`,
    (value) => typeof value === "number" && Number.isInteger(value) && value >= min && value <= max,
  );
}

function listOf(item: Check): Check {
  return (value) => {
    if (!Array.isArray(value)) return "a list";
    const expected = value.map(item).find((problem) => problem !== undefined);
    return expected && `a list in which each item is ${expected}`;
  };
}

function withMethods(...names: string[]): Check {
  return check(`an object with the methods ${names.join(", ")}`, (value) =>
    names.every((name) => typeof (value as Record<string, unknown> | null)?.[name] === "function"),
  );
}

export const is = {
  integer,
  listOf,
  boolean: check("true or false", (value) => typeof value === "boolean"),
  text: check("text", (value) => typeof value === "string"),
  name: check("a host or realm name", (value) => typeof value === "string" && /^[^\s\p{Cc}]{1,255}$/u.test(value)),
  address: check("an IP address", (value) => typeof value === "string" && isIP(value) !== 0),
  function: check("a function", (value) => typeof value === "function"),
  object: check("an object", (value) => typeof value === "object" && value !== null),
  list: check("a list", Array.isArray),
  seconds: check("a number of seconds above 0", (value) => typeof value === "number" && value > 0),
  secondsOrZero: check("a number of seconds", (value) => typeof value === "number" && value >= 0),
  signal: check(
    "an AbortSignal, such as controller.signal",
    (value) => typeof (value as Partial<AbortSignal> | null)?.throwIfAborted === "function",
  ),
  application: (value: unknown) =>
    typeof value === "function"
      ? "an instance of its class, made with new"
      : withMethods("attach", "receiveRequest", "receiveAnswer", "start", "stop")(value) && "an Application",
  transport: withMethods("listen", "connect"),
  store: withMethods("get", "commit"),
  logger: withMethods("debug", "info", "warn", "error"),
  count: integer(1, Number.MAX_SAFE_INTEGER),
  port: integer(0, 65_535),
  uint32: integer(0, 0xffff_ffff),
  oneOf: (...choices: unknown[]): Check =>
    check(`one of ${choices.map(describe).join(", ")}`, (value) => choices.includes(value)),
};

export function checkValue(name: string, value: unknown, rule: Check): void {
  const expected = rule(value);
  if (expected !== undefined) throw invalidOption(`${name} must be ${expected}, not ${describe(value)}`);
}

/** Checks each option, refuses unknown ones, and returns those that are not undefined. */
export function checkOptions<T extends object>(what: string, options: T, rules: Record<keyof T, Check>): Partial<T> {
  checkValue(`The options of ${what}`, options, is.object);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(rules, name)) {
      throw invalidOption(`${describe(name)} is not an option of ${what}${suggestion(name, Object.keys(rules))}`);
    }
    checkValue(name, value, rules[name as keyof T]);
  }
  return Object.fromEntries(given) as Partial<T>;
}

/** A check for options within options. It throws its own, more exact, error. */
export function nested<T extends object>(what: string, rules: Record<keyof T, Check>): Check {
  return (value) => void checkOptions(what, value as T, rules);
}
