// Generated from ts29388_v4.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { V2xSubscriptionData } from "../../avp/grouped/generated/ts29272.js";
import type { GroupList, OneOrMany, OneOrManyGroup, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage2, WithExperimentalResult, WithFailedAvp, WithLoad2, WithMsisdn,
  WithOcOlr2, WithOcSupportedFeatures, WithProxyInfo2, WithRequiredAuthSessionState, WithRequiredDestinationHost,
  WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId,
  WithRequiredUserName, WithResultCode, WithRouteRecord2, WithSupportedFeatures2, WithUserName,
  WithVendorSpecificApplicationId, WithVisitedPlmnId,
} from "./properties.js";
import { ProSeNotify, ProSeSubscriberInformation, UpdateProSeSubscriberData } from "./registry.js";
import { ResetAnswer, ResetRequest } from "./ts29272_s6a.js";

/** 3GPP-Reset-Request (RSR, code 322, application 16777355): TS 29.388. */
export class V4ResetRequest extends ResetRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm">;

  declare toAnswer: () => V4ResetAnswer;

  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;

  constructor(init?: MessageInit<V4ResetRequest>) {
    super(init);
  }
}

defineCommand(V4ResetRequest, {
  className: "V4ResetRequest", applicationId: 16777355, ownGrammar: true, answer: () => V4ResetAnswer,
  mandatory: () => [],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277
    originHost 264 required
    originRealm 296 required
    destinationHost 293 required
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    userId 10415:1444 list
    resetId 10415:1670 list
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, ProxyInfo]),
});

/** 3GPP-Reset-Answer (RSA, code 322, application 16777355): TS 29.388. */
export class V4ResetAnswer extends ResetAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<V4ResetAnswer>) {
    super(init);
  }
}

export interface V4ResetAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(V4ResetAnswer, {
  className: "V4ResetAnswer", applicationId: 16777355, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    supportedFeatures 10415:628 list group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [VendorSpecificApplicationId, SupportedFeatures, ExperimentalResult, FailedAvp, ProxyInfo]),
});

/** ProSe-Subscriber-Information-Request (PIR, code 8388664, application 16777355): TS 29.388. */
export class V4ProSeSubscriberInformationRequest extends (ProSeSubscriberInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName">;

  declare toAnswer: () => V4ProSeSubscriberInformationAnswer;

  constructor(init?: MessageInit<V4ProSeSubscriberInformationRequest>) {
    super(init);
  }
}

export interface V4ProSeSubscriberInformationRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithSupportedFeatures2, WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(V4ProSeSubscriberInformationRequest, {
  className: "V4ProSeSubscriberInformationRequest", applicationId: 16777355, request: true, oneOrMany: true,
  answer: () => V4ProSeSubscriberInformationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    userName 1 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, OcSupportedFeatures, ProxyInfo]),
});

/** ProSe-Subscriber-Information-Answer (PIA, code 8388664, application 16777355): TS 29.388. */
export class V4ProSeSubscriberInformationAnswer extends (ProSeSubscriberInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** Reset-ID (1670, vendor 10415), OctetString, TS 29.272. */
  declare resetId: OneOrMany<Buffer>;

  constructor(init?: MessageInit<V4ProSeSubscriberInformationAnswer>) {
    super(init);
  }
}

export interface V4ProSeSubscriberInformationAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithMsisdn, WithVisitedPlmnId,
  WithSupportedFeatures2, WithOcSupportedFeatures, WithOcOlr2, WithLoad2, WithFailedAvp, WithProxyInfo2,
  WithRouteRecord2, WithErrorMessage2
{
  /** V2X-Subscription-Data (1688, vendor 10415), Grouped, TS 29.272. */
  get v2xSubscriptionData(): OneOrManyGroup<V2xSubscriptionData> | undefined;
  set v2xSubscriptionData(value: PropertyInit<OneOrManyGroup<V2xSubscriptionData> | undefined>);
}

defineCommand(V4ProSeSubscriberInformationAnswer, {
  className: "V4ProSeSubscriberInformationAnswer", applicationId: 16777355, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    v2xSubscriptionData 10415:1688 group
    msisdn 10415:701
    visitedPlmnId 10415:1407
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    ocOlr 623 mandatory group
    load 650 list group
    resetId 10415:1670 list
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, V2xSubscriptionData, SupportedFeatures, OcSupportedFeatures, OcOlr,
    Load, FailedAvp, ProxyInfo,
  ]),
});

