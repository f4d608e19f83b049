// Generated from rfc6733_acct.dia, rfc7155.dia, ts32299_rf.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { Tunneling } from "../../avp/grouped/generated/rfc7155.js";
import { ServerCapabilities } from "../../avp/grouped/generated/ts29229.js";
import {
  ApplicationServerInformation, Cause, EventType, InterOperatorIdentifier, SdpMediaComponent, ServiceInformation,
  TimeStamps, TrunkGroupId,
} from "../../avp/grouped/generated/ts32299.js";
import type { GroupList, PropertyInit } from "../../group.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAcctMultiSessionId, WithAuthorizationLifetime, WithCallbackNumber, WithCalledStationId, WithCallingStationId,
  WithClass, WithDestinationHost, WithDrmp, WithErrorMessage, WithErrorReportingHost, WithFailedAvp2,
  WithFramedInterfaceId, WithFramedIpAddress, WithFramedIpNetmask, WithFramedIpv6Prefix, WithFramedMtu,
  WithFramedProtocol, WithNasIdentifier, WithNasIpAddress, WithNasIpv6Address, WithNasPort, WithNasPortId,
  WithNasPortType, WithOriginAaaProtocol, WithOriginStateId, WithOriginatingLineInfo, WithPortLimit, WithProxyInfo,
  WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredResultCode,
  WithRequiredSessionId, WithRouteRecord, WithServiceType, WithTunneling, WithUserName, WithVendorSpecificApplicationId,
} from "./properties.js";

/** Accounting (271). The parent of its request and answer. */
export class Accounting extends DefinedMessage {}

defineCommand(Accounting, {
  className: "Accounting", code: 271, name: "Accounting", applicationId: 3, proxiable: true,
});

/** Accounting-Request (ACR, code 271, application 3): RFC 6733, RFC 7155, TS 32.299. */
export class AccountingRequest extends Accounting {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "accountingRecordType" | "accountingRecordNumber">;

  declare toAnswer: () => AccountingAnswer;

