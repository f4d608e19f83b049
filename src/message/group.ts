import type { InspectOptionsStylized } from "node:util";
import { Avp, readAvps } from "./avp/avp.js";
import { avpsAsBytes } from "./avp/members.js";
import { refuse } from "./avp/codecs.js";
import type { AvpValueTypes } from "./avp/generated/value-types.js";
import * as byCode from "./values/by-code.js";
import { Content } from "./values/content.js";
import { encodeContent } from "./codec/encode.js";
import { initialize } from "./values/initial-values.js";
import { groupFromPlain } from "./formats/group-input.js";
import { groupToPlain, type PlainGroup } from "./formats/group-json.js";
import { CONTENT, IS_GROUP, KIND } from "./values/symbols.js";
import { listOf, shaped } from "./values/one-or-many.js";
import { planOf } from "./schema/plan.js";
import { asGenDef, type AvpGenDef } from "./schema/avp-gen-def.js";
import { defineStatic, type NamedAvpProperty, propertiesOf } from "./schema/declarations.js";
import { type AvpSelector, checkPath, isAsReceived, searchAvps, searchBytes, selects } from "./values/search.js";
import { Source } from "./wire/received-bytes.js";
import type { RequiredAvps } from "./type-marks.js";
import { HEADER_LENGTH } from "./wire/layout.js";

/** {@link AvpGroup} or a subclass. */
export type GroupClass<T extends AvpGroup = AvpGroup> = new (init?: object) => T;

/** What may be given for a value of type `V`. */
export type ValueInit<V> = V extends bigint
  ? bigint | number
  : V extends Uint8Array
    ? Uint8Array | string
    : V extends AvpGroup
      ? V | GroupInit<V>
      : V;

// Comparing a list with all of Array would take a twentieth of a small program's type check.
/** What may be given for a property of type `V`: one value will do for a list. */
export type PropertyInit<V> = V extends { readonly [index: number]: infer Item } & Record<"flat", unknown>
  ? ValueInit<Item> | readonly ValueInit<Item>[]
  : ValueInit<V>;

/** The AVP properties that `T` adds to `Base`, each optional and in any accepted form. */
export type PropertiesInit<T, Base> = {
  [K in keyof T as K extends keyof Base ? never : T[K] extends (...args: never) => unknown ? never : K]?:
    PropertyInit<T[K]> | undefined;
} & {
  /** AVPs for which the class has no property. */
  additionalAvps?: Avp | readonly Avp[] | undefined;
};

/** The argument of a grouped class's constructor. */
export type GroupInit<T> = PropertiesInit<T, AvpGroup>;

/** The array of a property that lists groups. A plain object that is added to it becomes an instance of `T`. */
export interface GroupList<T> extends Array<T> {
  /** Adds groups, or plain objects with their values, at the end. */
  push(...groups: (T | GroupInit<T>)[]): number;
  /** Adds groups, or plain objects with their values, at the start. */
  unshift(...groups: (T | GroupInit<T>)[]): number;
}

/**
 * An AVP that may repeat, in a command that had no grammar in 0.1: undefined, one value, or an array if it occurs more
 * than once. The array is a copy, so assign to the property to change it. {@link listOf} always gives an array.
 */
export type OneOrMany<T> = T | T[] | undefined;

/** A group of class `T` in such a command: where the class has an array, at any depth, this has {@link OneOrMany}. */
export type OneOrManyGroup<T> = AvpGroup & {
  [K in keyof T]: K extends keyof AvpGroup ? T[K] : OneOrManyMember<T[K]>;
};

/** A member of a {@link OneOrManyGroup}, whose class gives it the type `V`. */
export type OneOrManyMember<V> = V extends readonly (infer Item)[]
  ? OneOrMany<OneOrManyMember<Item>>
  : V extends AvpGroup
    ? OneOrManyGroup<V>
    : V;

/** The value of the bundled AVP with this code and vendor id, and `unknown` for any other. */
export type AvpValue<Code, Vendor = 0> = Vendor extends keyof AvpValueTypes
  ? Code extends keyof AvpValueTypes[Vendor]
    ? AvpValueTypes[Vendor][Code]
    : unknown
  : unknown;

