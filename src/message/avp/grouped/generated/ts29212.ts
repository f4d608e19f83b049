// Generated from ts29212.dia. Do not edit.
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";
import { FinalUnitIndication, GrantedServiceUnit, UsedServiceUnit } from "./rfc8506.js";
import { TraceData, UserCsgInformation } from "./tgpp_shared.js";
import { CalleeInformation, Flows } from "./ts29214.js";

/** Charging-Rule-Install (1001, vendor 10415): TS 29.212. */
export class ChargingRuleInstall extends AvpGroup {
  /** Charging-Rule-Name (1005, vendor 10415), OctetString, TS 29.212. */
  declare chargingRuleName: Buffer[];
  /** Charging-Rule-Base-Name (1004, vendor 10415), UTF8String, TS 29.212. */
  declare chargingRuleBaseName: string[];
  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. */
  declare bearerIdentifier: Buffer | undefined;
  /** Monitoring-Flags (2828, vendor 10415), Unsigned32, TS 29.212. Bits: `MonitoringFlags`. */
  declare monitoringFlags: EnumValue<"Monitoring-Flags"> | undefined;
  /** Rule-Activation-Time (1043, vendor 10415), Time, TS 29.212. */
  declare ruleActivationTime: Date | undefined;
  /** Rule-Deactivation-Time (1044, vendor 10415), Time, TS 29.212. */
  declare ruleDeactivationTime: Date | undefined;
  /**
   * Resource-Allocation-Notification (1063, vendor 10415), Enumerated, TS 29.212. Values:
   * `ResourceAllocationNotification`.
   */
  declare resourceAllocationNotification: EnumValue<"Resource-Allocation-Notification"> | undefined;
  /**
   * Charging-Correlation-Indicator (1073, vendor 10415), Enumerated, TS 29.212. Values: `ChargingCorrelationIndicator`.
   */
  declare chargingCorrelationIndicator: EnumValue<"Charging-Correlation-Indicator"> | undefined;
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;

  constructor(init?: GroupInit<ChargingRuleInstall>) {
    super(init);
  }
}

export interface ChargingRuleInstall {
  /** Charging-Rule-Definition (1003, vendor 10415), Grouped, TS 29.212. */
  get chargingRuleDefinition(): GroupList<ChargingRuleDefinition>;
  set chargingRuleDefinition(value: PropertyInit<ChargingRuleDefinition[]>);
}

defineGroup(ChargingRuleInstall, {
  className: "ChargingRuleInstall",
  avps: () => readRules(`
    chargingRuleDefinition 10415:1003 list group
    chargingRuleName 10415:1005 list
    chargingRuleBaseName 10415:1004 list
    bearerIdentifier 10415:1020
    monitoringFlags 10415:2828
    ruleActivationTime 10415:1043
    ruleDeactivationTime 10415:1044
    resourceAllocationNotification 10415:1063
    chargingCorrelationIndicator 10415:1073
    ipCanType 10415:1027
  `, [ChargingRuleDefinition]),
});

/** Charging-Rule-Remove (1002, vendor 10415): TS 29.212. */
export class ChargingRuleRemove extends AvpGroup {
  /** Charging-Rule-Name (1005, vendor 10415), OctetString, TS 29.212. */
  declare chargingRuleName: Buffer[];
  /** Charging-Rule-Base-Name (1004, vendor 10415), UTF8String, TS 29.212. */
  declare chargingRuleBaseName: string[];
  /** Required-Access-Info (536, vendor 10415), Enumerated, TS 29.214. Values: `RequiredAccessInfo`. */
  declare requiredAccessInfo: EnumValue<"Required-Access-Info">[];
  /**
   * Resource-Release-Notification (2841, vendor 10415), Enumerated, TS 29.212. Values: `ResourceReleaseNotification`.
   */
  declare resourceReleaseNotification: EnumValue<"Resource-Release-Notification"> | undefined;

  constructor(init?: GroupInit<ChargingRuleRemove>) {
    super(init);
  }
}

defineGroup(ChargingRuleRemove, {
  className: "ChargingRuleRemove",
  avps: () => readRules(`
    chargingRuleName 10415:1005 list
    chargingRuleBaseName 10415:1004 list
    requiredAccessInfo 10415:536 list
    resourceReleaseNotification 10415:2841
  `),
});

/** Charging-Rule-Definition (1003, vendor 10415): TS 29.212. */
export class ChargingRuleDefinition extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"chargingRuleName">;

  /** Charging-Rule-Name (1005, vendor 10415), OctetString, TS 29.212. Required. */
  declare chargingRuleName: Buffer | undefined;
  /** Service-Identifier (439), Unsigned32, RFC 8506. */
  declare serviceIdentifier: number | undefined;
  /** Rating-Group (432), Unsigned32, RFC 8506. */
  declare ratingGroup: number | undefined;
  /** Default-Bearer-Indication (2844, vendor 10415), Enumerated, TS 29.212. Values: `DefaultBearerIndication`. */
  declare defaultBearerIndication: EnumValue<"Default-Bearer-Indication"> | undefined;
  /** TDF-Application-Identifier (1088, vendor 10415), OctetString, TS 29.212. */
  declare tdfApplicationIdentifier: Buffer | undefined;
  /** Flow-Status (511, vendor 10415), Enumerated, TS 29.214. Values: `FlowStatus`. */
  declare flowStatus: EnumValue<"Flow-Status"> | undefined;
  /** PS-to-CS-Session-Continuity (1099, vendor 10415), Enumerated, TS 29.212. Values: `PsToCsSessionContinuity`. */
  declare psToCsSessionContinuity: EnumValue<"PS-to-CS-Session-Continuity"> | undefined;
  /** Reporting-Level (1011, vendor 10415), Enumerated, TS 29.212. Values: `ReportingLevel`. */
  declare reportingLevel: EnumValue<"Reporting-Level"> | undefined;
  /** Online (1009, vendor 10415), Enumerated, TS 29.212. Values: `Online`. */
  declare online: EnumValue<"Online"> | undefined;
  /** Offline (1008, vendor 10415), Enumerated, TS 29.212. Values: `Offline`. */
  declare offline: EnumValue<"Offline"> | undefined;
  /** Max-PLR-DL (2852, vendor 10415), Unsigned32, TS 29.212. */
  declare maxPlrDl: number | undefined;
  /** Max-PLR-UL (2853, vendor 10415), Unsigned32, TS 29.212. */
  declare maxPlrUl: number | undefined;
  /** Metering-Method (1007, vendor 10415), Enumerated, TS 29.212. Values: `MeteringMethod`. */
  declare meteringMethod: EnumValue<"Metering-Method"> | undefined;
  /** Precedence (1010, vendor 10415), Unsigned32, TS 29.212. */
  declare precedence: number | undefined;
  /** AF-Charging-Identifier (505, vendor 10415), OctetString, TS 29.214. */
  declare afChargingIdentifier: Buffer | undefined;
  /** Monitoring-Key (1066, vendor 10415), OctetString, TS 29.212. */
  declare monitoringKey: Buffer | undefined;
  /** Mute-Notification (2809, vendor 10415), Enumerated, TS 29.212. Values: `MuteNotification`. */
  declare muteNotification: EnumValue<"Mute-Notification"> | undefined;
  /** AF-Signalling-Protocol (529, vendor 10415), Enumerated, TS 29.214. Values: `AfSignallingProtocol`. */
  declare afSignallingProtocol: EnumValue<"AF-Signalling-Protocol"> | undefined;
  /** Sponsor-Identity (531, vendor 10415), UTF8String, TS 29.214. */
  declare sponsorIdentity: string | undefined;
  /** Application-Service-Provider-Identity (532, vendor 10415), UTF8String, TS 29.214. */
  declare applicationServiceProviderIdentity: string | undefined;
  /** Required-Access-Info (536, vendor 10415), Enumerated, TS 29.214. Values: `RequiredAccessInfo`. */
  declare requiredAccessInfo: EnumValue<"Required-Access-Info">[];
  /** Sharing-Key-DL (539, vendor 10415), Unsigned32, TS 29.214. */
  declare sharingKeyDl: number | undefined;
  /** Sharing-Key-UL (540, vendor 10415), Unsigned32, TS 29.214. */
  declare sharingKeyUl: number | undefined;
  /** Traffic-Steering-Policy-Identifier-DL (2836, vendor 10415), OctetString, TS 29.212. */
  declare trafficSteeringPolicyIdentifierDl: Buffer | undefined;
  /** Traffic-Steering-Policy-Identifier-UL (2837, vendor 10415), OctetString, TS 29.212. */
  declare trafficSteeringPolicyIdentifierUl: Buffer | undefined;
  /** Content-Version (552, vendor 10415), Unsigned64, TS 29.214. */
  declare contentVersion: bigint | undefined;
  /** Calling-Party-Address (831, vendor 10415), UTF8String, TS 32.299. */
  declare callingPartyAddress: string[];

  constructor(init?: GroupInit<ChargingRuleDefinition>) {
    super(init);
  }
}

