// Generated from ts29212_gx.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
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
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import { ReAuthAnswer, ReAuthRequest } from "./rfc6733.js";
import { CreditControlAnswer, CreditControlRequest } from "./rfc8506.js";

/** Credit-Control-Request (CCR, code 272, application 16777238): TS 29.212. */
export class GxCreditControlRequest extends CreditControlRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "ccRequestType" | "ccRequestNumber">;

  declare toAnswer: () => GxCreditControlAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** CC-Request-Type (416), Enumerated, RFC 8506. Required. Values: `CcRequestType`. */
  declare ccRequestType: EnumValue<"CC-Request-Type"> | undefined;
  /** CC-Request-Number (415), Unsigned32, RFC 8506. Required. */
  declare ccRequestNumber: number | undefined;
  /** Credit-Management-Status (1082, vendor 10415), Unsigned32, TS 29.212. Bits: `CreditManagementStatus`. */
  declare creditManagementStatus: EnumValue<"Credit-Management-Status"> | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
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
  /** AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `AnTrusted`. */
  declare anTrusted: EnumValue<"AN-Trusted"> | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** Termination-Cause (295), Enumerated, RFC 6733. Values: `TerminationCause`. */
  declare terminationCause: EnumValue<"Termination-Cause"> | undefined;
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
   * 3GPP-SGSN-Address (6, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is converted.
   */
  declare tgppSgsnAddress: Buffer | undefined;
  /**
   * 3GPP-SGSN-IPv6-Address (15, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  declare tgppSgsnIpv6Address: Buffer | undefined;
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
  /** RAI (909, vendor 10415), UTF8String, TS 29.061. */
  declare rai: string | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare userLocationInfo: Buffer | undefined;
  /** The same as `userLocationInfo`. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  declare userLocationInfoTime: Date | undefined;
  /** 3GPP-TWAN-Identifier (29, vendor 10415), OctetString, TS 29.061. */
  declare tgppTwanIdentifier: Buffer | undefined;
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  declare msTimezone: Buffer | undefined;
  /** The same as `msTimezone`. */
  declare tgppMsTimezone: Buffer | undefined;
  /** RAN-NAS-Release-Cause (2819, vendor 10415), OctetString, TS 29.212. */
  declare ranNasReleaseCause: Buffer[];
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  declare tgppChargingCharacteristics: string | undefined;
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
  /** HeNB-Local-IP-Address (2804, vendor 10415), Address, TS 29.212. */
  declare henbLocalIpAddress: string | undefined;
  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  declare ueLocalIpAddress: string | undefined;
  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  declare udpSourcePort: number | undefined;
  /** TCP-Source-Port (2843, vendor 10415), Unsigned32, TS 29.212. */
  declare tcpSourcePort: number | undefined;
  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  declare logicalAccessId: Buffer | undefined;
  /** Physical-Access-ID (313, vendor 13019), UTF8String, ETSI. */
  declare physicalAccessId: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** 3GPP-PS-Data-Off-Status-Gx (2847, vendor 10415), Enumerated, TS 29.212. Values: `TgppPsDataOffStatusGx`. */
  declare tgppPsDataOffStatus: EnumValue<"3GPP-PS-Data-Off-Status-Gx"> | undefined;
  /** The same as `tgppPsDataOffStatus`. */
  declare tgppPsDataOffStatusGx: EnumValue<"3GPP-PS-Data-Off-Status-Gx"> | undefined;

  constructor(init?: MessageInit<GxCreditControlRequest>) {
    super(init);
  }
}

