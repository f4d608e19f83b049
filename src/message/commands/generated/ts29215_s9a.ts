// Generated from ts29215_s9a.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import {
  EventReportIndication, QosInformation, QosRuleInstall, QosRuleRemove, QosRuleReport,
} from "../../avp/grouped/generated/ts29212.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAuthSessionState, WithCalledStationId, WithDrmp, WithErrorMessage, WithErrorReportingHost,
  WithEventReportIndication, WithExperimentalResult, WithFailedAvp, WithHenbLocalIpAddress, WithLoad, WithLoad2,
  WithOcOlr, WithOcOlr2, WithOcSupportedFeatures, WithOriginStateId, WithProxyInfo2, WithQosInformation,
  WithQosRuleInstall, WithQosRuleRemove, WithQosRuleReport, WithRequiredAuthApplicationId, WithRequiredDestinationHost,
  WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId, WithResultCode,
  WithRouteRecord2, WithSessionReleaseCause, WithSubscriptionId, WithSupportedFeatures, WithUdpSourcePort,
  WithUeLocalIpAddress,
} from "./properties.js";
import { TriggerEstablishment } from "./registry.js";
import { ReAuthAnswer, ReAuthRequest } from "./rfc6733.js";
import { CreditControlAnswer, CreditControlRequest } from "./rfc8506.js";

/** Credit-Control-Request (CCR, code 272, application 16777319): TS 29.215. */
export class S9aCreditControlRequest extends CreditControlRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "ccRequestType" | "ccRequestNumber">;

  declare toAnswer: () => S9aCreditControlAnswer;

  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  declare calledStationId: string | undefined;

  constructor(init?: MessageInit<S9aCreditControlRequest>) {
    super(init);
  }
}

export interface S9aCreditControlRequest extends
  WithQosRuleReport, WithUeLocalIpAddress, WithHenbLocalIpAddress
{
  /** Subscription-Id (443), Grouped, RFC 8506. At most 1. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
}

defineCommand(S9aCreditControlRequest, {
  className: "S9aCreditControlRequest", applicationId: 16777319, ownGrammar: true,
  defaults: { authApplicationId: 16777319 }, answer: () => S9aCreditControlAnswer, mandatory: () => [],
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
    qosInformation 10415:1016 group
    qosRuleReport 10415:1055 list group
    ueLocalIpAddress 10415:2805
    henbLocalIpAddress 10415:2804
    terminationCause 295
    proxyInfo 284 list group
    routeRecord 282 list
  `, [SubscriptionId, OcSupportedFeatures, SupportedFeatures, QosInformation, QosRuleReport, ProxyInfo]),
});

/** Credit-Control-Answer (CCA, code 272, application 16777319): TS 29.215. */
export class S9aCreditControlAnswer extends CreditControlAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "ccRequestType" | "ccRequestNumber">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<S9aCreditControlAnswer>) {
    super(init);
  }
}

export interface S9aCreditControlAnswer extends
  WithSupportedFeatures, WithQosRuleInstall, WithQosRuleRemove, WithEventReportIndication, WithErrorReportingHost,
  WithLoad
{
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(S9aCreditControlAnswer, {
  className: "S9aCreditControlAnswer", applicationId: 16777319, ownGrammar: true,
  defaults: { authApplicationId: 16777319 }, mandatory: () => [],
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
    qosRuleInstall 10415:1051 list group
    qosRuleRemove 10415:1052 list group
    eventReportIndication 10415:1033 group
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
    routeRecord 282 list
    load 650 list group
  `, [
    ExperimentalResult, OcSupportedFeatures, OcOlr, SupportedFeatures, QosRuleInstall, QosRuleRemove,
    EventReportIndication, FailedAvp, ProxyInfo, Load,
  ]),
});

/** Re-Auth-Request (RAR, code 258, application 16777319): TS 29.215. */
export class S9aReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "reAuthRequestType">;

  declare toAnswer: () => S9aReAuthAnswer;

  constructor(init?: MessageInit<S9aReAuthRequest>) {
    super(init);
  }
}

export interface S9aReAuthRequest extends
  WithOcSupportedFeatures, WithQosRuleInstall, WithQosRuleRemove, WithEventReportIndication, WithSessionReleaseCause
{
}

defineCommand(S9aReAuthRequest, {
  className: "S9aReAuthRequest", applicationId: 16777319, ownGrammar: true, defaults: { authApplicationId: 16777319 },
  answer: () => S9aReAuthAnswer,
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
    eventReportIndication 10415:1033 group
    sessionReleaseCause 10415:1045
    proxyInfo 284 list group
    routeRecord 282 list
  `, [OcSupportedFeatures, QosRuleInstall, QosRuleRemove, EventReportIndication, ProxyInfo]),
});

