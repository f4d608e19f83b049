// Generated from ts29336_s6t.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import {
  GroupMonitoringEventReport, MonitoringEventConfiguration, MonitoringEventReport, SuggestedNetworkConfiguration,
  UserIdentifier,
} from "../../avp/grouped/generated/tgpp_groups.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { ImsiGroupId } from "../../avp/grouped/generated/ts29272.js";
import {
  AdditionalIdentifiers, AeseCommunicationPattern, AeseCommunicationPatternConfigStatus, EnhancedCoverageRestriction,
  EnhancedCoverageRestrictionData, GroupUserIdentifier, MonitoringEventConfigStatus, MonitoringEventReportStatus,
  MtcProviderInfo, NiddAuthorizationRequest, NiddAuthorizationResponse, NiddAuthorizationUpdate, SupportedServices,
  UpdatedNetworkConfiguration,
} from "../../avp/grouped/generated/ts29336.js";
import type { OneOrMany, OneOrManyGroup, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage2, WithExperimentalResult, WithFailedAvp, WithLoad2,
  WithMonitoringEventReport, WithOcOlr2, WithOcSupportedFeatures, WithProxyInfo2, WithRequiredAuthSessionState,
  WithRequiredDestinationHost, WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredSessionId, WithRequiredUserIdentifier, WithResultCode, WithRouteRecord2, WithSupportedFeatures2,
  WithUserIdentifier,
} from "./properties.js";
import { ConfigurationInformation, NIDDInformation, ReportingInformation } from "./registry.js";

/** Configuration-Information-Request (CIR, code 8388718, application 16777345): TS 29.336. */
export class ConfigurationInformationRequest extends (ConfigurationInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userIdentifier">;

  declare toAnswer: () => ConfigurationInformationAnswer;

  /** CIR-Flags (3145, vendor 10415), Unsigned32, TS 29.336. Bits: `CirFlags`. */
  declare cirFlags: EnumValue<"CIR-Flags"> | undefined;
  /** Group-Reporting-Guard-Timer (3163, vendor 10415), Unsigned32, TS 29.336. */
  declare groupReportingGuardTimer: number | undefined;

  constructor(init?: MessageInit<ConfigurationInformationRequest>) {
    super(init);
  }
}

export interface ConfigurationInformationRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithDestinationHost, WithRequiredDestinationRealm, WithRequiredUserIdentifier, WithOcSupportedFeatures,
  WithSupportedFeatures2, WithProxyInfo2, WithRouteRecord2
{
  /** Monitoring-Event-Configuration (3122, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventConfiguration(): OneOrMany<OneOrManyGroup<MonitoringEventConfiguration>>;
  set monitoringEventConfiguration(value: PropertyInit<OneOrMany<OneOrManyGroup<MonitoringEventConfiguration>>>);
  /** AESE-Communication-Pattern (3113, vendor 10415), Grouped, TS 29.336. */
  get aeseCommunicationPattern(): OneOrMany<OneOrManyGroup<AeseCommunicationPattern>>;
  set aeseCommunicationPattern(value: PropertyInit<OneOrMany<OneOrManyGroup<AeseCommunicationPattern>>>);
  /** Enhanced-Coverage-Restriction (3155, vendor 10415), Grouped, TS 29.336. */
  get enhancedCoverageRestriction(): EnhancedCoverageRestriction | undefined;
  set enhancedCoverageRestriction(value: PropertyInit<EnhancedCoverageRestriction | undefined>);
  /** AdditionalIdentifiers (3173, vendor 10415), Grouped, TS 29.336. */
  get additionalidentifiers(): AdditionalIdentifiers | undefined;
  set additionalidentifiers(value: PropertyInit<AdditionalIdentifiers | undefined>);
  /** Suggested-Network-Configuration (3170, vendor 10415), Grouped, TS 29.336. */
  get suggestedNetworkConfiguration(): SuggestedNetworkConfiguration | undefined;
  set suggestedNetworkConfiguration(value: PropertyInit<SuggestedNetworkConfiguration | undefined>);
}

