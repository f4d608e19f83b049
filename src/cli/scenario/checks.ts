// `expect` and `when`: what a message must hold, at any depth.
import { isDeepStrictEqual } from "node:util";
import {
  AVP_EXPERIMENTAL_RESULT,
  AVP_EXPERIMENTAL_RESULT_CODE,
  AVP_RESULT_CODE,
  VENDOR_TGPP,
} from "../../constants/index.js";
import { AvpGroup, type GroupClass, Message, MessageHeader } from "../../message/index.js";
import { CommandError } from "../errors.js";
import { isRecord, type Path } from "../input/document.js";
import { didYouMean, experimentalResults, resultOf } from "../names.js";
import { experimentalCode, keyOf, type Member } from "./members.js";
import { type Hop, type Mismatch, parsePath, valuesAt } from "./paths.js";
import { about, type Context, formatPath } from "./values.js";
import { isLate, mapLate, valueOf, type Variables } from "./variables.js";

export type Check<T> = (subject: T, variables: Variables) => readonly Mismatch[];

const PASSED: readonly Mismatch[] = [];
const ORDERED = /^(?:Integer|Unsigned|Float|Enumerated|Time)/;
const RANGE = /^(.*?) ?\.\. ?(.*)$/;
const HEADER_FIELDS = ["isRequest", "isProxyable", "isError", "isRetransmit", "commandCode", "applicationId"] as const;
const MAX_SHOWN_VALUES = 5;
const MAX_SHOWN_LENGTH = 200;

function mismatch(path: Path, wanted: () => string, came: () => string): Mismatch[] {
  return [{ path, describe: () => `${formatPath(path.slice(1))}: expected ${wanted()}, got ${came()}` }];
}

/** Whether the keys of an `expect` say which result they want, so that it need not be a success. */
export function namesResult(context: Context, type: GroupClass, plain: Record<string, unknown>): boolean {
  return Object.keys(plain).some((key) => {
    if (key === "header") return false;
    const { code, vendorId } = parsePath(context, type, key, ["expect", key])[0].member.definition;
    return vendorId === 0 && (code === AVP_RESULT_CODE || code === AVP_EXPERIMENTAL_RESULT);
  });
}

/** A group that has at least these members. */
export function compileCheck(
  context: Context,
  type: GroupClass,
  plain: Record<string, unknown>,
  path: Path,
): Check<AvpGroup> {
  const isMessage = path.length === 1;
  const checks = Object.entries(plain).map(([key, wanted]): Check<AvpGroup> => {
    const at = [...path, key];
    if (isMessage && key === "header") return compileHeader(context, wanted, at);
    const hops = parsePath(context, type, key, at, isMessage ? ["within", "header"] : []);
    const check = compileOccurrences(context, (hops.at(-1) as Hop).member, wanted, at);
    const isResult = isMessage && keyOf(key) === "resultcode";
    return (group, variables) => {
      let values: unknown[];
      try {
        values = valuesAt(group, hops);
      } catch {
        return mismatch(
          at,
          () => "a sound AVP",
          () => "a malformed one",
        );
      }
      const found = check(values, variables);
      if (!isResult || found.length === 0 || values.length > 0) return found;
      const { text } = resultOf(group as Message, context.members.dictionary);
      return found.map((each) => ({ path: at, describe: () => `${each.describe()}; the answer has ${text}` }));
    };
  });
  return allChecks(checks);
}

function allChecks<T>(checks: Check<T>[]): Check<T> {
  return (subject, variables) => {
    let all = PASSED;
    for (const check of checks) {
      const found = check(subject, variables);
      if (found.length > 0) all = [...all, ...found];
    }
    return all;
  };
}

function compileHeader({ place }: Context, plain: unknown, path: Path): Check<AvpGroup> {
  if (!isRecord(plain)) throw place.error("expected the header's fields by name", path);
  const checks = Object.entries(plain).map(([key, wanted]): Check<AvpGroup> => {
    const at = [...path, key];
    const field = HEADER_FIELDS.find((each) => keyOf(each) === keyOf(key));
    if (!field) throw place.error(`no header field "${key}" can be checked${didYouMean(key, HEADER_FIELDS)}`, at);
    const isFlag = typeof new MessageHeader()[field] === "boolean";
    if (typeof wanted !== "string" || !(isFlag ? /^(?:true|false)$/ : /^\d+$/).test(wanted)) {
      throw place.error(`${field}: expected ${isFlag ? "true or false" : "a number"}`, at);
    }
    return (message) => {
      const came = String((message as Message).header[field]);
      return came === wanted
        ? PASSED
        : mismatch(
            at,
            () => wanted,
            () => came,
          );
    };
  });
  return allChecks(checks);
}

/** One value must be met by some occurrence, and each item of a list by one of its own, in any order. */
function compileOccurrences(context: Context, member: Member, wanted: unknown, path: Path): Check<unknown[]> {
  const shown = (values: unknown[]) => (): string => describeAll(member, values);
  const absent: Check<unknown[]> = (values) =>
    values.length === 0 ? PASSED : mismatch(path, () => "none", shown(values));
  if (wanted === "absent" || wanted === null || (Array.isArray(wanted) && wanted.length === 0)) return absent;
  if (wanted === "present")
    return (values) =>
      values.length > 0
        ? PASSED
        : mismatch(
            path,
            () => "it present",
            () => "none",
          );
  // A list for a bit mask names its bits.
  if (Array.isArray(wanted) && !member.definition.bits) {
    return allOccur(
      wanted.map((item, index) => compileItem(context, member, item, [...path, index])),
      path,
    );
  }
  const check = compileItem(context, member, wanted, path);
  // An empty cell wants the AVP left out.
  const given = typeof wanted === "string" ? context.scope.substitute(wanted) : undefined;
  return isLate(given) ? (values, variables) => (given(variables) === "" ? absent : check)(values, variables) : check;
}

