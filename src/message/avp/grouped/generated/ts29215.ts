// Generated from ts29215.dia. Do not edit.
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";
import { UserCsgInformation } from "./tgpp_shared.js";
import {
  AccessNetworkChargingIdentifierGx, ApplicationDetectionInformation, ChargingRuleInstall, ChargingRuleRemove,
  ChargingRuleReport, CoaInformation, DefaultEpsBearerQos, EventReportIndication, PacketFilterInformation,
  QosInformation, QosRuleInstall, QosRuleRemove, QosRuleReport, RoutingRuleInstall, RoutingRuleRemove,
  RoutingRuleReport, TftPacketFilterInformation, UsageMonitoringInformation,
} from "./ts29212.js";

/** Subsession-Decision-Info (2200, vendor 10415): TS 29.215. */
export class SubsessionDecisionInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"subsessionId">;

  /** Subsession-Id (2202, vendor 10415), Unsigned32, TS 29.215. Required. */
  declare subsessionId: number | undefined;
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Experimental-Result-Code (298), Unsigned32, RFC 6733. Values: `ExperimentalResultCode`. */
  declare experimentalResultCode: EnumValue<"Experimental-Result-Code"> | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpv6Prefix: Buffer | undefined;
  /** Session-Release-Cause (1045, vendor 10415), Enumerated, TS 29.212. Values: `SessionReleaseCause`. */
  declare sessionReleaseCause: EnumValue<"Session-Release-Cause"> | undefined;
  /** Bearer-Control-Mode (1023, vendor 10415), Enumerated, TS 29.212. Values: `BearerControlMode`. */
  declare bearerControlMode: EnumValue<"Bearer-Control-Mode"> | undefined;
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /** Revalidation-Time (1042, vendor 10415), Time, TS 29.212. */
  declare revalidationTime: Date | undefined;
  /** Default-Access (2829, vendor 10415), Enumerated, TS 29.212. Values: `DefaultAccess`. */
  declare defaultAccess: EnumValue<"Default-Access"> | undefined;
  /** NBIFOM-Support (2831, vendor 10415), Enumerated, TS 29.212. Values: `NbifomSupport`. */
  declare nbifomSupport: EnumValue<"NBIFOM-Support"> | undefined;
  /** NBIFOM-Mode (2830, vendor 10415), Enumerated, TS 29.212. Values: `NbifomMode`. */
  declare nbifomMode: EnumValue<"NBIFOM-Mode"> | undefined;
  /** RAN-Rule-Support (2832, vendor 10415), Unsigned32, TS 29.212. Values: `RanRuleSupport`. */
  declare ranRuleSupport: EnumValue<"RAN-Rule-Support"> | undefined;
  /** Removal-Of-Access (2842, vendor 10415), Enumerated, TS 29.212. Values: `RemovalOfAccess`. */
  declare removalOfAccess: EnumValue<"Removal-Of-Access"> | undefined;
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /** Online (1009, vendor 10415), Enumerated, TS 29.212. Values: `Online`. */
  declare online: EnumValue<"Online"> | undefined;
  /** Offline (1008, vendor 10415), Enumerated, TS 29.212. Values: `Offline`. */
  declare offline: EnumValue<"Offline"> | undefined;

  constructor(init?: GroupInit<SubsessionDecisionInfo>) {
    super(init);
  }
}

