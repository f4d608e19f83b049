// Generated from ts29336.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";
import { EpsLocationInformation } from "./tgpp_shared.js";
import { IdleStatusIndication } from "./ts29128.js";

/** AESE-Communication-Pattern (3113, vendor 10415): TS 29.336. */
export class AeseCommunicationPattern extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"scefId">;

  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. */
  declare scefReferenceId: number | undefined;
  /** SCEF-Reference-ID-Ext (3186, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdExt: bigint | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. Required. */
  declare scefId: string | undefined;
  /** SCEF-Reference-ID-for-Deletion (3126, vendor 10415), Unsigned32, TS 29.336. */
  declare scefReferenceIdForDeletion: number[];
  /** SCEF-Reference-ID-for-Deletion-Ext (3187, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdForDeletionExt: bigint[];

  constructor(init?: GroupInit<AeseCommunicationPattern>) {
    super(init);
  }
}

export interface AeseCommunicationPattern {
  /** Communication-Pattern-Set (3114, vendor 10415), Grouped, TS 29.336. */
  get communicationPatternSet(): GroupList<CommunicationPatternSet>;
  set communicationPatternSet(value: PropertyInit<CommunicationPatternSet[]>);
  /** MTC-Provider-Info (3178, vendor 10415), Grouped, TS 29.336. */
  get mtcProviderInfo(): MtcProviderInfo | undefined;
  set mtcProviderInfo(value: PropertyInit<MtcProviderInfo | undefined>);
}

defineGroup(AeseCommunicationPattern, {
  className: "AeseCommunicationPattern",
  avps: () => ({
    scefReferenceId: { code: C.AVP_TGPP_SCEF_REFERENCE_ID, vendorId: C.VENDOR_TGPP },
    scefReferenceIdExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_EXT, vendorId: C.VENDOR_TGPP },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP, required: true },
    scefReferenceIdForDeletion: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION, vendorId: C.VENDOR_TGPP, list: true },
    scefReferenceIdForDeletionExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION_EXT, vendorId: C.VENDOR_TGPP, list: true },
    communicationPatternSet: { code: C.AVP_TGPP_COMMUNICATION_PATTERN_SET, vendorId: C.VENDOR_TGPP, list: true, group: () => CommunicationPatternSet },
    mtcProviderInfo: { code: C.AVP_TGPP_MTC_PROVIDER_INFO, vendorId: C.VENDOR_TGPP, group: () => MtcProviderInfo },
  }),
});

/** Communication-Pattern-Set (3114, vendor 10415): TS 29.336. */
export class CommunicationPatternSet extends AvpGroup {
  /** Periodic-Communication-Indicator (3115, vendor 10415), Unsigned32, TS 29.336. */
  declare periodicCommunicationIndicator: number | undefined;
  /** Communication-Duration-Time (3116, vendor 10415), Unsigned32, TS 29.336. */
  declare communicationDurationTime: number | undefined;
  /** Periodic-Time (3117, vendor 10415), Unsigned32, TS 29.336. */
  declare periodicTime: number | undefined;
  /** Stationary-Indication (3119, vendor 10415), Unsigned32, TS 29.336. */
  declare stationaryIndication: number | undefined;
  /** Reference-ID-Validity-Time (3148, vendor 10415), Time, TS 29.336. */
  declare referenceIdValidityTime: Date | undefined;
  /** Traffic-Profile (3183, vendor 10415), Unsigned32, TS 29.336. */
  declare trafficProfile: number | undefined;
  /** Battery-Indicator (3185, vendor 10415), Unsigned32, TS 29.336. */
  declare batteryIndicator: number | undefined;

  constructor(init?: GroupInit<CommunicationPatternSet>) {
    super(init);
  }
}

export interface CommunicationPatternSet {
  /** Scheduled-Communication-Time (3118, vendor 10415), Grouped, TS 29.336. */
  get scheduledCommunicationTime(): GroupList<ScheduledCommunicationTime>;
  set scheduledCommunicationTime(value: PropertyInit<ScheduledCommunicationTime[]>);
}

