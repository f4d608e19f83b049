// Generated from tgpp_groups.dia, ts29336.dia, ts29272.dia. Do not edit.
import {
  AvpGroup, type GroupInit, type GroupList, type OneOrMany, type OneOrManyGroup, type PropertyInit,
} from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";
import { EdrxCycleLength, EpsLocationInformation, TraceData } from "./tgpp_shared.js";
import { CommunicationFailureInformation, IdleStatusIndication, SatSfOperationInfo } from "./ts29128.js";
import { AdditionalServingNode, ServingNode } from "./ts29173.js";
import {
  AdjacentAccessRestrictionData, Ambr, ApnConfigurationProfile, CallBarringInfo, CsgSubscriptionData, EmergencyInfo,
  GprsSubscriptionData, ImsiGroupId, LcsInfo, PagingTimeWindow, TeleServiceList, TerminalInformation,
  V2xSubscriptionData, V2xSubscriptionDataNr,
} from "./ts29272.js";
import {
  AeseCommunicationPattern, ExcludeIdentifiers, IncludeIdentifiers, LocationInformationConfiguration, MtcProviderInfo,
  PdnConnectivityStatusConfiguration, PdnConnectivityStatusReport, ServiceReport, UeReachabilityConfiguration,
  UpdatedNetworkConfiguration,
} from "./ts29336.js";
import { ProSeSubscriptionData } from "./ts29344.js";
import { TriggerData } from "./ts29368.js";

/** Service-Data (3107, vendor 10415): TS 29.336. */
export class ServiceData extends AvpGroup {
  constructor(init?: GroupInit<ServiceData>) {
    super(init);
  }
}

export interface ServiceData {
  /** T4-Data (3108, vendor 10415), Grouped, TS 29.336. */
  get t4Data(): T4Data | undefined;
  set t4Data(value: PropertyInit<T4Data | undefined>);
}

defineGroup(ServiceData, {
  className: "ServiceData", oneOrMany: true,
  avps: () => readRules(`
    t4Data 10415:3108 group
  `, [T4Data]),
});

/** Monitoring-Event-Configuration (3122, vendor 10415): TS 29.336. */
export class MonitoringEventConfiguration extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"scefId" | "monitoringType">;

  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. */
  declare scefReferenceId: number | undefined;
  /** SCEF-Reference-ID-Ext (3186, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdExt: bigint | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. Required. */
  declare scefId: string | undefined;
  /** Monitoring-Type (3127, vendor 10415), Unsigned32, TS 29.336. Required. Values: `MonitoringType`. */
  declare monitoringType: EnumValue<"Monitoring-Type"> | undefined;
  /** SCEF-Reference-ID-for-Deletion (3126, vendor 10415), Unsigned32, TS 29.336. */
  declare scefReferenceIdForDeletion: number[];
  /** SCEF-Reference-ID-for-Deletion-Ext (3187, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdForDeletionExt: bigint[];
  /** Maximum-Number-of-Reports (3128, vendor 10415), Unsigned32, TS 29.336. */
  declare maximumNumberOfReports: number | undefined;
  /** Monitoring-Duration (3130, vendor 10415), Time, TS 29.336. */
  declare monitoringDuration: Date | undefined;
  /** Charged-Party (857, vendor 10415), UTF8String, TS 32.299. */
  declare chargedParty: string | undefined;
  /** Maximum-Detection-Time (3131, vendor 10415), Unsigned32, TS 29.336. */
  declare maximumDetectionTime: number | undefined;
  /** Association-Type (3138, vendor 10415), Unsigned32, TS 29.336. Values: `AssociationType`. */
  declare associationType: EnumValue<"Association-Type"> | undefined;
  /** DL-Buffering-Suggested-Packet-Count (1674, vendor 10415), Integer32, TS 29.272. */
  declare dlBufferingSuggestedPacketCount: number | undefined;
  /** PLMN-ID-Requested (3172, vendor 10415), Enumerated, TS 29.336. Values: `PlmnIdRequested`. */
  declare plmnIdRequested: EnumValue<"PLMN-ID-Requested"> | undefined;
  /** SCEF-Realm (1684, vendor 10415), DiameterIdentity, TS 29.272. */
  declare scefRealm: string | undefined;
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;

  constructor(init?: GroupInit<MonitoringEventConfiguration>) {
    super(init);
  }
}

export interface MonitoringEventConfiguration {
  /** UE-Reachability-Configuration (3129, vendor 10415), Grouped, TS 29.336. */
  get ueReachabilityConfiguration(): UeReachabilityConfiguration | undefined;
  set ueReachabilityConfiguration(value: PropertyInit<UeReachabilityConfiguration | undefined>);
  /** Location-Information-Configuration (3135, vendor 10415), Grouped, TS 29.336. */
  get locationInformationConfiguration(): LocationInformationConfiguration | undefined;
  set locationInformationConfiguration(value: PropertyInit<LocationInformationConfiguration | undefined>);
  /** MTC-Provider-Info (3178, vendor 10415), Grouped, TS 29.336. */
  get mtcProviderInfo(): MtcProviderInfo | undefined;
  set mtcProviderInfo(value: PropertyInit<MtcProviderInfo | undefined>);
  /** PDN-Connectivity-Status-Configuration (3180, vendor 10415), Grouped, TS 29.336. */
  get pdnConnectivityStatusConfiguration(): PdnConnectivityStatusConfiguration | undefined;
  set pdnConnectivityStatusConfiguration(value: PropertyInit<PdnConnectivityStatusConfiguration | undefined>);
  /** Exclude-Identifiers (3188, vendor 10415), Grouped, TS 29.336. */
  get excludeIdentifiers(): ExcludeIdentifiers | undefined;
  set excludeIdentifiers(value: PropertyInit<ExcludeIdentifiers | undefined>);
  /** Include-Identifiers (3189, vendor 10415), Grouped, TS 29.336. */
  get includeIdentifiers(): IncludeIdentifiers | undefined;
  set includeIdentifiers(value: PropertyInit<IncludeIdentifiers | undefined>);
  /** Number-Of-UE-Per-Location-Configuration (4306, vendor 10415), Grouped, TS 29.128. */
  get numberOfUePerLocationConfiguration(): GroupList<NumberOfUePerLocationConfiguration>;
  set numberOfUePerLocationConfiguration(value: PropertyInit<NumberOfUePerLocationConfiguration[]>);
}