function allOccur(items: Check<unknown[]>[], path: Path): Check<unknown[]> {
  return (values, variables) => {
    const owners = new Map<number, Check<unknown[]>>();
    // An item takes an occurrence that is free, or whose owner can take another.
    const place = (item: Check<unknown[]>, tried: Set<number>): boolean =>
      values.some((value, index) => {
        if (tried.has(index) || item([value], variables).length > 0) return false;
        tried.add(index);
        const owner = owners.get(index);
        if (owner && !place(owner, tried)) return false;
        owners.set(index, item);
        return true;
      });
    const unmet = items.filter((item) => !place(item, new Set()));
    if (unmet.length === 0) return PASSED;
    const free = values.filter((_, index) => !owners.has(index));
    if (free.length === 0 && values.length > 0)
      return mismatch(
        path,
        () => `${items.length} of them`,
        () => String(values.length),
      );
    return unmet.flatMap((item) => item(free, variables));
  };
}

/** Passes if any of the values is as wanted. */
function compileItem(context: Context, member: Member, wanted: unknown, path: Path): Check<unknown[]> {
  if (member.isGroup) return compileGroup(context, member, wanted, path);
  const isLiteral = isRecord(wanted) && Object.keys(wanted).join() === "equals";
  const given = context.scope.substitute(isLiteral ? wanted.equals : wanted);
  const test = mapLate<unknown, Test>(given, (plain) => about(context, path, () => testOf(member, plain)));
  return (values, variables) => {
    const { passes, describe } = valueOf(test, variables);
    return values.some(passes) ? PASSED : mismatch(path, describe, () => describeAll(member, values));
  };
}

function compileGroup(context: Context, member: Member, wanted: unknown, path: Path): Check<unknown[]> {
  if (!isRecord(wanted)) {
    throw context.place.error(`${formatPath(path)}: expected the members of a group, "present" or "absent"`, path);
  }
  const check = compileCheck(context, member.group, wanted, path);
  const keys = Object.keys(wanted);
  // The first key, such as a Rating-Group, tells best which occurrence was meant.
  const distance = (found: readonly Mismatch[]): number =>
    found.length + (found[0]?.path[path.length] === keys[0] ? keys.length : 0);
  return (groups, variables) => {
    let nearest: readonly Mismatch[] | undefined;
    for (const group of groups) {
      const found = check(group as AvpGroup, variables);
      if (found.length === 0) return PASSED;
      if (!nearest || distance(found) < distance(nearest)) nearest = found;
    }
    return (
      nearest ??
      mismatch(
        path,
        () => cut(JSON.stringify(wanted)),
        () => "none",
      )
    );
  };
}

interface Test {
  passes: (value: unknown) => boolean;
  describe: () => string;
}

function testOf(member: Member, plain: unknown): Test {
  const { code, vendorId, type } = member.definition;
  if (code === AVP_RESULT_CODE && !vendorId && typeof plain === "string" && isOnlyExperimental(member, plain)) {
    throw new CommandError(`write it as experimentalResult: { experimentalResultCode: ${plain} }`);
  }
  const range = typeof plain === "string" && ORDERED.test(type.dataType) ? RANGE.exec(plain) : null;
  if (!range) {
    const converted = type.dataType === "OctetString" || type.dataType === "Address" || type.dataType === "Float32";
    const wanted = converted ? member.canonical(plain) : member.convert(plain);
    return {
      passes: (value) => value === wanted || (typeof value === "object" && isDeepStrictEqual(value, wanted)),
      describe: () => describeValue(member, wanted),
    };
  }
  // Numbers, bigints and dates all compare with < and >.
  const [least = -Infinity, most = Infinity] = range
    .slice(1)
    .map((bound) => (bound ? (member.convert(bound) as number) : undefined));
  if (least > most) throw new CommandError(`the range ${range[0]} ends before it starts`);
  return { passes: (value) => (value as number) >= least && (value as number) <= most, describe: () => range[0] };
}

function isOnlyExperimental(member: Member, name: string): boolean {
  try {
    member.convert(name);
    return false;
  } catch {
    return experimentalCode(name) !== undefined;
  }
}

function describeAll(member: Member, values: unknown[]): string {
  const shown = values.slice(0, MAX_SHOWN_VALUES).map((value) => describeValue(member, value));
  return values.length === 0 ? "none" : shown.join(" and ") + (values.length > shown.length ? " and more" : "");
}

function describeValue({ definition }: Member, value: unknown): string {
  if (value instanceof AvpGroup) return `a ${definition.name}`;
  if (value instanceof Uint8Array) return cut(`0x${Buffer.from(value).toString("hex")}`);
  if (value instanceof Date) return value.toISOString();
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "number") return cut(JSON.stringify(value));
  const isExperimental = definition.code === AVP_EXPERIMENTAL_RESULT_CODE && !definition.vendorId;
  const name = isExperimental ? experimentalResults(VENDOR_TGPP).get(value) : definition.values?.[value];
  return name ? `${value} ${name}` : String(value);
}

function cut(text: string): string {
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
}
