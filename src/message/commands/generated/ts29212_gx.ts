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
import type { MessageInit } from "../../message.js";
import { avp, command } from "../../schema/decorators.js";
import { ReAuthAnswer, ReAuthRequest } from "./rfc6733.js";
import { CreditControlAnswer, CreditControlRequest } from "./rfc8506.js";

/** Credit-Control-Request (CCR, code 272, application 16777238): TS 29.212. */
@command({
  applicationId: 16777238, ownGrammar: true, defaults: { authApplicationId: 16777238 },
  answer: () => GxCreditControlAnswer,
})
export class GxCreditControlRequest extends CreditControlRequest {
  declare toAnswer: () => GxCreditControlAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

  /**
   * DRMP (301), Enumerated, RFC 7944. Values: `E_DRMP_PRIORITY_0` (0), `E_DRMP_PRIORITY_1` (1), `E_DRMP_PRIORITY_2`
   * (2), `E_DRMP_PRIORITY_3` (3), `E_DRMP_PRIORITY_4` (4), `E_DRMP_PRIORITY_5` (5), `E_DRMP_PRIORITY_6` (6),
   * `E_DRMP_PRIORITY_7` (7), `E_DRMP_PRIORITY_8` (8), `E_DRMP_PRIORITY_9` (9), `E_DRMP_PRIORITY_10` (10),
   * `E_DRMP_PRIORITY_11` (11), `E_DRMP_PRIORITY_12` (12), `E_DRMP_PRIORITY_13` (13), `E_DRMP_PRIORITY_14` (14),
   * `E_DRMP_PRIORITY_15` (15).
   */
  @avp(C.AVP_DRMP)
  declare drmp: number | undefined;

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_REALM, { required: true })
  declare destinationRealm: string | undefined;

  /**
   * CC-Request-Type (416), Enumerated, RFC 8506. Required. Values: `E_CC_REQUEST_TYPE_INITIAL_REQUEST` (1),
   * `E_CC_REQUEST_TYPE_UPDATE_REQUEST` (2), `E_CC_REQUEST_TYPE_TERMINATION_REQUEST` (3),
   * `E_CC_REQUEST_TYPE_EVENT_REQUEST` (4).
   */
  @avp(C.AVP_CC_REQUEST_TYPE, { required: true })
  declare ccRequestType: number | undefined;

  /** CC-Request-Number (415), Unsigned32, RFC 8506. Required. */
  @avp(C.AVP_CC_REQUEST_NUMBER, { required: true })
  declare ccRequestNumber: number | undefined;

  /** Credit-Management-Status (1082, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_CREDIT_MANAGEMENT_STATUS, C.VENDOR_TGPP)
  declare creditManagementStatus: number | undefined;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_DESTINATION_HOST)
  declare destinationHost: string | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Subscription-Id (443), Grouped, RFC 8506. */
  @avp(C.AVP_SUBSCRIPTION_ID, { list: true, group: () => SubscriptionId })
  declare subscriptionId: SubscriptionId[];

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** TDF-Information (1087, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_TDF_INFORMATION, C.VENDOR_TGPP, { group: () => TdfInformation })
  declare tdfInformation: TdfInformation | undefined;

  /**
   * Network-Request-Support (1024, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_NETWORK_REQUEST_SUPPORT_NETWORK_REQUEST_NOT_SUPPORTED` (0),
   * `E_NETWORK_REQUEST_SUPPORT_NETWORK_REQUEST_SUPPORTED` (1).
   */
  @avp(C.AVP_TGPP_NETWORK_REQUEST_SUPPORT, C.VENDOR_TGPP)
  declare networkRequestSupport: number | undefined;

  /** Packet-Filter-Information (1061, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_PACKET_FILTER_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => PacketFilterInformation })
  declare packetFilterInformation: PacketFilterInformation[];

  /**
   * Packet-Filter-Operation (1062, vendor 10415), Enumerated, TS 29.212. Values: `E_PACKET_FILTER_OPERATION_DELETION`
   * (0), `E_PACKET_FILTER_OPERATION_ADDITION` (1), `E_PACKET_FILTER_OPERATION_MODIFICATION` (2).
   */
  @avp(C.AVP_TGPP_PACKET_FILTER_OPERATION, C.VENDOR_TGPP)
  declare packetFilterOperation: number | undefined;

  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_BEARER_IDENTIFIER, C.VENDOR_TGPP)
  declare bearerIdentifier: Buffer | undefined;

  /**
   * Bearer-Operation (1021, vendor 10415), Enumerated, TS 29.212. Values: `E_BEARER_OPERATION_TERMINATION` (0),
   * `E_BEARER_OPERATION_ESTABLISHMENT` (1), `E_BEARER_OPERATION_MODIFICATION` (2).
   */
  @avp(C.AVP_TGPP_BEARER_OPERATION, C.VENDOR_TGPP)
  declare bearerOperation: number | undefined;

  /**
   * Dynamic-Address-Flag (2051, vendor 10415), Enumerated, TS 32.299. Values: `E_DYNAMIC_ADDRESS_FLAG_STATIC` (0),
   * `E_DYNAMIC_ADDRESS_FLAG_DYNAMIC` (1).
   */
  @avp(C.AVP_TGPP_DYNAMIC_ADDRESS_FLAG, C.VENDOR_TGPP)
  declare dynamicAddressFlag: number | undefined;

  /**
   * Dynamic-Address-Flag-Extension (2068, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_DYNAMIC_ADDRESS_FLAG_EXTENSION_STATIC` (0), `E_DYNAMIC_ADDRESS_FLAG_EXTENSION_DYNAMIC` (1).
   */
  @avp(C.AVP_TGPP_DYNAMIC_ADDRESS_FLAG_EXTENSION, C.VENDOR_TGPP)
  declare dynamicAddressFlagExtension: number | undefined;

  /** PDN-Connection-Charging-ID (2050, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_PDN_CONNECTION_CHARGING_ID, C.VENDOR_TGPP)
  declare pdnConnectionChargingId: number | undefined;

  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IP_ADDRESS)
  declare framedIpAddress: Buffer | undefined;

  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  @avp(C.AVP_FRAMED_IPV6_PREFIX, { list: true, max: 1 })
  declare framedIpv6Prefix: Buffer[];

  /**
   * IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `E_IP_CAN_TYPE_3GPP_GPRS` (0),
   * `E_IP_CAN_TYPE_DOCSIS` (1), `E_IP_CAN_TYPE_XDSL` (2), `E_IP_CAN_TYPE_WIMAX` (3), `E_IP_CAN_TYPE_3GPP2` (4),
   * `E_IP_CAN_TYPE_3GPP_EPS` (5), `E_IP_CAN_TYPE_NON_3GPP_EPS` (6), `E_IP_CAN_TYPE_FBA` (7), `E_IP_CAN_TYPE_3GPP_5GS`
   * (8), `E_IP_CAN_TYPE_NON_3GPP_5GS` (9).
   */
  @avp(C.AVP_TGPP_IP_CAN_TYPE, C.VENDOR_TGPP)
  declare ipCanType: number | undefined;

  /** 3GPP-RAT-Type (21, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_RAT_TYPE, C.VENDOR_TGPP)
  declare tgppRatType: Buffer | undefined;

  /**
   * AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `E_AN_TRUSTED_TRUSTED` (0),
   * `E_AN_TRUSTED_UNTRUSTED` (1).
   */
  @avp(C.AVP_TGPP_AN_TRUSTED, C.VENDOR_TGPP, { mandatory: false })
  declare anTrusted: number | undefined;

  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `E_RAT_TYPE_WLAN` (0), `E_RAT_TYPE_VIRTUAL` (1),
   * `E_RAT_TYPE_TRUSTED_N3GA` (2), `E_RAT_TYPE_WIRELINE` (3) and 33 more `E_RAT_TYPE_…`.
   */
  @avp(C.AVP_TGPP_RAT_TYPE, C.VENDOR_TGPP)
  declare ratType: number | undefined;

  /**
   * Termination-Cause (295), Enumerated, RFC 6733. Values: `E_TERMINATION_CAUSE_DIAMETER_LOGOUT` (1),
   * `E_TERMINATION_CAUSE_DIAMETER_SERVICE_NOT_PROVIDED` (2), `E_TERMINATION_CAUSE_DIAMETER_BAD_ANSWER` (3),
   * `E_TERMINATION_CAUSE_DIAMETER_ADMINISTRATIVE` (4) and 27 more `E_TERMINATION_CAUSE_…`.
   */
  @avp(C.AVP_TERMINATION_CAUSE)
  declare terminationCause: number | undefined;

  /** User-Equipment-Info (458), Grouped, RFC 8506. */
  @avp(C.AVP_USER_EQUIPMENT_INFO, { group: () => UserEquipmentInfo })
  declare userEquipmentInfo: UserEquipmentInfo | undefined;

  /** User-Equipment-Info-Extension (653), Grouped, RFC 8506. */
  @avp(C.AVP_USER_EQUIPMENT_INFO_EXTENSION, { group: () => UserEquipmentInfoExtension })
  declare userEquipmentInfoExtension: UserEquipmentInfoExtension | undefined;

  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_QOS_INFORMATION, C.VENDOR_TGPP, { group: () => QosInformation })
  declare qosInformation: QosInformation | undefined;

  /**
   * QoS-Negotiation (1029, vendor 10415), Enumerated, TS 29.212. Values: `E_QOS_NEGOTIATION_NO_QOS_NEGOTIATION` (0),
   * `E_QOS_NEGOTIATION_QOS_NEGOTIATION_SUPPORTED` (1).
   */
  @avp(C.AVP_TGPP_QOS_NEGOTIATION, C.VENDOR_TGPP)
  declare qosNegotiation: number | undefined;

  /**
   * QoS-Upgrade (1030, vendor 10415), Enumerated, TS 29.212. Values: `E_QOS_UPGRADE_QOS_UPGRADE_NOT_SUPPORTED` (0),
   * `E_QOS_UPGRADE_QOS_UPGRADE_SUPPORTED` (1).
   */
  @avp(C.AVP_TGPP_QOS_UPGRADE, C.VENDOR_TGPP)
  declare qosUpgrade: number | undefined;

  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, C.VENDOR_TGPP, { group: () => DefaultEpsBearerQos })
  declare defaultEpsBearerQos: DefaultEpsBearerQos | undefined;

  /** Default-QoS-Information (2816, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_DEFAULT_QOS_INFORMATION, C.VENDOR_TGPP, { group: () => DefaultQosInformation })
  declare defaultQosInformation: DefaultQosInformation | undefined;

  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  @avp(C.AVP_TGPP_AN_GW_ADDRESS, C.VENDOR_TGPP, { list: true, max: 2 })
  declare anGwAddress: string[];

  /** AN-GW-Status (2811, vendor 10415), Enumerated, TS 29.212. Values: `E_AN_GW_STATUS_AN_GW_FAILED` (0). */
  @avp(C.AVP_TGPP_AN_GW_STATUS, C.VENDOR_TGPP)
  declare anGwStatus: number | undefined;

  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_SGSN_MCC_MNC, C.VENDOR_TGPP, { aliases: ["tgppSgsnMccMnc"] })
  declare sgsnMccMnc: string | undefined;
  /** The same as `sgsnMccMnc`. */
  declare tgppSgsnMccMnc: string | undefined;

  /**
   * 3GPP-SGSN-Address (6, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is converted.
   */
  @avp(C.AVP_TGPP_3GPP_SGSN_ADDRESS, C.VENDOR_TGPP)
  declare tgppSgsnAddress: Buffer | undefined;

  /**
   * 3GPP-SGSN-IPv6-Address (15, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  @avp(C.AVP_TGPP_3GPP_SGSN_IPV6_ADDRESS, C.VENDOR_TGPP)
  declare tgppSgsnIpv6Address: Buffer | undefined;

  /**
   * 3GPP-GGSN-Address (7, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is converted.
   */
  @avp(C.AVP_TGPP_3GPP_GGSN_ADDRESS, C.VENDOR_TGPP)
  declare tgppGgsnAddress: Buffer | undefined;

  /**
   * 3GPP-GGSN-IPv6-Address (16, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  @avp(C.AVP_TGPP_3GPP_GGSN_IPV6_ADDRESS, C.VENDOR_TGPP)
  declare tgppGgsnIpv6Address: Buffer | undefined;

  /** 3GPP-Selection-Mode (12, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_SELECTION_MODE, C.VENDOR_TGPP)
  declare tgppSelectionMode: string | undefined;

  /** RAI (909, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_RAI, C.VENDOR_TGPP)
  declare rai: string | undefined;

  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_USER_LOCATION_INFO, C.VENDOR_TGPP, { aliases: ["tgppUserLocationInfo"] })
  declare userLocationInfo: Buffer | undefined;
  /** The same as `userLocationInfo`. */
  declare tgppUserLocationInfo: Buffer | undefined;

  /** Fixed-User-Location-Info (2825, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_FIXED_USER_LOCATION_INFO, C.VENDOR_TGPP, { group: () => FixedUserLocationInfo })
  declare fixedUserLocationInfo: FixedUserLocationInfo | undefined;

  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  @avp(C.AVP_TGPP_USER_LOCATION_INFO_TIME, C.VENDOR_TGPP)
  declare userLocationInfoTime: Date | undefined;

  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_USER_CSG_INFORMATION, C.VENDOR_TGPP, { group: () => UserCsgInformation })
  declare userCsgInformation: UserCsgInformation | undefined;

  /** 3GPP-TWAN-Identifier (29, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_TWAN_IDENTIFIER, C.VENDOR_TGPP)
  declare tgppTwanIdentifier: Buffer | undefined;

  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_MS_TIMEZONE, C.VENDOR_TGPP, { aliases: ["tgppMsTimezone"] })
  declare msTimezone: Buffer | undefined;
  /** The same as `msTimezone`. */
  declare tgppMsTimezone: Buffer | undefined;

  /** RAN-NAS-Release-Cause (2819, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_RAN_NAS_RELEASE_CAUSE, C.VENDOR_TGPP, { list: true })
  declare ranNasReleaseCause: Buffer[];

  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, C.VENDOR_TGPP)
  declare tgppChargingCharacteristics: string | undefined;

  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLED_STATION_ID)
  declare calledStationId: string | undefined;

  /** PDN-Connection-ID (1065, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_PDN_CONNECTION_ID, C.VENDOR_TGPP)
  declare pdnConnectionId: Buffer | undefined;

  /**
   * Bearer-Usage (1000, vendor 10415), Enumerated, TS 29.212. Values: `E_BEARER_USAGE_GENERAL` (0),
   * `E_BEARER_USAGE_IMS_SIGNALLING` (1), `E_BEARER_USAGE_DEDICATED` (2).
   */
  @avp(C.AVP_TGPP_BEARER_USAGE, C.VENDOR_TGPP)
  declare bearerUsage: number | undefined;

  /**
   * Online (1009, vendor 10415), Enumerated, TS 29.212. Values: `E_ONLINE_DISABLE_ONLINE` (0), `E_ONLINE_ENABLE_ONLINE`
   * (1).
   */
  @avp(C.AVP_TGPP_ONLINE, C.VENDOR_TGPP)
  declare online: number | undefined;

  /**
   * Offline (1008, vendor 10415), Enumerated, TS 29.212. Values: `E_OFFLINE_DISABLE_OFFLINE` (0),
   * `E_OFFLINE_ENABLE_OFFLINE` (1).
   */
  @avp(C.AVP_TGPP_OFFLINE, C.VENDOR_TGPP)
  declare offline: number | undefined;

  /** TFT-Packet-Filter-Information (1013, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_TFT_PACKET_FILTER_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => TftPacketFilterInformation })
  declare tftPacketFilterInformation: TftPacketFilterInformation[];

  /** Charging-Rule-Report (1018, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_REPORT, C.VENDOR_TGPP, { list: true, group: () => ChargingRuleReport })
  declare chargingRuleReport: ChargingRuleReport[];

  /** Application-Detection-Information (1098, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_APPLICATION_DETECTION_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => ApplicationDetectionInformation })
  declare applicationDetectionInformation: ApplicationDetectionInformation[];

  /**
   * Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `E_EVENT_TRIGGER_SGSN_CHANGE` (0),
   * `E_EVENT_TRIGGER_QOS_CHANGE` (1), `E_EVENT_TRIGGER_RAT_CHANGE` (2), `E_EVENT_TRIGGER_TFT_CHANGE` (3) and 55 more
   * `E_EVENT_TRIGGER_…`.
   */
  @avp(C.AVP_TGPP_EVENT_TRIGGER, C.VENDOR_TGPP, { list: true })
  declare eventTrigger: number[];

  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_EVENT_REPORT_INDICATION, C.VENDOR_TGPP, { group: () => EventReportIndication })
  declare eventReportIndication: EventReportIndication | undefined;

  /** Access-Network-Charging-Address (501, vendor 10415), Address, TS 29.214. */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_CHARGING_ADDRESS, C.VENDOR_TGPP)
  declare accessNetworkChargingAddress: string | undefined;

  /** Access-Network-Charging-Identifier-Gx (1022, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER_GX, C.VENDOR_TGPP, { list: true, group: () => AccessNetworkChargingIdentifierGx })
  declare accessNetworkChargingIdentifierGx: AccessNetworkChargingIdentifierGx[];

  /** CoA-Information (1039, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_COA_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => CoaInformation })
  declare coaInformation: CoaInformation[];

  /** Usage-Monitoring-Information (1067, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_USAGE_MONITORING_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => UsageMonitoringInformation })
  declare usageMonitoringInformation: UsageMonitoringInformation[];

  /**
   * NBIFOM-Support (2831, vendor 10415), Enumerated, TS 29.212. Values: `E_NBIFOM_SUPPORT_NBIFOM_NOT_SUPPORTED` (0),
   * `E_NBIFOM_SUPPORT_NBIFOM_SUPPORTED` (1).
   */
  @avp(C.AVP_TGPP_NBIFOM_SUPPORT, C.VENDOR_TGPP)
  declare nbifomSupport: number | undefined;

  /**
   * NBIFOM-Mode (2830, vendor 10415), Enumerated, TS 29.212. Values: `E_NBIFOM_MODE_UE_INITIATED` (0),
   * `E_NBIFOM_MODE_NETWORK_INITIATED` (1).
   */
  @avp(C.AVP_TGPP_NBIFOM_MODE, C.VENDOR_TGPP)
  declare nbifomMode: number | undefined;

  /**
   * Default-Access (2829, vendor 10415), Enumerated, TS 29.212. Values: `E_DEFAULT_ACCESS_3GPP_GPRS` (0),
   * `E_DEFAULT_ACCESS_DOCSIS` (1), `E_DEFAULT_ACCESS_XDSL` (2), `E_DEFAULT_ACCESS_WIMAX` (3), `E_DEFAULT_ACCESS_3GPP2`
   * (4), `E_DEFAULT_ACCESS_3GPP_EPS` (5), `E_DEFAULT_ACCESS_NON_3GPP_EPS` (6).
   */
  @avp(C.AVP_TGPP_DEFAULT_ACCESS, C.VENDOR_TGPP)
  declare defaultAccess: number | undefined;

  /** Origination-Time-Stamp (1536, vendor 10415), Unsigned64, TS 29.273. */
  @avp(C.AVP_TGPP_ORIGINATION_TIME_STAMP, C.VENDOR_TGPP)
  declare originationTimeStamp: bigint | undefined;

  /** Maximum-Wait-Time (1537, vendor 10415), Unsigned32, TS 29.273. */
  @avp(C.AVP_TGPP_MAXIMUM_WAIT_TIME, C.VENDOR_TGPP)
  declare maximumWaitTime: number | undefined;

  /** Access-Availability-Change-Reason (2833, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_ACCESS_AVAILABILITY_CHANGE_REASON, C.VENDOR_TGPP)
  declare accessAvailabilityChangeReason: number | undefined;

  /** Routing-Rule-Install (1081, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_ROUTING_RULE_INSTALL, C.VENDOR_TGPP, { group: () => RoutingRuleInstall })
  declare routingRuleInstall: RoutingRuleInstall | undefined;

  /** Routing-Rule-Remove (1075, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_ROUTING_RULE_REMOVE, C.VENDOR_TGPP, { group: () => RoutingRuleRemove })
  declare routingRuleRemove: RoutingRuleRemove | undefined;

  /** HeNB-Local-IP-Address (2804, vendor 10415), Address, TS 29.212. */
  @avp(C.AVP_TGPP_HENB_LOCAL_IP_ADDRESS, C.VENDOR_TGPP)
  declare henbLocalIpAddress: string | undefined;

  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  @avp(C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, C.VENDOR_TGPP)
  declare ueLocalIpAddress: string | undefined;

  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_UDP_SOURCE_PORT, C.VENDOR_TGPP)
  declare udpSourcePort: number | undefined;

  /** TCP-Source-Port (2843, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_TCP_SOURCE_PORT, C.VENDOR_TGPP)
  declare tcpSourcePort: number | undefined;

  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => PresenceReportingAreaInformation })
  declare presenceReportingAreaInformation: PresenceReportingAreaInformation[];

  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  @avp(C.AVP_ETSI_LOGICAL_ACCESS_ID, C.VENDOR_ETSI)
  declare logicalAccessId: Buffer | undefined;

  /** Physical-Access-ID (313, vendor 13019), UTF8String, ETSI. */
  @avp(C.AVP_ETSI_PHYSICAL_ACCESS_ID, C.VENDOR_ETSI)
  declare physicalAccessId: string | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /**
   * 3GPP-PS-Data-Off-Status-Gx (2847, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_3GPP_PS_DATA_OFF_STATUS_GX_ACTIVE` (0), `E_3GPP_PS_DATA_OFF_STATUS_GX_INACTIVE` (1).
   */
  @avp(C.AVP_TGPP_3GPP_PS_DATA_OFF_STATUS_GX, C.VENDOR_TGPP, { aliases: ["tgppPsDataOffStatusGx"] })
  declare tgppPsDataOffStatus: number | undefined;
  /** The same as `tgppPsDataOffStatus`. */
  declare tgppPsDataOffStatusGx: number | undefined;

  constructor(init?: MessageInit<GxCreditControlRequest>) {
    super(init);
  }
}

