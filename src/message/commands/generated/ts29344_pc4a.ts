// Generated from ts29344_pc4a.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { ProseInitialLocationInformation } from "../../avp/grouped/generated/tgpp_groups.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { ProSeSubscriptionData } from "../../avp/grouped/generated/ts29344.js";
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
import {
  ProSeInitialLocationInformation, ProSeNotify, ProSeSubscriberInformation, UpdateProSeSubscriberData,
} from "./registry.js";
import { ResetAnswer, ResetRequest } from "./ts29272_s6a.js";

/** 3GPP-Reset-Request (RSR, code 322, application 16777336): TS 29.344. */
export class Pc4aResetRequest extends ResetRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm">;

  declare toAnswer: () => Pc4aResetAnswer;

  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;

  constructor(init?: MessageInit<Pc4aResetRequest>) {
    super(init);
  }
}

defineCommand(Pc4aResetRequest, {
  className: "Pc4aResetRequest", applicationId: 16777336, ownGrammar: true, answer: () => Pc4aResetAnswer,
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

/** 3GPP-Reset-Answer (RSA, code 322, application 16777336): TS 29.344. */
export class Pc4aResetAnswer extends ResetAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<Pc4aResetAnswer>) {
    super(init);
  }
}

export interface Pc4aResetAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(Pc4aResetAnswer, {
  className: "Pc4aResetAnswer", applicationId: 16777336, ownGrammar: true,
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

/** ProSe-Subscriber-Information-Request (PIR, code 8388664, application 16777336): TS 29.344. */
export class ProSeSubscriberInformationRequest extends (ProSeSubscriberInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName">;

  declare toAnswer: () => ProSeSubscriberInformationAnswer;

  constructor(init?: MessageInit<ProSeSubscriberInformationRequest>) {
    super(init);
  }
}

export interface ProSeSubscriberInformationRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithSupportedFeatures2, WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(ProSeSubscriberInformationRequest, {
  className: "ProSeSubscriberInformationRequest", applicationId: 16777336, request: true, oneOrMany: true,
  answer: () => ProSeSubscriberInformationAnswer,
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

/** ProSe-Subscriber-Information-Answer (PIA, code 8388664, application 16777336): TS 29.344. */
export class ProSeSubscriberInformationAnswer extends (ProSeSubscriberInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** Reset-ID (1670, vendor 10415), OctetString, TS 29.272. */
  declare resetId: OneOrMany<Buffer>;

  constructor(init?: MessageInit<ProSeSubscriberInformationAnswer>) {
    super(init);
  }
}

export interface ProSeSubscriberInformationAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithMsisdn, WithVisitedPlmnId,
  WithSupportedFeatures2, WithOcSupportedFeatures, WithOcOlr2, WithLoad2, WithFailedAvp, WithProxyInfo2,
  WithRouteRecord2, WithErrorMessage2
{
  /** ProSe-Subscription-Data (3701, vendor 10415), Grouped, TS 29.344. */
  get proseSubscriptionData(): OneOrManyGroup<ProSeSubscriptionData> | undefined;
  set proseSubscriptionData(value: PropertyInit<OneOrManyGroup<ProSeSubscriptionData> | undefined>);
}

defineCommand(ProSeSubscriberInformationAnswer, {
  className: "ProSeSubscriberInformationAnswer", applicationId: 16777336, request: false, oneOrMany: true,
  mandatory: () => [[13, 10415, true]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    proseSubscriptionData 10415:3701 group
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
    VendorSpecificApplicationId, ExperimentalResult, ProSeSubscriptionData, SupportedFeatures, OcSupportedFeatures,
    OcOlr, Load, FailedAvp, ProxyInfo,
  ]),
});

/** Update-ProSe-Subscriber-Data-Request (UPR, code 8388665, application 16777336): TS 29.344. */
export class UpdateProSeSubscriberDataRequest extends (UpdateProSeSubscriberData as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userName" | "uprFlags">;

  declare toAnswer: () => UpdateProSeSubscriberDataAnswer;

  /** UPR-Flags (3705, vendor 10415), Unsigned32, TS 29.344. Required. Bits: `UprFlags`. */
  declare uprFlags: EnumValue<"UPR-Flags"> | undefined;
  /** Reset-ID (1670, vendor 10415), OctetString, TS 29.272. */
  declare resetId: OneOrMany<Buffer>;

  constructor(init?: MessageInit<UpdateProSeSubscriberDataRequest>) {
    super(init);
  }
}

export interface UpdateProSeSubscriberDataRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithSupportedFeatures2, WithVisitedPlmnId, WithProxyInfo2, WithRouteRecord2
{
  /** ProSe-Subscription-Data (3701, vendor 10415), Grouped, TS 29.344. */
  get proseSubscriptionData(): OneOrManyGroup<ProSeSubscriptionData> | undefined;
  set proseSubscriptionData(value: PropertyInit<OneOrManyGroup<ProSeSubscriptionData> | undefined>);
}

defineCommand(UpdateProSeSubscriberDataRequest, {
  className: "UpdateProSeSubscriberDataRequest", applicationId: 16777336, request: true, oneOrMany: true,
  answer: () => UpdateProSeSubscriberDataAnswer, mandatory: () => [[13, 10415, true]],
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
    proseSubscriptionData 10415:3701 group
    visitedPlmnId 10415:1407
    uprFlags 10415:3705 required
    resetId 10415:1670 list
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, ProSeSubscriptionData, ProxyInfo]),
});

/** Update-ProSe-Subscriber-Data-Answer (UPA, code 8388665, application 16777336): TS 29.344. */
export class UpdateProSeSubscriberDataAnswer extends (UpdateProSeSubscriberData as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<UpdateProSeSubscriberDataAnswer>) {
    super(init);
  }
}

export interface UpdateProSeSubscriberDataAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithSupportedFeatures2, WithResultCode,
  WithExperimentalResult, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithFailedAvp,
  WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(UpdateProSeSubscriberDataAnswer, {
  className: "UpdateProSeSubscriberDataAnswer", applicationId: 16777336, request: false, oneOrMany: true,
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

/** ProSe-Notify-Request (PNR, code 8388666, application 16777336): TS 29.344. */
export class ProSeNotifyRequest extends (ProSeNotify as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => ProSeNotifyAnswer;

  /** ProSe-Permission (3702, vendor 10415), Unsigned32, TS 29.344. Bits: `ProsePermission`. */
  declare prosePermission: EnumValue<"ProSe-Permission"> | undefined;
  /** PNR-Flags (3706, vendor 10415), Unsigned32, TS 29.344. Bits: `PnrFlags`. */
  declare pnrFlags: EnumValue<"PNR-Flags"> | undefined;

  constructor(init?: MessageInit<ProSeNotifyRequest>) {
    super(init);
  }
}

export interface ProSeNotifyRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm, WithUserName,
  WithVisitedPlmnId, WithSupportedFeatures2, WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(ProSeNotifyRequest, {
  className: "ProSeNotifyRequest", applicationId: 16777336, request: true, oneOrMany: true,
  answer: () => ProSeNotifyAnswer,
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
    prosePermission 10415:3702
    visitedPlmnId 10415:1407
    pnrFlags 10415:3706
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 mandatory group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, OcSupportedFeatures, ProxyInfo]),
});

/** ProSe-Notify-Answer (PNA, code 8388666, application 16777336): TS 29.344. */
export class ProSeNotifyAnswer extends (ProSeNotify as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<ProSeNotifyAnswer>) {
    super(init);
  }
}

export interface ProSeNotifyAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2,
  WithOcSupportedFeatures, WithOcOlr2, WithLoad2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(ProSeNotifyAnswer, {
  className: "ProSeNotifyAnswer", applicationId: 16777336, request: false, oneOrMany: true,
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

/** ProSe-Initial-Location-Information-Request (PSR, code 8388713, application 16777336): TS 29.344. */
export class ProSeInitialLocationInformationRequest extends (ProSeInitialLocationInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName">;

  declare toAnswer: () => ProSeInitialLocationInformationAnswer;

  constructor(init?: MessageInit<ProSeInitialLocationInformationRequest>) {
    super(init);
  }
}

export interface ProSeInitialLocationInformationRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithSupportedFeatures2, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(ProSeInitialLocationInformationRequest, {
  className: "ProSeInitialLocationInformationRequest", applicationId: 16777336, request: true, oneOrMany: true,
  answer: () => ProSeInitialLocationInformationAnswer,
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
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, ProxyInfo]),
});

/** ProSe-Initial-Location-Information-Answer (PSA, code 8388713, application 16777336): TS 29.344. */
export class ProSeInitialLocationInformationAnswer extends (ProSeInitialLocationInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<ProSeInitialLocationInformationAnswer>) {
    super(init);
  }
}

export interface ProSeInitialLocationInformationAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithVisitedPlmnId,
  WithSupportedFeatures2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** ProSe-Initial-Location-Information (3707, vendor 10415), Grouped, TS 29.344. */
  get proseInitialLocationInformation(): ProseInitialLocationInformation | undefined;
  set proseInitialLocationInformation(value: PropertyInit<ProseInitialLocationInformation | undefined>);
}

defineCommand(ProSeInitialLocationInformationAnswer, {
  className: "ProSeInitialLocationInformationAnswer", applicationId: 16777336, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    proseInitialLocationInformation 10415:3707 group
    visitedPlmnId 10415:1407
    supportedFeatures 10415:628 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, ProseInitialLocationInformation, SupportedFeatures, FailedAvp,
    ProxyInfo,
  ]),
});
