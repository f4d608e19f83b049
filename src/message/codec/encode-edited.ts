// Encodes a received group or message after edits: its own bytes, with a patch wherever a value has changed.
import { inspect } from "node:util";
import type { Avp } from "../avp/avp.js";
import type { Content } from "../values/content.js";
import type { GeneralEncoder } from "./encode.js";
import { flagsOf } from "./m-bits.js";
import type { AvpGroup } from "../group.js";
import { CONTENT } from "../values/symbols.js";
import type { Field } from "../schema/plan.js";
import type { Source } from "../wire/received-bytes.js";
import { padded } from "../wire/layout.js";
import { ByteWriter } from "../wire/byte-writer.js";

/** Replaces the source's bytes from `start` to `end` with an item, or with nothing if `index` is -1. */
interface Patch {
  readonly start: number;
  readonly end: number;
  readonly run: Run;
  readonly index: number;
  /** The offset of the AVP whose flags the item takes, or -1. */
  readonly flagsFrom: number;
}

/** The values of one field, or the additional AVPs, beside the AVPs that were received for them. */
interface Run {
  readonly field: Field | undefined;
  readonly items: readonly unknown[];
  readonly offsets: readonly number[];
  /** For each item, the index in `offsets` of the AVP that it was read from or equals, or -1. */
  readonly origins: readonly number[];
}

/** Starts a key that is not a value's bytes: Latin-1 has no such character. */
const UNWRITTEN = "\u0100";
const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null, customInspect: false };

export function writeEdited(content: Content, writer: ByteWriter, depth: number, general: GeneralEncoder): void {
  const { bytes } = content.source!;
  const start = writer.offset;
  let at = content.start;
  for (const patch of patchesOf(content)) {
    writer.bytes(bytes, at, patch.start);
    at = patch.end;
    if (patch.index < 0) continue;
    writer.pad(start);
    writePatch(content, patch, writer, depth, general);
  }
  writer.bytes(bytes, at, content.end);
  // A group that came without its last padding, and has not changed, keeps its length.
  const length = content.end - content.start;
  if (length & 3 && writer.offset - start === padded(length)) {
    if (bytes.compare(writer.buffer, start, start + length, content.start, content.end) === 0) {
      writer.offset = start + length;
    }
  }
}

function writePatch(
  content: Content,
  { run, index, flagsFrom }: Patch,
  writer: ByteWriter,
  depth: number,
  general: GeneralEncoder,
): void {
  const { field, items, offsets, origins } = run;
  if (field === undefined) return general.writeAdditional(items[index], index, writer);
  const source = content.source!;
  const origin = offsets[origins[index]!];
  const start = writer.offset;
  if (origin === undefined || !isIntact(field, items[index])) {
    const flags = flagsFrom < 0 ? flagsOf(field, content.plan, writer.mBits) : source.flagsAt(flagsFrom);
    general.writeItem(field, items[index], index, flags, writer, depth);
    if (origin === undefined || !isSameAvp(source, origin, writer, start)) return;
    writer.offset = start;
  }
  // Unchanged, so it keeps its very bytes, padding included.
  writer.bytes(source.bytes, origin, endOf(content, origin));
}

/** Of an item that has an origin: whether nothing inside it can have changed. */
function isIntact(field: Field | undefined, item: unknown): boolean {
  return field !== undefined && !(field.isGroup && (item as AvpGroup)[CONTENT].touched);
}

/** Whether the AVP just written from `start` is the received one at `at`, padding aside. */
function isSameAvp(source: Source, at: number, writer: ByteWriter, start: number): boolean {
  const end = Math.min(start + source.payloadEnd(at) - at, writer.offset);
  return source.bytes.compare(writer.buffer, start, end, at, source.payloadEnd(at)) === 0;
}

function endOf({ source, end }: Content, at: number): number {
  return Math.min(source!.after(at), end);
}

function patchesOf(content: Content): Patch[] {
  const { additional, extras } = content;
  const patches: Patch[] = [];
  const taken = extras?.offsets && new Set(extras.offsets.values());
  for (let cell = content.cells; cell !== undefined; cell = cell.next) {
    align(content, fieldRun(content, cell.field, content.get(cell.field), taken), patches);
  }
  if (additional !== undefined) align(content, additionalRun(content, additional), patches);
  // The sort is stable: insertions at one place keep their order, and come before what is replaced there.
  return patches.length < 2 ? patches : patches.sort((a, b) => a.start - b.start || a.end - b.end);
}

