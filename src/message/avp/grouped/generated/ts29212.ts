// Generated from ts29212.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";
import { FinalUnitIndication, GrantedServiceUnit, UsedServiceUnit } from "./rfc8506.js";
import { TraceData, UserCsgInformation } from "./tgpp_shared.js";
import { CalleeInformation, Flows } from "./ts29214.js";

/** Charging-Rule-Install (1001, vendor 10415): TS 29.212. */
export class ChargingRuleInstall extends AvpGroup {
  /** Charging-Rule-Definition (1003, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_DEFINITION, C.VENDOR_TGPP, { list: true, group: () => ChargingRuleDefinition })
  declare chargingRuleDefinition: ChargingRuleDefinition[];

  /** Charging-Rule-Name (1005, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_NAME, C.VENDOR_TGPP, { list: true })
  declare chargingRuleName: Buffer[];

  /** Charging-Rule-Base-Name (1004, vendor 10415), UTF8String, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_BASE_NAME, C.VENDOR_TGPP, { list: true })
  declare chargingRuleBaseName: string[];

  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_BEARER_IDENTIFIER, C.VENDOR_TGPP)
  declare bearerIdentifier: Buffer | undefined;

  /** Monitoring-Flags (2828, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_MONITORING_FLAGS, C.VENDOR_TGPP)
  declare monitoringFlags: number | undefined;

  /** Rule-Activation-Time (1043, vendor 10415), Time, TS 29.212. */
  @avp(C.AVP_TGPP_RULE_ACTIVATION_TIME, C.VENDOR_TGPP)
  declare ruleActivationTime: Date | undefined;

  /** Rule-Deactivation-Time (1044, vendor 10415), Time, TS 29.212. */
  @avp(C.AVP_TGPP_RULE_DEACTIVATION_TIME, C.VENDOR_TGPP)
  declare ruleDeactivationTime: Date | undefined;

  /**
   * Resource-Allocation-Notification (1063, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_RESOURCE_ALLOCATION_NOTIFICATION_ENABLE_NOTIFICATION` (0).
   */
  @avp(C.AVP_TGPP_RESOURCE_ALLOCATION_NOTIFICATION, C.VENDOR_TGPP)
  declare resourceAllocationNotification: number | undefined;

  /**
   * Charging-Correlation-Indicator (1073, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_CHARGING_CORRELATION_INDICATOR_CHARGING_IDENTIFIER_REQUIRED` (0).
   */
  @avp(C.AVP_TGPP_CHARGING_CORRELATION_INDICATOR, C.VENDOR_TGPP)
  declare chargingCorrelationIndicator: number | undefined;

  /**
   * IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `E_IP_CAN_TYPE_3GPP_GPRS` (0),
   * `E_IP_CAN_TYPE_DOCSIS` (1), `E_IP_CAN_TYPE_XDSL` (2), `E_IP_CAN_TYPE_WIMAX` (3), `E_IP_CAN_TYPE_3GPP2` (4),
   * `E_IP_CAN_TYPE_3GPP_EPS` (5), `E_IP_CAN_TYPE_NON_3GPP_EPS` (6), `E_IP_CAN_TYPE_FBA` (7), `E_IP_CAN_TYPE_3GPP_5GS`
   * (8), `E_IP_CAN_TYPE_NON_3GPP_5GS` (9).
   */
  @avp(C.AVP_TGPP_IP_CAN_TYPE, C.VENDOR_TGPP)
  declare ipCanType: number | undefined;

  constructor(init?: GroupInit<ChargingRuleInstall>) {
    super(init);
  }
}

/** Charging-Rule-Remove (1002, vendor 10415): TS 29.212. */
export class ChargingRuleRemove extends AvpGroup {
  /** Charging-Rule-Name (1005, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_NAME, C.VENDOR_TGPP, { list: true })
  declare chargingRuleName: Buffer[];

  /** Charging-Rule-Base-Name (1004, vendor 10415), UTF8String, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_BASE_NAME, C.VENDOR_TGPP, { list: true })
  declare chargingRuleBaseName: string[];

  /**
   * Required-Access-Info (536, vendor 10415), Enumerated, TS 29.214. Values: `E_REQUIRED_ACCESS_INFO_USER_LOCATION`
   * (0), `E_REQUIRED_ACCESS_INFO_MS_TIME_ZONE` (1), `E_REQUIRED_ACCESS_INFO_UE_SAT_INFO` (2).
   */
  @avp(C.AVP_TGPP_REQUIRED_ACCESS_INFO, C.VENDOR_TGPP, { list: true })
  declare requiredAccessInfo: number[];

  /**
   * Resource-Release-Notification (2841, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_RESOURCE_RELEASE_NOTIFICATION_ENABLE_NOTIFICATION` (0).
   */
  @avp(C.AVP_TGPP_RESOURCE_RELEASE_NOTIFICATION, C.VENDOR_TGPP)
  declare resourceReleaseNotification: number | undefined;

  constructor(init?: GroupInit<ChargingRuleRemove>) {
    super(init);
  }
}

/** Charging-Rule-Definition (1003, vendor 10415): TS 29.212. */
export class ChargingRuleDefinition extends AvpGroup {
  /** Charging-Rule-Name (1005, vendor 10415), OctetString, TS 29.212. Required. */
  @avp(C.AVP_TGPP_CHARGING_RULE_NAME, C.VENDOR_TGPP, { required: true })
  declare chargingRuleName: Buffer | undefined;

  /** Service-Identifier (439), Unsigned32, RFC 8506. */
  @avp(C.AVP_SERVICE_IDENTIFIER)
  declare serviceIdentifier: number | undefined;

  /** Rating-Group (432), Unsigned32, RFC 8506. */
  @avp(C.AVP_RATING_GROUP)
  declare ratingGroup: number | undefined;

  /** Flow-Information (1058, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_FLOW_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => FlowInformation })
  declare flowInformation: FlowInformation[];

  /**
   * Default-Bearer-Indication (2844, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_DEFAULT_BEARER_INDICATION_BIND_TO_DEF_BEARER` (0), `E_DEFAULT_BEARER_INDICATION_BIND_TO_APPLICABLE_BEARER` (1).
   */
  @avp(C.AVP_TGPP_DEFAULT_BEARER_INDICATION, C.VENDOR_TGPP)
  declare defaultBearerIndication: number | undefined;

