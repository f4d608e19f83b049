// Generated from ts29338_s6c.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { UserIdentifier } from "../../avp/grouped/generated/tgpp_groups.js";
import { AdditionalServingNode, ServingNode } from "../../avp/grouped/generated/ts29173.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import {
  SmDeliveryOutcome, Smsf3gppAddress, SmsfNon3gppAddress, SmsmiCorrelationId,
} from "../../avp/grouped/generated/ts29338.js";
import type { PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage2, WithExperimentalResult, WithFailedAvp, WithMpsPriority, WithMsisdn,
  WithProxyInfo2, WithRequiredAuthSessionState, WithRequiredDestinationRealm, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredSessionId, WithRequiredUserIdentifier, WithResultCode, WithRouteRecord2,
  WithServingNode, WithSmsmiCorrelationId, WithSupportedFeatures2, WithUserIdentifier, WithUserName,
  WithVendorSpecificApplicationId,
} from "./properties.js";
import { AlertServiceCentre, ReportSMDeliveryStatus, SendRoutingInfoforSM } from "./registry.js";

/** Send-Routing-Info-for-SM-Request (SRR, code 8388647, application 16777312): TS 29.338. */
export class SendRoutingInfoforSMRequest extends (SendRoutingInfoforSM as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => SendRoutingInfoforSMAnswer;

  /** SC-Address (3300, vendor 10415), OctetString, TS 29.338. Digits given as text are converted to TBCD. */
  declare scAddress: Buffer | undefined;
  /** SM-RP-MTI (3308, vendor 10415), Enumerated, TS 29.338. Values: `SmRpMti`. */
  declare smRpMti: EnumValue<"SM-RP-MTI"> | undefined;
  /** SM-RP-SMEA (3309, vendor 10415), OctetString, TS 29.338. */
  declare smRpSmea: Buffer | undefined;
  /** SRR-Flags (3310, vendor 10415), Unsigned32, TS 29.338. Bits: `SrrFlags`. */
  declare srrFlags: EnumValue<"SRR-Flags"> | undefined;
  /** SM-Delivery-Not-Intended (3311, vendor 10415), Enumerated, TS 29.338. Values: `SmDeliveryNotIntended`. */
  declare smDeliveryNotIntended: EnumValue<"SM-Delivery-Not-Intended"> | undefined;

  constructor(init?: MessageInit<SendRoutingInfoforSMRequest>) {
    super(init);
  }
}

export interface SendRoutingInfoforSMRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm, WithMsisdn,
  WithUserName, WithSmsmiCorrelationId, WithSupportedFeatures2, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(SendRoutingInfoforSMRequest, {
  className: "SendRoutingInfoforSMRequest", applicationId: 16777312, request: true, oneOrMany: true,
  answer: () => SendRoutingInfoforSMAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    msisdn 10415:701
    userName 1
    smsmiCorrelationId 10415:3324 group
    supportedFeatures 10415:628 list group
    scAddress 10415:3300
    smRpMti 10415:3308
    smRpSmea 10415:3309
    srrFlags 10415:3310
    smDeliveryNotIntended 10415:3311
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SmsmiCorrelationId, SupportedFeatures, ProxyInfo]),
});

/** Send-Routing-Info-for-SM-Answer (SRA, code 8388647, application 16777312): TS 29.338. */
export class SendRoutingInfoforSMAnswer extends (SendRoutingInfoforSM as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** LMSI (2400, vendor 10415), OctetString, TS 29.173. */
  declare lmsi: Buffer | undefined;
  /** MWD-Status (3312, vendor 10415), Unsigned32, TS 29.338. Bits: `MwdStatus`. */
  declare mwdStatus: EnumValue<"MWD-Status"> | undefined;
  /** MME-Absent-User-Diagnostic-SM (3313, vendor 10415), Unsigned32, TS 29.338. */
  declare mmeAbsentUserDiagnosticSm: number | undefined;
  /** MSC-Absent-User-Diagnostic-SM (3314, vendor 10415), Unsigned32, TS 29.338. */
  declare mscAbsentUserDiagnosticSm: number | undefined;
  /** SGSN-Absent-User-Diagnostic-SM (3315, vendor 10415), Unsigned32, TS 29.338. */
  declare sgsnAbsentUserDiagnosticSm: number | undefined;
  /** SMSF-3GPP-Absent-User-Diagnostic-SM (3334, vendor 10415), Unsigned32, TS 29.338. */
  declare smsf3gppAbsentUserDiagnosticSm: number | undefined;
  /** SMSF-Non-3GPP-Absent-User-Diagnostic-SM (3335, vendor 10415), Unsigned32, TS 29.338. */
  declare smsfNon3gppAbsentUserDiagnosticSm: number | undefined;

  constructor(init?: MessageInit<SendRoutingInfoforSMAnswer>) {
    super(init);
  }
}

export interface SendRoutingInfoforSMAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithUserName, WithSupportedFeatures2,
  WithServingNode, WithUserIdentifier, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithMpsPriority,
  WithErrorMessage2
{
  /** Additional-Serving-Node (2406, vendor 10415), Grouped, TS 29.173. */
  get additionalServingNode(): AdditionalServingNode | undefined;
  set additionalServingNode(value: PropertyInit<AdditionalServingNode | undefined>);
  /** SMSF-3GPP-Address (3344, vendor 10415), Grouped, TS 29.338. */
  get smsf3gppAddress(): Smsf3gppAddress | undefined;
  set smsf3gppAddress(value: PropertyInit<Smsf3gppAddress | undefined>);
  /** SMSF-Non-3GPP-Address (3345, vendor 10415), Grouped, TS 29.338. */
  get smsfNon3gppAddress(): SmsfNon3gppAddress | undefined;
  set smsfNon3gppAddress(value: PropertyInit<SmsfNon3gppAddress | undefined>);
}

defineCommand(SendRoutingInfoforSMAnswer, {
  className: "SendRoutingInfoforSMAnswer", applicationId: 16777312, request: false, oneOrMany: true,
  mandatory: () => [[2408, 10415, true], [1645, 10415, true]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    userName 1
    supportedFeatures 10415:628 list group
    servingNode 10415:2401 group
    additionalServingNode 10415:2406 group
    smsf3gppAddress 10415:3344 group
    smsfNon3gppAddress 10415:3345 group
    lmsi 10415:2400
    userIdentifier 10415:3102 group
    mwdStatus 10415:3312
    mmeAbsentUserDiagnosticSm 10415:3313
    mscAbsentUserDiagnosticSm 10415:3314
    sgsnAbsentUserDiagnosticSm 10415:3315
    smsf3gppAbsentUserDiagnosticSm 10415:3334
    smsfNon3gppAbsentUserDiagnosticSm 10415:3335
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    mpsPriority 10415:1616
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, ServingNode, AdditionalServingNode,
    Smsf3gppAddress, SmsfNon3gppAddress, UserIdentifier, FailedAvp, ProxyInfo,
  ]),
});

/** Alert-Service-Centre-Request (ALR, code 8388648, application 16777312): TS 29.338. */
export class AlertServiceCentreRequest extends (AlertServiceCentre as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "scAddress" | "userIdentifier">;

  declare toAnswer: () => AlertServiceCentreAnswer;

  /** SC-Address (3300, vendor 10415), OctetString, TS 29.338. Digits given as text are converted to TBCD. Required. */
  declare scAddress: Buffer | undefined;
  /** Maximum-UE-Availability-Time (3329, vendor 10415), Time, TS 29.338. */
  declare maximumUeAvailabilityTime: Date | undefined;
  /** SMS-GMSC-Alert-Event (3333, vendor 10415), Unsigned32, TS 29.338. Bits: `SmsGmscAlertEvent`. */
  declare smsGmscAlertEvent: EnumValue<"SMS-GMSC-Alert-Event"> | undefined;

  constructor(init?: MessageInit<AlertServiceCentreRequest>) {
    super(init);
  }
}

export interface AlertServiceCentreRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserIdentifier, WithSmsmiCorrelationId, WithServingNode, WithSupportedFeatures2, WithProxyInfo2,
  WithRouteRecord2
{
}

defineCommand(AlertServiceCentreRequest, {
  className: "AlertServiceCentreRequest", applicationId: 16777312, request: true, oneOrMany: true,
  answer: () => AlertServiceCentreAnswer, mandatory: () => [[2408, 10415, true], [1645, 10415, true]],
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
    userIdentifier 10415:3102 required group
    smsmiCorrelationId 10415:3324 group
    maximumUeAvailabilityTime 10415:3329
    smsGmscAlertEvent 10415:3333
    servingNode 10415:2401 group
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, UserIdentifier, SmsmiCorrelationId, ServingNode, SupportedFeatures, ProxyInfo]),
});

/** Alert-Service-Centre-Answer (ALA, code 8388648, application 16777312): TS 29.338. */
export class AlertServiceCentreAnswer extends (AlertServiceCentre as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<AlertServiceCentreAnswer>) {
    super(init);
  }
}

export interface AlertServiceCentreAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2, WithFailedAvp,
  WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(AlertServiceCentreAnswer, {
  className: "AlertServiceCentreAnswer", applicationId: 16777312, request: false, oneOrMany: true,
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
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, FailedAvp, ProxyInfo]),
});

