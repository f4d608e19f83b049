import { invalidOption, TransportError } from "./errors.js";

export const HEADER_LENGTH = 20;
/** The version and the Message Length, which are all that framing needs. */
const PREFIX_LENGTH = 4;
const EMPTY = Buffer.alloc(0);

/** The Message Length of the header at `offset`. */
export function lengthAt(bytes: Buffer, offset: number): number {
  return (bytes[offset + 1]! << 16) | (bytes[offset + 2]! << 8) | bytes[offset + 3]!;
}

/**
 * Cuts a byte stream into messages, with no socket or clock. A message that lies within one chunk is pointed at in
 * place; one that spans chunks is copied once, so the cost is linear however small the pieces.
 */
export class Framer {
  /** With `start` and `end`, the frame that `next` found. */
  buffer: Buffer = EMPTY;
  start = 0;
  end = 0;

  readonly #maxMessageSize: number;
  #chunk: Buffer = EMPTY;
  #offset = 0;
  /** Room for a message that spans chunks, or for its prefix until that is whole. */
  #partial: Buffer | undefined;
  #filled = 0;

  constructor(maxMessageSize = 1024 * 1024) {
    if (typeof maxMessageSize !== "number" || !(maxMessageSize >= HEADER_LENGTH)) {
      throw invalidOption(`maxMessageSize must be at least ${HEADER_LENGTH} bytes, not ${String(maxMessageSize)}`);
    }
    this.#maxMessageSize = maxMessageSize;
  }

  /** How much of an unfinished message has been read. */
  get partialBytes(): number {
    return this.#filled;
  }

  /** Whether there is input that `next` has not looked at. */
  get hasUnread(): boolean {
    return this.#offset < this.#chunk.length;
  }

  push(chunk: Buffer): void {
    this.#chunk = this.hasUnread ? Buffer.concat([this.takeUnread(), chunk]) : chunk;
    this.#offset = 0;
  }

  /** Gives up the input behind the last frame. */
  takeUnread(): Buffer {
    const unread = this.#chunk.subarray(this.#offset);
    this.#release();
    return unread;
  }

  /** Moves to the next whole frame, if there is one. Throws a `TransportError` when the stream cannot be followed. */
  next(): boolean {
    const chunk = this.#chunk;
    const start = this.#offset;
    if (this.#partial === undefined) {
      const available = chunk.length - start;
      if (available === 0) return this.#release();
      const length = available < PREFIX_LENGTH ? PREFIX_LENGTH : this.#checkedLength(chunk, start);
      if (length <= available) {
        this.#offset = start + length;
        return this.#found(chunk, start, start + length);
      }
      this.#partial = Buffer.allocUnsafe(length);
    }
    return this.#assemble(this.#partial);
  }

  #assemble(partial: Buffer): boolean {
    const copied = this.#chunk.copy(partial, this.#filled, this.#offset);
    this.#offset += copied;
    this.#filled += copied;
    if (this.#filled < partial.length) return this.#release();
    if (partial.length === PREFIX_LENGTH) {
      this.#partial = Buffer.allocUnsafe(this.#checkedLength(partial, 0));
      partial.copy(this.#partial);
      return this.#assemble(this.#partial);
    }
    this.#partial = undefined;
    this.#filled = 0;
    return this.#found(partial, 0, partial.length);
  }

  #found(buffer: Buffer, start: number, end: number): true {
    // Storing a new object in an old one costs a call, and most frames share their chunk.
    if (this.buffer !== buffer) this.buffer = buffer;
    this.start = start;
    this.end = end;
    return true;
  }

  /** Lets go of spent input, so that an idle connection holds none. */
  #release(): false {
    this.buffer = this.#chunk = EMPTY;
    this.#offset = 0;
    return false;
  }

  /** A wrong version or an unaligned length passes: the stream can still be followed, and §7.1.5 has answers for both. */
  #checkedLength(bytes: Buffer, offset: number): number {
    const length = lengthAt(bytes, offset);
    if (length >= HEADER_LENGTH && length <= this.#maxMessageSize) return length;
    if (bytes[offset] !== 1) {
      const prefix = bytes.toString("hex", offset, offset + PREFIX_LENGTH);
      throw new TransportError(
        "ERR_DIAMETER_FRAMING_LOST",
        `The peer sent 0x${prefix} where a Diameter header should begin`,
      );
    }
    if (length < HEADER_LENGTH) {
      throw new TransportError(
        "ERR_DIAMETER_FRAMING_LOST",
        `The peer sent a Message Length of ${length}, less than a header`,
      );
    }
    throw new TransportError(
      "ERR_DIAMETER_MESSAGE_TOO_LARGE",
      `The peer began a message of ${length} bytes, and maxMessageSize is ${this.#maxMessageSize}`,
    );
  }
}