/** The optional last argument of {@link AvpGroup.findAvps}. */
export interface FindOptions {
  /** Search these AVPs instead. */
  altList?: readonly Avp[];
}

/**
 * AVPs as properties: the base of every grouped class, and of every message. Received values are decoded when they
 * are first read, and reading a malformed one throws {@link AvpDecodeError}.
 */
export class AvpGroup {
  /** @internal */
  static readonly [KIND]: "group" | "message" = "group";

  /** @internal */
  declare [CONTENT]: Content;

  /** Only for the compiler: the properties that the grammar requires. It has no value. */
  declare readonly "~required"?: RequiredAvps<never>;

  /** @param init - Values by property. */
  constructor(init?: object) {
    const plan = planOf(new.target);
    const content = plan.instances.attach(this, new Content(plan));
    if (init !== undefined) initialize(this, content, init);
  }

  /** The class's properties, each with the AVP that it stands for, in their order on the wire. */
  // A subclass may declare its own as plain objects, so the type cannot promise python-diameter's names.
  static get avpDef(): readonly (NamedAvpProperty & Partial<AvpGenDef>)[] {
    return propertiesOf(this).map(asGenDef);
  }

  /** Declares a class's properties as python-diameter does. They add to its parent's. */
  static set avpDef(properties: readonly NamedAvpProperty[]) {
    defineStatic(this, "avpDef", properties);
  }

  /** Reads what `toJSON` gives. Keys may be camelCase, snake_case or the AVP's name, and enumerations names. */
  static fromJSON<T extends AvpGroup>(this: new () => T, plain: unknown): T {
    return groupFromPlain(new this(), plain);
  }

  /** The class's properties, each with the AVP that it stands for, in their order on the wire. */
  get avpDef(): readonly AvpGenDef[] {
    return this[CONTENT].plan.fields.map((field) => asGenDef(field.declared));
  }

  /** The AVPs that no property holds: those the class does not declare, and a second of one that it takes once. */
  get additionalAvps(): Avp[] {
    return this[CONTENT].getAdditional();
  }

  set additionalAvps(avps: Avp[]) {
    if (!Array.isArray(avps)) refuse("a list of Avp objects for additionalAvps", avps);
    this[CONTENT].setAdditional(Object.isFrozen(avps) ? [...avps] : avps);
  }

  /**
   * All AVPs, in their order on the wire. For a class with properties it is a frozen copy: edit through the
   * properties, or assign a new list, which replaces every AVP. For a class without any, it is live.
   */
  get avps(): Avp[] {
    const content = this[CONTENT];
    if (content.plan.fields.length === 0) return content.getAdditional();
    return Object.freeze(readAvps(encoded(content))) as Avp[];
  }

  set avps(avps: readonly Avp[]) {
    const content = this[CONTENT];
    if (content.plan.fields.length === 0) {
      this.additionalAvps = avps as Avp[];
      return;
    }
    if (!Array.isArray(avps)) refuse("a list of Avp objects for avps", avps);
    const bytes = avpsAsBytes(avps);
    content.receive(new Source(bytes, -HEADER_LENGTH, content.dictionary), 0, bytes.length, content.depth);
  }

  /** Adds an AVP. If a property has room for it and its flags are the usual, the property takes its present value. */
  appendAvp(avp: Avp): void {
    if (!(avp instanceof Avp)) refuse("an Avp", avp);
    byCode.appendAvp(this[CONTENT], avp);
  }

  /**
   * The AVPs at the end of a path, each step of which goes one group down:
   * `findAvps([AVP_SUBSCRIPTION_ID, 0], [AVP_SUBSCRIPTION_ID_DATA, 0])`, or the same by name.
   */
  findAvps(...path: AvpSelector[] | [...AvpSelector[], FindOptions]): Avp[] {
    const last = path.at(-1);
    const options = typeof last === "object" && !Array.isArray(last) ? (path.pop() as FindOptions) : {};
    const steps = path as AvpSelector[];
    const content = this[CONTENT];
    checkPath(steps, content.dictionary);
    if (steps[0] === undefined) return [];
    if (options.altList || content.plan.fields.length === 0) return searchAvps(options.altList ?? this.avps, steps);
    if (isAsReceived(content, steps[0])) return searchBytes(content.source!, content.start, content.end, steps);
    const source = encoded(content);
    return searchBytes(source, 0, source.bytes.length, steps);
  }

