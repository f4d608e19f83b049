// What a group or message holds: the bytes that it was received as, and the values that may differ from them.
// A server's time goes mostly into allocating, so nothing here grows with the number of a class's properties.
import { AVP_FAILED_AVP } from "../../constants/index.js";
import { Avp } from "../avp/avp.js";
import { depthError, framingError } from "../avp/faults.js";
import { valueError } from "../avp/payload-faults.js";
import type { Dictionary } from "../schema/dictionary.js";
import { Draft } from "../compiled/group-draft.js";
import { AvpDecodeError } from "../errors.js";
import { GROUP, IDENTITY, INTEGER32, TEXT, UNSIGNED32, UNSIGNED64 } from "../schema/value-kinds.js";
import type { AvpGroup } from "../group.js";
import { readIdentity } from "../wire/identity-cache.js";
import { Borrowed } from "./borrowed.js";
import { compareBy, haveSameValues } from "./comparing.js";
import { adoptPushed, toFieldValue } from "./field-values.js";
import type { Field, Plan } from "../schema/plan.js";
import type { Source } from "../wire/received-bytes.js";
import { MAX_DEPTH, readUint64 } from "../wire/layout.js";

/** A value that was assigned, or a mutable one that was read. Cells are chained in the order of their fields. */
export interface Cell {
  readonly field: Field;
  /** Undefined if the property was cleared. Until it is read, it may be a Draft or Borrowed. */
  value: unknown;
  next: Cell | undefined;
}

// What `unread` gives in place of an offset.
export const ABSENT = -1;
export const HELD = -2;

/** What few groups ever need. */
class Extras {
  /** The AVPs without a property, once someone has asked for them. */
  additional: Avp[] | undefined = undefined;
  /** The source's offsets of those that were read from it. */
  offsets: Map<Avp, number> | undefined = undefined;
  dictionary: Dictionary | undefined = undefined;
}

/** Its helpers are `private` and not `#`, which would add a word to each instance. */
export class Content {
  readonly plan: Plan;
  /** Its values, in place of cells, until one is read or set. */
  draft: Draft | undefined = undefined;
  private chain: Cell | undefined = undefined;
  source: Source | undefined;
  /** The range of the source that holds these AVPs. */
  start: number;
  end: number;
  depth: number;
  extras: Extras | undefined = undefined;

  constructor(plan: Plan, source?: Source, start = 0, end = 0, depth = 0) {
    this.plan = plan;
    this.source = source;
    this.start = start;
    this.end = end;
    this.depth = depth;
  }

  /**
   * Test runners deep-copy untagged objects to make a diff, and a copy of the plan would not work. node:assert reads the
   * tag before it compares the fields, which must not then depend on whether values are still drafts.
   */
  get [Symbol.toStringTag](): string {
    for (let cell = this.cells; cell !== undefined; cell = cell.next) this.get(cell.field);
    return "Content";
  }

  get cells(): Cell | undefined {
    if (this.draft !== undefined) this.expand();
    return this.chain;
  }

  private expand(): void {
    this.chain = this.draft!.toCells();
    this.draft = undefined;
  }

  /** Takes the values of a constructor's argument, which replace those that it starts with. */
  takeDraft(draft: Draft): void {
    let preset = this.cells;
    this.chain = undefined;
    this.draft = draft;
    for (; preset !== undefined; preset = preset.next) {
      if (this.cellOf(preset.field) === undefined) this.hold(preset.field, preset.value);
    }
  }

  /** Whether it may differ from its source. */
  get touched(): boolean {
    return this.cells !== undefined || this.additional !== undefined;
  }

  get additional(): Avp[] | undefined {
    return this.extras?.additional;
  }

  /** Knows the AVPs that the class does not declare. */
  get dictionary(): Dictionary {
    return this.source?.dictionary ?? this.extras?.dictionary ?? this.plan.dictionary;
  }

  set dictionary(dictionary: Dictionary) {
    if (dictionary !== this.dictionary) (this.extras ??= new Extras()).dictionary = dictionary;
  }

  /** Replaces everything with the AVPs in a range of `source`. */
  receive(source: Source, start: number, end: number, depth: number): void {
    this.chain = this.draft = this.extras = undefined;
    this.source = source;
    this.start = start;
    this.end = end;
    this.depth = depth;
  }

  cellOf(field: Field): Cell | undefined {
    let cell = this.cells;
    while (cell !== undefined && cell.field !== field) cell = cell.next;
    return cell;
  }

