// Generated from ts29272_s6a.dia. Do not edit.
import { Mip6AgentInfo } from "../../avp/grouped/generated/rfc5447.js";
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { MonitoringEventReport, SubscriptionData } from "../../avp/grouped/generated/tgpp_groups.js";
import { EpsLocationInformation } from "../../avp/grouped/generated/tgpp_shared.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import {
  ActiveApn, AdjacentPlmns, AuthenticationInfo, EdrxRelatedRat, EpsUserState, EquivalentPlmnList, LocalTimeZone,
  RequestedEutranAuthenticationInfo, RequestedUtranGeranAuthenticationInfo, SubscriptionDataDeletion,
  TerminalInformation, VplmnCsgSubscriptionData,
} from "../../avp/grouped/generated/ts29272.js";
import { MonitoringEventConfigStatus, SupportedServices } from "../../avp/grouped/generated/ts29336.js";
import type { GroupList, PropertyInit } from "../../group.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithEmergencyServices, WithErrorMessage2, WithExperimentalResult, WithFailedAvp2,
  WithGmlcAddress, WithLoad, WithMip6AgentInfo, WithOcOlr, WithOcSupportedFeatures, WithProxyInfo, WithRatType,
  WithRequiredAuthSessionState, WithRequiredDestinationHost, WithRequiredDestinationRealm, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredSessionId, WithRequiredUserName, WithResultCode, WithRouteRecord,
  WithServiceSelection, WithSupportedFeatures, WithTerminalInformation, WithVendorSpecificApplicationId,
  WithVisitedNetworkIdentifier,
} from "./properties.js";

/** 3GPP-Update-Location (316). The parent of its request and answer. */
export class UpdateLocation extends DefinedMessage {}

defineCommand(UpdateLocation, {
  className: "UpdateLocation", code: 316, name: "3GPP-Update-Location", applicationId: 16777251, proxiable: true,
});

/** 3GPP-Update-Location-Request (ULR, code 316, application 16777251): TS 29.272. */
export class UpdateLocationRequest extends UpdateLocation {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName" | "ratType" | "ulrFlags" | "visitedPlmnId">;

  declare toAnswer: () => UpdateLocationAnswer;

  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Required. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** ULR-Flags (1405, vendor 10415), Unsigned32, TS 29.272. Required. Bits: `UlrFlags`. */
  declare ulrFlags: EnumValue<"ULR-Flags"> | undefined;
  /** UE-SRVCC-Capability (1615, vendor 10415), Enumerated, TS 29.272. Values: `UeSrvccCapability`. */
  declare ueSrvccCapability: EnumValue<"UE-SRVCC-Capability"> | undefined;
  /**
   * Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. Required.
   */
  declare visitedPlmnId: Buffer | undefined;
  /** SGSN-Number (1489, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. */
  declare sgsnNumber: Buffer | undefined;
  /**
   * Homogeneous-Support-of-IMS-Voice-Over-PS-Sessions (1493, vendor 10415), Enumerated, TS 29.272. Values:
   * `HomogeneousSupportOfImsVoiceOverPsSessions`.
   */
  declare homogenousSupportOfImsVoiceOverPsSession: EnumValue<"Homogeneous-Support-of-IMS-Voice-Over-PS-Sessions"> | undefined;
  /** The same as `homogenousSupportOfImsVoiceOverPsSession`. */
  declare homogeneousSupportOfImsVoiceOverPsSessions: EnumValue<"Homogeneous-Support-of-IMS-Voice-Over-PS-Sessions"> | undefined;
  /** MME-Number-for-MT-SMS (1645, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. */
  declare mmeNumberForMtSms: Buffer | undefined;
  /** SMS-Register-Request (1648, vendor 10415), Enumerated, TS 29.272. Values: `SmsRegisterRequest`. */
  declare smsRegisterRequest: EnumValue<"SMS-Register-Request"> | undefined;
  /** SGs-MME-Identity (1664, vendor 10415), UTF8String, TS 29.272. */
  declare sgsMmeIdentity: string | undefined;
  /** Coupled-Node-Diameter-ID (1666, vendor 10415), DiameterIdentity, TS 29.272. */
  declare coupledNodeDiameterId: string | undefined;
  /** SF-ULR-Timestamp (1729, vendor 10415), Time, TS 29.272. */
  declare sfUlrTimestamp: Date | undefined;
  /** SF-Provisional-Indication (1730, vendor 10415), Enumerated, TS 29.272. Values: `SfProvisionalIndication`. */
  declare sfProvisionalIndication: EnumValue<"SF-Provisional-Indication"> | undefined;

