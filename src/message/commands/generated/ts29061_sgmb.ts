// Generated from ts29061_sgmb.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { QosInformation } from "../../avp/grouped/generated/ts29212.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { LocalM1Information } from "../../avp/grouped/generated/ts29468.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import {
  AbortSessionAnswer, AbortSessionRequest, ReAuthAnswer, ReAuthRequest, SessionTerminationAnswer,
  SessionTerminationRequest,
} from "./rfc6733.js";

/** Re-Auth-Request (RAR, code 258, application 16777292): TS 29.061. */
export class SgmbReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "reAuthRequestType">;

  declare toAnswer: () => SgmbReAuthAnswer;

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
  /** MBMS-Access-Indicator (923, vendor 10415), Enumerated, TS 29.061. Values: `MbmsAccessIndicator`. */
  declare mbmsAccessIndicator: EnumValue<"MBMS-Access-Indicator"> | undefined;
  /** MBMS-StartStop-Indication (902, vendor 10415), Enumerated, TS 29.061. Values: `MbmsStartstopIndication`. */
  declare mbmsStartstopIndication: EnumValue<"MBMS-StartStop-Indication"> | undefined;
  /** MBMS-Service-Area (903, vendor 10415), OctetString, TS 29.061. */
  declare mbmsServiceArea: Buffer | undefined;
  /** MBMS-Session-Duration (904, vendor 10415), OctetString, TS 29.061. */
  declare mbmsSessionDuration: Buffer | undefined;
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
  /** MBMS-Time-To-Data-Transfer (911, vendor 10415), OctetString, TS 29.061. */
  declare mbmsTimeToDataTransfer: Buffer | undefined;
  /** MBMS-Data-Transfer-Start (929, vendor 10415), Unsigned64, TS 29.061. */
  declare mbmsDataTransferStart: bigint | undefined;
  /** MBMS-Data-Transfer-Stop (930, vendor 10415), Unsigned64, TS 29.061. */
  declare mbmsDataTransferStop: bigint | undefined;
  /** MBMS-Flags (931, vendor 10415), Unsigned32, TS 29.061. Bits: `MbmsFlags`. */
  declare mbmsFlags: EnumValue<"MBMS-Flags"> | undefined;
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
  /** MBMS-GW-UDP-Port-Indicator (928, vendor 10415), Enumerated, TS 29.061. Values: `MbmsGwUdpPortIndicator`. */
  declare mbmsGwUdpPortIndicator: EnumValue<"MBMS-GW-UDP-Port-Indicator"> | undefined;
  /**
   * MBMS-GW-SSM-IP-Address (924, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  declare mbmsGwSsmIpAddress: Buffer | undefined;
  /** MBMS-GW-SSM-IPv6-Address (925, vendor 10415), OctetString, TS 29.061. */
  declare mbmsGwSsmIpv6Address: Buffer | undefined;
  /** MBMS-BMSC-SSM-UDP-Port (926, vendor 10415), OctetString, TS 29.061. */
  declare mbmsBmscSsmUdpPort: Buffer | undefined;
  /** MBMS-Cell-List (934, vendor 10415), OctetString, TS 29.061. */
  declare mbmsCellList: Buffer | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Restart-Counter (932, vendor 10415), Unsigned32, TS 29.061. */
  declare restartCounter: number | undefined;

  constructor(init?: MessageInit<SgmbReAuthRequest>) {
    super(init);
  }
}

