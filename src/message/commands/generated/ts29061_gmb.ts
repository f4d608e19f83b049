// Generated from ts29061_gmb.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import {
  AbortSessionAnswer, AbortSessionRequest, ReAuthAnswer, ReAuthRequest, SessionTerminationAnswer,
  SessionTerminationRequest,
} from "./rfc6733.js";
import { AaAnswer, AaRequest } from "./rfc7155.js";

/** AA-Request (AAR, code 265, application 16777223): TS 29.061. */
export class GmbAaRequest extends AaRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType">;

  declare toAnswer: () => GmbAaAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `AuthRequestType`. */
  declare authRequestType: EnumValue<"Auth-Request-Type"> | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  declare calledStationId: string | undefined;
  /** Calling-Station-Id (31), UTF8String, RFC 7155. */
  declare callingStationId: string | undefined;
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  declare framedIpv6Prefix: Buffer[];
  /** Framed-Interface-Id (96), Unsigned64, RFC 7155. */
  declare framedInterfaceId: bigint | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** 3GPP-IMSI (1, vendor 10415), UTF8String, TS 29.061. */
  declare tgppImsi: string | undefined;
  /** RAI (909, vendor 10415), UTF8String, TS 29.061. */
  declare rai: string | undefined;
  /** 3GPP-IMEISV (20, vendor 10415), OctetString, TS 29.061. */
  declare tgppImeisv: Buffer | undefined;
  /** 3GPP-RAT-Type (21, vendor 10415), OctetString, TS 29.061. */
  declare tgppRatType: Buffer | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  declare tgppMsTimezone: Buffer | undefined;
  /** Additional-MBMS-Trace-Info (910, vendor 10415), OctetString, TS 29.061. */
  declare additionalMbmsTraceInfo: Buffer | undefined;

  constructor(init?: MessageInit<GmbAaRequest>) {
    super(init);
  }
}

export interface GmbAaRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GmbAaRequest, {
  className: "GmbAaRequest", applicationId: 16777223, ownGrammar: true, defaults: { authApplicationId: 16777223 },
  answer: () => GmbAaAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    authRequestType: { code: C.AVP_AUTH_REQUEST_TYPE, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    calledStationId: { code: C.AVP_CALLED_STATION_ID },
    callingStationId: { code: C.AVP_CALLING_STATION_ID },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX, list: true, max: 1 },
    framedInterfaceId: { code: C.AVP_FRAMED_INTERFACE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    tgppImsi: { code: C.AVP_TGPP_3GPP_IMSI, vendorId: C.VENDOR_TGPP, mandatory: true },
    rai: { code: C.AVP_TGPP_RAI, vendorId: C.VENDOR_TGPP },
    tgppImeisv: { code: C.AVP_TGPP_3GPP_IMEISV, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppRatType: { code: C.AVP_TGPP_3GPP_RAT_TYPE, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, mandatory: true },
    tgppMsTimezone: { code: C.AVP_TGPP_3GPP_MS_TIMEZONE, vendorId: C.VENDOR_TGPP, mandatory: true },
    additionalMbmsTraceInfo: { code: C.AVP_TGPP_ADDITIONAL_MBMS_TRACE_INFO, vendorId: C.VENDOR_TGPP },
  }),
});

/** AA-Answer (AAA, code 265, application 16777223): TS 29.061. */
export class GmbAaAnswer extends AaAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Alternative-APN (905, vendor 10415), UTF8String, TS 29.061. */
  declare alternativeApn: string | undefined;
  /** 3GPP-IMSI (1, vendor 10415), UTF8String, TS 29.061. */
  declare tgppImsi: string | undefined;
  /** TMGI (900, vendor 10415), OctetString, TS 29.061. */
  declare tmgi: Buffer | undefined;
  /** Required-MBMS-Bearer-Capabilities (901, vendor 10415), UTF8String, TS 29.061. */
  declare requiredMbmsBearerCapabilities: string | undefined;

  constructor(init?: MessageInit<GmbAaAnswer>) {
    super(init);
  }
}

