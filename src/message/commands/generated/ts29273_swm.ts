// Generated from ts29273_swm.dia. Do not edit.
import { Mip6AgentInfo } from "../../avp/grouped/generated/rfc5447.js";
import { QosCapability } from "../../avp/grouped/generated/rfc5777.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { ApnConfiguration, EmergencyInfo, TerminalInformation } from "../../avp/grouped/generated/ts29272.js";
import { AccessNetworkInfo, TraceInfo } from "../../avp/grouped/generated/ts29273.js";
import type { PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAccessNetworkInfo, WithAuthSessionState, WithDrmp, WithEmergencyServices, WithExperimentalResult, WithLoad,
  WithMip6AgentInfo, WithMip6FeatureVector, WithMpsPriority, WithOcOlr, WithOcSupportedFeatures, WithRatType,
  WithServiceSelection, WithSubscriptionId, WithSupportedFeatures, WithTerminalInformation,
  WithTgppChargingCharacteristics, WithTraceInfo, WithUeLocalIpAddress, WithUserLocationInfoTime,
  WithVisitedNetworkIdentifier,
} from "./properties.js";
import { DiameterEapAnswer, DiameterEapRequest } from "./rfc4072.js";
import {
  AbortSessionAnswer, AbortSessionRequest, ReAuthAnswer, ReAuthRequest, SessionTerminationAnswer,
  SessionTerminationRequest,
} from "./rfc6733.js";
import { AaAnswer, AaRequest } from "./rfc7155.js";

/** Diameter-EAP-Request (DER, code 268, application 16777264): TS 29.273. */
export class SwmDiameterEapRequest extends DiameterEapRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType" | "eapPayload">;

  declare toAnswer: () => SwmDiameterEapAnswer;

  /** AAA-Failure-Indication (1518, vendor 10415), Unsigned32, TS 29.273. Bits: `AaaFailureIndication`. */
  declare aaaFailureIndication: EnumValue<"AAA-Failure-Indication"> | undefined;
  /** High-Priority-Access-Info (1542, vendor 10415), Unsigned32, TS 29.273. */
  declare highPriorityAccessInfo: number | undefined;

  constructor(init?: MessageInit<SwmDiameterEapRequest>) {
    super(init);
  }
}

export interface SwmDiameterEapRequest extends
  WithDrmp, WithRatType, WithServiceSelection, WithMip6FeatureVector, WithVisitedNetworkIdentifier,
  WithSupportedFeatures, WithUeLocalIpAddress, WithOcSupportedFeatures, WithTerminalInformation, WithEmergencyServices
{
  /** QoS-Capability (578), Grouped, RFC 5777. */
  get qosCapability(): QosCapability | undefined;
  set qosCapability(value: PropertyInit<QosCapability | undefined>);
}

defineCommand(SwmDiameterEapRequest, {
  className: "SwmDiameterEapRequest", applicationId: 16777264, ownGrammar: true,
  defaults: { authApplicationId: 16777264 }, answer: () => SwmDiameterEapAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    authRequestType 274 required
    eapPayload 462 required
    userName 1
    ratType 10415:1032
    serviceSelection 493
    mip6FeatureVector 124
    qosCapability 578 group
    visitedNetworkIdentifier 10415:600
    aaaFailureIndication 10415:1518
    supportedFeatures 10415:628 list group
    ueLocalIpAddress 10415:2805
    ocSupportedFeatures 621 group
    terminalInformation 10415:1401 group
    emergencyServices 10415:1538
    highPriorityAccessInfo 10415:1542
    callingStationId 31
    authSessionState 277
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [QosCapability, SupportedFeatures, OcSupportedFeatures, TerminalInformation, ProxyInfo]),
});

/** Diameter-EAP-Answer (DEA, code 268, application 16777264): TS 29.273. */
export class SwmDiameterEapAnswer extends DiameterEapAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authRequestType" | "resultCode" | "originHost" | "originRealm">;

  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  declare apnOiReplacement: string | undefined;
  /** Mobile-Node-Identifier (506), UTF8String, RFC 5779. */
  declare mobileNodeIdentifier: string | undefined;
  /** UE-Usage-Type (1680, vendor 10415), Unsigned32, TS 29.272. */
  declare ueUsageType: number | undefined;
  /** Core-Network-Restrictions (1704, vendor 10415), Unsigned32, TS 29.272. Bits: `CoreNetworkRestrictions`. */
  declare coreNetworkRestrictions: EnumValue<"Core-Network-Restrictions"> | undefined;

  constructor(init?: MessageInit<SwmDiameterEapAnswer>) {
    super(init);
  }
}

