// Generated from ts29212_sd.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId, UserEquipmentInfo, UserEquipmentInfoExtension } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { UserCsgInformation } from "../../avp/grouped/generated/tgpp_shared.js";
import {
  AdcRuleInstall, AdcRuleRemove, AdcRuleReport, ApplicationDetectionInformation, EventReportIndication,
  FixedUserLocationInfo, PresenceReportingAreaInformation, QosInformation, UsageMonitoringInformation,
} from "../../avp/grouped/generated/ts29212.js";
import { ChargingInformation, SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import { TDFSession } from "./registry.js";
import { ReAuthAnswer, ReAuthRequest } from "./rfc6733.js";
import { CreditControlAnswer, CreditControlRequest } from "./rfc8506.js";

/** Credit-Control-Request (CCR, code 272, application 16777303): TS 29.212. */
export class SdCreditControlRequest extends CreditControlRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "ccRequestType" | "ccRequestNumber">;

  declare toAnswer: () => SdCreditControlAnswer;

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
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  declare framedIpv6Prefix: Buffer[];
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SdCreditControlRequest>) {
    super(init);
  }
}

export interface SdCreditControlRequest {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** ADC-Rule-Report (1097, vendor 10415), Grouped, TS 29.212. */
  get adcRuleReport(): GroupList<AdcRuleReport>;
  set adcRuleReport(value: PropertyInit<AdcRuleReport[]>);
  /** Application-Detection-Information (1098, vendor 10415), Grouped, TS 29.212. */
  get applicationDetectionInformation(): GroupList<ApplicationDetectionInformation>;
  set applicationDetectionInformation(value: PropertyInit<ApplicationDetectionInformation[]>);
  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  get eventReportIndication(): EventReportIndication | undefined;
  set eventReportIndication(value: PropertyInit<EventReportIndication | undefined>);
  /** Usage-Monitoring-Information (1067, vendor 10415), Grouped, TS 29.212. */
  get usageMonitoringInformation(): GroupList<UsageMonitoringInformation>;
  set usageMonitoringInformation(value: PropertyInit<UsageMonitoringInformation[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
}

defineCommand(SdCreditControlRequest, {
  className: "SdCreditControlRequest", applicationId: 16777303, ownGrammar: true,
  defaults: { authApplicationId: 16777303 }, answer: () => SdCreditControlAnswer,
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [9010, 5535, false], [23, 10415, true], [431, 0, false], [446, 0, false], [881, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ccRequestType: { code: C.AVP_CC_REQUEST_TYPE, required: true },
    ccRequestNumber: { code: C.AVP_CC_REQUEST_NUMBER, required: true },
    creditManagementStatus: { code: C.AVP_TGPP_CREDIT_MANAGEMENT_STATUS, vendorId: C.VENDOR_TGPP },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX, list: true, max: 1 },
    adcRuleReport: { code: C.AVP_TGPP_ADC_RULE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => AdcRuleReport },
    applicationDetectionInformation: { code: C.AVP_TGPP_APPLICATION_DETECTION_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => ApplicationDetectionInformation },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true },
    eventReportIndication: { code: C.AVP_TGPP_EVENT_REPORT_INDICATION, vendorId: C.VENDOR_TGPP, group: () => EventReportIndication },
    usageMonitoringInformation: { code: C.AVP_TGPP_USAGE_MONITORING_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => UsageMonitoringInformation },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
  }),
});

/** Credit-Control-Answer (CCA, code 272, application 16777303): TS 29.212. */
export class SdCreditControlAnswer extends CreditControlAnswer {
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
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpv6Prefix: Buffer | undefined;
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /** CSG-Information-Reporting (1071, vendor 10415), Enumerated, TS 29.212. Values: `CsgInformationReporting`. */
  declare csgInformationReporting: EnumValue<"CSG-Information-Reporting">[];
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;
  /** Revalidation-Time (1042, vendor 10415), Time, TS 29.212. */
  declare revalidationTime: Date | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SdCreditControlAnswer>) {
    super(init);
  }
}

