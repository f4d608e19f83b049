// Generated from rfc6733.dia, rfc7155.dia, ts32299_ro.dia. Do not edit.
import { FailedAvp, ProxyInfo, VendorSpecificApplicationId } from "../../avp/grouped/generated/rfc6733.js";
import { ChargingRuleInstall, ChargingRuleRemove } from "../../avp/grouped/generated/ts29212.js";
import type { GroupList, PropertyInit } from "../../group.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAcctMultiSessionId, WithAuthGracePeriod, WithAuthorizationLifetime, WithCalledStationId, WithCallingStationId,
  WithClass, WithDestinationHost, WithDrmp, WithErrorMessage, WithErrorReportingHost, WithFailedAvp, WithFailedAvp2,
  WithFramedInterfaceId, WithFramedIpAddress, WithNasIdentifier, WithNasIpAddress, WithNasIpv6Address, WithNasPort,
  WithNasPortId, WithNasPortType, WithOriginAaaProtocol, WithOriginStateId, WithOriginatingLineInfo, WithProxyInfo,
  WithRedirectHost, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithRequiredAuthApplicationId,
  WithRequiredDestinationHost, WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredResultCode, WithRequiredSessionId, WithRouteRecord, WithServiceType, WithState, WithUserName,
} from "./properties.js";

/** Capabilities-Exchange (257). The parent of its request and answer. */
export class CapabilitiesExchange extends DefinedMessage {}

defineCommand(CapabilitiesExchange, {
  className: "CapabilitiesExchange", code: 257, name: "Capabilities-Exchange", applicationId: 0, proxiable: false,
});

/** Capabilities-Exchange-Request (CER, code 257, application 0): RFC 6733. */
export class CapabilitiesExchangeRequest extends CapabilitiesExchange {
  declare readonly "~required"?: RequiredAvps<"originHost" | "originRealm" | "hostIpAddress" | "vendorId" | "productName">;

  declare toAnswer: () => CapabilitiesExchangeAnswer;

  /** Host-IP-Address (257), Address, RFC 6733. Required. */
  declare hostIpAddress: string[];
  /** Vendor-Id (266), Unsigned32, RFC 6733. Required. */
  declare vendorId: number | undefined;
  /** Product-Name (269), UTF8String, RFC 6733. Required. */
  declare productName: string | undefined;
  /** Supported-Vendor-Id (265), Unsigned32, RFC 6733. */
  declare supportedVendorId: number[];
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. */
  declare authApplicationId: number[];
  /** Inband-Security-Id (299), Unsigned32, RFC 6733. Values: `InbandSecurityId`. */
  declare inbandSecurityId: EnumValue<"Inband-Security-Id">[];
  /** Acct-Application-Id (259), Unsigned32, RFC 6733. */
  declare acctApplicationId: number[];
  /** Firmware-Revision (267), Unsigned32, RFC 6733. */
  declare firmwareRevision: number | undefined;

  constructor(init?: MessageInit<CapabilitiesExchangeRequest>) {
    super(init);
  }
}

export interface CapabilitiesExchangeRequest extends
  WithRequiredOriginHost, WithRequiredOriginRealm, WithOriginStateId
{
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): GroupList<VendorSpecificApplicationId>;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId[]>);
}

defineCommand(CapabilitiesExchangeRequest, {
  className: "CapabilitiesExchangeRequest", request: true, answer: () => CapabilitiesExchangeAnswer,
  avps: () => readRules(`
    originHost 264 required
    originRealm 296 required
    hostIpAddress 257 required list
    vendorId 266 required
    productName 269 required
    originStateId 278
    supportedVendorId 265 list
    authApplicationId 258 list
    inbandSecurityId 299 list
    acctApplicationId 259 list
    vendorSpecificApplicationId 260 list group
    firmwareRevision 267
  `, [VendorSpecificApplicationId]),
});

/** Capabilities-Exchange-Answer (CEA, code 257, application 0): RFC 6733. */
export class CapabilitiesExchangeAnswer extends CapabilitiesExchange {
  declare readonly "~required"?: RequiredAvps<"resultCode" | "originHost" | "originRealm" | "hostIpAddress" | "vendorId" | "productName">;

