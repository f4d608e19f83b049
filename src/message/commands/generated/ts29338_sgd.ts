// Generated from ts29338_sgd.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { UserIdentifier } from "../../avp/grouped/generated/tgpp_groups.js";
import { EpsLocationInformation } from "../../avp/grouped/generated/tgpp_shared.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { SmDeliveryFailureCause, SmDeliveryOutcome, SmsmiCorrelationId } from "../../avp/grouped/generated/ts29338.js";
import type { PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage2, WithExperimentalResult, WithFailedAvp, WithMpsPriority,
  WithProxyInfo2, WithRequiredAuthSessionState, WithRequiredDestinationHost, WithRequiredDestinationRealm,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId, WithRequiredUserIdentifier,
  WithRequiredUserName, WithResultCode, WithRouteRecord2, WithSmsmiCorrelationId, WithSupportedFeatures2,
  WithUserIdentifier, WithVendorSpecificApplicationId,
} from "./properties.js";
import { MOForwardShortMessage, MTForwardShortMessage } from "./registry.js";

/** MO-Forward-Short-Message-Request (OFR, code 8388645, application 16777313): TS 29.338. */
export class MOForwardShortMessageRequest extends (MOForwardShortMessage as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "scAddress" | "userIdentifier" | "smRpUi">;

  declare toAnswer: () => MOForwardShortMessageAnswer;

  /** SC-Address (3300, vendor 10415), OctetString, TS 29.338. Digits given as text are converted to TBCD. Required. */
  declare scAddress: Buffer | undefined;
  /** OFR-Flags (3328, vendor 10415), Unsigned32, TS 29.338. Bits: `OfrFlags`. */
  declare ofrFlags: EnumValue<"OFR-Flags"> | undefined;
  /** NR-Cell-Global-Identity (1726, vendor 10415), OctetString, TS 29.272. */
  declare nrCellGlobalIdentity: Buffer | undefined;
  /** SM-RP-UI (3301, vendor 10415), OctetString, TS 29.338. Required. */
  declare smRpUi: Buffer | undefined;

  constructor(init?: MessageInit<MOForwardShortMessageRequest>) {
    super(init);
  }
}

export interface MOForwardShortMessageRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures2, WithRequiredUserIdentifier, WithSmsmiCorrelationId, WithMpsPriority, WithProxyInfo2,
  WithRouteRecord2
{
  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. */
  get epsLocationInformation(): EpsLocationInformation | undefined;
  set epsLocationInformation(value: PropertyInit<EpsLocationInformation | undefined>);
  /** SM-Delivery-Outcome (3316, vendor 10415), Grouped, TS 29.338. */
  get smDeliveryOutcome(): SmDeliveryOutcome | undefined;
  set smDeliveryOutcome(value: PropertyInit<SmDeliveryOutcome | undefined>);
}

defineCommand(MOForwardShortMessageRequest, {
  className: "MOForwardShortMessageRequest", applicationId: 16777313, request: true, oneOrMany: true,
  answer: () => MOForwardShortMessageAnswer, mandatory: () => [[3111, 10415, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    scAddress 10415:3300 required
    ofrFlags 10415:3328
    supportedFeatures 10415:628 list group
    userIdentifier 10415:3102 required group
    epsLocationInformation 10415:1496 group
    nrCellGlobalIdentity 10415:1726
    smRpUi 10415:3301 required
    smsmiCorrelationId 10415:3324 group
    smDeliveryOutcome 10415:3316 group
    mpsPriority 10415:1616
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, SupportedFeatures, UserIdentifier, EpsLocationInformation, SmsmiCorrelationId,
    SmDeliveryOutcome, ProxyInfo,
  ]),
});

/** MO-Forward-Short-Message-Answer (OFA, code 8388645, application 16777313): TS 29.338. */
export class MOForwardShortMessageAnswer extends (MOForwardShortMessage as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** SM-RP-UI (3301, vendor 10415), OctetString, TS 29.338. */
  declare smRpUi: Buffer | undefined;
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;

  constructor(init?: MessageInit<MOForwardShortMessageAnswer>) {
    super(init);
  }
}

export interface MOForwardShortMessageAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2, WithFailedAvp,
  WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** SM-Delivery-Failure-Cause (3303, vendor 10415), Grouped, TS 29.338. */
  get smDeliveryFailureCause(): SmDeliveryFailureCause | undefined;
  set smDeliveryFailureCause(value: PropertyInit<SmDeliveryFailureCause | undefined>);
}

defineCommand(MOForwardShortMessageAnswer, {
  className: "MOForwardShortMessageAnswer", applicationId: 16777313, request: false, oneOrMany: true,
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
    smDeliveryFailureCause 10415:3303 group
    smRpUi 10415:3301
    externalIdentifier 10415:3111 mandatory=false
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, SmDeliveryFailureCause, FailedAvp, ProxyInfo,
  ]),
});

