// 3GPP-User-Location-Info (TS 29.061 §16.4.7.2): a type, and then the one or two identities that the type names.
import { AvpEncodeError, requireBytes, within } from "../errors.js";
import { booleanFromPlain, integerFromPlain } from "../plain-object.js";
import {
  area,
  type CellGlobalId,
  CGI,
  describeArea,
  ECGI,
  type EutranCellId,
  NCGI,
  type NrCellId,
  type Part,
  RAI,
  type RoutingAreaId,
  SAI,
  type ServiceAreaId,
  TAI,
  type TrackingAreaId,
} from "./areas.js";
import { fieldsOf, malformed } from "./checks.js";
import { decodePlmnId, encodePlmnId, type PlmnId } from "./digits.js";

/**
 * Where a subscriber is. It has one of these members, or `tai` with `ecgi`, `enodeb` or `extendedEnodeb`, or `tai5gs`
 * with `ncgi` or `ngRanNode`. The Geographic Location Type follows from them.
 */
export interface UserLocation {
  /** Type 0: a GERAN cell. */
  cgi?: CellGlobalId;
  /** Type 1: a UTRAN service area. */
  sai?: ServiceAreaId;
  /** Type 2: a routing area. */
  rai?: RoutingAreaId;
  /** Types 128, 130, 132 and 134: a tracking area of EPS. */
  tai?: TrackingAreaId;
  /** Types 129 and 130: an E-UTRAN cell. */
  ecgi?: EutranCellId;
  /** Types 131 and 132: a macro eNodeB, whose id has 20 bits. */
  enodeb?: PlmnId & { id: number };
  /** Types 133 and 134: a long macro eNodeB, whose id has 21 bits, or a short one with 18. */
  extendedEnodeb?: PlmnId & { id: number; isShort?: boolean };
  /** Types 136, 137 and 139: a tracking area of 5GS, whose code has 24 bits. */
  tai5gs?: TrackingAreaId;
  /** Types 135 and 137: an NR cell. */
  ncgi?: NrCellId;
  /** Types 138 and 139: an ng-eNodeB, whose id has 18, 20 or 21 `bits`, or a gNodeB, whose id has 22 to 32. */
  ngRanNode?: PlmnId & { id: number; bits: number };
}

/** Here an octet of ones follows the routing area code (TS 29.274 §8.21.3). Some gateways send zeros. */
const PADDED_RAI: Part = {
  name: "RAI",
  sizeIn: () => 7,
  encode: (value) => Buffer.concat([RAI.encode(value), Buffer.of(0xff)]),
  decode(bytes) {
    if (bytes[6] !== 0xff && bytes[6] !== 0) throw malformed("a RAI, whose last byte is 0xff", bytes);
    return RAI.decode(bytes);
  },
};

const [LONG_ENODEB, SHORT_ENODEB] = [area("", { id: 21 }), area("", { id: 18 })];
const SHORT_FLAG = 0x80;

/** TS 29.274 §8.21.8. */
const EXTENDED_ENODEB: Part = {
  name: "extended eNodeB",
  sizeIn: () => 6,
  encode(value) {
    const { isShort = false, ...rest } = fieldsOf(value, ["mcc", "mnc", "id", "isShort"]);
    if (!booleanFromPlain("isShort", isShort)) return LONG_ENODEB.encode(rest);
    const bytes = SHORT_ENODEB.encode(rest);
    bytes[3]! |= SHORT_FLAG;
    return bytes;
  },
  decode: (bytes) =>
    bytes[3]! & SHORT_FLAG ? { ...SHORT_ENODEB.decode(bytes), isShort: true } : LONG_ENODEB.decode(bytes),
};

function isNodeIdLength(bits: number): boolean {
  return bits === 18 || (bits >= 20 && bits <= 32);
}

