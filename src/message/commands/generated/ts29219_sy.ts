// Generated from ts29219_sy.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { PolicyCounterStatusReport } from "../../avp/grouped/generated/ts29219.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage, WithErrorReportingHost, WithExperimentalResult, WithFailedAvp,
  WithLoad, WithOcOlr, WithOcSupportedFeatures, WithOriginStateId, WithProxyInfo, WithRedirectHost,
  WithRedirectHostUsage, WithRedirectMaxCacheTime, WithRequiredAuthApplicationId, WithRequiredDestinationRealm,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId, WithResultCode, WithRouteRecord,
  WithSupportedFeatures,
} from "./properties.js";
import { SessionTerminationAnswer, SessionTerminationRequest } from "./rfc6733.js";

/** Spending-Limit (8388635). The parent of its request and answer. */
export class SpendingLimit extends DefinedMessage {}

defineCommand(SpendingLimit, {
  className: "SpendingLimit", code: 8388635, name: "Spending-Limit", applicationId: 16777302, proxiable: true,
});

/** Spending-Limit-Request (SLR, code 8388635, application 16777302): TS 29.219. */
export class SpendingLimitRequest extends SpendingLimit {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "slRequestType">;

  declare toAnswer: () => SpendingLimitAnswer;

  /** SL-Request-Type (2904, vendor 10415), Enumerated, TS 29.219. Required. Values: `SlRequestType`. */
  declare slRequestType: EnumValue<"SL-Request-Type"> | undefined;
  /** Policy-Counter-Identifier (2901, vendor 10415), UTF8String, TS 29.219. */
  declare policyCounterIdentifier: string[];
  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  declare logicalAccessId: Buffer | undefined;
  /** Physical-Access-ID (313, vendor 13019), UTF8String, ETSI. */
  declare physicalAccessId: string | undefined;
  /**
   * Origin-AAA-Protocol (408), Enumerated, RFC 7155. Not in this grammar in the specification. Values:
   * `OriginAaaProtocol`.
   */
  declare originAaaProtocol: EnumValue<"Origin-AAA-Protocol"> | undefined;

  constructor(init?: MessageInit<SpendingLimitRequest>) {
    super(init);
  }
}

export interface SpendingLimitRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthApplicationId, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredDestinationRealm, WithDestinationHost, WithOriginStateId, WithOcSupportedFeatures, WithSupportedFeatures,
  WithProxyInfo, WithRouteRecord
{
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
}

defineCommand(SpendingLimitRequest, {
  className: "SpendingLimitRequest", request: true, defaults: { authApplicationId: 16777302 },
  answer: () => SpendingLimitAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    originStateId 278
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    slRequestType 10415:2904 required
    subscriptionId 443 list group
    policyCounterIdentifier 10415:2901 list
    logicalAccessId 13019:302
    physicalAccessId 13019:313
    proxyInfo 284 list group
    routeRecord 282 list
    originAaaProtocol 408 outsideGrammar
  `, [OcSupportedFeatures, SupportedFeatures, SubscriptionId, ProxyInfo]),
});

/** Spending-Limit-Answer (SLA, code 8388635, application 16777302): TS 29.219. */
export class SpendingLimitAnswer extends SpendingLimit {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<SpendingLimitAnswer>) {
    super(init);
  }
}

export interface SpendingLimitAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthApplicationId, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithResultCode, WithExperimentalResult, WithOcSupportedFeatures, WithOcOlr, WithSupportedFeatures, WithErrorMessage,
  WithErrorReportingHost, WithFailedAvp, WithOriginStateId, WithRedirectHost, WithRedirectHostUsage,
  WithRedirectMaxCacheTime, WithProxyInfo, WithLoad
{
  /** Policy-Counter-Status-Report (2903, vendor 10415), Grouped, TS 29.219. */
  get policyCounterStatusReport(): GroupList<PolicyCounterStatusReport>;
  set policyCounterStatusReport(value: PropertyInit<PolicyCounterStatusReport[]>);
}

defineCommand(SpendingLimitAnswer, {
  className: "SpendingLimitAnswer", request: false, defaults: { authApplicationId: 16777302 },
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    ocSupportedFeatures 621 group
    ocOlr 623 group
    supportedFeatures 10415:628 list group
    policyCounterStatusReport 10415:2903 list group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 group
    originStateId 278
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    load 650 list group
  `, [
    ExperimentalResult, OcSupportedFeatures, OcOlr, SupportedFeatures, PolicyCounterStatusReport, FailedAvp, ProxyInfo,
    Load,
  ]),
});