export interface GmbAaAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GmbAaAnswer, {
  className: "GmbAaAnswer", applicationId: 16777223, ownGrammar: true, defaults: { authApplicationId: 16777223 },
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    alternativeApn: { code: C.AVP_TGPP_ALTERNATIVE_APN, vendorId: C.VENDOR_TGPP },
    tgppImsi: { code: C.AVP_TGPP_3GPP_IMSI, vendorId: C.VENDOR_TGPP, mandatory: true },
    tmgi: { code: C.AVP_TGPP_TMGI, vendorId: C.VENDOR_TGPP },
    requiredMbmsBearerCapabilities: { code: C.AVP_TGPP_REQUIRED_MBMS_BEARER_CAPABILITIES, vendorId: C.VENDOR_TGPP },
  }),
});

/** Session-Termination-Request (STR, code 275, application 16777223): TS 29.061. */
export class GmbSessionTerminationRequest extends SessionTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => GmbSessionTerminationAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Termination-Cause (295), Enumerated, RFC 6733. Required. Values: `TerminationCause`. */
  declare terminationCause: EnumValue<"Termination-Cause"> | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Class (25), OctetString, RFC 6733. */
  declare stateClass: Buffer[];
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Additional-MBMS-Trace-Info (910, vendor 10415), OctetString, TS 29.061. */
  declare additionalMbmsTraceInfo: Buffer | undefined;

  constructor(init?: MessageInit<GmbSessionTerminationRequest>) {
    super(init);
  }
}

export interface GmbSessionTerminationRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GmbSessionTerminationRequest, {
  className: "GmbSessionTerminationRequest", applicationId: 16777223, ownGrammar: true,
  defaults: { authApplicationId: 16777223 }, answer: () => GmbSessionTerminationAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    terminationCause: { code: C.AVP_TERMINATION_CAUSE, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    stateClass: { code: C.AVP_CLASS, list: true },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    additionalMbmsTraceInfo: { code: C.AVP_TGPP_ADDITIONAL_MBMS_TRACE_INFO, vendorId: C.VENDOR_TGPP },
  }),
});

/** Session-Termination-Answer (STA, code 275, application 16777223): TS 29.061. */
export class GmbSessionTerminationAnswer extends SessionTerminationAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Required. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Class (25), OctetString, RFC 6733. */
  declare stateClass: Buffer[];
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;

  constructor(init?: MessageInit<GmbSessionTerminationAnswer>) {
    super(init);
  }
}

export interface GmbSessionTerminationAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GmbSessionTerminationAnswer, {
  className: "GmbSessionTerminationAnswer", applicationId: 16777223, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    stateClass: { code: C.AVP_CLASS, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
  }),
});

