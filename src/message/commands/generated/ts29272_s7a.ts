// Generated from ts29272_s7a.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { VplmnCsgSubscriptionData } from "../../avp/grouped/generated/ts29272.js";
import type { GroupList, PropertyInit } from "../../group.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage2, WithExperimentalResult, WithFailedAvp2, WithMsisdn, WithProxyInfo,
  WithRequiredAuthSessionState, WithRequiredDestinationHost, WithRequiredDestinationRealm, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredSessionId, WithRequiredUserName, WithResultCode, WithRouteRecord,
  WithSupportedFeatures, WithVendorSpecificApplicationId,
} from "./properties.js";

/** 3GPP-Update-VCSG-Location (8388638). The parent of its request and answer. */
export class UpdateVcsgLocation extends DefinedMessage {}

defineCommand(UpdateVcsgLocation, {
  className: "UpdateVcsgLocation", code: 8388638, name: "3GPP-Update-VCSG-Location", applicationId: 16777308,
  proxiable: true,
});

/** 3GPP-Update-VCSG-Location-Request (UVR, code 8388638, application 16777308): TS 29.272. */
export class UpdateVcsgLocationRequest extends UpdateVcsgLocation {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName" | "uvrFlags">;

  declare toAnswer: () => UpdateVcsgLocationAnswer;

  /** SGSN-Number (1489, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. */
  declare sgsnNumber: Buffer | undefined;
  /** UVR-Flags (1639, vendor 10415), Unsigned32, TS 29.272. Required. Bits: `UvrFlags`. */
  declare uvrFlags: EnumValue<"UVR-Flags"> | undefined;

  constructor(init?: MessageInit<UpdateVcsgLocationRequest>) {
    super(init);
  }
}

export interface UpdateVcsgLocationRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithMsisdn, WithSupportedFeatures, WithProxyInfo, WithRouteRecord
{
}

defineCommand(UpdateVcsgLocationRequest, {
  className: "UpdateVcsgLocationRequest", request: true, answer: () => UpdateVcsgLocationAnswer,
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
    msisdn 10415:701
    sgsnNumber 10415:1489
    supportedFeatures 10415:628 list group
    uvrFlags 10415:1639 required
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, ProxyInfo]),
});

/** 3GPP-Update-VCSG-Location-Answer (UVA, code 8388638, application 16777308): TS 29.272. */
export class UpdateVcsgLocationAnswer extends UpdateVcsgLocation {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** Error-Diagnostic (1614, vendor 10415), Enumerated, TS 29.272. Values: `ErrorDiagnostic`. */
  declare errorDiagnostic: EnumValue<"Error-Diagnostic"> | undefined;
  /** UVA-Flags (1640, vendor 10415), Unsigned32, TS 29.272. Bits: `UvaFlags`. */
  declare uvaFlags: EnumValue<"UVA-Flags"> | undefined;

  constructor(init?: MessageInit<UpdateVcsgLocationAnswer>) {
    super(init);
  }
}

export interface UpdateVcsgLocationAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures, WithFailedAvp2,
  WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
  /** VPLMN-CSG-Subscription-Data (1641, vendor 10415), Grouped, TS 29.272. */
  get vplmnCsgSubscriptionData(): GroupList<VplmnCsgSubscriptionData>;
  set vplmnCsgSubscriptionData(value: PropertyInit<VplmnCsgSubscriptionData[]>);
}

defineCommand(UpdateVcsgLocationAnswer, {
  className: "UpdateVcsgLocationAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    errorDiagnostic 10415:1614
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    vplmnCsgSubscriptionData 10415:1641 list group
    uvaFlags 10415:1640
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, VplmnCsgSubscriptionData, FailedAvp, ProxyInfo,
  ]),
});

/** 3GPP-Cancel-VCSG-Location (8388642). The parent of its request and answer. */
export class CancelVcsgLocation extends DefinedMessage {}

defineCommand(CancelVcsgLocation, {
  className: "CancelVcsgLocation", code: 8388642, name: "3GPP-Cancel-VCSG-Location", applicationId: 16777308,
  proxiable: true,
});

/** 3GPP-Cancel-VCSG-Location-Request (CVR, code 8388642, application 16777308): TS 29.272. */
export class CancelVcsgLocationRequest extends CancelVcsgLocation {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userName" | "cancellationType">;

  declare toAnswer: () => CancelVcsgLocationAnswer;

  /** Cancellation-Type (1420, vendor 10415), Enumerated, TS 29.272. Required. Values: `CancellationType`. */
  declare cancellationType: EnumValue<"Cancellation-Type"> | undefined;

  constructor(init?: MessageInit<CancelVcsgLocationRequest>) {
    super(init);
  }
}

export interface CancelVcsgLocationRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithSupportedFeatures, WithProxyInfo, WithRouteRecord
{
}

defineCommand(CancelVcsgLocationRequest, {
  className: "CancelVcsgLocationRequest", request: true, answer: () => CancelVcsgLocationAnswer,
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
    cancellationType 10415:1420 required
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, ProxyInfo]),
});

/** 3GPP-Cancel-VCSG-Location-Answer (CVA, code 8388642, application 16777308): TS 29.272. */
export class CancelVcsgLocationAnswer extends CancelVcsgLocation {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<CancelVcsgLocationAnswer>) {
    super(init);
  }
}

export interface CancelVcsgLocationAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithSupportedFeatures, WithResultCode,
  WithExperimentalResult, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithFailedAvp2,
  WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
}

defineCommand(CancelVcsgLocationAnswer, {
  className: "CancelVcsgLocationAnswer", request: false,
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
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [VendorSpecificApplicationId, SupportedFeatures, ExperimentalResult, FailedAvp, ProxyInfo]),
});