export interface GxCreditControlRequest {
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** TDF-Information (1087, vendor 10415), Grouped, TS 29.212. */
  get tdfInformation(): TdfInformation | undefined;
  set tdfInformation(value: PropertyInit<TdfInformation | undefined>);
  /** Packet-Filter-Information (1061, vendor 10415), Grouped, TS 29.212. */
  get packetFilterInformation(): GroupList<PacketFilterInformation>;
  set packetFilterInformation(value: PropertyInit<PacketFilterInformation[]>);
  /** User-Equipment-Info (458), Grouped, RFC 8506. */
  get userEquipmentInfo(): UserEquipmentInfo | undefined;
  set userEquipmentInfo(value: PropertyInit<UserEquipmentInfo | undefined>);
  /** User-Equipment-Info-Extension (653), Grouped, RFC 8506. */
  get userEquipmentInfoExtension(): UserEquipmentInfoExtension | undefined;
  set userEquipmentInfoExtension(value: PropertyInit<UserEquipmentInfoExtension | undefined>);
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
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
  /** TFT-Packet-Filter-Information (1013, vendor 10415), Grouped, TS 29.212. */
  get tftPacketFilterInformation(): GroupList<TftPacketFilterInformation>;
  set tftPacketFilterInformation(value: PropertyInit<TftPacketFilterInformation[]>);
  /** Charging-Rule-Report (1018, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleReport(): GroupList<ChargingRuleReport>;
  set chargingRuleReport(value: PropertyInit<ChargingRuleReport[]>);
  /** Application-Detection-Information (1098, vendor 10415), Grouped, TS 29.212. */
  get applicationDetectionInformation(): GroupList<ApplicationDetectionInformation>;
  set applicationDetectionInformation(value: PropertyInit<ApplicationDetectionInformation[]>);
  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  get eventReportIndication(): EventReportIndication | undefined;
  set eventReportIndication(value: PropertyInit<EventReportIndication | undefined>);
  /** Access-Network-Charging-Identifier-Gx (1022, vendor 10415), Grouped, TS 29.212. */
  get accessNetworkChargingIdentifierGx(): GroupList<AccessNetworkChargingIdentifierGx>;
  set accessNetworkChargingIdentifierGx(value: PropertyInit<AccessNetworkChargingIdentifierGx[]>);
  /** CoA-Information (1039, vendor 10415), Grouped, TS 29.212. */
  get coaInformation(): GroupList<CoaInformation>;
  set coaInformation(value: PropertyInit<CoaInformation[]>);
  /** Usage-Monitoring-Information (1067, vendor 10415), Grouped, TS 29.212. */
  get usageMonitoringInformation(): GroupList<UsageMonitoringInformation>;
  set usageMonitoringInformation(value: PropertyInit<UsageMonitoringInformation[]>);
  /** Routing-Rule-Install (1081, vendor 10415), Grouped, TS 29.212. */
  get routingRuleInstall(): RoutingRuleInstall | undefined;
  set routingRuleInstall(value: PropertyInit<RoutingRuleInstall | undefined>);
  /** Routing-Rule-Remove (1075, vendor 10415), Grouped, TS 29.212. */
  get routingRuleRemove(): RoutingRuleRemove | undefined;
  set routingRuleRemove(value: PropertyInit<RoutingRuleRemove | undefined>);
  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  get presenceReportingAreaInformation(): GroupList<PresenceReportingAreaInformation>;
  set presenceReportingAreaInformation(value: PropertyInit<PresenceReportingAreaInformation[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GxCreditControlRequest, {
  className: "GxCreditControlRequest", applicationId: 16777238, ownGrammar: true,
  defaults: { authApplicationId: 16777238 }, answer: () => GxCreditControlAnswer,
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [1458, 10415, false], [1459, 10415, false], [9010, 5535, false], [23, 10415, true], [431, 0, false], [446, 0, false], [881, 10415, false], [1462, 10415, false], [1463, 10415, false], [1464, 10415, false], [1465, 10415, false], [1466, 10415, false], [1452, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    ccRequestType: { code: C.AVP_CC_REQUEST_TYPE, required: true },
    ccRequestNumber: { code: C.AVP_CC_REQUEST_NUMBER, required: true },
    creditManagementStatus: { code: C.AVP_TGPP_CREDIT_MANAGEMENT_STATUS, vendorId: C.VENDOR_TGPP },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    subscriptionId: { code: C.AVP_SUBSCRIPTION_ID, list: true, group: () => SubscriptionId },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    tdfInformation: { code: C.AVP_TGPP_TDF_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => TdfInformation },
    networkRequestSupport: { code: C.AVP_TGPP_NETWORK_REQUEST_SUPPORT, vendorId: C.VENDOR_TGPP },
    packetFilterInformation: { code: C.AVP_TGPP_PACKET_FILTER_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => PacketFilterInformation },
    packetFilterOperation: { code: C.AVP_TGPP_PACKET_FILTER_OPERATION, vendorId: C.VENDOR_TGPP },
    bearerIdentifier: { code: C.AVP_TGPP_BEARER_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    bearerOperation: { code: C.AVP_TGPP_BEARER_OPERATION, vendorId: C.VENDOR_TGPP },
    dynamicAddressFlag: { code: C.AVP_TGPP_DYNAMIC_ADDRESS_FLAG, vendorId: C.VENDOR_TGPP, mandatory: false },
    dynamicAddressFlagExtension: { code: C.AVP_TGPP_DYNAMIC_ADDRESS_FLAG_EXTENSION, vendorId: C.VENDOR_TGPP, mandatory: false },
    pdnConnectionChargingId: { code: C.AVP_TGPP_PDN_CONNECTION_CHARGING_ID, vendorId: C.VENDOR_TGPP, mandatory: false },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX, list: true, max: 1 },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
    tgppRatType: { code: C.AVP_TGPP_3GPP_RAT_TYPE, vendorId: C.VENDOR_TGPP, mandatory: true },
    anTrusted: { code: C.AVP_TGPP_AN_TRUSTED, vendorId: C.VENDOR_TGPP, mandatory: false },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    terminationCause: { code: C.AVP_TERMINATION_CAUSE },
    userEquipmentInfo: { code: C.AVP_USER_EQUIPMENT_INFO, group: () => UserEquipmentInfo },
    userEquipmentInfoExtension: { code: C.AVP_USER_EQUIPMENT_INFO_EXTENSION, group: () => UserEquipmentInfoExtension },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    qosNegotiation: { code: C.AVP_TGPP_QOS_NEGOTIATION, vendorId: C.VENDOR_TGPP },
    qosUpgrade: { code: C.AVP_TGPP_QOS_UPGRADE, vendorId: C.VENDOR_TGPP },
    defaultEpsBearerQos: { code: C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, vendorId: C.VENDOR_TGPP, group: () => DefaultEpsBearerQos },
    defaultQosInformation: { code: C.AVP_TGPP_DEFAULT_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => DefaultQosInformation },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    anGwStatus: { code: C.AVP_TGPP_AN_GW_STATUS, vendorId: C.VENDOR_TGPP },
    sgsnMccMnc: { code: C.AVP_TGPP_3GPP_SGSN_MCC_MNC, vendorId: C.VENDOR_TGPP, aliases: ["tgppSgsnMccMnc"], mandatory: true },
    tgppSgsnAddress: { code: C.AVP_TGPP_3GPP_SGSN_ADDRESS, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppSgsnIpv6Address: { code: C.AVP_TGPP_3GPP_SGSN_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppGgsnAddress: { code: C.AVP_TGPP_3GPP_GGSN_ADDRESS, vendorId: C.VENDOR_TGPP },
    tgppGgsnIpv6Address: { code: C.AVP_TGPP_3GPP_GGSN_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP },
    tgppSelectionMode: { code: C.AVP_TGPP_3GPP_SELECTION_MODE, vendorId: C.VENDOR_TGPP },
    rai: { code: C.AVP_TGPP_RAI, vendorId: C.VENDOR_TGPP },
    userLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, aliases: ["tgppUserLocationInfo"], mandatory: true },
    fixedUserLocationInfo: { code: C.AVP_TGPP_FIXED_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, group: () => FixedUserLocationInfo },
    userLocationInfoTime: { code: C.AVP_TGPP_USER_LOCATION_INFO_TIME, vendorId: C.VENDOR_TGPP },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => UserCsgInformation },
    tgppTwanIdentifier: { code: C.AVP_TGPP_3GPP_TWAN_IDENTIFIER, vendorId: C.VENDOR_TGPP, mandatory: true },
    msTimezone: { code: C.AVP_TGPP_3GPP_MS_TIMEZONE, vendorId: C.VENDOR_TGPP, aliases: ["tgppMsTimezone"], mandatory: true },
    ranNasReleaseCause: { code: C.AVP_TGPP_RAN_NAS_RELEASE_CAUSE, vendorId: C.VENDOR_TGPP, list: true },
    tgppChargingCharacteristics: { code: C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, vendorId: C.VENDOR_TGPP },
    calledStationId: { code: C.AVP_CALLED_STATION_ID },
    pdnConnectionId: { code: C.AVP_TGPP_PDN_CONNECTION_ID, vendorId: C.VENDOR_TGPP },
    bearerUsage: { code: C.AVP_TGPP_BEARER_USAGE, vendorId: C.VENDOR_TGPP },
    online: { code: C.AVP_TGPP_ONLINE, vendorId: C.VENDOR_TGPP },
    offline: { code: C.AVP_TGPP_OFFLINE, vendorId: C.VENDOR_TGPP },
    tftPacketFilterInformation: { code: C.AVP_TGPP_TFT_PACKET_FILTER_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => TftPacketFilterInformation },
    chargingRuleReport: { code: C.AVP_TGPP_CHARGING_RULE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => ChargingRuleReport },
    applicationDetectionInformation: { code: C.AVP_TGPP_APPLICATION_DETECTION_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => ApplicationDetectionInformation },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true },
    eventReportIndication: { code: C.AVP_TGPP_EVENT_REPORT_INDICATION, vendorId: C.VENDOR_TGPP, group: () => EventReportIndication },
    accessNetworkChargingAddress: { code: C.AVP_TGPP_ACCESS_NETWORK_CHARGING_ADDRESS, vendorId: C.VENDOR_TGPP },
    accessNetworkChargingIdentifierGx: { code: C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER_GX, vendorId: C.VENDOR_TGPP, list: true, group: () => AccessNetworkChargingIdentifierGx },
    coaInformation: { code: C.AVP_TGPP_COA_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => CoaInformation },
    usageMonitoringInformation: { code: C.AVP_TGPP_USAGE_MONITORING_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => UsageMonitoringInformation },
    nbifomSupport: { code: C.AVP_TGPP_NBIFOM_SUPPORT, vendorId: C.VENDOR_TGPP },
    nbifomMode: { code: C.AVP_TGPP_NBIFOM_MODE, vendorId: C.VENDOR_TGPP },
    defaultAccess: { code: C.AVP_TGPP_DEFAULT_ACCESS, vendorId: C.VENDOR_TGPP },
    originationTimeStamp: { code: C.AVP_TGPP_ORIGINATION_TIME_STAMP, vendorId: C.VENDOR_TGPP },
    maximumWaitTime: { code: C.AVP_TGPP_MAXIMUM_WAIT_TIME, vendorId: C.VENDOR_TGPP },
    accessAvailabilityChangeReason: { code: C.AVP_TGPP_ACCESS_AVAILABILITY_CHANGE_REASON, vendorId: C.VENDOR_TGPP },
    routingRuleInstall: { code: C.AVP_TGPP_ROUTING_RULE_INSTALL, vendorId: C.VENDOR_TGPP, group: () => RoutingRuleInstall },
    routingRuleRemove: { code: C.AVP_TGPP_ROUTING_RULE_REMOVE, vendorId: C.VENDOR_TGPP, group: () => RoutingRuleRemove },
    henbLocalIpAddress: { code: C.AVP_TGPP_HENB_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    ueLocalIpAddress: { code: C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    udpSourcePort: { code: C.AVP_TGPP_UDP_SOURCE_PORT, vendorId: C.VENDOR_TGPP },
    tcpSourcePort: { code: C.AVP_TGPP_TCP_SOURCE_PORT, vendorId: C.VENDOR_TGPP },
    presenceReportingAreaInformation: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => PresenceReportingAreaInformation },
    logicalAccessId: { code: C.AVP_ETSI_LOGICAL_ACCESS_ID, vendorId: C.VENDOR_ETSI },
    physicalAccessId: { code: C.AVP_ETSI_PHYSICAL_ACCESS_ID, vendorId: C.VENDOR_ETSI },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    tgppPsDataOffStatus: { code: C.AVP_TGPP_3GPP_PS_DATA_OFF_STATUS_GX, vendorId: C.VENDOR_TGPP, aliases: ["tgppPsDataOffStatusGx"] },
  }),
});

/** Credit-Control-Answer (CCA, code 272, application 16777238): TS 29.212. */
export class GxCreditControlAnswer extends CreditControlAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "ccRequestType" | "ccRequestNumber">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** CC-Request-Type (416), Enumerated, RFC 8506. Required. Values: `CcRequestType`. */
  declare ccRequestType: EnumValue<"CC-Request-Type"> | undefined;
  /** CC-Request-Number (415), Unsigned32, RFC 8506. Required. */
  declare ccRequestNumber: number | undefined;
  /** Bearer-Control-Mode (1023, vendor 10415), Enumerated, TS 29.212. Values: `BearerControlMode`. */
  declare bearerControlMode: EnumValue<"Bearer-Control-Mode"> | undefined;
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;
  /** Online (1009, vendor 10415), Enumerated, TS 29.212. Values: `Online`. */
  declare online: EnumValue<"Online"> | undefined;
  /** Offline (1008, vendor 10415), Enumerated, TS 29.212. Values: `Offline`. */
  declare offline: EnumValue<"Offline"> | undefined;
  /** Revalidation-Time (1042, vendor 10415), Time, TS 29.212. */
  declare revalidationTime: Date | undefined;
  /** Bearer-Usage (1000, vendor 10415), Enumerated, TS 29.212. Values: `BearerUsage`. */
  declare bearerUsage: EnumValue<"Bearer-Usage"> | undefined;
  /** CSG-Information-Reporting (1071, vendor 10415), Enumerated, TS 29.212. Values: `CsgInformationReporting`. */
  declare csgInformationReporting: EnumValue<"CSG-Information-Reporting">[];
  /** Session-Release-Cause (1045, vendor 10415), Enumerated, TS 29.212. Values: `SessionReleaseCause`. */
  declare sessionReleaseCause: EnumValue<"Session-Release-Cause"> | undefined;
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
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<GxCreditControlAnswer>) {
    super(init);
  }
}

