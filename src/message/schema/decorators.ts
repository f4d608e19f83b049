import { SchemaError } from "../errors.js";
import type { AvpGroup, GroupClass } from "../group.js";
import type { CommandClass } from "../message.js";
import {
  type AvpOptions,
  type AvpProperty,
  type CommandOptions,
  type GroupOptions,
  recordLazyTable,
  recordOptions,
  recordTable,
  recordProperty,
} from "./declarations.js";

/** What {@link avp} returns. It works as a legacy (`experimentalDecorators`) and as a standard decorator. */
export interface AvpDecorator {
  (prototype: AvpGroup, property: string): void;
  <This extends AvpGroup, Value>(field: undefined, context: ClassFieldDecoratorContext<This, Value>): void;
  <This extends AvpGroup, Value>(
    accessor: ClassAccessorDecoratorTarget<This, Value>,
    context: ClassAccessorDecoratorContext<This, Value>,
  ): ClassAccessorDecoratorResult<This, Value>;
}

type MemberContext = ClassFieldDecoratorContext<object> | ClassAccessorDecoratorContext<object>;

/** Makes a property stand for an AVP. The order of declaration is the order on the wire. */
export function avp(code: number, options?: AvpOptions): AvpDecorator;
/** Makes a property stand for a vendor's AVP. */
export function avp(code: number, vendorId: number, options?: AvpOptions): AvpDecorator;
export function avp(code: number, second?: number | AvpOptions, third?: AvpOptions): AvpDecorator {
  const vendorId = typeof second === "number" ? second : 0;
  const options = typeof second === "number" ? third : second;
  return ((target: object, member: string | MemberContext) => {
    if (typeof member === "string") return recordProperty(target.constructor, [member, code, vendorId, options]);
    const property = member.name;
    if (typeof property !== "string" || member.static || member.private) {
      throw new SchemaError(`@avp needs a public instance property, which ${String(property)} is not`);
    }
    recordProperty(member.metadata, [property, code, vendorId, options]);
    return adoptMember(property, member);
  }) as AvpDecorator;
}

/** Makes a field or an `accessor` under a standard decorator give way to the class's AVP accessor. */
function adoptMember(property: string, context: MemberContext): object | undefined {
  // An initial value is a default: it yields to what the constructor was given.
  function setDefault(this: object, value: unknown): void {
    if (value === undefined) return;
    const current: unknown = Reflect.get(this, property);
    if (current === undefined || (Array.isArray(current) && current.length === 0)) Reflect.set(this, property, value);
  }
  if (context.kind === "accessor") return { init: setDefault };
  // The language has put a plain field on the instance, where it would hide the class's accessor.
  context.addInitializer(function () {
    const value: unknown = Reflect.get(this, property);
    Reflect.deleteProperty(this, property);
    setDefault.call(this, value);
  });
  return undefined;
}

/** Describes a message class. `register` then makes `Message.fromBytes` return it. */
export function command(options: CommandOptions): (type: CommandClass, context?: ClassDecoratorContext) => void {
  return (type) => recordOptions(type, options);
}

/** Describes the class of a Grouped AVP. A class needs it only to set an option. */
export function grouped(options: GroupOptions = {}): (type: GroupClass, context?: ClassDecoratorContext) => void {
  return (type) => recordOptions(type, options);
}

/** The properties of a class that is described without decorators. */
export interface Properties {
  /** By property name, in the order on the wire. */
  avps?: Readonly<Record<string, AvpProperty>>;
}

/** The properties, or a function that gives them when the class is first used. */
interface LazyProperties {
  avps?: Properties["avps"] | (() => Readonly<Record<string, AvpProperty>>);
}

function define(type: GroupClass, { avps = {}, ...options }: CommandOptions & LazyProperties): void {
  if (typeof avps === "function") recordLazyTable(type, avps);
  else recordTable(type, avps);
  recordOptions(type, options);
}

/** `@grouped` and `@avp` for plain JavaScript. Returns the class. */
export function defineGroup<T extends GroupClass>(type: T, description: GroupOptions & LazyProperties): T {
  define(type, description);
  return type;
}

/** `@command` and `@avp` for plain JavaScript. Returns the class. */
export function defineCommand<T extends CommandClass>(type: T, description: CommandOptions & LazyProperties): T {
  define(type, description);
  return type;
}