/** Update-ProSe-Subscriber-Data-Request (UPR, code 8388665, application 16777355): TS 29.388. */
export class V4UpdateProSeSubscriberDataRequest extends (UpdateProSeSubscriberData as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userName" | "v2xUpdateFlags">;

  declare toAnswer: () => V4UpdateProSeSubscriberDataAnswer;

  /** V2X-Update-Flags (4601, vendor 10415), Unsigned32, TS 29.388. Required. Bits: `V2xUpdateFlags`. */
  declare v2xUpdateFlags: EnumValue<"V2X-Update-Flags"> | undefined;
  /** Reset-ID (1670, vendor 10415), OctetString, TS 29.272. */
  declare resetId: OneOrMany<Buffer>;

  constructor(init?: MessageInit<V4UpdateProSeSubscriberDataRequest>) {
    super(init);
  }
}

export interface V4UpdateProSeSubscriberDataRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithSupportedFeatures2, WithVisitedPlmnId, WithProxyInfo2, WithRouteRecord2
{
  /** V2X-Subscription-Data (1688, vendor 10415), Grouped, TS 29.272. */
  get v2xSubscriptionData(): OneOrManyGroup<V2xSubscriptionData> | undefined;
  set v2xSubscriptionData(value: PropertyInit<OneOrManyGroup<V2xSubscriptionData> | undefined>);
}

defineCommand(V4UpdateProSeSubscriberDataRequest, {
  className: "V4UpdateProSeSubscriberDataRequest", applicationId: 16777355, request: true, oneOrMany: true,
  answer: () => V4UpdateProSeSubscriberDataAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293 required
    destinationRealm 283 required
    userName 1 required
    supportedFeatures 10415:628 list group
    v2xSubscriptionData 10415:1688 group
    visitedPlmnId 10415:1407
    v2xUpdateFlags 10415:4601 required
    resetId 10415:1670 list
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, V2xSubscriptionData, ProxyInfo]),
});

/** Update-ProSe-Subscriber-Data-Answer (UPA, code 8388665, application 16777355): TS 29.388. */
export class V4UpdateProSeSubscriberDataAnswer extends (UpdateProSeSubscriberData as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<V4UpdateProSeSubscriberDataAnswer>) {
    super(init);
  }
}

export interface V4UpdateProSeSubscriberDataAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithSupportedFeatures2, WithResultCode,
  WithExperimentalResult, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithFailedAvp,
  WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(V4UpdateProSeSubscriberDataAnswer, {
  className: "V4UpdateProSeSubscriberDataAnswer", applicationId: 16777355, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    supportedFeatures 10415:628 list group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [VendorSpecificApplicationId, SupportedFeatures, ExperimentalResult, FailedAvp, ProxyInfo]),
});

/** ProSe-Notify-Request (PNR, code 8388666, application 16777355): TS 29.388. */
export class V4ProSeNotifyRequest extends (ProSeNotify as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => V4ProSeNotifyAnswer;

  /** V2X-Notify-Flags (4602, vendor 10415), Unsigned32, TS 29.388. Bits: `V2xNotifyFlags`. */
  declare v2xNotifyFlags: EnumValue<"V2X-Notify-Flags"> | undefined;

  constructor(init?: MessageInit<V4ProSeNotifyRequest>) {
    super(init);
  }
}

export interface V4ProSeNotifyRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm, WithUserName,
  WithVisitedPlmnId, WithSupportedFeatures2, WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(V4ProSeNotifyRequest, {
  className: "V4ProSeNotifyRequest", applicationId: 16777355, request: true, oneOrMany: true,
  answer: () => V4ProSeNotifyAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    userName 1
    visitedPlmnId 10415:1407
    v2xNotifyFlags 10415:4602
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, OcSupportedFeatures, ProxyInfo]),
});

/** ProSe-Notify-Answer (PNA, code 8388666, application 16777355): TS 29.388. */
export class V4ProSeNotifyAnswer extends (ProSeNotify as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<V4ProSeNotifyAnswer>) {
    super(init);
  }
}

export interface V4ProSeNotifyAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2,
  WithOcSupportedFeatures, WithOcOlr2, WithLoad2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(V4ProSeNotifyAnswer, {
  className: "V4ProSeNotifyAnswer", applicationId: 16777355, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    ocOlr 623 mandatory group
    load 650 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, OcSupportedFeatures, OcOlr, Load, FailedAvp,
    ProxyInfo,
  ]),
});
