// Generated from ts29212.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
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
  avps: () => ({
    chargingRuleDefinition: { code: C.AVP_TGPP_CHARGING_RULE_DEFINITION, vendorId: C.VENDOR_TGPP, list: true, group: () => ChargingRuleDefinition },
    chargingRuleName: { code: C.AVP_TGPP_CHARGING_RULE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    chargingRuleBaseName: { code: C.AVP_TGPP_CHARGING_RULE_BASE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    bearerIdentifier: { code: C.AVP_TGPP_BEARER_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    monitoringFlags: { code: C.AVP_TGPP_MONITORING_FLAGS, vendorId: C.VENDOR_TGPP },
    ruleActivationTime: { code: C.AVP_TGPP_RULE_ACTIVATION_TIME, vendorId: C.VENDOR_TGPP },
    ruleDeactivationTime: { code: C.AVP_TGPP_RULE_DEACTIVATION_TIME, vendorId: C.VENDOR_TGPP },
    resourceAllocationNotification: { code: C.AVP_TGPP_RESOURCE_ALLOCATION_NOTIFICATION, vendorId: C.VENDOR_TGPP },
    chargingCorrelationIndicator: { code: C.AVP_TGPP_CHARGING_CORRELATION_INDICATOR, vendorId: C.VENDOR_TGPP },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    chargingRuleName: { code: C.AVP_TGPP_CHARGING_RULE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    chargingRuleBaseName: { code: C.AVP_TGPP_CHARGING_RULE_BASE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    requiredAccessInfo: { code: C.AVP_TGPP_REQUIRED_ACCESS_INFO, vendorId: C.VENDOR_TGPP, list: true },
    resourceReleaseNotification: { code: C.AVP_TGPP_RESOURCE_RELEASE_NOTIFICATION, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    chargingRuleName: { code: C.AVP_TGPP_CHARGING_RULE_NAME, vendorId: C.VENDOR_TGPP, required: true },
    serviceIdentifier: { code: C.AVP_SERVICE_IDENTIFIER },
    ratingGroup: { code: C.AVP_RATING_GROUP },
    flowInformation: { code: C.AVP_TGPP_FLOW_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => FlowInformation },
    defaultBearerIndication: { code: C.AVP_TGPP_DEFAULT_BEARER_INDICATION, vendorId: C.VENDOR_TGPP },
    tdfApplicationIdentifier: { code: C.AVP_TGPP_TDF_APPLICATION_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    flowStatus: { code: C.AVP_TGPP_FLOW_STATUS, vendorId: C.VENDOR_TGPP },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    psToCsSessionContinuity: { code: C.AVP_TGPP_PS_TO_CS_SESSION_CONTINUITY, vendorId: C.VENDOR_TGPP },
    reportingLevel: { code: C.AVP_TGPP_REPORTING_LEVEL, vendorId: C.VENDOR_TGPP },
    online: { code: C.AVP_TGPP_ONLINE, vendorId: C.VENDOR_TGPP },
    offline: { code: C.AVP_TGPP_OFFLINE, vendorId: C.VENDOR_TGPP },
    maxPlrDl: { code: C.AVP_TGPP_MAX_PLR_DL, vendorId: C.VENDOR_TGPP },
    maxPlrUl: { code: C.AVP_TGPP_MAX_PLR_UL, vendorId: C.VENDOR_TGPP },
    meteringMethod: { code: C.AVP_TGPP_METERING_METHOD, vendorId: C.VENDOR_TGPP },
    precedence: { code: C.AVP_TGPP_PRECEDENCE, vendorId: C.VENDOR_TGPP },
    afChargingIdentifier: { code: C.AVP_TGPP_AF_CHARGING_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    flows: { code: C.AVP_TGPP_FLOWS, vendorId: C.VENDOR_TGPP, list: true, group: () => Flows },
    monitoringKey: { code: C.AVP_TGPP_MONITORING_KEY, vendorId: C.VENDOR_TGPP },
    redirectInformation: { code: C.AVP_TGPP_REDIRECT_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, max: 2, group: () => RedirectInformation },
    muteNotification: { code: C.AVP_TGPP_MUTE_NOTIFICATION, vendorId: C.VENDOR_TGPP },
    afSignallingProtocol: { code: C.AVP_TGPP_AF_SIGNALLING_PROTOCOL, vendorId: C.VENDOR_TGPP },
    sponsorIdentity: { code: C.AVP_TGPP_SPONSOR_IDENTITY, vendorId: C.VENDOR_TGPP },
    applicationServiceProviderIdentity: { code: C.AVP_TGPP_APPLICATION_SERVICE_PROVIDER_IDENTITY, vendorId: C.VENDOR_TGPP },
    requiredAccessInfo: { code: C.AVP_TGPP_REQUIRED_ACCESS_INFO, vendorId: C.VENDOR_TGPP, list: true },
    sharingKeyDl: { code: C.AVP_TGPP_SHARING_KEY_DL, vendorId: C.VENDOR_TGPP },
    sharingKeyUl: { code: C.AVP_TGPP_SHARING_KEY_UL, vendorId: C.VENDOR_TGPP },
    trafficSteeringPolicyIdentifierDl: { code: C.AVP_TGPP_TRAFFIC_STEERING_POLICY_IDENTIFIER_DL, vendorId: C.VENDOR_TGPP },
    trafficSteeringPolicyIdentifierUl: { code: C.AVP_TGPP_TRAFFIC_STEERING_POLICY_IDENTIFIER_UL, vendorId: C.VENDOR_TGPP },
    contentVersion: { code: C.AVP_TGPP_CONTENT_VERSION, vendorId: C.VENDOR_TGPP },
    callingPartyAddress: { code: C.AVP_TGPP_CALLING_PARTY_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
    calleeInformation: { code: C.AVP_TGPP_CALLEE_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => CalleeInformation },
  }),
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
  avps: () => ({
    precedence: { code: C.AVP_TGPP_PRECEDENCE, vendorId: C.VENDOR_TGPP },
    tftFilter: { code: C.AVP_TGPP_TFT_FILTER, vendorId: C.VENDOR_TGPP },
    tosTrafficClass: { code: C.AVP_TGPP_TOS_TRAFFIC_CLASS, vendorId: C.VENDOR_TGPP },
    securityParameterIndex: { code: C.AVP_TGPP_SECURITY_PARAMETER_INDEX, vendorId: C.VENDOR_TGPP },
    flowLabel: { code: C.AVP_TGPP_FLOW_LABEL, vendorId: C.VENDOR_TGPP },
    flowDirection: { code: C.AVP_TGPP_FLOW_DIRECTION, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    qosClassIdentifier: { code: C.AVP_TGPP_QOS_CLASS_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    maxRequestedBandwidthUl: { code: C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_UL, vendorId: C.VENDOR_TGPP, aliases: ["maxRequestedBandwithUl"] },
    maxRequestedBandwidthDl: { code: C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_DL, vendorId: C.VENDOR_TGPP, aliases: ["maxRequestedBandwithDl"] },
    extendedMaxRequestedBwUl: { code: C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_UL, vendorId: C.VENDOR_TGPP },
    extendedMaxRequestedBwDl: { code: C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_DL, vendorId: C.VENDOR_TGPP },
    guaranteedBitrateUl: { code: C.AVP_TGPP_GUARANTEED_BITRATE_UL, vendorId: C.VENDOR_TGPP },
    guaranteedBitrateDl: { code: C.AVP_TGPP_GUARANTEED_BITRATE_DL, vendorId: C.VENDOR_TGPP },
    extendedGbrUl: { code: C.AVP_TGPP_EXTENDED_GBR_UL, vendorId: C.VENDOR_TGPP },
    extendedGbrDl: { code: C.AVP_TGPP_EXTENDED_GBR_DL, vendorId: C.VENDOR_TGPP },
    bearerIdentifier: { code: C.AVP_TGPP_BEARER_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    allocationRetentionPriority: { code: C.AVP_TGPP_ALLOCATION_RETENTION_PRIORITY, vendorId: C.VENDOR_TGPP, group: () => AllocationRetentionPriority },
    apnAggregateMaxBitrateUl: { code: C.AVP_TGPP_APN_AGGREGATE_MAX_BITRATE_UL, vendorId: C.VENDOR_TGPP },
    apnAggregateMaxBitrateDl: { code: C.AVP_TGPP_APN_AGGREGATE_MAX_BITRATE_DL, vendorId: C.VENDOR_TGPP },
    extendedApnAmbrUl: { code: C.AVP_TGPP_EXTENDED_APN_AMBR_UL, vendorId: C.VENDOR_TGPP },
    extendedApnAmbrDl: { code: C.AVP_TGPP_EXTENDED_APN_AMBR_DL, vendorId: C.VENDOR_TGPP },
    conditionalApnAggregateMaxBitrate: { code: C.AVP_TGPP_CONDITIONAL_APN_AGGREGATE_MAX_BITRATE, vendorId: C.VENDOR_TGPP, list: true, group: () => ConditionalApnAggregateMaxBitrate },
  }),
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
  avps: () => ({
    chargingRuleName: { code: C.AVP_TGPP_CHARGING_RULE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    chargingRuleBaseName: { code: C.AVP_TGPP_CHARGING_RULE_BASE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    bearerIdentifier: { code: C.AVP_TGPP_BEARER_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    pccRuleStatus: { code: C.AVP_TGPP_PCC_RULE_STATUS, vendorId: C.VENDOR_TGPP },
    ruleFailureCode: { code: C.AVP_TGPP_RULE_FAILURE_CODE, vendorId: C.VENDOR_TGPP },
    finalUnitIndication: { code: C.AVP_FINAL_UNIT_INDICATION, group: () => FinalUnitIndication },
    ranNasReleaseCause: { code: C.AVP_TGPP_RAN_NAS_RELEASE_CAUSE, vendorId: C.VENDOR_TGPP, list: true },
    contentVersion: { code: C.AVP_TGPP_CONTENT_VERSION, vendorId: C.VENDOR_TGPP, list: true },
  }),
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
  avps: () => ({
    accessNetworkChargingIdentifierValue: { code: C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER_VALUE, vendorId: C.VENDOR_TGPP, required: true },
    chargingRuleBaseName: { code: C.AVP_TGPP_CHARGING_RULE_BASE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    chargingRuleName: { code: C.AVP_TGPP_CHARGING_RULE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    ipCanSessionChargingScope: { code: C.AVP_TGPP_IP_CAN_SESSION_CHARGING_SCOPE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    anTrusted: { code: C.AVP_TGPP_AN_TRUSTED, vendorId: C.VENDOR_TGPP },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => UserCsgInformation },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    tgppSgsnAddress: { code: C.AVP_TGPP_3GPP_SGSN_ADDRESS, vendorId: C.VENDOR_TGPP },
    tgppSgsnIpv6Address: { code: C.AVP_TGPP_3GPP_SGSN_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP },
    tgppSgsnMccMnc: { code: C.AVP_TGPP_3GPP_SGSN_MCC_MNC, vendorId: C.VENDOR_TGPP },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    rai: { code: C.AVP_TGPP_RAI, vendorId: C.VENDOR_TGPP },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP },
    traceData: { code: C.AVP_TGPP_TRACE_DATA, vendorId: C.VENDOR_TGPP, group: () => TraceData },
    traceReference: { code: C.AVP_TGPP_TRACE_REFERENCE, vendorId: C.VENDOR_TGPP },
    tgpp2Bsid: { code: C.AVP_TGPP2_3GPP2_BSID, vendorId: C.VENDOR_TGPP2 },
    tgppMsTimezone: { code: C.AVP_TGPP_3GPP_MS_TIMEZONE, vendorId: C.VENDOR_TGPP },
    routingIpAddress: { code: C.AVP_TGPP_ROUTING_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    ueLocalIpAddress: { code: C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    henbLocalIpAddress: { code: C.AVP_TGPP_HENB_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    udpSourcePort: { code: C.AVP_TGPP_UDP_SOURCE_PORT, vendorId: C.VENDOR_TGPP },
    presenceReportingAreaInformation: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => PresenceReportingAreaInformation },
  }),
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
  avps: () => ({
    priorityLevel: { code: C.AVP_TGPP_PRIORITY_LEVEL, vendorId: C.VENDOR_TGPP, required: true },
    preEmptionCapability: { code: C.AVP_TGPP_PRE_EMPTION_CAPABILITY, vendorId: C.VENDOR_TGPP },
    preEmptionVulnerability: { code: C.AVP_TGPP_PRE_EMPTION_VULNERABILITY, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    tunnelHeaderLength: { code: C.AVP_TGPP_TUNNEL_HEADER_LENGTH, vendorId: C.VENDOR_TGPP },
    tunnelHeaderFilter: { code: C.AVP_TGPP_TUNNEL_HEADER_FILTER, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
  }),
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
  avps: () => ({
    tunnelInformation: { code: C.AVP_TGPP_TUNNEL_INFORMATION, vendorId: C.VENDOR_TGPP, required: true, group: () => TunnelInformation },
    coaIpAddress: { code: C.AVP_TGPP_COA_IP_ADDRESS, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    qosClassIdentifier: { code: C.AVP_TGPP_QOS_CLASS_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    allocationRetentionPriority: { code: C.AVP_TGPP_ALLOCATION_RETENTION_PRIORITY, vendorId: C.VENDOR_TGPP, group: () => AllocationRetentionPriority },
  }),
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
  avps: () => ({
    qosRuleDefinition: { code: C.AVP_TGPP_QOS_RULE_DEFINITION, vendorId: C.VENDOR_TGPP, list: true, group: () => QosRuleDefinition },
    qosRuleName: { code: C.AVP_TGPP_QOS_RULE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    qosRuleBaseName: { code: C.AVP_TGPP_QOS_RULE_BASE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    tunnelInformation: { code: C.AVP_TGPP_TUNNEL_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => TunnelInformation },
    accessNetworkChargingIdentifierValue: { code: C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER_VALUE, vendorId: C.VENDOR_TGPP },
    resourceAllocationNotification: { code: C.AVP_TGPP_RESOURCE_ALLOCATION_NOTIFICATION, vendorId: C.VENDOR_TGPP },
    ruleActivationTime: { code: C.AVP_TGPP_RULE_ACTIVATION_TIME, vendorId: C.VENDOR_TGPP },
    ruleDeactivationTime: { code: C.AVP_TGPP_RULE_DEACTIVATION_TIME, vendorId: C.VENDOR_TGPP },
    tgppGgsnAddress: { code: C.AVP_TGPP_3GPP_GGSN_ADDRESS, vendorId: C.VENDOR_TGPP },
    tgppGgsnIpv6Address: { code: C.AVP_TGPP_3GPP_GGSN_IPV6_ADDRESS, vendorId: C.VENDOR_TGPP },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    udpSourcePort: { code: C.AVP_TGPP_UDP_SOURCE_PORT, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    qosRuleName: { code: C.AVP_TGPP_QOS_RULE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    qosRuleBaseName: { code: C.AVP_TGPP_QOS_RULE_BASE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    requiredAccessInfo: { code: C.AVP_TGPP_REQUIRED_ACCESS_INFO, vendorId: C.VENDOR_TGPP, list: true },
  }),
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
  avps: () => ({
    qosRuleName: { code: C.AVP_TGPP_QOS_RULE_NAME, vendorId: C.VENDOR_TGPP, required: true },
    flowInformation: { code: C.AVP_TGPP_FLOW_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => FlowInformation },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    precedence: { code: C.AVP_TGPP_PRECEDENCE, vendorId: C.VENDOR_TGPP },
    requiredAccessInfo: { code: C.AVP_TGPP_REQUIRED_ACCESS_INFO, vendorId: C.VENDOR_TGPP, list: true },
    sharingKeyDl: { code: C.AVP_TGPP_SHARING_KEY_DL, vendorId: C.VENDOR_TGPP },
    sharingKeyUl: { code: C.AVP_TGPP_SHARING_KEY_UL, vendorId: C.VENDOR_TGPP },
    contentVersion: { code: C.AVP_TGPP_CONTENT_VERSION, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    qosRuleName: { code: C.AVP_TGPP_QOS_RULE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    qosRuleBaseName: { code: C.AVP_TGPP_QOS_RULE_BASE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    pccRuleStatus: { code: C.AVP_TGPP_PCC_RULE_STATUS, vendorId: C.VENDOR_TGPP },
    ruleFailureCode: { code: C.AVP_TGPP_RULE_FAILURE_CODE, vendorId: C.VENDOR_TGPP },
    contentVersion: { code: C.AVP_TGPP_CONTENT_VERSION, vendorId: C.VENDOR_TGPP, list: true },
  }),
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
  avps: () => ({
    flowDescription: { code: C.AVP_TGPP_FLOW_DESCRIPTION, vendorId: C.VENDOR_TGPP },
    packetFilterIdentifier: { code: C.AVP_TGPP_PACKET_FILTER_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    packetFilterUsage: { code: C.AVP_TGPP_PACKET_FILTER_USAGE, vendorId: C.VENDOR_TGPP },
    tosTrafficClass: { code: C.AVP_TGPP_TOS_TRAFFIC_CLASS, vendorId: C.VENDOR_TGPP },
    securityParameterIndex: { code: C.AVP_TGPP_SECURITY_PARAMETER_INDEX, vendorId: C.VENDOR_TGPP },
    flowLabel: { code: C.AVP_TGPP_FLOW_LABEL, vendorId: C.VENDOR_TGPP },
    flowDirection: { code: C.AVP_TGPP_FLOW_DIRECTION, vendorId: C.VENDOR_TGPP },
    routingRuleIdentifier: { code: C.AVP_TGPP_ROUTING_RULE_IDENTIFIER, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    packetFilterIdentifier: { code: C.AVP_TGPP_PACKET_FILTER_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    precedence: { code: C.AVP_TGPP_PRECEDENCE, vendorId: C.VENDOR_TGPP },
    packetFilterContent: { code: C.AVP_TGPP_PACKET_FILTER_CONTENT, vendorId: C.VENDOR_TGPP },
    tosTrafficClass: { code: C.AVP_TGPP_TOS_TRAFFIC_CLASS, vendorId: C.VENDOR_TGPP },
    securityParameterIndex: { code: C.AVP_TGPP_SECURITY_PARAMETER_INDEX, vendorId: C.VENDOR_TGPP },
    flowLabel: { code: C.AVP_TGPP_FLOW_LABEL, vendorId: C.VENDOR_TGPP },
    flowDirection: { code: C.AVP_TGPP_FLOW_DIRECTION, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    monitoringKey: { code: C.AVP_TGPP_MONITORING_KEY, vendorId: C.VENDOR_TGPP },
    grantedServiceUnit: { code: C.AVP_GRANTED_SERVICE_UNIT, list: true, max: 2, group: () => GrantedServiceUnit },
    usedServiceUnit: { code: C.AVP_USED_SERVICE_UNIT, list: true, max: 2, group: () => UsedServiceUnit },
    quotaConsumptionTime: { code: C.AVP_TGPP_QUOTA_CONSUMPTION_TIME, vendorId: C.VENDOR_TGPP },
    usageMonitoringLevel: { code: C.AVP_TGPP_USAGE_MONITORING_LEVEL, vendorId: C.VENDOR_TGPP },
    usageMonitoringReport: { code: C.AVP_TGPP_USAGE_MONITORING_REPORT, vendorId: C.VENDOR_TGPP },
    usageMonitoringSupport: { code: C.AVP_TGPP_USAGE_MONITORING_SUPPORT, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    routingRuleIdentifier: { code: C.AVP_TGPP_ROUTING_RULE_IDENTIFIER, vendorId: C.VENDOR_TGPP, list: true },
  }),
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
  avps: () => ({
    routingRuleIdentifier: { code: C.AVP_TGPP_ROUTING_RULE_IDENTIFIER, vendorId: C.VENDOR_TGPP, required: true },
    routingFilter: { code: C.AVP_TGPP_ROUTING_FILTER, vendorId: C.VENDOR_TGPP, list: true, group: () => RoutingFilter },
    precedence: { code: C.AVP_TGPP_PRECEDENCE, vendorId: C.VENDOR_TGPP },
    routingIpAddress: { code: C.AVP_TGPP_ROUTING_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    flowDescription: { code: C.AVP_TGPP_FLOW_DESCRIPTION, vendorId: C.VENDOR_TGPP, required: true },
    flowDirection: { code: C.AVP_TGPP_FLOW_DIRECTION, vendorId: C.VENDOR_TGPP, required: true },
    tosTrafficClass: { code: C.AVP_TGPP_TOS_TRAFFIC_CLASS, vendorId: C.VENDOR_TGPP },
    securityParameterIndex: { code: C.AVP_TGPP_SECURITY_PARAMETER_INDEX, vendorId: C.VENDOR_TGPP },
    flowLabel: { code: C.AVP_TGPP_FLOW_LABEL, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    routingRuleDefinition: { code: C.AVP_TGPP_ROUTING_RULE_DEFINITION, vendorId: C.VENDOR_TGPP, list: true, group: () => RoutingRuleDefinition },
  }),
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
  avps: () => ({
    redirectSupport: { code: C.AVP_TGPP_REDIRECT_SUPPORT, vendorId: C.VENDOR_TGPP },
    redirectAddressType: { code: C.AVP_REDIRECT_ADDRESS_TYPE },
    redirectServerAddress: { code: C.AVP_REDIRECT_SERVER_ADDRESS },
  }),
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
  avps: () => ({
    tdfDestinationRealm: { code: C.AVP_TGPP_TDF_DESTINATION_REALM, vendorId: C.VENDOR_TGPP },
    tdfDestinationHost: { code: C.AVP_TGPP_TDF_DESTINATION_HOST, vendorId: C.VENDOR_TGPP },
    tdfIpAddress: { code: C.AVP_TGPP_TDF_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    adcRuleDefinition: { code: C.AVP_TGPP_ADC_RULE_DEFINITION, vendorId: C.VENDOR_TGPP, list: true, group: () => AdcRuleDefinition },
    adcRuleName: { code: C.AVP_TGPP_ADC_RULE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    adcRuleBaseName: { code: C.AVP_TGPP_ADC_RULE_BASE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    monitoringFlags: { code: C.AVP_TGPP_MONITORING_FLAGS, vendorId: C.VENDOR_TGPP },
    ruleActivationTime: { code: C.AVP_TGPP_RULE_ACTIVATION_TIME, vendorId: C.VENDOR_TGPP },
    ruleDeactivationTime: { code: C.AVP_TGPP_RULE_DEACTIVATION_TIME, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    adcRuleName: { code: C.AVP_TGPP_ADC_RULE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    adcRuleBaseName: { code: C.AVP_TGPP_ADC_RULE_BASE_NAME, vendorId: C.VENDOR_TGPP, list: true },
  }),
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
  avps: () => ({
    adcRuleName: { code: C.AVP_TGPP_ADC_RULE_NAME, vendorId: C.VENDOR_TGPP, required: true },
    tdfApplicationIdentifier: { code: C.AVP_TGPP_TDF_APPLICATION_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    flowInformation: { code: C.AVP_TGPP_FLOW_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => FlowInformation },
    serviceIdentifier: { code: C.AVP_SERVICE_IDENTIFIER },
    ratingGroup: { code: C.AVP_RATING_GROUP },
    reportingLevel: { code: C.AVP_TGPP_REPORTING_LEVEL, vendorId: C.VENDOR_TGPP },
    online: { code: C.AVP_TGPP_ONLINE, vendorId: C.VENDOR_TGPP },
    offline: { code: C.AVP_TGPP_OFFLINE, vendorId: C.VENDOR_TGPP },
    meteringMethod: { code: C.AVP_TGPP_METERING_METHOD, vendorId: C.VENDOR_TGPP },
    precedence: { code: C.AVP_TGPP_PRECEDENCE, vendorId: C.VENDOR_TGPP },
    flowStatus: { code: C.AVP_TGPP_FLOW_STATUS, vendorId: C.VENDOR_TGPP },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    monitoringKey: { code: C.AVP_TGPP_MONITORING_KEY, vendorId: C.VENDOR_TGPP },
    sponsorIdentity: { code: C.AVP_TGPP_SPONSOR_IDENTITY, vendorId: C.VENDOR_TGPP },
    applicationServiceProviderIdentity: { code: C.AVP_TGPP_APPLICATION_SERVICE_PROVIDER_IDENTITY, vendorId: C.VENDOR_TGPP },
    redirectInformation: { code: C.AVP_TGPP_REDIRECT_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, max: 2, group: () => RedirectInformation },
    muteNotification: { code: C.AVP_TGPP_MUTE_NOTIFICATION, vendorId: C.VENDOR_TGPP },
    trafficSteeringPolicyIdentifierDl: { code: C.AVP_TGPP_TRAFFIC_STEERING_POLICY_IDENTIFIER_DL, vendorId: C.VENDOR_TGPP },
    trafficSteeringPolicyIdentifierUl: { code: C.AVP_TGPP_TRAFFIC_STEERING_POLICY_IDENTIFIER_UL, vendorId: C.VENDOR_TGPP },
    tosTrafficClass: { code: C.AVP_TGPP_TOS_TRAFFIC_CLASS, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    adcRuleName: { code: C.AVP_TGPP_ADC_RULE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    adcRuleBaseName: { code: C.AVP_TGPP_ADC_RULE_BASE_NAME, vendorId: C.VENDOR_TGPP, list: true },
    pccRuleStatus: { code: C.AVP_TGPP_PCC_RULE_STATUS, vendorId: C.VENDOR_TGPP },
    ruleFailureCode: { code: C.AVP_TGPP_RULE_FAILURE_CODE, vendorId: C.VENDOR_TGPP },
    finalUnitIndication: { code: C.AVP_FINAL_UNIT_INDICATION, group: () => FinalUnitIndication },
  }),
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
  avps: () => ({
    tdfApplicationIdentifier: { code: C.AVP_TGPP_TDF_APPLICATION_IDENTIFIER, vendorId: C.VENDOR_TGPP, required: true },
    tdfApplicationInstanceIdentifier: { code: C.AVP_TGPP_TDF_APPLICATION_INSTANCE_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    flowInformation: { code: C.AVP_TGPP_FLOW_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => FlowInformation },
  }),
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
  avps: () => ({
    qosClassIdentifier: { code: C.AVP_TGPP_QOS_CLASS_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    maxRequestedBandwidthUl: { code: C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_UL, vendorId: C.VENDOR_TGPP },
    maxRequestedBandwidthDl: { code: C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_DL, vendorId: C.VENDOR_TGPP },
    defaultQosName: { code: C.AVP_TGPP_DEFAULT_QOS_NAME, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    apnAggregateMaxBitrateUl: { code: C.AVP_TGPP_APN_AGGREGATE_MAX_BITRATE_UL, vendorId: C.VENDOR_TGPP },
    apnAggregateMaxBitrateDl: { code: C.AVP_TGPP_APN_AGGREGATE_MAX_BITRATE_DL, vendorId: C.VENDOR_TGPP },
    extendedApnAmbrUl: { code: C.AVP_TGPP_EXTENDED_APN_AMBR_UL, vendorId: C.VENDOR_TGPP },
    extendedApnAmbrDl: { code: C.AVP_TGPP_EXTENDED_APN_AMBR_DL, vendorId: C.VENDOR_TGPP },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP, list: true },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP, list: true },
  }),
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
  avps: () => ({
    presenceReportingAreaIdentifier: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    presenceReportingAreaStatus: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_STATUS, vendorId: C.VENDOR_TGPP },
    presenceReportingAreaElementsList: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_ELEMENTS_LIST, vendorId: C.VENDOR_TGPP },
    presenceReportingAreaNode: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_NODE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    ssid: { code: C.AVP_TGPP_SSID, vendorId: C.VENDOR_TGPP },
    bssid: { code: C.AVP_TGPP_BSSID, vendorId: C.VENDOR_TGPP },
    logicalAccessId: { code: C.AVP_ETSI_LOGICAL_ACCESS_ID, vendorId: C.VENDOR_ETSI },
    physicalAccessId: { code: C.AVP_ETSI_PHYSICAL_ACCESS_ID, vendorId: C.VENDOR_ETSI },
  }),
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
  avps: () => ({
    routingRuleIdentifier: { code: C.AVP_TGPP_ROUTING_RULE_IDENTIFIER, vendorId: C.VENDOR_TGPP, list: true },
    pccRuleStatus: { code: C.AVP_TGPP_PCC_RULE_STATUS, vendorId: C.VENDOR_TGPP },
    routingRuleFailureCode: { code: C.AVP_TGPP_ROUTING_RULE_FAILURE_CODE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    executionTime: { code: C.AVP_TGPP_EXECUTION_TIME, vendorId: C.VENDOR_TGPP },
    defaultEpsBearerQos: { code: C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, vendorId: C.VENDOR_TGPP, group: () => DefaultEpsBearerQos },
    apnAggregateMaxBitrateUl: { code: C.AVP_TGPP_APN_AGGREGATE_MAX_BITRATE_UL, vendorId: C.VENDOR_TGPP },
    apnAggregateMaxBitrateDl: { code: C.AVP_TGPP_APN_AGGREGATE_MAX_BITRATE_DL, vendorId: C.VENDOR_TGPP },
    extendedApnAmbrUl: { code: C.AVP_TGPP_EXTENDED_APN_AMBR_UL, vendorId: C.VENDOR_TGPP },
    extendedApnAmbrDl: { code: C.AVP_TGPP_EXTENDED_APN_AMBR_DL, vendorId: C.VENDOR_TGPP },
    conditionalApnAggregateMaxBitrate: { code: C.AVP_TGPP_CONDITIONAL_APN_AGGREGATE_MAX_BITRATE, vendorId: C.VENDOR_TGPP, list: true, group: () => ConditionalApnAggregateMaxBitrate },
  }),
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
  avps: () => ({
    presenceReportingAreaInformation: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => PresenceReportingAreaInformation },
  }),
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
  avps: () => ({
    presenceReportingAreaIdentifier: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_IDENTIFIER, vendorId: C.VENDOR_TGPP, list: true },
  }),
});
