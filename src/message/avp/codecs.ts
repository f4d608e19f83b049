// The data formats of RFC 6733 §4.2 and §4.3, straight between bytes and values.
import { Buffer, isUtf8 } from "node:buffer";
import { AvpEncodeError } from "../errors.js";
import { describe } from "../text.js";
import { copyOf, readUint32 } from "../wire/layout.js";
import type { ByteWriter } from "../wire/byte-writer.js";
import { formatIpv4, formatIpv6, parseIp, parseIpv4, parseIpv6Prefix } from "./ip.js";

/** The JavaScript form of a data format's values. */
export type ValueKind = "integer" | "float" | "bigint" | "bytes" | "text" | "time" | "group" | "custom";

export interface Codec {
  readonly kind: ValueKind;
  /** The payload's length if it is fixed, else 0. */
  readonly size: number;
  /** Whether `read` would give a value. It builds none. */
  readonly isValid: (bytes: Buffer, start: number, end: number) => boolean;
  /** The value, or `undefined` for a malformed payload. */
  readonly read: (bytes: Buffer, start: number, end: number) => unknown;
  /** Appends the payload, or throws an AvpEncodeError. */
  readonly write: (writer: ByteWriter, value: unknown) => void;
  /** Turns another accepted form of a value into the one that `read` gives. Leaves the rest for `write` to refuse. */
  readonly normalize: (value: unknown) => unknown;
}

type CodecParts = Pick<Codec, "read" | "write"> & Partial<Pick<Codec, "isValid" | "normalize">>;

/** Gives all codecs one shape. */
export function codec(kind: ValueKind, size: number, { read, write, isValid, normalize }: CodecParts): Codec {
  isValid ??= (_bytes, start, end) => size === 0 || end - start === size;
  return { kind, size, isValid, read, write, normalize: normalize ?? asGiven };
}

export function asGiven(value: unknown): unknown {
  return value;
}

export function refuse(expected: string, value: unknown): never {
  throw new AvpEncodeError(`expected ${expected}, got ${describe(value)}`);
}

export const integer32 = codec("integer", 4, {
  read: (bytes, start, end) => (end - start === 4 ? readUint32(bytes, start) | 0 : undefined),
  write(writer, value) {
    if (typeof value !== "number" || (value | 0) !== value) refuse("an integer from -2147483648 to 2147483647", value);
    writer.uint32(value);
  },
});

export const unsigned32 = codec("integer", 4, {
  read: (bytes, start, end) => (end - start === 4 ? readUint32(bytes, start) : undefined),
  write(writer, value) {
    if (typeof value !== "number" || value >>> 0 !== value) refuse("an integer from 0 to 4294967295", value);
    writer.uint32(value);
  },
});

function toUnsigned(value: unknown): unknown {
  return typeof value === "number" && (value | 0) === value ? value >>> 0 : value;
}

/** An Unsigned32 of flags. JavaScript's `|` makes a negative number of those that include the top bit. */
export const bitMask = codec("integer", 4, {
  read: unsigned32.read,
  write: (writer, value) => unsigned32.write(writer, toUnsigned(value)),
  normalize: toUnsigned,
});

const scratch = new DataView(new ArrayBuffer(8));

function intoScratch(bytes: Buffer, start: number): DataView {
  scratch.setUint32(0, readUint32(bytes, start));
  scratch.setUint32(4, readUint32(bytes, start + 4));
  return scratch;
}

function toBigInt(value: unknown): unknown {
  return typeof value === "number" && Number.isSafeInteger(value) ? BigInt(value) : value;
}

export const integer64 = codec("bigint", 8, {
  read: (bytes, start, end) => (end - start === 8 ? intoScratch(bytes, start).getBigInt64(0) : undefined),
  write(writer, given) {
    const value = toBigInt(given);
    if (typeof value !== "bigint" || BigInt.asIntN(64, value) !== value) {
      refuse("a bigint from -2^63 to 2^63 - 1, or a safe integer", given);
    }
    writer.uint64(value);
  },
  normalize: toBigInt,
});

