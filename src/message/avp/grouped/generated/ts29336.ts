// Generated from ts29336.dia. Do not edit.
import { AvpGroup, type GroupInit, type GroupList, type OneOrMany, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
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
  className: "ServiceParameters", oneOrMany: true,
  avps: () => readRules(`
    t4Parameters 10415:3106 group
    applicationPortIdentifier 10415:3010
  `, [T4Parameters]),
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
  className: "T4Parameters", oneOrMany: true,
  avps: () => readRules(`
    priorityIndication 10415:3006
    smRpSmea 10415:3309
  `),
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
  avps: () => readRules(`
    scefReferenceId 10415:3124
    scefReferenceIdExt 10415:3186
    scefId 10415:3125 required
    scefReferenceIdForDeletion 10415:3126 list
    scefReferenceIdForDeletionExt 10415:3187 list
    communicationPatternSet 10415:3114 list group
    mtcProviderInfo 10415:3178 group
  `, [CommunicationPatternSet, MtcProviderInfo]),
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
  avps: () => readRules(`
    periodicCommunicationIndicator 10415:3115
    communicationDurationTime 10415:3116
    periodicTime 10415:3117
    scheduledCommunicationTime 10415:3118 list group
    stationaryIndication 10415:3119
    referenceIdValidityTime 10415:3148
    trafficProfile 10415:3183
    batteryIndicator 10415:3185
  `, [ScheduledCommunicationTime]),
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
  avps: () => readRules(`
    dayOfWeekMask 563
    timeOfDayStart 561
    timeOfDayEnd 562
  `),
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
  className: "AeseCommunicationPatternConfigStatus", oneOrMany: true,
  avps: () => readRules(`
    scefReferenceId 10415:3124 required
    scefReferenceIdExt 10415:3186
    scefId 10415:3125
    aeseErrorReport 10415:3121 group
  `, [AeseErrorReport]),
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
  className: "AeseErrorReport", oneOrMany: true,
  avps: () => readRules(`
    serviceResult 10415:3146 group
  `, [ServiceResult]),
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
  avps: () => readRules(`
    reachabilityType 10415:3132
    maximumLatency 10415:3133
    maximumResponseTime 10415:3134
    dlBufferingSuggestedPacketCount 10415:1674
  `),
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
  avps: () => readRules(`
    monteLocationType 10415:3136
    accuracy 10415:3137
    periodicTime 10415:3117
  `),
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
  avps: () => readRules(`
    serviceReport 10415:3152 list group
    scefReferenceId 10415:3124 required
    scefReferenceIdExt 10415:3186
    scefId 10415:3125
  `, [ServiceReport]),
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
  avps: () => readRules(`
    supportedMonitoringEvents 10415:3144
    nodeType 10415:3153
  `),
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
  avps: () => readRules(`
    vendorId 266
    serviceResultCode 10415:3147
  `),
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
  className: "NiddAuthorizationRequest", oneOrMany: true,
  avps: () => readRules(`
    serviceSelection 493
    requestedValidityTime 10415:3159
  `),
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
  className: "NiddAuthorizationResponse", oneOrMany: true,
  avps: () => readRules(`
    msisdn 10415:701
    userName 1
    externalIdentifier 10415:3111
    grantedValidityTime 10415:3160
  `),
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
  avps: () => readRules(`
    serviceResult 10415:3146 group
    nodeType 10415:3153
  `, [ServiceResult]),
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
  className: "EnhancedCoverageRestriction", oneOrMany: true,
  avps: () => readRules(`
    restrictedPlmnList 10415:3157 group
    allowedPlmnList 10415:3158 group
  `, [RestrictedPlmnList, AllowedPlmnList]),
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
  className: "EnhancedCoverageRestrictionData", oneOrMany: true,
  avps: () => readRules(`
    enhancedCoverageRestriction 10415:3155 required group
    visitedPlmnId 10415:1407
  `, [EnhancedCoverageRestriction]),
});

/** Restricted-PLMN-List (3157, vendor 10415): TS 29.336. */
export class RestrictedPlmnList extends AvpGroup {
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: OneOrMany<Buffer>;