/** Credit-Control-Answer (CCA, code 272, application 16777238): TS 29.212. */
@command({ applicationId: 16777238, ownGrammar: true, defaults: { authApplicationId: 16777238 } })
export class GxCreditControlAnswer extends CreditControlAnswer {
  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

  /**
   * DRMP (301), Enumerated, RFC 7944. Values: `E_DRMP_PRIORITY_0` (0), `E_DRMP_PRIORITY_1` (1), `E_DRMP_PRIORITY_2`
   * (2), `E_DRMP_PRIORITY_3` (3), `E_DRMP_PRIORITY_4` (4), `E_DRMP_PRIORITY_5` (5), `E_DRMP_PRIORITY_6` (6),
   * `E_DRMP_PRIORITY_7` (7), `E_DRMP_PRIORITY_8` (8), `E_DRMP_PRIORITY_9` (9), `E_DRMP_PRIORITY_10` (10),
   * `E_DRMP_PRIORITY_11` (11), `E_DRMP_PRIORITY_12` (12), `E_DRMP_PRIORITY_13` (13), `E_DRMP_PRIORITY_14` (14),
   * `E_DRMP_PRIORITY_15` (15).
   */
  @avp(C.AVP_DRMP)
  declare drmp: number | undefined;

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /**
   * Result-Code (268), Unsigned32, RFC 6733. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE)
  declare resultCode: number | undefined;

  /** Experimental-Result (297), Grouped, RFC 6733. */
  @avp(C.AVP_EXPERIMENTAL_RESULT, { group: () => ExperimentalResult })
  declare experimentalResult: ExperimentalResult | undefined;

