// Compiles a file's keys and values into the argument of a message class's constructor.
import { AvpEncodeError, DiameterError, type GroupClass, UndefinedMessage } from "../../message/index.js";
import { CommandError } from "../errors.js";
import { isRecord, type Located, type Path } from "../input/document.js";
import { avpsFrom, keyOf, type Member, type Members } from "./members.js";
import { allOf, isLate, type Late, mapLate, Scope } from "./variables.js";

const MAX_DEPTH = 33;
const OUTSIDE_GRAMMAR = "; an AVP outside the grammar goes in additionalAvps, as { name, value }";

export type Values = Record<string, unknown>;

/** What the parts of one step are compiled with. */
export interface Context {
  /** The step, without its value. */
  place: Located;
  scope: Scope;
  members: Members;
  /** Within a command that had no grammar in 0.1, whose files may have any AVP at any depth, and any of them repeated. */
  isFree?: boolean;
}

/** Such as `subscriptionId[0].subscriptionIdData`. */
export function formatPath(path: Path): string {
  return path.map((step, at) => (typeof step === "number" ? `[${step}]` : `${at ? "." : ""}${String(step)}`)).join("");
}

/** Runs `work`, and puts the line and the name of the value at `path` before its complaint. */
export function about<T>({ place }: Context, path: Path, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof DiameterError)) throw error;
    throw place.error(`${formatPath(path)}: ${error instanceof AvpEncodeError ? error.reason : error.message}`, path);
  }
}

/** @param otherKeys What else may stand here, to suggest for a misspelling. */
export function compileValues(
  outer: Context,
  type: GroupClass,
  plain: unknown,
  path: Path,
  otherKeys?: readonly string[],
): Late<Values> {
  const context = type.prototype instanceof UndefinedMessage ? { ...outer, isFree: true } : outer;
  const { place, members } = context;
  if (!isRecord(plain)) throw place.error(`${formatPath(path)}: expected values by property`, path);
  if (path.length > 2 * MAX_DEPTH) throw place.error(`nested deeper than ${MAX_DEPTH - 1} groups`, path);
  const constant: Values = {};
  const late: [property: string, make: Late<unknown>][] = [];
  const additional: Late<unknown[]>[] = [];
  for (const key in plain) {
    const value = plain[key];
    if (value === undefined) continue;
    const member = members.declared(type, key);
    const isSurplus = context.isFree && member?.isList === false && Array.isArray(value);
    if (member?.declared && !isSurplus) {
      const { property } = member.declared;
      if (Object.hasOwn(constant, property)) throw place.error(`"${key}" is given twice`, [...path, key]);
      const compiled = compileMember(context, member, value, [...path, property]);
      if (isLate(compiled)) late.push([property, compiled]);
      constant[property] = isLate(compiled) ? null : compiled;
    } else if (keyOf(key) === "additionalavps") additional.push(compileAvps(context, value ?? [], [...path, key]));
    else if (takesAnyAvp(context, type, key))
      additional.push(compileAvps(context, asAvpList(members, key, value), [...path, key]));
    else throw place.error(members.unknown(type, key, otherKeys, OUTSIDE_GRAMMAR).message, [...path, key]);
  }
  if (additional.length > 0) {
    const avps = mapLate(allOf(additional), (lists) => lists.flat());
    if (isLate(avps)) late.push(["additionalAvps", avps]);
    else constant.additionalAvps = avps;
  }
  if (late.length === 0) return constant;
  return (variables) => {
    const values = { ...constant };
    for (const [property, make] of late) values[property] = (make as (all: unknown[]) => unknown)(variables);
    return values;
  };
}

function compileMember(context: Context, member: Member, plain: unknown, path: Path): Late<unknown> {
  if (plain === null) return null;
  if (!member.isList || !Array.isArray(plain)) return compileItem(context, member, plain, path);
  const items = allOf(plain.map((item, index) => compileItem(context, member, item, [...path, index])));
  return mapLate(items, (all) => all.filter((item) => item !== null));
}

function compileItem(context: Context, member: Member, plain: unknown, path: Path): Late<unknown> {
  if (member.isGroup && typeof plain !== "string") return compileValues(context, member.group, plain ?? {}, path);
  const given = context.scope.substitute(plain);
  const convert = (value: unknown): unknown => {
    if (!member.isGroup) return about(context, path, () => member.convert(value));
    // A saved group is a peer's data, in which nothing is a variable.
    return compileValues({ ...context, scope: new Scope() }, member.group, value, path);
  };
  // An empty cell leaves the AVP out.
  return isLate(given) ? mapLate(given, (value) => (value === "" ? null : convert(value))) : convert(given);
}

function compileAvps(context: Context, plain: unknown, path: Path): Late<unknown[]> {
  return mapLate(context.scope.substitute(plain), (list) => {
    try {
      return avpsFrom(list, context.members.dictionary);
    } catch (error) {
      if (!(error instanceof AvpEncodeError)) throw error;
      const inner = error.path
        .split(/[.[\]]+/)
        .filter(Boolean)
        .slice(2)
        .map((step) => (/^\d+$/.test(step) ? Number(step) : step));
      const at = keyOf(String(path.at(-1))) === "additionalavps" ? [...path, ...inner] : path;
      return about(context, at, () => {
        throw new CommandError(error.reason);
      });
    }
  });
}

/** A class with no grammar takes any AVP by name, and so does one that has since been given a grammar. */
function takesAnyAvp({ members, isFree = false }: Context, type: GroupClass, key: string): boolean {
  if (!members.hasGrammar(type)) return true;
  return isFree && members.find(type, key) !== undefined;
}

function asAvpList(members: Members, name: string, given: unknown): unknown[] {
  const isGroup = members.dictionary.findAvp(name)?.type.dataType === "Grouped";
  return [given].flat().map((value) => ({
    name,
    value:
      isGroup && isRecord(value)
        ? Object.entries(value).flatMap(([key, each]) => asAvpList(members, key, each))
        : value,
  }));
}
