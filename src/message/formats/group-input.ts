// A group from plain data, whose keys may be in any spelling.
import type { Avp } from "../avp/avp.js";
import { refuse } from "../avp/codecs.js";
import { FEATURE_LIST_ID } from "../avp/meaning.js";
import { AvpGrouped } from "../avp/types.js";
import { pathOf } from "../codec/encode.js";
import { AvpEncodeError, within } from "../errors.js";
import type { AvpGroup } from "../group.js";
import { isPlainObject } from "../plain-object.js";
import { isOpen } from "../schema/declarations.js";
import type { BitNames, Dictionary } from "../schema/dictionary.js";
import type { Field, Plan } from "../schema/plan.js";
import { nameKey } from "../schema/property-names.js";
import { quote } from "../text.js";
import { appendAvp } from "../values/by-code.js";
import { isGroup } from "../values/field-values.js";
import { unknownProperty } from "../values/initial-values.js";
import { assign } from "../values/one-or-many.js";
import { CONTENT } from "../values/symbols.js";
import { MAX_DEPTH } from "../wire/layout.js";
import { avpsFromPlain } from "./avp-input.js";
import { bytesFromPlain, isHex, valueFromPlain } from "./value-input.js";

interface Reading {
  /** Knows the AVPs that the classes do not. */
  readonly dictionary: Dictionary | undefined;
  /** That of the message, if the data is one. */
  readonly applicationId: number | undefined;
  /** The command had no grammar in 0.1, so data for it may have any AVP at any depth, and any of them repeated. */
  readonly isFree: boolean;
}

const ADDITIONAL = "additionalAvps";
const spellings = new WeakMap<Plan, Map<string, Field>>();

/** By a property's, an alias's or the AVP's name, in any spelling. */
function fieldNamed(plan: Plan, key: string): Field | undefined {
  let fields = spellings.get(plan);
  if (fields === undefined) {
    fields = new Map(plan.fields.map((field) => [nameKey(field.definition.name), field]));
    for (const [name, field] of plan.byProperty) fields.set(nameKey(name), field);
    spellings.set(plan, fields);
  }
  return fields.get(nameKey(key));
}

/** Gives a new group the values in `plain`. With an application id, `plain` is a message, whose head is skipped. */
export function groupFromPlain<T extends AvpGroup>(
  group: T,
  plain: unknown,
  dictionary?: Dictionary,
  applicationId?: number,
): T {
  try {
    return fill(group, plain, 0, { dictionary, applicationId, isFree: group[CONTENT].plan.options.oneOrMany === true });
  } catch (error) {
    throw within(group.constructor.name, error);
  }
}

function fill<T extends AvpGroup>(group: T, plain: unknown, depth: number, reading: Reading): T {
  if (!isPlainObject(plain)) refuse("an object with values by property", plain);
  const content = group[CONTENT];
  const { plan } = content;
  const dictionary = (content.dictionary = reading.dictionary ?? content.dictionary);
  const isMessage = depth === 0 && reading.applicationId !== undefined;
  const given: Field[] = [];
  let additional: Avp[] = [];
  for (const key of Object.keys(plain)) {
    const value = plain[key];
    if (value === undefined || (isMessage && (key === "command" || key === "header"))) continue;
    const field = plan.byProperty.get(key) ?? fieldNamed(plan, key);
    if (field !== undefined) {
      if (given.includes(field)) throw new AvpEncodeError(`${quote(key)} is given twice`);
      given.push(field);
      const bits = field.definition.featureLists ? featureNames(field, plan, plain, reading) : field.definition.bits;
      const converted = fieldFromPlain(field, value, bits, depth, reading);
      if (reading.isFree) assign(content, field, converted);
      else content.set(field, converted);
    } else if (nameKey(key) === nameKey(ADDITIONAL)) {
      additional = additional.concat(avpsFromPlain(value ?? [], ADDITIONAL, dictionary, depth));
    } else {
      additional = additional.concat(undeclaredAvps(plan, key, value, dictionary, depth, reading));
    }
  }
  if (additional.length === 0) return group;
  // What was stored before the command had a grammar lists every AVP as additional.
  const isUntyped = isOpen(plan.type) && given.length === 0;
  if (isUntyped && additional.some(({ code, vendorId }) => plan.find(code, vendorId))) group.avps = additional;
  else if (reading.isFree) for (const avp of additional) appendAvp(content, avp);
  else group.additionalAvps = additional;
  return group;
}

/** The names of a Feature-List's bits, by the application and the Feature-List-ID beside it. */
function featureNames(
  { definition }: Field,
  plan: Plan,
  plain: Record<string, unknown>,
  { applicationId = -1 }: Reading,
): BitNames | undefined {
  const idField = plan.find(FEATURE_LIST_ID.code, FEATURE_LIST_ID.vendorId);
  const key = Object.keys(plain).find((each) => (plan.byProperty.get(each) ?? fieldNamed(plan, each)) === idField);
  return key === undefined ? undefined : definition.featureLists?.[applicationId]?.[Number(plain[key])];
}

function fieldFromPlain(
  field: Field,
  plain: unknown,
  bits: BitNames | undefined,
  depth: number,
  reading: Reading,
): unknown {
  if (plain === null) return null;
  if (!field.list && !(reading.isFree && Array.isArray(plain)))
    return itemFromPlain(field, plain, 0, bits, depth, reading);
  return (Array.isArray(plain) ? plain : [plain]).map((item, index) =>
    itemFromPlain(field, item, index, bits, depth, reading),
  );
}

function itemFromPlain(
  field: Field,
  item: unknown,
  index: number,
  bits: BitNames | undefined,
  depth: number,
  reading: Reading,
): unknown {
  try {
    if (depth > MAX_DEPTH) throw new AvpEncodeError(`nested deeper than ${MAX_DEPTH} groups`);
    if (!field.isGroup) return valueFromPlain(field.definition, item, field.codec, bits);
    if (isHex(item) && !field.groupPlan.byProperty.has("hex")) {
      return new field.group({ avps: new AvpGrouped({ payload: bytesFromPlain(item) }).value });
    }
    return isGroup(item) ? item : fill(new field.group(), item ?? {}, depth + 1, reading);
  } catch (error) {
    throw within(pathOf(field, index), error);
  }
}

/** A class with no grammar takes any AVP that the dictionary knows, by name. */
function undeclaredAvps(
  plan: Plan,
  key: string,
  plain: unknown,
  dictionary: Dictionary,
  depth: number,
  { isFree }: Reading,
): Avp[] {
  if (plan.fields.length > 0 && !((isFree || isOpen(plan.type)) && dictionary.findAvp(key)))
    throw unknownProperty(plan, key);
  const asAvps = (name: string, given: unknown, level: number): unknown[] =>
    [given].flat().map((value) => {
      const isGroup =
        dictionary.findAvp(name)?.type.dataType === "Grouped" && isPlainObject(value) && level <= MAX_DEPTH;
      return { name, value: isGroup ? Object.entries(value).flatMap(([k, v]) => asAvps(k, v, level + 1)) : value };
    });
  return avpsFromPlain(asAvps(key, plain, depth), key, dictionary, depth);
}
