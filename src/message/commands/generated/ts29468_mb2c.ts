// Generated from ts29468_mb2c.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import {
  MbmsBearerEventNotification, MbmsBearerRequest, MbmsBearerResponse, TmgiAllocationRequest, TmgiAllocationResponse,
  TmgiDeallocationRequest, TmgiDeallocationResponse, TmgiExpiry,
} from "../../avp/grouped/generated/ts29468.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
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
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
    supportedFeatures 10415:628 required list group
    tmgiAllocationRequest 10415:3509 group
    tmgiDeallocationRequest 10415:3512 group
    mbmsBearerRequest 10415:3504 list group
    restartCounter 10415:932
  `, [ProxyInfo, SupportedFeatures, TmgiAllocationRequest, TmgiDeallocationRequest, MbmsBearerRequest]),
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
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 group
    originStateId 278
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    supportedFeatures 10415:628 required list group
    tmgiAllocationResponse 10415:3510 group
    tmgiDeallocationResponse 10415:3513 list group
    mbmsBearerResponse 10415:3505 list group
    restartCounter 10415:932
    load 650 list group
  `, [
    ExperimentalResult, FailedAvp, ProxyInfo, SupportedFeatures, TmgiAllocationResponse, TmgiDeallocationResponse,
    MbmsBearerResponse, Load,
  ]),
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
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
    tmgiExpiry 10415:3515 group
    mbmsBearerEventNotification 10415:3503 list group
    restartCounter 10415:932
  `, [ProxyInfo, TmgiExpiry, MbmsBearerEventNotification]),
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
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    failedAvp 279 group
    proxyInfo 284 list group
    restartCounter 10415:932
  `, [ExperimentalResult, FailedAvp, ProxyInfo]),
});