defineCommand(ConfigurationInformationRequest, {
  className: "ConfigurationInformationRequest", applicationId: 16777345, request: true, oneOrMany: true,
  answer: () => ConfigurationInformationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    userIdentifier 10415:3102 required group
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    monitoringEventConfiguration 10415:3122 list group
    cirFlags 10415:3145
    aeseCommunicationPattern 10415:3113 list group
    enhancedCoverageRestriction 10415:3155 group
    groupReportingGuardTimer 10415:3163
    additionalidentifiers 10415:3173 group
    proxyInfo 284 list group
    routeRecord 282 list
    suggestedNetworkConfiguration 10415:3170 group
  `, [
    UserIdentifier, OcSupportedFeatures, SupportedFeatures, MonitoringEventConfiguration, AeseCommunicationPattern,
    EnhancedCoverageRestriction, AdditionalIdentifiers, ProxyInfo, SuggestedNetworkConfiguration,
  ]),
});

/** Configuration-Information-Answer (CIA, code 8388718, application 16777345): TS 29.336. */
export class ConfigurationInformationAnswer extends (ConfigurationInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** Number-Of-UEs (4209, vendor 10415), Unsigned32, TS 29.154. */
  declare numberOfUes: number | undefined;
  /** S6t-HSS-Cause (3154, vendor 10415), Unsigned32, TS 29.336. Bits: `S6tHssCause`. */
  declare s6tHssCause: EnumValue<"S6t-HSS-Cause"> | undefined;
  /** CIA-Flags (3164, vendor 10415), Unsigned32, TS 29.336. Bits: `CiaFlags`. */
  declare ciaFlags: EnumValue<"CIA-Flags"> | undefined;

  constructor(init?: MessageInit<ConfigurationInformationAnswer>) {
    super(init);
  }
}

export interface ConfigurationInformationAnswer extends
  WithRequiredSessionId, WithDrmp, WithResultCode, WithExperimentalResult, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithOcSupportedFeatures, WithOcOlr2, WithLoad2,
  WithSupportedFeatures2, WithUserIdentifier, WithMonitoringEventReport, WithFailedAvp, WithProxyInfo2,
  WithRouteRecord2, WithErrorMessage2
{
  /** Monitoring-Event-Config-Status (3142, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventConfigStatus(): OneOrMany<OneOrManyGroup<MonitoringEventConfigStatus>>;
  set monitoringEventConfigStatus(value: PropertyInit<OneOrMany<OneOrManyGroup<MonitoringEventConfigStatus>>>);
  /** AESE-Communication-Pattern-Config-Status (3120, vendor 10415), Grouped, TS 29.336. */
  get aeseCommunicationPatternConfigStatus(): OneOrMany<AeseCommunicationPatternConfigStatus>;
  set aeseCommunicationPatternConfigStatus(value: PropertyInit<OneOrMany<AeseCommunicationPatternConfigStatus>>);
  /** Supported-Services (3143, vendor 10415), Grouped, TS 29.336. */
  get supportedServices(): OneOrMany<SupportedServices>;
  set supportedServices(value: PropertyInit<OneOrMany<SupportedServices>>);
  /** Enhanced-Coverage-Restriction-Data (3156, vendor 10415), Grouped, TS 29.336. */
  get enhancedCoverageRestrictionData(): EnhancedCoverageRestrictionData | undefined;
  set enhancedCoverageRestrictionData(value: PropertyInit<EnhancedCoverageRestrictionData | undefined>);
  /** IMSI-Group-Id (1675, vendor 10415), Grouped, TS 29.272. */
  get imsiGroupId(): OneOrMany<ImsiGroupId>;
  set imsiGroupId(value: PropertyInit<OneOrMany<ImsiGroupId>>);
  /** Suggested-Network-Configuration (3170, vendor 10415), Grouped, TS 29.336. */
  get suggestedNetworkConfiguration(): SuggestedNetworkConfiguration | undefined;
  set suggestedNetworkConfiguration(value: PropertyInit<SuggestedNetworkConfiguration | undefined>);
}

defineCommand(ConfigurationInformationAnswer, {
  className: "ConfigurationInformationAnswer", applicationId: 16777345, request: false, oneOrMany: true,
  mandatory: () => [[1401, 10415, false], [1456, 10415, false], [848, 10415, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    supportedFeatures 10415:628 list group
    userIdentifier 10415:3102 group
    numberOfUes 10415:4209 mandatory=false
    monitoringEventReport 10415:3123 list group
    monitoringEventConfigStatus 10415:3142 list group
    aeseCommunicationPatternConfigStatus 10415:3120 list group
    supportedServices 10415:3143 list group
    s6tHssCause 10415:3154
    enhancedCoverageRestrictionData 10415:3156 group
    ciaFlags 10415:3164
    imsiGroupId 10415:1675 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    suggestedNetworkConfiguration 10415:3170 group
    errorMessage 281 outsideGrammar
  `, [
    ExperimentalResult, OcSupportedFeatures, OcOlr, Load, SupportedFeatures, UserIdentifier, MonitoringEventReport,
    MonitoringEventConfigStatus, AeseCommunicationPatternConfigStatus, SupportedServices,
    EnhancedCoverageRestrictionData, ImsiGroupId, FailedAvp, ProxyInfo, SuggestedNetworkConfiguration,
  ]),
});

