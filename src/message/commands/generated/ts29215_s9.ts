// Generated from ts29215_s9.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId, UserEquipmentInfo } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { UserCsgInformation } from "../../avp/grouped/generated/tgpp_shared.js";
import {
  PacketFilterInformation, QosInformation, QosRuleInstall, QosRuleRemove, QosRuleReport,
} from "../../avp/grouped/generated/ts29212.js";
import { SubsessionDecisionInfo, SubsessionEnforcementInfo } from "../../avp/grouped/generated/ts29215.js";
import { ChargingInformation, SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAnGwAddress, WithAuthSessionState, WithCalledStationId, WithChargingInformation, WithCsgInformationReporting,
  WithDrmp, WithErrorMessage, WithErrorReportingHost, WithEventTrigger, WithExperimentalResult, WithFailedAvp,
  WithFramedIpAddress, WithFramedIpv6Prefix2, WithHenbLocalIpAddress, WithIpCanType, WithLoad, WithLoad2, WithOcOlr,
  WithOcOlr2, WithOcSupportedFeatures, WithOriginStateId, WithProxyInfo2, WithQosInformation, WithQosRuleInstall,
  WithQosRuleRemove, WithQosRuleReport, WithRai, WithRatType, WithRequiredAuthApplicationId,
  WithRequiredDestinationHost, WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredSessionId, WithResultCode, WithRouteRecord2, WithSessionReleaseCause, WithSubscriptionId,
  WithSupportedFeatures, WithTgpp2Bsid, WithTgppMsTimezone, WithTgppSgsnAddress, WithTgppSgsnIpv6Address,
  WithTgppSgsnMccMnc, WithTgppUserLocationInfo, WithUdpSourcePort, WithUeLocalIpAddress, WithUserCsgInformation,
} from "./properties.js";
import { TriggerEstablishment } from "./registry.js";
import { ReAuthAnswer, ReAuthRequest } from "./rfc6733.js";
import { CreditControlAnswer, CreditControlRequest } from "./rfc8506.js";

/** Credit-Control-Request (CCR, code 272, application 16777267): TS 29.215. */
export class S9CreditControlRequest extends CreditControlRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "ccRequestType" | "ccRequestNumber">;

  declare toAnswer: () => S9CreditControlAnswer;

  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  declare framedIpv6Prefix: Buffer[];
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
  /** Network-Request-Support (1024, vendor 10415), Enumerated, TS 29.212. Values: `NetworkRequestSupport`. */
  declare networkRequestSupport: EnumValue<"Network-Request-Support"> | undefined;
  /** Packet-Filter-Operation (1062, vendor 10415), Enumerated, TS 29.212. Values: `PacketFilterOperation`. */
  declare packetFilterOperation: EnumValue<"Packet-Filter-Operation"> | undefined;
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** QoS-Negotiation (1029, vendor 10415), Enumerated, TS 29.212. Values: `QosNegotiation`. */
  declare qosNegotiation: EnumValue<"QoS-Negotiation"> | undefined;
  /** QoS-Upgrade (1030, vendor 10415), Enumerated, TS 29.212. Values: `QosUpgrade`. */
  declare qosUpgrade: EnumValue<"QoS-Upgrade"> | undefined;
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
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /** Multiple-BBERF-Action (2204, vendor 10415), Enumerated, TS 29.215. Values: `MultipleBberfAction`. */
  declare multipleBberfAction: EnumValue<"Multiple-BBERF-Action"> | undefined;

  constructor(init?: MessageInit<S9CreditControlRequest>) {
    super(init);
  }
}

export interface S9CreditControlRequest extends
  WithQosRuleReport, WithTgppSgsnAddress, WithTgppSgsnIpv6Address, WithRai, WithTgpp2Bsid, WithUserCsgInformation
{
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** Packet-Filter-Information (1061, vendor 10415), Grouped, TS 29.212. */
  get packetFilterInformation(): GroupList<PacketFilterInformation>;
  set packetFilterInformation(value: PropertyInit<PacketFilterInformation[]>);
  /** Subsession-Enforcement-Info (2201, vendor 10415), Grouped, TS 29.215. */
  get subsessionEnforcementInfo(): GroupList<SubsessionEnforcementInfo>;
  set subsessionEnforcementInfo(value: PropertyInit<SubsessionEnforcementInfo[]>);
}

