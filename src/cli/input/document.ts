// YAML and JSON files. A long file of requests is cut into its entries, so that time and memory grow only with its
// length. An entry in plain syntax takes the quick reader, and any other the yaml package, which also finds lines.
import { CommandError } from "../errors.js";
import { Located, type Path } from "./located.js";
import { withoutPasteMarks } from "./paste-marks.js";
import { jsonPieces, type Piece, piecesOf } from "./pieces.js";
import { type Anchors, readQuickly } from "./quick-yaml.js";
import { countLineEnds } from "./text.js";
import { anchorsIn, offsetOf, parseYaml, readYaml, refuseTooManyValues, type Warn } from "./yaml.js";

export { isRecord, isSameKey, Located, type Path } from "./located.js";

/** A shorter text is not worth cutting up. */
const LONG_TEXT = 64 * 1024;
const MAX_ANCHORED_LENGTH = 4 * 1024 * 1024;

/** The documents of a YAML text, or the values of a JSON one. Empty ones are left out. */
export function parseDocuments(text: string, name: string, warn?: Warn): Located[] {
  const clean = withoutPasteMarks(text);
  refuseTooManyValues(clean, name);
  const pieces = /^\s*\{/.test(clean) ? [...jsonPieces(clean, 0, clean.length)] : [{ start: 0, end: clean.length }];
  const lineOf = lineCounter(clean);
  return pieces.flatMap(({ start, end }) => {
    const [piece, firstLine] = [clean.slice(start, end), lineOf(start)];
    const placeAt = (offset: number): string => `${name}:${firstLine + countLineEnds(piece, 0, offset)}`;
    return readYaml(piece, placeAt, warn).flatMap(({ document, value }) =>
      value === null ? [] : [new Located(value, (path) => placeAt(offsetOf(document, path)))],
    );
  });
}

/** Each document of a text, or each of its items if it is a list, one at a time. */
export function* readEntries(text: string, name: string, warn?: Warn): Generator<Located> {
  if (text.length < LONG_TEXT) {
    for (const document of parseDocuments(text, name, warn)) yield* itemsOf(document);
    return;
  }
  const clean = withoutPasteMarks(text);
  const lineOf = lineCounter(clean);
  const anchors: Anchors = new Map();
  let anchoredLength = 0;
  for (const piece of piecesOf(clean)) {
    const entry = new Entry(name, lineOf(piece.start), clean.slice(piece.start, piece.end), piece.kind);
    if (piece.isFirst) {
      anchors.clear();
      anchoredLength = 0;
    }
    const { value, defined } = entry.read(anchors, warn);
    for (const [anchor, anchored] of defined ?? []) {
      anchoredLength += anchored.json.length - (anchors.get(anchor)?.json.length ?? 0);
      anchors.set(anchor, anchored);
    }
    if (anchoredLength > MAX_ANCHORED_LENGTH) {
      throw new CommandError(`${entry.place([])}: the anchors so far hold more than 4 MiB`);
    }
    const located = new Located(value, entry.place.bind(entry));
    if (piece.kind !== "document") yield located;
    else if (value !== null) yield* itemsOf(located);
  }
}

function* itemsOf(document: Located): Generator<Located> {
  if (!Array.isArray(document.value)) yield document;
  else for (const index of document.value.keys()) yield document.at(index);
}

/** Gives the line of each offset, for offsets that never go back. */
function lineCounter(text: string): (offset: number) => number {
  let [line, counted] = [1, 0];
  return (offset) => {
    line += countLineEnds(text, counted, offset);
    counted = offset;
    return line;
  };
}

/** One document or one item of a long text. */
class Entry {
  constructor(
    readonly name: string,
    readonly firstLine: number,
    readonly text: string,
    readonly kind: Piece["kind"],
  ) {}

  read(anchors: Anchors, warn: Warn | undefined): { value: unknown; defined?: Anchors } {
    const { text, kind } = this;
    refuseTooManyValues(text, `${this.name}:${this.firstLine}`);
    const quick = readQuickly(text, anchors, kind === "flow item");
    if (quick !== undefined) return { value: kind === "block item" ? (quick as unknown[])[0] : quick };

    // The anchors of earlier items go before it, as items of the same list.
    const used = new Set(Array.from(text.matchAll(/\*([^\s,[\]{}]+)/g), ([, alias]) => alias as string));
    const earlier = [...used].flatMap((name) => (anchors.has(name) ? [`&${name} ${anchors.get(name)?.json}`] : []));
    const indent = /^ */.exec(text)?.[0];
    const items = earlier.map((item) => (kind === "flow item" ? `${item},` : `${indent}- ${item}\n`));
    const [before, after] = kind === "flow item" ? [`[${items.join("")}`, "\n]"] : [items.join(""), ""];
    const whole = before + text + after;
    refuseTooManyValues(whole, this.place([]));
    const [parsed] = readYaml(whole, (offset) => this.#placeAt(offset - before.length), warn);
    if (!parsed || kind === "document") return { value: parsed?.value ?? null };
    return { value: (parsed.value as unknown[])[earlier.length] ?? null, defined: anchorsIn(parsed.document) };
  }

  place(path: Path): string {
    const { text, kind } = this;
    if (path.length === 0 || text.length > 16 * LONG_TEXT) return this.#placeAt(text.search(/^[ \t]*[^\s#]/m));
    const [document] = parseYaml(text);
    return this.#placeAt(document ? offsetOf(document, kind === "block item" ? [0, ...path] : path) : 0);
  }

  #placeAt(offset: number): string {
    return `${this.name}:${this.firstLine + countLineEnds(this.text, 0, offset)}`;
  }
}
