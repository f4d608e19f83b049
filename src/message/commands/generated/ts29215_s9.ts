// Generated from ts29215_s9.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId, UserEquipmentInfo } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { UserCsgInformation } from "../../avp/grouped/generated/tgpp_shared.js";
import {
  PacketFilterInformation, QosInformation, QosRuleInstall, QosRuleRemove, QosRuleReport,
} from "../../avp/grouped/generated/ts29212.js";
import { SubsessionDecisionInfo, SubsessionEnforcementInfo } from "../../avp/grouped/generated/ts29215.js";
import { ChargingInformation, SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import { TriggerEstablishment } from "./registry.js";
import { ReAuthAnswer, ReAuthRequest } from "./rfc6733.js";
import { CreditControlAnswer, CreditControlRequest } from "./rfc8506.js";

/** Credit-Control-Request (CCR, code 272, application 16777267): TS 29.215. */
export class S9CreditControlRequest extends CreditControlRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "ccRequestType" | "ccRequestNumber">;

  declare toAnswer: () => S9CreditControlAnswer;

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
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  declare framedIpv6Prefix: Buffer[];
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
  /** Network-Request-Support (1024, vendor 10415), Enumerated, TS 29.212. Values: `NetworkRequestSupport`. */
  declare networkRequestSupport: EnumValue<"Network-Request-Support"> | undefined;
  /** Packet-Filter-Operation (1062, vendor 10415), Enumerated, TS 29.212. Values: `PacketFilterOperation`. */
  declare packetFilterOperation: EnumValue<"Packet-Filter-Operation"> | undefined;
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** Termination-Cause (295), Enumerated, RFC 6733. Values: `TerminationCause`. */
  declare terminationCause: EnumValue<"Termination-Cause"> | undefined;
  /** QoS-Negotiation (1029, vendor 10415), Enumerated, TS 29.212. Values: `QosNegotiation`. */
  declare qosNegotiation: EnumValue<"QoS-Negotiation"> | undefined;
  /** QoS-Upgrade (1030, vendor 10415), Enumerated, TS 29.212. Values: `QosUpgrade`. */
  declare qosUpgrade: EnumValue<"QoS-Upgrade"> | undefined;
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
  /** RAI (909, vendor 10415), UTF8String, TS 29.061. */
  declare rai: string | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare userLocationInfo: Buffer | undefined;
  /** The same as `userLocationInfo`. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  declare msTimezone: Buffer | undefined;
  /** The same as `msTimezone`. */
  declare tgppMsTimezone: Buffer | undefined;
  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  declare tgpp2Bsid: string | undefined;
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /** Multiple-BBERF-Action (2204, vendor 10415), Enumerated, TS 29.215. Values: `MultipleBberfAction`. */
  declare multipleBberfAction: EnumValue<"Multiple-BBERF-Action"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<S9CreditControlRequest>) {
    super(init);
  }
}

