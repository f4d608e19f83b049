/**
 * AVP objects, their data types, and the classes of the Grouped AVPs.
 * @module ts-diameter/message/avp
 */
export { Avp, type AvpClass, type AvpInit, type NewAvpOptions } from "./avp.js";
export * from "./types.js";
export type { PlainAvp, PlainValue } from "./to-plain.js";
export { AvpDecodeError, AvpEncodeError } from "../errors.js";
export { AvpGroup, type GroupInit } from "../group.js";
export {
  AVP_DICTIONARY,
  AVP_VENDOR_DICTIONARY,
  type AvpRegistration,
  getAvpDictionaryEntry,
  register,
  type RegisterAvpOptions,
} from "../schema/register.js";
export * from "./grouped/index.js";
