// Generated from ts29217_np.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import {
  AggregatedRuciReport, CongestionLevelDefinition, CongestionLocationId,
} from "../../avp/grouped/generated/ts29217.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { OneOrMany, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithCalledStationId, WithDestinationHost, WithDrmp, WithErrorMessage, WithErrorMessage2, WithErrorReportingHost,
  WithExperimentalResult, WithFailedAvp, WithLoad2, WithOcOlr2, WithOcSupportedFeatures, WithOriginStateId,
  WithProxyInfo2, WithRedirectHost3, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithRequiredAuthSessionState,
  WithRequiredDestinationHost, WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredSessionId, WithRequiredVendorSpecificApplicationId, WithResultCode, WithRouteRecord2, WithSubscriptionId,
  WithSupportedFeatures2,
} from "./properties.js";
import { AggregatedRUCIReport, ModifyUecontext, NonAggregatedRUCIReport } from "./registry.js";

/** Non-Aggregated-RUCI-Report-Request (NRR, code 8388720, application 16777342): TS 29.217. */
export class NonAggregatedRUCIReportRequest extends (NonAggregatedRUCIReport as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => NonAggregatedRUCIReportAnswer;

  /** Congestion-Level-Value (4005, vendor 10415), Unsigned32, TS 29.217. */
  declare congestionLevelValue: number | undefined;
  /** Congestion-Level-Set-Id (4004, vendor 10415), Unsigned32, TS 29.217. */
  declare congestionLevelSetId: number | undefined;
  /** RCAF-Id (4010, vendor 10415), DiameterIdentity, TS 29.217. */
  declare rcafId: string | undefined;

  constructor(init?: MessageInit<NonAggregatedRUCIReportRequest>) {
    super(init);
  }
}

export interface NonAggregatedRUCIReportRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationRealm, WithDestinationHost, WithOriginStateId,
  WithSubscriptionId, WithCalledStationId, WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2,
  WithSupportedFeatures2
{
  /** Congestion-Location-Id (4006, vendor 10415), Grouped, TS 29.217. */
  get congestionLocationId(): CongestionLocationId | undefined;
  set congestionLocationId(value: PropertyInit<CongestionLocationId | undefined>);
}

defineCommand(NonAggregatedRUCIReportRequest, {
  className: "NonAggregatedRUCIReportRequest", applicationId: 16777342, request: true, oneOrMany: true,
  answer: () => NonAggregatedRUCIReportAnswer, mandatory: () => [[4008, 10415, true]],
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
    subscriptionId 443 group
    calledStationId 30
    congestionLevelValue 10415:4005
    congestionLevelSetId 10415:4004
    congestionLocationId 10415:4006 group
    ocSupportedFeatures 621 group
    rcafId 10415:4010
    proxyInfo 284 list group
    routeRecord 282 list
    supportedFeatures 10415:628 list group
  `, [
    VendorSpecificApplicationId, SubscriptionId, CongestionLocationId, OcSupportedFeatures, ProxyInfo,
    SupportedFeatures,
  ]),
});

/** Non-Aggregated-RUCI-Report-Answer (NRA, code 8388720, application 16777342): TS 29.217. */
export class NonAggregatedRUCIReportAnswer extends (NonAggregatedRUCIReport as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** Reporting-Restriction (4011, vendor 10415), Unsigned32, TS 29.217. Values: `ReportingRestriction`. */
  declare reportingRestriction: EnumValue<"Reporting-Restriction"> | undefined;
  /** Conditional-Restriction (4007, vendor 10415), Unsigned32, TS 29.217. Bits: `ConditionalRestriction`. */
  declare conditionalRestriction: EnumValue<"Conditional-Restriction"> | undefined;
  /** RUCI-Action (4012, vendor 10415), Unsigned32, TS 29.217. Values: `RuciAction`. */
  declare ruciAction: EnumValue<"RUCI-Action"> | undefined;
  /** PCRF-Address (2207, vendor 10415), DiameterIdentity, TS 29.215. */
  declare pcrfAddress: string | undefined;

  constructor(init?: MessageInit<NonAggregatedRUCIReportAnswer>) {
    super(init);
  }
}

export interface NonAggregatedRUCIReportAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithResultCode, WithExperimentalResult, WithErrorMessage,
  WithErrorReportingHost, WithFailedAvp, WithOcSupportedFeatures, WithOcOlr2, WithOriginStateId, WithRedirectHost3,
  WithRedirectHostUsage, WithRedirectMaxCacheTime, WithProxyInfo2, WithSupportedFeatures2, WithLoad2
{
  /** Congestion-Level-Definition (4002, vendor 10415), Grouped, TS 29.217. */
  get congestionLevelDefinition(): OneOrMany<CongestionLevelDefinition>;
  set congestionLevelDefinition(value: PropertyInit<OneOrMany<CongestionLevelDefinition>>);
}

defineCommand(NonAggregatedRUCIReportAnswer, {
  className: "NonAggregatedRUCIReportAnswer", applicationId: 16777342, request: false, oneOrMany: true,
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
    reportingRestriction 10415:4011
    conditionalRestriction 10415:4007
    ruciAction 10415:4012
    congestionLevelDefinition 10415:4002 list group
    pcrfAddress 10415:2207
    originStateId 278
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    supportedFeatures 10415:628 list group
    load 650 list group
  `, [
    VendorSpecificApplicationId, ExperimentalResult, FailedAvp, OcSupportedFeatures, OcOlr, CongestionLevelDefinition,
    ProxyInfo, SupportedFeatures, Load,
  ]),
});

