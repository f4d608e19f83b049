// Generated from ts29344.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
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
  avps: () => ({
    prosePermission: { code: C.AVP_TGPP_PROSE_PERMISSION, vendorId: C.VENDOR_TGPP, required: true },
    proseAllowedPlmn: { code: C.AVP_TGPP_PROSE_ALLOWED_PLMN, vendorId: C.VENDOR_TGPP, list: true, group: () => ProseAllowedPlmn },
    tgppChargingCharacteristics: { code: C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP },
    authorizedDiscoveryRange: { code: C.AVP_TGPP_AUTHORIZED_DISCOVERY_RANGE, vendorId: C.VENDOR_TGPP },
    proseDirectAllowed: { code: C.AVP_TGPP_PROSE_DIRECT_ALLOWED, vendorId: C.VENDOR_TGPP },
  }),
});