  /** TDF-Application-Identifier (1088, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_TDF_APPLICATION_IDENTIFIER, C.VENDOR_TGPP)
  declare tdfApplicationIdentifier: Buffer | undefined;

  /**
   * Flow-Status (511, vendor 10415), Enumerated, TS 29.214. Values: `E_FLOW_STATUS_ENABLED_UPLINK` (0),
   * `E_FLOW_STATUS_ENABLED_DOWNLINK` (1), `E_FLOW_STATUS_ENABLED` (2), `E_FLOW_STATUS_DISABLED` (3),
   * `E_FLOW_STATUS_REMOVED` (4).
   */
  @avp(C.AVP_TGPP_FLOW_STATUS, C.VENDOR_TGPP)
  declare flowStatus: number | undefined;

  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_QOS_INFORMATION, C.VENDOR_TGPP, { group: () => QosInformation })
  declare qosInformation: QosInformation | undefined;

  /**
   * PS-to-CS-Session-Continuity (1099, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_PS_TO_CS_SESSION_CONTINUITY_VIDEO_PS2CS_CONT_CANDIDATE` (0).
   */
  @avp(C.AVP_TGPP_PS_TO_CS_SESSION_CONTINUITY, C.VENDOR_TGPP)
  declare psToCsSessionContinuity: number | undefined;

  /**
   * Reporting-Level (1011, vendor 10415), Enumerated, TS 29.212. Values: `E_REPORTING_LEVEL_SERVICE_IDENTIFIER_LEVEL`
   * (0), `E_REPORTING_LEVEL_RATING_GROUP_LEVEL` (1), `E_REPORTING_LEVEL_SPONSORED_CONNECTIVITY_LEVEL` (2).
   */
  @avp(C.AVP_TGPP_REPORTING_LEVEL, C.VENDOR_TGPP)
  declare reportingLevel: number | undefined;

  /**
   * Online (1009, vendor 10415), Enumerated, TS 29.212. Values: `E_ONLINE_DISABLE_ONLINE` (0), `E_ONLINE_ENABLE_ONLINE`
   * (1).
   */
  @avp(C.AVP_TGPP_ONLINE, C.VENDOR_TGPP)
  declare online: number | undefined;

  /**
   * Offline (1008, vendor 10415), Enumerated, TS 29.212. Values: `E_OFFLINE_DISABLE_OFFLINE` (0),
   * `E_OFFLINE_ENABLE_OFFLINE` (1).
   */
  @avp(C.AVP_TGPP_OFFLINE, C.VENDOR_TGPP)
  declare offline: number | undefined;

  /** Max-PLR-DL (2852, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_MAX_PLR_DL, C.VENDOR_TGPP)
  declare maxPlrDl: number | undefined;

  /** Max-PLR-UL (2853, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_MAX_PLR_UL, C.VENDOR_TGPP)
  declare maxPlrUl: number | undefined;

  /**
   * Metering-Method (1007, vendor 10415), Enumerated, TS 29.212. Values: `E_METERING_METHOD_DURATION` (0),
   * `E_METERING_METHOD_VOLUME` (1), `E_METERING_METHOD_DURATION_VOLUME` (2), `E_METERING_METHOD_EVENT` (3).
   */
  @avp(C.AVP_TGPP_METERING_METHOD, C.VENDOR_TGPP)
  declare meteringMethod: number | undefined;

  /** Precedence (1010, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_PRECEDENCE, C.VENDOR_TGPP)
  declare precedence: number | undefined;

  /** AF-Charging-Identifier (505, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_AF_CHARGING_IDENTIFIER, C.VENDOR_TGPP)
  declare afChargingIdentifier: Buffer | undefined;

  /** Flows (510, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_FLOWS, C.VENDOR_TGPP, { list: true, group: () => Flows })
  declare flows: Flows[];

  /** Monitoring-Key (1066, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_MONITORING_KEY, C.VENDOR_TGPP)
  declare monitoringKey: Buffer | undefined;

  /** Redirect-Information (1085, vendor 10415), Grouped, TS 29.212. At most 2. */
  @avp(C.AVP_TGPP_REDIRECT_INFORMATION, C.VENDOR_TGPP, { list: true, max: 2, group: () => RedirectInformation })
  declare redirectInformation: RedirectInformation[];

  /** Mute-Notification (2809, vendor 10415), Enumerated, TS 29.212. Values: `E_MUTE_NOTIFICATION_MUTE_REQUIRED` (0). */
  @avp(C.AVP_TGPP_MUTE_NOTIFICATION, C.VENDOR_TGPP)
  declare muteNotification: number | undefined;

  /**
   * AF-Signalling-Protocol (529, vendor 10415), Enumerated, TS 29.214. Values:
   * `E_AF_SIGNALLING_PROTOCOL_NO_INFORMATION` (0), `E_AF_SIGNALLING_PROTOCOL_SIP` (1).
   */
  @avp(C.AVP_TGPP_AF_SIGNALLING_PROTOCOL, C.VENDOR_TGPP)
  declare afSignallingProtocol: number | undefined;

  /** Sponsor-Identity (531, vendor 10415), UTF8String, TS 29.214. */
  @avp(C.AVP_TGPP_SPONSOR_IDENTITY, C.VENDOR_TGPP)
  declare sponsorIdentity: string | undefined;

  /** Application-Service-Provider-Identity (532, vendor 10415), UTF8String, TS 29.214. */
  @avp(C.AVP_TGPP_APPLICATION_SERVICE_PROVIDER_IDENTITY, C.VENDOR_TGPP)
  declare applicationServiceProviderIdentity: string | undefined;

  /**
   * Required-Access-Info (536, vendor 10415), Enumerated, TS 29.214. Values: `E_REQUIRED_ACCESS_INFO_USER_LOCATION`
   * (0), `E_REQUIRED_ACCESS_INFO_MS_TIME_ZONE` (1), `E_REQUIRED_ACCESS_INFO_UE_SAT_INFO` (2).
   */
  @avp(C.AVP_TGPP_REQUIRED_ACCESS_INFO, C.VENDOR_TGPP, { list: true })
  declare requiredAccessInfo: number[];

  /** Sharing-Key-DL (539, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_SHARING_KEY_DL, C.VENDOR_TGPP)
  declare sharingKeyDl: number | undefined;

  /** Sharing-Key-UL (540, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_SHARING_KEY_UL, C.VENDOR_TGPP)
  declare sharingKeyUl: number | undefined;

  /** Traffic-Steering-Policy-Identifier-DL (2836, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_TRAFFIC_STEERING_POLICY_IDENTIFIER_DL, C.VENDOR_TGPP)
  declare trafficSteeringPolicyIdentifierDl: Buffer | undefined;

  /** Traffic-Steering-Policy-Identifier-UL (2837, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_TRAFFIC_STEERING_POLICY_IDENTIFIER_UL, C.VENDOR_TGPP)
  declare trafficSteeringPolicyIdentifierUl: Buffer | undefined;

  /** Content-Version (552, vendor 10415), Unsigned64, TS 29.214. */
  @avp(C.AVP_TGPP_CONTENT_VERSION, C.VENDOR_TGPP)
  declare contentVersion: bigint | undefined;

  /** Calling-Party-Address (831, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CALLING_PARTY_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare callingPartyAddress: string[];

  /** Callee-Information (565, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_CALLEE_INFORMATION, C.VENDOR_TGPP, { group: () => CalleeInformation })
  declare calleeInformation: CalleeInformation | undefined;

  constructor(init?: GroupInit<ChargingRuleDefinition>) {
    super(init);
  }
}

/** TFT-Packet-Filter-Information (1013, vendor 10415): TS 29.212. */
export class TftPacketFilterInformation extends AvpGroup {
  /** Precedence (1010, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_PRECEDENCE, C.VENDOR_TGPP)
  declare precedence: number | undefined;

  /** TFT-Filter (1012, vendor 10415), IPFilterRule, TS 29.212. */
  @avp(C.AVP_TGPP_TFT_FILTER, C.VENDOR_TGPP)
  declare tftFilter: string | undefined;

