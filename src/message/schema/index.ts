// What is known before any message. A `Dictionary` gives each AVP's type and each command's class. Decorators, tables and
// `avpDef` only record which AVPs a class has (declarations.ts). On a class's first use the two are joined into its
// `Plan`: a table of fields, with an accessor for each on the prototype. A plan is data, and builds no encoder or
// validator; those keep what they derive from it in its slots. Registering an AVP raises `revision`, and each plan then
// binds its fields again and empties those slots.
export { AvpGenDef, type AvpGenOptions } from "./avp-gen-def.js";
export type { AvpOptions, AvpProperty, CommandOptions, GroupOptions, NamedAvpProperty } from "./declarations.js";
export * from "./decorators.js";
export {
  type AvpDefinition,
  type AvpDetails,
  type AvpFormat,
  type AvpRow,
  type BitNames,
  defaultDictionary,
  Dictionary,
} from "./dictionary.js";
export { propertyName } from "./property-names.js";
export * from "./register.js";
