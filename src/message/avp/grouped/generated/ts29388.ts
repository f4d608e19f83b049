// Generated from ts29388.dia. Do not edit.
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** V2X-PC5-Allowed-PLMN (4600, vendor 10415): TS 29.388. */
export class V2xPc5AllowedPlmn extends AvpGroup {
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer[];

  constructor(init?: GroupInit<V2xPc5AllowedPlmn>) {
    super(init);
  }
}

export interface V2xPc5AllowedPlmn {
  /** PLMN-Allowed-PC5-RATs (4603, vendor 10415), Grouped, TS 29.388. */
  get plmnAllowedPc5Rats(): GroupList<PlmnAllowedPc5Rats>;
  set plmnAllowedPc5Rats(value: PropertyInit<PlmnAllowedPc5Rats[]>);
}

defineGroup(V2xPc5AllowedPlmn, {
  className: "V2xPc5AllowedPlmn",
  avps: () => readRules(`
    visitedPlmnId 10415:1407 list
    plmnAllowedPc5Rats 10415:4603 list group
  `, [PlmnAllowedPc5Rats]),
});

/** PLMN-Allowed-PC5-RATs (4603, vendor 10415): TS 29.388. */
export class PlmnAllowedPc5Rats extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"visitedPlmnId" | "pc5RatType">;

  /**
   * Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. Required.
   */
  declare visitedPlmnId: Buffer | undefined;
  /** PC5-RAT-Type (4604, vendor 10415), Enumerated, TS 29.388. Required. Values: `Pc5RatType`. */
  declare pc5RatType: EnumValue<"PC5-RAT-Type">[];

  constructor(init?: GroupInit<PlmnAllowedPc5Rats>) {
    super(init);
  }
}

defineGroup(PlmnAllowedPc5Rats, {
  className: "PlmnAllowedPc5Rats",
  avps: () => readRules(`
    visitedPlmnId 10415:1407 required
    pc5RatType 10415:4604 required list
  `),
});
