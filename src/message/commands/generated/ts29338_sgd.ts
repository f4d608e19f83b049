// Generated from ts29338_sgd.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { UserIdentifier } from "../../avp/grouped/generated/tgpp_groups.js";
import { EpsLocationInformation } from "../../avp/grouped/generated/tgpp_shared.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { SmDeliveryFailureCause, SmDeliveryOutcome, SmsmiCorrelationId } from "../../avp/grouped/generated/ts29338.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import { MOForwardShortMessage, MTForwardShortMessage } from "./registry.js";

/** MO-Forward-Short-Message-Request (OFR, code 8388645, application 16777313): TS 29.338. */
export class MOForwardShortMessageRequest extends (MOForwardShortMessage as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "scAddress" | "userIdentifier" | "smRpUi">;

  declare toAnswer: () => MOForwardShortMessageAnswer;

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
  /** SC-Address (3300, vendor 10415), OctetString, TS 29.338. Digits given as text are converted to TBCD. Required. */
  declare scAddress: Buffer | undefined;
  /** OFR-Flags (3328, vendor 10415), Unsigned32, TS 29.338. Bits: `OfrFlags`. */
  declare ofrFlags: EnumValue<"OFR-Flags"> | undefined;
  /** NR-Cell-Global-Identity (1726, vendor 10415), OctetString, TS 29.272. */
  declare nrCellGlobalIdentity: Buffer | undefined;
  /** SM-RP-UI (3301, vendor 10415), OctetString, TS 29.338. Required. */
  declare smRpUi: Buffer | undefined;
  /** MPS-Priority (1616, vendor 10415), Unsigned32, TS 29.272. Bits: `MpsPriority`. */
  declare mpsPriority: EnumValue<"MPS-Priority"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<MOForwardShortMessageRequest>) {
    super(init);
  }
}

export interface MOForwardShortMessageRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. Required. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. */
  get epsLocationInformation(): EpsLocationInformation | undefined;
  set epsLocationInformation(value: PropertyInit<EpsLocationInformation | undefined>);
  /** SMSMI-Correlation-ID (3324, vendor 10415), Grouped, TS 29.338. */
  get smsmiCorrelationId(): SmsmiCorrelationId | undefined;
  set smsmiCorrelationId(value: PropertyInit<SmsmiCorrelationId | undefined>);
  /** SM-Delivery-Outcome (3316, vendor 10415), Grouped, TS 29.338. */
  get smDeliveryOutcome(): SmDeliveryOutcome | undefined;
  set smDeliveryOutcome(value: PropertyInit<SmDeliveryOutcome | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(MOForwardShortMessageRequest, {
  className: "MOForwardShortMessageRequest", applicationId: 16777313, request: true,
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
  /** SM-RP-UI (3301, vendor 10415), OctetString, TS 29.338. */
  declare smRpUi: Buffer | undefined;
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<MOForwardShortMessageAnswer>) {
    super(init);
  }
}

export interface MOForwardShortMessageAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** SM-Delivery-Failure-Cause (3303, vendor 10415), Grouped, TS 29.338. */
  get smDeliveryFailureCause(): SmDeliveryFailureCause | undefined;
  set smDeliveryFailureCause(value: PropertyInit<SmDeliveryFailureCause | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(MOForwardShortMessageAnswer, {
  className: "MOForwardShortMessageAnswer", applicationId: 16777313, request: false,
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
  /** User-Name (1), UTF8String, RFC 6733. Required. */
  declare userName: string | undefined;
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
  /** MPS-Priority (1616, vendor 10415), Unsigned32, TS 29.272. Bits: `MpsPriority`. */
  declare mpsPriority: EnumValue<"MPS-Priority"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<MTForwardShortMessageRequest>) {
    super(init);
  }
}

export interface MTForwardShortMessageRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** SMSMI-Correlation-ID (3324, vendor 10415), Grouped, TS 29.338. */
  get smsmiCorrelationId(): SmsmiCorrelationId | undefined;
  set smsmiCorrelationId(value: PropertyInit<SmsmiCorrelationId | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(MTForwardShortMessageRequest, {
  className: "MTForwardShortMessageRequest", applicationId: 16777313, request: true,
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
  /** Absent-User-Diagnostic-SM (3322, vendor 10415), Unsigned32, TS 29.338. */
  declare absentUserDiagnosticSm: number | undefined;
  /** SM-RP-UI (3301, vendor 10415), OctetString, TS 29.338. */
  declare smRpUi: Buffer | undefined;
  /** Requested-Retransmission-Time (3331, vendor 10415), Time, TS 29.338. */
  declare requestedRetransmissionTime: Date | undefined;
  /** NR-Cell-Global-Identity (1726, vendor 10415), OctetString, TS 29.272. */
  declare nrCellGlobalIdentity: Buffer | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<MTForwardShortMessageAnswer>) {
    super(init);
  }
}

export interface MTForwardShortMessageAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** SM-Delivery-Failure-Cause (3303, vendor 10415), Grouped, TS 29.338. */
  get smDeliveryFailureCause(): SmDeliveryFailureCause | undefined;
  set smDeliveryFailureCause(value: PropertyInit<SmDeliveryFailureCause | undefined>);
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. */
  get epsLocationInformation(): EpsLocationInformation | undefined;
  set epsLocationInformation(value: PropertyInit<EpsLocationInformation | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(MTForwardShortMessageAnswer, {
  className: "MTForwardShortMessageAnswer", applicationId: 16777313, request: false,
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
