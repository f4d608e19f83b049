/**
 * AVP objects, their data types, and the classes of the Grouped AVPs.
 * @module ts-diameter/message/avp
 */
// An `Avp` is one AVP as an object, with its own copy of its payload. Properties never need one: they are made when
// someone asks, as by `avps` or `findAvps`. Each data type is a `Codec` (codecs.ts), which both its subclass of Avp and
// the properties use. A user's subclass that overrides `value` is wrapped to look like one (custom.ts).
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
export { AvpGenDef, type AvpGenOptions } from "../schema/avp-gen-def.js";
export { generateAvpsFromDefs } from "../values/generate-avps.js";
export * from "./grouped/index.js";