export interface SdCreditControlAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. At most 1. */
  get qosInformation(): GroupList<QosInformation>;
  set qosInformation(value: PropertyInit<QosInformation[]>);
  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  get eventReportIndication(): EventReportIndication | undefined;
  set eventReportIndication(value: PropertyInit<EventReportIndication | undefined>);
  /** ADC-Rule-Remove (1093, vendor 10415), Grouped, TS 29.212. */
  get adcRuleRemove(): GroupList<AdcRuleRemove>;
  set adcRuleRemove(value: PropertyInit<AdcRuleRemove[]>);
  /** ADC-Rule-Install (1092, vendor 10415), Grouped, TS 29.212. */
  get adcRuleInstall(): GroupList<AdcRuleInstall>;
  set adcRuleInstall(value: PropertyInit<AdcRuleInstall[]>);
  /** Usage-Monitoring-Information (1067, vendor 10415), Grouped, TS 29.212. */
  get usageMonitoringInformation(): GroupList<UsageMonitoringInformation>;
  set usageMonitoringInformation(value: PropertyInit<UsageMonitoringInformation[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
}

defineCommand(SdCreditControlAnswer, {
  className: "SdCreditControlAnswer", applicationId: 16777303, ownGrammar: true,
  defaults: { authApplicationId: 16777303 },
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [9010, 5535, false], [23, 10415, true], [431, 0, false], [446, 0, false], [881, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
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
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, max: 1, group: () => QosInformation },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true },
    csgInformationReporting: { code: C.AVP_TGPP_CSG_INFORMATION_REPORTING, vendorId: C.VENDOR_TGPP, list: true },
    eventReportIndication: { code: C.AVP_TGPP_EVENT_REPORT_INDICATION, vendorId: C.VENDOR_TGPP, group: () => EventReportIndication },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    adcRuleRemove: { code: C.AVP_TGPP_ADC_RULE_REMOVE, vendorId: C.VENDOR_TGPP, list: true, group: () => AdcRuleRemove },
    adcRuleInstall: { code: C.AVP_TGPP_ADC_RULE_INSTALL, vendorId: C.VENDOR_TGPP, list: true, group: () => AdcRuleInstall },
    revalidationTime: { code: C.AVP_TGPP_REVALIDATION_TIME, vendorId: C.VENDOR_TGPP },
    usageMonitoringInformation: { code: C.AVP_TGPP_USAGE_MONITORING_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => UsageMonitoringInformation },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
  }),
});

/** Re-Auth-Request (RAR, code 258, application 16777303): TS 29.212. */
export class SdReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "reAuthRequestType">;

  declare toAnswer: () => SdReAuthAnswer;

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
  /** CSG-Information-Reporting (1071, vendor 10415), Enumerated, TS 29.212. Values: `CsgInformationReporting`. */
  declare csgInformationReporting: EnumValue<"CSG-Information-Reporting">[];
  /** Revalidation-Time (1042, vendor 10415), Time, TS 29.212. */
  declare revalidationTime: Date | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SdReAuthRequest>) {
    super(init);
  }
}

