// Generated from tgpp_groups.dia, ts29336.dia, ts29272.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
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
  className: "ServiceData",
  avps: () => ({
    t4Data: { code: C.AVP_TGPP_T4_DATA, vendorId: C.VENDOR_TGPP, group: () => T4Data },
  }),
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
  avps: () => ({
    scefReferenceId: { code: C.AVP_TGPP_SCEF_REFERENCE_ID, vendorId: C.VENDOR_TGPP },
    scefReferenceIdExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_EXT, vendorId: C.VENDOR_TGPP },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP, required: true },
    monitoringType: { code: C.AVP_TGPP_MONITORING_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    scefReferenceIdForDeletion: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION, vendorId: C.VENDOR_TGPP, list: true },
    scefReferenceIdForDeletionExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION_EXT, vendorId: C.VENDOR_TGPP, list: true },
    maximumNumberOfReports: { code: C.AVP_TGPP_MAXIMUM_NUMBER_OF_REPORTS, vendorId: C.VENDOR_TGPP },
    monitoringDuration: { code: C.AVP_TGPP_MONITORING_DURATION, vendorId: C.VENDOR_TGPP },
    chargedParty: { code: C.AVP_TGPP_CHARGED_PARTY, vendorId: C.VENDOR_TGPP },
    maximumDetectionTime: { code: C.AVP_TGPP_MAXIMUM_DETECTION_TIME, vendorId: C.VENDOR_TGPP },
    ueReachabilityConfiguration: { code: C.AVP_TGPP_UE_REACHABILITY_CONFIGURATION, vendorId: C.VENDOR_TGPP, group: () => UeReachabilityConfiguration },
    locationInformationConfiguration: { code: C.AVP_TGPP_LOCATION_INFORMATION_CONFIGURATION, vendorId: C.VENDOR_TGPP, group: () => LocationInformationConfiguration },
    associationType: { code: C.AVP_TGPP_ASSOCIATION_TYPE, vendorId: C.VENDOR_TGPP },
    dlBufferingSuggestedPacketCount: { code: C.AVP_TGPP_DL_BUFFERING_SUGGESTED_PACKET_COUNT, vendorId: C.VENDOR_TGPP },
    plmnIdRequested: { code: C.AVP_TGPP_PLMN_ID_REQUESTED, vendorId: C.VENDOR_TGPP },
    scefRealm: { code: C.AVP_TGPP_SCEF_REALM, vendorId: C.VENDOR_TGPP },
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    mtcProviderInfo: { code: C.AVP_TGPP_MTC_PROVIDER_INFO, vendorId: C.VENDOR_TGPP, group: () => MtcProviderInfo },
    pdnConnectivityStatusConfiguration: { code: C.AVP_TGPP_PDN_CONNECTIVITY_STATUS_CONFIGURATION, vendorId: C.VENDOR_TGPP, group: () => PdnConnectivityStatusConfiguration },
    excludeIdentifiers: { code: C.AVP_TGPP_EXCLUDE_IDENTIFIERS, vendorId: C.VENDOR_TGPP, group: () => ExcludeIdentifiers },
    includeIdentifiers: { code: C.AVP_TGPP_INCLUDE_IDENTIFIERS, vendorId: C.VENDOR_TGPP, group: () => IncludeIdentifiers },
    numberOfUePerLocationConfiguration: { code: C.AVP_TGPP_NUMBER_OF_UE_PER_LOCATION_CONFIGURATION, vendorId: C.VENDOR_TGPP, list: true, group: () => NumberOfUePerLocationConfiguration },
  }),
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
  avps: () => ({
    scefReferenceId: { code: C.AVP_TGPP_SCEF_REFERENCE_ID, vendorId: C.VENDOR_TGPP, required: true },
    scefReferenceIdExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_EXT, vendorId: C.VENDOR_TGPP },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP },
    scefReferenceIdForDeletion: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION, vendorId: C.VENDOR_TGPP },
    scefReferenceIdForDeletionExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION_EXT, vendorId: C.VENDOR_TGPP },
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP },
    roamingInformation: { code: C.AVP_TGPP_ROAMING_INFORMATION, vendorId: C.VENDOR_TGPP },
    imeiChange: { code: C.AVP_TGPP_IMEI_CHANGE, vendorId: C.VENDOR_TGPP },
    terminalInformation: { code: C.AVP_TGPP_TERMINAL_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => TerminalInformation },
    reachabilityInformation: { code: C.AVP_TGPP_REACHABILITY_INFORMATION, vendorId: C.VENDOR_TGPP },
    reachabilityCause: { code: C.AVP_TGPP_REACHABILITY_CAUSE, vendorId: C.VENDOR_TGPP },
    epsLocationInformation: { code: C.AVP_TGPP_EPS_LOCATION_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => EpsLocationInformation },
    monitoringType: { code: C.AVP_TGPP_MONITORING_TYPE, vendorId: C.VENDOR_TGPP },
    eventHandling: { code: C.AVP_TGPP_EVENT_HANDLING, vendorId: C.VENDOR_TGPP },
    serviceReport: { code: C.AVP_TGPP_SERVICE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => ServiceReport },
    communicationFailureInformation: { code: C.AVP_TGPP_COMMUNICATION_FAILURE_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => CommunicationFailureInformation },
    numberOfUePerLocationReport: { code: C.AVP_TGPP_NUMBER_OF_UE_PER_LOCATION_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => NumberOfUePerLocationReport },
    lossOfConnectivityReason: { code: C.AVP_TGPP_LOSS_OF_CONNECTIVITY_REASON, vendorId: C.VENDOR_TGPP },
    idleStatusIndication: { code: C.AVP_TGPP_IDLE_STATUS_INDICATION, vendorId: C.VENDOR_TGPP, group: () => IdleStatusIndication },
    reportingTimeStamp: { code: C.AVP_TGPP_REPORTING_TIME_STAMP, vendorId: C.VENDOR_TGPP },
    maximumUeAvailabilityTime: { code: C.AVP_TGPP_MAXIMUM_UE_AVAILABILITY_TIME, vendorId: C.VENDOR_TGPP },
    pdnConnectivityStatusReport: { code: C.AVP_TGPP_PDN_CONNECTIVITY_STATUS_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => PdnConnectivityStatusReport },
    satSfOperationInfo: { code: C.AVP_TGPP_SAT_SF_OPERATION_INFO, vendorId: C.VENDOR_TGPP, group: () => SatSfOperationInfo },
  }),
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
  get groupReportItem(): GroupList<GroupMonitoringEventReportItem>;
  set groupReportItem(value: PropertyInit<GroupMonitoringEventReportItem[]>);
  /** The same as `groupReportItem`. */
  get groupMonitoringEventReportItem(): GroupList<GroupMonitoringEventReportItem>;
  set groupMonitoringEventReportItem(value: PropertyInit<GroupMonitoringEventReportItem[]>);
}

