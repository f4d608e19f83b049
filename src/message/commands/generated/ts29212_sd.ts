// Generated from ts29212_sd.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId, UserEquipmentInfo, UserEquipmentInfoExtension } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { UserCsgInformation } from "../../avp/grouped/generated/tgpp_shared.js";
import {
  AdcRuleInstall, AdcRuleRemove, AdcRuleReport, ApplicationDetectionInformation, EventReportIndication,
  FixedUserLocationInfo, PresenceReportingAreaInformation, QosInformation, UsageMonitoringInformation,
} from "../../avp/grouped/generated/ts29212.js";
import { ChargingInformation, SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, OneOrMany, OneOrManyGroup, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAnTrusted, WithCalledStationId, WithChargingInformation, WithCsgInformationReporting, WithDestinationHost,
  WithDrmp, WithErrorMessage, WithErrorReportingHost, WithEventReportIndication, WithEventTrigger,
  WithExperimentalResult, WithFailedAvp, WithFramedIpAddress, WithFramedIpv6Prefix2, WithIpCanType, WithLoad, WithLoad2,
  WithOcOlr, WithOcOlr2, WithOcSupportedFeatures, WithOriginStateId, WithProxyInfo2, WithQosInformation, WithRai,
  WithRatType, WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId,
  WithRequiredVendorSpecificApplicationId, WithResultCode, WithRevalidationTime, WithRouteRecord2,
  WithSessionReleaseCause, WithSupportedFeatures, WithSupportedFeatures2, WithTgpp2Bsid,
  WithTgppChargingCharacteristics, WithTgppMsTimezone, WithTgppSgsnAddress, WithTgppSgsnIpv6Address, WithTgppSgsnMccMnc,
  WithTgppUserLocationInfo, WithUsageMonitoringInformation, WithUserCsgInformation,
} from "./properties.js";
import { TDFSession } from "./registry.js";
import { ReAuthAnswer, ReAuthRequest } from "./rfc6733.js";
import { CreditControlAnswer, CreditControlRequest } from "./rfc8506.js";

/** Credit-Control-Request (CCR, code 272, application 16777303): TS 29.212. */
export class SdCreditControlRequest extends CreditControlRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "ccRequestType" | "ccRequestNumber">;

  declare toAnswer: () => SdCreditControlAnswer;

  /** Credit-Management-Status (1082, vendor 10415), Unsigned32, TS 29.212. Bits: `CreditManagementStatus`. */
  declare creditManagementStatus: EnumValue<"Credit-Management-Status"> | undefined;
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  declare framedIpv6Prefix: Buffer[];
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];

  constructor(init?: MessageInit<SdCreditControlRequest>) {
    super(init);
  }
}

