// Generated from ts29468_mb2c.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import {
  MbmsBearerEventNotification, MbmsBearerRequest, MbmsBearerResponse, TmgiAllocationRequest, TmgiAllocationResponse,
  TmgiDeallocationRequest, TmgiDeallocationResponse, TmgiExpiry,
} from "../../avp/grouped/generated/ts29468.js";
import type { OneOrMany, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage, WithErrorReportingHost, WithExperimentalResult, WithFailedAvp,
  WithLoad2, WithOriginStateId, WithProxyInfo2, WithRedirectHost3, WithRedirectHostUsage, WithRedirectMaxCacheTime,
  WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredDestinationHost,
  WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId,
  WithRestartCounter, WithResultCode, WithRouteRecord2,
} from "./properties.js";
import { GCSAction, GCSNotification } from "./registry.js";

/** GCS-Action-Request (GAR, code 8388662, application 16777335): TS 29.468. */
export class GCSActionRequest extends (GCSAction as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "supportedFeatures">;

  declare toAnswer: () => GCSActionAnswer;

  constructor(init?: MessageInit<GCSActionRequest>) {
    super(init);
  }
}

export interface GCSActionRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredDestinationRealm, WithDestinationHost, WithOriginStateId, WithProxyInfo2,
  WithRouteRecord2, WithRestartCounter
{
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. Required. */
  get supportedFeatures(): OneOrMany<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<OneOrMany<SupportedFeatures>>);
  /** TMGI-Allocation-Request (3509, vendor 10415), Grouped, TS 29.468. */
  get tmgiAllocationRequest(): TmgiAllocationRequest | undefined;
  set tmgiAllocationRequest(value: PropertyInit<TmgiAllocationRequest | undefined>);
  /** TMGI-Deallocation-Request (3512, vendor 10415), Grouped, TS 29.468. */
  get tmgiDeallocationRequest(): TmgiDeallocationRequest | undefined;
  set tmgiDeallocationRequest(value: PropertyInit<TmgiDeallocationRequest | undefined>);
  /** MBMS-Bearer-Request (3504, vendor 10415), Grouped, TS 29.468. */
  get mbmsBearerRequest(): OneOrMany<MbmsBearerRequest>;
  set mbmsBearerRequest(value: PropertyInit<OneOrMany<MbmsBearerRequest>>);
}

defineCommand(GCSActionRequest, {
  className: "GCSActionRequest", applicationId: 16777335, request: true, defaults: { authApplicationId: 16777335 },
  oneOrMany: true, answer: () => GCSActionAnswer,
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

  constructor(init?: MessageInit<GCSActionAnswer>) {
    super(init);
  }
}

export interface GCSActionAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithResultCode, WithExperimentalResult, WithErrorMessage, WithErrorReportingHost,
  WithFailedAvp, WithOriginStateId, WithRedirectHost3, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithProxyInfo2,
  WithRestartCounter, WithLoad2
{
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. Required. */
  get supportedFeatures(): OneOrMany<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<OneOrMany<SupportedFeatures>>);
  /** TMGI-Allocation-Response (3510, vendor 10415), Grouped, TS 29.468. */
  get tmgiAllocationResponse(): TmgiAllocationResponse | undefined;
  set tmgiAllocationResponse(value: PropertyInit<TmgiAllocationResponse | undefined>);
  /** TMGI-Deallocation-Response (3513, vendor 10415), Grouped, TS 29.468. */
  get tmgiDeallocationResponse(): OneOrMany<TmgiDeallocationResponse>;
  set tmgiDeallocationResponse(value: PropertyInit<OneOrMany<TmgiDeallocationResponse>>);
  /** MBMS-Bearer-Response (3505, vendor 10415), Grouped, TS 29.468. */
  get mbmsBearerResponse(): OneOrMany<MbmsBearerResponse>;
  set mbmsBearerResponse(value: PropertyInit<OneOrMany<MbmsBearerResponse>>);
}

defineCommand(GCSActionAnswer, {
  className: "GCSActionAnswer", applicationId: 16777335, request: false, defaults: { authApplicationId: 16777335 },
  oneOrMany: true,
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

  constructor(init?: MessageInit<GCSNotificationRequest>) {
    super(init);
  }
}

export interface GCSNotificationRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredDestinationRealm, WithRequiredDestinationHost, WithOriginStateId, WithProxyInfo2,
  WithRouteRecord2, WithRestartCounter
{
  /** TMGI-Expiry (3515, vendor 10415), Grouped, TS 29.468. */
  get tmgiExpiry(): TmgiExpiry | undefined;
  set tmgiExpiry(value: PropertyInit<TmgiExpiry | undefined>);
  /** MBMS-Bearer-Event-Notification (3503, vendor 10415), Grouped, TS 29.468. */
  get mbmsBearerEventNotification(): OneOrMany<MbmsBearerEventNotification>;
  set mbmsBearerEventNotification(value: PropertyInit<OneOrMany<MbmsBearerEventNotification>>);
}

defineCommand(GCSNotificationRequest, {
  className: "GCSNotificationRequest", applicationId: 16777335, request: true,
  defaults: { authApplicationId: 16777335 }, oneOrMany: true, answer: () => GCSNotificationAnswer,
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

  constructor(init?: MessageInit<GCSNotificationAnswer>) {
    super(init);
  }
}

export interface GCSNotificationAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithResultCode, WithExperimentalResult, WithOriginStateId, WithErrorMessage,
  WithErrorReportingHost, WithRedirectHost3, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithFailedAvp,
  WithProxyInfo2, WithRestartCounter
{
}

defineCommand(GCSNotificationAnswer, {
  className: "GCSNotificationAnswer", applicationId: 16777335, request: false,
  defaults: { authApplicationId: 16777335 }, oneOrMany: true,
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
