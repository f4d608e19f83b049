// Generated from ts29468_mb2c.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import {
  MbmsBearerEventNotification, MbmsBearerRequest, MbmsBearerResponse, TmgiAllocationRequest, TmgiAllocationResponse,
  TmgiDeallocationRequest, TmgiDeallocationResponse, TmgiExpiry,
} from "../../avp/grouped/generated/ts29468.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import { GCSAction, GCSNotification } from "./registry.js";

/** GCS-Action-Request (GAR, code 8388662, application 16777335): TS 29.468. */
export class GCSActionRequest extends (GCSAction as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "supportedFeatures">;

  declare toAnswer: () => GCSActionAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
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
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Restart-Counter (932, vendor 10415), Unsigned32, TS 29.061. */
  declare restartCounter: number | undefined;

  constructor(init?: MessageInit<GCSActionRequest>) {
    super(init);
  }
}

export interface GCSActionRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. Required. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** TMGI-Allocation-Request (3509, vendor 10415), Grouped, TS 29.468. */
  get tmgiAllocationRequest(): TmgiAllocationRequest | undefined;
  set tmgiAllocationRequest(value: PropertyInit<TmgiAllocationRequest | undefined>);
  /** TMGI-Deallocation-Request (3512, vendor 10415), Grouped, TS 29.468. */
  get tmgiDeallocationRequest(): TmgiDeallocationRequest | undefined;
  set tmgiDeallocationRequest(value: PropertyInit<TmgiDeallocationRequest | undefined>);
  /** MBMS-Bearer-Request (3504, vendor 10415), Grouped, TS 29.468. */
  get mbmsBearerRequest(): GroupList<MbmsBearerRequest>;
  set mbmsBearerRequest(value: PropertyInit<MbmsBearerRequest[]>);
}

defineCommand(GCSActionRequest, {
  className: "GCSActionRequest", applicationId: 16777335, request: true, defaults: { authApplicationId: 16777335 },
  answer: () => GCSActionAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, required: true, list: true, group: () => SupportedFeatures },
    tmgiAllocationRequest: { code: C.AVP_TGPP_TMGI_ALLOCATION_REQUEST, vendorId: C.VENDOR_TGPP, group: () => TmgiAllocationRequest },
    tmgiDeallocationRequest: { code: C.AVP_TGPP_TMGI_DEALLOCATION_REQUEST, vendorId: C.VENDOR_TGPP, group: () => TmgiDeallocationRequest },
    mbmsBearerRequest: { code: C.AVP_TGPP_MBMS_BEARER_REQUEST, vendorId: C.VENDOR_TGPP, list: true, group: () => MbmsBearerRequest },
    restartCounter: { code: C.AVP_TGPP_RESTART_COUNTER, vendorId: C.VENDOR_TGPP },
  }),
});

/** GCS-Action-Answer (GAA, code 8388662, application 16777335): TS 29.468. */
export class GCSActionAnswer extends (GCSAction as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm" | "supportedFeatures">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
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

  constructor(init?: MessageInit<GCSActionAnswer>) {
    super(init);
  }
}

export interface GCSActionAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. Required. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** TMGI-Allocation-Response (3510, vendor 10415), Grouped, TS 29.468. */
  get tmgiAllocationResponse(): TmgiAllocationResponse | undefined;
  set tmgiAllocationResponse(value: PropertyInit<TmgiAllocationResponse | undefined>);
  /** TMGI-Deallocation-Response (3513, vendor 10415), Grouped, TS 29.468. */
  get tmgiDeallocationResponse(): GroupList<TmgiDeallocationResponse>;
  set tmgiDeallocationResponse(value: PropertyInit<TmgiDeallocationResponse[]>);
  /** MBMS-Bearer-Response (3505, vendor 10415), Grouped, TS 29.468. */
  get mbmsBearerResponse(): GroupList<MbmsBearerResponse>;
  set mbmsBearerResponse(value: PropertyInit<MbmsBearerResponse[]>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
}

defineCommand(GCSActionAnswer, {
  className: "GCSActionAnswer", applicationId: 16777335, request: false, defaults: { authApplicationId: 16777335 },
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, required: true, list: true, group: () => SupportedFeatures },
    tmgiAllocationResponse: { code: C.AVP_TGPP_TMGI_ALLOCATION_RESPONSE, vendorId: C.VENDOR_TGPP, group: () => TmgiAllocationResponse },
    tmgiDeallocationResponse: { code: C.AVP_TGPP_TMGI_DEALLOCATION_RESPONSE, vendorId: C.VENDOR_TGPP, list: true, group: () => TmgiDeallocationResponse },
    mbmsBearerResponse: { code: C.AVP_TGPP_MBMS_BEARER_RESPONSE, vendorId: C.VENDOR_TGPP, list: true, group: () => MbmsBearerResponse },
    restartCounter: { code: C.AVP_TGPP_RESTART_COUNTER, vendorId: C.VENDOR_TGPP },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
  }),
});

/** GCS-Notification-Request (GNR, code 8388663, application 16777335): TS 29.468. */
export class GCSNotificationRequest extends (GCSNotification as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost">;

  declare toAnswer: () => GCSNotificationAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  declare destinationHost: string | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Restart-Counter (932, vendor 10415), Unsigned32, TS 29.061. */
  declare restartCounter: number | undefined;

  constructor(init?: MessageInit<GCSNotificationRequest>) {
    super(init);
  }
}

export interface GCSNotificationRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** TMGI-Expiry (3515, vendor 10415), Grouped, TS 29.468. */
  get tmgiExpiry(): TmgiExpiry | undefined;
  set tmgiExpiry(value: PropertyInit<TmgiExpiry | undefined>);
  /** MBMS-Bearer-Event-Notification (3503, vendor 10415), Grouped, TS 29.468. */
  get mbmsBearerEventNotification(): GroupList<MbmsBearerEventNotification>;
  set mbmsBearerEventNotification(value: PropertyInit<MbmsBearerEventNotification[]>);
}

defineCommand(GCSNotificationRequest, {
  className: "GCSNotificationRequest", applicationId: 16777335, request: true,
  defaults: { authApplicationId: 16777335 }, answer: () => GCSNotificationAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    tmgiExpiry: { code: C.AVP_TGPP_TMGI_EXPIRY, vendorId: C.VENDOR_TGPP, group: () => TmgiExpiry },
    mbmsBearerEventNotification: { code: C.AVP_TGPP_MBMS_BEARER_EVENT_NOTIFICATION, vendorId: C.VENDOR_TGPP, list: true, group: () => MbmsBearerEventNotification },
    restartCounter: { code: C.AVP_TGPP_RESTART_COUNTER, vendorId: C.VENDOR_TGPP },
  }),
});

/** GCS-Notification-Answer (GNA, code 8388663, application 16777335): TS 29.468. */
export class GCSNotificationAnswer extends (GCSNotification as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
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
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;
  /** Restart-Counter (932, vendor 10415), Unsigned32, TS 29.061. */
  declare restartCounter: number | undefined;

  constructor(init?: MessageInit<GCSNotificationAnswer>) {
    super(init);
  }
}

export interface GCSNotificationAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(GCSNotificationAnswer, {
  className: "GCSNotificationAnswer", applicationId: 16777335, request: false,
  defaults: { authApplicationId: 16777335 },
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    restartCounter: { code: C.AVP_TGPP_RESTART_COUNTER, vendorId: C.VENDOR_TGPP },
  }),
});
