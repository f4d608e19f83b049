// Groups to and from plain data. class-transformer does the conversion, by rules registered from a class's schema on
// first use. They sit on stand-in classes, since it would otherwise read all of an instance's properties, present or not.
import type * as ClassTransformer from "class-transformer";
import { createRequire } from "node:module";
import { refuse } from "../avp/codecs.js";
import {
  avpsFromPlain,
  isPlainObject,
  type PlainAvp,
  type PlainValue,
  valueFromPlain,
  valueToPlain,
} from "../avp/plain.js";
import type { Avp } from "../avp/avp.js";
import type { Dictionary } from "../schema/dictionary.js";
import { relatedGroup } from "../codec/encode.js";
import { AvpEncodeError, within } from "../errors.js";
import { AvpGroup } from "../group.js";
import { unknownProperty } from "../values/initial-values.js";
import { CONTENT } from "../values/symbols.js";
import { isOpen } from "../schema/declarations.js";
import { nameKey } from "../schema/property-names.js";
import type { Field, Plan } from "../schema/plan.js";
import { quote } from "../text.js";
import { MAX_DEPTH } from "../wire/layout.js";

/** A group in plain data: values by property, and `additionalAvps` for the rest. */
export interface PlainGroup {
  [property: string]: PlainValue | PlainGroup | PlainValue[] | PlainGroup[] | PlainAvp[] | boolean | null | undefined;
  additionalAvps?: PlainAvp[];
}

type StandIn = new () => Record<string, unknown>;

interface Conversion {
  readonly outgoing: StandIn;
  readonly incoming: StandIn;
  /** By each name that plain data may use, without its spelling. */
  readonly fields: ReadonlyMap<string, Field>;
}

const ADDITIONAL = "additionalAvps";
const conversions = new WeakMap<Plan, Conversion>();
/** The state of the conversion under way, which class-transformer has no way to pass along. */
const current: { depth: number; dictionary: Dictionary | undefined } = { depth: 0, dictionary: undefined };

let library: typeof ClassTransformer | undefined;

/** Loaded on first use: it takes longer to import than all the message classes together. */
function transformer(): typeof ClassTransformer {
  return (library ??= createRequire(import.meta.url)("class-transformer") as typeof ClassTransformer);
}

function conversionOf(plan: Plan): Conversion {
  let conversion = conversions.get(plan);
  if (conversion !== undefined) return conversion;
  const { Transform, Type } = transformer();
  const [outgoing, incoming] = [class {} as StandIn, class {} as StandIn];
  const fields = new Map(plan.fields.map((field) => [nameKey(field.definition.name), field]));
  for (const [name, field] of plan.byProperty) fields.set(nameKey(name), field);
  for (const field of plan.fields) {
    const { property } = field;
    Transform(({ value }) => eachItem(field, value, itemToPlain))(outgoing.prototype as object, property);
    // Any primitive type keeps class-transformer from copying the value, which turns a Uint8Array into an object.
    Type(() => Boolean)(incoming.prototype as object, property);
    Transform(({ obj }) => fieldFromPlain(field, (obj as PlainGroup)[property]))(
      incoming.prototype as object,
      property,
    );
  }
  conversions.set(plan, (conversion = { outgoing, incoming, fields }));
  return conversion;
}

function eachItem(field: Field, value: unknown, convert: (field: Field, item: unknown) => unknown): unknown {
  const step = (name: string, item: unknown): unknown => {
    try {
      if (++current.depth > MAX_DEPTH + 1) throw new AvpEncodeError(`nested deeper than ${MAX_DEPTH} groups`);
      return convert(field, item);
    } catch (error) {
      throw within(name, error);
    } finally {
      current.depth--;
    }
  };
  if (!field.list) return step(field.property, value);
  return (value as unknown[]).map((item, index) => step(`${field.property}[${index}]`, item));
}

function itemToPlain(field: Field, item: unknown): unknown {
  return field.isGroup ? groupToPlain(relatedGroup(field, item)) : valueToPlain(field.codec, item);
}

