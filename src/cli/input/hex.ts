import { stripVTControlCharacters } from "node:util";
import type { MessageSink } from "../capture/types.js";
import { CommandError } from "../errors.js";
import { LogScanner } from "./log-scanner.js";
import { WiresharkJson } from "./wireshark-json.js";

/** Enough for the largest Diameter message, written with a separator after each byte. */
const MAX_LINE_LENGTH = 64 * 1024 * 1024;
const MAX_REPEATED_BYTES = 16 * 1024 * 1024;
const MAX_DUMP_LINE_LENGTH = 2048;
const SLICE_LENGTH = 64 * 1024;

const DUMP_LINE = /^(?:0x)?([0-9a-f]{4,16})h?(:?)(\s+)(\S.*)$/i;
/** Lines that tshark, tcpdump and C source put around the bytes. */
const HEADING = /^(?:[A-Z][\w -]* \(\d+ bytes\):|[\d:. -]+ (?:\S+ +){0,2}IP6? .*|[-+=|]{3,}.*|```\w*)$/;
/** What "Follow Stream" prints above its bytes, and `xxd -i` below. */
const CAPTION = /^(?:(?:Follow|Filter|Node \d): .*|unsigned int \w+ = \d+;)$/;
/** The first line of Wireshark's account of a packet, which may run to any length ahead of the packet's dump. */
const DISSECTION = /^(?:No\. +Time |Frame \d+: |\d+ +[\d:. -]+ \S+ (?:→|->) )/;
const FIRST_DUMP_LINE = /^0000 +(?:[0-9a-f]{2} ){4}/;
const LONG_DIGITS = /[0-9a-f]{40}[0-9a-f]*/gi;
/** What is made of hex digits and separators, and yet is a log's time, a Python literal or a list of decimal bytes. */
const NOT_PLAIN_HEX =
  /^\[?(?:\d{4}-\d\d-\d\d[ T]|\d\d:\d\d:\d\d[.,\] ])|^\(?b['"]|^(?:<<|[[{(]+)? ?1,? ?(?:$|\d(?:, ?| )\d)|^\[$|\\[0-7]/;
const COMMENT = /\/\*.{0,200}?\*\/|(?:#|\/\/).*/g;
const WRAPPER = /^[\w\s*]{1,200}\[\w*\]\s*=|<Buffer\b|\[\]byte|\(byte\)/g;
const SEPARATORS = /[\s:,;.'"`{}()[\]<>\u200b\u2018\u2019\u201c\u201d-]+|\\$|(?=\\x)/;

export interface HexSink extends MessageSink {
  /** Takes the bytes of a line and, if that belongs to a dump, their offset in it. */
  bytes(bytes: Buffer, offset?: number): void;
}

/**
 * Reads hex as people paste it: bare digits with any separators, `0x` and `\x` prefixes, and the dumps of Wireshark,
 * xxd, hexdump -C, od and tcpdump, whose offsets and text columns are left out. Once a line is none of these, the
 * input is a log, in which only dumps and what the `LogScanner` finds count.
 */
export class HexReader {
  readonly #sink: HexSink;
  readonly #name: string;
  #partialLine = "";
  #lineNumber = 0;
  /** A digit whose partner is on the next line, where a mail program has wrapped the text. */
  #oddDigit: { digit: string; lineNumber: number } | undefined;
  /** The latest line of a dump. `isRepeated`: a `*` has followed, which stands for more lines like it. */
  #dump: { offset: string; bytes: Buffer; isRepeated: boolean } | undefined;
  #radix = 16;
  #isInDissection = false;
  readonly #log: LogScanner;
  /** Why the first line of a log is not hex, to say if nothing is found. */
  #firstText: { cause: string; lineNumber: number } | undefined;
  #hasBytes = false;
  #json: WiresharkJson | undefined;

  constructor(name: string, sink: HexSink) {
    this.#name = name;
    this.#sink = sink;
    this.#log = new LogScanner((message) => sink.bytes(message));
  }

