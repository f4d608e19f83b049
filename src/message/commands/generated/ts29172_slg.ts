// Generated from ts29172_slg.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import {
  AreaEventInfo, DeferredMtLrData, DelayedLocationReportingData, EsmlcCellInfo, GeranPositioningInfo, LcsEpsClientName,
  LcsPrivacyCheckNonSession, LcsPrivacyCheckSession, LcsQos, LcsRequestorName, MotionEventInfo, PeriodicLdrInformation,
  ReportingPlmnList, UtranPositioningInfo,
} from "../../avp/grouped/generated/ts29172.js";
import { ServingNode } from "../../avp/grouped/generated/ts29173.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDrmp, WithErrorMessage2, WithExperimentalResult, WithFailedAvp, WithGmlcAddress, WithMsisdn, WithProxyInfo2,
  WithRequiredAuthSessionState, WithRequiredDestinationHost, WithRequiredDestinationRealm, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredSessionId, WithResultCode, WithRouteRecord2, WithServiceSelection,
  WithServingNode, WithSupportedFeatures2, WithUserName, WithVendorSpecificApplicationId,
} from "./properties.js";
import { LocationReport, ProvideLocation } from "./registry.js";

/** 3GPP-Provide-Location-Request (PLR, code 8388620, application 16777255): TS 29.172. */
export class ProvideLocationRequest extends (ProvideLocation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "slgLocationType" | "lcsEpsClientName" | "lcsClientType">;

  declare toAnswer: () => ProvideLocationAnswer;

  /** Slg-Location-Type (2500, vendor 10415), Enumerated, TS 29.172. Required. Values: `SlgLocationType`. */
  declare slgLocationType: EnumValue<"Slg-Location-Type"> | undefined;
  /** IMEI (1402, vendor 10415), UTF8String, TS 29.272. */
  declare imei: string | undefined;
  /** LCS-Client-Type (1241, vendor 10415), Enumerated, TS 32.299. Required. Values: `LcsClientType`. */
  declare lcsClientType: EnumValue<"LCS-Client-Type"> | undefined;
  /** LCS-Priority (2503, vendor 10415), Unsigned32, TS 29.172. */
  declare lcsPriority: number | undefined;
  /** Velocity-Requested (2508, vendor 10415), Enumerated, TS 29.172. Values: `VelocityRequested`. */
  declare velocityRequested: EnumValue<"Velocity-Requested"> | undefined;
  /** Supported-GAD-Shapes (2510, vendor 10415), Unsigned32, TS 29.172. Bits: `SupportedGadShapes`. */
  declare supportedGadShapes: EnumValue<"Supported-GAD-Shapes"> | undefined;
  /** LCS-Service-Type-ID (2520, vendor 10415), Unsigned32, TS 29.172. */
  declare lcsServiceTypeId: number | undefined;
  /** LCS-Codeword (2511, vendor 10415), UTF8String, TS 29.172. */
  declare lcsCodeword: string | undefined;
  /** Deferred-Location-Type (2532, vendor 10415), Unsigned32, TS 29.172. Bits: `DeferredLocationType`. */
  declare deferredLocationType: EnumValue<"Deferred-Location-Type"> | undefined;
  /** LCS-Reference-Number (2531, vendor 10415), OctetString, TS 29.172. */
  declare lcsReferenceNumber: Buffer | undefined;
  /** PLR-Flags (2545, vendor 10415), Unsigned32, TS 29.172. Bits: `PlrFlags`. */
  declare plrFlags: EnumValue<"PLR-Flags"> | undefined;

  constructor(init?: MessageInit<ProvideLocationRequest>) {
    super(init);
  }
}

