// Generated from ts29061_sgmb.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { QosInformation } from "../../avp/grouped/generated/ts29212.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { LocalM1Information } from "../../avp/grouped/generated/ts29468.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithExperimentalResult, WithQosInformation, WithRestartCounter, WithSupportedFeatures,
} from "./properties.js";
import {
  AbortSessionAnswer, AbortSessionRequest, ReAuthAnswer, ReAuthRequest, SessionTerminationAnswer,
  SessionTerminationRequest,
} from "./rfc6733.js";

/** Re-Auth-Request (RAR, code 258, application 16777292): TS 29.061. */
export class SgmbReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "reAuthRequestType">;

  declare toAnswer: () => SgmbReAuthAnswer;

  /** MBMS-Access-Indicator (923, vendor 10415), Enumerated, TS 29.061. Values: `MbmsAccessIndicator`. */
  declare mbmsAccessIndicator: EnumValue<"MBMS-Access-Indicator"> | undefined;
  /** MBMS-StartStop-Indication (902, vendor 10415), Enumerated, TS 29.061. Values: `MbmsStartstopIndication`. */
  declare mbmsStartstopIndication: EnumValue<"MBMS-StartStop-Indication"> | undefined;
  /** MBMS-Service-Area (903, vendor 10415), OctetString, TS 29.061. */
  declare mbmsServiceArea: Buffer | undefined;
  /** MBMS-Session-Duration (904, vendor 10415), OctetString, TS 29.061. */
  declare mbmsSessionDuration: Buffer | undefined;
  /** MBMS-Session-Identity (908, vendor 10415), OctetString, TS 29.061. */
  declare mbmsSessionIdentity: Buffer | undefined;
  /** MBMS-Session-Repetition-Number (912, vendor 10415), OctetString, TS 29.061. */
  declare mbmsSessionRepetitionNumber: Buffer | undefined;
  /** TMGI (900, vendor 10415), OctetString, TS 29.061. */
  declare tmgi: Buffer | undefined;
  /**
   * 3GPP-SGSN-Address (6, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is converted.
   */
  declare tgppSgsnAddress: Buffer[];
  /**
   * 3GPP-SGSN-IPv6-Address (15, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  declare tgppSgsnIpv6Address: Buffer[];
  /** MBMS-Time-To-Data-Transfer (911, vendor 10415), OctetString, TS 29.061. */
  declare mbmsTimeToDataTransfer: Buffer | undefined;
  /** MBMS-Data-Transfer-Start (929, vendor 10415), Unsigned64, TS 29.061. */
  declare mbmsDataTransferStart: bigint | undefined;
  /** MBMS-Data-Transfer-Stop (930, vendor 10415), Unsigned64, TS 29.061. */
  declare mbmsDataTransferStop: bigint | undefined;
  /** MBMS-Flags (931, vendor 10415), Unsigned32, TS 29.061. Bits: `MbmsFlags`. */
  declare mbmsFlags: EnumValue<"MBMS-Flags"> | undefined;
  /**
   * MBMS-User-Data-Mode-Indication (915, vendor 10415), Enumerated, TS 29.061. Values: `MbmsUserDataModeIndication`.
   */
  declare mbmsUserDataModeIndication: EnumValue<"MBMS-User-Data-Mode-Indication"> | undefined;
  /** MBMS-BMSC-SSM-IP-Address (918, vendor 10415), OctetString, TS 29.061. */
  declare mbmsBmscSsmIpAddress: Buffer | undefined;
  /** MBMS-BMSC-SSM-IPv6-Address (919, vendor 10415), OctetString, TS 29.061. */
  declare mbmsBmscSsmIpv6Address: Buffer | undefined;
  /** MBMS-Flow-Identifier (920, vendor 10415), OctetString, TS 29.061. */
  declare mbmsFlowIdentifier: Buffer | undefined;
  /** CN-IP-Multicast-Distribution (921, vendor 10415), Enumerated, TS 29.061. Values: `CnIpMulticastDistribution`. */
  declare cnIpMulticastDistribution: EnumValue<"CN-IP-Multicast-Distribution"> | undefined;
  /** MBMS-HC-Indicator (922, vendor 10415), Enumerated, TS 29.061. Values: `MbmsHcIndicator`. */
  declare mbmsHcIndicator: EnumValue<"MBMS-HC-Indicator"> | undefined;
  /** MBMS-GW-UDP-Port-Indicator (928, vendor 10415), Enumerated, TS 29.061. Values: `MbmsGwUdpPortIndicator`. */
  declare mbmsGwUdpPortIndicator: EnumValue<"MBMS-GW-UDP-Port-Indicator"> | undefined;
  /**
   * MBMS-GW-SSM-IP-Address (924, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  declare mbmsGwSsmIpAddress: Buffer | undefined;
  /** MBMS-GW-SSM-IPv6-Address (925, vendor 10415), OctetString, TS 29.061. */
  declare mbmsGwSsmIpv6Address: Buffer | undefined;
  /** MBMS-BMSC-SSM-UDP-Port (926, vendor 10415), OctetString, TS 29.061. */
  declare mbmsBmscSsmUdpPort: Buffer | undefined;
  /** MBMS-Cell-List (934, vendor 10415), OctetString, TS 29.061. */
  declare mbmsCellList: Buffer | undefined;

  constructor(init?: MessageInit<SgmbReAuthRequest>) {
    super(init);
  }
}

