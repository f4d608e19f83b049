// From properties to bytes.
import { writeAvp } from "../avp/members.js";
import { refuse } from "../avp/codecs.js";
import { Borrowed } from "../values/borrowed.js";
import type { Cell, Content } from "../values/content.js";
import { CellWriter } from "../compiled/property-encoder.js";
import { applyMBits } from "./m-bits.js";
import { Draft } from "../compiled/group-draft.js";
import { writeEdited } from "./encode-edited.js";
import { AvpEncodeError, within } from "../errors.js";
import type { AvpGroup } from "../group.js";
import { writeHeader } from "../wire/header.js";
import { isGroup, toItem } from "../values/field-values.js";
import { CONTENT } from "../values/symbols.js";
import type { Message } from "../message.js";
import type { Field, Plan } from "../schema/plan.js";
import { MAX_DEPTH } from "../wire/layout.js";
import { ByteWriter } from "../wire/byte-writer.js";

/** The encoder that needs no generated code. Those for edits and for what comes often hand it whatever is unusual. */
export const GENERAL_ENCODER = { writeCells, writeContent, writeGroup, writeItem, writeAdditional, pathOf };
export type GeneralEncoder = typeof GENERAL_ENCODER;

/** Appends a message and updates its header's length. If it throws, the writer is as it was. */
export function encodeMessage(message: Message, writer: ByteWriter): void {
  const { header } = message;
  const content = message[CONTENT];
  const start = writer.offset;
  writer.mBits = content.plan.options.mandatory;
  try {
    writeHeader(header, writer);
    writeContent(content, writer, 0);
    writer.setLength(start + 1, writer.offset - start);
  } catch (error) {
    writer.offset = start;
    throw within(content.plan.type.name, error);
  }
  header.length = writer.offset - start;
}

/** The AVPs of a group or message, without anything around them. */
export function encodeContent(content: Content): Buffer {
  const writer = new ByteWriter(512);
  writer.mBits = content.plan.options.mandatory;
  try {
    writeContent(content, writer, 0);
  } catch (error) {
    throw within(content.plan.type.name, error);
  }
  return writer.take();
}

function writeContent(content: Content, writer: ByteWriter, depth: number): void {
  if (content.source === undefined) writeBuilt(content, writer, depth);
  else if (content.touched) writeEdited(content, writer, depth, GENERAL_ENCODER);
  else writer.copy(content.source, content.start, content.end);
}

function writeBuilt(content: Content, writer: ByteWriter, depth: number): void {
  if (content.draft !== undefined) content.draft.write(writer, depth);
  else if (content.cells !== undefined) writeProperties(content.plan, content.cells, writer, depth);
  if (content.extras !== undefined) writeAllAdditional(content, writer);
}

function writeProperties(plan: Plan, first: Cell, writer: ByteWriter, depth: number): void {
  const start = writer.offset;
  (plan.cellWriter ??= new CellWriter(GENERAL_ENCODER)).write(first, writer, depth);
  if (writer.mBits !== undefined) applyMBits(plan, writer.mBits, writer, start);
}

function writeCells(first: Cell | undefined, writer: ByteWriter, depth: number): void {
  for (let cell = first; cell !== undefined; cell = cell.next) {
    const { field, value } = cell;
    const { flags } = field;
    if (value instanceof Draft) {
      for (let draft: Draft | undefined = value, index = 0; draft !== undefined; draft = draft.next) {
        writeItem(field, draft, index++, flags, writer, depth);
      }
    } else if (field.list) {
      const items = value as unknown[];
      for (let index = 0; index < items.length; index++) writeItem(field, items[index], index, flags, writer, depth);
    } else if (value !== undefined) {
      writeItem(field, value, 0, flags, writer, depth);
    }
  }
}

function writeAllAdditional({ additional }: Content, writer: ByteWriter): void {
  additional?.forEach((avp, index) => writeAdditional(avp, index, writer));
}

/** Writes one AVP of a field. `index` is its place in a list, for the path in an error. */
function writeItem(field: Field, item: unknown, index: number, flags: number, writer: ByteWriter, depth: number): void {
  try {
    const start = writer.beginAvp(field.code, flags, field.vendorId);
    if (field.isGroup) writeGroup(field, item, writer, depth + 1);
    else if (item instanceof Borrowed) item.write(writer);
    else field.codec.write(writer, item);
    writer.endAvp(start);
  } catch (error) {
    throw within(pathOf(field, index), error);
  }
}

export function pathOf({ list, property }: Field, index: number): string {
  return list ? `${property}[${index}]` : property;
}

function writeAdditional(avp: unknown, index: number, writer: ByteWriter): void {
  try {
    writeAvp(avp, writer);
  } catch (error) {
    throw within(`additionalAvps[${index}]`, error);
  }
}

function writeGroup(field: Field, item: unknown, writer: ByteWriter, depth: number): void {
  if (depth > MAX_DEPTH) throw new AvpEncodeError(`nested deeper than ${MAX_DEPTH} groups; does one contain itself?`);
  if (item instanceof Draft) return item.write(writer, depth);
  const isExact = item?.constructor === field.group;
  writeContent((isExact ? (item as AvpGroup) : relatedGroup(field, item))[CONTENT], writer, depth);
}

/** A plain object pushed to a list, or an instance of a class above or below the field's. */
export function relatedGroup(field: Field, item: unknown): AvpGroup {
  const group = toItem(field, item);
  if (group instanceof field.group || (isGroup(group) && field.group.prototype instanceof group.constructor)) {
    return group;
  }
  return refuse(`an instance of ${field.group.name} or a plain object`, item);
}
