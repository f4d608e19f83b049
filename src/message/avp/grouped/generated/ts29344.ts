// Generated from ts29344.dia. Do not edit.
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** ProSe-Subscription-Data (3701, vendor 10415): TS 29.344. */
export class ProSeSubscriptionData extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"prosePermission">;

  /** ProSe-Permission (3702, vendor 10415), Unsigned32, TS 29.344. Required. Bits: `ProsePermission`. */
  declare prosePermission: EnumValue<"ProSe-Permission"> | undefined;
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  declare tgppChargingCharacteristics: string | undefined;

  constructor(init?: GroupInit<ProSeSubscriptionData>) {
    super(init);
  }
}

export interface ProSeSubscriptionData {
  /** ProSe-Allowed-PLMN (3703, vendor 10415), Grouped, TS 29.344. */
  get proseAllowedPlmn(): GroupList<ProseAllowedPlmn>;
  set proseAllowedPlmn(value: PropertyInit<ProseAllowedPlmn[]>);
}

defineGroup(ProSeSubscriptionData, {
  className: "ProSeSubscriptionData",
  avps: () => readRules(`
    prosePermission 10415:3702 required
    proseAllowedPlmn 10415:3703 list group
    tgppChargingCharacteristics 10415:13
  `, [ProseAllowedPlmn]),
});

export { ProSeSubscriptionData as ProseSubscriptionData };

/** ProSe-Allowed-PLMN (3703, vendor 10415): TS 29.344. */
export class ProseAllowedPlmn extends AvpGroup {
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer | undefined;
  /** Authorized-Discovery-Range (3708, vendor 10415), Unsigned32, TS 29.344. */
  declare authorizedDiscoveryRange: number | undefined;
  /** ProSe-Direct-Allowed (3704, vendor 10415), Unsigned32, TS 29.344. Bits: `ProseDirectAllowed`. */
  declare proseDirectAllowed: EnumValue<"ProSe-Direct-Allowed"> | undefined;

  constructor(init?: GroupInit<ProseAllowedPlmn>) {
    super(init);
  }
}

defineGroup(ProseAllowedPlmn, {
  className: "ProseAllowedPlmn",
  avps: () => readRules(`
    visitedPlmnId 10415:1407
    authorizedDiscoveryRange 10415:3708
    proseDirectAllowed 10415:3704
  `),
});