defineCommand(S9CreditControlRequest, {
  className: "S9CreditControlRequest", applicationId: 16777267, ownGrammar: true,
  defaults: { authApplicationId: 16777267 }, answer: () => S9CreditControlAnswer,
  mandatory: () => [[18, 10415, true], [6, 10415, true], [15, 10415, true], [22, 10415, true], [9010, 5535, false], [431, 0, false], [446, 0, false], [881, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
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
    subscriptionId 443 list group
    framedIpAddress 8
    framedIpv6Prefix 97 list max=1
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 group
    qosInformation 10415:1016 group
    qosRuleReport 10415:1055 list group
    anGwAddress 10415:1050 list max=2
    networkRequestSupport 10415:1024
    packetFilterInformation 10415:1061 list group
    packetFilterOperation 10415:1062
    subsessionEnforcementInfo 10415:2201 list group
    ipCanType 10415:1027
    ratType 10415:1032
    terminationCause 295
    userEquipmentInfo 458 group
    qosNegotiation 10415:1029
    qosUpgrade 10415:1030
    sgsnMccMnc 10415:18 aliases=["tgppSgsnMccMnc"] mandatory
    tgppSgsnAddress 10415:6 mandatory
    tgppSgsnIpv6Address 10415:15 mandatory
    rai 10415:909
    userLocationInfo 10415:22 aliases=["tgppUserLocationInfo"] mandatory
    msTimezone 10415:23 aliases=["tgppMsTimezone"] mandatory
    tgpp2Bsid 5535:9010 mandatory=false
    eventTrigger 10415:1006 list
    multipleBberfAction 10415:2204
    userCsgInformation 10415:2319 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    SubscriptionId, SupportedFeatures, OcSupportedFeatures, QosInformation, QosRuleReport, PacketFilterInformation,
    SubsessionEnforcementInfo, UserEquipmentInfo, UserCsgInformation, ProxyInfo,
  ]),
});

/** Credit-Control-Answer (CCA, code 272, application 16777267): TS 29.215. */
export class S9CreditControlAnswer extends CreditControlAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "ccRequestType" | "ccRequestNumber">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Bearer-Control-Mode (1023, vendor 10415), Enumerated, TS 29.212. Values: `BearerControlMode`. */
  declare bearerControlMode: EnumValue<"Bearer-Control-Mode"> | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<S9CreditControlAnswer>) {
    super(init);
  }
}

