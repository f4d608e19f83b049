// Generated from ts29273.dia. Do not edit.
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue } from "../../../type-marks.js";
import { SubscriptionId } from "./rfc8506.js";
import { TraceData } from "./tgpp_shared.js";
import { Ambr, ApnConfiguration, EmergencyInfo } from "./ts29272.js";

/** Non-3GPP-User-Data (1500, vendor 10415): TS 29.273. */
export class Non3gppUserData extends AvpGroup {
  /** Non-3GPP-IP-Access (1501, vendor 10415), Enumerated, TS 29.273. Values: `Non3gppIpAccess`. */
  declare non3gppIpAccess: EnumValue<"Non-3GPP-IP-Access"> | undefined;
  /** Non-3GPP-IP-Access-APN (1502, vendor 10415), Enumerated, TS 29.273. Values: `Non3gppIpAccessApn`. */
  declare non3gppIpAccessApn: EnumValue<"Non-3GPP-IP-Access-APN"> | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type">[];
  /** Session-Timeout (27), Unsigned32, RFC 6733. */
  declare sessionTimeout: number | undefined;
  /** MIP6-Feature-Vector (124), Unsigned64, RFC 5447. Bits: `Mip6FeatureVector`. */
  declare mip6FeatureVector: bigint | undefined;
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  declare tgppChargingCharacteristics: string | undefined;
  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  declare contextIdentifier: number | undefined;
  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  declare apnOiReplacement: string | undefined;
  /** TWAN-Default-APN-Context-Id (1512, vendor 10415), Unsigned32, TS 29.273. */
  declare twanDefaultApnContextId: number | undefined;
  /** UE-Usage-Type (1680, vendor 10415), Unsigned32, TS 29.272. */
  declare ueUsageType: number | undefined;
  /** ERP-Authorization (1541, vendor 10415), Unsigned32, TS 29.273. Values: `ErpAuthorization`. */
  declare erpAuthorization: EnumValue<"ERP-Authorization"> | undefined;
  /** Core-Network-Restrictions (1704, vendor 10415), Unsigned32, TS 29.272. Bits: `CoreNetworkRestrictions`. */
  declare coreNetworkRestrictions: EnumValue<"Core-Network-Restrictions"> | undefined;
  /** MPS-Priority (1616, vendor 10415), Unsigned32, TS 29.272. Bits: `MpsPriority`. */
  declare mpsPriority: EnumValue<"MPS-Priority"> | undefined;

  constructor(init?: GroupInit<Non3gppUserData>) {
    super(init);
  }
}

export interface Non3gppUserData {
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): SubscriptionId | undefined;
  set subscriptionId(value: PropertyInit<SubscriptionId | undefined>);
  /** AMBR (1435, vendor 10415), Grouped, TS 29.272. */
  get ambr(): Ambr | undefined;
  set ambr(value: PropertyInit<Ambr | undefined>);
  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. */
  get apnConfiguration(): GroupList<ApnConfiguration>;
  set apnConfiguration(value: PropertyInit<ApnConfiguration[]>);
  /** Trace-Info (1505, vendor 10415), Grouped, TS 29.273. */
  get traceInfo(): TraceInfo | undefined;
  set traceInfo(value: PropertyInit<TraceInfo | undefined>);
  /** TWAN-Access-Info (1510, vendor 10415), Grouped, TS 29.273. */
  get twanAccessInfo(): GroupList<TwanAccessInfo>;
  set twanAccessInfo(value: PropertyInit<TwanAccessInfo[]>);
  /** Emergency-Info (1687, vendor 10415), Grouped, TS 29.272. */
  get emergencyInfo(): EmergencyInfo | undefined;
  set emergencyInfo(value: PropertyInit<EmergencyInfo | undefined>);
}

defineGroup(Non3gppUserData, {
  className: "Non3gppUserData",
  avps: () => readRules(`
    subscriptionId 443 group
    non3gppIpAccess 10415:1501
    non3gppIpAccessApn 10415:1502
    ratType 10415:1032 list
    sessionTimeout 27
    mip6FeatureVector 124
    ambr 10415:1435 group
    tgppChargingCharacteristics 10415:13
    contextIdentifier 10415:1423
    apnOiReplacement 10415:1427
    apnConfiguration 10415:1430 list group
    traceInfo 10415:1505 group
    twanDefaultApnContextId 10415:1512
    twanAccessInfo 10415:1510 list group
    ueUsageType 10415:1680
    emergencyInfo 10415:1687 group
    erpAuthorization 10415:1541
    coreNetworkRestrictions 10415:1704
    mpsPriority 10415:1616
  `, [SubscriptionId, Ambr, ApnConfiguration, TraceInfo, TwanAccessInfo, EmergencyInfo]),
});

/** Trace-Info (1505, vendor 10415): TS 29.273. */
export class TraceInfo extends AvpGroup {
  /** Trace-Reference (1459, vendor 10415), OctetString, TS 29.272. */
  declare traceReference: Buffer | undefined;

  constructor(init?: GroupInit<TraceInfo>) {
    super(init);
  }
}