defineGroup(CommunicationPatternSet, {
  className: "CommunicationPatternSet",
  avps: () => ({
    periodicCommunicationIndicator: { code: C.AVP_TGPP_PERIODIC_COMMUNICATION_INDICATOR, vendorId: C.VENDOR_TGPP },
    communicationDurationTime: { code: C.AVP_TGPP_COMMUNICATION_DURATION_TIME, vendorId: C.VENDOR_TGPP },
    periodicTime: { code: C.AVP_TGPP_PERIODIC_TIME, vendorId: C.VENDOR_TGPP },
    scheduledCommunicationTime: { code: C.AVP_TGPP_SCHEDULED_COMMUNICATION_TIME, vendorId: C.VENDOR_TGPP, list: true, group: () => ScheduledCommunicationTime },
    stationaryIndication: { code: C.AVP_TGPP_STATIONARY_INDICATION, vendorId: C.VENDOR_TGPP },
    referenceIdValidityTime: { code: C.AVP_TGPP_REFERENCE_ID_VALIDITY_TIME, vendorId: C.VENDOR_TGPP },
    trafficProfile: { code: C.AVP_TGPP_TRAFFIC_PROFILE, vendorId: C.VENDOR_TGPP },
    batteryIndicator: { code: C.AVP_TGPP_BATTERY_INDICATOR, vendorId: C.VENDOR_TGPP },
  }),
});

/** Scheduled-Communication-Time (3118, vendor 10415): TS 29.336. */
export class ScheduledCommunicationTime extends AvpGroup {
  /** Day-Of-Week-Mask (563), Unsigned32, RFC 5777. Bits: `DayOfWeekMask`. */
  declare dayOfWeekMask: EnumValue<"Day-Of-Week-Mask"> | undefined;
  /** Time-Of-Day-Start (561), Unsigned32, RFC 5777. */
  declare timeOfDayStart: number | undefined;
  /** Time-Of-Day-End (562), Unsigned32, RFC 5777. */
  declare timeOfDayEnd: number | undefined;

  constructor(init?: GroupInit<ScheduledCommunicationTime>) {
    super(init);
  }
}