export interface GxCreditControlAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  get eventReportIndication(): EventReportIndication | undefined;
  set eventReportIndication(value: PropertyInit<EventReportIndication | undefined>);
  /** Charging-Rule-Remove (1002, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleRemove(): GroupList<ChargingRuleRemove>;
  set chargingRuleRemove(value: PropertyInit<ChargingRuleRemove[]>);
  /** Charging-Rule-Install (1001, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleInstall(): GroupList<ChargingRuleInstall>;
  set chargingRuleInstall(value: PropertyInit<ChargingRuleInstall[]>);
  /** Charging-Information (618, vendor 10415), Grouped, TS 29.229. */
  get chargingInformation(): ChargingInformation | undefined;
  set chargingInformation(value: PropertyInit<ChargingInformation | undefined>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): GroupList<QosInformation>;
  set qosInformation(value: PropertyInit<QosInformation[]>);
  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  get defaultEpsBearerQos(): DefaultEpsBearerQos | undefined;
  set defaultEpsBearerQos(value: PropertyInit<DefaultEpsBearerQos | undefined>);
  /** Default-QoS-Information (2816, vendor 10415), Grouped, TS 29.212. */
  get defaultQosInformation(): DefaultQosInformation | undefined;
  set defaultQosInformation(value: PropertyInit<DefaultQosInformation | undefined>);
  /** Usage-Monitoring-Information (1067, vendor 10415), Grouped, TS 29.212. */
  get usageMonitoringInformation(): GroupList<UsageMonitoringInformation>;
  set usageMonitoringInformation(value: PropertyInit<UsageMonitoringInformation[]>);
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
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
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
}

