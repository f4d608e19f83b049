// Generated from rfc4740_sip.dia. Do not edit.
import {
  Rfc4740SipAuthDataItem, SipAccountingInformation, SipDeregistrationReason, SipServerCapabilities, SipUserData,
} from "../../avp/grouped/generated/rfc4740.js";
import { ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import type { OneOrMany, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAuthGracePeriod, WithAuthorizationLifetime, WithDestinationHost, WithErrorMessage2, WithProxyInfo2,
  WithRedirectHost2, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithRequiredAuthApplicationId,
  WithRequiredAuthSessionState, WithRequiredDestinationHost, WithRequiredDestinationRealm, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredResultCode, WithRequiredSessionId, WithRequiredUserName, WithRouteRecord2,
  WithUserName,
} from "./properties.js";
import {
  SipLocationInfo, SipMultimediaAuth, SipPushProfile, SipRegistrationTermination, SipServerAssignment,
  SipUserAuthorization,
} from "./registry.js";

/** SIP-User-Authorization-Request (UAR, code 283, application 6): RFC 4740. */
export class SipUserAuthorizationRequest extends (SipUserAuthorization as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "sipAor">;

  declare toAnswer: () => SipUserAuthorizationAnswer;

  /** SIP-AOR (122), UTF8String, RFC 5090. Required. */
  declare sipAor: string | undefined;
  /** SIP-Visited-Network-Id (386), UTF8String, RFC 4740. */
  declare sipVisitedNetworkId: string | undefined;
  /** SIP-User-Authorization-Type (387), Enumerated, RFC 4740. Values: `SipUserAuthorizationType`. */
  declare sipUserAuthorizationType: EnumValue<"SIP-User-Authorization-Type"> | undefined;

  constructor(init?: MessageInit<SipUserAuthorizationRequest>) {
    super(init);
  }
}

export interface SipUserAuthorizationRequest extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredDestinationRealm, WithDestinationHost, WithUserName, WithProxyInfo2,
  WithRouteRecord2
{
}

defineCommand(SipUserAuthorizationRequest, {
  className: "SipUserAuthorizationRequest", applicationId: 6, request: true, defaults: { authApplicationId: 6 },
  oneOrMany: true, answer: () => SipUserAuthorizationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    sipAor 122 required
    destinationHost 293
    userName 1
    sipVisitedNetworkId 386
    sipUserAuthorizationType 387
    proxyInfo 284 list group
    routeRecord 282 list
  `, [ProxyInfo]),
});

/** SIP-User-Authorization-Answer (UAA, code 283, application 6): RFC 4740. */
export class SipUserAuthorizationAnswer extends (SipUserAuthorization as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "resultCode" | "originHost" | "originRealm">;

  /** SIP-Server-URI (371), UTF8String, RFC 4740. */
  declare sipServerUri: string | undefined;

  constructor(init?: MessageInit<SipUserAuthorizationAnswer>) {
    super(init);
  }
}

export interface SipUserAuthorizationAnswer extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredResultCode,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithAuthorizationLifetime, WithAuthGracePeriod, WithRedirectHost2,
  WithRedirectHostUsage, WithRedirectMaxCacheTime, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** SIP-Server-Capabilities (372), Grouped, RFC 4740. */
  get sipServerCapabilities(): SipServerCapabilities | undefined;
  set sipServerCapabilities(value: PropertyInit<SipServerCapabilities | undefined>);
}

defineCommand(SipUserAuthorizationAnswer, {
  className: "SipUserAuthorizationAnswer", applicationId: 6, request: false, defaults: { authApplicationId: 6 },
  oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    authSessionState 277 required
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    sipServerUri 371
    sipServerCapabilities 372 group
    authorizationLifetime 291
    authGracePeriod 276
    redirectHost 292
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [SipServerCapabilities, ProxyInfo]),
});

/** SIP-Server-Assignment-Request (SAR, code 284, application 6): RFC 4740. */
export class SipServerAssignmentRequest extends (SipServerAssignment as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "sipServerAssignmentType" | "sipUserDataAlreadyAvailable">;

  declare toAnswer: () => SipServerAssignmentAnswer;

  /** SIP-Server-Assignment-Type (375), Enumerated, RFC 4740. Required. Values: `SipServerAssignmentType`. */
  declare sipServerAssignmentType: EnumValue<"SIP-Server-Assignment-Type"> | undefined;
  /** SIP-User-Data-Already-Available (392), Enumerated, RFC 4740. Required. Values: `SipUserDataAlreadyAvailable`. */
  declare sipUserDataAlreadyAvailable: EnumValue<"SIP-User-Data-Already-Available"> | undefined;
  /** SIP-Server-URI (371), UTF8String, RFC 4740. */
  declare sipServerUri: string | undefined;
  /** SIP-Supported-User-Data-Type (388), UTF8String, RFC 4740. */
  declare sipSupportedUserDataType: OneOrMany<string>;
  /** SIP-AOR (122), UTF8String, RFC 5090. */
  declare sipAor: OneOrMany<string>;

  constructor(init?: MessageInit<SipServerAssignmentRequest>) {
    super(init);
  }
}

export interface SipServerAssignmentRequest extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredDestinationRealm, WithDestinationHost, WithUserName, WithProxyInfo2,
  WithRouteRecord2
{
}

defineCommand(SipServerAssignmentRequest, {
  className: "SipServerAssignmentRequest", applicationId: 6, request: true, defaults: { authApplicationId: 6 },
  oneOrMany: true, answer: () => SipServerAssignmentAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    sipServerAssignmentType 375 required
    sipUserDataAlreadyAvailable 392 required
    destinationHost 293
    userName 1
    sipServerUri 371
    sipSupportedUserDataType 388 list
    sipAor 122 list
    proxyInfo 284 list group
    routeRecord 282 list
  `, [ProxyInfo]),
});