/** @param taken - The offsets of the AVPs that the list of additional ones answers for. */
function fieldRun(content: Content, field: Field, value: unknown, taken: Set<number> | undefined): Run {
  const items = field.list ? (value as unknown[]) : value === undefined ? [] : [value];
  let offsets = content.occurrences(field.code, field.vendorId);
  // A surplus AVP stays, unless the property was cleared: it would then become the value.
  if (!field.list) offsets = value === undefined ? offsets.filter((at) => !taken?.has(at)) : offsets.slice(0, 1);
  if (offsets.length === 0) return { field, items, offsets, origins: items.map(() => -1) };

  const candidates = new Map<unknown, number[]>();
  for (let index = offsets.length - 1; index >= 0; index--) {
    const key = receivedKey(content, field, offsets[index]!);
    if (!candidates.get(key)?.push(index)) candidates.set(key, [index]);
  }
  candidates.delete(undefined);
  const origins = items.map((item) => candidates.get(itemKey(content, field, item))?.pop() ?? -1);
  return { field, items, offsets, origins };
}

// An item and a received AVP are the same if their keys are: a group's is its place, and another value's its bytes.

function receivedKey({ source }: Content, field: Field, at: number): unknown {
  const start = source!.payloadStart(at);
  return field.isGroup ? start : valueKey(field, field.codec.read(source!.bytes, start, source!.payloadEnd(at)));
}

function itemKey({ source }: Content, field: Field, item: unknown): unknown {
  if (!field.isGroup) return valueKey(field, item);
  const content = item instanceof field.group ? item[CONTENT] : undefined;
  return content?.source === source ? content?.start : undefined;
}

function valueKey({ codec }: Field, value: unknown): unknown {
  if (codec.kind === "text" || codec.kind === "integer") return value;
  const writer = new ByteWriter(64);
  try {
    codec.write(writer, value);
  } catch {
    // A custom type need not take what it gives. Anything else matches nothing, and writing it reports the fault.
    return codec.kind === "custom" && value !== undefined ? UNWRITTEN + inspect(value, IN_FULL) : undefined;
  }
  return writer.take().toString("latin1");
}

function additionalRun({ extras }: Content, items: readonly Avp[]): Run {
  const additionalOffsets = extras!.offsets!;
  const indexes = new Map([...additionalOffsets.keys()].map((avp, index) => [avp, index]));
  const origins = items.map((avp) => indexes.get(avp) ?? -1);
  return { field: undefined, items, offsets: [...additionalOffsets.values()], origins };
}

/** Leaves every item that can in its place, puts the others in freed places or between, and drops what is gone. */
function align(content: Content, run: Run, patches: Patch[]): void {
  const { field, items, offsets, origins } = run;
  if (items.length === 0 && offsets.length === 0) return;
  const claimed = offsets.length > 0 ? new Set(origins) : undefined;
  const replace = (at: number, index: number, flagsFrom: number): void =>
    void patches.push({ start: at, end: endOf(content, at), run, index, flagsFrom });
  let next = 0;
  let tail = -1;
  for (let index = 0; index < items.length; index++) {
    const origin = origins[index]!;
    if (origin >= next) {
      while (next < origin) replace(offsets[next++]!, -1, -1);
      if (!isIntact(field, items[index])) replace(offsets[next]!, index, offsets[next]!);
      next++;
    } else if (next < offsets.length && !claimed!.has(next)) {
      replace(offsets[next]!, index, offsets[origin] ?? offsets[next]!);
      next++;
    } else {
      if (tail < 0) tail = tailOf(content, field, offsets);
      const start = offsets[next] ?? tail;
      patches.push({ start, end: start, run, index, flagsFrom: offsets[origin] ?? -1 });
    }
  }
  while (next < offsets.length) replace(offsets[next++]!, -1, -1);
}

/** Where new AVPs go: Session-Id and its like first, and the others last, but before bytes that are not AVPs. */
function tailOf({ source, start, end }: Content, field: Field | undefined, offsets: readonly number[]): number {
  return field?.fixed && field.slot === 0 && offsets.length === 0 ? start : source!.framedEnd(start, end);
}
