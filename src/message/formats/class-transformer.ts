// Makes class-transformer's `instanceToPlain` and `plainToInstance` work on the classes. It sees no accessors, so each
// class's properties are exposed to it when the class is first used. The package never loads it: a program that has
// done so is detected, and any other pays neither its import time nor its place in a bundle.
//
// Its decorators offer no step after a user's own @Transform. So the @Type function, which runs just before a value is
// stored, puts a setter for that one assignment on the result, and the setter converts what the user's code has left.
import { createRequire } from "node:module";
import { within } from "../errors.js";
import type { AvpGroup } from "../group.js";
import type { Message } from "../message.js";
import { ownProperties } from "../schema/declarations.js";
import type { Field, Plan } from "../schema/plan.js";
import { isGroup } from "../values/field-values.js";
import { CONTENT } from "../values/symbols.js";
import { assignHeader } from "../wire/header.js";
import { avpsFromPlain } from "./avp-input.js";
import { headerFromPlain, headerToPlain } from "./header-json.js";
import { valueFromPlain } from "./value-input.js";

/** The decorators of class-transformer that {@link useClassTransformer} needs. */
export interface ClassTransformer {
  Expose(): PropertyDecorator;
  Type(type: (options?: { newObject: object; object: object; property: string }) => NewableFunction): PropertyDecorator;
}

let library: ClassTransformer | undefined;
/** The classes that are in use, for a library that comes later. */
let inUse: WeakRef<object>[] = [];
let described = new WeakSet<object>();
let typed = new Set<string>();

/**
 * Lets `instanceToPlain` and `plainToInstance` see the classes' properties. Only a bundled program, or one that
 * imports class-transformer after it has used a message, needs to call this: `useClassTransformer({ Expose, Type })`.
 */
export function useClassTransformer(given: ClassTransformer): void {
  if (given.Expose === library?.Expose) return;
  [library, described, typed] = [given, new WeakSet(), new Set()];
  inUse = inUse.filter((reference) => reference.deref() !== undefined);
  for (const reference of inUse) describe(reference.deref()!, given);
}

export function offerToClassTransformer({ type }: Plan): void {
  inUse.push(new WeakRef(type));
  const known = library ?? findLoaded();
  if (known === undefined) return;
  useClassTransformer(known);
  describe(type, known);
}

function findLoaded(): ClassTransformer | undefined {
  const { cache = {} } = createRequire(process.execPath);
  const path = Object.keys(cache).find((each) => /[\\/]class-transformer[\\/]cjs[\\/]index\.js$/.test(each));
  return path === undefined ? undefined : (cache[path]?.exports as ClassTransformer | undefined);
}

/** Returns the root class's prototype. The @Type functions go there, so that a user's own always wins. */
function describe(type: object, transformer: ClassTransformer): object {
  const { prototype } = type as { prototype: object };
  const parent = Object.getPrototypeOf(type) as object;
  const root = parent === Function.prototype ? prototype : describe(parent, transformer);
  if (described.has(type)) return root;
  described.add(type);
  const exposed = root === prototype ? ["additionalAvps"] : ownProperties(type).map(({ property }) => property);
  for (const name of exposed) transformer.Expose()(prototype, name);
  for (const name of ["command", "header", ...exposed].filter((each) => !typed.has(each))) {
    typed.add(name);
    transformer.Type((options) => beforeStoring(options!.object, options!.newObject, name) as NewableFunction)(
      root,
      name,
    );
  }
  return root;
}

/** Gives the class that class-transformer is to make of the value, if any. */
function beforeStoring(from: object, to: object, name: string): unknown {
  if (!isGroup(to)) {
    onceAssigned(to, name, (value) => {
      const plain = toPlain(from as AvpGroup, name, value);
      if (plain !== undefined) (to as Record<string, unknown>)[name] = plain;
    });
    return undefined;
  }
  const field = to[CONTENT].plan.byProperty.get(name);
  const given = (from as Record<string, unknown>)[name];
  if (field === undefined && name !== "additionalAvps" && !("header" in to && ["header", "command"].includes(name)))
    return undefined;
  onceAssigned(to, name, (value) => {
    try {
      // A copy of an Avp object is no Avp.
      if (value !== undefined) store(to, name, field, name === "additionalAvps" ? given : value);
    } catch (error) {
      throw within(`${to.constructor.name}.${name}`, error);
    }
  });
  if (field?.isGroup) return field.groupPlan.type;
  return given instanceof Uint8Array ? Buffer : undefined;
}

function onceAssigned(target: object, name: string, action: (value: unknown) => void): void {
  const own = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, {
    configurable: true,
    get: (): unknown => (own ? own.value : Reflect.get(Object.getPrototypeOf(target) as object, name, target)),
    set(value: unknown) {
      if (own) Object.defineProperty(target, name, own);
      else Reflect.deleteProperty(target, name);
      action(value);
    },
  });
}

function store(group: AvpGroup, name: string, field: Field | undefined, value: unknown): void {
  const content = group[CONTENT];
  if (field !== undefined) {
    const convert = (item: unknown): unknown =>
      field.isGroup || item === null ? item : valueFromPlain(field.definition, item);
    content.set(field, field.list && Array.isArray(value) ? value.map(convert) : convert(value));
  } else if (name === "header") {
    assignHeader((group as Message).header, headerFromPlain({ ...(value as object) }));
  } else if (name === "additionalAvps") {
    const avps = avpsFromPlain(value ?? [], "", content.dictionary, 0);
    if (avps.length > 0) group.additionalAvps = avps;
  }
}

/** In the forms of `toJSON`. Undefined leaves the key out. */
function toPlain(group: AvpGroup, name: string, value: unknown): unknown {
  const { plan } = group[CONTENT];
  if (Array.isArray(value) && value.length === 0) return undefined;
  if (name === "additionalAvps") return value && group.additionalAvps.map((avp) => avp.toJSON());
  if (!plan.byProperty.has(name))
    return name === "header" && value && "header" in group ? headerToPlain((group as Message).header) : value;
  if (value === undefined)
    return plan.options.defaults?.[name] === undefined || Reflect.get(group, name) !== undefined ? undefined : null;
  return Array.isArray(value) ? value.map(itemToPlain) : itemToPlain(value);
}

function itemToPlain(item: unknown): unknown {
  if (Buffer.isBuffer(item)) return { hex: item.toString("hex") };
  if (item instanceof Date) return item.toISOString();
  if (Object.is(item, -0)) return "-0";
  return typeof item === "bigint" || (typeof item === "number" && !Number.isFinite(item)) ? String(item) : item;
}