  /** Accounting-Record-Type (480), Enumerated, RFC 6733. Required. Values: `AccountingRecordType`. */
  declare accountingRecordType: EnumValue<"Accounting-Record-Type"> | undefined;
  /** Accounting-Record-Number (485), Unsigned32, RFC 6733. Required. */
  declare accountingRecordNumber: number | undefined;
  /** Acct-Application-Id (259), Unsigned32, RFC 6733. */
  declare acctApplicationId: number | undefined;
  /** Accounting-Sub-Session-Id (287), Unsigned64, RFC 6733. */
  declare accountingSubSessionId: bigint | undefined;
  /** Acct-Session-Id (44), OctetString, RFC 6733. */
  declare acctSessionId: Buffer | undefined;
  /** Acct-Interim-Interval (85), Unsigned32, RFC 6733. */
  declare acctInterimInterval: number | undefined;
  /** Filter-Id (11), UTF8String, RFC 7155. */
  declare filterId: string[];
  /** NAS-Filter-Rule (400), IPFilterRule, RFC 7155. */
  declare nasFilterRule: string[];
  /** QoS-Filter-Rule (407), QoSFilterRule, RFC 7155. */
  declare qosFilterRule: string[];
  /** Framed-AppleTalk-Link (37), Unsigned32, RFC 7155. */
  declare framedAppletalkLink: number | undefined;
  /** Framed-AppleTalk-Network (38), Unsigned32, RFC 7155. At most 1. */
  declare framedAppletalkNetwork: number[];
  /** Framed-AppleTalk-Zone (39), OctetString, RFC 7155. */
  declare framedAppletalkZone: Buffer | undefined;
  /** Framed-Compression (13), Enumerated, RFC 7155. At most 1. Values: `FramedCompression`. */
  declare framedCompression: EnumValue<"Framed-Compression">[];
  /** Framed-IPv6-Pool (100), OctetString, RFC 7155. */
  declare framedIpv6Pool: Buffer | undefined;
  /** Framed-IPv6-Route (99), UTF8String, RFC 7155. */
  declare framedIpv6Route: string[];
  /** Framed-IPX-Network (23), Unsigned32, RFC 7155. */
  declare framedIpxNetwork: number | undefined;
  /** Framed-Pool (88), OctetString, RFC 7155. */
  declare framedPool: Buffer | undefined;
  /** Framed-Route (22), UTF8String, RFC 7155. */
  declare framedRoute: string[];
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
  /** Accounting-Realtime-Required (483), Enumerated, RFC 6733. Values: `AccountingRealtimeRequired`. */
  declare accountingRealtimeRequired: EnumValue<"Accounting-Realtime-Required"> | undefined;
  /** Event-Timestamp (55), Time, RFC 6733. */
  declare eventTimestamp: Date | undefined;
  /** Acct-Delay-Time (41), Unsigned32, RFC 7155. */
  declare acctDelayTime: number | undefined;
  /** Termination-Cause (295), Enumerated, RFC 6733. Values: `TerminationCause`. */
  declare terminationCause: EnumValue<"Termination-Cause"> | undefined;
  /** Accounting-Input-Octets (363), Unsigned64, RFC 7155. */
  declare accountingInputOctets: bigint | undefined;
  /** Accounting-Input-Packets (365), Unsigned64, RFC 7155. */
  declare accountingInputPackets: bigint | undefined;
  /** Accounting-Output-Octets (364), Unsigned64, RFC 7155. */
  declare accountingOutputOctets: bigint | undefined;
  /** Accounting-Output-Packets (366), Unsigned64, RFC 7155. */
  declare accountingOutputPackets: bigint | undefined;
  /** Acct-Authentic (45), Enumerated, RFC 7155. Values: `AcctAuthentic`. */
  declare acctAuthentic: EnumValue<"Acct-Authentic"> | undefined;
  /** Accounting-Auth-Method (406), Enumerated, RFC 7155. Values: `AccountingAuthMethod`. */
  declare accountingAuthMethod: EnumValue<"Accounting-Auth-Method"> | undefined;
  /** Acct-Link-Count (51), Unsigned32, RFC 7155. */
  declare acctLinkCount: number | undefined;
  /** Acct-Session-Time (46), Unsigned32, RFC 7155. */
  declare acctSessionTime: number | undefined;
  /** Acct-Tunnel-Connection (68), OctetString, RFC 7155. */
  declare acctTunnelConnection: Buffer | undefined;
  /** Acct-Tunnel-Packets-Lost (86), Unsigned32, RFC 7155. */
  declare acctTunnelPacketsLost: number | undefined;
  /** Callback-Id (20), UTF8String, RFC 7155. */
  declare callbackId: string | undefined;
  /** Connect-Info (77), UTF8String, RFC 7155. */
  declare connectionInfo: string[];
  /** The same as `connectionInfo`. */
  declare connectInfo: string[];
  /** Session-Timeout (27), Unsigned32, RFC 6733. */
  declare sessionTimeout: number | undefined;
  /** Idle-Timeout (28), Unsigned32, RFC 7155. */
  declare idleTimeout: number | undefined;
  /** Service-Context-Id (461), UTF8String, RFC 8506. */
  declare serviceContextId: string | undefined;
  /**
   * Role-Of-Node (829, vendor 10415), Enumerated, TS 32.299. Not in this grammar in the specification. Values:
   * `RoleOfNode`.
   */
  declare roleOfNode: EnumValue<"Role-Of-Node"> | undefined;
  /** User-Session-ID (830, vendor 10415), UTF8String, TS 32.299. Not in this grammar in the specification. */
  declare userSessionId: string | undefined;
  /** Calling-Party-Address (831, vendor 10415), UTF8String, TS 32.299. Not in this grammar in the specification. */
  declare callingPartyAddress: string | undefined;
  /** Called-Party-Address (832, vendor 10415), UTF8String, TS 32.299. Not in this grammar in the specification. */
  declare calledPartyAddress: string | undefined;
  /** IMS-Charging-Identifier (841, vendor 10415), UTF8String, TS 32.299. Not in this grammar in the specification. */
  declare imsChargingIdentifier: string | undefined;
  /** SDP-Session-Description (842, vendor 10415), UTF8String, TS 32.299. Not in this grammar in the specification. */
  declare sdpSessionDescription: string[];
  /** GGSN-Address (847, vendor 10415), Address, TS 32.299. Not in this grammar in the specification. */
  declare ggsnAddress: string | undefined;
  /** Served-Party-IP-Address (848, vendor 10415), Address, TS 32.299. Not in this grammar in the specification. */
  declare servedPartyIpAddress: string | undefined;
  /** Authorised-QoS (849, vendor 10415), UTF8String, TS 32.299. Not in this grammar in the specification. */
  declare authorisedQos: string | undefined;
  /** Bearer-Service (854, vendor 10415), OctetString, TS 32.299. Not in this grammar in the specification. */
  declare bearerService: Buffer | undefined;
  /** Service-Id (855, vendor 10415), UTF8String, TS 32.299. Not in this grammar in the specification. */
  declare serviceId: string | undefined;

