// Generated from ts29272.dia. Do not edit.
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";
import { Mip6AgentInfo } from "./rfc5447.js";
import { AllocationRetentionPriority } from "./ts29212.js";
import { V2xPc5AllowedPlmn } from "./ts29388.js";

/** Terminal-Information (1401, vendor 10415): TS 29.272. */
export class TerminalInformation extends AvpGroup {
  /** IMEI (1402, vendor 10415), UTF8String, TS 29.272. */
  declare imei: string | undefined;
  /** 3GPP2-MEID (1471, vendor 10415), OctetString, TS 29.272. */
  declare tgpp2Meid: Buffer | undefined;
  /** Software-Version (1403, vendor 10415), UTF8String, TS 29.272. */
  declare softwareVersion: string | undefined;

  constructor(init?: GroupInit<TerminalInformation>) {
    super(init);
  }
}

defineGroup(TerminalInformation, {
  className: "TerminalInformation",
  avps: () => readRules(`
    imei 10415:1402
    tgpp2Meid 10415:1471
    softwareVersion 10415:1403
  `),
});

/** Requested-EUTRAN-Authentication-Info (1408, vendor 10415): TS 29.272. */
export class RequestedEutranAuthenticationInfo extends AvpGroup {
  /** Number-Of-Requested-Vectors (1410, vendor 10415), Unsigned32, TS 29.272. */
  declare numberOfRequestedVectors: number | undefined;
  /** Immediate-Response-Preferred (1412, vendor 10415), Unsigned32, TS 29.272. */
  declare immediateResponsePreferred: number | undefined;
  /** Re-Synchronization-Info (1411, vendor 10415), OctetString, TS 29.272. */
  declare reSynchronizationInfo: Buffer | undefined;

  constructor(init?: GroupInit<RequestedEutranAuthenticationInfo>) {
    super(init);
  }
}

defineGroup(RequestedEutranAuthenticationInfo, {
  className: "RequestedEutranAuthenticationInfo",
  avps: () => readRules(`
    numberOfRequestedVectors 10415:1410
    immediateResponsePreferred 10415:1412
    reSynchronizationInfo 10415:1411
  `),
});

/** Requested-UTRAN-GERAN-Authentication-Info (1409, vendor 10415): TS 29.272. */
export class RequestedUtranGeranAuthenticationInfo extends AvpGroup {
  /** Number-Of-Requested-Vectors (1410, vendor 10415), Unsigned32, TS 29.272. */
  declare numberOfRequestedVectors: number | undefined;
  /** Immediate-Response-Preferred (1412, vendor 10415), Unsigned32, TS 29.272. */
  declare immediateResponsePreferred: number | undefined;
  /** Re-Synchronization-Info (1411, vendor 10415), OctetString, TS 29.272. */
  declare reSynchronizationInfo: Buffer | undefined;

  constructor(init?: GroupInit<RequestedUtranGeranAuthenticationInfo>) {
    super(init);
  }
}

defineGroup(RequestedUtranGeranAuthenticationInfo, {
  className: "RequestedUtranGeranAuthenticationInfo",
  avps: () => readRules(`
    numberOfRequestedVectors 10415:1410
    immediateResponsePreferred 10415:1412
    reSynchronizationInfo 10415:1411
  `),
});

/** Authentication-Info (1413, vendor 10415): TS 29.272. */
export class AuthenticationInfo extends AvpGroup {
  constructor(init?: GroupInit<AuthenticationInfo>) {
    super(init);
  }
}

export interface AuthenticationInfo {
  /** E-UTRAN-Vector (1414, vendor 10415), Grouped, TS 29.272. */
  get eUtranVector(): GroupList<EUtranVector>;
  set eUtranVector(value: PropertyInit<EUtranVector[]>);
  /** UTRAN-Vector (1415, vendor 10415), Grouped, TS 29.272. */
  get utranVector(): GroupList<UtranVector>;
  set utranVector(value: PropertyInit<UtranVector[]>);
  /** GERAN-Vector (1416, vendor 10415), Grouped, TS 29.272. */
  get geranVector(): GroupList<GeranVector>;
  set geranVector(value: PropertyInit<GeranVector[]>);
}

defineGroup(AuthenticationInfo, {
  className: "AuthenticationInfo",
  avps: () => readRules(`
    eUtranVector 10415:1414 list group
    utranVector 10415:1415 list group
    geranVector 10415:1416 list group
  `, [EUtranVector, UtranVector, GeranVector]),
});

/** E-UTRAN-Vector (1414, vendor 10415): TS 29.272. */
export class EUtranVector extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"rand" | "xres" | "autn" | "kasme">;

  /** Item-Number (1419, vendor 10415), Unsigned32, TS 29.272. */
  declare itemNumber: number | undefined;
  /** RAND (1447, vendor 10415), OctetString, TS 29.272. Required. */
  declare rand: Buffer | undefined;
  /** XRES (1448, vendor 10415), OctetString, TS 29.272. Required. */
  declare xres: Buffer | undefined;
  /** AUTN (1449, vendor 10415), OctetString, TS 29.272. Required. */
  declare autn: Buffer | undefined;
  /** KASME (1450, vendor 10415), OctetString, TS 29.272. Required. */
  declare kasme: Buffer | undefined;

  constructor(init?: GroupInit<EUtranVector>) {
    super(init);
  }
}

defineGroup(EUtranVector, {
  className: "EUtranVector",
  avps: () => readRules(`
    itemNumber 10415:1419
    rand 10415:1447 required
    xres 10415:1448 required
    autn 10415:1449 required
    kasme 10415:1450 required
  `),
});

/** UTRAN-Vector (1415, vendor 10415): TS 29.272. */
export class UtranVector extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"rand" | "xres" | "autn" | "confidentialityKey" | "integrityKey">;

  /** Item-Number (1419, vendor 10415), Unsigned32, TS 29.272. */
  declare itemNumber: number | undefined;
  /** RAND (1447, vendor 10415), OctetString, TS 29.272. Required. */
  declare rand: Buffer | undefined;
  /** XRES (1448, vendor 10415), OctetString, TS 29.272. Required. */
  declare xres: Buffer | undefined;
  /** AUTN (1449, vendor 10415), OctetString, TS 29.272. Required. */
  declare autn: Buffer | undefined;
  /** Confidentiality-Key (625, vendor 10415), OctetString, TS 29.229. Required. */
  declare confidentialityKey: Buffer | undefined;
  /** Integrity-Key (626, vendor 10415), OctetString, TS 29.229. Required. */
  declare integrityKey: Buffer | undefined;

  constructor(init?: GroupInit<UtranVector>) {
    super(init);
  }
}

