// Generated from ts29173_slh.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { AdditionalServingNode, ServingNode } from "../../avp/grouped/generated/ts29173.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { OneOrMany, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithErrorMessage2, WithExperimentalResult, WithFailedAvp, WithGmlcAddress, WithMsisdn,
  WithProxyInfo2, WithRequiredAuthSessionState, WithRequiredDestinationRealm, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredSessionId, WithResultCode, WithRouteRecord2, WithServingNode,
  WithSupportedFeatures2, WithUserName, WithVendorSpecificApplicationId,
} from "./properties.js";
import { LCSRoutingInfo } from "./registry.js";

/** 3GPP-LCS-Routing-Info-Request (RIR, code 8388622, application 16777291): TS 29.173. */
export class LCSRoutingInfoRequest extends (LCSRoutingInfo as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => LCSRoutingInfoAnswer;

  /** GMLC-Number (1474, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. */
  declare gmlcNumber: Buffer | undefined;

  constructor(init?: MessageInit<LCSRoutingInfoRequest>) {
    super(init);
  }
}

export interface LCSRoutingInfoRequest extends
  WithRequiredSessionId, WithVendorSpecificApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm, WithUserName, WithMsisdn,
  WithSupportedFeatures2, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(LCSRoutingInfoRequest, {
  className: "LCSRoutingInfoRequest", applicationId: 16777291, request: true, oneOrMany: true,
  answer: () => LCSRoutingInfoAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    userName 1
    msisdn 10415:701
    gmlcNumber 10415:1474
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, ProxyInfo]),
});

/** 3GPP-LCS-Routing-Info-Answer (RIA, code 8388622, application 16777291): TS 29.173. */
export class LCSRoutingInfoAnswer extends (LCSRoutingInfo as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** LMSI (2400, vendor 10415), OctetString, TS 29.173. */
  declare lmsi: Buffer | undefined;
  /** PPR-Address (2407, vendor 10415), Address, TS 29.173. */
  declare pprAddress: string | undefined;
  /** RIA-Flags (2411, vendor 10415), Unsigned32, TS 29.173. Bits: `RiaFlags`. */
  declare riaFlags: EnumValue<"RIA-Flags"> | undefined;

  constructor(init?: MessageInit<LCSRoutingInfoAnswer>) {
    super(init);
  }
}

export interface LCSRoutingInfoAnswer extends
  WithRequiredSessionId, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2, WithUserName,
  WithMsisdn, WithServingNode, WithGmlcAddress, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** Additional-Serving-Node (2406, vendor 10415), Grouped, TS 29.173. */
  get additionalServingNode(): OneOrMany<AdditionalServingNode>;
  set additionalServingNode(value: PropertyInit<OneOrMany<AdditionalServingNode>>);
}

defineCommand(LCSRoutingInfoAnswer, {
  className: "LCSRoutingInfoAnswer", applicationId: 16777291, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    userName 1
    msisdn 10415:701
    lmsi 10415:2400
    servingNode 10415:2401 group
    additionalServingNode 10415:2406 list group
    gmlcAddress 10415:2405
    pprAddress 10415:2407
    riaFlags 10415:2411
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, ServingNode, AdditionalServingNode, FailedAvp,
    ProxyInfo,
  ]),
});
