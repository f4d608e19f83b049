// Generated from ts29214_rx.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId, UserEquipmentInfo, UserEquipmentInfoExtension } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import {
  AcceptableServiceInfo, AccessNetworkChargingIdentifier, CalleeInformation, FivegsRanNasReleaseCause, Flows,
  MaInformation, MediaComponentDescription, MediaSubComponent, SponsoredConnectivityData, WirelineUserLocationInfo,
} from "../../avp/grouped/generated/ts29214.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAnGwAddress, WithAnTrusted, WithDrmp, WithExperimentalResult, WithIpCanType, WithLoad, WithNetlocAccessSupport,
  WithOcOlr, WithOcSupportedFeatures, WithRatType, WithSupportedFeatures, WithTgppMsTimezone, WithTgppSgsnMccMnc,
  WithTgppUserLocationInfo, WithUdpSourcePort, WithUeLocalIpAddress, WithUserLocationInfoTime,
} from "./properties.js";
import {
  AbortSessionAnswer, AbortSessionRequest, ReAuthAnswer, ReAuthRequest, SessionTerminationAnswer,
  SessionTerminationRequest,
} from "./rfc6733.js";
import { AaAnswer, AaRequest } from "./rfc7155.js";

/** AA-Request (AAR, code 265, application 16777236): TS 29.214. */
export class RxAaRequest extends AaRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => RxAaAnswer;

  /** IP-Domain-Id (537, vendor 10415), OctetString, TS 29.214. */
  declare ipDomainId: Buffer | undefined;
  /** AF-Application-Identifier (504, vendor 10415), OctetString, TS 29.214. */
  declare afApplicationIdentifier: Buffer | undefined;
  /** Service-Info-Status (527, vendor 10415), Enumerated, TS 29.214. Values: `ServiceInfoStatus`. */
  declare serviceInfoStatus: EnumValue<"Service-Info-Status"> | undefined;
  /** AF-Charging-Identifier (505, vendor 10415), OctetString, TS 29.214. */
  declare afChargingIdentifier: Buffer | undefined;
  /** SIP-Forking-Indication (523, vendor 10415), Enumerated, TS 29.214. Values: `SipForkingIndication`. */
  declare sipForkingIndication: EnumValue<"SIP-Forking-Indication"> | undefined;
  /** Specific-Action (513, vendor 10415), Enumerated, TS 29.214. Values: `SpecificAction`. */
  declare specificAction: EnumValue<"Specific-Action">[];
  /** Reservation-Priority (458, vendor 13019), Enumerated, ETSI. Values: `ReservationPriority`. */
  declare reservationPriority: EnumValue<"Reservation-Priority 13019"> | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  declare framedIpv6Prefix: Buffer[];
  /** Service-URN (525, vendor 10415), OctetString, TS 29.214. */
  declare serviceUrn: Buffer | undefined;
  /** MPS-Identifier (528, vendor 10415), OctetString, TS 29.214. */
  declare mpsIdentifier: Buffer | undefined;
  /** GCS-Identifier (538, vendor 10415), OctetString, TS 29.214. */
  declare gcsIdentifier: Buffer | undefined;
  /** MCPTT-Identifier (547, vendor 10415), OctetString, TS 29.214. */
  declare mcpttIdentifier: Buffer | undefined;
  /** MCVideo-Identifier (562, vendor 10415), OctetString, TS 29.214. */
  declare mcvideoIdentifier: Buffer | undefined;
  /** IMS-Content-Identifier (563, vendor 10415), OctetString, TS 29.214. */
  declare imsContentIdentifier: Buffer | undefined;
  /** IMS-Content-Type (564, vendor 10415), Enumerated, TS 29.214. Values: `ImsContentType`. */
  declare imsContentType: EnumValue<"IMS-Content-Type"> | undefined;
  /** Calling-Party-Address (831, vendor 10415), UTF8String, TS 32.299. */
  declare callingPartyAddress: string[];
  /** Rx-Request-Type (533, vendor 10415), Enumerated, TS 29.214. Values: `RxRequestType`. */
  declare rxRequestType: EnumValue<"Rx-Request-Type"> | undefined;
  /** Required-Access-Info (536, vendor 10415), Enumerated, TS 29.214. Values: `RequiredAccessInfo`. */
  declare requiredAccessInfo: EnumValue<"Required-Access-Info">[];
  /** AF-Requested-Data (551, vendor 10415), Unsigned32, TS 29.214. Bits: `AfRequestedData`. */
  declare afRequestedData: EnumValue<"AF-Requested-Data"> | undefined;
  /** Reference-Id (4202, vendor 10415), OctetString, TS 29.154. */
  declare referenceId: Buffer | undefined;
  /** Pre-emption-Control-Info (553, vendor 10415), Unsigned32, TS 29.214. Bits: `PreEmptionControlInfo`. */
  declare preEmptionControlInfo: EnumValue<"Pre-emption-Control-Info"> | undefined;
  /** MPS-Action (582, vendor 10415), Enumerated, TS 29.214. Values: `MpsAction`. */
  declare mpsAction: EnumValue<"MPS-Action"> | undefined;

  constructor(init?: MessageInit<RxAaRequest>) {
    super(init);
  }
}