defineGroup(UtranVector, {
  className: "UtranVector",
  avps: () => readRules(`
    itemNumber 10415:1419
    rand 10415:1447 required
    xres 10415:1448 required
    autn 10415:1449 required
    confidentialityKey 10415:625 required
    integrityKey 10415:626 required
  `),
});

/** GERAN-Vector (1416, vendor 10415): TS 29.272. */
export class GeranVector extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"rand" | "sres" | "kc">;

  /** Item-Number (1419, vendor 10415), Unsigned32, TS 29.272. */
  declare itemNumber: number | undefined;
  /** RAND (1447, vendor 10415), OctetString, TS 29.272. Required. */
  declare rand: Buffer | undefined;
  /** SRES (1454, vendor 10415), OctetString, TS 29.272. Required. */
  declare sres: Buffer | undefined;
  /** Kc (1453, vendor 10415), OctetString, TS 29.272. Required. */
  declare kc: Buffer | undefined;

  constructor(init?: GroupInit<GeranVector>) {
    super(init);
  }
}

defineGroup(GeranVector, {
  className: "GeranVector",
  avps: () => readRules(`
    itemNumber 10415:1419
    rand 10415:1447 required
    sres 10415:1454 required
    kc 10415:1453 required
  `),
});

/** APN-Configuration-Profile (1429, vendor 10415): TS 29.272. */
export class ApnConfigurationProfile extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"contextIdentifier" | "allApnConfigurationsIncludedIndicator" | "apnConfiguration">;

  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. Required. */
  declare contextIdentifier: number | undefined;
  /** Additional-Context-Identifier (1683, vendor 10415), Unsigned32, TS 29.272. */
  declare additionalContextIdentifier: number | undefined;
  /** Third-Context-Identifier (1719, vendor 10415), Integer32, TS 29.272. */
  declare thirdContextIdentifier: number | undefined;
  /**
   * All-APN-Configurations-Included-Indicator (1428, vendor 10415), Enumerated, TS 29.272. Required. Values:
   * `AllApnConfigurationsIncludedIndicator`.
   */
  declare allApnConfigurationsIncludedIndicator: EnumValue<"All-APN-Configurations-Included-Indicator"> | undefined;

  constructor(init?: GroupInit<ApnConfigurationProfile>) {
    super(init);
  }
}

export interface ApnConfigurationProfile {
  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. Required. */
  get apnConfiguration(): GroupList<ApnConfiguration>;
  set apnConfiguration(value: PropertyInit<ApnConfiguration[]>);
}

defineGroup(ApnConfigurationProfile, {
  className: "ApnConfigurationProfile",
  avps: () => readRules(`
    contextIdentifier 10415:1423 required
    additionalContextIdentifier 10415:1683
    thirdContextIdentifier 10415:1719
    allApnConfigurationsIncludedIndicator 10415:1428 required
    apnConfiguration 10415:1430 required list group
  `, [ApnConfiguration]),
});

/** APN-Configuration (1430, vendor 10415): TS 29.272. */
export class ApnConfiguration extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"contextIdentifier" | "pdnType" | "serviceSelection">;

  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. Required. */
  declare contextIdentifier: number | undefined;
  /** Served-Party-IP-Address (848, vendor 10415), Address, TS 32.299. At most 2. */
  declare servedPartyIpAddress: string[];
  /** PDN-Type (1456, vendor 10415), Enumerated, TS 29.272. Required. Values: `PdnType`. */
  declare pdnType: EnumValue<"PDN-Type"> | undefined;
  /** Service-Selection (493), UTF8String, RFC 5778. Required. */
  declare serviceSelection: string | undefined;
  /**
   * VPLMN-Dynamic-Address-Allowed (1432, vendor 10415), Enumerated, TS 29.272. Values: `VplmnDynamicAddressAllowed`.
   */
  declare vplmnDynamicAddressAllowed: EnumValue<"VPLMN-Dynamic-Address-Allowed"> | undefined;
  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  declare visitedNetworkIdentifier: Buffer | undefined;
  /** PDN-GW-Allocation-Type (1438, vendor 10415), Enumerated, TS 29.272. Values: `PdnGwAllocationType`. */
  declare pdnGwAllocationType: EnumValue<"PDN-GW-Allocation-Type"> | undefined;
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  declare tgppChargingCharacteristics: string | undefined;
  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  declare apnOiReplacement: string | undefined;
  /** SIPTO-Permission (1613, vendor 10415), Enumerated, TS 29.272. Values: `SiptoPermission`. */
  declare siptoPermission: EnumValue<"SIPTO-Permission"> | undefined;
  /** LIPA-Permission (1618, vendor 10415), Enumerated, TS 29.272. Values: `LipaPermission`. */
  declare lipaPermission: EnumValue<"LIPA-Permission"> | undefined;
  /** Restoration-Priority (1663, vendor 10415), Unsigned32, TS 29.272. */
  declare restorationPriority: number | undefined;
  /**
   * SIPTO-Local-Network-Permission (1665, vendor 10415), Unsigned32, TS 29.272. Values: `SiptoLocalNetworkPermission`.
   */
  declare siptoLocalNetworkPermission: EnumValue<"SIPTO-Local-Network-Permission"> | undefined;
  /** Non-IP-PDN-Type-Indicator (1681, vendor 10415), Enumerated, TS 29.272. Values: `NonIpPdnTypeIndicator`. */
  declare nonIpPdnTypeIndicator: EnumValue<"Non-IP-PDN-Type-Indicator"> | undefined;
  /**
   * Non-IP-Data-Delivery-Mechanism (1682, vendor 10415), Unsigned32, TS 29.272. Values: `NonIpDataDeliveryMechanism`.
   */
  declare nonIpDataDeliveryMechanism: EnumValue<"Non-IP-Data-Delivery-Mechanism"> | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  declare scefId: string | undefined;
  /** SCEF-Realm (1684, vendor 10415), DiameterIdentity, TS 29.272. */
  declare scefRealm: string | undefined;
  /** Preferred-Data-Mode (1686, vendor 10415), Unsigned32, TS 29.272. Bits: `PreferredDataMode`. */
  declare preferredDataMode: EnumValue<"Preferred-Data-Mode"> | undefined;
  /** PDN-Connection-Continuity (1690, vendor 10415), Unsigned32, TS 29.272. Values: `PdnConnectionContinuity`. */
  declare pdnConnectionContinuity: EnumValue<"PDN-Connection-Continuity"> | undefined;
  /** RDS-Indicator (1697, vendor 10415), Enumerated, TS 29.272. Values: `RdsIndicator`. */
  declare rdsIndicator: EnumValue<"RDS-Indicator"> | undefined;
  /** Interworking-5GS-Indicator (1706, vendor 10415), Enumerated, TS 29.272. Values: `Interworking5gsIndicator`. */
  declare interworking5gsIndicator: EnumValue<"Interworking-5GS-Indicator"> | undefined;
  /** Ethernet-PDN-Type-Indicator (1707, vendor 10415), Enumerated, TS 29.272. Values: `EthernetPdnTypeIndicator`. */
  declare ethernetPdnTypeIndicator: EnumValue<"Ethernet-PDN-Type-Indicator"> | undefined;

  constructor(init?: GroupInit<ApnConfiguration>) {
    super(init);
  }
}

