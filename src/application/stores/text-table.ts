// MemoryStore's hash table. A Map of a few hundred thousand strings spends a quarter of a request on cache misses,
// since it follows a pointer to each key that it compares. Here all that a search or a sweep needs is side by side in
// one typed array, and an entry is one string: its key and then its value. Collisions go to the next free slot.
import { randomInt } from "node:crypto";
import type { Stored } from "../../node/store.js";

/** The numbers of a slot. A hash of 0 marks it as free. */
const HASH = 0;
const KEY_LENGTH = 1;
const LENGTH = 2;
const EXPIRES = 3;
const STRIDE = 4;
const MIN_SLOTS = 64;

/** Peers choose parts of the keys, and must not be able to make them collide. */
const SEED = randomInt(2 ** 31);

function hashOf(key: string): number {
  let hash = SEED;
  for (let i = 0; i < key.length; i++) {
    hash = Math.imul(hash ^ key.charCodeAt(i), 0x2c1b_3c6d);
    hash ^= hash >>> 15;
  }
  return (hash & 0x3fff_ffff) + 1;
}

export class TextTable {
  count = 0;
  /** The characters of all keys and values. */
  length = 0;
  #numbers = new Float64Array(STRIDE * MIN_SLOTS);
  #texts = new Array<string>(MIN_SLOTS).fill("");
  #cursor = 0;

  /** The slot of a key, which holds until the next change, or -1. */
  find(key: string): number {
    const slot = this.#search(key, hashOf(key));
    return this.#numbers[STRIDE * slot] === 0 ? -1 : slot;
  }

  valueAt(slot: number): string {
    return this.#texts[slot]!.slice(this.#numbers[STRIDE * slot + KEY_LENGTH]);
  }

  expiryAt(slot: number): number {
    return this.#numbers[STRIDE * slot + EXPIRES]!;
  }

  /** Undefined deletes the key. */
  set(key: string, value: Stored, expires: number): void {
    const hash = hashOf(key);
    const slot = this.#search(key, hash);
    const numbers = this.#numbers;
    const at = STRIDE * slot;
    if (value === undefined) return numbers[at] === 0 ? undefined : this.#remove(slot);
    if (numbers[at] === 0) this.count++;
    else this.length -= numbers[at + LENGTH]!;
    // Unlike +, join gives one flat string, which keeps none of its parts alive.
    const text = (this.#texts[slot] = [key, value].join(""));
    this.length += numbers[at + LENGTH] = text.length;
    numbers[at + HASH] = hash;
    numbers[at + KEY_LENGTH] = key.length;
    numbers[at + EXPIRES] = expires;
    if (2 * this.count > this.#texts.length) this.#resize(2 * this.#texts.length);
  }

  /** Goes on round the table for so many slots, or once round all, and drops what has expired by `time`. */
  sweep(time: number, slots = this.#texts.length): void {
    const numbers = this.#numbers;
    const mask = this.#texts.length - 1;
    let slot = this.#cursor & mask;
    for (let left = slots; left > 0; left--, slot = (slot + 1) & mask) {
      while (numbers[STRIDE * slot] !== 0 && numbers[STRIDE * slot + EXPIRES]! <= time) this.#remove(slot);
    }
    this.#cursor = slot;
    if (mask >= MIN_SLOTS && 16 * this.count < mask) this.#resize((mask + 1) / 2);
  }

  /** The key's slot, or the free one where it would go. */
  #search(key: string, hash: number): number {
    const numbers = this.#numbers;
    const mask = this.#texts.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const found = numbers[STRIDE * slot];
      if (found === 0) return slot;
      if (found === hash && this.#texts[slot]!.slice(0, numbers[STRIDE * slot + KEY_LENGTH]) === key) return slot;
    }
  }

  /** Moves up the entries behind it that could otherwise no longer be found. */
  #remove(slot: number): void {
    const numbers = this.#numbers;
    const texts = this.#texts;
    const mask = texts.length - 1;
    this.count--;
    this.length -= numbers[STRIDE * slot + LENGTH]!;
    let gap = slot;
    for (let next = (slot + 1) & mask; numbers[STRIDE * next] !== 0; next = (next + 1) & mask) {
      if (((next - numbers[STRIDE * next]!) & mask) < ((next - gap) & mask)) continue;
      for (let i = 0; i < STRIDE; i++) numbers[STRIDE * gap + i] = numbers[STRIDE * next + i]!;
      texts[gap] = texts[next]!;
      gap = next;
    }
    numbers[STRIDE * gap] = 0;
    texts[gap] = "";
  }

  #resize(slots: number): void {
    const [oldNumbers, oldTexts] = [this.#numbers, this.#texts];
    const numbers = (this.#numbers = new Float64Array(STRIDE * slots));
    const texts = (this.#texts = new Array<string>(slots).fill(""));
    for (let old = 0; old < oldTexts.length; old++) {
      const hash = oldNumbers[STRIDE * old]!;
      if (hash === 0) continue;
      let slot = hash & (slots - 1);
      while (numbers[STRIDE * slot] !== 0) slot = (slot + 1) & (slots - 1);
      for (let i = 0; i < STRIDE; i++) numbers[STRIDE * slot + i] = oldNumbers[STRIDE * old + i]!;
      texts[slot] = oldTexts[old]!;
    }
  }
}
