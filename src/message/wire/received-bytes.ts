import type { Dictionary } from "../schema/dictionary.js";

// One read from a socket holds many messages, and a view costs as much as reading several AVPs.
let lastBytes: Buffer | undefined;
let lastView: DataView;

/**
 * Bytes that were received, shared by a message and the groups read from it. They never change. Every walker steps
 * through them by `lengthAt`, and `at` is always the offset of an AVP's first byte (RFC 6733 §4.1).
 */
export class Source {
  /** The same memory as `bytes`. The walkers read whole words through it, which is twice as fast as by bytes. */
  readonly view: DataView;
  /** Whether validation has found no fault. A sound message's groups need no check when read. */
  isSound = false;
  /** Of a sound message: from `indexStart` on, an entry for each top-level field, as avp-index.ts describes them. */
  index: Uint16Array | undefined = undefined;
  indexStart = 0;

  /**
   * @param origin - The start of the message, from which errors count their offsets.
   * @param view - A view of exactly `bytes`, if the caller has one.
   */
  constructor(
    readonly bytes: Buffer,
    readonly origin: number,
    readonly dictionary: Dictionary,
    view?: DataView,
  ) {
    if (view === undefined && bytes !== lastBytes)
      lastView = new DataView((lastBytes = bytes).buffer, bytes.byteOffset, bytes.length);
    this.view = view ?? lastView;
  }

  /** The length of the AVP at `at`, or 0 if that is shorter than its header or runs past `end`. */
  lengthAt(at: number, end: number): number {
    if (end - at < 8) return 0;
    const word = this.view.getInt32(at + 4);
    const length = word & 0xffffff;
    // The V bit is the word's sign.
    return length < (word < 0 ? 12 : 8) || length > end - at ? 0 : length;
  }

  codeAt(at: number): number {
    return this.view.getUint32(at);
  }

  flagsAt(at: number): number {
    return this.view.getUint8(at + 4);
  }

  vendorAt(at: number): number {
    return this.view.getInt8(at + 4) < 0 ? this.view.getUint32(at + 8) : 0;
  }

  payloadStart(at: number): number {
    return at + (this.view.getInt8(at + 4) < 0 ? 12 : 8);
  }

  payloadEnd(at: number): number {
    return at + (this.view.getInt32(at + 4) & 0xffffff);
  }

  /** The offset of the AVP after a sound one. It may pass the parent's end: some peers leave out the last padding. */
  after(at: number): number {
    return at + (((this.view.getInt32(at + 4) & 0xffffff) + 3) & ~3);
  }

  /** The offset of the first AVP from `at` on with this code and vendor, or -1. */
  seek(at: number, end: number, code: number, vendorId: number): number {
    // Most reads come through here, so this is `lengthAt`, `codeAt` and `vendorAt` with each word read once.
    const { view } = this;
    while (((end - at) | 0) >= 8) {
      const word = view.getInt32((at + 4) | 0);
      const length = word & 0xffffff;
      if (length < (word < 0 ? 12 : 8) || length > ((end - at) | 0)) break;
      if (view.getInt32(at) === (code | 0) && (word < 0 ? view.getInt32((at + 8) | 0) : 0) === (vendorId | 0))
        return at;
      at = (at + ((length + 3) & ~3)) | 0;
    }
    return -1;
  }

  /** How many of two AVPs of the IETF are present in a range: 0, 1 or 2. */
  countPresent(start: number, end: number, codes: readonly [number, number]): number {
    return (this.seek(start, end, codes[0], 0) < 0 ? 0 : 1) + (this.seek(start, end, codes[1], 0) < 0 ? 0 : 1);
  }

  /** Where sound framing stops: `end`, or the offset of the AVP whose length is wrong. */
  framedEnd(at: number, end: number): number {
    for (let length; (length = this.lengthAt(at, end)) !== 0;) at += (length + 3) & ~3;
    return at < end ? at : end;
  }
}
