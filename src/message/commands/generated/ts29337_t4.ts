// Generated from ts29337_t4.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { UserIdentifier } from "../../avp/grouped/generated/tgpp_groups.js";
import { AdditionalServingNode, ServingNode } from "../../avp/grouped/generated/ts29173.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import { DeliveryReport, DeviceTrigger } from "./registry.js";

/** 3GPP-Device-Trigger-Request (DTR, code 8388643, application 16777311): TS 29.337. */
export class DeviceTriggerRequest extends (DeviceTrigger as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userIdentifier" | "smRpSmea" | "payload">;

  declare toAnswer: () => DeviceTriggerAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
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
  /** Trigger-Action (3202, vendor 10415), Unsigned32, TS 29.337. */
  declare triggerAction: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<DeviceTriggerRequest>) {
    super(init);
  }
}

export interface DeviceTriggerRequest {
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. Required. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** Serving-Node (2401, vendor 10415), Grouped, TS 29.173. */
  get servingNode(): ServingNode | undefined;
  set servingNode(value: PropertyInit<ServingNode | undefined>);
  /** Additional-Serving-Node (2406, vendor 10415), Grouped, TS 29.173. */
  get additionalServingNode(): GroupList<AdditionalServingNode>;
  set additionalServingNode(value: PropertyInit<AdditionalServingNode[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(DeviceTriggerRequest, {
  className: "DeviceTriggerRequest", applicationId: 16777311, request: true, answer: () => DeviceTriggerAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    userIdentifier: { code: C.AVP_TGPP_USER_IDENTIFIER, vendorId: C.VENDOR_TGPP, required: true, group: () => UserIdentifier },
    smRpSmea: { code: C.AVP_TGPP_SM_RP_SMEA, vendorId: C.VENDOR_TGPP, required: true },
    payload: { code: C.AVP_TGPP_PAYLOAD, vendorId: C.VENDOR_TGPP, required: true },
    servingNode: { code: C.AVP_TGPP_SERVING_NODE, vendorId: C.VENDOR_TGPP, group: () => ServingNode },
    additionalServingNode: { code: C.AVP_TGPP_ADDITIONAL_SERVING_NODE, vendorId: C.VENDOR_TGPP, list: true, group: () => AdditionalServingNode },
    referenceNumber: { code: C.AVP_TGPP_REFERENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    validityTime: { code: C.AVP_VALIDITY_TIME },
    priorityIndication: { code: C.AVP_TGPP_PRIORITY_INDICATION, vendorId: C.VENDOR_TGPP },
    applicationPortIdentifier: { code: C.AVP_TGPP_APPLICATION_PORT_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    oldReferenceNumber: { code: C.AVP_TGPP_OLD_REFERENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    triggerAction: { code: C.AVP_TGPP_TRIGGER_ACTION, vendorId: C.VENDOR_TGPP },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** 3GPP-Device-Trigger-Answer (DTA, code 8388643, application 16777311): TS 29.337. */
export class DeviceTriggerAnswer extends (DeviceTrigger as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** MTC-Error-Diagnostic (3203, vendor 10415), Unsigned32, TS 29.337. */
  declare mtcErrorDiagnostic: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Old-Reference-Number (3011, vendor 10415), Unsigned32, TS 29.368. */
  declare oldReferenceNumber: number | undefined;
  /** Trigger-Action (3202, vendor 10415), Unsigned32, TS 29.337. */
  declare triggerAction: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<DeviceTriggerAnswer>) {
    super(init);
  }
}

export interface DeviceTriggerAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(DeviceTriggerAnswer, {
  className: "DeviceTriggerAnswer", applicationId: 16777311, request: false,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, group: () => VendorSpecificApplicationId },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    mtcErrorDiagnostic: { code: C.AVP_TGPP_MTC_ERROR_DIAGNOSTIC, vendorId: C.VENDOR_TGPP },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    oldReferenceNumber: { code: C.AVP_TGPP_OLD_REFERENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    triggerAction: { code: C.AVP_TGPP_TRIGGER_ACTION, vendorId: C.VENDOR_TGPP },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
});

/** 3GPP-Delivery-Report-Request (DRR, code 8388644, application 16777311): TS 29.337. */
export class DeliveryReportRequest extends (DeliveryReport as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userIdentifier" | "smRpSmea" | "smDeliveryOutcomeT4">;

  declare toAnswer: () => DeliveryReportAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  declare destinationHost: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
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
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<DeliveryReportRequest>) {
    super(init);
  }
}

export interface DeliveryReportRequest {
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. Required. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(DeliveryReportRequest, {
  className: "DeliveryReportRequest", applicationId: 16777311, request: true, answer: () => DeliveryReportAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    userIdentifier: { code: C.AVP_TGPP_USER_IDENTIFIER, vendorId: C.VENDOR_TGPP, required: true, group: () => UserIdentifier },
    smRpSmea: { code: C.AVP_TGPP_SM_RP_SMEA, vendorId: C.VENDOR_TGPP, required: true },
    smDeliveryOutcomeT4: { code: C.AVP_TGPP_SM_DELIVERY_OUTCOME_T4, vendorId: C.VENDOR_TGPP, required: true },
    absentSubscriberDiagnosticT4: { code: C.AVP_TGPP_ABSENT_SUBSCRIBER_DIAGNOSTIC_T4, vendorId: C.VENDOR_TGPP },
    referenceNumber: { code: C.AVP_TGPP_REFERENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** 3GPP-Delivery-Report-Answer (DRA, code 8388644, application 16777311): TS 29.337. */
export class DeliveryReportAnswer extends (DeliveryReport as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<DeliveryReportAnswer>) {
    super(init);
  }
}

export interface DeliveryReportAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(DeliveryReportAnswer, {
  className: "DeliveryReportAnswer", applicationId: 16777311, request: false,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, group: () => VendorSpecificApplicationId },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
});
