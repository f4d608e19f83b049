// Generated from ts29212_gx.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId, UserEquipmentInfo, UserEquipmentInfoExtension } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { UserCsgInformation } from "../../avp/grouped/generated/tgpp_shared.js";
import {
  AccessNetworkChargingIdentifierGx, ApplicationDetectionInformation, ChargingRuleInstall, ChargingRuleRemove,
  ChargingRuleReport, CoaInformation, ConditionalPolicyInformation, DefaultEpsBearerQos, DefaultQosInformation,
  EventReportIndication, FixedUserLocationInfo, PacketFilterInformation, PraInstall, PraRemove,
  PresenceReportingAreaInformation, QosInformation, RoutingRuleInstall, RoutingRuleRemove, RoutingRuleReport,
  TdfInformation, TftPacketFilterInformation, UsageMonitoringInformation,
} from "../../avp/grouped/generated/ts29212.js";
import { ChargingInformation, SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAnGwAddress, WithAnTrusted, WithChargingInformation, WithCsgInformationReporting, WithErrorReportingHost,
  WithEventReportIndication, WithEventTrigger, WithExperimentalResult, WithHenbLocalIpAddress, WithIpCanType, WithLoad,
  WithNetlocAccessSupport, WithOcOlr, WithOcSupportedFeatures, WithRai, WithRatType, WithRevalidationTime,
  WithSessionReleaseCause, WithSupportedFeatures, WithTgppChargingCharacteristics, WithTgppMsTimezone,
  WithTgppSgsnAddress, WithTgppSgsnIpv6Address, WithTgppSgsnMccMnc, WithTgppUserLocationInfo, WithUdpSourcePort,
  WithUeLocalIpAddress, WithUsageMonitoringInformation, WithUserCsgInformation, WithUserLocationInfoTime,
} from "./properties.js";
import { ReAuthAnswer, ReAuthRequest } from "./rfc6733.js";
import { CreditControlAnswer, CreditControlRequest } from "./rfc8506.js";

