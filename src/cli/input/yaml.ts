// How the yaml package is used: every scalar stays text, and every complaint has its line.
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, parseAllDocuments, visit } from "yaml";
import { causeOf, CommandError } from "../errors.js";
import { isSameKey, type Path } from "./located.js";
import { pasteMarkIn, syntaxHint } from "./paste-marks.js";
import type { Anchors } from "./quick-yaml.js";

export type Warn = (text: string) => void;

const MAX_ALIASES = 10_000;
/** The package needs up to a kilobyte for each value, and 32 bytes for each character of a quoted one. */
const MAX_SEPARATORS = 200_000;
const MAX_LENGTH = 4 * 1024 * 1024;

/** Refuses a document that would fill the memory. Lines and punctuation bound its values without parsing it. */
export function refuseTooManyValues(text: string, place: string): void {
  if (text.length <= MAX_SEPARATORS) return;
  const separators = /[\n,[{]|[-?] /g;
  for (let count = 0; separators.test(text); count++) {
    if (count >= MAX_SEPARATORS) throw new CommandError(`${place}: one document or request has over 200,000 values`);
  }
}

export function parseYaml(text: string): Document.Parsed[] {
  // With no number types, an IMSI keeps its leading zeros and a 64-bit number its last digits.
  return parseAllDocuments(text, {
    schema: "failsafe",
    customTags: ["null"],
    merge: true,
    prettyErrors: false,
    logLevel: "error",
    // The package's own check takes quadratic time.
    uniqueKeys: false,
  });
}

export function readYaml(
  text: string,
  placeAt: (offset: number) => string,
  warn: Warn | undefined,
): { document: Document.Parsed; value: unknown }[] {
  if (text.length > MAX_LENGTH) throw new CommandError(`${placeAt(0)}: one document or request is longer than 4 MiB`);
  return parseYaml(text).map((document) => {
    const fail = (offset: number, cause: string): never => {
      throw new CommandError(`${placeAt(offset)}: ${cause}`);
    };
    const [problem] = document.errors;
    if (problem) fail(problem.pos[0], syntaxHint(text, problem.pos[0], problem.pos[1]) ?? problem.message);
    try {
      inspect(document, text, fail, (offset, cause) => warn?.(`${placeAt(offset)}: ${cause}`));
      return { document, value: document.toJS({ maxAliasCount: MAX_ALIASES }) as unknown };
    } catch (error) {
      if (error instanceof CommandError) throw error;
      return fail(offsetOf(document, []), causeOf(error));
    }
  });
}

type Report = (offset: number, cause: string) => void;

/** Finds repeated keys, values that hold themselves, and what a paste has left in a key or a value. */
function inspect(document: Document.Parsed, text: string, fail: Report, warn: Report): void {
  visit(document, {
    Map(_key, map) {
      const seen = new Set<unknown>();
      for (const { key } of map.items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) fail(key.range?.[0] ?? 0, "Map keys must be unique");
        seen.add(key.value);
      }
    },
    Alias(_key, alias, path) {
      const isInside = path.some((outer) => isNode(outer) && !isAlias(outer) && outer.anchor === alias.source);
      if (isInside && path.includes(alias.resolve(document) as never)) {
        fail(alias.range?.[0] ?? 0, `the alias *${alias.source} stands inside its own anchor`);
      }
    },
    Scalar(key, { range, type }) {
      const [start = 0, end = 0] = range ?? [];
      const mark = pasteMarkIn(text.slice(start, end), type === "PLAIN");
      if (mark) (mark.isMistake || key === "key" ? fail : warn)(start, mark.cause);
    },
  });
}

export function anchorsIn(document: Document.Parsed): Anchors {
  const anchors: Anchors = new Map();
  visit(document, {
    Value(_key, node) {
      if (!node.anchor) return;
      const value: unknown = node.toJS(document, { maxAliasCount: MAX_ALIASES });
      anchors.set(node.anchor, { value, json: JSON.stringify(value) });
    },
  });
  return anchors;
}

/** Where the value at `path` starts, or the nearest one above it. */
export function offsetOf(document: Document.Parsed, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range[0] ?? 0;
  for (const step of path.map(String)) {
    if (isAlias(node)) node = node.resolve(document);
    const isIndex = /^\d+$/.test(step);
    // One value may stand for a list.
    if (isIndex && !isSeq(node)) continue;
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && typeof key.value === "string" && isSameKey(key.value, step))
      : undefined;
    const start: unknown = pair?.key ?? (isSeq(node) && isIndex ? node.items[Number(step)] : undefined);
    if (!isNode(start)) break;
    offset = start.range?.[0] ?? offset;
    node = pair ? pair.value : start;
  }
  return offset;
}