export interface S9CreditControlRequest {
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** QoS-Rule-Report (1055, vendor 10415), Grouped, TS 29.212. */
  get qosRuleReport(): GroupList<QosRuleReport>;
  set qosRuleReport(value: PropertyInit<QosRuleReport[]>);
  /** Packet-Filter-Information (1061, vendor 10415), Grouped, TS 29.212. */
  get packetFilterInformation(): GroupList<PacketFilterInformation>;
  set packetFilterInformation(value: PropertyInit<PacketFilterInformation[]>);
  /** Subsession-Enforcement-Info (2201, vendor 10415), Grouped, TS 29.215. */
  get subsessionEnforcementInfo(): GroupList<SubsessionEnforcementInfo>;
  set subsessionEnforcementInfo(value: PropertyInit<SubsessionEnforcementInfo[]>);
  /** User-Equipment-Info (458), Grouped, RFC 8506. */
  get userEquipmentInfo(): UserEquipmentInfo | undefined;
  set userEquipmentInfo(value: PropertyInit<UserEquipmentInfo | undefined>);
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(S9CreditControlRequest, {
  className: "S9CreditControlRequest", applicationId: 16777267, ownGrammar: true,
  defaults: { authApplicationId: 16777267 }, answer: () => S9CreditControlAnswer,
  mandatory: () => [[18, 10415, true], [6, 10415, true], [15, 10415, true], [22, 10415, true], [9010, 5535, false], [431, 0, false], [446, 0, false], [881, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    ccRequestType: { code: C.AVP_CC_REQUEST_TYPE, required: true },
    ccRequestNumber: { code: C.AVP_CC_REQUEST_NUMBER, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    subscriptionId: { code: C.AVP_SUBSCRIPTION_ID, list: true, group: () => SubscriptionId },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX, list: true, max: 1 },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    qosRuleReport: { code: C.AVP_TGPP_QOS_RULE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleReport },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    networkRequestSupport: { code: C.AVP_TGPP_NETWORK_REQUEST_SUPPORT, vendorId: C.VENDOR_TGPP },
    packetFilterInformation: { code: C.AVP_TGPP_PACKET_FILTER_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => PacketFilterInformation },
    packetFilterOperation: { code: C.AVP_TGPP_PACKET_FILTER_OPERATION, vendorId: C.VENDOR_TGPP },
    subsessionEnforcementInfo: { code: C.AVP_TGPP_SUBSESSION_ENFORCEMENT_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => SubsessionEnforcementInfo },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    terminationCause: { code: C.AVP_TERMINATION_CAUSE },
    userEquipmentInfo: { code: C.AVP_USER_EQUIPMENT_INFO, group: () => UserEquipmentInfo },
    qosNegotiation: { code: C.AVP_TGPP_QOS_NEGOTIATION, vendorId: C.VENDOR_TGPP },
    qosUpgrade: { code: C.AVP_TGPP_QOS_UPGRADE, vendorId: C.VENDOR_TGPP },
    sgsnMccMnc: { code: C.AVP_TGPP_3GPP_SGSN_MCC_MNC, vendorId: C.VENDOR_TGPP, aliases: ["tgppSgsnMccMnc"], mandatory: true },
    tgppSgsnAddress: { code: C.AVP_TGPP_3GPP_SGSN_ADDRESS, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppSgsnIpv6Address: { code: C.AVP_TGPP_3GPP_SGSN_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP, mandatory: true },
    rai: { code: C.AVP_TGPP_RAI, vendorId: C.VENDOR_TGPP },
    userLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, aliases: ["tgppUserLocationInfo"], mandatory: true },
    msTimezone: { code: C.AVP_TGPP_3GPP_MS_TIMEZONE, vendorId: C.VENDOR_TGPP, aliases: ["tgppMsTimezone"], mandatory: true },
    tgpp2Bsid: { code: C.AVP_TGPP2_3GPP2_BSID, vendorId: C.VENDOR_TGPP2, mandatory: false },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true },
    multipleBberfAction: { code: C.AVP_TGPP_MULTIPLE_BBERF_ACTION, vendorId: C.VENDOR_TGPP },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => UserCsgInformation },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Credit-Control-Answer (CCA, code 272, application 16777267): TS 29.215. */
export class S9CreditControlAnswer extends CreditControlAnswer {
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
  /** CSG-Information-Reporting (1071, vendor 10415), Enumerated, TS 29.212. Values: `CsgInformationReporting`. */
  declare csgInformationReporting: EnumValue<"CSG-Information-Reporting">[];
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<S9CreditControlAnswer>) {
    super(init);
  }
}

export interface S9CreditControlAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** QoS-Rule-Install (1051, vendor 10415), Grouped, TS 29.212. */
  get qosRuleInstall(): GroupList<QosRuleInstall>;
  set qosRuleInstall(value: PropertyInit<QosRuleInstall[]>);
  /** QoS-Rule-Remove (1052, vendor 10415), Grouped, TS 29.212. */
  get qosRuleRemove(): GroupList<QosRuleRemove>;
  set qosRuleRemove(value: PropertyInit<QosRuleRemove[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): GroupList<QosInformation>;
  set qosInformation(value: PropertyInit<QosInformation[]>);
  /** Charging-Information (618, vendor 10415), Grouped, TS 29.229. */
  get chargingInformation(): ChargingInformation | undefined;
  set chargingInformation(value: PropertyInit<ChargingInformation | undefined>);
  /** Subsession-Decision-Info (2200, vendor 10415), Grouped, TS 29.215. */
  get subsessionDecisionInfo(): GroupList<SubsessionDecisionInfo>;
  set subsessionDecisionInfo(value: PropertyInit<SubsessionDecisionInfo[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
}

defineCommand(S9CreditControlAnswer, {
  className: "S9CreditControlAnswer", applicationId: 16777267, ownGrammar: true,
  defaults: { authApplicationId: 16777267 },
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
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    qosRuleInstall: { code: C.AVP_TGPP_QOS_RULE_INSTALL, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleInstall },
    qosRuleRemove: { code: C.AVP_TGPP_QOS_RULE_REMOVE, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleRemove },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => QosInformation },
    bearerControlMode: { code: C.AVP_TGPP_BEARER_CONTROL_MODE, vendorId: C.VENDOR_TGPP },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true },
    chargingInformation: { code: C.AVP_TGPP_CHARGING_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => ChargingInformation },
    subsessionDecisionInfo: { code: C.AVP_TGPP_SUBSESSION_DECISION_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => SubsessionDecisionInfo },
    csgInformationReporting: { code: C.AVP_TGPP_CSG_INFORMATION_REPORTING, vendorId: C.VENDOR_TGPP, list: true },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
  }),
});

