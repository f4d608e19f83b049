// Generated from rfc7155.dia. Do not edit.
import { FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { ChapAuth, Tunneling } from "../../avp/grouped/generated/rfc7155.js";
import { SubscriptionId } from "../../avp/grouped/generated/rfc8506.js";
import { MediaComponentDescription, MediaSubComponent } from "../../avp/grouped/generated/ts29214.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAuthGracePeriod, WithAuthSessionState, WithAuthorizationLifetime, WithCallbackNumber, WithCalledStationId,
  WithCallingStationId, WithClass, WithDestinationHost, WithErrorMessage, WithErrorReportingHost, WithFailedAvp2,
  WithFramedInterfaceId, WithFramedIpAddress, WithFramedIpNetmask, WithFramedIpv6Prefix, WithFramedMtu,
  WithFramedProtocol, WithNasIdentifier, WithNasIpAddress, WithNasIpv6Address, WithNasPort, WithNasPortId,
  WithNasPortType, WithOriginAaaProtocol, WithOriginStateId, WithOriginatingLineInfo, WithPortLimit, WithProxyInfo,
  WithRedirectHost, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithRequiredAuthApplicationId,
  WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredResultCode,
  WithRequiredSessionId, WithRouteRecord, WithServiceType, WithState, WithTunneling, WithUserName,
} from "./properties.js";

/** AA (265). The parent of its request and answer. */
export class Aa extends DefinedMessage {}

defineCommand(Aa, { className: "Aa", code: 265, name: "AA", applicationId: 1, proxiable: true });

/** AA-Request (AAR, code 265, application 1): RFC 7155. */
export class AaRequest extends Aa {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType">;

  declare toAnswer: () => AaAnswer;

  /** Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `AuthRequestType`. */
  declare authRequestType: EnumValue<"Auth-Request-Type"> | undefined;
  /** User-Password (2), OctetString, RFC 7155. */
  declare userPassword: Buffer | undefined;
  /** Connect-Info (77), UTF8String, RFC 7155. */
  declare connectInfo: string | undefined;
  /** CHAP-Challenge (60), OctetString, RFC 7155. */
  declare chapChallenge: Buffer | undefined;
  /** Framed-Compression (13), Enumerated, RFC 7155. Values: `FramedCompression`. */
  declare framedCompression: EnumValue<"Framed-Compression">[];
  /** ARAP-Password (70), OctetString, RFC 7155. */
  declare arapPassword: Buffer | undefined;
  /** ARAP-Security (73), Unsigned32, RFC 7155. */
  declare arapSecurity: number | undefined;
  /** ARAP-Security-Data (74), OctetString, RFC 7155. */
  declare arapSecurityData: Buffer[];
  /** Login-IP-Host (14), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare loginIpHost: Buffer[];
  /** Login-IPv6-Host (98), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare loginIpv6Host: Buffer[];
  /** Login-LAT-Group (36), OctetString, RFC 7155. */
  declare loginLatGroup: Buffer | undefined;
  /** Login-LAT-Node (35), OctetString, RFC 7155. */
  declare loginLatNode: Buffer | undefined;
  /** Login-LAT-Port (63), OctetString, RFC 7155. */
  declare loginLatPort: Buffer | undefined;
  /** Login-LAT-Service (34), OctetString, RFC 7155. */
  declare loginLatService: Buffer | undefined;
  /** AF-Charging-Identifier (505, vendor 10415), OctetString, TS 29.214. Not in this grammar in the specification. */
  declare afChargingIdentifier: Buffer | undefined;
  /**
   * Specific-Action (513, vendor 10415), Enumerated, TS 29.214. Not in this grammar in the specification. Values:
   * `SpecificAction`.
   */
  declare specificAction: EnumValue<"Specific-Action">[];

  constructor(init?: MessageInit<AaRequest>) {
    super(init);
  }
}

export interface AaRequest extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredDestinationRealm, WithDestinationHost, WithNasIdentifier, WithNasIpAddress, WithNasIpv6Address,
  WithNasPort, WithNasPortId, WithNasPortType, WithOriginAaaProtocol, WithOriginStateId, WithPortLimit, WithUserName,
  WithServiceType, WithState, WithAuthorizationLifetime, WithAuthGracePeriod, WithAuthSessionState, WithCallbackNumber,
  WithCalledStationId, WithCallingStationId, WithOriginatingLineInfo, WithFramedInterfaceId, WithFramedIpAddress,
  WithFramedIpv6Prefix, WithFramedIpNetmask, WithFramedMtu, WithFramedProtocol, WithTunneling, WithProxyInfo,
  WithRouteRecord
{
  /** CHAP-Auth (402), Grouped, RFC 7155. */
  get chapAuth(): ChapAuth | undefined;
  set chapAuth(value: PropertyInit<ChapAuth | undefined>);
  /** Media-Component-Description (517, vendor 10415), Grouped, TS 29.214. Not in this grammar in the specification. */
  get mediaComponentDescription(): GroupList<MediaComponentDescription>;
  set mediaComponentDescription(value: PropertyInit<MediaComponentDescription[]>);
  /** Subscription-Id (443), Grouped, RFC 8506. Not in this grammar in the specification. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. Not in this grammar in the specification. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Media-Sub-Component (519, vendor 10415), Grouped, TS 29.214. Not in this grammar in the specification. */
  get mediaSubComponent(): MediaSubComponent | undefined;
  set mediaSubComponent(value: PropertyInit<MediaSubComponent | undefined>);
}

