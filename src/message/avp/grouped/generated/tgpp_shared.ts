// Generated from tgpp_shared.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";

/** Trace-Data (1458, vendor 10415): TS 29.272. */
export class TraceData extends AvpGroup {
  /** Trace-Reference (1459, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_TRACE_REFERENCE, C.VENDOR_TGPP, { required: true })
  declare traceReference: Buffer | undefined;

  /**
   * Trace-Depth (1462, vendor 10415), Enumerated, TS 29.272. Required. Values: `E_TRACE_DEPTH_MINIMUM` (0),
   * `E_TRACE_DEPTH_MEDIUM` (1), `E_TRACE_DEPTH_MAXIMUM` (2), `E_TRACE_DEPTH_MINIMUMWITHOUTVENDORSPECIFICEXTENSION` (3),
   * `E_TRACE_DEPTH_MEDIUMWITHOUTVENDORSPECIFICEXTENSION` (4), `E_TRACE_DEPTH_MAXIMUMWITHOUTVENDORSPECIFICEXTENSION`
   * (5).
   */
  @avp(C.AVP_TGPP_TRACE_DEPTH, C.VENDOR_TGPP, { required: true })
  declare traceDepth: number | undefined;

  /** Trace-NE-Type-List (1463, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_TRACE_NE_TYPE_LIST, C.VENDOR_TGPP, { required: true })
  declare traceNeTypeList: Buffer | undefined;

  /** Trace-Interface-List (1464, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_TRACE_INTERFACE_LIST, C.VENDOR_TGPP)
  declare traceInterfaceList: Buffer | undefined;

  /** Trace-Event-List (1465, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_TRACE_EVENT_LIST, C.VENDOR_TGPP, { required: true })
  declare traceEventList: Buffer | undefined;

  /** OMC-Id (1466, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_OMC_ID, C.VENDOR_TGPP)
  declare omcId: Buffer | undefined;

  /** Trace-Collection-Entity (1452, vendor 10415), Address, TS 29.272. Required. */
  @avp(C.AVP_TGPP_TRACE_COLLECTION_ENTITY, C.VENDOR_TGPP, { required: true })
  declare traceCollectionEntity: string | undefined;

  /** MDT-Configuration (1622, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_MDT_CONFIGURATION, C.VENDOR_TGPP, { group: () => MdtConfiguration })
  declare mdtConfiguration: MdtConfiguration | undefined;

  /** MDT-Configuration-NR (1720, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_MDT_CONFIGURATION_NR, C.VENDOR_TGPP, { group: () => MdtConfigurationNr })
  declare mdtConfigurationNr: MdtConfigurationNr | undefined;

  /** Trace-Reporting-Consumer-Uri (1727, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_TRACE_REPORTING_CONSUMER_URI, C.VENDOR_TGPP)
  declare traceReportingConsumerUri: Buffer | undefined;

  constructor(init?: GroupInit<TraceData>) {
    super(init);
  }
}

/** EPS-Location-Information (1496, vendor 10415): TS 29.272. */
export class EpsLocationInformation extends AvpGroup {
  /** MME-Location-Information (1600, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_MME_LOCATION_INFORMATION, C.VENDOR_TGPP, { group: () => MmeLocationInformation })
  declare mmeLocationInformation: MmeLocationInformation | undefined;

  /** SGSN-Location-Information (1601, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_SGSN_LOCATION_INFORMATION, C.VENDOR_TGPP, { group: () => SgsnLocationInformation })
  declare sgsnLocationInformation: SgsnLocationInformation | undefined;

  constructor(init?: GroupInit<EpsLocationInformation>) {
    super(init);
  }
}

/** MME-Location-Information (1600, vendor 10415): TS 29.272. */
export class MmeLocationInformation extends AvpGroup {
  /** E-UTRAN-Cell-Global-Identity (1602, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_E_UTRAN_CELL_GLOBAL_IDENTITY, C.VENDOR_TGPP)
  declare eUtranCellGlobalIdentity: Buffer | undefined;

  /** Tracking-Area-Identity (1603, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_TRACKING_AREA_IDENTITY, C.VENDOR_TGPP)
  declare trackingAreaIdentity: Buffer | undefined;

  /** Geographical-Information (1608, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_GEOGRAPHICAL_INFORMATION, C.VENDOR_TGPP)
  declare geographicalInformation: Buffer | undefined;

  /** Geodetic-Information (1609, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_GEODETIC_INFORMATION, C.VENDOR_TGPP)
  declare geodeticInformation: Buffer | undefined;

  /**
   * Current-Location-Retrieved (1610, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_CURRENT_LOCATION_RETRIEVED_ACTIVE_LOCATION_RETRIEVAL` (0).
   */
  @avp(C.AVP_TGPP_CURRENT_LOCATION_RETRIEVED, C.VENDOR_TGPP)
  declare currentLocationRetrieved: number | undefined;

