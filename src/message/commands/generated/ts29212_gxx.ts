// Generated from ts29212_gxx.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId, UserEquipmentInfo, UserEquipmentInfoExtension } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { TraceData, UserCsgInformation } from "../../avp/grouped/generated/tgpp_shared.js";
import {
  DefaultEpsBearerQos, PacketFilterInformation, QosInformation, QosRuleInstall, QosRuleRemove, QosRuleReport,
} from "../../avp/grouped/generated/ts29212.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithErrorReportingHost, WithEventTrigger, WithExperimentalResult, WithFramedIpv6Prefix2, WithHenbLocalIpAddress,
  WithLoad, WithNetlocAccessSupport, WithOcOlr, WithOcSupportedFeatures, WithQosInformation, WithQosRuleInstall,
  WithQosRuleRemove, WithQosRuleReport, WithRai, WithRatType, WithSessionReleaseCause, WithSupportedFeatures,
  WithTgpp2Bsid, WithTgppMsTimezone, WithTgppSgsnMccMnc, WithTgppUserLocationInfo, WithUdpSourcePort,
  WithUeLocalIpAddress, WithUserCsgInformation, WithUserLocationInfoTime,
} from "./properties.js";
import { ReAuthAnswer, ReAuthRequest } from "./rfc6733.js";
import { CreditControlAnswer, CreditControlRequest } from "./rfc8506.js";

/** Credit-Control-Request (CCR, code 272, application 16777266): TS 29.212. */
export class GxxCreditControlRequest extends CreditControlRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "ccRequestType" | "ccRequestNumber">;

  declare toAnswer: () => GxxCreditControlAnswer;

  /** Network-Request-Support (1024, vendor 10415), Enumerated, TS 29.212. Values: `NetworkRequestSupport`. */
  declare networkRequestSupport: EnumValue<"Network-Request-Support"> | undefined;
  /** Packet-Filter-Operation (1062, vendor 10415), Enumerated, TS 29.212. Values: `PacketFilterOperation`. */
  declare packetFilterOperation: EnumValue<"Packet-Filter-Operation"> | undefined;
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  declare framedIpv6Prefix: Buffer[];
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  declare sgsnMccMnc: string | undefined;
  /** The same as `sgsnMccMnc`. */
  declare tgppSgsnMccMnc: string | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare userLocationInfo: Buffer | undefined;
  /** The same as `userLocationInfo`. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  declare msTimezone: Buffer | undefined;
  /** The same as `msTimezone`. */
  declare tgppMsTimezone: Buffer | undefined;
  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  declare calledStationId: string | undefined;
  /** PDN-Connection-ID (1065, vendor 10415), OctetString, TS 29.212. */
  declare pdnConnectionId: Buffer | undefined;
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /** Session-Linking-Indicator (1064, vendor 10415), Enumerated, TS 29.212. Values: `SessionLinkingIndicator`. */
  declare sessionLinkingIndicator: EnumValue<"Session-Linking-Indicator"> | undefined;
  /** Trace-Reference (1459, vendor 10415), OctetString, TS 29.272. */
  declare traceReference: Buffer | undefined;

  constructor(init?: MessageInit<GxxCreditControlRequest>) {
    super(init);
  }
}

export interface GxxCreditControlRequest extends
  WithRai, WithUserLocationInfoTime, WithTgpp2Bsid, WithUserCsgInformation, WithHenbLocalIpAddress,
  WithUeLocalIpAddress, WithUdpSourcePort, WithQosRuleReport
{
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Packet-Filter-Information (1061, vendor 10415), Grouped, TS 29.212. */
  get packetFilterInformation(): GroupList<PacketFilterInformation>;
  set packetFilterInformation(value: PropertyInit<PacketFilterInformation[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  get defaultEpsBearerQos(): DefaultEpsBearerQos | undefined;
  set defaultEpsBearerQos(value: PropertyInit<DefaultEpsBearerQos | undefined>);
  /** Trace-Data (1458, vendor 10415), Grouped, TS 29.272. */
  get traceData(): TraceData | undefined;
  set traceData(value: PropertyInit<TraceData | undefined>);
}

defineCommand(GxxCreditControlRequest, {
  className: "GxxCreditControlRequest", applicationId: 16777266, ownGrammar: true,
  defaults: { authApplicationId: 16777266 }, answer: () => GxxCreditControlAnswer,
  mandatory: () => [[1437, 10415, false], [2317, 10415, false], [2318, 10415, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    ccRequestType 416 required
    ccRequestNumber 415 required
    destinationHost 293
    originStateId 278
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    subscriptionId 443 list group
    networkRequestSupport 10415:1024
    packetFilterInformation 10415:1061 list group
    packetFilterOperation 10415:1062
    framedIpAddress 8
    framedIpv6Prefix 97 list max=1
    ipCanType 10415:1027
    ratType 10415:1032
    terminationCause 295
    userEquipmentInfo 458 group
    userEquipmentInfoExtension 653 group
    qosInformation 10415:1016 group
    defaultEpsBearerQos 10415:1049 group
    anGwAddress 10415:1050 list max=2
    sgsnMccMnc 10415:18 aliases=["tgppSgsnMccMnc"] mandatory
    rai 10415:909
    userLocationInfo 10415:22 aliases=["tgppUserLocationInfo"] mandatory
    userLocationInfoTime 10415:2812
    msTimezone 10415:23 aliases=["tgppMsTimezone"] mandatory
    tgpp2Bsid 5535:9010
    userCsgInformation 10415:2319 mandatory=false group
    henbLocalIpAddress 10415:2804
    ueLocalIpAddress 10415:2805
    udpSourcePort 10415:2806
    calledStationId 30
    pdnConnectionId 10415:1065
    qosRuleReport 10415:1055 list group
    eventTrigger 10415:1006 list
    sessionLinkingIndicator 10415:1064
    traceData 10415:1458 group
    traceReference 10415:1459
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    OcSupportedFeatures, SupportedFeatures, SubscriptionId, PacketFilterInformation, UserEquipmentInfo,
    UserEquipmentInfoExtension, QosInformation, DefaultEpsBearerQos, UserCsgInformation, QosRuleReport, TraceData,
    ProxyInfo,
  ]),
});

/** Credit-Control-Answer (CCA, code 272, application 16777266): TS 29.212. */
export class GxxCreditControlAnswer extends CreditControlAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "ccRequestType" | "ccRequestNumber">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Bearer-Control-Mode (1023, vendor 10415), Enumerated, TS 29.212. Values: `BearerControlMode`. */
  declare bearerControlMode: EnumValue<"Bearer-Control-Mode"> | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<GxxCreditControlAnswer>) {
    super(init);
  }
}