/** Reporting-Information-Request (RIR, code 8388719, application 16777345): TS 29.336. */
export class ReportingInformationRequest extends (ReportingInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm">;

  declare toAnswer: () => ReportingInformationAnswer;

  /** RIR-Flags (3167, vendor 10415), Unsigned32, TS 29.336. Bits: `RirFlags`. */
  declare rirFlags: EnumValue<"RIR-Flags"> | undefined;

  constructor(init?: MessageInit<ReportingInformationRequest>) {
    super(init);
  }
}

export interface ReportingInformationRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredDestinationHost, WithRequiredDestinationRealm, WithSupportedFeatures2, WithUserIdentifier,
  WithMonitoringEventReport, WithProxyInfo2, WithRouteRecord2
{
  /** Group-Monitoring-Event-Report (3165, vendor 10415), Grouped, TS 29.336. */
  get groupReport(): OneOrMany<GroupMonitoringEventReport>;
  set groupReport(value: PropertyInit<OneOrMany<GroupMonitoringEventReport>>);
  /** The same as `groupReport`. */
  get groupMonitoringEventReport(): OneOrMany<GroupMonitoringEventReport>;
  set groupMonitoringEventReport(value: PropertyInit<OneOrMany<GroupMonitoringEventReport>>);
  /** Updated-Network-Configuration (3184, vendor 10415), Grouped, TS 29.336. */
  get updatedNetworkConfiguration(): UpdatedNetworkConfiguration | undefined;
  set updatedNetworkConfiguration(value: PropertyInit<UpdatedNetworkConfiguration | undefined>);
  /** Supported-Services (3143, vendor 10415), Grouped, TS 29.336. */
  get supportedServices(): OneOrMany<SupportedServices>;
  set supportedServices(value: PropertyInit<OneOrMany<SupportedServices>>);
}

defineCommand(ReportingInformationRequest, {
  className: "ReportingInformationRequest", applicationId: 16777345, request: true, oneOrMany: true,
  answer: () => ReportingInformationAnswer,
  mandatory: () => [[1401, 10415, false], [1456, 10415, false], [848, 10415, false]],
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293 required
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    userIdentifier 10415:3102 group
    monitoringEventReport 10415:3123 list group
    groupReport 10415:3165 list aliases=["groupMonitoringEventReport"] group
    updatedNetworkConfiguration 10415:3184 group
    rirFlags 10415:3167
    supportedServices 10415:3143 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    SupportedFeatures, UserIdentifier, MonitoringEventReport, GroupMonitoringEventReport, UpdatedNetworkConfiguration,
    SupportedServices, ProxyInfo,
  ]),
});

/** Reporting-Information-Answer (RIA, code 8388719, application 16777345): TS 29.336. */
export class ReportingInformationAnswer extends (ReportingInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<ReportingInformationAnswer>) {
    super(init);
  }
}

