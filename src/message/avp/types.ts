// A subclass of Avp for each data format of RFC 6733 §4.2 and §4.3.
import { AvpEncodeError } from "../errors.js";
import { Source } from "../wire/received-bytes.js";
import { padded } from "../wire/layout.js";
import { Avp, type AvpClass, type AvpInit, readAvps } from "./avp.js";
import * as codecs from "./codecs.js";
import { markBundled } from "./custom.js";
import { framingError } from "./faults.js";
import { avpsAsBytes } from "./members.js";

/** Bytes. A Uint8Array, or a string as UTF-8, is accepted too. */
export class AvpOctetString extends Avp<Buffer> {
  override get value(): Buffer {
    return super.value;
  }

  override set value(value: Uint8Array | string) {
    super.value = value as Buffer;
  }
}

/** An OctetString from RADIUS that holds a bare IP address. An address given as text is converted. */
export class AvpRadiusAddress extends AvpOctetString {
  /** @internal */
  static override readonly codec = codecs.radiusAddress;
}

/** An OctetString from RADIUS that holds an IPv6 prefix (RFC 3162 §2.3). A prefix given as text is converted. */
export class AvpRadiusPrefix extends AvpOctetString {
  /** @internal */
  static override readonly codec = codecs.radiusPrefix;
}

/** A signed 32-bit integer. */
export class AvpInteger32 extends Avp<number> {
  static override readonly dataType: string = "Integer32";
  /** @internal */
  static override readonly codec = codecs.integer32;
}

/** An Integer32 whose values have names. One that the dictionary does not list passes. */
export class AvpEnumerated extends AvpInteger32 {
  static override readonly dataType: string = "Enumerated";
}

/** An unsigned 32-bit integer. */
export class AvpUnsigned32 extends Avp<number> {
  static override readonly dataType: string = "Unsigned32";
  /** @internal */
  static override readonly codec = codecs.unsigned32;
}

/** What the 64-bit types share: a bigint, for which a safe integer is accepted too. */
export abstract class AvpBigInt extends Avp<bigint> {
  override get value(): bigint {
    return super.value;
  }

  override set value(value: bigint | number) {
    super.value = value as bigint;
  }
}

/** A signed 64-bit integer. */
export class AvpInteger64 extends AvpBigInt {
  static override readonly dataType: string = "Integer64";
  /** @internal */
  static override readonly codec = codecs.integer64;
}

/** An unsigned 64-bit integer. */
export class AvpUnsigned64 extends AvpBigInt {
  static override readonly dataType: string = "Unsigned64";
  /** @internal */
  static override readonly codec = codecs.unsigned64;
}

/** A single-precision float. A number is rounded to the nearest one. */
export class AvpFloat32 extends Avp<number> {
  static override readonly dataType: string = "Float32";
  /** @internal */
  static override readonly codec = codecs.float32;
}

/** A double-precision float. */
export class AvpFloat64 extends Avp<number> {
  static override readonly dataType: string = "Float64";
  /** @internal */
  static override readonly codec = codecs.float64;
}

/** Text. */
export class AvpUtf8String extends Avp<string> {
  static override readonly dataType: string = "UTF8String";
  /** @internal */
  static override readonly codec = codecs.utf8String;
}

/** The name of a host or a realm. */
export class AvpDiameterIdentity extends AvpUtf8String {
  static override readonly dataType: string = "DiameterIdentity";
  /** @internal */
  static override readonly codec = codecs.diameterIdentity;
}

/** An `aaa://` or `aaas://` URI, as text. */
export class AvpDiameterUri extends AvpUtf8String {
  static override readonly dataType: string = "DiameterURI";
}

/** A packet filter, as text. */
export class AvpIpFilterRule extends AvpUtf8String {
  static override readonly dataType: string = "IPFilterRule";
}

/** A QoS filter, as text. */
export class AvpQosFilterRule extends AvpUtf8String {
  static override readonly dataType: string = "QoSFilterRule";
}

/** An IPv4, IPv6 or E.164 address, as text. Any other is written `family#hex`, such as `6#0a1b2c3d4e5f`. */
export class AvpAddress extends Avp<string> {
  static override readonly dataType: string = "Address";
  /** @internal */
  static override readonly codec = codecs.address;