export interface SgmbReAuthRequest extends
  WithQosInformation, WithSupportedFeatures, WithRestartCounter
{
  /** Local-M1-Information (3518, vendor 10415), Grouped, TS 29.468. */
  get localM1Information(): LocalM1Information | undefined;
  set localM1Information(value: PropertyInit<LocalM1Information | undefined>);
}

defineCommand(SgmbReAuthRequest, {
  className: "SgmbReAuthRequest", applicationId: 16777292, ownGrammar: true, defaults: { authApplicationId: 16777292 },
  answer: () => SgmbReAuthAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    authApplicationId 258 required
    reAuthRequestType 285 required
    calledStationId 30
    framedIpAddress 8
    framedIpv6Prefix 97 list max=1
    framedInterfaceId 96
    mbmsAccessIndicator 10415:923
    mbmsStartstopIndication 10415:902
    mbmsServiceArea 10415:903
    qosInformation 10415:1016 group
    mbmsSessionDuration 10415:904
    mbmsSessionIdentity 10415:908
    mbmsSessionRepetitionNumber 10415:912
    tmgi 10415:900
    tgppSgsnAddress 10415:6 list mandatory
    tgppSgsnIpv6Address 10415:15 list mandatory
    mbmsTimeToDataTransfer 10415:911
    mbmsDataTransferStart 10415:929
    mbmsDataTransferStop 10415:930
    mbmsFlags 10415:931
    mbmsUserDataModeIndication 10415:915
    mbmsBmscSsmIpAddress 10415:918
    mbmsBmscSsmIpv6Address 10415:919
    mbmsFlowIdentifier 10415:920
    cnIpMulticastDistribution 10415:921
    mbmsHcIndicator 10415:922
    mbmsGwUdpPortIndicator 10415:928
    mbmsGwSsmIpAddress 10415:924
    mbmsGwSsmIpv6Address 10415:925
    mbmsBmscSsmUdpPort 10415:926
    mbmsCellList 10415:934
    localM1Information 10415:3518 group
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
    supportedFeatures 10415:628 list group
    restartCounter 10415:932
  `, [QosInformation, LocalM1Information, ProxyInfo, SupportedFeatures]),
});

/** Re-Auth-Answer (RAA, code 258, application 16777292): TS 29.061. */
export class SgmbReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** MBMS-StartStop-Indication (902, vendor 10415), Enumerated, TS 29.061. Values: `MbmsStartstopIndication`. */
  declare mbmsStartstopIndication: EnumValue<"MBMS-StartStop-Indication"> | undefined;
  /** MBMS-GGSN-Address (916, vendor 10415), OctetString, TS 29.061. */
  declare mbmsGgsnAddress: Buffer | undefined;
  /** MBMS-GGSN-IPv6-Address (917, vendor 10415), OctetString, TS 29.061. */
  declare mbmsGgsnIpv6Address: Buffer | undefined;
  /**
   * MBMS-User-Data-Mode-Indication (915, vendor 10415), Enumerated, TS 29.061. Values: `MbmsUserDataModeIndication`.
   */
  declare mbmsUserDataModeIndication: EnumValue<"MBMS-User-Data-Mode-Indication"> | undefined;
  /** MBMS-GW-UDP-Port (927, vendor 10415), OctetString, TS 29.061. */
  declare mbmsGwUdpPort: Buffer | undefined;

  constructor(init?: MessageInit<SgmbReAuthAnswer>) {
    super(init);
  }
}

export interface SgmbReAuthAnswer extends
  WithExperimentalResult, WithSupportedFeatures, WithRestartCounter
{
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(SgmbReAuthAnswer, {
  className: "SgmbReAuthAnswer", applicationId: 16777292, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    mbmsStartstopIndication 10415:902
    mbmsGgsnAddress 10415:916
    mbmsGgsnIpv6Address 10415:917
    mbmsUserDataModeIndication 10415:915
    mbmsGwUdpPort 10415:927
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    supportedFeatures 10415:628 list group
    restartCounter 10415:932
  `, [ExperimentalResult, FailedAvp, ProxyInfo, SupportedFeatures]),
});