/** SIP-Server-Assignment-Answer (SAA, code 284, application 6): RFC 4740. */
export class SipServerAssignmentAnswer extends (SipServerAssignment as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "resultCode" | "authSessionState" | "originHost" | "originRealm">;

  /** SIP-Supported-User-Data-Type (388), UTF8String, RFC 4740. */
  declare sipSupportedUserDataType: OneOrMany<string>;

  constructor(init?: MessageInit<SipServerAssignmentAnswer>) {
    super(init);
  }
}

export interface SipServerAssignmentAnswer extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredResultCode, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithUserName, WithAuthGracePeriod, WithAuthorizationLifetime,
  WithRedirectHost2, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithProxyInfo2, WithRouteRecord2,
  WithErrorMessage2
{
  /** SIP-User-Data (389), Grouped, RFC 4740. */
  get sipUserData(): OneOrMany<SipUserData>;
  set sipUserData(value: PropertyInit<OneOrMany<SipUserData>>);
  /** SIP-Accounting-Information (368), Grouped, RFC 4740. */
  get sipAccountingInformation(): SipAccountingInformation | undefined;
  set sipAccountingInformation(value: PropertyInit<SipAccountingInformation | undefined>);
}

defineCommand(SipServerAssignmentAnswer, {
  className: "SipServerAssignmentAnswer", applicationId: 6, request: false, defaults: { authApplicationId: 6 },
  oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    resultCode 268 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    sipUserData 389 list group
    sipAccountingInformation 368 group
    sipSupportedUserDataType 388 list
    userName 1
    authGracePeriod 276
    authorizationLifetime 291
    redirectHost 292
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [SipUserData, SipAccountingInformation, ProxyInfo]),
});

/** SIP-Location-Info-Request (LIR, code 285, application 6): RFC 4740. */
export class SipLocationInfoRequest extends (SipLocationInfo as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "sipAor">;

  declare toAnswer: () => SipLocationInfoAnswer;

  /** SIP-AOR (122), UTF8String, RFC 5090. Required. */
  declare sipAor: string | undefined;

  constructor(init?: MessageInit<SipLocationInfoRequest>) {
    super(init);
  }
}