export interface ChargingRuleDefinition {
  /** Flow-Information (1058, vendor 10415), Grouped, TS 29.212. */
  get flowInformation(): GroupList<FlowInformation>;
  set flowInformation(value: PropertyInit<FlowInformation[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** Flows (510, vendor 10415), Grouped, TS 29.214. */
  get flows(): GroupList<Flows>;
  set flows(value: PropertyInit<Flows[]>);
  /** Redirect-Information (1085, vendor 10415), Grouped, TS 29.212. At most 2. */
  get redirectInformation(): GroupList<RedirectInformation>;
  set redirectInformation(value: PropertyInit<RedirectInformation[]>);
  /** Callee-Information (565, vendor 10415), Grouped, TS 29.214. */
  get calleeInformation(): CalleeInformation | undefined;
  set calleeInformation(value: PropertyInit<CalleeInformation | undefined>);
}

defineGroup(ChargingRuleDefinition, {
  className: "ChargingRuleDefinition",
  avps: () => readRules(`
    chargingRuleName 10415:1005 required
    serviceIdentifier 439
    ratingGroup 432
    flowInformation 10415:1058 list group
    defaultBearerIndication 10415:2844
    tdfApplicationIdentifier 10415:1088
    flowStatus 10415:511
    qosInformation 10415:1016 group
    psToCsSessionContinuity 10415:1099
    reportingLevel 10415:1011
    online 10415:1009
    offline 10415:1008
    maxPlrDl 10415:2852
    maxPlrUl 10415:2853
    meteringMethod 10415:1007
    precedence 10415:1010
    afChargingIdentifier 10415:505
    flows 10415:510 list group
    monitoringKey 10415:1066
    redirectInformation 10415:1085 list max=2 group
    muteNotification 10415:2809
    afSignallingProtocol 10415:529
    sponsorIdentity 10415:531
    applicationServiceProviderIdentity 10415:532
    requiredAccessInfo 10415:536 list
    sharingKeyDl 10415:539
    sharingKeyUl 10415:540
    trafficSteeringPolicyIdentifierDl 10415:2836
    trafficSteeringPolicyIdentifierUl 10415:2837
    contentVersion 10415:552
    callingPartyAddress 10415:831 list
    calleeInformation 10415:565 group
  `, [FlowInformation, QosInformation, Flows, RedirectInformation, CalleeInformation]),
});

/** TFT-Packet-Filter-Information (1013, vendor 10415): TS 29.212. */
export class TftPacketFilterInformation extends AvpGroup {
  /** Precedence (1010, vendor 10415), Unsigned32, TS 29.212. */
  declare precedence: number | undefined;
  /** TFT-Filter (1012, vendor 10415), IPFilterRule, TS 29.212. */
  declare tftFilter: string | undefined;
  /** ToS-Traffic-Class (1014, vendor 10415), OctetString, TS 29.212. */
  declare tosTrafficClass: Buffer | undefined;
  /** Security-Parameter-Index (1056, vendor 10415), OctetString, TS 29.212. */
  declare securityParameterIndex: Buffer | undefined;
  /** Flow-Label (1057, vendor 10415), OctetString, TS 29.212. */
  declare flowLabel: Buffer | undefined;
  /** Flow-Direction (1080, vendor 10415), Enumerated, TS 29.212. Values: `FlowDirection`. */
  declare flowDirection: EnumValue<"Flow-Direction"> | undefined;

  constructor(init?: GroupInit<TftPacketFilterInformation>) {
    super(init);
  }
}

defineGroup(TftPacketFilterInformation, {
  className: "TftPacketFilterInformation",
  avps: () => readRules(`
    precedence 10415:1010
    tftFilter 10415:1012
    tosTrafficClass 10415:1014
    securityParameterIndex 10415:1056
    flowLabel 10415:1057
    flowDirection 10415:1080
  `),
});

/** QoS-Information (1016, vendor 10415): TS 29.212. */
export class QosInformation extends AvpGroup {
  /** QoS-Class-Identifier (1028, vendor 10415), Enumerated, TS 29.212. Values: `QosClassIdentifier`. */
  declare qosClassIdentifier: EnumValue<"QoS-Class-Identifier"> | undefined;
  /** Max-Requested-Bandwidth-UL (516, vendor 10415), Unsigned32, TS 29.214. */
  declare maxRequestedBandwidthUl: number | undefined;
  /** @deprecated Use `maxRequestedBandwidthUl`. */
  declare maxRequestedBandwithUl: number | undefined;
  /** Max-Requested-Bandwidth-DL (515, vendor 10415), Unsigned32, TS 29.214. */
  declare maxRequestedBandwidthDl: number | undefined;
  /** @deprecated Use `maxRequestedBandwidthDl`. */
  declare maxRequestedBandwithDl: number | undefined;
  /** Extended-Max-Requested-BW-UL (555, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMaxRequestedBwUl: number | undefined;
  /** Extended-Max-Requested-BW-DL (554, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMaxRequestedBwDl: number | undefined;
  /** Guaranteed-Bitrate-UL (1026, vendor 10415), Unsigned32, TS 29.212. */
  declare guaranteedBitrateUl: number | undefined;
  /** Guaranteed-Bitrate-DL (1025, vendor 10415), Unsigned32, TS 29.212. */
  declare guaranteedBitrateDl: number | undefined;
  /** Extended-GBR-UL (2851, vendor 10415), Unsigned32, TS 29.212. */
  declare extendedGbrUl: number | undefined;
  /** Extended-GBR-DL (2850, vendor 10415), Unsigned32, TS 29.212. */
  declare extendedGbrDl: number | undefined;
  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. */
  declare bearerIdentifier: Buffer | undefined;
  /** APN-Aggregate-Max-Bitrate-UL (1041, vendor 10415), Unsigned32, TS 29.212. */
  declare apnAggregateMaxBitrateUl: number | undefined;
  /** APN-Aggregate-Max-Bitrate-DL (1040, vendor 10415), Unsigned32, TS 29.212. */
  declare apnAggregateMaxBitrateDl: number | undefined;
  /** Extended-APN-AMBR-UL (2849, vendor 10415), Unsigned32, TS 29.212. */
  declare extendedApnAmbrUl: number | undefined;
  /** Extended-APN-AMBR-DL (2848, vendor 10415), Unsigned32, TS 29.212. */
  declare extendedApnAmbrDl: number | undefined;

  constructor(init?: GroupInit<QosInformation>) {
    super(init);
  }
}

export interface QosInformation {
  /** Allocation-Retention-Priority (1034, vendor 10415), Grouped, TS 29.212. */
  get allocationRetentionPriority(): AllocationRetentionPriority | undefined;
  set allocationRetentionPriority(value: PropertyInit<AllocationRetentionPriority | undefined>);
  /** Conditional-APN-Aggregate-Max-Bitrate (2818, vendor 10415), Grouped, TS 29.212. */
  get conditionalApnAggregateMaxBitrate(): GroupList<ConditionalApnAggregateMaxBitrate>;
  set conditionalApnAggregateMaxBitrate(value: PropertyInit<ConditionalApnAggregateMaxBitrate[]>);
}

defineGroup(QosInformation, {
  className: "QosInformation",
  avps: () => readRules(`
    qosClassIdentifier 10415:1028
    maxRequestedBandwidthUl 10415:516 aliases=["maxRequestedBandwithUl"]
    maxRequestedBandwidthDl 10415:515 aliases=["maxRequestedBandwithDl"]
    extendedMaxRequestedBwUl 10415:555
    extendedMaxRequestedBwDl 10415:554
    guaranteedBitrateUl 10415:1026
    guaranteedBitrateDl 10415:1025
    extendedGbrUl 10415:2851
    extendedGbrDl 10415:2850
    bearerIdentifier 10415:1020
    allocationRetentionPriority 10415:1034 group
    apnAggregateMaxBitrateUl 10415:1041
    apnAggregateMaxBitrateDl 10415:1040
    extendedApnAmbrUl 10415:2849
    extendedApnAmbrDl 10415:2848
    conditionalApnAggregateMaxBitrate 10415:2818 list group
  `, [AllocationRetentionPriority, ConditionalApnAggregateMaxBitrate]),
});

/** Charging-Rule-Report (1018, vendor 10415): TS 29.212. */
export class ChargingRuleReport extends AvpGroup {
  /** Charging-Rule-Name (1005, vendor 10415), OctetString, TS 29.212. */
  declare chargingRuleName: Buffer[];
  /** Charging-Rule-Base-Name (1004, vendor 10415), UTF8String, TS 29.212. */
  declare chargingRuleBaseName: string[];
  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. */
  declare bearerIdentifier: Buffer | undefined;
  /** PCC-Rule-Status (1019, vendor 10415), Enumerated, TS 29.212. Values: `PccRuleStatus`. */
  declare pccRuleStatus: EnumValue<"PCC-Rule-Status"> | undefined;
  /** Rule-Failure-Code (1031, vendor 10415), Enumerated, TS 29.212. Values: `RuleFailureCode`. */
  declare ruleFailureCode: EnumValue<"Rule-Failure-Code"> | undefined;
  /** RAN-NAS-Release-Cause (2819, vendor 10415), OctetString, TS 29.212. */
  declare ranNasReleaseCause: Buffer[];
  /** Content-Version (552, vendor 10415), Unsigned64, TS 29.214. */
  declare contentVersion: bigint[];

  constructor(init?: GroupInit<ChargingRuleReport>) {
    super(init);
  }
}

export interface ChargingRuleReport {
  /** Final-Unit-Indication (430), Grouped, RFC 8506. */
  get finalUnitIndication(): FinalUnitIndication | undefined;
  set finalUnitIndication(value: PropertyInit<FinalUnitIndication | undefined>);
}

defineGroup(ChargingRuleReport, {
  className: "ChargingRuleReport",
  avps: () => readRules(`
    chargingRuleName 10415:1005 list
    chargingRuleBaseName 10415:1004 list
    bearerIdentifier 10415:1020
    pccRuleStatus 10415:1019
    ruleFailureCode 10415:1031
    finalUnitIndication 430 group
    ranNasReleaseCause 10415:2819 list
    contentVersion 10415:552 list
  `, [FinalUnitIndication]),
});

/** Access-Network-Charging-Identifier-Gx (1022, vendor 10415): TS 29.212. */
export class AccessNetworkChargingIdentifierGx extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"accessNetworkChargingIdentifierValue">;

  /** Access-Network-Charging-Identifier-Value (503, vendor 10415), OctetString, TS 29.214. Required. */
  declare accessNetworkChargingIdentifierValue: Buffer | undefined;
  /** Charging-Rule-Base-Name (1004, vendor 10415), UTF8String, TS 29.212. */
  declare chargingRuleBaseName: string[];
  /** Charging-Rule-Name (1005, vendor 10415), OctetString, TS 29.212. */
  declare chargingRuleName: Buffer[];
  /** IP-CAN-Session-Charging-Scope (2827, vendor 10415), Enumerated, TS 29.212. Values: `IpCanSessionChargingScope`. */
  declare ipCanSessionChargingScope: EnumValue<"IP-CAN-Session-Charging-Scope"> | undefined;

  constructor(init?: GroupInit<AccessNetworkChargingIdentifierGx>) {
    super(init);
  }
}

defineGroup(AccessNetworkChargingIdentifierGx, {
  className: "AccessNetworkChargingIdentifierGx",
  avps: () => readRules(`
    accessNetworkChargingIdentifierValue 10415:503 required
    chargingRuleBaseName 10415:1004 list
    chargingRuleName 10415:1005 list
    ipCanSessionChargingScope 10415:2827
  `),
});

/** Event-Report-Indication (1033, vendor 10415): TS 29.212. */
export class EventReportIndication extends AvpGroup {
  /** AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `AnTrusted`. */
  declare anTrusted: EnumValue<"AN-Trusted"> | undefined;
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
  /**
   * 3GPP-SGSN-Address (6, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is converted.
   */
  declare tgppSgsnAddress: Buffer | undefined;
  /**
   * 3GPP-SGSN-IPv6-Address (15, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  declare tgppSgsnIpv6Address: Buffer | undefined;
  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  declare tgppSgsnMccMnc: string | undefined;
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** RAI (909, vendor 10415), UTF8String, TS 29.061. */
  declare rai: string | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** Trace-Reference (1459, vendor 10415), OctetString, TS 29.272. */
  declare traceReference: Buffer | undefined;
  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  declare tgpp2Bsid: string | undefined;
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  declare tgppMsTimezone: Buffer | undefined;
  /** Routing-IP-Address (1079, vendor 10415), Address, TS 29.212. */
  declare routingIpAddress: string | undefined;
  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  declare ueLocalIpAddress: string | undefined;
  /** HeNB-Local-IP-Address (2804, vendor 10415), Address, TS 29.212. */
  declare henbLocalIpAddress: string | undefined;
  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  declare udpSourcePort: number | undefined;

