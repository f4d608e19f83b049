// Generated from ts29273_s6b.dia. Do not edit.
import { Mip6AgentInfo } from "../../avp/grouped/generated/rfc5447.js";
import { QosCapability, QosResources } from "../../avp/grouped/generated/rfc5777.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { ApnConfiguration } from "../../avp/grouped/generated/ts29272.js";
import { TraceInfo } from "../../avp/grouped/generated/ts29273.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAnTrusted, WithAuthSessionState, WithDrmp, WithEmergencyServices, WithExperimentalResult, WithLoad,
  WithMip6AgentInfo, WithMip6FeatureVector, WithOcOlr, WithOcSupportedFeatures, WithRatType, WithServiceSelection,
  WithSupportedFeatures, WithTgppChargingCharacteristics, WithTraceInfo, WithUeLocalIpAddress,
  WithVisitedNetworkIdentifier,
} from "./properties.js";
import { DiameterEapAnswer, DiameterEapRequest } from "./rfc4072.js";
import {
  AbortSessionAnswer, AbortSessionRequest, ReAuthAnswer, ReAuthRequest, SessionTerminationAnswer,
  SessionTerminationRequest,
} from "./rfc6733.js";
import { AaAnswer, AaRequest } from "./rfc7155.js";

/** Diameter-EAP-Request (DER, code 268, application 16777272): TS 29.273. */
export class S6bDiameterEapRequest extends DiameterEapRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType" | "eapPayload">;

  declare toAnswer: () => S6bDiameterEapAnswer;

  /** MIP-Careof-Address (487), Address, RFC 5778. */
  declare mipCareofAddress: string | undefined;
  /** AAA-Failure-Indication (1518, vendor 10415), Unsigned32, TS 29.273. Bits: `AaaFailureIndication`. */
  declare aaaFailureIndication: EnumValue<"AAA-Failure-Indication"> | undefined;
  /** DER-S6b-Flags (1523, vendor 10415), Unsigned32, TS 29.273. Bits: `DerS6bFlags`. */
  declare derS6bFlags: EnumValue<"DER-S6b-Flags"> | undefined;

  constructor(init?: MessageInit<S6bDiameterEapRequest>) {
    super(init);
  }
}

export interface S6bDiameterEapRequest extends
  WithDrmp, WithRatType, WithServiceSelection, WithMip6FeatureVector, WithMip6AgentInfo, WithVisitedNetworkIdentifier,
  WithSupportedFeatures, WithUeLocalIpAddress
{
  /** QoS-Capability (578), Grouped, RFC 5777. */
  get qosCapability(): QosCapability | undefined;
  set qosCapability(value: PropertyInit<QosCapability | undefined>);
}

defineCommand(S6bDiameterEapRequest, {
  className: "S6bDiameterEapRequest", applicationId: 16777272, ownGrammar: true,
  defaults: { authApplicationId: 16777272 }, answer: () => S6bDiameterEapAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    authRequestType 274 required
    ratType 10415:1032
    userName 1
    serviceSelection 493
    eapPayload 462 required
    mip6FeatureVector 124
    mip6AgentInfo 486 group
    qosCapability 578 group
    visitedNetworkIdentifier 10415:600
    mipCareofAddress 487
    aaaFailureIndication 10415:1518
    supportedFeatures 10415:628 list group
    derS6bFlags 10415:1523
    ueLocalIpAddress 10415:2805
    authSessionState 277
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [Mip6AgentInfo, QosCapability, SupportedFeatures, ProxyInfo]),
});

/** Diameter-EAP-Answer (DEA, code 268, application 16777272): TS 29.273. */
export class S6bDiameterEapAnswer extends DiameterEapAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authRequestType" | "resultCode" | "originHost" | "originRealm">;

  /** Mobile-Node-Identifier (506), UTF8String, RFC 5779. */
  declare mobileNodeIdentifier: string | undefined;

  constructor(init?: MessageInit<S6bDiameterEapAnswer>) {
    super(init);
  }
}

