// Generated from ts29273.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";
import { SubscriptionId } from "./rfc8506.js";
import { TraceData } from "./tgpp_shared.js";
import { Ambr, ApnConfiguration, EmergencyInfo } from "./ts29272.js";

/** Non-3GPP-User-Data (1500, vendor 10415): TS 29.273. */
export class Non3gppUserData extends AvpGroup {
  /** Subscription-Id (443), Grouped, RFC 8506. */
  @avp(C.AVP_SUBSCRIPTION_ID, { group: () => SubscriptionId })
  declare subscriptionId: SubscriptionId | undefined;

  /**
   * Non-3GPP-IP-Access (1501, vendor 10415), Enumerated, TS 29.273. Values:
   * `E_NON_3GPP_IP_ACCESS_NON_3GPP_SUBSCRIPTION_ALLOWED` (0), `E_NON_3GPP_IP_ACCESS_NON_3GPP_SUBSCRIPTION_BARRED` (1).
   */
  @avp(C.AVP_TGPP_NON_3GPP_IP_ACCESS, C.VENDOR_TGPP)
  declare non3gppIpAccess: number | undefined;

  /**
   * Non-3GPP-IP-Access-APN (1502, vendor 10415), Enumerated, TS 29.273. Values:
   * `E_NON_3GPP_IP_ACCESS_APN_NON_3GPP_APNS_ENABLE` (0), `E_NON_3GPP_IP_ACCESS_APN_NON_3GPP_APNS_DISABLE` (1).
   */
  @avp(C.AVP_TGPP_NON_3GPP_IP_ACCESS_APN, C.VENDOR_TGPP)
  declare non3gppIpAccessApn: number | undefined;

  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `E_RAT_TYPE_WLAN` (0), `E_RAT_TYPE_VIRTUAL` (1),
   * `E_RAT_TYPE_TRUSTED_N3GA` (2), `E_RAT_TYPE_WIRELINE` (3) and 33 more `E_RAT_TYPE_…`.
   */
  @avp(C.AVP_TGPP_RAT_TYPE, C.VENDOR_TGPP, { list: true })
  declare ratType: number[];

  /** Session-Timeout (27), Unsigned32, RFC 6733. */
  @avp(C.AVP_SESSION_TIMEOUT)
  declare sessionTimeout: number | undefined;

  /** MIP6-Feature-Vector (124), Unsigned64, RFC 5447. */
  @avp(C.AVP_MIP6_FEATURE_VECTOR)
  declare mip6FeatureVector: bigint | undefined;

  /** AMBR (1435, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_AMBR, C.VENDOR_TGPP, { group: () => Ambr })
  declare ambr: Ambr | undefined;

  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, C.VENDOR_TGPP)
  declare tgppChargingCharacteristics: string | undefined;

  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_CONTEXT_IDENTIFIER, C.VENDOR_TGPP)
  declare contextIdentifier: number | undefined;

  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  @avp(C.AVP_TGPP_APN_OI_REPLACEMENT, C.VENDOR_TGPP)
  declare apnOiReplacement: string | undefined;

  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_APN_CONFIGURATION, C.VENDOR_TGPP, { list: true, group: () => ApnConfiguration })
  declare apnConfiguration: ApnConfiguration[];

  /** Trace-Info (1505, vendor 10415), Grouped, TS 29.273. */
  @avp(C.AVP_TGPP_TRACE_INFO, C.VENDOR_TGPP, { group: () => TraceInfo })
  declare traceInfo: TraceInfo | undefined;

  /** TWAN-Default-APN-Context-Id (1512, vendor 10415), Unsigned32, TS 29.273. */
  @avp(C.AVP_TGPP_TWAN_DEFAULT_APN_CONTEXT_ID, C.VENDOR_TGPP)
  declare twanDefaultApnContextId: number | undefined;

  /** TWAN-Access-Info (1510, vendor 10415), Grouped, TS 29.273. */
  @avp(C.AVP_TGPP_TWAN_ACCESS_INFO, C.VENDOR_TGPP, { list: true, group: () => TwanAccessInfo })
  declare twanAccessInfo: TwanAccessInfo[];

