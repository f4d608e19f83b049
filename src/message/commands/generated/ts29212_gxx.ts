// Generated from ts29212_gxx.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId, UserEquipmentInfo, UserEquipmentInfoExtension } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { TraceData, UserCsgInformation } from "../../avp/grouped/generated/tgpp_shared.js";
import {
  DefaultEpsBearerQos, PacketFilterInformation, QosInformation, QosRuleInstall, QosRuleRemove, QosRuleReport,
} from "../../avp/grouped/generated/ts29212.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import { ReAuthAnswer, ReAuthRequest } from "./rfc6733.js";
import { CreditControlAnswer, CreditControlRequest } from "./rfc8506.js";

/** Credit-Control-Request (CCR, code 272, application 16777266): TS 29.212. */
export class GxxCreditControlRequest extends CreditControlRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "ccRequestType" | "ccRequestNumber">;

  declare toAnswer: () => GxxCreditControlAnswer;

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
  /** Network-Request-Support (1024, vendor 10415), Enumerated, TS 29.212. Values: `NetworkRequestSupport`. */
  declare networkRequestSupport: EnumValue<"Network-Request-Support"> | undefined;
  /** Packet-Filter-Operation (1062, vendor 10415), Enumerated, TS 29.212. Values: `PacketFilterOperation`. */
  declare packetFilterOperation: EnumValue<"Packet-Filter-Operation"> | undefined;
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  declare framedIpv6Prefix: Buffer[];
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** Termination-Cause (295), Enumerated, RFC 6733. Values: `TerminationCause`. */
  declare terminationCause: EnumValue<"Termination-Cause"> | undefined;
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  declare sgsnMccMnc: string | undefined;
  /** The same as `sgsnMccMnc`. */
  declare tgppSgsnMccMnc: string | undefined;
  /** RAI (909, vendor 10415), UTF8String, TS 29.061. */
  declare rai: string | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare userLocationInfo: Buffer | undefined;
  /** The same as `userLocationInfo`. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  declare userLocationInfoTime: Date | undefined;
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  declare msTimezone: Buffer | undefined;
  /** The same as `msTimezone`. */
  declare tgppMsTimezone: Buffer | undefined;
  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  declare tgpp2Bsid: string | undefined;
  /** HeNB-Local-IP-Address (2804, vendor 10415), Address, TS 29.212. */
  declare henbLocalIpAddress: string | undefined;
  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  declare ueLocalIpAddress: string | undefined;
  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  declare udpSourcePort: number | undefined;
  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  declare calledStationId: string | undefined;
  /** PDN-Connection-ID (1065, vendor 10415), OctetString, TS 29.212. */
  declare pdnConnectionId: Buffer | undefined;
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /** Session-Linking-Indicator (1064, vendor 10415), Enumerated, TS 29.212. Values: `SessionLinkingIndicator`. */
  declare sessionLinkingIndicator: EnumValue<"Session-Linking-Indicator"> | undefined;
  /** Trace-Reference (1459, vendor 10415), OctetString, TS 29.272. */
  declare traceReference: Buffer | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<GxxCreditControlRequest>) {
    super(init);
  }
}

