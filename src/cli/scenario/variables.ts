import { CommandError } from "../errors.js";
import { columnKey, type Table } from "../input/csv.js";
import { isRecord } from "../input/document.js";

/** One round's values by slot: text, or for what `save` took, `{ hex }` or a group in plain data. */
export type Variables = unknown[];

/** A value, or a function that makes it for each round. No value is itself a function. */
export type Late<T> = T | ((variables: Variables) => T);

export function isLate<T>(value: Late<T>): value is (variables: Variables) => T {
  return typeof value === "function";
}

export function valueOf<T>(value: Late<T>, variables: Variables): T {
  return isLate(value) ? value(variables) : value;
}

/** Applies `convert` now to a constant, and in each round to anything else. */
export function mapLate<T, U>(value: Late<T>, convert: (value: T) => U): Late<U> {
  return isLate(value) ? (variables) => convert(value(variables)) : convert(value);
}

/** A step needs a variable whose `save` found nothing. */
export class NotSaved extends Error {
  constructor(name: string) {
    super(`\${${name}} was not saved`);
  }
}

export const VARIABLE_NAME = /^[\p{L}_][\p{L}\p{N}_-]*$/u;
const REFERENCE = /\$\{([^{}]{1,100})\}/;
const RANGE = /^([^]*?)(?<!\d)(\d+)\.\.\1?(\d+)(\D[^]*)?$/;
const MAX_VARIABLES = 10_000;

/** Values that rounds take in turn, beginning again after the last. */
interface Series {
  length: number;
  fill(variables: Variables, index: number): void;
  /** `file:line` of a value, if it has one. */
  place?(index: number): string;
}

/** The variables that are defined at the point of the file that is being read. */
export class Scope {
  readonly #slots = new Map<string, number>();
  readonly #columns = new Map<string, number>();
  readonly #series: Series[] = [];
  readonly #saved = new Set<number>();
  #size = 0;
  /** Told of a `${name}` that stays as it is. */
  onUndefined: (name: string) => void = () => {};

  /** How many rounds it takes to use every value once. */
  get rounds(): number {
    return this.#series.reduce((most, { length }) => Math.max(most, length), 1);
  }

  has(name: string): boolean {
    return this.#slotOf(name) !== undefined;
  }

  /** `text` is a value, or a range such as `0010..0019`, `10.0.0.1..250` or `user1..50@example.org`. */
  defineInput(name: string, text: string): void {
    const slot = this.#newSlot(this.#slots, name);
    const [, prefix = "", first, last = "", suffix = ""] = RANGE.exec(text.length < 200 ? text : "") ?? [];
    if (first === undefined)
      return void this.#series.push({ length: 1, fill: (variables) => (variables[slot] = text) });
    const [start, end] = [BigInt(first), BigInt(last)];
    if (end < start) throw new CommandError(`the range of ${name} ends before it starts: ${text}`);
    this.#series.push({
      length: Math.min(Number(end - start + 1n), Number.MAX_SAFE_INTEGER),
      fill: (variables, index) => {
        variables[slot] = prefix + String(start + BigInt(index)).padStart(first.length, "0") + suffix;
      },
    });
  }

  defineColumns(table: Table): void {
    const { columns, rows } = table;
    const slots = columns.map((column) => this.#newSlot(this.#columns, columnKey(column)));
    this.#series.push({
      length: rows.length,
      place: (index) => table.place(index),
      fill: (variables, index) => slots.forEach((slot, column) => (variables[slot] = rows[index]?.[column])),
    });
  }

  defineSaved(name: string): number {
    const slot = this.#slotOf(name) ?? this.#newSlot(this.#slots, name);
    this.#saved.add(slot);
    return slot;
  }

  /** Whether a text has a variable that an answer sets. */
  dependsOnAnswers(text: string): boolean {
    return text.split(REFERENCE).some((name, index) => index % 2 && this.#saved.has(this.#slotOf(name) ?? -1));
  }

  /** @param unsaved The value of a variable until `save` sets it. */
  variablesFor(round: number, unsaved?: string): Variables {
    const variables: Variables = new Array<unknown>(this.#size).fill(unsaved);
    for (const series of this.#series) series.fill(variables, round % series.length);
    return variables;
  }

  /** Such as "round 2, subscribers.csv:3". */
  describeRound(round: number): string {
    const places = this.#series.flatMap((series) => series.place?.(round % series.length) ?? []);
    return [`round ${round + 1}`, ...places].join(", ");
  }

  /** Plain data with its variables replaced. One that stands alone keeps its kind, so it may be bytes or a group. */
  substitute(plain: unknown): Late<unknown> {
    if (typeof plain === "string") return plain.includes("${") ? this.#interpolate(plain) : plain;
    if (Array.isArray(plain)) return allOf(plain.map((item) => this.substitute(item)));
    if (!isRecord(plain)) return plain;
    const keys = Object.keys(plain);
    const values = allOf(keys.map((key) => this.substitute(plain[key])));
    return isLate(values) ? mapLate(values, (all) => Object.fromEntries(keys.map((key, at) => [key, all[at]]))) : plain;
  }

  #interpolate(text: string): Late<unknown> {
    const parts = text.split(REFERENCE).map((part, index): Late<unknown> => {
      if (index % 2 === 0) return part;
      const slot = this.#slotOf(part);
      if (slot === undefined) this.onUndefined(part);
      return slot === undefined ? `\${${part}}` : (variables: Variables) => variables[slot] ?? notSaved(part);
    });
    const filled = parts.filter((part) => part !== "");
    return filled.length === 1 ? filled[0] : mapLate(allOf(filled), (values) => values.map(asText).join(""));
  }

  #slotOf(name: string): number | undefined {
    return this.#slots.get(name) ?? this.#columns.get(columnKey(name));
  }

  #newSlot(slots: Map<string, number>, name: string): number {
    if (this.#size >= MAX_VARIABLES) throw new CommandError("a scenario may have at most 10,000 variables");
    slots.set(name, this.#size);
    return this.#size++;
  }
}

export function allOf<T>(items: Late<T>[]): Late<T[]> {
  return items.some(isLate) ? (variables) => items.map((item) => valueOf(item, variables)) : (items as T[]);
}

function notSaved(name: string): never {
  throw new NotSaved(name);
}

/** Saved bytes are their text if they are printable, and else their hex. */
export function asText(value: unknown): string {
  if (typeof value === "string") return value;
  if (!isRecord(value) || typeof value.hex !== "string") return JSON.stringify(value);
  const text = Buffer.from(value.hex, "hex").toString();
  return /[\p{Cc}\uFFFD]/u.test(text) ? value.hex : text;
}