export interface SdCreditControlRequest extends
  WithEventReportIndication, WithUsageMonitoringInformation
{
  /** ADC-Rule-Report (1097, vendor 10415), Grouped, TS 29.212. */
  get adcRuleReport(): GroupList<AdcRuleReport>;
  set adcRuleReport(value: PropertyInit<AdcRuleReport[]>);
  /** Application-Detection-Information (1098, vendor 10415), Grouped, TS 29.212. */
  get applicationDetectionInformation(): GroupList<ApplicationDetectionInformation>;
  set applicationDetectionInformation(value: PropertyInit<ApplicationDetectionInformation[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
}

defineCommand(SdCreditControlRequest, {
  className: "SdCreditControlRequest", applicationId: 16777303, ownGrammar: true,
  defaults: { authApplicationId: 16777303 }, answer: () => SdCreditControlAnswer,
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [9010, 5535, false], [23, 10415, true], [431, 0, false], [446, 0, false], [881, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    ocSupportedFeatures 621 group
    ccRequestType 416 required
    ccRequestNumber 415 required
    creditManagementStatus 10415:1082
    destinationHost 293
    originStateId 278
    framedIpAddress 8
    framedIpv6Prefix 97 list max=1
    adcRuleReport 10415:1097 list group
    applicationDetectionInformation 10415:1098 list group
    eventTrigger 10415:1006 list
    eventReportIndication 10415:1033 group
    usageMonitoringInformation 10415:1067 list group
    proxyInfo 284 list group
    routeRecord 282 list
    supportedFeatures 10415:628 list group
  `, [
    OcSupportedFeatures, AdcRuleReport, ApplicationDetectionInformation, EventReportIndication,
    UsageMonitoringInformation, ProxyInfo, SupportedFeatures,
  ]),
});

/** Credit-Control-Answer (CCA, code 272, application 16777303): TS 29.212. */
export class SdCreditControlAnswer extends CreditControlAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "ccRequestType" | "ccRequestNumber">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<SdCreditControlAnswer>) {
    super(init);
  }
}

export interface SdCreditControlAnswer extends
  WithFramedIpv6Prefix2, WithEventTrigger, WithCsgInformationReporting, WithEventReportIndication, WithRevalidationTime,
  WithUsageMonitoringInformation, WithErrorReportingHost, WithSupportedFeatures, WithLoad
{
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. At most 1. */
  get qosInformation(): GroupList<QosInformation>;
  set qosInformation(value: PropertyInit<QosInformation[]>);
  /** ADC-Rule-Remove (1093, vendor 10415), Grouped, TS 29.212. */
  get adcRuleRemove(): GroupList<AdcRuleRemove>;
  set adcRuleRemove(value: PropertyInit<AdcRuleRemove[]>);
  /** ADC-Rule-Install (1092, vendor 10415), Grouped, TS 29.212. */
  get adcRuleInstall(): GroupList<AdcRuleInstall>;
  set adcRuleInstall(value: PropertyInit<AdcRuleInstall[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(SdCreditControlAnswer, {
  className: "SdCreditControlAnswer", applicationId: 16777303, ownGrammar: true,
  defaults: { authApplicationId: 16777303 },
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [9010, 5535, false], [23, 10415, true], [431, 0, false], [446, 0, false], [881, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    ccRequestType 416 required
    ccRequestNumber 415 required
    ocSupportedFeatures 621 group
    ocOlr 623 group
    framedIpv6Prefix 97
    qosInformation 10415:1016 list max=1 group
    eventTrigger 10415:1006 list
    csgInformationReporting 10415:1071 list
    eventReportIndication 10415:1033 group
    originStateId 278
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    adcRuleRemove 10415:1093 list group
    adcRuleInstall 10415:1092 list group
    revalidationTime 10415:1042
    usageMonitoringInformation 10415:1067 list group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
    routeRecord 282 list
    supportedFeatures 10415:628 list group
    load 650 list group
  `, [
    ExperimentalResult, OcSupportedFeatures, OcOlr, QosInformation, EventReportIndication, AdcRuleRemove,
    AdcRuleInstall, UsageMonitoringInformation, FailedAvp, ProxyInfo, SupportedFeatures, Load,
  ]),
});

/** Re-Auth-Request (RAR, code 258, application 16777303): TS 29.212. */
export class SdReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "reAuthRequestType">;

  declare toAnswer: () => SdReAuthAnswer;

  constructor(init?: MessageInit<SdReAuthRequest>) {
    super(init);
  }
}

export interface SdReAuthRequest extends
  WithSessionReleaseCause, WithOcSupportedFeatures, WithQosInformation, WithEventTrigger, WithCsgInformationReporting,
  WithEventReportIndication, WithRevalidationTime, WithUsageMonitoringInformation
{
  /** ADC-Rule-Remove (1093, vendor 10415), Grouped, TS 29.212. */
  get adcRuleRemove(): GroupList<AdcRuleRemove>;
  set adcRuleRemove(value: PropertyInit<AdcRuleRemove[]>);
  /** ADC-Rule-Install (1092, vendor 10415), Grouped, TS 29.212. */
  get adcRuleInstall(): GroupList<AdcRuleInstall>;
  set adcRuleInstall(value: PropertyInit<AdcRuleInstall[]>);
}

defineCommand(SdReAuthRequest, {
  className: "SdReAuthRequest", applicationId: 16777303, ownGrammar: true, defaults: { authApplicationId: 16777303 },
  answer: () => SdReAuthAnswer,
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [9010, 5535, false], [23, 10415, true], [431, 0, false], [446, 0, false], [881, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authApplicationId 258 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    reAuthRequestType 285 required
    sessionReleaseCause 10415:1045
    originStateId 278
    ocSupportedFeatures 621 group
    qosInformation 10415:1016 group
    eventTrigger 10415:1006 list
    csgInformationReporting 10415:1071 list
    eventReportIndication 10415:1033 group
    adcRuleRemove 10415:1093 list group
    adcRuleInstall 10415:1092 list group
    revalidationTime 10415:1042
    usageMonitoringInformation 10415:1067 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    OcSupportedFeatures, QosInformation, EventReportIndication, AdcRuleRemove, AdcRuleInstall,
    UsageMonitoringInformation, ProxyInfo,
  ]),
});