  constructor(init?: MessageInit<AccountingRequest>) {
    super(init);
  }
}

export interface AccountingRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationRealm,
  WithVendorSpecificApplicationId, WithUserName, WithDestinationHost, WithAcctMultiSessionId, WithOriginAaaProtocol,
  WithFramedInterfaceId, WithFramedIpAddress, WithFramedIpNetmask, WithFramedIpv6Prefix, WithFramedMtu,
  WithFramedProtocol, WithTunneling, WithOriginStateId, WithNasIdentifier, WithNasIpAddress, WithNasIpv6Address,
  WithNasPort, WithNasPortId, WithNasPortType, WithClass, WithServiceType, WithCallbackNumber, WithCalledStationId,
  WithCallingStationId, WithOriginatingLineInfo, WithAuthorizationLifetime, WithPortLimit, WithProxyInfo,
  WithRouteRecord
{
  /** Service-Information (873, vendor 10415), Grouped, TS 32.299. */
  get serviceInformation(): ServiceInformation | undefined;
  set serviceInformation(value: PropertyInit<ServiceInformation | undefined>);
  /** Event-Type (823, vendor 10415), Grouped, TS 32.299. Not in this grammar in the specification. */
  get eventType(): EventType | undefined;
  set eventType(value: PropertyInit<EventType | undefined>);
  /** Time-Stamps (833, vendor 10415), Grouped, TS 32.299. Not in this grammar in the specification. */
  get timeStamps(): TimeStamps | undefined;
  set timeStamps(value: PropertyInit<TimeStamps | undefined>);
  /**
   * Application-Server-Information (850, vendor 10415), Grouped, TS 32.299. Not in this grammar in the specification.
   */
  get applicationServerInformation(): GroupList<ApplicationServerInformation>;
  set applicationServerInformation(value: PropertyInit<ApplicationServerInformation[]>);
  /** Inter-Operator-Identifier (838, vendor 10415), Grouped, TS 32.299. Not in this grammar in the specification. */
  get interOperatorIdentifier(): GroupList<InterOperatorIdentifier>;
  set interOperatorIdentifier(value: PropertyInit<InterOperatorIdentifier[]>);
  /** SDP-Media-Component (843, vendor 10415), Grouped, TS 32.299. Not in this grammar in the specification. */
  get sdpMediaComponent(): GroupList<SdpMediaComponent>;
  set sdpMediaComponent(value: PropertyInit<SdpMediaComponent[]>);
  /** Server-Capabilities (603, vendor 10415), Grouped, TS 29.229. Not in this grammar in the specification. */
  get serverCapabilities(): ServerCapabilities | undefined;
  set serverCapabilities(value: PropertyInit<ServerCapabilities | undefined>);
  /** Trunk-Group-ID (851, vendor 10415), Grouped, TS 32.299. Not in this grammar in the specification. */
  get trunkGroupId(): TrunkGroupId | undefined;
  set trunkGroupId(value: PropertyInit<TrunkGroupId | undefined>);
  /** Cause (860, vendor 10415), Grouped, TS 32.299. Not in this grammar in the specification. */
  get cause(): Cause | undefined;
  set cause(value: PropertyInit<Cause | undefined>);
}

