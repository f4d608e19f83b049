// Paths such as `multipleServicesCreditControl.0.grantedServiceUnit`, for `expect` and `save`.
import { AvpGroup, type GroupClass } from "../../message/index.js";
import { isRecord, type Path } from "../input/document.js";
import type { Member } from "./members.js";
import type { Context } from "./values.js";
import { VARIABLE_NAME, type Variables } from "./variables.js";

export interface Hop {
  member: Member;
  /** Which occurrence, from 0. */
  index: number | undefined;
}

/** Something in which a message is not as its step wants. */
export interface Mismatch {
  /** In the step. */
  path: Path;
  describe(): string;
}

/** Takes values from a message into the variables, and gives what it could not find. */
export type Save = (message: AvpGroup, variables: Variables) => Mismatch[];

export function parsePath(
  { members, place }: Context,
  root: GroupClass,
  text: string,
  at: Path,
  otherKeys?: readonly string[],
): [Hop, ...Hop[]] {
  const hops: Hop[] = [];
  for (const name of members.declared(root, text) && !/[.[]/.test(text)
    ? [text]
    : text.split(/[.[\]]+/).filter(Boolean)) {
    const last = hops.at(-1);
    if (last && last.index === undefined && /^\d+$/.test(name)) last.index = Number(name);
    else if (last && !last.member.isGroup) throw place.error(`${last.member.definition.name} is not a group`, at);
    else {
      const type = last?.member.group ?? root;
      const member = members.find(type, name);
      if (!member) throw place.error(members.unknown(type, name, otherKeys).message, at);
      hops.push({ member, index: undefined });
    }
  }
  if (hops.length === 0) throw place.error("expected the name of an AVP", at);
  return hops as [Hop, ...Hop[]];
}

/** The values at the end of a path, through every occurrence of each group that has no index. */
export function valuesAt(group: AvpGroup, hops: readonly Hop[], depth = 0): unknown[] {
  const { member, index } = hops[depth] as Hop;
  const all = member.valuesIn(group);
  const chosen = index === undefined ? all : all.slice(index, index + 1);
  return depth + 1 === hops.length ? chosen : chosen.flatMap((inner) => valuesAt(inner as AvpGroup, hops, depth + 1));
}

/** Defines the variables too, for the steps after this one. */
export function compileSave(context: Context, type: GroupClass, plain: unknown): Save {
  const { place, scope } = context;
  if (!isRecord(plain)) throw place.error("save: expected names with paths, such as { id: sessionId }", ["save"]);
  const saves = Object.entries(plain).map(([name, text]) => {
    const path = ["save", name];
    if (!VARIABLE_NAME.test(name)) throw place.error(`"${name}" cannot be a variable's name`, path);
    if (typeof text !== "string") throw place.error(`save: expected a path for ${name}, such as a.0.b`, path);
    return {
      path,
      text,
      hops: parsePath(context, type, text, path),
      slot: place.explain(() => scope.defineSaved(name), path),
    };
  });
  return (message, variables) => {
    const missing: Mismatch[] = [];
    for (const { path, text, hops, slot } of saves) {
      let problem = "absent";
      try {
        variables[slot] = asVariable(valuesAt(message, hops)[0]);
      } catch {
        [variables[slot], problem] = [undefined, "malformed"];
      }
      if (variables[slot] === undefined)
        missing.push({ path, describe: () => `cannot save ${path[1]}: ${text} is ${problem}` });
    }
    return missing;
  };
}

/** As a file would give the value, so that a 64-bit number keeps every digit. */
function asVariable(value: unknown): unknown {
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return { hex: Buffer.from(value).toString("hex") };
  return value instanceof AvpGroup ? value.toJSON() : value;
}