export interface ApnConfiguration {
  /** EPS-Subscribed-QoS-Profile (1431, vendor 10415), Grouped, TS 29.272. */
  get epsSubscribedQosProfile(): EpsSubscribedQosProfile | undefined;
  set epsSubscribedQosProfile(value: PropertyInit<EpsSubscribedQosProfile | undefined>);
  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  get mip6AgentInfo(): Mip6AgentInfo | undefined;
  set mip6AgentInfo(value: PropertyInit<Mip6AgentInfo | undefined>);
  /** AMBR (1435, vendor 10415), Grouped, TS 29.272. */
  get ambr(): Ambr | undefined;
  set ambr(value: PropertyInit<Ambr | undefined>);
  /** Specific-APN-Info (1472, vendor 10415), Grouped, TS 29.272. */
  get specificApnInfo(): GroupList<SpecificApnInfo>;
  set specificApnInfo(value: PropertyInit<SpecificApnInfo[]>);
  /** WLAN-offloadability (1667, vendor 10415), Grouped, TS 29.272. */
  get wlanOffloadability(): WlanOffloadability | undefined;
  set wlanOffloadability(value: PropertyInit<WlanOffloadability | undefined>);
}

defineGroup(ApnConfiguration, {
  className: "ApnConfiguration",
  avps: () => readRules(`
    contextIdentifier 10415:1423 required
    servedPartyIpAddress 10415:848 list max=2
    pdnType 10415:1456 required
    serviceSelection 493 required
    epsSubscribedQosProfile 10415:1431 group
    vplmnDynamicAddressAllowed 10415:1432
    mip6AgentInfo 486 group
    visitedNetworkIdentifier 10415:600
    pdnGwAllocationType 10415:1438
    tgppChargingCharacteristics 10415:13
    ambr 10415:1435 group
    specificApnInfo 10415:1472 list group
    apnOiReplacement 10415:1427
    siptoPermission 10415:1613
    lipaPermission 10415:1618
    restorationPriority 10415:1663
    siptoLocalNetworkPermission 10415:1665
    wlanOffloadability 10415:1667 group
    nonIpPdnTypeIndicator 10415:1681
    nonIpDataDeliveryMechanism 10415:1682
    scefId 10415:3125
    scefRealm 10415:1684
    preferredDataMode 10415:1686
    pdnConnectionContinuity 10415:1690
    rdsIndicator 10415:1697
    interworking5gsIndicator 10415:1706
    ethernetPdnTypeIndicator 10415:1707
  `, [EpsSubscribedQosProfile, Mip6AgentInfo, Ambr, SpecificApnInfo, WlanOffloadability]),
});

/** EPS-Subscribed-QoS-Profile (1431, vendor 10415): TS 29.272. */
export class EpsSubscribedQosProfile extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"qosClassIdentifier" | "allocationRetentionPriority">;

  /** QoS-Class-Identifier (1028, vendor 10415), Enumerated, TS 29.212. Required. Values: `QosClassIdentifier`. */
  declare qosClassIdentifier: EnumValue<"QoS-Class-Identifier"> | undefined;

  constructor(init?: GroupInit<EpsSubscribedQosProfile>) {
    super(init);
  }
}

export interface EpsSubscribedQosProfile {
  /** Allocation-Retention-Priority (1034, vendor 10415), Grouped, TS 29.212. Required. */
  get allocationRetentionPriority(): AllocationRetentionPriority | undefined;
  set allocationRetentionPriority(value: PropertyInit<AllocationRetentionPriority | undefined>);
}

defineGroup(EpsSubscribedQosProfile, {
  className: "EpsSubscribedQosProfile",
  avps: () => readRules(`
    qosClassIdentifier 10415:1028 required
    allocationRetentionPriority 10415:1034 required group
  `, [AllocationRetentionPriority]),
});