export interface GxxCreditControlAnswer extends
  WithSupportedFeatures, WithEventTrigger, WithFramedIpv6Prefix2, WithQosRuleRemove, WithQosRuleInstall,
  WithErrorReportingHost, WithLoad
{
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. At most 1. */
  get qosInformation(): GroupList<QosInformation>;
  set qosInformation(value: PropertyInit<QosInformation[]>);
  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  get defaultEpsBearerQos(): DefaultEpsBearerQos | undefined;
  set defaultEpsBearerQos(value: PropertyInit<DefaultEpsBearerQos | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(GxxCreditControlAnswer, {
  className: "GxxCreditControlAnswer", applicationId: 16777266, ownGrammar: true,
  defaults: { authApplicationId: 16777266 }, mandatory: () => [[7, 10415, true], [16, 10415, true]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    ccRequestType 416 required
    ccRequestNumber 415 required
    ocSupportedFeatures 621 group
    ocOlr 623 group
    supportedFeatures 10415:628 list group
    bearerControlMode 10415:1023
    eventTrigger 10415:1006 list
    framedIpv6Prefix 97
    originStateId 278
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    qosRuleRemove 10415:1052 list group
    qosRuleInstall 10415:1051 list group
    qosInformation 10415:1016 list max=1 group
    defaultEpsBearerQos 10415:1049 group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
    routeRecord 282 list
    load 650 list group
  `, [
    ExperimentalResult, OcSupportedFeatures, OcOlr, SupportedFeatures, QosRuleRemove, QosRuleInstall, QosInformation,
    DefaultEpsBearerQos, FailedAvp, ProxyInfo, Load,
  ]),
});

/** Re-Auth-Request (RAR, code 258, application 16777266): TS 29.212. */
export class GxxReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "reAuthRequestType">;

  declare toAnswer: () => GxxReAuthAnswer;

  constructor(init?: MessageInit<GxxReAuthRequest>) {
    super(init);
  }
}

export interface GxxReAuthRequest extends
  WithSessionReleaseCause, WithOcSupportedFeatures, WithEventTrigger, WithQosRuleRemove, WithQosRuleInstall,
  WithQosInformation
{
  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  get defaultEpsBearerQos(): DefaultEpsBearerQos | undefined;
  set defaultEpsBearerQos(value: PropertyInit<DefaultEpsBearerQos | undefined>);
}

defineCommand(GxxReAuthRequest, {
  className: "GxxReAuthRequest", applicationId: 16777266, ownGrammar: true, defaults: { authApplicationId: 16777266 },
  answer: () => GxxReAuthAnswer, mandatory: () => [[7, 10415, true], [16, 10415, true]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    reAuthRequestType 285 required
    sessionReleaseCause 10415:1045
    originStateId 278
    ocSupportedFeatures 621 group
    eventTrigger 10415:1006 list
    qosRuleRemove 10415:1052 list group
    qosRuleInstall 10415:1051 list group
    qosInformation 10415:1016 group
    defaultEpsBearerQos 10415:1049 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [OcSupportedFeatures, QosRuleRemove, QosRuleInstall, QosInformation, DefaultEpsBearerQos, ProxyInfo]),
});

/** Re-Auth-Answer (RAA, code 258, application 16777266): TS 29.212. */
export class GxxReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;

  constructor(init?: MessageInit<GxxReAuthAnswer>) {
    super(init);
  }
}

export interface GxxReAuthAnswer extends
  WithExperimentalResult, WithOcSupportedFeatures, WithOcOlr, WithRatType, WithTgppSgsnMccMnc, WithRai,
  WithTgppUserLocationInfo, WithUserLocationInfoTime, WithNetlocAccessSupport, WithUserCsgInformation,
  WithTgppMsTimezone, WithTgpp2Bsid, WithQosRuleReport
{
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(GxxReAuthAnswer, {
  className: "GxxReAuthAnswer", applicationId: 16777266, ownGrammar: true,
  mandatory: () => [[1437, 10415, false], [2317, 10415, false], [2318, 10415, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    originStateId 278
    ocSupportedFeatures 621 group
    ocOlr 623 group
    ratType 10415:1032
    tgppSgsnMccMnc 10415:18 mandatory
    rai 10415:909
    tgppUserLocationInfo 10415:22 mandatory
    userLocationInfoTime 10415:2812
    netlocAccessSupport 10415:2824
    userCsgInformation 10415:2319 mandatory=false group
    tgppMsTimezone 10415:23 mandatory
    tgpp2Bsid 5535:9010
    qosRuleReport 10415:1055 list group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
  `, [ExperimentalResult, OcSupportedFeatures, OcOlr, UserCsgInformation, QosRuleReport, FailedAvp, ProxyInfo]),
});