/** Spending-Status-Notification (8388636). The parent of its request and answer. */
export class SpendingStatusNotification extends DefinedMessage {}

defineCommand(SpendingStatusNotification, {
  className: "SpendingStatusNotification", code: 8388636, name: "Spending-Status-Notification", applicationId: 16777302,
  proxiable: true,
});

/** Spending-Status-Notification-Request (SNR, code 8388636, application 16777302): TS 29.219. */
export class SpendingStatusNotificationRequest extends SpendingStatusNotification {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId">;

  declare toAnswer: () => SpendingStatusNotificationAnswer;

  /** SN-Request-Type (2907, vendor 10415), Unsigned32, TS 29.219. Bits: `SnRequestType`. */
  declare snRequestType: EnumValue<"SN-Request-Type"> | undefined;

  constructor(init?: MessageInit<SpendingStatusNotificationRequest>) {
    super(init);
  }
}

export interface SpendingStatusNotificationRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationRealm,
  WithDestinationHost, WithRequiredAuthApplicationId, WithOriginStateId, WithOcSupportedFeatures, WithProxyInfo,
  WithRouteRecord
{
  /** Policy-Counter-Status-Report (2903, vendor 10415), Grouped, TS 29.219. */
  get policyCounterStatusReport(): GroupList<PolicyCounterStatusReport>;
  set policyCounterStatusReport(value: PropertyInit<PolicyCounterStatusReport[]>);
}

defineCommand(SpendingStatusNotificationRequest, {
  className: "SpendingStatusNotificationRequest", request: true, defaults: { authApplicationId: 16777302 },
  answer: () => SpendingStatusNotificationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    authApplicationId 258 required
    originStateId 278
    ocSupportedFeatures 621 group
    policyCounterStatusReport 10415:2903 list group
    snRequestType 10415:2907
    proxyInfo 284 list group
    routeRecord 282 list
  `, [OcSupportedFeatures, PolicyCounterStatusReport, ProxyInfo]),
});

/** Spending-Status-Notification-Answer (SNA, code 8388636, application 16777302): TS 29.219. */
export class SpendingStatusNotificationAnswer extends SpendingStatusNotification {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<SpendingStatusNotificationAnswer>) {
    super(init);
  }
}

export interface SpendingStatusNotificationAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredOriginHost, WithRequiredOriginRealm, WithResultCode,
  WithExperimentalResult, WithOriginStateId, WithOcSupportedFeatures, WithOcOlr, WithErrorMessage,
  WithErrorReportingHost, WithRedirectHost, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithFailedAvp,
  WithProxyInfo
{
}

defineCommand(SpendingStatusNotificationAnswer, {
  className: "SpendingStatusNotificationAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    originStateId 278
    ocSupportedFeatures 621 group
    ocOlr 623 group
    errorMessage 281
    errorReportingHost 294
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    failedAvp 279 group
    proxyInfo 284 list group
  `, [ExperimentalResult, OcSupportedFeatures, OcOlr, FailedAvp, ProxyInfo]),
});

/** Session-Termination-Request (STR, code 275, application 16777302): TS 29.219. */
export class SySessionTerminationRequest extends SessionTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => SySessionTerminationAnswer;

  constructor(init?: MessageInit<SySessionTerminationRequest>) {
    super(init);
  }
}

export interface SySessionTerminationRequest extends
  WithDrmp, WithOcSupportedFeatures
{
}

defineCommand(SySessionTerminationRequest, {
  className: "SySessionTerminationRequest", applicationId: 16777302, ownGrammar: true,
  defaults: { authApplicationId: 16777302 }, answer: () => SySessionTerminationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    authApplicationId 258 required
    terminationCause 295 required
    destinationHost 293
    ocSupportedFeatures 621 group
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [OcSupportedFeatures, ProxyInfo]),
});

/** Session-Termination-Answer (STA, code 275, application 16777302): TS 29.219. */
export class SySessionTerminationAnswer extends SessionTerminationAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;

  constructor(init?: MessageInit<SySessionTerminationAnswer>) {
    super(init);
  }
}

export interface SySessionTerminationAnswer extends
  WithDrmp, WithOcSupportedFeatures, WithOcOlr, WithLoad
{
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(SySessionTerminationAnswer, {
  className: "SySessionTerminationAnswer", applicationId: 16777302, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    resultCode 268
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    originStateId 278
    ocSupportedFeatures 621 group
    ocOlr 623 group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    load 650 list group
  `, [FailedAvp, OcSupportedFeatures, OcOlr, ProxyInfo, Load]),
});