/** Re-Auth-Answer (RAA, code 258, application 16777303): TS 29.212. */
export class SdReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;

  constructor(init?: MessageInit<SdReAuthAnswer>) {
    super(init);
  }
}

export interface SdReAuthAnswer extends
  WithExperimentalResult, WithOcSupportedFeatures, WithOcOlr, WithEventReportIndication, WithLoad
{
  /** ADC-Rule-Report (1097, vendor 10415), Grouped, TS 29.212. */
  get adcRuleReport(): GroupList<AdcRuleReport>;
  set adcRuleReport(value: PropertyInit<AdcRuleReport[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

defineCommand(SdReAuthAnswer, {
  className: "SdReAuthAnswer", applicationId: 16777303, ownGrammar: true,
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [9010, 5535, false], [23, 10415, true]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    originStateId 278
    ocSupportedFeatures 621 group
    ocOlr 623 group
    adcRuleReport 10415:1097 list group
    eventReportIndication 10415:1033 group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 list max=1 group
    proxyInfo 284 list group
    load 650 list group
  `, [
    ExperimentalResult, OcSupportedFeatures, OcOlr, AdcRuleReport, EventReportIndication, FailedAvp, ProxyInfo, Load,
  ]),
});

/** TDF-Session-Request (TSR, code 8388637, application 16777303): TS 29.212. */
export class TDFSessionRequest extends (TDFSession as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => TDFSessionAnswer;

  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: OneOrMany<string>;
  /**
   * 3GPP-GGSN-Address (7, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is converted.
   */
  declare tgppGgsnAddress: Buffer | undefined;
  /**
   * 3GPP-GGSN-IPv6-Address (16, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  declare tgppGgsnIpv6Address: Buffer | undefined;
  /** 3GPP-Selection-Mode (12, vendor 10415), UTF8String, TS 29.061. */
  declare tgppSelectionMode: string | undefined;
  /** Dynamic-Address-Flag (2051, vendor 10415), Enumerated, TS 32.299. Values: `DynamicAddressFlag`. */
  declare dynamicAddressFlag: EnumValue<"Dynamic-Address-Flag"> | undefined;
  /**
   * Dynamic-Address-Flag-Extension (2068, vendor 10415), Enumerated, TS 32.299. Values: `DynamicAddressFlagExtension`.
   */
  declare dynamicAddressFlagExtension: EnumValue<"Dynamic-Address-Flag-Extension"> | undefined;
  /** PDN-Connection-Charging-ID (2050, vendor 10415), Unsigned32, TS 32.299. */
  declare pdnConnectionChargingId: number | undefined;
  /** 3GPP-TWAN-Identifier (29, vendor 10415), OctetString, TS 29.061. */
  declare tgppTwanIdentifier: Buffer | undefined;
  /** Online (1009, vendor 10415), Enumerated, TS 29.212. Values: `Online`. */
  declare online: EnumValue<"Online"> | undefined;
  /** Offline (1008, vendor 10415), Enumerated, TS 29.212. Values: `Offline`. */
  declare offline: EnumValue<"Offline"> | undefined;
  /** CSG-Information-Reporting (1071, vendor 10415), Enumerated, TS 29.212. Values: `CsgInformationReporting`. */
  declare csgInformationReporting: OneOrMany<EnumValue<"CSG-Information-Reporting">>;
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: OneOrMany<EnumValue<"Event-Trigger">>;
  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  declare logicalAccessId: Buffer | undefined;
  /** Physical-Access-ID (313, vendor 13019), UTF8String, ETSI. */
  declare physicalAccessId: string | undefined;

  constructor(init?: MessageInit<TDFSessionRequest>) {
    super(init);
  }
}

export interface TDFSessionRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredDestinationRealm, WithDestinationHost, WithOriginStateId,
  WithOcSupportedFeatures, WithSupportedFeatures2, WithFramedIpAddress, WithFramedIpv6Prefix2, WithIpCanType,
  WithRatType, WithAnTrusted, WithTgppSgsnAddress, WithTgppSgsnIpv6Address, WithTgppSgsnMccMnc, WithRai,
  WithTgppUserLocationInfo, WithUserCsgInformation, WithTgppMsTimezone, WithTgppChargingCharacteristics,
  WithCalledStationId, WithChargingInformation, WithRevalidationTime, WithTgpp2Bsid, WithProxyInfo2, WithRouteRecord2
{
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): OneOrMany<SubscriptionId>;
  set subscriptionId(value: PropertyInit<OneOrMany<SubscriptionId>>);
  /** User-Equipment-Info (458), Grouped, RFC 8506. */
  get userEquipmentInfo(): UserEquipmentInfo | undefined;
  set userEquipmentInfo(value: PropertyInit<UserEquipmentInfo | undefined>);
  /** User-Equipment-Info-Extension (653), Grouped, RFC 8506. */
  get userEquipmentInfoExtension(): UserEquipmentInfoExtension | undefined;
  set userEquipmentInfoExtension(value: PropertyInit<UserEquipmentInfoExtension | undefined>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): OneOrManyGroup<QosInformation> | undefined;
  set qosInformation(value: PropertyInit<OneOrManyGroup<QosInformation> | undefined>);
  /** Fixed-User-Location-Info (2825, vendor 10415), Grouped, TS 29.212. */
  get fixedUserLocationInfo(): FixedUserLocationInfo | undefined;
  set fixedUserLocationInfo(value: PropertyInit<FixedUserLocationInfo | undefined>);
  /** ADC-Rule-Install (1092, vendor 10415), Grouped, TS 29.212. */
  get adcRuleInstall(): OneOrMany<OneOrManyGroup<AdcRuleInstall>>;
  set adcRuleInstall(value: PropertyInit<OneOrMany<OneOrManyGroup<AdcRuleInstall>>>);
  /** Usage-Monitoring-Information (1067, vendor 10415), Grouped, TS 29.212. */
  get usageMonitoringInformation(): OneOrMany<OneOrManyGroup<UsageMonitoringInformation>>;
  set usageMonitoringInformation(value: PropertyInit<OneOrMany<OneOrManyGroup<UsageMonitoringInformation>>>);
  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  get presenceReportingAreaInformation(): PresenceReportingAreaInformation | undefined;
  set presenceReportingAreaInformation(value: PropertyInit<PresenceReportingAreaInformation | undefined>);
}

defineCommand(TDFSessionRequest, {
  className: "TDFSessionRequest", applicationId: 16777303, request: true, oneOrMany: true,
  answer: () => TDFSessionAnswer,
  mandatory: () => [[431, 0, false], [446, 0, false], [881, 10415, false], [451, 0, false], [420, 0, false], [413, 0, false], [421, 0, false], [412, 0, false], [414, 0, false], [417, 0, false], [452, 0, false], [1258, 10415, false], [872, 10415, false], [445, 0, false], [425, 0, false], [447, 0, false], [429, 0, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    originStateId 278
    ocSupportedFeatures 621 group
    subscriptionId 443 list group
    supportedFeatures 10415:628 list group
    framedIpAddress 8
    framedIpv6Prefix 97
    ipCanType 10415:1027
    ratType 10415:1032
    anTrusted 10415:1503 mandatory=false
    userEquipmentInfo 458 group
    userEquipmentInfoExtension 653 group
    qosInformation 10415:1016 group
    anGwAddress 10415:1050 list max=2
    tgppSgsnAddress 10415:6 mandatory
    tgppSgsnIpv6Address 10415:15 mandatory
    tgppGgsnAddress 10415:7
    tgppGgsnIpv6Address 10415:16
    tgppSelectionMode 10415:12
    dynamicAddressFlag 10415:2051 mandatory=false
    dynamicAddressFlagExtension 10415:2068 mandatory=false
    pdnConnectionChargingId 10415:2050 mandatory=false
    tgppSgsnMccMnc 10415:18 mandatory
    rai 10415:909
    tgppUserLocationInfo 10415:22 mandatory
    fixedUserLocationInfo 10415:2825 group
    userCsgInformation 10415:2319 group
    tgppTwanIdentifier 10415:29 mandatory
    tgppMsTimezone 10415:23 mandatory
    tgppChargingCharacteristics 10415:13
    calledStationId 30
    chargingInformation 10415:618 group
    online 10415:1009
    offline 10415:1008
    adcRuleInstall 10415:1092 list group
    revalidationTime 10415:1042
    usageMonitoringInformation 10415:1067 list group
    csgInformationReporting 10415:1071 list
    eventTrigger 10415:1006 list
    presenceReportingAreaInformation 10415:2822 group
    logicalAccessId 13019:302
    physicalAccessId 13019:313
    tgpp2Bsid 5535:9010 mandatory=false
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, OcSupportedFeatures, SubscriptionId, SupportedFeatures, UserEquipmentInfo,
    UserEquipmentInfoExtension, QosInformation, FixedUserLocationInfo, UserCsgInformation, ChargingInformation,
    AdcRuleInstall, UsageMonitoringInformation, PresenceReportingAreaInformation, ProxyInfo,
  ]),
});

/** TDF-Session-Answer (TSA, code 8388637, application 16777303): TS 29.212. */
export class TDFSessionAnswer extends (TDFSession as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<TDFSessionAnswer>) {
    super(init);
  }
}

export interface TDFSessionAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithResultCode, WithExperimentalResult, WithOriginStateId, WithOcSupportedFeatures,
  WithOcOlr2, WithSupportedFeatures2, WithErrorMessage, WithErrorReportingHost, WithFailedAvp, WithProxyInfo2,
  WithRouteRecord2, WithLoad2
{
  /** ADC-Rule-Report (1097, vendor 10415), Grouped, TS 29.212. */
  get adcRuleReport(): OneOrMany<OneOrManyGroup<AdcRuleReport>>;
  set adcRuleReport(value: PropertyInit<OneOrMany<OneOrManyGroup<AdcRuleReport>>>);
  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  get eventReportIndication(): OneOrManyGroup<EventReportIndication> | undefined;
  set eventReportIndication(value: PropertyInit<OneOrManyGroup<EventReportIndication> | undefined>);
}

defineCommand(TDFSessionAnswer, {
  className: "TDFSessionAnswer", applicationId: 16777303, request: false, oneOrMany: true,
  mandatory: () => [[1503, 10415, false], [6, 10415, true], [15, 10415, true], [18, 10415, true], [22, 10415, true], [9010, 5535, false], [23, 10415, true]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    originStateId 278
    ocSupportedFeatures 621 group
    ocOlr 623 group
    supportedFeatures 10415:628 list group
    adcRuleReport 10415:1097 list group
    eventReportIndication 10415:1033 group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    load 650 list group
  `, [
    VendorSpecificApplicationId, ExperimentalResult, OcSupportedFeatures, OcOlr, SupportedFeatures, AdcRuleReport,
    EventReportIndication, FailedAvp, ProxyInfo, Load,
  ]),
});