  /** IANA's number for the address family: 1 for IPv4, 2 for IPv6, 8 for E.164. */
  get family(): number | undefined {
    return this.payload.length < 2 ? undefined : this.payload.readUInt16BE(0);
  }
}

/** A moment from 1968 to 2104, in whole seconds. */
export class AvpTime extends Avp<Date> {
  static override readonly dataType: string = "Time";
  /** @internal */
  static override readonly codec = codecs.time;
  /** The seconds from NTP's epoch to Unix's. */
  static readonly secondsSince1900 = codecs.SECONDS_1900_TO_1970;
  /** The Unix time at which NTP's 32 bits run over. */
  static readonly overflowTimestamp = 2 ** 32 - codecs.SECONDS_1900_TO_1970;
  /** A payload below this counts from the overflow. */
  static readonly overflowDetectionCutoff = 2 ** 31;
}

/** A sequence of AVPs. Its `value` is live: editing the array, or an AVP in it, changes the payload. */
export class AvpGrouped extends Avp<Avp[]> {
  static override readonly dataType: string = "Grouped";
  /** @internal */
  static override readonly codec = codecs.grouped;

  #bytes: Buffer;
  #members: Avp[] | undefined;
  #isEncoding = false;

  constructor(init?: AvpInit);
  constructor(code: number, vendorId?: number, options?: Pick<AvpInit, "payload" | "flags">);
  constructor(code: number, options: Omit<AvpInit, "code">);
  constructor(first?: number | AvpInit, second?: number | AvpInit, third?: AvpInit) {
    super(first as number, second as number, third);
    this.#bytes = this.payload;
    Object.defineProperty(this, "payload", AvpGrouped.#payload);
  }

  static readonly #payload: PropertyDescriptor & ThisType<AvpGrouped> = {
    enumerable: true,
    get(): Buffer {
      if (this.#members === undefined) return this.#bytes;
      if (this.#isEncoding) throw new AvpEncodeError("the group contains itself", this.name);
      this.#isEncoding = true;
      try {
        const bytes = avpsAsBytes(this.#members);
        // A group that came without its last member's padding keeps its length.
        const { length } = this.#bytes;
        return padded(length) === bytes.length && this.#bytes.compare(bytes, 0, length) === 0 ? this.#bytes : bytes;
      } finally {
        this.#isEncoding = false;
      }
    },
    set(payload: Buffer): void {
      this.#bytes = payload;
      this.#members = undefined;
    },
  };

  override get value(): Avp[] {
    if (this.#members !== undefined) return this.#members;
    const bytes = this.#bytes;
    const source = new Source(bytes, -(this.offset + this.length - bytes.length), this.dictionary);
    const end = source.framedEnd(0, bytes.length);
    if (end < bytes.length) throw framingError(source, end, bytes.length);
    return (this.#members = readAvps(source));
  }

  /** Takes the members, or an instance of a grouped class. */
  override set value(value: readonly Avp[] | { readonly avps: readonly Avp[] }) {
    const members: unknown = Array.isArray(value) ? value : (value as { avps?: unknown } | null)?.avps;
    if (!Array.isArray(members) || !members.every((member) => member instanceof Avp)) {
      codecs.refuse(`a list of Avp objects for ${this.name}`, value);
    }
    this.#bytes = Buffer.alloc(0);
    this.#members = Object.isFrozen(members) ? [...members] : members;
  }
}

markBundled(AvpOctetString, AvpBigInt, AvpGrouped);

/** The class for each data format's name. */
export const AVP_TYPES = {
  OctetString: AvpOctetString,
  Integer32: AvpInteger32,
  Integer64: AvpInteger64,
  Unsigned32: AvpUnsigned32,
  Unsigned64: AvpUnsigned64,
  Float32: AvpFloat32,
  Float64: AvpFloat64,
  Grouped: AvpGrouped,
  Address: AvpAddress,
  Time: AvpTime,
  UTF8String: AvpUtf8String,
  DiameterIdentity: AvpDiameterIdentity,
  DiameterURI: AvpDiameterUri,
  Enumerated: AvpEnumerated,
  IPFilterRule: AvpIpFilterRule,
  QoSFilterRule: AvpQosFilterRule,
} as const satisfies Record<string, AvpClass>;