  constructor(init?: MessageInit<UpdateLocationRequest>) {
    super(init);
  }
}

export interface UpdateLocationRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithOcSupportedFeatures, WithSupportedFeatures, WithTerminalInformation, WithGmlcAddress,
  WithProxyInfo, WithRouteRecord
{
  /** Active-APN (1612, vendor 10415), Grouped, TS 29.272. */
  get activeApn(): GroupList<ActiveApn>;
  set activeApn(value: PropertyInit<ActiveApn[]>);
  /** Equivalent-PLMN-List (1637, vendor 10415), Grouped, TS 29.272. */
  get equivalentPlmnList(): EquivalentPlmnList | undefined;
  set equivalentPlmnList(value: PropertyInit<EquivalentPlmnList | undefined>);
  /** Adjacent-PLMNs (1672, vendor 10415), Grouped, TS 29.272. */
  get adjacentPlmns(): AdjacentPlmns | undefined;
  set adjacentPlmns(value: PropertyInit<AdjacentPlmns | undefined>);
  /** Supported-Services (3143, vendor 10415), Grouped, TS 29.336. */
  get supportedServices(): SupportedServices | undefined;
  set supportedServices(value: PropertyInit<SupportedServices | undefined>);
}

defineCommand(UpdateLocationRequest, {
  className: "UpdateLocationRequest", request: true, answer: () => UpdateLocationAnswer,
  mandatory: () => [[600, 10415, false], [3144, 10415, false]],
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
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    terminalInformation 10415:1401 group
    ratType 10415:1032 required mandatory
    ulrFlags 10415:1405 required
    ueSrvccCapability 10415:1615
    visitedPlmnId 10415:1407 required
    sgsnNumber 10415:1489
    homogenousSupportOfImsVoiceOverPsSession 10415:1493 aliases=["homogeneousSupportOfImsVoiceOverPsSessions"]
    gmlcAddress 10415:2405 mandatory=false
    activeApn 10415:1612 list group
    equivalentPlmnList 10415:1637 group
    mmeNumberForMtSms 10415:1645
    smsRegisterRequest 10415:1648
    sgsMmeIdentity 10415:1664
    coupledNodeDiameterId 10415:1666
    adjacentPlmns 10415:1672 group
    supportedServices 10415:3143 mandatory=false group
    sfUlrTimestamp 10415:1729
    sfProvisionalIndication 10415:1730
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, OcSupportedFeatures, SupportedFeatures, TerminalInformation, ActiveApn,
    EquivalentPlmnList, AdjacentPlmns, SupportedServices, ProxyInfo,
  ]),
});

/** 3GPP-Update-Location-Answer (ULA, code 316, application 16777251): TS 29.272. */
export class UpdateLocationAnswer extends UpdateLocation {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** Error-Diagnostic (1614, vendor 10415), Enumerated, TS 29.272. Values: `ErrorDiagnostic`. */
  declare errorDiagnostic: EnumValue<"Error-Diagnostic"> | undefined;
  /** ULA-Flags (1406, vendor 10415), Unsigned32, TS 29.272. Bits: `UlaFlags`. */
  declare ulaFlags: EnumValue<"ULA-Flags"> | undefined;
  /** Reset-ID (1670, vendor 10415), OctetString, TS 29.272. */
  declare resetId: Buffer[];

  constructor(init?: MessageInit<UpdateLocationAnswer>) {
    super(init);
  }
}

export interface UpdateLocationAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithOcSupportedFeatures, WithOcOlr,
  WithLoad, WithSupportedFeatures, WithFailedAvp2, WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
  /** Subscription-Data (1400, vendor 10415), Grouped, TS 29.272. */
  get subscriptionData(): SubscriptionData | undefined;
  set subscriptionData(value: PropertyInit<SubscriptionData | undefined>);
}

