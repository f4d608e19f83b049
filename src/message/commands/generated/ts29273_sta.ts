// Generated from ts29273_sta.dia. Do not edit.
import { Mip6AgentInfo } from "../../avp/grouped/generated/rfc5447.js";
import { QosCapability } from "../../avp/grouped/generated/rfc5777.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { Key } from "../../avp/grouped/generated/rfc6734.js";
import { ErpRkRequest } from "../../avp/grouped/generated/rfc6942.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import {
  Ambr, ApnConfiguration, EmergencyInfo, LocalTimeZone, TerminalInformation,
} from "../../avp/grouped/generated/ts29272.js";
import {
  AccessNetworkInfo, TraceInfo, TwanConnectivityParameters, WlanIdentifier,
} from "../../avp/grouped/generated/ts29273.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAccessNetworkInfo, WithAnTrusted, WithAuthSessionState, WithDrmp, WithEmergencyServices, WithExperimentalResult,
  WithLoad, WithMip6AgentInfo, WithMip6FeatureVector, WithMpsPriority, WithOcOlr, WithOcSupportedFeatures, WithRatType,
  WithServiceSelection, WithSubscriptionId, WithSupportedFeatures, WithTerminalInformation,
  WithTgppChargingCharacteristics, WithTraceInfo, WithUserLocationInfoTime, WithVisitedNetworkIdentifier,
} from "./properties.js";
import { DiameterEapAnswer, DiameterEapRequest } from "./rfc4072.js";
import {
  AbortSessionAnswer, AbortSessionRequest, ReAuthAnswer, ReAuthRequest, SessionTerminationAnswer,
  SessionTerminationRequest,
} from "./rfc6733.js";
import { AaAnswer, AaRequest } from "./rfc7155.js";

/** Diameter-EAP-Request (DER, code 268, application 16777250): TS 29.273. */
export class StaDiameterEapRequest extends DiameterEapRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType" | "eapPayload">;

  declare toAnswer: () => StaDiameterEapAnswer;

  /** ANID (1504, vendor 10415), UTF8String, TS 29.273. */
  declare anid: string | undefined;
  /** Full-Network-Name (1516, vendor 10415), OctetString, TS 29.273. */
  declare fullNetworkName: Buffer | undefined;
  /** Short-Network-Name (1517, vendor 10415), OctetString, TS 29.273. */
  declare shortNetworkName: Buffer | undefined;
  /** AAA-Failure-Indication (1518, vendor 10415), Unsigned32, TS 29.273. Bits: `AaaFailureIndication`. */
  declare aaaFailureIndication: EnumValue<"AAA-Failure-Indication"> | undefined;
  /** Transport-Access-Type (1519, vendor 10415), Enumerated, TS 29.273. Values: `TransportAccessType`. */
  declare transportAccessType: EnumValue<"Transport-Access-Type"> | undefined;
  /** DER-Flags (1520, vendor 10415), Unsigned32, TS 29.273. Bits: `DerFlags`. */
  declare derFlags: EnumValue<"DER-Flags"> | undefined;
  /** TWAN-Connection-Mode (1527, vendor 10415), Unsigned32, TS 29.273. Bits: `TwanConnectionMode`. */
  declare twanConnectionMode: EnumValue<"TWAN-Connection-Mode"> | undefined;
  /** TWAG-CP-Address (1531, vendor 10415), Address, TS 29.273. At most 2. */
  declare twagCpAddress: string[];
  /** TWAN-S2a-Failure-Cause (1533, vendor 10415), Unsigned32, TS 29.273. Values: `TwanS2aFailureCause`. */
  declare twanS2aFailureCause: EnumValue<"TWAN-S2a-Failure-Cause"> | undefined;
  /** High-Priority-Access-Info (1542, vendor 10415), Unsigned32, TS 29.273. */
  declare highPriorityAccessInfo: number | undefined;

  constructor(init?: MessageInit<StaDiameterEapRequest>) {
    super(init);
  }
}

