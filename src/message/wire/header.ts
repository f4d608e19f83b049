import { AvpEncodeError, MessageDecodeError, requireBytes, wrongArgument } from "../errors.js";
import type { Packer } from "./packer.js";
import { INVALID_MESSAGE_LENGTH } from "../result-codes.js";
import { describe } from "../text.js";
import { HEADER_LENGTH, MAX_LENGTH } from "./layout.js";
import { ByteWriter } from "./byte-writer.js";

export const FLAG_REQUEST = 0x80;
export const FLAG_PROXIABLE = 0x40;
export const FLAG_ERROR = 0x20;
export const FLAG_RETRANSMIT = 0x10;

/** The fields of a {@link MessageHeader}. The named flags are applied on top of `commandFlags`. */
export interface MessageHeaderInit {
  /** The protocol's version. Default: 1. */
  version?: number;
  /** The length of the whole message. Encoding the message replaces it. */
  length?: number;
  /** The flags octet. `isRequest` and the other flags, where given, override its bits. */
  commandFlags?: number;
  /** The command code, such as 272 for Credit-Control. */
  commandCode?: number;
  /** The application that the message belongs to, such as 4 for Gy. */
  applicationId?: number;
  /** Matches an answer to its request on one connection. `sendRequest` sets it. */
  hopByHopIdentifier?: number;
  /** Identifies a request to servers that look for duplicates. `sendRequest` sets it if it is 0. */
  endToEndIdentifier?: number;
  /** The R bit: the message is a request. */
  isRequest?: boolean;
  /** The P bit: an agent may forward the message. */
  isProxyable?: boolean;
  /** The E bit: the answer reports a protocol error. */
  isError?: boolean;
  /** The T bit: the request may have been sent before. */
  isRetransmit?: boolean;
}

/** The 20 bytes in front of every message (RFC 6733 §3). */
export class MessageHeader {
  static readonly commandFlagRequestBit = FLAG_REQUEST;
  static readonly commandFlagProxiableBit = FLAG_PROXIABLE;
  static readonly commandFlagErrorBit = FLAG_ERROR;
  static readonly commandFlagRetransmitBit = FLAG_RETRANSMIT;

  version = 1;
  /** The length of the whole message, as last decoded or encoded. */
  length = 0;
  commandFlags = 0;
  commandCode = 0;
  applicationId = 0;
  hopByHopIdentifier = 0;
  endToEndIdentifier = 0;

  constructor(init?: MessageHeaderInit) {
    if (init !== undefined) assignHeader(this, init);
  }

  /** Reads a header from the first 20 bytes. */
  static fromBytes(bytes: Uint8Array): MessageHeader {
    requireBytes(bytes);
    if (bytes.length < HEADER_LENGTH) {
      const problem = `a message starts with a header of ${HEADER_LENGTH} bytes, but there are only ${bytes.length}`;
      throw new MessageDecodeError(INVALID_MESSAGE_LENGTH, problem, { offset: bytes.length });
    }
    const header = new MessageHeader();
    readHeader(header, new DataView(bytes.buffer, bytes.byteOffset), 0);
    return header;
  }

  /** The length of the header itself. */
  get lengthHeader(): number {
    return HEADER_LENGTH;
  }

  /** The R bit. */
  get isRequest(): boolean {
    return (this.commandFlags & FLAG_REQUEST) !== 0;
  }

  set isRequest(on: boolean) {
    this.commandFlags = withFlag(this.commandFlags, FLAG_REQUEST, on);
  }

  /** The P bit: an agent may forward the message. */
  get isProxyable(): boolean {
    return (this.commandFlags & FLAG_PROXIABLE) !== 0;
  }

  set isProxyable(on: boolean) {
    this.commandFlags = withFlag(this.commandFlags, FLAG_PROXIABLE, on);
  }

  /** The E bit: the answer reports a protocol error. */
  get isError(): boolean {
    return (this.commandFlags & FLAG_ERROR) !== 0;
  }

