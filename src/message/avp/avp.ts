import { type AvpDefinition, defaultDictionary, type Dictionary } from "../schema/dictionary.js";
import { AvpDecodeError, AvpEncodeError, requireBytes, within, wrongArgument } from "../errors.js";
import { withFlag } from "../wire/header.js";
import type { Packer } from "../wire/packer.js";
import type { Unpacker } from "../wire/unpacker.js";
import { INVALID_AVP_LENGTH } from "../result-codes.js";
import { Source } from "../wire/received-bytes.js";
import { isPlainObject } from "../plain-object.js";
import { describe, suggestion } from "../text.js";
import { IS_AVP } from "../values/symbols.js";
import * as wire from "../wire/layout.js";
import { ByteWriter } from "../wire/byte-writer.js";
import { type Codec, octetString } from "./codecs.js";
import { bundledCodecOf } from "./custom.js";
import { formatAvp } from "./format.js";
import { misframed, valueError } from "./payload-faults.js";
import { avpToPlain, type PlainAvp } from "./to-plain.js";

/** The fields of an {@link Avp} that is built without a dictionary. */
export interface AvpInit {
  /** The AVP code. Default: 0. */
  code?: number;
  /** Any vendor but 0 also sets the V bit. Default: 0. */
  vendorId?: number;
  /** The AVP's data, without header or padding. Default: no bytes. */
  payload?: Uint8Array;
  /** The flags octet, such as 0x40 for the M bit. Default: 0. */
  flags?: number;
}

/** The options of {@link Avp.new}. */
export interface NewAvpOptions {
  /** A value of the AVP's data type. Without it, the payload is empty. */
  value?: unknown;
  /** The M bit. Default: as the dictionary says. */
  isMandatory?: boolean;
  /** The P bit. Default: clear. */
  isPrivate?: boolean;
  /** Where to look the AVP up. Default: the default dictionary. */
  dictionary?: Dictionary;
}

/** {@link Avp} or a subclass: a data type. */
export interface AvpClass {
  new (init?: AvpInit): Avp;
  /** The name of the data format in RFC 6733. */
  readonly dataType: string;
  /** @internal */
  readonly codec: Codec;
}

const NO_PAYLOAD = Buffer.alloc(0);
const NEW_OPTIONS = ["value", "isMandatory", "isPrivate", "dictionary"];
const INIT_OPTIONS = ["vendorId", "payload", "flags"];

/**
 * One attribute-value pair (RFC 6733 §4.1). Each data type is a subclass; an AVP that no dictionary knows is a plain
 * `Avp`, whose value is its payload. For a type of your own, extend it and override the `value` accessors.
 */
export class Avp<Value = unknown> {
  static readonly avpFlagVendor = wire.FLAG_VENDOR;
  static readonly avpFlagMandatory = wire.FLAG_MANDATORY;
  static readonly avpFlagPrivate = wire.FLAG_PRIVATE;
  /** The name of the data format in RFC 6733. */
  static readonly dataType: string = "OctetString";
  /** @internal */
  static readonly codec: Codec = octetString;

  code: number;
  /** 0 for an AVP of the IETF. */
  vendorId: number;
  flags: number;
  /** The dictionary's name for it, or "Unknown". */
  name: string;
  /** The data, without header and padding. */
  payload: Buffer;
  #dictionary = defaultDictionary;
  /** Padding is zero by the RFC, but what a peer sent is kept. */
  #padding: Buffer | undefined;
  #offset = 0;

  constructor(init?: AvpInit);
  constructor(code: number, vendorId?: number, options?: Pick<AvpInit, "payload" | "flags">);
  constructor(code: number, options: Omit<AvpInit, "code">);
  constructor(first: number | AvpInit = {}, second?: number | AvpInit, third?: AvpInit) {
    const init = typeof first === "number" ? initOf(first, second, third) : first;
    this.code = init.code ?? 0;
    this.vendorId = init.vendorId ?? 0;
    this.flags = (init.flags ?? 0) | (this.vendorId === 0 ? 0 : wire.FLAG_VENDOR);
    this.name = this.definition?.name ?? "Unknown";
    this.payload = init.payload === undefined ? NO_PAYLOAD : (octetString.normalize(init.payload) as Buffer);
  }