  constructor(init?: GroupInit<EventReportIndication>) {
    super(init);
  }
}

export interface EventReportIndication {
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
  /** Trace-Data (1458, vendor 10415), Grouped, TS 29.272. */
  get traceData(): TraceData | undefined;
  set traceData(value: PropertyInit<TraceData | undefined>);
  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  get presenceReportingAreaInformation(): PresenceReportingAreaInformation | undefined;
  set presenceReportingAreaInformation(value: PropertyInit<PresenceReportingAreaInformation | undefined>);
}

defineGroup(EventReportIndication, {
  className: "EventReportIndication",
  avps: () => readRules(`
    anTrusted 10415:1503
    eventTrigger 10415:1006 list
    userCsgInformation 10415:2319 group
    ipCanType 10415:1027
    anGwAddress 10415:1050 list max=2
    tgppSgsnAddress 10415:6
    tgppSgsnIpv6Address 10415:15
    tgppSgsnMccMnc 10415:18
    framedIpAddress 8
    ratType 10415:1032
    rai 10415:909
    tgppUserLocationInfo 10415:22
    traceData 10415:1458 group
    traceReference 10415:1459
    tgpp2Bsid 5535:9010
    tgppMsTimezone 10415:23
    routingIpAddress 10415:1079
    ueLocalIpAddress 10415:2805
    henbLocalIpAddress 10415:2804
    udpSourcePort 10415:2806
    presenceReportingAreaInformation 10415:2822 group
  `, [UserCsgInformation, TraceData, PresenceReportingAreaInformation]),
});

/** Allocation-Retention-Priority (1034, vendor 10415): TS 29.212. */
export class AllocationRetentionPriority extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"priorityLevel">;

  /** Priority-Level (1046, vendor 10415), Unsigned32, TS 29.212. Required. */
  declare priorityLevel: number | undefined;
  /** Pre-emption-Capability (1047, vendor 10415), Enumerated, TS 29.212. Values: `PreEmptionCapability`. */
  declare preEmptionCapability: EnumValue<"Pre-emption-Capability"> | undefined;
  /** Pre-emption-Vulnerability (1048, vendor 10415), Enumerated, TS 29.212. Values: `PreEmptionVulnerability`. */
  declare preEmptionVulnerability: EnumValue<"Pre-emption-Vulnerability"> | undefined;

  constructor(init?: GroupInit<AllocationRetentionPriority>) {
    super(init);
  }
}

defineGroup(AllocationRetentionPriority, {
  className: "AllocationRetentionPriority",
  avps: () => readRules(`
    priorityLevel 10415:1046 required
    preEmptionCapability 10415:1047
    preEmptionVulnerability 10415:1048
  `),
});

/** Tunnel-Information (1038, vendor 10415): TS 29.212. */
export class TunnelInformation extends AvpGroup {
  /** Tunnel-Header-Length (1037, vendor 10415), Unsigned32, TS 29.212. */
  declare tunnelHeaderLength: number | undefined;
  /** Tunnel-Header-Filter (1036, vendor 10415), IPFilterRule, TS 29.212. At most 2. */
  declare tunnelHeaderFilter: string[];