defineGroup(GroupMonitoringEventReport, {
  className: "GroupMonitoringEventReport",
  avps: () => ({
    scefReferenceId: { code: C.AVP_TGPP_SCEF_REFERENCE_ID, vendorId: C.VENDOR_TGPP, required: true },
    scefReferenceIdExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_EXT, vendorId: C.VENDOR_TGPP },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP },
    groupReportItem: { code: C.AVP_TGPP_GROUP_MONITORING_EVENT_REPORT_ITEM, vendorId: C.VENDOR_TGPP, list: true, aliases: ["groupMonitoringEventReportItem"], group: () => GroupMonitoringEventReportItem },
  }),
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
  declare scefReferenceIdForDeletion: number[];
  /** SCEF-Reference-ID-for-Deletion-Ext (3187, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdForDeletionExt: bigint[];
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
  get serviceReport(): GroupList<ServiceReport>;
  set serviceReport(value: PropertyInit<ServiceReport[]>);
  /** Idle-Status-Indication (4322, vendor 10415), Grouped, TS 29.128. */
  get idleStatusIndication(): IdleStatusIndication | undefined;
  set idleStatusIndication(value: PropertyInit<IdleStatusIndication | undefined>);
  /** Updated-Network-Configuration (3184, vendor 10415), Grouped, TS 29.336. */
  get updatedNetworkConfiguration(): UpdatedNetworkConfiguration | undefined;
  set updatedNetworkConfiguration(value: PropertyInit<UpdatedNetworkConfiguration | undefined>);
  /** PDN-Connectivity-Status-Report (3181, vendor 10415), Grouped, TS 29.336. */
  get pdnConnectivityStatusReport(): GroupList<PdnConnectivityStatusReport>;
  set pdnConnectivityStatusReport(value: PropertyInit<PdnConnectivityStatusReport[]>);
}