defineCommand(UpdateLocationAnswer, {
  className: "UpdateLocationAnswer", request: false,
  mandatory: () => [[3701, 10415, false], [3113, 10415, false], [3122, 10415, false], [3111, 10415, false], [3124, 10415, false], [3125, 10415, false], [3126, 10415, false], [3114, 10415, false], [3127, 10415, false], [3128, 10415, false], [3130, 10415, false], [857, 10415, false], [3129, 10415, false], [3135, 10415, false], [1032, 10415, true], [600, 10415, false], [3148, 10415, false], [3132, 10415, false], [3134, 10415, false], [2319, 10415, false]],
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
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    supportedFeatures 10415:628 list group
    ulaFlags 10415:1406
    subscriptionData 10415:1400 group
    resetId 10415:1670 list
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, OcSupportedFeatures, OcOlr, Load, SupportedFeatures,
    SubscriptionData, FailedAvp, ProxyInfo,
  ]),
});

/** 3GPP-Cancel-Location (317). The parent of its request and answer. */
export class CancelLocation extends DefinedMessage {}

defineCommand(CancelLocation, {
  className: "CancelLocation", code: 317, name: "3GPP-Cancel-Location", applicationId: 16777251, proxiable: true,
});

/** 3GPP-Cancel-Location-Request (CLR, code 317, application 16777251): TS 29.272. */
export class CancelLocationRequest extends CancelLocation {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userName" | "cancellationType">;

  declare toAnswer: () => CancelLocationAnswer;

  /** Cancellation-Type (1420, vendor 10415), Enumerated, TS 29.272. Required. Values: `CancellationType`. */
  declare cancellationType: EnumValue<"Cancellation-Type"> | undefined;
  /** CLR-Flags (1638, vendor 10415), Unsigned32, TS 29.272. Bits: `ClrFlags`. */
  declare clrFlags: EnumValue<"CLR-Flags"> | undefined;

  constructor(init?: MessageInit<CancelLocationRequest>) {
    super(init);
  }
}

export interface CancelLocationRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithSupportedFeatures, WithProxyInfo, WithRouteRecord
{
}

defineCommand(CancelLocationRequest, {
  className: "CancelLocationRequest", request: true, answer: () => CancelLocationAnswer,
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
    clrFlags 10415:1638
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, ProxyInfo]),
});

/** 3GPP-Cancel-Location-Answer (CLA, code 317, application 16777251): TS 29.272. */
export class CancelLocationAnswer extends CancelLocation {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<CancelLocationAnswer>) {
    super(init);
  }
}

export interface CancelLocationAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithSupportedFeatures, WithResultCode,
  WithExperimentalResult, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithFailedAvp2,
  WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
}

defineCommand(CancelLocationAnswer, {
  className: "CancelLocationAnswer", request: false,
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

/** 3GPP-Authentication-Information (318). The parent of its request and answer. */
export class AuthenticationInformation extends DefinedMessage {}

defineCommand(AuthenticationInformation, {
  className: "AuthenticationInformation", code: 318, name: "3GPP-Authentication-Information", applicationId: 16777251,
  proxiable: true,
});

/** 3GPP-Authentication-Information-Request (AIR, code 318, application 16777251): TS 29.272. */
export class AuthenticationInformationRequest extends AuthenticationInformation {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName" | "visitedPlmnId">;

  declare toAnswer: () => AuthenticationInformationAnswer;

  /**
   * Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. Required.
   */
  declare visitedPlmnId: Buffer | undefined;
  /** AIR-Flags (1679, vendor 10415), Unsigned32, TS 29.272. Bits: `AirFlags`. */
  declare airFlags: EnumValue<"AIR-Flags"> | undefined;

  constructor(init?: MessageInit<AuthenticationInformationRequest>) {
    super(init);
  }
}

export interface AuthenticationInformationRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithOcSupportedFeatures, WithSupportedFeatures, WithProxyInfo, WithRouteRecord
{
  /** Requested-EUTRAN-Authentication-Info (1408, vendor 10415), Grouped, TS 29.272. */
  get requestedEutranAuthenticationInfo(): RequestedEutranAuthenticationInfo | undefined;
  set requestedEutranAuthenticationInfo(value: PropertyInit<RequestedEutranAuthenticationInfo | undefined>);
  /** Requested-UTRAN-GERAN-Authentication-Info (1409, vendor 10415), Grouped, TS 29.272. */
  get requestedUtranGeranAuthenticationInfo(): RequestedUtranGeranAuthenticationInfo | undefined;
  set requestedUtranGeranAuthenticationInfo(value: PropertyInit<RequestedUtranGeranAuthenticationInfo | undefined>);
}

defineCommand(AuthenticationInformationRequest, {
  className: "AuthenticationInformationRequest", request: true, answer: () => AuthenticationInformationAnswer,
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
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    requestedEutranAuthenticationInfo 10415:1408 group
    requestedUtranGeranAuthenticationInfo 10415:1409 group
    visitedPlmnId 10415:1407 required
    airFlags 10415:1679
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, OcSupportedFeatures, SupportedFeatures, RequestedEutranAuthenticationInfo,
    RequestedUtranGeranAuthenticationInfo, ProxyInfo,
  ]),
});

