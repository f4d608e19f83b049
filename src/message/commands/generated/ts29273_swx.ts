// Generated from ts29273_swx.dia. Do not edit.
import { Mip6AgentInfo } from "../../avp/grouped/generated/rfc5447.js";
import { ExperimentalResult, ProxyInfo, VendorSpecificApplicationId } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { DeregistrationReason, SipAuthDataItem, SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { ActiveApn, LocalTimeZone, TerminalInformation } from "../../avp/grouped/generated/ts29272.js";
import { AccessNetworkInfo, Non3gppUserData } from "../../avp/grouped/generated/ts29273.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAccessNetworkInfo, WithAnTrusted, WithEmergencyServices, WithMip6AgentInfo, WithRatType, WithServiceSelection,
  WithTerminalInformation, WithVisitedNetworkIdentifier,
} from "./properties.js";
import {
  MultimediaAuthAnswer, MultimediaAuthRequest, PushProfileAnswer, PushProfileRequest, RegistrationTerminationAnswer,
  RegistrationTerminationRequest, ServerAssignmentAnswer, ServerAssignmentRequest,
} from "./ts29229_cx.js";

/** Multimedia-Auth-Request (MAR, code 303, application 16777265): TS 29.273. */
export class SwxMultimediaAuthRequest extends MultimediaAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName" | "sipAuthDataItem" | "sipNumberAuthItems">;

  declare toAnswer: () => SwxMultimediaAuthAnswer;

  /** ANID (1504, vendor 10415), UTF8String, TS 29.273. */
  declare anid: string | undefined;
  /** AAA-Failure-Indication (1518, vendor 10415), Unsigned32, TS 29.273. Bits: `AaaFailureIndication`. */
  declare aaaFailureIndication: EnumValue<"AAA-Failure-Indication"> | undefined;

  constructor(init?: MessageInit<SwxMultimediaAuthRequest>) {
    super(init);
  }
}

export interface SwxMultimediaAuthRequest extends
  WithRatType, WithAnTrusted, WithVisitedNetworkIdentifier, WithTerminalInformation
{
}

defineCommand(SwxMultimediaAuthRequest, {
  className: "SwxMultimediaAuthRequest", applicationId: 16777265, ownGrammar: true,
  answer: () => SwxMultimediaAuthAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    userName 1 required
    ratType 10415:1032
    anTrusted 10415:1503 mandatory=false
    anid 10415:1504
    visitedNetworkIdentifier 10415:600
    terminalInformation 10415:1401 group
    sipAuthDataItem 10415:612 required group
    sipNumberAuthItems 10415:607 required
    aaaFailureIndication 10415:1518
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, TerminalInformation, SipAuthDataItem, OcSupportedFeatures, SupportedFeatures,
    ProxyInfo,
  ]),
});

/** Multimedia-Auth-Answer (MAA, code 303, application 16777265): TS 29.273. */
export class SwxMultimediaAuthAnswer extends MultimediaAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "userName">;

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  declare userName: string | undefined;
  /** 3GPP-AAA-Server-Name (318, vendor 10415), DiameterIdentity, TS 29.234. */
  declare tgppAaaServerName: string | undefined;

  constructor(init?: MessageInit<SwxMultimediaAuthAnswer>) {
    super(init);
  }
}

export interface SwxMultimediaAuthAnswer {
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
}

defineCommand(SwxMultimediaAuthAnswer, {
  className: "SwxMultimediaAuthAnswer", applicationId: 16777265, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    userName 1 required
    sipNumberAuthItems 10415:607
    sipAuthDataItem 10415:612 list group
    tgppAaaServerName 10415:318
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SipAuthDataItem, OcSupportedFeatures, OcOlr, Load,
    SupportedFeatures, ProxyInfo,
  ]),
});

/** Server-Assignment-Request (SAR, code 301, application 16777265): TS 29.273. */
export class SwxServerAssignmentRequest extends ServerAssignmentRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName" | "serverAssignmentType">;

  declare toAnswer: () => SwxServerAssignmentAnswer;

  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  declare contextIdentifier: number | undefined;
  /** User-Name (1), UTF8String, RFC 6733. Required. */
  declare userName: string | undefined;

  constructor(init?: MessageInit<SwxServerAssignmentRequest>) {
    super(init);
  }
}

export interface SwxServerAssignmentRequest extends
  WithServiceSelection, WithMip6AgentInfo, WithVisitedNetworkIdentifier, WithTerminalInformation, WithEmergencyServices
{
  /** Active-APN (1612, vendor 10415), Grouped, TS 29.272. */
  get activeApn(): GroupList<ActiveApn>;
  set activeApn(value: PropertyInit<ActiveApn[]>);
}