export interface RxAaRequest extends
  WithDrmp, WithOcSupportedFeatures
{
  /** Media-Component-Description (517, vendor 10415), Grouped, TS 29.214. */
  get mediaComponentDescription(): GroupList<MediaComponentDescription>;
  set mediaComponentDescription(value: PropertyInit<MediaComponentDescription[]>);
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Sponsored-Connectivity-Data (530, vendor 10415), Grouped, TS 29.214. */
  get sponsoredConnectivityData(): SponsoredConnectivityData | undefined;
  set sponsoredConnectivityData(value: PropertyInit<SponsoredConnectivityData | undefined>);
  /** Callee-Information (565, vendor 10415), Grouped, TS 29.214. */
  get calleeInformation(): CalleeInformation | undefined;
  set calleeInformation(value: PropertyInit<CalleeInformation | undefined>);
}

defineCommand(RxAaRequest, {
  className: "RxAaRequest", applicationId: 16777236, ownGrammar: true, defaults: { authApplicationId: 16777236 },
  answer: () => RxAaAnswer, mandatory: () => [[431, 0, false], [446, 0, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    ipDomainId 10415:537
    authSessionState 277
    afApplicationIdentifier 10415:504
    mediaComponentDescription 10415:517 list group
    serviceInfoStatus 10415:527
    afChargingIdentifier 10415:505
    sipForkingIndication 10415:523
    specificAction 10415:513 list
    subscriptionId 443 list group
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    reservationPriority 13019:458
    framedIpAddress 8
    framedIpv6Prefix 97 list max=1
    calledStationId 30
    serviceUrn 10415:525
    sponsoredConnectivityData 10415:530 group
    mpsIdentifier 10415:528
    gcsIdentifier 10415:538
    mcpttIdentifier 10415:547
    mcvideoIdentifier 10415:562
    imsContentIdentifier 10415:563
    imsContentType 10415:564
    callingPartyAddress 10415:831 list
    calleeInformation 10415:565 group
    rxRequestType 10415:533
    requiredAccessInfo 10415:536 list
    afRequestedData 10415:551
    referenceId 10415:4202
    preEmptionControlInfo 10415:553
    mpsAction 10415:582
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
    mediaSubComponent 10415:519 outsideGrammar group
  `, [
    MediaComponentDescription, SubscriptionId, OcSupportedFeatures, SupportedFeatures, SponsoredConnectivityData,
    CalleeInformation, ProxyInfo, MediaSubComponent,
  ]),
});

/** AA-Answer (AAA, code 265, application 16777236): TS 29.214. */
export class RxAaAnswer extends AaAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Access-Network-Charging-Address (501, vendor 10415), Address, TS 29.214. */
  declare accessNetworkChargingAddress: string | undefined;
  /** Service-Authorization-Info (548, vendor 10415), Unsigned32, TS 29.214. Bits: `ServiceAuthorizationInfo`. */
  declare serviceAuthorizationInfo: EnumValue<"Service-Authorization-Info"> | undefined;
  /** NID (569, vendor 10415), OctetString, TS 29.214. */
  declare nid: Buffer | undefined;
  /** Retry-Interval (541, vendor 10415), Unsigned32, TS 29.214. */
  declare retryInterval: number | undefined;

  constructor(init?: MessageInit<RxAaAnswer>) {
    super(init);
  }
}

export interface RxAaAnswer extends
  WithDrmp, WithExperimentalResult, WithAnGwAddress, WithAnTrusted, WithIpCanType, WithNetlocAccessSupport, WithRatType,
  WithOcSupportedFeatures, WithOcOlr, WithSupportedFeatures, WithTgppSgsnMccMnc, WithLoad
{
  /** Access-Network-Charging-Identifier (502, vendor 10415), Grouped, TS 29.214. */
  get accessNetworkChargingIdentifier(): GroupList<AccessNetworkChargingIdentifier>;
  set accessNetworkChargingIdentifier(value: PropertyInit<AccessNetworkChargingIdentifier[]>);
  /** Acceptable-Service-Info (526, vendor 10415), Grouped, TS 29.214. */
  get acceptableServiceInfo(): AcceptableServiceInfo | undefined;
  set acceptableServiceInfo(value: PropertyInit<AcceptableServiceInfo | undefined>);
  /** MA-Information (570, vendor 10415), Grouped, TS 29.214. */
  get maInformation(): MaInformation | undefined;
  set maInformation(value: PropertyInit<MaInformation | undefined>);
  /** Flows (510, vendor 10415), Grouped, TS 29.214. */
  get flows(): GroupList<Flows>;
  set flows(value: PropertyInit<Flows[]>);
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
  /** User-Equipment-Info (458), Grouped, RFC 8506. */
  get userEquipmentInfo(): UserEquipmentInfo | undefined;
  set userEquipmentInfo(value: PropertyInit<UserEquipmentInfo | undefined>);
  /** User-Equipment-Info-Extension (653), Grouped, RFC 8506. */
  get userEquipmentInfoExtension(): UserEquipmentInfoExtension | undefined;
  set userEquipmentInfoExtension(value: PropertyInit<UserEquipmentInfoExtension | undefined>);
}

defineCommand(RxAaAnswer, {
  className: "RxAaAnswer", applicationId: 16777236, ownGrammar: true, defaults: { authApplicationId: 16777236 },
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    authSessionState 277
    accessNetworkChargingIdentifier 10415:502 list group
    accessNetworkChargingAddress 10415:501
    acceptableServiceInfo 10415:526 group
    anGwAddress 10415:1050 list max=2
    anTrusted 10415:1503 mandatory=false
    serviceAuthorizationInfo 10415:548
    ipCanType 10415:1027
    maInformation 10415:570 group
    netlocAccessSupport 10415:2824
    ratType 10415:1032
    flows 10415:510 list group
    ocSupportedFeatures 621 group
    ocOlr 623 group
    supportedFeatures 10415:628 list group
    subscriptionId 443 list group
    userEquipmentInfo 458 group
    userEquipmentInfoExtension 653 group
    tgppSgsnMccMnc 10415:18
    nid 10415:569
    stateClass 25 list
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list group
    retryInterval 10415:541
    originStateId 278
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    load 650 list group
  `, [
    ExperimentalResult, AccessNetworkChargingIdentifier, AcceptableServiceInfo, MaInformation, Flows,
    OcSupportedFeatures, OcOlr, SupportedFeatures, SubscriptionId, UserEquipmentInfo, UserEquipmentInfoExtension,
    FailedAvp, ProxyInfo, Load,
  ]),
});

/** Re-Auth-Request (RAR, code 258, application 16777236): TS 29.214. */
export class RxReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "specificAction">;

  declare toAnswer: () => RxReAuthAnswer;

  /** Specific-Action (513, vendor 10415), Enumerated, TS 29.214. Required. Values: `SpecificAction`. */
  declare specificAction: EnumValue<"Specific-Action">[];
  /** Access-Network-Charging-Address (501, vendor 10415), Address, TS 29.214. */
  declare accessNetworkChargingAddress: string | undefined;
  /** Abort-Cause (500, vendor 10415), Enumerated, TS 29.214. Values: `AbortCause`. */
  declare abortCause: EnumValue<"Abort-Cause"> | undefined;
  /** Serving-Satellite-Identity (583, vendor 10415), OctetString, TS 29.214. */
  declare servingSatelliteIdentity: Buffer | undefined;
  /** RAN-NAS-Release-Cause (2819, vendor 10415), OctetString, TS 29.212. */
  declare ranNasReleaseCause: Buffer[];
  /** NID (569, vendor 10415), OctetString, TS 29.214. */
  declare nid: Buffer | undefined;
  /** 3GPP-TWAN-Identifier (29, vendor 10415), OctetString, TS 29.061. */
  declare tgppTwanIdentifier: Buffer | undefined;
  /** TCP-Source-Port (2843, vendor 10415), Unsigned32, TS 29.212. */
  declare tcpSourcePort: number | undefined;
  /** PC-Session-Recovery-Status (584, vendor 10415), Enumerated, TS 29.214. Values: `PcSessionRecoveryStatus`. */
  declare pcSessionRecoveryStatus: EnumValue<"PC-Session-Recovery-Status"> | undefined;

  constructor(init?: MessageInit<RxReAuthRequest>) {
    super(init);
  }
}

