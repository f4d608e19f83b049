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
import type { OneOrMany, OneOrManyGroup, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage2, WithExperimentalResult, WithFailedAvp, WithLoad2,
  WithMonitoringEventReport, WithOcOlr2, WithOcSupportedFeatures, WithProxyInfo2, WithRatType,
  WithRequiredAuthSessionState, WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredSessionId, WithRequiredUserIdentifier, WithResultCode, WithRouteRecord2, WithServiceSelection,
  WithSupportedFeatures2, WithTerminalInformation, WithTgppChargingCharacteristics, WithUserIdentifier,
  WithVisitedPlmnId,
} from "./properties.js";
import { ConfigurationInformation, ConnectionManagement, MOData, MTData, ReportingInformation } from "./registry.js";

/** Configuration-Information-Request (CIR, code 8388718, application 16777346): TS 29.128. */
export class T6aConfigurationInformationRequest extends (ConfigurationInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => T6aConfigurationInformationAnswer;

  constructor(init?: MessageInit<T6aConfigurationInformationRequest>) {
    super(init);
  }
}

export interface T6aConfigurationInformationRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithDestinationHost, WithRequiredDestinationRealm, WithSupportedFeatures2, WithMonitoringEventReport,
  WithUserIdentifier, WithProxyInfo2, WithRouteRecord2
{
  /** Monitoring-Event-Configuration (3122, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventConfiguration(): OneOrMany<OneOrManyGroup<MonitoringEventConfiguration>>;
  set monitoringEventConfiguration(value: PropertyInit<OneOrMany<OneOrManyGroup<MonitoringEventConfiguration>>>);
}

defineCommand(T6aConfigurationInformationRequest, {
  className: "T6aConfigurationInformationRequest", applicationId: 16777346, request: true, oneOrMany: true,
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

  constructor(init?: MessageInit<T6aConfigurationInformationAnswer>) {
    super(init);
  }
}

export interface T6aConfigurationInformationAnswer extends
  WithRequiredSessionId, WithDrmp, WithResultCode, WithExperimentalResult, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures2, WithMonitoringEventReport, WithFailedAvp,
  WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** Monitoring-Event-Config-Status (3142, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventConfigStatus(): OneOrMany<OneOrManyGroup<MonitoringEventConfigStatus>>;
  set monitoringEventConfigStatus(value: PropertyInit<OneOrMany<OneOrManyGroup<MonitoringEventConfigStatus>>>);
}

defineCommand(T6aConfigurationInformationAnswer, {
  className: "T6aConfigurationInformationAnswer", applicationId: 16777346, request: false, oneOrMany: true,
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

  constructor(init?: MessageInit<T6aReportingInformationRequest>) {
    super(init);
  }
}

export interface T6aReportingInformationRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithDestinationHost, WithRequiredDestinationRealm, WithOcSupportedFeatures, WithSupportedFeatures2,
  WithUserIdentifier, WithMonitoringEventReport, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(T6aReportingInformationRequest, {
  className: "T6aReportingInformationRequest", applicationId: 16777346, request: true, oneOrMany: true,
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

  constructor(init?: MessageInit<T6aReportingInformationAnswer>) {
    super(init);
  }
}

export interface T6aReportingInformationAnswer extends
  WithRequiredSessionId, WithDrmp, WithResultCode, WithExperimentalResult, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithOcSupportedFeatures, WithOcOlr2, WithLoad2,
  WithSupportedFeatures2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** Monitoring-Event-Report-Status (3171, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventReportStatus(): OneOrMany<MonitoringEventReportStatus>;
  set monitoringEventReportStatus(value: PropertyInit<OneOrMany<MonitoringEventReportStatus>>);
}

defineCommand(T6aReportingInformationAnswer, {
  className: "T6aReportingInformationAnswer", applicationId: 16777346, request: false, oneOrMany: true,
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

  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. Required. */
  declare bearerIdentifier: Buffer | undefined;
  /** CMR-Flags (4317, vendor 10415), Unsigned32, TS 29.128. Bits: `CmrFlags`. */
  declare cmrFlags: EnumValue<"CMR-Flags"> | undefined;
  /** Maximum-UE-Availability-Time (3329, vendor 10415), Time, TS 29.338. */
  declare maximumUeAvailabilityTime: Date | undefined;
  /** Connection-Action (4314, vendor 10415), Unsigned32, TS 29.128. Values: `ConnectionAction`. */
  declare connectionAction: EnumValue<"Connection-Action"> | undefined;
  /** Extended-PCO (4313, vendor 10415), OctetString, TS 29.128. */
  declare extendedPco: Buffer | undefined;

  constructor(init?: MessageInit<ConnectionManagementRequest>) {
    super(init);
  }
}

