// Generated from ts29345_pc6.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { UserIdentifier } from "../../avp/grouped/generated/tgpp_groups.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import {
  AssistanceInfo, DiscoveryAuthRequest, DiscoveryAuthResponse, LocationUpdateTrigger, MatchReport, MatchReportInfo,
  MatchRequest,
} from "../../avp/grouped/generated/ts29345.js";
import type { OneOrMany, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage2, WithExperimentalResult, WithFailedAvp, WithLoad2, WithOcOlr2,
  WithOcSupportedFeatures, WithProxyInfo2, WithRequiredAuthSessionState, WithRequiredDestinationRealm,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId, WithRequiredUserIdentifier, WithResultCode,
  WithRouteRecord2, WithSupportedFeatures2, WithVendorSpecificApplicationId,
} from "./properties.js";
import {
  ProSeAlert, ProSeAuthorization, ProSeCancellation, ProSeDiscovery, ProSeLocationUpdate, ProSeMatch,
  ProSeMatchReportInfo, ProSeProximity,
} from "./registry.js";

/** ProSe-Authorization-Request (PAR, code 8388668, application 16777340): TS 29.345. */
export class ProSeAuthorizationRequest extends (ProSeAuthorization as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userIdentifier" | "visitedPlmnId">;

  declare toAnswer: () => ProSeAuthorizationAnswer;

  /**
   * Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. Required.
   */
  declare visitedPlmnId: Buffer | undefined;

  constructor(init?: MessageInit<ProSeAuthorizationRequest>) {
    super(init);
  }
}

export interface ProSeAuthorizationRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures2, WithOcSupportedFeatures, WithRequiredUserIdentifier, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(ProSeAuthorizationRequest, {
  className: "ProSeAuthorizationRequest", applicationId: 16777340, request: true, oneOrMany: true,
  answer: () => ProSeAuthorizationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    userIdentifier 10415:3102 required group
    visitedPlmnId 10415:1407 required
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, OcSupportedFeatures, UserIdentifier, ProxyInfo]),
});

/** ProSe-Authorization-Answer (PAA, code 8388668, application 16777340): TS 29.345. */
export class ProSeAuthorizationAnswer extends (ProSeAuthorization as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** ProSe-Direct-Allowed (3704, vendor 10415), Unsigned32, TS 29.344. Bits: `ProseDirectAllowed`. */
  declare proseDirectAllowed: EnumValue<"ProSe-Direct-Allowed"> | undefined;
  /** Validity-Time-Announce (3832, vendor 10415), Unsigned32, TS 29.345. */
  declare validityTimeAnnounce: number | undefined;
  /** Validity-Time-Monitor (3833, vendor 10415), Unsigned32, TS 29.345. */
  declare validityTimeMonitor: number | undefined;
  /** Validity-Time-Communication (3834, vendor 10415), Unsigned32, TS 29.345. */
  declare validityTimeCommunication: number | undefined;
  /** Authorized-Discovery-Range (3708, vendor 10415), Unsigned32, TS 29.344. */
  declare authorizedDiscoveryRange: number | undefined;

  constructor(init?: MessageInit<ProSeAuthorizationAnswer>) {
    super(init);
  }
}

export interface ProSeAuthorizationAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2,
  WithOcSupportedFeatures, WithOcOlr2, WithLoad2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(ProSeAuthorizationAnswer, {
  className: "ProSeAuthorizationAnswer", applicationId: 16777340, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    ocOlr 623 mandatory group
    load 650 list group
    proseDirectAllowed 10415:3704
    validityTimeAnnounce 10415:3832
    validityTimeMonitor 10415:3833
    validityTimeCommunication 10415:3834
    authorizedDiscoveryRange 10415:3708
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, OcSupportedFeatures, OcOlr, Load, FailedAvp,
    ProxyInfo,
  ]),
});

/** ProSe-Discovery-Request (PDR, code 8388669, application 16777340): TS 29.345. */
export class ProSeDiscoveryRequest extends (ProSeDiscovery as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "discoveryAuthRequest">;

  declare toAnswer: () => ProSeDiscoveryAnswer;

  /** Discovery-Entry-ID (3850, vendor 10415), Unsigned32, TS 29.345. */
  declare discoveryEntryId: number | undefined;

  constructor(init?: MessageInit<ProSeDiscoveryRequest>) {
    super(init);
  }
}

export interface ProSeDiscoveryRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures2, WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2
{
  /** Discovery-Auth-Request (3854, vendor 10415), Grouped, TS 29.345. Required. */
  get discoveryAuthRequest(): DiscoveryAuthRequest | undefined;
  set discoveryAuthRequest(value: PropertyInit<DiscoveryAuthRequest | undefined>);
}

