// Generated from rfc4072.dia. Do not edit.
import { FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { Tunneling } from "../../avp/grouped/generated/rfc7155.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAuthGracePeriod, WithAuthSessionState, WithAuthorizationLifetime, WithCallbackNumber, WithCalledStationId,
  WithCallingStationId, WithClass, WithDestinationHost, WithErrorMessage, WithErrorReportingHost, WithFailedAvp2,
  WithFramedInterfaceId, WithFramedIpAddress, WithFramedIpNetmask, WithFramedIpv6Prefix, WithFramedMtu,
  WithFramedProtocol, WithNasIdentifier, WithNasIpAddress, WithNasIpv6Address, WithNasPort, WithNasPortId,
  WithNasPortType, WithOriginStateId, WithOriginatingLineInfo, WithPortLimit, WithProxyInfo, WithRedirectHost,
  WithRedirectHostUsage, WithRedirectMaxCacheTime, WithRequiredAuthApplicationId, WithRequiredDestinationRealm,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredResultCode, WithRequiredSessionId, WithRouteRecord,
  WithServiceType, WithState, WithTunneling, WithUserName,
} from "./properties.js";

/** Diameter-EAP (268). The parent of its request and answer. */
export class DiameterEap extends DefinedMessage {}

defineCommand(DiameterEap, {
  className: "DiameterEap", code: 268, name: "Diameter-EAP", applicationId: 5, proxiable: true,
});

/** Diameter-EAP-Request (DER, code 268, application 5): RFC 4072. */
export class DiameterEapRequest extends DiameterEap {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType" | "eapPayload">;

  declare toAnswer: () => DiameterEapAnswer;

  /** Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `AuthRequestType`. */
  declare authRequestType: EnumValue<"Auth-Request-Type"> | undefined;
  /** EAP-Payload (462), OctetString, RFC 4072. Required. */
  declare eapPayload: Buffer | undefined;
  /** EAP-Key-Name (102), OctetString, RFC 4072. */
  declare eapKeyName: Buffer | undefined;
  /** Connect-Info (77), UTF8String, RFC 7155. */
  declare connectInfo: string | undefined;
  /** Framed-Compression (13), Enumerated, RFC 7155. Values: `FramedCompression`. */
  declare framedCompression: EnumValue<"Framed-Compression">[];

  constructor(init?: MessageInit<DiameterEapRequest>) {
    super(init);
  }
}

export interface DiameterEapRequest extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredDestinationRealm, WithDestinationHost, WithNasIdentifier, WithNasIpAddress, WithNasIpv6Address,
  WithNasPort, WithNasPortId, WithNasPortType, WithOriginStateId, WithPortLimit, WithUserName, WithServiceType,
  WithState, WithAuthorizationLifetime, WithAuthGracePeriod, WithAuthSessionState, WithCallbackNumber,
  WithCalledStationId, WithCallingStationId, WithOriginatingLineInfo, WithFramedInterfaceId, WithFramedIpAddress,
  WithFramedIpv6Prefix, WithFramedIpNetmask, WithFramedMtu, WithFramedProtocol, WithTunneling, WithProxyInfo,
  WithRouteRecord
{
}

defineCommand(DiameterEapRequest, {
  className: "DiameterEapRequest", request: true, defaults: { authApplicationId: 5 }, answer: () => DiameterEapAnswer,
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
    originStateId 278
    portLimit 62
    userName 1
    eapPayload 462 required
    eapKeyName 102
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
    framedCompression 13 list
    framedInterfaceId 96
    framedIpAddress 8
    framedIpv6Prefix 97 list
    framedIpNetmask 9
    framedMtu 12
    framedProtocol 7
    tunneling 401 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [Tunneling, ProxyInfo]),
});

/** Diameter-EAP-Answer (DEA, code 268, application 5): RFC 4072. */
export class DiameterEapAnswer extends DiameterEap {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authRequestType" | "resultCode" | "originHost" | "originRealm">;

  /** Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `AuthRequestType`. */
  declare authRequestType: EnumValue<"Auth-Request-Type"> | undefined;
  /** EAP-Payload (462), OctetString, RFC 4072. */
  declare eapPayload: Buffer | undefined;
  /** EAP-Reissued-Payload (463), OctetString, RFC 4072. */
  declare eapReissuedPayload: Buffer | undefined;
  /** EAP-Master-Session-Key (464), OctetString, RFC 4072. */
  declare eapMasterSessionKey: Buffer | undefined;
  /** EAP-Key-Name (102), OctetString, RFC 4072. */
  declare eapKeyName: Buffer | undefined;
  /** Multi-Round-Time-Out (272), Unsigned32, RFC 6733. */
  declare multiRoundTimeOut: number | undefined;
  /** Accounting-EAP-Auth-Method (465), Unsigned64, RFC 4072. */
  declare accountingEapAuthMethod: bigint | undefined;
  /** Configuration-Token (78), OctetString, RFC 7155. */
  declare configurationToken: Buffer[];
  /** Acct-Interim-Interval (85), Unsigned32, RFC 6733. */
  declare acctInterimInterval: number | undefined;
  /** Idle-Timeout (28), Unsigned32, RFC 7155. */
  declare idleTimeout: number | undefined;
  /** Re-Auth-Request-Type (285), Enumerated, RFC 6733. Values: `ReAuthRequestType`. */
  declare reAuthRequestType: EnumValue<"Re-Auth-Request-Type"> | undefined;
  /** Session-Timeout (27), Unsigned32, RFC 6733. */
  declare sessionTimeout: number | undefined;
  /** Reply-Message (18), UTF8String, RFC 7155. */
  declare replyMessage: string[];
  /** Filter-Id (11), UTF8String, RFC 7155. */
  declare filterId: string[];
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
  /** NAS-Filter-Rule (400), IPFilterRule, RFC 7155. */
  declare nasFilterRule: string[];
  /** QoS-Filter-Rule (407), QoSFilterRule, RFC 7155. */
  declare qosFilterRule: string[];

  constructor(init?: MessageInit<DiameterEapAnswer>) {
    super(init);
  }
}

export interface DiameterEapAnswer extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredResultCode, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithUserName, WithServiceType, WithClass, WithErrorMessage, WithErrorReportingHost,
  WithFailedAvp2, WithAuthorizationLifetime, WithAuthGracePeriod, WithAuthSessionState, WithState, WithOriginStateId,
  WithPortLimit, WithCallbackNumber, WithFramedInterfaceId, WithFramedIpAddress, WithFramedIpv6Prefix,
  WithFramedIpNetmask, WithFramedMtu, WithFramedProtocol, WithTunneling, WithRedirectHost, WithRedirectHostUsage,
  WithRedirectMaxCacheTime, WithProxyInfo
{
}

defineCommand(DiameterEapAnswer, {
  className: "DiameterEapAnswer", request: false, defaults: { authApplicationId: 5 },
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    authRequestType 274 required
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    userName 1
    eapPayload 462
    eapReissuedPayload 463
    eapMasterSessionKey 464
    eapKeyName 102
    multiRoundTimeOut 272
    accountingEapAuthMethod 465
    serviceType 6 aliases=["serviceStype"]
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
    sessionTimeout 27
    state 24
    replyMessage 18 list
    originStateId 278
    filterId 11 list
    portLimit 62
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
    nasFilterRule 400 list
    qosFilterRule 407 list
    tunneling 401 list group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
  `, [FailedAvp, Tunneling, ProxyInfo]),
});