  /* eslint-disable @typescript-eslint/no-misused-new -- the name is python-diameter's */
  /** Makes an AVP that the dictionary knows, by code or by name, with the dictionary's type and flags. */
  static new(code: number | string, options?: NewAvpOptions): Avp;
  /** Makes a vendor's AVP that the dictionary knows. */
  static new(code: number | string, vendorId: number | undefined, options?: NewAvpOptions): Avp;
  static new(code: number | string, second?: number | NewAvpOptions, third?: NewAvpOptions): Avp {
    const vendorId = typeof second === "object" ? undefined : second;
    const options = (typeof second === "object" ? second : undefined) ?? third ?? {};
    checkKeys(options, NEW_OPTIONS);
    const { dictionary = defaultDictionary } = options;
    const definition = knownAvp(dictionary, code, vendorId);
    const avp = Avp.typed(dictionary, { code: definition.code, vendorId: definition.vendorId });
    avp.isMandatory = options.isMandatory ?? definition.mandatory;
    avp.isPrivate = options.isPrivate ?? false;
    if (options.value !== undefined) avp.value = options.value;
    return avp;
  }
  /* eslint-enable @typescript-eslint/no-misused-new */

  /** Reads the AVP at the start of `bytes`, as the subclass for its type. */
  static fromBytes(bytes: Uint8Array, options: { dictionary?: Dictionary } = {}): Avp {
    requireBytes(bytes);
    return readChecked(wire.copyOf(bytes), 0, options.dictionary ?? defaultDictionary);
  }

  /** Reads the next AVP and steps over it. */
  static fromUnpacker(unpacker: Unpacker, options: { dictionary?: Dictionary } = {}): Avp {
    const avp = readChecked(unpacker.getBuffer(), unpacker.getPosition(), options.dictionary ?? defaultDictionary);
    unpacker.unpackFopaque(avp.length);
    return avp;
  }

  /** A copy of another AVP. */
  static fromAvp(other: Avp): Avp {
    return Avp.fromBytes(other.asBytes(), { dictionary: other.dictionary });
  }

  /** @internal An AVP of the class that `dictionary` gives its code. */
  static typed(dictionary: Dictionary, init: AvpInit & { code: number }): Avp {
    const definition = dictionary.getAvp(init.code, init.vendorId);
    const avp = new (definition?.type ?? Avp)(init);
    avp.name = definition?.name ?? "Unknown";
    avp.#dictionary = dictionary;
    return avp;
  }

  /** @internal The AVP at `at`, whose length has been checked. */
  static at(source: Source, at: number, end: number): Avp {
    const { bytes, dictionary, origin } = source;
    const payloadEnd = source.payloadEnd(at);
    const avp = Avp.typed(dictionary, {
      code: source.codeAt(at),
      vendorId: source.vendorAt(at),
      flags: source.flagsAt(at),
      payload: wire.copyOf(bytes, source.payloadStart(at), payloadEnd),
    });
    avp.#offset = at - origin;
    const paddingEnd = Math.min(source.after(at), end);
    for (let index = payloadEnd; index < paddingEnd; index++) {
      if (bytes[index] !== 0) avp.#padding = wire.copyOf(bytes, payloadEnd, paddingEnd);
    }
    return avp;
  }

  /** What the dictionary knows of this AVP. */
  get definition(): AvpDefinition | undefined {
    return this.#dictionary.getAvp(this.code, this.vendorId);
  }

  /** @internal */
  get dictionary(): Dictionary {
    return this.#dictionary;
  }

  /** @internal Where it stood in the bytes that it was read from. */
  get offset(): number {
    return this.#offset;
  }

  /** The V bit. */
  get isVendor(): boolean {
    return this.vendorId !== 0 || (this.flags & wire.FLAG_VENDOR) !== 0;
  }

  /** The M bit: a receiver that does not know the AVP must refuse the message. */
  get isMandatory(): boolean {
    return (this.flags & wire.FLAG_MANDATORY) !== 0;
  }

  set isMandatory(on: boolean) {
    this.flags = withFlag(this.flags, wire.FLAG_MANDATORY, on);
  }

  /** The P bit, which RFC 6733 reserves. */
  get isPrivate(): boolean {
    return (this.flags & wire.FLAG_PRIVATE) !== 0;
  }

  set isPrivate(on: boolean) {
    this.flags = withFlag(this.flags, wire.FLAG_PRIVATE, on);
  }

  /** The length in its header: without padding. */
  get length(): number {
    return (this.isVendor ? 12 : 8) + this.payload.length;
  }