export interface ConnectionManagementRequest extends
  WithRequiredSessionId, WithRequiredUserIdentifier, WithDrmp, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm, WithOcSupportedFeatures,
  WithSupportedFeatures2, WithServiceSelection, WithTgppChargingCharacteristics, WithRatType, WithTerminalInformation,
  WithVisitedPlmnId, WithProxyInfo2, WithRouteRecord2
{
  /** Serving-PLMN-Rate-Control (4310, vendor 10415), Grouped, TS 29.128. */
  get servingPlmnRateControl(): ServingPlmnRateControl | undefined;
  set servingPlmnRateControl(value: PropertyInit<ServingPlmnRateControl | undefined>);
  /** APN-Rate-Control-Status (4326, vendor 10415), Grouped, TS 29.128. */
  get apnRateControlStatus(): ApnRateControlStatus | undefined;
  set apnRateControlStatus(value: PropertyInit<ApnRateControlStatus | undefined>);
}

defineCommand(ConnectionManagementRequest, {
  className: "ConnectionManagementRequest", applicationId: 16777346, request: true, oneOrMany: true,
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

  /** PDN-Connection-Charging-ID (2050, vendor 10415), Unsigned32, TS 32.299. */
  declare pdnConnectionChargingId: number | undefined;
  /** Extended-PCO (4313, vendor 10415), OctetString, TS 29.128. */
  declare extendedPco: Buffer | undefined;

  constructor(init?: MessageInit<ConnectionManagementAnswer>) {
    super(init);
  }
}

export interface ConnectionManagementAnswer extends
  WithRequiredSessionId, WithDrmp, WithResultCode, WithExperimentalResult, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithOcSupportedFeatures, WithOcOlr2, WithLoad2,
  WithSupportedFeatures2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
  /** APN-Rate-Control-Status (4326, vendor 10415), Grouped, TS 29.128. */
  get apnRateControlStatus(): ApnRateControlStatus | undefined;
  set apnRateControlStatus(value: PropertyInit<ApnRateControlStatus | undefined>);
}

defineCommand(ConnectionManagementAnswer, {
  className: "ConnectionManagementAnswer", applicationId: 16777346, request: false, oneOrMany: true,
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

  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. Required. */
  declare bearerIdentifier: Buffer | undefined;
  /** Non-IP-Data (4315, vendor 10415), OctetString, TS 29.128. */
  declare nonIpData: Buffer | undefined;

  constructor(init?: MessageInit<MODataRequest>) {
    super(init);
  }
}

export interface MODataRequest extends
  WithRequiredSessionId, WithRequiredUserIdentifier, WithDrmp, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm, WithOcSupportedFeatures,
  WithSupportedFeatures2, WithProxyInfo2, WithRouteRecord2
{
  /** RRC-Cause-Counter (4318, vendor 10415), Grouped, TS 29.128. */
  get rrcCauseCounter(): RrcCauseCounter | undefined;
  set rrcCauseCounter(value: PropertyInit<RrcCauseCounter | undefined>);
}

defineCommand(MODataRequest, {
  className: "MODataRequest", applicationId: 16777346, request: true, oneOrMany: true, answer: () => MODataAnswer,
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

  constructor(init?: MessageInit<MODataAnswer>) {
    super(init);
  }
}

export interface MODataAnswer extends
  WithRequiredSessionId, WithDrmp, WithResultCode, WithExperimentalResult, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithOcSupportedFeatures, WithOcOlr2, WithLoad2,
  WithSupportedFeatures2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(MODataAnswer, {
  className: "MODataAnswer", applicationId: 16777346, request: false, oneOrMany: true,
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

  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. Required. */
  declare bearerIdentifier: Buffer | undefined;
  /** Non-IP-Data (4315, vendor 10415), OctetString, TS 29.128. */
  declare nonIpData: Buffer | undefined;
  /** SCEF-Wait-Time (4316, vendor 10415), Time, TS 29.128. */
  declare scefWaitTime: Date | undefined;
  /** Maximum-Retransmission-Time (3330, vendor 10415), Time, TS 29.338. */
  declare maximumRetransmissionTime: Date | undefined;

  constructor(init?: MessageInit<MTDataRequest>) {
    super(init);
  }
}

export interface MTDataRequest extends
  WithRequiredSessionId, WithRequiredUserIdentifier, WithDrmp, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm, WithOcSupportedFeatures,
  WithSupportedFeatures2, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(MTDataRequest, {
  className: "MTDataRequest", applicationId: 16777346, request: true, oneOrMany: true, answer: () => MTDataAnswer,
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

  /** Requested-Retransmission-Time (3331, vendor 10415), Time, TS 29.338. */
  declare requestedRetransmissionTime: Date | undefined;
  /** TDA-Flags (4321, vendor 10415), Unsigned32, TS 29.128. Bits: `TdaFlags`. */
  declare tdaFlags: EnumValue<"TDA-Flags"> | undefined;

  constructor(init?: MessageInit<MTDataAnswer>) {
    super(init);
  }
}

export interface MTDataAnswer extends
  WithRequiredSessionId, WithDrmp, WithResultCode, WithExperimentalResult, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithOcSupportedFeatures, WithOcOlr2, WithLoad2,
  WithSupportedFeatures2, WithFailedAvp, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(MTDataAnswer, {
  className: "MTDataAnswer", applicationId: 16777346, request: false, oneOrMany: true,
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