/** Re-Auth-Request (RAR, code 258, application 16777223): TS 29.061. */
export class GmbReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "reAuthRequestType">;

  declare toAnswer: () => GmbReAuthAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  declare destinationHost: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Re-Auth-Request-Type (285), Enumerated, RFC 6733. Required. Values: `ReAuthRequestType`. */
  declare reAuthRequestType: EnumValue<"Re-Auth-Request-Type"> | undefined;
  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  declare calledStationId: string | undefined;
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  declare framedIpv6Prefix: Buffer[];
  /** Framed-Interface-Id (96), Unsigned64, RFC 7155. */
  declare framedInterfaceId: bigint | undefined;
  /** MBMS-StartStop-Indication (902, vendor 10415), Enumerated, TS 29.061. Values: `MbmsStartstopIndication`. */
  declare mbmsStartstopIndication: EnumValue<"MBMS-StartStop-Indication"> | undefined;
  /** MBMS-Service-Area (903, vendor 10415), OctetString, TS 29.061. */
  declare mbmsServiceArea: Buffer | undefined;
  /** MBMS-Required-QoS (913, vendor 10415), UTF8String, TS 29.061. */
  declare mbmsRequiredQos: string | undefined;
  /** MBMS-Session-Duration (904, vendor 10415), OctetString, TS 29.061. */
  declare mbmsSessionDuration: Buffer | undefined;
  /** MBMS-Service-Type (906, vendor 10415), Enumerated, TS 29.061. Values: `MbmsServiceType`. */
  declare mbmsServiceType: EnumValue<"MBMS-Service-Type"> | undefined;
  /** MBMS-Counting-Information (914, vendor 10415), Enumerated, TS 29.061. Values: `MbmsCountingInformation`. */
  declare mbmsCountingInformation: EnumValue<"MBMS-Counting-Information"> | undefined;
  /** MBMS-Session-Identity (908, vendor 10415), OctetString, TS 29.061. */
  declare mbmsSessionIdentity: Buffer | undefined;
  /** MBMS-Session-Repetition-Number (912, vendor 10415), OctetString, TS 29.061. */
  declare mbmsSessionRepetitionNumber: Buffer | undefined;
  /** TMGI (900, vendor 10415), OctetString, TS 29.061. */
  declare tmgi: Buffer | undefined;
  /**
   * 3GPP-SGSN-Address (6, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is converted.
   */
  declare tgppSgsnAddress: Buffer[];
  /**
   * 3GPP-SGSN-IPv6-Address (15, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  declare tgppSgsnIpv6Address: Buffer[];
  /** MBMS-2G-3G-Indicator (907, vendor 10415), Enumerated, TS 29.061. Values: `Mbms2g3gIndicator`. */
  declare mbms2g3gIndicator: EnumValue<"MBMS-2G-3G-Indicator"> | undefined;
  /** MBMS-Time-To-Data-Transfer (911, vendor 10415), OctetString, TS 29.061. */
  declare mbmsTimeToDataTransfer: Buffer | undefined;
  /**
   * MBMS-User-Data-Mode-Indication (915, vendor 10415), Enumerated, TS 29.061. Values: `MbmsUserDataModeIndication`.
   */
  declare mbmsUserDataModeIndication: EnumValue<"MBMS-User-Data-Mode-Indication"> | undefined;
  /** MBMS-BMSC-SSM-IP-Address (918, vendor 10415), OctetString, TS 29.061. */
  declare mbmsBmscSsmIpAddress: Buffer | undefined;
  /** MBMS-BMSC-SSM-IPv6-Address (919, vendor 10415), OctetString, TS 29.061. */
  declare mbmsBmscSsmIpv6Address: Buffer | undefined;
  /** MBMS-Flow-Identifier (920, vendor 10415), OctetString, TS 29.061. */
  declare mbmsFlowIdentifier: Buffer | undefined;
  /** CN-IP-Multicast-Distribution (921, vendor 10415), Enumerated, TS 29.061. Values: `CnIpMulticastDistribution`. */
  declare cnIpMulticastDistribution: EnumValue<"CN-IP-Multicast-Distribution"> | undefined;
  /** MBMS-HC-Indicator (922, vendor 10415), Enumerated, TS 29.061. Values: `MbmsHcIndicator`. */
  declare mbmsHcIndicator: EnumValue<"MBMS-HC-Indicator"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<GmbReAuthRequest>) {
    super(init);
  }
}

