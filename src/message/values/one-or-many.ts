// The properties of the commands that 0.1 had without a grammar. They keep the shape that they had then: undefined, one
// value, or an array if the AVP repeats. Only their accessors differ: a Content holds a list as an array in any class.
import { isAvp } from "../avp/members.js";
import type { AvpGroup } from "../group.js";
import type { Field, Plan } from "../schema/plan.js";
import { propertyName } from "../schema/property-names.js";
import { addValue, getValues, setValue } from "./by-code.js";
import type { Content } from "./content.js";
import { dynamicEntries } from "./dynamic-properties.js";
import { isGroup, toItem } from "./field-values.js";
import type { LiveAvps } from "./live-avps.js";
import { CONTENT, IS_GROUP, IS_VIEW, LIVE_AVPS } from "./symbols.js";

/** The values of a {@link OneOrMany} property as a new array: `for (const host of listOf(plr.routeRecord))`. */
export function listOf<T>(value: T): (T extends undefined ? never : T extends readonly unknown[] ? T[number] : T)[];
export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? [...(value as unknown[])] : value === undefined ? [] : [value];
}

export function oneOrManyAccessors(field: Field): PropertyDescriptor & ThisType<AvpGroup & { [LIVE_AVPS]?: LiveAvps }> {
  return {
    get(): unknown {
      return read(this[CONTENT], field);
    },
    set(value: unknown): void {
      assign(this[CONTENT], field, value);
      this[LIVE_AVPS]?.reconcile();
    },
  };
}

function read(content: Content, field: Field): unknown {
  return shaped(field, getValues(content, field.code, field.vendorId));
}

/** What such a property gives for these values. */
export function shaped(field: Field, values: unknown[]): unknown {
  const items = field.isGroup ? values.map((value) => viewOf(toItem(field, value))) : values;
  return items.length > 1 ? items : items[0];
}

/** Takes one value or an array, whatever the grammar allows. A list of Avp objects is one group's members. */
export function assign(content: Content, field: Field, value: unknown): void {
  const { code, vendorId } = field;
  const given = Array.isArray(value) && isAvp(value[0]) ? [value] : listOf(value ?? undefined);
  const items = given.map((item) => (isForeign(field, item) ? [...item.avps] : item));
  setValue(content, code, vendorId, field.list ? items : items[0]);
  if (!field.list) for (const item of items.slice(1)) addValue(content, code, vendorId, toItem(field, item));
}

function isForeign(field: Field, item: unknown): item is AvpGroup {
  return field.isGroup && isGroup(item) && !((item as object) instanceof field.group);
}

const views = new WeakMap<AvpGroup, AvpGroup>();
const withArrays = new WeakMap<Plan, boolean>();

/**
 * A group as such a property gives it. Edits go to the group, but as in 0.1 its keys are the members that are present,
 * those outside its grammar included, and it has their shape at any depth.
 */
function viewOf(group: unknown): unknown {
  if (!isGroup(group) || IS_VIEW in group) return group;
  let view = views.get(group);
  if (view === undefined) views.set(group, (view = new Proxy(group, VIEW)));
  return view;
}

/** Whether the class promises an array at some depth. A view breaks that promise, and so is no instance of it. */
function promisesArrays(plan: Plan): boolean {
  if (!withArrays.has(plan)) {
    const plans = new Set([plan]);
    const ordinary = ({ fields }: Plan): Field[] => fields.filter(({ declared }) => !declared.oneOrMany);
    for (const each of plans) for (const field of ordinary(each)) if (field.isGroup) plans.add(field.groupPlan);
    withArrays.set(
      plan,
      [...plans].flatMap(ordinary).some(({ list }) => list),
    );
  }
  return withArrays.get(plan)!;
}

function prototypeOf(group: AvpGroup): object {
  let prototype = Object.getPrototypeOf(group) as object;
  if (!promisesArrays(group[CONTENT].plan)) return prototype;
  while (!Object.hasOwn(prototype, IS_GROUP)) prototype = Object.getPrototypeOf(prototype) as object;
  return prototype;
}

/** By its property, or by its AVP's name where the class calls it otherwise. */
function fieldOf(group: AvpGroup, key: string | symbol): Field | undefined {
  if (typeof key === "symbol") return undefined;
  const { byProperty, fields } = group[CONTENT].plan;
  if (key in group) return byProperty.get(key);
  return fields.find(({ definition }) => propertyName(definition.name) === key);
}

/** A member that the class has no property for. */
function undeclared(group: AvpGroup, key: string | symbol): unknown {
  return dynamicEntries(group.additionalAvps).find(([name]) => name === key)?.[1];
}

/** `JSON.stringify` passes a key, and gets the members as they are read. */
function toJSON(this: AvpGroup, key?: string): unknown {
  if (key === undefined) return (prototypeOf(this) as AvpGroup).toJSON.call(this);
  const plain = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(plain) : typeof value === "bigint" ? String(value) : value;
  return Object.fromEntries(Object.entries(this).map(([name, value]) => [name, plain(value)]));
}

function* entries(this: AvpGroup): Generator<[string, unknown], void> {
  const { values, others } = this[CONTENT].snapshot();
  for (const [field, value] of values) yield [field.property, shaped(field, listOf(value))];
  if (others.length > 0) yield ["additionalAvps", others];
}

function get(group: AvpGroup, key: string | symbol): unknown {
  if (key === IS_VIEW) return true;
  // A property of another class then takes a copy, which has arrays again.
  if (key === IS_GROUP) return !promisesArrays(group[CONTENT].plan);
  if (key === "constructor") return prototypeOf(group).constructor;
  if (key === "toJSON") return toJSON;
  if (key === Symbol.iterator) return entries;
  const field = fieldOf(group, key);
  if (field === undefined) return key in group ? Reflect.get(group, key) : undeclared(group, key);
  // A handler's request has a property of its own, which throws, for a required AVP that is missing.
  return read(group[CONTENT], field) ?? (Object.hasOwn(group, key) ? Reflect.get(group, key) : undefined);
}

function hasMember(group: AvpGroup, key: string | symbol): boolean {
  const field = fieldOf(group, key);
  return field ? group.hasAvp(field.code, field.vendorId) : undeclared(group, key) !== undefined;
}

const VIEW: ProxyHandler<AvpGroup> = {
  get,
  getPrototypeOf: prototypeOf,
  ownKeys: (group) => dynamicEntries(group.avps).map(([name]) => name),
  has: (group, key) => key === IS_VIEW || hasMember(group, key) || (key in group && !fieldOf(group, key)),
  getOwnPropertyDescriptor: (group, key) =>
    hasMember(group, key)
      ? { value: get(group, key), writable: true, enumerable: true, configurable: true }
      : undefined,
  set(group, key, value) {
    const content = group[CONTENT];
    const field = fieldOf(group, key);
    const avp = field ?? (typeof key === "symbol" || key in group ? undefined : content.dictionary.findAvp(key));
    if (avp === undefined) return Reflect.set(group, key, value);
    if (field) assign(content, field, value);
    else setValue(content, avp.code, avp.vendorId, value ?? undefined);
    return true;
  },
  // A frozen target would forbid all of the above. Freezing a group never kept its AVPs from being set.
  preventExtensions: () => false,
};
