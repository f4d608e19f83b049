// Generated from ts29336_s6m.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { ServiceData, UserIdentifier } from "../../avp/grouped/generated/tgpp_groups.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { ServiceParameters } from "../../avp/grouped/generated/ts29336.js";
import type { OneOrMany, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage2, WithExperimentalResult, WithFailedAvp, WithLoad2, WithOcOlr2,
  WithOcSupportedFeatures, WithProxyInfo2, WithRequiredAuthSessionState, WithRequiredDestinationRealm,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId, WithRequiredUserIdentifier, WithResultCode,
  WithRouteRecord2, WithSupportedFeatures2,
} from "./properties.js";
import { SubscriberInformation } from "./registry.js";

/** 3GPP-Subscriber-Information-Request (SIR, code 8388641, application 16777310): TS 29.336. */
export class SubscriberInformationRequest extends (SubscriberInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userIdentifier" | "sirFlags">;

  declare toAnswer: () => SubscriberInformationAnswer;

  /** S6-Service-ID (3103, vendor 10415), Enumerated, TS 29.336. Values: `S6ServiceId`. */
  declare s6ServiceId: EnumValue<"S6-Service-ID"> | undefined;
  /** SCS-Identity (3104, vendor 10415), OctetString, TS 29.336. */
  declare scsIdentity: Buffer | undefined;
  /** SIR-Flags (3110, vendor 10415), Unsigned32, TS 29.336. Required. Bits: `SirFlags`. */
  declare sirFlags: EnumValue<"SIR-Flags"> | undefined;

  constructor(init?: MessageInit<SubscriberInformationRequest>) {
    super(init);
  }
}

export interface SubscriberInformationRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithDestinationHost, WithRequiredDestinationRealm, WithRequiredUserIdentifier, WithOcSupportedFeatures,
  WithSupportedFeatures2, WithProxyInfo2, WithRouteRecord2
{
  /** Service-Parameters (3105, vendor 10415), Grouped, TS 29.336. */
  get serviceParameters(): ServiceParameters | undefined;
  set serviceParameters(value: PropertyInit<ServiceParameters | undefined>);
}

defineCommand(SubscriberInformationRequest, {
  className: "SubscriberInformationRequest", applicationId: 16777310, request: true, oneOrMany: true,
  answer: () => SubscriberInformationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    userIdentifier 10415:3102 required group
    s6ServiceId 10415:3103
    scsIdentity 10415:3104
    serviceParameters 10415:3105 group
    sirFlags 10415:3110 required
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [UserIdentifier, ServiceParameters, OcSupportedFeatures, SupportedFeatures, ProxyInfo]),
});

/** 3GPP-Subscriber-Information-Answer (SIA, code 8388641, application 16777310): TS 29.336. */
export class SubscriberInformationAnswer extends (SubscriberInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<SubscriberInformationAnswer>) {
    super(init);
  }
}

export interface SubscriberInformationAnswer extends
  WithRequiredSessionId, WithDrmp, WithResultCode, WithExperimentalResult, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithOcSupportedFeatures, WithOcOlr2, WithLoad2,
  WithSupportedFeatures2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. */
  get userIdentifier(): OneOrMany<UserIdentifier>;
  set userIdentifier(value: PropertyInit<OneOrMany<UserIdentifier>>);
  /** Service-Data (3107, vendor 10415), Grouped, TS 29.336. */
  get serviceData(): ServiceData | undefined;
  set serviceData(value: PropertyInit<ServiceData | undefined>);
}

defineCommand(SubscriberInformationAnswer, {
  className: "SubscriberInformationAnswer", applicationId: 16777310, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    supportedFeatures 10415:628 list group
    userIdentifier 10415:3102 list group
    serviceData 10415:3107 group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    ExperimentalResult, OcSupportedFeatures, OcOlr, Load, SupportedFeatures, UserIdentifier, ServiceData, FailedAvp,
    ProxyInfo,
  ]),
});
