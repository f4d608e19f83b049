// A sound message's own table of its top-level AVPs, which saves each read a search. A field's entry is 0 if it is
// absent; otherwise it has its first AVP's place, and a lowest bit that is set if more follow. A typed array for each
// message would cost more than the searches, so the tables are cut from a pool, as Node does with small Buffers.
import type { Source } from "./received-bytes.js";

const POOL_ENTRIES = 4096;
const LONGEST_INDEXED = 4 * 0x7ffe;

let pool = new Uint16Array(0);
let used = 0;

export function canIndex(fields: number, length: number): boolean {
  return fields <= POOL_ENTRIES && length <= LONGEST_INDEXED;
}

/** Gives the source an empty table. */
export function allocateIndex(source: Source, fields: number): void {
  if (used + fields > pool.length) [pool, used] = [new Uint16Array(POOL_ENTRIES), 0];
  source.index = pool;
  source.indexAt = used;
  used += fields;
}

/** The code that enters the AVP at `at`, where `index`, `indexAt` and the first AVP's offset `start` are in scope. */
export function indexingCode(slot: number, isFirst: string): string {
  return `if (${isFirst}) index[indexAt + ${slot}] = (at - start + 4) >> 1; else index[indexAt + ${slot}] |= 1;`;
}

/** The offset of a field's first AVP, or -1. */
export function firstAt(index: Uint16Array, entry: number, start: number): number {
  const value = index[entry]!;
  return value === 0 ? -1 : start + ((value >> 1) << 2) - 4;
}

export function repeats(index: Uint16Array, entry: number): boolean {
  return (index[entry]! & 1) !== 0;
}