  /** Host-IP-Address (257), Address, RFC 6733. Required. */
  declare hostIpAddress: string[];
  /** Vendor-Id (266), Unsigned32, RFC 6733. Required. */
  declare vendorId: number | undefined;
  /** Product-Name (269), UTF8String, RFC 6733. Required. */
  declare productName: string | undefined;
  /** Supported-Vendor-Id (265), Unsigned32, RFC 6733. */
  declare supportedVendorId: number[];
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. */
  declare authApplicationId: number[];
  /** Inband-Security-Id (299), Unsigned32, RFC 6733. Values: `InbandSecurityId`. */
  declare inbandSecurityId: EnumValue<"Inband-Security-Id">[];
  /** Acct-Application-Id (259), Unsigned32, RFC 6733. */
  declare acctApplicationId: number[];
  /** Firmware-Revision (267), Unsigned32, RFC 6733. */
  declare firmwareRevision: number | undefined;

  constructor(init?: MessageInit<CapabilitiesExchangeAnswer>) {
    super(init);
  }
}

export interface CapabilitiesExchangeAnswer extends
  WithRequiredResultCode, WithRequiredOriginHost, WithRequiredOriginRealm, WithOriginStateId, WithErrorMessage,
  WithFailedAvp
{
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): GroupList<VendorSpecificApplicationId>;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId[]>);
}

defineCommand(CapabilitiesExchangeAnswer, {
  className: "CapabilitiesExchangeAnswer", request: false,
  avps: () => readRules(`
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    hostIpAddress 257 required list
    vendorId 266 required
    productName 269 required
    originStateId 278
    errorMessage 281
    failedAvp 279 group
    supportedVendorId 265 list
    authApplicationId 258 list
    inbandSecurityId 299 list
    acctApplicationId 259 list
    vendorSpecificApplicationId 260 list group
    firmwareRevision 267
  `, [FailedAvp, VendorSpecificApplicationId]),
});

/** Re-Auth (258). The parent of its request and answer. */
export class ReAuth extends DefinedMessage {}

defineCommand(ReAuth, { className: "ReAuth", code: 258, name: "Re-Auth", applicationId: 0, proxiable: true });

/** Re-Auth-Request (RAR, code 258, application 0): RFC 6733, RFC 7155, TS 32.299. */
export class ReAuthRequest extends ReAuth {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "reAuthRequestType">;

  declare toAnswer: () => ReAuthAnswer;

  /** Re-Auth-Request-Type (285), Enumerated, RFC 6733. Required. Values: `ReAuthRequestType`. */
  declare reAuthRequestType: EnumValue<"Re-Auth-Request-Type"> | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  declare framedIpv6Prefix: Buffer[];
  /** Acct-Session-Id (44), OctetString, RFC 6733. */
  declare acctSessionId: Buffer | undefined;
  /** Reply-Message (18), UTF8String, RFC 7155. At most 1. */
  declare replyMessage: string[];
  /** CC-Sub-Session-Id (419), Unsigned64, RFC 8506. */
  declare ccSubSessionId: bigint | undefined;
  /** G-S-U-Pool-Identifier (453), Unsigned32, RFC 8506. */
  declare gSUPoolIdentifier: number | undefined;
  /** Service-Identifier (439), Unsigned32, RFC 8506. */
  declare serviceIdentifier: number | undefined;
  /** Rating-Group (432), Unsigned32, RFC 8506. */
  declare ratingGroup: number | undefined;

  constructor(init?: MessageInit<ReAuthRequest>) {
    super(init);
  }
}

export interface ReAuthRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationRealm,
  WithRequiredDestinationHost, WithRequiredAuthApplicationId, WithUserName, WithOriginAaaProtocol, WithOriginStateId,
  WithNasIdentifier, WithNasIpAddress, WithNasIpv6Address, WithNasPort, WithNasPortId, WithNasPortType, WithServiceType,
  WithFramedIpAddress, WithFramedInterfaceId, WithCalledStationId, WithCallingStationId, WithOriginatingLineInfo,
  WithAcctMultiSessionId, WithState, WithClass, WithProxyInfo, WithRouteRecord
{
  /** Charging-Rule-Remove (1002, vendor 10415), Grouped, TS 29.212. Not in this grammar in the specification. */
  get chargingRuleRemove(): GroupList<ChargingRuleRemove>;
  set chargingRuleRemove(value: PropertyInit<ChargingRuleRemove[]>);
  /** Charging-Rule-Install (1001, vendor 10415), Grouped, TS 29.212. Not in this grammar in the specification. */
  get chargingRuleInstall(): GroupList<ChargingRuleInstall>;
  set chargingRuleInstall(value: PropertyInit<ChargingRuleInstall[]>);
}