export interface SubsessionDecisionInfo {
  /** Charging-Rule-Remove (1002, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleRemove(): GroupList<ChargingRuleRemove>;
  set chargingRuleRemove(value: PropertyInit<ChargingRuleRemove[]>);
  /** Charging-Rule-Install (1001, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleInstall(): GroupList<ChargingRuleInstall>;
  set chargingRuleInstall(value: PropertyInit<ChargingRuleInstall[]>);
  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  get eventReportIndication(): EventReportIndication | undefined;
  set eventReportIndication(value: PropertyInit<EventReportIndication | undefined>);
  /** QoS-Rule-Install (1051, vendor 10415), Grouped, TS 29.212. */
  get qosRuleInstall(): GroupList<QosRuleInstall>;
  set qosRuleInstall(value: PropertyInit<QosRuleInstall[]>);
  /** QoS-Rule-Remove (1052, vendor 10415), Grouped, TS 29.212. */
  get qosRuleRemove(): GroupList<QosRuleRemove>;
  set qosRuleRemove(value: PropertyInit<QosRuleRemove[]>);
  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  get defaultEpsBearerQos(): DefaultEpsBearerQos | undefined;
  set defaultEpsBearerQos(value: PropertyInit<DefaultEpsBearerQos | undefined>);
  /** Usage-Monitoring-Information (1067, vendor 10415), Grouped, TS 29.212. */
  get usageMonitoringInformation(): GroupList<UsageMonitoringInformation>;
  set usageMonitoringInformation(value: PropertyInit<UsageMonitoringInformation[]>);
  /** Routing-Rule-Report (2835, vendor 10415), Grouped, TS 29.212. */
  get routingRuleReport(): GroupList<RoutingRuleReport>;
  set routingRuleReport(value: PropertyInit<RoutingRuleReport[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): GroupList<QosInformation>;
  set qosInformation(value: PropertyInit<QosInformation[]>);
}

defineGroup(SubsessionDecisionInfo, {
  className: "SubsessionDecisionInfo",
  avps: () => readRules(`
    subsessionId 10415:2202 required
    anGwAddress 10415:1050 list max=2
    resultCode 268
    experimentalResultCode 298
    chargingRuleRemove 10415:1002 list group
    chargingRuleInstall 10415:1001 list group
    eventReportIndication 10415:1033 group
    qosRuleInstall 10415:1051 list group
    qosRuleRemove 10415:1052 list group
    defaultEpsBearerQos 10415:1049 group
    framedIpv6Prefix 97
    usageMonitoringInformation 10415:1067 list group
    sessionReleaseCause 10415:1045
    bearerControlMode 10415:1023
    eventTrigger 10415:1006 list
    revalidationTime 10415:1042
    defaultAccess 10415:2829
    nbifomSupport 10415:2831
    nbifomMode 10415:2830
    ranRuleSupport 10415:2832
    routingRuleReport 10415:2835 list group
    removalOfAccess 10415:2842
    ipCanType 10415:1027
    online 10415:1009
    offline 10415:1008
    qosInformation 10415:1016 list group
  `, [
    ChargingRuleRemove, ChargingRuleInstall, EventReportIndication, QosRuleInstall, QosRuleRemove, DefaultEpsBearerQos,
    UsageMonitoringInformation, RoutingRuleReport, QosInformation,
  ]),
});

/** Subsession-Enforcement-Info (2201, vendor 10415): TS 29.215. */
export class SubsessionEnforcementInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"subsessionId">;