  /**
   * CC-Request-Type (416), Enumerated, RFC 8506. Required. Values: `E_CC_REQUEST_TYPE_INITIAL_REQUEST` (1),
   * `E_CC_REQUEST_TYPE_UPDATE_REQUEST` (2), `E_CC_REQUEST_TYPE_TERMINATION_REQUEST` (3),
   * `E_CC_REQUEST_TYPE_EVENT_REQUEST` (4).
   */
  @avp(C.AVP_CC_REQUEST_TYPE, { required: true })
  declare ccRequestType: number | undefined;

  /** CC-Request-Number (415), Unsigned32, RFC 8506. Required. */
  @avp(C.AVP_CC_REQUEST_NUMBER, { required: true })
  declare ccRequestNumber: number | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /**
   * Bearer-Control-Mode (1023, vendor 10415), Enumerated, TS 29.212. Values: `E_BEARER_CONTROL_MODE_UE_ONLY` (0),
   * `E_BEARER_CONTROL_MODE_RESERVED` (1), `E_BEARER_CONTROL_MODE_UE_NW` (2).
   */
  @avp(C.AVP_TGPP_BEARER_CONTROL_MODE, C.VENDOR_TGPP)
  declare bearerControlMode: number | undefined;

  /**
   * Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `E_EVENT_TRIGGER_SGSN_CHANGE` (0),
   * `E_EVENT_TRIGGER_QOS_CHANGE` (1), `E_EVENT_TRIGGER_RAT_CHANGE` (2), `E_EVENT_TRIGGER_TFT_CHANGE` (3) and 55 more
   * `E_EVENT_TRIGGER_…`.
   */
  @avp(C.AVP_TGPP_EVENT_TRIGGER, C.VENDOR_TGPP, { list: true })
  declare eventTrigger: number[];

  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_EVENT_REPORT_INDICATION, C.VENDOR_TGPP, { group: () => EventReportIndication })
  declare eventReportIndication: EventReportIndication | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  @avp(C.AVP_REDIRECT_HOST, { list: true })
  declare redirectHost: string[];

  /**
   * Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `E_REDIRECT_HOST_USAGE_DON_T_CARE` (0),
   * `E_REDIRECT_HOST_USAGE_ALL_SESSION` (1), `E_REDIRECT_HOST_USAGE_ALL_REALM` (2),
   * `E_REDIRECT_HOST_USAGE_REALM_AND_APPLICATION` (3), `E_REDIRECT_HOST_USAGE_ALL_APPLICATION` (4),
   * `E_REDIRECT_HOST_USAGE_ALL_HOST` (5), `E_REDIRECT_HOST_USAGE_ALL_USER` (6).
   */
  @avp(C.AVP_REDIRECT_HOST_USAGE)
  declare redirectHostUsage: number | undefined;

  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  @avp(C.AVP_REDIRECT_MAX_CACHE_TIME)
  declare redirectMaxCacheTime: number | undefined;

  /** Charging-Rule-Remove (1002, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_REMOVE, C.VENDOR_TGPP, { list: true, group: () => ChargingRuleRemove })
  declare chargingRuleRemove: ChargingRuleRemove[];

  /** Charging-Rule-Install (1001, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_INSTALL, C.VENDOR_TGPP, { list: true, group: () => ChargingRuleInstall })
  declare chargingRuleInstall: ChargingRuleInstall[];

  /** Charging-Information (618, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_CHARGING_INFORMATION, C.VENDOR_TGPP, { group: () => ChargingInformation })
  declare chargingInformation: ChargingInformation | undefined;

  /**
   * Online (1009, vendor 10415), Enumerated, TS 29.212. Values: `E_ONLINE_DISABLE_ONLINE` (0), `E_ONLINE_ENABLE_ONLINE`
   * (1).
   */
  @avp(C.AVP_TGPP_ONLINE, C.VENDOR_TGPP)
  declare online: number | undefined;

  /**
   * Offline (1008, vendor 10415), Enumerated, TS 29.212. Values: `E_OFFLINE_DISABLE_OFFLINE` (0),
   * `E_OFFLINE_ENABLE_OFFLINE` (1).
   */
  @avp(C.AVP_TGPP_OFFLINE, C.VENDOR_TGPP)
  declare offline: number | undefined;

  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_QOS_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => QosInformation })
  declare qosInformation: QosInformation[];

  /** Revalidation-Time (1042, vendor 10415), Time, TS 29.212. */
  @avp(C.AVP_TGPP_REVALIDATION_TIME, C.VENDOR_TGPP)
  declare revalidationTime: Date | undefined;

  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, C.VENDOR_TGPP, { group: () => DefaultEpsBearerQos })
  declare defaultEpsBearerQos: DefaultEpsBearerQos | undefined;

  /** Default-QoS-Information (2816, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_DEFAULT_QOS_INFORMATION, C.VENDOR_TGPP, { group: () => DefaultQosInformation })
  declare defaultQosInformation: DefaultQosInformation | undefined;

  /**
   * Bearer-Usage (1000, vendor 10415), Enumerated, TS 29.212. Values: `E_BEARER_USAGE_GENERAL` (0),
   * `E_BEARER_USAGE_IMS_SIGNALLING` (1), `E_BEARER_USAGE_DEDICATED` (2).
   */
  @avp(C.AVP_TGPP_BEARER_USAGE, C.VENDOR_TGPP)
  declare bearerUsage: number | undefined;

  /** Usage-Monitoring-Information (1067, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_USAGE_MONITORING_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => UsageMonitoringInformation })
  declare usageMonitoringInformation: UsageMonitoringInformation[];

  /**
   * CSG-Information-Reporting (1071, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_CSG_INFORMATION_REPORTING_CHANGE_CSG_CELL` (0), `E_CSG_INFORMATION_REPORTING_CHANGE_CSG_SUBSCRIBED_HYBRID_CELL`
   * (1), `E_CSG_INFORMATION_REPORTING_CHANGE_CSG_UNSUBSCRIBED_HYBRID_CELL` (2).
   */
  @avp(C.AVP_TGPP_CSG_INFORMATION_REPORTING, C.VENDOR_TGPP, { list: true })
  declare csgInformationReporting: number[];

  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_USER_CSG_INFORMATION, C.VENDOR_TGPP, { group: () => UserCsgInformation })
  declare userCsgInformation: UserCsgInformation | undefined;

  /** PRA-Install (2845, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_PRA_INSTALL, C.VENDOR_TGPP, { group: () => PraInstall })
  declare praInstall: PraInstall | undefined;

  /** PRA-Remove (2846, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_PRA_REMOVE, C.VENDOR_TGPP, { group: () => PraRemove })
  declare praRemove: PraRemove | undefined;

  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, C.VENDOR_TGPP, { group: () => PresenceReportingAreaInformation })
  declare presenceReportingAreaInformation: PresenceReportingAreaInformation | undefined;

  /**
   * Session-Release-Cause (1045, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_SESSION_RELEASE_CAUSE_UNSPECIFIED_REASON` (0), `E_SESSION_RELEASE_CAUSE_UE_SUBSCRIPTION_REASON` (1),
   * `E_SESSION_RELEASE_CAUSE_INSUFFICIENT_SERVER_RESOURCES` (2), `E_SESSION_RELEASE_CAUSE_IP_CAN_SESSION_TERMINATION`
   * (3), `E_SESSION_RELEASE_CAUSE_UE_IP_ADDRESS_RELEASE` (4).
   */
  @avp(C.AVP_TGPP_SESSION_RELEASE_CAUSE, C.VENDOR_TGPP)
  declare sessionReleaseCause: number | undefined;

  /**
   * NBIFOM-Support (2831, vendor 10415), Enumerated, TS 29.212. Values: `E_NBIFOM_SUPPORT_NBIFOM_NOT_SUPPORTED` (0),
   * `E_NBIFOM_SUPPORT_NBIFOM_SUPPORTED` (1).
   */
  @avp(C.AVP_TGPP_NBIFOM_SUPPORT, C.VENDOR_TGPP)
  declare nbifomSupport: number | undefined;

  /**
   * NBIFOM-Mode (2830, vendor 10415), Enumerated, TS 29.212. Values: `E_NBIFOM_MODE_UE_INITIATED` (0),
   * `E_NBIFOM_MODE_NETWORK_INITIATED` (1).
   */
  @avp(C.AVP_TGPP_NBIFOM_MODE, C.VENDOR_TGPP)
  declare nbifomMode: number | undefined;

  /**
   * Default-Access (2829, vendor 10415), Enumerated, TS 29.212. Values: `E_DEFAULT_ACCESS_3GPP_GPRS` (0),
   * `E_DEFAULT_ACCESS_DOCSIS` (1), `E_DEFAULT_ACCESS_XDSL` (2), `E_DEFAULT_ACCESS_WIMAX` (3), `E_DEFAULT_ACCESS_3GPP2`
   * (4), `E_DEFAULT_ACCESS_3GPP_EPS` (5), `E_DEFAULT_ACCESS_NON_3GPP_EPS` (6).
   */
  @avp(C.AVP_TGPP_DEFAULT_ACCESS, C.VENDOR_TGPP)
  declare defaultAccess: number | undefined;

  /** RAN-Rule-Support (2832, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_RAN_RULE_SUPPORT, C.VENDOR_TGPP)
  declare ranRuleSupport: number | undefined;

  /** Routing-Rule-Report (2835, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_ROUTING_RULE_REPORT, C.VENDOR_TGPP, { list: true, group: () => RoutingRuleReport })
  declare routingRuleReport: RoutingRuleReport[];

  /** Conditional-Policy-Information (2840, vendor 10415), Grouped, TS 29.212. At most 4. */
  @avp(C.AVP_TGPP_CONDITIONAL_POLICY_INFORMATION, C.VENDOR_TGPP, { list: true, max: 4, group: () => ConditionalPolicyInformation })
  declare conditionalPolicyInformation: ConditionalPolicyInformation[];

  /**
   * Removal-Of-Access (2842, vendor 10415), Enumerated, TS 29.212. Values: `E_REMOVAL_OF_ACCESS_REMOVAL_OF_ACCESS` (0).
   */
  @avp(C.AVP_TGPP_REMOVAL_OF_ACCESS, C.VENDOR_TGPP)
  declare removalOfAccess: number | undefined;

  /**
   * IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `E_IP_CAN_TYPE_3GPP_GPRS` (0),
   * `E_IP_CAN_TYPE_DOCSIS` (1), `E_IP_CAN_TYPE_XDSL` (2), `E_IP_CAN_TYPE_WIMAX` (3), `E_IP_CAN_TYPE_3GPP2` (4),
   * `E_IP_CAN_TYPE_3GPP_EPS` (5), `E_IP_CAN_TYPE_NON_3GPP_EPS` (6), `E_IP_CAN_TYPE_FBA` (7), `E_IP_CAN_TYPE_3GPP_5GS`
   * (8), `E_IP_CAN_TYPE_NON_3GPP_5GS` (9).
   */
  @avp(C.AVP_TGPP_IP_CAN_TYPE, C.VENDOR_TGPP)
  declare ipCanType: number | undefined;

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ERROR_REPORTING_HOST)
  declare errorReportingHost: string | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { list: true, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Load (650), Grouped, RFC 8583. */
  @avp(C.AVP_LOAD, { list: true, group: () => Load })
  declare load: Load[];

  constructor(init?: MessageInit<GxCreditControlAnswer>) {
    super(init);
  }
}