export interface S6bDiameterEapAnswer extends
  WithDrmp, WithExperimentalResult, WithMip6AgentInfo, WithMip6FeatureVector, WithTgppChargingCharacteristics,
  WithTraceInfo, WithSupportedFeatures, WithAnTrusted
{
  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. */
  get apnConfiguration(): ApnConfiguration | undefined;
  set apnConfiguration(value: PropertyInit<ApnConfiguration | undefined>);
  /** QoS-Resources (508), Grouped, RFC 5777. */
  get qosResources(): GroupList<QosResources>;
  set qosResources(value: PropertyInit<QosResources[]>);
}

defineCommand(S6bDiameterEapAnswer, {
  className: "S6bDiameterEapAnswer", applicationId: 16777272, ownGrammar: true,
  defaults: { authApplicationId: 16777272 },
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
    eapPayload 462
    eapMasterSessionKey 464
    mobileNodeIdentifier 506
    apnConfiguration 10415:1430 group
    mip6AgentInfo 486 group
    mip6FeatureVector 124
    tgppChargingCharacteristics 10415:13
    qosResources 508 list group
    redirectHost 292 list
    traceInfo 10415:1505 group
    supportedFeatures 10415:628 list group
    sessionTimeout 27
    anTrusted 10415:1503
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
    ExperimentalResult, ApnConfiguration, Mip6AgentInfo, QosResources, TraceInfo, SupportedFeatures, FailedAvp,
    ProxyInfo,
  ]),
});

/** AA-Request (AAR, code 265, application 16777272): TS 29.273. */
export class S6bAaRequest extends AaRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType">;

  declare toAnswer: () => S6bAaAnswer;

  /** Origination-Time-Stamp (1536, vendor 10415), Unsigned64, TS 29.273. */
  declare originationTimeStamp: bigint | undefined;
  /** Maximum-Wait-Time (1537, vendor 10415), Unsigned32, TS 29.273. */
  declare maximumWaitTime: number | undefined;
  /** MIP-MN-HA-SPI (491), Unsigned32, RFC 5778. */
  declare mipMnHaSpi: number | undefined;

  constructor(init?: MessageInit<S6bAaRequest>) {
    super(init);
  }
}

export interface S6bAaRequest extends
  WithDrmp, WithMip6AgentInfo, WithMip6FeatureVector, WithVisitedNetworkIdentifier, WithServiceSelection,
  WithOcSupportedFeatures, WithEmergencyServices, WithRatType
{
  /** QoS-Capability (578), Grouped, RFC 5777. */
  get qosCapability(): QosCapability | undefined;
  set qosCapability(value: PropertyInit<QosCapability | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
}

defineCommand(S6bAaRequest, {
  className: "S6bAaRequest", applicationId: 16777272, ownGrammar: true, defaults: { authApplicationId: 16777272 },
  answer: () => S6bAaAnswer,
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
    mip6AgentInfo 486 group
    mip6FeatureVector 124
    visitedNetworkIdentifier 10415:600
    qosCapability 578 group
    serviceSelection 493
    ocSupportedFeatures 621 group
    originationTimeStamp 10415:1536
    maximumWaitTime 10415:1537
    supportedFeatures 10415:628 list group
    mipMnHaSpi 491
    emergencyServices 10415:1538
    ratType 10415:1032
    authSessionState 277
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [Mip6AgentInfo, QosCapability, OcSupportedFeatures, SupportedFeatures, ProxyInfo]),
});

/** AA-Answer (AAA, code 265, application 16777272): TS 29.273. */
export class S6bAaAnswer extends AaAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authRequestType" | "resultCode" | "originHost" | "originRealm">;

  /** MIP-Session-Key (343), OctetString, RFC 4004. */
  declare mipSessionKey: Buffer | undefined;

  constructor(init?: MessageInit<S6bAaAnswer>) {
    super(init);
  }
}

export interface S6bAaAnswer extends
  WithDrmp, WithExperimentalResult, WithMip6FeatureVector, WithAnTrusted, WithTraceInfo, WithOcSupportedFeatures,
  WithOcOlr, WithLoad, WithSupportedFeatures
{
  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. */
  get apnConfiguration(): ApnConfiguration | undefined;
  set apnConfiguration(value: PropertyInit<ApnConfiguration | undefined>);
  /** QoS-Resources (508), Grouped, RFC 5777. */
  get qosResources(): QosResources | undefined;
  set qosResources(value: PropertyInit<QosResources | undefined>);
}