export interface SgmbReAuthRequest {
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** Local-M1-Information (3518, vendor 10415), Grouped, TS 29.468. */
  get localM1Information(): LocalM1Information | undefined;
  set localM1Information(value: PropertyInit<LocalM1Information | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
}

defineCommand(SgmbReAuthRequest, {
  className: "SgmbReAuthRequest", applicationId: 16777292, ownGrammar: true, defaults: { authApplicationId: 16777292 },
  answer: () => SgmbReAuthAnswer,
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
    mbmsAccessIndicator: { code: C.AVP_TGPP_MBMS_ACCESS_INDICATOR, vendorId: C.VENDOR_TGPP },
    mbmsStartstopIndication: { code: C.AVP_TGPP_MBMS_STARTSTOP_INDICATION, vendorId: C.VENDOR_TGPP },
    mbmsServiceArea: { code: C.AVP_TGPP_MBMS_SERVICE_AREA, vendorId: C.VENDOR_TGPP },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    mbmsSessionDuration: { code: C.AVP_TGPP_MBMS_SESSION_DURATION, vendorId: C.VENDOR_TGPP },
    mbmsSessionIdentity: { code: C.AVP_TGPP_MBMS_SESSION_IDENTITY, vendorId: C.VENDOR_TGPP },
    mbmsSessionRepetitionNumber: { code: C.AVP_TGPP_MBMS_SESSION_REPETITION_NUMBER, vendorId: C.VENDOR_TGPP },
    tmgi: { code: C.AVP_TGPP_TMGI, vendorId: C.VENDOR_TGPP },
    tgppSgsnAddress: { code: C.AVP_TGPP_3GPP_SGSN_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, mandatory: true },
    tgppSgsnIpv6Address: { code: C.AVP_TGPP_3GPP_SGSN_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, mandatory: true },
    mbmsTimeToDataTransfer: { code: C.AVP_TGPP_MBMS_TIME_TO_DATA_TRANSFER, vendorId: C.VENDOR_TGPP },
    mbmsDataTransferStart: { code: C.AVP_TGPP_MBMS_DATA_TRANSFER_START, vendorId: C.VENDOR_TGPP },
    mbmsDataTransferStop: { code: C.AVP_TGPP_MBMS_DATA_TRANSFER_STOP, vendorId: C.VENDOR_TGPP },
    mbmsFlags: { code: C.AVP_TGPP_MBMS_FLAGS, vendorId: C.VENDOR_TGPP },
    mbmsUserDataModeIndication: { code: C.AVP_TGPP_MBMS_USER_DATA_MODE_INDICATION, vendorId: C.VENDOR_TGPP },
    mbmsBmscSsmIpAddress: { code: C.AVP_TGPP_MBMS_BMSC_SSM_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    mbmsBmscSsmIpv6Address: { code: C.AVP_TGPP_MBMS_BMSC_SSM_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP },
    mbmsFlowIdentifier: { code: C.AVP_TGPP_MBMS_FLOW_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    cnIpMulticastDistribution: { code: C.AVP_TGPP_CN_IP_MULTICAST_DISTRIBUTION, vendorId: C.VENDOR_TGPP },
    mbmsHcIndicator: { code: C.AVP_TGPP_MBMS_HC_INDICATOR, vendorId: C.VENDOR_TGPP },
    mbmsGwUdpPortIndicator: { code: C.AVP_TGPP_MBMS_GW_UDP_PORT_INDICATOR, vendorId: C.VENDOR_TGPP },
    mbmsGwSsmIpAddress: { code: C.AVP_TGPP_MBMS_GW_SSM_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    mbmsGwSsmIpv6Address: { code: C.AVP_TGPP_MBMS_GW_SSM_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP },
    mbmsBmscSsmUdpPort: { code: C.AVP_TGPP_MBMS_BMSC_SSM_UDP_PORT, vendorId: C.VENDOR_TGPP },
    mbmsCellList: { code: C.AVP_TGPP_MBMS_CELL_LIST, vendorId: C.VENDOR_TGPP },
    localM1Information: { code: C.AVP_TGPP_LOCAL_M1_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => LocalM1Information },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    restartCounter: { code: C.AVP_TGPP_RESTART_COUNTER, vendorId: C.VENDOR_TGPP },
  }),
});

/** Re-Auth-Answer (RAA, code 258, application 16777292): TS 29.061. */
export class SgmbReAuthAnswer extends ReAuthAnswer {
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
  /**
   * MBMS-User-Data-Mode-Indication (915, vendor 10415), Enumerated, TS 29.061. Values: `MbmsUserDataModeIndication`.
   */
  declare mbmsUserDataModeIndication: EnumValue<"MBMS-User-Data-Mode-Indication"> | undefined;
  /** MBMS-GW-UDP-Port (927, vendor 10415), OctetString, TS 29.061. */
  declare mbmsGwUdpPort: Buffer | undefined;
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
  /** Restart-Counter (932, vendor 10415), Unsigned32, TS 29.061. */
  declare restartCounter: number | undefined;

  constructor(init?: MessageInit<SgmbReAuthAnswer>) {
    super(init);
  }
}

export interface SgmbReAuthAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
}

defineCommand(SgmbReAuthAnswer, {
  className: "SgmbReAuthAnswer", applicationId: 16777292, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    mbmsStartstopIndication: { code: C.AVP_TGPP_MBMS_STARTSTOP_INDICATION, vendorId: C.VENDOR_TGPP },
    mbmsGgsnAddress: { code: C.AVP_TGPP_MBMS_GGSN_ADDRESS, vendorId: C.VENDOR_TGPP },
    mbmsGgsnIpv6Address: { code: C.AVP_TGPP_MBMS_GGSN_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP },
    mbmsUserDataModeIndication: { code: C.AVP_TGPP_MBMS_USER_DATA_MODE_INDICATION, vendorId: C.VENDOR_TGPP },
    mbmsGwUdpPort: { code: C.AVP_TGPP_MBMS_GW_UDP_PORT, vendorId: C.VENDOR_TGPP },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    restartCounter: { code: C.AVP_TGPP_RESTART_COUNTER, vendorId: C.VENDOR_TGPP },
  }),
});

