// The identities of areas and cells. Each is a PLMN id and then numbers, so one table describes them all.
import { requireBytes } from "../errors.js";
import { integerFromPlain } from "../plain-object.js";
import { fieldsOf, malformed } from "./checks.js";
import { decodePlmnId, encodePlmnId, type PlmnId } from "./digits.js";

/** A value with a fixed place in an OctetString. */
export interface Part {
  readonly name: string;
  /** Its length in octets, which may depend on its first. */
  sizeIn(bytes: Uint8Array): number;
  encode(value: unknown): Buffer;
  /** Takes exactly its octets. */
  decode(bytes: Buffer): PlmnId;
}

/** Each number takes whole octets, and its spare bits come first. They are written as 0, and ignored when read. */
export function area(name: string, widths: Record<string, number>): Part {
  const numbers = Object.entries(widths).map(([key, bits]) => ({ key, size: Math.ceil(bits / 8), limit: 2 ** bits }));
  const length = numbers.reduce((sum, { size }) => sum + size, 3);
  return {
    name,
    sizeIn: () => length,
    encode(value) {
      const given = fieldsOf(value, ["mcc", "mnc", ...Object.keys(widths)]);
      const bytes = Buffer.concat([encodePlmnId(value as PlmnId)], length);
      let at = 3;
      for (const { key, size, limit } of numbers)
        at = bytes.writeUIntBE(integerFromPlain(key, given[key], limit - 1), at, size);
      return bytes;
    },
    decode(bytes) {
      const value: PlmnId & Record<string, string | number> = { ...decodePlmnId(bytes.subarray(0, 3)) };
      let at = 3;
      for (const { key, size, limit } of numbers) {
        value[key] = bytes.readUIntBE(at, size) % limit;
        at += size;
      }
      return value;
    },
  };
}

/** Reads octets that hold one part and nothing else. */
export function decodeWhole(part: Part, bytes: Uint8Array): PlmnId {
  requireBytes(bytes);
  const size = part.sizeIn(bytes);
  if (bytes.length !== size) throw malformed(`a whole ${part.name}, which takes ${size} bytes`, bytes);
  return part.decode(Buffer.from(bytes));
}

/** Such as "001-01 TAC 4660". */
export function describeArea({ mcc, mnc, ...numbers }: PlmnId): string {
  const shown = Object.entries(numbers).map(
    ([key, value]) => `${key.length > 3 ? key : key.toUpperCase()} ${String(value)}`,
  );
  return [`${mcc}-${mnc}`, ...shown].join(" ");
}

export const TAI = area("TAI", { tac: 16 });
export const ECGI = area("ECGI", { eci: 28 });
export const NCGI = area("NCGI", { nci: 36 });
export const CGI = area("CGI", { lac: 16, ci: 16 });
export const SAI = area("SAI", { lac: 16, sac: 16 });
export const RAI = area("RAI", { lac: 16, rac: 8 });
export const LAI = area("LAI", { lac: 16 });

/** A tracking area of EPS (TS 23.003 §19.4.2.3). */
export interface TrackingAreaId extends PlmnId {
  /** The tracking area code: 16 bits. */
  tac: number;
}

/** The 5 bytes of Tracking-Area-Identity. */
export function encodeTai(tai: TrackingAreaId): Buffer {
  return TAI.encode(tai);
}

/** Reads what {@link encodeTai} writes. */
export function decodeTai(bytes: Uint8Array): TrackingAreaId {
  return decodeWhole(TAI, bytes) as TrackingAreaId;
}

/** An E-UTRAN cell (TS 23.003 §19.6). */
export interface EutranCellId extends PlmnId {
  /** The cell's identity, with the eNodeB's id in its upper part: 28 bits. */
  eci: number;
}

/** The 7 bytes of E-UTRAN-Cell-Global-Identity and ECGI. */
export function encodeEcgi(ecgi: EutranCellId): Buffer {
  return ECGI.encode(ecgi);
}

/** Reads what {@link encodeEcgi} writes. */
export function decodeEcgi(bytes: Uint8Array): EutranCellId {
  return decodeWhole(ECGI, bytes) as EutranCellId;
}

/** An NR cell (TS 23.003 §19.6A). */
export interface NrCellId extends PlmnId {
  /** The cell's identity: 36 bits. */
  nci: number;
}

/** The 8 bytes of an NCGI as TS 29.061 has it, with the spare bits before the cell. */
export function encodeNcgi(ncgi: NrCellId): Buffer {
  return NCGI.encode(ncgi);
}

/** Reads what {@link encodeNcgi} writes. */
export function decodeNcgi(bytes: Uint8Array): NrCellId {
  return decodeWhole(NCGI, bytes) as NrCellId;
}

/** A GERAN cell (TS 23.003 §4.3.1). */
export interface CellGlobalId extends PlmnId {
  /** The location area code: 16 bits. */
  lac: number;
  /** The cell's identity: 16 bits. */
  ci: number;
}

/** The 7 bytes of Cell-Global-Identity. */
export function encodeCgi(cgi: CellGlobalId): Buffer {
  return CGI.encode(cgi);
}

/** Reads what {@link encodeCgi} writes. */
export function decodeCgi(bytes: Uint8Array): CellGlobalId {
  return decodeWhole(CGI, bytes) as CellGlobalId;
}

/** A UTRAN service area (TS 23.003 §12.5). */
export interface ServiceAreaId extends PlmnId {
  /** The location area code: 16 bits. */
  lac: number;
  /** The service area code: 16 bits. */
  sac: number;
}

/** The 7 bytes of Service-Area-Identity. */
export function encodeSai(sai: ServiceAreaId): Buffer {
  return SAI.encode(sai);
}

/** Reads what {@link encodeSai} writes. */
export function decodeSai(bytes: Uint8Array): ServiceAreaId {
  return decodeWhole(SAI, bytes) as ServiceAreaId;
}

/** A routing area (TS 23.003 §4.2). */
export interface RoutingAreaId extends PlmnId {
  /** The location area code: 16 bits. */
  lac: number;
  /** The routing area code: 8 bits. */
  rac: number;
}

/** The 6 bytes of Routing-Area-Identity. */
export function encodeRai(rai: RoutingAreaId): Buffer {
  return RAI.encode(rai);
}

/** Reads what {@link encodeRai} writes. */
export function decodeRai(bytes: Uint8Array): RoutingAreaId {
  return decodeWhole(RAI, bytes) as RoutingAreaId;
}

/** A location area (TS 23.003 §4.1). */
export interface LocationAreaId extends PlmnId {
  /** The location area code: 16 bits. */
  lac: number;
}

/** The 5 bytes of Location-Area-Identity. */
export function encodeLai(lai: LocationAreaId): Buffer {
  return LAI.encode(lai);
}

/** Reads what {@link encodeLai} writes. */
export function decodeLai(bytes: Uint8Array): LocationAreaId {
  return decodeWhole(LAI, bytes) as LocationAreaId;
}