defineCommand(AaRequest, {
  className: "AaRequest", request: true, answer: () => AaAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    authRequestType 274 required
    destinationHost 293
    nasIdentifier 32
    nasIpAddress 4
    nasIpv6Address 95
    nasPort 5
    nasPortId 87
    nasPortType 61
    originAaaProtocol 408
    originStateId 278
    portLimit 62
    userName 1
    userPassword 2
    serviceType 6 aliases=["serviceStype"]
    state 24
    authorizationLifetime 291
    authGracePeriod 276
    authSessionState 277
    callbackNumber 19
    calledStationId 30
    callingStationId 31
    originatingLineInfo 94
    connectInfo 77
    chapAuth 402 group
    chapChallenge 60
    framedCompression 13 list
    framedInterfaceId 96
    framedIpAddress 8
    framedIpv6Prefix 97 list
    framedIpNetmask 9
    framedMtu 12
    framedProtocol 7
    arapPassword 70
    arapSecurity 73
    arapSecurityData 74 list
    loginIpHost 14 list
    loginIpv6Host 98 list
    loginLatGroup 36
    loginLatNode 35
    loginLatPort 63
    loginLatService 34
    tunneling 401 list group
    proxyInfo 284 list group
    routeRecord 282 list
    mediaComponentDescription 10415:517 list outsideGrammar group
    afChargingIdentifier 10415:505 outsideGrammar
    specificAction 10415:513 list outsideGrammar
    subscriptionId 443 list outsideGrammar group
    supportedFeatures 10415:628 list outsideGrammar group
    mediaSubComponent 10415:519 outsideGrammar group
  `, [ChapAuth, Tunneling, ProxyInfo, MediaComponentDescription, SubscriptionId, SupportedFeatures, MediaSubComponent]),
});

/** AA-Answer (AAA, code 265, application 1): RFC 7155. */
export class AaAnswer extends Aa {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authRequestType" | "resultCode" | "originHost" | "originRealm">;

  /** Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `AuthRequestType`. */
  declare authRequestType: EnumValue<"Auth-Request-Type"> | undefined;
  /** Service-Type (6), Enumerated, RFC 7155. Values: `ServiceType`. */
  declare serviceType: EnumValue<"Service-Type"> | undefined;
  /** Configuration-Token (78), OctetString, RFC 7155. */
  declare configurationToken: Buffer[];
  /** Acct-Interim-Interval (85), Unsigned32, RFC 6733. */
  declare acctInterimInterval: number | undefined;
  /** Idle-Timeout (28), Unsigned32, RFC 7155. */
  declare idleTimeout: number | undefined;
  /** Re-Auth-Request-Type (285), Enumerated, RFC 6733. Values: `ReAuthRequestType`. */
  declare reAuthRequestType: EnumValue<"Re-Auth-Request-Type"> | undefined;
  /** Multi-Round-Time-Out (272), Unsigned32, RFC 6733. */
  declare multiRoundTimeOut: number | undefined;
  /** Session-Timeout (27), Unsigned32, RFC 6733. */
  declare sessionTimeout: number | undefined;
  /** Reply-Message (18), UTF8String, RFC 7155. */
  declare replyMessage: string[];
  /** Filter-Id (11), UTF8String, RFC 7155. */
  declare filterId: string[];
  /** Password-Retry (75), Unsigned32, RFC 7155. */
  declare passwordRetry: number | undefined;
  /** Prompt (76), Enumerated, RFC 7155. Values: `Prompt`. */
  declare prompt: EnumValue<"Prompt"> | undefined;
  /** ARAP-Challenge-Response (84), OctetString, RFC 7155. */
  declare arapChallengeResponse: Buffer | undefined;
  /** ARAP-Features (71), OctetString, RFC 7155. */
  declare arapFeatures: Buffer | undefined;
  /** ARAP-Security (73), Unsigned32, RFC 7155. */
  declare arapSecurity: number | undefined;
  /** ARAP-Security-Data (74), OctetString, RFC 7155. */
  declare arapSecurityData: Buffer[];
  /** ARAP-Zone-Access (72), Enumerated, RFC 7155. Values: `ArapZoneAccess`. */
  declare arapZoneAccess: EnumValue<"ARAP-Zone-Access"> | undefined;
  /** Callback-Id (20), UTF8String, RFC 7155. */
  declare callbackId: string | undefined;
  /** Framed-AppleTalk-Link (37), Unsigned32, RFC 7155. */
  declare framedAppletalkLink: number | undefined;
  /** Framed-AppleTalk-Network (38), Unsigned32, RFC 7155. */
  declare framedAppletalkNetwork: number[];
  /** Framed-AppleTalk-Zone (39), OctetString, RFC 7155. */
  declare framedAppletalkZone: Buffer | undefined;
  /** Framed-Compression (13), Enumerated, RFC 7155. Values: `FramedCompression`. */
  declare framedCompression: EnumValue<"Framed-Compression">[];
  /** Framed-IPv6-Pool (100), OctetString, RFC 7155. */
  declare framedIpv6Pool: Buffer | undefined;
  /** Framed-IPv6-Route (99), UTF8String, RFC 7155. */
  declare framedIpv6Route: string[];
  /** Framed-Route (22), UTF8String, RFC 7155. */
  declare framedRoute: string[];
  /** Framed-Pool (88), OctetString, RFC 7155. */
  declare framedPool: Buffer | undefined;
  /** Framed-IPX-Network (23), Unsigned32, RFC 7155. */
  declare framedIpxNetwork: number | undefined;
  /** Framed-Routing (10), Enumerated, RFC 7155. Values: `FramedRouting`. */
  declare framedRouting: EnumValue<"Framed-Routing"> | undefined;
  /** Login-IP-Host (14), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare loginIpHost: Buffer[];
  /** Login-IPv6-Host (98), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare loginIpv6Host: Buffer[];
  /** Login-LAT-Group (36), OctetString, RFC 7155. */
  declare loginLatGroup: Buffer | undefined;
  /** Login-LAT-Node (35), OctetString, RFC 7155. */
  declare loginLatNode: Buffer | undefined;
  /** Login-LAT-Port (63), OctetString, RFC 7155. */
  declare loginLatPort: Buffer | undefined;
  /** Login-LAT-Service (34), OctetString, RFC 7155. */
  declare loginLatService: Buffer | undefined;
  /** Login-Service (15), Enumerated, RFC 7155. Values: `LoginService`. */
  declare loginService: EnumValue<"Login-Service"> | undefined;
  /** Login-TCP-Port (16), Unsigned32, RFC 7155. */
  declare loginTcpPort: number | undefined;
  /** NAS-Filter-Rule (400), IPFilterRule, RFC 7155. */
  declare nasFilterRule: string[];
  /** QoS-Filter-Rule (407), QoSFilterRule, RFC 7155. */
  declare qosFilterRule: string[];

  constructor(init?: MessageInit<AaAnswer>) {
    super(init);
  }
}

export interface AaAnswer extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredResultCode, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithUserName, WithClass, WithErrorMessage, WithErrorReportingHost, WithFailedAvp2,
  WithAuthorizationLifetime, WithAuthGracePeriod, WithAuthSessionState, WithState, WithOriginAaaProtocol,
  WithOriginStateId, WithPortLimit, WithCallbackNumber, WithFramedInterfaceId, WithFramedIpAddress,
  WithFramedIpv6Prefix, WithFramedIpNetmask, WithFramedMtu, WithFramedProtocol, WithTunneling, WithRedirectHost,
  WithRedirectHostUsage, WithRedirectMaxCacheTime, WithProxyInfo
{
}

defineCommand(AaAnswer, {
  className: "AaAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    authRequestType 274 required
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    userName 1
    serviceType 6
    stateClass 25 list
    configurationToken 78 list
    acctInterimInterval 85
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list group
    idleTimeout 28
    authorizationLifetime 291
    authGracePeriod 276
    authSessionState 277
    reAuthRequestType 285
    multiRoundTimeOut 272
    sessionTimeout 27
    state 24
    replyMessage 18 list
    originAaaProtocol 408
    originStateId 278
    filterId 11 list
    passwordRetry 75
    portLimit 62
    prompt 76
    arapChallengeResponse 84
    arapFeatures 71
    arapSecurity 73
    arapSecurityData 74 list
    arapZoneAccess 72
    callbackId 20
    callbackNumber 19
    framedAppletalkLink 37
    framedAppletalkNetwork 38 list
    framedAppletalkZone 39
    framedCompression 13 list
    framedInterfaceId 96
    framedIpAddress 8
    framedIpv6Prefix 97 list
    framedIpv6Pool 100
    framedIpv6Route 99 list
    framedIpNetmask 9
    framedRoute 22 list
    framedPool 88
    framedIpxNetwork 23
    framedMtu 12
    framedProtocol 7
    framedRouting 10
    loginIpHost 14 list
    loginIpv6Host 98 list
    loginLatGroup 36
    loginLatNode 35
    loginLatPort 63
    loginLatService 34
    loginService 15
    loginTcpPort 16
    nasFilterRule 400 list
    qosFilterRule 407 list
    tunneling 401 list group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
  `, [FailedAvp, Tunneling, ProxyInfo]),
});
