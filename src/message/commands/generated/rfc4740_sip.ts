// Generated from rfc4740_sip.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import {
  Rfc4740SipAuthDataItem, SipAccountingInformation, SipDeregistrationReason, SipServerCapabilities, SipUserData,
} from "../../avp/grouped/generated/rfc4740.js";
import { ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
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
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    sipAor: { code: C.AVP_SIP_AOR, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    userName: { code: C.AVP_USER_NAME },
    sipVisitedNetworkId: { code: C.AVP_SIP_VISITED_NETWORK_ID },
    sipUserAuthorizationType: { code: C.AVP_SIP_USER_AUTHORIZATION_TYPE },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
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
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    sipServerUri: { code: C.AVP_SIP_SERVER_URI },
    sipServerCapabilities: { code: C.AVP_SIP_SERVER_CAPABILITIES, group: () => SipServerCapabilities },
    authorizationLifetime: { code: C.AVP_AUTHORIZATION_LIFETIME },
    authGracePeriod: { code: C.AVP_AUTH_GRACE_PERIOD },
    redirectHost: { code: C.AVP_REDIRECT_HOST },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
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
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    sipServerAssignmentType: { code: C.AVP_SIP_SERVER_ASSIGNMENT_TYPE, required: true },
    sipUserDataAlreadyAvailable: { code: C.AVP_SIP_USER_DATA_ALREADY_AVAILABLE, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    userName: { code: C.AVP_USER_NAME },
    sipServerUri: { code: C.AVP_SIP_SERVER_URI },
    sipSupportedUserDataType: { code: C.AVP_SIP_SUPPORTED_USER_DATA_TYPE, list: true },
    sipAor: { code: C.AVP_SIP_AOR, list: true },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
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
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    sipUserData: { code: C.AVP_SIP_USER_DATA, list: true, group: () => SipUserData },
    sipAccountingInformation: { code: C.AVP_SIP_ACCOUNTING_INFORMATION, group: () => SipAccountingInformation },
    sipSupportedUserDataType: { code: C.AVP_SIP_SUPPORTED_USER_DATA_TYPE, list: true },
    userName: { code: C.AVP_USER_NAME },
    authGracePeriod: { code: C.AVP_AUTH_GRACE_PERIOD },
    authorizationLifetime: { code: C.AVP_AUTHORIZATION_LIFETIME },
    redirectHost: { code: C.AVP_REDIRECT_HOST },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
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
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    sipAor: { code: C.AVP_SIP_AOR, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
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
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    sipServerUri: { code: C.AVP_SIP_SERVER_URI },
    sipServerCapabilities: { code: C.AVP_SIP_SERVER_CAPABILITIES, group: () => SipServerCapabilities },
    authGracePeriod: { code: C.AVP_AUTH_GRACE_PERIOD },
    authorizationLifetime: { code: C.AVP_AUTHORIZATION_LIFETIME },
    redirectHost: { code: C.AVP_REDIRECT_HOST },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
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
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    sipAor: { code: C.AVP_SIP_AOR, required: true },
    sipMethod: { code: C.AVP_SIP_METHOD, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    userName: { code: C.AVP_USER_NAME },
    sipServerUri: { code: C.AVP_SIP_SERVER_URI },
    sipNumberAuthItems: { code: C.AVP_SIP_NUMBER_AUTH_ITEMS },
    sipAuthDataItem: { code: C.AVP_SIP_AUTH_DATA_ITEM, group: () => Rfc4740SipAuthDataItem },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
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
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    userName: { code: C.AVP_USER_NAME },
    sipAor: { code: C.AVP_SIP_AOR },
    sipNumberAuthItems: { code: C.AVP_SIP_NUMBER_AUTH_ITEMS },
    sipAuthDataItem: { code: C.AVP_SIP_AUTH_DATA_ITEM, list: true, group: () => Rfc4740SipAuthDataItem },
    authorizationLifetime: { code: C.AVP_AUTHORIZATION_LIFETIME },
    authGracePeriod: { code: C.AVP_AUTH_GRACE_PERIOD },
    redirectHost: { code: C.AVP_REDIRECT_HOST },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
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
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    sipDeregistrationReason: { code: C.AVP_SIP_DEREGISTRATION_REASON, required: true, group: () => SipDeregistrationReason },
    destinationRealm: { code: C.AVP_DESTINATION_REALM },
    userName: { code: C.AVP_USER_NAME },
    sipAor: { code: C.AVP_SIP_AOR, list: true },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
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
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    authorizationLifetime: { code: C.AVP_AUTHORIZATION_LIFETIME },
    authGracePeriod: { code: C.AVP_AUTH_GRACE_PERIOD },
    redirectHost: { code: C.AVP_REDIRECT_HOST },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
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
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    userName: { code: C.AVP_USER_NAME, required: true },
    sipUserData: { code: C.AVP_SIP_USER_DATA, list: true, group: () => SipUserData },
    sipAccountingInformation: { code: C.AVP_SIP_ACCOUNTING_INFORMATION, group: () => SipAccountingInformation },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    authorizationLifetime: { code: C.AVP_AUTHORIZATION_LIFETIME },
    authGracePeriod: { code: C.AVP_AUTH_GRACE_PERIOD },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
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
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    redirectHost: { code: C.AVP_REDIRECT_HOST },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
});
