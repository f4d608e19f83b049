import type { PackedKey } from "./packed-key.js";
import type { Segment } from "./segment.js";

/** The numbers of a slot. A hash of 0 marks it as free. */
const HASH = 0;
const SEGMENT = 1;
const AT = 2;
const STRIDE = 3;
const MIN_SLOTS = 64;

/** Where each key's record is. Collisions go to the next free slot, and a slot holds until the next add or remove. */
export class SlotIndex {
  count = 0;
  /** Only keeps the compiler from dropping the reads of `touch`. */
  touched = 0;
  #mask = MIN_SLOTS - 1;
  #numbers = new Int32Array(STRIDE * MIN_SLOTS);

  /** @param segments - By their ids. */
  constructor(private readonly segments: readonly (Segment | undefined)[]) {}

  /** The key's slot, or -1. */
  find(key: PackedKey): number {
    const numbers = this.#numbers;
    const { hash } = key;
    for (let slot = hash & this.#mask; numbers[STRIDE * slot] !== 0; slot = (slot + 1) & this.#mask) {
      if (numbers[STRIDE * slot] === hash && this.segmentOf(slot).hasKeyAt(this.placeOf(slot), key)) return slot;
    }
    return -1;
  }

  /** Has the processor fetch the first slot of a hash. */
  touch(hash: number): void {
    this.touched |= this.#numbers[STRIDE * (hash & this.#mask)]!;
  }

  /** The slot of a record that is not dead. */
  slotOf(segment: Segment, at: number): number {
    const numbers = this.#numbers;
    let slot = segment.hashAt(at) & this.#mask;
    while (numbers[STRIDE * slot + AT] !== at || numbers[STRIDE * slot + SEGMENT] !== segment.id) {
      slot = (slot + 1) & this.#mask;
    }
    return slot;
  }

  segmentOf(slot: number): Segment {
    return this.segments[this.#numbers[STRIDE * slot + SEGMENT]!]!;
  }

  placeOf(slot: number): number {
    return this.#numbers[STRIDE * slot + AT]!;
  }

  add(hash: number, segment: Segment, at: number): void {
    this.#insert(hash, segment.id, at);
    if (2 * ++this.count > this.#mask) this.#resize(2 * (this.#mask + 1));
  }

  point(slot: number, segment: Segment, at: number): void {
    this.#numbers[STRIDE * slot + SEGMENT] = segment.id;
    this.#numbers[STRIDE * slot + AT] = at;
  }

  /** Moves up the entries behind it that could otherwise no longer be found. */
  remove(slot: number): void {
    const numbers = this.#numbers;
    const mask = this.#mask;
    let gap = slot;
    for (let next = (slot + 1) & mask; numbers[STRIDE * next] !== 0; next = (next + 1) & mask) {
      if (((next - numbers[STRIDE * next]!) & mask) < ((next - gap) & mask)) continue;
      for (let i = 0; i < STRIDE; i++) numbers[STRIDE * gap + i] = numbers[STRIDE * next + i]!;
      gap = next;
    }
    numbers[STRIDE * gap] = 0;
    if (16 * --this.count < mask && mask >= MIN_SLOTS) this.#resize((mask + 1) / 2);
  }

  #insert(hash: number, segmentId: number, at: number): void {
    const numbers = this.#numbers;
    let slot = hash & this.#mask;
    while (numbers[STRIDE * slot] !== 0) slot = (slot + 1) & this.#mask;
    numbers[STRIDE * slot + HASH] = hash;
    numbers[STRIDE * slot + SEGMENT] = segmentId;
    numbers[STRIDE * slot + AT] = at;
  }

  #resize(slots: number): void {
    const old = this.#numbers;
    this.#numbers = new Int32Array(STRIDE * slots);
    this.#mask = slots - 1;
    for (let at = 0; at < old.length; at += STRIDE) {
      if (old[at] !== 0) this.#insert(old[at]!, old[at + SEGMENT]!, old[at + AT]!);
    }
  }
}