/** Re-Auth-Request (RAR, code 258, application 16777238): TS 29.212. */
@command({
  applicationId: 16777238, ownGrammar: true, defaults: { authApplicationId: 16777238 }, answer: () => GxReAuthAnswer,
})
export class GxReAuthRequest extends ReAuthRequest {
  declare toAnswer: () => GxReAuthAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

  /**
   * DRMP (301), Enumerated, RFC 7944. Values: `E_DRMP_PRIORITY_0` (0), `E_DRMP_PRIORITY_1` (1), `E_DRMP_PRIORITY_2`
   * (2), `E_DRMP_PRIORITY_3` (3), `E_DRMP_PRIORITY_4` (4), `E_DRMP_PRIORITY_5` (5), `E_DRMP_PRIORITY_6` (6),
   * `E_DRMP_PRIORITY_7` (7), `E_DRMP_PRIORITY_8` (8), `E_DRMP_PRIORITY_9` (9), `E_DRMP_PRIORITY_10` (10),
   * `E_DRMP_PRIORITY_11` (11), `E_DRMP_PRIORITY_12` (12), `E_DRMP_PRIORITY_13` (13), `E_DRMP_PRIORITY_14` (14),
   * `E_DRMP_PRIORITY_15` (15).
   */
  @avp(C.AVP_DRMP)
  declare drmp: number | undefined;

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_REALM, { required: true })
  declare destinationRealm: string | undefined;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_HOST, { required: true })
  declare destinationHost: string | undefined;

  /**
   * Re-Auth-Request-Type (285), Enumerated, RFC 6733. Required. Values: `E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_ONLY` (0),
   * `E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_AUTHENTICATE` (1).
   */
  @avp(C.AVP_RE_AUTH_REQUEST_TYPE, { required: true })
  declare reAuthRequestType: number | undefined;

  /**
   * Session-Release-Cause (1045, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_SESSION_RELEASE_CAUSE_UNSPECIFIED_REASON` (0), `E_SESSION_RELEASE_CAUSE_UE_SUBSCRIPTION_REASON` (1),
   * `E_SESSION_RELEASE_CAUSE_INSUFFICIENT_SERVER_RESOURCES` (2), `E_SESSION_RELEASE_CAUSE_IP_CAN_SESSION_TERMINATION`
   * (3), `E_SESSION_RELEASE_CAUSE_UE_IP_ADDRESS_RELEASE` (4).
   */
  @avp(C.AVP_TGPP_SESSION_RELEASE_CAUSE, C.VENDOR_TGPP)
  declare sessionReleaseCause: number | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /**
   * Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `E_EVENT_TRIGGER_SGSN_CHANGE` (0),
   * `E_EVENT_TRIGGER_QOS_CHANGE` (1), `E_EVENT_TRIGGER_RAT_CHANGE` (2), `E_EVENT_TRIGGER_TFT_CHANGE` (3) and 55 more
   * `E_EVENT_TRIGGER_…`.
   */
  @avp(C.AVP_TGPP_EVENT_TRIGGER, C.VENDOR_TGPP, { list: true })
  declare eventTrigger: number[];

  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_EVENT_REPORT_INDICATION, C.VENDOR_TGPP, { group: () => EventReportIndication })
  declare eventReportIndication: EventReportIndication | undefined;

  /** Charging-Rule-Remove (1002, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_REMOVE, C.VENDOR_TGPP, { list: true, group: () => ChargingRuleRemove })
  declare chargingRuleRemove: ChargingRuleRemove[];

  /** Charging-Rule-Install (1001, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_INSTALL, C.VENDOR_TGPP, { list: true, group: () => ChargingRuleInstall })
  declare chargingRuleInstall: ChargingRuleInstall[];

  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, C.VENDOR_TGPP, { group: () => DefaultEpsBearerQos })
  declare defaultEpsBearerQos: DefaultEpsBearerQos | undefined;

  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_QOS_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => QosInformation })
  declare qosInformation: QosInformation[];

  /** Default-QoS-Information (2816, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_DEFAULT_QOS_INFORMATION, C.VENDOR_TGPP, { group: () => DefaultQosInformation })
  declare defaultQosInformation: DefaultQosInformation | undefined;

  /** Revalidation-Time (1042, vendor 10415), Time, TS 29.212. */
  @avp(C.AVP_TGPP_REVALIDATION_TIME, C.VENDOR_TGPP)
  declare revalidationTime: Date | undefined;

  /** Usage-Monitoring-Information (1067, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_USAGE_MONITORING_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => UsageMonitoringInformation })
  declare usageMonitoringInformation: UsageMonitoringInformation[];

  /**
   * PCSCF-Restoration-Indication (2826, vendor 10415), Unsigned32, TS 29.212. Values:
   * `E_PCSCF_RESTORATION_INDICATION_PCSCF_RESTORATION` (0).
   */
  @avp(C.AVP_TGPP_PCSCF_RESTORATION_INDICATION, C.VENDOR_TGPP)
  declare pcscfRestorationIndication: number | undefined;

  /** Conditional-Policy-Information (2840, vendor 10415), Grouped, TS 29.212. At most 4. */
  @avp(C.AVP_TGPP_CONDITIONAL_POLICY_INFORMATION, C.VENDOR_TGPP, { list: true, max: 4, group: () => ConditionalPolicyInformation })
  declare conditionalPolicyInformation: ConditionalPolicyInformation[];

  /**
   * Removal-Of-Access (2842, vendor 10415), Enumerated, TS 29.212. Values: `E_REMOVAL_OF_ACCESS_REMOVAL_OF_ACCESS` (0).
   */
  @avp(C.AVP_TGPP_REMOVAL_OF_ACCESS, C.VENDOR_TGPP)
  declare removalOfAccess: number | undefined;

  /**
   * IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `E_IP_CAN_TYPE_3GPP_GPRS` (0),
   * `E_IP_CAN_TYPE_DOCSIS` (1), `E_IP_CAN_TYPE_XDSL` (2), `E_IP_CAN_TYPE_WIMAX` (3), `E_IP_CAN_TYPE_3GPP2` (4),
   * `E_IP_CAN_TYPE_3GPP_EPS` (5), `E_IP_CAN_TYPE_NON_3GPP_EPS` (6), `E_IP_CAN_TYPE_FBA` (7), `E_IP_CAN_TYPE_3GPP_5GS`
   * (8), `E_IP_CAN_TYPE_NON_3GPP_5GS` (9).
   */
  @avp(C.AVP_TGPP_IP_CAN_TYPE, C.VENDOR_TGPP)
  declare ipCanType: number | undefined;

  /** PRA-Install (2845, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_PRA_INSTALL, C.VENDOR_TGPP, { group: () => PraInstall })
  declare praInstall: PraInstall | undefined;

  /** PRA-Remove (2846, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_PRA_REMOVE, C.VENDOR_TGPP, { group: () => PraRemove })
  declare praRemove: PraRemove | undefined;

  /**
   * CSG-Information-Reporting (1071, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_CSG_INFORMATION_REPORTING_CHANGE_CSG_CELL` (0), `E_CSG_INFORMATION_REPORTING_CHANGE_CSG_SUBSCRIBED_HYBRID_CELL`
   * (1), `E_CSG_INFORMATION_REPORTING_CHANGE_CSG_UNSUBSCRIBED_HYBRID_CELL` (2).
   */
  @avp(C.AVP_TGPP_CSG_INFORMATION_REPORTING, C.VENDOR_TGPP, { list: true })
  declare csgInformationReporting: number[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<GxReAuthRequest>) {
    super(init);
  }
}