/** AMBR (1435, vendor 10415): TS 29.272. */
export class Ambr extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"maxRequestedBandwidthUl" | "maxRequestedBandwidthDl">;

  /** Max-Requested-Bandwidth-UL (516, vendor 10415), Unsigned32, TS 29.214. Required. */
  declare maxRequestedBandwidthUl: number | undefined;
  /** Max-Requested-Bandwidth-DL (515, vendor 10415), Unsigned32, TS 29.214. Required. */
  declare maxRequestedBandwidthDl: number | undefined;
  /** Extended-Max-Requested-BW-UL (555, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMaxRequestedBwUl: number | undefined;
  /** Extended-Max-Requested-BW-DL (554, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMaxRequestedBwDl: number | undefined;

  constructor(init?: GroupInit<Ambr>) {
    super(init);
  }
}

defineGroup(Ambr, {
  className: "Ambr",
  avps: () => readRules(`
    maxRequestedBandwidthUl 10415:516 required
    maxRequestedBandwidthDl 10415:515 required
    extendedMaxRequestedBwUl 10415:555
    extendedMaxRequestedBwDl 10415:554
  `),
});

/** CSG-Subscription-Data (1436, vendor 10415): TS 29.272. */
export class CsgSubscriptionData extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"csgId">;

  /** CSG-Id (1437, vendor 10415), Unsigned32, TS 29.272. Required. */
  declare csgId: number | undefined;
  /** Expiration-Date (1439, vendor 10415), Time, TS 29.272. */
  declare expirationDate: Date | undefined;
  /** Service-Selection (493), UTF8String, RFC 5778. */
  declare serviceSelection: string[];
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer | undefined;

  constructor(init?: GroupInit<CsgSubscriptionData>) {
    super(init);
  }
}

defineGroup(CsgSubscriptionData, {
  className: "CsgSubscriptionData",
  avps: () => readRules(`
    csgId 10415:1437 required
    expirationDate 10415:1439
    serviceSelection 493 list
    visitedPlmnId 10415:1407
  `),
});

/** GPRS-Subscription-Data (1467, vendor 10415): TS 29.272. */
export class GprsSubscriptionData extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"completeDataListIncludedIndicator" | "pdpContext">;

  /**
   * Complete-Data-List-Included-Indicator (1468, vendor 10415), Enumerated, TS 29.272. Required. Values:
   * `CompleteDataListIncludedIndicator`.
   */
  declare completeDataListIncludedIndicator: EnumValue<"Complete-Data-List-Included-Indicator"> | undefined;

  constructor(init?: GroupInit<GprsSubscriptionData>) {
    super(init);
  }
}

export interface GprsSubscriptionData {
  /** PDP-Context (1469, vendor 10415), Grouped, TS 29.272. Required. */
  get pdpContext(): GroupList<PdpContext>;
  set pdpContext(value: PropertyInit<PdpContext[]>);
}

defineGroup(GprsSubscriptionData, {
  className: "GprsSubscriptionData",
  avps: () => readRules(`
    completeDataListIncludedIndicator 10415:1468 required
    pdpContext 10415:1469 required list group
  `, [PdpContext]),
});

/** PDP-Context (1469, vendor 10415): TS 29.272. */
export class PdpContext extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"contextIdentifier" | "pdpType" | "qosSubscribed" | "serviceSelection">;

  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. Required. */
  declare contextIdentifier: number | undefined;
  /** PDP-Type (1470, vendor 10415), OctetString, TS 29.272. Required. */
  declare pdpType: Buffer | undefined;
  /** PDP-Address (1227, vendor 10415), Address, TS 32.299. */
  declare pdpAddress: string | undefined;
  /** QoS-Subscribed (1404, vendor 10415), OctetString, TS 29.272. Required. */
  declare qosSubscribed: Buffer | undefined;
  /**
   * VPLMN-Dynamic-Address-Allowed (1432, vendor 10415), Enumerated, TS 29.272. Values: `VplmnDynamicAddressAllowed`.
   */
  declare vplmnDynamicAddressAllowed: EnumValue<"VPLMN-Dynamic-Address-Allowed"> | undefined;
  /** Service-Selection (493), UTF8String, RFC 5778. Required. */
  declare serviceSelection: string | undefined;
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  declare tgppChargingCharacteristics: string | undefined;
  /** Ext-PDP-Type (1620, vendor 10415), OctetString, TS 29.272. */
  declare extPdpType: Buffer | undefined;
  /** Ext-PDP-Address (1621, vendor 10415), Address, TS 29.272. */
  declare extPdpAddress: string | undefined;
  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  declare apnOiReplacement: string | undefined;
  /** SIPTO-Permission (1613, vendor 10415), Enumerated, TS 29.272. Values: `SiptoPermission`. */
  declare siptoPermission: EnumValue<"SIPTO-Permission"> | undefined;
  /** LIPA-Permission (1618, vendor 10415), Enumerated, TS 29.272. Values: `LipaPermission`. */
  declare lipaPermission: EnumValue<"LIPA-Permission"> | undefined;
  /** Restoration-Priority (1663, vendor 10415), Unsigned32, TS 29.272. */
  declare restorationPriority: number | undefined;
  /**
   * SIPTO-Local-Network-Permission (1665, vendor 10415), Unsigned32, TS 29.272. Values: `SiptoLocalNetworkPermission`.
   */
  declare siptoLocalNetworkPermission: EnumValue<"SIPTO-Local-Network-Permission"> | undefined;
  /**
   * Non-IP-Data-Delivery-Mechanism (1682, vendor 10415), Unsigned32, TS 29.272. Values: `NonIpDataDeliveryMechanism`.
   */
  declare nonIpDataDeliveryMechanism: EnumValue<"Non-IP-Data-Delivery-Mechanism"> | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  declare scefId: string | undefined;

  constructor(init?: GroupInit<PdpContext>) {
    super(init);
  }
}

export interface PdpContext {
  /** AMBR (1435, vendor 10415), Grouped, TS 29.272. */
  get ambr(): Ambr | undefined;
  set ambr(value: PropertyInit<Ambr | undefined>);
}

defineGroup(PdpContext, {
  className: "PdpContext",
  avps: () => readRules(`
    contextIdentifier 10415:1423 required
    pdpType 10415:1470 required
    pdpAddress 10415:1227
    qosSubscribed 10415:1404 required
    vplmnDynamicAddressAllowed 10415:1432
    serviceSelection 493 required
    tgppChargingCharacteristics 10415:13
    extPdpType 10415:1620
    extPdpAddress 10415:1621
    ambr 10415:1435 group
    apnOiReplacement 10415:1427
    siptoPermission 10415:1613
    lipaPermission 10415:1618
    restorationPriority 10415:1663
    siptoLocalNetworkPermission 10415:1665
    nonIpDataDeliveryMechanism 10415:1682
    scefId 10415:3125
  `, [Ambr]),
});