export interface RxReAuthRequest extends
  WithOcSupportedFeatures, WithAnGwAddress, WithAnTrusted, WithIpCanType, WithNetlocAccessSupport, WithRatType,
  WithTgppUserLocationInfo, WithUserLocationInfoTime, WithTgppMsTimezone, WithTgppSgsnMccMnc, WithUdpSourcePort,
  WithUeLocalIpAddress
{
  /** Access-Network-Charging-Identifier (502, vendor 10415), Grouped, TS 29.214. */
  get accessNetworkChargingIdentifier(): GroupList<AccessNetworkChargingIdentifier>;
  set accessNetworkChargingIdentifier(value: PropertyInit<AccessNetworkChargingIdentifier[]>);
  /** Flows (510, vendor 10415), Grouped, TS 29.214. */
  get flows(): GroupList<Flows>;
  set flows(value: PropertyInit<Flows[]>);
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
  /** MA-Information (570, vendor 10415), Grouped, TS 29.214. */
  get maInformation(): MaInformation | undefined;
  set maInformation(value: PropertyInit<MaInformation | undefined>);
  /** Sponsored-Connectivity-Data (530, vendor 10415), Grouped, TS 29.214. */
  get sponsoredConnectivityData(): SponsoredConnectivityData | undefined;
  set sponsoredConnectivityData(value: PropertyInit<SponsoredConnectivityData | undefined>);
  /** 5GS-RAN-NAS-Release-Cause (572, vendor 10415), Grouped, TS 29.214. */
  get fivegsRanNasReleaseCause(): GroupList<FivegsRanNasReleaseCause>;
  set fivegsRanNasReleaseCause(value: PropertyInit<FivegsRanNasReleaseCause[]>);
  /** Wireline-User-Location-Info (578, vendor 10415), Grouped, TS 29.214. */
  get wirelineUserLocationInfo(): WirelineUserLocationInfo | undefined;
  set wirelineUserLocationInfo(value: PropertyInit<WirelineUserLocationInfo | undefined>);
}

