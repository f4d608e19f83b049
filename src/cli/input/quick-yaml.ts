// Reads the JSON and the plain YAML that programs write, some thirty times as fast as the yaml package. It gives up on
// anything else, and on every mistake, so the package alone decides what those mean.
import { isRecord } from "./located.js";
import { MAY_HAVE_MARK } from "./paste-marks.js";

/** The anchors of a list's earlier items. */
export type Anchors = Map<string, { value: unknown; json: string }>;

const MAX_DEPTH = 64;
const MAX_ALIASED_LENGTH = 1024 * 1024;

const KEY = /([a-z0-9][\w-]*|<<):(?![^ \n])/iy;
const DASH = /-(?![^ \n])/y;
const LINE_END = /(?: +#[^\n]*| *)(?:\n|$)/y;
const BLOCK_PLAIN = /(?:[\w$+\u00c0-\u1fff]|-\d)[\w${}./+@;=,\u00c0-\u1fff-]*(?:[: ][\w$/][\w${}./+@;=,-]*){0,64}/y;
const FLOW_PLAIN = /(?:[\w+\u00c0-\u1fff]|-\d)[\w./+@;=\u00c0-\u1fff-]*(?:[: ][\w/][\w./+@;=-]*){0,64}/y;
const QUOTED = /"[^"\\\n]*(?:\\.[^"\\\n]*){0,4096}"|'[^'\n]*'/y;
const ALIAS = /\*[\w-]+/y;
const NULLS = new Set(["null", "Null", "NULL"]);

class Unusual extends Error {}
/** One instance, since nobody reads its stack. */
const UNUSUAL = new Unusual();

/** The value of a text, or `undefined` if it takes the full parser. */
export function readQuickly(text: string, anchors: Anchors, isInFlow: boolean): unknown {
  if (MAY_HAVE_MARK.test(text)) return undefined;
  try {
    return new QuickReader(text, anchors).read(isInFlow);
  } catch (error) {
    if (error === UNUSUAL || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

class QuickReader {
  readonly #text: string;
  readonly #anchors: Anchors;
  #at = 0;
  #lineStart = 0;
  #aliasedLength = 0;

  constructor(text: string, anchors: Anchors) {
    this.#text = text;
    this.#anchors = anchors;
  }

  read(isInFlow: boolean): unknown {
    if (!isInFlow) this.#skipBlankLines();
    const value = isInFlow ? this.#flow(0) : this.#block(0);
    if (this.#skipSpace() !== undefined) throw UNUSUAL;
    return value;
  }

  get #column(): number {
    return this.#at < this.#text.length ? this.#at - this.#lineStart : -1;
  }

  /** Reads the node that starts here, and stops at the first thing after it. */
  #block(depth: number): unknown {
    if (depth > MAX_DEPTH) throw UNUSUAL;
    const column = this.#column;
    if (this.#sees(DASH)) return this.#blockList(column, depth);
    return this.#sees(KEY) ? this.#blockMap(column, depth) : this.#restOfLine(depth);
  }

  #blockList(column: number, depth: number): unknown[] {
    const items: unknown[] = [];
    while (this.#column === column && this.#take(DASH)) {
      this.#skipBlanks();
      items.push(this.#block(depth + 1));
    }
    if (this.#column > column) throw UNUSUAL;
    return items;
  }

  #blockMap(column: number, depth: number): Record<string, unknown> {
    const map: Record<string, unknown> = {};
    let merged: unknown;
    for (let isFirst = true; this.#column === column; isFirst = false) {
      const key = this.#expect(KEY).slice(0, -1);
      let value: unknown = null;
      if (this.#sees(LINE_END)) {
        this.#nextLine();
        if (this.#column > column || (this.#column === column && this.#sees(DASH))) value = this.#block(depth + 1);
      } else {
        this.#skipBlanks();
        value = this.#restOfLine(depth);
      }
      if (key !== "<<") put(map, key, value);
      else if (isFirst && isRecord(value)) merged = value;
      else throw UNUSUAL;
    }
    if (this.#column > column) throw UNUSUAL;
    return merged ? { ...merged, ...map } : map;
  }

  #restOfLine(depth: number): unknown {
    const next = this.#text[this.#at];
    const value = next === "{" || next === "[" ? this.#flow(depth) : this.#scalar(BLOCK_PLAIN);
    this.#nextLine();
    return value;
  }

  #flow(depth: number): unknown {
    if (depth > MAX_DEPTH) throw UNUSUAL;
    const opening = this.#skipSpace();
    if (opening !== "{" && opening !== "[") return this.#scalar(FLOW_PLAIN);
    const closing = opening === "{" ? "}" : "]";
    const value: unknown[] | Record<string, unknown> = opening === "{" ? {} : [];
    this.#at++;
    while (this.#skipSpace() !== closing) {
      if (Array.isArray(value)) value.push(this.#flow(depth + 1));
      else put(value, this.#flowKey(), this.#flow(depth + 1));
      const next = this.#skipSpace();
      if (next === ",") this.#at++;
      else if (next !== closing) throw UNUSUAL;
    }
    this.#at++;
    return value;
  }

  #flowKey(): string {
    if (this.#text[this.#at] !== '"') return this.#expect(KEY).slice(0, -1);
    const key = this.#scalar(FLOW_PLAIN) as string;
    if (this.#text[this.#at++] !== ":") throw UNUSUAL;
    return key;
  }

  #scalar(plain: RegExp): unknown {
    const first = this.#text[this.#at];
    if (first === '"' || first === "'") {
      const quoted = this.#expect(QUOTED);
      return first === '"' && quoted.includes("\\") ? JSON.parse(quoted) : quoted.slice(1, -1);
    }
    if (first === "*") {
      const anchor = this.#anchors.get(this.#expect(ALIAS).slice(1));
      if (!anchor || (this.#aliasedLength += anchor.json.length) > MAX_ALIASED_LENGTH) throw UNUSUAL;
      return anchor.value;
    }
    const text = this.#expect(plain);
    return text.length === 4 && NULLS.has(text) ? null : text;
  }

  #nextLine(): void {
    this.#expect(LINE_END);
    this.#skipBlankLines();
  }

  #skipBlankLines(): void {
    for (;;) {
      this.#lineStart = this.#at;
      this.#skipBlanks();
      const next = this.#text[this.#at];
      if (next !== "#" && next !== "\n") return;
      this.#at = this.#text.indexOf("\n", this.#at) + 1 || this.#text.length;
    }
  }

  #skipBlanks(): void {
    while (this.#text.charCodeAt(this.#at) === 32) this.#at++;
  }

  /** Gives the character at which it stops. */
  #skipSpace(): string | undefined {
    for (; ; this.#at++) {
      const code = this.#text.charCodeAt(this.#at);
      if (code !== 32 && code !== 10 && code !== 9) return this.#text[this.#at];
    }
  }

  #sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    return pattern.test(this.#text);
  }

  #take(pattern: RegExp): boolean {
    const isThere = this.#sees(pattern);
    if (isThere) this.#at = pattern.lastIndex;
    return isThere;
  }

  #expect(pattern: RegExp): string {
    const start = this.#at;
    if (!this.#take(pattern)) throw UNUSUAL;
    return this.#text.slice(start, this.#at);
  }
}

function put(map: Record<string, unknown>, key: string, value: unknown): void {
  if (key in map || key === "<<" || (key.length === 4 && NULLS.has(key))) throw UNUSUAL;
  map[key] = value;
}