  /** Age-Of-Location-Information (1611, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_AGE_OF_LOCATION_INFORMATION, C.VENDOR_TGPP)
  declare ageOfLocationInformation: number | undefined;

  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_USER_CSG_INFORMATION, C.VENDOR_TGPP, { mandatory: false, group: () => UserCsgInformation })
  declare userCsgInformation: UserCsgInformation | undefined;

  /** eNodeB-ID (4008, vendor 10415), OctetString, TS 29.217. */
  @avp(C.AVP_TGPP_ENODEB_ID, C.VENDOR_TGPP)
  declare enodebId: Buffer | undefined;

  /** Extended-eNodeB-ID (4013, vendor 10415), OctetString, TS 29.217. */
  @avp(C.AVP_TGPP_EXTENDED_ENODEB_ID, C.VENDOR_TGPP)
  declare extendedEnodebId: Buffer | undefined;

  constructor(init?: GroupInit<MmeLocationInformation>) {
    super(init);
  }
}

/** SGSN-Location-Information (1601, vendor 10415): TS 29.272. */
export class SgsnLocationInformation extends AvpGroup {
  /** Cell-Global-Identity (1604, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_CELL_GLOBAL_IDENTITY, C.VENDOR_TGPP)
  declare cellGlobalIdentity: Buffer | undefined;

  /** Location-Area-Identity (1606, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_LOCATION_AREA_IDENTITY, C.VENDOR_TGPP)
  declare locationAreaIdentity: Buffer | undefined;

  /** Service-Area-Identity (1607, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_SERVICE_AREA_IDENTITY, C.VENDOR_TGPP)
  declare serviceAreaIdentity: Buffer | undefined;

  /** Routing-Area-Identity (1605, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_ROUTING_AREA_IDENTITY, C.VENDOR_TGPP)
  declare routingAreaIdentity: Buffer | undefined;

  /** Geographical-Information (1608, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_GEOGRAPHICAL_INFORMATION, C.VENDOR_TGPP)
  declare geographicalInformation: Buffer | undefined;

  /** Geodetic-Information (1609, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_GEODETIC_INFORMATION, C.VENDOR_TGPP)
  declare geodeticInformation: Buffer | undefined;

  /**
   * Current-Location-Retrieved (1610, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_CURRENT_LOCATION_RETRIEVED_ACTIVE_LOCATION_RETRIEVAL` (0).
   */
  @avp(C.AVP_TGPP_CURRENT_LOCATION_RETRIEVED, C.VENDOR_TGPP)
  declare currentLocationRetrieved: number | undefined;

  /** Age-Of-Location-Information (1611, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_AGE_OF_LOCATION_INFORMATION, C.VENDOR_TGPP)
  declare ageOfLocationInformation: number | undefined;

  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_USER_CSG_INFORMATION, C.VENDOR_TGPP, { mandatory: false, group: () => UserCsgInformation })
  declare userCsgInformation: UserCsgInformation | undefined;

  constructor(init?: GroupInit<SgsnLocationInformation>) {
    super(init);
  }
}

/** MDT-Configuration (1622, vendor 10415): TS 29.272. */
export class MdtConfiguration extends AvpGroup {
  /**
   * Job-Type (1623, vendor 10415), Enumerated, TS 29.272. Required. Values: `E_JOB_TYPE_IMMEDIATE_MDT_ONLY` (0),
   * `E_JOB_TYPE_LOGGED_MDT_ONLY` (1), `E_JOB_TYPE_TRACE_ONLY` (2), `E_JOB_TYPE_IMMEDIATE_MDT_AND_TRACE` (3),
   * `E_JOB_TYPE_RLF_REPORTS_ONLY` (4).
   */
  @avp(C.AVP_TGPP_JOB_TYPE, C.VENDOR_TGPP, { required: true })
  declare jobType: number | undefined;