defineCommand(RxReAuthRequest, {
  className: "RxReAuthRequest", applicationId: 16777236, ownGrammar: true, defaults: { authApplicationId: 16777236 },
  answer: () => RxReAuthAnswer, mandatory: () => [[431, 0, false], [446, 0, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    authApplicationId 258 required
    specificAction 10415:513 required list
    ocSupportedFeatures 621 group
    accessNetworkChargingIdentifier 10415:502 list group
    accessNetworkChargingAddress 10415:501
    anGwAddress 10415:1050 list max=2
    anTrusted 10415:1503 mandatory=false
    flows 10415:510 list group
    subscriptionId 443 list group
    abortCause 10415:500
    ipCanType 10415:1027
    maInformation 10415:570 group
    netlocAccessSupport 10415:2824
    ratType 10415:1032
    sponsoredConnectivityData 10415:530 group
    tgppUserLocationInfo 10415:22
    userLocationInfoTime 10415:2812
    tgppMsTimezone 10415:23
    servingSatelliteIdentity 10415:583
    ranNasReleaseCause 10415:2819 list
    fivegsRanNasReleaseCause 10415:572 list group
    tgppSgsnMccMnc 10415:18
    nid 10415:569
    tgppTwanIdentifier 10415:29
    tcpSourcePort 10415:2843
    udpSourcePort 10415:2806
    ueLocalIpAddress 10415:2805
    wirelineUserLocationInfo 10415:578 group
    pcSessionRecoveryStatus 10415:584
    originStateId 278
    stateClass 25 list
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    OcSupportedFeatures, AccessNetworkChargingIdentifier, Flows, SubscriptionId, MaInformation,
    SponsoredConnectivityData, FivegsRanNasReleaseCause, WirelineUserLocationInfo, ProxyInfo,
  ]),
});