  /** {@link AvpGroup.findAvps}, under python-diameter's name. */
  find_avps(...path: AvpSelector[] | [...AvpSelector[], FindOptions]): Avp[] {
    return this.findAvps(...path);
  }

  /** The first of {@link AvpGroup.findAvps}. */
  findAvp(...path: AvpSelector[]): Avp | undefined {
    return this.findAvps(...path)[0];
  }

  /** Removes every such AVP from this level, and returns them. */
  removeAvps(selector: AvpSelector): Avp[] {
    const removed = this.avps.filter(selects(selector));
    const kinds = new Map(removed.map((avp) => [`${avp.vendorId} ${avp.code}`, avp]));
    for (const { code, vendorId } of kinds.values()) this.setValue(code, vendorId, undefined);
    return removed;
  }

  /** Whether such an AVP is present, sound or not. */
  hasAvp(code: number, vendorId = 0): boolean {
    return byCode.hasAvp(this[CONTENT], code, vendorId);
  }

  /** The value of the first such AVP, whether or not the class has a property for it. */
  getValue<Code extends number, Vendor extends number = 0>(
    code: Code,
    vendorId?: Vendor,
  ): AvpValue<Code, Vendor> | undefined;
  /** The same, for an AVP whose type is not known. This is the form to override. */
  getValue(code: number, vendorId?: number): unknown;
  getValue(code: number, vendorId = 0): unknown {
    return byCode.getValue(this[CONTENT], code, vendorId);
  }

  /** The values of all such AVPs, in a new array. */
  getValues<Code extends number, Vendor extends number = 0>(code: Code, vendorId?: Vendor): AvpValue<Code, Vendor>[];
  /** The same, for an AVP whose type is not known. This is the form to override. */
  getValues(code: number, vendorId?: number): unknown[];
  getValues(code: number, vendorId = 0): unknown[] {
    return byCode.getValues(this[CONTENT], code, vendorId);
  }

  /** Replaces such AVPs with one value or a list of values. `undefined` removes them. */
  setValue(code: number, vendorId: number, value: unknown): void {
    byCode.setValue(this[CONTENT], code, vendorId, value);
  }

  /** Adds one more such AVP. */
  addValue(code: number, vendorId: number, value: unknown): void {
    byCode.addValue(this[CONTENT], code, vendorId, value);
  }

  /** Plain data that `fromJSON` reads back: a bigint as decimal text, bytes as `{ hex }`, a Date as ISO text. */
  toJSON(): PlainGroup {
    return groupToPlain(this);
  }

  /** The properties that have a value, as `[name, value]`. Test runners compare instances by this. */
  *[Symbol.iterator](): Generator<[string, unknown], void> {
    const { values, others } = this[CONTENT].snapshot();
    for (const [field, value] of values) {
      yield [field.property, field.declared.oneOrMany ? shaped(field, listOf(value)) : value];
    }
    if (others.length > 0) yield ["additionalAvps", others];
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](
    _depth: number,
    options: InspectOptionsStylized,
    inspect: (value: unknown, options: object) => string,
  ): string {
    // The default depth would hide most of a message, so a group is always shown whole.
    const shown = { ...Object.fromEntries(Object.entries(this)), ...Object.fromEntries(this.shown()) };
    return `${this.constructor.name} ${inspect(shown, { ...options, depth: 4 })}`;
  }

  /** @internal */
  get [IS_GROUP](): true {
    return true;
  }

  /** @internal What `console.log` prints. */
  protected shown(): Iterable<[string, unknown]> {
    return this;
  }
}

/** The AVPs as they would be sent now. */
function encoded(content: Content): Source {
  const origin = content.source === undefined ? -HEADER_LENGTH : content.source.origin - content.start;
  return new Source(encodeContent(content), origin, content.dictionary);
}