export interface TraceInfo {
  /** Trace-Data (1458, vendor 10415), Grouped, TS 29.272. */
  get traceData(): TraceData | undefined;
  set traceData(value: PropertyInit<TraceData | undefined>);
}

defineGroup(TraceInfo, {
  className: "TraceInfo",
  avps: () => readRules(`
    traceData 10415:1458 group
    traceReference 10415:1459
  `, [TraceData]),
});

/** WLAN-Identifier (1509, vendor 10415): TS 29.273. */
export class WlanIdentifier extends AvpGroup {
  /** SSID (1524, vendor 10415), UTF8String, TS 29.273. */
  declare ssid: string | undefined;
  /** HESSID (1525, vendor 10415), UTF8String, TS 29.273. */
  declare hessid: string | undefined;

  constructor(init?: GroupInit<WlanIdentifier>) {
    super(init);
  }
}

defineGroup(WlanIdentifier, {
  className: "WlanIdentifier",
  avps: () => readRules(`
    ssid 10415:1524
    hessid 10415:1525
  `),
});

/** TWAN-Access-Info (1510, vendor 10415): TS 29.273. */
export class TwanAccessInfo extends AvpGroup {
  /** Access-Authorization-Flags (1511, vendor 10415), Unsigned32, TS 29.273. Bits: `AccessAuthorizationFlags`. */
  declare accessAuthorizationFlags: EnumValue<"Access-Authorization-Flags"> | undefined;

  constructor(init?: GroupInit<TwanAccessInfo>) {
    super(init);
  }
}

export interface TwanAccessInfo {
  /** WLAN-Identifier (1509, vendor 10415), Grouped, TS 29.273. */
  get wlanIdentifier(): WlanIdentifier | undefined;
  set wlanIdentifier(value: PropertyInit<WlanIdentifier | undefined>);
}

defineGroup(TwanAccessInfo, {
  className: "TwanAccessInfo",
  avps: () => readRules(`
    accessAuthorizationFlags 10415:1511
    wlanIdentifier 10415:1509 group
  `, [WlanIdentifier]),
});

/** Access-Network-Info (1526, vendor 10415): TS 29.273. */
export class AccessNetworkInfo extends AvpGroup {
  /** SSID (1524, vendor 10415), UTF8String, TS 29.273. */
  declare ssid: string | undefined;
  /** BSSID (2716, vendor 10415), UTF8String, TS 32.299. */
  declare bssid: string | undefined;
  /** Location-Information (127), OctetString, RADIUS. */
  declare locationInformation: Buffer | undefined;
  /** Location-Data (128), OctetString, RADIUS. */
  declare locationData: Buffer | undefined;
  /** Operator-Name (126), OctetString, RADIUS. */
  declare operatorName: Buffer | undefined;
  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  declare logicalAccessId: Buffer | undefined;

  constructor(init?: GroupInit<AccessNetworkInfo>) {
    super(init);
  }
}

defineGroup(AccessNetworkInfo, {
  className: "AccessNetworkInfo",
  avps: () => readRules(`
    ssid 10415:1524
    bssid 10415:2716
    locationInformation 127
    locationData 128
    operatorName 126
    logicalAccessId 13019:302
  `),
});

/** TWAN-Connectivity-Parameters (1528, vendor 10415): TS 29.273. */
export class TwanConnectivityParameters extends AvpGroup {
  /** Connectivity-Flags (1529, vendor 10415), Unsigned32, TS 29.273. Bits: `ConnectivityFlags`. */
  declare connectivityFlags: EnumValue<"Connectivity-Flags"> | undefined;
  /** Service-Selection (493), UTF8String, RFC 5778. */
  declare serviceSelection: string | undefined;
  /** PDN-Type (1456, vendor 10415), Enumerated, TS 29.272. Values: `PdnType`. */
  declare pdnType: EnumValue<"PDN-Type"> | undefined;
  /** Served-Party-IP-Address (848, vendor 10415), Address, TS 32.299. At most 2. */
  declare servedPartyIpAddress: string[];
  /** TWAN-PCO (1530, vendor 10415), OctetString, TS 29.273. */
  declare twanPco: Buffer | undefined;
  /** TWAG-UP-Address (1532, vendor 10415), UTF8String, TS 29.273. */
  declare twagUpAddress: string | undefined;
  /** TWAN-S2a-Failure-Cause (1533, vendor 10415), Unsigned32, TS 29.273. Values: `TwanS2aFailureCause`. */
  declare twanS2aFailureCause: EnumValue<"TWAN-S2a-Failure-Cause"> | undefined;
  /** SM-Back-Off-Timer (1534, vendor 10415), Unsigned32, TS 29.273. */
  declare smBackOffTimer: number | undefined;

  constructor(init?: GroupInit<TwanConnectivityParameters>) {
    super(init);
  }
}

defineGroup(TwanConnectivityParameters, {
  className: "TwanConnectivityParameters",
  avps: () => readRules(`
    connectivityFlags 10415:1529
    serviceSelection 493
    pdnType 10415:1456
    servedPartyIpAddress 10415:848 list max=2
    twanPco 10415:1530
    twagUpAddress 10415:1532
    twanS2aFailureCause 10415:1533
    smBackOffTimer 10415:1534
  `),
});
