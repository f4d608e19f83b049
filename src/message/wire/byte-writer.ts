import { AvpEncodeError } from "../errors.js";
import type { MBits } from "../schema/plan.js";
import { copyBytes, FLAG_VENDOR, MAX_LENGTH, writeUint64 } from "./layout.js";

const SMALLEST_SLAB = 2048;
const LARGEST_SLAB = 256 * 1024;
const NO_BYTES = Buffer.alloc(0);
const NO_VIEW = new DataView(new ArrayBuffer(0));

/** A growing buffer that encoders append to. Offsets stay valid while it grows, until `take`. */
export class ByteWriter {
  buffer: Buffer = NO_BYTES;
  /** The same memory as `buffer`. */
  view: DataView = NO_VIEW;
  offset = 0;
  /** The length of `buffer`. */
  limit = 0;
  /** The M bits of the application whose message is being written. */
  mBits: MBits | undefined = undefined;
  #start = 0;
  #slabSize: number;

  constructor(slabSize = SMALLEST_SLAB) {
    this.#slabSize = slabSize;
  }

  /** The number of bytes written since the last `take`. */
  get pending(): number {
    return this.offset - this.#start;
  }

  /** Hands out what was written, without a copy. Those bytes are never written again. */
  take(): Buffer {
    const taken = this.buffer.subarray(this.#start, this.offset);
    if (this.buffer.length - this.offset < 2 * taken.length) {
      // The next batch is probably as large, and a fresh slab is cheaper than growing this one.
      this.#slabSize = Math.min(Math.max(8 * taken.length, SMALLEST_SLAB), LARGEST_SLAB);
      this.buffer = NO_BYTES;
      this.view = NO_VIEW;
      this.offset = this.limit = 0;
    }
    this.#start = this.offset;
    return taken;
  }

  /** Makes room for `length` more bytes. */
  reserve(length: number): void {
    if (this.offset + length > this.limit) this.#grow(length);
  }

  #grow(length: number): void {
    const grown = Buffer.allocUnsafe(Math.max(this.#slabSize, this.offset + this.pending + length));
    this.buffer.copy(grown, this.#start, this.#start, this.offset);
    this.buffer = grown;
    this.view = new DataView(grown.buffer, grown.byteOffset, grown.length);
    this.limit = grown.length | 0;
  }

  uint16(value: number): void {
    this.reserve(2);
    this.view.setUint16(this.offset, value);
    this.offset += 2;
  }

  uint32(value: number): void {
    this.reserve(4);
    this.view.setInt32(this.offset, value);
    this.offset += 4;
  }

  uint64(value: bigint): void {
    this.reserve(8);
    writeUint64(this.view, this.offset, value);
    this.offset += 8;
  }

  bytes(from: Uint8Array, start = 0, end = from.length): void {
    this.reserve(end - start);
    copyBytes(from, start, end, this.buffer, this.offset);
    this.offset += end - start;
  }

  /** As `bytes`, but short runs go a word at a time. */
  copy({ bytes, view: from }: { bytes: Buffer; view: DataView }, start: number, end: number): void {
    const length = end - start;
    if (length < 4 || length > 128) return this.bytes(bytes, start, end);
    this.reserve(length);
    const { view, offset } = this;
    for (let index = 0; index < length - 4; index += 4)
      view.setInt32(offset + index, from.getInt32(start + index, true), true);
    view.setInt32(offset + length - 4, from.getInt32(end - 4, true), true);
    this.offset = offset + length;
  }

  /** Writes zeros until the bytes from `start` on are a multiple of four. */
  pad(start: number): void {
    this.reserve(3);
    while ((this.offset - start) & 3) this.buffer[this.offset++] = 0;
  }

  /** Writes an AVP's header, and returns the offset to give to `endAvp` after the payload. */
  beginAvp(code: number, flags: number, vendorId: number): number {
    this.reserve(12);
    const { view, offset } = this;
    view.setInt32(offset, code);
    view.setUint8(offset + 4, flags);
    if (flags & FLAG_VENDOR) {
      view.setInt32(offset + 8, vendorId);
      this.offset = offset + 12;
    } else {
      this.offset = offset + 8;
    }
    return offset;
  }

  /** Writes what `wordsFrom` gave. */
  words(words: readonly number[]): void {
    const length = words.length | 0;
    this.reserve(4 * length);
    const { view, offset } = this;
    for (let index = 0; index < length; index++) view.setInt32(offset + 4 * index, words[index]!, true);
    this.offset = offset + 4 * length;
  }

  /** A copy of the whole words written from `start` on. */
  wordsFrom(start: number): number[] {
    return Array.from({ length: (this.offset - start) >> 2 }, (_, index) =>
      this.view.getInt32(start + 4 * index, true),
    );
  }

  endAvp(start: number): void {
    const length = this.offset - start;
    this.setLength(start + 5, length);
    if ((length & 3) === 0) return;
    this.reserve(4);
    this.view.setInt32(this.offset, 0);
    this.offset += -length & 3;
  }

  /** Fills in a header's 24-bit length field. */
  setLength(at: number, length: number): void {
    if (length > MAX_LENGTH) throw new AvpEncodeError(`${length} bytes do not fit a length of at most ${MAX_LENGTH}`);
    this.view.setUint8(at, length >>> 16);
    this.view.setUint16(at + 1, length);
  }
}
