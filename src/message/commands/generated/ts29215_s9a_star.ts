// Generated from ts29215_s9a_star.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import {
  ChargingRuleInstall, ChargingRuleRemove, ChargingRuleReport, QosInformation, TdfInformation,
} from "../../avp/grouped/generated/ts29212.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithErrorReportingHost, WithExperimentalResult, WithLoad, WithOcOlr, WithOcSupportedFeatures, WithQosInformation,
  WithSessionReleaseCause, WithSupportedFeatures, WithUeLocalIpAddress,
} from "./properties.js";
import { ReAuthAnswer, ReAuthRequest } from "./rfc6733.js";
import { CreditControlAnswer, CreditControlRequest } from "./rfc8506.js";

/** Credit-Control-Request (CCR, code 272, application 16777320): TS 29.215. */
export class S9astarCreditControlRequest extends CreditControlRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "ccRequestType" | "ccRequestNumber">;

  declare toAnswer: () => S9astarCreditControlAnswer;

  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  declare calledStationId: string | undefined;
  /** UE-Local-IPv6-Prefix (2205, vendor 10415), OctetString, TS 29.215. */
  declare ueLocalIpv6Prefix: Buffer | undefined;

  constructor(init?: MessageInit<S9astarCreditControlRequest>) {
    super(init);
  }
}

export interface S9astarCreditControlRequest extends
  WithUeLocalIpAddress
{
  /** Subscription-Id (443), Grouped, RFC 8506. At most 1. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Charging-Rule-Report (1018, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleReport(): GroupList<ChargingRuleReport>;
  set chargingRuleReport(value: PropertyInit<ChargingRuleReport[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** TDF-Information (1087, vendor 10415), Grouped, TS 29.212. */
  get tdfInformation(): TdfInformation | undefined;
  set tdfInformation(value: PropertyInit<TdfInformation | undefined>);
}

defineCommand(S9astarCreditControlRequest, {
  className: "S9astarCreditControlRequest", applicationId: 16777320, ownGrammar: true,
  defaults: { authApplicationId: 16777320 }, answer: () => S9astarCreditControlAnswer, mandatory: () => [],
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
    subscriptionId 443 list max=1 group
    calledStationId 30
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    chargingRuleReport 10415:1018 list group
    ueLocalIpAddress 10415:2805
    ueLocalIpv6Prefix 10415:2205
    qosInformation 10415:1016 group
    tdfInformation 10415:1087 group
    terminationCause 295
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    SubscriptionId, OcSupportedFeatures, SupportedFeatures, ChargingRuleReport, QosInformation, TdfInformation,
    ProxyInfo,
  ]),
});

/** Credit-Control-Answer (CCA, code 272, application 16777320): TS 29.215. */
export class S9astarCreditControlAnswer extends CreditControlAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "ccRequestType" | "ccRequestNumber">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<S9astarCreditControlAnswer>) {
    super(init);
  }
}

export interface S9astarCreditControlAnswer extends
  WithSupportedFeatures, WithErrorReportingHost, WithLoad
{
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Charging-Rule-Install (1001, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleInstall(): GroupList<ChargingRuleInstall>;
  set chargingRuleInstall(value: PropertyInit<ChargingRuleInstall[]>);
  /** Charging-Rule-Remove (1002, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleRemove(): GroupList<ChargingRuleRemove>;
  set chargingRuleRemove(value: PropertyInit<ChargingRuleRemove[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(S9astarCreditControlAnswer, {
  className: "S9astarCreditControlAnswer", applicationId: 16777320, ownGrammar: true,
  defaults: { authApplicationId: 16777320 }, mandatory: () => [],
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
    chargingRuleInstall 10415:1001 list group
    chargingRuleRemove 10415:1002 list group
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
    routeRecord 282 list
    load 650 list group
  `, [
    ExperimentalResult, OcSupportedFeatures, OcOlr, SupportedFeatures, ChargingRuleInstall, ChargingRuleRemove,
    FailedAvp, ProxyInfo, Load,
  ]),
});

/** Re-Auth-Request (RAR, code 258, application 16777320): TS 29.215. */
export class S9astarReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "reAuthRequestType">;

  declare toAnswer: () => S9astarReAuthAnswer;

  constructor(init?: MessageInit<S9astarReAuthRequest>) {
    super(init);
  }
}

export interface S9astarReAuthRequest extends
  WithOcSupportedFeatures, WithSessionReleaseCause
{
  /** Charging-Rule-Install (1001, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleInstall(): GroupList<ChargingRuleInstall>;
  set chargingRuleInstall(value: PropertyInit<ChargingRuleInstall[]>);
  /** Charging-Rule-Remove (1002, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleRemove(): GroupList<ChargingRuleRemove>;
  set chargingRuleRemove(value: PropertyInit<ChargingRuleRemove[]>);
}

defineCommand(S9astarReAuthRequest, {
  className: "S9astarReAuthRequest", applicationId: 16777320, ownGrammar: true,
  defaults: { authApplicationId: 16777320 }, answer: () => S9astarReAuthAnswer,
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
    chargingRuleInstall 10415:1001 list group
    chargingRuleRemove 10415:1002 list group
    sessionReleaseCause 10415:1045
    proxyInfo 284 list group
    routeRecord 282 list
  `, [OcSupportedFeatures, ChargingRuleInstall, ChargingRuleRemove, ProxyInfo]),
});

/** Re-Auth-Answer (RAA, code 258, application 16777320): TS 29.215. */
export class S9astarReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;

  constructor(init?: MessageInit<S9astarReAuthAnswer>) {
    super(init);
  }
}

export interface S9astarReAuthAnswer extends
  WithExperimentalResult, WithOcSupportedFeatures, WithOcOlr, WithQosInformation
{
  /** Charging-Rule-Report (1018, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleReport(): GroupList<ChargingRuleReport>;
  set chargingRuleReport(value: PropertyInit<ChargingRuleReport[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(S9astarReAuthAnswer, {
  className: "S9astarReAuthAnswer", applicationId: 16777320, ownGrammar: true,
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
    qosInformation 10415:1016 group
    chargingRuleReport 10415:1018 list group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
  `, [ExperimentalResult, OcSupportedFeatures, OcOlr, QosInformation, ChargingRuleReport, FailedAvp, ProxyInfo]),
});