/** Re-Auth-Answer (RAA, code 258, application 16777238): TS 29.212. */
@command({ applicationId: 16777238, ownGrammar: true })
export class GxReAuthAnswer extends ReAuthAnswer {
  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

  /**
   * DRMP (301), Enumerated, RFC 7944. Values: `E_DRMP_PRIORITY_0` (0), `E_DRMP_PRIORITY_1` (1), `E_DRMP_PRIORITY_2`
   * (2), `E_DRMP_PRIORITY_3` (3), `E_DRMP_PRIORITY_4` (4), `E_DRMP_PRIORITY_5` (5), `E_DRMP_PRIORITY_6` (6),
   * `E_DRMP_PRIORITY_7` (7), `E_DRMP_PRIORITY_8` (8), `E_DRMP_PRIORITY_9` (9), `E_DRMP_PRIORITY_10` (10),
   * `E_DRMP_PRIORITY_11` (11), `E_DRMP_PRIORITY_12` (12), `E_DRMP_PRIORITY_13` (13), `E_DRMP_PRIORITY_14` (14),
   * `E_DRMP_PRIORITY_15` (15).
   */
  @avp(C.AVP_DRMP)
  declare drmp: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /**
   * Result-Code (268), Unsigned32, RFC 6733. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE)
  declare resultCode: number | undefined;

  /** Experimental-Result (297), Grouped, RFC 6733. */
  @avp(C.AVP_EXPERIMENTAL_RESULT, { group: () => ExperimentalResult })
  declare experimentalResult: ExperimentalResult | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