  constructor(init?: GroupInit<TunnelInformation>) {
    super(init);
  }
}

defineGroup(TunnelInformation, {
  className: "TunnelInformation",
  avps: () => readRules(`
    tunnelHeaderLength 10415:1037
    tunnelHeaderFilter 10415:1036 list max=2
  `),
});

/** CoA-Information (1039, vendor 10415): TS 29.212. */
export class CoaInformation extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"tunnelInformation" | "coaIpAddress">;

  /** CoA-IP-Address (1035, vendor 10415), Address, TS 29.212. Required. */
  declare coaIpAddress: string | undefined;

  constructor(init?: GroupInit<CoaInformation>) {
    super(init);
  }
}

export interface CoaInformation {
  /** Tunnel-Information (1038, vendor 10415), Grouped, TS 29.212. Required. */
  get tunnelInformation(): TunnelInformation | undefined;
  set tunnelInformation(value: PropertyInit<TunnelInformation | undefined>);
}

defineGroup(CoaInformation, {
  className: "CoaInformation",
  avps: () => readRules(`
    tunnelInformation 10415:1038 required group
    coaIpAddress 10415:1035 required
  `, [TunnelInformation]),
});

/** Default-EPS-Bearer-QoS (1049, vendor 10415): TS 29.212. */
export class DefaultEpsBearerQos extends AvpGroup {
  /** QoS-Class-Identifier (1028, vendor 10415), Enumerated, TS 29.212. Values: `QosClassIdentifier`. */
  declare qosClassIdentifier: EnumValue<"QoS-Class-Identifier"> | undefined;

  constructor(init?: GroupInit<DefaultEpsBearerQos>) {
    super(init);
  }
}

export interface DefaultEpsBearerQos {
  /** Allocation-Retention-Priority (1034, vendor 10415), Grouped, TS 29.212. */
  get allocationRetentionPriority(): AllocationRetentionPriority | undefined;
  set allocationRetentionPriority(value: PropertyInit<AllocationRetentionPriority | undefined>);
}

defineGroup(DefaultEpsBearerQos, {
  className: "DefaultEpsBearerQos",
  avps: () => readRules(`
    qosClassIdentifier 10415:1028
    allocationRetentionPriority 10415:1034 group
  `, [AllocationRetentionPriority]),
});

/** QoS-Rule-Install (1051, vendor 10415): TS 29.212. */
export class QosRuleInstall extends AvpGroup {
  /** QoS-Rule-Name (1054, vendor 10415), OctetString, TS 29.212. */
  declare qosRuleName: Buffer[];
  /** QoS-Rule-Base-Name (1074, vendor 10415), UTF8String, TS 29.212. */
  declare qosRuleBaseName: string[];
  /** Access-Network-Charging-Identifier-Value (503, vendor 10415), OctetString, TS 29.214. */
  declare accessNetworkChargingIdentifierValue: Buffer | undefined;
  /**
   * Resource-Allocation-Notification (1063, vendor 10415), Enumerated, TS 29.212. Values:
   * `ResourceAllocationNotification`.
   */
  declare resourceAllocationNotification: EnumValue<"Resource-Allocation-Notification"> | undefined;
  /** Rule-Activation-Time (1043, vendor 10415), Time, TS 29.212. */
  declare ruleActivationTime: Date | undefined;
  /** Rule-Deactivation-Time (1044, vendor 10415), Time, TS 29.212. */
  declare ruleDeactivationTime: Date | undefined;
  /**
   * 3GPP-GGSN-Address (7, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is converted.
   */
  declare tgppGgsnAddress: Buffer | undefined;
  /**
   * 3GPP-GGSN-IPv6-Address (16, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  declare tgppGgsnIpv6Address: Buffer | undefined;
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  declare udpSourcePort: number | undefined;

  constructor(init?: GroupInit<QosRuleInstall>) {
    super(init);
  }
}

export interface QosRuleInstall {
  /** QoS-Rule-Definition (1053, vendor 10415), Grouped, TS 29.212. */
  get qosRuleDefinition(): GroupList<QosRuleDefinition>;
  set qosRuleDefinition(value: PropertyInit<QosRuleDefinition[]>);
  /** Tunnel-Information (1038, vendor 10415), Grouped, TS 29.212. */
  get tunnelInformation(): TunnelInformation | undefined;
  set tunnelInformation(value: PropertyInit<TunnelInformation | undefined>);
}

defineGroup(QosRuleInstall, {
  className: "QosRuleInstall",
  avps: () => readRules(`
    qosRuleDefinition 10415:1053 list group
    qosRuleName 10415:1054 list
    qosRuleBaseName 10415:1074 list
    tunnelInformation 10415:1038 group
    accessNetworkChargingIdentifierValue 10415:503
    resourceAllocationNotification 10415:1063
    ruleActivationTime 10415:1043
    ruleDeactivationTime 10415:1044
    tgppGgsnAddress 10415:7
    tgppGgsnIpv6Address 10415:16
    anGwAddress 10415:1050 list max=2
    udpSourcePort 10415:2806
  `, [QosRuleDefinition, TunnelInformation]),
});

/** QoS-Rule-Remove (1052, vendor 10415): TS 29.212. */
export class QosRuleRemove extends AvpGroup {
  /** QoS-Rule-Name (1054, vendor 10415), OctetString, TS 29.212. */
  declare qosRuleName: Buffer[];
  /** QoS-Rule-Base-Name (1074, vendor 10415), UTF8String, TS 29.212. */
  declare qosRuleBaseName: string[];
  /** Required-Access-Info (536, vendor 10415), Enumerated, TS 29.214. Values: `RequiredAccessInfo`. */
  declare requiredAccessInfo: EnumValue<"Required-Access-Info">[];

  constructor(init?: GroupInit<QosRuleRemove>) {
    super(init);
  }
}

defineGroup(QosRuleRemove, {
  className: "QosRuleRemove",
  avps: () => readRules(`
    qosRuleName 10415:1054 list
    qosRuleBaseName 10415:1074 list
    requiredAccessInfo 10415:536 list
  `),
});

/** QoS-Rule-Definition (1053, vendor 10415): TS 29.212. */
export class QosRuleDefinition extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"qosRuleName">;

  /** QoS-Rule-Name (1054, vendor 10415), OctetString, TS 29.212. Required. */
  declare qosRuleName: Buffer | undefined;
  /** Precedence (1010, vendor 10415), Unsigned32, TS 29.212. */
  declare precedence: number | undefined;
  /** Required-Access-Info (536, vendor 10415), Enumerated, TS 29.214. Values: `RequiredAccessInfo`. */
  declare requiredAccessInfo: EnumValue<"Required-Access-Info">[];
  /** Sharing-Key-DL (539, vendor 10415), Unsigned32, TS 29.214. */
  declare sharingKeyDl: number | undefined;
  /** Sharing-Key-UL (540, vendor 10415), Unsigned32, TS 29.214. */
  declare sharingKeyUl: number | undefined;
  /** Content-Version (552, vendor 10415), Unsigned64, TS 29.214. */
  declare contentVersion: bigint | undefined;

  constructor(init?: GroupInit<QosRuleDefinition>) {
    super(init);
  }
}