defineCommand(ReAuthRequest, {
  className: "ReAuthRequest", request: true, answer: () => ReAuthAnswer,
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
    originAaaProtocol 408
    originStateId 278
    nasIdentifier 32
    nasIpAddress 4
    nasIpv6Address 95
    nasPort 5
    nasPortId 87
    nasPortType 61
    serviceType 6 aliases=["serviceStype"]
    framedIpAddress 8
    framedIpv6Prefix 97 list max=1
    framedInterfaceId 96
    calledStationId 30
    callingStationId 31
    originatingLineInfo 94
    acctSessionId 44
    acctMultiSessionId 50
    state 24
    stateClass 25 list
    replyMessage 18 list max=1
    proxyInfo 284 list group
    routeRecord 282 list
    ccSubSessionId 419
    gSUPoolIdentifier 453
    serviceIdentifier 439
    ratingGroup 432
    chargingRuleRemove 10415:1002 list outsideGrammar group
    chargingRuleInstall 10415:1001 list outsideGrammar group
  `, [ProxyInfo, ChargingRuleRemove, ChargingRuleInstall]),
});

/** Re-Auth-Answer (RAA, code 258, application 0): RFC 6733, RFC 7155, TS 32.299. */
export class ReAuthAnswer extends ReAuth {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  /** Configuration-Token (78), OctetString, RFC 7155. */
  declare configurationToken: Buffer[];
  /** Idle-Timeout (28), Unsigned32, RFC 7155. */
  declare idleTimeout: number | undefined;
  /** Re-Auth-Request-Type (285), Enumerated, RFC 6733. Values: `ReAuthRequestType`. */
  declare reAuthRequestType: EnumValue<"Re-Auth-Request-Type"> | undefined;
  /** Reply-Message (18), UTF8String, RFC 7155. */
  declare replyMessage: string[];
  /** Prompt (76), Enumerated, RFC 7155. Values: `Prompt`. */
  declare prompt: EnumValue<"Prompt"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. Not in this grammar in the specification. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<ReAuthAnswer>) {
    super(init);
  }
}

export interface ReAuthAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredResultCode, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithUserName, WithOriginAaaProtocol, WithOriginStateId, WithErrorMessage, WithErrorReportingHost, WithFailedAvp2,
  WithRedirectHost, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithServiceType, WithAuthorizationLifetime,
  WithAuthGracePeriod, WithState, WithClass, WithProxyInfo
{
}

defineCommand(ReAuthAnswer, {
  className: "ReAuthAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    userName 1
    originAaaProtocol 408
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    serviceType 6 aliases=["serviceStype"]
    configurationToken 78 list
    idleTimeout 28
    authorizationLifetime 291
    authGracePeriod 276
    reAuthRequestType 285
    state 24
    stateClass 25 list
    replyMessage 18 list
    prompt 76
    proxyInfo 284 list group
    routeRecord 282 list outsideGrammar
  `, [FailedAvp, ProxyInfo]),
});

/** Abort-Session (274). The parent of its request and answer. */
export class AbortSession extends DefinedMessage {}

defineCommand(AbortSession, {
  className: "AbortSession", code: 274, name: "Abort-Session", applicationId: 0, proxiable: true,
});

/** Abort-Session-Request (ASR, code 274, application 0): RFC 6733, RFC 7155. */
export class AbortSessionRequest extends AbortSession {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId">;

  declare toAnswer: () => AbortSessionAnswer;

  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  declare framedIpv6Prefix: Buffer[];
  /** Acct-Session-Id (44), OctetString, RFC 6733. */
  declare acctSessionId: Buffer | undefined;
  /** Reply-Message (18), UTF8String, RFC 7155. */
  declare replyMessage: string[];

  constructor(init?: MessageInit<AbortSessionRequest>) {
    super(init);
  }
}

