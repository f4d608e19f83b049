// Controls, line and paragraph separators, and the marks that reorder text on a screen.
const UNSAFE = /[\p{Cc}\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;
const LONGEST_QUOTE = 60;

/** Writes control characters as `\uXXXX`, so that a peer's text cannot forge a log line or steer a terminal. */
export function escapeText(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Text in quotes, safe to print. */
export function quote(text: string): string {
  return escapeText(JSON.stringify(text));
}

/** A short description of any value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    return value.length > LONGEST_QUOTE ? `${quote(value.slice(0, LONGEST_QUOTE))}…` : quote(value);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "a list";
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "an invalid Date" : value.toISOString();
  const type: unknown = value.constructor;
  return typeof type === "function" && type !== Object ? `an instance of ${type.name}` : "an object";
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (from[i] === to[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length]!;
}

/** The candidate that `name` is most likely a misspelling of, if any is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= bestDistance) continue;
    const distance = editDistance(wanted, candidate.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** The end of an error message that offers the nearest name, or nothing. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  const match = nearest(name, candidates);
  return match === undefined ? "" : `; did you mean ${quote(match)}?`;
}

const MOST_LISTED = 64;

/** The end of an error message that offers the nearest name, and lists the right ones. */
export function choices(name: string, names: readonly string[]): string {
  const hint = suggestion(name, names);
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : "";
  return `${hint ? `${hint} The` : "; the"} choices are ${escapeText(names.slice(0, MOST_LISTED).join(", "))}${more}`;
}