/** Session-Termination-Request (STR, code 275, application 16777292): TS 29.061. */
export class SgmbSessionTerminationRequest extends SessionTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => SgmbSessionTerminationAnswer;

  /** Diagnostic-Info (933, vendor 10415), Unsigned32, TS 29.061. Bits: `DiagnosticInfo`. */
  declare diagnosticInfo: EnumValue<"Diagnostic-Info"> | undefined;

  constructor(init?: MessageInit<SgmbSessionTerminationRequest>) {
    super(init);
  }
}

export interface SgmbSessionTerminationRequest extends
  WithRestartCounter
{
}

defineCommand(SgmbSessionTerminationRequest, {
  className: "SgmbSessionTerminationRequest", applicationId: 16777292, ownGrammar: true,
  defaults: { authApplicationId: 16777292 }, answer: () => SgmbSessionTerminationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    authApplicationId 258 required
    terminationCause 295 required
    destinationHost 293
    stateClass 25 list
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
    diagnosticInfo 10415:933
    restartCounter 10415:932
  `, [ProxyInfo]),
});

/** Session-Termination-Answer (STA, code 275, application 16777292): TS 29.061. */
export class SgmbSessionTerminationAnswer extends SessionTerminationAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<SgmbSessionTerminationAnswer>) {
    super(init);
  }
}

export interface SgmbSessionTerminationAnswer extends
  WithRestartCounter
{
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(SgmbSessionTerminationAnswer, {
  className: "SgmbSessionTerminationAnswer", applicationId: 16777292, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    stateClass 25 list
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    originStateId 278
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    restartCounter 10415:932
  `, [FailedAvp, ProxyInfo]),
});

/** Abort-Session-Request (ASR, code 274, application 16777292): TS 29.061. */
export class SgmbAbortSessionRequest extends AbortSessionRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId">;

  declare toAnswer: () => SgmbAbortSessionAnswer;

  constructor(init?: MessageInit<SgmbAbortSessionRequest>) {
    super(init);
  }
}

export interface SgmbAbortSessionRequest extends
  WithRestartCounter
{
}

defineCommand(SgmbAbortSessionRequest, {
  className: "SgmbAbortSessionRequest", applicationId: 16777292, ownGrammar: true,
  defaults: { authApplicationId: 16777292 }, answer: () => SgmbAbortSessionAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    authApplicationId 258 required
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
    restartCounter 10415:932
  `, [ProxyInfo]),
});

/** Abort-Session-Answer (ASA, code 274, application 16777292): TS 29.061. */
export class SgmbAbortSessionAnswer extends AbortSessionAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<SgmbAbortSessionAnswer>) {
    super(init);
  }
}

export interface SgmbAbortSessionAnswer extends
  WithRestartCounter
{
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(SgmbAbortSessionAnswer, {
  className: "SgmbAbortSessionAnswer", applicationId: 16777292, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    restartCounter 10415:932
  `, [FailedAvp, ProxyInfo]),
});
