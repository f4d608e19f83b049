// Generated from rfc4740_sip.dia. Do not edit.
import {
  Rfc4740SipAuthDataItem, SipAccountingInformation, SipDeregistrationReason, SipServerCapabilities, SipUserData,
} from "../../avp/grouped/generated/rfc4740.js";
import { ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import {
  SipLocationInfo, SipMultimediaAuth, SipPushProfile, SipRegistrationTermination, SipServerAssignment,
  SipUserAuthorization,
} from "./registry.js";

/** SIP-User-Authorization-Request (UAR, code 283, application 6): RFC 4740. */
export class SipUserAuthorizationRequest extends (SipUserAuthorization as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "sipAor">;

  declare toAnswer: () => SipUserAuthorizationAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** SIP-AOR (122), UTF8String, RFC 5090. Required. */
  declare sipAor: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** SIP-Visited-Network-Id (386), UTF8String, RFC 4740. */
  declare sipVisitedNetworkId: string | undefined;
  /** SIP-User-Authorization-Type (387), Enumerated, RFC 4740. Values: `SipUserAuthorizationType`. */
  declare sipUserAuthorizationType: EnumValue<"SIP-User-Authorization-Type"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SipUserAuthorizationRequest>) {
    super(init);
  }
}

export interface SipUserAuthorizationRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SipUserAuthorizationRequest, {
  className: "SipUserAuthorizationRequest", applicationId: 6, request: true, defaults: { authApplicationId: 6 },
  answer: () => SipUserAuthorizationAnswer,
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

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Required. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** SIP-Server-URI (371), UTF8String, RFC 4740. */
  declare sipServerUri: string | undefined;
  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  declare authorizationLifetime: number | undefined;
  /** Auth-Grace-Period (276), Unsigned32, RFC 6733. */
  declare authGracePeriod: number | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string | undefined;
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<SipUserAuthorizationAnswer>) {
    super(init);
  }
}

export interface SipUserAuthorizationAnswer {
  /** SIP-Server-Capabilities (372), Grouped, RFC 4740. */
  get sipServerCapabilities(): SipServerCapabilities | undefined;
  set sipServerCapabilities(value: PropertyInit<SipServerCapabilities | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SipUserAuthorizationAnswer, {
  className: "SipUserAuthorizationAnswer", applicationId: 6, request: false, defaults: { authApplicationId: 6 },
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

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** SIP-Server-Assignment-Type (375), Enumerated, RFC 4740. Required. Values: `SipServerAssignmentType`. */
  declare sipServerAssignmentType: EnumValue<"SIP-Server-Assignment-Type"> | undefined;
  /** SIP-User-Data-Already-Available (392), Enumerated, RFC 4740. Required. Values: `SipUserDataAlreadyAvailable`. */
  declare sipUserDataAlreadyAvailable: EnumValue<"SIP-User-Data-Already-Available"> | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** SIP-Server-URI (371), UTF8String, RFC 4740. */
  declare sipServerUri: string | undefined;
  /** SIP-Supported-User-Data-Type (388), UTF8String, RFC 4740. */
  declare sipSupportedUserDataType: string[];
  /** SIP-AOR (122), UTF8String, RFC 5090. */
  declare sipAor: string[];
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SipServerAssignmentRequest>) {
    super(init);
  }
}

export interface SipServerAssignmentRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SipServerAssignmentRequest, {
  className: "SipServerAssignmentRequest", applicationId: 6, request: true, defaults: { authApplicationId: 6 },
  answer: () => SipServerAssignmentAnswer,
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

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Required. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** SIP-Supported-User-Data-Type (388), UTF8String, RFC 4740. */
  declare sipSupportedUserDataType: string[];
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Auth-Grace-Period (276), Unsigned32, RFC 6733. */
  declare authGracePeriod: number | undefined;
  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  declare authorizationLifetime: number | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string | undefined;
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<SipServerAssignmentAnswer>) {
    super(init);
  }
}

export interface SipServerAssignmentAnswer {
  /** SIP-User-Data (389), Grouped, RFC 4740. */
  get sipUserData(): GroupList<SipUserData>;
  set sipUserData(value: PropertyInit<SipUserData[]>);
  /** SIP-Accounting-Information (368), Grouped, RFC 4740. */
  get sipAccountingInformation(): SipAccountingInformation | undefined;
  set sipAccountingInformation(value: PropertyInit<SipAccountingInformation | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SipServerAssignmentAnswer, {
  className: "SipServerAssignmentAnswer", applicationId: 6, request: false, defaults: { authApplicationId: 6 },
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

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** SIP-AOR (122), UTF8String, RFC 5090. Required. */
  declare sipAor: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SipLocationInfoRequest>) {
    super(init);
  }
}

export interface SipLocationInfoRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SipLocationInfoRequest, {
  className: "SipLocationInfoRequest", applicationId: 6, request: true, defaults: { authApplicationId: 6 },
  answer: () => SipLocationInfoAnswer,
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

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Required. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** SIP-Server-URI (371), UTF8String, RFC 4740. */
  declare sipServerUri: string | undefined;
  /** Auth-Grace-Period (276), Unsigned32, RFC 6733. */
  declare authGracePeriod: number | undefined;
  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  declare authorizationLifetime: number | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string | undefined;
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<SipLocationInfoAnswer>) {
    super(init);
  }
}

