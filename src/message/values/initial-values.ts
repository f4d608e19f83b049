// What users assign, turned into what a property holds. Types and ranges are checked on encoding, which knows the path.
import { Avp } from "../avp/avp.js";
import { refuse } from "../avp/codecs.js";
import { isPlainObject } from "../avp/plain.js";
import { Content } from "./content.js";
import type { Draft } from "../compiled/group-draft.js";
import { UndefinedGroupedAvp } from "./dynamic-properties.js";
import { AvpEncodeError, within } from "../errors.js";
import { AvpGroup } from "../group.js";
import { CONTENT } from "./symbols.js";
import type { Field, Plan } from "../schema/plan.js";
import { quote, suggestion } from "../text.js";

/** Copies a constructor's argument into a new group or message. */
export function initialize(group: AvpGroup, content: Content, init: object): void {
  if (typeof init !== "object" || init === null) refuse(`an object with values for ${content.plan.type.name}`, init);
  const { drafter } = content.plan;
  const draft = content.source === undefined ? drafter.draftOf(init) : undefined;
  if (draft !== undefined) return content.takeDraft(draft);
  initializeByKeys(group, content, init);
  if (content.source === undefined) drafter.missed(init);
}

function initializeByKeys(group: AvpGroup, content: Content, init: object): void {
  // Another instance, or a spread of one, keeps its values out of sight of for…in.
  const other = (init as { [CONTENT]?: Content })[CONTENT];
  if (other !== undefined) copyFrom(other, group);
  const { plan } = content;
  let position = 0;
  for (const key in init) {
    const field = plan.fieldForKey(key, position++);
    const value = (init as Record<string, unknown>)[key];
    if (field === undefined) {
      if (key === "avps" && value !== undefined) return initializeOver(value as Avp[], group, init);
      takeSpecial(group, key, value);
    } else if (value !== undefined || other !== undefined) {
      content.set(field, value);
    }
  }
}

/** `avps` replaces everything, so it goes first wherever it stands. */
function initializeOver(avps: Avp[], group: AvpGroup, init: object): void {
  group.avps = Array.isArray(avps) ? [...avps] : avps;
  initialize(group, group[CONTENT], { ...init, avps: undefined, [CONTENT]: undefined });
}

function takeSpecial(group: AvpGroup, key: string, value: unknown): void {
  if (key === "additionalAvps") {
    for (const avp of [value ?? []].flat()) group.additionalAvps.push(avp as Avp);
  } else if (key !== "avps" && !(key === "header" && key in group)) {
    throw unknownProperty(group[CONTENT].plan, key);
  }
}

function copyFrom(other: Content, group: AvpGroup): void {
  const content = group[CONTENT];
  const { values, others } = other.snapshot();
  for (const [{ code, vendorId, property, list }, value] of values) {
    const field = content.plan.find(code, vendorId);
    if (field === undefined) throw unknownProperty(content.plan, property);
    content.set(field, list ? [...(value as unknown[])] : value);
  }
  if (others.length > 0) group.additionalAvps = others;
}

export function unknownProperty({ type, byProperty }: Plan, key: string): AvpEncodeError {
  return new AvpEncodeError(`${type.name} has no property ${quote(key)}${suggestion(key, byProperty.keys())}`);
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
  return instances.isPlain && typeof value === "object" && value !== null ? drafter.draftOf(value) : undefined;
}

/** A chain of drafts, if every item makes one. */
function toDrafts(field: Field, given: unknown[]): Draft | unknown[] {
  const first = toDraft(field, given[0]);
  if (first === undefined) return toItems(field, given);
  let last = first;
  for (let index = 1; index < given.length; index++) {
    last.next = toDraft(field, given[index]);
    if (last.next === undefined)
      return toItems(field, [...(groupsOf(field, first) as AvpGroup[]), ...given.slice(index)]);
    last = last.next;
  }
  return first;
}

/** The value of a property that holds a draft, or a chain of them. */
export function groupsOf(field: Field, first: Draft): AvpGroup | AvpGroup[] {
  const { plan } = first;
  const groups: AvpGroup[] = [];
  for (let draft: Draft | undefined = first; draft !== undefined; draft = draft.next) {
    const content = new Content(plan);
    content.takeDraft(draft);
    groups.push(plan.instances.around(content));
  }
  return field.list ? groups : groups[0]!;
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
  if (value instanceof AvpGroup) return value;
  if (isPlainObject(value)) return new field.group(value);
  const avps = value instanceof UndefinedGroupedAvp ? value.avps : value;
  const isMembers = Array.isArray(avps) && avps.every((member) => member instanceof Avp);
  return isMembers ? new field.group({ avps }) : value;
}
