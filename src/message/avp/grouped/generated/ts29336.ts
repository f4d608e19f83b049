// Generated from ts29336.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** Service-Parameters (3105, vendor 10415): TS 29.336. */
export class ServiceParameters extends AvpGroup {
  /** Application-Port-Identifier (3010, vendor 10415), Unsigned32, TS 29.368. */
  declare applicationPortIdentifier: number | undefined;

  constructor(init?: GroupInit<ServiceParameters>) {
    super(init);
  }
}

export interface ServiceParameters {
  /** T4-Parameters (3106, vendor 10415), Grouped, TS 29.336. */
  get t4Parameters(): T4Parameters | undefined;
  set t4Parameters(value: PropertyInit<T4Parameters | undefined>);
}

defineGroup(ServiceParameters, {
  className: "ServiceParameters",
  avps: () => ({
    t4Parameters: { code: C.AVP_TGPP_T4_PARAMETERS, vendorId: C.VENDOR_TGPP, group: () => T4Parameters },
    applicationPortIdentifier: { code: C.AVP_TGPP_APPLICATION_PORT_IDENTIFIER, vendorId: C.VENDOR_TGPP },
  }),
});

/** T4-Parameters (3106, vendor 10415): TS 29.336. */
export class T4Parameters extends AvpGroup {
  /** Priority-Indication (3006, vendor 10415), Enumerated, TS 29.368. Values: `PriorityIndication`. */
  declare priorityIndication: EnumValue<"Priority-Indication"> | undefined;
  /** SM-RP-SMEA (3309, vendor 10415), OctetString, TS 29.338. */
  declare smRpSmea: Buffer | undefined;

  constructor(init?: GroupInit<T4Parameters>) {
    super(init);
  }
}

defineGroup(T4Parameters, {
  className: "T4Parameters",
  avps: () => ({
    priorityIndication: { code: C.AVP_TGPP_PRIORITY_INDICATION, vendorId: C.VENDOR_TGPP },
    smRpSmea: { code: C.AVP_TGPP_SM_RP_SMEA, vendorId: C.VENDOR_TGPP },
  }),
});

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
  /**
   * Periodic-Communication-Indicator (3115, vendor 10415), Unsigned32, TS 29.336. Values:
   * `PeriodicCommunicationIndicator`.
   */
  declare periodicCommunicationIndicator: EnumValue<"Periodic-Communication-Indicator"> | undefined;
  /** Communication-Duration-Time (3116, vendor 10415), Unsigned32, TS 29.336. */
  declare communicationDurationTime: number | undefined;
  /** Periodic-Time (3117, vendor 10415), Unsigned32, TS 29.336. */
  declare periodicTime: number | undefined;
  /** Stationary-Indication (3119, vendor 10415), Unsigned32, TS 29.336. Values: `StationaryIndication`. */
  declare stationaryIndication: EnumValue<"Stationary-Indication"> | undefined;
  /** Reference-ID-Validity-Time (3148, vendor 10415), Time, TS 29.336. */
  declare referenceIdValidityTime: Date | undefined;
  /** Traffic-Profile (3183, vendor 10415), Unsigned32, TS 29.336. Values: `TrafficProfile`. */
  declare trafficProfile: EnumValue<"Traffic-Profile"> | undefined;
  /** Battery-Indicator (3185, vendor 10415), Unsigned32, TS 29.336. Bits: `BatteryIndicator`. */
  declare batteryIndicator: EnumValue<"Battery-Indicator"> | undefined;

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

/** AESE-Communication-Pattern-Config-Status (3120, vendor 10415): TS 29.336. */
export class AeseCommunicationPatternConfigStatus extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"scefReferenceId">;

  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. Required. */
  declare scefReferenceId: number | undefined;
  /** SCEF-Reference-ID-Ext (3186, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdExt: bigint | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  declare scefId: string | undefined;

  constructor(init?: GroupInit<AeseCommunicationPatternConfigStatus>) {
    super(init);
  }
}

export interface AeseCommunicationPatternConfigStatus {
  /** AESE-Error-Report (3121, vendor 10415), Grouped, TS 29.336. */
  get aeseErrorReport(): AeseErrorReport | undefined;
  set aeseErrorReport(value: PropertyInit<AeseErrorReport | undefined>);
}

