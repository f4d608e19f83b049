// Generated from ts29336.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";
import { EpsLocationInformation } from "./tgpp_shared.js";
import { IdleStatusIndication } from "./ts29128.js";

/** AESE-Communication-Pattern (3113, vendor 10415): TS 29.336. */
export class AeseCommunicationPattern extends AvpGroup {
  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_REFERENCE_ID, C.VENDOR_TGPP)
  declare scefReferenceId: number | undefined;

  /** SCEF-Reference-ID-Ext (3186, vendor 10415), Unsigned64, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_REFERENCE_ID_EXT, C.VENDOR_TGPP)
  declare scefReferenceIdExt: bigint | undefined;

  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. Required. */
  @avp(C.AVP_TGPP_SCEF_ID, C.VENDOR_TGPP, { required: true, mandatory: false })
  declare scefId: string | undefined;

  /** SCEF-Reference-ID-for-Deletion (3126, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION, C.VENDOR_TGPP, { list: true })
  declare scefReferenceIdForDeletion: number[];

  /** SCEF-Reference-ID-for-Deletion-Ext (3187, vendor 10415), Unsigned64, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION_EXT, C.VENDOR_TGPP, { list: true })
  declare scefReferenceIdForDeletionExt: bigint[];

  /** Communication-Pattern-Set (3114, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_COMMUNICATION_PATTERN_SET, C.VENDOR_TGPP, { list: true, group: () => CommunicationPatternSet })
  declare communicationPatternSet: CommunicationPatternSet[];

  /** MTC-Provider-Info (3178, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_MTC_PROVIDER_INFO, C.VENDOR_TGPP, { group: () => MtcProviderInfo })
  declare mtcProviderInfo: MtcProviderInfo | undefined;

  constructor(init?: GroupInit<AeseCommunicationPattern>) {
    super(init);
  }
}

/** Communication-Pattern-Set (3114, vendor 10415): TS 29.336. */
export class CommunicationPatternSet extends AvpGroup {
  /** Periodic-Communication-Indicator (3115, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_PERIODIC_COMMUNICATION_INDICATOR, C.VENDOR_TGPP)
  declare periodicCommunicationIndicator: number | undefined;

  /** Communication-Duration-Time (3116, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_COMMUNICATION_DURATION_TIME, C.VENDOR_TGPP)
  declare communicationDurationTime: number | undefined;

  /** Periodic-Time (3117, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_PERIODIC_TIME, C.VENDOR_TGPP)
  declare periodicTime: number | undefined;

  /** Scheduled-Communication-Time (3118, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_SCHEDULED_COMMUNICATION_TIME, C.VENDOR_TGPP, { list: true, group: () => ScheduledCommunicationTime })
  declare scheduledCommunicationTime: ScheduledCommunicationTime[];

  /** Stationary-Indication (3119, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_STATIONARY_INDICATION, C.VENDOR_TGPP)
  declare stationaryIndication: number | undefined;

  /** Reference-ID-Validity-Time (3148, vendor 10415), Time, TS 29.336. */
  @avp(C.AVP_TGPP_REFERENCE_ID_VALIDITY_TIME, C.VENDOR_TGPP)
  declare referenceIdValidityTime: Date | undefined;

  /** Traffic-Profile (3183, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_TRAFFIC_PROFILE, C.VENDOR_TGPP)
  declare trafficProfile: number | undefined;

  /** Battery-Indicator (3185, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_BATTERY_INDICATOR, C.VENDOR_TGPP)
  declare batteryIndicator: number | undefined;

  constructor(init?: GroupInit<CommunicationPatternSet>) {
    super(init);
  }
}

/** Scheduled-Communication-Time (3118, vendor 10415): TS 29.336. */
export class ScheduledCommunicationTime extends AvpGroup {
  /**
   * Day-Of-Week-Mask (563), Unsigned32, RFC 5777. Values: `E_DAY_OF_WEEK_MASK_SUNDAY` (0), `E_DAY_OF_WEEK_MASK_MONDAY`
   * (2), `E_DAY_OF_WEEK_MASK_TUESDAY` (4), `E_DAY_OF_WEEK_MASK_WEDNESDAY` (8), `E_DAY_OF_WEEK_MASK_THURSDAY` (16),
   * `E_DAY_OF_WEEK_MASK_FRIDAY` (32), `E_DAY_OF_WEEK_MASK_SATURDAY` (64).
   */
  @avp(C.AVP_DAY_OF_WEEK_MASK)
  declare dayOfWeekMask: number | undefined;