  /**
   * IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `E_IP_CAN_TYPE_3GPP_GPRS` (0),
   * `E_IP_CAN_TYPE_DOCSIS` (1), `E_IP_CAN_TYPE_XDSL` (2), `E_IP_CAN_TYPE_WIMAX` (3), `E_IP_CAN_TYPE_3GPP2` (4),
   * `E_IP_CAN_TYPE_3GPP_EPS` (5), `E_IP_CAN_TYPE_NON_3GPP_EPS` (6), `E_IP_CAN_TYPE_FBA` (7), `E_IP_CAN_TYPE_3GPP_5GS`
   * (8), `E_IP_CAN_TYPE_NON_3GPP_5GS` (9).
   */
  @avp(C.AVP_TGPP_IP_CAN_TYPE, C.VENDOR_TGPP)
  declare ipCanType: number | undefined;

  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `E_RAT_TYPE_WLAN` (0), `E_RAT_TYPE_VIRTUAL` (1),
   * `E_RAT_TYPE_TRUSTED_N3GA` (2), `E_RAT_TYPE_WIRELINE` (3) and 33 more `E_RAT_TYPE_…`.
   */
  @avp(C.AVP_TGPP_RAT_TYPE, C.VENDOR_TGPP)
  declare ratType: number | undefined;

