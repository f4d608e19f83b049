// The same few host and realm names come in every message, so they are recognised and not decoded again.
import { diameterIdentity } from "../avp/codecs.js";
import type { Source } from "./received-bytes.js";

const SLOTS = 64;
const MOST_WORDS = 24;
const texts = new Array<string>(SLOTS).fill("");
const words = new Int32Array(SLOTS * MOST_WORDS);

/** The name in a range of the source, or undefined if it is not UTF-8. */
export function readIdentity({ bytes, view }: Source, start: number, end: number): string | undefined {
  const length = end - start;
  if (length < 8 || length > 4 * MOST_WORDS) return diameterIdentity.read(bytes, start, end) as string | undefined;
  // The last word is read back from the end, and so may overlap the one before.
  const count = (length - 1) >> 2;
  const last = view.getInt32(end - 4, true);
  // Names differ mostly in their first label.
  const slot = Math.imul(view.getInt32(start, true) ^ view.getInt32(start + 4) ^ length, 0x9e37_79b1) >>> 26;
  const first = slot * MOST_WORDS;
  if (texts[slot]!.length === length && words[first + count] === last) {
    let index = 0;
    while (index < count && words[first + index] === view.getInt32(start + 4 * index, true)) index++;
    if (index === count) return texts[slot];
  }
  const text = diameterIdentity.read(bytes, start, end) as string | undefined;
  if (text?.length !== length) return text;
  for (let index = 0; index < count; index++) words[first + index] = view.getInt32(start + 4 * index, true);
  words[first + count] = last;
  return (texts[slot] = text);
}