  /** ToS-Traffic-Class (1014, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_TOS_TRAFFIC_CLASS, C.VENDOR_TGPP)
  declare tosTrafficClass: Buffer | undefined;

  /** Security-Parameter-Index (1056, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_SECURITY_PARAMETER_INDEX, C.VENDOR_TGPP)
  declare securityParameterIndex: Buffer | undefined;

  /** Flow-Label (1057, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_FLOW_LABEL, C.VENDOR_TGPP)
  declare flowLabel: Buffer | undefined;

  /**
   * Flow-Direction (1080, vendor 10415), Enumerated, TS 29.212. Values: `E_FLOW_DIRECTION_UNSPECIFIED` (0),
   * `E_FLOW_DIRECTION_DOWNLINK` (1), `E_FLOW_DIRECTION_UPLINK` (2), `E_FLOW_DIRECTION_BIDIRECTIONAL` (3).
   */
  @avp(C.AVP_TGPP_FLOW_DIRECTION, C.VENDOR_TGPP)
  declare flowDirection: number | undefined;

  constructor(init?: GroupInit<TftPacketFilterInformation>) {
    super(init);
  }
}

/** QoS-Information (1016, vendor 10415): TS 29.212. */
export class QosInformation extends AvpGroup {
  /**
   * QoS-Class-Identifier (1028, vendor 10415), Enumerated, TS 29.212. Values: `E_QOS_CLASS_IDENTIFIER_QCI_1` (1),
   * `E_QOS_CLASS_IDENTIFIER_QCI_2` (2), `E_QOS_CLASS_IDENTIFIER_QCI_3` (3), `E_QOS_CLASS_IDENTIFIER_QCI_4` (4) and 22
   * more `E_QOS_CLASS_IDENTIFIER_…`.
   */
  @avp(C.AVP_TGPP_QOS_CLASS_IDENTIFIER, C.VENDOR_TGPP)
  declare qosClassIdentifier: number | undefined;

  /** Max-Requested-Bandwidth-UL (516, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_UL, C.VENDOR_TGPP, { aliases: ["maxRequestedBandwithUl"] })
  declare maxRequestedBandwidthUl: number | undefined;
  /** @deprecated Use `maxRequestedBandwidthUl`. */
  declare maxRequestedBandwithUl: number | undefined;

  /** Max-Requested-Bandwidth-DL (515, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_DL, C.VENDOR_TGPP, { aliases: ["maxRequestedBandwithDl"] })
  declare maxRequestedBandwidthDl: number | undefined;
  /** @deprecated Use `maxRequestedBandwidthDl`. */
  declare maxRequestedBandwithDl: number | undefined;

  /** Extended-Max-Requested-BW-UL (555, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_UL, C.VENDOR_TGPP)
  declare extendedMaxRequestedBwUl: number | undefined;

  /** Extended-Max-Requested-BW-DL (554, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_DL, C.VENDOR_TGPP)
  declare extendedMaxRequestedBwDl: number | undefined;

  /** Guaranteed-Bitrate-UL (1026, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_GUARANTEED_BITRATE_UL, C.VENDOR_TGPP)
  declare guaranteedBitrateUl: number | undefined;

  /** Guaranteed-Bitrate-DL (1025, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_GUARANTEED_BITRATE_DL, C.VENDOR_TGPP)
  declare guaranteedBitrateDl: number | undefined;

  /** Extended-GBR-UL (2851, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_EXTENDED_GBR_UL, C.VENDOR_TGPP)
  declare extendedGbrUl: number | undefined;

  /** Extended-GBR-DL (2850, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_EXTENDED_GBR_DL, C.VENDOR_TGPP)
  declare extendedGbrDl: number | undefined;

  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_BEARER_IDENTIFIER, C.VENDOR_TGPP)
  declare bearerIdentifier: Buffer | undefined;

  /** Allocation-Retention-Priority (1034, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_ALLOCATION_RETENTION_PRIORITY, C.VENDOR_TGPP, { group: () => AllocationRetentionPriority })
  declare allocationRetentionPriority: AllocationRetentionPriority | undefined;

  /** APN-Aggregate-Max-Bitrate-UL (1041, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_APN_AGGREGATE_MAX_BITRATE_UL, C.VENDOR_TGPP)
  declare apnAggregateMaxBitrateUl: number | undefined;

  /** APN-Aggregate-Max-Bitrate-DL (1040, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_APN_AGGREGATE_MAX_BITRATE_DL, C.VENDOR_TGPP)
  declare apnAggregateMaxBitrateDl: number | undefined;

  /** Extended-APN-AMBR-UL (2849, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_EXTENDED_APN_AMBR_UL, C.VENDOR_TGPP)
  declare extendedApnAmbrUl: number | undefined;

  /** Extended-APN-AMBR-DL (2848, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_EXTENDED_APN_AMBR_DL, C.VENDOR_TGPP)
  declare extendedApnAmbrDl: number | undefined;

  /** Conditional-APN-Aggregate-Max-Bitrate (2818, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_CONDITIONAL_APN_AGGREGATE_MAX_BITRATE, C.VENDOR_TGPP, { list: true, group: () => ConditionalApnAggregateMaxBitrate })
  declare conditionalApnAggregateMaxBitrate: ConditionalApnAggregateMaxBitrate[];

  constructor(init?: GroupInit<QosInformation>) {
    super(init);
  }
}

/** Charging-Rule-Report (1018, vendor 10415): TS 29.212. */
export class ChargingRuleReport extends AvpGroup {
  /** Charging-Rule-Name (1005, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_NAME, C.VENDOR_TGPP, { list: true })
  declare chargingRuleName: Buffer[];

  /** Charging-Rule-Base-Name (1004, vendor 10415), UTF8String, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_BASE_NAME, C.VENDOR_TGPP, { list: true })
  declare chargingRuleBaseName: string[];

  /** Bearer-Identifier (1020, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_BEARER_IDENTIFIER, C.VENDOR_TGPP)
  declare bearerIdentifier: Buffer | undefined;

  /**
   * PCC-Rule-Status (1019, vendor 10415), Enumerated, TS 29.212. Values: `E_PCC_RULE_STATUS_ACTIVE` (0),
   * `E_PCC_RULE_STATUS_INACTIVE` (1), `E_PCC_RULE_STATUS_TEMPORARY_INACTIVE` (2).
   */
  @avp(C.AVP_TGPP_PCC_RULE_STATUS, C.VENDOR_TGPP)
  declare pccRuleStatus: number | undefined;

  /**
   * Rule-Failure-Code (1031, vendor 10415), Enumerated, TS 29.212. Values: `E_RULE_FAILURE_CODE_UNKNOWN_RULE_NAME` (1),
   * `E_RULE_FAILURE_CODE_RATING_GROUP_ERROR` (2), `E_RULE_FAILURE_CODE_SERVICE_IDENTIFIER_ERROR` (3),
   * `E_RULE_FAILURE_CODE_GW_PCEF_MALFUNCTION` (4) and 23 more `E_RULE_FAILURE_CODE_…`.
   */
  @avp(C.AVP_TGPP_RULE_FAILURE_CODE, C.VENDOR_TGPP)
  declare ruleFailureCode: number | undefined;