export interface StaDiameterEapRequest extends
  WithDrmp, WithRatType, WithMip6FeatureVector, WithVisitedNetworkIdentifier, WithServiceSelection,
  WithTerminalInformation, WithAnTrusted, WithOcSupportedFeatures, WithSupportedFeatures, WithAccessNetworkInfo,
  WithUserLocationInfoTime
{
  /** QoS-Capability (578), Grouped, RFC 5777. */
  get qosCapability(): QosCapability | undefined;
  set qosCapability(value: PropertyInit<QosCapability | undefined>);
  /** WLAN-Identifier (1509, vendor 10415), Grouped, TS 29.273. */
  get wlanIdentifier(): WlanIdentifier | undefined;
  set wlanIdentifier(value: PropertyInit<WlanIdentifier | undefined>);
  /** TWAN-Connectivity-Parameters (1528, vendor 10415), Grouped, TS 29.273. */
  get twanConnectivityParameters(): TwanConnectivityParameters | undefined;
  set twanConnectivityParameters(value: PropertyInit<TwanConnectivityParameters | undefined>);
  /** ERP-RK-Request (618), Grouped, RFC 6942. */
  get erpRkRequest(): ErpRkRequest | undefined;
  set erpRkRequest(value: PropertyInit<ErpRkRequest | undefined>);
}

defineCommand(StaDiameterEapRequest, {
  className: "StaDiameterEapRequest", applicationId: 16777250, ownGrammar: true,
  defaults: { authApplicationId: 16777250 }, answer: () => StaDiameterEapAnswer,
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
    callingStationId 31
    ratType 10415:1032
    anid 10415:1504
    fullNetworkName 10415:1516
    shortNetworkName 10415:1517
    qosCapability 578 group
    mip6FeatureVector 124
    visitedNetworkIdentifier 10415:600
    serviceSelection 493
    terminalInformation 10415:1401 group
    anTrusted 10415:1503
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    aaaFailureIndication 10415:1518
    transportAccessType 10415:1519
    accessNetworkInfo 10415:1526 group
    userLocationInfoTime 10415:2812
    wlanIdentifier 10415:1509 group
    derFlags 10415:1520
    twanConnectionMode 10415:1527
    twanConnectivityParameters 10415:1528 group
    twagCpAddress 10415:1531 list max=2
    twanS2aFailureCause 10415:1533
    erpRkRequest 618 group
    highPriorityAccessInfo 10415:1542
    authSessionState 277
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    QosCapability, TerminalInformation, OcSupportedFeatures, SupportedFeatures, AccessNetworkInfo, WlanIdentifier,
    TwanConnectivityParameters, ErpRkRequest, ProxyInfo,
  ]),
});

/** Diameter-EAP-Answer (DEA, code 268, application 16777250): TS 29.273. */
export class StaDiameterEapAnswer extends DiameterEapAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "resultCode" | "originHost" | "originRealm" | "authRequestType">;

  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  declare contextIdentifier: number | undefined;
  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  declare apnOiReplacement: string | undefined;
  /** Mobile-Node-Identifier (506), UTF8String, RFC 5779. */
  declare mobileNodeIdentifier: string | undefined;
  /** MIP-FA-RK (1506, vendor 10415), OctetString, TS 29.273. */
  declare mipFaRk: Buffer | undefined;
  /** MIP-FA-RK-SPI (1507, vendor 10415), Unsigned32, TS 29.273. */
  declare mipFaRkSpi: number | undefined;
  /** DEA-Flags (1521, vendor 10415), Unsigned32, TS 29.273. Bits: `DeaFlags`. */
  declare deaFlags: EnumValue<"DEA-Flags"> | undefined;
  /** TWAN-Connection-Mode (1527, vendor 10415), Unsigned32, TS 29.273. Bits: `TwanConnectionMode`. */
  declare twanConnectionMode: EnumValue<"TWAN-Connection-Mode"> | undefined;
  /** WLCP-Key (1535, vendor 10415), OctetString, TS 29.273. */
  declare wlcpKey: Buffer | undefined;
  /** UE-Usage-Type (1680, vendor 10415), Unsigned32, TS 29.272. */
  declare ueUsageType: number | undefined;
  /** ERP-Realm (619), DiameterIdentity, RFC 6942. */
  declare erpRealm: string | undefined;

  constructor(init?: MessageInit<StaDiameterEapAnswer>) {
    super(init);
  }
}

export interface StaDiameterEapAnswer extends
  WithDrmp, WithExperimentalResult, WithMip6AgentInfo, WithMip6FeatureVector, WithTgppChargingCharacteristics,
  WithAnTrusted, WithTraceInfo, WithSubscriptionId, WithOcSupportedFeatures, WithOcOlr, WithLoad, WithSupportedFeatures,
  WithTerminalInformation, WithEmergencyServices, WithMpsPriority
{
  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. */
  get apnConfiguration(): GroupList<ApnConfiguration>;
  set apnConfiguration(value: PropertyInit<ApnConfiguration[]>);
  /** AMBR (1435, vendor 10415), Grouped, TS 29.272. */
  get ambr(): Ambr | undefined;
  set ambr(value: PropertyInit<Ambr | undefined>);
  /** TWAN-Connectivity-Parameters (1528, vendor 10415), Grouped, TS 29.273. */
  get twanConnectivityParameters(): TwanConnectivityParameters | undefined;
  set twanConnectivityParameters(value: PropertyInit<TwanConnectivityParameters | undefined>);
  /** Emergency-Info (1687, vendor 10415), Grouped, TS 29.272. */
  get emergencyInfo(): EmergencyInfo | undefined;
  set emergencyInfo(value: PropertyInit<EmergencyInfo | undefined>);
  /** Key (581), Grouped, RFC 6734. */
  get key(): Key | undefined;
  set key(value: PropertyInit<Key | undefined>);
}

