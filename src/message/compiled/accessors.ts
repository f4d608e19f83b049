// A class's properties. Each class gets its own copy of their code: closures of one function share what the
// compiler learns, so it would see every class at each place, and could assume nothing.
import { SchemaError } from "../errors.js";
import type { AvpGroup, GroupClass } from "../group.js";
import { isDynamicProperty } from "../values/dynamic-properties.js";
import { CONTENT, LEARN } from "../values/symbols.js";
import type { Field, Plan } from "../schema/plan.js";
import { propertiesOf } from "../schema/declarations.js";
import { specialize } from "./specialize.js";

export function defineAccessors({ type, byProperty }: Plan): void {
  const prototype = type.prototype as AvpGroup;
  const fields = [...byProperty.values()];
  const accessorsAt = (index: number): string =>
    `((field) => ({ get() { return this[CONTENT].get(field); }, set(value) { this[CONTENT].set(field, value); } }))(fields[${index}])`;
  const own = specialize<PropertyDescriptor[]>(`return [${fields.map((_, index) => accessorsAt(index)).join()}];`, {
    CONTENT,
    fields,
  });
  [...byProperty.keys()].forEach((name, index) => {
    if (isMember(prototype, name)) {
      throw new SchemaError(`${type.name}.${name} cannot stand for an AVP: the class has a member of that name`);
    }
    Object.defineProperty(prototype, name, {
      configurable: true,
      ...(own?.[index] ?? sharedAccessors(fields[index]!)),
    });
  });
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