defineCommand(SwxServerAssignmentRequest, {
  className: "SwxServerAssignmentRequest", applicationId: 16777265, ownGrammar: true,
  answer: () => SwxServerAssignmentAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    serviceSelection 493
    contextIdentifier 10415:1423
    mip6AgentInfo 486 group
    visitedNetworkIdentifier 10415:600
    userName 1 required
    serverAssignmentType 10415:614 required
    activeApn 10415:1612 list group
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    terminalInformation 10415:1401 group
    emergencyServices 10415:1538
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, Mip6AgentInfo, ActiveApn, OcSupportedFeatures, SupportedFeatures, TerminalInformation,
    ProxyInfo,
  ]),
});

/** Server-Assignment-Answer (SAA, code 301, application 16777265): TS 29.273. */
export class SwxServerAssignmentAnswer extends ServerAssignmentAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "userName">;

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  declare userName: string | undefined;
  /** 3GPP-AAA-Server-Name (318, vendor 10415), DiameterIdentity, TS 29.234. */
  declare tgppAaaServerName: string | undefined;

  constructor(init?: MessageInit<SwxServerAssignmentAnswer>) {
    super(init);
  }
}

export interface SwxServerAssignmentAnswer {
  /** Non-3GPP-User-Data (1500, vendor 10415), Grouped, TS 29.273. */
  get non3gppUserData(): Non3gppUserData | undefined;
  set non3gppUserData(value: PropertyInit<Non3gppUserData | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
}

defineCommand(SwxServerAssignmentAnswer, {
  className: "SwxServerAssignmentAnswer", applicationId: 16777265, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    userName 1 required
    non3gppUserData 10415:1500 group
    tgppAaaServerName 10415:318
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, ExperimentalResult, Non3gppUserData, OcSupportedFeatures, OcOlr, Load,
    SupportedFeatures, ProxyInfo,
  ]),
});

/** Registration-Termination-Request (RTR, code 304, application 16777265): TS 29.273. */
export class SwxRegistrationTerminationRequest extends RegistrationTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userName" | "deregistrationReason">;

  declare toAnswer: () => SwxRegistrationTerminationAnswer;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  declare destinationHost: string | undefined;

  constructor(init?: MessageInit<SwxRegistrationTerminationRequest>) {
    super(init);
  }
}

defineCommand(SwxRegistrationTerminationRequest, {
  className: "SwxRegistrationTerminationRequest", applicationId: 16777265, ownGrammar: true,
  answer: () => SwxRegistrationTerminationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293 required
    destinationRealm 283 required
    userName 1 required
    deregistrationReason 10415:615 required group
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, DeregistrationReason, SupportedFeatures, ProxyInfo]),
});

/** Registration-Termination-Answer (RTA, code 304, application 16777265): TS 29.273. */
export class SwxRegistrationTerminationAnswer extends RegistrationTerminationAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<SwxRegistrationTerminationAnswer>) {
    super(init);
  }
}

defineCommand(SwxRegistrationTerminationAnswer, {
  className: "SwxRegistrationTerminationAnswer", applicationId: 16777265, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, ProxyInfo]),
});

/** Push-Profile-Request (PPR, code 305, application 16777265): TS 29.273. */
export class SwxPushProfileRequest extends PushProfileRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userName">;

  declare toAnswer: () => SwxPushProfileAnswer;

  /** PPR-Flags (1508, vendor 10415), Unsigned32, TS 29.273. Bits: `PprFlags`. */
  declare pprFlags: EnumValue<"PPR-Flags"> | undefined;

  constructor(init?: MessageInit<SwxPushProfileRequest>) {
    super(init);
  }
}

export interface SwxPushProfileRequest {
  /** Non-3GPP-User-Data (1500, vendor 10415), Grouped, TS 29.273. */
  get non3gppUserData(): Non3gppUserData | undefined;
  set non3gppUserData(value: PropertyInit<Non3gppUserData | undefined>);
}

defineCommand(SwxPushProfileRequest, {
  className: "SwxPushProfileRequest", applicationId: 16777265, ownGrammar: true, answer: () => SwxPushProfileAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293 required
    destinationRealm 283 required
    userName 1 required
    non3gppUserData 10415:1500 group
    pprFlags 10415:1508
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, Non3gppUserData, SupportedFeatures, ProxyInfo]),
});

/** Push-Profile-Answer (PPA, code 305, application 16777265): TS 29.273. */
export class SwxPushProfileAnswer extends PushProfileAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<SwxPushProfileAnswer>) {
    super(init);
  }
}

export interface SwxPushProfileAnswer extends
  WithAccessNetworkInfo
{
  /** Local-Time-Zone (1649, vendor 10415), Grouped, TS 29.272. */
  get localTimeZone(): LocalTimeZone | undefined;
  set localTimeZone(value: PropertyInit<LocalTimeZone | undefined>);
}

defineCommand(SwxPushProfileAnswer, {
  className: "SwxPushProfileAnswer", applicationId: 16777265, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    accessNetworkInfo 10415:1526 group
    localTimeZone 10415:1649 group
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, ExperimentalResult, AccessNetworkInfo, LocalTimeZone, SupportedFeatures, ProxyInfo]),
});