  push(text: string): void {
    const lines = text.split("\n");
    lines[0] = this.#partialLine + lines[0];
    this.#partialLine = lines.pop() ?? "";
    for (const line of lines) this.#readLine(line.trim());
    if (this.#partialLine.length > MAX_LINE_LENGTH) this.#fail("the line is longer than 64 MiB", this.#lineNumber + 1);
  }

  end(): void {
    this.push("\n");
    this.#log.flush();
    this.#json?.end();
    if (this.#json?.hasBytes === false) {
      this.#fail("this is Wireshark's JSON without the packets' bytes; export it with `tshark -T json -x`", 1);
    }
    if (this.#json) return;
    if (this.#firstText && !this.#log.hasFound && !this.#hasBytes) {
      const others = "and no line holds a message in hex, base64, decimal bytes or an escaped string";
      this.#fail(`${this.#firstText.cause}, ${others}`, this.#firstText.lineNumber);
    }
    this.#refuseOddDigit();
    if (this.#isInDissection)
      this.#fail("the packet's bytes are missing; export them too, as `tshark -x` does", this.#lineNumber - 1);
  }

  #refuseOddDigit(): void {
    if (this.#oddDigit) this.#fail("an odd number of hex digits; one is missing", this.#oddDigit.lineNumber);
  }

  #readLine(whole: string): void {
    this.#lineNumber++;
    if (whole === "") return;
    if (!this.#json && WiresharkJson.startsAt(whole)) this.#json = new WiresharkJson(this.#sink);
    if (this.#json) return this.#json.read(whole);
    // A terminal's colours, and a mail's quotation marks.
    const line = (whole.includes("\x1b") ? stripVTControlCharacters(whole) : whole).replace(/^>[>\s]*/, "");
    if (line === "" || this.#log.continues(line)) return;
    this.#isInDissection = this.#isInDissection ? !FIRST_DUMP_LINE.test(line) : DISSECTION.test(line.slice(0, 200));
    if (this.#isInDissection) return;
    const hasMessage = hasMessageAmongText(line);
    if (line.length < MAX_DUMP_LINE_LENGTH && !hasMessage) {
      if (HEADING.test(line) || CAPTION.test(line) || this.#readDumpLine(line)) return;
    }
    this.#dump = undefined;
    if (/^(?:#|\/\/)/.test(line) && !this.#firstText) return;
    if (this.#firstText) return this.#log.scan(line);
    const plain = hasMessage || NOT_PLAIN_HEX.test(line) ? { word: line } : digitsOf(line);
    if (typeof plain === "string") return this.#readDigits(plain);
    const cause = `"${plain.word.slice(0, 24)}" is not hex`;
    if (!hasMessage && isMistypedHex(line, plain.word)) this.#fail(cause);
    this.#firstText = { cause, lineNumber: this.#lineNumber };
    // Without bytes so far, the digit was a number above the log.
    if (!this.#hasBytes) this.#oddDigit = undefined;
    this.#log.scan(line);
  }

  #readDigits(fresh: string): void {
    if (isWholeMessage(fresh)) this.#refuseOddDigit();
    const digits = (this.#oddDigit?.digit ?? "") + fresh;
    const lineNumber = this.#oddDigit?.lineNumber ?? this.#lineNumber;
    this.#oddDigit = digits.length % 2 ? { digit: digits.slice(-1), lineNumber } : undefined;
    this.#hasBytes ||= digits.length >= 8;
    if (digits.length > 1) this.#sink.bytes(Buffer.from(digits, "hex"));
  }

  #readDumpLine(line: string): boolean {
    if (this.#dump && line === "*") return (this.#dump.isRepeated = true);
    // hexdump and od end with the total length alone.
    if (this.#dump?.offset.length === line.length && this.#continuesDump(line)) {
      this.#dump = undefined;
      return true;
    }
    const [, offset, colon, gap = "", rest = ""] = DUMP_LINE.exec(line) ?? [];
    if (offset === undefined) return false;
    if (offset === "0000000" && /^(?:[0-9a-f]{4} ){7}/i.test(rest))
      this.#fail("hexdump swaps each two bytes; use hexdump -C");
    const startsWithBytes = /^(?:[0-9a-f]{2}\s+){3}[0-9a-f]{2}\b/i.test(rest) && parseInt(offset, 16) < 0x1000000;
    const startsAtZero = /^0+$/.test(offset) && gap.length > 1 && /^[0-9a-f]+ [0-9a-f]/i.test(rest);
    const isLikeLast = this.#dump?.offset.length === offset.length && /^[0-9a-f]{2}\b/i.test(rest);
    if (!(this.#continuesDump(offset) || colon || startsWithBytes || startsAtZero || isLikeLast)) return false;
    const bytes = bytesBeforeText(rest);
    // A log's line may begin with a number and a colon too.
    if (bytes.length < (isLikeLast ? 1 : this.#firstText || !/^0+$/.test(offset) ? 4 : 1)) return false;
    this.#dump = { offset, bytes, isRepeated: false };
    this.#hasBytes ||= bytes.length >= 8;
    this.#sink.bytes(bytes, parseInt(offset, this.#radix));
    return true;
  }

  /** Tells whether the offset follows from the line before, and hands on the lines for which a `*` stood. */
  #continuesDump(offset: string): boolean {
    const last = this.#dump;
    if (!last || !/^[0-9a-f]+$/i.test(offset)) return false;
    const gapIn = (radix: number): number => parseInt(offset, radix) - parseInt(last.offset, radix) - last.bytes.length;
    if (last.isRepeated) {
      const gap = gapIn(this.#radix);
      if (!(gap >= 0 && gap <= MAX_REPEATED_BYTES)) this.#fail(`offset ${offset} cannot follow the "*" before it`);
      this.#sink.bytes(Buffer.alloc(gap, last.bytes), parseInt(offset, this.#radix) - gap);
      return true;
    }
    const radix = [this.#radix, 16, 8, 10].find((each) => gapIn(each) === 0);
    this.#radix = radix ?? this.#radix;
    return radix !== undefined;
  }

  #fail(cause: string, lineNumber = this.#lineNumber): never {
    throw new CommandError(`${this.#name}:${lineNumber}: ${cause}`);
  }
}

/** The digits of a line of plain hex, or else its first word that is not hex. */
function digitsOf(line: string): string | { word: string } {
  const text = line.replace(COMMENT, " ").replace(WRAPPER, " ");
  let digits = "";
  // In slices, since a long line has millions of words.
  for (let start = 0; start < text.length;) {
    const cut = text.slice(start + SLICE_LENGTH).search(/[\s:,;\\-]/);
    const end = cut < 0 ? text.length : start + SLICE_LENGTH + cut;
    const values: string[] = [];
    for (const word of text.slice(start, end).split(SEPARATORS)) {
      const [, prefix, value] = /^(0x|\\x)?([0-9a-f]*)$/i.exec(word) ?? [];
      if (value === undefined) return { word };
      values.push(prefix && value.length === 1 ? `0${value}` : value);
    }
    digits += values.join("");
    start = end;
  }
  return digits;
}

/** Whether a word stands among others of its width that are all hex, or is itself hex but for a character or two. */
function isMistypedHex(line: string, word: string): boolean {
  if (/^01[0-9a-f]{38}|^01[0-9a-f]*[^0-9a-f][0-9a-f]{38}/i.test(word) && word === line) return true;
  const others = line
    .slice(0, MAX_DUMP_LINE_LENGTH)
    .split(/[\s:]+/)
    .filter((each) => each !== word);
  const isLikeIt = (each: string): boolean => each.length === word.length && /^[0-9a-f]+$/i.test(each);
  return others.length >= 3 && /\d/.test(word) && others.every(isLikeIt);
}

/** A log, or tshark's table of fields, has times and numbers around a message that would pass for hex. */
function hasMessageAmongText(line: string): boolean {
  for (const { 0: digits, index } of line.matchAll(LONG_DIGITS)) {
    if (!isWholeMessage(digits)) continue;
    const around = `${line.slice(0, index).replace(/0x$/i, "")} ${line.slice(index + digits.length)}`;
    return /\w/.test(around.replace(COMMENT, ""));
  }
  return false;
}

function isWholeMessage(digits: string): boolean {
  return digits.startsWith("01") && digits.length >= 40 && parseInt(digits.slice(2, 8), 16) * 2 === digits.length;
}

/** The bytes of a dump's line. Its text column may look like hex too, and is known by showing the bytes before it. */
function bytesBeforeText(line: string): Buffer {
  let digits = "";
  let width = Infinity;
  for (const match of line.matchAll(/([\s-]*)([^\s-]+)/g)) {
    const [, gap = "", word = ""] = match;
    if (word.length > width || !/^(?:[0-9a-f]{2})+$/i.test(word)) break;
    if (gap.length > 3 || ((gap.length > 1 || digits.length >= 8) && shows(line.slice(match.index), digits))) break;
    if (digits === "") width = word.length;
    digits += word;
  }
  return Buffer.from(digits, "hex");
}

function shows(text: string, digits: string): boolean {
  const shown = Buffer.from(digits, "hex")
    .toString("latin1")
    .replace(/[^\x20-\x7e]/g, ".");
  return shown.replaceAll(" ", "") === text.replace(/\s/g, "").replace(/[^\x20-\x7e]/g, ".");
}