  /** Final-Unit-Indication (430), Grouped, RFC 8506. */
  @avp(C.AVP_FINAL_UNIT_INDICATION, { group: () => FinalUnitIndication })
  declare finalUnitIndication: FinalUnitIndication | undefined;

  /** RAN-NAS-Release-Cause (2819, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_RAN_NAS_RELEASE_CAUSE, C.VENDOR_TGPP, { list: true })
  declare ranNasReleaseCause: Buffer[];

  /** Content-Version (552, vendor 10415), Unsigned64, TS 29.214. */
  @avp(C.AVP_TGPP_CONTENT_VERSION, C.VENDOR_TGPP, { list: true })
  declare contentVersion: bigint[];

  constructor(init?: GroupInit<ChargingRuleReport>) {
    super(init);
  }
}

/** Access-Network-Charging-Identifier-Gx (1022, vendor 10415): TS 29.212. */
export class AccessNetworkChargingIdentifierGx extends AvpGroup {
  /** Access-Network-Charging-Identifier-Value (503, vendor 10415), OctetString, TS 29.214. Required. */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER_VALUE, C.VENDOR_TGPP, { required: true })
  declare accessNetworkChargingIdentifierValue: Buffer | undefined;

  /** Charging-Rule-Base-Name (1004, vendor 10415), UTF8String, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_BASE_NAME, C.VENDOR_TGPP, { list: true })
  declare chargingRuleBaseName: string[];

  /** Charging-Rule-Name (1005, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_NAME, C.VENDOR_TGPP, { list: true })
  declare chargingRuleName: Buffer[];

  /**
   * IP-CAN-Session-Charging-Scope (2827, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_IP_CAN_SESSION_CHARGING_SCOPE_IP_CAN_SESSION_SCOPE` (0).
   */
  @avp(C.AVP_TGPP_IP_CAN_SESSION_CHARGING_SCOPE, C.VENDOR_TGPP)
  declare ipCanSessionChargingScope: number | undefined;

  constructor(init?: GroupInit<AccessNetworkChargingIdentifierGx>) {
    super(init);
  }
}

/** Event-Report-Indication (1033, vendor 10415): TS 29.212. */
export class EventReportIndication extends AvpGroup {
  /**
   * AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `E_AN_TRUSTED_TRUSTED` (0),
   * `E_AN_TRUSTED_UNTRUSTED` (1).
   */
  @avp(C.AVP_TGPP_AN_TRUSTED, C.VENDOR_TGPP, { mandatory: false })
  declare anTrusted: number | undefined;

  /**
   * Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `E_EVENT_TRIGGER_SGSN_CHANGE` (0),
   * `E_EVENT_TRIGGER_QOS_CHANGE` (1), `E_EVENT_TRIGGER_RAT_CHANGE` (2), `E_EVENT_TRIGGER_TFT_CHANGE` (3) and 55 more
   * `E_EVENT_TRIGGER_…`.
   */
  @avp(C.AVP_TGPP_EVENT_TRIGGER, C.VENDOR_TGPP, { list: true })
  declare eventTrigger: number[];

  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_USER_CSG_INFORMATION, C.VENDOR_TGPP, { group: () => UserCsgInformation })
  declare userCsgInformation: UserCsgInformation | undefined;

  /**
   * IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `E_IP_CAN_TYPE_3GPP_GPRS` (0),
   * `E_IP_CAN_TYPE_DOCSIS` (1), `E_IP_CAN_TYPE_XDSL` (2), `E_IP_CAN_TYPE_WIMAX` (3), `E_IP_CAN_TYPE_3GPP2` (4),
   * `E_IP_CAN_TYPE_3GPP_EPS` (5), `E_IP_CAN_TYPE_NON_3GPP_EPS` (6), `E_IP_CAN_TYPE_FBA` (7), `E_IP_CAN_TYPE_3GPP_5GS`
   * (8), `E_IP_CAN_TYPE_NON_3GPP_5GS` (9).
   */
  @avp(C.AVP_TGPP_IP_CAN_TYPE, C.VENDOR_TGPP)
  declare ipCanType: number | undefined;

  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  @avp(C.AVP_TGPP_AN_GW_ADDRESS, C.VENDOR_TGPP, { list: true, max: 2 })
  declare anGwAddress: string[];

  /**
   * 3GPP-SGSN-Address (6, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is converted.
   */
  @avp(C.AVP_TGPP_3GPP_SGSN_ADDRESS, C.VENDOR_TGPP)
  declare tgppSgsnAddress: Buffer | undefined;

  /**
   * 3GPP-SGSN-IPv6-Address (15, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  @avp(C.AVP_TGPP_3GPP_SGSN_IPV6_ADDRESS, C.VENDOR_TGPP)
  declare tgppSgsnIpv6Address: Buffer | undefined;

  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_SGSN_MCC_MNC, C.VENDOR_TGPP)
  declare tgppSgsnMccMnc: string | undefined;

  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IP_ADDRESS)
  declare framedIpAddress: Buffer | undefined;

  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `E_RAT_TYPE_WLAN` (0), `E_RAT_TYPE_VIRTUAL` (1),
   * `E_RAT_TYPE_TRUSTED_N3GA` (2), `E_RAT_TYPE_WIRELINE` (3) and 33 more `E_RAT_TYPE_…`.
   */
  @avp(C.AVP_TGPP_RAT_TYPE, C.VENDOR_TGPP)
  declare ratType: number | undefined;

  /** RAI (909, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_RAI, C.VENDOR_TGPP)
  declare rai: string | undefined;

  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_USER_LOCATION_INFO, C.VENDOR_TGPP)
  declare tgppUserLocationInfo: Buffer | undefined;

  /** Trace-Data (1458, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_TRACE_DATA, C.VENDOR_TGPP, { group: () => TraceData })
  declare traceData: TraceData | undefined;

  /** Trace-Reference (1459, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_TRACE_REFERENCE, C.VENDOR_TGPP)
  declare traceReference: Buffer | undefined;

  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  @avp(C.AVP_TGPP2_3GPP2_BSID, C.VENDOR_TGPP2)
  declare tgpp2Bsid: string | undefined;

  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_MS_TIMEZONE, C.VENDOR_TGPP)
  declare tgppMsTimezone: Buffer | undefined;

  /** Routing-IP-Address (1079, vendor 10415), Address, TS 29.212. */
  @avp(C.AVP_TGPP_ROUTING_IP_ADDRESS, C.VENDOR_TGPP)
  declare routingIpAddress: string | undefined;

  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  @avp(C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, C.VENDOR_TGPP)
  declare ueLocalIpAddress: string | undefined;

  /** HeNB-Local-IP-Address (2804, vendor 10415), Address, TS 29.212. */
  @avp(C.AVP_TGPP_HENB_LOCAL_IP_ADDRESS, C.VENDOR_TGPP)
  declare henbLocalIpAddress: string | undefined;

  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_UDP_SOURCE_PORT, C.VENDOR_TGPP)
  declare udpSourcePort: number | undefined;

  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, C.VENDOR_TGPP, { group: () => PresenceReportingAreaInformation })
  declare presenceReportingAreaInformation: PresenceReportingAreaInformation | undefined;

  constructor(init?: GroupInit<EventReportIndication>) {
    super(init);
  }
}