defineGroup(MonitoringEventConfiguration, {
  className: "MonitoringEventConfiguration",
  avps: () => readRules(`
    scefReferenceId 10415:3124
    scefReferenceIdExt 10415:3186
    scefId 10415:3125 required
    monitoringType 10415:3127 required
    scefReferenceIdForDeletion 10415:3126 list
    scefReferenceIdForDeletionExt 10415:3187 list
    maximumNumberOfReports 10415:3128
    monitoringDuration 10415:3130
    chargedParty 10415:857
    maximumDetectionTime 10415:3131
    ueReachabilityConfiguration 10415:3129 group
    locationInformationConfiguration 10415:3135 group
    associationType 10415:3138
    dlBufferingSuggestedPacketCount 10415:1674
    plmnIdRequested 10415:3172
    scefRealm 10415:1684
    externalIdentifier 10415:3111
    mtcProviderInfo 10415:3178 group
    pdnConnectivityStatusConfiguration 10415:3180 group
    excludeIdentifiers 10415:3188 group
    includeIdentifiers 10415:3189 group
    numberOfUePerLocationConfiguration 10415:4306 list group
  `, [
    UeReachabilityConfiguration, LocationInformationConfiguration, MtcProviderInfo, PdnConnectivityStatusConfiguration,
    ExcludeIdentifiers, IncludeIdentifiers, NumberOfUePerLocationConfiguration,
  ]),
});

/** Monitoring-Event-Report (3123, vendor 10415): TS 29.336. */
export class MonitoringEventReport extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"scefReferenceId">;

  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. Required. */
  declare scefReferenceId: number | undefined;
  /** SCEF-Reference-ID-Ext (3186, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdExt: bigint | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  declare scefId: string | undefined;
  /** SCEF-Reference-ID-for-Deletion (3126, vendor 10415), Unsigned32, TS 29.336. */
  declare scefReferenceIdForDeletion: number | undefined;
  /** SCEF-Reference-ID-for-Deletion-Ext (3187, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdForDeletionExt: bigint | undefined;
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer | undefined;
  /** Roaming-Information (3139, vendor 10415), Unsigned32, TS 29.336. Values: `RoamingInformation`. */
  declare roamingInformation: EnumValue<"Roaming-Information"> | undefined;
  /** IMEI-Change (3141, vendor 10415), Unsigned32, TS 29.336. Bits: `ImeiChange`. */
  declare imeiChange: EnumValue<"IMEI-Change"> | undefined;
  /** Reachability-Information (3140, vendor 10415), Unsigned32, TS 29.336. Values: `ReachabilityInformation`. */
  declare reachabilityInformation: EnumValue<"Reachability-Information"> | undefined;
  /** Reachability-Cause (4325, vendor 10415), Unsigned32, TS 29.128. Values: `ReachabilityCause`. */
  declare reachabilityCause: EnumValue<"Reachability-Cause"> | undefined;
  /** Monitoring-Type (3127, vendor 10415), Unsigned32, TS 29.336. Values: `MonitoringType`. */
  declare monitoringType: EnumValue<"Monitoring-Type"> | undefined;
  /** Event-Handling (3149, vendor 10415), Unsigned32, TS 29.336. Values: `EventHandling`. */
  declare eventHandling: EnumValue<"Event-Handling"> | undefined;
  /** Loss-Of-Connectivity-Reason (3162, vendor 10415), Unsigned32, TS 29.336. Values: `LossOfConnectivityReason`. */
  declare lossOfConnectivityReason: EnumValue<"Loss-Of-Connectivity-Reason"> | undefined;
  /** Reporting-Time-Stamp (3175, vendor 10415), Time, TS 29.336. */
  declare reportingTimeStamp: Date | undefined;
  /** Maximum-UE-Availability-Time (3329, vendor 10415), Time, TS 29.338. */
  declare maximumUeAvailabilityTime: Date | undefined;

  constructor(init?: GroupInit<MonitoringEventReport>) {
    super(init);
  }
}

export interface MonitoringEventReport {
  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. */
  get terminalInformation(): TerminalInformation | undefined;
  set terminalInformation(value: PropertyInit<TerminalInformation | undefined>);
  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. */
  get epsLocationInformation(): EpsLocationInformation | undefined;
  set epsLocationInformation(value: PropertyInit<EpsLocationInformation | undefined>);
  /** Service-Report (3152, vendor 10415), Grouped, TS 29.336. */
  get serviceReport(): GroupList<ServiceReport>;
  set serviceReport(value: PropertyInit<ServiceReport[]>);
  /** Communication-Failure-Information (4300, vendor 10415), Grouped, TS 29.128. */
  get communicationFailureInformation(): CommunicationFailureInformation | undefined;
  set communicationFailureInformation(value: PropertyInit<CommunicationFailureInformation | undefined>);
  /** Number-Of-UE-Per-Location-Report (4307, vendor 10415), Grouped, TS 29.128. */
  get numberOfUePerLocationReport(): GroupList<NumberOfUePerLocationReport>;
  set numberOfUePerLocationReport(value: PropertyInit<NumberOfUePerLocationReport[]>);
  /** Idle-Status-Indication (4322, vendor 10415), Grouped, TS 29.128. */
  get idleStatusIndication(): IdleStatusIndication | undefined;
  set idleStatusIndication(value: PropertyInit<IdleStatusIndication | undefined>);
  /** PDN-Connectivity-Status-Report (3181, vendor 10415), Grouped, TS 29.336. */
  get pdnConnectivityStatusReport(): GroupList<PdnConnectivityStatusReport>;
  set pdnConnectivityStatusReport(value: PropertyInit<PdnConnectivityStatusReport[]>);
  /** SAT-SF-Operation-Info (4333, vendor 10415), Grouped, TS 29.128. */
  get satSfOperationInfo(): SatSfOperationInfo | undefined;
  set satSfOperationInfo(value: PropertyInit<SatSfOperationInfo | undefined>);
}