defineCommand(GxCreditControlAnswer, {
  className: "GxCreditControlAnswer", applicationId: 16777238, ownGrammar: true,
  defaults: { authApplicationId: 16777238 },
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [1458, 10415, false], [1459, 10415, false], [9010, 5535, false], [23, 10415, true], [431, 0, false], [446, 0, false], [881, 10415, false], [1462, 10415, false], [1463, 10415, false], [1464, 10415, false], [1465, 10415, false], [1466, 10415, false], [1452, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    ccRequestType: { code: C.AVP_CC_REQUEST_TYPE, required: true },
    ccRequestNumber: { code: C.AVP_CC_REQUEST_NUMBER, required: true },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    bearerControlMode: { code: C.AVP_TGPP_BEARER_CONTROL_MODE, vendorId: C.VENDOR_TGPP },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true },
    eventReportIndication: { code: C.AVP_TGPP_EVENT_REPORT_INDICATION, vendorId: C.VENDOR_TGPP, group: () => EventReportIndication },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    chargingRuleRemove: { code: C.AVP_TGPP_CHARGING_RULE_REMOVE, vendorId: C.VENDOR_TGPP, list: true, group: () => ChargingRuleRemove },
    chargingRuleInstall: { code: C.AVP_TGPP_CHARGING_RULE_INSTALL, vendorId: C.VENDOR_TGPP, list: true, group: () => ChargingRuleInstall },
    chargingInformation: { code: C.AVP_TGPP_CHARGING_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => ChargingInformation },
    online: { code: C.AVP_TGPP_ONLINE, vendorId: C.VENDOR_TGPP },
    offline: { code: C.AVP_TGPP_OFFLINE, vendorId: C.VENDOR_TGPP },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => QosInformation },
    revalidationTime: { code: C.AVP_TGPP_REVALIDATION_TIME, vendorId: C.VENDOR_TGPP },
    defaultEpsBearerQos: { code: C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, vendorId: C.VENDOR_TGPP, group: () => DefaultEpsBearerQos },
    defaultQosInformation: { code: C.AVP_TGPP_DEFAULT_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => DefaultQosInformation },
    bearerUsage: { code: C.AVP_TGPP_BEARER_USAGE, vendorId: C.VENDOR_TGPP },
    usageMonitoringInformation: { code: C.AVP_TGPP_USAGE_MONITORING_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => UsageMonitoringInformation },
    csgInformationReporting: { code: C.AVP_TGPP_CSG_INFORMATION_REPORTING, vendorId: C.VENDOR_TGPP, list: true },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => UserCsgInformation },
    praInstall: { code: C.AVP_TGPP_PRA_INSTALL, vendorId: C.VENDOR_TGPP, group: () => PraInstall },
    praRemove: { code: C.AVP_TGPP_PRA_REMOVE, vendorId: C.VENDOR_TGPP, group: () => PraRemove },
    presenceReportingAreaInformation: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => PresenceReportingAreaInformation },
    sessionReleaseCause: { code: C.AVP_TGPP_SESSION_RELEASE_CAUSE, vendorId: C.VENDOR_TGPP },
    nbifomSupport: { code: C.AVP_TGPP_NBIFOM_SUPPORT, vendorId: C.VENDOR_TGPP },
    nbifomMode: { code: C.AVP_TGPP_NBIFOM_MODE, vendorId: C.VENDOR_TGPP },
    defaultAccess: { code: C.AVP_TGPP_DEFAULT_ACCESS, vendorId: C.VENDOR_TGPP },
    ranRuleSupport: { code: C.AVP_TGPP_RAN_RULE_SUPPORT, vendorId: C.VENDOR_TGPP },
    routingRuleReport: { code: C.AVP_TGPP_ROUTING_RULE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => RoutingRuleReport },
    conditionalPolicyInformation: { code: C.AVP_TGPP_CONDITIONAL_POLICY_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, max: 4, group: () => ConditionalPolicyInformation },
    removalOfAccess: { code: C.AVP_TGPP_REMOVAL_OF_ACCESS, vendorId: C.VENDOR_TGPP },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
  }),
});