  /** Subsession-Id (2202, vendor 10415), Unsigned32, TS 29.215. Required. */
  declare subsessionId: number | undefined;
  /** Subsession-Operation (2203, vendor 10415), Enumerated, TS 29.215. Values: `SubsessionOperation`. */
  declare subsessionOperation: EnumValue<"Subsession-Operation"> | undefined;
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. */
  declare bearerIdentifier: Buffer | undefined;
  /** Bearer-Operation (1021, vendor 10415), Enumerated, TS 29.212. Values: `BearerOperation`. */
  declare bearerOperation: EnumValue<"Bearer-Operation"> | undefined;
  /** Packet-Filter-Operation (1062, vendor 10415), Enumerated, TS 29.212. Values: `PacketFilterOperation`. */
  declare packetFilterOperation: EnumValue<"Packet-Filter-Operation"> | undefined;
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpv6Prefix: Buffer | undefined;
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
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Experimental-Result-Code (298), Unsigned32, RFC 6733. Values: `ExperimentalResultCode`. */
  declare experimentalResultCode: EnumValue<"Experimental-Result-Code"> | undefined;
  /** Credit-Management-Status (1082, vendor 10415), Unsigned32, TS 29.212. Bits: `CreditManagementStatus`. */
  declare creditManagementStatus: EnumValue<"Credit-Management-Status"> | undefined;
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  declare tgppSgsnMccMnc: string | undefined;
  /**
   * 3GPP-SGSN-Address (6, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is converted.
   */
  declare tgppSgsnAddress: Buffer | undefined;
  /**
   * 3GPP-SGSN-IPv6-Address (15, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  declare tgppSgsnIpv6Address: Buffer | undefined;
  /** RAI (909, vendor 10415), UTF8String, TS 29.061. */
  declare rai: string | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  declare tgpp2Bsid: string | undefined;
  /** Default-Access (2829, vendor 10415), Enumerated, TS 29.212. Values: `DefaultAccess`. */
  declare defaultAccess: EnumValue<"Default-Access"> | undefined;
  /** NBIFOM-Support (2831, vendor 10415), Enumerated, TS 29.212. Values: `NbifomSupport`. */
  declare nbifomSupport: EnumValue<"NBIFOM-Support"> | undefined;
  /** NBIFOM-Mode (2830, vendor 10415), Enumerated, TS 29.212. Values: `NbifomMode`. */
  declare nbifomMode: EnumValue<"NBIFOM-Mode"> | undefined;
  /**
   * Access-Availability-Change-Reason (2833, vendor 10415), Unsigned32, TS 29.212. Values:
   * `AccessAvailabilityChangeReason`.
   */
  declare accessAvailabilityChangeReason: EnumValue<"Access-Availability-Change-Reason"> | undefined;
  /** Network-Request-Support (1024, vendor 10415), Enumerated, TS 29.212. Values: `NetworkRequestSupport`. */
  declare networkRequestSupport: EnumValue<"Network-Request-Support"> | undefined;
  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  declare userLocationInfoTime: Date | undefined;
  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  declare logicalAccessId: Buffer | undefined;
  /** Physical-Access-ID (313, vendor 13019), UTF8String, ETSI. */
  declare physicalAccessId: string | undefined;
  /** Multiple-BBERF-Action (2204, vendor 10415), Enumerated, TS 29.215. Values: `MultipleBberfAction`. */
  declare multipleBberfAction: EnumValue<"Multiple-BBERF-Action"> | undefined;
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /** Access-Network-Charging-Address (501, vendor 10415), Address, TS 29.214. */
  declare accessNetworkChargingAddress: string | undefined;
  /** Session-Linking-Indicator (1064, vendor 10415), Enumerated, TS 29.212. Values: `SessionLinkingIndicator`. */
  declare sessionLinkingIndicator: EnumValue<"Session-Linking-Indicator"> | undefined;
  /** HeNB-Local-IP-Address (2804, vendor 10415), Address, TS 29.212. */
  declare henbLocalIpAddress: string | undefined;
  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  declare ueLocalIpAddress: string | undefined;
  /** UE-Local-IPv6-Prefix (2205, vendor 10415), OctetString, TS 29.215. */
  declare ueLocalIpv6Prefix: Buffer | undefined;
  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  declare udpSourcePort: number | undefined;
  /** AN-GW-Status (2811, vendor 10415), Enumerated, TS 29.212. Values: `AnGwStatus`. */
  declare anGwStatus: EnumValue<"AN-GW-Status"> | undefined;

  constructor(init?: GroupInit<SubsessionEnforcementInfo>) {
    super(init);
  }
}