export interface SwmDiameterEapAnswer extends
  WithDrmp, WithExperimentalResult, WithMip6FeatureVector, WithTraceInfo, WithSubscriptionId, WithMip6AgentInfo,
  WithTgppChargingCharacteristics, WithSupportedFeatures, WithOcSupportedFeatures, WithOcOlr, WithLoad,
  WithAccessNetworkInfo, WithUserLocationInfoTime, WithMpsPriority
{
  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. */
  get apnConfiguration(): ApnConfiguration | undefined;
  set apnConfiguration(value: PropertyInit<ApnConfiguration | undefined>);
  /** Emergency-Info (1687, vendor 10415), Grouped, TS 29.272. */
  get emergencyInfo(): EmergencyInfo | undefined;
  set emergencyInfo(value: PropertyInit<EmergencyInfo | undefined>);
}

defineCommand(SwmDiameterEapAnswer, {
  className: "SwmDiameterEapAnswer", applicationId: 16777264, ownGrammar: true,
  defaults: { authApplicationId: 16777264 },
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    authRequestType 274 required
    resultCode 268 required
    experimentalResult 297 group
    originHost 264 required
    originRealm 296 required
    eapPayload 462
    userName 1
    eapMasterSessionKey 464
    apnOiReplacement 10415:1427
    apnConfiguration 10415:1430 list=false max=Infinity group
    mip6FeatureVector 124
    mobileNodeIdentifier 506
    traceInfo 10415:1505 group
    subscriptionId 443 group
    sessionTimeout 27
    mip6AgentInfo 486 group
    tgppChargingCharacteristics 10415:13
    redirectHost 292 list
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    accessNetworkInfo 10415:1526 group
    userLocationInfoTime 10415:2812
    ueUsageType 10415:1680
    emergencyInfo 10415:1687 group
    coreNetworkRestrictions 10415:1704
    mpsPriority 10415:1616
    stateClass 25 list
    authorizationLifetime 291
    authGracePeriod 276
    authSessionState 277
    reAuthRequestType 285
    redirectHostUsage 261
    redirectMaxCacheTime 262
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list group
    proxyInfo 284 list group
  `, [
    ExperimentalResult, ApnConfiguration, TraceInfo, SubscriptionId, Mip6AgentInfo, SupportedFeatures,
    OcSupportedFeatures, OcOlr, Load, AccessNetworkInfo, EmergencyInfo, FailedAvp, ProxyInfo,
  ]),
});

/** AA-Request (AAR, code 265, application 16777264): TS 29.273. */
export class SwmAaRequest extends AaRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType">;

  declare toAnswer: () => SwmAaAnswer;

  /** AAR-Flags (1539, vendor 10415), Unsigned32, TS 29.273. Bits: `AarFlags`. */
  declare aarFlags: EnumValue<"AAR-Flags"> | undefined;
  /** High-Priority-Access-Info (1542, vendor 10415), Unsigned32, TS 29.273. */
  declare highPriorityAccessInfo: number | undefined;

  constructor(init?: MessageInit<SwmAaRequest>) {
    super(init);
  }
}

export interface SwmAaRequest extends
  WithDrmp, WithOcSupportedFeatures, WithUeLocalIpAddress
{
}

defineCommand(SwmAaRequest, {
  className: "SwmAaRequest", applicationId: 16777264, ownGrammar: true, defaults: { authApplicationId: 16777264 },
  answer: () => SwmAaAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    authRequestType 274 required
    userName 1
    ocSupportedFeatures 621 group
    aarFlags 10415:1539
    ueLocalIpAddress 10415:2805
    highPriorityAccessInfo 10415:1542
    authSessionState 277
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [OcSupportedFeatures, ProxyInfo]),
});

/** AA-Answer (AAA, code 265, application 16777264): TS 29.273. */
export class SwmAaAnswer extends AaAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authRequestType" | "resultCode" | "originHost" | "originRealm">;

  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  declare apnOiReplacement: string | undefined;
  /** Core-Network-Restrictions (1704, vendor 10415), Unsigned32, TS 29.272. Bits: `CoreNetworkRestrictions`. */
  declare coreNetworkRestrictions: EnumValue<"Core-Network-Restrictions"> | undefined;

  constructor(init?: MessageInit<SwmAaAnswer>) {
    super(init);
  }
}

export interface SwmAaAnswer extends
  WithDrmp, WithExperimentalResult, WithTraceInfo, WithSubscriptionId, WithTgppChargingCharacteristics,
  WithOcSupportedFeatures, WithOcOlr, WithLoad, WithAccessNetworkInfo, WithUserLocationInfoTime, WithMpsPriority
{
  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. */
  get apnConfiguration(): ApnConfiguration | undefined;
  set apnConfiguration(value: PropertyInit<ApnConfiguration | undefined>);
}

defineCommand(SwmAaAnswer, {
  className: "SwmAaAnswer", applicationId: 16777264, ownGrammar: true, defaults: { authApplicationId: 16777264 },
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    authRequestType 274 required
    resultCode 268 required
    experimentalResult 297 group
    originHost 264 required
    originRealm 296 required
    userName 1
    apnOiReplacement 10415:1427
    apnConfiguration 10415:1430 list=false max=Infinity group
    traceInfo 10415:1505 group
    subscriptionId 443 group
    tgppChargingCharacteristics 10415:13
    sessionTimeout 27
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    accessNetworkInfo 10415:1526 group
    userLocationInfoTime 10415:2812
    coreNetworkRestrictions 10415:1704
    mpsPriority 10415:1616
    redirectHost 292 list
    stateClass 25 list
    authorizationLifetime 291
    authGracePeriod 276
    authSessionState 277
    reAuthRequestType 285
    redirectHostUsage 261
    redirectMaxCacheTime 262
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list group
    proxyInfo 284 list group
  `, [
    ExperimentalResult, ApnConfiguration, TraceInfo, SubscriptionId, OcSupportedFeatures, OcOlr, Load,
    AccessNetworkInfo, FailedAvp, ProxyInfo,
  ]),
});

