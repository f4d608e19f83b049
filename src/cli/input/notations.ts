// The ways in which programs print bytes, as they are found inside a line of other text.

export interface Notation {
  /** Of the runs' text. */
  encoding: "hex" | "base64" | "latin1";
  /** How many characters of a run make whole bytes. A line may end inside such a unit. */
  unit: number;
  /** A line that has bytes and nothing else. */
  bareLine: RegExp;
  /** Each stretch of a line that may be a message's start or, with `isContinuing`, its next part. */
  runs(line: string, isContinuing: boolean): Iterable<string>;
}

/** Joins many short parts without holding them all. */
class Run {
  #text = "";
  readonly #parts: string[] = [];

  add(part: string): void {
    if (this.#parts.push(part) >= 4096) this.#text += this.#parts.splice(0).join("");
  }

  take(): string {
    const text = this.#text + this.#parts.splice(0).join("");
    this.#text = "";
    return text;
  }
}

const HEX_WORD = /(?:(?<![0-9a-z])(?:0x)?|(?<![0-9a-f])(?=[0-9a-f]{40}))([0-9a-f]+)(?![0-9a-z])/gi;
const HEX_GAP = /^(?:[:.-]|,? ?|\s{1,2})$/;

/** Words of one width with one kind of gap. That sets them apart from a time or an offset before them. */
const hex: Notation = {
  encoding: "hex",
  unit: 2,
  bareLine: /^[0-9a-f ]+$/i,
  *runs(line) {
    const run = new Run();
    let [width, end] = [0, 0];
    let usualGap: string | undefined;
    for (const { 0: whole, 1: digits = "", index } of line.matchAll(HEX_WORD)) {
      const gap = line.slice(end, index);
      const fits = digits.length === width && HEX_GAP.test(gap);
      const joins = fits && (usualGap ??= gap.trim()) === gap.trim();
      if (!joins) {
        if (end > 0) yield run.take();
        usualGap = undefined;
      }
      run.add(digits);
      // A long word or an odd one stands alone.
      width = digits.length > 16 || digits.length % 2 ? 0 : digits.length;
      end = index + whole.length;
    }
    if (end > 0) yield run.take();
  },
};

const base64: Notation = {
  encoding: "base64",
  unit: 4,
  bareLine: /^[\w+/-]+=*$/,
  *runs(line, isContinuing) {
    // JSON may escape a slash. Diameter's version and a length under 1 MiB begin with AQ and a letter up to P.
    const words = isContinuing ? /[\w+/-]+/g : /(?<![a-zA-Z0-9+])AQ[A-P][\w+/-]+/g;
    if (isContinuing || line.includes("AQ"))
      for (const [word] of line.replaceAll("\\/", "/").matchAll(words)) yield word;
  },
};

const NUMBER = /(?:\(byte\) ?)?(?<![\w.:#/-])(?:(?:0x|16#)([0-9a-f]{1,2})|(-?[1-9]\d{0,2}|0))(?![\w:#/-]|\.\d)/gi;

/** Erlang's `<<1,0>>`, Go's `[1 0]` and `[]byte{0x1, 0x0}`, Java's signed `[1, -128]`, and lists in Python and JSON. */
const numbers: Notation = {
  encoding: "latin1",
  unit: 1,
  bareLine: /^(?:[\d ,-]+|0x[\da-fx ,]+)$/i,
  *runs(line) {
    const run = new Run();
    let end = 0;
    let hasComma: boolean | undefined;
    for (const { 0: whole, 1: hexDigits, 2: decimal, index } of line.matchAll(NUMBER)) {
      const value = hexDigits ? parseInt(hexDigits, 16) : Number(decimal);
      if (value < -128 || value > 255) continue;
      const gap = line.slice(end, index).trim();
      const joins = end > 0 && (gap === "" || gap === ",") && (hasComma ??= gap === ",") === (gap === ",");
      if (!joins) {
        if (end > 0) yield run.take();
        hasComma = undefined;
      }
      run.add(String.fromCharCode(value & 0xff));
      end = index + whole.length;
    }
    if (end > 0) yield run.take();
  },
};

const ESCAPED_START = /(\\{1,2})(x01|001|u0001|1(?=\\))/g;
const CHARACTER = /\\(?:x([0-9a-f]{2})|([0-3][0-7]{2}|[0-7]{1,2})|u([0-9a-f]{4})|U([0-9a-f]{8})|(.))|[^\\]/giuy;
const CONTROLS: Record<string, string> = { a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r", e: "\x1b" };

/** The string literals of Python, Go, C and Java, also inside a JSON string, which doubles each backslash. */
const escapes: Notation = {
  encoding: "latin1",
  unit: 1,
  bareLine: /^\+? ?b?['"]/,
  *runs(line, isContinuing) {
    if (isContinuing) {
      const opening = line.search(/['"]/);
      if (opening >= 0) yield readLiteral(line, opening + 1, false).bytes;
      return;
    }
    const starts = new RegExp(ESCAPED_START);
    for (let match; (match = starts.exec(line));) {
      if (match[1] === "\\\\") {
        yield* escapes.runs(line.replace(/\\(["\\/])/g, "$1"), false);
        return;
      }
      const { bytes, end } = readLiteral(line, match.index, match[2] === "u0001");
      yield bytes;
      starts.lastIndex = Math.max(end, starts.lastIndex);
    }
  },
};

/** @param isLatin1 Each character is a byte, as in JSON and Java. Go prints bytes that are UTF-8 as characters. */
function readLiteral(line: string, start: number, isLatin1: boolean): { bytes: string; end: number } {
  const quote = /['"]/.exec(line[start - 1] ?? "")?.[0];
  const run = new Run();
  let end = (CHARACTER.lastIndex = start);
  for (let match; (match = CHARACTER.exec(line)) && match[0] !== quote; end = CHARACTER.lastIndex) {
    const [whole, hexDigits, octal, short, long, letter] = match;
    const point = short ?? long;
    if (hexDigits ?? octal) run.add(String.fromCharCode(parseInt(hexDigits ?? octal ?? "", hexDigits ? 16 : 8)));
    else if (letter) run.add(CONTROLS[letter] ?? letter);
    else {
      const character = point ? String.fromCodePoint(Math.min(parseInt(point, 16), 0x10ffff)) : whole;
      run.add(isLatin1 || character < "\x80" ? character : Buffer.from(character).toString("latin1"));
    }
  }
  return { bytes: run.take(), end };
}

/** Hex comes last, since the others hold words that look like it. */
export const NOTATIONS: readonly Notation[] = [escapes, base64, numbers, hex];