export interface GxxCreditControlRequest {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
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
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
  /** QoS-Rule-Report (1055, vendor 10415), Grouped, TS 29.212. */
  get qosRuleReport(): GroupList<QosRuleReport>;
  set qosRuleReport(value: PropertyInit<QosRuleReport[]>);
  /** Trace-Data (1458, vendor 10415), Grouped, TS 29.272. */
  get traceData(): TraceData | undefined;
  set traceData(value: PropertyInit<TraceData | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GxxCreditControlRequest, {
  className: "GxxCreditControlRequest", applicationId: 16777266, ownGrammar: true,
  defaults: { authApplicationId: 16777266 }, answer: () => GxxCreditControlAnswer,
  mandatory: () => [[1437, 10415, false], [2317, 10415, false], [2318, 10415, false]],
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
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    subscriptionId: { code: C.AVP_SUBSCRIPTION_ID, list: true, group: () => SubscriptionId },
    networkRequestSupport: { code: C.AVP_TGPP_NETWORK_REQUEST_SUPPORT, vendorId: C.VENDOR_TGPP },
    packetFilterInformation: { code: C.AVP_TGPP_PACKET_FILTER_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => PacketFilterInformation },
    packetFilterOperation: { code: C.AVP_TGPP_PACKET_FILTER_OPERATION, vendorId: C.VENDOR_TGPP },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX, list: true, max: 1 },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    terminationCause: { code: C.AVP_TERMINATION_CAUSE },
    userEquipmentInfo: { code: C.AVP_USER_EQUIPMENT_INFO, group: () => UserEquipmentInfo },
    userEquipmentInfoExtension: { code: C.AVP_USER_EQUIPMENT_INFO_EXTENSION, group: () => UserEquipmentInfoExtension },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    defaultEpsBearerQos: { code: C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, vendorId: C.VENDOR_TGPP, group: () => DefaultEpsBearerQos },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    sgsnMccMnc: { code: C.AVP_TGPP_3GPP_SGSN_MCC_MNC, vendorId: C.VENDOR_TGPP, aliases: ["tgppSgsnMccMnc"], mandatory: true },
    rai: { code: C.AVP_TGPP_RAI, vendorId: C.VENDOR_TGPP },
    userLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, aliases: ["tgppUserLocationInfo"], mandatory: true },
    userLocationInfoTime: { code: C.AVP_TGPP_USER_LOCATION_INFO_TIME, vendorId: C.VENDOR_TGPP },
    msTimezone: { code: C.AVP_TGPP_3GPP_MS_TIMEZONE, vendorId: C.VENDOR_TGPP, aliases: ["tgppMsTimezone"], mandatory: true },
    tgpp2Bsid: { code: C.AVP_TGPP2_3GPP2_BSID, vendorId: C.VENDOR_TGPP2 },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, mandatory: false, group: () => UserCsgInformation },
    henbLocalIpAddress: { code: C.AVP_TGPP_HENB_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    ueLocalIpAddress: { code: C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    udpSourcePort: { code: C.AVP_TGPP_UDP_SOURCE_PORT, vendorId: C.VENDOR_TGPP },
    calledStationId: { code: C.AVP_CALLED_STATION_ID },
    pdnConnectionId: { code: C.AVP_TGPP_PDN_CONNECTION_ID, vendorId: C.VENDOR_TGPP },
    qosRuleReport: { code: C.AVP_TGPP_QOS_RULE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleReport },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true },
    sessionLinkingIndicator: { code: C.AVP_TGPP_SESSION_LINKING_INDICATOR, vendorId: C.VENDOR_TGPP },
    traceData: { code: C.AVP_TGPP_TRACE_DATA, vendorId: C.VENDOR_TGPP, group: () => TraceData },
    traceReference: { code: C.AVP_TGPP_TRACE_REFERENCE, vendorId: C.VENDOR_TGPP },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Credit-Control-Answer (CCA, code 272, application 16777266): TS 29.212. */
export class GxxCreditControlAnswer extends CreditControlAnswer {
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
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpv6Prefix: Buffer | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<GxxCreditControlAnswer>) {
    super(init);
  }
}

export interface GxxCreditControlAnswer {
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
  /** QoS-Rule-Remove (1052, vendor 10415), Grouped, TS 29.212. */
  get qosRuleRemove(): GroupList<QosRuleRemove>;
  set qosRuleRemove(value: PropertyInit<QosRuleRemove[]>);
  /** QoS-Rule-Install (1051, vendor 10415), Grouped, TS 29.212. */
  get qosRuleInstall(): GroupList<QosRuleInstall>;
  set qosRuleInstall(value: PropertyInit<QosRuleInstall[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. At most 1. */
  get qosInformation(): GroupList<QosInformation>;
  set qosInformation(value: PropertyInit<QosInformation[]>);
  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  get defaultEpsBearerQos(): DefaultEpsBearerQos | undefined;
  set defaultEpsBearerQos(value: PropertyInit<DefaultEpsBearerQos | undefined>);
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

defineCommand(GxxCreditControlAnswer, {
  className: "GxxCreditControlAnswer", applicationId: 16777266, ownGrammar: true,
  defaults: { authApplicationId: 16777266 }, mandatory: () => [[7, 10415, true], [16, 10415, true]],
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
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    qosRuleRemove: { code: C.AVP_TGPP_QOS_RULE_REMOVE, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleRemove },
    qosRuleInstall: { code: C.AVP_TGPP_QOS_RULE_INSTALL, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleInstall },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, max: 1, group: () => QosInformation },
    defaultEpsBearerQos: { code: C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, vendorId: C.VENDOR_TGPP, group: () => DefaultEpsBearerQos },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
  }),
});

