// Generated from ts29344.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";

/** ProSe-Subscription-Data (3701, vendor 10415): TS 29.344. */
export class ProSeSubscriptionData extends AvpGroup {
  /** ProSe-Permission (3702, vendor 10415), Unsigned32, TS 29.344. Required. */
  @avp(C.AVP_TGPP_PROSE_PERMISSION, C.VENDOR_TGPP, { required: true })
  declare prosePermission: number | undefined;

  /** ProSe-Allowed-PLMN (3703, vendor 10415), Grouped, TS 29.344. */
  @avp(C.AVP_TGPP_PROSE_ALLOWED_PLMN, C.VENDOR_TGPP, { list: true, group: () => ProseAllowedPlmn })
  declare proseAllowedPlmn: ProseAllowedPlmn[];

  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, C.VENDOR_TGPP)
  declare tgppChargingCharacteristics: string | undefined;

  constructor(init?: GroupInit<ProSeSubscriptionData>) {
    super(init);
  }
}

export { ProSeSubscriptionData as ProseSubscriptionData };

/** ProSe-Allowed-PLMN (3703, vendor 10415): TS 29.344. */
export class ProseAllowedPlmn extends AvpGroup {
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_VISITED_PLMN_ID, C.VENDOR_TGPP)
  declare visitedPlmnId: Buffer | undefined;

  /** Authorized-Discovery-Range (3708, vendor 10415), Unsigned32, TS 29.344. */
  @avp(C.AVP_TGPP_AUTHORIZED_DISCOVERY_RANGE, C.VENDOR_TGPP)
  declare authorizedDiscoveryRange: number | undefined;

  /** ProSe-Direct-Allowed (3704, vendor 10415), Unsigned32, TS 29.344. */
  @avp(C.AVP_TGPP_PROSE_DIRECT_ALLOWED, C.VENDOR_TGPP)
  declare proseDirectAllowed: number | undefined;

  constructor(init?: GroupInit<ProseAllowedPlmn>) {
    super(init);
  }
}