defineCommand(ProSeDiscoveryRequest, {
  className: "ProSeDiscoveryRequest", applicationId: 16777340, request: true, oneOrMany: true,
  answer: () => ProSeDiscoveryAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    discoveryAuthRequest 10415:3854 required group
    discoveryEntryId 10415:3850
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, OcSupportedFeatures, DiscoveryAuthRequest, ProxyInfo]),
});

/** ProSe-Discovery-Answer (PDA, code 8388669, application 16777340): TS 29.345. */
export class ProSeDiscoveryAnswer extends (ProSeDiscovery as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** Discovery-Entry-ID (3850, vendor 10415), Unsigned32, TS 29.345. */
  declare discoveryEntryId: number | undefined;

  constructor(init?: MessageInit<ProSeDiscoveryAnswer>) {
    super(init);
  }
}

export interface ProSeDiscoveryAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2,
  WithOcSupportedFeatures, WithOcOlr2, WithLoad2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** Discovery-Auth-Response (3855, vendor 10415), Grouped, TS 29.345. */
  get discoveryAuthResponse(): DiscoveryAuthResponse | undefined;
  set discoveryAuthResponse(value: PropertyInit<DiscoveryAuthResponse | undefined>);
}

defineCommand(ProSeDiscoveryAnswer, {
  className: "ProSeDiscoveryAnswer", applicationId: 16777340, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    ocOlr 623 mandatory group
    load 650 list group
    discoveryAuthResponse 10415:3855 group
    discoveryEntryId 10415:3850
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, OcSupportedFeatures, OcOlr, Load,
    DiscoveryAuthResponse, FailedAvp, ProxyInfo,
  ]),
});

/** ProSe-Match-Request (PMR, code 8388670, application 16777340): TS 29.345. */
export class ProSeMatchRequest extends (ProSeMatch as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "matchRequest">;

  declare toAnswer: () => ProSeMatchAnswer;

  /** PMR-Flags (3852, vendor 10415), Unsigned32, TS 29.345. Bits: `PmrFlags`. */
  declare pmrFlags: EnumValue<"PMR-Flags"> | undefined;

  constructor(init?: MessageInit<ProSeMatchRequest>) {
    super(init);
  }
}

export interface ProSeMatchRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures2, WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2
{
  /** Match-Request (3856, vendor 10415), Grouped, TS 29.345. Required. */
  get matchRequest(): MatchRequest | undefined;
  set matchRequest(value: PropertyInit<MatchRequest | undefined>);
}

defineCommand(ProSeMatchRequest, {
  className: "ProSeMatchRequest", applicationId: 16777340, request: true, oneOrMany: true,
  answer: () => ProSeMatchAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    matchRequest 10415:3856 required group
    pmrFlags 10415:3852
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, OcSupportedFeatures, MatchRequest, ProxyInfo]),
});

/** ProSe-Match-Answer (PMA, code 8388670, application 16777340): TS 29.345. */
export class ProSeMatchAnswer extends (ProSeMatch as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<ProSeMatchAnswer>) {
    super(init);
  }
}

export interface ProSeMatchAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2,
  WithOcSupportedFeatures, WithOcOlr2, WithLoad2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** Match-Report (3807, vendor 10415), Grouped, TS 29.345. */
  get matchReport(): OneOrMany<MatchReport>;
  set matchReport(value: PropertyInit<OneOrMany<MatchReport>>);
}

defineCommand(ProSeMatchAnswer, {
  className: "ProSeMatchAnswer", applicationId: 16777340, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    ocOlr 623 mandatory group
    load 650 list group
    matchReport 10415:3807 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, OcSupportedFeatures, OcOlr, Load, MatchReport,
    FailedAvp, ProxyInfo,
  ]),
});

/** ProSe-Match-Report-Info-Request (PIR, code 8388671, application 16777340): TS 29.345. */
export class ProSeMatchReportInfoRequest extends (ProSeMatchReportInfo as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "matchReportInfo">;

  declare toAnswer: () => ProSeMatchReportInfoAnswer;

  constructor(init?: MessageInit<ProSeMatchReportInfoRequest>) {
    super(init);
  }
}

export interface ProSeMatchReportInfoRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures2, WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2
{
  /** Match-Report-Info (3857, vendor 10415), Grouped, TS 29.345. Required. */
  get matchReportInfo(): MatchReportInfo | undefined;
  set matchReportInfo(value: PropertyInit<MatchReportInfo | undefined>);
}

defineCommand(ProSeMatchReportInfoRequest, {
  className: "ProSeMatchReportInfoRequest", applicationId: 16777340, request: true, oneOrMany: true,
  answer: () => ProSeMatchReportInfoAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    matchReportInfo 10415:3857 required group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, OcSupportedFeatures, MatchReportInfo, ProxyInfo]),
});