/** Session-Termination-Request (STR, code 275, application 16777292): TS 29.061. */
export class SgmbSessionTerminationRequest extends SessionTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => SgmbSessionTerminationAnswer;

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
  /** Diagnostic-Info (933, vendor 10415), Unsigned32, TS 29.061. Bits: `DiagnosticInfo`. */
  declare diagnosticInfo: EnumValue<"Diagnostic-Info"> | undefined;
  /** Restart-Counter (932, vendor 10415), Unsigned32, TS 29.061. */
  declare restartCounter: number | undefined;

  constructor(init?: MessageInit<SgmbSessionTerminationRequest>) {
    super(init);
  }
}

export interface SgmbSessionTerminationRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SgmbSessionTerminationRequest, {
  className: "SgmbSessionTerminationRequest", applicationId: 16777292, ownGrammar: true,
  defaults: { authApplicationId: 16777292 }, answer: () => SgmbSessionTerminationAnswer,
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
    diagnosticInfo: { code: C.AVP_TGPP_DIAGNOSTIC_INFO, vendorId: C.VENDOR_TGPP },
    restartCounter: { code: C.AVP_TGPP_RESTART_COUNTER, vendorId: C.VENDOR_TGPP },
  }),
});

/** Session-Termination-Answer (STA, code 275, application 16777292): TS 29.061. */
export class SgmbSessionTerminationAnswer extends SessionTerminationAnswer {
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
  /** Restart-Counter (932, vendor 10415), Unsigned32, TS 29.061. */
  declare restartCounter: number | undefined;

  constructor(init?: MessageInit<SgmbSessionTerminationAnswer>) {
    super(init);
  }
}

export interface SgmbSessionTerminationAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SgmbSessionTerminationAnswer, {
  className: "SgmbSessionTerminationAnswer", applicationId: 16777292, ownGrammar: true,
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
    restartCounter: { code: C.AVP_TGPP_RESTART_COUNTER, vendorId: C.VENDOR_TGPP },
  }),
});

/** Abort-Session-Request (ASR, code 274, application 16777292): TS 29.061. */
export class SgmbAbortSessionRequest extends AbortSessionRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId">;

  declare toAnswer: () => SgmbAbortSessionAnswer;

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
  /** Restart-Counter (932, vendor 10415), Unsigned32, TS 29.061. */
  declare restartCounter: number | undefined;

  constructor(init?: MessageInit<SgmbAbortSessionRequest>) {
    super(init);
  }
}

export interface SgmbAbortSessionRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SgmbAbortSessionRequest, {
  className: "SgmbAbortSessionRequest", applicationId: 16777292, ownGrammar: true,
  defaults: { authApplicationId: 16777292 }, answer: () => SgmbAbortSessionAnswer,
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
    restartCounter: { code: C.AVP_TGPP_RESTART_COUNTER, vendorId: C.VENDOR_TGPP },
  }),
});

/** Abort-Session-Answer (ASA, code 274, application 16777292): TS 29.061. */
export class SgmbAbortSessionAnswer extends AbortSessionAnswer {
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
  /** Restart-Counter (932, vendor 10415), Unsigned32, TS 29.061. */
  declare restartCounter: number | undefined;

  constructor(init?: MessageInit<SgmbAbortSessionAnswer>) {
    super(init);
  }
}

export interface SgmbAbortSessionAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SgmbAbortSessionAnswer, {
  className: "SgmbAbortSessionAnswer", applicationId: 16777292, ownGrammar: true,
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
    restartCounter: { code: C.AVP_TGPP_RESTART_COUNTER, vendorId: C.VENDOR_TGPP },
  }),
});