/** Re-Auth-Request (RAR, code 258, application 16777267): TS 29.215. */
export class S9ReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "reAuthRequestType">;

  declare toAnswer: () => S9ReAuthAnswer;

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
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
  /** Session-Release-Cause (1045, vendor 10415), Enumerated, TS 29.212. Values: `SessionReleaseCause`. */
  declare sessionReleaseCause: EnumValue<"Session-Release-Cause"> | undefined;
  /** HeNB-Local-IP-Address (2804, vendor 10415), Address, TS 29.212. */
  declare henbLocalIpAddress: string | undefined;
  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  declare ueLocalIpAddress: string | undefined;
  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  declare udpSourcePort: number | undefined;
  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  declare calledStationId: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<S9ReAuthRequest>) {
    super(init);
  }
}

export interface S9ReAuthRequest {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** QoS-Rule-Install (1051, vendor 10415), Grouped, TS 29.212. */
  get qosRuleInstall(): GroupList<QosRuleInstall>;
  set qosRuleInstall(value: PropertyInit<QosRuleInstall[]>);
  /** QoS-Rule-Remove (1052, vendor 10415), Grouped, TS 29.212. */
  get qosRuleRemove(): GroupList<QosRuleRemove>;
  set qosRuleRemove(value: PropertyInit<QosRuleRemove[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): GroupList<QosInformation>;
  set qosInformation(value: PropertyInit<QosInformation[]>);
  /** Subsession-Decision-Info (2200, vendor 10415), Grouped, TS 29.215. */
  get subsessionDecisionInfo(): GroupList<SubsessionDecisionInfo>;
  set subsessionDecisionInfo(value: PropertyInit<SubsessionDecisionInfo[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(S9ReAuthRequest, {
  className: "S9ReAuthRequest", applicationId: 16777267, ownGrammar: true, defaults: { authApplicationId: 16777267 },
  answer: () => S9ReAuthAnswer,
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
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    qosRuleInstall: { code: C.AVP_TGPP_QOS_RULE_INSTALL, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleInstall },
    qosRuleRemove: { code: C.AVP_TGPP_QOS_RULE_REMOVE, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleRemove },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => QosInformation },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true },
    subsessionDecisionInfo: { code: C.AVP_TGPP_SUBSESSION_DECISION_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => SubsessionDecisionInfo },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    sessionReleaseCause: { code: C.AVP_TGPP_SESSION_RELEASE_CAUSE, vendorId: C.VENDOR_TGPP },
    henbLocalIpAddress: { code: C.AVP_TGPP_HENB_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    ueLocalIpAddress: { code: C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    udpSourcePort: { code: C.AVP_TGPP_UDP_SOURCE_PORT, vendorId: C.VENDOR_TGPP },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    calledStationId: { code: C.AVP_CALLED_STATION_ID },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Re-Auth-Answer (RAA, code 258, application 16777267): TS 29.215. */
export class S9ReAuthAnswer extends ReAuthAnswer {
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
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpv6Prefix: Buffer | undefined;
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
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  declare tgppMsTimezone: Buffer | undefined;
  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  declare tgpp2Bsid: string | undefined;
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;

  constructor(init?: MessageInit<S9ReAuthAnswer>) {
    super(init);
  }
}

export interface S9ReAuthAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** QoS-Rule-Report (1055, vendor 10415), Grouped, TS 29.212. */
  get qosRuleReport(): GroupList<QosRuleReport>;
  set qosRuleReport(value: PropertyInit<QosRuleReport[]>);
  /** Subsession-Enforcement-Info (2201, vendor 10415), Grouped, TS 29.215. */
  get subsessionEnforcementInfo(): GroupList<SubsessionEnforcementInfo>;
  set subsessionEnforcementInfo(value: PropertyInit<SubsessionEnforcementInfo[]>);
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
}

defineCommand(S9ReAuthAnswer, {
  className: "S9ReAuthAnswer", applicationId: 16777267, ownGrammar: true,
  mandatory: () => [[18, 10415, true], [6, 10415, true], [15, 10415, true], [22, 10415, true], [9010, 5535, false], [431, 0, false], [446, 0, false], [881, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    tgppSgsnMccMnc: { code: C.AVP_TGPP_3GPP_SGSN_MCC_MNC, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppSgsnAddress: { code: C.AVP_TGPP_3GPP_SGSN_ADDRESS, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppSgsnIpv6Address: { code: C.AVP_TGPP_3GPP_SGSN_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP, mandatory: true },
    rai: { code: C.AVP_TGPP_RAI, vendorId: C.VENDOR_TGPP },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppMsTimezone: { code: C.AVP_TGPP_3GPP_MS_TIMEZONE, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgpp2Bsid: { code: C.AVP_TGPP2_3GPP2_BSID, vendorId: C.VENDOR_TGPP2, mandatory: false },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    qosRuleReport: { code: C.AVP_TGPP_QOS_RULE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleReport },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    subsessionEnforcementInfo: { code: C.AVP_TGPP_SUBSESSION_ENFORCEMENT_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => SubsessionEnforcementInfo },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => UserCsgInformation },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
  }),
});

/** Trigger-Establishment-Request (TER, code 8388656, application 16777267): TS 29.215. */
export class TriggerEstablishmentRequest extends (TriggerEstablishment as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost">;

  declare toAnswer: () => TriggerEstablishmentAnswer;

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
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  declare calledStationId: string | undefined;
  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  declare ueLocalIpAddress: string | undefined;
  /** HeNB-Local-IP-Address (2804, vendor 10415), Address, TS 29.212. */
  declare henbLocalIpAddress: string | undefined;
  /** DRA-Binding (2208, vendor 10415), Enumerated, TS 29.215. Values: `DraBinding`. */
  declare draBinding: EnumValue<"DRA-Binding"> | undefined;
  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  declare udpSourcePort: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<TriggerEstablishmentRequest>) {
    super(init);
  }
}

export interface TriggerEstablishmentRequest {
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): SubscriptionId | undefined;
  set subscriptionId(value: PropertyInit<SubscriptionId | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(TriggerEstablishmentRequest, {
  className: "TriggerEstablishmentRequest", applicationId: 16777267, request: true,
  defaults: { authApplicationId: 16777267 }, answer: () => TriggerEstablishmentAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    subscriptionId: { code: C.AVP_SUBSCRIPTION_ID, group: () => SubscriptionId },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    calledStationId: { code: C.AVP_CALLED_STATION_ID },
    ueLocalIpAddress: { code: C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    henbLocalIpAddress: { code: C.AVP_TGPP_HENB_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    draBinding: { code: C.AVP_TGPP_DRA_BINDING, vendorId: C.VENDOR_TGPP },
    udpSourcePort: { code: C.AVP_TGPP_UDP_SOURCE_PORT, vendorId: C.VENDOR_TGPP },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Trigger-Establishment-Answer (TEA, code 8388656, application 16777267): TS 29.215. */
export class TriggerEstablishmentAnswer extends (TriggerEstablishment as typeof DefinedMessage) {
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
  /** DRA-Deployment (2206, vendor 10415), Enumerated, TS 29.215. Values: `DraDeployment`. */
  declare draDeployment: EnumValue<"DRA-Deployment"> | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;

  constructor(init?: MessageInit<TriggerEstablishmentAnswer>) {
    super(init);
  }
}

export interface TriggerEstablishmentAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
}

defineCommand(TriggerEstablishmentAnswer, {
  className: "TriggerEstablishmentAnswer", applicationId: 16777267, request: false,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    draDeployment: { code: C.AVP_TGPP_DRA_DEPLOYMENT, vendorId: C.VENDOR_TGPP },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
  }),
});
