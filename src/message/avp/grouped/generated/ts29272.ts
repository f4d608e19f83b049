// Generated from ts29272.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";
import { Mip6AgentInfo } from "./rfc5447.js";
import { EdrxCycleLength, TraceData } from "./tgpp_shared.js";
import { AllocationRetentionPriority } from "./ts29212.js";
import { AeseCommunicationPattern, MonitoringEventConfiguration } from "./ts29336.js";
import { ProSeSubscriptionData } from "./ts29344.js";

/** Subscription-Data (1400, vendor 10415): TS 29.272. */
export class SubscriptionData extends AvpGroup {
  /**
   * Subscriber-Status (1424, vendor 10415), Enumerated, TS 29.272. Values: `E_SUBSCRIBER_STATUS_SERVICE_GRANTED` (0),
   * `E_SUBSCRIBER_STATUS_OPERATOR_DETERMINED_BARRING` (1).
   */
  @avp(C.AVP_TGPP_SUBSCRIBER_STATUS, C.VENDOR_TGPP)
  declare subscriberStatus: number | undefined;

  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. */
  @avp(C.AVP_TGPP_MSISDN, C.VENDOR_TGPP)
  declare msisdn: Buffer | undefined;

  /** A-MSISDN (1643, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_A_MSISDN, C.VENDOR_TGPP)
  declare aMsisdn: Buffer | undefined;

  /** STN-SR (1433, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_STN_SR, C.VENDOR_TGPP)
  declare stnSr: Buffer | undefined;

  /**
   * ICS-Indicator (1491, vendor 10415), Enumerated, TS 29.272. Values: `E_ICS_INDICATOR_FALSE` (0),
   * `E_ICS_INDICATOR_TRUE` (1).
   */
  @avp(C.AVP_TGPP_ICS_INDICATOR, C.VENDOR_TGPP)
  declare icsIndicator: number | undefined;

  /**
   * Network-Access-Mode (1417, vendor 10415), Enumerated, TS 29.272. Values: `E_NETWORK_ACCESS_MODE_PACKET_AND_CIRCUIT`
   * (0), `E_NETWORK_ACCESS_MODE_RESERVED` (1), `E_NETWORK_ACCESS_MODE_ONLY_PACKET` (2).
   */
  @avp(C.AVP_TGPP_NETWORK_ACCESS_MODE, C.VENDOR_TGPP)
  declare networkAccessMode: number | undefined;

  /** Operator-Determined-Barring (1425, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_OPERATOR_DETERMINED_BARRING, C.VENDOR_TGPP)
  declare operatorDeterminedBarring: number | undefined;

  /** HPLMN-ODB (1418, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_HPLMN_ODB, C.VENDOR_TGPP)
  declare hplmnOdb: number | undefined;

  /** Regional-Subscription-Zone-Code (1446, vendor 10415), OctetString, TS 29.272. At most 10. */
  @avp(C.AVP_TGPP_REGIONAL_SUBSCRIPTION_ZONE_CODE, C.VENDOR_TGPP, { list: true, max: 10 })
  declare regionalSubscriptionZoneCode: Buffer[];

  /** Access-Restriction-Data (1426, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_ACCESS_RESTRICTION_DATA, C.VENDOR_TGPP)
  declare accessRestrictionData: number | undefined;

  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  @avp(C.AVP_TGPP_APN_OI_REPLACEMENT, C.VENDOR_TGPP)
  declare apnOiReplacement: string | undefined;

  /** LCS-Info (1473, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_LCS_INFO, C.VENDOR_TGPP, { group: () => LcsInfo })
  declare lcsInfo: LcsInfo | undefined;

  /** Teleservice-List (1486, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_TELESERVICE_LIST, C.VENDOR_TGPP, { group: () => TeleServiceList })
  declare teleserviceList: TeleServiceList | undefined;

  /** Call-Barring-Info (1488, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_CALL_BARRING_INFO, C.VENDOR_TGPP, { list: true, group: () => CallBarringInfo })
  declare callBarringInfo: CallBarringInfo[];

  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, C.VENDOR_TGPP)
  declare tgppChargingCharacteristics: string | undefined;

  /** AMBR (1435, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_AMBR, C.VENDOR_TGPP, { group: () => Ambr })
  declare ambr: Ambr | undefined;

  /** APN-Configuration-Profile (1429, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_APN_CONFIGURATION_PROFILE, C.VENDOR_TGPP, { group: () => ApnConfigurationProfile })
  declare apnConfigurationProfile: ApnConfigurationProfile | undefined;

  /** RAT-Frequency-Selection-Priority-ID (1440, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_RAT_FREQUENCY_SELECTION_PRIORITY_ID, C.VENDOR_TGPP)
  declare ratFrequencySelectionPriorityId: number | undefined;

  /** Trace-Data (1458, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_TRACE_DATA, C.VENDOR_TGPP, { group: () => TraceData })
  declare traceData: TraceData | undefined;

  /** GPRS-Subscription-Data (1467, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_GPRS_SUBSCRIPTION_DATA, C.VENDOR_TGPP, { group: () => GprsSubscriptionData })
  declare gprsSubscriptionData: GprsSubscriptionData | undefined;

  /** CSG-Subscription-Data (1436, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_CSG_SUBSCRIPTION_DATA, C.VENDOR_TGPP, { list: true, group: () => CsgSubscriptionData })
  declare csgSubscriptionData: CsgSubscriptionData[];

  /**
   * Roaming-Restricted-Due-To-Unsupported-Feature (1457, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_ROAMING_RESTRICTED_DUE_TO_UNSUPPORTED_FEATURE_ROAMING_RESTRICTED_DUE_TO_UNSUPPORTED_FEATURE` (0).
   */
  @avp(C.AVP_TGPP_ROAMING_RESTRICTED_DUE_TO_UNSUPPORTED_FEATURE, C.VENDOR_TGPP)
  declare roamingRestrictedDueToUnsupportedFeature: number | undefined;

  /** Subscribed-Periodic-RAU-TAU-Timer (1619, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_SUBSCRIBED_PERIODIC_RAU_TAU_TIMER, C.VENDOR_TGPP)
  declare subscribedPeriodicRauTauTimer: number | undefined;

  /** MPS-Priority (1616, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_MPS_PRIORITY, C.VENDOR_TGPP)
  declare mpsPriority: number | undefined;

  /**
   * VPLMN-LIPA-Allowed (1617, vendor 10415), Enumerated, TS 29.272. Values: `E_VPLMN_LIPA_ALLOWED_LIPA_NOTALLOWED` (0),
   * `E_VPLMN_LIPA_ALLOWED_LIPA_ALLOWED` (1).
   */
  @avp(C.AVP_TGPP_VPLMN_LIPA_ALLOWED, C.VENDOR_TGPP)
  declare vplmnLipaAllowed: number | undefined;

  /**
   * Relay-Node-Indicator (1633, vendor 10415), Enumerated, TS 29.272. Values: `E_RELAY_NODE_INDICATOR_NOT_RELAY_NODE`
   * (0), `E_RELAY_NODE_INDICATOR_RELAY_NODE` (1).
   */
  @avp(C.AVP_TGPP_RELAY_NODE_INDICATOR, C.VENDOR_TGPP)
  declare relayNodeIndicator: number | undefined;

  /**
   * MDT-User-Consent (1634, vendor 10415), Enumerated, TS 29.272. Values: `E_MDT_USER_CONSENT_CONSENT_NOT_GIVEN` (0),
   * `E_MDT_USER_CONSENT_CONSENT_GIVEN` (1).
   */
  @avp(C.AVP_TGPP_MDT_USER_CONSENT, C.VENDOR_TGPP)
  declare mdtUserConsent: number | undefined;

  /**
   * Subscribed-VSRVCC (1636, vendor 10415), Enumerated, TS 29.272. Values: `E_SUBSCRIBED_VSRVCC_VSRVCC_SUBSCRIBED` (0).
   */
  @avp(C.AVP_TGPP_SUBSCRIBED_VSRVCC, C.VENDOR_TGPP)
  declare subscribedVsrvcc: number | undefined;