defineCommand(S6bAaAnswer, {
  className: "S6bAaAnswer", applicationId: 16777272, ownGrammar: true, defaults: { authApplicationId: 16777272 },
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    authRequestType 274 required
    resultCode 268 required
    experimentalResult 297 group
    originHost 264 required
    originRealm 296 required
    mip6FeatureVector 124
    sessionTimeout 27
    apnConfiguration 10415:1430 group
    qosResources 508 group
    anTrusted 10415:1503
    redirectHost 292 list
    traceInfo 10415:1505 group
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    supportedFeatures 10415:628 list group
    mipSessionKey 343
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
    ExperimentalResult, ApnConfiguration, QosResources, TraceInfo, OcSupportedFeatures, OcOlr, Load, SupportedFeatures,
    FailedAvp, ProxyInfo,
  ]),
});

/** Re-Auth-Request (RAR, code 258, application 16777272): TS 29.273. */
export class S6bReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "reAuthRequestType">;

  declare toAnswer: () => S6bReAuthAnswer;

  /** RAR-Flags (1522, vendor 10415), Unsigned32, TS 29.273. Bits: `RarFlags`. */
  declare rarFlags: EnumValue<"RAR-Flags"> | undefined;

  constructor(init?: MessageInit<S6bReAuthRequest>) {
    super(init);
  }
}

defineCommand(S6bReAuthRequest, {
  className: "S6bReAuthRequest", applicationId: 16777272, ownGrammar: true, defaults: { authApplicationId: 16777272 },
  answer: () => S6bReAuthAnswer,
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
    rarFlags 10415:1522
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [ProxyInfo]),
});

/** Re-Auth-Answer (RAA, code 258, application 16777272): TS 29.273. */
export class S6bReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<S6bReAuthAnswer>) {
    super(init);
  }
}

defineCommand(S6bReAuthAnswer, {
  className: "S6bReAuthAnswer", applicationId: 16777272, ownGrammar: true,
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

/** Abort-Session-Request (ASR, code 274, application 16777272): TS 29.273. */
export class S6bAbortSessionRequest extends AbortSessionRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId">;

  declare toAnswer: () => S6bAbortSessionAnswer;

  constructor(init?: MessageInit<S6bAbortSessionRequest>) {
    super(init);
  }
}

export interface S6bAbortSessionRequest extends
  WithDrmp, WithAuthSessionState
{
}

defineCommand(S6bAbortSessionRequest, {
  className: "S6bAbortSessionRequest", applicationId: 16777272, ownGrammar: true,
  defaults: { authApplicationId: 16777272 }, answer: () => S6bAbortSessionAnswer,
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

/** Abort-Session-Answer (ASA, code 274, application 16777272): TS 29.273. */
export class S6bAbortSessionAnswer extends AbortSessionAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<S6bAbortSessionAnswer>) {
    super(init);
  }
}

export interface S6bAbortSessionAnswer extends
  WithDrmp
{
}

defineCommand(S6bAbortSessionAnswer, {
  className: "S6bAbortSessionAnswer", applicationId: 16777272, ownGrammar: true,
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

/** Session-Termination-Request (STR, code 275, application 16777272): TS 29.273. */
export class S6bSessionTerminationRequest extends SessionTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => S6bSessionTerminationAnswer;

  constructor(init?: MessageInit<S6bSessionTerminationRequest>) {
    super(init);
  }
}

export interface S6bSessionTerminationRequest extends
  WithDrmp, WithOcSupportedFeatures
{
}

defineCommand(S6bSessionTerminationRequest, {
  className: "S6bSessionTerminationRequest", applicationId: 16777272, ownGrammar: true,
  defaults: { authApplicationId: 16777272 }, answer: () => S6bSessionTerminationAnswer,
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

/** Session-Termination-Answer (STA, code 275, application 16777272): TS 29.273. */
export class S6bSessionTerminationAnswer extends SessionTerminationAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<S6bSessionTerminationAnswer>) {
    super(init);
  }
}

export interface S6bSessionTerminationAnswer extends
  WithDrmp, WithOcSupportedFeatures, WithOcOlr, WithLoad
{
}

defineCommand(S6bSessionTerminationAnswer, {
  className: "S6bSessionTerminationAnswer", applicationId: 16777272, ownGrammar: true,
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