/** 3GPP-Authentication-Information-Answer (AIA, code 318, application 16777251): TS 29.272. */
export class AuthenticationInformationAnswer extends AuthenticationInformation {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** Error-Diagnostic (1614, vendor 10415), Enumerated, TS 29.272. Values: `ErrorDiagnostic`. */
  declare errorDiagnostic: EnumValue<"Error-Diagnostic"> | undefined;
  /** UE-Usage-Type (1680, vendor 10415), Unsigned32, TS 29.272. */
  declare ueUsageType: number | undefined;

  constructor(init?: MessageInit<AuthenticationInformationAnswer>) {
    super(init);
  }
}

export interface AuthenticationInformationAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithOcSupportedFeatures, WithOcOlr,
  WithLoad, WithSupportedFeatures, WithFailedAvp2, WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
  /** Authentication-Info (1413, vendor 10415), Grouped, TS 29.272. */
  get authenticationInfo(): AuthenticationInfo | undefined;
  set authenticationInfo(value: PropertyInit<AuthenticationInfo | undefined>);
}

defineCommand(AuthenticationInformationAnswer, {
  className: "AuthenticationInformationAnswer", request: false,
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
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    supportedFeatures 10415:628 list group
    authenticationInfo 10415:1413 group
    ueUsageType 10415:1680
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, OcSupportedFeatures, OcOlr, Load, SupportedFeatures,
    AuthenticationInfo, FailedAvp, ProxyInfo,
  ]),
});

/** 3GPP-Insert-Subscriber-Data (319). The parent of its request and answer. */
export class InsertSubscriberData extends DefinedMessage {}

defineCommand(InsertSubscriberData, {
  className: "InsertSubscriberData", code: 319, name: "3GPP-Insert-Subscriber-Data", applicationId: 16777251,
  proxiable: true,
});

/** 3GPP-Insert-Subscriber-Data-Request (IDR, code 319, application 16777251): TS 29.272. */
export class InsertSubscriberDataRequest extends InsertSubscriberData {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userName">;

  declare toAnswer: () => InsertSubscriberDataAnswer;

  /** IDR-Flags (1490, vendor 10415), Unsigned32, TS 29.272. Bits: `IdrFlags`. */
  declare idrFlags: EnumValue<"IDR-Flags"> | undefined;
  /** Reset-ID (1670, vendor 10415), OctetString, TS 29.272. */
  declare resetId: Buffer[];

  constructor(init?: MessageInit<InsertSubscriberDataRequest>) {
    super(init);
  }
}

export interface InsertSubscriberDataRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithSupportedFeatures, WithProxyInfo, WithRouteRecord
{
  /** Subscription-Data (1400, vendor 10415), Grouped, TS 29.272. */
  get subscriptionData(): SubscriptionData | undefined;
  set subscriptionData(value: PropertyInit<SubscriptionData | undefined>);
  /** VPLMN-CSG-Subscription-Data (1641, vendor 10415), Grouped, TS 29.272. */
  get vplmnCsgSubscriptionData(): GroupList<VplmnCsgSubscriptionData>;
  set vplmnCsgSubscriptionData(value: PropertyInit<VplmnCsgSubscriptionData[]>);
}