defineCommand(AccountingRequest, {
  className: "AccountingRequest", request: true, answer: () => AccountingAnswer,
  mandatory: () => [[628, 10415, true], [629, 10415, true], [630, 10415, true]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    accountingRecordType 480 required
    accountingRecordNumber 485 required
    acctApplicationId 259
    vendorSpecificApplicationId 260 group
    userName 1
    destinationHost 293
    accountingSubSessionId 287
    acctSessionId 44
    acctMultiSessionId 50
    originAaaProtocol 408
    acctInterimInterval 85
    filterId 11 list
    nasFilterRule 400 list
    qosFilterRule 407 list
    framedAppletalkLink 37
    framedAppletalkNetwork 38 list max=1
    framedAppletalkZone 39
    framedCompression 13 list max=1
    framedInterfaceId 96
    framedIpAddress 8
    framedIpNetmask 9
    framedIpv6Prefix 97 list
    framedIpv6Pool 100
    framedIpv6Route 99 list
    framedIpxNetwork 23
    framedMtu 12
    framedPool 88
    framedProtocol 7
    framedRoute 22 list
    framedRouting 10
    loginIpHost 14 list
    loginIpv6Host 98 list
    loginLatGroup 36
    loginLatNode 35
    loginLatPort 63
    loginLatService 34
    loginService 15
    loginTcpPort 16
    tunneling 401 list group
    accountingRealtimeRequired 483
    originStateId 278
    eventTimestamp 55
    acctDelayTime 41
    nasIdentifier 32
    nasIpAddress 4
    nasIpv6Address 95
    nasPort 5
    nasPortId 87
    nasPortType 61
    stateClass 25 list
    serviceType 6 aliases=["serviceStype"]
    terminationCause 295
    accountingInputOctets 363
    accountingInputPackets 365
    accountingOutputOctets 364
    accountingOutputPackets 366
    acctAuthentic 45
    accountingAuthMethod 406
    acctLinkCount 51
    acctSessionTime 46
    acctTunnelConnection 68
    acctTunnelPacketsLost 86
    callbackId 20
    callbackNumber 19
    calledStationId 30
    callingStationId 31
    connectionInfo 77 list aliases=["connectInfo"]
    originatingLineInfo 94
    authorizationLifetime 291
    sessionTimeout 27
    idleTimeout 28
    portLimit 62
    proxyInfo 284 list group
    routeRecord 282 list
    serviceContextId 461
    serviceInformation 10415:873 group
    eventType 10415:823 outsideGrammar group
    roleOfNode 10415:829 outsideGrammar
    userSessionId 10415:830 outsideGrammar
    callingPartyAddress 10415:831 outsideGrammar
    calledPartyAddress 10415:832 outsideGrammar
    timeStamps 10415:833 outsideGrammar group
    applicationServerInformation 10415:850 list outsideGrammar group
    interOperatorIdentifier 10415:838 list outsideGrammar group
    imsChargingIdentifier 10415:841 outsideGrammar
    sdpSessionDescription 10415:842 list outsideGrammar
    sdpMediaComponent 10415:843 list outsideGrammar group
    ggsnAddress 10415:847 outsideGrammar
    servedPartyIpAddress 10415:848 outsideGrammar
    authorisedQos 10415:849 outsideGrammar
    serverCapabilities 10415:603 outsideGrammar group
    trunkGroupId 10415:851 outsideGrammar group
    bearerService 10415:854 outsideGrammar
    serviceId 10415:855 outsideGrammar
    cause 10415:860 outsideGrammar group
  `, [
    VendorSpecificApplicationId, Tunneling, ProxyInfo, ServiceInformation, EventType, TimeStamps,
    ApplicationServerInformation, InterOperatorIdentifier, SdpMediaComponent, ServerCapabilities, TrunkGroupId, Cause,
  ]),
});

/** Accounting-Answer (ACA, code 271, application 3): RFC 6733, RFC 7155, TS 32.299. */
export class AccountingAnswer extends Accounting {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm" | "accountingRecordType" | "accountingRecordNumber">;

  /** Accounting-Record-Type (480), Enumerated, RFC 6733. Required. Values: `AccountingRecordType`. */
  declare accountingRecordType: EnumValue<"Accounting-Record-Type"> | undefined;
  /** Accounting-Record-Number (485), Unsigned32, RFC 6733. Required. */
  declare accountingRecordNumber: number | undefined;
  /** Acct-Application-Id (259), Unsigned32, RFC 6733. */
  declare acctApplicationId: number | undefined;
  /** Accounting-Sub-Session-Id (287), Unsigned64, RFC 6733. */
  declare accountingSubSessionId: bigint | undefined;
  /** Acct-Session-Id (44), OctetString, RFC 6733. */
  declare acctSessionId: Buffer | undefined;
  /** Acct-Interim-Interval (85), Unsigned32, RFC 6733. */
  declare acctInterimInterval: number | undefined;
  /** Accounting-Realtime-Required (483), Enumerated, RFC 6733. Values: `AccountingRealtimeRequired`. */
  declare accountingRealtimeRequired: EnumValue<"Accounting-Realtime-Required"> | undefined;
  /** Termination-Cause (295), Enumerated, RFC 6733. Values: `TerminationCause`. */
  declare terminationCause: EnumValue<"Termination-Cause"> | undefined;
  /** Event-Timestamp (55), Time, RFC 6733. */
  declare eventTimestamp: Date | undefined;

  constructor(init?: MessageInit<AccountingAnswer>) {
    super(init);
  }
}

export interface AccountingAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredResultCode, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithVendorSpecificApplicationId, WithUserName, WithAcctMultiSessionId, WithErrorMessage, WithErrorReportingHost,
  WithFailedAvp2, WithOriginAaaProtocol, WithClass, WithOriginStateId, WithNasIdentifier, WithNasIpAddress,
  WithNasIpv6Address, WithNasPort, WithNasPortId, WithNasPortType, WithServiceType, WithProxyInfo
{
  /** Experimental-Result (297), Grouped, RFC 6733. Not in this grammar in the specification. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
}

defineCommand(AccountingAnswer, {
  className: "AccountingAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    accountingRecordType 480 required
    accountingRecordNumber 485 required
    acctApplicationId 259
    vendorSpecificApplicationId 260 group
    userName 1
    accountingSubSessionId 287
    acctSessionId 44
    acctMultiSessionId 50
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list group
    originAaaProtocol 408
    acctInterimInterval 85
    stateClass 25 list
    accountingRealtimeRequired 483
    originStateId 278
    nasIdentifier 32
    nasIpAddress 4
    nasIpv6Address 95
    nasPort 5
    nasPortId 87
    nasPortType 61
    serviceType 6 aliases=["serviceStype"]
    terminationCause 295
    eventTimestamp 55
    proxyInfo 284 list group
    experimentalResult 297 outsideGrammar group
  `, [VendorSpecificApplicationId, FailedAvp, ProxyInfo, ExperimentalResult]),
});
