// A class's properties. Each class gets its own copy of their code: closures of one function share what the
// compiler learns, so it would see every class at each place, and could assume nothing.
import { SchemaError } from "../errors.js";
import type { AvpGroup, GroupClass } from "../group.js";
import { isDynamicProperty } from "../values/dynamic-properties.js";
import { oneOrManyAccessors } from "../values/one-or-many.js";
import { CONTENT, LEARN } from "../values/symbols.js";
import type { Field, Plan } from "../schema/plan.js";
import { propertiesOf } from "../schema/declarations.js";
import { GROUP, INTEGER32, UNSIGNED32, UNSIGNED64 } from "../schema/value-kinds.js";
import { appended, Content } from "../values/content.js";
import { readUint64 } from "../wire/layout.js";
import { specialize } from "./specialize.js";

const NUMBERS = new Map([
  [UNSIGNED32, { size: 4, read: "view.getUint32(" }],
  [INTEGER32, { size: 4, read: "view.getInt32(" }],
  [UNSIGNED64, { size: 8, read: "readUint64(view, " }],
]);

export function defineAccessors(plan: Plan): void {
  const { type, byProperty } = plan;
  const prototype = type.prototype as AvpGroup;
  const fields = [...byProperty.values()];
  const accessorsOf = (field: Field, index: number): string =>
    `((field, inner, around, revision) => ({ get() { ${getterCode(field)} }, set(value) { this[CONTENT].set(field, value); } }))(fields[${index}])`;
  const bindings = { CONTENT, Content, plan, fields, appended, readUint64 };
  const own = specialize<PropertyDescriptor[]>(`return [${fields.map(accessorsOf).join()}];`, bindings);
  [...byProperty.keys()].forEach((name, index) => {
    if (isMember(prototype, name)) {
      throw new SchemaError(`${type.name}.${name} cannot stand for an AVP: the class has a member of that name`);
    }
    const field = fields[index]!;
    Object.defineProperty(prototype, name, {
      configurable: true,
      ...(field.declared.oneOrMany ? oneOrManyAccessors(field) : (own?.[index] ?? sharedAccessors(field))),
    });
  });
}

/**
 * `Content.get`, with the first reading of a received number or group in line. The field's facts are constants, since
 * looking at the field and its plan would cost a cache miss each.
 */
function getterCode({ form, list, code, vendorId, slot }: Field): string {
  const general = "return content.get(field);";
  const number = list ? undefined : NUMBERS.get(form);
  if (form !== GROUP && number === undefined) return `const content = this[CONTENT]; ${general}`;
  const header = vendorId === 0 ? 8 : 12;
  const seek = (from: string): string => `source.seek(${from}, content.end, ${code | 0}, ${vendorId | 0})`;
  const found = `
    const content = this[CONTENT], { source } = content;
    if (source === undefined || !source.isSound || content.plan !== plan || content.cellOf(field) !== undefined) ${general}
    const { view } = source, entry = content.depth === 0 && source.index !== undefined ? source.index[source.indexStart + ${slot}] : -1;
    let at = entry > 0 ? content.start + ((entry >> 1) << 2) - 4 : entry === 0 ? -1 : ${seek("content.start")};`;
  const length = "(view.getInt32(at + 4) & 0xffffff)";
  if (number !== undefined) {
    return `${found} if (at < 0) return undefined;
      if (${length} !== ${header + number.size}) ${general}
      return ${number.read}at + ${header});`;
  }
  const ready = `if (at < 0) ${general} if (revision !== plan.revision) { inner = field.groupPlan; around = inner.instances.around; ({ revision } = plan); }`;
  const group = `around(new Content(inner, source, at + ${header}, at + ${length}, content.depth + 1))`;
  if (!list) return `${found} ${ready} return content.hold(field, ${group});`;
  return `${found} ${ready}
    let items;
    do { const item = ${group}; items = items === undefined ? [item] : appended(items, item); }
    while ((entry & 1) !== 0 && (at = ${seek("source.after(at)")}) >= 0);
    return content.hold(field, items);`;
}

function sharedAccessors(field: Field): PropertyDescriptor & ThisType<AvpGroup> {
  return {
    get(): unknown {
      return this[CONTENT].get(field);
    },
    set(value: unknown): void {
      this[CONTENT].set(field, value);
    },
  };
}

/** Whether a class in the chain has a method or accessor of this name that is not an AVP's. */
function isMember(prototype: AvpGroup, name: string): boolean {
  if (!(name in prototype)) return name === "header" && "toAnswer" in prototype;
  let owner: object = prototype;
  while (!Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner) as object;
  if (owner === Object.prototype || name === "constructor") return true;
  if (Object.hasOwn(owner.constructor, LEARN) && isDynamicProperty(name)) return false;
  const declared = propertiesOf(owner.constructor as GroupClass);
  return !declared.some(({ property, aliases }) => property === name || aliases?.includes(name));
}

/** A class field would take the value in place of the accessor, and the AVP would silently never be sent. */
export function checkNotHidden({ type, byProperty }: Plan): void {
  const hidden = Object.keys(new type()).find((key) => byProperty.has(key));
  if (hidden !== undefined) {
    throw new SchemaError(`${type.name}.${hidden} is a class field, which hides its AVP: write "declare ${hidden}"`);
  }
}