defineGroup(ScheduledCommunicationTime, {
  className: "ScheduledCommunicationTime",
  avps: () => ({
    dayOfWeekMask: { code: C.AVP_DAY_OF_WEEK_MASK },
    timeOfDayStart: { code: C.AVP_TIME_OF_DAY_START },
    timeOfDayEnd: { code: C.AVP_TIME_OF_DAY_END },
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
  /** Monitoring-Type (3127, vendor 10415), Unsigned32, TS 29.336. Required. */
  declare monitoringType: number | undefined;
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
    ueReachabilityConfiguration: { code: C.AVP_TGPP_UE_REACHABILITY_CONFIGURATION, vendorId: C.VENDOR_TGPP, group: () => UeReachabilityConfiguration },
    locationInformationConfiguration: { code: C.AVP_TGPP_LOCATION_INFORMATION_CONFIGURATION, vendorId: C.VENDOR_TGPP, group: () => LocationInformationConfiguration },
    scefRealm: { code: C.AVP_TGPP_SCEF_REALM, vendorId: C.VENDOR_TGPP },
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    mtcProviderInfo: { code: C.AVP_TGPP_MTC_PROVIDER_INFO, vendorId: C.VENDOR_TGPP, group: () => MtcProviderInfo },
    pdnConnectivityStatusConfiguration: { code: C.AVP_TGPP_PDN_CONNECTIVITY_STATUS_CONFIGURATION, vendorId: C.VENDOR_TGPP, group: () => PdnConnectivityStatusConfiguration },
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
  /** Reachability-Information (3140, vendor 10415), Unsigned32, TS 29.336. */
  declare reachabilityInformation: number | undefined;
  /** Reachability-Cause (4325, vendor 10415), Unsigned32, TS 29.128. */
  declare reachabilityCause: number | undefined;
  /** Monitoring-Type (3127, vendor 10415), Unsigned32, TS 29.336. */
  declare monitoringType: number | undefined;
  /** Loss-Of-Connectivity-Reason (3162, vendor 10415), Unsigned32, TS 29.336. */
  declare lossOfConnectivityReason: number | undefined;
  /** Maximum-UE-Availability-Time (3329, vendor 10415), Time, TS 29.338. */
  declare maximumUeAvailabilityTime: Date | undefined;

  constructor(init?: GroupInit<MonitoringEventReport>) {
    super(init);
  }
}

export interface MonitoringEventReport {
  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. */
  get epsLocationInformation(): EpsLocationInformation | undefined;
  set epsLocationInformation(value: PropertyInit<EpsLocationInformation | undefined>);
  /** Idle-Status-Indication (4322, vendor 10415), Grouped, TS 29.128. */
  get idleStatusIndication(): IdleStatusIndication | undefined;
  set idleStatusIndication(value: PropertyInit<IdleStatusIndication | undefined>);
  /** PDN-Connectivity-Status-Report (3181, vendor 10415), Grouped, TS 29.336. */
  get pdnConnectivityStatusReport(): GroupList<PdnConnectivityStatusReport>;
  set pdnConnectivityStatusReport(value: PropertyInit<PdnConnectivityStatusReport[]>);
}

defineGroup(MonitoringEventReport, {
  className: "MonitoringEventReport",
  avps: () => ({
    scefReferenceId: { code: C.AVP_TGPP_SCEF_REFERENCE_ID, vendorId: C.VENDOR_TGPP, required: true },
    scefReferenceIdExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_EXT, vendorId: C.VENDOR_TGPP },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP },
    reachabilityInformation: { code: C.AVP_TGPP_REACHABILITY_INFORMATION, vendorId: C.VENDOR_TGPP },
    reachabilityCause: { code: C.AVP_TGPP_REACHABILITY_CAUSE, vendorId: C.VENDOR_TGPP },
    epsLocationInformation: { code: C.AVP_TGPP_EPS_LOCATION_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => EpsLocationInformation },
    monitoringType: { code: C.AVP_TGPP_MONITORING_TYPE, vendorId: C.VENDOR_TGPP },
    lossOfConnectivityReason: { code: C.AVP_TGPP_LOSS_OF_CONNECTIVITY_REASON, vendorId: C.VENDOR_TGPP },
    idleStatusIndication: { code: C.AVP_TGPP_IDLE_STATUS_INDICATION, vendorId: C.VENDOR_TGPP, group: () => IdleStatusIndication },
    maximumUeAvailabilityTime: { code: C.AVP_TGPP_MAXIMUM_UE_AVAILABILITY_TIME, vendorId: C.VENDOR_TGPP },
    pdnConnectivityStatusReport: { code: C.AVP_TGPP_PDN_CONNECTIVITY_STATUS_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => PdnConnectivityStatusReport },
  }),
});

/** UE-Reachability-Configuration (3129, vendor 10415): TS 29.336. */
export class UeReachabilityConfiguration extends AvpGroup {
  /** Reachability-Type (3132, vendor 10415), Unsigned32, TS 29.336. */
  declare reachabilityType: number | undefined;
  /** Maximum-Latency (3133, vendor 10415), Unsigned32, TS 29.336. */
  declare maximumLatency: number | undefined;
  /** Maximum-Response-Time (3134, vendor 10415), Unsigned32, TS 29.336. */
  declare maximumResponseTime: number | undefined;
  /** DL-Buffering-Suggested-Packet-Count (1674, vendor 10415), Integer32, TS 29.272. */
  declare dlBufferingSuggestedPacketCount: number | undefined;

  constructor(init?: GroupInit<UeReachabilityConfiguration>) {
    super(init);
  }
}

defineGroup(UeReachabilityConfiguration, {
  className: "UeReachabilityConfiguration",
  avps: () => ({
    reachabilityType: { code: C.AVP_TGPP_REACHABILITY_TYPE, vendorId: C.VENDOR_TGPP },
    maximumLatency: { code: C.AVP_TGPP_MAXIMUM_LATENCY, vendorId: C.VENDOR_TGPP },
    maximumResponseTime: { code: C.AVP_TGPP_MAXIMUM_RESPONSE_TIME, vendorId: C.VENDOR_TGPP },
    dlBufferingSuggestedPacketCount: { code: C.AVP_TGPP_DL_BUFFERING_SUGGESTED_PACKET_COUNT, vendorId: C.VENDOR_TGPP },
  }),
});

/** Location-Information-Configuration (3135, vendor 10415): TS 29.336. */
export class LocationInformationConfiguration extends AvpGroup {
  /** MONTE-Location-Type (3136, vendor 10415), Unsigned32, TS 29.336. */
  declare monteLocationType: number | undefined;
  /** Accuracy (3137, vendor 10415), Unsigned32, TS 29.336. */
  declare accuracy: number | undefined;
  /** Periodic-Time (3117, vendor 10415), Unsigned32, TS 29.336. */
  declare periodicTime: number | undefined;

  constructor(init?: GroupInit<LocationInformationConfiguration>) {
    super(init);
  }
}

defineGroup(LocationInformationConfiguration, {
  className: "LocationInformationConfiguration",
  avps: () => ({
    monteLocationType: { code: C.AVP_TGPP_MONTE_LOCATION_TYPE, vendorId: C.VENDOR_TGPP },
    accuracy: { code: C.AVP_TGPP_ACCURACY, vendorId: C.VENDOR_TGPP },
    periodicTime: { code: C.AVP_TGPP_PERIODIC_TIME, vendorId: C.VENDOR_TGPP },
  }),
});

/** Monitoring-Event-Config-Status (3142, vendor 10415): TS 29.336. */
export class MonitoringEventConfigStatus extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"scefReferenceId">;

  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. Required. */
  declare scefReferenceId: number | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  declare scefId: string | undefined;

  constructor(init?: GroupInit<MonitoringEventConfigStatus>) {
    super(init);
  }
}