defineCommand(InsertSubscriberDataRequest, {
  className: "InsertSubscriberDataRequest", request: true, answer: () => InsertSubscriberDataAnswer,
  mandatory: () => [[3701, 10415, false], [3113, 10415, false], [3122, 10415, false], [3111, 10415, false], [3124, 10415, false], [3125, 10415, false], [3126, 10415, false], [3114, 10415, false], [3127, 10415, false], [3128, 10415, false], [3130, 10415, false], [857, 10415, false], [3129, 10415, false], [3135, 10415, false], [1032, 10415, true], [600, 10415, false], [3148, 10415, false], [3132, 10415, false], [3134, 10415, false], [2319, 10415, false]],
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
    subscriptionData 10415:1400 group
    idrFlags 10415:1490
    vplmnCsgSubscriptionData 10415:1641 list group
    resetId 10415:1670 list
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, SubscriptionData, VplmnCsgSubscriptionData, ProxyInfo]),
});

/** 3GPP-Insert-Subscriber-Data-Answer (IDA, code 319, application 16777251): TS 29.272. */
export class InsertSubscriberDataAnswer extends InsertSubscriberData {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /**
   * IMS-Voice-Over-PS-Sessions-Supported (1492, vendor 10415), Enumerated, TS 29.272. Values:
   * `ImsVoiceOverPsSessionsSupported`.
   */
  declare imsVoiceOverPsSessionsSupported: EnumValue<"IMS-Voice-Over-PS-Sessions-Supported"> | undefined;
  /** Last-UE-Activity-Time (1494, vendor 10415), Time, TS 29.272. */
  declare lastUeActivityTime: Date | undefined;
  /** IDA-Flags (1441, vendor 10415), Unsigned32, TS 29.272. Bits: `IdaFlags`. */
  declare idaFlags: EnumValue<"IDA-Flags"> | undefined;

  constructor(init?: MessageInit<InsertSubscriberDataAnswer>) {
    super(init);
  }
}

export interface InsertSubscriberDataAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithSupportedFeatures, WithResultCode,
  WithExperimentalResult, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithRatType,
  WithFailedAvp2, WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
  /** EPS-User-State (1495, vendor 10415), Grouped, TS 29.272. */
  get epsUserState(): EpsUserState | undefined;
  set epsUserState(value: PropertyInit<EpsUserState | undefined>);
  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. */
  get epsLocationInformation(): EpsLocationInformation | undefined;
  set epsLocationInformation(value: PropertyInit<EpsLocationInformation | undefined>);
  /** Local-Time-Zone (1649, vendor 10415), Grouped, TS 29.272. */
  get localTimeZone(): LocalTimeZone | undefined;
  set localTimeZone(value: PropertyInit<LocalTimeZone | undefined>);
  /** Supported-Services (3143, vendor 10415), Grouped, TS 29.336. */
  get supportedServices(): SupportedServices | undefined;
  set supportedServices(value: PropertyInit<SupportedServices | undefined>);
  /** Monitoring-Event-Report (3123, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventReport(): GroupList<MonitoringEventReport>;
  set monitoringEventReport(value: PropertyInit<MonitoringEventReport[]>);
  /** Monitoring-Event-Config-Status (3142, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventConfigStatus(): GroupList<MonitoringEventConfigStatus>;
  set monitoringEventConfigStatus(value: PropertyInit<MonitoringEventConfigStatus[]>);
}

defineCommand(InsertSubscriberDataAnswer, {
  className: "InsertSubscriberDataAnswer", request: false,
  mandatory: () => [[3144, 10415, false], [3124, 10415, false], [3125, 10415, false], [3126, 10415, false], [3140, 10415, false], [3127, 10415, false], [2319, 10415, false], [1032, 10415, true]],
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
    imsVoiceOverPsSessionsSupported 10415:1492
    lastUeActivityTime 10415:1494
    ratType 10415:1032 mandatory
    idaFlags 10415:1441
    epsUserState 10415:1495 group
    epsLocationInformation 10415:1496 group
    localTimeZone 10415:1649 group
    supportedServices 10415:3143 mandatory=false group
    monitoringEventReport 10415:3123 list mandatory=false group
    monitoringEventConfigStatus 10415:3142 list mandatory=false group
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, SupportedFeatures, ExperimentalResult, EpsUserState, EpsLocationInformation,
    LocalTimeZone, SupportedServices, MonitoringEventReport, MonitoringEventConfigStatus, FailedAvp, ProxyInfo,
  ]),
});

/** 3GPP-Delete-Subscriber-Data (320). The parent of its request and answer. */
export class DeleteSubscriberData extends DefinedMessage {}