  /** ProSe-Subscription-Data (3701, vendor 10415), Grouped, TS 29.344. */
  @avp(C.AVP_TGPP_PROSE_SUBSCRIPTION_DATA, C.VENDOR_TGPP, { group: () => ProSeSubscriptionData })
  declare proseSubscriptionData: ProSeSubscriptionData | undefined;

  /** Subscription-Data-Flags (1654, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_SUBSCRIPTION_DATA_FLAGS, C.VENDOR_TGPP)
  declare subscriptionDataFlags: number | undefined;

  /** Adjacent-Access-Restriction-Data (1673, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_ADJACENT_ACCESS_RESTRICTION_DATA, C.VENDOR_TGPP, { list: true, group: () => AdjacentAccessRestrictionData })
  declare adjacentAccessRestrictionData: AdjacentAccessRestrictionData[];

  /** DL-Buffering-Suggested-Packet-Count (1674, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_DL_BUFFERING_SUGGESTED_PACKET_COUNT, C.VENDOR_TGPP)
  declare dlBufferingSuggestedPacketCount: number | undefined;

  /** IMSI-Group-Id (1675, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_IMSI_GROUP_ID, C.VENDOR_TGPP, { list: true, group: () => ImsiGroupId })
  declare imsiGroupId: ImsiGroupId[];

  /** UE-Usage-Type (1680, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_UE_USAGE_TYPE, C.VENDOR_TGPP)
  declare ueUsageType: number | undefined;

  /** AESE-Communication-Pattern (3113, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_AESE_COMMUNICATION_PATTERN, C.VENDOR_TGPP, { list: true, group: () => AeseCommunicationPattern })
  declare aeseCommunicationPattern: AeseCommunicationPattern[];

  /** Monitoring-Event-Configuration (3122, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_MONITORING_EVENT_CONFIGURATION, C.VENDOR_TGPP, { list: true, group: () => MonitoringEventConfiguration })
  declare monitoringEventConfiguration: MonitoringEventConfiguration[];

  /** Emergency-Info (1687, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_EMERGENCY_INFO, C.VENDOR_TGPP, { group: () => EmergencyInfo })
  declare emergencyInfo: EmergencyInfo | undefined;

  /** V2X-Subscription-Data (1688, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_V2X_SUBSCRIPTION_DATA, C.VENDOR_TGPP, { group: () => V2xSubscriptionData })
  declare v2xSubscriptionData: V2xSubscriptionData | undefined;

  /** V2X-Subscription-Data-Nr (1710, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_V2X_SUBSCRIPTION_DATA_NR, C.VENDOR_TGPP, { group: () => V2xSubscriptionDataNr })
  declare v2xSubscriptionDataNr: V2xSubscriptionDataNr | undefined;

  /** eDRX-Cycle-Length (1691, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_EDRX_CYCLE_LENGTH, C.VENDOR_TGPP, { list: true, group: () => EdrxCycleLength })
  declare edrxCycleLength: EdrxCycleLength[];

  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  @avp(C.AVP_TGPP_EXTERNAL_IDENTIFIER, C.VENDOR_TGPP, { mandatory: false })
  declare externalIdentifier: string | undefined;

  /** Active-Time (4324, vendor 10415), Unsigned32, TS 29.128. */
  @avp(C.AVP_TGPP_ACTIVE_TIME, C.VENDOR_TGPP)
  declare activeTime: number | undefined;

  /** Service-Gap-Time (1698, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_SERVICE_GAP_TIME, C.VENDOR_TGPP)
  declare serviceGapTime: number | undefined;

  /** Broadcast-Location-Assistance-Data-Types (1700, vendor 10415), Unsigned64, TS 29.272. */
  @avp(C.AVP_TGPP_BROADCAST_LOCATION_ASSISTANCE_DATA_TYPES, C.VENDOR_TGPP)
  declare broadcastLocationAssistanceDataTypes: bigint | undefined;

  /** Aerial-UE-Subscription-Information (1699, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_AERIAL_UE_SUBSCRIPTION_INFORMATION, C.VENDOR_TGPP)
  declare aerialUeSubscriptionInformation: number | undefined;

  /** Core-Network-Restrictions (1704, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_CORE_NETWORK_RESTRICTIONS, C.VENDOR_TGPP)
  declare coreNetworkRestrictions: number | undefined;

  /** Paging-Time-Window (1701, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_PAGING_TIME_WINDOW, C.VENDOR_TGPP, { list: true, group: () => PagingTimeWindow })
  declare pagingTimeWindow: PagingTimeWindow[];

  /** Subscribed-ARPI (1708, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_SUBSCRIBED_ARPI, C.VENDOR_TGPP)
  declare subscribedArpi: number | undefined;

  /**
   * IAB-Operation-Permission (1709, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_IAB_OPERATION_PERMISSION_IAB_OPERATION_ALLOWED` (0), `E_IAB_OPERATION_PERMISSION_IAB_OPERATION_NOTALLOWED` (1).
   */
  @avp(C.AVP_TGPP_IAB_OPERATION_PERMISSION, C.VENDOR_TGPP)
  declare iabOperationPermission: number | undefined;

  /** PLMN-RAT-Usage-Control (1728, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_PLMN_RAT_USAGE_CONTROL, C.VENDOR_TGPP)
  declare plmnRatUsageControl: number | undefined;

  constructor(init?: GroupInit<SubscriptionData>) {
    super(init);
  }
}

/** Terminal-Information (1401, vendor 10415): TS 29.272. */
export class TerminalInformation extends AvpGroup {
  /** IMEI (1402, vendor 10415), UTF8String, TS 29.272. */
  @avp(C.AVP_TGPP_IMEI, C.VENDOR_TGPP)
  declare imei: string | undefined;

  /** 3GPP2-MEID (1471, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_3GPP2_MEID, C.VENDOR_TGPP)
  declare tgpp2Meid: Buffer | undefined;

  /** Software-Version (1403, vendor 10415), UTF8String, TS 29.272. */
  @avp(C.AVP_TGPP_SOFTWARE_VERSION, C.VENDOR_TGPP)
  declare softwareVersion: string | undefined;

