import { randomInt } from "node:crypto";

/** Peers choose parts of the keys, and must not be able to make them collide. */
const SEED = randomInt(2 ** 31);
const USUAL_WORDS = 256;

/** A key as 32-bit words, which are quicker to hash, compare and copy than its characters. It is filled anew for each. */
export class PackedKey {
  words = new Int32Array(USUAL_WORDS);
  /** The key's length in characters. It is negative if one is beyond ASCII, and a word then holds two and not four. */
  size = 0;
  /** Never 0. */
  hash = 0;
  #text: string | undefined = undefined;
  #bytes = Buffer.from(this.words.buffer);

  take(key: string): void {
    if (key === this.#text) return;
    this.#text = key;
    const { length } = key;
    const room = Math.max(length + 1, USUAL_WORDS);
    if (room !== this.words.length) this.#bytes = Buffer.from((this.words = new Int32Array(room)).buffer);
    const bytes = this.#bytes;
    // UTF-8 is the quickest to write, but cannot tell lone surrogates apart.
    let end = bytes.write(key);
    const size = (this.size = end === length ? length : -length);
    if (size < 0) end = bytes.write(key, "utf16le");
    bytes[end] = bytes[end + 1] = bytes[end + 2] = 0;
    const { words } = this;
    let hash = SEED ^ size;
    for (let index = 0, count = wordsOf(size); index < count; index++) {
      hash = Math.imul(hash ^ words[index]!, 0x2c1b_3c6d);
      hash = Math.imul(hash ^ (hash >>> 15), 0x297a_2d39);
      hash ^= hash >>> 15;
    }
    this.hash = hash || 1;
  }
}

/** The words of a key with this `size`. */
export function wordsOf(size: number): number {
  return size < 0 ? (1 - size) >> 1 : (size + 3) >> 2;
}