  /** The payload as its type's value. Reading throws {@link AvpDecodeError} if the payload is malformed. */
  get value(): Value {
    const { codec } = this.constructor as AvpClass;
    const value = codec.read(this.payload, 0, this.payload.length);
    if (value === undefined) throw valueError(this);
    return value as Value;
  }

  set value(value: Value) {
    const writer = new ByteWriter(32);
    const type = this.constructor as AvpClass;
    const { definition } = this;
    try {
      (definition?.type === type ? bundledCodecOf(definition) : type.codec).write(writer, value);
    } catch (error) {
      throw within(this.name, error);
    }
    this.payload = writer.take();
  }

  /** Header, payload and padding. */
  asBytes(): Buffer {
    const writer = new ByteWriter(64);
    this.write(writer);
    return writer.take();
  }

  /** Appends the AVP to `packer`, and returns that. */
  asPacked(packer: Packer): Packer {
    const bytes = this.asBytes();
    packer.packFopaque(bytes.length, bytes);
    return packer;
  }

  /** @internal */
  write(writer: ByteWriter): void {
    const { code, vendorId, flags, payload } = this;
    if (code >>> 0 !== code || vendorId >>> 0 !== vendorId || (flags & 0xff) !== flags) {
      const header = [code, vendorId, flags].map(describe).join(", ");
      throw new AvpEncodeError(`code and vendor id must fit 32 bits, and flags 8; got ${header}`, this.name);
    }
    const start = writer.beginAvp(code, withFlag(flags, wire.FLAG_VENDOR, this.isVendor), vendorId);
    octetString.write(writer, payload);
    const end = writer.offset;
    writer.endAvp(start);
    if (this.#padding?.length === writer.offset - end) writer.buffer.set(this.#padding, end);
  }

  /** @internal */
  get [IS_AVP](): true {
    return true;
  }

  /** @internal Keeps test runners from deep-copying it, without its private members, to make a diff. */
  get [Symbol.toStringTag](): string {
    return "Avp";
  }

  toJSON(): PlainAvp {
    return avpToPlain(this, 0);
  }

  /** One line, safe to print, with the value by name where it has one. */
  toString(): string {
    return formatAvp(this);
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return formatAvp(this, { members: true });
  }
}

/** A value given by position, as python-diameter allows, or under another key would otherwise be lost in silence. */
function checkKeys(options: unknown, keys: readonly string[]): void {
  if (!isPlainObject(options)) throw wrongArgument(`options such as { ${keys.join(", ")} }`, options);
  for (const key in options) if (!keys.includes(key)) throw wrongArgument(`one of the options ${keys.join(", ")}`, key);
}

function initOf(code: number, second: number | AvpInit | undefined, third: AvpInit = {}): AvpInit {
  const options = typeof second === "object" ? second : third;
  checkKeys(options, INIT_OPTIONS);
  return typeof second === "object" || second === undefined
    ? { ...options, code }
    : { ...options, code, vendorId: second };
}

function knownAvp(dictionary: Dictionary, code: number | string, vendorId: number | undefined): AvpDefinition {
  const byName = typeof code === "string";
  const definition = byName ? dictionary.findAvp(code, vendorId) : dictionary.getAvp(code, vendorId);
  if (definition) return definition;
  const names = byName ? dictionary.avps().map((avp) => avp.name) : [];
  const hint = byName ? suggestion(code, names) : "; register it, or use new Avp({ code, vendorId, payload })";
  throw new AvpEncodeError(`no AVP ${describe(code)}${vendorId ? ` of vendor ${vendorId}` : ""} is known${hint}`);
}

function readChecked(bytes: Buffer, at: number, dictionary: Dictionary): Avp {
  if (at >= bytes.length) throw new AvpDecodeError(INVALID_AVP_LENGTH, `no AVP at offset ${at}`, { offset: at });
  const source = new Source(bytes, 0, dictionary);
  if (source.lengthAt(at, bytes.length) === 0) throw misframed(source, at, bytes.length, Avp);
  return Avp.at(source, at, bytes.length);
}

/** The AVPs of all the bytes, or up to the first whose length is wrong. */
export function readAvps(source: Source): Avp[] {
  const end = source.bytes.length;
  const avps: Avp[] = [];
  for (let at = 0; source.lengthAt(at, end) !== 0; at = source.after(at)) {
    avps.push(Avp.at(source, at, end));
  }
  return avps;
}
