import { TextDecoder } from "node:util";
import { CommandError } from "../errors.js";

const PIECE_SIZE = 1024 * 1024;

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

/** By the byte-order mark, or else by the zero bytes around a first character that is ASCII (YAML 1.2 §5.2). */
function detectEncoding([a, b, c, d]: Buffer): Encoding {
  if (a === 0 && b === 0) return "utf-32be";
  if (c === 0 && d === 0 && (b === 0 || (a === 0xff && b === 0xfe))) return "utf-32le";
  if (a === 0 || (a === 0xfe && b === 0xff)) return "utf-16be";
  if (b === 0 || (a === 0xff && b === 0xfe)) return "utf-16le";
  return "utf-8";
}

/**
 * The one place where the bytes of a file that a user wrote become text: UTF-8, UTF-16 or UTF-32, with or without
 * byte-order marks, and with every kind of line end as "\n". Bytes that are not text become U+FFFD.
 */
export class TextReader {
  readonly encoding: Encoding;
  readonly #decoder: TextDecoder | undefined;
  #partialUnit: Buffer = Buffer.alloc(0);
  #previous = "\n";

  /** @param start The input's first four bytes or more. They must still be given to `read`. */
  constructor(start: Buffer) {
    this.encoding = detectEncoding(start);
    if (!this.encoding.startsWith("utf-32")) this.#decoder = new TextDecoder(this.encoding);
  }

  read(chunk: Buffer, isLast = false): string {
    const text = this.#decoder?.decode(chunk, { stream: !isLast }) ?? this.#readUtf32(chunk);
    const previous = this.#previous;
    this.#previous = text.at(-1) ?? previous;
    // Joined files have a mark at the start of a later line. Ctrl-Z is the end-of-file mark of DOS.
    const clean = (previous + text)
      .replace(/\r\n?/g, "\n")
      .replace(/(?<=\n)\uFEFF+/g, "")
      .slice(1);
    return isLast && clean.endsWith("\x1a") ? clean.slice(0, -1) : clean;
  }

  #readUtf32(chunk: Buffer): string {
    const bytes = Buffer.concat([this.#partialUnit, chunk]);
    let text = "";
    let offset = 0;
    for (; offset + 4 <= bytes.length; offset += 4) {
      const unit = this.encoding === "utf-32le" ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset);
      text += String.fromCodePoint(unit > 0x10ffff ? 0xfffd : unit);
    }
    this.#partialUnit = bytes.subarray(offset);
    return text;
  }
}

/** Whether an input that starts with these bytes is text rather than binary data. */
export function looksLikeText(start: Buffer): boolean {
  const sample = new TextReader(start).read(start.subarray(0, 512));
  // eslint-disable-next-line no-control-regex
  return !/[\x00-\x08\x0e-\x19]/.test(sample) && /^[\s\x1b\x20-\x7e\u200b]|^$|^[^\uFFFD]{8}/.test(sample);
}

export function countLineEnds(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === 10) count++;
  return count;
}

/** Decodes a whole file, and refuses a legacy code page, since which one it is cannot be known. */
export function decodeText(bytes: Buffer, name: string): string {
  const reader = new TextReader(bytes);
  // In pieces, since a replacement holds all its matches at once.
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
    pieces.push(reader.read(bytes.subarray(at, at + PIECE_SIZE), at + PIECE_SIZE >= bytes.length));
  }
  const text = pieces.join("");
  const isWritten = reader.encoding === "utf-8" && bytes.includes("\uFFFD");
  // What stands in a comment line changes nothing.
  const at = isWritten || !text.includes("\uFFFD") ? -1 : text.search(/^(?![^\S\n]*#).*\uFFFD/m);
  if (at >= 0) {
    throw new CommandError(
      `${name}:${1 + countLineEnds(text, 0, at)}: this line is not ${reader.encoding.toUpperCase()}; save the file as UTF-8`,
    );
  }
  return text;
}