/** Report-SM-Delivery-Status-Request (RDR, code 8388649, application 16777312): TS 29.338. */
export class ReportSMDeliveryStatusRequest extends (ReportSMDeliveryStatus as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userIdentifier" | "scAddress" | "smDeliveryOutcome">;

  declare toAnswer: () => ReportSMDeliveryStatusAnswer;

  /** SC-Address (3300, vendor 10415), OctetString, TS 29.338. Digits given as text are converted to TBCD. Required. */
  declare scAddress: Buffer | undefined;
  /** RDR-Flags (3323, vendor 10415), Unsigned32, TS 29.338. Bits: `RdrFlags`. */
  declare rdrFlags: EnumValue<"RDR-Flags"> | undefined;

  constructor(init?: MessageInit<ReportSMDeliveryStatusRequest>) {
    super(init);
  }
}

export interface ReportSMDeliveryStatusRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures2, WithRequiredUserIdentifier, WithSmsmiCorrelationId, WithServingNode, WithProxyInfo2,
  WithRouteRecord2
{
  /** SM-Delivery-Outcome (3316, vendor 10415), Grouped, TS 29.338. Required. */
  get smDeliveryOutcome(): SmDeliveryOutcome | undefined;
  set smDeliveryOutcome(value: PropertyInit<SmDeliveryOutcome | undefined>);
  /** Additional-Serving-Node (2406, vendor 10415), Grouped, TS 29.173. */
  get additionalServingNode(): AdditionalServingNode | undefined;
  set additionalServingNode(value: PropertyInit<AdditionalServingNode | undefined>);
  /** SMSF-3GPP-Address (3344, vendor 10415), Grouped, TS 29.338. */
  get smsf3gppAddress(): Smsf3gppAddress | undefined;
  set smsf3gppAddress(value: PropertyInit<Smsf3gppAddress | undefined>);
  /** SMSF-Non-3GPP-Address (3345, vendor 10415), Grouped, TS 29.338. */
  get smsfNon3gppAddress(): SmsfNon3gppAddress | undefined;
  set smsfNon3gppAddress(value: PropertyInit<SmsfNon3gppAddress | undefined>);
}

defineCommand(ReportSMDeliveryStatusRequest, {
  className: "ReportSMDeliveryStatusRequest", applicationId: 16777312, request: true, oneOrMany: true,
  answer: () => ReportSMDeliveryStatusAnswer, mandatory: () => [[2408, 10415, true], [1645, 10415, true]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    userIdentifier 10415:3102 required group
    smsmiCorrelationId 10415:3324 group
    scAddress 10415:3300 required
    smDeliveryOutcome 10415:3316 required group
    rdrFlags 10415:3323
    servingNode 10415:2401 group
    additionalServingNode 10415:2406 group
    smsf3gppAddress 10415:3344 group
    smsfNon3gppAddress 10415:3345 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, SupportedFeatures, UserIdentifier, SmsmiCorrelationId, SmDeliveryOutcome, ServingNode,
    AdditionalServingNode, Smsf3gppAddress, SmsfNon3gppAddress, ProxyInfo,
  ]),
});

/** Report-SM-Delivery-Status-Answer (RDA, code 8388649, application 16777312): TS 29.338. */
export class ReportSMDeliveryStatusAnswer extends (ReportSMDeliveryStatus as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<ReportSMDeliveryStatusAnswer>) {
    super(init);
  }
}

export interface ReportSMDeliveryStatusAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2,
  WithUserIdentifier, WithServingNode, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** Additional-Serving-Node (2406, vendor 10415), Grouped, TS 29.173. */
  get additionalServingNode(): AdditionalServingNode | undefined;
  set additionalServingNode(value: PropertyInit<AdditionalServingNode | undefined>);
  /** SMSF-3GPP-Address (3344, vendor 10415), Grouped, TS 29.338. */
  get smsf3gppAddress(): Smsf3gppAddress | undefined;
  set smsf3gppAddress(value: PropertyInit<Smsf3gppAddress | undefined>);
  /** SMSF-Non-3GPP-Address (3345, vendor 10415), Grouped, TS 29.338. */
  get smsfNon3gppAddress(): SmsfNon3gppAddress | undefined;
  set smsfNon3gppAddress(value: PropertyInit<SmsfNon3gppAddress | undefined>);
}

defineCommand(ReportSMDeliveryStatusAnswer, {
  className: "ReportSMDeliveryStatusAnswer", applicationId: 16777312, request: false, oneOrMany: true,
  mandatory: () => [[2408, 10415, true], [1645, 10415, true]],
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
    userIdentifier 10415:3102 group
    servingNode 10415:2401 group
    additionalServingNode 10415:2406 group
    smsf3gppAddress 10415:3344 group
    smsfNon3gppAddress 10415:3345 group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, UserIdentifier, ServingNode,
    AdditionalServingNode, Smsf3gppAddress, SmsfNon3gppAddress, FailedAvp, ProxyInfo,
  ]),
});