export interface S9CreditControlAnswer extends
  WithSupportedFeatures, WithQosRuleInstall, WithQosRuleRemove, WithEventTrigger, WithChargingInformation,
  WithCsgInformationReporting, WithAnGwAddress, WithErrorReportingHost, WithLoad
{
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): GroupList<QosInformation>;
  set qosInformation(value: PropertyInit<QosInformation[]>);
  /** Subsession-Decision-Info (2200, vendor 10415), Grouped, TS 29.215. */
  get subsessionDecisionInfo(): GroupList<SubsessionDecisionInfo>;
  set subsessionDecisionInfo(value: PropertyInit<SubsessionDecisionInfo[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(S9CreditControlAnswer, {
  className: "S9CreditControlAnswer", applicationId: 16777267, ownGrammar: true,
  defaults: { authApplicationId: 16777267 },
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [1458, 10415, false], [1459, 10415, false], [9010, 5535, false], [23, 10415, true], [431, 0, false], [446, 0, false], [881, 10415, false], [1462, 10415, false], [1463, 10415, false], [1464, 10415, false], [1465, 10415, false], [1466, 10415, false], [1452, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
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
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 group
    ocOlr 623 group
    qosRuleInstall 10415:1051 list group
    qosRuleRemove 10415:1052 list group
    qosInformation 10415:1016 list group
    bearerControlMode 10415:1023
    eventTrigger 10415:1006 list
    chargingInformation 10415:618 group
    subsessionDecisionInfo 10415:2200 list group
    csgInformationReporting 10415:1071 list
    anGwAddress 10415:1050 list max=2
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
    routeRecord 282 list
    load 650 list group
  `, [
    ExperimentalResult, SupportedFeatures, OcSupportedFeatures, OcOlr, QosRuleInstall, QosRuleRemove, QosInformation,
    ChargingInformation, SubsessionDecisionInfo, FailedAvp, ProxyInfo, Load,
  ]),
});

/** Re-Auth-Request (RAR, code 258, application 16777267): TS 29.215. */
export class S9ReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "reAuthRequestType">;

  declare toAnswer: () => S9ReAuthAnswer;

  constructor(init?: MessageInit<S9ReAuthRequest>) {
    super(init);
  }
}

export interface S9ReAuthRequest extends
  WithOcSupportedFeatures, WithQosRuleInstall, WithQosRuleRemove, WithEventTrigger, WithAnGwAddress,
  WithSessionReleaseCause, WithHenbLocalIpAddress, WithUeLocalIpAddress, WithUdpSourcePort
{
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): GroupList<QosInformation>;
  set qosInformation(value: PropertyInit<QosInformation[]>);
  /** Subsession-Decision-Info (2200, vendor 10415), Grouped, TS 29.215. */
  get subsessionDecisionInfo(): GroupList<SubsessionDecisionInfo>;
  set subsessionDecisionInfo(value: PropertyInit<SubsessionDecisionInfo[]>);
}

defineCommand(S9ReAuthRequest, {
  className: "S9ReAuthRequest", applicationId: 16777267, ownGrammar: true, defaults: { authApplicationId: 16777267 },
  answer: () => S9ReAuthAnswer,
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [1458, 10415, false], [1459, 10415, false], [9010, 5535, false], [23, 10415, true], [431, 0, false], [446, 0, false], [881, 10415, false], [1462, 10415, false], [1463, 10415, false], [1464, 10415, false], [1465, 10415, false], [1466, 10415, false], [1452, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    reAuthRequestType 285 required
    originStateId 278
    ocSupportedFeatures 621 group
    qosRuleInstall 10415:1051 list group
    qosRuleRemove 10415:1052 list group
    qosInformation 10415:1016 list group
    eventTrigger 10415:1006 list
    subsessionDecisionInfo 10415:2200 list group
    anGwAddress 10415:1050 list max=2
    sessionReleaseCause 10415:1045
    henbLocalIpAddress 10415:2804
    ueLocalIpAddress 10415:2805
    udpSourcePort 10415:2806
    proxyInfo 284 list group
    calledStationId 30
    routeRecord 282 list
  `, [OcSupportedFeatures, QosRuleInstall, QosRuleRemove, QosInformation, SubsessionDecisionInfo, ProxyInfo]),
});

/** Re-Auth-Answer (RAA, code 258, application 16777267): TS 29.215. */
export class S9ReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;

  constructor(init?: MessageInit<S9ReAuthAnswer>) {
    super(init);
  }
}

export interface S9ReAuthAnswer extends
  WithExperimentalResult, WithFramedIpAddress, WithFramedIpv6Prefix2, WithIpCanType, WithRatType, WithTgppSgsnMccMnc,
  WithTgppSgsnAddress, WithTgppSgsnIpv6Address, WithRai, WithTgppUserLocationInfo, WithTgppMsTimezone, WithTgpp2Bsid,
  WithOcSupportedFeatures, WithOcOlr, WithQosInformation, WithQosRuleReport, WithAnGwAddress, WithUserCsgInformation,
  WithLoad
{
  /** Subsession-Enforcement-Info (2201, vendor 10415), Grouped, TS 29.215. */
  get subsessionEnforcementInfo(): GroupList<SubsessionEnforcementInfo>;
  set subsessionEnforcementInfo(value: PropertyInit<SubsessionEnforcementInfo[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(S9ReAuthAnswer, {
  className: "S9ReAuthAnswer", applicationId: 16777267, ownGrammar: true,
  mandatory: () => [[18, 10415, true], [6, 10415, true], [15, 10415, true], [22, 10415, true], [9010, 5535, false], [431, 0, false], [446, 0, false], [881, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    originStateId 278
    framedIpAddress 8
    framedIpv6Prefix 97
    ipCanType 10415:1027
    ratType 10415:1032
    tgppSgsnMccMnc 10415:18 mandatory
    tgppSgsnAddress 10415:6 mandatory
    tgppSgsnIpv6Address 10415:15 mandatory
    rai 10415:909
    tgppUserLocationInfo 10415:22 mandatory
    tgppMsTimezone 10415:23 mandatory
    tgpp2Bsid 5535:9010 mandatory=false
    ocSupportedFeatures 621 group
    ocOlr 623 group
    qosInformation 10415:1016 group
    qosRuleReport 10415:1055 list group
    anGwAddress 10415:1050 list max=2
    subsessionEnforcementInfo 10415:2201 list group
    userCsgInformation 10415:2319 group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
    load 650 list group
  `, [
    ExperimentalResult, OcSupportedFeatures, OcOlr, QosInformation, QosRuleReport, SubsessionEnforcementInfo,
    UserCsgInformation, FailedAvp, ProxyInfo, Load,
  ]),
});

/** Trigger-Establishment-Request (TER, code 8388656, application 16777267): TS 29.215. */
export class TriggerEstablishmentRequest extends (TriggerEstablishment as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost">;

  declare toAnswer: () => TriggerEstablishmentAnswer;

  /** DRA-Binding (2208, vendor 10415), Enumerated, TS 29.215. Values: `DraBinding`. */
  declare draBinding: EnumValue<"DRA-Binding"> | undefined;

  constructor(init?: MessageInit<TriggerEstablishmentRequest>) {
    super(init);
  }
}

export interface TriggerEstablishmentRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthApplicationId, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredDestinationRealm, WithRequiredDestinationHost, WithAuthSessionState, WithOriginStateId,
  WithSubscriptionId, WithOcSupportedFeatures, WithCalledStationId, WithUeLocalIpAddress, WithHenbLocalIpAddress,
  WithUdpSourcePort, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(TriggerEstablishmentRequest, {
  className: "TriggerEstablishmentRequest", applicationId: 16777267, request: true,
  defaults: { authApplicationId: 16777267 }, oneOrMany: true, answer: () => TriggerEstablishmentAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    authSessionState 277
    originStateId 278
    subscriptionId 443 group
    ocSupportedFeatures 621 group
    calledStationId 30
    ueLocalIpAddress 10415:2805
    henbLocalIpAddress 10415:2804
    draBinding 10415:2208
    udpSourcePort 10415:2806
    proxyInfo 284 list group
    routeRecord 282 list
  `, [SubscriptionId, OcSupportedFeatures, ProxyInfo]),
});

/** Trigger-Establishment-Answer (TEA, code 8388656, application 16777267): TS 29.215. */
export class TriggerEstablishmentAnswer extends (TriggerEstablishment as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** DRA-Deployment (2206, vendor 10415), Enumerated, TS 29.215. Values: `DraDeployment`. */
  declare draDeployment: EnumValue<"DRA-Deployment"> | undefined;

  constructor(init?: MessageInit<TriggerEstablishmentAnswer>) {
    super(init);
  }
}

export interface TriggerEstablishmentAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredOriginHost, WithRequiredOriginRealm, WithResultCode,
  WithExperimentalResult, WithOriginStateId, WithOcSupportedFeatures, WithOcOlr2, WithErrorMessage,
  WithErrorReportingHost, WithFailedAvp, WithProxyInfo2, WithLoad2
{
}

defineCommand(TriggerEstablishmentAnswer, {
  className: "TriggerEstablishmentAnswer", applicationId: 16777267, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    originStateId 278
    draDeployment 10415:2206
    ocSupportedFeatures 621 group
    ocOlr 623 group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 group
    proxyInfo 284 list group
    load 650 list group
  `, [ExperimentalResult, OcSupportedFeatures, OcOlr, FailedAvp, ProxyInfo, Load]),
});