  /** Time-Of-Day-Start (561), Unsigned32, RFC 5777. */
  @avp(C.AVP_TIME_OF_DAY_START)
  declare timeOfDayStart: number | undefined;

  /** Time-Of-Day-End (562), Unsigned32, RFC 5777. */
  @avp(C.AVP_TIME_OF_DAY_END)
  declare timeOfDayEnd: number | undefined;

  constructor(init?: GroupInit<ScheduledCommunicationTime>) {
    super(init);
  }
}

/** Monitoring-Event-Configuration (3122, vendor 10415): TS 29.336. */
export class MonitoringEventConfiguration extends AvpGroup {
  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_REFERENCE_ID, C.VENDOR_TGPP)
  declare scefReferenceId: number | undefined;

  /** SCEF-Reference-ID-Ext (3186, vendor 10415), Unsigned64, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_REFERENCE_ID_EXT, C.VENDOR_TGPP)
  declare scefReferenceIdExt: bigint | undefined;

  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. Required. */
  @avp(C.AVP_TGPP_SCEF_ID, C.VENDOR_TGPP, { required: true, mandatory: false })
  declare scefId: string | undefined;

  /** Monitoring-Type (3127, vendor 10415), Unsigned32, TS 29.336. Required. */
  @avp(C.AVP_TGPP_MONITORING_TYPE, C.VENDOR_TGPP, { required: true })
  declare monitoringType: number | undefined;

  /** SCEF-Reference-ID-for-Deletion (3126, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION, C.VENDOR_TGPP, { list: true })
  declare scefReferenceIdForDeletion: number[];

  /** SCEF-Reference-ID-for-Deletion-Ext (3187, vendor 10415), Unsigned64, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION_EXT, C.VENDOR_TGPP, { list: true })
  declare scefReferenceIdForDeletionExt: bigint[];

  /** Maximum-Number-of-Reports (3128, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_MAXIMUM_NUMBER_OF_REPORTS, C.VENDOR_TGPP)
  declare maximumNumberOfReports: number | undefined;

  /** Monitoring-Duration (3130, vendor 10415), Time, TS 29.336. */
  @avp(C.AVP_TGPP_MONITORING_DURATION, C.VENDOR_TGPP)
  declare monitoringDuration: Date | undefined;

  /** Charged-Party (857, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CHARGED_PARTY, C.VENDOR_TGPP, { mandatory: false })
  declare chargedParty: string | undefined;

  /** UE-Reachability-Configuration (3129, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_UE_REACHABILITY_CONFIGURATION, C.VENDOR_TGPP, { group: () => UeReachabilityConfiguration })
  declare ueReachabilityConfiguration: UeReachabilityConfiguration | undefined;

  /** Location-Information-Configuration (3135, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_LOCATION_INFORMATION_CONFIGURATION, C.VENDOR_TGPP, { group: () => LocationInformationConfiguration })
  declare locationInformationConfiguration: LocationInformationConfiguration | undefined;

  /** SCEF-Realm (1684, vendor 10415), DiameterIdentity, TS 29.272. */
  @avp(C.AVP_TGPP_SCEF_REALM, C.VENDOR_TGPP)
  declare scefRealm: string | undefined;

  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  @avp(C.AVP_TGPP_EXTERNAL_IDENTIFIER, C.VENDOR_TGPP, { mandatory: false })
  declare externalIdentifier: string | undefined;

  /** MTC-Provider-Info (3178, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_MTC_PROVIDER_INFO, C.VENDOR_TGPP, { group: () => MtcProviderInfo })
  declare mtcProviderInfo: MtcProviderInfo | undefined;

  /** PDN-Connectivity-Status-Configuration (3180, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_PDN_CONNECTIVITY_STATUS_CONFIGURATION, C.VENDOR_TGPP, { group: () => PdnConnectivityStatusConfiguration })
  declare pdnConnectivityStatusConfiguration: PdnConnectivityStatusConfiguration | undefined;

  constructor(init?: GroupInit<MonitoringEventConfiguration>) {
    super(init);
  }
}

/** Monitoring-Event-Report (3123, vendor 10415): TS 29.336. */
export class MonitoringEventReport extends AvpGroup {
  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. Required. */
  @avp(C.AVP_TGPP_SCEF_REFERENCE_ID, C.VENDOR_TGPP, { required: true })
  declare scefReferenceId: number | undefined;