/** Allocation-Retention-Priority (1034, vendor 10415): TS 29.212. */
export class AllocationRetentionPriority extends AvpGroup {
  /** Priority-Level (1046, vendor 10415), Unsigned32, TS 29.212. Required. */
  @avp(C.AVP_TGPP_PRIORITY_LEVEL, C.VENDOR_TGPP, { required: true })
  declare priorityLevel: number | undefined;

  /**
   * Pre-emption-Capability (1047, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_PRE_EMPTION_CAPABILITY_PRE_EMPTION_CAPABILITY_ENABLED` (0),
   * `E_PRE_EMPTION_CAPABILITY_PRE_EMPTION_CAPABILITY_DISABLED` (1).
   */
  @avp(C.AVP_TGPP_PRE_EMPTION_CAPABILITY, C.VENDOR_TGPP)
  declare preEmptionCapability: number | undefined;

  /**
   * Pre-emption-Vulnerability (1048, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_PRE_EMPTION_VULNERABILITY_PRE_EMPTION_VULNERABILITY_ENABLED` (0),
   * `E_PRE_EMPTION_VULNERABILITY_PRE_EMPTION_VULNERABILITY_DISABLED` (1).
   */
  @avp(C.AVP_TGPP_PRE_EMPTION_VULNERABILITY, C.VENDOR_TGPP)
  declare preEmptionVulnerability: number | undefined;

  constructor(init?: GroupInit<AllocationRetentionPriority>) {
    super(init);
  }
}

/** Tunnel-Information (1038, vendor 10415): TS 29.212. */
export class TunnelInformation extends AvpGroup {
  /** Tunnel-Header-Length (1037, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_TUNNEL_HEADER_LENGTH, C.VENDOR_TGPP)
  declare tunnelHeaderLength: number | undefined;

  /** Tunnel-Header-Filter (1036, vendor 10415), IPFilterRule, TS 29.212. At most 2. */
  @avp(C.AVP_TGPP_TUNNEL_HEADER_FILTER, C.VENDOR_TGPP, { list: true, max: 2 })
  declare tunnelHeaderFilter: string[];

  constructor(init?: GroupInit<TunnelInformation>) {
    super(init);
  }
}

/** CoA-Information (1039, vendor 10415): TS 29.212. */
export class CoaInformation extends AvpGroup {
  /** Tunnel-Information (1038, vendor 10415), Grouped, TS 29.212. Required. */
  @avp(C.AVP_TGPP_TUNNEL_INFORMATION, C.VENDOR_TGPP, { required: true, group: () => TunnelInformation })
  declare tunnelInformation: TunnelInformation | undefined;

  /** CoA-IP-Address (1035, vendor 10415), Address, TS 29.212. Required. */
  @avp(C.AVP_TGPP_COA_IP_ADDRESS, C.VENDOR_TGPP, { required: true })
  declare coaIpAddress: string | undefined;

  constructor(init?: GroupInit<CoaInformation>) {
    super(init);
  }
}

/** Default-EPS-Bearer-QoS (1049, vendor 10415): TS 29.212. */
export class DefaultEpsBearerQos extends AvpGroup {
  /**
   * QoS-Class-Identifier (1028, vendor 10415), Enumerated, TS 29.212. Values: `E_QOS_CLASS_IDENTIFIER_QCI_1` (1),
   * `E_QOS_CLASS_IDENTIFIER_QCI_2` (2), `E_QOS_CLASS_IDENTIFIER_QCI_3` (3), `E_QOS_CLASS_IDENTIFIER_QCI_4` (4) and 22
   * more `E_QOS_CLASS_IDENTIFIER_…`.
   */
  @avp(C.AVP_TGPP_QOS_CLASS_IDENTIFIER, C.VENDOR_TGPP)
  declare qosClassIdentifier: number | undefined;

  /** Allocation-Retention-Priority (1034, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_ALLOCATION_RETENTION_PRIORITY, C.VENDOR_TGPP, { group: () => AllocationRetentionPriority })
  declare allocationRetentionPriority: AllocationRetentionPriority | undefined;

  constructor(init?: GroupInit<DefaultEpsBearerQos>) {
    super(init);
  }
}

/** Flow-Information (1058, vendor 10415): TS 29.212. */
export class FlowInformation extends AvpGroup {
  /** Flow-Description (507, vendor 10415), IPFilterRule, TS 29.214. */
  @avp(C.AVP_TGPP_FLOW_DESCRIPTION, C.VENDOR_TGPP)
  declare flowDescription: string | undefined;

  /** Packet-Filter-Identifier (1060, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_PACKET_FILTER_IDENTIFIER, C.VENDOR_TGPP)
  declare packetFilterIdentifier: Buffer | undefined;

  /**
   * Packet-Filter-Usage (1072, vendor 10415), Enumerated, TS 29.212. Values: `E_PACKET_FILTER_USAGE_SEND_TO_UE` (1).
   */
  @avp(C.AVP_TGPP_PACKET_FILTER_USAGE, C.VENDOR_TGPP)
  declare packetFilterUsage: number | undefined;

  /** ToS-Traffic-Class (1014, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_TOS_TRAFFIC_CLASS, C.VENDOR_TGPP)
  declare tosTrafficClass: Buffer | undefined;

  /** Security-Parameter-Index (1056, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_SECURITY_PARAMETER_INDEX, C.VENDOR_TGPP)
  declare securityParameterIndex: Buffer | undefined;

  /** Flow-Label (1057, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_FLOW_LABEL, C.VENDOR_TGPP)
  declare flowLabel: Buffer | undefined;

  /**
   * Flow-Direction (1080, vendor 10415), Enumerated, TS 29.212. Values: `E_FLOW_DIRECTION_UNSPECIFIED` (0),
   * `E_FLOW_DIRECTION_DOWNLINK` (1), `E_FLOW_DIRECTION_UPLINK` (2), `E_FLOW_DIRECTION_BIDIRECTIONAL` (3).
   */
  @avp(C.AVP_TGPP_FLOW_DIRECTION, C.VENDOR_TGPP)
  declare flowDirection: number | undefined;

  /** Routing-Rule-Identifier (1077, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_ROUTING_RULE_IDENTIFIER, C.VENDOR_TGPP)
  declare routingRuleIdentifier: Buffer | undefined;

  constructor(init?: GroupInit<FlowInformation>) {
    super(init);
  }
}

/** Packet-Filter-Information (1061, vendor 10415): TS 29.212. */
export class PacketFilterInformation extends AvpGroup {
  /** Packet-Filter-Identifier (1060, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_PACKET_FILTER_IDENTIFIER, C.VENDOR_TGPP)
  declare packetFilterIdentifier: Buffer | undefined;

  /** Precedence (1010, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_PRECEDENCE, C.VENDOR_TGPP)
  declare precedence: number | undefined;

  /** Packet-Filter-Content (1059, vendor 10415), IPFilterRule, TS 29.212. */
  @avp(C.AVP_TGPP_PACKET_FILTER_CONTENT, C.VENDOR_TGPP)
  declare packetFilterContent: string | undefined;