/** Re-Auth-Request (RAR, code 258, application 16777264): TS 29.273. */
export class SwmReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "reAuthRequestType">;

  declare toAnswer: () => SwmReAuthAnswer;

  constructor(init?: MessageInit<SwmReAuthRequest>) {
    super(init);
  }
}

defineCommand(SwmReAuthRequest, {
  className: "SwmReAuthRequest", applicationId: 16777264, ownGrammar: true, defaults: { authApplicationId: 16777264 },
  answer: () => SwmReAuthAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    authApplicationId 258 required
    reAuthRequestType 285 required
    userName 1
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [ProxyInfo]),
});

/** Re-Auth-Answer (RAA, code 258, application 16777264): TS 29.273. */
export class SwmReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<SwmReAuthAnswer>) {
    super(init);
  }
}

defineCommand(SwmReAuthAnswer, {
  className: "SwmReAuthAnswer", applicationId: 16777264, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    userName 1
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list group
    proxyInfo 284 list group
  `, [FailedAvp, ProxyInfo]),
});

/** Abort-Session-Request (ASR, code 274, application 16777264): TS 29.273. */
export class SwmAbortSessionRequest extends AbortSessionRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId">;

  declare toAnswer: () => SwmAbortSessionAnswer;

  constructor(init?: MessageInit<SwmAbortSessionRequest>) {
    super(init);
  }
}

export interface SwmAbortSessionRequest extends
  WithDrmp, WithAuthSessionState
{
}

defineCommand(SwmAbortSessionRequest, {
  className: "SwmAbortSessionRequest", applicationId: 16777264, ownGrammar: true,
  defaults: { authApplicationId: 16777264 }, answer: () => SwmAbortSessionAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    authApplicationId 258 required
    userName 1
    authSessionState 277
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [ProxyInfo]),
});

/** Abort-Session-Answer (ASA, code 274, application 16777264): TS 29.273. */
export class SwmAbortSessionAnswer extends AbortSessionAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<SwmAbortSessionAnswer>) {
    super(init);
  }
}

export interface SwmAbortSessionAnswer extends
  WithDrmp
{
}

defineCommand(SwmAbortSessionAnswer, {
  className: "SwmAbortSessionAnswer", applicationId: 16777264, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    userName 1
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list group
    proxyInfo 284 list group
  `, [FailedAvp, ProxyInfo]),
});

/** Session-Termination-Request (STR, code 275, application 16777264): TS 29.273. */
export class SwmSessionTerminationRequest extends SessionTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => SwmSessionTerminationAnswer;

  constructor(init?: MessageInit<SwmSessionTerminationRequest>) {
    super(init);
  }
}

export interface SwmSessionTerminationRequest extends
  WithDrmp, WithOcSupportedFeatures
{
}

defineCommand(SwmSessionTerminationRequest, {
  className: "SwmSessionTerminationRequest", applicationId: 16777264, ownGrammar: true,
  defaults: { authApplicationId: 16777264 }, answer: () => SwmSessionTerminationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    authApplicationId 258 required
    terminationCause 295 required
    userName 1
    ocSupportedFeatures 621 group
    stateClass 25 list
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [OcSupportedFeatures, ProxyInfo]),
});

/** Session-Termination-Answer (STA, code 275, application 16777264): TS 29.273. */
export class SwmSessionTerminationAnswer extends SessionTerminationAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<SwmSessionTerminationAnswer>) {
    super(init);
  }
}

export interface SwmSessionTerminationAnswer extends
  WithDrmp, WithOcSupportedFeatures, WithOcOlr, WithLoad
{
}

defineCommand(SwmSessionTerminationAnswer, {
  className: "SwmSessionTerminationAnswer", applicationId: 16777264, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    stateClass 25 list
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list group
    proxyInfo 284 list group
  `, [OcSupportedFeatures, OcOlr, Load, FailedAvp, ProxyInfo]),
});
