// Generated from rfc6734.dia. Do not edit.
import { AvpGroup, type GroupInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** Key (581): RFC 6734. */
export class Key extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"keyType" | "keyingMaterial">;

  /** Key-Type (582), Enumerated, RFC 6734. Required. Values: `KeyType`. */
  declare keyType: EnumValue<"Key-Type"> | undefined;
  /** Keying-Material (583), OctetString, RFC 6734. Required. */
  declare keyingMaterial: Buffer | undefined;
  /** Key-Lifetime (584), Unsigned32, RFC 6734. */
  declare keyLifetime: number | undefined;
  /** Key-Name (586), OctetString, RFC 6734. */
  declare keyName: Buffer | undefined;
  /** Key-SPI (585), Unsigned32, RFC 6734. */
  declare keySpi: number | undefined;

  constructor(init?: GroupInit<Key>) {
    super(init);
  }
}

defineGroup(Key, {
  className: "Key",
  avps: () => readRules(`
    keyType 582 required fixed
    keyingMaterial 583 required
    keyLifetime 584
    keyName 586
    keySpi 585
  `),
});