  /** ToS-Traffic-Class (1014, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_TOS_TRAFFIC_CLASS, C.VENDOR_TGPP)
  declare tosTrafficClass: Buffer | undefined;

  /** Security-Parameter-Index (1056, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_SECURITY_PARAMETER_INDEX, C.VENDOR_TGPP)
  declare securityParameterIndex: Buffer | undefined;

  /** Flow-Label (1057, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_FLOW_LABEL, C.VENDOR_TGPP)
  declare flowLabel: Buffer | undefined;

  /**
   * Flow-Direction (1080, vendor 10415), Enumerated, TS 29.212. Values: `E_FLOW_DIRECTION_UNSPECIFIED` (0),
   * `E_FLOW_DIRECTION_DOWNLINK` (1), `E_FLOW_DIRECTION_UPLINK` (2), `E_FLOW_DIRECTION_BIDIRECTIONAL` (3).
   */
  @avp(C.AVP_TGPP_FLOW_DIRECTION, C.VENDOR_TGPP)
  declare flowDirection: number | undefined;

  constructor(init?: GroupInit<PacketFilterInformation>) {
    super(init);
  }
}

/** Usage-Monitoring-Information (1067, vendor 10415): TS 29.212. */
export class UsageMonitoringInformation extends AvpGroup {
  /** Monitoring-Key (1066, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_MONITORING_KEY, C.VENDOR_TGPP)
  declare monitoringKey: Buffer | undefined;

  /** Granted-Service-Unit (431), Grouped, RFC 8506. At most 2. */
  @avp(C.AVP_GRANTED_SERVICE_UNIT, { list: true, max: 2, group: () => GrantedServiceUnit })
  declare grantedServiceUnit: GrantedServiceUnit[];

  /** Used-Service-Unit (446), Grouped, RFC 8506. At most 2. */
  @avp(C.AVP_USED_SERVICE_UNIT, { list: true, max: 2, group: () => UsedServiceUnit })
  declare usedServiceUnit: UsedServiceUnit[];

  /** Quota-Consumption-Time (881, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_QUOTA_CONSUMPTION_TIME, C.VENDOR_TGPP)
  declare quotaConsumptionTime: number | undefined;

  /**
   * Usage-Monitoring-Level (1068, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_USAGE_MONITORING_LEVEL_SESSION_LEVEL` (0), `E_USAGE_MONITORING_LEVEL_PCC_RULE_LEVEL` (1).
   */
  @avp(C.AVP_TGPP_USAGE_MONITORING_LEVEL, C.VENDOR_TGPP)
  declare usageMonitoringLevel: number | undefined;

  /**
   * Usage-Monitoring-Report (1069, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_USAGE_MONITORING_REPORT_USAGE_MONITORING_REPORT_REQUIRED` (0).
   */
  @avp(C.AVP_TGPP_USAGE_MONITORING_REPORT, C.VENDOR_TGPP)
  declare usageMonitoringReport: number | undefined;

  /**
   * Usage-Monitoring-Support (1070, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_USAGE_MONITORING_SUPPORT_USAGE_MONITORING_DISABLED` (0).
   */
  @avp(C.AVP_TGPP_USAGE_MONITORING_SUPPORT, C.VENDOR_TGPP)
  declare usageMonitoringSupport: number | undefined;

  constructor(init?: GroupInit<UsageMonitoringInformation>) {
    super(init);
  }
}

/** Routing-Rule-Remove (1075, vendor 10415): TS 29.212. */
export class RoutingRuleRemove extends AvpGroup {
  /** Routing-Rule-Identifier (1077, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_ROUTING_RULE_IDENTIFIER, C.VENDOR_TGPP, { list: true })
  declare routingRuleIdentifier: Buffer[];

  constructor(init?: GroupInit<RoutingRuleRemove>) {
    super(init);
  }
}

/** Routing-Rule-Definition (1076, vendor 10415): TS 29.212. */
export class RoutingRuleDefinition extends AvpGroup {
  /** Routing-Rule-Identifier (1077, vendor 10415), OctetString, TS 29.212. Required. */
  @avp(C.AVP_TGPP_ROUTING_RULE_IDENTIFIER, C.VENDOR_TGPP, { required: true })
  declare routingRuleIdentifier: Buffer | undefined;

  /** Routing-Filter (1078, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_ROUTING_FILTER, C.VENDOR_TGPP, { list: true, group: () => RoutingFilter })
  declare routingFilter: RoutingFilter[];

  /** Precedence (1010, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_PRECEDENCE, C.VENDOR_TGPP)
  declare precedence: number | undefined;

  /** Routing-IP-Address (1079, vendor 10415), Address, TS 29.212. */
  @avp(C.AVP_TGPP_ROUTING_IP_ADDRESS, C.VENDOR_TGPP)
  declare routingIpAddress: string | undefined;

  /**
   * IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `E_IP_CAN_TYPE_3GPP_GPRS` (0),
   * `E_IP_CAN_TYPE_DOCSIS` (1), `E_IP_CAN_TYPE_XDSL` (2), `E_IP_CAN_TYPE_WIMAX` (3), `E_IP_CAN_TYPE_3GPP2` (4),
   * `E_IP_CAN_TYPE_3GPP_EPS` (5), `E_IP_CAN_TYPE_NON_3GPP_EPS` (6), `E_IP_CAN_TYPE_FBA` (7), `E_IP_CAN_TYPE_3GPP_5GS`
   * (8), `E_IP_CAN_TYPE_NON_3GPP_5GS` (9).
   */
  @avp(C.AVP_TGPP_IP_CAN_TYPE, C.VENDOR_TGPP)
  declare ipCanType: number | undefined;

  constructor(init?: GroupInit<RoutingRuleDefinition>) {
    super(init);
  }
}

/** Routing-Filter (1078, vendor 10415): TS 29.212. */
export class RoutingFilter extends AvpGroup {
  /** Flow-Description (507, vendor 10415), IPFilterRule, TS 29.214. Required. */
  @avp(C.AVP_TGPP_FLOW_DESCRIPTION, C.VENDOR_TGPP, { required: true })
  declare flowDescription: string | undefined;

  /**
   * Flow-Direction (1080, vendor 10415), Enumerated, TS 29.212. Required. Values: `E_FLOW_DIRECTION_UNSPECIFIED` (0),
   * `E_FLOW_DIRECTION_DOWNLINK` (1), `E_FLOW_DIRECTION_UPLINK` (2), `E_FLOW_DIRECTION_BIDIRECTIONAL` (3).
   */
  @avp(C.AVP_TGPP_FLOW_DIRECTION, C.VENDOR_TGPP, { required: true })
  declare flowDirection: number | undefined;

