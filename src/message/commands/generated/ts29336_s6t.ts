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
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import { ConfigurationInformation, NIDDInformation, ReportingInformation } from "./registry.js";

/** Configuration-Information-Request (CIR, code 8388718, application 16777345): TS 29.336. */
export class ConfigurationInformationRequest extends (ConfigurationInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userIdentifier">;

  declare toAnswer: () => ConfigurationInformationAnswer;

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
  /** CIR-Flags (3145, vendor 10415), Unsigned32, TS 29.336. Bits: `CirFlags`. */
  declare cirFlags: EnumValue<"CIR-Flags"> | undefined;
  /** Group-Reporting-Guard-Timer (3163, vendor 10415), Unsigned32, TS 29.336. */
  declare groupReportingGuardTimer: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<ConfigurationInformationRequest>) {
    super(init);
  }
}

export interface ConfigurationInformationRequest {
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. Required. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Monitoring-Event-Configuration (3122, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventConfiguration(): GroupList<MonitoringEventConfiguration>;
  set monitoringEventConfiguration(value: PropertyInit<MonitoringEventConfiguration[]>);
  /** AESE-Communication-Pattern (3113, vendor 10415), Grouped, TS 29.336. */
  get aeseCommunicationPattern(): GroupList<AeseCommunicationPattern>;
  set aeseCommunicationPattern(value: PropertyInit<AeseCommunicationPattern[]>);
  /** Enhanced-Coverage-Restriction (3155, vendor 10415), Grouped, TS 29.336. */
  get enhancedCoverageRestriction(): EnhancedCoverageRestriction | undefined;
  set enhancedCoverageRestriction(value: PropertyInit<EnhancedCoverageRestriction | undefined>);
  /** AdditionalIdentifiers (3173, vendor 10415), Grouped, TS 29.336. */
  get additionalidentifiers(): AdditionalIdentifiers | undefined;
  set additionalidentifiers(value: PropertyInit<AdditionalIdentifiers | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Suggested-Network-Configuration (3170, vendor 10415), Grouped, TS 29.336. */
  get suggestedNetworkConfiguration(): SuggestedNetworkConfiguration | undefined;
  set suggestedNetworkConfiguration(value: PropertyInit<SuggestedNetworkConfiguration | undefined>);
}

defineCommand(ConfigurationInformationRequest, {
  className: "ConfigurationInformationRequest", applicationId: 16777345, request: true,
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
  /** Number-Of-UEs (4209, vendor 10415), Unsigned32, TS 29.154. */
  declare numberOfUes: number | undefined;
  /** S6t-HSS-Cause (3154, vendor 10415), Unsigned32, TS 29.336. Bits: `S6tHssCause`. */
  declare s6tHssCause: EnumValue<"S6t-HSS-Cause"> | undefined;
  /** CIA-Flags (3164, vendor 10415), Unsigned32, TS 29.336. Bits: `CiaFlags`. */
  declare ciaFlags: EnumValue<"CIA-Flags"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<ConfigurationInformationAnswer>) {
    super(init);
  }
}

export interface ConfigurationInformationAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** Monitoring-Event-Report (3123, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventReport(): GroupList<MonitoringEventReport>;
  set monitoringEventReport(value: PropertyInit<MonitoringEventReport[]>);
  /** Monitoring-Event-Config-Status (3142, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventConfigStatus(): GroupList<MonitoringEventConfigStatus>;
  set monitoringEventConfigStatus(value: PropertyInit<MonitoringEventConfigStatus[]>);
  /** AESE-Communication-Pattern-Config-Status (3120, vendor 10415), Grouped, TS 29.336. */
  get aeseCommunicationPatternConfigStatus(): GroupList<AeseCommunicationPatternConfigStatus>;
  set aeseCommunicationPatternConfigStatus(value: PropertyInit<AeseCommunicationPatternConfigStatus[]>);
  /** Supported-Services (3143, vendor 10415), Grouped, TS 29.336. */
  get supportedServices(): GroupList<SupportedServices>;
  set supportedServices(value: PropertyInit<SupportedServices[]>);
  /** Enhanced-Coverage-Restriction-Data (3156, vendor 10415), Grouped, TS 29.336. */
  get enhancedCoverageRestrictionData(): EnhancedCoverageRestrictionData | undefined;
  set enhancedCoverageRestrictionData(value: PropertyInit<EnhancedCoverageRestrictionData | undefined>);
  /** IMSI-Group-Id (1675, vendor 10415), Grouped, TS 29.272. */
  get imsiGroupId(): GroupList<ImsiGroupId>;
  set imsiGroupId(value: PropertyInit<ImsiGroupId[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Suggested-Network-Configuration (3170, vendor 10415), Grouped, TS 29.336. */
  get suggestedNetworkConfiguration(): SuggestedNetworkConfiguration | undefined;
  set suggestedNetworkConfiguration(value: PropertyInit<SuggestedNetworkConfiguration | undefined>);
}

defineCommand(ConfigurationInformationAnswer, {
  className: "ConfigurationInformationAnswer", applicationId: 16777345, request: false,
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
  /** RIR-Flags (3167, vendor 10415), Unsigned32, TS 29.336. Bits: `RirFlags`. */
  declare rirFlags: EnumValue<"RIR-Flags"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<ReportingInformationRequest>) {
    super(init);
  }
}

export interface ReportingInformationRequest {
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** Monitoring-Event-Report (3123, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventReport(): GroupList<MonitoringEventReport>;
  set monitoringEventReport(value: PropertyInit<MonitoringEventReport[]>);
  /** Group-Monitoring-Event-Report (3165, vendor 10415), Grouped, TS 29.336. */
  get groupReport(): GroupList<GroupMonitoringEventReport>;
  set groupReport(value: PropertyInit<GroupMonitoringEventReport[]>);
  /** The same as `groupReport`. */
  get groupMonitoringEventReport(): GroupList<GroupMonitoringEventReport>;
  set groupMonitoringEventReport(value: PropertyInit<GroupMonitoringEventReport[]>);
  /** Updated-Network-Configuration (3184, vendor 10415), Grouped, TS 29.336. */
  get updatedNetworkConfiguration(): UpdatedNetworkConfiguration | undefined;
  set updatedNetworkConfiguration(value: PropertyInit<UpdatedNetworkConfiguration | undefined>);
  /** Supported-Services (3143, vendor 10415), Grouped, TS 29.336. */
  get supportedServices(): GroupList<SupportedServices>;
  set supportedServices(value: PropertyInit<SupportedServices[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(ReportingInformationRequest, {
  className: "ReportingInformationRequest", applicationId: 16777345, request: true,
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

  constructor(init?: MessageInit<ReportingInformationAnswer>) {
    super(init);
  }
}

export interface ReportingInformationAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Monitoring-Event-Report-Status (3171, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventReportStatus(): GroupList<MonitoringEventReportStatus>;
  set monitoringEventReportStatus(value: PropertyInit<MonitoringEventReportStatus[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(ReportingInformationAnswer, {
  className: "ReportingInformationAnswer", applicationId: 16777345, request: false,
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
  /** NIR-Flags (3174, vendor 10415), Unsigned32, TS 29.336. Bits: `NirFlags`. */
  declare nirFlags: EnumValue<"NIR-Flags"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<NIDDInformationRequest>) {
    super(init);
  }
}

export interface NIDDInformationRequest {
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. Required. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** NIDD-Authorization-Request (3150, vendor 10415), Grouped, TS 29.336. */
  get niddAuthorizationRequest(): NiddAuthorizationRequest | undefined;
  set niddAuthorizationRequest(value: PropertyInit<NiddAuthorizationRequest | undefined>);
  /** NIDD-Authorization-Update (3161, vendor 10415), Grouped, TS 29.336. */
  get niddAuthorizationUpdate(): NiddAuthorizationUpdate | undefined;
  set niddAuthorizationUpdate(value: PropertyInit<NiddAuthorizationUpdate | undefined>);
  /** Group-User-Identifier (3177, vendor 10415), Grouped, TS 29.336. */
  get groupUserIdentifier(): GroupList<GroupUserIdentifier>;
  set groupUserIdentifier(value: PropertyInit<GroupUserIdentifier[]>);
  /** MTC-Provider-Info (3178, vendor 10415), Grouped, TS 29.336. */
  get mtcProviderInfo(): MtcProviderInfo | undefined;
  set mtcProviderInfo(value: PropertyInit<MtcProviderInfo | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(NIDDInformationRequest, {
  className: "NIDDInformationRequest", applicationId: 16777345, request: true, answer: () => NIDDInformationAnswer,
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
  /** NIA-Flags (3176, vendor 10415), Unsigned32, TS 29.336. Bits: `NiaFlags`. */
  declare niaFlags: EnumValue<"NIA-Flags"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<NIDDInformationAnswer>) {
    super(init);
  }
}

export interface NIDDInformationAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** NIDD-Authorization-Response (3151, vendor 10415), Grouped, TS 29.336. */
  get niddAuthorizationResponse(): NiddAuthorizationResponse | undefined;
  set niddAuthorizationResponse(value: PropertyInit<NiddAuthorizationResponse | undefined>);
  /** Group-User-Identifier (3177, vendor 10415), Grouped, TS 29.336. */
  get groupUserIdentifier(): GroupList<GroupUserIdentifier>;
  set groupUserIdentifier(value: PropertyInit<GroupUserIdentifier[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(NIDDInformationAnswer, {
  className: "NIDDInformationAnswer", applicationId: 16777345, request: false,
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