export interface ProvideLocationRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationHost, WithRequiredDestinationRealm,
  WithUserName, WithMsisdn, WithServiceSelection, WithGmlcAddress, WithSupportedFeatures2, WithProxyInfo2,
  WithRouteRecord2
{
  /** LCS-EPS-Client-Name (2501, vendor 10415), Grouped, TS 29.172. Required. */
  get lcsEpsClientName(): LcsEpsClientName | undefined;
  set lcsEpsClientName(value: PropertyInit<LcsEpsClientName | undefined>);
  /** LCS-Requestor-Name (2502, vendor 10415), Grouped, TS 29.172. */
  get lcsRequestorName(): LcsRequestorName | undefined;
  set lcsRequestorName(value: PropertyInit<LcsRequestorName | undefined>);
  /** LCS-QoS (2504, vendor 10415), Grouped, TS 29.172. */
  get lcsQos(): LcsQos | undefined;
  set lcsQos(value: PropertyInit<LcsQos | undefined>);
  /** LCS-Privacy-Check-Non-Session (2521, vendor 10415), Grouped, TS 29.172. */
  get lcsPrivacyCheckNonSession(): LcsPrivacyCheckNonSession | undefined;
  set lcsPrivacyCheckNonSession(value: PropertyInit<LcsPrivacyCheckNonSession | undefined>);
  /** LCS-Privacy-Check-Session (2522, vendor 10415), Grouped, TS 29.172. */
  get lcsPrivacyCheckSession(): LcsPrivacyCheckSession | undefined;
  set lcsPrivacyCheckSession(value: PropertyInit<LcsPrivacyCheckSession | undefined>);
  /** Area-Event-Info (2533, vendor 10415), Grouped, TS 29.172. */
  get areaEventInfo(): AreaEventInfo | undefined;
  set areaEventInfo(value: PropertyInit<AreaEventInfo | undefined>);
  /** Periodic-LDR-Information (2540, vendor 10415), Grouped, TS 29.172. */
  get periodicLdrInformation(): PeriodicLdrInformation | undefined;
  set periodicLdrInformation(value: PropertyInit<PeriodicLdrInformation | undefined>);
  /** Reporting-PLMN-List (2543, vendor 10415), Grouped, TS 29.172. */
  get reportingPlmnList(): ReportingPlmnList | undefined;
  set reportingPlmnList(value: PropertyInit<ReportingPlmnList | undefined>);
  /** Motion-Event-Info (2559, vendor 10415), Grouped, TS 29.172. */
  get motionEventInfo(): MotionEventInfo | undefined;
  set motionEventInfo(value: PropertyInit<MotionEventInfo | undefined>);
}

defineCommand(ProvideLocationRequest, {
  className: "ProvideLocationRequest", applicationId: 16777255, request: true, oneOrMany: true,
  answer: () => ProvideLocationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293 required
    destinationRealm 283 required
    slgLocationType 10415:2500 required
    userName 1
    msisdn 10415:701
    imei 10415:1402
    lcsEpsClientName 10415:2501 required group
    lcsClientType 10415:1241 required
    lcsRequestorName 10415:2502 group
    lcsPriority 10415:2503
    lcsQos 10415:2504 group
    velocityRequested 10415:2508
    supportedGadShapes 10415:2510
    lcsServiceTypeId 10415:2520
    lcsCodeword 10415:2511
    lcsPrivacyCheckNonSession 10415:2521 group
    lcsPrivacyCheckSession 10415:2522 group
    serviceSelection 493
    deferredLocationType 10415:2532
    lcsReferenceNumber 10415:2531
    areaEventInfo 10415:2533 group
    gmlcAddress 10415:2405
    plrFlags 10415:2545
    periodicLdrInformation 10415:2540 group
    reportingPlmnList 10415:2543 group
    motionEventInfo 10415:2559 group
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, LcsEpsClientName, LcsRequestorName, LcsQos, LcsPrivacyCheckNonSession,
    LcsPrivacyCheckSession, AreaEventInfo, PeriodicLdrInformation, ReportingPlmnList, MotionEventInfo,
    SupportedFeatures, ProxyInfo,
  ]),
});