/** Specific-APN-Info (1472, vendor 10415): TS 29.272. */
export class SpecificApnInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"serviceSelection" | "mip6AgentInfo">;

  /** Service-Selection (493), UTF8String, RFC 5778. Required. */
  declare serviceSelection: string | undefined;
  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  declare visitedNetworkIdentifier: Buffer | undefined;

  constructor(init?: GroupInit<SpecificApnInfo>) {
    super(init);
  }
}

export interface SpecificApnInfo {
  /** MIP6-Agent-Info (486), Grouped, RFC 5447. Required. */
  get mip6AgentInfo(): Mip6AgentInfo | undefined;
  set mip6AgentInfo(value: PropertyInit<Mip6AgentInfo | undefined>);
}

defineGroup(SpecificApnInfo, {
  className: "SpecificApnInfo",
  avps: () => readRules(`
    serviceSelection 493 required
    mip6AgentInfo 486 required group
    visitedNetworkIdentifier 10415:600
  `, [Mip6AgentInfo]),
});

/** LCS-Info (1473, vendor 10415): TS 29.272. */
export class LcsInfo extends AvpGroup {
  /** GMLC-Number (1474, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. */
  declare gmlcNumber: Buffer[];

  constructor(init?: GroupInit<LcsInfo>) {
    super(init);
  }
}

export interface LcsInfo {
  /** LCS-PrivacyException (1475, vendor 10415), Grouped, TS 29.272. */
  get lcsPrivacyexception(): GroupList<LcsPrivacyException>;
  set lcsPrivacyexception(value: PropertyInit<LcsPrivacyException[]>);
  /** MO-LR (1485, vendor 10415), Grouped, TS 29.272. */
  get moLr(): GroupList<MoLr>;
  set moLr(value: PropertyInit<MoLr[]>);
}

defineGroup(LcsInfo, {
  className: "LcsInfo",
  avps: () => readRules(`
    gmlcNumber 10415:1474 list
    lcsPrivacyexception 10415:1475 list group
    moLr 10415:1485 list group
  `, [LcsPrivacyException, MoLr]),
});

/** LCS-PrivacyException (1475, vendor 10415): TS 29.272. */
export class LcsPrivacyException extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"ssCode" | "ssStatus">;

  /** SS-Code (1476, vendor 10415), OctetString, TS 29.272. Required. */
  declare ssCode: Buffer | undefined;
  /** SS-Status (1477, vendor 10415), OctetString, TS 29.272. Required. */
  declare ssStatus: Buffer | undefined;
  /** Notification-To-UE-User (1478, vendor 10415), Enumerated, TS 29.272. Values: `NotificationToUeUser`. */
  declare notificationToUeUser: EnumValue<"Notification-To-UE-User"> | undefined;
  /** PLMN-Client (1482, vendor 10415), Enumerated, TS 29.272. Values: `PlmnClient`. */
  declare plmnClient: EnumValue<"PLMN-Client">[];

  constructor(init?: GroupInit<LcsPrivacyException>) {
    super(init);
  }
}

export interface LcsPrivacyException {
  /** External-Client (1479, vendor 10415), Grouped, TS 29.272. */
  get externalClient(): GroupList<ExternalClient>;
  set externalClient(value: PropertyInit<ExternalClient[]>);
  /** 3GPP-Service-Type (1483, vendor 10415), Grouped, TS 29.272. */
  get serviceType(): GroupList<ServiceType>;
  set serviceType(value: PropertyInit<ServiceType[]>);
}

defineGroup(LcsPrivacyException, {
  className: "LcsPrivacyException",
  avps: () => readRules(`
    ssCode 10415:1476 required
    ssStatus 10415:1477 required
    notificationToUeUser 10415:1478
    externalClient 10415:1479 list group
    plmnClient 10415:1482 list
    serviceType 10415:1483 list group
  `, [ExternalClient, ServiceType]),
});

/** External-Client (1479, vendor 10415): TS 29.272. */
export class ExternalClient extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"clientIdentity">;

  /**
   * Client-Identity (1480, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. Required.
   */
  declare clientIdentity: Buffer | undefined;
  /** GMLC-Restriction (1481, vendor 10415), Enumerated, TS 29.272. Values: `GmlcRestriction`. */
  declare gmlcRestriction: EnumValue<"GMLC-Restriction"> | undefined;
  /** Notification-To-UE-User (1478, vendor 10415), Enumerated, TS 29.272. Values: `NotificationToUeUser`. */
  declare notificationToUeUser: EnumValue<"Notification-To-UE-User"> | undefined;

  constructor(init?: GroupInit<ExternalClient>) {
    super(init);
  }
}

defineGroup(ExternalClient, {
  className: "ExternalClient",
  avps: () => readRules(`
    clientIdentity 10415:1480 required
    gmlcRestriction 10415:1481
    notificationToUeUser 10415:1478
  `),
});

/** 3GPP-Service-Type (1483, vendor 10415): TS 29.272. */
export class ServiceType extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"servicetypeidentity">;

  /** ServiceTypeIdentity (1484, vendor 10415), Unsigned32, TS 29.272. Required. */
  declare servicetypeidentity: number | undefined;
  /** GMLC-Restriction (1481, vendor 10415), Enumerated, TS 29.272. Values: `GmlcRestriction`. */
  declare gmlcRestriction: EnumValue<"GMLC-Restriction"> | undefined;
  /** Notification-To-UE-User (1478, vendor 10415), Enumerated, TS 29.272. Values: `NotificationToUeUser`. */
  declare notificationToUeUser: EnumValue<"Notification-To-UE-User"> | undefined;

  constructor(init?: GroupInit<ServiceType>) {
    super(init);
  }
}

defineGroup(ServiceType, {
  className: "ServiceType",
  avps: () => readRules(`
    servicetypeidentity 10415:1484 required
    gmlcRestriction 10415:1481
    notificationToUeUser 10415:1478
  `),
});

/** MO-LR (1485, vendor 10415): TS 29.272. */
export class MoLr extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"ssCode" | "ssStatus">;

  /** SS-Code (1476, vendor 10415), OctetString, TS 29.272. Required. */
  declare ssCode: Buffer | undefined;
  /** SS-Status (1477, vendor 10415), OctetString, TS 29.272. Required. */
  declare ssStatus: Buffer | undefined;

  constructor(init?: GroupInit<MoLr>) {
    super(init);
  }
}