defineGroup(MonitoringEventReport, {
  className: "MonitoringEventReport",
  avps: () => readRules(`
    scefReferenceId 10415:3124 required
    scefReferenceIdExt 10415:3186
    scefId 10415:3125
    scefReferenceIdForDeletion 10415:3126
    scefReferenceIdForDeletionExt 10415:3187
    visitedPlmnId 10415:1407
    roamingInformation 10415:3139
    imeiChange 10415:3141
    terminalInformation 10415:1401 group
    reachabilityInformation 10415:3140
    reachabilityCause 10415:4325
    epsLocationInformation 10415:1496 group
    monitoringType 10415:3127
    eventHandling 10415:3149
    serviceReport 10415:3152 list group
    communicationFailureInformation 10415:4300 group
    numberOfUePerLocationReport 10415:4307 list group
    lossOfConnectivityReason 10415:3162
    idleStatusIndication 10415:4322 group
    reportingTimeStamp 10415:3175
    maximumUeAvailabilityTime 10415:3329
    pdnConnectivityStatusReport 10415:3181 list group
    satSfOperationInfo 10415:4333 group
  `, [
    TerminalInformation, EpsLocationInformation, ServiceReport, CommunicationFailureInformation,
    NumberOfUePerLocationReport, IdleStatusIndication, PdnConnectivityStatusReport, SatSfOperationInfo,
  ]),
});

/** Group-Monitoring-Event-Report (3165, vendor 10415): TS 29.336. */
export class GroupMonitoringEventReport extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"scefReferenceId">;

  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. Required. */
  declare scefReferenceId: number | undefined;
  /** SCEF-Reference-ID-Ext (3186, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdExt: bigint | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  declare scefId: string | undefined;

  constructor(init?: GroupInit<GroupMonitoringEventReport>) {
    super(init);
  }
}

export interface GroupMonitoringEventReport {
  /** Group-Monitoring-Event-Report-Item (3166, vendor 10415), Grouped, TS 29.336. */
  get groupReportItem(): OneOrMany<GroupMonitoringEventReportItem>;
  set groupReportItem(value: PropertyInit<OneOrMany<GroupMonitoringEventReportItem>>);
  /** The same as `groupReportItem`. */
  get groupMonitoringEventReportItem(): OneOrMany<GroupMonitoringEventReportItem>;
  set groupMonitoringEventReportItem(value: PropertyInit<OneOrMany<GroupMonitoringEventReportItem>>);
}

defineGroup(GroupMonitoringEventReport, {
  className: "GroupMonitoringEventReport", oneOrMany: true,
  avps: () => readRules(`
    scefReferenceId 10415:3124 required
    scefReferenceIdExt 10415:3186
    scefId 10415:3125
    groupReportItem 10415:3166 list aliases=["groupMonitoringEventReportItem"] group
  `, [GroupMonitoringEventReportItem]),
});

/** Group-Monitoring-Event-Report-Item (3166, vendor 10415): TS 29.336. */
export class GroupMonitoringEventReportItem extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"userIdentifier">;

  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer | undefined;
  /** Roaming-Information (3139, vendor 10415), Unsigned32, TS 29.336. Values: `RoamingInformation`. */
  declare roamingInformation: EnumValue<"Roaming-Information"> | undefined;
  /** IMEI-Change (3141, vendor 10415), Unsigned32, TS 29.336. Bits: `ImeiChange`. */
  declare imeiChange: EnumValue<"IMEI-Change"> | undefined;
  /** Reachability-Information (3140, vendor 10415), Unsigned32, TS 29.336. Values: `ReachabilityInformation`. */
  declare reachabilityInformation: EnumValue<"Reachability-Information"> | undefined;
  /** Maximum-UE-Availability-Time (3329, vendor 10415), Time, TS 29.338. */
  declare maximumUeAvailabilityTime: Date | undefined;
  /** Monitoring-Type (3127, vendor 10415), Unsigned32, TS 29.336. Values: `MonitoringType`. */
  declare monitoringType: EnumValue<"Monitoring-Type"> | undefined;
  /** S6t-HSS-Cause (3154, vendor 10415), Unsigned32, TS 29.336. Bits: `S6tHssCause`. */
  declare s6tHssCause: EnumValue<"S6t-HSS-Cause"> | undefined;
  /** Reporting-Time-Stamp (3175, vendor 10415), Time, TS 29.336. */
  declare reportingTimeStamp: Date | undefined;
  /** SCEF-Reference-ID-for-Deletion (3126, vendor 10415), Unsigned32, TS 29.336. */
  declare scefReferenceIdForDeletion: OneOrMany<number>;
  /** SCEF-Reference-ID-for-Deletion-Ext (3187, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdForDeletionExt: OneOrMany<bigint>;
  /** Event-Handling (3149, vendor 10415), Unsigned32, TS 29.336. Values: `EventHandling`. */
  declare eventHandling: EnumValue<"Event-Handling"> | undefined;
  /** Loss-Of-Connectivity-Reason (3162, vendor 10415), Unsigned32, TS 29.336. Values: `LossOfConnectivityReason`. */
  declare lossOfConnectivityReason: EnumValue<"Loss-Of-Connectivity-Reason"> | undefined;

  constructor(init?: GroupInit<GroupMonitoringEventReportItem>) {
    super(init);
  }
}