export interface SdReAuthRequest {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  get eventReportIndication(): EventReportIndication | undefined;
  set eventReportIndication(value: PropertyInit<EventReportIndication | undefined>);
  /** ADC-Rule-Remove (1093, vendor 10415), Grouped, TS 29.212. */
  get adcRuleRemove(): GroupList<AdcRuleRemove>;
  set adcRuleRemove(value: PropertyInit<AdcRuleRemove[]>);
  /** ADC-Rule-Install (1092, vendor 10415), Grouped, TS 29.212. */
  get adcRuleInstall(): GroupList<AdcRuleInstall>;
  set adcRuleInstall(value: PropertyInit<AdcRuleInstall[]>);
  /** Usage-Monitoring-Information (1067, vendor 10415), Grouped, TS 29.212. */
  get usageMonitoringInformation(): GroupList<UsageMonitoringInformation>;
  set usageMonitoringInformation(value: PropertyInit<UsageMonitoringInformation[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SdReAuthRequest, {
  className: "SdReAuthRequest", applicationId: 16777303, ownGrammar: true, defaults: { authApplicationId: 16777303 },
  answer: () => SdReAuthAnswer,
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [9010, 5535, false], [23, 10415, true], [431, 0, false], [446, 0, false], [881, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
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
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true },
    csgInformationReporting: { code: C.AVP_TGPP_CSG_INFORMATION_REPORTING, vendorId: C.VENDOR_TGPP, list: true },
    eventReportIndication: { code: C.AVP_TGPP_EVENT_REPORT_INDICATION, vendorId: C.VENDOR_TGPP, group: () => EventReportIndication },
    adcRuleRemove: { code: C.AVP_TGPP_ADC_RULE_REMOVE, vendorId: C.VENDOR_TGPP, list: true, group: () => AdcRuleRemove },
    adcRuleInstall: { code: C.AVP_TGPP_ADC_RULE_INSTALL, vendorId: C.VENDOR_TGPP, list: true, group: () => AdcRuleInstall },
    revalidationTime: { code: C.AVP_TGPP_REVALIDATION_TIME, vendorId: C.VENDOR_TGPP },
    usageMonitoringInformation: { code: C.AVP_TGPP_USAGE_MONITORING_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => UsageMonitoringInformation },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Re-Auth-Answer (RAA, code 258, application 16777303): TS 29.212. */
export class SdReAuthAnswer extends ReAuthAnswer {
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
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;

  constructor(init?: MessageInit<SdReAuthAnswer>) {
    super(init);
  }
}

export interface SdReAuthAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** ADC-Rule-Report (1097, vendor 10415), Grouped, TS 29.212. */
  get adcRuleReport(): GroupList<AdcRuleReport>;
  set adcRuleReport(value: PropertyInit<AdcRuleReport[]>);
  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  get eventReportIndication(): EventReportIndication | undefined;
  set eventReportIndication(value: PropertyInit<EventReportIndication | undefined>);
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

defineCommand(SdReAuthAnswer, {
  className: "SdReAuthAnswer", applicationId: 16777303, ownGrammar: true,
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [9010, 5535, false], [23, 10415, true]],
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
    adcRuleReport: { code: C.AVP_TGPP_ADC_RULE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => AdcRuleReport },
    eventReportIndication: { code: C.AVP_TGPP_EVENT_REPORT_INDICATION, vendorId: C.VENDOR_TGPP, group: () => EventReportIndication },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
  }),
});

/** TDF-Session-Request (TSR, code 8388637, application 16777303): TS 29.212. */
export class TDFSessionRequest extends (TDFSession as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => TDFSessionAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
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
  /** AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `AnTrusted`. */
  declare anTrusted: EnumValue<"AN-Trusted"> | undefined;
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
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
  /** Dynamic-Address-Flag (2051, vendor 10415), Enumerated, TS 32.299. Values: `DynamicAddressFlag`. */
  declare dynamicAddressFlag: EnumValue<"Dynamic-Address-Flag"> | undefined;
  /**
   * Dynamic-Address-Flag-Extension (2068, vendor 10415), Enumerated, TS 32.299. Values: `DynamicAddressFlagExtension`.
   */
  declare dynamicAddressFlagExtension: EnumValue<"Dynamic-Address-Flag-Extension"> | undefined;
  /** PDN-Connection-Charging-ID (2050, vendor 10415), Unsigned32, TS 32.299. */
  declare pdnConnectionChargingId: number | undefined;
  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  declare tgppSgsnMccMnc: string | undefined;
  /** RAI (909, vendor 10415), UTF8String, TS 29.061. */
  declare rai: string | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** 3GPP-TWAN-Identifier (29, vendor 10415), OctetString, TS 29.061. */
  declare tgppTwanIdentifier: Buffer | undefined;
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  declare tgppMsTimezone: Buffer | undefined;
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  declare tgppChargingCharacteristics: string | undefined;
  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  declare calledStationId: string | undefined;
  /** Online (1009, vendor 10415), Enumerated, TS 29.212. Values: `Online`. */
  declare online: EnumValue<"Online"> | undefined;
  /** Offline (1008, vendor 10415), Enumerated, TS 29.212. Values: `Offline`. */
  declare offline: EnumValue<"Offline"> | undefined;
  /** Revalidation-Time (1042, vendor 10415), Time, TS 29.212. */
  declare revalidationTime: Date | undefined;
  /** CSG-Information-Reporting (1071, vendor 10415), Enumerated, TS 29.212. Values: `CsgInformationReporting`. */
  declare csgInformationReporting: EnumValue<"CSG-Information-Reporting">[];
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  declare logicalAccessId: Buffer | undefined;
  /** Physical-Access-ID (313, vendor 13019), UTF8String, ETSI. */
  declare physicalAccessId: string | undefined;
  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  declare tgpp2Bsid: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<TDFSessionRequest>) {
    super(init);
  }
}