export interface QosRuleDefinition {
  /** Flow-Information (1058, vendor 10415), Grouped, TS 29.212. */
  get flowInformation(): GroupList<FlowInformation>;
  set flowInformation(value: PropertyInit<FlowInformation[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
}

defineGroup(QosRuleDefinition, {
  className: "QosRuleDefinition",
  avps: () => readRules(`
    qosRuleName 10415:1054 required
    flowInformation 10415:1058 list group
    qosInformation 10415:1016 group
    precedence 10415:1010
    requiredAccessInfo 10415:536 list
    sharingKeyDl 10415:539
    sharingKeyUl 10415:540
    contentVersion 10415:552
  `, [FlowInformation, QosInformation]),
});

/** QoS-Rule-Report (1055, vendor 10415): TS 29.212. */
export class QosRuleReport extends AvpGroup {
  /** QoS-Rule-Name (1054, vendor 10415), OctetString, TS 29.212. */
  declare qosRuleName: Buffer[];
  /** QoS-Rule-Base-Name (1074, vendor 10415), UTF8String, TS 29.212. */
  declare qosRuleBaseName: string[];
  /** PCC-Rule-Status (1019, vendor 10415), Enumerated, TS 29.212. Values: `PccRuleStatus`. */
  declare pccRuleStatus: EnumValue<"PCC-Rule-Status"> | undefined;
  /** Rule-Failure-Code (1031, vendor 10415), Enumerated, TS 29.212. Values: `RuleFailureCode`. */
  declare ruleFailureCode: EnumValue<"Rule-Failure-Code"> | undefined;
  /** Content-Version (552, vendor 10415), Unsigned64, TS 29.214. */
  declare contentVersion: bigint[];

  constructor(init?: GroupInit<QosRuleReport>) {
    super(init);
  }
}

defineGroup(QosRuleReport, {
  className: "QosRuleReport",
  avps: () => readRules(`
    qosRuleName 10415:1054 list
    qosRuleBaseName 10415:1074 list
    pccRuleStatus 10415:1019
    ruleFailureCode 10415:1031
    contentVersion 10415:552 list
  `),
});

/** Flow-Information (1058, vendor 10415): TS 29.212. */
export class FlowInformation extends AvpGroup {
  /** Flow-Description (507, vendor 10415), IPFilterRule, TS 29.214. */
  declare flowDescription: string | undefined;
  /** Packet-Filter-Identifier (1060, vendor 10415), OctetString, TS 29.212. */
  declare packetFilterIdentifier: Buffer | undefined;
  /** Packet-Filter-Usage (1072, vendor 10415), Enumerated, TS 29.212. Values: `PacketFilterUsage`. */
  declare packetFilterUsage: EnumValue<"Packet-Filter-Usage"> | undefined;
  /** ToS-Traffic-Class (1014, vendor 10415), OctetString, TS 29.212. */
  declare tosTrafficClass: Buffer | undefined;
  /** Security-Parameter-Index (1056, vendor 10415), OctetString, TS 29.212. */
  declare securityParameterIndex: Buffer | undefined;
  /** Flow-Label (1057, vendor 10415), OctetString, TS 29.212. */
  declare flowLabel: Buffer | undefined;
  /** Flow-Direction (1080, vendor 10415), Enumerated, TS 29.212. Values: `FlowDirection`. */
  declare flowDirection: EnumValue<"Flow-Direction"> | undefined;
  /** Routing-Rule-Identifier (1077, vendor 10415), OctetString, TS 29.212. */
  declare routingRuleIdentifier: Buffer | undefined;

  constructor(init?: GroupInit<FlowInformation>) {
    super(init);
  }
}

defineGroup(FlowInformation, {
  className: "FlowInformation",
  avps: () => readRules(`
    flowDescription 10415:507
    packetFilterIdentifier 10415:1060
    packetFilterUsage 10415:1072
    tosTrafficClass 10415:1014
    securityParameterIndex 10415:1056
    flowLabel 10415:1057
    flowDirection 10415:1080
    routingRuleIdentifier 10415:1077
  `),
});

/** Packet-Filter-Information (1061, vendor 10415): TS 29.212. */
export class PacketFilterInformation extends AvpGroup {
  /** Packet-Filter-Identifier (1060, vendor 10415), OctetString, TS 29.212. */
  declare packetFilterIdentifier: Buffer | undefined;
  /** Precedence (1010, vendor 10415), Unsigned32, TS 29.212. */
  declare precedence: number | undefined;
  /** Packet-Filter-Content (1059, vendor 10415), IPFilterRule, TS 29.212. */
  declare packetFilterContent: string | undefined;
  /** ToS-Traffic-Class (1014, vendor 10415), OctetString, TS 29.212. */
  declare tosTrafficClass: Buffer | undefined;
  /** Security-Parameter-Index (1056, vendor 10415), OctetString, TS 29.212. */
  declare securityParameterIndex: Buffer | undefined;
  /** Flow-Label (1057, vendor 10415), OctetString, TS 29.212. */
  declare flowLabel: Buffer | undefined;
  /** Flow-Direction (1080, vendor 10415), Enumerated, TS 29.212. Values: `FlowDirection`. */
  declare flowDirection: EnumValue<"Flow-Direction"> | undefined;

  constructor(init?: GroupInit<PacketFilterInformation>) {
    super(init);
  }
}

defineGroup(PacketFilterInformation, {
  className: "PacketFilterInformation",
  avps: () => readRules(`
    packetFilterIdentifier 10415:1060
    precedence 10415:1010
    packetFilterContent 10415:1059
    tosTrafficClass 10415:1014
    securityParameterIndex 10415:1056
    flowLabel 10415:1057
    flowDirection 10415:1080
  `),
});

/** Usage-Monitoring-Information (1067, vendor 10415): TS 29.212. */
export class UsageMonitoringInformation extends AvpGroup {
  /** Monitoring-Key (1066, vendor 10415), OctetString, TS 29.212. */
  declare monitoringKey: Buffer | undefined;
  /** Quota-Consumption-Time (881, vendor 10415), Unsigned32, TS 32.299. */
  declare quotaConsumptionTime: number | undefined;
  /** Usage-Monitoring-Level (1068, vendor 10415), Enumerated, TS 29.212. Values: `UsageMonitoringLevel`. */
  declare usageMonitoringLevel: EnumValue<"Usage-Monitoring-Level"> | undefined;
  /** Usage-Monitoring-Report (1069, vendor 10415), Enumerated, TS 29.212. Values: `UsageMonitoringReport`. */
  declare usageMonitoringReport: EnumValue<"Usage-Monitoring-Report"> | undefined;
  /** Usage-Monitoring-Support (1070, vendor 10415), Enumerated, TS 29.212. Values: `UsageMonitoringSupport`. */
  declare usageMonitoringSupport: EnumValue<"Usage-Monitoring-Support"> | undefined;

  constructor(init?: GroupInit<UsageMonitoringInformation>) {
    super(init);
  }
}

export interface UsageMonitoringInformation {
  /** Granted-Service-Unit (431), Grouped, RFC 8506. At most 2. */
  get grantedServiceUnit(): GroupList<GrantedServiceUnit>;
  set grantedServiceUnit(value: PropertyInit<GrantedServiceUnit[]>);
  /** Used-Service-Unit (446), Grouped, RFC 8506. At most 2. */
  get usedServiceUnit(): GroupList<UsedServiceUnit>;
  set usedServiceUnit(value: PropertyInit<UsedServiceUnit[]>);
}

defineGroup(UsageMonitoringInformation, {
  className: "UsageMonitoringInformation",
  avps: () => readRules(`
    monitoringKey 10415:1066
    grantedServiceUnit 431 list max=2 group
    usedServiceUnit 446 list max=2 group
    quotaConsumptionTime 10415:881
    usageMonitoringLevel 10415:1068
    usageMonitoringReport 10415:1069
    usageMonitoringSupport 10415:1070
  `, [GrantedServiceUnit, UsedServiceUnit]),
});

/** Routing-Rule-Remove (1075, vendor 10415): TS 29.212. */
export class RoutingRuleRemove extends AvpGroup {
  /** Routing-Rule-Identifier (1077, vendor 10415), OctetString, TS 29.212. */
  declare routingRuleIdentifier: Buffer[];

  constructor(init?: GroupInit<RoutingRuleRemove>) {
    super(init);
  }
}

defineGroup(RoutingRuleRemove, {
  className: "RoutingRuleRemove",
  avps: () => readRules(`
    routingRuleIdentifier 10415:1077 list
  `),
});

/** Routing-Rule-Definition (1076, vendor 10415): TS 29.212. */
export class RoutingRuleDefinition extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"routingRuleIdentifier">;

  /** Routing-Rule-Identifier (1077, vendor 10415), OctetString, TS 29.212. Required. */
  declare routingRuleIdentifier: Buffer | undefined;
  /** Precedence (1010, vendor 10415), Unsigned32, TS 29.212. */
  declare precedence: number | undefined;
  /** Routing-IP-Address (1079, vendor 10415), Address, TS 29.212. */
  declare routingIpAddress: string | undefined;
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;

  constructor(init?: GroupInit<RoutingRuleDefinition>) {
    super(init);
  }
}

export interface RoutingRuleDefinition {
  /** Routing-Filter (1078, vendor 10415), Grouped, TS 29.212. */
  get routingFilter(): GroupList<RoutingFilter>;
  set routingFilter(value: PropertyInit<RoutingFilter[]>);
}

defineGroup(RoutingRuleDefinition, {
  className: "RoutingRuleDefinition",
  avps: () => readRules(`
    routingRuleIdentifier 10415:1077 required
    routingFilter 10415:1078 list group
    precedence 10415:1010
    routingIpAddress 10415:1079
    ipCanType 10415:1027
  `, [RoutingFilter]),
});

/** Routing-Filter (1078, vendor 10415): TS 29.212. */
export class RoutingFilter extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"flowDescription" | "flowDirection">;