defineGroup(MoLr, {
  className: "MoLr",
  avps: () => readRules(`
    ssCode 10415:1476 required
    ssStatus 10415:1477 required
  `),
});

/** Teleservice-List (1486, vendor 10415): TS 29.272. */
export class TeleServiceList extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"tsCode">;

  /** TS-Code (1487, vendor 10415), OctetString, TS 29.272. Required. */
  declare tsCode: Buffer[];

  constructor(init?: GroupInit<TeleServiceList>) {
    super(init);
  }
}

defineGroup(TeleServiceList, {
  className: "TeleServiceList",
  avps: () => readRules(`
    tsCode 10415:1487 required list
  `),
});

/** Call-Barring-Info (1488, vendor 10415): TS 29.272. */
export class CallBarringInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"ssCode" | "ssStatus">;

  /** SS-Code (1476, vendor 10415), OctetString, TS 29.272. Required. */
  declare ssCode: Buffer | undefined;
  /** SS-Status (1477, vendor 10415), OctetString, TS 29.272. Required. */
  declare ssStatus: Buffer | undefined;

  constructor(init?: GroupInit<CallBarringInfo>) {
    super(init);
  }
}

defineGroup(CallBarringInfo, {
  className: "CallBarringInfo",
  avps: () => readRules(`
    ssCode 10415:1476 required
    ssStatus 10415:1477 required
  `),
});

/** EPS-User-State (1495, vendor 10415): TS 29.272. */
export class EpsUserState extends AvpGroup {
  constructor(init?: GroupInit<EpsUserState>) {
    super(init);
  }
}

export interface EpsUserState {
  /** MME-User-State (1497, vendor 10415), Grouped, TS 29.272. */
  get mmeUserState(): MmeUserState | undefined;
  set mmeUserState(value: PropertyInit<MmeUserState | undefined>);
  /** SGSN-User-State (1498, vendor 10415), Grouped, TS 29.272. */
  get sgsnUserState(): SgsnUserState | undefined;
  set sgsnUserState(value: PropertyInit<SgsnUserState | undefined>);
}

defineGroup(EpsUserState, {
  className: "EpsUserState",
  avps: () => readRules(`
    mmeUserState 10415:1497 group
    sgsnUserState 10415:1498 group
  `, [MmeUserState, SgsnUserState]),
});

/** MME-User-State (1497, vendor 10415): TS 29.272. */
export class MmeUserState extends AvpGroup {
  /** User-State (1499, vendor 10415), Enumerated, TS 29.272. Values: `UserState`. */
  declare userState: EnumValue<"User-State"> | undefined;

  constructor(init?: GroupInit<MmeUserState>) {
    super(init);
  }
}

defineGroup(MmeUserState, {
  className: "MmeUserState",
  avps: () => readRules(`
    userState 10415:1499
  `),
});

/** SGSN-User-State (1498, vendor 10415): TS 29.272. */
export class SgsnUserState extends AvpGroup {
  /** User-State (1499, vendor 10415), Enumerated, TS 29.272. Values: `UserState`. */
  declare userState: EnumValue<"User-State"> | undefined;

  constructor(init?: GroupInit<SgsnUserState>) {
    super(init);
  }
}

defineGroup(SgsnUserState, {
  className: "SgsnUserState",
  avps: () => readRules(`
    userState 10415:1499
  `),
});

/** Active-APN (1612, vendor 10415): TS 29.272. */
export class ActiveApn extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"contextIdentifier">;

  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. Required. */
  declare contextIdentifier: number | undefined;
  /** Service-Selection (493), UTF8String, RFC 5778. */
  declare serviceSelection: string | undefined;
  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  declare visitedNetworkIdentifier: Buffer | undefined;

  constructor(init?: GroupInit<ActiveApn>) {
    super(init);
  }
}

export interface ActiveApn {
  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  get mip6AgentInfo(): Mip6AgentInfo | undefined;
  set mip6AgentInfo(value: PropertyInit<Mip6AgentInfo | undefined>);
  /** Specific-APN-Info (1472, vendor 10415), Grouped, TS 29.272. */
  get specificApnInfo(): GroupList<SpecificApnInfo>;
  set specificApnInfo(value: PropertyInit<SpecificApnInfo[]>);
}

defineGroup(ActiveApn, {
  className: "ActiveApn",
  avps: () => readRules(`
    contextIdentifier 10415:1423 required
    serviceSelection 493
    mip6AgentInfo 486 group
    visitedNetworkIdentifier 10415:600
    specificApnInfo 10415:1472 list group
  `, [Mip6AgentInfo, SpecificApnInfo]),
});

/** Equivalent-PLMN-List (1637, vendor 10415): TS 29.272. */
export class EquivalentPlmnList extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"visitedPlmnId">;

  /**
   * Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. Required.
   */
  declare visitedPlmnId: Buffer[];

  constructor(init?: GroupInit<EquivalentPlmnList>) {
    super(init);
  }
}

defineGroup(EquivalentPlmnList, {
  className: "EquivalentPlmnList",
  avps: () => readRules(`
    visitedPlmnId 10415:1407 required list
  `),
});

/** VPLMN-CSG-Subscription-Data (1641, vendor 10415): TS 29.272. */
export class VplmnCsgSubscriptionData extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"csgId">;

  /** CSG-Id (1437, vendor 10415), Unsigned32, TS 29.272. Required. */
  declare csgId: number | undefined;
  /** Expiration-Date (1439, vendor 10415), Time, TS 29.272. */
  declare expirationDate: Date | undefined;

  constructor(init?: GroupInit<VplmnCsgSubscriptionData>) {
    super(init);
  }
}

defineGroup(VplmnCsgSubscriptionData, {
  className: "VplmnCsgSubscriptionData",
  avps: () => readRules(`
    csgId 10415:1437 required
    expirationDate 10415:1439
  `),
});