export interface MonitoringEventConfigStatus {
  /** Service-Report (3152, vendor 10415), Grouped, TS 29.336. */
  get serviceReport(): GroupList<ServiceReport>;
  set serviceReport(value: PropertyInit<ServiceReport[]>);
}

defineGroup(MonitoringEventConfigStatus, {
  className: "MonitoringEventConfigStatus",
  avps: () => ({
    serviceReport: { code: C.AVP_TGPP_SERVICE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => ServiceReport },
    scefReferenceId: { code: C.AVP_TGPP_SCEF_REFERENCE_ID, vendorId: C.VENDOR_TGPP, required: true },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP },
  }),
});

/** Supported-Services (3143, vendor 10415): TS 29.336. */
export class SupportedServices extends AvpGroup {
  /** Supported-Monitoring-Events (3144, vendor 10415), Unsigned64, TS 29.336. Bits: `SupportedMonitoringEvents`. */
  declare supportedMonitoringEvents: bigint | undefined;

  constructor(init?: GroupInit<SupportedServices>) {
    super(init);
  }
}

defineGroup(SupportedServices, {
  className: "SupportedServices",
  avps: () => ({
    supportedMonitoringEvents: { code: C.AVP_TGPP_SUPPORTED_MONITORING_EVENTS, vendorId: C.VENDOR_TGPP },
  }),
});

/** Service-Result (3146, vendor 10415): TS 29.336. */
export class ServiceResult extends AvpGroup {
  /** Vendor-Id (266), Unsigned32, RFC 6733. */
  declare vendorId: number | undefined;
  /** Service-Result-Code (3147, vendor 10415), Unsigned32, TS 29.336. */
  declare serviceResultCode: number | undefined;

  constructor(init?: GroupInit<ServiceResult>) {
    super(init);
  }
}

defineGroup(ServiceResult, {
  className: "ServiceResult",
  avps: () => ({
    vendorId: { code: C.AVP_VENDOR_ID },
    serviceResultCode: { code: C.AVP_TGPP_SERVICE_RESULT_CODE, vendorId: C.VENDOR_TGPP },
  }),
});

/** Service-Report (3152, vendor 10415): TS 29.336. */
export class ServiceReport extends AvpGroup {
  /** Node-Type (3153, vendor 10415), Unsigned32, TS 29.336. */
  declare nodeType: number | undefined;

  constructor(init?: GroupInit<ServiceReport>) {
    super(init);
  }
}

export interface ServiceReport {
  /** Service-Result (3146, vendor 10415), Grouped, TS 29.336. */
  get serviceResult(): ServiceResult | undefined;
  set serviceResult(value: PropertyInit<ServiceResult | undefined>);
}