/** Credit-Control-Request (CCR, code 272, application 16777238): TS 29.212. */
export class GxCreditControlRequest extends CreditControlRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "ccRequestType" | "ccRequestNumber">;

  declare toAnswer: () => GxCreditControlAnswer;

  /** Credit-Management-Status (1082, vendor 10415), Unsigned32, TS 29.212. Bits: `CreditManagementStatus`. */
  declare creditManagementStatus: EnumValue<"Credit-Management-Status"> | undefined;
  /** Network-Request-Support (1024, vendor 10415), Enumerated, TS 29.212. Values: `NetworkRequestSupport`. */
  declare networkRequestSupport: EnumValue<"Network-Request-Support"> | undefined;
  /** Packet-Filter-Operation (1062, vendor 10415), Enumerated, TS 29.212. Values: `PacketFilterOperation`. */
  declare packetFilterOperation: EnumValue<"Packet-Filter-Operation"> | undefined;
  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. */
  declare bearerIdentifier: Buffer | undefined;
  /** Bearer-Operation (1021, vendor 10415), Enumerated, TS 29.212. Values: `BearerOperation`. */
  declare bearerOperation: EnumValue<"Bearer-Operation"> | undefined;
  /** Dynamic-Address-Flag (2051, vendor 10415), Enumerated, TS 32.299. Values: `DynamicAddressFlag`. */
  declare dynamicAddressFlag: EnumValue<"Dynamic-Address-Flag"> | undefined;
  /**
   * Dynamic-Address-Flag-Extension (2068, vendor 10415), Enumerated, TS 32.299. Values: `DynamicAddressFlagExtension`.
   */
  declare dynamicAddressFlagExtension: EnumValue<"Dynamic-Address-Flag-Extension"> | undefined;
  /** PDN-Connection-Charging-ID (2050, vendor 10415), Unsigned32, TS 32.299. */
  declare pdnConnectionChargingId: number | undefined;
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  declare framedIpv6Prefix: Buffer[];
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /** 3GPP-RAT-Type (21, vendor 10415), OctetString, TS 29.061. */
  declare tgppRatType: Buffer | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** QoS-Negotiation (1029, vendor 10415), Enumerated, TS 29.212. Values: `QosNegotiation`. */
  declare qosNegotiation: EnumValue<"QoS-Negotiation"> | undefined;
  /** QoS-Upgrade (1030, vendor 10415), Enumerated, TS 29.212. Values: `QosUpgrade`. */
  declare qosUpgrade: EnumValue<"QoS-Upgrade"> | undefined;
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
  /** AN-GW-Status (2811, vendor 10415), Enumerated, TS 29.212. Values: `AnGwStatus`. */
  declare anGwStatus: EnumValue<"AN-GW-Status"> | undefined;
  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  declare sgsnMccMnc: string | undefined;
  /** The same as `sgsnMccMnc`. */
  declare tgppSgsnMccMnc: string | undefined;
  /**
   * 3GPP-GGSN-Address (7, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is converted.
   */
  declare tgppGgsnAddress: Buffer | undefined;
  /**
   * 3GPP-GGSN-IPv6-Address (16, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  declare tgppGgsnIpv6Address: Buffer | undefined;
  /** 3GPP-Selection-Mode (12, vendor 10415), UTF8String, TS 29.061. */
  declare tgppSelectionMode: string | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare userLocationInfo: Buffer | undefined;
  /** The same as `userLocationInfo`. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** 3GPP-TWAN-Identifier (29, vendor 10415), OctetString, TS 29.061. */
  declare tgppTwanIdentifier: Buffer | undefined;
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  declare msTimezone: Buffer | undefined;
  /** The same as `msTimezone`. */
  declare tgppMsTimezone: Buffer | undefined;
  /** RAN-NAS-Release-Cause (2819, vendor 10415), OctetString, TS 29.212. */
  declare ranNasReleaseCause: Buffer[];
  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  declare calledStationId: string | undefined;
  /** PDN-Connection-ID (1065, vendor 10415), OctetString, TS 29.212. */
  declare pdnConnectionId: Buffer | undefined;
  /** Bearer-Usage (1000, vendor 10415), Enumerated, TS 29.212. Values: `BearerUsage`. */
  declare bearerUsage: EnumValue<"Bearer-Usage"> | undefined;
  /** Online (1009, vendor 10415), Enumerated, TS 29.212. Values: `Online`. */
  declare online: EnumValue<"Online"> | undefined;
  /** Offline (1008, vendor 10415), Enumerated, TS 29.212. Values: `Offline`. */
  declare offline: EnumValue<"Offline"> | undefined;
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /** Access-Network-Charging-Address (501, vendor 10415), Address, TS 29.214. */
  declare accessNetworkChargingAddress: string | undefined;
  /** NBIFOM-Support (2831, vendor 10415), Enumerated, TS 29.212. Values: `NbifomSupport`. */
  declare nbifomSupport: EnumValue<"NBIFOM-Support"> | undefined;
  /** NBIFOM-Mode (2830, vendor 10415), Enumerated, TS 29.212. Values: `NbifomMode`. */
  declare nbifomMode: EnumValue<"NBIFOM-Mode"> | undefined;
  /** Default-Access (2829, vendor 10415), Enumerated, TS 29.212. Values: `DefaultAccess`. */
  declare defaultAccess: EnumValue<"Default-Access"> | undefined;
  /** Origination-Time-Stamp (1536, vendor 10415), Unsigned64, TS 29.273. */
  declare originationTimeStamp: bigint | undefined;
  /** Maximum-Wait-Time (1537, vendor 10415), Unsigned32, TS 29.273. */
  declare maximumWaitTime: number | undefined;
  /**
   * Access-Availability-Change-Reason (2833, vendor 10415), Unsigned32, TS 29.212. Values:
   * `AccessAvailabilityChangeReason`.
   */
  declare accessAvailabilityChangeReason: EnumValue<"Access-Availability-Change-Reason"> | undefined;
  /** TCP-Source-Port (2843, vendor 10415), Unsigned32, TS 29.212. */
  declare tcpSourcePort: number | undefined;
  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  declare logicalAccessId: Buffer | undefined;
  /** Physical-Access-ID (313, vendor 13019), UTF8String, ETSI. */
  declare physicalAccessId: string | undefined;
  /** 3GPP-PS-Data-Off-Status-Gx (2847, vendor 10415), Enumerated, TS 29.212. Values: `TgppPsDataOffStatusGx`. */
  declare tgppPsDataOffStatus: EnumValue<"3GPP-PS-Data-Off-Status-Gx"> | undefined;
  /** The same as `tgppPsDataOffStatus`. */
  declare tgppPsDataOffStatusGx: EnumValue<"3GPP-PS-Data-Off-Status-Gx"> | undefined;

  constructor(init?: MessageInit<GxCreditControlRequest>) {
    super(init);
  }
}