/** 3GPP-Provide-Location-Answer (PLA, code 8388620, application 16777255): TS 29.172. */
export class ProvideLocationAnswer extends (ProvideLocation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** Location-Estimate (1242, vendor 10415), OctetString, TS 32.299. */
  declare locationEstimate: Buffer | undefined;
  /**
   * Accuracy-Fulfilment-Indicator (2513, vendor 10415), Enumerated, TS 29.172. Values: `AccuracyFulfilmentIndicator`.
   */
  declare accuracyFulfilmentIndicator: EnumValue<"Accuracy-Fulfilment-Indicator"> | undefined;
  /** Age-Of-Location-Estimate (2514, vendor 10415), Unsigned32, TS 29.172. */
  declare ageOfLocationEstimate: number | undefined;
  /** Velocity-Estimate (2515, vendor 10415), OctetString, TS 29.172. */
  declare velocityEstimate: Buffer | undefined;
  /** EUTRAN-Positioning-Data (2516, vendor 10415), OctetString, TS 29.172. */
  declare eutranPositioningData: Buffer | undefined;
  /** ECGI (2517, vendor 10415), OctetString, TS 29.172. */
  declare ecgi: Buffer | undefined;
  /** Cell-Global-Identity (1604, vendor 10415), OctetString, TS 29.272. */
  declare cellGlobalIdentity: Buffer | undefined;
  /** Service-Area-Identity (1607, vendor 10415), OctetString, TS 29.272. */
  declare serviceAreaIdentity: Buffer | undefined;
  /** PLA-Flags (2546, vendor 10415), Unsigned32, TS 29.172. Bits: `PlaFlags`. */
  declare plaFlags: EnumValue<"PLA-Flags"> | undefined;
  /** Civic-Address (2556, vendor 10415), UTF8String, TS 29.172. */
  declare civicAddress: string | undefined;
  /** Barometric-Pressure (2557, vendor 10415), Unsigned32, TS 29.172. */
  declare barometricPressure: number | undefined;

  constructor(init?: MessageInit<ProvideLocationAnswer>) {
    super(init);
  }
}

export interface ProvideLocationAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithServingNode,
  WithSupportedFeatures2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** GERAN-Positioning-Info (2524, vendor 10415), Grouped, TS 29.172. */
  get geranPositioningInfo(): GeranPositioningInfo | undefined;
  set geranPositioningInfo(value: PropertyInit<GeranPositioningInfo | undefined>);
  /** UTRAN-Positioning-Info (2527, vendor 10415), Grouped, TS 29.172. */
  get utranPositioningInfo(): UtranPositioningInfo | undefined;
  set utranPositioningInfo(value: PropertyInit<UtranPositioningInfo | undefined>);
  /** ESMLC-Cell-Info (2552, vendor 10415), Grouped, TS 29.172. */
  get esmlcCellInfo(): EsmlcCellInfo | undefined;
  set esmlcCellInfo(value: PropertyInit<EsmlcCellInfo | undefined>);
}

defineCommand(ProvideLocationAnswer, {
  className: "ProvideLocationAnswer", applicationId: 16777255, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    locationEstimate 10415:1242
    accuracyFulfilmentIndicator 10415:2513
    ageOfLocationEstimate 10415:2514
    velocityEstimate 10415:2515
    eutranPositioningData 10415:2516
    ecgi 10415:2517
    geranPositioningInfo 10415:2524 group
    cellGlobalIdentity 10415:1604
    utranPositioningInfo 10415:2527 group
    serviceAreaIdentity 10415:1607
    servingNode 10415:2401 group
    plaFlags 10415:2546
    esmlcCellInfo 10415:2552 group
    civicAddress 10415:2556
    barometricPressure 10415:2557
    supportedFeatures 10415:628 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, GeranPositioningInfo, UtranPositioningInfo, ServingNode,
    EsmlcCellInfo, SupportedFeatures, FailedAvp, ProxyInfo,
  ]),
});

