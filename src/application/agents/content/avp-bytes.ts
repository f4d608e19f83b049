// An agent reads and edits a message as bytes. Nothing is decoded, and what no patch covers is copied as it came.
import { AVP_FAILED_AVP } from "../../../constants/index.js";
import { encodeContent } from "../../../message/codec/encode.js";
import { AvpEncodeError, type Message } from "../../../message/index.js";
import { CONTENT } from "../../../message/values/symbols.js";
import { copyBytes, FLAG_VENDOR, HEADER_LENGTH, MAX_LENGTH, padded } from "../../../message/wire/layout.js";
import { Source } from "../../../message/wire/received-bytes.js";

/** A run of AVPs: those of a message, or the members of a group. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** Which AVP. */
export interface AvpId {
  readonly code: number;
  readonly vendorId: number;
}

/** No search goes deeper than this many groups. */
export const MAX_SEARCH_DEPTH = 32;
export const NO_BYTES: Buffer = Buffer.alloc(0);

/** A message's AVPs as they would be sent. For one that is as it arrived, this costs nothing. */
export function spanOf(message: Message): Span {
  const content = message[CONTENT];
  if (content.source !== undefined && !content.touched) return content as Span;
  const bytes = encodeContent(content);
  return { source: new Source(bytes, -HEADER_LENGTH, content.dictionary), start: 0, end: bytes.length };
}

export function membersAt(source: Source, at: number): Span {
  return { source, start: source.payloadStart(at), end: source.payloadEnd(at) };
}

/** The offset of the first such AVP, or -1. */
export function firstOf({ source, start, end }: Span, code: number, vendorId = 0): number {
  return source.seek(start, end, code, vendorId);
}

/** The offset of the next such AVP after the one at `at`, or -1. */
export function nextOf({ source, end }: Span, at: number): number {
  return source.seek(source.after(at), end, source.codeAt(at), source.vendorAt(at));
}

/** A payload with one character for each byte, so that nothing is lost whatever it holds. */
export function textAt(source: Source, at: number): string {
  return source.bytes.toString("latin1", source.payloadStart(at), source.payloadEnd(at));
}

export function payloadAt(source: Source, at: number): Buffer {
  return source.bytes.subarray(source.payloadStart(at), source.payloadEnd(at));
}

export function hasPayload(source: Source, at: number, payload: Uint8Array): boolean {
  const start = source.payloadStart(at);
  if (source.payloadEnd(at) - start !== payload.length) return false;
  for (let index = 0; index < payload.length; index++) if (source.bytes[start + index] !== payload[index]) return false;
  return true;
}

export function textOf(span: Span, code: number, vendorId = 0): string | undefined {
  const at = firstOf(span, code, vendorId);
  return at < 0 ? undefined : textAt(span.source, at);
}

export function integerAt(source: Source, at: number): number | undefined {
  const start = source.payloadStart(at);
  return source.payloadEnd(at) - start === 4 ? source.view.getUint32(start) : undefined;
}

export function integerOf(span: Span, code: number, vendorId = 0): number | undefined {
  const at = firstOf(span, code, vendorId);
  return at < 0 ? undefined : integerAt(span.source, at);
}

export function isGroupAt(source: Source, at: number): boolean {
  return source.dictionary.getAvp(source.codeAt(at), source.vendorAt(at))?.type.codec.kind === "group";
}

/**
 * Whether a search for `code` should look into the AVP at `at`. AVPs start on whole words, and looking for the code
 * among those is quicker than asking the dictionary. Failed-AVP holds another message's AVPs.
 */
export function mayHold(source: Source, at: number, code: number): boolean {
  const { view } = source;
  const last = source.payloadEnd(at) - 8;
  for (let word = source.payloadStart(at); word <= last; word += 4) {
    if (view.getInt32(word) !== (code | 0)) continue;
    const length = view.getInt32(word + 4) & MAX_LENGTH;
    if (length >= 8 && word + length <= last + 8) return source.codeAt(at) !== AVP_FAILED_AVP && isGroupAt(source, at);
  }
  return false;
}

/** One whole AVP, with its padding. */
export function encodeAvp({ code, vendorId }: AvpId, flags: number, payload: Uint8Array): Buffer {
  const head = flags & FLAG_VENDOR ? 12 : 8;
  const length = checkedLength(head + payload.length);
  const bytes = Buffer.allocUnsafe(padded(length));
  bytes.writeUInt32BE(0, bytes.length - 4);
  bytes.writeUInt32BE(code, 0);
  bytes.writeUInt32BE(length, 4);
  bytes[4] = flags;
  if (head === 12) bytes.writeUInt32BE(vendorId, 8);
  bytes.set(payload, head);
  return bytes;
}