export interface GroupMonitoringEventReportItem {
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. Required. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. */
  get epsLocationInformation(): EpsLocationInformation | undefined;
  set epsLocationInformation(value: PropertyInit<EpsLocationInformation | undefined>);
  /** Service-Report (3152, vendor 10415), Grouped, TS 29.336. */
  get serviceReport(): OneOrMany<ServiceReport>;
  set serviceReport(value: PropertyInit<OneOrMany<ServiceReport>>);
  /** Idle-Status-Indication (4322, vendor 10415), Grouped, TS 29.128. */
  get idleStatusIndication(): IdleStatusIndication | undefined;
  set idleStatusIndication(value: PropertyInit<IdleStatusIndication | undefined>);
  /** Updated-Network-Configuration (3184, vendor 10415), Grouped, TS 29.336. */
  get updatedNetworkConfiguration(): UpdatedNetworkConfiguration | undefined;
  set updatedNetworkConfiguration(value: PropertyInit<UpdatedNetworkConfiguration | undefined>);
  /** PDN-Connectivity-Status-Report (3181, vendor 10415), Grouped, TS 29.336. */
  get pdnConnectivityStatusReport(): OneOrMany<OneOrManyGroup<PdnConnectivityStatusReport>>;
  set pdnConnectivityStatusReport(value: PropertyInit<OneOrMany<OneOrManyGroup<PdnConnectivityStatusReport>>>);
}

defineGroup(GroupMonitoringEventReportItem, {
  className: "GroupMonitoringEventReportItem", oneOrMany: true,
  avps: () => readRules(`
    userIdentifier 10415:3102 required group
    visitedPlmnId 10415:1407
    roamingInformation 10415:3139
    imeiChange 10415:3141
    reachabilityInformation 10415:3140
    maximumUeAvailabilityTime 10415:3329
    epsLocationInformation 10415:1496 group
    monitoringType 10415:3127
    serviceReport 10415:3152 list group
    s6tHssCause 10415:3154
    idleStatusIndication 10415:4322 group
    reportingTimeStamp 10415:3175
    updatedNetworkConfiguration 10415:3184 group
    scefReferenceIdForDeletion 10415:3126 list
    scefReferenceIdForDeletionExt 10415:3187 list
    eventHandling 10415:3149
    lossOfConnectivityReason 10415:3162
    pdnConnectivityStatusReport 10415:3181 list group
  `, [
    UserIdentifier, EpsLocationInformation, ServiceReport, IdleStatusIndication, UpdatedNetworkConfiguration,
    PdnConnectivityStatusReport,
  ]),
});