/** The id's length in bits, the PLMN id, and the id as a bit string of TS 38.413, whose spare bits come last. */
const NG_RAN_NODE: Part = {
  name: "NG-RAN node",
  sizeIn: (bytes) => 4 + Math.ceil((bytes[0] ?? 18) / 8),
  encode(value) {
    const given = fieldsOf(value, ["mcc", "mnc", "id", "bits"]);
    const bits = integerFromPlain("bits", given.bits);
    if (!isNodeIdLength(bits)) throw new AvpEncodeError(`expected 18, or 20 to 32, got ${bits}`, "bits");
    const id = Buffer.alloc(Math.ceil(bits / 8));
    id.writeUIntBE(integerFromPlain("id", given.id, 2 ** bits - 1) * 2 ** (-bits & 7), 0, id.length);
    return Buffer.concat([Buffer.of(bits), encodePlmnId(value as PlmnId), id]);
  },
  decode(bytes) {
    const bits = bytes[0]!;
    if (!isNodeIdLength(bits)) throw malformed("an NG-RAN node, whose id has 18, or 20 to 32 bits", bytes);
    return { ...decodePlmnId(bytes.subarray(1, 4)), id: bytes.readUIntBE(4, bytes.length - 4) >>> (-bits & 7), bits };
  },
};

const PARTS: Record<keyof UserLocation, Part> = {
  cgi: CGI,
  sai: SAI,
  rai: PADDED_RAI,
  tai: TAI,
  ecgi: ECGI,
  enodeb: area("eNodeB", { id: 20 }),
  extendedEnodeb: EXTENDED_ENODEB,
  tai5gs: area("5GS TAI", { tac: 24 }),
  ncgi: NCGI,
  ngRanNode: NG_RAN_NODE,
};

/** The parts of each Geographic Location Type, in their order. */
const TYPES = new Map<number, (keyof UserLocation)[]>([
  [0, ["cgi"]],
  [1, ["sai"]],
  [2, ["rai"]],
  [128, ["tai"]],
  [129, ["ecgi"]],
  [130, ["tai", "ecgi"]],
  [131, ["enodeb"]],
  [132, ["tai", "enodeb"]],
  [133, ["extendedEnodeb"]],
  [134, ["tai", "extendedEnodeb"]],
  [135, ["ncgi"]],
  [136, ["tai5gs"]],
  [137, ["tai5gs", "ncgi"]],
  [138, ["ngRanNode"]],
  [139, ["tai5gs", "ngRanNode"]],
]);

/** The bytes of 3GPP-User-Location-Info. */
export function encodeUserLocationInfo(location: UserLocation): Buffer {
  const parts = fieldsOf(location, Object.keys(PARTS));
  const given = Object.keys(parts).filter((key) => parts[key] !== undefined);
  const found = [...TYPES].find(([, keys]) => keys.length === given.length && keys.every((key) => given.includes(key)));
  if (found === undefined) {
    const known = [...TYPES.values()].map((keys) => keys.join(" + ")).join(", ");
    throw new AvpEncodeError(`no type of location has ${given.join(" + ") || "nothing"}; the choices are ${known}`);
  }
  const encoded = found[1].map((key) => {
    try {
      return PARTS[key].encode(parts[key]);
    } catch (error) {
      throw within(key, error);
    }
  });
  return Buffer.concat([Buffer.of(found[0]), ...encoded]);
}

/** Reads 3GPP-User-Location-Info of any type. */
export function decodeUserLocationInfo(bytes: Uint8Array): UserLocation {
  requireBytes(bytes);
  const keys = TYPES.get(bytes[0] ?? -1);
  if (keys === undefined) throw malformed("a user location: its first byte is no Geographic Location Type", bytes);
  const wrongLength = (problem: string): Error =>
    malformed(
      `a user location of type ${bytes[0]} (${keys.map((key) => PARTS[key].name).join(" and ")}): it is ${problem}`,
      bytes,
    );
  const location: Record<string, PlmnId> = {};
  let rest = Buffer.from(bytes).subarray(1);
  for (const key of keys) {
    const size = PARTS[key].sizeIn(rest);
    if (rest.length < size) throw wrongLength("too short");
    location[key] = PARTS[key].decode(rest.subarray(0, size));
    rest = rest.subarray(size);
  }
  if (rest.length > 0) throw wrongLength("too long");
  return location;
}

/** Such as "TAI 001-01 TAC 4660, ECGI 001-01 ECI 257". */
export function describeUserLocation(bytes: Uint8Array): string {
  const parts = Object.entries(decodeUserLocationInfo(bytes)) as [keyof UserLocation, PlmnId][];
  return parts.map(([key, value]) => `${PARTS[key].name} ${describeArea(value)}`).join(", ");
}
