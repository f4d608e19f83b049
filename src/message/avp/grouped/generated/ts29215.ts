// Generated from ts29215.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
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
  avps: () => ({
    subsessionId: { code: C.AVP_TGPP_SUBSESSION_ID, vendorId: C.VENDOR_TGPP, required: true },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResultCode: { code: C.AVP_EXPERIMENTAL_RESULT_CODE },
    chargingRuleRemove: { code: C.AVP_TGPP_CHARGING_RULE_REMOVE, vendorId: C.VENDOR_TGPP, list: true, group: () => ChargingRuleRemove },
    chargingRuleInstall: { code: C.AVP_TGPP_CHARGING_RULE_INSTALL, vendorId: C.VENDOR_TGPP, list: true, group: () => ChargingRuleInstall },
    eventReportIndication: { code: C.AVP_TGPP_EVENT_REPORT_INDICATION, vendorId: C.VENDOR_TGPP, group: () => EventReportIndication },
    qosRuleInstall: { code: C.AVP_TGPP_QOS_RULE_INSTALL, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleInstall },
    qosRuleRemove: { code: C.AVP_TGPP_QOS_RULE_REMOVE, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleRemove },
    defaultEpsBearerQos: { code: C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, vendorId: C.VENDOR_TGPP, group: () => DefaultEpsBearerQos },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX },
    usageMonitoringInformation: { code: C.AVP_TGPP_USAGE_MONITORING_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => UsageMonitoringInformation },
    sessionReleaseCause: { code: C.AVP_TGPP_SESSION_RELEASE_CAUSE, vendorId: C.VENDOR_TGPP },
    bearerControlMode: { code: C.AVP_TGPP_BEARER_CONTROL_MODE, vendorId: C.VENDOR_TGPP },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true },
    revalidationTime: { code: C.AVP_TGPP_REVALIDATION_TIME, vendorId: C.VENDOR_TGPP },
    defaultAccess: { code: C.AVP_TGPP_DEFAULT_ACCESS, vendorId: C.VENDOR_TGPP },
    nbifomSupport: { code: C.AVP_TGPP_NBIFOM_SUPPORT, vendorId: C.VENDOR_TGPP },
    nbifomMode: { code: C.AVP_TGPP_NBIFOM_MODE, vendorId: C.VENDOR_TGPP },
    ranRuleSupport: { code: C.AVP_TGPP_RAN_RULE_SUPPORT, vendorId: C.VENDOR_TGPP },
    routingRuleReport: { code: C.AVP_TGPP_ROUTING_RULE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => RoutingRuleReport },
    removalOfAccess: { code: C.AVP_TGPP_REMOVAL_OF_ACCESS, vendorId: C.VENDOR_TGPP },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
    online: { code: C.AVP_TGPP_ONLINE, vendorId: C.VENDOR_TGPP },
    offline: { code: C.AVP_TGPP_OFFLINE, vendorId: C.VENDOR_TGPP },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => QosInformation },
  }),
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
  avps: () => ({
    subsessionId: { code: C.AVP_TGPP_SUBSESSION_ID, vendorId: C.VENDOR_TGPP, required: true },
    subsessionOperation: { code: C.AVP_TGPP_SUBSESSION_OPERATION, vendorId: C.VENDOR_TGPP },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    bearerIdentifier: { code: C.AVP_TGPP_BEARER_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    bearerOperation: { code: C.AVP_TGPP_BEARER_OPERATION, vendorId: C.VENDOR_TGPP },
    packetFilterInformation: { code: C.AVP_TGPP_PACKET_FILTER_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => PacketFilterInformation },
    packetFilterOperation: { code: C.AVP_TGPP_PACKET_FILTER_OPERATION, vendorId: C.VENDOR_TGPP },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX },
    coaInformation: { code: C.AVP_TGPP_COA_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => CoaInformation },
    calledStationId: { code: C.AVP_CALLED_STATION_ID },
    pdnConnectionId: { code: C.AVP_TGPP_PDN_CONNECTION_ID, vendorId: C.VENDOR_TGPP },
    bearerUsage: { code: C.AVP_TGPP_BEARER_USAGE, vendorId: C.VENDOR_TGPP },
    tftPacketFilterInformation: { code: C.AVP_TGPP_TFT_PACKET_FILTER_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => TftPacketFilterInformation },
    online: { code: C.AVP_TGPP_ONLINE, vendorId: C.VENDOR_TGPP },
    offline: { code: C.AVP_TGPP_OFFLINE, vendorId: C.VENDOR_TGPP },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResultCode: { code: C.AVP_EXPERIMENTAL_RESULT_CODE },
    chargingRuleReport: { code: C.AVP_TGPP_CHARGING_RULE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => ChargingRuleReport },
    creditManagementStatus: { code: C.AVP_TGPP_CREDIT_MANAGEMENT_STATUS, vendorId: C.VENDOR_TGPP },
    qosRuleReport: { code: C.AVP_TGPP_QOS_RULE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleReport },
    applicationDetectionInformation: { code: C.AVP_TGPP_APPLICATION_DETECTION_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => ApplicationDetectionInformation },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    tgppSgsnMccMnc: { code: C.AVP_TGPP_3GPP_SGSN_MCC_MNC, vendorId: C.VENDOR_TGPP },
    tgppSgsnAddress: { code: C.AVP_TGPP_3GPP_SGSN_ADDRESS, vendorId: C.VENDOR_TGPP },
    tgppSgsnIpv6Address: { code: C.AVP_TGPP_3GPP_SGSN_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP },
    rai: { code: C.AVP_TGPP_RAI, vendorId: C.VENDOR_TGPP },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP },
    tgpp2Bsid: { code: C.AVP_TGPP2_3GPP2_BSID, vendorId: C.VENDOR_TGPP2 },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => UserCsgInformation },
    defaultEpsBearerQos: { code: C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, vendorId: C.VENDOR_TGPP, group: () => DefaultEpsBearerQos },
    defaultAccess: { code: C.AVP_TGPP_DEFAULT_ACCESS, vendorId: C.VENDOR_TGPP },
    nbifomSupport: { code: C.AVP_TGPP_NBIFOM_SUPPORT, vendorId: C.VENDOR_TGPP },
    nbifomMode: { code: C.AVP_TGPP_NBIFOM_MODE, vendorId: C.VENDOR_TGPP },
    accessAvailabilityChangeReason: { code: C.AVP_TGPP_ACCESS_AVAILABILITY_CHANGE_REASON, vendorId: C.VENDOR_TGPP },
    networkRequestSupport: { code: C.AVP_TGPP_NETWORK_REQUEST_SUPPORT, vendorId: C.VENDOR_TGPP },
    routingRuleInstall: { code: C.AVP_TGPP_ROUTING_RULE_INSTALL, vendorId: C.VENDOR_TGPP, group: () => RoutingRuleInstall },
    routingRuleRemove: { code: C.AVP_TGPP_ROUTING_RULE_REMOVE, vendorId: C.VENDOR_TGPP, group: () => RoutingRuleRemove },
    userLocationInfoTime: { code: C.AVP_TGPP_USER_LOCATION_INFO_TIME, vendorId: C.VENDOR_TGPP },
    logicalAccessId: { code: C.AVP_ETSI_LOGICAL_ACCESS_ID, vendorId: C.VENDOR_ETSI },
    physicalAccessId: { code: C.AVP_ETSI_PHYSICAL_ACCESS_ID, vendorId: C.VENDOR_ETSI },
    usageMonitoringInformation: { code: C.AVP_TGPP_USAGE_MONITORING_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => UsageMonitoringInformation },
    multipleBberfAction: { code: C.AVP_TGPP_MULTIPLE_BBERF_ACTION, vendorId: C.VENDOR_TGPP },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true },
    accessNetworkChargingAddress: { code: C.AVP_TGPP_ACCESS_NETWORK_CHARGING_ADDRESS, vendorId: C.VENDOR_TGPP },
    accessNetworkChargingIdentifierGx: { code: C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER_GX, vendorId: C.VENDOR_TGPP, list: true, group: () => AccessNetworkChargingIdentifierGx },
    sessionLinkingIndicator: { code: C.AVP_TGPP_SESSION_LINKING_INDICATOR, vendorId: C.VENDOR_TGPP },
    henbLocalIpAddress: { code: C.AVP_TGPP_HENB_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    ueLocalIpAddress: { code: C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    ueLocalIpv6Prefix: { code: C.AVP_TGPP_UE_LOCAL_IPV6_PREFIX, vendorId: C.VENDOR_TGPP },
    udpSourcePort: { code: C.AVP_TGPP_UDP_SOURCE_PORT, vendorId: C.VENDOR_TGPP },
    anGwStatus: { code: C.AVP_TGPP_AN_GW_STATUS, vendorId: C.VENDOR_TGPP },
  }),
});