/** Subscription-Data (1400, vendor 10415): TS 29.272. */
export class SubscriptionData extends AvpGroup {
  /** Subscriber-Status (1424, vendor 10415), Enumerated, TS 29.272. Values: `SubscriberStatus`. */
  declare subscriberStatus: EnumValue<"Subscriber-Status"> | undefined;
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer | undefined;
  /** A-MSISDN (1643, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. */
  declare aMsisdn: Buffer | undefined;
  /** STN-SR (1433, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. */
  declare stnSr: Buffer | undefined;
  /** ICS-Indicator (1491, vendor 10415), Enumerated, TS 29.272. Values: `IcsIndicator`. */
  declare icsIndicator: EnumValue<"ICS-Indicator"> | undefined;
  /** Network-Access-Mode (1417, vendor 10415), Enumerated, TS 29.272. Values: `NetworkAccessMode`. */
  declare networkAccessMode: EnumValue<"Network-Access-Mode"> | undefined;
  /** Operator-Determined-Barring (1425, vendor 10415), Unsigned32, TS 29.272. Bits: `OperatorDeterminedBarring`. */
  declare operatorDeterminedBarring: EnumValue<"Operator-Determined-Barring"> | undefined;
  /** HPLMN-ODB (1418, vendor 10415), Unsigned32, TS 29.272. Bits: `HplmnOdb`. */
  declare hplmnOdb: EnumValue<"HPLMN-ODB"> | undefined;
  /** Regional-Subscription-Zone-Code (1446, vendor 10415), OctetString, TS 29.272. At most 10. */
  declare regionalSubscriptionZoneCode: Buffer[];
  /** Access-Restriction-Data (1426, vendor 10415), Unsigned32, TS 29.272. Bits: `AccessRestrictionData`. */
  declare accessRestrictionData: EnumValue<"Access-Restriction-Data"> | undefined;
  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  declare apnOiReplacement: string | undefined;
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  declare tgppChargingCharacteristics: string | undefined;
  /** RAT-Frequency-Selection-Priority-ID (1440, vendor 10415), Unsigned32, TS 29.272. */
  declare ratFrequencySelectionPriorityId: number | undefined;
  /**
   * Roaming-Restricted-Due-To-Unsupported-Feature (1457, vendor 10415), Enumerated, TS 29.272. Values:
   * `RoamingRestrictedDueToUnsupportedFeature`.
   */
  declare roamingRestrictedDueToUnsupportedFeature: EnumValue<"Roaming-Restricted-Due-To-Unsupported-Feature"> | undefined;
  /** Subscribed-Periodic-RAU-TAU-Timer (1619, vendor 10415), Unsigned32, TS 29.272. */
  declare subscribedPeriodicRauTauTimer: number | undefined;
  /** MPS-Priority (1616, vendor 10415), Unsigned32, TS 29.272. Bits: `MpsPriority`. */
  declare mpsPriority: EnumValue<"MPS-Priority"> | undefined;
  /** VPLMN-LIPA-Allowed (1617, vendor 10415), Enumerated, TS 29.272. Values: `VplmnLipaAllowed`. */
  declare vplmnLipaAllowed: EnumValue<"VPLMN-LIPA-Allowed"> | undefined;
  /** Relay-Node-Indicator (1633, vendor 10415), Enumerated, TS 29.272. Values: `RelayNodeIndicator`. */
  declare relayNodeIndicator: EnumValue<"Relay-Node-Indicator"> | undefined;
  /** MDT-User-Consent (1634, vendor 10415), Enumerated, TS 29.272. Values: `MdtUserConsent`. */
  declare mdtUserConsent: EnumValue<"MDT-User-Consent"> | undefined;
  /** Subscribed-VSRVCC (1636, vendor 10415), Enumerated, TS 29.272. Values: `SubscribedVsrvcc`. */
  declare subscribedVsrvcc: EnumValue<"Subscribed-VSRVCC"> | undefined;
  /** Subscription-Data-Flags (1654, vendor 10415), Unsigned32, TS 29.272. Bits: `SubscriptionDataFlags`. */
  declare subscriptionDataFlags: EnumValue<"Subscription-Data-Flags"> | undefined;
  /** DL-Buffering-Suggested-Packet-Count (1674, vendor 10415), Integer32, TS 29.272. */
  declare dlBufferingSuggestedPacketCount: number | undefined;
  /** UE-Usage-Type (1680, vendor 10415), Unsigned32, TS 29.272. */
  declare ueUsageType: number | undefined;
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;
  /** Active-Time (4324, vendor 10415), Unsigned32, TS 29.128. */
  declare activeTime: number | undefined;
  /** Service-Gap-Time (1698, vendor 10415), Unsigned32, TS 29.272. */
  declare serviceGapTime: number | undefined;
  /**
   * Broadcast-Location-Assistance-Data-Types (1700, vendor 10415), Unsigned64, TS 29.272. Bits:
   * `BroadcastLocationAssistanceDataTypes`.
   */
  declare broadcastLocationAssistanceDataTypes: bigint | undefined;
  /**
   * Aerial-UE-Subscription-Information (1699, vendor 10415), Unsigned32, TS 29.272. Values:
   * `AerialUeSubscriptionInformation`.
   */
  declare aerialUeSubscriptionInformation: EnumValue<"Aerial-UE-Subscription-Information"> | undefined;
  /** Core-Network-Restrictions (1704, vendor 10415), Unsigned32, TS 29.272. Bits: `CoreNetworkRestrictions`. */
  declare coreNetworkRestrictions: EnumValue<"Core-Network-Restrictions"> | undefined;
  /** Subscribed-ARPI (1708, vendor 10415), Unsigned32, TS 29.272. */
  declare subscribedArpi: number | undefined;
  /** IAB-Operation-Permission (1709, vendor 10415), Enumerated, TS 29.272. Values: `IabOperationPermission`. */
  declare iabOperationPermission: EnumValue<"IAB-Operation-Permission"> | undefined;
  /** PLMN-RAT-Usage-Control (1728, vendor 10415), Integer32, TS 29.272. Bits: `PlmnRatUsageControl`. */
  declare plmnRatUsageControl: EnumValue<"PLMN-RAT-Usage-Control"> | undefined;

  constructor(init?: GroupInit<SubscriptionData>) {
    super(init);
  }
}