/** Re-Auth-Request (RAR, code 258, application 16777238): TS 29.212. */
export class GxReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "reAuthRequestType">;

  declare toAnswer: () => GxReAuthAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  declare destinationHost: string | undefined;
  /** Re-Auth-Request-Type (285), Enumerated, RFC 6733. Required. Values: `ReAuthRequestType`. */
  declare reAuthRequestType: EnumValue<"Re-Auth-Request-Type"> | undefined;
  /** Session-Release-Cause (1045, vendor 10415), Enumerated, TS 29.212. Values: `SessionReleaseCause`. */
  declare sessionReleaseCause: EnumValue<"Session-Release-Cause"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /** Revalidation-Time (1042, vendor 10415), Time, TS 29.212. */
  declare revalidationTime: Date | undefined;
  /** PCSCF-Restoration-Indication (2826, vendor 10415), Unsigned32, TS 29.212. Values: `PcscfRestorationIndication`. */
  declare pcscfRestorationIndication: EnumValue<"PCSCF-Restoration-Indication"> | undefined;
  /** Removal-Of-Access (2842, vendor 10415), Enumerated, TS 29.212. Values: `RemovalOfAccess`. */
  declare removalOfAccess: EnumValue<"Removal-Of-Access"> | undefined;
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /** CSG-Information-Reporting (1071, vendor 10415), Enumerated, TS 29.212. Values: `CsgInformationReporting`. */
  declare csgInformationReporting: EnumValue<"CSG-Information-Reporting">[];
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<GxReAuthRequest>) {
    super(init);
  }
}