export const unsigned64 = codec("bigint", 8, {
  read: (bytes, start, end) => (end - start === 8 ? intoScratch(bytes, start).getBigUint64(0) : undefined),
  write(writer, given) {
    const value = toBigInt(given);
    if (typeof value !== "bigint" || BigInt.asUintN(64, value) !== value) {
      refuse("a bigint from 0 to 2^64 - 1, or a safe integer", given);
    }
    writer.uint64(value);
  },
  normalize: toBigInt,
});

export const float32 = codec("float", 4, {
  read: (bytes, start, end) => (end - start === 4 ? bytes.readFloatBE(start) : undefined),
  write(writer, value) {
    if (typeof value !== "number" || Number.isFinite(Math.fround(value)) !== Number.isFinite(value)) {
      refuse("a number within the range of a 32-bit float", value);
    }
    scratch.setFloat32(0, value);
    writer.uint32(scratch.getInt32(0));
  },
});

export const float64 = codec("float", 8, {
  read: (bytes, start, end) => (end - start === 8 ? bytes.readDoubleBE(start) : undefined),
  write(writer, value) {
    if (typeof value !== "number") refuse("a number", value);
    scratch.setFloat64(0, value);
    writer.uint64(scratch.getBigUint64(0));
  },
});

/** Up to this length, a loop over the characters is cheaper than a call into C++. */
const SHORT_TEXT = 96;
const LONE_SURROGATE = /\p{Surrogate}/u;

function isText(bytes: Buffer, start: number, end: number): boolean {
  if (end - start <= SHORT_TEXT) {
    let bits = 0;
    for (let at = start; at < end; at++) bits |= bytes[at]!;
    if (bits < 0x80) return true;
  }
  return isUtf8(bytes.subarray(start, end));
}

function readText(bytes: Buffer, start: number, end: number): string | undefined {
  const text = bytes.toString(undefined, start, end);
  // Bad UTF-8 decodes to the replacement character, which a peer may also have meant.
  return text.includes("\ufffd") && !isText(bytes, start, end) ? undefined : text;
}

function writeText(writer: ByteWriter, text: unknown): void {
  if (typeof text !== "string") refuse("a string", text);
  const { length } = text;
  if (length <= 20) {
    writer.reserve(length);
    const { buffer, offset } = writer;
    let bits = 0;
    for (let index = 0; index < length; index++) bits |= buffer[offset + index] = text.charCodeAt(index);
    if (bits < 0x80) {
      writer.offset = offset + length;
      return;
    }
  }
  writer.reserve(length <= SHORT_TEXT ? 3 * length : Buffer.byteLength(text));
  const written = writer.buffer.write(text, writer.offset);
  if (written !== length && LONE_SURROGATE.test(text)) refuse("text that UTF-8 can hold, with no lone surrogate", text);
  writer.offset += written;
}

export const utf8String = codec("text", 0, { isValid: isText, read: readText, write: writeText });

export const diameterIdentity = codec("text", 0, { isValid: isText, read: readText, write: writeText });

export function toBuffer(value: unknown): unknown {
  if (typeof value === "string") return LONE_SURROGATE.test(value) ? value : Buffer.from(value);
  if (!(value instanceof Uint8Array) || Buffer.isBuffer(value)) return value;
  return Buffer.from(value.buffer, value.byteOffset, value.length);
}

export const octetString = codec("bytes", 0, {
  read: copyOf,
  write(writer, value) {
    if (value instanceof Uint8Array) writer.bytes(value);
    else if (typeof value === "string") writeText(writer, value);
    else refuse("a Buffer, a Uint8Array or a string", value);
  },
  normalize: toBuffer,
});