export interface SipLocationInfoRequest extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredDestinationRealm, WithDestinationHost, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(SipLocationInfoRequest, {
  className: "SipLocationInfoRequest", applicationId: 6, request: true, defaults: { authApplicationId: 6 },
  oneOrMany: true, answer: () => SipLocationInfoAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    sipAor 122 required
    destinationHost 293
    proxyInfo 284 list group
    routeRecord 282 list
  `, [ProxyInfo]),
});

/** SIP-Location-Info-Answer (LIA, code 285, application 6): RFC 4740. */
export class SipLocationInfoAnswer extends (SipLocationInfo as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "resultCode" | "authSessionState" | "originHost" | "originRealm">;

  /** SIP-Server-URI (371), UTF8String, RFC 4740. */
  declare sipServerUri: string | undefined;

  constructor(init?: MessageInit<SipLocationInfoAnswer>) {
    super(init);
  }
}

export interface SipLocationInfoAnswer extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredResultCode, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithAuthGracePeriod, WithAuthorizationLifetime, WithRedirectHost2,
  WithRedirectHostUsage, WithRedirectMaxCacheTime, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** SIP-Server-Capabilities (372), Grouped, RFC 4740. */
  get sipServerCapabilities(): SipServerCapabilities | undefined;
  set sipServerCapabilities(value: PropertyInit<SipServerCapabilities | undefined>);
}

defineCommand(SipLocationInfoAnswer, {
  className: "SipLocationInfoAnswer", applicationId: 6, request: false, defaults: { authApplicationId: 6 },
  oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    resultCode 268 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    sipServerUri 371
    sipServerCapabilities 372 group
    authGracePeriod 276
    authorizationLifetime 291
    redirectHost 292
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [SipServerCapabilities, ProxyInfo]),
});

/** SIP-Multimedia-Auth-Request (MAR, code 286, application 6): RFC 4740. */
export class SipMultimediaAuthRequest extends (SipMultimediaAuth as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "sipAor" | "sipMethod">;

  declare toAnswer: () => SipMultimediaAuthAnswer;

  /** SIP-AOR (122), UTF8String, RFC 5090. Required. */
  declare sipAor: string | undefined;
  /** SIP-Method (393), UTF8String, RFC 4740. Required. */
  declare sipMethod: string | undefined;
  /** SIP-Server-URI (371), UTF8String, RFC 4740. */
  declare sipServerUri: string | undefined;
  /** SIP-Number-Auth-Items (382), Unsigned32, RFC 4740. */
  declare sipNumberAuthItems: number | undefined;

  constructor(init?: MessageInit<SipMultimediaAuthRequest>) {
    super(init);
  }
}

export interface SipMultimediaAuthRequest extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredDestinationRealm, WithDestinationHost, WithUserName, WithProxyInfo2,
  WithRouteRecord2
{
  /** SIP-Auth-Data-Item (376), Grouped, RFC 4740. */
  get sipAuthDataItem(): Rfc4740SipAuthDataItem | undefined;
  set sipAuthDataItem(value: PropertyInit<Rfc4740SipAuthDataItem | undefined>);
}

defineCommand(SipMultimediaAuthRequest, {
  className: "SipMultimediaAuthRequest", applicationId: 6, request: true, defaults: { authApplicationId: 6 },
  oneOrMany: true, answer: () => SipMultimediaAuthAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    sipAor 122 required
    sipMethod 393 required
    destinationHost 293
    userName 1
    sipServerUri 371
    sipNumberAuthItems 382
    sipAuthDataItem 376 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [Rfc4740SipAuthDataItem, ProxyInfo]),
});

/** SIP-Multimedia-Auth-Answer (MAA, code 286, application 6): RFC 4740. */
export class SipMultimediaAuthAnswer extends (SipMultimediaAuth as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "resultCode" | "authSessionState" | "originHost" | "originRealm">;

  /** SIP-AOR (122), UTF8String, RFC 5090. */
  declare sipAor: string | undefined;
  /** SIP-Number-Auth-Items (382), Unsigned32, RFC 4740. */
  declare sipNumberAuthItems: number | undefined;

  constructor(init?: MessageInit<SipMultimediaAuthAnswer>) {
    super(init);
  }
}

export interface SipMultimediaAuthAnswer extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredResultCode, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithUserName, WithAuthorizationLifetime, WithAuthGracePeriod,
  WithRedirectHost2, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithProxyInfo2, WithRouteRecord2,
  WithErrorMessage2
{
  /** SIP-Auth-Data-Item (376), Grouped, RFC 4740. */
  get sipAuthDataItem(): OneOrMany<Rfc4740SipAuthDataItem>;
  set sipAuthDataItem(value: PropertyInit<OneOrMany<Rfc4740SipAuthDataItem>>);
}

defineCommand(SipMultimediaAuthAnswer, {
  className: "SipMultimediaAuthAnswer", applicationId: 6, request: false, defaults: { authApplicationId: 6 },
  oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    resultCode 268 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    userName 1
    sipAor 122
    sipNumberAuthItems 382
    sipAuthDataItem 376 list group
    authorizationLifetime 291
    authGracePeriod 276
    redirectHost 292
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [Rfc4740SipAuthDataItem, ProxyInfo]),
});

/** SIP-Registration-Termination-Request (RTR, code 287, application 6): RFC 4740. */
export class SipRegistrationTerminationRequest extends (SipRegistrationTermination as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "sipDeregistrationReason">;

  declare toAnswer: () => SipRegistrationTerminationAnswer;

  /** Destination-Realm (283), DiameterIdentity, RFC 6733. */
  declare destinationRealm: string | undefined;
  /** SIP-AOR (122), UTF8String, RFC 5090. */
  declare sipAor: OneOrMany<string>;

  constructor(init?: MessageInit<SipRegistrationTerminationRequest>) {
    super(init);
  }
}

export interface SipRegistrationTerminationRequest extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredDestinationHost, WithUserName, WithProxyInfo2, WithRouteRecord2
{
  /** SIP-Deregistration-Reason (383), Grouped, RFC 4740. Required. */
  get sipDeregistrationReason(): SipDeregistrationReason | undefined;
  set sipDeregistrationReason(value: PropertyInit<SipDeregistrationReason | undefined>);
}

defineCommand(SipRegistrationTerminationRequest, {
  className: "SipRegistrationTerminationRequest", applicationId: 6, request: true, defaults: { authApplicationId: 6 },
  oneOrMany: true, answer: () => SipRegistrationTerminationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293 required
    sipDeregistrationReason 383 required group
    destinationRealm 283
    userName 1
    sipAor 122 list
    proxyInfo 284 list group
    routeRecord 282 list
  `, [SipDeregistrationReason, ProxyInfo]),
});

