import { AvpDecodeError } from "../errors.js";
import { INVALID_AVP_LENGTH, INVALID_AVP_VALUE } from "../result-codes.js";
import { conversionError } from "./conversion-error.js";
import { copyOf, padded } from "./layout.js";

/** Reads what a {@link Packer} writes, for `Avp.fromUnpacker` and for custom AVP types. */
export class Unpacker {
  #bytes: Buffer;
  #position = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = copyOf(bytes);
  }

  /** Starts again, on other bytes. */
  reset(bytes: Uint8Array): void {
    this.#bytes = copyOf(bytes);
    this.#position = 0;
  }

  getBuffer(): Buffer {
    return this.#bytes;
  }

  getPosition(): number {
    return this.#position;
  }

  setPosition(position: number): void {
    this.#position = 0;
    this.#advance(position);
  }

  /** Whether every byte has been read. */
  isDone(): boolean {
    return this.#position >= this.#bytes.length;
  }

  /** Throws unless every byte has been read. */
  done(): void {
    if (!this.isDone())
      throw this.#fault(INVALID_AVP_LENGTH, `${this.#bytes.length - this.#position} bytes are unread`);
  }

  unpackChar(): number {
    return this.#bytes.readUInt8(this.#advance(1));
  }

  unpackUint(): number {
    return this.#bytes.readUInt32BE(this.#advance(4));
  }

  unpackInt(): number {
    return this.#bytes.readInt32BE(this.#advance(4));
  }

  unpackUhyper(): bigint {
    return this.#bytes.readBigUInt64BE(this.#advance(8));
  }

  unpackHyper(): bigint {
    return this.#bytes.readBigInt64BE(this.#advance(8));
  }

  unpackFloat(): number {
    return this.#bytes.readFloatBE(this.#advance(4));
  }

  unpackDouble(): number {
    return this.#bytes.readDoubleBE(this.#advance(8));
  }

  /** Reads `length` bytes and steps over their padding. */
  unpackFopaque(length: number): Buffer {
    const start = this.#advance(length);
    this.#position = Math.min(start + padded(length), this.#bytes.length);
    return copyOf(this.#bytes, start, start + length);
  }

  /** The same as `unpackFopaque`. */
  unpackFstring(length: number): Buffer {
    return this.unpackFopaque(length);
  }

  unpackEnum(): number {
    return this.unpackInt();
  }

  unpackBool(): boolean {
    return this.unpackInt() !== 0;
  }

  /** Reads a length, and then that many bytes. */
  unpackOpaque(): Buffer {
    return this.unpackFopaque(this.unpackUint());
  }

  /** The same as `unpackOpaque`. */
  unpackString(): Buffer {
    return this.unpackOpaque();
  }

  /** The same as `unpackOpaque`. */
  unpackBytes(): Buffer {
    return this.unpackOpaque();
  }

  /** Reads what `packList` writes. `unpackItem` may be a method, such as `unpacker.unpackUint`. */
  unpackList<T>(unpackItem: (this: Unpacker) => T): T[] {
    const items: T[] = [];
    for (let mark; (mark = this.unpackUint()) !== 0; items.push(unpackItem.call(this))) {
      if (mark !== 1) throw this.#fault(INVALID_AVP_VALUE, `expected 0 or 1 before a list's item, got ${mark}`);
    }
    return items;
  }

  /** Reads `count` items. */
  unpackFarray<T>(count: number, unpackItem: (this: Unpacker) => T): T[] {
    const items: T[] = [];
    while (items.length < count) items.push(unpackItem.call(this));
    return items;
  }

  /** Reads the number of items, and then them. */
  unpackArray<T>(unpackItem: (this: Unpacker) => T): T[] {
    return this.unpackFarray(this.unpackUint(), unpackItem);
  }

  #fault(resultCode: number, problem: string): Error {
    return conversionError(new AvpDecodeError(resultCode, problem, { offset: this.#position }));
  }

  #advance(length: number): number {
    const offset = this.#position;
    const left = this.#bytes.length - offset;
    if (!Number.isInteger(length) || length < 0 || length > left) {
      const problem = `cannot read ${length} bytes at offset ${offset}, where ${left} are left`;
      throw this.#fault(INVALID_AVP_LENGTH, problem);
    }
    this.#position += length;
    return offset;
  }
}