  constructor(init?: GroupInit<TerminalInformation>) {
    super(init);
  }
}

/** Requested-EUTRAN-Authentication-Info (1408, vendor 10415): TS 29.272. */
export class RequestedEutranAuthenticationInfo extends AvpGroup {
  /** Number-Of-Requested-Vectors (1410, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_NUMBER_OF_REQUESTED_VECTORS, C.VENDOR_TGPP)
  declare numberOfRequestedVectors: number | undefined;

  /** Immediate-Response-Preferred (1412, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_IMMEDIATE_RESPONSE_PREFERRED, C.VENDOR_TGPP)
  declare immediateResponsePreferred: number | undefined;

  /** Re-Synchronization-Info (1411, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_RE_SYNCHRONIZATION_INFO, C.VENDOR_TGPP)
  declare reSynchronizationInfo: Buffer | undefined;

  constructor(init?: GroupInit<RequestedEutranAuthenticationInfo>) {
    super(init);
  }
}

/** Requested-UTRAN-GERAN-Authentication-Info (1409, vendor 10415): TS 29.272. */
export class RequestedUtranGeranAuthenticationInfo extends AvpGroup {
  /** Number-Of-Requested-Vectors (1410, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_NUMBER_OF_REQUESTED_VECTORS, C.VENDOR_TGPP)
  declare numberOfRequestedVectors: number | undefined;

  /** Immediate-Response-Preferred (1412, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_IMMEDIATE_RESPONSE_PREFERRED, C.VENDOR_TGPP)
  declare immediateResponsePreferred: number | undefined;

  /** Re-Synchronization-Info (1411, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_RE_SYNCHRONIZATION_INFO, C.VENDOR_TGPP)
  declare reSynchronizationInfo: Buffer | undefined;

  constructor(init?: GroupInit<RequestedUtranGeranAuthenticationInfo>) {
    super(init);
  }
}

/** Authentication-Info (1413, vendor 10415): TS 29.272. */
export class AuthenticationInfo extends AvpGroup {
  /** E-UTRAN-Vector (1414, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_E_UTRAN_VECTOR, C.VENDOR_TGPP, { list: true, group: () => EUtranVector })
  declare eUtranVector: EUtranVector[];

  /** UTRAN-Vector (1415, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_UTRAN_VECTOR, C.VENDOR_TGPP, { list: true, group: () => UtranVector })
  declare utranVector: UtranVector[];

  /** GERAN-Vector (1416, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_GERAN_VECTOR, C.VENDOR_TGPP, { list: true, group: () => GeranVector })
  declare geranVector: GeranVector[];

  constructor(init?: GroupInit<AuthenticationInfo>) {
    super(init);
  }
}

/** E-UTRAN-Vector (1414, vendor 10415): TS 29.272. */
export class EUtranVector extends AvpGroup {
  /** Item-Number (1419, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_ITEM_NUMBER, C.VENDOR_TGPP)
  declare itemNumber: number | undefined;

  /** RAND (1447, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_RAND, C.VENDOR_TGPP, { required: true })
  declare rand: Buffer | undefined;

  /** XRES (1448, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_XRES, C.VENDOR_TGPP, { required: true })
  declare xres: Buffer | undefined;

  /** AUTN (1449, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_AUTN, C.VENDOR_TGPP, { required: true })
  declare autn: Buffer | undefined;

  /** KASME (1450, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_KASME, C.VENDOR_TGPP, { required: true })
  declare kasme: Buffer | undefined;

  constructor(init?: GroupInit<EUtranVector>) {
    super(init);
  }
}

/** UTRAN-Vector (1415, vendor 10415): TS 29.272. */
export class UtranVector extends AvpGroup {
  /** Item-Number (1419, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_ITEM_NUMBER, C.VENDOR_TGPP)
  declare itemNumber: number | undefined;

  /** RAND (1447, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_RAND, C.VENDOR_TGPP, { required: true })
  declare rand: Buffer | undefined;

  /** XRES (1448, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_XRES, C.VENDOR_TGPP, { required: true })
  declare xres: Buffer | undefined;

  /** AUTN (1449, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_AUTN, C.VENDOR_TGPP, { required: true })
  declare autn: Buffer | undefined;

  /** Confidentiality-Key (625, vendor 10415), OctetString, TS 29.229. Required. */
  @avp(C.AVP_TGPP_CONFIDENTIALITY_KEY, C.VENDOR_TGPP, { required: true })
  declare confidentialityKey: Buffer | undefined;

  /** Integrity-Key (626, vendor 10415), OctetString, TS 29.229. Required. */
  @avp(C.AVP_TGPP_INTEGRITY_KEY, C.VENDOR_TGPP, { required: true })
  declare integrityKey: Buffer | undefined;

  constructor(init?: GroupInit<UtranVector>) {
    super(init);
  }
}

/** GERAN-Vector (1416, vendor 10415): TS 29.272. */
export class GeranVector extends AvpGroup {
  /** Item-Number (1419, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_ITEM_NUMBER, C.VENDOR_TGPP)
  declare itemNumber: number | undefined;

  /** RAND (1447, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_RAND, C.VENDOR_TGPP, { required: true })
  declare rand: Buffer | undefined;

  /** SRES (1454, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_SRES, C.VENDOR_TGPP, { required: true })
  declare sres: Buffer | undefined;

  /** Kc (1453, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_KC, C.VENDOR_TGPP, { required: true })
  declare kc: Buffer | undefined;

  constructor(init?: GroupInit<GeranVector>) {
    super(init);
  }
}

/** APN-Configuration-Profile (1429, vendor 10415): TS 29.272. */
export class ApnConfigurationProfile extends AvpGroup {
  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. Required. */
  @avp(C.AVP_TGPP_CONTEXT_IDENTIFIER, C.VENDOR_TGPP, { required: true })
  declare contextIdentifier: number | undefined;

  /** Additional-Context-Identifier (1683, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_ADDITIONAL_CONTEXT_IDENTIFIER, C.VENDOR_TGPP)
  declare additionalContextIdentifier: number | undefined;

  /** Third-Context-Identifier (1719, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_THIRD_CONTEXT_IDENTIFIER, C.VENDOR_TGPP)
  declare thirdContextIdentifier: number | undefined;

  /**
   * All-APN-Configurations-Included-Indicator (1428, vendor 10415), Enumerated, TS 29.272. Required. Values:
   * `E_ALL_APN_CONFIGURATIONS_INCLUDED_INDICATOR_ALL_APN_CONFIGURATIONS_INCLUDED` (0),
   * `E_ALL_APN_CONFIGURATIONS_INCLUDED_INDICATOR_MODIFIED_ADDED_APN_CONFIGURATIONS_INCLUDED` (1).
   */
  @avp(C.AVP_TGPP_ALL_APN_CONFIGURATIONS_INCLUDED_INDICATOR, C.VENDOR_TGPP, { required: true })
  declare allApnConfigurationsIncludedIndicator: number | undefined;

  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. Required. */
  @avp(C.AVP_TGPP_APN_CONFIGURATION, C.VENDOR_TGPP, { required: true, list: true, group: () => ApnConfiguration })
  declare apnConfiguration: ApnConfiguration[];

  constructor(init?: GroupInit<ApnConfigurationProfile>) {
    super(init);
  }
}

/** APN-Configuration (1430, vendor 10415): TS 29.272. */
export class ApnConfiguration extends AvpGroup {
  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. Required. */
  @avp(C.AVP_TGPP_CONTEXT_IDENTIFIER, C.VENDOR_TGPP, { required: true })
  declare contextIdentifier: number | undefined;

  /** Served-Party-IP-Address (848, vendor 10415), Address, TS 32.299. At most 2. */
  @avp(C.AVP_TGPP_SERVED_PARTY_IP_ADDRESS, C.VENDOR_TGPP, { list: true, max: 2 })
  declare servedPartyIpAddress: string[];

  /**
   * PDN-Type (1456, vendor 10415), Enumerated, TS 29.272. Required. Values: `E_PDN_TYPE_IPV4` (0), `E_PDN_TYPE_IPV6`
   * (1), `E_PDN_TYPE_IPV4V6` (2), `E_PDN_TYPE_IPV4_OR_IPV6` (3), `E_PDN_TYPE_NON_IP` (4).
   */
  @avp(C.AVP_TGPP_PDN_TYPE, C.VENDOR_TGPP, { required: true })
  declare pdnType: number | undefined;

  /** Service-Selection (493), UTF8String, RFC 5778. Required. */
  @avp(C.AVP_SERVICE_SELECTION, { required: true })
  declare serviceSelection: string | undefined;

  /** EPS-Subscribed-QoS-Profile (1431, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_EPS_SUBSCRIBED_QOS_PROFILE, C.VENDOR_TGPP, { group: () => EpsSubscribedQosProfile })
  declare epsSubscribedQosProfile: EpsSubscribedQosProfile | undefined;

  /**
   * VPLMN-Dynamic-Address-Allowed (1432, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_VPLMN_DYNAMIC_ADDRESS_ALLOWED_NOTALLOWED` (0), `E_VPLMN_DYNAMIC_ADDRESS_ALLOWED_ALLOWED` (1).
   */
  @avp(C.AVP_TGPP_VPLMN_DYNAMIC_ADDRESS_ALLOWED, C.VENDOR_TGPP)
  declare vplmnDynamicAddressAllowed: number | undefined;

  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  @avp(C.AVP_MIP6_AGENT_INFO, { group: () => Mip6AgentInfo })
  declare mip6AgentInfo: Mip6AgentInfo | undefined;

  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  @avp(C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, C.VENDOR_TGPP, { mandatory: false })
  declare visitedNetworkIdentifier: Buffer | undefined;