  /** Flow-Description (507, vendor 10415), IPFilterRule, TS 29.214. Required. */
  declare flowDescription: string | undefined;
  /** Flow-Direction (1080, vendor 10415), Enumerated, TS 29.212. Required. Values: `FlowDirection`. */
  declare flowDirection: EnumValue<"Flow-Direction"> | undefined;
  /** ToS-Traffic-Class (1014, vendor 10415), OctetString, TS 29.212. */
  declare tosTrafficClass: Buffer | undefined;
  /** Security-Parameter-Index (1056, vendor 10415), OctetString, TS 29.212. */
  declare securityParameterIndex: Buffer | undefined;
  /** Flow-Label (1057, vendor 10415), OctetString, TS 29.212. */
  declare flowLabel: Buffer | undefined;

  constructor(init?: GroupInit<RoutingFilter>) {
    super(init);
  }
}

defineGroup(RoutingFilter, {
  className: "RoutingFilter",
  avps: () => readRules(`
    flowDescription 10415:507 required
    flowDirection 10415:1080 required
    tosTrafficClass 10415:1014
    securityParameterIndex 10415:1056
    flowLabel 10415:1057
  `),
});

/** Routing-Rule-Install (1081, vendor 10415): TS 29.212. */
export class RoutingRuleInstall extends AvpGroup {
  constructor(init?: GroupInit<RoutingRuleInstall>) {
    super(init);
  }
}

export interface RoutingRuleInstall {
  /** Routing-Rule-Definition (1076, vendor 10415), Grouped, TS 29.212. */
  get routingRuleDefinition(): GroupList<RoutingRuleDefinition>;
  set routingRuleDefinition(value: PropertyInit<RoutingRuleDefinition[]>);
}

defineGroup(RoutingRuleInstall, {
  className: "RoutingRuleInstall",
  avps: () => readRules(`
    routingRuleDefinition 10415:1076 list group
  `, [RoutingRuleDefinition]),
});

/** Redirect-Information (1085, vendor 10415): TS 29.212. */
export class RedirectInformation extends AvpGroup {
  /** Redirect-Support (1086, vendor 10415), Enumerated, TS 29.212. Values: `RedirectSupport`. */
  declare redirectSupport: EnumValue<"Redirect-Support"> | undefined;
  /** Redirect-Address-Type (433), Enumerated, RFC 8506. Values: `RedirectAddressType`. */
  declare redirectAddressType: EnumValue<"Redirect-Address-Type"> | undefined;
  /** Redirect-Server-Address (435), UTF8String, RFC 8506. */
  declare redirectServerAddress: string | undefined;

  constructor(init?: GroupInit<RedirectInformation>) {
    super(init);
  }
}

defineGroup(RedirectInformation, {
  className: "RedirectInformation",
  avps: () => readRules(`
    redirectSupport 10415:1086
    redirectAddressType 433
    redirectServerAddress 435
  `),
});

/** TDF-Information (1087, vendor 10415): TS 29.212. */
export class TdfInformation extends AvpGroup {
  /** TDF-Destination-Realm (1090, vendor 10415), DiameterIdentity, TS 29.212. */
  declare tdfDestinationRealm: string | undefined;
  /** TDF-Destination-Host (1089, vendor 10415), DiameterIdentity, TS 29.212. */
  declare tdfDestinationHost: string | undefined;
  /** TDF-IP-Address (1091, vendor 10415), Address, TS 29.212. */
  declare tdfIpAddress: string | undefined;

  constructor(init?: GroupInit<TdfInformation>) {
    super(init);
  }
}

defineGroup(TdfInformation, {
  className: "TdfInformation",
  avps: () => readRules(`
    tdfDestinationRealm 10415:1090
    tdfDestinationHost 10415:1089
    tdfIpAddress 10415:1091
  `),
});

/** ADC-Rule-Install (1092, vendor 10415): TS 29.212. */
export class AdcRuleInstall extends AvpGroup {
  /** ADC-Rule-Name (1096, vendor 10415), OctetString, TS 29.212. */
  declare adcRuleName: Buffer[];
  /** ADC-Rule-Base-Name (1095, vendor 10415), UTF8String, TS 29.212. */
  declare adcRuleBaseName: string[];
  /** Monitoring-Flags (2828, vendor 10415), Unsigned32, TS 29.212. Bits: `MonitoringFlags`. */
  declare monitoringFlags: EnumValue<"Monitoring-Flags"> | undefined;
  /** Rule-Activation-Time (1043, vendor 10415), Time, TS 29.212. */
  declare ruleActivationTime: Date | undefined;
  /** Rule-Deactivation-Time (1044, vendor 10415), Time, TS 29.212. */
  declare ruleDeactivationTime: Date | undefined;

  constructor(init?: GroupInit<AdcRuleInstall>) {
    super(init);
  }
}

export interface AdcRuleInstall {
  /** ADC-Rule-Definition (1094, vendor 10415), Grouped, TS 29.212. */
  get adcRuleDefinition(): GroupList<AdcRuleDefinition>;
  set adcRuleDefinition(value: PropertyInit<AdcRuleDefinition[]>);
}

defineGroup(AdcRuleInstall, {
  className: "AdcRuleInstall",
  avps: () => readRules(`
    adcRuleDefinition 10415:1094 list group
    adcRuleName 10415:1096 list
    adcRuleBaseName 10415:1095 list
    monitoringFlags 10415:2828
    ruleActivationTime 10415:1043
    ruleDeactivationTime 10415:1044
  `, [AdcRuleDefinition]),
});

/** ADC-Rule-Remove (1093, vendor 10415): TS 29.212. */
export class AdcRuleRemove extends AvpGroup {
  /** ADC-Rule-Name (1096, vendor 10415), OctetString, TS 29.212. */
  declare adcRuleName: Buffer[];
  /** ADC-Rule-Base-Name (1095, vendor 10415), UTF8String, TS 29.212. */
  declare adcRuleBaseName: string[];

  constructor(init?: GroupInit<AdcRuleRemove>) {
    super(init);
  }
}

defineGroup(AdcRuleRemove, {
  className: "AdcRuleRemove",
  avps: () => readRules(`
    adcRuleName 10415:1096 list
    adcRuleBaseName 10415:1095 list
  `),
});

/** ADC-Rule-Definition (1094, vendor 10415): TS 29.212. */
export class AdcRuleDefinition extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"adcRuleName">;

  /** ADC-Rule-Name (1096, vendor 10415), OctetString, TS 29.212. Required. */
  declare adcRuleName: Buffer | undefined;
  /** TDF-Application-Identifier (1088, vendor 10415), OctetString, TS 29.212. */
  declare tdfApplicationIdentifier: Buffer | undefined;
  /** Service-Identifier (439), Unsigned32, RFC 8506. */
  declare serviceIdentifier: number | undefined;
  /** Rating-Group (432), Unsigned32, RFC 8506. */
  declare ratingGroup: number | undefined;
  /** Reporting-Level (1011, vendor 10415), Enumerated, TS 29.212. Values: `ReportingLevel`. */
  declare reportingLevel: EnumValue<"Reporting-Level"> | undefined;
  /** Online (1009, vendor 10415), Enumerated, TS 29.212. Values: `Online`. */
  declare online: EnumValue<"Online"> | undefined;
  /** Offline (1008, vendor 10415), Enumerated, TS 29.212. Values: `Offline`. */
  declare offline: EnumValue<"Offline"> | undefined;
  /** Metering-Method (1007, vendor 10415), Enumerated, TS 29.212. Values: `MeteringMethod`. */
  declare meteringMethod: EnumValue<"Metering-Method"> | undefined;
  /** Precedence (1010, vendor 10415), Unsigned32, TS 29.212. */
  declare precedence: number | undefined;
  /** Flow-Status (511, vendor 10415), Enumerated, TS 29.214. Values: `FlowStatus`. */
  declare flowStatus: EnumValue<"Flow-Status"> | undefined;
  /** Monitoring-Key (1066, vendor 10415), OctetString, TS 29.212. */
  declare monitoringKey: Buffer | undefined;
  /** Sponsor-Identity (531, vendor 10415), UTF8String, TS 29.214. */
  declare sponsorIdentity: string | undefined;
  /** Application-Service-Provider-Identity (532, vendor 10415), UTF8String, TS 29.214. */
  declare applicationServiceProviderIdentity: string | undefined;
  /** Mute-Notification (2809, vendor 10415), Enumerated, TS 29.212. Values: `MuteNotification`. */
  declare muteNotification: EnumValue<"Mute-Notification"> | undefined;
  /** Traffic-Steering-Policy-Identifier-DL (2836, vendor 10415), OctetString, TS 29.212. */
  declare trafficSteeringPolicyIdentifierDl: Buffer | undefined;
  /** Traffic-Steering-Policy-Identifier-UL (2837, vendor 10415), OctetString, TS 29.212. */
  declare trafficSteeringPolicyIdentifierUl: Buffer | undefined;
  /** ToS-Traffic-Class (1014, vendor 10415), OctetString, TS 29.212. */
  declare tosTrafficClass: Buffer | undefined;

  constructor(init?: GroupInit<AdcRuleDefinition>) {
    super(init);
  }
}

