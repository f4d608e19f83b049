// Generated from ts29212_st.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import {
  AdcRuleInstall, AdcRuleRemove, AdcRuleReport, EventReportIndication,
} from "../../avp/grouped/generated/ts29212.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, OneOrMany, OneOrManyGroup, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithCalledStationId, WithDestinationHost, WithDrmp, WithErrorMessage, WithErrorReportingHost, WithExperimentalResult,
  WithFailedAvp, WithFramedIpAddress, WithFramedIpv6Prefix2, WithLoad, WithLoad2, WithOcOlr, WithOcOlr2,
  WithOcSupportedFeatures, WithOriginStateId, WithProxyInfo2, WithRequiredDestinationHost, WithRequiredDestinationRealm,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId, WithRequiredVendorSpecificApplicationId,
  WithResultCode, WithRouteRecord2, WithSupportedFeatures2,
} from "./properties.js";
import { TDFSession, TSSFNotification } from "./registry.js";
import { SessionTerminationAnswer, SessionTerminationRequest } from "./rfc6733.js";

/** Session-Termination-Request (STR, code 275, application 16777349): TS 29.212. */
export class StSessionTerminationRequest extends SessionTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => StSessionTerminationAnswer;

  constructor(init?: MessageInit<StSessionTerminationRequest>) {
    super(init);
  }
}

export interface StSessionTerminationRequest extends
  WithDrmp, WithOcSupportedFeatures
{
}

defineCommand(StSessionTerminationRequest, {
  className: "StSessionTerminationRequest", applicationId: 16777349, ownGrammar: true,
  defaults: { authApplicationId: 16777349 }, answer: () => StSessionTerminationAnswer,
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
    stateClass 25 list
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [OcSupportedFeatures, ProxyInfo]),
});

/** Session-Termination-Answer (STA, code 275, application 16777349): TS 29.212. */
export class StSessionTerminationAnswer extends SessionTerminationAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;

  constructor(init?: MessageInit<StSessionTerminationAnswer>) {
    super(init);
  }
}