  /**
   * PDN-GW-Allocation-Type (1438, vendor 10415), Enumerated, TS 29.272. Values: `E_PDN_GW_ALLOCATION_TYPE_STATIC` (0),
   * `E_PDN_GW_ALLOCATION_TYPE_DYNAMIC` (1).
   */
  @avp(C.AVP_TGPP_PDN_GW_ALLOCATION_TYPE, C.VENDOR_TGPP)
  declare pdnGwAllocationType: number | undefined;

  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, C.VENDOR_TGPP)
  declare tgppChargingCharacteristics: string | undefined;

  /** AMBR (1435, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_AMBR, C.VENDOR_TGPP, { group: () => Ambr })
  declare ambr: Ambr | undefined;

  /** Specific-APN-Info (1472, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_SPECIFIC_APN_INFO, C.VENDOR_TGPP, { list: true, group: () => SpecificApnInfo })
  declare specificApnInfo: SpecificApnInfo[];

  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  @avp(C.AVP_TGPP_APN_OI_REPLACEMENT, C.VENDOR_TGPP)
  declare apnOiReplacement: string | undefined;

  /**
   * SIPTO-Permission (1613, vendor 10415), Enumerated, TS 29.272. Values: `E_SIPTO_PERMISSION_SIPTO_ALLOWED` (0),
   * `E_SIPTO_PERMISSION_SIPTO_NOTALLOWED` (1).
   */
  @avp(C.AVP_TGPP_SIPTO_PERMISSION, C.VENDOR_TGPP)
  declare siptoPermission: number | undefined;

  /**
   * LIPA-Permission (1618, vendor 10415), Enumerated, TS 29.272. Values: `E_LIPA_PERMISSION_LIPA_PROHIBITED` (0),
   * `E_LIPA_PERMISSION_LIPA_ONLY` (1), `E_LIPA_PERMISSION_LIPA_CONDITIONAL` (2).
   */
  @avp(C.AVP_TGPP_LIPA_PERMISSION, C.VENDOR_TGPP)
  declare lipaPermission: number | undefined;

  /** Restoration-Priority (1663, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_RESTORATION_PRIORITY, C.VENDOR_TGPP)
  declare restorationPriority: number | undefined;

  /**
   * SIPTO-Local-Network-Permission (1665, vendor 10415), Unsigned32, TS 29.272. Values:
   * `E_SIPTO_LOCAL_NETWORK_PERMISSION_SIPTO_AT_LOCAL_NETWORK_ALLOWED` (0),
   * `E_SIPTO_LOCAL_NETWORK_PERMISSION_SIPTO_AT_LOCAL_NETWORK_NOTALLOWED` (1).
   */
  @avp(C.AVP_TGPP_SIPTO_LOCAL_NETWORK_PERMISSION, C.VENDOR_TGPP)
  declare siptoLocalNetworkPermission: number | undefined;

  /** WLAN-offloadability (1667, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_WLAN_OFFLOADABILITY, C.VENDOR_TGPP, { group: () => WlanOffloadability })
  declare wlanOffloadability: WlanOffloadability | undefined;

  /**
   * Non-IP-PDN-Type-Indicator (1681, vendor 10415), Enumerated, TS 29.272. Values: `E_NON_IP_PDN_TYPE_INDICATOR_FALSE`
   * (0), `E_NON_IP_PDN_TYPE_INDICATOR_TRUE` (1).
   */
  @avp(C.AVP_TGPP_NON_IP_PDN_TYPE_INDICATOR, C.VENDOR_TGPP)
  declare nonIpPdnTypeIndicator: number | undefined;

  /**
   * Non-IP-Data-Delivery-Mechanism (1682, vendor 10415), Unsigned32, TS 29.272. Values:
   * `E_NON_IP_DATA_DELIVERY_MECHANISM_SGI_BASED_DATA_DELIVERY` (0),
   * `E_NON_IP_DATA_DELIVERY_MECHANISM_SCEF_BASED_DATA_DELIVERY` (1).
   */
  @avp(C.AVP_TGPP_NON_IP_DATA_DELIVERY_MECHANISM, C.VENDOR_TGPP)
  declare nonIpDataDeliveryMechanism: number | undefined;

  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_ID, C.VENDOR_TGPP, { mandatory: false })
  declare scefId: string | undefined;

  /** SCEF-Realm (1684, vendor 10415), DiameterIdentity, TS 29.272. */
  @avp(C.AVP_TGPP_SCEF_REALM, C.VENDOR_TGPP)
  declare scefRealm: string | undefined;

  /** Preferred-Data-Mode (1686, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_PREFERRED_DATA_MODE, C.VENDOR_TGPP)
  declare preferredDataMode: number | undefined;

  /**
   * PDN-Connection-Continuity (1690, vendor 10415), Unsigned32, TS 29.272. Values:
   * `E_PDN_CONNECTION_CONTINUITY_MAINTAIN_PDN_CONNECTION` (0),
   * `E_PDN_CONNECTION_CONTINUITY_DISCONNECT_PDN_CONNECTION_WITH_REACTIVATION_REQUEST` (1),
   * `E_PDN_CONNECTION_CONTINUITY_DISCONNECT_PDN_CONNECTION_WITHOUT_REACTIVATION_REQUEST` (2).
   */
  @avp(C.AVP_TGPP_PDN_CONNECTION_CONTINUITY, C.VENDOR_TGPP)
  declare pdnConnectionContinuity: number | undefined;

  /**
   * RDS-Indicator (1697, vendor 10415), Enumerated, TS 29.272. Values: `E_RDS_INDICATOR_DISABLED` (0),
   * `E_RDS_INDICATOR_ENABLED` (1).
   */
  @avp(C.AVP_TGPP_RDS_INDICATOR, C.VENDOR_TGPP)
  declare rdsIndicator: number | undefined;

  /**
   * Interworking-5GS-Indicator (1706, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_INTERWORKING_5GS_INDICATOR_NOT_SUBSCRIBED` (0), `E_INTERWORKING_5GS_INDICATOR_SUBSCRIBED` (1).
   */
  @avp(C.AVP_TGPP_INTERWORKING_5GS_INDICATOR, C.VENDOR_TGPP)
  declare interworking5gsIndicator: number | undefined;

  /**
   * Ethernet-PDN-Type-Indicator (1707, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_ETHERNET_PDN_TYPE_INDICATOR_FALSE` (0), `E_ETHERNET_PDN_TYPE_INDICATOR_TRUE` (1).
   */
  @avp(C.AVP_TGPP_ETHERNET_PDN_TYPE_INDICATOR, C.VENDOR_TGPP)
  declare ethernetPdnTypeIndicator: number | undefined;

  constructor(init?: GroupInit<ApnConfiguration>) {
    super(init);
  }
}

/** EPS-Subscribed-QoS-Profile (1431, vendor 10415): TS 29.272. */
export class EpsSubscribedQosProfile extends AvpGroup {
  /**
   * QoS-Class-Identifier (1028, vendor 10415), Enumerated, TS 29.212. Required. Values: `E_QOS_CLASS_IDENTIFIER_QCI_1`
   * (1), `E_QOS_CLASS_IDENTIFIER_QCI_2` (2), `E_QOS_CLASS_IDENTIFIER_QCI_3` (3), `E_QOS_CLASS_IDENTIFIER_QCI_4` (4) and
   * 22 more `E_QOS_CLASS_IDENTIFIER_…`.
   */
  @avp(C.AVP_TGPP_QOS_CLASS_IDENTIFIER, C.VENDOR_TGPP, { required: true })
  declare qosClassIdentifier: number | undefined;

  /** Allocation-Retention-Priority (1034, vendor 10415), Grouped, TS 29.212. Required. */
  @avp(C.AVP_TGPP_ALLOCATION_RETENTION_PRIORITY, C.VENDOR_TGPP, { required: true, group: () => AllocationRetentionPriority })
  declare allocationRetentionPriority: AllocationRetentionPriority | undefined;