export interface SubsessionEnforcementInfo {
  /** Packet-Filter-Information (1061, vendor 10415), Grouped, TS 29.212. */
  get packetFilterInformation(): GroupList<PacketFilterInformation>;
  set packetFilterInformation(value: PropertyInit<PacketFilterInformation[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** CoA-Information (1039, vendor 10415), Grouped, TS 29.212. */
  get coaInformation(): GroupList<CoaInformation>;
  set coaInformation(value: PropertyInit<CoaInformation[]>);
  /** TFT-Packet-Filter-Information (1013, vendor 10415), Grouped, TS 29.212. */
  get tftPacketFilterInformation(): GroupList<TftPacketFilterInformation>;
  set tftPacketFilterInformation(value: PropertyInit<TftPacketFilterInformation[]>);
  /** Charging-Rule-Report (1018, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleReport(): GroupList<ChargingRuleReport>;
  set chargingRuleReport(value: PropertyInit<ChargingRuleReport[]>);
  /** QoS-Rule-Report (1055, vendor 10415), Grouped, TS 29.212. */
  get qosRuleReport(): GroupList<QosRuleReport>;
  set qosRuleReport(value: PropertyInit<QosRuleReport[]>);
  /** Application-Detection-Information (1098, vendor 10415), Grouped, TS 29.212. */
  get applicationDetectionInformation(): GroupList<ApplicationDetectionInformation>;
  set applicationDetectionInformation(value: PropertyInit<ApplicationDetectionInformation[]>);
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  get defaultEpsBearerQos(): DefaultEpsBearerQos | undefined;
  set defaultEpsBearerQos(value: PropertyInit<DefaultEpsBearerQos | undefined>);
  /** Routing-Rule-Install (1081, vendor 10415), Grouped, TS 29.212. */
  get routingRuleInstall(): RoutingRuleInstall | undefined;
  set routingRuleInstall(value: PropertyInit<RoutingRuleInstall | undefined>);
  /** Routing-Rule-Remove (1075, vendor 10415), Grouped, TS 29.212. */
  get routingRuleRemove(): RoutingRuleRemove | undefined;
  set routingRuleRemove(value: PropertyInit<RoutingRuleRemove | undefined>);
  /** Usage-Monitoring-Information (1067, vendor 10415), Grouped, TS 29.212. */
  get usageMonitoringInformation(): GroupList<UsageMonitoringInformation>;
  set usageMonitoringInformation(value: PropertyInit<UsageMonitoringInformation[]>);
  /** Access-Network-Charging-Identifier-Gx (1022, vendor 10415), Grouped, TS 29.212. */
  get accessNetworkChargingIdentifierGx(): GroupList<AccessNetworkChargingIdentifierGx>;
  set accessNetworkChargingIdentifierGx(value: PropertyInit<AccessNetworkChargingIdentifierGx[]>);
}

defineGroup(SubsessionEnforcementInfo, {
  className: "SubsessionEnforcementInfo",
  avps: () => readRules(`
    subsessionId 10415:2202 required
    subsessionOperation 10415:2203
    anGwAddress 10415:1050 list max=2
    bearerIdentifier 10415:1020
    bearerOperation 10415:1021
    packetFilterInformation 10415:1061 list group
    packetFilterOperation 10415:1062
    qosInformation 10415:1016 group
    framedIpAddress 8
    framedIpv6Prefix 97
    coaInformation 10415:1039 list group
    calledStationId 30
    pdnConnectionId 10415:1065
    bearerUsage 10415:1000
    tftPacketFilterInformation 10415:1013 list group
    online 10415:1009
    offline 10415:1008
    resultCode 268
    experimentalResultCode 298
    chargingRuleReport 10415:1018 list group
    creditManagementStatus 10415:1082
    qosRuleReport 10415:1055 list group
    applicationDetectionInformation 10415:1098 list group
    ipCanType 10415:1027
    ratType 10415:1032
    tgppSgsnMccMnc 10415:18
    tgppSgsnAddress 10415:6
    tgppSgsnIpv6Address 10415:15
    rai 10415:909
    tgppUserLocationInfo 10415:22
    tgpp2Bsid 5535:9010
    userCsgInformation 10415:2319 group
    defaultEpsBearerQos 10415:1049 group
    defaultAccess 10415:2829
    nbifomSupport 10415:2831
    nbifomMode 10415:2830
    accessAvailabilityChangeReason 10415:2833
    networkRequestSupport 10415:1024
    routingRuleInstall 10415:1081 group
    routingRuleRemove 10415:1075 group
    userLocationInfoTime 10415:2812
    logicalAccessId 13019:302
    physicalAccessId 13019:313
    usageMonitoringInformation 10415:1067 list group
    multipleBberfAction 10415:2204
    eventTrigger 10415:1006 list
    accessNetworkChargingAddress 10415:501
    accessNetworkChargingIdentifierGx 10415:1022 list group
    sessionLinkingIndicator 10415:1064
    henbLocalIpAddress 10415:2804
    ueLocalIpAddress 10415:2805
    ueLocalIpv6Prefix 10415:2205
    udpSourcePort 10415:2806
    anGwStatus 10415:2811
  `, [
    PacketFilterInformation, QosInformation, CoaInformation, TftPacketFilterInformation, ChargingRuleReport,
    QosRuleReport, ApplicationDetectionInformation, UserCsgInformation, DefaultEpsBearerQos, RoutingRuleInstall,
    RoutingRuleRemove, UsageMonitoringInformation, AccessNetworkChargingIdentifierGx,
  ]),
});