defineCommand(DeleteSubscriberData, {
  className: "DeleteSubscriberData", code: 320, name: "3GPP-Delete-Subscriber-Data", applicationId: 16777251,
  proxiable: true,
});

/** 3GPP-Delete-Subscriber-Data-Request (DSR, code 320, application 16777251): TS 29.272. */
export class DeleteSubscriberDataRequest extends DeleteSubscriberData {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userName" | "dsrFlags">;

  declare toAnswer: () => DeleteSubscriberDataAnswer;

  /** DSR-Flags (1421, vendor 10415), Unsigned32, TS 29.272. Required. Bits: `DsrFlags`. */
  declare dsrFlags: EnumValue<"DSR-Flags"> | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  declare scefId: string | undefined;
  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  declare contextIdentifier: number[];
  /** Trace-Reference (1459, vendor 10415), OctetString, TS 29.272. */
  declare traceReference: Buffer | undefined;
  /** TS-Code (1487, vendor 10415), OctetString, TS 29.272. */
  declare tsCode: Buffer[];
  /** SS-Code (1476, vendor 10415), OctetString, TS 29.272. */
  declare ssCode: Buffer[];
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string[];

  constructor(init?: MessageInit<DeleteSubscriberDataRequest>) {
    super(init);
  }
}

export interface DeleteSubscriberDataRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithSupportedFeatures, WithProxyInfo, WithRouteRecord
{
  /** eDRX-Related-RAT (1705, vendor 10415), Grouped, TS 29.272. */
  get edrxRelatedRat(): EdrxRelatedRat | undefined;
  set edrxRelatedRat(value: PropertyInit<EdrxRelatedRat | undefined>);
}

defineCommand(DeleteSubscriberDataRequest, {
  className: "DeleteSubscriberDataRequest", request: true, answer: () => DeleteSubscriberDataAnswer,
  mandatory: () => [[1032, 10415, true]],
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
    dsrFlags 10415:1421 required
    scefId 10415:3125 mandatory=false
    contextIdentifier 10415:1423 list
    traceReference 10415:1459
    tsCode 10415:1487 list
    ssCode 10415:1476 list
    edrxRelatedRat 10415:1705 group
    externalIdentifier 10415:3111 list mandatory=false
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, EdrxRelatedRat, ProxyInfo]),
});

/** 3GPP-Delete-Subscriber-Data-Answer (DSA, code 320, application 16777251): TS 29.272. */
export class DeleteSubscriberDataAnswer extends DeleteSubscriberData {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** DSA-Flags (1422, vendor 10415), Unsigned32, TS 29.272. Bits: `DsaFlags`. */
  declare dsaFlags: EnumValue<"DSA-Flags"> | undefined;

  constructor(init?: MessageInit<DeleteSubscriberDataAnswer>) {
    super(init);
  }
}

export interface DeleteSubscriberDataAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithSupportedFeatures, WithResultCode,
  WithExperimentalResult, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithFailedAvp2,
  WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
}

defineCommand(DeleteSubscriberDataAnswer, {
  className: "DeleteSubscriberDataAnswer", request: false,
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
    dsaFlags 10415:1422
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [VendorSpecificApplicationId, SupportedFeatures, ExperimentalResult, FailedAvp, ProxyInfo]),
});

/** 3GPP-Purge-UE (321). The parent of its request and answer. */
export class PurgeUe extends DefinedMessage {}

defineCommand(PurgeUe, {
  className: "PurgeUe", code: 321, name: "3GPP-Purge-UE", applicationId: 16777251, proxiable: true,
});

/** 3GPP-Purge-UE-Request (PUR, code 321, application 16777251): TS 29.272. */
export class PurgeUeRequest extends PurgeUe {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName">;

  declare toAnswer: () => PurgeUeAnswer;

  /** PUR-Flags (1635, vendor 10415), Unsigned32, TS 29.272. Bits: `PurFlags`. */
  declare purFlags: EnumValue<"PUR-Flags"> | undefined;

  constructor(init?: MessageInit<PurgeUeRequest>) {
    super(init);
  }
}