defineGroup(AeseCommunicationPatternConfigStatus, {
  className: "AeseCommunicationPatternConfigStatus",
  avps: () => ({
    scefReferenceId: { code: C.AVP_TGPP_SCEF_REFERENCE_ID, vendorId: C.VENDOR_TGPP, required: true },
    scefReferenceIdExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_EXT, vendorId: C.VENDOR_TGPP },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP },
    aeseErrorReport: { code: C.AVP_TGPP_AESE_ERROR_REPORT, vendorId: C.VENDOR_TGPP, group: () => AeseErrorReport },
  }),
});

/** AESE-Error-Report (3121, vendor 10415): TS 29.336. */
export class AeseErrorReport extends AvpGroup {

  constructor(init?: GroupInit<AeseErrorReport>) {
    super(init);
  }
}

export interface AeseErrorReport {
  /** Service-Result (3146, vendor 10415), Grouped, TS 29.336. */
  get serviceResult(): ServiceResult | undefined;
  set serviceResult(value: PropertyInit<ServiceResult | undefined>);
}

defineGroup(AeseErrorReport, {
  className: "AeseErrorReport",
  avps: () => ({
    serviceResult: { code: C.AVP_TGPP_SERVICE_RESULT, vendorId: C.VENDOR_TGPP, group: () => ServiceResult },
  }),
});

/** UE-Reachability-Configuration (3129, vendor 10415): TS 29.336. */
export class UeReachabilityConfiguration extends AvpGroup {
  /** Reachability-Type (3132, vendor 10415), Unsigned32, TS 29.336. Bits: `ReachabilityType`. */
  declare reachabilityType: EnumValue<"Reachability-Type"> | undefined;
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
  /** MONTE-Location-Type (3136, vendor 10415), Unsigned32, TS 29.336. Values: `MonteLocationType`. */
  declare monteLocationType: EnumValue<"MONTE-Location-Type"> | undefined;
  /** Accuracy (3137, vendor 10415), Unsigned32, TS 29.336. Values: `Accuracy`. */
  declare accuracy: EnumValue<"Accuracy"> | undefined;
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
  /** SCEF-Reference-ID-Ext (3186, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdExt: bigint | undefined;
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
    scefReferenceIdExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_EXT, vendorId: C.VENDOR_TGPP },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP },
  }),
});

/** Supported-Services (3143, vendor 10415): TS 29.336. */
export class SupportedServices extends AvpGroup {
  /** Supported-Monitoring-Events (3144, vendor 10415), Unsigned64, TS 29.336. Bits: `SupportedMonitoringEvents`. */
  declare supportedMonitoringEvents: bigint | undefined;
  /** Node-Type (3153, vendor 10415), Unsigned32, TS 29.336. Values: `NodeType`. */
  declare nodeType: EnumValue<"Node-Type"> | undefined;