  get(field: Field): unknown {
    const cell = this.cellOf(field);
    if (cell === undefined) return this.load(field);
    const { value } = cell;
    if (field.form === TEXT) return value instanceof Borrowed ? (cell.value = value.text) : value;
    if (field.form !== GROUP) return value;
    if (value instanceof Draft) return (cell.value = groupsOf(field, value));
    return field.list ? adoptPushed(field, value as unknown[]) : value;
  }

  private load(field: Field): unknown {
    const at = this.first(field);
    if (field.list === true) return this.hold(field, at < 0 ? [] : this.readAll(field, at));
    if (at < 0) return undefined;
    const value = this.read(field, at);
    return typeof value === "object" ? this.hold(field, value) : value;
  }

  set(field: Field, value: unknown): void {
    const { form } = field;
    const isUsual = value !== null && !(typeof value === "number" && value < 0);
    const isAsGiven = form <= IDENTITY ? isUsual : form === UNSIGNED64 && typeof value === "bigint";
    this.hold(field, isAsGiven && field.list === false ? value : toFieldValue(field, value));
  }

  /** Takes a text from a sound received message without decoding it, if it can. */
  borrow(field: Field, from: Content): boolean {
    const theirs = from.plan.find(field.code, field.vendorId);
    if (field.form !== TEXT || theirs?.form !== TEXT || field.list || this.source !== undefined) return false;
    const at = from.source?.isSound ? from.unread(theirs) : ABSENT;
    if (at >= 0) this.hold(field, new Borrowed(from.source!, at));
    return at >= 0;
  }

  /** Keeps a value that needs no converting, and returns it. */
  hold(field: Field, value: unknown): unknown {
    let previous: Cell | undefined;
    let next = this.cells;
    for (const { slot } = field; next !== undefined && next.field.slot < slot; next = next.next) previous = next;
    if (next?.field === field) next.value = value;
    else if (previous === undefined) this.chain = { field, value, next };
    else previous.next = { field, value, next };
    return value;
  }

  /** Whether the field has a value, sound or not. Nothing is decoded. */
  has(field: Field): boolean {
    const cell = this.cellOf(field);
    return cell === undefined ? this.first(field) >= 0 : isPresent(cell);
  }

  /** The source's offset of the first such AVP, or -1. */
  seek(code: number, vendorId: number): number {
    return this.source === undefined ? -1 : this.source.seek(this.start, this.end, code, vendorId);
  }

  /** The source's offsets of all such AVPs. */
  occurrences(code: number, vendorId: number): number[] {
    const offsets: number[] = [];
    const { source, end } = this;
    for (let at = this.seek(code, vendorId); at >= 0; at = source!.seek(source!.after(at), end, code, vendorId)) {
      offsets.push(at);
    }
    return offsets;
  }

  private first(field: Field): number {
    const { source } = this;
    if (source === undefined) return ABSENT;
    const index = this.depth === 0 ? source.index : undefined;
    if (index === undefined) return source.seek(this.start, this.end, field.code, field.vendorId);
    const entry = index[source.indexStart + field.slot]!;
    return entry === 0 ? ABSENT : this.start + ((entry >> 1) << 2) - 4;
  }

  /** The offset of the field's next AVP behind the one at `at`, or -1. */
  private following(field: Field, at: number): number {
    const source = this.source!;
    const index = this.depth === 0 ? source.index : undefined;
    if (index !== undefined && (index[source.indexStart + field.slot]! & 1) === 0) return ABSENT;
    return source.seek(source.after(at), this.end, field.code, field.vendorId);
  }

  /** The offset of the field's first AVP, or ABSENT; or HELD if a cell has its value. */
  unread(field: Field): number {
    return this.cellOf(field) === undefined ? this.first(field) : HELD;
  }

  private readAll(field: Field, first: number): unknown[] {
    let items = [this.read(field, first)];
    for (let at = first; (at = this.following(field, at)) >= 0;) items = appended(items, this.read(field, at));
    return items;
  }

  /** The value of the field's AVP at `at`. Throws if it is malformed, since no value would be the right one. */
  read(field: Field, at: number): unknown {
    const source = this.source!;
    const { view } = source;
    const word = view.getInt32(at + 4);
    const start = at + (word < 0 ? 12 : 8);
    const end = at + (word & 0xffffff);
    const { form } = field;
    if (form === GROUP) return field.groupPlan.instances.around(this.inner(field, at));
    if (form === UNSIGNED32 && end - start === 4) return view.getUint32(start);
    if (form === INTEGER32 && end - start === 4) return view.getInt32(start);
    if (form === UNSIGNED64 && end - start === 8) return readUint64(view, start);
    if (form === TEXT && source.isSound) return source.bytes.toString(undefined, start, end);
    const value = form === IDENTITY ? readIdentity(source, start, end) : field.codec.read(source.bytes, start, end);
    if (value === undefined) throw valueError(this.avpAt(at));
    return value;
  }