/** Aggregated-RUCI-Report-Request (ARR, code 8388721, application 16777342): TS 29.217. */
export class AggregatedRUCIReportRequest extends (AggregatedRUCIReport as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => AggregatedRUCIReportAnswer;

  constructor(init?: MessageInit<AggregatedRUCIReportRequest>) {
    super(init);
  }
}

export interface AggregatedRUCIReportRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationRealm, WithDestinationHost, WithOriginStateId,
  WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2, WithSupportedFeatures2
{
  /** Aggregated-RUCI-Report (4001, vendor 10415), Grouped, TS 29.217. */
  get aggregatedRuciReport(): OneOrMany<AggregatedRuciReport>;
  set aggregatedRuciReport(value: PropertyInit<OneOrMany<AggregatedRuciReport>>);
}

defineCommand(AggregatedRUCIReportRequest, {
  className: "AggregatedRUCIReportRequest", applicationId: 16777342, request: true, oneOrMany: true,
  answer: () => AggregatedRUCIReportAnswer, mandatory: () => [[4008, 10415, true]],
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
    aggregatedRuciReport 10415:4001 list group
    ocSupportedFeatures 621 group
    proxyInfo 284 list group
    routeRecord 282 list
    supportedFeatures 10415:628 list group
  `, [VendorSpecificApplicationId, AggregatedRuciReport, OcSupportedFeatures, ProxyInfo, SupportedFeatures]),
});

/** Aggregated-RUCI-Report-Answer (ARA, code 8388721, application 16777342): TS 29.217. */
export class AggregatedRUCIReportAnswer extends (AggregatedRUCIReport as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<AggregatedRUCIReportAnswer>) {
    super(init);
  }
}

export interface AggregatedRUCIReportAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithResultCode, WithExperimentalResult, WithErrorMessage,
  WithErrorReportingHost, WithFailedAvp, WithOriginStateId, WithOcSupportedFeatures, WithOcOlr2, WithRedirectHost3,
  WithRedirectHostUsage, WithRedirectMaxCacheTime, WithProxyInfo2, WithSupportedFeatures2, WithLoad2
{
}

defineCommand(AggregatedRUCIReportAnswer, {
  className: "AggregatedRUCIReportAnswer", applicationId: 16777342, request: false, oneOrMany: true,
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
    originStateId 278
    ocSupportedFeatures 621 group
    ocOlr 623 group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    supportedFeatures 10415:628 list group
    load 650 list group
  `, [
    VendorSpecificApplicationId, ExperimentalResult, FailedAvp, OcSupportedFeatures, OcOlr, ProxyInfo,
    SupportedFeatures, Load,
  ]),
});

/** Modify-Uecontext-Request (MUR, code 8388722, application 16777342): TS 29.217. */
export class ModifyUecontextRequest extends (ModifyUecontext as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost">;

  declare toAnswer: () => ModifyUecontextAnswer;

  /** Reporting-Restriction (4011, vendor 10415), Unsigned32, TS 29.217. Values: `ReportingRestriction`. */
  declare reportingRestriction: EnumValue<"Reporting-Restriction"> | undefined;
  /** Conditional-Restriction (4007, vendor 10415), Unsigned32, TS 29.217. Bits: `ConditionalRestriction`. */
  declare conditionalRestriction: EnumValue<"Conditional-Restriction"> | undefined;
  /** RUCI-Action (4012, vendor 10415), Unsigned32, TS 29.217. Values: `RuciAction`. */
  declare ruciAction: EnumValue<"RUCI-Action"> | undefined;

  constructor(init?: MessageInit<ModifyUecontextRequest>) {
    super(init);
  }
}

export interface ModifyUecontextRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationRealm, WithRequiredDestinationHost,
  WithOriginStateId, WithSubscriptionId, WithCalledStationId, WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2
{
  /** Congestion-Level-Definition (4002, vendor 10415), Grouped, TS 29.217. */
  get congestionLevelDefinition(): OneOrMany<CongestionLevelDefinition>;
  set congestionLevelDefinition(value: PropertyInit<OneOrMany<CongestionLevelDefinition>>);
}

defineCommand(ModifyUecontextRequest, {
  className: "ModifyUecontextRequest", applicationId: 16777342, request: true, oneOrMany: true,
  answer: () => ModifyUecontextAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    originStateId 278
    subscriptionId 443 group
    calledStationId 30
    ocSupportedFeatures 621 group
    reportingRestriction 10415:4011
    conditionalRestriction 10415:4007
    ruciAction 10415:4012
    congestionLevelDefinition 10415:4002 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SubscriptionId, OcSupportedFeatures, CongestionLevelDefinition, ProxyInfo]),
});

/** Modify-Uecontext-Answer (MUA, code 8388722, application 16777342): TS 29.217. */
export class ModifyUecontextAnswer extends (ModifyUecontext as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<ModifyUecontextAnswer>) {
    super(init);
  }
}

export interface ModifyUecontextAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithResultCode, WithExperimentalResult, WithFailedAvp,
  WithOriginStateId, WithOcSupportedFeatures, WithOcOlr2, WithRedirectHost3, WithRedirectHostUsage,
  WithRedirectMaxCacheTime, WithProxyInfo2, WithErrorMessage2
{
}

defineCommand(ModifyUecontextAnswer, {
  className: "ModifyUecontextAnswer", applicationId: 16777342, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    failedAvp 279 group
    originStateId 278
    ocSupportedFeatures 621 group
    ocOlr 623 group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    errorMessage 281 outsideGrammar
  `, [VendorSpecificApplicationId, ExperimentalResult, FailedAvp, OcSupportedFeatures, OcOlr, ProxyInfo]),
});