export interface SipLocationInfoAnswer {
  /** SIP-Server-Capabilities (372), Grouped, RFC 4740. */
  get sipServerCapabilities(): SipServerCapabilities | undefined;
  set sipServerCapabilities(value: PropertyInit<SipServerCapabilities | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SipLocationInfoAnswer, {
  className: "SipLocationInfoAnswer", applicationId: 6, request: false, defaults: { authApplicationId: 6 },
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

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** SIP-AOR (122), UTF8String, RFC 5090. Required. */
  declare sipAor: string | undefined;
  /** SIP-Method (393), UTF8String, RFC 4740. Required. */
  declare sipMethod: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** SIP-Server-URI (371), UTF8String, RFC 4740. */
  declare sipServerUri: string | undefined;
  /** SIP-Number-Auth-Items (382), Unsigned32, RFC 4740. */
  declare sipNumberAuthItems: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SipMultimediaAuthRequest>) {
    super(init);
  }
}

export interface SipMultimediaAuthRequest {
  /** SIP-Auth-Data-Item (376), Grouped, RFC 4740. */
  get sipAuthDataItem(): Rfc4740SipAuthDataItem | undefined;
  set sipAuthDataItem(value: PropertyInit<Rfc4740SipAuthDataItem | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SipMultimediaAuthRequest, {
  className: "SipMultimediaAuthRequest", applicationId: 6, request: true, defaults: { authApplicationId: 6 },
  answer: () => SipMultimediaAuthAnswer,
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

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Required. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** SIP-AOR (122), UTF8String, RFC 5090. */
  declare sipAor: string | undefined;
  /** SIP-Number-Auth-Items (382), Unsigned32, RFC 4740. */
  declare sipNumberAuthItems: number | undefined;
  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  declare authorizationLifetime: number | undefined;
  /** Auth-Grace-Period (276), Unsigned32, RFC 6733. */
  declare authGracePeriod: number | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string | undefined;
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<SipMultimediaAuthAnswer>) {
    super(init);
  }
}

export interface SipMultimediaAuthAnswer {
  /** SIP-Auth-Data-Item (376), Grouped, RFC 4740. */
  get sipAuthDataItem(): GroupList<Rfc4740SipAuthDataItem>;
  set sipAuthDataItem(value: PropertyInit<Rfc4740SipAuthDataItem[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SipMultimediaAuthAnswer, {
  className: "SipMultimediaAuthAnswer", applicationId: 6, request: false, defaults: { authApplicationId: 6 },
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

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  declare destinationHost: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. */
  declare destinationRealm: string | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** SIP-AOR (122), UTF8String, RFC 5090. */
  declare sipAor: string[];
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SipRegistrationTerminationRequest>) {
    super(init);
  }
}

export interface SipRegistrationTerminationRequest {
  /** SIP-Deregistration-Reason (383), Grouped, RFC 4740. Required. */
  get sipDeregistrationReason(): SipDeregistrationReason | undefined;
  set sipDeregistrationReason(value: PropertyInit<SipDeregistrationReason | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SipRegistrationTerminationRequest, {
  className: "SipRegistrationTerminationRequest", applicationId: 6, request: true, defaults: { authApplicationId: 6 },
  answer: () => SipRegistrationTerminationAnswer,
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

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Required. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  declare authorizationLifetime: number | undefined;
  /** Auth-Grace-Period (276), Unsigned32, RFC 6733. */
  declare authGracePeriod: number | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string | undefined;
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<SipRegistrationTerminationAnswer>) {
    super(init);
  }
}

export interface SipRegistrationTerminationAnswer {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SipRegistrationTerminationAnswer, {
  className: "SipRegistrationTerminationAnswer", applicationId: 6, request: false, defaults: { authApplicationId: 6 },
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

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** User-Name (1), UTF8String, RFC 6733. Required. */
  declare userName: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  declare authorizationLifetime: number | undefined;
  /** Auth-Grace-Period (276), Unsigned32, RFC 6733. */
  declare authGracePeriod: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SipPushProfileRequest>) {
    super(init);
  }
}

export interface SipPushProfileRequest {
  /** SIP-User-Data (389), Grouped, RFC 4740. */
  get sipUserData(): GroupList<SipUserData>;
  set sipUserData(value: PropertyInit<SipUserData[]>);
  /** SIP-Accounting-Information (368), Grouped, RFC 4740. */
  get sipAccountingInformation(): SipAccountingInformation | undefined;
  set sipAccountingInformation(value: PropertyInit<SipAccountingInformation | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SipPushProfileRequest, {
  className: "SipPushProfileRequest", applicationId: 6, request: true, defaults: { authApplicationId: 6 },
  answer: () => SipPushProfileAnswer,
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

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Required. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string | undefined;
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<SipPushProfileAnswer>) {
    super(init);
  }
}

export interface SipPushProfileAnswer {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SipPushProfileAnswer, {
  className: "SipPushProfileAnswer", applicationId: 6, request: false, defaults: { authApplicationId: 6 },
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