export interface AdcRuleDefinition {
  /** Flow-Information (1058, vendor 10415), Grouped, TS 29.212. */
  get flowInformation(): GroupList<FlowInformation>;
  set flowInformation(value: PropertyInit<FlowInformation[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** Redirect-Information (1085, vendor 10415), Grouped, TS 29.212. At most 2. */
  get redirectInformation(): GroupList<RedirectInformation>;
  set redirectInformation(value: PropertyInit<RedirectInformation[]>);
}

defineGroup(AdcRuleDefinition, {
  className: "AdcRuleDefinition",
  avps: () => readRules(`
    adcRuleName 10415:1096 required
    tdfApplicationIdentifier 10415:1088
    flowInformation 10415:1058 list group
    serviceIdentifier 439
    ratingGroup 432
    reportingLevel 10415:1011
    online 10415:1009
    offline 10415:1008
    meteringMethod 10415:1007
    precedence 10415:1010
    flowStatus 10415:511
    qosInformation 10415:1016 group
    monitoringKey 10415:1066
    sponsorIdentity 10415:531
    applicationServiceProviderIdentity 10415:532
    redirectInformation 10415:1085 list max=2 group
    muteNotification 10415:2809
    trafficSteeringPolicyIdentifierDl 10415:2836
    trafficSteeringPolicyIdentifierUl 10415:2837
    tosTrafficClass 10415:1014
  `, [FlowInformation, QosInformation, RedirectInformation]),
});

/** ADC-Rule-Report (1097, vendor 10415): TS 29.212. */
export class AdcRuleReport extends AvpGroup {
  /** ADC-Rule-Name (1096, vendor 10415), OctetString, TS 29.212. */
  declare adcRuleName: Buffer[];
  /** ADC-Rule-Base-Name (1095, vendor 10415), UTF8String, TS 29.212. */
  declare adcRuleBaseName: string[];
  /** PCC-Rule-Status (1019, vendor 10415), Enumerated, TS 29.212. Values: `PccRuleStatus`. */
  declare pccRuleStatus: EnumValue<"PCC-Rule-Status"> | undefined;
  /** Rule-Failure-Code (1031, vendor 10415), Enumerated, TS 29.212. Values: `RuleFailureCode`. */
  declare ruleFailureCode: EnumValue<"Rule-Failure-Code"> | undefined;

  constructor(init?: GroupInit<AdcRuleReport>) {
    super(init);
  }
}

export interface AdcRuleReport {
  /** Final-Unit-Indication (430), Grouped, RFC 8506. */
  get finalUnitIndication(): FinalUnitIndication | undefined;
  set finalUnitIndication(value: PropertyInit<FinalUnitIndication | undefined>);
}

defineGroup(AdcRuleReport, {
  className: "AdcRuleReport",
  avps: () => readRules(`
    adcRuleName 10415:1096 list
    adcRuleBaseName 10415:1095 list
    pccRuleStatus 10415:1019
    ruleFailureCode 10415:1031
    finalUnitIndication 430 group
  `, [FinalUnitIndication]),
});

/** Application-Detection-Information (1098, vendor 10415): TS 29.212. */
export class ApplicationDetectionInformation extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"tdfApplicationIdentifier">;

  /** TDF-Application-Identifier (1088, vendor 10415), OctetString, TS 29.212. Required. */
  declare tdfApplicationIdentifier: Buffer | undefined;
  /** TDF-Application-Instance-Identifier (2802, vendor 10415), OctetString, TS 29.212. */
  declare tdfApplicationInstanceIdentifier: Buffer | undefined;

  constructor(init?: GroupInit<ApplicationDetectionInformation>) {
    super(init);
  }
}

export interface ApplicationDetectionInformation {
  /** Flow-Information (1058, vendor 10415), Grouped, TS 29.212. */
  get flowInformation(): GroupList<FlowInformation>;
  set flowInformation(value: PropertyInit<FlowInformation[]>);
}

defineGroup(ApplicationDetectionInformation, {
  className: "ApplicationDetectionInformation",
  avps: () => readRules(`
    tdfApplicationIdentifier 10415:1088 required
    tdfApplicationInstanceIdentifier 10415:2802
    flowInformation 10415:1058 list group
  `, [FlowInformation]),
});

/** CS-Service-Resource-Report (2813, vendor 10415): TS 29.212. */
export class CsServiceResourceReport extends AvpGroup {
  /** CS-Service-QoS-Request-Identifier (2807, vendor 10415), OctetString, TS 29.212. */
  declare csServiceQosRequestIdentifier: Buffer[];
  /**
   * CS-Service-Resource-Result-Operation (2815, vendor 10415), Enumerated, TS 29.212. Values:
   * `CsServiceResourceResultOperation`.
   */
  declare csServiceResourceResultOperation: EnumValue<"CS-Service-Resource-Result-Operation"> | undefined;
  /**
   * CS-Service-Resource-Failure-Cause (2814, vendor 10415), Enumerated, TS 29.212. Values:
   * `CsServiceResourceFailureCause`.
   */
  declare csServiceResourceFailureCause: EnumValue<"CS-Service-Resource-Failure-Cause"> | undefined;

  constructor(init?: GroupInit<CsServiceResourceReport>) {
    super(init);
  }
}

defineGroup(CsServiceResourceReport, {
  className: "CsServiceResourceReport",
  avps: () => readRules(`
    csServiceQosRequestIdentifier 10415:2807 list
    csServiceResourceResultOperation 10415:2815
    csServiceResourceFailureCause 10415:2814
  `),
});

/** Default-QoS-Information (2816, vendor 10415): TS 29.212. */
export class DefaultQosInformation extends AvpGroup {
  /** QoS-Class-Identifier (1028, vendor 10415), Enumerated, TS 29.212. Values: `QosClassIdentifier`. */
  declare qosClassIdentifier: EnumValue<"QoS-Class-Identifier"> | undefined;
  /** Max-Requested-Bandwidth-UL (516, vendor 10415), Unsigned32, TS 29.214. */
  declare maxRequestedBandwidthUl: number | undefined;
  /** Max-Requested-Bandwidth-DL (515, vendor 10415), Unsigned32, TS 29.214. */
  declare maxRequestedBandwidthDl: number | undefined;
  /** Default-QoS-Name (2817, vendor 10415), UTF8String, TS 29.212. */
  declare defaultQosName: string | undefined;