function fieldFromPlain(field: Field, plain: unknown): unknown {
  if (plain === null) return null;
  const isList = Array.isArray(plain);
  return eachItem(field, field.list && !isList ? [plain] : plain, (_, item) => {
    if (!field.isGroup) return valueFromPlain(field.definition, item);
    return item instanceof AvpGroup ? item : fill(new field.group(), item ?? {});
  });
}

export function groupToPlain(group: AvpGroup): PlainGroup {
  const content = group[CONTENT];
  const { values, others } = content.snapshot();
  const standIn = new (conversionOf(content.plan).outgoing)();
  for (const [field, value] of values) standIn[field.property] = value;
  const plain = transformer().instanceToPlain(standIn) as PlainGroup;
  // Otherwise the class's default would come back in its place.
  for (const { field } of content.plan.defaults) plain[field.property] ??= null;
  if (others.length > 0) plain[ADDITIONAL] = others.map((avp) => avp.toJSON());
  return plain;
}

/** Gives a new group or message the values in `plain`. `dictionary` knows the AVPs that its class does not. */
export function groupFromPlain<T extends AvpGroup>(group: T, plain: unknown, dictionary?: Dictionary): T {
  const outer = current.dictionary;
  current.dictionary = dictionary;
  try {
    return fill(group, plain);
  } catch (error) {
    throw within(group.constructor.name, error);
  } finally {
    current.dictionary = outer;
  }
}

function fill<T extends AvpGroup>(group: T, plain: unknown): T {
  if (!isPlainObject(plain)) refuse("an object with values by property", plain);
  const content = group[CONTENT];
  const dictionary = (content.dictionary = current.dictionary ?? content.dictionary);
  const { incoming, fields } = conversionOf(content.plan);
  const byProperty: Record<string, unknown> = {};
  let additional: Avp[] = [];
  for (const [key, value] of Object.entries(plain)) {
    if (value === undefined) continue;
    const field = content.plan.byProperty.get(key) ?? fields.get(nameKey(key));
    if (field !== undefined) {
      if (Object.hasOwn(byProperty, field.property)) throw new AvpEncodeError(`${quote(key)} is given twice`);
      byProperty[field.property] = value;
    } else if (nameKey(key) === nameKey(ADDITIONAL)) {
      additional = additional.concat(avpsFromPlain(value ?? [], ADDITIONAL, dictionary, current.depth));
    } else {
      additional = additional.concat(undeclaredAvps(content.plan, key, value, dictionary, current.depth));
    }
  }
  for (const [property, value] of Object.entries(transformer().plainToInstance(incoming, byProperty))) {
    content.set(content.plan.byProperty.get(property)!, value);
  }
  // What was stored before the command had a grammar lists every AVP as additional.
  const isUntyped = isOpen(content.plan.type) && Object.keys(byProperty).length === 0;
  if (isUntyped && additional.some(({ code, vendorId }) => content.plan.find(code, vendorId))) group.avps = additional;
  else if (additional.length > 0) group.additionalAvps = additional;
  return group;
}

/** A class with no grammar takes any AVP that the dictionary knows, by name. */
function undeclaredAvps(plan: Plan, key: string, plain: unknown, dictionary: Dictionary, depth: number): Avp[] {
  if (plan.fields.length > 0 && !(isOpen(plan.type) && dictionary.findAvp(key))) throw unknownProperty(plan, key);
  const asAvps = (name: string, given: unknown, level: number): unknown[] =>
    [given].flat().map((value) => {
      const isGroup =
        dictionary.findAvp(name)?.type.dataType === "Grouped" && isPlainObject(value) && level <= MAX_DEPTH;
      return { name, value: isGroup ? Object.entries(value).flatMap(([k, v]) => asAvps(k, v, level + 1)) : value };
    });
  return avpsFromPlain(asAvps(key, plain, depth), key, dictionary, depth);
}
