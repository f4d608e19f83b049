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
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAdcRuleReport, WithCalledStationId, WithDestinationHost, WithDrmp, WithErrorMessage, WithErrorReportingHost,
  WithEventReportIndication, WithExperimentalResult, WithFailedAvp, WithFramedIpAddress, WithFramedIpv6Prefix2,
  WithLoad, WithOcOlr, WithOcSupportedFeatures, WithOriginStateId, WithProxyInfo, WithRequiredDestinationHost,
  WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId,
  WithRequiredVendorSpecificApplicationId, WithResultCode, WithRouteRecord, WithSupportedFeatures,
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
  WithOcSupportedFeatures, WithEventReportIndication, WithFramedIpAddress, WithFramedIpv6Prefix2, WithCalledStationId,
  WithSupportedFeatures, WithProxyInfo, WithRouteRecord
{
  /** ADC-Rule-Install (1092, vendor 10415), Grouped, TS 29.212. */
  get adcRuleInstall(): GroupList<AdcRuleInstall>;
  set adcRuleInstall(value: PropertyInit<AdcRuleInstall[]>);
  /** ADC-Rule-Remove (1093, vendor 10415), Grouped, TS 29.212. */
  get adcRuleRemove(): GroupList<AdcRuleRemove>;
  set adcRuleRemove(value: PropertyInit<AdcRuleRemove[]>);
}

defineCommand(StTDFSessionRequest, {
  className: "StTDFSessionRequest", applicationId: 16777349, request: true, answer: () => StTDFSessionAnswer,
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
  WithOcOlr, WithAdcRuleReport, WithSupportedFeatures, WithErrorMessage, WithErrorReportingHost, WithFailedAvp,
  WithProxyInfo, WithRouteRecord, WithLoad
{
}

defineCommand(StTDFSessionAnswer, {
  className: "StTDFSessionAnswer", applicationId: 16777349, request: false,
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
  WithAdcRuleReport, WithOcSupportedFeatures, WithProxyInfo, WithRouteRecord
{
}

defineCommand(TSSFNotificationRequest, {
  className: "TSSFNotificationRequest", applicationId: 16777349, request: true, answer: () => TSSFNotificationAnswer,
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
  WithRequiredOriginRealm, WithResultCode, WithExperimentalResult, WithOcSupportedFeatures, WithOcOlr,
  WithOriginStateId, WithErrorMessage, WithErrorReportingHost, WithFailedAvp, WithProxyInfo, WithRouteRecord
{
}

defineCommand(TSSFNotificationAnswer, {
  className: "TSSFNotificationAnswer", applicationId: 16777349, request: false,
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