export interface SubscriptionData {
  /** LCS-Info (1473, vendor 10415), Grouped, TS 29.272. */
  get lcsInfo(): LcsInfo | undefined;
  set lcsInfo(value: PropertyInit<LcsInfo | undefined>);
  /** Teleservice-List (1486, vendor 10415), Grouped, TS 29.272. */
  get teleserviceList(): TeleServiceList | undefined;
  set teleserviceList(value: PropertyInit<TeleServiceList | undefined>);
  /** Call-Barring-Info (1488, vendor 10415), Grouped, TS 29.272. */
  get callBarringInfo(): GroupList<CallBarringInfo>;
  set callBarringInfo(value: PropertyInit<CallBarringInfo[]>);
  /** AMBR (1435, vendor 10415), Grouped, TS 29.272. */
  get ambr(): Ambr | undefined;
  set ambr(value: PropertyInit<Ambr | undefined>);
  /** APN-Configuration-Profile (1429, vendor 10415), Grouped, TS 29.272. */
  get apnConfigurationProfile(): ApnConfigurationProfile | undefined;
  set apnConfigurationProfile(value: PropertyInit<ApnConfigurationProfile | undefined>);
  /** Trace-Data (1458, vendor 10415), Grouped, TS 29.272. */
  get traceData(): TraceData | undefined;
  set traceData(value: PropertyInit<TraceData | undefined>);
  /** GPRS-Subscription-Data (1467, vendor 10415), Grouped, TS 29.272. */
  get gprsSubscriptionData(): GprsSubscriptionData | undefined;
  set gprsSubscriptionData(value: PropertyInit<GprsSubscriptionData | undefined>);
  /** CSG-Subscription-Data (1436, vendor 10415), Grouped, TS 29.272. */
  get csgSubscriptionData(): GroupList<CsgSubscriptionData>;
  set csgSubscriptionData(value: PropertyInit<CsgSubscriptionData[]>);
  /** ProSe-Subscription-Data (3701, vendor 10415), Grouped, TS 29.344. */
  get proseSubscriptionData(): ProSeSubscriptionData | undefined;
  set proseSubscriptionData(value: PropertyInit<ProSeSubscriptionData | undefined>);
  /** Adjacent-Access-Restriction-Data (1673, vendor 10415), Grouped, TS 29.272. */
  get adjacentAccessRestrictionData(): GroupList<AdjacentAccessRestrictionData>;
  set adjacentAccessRestrictionData(value: PropertyInit<AdjacentAccessRestrictionData[]>);
  /** IMSI-Group-Id (1675, vendor 10415), Grouped, TS 29.272. */
  get imsiGroupId(): GroupList<ImsiGroupId>;
  set imsiGroupId(value: PropertyInit<ImsiGroupId[]>);
  /** AESE-Communication-Pattern (3113, vendor 10415), Grouped, TS 29.336. */
  get aeseCommunicationPattern(): GroupList<AeseCommunicationPattern>;
  set aeseCommunicationPattern(value: PropertyInit<AeseCommunicationPattern[]>);
  /** Monitoring-Event-Configuration (3122, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventConfiguration(): GroupList<MonitoringEventConfiguration>;
  set monitoringEventConfiguration(value: PropertyInit<MonitoringEventConfiguration[]>);
  /** Emergency-Info (1687, vendor 10415), Grouped, TS 29.272. */
  get emergencyInfo(): EmergencyInfo | undefined;
  set emergencyInfo(value: PropertyInit<EmergencyInfo | undefined>);
  /** V2X-Subscription-Data (1688, vendor 10415), Grouped, TS 29.272. */
  get v2xSubscriptionData(): V2xSubscriptionData | undefined;
  set v2xSubscriptionData(value: PropertyInit<V2xSubscriptionData | undefined>);
  /** V2X-Subscription-Data-Nr (1710, vendor 10415), Grouped, TS 29.272. */
  get v2xSubscriptionDataNr(): V2xSubscriptionDataNr | undefined;
  set v2xSubscriptionDataNr(value: PropertyInit<V2xSubscriptionDataNr | undefined>);
  /** eDRX-Cycle-Length (1691, vendor 10415), Grouped, TS 29.272. */
  get edrxCycleLength(): GroupList<EdrxCycleLength>;
  set edrxCycleLength(value: PropertyInit<EdrxCycleLength[]>);
  /** Paging-Time-Window (1701, vendor 10415), Grouped, TS 29.272. */
  get pagingTimeWindow(): GroupList<PagingTimeWindow>;
  set pagingTimeWindow(value: PropertyInit<PagingTimeWindow[]>);
}

defineGroup(SubscriptionData, {
  className: "SubscriptionData",
  avps: () => readRules(`
    subscriberStatus 10415:1424
    msisdn 10415:701
    aMsisdn 10415:1643
    stnSr 10415:1433
    icsIndicator 10415:1491
    networkAccessMode 10415:1417
    operatorDeterminedBarring 10415:1425
    hplmnOdb 10415:1418
    regionalSubscriptionZoneCode 10415:1446 list max=10
    accessRestrictionData 10415:1426
    apnOiReplacement 10415:1427
    lcsInfo 10415:1473 group
    teleserviceList 10415:1486 group
    callBarringInfo 10415:1488 list group
    tgppChargingCharacteristics 10415:13
    ambr 10415:1435 group
    apnConfigurationProfile 10415:1429 group
    ratFrequencySelectionPriorityId 10415:1440
    traceData 10415:1458 group
    gprsSubscriptionData 10415:1467 group
    csgSubscriptionData 10415:1436 list group
    roamingRestrictedDueToUnsupportedFeature 10415:1457
    subscribedPeriodicRauTauTimer 10415:1619
    mpsPriority 10415:1616
    vplmnLipaAllowed 10415:1617
    relayNodeIndicator 10415:1633
    mdtUserConsent 10415:1634
    subscribedVsrvcc 10415:1636
    proseSubscriptionData 10415:3701 group
    subscriptionDataFlags 10415:1654
    adjacentAccessRestrictionData 10415:1673 list group
    dlBufferingSuggestedPacketCount 10415:1674
    imsiGroupId 10415:1675 list group
    ueUsageType 10415:1680
    aeseCommunicationPattern 10415:3113 list group
    monitoringEventConfiguration 10415:3122 list group
    emergencyInfo 10415:1687 group
    v2xSubscriptionData 10415:1688 group
    v2xSubscriptionDataNr 10415:1710 group
    edrxCycleLength 10415:1691 list group
    externalIdentifier 10415:3111
    activeTime 10415:4324
    serviceGapTime 10415:1698
    broadcastLocationAssistanceDataTypes 10415:1700
    aerialUeSubscriptionInformation 10415:1699
    coreNetworkRestrictions 10415:1704
    pagingTimeWindow 10415:1701 list group
    subscribedArpi 10415:1708
    iabOperationPermission 10415:1709
    plmnRatUsageControl 10415:1728
  `, [
    LcsInfo, TeleServiceList, CallBarringInfo, Ambr, ApnConfigurationProfile, TraceData, GprsSubscriptionData,
    CsgSubscriptionData, ProSeSubscriptionData, AdjacentAccessRestrictionData, ImsiGroupId, AeseCommunicationPattern,
    MonitoringEventConfiguration, EmergencyInfo, V2xSubscriptionData, V2xSubscriptionDataNr, EdrxCycleLength,
    PagingTimeWindow,
  ]),
});

/** Device-Action (3001, vendor 10415): TS 29.368. */
export class DeviceActionGroup extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"referenceNumber" | "actionType">;

  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer | undefined;
  /** SCS-Identity (3104, vendor 10415), OctetString, TS 29.336. */
  declare scsIdentity: Buffer | undefined;
  /** Reference-Number (3007, vendor 10415), Unsigned32, TS 29.368. Required. */
  declare referenceNumber: number | undefined;
  /** Old-Reference-Number (3011, vendor 10415), Unsigned32, TS 29.368. */
  declare oldReferenceNumber: number | undefined;
  /** Action-Type (3005, vendor 10415), Enumerated, TS 29.368. Required. Values: `ActionType`. */
  declare actionType: EnumValue<"Action-Type"> | undefined;
  /** Validity-Time (448), Unsigned32, RFC 8506. */
  declare validityTime: number | undefined;

  constructor(init?: GroupInit<DeviceActionGroup>) {
    super(init);
  }
}

