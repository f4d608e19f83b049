// Generated from ts29212_s15.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { CsServiceResourceReport, QosInformation } from "../../avp/grouped/generated/ts29212.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithErrorReportingHost, WithExperimentalResult, WithHenbLocalIpAddress, WithLoad, WithOcOlr, WithOcSupportedFeatures,
  WithUdpSourcePort,
} from "./properties.js";
import { ReAuthAnswer, ReAuthRequest } from "./rfc6733.js";
import { CreditControlAnswer, CreditControlRequest } from "./rfc8506.js";

/** Credit-Control-Request (CCR, code 272, application 16777318): TS 29.212. */
export class S15CreditControlRequest extends CreditControlRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "ccRequestType" | "ccRequestNumber">;

  declare toAnswer: () => S15CreditControlAnswer;

  /** CS-Service-QoS-Request-Identifier (2807, vendor 10415), OctetString, TS 29.212. */
  declare csServiceQosRequestIdentifier: Buffer | undefined;
  /**
   * CS-Service-QoS-Request-Operation (2808, vendor 10415), Enumerated, TS 29.212. Values:
   * `CsServiceQosRequestOperation`.
   */
  declare csServiceQosRequestOperation: EnumValue<"CS-Service-QoS-Request-Operation"> | undefined;

  constructor(init?: MessageInit<S15CreditControlRequest>) {
    super(init);
  }
}

export interface S15CreditControlRequest extends
  WithHenbLocalIpAddress, WithUdpSourcePort
{
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
}

defineCommand(S15CreditControlRequest, {
  className: "S15CreditControlRequest", applicationId: 16777318, ownGrammar: true,
  defaults: { authApplicationId: 16777318 }, answer: () => S15CreditControlAnswer, mandatory: () => [],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    ccRequestType 416 required
    ccRequestNumber 415 required
    ocSupportedFeatures 621 group
    csServiceQosRequestIdentifier 10415:2807
    csServiceQosRequestOperation 10415:2808
    destinationHost 293
    henbLocalIpAddress 10415:2804
    originStateId 278
    qosInformation 10415:1016 group
    udpSourcePort 10415:2806
    proxyInfo 284 list group
    routeRecord 282 list
  `, [OcSupportedFeatures, QosInformation, ProxyInfo]),
});

/** Credit-Control-Answer (CCA, code 272, application 16777318): TS 29.212. */
export class S15CreditControlAnswer extends CreditControlAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "ccRequestType" | "ccRequestNumber">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<S15CreditControlAnswer>) {
    super(init);
  }
}

export interface S15CreditControlAnswer extends
  WithErrorReportingHost, WithLoad
{
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(S15CreditControlAnswer, {
  className: "S15CreditControlAnswer", applicationId: 16777318, ownGrammar: true,
  defaults: { authApplicationId: 16777318 }, mandatory: () => [],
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
    originStateId 278
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    ocSupportedFeatures 621 group
    ocOlr 623 group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
    routeRecord 282 list
    load 650 list group
  `, [ExperimentalResult, OcSupportedFeatures, OcOlr, FailedAvp, ProxyInfo, Load]),
});

/** Re-Auth-Request (RAR, code 258, application 16777318): TS 29.212. */
export class S15ReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "reAuthRequestType">;

  declare toAnswer: () => S15ReAuthAnswer;

  constructor(init?: MessageInit<S15ReAuthRequest>) {
    super(init);
  }
}

export interface S15ReAuthRequest extends
  WithOcSupportedFeatures
{
  /** CS-Service-Resource-Report (2813, vendor 10415), Grouped, TS 29.212. */
  get csServiceResourceReport(): GroupList<CsServiceResourceReport>;
  set csServiceResourceReport(value: PropertyInit<CsServiceResourceReport[]>);
}

defineCommand(S15ReAuthRequest, {
  className: "S15ReAuthRequest", applicationId: 16777318, ownGrammar: true, defaults: { authApplicationId: 16777318 },
  answer: () => S15ReAuthAnswer,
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
    csServiceResourceReport 10415:2813 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [OcSupportedFeatures, CsServiceResourceReport, ProxyInfo]),
});

/** Re-Auth-Answer (RAA, code 258, application 16777318): TS 29.212. */
export class S15ReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;

  constructor(init?: MessageInit<S15ReAuthAnswer>) {
    super(init);
  }
}

export interface S15ReAuthAnswer extends
  WithExperimentalResult, WithOcSupportedFeatures, WithOcOlr
{
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(S15ReAuthAnswer, {
  className: "S15ReAuthAnswer", applicationId: 16777318, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    ocSupportedFeatures 621 group
    ocOlr 623 group
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
  `, [ExperimentalResult, OcSupportedFeatures, OcOlr, FailedAvp, ProxyInfo]),
});
