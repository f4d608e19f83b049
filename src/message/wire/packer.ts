import * as codecs from "../avp/codecs.js";
import { AvpDecodeError, AvpEncodeError } from "../errors.js";
import { INVALID_AVP_LENGTH } from "../result-codes.js";
import { copyOf, padded } from "./layout.js";
import { ByteWriter } from "./byte-writer.js";

/** Collects big-endian values in four-byte units, for `asPacked` and for custom AVP types. */
export class Packer {
  #writer = new ByteWriter(256);

  /** Forgets what was packed. */
  reset(): void {
    this.#writer = new ByteWriter(256);
  }

  /** A copy of what was packed. */
  getBuffer(): Buffer {
    return copyOf(this.#writer.buffer, 0, this.#writer.offset);
  }

  packUint(value: number): void {
    codecs.unsigned32.write(this.#writer, value);
  }

  packInt(value: number): void {
    codecs.integer32.write(this.#writer, value);
  }

  packUhyper(value: bigint | number): void {
    codecs.unsigned64.write(this.#writer, value);
  }

  packHyper(value: bigint | number): void {
    codecs.integer64.write(this.#writer, value);
  }

  packFloat(value: number): void {
    codecs.float32.write(this.#writer, value);
  }

  packDouble(value: number): void {
    codecs.float64.write(this.#writer, value);
  }

  /** Packs `bytes` into a field of `length` bytes, zero-filled up to a multiple of four. */
  packFopaque(length: number, bytes: Uint8Array): void {
    if (!(bytes.length <= length)) throw new AvpEncodeError(`${bytes.length} bytes do not fit a field of ${length}`);
    this.#writer.bytes(bytes);
    this.#writer.bytes(Buffer.alloc(padded(length) - bytes.length));
  }
}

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

  #advance(length: number): number {
    const offset = this.#position;
    const left = this.#bytes.length - offset;
    if (!Number.isInteger(length) || length < 0 || length > left) {
      const problem = `cannot read ${length} bytes at offset ${offset}, where ${left} are left`;
      throw new AvpDecodeError(INVALID_AVP_LENGTH, problem, { offset });
    }
    this.#position += length;
    return offset;
  }
}