/** MT-Forward-Short-Message-Request (TFR, code 8388646, application 16777313): TS 29.338. */
export class MTForwardShortMessageRequest extends (MTForwardShortMessage as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userName" | "scAddress" | "smRpUi">;

  declare toAnswer: () => MTForwardShortMessageAnswer;

  /** SC-Address (3300, vendor 10415), OctetString, TS 29.338. Digits given as text are converted to TBCD. Required. */
  declare scAddress: Buffer | undefined;
  /** SM-RP-UI (3301, vendor 10415), OctetString, TS 29.338. Required. */
  declare smRpUi: Buffer | undefined;
  /** MME-Number-for-MT-SMS (1645, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. */
  declare mmeNumberForMtSms: Buffer | undefined;
  /** SGSN-Number (1489, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. */
  declare sgsnNumber: Buffer | undefined;
  /** TFR-Flags (3302, vendor 10415), Unsigned32, TS 29.338. Bits: `TfrFlags`. */
  declare tfrFlags: EnumValue<"TFR-Flags"> | undefined;
  /** SM-Delivery-Timer (3306, vendor 10415), Unsigned32, TS 29.338. */
  declare smDeliveryTimer: number | undefined;
  /** SM-Delivery-Start-Time (3307, vendor 10415), Time, TS 29.338. */
  declare smDeliveryStartTime: Date | undefined;
  /** Maximum-Retransmission-Time (3330, vendor 10415), Time, TS 29.338. */
  declare maximumRetransmissionTime: Date | undefined;
  /** SMS-GMSC-Address (3332, vendor 10415), OctetString, TS 29.338. Digits given as text are converted to TBCD. */
  declare smsGmscAddress: Buffer | undefined;

  constructor(init?: MessageInit<MTForwardShortMessageRequest>) {
    super(init);
  }
}

export interface MTForwardShortMessageRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithSupportedFeatures2, WithSmsmiCorrelationId, WithMpsPriority, WithProxyInfo2,
  WithRouteRecord2
{
}

defineCommand(MTForwardShortMessageRequest, {
  className: "MTForwardShortMessageRequest", applicationId: 16777313, request: true, oneOrMany: true,
  answer: () => MTForwardShortMessageAnswer,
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
    smsmiCorrelationId 10415:3324 group
    scAddress 10415:3300 required
    smRpUi 10415:3301 required
    mmeNumberForMtSms 10415:1645
    sgsnNumber 10415:1489 mandatory=false
    tfrFlags 10415:3302
    smDeliveryTimer 10415:3306
    smDeliveryStartTime 10415:3307
    maximumRetransmissionTime 10415:3330
    smsGmscAddress 10415:3332
    mpsPriority 10415:1616
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, SmsmiCorrelationId, ProxyInfo]),
});

/** MT-Forward-Short-Message-Answer (TFA, code 8388646, application 16777313): TS 29.338. */
export class MTForwardShortMessageAnswer extends (MTForwardShortMessage as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** Absent-User-Diagnostic-SM (3322, vendor 10415), Unsigned32, TS 29.338. */
  declare absentUserDiagnosticSm: number | undefined;
  /** SM-RP-UI (3301, vendor 10415), OctetString, TS 29.338. */
  declare smRpUi: Buffer | undefined;
  /** Requested-Retransmission-Time (3331, vendor 10415), Time, TS 29.338. */
  declare requestedRetransmissionTime: Date | undefined;
  /** NR-Cell-Global-Identity (1726, vendor 10415), OctetString, TS 29.272. */
  declare nrCellGlobalIdentity: Buffer | undefined;

  constructor(init?: MessageInit<MTForwardShortMessageAnswer>) {
    super(init);
  }
}

export interface MTForwardShortMessageAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2,
  WithUserIdentifier, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** SM-Delivery-Failure-Cause (3303, vendor 10415), Grouped, TS 29.338. */
  get smDeliveryFailureCause(): SmDeliveryFailureCause | undefined;
  set smDeliveryFailureCause(value: PropertyInit<SmDeliveryFailureCause | undefined>);
  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. */
  get epsLocationInformation(): EpsLocationInformation | undefined;
  set epsLocationInformation(value: PropertyInit<EpsLocationInformation | undefined>);
}

defineCommand(MTForwardShortMessageAnswer, {
  className: "MTForwardShortMessageAnswer", applicationId: 16777313, request: false, oneOrMany: true,
  mandatory: () => [[3111, 10415, false]],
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
    absentUserDiagnosticSm 10415:3322
    smDeliveryFailureCause 10415:3303 group
    smRpUi 10415:3301
    requestedRetransmissionTime 10415:3331
    userIdentifier 10415:3102 group
    epsLocationInformation 10415:1496 group
    nrCellGlobalIdentity 10415:1726
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, SmDeliveryFailureCause, UserIdentifier,
    EpsLocationInformation, FailedAvp, ProxyInfo,
  ]),
});