export interface GxCreditControlRequest extends
  WithAnTrusted, WithTgppSgsnAddress, WithTgppSgsnIpv6Address, WithRai, WithUserLocationInfoTime,
  WithUserCsgInformation, WithTgppChargingCharacteristics, WithEventReportIndication, WithUsageMonitoringInformation,
  WithHenbLocalIpAddress, WithUeLocalIpAddress, WithUdpSourcePort
{
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** TDF-Information (1087, vendor 10415), Grouped, TS 29.212. */
  get tdfInformation(): TdfInformation | undefined;
  set tdfInformation(value: PropertyInit<TdfInformation | undefined>);
  /** Packet-Filter-Information (1061, vendor 10415), Grouped, TS 29.212. */
  get packetFilterInformation(): GroupList<PacketFilterInformation>;
  set packetFilterInformation(value: PropertyInit<PacketFilterInformation[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  get defaultEpsBearerQos(): DefaultEpsBearerQos | undefined;
  set defaultEpsBearerQos(value: PropertyInit<DefaultEpsBearerQos | undefined>);
  /** Default-QoS-Information (2816, vendor 10415), Grouped, TS 29.212. */
  get defaultQosInformation(): DefaultQosInformation | undefined;
  set defaultQosInformation(value: PropertyInit<DefaultQosInformation | undefined>);
  /** Fixed-User-Location-Info (2825, vendor 10415), Grouped, TS 29.212. */
  get fixedUserLocationInfo(): FixedUserLocationInfo | undefined;
  set fixedUserLocationInfo(value: PropertyInit<FixedUserLocationInfo | undefined>);
  /** TFT-Packet-Filter-Information (1013, vendor 10415), Grouped, TS 29.212. */
  get tftPacketFilterInformation(): GroupList<TftPacketFilterInformation>;
  set tftPacketFilterInformation(value: PropertyInit<TftPacketFilterInformation[]>);
  /** Charging-Rule-Report (1018, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleReport(): GroupList<ChargingRuleReport>;
  set chargingRuleReport(value: PropertyInit<ChargingRuleReport[]>);
  /** Application-Detection-Information (1098, vendor 10415), Grouped, TS 29.212. */
  get applicationDetectionInformation(): GroupList<ApplicationDetectionInformation>;
  set applicationDetectionInformation(value: PropertyInit<ApplicationDetectionInformation[]>);
  /** Access-Network-Charging-Identifier-Gx (1022, vendor 10415), Grouped, TS 29.212. */
  get accessNetworkChargingIdentifierGx(): GroupList<AccessNetworkChargingIdentifierGx>;
  set accessNetworkChargingIdentifierGx(value: PropertyInit<AccessNetworkChargingIdentifierGx[]>);
  /** CoA-Information (1039, vendor 10415), Grouped, TS 29.212. */
  get coaInformation(): GroupList<CoaInformation>;
  set coaInformation(value: PropertyInit<CoaInformation[]>);
  /** Routing-Rule-Install (1081, vendor 10415), Grouped, TS 29.212. */
  get routingRuleInstall(): RoutingRuleInstall | undefined;
  set routingRuleInstall(value: PropertyInit<RoutingRuleInstall | undefined>);
  /** Routing-Rule-Remove (1075, vendor 10415), Grouped, TS 29.212. */
  get routingRuleRemove(): RoutingRuleRemove | undefined;
  set routingRuleRemove(value: PropertyInit<RoutingRuleRemove | undefined>);
  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  get presenceReportingAreaInformation(): GroupList<PresenceReportingAreaInformation>;
  set presenceReportingAreaInformation(value: PropertyInit<PresenceReportingAreaInformation[]>);
}

defineCommand(GxCreditControlRequest, {
  className: "GxCreditControlRequest", applicationId: 16777238, ownGrammar: true,
  defaults: { authApplicationId: 16777238 }, answer: () => GxCreditControlAnswer,
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [1458, 10415, false], [1459, 10415, false], [9010, 5535, false], [23, 10415, true], [431, 0, false], [446, 0, false], [881, 10415, false], [1462, 10415, false], [1463, 10415, false], [1464, 10415, false], [1465, 10415, false], [1466, 10415, false], [1452, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    ccRequestType 416 required
    ccRequestNumber 415 required
    creditManagementStatus 10415:1082
    destinationHost 293
    originStateId 278
    subscriptionId 443 list group
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    tdfInformation 10415:1087 group
    networkRequestSupport 10415:1024
    packetFilterInformation 10415:1061 list group
    packetFilterOperation 10415:1062
    bearerIdentifier 10415:1020
    bearerOperation 10415:1021
    dynamicAddressFlag 10415:2051 mandatory=false
    dynamicAddressFlagExtension 10415:2068 mandatory=false
    pdnConnectionChargingId 10415:2050 mandatory=false
    framedIpAddress 8
    framedIpv6Prefix 97 list max=1
    ipCanType 10415:1027
    tgppRatType 10415:21 mandatory
    anTrusted 10415:1503 mandatory=false
    ratType 10415:1032
    terminationCause 295
    userEquipmentInfo 458 group
    userEquipmentInfoExtension 653 group
    qosInformation 10415:1016 group
    qosNegotiation 10415:1029
    qosUpgrade 10415:1030
    defaultEpsBearerQos 10415:1049 group
    defaultQosInformation 10415:2816 group
    anGwAddress 10415:1050 list max=2
    anGwStatus 10415:2811
    sgsnMccMnc 10415:18 aliases=["tgppSgsnMccMnc"] mandatory
    tgppSgsnAddress 10415:6 mandatory
    tgppSgsnIpv6Address 10415:15 mandatory
    tgppGgsnAddress 10415:7
    tgppGgsnIpv6Address 10415:16
    tgppSelectionMode 10415:12
    rai 10415:909
    userLocationInfo 10415:22 aliases=["tgppUserLocationInfo"] mandatory
    fixedUserLocationInfo 10415:2825 group
    userLocationInfoTime 10415:2812
    userCsgInformation 10415:2319 group
    tgppTwanIdentifier 10415:29 mandatory
    msTimezone 10415:23 aliases=["tgppMsTimezone"] mandatory
    ranNasReleaseCause 10415:2819 list
    tgppChargingCharacteristics 10415:13
    calledStationId 30
    pdnConnectionId 10415:1065
    bearerUsage 10415:1000
    online 10415:1009
    offline 10415:1008
    tftPacketFilterInformation 10415:1013 list group
    chargingRuleReport 10415:1018 list group
    applicationDetectionInformation 10415:1098 list group
    eventTrigger 10415:1006 list
    eventReportIndication 10415:1033 group
    accessNetworkChargingAddress 10415:501
    accessNetworkChargingIdentifierGx 10415:1022 list group
    coaInformation 10415:1039 list group
    usageMonitoringInformation 10415:1067 list group
    nbifomSupport 10415:2831
    nbifomMode 10415:2830
    defaultAccess 10415:2829
    originationTimeStamp 10415:1536
    maximumWaitTime 10415:1537
    accessAvailabilityChangeReason 10415:2833
    routingRuleInstall 10415:1081 group
    routingRuleRemove 10415:1075 group
    henbLocalIpAddress 10415:2804
    ueLocalIpAddress 10415:2805
    udpSourcePort 10415:2806
    tcpSourcePort 10415:2843
    presenceReportingAreaInformation 10415:2822 list group
    logicalAccessId 13019:302
    physicalAccessId 13019:313
    proxyInfo 284 list group
    routeRecord 282 list
    tgppPsDataOffStatus 10415:2847 aliases=["tgppPsDataOffStatusGx"]
  `, [
    SubscriptionId, OcSupportedFeatures, SupportedFeatures, TdfInformation, PacketFilterInformation, UserEquipmentInfo,
    UserEquipmentInfoExtension, QosInformation, DefaultEpsBearerQos, DefaultQosInformation, FixedUserLocationInfo,
    UserCsgInformation, TftPacketFilterInformation, ChargingRuleReport, ApplicationDetectionInformation,
    EventReportIndication, AccessNetworkChargingIdentifierGx, CoaInformation, UsageMonitoringInformation,
    RoutingRuleInstall, RoutingRuleRemove, PresenceReportingAreaInformation, ProxyInfo,
  ]),
});

/** Credit-Control-Answer (CCA, code 272, application 16777238): TS 29.212. */
export class GxCreditControlAnswer extends CreditControlAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "ccRequestType" | "ccRequestNumber">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Bearer-Control-Mode (1023, vendor 10415), Enumerated, TS 29.212. Values: `BearerControlMode`. */
  declare bearerControlMode: EnumValue<"Bearer-Control-Mode"> | undefined;
  /** Online (1009, vendor 10415), Enumerated, TS 29.212. Values: `Online`. */
  declare online: EnumValue<"Online"> | undefined;
  /** Offline (1008, vendor 10415), Enumerated, TS 29.212. Values: `Offline`. */
  declare offline: EnumValue<"Offline"> | undefined;
  /** Bearer-Usage (1000, vendor 10415), Enumerated, TS 29.212. Values: `BearerUsage`. */
  declare bearerUsage: EnumValue<"Bearer-Usage"> | undefined;
  /** NBIFOM-Support (2831, vendor 10415), Enumerated, TS 29.212. Values: `NbifomSupport`. */
  declare nbifomSupport: EnumValue<"NBIFOM-Support"> | undefined;
  /** NBIFOM-Mode (2830, vendor 10415), Enumerated, TS 29.212. Values: `NbifomMode`. */
  declare nbifomMode: EnumValue<"NBIFOM-Mode"> | undefined;
  /** Default-Access (2829, vendor 10415), Enumerated, TS 29.212. Values: `DefaultAccess`. */
  declare defaultAccess: EnumValue<"Default-Access"> | undefined;
  /** RAN-Rule-Support (2832, vendor 10415), Unsigned32, TS 29.212. Values: `RanRuleSupport`. */
  declare ranRuleSupport: EnumValue<"RAN-Rule-Support"> | undefined;
  /** Removal-Of-Access (2842, vendor 10415), Enumerated, TS 29.212. Values: `RemovalOfAccess`. */
  declare removalOfAccess: EnumValue<"Removal-Of-Access"> | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<GxCreditControlAnswer>) {
    super(init);
  }
}

export interface GxCreditControlAnswer extends
  WithSupportedFeatures, WithEventTrigger, WithEventReportIndication, WithChargingInformation, WithRevalidationTime,
  WithUsageMonitoringInformation, WithCsgInformationReporting, WithUserCsgInformation, WithSessionReleaseCause,
  WithIpCanType, WithErrorReportingHost, WithLoad
{
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Charging-Rule-Remove (1002, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleRemove(): GroupList<ChargingRuleRemove>;
  set chargingRuleRemove(value: PropertyInit<ChargingRuleRemove[]>);
  /** Charging-Rule-Install (1001, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleInstall(): GroupList<ChargingRuleInstall>;
  set chargingRuleInstall(value: PropertyInit<ChargingRuleInstall[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): GroupList<QosInformation>;
  set qosInformation(value: PropertyInit<QosInformation[]>);
  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  get defaultEpsBearerQos(): DefaultEpsBearerQos | undefined;
  set defaultEpsBearerQos(value: PropertyInit<DefaultEpsBearerQos | undefined>);
  /** Default-QoS-Information (2816, vendor 10415), Grouped, TS 29.212. */
  get defaultQosInformation(): DefaultQosInformation | undefined;
  set defaultQosInformation(value: PropertyInit<DefaultQosInformation | undefined>);
  /** PRA-Install (2845, vendor 10415), Grouped, TS 29.212. */
  get praInstall(): PraInstall | undefined;
  set praInstall(value: PropertyInit<PraInstall | undefined>);
  /** PRA-Remove (2846, vendor 10415), Grouped, TS 29.212. */
  get praRemove(): PraRemove | undefined;
  set praRemove(value: PropertyInit<PraRemove | undefined>);
  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  get presenceReportingAreaInformation(): PresenceReportingAreaInformation | undefined;
  set presenceReportingAreaInformation(value: PropertyInit<PresenceReportingAreaInformation | undefined>);
  /** Routing-Rule-Report (2835, vendor 10415), Grouped, TS 29.212. */
  get routingRuleReport(): GroupList<RoutingRuleReport>;
  set routingRuleReport(value: PropertyInit<RoutingRuleReport[]>);
  /** Conditional-Policy-Information (2840, vendor 10415), Grouped, TS 29.212. At most 4. */
  get conditionalPolicyInformation(): GroupList<ConditionalPolicyInformation>;
  set conditionalPolicyInformation(value: PropertyInit<ConditionalPolicyInformation[]>);
}

defineCommand(GxCreditControlAnswer, {
  className: "GxCreditControlAnswer", applicationId: 16777238, ownGrammar: true,
  defaults: { authApplicationId: 16777238 },
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [1458, 10415, false], [1459, 10415, false], [9010, 5535, false], [23, 10415, true], [431, 0, false], [446, 0, false], [881, 10415, false], [1462, 10415, false], [1463, 10415, false], [1464, 10415, false], [1465, 10415, false], [1466, 10415, false], [1452, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    ccRequestType 416 required
    ccRequestNumber 415 required
    ocSupportedFeatures 621 group
    ocOlr 623 group
    supportedFeatures 10415:628 list group
    bearerControlMode 10415:1023
    eventTrigger 10415:1006 list
    eventReportIndication 10415:1033 group
    originStateId 278
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    chargingRuleRemove 10415:1002 list group
    chargingRuleInstall 10415:1001 list group
    chargingInformation 10415:618 group
    online 10415:1009
    offline 10415:1008
    qosInformation 10415:1016 list group
    revalidationTime 10415:1042
    defaultEpsBearerQos 10415:1049 group
    defaultQosInformation 10415:2816 group
    bearerUsage 10415:1000
    usageMonitoringInformation 10415:1067 list group
    csgInformationReporting 10415:1071 list
    userCsgInformation 10415:2319 group
    praInstall 10415:2845 group
    praRemove 10415:2846 group
    presenceReportingAreaInformation 10415:2822 group
    sessionReleaseCause 10415:1045
    nbifomSupport 10415:2831
    nbifomMode 10415:2830
    defaultAccess 10415:2829
    ranRuleSupport 10415:2832
    routingRuleReport 10415:2835 list group
    conditionalPolicyInformation 10415:2840 list max=4 group
    removalOfAccess 10415:2842
    ipCanType 10415:1027
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    load 650 list group
  `, [
    ExperimentalResult, OcSupportedFeatures, OcOlr, SupportedFeatures, EventReportIndication, ChargingRuleRemove,
    ChargingRuleInstall, ChargingInformation, QosInformation, DefaultEpsBearerQos, DefaultQosInformation,
    UsageMonitoringInformation, UserCsgInformation, PraInstall, PraRemove, PresenceReportingAreaInformation,
    RoutingRuleReport, ConditionalPolicyInformation, FailedAvp, ProxyInfo, Load,
  ]),
});

/** Re-Auth-Request (RAR, code 258, application 16777238): TS 29.212. */
export class GxReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "reAuthRequestType">;

  declare toAnswer: () => GxReAuthAnswer;

  /** PCSCF-Restoration-Indication (2826, vendor 10415), Unsigned32, TS 29.212. Values: `PcscfRestorationIndication`. */
  declare pcscfRestorationIndication: EnumValue<"PCSCF-Restoration-Indication"> | undefined;
  /** Removal-Of-Access (2842, vendor 10415), Enumerated, TS 29.212. Values: `RemovalOfAccess`. */
  declare removalOfAccess: EnumValue<"Removal-Of-Access"> | undefined;
  /** PC-Session-Recovery-Status (584, vendor 10415), Enumerated, TS 29.214. Values: `PcSessionRecoveryStatus`. */
  declare pcSessionRecoveryStatus: EnumValue<"PC-Session-Recovery-Status"> | undefined;

  constructor(init?: MessageInit<GxReAuthRequest>) {
    super(init);
  }
}

export interface GxReAuthRequest extends
  WithSessionReleaseCause, WithOcSupportedFeatures, WithEventTrigger, WithEventReportIndication, WithRevalidationTime,
  WithUsageMonitoringInformation, WithIpCanType, WithCsgInformationReporting
{
  /** Charging-Rule-Remove (1002, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleRemove(): GroupList<ChargingRuleRemove>;
  set chargingRuleRemove(value: PropertyInit<ChargingRuleRemove[]>);
  /** Charging-Rule-Install (1001, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleInstall(): GroupList<ChargingRuleInstall>;
  set chargingRuleInstall(value: PropertyInit<ChargingRuleInstall[]>);
  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  get defaultEpsBearerQos(): DefaultEpsBearerQos | undefined;
  set defaultEpsBearerQos(value: PropertyInit<DefaultEpsBearerQos | undefined>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): GroupList<QosInformation>;
  set qosInformation(value: PropertyInit<QosInformation[]>);
  /** Default-QoS-Information (2816, vendor 10415), Grouped, TS 29.212. */
  get defaultQosInformation(): DefaultQosInformation | undefined;
  set defaultQosInformation(value: PropertyInit<DefaultQosInformation | undefined>);
  /** Conditional-Policy-Information (2840, vendor 10415), Grouped, TS 29.212. At most 4. */
  get conditionalPolicyInformation(): GroupList<ConditionalPolicyInformation>;
  set conditionalPolicyInformation(value: PropertyInit<ConditionalPolicyInformation[]>);
  /** PRA-Install (2845, vendor 10415), Grouped, TS 29.212. */
  get praInstall(): PraInstall | undefined;
  set praInstall(value: PropertyInit<PraInstall | undefined>);
  /** PRA-Remove (2846, vendor 10415), Grouped, TS 29.212. */
  get praRemove(): PraRemove | undefined;
  set praRemove(value: PropertyInit<PraRemove | undefined>);
}

defineCommand(GxReAuthRequest, {
  className: "GxReAuthRequest", applicationId: 16777238, ownGrammar: true, defaults: { authApplicationId: 16777238 },
  answer: () => GxReAuthAnswer,
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [1458, 10415, false], [1459, 10415, false], [9010, 5535, false], [23, 10415, true], [431, 0, false], [446, 0, false], [881, 10415, false], [1462, 10415, false], [1463, 10415, false], [1464, 10415, false], [1465, 10415, false], [1466, 10415, false], [1452, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    reAuthRequestType 285 required
    sessionReleaseCause 10415:1045
    originStateId 278
    ocSupportedFeatures 621 group
    eventTrigger 10415:1006 list
    eventReportIndication 10415:1033 group
    chargingRuleRemove 10415:1002 list group
    chargingRuleInstall 10415:1001 list group
    defaultEpsBearerQos 10415:1049 group
    qosInformation 10415:1016 list group
    defaultQosInformation 10415:2816 group
    revalidationTime 10415:1042
    usageMonitoringInformation 10415:1067 list group
    pcscfRestorationIndication 10415:2826
    conditionalPolicyInformation 10415:2840 list max=4 group
    removalOfAccess 10415:2842
    ipCanType 10415:1027
    praInstall 10415:2845 group
    praRemove 10415:2846 group
    csgInformationReporting 10415:1071 list
    pcSessionRecoveryStatus 10415:584
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    OcSupportedFeatures, EventReportIndication, ChargingRuleRemove, ChargingRuleInstall, DefaultEpsBearerQos,
    QosInformation, DefaultQosInformation, UsageMonitoringInformation, ConditionalPolicyInformation, PraInstall,
    PraRemove, ProxyInfo,
  ]),
});