/** ProSe-Match-Report-Info-Answer (PIA, code 8388671, application 16777340): TS 29.345. */
export class ProSeMatchReportInfoAnswer extends (ProSeMatchReportInfo as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<ProSeMatchReportInfoAnswer>) {
    super(init);
  }
}

export interface ProSeMatchReportInfoAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2,
  WithOcSupportedFeatures, WithOcOlr2, WithLoad2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(ProSeMatchReportInfoAnswer, {
  className: "ProSeMatchReportInfoAnswer", applicationId: 16777340, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    ocOlr 623 mandatory group
    load 650 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, OcSupportedFeatures, OcOlr, Load, FailedAvp,
    ProxyInfo,
  ]),
});

/** ProSe-Proximity-Request (PRR, code 8388672, application 16777340): TS 29.345. */
export class ProSeProximityRequest extends (ProSeProximity as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "prrFlags" | "requestingEpuid" | "targetedEpuid" | "timeWindow" | "locationEstimate">;

  declare toAnswer: () => ProSeProximityAnswer;

  /** PRR-Flags (3814, vendor 10415), Unsigned32, TS 29.345. Required. Bits: `PrrFlags`. */
  declare prrFlags: EnumValue<"PRR-Flags"> | undefined;
  /** Requesting-EPUID (3816, vendor 10415), UTF8String, TS 29.345. Required. */
  declare requestingEpuid: string | undefined;
  /** Targeted-EPUID (3817, vendor 10415), UTF8String, TS 29.345. Required. */
  declare targetedEpuid: string | undefined;
  /** Time-Window (3818, vendor 10415), Unsigned32, TS 29.345. Required. */
  declare timeWindow: number | undefined;
  /** Location-Estimate (1242, vendor 10415), OctetString, TS 32.299. Required. */
  declare locationEstimate: Buffer | undefined;

  constructor(init?: MessageInit<ProSeProximityRequest>) {
    super(init);
  }
}

export interface ProSeProximityRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures2, WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2
{
  /** Location-Update-Trigger (3823, vendor 10415), Grouped, TS 29.345. */
  get locationUpdateTrigger(): LocationUpdateTrigger | undefined;
  set locationUpdateTrigger(value: PropertyInit<LocationUpdateTrigger | undefined>);
}

defineCommand(ProSeProximityRequest, {
  className: "ProSeProximityRequest", applicationId: 16777340, request: true, oneOrMany: true,
  answer: () => ProSeProximityAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    prrFlags 10415:3814 required
    requestingEpuid 10415:3816 required
    targetedEpuid 10415:3817 required
    timeWindow 10415:3818 required
    locationEstimate 10415:1242 required
    locationUpdateTrigger 10415:3823 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, OcSupportedFeatures, LocationUpdateTrigger, ProxyInfo]),
});

/** ProSe-Proximity-Answer (PRA, code 8388672, application 16777340): TS 29.345. */
export class ProSeProximityAnswer extends (ProSeProximity as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** Location-Estimate (1242, vendor 10415), OctetString, TS 32.299. */
  declare locationEstimate: Buffer | undefined;
  /** WLAN-Link-Layer-Id (3821, vendor 10415), OctetString, TS 29.345. */
  declare wlanLinkLayerId: Buffer | undefined;

  constructor(init?: MessageInit<ProSeProximityAnswer>) {
    super(init);
  }
}

export interface ProSeProximityAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2,
  WithOcSupportedFeatures, WithOcOlr2, WithLoad2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(ProSeProximityAnswer, {
  className: "ProSeProximityAnswer", applicationId: 16777340, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    ocOlr 623 mandatory group
    load 650 list group
    locationEstimate 10415:1242
    wlanLinkLayerId 10415:3821
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, OcSupportedFeatures, OcOlr, Load, FailedAvp,
    ProxyInfo,
  ]),
});

/** ProSe-Location-Update-Request (PLR, code 8388673, application 16777340): TS 29.345. */
export class ProSeLocationUpdateRequest extends (ProSeLocationUpdate as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "targetedEpuid" | "locationEstimate">;

  declare toAnswer: () => ProSeLocationUpdateAnswer;

  /** Targeted-EPUID (3817, vendor 10415), UTF8String, TS 29.345. Required. */
  declare targetedEpuid: string | undefined;
  /** Location-Estimate (1242, vendor 10415), OctetString, TS 32.299. Required. */
  declare locationEstimate: Buffer | undefined;

  constructor(init?: MessageInit<ProSeLocationUpdateRequest>) {
    super(init);
  }
}

