// Generated from rfc4072.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { Tunneling } from "../../avp/grouped/generated/rfc7155.js";
import type { GroupList, PropertyInit } from "../../group.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";

/** Diameter-EAP (268). The parent of its request and answer. */
export class DiameterEap extends DefinedMessage {}

defineCommand(DiameterEap, {
  className: "DiameterEap", code: 268, name: "Diameter-EAP", applicationId: 5, proxiable: true,
});

/** Diameter-EAP-Request (DER, code 268, application 5): RFC 4072. */
export class DiameterEapRequest extends DiameterEap {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType" | "eapPayload">;

  declare toAnswer: () => DiameterEapAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `AuthRequestType`. */
  declare authRequestType: EnumValue<"Auth-Request-Type"> | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** NAS-Identifier (32), UTF8String, RFC 7155. */
  declare nasIdentifier: string | undefined;
  /** NAS-IP-Address (4), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare nasIpAddress: Buffer | undefined;
  /** NAS-IPv6-Address (95), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare nasIpv6Address: Buffer | undefined;
  /** NAS-Port (5), Unsigned32, RFC 7155. */
  declare nasPort: number | undefined;
  /** NAS-Port-Id (87), UTF8String, RFC 7155. */
  declare nasPortId: string | undefined;
  /** NAS-Port-Type (61), Enumerated, RFC 7155. Values: `NasPortType`. */
  declare nasPortType: EnumValue<"NAS-Port-Type"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Port-Limit (62), Unsigned32, RFC 7155. */
  declare portLimit: number | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** EAP-Payload (462), OctetString, RFC 4072. Required. */
  declare eapPayload: Buffer | undefined;
  /** EAP-Key-Name (102), OctetString, RFC 4072. */
  declare eapKeyName: Buffer | undefined;
  /** Service-Type (6), Enumerated, RFC 7155. Values: `ServiceType`. */
  declare serviceType: EnumValue<"Service-Type"> | undefined;
  /** @deprecated Use `serviceType`. */
  declare serviceStype: EnumValue<"Service-Type"> | undefined;
  /** State (24), OctetString, RFC 7155. */
  declare state: Buffer | undefined;
  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  declare authorizationLifetime: number | undefined;
  /** Auth-Grace-Period (276), Unsigned32, RFC 6733. */
  declare authGracePeriod: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Callback-Number (19), UTF8String, RFC 7155. */
  declare callbackNumber: string | undefined;
  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  declare calledStationId: string | undefined;
  /** Calling-Station-Id (31), UTF8String, RFC 7155. */
  declare callingStationId: string | undefined;
  /** Originating-Line-Info (94), OctetString, RFC 7155. */
  declare originatingLineInfo: Buffer | undefined;
  /** Connect-Info (77), UTF8String, RFC 7155. */
  declare connectInfo: string | undefined;
  /** Framed-Compression (13), Enumerated, RFC 7155. Values: `FramedCompression`. */
  declare framedCompression: EnumValue<"Framed-Compression">[];
  /** Framed-Interface-Id (96), Unsigned64, RFC 7155. */
  declare framedInterfaceId: bigint | undefined;
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpv6Prefix: Buffer[];
  /** Framed-IP-Netmask (9), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpNetmask: Buffer | undefined;
  /** Framed-MTU (12), Unsigned32, RFC 7155. */
  declare framedMtu: number | undefined;
  /** Framed-Protocol (7), Enumerated, RFC 7155. Values: `FramedProtocol`. */
  declare framedProtocol: EnumValue<"Framed-Protocol"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<DiameterEapRequest>) {
    super(init);
  }
}