/** Re-Auth-Answer (RAA, code 258, application 16777238): TS 29.212. */
export class GxReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** PC-Session-Recovery-Status (584, vendor 10415), Enumerated, TS 29.214. Values: `PcSessionRecoveryStatus`. */
  declare pcSessionRecoveryStatus: EnumValue<"PC-Session-Recovery-Status"> | undefined;

  constructor(init?: MessageInit<GxReAuthAnswer>) {
    super(init);
  }
}

export interface GxReAuthAnswer extends
  WithExperimentalResult, WithOcSupportedFeatures, WithOcOlr, WithIpCanType, WithRatType, WithAnTrusted,
  WithAnGwAddress, WithTgppSgsnMccMnc, WithTgppSgsnAddress, WithTgppSgsnIpv6Address, WithRai, WithTgppUserLocationInfo,
  WithUserLocationInfoTime, WithNetlocAccessSupport, WithUserCsgInformation, WithTgppMsTimezone
{
  /** Default-QoS-Information (2816, vendor 10415), Grouped, TS 29.212. */
  get defaultQosInformation(): DefaultQosInformation | undefined;
  set defaultQosInformation(value: PropertyInit<DefaultQosInformation | undefined>);
  /** Charging-Rule-Report (1018, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleReport(): GroupList<ChargingRuleReport>;
  set chargingRuleReport(value: PropertyInit<ChargingRuleReport[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(GxReAuthAnswer, {
  className: "GxReAuthAnswer", applicationId: 16777238, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    originStateId 278
    ocSupportedFeatures 621 group
    ocOlr 623 group
    ipCanType 10415:1027
    ratType 10415:1032
    anTrusted 10415:1503 mandatory=false
    anGwAddress 10415:1050 list max=2
    tgppSgsnMccMnc 10415:18 mandatory
    tgppSgsnAddress 10415:6 mandatory
    tgppSgsnIpv6Address 10415:15 mandatory
    rai 10415:909
    tgppUserLocationInfo 10415:22 mandatory
    userLocationInfoTime 10415:2812
    netlocAccessSupport 10415:2824
    userCsgInformation 10415:2319 group
    tgppMsTimezone 10415:23 mandatory
    defaultQosInformation 10415:2816 group
    chargingRuleReport 10415:1018 list group
    pcSessionRecoveryStatus 10415:584
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
  `, [
    ExperimentalResult, OcSupportedFeatures, OcOlr, UserCsgInformation, DefaultQosInformation, ChargingRuleReport,
    FailedAvp, ProxyInfo,
  ]),
});