  /** SCEF-Reference-ID-Ext (3186, vendor 10415), Unsigned64, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_REFERENCE_ID_EXT, C.VENDOR_TGPP)
  declare scefReferenceIdExt: bigint | undefined;

  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_ID, C.VENDOR_TGPP, { mandatory: false })
  declare scefId: string | undefined;

  /** Reachability-Information (3140, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_REACHABILITY_INFORMATION, C.VENDOR_TGPP)
  declare reachabilityInformation: number | undefined;

  /** Reachability-Cause (4325, vendor 10415), Unsigned32, TS 29.128. */
  @avp(C.AVP_TGPP_REACHABILITY_CAUSE, C.VENDOR_TGPP)
  declare reachabilityCause: number | undefined;

  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_EPS_LOCATION_INFORMATION, C.VENDOR_TGPP, { group: () => EpsLocationInformation })
  declare epsLocationInformation: EpsLocationInformation | undefined;

  /** Monitoring-Type (3127, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_MONITORING_TYPE, C.VENDOR_TGPP)
  declare monitoringType: number | undefined;

  /** Loss-Of-Connectivity-Reason (3162, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_LOSS_OF_CONNECTIVITY_REASON, C.VENDOR_TGPP)
  declare lossOfConnectivityReason: number | undefined;

  /** Idle-Status-Indication (4322, vendor 10415), Grouped, TS 29.128. */
  @avp(C.AVP_TGPP_IDLE_STATUS_INDICATION, C.VENDOR_TGPP, { group: () => IdleStatusIndication })
  declare idleStatusIndication: IdleStatusIndication | undefined;

  /** Maximum-UE-Availability-Time (3329, vendor 10415), Time, TS 29.338. */
  @avp(C.AVP_TGPP_MAXIMUM_UE_AVAILABILITY_TIME, C.VENDOR_TGPP)
  declare maximumUeAvailabilityTime: Date | undefined;

  /** PDN-Connectivity-Status-Report (3181, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_PDN_CONNECTIVITY_STATUS_REPORT, C.VENDOR_TGPP, { list: true, group: () => PdnConnectivityStatusReport })
  declare pdnConnectivityStatusReport: PdnConnectivityStatusReport[];

  constructor(init?: GroupInit<MonitoringEventReport>) {
    super(init);
  }
}

/** UE-Reachability-Configuration (3129, vendor 10415): TS 29.336. */
export class UeReachabilityConfiguration extends AvpGroup {
  /** Reachability-Type (3132, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_REACHABILITY_TYPE, C.VENDOR_TGPP)
  declare reachabilityType: number | undefined;

  /** Maximum-Latency (3133, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_MAXIMUM_LATENCY, C.VENDOR_TGPP)
  declare maximumLatency: number | undefined;

  /** Maximum-Response-Time (3134, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_MAXIMUM_RESPONSE_TIME, C.VENDOR_TGPP)
  declare maximumResponseTime: number | undefined;

  /** DL-Buffering-Suggested-Packet-Count (1674, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_DL_BUFFERING_SUGGESTED_PACKET_COUNT, C.VENDOR_TGPP)
  declare dlBufferingSuggestedPacketCount: number | undefined;

  constructor(init?: GroupInit<UeReachabilityConfiguration>) {
    super(init);
  }
}

/** Location-Information-Configuration (3135, vendor 10415): TS 29.336. */
export class LocationInformationConfiguration extends AvpGroup {
  /** MONTE-Location-Type (3136, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_MONTE_LOCATION_TYPE, C.VENDOR_TGPP)
  declare monteLocationType: number | undefined;

  /** Accuracy (3137, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_ACCURACY, C.VENDOR_TGPP)
  declare accuracy: number | undefined;

  /** Periodic-Time (3117, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_PERIODIC_TIME, C.VENDOR_TGPP)
  declare periodicTime: number | undefined;

  constructor(init?: GroupInit<LocationInformationConfiguration>) {
    super(init);
  }
}

/** Monitoring-Event-Config-Status (3142, vendor 10415): TS 29.336. */
export class MonitoringEventConfigStatus extends AvpGroup {
  /** Service-Report (3152, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_SERVICE_REPORT, C.VENDOR_TGPP, { list: true, group: () => ServiceReport })
  declare serviceReport: ServiceReport[];

  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. Required. */
  @avp(C.AVP_TGPP_SCEF_REFERENCE_ID, C.VENDOR_TGPP, { required: true })
  declare scefReferenceId: number | undefined;

  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_ID, C.VENDOR_TGPP, { mandatory: false })
  declare scefId: string | undefined;

