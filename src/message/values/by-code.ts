// Reads and writes AVPs by code, alike on classes that have a property for them and on those that do not.
import { Avp } from "../avp/avp.js";
import { codecOf } from "../avp/custom.js";
import { membersOf } from "../avp/members.js";
import { flagsOf } from "../codec/m-bits.js";
import type { Content } from "./content.js";
import type { AvpGroup } from "../group.js";
import { toItem } from "./field-values.js";
import { CONTENT } from "./symbols.js";
import type { Field } from "../schema/plan.js";

function usualFlags({ plan }: Content, field: Field): number {
  return flagsOf(field, plan, plan.options.mandatory);
}

function matches(avp: Avp, code: number, vendorId: number): boolean {
  return avp.code === code && avp.vendorId === vendorId;
}

/** An undeclared AVP's value, without making Avp objects of all the others. */
function readUndeclared(content: Content, at: number, code: number, vendorId: number): unknown {
  const source = content.source!;
  const definition = source.dictionary.getAvp(code, vendorId);
  const codec = definition && codecOf(definition);
  const value =
    codec?.kind === "group" ? undefined : codec?.read(source.bytes, source.payloadStart(at), source.payloadEnd(at));
  return value ?? content.avpAt(at).value;
}

export function getValue(content: Content, code: number, vendorId: number): unknown {
  const field = content.plan.find(code, vendorId);
  if (field !== undefined) {
    const value = field.list
      ? content.has(field)
        ? (content.get(field) as unknown[])[0]
        : undefined
      : content.get(field);
    if (value !== undefined) return value;
  }
  if (content.additional !== undefined) return content.additional.find((avp) => matches(avp, code, vendorId))?.value;
  const at = field === undefined ? content.seek(code, vendorId) : -1;
  return at < 0 ? undefined : readUndeclared(content, at, code, vendorId);
}

export function getValues(content: Content, code: number, vendorId: number): unknown[] {
  const field = content.plan.find(code, vendorId);
  const values: unknown[] = [];
  const isPresent = field !== undefined && content.has(field);
  if (isPresent && field.list) for (const item of content.get(field) as unknown[]) values.push(item);
  else if (isPresent) values.push(content.get(field));

  if (content.additional !== undefined) {
    for (const avp of content.additional) if (matches(avp, code, vendorId)) values.push(avp.value);
  } else if (field === undefined) {
    for (const at of content.occurrences(code, vendorId)) values.push(readUndeclared(content, at, code, vendorId));
  } else if (isPresent && !field.list) {
    for (const at of content.occurrences(code, vendorId).slice(1)) values.push(content.read(field, at));
  }
  return values;
}

export function hasAvp(content: Content, code: number, vendorId: number): boolean {
  const field = content.plan.find(code, vendorId);
  if (field !== undefined && content.has(field)) return true;
  if (content.additional !== undefined) return content.additional.some((avp) => matches(avp, code, vendorId));
  return field === undefined && content.seek(code, vendorId) >= 0;
}

export function setValue(content: Content, code: number, vendorId: number, value: unknown): void {
  const field = content.plan.find(code, vendorId);
  if (field !== undefined) {
    // A surplus AVP is replaced too, and for that it must be among the additional ones.
    if (content.source && !field.list && content.occurrences(code, vendorId).length > 1) content.getAdditional();
    content.set(field, value);
    if (content.additional !== undefined) replaceAdditional(content, code, vendorId, []);
  } else if (value !== undefined || hasAvp(content, code, vendorId)) {
    // A list of Avp objects is one group's members; any other list is one value for each AVP.
    const isList = Array.isArray(value) && !(value[0] instanceof Avp);
    replaceAdditional(content, code, vendorId, isList ? value : value === undefined ? [] : [value]);
  }
}

/** Gives `to` the text of such an AVP in `from` without decoding it. Returns false if that cannot be done. */
export function borrowText(from: AvpGroup, to: AvpGroup, code: number, vendorId: number): boolean {
  const content = to[CONTENT];
  const field = content.plan.find(code, vendorId);
  return field !== undefined && content.borrow(field, from[CONTENT]);
}

/**
 * Replaces the additional AVPs of one code. The new ones take their places and flags as far as those last. The old
 * objects are left alone, since another message may hold them too.
 */
export function replaceAdditional(content: Content, code: number, vendorId: number, values: readonly unknown[]): void {
  const { dictionary } = content;
  const made = values.map((value) => Avp.new(code, vendorId, { value, dictionary }));
  const additional = content.getAdditional();
  let kept = 0;
  let used = 0;
  for (const avp of additional) {
    if (!matches(avp, code, vendorId)) additional[kept++] = avp;
    else if (used < made.length) additional[kept++] = Object.assign(made[used++]!, { flags: avp.flags });
  }
  additional.length = kept;
  while (used < made.length) additional.push(made[used++]!);
}

export function addValue(content: Content, code: number, vendorId: number, value: unknown): void {
  const field = content.plan.find(code, vendorId);
  if (field?.list) (content.get(field) as unknown[]).push(toItem(field, value));
  else if (field !== undefined && !content.has(field)) content.set(field, value);
  else {
    const avp = Avp.new(code, vendorId, { value, dictionary: content.dictionary });
    if (field !== undefined) avp.flags = usualFlags(content, field);
    content.getAdditional().push(avp);
  }
}

/** Gives an AVP's value to its property if that loses nothing, and otherwise makes it an additional one. */
export function appendAvp(content: Content, avp: Avp): void {
  const field = content.plan.find(avp.code, avp.vendorId);
  if (field !== undefined && fitsField(content, field, avp)) {
    const value = field.isGroup ? membersOf(avp) : field.codec.read(avp.payload, 0, avp.payload.length);
    if (value !== undefined) {
      return field.list ? addValue(content, avp.code, avp.vendorId, value) : content.set(field, value);
    }
  }
  content.getAdditional().push(avp);
}

/** Whether `avp` can become a value of the field with nothing lost: there is room, and its flags are the field's. */
export function fitsField(content: Content, field: Field, avp: Avp): boolean {
  const { payload } = avp;
  if (avp.flags !== usualFlags(content, field) || !field.codec.isValid(payload, 0, payload.length)) return false;
  if (content.additional?.some((earlier) => matches(earlier, field.code, field.vendorId))) return false;
  const isDefault =
    content.source === undefined && content.cellOf(field)?.value === content.plan.options.defaults?.[field.property];
  return field.list || isDefault || !content.has(field);
}
