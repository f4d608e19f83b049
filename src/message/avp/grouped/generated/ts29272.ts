// Generated from ts29272.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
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
  avps: () => ({
    imei: { code: C.AVP_TGPP_IMEI, vendorId: C.VENDOR_TGPP },
    tgpp2Meid: { code: C.AVP_TGPP_3GPP2_MEID, vendorId: C.VENDOR_TGPP },
    softwareVersion: { code: C.AVP_TGPP_SOFTWARE_VERSION, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    numberOfRequestedVectors: { code: C.AVP_TGPP_NUMBER_OF_REQUESTED_VECTORS, vendorId: C.VENDOR_TGPP },
    immediateResponsePreferred: { code: C.AVP_TGPP_IMMEDIATE_RESPONSE_PREFERRED, vendorId: C.VENDOR_TGPP },
    reSynchronizationInfo: { code: C.AVP_TGPP_RE_SYNCHRONIZATION_INFO, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    numberOfRequestedVectors: { code: C.AVP_TGPP_NUMBER_OF_REQUESTED_VECTORS, vendorId: C.VENDOR_TGPP },
    immediateResponsePreferred: { code: C.AVP_TGPP_IMMEDIATE_RESPONSE_PREFERRED, vendorId: C.VENDOR_TGPP },
    reSynchronizationInfo: { code: C.AVP_TGPP_RE_SYNCHRONIZATION_INFO, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    eUtranVector: { code: C.AVP_TGPP_E_UTRAN_VECTOR, vendorId: C.VENDOR_TGPP, list: true, group: () => EUtranVector },
    utranVector: { code: C.AVP_TGPP_UTRAN_VECTOR, vendorId: C.VENDOR_TGPP, list: true, group: () => UtranVector },
    geranVector: { code: C.AVP_TGPP_GERAN_VECTOR, vendorId: C.VENDOR_TGPP, list: true, group: () => GeranVector },
  }),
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
  avps: () => ({
    itemNumber: { code: C.AVP_TGPP_ITEM_NUMBER, vendorId: C.VENDOR_TGPP },
    rand: { code: C.AVP_TGPP_RAND, vendorId: C.VENDOR_TGPP, required: true },
    xres: { code: C.AVP_TGPP_XRES, vendorId: C.VENDOR_TGPP, required: true },
    autn: { code: C.AVP_TGPP_AUTN, vendorId: C.VENDOR_TGPP, required: true },
    kasme: { code: C.AVP_TGPP_KASME, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    itemNumber: { code: C.AVP_TGPP_ITEM_NUMBER, vendorId: C.VENDOR_TGPP },
    rand: { code: C.AVP_TGPP_RAND, vendorId: C.VENDOR_TGPP, required: true },
    xres: { code: C.AVP_TGPP_XRES, vendorId: C.VENDOR_TGPP, required: true },
    autn: { code: C.AVP_TGPP_AUTN, vendorId: C.VENDOR_TGPP, required: true },
    confidentialityKey: { code: C.AVP_TGPP_CONFIDENTIALITY_KEY, vendorId: C.VENDOR_TGPP, required: true },
    integrityKey: { code: C.AVP_TGPP_INTEGRITY_KEY, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    itemNumber: { code: C.AVP_TGPP_ITEM_NUMBER, vendorId: C.VENDOR_TGPP },
    rand: { code: C.AVP_TGPP_RAND, vendorId: C.VENDOR_TGPP, required: true },
    sres: { code: C.AVP_TGPP_SRES, vendorId: C.VENDOR_TGPP, required: true },
    kc: { code: C.AVP_TGPP_KC, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    contextIdentifier: { code: C.AVP_TGPP_CONTEXT_IDENTIFIER, vendorId: C.VENDOR_TGPP, required: true },
    additionalContextIdentifier: { code: C.AVP_TGPP_ADDITIONAL_CONTEXT_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    thirdContextIdentifier: { code: C.AVP_TGPP_THIRD_CONTEXT_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    allApnConfigurationsIncludedIndicator: { code: C.AVP_TGPP_ALL_APN_CONFIGURATIONS_INCLUDED_INDICATOR, vendorId: C.VENDOR_TGPP, required: true },
    apnConfiguration: { code: C.AVP_TGPP_APN_CONFIGURATION, vendorId: C.VENDOR_TGPP, required: true, list: true, group: () => ApnConfiguration },
  }),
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
  avps: () => ({
    contextIdentifier: { code: C.AVP_TGPP_CONTEXT_IDENTIFIER, vendorId: C.VENDOR_TGPP, required: true },
    servedPartyIpAddress: { code: C.AVP_TGPP_SERVED_PARTY_IP_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    pdnType: { code: C.AVP_TGPP_PDN_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    serviceSelection: { code: C.AVP_SERVICE_SELECTION, required: true },
    epsSubscribedQosProfile: { code: C.AVP_TGPP_EPS_SUBSCRIBED_QOS_PROFILE, vendorId: C.VENDOR_TGPP, group: () => EpsSubscribedQosProfile },
    vplmnDynamicAddressAllowed: { code: C.AVP_TGPP_VPLMN_DYNAMIC_ADDRESS_ALLOWED, vendorId: C.VENDOR_TGPP },
    mip6AgentInfo: { code: C.AVP_MIP6_AGENT_INFO, group: () => Mip6AgentInfo },
    visitedNetworkIdentifier: { code: C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    pdnGwAllocationType: { code: C.AVP_TGPP_PDN_GW_ALLOCATION_TYPE, vendorId: C.VENDOR_TGPP },
    tgppChargingCharacteristics: { code: C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, vendorId: C.VENDOR_TGPP },
    ambr: { code: C.AVP_TGPP_AMBR, vendorId: C.VENDOR_TGPP, group: () => Ambr },
    specificApnInfo: { code: C.AVP_TGPP_SPECIFIC_APN_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => SpecificApnInfo },
    apnOiReplacement: { code: C.AVP_TGPP_APN_OI_REPLACEMENT, vendorId: C.VENDOR_TGPP },
    siptoPermission: { code: C.AVP_TGPP_SIPTO_PERMISSION, vendorId: C.VENDOR_TGPP },
    lipaPermission: { code: C.AVP_TGPP_LIPA_PERMISSION, vendorId: C.VENDOR_TGPP },
    restorationPriority: { code: C.AVP_TGPP_RESTORATION_PRIORITY, vendorId: C.VENDOR_TGPP },
    siptoLocalNetworkPermission: { code: C.AVP_TGPP_SIPTO_LOCAL_NETWORK_PERMISSION, vendorId: C.VENDOR_TGPP },
    wlanOffloadability: { code: C.AVP_TGPP_WLAN_OFFLOADABILITY, vendorId: C.VENDOR_TGPP, group: () => WlanOffloadability },
    nonIpPdnTypeIndicator: { code: C.AVP_TGPP_NON_IP_PDN_TYPE_INDICATOR, vendorId: C.VENDOR_TGPP },
    nonIpDataDeliveryMechanism: { code: C.AVP_TGPP_NON_IP_DATA_DELIVERY_MECHANISM, vendorId: C.VENDOR_TGPP },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP },
    scefRealm: { code: C.AVP_TGPP_SCEF_REALM, vendorId: C.VENDOR_TGPP },
    preferredDataMode: { code: C.AVP_TGPP_PREFERRED_DATA_MODE, vendorId: C.VENDOR_TGPP },
    pdnConnectionContinuity: { code: C.AVP_TGPP_PDN_CONNECTION_CONTINUITY, vendorId: C.VENDOR_TGPP },
    rdsIndicator: { code: C.AVP_TGPP_RDS_INDICATOR, vendorId: C.VENDOR_TGPP },
    interworking5gsIndicator: { code: C.AVP_TGPP_INTERWORKING_5GS_INDICATOR, vendorId: C.VENDOR_TGPP },
    ethernetPdnTypeIndicator: { code: C.AVP_TGPP_ETHERNET_PDN_TYPE_INDICATOR, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    qosClassIdentifier: { code: C.AVP_TGPP_QOS_CLASS_IDENTIFIER, vendorId: C.VENDOR_TGPP, required: true },
    allocationRetentionPriority: { code: C.AVP_TGPP_ALLOCATION_RETENTION_PRIORITY, vendorId: C.VENDOR_TGPP, required: true, group: () => AllocationRetentionPriority },
  }),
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
  avps: () => ({
    maxRequestedBandwidthUl: { code: C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_UL, vendorId: C.VENDOR_TGPP, required: true },
    maxRequestedBandwidthDl: { code: C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_DL, vendorId: C.VENDOR_TGPP, required: true },
    extendedMaxRequestedBwUl: { code: C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_UL, vendorId: C.VENDOR_TGPP },
    extendedMaxRequestedBwDl: { code: C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_DL, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    csgId: { code: C.AVP_TGPP_CSG_ID, vendorId: C.VENDOR_TGPP, required: true },
    expirationDate: { code: C.AVP_TGPP_EXPIRATION_DATE, vendorId: C.VENDOR_TGPP },
    serviceSelection: { code: C.AVP_SERVICE_SELECTION, list: true },
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    completeDataListIncludedIndicator: { code: C.AVP_TGPP_COMPLETE_DATA_LIST_INCLUDED_INDICATOR, vendorId: C.VENDOR_TGPP, required: true },
    pdpContext: { code: C.AVP_TGPP_PDP_CONTEXT, vendorId: C.VENDOR_TGPP, required: true, list: true, group: () => PdpContext },
  }),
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
  avps: () => ({
    contextIdentifier: { code: C.AVP_TGPP_CONTEXT_IDENTIFIER, vendorId: C.VENDOR_TGPP, required: true },
    pdpType: { code: C.AVP_TGPP_PDP_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    pdpAddress: { code: C.AVP_TGPP_PDP_ADDRESS, vendorId: C.VENDOR_TGPP },
    qosSubscribed: { code: C.AVP_TGPP_QOS_SUBSCRIBED, vendorId: C.VENDOR_TGPP, required: true },
    vplmnDynamicAddressAllowed: { code: C.AVP_TGPP_VPLMN_DYNAMIC_ADDRESS_ALLOWED, vendorId: C.VENDOR_TGPP },
    serviceSelection: { code: C.AVP_SERVICE_SELECTION, required: true },
    tgppChargingCharacteristics: { code: C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, vendorId: C.VENDOR_TGPP },
    extPdpType: { code: C.AVP_TGPP_EXT_PDP_TYPE, vendorId: C.VENDOR_TGPP },
    extPdpAddress: { code: C.AVP_TGPP_EXT_PDP_ADDRESS, vendorId: C.VENDOR_TGPP },
    ambr: { code: C.AVP_TGPP_AMBR, vendorId: C.VENDOR_TGPP, group: () => Ambr },
    apnOiReplacement: { code: C.AVP_TGPP_APN_OI_REPLACEMENT, vendorId: C.VENDOR_TGPP },
    siptoPermission: { code: C.AVP_TGPP_SIPTO_PERMISSION, vendorId: C.VENDOR_TGPP },
    lipaPermission: { code: C.AVP_TGPP_LIPA_PERMISSION, vendorId: C.VENDOR_TGPP },
    restorationPriority: { code: C.AVP_TGPP_RESTORATION_PRIORITY, vendorId: C.VENDOR_TGPP },
    siptoLocalNetworkPermission: { code: C.AVP_TGPP_SIPTO_LOCAL_NETWORK_PERMISSION, vendorId: C.VENDOR_TGPP },
    nonIpDataDeliveryMechanism: { code: C.AVP_TGPP_NON_IP_DATA_DELIVERY_MECHANISM, vendorId: C.VENDOR_TGPP },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    serviceSelection: { code: C.AVP_SERVICE_SELECTION, required: true },
    mip6AgentInfo: { code: C.AVP_MIP6_AGENT_INFO, required: true, group: () => Mip6AgentInfo },
    visitedNetworkIdentifier: { code: C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    gmlcNumber: { code: C.AVP_TGPP_GMLC_NUMBER, vendorId: C.VENDOR_TGPP, list: true },
    lcsPrivacyexception: { code: C.AVP_TGPP_LCS_PRIVACYEXCEPTION, vendorId: C.VENDOR_TGPP, list: true, group: () => LcsPrivacyException },
    moLr: { code: C.AVP_TGPP_MO_LR, vendorId: C.VENDOR_TGPP, list: true, group: () => MoLr },
  }),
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
  avps: () => ({
    ssCode: { code: C.AVP_TGPP_SS_CODE, vendorId: C.VENDOR_TGPP, required: true },
    ssStatus: { code: C.AVP_TGPP_SS_STATUS, vendorId: C.VENDOR_TGPP, required: true },
    notificationToUeUser: { code: C.AVP_TGPP_NOTIFICATION_TO_UE_USER, vendorId: C.VENDOR_TGPP },
    externalClient: { code: C.AVP_TGPP_EXTERNAL_CLIENT, vendorId: C.VENDOR_TGPP, list: true, group: () => ExternalClient },
    plmnClient: { code: C.AVP_TGPP_PLMN_CLIENT, vendorId: C.VENDOR_TGPP, list: true },
    serviceType: { code: C.AVP_TGPP_3GPP_SERVICE_TYPE, vendorId: C.VENDOR_TGPP, list: true, group: () => ServiceType },
  }),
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
  avps: () => ({
    clientIdentity: { code: C.AVP_TGPP_CLIENT_IDENTITY, vendorId: C.VENDOR_TGPP, required: true },
    gmlcRestriction: { code: C.AVP_TGPP_GMLC_RESTRICTION, vendorId: C.VENDOR_TGPP },
    notificationToUeUser: { code: C.AVP_TGPP_NOTIFICATION_TO_UE_USER, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    servicetypeidentity: { code: C.AVP_TGPP_SERVICETYPEIDENTITY, vendorId: C.VENDOR_TGPP, required: true },
    gmlcRestriction: { code: C.AVP_TGPP_GMLC_RESTRICTION, vendorId: C.VENDOR_TGPP },
    notificationToUeUser: { code: C.AVP_TGPP_NOTIFICATION_TO_UE_USER, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    ssCode: { code: C.AVP_TGPP_SS_CODE, vendorId: C.VENDOR_TGPP, required: true },
    ssStatus: { code: C.AVP_TGPP_SS_STATUS, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    tsCode: { code: C.AVP_TGPP_TS_CODE, vendorId: C.VENDOR_TGPP, required: true, list: true },
  }),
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
  avps: () => ({
    ssCode: { code: C.AVP_TGPP_SS_CODE, vendorId: C.VENDOR_TGPP, required: true },
    ssStatus: { code: C.AVP_TGPP_SS_STATUS, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    mmeUserState: { code: C.AVP_TGPP_MME_USER_STATE, vendorId: C.VENDOR_TGPP, group: () => MmeUserState },
    sgsnUserState: { code: C.AVP_TGPP_SGSN_USER_STATE, vendorId: C.VENDOR_TGPP, group: () => SgsnUserState },
  }),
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
  avps: () => ({
    userState: { code: C.AVP_TGPP_USER_STATE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    userState: { code: C.AVP_TGPP_USER_STATE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    contextIdentifier: { code: C.AVP_TGPP_CONTEXT_IDENTIFIER, vendorId: C.VENDOR_TGPP, required: true },
    serviceSelection: { code: C.AVP_SERVICE_SELECTION },
    mip6AgentInfo: { code: C.AVP_MIP6_AGENT_INFO, group: () => Mip6AgentInfo },
    visitedNetworkIdentifier: { code: C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    specificApnInfo: { code: C.AVP_TGPP_SPECIFIC_APN_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => SpecificApnInfo },
  }),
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
  avps: () => ({
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP, required: true, list: true },
  }),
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
  avps: () => ({
    csgId: { code: C.AVP_TGPP_CSG_ID, vendorId: C.VENDOR_TGPP, required: true },
    expirationDate: { code: C.AVP_TGPP_EXPIRATION_DATE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    timeZone: { code: C.AVP_TGPP_TIME_ZONE, vendorId: C.VENDOR_TGPP, required: true },
    daylightSavingTime: { code: C.AVP_TGPP_DAYLIGHT_SAVING_TIME, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    wlanOffloadabilityEutran: { code: C.AVP_TGPP_WLAN_OFFLOADABILITY_EUTRAN, vendorId: C.VENDOR_TGPP },
    wlanOffloadabilityUtran: { code: C.AVP_TGPP_WLAN_OFFLOADABILITY_UTRAN, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP, required: true, list: true },
  }),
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
  avps: () => ({
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP, required: true },
    accessRestrictionData: { code: C.AVP_TGPP_ACCESS_RESTRICTION_DATA, vendorId: C.VENDOR_TGPP, required: true },
  }),
});

/** IMSI-Group-Id (1675, vendor 10415): TS 29.272. */
export class ImsiGroupId extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"groupServiceId" | "groupPlmnId" | "localGroupId">;

  /** Group-Service-Id (1676, vendor 10415), Unsigned32, TS 29.272. Required. */
  declare groupServiceId: number | undefined;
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
  avps: () => ({
    groupServiceId: { code: C.AVP_TGPP_GROUP_SERVICE_ID, vendorId: C.VENDOR_TGPP, required: true },
    groupPlmnId: { code: C.AVP_TGPP_GROUP_PLMN_ID, vendorId: C.VENDOR_TGPP, required: true },
    localGroupId: { code: C.AVP_TGPP_LOCAL_GROUP_ID, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    dsrFlags: { code: C.AVP_TGPP_DSR_FLAGS, vendorId: C.VENDOR_TGPP, required: true },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP },
    contextIdentifier: { code: C.AVP_TGPP_CONTEXT_IDENTIFIER, vendorId: C.VENDOR_TGPP, list: true },
    traceReference: { code: C.AVP_TGPP_TRACE_REFERENCE, vendorId: C.VENDOR_TGPP },
    tsCode: { code: C.AVP_TGPP_TS_CODE, vendorId: C.VENDOR_TGPP, list: true },
    ssCode: { code: C.AVP_TGPP_SS_CODE, vendorId: C.VENDOR_TGPP, list: true },
  }),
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
  avps: () => ({
    mip6AgentInfo: { code: C.AVP_MIP6_AGENT_INFO, group: () => Mip6AgentInfo },
  }),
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
  avps: () => ({
    v2xPermission: { code: C.AVP_TGPP_V2X_PERMISSION, vendorId: C.VENDOR_TGPP },
    uePc5Ambr: { code: C.AVP_TGPP_UE_PC5_AMBR, vendorId: C.VENDOR_TGPP },
    v2xPc5AllowedPlmn: { code: C.AVP_TGPP_V2X_PC5_ALLOWED_PLMN, vendorId: C.VENDOR_TGPP, group: () => V2xPc5AllowedPlmn },
  }),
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
  avps: () => ({
    operationMode: { code: C.AVP_TGPP_OPERATION_MODE, vendorId: C.VENDOR_TGPP, required: true },
    pagingTimeWindowLength: { code: C.AVP_TGPP_PAGING_TIME_WINDOW_LENGTH, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP, required: true, list: true },
  }),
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
  avps: () => ({
    v2xPermission: { code: C.AVP_TGPP_V2X_PERMISSION, vendorId: C.VENDOR_TGPP },
    uePc5Ambr: { code: C.AVP_TGPP_UE_PC5_AMBR, vendorId: C.VENDOR_TGPP },
    uePc5Qos: { code: C.AVP_TGPP_UE_PC5_QOS, vendorId: C.VENDOR_TGPP, group: () => UePc5Qos },
  }),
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
  avps: () => ({
    pc5QosFlow: { code: C.AVP_TGPP_PC5_QOS_FLOW, vendorId: C.VENDOR_TGPP, required: true, list: true, group: () => Pc5QosFlow },
    pc5LinkAmbr: { code: C.AVP_TGPP_PC5_LINK_AMBR, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    fiveqi: { code: C.AVP_TGPP_5QI, vendorId: C.VENDOR_TGPP, required: true },
    pc5FlowBitrates: { code: C.AVP_TGPP_PC5_FLOW_BITRATES, vendorId: C.VENDOR_TGPP, group: () => Pc5FlowBitrates },
    pc5Range: { code: C.AVP_TGPP_PC5_RANGE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    guaranteedFlowBitrates: { code: C.AVP_TGPP_GUARANTEED_FLOW_BITRATES, vendorId: C.VENDOR_TGPP },
    maximumFlowBitrates: { code: C.AVP_TGPP_MAXIMUM_FLOW_BITRATES, vendorId: C.VENDOR_TGPP },
  }),
});