  set isError(on: boolean) {
    this.commandFlags = withFlag(this.commandFlags, FLAG_ERROR, on);
  }

  /** The T bit: the request may have been sent before. */
  get isRetransmit(): boolean {
    return (this.commandFlags & FLAG_RETRANSMIT) !== 0;
  }

  set isRetransmit(on: boolean) {
    this.commandFlags = withFlag(this.commandFlags, FLAG_RETRANSMIT, on);
  }

  asBytes(): Buffer {
    const writer = new ByteWriter(HEADER_LENGTH);
    writeHeader(this, writer);
    writer.setLength(1, checked("length", this.length, MAX_LENGTH));
    return writer.take();
  }

  /** Appends the header to `packer`, and returns that. */
  asPacked(packer: Packer): Packer {
    packer.packFopaque(HEADER_LENGTH, this.asBytes());
    return packer;
  }

  toString(): string {
    const flags = ["request", "proxyable", "error", "retransmit"].filter((_, bit) => this.commandFlags & (0x80 >> bit));
    return (
      `<Version: ${this.version}, Length: ${this.length}, Flags: 0x${this.commandFlags.toString(16).padStart(2, "0")}` +
      `${flags.length > 0 ? ` (${flags.join(", ")})` : ""}, Command: ${this.commandCode}, ` +
      `Application: ${this.applicationId}, Hop-by-Hop Identifier: 0x${this.hopByHopIdentifier.toString(16)}, ` +
      `End-to-End Identifier: 0x${this.endToEndIdentifier.toString(16)}>`
    );
  }
}

export const HEADER_NUMBERS = [
  "version",
  "length",
  "commandFlags",
  "commandCode",
  "applicationId",
  "hopByHopIdentifier",
  "endToEndIdentifier",
] as const;
export const HEADER_FLAGS = ["isRequest", "isProxyable", "isError", "isRetransmit"] as const;

export function assignHeader(header: MessageHeader, init: MessageHeaderInit): void {
  if (typeof init !== "object" || init === null) throw wrongArgument("an object with a header's fields", init);
  for (const key of HEADER_NUMBERS) header[key] = init[key] ?? header[key];
  for (const key of HEADER_FLAGS) {
    const on = init[key];
    if (on !== undefined) header[key] = on;
  }
}

export function withFlag(flags: number, flag: number, on: boolean): number {
  return on ? flags | flag : flags & ~flag;
}

export function readHeader(header: MessageHeader, view: DataView, at: number): void {
  header.version = view.getUint8(at);
  header.length = view.getInt32(at) & MAX_LENGTH;
  header.commandFlags = view.getUint8(at + 4);
  header.commandCode = view.getInt32(at + 4) & MAX_LENGTH;
  header.applicationId = view.getUint32(at + 8);
  header.hopByHopIdentifier = view.getUint32(at + 12);
  header.endToEndIdentifier = view.getUint32(at + 16);
}

/** Writes all but the length, which is known only after the AVPs. */
export function writeHeader(header: MessageHeader, writer: ByteWriter): void {
  writer.reserve(HEADER_LENGTH);
  const { view, offset } = writer;
  view.setUint8(offset, checked("version", header.version, 0xff));
  view.setUint32(offset + 4, checked("commandCode", header.commandCode, 0xffffff));
  view.setUint8(offset + 4, checked("commandFlags", header.commandFlags, 0xff));
  view.setUint32(offset + 8, checked("applicationId", header.applicationId, 0xffffffff));
  view.setUint32(offset + 12, checked("hopByHopIdentifier", header.hopByHopIdentifier, 0xffffffff));
  view.setUint32(offset + 16, checked("endToEndIdentifier", header.endToEndIdentifier, 0xffffffff));
  writer.offset = offset + HEADER_LENGTH;
}

function checked(field: string, value: unknown, max: number): number {
  if (typeof value === "number" && value >>> 0 === value && value <= max) return value;
  throw new AvpEncodeError(`expected an integer from 0 to ${max}, got ${describe(value)}`, `header.${field}`);
}