  /** Area-Scope (1624, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_AREA_SCOPE, C.VENDOR_TGPP, { group: () => AreaScope })
  declare areaScope: AreaScope | undefined;

  /** List-Of-Measurements (1625, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_LIST_OF_MEASUREMENTS, C.VENDOR_TGPP)
  declare listOfMeasurements: number | undefined;

  /** Reporting-Trigger (1626, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_REPORTING_TRIGGER, C.VENDOR_TGPP)
  declare reportingTrigger: number | undefined;

  /**
   * Report-Interval (1627, vendor 10415), Enumerated, TS 29.272. Values: `E_REPORT_INTERVAL_UMTS_250_MS` (0),
   * `E_REPORT_INTERVAL_UMTS_500_MS` (1), `E_REPORT_INTERVAL_UMTS_1000_MS` (2), `E_REPORT_INTERVAL_UMTS_2000_MS` (3) and
   * 24 more `E_REPORT_INTERVAL_…`.
   */
  @avp(C.AVP_TGPP_REPORT_INTERVAL, C.VENDOR_TGPP)
  declare reportInterval: number | undefined;

  /**
   * Report-Amount (1628, vendor 10415), Enumerated, TS 29.272. Values: `E_REPORT_AMOUNT_1` (0), `E_REPORT_AMOUNT_2`
   * (1), `E_REPORT_AMOUNT_4` (2), `E_REPORT_AMOUNT_8` (3), `E_REPORT_AMOUNT_16` (4), `E_REPORT_AMOUNT_32` (5),
   * `E_REPORT_AMOUNT_64` (6), `E_REPORT_AMOUNT_INFINITY` (7).
   */
  @avp(C.AVP_TGPP_REPORT_AMOUNT, C.VENDOR_TGPP)
  declare reportAmount: number | undefined;

  /** Event-Threshold-RSRP (1629, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_EVENT_THRESHOLD_RSRP, C.VENDOR_TGPP)
  declare eventThresholdRsrp: number | undefined;

  /** Event-Threshold-RSRQ (1630, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_EVENT_THRESHOLD_RSRQ, C.VENDOR_TGPP)
  declare eventThresholdRsrq: number | undefined;

  /**
   * Logging-Interval (1631, vendor 10415), Enumerated, TS 29.272. Values: `E_LOGGING_INTERVAL_1_28` (0),
   * `E_LOGGING_INTERVAL_2_56` (1), `E_LOGGING_INTERVAL_5_12` (2), `E_LOGGING_INTERVAL_10_24` (3),
   * `E_LOGGING_INTERVAL_20_48` (4), `E_LOGGING_INTERVAL_30_72` (5), `E_LOGGING_INTERVAL_40_96` (6),
   * `E_LOGGING_INTERVAL_61_44` (7).
   */
  @avp(C.AVP_TGPP_LOGGING_INTERVAL, C.VENDOR_TGPP)
  declare loggingInterval: number | undefined;

  /**
   * Logging-Duration (1632, vendor 10415), Enumerated, TS 29.272. Values: `E_LOGGING_DURATION_600_SEC` (0),
   * `E_LOGGING_DURATION_1200_SEC` (1), `E_LOGGING_DURATION_2400_SEC` (2), `E_LOGGING_DURATION_3600_SEC` (3),
   * `E_LOGGING_DURATION_5400_SEC` (4), `E_LOGGING_DURATION_7200_SEC` (5).
   */
  @avp(C.AVP_TGPP_LOGGING_DURATION, C.VENDOR_TGPP)
  declare loggingDuration: number | undefined;

  /**
   * Measurement-Period-LTE (1655, vendor 10415), Enumerated, TS 29.272. Values: `E_MEASUREMENT_PERIOD_LTE_1024_MS` (0),
   * `E_MEASUREMENT_PERIOD_LTE_1280_MS` (1), `E_MEASUREMENT_PERIOD_LTE_2048_MS` (2), `E_MEASUREMENT_PERIOD_LTE_2560_MS`
   * (3), `E_MEASUREMENT_PERIOD_LTE_5120_MS` (4), `E_MEASUREMENT_PERIOD_LTE_10240_MS` (5),
   * `E_MEASUREMENT_PERIOD_LTE_1_MIN` (6).
   */
  @avp(C.AVP_TGPP_MEASUREMENT_PERIOD_LTE, C.VENDOR_TGPP)
  declare measurementPeriodLte: number | undefined;

