import { type Diagnostics, quote } from "../diagnostics.js";
import type { Position, Pragma } from "../model.js";

export interface Token {
  /** A `word` is bare and may be a keyword; a `quoted` name never is. `invalid` has been reported already. */
  kind: "section" | "word" | "quoted" | "number" | "symbol" | "invalid" | "end";
  text: string;
  position: Position;
}

/** More than a real dictionary of the largest size holds. A token costs far more memory than its text. */
const MAX_TOKENS = 2_000_000;

// Word processors put these in place of a hyphen.
const HYPHENS = "\\u2010-\\u2013\\u2212";
const ODD_HYPHEN = new RegExp(`[${HYPHENS}]`, "g");
const NUMBER = /^-?(\d+|0x[\da-f]+)$/i;

const TOKEN = new RegExp(
  [
    "(?<space>[\\s\\u200b\\u00ad\\x1a]+)",
    ";(?<comment>.*)",
    "@(?<section>[\\w-]*)",
    "'(?<quoted>[^']*)(?<closed>'?)",
    `(?<word>(?:-(?=\\d+(?![\\w-]))|-(?=0[xX]))?[A-Za-z\\d][\\w.${HYPHENS}-]*)`,
    `(?<symbol>:\\s?:\\s?=|[{}<>[\\]*:,${HYPHENS}-])`,
    "(?<invalid>[^\\s\\w;@'{}<>[\\]*:,-]+|.)",
  ].join("|"),
  "gsy",
);

/** Splits a .dia file into tokens, the last of kind `end`, and pragmas. Nothing after `@end` is read. */
export function scan(text: string, file: string, diagnostics: Diagnostics): { tokens: Token[]; pragmas: Pragma[] } {
  const tokens: Token[] = [];
  const pragmas: Pragma[] = [];
  let position: Position = { file, line: 1, column: 1 };

  lines: for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    TOKEN.lastIndex = 0;
    for (let match = TOKEN.exec(line); match; match = TOKEN.exec(line)) {
      const { space, comment, section, quoted, closed, word, symbol } = match.groups!;
      if (space !== undefined) continue;
      position = { file, line: index + 1, column: match.index + 1 };
      if (section === "end" || diagnostics.isFull) break lines;
      if (tokens.length + pragmas.length === MAX_TOKENS) {
        diagnostics.error(position, `the file has more than ${MAX_TOKENS} words and symbols`);
        // Parsing what has been read would only multiply the memory of a file that is refused.
        tokens.length = pragmas.length = 0;
        break lines;
      }

      if (comment !== undefined) {
        const words = comment.startsWith("!") ? pragmaWords(comment.slice(1)) : [];
        if (words.length > 0) pragmas.push({ words, position });
      } else if (section !== undefined) {
        tokens.push({ kind: "section", text: section, position });
      } else if (word !== undefined) {
        tokens.push({ kind: NUMBER.test(word) ? "number" : "word", text: word.replace(ODD_HYPHEN, "-"), position });
      } else if (symbol !== undefined) {
        tokens.push({ kind: "symbol", text: symbol.replace(/\s/g, "").replace(ODD_HYPHEN, "-"), position });
      } else if (quoted && closed) {
        tokens.push({ kind: "quoted", text: quoted, position });
      } else {
        if (quoted === undefined) diagnostics.error(position, `unexpected ${quote(match[0])}`);
        else diagnostics.error(position, closed ? "a quoted name is empty" : "a quoted name is not closed on its line");
        tokens.push({ kind: "invalid", text: match[0], position });
      }
    }
  }
  tokens.push({ kind: "end", text: "", position });
  return { tokens, pragmas };
}

function pragmaWords(text: string): string[] {
  return Array.from(text.matchAll(/"([^"]*)"(?!\S)|\S+/g), (match) => match[1] ?? match[0]);
}
