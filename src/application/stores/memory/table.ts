// MemoryStore's entries. Held as strings, each would be copied twice by the garbage collector, so they are bytes outside
// its heap: records in segments, with an index from their keys. A record that changes its size is written anew at the
// end. A sweep goes round the segments, drops what has expired, and empties those that are mostly dead.
import type { Stored } from "../../../node/store.js";
import { PackedKey } from "./packed-key.js";
import { Segment, sizeOf } from "./segment.js";
import { SlotIndex } from "./slot-index.js";

const SEGMENT_WORDS = 32 * 1024;
/** A larger record gets a segment of its own, so that no more than this is left unused at the end of one. */
const LARGEST_SHARED = SEGMENT_WORDS / 8;
/** The words that are swept for each one written. Dead records then take about as much room as live ones, at most. */
const SWEEP_PACE = 3;
/** The words that one sweep passes at least. */
const LEAST_SWEPT = 1024;
/** What passing over a segment counts as, in words. */
const COST_OF_SKIP = 64;

export class RecordTable {
  /** The characters of all keys and values. */
  length = 0;

  /** They take turns, since a commit mostly writes the two keys that it has just checked. */
  #key = new PackedKey();
  #otherKey = new PackedKey();
  /** By their ids. */
  readonly #segments: (Segment | undefined)[] = [];
  readonly #freeIds: number[] = [];
  readonly #index = new SlotIndex(this.#segments);
  /** The segment that is being filled. */
  #head: Segment | undefined;
  /** The segments that the sweep has yet to reach in this round, the oldest last, and those for its next round. */
  #unswept: Segment[] = [];
  #swept: Segment[] = [];
  #sweptTo = 0;
  #sweepDebt = 0;
  #isEmptying = false;
  /** An empty segment to use next, since each that is allocated brings a full garbage collection nearer. */
  #spare: Segment | undefined;

  get count(): number {
    return this.#index.count;
  }

  /** The bytes that the segments take. */
  get allocated(): number {
    return this.#segments.reduce((sum, segment) => sum + 4 * (segment?.capacity ?? 0), 0);
  }

  /** The slot of a key, which holds until the next change, or -1. */
  find(key: string): number {
    const other = this.#key;
    this.#key = this.#otherKey;
    this.#otherKey = other;
    this.#key.take(key);
    return this.#index.find(this.#key);
  }

  valueAt(slot: number): string {
    return this.#index.segmentOf(slot).valueAt(this.#index.placeOf(slot));
  }

  expiryAt(slot: number): number {
    return this.#index.segmentOf(slot).expiryAt(this.#index.placeOf(slot));
  }

  /** Undefined deletes the key. */
  set(key: string, value: Stored, expires: number): void {
    const index = this.#index;
    const slot = this.find(key);
    const size = sizeOf(this.#key.size, value?.length ?? 0);
    if (slot >= 0) {
      const segment = index.segmentOf(slot);
      const at = index.placeOf(slot);
      const oldSize = segment.sizeAt(at);
      this.#sweepDebt += oldSize;
      if (value !== undefined && size === oldSize) {
        this.length += key.length + value.length - segment.lengthAt(at);
        return segment.fill(at, value, expires);
      }
      this.#remove(slot, segment, at);
    }
    if (value === undefined) return;
    const segment = this.#segmentFor(size);
    const at = segment.append(this.#key, size);
    segment.fill(at, value, expires);
    index.add(this.#key.hash, segment, at);
    this.length += key.length + value.length;
    this.#sweepDebt += SWEEP_PACE * size;
  }

  /** Sweeps as far as the writes since the last call have paid for, so that no timer is needed. */
  sweep(time: number): void {
    if (this.#sweepDebt < LEAST_SWEPT) return;
    if (this.#unswept.length === 0) this.#beginRound();
    this.#fetchAhead(time);
    while (this.#sweepDebt > 0 && this.#unswept.length > 0) this.#sweepDebt -= this.#step(time);
    if (this.#unswept.length === 0) this.#sweepDebt = Math.min(this.#sweepDebt, SEGMENT_WORDS);
  }

  /** Drops all that has expired by `time`. */
  sweepAll(time: number): void {
    while (this.#unswept.length > 0) this.#step(time);
    this.#beginRound();
    while (this.#unswept.length > 0) this.#step(time);
  }

  /** Each removal would wait for memory by itself. Asked for together, their slots arrive together. */
  #fetchAhead(time: number): void {
    const segment = this.#unswept.at(-1);
    if (segment === undefined) return;
    const end = Math.min(segment.used, this.#sweptTo + this.#sweepDebt);
    for (let at = this.#sweptTo; at > 0 && at < end; at += segment.sizeAt(at)) {
      if (segment.expiryAt(at) <= time) this.#index.touch(segment.hashAt(at));
    }
  }

  #beginRound(): void {
    this.#unswept = this.#swept.reverse();
    this.#swept = [];
  }

  /** Looks at one record, or leaves a segment. Returns the words that it has passed. */
  #step(time: number): number {
    const segment = this.#unswept[this.#unswept.length - 1]!;
    const at = this.#sweptTo;
    const hasWork = at > 0 || this.#enter(segment, time);
    if (!hasWork || at === segment.used || segment.live === 0) {
      this.#leave(segment);
      return hasWork ? 0 : COST_OF_SKIP;
    }
    const size = segment.sizeAt(at);
    this.#sweptTo = at + size;
    if (segment.hashAt(at) === 0) return size;
    const expires = segment.expiryAt(at);
    if (expires <= time) this.#remove(this.#index.slotOf(segment, at), segment, at);
    else if (this.#isEmptying) this.#move(segment, at, size);
    else segment.earliest = Math.min(segment.earliest, expires);
    return size;
  }

  /** Returns whether the segment has anything to drop or move. */
  #enter(segment: Segment, time: number): boolean {
    this.#isEmptying = 2 * segment.live < segment.used && segment !== this.#head;
    if (!this.#isEmptying && segment.earliest > time) return false;
    segment.earliest = Infinity;
    return true;
  }

  #leave(segment: Segment): void {
    this.#unswept.pop();
    this.#sweptTo = 0;
    if (segment.live > 0 || segment === this.#head) this.#swept.push(segment);
    else if (this.#spare === undefined && segment.capacity === SEGMENT_WORDS) this.#spare = segment;
    else {
      this.#segments[segment.id] = undefined;
      this.#freeIds.push(segment.id);
    }
  }

  #move(from: Segment, at: number, size: number): void {
    const to = this.#segmentFor(size);
    this.#index.point(this.#index.slotOf(from, at), to, to.appendCopy(from, at, size));
    from.kill(at);
  }

  #remove(slot: number, segment: Segment, at: number): void {
    this.length -= segment.lengthAt(at);
    this.#index.remove(slot);
    segment.kill(at);
  }

  #segmentFor(size: number): Segment {
    if (size > LARGEST_SHARED) return this.#begin(this.#allocate(size));
    const head = this.#head;
    if (head !== undefined && head.used + size <= head.capacity) return head;
    const next = this.#spare ?? this.#allocate(SEGMENT_WORDS);
    this.#spare = undefined;
    return (this.#head = this.#begin(next));
  }

  #allocate(words: number): Segment {
    const id = this.#freeIds.pop() ?? this.#segments.length;
    return (this.#segments[id] = new Segment(id, words));
  }

  #begin(segment: Segment): Segment {
    segment.used = 0;
    this.#swept.push(segment);
    return segment;
  }
}