export interface ProSeLocationUpdateRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures2, WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(ProSeLocationUpdateRequest, {
  className: "ProSeLocationUpdateRequest", applicationId: 16777340, request: true, oneOrMany: true,
  answer: () => ProSeLocationUpdateAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    targetedEpuid 10415:3817 required
    locationEstimate 10415:1242 required
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, OcSupportedFeatures, ProxyInfo]),
});

/** ProSe-Location-Update-Answer (PLA, code 8388673, application 16777340): TS 29.345. */
export class ProSeLocationUpdateAnswer extends (ProSeLocationUpdate as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<ProSeLocationUpdateAnswer>) {
    super(init);
  }
}

export interface ProSeLocationUpdateAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2,
  WithOcSupportedFeatures, WithOcOlr2, WithLoad2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(ProSeLocationUpdateAnswer, {
  className: "ProSeLocationUpdateAnswer", applicationId: 16777340, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    ocOlr 623 mandatory group
    load 650 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, OcSupportedFeatures, OcOlr, Load, FailedAvp,
    ProxyInfo,
  ]),
});

/** ProSe-Alert-Request (ALR, code 8388674, application 16777340): TS 29.345. */
export class ProSeAlertRequest extends (ProSeAlert as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "appLayerUserId" | "targetedEpuid">;

  declare toAnswer: () => ProSeAlertAnswer;

  /** App-Layer-User-Id (3801, vendor 10415), UTF8String, TS 29.345. Required. */
  declare appLayerUserId: string | undefined;
  /** Targeted-EPUID (3817, vendor 10415), UTF8String, TS 29.345. Required. */
  declare targetedEpuid: string | undefined;

  constructor(init?: MessageInit<ProSeAlertRequest>) {
    super(init);
  }
}

export interface ProSeAlertRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures2, WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2
{
  /** Assistance-info (3802, vendor 10415), Grouped, TS 29.345. */
  get assistanceInfo(): AssistanceInfo | undefined;
  set assistanceInfo(value: PropertyInit<AssistanceInfo | undefined>);
}

defineCommand(ProSeAlertRequest, {
  className: "ProSeAlertRequest", applicationId: 16777340, request: true, oneOrMany: true,
  answer: () => ProSeAlertAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    appLayerUserId 10415:3801 required
    targetedEpuid 10415:3817 required
    assistanceInfo 10415:3802 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, OcSupportedFeatures, AssistanceInfo, ProxyInfo]),
});

/** ProSe-Alert-Answer (ALA, code 8388674, application 16777340): TS 29.345. */
export class ProSeAlertAnswer extends (ProSeAlert as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<ProSeAlertAnswer>) {
    super(init);
  }
}

export interface ProSeAlertAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2,
  WithOcSupportedFeatures, WithOcOlr2, WithLoad2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(ProSeAlertAnswer, {
  className: "ProSeAlertAnswer", applicationId: 16777340, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    ocOlr 623 mandatory group
    load 650 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, OcSupportedFeatures, OcOlr, Load, FailedAvp,
    ProxyInfo,
  ]),
});

/** ProSe-Cancellation-Request (PCR, code 8388675, application 16777340): TS 29.345. */
export class ProSeCancellationRequest extends (ProSeCancellation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "requestingEpuid" | "targetedEpuid">;

  declare toAnswer: () => ProSeCancellationAnswer;

  /** Requesting-EPUID (3816, vendor 10415), UTF8String, TS 29.345. Required. */
  declare requestingEpuid: string | undefined;
  /** Targeted-EPUID (3817, vendor 10415), UTF8String, TS 29.345. Required. */
  declare targetedEpuid: string | undefined;

  constructor(init?: MessageInit<ProSeCancellationRequest>) {
    super(init);
  }
}

export interface ProSeCancellationRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures2, WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(ProSeCancellationRequest, {
  className: "ProSeCancellationRequest", applicationId: 16777340, request: true, oneOrMany: true,
  answer: () => ProSeCancellationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    requestingEpuid 10415:3816 required
    targetedEpuid 10415:3817 required
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, OcSupportedFeatures, ProxyInfo]),
});

/** ProSe-Cancellation-Answer (PCA, code 8388675, application 16777340): TS 29.345. */
export class ProSeCancellationAnswer extends (ProSeCancellation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<ProSeCancellationAnswer>) {
    super(init);
  }
}

export interface ProSeCancellationAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2,
  WithOcSupportedFeatures, WithOcOlr2, WithLoad2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(ProSeCancellationAnswer, {
  className: "ProSeCancellationAnswer", applicationId: 16777340, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    ocOlr 623 mandatory group
    load 650 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, OcSupportedFeatures, OcOlr, Load, FailedAvp,
    ProxyInfo,
  ]),
});