export interface StSessionTerminationAnswer extends
  WithDrmp, WithOcSupportedFeatures, WithOcOlr, WithLoad
{
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(StSessionTerminationAnswer, {
  className: "StSessionTerminationAnswer", applicationId: 16777349, ownGrammar: true,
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
    originStateId 278
    stateClass 25 list
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    load 650 list group
  `, [OcSupportedFeatures, OcOlr, FailedAvp, ProxyInfo, Load]),
});

/** TDF-Session-Request (TSR, code 8388637, application 16777349): TS 29.212. */
export class StTDFSessionRequest extends (TDFSession as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "requestType">;

  declare toAnswer: () => StTDFSessionAnswer;

  /** Request-Type (2838, vendor 10415), Unsigned32, TS 29.212. Required. Values: `RequestType`. */
  declare requestType: EnumValue<"Request-Type"> | undefined;

  constructor(init?: MessageInit<StTDFSessionRequest>) {
    super(init);
  }
}

export interface StTDFSessionRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredDestinationRealm, WithDestinationHost, WithOriginStateId,
  WithOcSupportedFeatures, WithFramedIpAddress, WithFramedIpv6Prefix2, WithCalledStationId, WithSupportedFeatures2,
  WithProxyInfo2, WithRouteRecord2
{
  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  get eventReportIndication(): OneOrManyGroup<EventReportIndication> | undefined;
  set eventReportIndication(value: PropertyInit<OneOrManyGroup<EventReportIndication> | undefined>);
  /** ADC-Rule-Install (1092, vendor 10415), Grouped, TS 29.212. */
  get adcRuleInstall(): OneOrMany<OneOrManyGroup<AdcRuleInstall>>;
  set adcRuleInstall(value: PropertyInit<OneOrMany<OneOrManyGroup<AdcRuleInstall>>>);
  /** ADC-Rule-Remove (1093, vendor 10415), Grouped, TS 29.212. */
  get adcRuleRemove(): OneOrMany<OneOrManyGroup<AdcRuleRemove>>;
  set adcRuleRemove(value: PropertyInit<OneOrMany<OneOrManyGroup<AdcRuleRemove>>>);
}

defineCommand(StTDFSessionRequest, {
  className: "StTDFSessionRequest", applicationId: 16777349, request: true, oneOrMany: true,
  answer: () => StTDFSessionAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    requestType 10415:2838 required
    destinationHost 293
    originStateId 278
    ocSupportedFeatures 621 group
    eventReportIndication 10415:1033 group
    framedIpAddress 8
    framedIpv6Prefix 97
    calledStationId 30
    adcRuleInstall 10415:1092 list group
    adcRuleRemove 10415:1093 list group
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, OcSupportedFeatures, EventReportIndication, AdcRuleInstall, AdcRuleRemove,
    SupportedFeatures, ProxyInfo,
  ]),
});

/** TDF-Session-Answer (TSA, code 8388637, application 16777349): TS 29.212. */
export class StTDFSessionAnswer extends (TDFSession as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<StTDFSessionAnswer>) {
    super(init);
  }
}

export interface StTDFSessionAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithResultCode, WithExperimentalResult, WithOriginStateId, WithOcSupportedFeatures,
  WithOcOlr2, WithSupportedFeatures2, WithErrorMessage, WithErrorReportingHost, WithFailedAvp, WithProxyInfo2,
  WithRouteRecord2, WithLoad2
{
  /** ADC-Rule-Report (1097, vendor 10415), Grouped, TS 29.212. */
  get adcRuleReport(): OneOrMany<OneOrManyGroup<AdcRuleReport>>;
  set adcRuleReport(value: PropertyInit<OneOrMany<OneOrManyGroup<AdcRuleReport>>>);
}

defineCommand(StTDFSessionAnswer, {
  className: "StTDFSessionAnswer", applicationId: 16777349, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    originStateId 278
    ocSupportedFeatures 621 group
    ocOlr 623 group
    adcRuleReport 10415:1097 list group
    supportedFeatures 10415:628 list group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    load 650 list group
  `, [
    VendorSpecificApplicationId, ExperimentalResult, OcSupportedFeatures, OcOlr, AdcRuleReport, SupportedFeatures,
    FailedAvp, ProxyInfo, Load,
  ]),
});

/** TSSF-Notification-Request (TNR, code 8388731, application 16777349): TS 29.212. */
export class TSSFNotificationRequest extends (TSSFNotification as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost">;

  declare toAnswer: () => TSSFNotificationAnswer;

  constructor(init?: MessageInit<TSSFNotificationRequest>) {
    super(init);
  }
}

export interface TSSFNotificationRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredDestinationRealm, WithRequiredDestinationHost, WithOriginStateId,
  WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2
{
  /** ADC-Rule-Report (1097, vendor 10415), Grouped, TS 29.212. */
  get adcRuleReport(): OneOrMany<OneOrManyGroup<AdcRuleReport>>;
  set adcRuleReport(value: PropertyInit<OneOrMany<OneOrManyGroup<AdcRuleReport>>>);
}

defineCommand(TSSFNotificationRequest, {
  className: "TSSFNotificationRequest", applicationId: 16777349, request: true, oneOrMany: true,
  answer: () => TSSFNotificationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    originStateId 278
    adcRuleReport 10415:1097 list group
    ocSupportedFeatures 621 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, AdcRuleReport, OcSupportedFeatures, ProxyInfo]),
});

/** TSSF-Notification-Answer (TNA, code 8388731, application 16777349): TS 29.212. */
export class TSSFNotificationAnswer extends (TSSFNotification as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<TSSFNotificationAnswer>) {
    super(init);
  }
}

export interface TSSFNotificationAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithResultCode, WithExperimentalResult, WithOcSupportedFeatures, WithOcOlr2,
  WithOriginStateId, WithErrorMessage, WithErrorReportingHost, WithFailedAvp, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(TSSFNotificationAnswer, {
  className: "TSSFNotificationAnswer", applicationId: 16777349, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    ocSupportedFeatures 621 group
    ocOlr 623 group
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, ExperimentalResult, OcSupportedFeatures, OcOlr, FailedAvp, ProxyInfo]),
});
