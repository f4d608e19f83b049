// Generated from ts29061_gmb.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type { WithExperimentalResult, WithRai, WithTgppMsTimezone, WithTgppUserLocationInfo } from "./properties.js";
import {
  AbortSessionAnswer, AbortSessionRequest, ReAuthAnswer, ReAuthRequest, SessionTerminationAnswer,
  SessionTerminationRequest,
} from "./rfc6733.js";
import { AaAnswer, AaRequest } from "./rfc7155.js";

/** AA-Request (AAR, code 265, application 16777223): TS 29.061. */
export class GmbAaRequest extends AaRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType">;

  declare toAnswer: () => GmbAaAnswer;

  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  declare framedIpv6Prefix: Buffer[];
  /** 3GPP-IMSI (1, vendor 10415), UTF8String, TS 29.061. */
  declare tgppImsi: string | undefined;
  /** 3GPP-IMEISV (20, vendor 10415), OctetString, TS 29.061. */
  declare tgppImeisv: Buffer | undefined;
  /** 3GPP-RAT-Type (21, vendor 10415), OctetString, TS 29.061. */
  declare tgppRatType: Buffer | undefined;
  /** Additional-MBMS-Trace-Info (910, vendor 10415), OctetString, TS 29.061. */
  declare additionalMbmsTraceInfo: Buffer | undefined;

  constructor(init?: MessageInit<GmbAaRequest>) {
    super(init);
  }
}

export interface GmbAaRequest extends
  WithRai, WithTgppUserLocationInfo, WithTgppMsTimezone
{
}

defineCommand(GmbAaRequest, {
  className: "GmbAaRequest", applicationId: 16777223, ownGrammar: true, defaults: { authApplicationId: 16777223 },
  answer: () => GmbAaAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    authRequestType 274 required
    destinationHost 293
    calledStationId 30
    callingStationId 31
    framedIpAddress 8
    framedIpv6Prefix 97 list max=1
    framedInterfaceId 96
    proxyInfo 284 list group
    routeRecord 282 list
    tgppImsi 10415:1 mandatory
    rai 10415:909
    tgppImeisv 10415:20 mandatory
    tgppRatType 10415:21 mandatory
    tgppUserLocationInfo 10415:22 mandatory
    tgppMsTimezone 10415:23 mandatory
    additionalMbmsTraceInfo 10415:910
  `, [ProxyInfo]),
});

/** AA-Answer (AAA, code 265, application 16777223): TS 29.061. */
export class GmbAaAnswer extends AaAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Alternative-APN (905, vendor 10415), UTF8String, TS 29.061. */
  declare alternativeApn: string | undefined;
  /** 3GPP-IMSI (1, vendor 10415), UTF8String, TS 29.061. */
  declare tgppImsi: string | undefined;
  /** TMGI (900, vendor 10415), OctetString, TS 29.061. */
  declare tmgi: Buffer | undefined;
  /** Required-MBMS-Bearer-Capabilities (901, vendor 10415), UTF8String, TS 29.061. */
  declare requiredMbmsBearerCapabilities: string | undefined;

  constructor(init?: MessageInit<GmbAaAnswer>) {
    super(init);
  }
}

export interface GmbAaAnswer extends
  WithExperimentalResult
{
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(GmbAaAnswer, {
  className: "GmbAaAnswer", applicationId: 16777223, ownGrammar: true, defaults: { authApplicationId: 16777223 },
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
    alternativeApn 10415:905
    tgppImsi 10415:1 mandatory
    tmgi 10415:900
    requiredMbmsBearerCapabilities 10415:901
  `, [ExperimentalResult, FailedAvp, ProxyInfo]),
});

/** Session-Termination-Request (STR, code 275, application 16777223): TS 29.061. */
export class GmbSessionTerminationRequest extends SessionTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => GmbSessionTerminationAnswer;

  /** Additional-MBMS-Trace-Info (910, vendor 10415), OctetString, TS 29.061. */
  declare additionalMbmsTraceInfo: Buffer | undefined;

  constructor(init?: MessageInit<GmbSessionTerminationRequest>) {
    super(init);
  }
}

defineCommand(GmbSessionTerminationRequest, {
  className: "GmbSessionTerminationRequest", applicationId: 16777223, ownGrammar: true,
  defaults: { authApplicationId: 16777223 }, answer: () => GmbSessionTerminationAnswer,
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
    additionalMbmsTraceInfo 10415:910
  `, [ProxyInfo]),
});

/** Session-Termination-Answer (STA, code 275, application 16777223): TS 29.061. */
export class GmbSessionTerminationAnswer extends SessionTerminationAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<GmbSessionTerminationAnswer>) {
    super(init);
  }
}

export interface GmbSessionTerminationAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(GmbSessionTerminationAnswer, {
  className: "GmbSessionTerminationAnswer", applicationId: 16777223, ownGrammar: true,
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
  `, [FailedAvp, ProxyInfo]),
});