  /** ToS-Traffic-Class (1014, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_TOS_TRAFFIC_CLASS, C.VENDOR_TGPP)
  declare tosTrafficClass: Buffer | undefined;

  /** Security-Parameter-Index (1056, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_SECURITY_PARAMETER_INDEX, C.VENDOR_TGPP)
  declare securityParameterIndex: Buffer | undefined;

  /** Flow-Label (1057, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_FLOW_LABEL, C.VENDOR_TGPP)
  declare flowLabel: Buffer | undefined;

  constructor(init?: GroupInit<RoutingFilter>) {
    super(init);
  }
}

/** Routing-Rule-Install (1081, vendor 10415): TS 29.212. */
export class RoutingRuleInstall extends AvpGroup {
  /** Routing-Rule-Definition (1076, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_ROUTING_RULE_DEFINITION, C.VENDOR_TGPP, { list: true, group: () => RoutingRuleDefinition })
  declare routingRuleDefinition: RoutingRuleDefinition[];

  constructor(init?: GroupInit<RoutingRuleInstall>) {
    super(init);
  }
}

/** Redirect-Information (1085, vendor 10415): TS 29.212. */
export class RedirectInformation extends AvpGroup {
  /**
   * Redirect-Support (1086, vendor 10415), Enumerated, TS 29.212. Values: `E_REDIRECT_SUPPORT_REDIRECTION_DISABLED`
   * (0), `E_REDIRECT_SUPPORT_REDIRECTION_ENABLED` (1).
   */
  @avp(C.AVP_TGPP_REDIRECT_SUPPORT, C.VENDOR_TGPP)
  declare redirectSupport: number | undefined;

  /**
   * Redirect-Address-Type (433), Enumerated, RFC 8506. Values: `E_REDIRECT_ADDRESS_TYPE_IPV6_ADDRESS` (1),
   * `E_REDIRECT_ADDRESS_TYPE_SIP_URI` (3), `E_REDIRECT_ADDRESS_TYPE_URL` (2), `E_REDIRECT_ADDRESS_TYPE_IPV4_ADDRESS`
   * (0).
   */
  @avp(C.AVP_REDIRECT_ADDRESS_TYPE)
  declare redirectAddressType: number | undefined;

  /** Redirect-Server-Address (435), UTF8String, RFC 8506. */
  @avp(C.AVP_REDIRECT_SERVER_ADDRESS)
  declare redirectServerAddress: string | undefined;

  constructor(init?: GroupInit<RedirectInformation>) {
    super(init);
  }
}

/** TDF-Information (1087, vendor 10415): TS 29.212. */
export class TdfInformation extends AvpGroup {
  /** TDF-Destination-Realm (1090, vendor 10415), DiameterIdentity, TS 29.212. */
  @avp(C.AVP_TGPP_TDF_DESTINATION_REALM, C.VENDOR_TGPP)
  declare tdfDestinationRealm: string | undefined;

  /** TDF-Destination-Host (1089, vendor 10415), DiameterIdentity, TS 29.212. */
  @avp(C.AVP_TGPP_TDF_DESTINATION_HOST, C.VENDOR_TGPP)
  declare tdfDestinationHost: string | undefined;

  /** TDF-IP-Address (1091, vendor 10415), Address, TS 29.212. */
  @avp(C.AVP_TGPP_TDF_IP_ADDRESS, C.VENDOR_TGPP)
  declare tdfIpAddress: string | undefined;

  constructor(init?: GroupInit<TdfInformation>) {
    super(init);
  }
}

/** Application-Detection-Information (1098, vendor 10415): TS 29.212. */
export class ApplicationDetectionInformation extends AvpGroup {
  /** TDF-Application-Identifier (1088, vendor 10415), OctetString, TS 29.212. Required. */
  @avp(C.AVP_TGPP_TDF_APPLICATION_IDENTIFIER, C.VENDOR_TGPP, { required: true })
  declare tdfApplicationIdentifier: Buffer | undefined;

  /** TDF-Application-Instance-Identifier (2802, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_TDF_APPLICATION_INSTANCE_IDENTIFIER, C.VENDOR_TGPP)
  declare tdfApplicationInstanceIdentifier: Buffer | undefined;

  /** Flow-Information (1058, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_FLOW_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => FlowInformation })
  declare flowInformation: FlowInformation[];

  constructor(init?: GroupInit<ApplicationDetectionInformation>) {
    super(init);
  }
}

/** Default-QoS-Information (2816, vendor 10415): TS 29.212. */
export class DefaultQosInformation extends AvpGroup {
  /**
   * QoS-Class-Identifier (1028, vendor 10415), Enumerated, TS 29.212. Values: `E_QOS_CLASS_IDENTIFIER_QCI_1` (1),
   * `E_QOS_CLASS_IDENTIFIER_QCI_2` (2), `E_QOS_CLASS_IDENTIFIER_QCI_3` (3), `E_QOS_CLASS_IDENTIFIER_QCI_4` (4) and 22
   * more `E_QOS_CLASS_IDENTIFIER_…`.
   */
  @avp(C.AVP_TGPP_QOS_CLASS_IDENTIFIER, C.VENDOR_TGPP)
  declare qosClassIdentifier: number | undefined;

  /** Max-Requested-Bandwidth-UL (516, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_UL, C.VENDOR_TGPP)
  declare maxRequestedBandwidthUl: number | undefined;

  /** Max-Requested-Bandwidth-DL (515, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_DL, C.VENDOR_TGPP)
  declare maxRequestedBandwidthDl: number | undefined;

  /** Default-QoS-Name (2817, vendor 10415), UTF8String, TS 29.212. */
  @avp(C.AVP_TGPP_DEFAULT_QOS_NAME, C.VENDOR_TGPP)
  declare defaultQosName: string | undefined;

  constructor(init?: GroupInit<DefaultQosInformation>) {
    super(init);
  }
}

/** Conditional-APN-Aggregate-Max-Bitrate (2818, vendor 10415): TS 29.212. */
export class ConditionalApnAggregateMaxBitrate extends AvpGroup {
  /** APN-Aggregate-Max-Bitrate-UL (1041, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_APN_AGGREGATE_MAX_BITRATE_UL, C.VENDOR_TGPP)
  declare apnAggregateMaxBitrateUl: number | undefined;

  /** APN-Aggregate-Max-Bitrate-DL (1040, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_APN_AGGREGATE_MAX_BITRATE_DL, C.VENDOR_TGPP)
  declare apnAggregateMaxBitrateDl: number | undefined;

  /** Extended-APN-AMBR-UL (2849, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_EXTENDED_APN_AMBR_UL, C.VENDOR_TGPP)
  declare extendedApnAmbrUl: number | undefined;

  /** Extended-APN-AMBR-DL (2848, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_EXTENDED_APN_AMBR_DL, C.VENDOR_TGPP)
  declare extendedApnAmbrDl: number | undefined;

  /**
   * IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `E_IP_CAN_TYPE_3GPP_GPRS` (0),
   * `E_IP_CAN_TYPE_DOCSIS` (1), `E_IP_CAN_TYPE_XDSL` (2), `E_IP_CAN_TYPE_WIMAX` (3), `E_IP_CAN_TYPE_3GPP2` (4),
   * `E_IP_CAN_TYPE_3GPP_EPS` (5), `E_IP_CAN_TYPE_NON_3GPP_EPS` (6), `E_IP_CAN_TYPE_FBA` (7), `E_IP_CAN_TYPE_3GPP_5GS`
   * (8), `E_IP_CAN_TYPE_NON_3GPP_5GS` (9).
   */
  @avp(C.AVP_TGPP_IP_CAN_TYPE, C.VENDOR_TGPP, { list: true })
  declare ipCanType: number[];

  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `E_RAT_TYPE_WLAN` (0), `E_RAT_TYPE_VIRTUAL` (1),
   * `E_RAT_TYPE_TRUSTED_N3GA` (2), `E_RAT_TYPE_WIRELINE` (3) and 33 more `E_RAT_TYPE_…`.
   */
  @avp(C.AVP_TGPP_RAT_TYPE, C.VENDOR_TGPP, { list: true })
  declare ratType: number[];