  /** What the field's group at `at` holds. */
  private inner(field: Field, at: number): Content {
    const source = this.source!;
    const word = source.view.getInt32(at + 4);
    const start = at + (word < 0 ? 12 : 8);
    const end = at + (word & 0xffffff);
    if (!source.isSound) this.checkGroup(field, at, start, end);
    return new Content(field.groupPlan, source, start, end, this.depth + 1);
  }

  private checkGroup(field: Field, at: number, start: number, end: number): void {
    if (this.depth >= MAX_DEPTH) throw depthError(this.avpAt(at), MAX_DEPTH);
    const framed = this.source!.framedEnd(start, end);
    // Failed-AVP is where a peer sends broken AVPs back.
    if (framed < end && !isFailedAvp(field.code, field.vendorId)) throw framingError(this.source!, framed, end);
  }

  avpAt(at: number): Avp {
    return Avp.at(this.source!, at, this.end);
  }

  /** The live list of AVPs that no property holds: unknown to the class, or a second of what it takes once. */
  getAdditional(): Avp[] {
    const extras = (this.extras ??= new Extras());
    if (extras.additional === undefined) {
      extras.offsets = this.source && new Map(this.unclaimed().map((at) => [this.avpAt(at), at]));
      extras.additional = [...(extras.offsets?.keys() ?? [])];
    }
    return extras.additional;
  }

  setAdditional(avps: Avp[]): void {
    this.getAdditional();
    this.extras!.additional = avps;
  }

  private unclaimed(): number[] {
    const offsets: number[] = [];
    const { source } = this;
    if (source === undefined) return offsets;
    const seen = new Set<Field>();
    for (let at = this.start; source.lengthAt(at, this.end) !== 0; at = source.after(at)) {
      const field = this.plan.find(source.codeAt(at), source.vendorAt(at));
      if (field === undefined) offsets.push(at);
      else if (field.list || this.isCleared(field)) continue;
      else if (seen.has(field)) offsets.push(at);
      else seen.add(field);
    }
    return offsets;
  }

  private isCleared(field: Field): boolean {
    const cell = this.cellOf(field);
    return cell !== undefined && cell.value === undefined;
  }

  /** All that is present, for showing and comparing. What a property would refuse to give is among the `others`. */
  snapshot(): { values: [Field, unknown][]; others: Avp[] } {
    const values: [Field, unknown][] = [];
    const others = this.additional ? [...this.additional] : this.unclaimed().map((at) => this.avpAt(at));
    const malformed: Avp[] = [];
    for (const field of this.candidates()) {
      try {
        if (this.has(field)) values.push([field, this.get(field)]);
      } catch (error) {
        if (!(error instanceof AvpDecodeError)) throw error;
        const offsets = this.occurrences(field.code, field.vendorId);
        for (const at of field.list ? offsets : offsets.slice(0, 1)) malformed.push(this.avpAt(at));
      }
    }
    return { values, others: malformed.concat(others) };
  }

  /** The fields that have a cell or an AVP in the source, in order. */
  private candidates(): Field[] {
    const fields = new Set<Field>();
    const { source, plan, end } = this;
    for (let cell = this.cells; cell !== undefined; cell = cell.next) fields.add(cell.field);
    for (let at = this.start; source !== undefined && source.lengthAt(at, end) !== 0; at = source.after(at)) {
      const field = plan.find(source.codeAt(at), source.vendorAt(at));
      if (field !== undefined) fields.add(field);
    }
    return [...fields].sort((a, b) => a.slot - b.slot);
  }
}

compareBy(Content.prototype, haveSameValues);

/** `items` or a copy, with one more. An array that is pushed to gets room for 17, and most lists have one or two. */
export function appended(items: unknown[], item: unknown): unknown[] {
  if (items.length === 1) return [items[0], item];
  items.push(item);
  return items;
}

/** The value of a property that holds a draft, or a chain of them. */
function groupsOf(field: Field, first: Draft): AvpGroup | AvpGroup[] {
  const { plan } = first;
  const groups: AvpGroup[] = [];
  for (let draft: Draft | undefined = first; draft !== undefined; draft = draft.next) {
    const content = new Content(plan);
    content.takeDraft(draft);
    groups.push(plan.instances.around(content));
  }
  return field.list ? groups : groups[0]!;
}

export function isPresent({ field, value }: Cell): boolean {
  return field.list ? value instanceof Draft || (value as unknown[]).length > 0 : value !== undefined;
}

export function isFailedAvp(code: number, vendorId: number): boolean {
  return code === AVP_FAILED_AVP && vendorId === 0;
}
