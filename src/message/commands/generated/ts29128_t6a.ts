// Generated from ts29128_t6a.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import {
  MonitoringEventConfiguration, MonitoringEventReport, UserIdentifier,
} from "../../avp/grouped/generated/tgpp_groups.js";
import { ApnRateControlStatus, RrcCauseCounter, ServingPlmnRateControl } from "../../avp/grouped/generated/ts29128.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { TerminalInformation } from "../../avp/grouped/generated/ts29272.js";
import { MonitoringEventConfigStatus, MonitoringEventReportStatus } from "../../avp/grouped/generated/ts29336.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import { ConfigurationInformation, ConnectionManagement, MOData, MTData, ReportingInformation } from "./registry.js";

/** Configuration-Information-Request (CIR, code 8388718, application 16777346): TS 29.128. */
export class T6aConfigurationInformationRequest extends (ConfigurationInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => T6aConfigurationInformationAnswer;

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
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<T6aConfigurationInformationRequest>) {
    super(init);
  }
}

export interface T6aConfigurationInformationRequest {
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Monitoring-Event-Configuration (3122, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventConfiguration(): GroupList<MonitoringEventConfiguration>;
  set monitoringEventConfiguration(value: PropertyInit<MonitoringEventConfiguration[]>);
  /** Monitoring-Event-Report (3123, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventReport(): GroupList<MonitoringEventReport>;
  set monitoringEventReport(value: PropertyInit<MonitoringEventReport[]>);
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(T6aConfigurationInformationRequest, {
  className: "T6aConfigurationInformationRequest", applicationId: 16777346, request: true,
  answer: () => T6aConfigurationInformationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    monitoringEventConfiguration 10415:3122 list group
    monitoringEventReport 10415:3123 list group
    userIdentifier 10415:3102 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [SupportedFeatures, MonitoringEventConfiguration, MonitoringEventReport, UserIdentifier, ProxyInfo]),
});

/** Configuration-Information-Answer (CIA, code 8388718, application 16777346): TS 29.128. */
export class T6aConfigurationInformationAnswer extends (ConfigurationInformation as typeof DefinedMessage) {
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

  constructor(init?: MessageInit<T6aConfigurationInformationAnswer>) {
    super(init);
  }
}

export interface T6aConfigurationInformationAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Monitoring-Event-Report (3123, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventReport(): GroupList<MonitoringEventReport>;
  set monitoringEventReport(value: PropertyInit<MonitoringEventReport[]>);
  /** Monitoring-Event-Config-Status (3142, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventConfigStatus(): GroupList<MonitoringEventConfigStatus>;
  set monitoringEventConfigStatus(value: PropertyInit<MonitoringEventConfigStatus[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(T6aConfigurationInformationAnswer, {
  className: "T6aConfigurationInformationAnswer", applicationId: 16777346, request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    monitoringEventReport 10415:3123 list group
    monitoringEventConfigStatus 10415:3142 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [ExperimentalResult, SupportedFeatures, MonitoringEventReport, MonitoringEventConfigStatus, FailedAvp, ProxyInfo]),
});

/** Reporting-Information-Request (RIR, code 8388719, application 16777346): TS 29.128. */
export class T6aReportingInformationRequest extends (ReportingInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => T6aReportingInformationAnswer;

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
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<T6aReportingInformationRequest>) {
    super(init);
  }
}

export interface T6aReportingInformationRequest {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** Monitoring-Event-Report (3123, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventReport(): GroupList<MonitoringEventReport>;
  set monitoringEventReport(value: PropertyInit<MonitoringEventReport[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(T6aReportingInformationRequest, {
  className: "T6aReportingInformationRequest", applicationId: 16777346, request: true,
  answer: () => T6aReportingInformationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    userIdentifier 10415:3102 group
    monitoringEventReport 10415:3123 list group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [OcSupportedFeatures, SupportedFeatures, UserIdentifier, MonitoringEventReport, ProxyInfo]),
});

/** Reporting-Information-Answer (RIA, code 8388719, application 16777346): TS 29.128. */
export class T6aReportingInformationAnswer extends (ReportingInformation as typeof DefinedMessage) {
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

  constructor(init?: MessageInit<T6aReportingInformationAnswer>) {
    super(init);
  }
}

export interface T6aReportingInformationAnswer {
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

defineCommand(T6aReportingInformationAnswer, {
  className: "T6aReportingInformationAnswer", applicationId: 16777346, request: false,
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
    monitoringEventReportStatus 10415:3171 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    ExperimentalResult, OcSupportedFeatures, OcOlr, Load, SupportedFeatures, MonitoringEventReportStatus, FailedAvp,
    ProxyInfo,
  ]),
});

/** Connection-Management-Request (CMR, code 8388732, application 16777346): TS 29.128. */
export class ConnectionManagementRequest extends (ConnectionManagement as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "userIdentifier" | "bearerIdentifier" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => ConnectionManagementAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. Required. */
  declare bearerIdentifier: Buffer | undefined;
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
  /** CMR-Flags (4317, vendor 10415), Unsigned32, TS 29.128. Bits: `CmrFlags`. */
  declare cmrFlags: EnumValue<"CMR-Flags"> | undefined;
  /** Maximum-UE-Availability-Time (3329, vendor 10415), Time, TS 29.338. */
  declare maximumUeAvailabilityTime: Date | undefined;
  /** Connection-Action (4314, vendor 10415), Unsigned32, TS 29.128. Values: `ConnectionAction`. */
  declare connectionAction: EnumValue<"Connection-Action"> | undefined;
  /** Service-Selection (493), UTF8String, RFC 5778. */
  declare serviceSelection: string | undefined;
  /** Extended-PCO (4313, vendor 10415), OctetString, TS 29.128. */
  declare extendedPco: Buffer | undefined;
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  declare tgppChargingCharacteristics: string | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<ConnectionManagementRequest>) {
    super(init);
  }
}

export interface ConnectionManagementRequest {
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. Required. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Serving-PLMN-Rate-Control (4310, vendor 10415), Grouped, TS 29.128. */
  get servingPlmnRateControl(): ServingPlmnRateControl | undefined;
  set servingPlmnRateControl(value: PropertyInit<ServingPlmnRateControl | undefined>);
  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. */
  get terminalInformation(): TerminalInformation | undefined;
  set terminalInformation(value: PropertyInit<TerminalInformation | undefined>);
  /** APN-Rate-Control-Status (4326, vendor 10415), Grouped, TS 29.128. */
  get apnRateControlStatus(): ApnRateControlStatus | undefined;
  set apnRateControlStatus(value: PropertyInit<ApnRateControlStatus | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(ConnectionManagementRequest, {
  className: "ConnectionManagementRequest", applicationId: 16777346, request: true,
  answer: () => ConnectionManagementAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    userIdentifier 10415:3102 required fixed group
    bearerIdentifier 10415:1020 required fixed
    drmp 301
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    ocSupportedFeatures 621 group
    cmrFlags 10415:4317
    maximumUeAvailabilityTime 10415:3329
    supportedFeatures 10415:628 list group
    connectionAction 10415:4314
    serviceSelection 493
    servingPlmnRateControl 10415:4310 group
    extendedPco 10415:4313
    tgppChargingCharacteristics 10415:13
    ratType 10415:1032
    terminalInformation 10415:1401 group
    visitedPlmnId 10415:1407
    apnRateControlStatus 10415:4326 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    UserIdentifier, OcSupportedFeatures, SupportedFeatures, ServingPlmnRateControl, TerminalInformation,
    ApnRateControlStatus, ProxyInfo,
  ]),
});

/** Connection-Management-Answer (CMA, code 8388732, application 16777346): TS 29.128. */
export class ConnectionManagementAnswer extends (ConnectionManagement as typeof DefinedMessage) {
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
  /** PDN-Connection-Charging-ID (2050, vendor 10415), Unsigned32, TS 32.299. */
  declare pdnConnectionChargingId: number | undefined;
  /** Extended-PCO (4313, vendor 10415), OctetString, TS 29.128. */
  declare extendedPco: Buffer | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<ConnectionManagementAnswer>) {
    super(init);
  }
}

export interface ConnectionManagementAnswer {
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
  /** APN-Rate-Control-Status (4326, vendor 10415), Grouped, TS 29.128. */
  get apnRateControlStatus(): ApnRateControlStatus | undefined;
  set apnRateControlStatus(value: PropertyInit<ApnRateControlStatus | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(ConnectionManagementAnswer, {
  className: "ConnectionManagementAnswer", applicationId: 16777346, request: false,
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
    pdnConnectionChargingId 10415:2050
    extendedPco 10415:4313
    apnRateControlStatus 10415:4326 group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    ExperimentalResult, OcSupportedFeatures, OcOlr, Load, SupportedFeatures, ApnRateControlStatus, FailedAvp, ProxyInfo,
  ]),
});

/** MO-Data-Request (ODR, code 8388733, application 16777346): TS 29.128. */
export class MODataRequest extends (MOData as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "userIdentifier" | "bearerIdentifier" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => MODataAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. Required. */
  declare bearerIdentifier: Buffer | undefined;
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
  /** Non-IP-Data (4315, vendor 10415), OctetString, TS 29.128. */
  declare nonIpData: Buffer | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<MODataRequest>) {
    super(init);
  }
}

export interface MODataRequest {
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. Required. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** RRC-Cause-Counter (4318, vendor 10415), Grouped, TS 29.128. */
  get rrcCauseCounter(): RrcCauseCounter | undefined;
  set rrcCauseCounter(value: PropertyInit<RrcCauseCounter | undefined>);
}

defineCommand(MODataRequest, {
  className: "MODataRequest", applicationId: 16777346, request: true, answer: () => MODataAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    userIdentifier 10415:3102 required fixed group
    bearerIdentifier 10415:1020 required fixed
    drmp 301
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    nonIpData 10415:4315
    proxyInfo 284 list group
    routeRecord 282 list
    rrcCauseCounter 10415:4318 group
  `, [UserIdentifier, OcSupportedFeatures, SupportedFeatures, ProxyInfo, RrcCauseCounter]),
});

/** MO-Data-Answer (ODA, code 8388733, application 16777346): TS 29.128. */
export class MODataAnswer extends (MOData as typeof DefinedMessage) {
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

  constructor(init?: MessageInit<MODataAnswer>) {
    super(init);
  }
}

export interface MODataAnswer {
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
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(MODataAnswer, {
  className: "MODataAnswer", applicationId: 16777346, request: false,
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
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [ExperimentalResult, OcSupportedFeatures, OcOlr, Load, SupportedFeatures, FailedAvp, ProxyInfo]),
});

/** MT-Data-Request (TDR, code 8388734, application 16777346): TS 29.128. */
export class MTDataRequest extends (MTData as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "userIdentifier" | "bearerIdentifier" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => MTDataAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. Required. */
  declare bearerIdentifier: Buffer | undefined;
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
  /** Non-IP-Data (4315, vendor 10415), OctetString, TS 29.128. */
  declare nonIpData: Buffer | undefined;
  /** SCEF-Wait-Time (4316, vendor 10415), Time, TS 29.128. */
  declare scefWaitTime: Date | undefined;
  /** Maximum-Retransmission-Time (3330, vendor 10415), Time, TS 29.338. */
  declare maximumRetransmissionTime: Date | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<MTDataRequest>) {
    super(init);
  }
}

export interface MTDataRequest {
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. Required. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(MTDataRequest, {
  className: "MTDataRequest", applicationId: 16777346, request: true, answer: () => MTDataAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    userIdentifier 10415:3102 required fixed group
    bearerIdentifier 10415:1020 required fixed
    drmp 301
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    nonIpData 10415:4315
    scefWaitTime 10415:4316
    maximumRetransmissionTime 10415:3330
    proxyInfo 284 list group
    routeRecord 282 list
  `, [UserIdentifier, OcSupportedFeatures, SupportedFeatures, ProxyInfo]),
});

/** MT-Data-Answer (TDA, code 8388734, application 16777346): TS 29.128. */
export class MTDataAnswer extends (MTData as typeof DefinedMessage) {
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
  /** Requested-Retransmission-Time (3331, vendor 10415), Time, TS 29.338. */
  declare requestedRetransmissionTime: Date | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** TDA-Flags (4321, vendor 10415), Unsigned32, TS 29.128. Bits: `TdaFlags`. */
  declare tdaFlags: EnumValue<"TDA-Flags"> | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<MTDataAnswer>) {
    super(init);
  }
}

export interface MTDataAnswer {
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
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(MTDataAnswer, {
  className: "MTDataAnswer", applicationId: 16777346, request: false,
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
    requestedRetransmissionTime 10415:3331
    supportedFeatures 10415:628 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    tdaFlags 10415:4321
    errorMessage 281 outsideGrammar
  `, [ExperimentalResult, OcSupportedFeatures, OcOlr, Load, SupportedFeatures, FailedAvp, ProxyInfo]),
});