  /**
   * AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `E_AN_TRUSTED_TRUSTED` (0),
   * `E_AN_TRUSTED_UNTRUSTED` (1).
   */
  @avp(C.AVP_TGPP_AN_TRUSTED, C.VENDOR_TGPP, { mandatory: false })
  declare anTrusted: number | undefined;

  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  @avp(C.AVP_TGPP_AN_GW_ADDRESS, C.VENDOR_TGPP, { list: true, max: 2 })
  declare anGwAddress: string[];

  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_SGSN_MCC_MNC, C.VENDOR_TGPP)
  declare tgppSgsnMccMnc: string | undefined;

  /**
   * 3GPP-SGSN-Address (6, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is converted.
   */
  @avp(C.AVP_TGPP_3GPP_SGSN_ADDRESS, C.VENDOR_TGPP)
  declare tgppSgsnAddress: Buffer | undefined;

  /**
   * 3GPP-SGSN-IPv6-Address (15, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  @avp(C.AVP_TGPP_3GPP_SGSN_IPV6_ADDRESS, C.VENDOR_TGPP)
  declare tgppSgsnIpv6Address: Buffer | undefined;

  /** RAI (909, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_RAI, C.VENDOR_TGPP)
  declare rai: string | undefined;

  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_USER_LOCATION_INFO, C.VENDOR_TGPP)
  declare tgppUserLocationInfo: Buffer | undefined;

  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  @avp(C.AVP_TGPP_USER_LOCATION_INFO_TIME, C.VENDOR_TGPP)
  declare userLocationInfoTime: Date | undefined;

  /**
   * NetLoc-Access-Support (2824, vendor 10415), Unsigned32, TS 29.212. Values:
   * `E_NETLOC_ACCESS_SUPPORT_NETLOC_ACCESS_NOT_SUPPORTED` (0).
   */
  @avp(C.AVP_TGPP_NETLOC_ACCESS_SUPPORT, C.VENDOR_TGPP)
  declare netlocAccessSupport: number | undefined;

  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_USER_CSG_INFORMATION, C.VENDOR_TGPP, { group: () => UserCsgInformation })
  declare userCsgInformation: UserCsgInformation | undefined;

  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_MS_TIMEZONE, C.VENDOR_TGPP)
  declare tgppMsTimezone: Buffer | undefined;

  /** Default-QoS-Information (2816, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_DEFAULT_QOS_INFORMATION, C.VENDOR_TGPP, { group: () => DefaultQosInformation })
  declare defaultQosInformation: DefaultQosInformation | undefined;

  /** Charging-Rule-Report (1018, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_REPORT, C.VENDOR_TGPP, { list: true, group: () => ChargingRuleReport })
  declare chargingRuleReport: ChargingRuleReport[];

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ERROR_REPORTING_HOST)
  declare errorReportingHost: string | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  @avp(C.AVP_FAILED_AVP, { list: true, max: 1, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  constructor(init?: MessageInit<GxReAuthAnswer>) {
    super(init);
  }
}
