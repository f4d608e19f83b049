// A group as plain data. What was received and not touched goes straight from its bytes, by the class's plan.
import { Avp } from "../avp/avp.js";
import { time } from "../avp/codecs.js";
import { type PlainAvp, type PlainValue, soundToPlain, valueToPlain } from "../avp/to-plain.js";
import { pathOf, relatedGroup } from "../codec/encode.js";
import { PlainReader, UNKNOWN } from "../compiled/plain-reader.js";
import { AvpEncodeError, within } from "../errors.js";
import type { AvpGroup } from "../group.js";
import type { Field, Plan } from "../schema/plan.js";
import { GROUP, IDENTITY, INTEGER32, UNSIGNED32 } from "../schema/value-kinds.js";
import { type Content, isPresent } from "../values/content.js";
import { CONTENT } from "../values/symbols.js";
import { readIdentity } from "../wire/identity-cache.js";
import { timeToText } from "./time-text.js";
import { MAX_DEPTH } from "../wire/layout.js";
import type { Source } from "../wire/received-bytes.js";

/** A group in plain data: values by property, and `additionalAvps` for the rest. */
export interface PlainGroup {
  [property: string]: PlainValue | PlainGroup | PlainValue[] | PlainGroup[] | PlainAvp[] | boolean | null | undefined;
  additionalAvps?: PlainAvp[];
}

const LONGEST_SORTED = 8192;
const GENERAL_READER = { avpToValue, bytesToPlain, finish };
const empty = (): PlainGroup => ({});

/** @param head - Makes the object that the values are added to. */
export function groupToPlain(group: AvpGroup, head = empty): PlainGroup {
  try {
    return contentToPlain(group[CONTENT], 0, head);
  } catch (error) {
    throw within(group.constructor.name, error);
  }
}

function contentToPlain(content: Content, depth: number, head: () => PlainGroup): PlainGroup {
  const { plan, source, start, end } = content;
  const isAsReceived = source !== undefined && isUnchanged(content);
  const direct = isAsReceived
    ? bytesToPlain(plan, source, start, end, Math.max(depth, content.depth), head())
    : undefined;
  if (direct !== undefined) return direct;
  const plain = head();
  const { values, others } = content.snapshot();
  for (const [field, value] of values) {
    plain[field.property] = field.list
      ? ((value as unknown[]).map((item, index) => itemToPlain(field, item, index, depth)) as PlainGroup[])
      : itemToPlain(field, value, 0, depth);
  }
  return finish(plain, plan, others);
}

/** A node reads lists such as Route-Record, which gives them a cell even where they are empty. */
function isUnchanged(content: Content): boolean {
  for (let cell = content.cells; cell !== undefined; cell = cell.next) {
    if (isPresent(cell) || content.seek(cell.field.code, cell.field.vendorId) >= 0) return false;
  }
  return content.additional === undefined;
}

function itemToPlain(field: Field, item: unknown, index: number, depth: number): PlainValue | PlainGroup {
  try {
    if (depth > MAX_DEPTH) throw new AvpEncodeError(`nested deeper than ${MAX_DEPTH} groups`);
    if (!field.isGroup) return valueToPlain(field.codec, item);
    return contentToPlain(relatedGroup(field, item)[CONTENT], depth + 1, empty);
  } catch (error) {
    throw within(pathOf(field, index), error);
  }
}

function finish(plain: PlainGroup, { defaults }: Plan, others: readonly Avp[] | undefined): PlainGroup {
  // Otherwise the class's default would come back in its place.
  for (let index = 0; index < defaults.length; index++) plain[defaults[index]!.field.property] ??= null;
  if (others !== undefined && others.length > 0) plain.additionalAvps = others.map((avp) => avp.toJSON());
  return plain;
}

/** An AVP that belongs to a field. They are chained in the grammar's order, which is that of the keys. */
interface Found {
  readonly field: Field;
  readonly at: number;
  next: Found | undefined;
}

/** Undefined if anything in the range is malformed. */
function bytesToPlain(
  plan: Plan,
  source: Source,
  start: number,
  end: number,
  depth: number,
  plain: PlainGroup,
): PlainGroup | undefined {
  const reader = (plan.plainReader ??= new PlainReader(plan, GENERAL_READER));
  const made = reader.read(source, start, end, depth, plain);
  if (made !== UNKNOWN) return made;
  reader.missed(source, start, end);
  return anyBytesToPlain(plan, source, start, end, depth, plain);
}

function anyBytesToPlain(
  plan: Plan,
  source: Source,
  start: number,
  end: number,
  depth: number,
  plain: PlainGroup,
): PlainGroup | undefined {
  let first: Found | undefined;
  let last: Found | undefined;
  let others: Avp[] | undefined;
  for (let at = start; at < end; at = source.after(at)) {
    if (source.lengthAt(at, end) === 0) return undefined;
    const field = plan.find(source.codeAt(at), source.vendorAt(at));
    if (field === undefined) {
      (others ??= []).push(Avp.at(source, at, end));
      continue;
    }
    let before = last;
    if (last !== undefined && last.field.slot > field.slot) {
      // The search starts again from the first, so a long message that is out of order is left to the general way.
      if (end - start > LONGEST_SORTED) return undefined;
      before = undefined;
      for (let each = first!; each.field.slot <= field.slot; each = each.next!) before = each;
    }
    if (before?.field === field && !field.list) {
      (others ??= []).push(Avp.at(source, at, end));
      continue;
    }
    const found: Found = { field, at, next: before === undefined ? first : before.next };
    if (before === undefined) first = found;
    else before.next = found;
    if (found.next === undefined) last = found;
  }
  let items: unknown[] = [];
  let previous: Field | undefined;
  for (let found = first; found !== undefined; found = found.next) {
    const { field } = found;
    const value = avpToValue(field, source, found.at, depth);
    if (value === undefined) return undefined;
    if (field === previous) items.push(value);
    else plain[field.property] = field.list ? ((items = [value]) as PlainGroup[]) : value;
    previous = field;
  }
  return finish(plain, plan, others);
}

function avpToValue(field: Field, source: Source, at: number, depth: number): PlainValue | PlainGroup | undefined {
  const { form, codec } = field;
  const start = source.payloadStart(at);
  const end = source.payloadEnd(at);
  if (form === UNSIGNED32 && end - start === 4) return source.view.getUint32(start);
  if (form === INTEGER32 && end - start === 4) return source.view.getInt32(start);
  if (form === IDENTITY) return readIdentity(source, start, end);
  if (form === GROUP)
    return depth < MAX_DEPTH ? bytesToPlain(field.groupPlan, source, start, end, depth + 1, {}) : undefined;
  if (codec.kind === "bytes") return { hex: source.bytes.toString("hex", start, end) };
  if (codec === time && end - start === 4) return timeToText(source.view.getUint32(start));
  const value = codec.read(source.bytes, start, end);
  if (value === undefined) return undefined;
  return codec.kind === "custom" ? valueToPlain(codec, value) : soundToPlain(codec, value);
}
