// Cuts a YAML or JSON text into documents and top-level items, without parsing them.

export interface Piece {
  start: number;
  end: number;
  /** A block item includes its dash. */
  kind: "document" | "block item" | "flow item";
  /** Whether it starts a document, and so knows no anchors. */
  isFirst: boolean;
}

export function* piecesOf(text: string): Generator<Piece> {
  let start = 0;
  for (const marker of text.matchAll(/^(?:---|\.\.\.)(?!\S)/gm)) {
    yield* piecesOfDocument(text, start, marker.index);
    start = marker.index + 3;
  }
  yield* piecesOfDocument(text, start, text.length);
}

function* piecesOfDocument(text: string, start: number, end: number): Generator<Piece> {
  const first = /^([ \t]*)([^\s#%])(\S?)/m.exec(text.slice(start, end));
  if (!first) return;
  const [, indent = "", opening, next] = first;
  const at = start + first.index;
  if (opening === "{") yield* jsonPieces(text, at, end);
  else if (opening === "[") yield* flowItems(text, at + indent.length + 1, end);
  else if (opening === "-" && next === "") yield* blockItems(text, at, end, indent);
  else yield { start: at, end, kind: "document", isFirst: true };
}

/** JSON values that follow one another, as `decode` and jq print them. YAML would need `---` between them. */
export function* jsonPieces(text: string, from: number, end: number): Generator<Piece> {
  let start = from;
  for (const gap of text.slice(from, end).matchAll(/\}\s*\n(?=\{)/g)) {
    const next = from + gap.index + gap[0].length;
    yield { start, end: next, kind: "document", isFirst: true };
    start = next;
  }
  yield { start, end, kind: "document", isFirst: true };
}

function* blockItems(text: string, from: number, end: number, indent: string): Generator<Piece> {
  let start = from;
  for (const dash of text.slice(from, end).matchAll(new RegExp(`\\n${indent}-(?!\\S)`, "g"))) {
    const next = from + dash.index + 1;
    yield { start, end: next, kind: "block item", isFirst: start === from };
    start = next;
  }
  yield { start, end, kind: "block item", isFirst: start === from };
}

/** @param from Past the opening bracket. */
function* flowItems(text: string, from: number, end: number): Generator<Piece> {
  const tokens = /[[\]{},]|(?<![^\s[{,:])["'#]/g;
  let [start, depth] = [from, 0];
  tokens.lastIndex = from;
  while (tokens.test(text) && tokens.lastIndex <= end) {
    const at = tokens.lastIndex - 1;
    const token = text[at] as string;
    if (token === "[" || token === "{") depth++;
    else if (token === '"' || token === "'") tokens.lastIndex = endOfQuoted(text, at);
    else if (token === "#") tokens.lastIndex = /\s/.test(text[at - 1] ?? "") ? endOfLine(text, at) : at + 1;
    else if (depth > 0) depth -= token === "," ? 0 : 1;
    else {
      const isLast = token !== ",";
      if (isLast && (token === "}" || hasContent(text.slice(at + 1, end)))) break;
      if (!isLast || hasContent(text.slice(start, at))) {
        yield { start, end: at, kind: "flow item", isFirst: start === from };
      }
      if (isLast) return;
      start = at + 1;
    }
  }
  // The list is cut short or has more behind it. The parser says which, from the last comma or the opening bracket.
  yield { start: start - 1, end, kind: "document", isFirst: true };
}

function hasContent(text: string): boolean {
  return /^[ \t]*[^\s#]/m.test(text);
}

function endOfLine(text: string, at: number): number {
  return text.indexOf("\n", at) + 1 || text.length;
}

function endOfQuoted(text: string, start: number): number {
  const quote = text[start];
  for (let at = start + 1; at < text.length; at++) {
    if (quote === '"' ? text[at] === "\\" : text.startsWith("''", at)) at++;
    else if (text[at] === quote) return at + 1;
  }
  return text.length;
}