/** 3GPP-Location-Report-Request (LRR, code 8388621, application 16777255): TS 29.172. */
export class LocationReportRequest extends (LocationReport as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "locationEvent">;

  declare toAnswer: () => LocationReportAnswer;

  /** Location-Event (2518, vendor 10415), Enumerated, TS 29.172. Required. Values: `LocationEvent`. */
  declare locationEvent: EnumValue<"Location-Event"> | undefined;
  /** IMEI (1402, vendor 10415), UTF8String, TS 29.272. */
  declare imei: string | undefined;
  /** Location-Estimate (1242, vendor 10415), OctetString, TS 32.299. */
  declare locationEstimate: Buffer | undefined;
  /**
   * Accuracy-Fulfilment-Indicator (2513, vendor 10415), Enumerated, TS 29.172. Values: `AccuracyFulfilmentIndicator`.
   */
  declare accuracyFulfilmentIndicator: EnumValue<"Accuracy-Fulfilment-Indicator"> | undefined;
  /** Age-Of-Location-Estimate (2514, vendor 10415), Unsigned32, TS 29.172. */
  declare ageOfLocationEstimate: number | undefined;
  /** Velocity-Estimate (2515, vendor 10415), OctetString, TS 29.172. */
  declare velocityEstimate: Buffer | undefined;
  /** EUTRAN-Positioning-Data (2516, vendor 10415), OctetString, TS 29.172. */
  declare eutranPositioningData: Buffer | undefined;
  /** ECGI (2517, vendor 10415), OctetString, TS 29.172. */
  declare ecgi: Buffer | undefined;
  /** Cell-Global-Identity (1604, vendor 10415), OctetString, TS 29.272. */
  declare cellGlobalIdentity: Buffer | undefined;
  /** Service-Area-Identity (1607, vendor 10415), OctetString, TS 29.272. */
  declare serviceAreaIdentity: Buffer | undefined;
  /** LCS-Service-Type-ID (2520, vendor 10415), Unsigned32, TS 29.172. */
  declare lcsServiceTypeId: number | undefined;
  /** Pseudonym-Indicator (2519, vendor 10415), Enumerated, TS 29.172. Values: `PseudonymIndicator`. */
  declare pseudonymIndicator: EnumValue<"Pseudonym-Indicator"> | undefined;
  /** LCS-QoS-Class (2523, vendor 10415), Enumerated, TS 29.172. Values: `LcsQosClass`. */
  declare lcsQosClass: EnumValue<"LCS-QoS-Class"> | undefined;
  /** LRR-Flags (2530, vendor 10415), Unsigned32, TS 29.172. Bits: `LrrFlags`. */
  declare lrrFlags: EnumValue<"LRR-Flags"> | undefined;
  /** LCS-Reference-Number (2531, vendor 10415), OctetString, TS 29.172. */
  declare lcsReferenceNumber: Buffer | undefined;
  /** Reporting-Amount (2541, vendor 10415), Unsigned32, TS 29.172. */
  declare reportingAmount: number | undefined;
  /** OnexRTT-RCID (2554, vendor 10415), OctetString, TS 29.172. */
  declare onexrttRcid: Buffer | undefined;
  /** Civic-Address (2556, vendor 10415), UTF8String, TS 29.172. */
  declare civicAddress: string | undefined;
  /** Barometric-Pressure (2557, vendor 10415), Unsigned32, TS 29.172. */
  declare barometricPressure: number | undefined;

  constructor(init?: MessageInit<LocationReportRequest>) {
    super(init);
  }
}

export interface LocationReportRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationHost, WithRequiredDestinationRealm,
  WithUserName, WithMsisdn, WithServingNode, WithGmlcAddress, WithSupportedFeatures2, WithProxyInfo2, WithRouteRecord2
{
  /** LCS-EPS-Client-Name (2501, vendor 10415), Grouped, TS 29.172. */
  get lcsEpsClientName(): LcsEpsClientName | undefined;
  set lcsEpsClientName(value: PropertyInit<LcsEpsClientName | undefined>);
  /** GERAN-Positioning-Info (2524, vendor 10415), Grouped, TS 29.172. */
  get geranPositioningInfo(): GeranPositioningInfo | undefined;
  set geranPositioningInfo(value: PropertyInit<GeranPositioningInfo | undefined>);
  /** UTRAN-Positioning-Info (2527, vendor 10415), Grouped, TS 29.172. */
  get utranPositioningInfo(): UtranPositioningInfo | undefined;
  set utranPositioningInfo(value: PropertyInit<UtranPositioningInfo | undefined>);
  /** Deferred-MT-LR-Data (2547, vendor 10415), Grouped, TS 29.172. */
  get deferredMtLrData(): DeferredMtLrData | undefined;
  set deferredMtLrData(value: PropertyInit<DeferredMtLrData | undefined>);
  /** Periodic-LDR-Information (2540, vendor 10415), Grouped, TS 29.172. */
  get periodicLdrInformation(): PeriodicLdrInformation | undefined;
  set periodicLdrInformation(value: PropertyInit<PeriodicLdrInformation | undefined>);
  /** ESMLC-Cell-Info (2552, vendor 10415), Grouped, TS 29.172. */
  get esmlcCellInfo(): EsmlcCellInfo | undefined;
  set esmlcCellInfo(value: PropertyInit<EsmlcCellInfo | undefined>);
  /** Delayed-Location-Reporting-Data (2555, vendor 10415), Grouped, TS 29.172. */
  get delayedLocationReportingData(): DelayedLocationReportingData | undefined;
  set delayedLocationReportingData(value: PropertyInit<DelayedLocationReportingData | undefined>);
}