  constructor(init?: GroupInit<EpsSubscribedQosProfile>) {
    super(init);
  }
}

/** AMBR (1435, vendor 10415): TS 29.272. */
export class Ambr extends AvpGroup {
  /** Max-Requested-Bandwidth-UL (516, vendor 10415), Unsigned32, TS 29.214. Required. */
  @avp(C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_UL, C.VENDOR_TGPP, { required: true })
  declare maxRequestedBandwidthUl: number | undefined;

  /** Max-Requested-Bandwidth-DL (515, vendor 10415), Unsigned32, TS 29.214. Required. */
  @avp(C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_DL, C.VENDOR_TGPP, { required: true })
  declare maxRequestedBandwidthDl: number | undefined;

  /** Extended-Max-Requested-BW-UL (555, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_UL, C.VENDOR_TGPP)
  declare extendedMaxRequestedBwUl: number | undefined;

  /** Extended-Max-Requested-BW-DL (554, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_DL, C.VENDOR_TGPP)
  declare extendedMaxRequestedBwDl: number | undefined;

  constructor(init?: GroupInit<Ambr>) {
    super(init);
  }
}

/** CSG-Subscription-Data (1436, vendor 10415): TS 29.272. */
export class CsgSubscriptionData extends AvpGroup {
  /** CSG-Id (1437, vendor 10415), Unsigned32, TS 29.272. Required. */
  @avp(C.AVP_TGPP_CSG_ID, C.VENDOR_TGPP, { required: true })
  declare csgId: number | undefined;

  /** Expiration-Date (1439, vendor 10415), Time, TS 29.272. */
  @avp(C.AVP_TGPP_EXPIRATION_DATE, C.VENDOR_TGPP)
  declare expirationDate: Date | undefined;

  /** Service-Selection (493), UTF8String, RFC 5778. */
  @avp(C.AVP_SERVICE_SELECTION, { list: true })
  declare serviceSelection: string[];

  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_VISITED_PLMN_ID, C.VENDOR_TGPP)
  declare visitedPlmnId: Buffer | undefined;

  constructor(init?: GroupInit<CsgSubscriptionData>) {
    super(init);
  }
}

/** GPRS-Subscription-Data (1467, vendor 10415): TS 29.272. */
export class GprsSubscriptionData extends AvpGroup {
  /**
   * Complete-Data-List-Included-Indicator (1468, vendor 10415), Enumerated, TS 29.272. Required. Values:
   * `E_COMPLETE_DATA_LIST_INCLUDED_INDICATOR_ALL_PDP_CONTEXTS_INCLUDED` (0),
   * `E_COMPLETE_DATA_LIST_INCLUDED_INDICATOR_MODIFIED_ADDED_PDP_CONTEXTS_INCLUDED` (1).
   */
  @avp(C.AVP_TGPP_COMPLETE_DATA_LIST_INCLUDED_INDICATOR, C.VENDOR_TGPP, { required: true })
  declare completeDataListIncludedIndicator: number | undefined;

  /** PDP-Context (1469, vendor 10415), Grouped, TS 29.272. Required. */
  @avp(C.AVP_TGPP_PDP_CONTEXT, C.VENDOR_TGPP, { required: true, list: true, group: () => PdpContext })
  declare pdpContext: PdpContext[];

  constructor(init?: GroupInit<GprsSubscriptionData>) {
    super(init);
  }
}

/** PDP-Context (1469, vendor 10415): TS 29.272. */
export class PdpContext extends AvpGroup {
  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. Required. */
  @avp(C.AVP_TGPP_CONTEXT_IDENTIFIER, C.VENDOR_TGPP, { required: true })
  declare contextIdentifier: number | undefined;

  /** PDP-Type (1470, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_PDP_TYPE, C.VENDOR_TGPP, { required: true })
  declare pdpType: Buffer | undefined;

  /** PDP-Address (1227, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_PDP_ADDRESS, C.VENDOR_TGPP)
  declare pdpAddress: string | undefined;

  /** QoS-Subscribed (1404, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_QOS_SUBSCRIBED, C.VENDOR_TGPP, { required: true })
  declare qosSubscribed: Buffer | undefined;

  /**
   * VPLMN-Dynamic-Address-Allowed (1432, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_VPLMN_DYNAMIC_ADDRESS_ALLOWED_NOTALLOWED` (0), `E_VPLMN_DYNAMIC_ADDRESS_ALLOWED_ALLOWED` (1).
   */
  @avp(C.AVP_TGPP_VPLMN_DYNAMIC_ADDRESS_ALLOWED, C.VENDOR_TGPP)
  declare vplmnDynamicAddressAllowed: number | undefined;

  /** Service-Selection (493), UTF8String, RFC 5778. Required. */
  @avp(C.AVP_SERVICE_SELECTION, { required: true })
  declare serviceSelection: string | undefined;

  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, C.VENDOR_TGPP)
  declare tgppChargingCharacteristics: string | undefined;

  /** Ext-PDP-Type (1620, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_EXT_PDP_TYPE, C.VENDOR_TGPP)
  declare extPdpType: Buffer | undefined;

  /** Ext-PDP-Address (1621, vendor 10415), Address, TS 29.272. */
  @avp(C.AVP_TGPP_EXT_PDP_ADDRESS, C.VENDOR_TGPP)
  declare extPdpAddress: string | undefined;

  /** AMBR (1435, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_AMBR, C.VENDOR_TGPP, { group: () => Ambr })
  declare ambr: Ambr | undefined;

  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  @avp(C.AVP_TGPP_APN_OI_REPLACEMENT, C.VENDOR_TGPP)
  declare apnOiReplacement: string | undefined;

  /**
   * SIPTO-Permission (1613, vendor 10415), Enumerated, TS 29.272. Values: `E_SIPTO_PERMISSION_SIPTO_ALLOWED` (0),
   * `E_SIPTO_PERMISSION_SIPTO_NOTALLOWED` (1).
   */
  @avp(C.AVP_TGPP_SIPTO_PERMISSION, C.VENDOR_TGPP)
  declare siptoPermission: number | undefined;

  /**
   * LIPA-Permission (1618, vendor 10415), Enumerated, TS 29.272. Values: `E_LIPA_PERMISSION_LIPA_PROHIBITED` (0),
   * `E_LIPA_PERMISSION_LIPA_ONLY` (1), `E_LIPA_PERMISSION_LIPA_CONDITIONAL` (2).
   */
  @avp(C.AVP_TGPP_LIPA_PERMISSION, C.VENDOR_TGPP)
  declare lipaPermission: number | undefined;

  /** Restoration-Priority (1663, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_RESTORATION_PRIORITY, C.VENDOR_TGPP)
  declare restorationPriority: number | undefined;

  /**
   * SIPTO-Local-Network-Permission (1665, vendor 10415), Unsigned32, TS 29.272. Values:
   * `E_SIPTO_LOCAL_NETWORK_PERMISSION_SIPTO_AT_LOCAL_NETWORK_ALLOWED` (0),
   * `E_SIPTO_LOCAL_NETWORK_PERMISSION_SIPTO_AT_LOCAL_NETWORK_NOTALLOWED` (1).
   */
  @avp(C.AVP_TGPP_SIPTO_LOCAL_NETWORK_PERMISSION, C.VENDOR_TGPP)
  declare siptoLocalNetworkPermission: number | undefined;

  /**
   * Non-IP-Data-Delivery-Mechanism (1682, vendor 10415), Unsigned32, TS 29.272. Values:
   * `E_NON_IP_DATA_DELIVERY_MECHANISM_SGI_BASED_DATA_DELIVERY` (0),
   * `E_NON_IP_DATA_DELIVERY_MECHANISM_SCEF_BASED_DATA_DELIVERY` (1).
   */
  @avp(C.AVP_TGPP_NON_IP_DATA_DELIVERY_MECHANISM, C.VENDOR_TGPP)
  declare nonIpDataDeliveryMechanism: number | undefined;

  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_ID, C.VENDOR_TGPP, { mandatory: false })
  declare scefId: string | undefined;