defineGroup(GroupMonitoringEventReportItem, {
  className: "GroupMonitoringEventReportItem",
  avps: () => ({
    userIdentifier: { code: C.AVP_TGPP_USER_IDENTIFIER, vendorId: C.VENDOR_TGPP, required: true, group: () => UserIdentifier },
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP },
    roamingInformation: { code: C.AVP_TGPP_ROAMING_INFORMATION, vendorId: C.VENDOR_TGPP },
    imeiChange: { code: C.AVP_TGPP_IMEI_CHANGE, vendorId: C.VENDOR_TGPP },
    reachabilityInformation: { code: C.AVP_TGPP_REACHABILITY_INFORMATION, vendorId: C.VENDOR_TGPP },
    maximumUeAvailabilityTime: { code: C.AVP_TGPP_MAXIMUM_UE_AVAILABILITY_TIME, vendorId: C.VENDOR_TGPP },
    epsLocationInformation: { code: C.AVP_TGPP_EPS_LOCATION_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => EpsLocationInformation },
    monitoringType: { code: C.AVP_TGPP_MONITORING_TYPE, vendorId: C.VENDOR_TGPP },
    serviceReport: { code: C.AVP_TGPP_SERVICE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => ServiceReport },
    s6tHssCause: { code: C.AVP_TGPP_S6T_HSS_CAUSE, vendorId: C.VENDOR_TGPP },
    idleStatusIndication: { code: C.AVP_TGPP_IDLE_STATUS_INDICATION, vendorId: C.VENDOR_TGPP, group: () => IdleStatusIndication },
    reportingTimeStamp: { code: C.AVP_TGPP_REPORTING_TIME_STAMP, vendorId: C.VENDOR_TGPP },
    updatedNetworkConfiguration: { code: C.AVP_TGPP_UPDATED_NETWORK_CONFIGURATION, vendorId: C.VENDOR_TGPP, group: () => UpdatedNetworkConfiguration },
    scefReferenceIdForDeletion: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION, vendorId: C.VENDOR_TGPP, list: true },
    scefReferenceIdForDeletionExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION_EXT, vendorId: C.VENDOR_TGPP, list: true },
    eventHandling: { code: C.AVP_TGPP_EVENT_HANDLING, vendorId: C.VENDOR_TGPP },
    lossOfConnectivityReason: { code: C.AVP_TGPP_LOSS_OF_CONNECTIVITY_REASON, vendorId: C.VENDOR_TGPP },
    pdnConnectivityStatusReport: { code: C.AVP_TGPP_PDN_CONNECTIVITY_STATUS_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => PdnConnectivityStatusReport },
  }),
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
  /** Aerial-UE-Subscription-Information (1699, vendor 10415), Unsigned32, TS 29.272. */
  declare aerialUeSubscriptionInformation: number | undefined;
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
  avps: () => ({
    subscriberStatus: { code: C.AVP_TGPP_SUBSCRIBER_STATUS, vendorId: C.VENDOR_TGPP },
    msisdn: { code: C.AVP_TGPP_MSISDN, vendorId: C.VENDOR_TGPP },
    aMsisdn: { code: C.AVP_TGPP_A_MSISDN, vendorId: C.VENDOR_TGPP },
    stnSr: { code: C.AVP_TGPP_STN_SR, vendorId: C.VENDOR_TGPP },
    icsIndicator: { code: C.AVP_TGPP_ICS_INDICATOR, vendorId: C.VENDOR_TGPP },
    networkAccessMode: { code: C.AVP_TGPP_NETWORK_ACCESS_MODE, vendorId: C.VENDOR_TGPP },
    operatorDeterminedBarring: { code: C.AVP_TGPP_OPERATOR_DETERMINED_BARRING, vendorId: C.VENDOR_TGPP },
    hplmnOdb: { code: C.AVP_TGPP_HPLMN_ODB, vendorId: C.VENDOR_TGPP },
    regionalSubscriptionZoneCode: { code: C.AVP_TGPP_REGIONAL_SUBSCRIPTION_ZONE_CODE, vendorId: C.VENDOR_TGPP, list: true, max: 10 },
    accessRestrictionData: { code: C.AVP_TGPP_ACCESS_RESTRICTION_DATA, vendorId: C.VENDOR_TGPP },
    apnOiReplacement: { code: C.AVP_TGPP_APN_OI_REPLACEMENT, vendorId: C.VENDOR_TGPP },
    lcsInfo: { code: C.AVP_TGPP_LCS_INFO, vendorId: C.VENDOR_TGPP, group: () => LcsInfo },
    teleserviceList: { code: C.AVP_TGPP_TELESERVICE_LIST, vendorId: C.VENDOR_TGPP, group: () => TeleServiceList },
    callBarringInfo: { code: C.AVP_TGPP_CALL_BARRING_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => CallBarringInfo },
    tgppChargingCharacteristics: { code: C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, vendorId: C.VENDOR_TGPP },
    ambr: { code: C.AVP_TGPP_AMBR, vendorId: C.VENDOR_TGPP, group: () => Ambr },
    apnConfigurationProfile: { code: C.AVP_TGPP_APN_CONFIGURATION_PROFILE, vendorId: C.VENDOR_TGPP, group: () => ApnConfigurationProfile },
    ratFrequencySelectionPriorityId: { code: C.AVP_TGPP_RAT_FREQUENCY_SELECTION_PRIORITY_ID, vendorId: C.VENDOR_TGPP },
    traceData: { code: C.AVP_TGPP_TRACE_DATA, vendorId: C.VENDOR_TGPP, group: () => TraceData },
    gprsSubscriptionData: { code: C.AVP_TGPP_GPRS_SUBSCRIPTION_DATA, vendorId: C.VENDOR_TGPP, group: () => GprsSubscriptionData },
    csgSubscriptionData: { code: C.AVP_TGPP_CSG_SUBSCRIPTION_DATA, vendorId: C.VENDOR_TGPP, list: true, group: () => CsgSubscriptionData },
    roamingRestrictedDueToUnsupportedFeature: { code: C.AVP_TGPP_ROAMING_RESTRICTED_DUE_TO_UNSUPPORTED_FEATURE, vendorId: C.VENDOR_TGPP },
    subscribedPeriodicRauTauTimer: { code: C.AVP_TGPP_SUBSCRIBED_PERIODIC_RAU_TAU_TIMER, vendorId: C.VENDOR_TGPP },
    mpsPriority: { code: C.AVP_TGPP_MPS_PRIORITY, vendorId: C.VENDOR_TGPP },
    vplmnLipaAllowed: { code: C.AVP_TGPP_VPLMN_LIPA_ALLOWED, vendorId: C.VENDOR_TGPP },
    relayNodeIndicator: { code: C.AVP_TGPP_RELAY_NODE_INDICATOR, vendorId: C.VENDOR_TGPP },
    mdtUserConsent: { code: C.AVP_TGPP_MDT_USER_CONSENT, vendorId: C.VENDOR_TGPP },
    subscribedVsrvcc: { code: C.AVP_TGPP_SUBSCRIBED_VSRVCC, vendorId: C.VENDOR_TGPP },
    proseSubscriptionData: { code: C.AVP_TGPP_PROSE_SUBSCRIPTION_DATA, vendorId: C.VENDOR_TGPP, group: () => ProSeSubscriptionData },
    subscriptionDataFlags: { code: C.AVP_TGPP_SUBSCRIPTION_DATA_FLAGS, vendorId: C.VENDOR_TGPP },
    adjacentAccessRestrictionData: { code: C.AVP_TGPP_ADJACENT_ACCESS_RESTRICTION_DATA, vendorId: C.VENDOR_TGPP, list: true, group: () => AdjacentAccessRestrictionData },
    dlBufferingSuggestedPacketCount: { code: C.AVP_TGPP_DL_BUFFERING_SUGGESTED_PACKET_COUNT, vendorId: C.VENDOR_TGPP },
    imsiGroupId: { code: C.AVP_TGPP_IMSI_GROUP_ID, vendorId: C.VENDOR_TGPP, list: true, group: () => ImsiGroupId },
    ueUsageType: { code: C.AVP_TGPP_UE_USAGE_TYPE, vendorId: C.VENDOR_TGPP },
    aeseCommunicationPattern: { code: C.AVP_TGPP_AESE_COMMUNICATION_PATTERN, vendorId: C.VENDOR_TGPP, list: true, group: () => AeseCommunicationPattern },
    monitoringEventConfiguration: { code: C.AVP_TGPP_MONITORING_EVENT_CONFIGURATION, vendorId: C.VENDOR_TGPP, list: true, group: () => MonitoringEventConfiguration },
    emergencyInfo: { code: C.AVP_TGPP_EMERGENCY_INFO, vendorId: C.VENDOR_TGPP, group: () => EmergencyInfo },
    v2xSubscriptionData: { code: C.AVP_TGPP_V2X_SUBSCRIPTION_DATA, vendorId: C.VENDOR_TGPP, group: () => V2xSubscriptionData },
    v2xSubscriptionDataNr: { code: C.AVP_TGPP_V2X_SUBSCRIPTION_DATA_NR, vendorId: C.VENDOR_TGPP, group: () => V2xSubscriptionDataNr },
    edrxCycleLength: { code: C.AVP_TGPP_EDRX_CYCLE_LENGTH, vendorId: C.VENDOR_TGPP, list: true, group: () => EdrxCycleLength },
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    activeTime: { code: C.AVP_TGPP_ACTIVE_TIME, vendorId: C.VENDOR_TGPP },
    serviceGapTime: { code: C.AVP_TGPP_SERVICE_GAP_TIME, vendorId: C.VENDOR_TGPP },
    broadcastLocationAssistanceDataTypes: { code: C.AVP_TGPP_BROADCAST_LOCATION_ASSISTANCE_DATA_TYPES, vendorId: C.VENDOR_TGPP },
    aerialUeSubscriptionInformation: { code: C.AVP_TGPP_AERIAL_UE_SUBSCRIPTION_INFORMATION, vendorId: C.VENDOR_TGPP },
    coreNetworkRestrictions: { code: C.AVP_TGPP_CORE_NETWORK_RESTRICTIONS, vendorId: C.VENDOR_TGPP },
    pagingTimeWindow: { code: C.AVP_TGPP_PAGING_TIME_WINDOW, vendorId: C.VENDOR_TGPP, list: true, group: () => PagingTimeWindow },
    subscribedArpi: { code: C.AVP_TGPP_SUBSCRIBED_ARPI, vendorId: C.VENDOR_TGPP },
    iabOperationPermission: { code: C.AVP_TGPP_IAB_OPERATION_PERMISSION, vendorId: C.VENDOR_TGPP },
    plmnRatUsageControl: { code: C.AVP_TGPP_PLMN_RAT_USAGE_CONTROL, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "DeviceActionGroup",
  avps: () => ({
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    msisdn: { code: C.AVP_TGPP_MSISDN, vendorId: C.VENDOR_TGPP },
    scsIdentity: { code: C.AVP_TGPP_SCS_IDENTITY, vendorId: C.VENDOR_TGPP },
    referenceNumber: { code: C.AVP_TGPP_REFERENCE_NUMBER, vendorId: C.VENDOR_TGPP, required: true },
    oldReferenceNumber: { code: C.AVP_TGPP_OLD_REFERENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    actionType: { code: C.AVP_TGPP_ACTION_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    triggerData: { code: C.AVP_TGPP_TRIGGER_DATA, vendorId: C.VENDOR_TGPP, group: () => TriggerData },
    validityTime: { code: C.AVP_VALIDITY_TIME },
  }),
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
  /** MTC-Error-Diagnostic (3203, vendor 10415), Unsigned32, TS 29.337. */
  declare mtcErrorDiagnostic: number | undefined;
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
  className: "DeviceNotificationGroup",
  avps: () => ({
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    msisdn: { code: C.AVP_TGPP_MSISDN, vendorId: C.VENDOR_TGPP },
    scsIdentity: { code: C.AVP_TGPP_SCS_IDENTITY, vendorId: C.VENDOR_TGPP },
    referenceNumber: { code: C.AVP_TGPP_REFERENCE_NUMBER, vendorId: C.VENDOR_TGPP, required: true },
    actionType: { code: C.AVP_TGPP_ACTION_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    requestStatus: { code: C.AVP_TGPP_REQUEST_STATUS, vendorId: C.VENDOR_TGPP },
    mtcErrorDiagnostic: { code: C.AVP_TGPP_MTC_ERROR_DIAGNOSTIC, vendorId: C.VENDOR_TGPP },
    deliveryOutcome: { code: C.AVP_TGPP_DELIVERY_OUTCOME, vendorId: C.VENDOR_TGPP },
    smRpUi: { code: C.AVP_TGPP_SM_RP_UI, vendorId: C.VENDOR_TGPP },
    applicationPortIdentifier: { code: C.AVP_TGPP_APPLICATION_PORT_IDENTIFIER, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "UserIdentifier",
  avps: () => ({
    userName: { code: C.AVP_USER_NAME },
    msisdn: { code: C.AVP_TGPP_MSISDN, vendorId: C.VENDOR_TGPP },
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    lmsi: { code: C.AVP_TGPP_LMSI, vendorId: C.VENDOR_TGPP },
    typeOfExternalIdentifier: { code: C.AVP_TGPP_TYPE_OF_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
  }),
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
  get additionalServingNode(): GroupList<AdditionalServingNode>;
  set additionalServingNode(value: PropertyInit<AdditionalServingNode[]>);
}

defineGroup(T4Data, {
  className: "T4Data",
  avps: () => ({
    hssCause: { code: C.AVP_TGPP_HSS_CAUSE, vendorId: C.VENDOR_TGPP },
    servingNode: { code: C.AVP_TGPP_SERVING_NODE, vendorId: C.VENDOR_TGPP, group: () => ServingNode },
    additionalServingNode: { code: C.AVP_TGPP_ADDITIONAL_SERVING_NODE, vendorId: C.VENDOR_TGPP, list: true, group: () => AdditionalServingNode },
  }),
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
  declare scefReferenceIdForDeletion: number[];
  /** SCEF-Reference-ID-for-Deletion-Ext (3187, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdForDeletionExt: bigint[];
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
  className: "SuggestedNetworkConfiguration",
  avps: () => ({
    scefReferenceId: { code: C.AVP_TGPP_SCEF_REFERENCE_ID, vendorId: C.VENDOR_TGPP, required: true },
    scefReferenceIdExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_EXT, vendorId: C.VENDOR_TGPP },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP, required: true },
    subscribedPeriodicRauTauTimer: { code: C.AVP_TGPP_SUBSCRIBED_PERIODIC_RAU_TAU_TIMER, vendorId: C.VENDOR_TGPP },
    activeTime: { code: C.AVP_TGPP_ACTIVE_TIME, vendorId: C.VENDOR_TGPP },
    dlBufferingSuggestedPacketCount: { code: C.AVP_TGPP_DL_BUFFERING_SUGGESTED_PACKET_COUNT, vendorId: C.VENDOR_TGPP },
    mtcProviderInfo: { code: C.AVP_TGPP_MTC_PROVIDER_INFO, vendorId: C.VENDOR_TGPP, group: () => MtcProviderInfo },
    scefReferenceIdForDeletion: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION, vendorId: C.VENDOR_TGPP, list: true },
    scefReferenceIdForDeletionExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION_EXT, vendorId: C.VENDOR_TGPP, list: true },
    mpsPriority: { code: C.AVP_TGPP_MPS_PRIORITY, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "ProseInitialLocationInformation",
  avps: () => ({
    mmeName: { code: C.AVP_TGPP_MME_NAME, vendorId: C.VENDOR_TGPP },
    eUtranCellGlobalIdentity: { code: C.AVP_TGPP_E_UTRAN_CELL_GLOBAL_IDENTITY, vendorId: C.VENDOR_TGPP },
    trackingAreaIdentity: { code: C.AVP_TGPP_TRACKING_AREA_IDENTITY, vendorId: C.VENDOR_TGPP },
    ageOfLocationInformation: { code: C.AVP_TGPP_AGE_OF_LOCATION_INFORMATION, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    epsLocationInformation: { code: C.AVP_TGPP_EPS_LOCATION_INFORMATION, vendorId: C.VENDOR_TGPP, required: true, group: () => EpsLocationInformation },
    imsiGroupId: { code: C.AVP_TGPP_IMSI_GROUP_ID, vendorId: C.VENDOR_TGPP, group: () => ImsiGroupId },
  }),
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
  avps: () => ({
    epsLocationInformation: { code: C.AVP_TGPP_EPS_LOCATION_INFORMATION, vendorId: C.VENDOR_TGPP, required: true, group: () => EpsLocationInformation },
    ueCount: { code: C.AVP_TGPP_UE_COUNT, vendorId: C.VENDOR_TGPP, required: true },
    imsiGroupId: { code: C.AVP_TGPP_IMSI_GROUP_ID, vendorId: C.VENDOR_TGPP, group: () => ImsiGroupId },
  }),
});
