// Generated from rfc8583.dia. Do not edit.
import { AvpGroup, type GroupInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue } from "../../../type-marks.js";

/** Load (650): RFC 8583. */
export class Load extends AvpGroup {
  /** Load-Type (651), Enumerated, RFC 8583. Values: `LoadType`. */
  declare loadType: EnumValue<"Load-Type"> | undefined;
  /** Load-Value (652), Unsigned64, RFC 8583. */
  declare loadValue: bigint | undefined;
  /** SourceID (649), DiameterIdentity, RFC 8581. */
  declare sourceid: string | undefined;

  constructor(init?: GroupInit<Load>) {
    super(init);
  }
}

defineGroup(Load, {
  className: "Load",
  avps: () => readRules(`
    loadType 651
    loadValue 652
    sourceid 649
  `),
});