  constructor(init?: GroupInit<PdpContext>) {
    super(init);
  }
}

/** Specific-APN-Info (1472, vendor 10415): TS 29.272. */
export class SpecificApnInfo extends AvpGroup {
  /** Service-Selection (493), UTF8String, RFC 5778. Required. */
  @avp(C.AVP_SERVICE_SELECTION, { required: true })
  declare serviceSelection: string | undefined;

  /** MIP6-Agent-Info (486), Grouped, RFC 5447. Required. */
  @avp(C.AVP_MIP6_AGENT_INFO, { required: true, group: () => Mip6AgentInfo })
  declare mip6AgentInfo: Mip6AgentInfo | undefined;

  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  @avp(C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, C.VENDOR_TGPP, { mandatory: false })
  declare visitedNetworkIdentifier: Buffer | undefined;

  constructor(init?: GroupInit<SpecificApnInfo>) {
    super(init);
  }
}

/** LCS-Info (1473, vendor 10415): TS 29.272. */
export class LcsInfo extends AvpGroup {
  /** GMLC-Number (1474, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_GMLC_NUMBER, C.VENDOR_TGPP, { list: true })
  declare gmlcNumber: Buffer[];

  /** LCS-PrivacyException (1475, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_LCS_PRIVACYEXCEPTION, C.VENDOR_TGPP, { list: true, group: () => LcsPrivacyException })
  declare lcsPrivacyexception: LcsPrivacyException[];

  /** MO-LR (1485, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_MO_LR, C.VENDOR_TGPP, { list: true, group: () => MoLr })
  declare moLr: MoLr[];

  constructor(init?: GroupInit<LcsInfo>) {
    super(init);
  }
}

/** LCS-PrivacyException (1475, vendor 10415): TS 29.272. */
export class LcsPrivacyException extends AvpGroup {
  /** SS-Code (1476, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_SS_CODE, C.VENDOR_TGPP, { required: true })
  declare ssCode: Buffer | undefined;

  /** SS-Status (1477, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_SS_STATUS, C.VENDOR_TGPP, { required: true })
  declare ssStatus: Buffer | undefined;

  /**
   * Notification-To-UE-User (1478, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_NOTIFICATION_TO_UE_USER_NOTIFY_LOCATION_ALLOWED` (0),
   * `E_NOTIFICATION_TO_UE_USER_NOTIFYANDVERIFY_LOCATION_ALLOWED_IF_NO_RESPONSE` (1),
   * `E_NOTIFICATION_TO_UE_USER_NOTIFYANDVERIFY_LOCATION_NOT_ALLOWED_IF_NO_RESPONSE` (2),
   * `E_NOTIFICATION_TO_UE_USER_LOCATION_NOT_ALLOWED` (3).
   */
  @avp(C.AVP_TGPP_NOTIFICATION_TO_UE_USER, C.VENDOR_TGPP)
  declare notificationToUeUser: number | undefined;

  /** External-Client (1479, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_EXTERNAL_CLIENT, C.VENDOR_TGPP, { list: true, group: () => ExternalClient })
  declare externalClient: ExternalClient[];

  /**
   * PLMN-Client (1482, vendor 10415), Enumerated, TS 29.272. Values: `E_PLMN_CLIENT_BROADCAST_SERVICE` (0),
   * `E_PLMN_CLIENT_O_AND_M_HPLMN` (1), `E_PLMN_CLIENT_O_AND_M_VPLMN` (2), `E_PLMN_CLIENT_ANONYMOUS_LOCATION` (3),
   * `E_PLMN_CLIENT_TARGET_UE_SUBSCRIBED_SERVICE` (4).
   */
  @avp(C.AVP_TGPP_PLMN_CLIENT, C.VENDOR_TGPP, { list: true })
  declare plmnClient: number[];

  /** 3GPP-Service-Type (1483, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_3GPP_SERVICE_TYPE, C.VENDOR_TGPP, { list: true, group: () => ServiceType })
  declare serviceType: ServiceType[];

  constructor(init?: GroupInit<LcsPrivacyException>) {
    super(init);
  }
}

/** External-Client (1479, vendor 10415): TS 29.272. */
export class ExternalClient extends AvpGroup {
  /** Client-Identity (1480, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_CLIENT_IDENTITY, C.VENDOR_TGPP, { required: true })
  declare clientIdentity: Buffer | undefined;

  /**
   * GMLC-Restriction (1481, vendor 10415), Enumerated, TS 29.272. Values: `E_GMLC_RESTRICTION_GMLC_LIST` (0),
   * `E_GMLC_RESTRICTION_HOME_COUNTRY` (1).
   */
  @avp(C.AVP_TGPP_GMLC_RESTRICTION, C.VENDOR_TGPP)
  declare gmlcRestriction: number | undefined;

  /**
   * Notification-To-UE-User (1478, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_NOTIFICATION_TO_UE_USER_NOTIFY_LOCATION_ALLOWED` (0),
   * `E_NOTIFICATION_TO_UE_USER_NOTIFYANDVERIFY_LOCATION_ALLOWED_IF_NO_RESPONSE` (1),
   * `E_NOTIFICATION_TO_UE_USER_NOTIFYANDVERIFY_LOCATION_NOT_ALLOWED_IF_NO_RESPONSE` (2),
   * `E_NOTIFICATION_TO_UE_USER_LOCATION_NOT_ALLOWED` (3).
   */
  @avp(C.AVP_TGPP_NOTIFICATION_TO_UE_USER, C.VENDOR_TGPP)
  declare notificationToUeUser: number | undefined;

  constructor(init?: GroupInit<ExternalClient>) {
    super(init);
  }
}

/** 3GPP-Service-Type (1483, vendor 10415): TS 29.272. */
export class ServiceType extends AvpGroup {
  /** ServiceTypeIdentity (1484, vendor 10415), Unsigned32, TS 29.272. Required. */
  @avp(C.AVP_TGPP_SERVICETYPEIDENTITY, C.VENDOR_TGPP, { required: true })
  declare servicetypeidentity: number | undefined;

  /**
   * GMLC-Restriction (1481, vendor 10415), Enumerated, TS 29.272. Values: `E_GMLC_RESTRICTION_GMLC_LIST` (0),
   * `E_GMLC_RESTRICTION_HOME_COUNTRY` (1).
   */
  @avp(C.AVP_TGPP_GMLC_RESTRICTION, C.VENDOR_TGPP)
  declare gmlcRestriction: number | undefined;

  /**
   * Notification-To-UE-User (1478, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_NOTIFICATION_TO_UE_USER_NOTIFY_LOCATION_ALLOWED` (0),
   * `E_NOTIFICATION_TO_UE_USER_NOTIFYANDVERIFY_LOCATION_ALLOWED_IF_NO_RESPONSE` (1),
   * `E_NOTIFICATION_TO_UE_USER_NOTIFYANDVERIFY_LOCATION_NOT_ALLOWED_IF_NO_RESPONSE` (2),
   * `E_NOTIFICATION_TO_UE_USER_LOCATION_NOT_ALLOWED` (3).
   */
  @avp(C.AVP_TGPP_NOTIFICATION_TO_UE_USER, C.VENDOR_TGPP)
  declare notificationToUeUser: number | undefined;

