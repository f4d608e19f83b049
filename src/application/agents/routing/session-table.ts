// A value for each of a million sessions. A Map of Session-Ids would cost a relay as much again as all its other work,
// mostly in garbage collection, so sessions are known by a 64-bit fingerprint and kept in typed arrays.
import { getRandomValues } from "node:crypto";
import { now } from "../../../node/support/clock.js";

export interface Fingerprint {
  readonly low: number;
  readonly high: number;
}

const KEY = getRandomValues(new Int32Array(2));

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/** By HalfSipHash-1-3's rounds under a key of this process, so that a peer cannot make two sessions look alike. */
export function fingerprintOf(view: DataView, start: number, end: number): Fingerprint {
  let a = KEY[0]!;
  let b = KEY[1]! ^ 0xee;
  let c = KEY[0]! ^ 0x6c79_6765;
  let d = KEY[1]! ^ 0x7465_6462;
  const words = (end - start) >> 2;
  let last = (end - start) << 24;
  for (let at = start + 4 * words; at < end; at++) last |= view.getUint8(at) << (8 * ((at - start) & 3));
  let low = 0;
  // One round for each word and for the rest, and then three for each half of the result.
  for (let round = 0; round < words + 7; round++) {
    const word = round < words ? view.getInt32(start + 4 * round, true) : round === words ? last : 0;
    if (round === words + 1) c ^= 0xee;
    if (round === words + 4) {
      low = b ^ d;
      b ^= 0xdd;
    }
    d ^= word;
    a = (a + b) | 0;
    b = rotate(b, 5) ^ a;
    c = (c + d) | 0;
    d = rotate(d, 8) ^ c;
    a = (rotate(a, 16) + d) | 0;
    d = rotate(d, 7) ^ a;
    c = (c + b) | 0;
    b = rotate(b, 13) ^ c;
    c = rotate(c, 16);
    a ^= word;
  }
  return { low, high: b ^ d };
}

/** A slot is the two halves of a fingerprint, and one of these or the number of a value. */
const SLOT = 3;
const FREE = 0;
const DELETED = -1;
const FIRST_SLOTS = 1024;
const SMALL = 200_000;

/** Open addressing, at most half full. Its sessions share a few values. */
class Generation<T> {
  size = 0;
  #used = 0;
  #slots = new Int32Array(SLOT * FIRST_SLOTS);
  #mask = FIRST_SLOTS - 1;
  readonly #values: T[] = [];
  readonly #numbers = new Map<T, number>();

  /** Keeps its memory, which a busy node is about to need again. */
  clear(): this {
    this.#slots.fill(FREE);
    this.#numbers.clear();
    this.size = this.#used = this.#values.length = 0;
    return this;
  }

  get({ low, high }: Fingerprint): T | undefined {
    const number = this.#slots[this.#find(low, high) + 2]!;
    return number > 0 ? this.#values[number - 1] : undefined;
  }

  set({ low, high }: Fingerprint, value: T): void {
    let number = this.#numbers.get(value);
    if (number === undefined) this.#numbers.set(value, (number = this.#values.push(value)));
    if (2 * this.#used > this.#mask) this.#rebuild();
    this.#put(low, high, number);
  }

  delete({ low, high }: Fingerprint): void {
    const at = this.#find(low, high) + 2;
    if (this.#slots[at]! <= 0) return;
    this.#slots[at] = DELETED;
    this.size--;
  }

  /** The slot that has this fingerprint, or else the free one where it belongs. */
  #find(low: number, high: number): number {
    const slots = this.#slots;
    for (let index = low & this.#mask; ; index = (index + 1) & this.#mask) {
      const at = SLOT * index;
      if (slots[at + 2] === FREE || (slots[at] === low && slots[at + 1] === high)) return at;
    }
  }

  #put(low: number, high: number, number: number): void {
    const slots = this.#slots;
    const at = this.#find(low, high);
    if (slots[at + 2] === FREE) this.#used++;
    if (slots[at + 2]! <= 0) this.size++;
    slots[at] = low;
    slots[at + 1] = high;
    slots[at + 2] = number;
  }

  #rebuild(): void {
    const old = this.#slots;
    // A small table grows in long strides, which spares most of the copying.
    const room = this.size * (this.size < SMALL ? 12 : 3);
    const count = Math.max(FIRST_SLOTS, 2 ** Math.ceil(Math.log2(room + 1)));
    // Untouched memory would cost two page faults, since each slot is read before it is written.
    this.#slots = new Int32Array(SLOT * count).fill(FREE);
    this.#mask = count - 1;
    this.size = this.#used = 0;
    for (let at = 0; at < old.length; at += SLOT) if (old[at + 2]! > 0) this.#put(old[at]!, old[at + 1]!, old[at + 2]!);
  }
}

export interface SessionLimits {
  readonly maxSessions: number;
  readonly maxAge: number;
}

/** Two generations, so that forgetting the sessions that have been silent longest costs nothing. */
export class SessionTable<T> {
  #young = new Generation<T>();
  #old = new Generation<T>();
  #youngSince = now();

  /** A session that is asked for counts as new again. */
  get(session: Fingerprint, limits: SessionLimits, time: number): T | undefined {
    this.#age(limits, time);
    const young = this.#young.get(session);
    const old = young === undefined && this.#old.size > 0 ? this.#old.get(session) : undefined;
    if (old !== undefined) this.#young.set(session, old);
    return young ?? old;
  }

  set(session: Fingerprint, value: T, limits: SessionLimits, time: number): void {
    this.#age(limits, time);
    this.#young.set(session, value);
  }

  delete(session: Fingerprint): void {
    this.#young.delete(session);
    this.#old.delete(session);
  }

  #age({ maxSessions, maxAge }: SessionLimits, time: number): void {
    const age = time - this.#youngSince;
    if (this.#young.size < maxSessions && age < maxAge) return;
    [this.#old, this.#young] = [this.#young, this.#old.clear()];
    if (age >= 2 * maxAge) this.#old.clear();
    this.#youngSince = time;
  }
}