export interface DeviceActionGroup {
  /** Trigger-Data (3003, vendor 10415), Grouped, TS 29.368. */
  get triggerData(): TriggerData | undefined;
  set triggerData(value: PropertyInit<TriggerData | undefined>);
}

defineGroup(DeviceActionGroup, {
  className: "DeviceActionGroup", oneOrMany: true,
  avps: () => readRules(`
    externalIdentifier 10415:3111
    msisdn 10415:701
    scsIdentity 10415:3104
    referenceNumber 10415:3007 required
    oldReferenceNumber 10415:3011
    actionType 10415:3005 required
    triggerData 10415:3003 group
    validityTime 448
  `, [TriggerData]),
});

/** Device-Notification (3002, vendor 10415): TS 29.368. */
export class DeviceNotificationGroup extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"referenceNumber" | "actionType">;

  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer | undefined;
  /** SCS-Identity (3104, vendor 10415), OctetString, TS 29.336. */
  declare scsIdentity: Buffer | undefined;
  /** Reference-Number (3007, vendor 10415), Unsigned32, TS 29.368. Required. */
  declare referenceNumber: number | undefined;
  /** Action-Type (3005, vendor 10415), Enumerated, TS 29.368. Required. Values: `ActionType`. */
  declare actionType: EnumValue<"Action-Type"> | undefined;
  /** Request-Status (3008, vendor 10415), Enumerated, TS 29.368. Values: `RequestStatus`. */
  declare requestStatus: EnumValue<"Request-Status"> | undefined;
  /** MTC-Error-Diagnostic (3203, vendor 10415), Unsigned32, TS 29.337. Values: `MtcErrorDiagnostic`. */
  declare mtcErrorDiagnostic: EnumValue<"MTC-Error-Diagnostic"> | undefined;
  /** Delivery-Outcome (3009, vendor 10415), Enumerated, TS 29.368. Values: `DeliveryOutcome`. */
  declare deliveryOutcome: EnumValue<"Delivery-Outcome"> | undefined;
  /** SM-RP-UI (3301, vendor 10415), OctetString, TS 29.338. */
  declare smRpUi: Buffer | undefined;
  /** Application-Port-Identifier (3010, vendor 10415), Unsigned32, TS 29.368. */
  declare applicationPortIdentifier: number | undefined;

  constructor(init?: GroupInit<DeviceNotificationGroup>) {
    super(init);
  }
}

defineGroup(DeviceNotificationGroup, {
  className: "DeviceNotificationGroup", oneOrMany: true,
  avps: () => readRules(`
    externalIdentifier 10415:3111
    msisdn 10415:701
    scsIdentity 10415:3104
    referenceNumber 10415:3007 required
    actionType 10415:3005 required
    requestStatus 10415:3008
    mtcErrorDiagnostic 10415:3203
    deliveryOutcome 10415:3009
    smRpUi 10415:3301
    applicationPortIdentifier 10415:3010
  `),
});

/** User-Identifier (3102, vendor 10415): TS 29.336. */
export class UserIdentifier extends AvpGroup {
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer | undefined;
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;
  /** LMSI (2400, vendor 10415), OctetString, TS 29.173. */
  declare lmsi: Buffer | undefined;
  /** Type-Of-External-Identifier (3168, vendor 10415), Unsigned32, TS 29.336. Values: `TypeOfExternalIdentifier`. */
  declare typeOfExternalIdentifier: EnumValue<"Type-Of-External-Identifier"> | undefined;

  constructor(init?: GroupInit<UserIdentifier>) {
    super(init);
  }
}

defineGroup(UserIdentifier, {
  className: "UserIdentifier", oneOrMany: true,
  avps: () => readRules(`
    userName 1
    msisdn 10415:701
    externalIdentifier 10415:3111
    lmsi 10415:2400
    typeOfExternalIdentifier 10415:3168
  `),
});

/** T4-Data (3108, vendor 10415): TS 29.336. */
export class T4Data extends AvpGroup {
  /** HSS-Cause (3109, vendor 10415), Unsigned32, TS 29.336. Bits: `HssCause`. */
  declare hssCause: EnumValue<"HSS-Cause"> | undefined;

  constructor(init?: GroupInit<T4Data>) {
    super(init);
  }
}

export interface T4Data {
  /** Serving-Node (2401, vendor 10415), Grouped, TS 29.173. */
  get servingNode(): ServingNode | undefined;
  set servingNode(value: PropertyInit<ServingNode | undefined>);
  /** Additional-Serving-Node (2406, vendor 10415), Grouped, TS 29.173. */
  get additionalServingNode(): OneOrMany<AdditionalServingNode>;
  set additionalServingNode(value: PropertyInit<OneOrMany<AdditionalServingNode>>);
}

defineGroup(T4Data, {
  className: "T4Data", oneOrMany: true,
  avps: () => readRules(`
    hssCause 10415:3109
    servingNode 10415:2401 group
    additionalServingNode 10415:2406 list group
  `, [ServingNode, AdditionalServingNode]),
});

