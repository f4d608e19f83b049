// What the decorators record about a class, and how a subclass inherits it.
import "reflect-metadata";
import type { Dictionary } from "./dictionary.js";
import type { AvpGroup, GroupClass } from "../group.js";
import type { CommandClass } from "../message.js";
import { LEARN } from "../values/symbols.js";

/** An AVP's place in a grammar (RFC 6733 §3.2). Its type comes from the dictionary. */
export interface AvpOptions {
  /** `{ AVP }`: it must be present. */
  required?: boolean;
  /** `< AVP >`: it has a fixed place at the start. */
  fixed?: boolean;
  /** The property is an array. */
  list?: boolean;
  /** The fewest occurrences. Default: 1 if required, else 0. */
  min?: number;
  /** The most occurrences. Default: 1, or no limit for a list and for an AVP outside the grammar. */
  max?: number;
  /** The class of a Grouped AVP. Without one, it is read as a bare {@link AvpGroup}. */
  group?: () => GroupClass;
  /** Other names for the property. */
  aliases?: readonly string[];
  /** The specification's grammar lacks this AVP, so `strictMbit: "grammar"` refuses it. */
  outsideGrammar?: boolean;
  /** Whether this class sends the AVP with the M bit. Default: as the dictionary defines the AVP. */
  mandatory?: boolean;
  /** @internal The property is one value, or an array if the AVP repeats. */
  oneOrMany?: boolean;
}

/** A property that stands for an AVP. */
export interface AvpProperty extends AvpOptions {
  /** The code of the AVP that the property holds. */
  code: number;
  /** The AVP's vendor. Default: 0, for an AVP of the IETF. */
  vendorId?: number;
}

/** An {@link AvpProperty} with its name. */
export interface NamedAvpProperty extends AvpProperty {
  property: string;
}

/** What `@grouped` says of a class. */
export interface GroupOptions {
  /** Where its AVPs are defined. Default: the parent class's, or the default dictionary. */
  dictionary?: Dictionary;
  /** Only the properties that this class declares form its grammar. The inherited ones stay usable, and optional. */
  ownGrammar?: boolean;
  /** The class's name in JSON and in errors, for a program that is minified. It is not inherited. */
  className?: string;
  /** @internal The class's own properties are one value, or an array if the AVP repeats. */
  oneOrMany?: boolean;
}

/** What `@command` says of a class. A subclass inherits all but `ownGrammar`. */
export interface CommandOptions extends GroupOptions {
  /** The command code. Default: that of the parent class. */
  code?: number;
  /** The command's name, without "Request" or "Answer". */
  name?: string;
  /** The application whose messages decode to this class, and the id that a new message has in its header. */
  applicationId?: number;
  /** Whether the class is the request or the answer. Left out, it serves for both. */
  request?: boolean;
  /** Whether the P bit is set. */
  proxiable?: boolean;
  /** The class that `toAnswer` makes. */
  answer?: () => CommandClass;
  /** Values that a new message starts with, by property. */
  defaults?: Readonly<Record<string, string | number | bigint | undefined>>;
  /**
   * The M bits with which the application sends AVPs that it shares with others, at any depth. A property's own
   * `mandatory` wins, and a received AVP keeps its bit.
   */
  mandatory?: () => readonly (readonly [code: number, vendorId: number, mandatory: boolean])[];
}

const PROPERTIES = "diameter:properties";
const TABLE = "diameter:table";
const OPTIONS = "diameter:options";

// Standard decorators get a metadata object only if this symbol exists, and Node has none yet.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata");

/** A decorator's arguments as they came. Thousands are recorded on import, and most are never looked at. */
type Declaration = [property: string, code: number, vendorId: number, options: AvpOptions | undefined];

let latest: { holder: object; declarations: Declaration[] } | undefined;

function declarationsOf(holder: object): Declaration[] {
  return (Reflect.getOwnMetadata(PROPERTIES, holder) ?? []) as Declaration[];
}

/** @param holder - A class, or the metadata object that a standard decorator gets in its place. */
export function recordProperty(holder: object, declaration: Declaration): void {
  if (latest?.holder !== holder) {
    latest = { holder, declarations: declarationsOf(holder) };
    Reflect.defineMetadata(PROPERTIES, latest.declarations, holder);
  }
  latest.declarations.push(declaration);
}

/** Properties by name, in the order on the wire. */
export type PropertyTable = Readonly<Record<string, AvpProperty>>;