/** SIP-Registration-Termination-Answer (RTA, code 287, application 6): RFC 4740. */
export class SipRegistrationTerminationAnswer extends (SipRegistrationTermination as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "resultCode" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<SipRegistrationTerminationAnswer>) {
    super(init);
  }
}

export interface SipRegistrationTerminationAnswer extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredResultCode, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithAuthorizationLifetime, WithAuthGracePeriod, WithRedirectHost2,
  WithRedirectHostUsage, WithRedirectMaxCacheTime, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(SipRegistrationTerminationAnswer, {
  className: "SipRegistrationTerminationAnswer", applicationId: 6, request: false, defaults: { authApplicationId: 6 },
  oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    resultCode 268 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    authorizationLifetime 291
    authGracePeriod 276
    redirectHost 292
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [ProxyInfo]),
});

/** SIP-Push-Profile-Request (PPR, code 288, application 6): RFC 4740. */
export class SipPushProfileRequest extends (SipPushProfile as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName">;

  declare toAnswer: () => SipPushProfileAnswer;

  constructor(init?: MessageInit<SipPushProfileRequest>) {
    super(init);
  }
}

export interface SipPushProfileRequest extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredDestinationRealm, WithRequiredUserName, WithDestinationHost,
  WithAuthorizationLifetime, WithAuthGracePeriod, WithProxyInfo2, WithRouteRecord2
{
  /** SIP-User-Data (389), Grouped, RFC 4740. */
  get sipUserData(): OneOrMany<SipUserData>;
  set sipUserData(value: PropertyInit<OneOrMany<SipUserData>>);
  /** SIP-Accounting-Information (368), Grouped, RFC 4740. */
  get sipAccountingInformation(): SipAccountingInformation | undefined;
  set sipAccountingInformation(value: PropertyInit<SipAccountingInformation | undefined>);
}

defineCommand(SipPushProfileRequest, {
  className: "SipPushProfileRequest", applicationId: 6, request: true, defaults: { authApplicationId: 6 },
  oneOrMany: true, answer: () => SipPushProfileAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    userName 1 required
    sipUserData 389 list group
    sipAccountingInformation 368 group
    destinationHost 293
    authorizationLifetime 291
    authGracePeriod 276
    proxyInfo 284 list group
    routeRecord 282 list
  `, [SipUserData, SipAccountingInformation, ProxyInfo]),
});

/** SIP-Push-Profile-Answer (PPA, code 288, application 6): RFC 4740. */
export class SipPushProfileAnswer extends (SipPushProfile as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "resultCode" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<SipPushProfileAnswer>) {
    super(init);
  }
}

export interface SipPushProfileAnswer extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredResultCode, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRedirectHost2, WithRedirectHostUsage, WithRedirectMaxCacheTime,
  WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(SipPushProfileAnswer, {
  className: "SipPushProfileAnswer", applicationId: 6, request: false, defaults: { authApplicationId: 6 },
  oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    resultCode 268 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    redirectHost 292
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [ProxyInfo]),
});
