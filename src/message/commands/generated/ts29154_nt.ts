// Generated from ts29154_nt.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { TimeWindow, TransferPolicy } from "../../avp/grouped/generated/ts29154.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { OneOrMany, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage, WithErrorReportingHost, WithExperimentalResult, WithFailedAvp,
  WithLoad2, WithOcOlr2, WithOcSupportedFeatures, WithProxyInfo2, WithRedirectHost3, WithRedirectHostUsage,
  WithRedirectMaxCacheTime, WithRequiredAuthSessionState, WithRequiredDestinationRealm, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredSessionId, WithRequiredVendorSpecificApplicationId, WithResultCode,
  WithRouteRecord2, WithSupportedFeatures2,
} from "./properties.js";
import { BackgroundDataTransfer } from "./registry.js";

/** Background-Data-Transfer-Request (BTR, code 8388723, application 16777348): TS 29.154. */
export class BackgroundDataTransferRequest extends (BackgroundDataTransfer as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "transferRequestType">;

  declare toAnswer: () => BackgroundDataTransferAnswer;

  /** Transfer-Request-Type (4203, vendor 10415), Unsigned32, TS 29.154. Required. Values: `TransferRequestType`. */
  declare transferRequestType: EnumValue<"Transfer-Request-Type"> | undefined;
  /** Application-Service-Provider-Identity (532, vendor 10415), UTF8String, TS 29.214. */
  declare applicationServiceProviderIdentity: string | undefined;
  /** CC-Output-Octets (414), Unsigned64, RFC 8506. */
  declare ccOutputOctets: bigint | undefined;
  /** CC-Input-Octets (412), Unsigned64, RFC 8506. */
  declare ccInputOctets: bigint | undefined;
  /** CC-Total-Octets (421), Unsigned64, RFC 8506. */
  declare ccTotalOctets: bigint | undefined;
  /** Number-Of-UEs (4209, vendor 10415), Unsigned32, TS 29.154. */
  declare numberOfUes: number | undefined;
  /** Network-Area-Info-List (4201, vendor 10415), OctetString, TS 29.154. */
  declare networkAreaInfoList: Buffer | undefined;
  /** Reference-Id (4202, vendor 10415), OctetString, TS 29.154. */
  declare referenceId: Buffer | undefined;
  /** Transfer-Policy-Id (4208, vendor 10415), Unsigned32, TS 29.154. */
  declare transferPolicyId: number | undefined;

  constructor(init?: MessageInit<BackgroundDataTransferRequest>) {
    super(init);
  }
}

export interface BackgroundDataTransferRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationRealm, WithDestinationHost,
  WithOcSupportedFeatures, WithProxyInfo2, WithRouteRecord2, WithSupportedFeatures2
{
  /** Time-Window (4204, vendor 10415), Grouped, TS 29.154. */
  get timeWindow(): TimeWindow | undefined;
  set timeWindow(value: PropertyInit<TimeWindow | undefined>);
}

defineCommand(BackgroundDataTransferRequest, {
  className: "BackgroundDataTransferRequest", applicationId: 16777348, request: true, oneOrMany: true,
  answer: () => BackgroundDataTransferAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    transferRequestType 10415:4203 required
    destinationHost 293
    ocSupportedFeatures 621 group
    applicationServiceProviderIdentity 10415:532
    ccOutputOctets 414
    ccInputOctets 412
    ccTotalOctets 421
    numberOfUes 10415:4209
    timeWindow 10415:4204 group
    networkAreaInfoList 10415:4201
    referenceId 10415:4202 mandatory
    transferPolicyId 10415:4208
    proxyInfo 284 list group
    routeRecord 282 list
    supportedFeatures 10415:628 list group
  `, [VendorSpecificApplicationId, OcSupportedFeatures, TimeWindow, ProxyInfo, SupportedFeatures]),
});

/** Background-Data-Transfer-Answer (BTA, code 8388723, application 16777348): TS 29.154. */
export class BackgroundDataTransferAnswer extends (BackgroundDataTransfer as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** Reference-Id (4202, vendor 10415), OctetString, TS 29.154. */
  declare referenceId: Buffer | undefined;
  /** PCRF-Address (2207, vendor 10415), DiameterIdentity, TS 29.215. */
  declare pcrfAddress: string | undefined;

  constructor(init?: MessageInit<BackgroundDataTransferAnswer>) {
    super(init);
  }
}

export interface BackgroundDataTransferAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithResultCode, WithExperimentalResult, WithErrorMessage,
  WithErrorReportingHost, WithFailedAvp, WithRedirectHost3, WithRedirectHostUsage, WithRedirectMaxCacheTime,
  WithOcSupportedFeatures, WithOcOlr2, WithProxyInfo2, WithRouteRecord2, WithSupportedFeatures2, WithLoad2
{
  /** Transfer-Policy (4207, vendor 10415), Grouped, TS 29.154. */
  get transferPolicy(): OneOrMany<TransferPolicy>;
  set transferPolicy(value: PropertyInit<OneOrMany<TransferPolicy>>);
}

defineCommand(BackgroundDataTransferAnswer, {
  className: "BackgroundDataTransferAnswer", applicationId: 16777348, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    referenceId 10415:4202 mandatory
    ocSupportedFeatures 621 group
    ocOlr 623 group
    transferPolicy 10415:4207 list group
    pcrfAddress 10415:2207
    proxyInfo 284 list group
    routeRecord 282 list
    supportedFeatures 10415:628 list group
    load 650 list group
  `, [
    VendorSpecificApplicationId, ExperimentalResult, FailedAvp, OcSupportedFeatures, OcOlr, TransferPolicy, ProxyInfo,
    SupportedFeatures, Load,
  ]),
});
