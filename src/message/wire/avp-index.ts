// Where the top-level AVPs of sound messages are. An array for each message would cost a fiftieth of a request, so the
// entries of some hundred messages share one, which is let go with the last of them.

const SHARED_ENTRIES = 8192;

/** An entry is 0 for none, or else 2 + twice the offset in words from the first AVP, plus 1 if more such AVPs follow. */
export const LONGEST_INDEXED = 4 * (2 ** 15 - 2);

export const indexSpace = {
  entries: new Uint16Array(0),
  used: 0,

  /** Returns the place in `entries` of so many that are 0. */
  take(count: number): number {
    if (this.used + count > this.entries.length) {
      this.entries = new Uint16Array(Math.max(count, SHARED_ENTRIES));
      this.used = 0;
    }
    return (this.used += count) - count;
  },
};