export interface AbortSessionRequest extends
  WithRequiredSessionId, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationRealm,
  WithRequiredDestinationHost, WithRequiredAuthApplicationId, WithUserName, WithOriginAaaProtocol, WithOriginStateId,
  WithNasIdentifier, WithNasIpAddress, WithNasIpv6Address, WithNasPort, WithNasPortId, WithNasPortType, WithServiceType,
  WithFramedIpAddress, WithFramedInterfaceId, WithCalledStationId, WithCallingStationId, WithOriginatingLineInfo,
  WithAcctMultiSessionId, WithState, WithClass, WithProxyInfo, WithRouteRecord
{
}

defineCommand(AbortSessionRequest, {
  className: "AbortSessionRequest", request: true, answer: () => AbortSessionAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    authApplicationId 258 required
    userName 1
    originAaaProtocol 408
    originStateId 278
    nasIdentifier 32
    nasIpAddress 4
    nasIpv6Address 95
    nasPort 5
    nasPortId 87
    nasPortType 61
    serviceType 6 aliases=["serviceStype"]
    framedIpAddress 8
    framedIpv6Prefix 97 list max=1
    framedInterfaceId 96
    calledStationId 30
    callingStationId 31
    originatingLineInfo 94
    acctSessionId 44
    acctMultiSessionId 50
    state 24
    stateClass 25 list
    replyMessage 18 list
    proxyInfo 284 list group
    routeRecord 282 list
  `, [ProxyInfo]),
});

/** Abort-Session-Answer (ASA, code 274, application 0): RFC 6733, RFC 7155. */
export class AbortSessionAnswer extends AbortSession {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  /** Route-Record (282), DiameterIdentity, RFC 6733. Not in this grammar in the specification. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<AbortSessionAnswer>) {
    super(init);
  }
}

export interface AbortSessionAnswer extends
  WithRequiredSessionId, WithRequiredResultCode, WithRequiredOriginHost, WithRequiredOriginRealm, WithUserName,
  WithOriginAaaProtocol, WithOriginStateId, WithState, WithErrorMessage, WithErrorReportingHost, WithFailedAvp2,
  WithRedirectHost, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithProxyInfo
{
}

defineCommand(AbortSessionAnswer, {
  className: "AbortSessionAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    userName 1
    originAaaProtocol 408
    originStateId 278
    state 24
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    routeRecord 282 list outsideGrammar
  `, [FailedAvp, ProxyInfo]),
});

/** Session-Termination (275). The parent of its request and answer. */
export class SessionTermination extends DefinedMessage {}

defineCommand(SessionTermination, {
  className: "SessionTermination", code: 275, name: "Session-Termination", applicationId: 0, proxiable: true,
});

/** Session-Termination-Request (STR, code 275, application 0): RFC 6733, RFC 7155. */
export class SessionTerminationRequest extends SessionTermination {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => SessionTerminationAnswer;

  /** Termination-Cause (295), Enumerated, RFC 6733. Required. Values: `TerminationCause`. */
  declare terminationCause: EnumValue<"Termination-Cause"> | undefined;

  constructor(init?: MessageInit<SessionTerminationRequest>) {
    super(init);
  }
}

export interface SessionTerminationRequest extends
  WithRequiredSessionId, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationRealm,
  WithRequiredAuthApplicationId, WithUserName, WithDestinationHost, WithClass, WithOriginAaaProtocol, WithOriginStateId,
  WithProxyInfo, WithRouteRecord
{
}

defineCommand(SessionTerminationRequest, {
  className: "SessionTerminationRequest", request: true, answer: () => SessionTerminationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    authApplicationId 258 required
    terminationCause 295 required
    userName 1
    destinationHost 293
    stateClass 25 list
    originAaaProtocol 408
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [ProxyInfo]),
});

/** Session-Termination-Answer (STA, code 275, application 0): RFC 6733, RFC 7155. */
export class SessionTerminationAnswer extends SessionTermination {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<SessionTerminationAnswer>) {
    super(init);
  }
}

export interface SessionTerminationAnswer extends
  WithRequiredSessionId, WithRequiredResultCode, WithRequiredOriginHost, WithRequiredOriginRealm, WithUserName,
  WithClass, WithErrorMessage, WithErrorReportingHost, WithFailedAvp2, WithOriginAaaProtocol, WithOriginStateId,
  WithRedirectHost, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithProxyInfo
{
}