export interface PurgeUeRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithOcSupportedFeatures, WithSupportedFeatures, WithProxyInfo, WithRouteRecord
{
  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. */
  get epsLocationInformation(): EpsLocationInformation | undefined;
  set epsLocationInformation(value: PropertyInit<EpsLocationInformation | undefined>);
}

defineCommand(PurgeUeRequest, {
  className: "PurgeUeRequest", request: true, answer: () => PurgeUeAnswer, mandatory: () => [[2319, 10415, false]],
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
    ocSupportedFeatures 621 group
    purFlags 10415:1635
    supportedFeatures 10415:628 list group
    epsLocationInformation 10415:1496 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, OcSupportedFeatures, SupportedFeatures, EpsLocationInformation, ProxyInfo]),
});

/** 3GPP-Purge-UE-Answer (PUA, code 321, application 16777251): TS 29.272. */
export class PurgeUeAnswer extends PurgeUe {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** PUA-Flags (1442, vendor 10415), Unsigned32, TS 29.272. Bits: `PuaFlags`. */
  declare puaFlags: EnumValue<"PUA-Flags"> | undefined;

  constructor(init?: MessageInit<PurgeUeAnswer>) {
    super(init);
  }
}

export interface PurgeUeAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithSupportedFeatures, WithResultCode,
  WithExperimentalResult, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithOcSupportedFeatures, WithOcOlr, WithLoad, WithFailedAvp2, WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
}

defineCommand(PurgeUeAnswer, {
  className: "PurgeUeAnswer", request: false,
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
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    puaFlags 10415:1442
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, SupportedFeatures, ExperimentalResult, OcSupportedFeatures, OcOlr, Load, FailedAvp,
    ProxyInfo,
  ]),
});

/** 3GPP-Reset (322). The parent of its request and answer. */
export class Reset extends DefinedMessage {}

defineCommand(Reset, { className: "Reset", code: 322, name: "3GPP-Reset", applicationId: 16777251, proxiable: true });

/** 3GPP-Reset-Request (RSR, code 322, application 16777251): TS 29.272. */
export class ResetRequest extends Reset {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm">;

  declare toAnswer: () => ResetAnswer;

  /** User-Id (1444, vendor 10415), UTF8String, TS 29.272. */
  declare userId: string[];
  /** Reset-ID (1670, vendor 10415), OctetString, TS 29.272. */
  declare resetId: Buffer[];

  constructor(init?: MessageInit<ResetRequest>) {
    super(init);
  }
}

export interface ResetRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures, WithProxyInfo, WithRouteRecord
{
  /** Subscription-Data (1400, vendor 10415), Grouped, TS 29.272. */
  get subscriptionData(): SubscriptionData | undefined;
  set subscriptionData(value: PropertyInit<SubscriptionData | undefined>);
  /** Subscription-Data-Deletion (1685, vendor 10415), Grouped, TS 29.272. */
  get subscriptionDataDeletion(): SubscriptionDataDeletion | undefined;
  set subscriptionDataDeletion(value: PropertyInit<SubscriptionDataDeletion | undefined>);
}

defineCommand(ResetRequest, {
  className: "ResetRequest", request: true, answer: () => ResetAnswer,
  mandatory: () => [[3701, 10415, false], [3113, 10415, false], [3122, 10415, false], [3111, 10415, false], [3125, 10415, false], [3124, 10415, false], [3126, 10415, false], [3114, 10415, false], [3127, 10415, false], [3128, 10415, false], [3130, 10415, false], [857, 10415, false], [3129, 10415, false], [3135, 10415, false], [1032, 10415, true], [600, 10415, false], [3148, 10415, false], [3132, 10415, false], [3134, 10415, false], [2319, 10415, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293 required
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    userId 10415:1444 list
    resetId 10415:1670 list
    subscriptionData 10415:1400 group
    subscriptionDataDeletion 10415:1685 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, SubscriptionData, SubscriptionDataDeletion, ProxyInfo]),
});

/** 3GPP-Reset-Answer (RSA, code 322, application 16777251): TS 29.272. */
export class ResetAnswer extends Reset {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<ResetAnswer>) {
    super(init);
  }
}