export interface GmbReAuthRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GmbReAuthRequest, {
  className: "GmbReAuthRequest", applicationId: 16777223, ownGrammar: true, defaults: { authApplicationId: 16777223 },
  answer: () => GmbReAuthAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    reAuthRequestType: { code: C.AVP_RE_AUTH_REQUEST_TYPE, required: true },
    calledStationId: { code: C.AVP_CALLED_STATION_ID },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX, list: true, max: 1 },
    framedInterfaceId: { code: C.AVP_FRAMED_INTERFACE_ID },
    mbmsStartstopIndication: { code: C.AVP_TGPP_MBMS_STARTSTOP_INDICATION, vendorId: C.VENDOR_TGPP },
    mbmsServiceArea: { code: C.AVP_TGPP_MBMS_SERVICE_AREA, vendorId: C.VENDOR_TGPP },
    mbmsRequiredQos: { code: C.AVP_TGPP_MBMS_REQUIRED_QOS, vendorId: C.VENDOR_TGPP },
    mbmsSessionDuration: { code: C.AVP_TGPP_MBMS_SESSION_DURATION, vendorId: C.VENDOR_TGPP },
    mbmsServiceType: { code: C.AVP_TGPP_MBMS_SERVICE_TYPE, vendorId: C.VENDOR_TGPP },
    mbmsCountingInformation: { code: C.AVP_TGPP_MBMS_COUNTING_INFORMATION, vendorId: C.VENDOR_TGPP },
    mbmsSessionIdentity: { code: C.AVP_TGPP_MBMS_SESSION_IDENTITY, vendorId: C.VENDOR_TGPP },
    mbmsSessionRepetitionNumber: { code: C.AVP_TGPP_MBMS_SESSION_REPETITION_NUMBER, vendorId: C.VENDOR_TGPP },
    tmgi: { code: C.AVP_TGPP_TMGI, vendorId: C.VENDOR_TGPP },
    tgppSgsnAddress: { code: C.AVP_TGPP_3GPP_SGSN_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, mandatory: true },
    tgppSgsnIpv6Address: { code: C.AVP_TGPP_3GPP_SGSN_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, mandatory: true },
    mbms2g3gIndicator: { code: C.AVP_TGPP_MBMS_2G_3G_INDICATOR, vendorId: C.VENDOR_TGPP },
    mbmsTimeToDataTransfer: { code: C.AVP_TGPP_MBMS_TIME_TO_DATA_TRANSFER, vendorId: C.VENDOR_TGPP },
    mbmsUserDataModeIndication: { code: C.AVP_TGPP_MBMS_USER_DATA_MODE_INDICATION, vendorId: C.VENDOR_TGPP },
    mbmsBmscSsmIpAddress: { code: C.AVP_TGPP_MBMS_BMSC_SSM_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    mbmsBmscSsmIpv6Address: { code: C.AVP_TGPP_MBMS_BMSC_SSM_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP },
    mbmsFlowIdentifier: { code: C.AVP_TGPP_MBMS_FLOW_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    cnIpMulticastDistribution: { code: C.AVP_TGPP_CN_IP_MULTICAST_DISTRIBUTION, vendorId: C.VENDOR_TGPP },
    mbmsHcIndicator: { code: C.AVP_TGPP_MBMS_HC_INDICATOR, vendorId: C.VENDOR_TGPP },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Re-Auth-Answer (RAA, code 258, application 16777223): TS 29.061. */
export class GmbReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** MBMS-StartStop-Indication (902, vendor 10415), Enumerated, TS 29.061. Values: `MbmsStartstopIndication`. */
  declare mbmsStartstopIndication: EnumValue<"MBMS-StartStop-Indication"> | undefined;
  /** MBMS-GGSN-Address (916, vendor 10415), OctetString, TS 29.061. */
  declare mbmsGgsnAddress: Buffer | undefined;
  /** MBMS-GGSN-IPv6-Address (917, vendor 10415), OctetString, TS 29.061. */
  declare mbmsGgsnIpv6Address: Buffer | undefined;
  /** MBMS-GW-UDP-Port (927, vendor 10415), OctetString, TS 29.061. */
  declare mbmsGwUdpPort: Buffer | undefined;
  /**
   * MBMS-User-Data-Mode-Indication (915, vendor 10415), Enumerated, TS 29.061. Values: `MbmsUserDataModeIndication`.
   */
  declare mbmsUserDataModeIndication: EnumValue<"MBMS-User-Data-Mode-Indication"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;

  constructor(init?: MessageInit<GmbReAuthAnswer>) {
    super(init);
  }
}

export interface GmbReAuthAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GmbReAuthAnswer, {
  className: "GmbReAuthAnswer", applicationId: 16777223, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    mbmsStartstopIndication: { code: C.AVP_TGPP_MBMS_STARTSTOP_INDICATION, vendorId: C.VENDOR_TGPP },
    mbmsGgsnAddress: { code: C.AVP_TGPP_MBMS_GGSN_ADDRESS, vendorId: C.VENDOR_TGPP },
    mbmsGgsnIpv6Address: { code: C.AVP_TGPP_MBMS_GGSN_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP },
    mbmsGwUdpPort: { code: C.AVP_TGPP_MBMS_GW_UDP_PORT, vendorId: C.VENDOR_TGPP },
    mbmsUserDataModeIndication: { code: C.AVP_TGPP_MBMS_USER_DATA_MODE_INDICATION, vendorId: C.VENDOR_TGPP },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
  }),
});

/** Abort-Session-Request (ASR, code 274, application 16777223): TS 29.061. */
export class GmbAbortSessionRequest extends AbortSessionRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId">;

  declare toAnswer: () => GmbAbortSessionAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  declare destinationHost: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<GmbAbortSessionRequest>) {
    super(init);
  }
}

export interface GmbAbortSessionRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GmbAbortSessionRequest, {
  className: "GmbAbortSessionRequest", applicationId: 16777223, ownGrammar: true,
  defaults: { authApplicationId: 16777223 }, answer: () => GmbAbortSessionAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Abort-Session-Answer (ASA, code 274, application 16777223): TS 29.061. */
export class GmbAbortSessionAnswer extends AbortSessionAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Required. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;

  constructor(init?: MessageInit<GmbAbortSessionAnswer>) {
    super(init);
  }
}

export interface GmbAbortSessionAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GmbAbortSessionAnswer, {
  className: "GmbAbortSessionAnswer", applicationId: 16777223, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
  }),
});