  constructor(init?: GroupInit<SupportedServices>) {
    super(init);
  }
}

defineGroup(SupportedServices, {
  className: "SupportedServices",
  avps: () => ({
    supportedMonitoringEvents: { code: C.AVP_TGPP_SUPPORTED_MONITORING_EVENTS, vendorId: C.VENDOR_TGPP },
    nodeType: { code: C.AVP_TGPP_NODE_TYPE, vendorId: C.VENDOR_TGPP },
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

/** NIDD-Authorization-Request (3150, vendor 10415): TS 29.336. */
export class NiddAuthorizationRequest extends AvpGroup {
  /** Service-Selection (493), UTF8String, RFC 5778. */
  declare serviceSelection: string | undefined;
  /** Requested-Validity-Time (3159, vendor 10415), Time, TS 29.336. */
  declare requestedValidityTime: Date | undefined;

  constructor(init?: GroupInit<NiddAuthorizationRequest>) {
    super(init);
  }
}

defineGroup(NiddAuthorizationRequest, {
  className: "NiddAuthorizationRequest",
  avps: () => ({
    serviceSelection: { code: C.AVP_SERVICE_SELECTION },
    requestedValidityTime: { code: C.AVP_TGPP_REQUESTED_VALIDITY_TIME, vendorId: C.VENDOR_TGPP },
  }),
});

/** NIDD-Authorization-Response (3151, vendor 10415): TS 29.336. */
export class NiddAuthorizationResponse extends AvpGroup {
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;
  /** Granted-Validity-Time (3160, vendor 10415), Time, TS 29.336. */
  declare grantedValidityTime: Date | undefined;

  constructor(init?: GroupInit<NiddAuthorizationResponse>) {
    super(init);
  }
}

defineGroup(NiddAuthorizationResponse, {
  className: "NiddAuthorizationResponse",
  avps: () => ({
    msisdn: { code: C.AVP_TGPP_MSISDN, vendorId: C.VENDOR_TGPP },
    userName: { code: C.AVP_USER_NAME },
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    grantedValidityTime: { code: C.AVP_TGPP_GRANTED_VALIDITY_TIME, vendorId: C.VENDOR_TGPP },
  }),
});

/** Service-Report (3152, vendor 10415): TS 29.336. */
export class ServiceReport extends AvpGroup {
  /** Node-Type (3153, vendor 10415), Unsigned32, TS 29.336. Values: `NodeType`. */
  declare nodeType: EnumValue<"Node-Type"> | undefined;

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

/** Enhanced-Coverage-Restriction (3155, vendor 10415): TS 29.336. */
export class EnhancedCoverageRestriction extends AvpGroup {

  constructor(init?: GroupInit<EnhancedCoverageRestriction>) {
    super(init);
  }
}

export interface EnhancedCoverageRestriction {
  /** Restricted-PLMN-List (3157, vendor 10415), Grouped, TS 29.336. */
  get restrictedPlmnList(): RestrictedPlmnList | undefined;
  set restrictedPlmnList(value: PropertyInit<RestrictedPlmnList | undefined>);
  /** Allowed-PLMN-List (3158, vendor 10415), Grouped, TS 29.336. */
  get allowedPlmnList(): AllowedPlmnList | undefined;
  set allowedPlmnList(value: PropertyInit<AllowedPlmnList | undefined>);
}

defineGroup(EnhancedCoverageRestriction, {
  className: "EnhancedCoverageRestriction",
  avps: () => ({
    restrictedPlmnList: { code: C.AVP_TGPP_RESTRICTED_PLMN_LIST, vendorId: C.VENDOR_TGPP, group: () => RestrictedPlmnList },
    allowedPlmnList: { code: C.AVP_TGPP_ALLOWED_PLMN_LIST, vendorId: C.VENDOR_TGPP, group: () => AllowedPlmnList },
  }),
});

/** Enhanced-Coverage-Restriction-Data (3156, vendor 10415): TS 29.336. */
export class EnhancedCoverageRestrictionData extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"enhancedCoverageRestriction">;

  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer | undefined;

  constructor(init?: GroupInit<EnhancedCoverageRestrictionData>) {
    super(init);
  }
}

export interface EnhancedCoverageRestrictionData {
  /** Enhanced-Coverage-Restriction (3155, vendor 10415), Grouped, TS 29.336. Required. */
  get enhancedCoverageRestriction(): EnhancedCoverageRestriction | undefined;
  set enhancedCoverageRestriction(value: PropertyInit<EnhancedCoverageRestriction | undefined>);
}

defineGroup(EnhancedCoverageRestrictionData, {
  className: "EnhancedCoverageRestrictionData",
  avps: () => ({
    enhancedCoverageRestriction: { code: C.AVP_TGPP_ENHANCED_COVERAGE_RESTRICTION, vendorId: C.VENDOR_TGPP, required: true, group: () => EnhancedCoverageRestriction },
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP },
  }),
});

/** Restricted-PLMN-List (3157, vendor 10415): TS 29.336. */
export class RestrictedPlmnList extends AvpGroup {
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer[];

  constructor(init?: GroupInit<RestrictedPlmnList>) {
    super(init);
  }
}

defineGroup(RestrictedPlmnList, {
  className: "RestrictedPlmnList",
  avps: () => ({
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP, list: true },
  }),
});

/** Allowed-PLMN-List (3158, vendor 10415): TS 29.336. */
export class AllowedPlmnList extends AvpGroup {
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer[];

  constructor(init?: GroupInit<AllowedPlmnList>) {
    super(init);
  }
}

defineGroup(AllowedPlmnList, {
  className: "AllowedPlmnList",
  avps: () => ({
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP, list: true },
  }),
});

/** NIDD-Authorization-Update (3161, vendor 10415): TS 29.336. */
export class NiddAuthorizationUpdate extends AvpGroup {

  constructor(init?: GroupInit<NiddAuthorizationUpdate>) {
    super(init);
  }
}

export interface NiddAuthorizationUpdate {
  /** APN-Validity-Time (3169, vendor 10415), Grouped, TS 29.336. */
  get apnValidityTime(): GroupList<ApnValidityTime>;
  set apnValidityTime(value: PropertyInit<ApnValidityTime[]>);
}

defineGroup(NiddAuthorizationUpdate, {
  className: "NiddAuthorizationUpdate",
  avps: () => ({
    apnValidityTime: { code: C.AVP_TGPP_APN_VALIDITY_TIME, vendorId: C.VENDOR_TGPP, list: true, group: () => ApnValidityTime },
  }),
});

/** APN-Validity-Time (3169, vendor 10415): TS 29.336. */
export class ApnValidityTime extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"grantedValidityTime">;

  /** Granted-Validity-Time (3160, vendor 10415), Time, TS 29.336. Required. */
  declare grantedValidityTime: Date | undefined;
  /** Service-Selection (493), UTF8String, RFC 5778. */
  declare serviceSelection: string | undefined;

  constructor(init?: GroupInit<ApnValidityTime>) {
    super(init);
  }
}

defineGroup(ApnValidityTime, {
  className: "ApnValidityTime",
  avps: () => ({
    grantedValidityTime: { code: C.AVP_TGPP_GRANTED_VALIDITY_TIME, vendorId: C.VENDOR_TGPP, required: true },
    serviceSelection: { code: C.AVP_SERVICE_SELECTION },
  }),
});

/** Monitoring-Event-Report-Status (3171, vendor 10415): TS 29.336. */
export class MonitoringEventReportStatus extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"scefReferenceId" | "scefId">;

  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. Required. */
  declare scefReferenceId: number | undefined;
  /** SCEF-Reference-ID-Ext (3186, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdExt: bigint | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. Required. */
  declare scefId: string | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Experimental-Result-Code (298), Unsigned32, RFC 6733. Values: `ExperimentalResultCode`. */
  declare experimentalResultCode: EnumValue<"Experimental-Result-Code"> | undefined;