defineCommand(SessionTerminationAnswer, {
  className: "SessionTerminationAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    userName 1
    stateClass 25 list
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list group
    originAaaProtocol 408
    originStateId 278
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
  `, [FailedAvp, ProxyInfo]),
});

/** Device-Watchdog (280). The parent of its request and answer. */
export class DeviceWatchdog extends DefinedMessage {}

defineCommand(DeviceWatchdog, {
  className: "DeviceWatchdog", code: 280, name: "Device-Watchdog", applicationId: 0, proxiable: false,
});

/** Device-Watchdog-Request (DWR, code 280, application 0): RFC 6733. */
export class DeviceWatchdogRequest extends DeviceWatchdog {
  declare readonly "~required"?: RequiredAvps<"originHost" | "originRealm">;

  declare toAnswer: () => DeviceWatchdogAnswer;

  constructor(init?: MessageInit<DeviceWatchdogRequest>) {
    super(init);
  }
}

export interface DeviceWatchdogRequest extends
  WithRequiredOriginHost, WithRequiredOriginRealm, WithOriginStateId
{
}

defineCommand(DeviceWatchdogRequest, {
  className: "DeviceWatchdogRequest", request: true, answer: () => DeviceWatchdogAnswer,
  avps: () => readRules(`
    originHost 264 required
    originRealm 296 required
    originStateId 278
  `),
});

/** Device-Watchdog-Answer (DWA, code 280, application 0): RFC 6733. */
export class DeviceWatchdogAnswer extends DeviceWatchdog {
  declare readonly "~required"?: RequiredAvps<"resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<DeviceWatchdogAnswer>) {
    super(init);
  }
}

export interface DeviceWatchdogAnswer extends
  WithRequiredResultCode, WithRequiredOriginHost, WithRequiredOriginRealm, WithErrorMessage, WithFailedAvp,
  WithOriginStateId
{
}

defineCommand(DeviceWatchdogAnswer, {
  className: "DeviceWatchdogAnswer", request: false,
  avps: () => readRules(`
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    errorMessage 281
    failedAvp 279 group
    originStateId 278
  `, [FailedAvp]),
});

/** Disconnect-Peer (282). The parent of its request and answer. */
export class DisconnectPeer extends DefinedMessage {}

defineCommand(DisconnectPeer, {
  className: "DisconnectPeer", code: 282, name: "Disconnect-Peer", applicationId: 0, proxiable: false,
});

/** Disconnect-Peer-Request (DPR, code 282, application 0): RFC 6733. */
export class DisconnectPeerRequest extends DisconnectPeer {
  declare readonly "~required"?: RequiredAvps<"originHost" | "originRealm" | "disconnectCause">;

  declare toAnswer: () => DisconnectPeerAnswer;

  /** Disconnect-Cause (273), Enumerated, RFC 6733. Required. Values: `DisconnectCause`. */
  declare disconnectCause: EnumValue<"Disconnect-Cause"> | undefined;

  constructor(init?: MessageInit<DisconnectPeerRequest>) {
    super(init);
  }
}

export interface DisconnectPeerRequest extends
  WithRequiredOriginHost, WithRequiredOriginRealm
{
}

defineCommand(DisconnectPeerRequest, {
  className: "DisconnectPeerRequest", request: true, answer: () => DisconnectPeerAnswer,
  avps: () => readRules(`
    originHost 264 required
    originRealm 296 required
    disconnectCause 273 required
  `),
});

/** Disconnect-Peer-Answer (DPA, code 282, application 0): RFC 6733. */
export class DisconnectPeerAnswer extends DisconnectPeer {
  declare readonly "~required"?: RequiredAvps<"resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<DisconnectPeerAnswer>) {
    super(init);
  }
}

export interface DisconnectPeerAnswer extends
  WithRequiredResultCode, WithRequiredOriginHost, WithRequiredOriginRealm, WithErrorMessage, WithFailedAvp
{
}

defineCommand(DisconnectPeerAnswer, {
  className: "DisconnectPeerAnswer", request: false,
  avps: () => readRules(`
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    errorMessage 281
    failedAvp 279 group
  `, [FailedAvp]),
});