defineCommand(StaDiameterEapAnswer, {
  className: "StaDiameterEapAnswer", applicationId: 16777250, ownGrammar: true,
  defaults: { authApplicationId: 16777250 },
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    resultCode 268 required
    experimentalResult 297 group
    originHost 264 required
    originRealm 296 required
    authRequestType 274 required
    eapPayload 462
    userName 1
    sessionTimeout 27
    acctInterimInterval 85
    eapMasterSessionKey 464
    contextIdentifier 10415:1423
    apnOiReplacement 10415:1427
    apnConfiguration 10415:1430 list group
    mip6AgentInfo 486 group
    mip6FeatureVector 124
    mobileNodeIdentifier 506
    tgppChargingCharacteristics 10415:13
    ambr 10415:1435 group
    redirectHost 292 list
    anTrusted 10415:1503
    traceInfo 10415:1505 group
    subscriptionId 443 mandatory=false group
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    supportedFeatures 10415:628 list group
    mipFaRk 10415:1506
    mipFaRkSpi 10415:1507
    deaFlags 10415:1521
    twanConnectionMode 10415:1527
    twanConnectivityParameters 10415:1528 group
    wlcpKey 10415:1535
    terminalInformation 10415:1401 group
    ueUsageType 10415:1680
    emergencyServices 10415:1538
    emergencyInfo 10415:1687 group
    key 581 group
    erpRealm 619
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
    ExperimentalResult, ApnConfiguration, Mip6AgentInfo, Ambr, TraceInfo, SubscriptionId, OcSupportedFeatures, OcOlr,
    Load, SupportedFeatures, TwanConnectivityParameters, TerminalInformation, EmergencyInfo, Key, FailedAvp, ProxyInfo,
  ]),
});

/** AA-Request (AAR, code 265, application 16777250): TS 29.273. */
export class StaAaRequest extends AaRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType">;

  declare toAnswer: () => StaAaAnswer;

  /** High-Priority-Access-Info (1542, vendor 10415), Unsigned32, TS 29.273. */
  declare highPriorityAccessInfo: number | undefined;

  constructor(init?: MessageInit<StaAaRequest>) {
    super(init);
  }
}

export interface StaAaRequest extends
  WithDrmp, WithMip6FeatureVector, WithAccessNetworkInfo, WithOcSupportedFeatures
{
  /** Local-Time-Zone (1649, vendor 10415), Grouped, TS 29.272. */
  get localTimeZone(): LocalTimeZone | undefined;
  set localTimeZone(value: PropertyInit<LocalTimeZone | undefined>);
}

defineCommand(StaAaRequest, {
  className: "StaAaRequest", applicationId: 16777250, ownGrammar: true, defaults: { authApplicationId: 16777250 },
  answer: () => StaAaAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    authRequestType 274 required
    destinationHost 293
    userName 1
    mip6FeatureVector 124
    accessNetworkInfo 10415:1526 group
    localTimeZone 10415:1649 group
    ocSupportedFeatures 621 group
    highPriorityAccessInfo 10415:1542
    authSessionState 277
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [AccessNetworkInfo, LocalTimeZone, OcSupportedFeatures, ProxyInfo]),
});

/** AA-Answer (AAA, code 265, application 16777250): TS 29.273. */
export class StaAaAnswer extends AaAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authRequestType" | "resultCode" | "originHost" | "originRealm">;

  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  declare contextIdentifier: number | undefined;
  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  declare apnOiReplacement: string | undefined;
  /** UE-Usage-Type (1680, vendor 10415), Unsigned32, TS 29.272. */
  declare ueUsageType: number | undefined;

  constructor(init?: MessageInit<StaAaAnswer>) {
    super(init);
  }
}