  /**
   * Measurement-Period-UMTS (1656, vendor 10415), Enumerated, TS 29.272. Values: `E_MEASUREMENT_PERIOD_UMTS_250_MS`
   * (0), `E_MEASUREMENT_PERIOD_UMTS_500_MS` (1), `E_MEASUREMENT_PERIOD_UMTS_1000_MS` (2),
   * `E_MEASUREMENT_PERIOD_UMTS_2000_MS` (3), `E_MEASUREMENT_PERIOD_UMTS_3000_MS` (4),
   * `E_MEASUREMENT_PERIOD_UMTS_4000_MS` (5), `E_MEASUREMENT_PERIOD_UMTS_6000_MS` (6),
   * `E_MEASUREMENT_PERIOD_UMTS_8000_MS` (7), `E_MEASUREMENT_PERIOD_UMTS_12000_MS` (8),
   * `E_MEASUREMENT_PERIOD_UMTS_16000_MS` (9), `E_MEASUREMENT_PERIOD_UMTS_20000_MS` (10),
   * `E_MEASUREMENT_PERIOD_UMTS_24000_MS` (11), `E_MEASUREMENT_PERIOD_UMTS_28000_MS` (12),
   * `E_MEASUREMENT_PERIOD_UMTS_32000_MS` (13), `E_MEASUREMENT_PERIOD_UMTS_64000_MS` (14).
   */
  @avp(C.AVP_TGPP_MEASUREMENT_PERIOD_UMTS, C.VENDOR_TGPP)
  declare measurementPeriodUmts: number | undefined;

  /** Collection-Period-RRM-LTE (1657, vendor 10415), Enumerated, TS 29.272. */
  @avp(C.AVP_TGPP_COLLECTION_PERIOD_RRM_LTE, C.VENDOR_TGPP)
  declare collectionPeriodRrmLte: number | undefined;

  /** Collection-Period-RRM-UMTS (1658, vendor 10415), Enumerated, TS 29.272. */
  @avp(C.AVP_TGPP_COLLECTION_PERIOD_RRM_UMTS, C.VENDOR_TGPP)
  declare collectionPeriodRrmUmts: number | undefined;

  /** Positioning-Method (1659, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_POSITIONING_METHOD, C.VENDOR_TGPP)
  declare positioningMethod: Buffer | undefined;

  /** Measurement-Quantity (1660, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_MEASUREMENT_QUANTITY, C.VENDOR_TGPP)
  declare measurementQuantity: Buffer | undefined;

  /** Event-Threshold-Event-1F (1661, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_EVENT_THRESHOLD_EVENT_1F, C.VENDOR_TGPP)
  declare eventThresholdEvent1f: number | undefined;

  /** Event-Threshold-Event-1I (1662, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_EVENT_THRESHOLD_EVENT_1I, C.VENDOR_TGPP)
  declare eventThresholdEvent1i: number | undefined;

  /** MDT-Allowed-PLMN-Id (1671, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_MDT_ALLOWED_PLMN_ID, C.VENDOR_TGPP, { list: true })
  declare mdtAllowedPlmnId: Buffer[];

  /** MBSFN-Area (1694, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_MBSFN_AREA, C.VENDOR_TGPP, { list: true, group: () => MbsfnArea })
  declare mbsfnArea: MbsfnArea[];

  constructor(init?: GroupInit<MdtConfiguration>) {
    super(init);
  }
}

/** Area-Scope (1624, vendor 10415): TS 29.272. */
export class AreaScope extends AvpGroup {
  /** Cell-Global-Identity (1604, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_CELL_GLOBAL_IDENTITY, C.VENDOR_TGPP, { list: true })
  declare cellGlobalIdentity: Buffer[];

  /** E-UTRAN-Cell-Global-Identity (1602, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_E_UTRAN_CELL_GLOBAL_IDENTITY, C.VENDOR_TGPP, { list: true })
  declare eUtranCellGlobalIdentity: Buffer[];

  /** Routing-Area-Identity (1605, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_ROUTING_AREA_IDENTITY, C.VENDOR_TGPP, { list: true })
  declare routingAreaIdentity: Buffer[];

  /** Location-Area-Identity (1606, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_LOCATION_AREA_IDENTITY, C.VENDOR_TGPP, { list: true })
  declare locationAreaIdentity: Buffer[];

  /** Tracking-Area-Identity (1603, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_TRACKING_AREA_IDENTITY, C.VENDOR_TGPP, { list: true })
  declare trackingAreaIdentity: Buffer[];

  /** NR-Cell-Global-Identity (1726, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_NR_CELL_GLOBAL_IDENTITY, C.VENDOR_TGPP, { list: true })
  declare nrCellGlobalIdentity: Buffer[];

  constructor(init?: GroupInit<AreaScope>) {
    super(init);
  }
}

/** eDRX-Cycle-Length (1691, vendor 10415): TS 29.272. */
export class EdrxCycleLength extends AvpGroup {
  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Required. Values: `E_RAT_TYPE_WLAN` (0), `E_RAT_TYPE_VIRTUAL`
   * (1), `E_RAT_TYPE_TRUSTED_N3GA` (2), `E_RAT_TYPE_WIRELINE` (3) and 33 more `E_RAT_TYPE_…`.
   */
  @avp(C.AVP_TGPP_RAT_TYPE, C.VENDOR_TGPP, { required: true, mandatory: true })
  declare ratType: number | undefined;