  constructor(init?: GroupInit<MonitoringEventConfigStatus>) {
    super(init);
  }
}

/** Supported-Services (3143, vendor 10415): TS 29.336. */
export class SupportedServices extends AvpGroup {
  /** Supported-Monitoring-Events (3144, vendor 10415), Unsigned64, TS 29.336. */
  @avp(C.AVP_TGPP_SUPPORTED_MONITORING_EVENTS, C.VENDOR_TGPP)
  declare supportedMonitoringEvents: bigint | undefined;

  constructor(init?: GroupInit<SupportedServices>) {
    super(init);
  }
}

/** Service-Result (3146, vendor 10415): TS 29.336. */
export class ServiceResult extends AvpGroup {
  /** Vendor-Id (266), Unsigned32, RFC 6733. */
  @avp(C.AVP_VENDOR_ID)
  declare vendorId: number | undefined;

  /** Service-Result-Code (3147, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_SERVICE_RESULT_CODE, C.VENDOR_TGPP)
  declare serviceResultCode: number | undefined;

  constructor(init?: GroupInit<ServiceResult>) {
    super(init);
  }
}

/** Service-Report (3152, vendor 10415): TS 29.336. */
export class ServiceReport extends AvpGroup {
  /** Service-Result (3146, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_SERVICE_RESULT, C.VENDOR_TGPP, { group: () => ServiceResult })
  declare serviceResult: ServiceResult | undefined;

  /** Node-Type (3153, vendor 10415), Unsigned32, TS 29.336. */
  @avp(C.AVP_TGPP_NODE_TYPE, C.VENDOR_TGPP)
  declare nodeType: number | undefined;

  constructor(init?: GroupInit<ServiceReport>) {
    super(init);
  }
}

/** MTC-Provider-Info (3178, vendor 10415): TS 29.336. */
export class MtcProviderInfo extends AvpGroup {
  /** MTC-Provider-ID (3179, vendor 10415), UTF8String, TS 29.336. */
  @avp(C.AVP_TGPP_MTC_PROVIDER_ID, C.VENDOR_TGPP)
  declare mtcProviderId: string | undefined;

  constructor(init?: GroupInit<MtcProviderInfo>) {
    super(init);
  }
}

/** PDN-Connectivity-Status-Configuration (3180, vendor 10415): TS 29.336. */
export class PdnConnectivityStatusConfiguration extends AvpGroup {
  /** Service-Selection (493), UTF8String, RFC 5778. */
  @avp(C.AVP_SERVICE_SELECTION)
  declare serviceSelection: string | undefined;

  constructor(init?: GroupInit<PdnConnectivityStatusConfiguration>) {
    super(init);
  }
}

/** PDN-Connectivity-Status-Report (3181, vendor 10415): TS 29.336. */
export class PdnConnectivityStatusReport extends AvpGroup {
  /** Service-Selection (493), UTF8String, RFC 5778. Required. */
  @avp(C.AVP_SERVICE_SELECTION, { required: true })
  declare serviceSelection: string | undefined;

  /** PDN-Connectivity-Status-Type (3182, vendor 10415), Unsigned32, TS 29.336. Required. */
  @avp(C.AVP_TGPP_PDN_CONNECTIVITY_STATUS_TYPE, C.VENDOR_TGPP, { required: true })
  declare pdnConnectivityStatusType: number | undefined;

  /**
   * PDN-Type (1456, vendor 10415), Enumerated, TS 29.272. Values: `E_PDN_TYPE_IPV4` (0), `E_PDN_TYPE_IPV6` (1),
   * `E_PDN_TYPE_IPV4V6` (2), `E_PDN_TYPE_IPV4_OR_IPV6` (3), `E_PDN_TYPE_NON_IP` (4).
   */
  @avp(C.AVP_TGPP_PDN_TYPE, C.VENDOR_TGPP)
  declare pdnType: number | undefined;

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

  /** Served-Party-IP-Address (848, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_SERVED_PARTY_IP_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare servedPartyIpAddress: string[];

  constructor(init?: GroupInit<PdnConnectivityStatusReport>) {
    super(init);
  }
}