/** Local-Time-Zone (1649, vendor 10415): TS 29.272. */
export class LocalTimeZone extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"timeZone" | "daylightSavingTime">;

  /** Time-Zone (1642, vendor 10415), UTF8String, TS 29.272. Required. */
  declare timeZone: string | undefined;
  /** Daylight-Saving-Time (1650, vendor 10415), Enumerated, TS 29.272. Required. Values: `DaylightSavingTime`. */
  declare daylightSavingTime: EnumValue<"Daylight-Saving-Time"> | undefined;

  constructor(init?: GroupInit<LocalTimeZone>) {
    super(init);
  }
}

defineGroup(LocalTimeZone, {
  className: "LocalTimeZone",
  avps: () => readRules(`
    timeZone 10415:1642 required
    daylightSavingTime 10415:1650 required
  `),
});

/** WLAN-offloadability (1667, vendor 10415): TS 29.272. */
export class WlanOffloadability extends AvpGroup {
  /** WLAN-offloadability-EUTRAN (1668, vendor 10415), Unsigned32, TS 29.272. Bits: `WlanOffloadabilityEutran`. */
  declare wlanOffloadabilityEutran: EnumValue<"WLAN-offloadability-EUTRAN"> | undefined;
  /** WLAN-offloadability-UTRAN (1669, vendor 10415), Unsigned32, TS 29.272. Bits: `WlanOffloadabilityUtran`. */
  declare wlanOffloadabilityUtran: EnumValue<"WLAN-offloadability-UTRAN"> | undefined;

  constructor(init?: GroupInit<WlanOffloadability>) {
    super(init);
  }
}

defineGroup(WlanOffloadability, {
  className: "WlanOffloadability",
  avps: () => readRules(`
    wlanOffloadabilityEutran 10415:1668
    wlanOffloadabilityUtran 10415:1669
  `),
});

/** Adjacent-PLMNs (1672, vendor 10415): TS 29.272. */
export class AdjacentPlmns extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"visitedPlmnId">;

  /**
   * Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. Required.
   */
  declare visitedPlmnId: Buffer[];

  constructor(init?: GroupInit<AdjacentPlmns>) {
    super(init);
  }
}

defineGroup(AdjacentPlmns, {
  className: "AdjacentPlmns",
  avps: () => readRules(`
    visitedPlmnId 10415:1407 required list
  `),
});

/** Adjacent-Access-Restriction-Data (1673, vendor 10415): TS 29.272. */
export class AdjacentAccessRestrictionData extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"visitedPlmnId" | "accessRestrictionData">;

  /**
   * Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. Required.
   */
  declare visitedPlmnId: Buffer | undefined;
  /** Access-Restriction-Data (1426, vendor 10415), Unsigned32, TS 29.272. Required. Bits: `AccessRestrictionData`. */
  declare accessRestrictionData: EnumValue<"Access-Restriction-Data"> | undefined;

  constructor(init?: GroupInit<AdjacentAccessRestrictionData>) {
    super(init);
  }
}

defineGroup(AdjacentAccessRestrictionData, {
  className: "AdjacentAccessRestrictionData",
  avps: () => readRules(`
    visitedPlmnId 10415:1407 required
    accessRestrictionData 10415:1426 required
  `),
});

/** IMSI-Group-Id (1675, vendor 10415): TS 29.272. */
export class ImsiGroupId extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"groupServiceId" | "groupPlmnId" | "localGroupId">;

  /** Group-Service-Id (1676, vendor 10415), Unsigned32, TS 29.272. Required. Values: `GroupServiceId`. */
  declare groupServiceId: EnumValue<"Group-Service-Id"> | undefined;
  /**
   * Group-PLMN-Id (1677, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. Required.
   */
  declare groupPlmnId: Buffer | undefined;
  /** Local-Group-Id (1678, vendor 10415), OctetString, TS 29.272. Required. */
  declare localGroupId: Buffer | undefined;

  constructor(init?: GroupInit<ImsiGroupId>) {
    super(init);
  }
}

defineGroup(ImsiGroupId, {
  className: "ImsiGroupId",
  avps: () => readRules(`
    groupServiceId 10415:1676 required
    groupPlmnId 10415:1677 required
    localGroupId 10415:1678 required
  `),
});

/** Subscription-Data-Deletion (1685, vendor 10415): TS 29.272. */
export class SubscriptionDataDeletion extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"dsrFlags">;

  /** DSR-Flags (1421, vendor 10415), Unsigned32, TS 29.272. Required. Bits: `DsrFlags`. */
  declare dsrFlags: EnumValue<"DSR-Flags"> | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  declare scefId: string | undefined;
  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  declare contextIdentifier: number[];
  /** Trace-Reference (1459, vendor 10415), OctetString, TS 29.272. */
  declare traceReference: Buffer | undefined;
  /** TS-Code (1487, vendor 10415), OctetString, TS 29.272. */
  declare tsCode: Buffer[];
  /** SS-Code (1476, vendor 10415), OctetString, TS 29.272. */
  declare ssCode: Buffer[];

  constructor(init?: GroupInit<SubscriptionDataDeletion>) {
    super(init);
  }
}

defineGroup(SubscriptionDataDeletion, {
  className: "SubscriptionDataDeletion",
  avps: () => readRules(`
    dsrFlags 10415:1421 required
    scefId 10415:3125
    contextIdentifier 10415:1423 list
    traceReference 10415:1459
    tsCode 10415:1487 list
    ssCode 10415:1476 list
  `),
});

/** Emergency-Info (1687, vendor 10415): TS 29.272. */
export class EmergencyInfo extends AvpGroup {
  constructor(init?: GroupInit<EmergencyInfo>) {
    super(init);
  }
}

export interface EmergencyInfo {
  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  get mip6AgentInfo(): Mip6AgentInfo | undefined;
  set mip6AgentInfo(value: PropertyInit<Mip6AgentInfo | undefined>);
}

defineGroup(EmergencyInfo, {
  className: "EmergencyInfo",
  avps: () => readRules(`
    mip6AgentInfo 486 group
  `, [Mip6AgentInfo]),
});

/** V2X-Subscription-Data (1688, vendor 10415): TS 29.272. */
export class V2xSubscriptionData extends AvpGroup {
  /** V2X-Permission (1689, vendor 10415), Unsigned32, TS 29.272. Bits: `V2xPermission`. */
  declare v2xPermission: EnumValue<"V2X-Permission"> | undefined;
  /** UE-PC5-AMBR (1693, vendor 10415), Unsigned32, TS 29.272. */
  declare uePc5Ambr: number | undefined;

