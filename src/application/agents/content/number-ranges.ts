// Prefixes and ranges of IMSIs and MSISDNs. They may overlap, and the narrowest that holds a number wins.
import { describe } from "../../../message/text.js";
import { invalidOption } from "../../../node/errors.js";

/** E.212 and E.164 both stop here. */
const MAX_DIGITS = 15;
const RANGE = /^\+?(\d{1,15})(?:\s*(?:-|–|\.\.)\s*\+?(\d{1,15}))?$/;

export interface NumberRange {
  readonly text: string;
  /** The positions of its first number, and of the first after it. */
  readonly start: number;
  readonly end: number;
  /** How many numbers of 15 digits it holds. */
  readonly size: number;
}

/**
 * Where a string of digits stands in dictionary order. It is read in base 11, with 0 for "no more digits", so that
 * 467 comes before 4670. 11^15 is below 2^53, and so this is exact.
 */
function positionOf(digits: string, filler = 0): number {
  let position = 0;
  for (let index = 0; index < MAX_DIGITS; index++) {
    position = 11 * position + (index < digits.length ? digits.charCodeAt(index) - 0x2f : filler);
  }
  return position;
}

/** A prefix such as `00101`, or a range of prefixes of one length such as `4670000-4670499`. */
export function parseRange(text: string): NumberRange {
  const [, first, last = first] = RANGE.exec(text.trim()) ?? [];
  if (first === undefined || last === undefined) {
    throw invalidOption(`${describe(text)} is neither a prefix of up to 15 digits nor a range such as "00101-00105"`);
  }
  if (first.length !== last.length) throw invalidOption(`the ends of the range ${describe(text)} differ in length`);
  if (first > last) throw invalidOption(`the range ${describe(text)} ends before it starts`);
  const size = (Number(last) - Number(first) + 1) * 10 ** (MAX_DIGITS - first.length);
  return { text, start: positionOf(first), end: positionOf(last, 10) + 1, size };
}

/**
 * The ranges, cut into pieces that do not overlap. A look-up is one binary search, however they are nested. It keeps no
 * object for a range: each full garbage collection would visit them all, and a busy node has several a second.
 */
export class RangeIndex {
  /** Piece `i` runs from `#bounds[i]` to `#bounds[i + 1]`. */
  readonly #bounds: Float64Array;
  readonly #owners: Int32Array;

  /** Of two ranges of one size, the earlier wins. */
  constructor(ranges: readonly NumberRange[]) {
    const all = new Float64Array(2 * ranges.length);
    for (const [index, { start, end }] of ranges.entries()) {
      all[2 * index] = start;
      all[2 * index + 1] = end;
    }
    let count = 0;
    for (const bound of all.sort()) if (count === 0 || bound !== all[count - 1]) all[count++] = bound;
    this.#bounds = all.subarray(0, count);
    this.#owners = new Int32Array(count).fill(-1);

    // Each piece points at or towards the next that has no owner yet, so that a wide range skips the narrow ones.
    const free = new Int32Array(count).map((_, index) => index);
    const nextFree = (from: number): number => {
      while (free[from] !== from) from = free[from] = free[free[from]!]!;
      return from;
    };
    for (const owner of [...ranges.keys()].sort((a, b) => ranges[a]!.size - ranges[b]!.size)) {
      const range = ranges[owner]!;
      for (
        let piece = nextFree(this.#pieceAt(range.start));
        this.#bounds[piece]! < range.end;
        piece = nextFree(piece)
      ) {
        this.#owners[piece] = owner;
        free[piece] = piece + 1;
      }
    }
  }

  /** The index of the narrowest range that holds a number, or -1. */
  find(digits: string | undefined): number {
    const piece = digits === undefined ? -1 : this.#pieceAt(positionOf(digits));
    return piece < 0 ? -1 : this.#owners[piece]!;
  }

  #pieceAt(position: number): number {
    const bounds = this.#bounds;
    let low = 0;
    for (let high = bounds.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (bounds[middle]! <= position) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}
