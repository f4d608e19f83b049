// What users assign, turned into what a property holds. Types and ranges are checked on encoding, which knows the path.
import { isAvp } from "../avp/members.js";
import type { Draft } from "../compiled/group-draft.js";
import { within } from "../errors.js";
import type { AvpGroup } from "../group.js";
import { isPlainObject } from "../plain-object.js";
import type { Field } from "../schema/plan.js";
import { UndefinedGroupedAvp } from "./dynamic-properties.js";
import { CONTENT, IS_GROUP } from "./symbols.js";

export function isGroup(value: unknown): value is AvpGroup {
  return (value as AvpGroup | null | undefined)?.[IS_GROUP] === true;
}

export function toFieldValue(field: Field, value: unknown): unknown {
  if (value === undefined || value === null) return field.list ? [] : undefined;
  try {
    if (field.list && Array.isArray(value)) return field.isGroup ? toDrafts(field, value) : toItems(field, value);
    const draft = field.isGroup ? toDraft(field, value) : undefined;
    return draft ?? (field.list ? [toItem(field, value)] : toItem(field, value));
  } catch (error) {
    throw within(field.property, error);
  }
}

function toDraft(field: Field, value: unknown): Draft | undefined {
  const { drafter, instances } = field.groupPlan;
  return instances.isPlain && typeof value === "object" && value !== null ? drafter?.draftOf(value) : undefined;
}

/** A chain of drafts, if every item makes one. */
function toDrafts(field: Field, given: unknown[]): Draft | unknown[] {
  const first = toDraft(field, given[0]);
  if (first === undefined) return toItems(field, given);
  let last = first;
  for (let index = 1; index < given.length; index++) {
    last.next = toDraft(field, given[index]);
    if (last.next === undefined) return toItems(field, [...instancesOf(field, first), ...given.slice(index)]);
    last = last.next;
  }
  return first;
}

function instancesOf(field: Field, first: Draft): AvpGroup[] {
  const groups: AvpGroup[] = [];
  for (let draft: Draft | undefined = first; draft !== undefined; draft = draft.next) {
    const group = new field.group();
    group[CONTENT].takeDraft(draft);
    groups.push(group);
  }
  return groups;
}

/** Keeps the caller's array, as a plain property would, unless an item needs converting. */
function toItems(field: Field, given: unknown[]): unknown[] {
  let items = given;
  for (let index = 0; index < given.length; index++) {
    const item = toItem(field, given[index]);
    if (Object.is(item, given[index])) continue;
    if (items === given) items = [...given];
    items[index] = item;
  }
  return items;
}

export function toItem(field: Field, value: unknown): unknown {
  if (!field.isGroup) return field.codec.normalize(value);
  if (isGroup(value)) return value;
  if (isPlainObject(value)) return new field.group(value);
  const avps = value instanceof UndefinedGroupedAvp ? value.avps : value;
  const isMembers = Array.isArray(avps) && avps.every(isAvp);
  return isMembers ? new field.group({ avps }) : value;
}

/** Turns the plain objects that were pushed or unshifted to a list into instances, as its type promises. */
export function adoptPushed(field: Field, items: unknown[]): unknown[] {
  if (items.length === 0 || (isGroup(items[items.length - 1]) && isGroup(items[0]))) return items;
  for (const [index, item] of items.entries()) {
    try {
      if (isPlainObject(item)) items[index] = toItem(field, item);
    } catch {
      // It stays as it is, and encoding reports the fault with its path.
    }
  }
  return items;
}