defineGroup(ServiceReport, {
  className: "ServiceReport",
  avps: () => ({
    serviceResult: { code: C.AVP_TGPP_SERVICE_RESULT, vendorId: C.VENDOR_TGPP, group: () => ServiceResult },
    nodeType: { code: C.AVP_TGPP_NODE_TYPE, vendorId: C.VENDOR_TGPP },
  }),
});

/** MTC-Provider-Info (3178, vendor 10415): TS 29.336. */
export class MtcProviderInfo extends AvpGroup {
  /** MTC-Provider-ID (3179, vendor 10415), UTF8String, TS 29.336. */
  declare mtcProviderId: string | undefined;

  constructor(init?: GroupInit<MtcProviderInfo>) {
    super(init);
  }
}

defineGroup(MtcProviderInfo, {
  className: "MtcProviderInfo",
  avps: () => ({
    mtcProviderId: { code: C.AVP_TGPP_MTC_PROVIDER_ID, vendorId: C.VENDOR_TGPP },
  }),
});

/** PDN-Connectivity-Status-Configuration (3180, vendor 10415): TS 29.336. */
export class PdnConnectivityStatusConfiguration extends AvpGroup {
  /** Service-Selection (493), UTF8String, RFC 5778. */
  declare serviceSelection: string | undefined;

  constructor(init?: GroupInit<PdnConnectivityStatusConfiguration>) {
    super(init);
  }
}

defineGroup(PdnConnectivityStatusConfiguration, {
  className: "PdnConnectivityStatusConfiguration",
  avps: () => ({
    serviceSelection: { code: C.AVP_SERVICE_SELECTION },
  }),
});

/** PDN-Connectivity-Status-Report (3181, vendor 10415): TS 29.336. */
export class PdnConnectivityStatusReport extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"serviceSelection" | "pdnConnectivityStatusType">;

  /** Service-Selection (493), UTF8String, RFC 5778. Required. */
  declare serviceSelection: string | undefined;
  /** PDN-Connectivity-Status-Type (3182, vendor 10415), Unsigned32, TS 29.336. Required. */
  declare pdnConnectivityStatusType: number | undefined;
  /** PDN-Type (1456, vendor 10415), Enumerated, TS 29.272. Values: `PdnType`. */
  declare pdnType: EnumValue<"PDN-Type"> | undefined;
  /** Non-IP-PDN-Type-Indicator (1681, vendor 10415), Enumerated, TS 29.272. Values: `NonIpPdnTypeIndicator`. */
  declare nonIpPdnTypeIndicator: EnumValue<"Non-IP-PDN-Type-Indicator"> | undefined;
  /**
   * Non-IP-Data-Delivery-Mechanism (1682, vendor 10415), Unsigned32, TS 29.272. Values: `NonIpDataDeliveryMechanism`.
   */
  declare nonIpDataDeliveryMechanism: EnumValue<"Non-IP-Data-Delivery-Mechanism"> | undefined;
  /** Served-Party-IP-Address (848, vendor 10415), Address, TS 32.299. */
  declare servedPartyIpAddress: string[];

  constructor(init?: GroupInit<PdnConnectivityStatusReport>) {
    super(init);
  }
}

defineGroup(PdnConnectivityStatusReport, {
  className: "PdnConnectivityStatusReport",
  avps: () => ({
    serviceSelection: { code: C.AVP_SERVICE_SELECTION, required: true },
    pdnConnectivityStatusType: { code: C.AVP_TGPP_PDN_CONNECTIVITY_STATUS_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    pdnType: { code: C.AVP_TGPP_PDN_TYPE, vendorId: C.VENDOR_TGPP },
    nonIpPdnTypeIndicator: { code: C.AVP_TGPP_NON_IP_PDN_TYPE_INDICATOR, vendorId: C.VENDOR_TGPP },
    nonIpDataDeliveryMechanism: { code: C.AVP_TGPP_NON_IP_DATA_DELIVERY_MECHANISM, vendorId: C.VENDOR_TGPP },
    servedPartyIpAddress: { code: C.AVP_TGPP_SERVED_PARTY_IP_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
  }),
});