  constructor(init?: GroupInit<V2xSubscriptionData>) {
    super(init);
  }
}

export interface V2xSubscriptionData {
  /** V2X-PC5-Allowed-PLMN (4600, vendor 10415), Grouped, TS 29.388. */
  get v2xPc5AllowedPlmn(): V2xPc5AllowedPlmn | undefined;
  set v2xPc5AllowedPlmn(value: PropertyInit<V2xPc5AllowedPlmn | undefined>);
}

defineGroup(V2xSubscriptionData, {
  className: "V2xSubscriptionData",
  avps: () => readRules(`
    v2xPermission 10415:1689
    uePc5Ambr 10415:1693
    v2xPc5AllowedPlmn 10415:4600 group
  `, [V2xPc5AllowedPlmn]),
});

/** Paging-Time-Window (1701, vendor 10415): TS 29.272. */
export class PagingTimeWindow extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"operationMode" | "pagingTimeWindowLength">;

  /** Operation-Mode (1702, vendor 10415), Unsigned32, TS 29.272. Required. Values: `OperationMode`. */
  declare operationMode: EnumValue<"Operation-Mode"> | undefined;
  /** Paging-Time-Window-Length (1703, vendor 10415), OctetString, TS 29.272. Required. */
  declare pagingTimeWindowLength: Buffer | undefined;

  constructor(init?: GroupInit<PagingTimeWindow>) {
    super(init);
  }
}

defineGroup(PagingTimeWindow, {
  className: "PagingTimeWindow",
  avps: () => readRules(`
    operationMode 10415:1702 required
    pagingTimeWindowLength 10415:1703 required
  `),
});

/** eDRX-Related-RAT (1705, vendor 10415): TS 29.272. */
export class EdrxRelatedRat extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"ratType">;

  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Required. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type">[];

  constructor(init?: GroupInit<EdrxRelatedRat>) {
    super(init);
  }
}

defineGroup(EdrxRelatedRat, {
  className: "EdrxRelatedRat",
  avps: () => readRules(`
    ratType 10415:1032 required list
  `),
});

/** V2X-Subscription-Data-Nr (1710, vendor 10415): TS 29.272. */
export class V2xSubscriptionDataNr extends AvpGroup {
  /** V2X-Permission (1689, vendor 10415), Unsigned32, TS 29.272. Bits: `V2xPermission`. */
  declare v2xPermission: EnumValue<"V2X-Permission"> | undefined;
  /** UE-PC5-AMBR (1693, vendor 10415), Unsigned32, TS 29.272. */
  declare uePc5Ambr: number | undefined;

  constructor(init?: GroupInit<V2xSubscriptionDataNr>) {
    super(init);
  }
}

export interface V2xSubscriptionDataNr {
  /** UE-PC5-QoS (1711, vendor 10415), Grouped, TS 29.272. */
  get uePc5Qos(): UePc5Qos | undefined;
  set uePc5Qos(value: PropertyInit<UePc5Qos | undefined>);
}

defineGroup(V2xSubscriptionDataNr, {
  className: "V2xSubscriptionDataNr",
  avps: () => readRules(`
    v2xPermission 10415:1689
    uePc5Ambr 10415:1693
    uePc5Qos 10415:1711 group
  `, [UePc5Qos]),
});

/** UE-PC5-QoS (1711, vendor 10415): TS 29.272. */
export class UePc5Qos extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"pc5QosFlow">;

  /** PC5-Link-AMBR (1718, vendor 10415), Integer32, TS 29.272. */
  declare pc5LinkAmbr: number | undefined;

  constructor(init?: GroupInit<UePc5Qos>) {
    super(init);
  }
}

export interface UePc5Qos {
  /** PC5-QoS-Flow (1712, vendor 10415), Grouped, TS 29.272. Required. */
  get pc5QosFlow(): GroupList<Pc5QosFlow>;
  set pc5QosFlow(value: PropertyInit<Pc5QosFlow[]>);
}

defineGroup(UePc5Qos, {
  className: "UePc5Qos",
  avps: () => readRules(`
    pc5QosFlow 10415:1712 required list group
    pc5LinkAmbr 10415:1718
  `, [Pc5QosFlow]),
});

/** PC5-QoS-Flow (1712, vendor 10415): TS 29.272. */
export class Pc5QosFlow extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"fiveqi">;

  /** 5QI (1713, vendor 10415), Integer32, TS 29.272. Required. */
  declare fiveqi: number | undefined;
  /** PC5-Range (1717, vendor 10415), Integer32, TS 29.272. */
  declare pc5Range: number | undefined;

  constructor(init?: GroupInit<Pc5QosFlow>) {
    super(init);
  }
}

export interface Pc5QosFlow {
  /** PC5-Flow-Bitrates (1714, vendor 10415), Grouped, TS 29.272. */
  get pc5FlowBitrates(): Pc5FlowBitrates | undefined;
  set pc5FlowBitrates(value: PropertyInit<Pc5FlowBitrates | undefined>);
}

defineGroup(Pc5QosFlow, {
  className: "Pc5QosFlow",
  avps: () => readRules(`
    fiveqi 10415:1713 required
    pc5FlowBitrates 10415:1714 group
    pc5Range 10415:1717
  `, [Pc5FlowBitrates]),
});

/** PC5-Flow-Bitrates (1714, vendor 10415): TS 29.272. */
export class Pc5FlowBitrates extends AvpGroup {
  /** Guaranteed-Flow-Bitrates (1715, vendor 10415), Integer32, TS 29.272. */
  declare guaranteedFlowBitrates: number | undefined;
  /** Maximum-Flow-Bitrates (1716, vendor 10415), Integer32, TS 29.272. */
  declare maximumFlowBitrates: number | undefined;

  constructor(init?: GroupInit<Pc5FlowBitrates>) {
    super(init);
  }
}

defineGroup(Pc5FlowBitrates, {
  className: "Pc5FlowBitrates",
  avps: () => readRules(`
    guaranteedFlowBitrates 10415:1715
    maximumFlowBitrates 10415:1716
  `),
});
