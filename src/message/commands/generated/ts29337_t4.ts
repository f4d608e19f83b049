// Generated from ts29337_t4.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { UserIdentifier } from "../../avp/grouped/generated/tgpp_groups.js";
import { AdditionalServingNode, ServingNode } from "../../avp/grouped/generated/ts29173.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { OneOrMany, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage2, WithExperimentalResult, WithFailedAvp, WithProxyInfo2,
  WithRequiredAuthSessionState, WithRequiredDestinationHost, WithRequiredDestinationRealm, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredSessionId, WithRequiredUserIdentifier, WithResultCode, WithRouteRecord2,
  WithServingNode, WithSupportedFeatures2, WithVendorSpecificApplicationId,
} from "./properties.js";
import { DeliveryReport, DeviceTrigger } from "./registry.js";

/** 3GPP-Device-Trigger-Request (DTR, code 8388643, application 16777311): TS 29.337. */
export class DeviceTriggerRequest extends (DeviceTrigger as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userIdentifier" | "smRpSmea" | "payload">;

  declare toAnswer: () => DeviceTriggerAnswer;

  /** SM-RP-SMEA (3309, vendor 10415), OctetString, TS 29.338. Required. */
  declare smRpSmea: Buffer | undefined;
  /** Payload (3004, vendor 10415), OctetString, TS 29.368. Required. */
  declare payload: Buffer | undefined;
  /** Reference-Number (3007, vendor 10415), Unsigned32, TS 29.368. */
  declare referenceNumber: number | undefined;
  /** Validity-Time (448), Unsigned32, RFC 8506. */
  declare validityTime: number | undefined;
  /** Priority-Indication (3006, vendor 10415), Enumerated, TS 29.368. Values: `PriorityIndication`. */
  declare priorityIndication: EnumValue<"Priority-Indication"> | undefined;
  /** Application-Port-Identifier (3010, vendor 10415), Unsigned32, TS 29.368. */
  declare applicationPortIdentifier: number | undefined;
  /** Old-Reference-Number (3011, vendor 10415), Unsigned32, TS 29.368. */
  declare oldReferenceNumber: number | undefined;
  /** Trigger-Action (3202, vendor 10415), Unsigned32, TS 29.337. Values: `TriggerAction`. */
  declare triggerAction: EnumValue<"Trigger-Action"> | undefined;

  constructor(init?: MessageInit<DeviceTriggerRequest>) {
    super(init);
  }
}

export interface DeviceTriggerRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithDestinationHost, WithRequiredDestinationRealm, WithRequiredUserIdentifier, WithServingNode,
  WithSupportedFeatures2, WithProxyInfo2, WithRouteRecord2
{
  /** Additional-Serving-Node (2406, vendor 10415), Grouped, TS 29.173. */
  get additionalServingNode(): OneOrMany<AdditionalServingNode>;
  set additionalServingNode(value: PropertyInit<OneOrMany<AdditionalServingNode>>);
}

defineCommand(DeviceTriggerRequest, {
  className: "DeviceTriggerRequest", applicationId: 16777311, request: true, oneOrMany: true,
  answer: () => DeviceTriggerAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    userIdentifier 10415:3102 required group
    smRpSmea 10415:3309 required
    payload 10415:3004 required
    servingNode 10415:2401 group
    additionalServingNode 10415:2406 list group
    referenceNumber 10415:3007
    validityTime 448
    priorityIndication 10415:3006
    applicationPortIdentifier 10415:3010
    oldReferenceNumber 10415:3011
    triggerAction 10415:3202
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [UserIdentifier, ServingNode, AdditionalServingNode, SupportedFeatures, ProxyInfo]),
});

/** 3GPP-Device-Trigger-Answer (DTA, code 8388643, application 16777311): TS 29.337. */
export class DeviceTriggerAnswer extends (DeviceTrigger as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** MTC-Error-Diagnostic (3203, vendor 10415), Unsigned32, TS 29.337. Values: `MtcErrorDiagnostic`. */
  declare mtcErrorDiagnostic: EnumValue<"MTC-Error-Diagnostic"> | undefined;
  /** Old-Reference-Number (3011, vendor 10415), Unsigned32, TS 29.368. */
  declare oldReferenceNumber: number | undefined;
  /** Trigger-Action (3202, vendor 10415), Unsigned32, TS 29.337. Values: `TriggerAction`. */
  declare triggerAction: EnumValue<"Trigger-Action"> | undefined;

  constructor(init?: MessageInit<DeviceTriggerAnswer>) {
    super(init);
  }
}

export interface DeviceTriggerAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2, WithFailedAvp,
  WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(DeviceTriggerAnswer, {
  className: "DeviceTriggerAnswer", applicationId: 16777311, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    mtcErrorDiagnostic 10415:3203
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    oldReferenceNumber 10415:3011
    triggerAction 10415:3202
    supportedFeatures 10415:628 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, FailedAvp, ProxyInfo]),
});

/** 3GPP-Delivery-Report-Request (DRR, code 8388644, application 16777311): TS 29.337. */
export class DeliveryReportRequest extends (DeliveryReport as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userIdentifier" | "smRpSmea" | "smDeliveryOutcomeT4">;

  declare toAnswer: () => DeliveryReportAnswer;

  /** SM-RP-SMEA (3309, vendor 10415), OctetString, TS 29.338. Required. */
  declare smRpSmea: Buffer | undefined;
  /** SM-Delivery-Outcome-T4 (3200, vendor 10415), Enumerated, TS 29.337. Required. Values: `SmDeliveryOutcomeT4`. */
  declare smDeliveryOutcomeT4: EnumValue<"SM-Delivery-Outcome-T4"> | undefined;
  /**
   * Absent-Subscriber-Diagnostic-T4 (3201, vendor 10415), Enumerated, TS 29.337. Values:
   * `AbsentSubscriberDiagnosticT4`.
   */
  declare absentSubscriberDiagnosticT4: EnumValue<"Absent-Subscriber-Diagnostic-T4"> | undefined;
  /** Reference-Number (3007, vendor 10415), Unsigned32, TS 29.368. */
  declare referenceNumber: number | undefined;

  constructor(init?: MessageInit<DeliveryReportRequest>) {
    super(init);
  }
}

export interface DeliveryReportRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredDestinationHost, WithRequiredDestinationRealm, WithRequiredUserIdentifier, WithSupportedFeatures2,
  WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(DeliveryReportRequest, {
  className: "DeliveryReportRequest", applicationId: 16777311, request: true, oneOrMany: true,
  answer: () => DeliveryReportAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293 required
    destinationRealm 283 required
    userIdentifier 10415:3102 required group
    smRpSmea 10415:3309 required
    smDeliveryOutcomeT4 10415:3200 required
    absentSubscriberDiagnosticT4 10415:3201
    referenceNumber 10415:3007
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [UserIdentifier, SupportedFeatures, ProxyInfo]),
});

/** 3GPP-Delivery-Report-Answer (DRA, code 8388644, application 16777311): TS 29.337. */
export class DeliveryReportAnswer extends (DeliveryReport as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<DeliveryReportAnswer>) {
    super(init);
  }
}

export interface DeliveryReportAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2, WithFailedAvp,
  WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(DeliveryReportAnswer, {
  className: "DeliveryReportAnswer", applicationId: 16777311, request: false, oneOrMany: true,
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
