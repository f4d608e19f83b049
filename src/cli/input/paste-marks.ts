// What copying from a web page, a chat or a word processor leaves in a file.

const BLOCK_SIZE = 256 * 1024;
const CURLY = /^[\u2018-\u201f\u00ab\u00bb\u2033]|[\u2019\u201c\u201d\u00ab\u00bb\u2033]$/;
const INVISIBLE = /[\u00a0\u00ad\u2000-\u200f\u202a-\u202f\u2060\u3000\ufeff]/g;
const COMMENT = /(?:^|\s|(?<=[\d",]))(?<!:\S*)\/\/|\s\/[/*]|^\/\*/;

/** Whether a text may hold anything that `pasteMarkIn` reports. */
export const MAY_HAVE_MARK = /[\u00a0\u00ab\u00ad\u00bb\u2000-\u2060\u3000\ufeff]|(?<!:)\/[/*]/;

/** Undoes what cannot be meant, and drops JSON's comment lines. Every line keeps its number. */
export function withoutPasteMarks(text: string): string {
  if (!/\u00a0|```|\/\/ /.test(text)) return text;
  // In blocks, since a replacement holds all its matches at once.
  const blocks: string[] = [];
  for (let start = 0; start < text.length;) {
    const end = text.indexOf("\n", start + BLOCK_SIZE) + 1 || text.length;
    blocks.push(
      text
        .slice(start, end)
        .replace(/^(?=.*\u00a0)[ \u00a0-]*(?:"?[\w-]+"?:[ \u00a0]+)?/gm, (lead) => lead.replaceAll("\u00a0", " "))
        .replace(/^(?:```\w*| *\/\/ .*)$/gm, ""),
    );
    start = end;
  }
  return blocks.join("");
}

export interface PasteMark {
  cause: string;
  /** The rest is one word, such as a number or a name. In a sentence, the mark may be meant. */
  isMistake: boolean;
}

/** @param source A scalar as it stands in the file. */
export function pasteMarkIn(source: string, isUnquoted: boolean): PasteMark | undefined {
  if (!MAY_HAVE_MARK.test(source)) return undefined;
  const shown = source.replace(/\s*\n\s*/g, " ").slice(0, 40);
  const comment = isUnquoted ? source.search(COMMENT) : -1;
  // base64 has slashes too.
  if (comment >= 0 && (/\s/.test(source) || /^\d*\/\//.test(source))) {
    const cause = `a ${source.includes("//") ? "//" : "/*"} comment is read as part of "${shown}"; comments start with #`;
    return { cause, isMistake: !/\s/.test(source.slice(0, comment).trim()) };
  }
  if (isUnquoted && CURLY.test(source)) {
    const cause = `curly quotes are read as part of ${shown}; use straight ones (")`;
    return { cause, isMistake: !/\s/.test(source) };
  }
  const [invisible] = source.match(INVISIBLE) ?? [];
  if (invisible === undefined) return undefined;
  const rest = source.replace(INVISIBLE, " ").trim();
  return {
    cause: `${nameOf(invisible)} is read as part of ${isUnquoted ? `"${shown}"` : shown}; remove it`,
    isMistake: isUnquoted && /^\S*$|^[\d ]+$/.test(rest),
  };
}

function nameOf(character: string): string {
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return `${/[\u00a0\u2007\u202f]/.test(character) ? "a no-break space" : "an invisible character"} (U+${code})`;
}

/** The likely cause of a syntax error, from its lines and the one before. */
export function syntaxHint(text: string, start: number, end: number): string | undefined {
  const lineStart = text.lastIndexOf("\n", start - 1) + 1;
  const from = Math.max(start - 1000, text.lastIndexOf("\n", lineStart - 2) + 1);
  const lines = text.slice(from, Math.min(start + 1000, text.indexOf("\n", end) + 1 || text.length));
  const bare = lines.replace(/"[^"\n]*"|(?:^| )#.*/gm, '""');
  if (/[\u2018-\u201f]/.test(bare)) return 'curly quotes are no quotes in YAML or JSON; use straight ones (")';
  if (/(?<!:)\/\/|\/\*/.test(bare)) return "a // or /* comment is not YAML or JSON; comments start with #";
  if (/[{[,].*\$\{/.test(bare)) return 'inside { } or [ ], a variable needs quotes: "${name}"';
  if (/^ *\t/m.test(bare) && !/^\s*[{[]/.test(text)) return "a tab cannot indent YAML; use spaces";
  const [invisible] = bare.match(INVISIBLE) ?? [];
  return invisible && `${nameOf(invisible)} is not a space in YAML or JSON; remove it`;
}