export interface GxReAuthRequest {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  get eventReportIndication(): EventReportIndication | undefined;
  set eventReportIndication(value: PropertyInit<EventReportIndication | undefined>);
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
  /** Usage-Monitoring-Information (1067, vendor 10415), Grouped, TS 29.212. */
  get usageMonitoringInformation(): GroupList<UsageMonitoringInformation>;
  set usageMonitoringInformation(value: PropertyInit<UsageMonitoringInformation[]>);
  /** Conditional-Policy-Information (2840, vendor 10415), Grouped, TS 29.212. At most 4. */
  get conditionalPolicyInformation(): GroupList<ConditionalPolicyInformation>;
  set conditionalPolicyInformation(value: PropertyInit<ConditionalPolicyInformation[]>);
  /** PRA-Install (2845, vendor 10415), Grouped, TS 29.212. */
  get praInstall(): PraInstall | undefined;
  set praInstall(value: PropertyInit<PraInstall | undefined>);
  /** PRA-Remove (2846, vendor 10415), Grouped, TS 29.212. */
  get praRemove(): PraRemove | undefined;
  set praRemove(value: PropertyInit<PraRemove | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GxReAuthRequest, {
  className: "GxReAuthRequest", applicationId: 16777238, ownGrammar: true, defaults: { authApplicationId: 16777238 },
  answer: () => GxReAuthAnswer,
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [1458, 10415, false], [1459, 10415, false], [9010, 5535, false], [23, 10415, true], [431, 0, false], [446, 0, false], [881, 10415, false], [1462, 10415, false], [1463, 10415, false], [1464, 10415, false], [1465, 10415, false], [1466, 10415, false], [1452, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    reAuthRequestType: { code: C.AVP_RE_AUTH_REQUEST_TYPE, required: true },
    sessionReleaseCause: { code: C.AVP_TGPP_SESSION_RELEASE_CAUSE, vendorId: C.VENDOR_TGPP },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true },
    eventReportIndication: { code: C.AVP_TGPP_EVENT_REPORT_INDICATION, vendorId: C.VENDOR_TGPP, group: () => EventReportIndication },
    chargingRuleRemove: { code: C.AVP_TGPP_CHARGING_RULE_REMOVE, vendorId: C.VENDOR_TGPP, list: true, group: () => ChargingRuleRemove },
    chargingRuleInstall: { code: C.AVP_TGPP_CHARGING_RULE_INSTALL, vendorId: C.VENDOR_TGPP, list: true, group: () => ChargingRuleInstall },
    defaultEpsBearerQos: { code: C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, vendorId: C.VENDOR_TGPP, group: () => DefaultEpsBearerQos },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => QosInformation },
    defaultQosInformation: { code: C.AVP_TGPP_DEFAULT_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => DefaultQosInformation },
    revalidationTime: { code: C.AVP_TGPP_REVALIDATION_TIME, vendorId: C.VENDOR_TGPP },
    usageMonitoringInformation: { code: C.AVP_TGPP_USAGE_MONITORING_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => UsageMonitoringInformation },
    pcscfRestorationIndication: { code: C.AVP_TGPP_PCSCF_RESTORATION_INDICATION, vendorId: C.VENDOR_TGPP },
    conditionalPolicyInformation: { code: C.AVP_TGPP_CONDITIONAL_POLICY_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, max: 4, group: () => ConditionalPolicyInformation },
    removalOfAccess: { code: C.AVP_TGPP_REMOVAL_OF_ACCESS, vendorId: C.VENDOR_TGPP },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
    praInstall: { code: C.AVP_TGPP_PRA_INSTALL, vendorId: C.VENDOR_TGPP, group: () => PraInstall },
    praRemove: { code: C.AVP_TGPP_PRA_REMOVE, vendorId: C.VENDOR_TGPP, group: () => PraRemove },
    csgInformationReporting: { code: C.AVP_TGPP_CSG_INFORMATION_REPORTING, vendorId: C.VENDOR_TGPP, list: true },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Re-Auth-Answer (RAA, code 258, application 16777238): TS 29.212. */
export class GxReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `AnTrusted`. */
  declare anTrusted: EnumValue<"AN-Trusted"> | undefined;
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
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
  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  declare userLocationInfoTime: Date | undefined;
  /** NetLoc-Access-Support (2824, vendor 10415), Unsigned32, TS 29.212. Values: `NetlocAccessSupport`. */
  declare netlocAccessSupport: EnumValue<"NetLoc-Access-Support"> | undefined;
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  declare tgppMsTimezone: Buffer | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;

  constructor(init?: MessageInit<GxReAuthAnswer>) {
    super(init);
  }
}

export interface GxReAuthAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
  /** Default-QoS-Information (2816, vendor 10415), Grouped, TS 29.212. */
  get defaultQosInformation(): DefaultQosInformation | undefined;
  set defaultQosInformation(value: PropertyInit<DefaultQosInformation | undefined>);
  /** Charging-Rule-Report (1018, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleReport(): GroupList<ChargingRuleReport>;
  set chargingRuleReport(value: PropertyInit<ChargingRuleReport[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GxReAuthAnswer, {
  className: "GxReAuthAnswer", applicationId: 16777238, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    anTrusted: { code: C.AVP_TGPP_AN_TRUSTED, vendorId: C.VENDOR_TGPP, mandatory: false },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    tgppSgsnMccMnc: { code: C.AVP_TGPP_3GPP_SGSN_MCC_MNC, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppSgsnAddress: { code: C.AVP_TGPP_3GPP_SGSN_ADDRESS, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppSgsnIpv6Address: { code: C.AVP_TGPP_3GPP_SGSN_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP, mandatory: true },
    rai: { code: C.AVP_TGPP_RAI, vendorId: C.VENDOR_TGPP },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, mandatory: true },
    userLocationInfoTime: { code: C.AVP_TGPP_USER_LOCATION_INFO_TIME, vendorId: C.VENDOR_TGPP },
    netlocAccessSupport: { code: C.AVP_TGPP_NETLOC_ACCESS_SUPPORT, vendorId: C.VENDOR_TGPP },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => UserCsgInformation },
    tgppMsTimezone: { code: C.AVP_TGPP_3GPP_MS_TIMEZONE, vendorId: C.VENDOR_TGPP, mandatory: true },
    defaultQosInformation: { code: C.AVP_TGPP_DEFAULT_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => DefaultQosInformation },
    chargingRuleReport: { code: C.AVP_TGPP_CHARGING_RULE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => ChargingRuleReport },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
  }),
});
