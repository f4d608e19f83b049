// Generated from ts29153_ns.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { NetworkCongestionAreaReport } from "../../avp/grouped/generated/ts29153.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { OneOrMany, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage, WithErrorReportingHost, WithExperimentalResult, WithFailedAvp,
  WithLoad2, WithOcOlr2, WithOcSupportedFeatures, WithOriginStateId, WithProxyInfo2, WithRedirectHost3,
  WithRedirectHostUsage, WithRedirectMaxCacheTime, WithRequiredAuthSessionState, WithRequiredDestinationRealm,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId, WithRequiredVendorSpecificApplicationId,
  WithResultCode, WithRouteRecord2, WithSupportedFeatures2,
} from "./properties.js";
import { NetworkStatus, NetworkStatusContinuousReport } from "./registry.js";

/** Network-Status-Request (NSR, code 8388724, application 16777347): TS 29.153. */
export class NetworkStatusRequest extends (NetworkStatus as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "nsRequestType">;

  declare toAnswer: () => NetworkStatusAnswer;

  /** Ns-Request-Type (4102, vendor 10415), Unsigned32, TS 29.153. Required. */
  declare nsRequestType: number | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  declare scefId: string | undefined;
  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. */
  declare scefReferenceId: number | undefined;
  /** Network-Area-Info-List (4201, vendor 10415), OctetString, TS 29.154. */
  declare networkAreaInfoList: Buffer | undefined;
  /** Congestion-Level-Range (4003, vendor 10415), Unsigned32, TS 29.217. Bits: `CongestionLevelRange`. */
  declare congestionLevelRange: EnumValue<"Congestion-Level-Range"> | undefined;
  /** Monitoring-Duration (3130, vendor 10415), Time, TS 29.336. */
  declare monitoringDuration: Date | undefined;

  constructor(init?: MessageInit<NetworkStatusRequest>) {
    super(init);
  }
}

export interface NetworkStatusRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationRealm, WithDestinationHost, WithOriginStateId,
  WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2, WithSupportedFeatures2
{
}

defineCommand(NetworkStatusRequest, {
  className: "NetworkStatusRequest", applicationId: 16777347, request: true, oneOrMany: true,
  answer: () => NetworkStatusAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    originStateId 278
    ocSupportedFeatures 621 group
    nsRequestType 10415:4102 required
    scefId 10415:3125
    scefReferenceId 10415:3124
    networkAreaInfoList 10415:4201
    congestionLevelRange 10415:4003
    monitoringDuration 10415:3130
    proxyInfo 284 list group
    routeRecord 282 list
    supportedFeatures 10415:628 list group
  `, [VendorSpecificApplicationId, OcSupportedFeatures, ProxyInfo, SupportedFeatures]),
});

/** Network-Status-Answer (NSA, code 8388724, application 16777347): TS 29.153. */
export class NetworkStatusAnswer extends (NetworkStatus as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. */
  declare scefReferenceId: number | undefined;

  constructor(init?: MessageInit<NetworkStatusAnswer>) {
    super(init);
  }
}

export interface NetworkStatusAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithResultCode, WithExperimentalResult, WithErrorMessage,
  WithErrorReportingHost, WithFailedAvp, WithOcSupportedFeatures, WithOcOlr2, WithOriginStateId, WithRedirectHost3,
  WithRedirectHostUsage, WithRedirectMaxCacheTime, WithProxyInfo2, WithSupportedFeatures2, WithLoad2
{
  /** Network-Congestion-Area-Report (4101, vendor 10415), Grouped, TS 29.153. */
  get networkCongestionAreaReport(): OneOrMany<NetworkCongestionAreaReport>;
  set networkCongestionAreaReport(value: PropertyInit<OneOrMany<NetworkCongestionAreaReport>>);
}

defineCommand(NetworkStatusAnswer, {
  className: "NetworkStatusAnswer", applicationId: 16777347, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 group
    ocSupportedFeatures 621 group
    ocOlr 623 group
    scefReferenceId 10415:3124
    originStateId 278
    networkCongestionAreaReport 10415:4101 list group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    supportedFeatures 10415:628 list group
    load 650 list group
  `, [
    VendorSpecificApplicationId, ExperimentalResult, FailedAvp, OcSupportedFeatures, OcOlr, NetworkCongestionAreaReport,
    ProxyInfo, SupportedFeatures, Load,
  ]),
});

/** Network-Status-Continuous-Report-Request (NCR, code 8388725, application 16777347): TS 29.153. */
export class NetworkStatusContinuousReportRequest extends (NetworkStatusContinuousReport as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => NetworkStatusContinuousReportAnswer;

  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. */
  declare scefReferenceId: number | undefined;

  constructor(init?: MessageInit<NetworkStatusContinuousReportRequest>) {
    super(init);
  }
}

export interface NetworkStatusContinuousReportRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationRealm, WithDestinationHost, WithOriginStateId,
  WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2, WithSupportedFeatures2
{
  /** Network-Congestion-Area-Report (4101, vendor 10415), Grouped, TS 29.153. */
  get networkCongestionAreaReport(): OneOrMany<NetworkCongestionAreaReport>;
  set networkCongestionAreaReport(value: PropertyInit<OneOrMany<NetworkCongestionAreaReport>>);
}

defineCommand(NetworkStatusContinuousReportRequest, {
  className: "NetworkStatusContinuousReportRequest", applicationId: 16777347, request: true, oneOrMany: true,
  answer: () => NetworkStatusContinuousReportAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    originStateId 278
    ocSupportedFeatures 621 group
    scefReferenceId 10415:3124
    networkCongestionAreaReport 10415:4101 list group
    proxyInfo 284 list group
    routeRecord 282 list
    supportedFeatures 10415:628 list group
  `, [VendorSpecificApplicationId, OcSupportedFeatures, NetworkCongestionAreaReport, ProxyInfo, SupportedFeatures]),
});

/** Network-Status-Continuous-Report-Answer (NCA, code 8388725, application 16777347): TS 29.153. */
export class NetworkStatusContinuousReportAnswer extends (NetworkStatusContinuousReport as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<NetworkStatusContinuousReportAnswer>) {
    super(init);
  }
}

export interface NetworkStatusContinuousReportAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithResultCode, WithExperimentalResult, WithErrorMessage,
  WithErrorReportingHost, WithFailedAvp, WithOcSupportedFeatures, WithOcOlr2, WithRedirectHost3, WithRedirectHostUsage,
  WithRedirectMaxCacheTime, WithProxyInfo2, WithSupportedFeatures2
{
}

defineCommand(NetworkStatusContinuousReportAnswer, {
  className: "NetworkStatusContinuousReportAnswer", applicationId: 16777347, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 group
    ocSupportedFeatures 621 group
    ocOlr 623 group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    supportedFeatures 10415:628 list group
  `, [
    VendorSpecificApplicationId, ExperimentalResult, FailedAvp, OcSupportedFeatures, OcOlr, ProxyInfo,
    SupportedFeatures,
  ]),
});
