// The values that 3GPP and RADIUS put inside OctetStrings and text. Each has an encoder, which throws an AvpEncodeError
// for a wrong value, and a decoder, which throws an AvpDecodeError for malformed bytes. The codec never calls a decoder:
// a property holds the bytes, so a peer's odd location cannot make a request fail. formats.ts ties each `format` of
// the dictionary to its pair, so that digits and structures are converted when given, and explained by `dump`.
export * from "./addresses.js";
export {
  type CellGlobalId,
  decodeCgi,
  decodeEcgi,
  decodeLai,
  decodeNcgi,
  decodeRai,
  decodeSai,
  decodeTai,
  encodeCgi,
  encodeEcgi,
  encodeLai,
  encodeNcgi,
  encodeRai,
  encodeSai,
  encodeTai,
  type EutranCellId,
  type LocationAreaId,
  type NrCellId,
  type RoutingAreaId,
  type ServiceAreaId,
  type TrackingAreaId,
} from "./areas.js";
export * from "./digits.js";
export * from "./filter-rule.js";
export * from "./rat-type.js";
export * from "./realms.js";
export * from "./time-zone.js";
export { decodeUserLocationInfo, encodeUserLocationInfo, type UserLocation } from "./user-location.js";
