import * as codecs from "../avp/codecs.js";
import { AvpEncodeError } from "../errors.js";
import { conversionError } from "./conversion-error.js";
import { copyOf, padded } from "./layout.js";
import { ByteWriter } from "./byte-writer.js";

/** Collects big-endian values in four-byte units (XDR, RFC 4506), for `asPacked` and for custom AVP types. */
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
    this.#write(codecs.unsigned32, value);
  }

  packInt(value: number): void {
    this.#write(codecs.integer32, value);
  }

  packUhyper(value: bigint | number): void {
    this.#write(codecs.unsigned64, value);
  }

  packHyper(value: bigint | number): void {
    this.#write(codecs.integer64, value);
  }

  packFloat(value: number): void {
    this.#write(codecs.float32, value);
  }

  packDouble(value: number): void {
    this.#write(codecs.float64, value);
  }

  packEnum(value: number): void {
    this.packInt(value);
  }

  packBool(value: boolean): void {
    this.packUint(value ? 1 : 0);
  }

  /** Packs `bytes` into a field of `length` bytes, zero-filled up to a multiple of four. It cuts nothing off. */
  packFopaque(length: number, bytes: Uint8Array | string): void {
    const data = typeof bytes === "string" ? Buffer.from(bytes) : bytes;
    if (!(data?.length <= length)) {
      throw conversionError(new AvpEncodeError(`${data?.length} bytes do not fit a field of ${length}`));
    }
    this.#writer.bytes(data);
    this.#writer.bytes(Buffer.alloc(padded(length) - data.length));
  }

  /** The same as `packFopaque`. */
  packFstring(length: number, bytes: Uint8Array | string): void {
    this.packFopaque(length, bytes);
  }

  /** Packs the length of `bytes`, and then them. A string is packed as UTF-8. */
  packOpaque(bytes: Uint8Array | string): void {
    const length = typeof bytes === "string" ? Buffer.byteLength(bytes) : bytes?.length;
    this.packUint(length);
    this.packFopaque(length, bytes);
  }

  /** The same as `packOpaque`. */
  packString(bytes: Uint8Array | string): void {
    this.packOpaque(bytes);
  }

  /** The same as `packOpaque`. */
  packBytes(bytes: Uint8Array | string): void {
    this.packOpaque(bytes);
  }

  /** Packs a 1 before each item, and a 0 after the last. `packItem` may be a method, such as `packer.packUint`. */
  packList<T>(items: Iterable<T>, packItem: (this: Packer, item: T) => void): void {
    for (const item of items) {
      this.packBool(true);
      packItem.call(this, item);
    }
    this.packBool(false);
  }

  /** Packs exactly `count` items, without their number. */
  packFarray<T>(count: number, items: readonly T[], packItem: (this: Packer, item: T) => void): void {
    if (items.length !== count)
      throw conversionError(new AvpEncodeError(`expected ${count} items, got ${items.length}`));
    for (const item of items) packItem.call(this, item);
  }

  /** Packs the number of items, and then them. */
  packArray<T>(items: readonly T[], packItem: (this: Packer, item: T) => void): void {
    this.packUint(items.length);
    this.packFarray(items.length, items, packItem);
  }

  #write(codec: codecs.Codec, value: unknown): void {
    try {
      codec.write(this.#writer, value);
    } catch (error) {
      throw conversionError(error as Error);
    }
  }
}