export interface ResetAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithSupportedFeatures, WithResultCode,
  WithExperimentalResult, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithFailedAvp2,
  WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
}

defineCommand(ResetAnswer, {
  className: "ResetAnswer", request: false,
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

/** 3GPP-Notify (323). The parent of its request and answer. */
export class Notify extends DefinedMessage {}

defineCommand(Notify, {
  className: "Notify", code: 323, name: "3GPP-Notify", applicationId: 16777251, proxiable: true,
});

/** 3GPP-Notify-Request (NOR, code 323, application 16777251): TS 29.272. */
export class NotifyRequest extends Notify {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName">;

  declare toAnswer: () => NotifyAnswer;

  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  declare contextIdentifier: number | undefined;
  /** Alert-Reason (1434, vendor 10415), Enumerated, TS 29.272. Values: `AlertReason`. */
  declare alertReason: EnumValue<"Alert-Reason"> | undefined;
  /** UE-SRVCC-Capability (1615, vendor 10415), Enumerated, TS 29.272. Values: `UeSrvccCapability`. */
  declare ueSrvccCapability: EnumValue<"UE-SRVCC-Capability"> | undefined;
  /** NOR-Flags (1443, vendor 10415), Unsigned32, TS 29.272. Bits: `NorFlags`. */
  declare norFlags: EnumValue<"NOR-Flags"> | undefined;
  /**
   * Homogeneous-Support-of-IMS-Voice-Over-PS-Sessions (1493, vendor 10415), Enumerated, TS 29.272. Values:
   * `HomogeneousSupportOfImsVoiceOverPsSessions`.
   */
  declare homogeneousSupportOfImsVoiceOverPsSessions: EnumValue<"Homogeneous-Support-of-IMS-Voice-Over-PS-Sessions"> | undefined;
  /** Maximum-UE-Availability-Time (3329, vendor 10415), Time, TS 29.338. */
  declare maximumUeAvailabilityTime: Date | undefined;

  constructor(init?: MessageInit<NotifyRequest>) {
    super(init);
  }
}

export interface NotifyRequest extends
  WithRequiredSessionId, WithVendorSpecificApplicationId, WithDrmp, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithOcSupportedFeatures, WithSupportedFeatures, WithTerminalInformation, WithMip6AgentInfo,
  WithVisitedNetworkIdentifier, WithServiceSelection, WithEmergencyServices, WithProxyInfo, WithRouteRecord
{
  /** Monitoring-Event-Config-Status (3142, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventConfigStatus(): GroupList<MonitoringEventConfigStatus>;
  set monitoringEventConfigStatus(value: PropertyInit<MonitoringEventConfigStatus[]>);
}

defineCommand(NotifyRequest, {
  className: "NotifyRequest", request: true, answer: () => NotifyAnswer,
  mandatory: () => [[3124, 10415, false], [3125, 10415, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    vendorSpecificApplicationId 260 group
    drmp 301
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    userName 1 required
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    terminalInformation 10415:1401 group
    mip6AgentInfo 486 group
    visitedNetworkIdentifier 10415:600 mandatory=false
    contextIdentifier 10415:1423
    serviceSelection 493
    alertReason 10415:1434
    ueSrvccCapability 10415:1615
    norFlags 10415:1443
    homogeneousSupportOfImsVoiceOverPsSessions 10415:1493
    maximumUeAvailabilityTime 10415:3329
    monitoringEventConfigStatus 10415:3142 list mandatory=false group
    emergencyServices 10415:1538
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, OcSupportedFeatures, SupportedFeatures, TerminalInformation, Mip6AgentInfo,
    MonitoringEventConfigStatus, ProxyInfo,
  ]),
});

/** 3GPP-Notify-Answer (NOA, code 323, application 16777251): TS 29.272. */
export class NotifyAnswer extends Notify {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<NotifyAnswer>) {
    super(init);
  }
}

export interface NotifyAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithOcSupportedFeatures, WithOcOlr,
  WithLoad, WithSupportedFeatures, WithFailedAvp2, WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
}

defineCommand(NotifyAnswer, {
  className: "NotifyAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    supportedFeatures 10415:628 list group
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, OcSupportedFeatures, OcOlr, Load, SupportedFeatures, FailedAvp,
    ProxyInfo,
  ]),
});