/** Re-Auth-Request (RAR, code 258, application 16777266): TS 29.212. */
export class GxxReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "reAuthRequestType">;

  declare toAnswer: () => GxxReAuthAnswer;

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
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<GxxReAuthRequest>) {
    super(init);
  }
}

export interface GxxReAuthRequest {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** QoS-Rule-Remove (1052, vendor 10415), Grouped, TS 29.212. */
  get qosRuleRemove(): GroupList<QosRuleRemove>;
  set qosRuleRemove(value: PropertyInit<QosRuleRemove[]>);
  /** QoS-Rule-Install (1051, vendor 10415), Grouped, TS 29.212. */
  get qosRuleInstall(): GroupList<QosRuleInstall>;
  set qosRuleInstall(value: PropertyInit<QosRuleInstall[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  get defaultEpsBearerQos(): DefaultEpsBearerQos | undefined;
  set defaultEpsBearerQos(value: PropertyInit<DefaultEpsBearerQos | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GxxReAuthRequest, {
  className: "GxxReAuthRequest", applicationId: 16777266, ownGrammar: true, defaults: { authApplicationId: 16777266 },
  answer: () => GxxReAuthAnswer, mandatory: () => [[7, 10415, true], [16, 10415, true]],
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
    qosRuleRemove: { code: C.AVP_TGPP_QOS_RULE_REMOVE, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleRemove },
    qosRuleInstall: { code: C.AVP_TGPP_QOS_RULE_INSTALL, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleInstall },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    defaultEpsBearerQos: { code: C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, vendorId: C.VENDOR_TGPP, group: () => DefaultEpsBearerQos },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Re-Auth-Answer (RAA, code 258, application 16777266): TS 29.212. */
export class GxxReAuthAnswer extends ReAuthAnswer {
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
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  declare tgppSgsnMccMnc: string | undefined;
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
  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  declare tgpp2Bsid: string | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;

  constructor(init?: MessageInit<GxxReAuthAnswer>) {
    super(init);
  }
}

export interface GxxReAuthAnswer {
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
  /** QoS-Rule-Report (1055, vendor 10415), Grouped, TS 29.212. */
  get qosRuleReport(): GroupList<QosRuleReport>;
  set qosRuleReport(value: PropertyInit<QosRuleReport[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GxxReAuthAnswer, {
  className: "GxxReAuthAnswer", applicationId: 16777266, ownGrammar: true,
  mandatory: () => [[1437, 10415, false], [2317, 10415, false], [2318, 10415, false]],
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
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    tgppSgsnMccMnc: { code: C.AVP_TGPP_3GPP_SGSN_MCC_MNC, vendorId: C.VENDOR_TGPP, mandatory: true },
    rai: { code: C.AVP_TGPP_RAI, vendorId: C.VENDOR_TGPP },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, mandatory: true },
    userLocationInfoTime: { code: C.AVP_TGPP_USER_LOCATION_INFO_TIME, vendorId: C.VENDOR_TGPP },
    netlocAccessSupport: { code: C.AVP_TGPP_NETLOC_ACCESS_SUPPORT, vendorId: C.VENDOR_TGPP },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, mandatory: false, group: () => UserCsgInformation },
    tgppMsTimezone: { code: C.AVP_TGPP_3GPP_MS_TIMEZONE, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgpp2Bsid: { code: C.AVP_TGPP2_3GPP2_BSID, vendorId: C.VENDOR_TGPP2 },
    qosRuleReport: { code: C.AVP_TGPP_QOS_RULE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleReport },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
  }),
});