/** Re-Auth-Request (RAR, code 258, application 16777223): TS 29.061. */
export class GmbReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "reAuthRequestType">;

  declare toAnswer: () => GmbReAuthAnswer;

  /** MBMS-StartStop-Indication (902, vendor 10415), Enumerated, TS 29.061. Values: `MbmsStartstopIndication`. */
  declare mbmsStartstopIndication: EnumValue<"MBMS-StartStop-Indication"> | undefined;
  /** MBMS-Service-Area (903, vendor 10415), OctetString, TS 29.061. */
  declare mbmsServiceArea: Buffer | undefined;
  /** MBMS-Required-QoS (913, vendor 10415), UTF8String, TS 29.061. */
  declare mbmsRequiredQos: string | undefined;
  /** MBMS-Session-Duration (904, vendor 10415), OctetString, TS 29.061. */
  declare mbmsSessionDuration: Buffer | undefined;
  /** MBMS-Service-Type (906, vendor 10415), Enumerated, TS 29.061. Values: `MbmsServiceType`. */
  declare mbmsServiceType: EnumValue<"MBMS-Service-Type"> | undefined;
  /** MBMS-Counting-Information (914, vendor 10415), Enumerated, TS 29.061. Values: `MbmsCountingInformation`. */
  declare mbmsCountingInformation: EnumValue<"MBMS-Counting-Information"> | undefined;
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
  /** MBMS-2G-3G-Indicator (907, vendor 10415), Enumerated, TS 29.061. Values: `Mbms2g3gIndicator`. */
  declare mbms2g3gIndicator: EnumValue<"MBMS-2G-3G-Indicator"> | undefined;
  /** MBMS-Time-To-Data-Transfer (911, vendor 10415), OctetString, TS 29.061. */
  declare mbmsTimeToDataTransfer: Buffer | undefined;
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

  constructor(init?: MessageInit<GmbReAuthRequest>) {
    super(init);
  }
}

defineCommand(GmbReAuthRequest, {
  className: "GmbReAuthRequest", applicationId: 16777223, ownGrammar: true, defaults: { authApplicationId: 16777223 },
  answer: () => GmbReAuthAnswer,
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
    mbmsStartstopIndication 10415:902
    mbmsServiceArea 10415:903
    mbmsRequiredQos 10415:913
    mbmsSessionDuration 10415:904
    mbmsServiceType 10415:906
    mbmsCountingInformation 10415:914
    mbmsSessionIdentity 10415:908
    mbmsSessionRepetitionNumber 10415:912
    tmgi 10415:900
    tgppSgsnAddress 10415:6 list mandatory
    tgppSgsnIpv6Address 10415:15 list mandatory
    mbms2g3gIndicator 10415:907
    mbmsTimeToDataTransfer 10415:911
    mbmsUserDataModeIndication 10415:915
    mbmsBmscSsmIpAddress 10415:918
    mbmsBmscSsmIpv6Address 10415:919
    mbmsFlowIdentifier 10415:920
    cnIpMulticastDistribution 10415:921
    mbmsHcIndicator 10415:922
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [ProxyInfo]),
});

/** Re-Auth-Answer (RAA, code 258, application 16777223): TS 29.061. */
export class GmbReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** MBMS-StartStop-Indication (902, vendor 10415), Enumerated, TS 29.061. Values: `MbmsStartstopIndication`. */
  declare mbmsStartstopIndication: EnumValue<"MBMS-StartStop-Indication"> | undefined;
  /** MBMS-GGSN-Address (916, vendor 10415), OctetString, TS 29.061. */
  declare mbmsGgsnAddress: Buffer | undefined;
  /** MBMS-GGSN-IPv6-Address (917, vendor 10415), OctetString, TS 29.061. */
  declare mbmsGgsnIpv6Address: Buffer | undefined;
  /** MBMS-GW-UDP-Port (927, vendor 10415), OctetString, TS 29.061. */
  declare mbmsGwUdpPort: Buffer | undefined;
  /**
   * MBMS-User-Data-Mode-Indication (915, vendor 10415), Enumerated, TS 29.061. Values: `MbmsUserDataModeIndication`.
   */
  declare mbmsUserDataModeIndication: EnumValue<"MBMS-User-Data-Mode-Indication"> | undefined;

  constructor(init?: MessageInit<GmbReAuthAnswer>) {
    super(init);
  }
}

export interface GmbReAuthAnswer extends
  WithExperimentalResult
{
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(GmbReAuthAnswer, {
  className: "GmbReAuthAnswer", applicationId: 16777223, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    mbmsStartstopIndication 10415:902
    mbmsGgsnAddress 10415:916
    mbmsGgsnIpv6Address 10415:917
    mbmsGwUdpPort 10415:927
    mbmsUserDataModeIndication 10415:915
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
  `, [ExperimentalResult, FailedAvp, ProxyInfo]),
});

/** Abort-Session-Request (ASR, code 274, application 16777223): TS 29.061. */
export class GmbAbortSessionRequest extends AbortSessionRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId">;

  declare toAnswer: () => GmbAbortSessionAnswer;

  constructor(init?: MessageInit<GmbAbortSessionRequest>) {
    super(init);
  }
}

defineCommand(GmbAbortSessionRequest, {
  className: "GmbAbortSessionRequest", applicationId: 16777223, ownGrammar: true,
  defaults: { authApplicationId: 16777223 }, answer: () => GmbAbortSessionAnswer,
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
  `, [ProxyInfo]),
});

/** Abort-Session-Answer (ASA, code 274, application 16777223): TS 29.061. */
export class GmbAbortSessionAnswer extends AbortSessionAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<GmbAbortSessionAnswer>) {
    super(init);
  }
}

export interface GmbAbortSessionAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(GmbAbortSessionAnswer, {
  className: "GmbAbortSessionAnswer", applicationId: 16777223, ownGrammar: true,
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
  `, [FailedAvp, ProxyInfo]),
});