/** Re-Auth-Answer (RAA, code 258, application 16777319): TS 29.215. */
export class S9aReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;

  constructor(init?: MessageInit<S9aReAuthAnswer>) {
    super(init);
  }
}

export interface S9aReAuthAnswer extends
  WithExperimentalResult, WithOcSupportedFeatures, WithOcOlr, WithQosInformation, WithQosRuleReport, WithLoad
{
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(S9aReAuthAnswer, {
  className: "S9aReAuthAnswer", applicationId: 16777319, ownGrammar: true,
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
    qosRuleReport 10415:1055 list group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
    load 650 list group
  `, [ExperimentalResult, OcSupportedFeatures, OcOlr, QosInformation, QosRuleReport, FailedAvp, ProxyInfo, Load]),
});

/** Trigger-Establishment-Request (TER, code 8388656, application 16777319): TS 29.215. */
export class S9aTriggerEstablishmentRequest extends (TriggerEstablishment as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost">;

  declare toAnswer: () => S9aTriggerEstablishmentAnswer;

  /** PCRF-Address (2207, vendor 10415), DiameterIdentity, TS 29.215. */
  declare pcrfAddress: string | undefined;

  constructor(init?: MessageInit<S9aTriggerEstablishmentRequest>) {
    super(init);
  }
}

export interface S9aTriggerEstablishmentRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthApplicationId, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredDestinationRealm, WithRequiredDestinationHost, WithAuthSessionState, WithOriginStateId,
  WithOcSupportedFeatures, WithSubscriptionId, WithCalledStationId, WithUeLocalIpAddress, WithHenbLocalIpAddress,
  WithUdpSourcePort, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(S9aTriggerEstablishmentRequest, {
  className: "S9aTriggerEstablishmentRequest", applicationId: 16777319, request: true,
  defaults: { authApplicationId: 16777319 }, oneOrMany: true, answer: () => S9aTriggerEstablishmentAnswer,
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
    ocSupportedFeatures 621 group
    subscriptionId 443 group
    calledStationId 30
    pcrfAddress 10415:2207
    ueLocalIpAddress 10415:2805
    henbLocalIpAddress 10415:2804
    udpSourcePort 10415:2806
    proxyInfo 284 list group
    routeRecord 282 list
  `, [OcSupportedFeatures, SubscriptionId, ProxyInfo]),
});

/** Trigger-Establishment-Answer (TEA, code 8388656, application 16777319): TS 29.215. */
export class S9aTriggerEstablishmentAnswer extends (TriggerEstablishment as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<S9aTriggerEstablishmentAnswer>) {
    super(init);
  }
}

export interface S9aTriggerEstablishmentAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredOriginHost, WithRequiredOriginRealm, WithResultCode,
  WithExperimentalResult, WithOriginStateId, WithOcSupportedFeatures, WithOcOlr2, WithErrorMessage,
  WithErrorReportingHost, WithFailedAvp, WithProxyInfo2, WithLoad2
{
}

defineCommand(S9aTriggerEstablishmentAnswer, {
  className: "S9aTriggerEstablishmentAnswer", applicationId: 16777319, request: false, oneOrMany: true,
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
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 group
    proxyInfo 284 list group
    load 650 list group
  `, [ExperimentalResult, OcSupportedFeatures, OcOlr, FailedAvp, ProxyInfo, Load]),
});
