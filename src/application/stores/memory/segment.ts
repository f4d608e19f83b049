import { type PackedKey, wordsOf } from "./packed-key.js";

// The words of a record's head. The first two hold its expiry, and its key and value follow the last.
/** 0 once the record is dead. */
const HASH = 2;
const KEY_SIZE = 3;
const VALUE_LENGTH = 4;
const HEAD = 5;

/** The words that a record takes. It is even, so that each expiry is aligned. */
export function sizeOf(keySize: number, valueLength: number): number {
  return (HEAD + wordsOf(keySize) + ((valueLength + 3) >> 2) + 1) & ~1;
}

/** A block of records, written one behind the other. `at` is always the index of a record's first word. */
export class Segment {
  /** The words that are written, and how many of them belong to records that are not dead. */
  used = 0;
  live = 0;
  /** No record in it expires before this time. */
  earliest = Infinity;
  readonly #words: Int32Array;
  readonly #times: Float64Array;
  readonly #bytes: Buffer;

  constructor(
    readonly id: number,
    readonly capacity: number,
  ) {
    const { buffer } = (this.#bytes = Buffer.allocUnsafeSlow(4 * capacity));
    this.#words = new Int32Array(buffer);
    this.#times = new Float64Array(buffer);
  }

  hashAt(at: number): number {
    return this.#words[at + HASH]!;
  }

  expiryAt(at: number): number {
    return this.#times[at >> 1]!;
  }

  sizeAt(at: number): number {
    return sizeOf(this.#words[at + KEY_SIZE]!, this.#words[at + VALUE_LENGTH]!);
  }

  /** The characters of the key and the value. */
  lengthAt(at: number): number {
    return Math.abs(this.#words[at + KEY_SIZE]!) + this.#words[at + VALUE_LENGTH]!;
  }

  hasKeyAt(at: number, { size, words: wanted }: PackedKey): boolean {
    const words = this.#words;
    if (words[at + KEY_SIZE] !== size) return false;
    for (let index = wordsOf(size) - 1; index >= 0; index--) {
      if (words[at + HEAD + index] !== wanted[index]) return false;
    }
    return true;
  }

  valueAt(at: number): string {
    const start = this.#valueStart(at);
    return this.#bytes.toString("latin1", start, start + this.#words[at + VALUE_LENGTH]!);
  }

  /** Adds a record of `size` words with its key, for `fill` to complete. */
  append(key: PackedKey, size: number): number {
    const words = this.#words;
    const at = this.#take(size);
    words[at + HASH] = key.hash;
    words[at + KEY_SIZE] = key.size;
    for (let index = wordsOf(key.size) - 1; index >= 0; index--) words[at + HEAD + index] = key.words[index]!;
    return at;
  }

  /** The value must leave the record's size as it is. */
  fill(at: number, value: string, expires: number): void {
    this.#times[at >> 1] = expires;
    this.earliest = Math.min(this.earliest, expires);
    this.#words[at + VALUE_LENGTH] = value.length;
    this.#bytes.write(value, this.#valueStart(at), value.length, "latin1");
  }

  appendCopy(from: Segment, start: number, size: number): number {
    const at = this.#take(size);
    this.#words.set(from.#words.subarray(start, start + size), at);
    this.earliest = Math.min(this.earliest, this.expiryAt(at));
    return at;
  }

  kill(at: number): void {
    this.#words[at + HASH] = 0;
    this.live -= this.sizeAt(at);
  }

  #take(size: number): number {
    this.live += size;
    return (this.used += size) - size;
  }

  #valueStart(at: number): number {
    return 4 * (at + HEAD + wordsOf(this.#words[at + KEY_SIZE]!));
  }
}