defineCommand(LocationReportRequest, {
  className: "LocationReportRequest", applicationId: 16777255, request: true, oneOrMany: true,
  answer: () => LocationReportAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293 required
    destinationRealm 283 required
    locationEvent 10415:2518 required
    lcsEpsClientName 10415:2501 group
    userName 1
    msisdn 10415:701
    imei 10415:1402
    locationEstimate 10415:1242
    accuracyFulfilmentIndicator 10415:2513
    ageOfLocationEstimate 10415:2514
    velocityEstimate 10415:2515
    eutranPositioningData 10415:2516
    ecgi 10415:2517
    geranPositioningInfo 10415:2524 group
    cellGlobalIdentity 10415:1604
    utranPositioningInfo 10415:2527 group
    serviceAreaIdentity 10415:1607
    lcsServiceTypeId 10415:2520
    pseudonymIndicator 10415:2519
    lcsQosClass 10415:2523
    servingNode 10415:2401 group
    lrrFlags 10415:2530
    lcsReferenceNumber 10415:2531
    deferredMtLrData 10415:2547 group
    gmlcAddress 10415:2405
    reportingAmount 10415:2541
    periodicLdrInformation 10415:2540 group
    esmlcCellInfo 10415:2552 group
    onexrttRcid 10415:2554
    delayedLocationReportingData 10415:2555 group
    civicAddress 10415:2556
    barometricPressure 10415:2557
    supportedFeatures 10415:628 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, LcsEpsClientName, GeranPositioningInfo, UtranPositioningInfo, ServingNode,
    DeferredMtLrData, PeriodicLdrInformation, EsmlcCellInfo, DelayedLocationReportingData, SupportedFeatures, ProxyInfo,
  ]),
});

/** 3GPP-Location-Report-Answer (LRA, code 8388621, application 16777255): TS 29.172. */
export class LocationReportAnswer extends (LocationReport as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** LRA-Flags (2549, vendor 10415), Unsigned32, TS 29.172. Bits: `LraFlags`. */
  declare lraFlags: EnumValue<"LRA-Flags"> | undefined;
  /** LCS-Reference-Number (2531, vendor 10415), OctetString, TS 29.172. */
  declare lcsReferenceNumber: Buffer | undefined;

  constructor(init?: MessageInit<LocationReportAnswer>) {
    super(init);
  }
}

export interface LocationReportAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithGmlcAddress,
  WithSupportedFeatures2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** Reporting-PLMN-List (2543, vendor 10415), Grouped, TS 29.172. */
  get reportingPlmnList(): ReportingPlmnList | undefined;
  set reportingPlmnList(value: PropertyInit<ReportingPlmnList | undefined>);
}

defineCommand(LocationReportAnswer, {
  className: "LocationReportAnswer", applicationId: 16777255, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    gmlcAddress 10415:2405
    lraFlags 10415:2549
    reportingPlmnList 10415:2543 group
    lcsReferenceNumber 10415:2531
    supportedFeatures 10415:628 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [VendorSpecificApplicationId, ExperimentalResult, ReportingPlmnList, SupportedFeatures, FailedAvp, ProxyInfo]),
});