/** Suggested-Network-Configuration (3170, vendor 10415): TS 29.336. */
export class SuggestedNetworkConfiguration extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"scefReferenceId" | "scefId">;

  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. Required. */
  declare scefReferenceId: number | undefined;
  /** SCEF-Reference-ID-Ext (3186, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdExt: bigint | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. Required. */
  declare scefId: string | undefined;
  /** Subscribed-Periodic-RAU-TAU-Timer (1619, vendor 10415), Unsigned32, TS 29.272. */
  declare subscribedPeriodicRauTauTimer: number | undefined;
  /** Active-Time (4324, vendor 10415), Unsigned32, TS 29.128. */
  declare activeTime: number | undefined;
  /** DL-Buffering-Suggested-Packet-Count (1674, vendor 10415), Integer32, TS 29.272. */
  declare dlBufferingSuggestedPacketCount: number | undefined;
  /** SCEF-Reference-ID-for-Deletion (3126, vendor 10415), Unsigned32, TS 29.336. */
  declare scefReferenceIdForDeletion: OneOrMany<number>;
  /** SCEF-Reference-ID-for-Deletion-Ext (3187, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdForDeletionExt: OneOrMany<bigint>;
  /** MPS-Priority (1616, vendor 10415), Unsigned32, TS 29.272. Bits: `MpsPriority`. */
  declare mpsPriority: EnumValue<"MPS-Priority"> | undefined;

  constructor(init?: GroupInit<SuggestedNetworkConfiguration>) {
    super(init);
  }
}

export interface SuggestedNetworkConfiguration {
  /** MTC-Provider-Info (3178, vendor 10415), Grouped, TS 29.336. */
  get mtcProviderInfo(): MtcProviderInfo | undefined;
  set mtcProviderInfo(value: PropertyInit<MtcProviderInfo | undefined>);
}

defineGroup(SuggestedNetworkConfiguration, {
  className: "SuggestedNetworkConfiguration", oneOrMany: true,
  avps: () => readRules(`
    scefReferenceId 10415:3124 required
    scefReferenceIdExt 10415:3186
    scefId 10415:3125 required
    subscribedPeriodicRauTauTimer 10415:1619
    activeTime 10415:4324
    dlBufferingSuggestedPacketCount 10415:1674
    mtcProviderInfo 10415:3178 group
    scefReferenceIdForDeletion 10415:3126 list
    scefReferenceIdForDeletionExt 10415:3187 list
    mpsPriority 10415:1616
  `, [MtcProviderInfo]),
});

/** ProSe-Initial-Location-Information (3707, vendor 10415): TS 29.344. */
export class ProseInitialLocationInformation extends AvpGroup {
  /** MME-Name (2402, vendor 10415), DiameterIdentity, TS 29.173. */
  declare mmeName: string | undefined;
  /** E-UTRAN-Cell-Global-Identity (1602, vendor 10415), OctetString, TS 29.272. */
  declare eUtranCellGlobalIdentity: Buffer | undefined;
  /** Tracking-Area-Identity (1603, vendor 10415), OctetString, TS 29.272. */
  declare trackingAreaIdentity: Buffer | undefined;
  /** Age-Of-Location-Information (1611, vendor 10415), Unsigned32, TS 29.272. */
  declare ageOfLocationInformation: number | undefined;

  constructor(init?: GroupInit<ProseInitialLocationInformation>) {
    super(init);
  }
}

defineGroup(ProseInitialLocationInformation, {
  className: "ProseInitialLocationInformation", oneOrMany: true,
  avps: () => readRules(`
    mmeName 10415:2402
    eUtranCellGlobalIdentity 10415:1602
    trackingAreaIdentity 10415:1603
    ageOfLocationInformation 10415:1611
  `),
});

/** Number-Of-UE-Per-Location-Configuration (4306, vendor 10415): TS 29.128. */
export class NumberOfUePerLocationConfiguration extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"epsLocationInformation">;

  constructor(init?: GroupInit<NumberOfUePerLocationConfiguration>) {
    super(init);
  }
}

export interface NumberOfUePerLocationConfiguration {
  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. Required. */
  get epsLocationInformation(): EpsLocationInformation | undefined;
  set epsLocationInformation(value: PropertyInit<EpsLocationInformation | undefined>);
  /** IMSI-Group-Id (1675, vendor 10415), Grouped, TS 29.272. */
  get imsiGroupId(): ImsiGroupId | undefined;
  set imsiGroupId(value: PropertyInit<ImsiGroupId | undefined>);
}

defineGroup(NumberOfUePerLocationConfiguration, {
  className: "NumberOfUePerLocationConfiguration",
  avps: () => readRules(`
    epsLocationInformation 10415:1496 required group
    imsiGroupId 10415:1675 group
  `, [EpsLocationInformation, ImsiGroupId]),
});

/** Number-Of-UE-Per-Location-Report (4307, vendor 10415): TS 29.128. */
export class NumberOfUePerLocationReport extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"epsLocationInformation" | "ueCount">;

  /** UE-Count (4308, vendor 10415), Unsigned32, TS 29.128. Required. */
  declare ueCount: number | undefined;

  constructor(init?: GroupInit<NumberOfUePerLocationReport>) {
    super(init);
  }
}

export interface NumberOfUePerLocationReport {
  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. Required. */
  get epsLocationInformation(): EpsLocationInformation | undefined;
  set epsLocationInformation(value: PropertyInit<EpsLocationInformation | undefined>);
  /** IMSI-Group-Id (1675, vendor 10415), Grouped, TS 29.272. */
  get imsiGroupId(): ImsiGroupId | undefined;
  set imsiGroupId(value: PropertyInit<ImsiGroupId | undefined>);
}

defineGroup(NumberOfUePerLocationReport, {
  className: "NumberOfUePerLocationReport",
  avps: () => readRules(`
    epsLocationInformation 10415:1496 required group
    ueCount 10415:4308 required
    imsiGroupId 10415:1675 group
  `, [EpsLocationInformation, ImsiGroupId]),
});