export interface DiameterEapRequest {
  /** Tunneling (401), Grouped, RFC 7155. */
  get tunneling(): GroupList<Tunneling>;
  set tunneling(value: PropertyInit<Tunneling[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(DiameterEapRequest, {
  className: "DiameterEapRequest", request: true, defaults: { authApplicationId: 5 }, answer: () => DiameterEapAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    authRequestType: { code: C.AVP_AUTH_REQUEST_TYPE, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    nasIdentifier: { code: C.AVP_NAS_IDENTIFIER },
    nasIpAddress: { code: C.AVP_NAS_IP_ADDRESS },
    nasIpv6Address: { code: C.AVP_NAS_IPV6_ADDRESS },
    nasPort: { code: C.AVP_NAS_PORT },
    nasPortId: { code: C.AVP_NAS_PORT_ID },
    nasPortType: { code: C.AVP_NAS_PORT_TYPE },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    portLimit: { code: C.AVP_PORT_LIMIT },
    userName: { code: C.AVP_USER_NAME },
    eapPayload: { code: C.AVP_EAP_PAYLOAD, required: true },
    eapKeyName: { code: C.AVP_EAP_KEY_NAME },
    serviceType: { code: C.AVP_SERVICE_TYPE, aliases: ["serviceStype"] },
    state: { code: C.AVP_STATE },
    authorizationLifetime: { code: C.AVP_AUTHORIZATION_LIFETIME },
    authGracePeriod: { code: C.AVP_AUTH_GRACE_PERIOD },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    callbackNumber: { code: C.AVP_CALLBACK_NUMBER },
    calledStationId: { code: C.AVP_CALLED_STATION_ID },
    callingStationId: { code: C.AVP_CALLING_STATION_ID },
    originatingLineInfo: { code: C.AVP_ORIGINATING_LINE_INFO },
    connectInfo: { code: C.AVP_CONNECT_INFO },
    framedCompression: { code: C.AVP_FRAMED_COMPRESSION, list: true },
    framedInterfaceId: { code: C.AVP_FRAMED_INTERFACE_ID },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX, list: true },
    framedIpNetmask: { code: C.AVP_FRAMED_IP_NETMASK },
    framedMtu: { code: C.AVP_FRAMED_MTU },
    framedProtocol: { code: C.AVP_FRAMED_PROTOCOL },
    tunneling: { code: C.AVP_TUNNELING, list: true, group: () => Tunneling },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Diameter-EAP-Answer (DEA, code 268, application 5): RFC 4072. */
export class DiameterEapAnswer extends DiameterEap {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authRequestType" | "resultCode" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `AuthRequestType`. */
  declare authRequestType: EnumValue<"Auth-Request-Type"> | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Required. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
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
  /** Service-Type (6), Enumerated, RFC 7155. Values: `ServiceType`. */
  declare serviceType: EnumValue<"Service-Type"> | undefined;
  /** @deprecated Use `serviceType`. */
  declare serviceStype: EnumValue<"Service-Type"> | undefined;
  /** Class (25), OctetString, RFC 6733. */
  declare stateClass: Buffer[];
  /** Configuration-Token (78), OctetString, RFC 7155. */
  declare configurationToken: Buffer[];
  /** Acct-Interim-Interval (85), Unsigned32, RFC 6733. */
  declare acctInterimInterval: number | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Idle-Timeout (28), Unsigned32, RFC 7155. */
  declare idleTimeout: number | undefined;
  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  declare authorizationLifetime: number | undefined;
  /** Auth-Grace-Period (276), Unsigned32, RFC 6733. */
  declare authGracePeriod: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Re-Auth-Request-Type (285), Enumerated, RFC 6733. Values: `ReAuthRequestType`. */
  declare reAuthRequestType: EnumValue<"Re-Auth-Request-Type"> | undefined;
  /** Session-Timeout (27), Unsigned32, RFC 6733. */
  declare sessionTimeout: number | undefined;
  /** State (24), OctetString, RFC 7155. */
  declare state: Buffer | undefined;
  /** Reply-Message (18), UTF8String, RFC 7155. */
  declare replyMessage: string[];
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Filter-Id (11), UTF8String, RFC 7155. */
  declare filterId: string[];
  /** Port-Limit (62), Unsigned32, RFC 7155. */
  declare portLimit: number | undefined;
  /** Callback-Id (20), UTF8String, RFC 7155. */
  declare callbackId: string | undefined;
  /** Callback-Number (19), UTF8String, RFC 7155. */
  declare callbackNumber: string | undefined;
  /** Framed-AppleTalk-Link (37), Unsigned32, RFC 7155. */
  declare framedAppletalkLink: number | undefined;
  /** Framed-AppleTalk-Network (38), Unsigned32, RFC 7155. */
  declare framedAppletalkNetwork: number[];
  /** Framed-AppleTalk-Zone (39), OctetString, RFC 7155. */
  declare framedAppletalkZone: Buffer | undefined;
  /** Framed-Compression (13), Enumerated, RFC 7155. Values: `FramedCompression`. */
  declare framedCompression: EnumValue<"Framed-Compression">[];
  /** Framed-Interface-Id (96), Unsigned64, RFC 7155. */
  declare framedInterfaceId: bigint | undefined;
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpv6Prefix: Buffer[];
  /** Framed-IPv6-Pool (100), OctetString, RFC 7155. */
  declare framedIpv6Pool: Buffer | undefined;
  /** Framed-IPv6-Route (99), UTF8String, RFC 7155. */
  declare framedIpv6Route: string[];
  /** Framed-IP-Netmask (9), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpNetmask: Buffer | undefined;
  /** Framed-Route (22), UTF8String, RFC 7155. */
  declare framedRoute: string[];
  /** Framed-Pool (88), OctetString, RFC 7155. */
  declare framedPool: Buffer | undefined;
  /** Framed-IPX-Network (23), Unsigned32, RFC 7155. */
  declare framedIpxNetwork: number | undefined;
  /** Framed-MTU (12), Unsigned32, RFC 7155. */
  declare framedMtu: number | undefined;
  /** Framed-Protocol (7), Enumerated, RFC 7155. Values: `FramedProtocol`. */
  declare framedProtocol: EnumValue<"Framed-Protocol"> | undefined;
  /** Framed-Routing (10), Enumerated, RFC 7155. Values: `FramedRouting`. */
  declare framedRouting: EnumValue<"Framed-Routing"> | undefined;
  /** NAS-Filter-Rule (400), IPFilterRule, RFC 7155. */
  declare nasFilterRule: string[];
  /** QoS-Filter-Rule (407), QoSFilterRule, RFC 7155. */
  declare qosFilterRule: string[];
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;

  constructor(init?: MessageInit<DiameterEapAnswer>) {
    super(init);
  }
}

export interface DiameterEapAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Tunneling (401), Grouped, RFC 7155. */
  get tunneling(): GroupList<Tunneling>;
  set tunneling(value: PropertyInit<Tunneling[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(DiameterEapAnswer, {
  className: "DiameterEapAnswer", request: false, defaults: { authApplicationId: 5 },
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authRequestType: { code: C.AVP_AUTH_REQUEST_TYPE, required: true },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    userName: { code: C.AVP_USER_NAME },
    eapPayload: { code: C.AVP_EAP_PAYLOAD },
    eapReissuedPayload: { code: C.AVP_EAP_REISSUED_PAYLOAD },
    eapMasterSessionKey: { code: C.AVP_EAP_MASTER_SESSION_KEY },
    eapKeyName: { code: C.AVP_EAP_KEY_NAME },
    multiRoundTimeOut: { code: C.AVP_MULTI_ROUND_TIME_OUT },
    accountingEapAuthMethod: { code: C.AVP_ACCOUNTING_EAP_AUTH_METHOD },
    serviceType: { code: C.AVP_SERVICE_TYPE, aliases: ["serviceStype"] },
    stateClass: { code: C.AVP_CLASS, list: true },
    configurationToken: { code: C.AVP_CONFIGURATION_TOKEN, list: true },
    acctInterimInterval: { code: C.AVP_ACCT_INTERIM_INTERVAL },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, group: () => FailedAvp },
    idleTimeout: { code: C.AVP_IDLE_TIMEOUT },
    authorizationLifetime: { code: C.AVP_AUTHORIZATION_LIFETIME },
    authGracePeriod: { code: C.AVP_AUTH_GRACE_PERIOD },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    reAuthRequestType: { code: C.AVP_RE_AUTH_REQUEST_TYPE },
    sessionTimeout: { code: C.AVP_SESSION_TIMEOUT },
    state: { code: C.AVP_STATE },
    replyMessage: { code: C.AVP_REPLY_MESSAGE, list: true },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    filterId: { code: C.AVP_FILTER_ID, list: true },
    portLimit: { code: C.AVP_PORT_LIMIT },
    callbackId: { code: C.AVP_CALLBACK_ID },
    callbackNumber: { code: C.AVP_CALLBACK_NUMBER },
    framedAppletalkLink: { code: C.AVP_FRAMED_APPLETALK_LINK },
    framedAppletalkNetwork: { code: C.AVP_FRAMED_APPLETALK_NETWORK, list: true },
    framedAppletalkZone: { code: C.AVP_FRAMED_APPLETALK_ZONE },
    framedCompression: { code: C.AVP_FRAMED_COMPRESSION, list: true },
    framedInterfaceId: { code: C.AVP_FRAMED_INTERFACE_ID },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX, list: true },
    framedIpv6Pool: { code: C.AVP_FRAMED_IPV6_POOL },
    framedIpv6Route: { code: C.AVP_FRAMED_IPV6_ROUTE, list: true },
    framedIpNetmask: { code: C.AVP_FRAMED_IP_NETMASK },
    framedRoute: { code: C.AVP_FRAMED_ROUTE, list: true },
    framedPool: { code: C.AVP_FRAMED_POOL },
    framedIpxNetwork: { code: C.AVP_FRAMED_IPX_NETWORK },
    framedMtu: { code: C.AVP_FRAMED_MTU },
    framedProtocol: { code: C.AVP_FRAMED_PROTOCOL },
    framedRouting: { code: C.AVP_FRAMED_ROUTING },
    nasFilterRule: { code: C.AVP_NAS_FILTER_RULE, list: true },
    qosFilterRule: { code: C.AVP_QOS_FILTER_RULE, list: true },
    tunneling: { code: C.AVP_TUNNELING, list: true, group: () => Tunneling },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
  }),
});