function checkedLength(length: number): number {
  if (length <= MAX_LENGTH) return length;
  throw new AvpEncodeError(`${length} bytes do not fit a length of at most ${MAX_LENGTH}`);
}

/** The groups around a place in a message, from the innermost out. */
export interface Nesting {
  readonly at: number;
  readonly outer: Nesting | undefined;
}

/** Whole AVPs that take the place of those from `start` to `end`. */
export interface Patch {
  readonly start: number;
  readonly end: number;
  readonly bytes: Buffer;
  readonly within: Nesting | undefined;
}

export function replacing(source: Source, at: number, bytes: Buffer, within: Nesting | undefined): Patch {
  return { start: at, end: source.after(at), bytes, within };
}

/** Gives an AVP another payload, and keeps its place and flags. */
export function withPayload(source: Source, at: number, payload: Uint8Array, within: Nesting | undefined): Patch {
  const id = { code: source.codeAt(at), vendorId: source.vendorAt(at) };
  return replacing(source, at, encodeAvp(id, source.flagsAt(at), payload), within);
}

export function appending({ start, end }: Span, bytes: Buffer, within: Nesting | undefined): Patch {
  // Some peers leave the padding of a group's last member out of its length.
  const at = start + padded(end - start);
  return { start: at, end: at, bytes, within };
}

const SLAB_SIZE = 64 * 1024;
let slab = NO_BYTES;
let slabView: DataView | undefined;
let slabUsed = 0;
/** What `patched` made last. It lies at the end of the slab, where it can grow. */
let draft: Span | undefined;

/**
 * The AVPs of `span` with patches that are in order and do not overlap. A span that this function made is used up by
 * giving it again, so that any number of edits cost one copy of the message.
 */
export function patched(span: Span, patches: readonly Patch[]): Span {
  if (patches.length === 0) return span;
  const length = padded(span.end - span.start);
  let room = length;
  for (const patch of patches) room += Math.max(0, growthOf(patch));
  checkedLength(HEADER_LENGTH + room);
  const { source, start } = span === draft && span.start + room <= slab.length ? span : copyToSlab(span, room);
  let end = start + length;
  let offset = start - span.start;
  for (const patch of patches) {
    const growth = growthOf(patch);
    if (growth !== 0) slab.copyWithin(patch.end + offset + growth, patch.end + offset, end);
    copyBytes(patch.bytes, 0, patch.bytes.length, slab, patch.start + offset);
    end += growth;
    offset += growth;
  }
  if (patches.some(({ within }) => within !== undefined)) correctGroupLengths(patches, start - span.start);
  slabUsed = end;
  return (draft = { source, start, end });
}

function growthOf({ start, end, bytes }: Patch): number {
  return bytes.length - (end - start);
}

function copyToSlab({ source, start, end }: Span, room: number): Span {
  if (slabUsed + room > slab.length) {
    slab = Buffer.allocUnsafeSlow(Math.max(SLAB_SIZE, room));
    slabView = new DataView(slab.buffer, slab.byteOffset, slab.length);
    slabUsed = 0;
  }
  copyBytes(source.bytes, start, end, slab, slabUsed);
  for (let at = end - start; at & 3; at++) slab[slabUsed + at] = 0;
  const copy = new Source(slab, slabUsed - HEADER_LENGTH, source.dictionary, slabView);
  return { source: copy, start: slabUsed, end: slabUsed + end - start };
}

/** @param offset - How far the bytes before the first patch have moved. */
function correctGroupLengths(patches: readonly Patch[], offset: number): void {
  const movedTo = new Map<number, number>();
  for (const patch of patches) {
    for (let group = patch.within; group !== undefined; group = group.outer) {
      // At a group's first patch, all earlier patches lie before its header.
      if (!movedTo.has(group.at)) movedTo.set(group.at, group.at + offset);
      const field = movedTo.get(group.at)! + 5;
      slab.writeUIntBE(padded(slab.readUIntBE(field, 3)) + growthOf(patch), field, 3);
    }
    offset += growthOf(patch);
  }
}

/** Makes these the message's AVPs. */
export function setAvps(message: Message, { source, start, end }: Span): void {
  message[CONTENT].receive(source, start, end, 0);
  message.header.length = HEADER_LENGTH + end - start;
}