export interface StaAaAnswer extends
  WithDrmp, WithExperimentalResult, WithTgppChargingCharacteristics, WithTraceInfo, WithSubscriptionId,
  WithOcSupportedFeatures, WithOcOlr, WithLoad, WithMpsPriority
{
  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. */
  get apnConfiguration(): GroupList<ApnConfiguration>;
  set apnConfiguration(value: PropertyInit<ApnConfiguration[]>);
  /** Emergency-Info (1687, vendor 10415), Grouped, TS 29.272. */
  get emergencyInfo(): EmergencyInfo | undefined;
  set emergencyInfo(value: PropertyInit<EmergencyInfo | undefined>);
}

defineCommand(StaAaAnswer, {
  className: "StaAaAnswer", applicationId: 16777250, ownGrammar: true, defaults: { authApplicationId: 16777250 },
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    authRequestType 274 required
    resultCode 268 required
    experimentalResult 297 group
    originHost 264 required
    originRealm 296 required
    sessionTimeout 27
    acctInterimInterval 85
    contextIdentifier 10415:1423
    apnOiReplacement 10415:1427
    apnConfiguration 10415:1430 list group
    tgppChargingCharacteristics 10415:13
    traceInfo 10415:1505 group
    subscriptionId 443 mandatory=false group
    ocSupportedFeatures 621 group
    ocOlr 623 group
    ueUsageType 10415:1680
    emergencyInfo 10415:1687 group
    load 650 list group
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
    ExperimentalResult, ApnConfiguration, TraceInfo, SubscriptionId, OcSupportedFeatures, OcOlr, EmergencyInfo, Load,
    FailedAvp, ProxyInfo,
  ]),
});

/** Re-Auth-Request (RAR, code 258, application 16777250): TS 29.273. */
export class StaReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "reAuthRequestType">;

  declare toAnswer: () => StaReAuthAnswer;

  constructor(init?: MessageInit<StaReAuthRequest>) {
    super(init);
  }
}

defineCommand(StaReAuthRequest, {
  className: "StaReAuthRequest", applicationId: 16777250, ownGrammar: true, defaults: { authApplicationId: 16777250 },
  answer: () => StaReAuthAnswer,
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

/** Re-Auth-Answer (RAA, code 258, application 16777250): TS 29.273. */
export class StaReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<StaReAuthAnswer>) {
    super(init);
  }
}

defineCommand(StaReAuthAnswer, {
  className: "StaReAuthAnswer", applicationId: 16777250, ownGrammar: true,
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

/** Abort-Session-Request (ASR, code 274, application 16777250): TS 29.273. */
export class StaAbortSessionRequest extends AbortSessionRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId">;

  declare toAnswer: () => StaAbortSessionAnswer;

  constructor(init?: MessageInit<StaAbortSessionRequest>) {
    super(init);
  }
}

export interface StaAbortSessionRequest extends
  WithDrmp, WithAuthSessionState
{
}

defineCommand(StaAbortSessionRequest, {
  className: "StaAbortSessionRequest", applicationId: 16777250, ownGrammar: true,
  defaults: { authApplicationId: 16777250 }, answer: () => StaAbortSessionAnswer,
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

/** Abort-Session-Answer (ASA, code 274, application 16777250): TS 29.273. */
export class StaAbortSessionAnswer extends AbortSessionAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<StaAbortSessionAnswer>) {
    super(init);
  }
}

export interface StaAbortSessionAnswer extends
  WithDrmp
{
}

defineCommand(StaAbortSessionAnswer, {
  className: "StaAbortSessionAnswer", applicationId: 16777250, ownGrammar: true,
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

/** Session-Termination-Request (STR, code 275, application 16777250): TS 29.273. */
export class StaSessionTerminationRequest extends SessionTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => StaSessionTerminationAnswer;

  constructor(init?: MessageInit<StaSessionTerminationRequest>) {
    super(init);
  }
}

export interface StaSessionTerminationRequest extends
  WithDrmp, WithOcSupportedFeatures
{
}

defineCommand(StaSessionTerminationRequest, {
  className: "StaSessionTerminationRequest", applicationId: 16777250, ownGrammar: true,
  defaults: { authApplicationId: 16777250 }, answer: () => StaSessionTerminationAnswer,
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

/** Session-Termination-Answer (STA, code 275, application 16777250): TS 29.273. */
export class StaSessionTerminationAnswer extends SessionTerminationAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<StaSessionTerminationAnswer>) {
    super(init);
  }
}

export interface StaSessionTerminationAnswer extends
  WithDrmp, WithOcSupportedFeatures, WithOcOlr, WithLoad
{
}

defineCommand(StaSessionTerminationAnswer, {
  className: "StaSessionTerminationAnswer", applicationId: 16777250, ownGrammar: true,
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