/** Re-Auth-Answer (RAA, code 258, application 16777236): TS 29.214. */
export class RxReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Service-URN (525, vendor 10415), OctetString, TS 29.214. */
  declare serviceUrn: Buffer | undefined;

  constructor(init?: MessageInit<RxReAuthAnswer>) {
    super(init);
  }
}

export interface RxReAuthAnswer extends
  WithExperimentalResult, WithOcSupportedFeatures, WithOcOlr
{
  /** Media-Component-Description (517, vendor 10415), Grouped, TS 29.214. */
  get mediaComponentDescription(): GroupList<MediaComponentDescription>;
  set mediaComponentDescription(value: PropertyInit<MediaComponentDescription[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(RxReAuthAnswer, {
  className: "RxReAuthAnswer", applicationId: 16777236, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    ocSupportedFeatures 621 group
    ocOlr 623 group
    mediaComponentDescription 10415:517 list group
    serviceUrn 10415:525
    originStateId 278
    stateClass 25 list
    errorMessage 281
    errorReportingHost 294
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
  `, [ExperimentalResult, OcSupportedFeatures, OcOlr, MediaComponentDescription, FailedAvp, ProxyInfo]),
});

/** Session-Termination-Request (STR, code 275, application 16777236): TS 29.214. */
export class RxSessionTerminationRequest extends SessionTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => RxSessionTerminationAnswer;

  /** Required-Access-Info (536, vendor 10415), Enumerated, TS 29.214. Values: `RequiredAccessInfo`. */
  declare requiredAccessInfo: EnumValue<"Required-Access-Info">[];

  constructor(init?: MessageInit<RxSessionTerminationRequest>) {
    super(init);
  }
}

export interface RxSessionTerminationRequest extends
  WithDrmp, WithOcSupportedFeatures
{
}

defineCommand(RxSessionTerminationRequest, {
  className: "RxSessionTerminationRequest", applicationId: 16777236, ownGrammar: true,
  defaults: { authApplicationId: 16777236 }, answer: () => RxSessionTerminationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    authApplicationId 258 required
    terminationCause 295 required
    destinationHost 293
    ocSupportedFeatures 621 group
    requiredAccessInfo 10415:536 list
    stateClass 25 list
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [OcSupportedFeatures, ProxyInfo]),
});

/** Session-Termination-Answer (STA, code 275, application 16777236): TS 29.214. */
export class RxSessionTerminationAnswer extends SessionTerminationAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Serving-Satellite-Identity (583, vendor 10415), OctetString, TS 29.214. */
  declare servingSatelliteIdentity: Buffer | undefined;
  /** RAN-NAS-Release-Cause (2819, vendor 10415), OctetString, TS 29.212. */
  declare ranNasReleaseCause: Buffer[];
  /** NID (569, vendor 10415), OctetString, TS 29.214. */
  declare nid: Buffer | undefined;
  /** 3GPP-TWAN-Identifier (29, vendor 10415), OctetString, TS 29.061. */
  declare tgppTwanIdentifier: Buffer | undefined;
  /** TCP-Source-Port (2843, vendor 10415), Unsigned32, TS 29.212. */
  declare tcpSourcePort: number | undefined;

  constructor(init?: MessageInit<RxSessionTerminationAnswer>) {
    super(init);
  }
}

export interface RxSessionTerminationAnswer extends
  WithDrmp, WithOcSupportedFeatures, WithOcOlr, WithTgppUserLocationInfo, WithUserLocationInfoTime, WithTgppMsTimezone,
  WithTgppSgsnMccMnc, WithUdpSourcePort, WithUeLocalIpAddress, WithNetlocAccessSupport, WithLoad
{
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Sponsored-Connectivity-Data (530, vendor 10415), Grouped, TS 29.214. */
  get sponsoredConnectivityData(): SponsoredConnectivityData | undefined;
  set sponsoredConnectivityData(value: PropertyInit<SponsoredConnectivityData | undefined>);
  /** 5GS-RAN-NAS-Release-Cause (572, vendor 10415), Grouped, TS 29.214. */
  get fivegsRanNasReleaseCause(): GroupList<FivegsRanNasReleaseCause>;
  set fivegsRanNasReleaseCause(value: PropertyInit<FivegsRanNasReleaseCause[]>);
  /** Wireline-User-Location-Info (578, vendor 10415), Grouped, TS 29.214. */
  get wirelineUserLocationInfo(): WirelineUserLocationInfo | undefined;
  set wirelineUserLocationInfo(value: PropertyInit<WirelineUserLocationInfo | undefined>);
}

defineCommand(RxSessionTerminationAnswer, {
  className: "RxSessionTerminationAnswer", applicationId: 16777236, ownGrammar: true,
  mandatory: () => [[431, 0, false], [446, 0, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    resultCode 268
    errorMessage 281
    errorReportingHost 294
    ocSupportedFeatures 621 group
    ocOlr 623 group
    failedAvp 279 list max=1 group
    sponsoredConnectivityData 10415:530 group
    originStateId 278
    tgppUserLocationInfo 10415:22
    userLocationInfoTime 10415:2812
    tgppMsTimezone 10415:23
    servingSatelliteIdentity 10415:583
    ranNasReleaseCause 10415:2819 list
    fivegsRanNasReleaseCause 10415:572 list group
    tgppSgsnMccMnc 10415:18
    nid 10415:569
    tgppTwanIdentifier 10415:29
    tcpSourcePort 10415:2843
    udpSourcePort 10415:2806
    ueLocalIpAddress 10415:2805
    netlocAccessSupport 10415:2824
    wirelineUserLocationInfo 10415:578 group
    stateClass 25 list
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    load 650 list group
  `, [
    OcSupportedFeatures, OcOlr, FailedAvp, SponsoredConnectivityData, FivegsRanNasReleaseCause,
    WirelineUserLocationInfo, ProxyInfo, Load,
  ]),
});

/** Abort-Session-Request (ASR, code 274, application 16777236): TS 29.214. */
export class RxAbortSessionRequest extends AbortSessionRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "abortCause">;

  declare toAnswer: () => RxAbortSessionAnswer;

  /** Abort-Cause (500, vendor 10415), Enumerated, TS 29.214. Required. Values: `AbortCause`. */
  declare abortCause: EnumValue<"Abort-Cause"> | undefined;

  constructor(init?: MessageInit<RxAbortSessionRequest>) {
    super(init);
  }
}

export interface RxAbortSessionRequest extends
  WithDrmp, WithOcSupportedFeatures
{
}

defineCommand(RxAbortSessionRequest, {
  className: "RxAbortSessionRequest", applicationId: 16777236, ownGrammar: true,
  defaults: { authApplicationId: 16777236 }, answer: () => RxAbortSessionAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    authApplicationId 258 required
    ocSupportedFeatures 621 group
    abortCause 10415:500 required
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [OcSupportedFeatures, ProxyInfo]),
});

/** Abort-Session-Answer (ASA, code 274, application 16777236): TS 29.214. */
export class RxAbortSessionAnswer extends AbortSessionAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;

  constructor(init?: MessageInit<RxAbortSessionAnswer>) {
    super(init);
  }
}

export interface RxAbortSessionAnswer extends
  WithDrmp, WithOcSupportedFeatures, WithOcOlr
{
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(RxAbortSessionAnswer, {
  className: "RxAbortSessionAnswer", applicationId: 16777236, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    resultCode 268
    ocSupportedFeatures 621 group
    ocOlr 623 group
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
  `, [OcSupportedFeatures, OcOlr, FailedAvp, ProxyInfo]),
});