  constructor(init?: GroupInit<DefaultQosInformation>) {
    super(init);
  }
}

defineGroup(DefaultQosInformation, {
  className: "DefaultQosInformation",
  avps: () => readRules(`
    qosClassIdentifier 10415:1028
    maxRequestedBandwidthUl 10415:516
    maxRequestedBandwidthDl 10415:515
    defaultQosName 10415:2817
  `),
});

/** Conditional-APN-Aggregate-Max-Bitrate (2818, vendor 10415): TS 29.212. */
export class ConditionalApnAggregateMaxBitrate extends AvpGroup {
  /** APN-Aggregate-Max-Bitrate-UL (1041, vendor 10415), Unsigned32, TS 29.212. */
  declare apnAggregateMaxBitrateUl: number | undefined;
  /** APN-Aggregate-Max-Bitrate-DL (1040, vendor 10415), Unsigned32, TS 29.212. */
  declare apnAggregateMaxBitrateDl: number | undefined;
  /** Extended-APN-AMBR-UL (2849, vendor 10415), Unsigned32, TS 29.212. */
  declare extendedApnAmbrUl: number | undefined;
  /** Extended-APN-AMBR-DL (2848, vendor 10415), Unsigned32, TS 29.212. */
  declare extendedApnAmbrDl: number | undefined;
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type">[];
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type">[];

  constructor(init?: GroupInit<ConditionalApnAggregateMaxBitrate>) {
    super(init);
  }
}

defineGroup(ConditionalApnAggregateMaxBitrate, {
  className: "ConditionalApnAggregateMaxBitrate",
  avps: () => readRules(`
    apnAggregateMaxBitrateUl 10415:1041
    apnAggregateMaxBitrateDl 10415:1040
    extendedApnAmbrUl 10415:2849
    extendedApnAmbrDl 10415:2848
    ipCanType 10415:1027 list
    ratType 10415:1032 list
  `),
});

/** Presence-Reporting-Area-Information (2822, vendor 10415): TS 29.212. */
export class PresenceReportingAreaInformation extends AvpGroup {
  /** Presence-Reporting-Area-Identifier (2821, vendor 10415), OctetString, TS 29.212. */
  declare presenceReportingAreaIdentifier: Buffer | undefined;
  /**
   * Presence-Reporting-Area-Status (2823, vendor 10415), Unsigned32, TS 29.212. Values: `PresenceReportingAreaStatus`.
   */
  declare presenceReportingAreaStatus: EnumValue<"Presence-Reporting-Area-Status"> | undefined;
  /** Presence-Reporting-Area-Elements-List (2820, vendor 10415), OctetString, TS 29.212. */
  declare presenceReportingAreaElementsList: Buffer | undefined;
  /** Presence-Reporting-Area-Node (2855, vendor 10415), Unsigned32, TS 29.212. Bits: `PresenceReportingAreaNode`. */
  declare presenceReportingAreaNode: EnumValue<"Presence-Reporting-Area-Node"> | undefined;

  constructor(init?: GroupInit<PresenceReportingAreaInformation>) {
    super(init);
  }
}

defineGroup(PresenceReportingAreaInformation, {
  className: "PresenceReportingAreaInformation",
  avps: () => readRules(`
    presenceReportingAreaIdentifier 10415:2821
    presenceReportingAreaStatus 10415:2823
    presenceReportingAreaElementsList 10415:2820
    presenceReportingAreaNode 10415:2855
  `),
});

/** Fixed-User-Location-Info (2825, vendor 10415): TS 29.212. */
export class FixedUserLocationInfo extends AvpGroup {
  /** SSID (1524, vendor 10415), UTF8String, TS 29.273. */
  declare ssid: string | undefined;
  /** BSSID (2716, vendor 10415), UTF8String, TS 32.299. */
  declare bssid: string | undefined;
  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  declare logicalAccessId: Buffer | undefined;
  /** Physical-Access-ID (313, vendor 13019), UTF8String, ETSI. */
  declare physicalAccessId: string | undefined;

  constructor(init?: GroupInit<FixedUserLocationInfo>) {
    super(init);
  }
}

defineGroup(FixedUserLocationInfo, {
  className: "FixedUserLocationInfo",
  avps: () => readRules(`
    ssid 10415:1524
    bssid 10415:2716
    logicalAccessId 13019:302
    physicalAccessId 13019:313
  `),
});

/** Routing-Rule-Report (2835, vendor 10415): TS 29.212. */
export class RoutingRuleReport extends AvpGroup {
  /** Routing-Rule-Identifier (1077, vendor 10415), OctetString, TS 29.212. */
  declare routingRuleIdentifier: Buffer[];
  /** PCC-Rule-Status (1019, vendor 10415), Enumerated, TS 29.212. Values: `PccRuleStatus`. */
  declare pccRuleStatus: EnumValue<"PCC-Rule-Status"> | undefined;
  /** Routing-Rule-Failure-Code (2834, vendor 10415), Unsigned32, TS 29.212. Values: `RoutingRuleFailureCode`. */
  declare routingRuleFailureCode: EnumValue<"Routing-Rule-Failure-Code"> | undefined;

  constructor(init?: GroupInit<RoutingRuleReport>) {
    super(init);
  }
}

defineGroup(RoutingRuleReport, {
  className: "RoutingRuleReport",
  avps: () => readRules(`
    routingRuleIdentifier 10415:1077 list
    pccRuleStatus 10415:1019
    routingRuleFailureCode 10415:2834
  `),
});

/** Conditional-Policy-Information (2840, vendor 10415): TS 29.212. */
export class ConditionalPolicyInformation extends AvpGroup {
  /** Execution-Time (2839, vendor 10415), Time, TS 29.212. */
  declare executionTime: Date | undefined;
  /** APN-Aggregate-Max-Bitrate-UL (1041, vendor 10415), Unsigned32, TS 29.212. */
  declare apnAggregateMaxBitrateUl: number | undefined;
  /** APN-Aggregate-Max-Bitrate-DL (1040, vendor 10415), Unsigned32, TS 29.212. */
  declare apnAggregateMaxBitrateDl: number | undefined;
  /** Extended-APN-AMBR-UL (2849, vendor 10415), Unsigned32, TS 29.212. */
  declare extendedApnAmbrUl: number | undefined;
  /** Extended-APN-AMBR-DL (2848, vendor 10415), Unsigned32, TS 29.212. */
  declare extendedApnAmbrDl: number | undefined;

  constructor(init?: GroupInit<ConditionalPolicyInformation>) {
    super(init);
  }
}

export interface ConditionalPolicyInformation {
  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  get defaultEpsBearerQos(): DefaultEpsBearerQos | undefined;
  set defaultEpsBearerQos(value: PropertyInit<DefaultEpsBearerQos | undefined>);
  /** Conditional-APN-Aggregate-Max-Bitrate (2818, vendor 10415), Grouped, TS 29.212. */
  get conditionalApnAggregateMaxBitrate(): GroupList<ConditionalApnAggregateMaxBitrate>;
  set conditionalApnAggregateMaxBitrate(value: PropertyInit<ConditionalApnAggregateMaxBitrate[]>);
}

defineGroup(ConditionalPolicyInformation, {
  className: "ConditionalPolicyInformation",
  avps: () => readRules(`
    executionTime 10415:2839
    defaultEpsBearerQos 10415:1049 group
    apnAggregateMaxBitrateUl 10415:1041
    apnAggregateMaxBitrateDl 10415:1040
    extendedApnAmbrUl 10415:2849
    extendedApnAmbrDl 10415:2848
    conditionalApnAggregateMaxBitrate 10415:2818 list group
  `, [DefaultEpsBearerQos, ConditionalApnAggregateMaxBitrate]),
});

/** PRA-Install (2845, vendor 10415): TS 29.212. */
export class PraInstall extends AvpGroup {
  constructor(init?: GroupInit<PraInstall>) {
    super(init);
  }
}

export interface PraInstall {
  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  get presenceReportingAreaInformation(): GroupList<PresenceReportingAreaInformation>;
  set presenceReportingAreaInformation(value: PropertyInit<PresenceReportingAreaInformation[]>);
}

defineGroup(PraInstall, {
  className: "PraInstall",
  avps: () => readRules(`
    presenceReportingAreaInformation 10415:2822 list group
  `, [PresenceReportingAreaInformation]),
});

/** PRA-Remove (2846, vendor 10415): TS 29.212. */
export class PraRemove extends AvpGroup {
  /** Presence-Reporting-Area-Identifier (2821, vendor 10415), OctetString, TS 29.212. */
  declare presenceReportingAreaIdentifier: Buffer[];

  constructor(init?: GroupInit<PraRemove>) {
    super(init);
  }
}

defineGroup(PraRemove, {
  className: "PraRemove",
  avps: () => readRules(`
    presenceReportingAreaIdentifier 10415:2821 list
  `),
});
