import type { DataType } from "../model.js";
import type { ResolvedAvp } from "../resolved.js";
import { literal } from "./code.js";
import type { Enums } from "./enums.js";

const VALUE_TYPES: Record<Exclude<DataType, "Grouped">, string> = {
  OctetString: "Buffer",
  Integer32: "number",
  Integer64: "bigint",
  Unsigned32: "number",
  Unsigned64: "bigint",
  Float32: "number",
  Float64: "number",
  Address: "string",
  Time: "Date",
  UTF8String: "string",
  DiameterIdentity: "string",
  DiameterURI: "string",
  Enumerated: "number",
  IPFilterRule: "string",
  QoSFilterRule: "string",
};

/**
 * The TypeScript type of an AVP's value, unless it is a group.
 * @param importType - Imports a type by its name, and returns the code that names it.
 */
export function valueTypeOf(avp: ResolvedAvp, enums: Enums, importType: (name: string) => string): string | undefined {
  if (avp.type === "Grouped") return undefined;
  const tag = VALUE_TYPES[avp.type] === "number" ? enums.tagOf(avp) : undefined;
  return tag === undefined ? VALUE_TYPES[avp.type] : `${importType("EnumValue")}<${literal(tag)}>`;
}