  /** UE-Usage-Type (1680, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_UE_USAGE_TYPE, C.VENDOR_TGPP)
  declare ueUsageType: number | undefined;

  /** Emergency-Info (1687, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_EMERGENCY_INFO, C.VENDOR_TGPP, { group: () => EmergencyInfo })
  declare emergencyInfo: EmergencyInfo | undefined;

  /** ERP-Authorization (1541, vendor 10415), Unsigned32, TS 29.273. */
  @avp(C.AVP_TGPP_ERP_AUTHORIZATION, C.VENDOR_TGPP)
  declare erpAuthorization: number | undefined;

  /** Core-Network-Restrictions (1704, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_CORE_NETWORK_RESTRICTIONS, C.VENDOR_TGPP)
  declare coreNetworkRestrictions: number | undefined;

  /** MPS-Priority (1616, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_MPS_PRIORITY, C.VENDOR_TGPP)
  declare mpsPriority: number | undefined;

  constructor(init?: GroupInit<Non3gppUserData>) {
    super(init);
  }
}

/** Trace-Info (1505, vendor 10415): TS 29.273. */
export class TraceInfo extends AvpGroup {
  /** Trace-Data (1458, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_TRACE_DATA, C.VENDOR_TGPP, { group: () => TraceData })
  declare traceData: TraceData | undefined;

  /** Trace-Reference (1459, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_TRACE_REFERENCE, C.VENDOR_TGPP)
  declare traceReference: Buffer | undefined;

  constructor(init?: GroupInit<TraceInfo>) {
    super(init);
  }
}

/** WLAN-Identifier (1509, vendor 10415): TS 29.273. */
export class WlanIdentifier extends AvpGroup {
  /** SSID (1524, vendor 10415), UTF8String, TS 29.273. */
  @avp(C.AVP_TGPP_SSID, C.VENDOR_TGPP)
  declare ssid: string | undefined;

  /** HESSID (1525, vendor 10415), UTF8String, TS 29.273. */
  @avp(C.AVP_TGPP_HESSID, C.VENDOR_TGPP)
  declare hessid: string | undefined;

  constructor(init?: GroupInit<WlanIdentifier>) {
    super(init);
  }
}

/** TWAN-Access-Info (1510, vendor 10415): TS 29.273. */
export class TwanAccessInfo extends AvpGroup {
  /** Access-Authorization-Flags (1511, vendor 10415), Unsigned32, TS 29.273. */
  @avp(C.AVP_TGPP_ACCESS_AUTHORIZATION_FLAGS, C.VENDOR_TGPP)
  declare accessAuthorizationFlags: number | undefined;

  /** WLAN-Identifier (1509, vendor 10415), Grouped, TS 29.273. */
  @avp(C.AVP_TGPP_WLAN_IDENTIFIER, C.VENDOR_TGPP, { group: () => WlanIdentifier })
  declare wlanIdentifier: WlanIdentifier | undefined;

  constructor(init?: GroupInit<TwanAccessInfo>) {
    super(init);
  }
}

/** Access-Network-Info (1526, vendor 10415): TS 29.273. */
export class AccessNetworkInfo extends AvpGroup {
  /** SSID (1524, vendor 10415), UTF8String, TS 29.273. */
  @avp(C.AVP_TGPP_SSID, C.VENDOR_TGPP)
  declare ssid: string | undefined;

  /** BSSID (2716, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_BSSID, C.VENDOR_TGPP)
  declare bssid: string | undefined;

  /** Location-Information (127), OctetString, RADIUS. */
  @avp(C.AVP_LOCATION_INFORMATION)
  declare locationInformation: Buffer | undefined;

  /** Location-Data (128), OctetString, RADIUS. */
  @avp(C.AVP_LOCATION_DATA)
  declare locationData: Buffer | undefined;

  /** Operator-Name (126), OctetString, RADIUS. */
  @avp(C.AVP_OPERATOR_NAME)
  declare operatorName: Buffer | undefined;

  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  @avp(C.AVP_ETSI_LOGICAL_ACCESS_ID, C.VENDOR_ETSI)
  declare logicalAccessId: Buffer | undefined;

  constructor(init?: GroupInit<AccessNetworkInfo>) {
    super(init);
  }
}
