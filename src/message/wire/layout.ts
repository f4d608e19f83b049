// The layout of headers on the wire (RFC 6733 §3 and §4.1).

import { Buffer } from "node:buffer";

export const HEADER_LENGTH = 20;
export const MAX_LENGTH = 0xffffff;
export const FLAG_VENDOR = 0x80;
export const FLAG_MANDATORY = 0x40;
export const FLAG_PRIVATE = 0x20;
/** No group is read or written below this depth, whatever a node allows: it keeps recursion off the stack's end. */
export const MAX_DEPTH = 128;

export function readUint32(bytes: Uint8Array, at: number): number {
  return ((bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!) >>> 0;
}

export function readUint24(bytes: Uint8Array, at: number): number {
  return (bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]!;
}

// The compiler puts a typed array's 64-bit operations in line, and not a DataView's.
const WHOLE = new BigUint64Array([1n]);
const HALVES = new Int32Array(WHOLE.buffer);
const LOW = HALVES.indexOf(1);
const HIGH = 1 - LOW;

export function readUint64(view: DataView, at: number): bigint {
  HALVES[HIGH] = view.getInt32(at);
  HALVES[LOW] = view.getInt32(at + 4);
  return WHOLE[0]!;
}

export function writeUint64(view: DataView, at: number, value: bigint): void {
  WHOLE[0] = value;
  view.setInt32(at, HALVES[HIGH]!);
  view.setInt32(at + 4, HALVES[LOW]!);
}

export function padded(length: number): number {
  return (length + 3) & ~3;
}

/** A copy that shares no memory with `bytes`. */
export function copyOf(bytes: Uint8Array, start = 0, end = bytes.length): Buffer {
  const copy = Buffer.allocUnsafe(end - start);
  copyBytes(bytes, start, end, copy, 0);
  return copy;
}

export function copyBytes(from: Uint8Array, start: number, end: number, to: Uint8Array, at: number): void {
  // Below this size a loop beats making the view that a native copy needs.
  if (end - start <= 48) while (start < end) to[at++] = from[start++]!;
  else to.set(new Uint8Array(from.buffer, from.byteOffset + start, end - start), at);
}