  constructor(init?: GroupInit<ConditionalApnAggregateMaxBitrate>) {
    super(init);
  }
}

/** Presence-Reporting-Area-Information (2822, vendor 10415): TS 29.212. */
export class PresenceReportingAreaInformation extends AvpGroup {
  /** Presence-Reporting-Area-Identifier (2821, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_IDENTIFIER, C.VENDOR_TGPP)
  declare presenceReportingAreaIdentifier: Buffer | undefined;

  /**
   * Presence-Reporting-Area-Status (2823, vendor 10415), Unsigned32, TS 29.212. Values:
   * `E_PRESENCE_REPORTING_AREA_STATUS_IN_AREA` (0), `E_PRESENCE_REPORTING_AREA_STATUS_OUT_OF_AREA` (1),
   * `E_PRESENCE_REPORTING_AREA_STATUS_INACTIVE` (2).
   */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_STATUS, C.VENDOR_TGPP)
  declare presenceReportingAreaStatus: number | undefined;

  /** Presence-Reporting-Area-Elements-List (2820, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_ELEMENTS_LIST, C.VENDOR_TGPP)
  declare presenceReportingAreaElementsList: Buffer | undefined;

  /**
   * Presence-Reporting-Area-Node (2855, vendor 10415), Unsigned32, TS 29.212. Values:
   * `E_PRESENCE_REPORTING_AREA_NODE_OCS` (0), `E_PRESENCE_REPORTING_AREA_NODE_PCRF` (1).
   */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_NODE, C.VENDOR_TGPP)
  declare presenceReportingAreaNode: number | undefined;

  constructor(init?: GroupInit<PresenceReportingAreaInformation>) {
    super(init);
  }
}

/** Fixed-User-Location-Info (2825, vendor 10415): TS 29.212. */
export class FixedUserLocationInfo extends AvpGroup {
  /** SSID (1524, vendor 10415), UTF8String, TS 29.273. */
  @avp(C.AVP_TGPP_SSID, C.VENDOR_TGPP)
  declare ssid: string | undefined;

  /** BSSID (2716, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_BSSID, C.VENDOR_TGPP)
  declare bssid: string | undefined;

  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  @avp(C.AVP_ETSI_LOGICAL_ACCESS_ID, C.VENDOR_ETSI)
  declare logicalAccessId: Buffer | undefined;

  /** Physical-Access-ID (313, vendor 13019), UTF8String, ETSI. */
  @avp(C.AVP_ETSI_PHYSICAL_ACCESS_ID, C.VENDOR_ETSI)
  declare physicalAccessId: string | undefined;

  constructor(init?: GroupInit<FixedUserLocationInfo>) {
    super(init);
  }
}

/** Routing-Rule-Report (2835, vendor 10415): TS 29.212. */
export class RoutingRuleReport extends AvpGroup {
  /** Routing-Rule-Identifier (1077, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_ROUTING_RULE_IDENTIFIER, C.VENDOR_TGPP, { list: true })
  declare routingRuleIdentifier: Buffer[];

  /**
   * PCC-Rule-Status (1019, vendor 10415), Enumerated, TS 29.212. Values: `E_PCC_RULE_STATUS_ACTIVE` (0),
   * `E_PCC_RULE_STATUS_INACTIVE` (1), `E_PCC_RULE_STATUS_TEMPORARY_INACTIVE` (2).
   */
  @avp(C.AVP_TGPP_PCC_RULE_STATUS, C.VENDOR_TGPP)
  declare pccRuleStatus: number | undefined;

  /** Routing-Rule-Failure-Code (2834, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_ROUTING_RULE_FAILURE_CODE, C.VENDOR_TGPP)
  declare routingRuleFailureCode: number | undefined;

  constructor(init?: GroupInit<RoutingRuleReport>) {
    super(init);
  }
}

/** Conditional-Policy-Information (2840, vendor 10415): TS 29.212. */
export class ConditionalPolicyInformation extends AvpGroup {
  /** Execution-Time (2839, vendor 10415), Time, TS 29.212. */
  @avp(C.AVP_TGPP_EXECUTION_TIME, C.VENDOR_TGPP)
  declare executionTime: Date | undefined;

  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, C.VENDOR_TGPP, { group: () => DefaultEpsBearerQos })
  declare defaultEpsBearerQos: DefaultEpsBearerQos | undefined;

  /** APN-Aggregate-Max-Bitrate-UL (1041, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_APN_AGGREGATE_MAX_BITRATE_UL, C.VENDOR_TGPP)
  declare apnAggregateMaxBitrateUl: number | undefined;

  /** APN-Aggregate-Max-Bitrate-DL (1040, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_APN_AGGREGATE_MAX_BITRATE_DL, C.VENDOR_TGPP)
  declare apnAggregateMaxBitrateDl: number | undefined;

  /** Extended-APN-AMBR-UL (2849, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_EXTENDED_APN_AMBR_UL, C.VENDOR_TGPP)
  declare extendedApnAmbrUl: number | undefined;

  /** Extended-APN-AMBR-DL (2848, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_EXTENDED_APN_AMBR_DL, C.VENDOR_TGPP)
  declare extendedApnAmbrDl: number | undefined;

  /** Conditional-APN-Aggregate-Max-Bitrate (2818, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_CONDITIONAL_APN_AGGREGATE_MAX_BITRATE, C.VENDOR_TGPP, { list: true, group: () => ConditionalApnAggregateMaxBitrate })
  declare conditionalApnAggregateMaxBitrate: ConditionalApnAggregateMaxBitrate[];

  constructor(init?: GroupInit<ConditionalPolicyInformation>) {
    super(init);
  }
}

/** PRA-Install (2845, vendor 10415): TS 29.212. */
export class PraInstall extends AvpGroup {
  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => PresenceReportingAreaInformation })
  declare presenceReportingAreaInformation: PresenceReportingAreaInformation[];

  constructor(init?: GroupInit<PraInstall>) {
    super(init);
  }
}

/** PRA-Remove (2846, vendor 10415): TS 29.212. */
export class PraRemove extends AvpGroup {
  /** Presence-Reporting-Area-Identifier (2821, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_IDENTIFIER, C.VENDOR_TGPP, { list: true })
  declare presenceReportingAreaIdentifier: Buffer[];

  constructor(init?: GroupInit<PraRemove>) {
    super(init);
  }
}