/** Puts off a class's table until its properties are first asked for. */
export function recordLazyTable(type: object, table: () => PropertyTable): void {
  Reflect.defineMetadata(TABLE, table, type);
}

export function recordTable(type: object, table: PropertyTable): void {
  for (const [property, declared] of Object.entries(table)) {
    recordProperty(type, [property, declared.code, declared.vendorId ?? 0, declared]);
  }
}

export function recordOptions(type: { name: string }, options: CommandOptions): void {
  const { className = type.name } = options;
  if (className !== type.name) Object.defineProperty(type, "name", { value: className, configurable: true });
  Reflect.defineMetadata(OPTIONS, options, type);
}

export function ownProperties(type: object): readonly NamedAvpProperty[] {
  const table = Reflect.getOwnMetadata(TABLE, type) as (() => PropertyTable) | undefined;
  if (table !== undefined) {
    recordTable(type, table());
    Reflect.deleteMetadata(TABLE, type);
  }
  const metadata = Object.getOwnPropertyDescriptor(type, Symbol.metadata)?.value as object | null | undefined;
  const holders = metadata ? [metadata, type] : [type];
  const shape = ownOptions(type)?.oneOrMany && { oneOrMany: true };
  const decorated = holders
    .flatMap(declarationsOf)
    .map(([property, code, vendorId, options]) => ({ ...options, ...shape, property, code, vendorId }));
  return [...decorated, ...((ownStatic(type, "avpDef") ?? []) as NamedAvpProperty[])];
}

/** A static field, by which python-diameter describes a class. The base classes have accessors of those names. */
function ownStatic(type: object, name: "avpDef" | "code"): unknown {
  return Object.getOwnPropertyDescriptor(type, name)?.value;
}

/** What assigning a static field does where the class has no accessor of its name. */
export function defineStatic(type: object, name: "avpDef" | "code", value: unknown): void {
  Object.defineProperty(type, name, { value, writable: true, enumerable: true, configurable: true });
}

function ownOptions(type: object): CommandOptions | undefined {
  const options = Reflect.getOwnMetadata(OPTIONS, type) as CommandOptions | undefined;
  const code = ownStatic(type, "code");
  if (typeof code !== "number" || options?.code !== undefined) return options;
  return { code, name: (type as { name: string }).name, ...options };
}

function parentOf(type: object): object | undefined {
  const parent = Object.getPrototypeOf(type) as object;
  return parent === Function.prototype ? undefined : parent;
}

// Every class's options have the same keys, which keeps the code that reads them for each message monomorphic.
const NO_OPTIONS: Record<keyof CommandOptions, undefined> = {
  code: undefined,
  name: undefined,
  applicationId: undefined,
  request: undefined,
  proxiable: undefined,
  answer: undefined,
  defaults: undefined,
  dictionary: undefined,
  ownGrammar: undefined,
  className: undefined,
  mandatory: undefined,
  oneOrMany: undefined,
};

export function optionsOf(type: object): CommandOptions {
  const parent = parentOf(type);
  return Object.assign(
    { ...NO_OPTIONS },
    parent && optionsOf(parent),
    { ownGrammar: false, className: undefined },
    ownOptions(type),
  );
}

/** A class's properties with the inherited ones, in the order of their AVPs on the wire. */
export function propertiesOf(type: abstract new () => AvpGroup): readonly NamedAvpProperty[] {
  const parent = parentOf(type) as GroupClass | undefined;
  const inherited = parent ? propertiesOf(parent) : [];
  const own = ownProperties(type);
  const redeclared = (old: NamedAvpProperty): NamedAvpProperty | undefined =>
    own.find(({ property }) => property === old.property);
  if (ownOptions(type)?.ownGrammar) {
    const optional = { required: false, fixed: false, min: 0, outsideGrammar: true };
    return [...own, ...inherited.filter((old) => !redeclared(old)).map((old) => ({ ...old, ...optional }))];
  }
  return [...new Set([...inherited.map((old) => redeclared(old) ?? old), ...own])];
}

/** Whether it is a bundled class with the shapes of a message that has no grammar. A subclass of one is not. */
export function isOneOrMany(type: object): boolean {
  return ownOptions(type)?.oneOrMany === true;
}

/** A class that takes any AVP of its dictionary as a property, beside those that it declares. */
export interface OpenClass {
  [LEARN](dictionary: Dictionary): void;
}

export function isOpen<T extends object>(type: T): type is T & OpenClass {
  return LEARN in type;
}