export interface TDFSessionRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** User-Equipment-Info (458), Grouped, RFC 8506. */
  get userEquipmentInfo(): UserEquipmentInfo | undefined;
  set userEquipmentInfo(value: PropertyInit<UserEquipmentInfo | undefined>);
  /** User-Equipment-Info-Extension (653), Grouped, RFC 8506. */
  get userEquipmentInfoExtension(): UserEquipmentInfoExtension | undefined;
  set userEquipmentInfoExtension(value: PropertyInit<UserEquipmentInfoExtension | undefined>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** Fixed-User-Location-Info (2825, vendor 10415), Grouped, TS 29.212. */
  get fixedUserLocationInfo(): FixedUserLocationInfo | undefined;
  set fixedUserLocationInfo(value: PropertyInit<FixedUserLocationInfo | undefined>);
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
  /** Charging-Information (618, vendor 10415), Grouped, TS 29.229. */
  get chargingInformation(): ChargingInformation | undefined;
  set chargingInformation(value: PropertyInit<ChargingInformation | undefined>);
  /** ADC-Rule-Install (1092, vendor 10415), Grouped, TS 29.212. */
  get adcRuleInstall(): GroupList<AdcRuleInstall>;
  set adcRuleInstall(value: PropertyInit<AdcRuleInstall[]>);
  /** Usage-Monitoring-Information (1067, vendor 10415), Grouped, TS 29.212. */
  get usageMonitoringInformation(): GroupList<UsageMonitoringInformation>;
  set usageMonitoringInformation(value: PropertyInit<UsageMonitoringInformation[]>);
  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  get presenceReportingAreaInformation(): PresenceReportingAreaInformation | undefined;
  set presenceReportingAreaInformation(value: PropertyInit<PresenceReportingAreaInformation | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(TDFSessionRequest, {
  className: "TDFSessionRequest", applicationId: 16777303, request: true, answer: () => TDFSessionAnswer,
  mandatory: () => [[431, 0, false], [446, 0, false], [881, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    subscriptionId: { code: C.AVP_SUBSCRIPTION_ID, list: true, group: () => SubscriptionId },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    anTrusted: { code: C.AVP_TGPP_AN_TRUSTED, vendorId: C.VENDOR_TGPP, mandatory: false },
    userEquipmentInfo: { code: C.AVP_USER_EQUIPMENT_INFO, group: () => UserEquipmentInfo },
    userEquipmentInfoExtension: { code: C.AVP_USER_EQUIPMENT_INFO_EXTENSION, group: () => UserEquipmentInfoExtension },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    tgppSgsnAddress: { code: C.AVP_TGPP_3GPP_SGSN_ADDRESS, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppSgsnIpv6Address: { code: C.AVP_TGPP_3GPP_SGSN_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppGgsnAddress: { code: C.AVP_TGPP_3GPP_GGSN_ADDRESS, vendorId: C.VENDOR_TGPP },
    tgppGgsnIpv6Address: { code: C.AVP_TGPP_3GPP_GGSN_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP },
    tgppSelectionMode: { code: C.AVP_TGPP_3GPP_SELECTION_MODE, vendorId: C.VENDOR_TGPP },
    dynamicAddressFlag: { code: C.AVP_TGPP_DYNAMIC_ADDRESS_FLAG, vendorId: C.VENDOR_TGPP, mandatory: false },
    dynamicAddressFlagExtension: { code: C.AVP_TGPP_DYNAMIC_ADDRESS_FLAG_EXTENSION, vendorId: C.VENDOR_TGPP, mandatory: false },
    pdnConnectionChargingId: { code: C.AVP_TGPP_PDN_CONNECTION_CHARGING_ID, vendorId: C.VENDOR_TGPP, mandatory: false },
    tgppSgsnMccMnc: { code: C.AVP_TGPP_3GPP_SGSN_MCC_MNC, vendorId: C.VENDOR_TGPP, mandatory: true },
    rai: { code: C.AVP_TGPP_RAI, vendorId: C.VENDOR_TGPP },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, mandatory: true },
    fixedUserLocationInfo: { code: C.AVP_TGPP_FIXED_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, group: () => FixedUserLocationInfo },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => UserCsgInformation },
    tgppTwanIdentifier: { code: C.AVP_TGPP_3GPP_TWAN_IDENTIFIER, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppMsTimezone: { code: C.AVP_TGPP_3GPP_MS_TIMEZONE, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppChargingCharacteristics: { code: C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, vendorId: C.VENDOR_TGPP },
    calledStationId: { code: C.AVP_CALLED_STATION_ID },
    chargingInformation: { code: C.AVP_TGPP_CHARGING_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => ChargingInformation },
    online: { code: C.AVP_TGPP_ONLINE, vendorId: C.VENDOR_TGPP },
    offline: { code: C.AVP_TGPP_OFFLINE, vendorId: C.VENDOR_TGPP },
    adcRuleInstall: { code: C.AVP_TGPP_ADC_RULE_INSTALL, vendorId: C.VENDOR_TGPP, list: true, group: () => AdcRuleInstall },
    revalidationTime: { code: C.AVP_TGPP_REVALIDATION_TIME, vendorId: C.VENDOR_TGPP },
    usageMonitoringInformation: { code: C.AVP_TGPP_USAGE_MONITORING_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => UsageMonitoringInformation },
    csgInformationReporting: { code: C.AVP_TGPP_CSG_INFORMATION_REPORTING, vendorId: C.VENDOR_TGPP, list: true },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true },
    presenceReportingAreaInformation: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => PresenceReportingAreaInformation },
    logicalAccessId: { code: C.AVP_ETSI_LOGICAL_ACCESS_ID, vendorId: C.VENDOR_ETSI },
    physicalAccessId: { code: C.AVP_ETSI_PHYSICAL_ACCESS_ID, vendorId: C.VENDOR_ETSI },
    tgpp2Bsid: { code: C.AVP_TGPP2_3GPP2_BSID, vendorId: C.VENDOR_TGPP2, mandatory: false },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** TDF-Session-Answer (TSA, code 8388637, application 16777303): TS 29.212. */
export class TDFSessionAnswer extends (TDFSession as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "originHost" | "originRealm">;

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
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<TDFSessionAnswer>) {
    super(init);
  }
}

export interface TDFSessionAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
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
  /** ADC-Rule-Report (1097, vendor 10415), Grouped, TS 29.212. */
  get adcRuleReport(): GroupList<AdcRuleReport>;
  set adcRuleReport(value: PropertyInit<AdcRuleReport[]>);
  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  get eventReportIndication(): EventReportIndication | undefined;
  set eventReportIndication(value: PropertyInit<EventReportIndication | undefined>);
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

defineCommand(TDFSessionAnswer, {
  className: "TDFSessionAnswer", applicationId: 16777303, request: false,
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [9010, 5535, false], [23, 10415, true]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    adcRuleReport: { code: C.AVP_TGPP_ADC_RULE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => AdcRuleReport },
    eventReportIndication: { code: C.AVP_TGPP_EVENT_REPORT_INDICATION, vendorId: C.VENDOR_TGPP, group: () => EventReportIndication },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
  }),
});
