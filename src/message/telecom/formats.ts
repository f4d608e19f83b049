// Ties each `format` of the dictionary to what converts a given value, and to what explains the bytes.
import { codec, type Codec, octetString, radiusAddress, radiusPrefix, refuse, toBuffer } from "../avp/codecs.js";
import type { AvpFormat } from "../schema/dictionary.js";
import { copyOf } from "../wire/layout.js";
import { decodeIpv6Prefix, decodeRadiusAddress } from "./addresses.js";
import { CGI, decodeWhole, describeArea, ECGI, LAI, NCGI, type Part, RAI, SAI, TAI } from "./areas.js";
import { fieldsOf } from "./checks.js";
import {
  decodeImeisv,
  decodePlmnId,
  decodeTbcd,
  encodeImeisv,
  encodePlmnId,
  encodeTbcd,
  type Imeisv,
  type PlmnId,
} from "./digits.js";
import { decodeRatType, encodeRatType } from "./rat-type.js";
import { decodeMsTimeZone, encodeMsTimeZone, type MsTimeZone } from "./time-zone.js";
import { describeUserLocation, encodeUserLocationInfo, type UserLocation } from "./user-location.js";

interface Format {
  readonly codec: Codec;
  /** Throws an AvpDecodeError for malformed bytes. */
  readonly describe: (bytes: Uint8Array) => string;
}

/** Text such as "\x06" spells out bytes: no digits, name or offset has a control character. */
// eslint-disable-next-line no-control-regex -- that is what it looks for
const SPELT_BYTES = /[\0-\x08\x0b\x0c\x0e-\x1f]|^[\t\n\r]$/;

function format(encode: (value: unknown) => Buffer, describe: Format["describe"]): Format {
  const convert = (value: unknown): unknown =>
    value instanceof Uint8Array || (typeof value === "string" && (value === "" || SPELT_BYTES.test(value)))
      ? toBuffer(value)
      : encode(value);
  const normalize = (value: unknown): unknown => {
    try {
      return value === undefined || value === null ? value : convert(value);
    } catch {
      // Encoding reports the fault, with its path.
      return value;
    }
  };
  return {
    codec: codec("bytes", 0, {
      read: copyOf,
      write: (writer, value) => octetString.write(writer, convert(value)),
      normalize,
    }),
    describe,
  };
}

function areaFormat(part: Part): Format {
  return format(
    (value) => part.encode(value),
    (bytes) => describeArea(decodeWhole(part, bytes)),
  );
}

function plmnOf(value: unknown): Buffer {
  // Three bytes of other text than digits can only mean themselves.
  if (typeof value === "string" && /\D/.test(value) && Buffer.byteLength(value) === 3) return Buffer.from(value);
  if (typeof value === "object") return encodePlmnId(fieldsOf(value, ["mcc", "mnc"]) as unknown as PlmnId);
  const [, mcc, mnc = ""] = (typeof value === "string" && /^(\d{3})[- /]?(\d{2,3})$/.exec(value)) || [];
  return mcc === undefined
    ? refuse('an MCC and an MNC as text, such as "00101", or 3 bytes', value)
    : encodePlmnId({ mcc, mnc });
}

function describePlmn(bytes: Uint8Array): string {
  const { mcc, mnc } = decodePlmnId(bytes);
  return `MCC ${mcc}, MNC ${mnc}`;
}

function describeTimeZone(bytes: Uint8Array): string {
  const { offset, daylightSaving } = decodeMsTimeZone(bytes);
  return `UTC${offset}${daylightSaving > 0 ? `, with ${daylightSaving} h of daylight saving` : ""}`;
}

function describeImeisv(bytes: Uint8Array): string {
  const { tac, snr, svn, spare = "" } = decodeImeisv(bytes);
  return svn === undefined ? `IMEI ${tac}${snr}${spare}` : `IMEI ${tac}${snr}, SVN ${svn}`;
}

const FORMATS: Record<AvpFormat, Format> = {
  tbcd: format(
    (value) => encodeTbcd((typeof value === "string" ? value.replace(/^\+(?=\d)/, "") : value) as string),
    decodeTbcd,
  ),
  plmn: format(plmnOf, describePlmn),
  "user-location": format((value) => encodeUserLocationInfo(value as UserLocation), describeUserLocation),
  "time-zone": format(
    (value) => encodeMsTimeZone(typeof value === "string" ? { offset: value } : (value as MsTimeZone)),
    describeTimeZone,
  ),
  "rat-type": format(
    (value) => encodeRatType(value as string),
    (bytes) => String(decodeRatType(bytes)),
  ),
  // Its wire form is text already.
  imeisv: format(
    (value) => (typeof value === "string" ? Buffer.from(value) : encodeImeisv(value as Imeisv)),
    describeImeisv,
  ),
  tai: areaFormat(TAI),
  ecgi: areaFormat(ECGI),
  ncgi: areaFormat(NCGI),
  cgi: areaFormat(CGI),
  sai: areaFormat(SAI),
  rai: areaFormat(RAI),
  lai: areaFormat(LAI),
};

export function formatCodec(name: AvpFormat): Codec {
  return FORMATS[name].codec;
}

/** What the bytes of an AVP with this format, or else of this data type, stand for. Throws if they are malformed. */
export function describeOctets(name: AvpFormat | undefined, type: Codec, bytes: Uint8Array): string | undefined {
  if (name !== undefined) return FORMATS[name].describe(bytes);
  if (type === radiusAddress) return decodeRadiusAddress(bytes);
  return type === radiusPrefix ? decodeIpv6Prefix(bytes) : undefined;
}