  constructor(init?: GroupInit<ServiceType>) {
    super(init);
  }
}

/** MO-LR (1485, vendor 10415): TS 29.272. */
export class MoLr extends AvpGroup {
  /** SS-Code (1476, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_SS_CODE, C.VENDOR_TGPP, { required: true })
  declare ssCode: Buffer | undefined;

  /** SS-Status (1477, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_SS_STATUS, C.VENDOR_TGPP, { required: true })
  declare ssStatus: Buffer | undefined;

  constructor(init?: GroupInit<MoLr>) {
    super(init);
  }
}

/** Teleservice-List (1486, vendor 10415): TS 29.272. */
export class TeleServiceList extends AvpGroup {
  /** TS-Code (1487, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_TS_CODE, C.VENDOR_TGPP, { required: true, list: true })
  declare tsCode: Buffer[];

  constructor(init?: GroupInit<TeleServiceList>) {
    super(init);
  }
}

/** Call-Barring-Info (1488, vendor 10415): TS 29.272. */
export class CallBarringInfo extends AvpGroup {
  /** SS-Code (1476, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_SS_CODE, C.VENDOR_TGPP, { required: true })
  declare ssCode: Buffer | undefined;

  /** SS-Status (1477, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_SS_STATUS, C.VENDOR_TGPP, { required: true })
  declare ssStatus: Buffer | undefined;

  constructor(init?: GroupInit<CallBarringInfo>) {
    super(init);
  }
}

/** EPS-User-State (1495, vendor 10415): TS 29.272. */
export class EpsUserState extends AvpGroup {
  /** MME-User-State (1497, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_MME_USER_STATE, C.VENDOR_TGPP, { group: () => MmeUserState })
  declare mmeUserState: MmeUserState | undefined;

  /** SGSN-User-State (1498, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_SGSN_USER_STATE, C.VENDOR_TGPP, { group: () => SgsnUserState })
  declare sgsnUserState: SgsnUserState | undefined;

  constructor(init?: GroupInit<EpsUserState>) {
    super(init);
  }
}

/** MME-User-State (1497, vendor 10415): TS 29.272. */
export class MmeUserState extends AvpGroup {
  /**
   * User-State (1499, vendor 10415), Enumerated, TS 29.272. Values: `E_USER_STATE_DETACHED` (0),
   * `E_USER_STATE_ATTACHED_NOT_REACHABLE_FOR_PAGING` (1), `E_USER_STATE_ATTACHED_REACHABLE_FOR_PAGING` (2),
   * `E_USER_STATE_CONNECTED_NOT_REACHABLE_FOR_PAGING` (3), `E_USER_STATE_CONNECTED_REACHABLE_FOR_PAGING` (4),
   * `E_USER_STATE_NETWORK_DETERMINED_NOT_REACHABLE` (5).
   */
  @avp(C.AVP_TGPP_USER_STATE, C.VENDOR_TGPP)
  declare userState: number | undefined;

  constructor(init?: GroupInit<MmeUserState>) {
    super(init);
  }
}

/** SGSN-User-State (1498, vendor 10415): TS 29.272. */
export class SgsnUserState extends AvpGroup {
  /**
   * User-State (1499, vendor 10415), Enumerated, TS 29.272. Values: `E_USER_STATE_DETACHED` (0),
   * `E_USER_STATE_ATTACHED_NOT_REACHABLE_FOR_PAGING` (1), `E_USER_STATE_ATTACHED_REACHABLE_FOR_PAGING` (2),
   * `E_USER_STATE_CONNECTED_NOT_REACHABLE_FOR_PAGING` (3), `E_USER_STATE_CONNECTED_REACHABLE_FOR_PAGING` (4),
   * `E_USER_STATE_NETWORK_DETERMINED_NOT_REACHABLE` (5).
   */
  @avp(C.AVP_TGPP_USER_STATE, C.VENDOR_TGPP)
  declare userState: number | undefined;

  constructor(init?: GroupInit<SgsnUserState>) {
    super(init);
  }
}

/** Active-APN (1612, vendor 10415): TS 29.272. */
export class ActiveApn extends AvpGroup {
  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. Required. */
  @avp(C.AVP_TGPP_CONTEXT_IDENTIFIER, C.VENDOR_TGPP, { required: true })
  declare contextIdentifier: number | undefined;

  /** Service-Selection (493), UTF8String, RFC 5778. */
  @avp(C.AVP_SERVICE_SELECTION)
  declare serviceSelection: string | undefined;

  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  @avp(C.AVP_MIP6_AGENT_INFO, { group: () => Mip6AgentInfo })
  declare mip6AgentInfo: Mip6AgentInfo | undefined;

  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  @avp(C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, C.VENDOR_TGPP, { mandatory: false })
  declare visitedNetworkIdentifier: Buffer | undefined;

  /** Specific-APN-Info (1472, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_SPECIFIC_APN_INFO, C.VENDOR_TGPP, { list: true, group: () => SpecificApnInfo })
  declare specificApnInfo: SpecificApnInfo[];

  constructor(init?: GroupInit<ActiveApn>) {
    super(init);
  }
}

/** Equivalent-PLMN-List (1637, vendor 10415): TS 29.272. */
export class EquivalentPlmnList extends AvpGroup {
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_VISITED_PLMN_ID, C.VENDOR_TGPP, { required: true, list: true })
  declare visitedPlmnId: Buffer[];

  constructor(init?: GroupInit<EquivalentPlmnList>) {
    super(init);
  }
}

/** VPLMN-CSG-Subscription-Data (1641, vendor 10415): TS 29.272. */
export class VplmnCsgSubscriptionData extends AvpGroup {
  /** CSG-Id (1437, vendor 10415), Unsigned32, TS 29.272. Required. */
  @avp(C.AVP_TGPP_CSG_ID, C.VENDOR_TGPP, { required: true })
  declare csgId: number | undefined;

  /** Expiration-Date (1439, vendor 10415), Time, TS 29.272. */
  @avp(C.AVP_TGPP_EXPIRATION_DATE, C.VENDOR_TGPP)
  declare expirationDate: Date | undefined;

  constructor(init?: GroupInit<VplmnCsgSubscriptionData>) {
    super(init);
  }
}

/** Local-Time-Zone (1649, vendor 10415): TS 29.272. */
export class LocalTimeZone extends AvpGroup {
  /** Time-Zone (1642, vendor 10415), UTF8String, TS 29.272. Required. */
  @avp(C.AVP_TGPP_TIME_ZONE, C.VENDOR_TGPP, { required: true })
  declare timeZone: string | undefined;

  /**
   * Daylight-Saving-Time (1650, vendor 10415), Enumerated, TS 29.272. Required. Values:
   * `E_DAYLIGHT_SAVING_TIME_NO_ADJUSTMENT` (0), `E_DAYLIGHT_SAVING_TIME_PLUS_ONE_HOUR_ADJUSTMENT` (1),
   * `E_DAYLIGHT_SAVING_TIME_PLUS_TWO_HOURS_ADJUSTMENT` (2).
   */
  @avp(C.AVP_TGPP_DAYLIGHT_SAVING_TIME, C.VENDOR_TGPP, { required: true })
  declare daylightSavingTime: number | undefined;

  constructor(init?: GroupInit<LocalTimeZone>) {
    super(init);
  }
}

/** WLAN-offloadability (1667, vendor 10415): TS 29.272. */
export class WlanOffloadability extends AvpGroup {
  /** WLAN-offloadability-EUTRAN (1668, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_WLAN_OFFLOADABILITY_EUTRAN, C.VENDOR_TGPP)
  declare wlanOffloadabilityEutran: number | undefined;

  /** WLAN-offloadability-UTRAN (1669, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_WLAN_OFFLOADABILITY_UTRAN, C.VENDOR_TGPP)
  declare wlanOffloadabilityUtran: number | undefined;

  constructor(init?: GroupInit<WlanOffloadability>) {
    super(init);
  }
}

/** Adjacent-PLMNs (1672, vendor 10415): TS 29.272. */
export class AdjacentPlmns extends AvpGroup {
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_VISITED_PLMN_ID, C.VENDOR_TGPP, { required: true, list: true })
  declare visitedPlmnId: Buffer[];

  constructor(init?: GroupInit<AdjacentPlmns>) {
    super(init);
  }
}

/** Adjacent-Access-Restriction-Data (1673, vendor 10415): TS 29.272. */
export class AdjacentAccessRestrictionData extends AvpGroup {
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_VISITED_PLMN_ID, C.VENDOR_TGPP, { required: true })
  declare visitedPlmnId: Buffer | undefined;