  constructor(init?: GroupInit<MonitoringEventReportStatus>) {
    super(init);
  }
}

defineGroup(MonitoringEventReportStatus, {
  className: "MonitoringEventReportStatus",
  avps: () => ({
    scefReferenceId: { code: C.AVP_TGPP_SCEF_REFERENCE_ID, vendorId: C.VENDOR_TGPP, required: true },
    scefReferenceIdExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_EXT, vendorId: C.VENDOR_TGPP },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResultCode: { code: C.AVP_EXPERIMENTAL_RESULT_CODE },
  }),
});

/** AdditionalIdentifiers (3173, vendor 10415): TS 29.336. */
export class AdditionalIdentifiers extends AvpGroup {
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string[];

  constructor(init?: GroupInit<AdditionalIdentifiers>) {
    super(init);
  }
}

defineGroup(AdditionalIdentifiers, {
  className: "AdditionalIdentifiers",
  avps: () => ({
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP, list: true },
  }),
});

/** Group-User-Identifier (3177, vendor 10415): TS 29.336. */
export class GroupUserIdentifier extends AvpGroup {
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer | undefined;
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;

  constructor(init?: GroupInit<GroupUserIdentifier>) {
    super(init);
  }
}

defineGroup(GroupUserIdentifier, {
  className: "GroupUserIdentifier",
  avps: () => ({
    userName: { code: C.AVP_USER_NAME },
    msisdn: { code: C.AVP_TGPP_MSISDN, vendorId: C.VENDOR_TGPP },
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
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
  /**
   * PDN-Connectivity-Status-Type (3182, vendor 10415), Unsigned32, TS 29.336. Required. Values:
   * `PdnConnectivityStatusType`.
   */
  declare pdnConnectivityStatusType: EnumValue<"PDN-Connectivity-Status-Type"> | undefined;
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

/** Updated-Network-Configuration (3184, vendor 10415): TS 29.336. */
export class UpdatedNetworkConfiguration extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"scefId">;

  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. Required. */
  declare scefId: string | undefined;
  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. */
  declare scefReferenceId: number | undefined;
  /** SCEF-Reference-ID-Ext (3186, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdExt: bigint | undefined;
  /** SCEF-Reference-ID-for-Deletion (3126, vendor 10415), Unsigned32, TS 29.336. */
  declare scefReferenceIdForDeletion: number[];
  /** SCEF-Reference-ID-for-Deletion-Ext (3187, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdForDeletionExt: bigint[];
  /** Subscribed-Periodic-RAU-TAU-Timer (1619, vendor 10415), Unsigned32, TS 29.272. */
  declare subscribedPeriodicRauTauTimer: number | undefined;
  /** Active-Time (4324, vendor 10415), Unsigned32, TS 29.128. */
  declare activeTime: number | undefined;
  /** DL-Buffering-Suggested-Packet-Count (1674, vendor 10415), Integer32, TS 29.272. */
  declare dlBufferingSuggestedPacketCount: number | undefined;

  constructor(init?: GroupInit<UpdatedNetworkConfiguration>) {
    super(init);
  }
}

defineGroup(UpdatedNetworkConfiguration, {
  className: "UpdatedNetworkConfiguration",
  avps: () => ({
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP, required: true },
    scefReferenceId: { code: C.AVP_TGPP_SCEF_REFERENCE_ID, vendorId: C.VENDOR_TGPP },
    scefReferenceIdExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_EXT, vendorId: C.VENDOR_TGPP },
    scefReferenceIdForDeletion: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION, vendorId: C.VENDOR_TGPP, list: true },
    scefReferenceIdForDeletionExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION_EXT, vendorId: C.VENDOR_TGPP, list: true },
    subscribedPeriodicRauTauTimer: { code: C.AVP_TGPP_SUBSCRIBED_PERIODIC_RAU_TAU_TIMER, vendorId: C.VENDOR_TGPP },
    activeTime: { code: C.AVP_TGPP_ACTIVE_TIME, vendorId: C.VENDOR_TGPP },
    dlBufferingSuggestedPacketCount: { code: C.AVP_TGPP_DL_BUFFERING_SUGGESTED_PACKET_COUNT, vendorId: C.VENDOR_TGPP },
  }),
});

/** Exclude-Identifiers (3188, vendor 10415): TS 29.336. */
export class ExcludeIdentifiers extends AvpGroup {
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string[];
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer[];

  constructor(init?: GroupInit<ExcludeIdentifiers>) {
    super(init);
  }
}

defineGroup(ExcludeIdentifiers, {
  className: "ExcludeIdentifiers",
  avps: () => ({
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP, list: true },
    msisdn: { code: C.AVP_TGPP_MSISDN, vendorId: C.VENDOR_TGPP, list: true },
  }),
});

/** Include-Identifiers (3189, vendor 10415): TS 29.336. */
export class IncludeIdentifiers extends AvpGroup {
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string[];
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer[];

  constructor(init?: GroupInit<IncludeIdentifiers>) {
    super(init);
  }
}

defineGroup(IncludeIdentifiers, {
  className: "IncludeIdentifiers",
  avps: () => ({
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP, list: true },
    msisdn: { code: C.AVP_TGPP_MSISDN, vendorId: C.VENDOR_TGPP, list: true },
  }),
});