  /** eDRX-Cycle-Length-Value (1692, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_EDRX_CYCLE_LENGTH_VALUE, C.VENDOR_TGPP, { required: true })
  declare edrxCycleLengthValue: Buffer | undefined;

  constructor(init?: GroupInit<EdrxCycleLength>) {
    super(init);
  }
}

/** MBSFN-Area (1694, vendor 10415): TS 29.272. */
export class MbsfnArea extends AvpGroup {
  /** MBSFN-Area-ID (1695, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_MBSFN_AREA_ID, C.VENDOR_TGPP)
  declare mbsfnAreaId: number | undefined;

  /** Carrier-Frequency (1696, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_CARRIER_FREQUENCY, C.VENDOR_TGPP)
  declare carrierFrequency: number | undefined;

  constructor(init?: GroupInit<MbsfnArea>) {
    super(init);
  }
}

/** MDT-Configuration-NR (1720, vendor 10415): TS 29.272. */
export class MdtConfigurationNr extends AvpGroup {
  /**
   * Job-Type (1623, vendor 10415), Enumerated, TS 29.272. Required. Values: `E_JOB_TYPE_IMMEDIATE_MDT_ONLY` (0),
   * `E_JOB_TYPE_LOGGED_MDT_ONLY` (1), `E_JOB_TYPE_TRACE_ONLY` (2), `E_JOB_TYPE_IMMEDIATE_MDT_AND_TRACE` (3),
   * `E_JOB_TYPE_RLF_REPORTS_ONLY` (4).
   */
  @avp(C.AVP_TGPP_JOB_TYPE, C.VENDOR_TGPP, { required: true })
  declare jobType: number | undefined;

  /** Area-Scope (1624, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_AREA_SCOPE, C.VENDOR_TGPP, { group: () => AreaScope })
  declare areaScope: AreaScope | undefined;

  /** List-Of-Measurements (1625, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_LIST_OF_MEASUREMENTS, C.VENDOR_TGPP)
  declare listOfMeasurements: number | undefined;

  /** Reporting-Trigger (1626, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_REPORTING_TRIGGER, C.VENDOR_TGPP)
  declare reportingTrigger: number | undefined;

  /**
   * Report-Interval (1627, vendor 10415), Enumerated, TS 29.272. Values: `E_REPORT_INTERVAL_UMTS_250_MS` (0),
   * `E_REPORT_INTERVAL_UMTS_500_MS` (1), `E_REPORT_INTERVAL_UMTS_1000_MS` (2), `E_REPORT_INTERVAL_UMTS_2000_MS` (3) and
   * 24 more `E_REPORT_INTERVAL_…`.
   */
  @avp(C.AVP_TGPP_REPORT_INTERVAL, C.VENDOR_TGPP)
  declare reportInterval: number | undefined;