  /** Access-Restriction-Data (1426, vendor 10415), Unsigned32, TS 29.272. Required. */
  @avp(C.AVP_TGPP_ACCESS_RESTRICTION_DATA, C.VENDOR_TGPP, { required: true })
  declare accessRestrictionData: number | undefined;

  constructor(init?: GroupInit<AdjacentAccessRestrictionData>) {
    super(init);
  }
}

/** IMSI-Group-Id (1675, vendor 10415): TS 29.272. */
export class ImsiGroupId extends AvpGroup {
  /** Group-Service-Id (1676, vendor 10415), Unsigned32, TS 29.272. Required. */
  @avp(C.AVP_TGPP_GROUP_SERVICE_ID, C.VENDOR_TGPP, { required: true })
  declare groupServiceId: number | undefined;

  /** Group-PLMN-Id (1677, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_GROUP_PLMN_ID, C.VENDOR_TGPP, { required: true })
  declare groupPlmnId: Buffer | undefined;

  /** Local-Group-Id (1678, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_LOCAL_GROUP_ID, C.VENDOR_TGPP, { required: true })
  declare localGroupId: Buffer | undefined;

  constructor(init?: GroupInit<ImsiGroupId>) {
    super(init);
  }
}

/** Subscription-Data-Deletion (1685, vendor 10415): TS 29.272. */
export class SubscriptionDataDeletion extends AvpGroup {
  /** DSR-Flags (1421, vendor 10415), Unsigned32, TS 29.272. Required. */
  @avp(C.AVP_TGPP_DSR_FLAGS, C.VENDOR_TGPP, { required: true })
  declare dsrFlags: number | undefined;

  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_ID, C.VENDOR_TGPP, { mandatory: false })
  declare scefId: string | undefined;

  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_CONTEXT_IDENTIFIER, C.VENDOR_TGPP, { list: true })
  declare contextIdentifier: number[];

  /** Trace-Reference (1459, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_TRACE_REFERENCE, C.VENDOR_TGPP)
  declare traceReference: Buffer | undefined;

  /** TS-Code (1487, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_TS_CODE, C.VENDOR_TGPP, { list: true })
  declare tsCode: Buffer[];

  /** SS-Code (1476, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_SS_CODE, C.VENDOR_TGPP, { list: true })
  declare ssCode: Buffer[];

  constructor(init?: GroupInit<SubscriptionDataDeletion>) {
    super(init);
  }
}

/** Emergency-Info (1687, vendor 10415): TS 29.272. */
export class EmergencyInfo extends AvpGroup {
  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  @avp(C.AVP_MIP6_AGENT_INFO, { group: () => Mip6AgentInfo })
  declare mip6AgentInfo: Mip6AgentInfo | undefined;

  constructor(init?: GroupInit<EmergencyInfo>) {
    super(init);
  }
}

/** V2X-Subscription-Data (1688, vendor 10415): TS 29.272. */
export class V2xSubscriptionData extends AvpGroup {
  /** V2X-Permission (1689, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_V2X_PERMISSION, C.VENDOR_TGPP)
  declare v2xPermission: number | undefined;

  /** UE-PC5-AMBR (1693, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_UE_PC5_AMBR, C.VENDOR_TGPP)
  declare uePc5Ambr: number | undefined;

  constructor(init?: GroupInit<V2xSubscriptionData>) {
    super(init);
  }
}

/** Paging-Time-Window (1701, vendor 10415): TS 29.272. */
export class PagingTimeWindow extends AvpGroup {
  /**
   * Operation-Mode (1702, vendor 10415), Unsigned32, TS 29.272. Required. Values: `E_OPERATION_MODE_IU_MODE` (1),
   * `E_OPERATION_MODE_WB_S1_MODE` (2), `E_OPERATION_MODE_NB_S1_MODE` (3).
   */
  @avp(C.AVP_TGPP_OPERATION_MODE, C.VENDOR_TGPP, { required: true })
  declare operationMode: number | undefined;

  /** Paging-Time-Window-Length (1703, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_PAGING_TIME_WINDOW_LENGTH, C.VENDOR_TGPP, { required: true })
  declare pagingTimeWindowLength: Buffer | undefined;

  constructor(init?: GroupInit<PagingTimeWindow>) {
    super(init);
  }
}

/** eDRX-Related-RAT (1705, vendor 10415): TS 29.272. */
export class EdrxRelatedRat extends AvpGroup {
  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Required. Values: `E_RAT_TYPE_WLAN` (0), `E_RAT_TYPE_VIRTUAL`
   * (1), `E_RAT_TYPE_TRUSTED_N3GA` (2), `E_RAT_TYPE_WIRELINE` (3) and 33 more `E_RAT_TYPE_…`.
   */
  @avp(C.AVP_TGPP_RAT_TYPE, C.VENDOR_TGPP, { required: true, list: true, mandatory: true })
  declare ratType: number[];

  constructor(init?: GroupInit<EdrxRelatedRat>) {
    super(init);
  }
}

/** V2X-Subscription-Data-Nr (1710, vendor 10415): TS 29.272. */
export class V2xSubscriptionDataNr extends AvpGroup {
  /** V2X-Permission (1689, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_V2X_PERMISSION, C.VENDOR_TGPP)
  declare v2xPermission: number | undefined;

  /** UE-PC5-AMBR (1693, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_UE_PC5_AMBR, C.VENDOR_TGPP)
  declare uePc5Ambr: number | undefined;

  /** UE-PC5-QoS (1711, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_UE_PC5_QOS, C.VENDOR_TGPP, { group: () => UePc5Qos })
  declare uePc5Qos: UePc5Qos | undefined;

  constructor(init?: GroupInit<V2xSubscriptionDataNr>) {
    super(init);
  }
}

/** UE-PC5-QoS (1711, vendor 10415): TS 29.272. */
export class UePc5Qos extends AvpGroup {
  /** PC5-QoS-Flow (1712, vendor 10415), Grouped, TS 29.272. Required. */
  @avp(C.AVP_TGPP_PC5_QOS_FLOW, C.VENDOR_TGPP, { required: true, list: true, group: () => Pc5QosFlow })
  declare pc5QosFlow: Pc5QosFlow[];

  /** PC5-Link-AMBR (1718, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_PC5_LINK_AMBR, C.VENDOR_TGPP)
  declare pc5LinkAmbr: number | undefined;

  constructor(init?: GroupInit<UePc5Qos>) {
    super(init);
  }
}

/** PC5-QoS-Flow (1712, vendor 10415): TS 29.272. */
export class Pc5QosFlow extends AvpGroup {
  /** 5QI (1713, vendor 10415), Integer32, TS 29.272. Required. */
  @avp(C.AVP_TGPP_5QI, C.VENDOR_TGPP, { required: true })
  declare fiveqi: number | undefined;

  /** PC5-Flow-Bitrates (1714, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_PC5_FLOW_BITRATES, C.VENDOR_TGPP, { group: () => Pc5FlowBitrates })
  declare pc5FlowBitrates: Pc5FlowBitrates | undefined;

  /** PC5-Range (1717, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_PC5_RANGE, C.VENDOR_TGPP)
  declare pc5Range: number | undefined;

  constructor(init?: GroupInit<Pc5QosFlow>) {
    super(init);
  }
}

/** PC5-Flow-Bitrates (1714, vendor 10415): TS 29.272. */
export class Pc5FlowBitrates extends AvpGroup {
  /** Guaranteed-Flow-Bitrates (1715, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_GUARANTEED_FLOW_BITRATES, C.VENDOR_TGPP)
  declare guaranteedFlowBitrates: number | undefined;

  /** Maximum-Flow-Bitrates (1716, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_MAXIMUM_FLOW_BITRATES, C.VENDOR_TGPP)
  declare maximumFlowBitrates: number | undefined;

  constructor(init?: GroupInit<Pc5FlowBitrates>) {
    super(init);
  }
}