  constructor(init?: GroupInit<RestrictedPlmnList>) {
    super(init);
  }
}

defineGroup(RestrictedPlmnList, {
  className: "RestrictedPlmnList", oneOrMany: true,
  avps: () => readRules(`
    visitedPlmnId 10415:1407 list
  `),
});

/** Allowed-PLMN-List (3158, vendor 10415): TS 29.336. */
export class AllowedPlmnList extends AvpGroup {
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: OneOrMany<Buffer>;

  constructor(init?: GroupInit<AllowedPlmnList>) {
    super(init);
  }
}

defineGroup(AllowedPlmnList, {
  className: "AllowedPlmnList", oneOrMany: true,
  avps: () => readRules(`
    visitedPlmnId 10415:1407 list
  `),
});

/** NIDD-Authorization-Update (3161, vendor 10415): TS 29.336. */
export class NiddAuthorizationUpdate extends AvpGroup {
  constructor(init?: GroupInit<NiddAuthorizationUpdate>) {
    super(init);
  }
}

export interface NiddAuthorizationUpdate {
  /** APN-Validity-Time (3169, vendor 10415), Grouped, TS 29.336. */
  get apnValidityTime(): OneOrMany<ApnValidityTime>;
  set apnValidityTime(value: PropertyInit<OneOrMany<ApnValidityTime>>);
}

defineGroup(NiddAuthorizationUpdate, {
  className: "NiddAuthorizationUpdate", oneOrMany: true,
  avps: () => readRules(`
    apnValidityTime 10415:3169 list group
  `, [ApnValidityTime]),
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
  className: "ApnValidityTime", oneOrMany: true,
  avps: () => readRules(`
    grantedValidityTime 10415:3160 required
    serviceSelection 493
  `),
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
  className: "MonitoringEventReportStatus", oneOrMany: true,
  avps: () => readRules(`
    scefReferenceId 10415:3124 required
    scefReferenceIdExt 10415:3186
    scefId 10415:3125 required
    resultCode 268
    experimentalResultCode 298
  `),
});

/** AdditionalIdentifiers (3173, vendor 10415): TS 29.336. */
export class AdditionalIdentifiers extends AvpGroup {
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: OneOrMany<string>;

  constructor(init?: GroupInit<AdditionalIdentifiers>) {
    super(init);
  }
}

defineGroup(AdditionalIdentifiers, {
  className: "AdditionalIdentifiers", oneOrMany: true,
  avps: () => readRules(`
    externalIdentifier 10415:3111 list
  `),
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
  className: "GroupUserIdentifier", oneOrMany: true,
  avps: () => readRules(`
    userName 1
    msisdn 10415:701
    externalIdentifier 10415:3111
  `),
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
  avps: () => readRules(`
    mtcProviderId 10415:3179
  `),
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
  avps: () => readRules(`
    serviceSelection 493
  `),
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
  avps: () => readRules(`
    serviceSelection 493 required
    pdnConnectivityStatusType 10415:3182 required
    pdnType 10415:1456
    nonIpPdnTypeIndicator 10415:1681
    nonIpDataDeliveryMechanism 10415:1682
    servedPartyIpAddress 10415:848 list
  `),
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
  declare scefReferenceIdForDeletion: OneOrMany<number>;
  /** SCEF-Reference-ID-for-Deletion-Ext (3187, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdForDeletionExt: OneOrMany<bigint>;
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
  className: "UpdatedNetworkConfiguration", oneOrMany: true,
  avps: () => readRules(`
    scefId 10415:3125 required
    scefReferenceId 10415:3124
    scefReferenceIdExt 10415:3186
    scefReferenceIdForDeletion 10415:3126 list
    scefReferenceIdForDeletionExt 10415:3187 list
    subscribedPeriodicRauTauTimer 10415:1619
    activeTime 10415:4324
    dlBufferingSuggestedPacketCount 10415:1674
  `),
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
  avps: () => readRules(`
    externalIdentifier 10415:3111 list
    msisdn 10415:701 list
  `),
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
  avps: () => readRules(`
    externalIdentifier 10415:3111 list
    msisdn 10415:701 list
  `),
});