/** An OctetString that holds an address: text is parsed, because its UTF-8 is never what the peer expects. */
function addressOctets(expected: string, parse: (text: string) => Buffer | undefined): Codec {
  const normalize = (value: unknown): unknown =>
    typeof value === "string" ? (parse(value) ?? value) : toBuffer(value);
  return codec("bytes", 0, {
    read: copyOf,
    write(writer, given) {
      const value = normalize(given);
      if (!(value instanceof Uint8Array)) refuse(`${expected}, as text or as octets`, given);
      writer.bytes(value);
    },
    normalize,
  });
}

export const radiusAddress = addressOctets("an IP address", parseIp);
export const radiusPrefix = addressOctets('an IPv6 prefix such as "2001:db8::/64"', parseIpv6Prefix);

// IANA's address family numbers.
const IPV4 = 1;
const IPV6 = 2;
const E164 = 8;
const E164_NUMBER = /^\+?\d+$/;
const OTHER_FAMILY = /^(\d{1,5})#((?:[0-9a-f]{2})*)$/i;

function isAddress(bytes: Buffer, start: number, end: number): boolean {
  if (end - start < 2) return false;
  const family = (bytes[start]! << 8) | bytes[start + 1]!;
  return family === IPV4 ? end - start === 6 : family !== IPV6 || end - start === 18;
}

/** Any address but one of IPv4. */
function parseAddress(text: string): [family: number, octets: Buffer] | undefined {
  if (E164_NUMBER.test(text)) return [E164, Buffer.from(text, "latin1")];
  const ip = parseIp(text);
  if (ip) return [IPV6, ip];
  const other = OTHER_FAMILY.exec(text);
  const family = Number(other?.[1]);
  const isOther = other && family <= 0xffff && family !== IPV4 && family !== IPV6;
  return isOther ? [family, Buffer.from(other[2]!, "hex")] : undefined;
}

export const address = codec("text", 0, {
  isValid: isAddress,
  read(bytes, start, end) {
    if (!isAddress(bytes, start, end)) return undefined;
    const family = (bytes[start]! << 8) | bytes[start + 1]!;
    if (family === IPV4) return formatIpv4(bytes, start + 2);
    if (family === IPV6) return formatIpv6(bytes, start + 2);
    const number = family === E164 ? bytes.toString("latin1", start + 2, end) : "";
    return E164_NUMBER.test(number) ? number : `${family}#${bytes.toString("hex", start + 2, end)}`;
  },
  write(writer, value) {
    const ipv4 = typeof value === "string" ? parseIpv4(value) : -1;
    if (ipv4 >= 0) {
      writer.uint16(IPV4);
      return writer.uint32(ipv4);
    }
    const parsed = typeof value === "string" ? parseAddress(value) : undefined;
    if (parsed === undefined) refuse('an IPv4, IPv6 or E.164 address, or "family#hex"', value);
    writer.uint16(parsed[0]);
    writer.bytes(parsed[1]);
  },
});

export const SECONDS_1900_TO_1970 = 2_208_988_800;
const ERA = 2 ** 32;

/** NTP seconds; those with the top bit clear count from 2036 (RFC 6733 §4.3.1, RFC 4330 §3). */
export const time = codec("time", 4, {
  read(bytes, start, end) {
    if (end - start !== 4) return undefined;
    const seconds = readUint32(bytes, start);
    return new Date(((seconds < ERA / 2 ? seconds + ERA : seconds) - SECONDS_1900_TO_1970) * 1000);
  },
  write(writer, value) {
    const seconds = value instanceof Date ? Math.floor(value.getTime() / 1000) + SECONDS_1900_TO_1970 : NaN;
    if (!(seconds >= ERA / 2 && seconds < ERA * 1.5)) {
      refuse("a Date from 1968-01-20T03:14:08Z to 2104-02-26T09:42:23Z", value);
    }
    writer.uint32(seconds);
  },
});

/** Stands for Grouped, whose payload is walked by the caller. */
export const grouped = codec("group", 0, { read: copyOf, write: octetString.write });