export interface ReportingInformationAnswer extends
  WithRequiredSessionId, WithDrmp, WithResultCode, WithExperimentalResult, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2, WithFailedAvp, WithProxyInfo2,
  WithRouteRecord2, WithErrorMessage2
{
  /** Monitoring-Event-Report-Status (3171, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventReportStatus(): OneOrMany<MonitoringEventReportStatus>;
  set monitoringEventReportStatus(value: PropertyInit<OneOrMany<MonitoringEventReportStatus>>);
}

defineCommand(ReportingInformationAnswer, {
  className: "ReportingInformationAnswer", applicationId: 16777345, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    monitoringEventReportStatus 10415:3171 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [ExperimentalResult, SupportedFeatures, MonitoringEventReportStatus, FailedAvp, ProxyInfo]),
});

/** NIDD-Information-Request (NIR, code 8388726, application 16777345): TS 29.336. */
export class NIDDInformationRequest extends (NIDDInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userIdentifier">;

  declare toAnswer: () => NIDDInformationAnswer;

  /** NIR-Flags (3174, vendor 10415), Unsigned32, TS 29.336. Bits: `NirFlags`. */
  declare nirFlags: EnumValue<"NIR-Flags"> | undefined;

  constructor(init?: MessageInit<NIDDInformationRequest>) {
    super(init);
  }
}

export interface NIDDInformationRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithDestinationHost, WithRequiredDestinationRealm, WithRequiredUserIdentifier, WithOcSupportedFeatures,
  WithSupportedFeatures2, WithProxyInfo2, WithRouteRecord2
{
  /** NIDD-Authorization-Request (3150, vendor 10415), Grouped, TS 29.336. */
  get niddAuthorizationRequest(): NiddAuthorizationRequest | undefined;
  set niddAuthorizationRequest(value: PropertyInit<NiddAuthorizationRequest | undefined>);
  /** NIDD-Authorization-Update (3161, vendor 10415), Grouped, TS 29.336. */
  get niddAuthorizationUpdate(): NiddAuthorizationUpdate | undefined;
  set niddAuthorizationUpdate(value: PropertyInit<NiddAuthorizationUpdate | undefined>);
  /** Group-User-Identifier (3177, vendor 10415), Grouped, TS 29.336. */
  get groupUserIdentifier(): OneOrMany<GroupUserIdentifier>;
  set groupUserIdentifier(value: PropertyInit<OneOrMany<GroupUserIdentifier>>);
  /** MTC-Provider-Info (3178, vendor 10415), Grouped, TS 29.336. */
  get mtcProviderInfo(): MtcProviderInfo | undefined;
  set mtcProviderInfo(value: PropertyInit<MtcProviderInfo | undefined>);
}

defineCommand(NIDDInformationRequest, {
  className: "NIDDInformationRequest", applicationId: 16777345, request: true, oneOrMany: true,
  answer: () => NIDDInformationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    userIdentifier 10415:3102 required group
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    niddAuthorizationRequest 10415:3150 group
    niddAuthorizationUpdate 10415:3161 group
    nirFlags 10415:3174
    groupUserIdentifier 10415:3177 list group
    mtcProviderInfo 10415:3178 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    UserIdentifier, OcSupportedFeatures, SupportedFeatures, NiddAuthorizationRequest, NiddAuthorizationUpdate,
    GroupUserIdentifier, MtcProviderInfo, ProxyInfo,
  ]),
});

/** NIDD-Information-Answer (NIA, code 8388726, application 16777345): TS 29.336. */
export class NIDDInformationAnswer extends (NIDDInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** NIA-Flags (3176, vendor 10415), Unsigned32, TS 29.336. Bits: `NiaFlags`. */
  declare niaFlags: EnumValue<"NIA-Flags"> | undefined;

  constructor(init?: MessageInit<NIDDInformationAnswer>) {
    super(init);
  }
}

export interface NIDDInformationAnswer extends
  WithRequiredSessionId, WithDrmp, WithResultCode, WithExperimentalResult, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithOcSupportedFeatures, WithOcOlr2, WithLoad2,
  WithSupportedFeatures2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** NIDD-Authorization-Response (3151, vendor 10415), Grouped, TS 29.336. */
  get niddAuthorizationResponse(): NiddAuthorizationResponse | undefined;
  set niddAuthorizationResponse(value: PropertyInit<NiddAuthorizationResponse | undefined>);
  /** Group-User-Identifier (3177, vendor 10415), Grouped, TS 29.336. */
  get groupUserIdentifier(): OneOrMany<GroupUserIdentifier>;
  set groupUserIdentifier(value: PropertyInit<OneOrMany<GroupUserIdentifier>>);
}

defineCommand(NIDDInformationAnswer, {
  className: "NIDDInformationAnswer", applicationId: 16777345, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    supportedFeatures 10415:628 list group
    niddAuthorizationResponse 10415:3151 group
    groupUserIdentifier 10415:3177 list group
    niaFlags 10415:3176
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    ExperimentalResult, OcSupportedFeatures, OcOlr, Load, SupportedFeatures, NiddAuthorizationResponse,
    GroupUserIdentifier, FailedAvp, ProxyInfo,
  ]),
});