  /**
   * Report-Amount (1628, vendor 10415), Enumerated, TS 29.272. Values: `E_REPORT_AMOUNT_1` (0), `E_REPORT_AMOUNT_2`
   * (1), `E_REPORT_AMOUNT_4` (2), `E_REPORT_AMOUNT_8` (3), `E_REPORT_AMOUNT_16` (4), `E_REPORT_AMOUNT_32` (5),
   * `E_REPORT_AMOUNT_64` (6), `E_REPORT_AMOUNT_INFINITY` (7).
   */
  @avp(C.AVP_TGPP_REPORT_AMOUNT, C.VENDOR_TGPP)
  declare reportAmount: number | undefined;

  /** Event-Threshold-RSRP (1629, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_EVENT_THRESHOLD_RSRP, C.VENDOR_TGPP)
  declare eventThresholdRsrp: number | undefined;

  /** Event-Threshold-RSRQ (1630, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_EVENT_THRESHOLD_RSRQ, C.VENDOR_TGPP)
  declare eventThresholdRsrq: number | undefined;

  /** Event-Threshold-SINR (1721, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_EVENT_THRESHOLD_SINR, C.VENDOR_TGPP)
  declare eventThresholdSinr: number | undefined;

  /** Collection-Period-RRM-NR (1722, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_COLLECTION_PERIOD_RRM_NR, C.VENDOR_TGPP)
  declare collectionPeriodRrmNr: number | undefined;

  /** Collection-Period-M6-NR (1723, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_COLLECTION_PERIOD_M6_NR, C.VENDOR_TGPP)
  declare collectionPeriodM6Nr: number | undefined;

  /** Collection-Period-M7-NR (1724, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_COLLECTION_PERIOD_M7_NR, C.VENDOR_TGPP)
  declare collectionPeriodM7Nr: number | undefined;

  /** Positioning-Method (1659, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_POSITIONING_METHOD, C.VENDOR_TGPP)
  declare positioningMethod: Buffer | undefined;

  /**
   * Sensor-Measurement (1725, vendor 10415), Enumerated, TS 29.272. Values: `E_SENSOR_MEASUREMENT_BAROMETRIC_PRESSURE`
   * (0), `E_SENSOR_MEASUREMENT_UE_SPEED` (1), `E_SENSOR_MEASUREMENT_UE_ORIENTATION` (2).
   */
  @avp(C.AVP_TGPP_SENSOR_MEASUREMENT, C.VENDOR_TGPP, { list: true })
  declare sensorMeasurement: number[];

  /** MDT-Allowed-PLMN-Id (1671, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_MDT_ALLOWED_PLMN_ID, C.VENDOR_TGPP, { list: true })
  declare mdtAllowedPlmnId: Buffer[];

  constructor(init?: GroupInit<MdtConfigurationNr>) {
    super(init);
  }
}

/** User-CSG-Information (2319, vendor 10415): TS 32.299. */
export class UserCsgInformation extends AvpGroup {
  /** CSG-Id (1437, vendor 10415), Unsigned32, TS 29.272. Required. */
  @avp(C.AVP_TGPP_CSG_ID, C.VENDOR_TGPP, { required: true })
  declare csgId: number | undefined;

  /**
   * CSG-Access-Mode (2317, vendor 10415), Enumerated, TS 32.299. Required. Values: `E_CSG_ACCESS_MODE_CLOSED_MODE` (0),
   * `E_CSG_ACCESS_MODE_HYBRID_MODE` (1).
   */
  @avp(C.AVP_TGPP_CSG_ACCESS_MODE, C.VENDOR_TGPP, { required: true })
  declare csgAccessMode: number | undefined;

  /**
   * CSG-Membership-Indication (2318, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_CSG_MEMBERSHIP_INDICATION_NOT_CSG_MEMBER` (0), `E_CSG_MEMBERSHIP_INDICATION_CSG_MEMBER` (1).
   */
  @avp(C.AVP_TGPP_CSG_MEMBERSHIP_INDICATION, C.VENDOR_TGPP)
  declare csgMembershipIndication: number | undefined;

  constructor(init?: GroupInit<UserCsgInformation>) {
    super(init);
  }
}
