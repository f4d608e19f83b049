// Generated from tgpp_shared.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** Trace-Data (1458, vendor 10415): TS 29.272. */
export class TraceData extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"traceReference" | "traceDepth" | "traceNeTypeList" | "traceEventList" | "traceCollectionEntity">;

  /** Trace-Reference (1459, vendor 10415), OctetString, TS 29.272. Required. */
  declare traceReference: Buffer | undefined;
  /** Trace-Depth (1462, vendor 10415), Enumerated, TS 29.272. Required. Values: `TraceDepth`. */
  declare traceDepth: EnumValue<"Trace-Depth"> | undefined;
  /** Trace-NE-Type-List (1463, vendor 10415), OctetString, TS 29.272. Required. */
  declare traceNeTypeList: Buffer | undefined;
  /** Trace-Interface-List (1464, vendor 10415), OctetString, TS 29.272. */
  declare traceInterfaceList: Buffer | undefined;
  /** Trace-Event-List (1465, vendor 10415), OctetString, TS 29.272. Required. */
  declare traceEventList: Buffer | undefined;
  /** OMC-Id (1466, vendor 10415), OctetString, TS 29.272. */
  declare omcId: Buffer | undefined;
  /** Trace-Collection-Entity (1452, vendor 10415), Address, TS 29.272. Required. */
  declare traceCollectionEntity: string | undefined;
  /** Trace-Reporting-Consumer-Uri (1727, vendor 10415), OctetString, TS 29.272. */
  declare traceReportingConsumerUri: Buffer | undefined;

  constructor(init?: GroupInit<TraceData>) {
    super(init);
  }
}

export interface TraceData {
  /** MDT-Configuration (1622, vendor 10415), Grouped, TS 29.272. */
  get mdtConfiguration(): MdtConfiguration | undefined;
  set mdtConfiguration(value: PropertyInit<MdtConfiguration | undefined>);
  /** MDT-Configuration-NR (1720, vendor 10415), Grouped, TS 29.272. */
  get mdtConfigurationNr(): MdtConfigurationNr | undefined;
  set mdtConfigurationNr(value: PropertyInit<MdtConfigurationNr | undefined>);
}

defineGroup(TraceData, {
  className: "TraceData",
  avps: () => ({
    traceReference: { code: C.AVP_TGPP_TRACE_REFERENCE, vendorId: C.VENDOR_TGPP, required: true },
    traceDepth: { code: C.AVP_TGPP_TRACE_DEPTH, vendorId: C.VENDOR_TGPP, required: true },
    traceNeTypeList: { code: C.AVP_TGPP_TRACE_NE_TYPE_LIST, vendorId: C.VENDOR_TGPP, required: true },
    traceInterfaceList: { code: C.AVP_TGPP_TRACE_INTERFACE_LIST, vendorId: C.VENDOR_TGPP },
    traceEventList: { code: C.AVP_TGPP_TRACE_EVENT_LIST, vendorId: C.VENDOR_TGPP, required: true },
    omcId: { code: C.AVP_TGPP_OMC_ID, vendorId: C.VENDOR_TGPP },
    traceCollectionEntity: { code: C.AVP_TGPP_TRACE_COLLECTION_ENTITY, vendorId: C.VENDOR_TGPP, required: true },
    mdtConfiguration: { code: C.AVP_TGPP_MDT_CONFIGURATION, vendorId: C.VENDOR_TGPP, group: () => MdtConfiguration },
    mdtConfigurationNr: { code: C.AVP_TGPP_MDT_CONFIGURATION_NR, vendorId: C.VENDOR_TGPP, group: () => MdtConfigurationNr },
    traceReportingConsumerUri: { code: C.AVP_TGPP_TRACE_REPORTING_CONSUMER_URI, vendorId: C.VENDOR_TGPP },
  }),
});

/** EPS-Location-Information (1496, vendor 10415): TS 29.272. */
export class EpsLocationInformation extends AvpGroup {

  constructor(init?: GroupInit<EpsLocationInformation>) {
    super(init);
  }
}

export interface EpsLocationInformation {
  /** MME-Location-Information (1600, vendor 10415), Grouped, TS 29.272. */
  get mmeLocationInformation(): MmeLocationInformation | undefined;
  set mmeLocationInformation(value: PropertyInit<MmeLocationInformation | undefined>);
  /** SGSN-Location-Information (1601, vendor 10415), Grouped, TS 29.272. */
  get sgsnLocationInformation(): SgsnLocationInformation | undefined;
  set sgsnLocationInformation(value: PropertyInit<SgsnLocationInformation | undefined>);
}

defineGroup(EpsLocationInformation, {
  className: "EpsLocationInformation",
  avps: () => ({
    mmeLocationInformation: { code: C.AVP_TGPP_MME_LOCATION_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => MmeLocationInformation },
    sgsnLocationInformation: { code: C.AVP_TGPP_SGSN_LOCATION_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => SgsnLocationInformation },
  }),
});

/** MME-Location-Information (1600, vendor 10415): TS 29.272. */
export class MmeLocationInformation extends AvpGroup {
  /** E-UTRAN-Cell-Global-Identity (1602, vendor 10415), OctetString, TS 29.272. */
  declare eUtranCellGlobalIdentity: Buffer | undefined;
  /** Tracking-Area-Identity (1603, vendor 10415), OctetString, TS 29.272. */
  declare trackingAreaIdentity: Buffer | undefined;
  /** Geographical-Information (1608, vendor 10415), OctetString, TS 29.272. */
  declare geographicalInformation: Buffer | undefined;
  /** Geodetic-Information (1609, vendor 10415), OctetString, TS 29.272. */
  declare geodeticInformation: Buffer | undefined;
  /** Current-Location-Retrieved (1610, vendor 10415), Enumerated, TS 29.272. Values: `CurrentLocationRetrieved`. */
  declare currentLocationRetrieved: EnumValue<"Current-Location-Retrieved"> | undefined;
  /** Age-Of-Location-Information (1611, vendor 10415), Unsigned32, TS 29.272. */
  declare ageOfLocationInformation: number | undefined;
  /** eNodeB-ID (4008, vendor 10415), OctetString, TS 29.217. */
  declare enodebId: Buffer | undefined;
  /** Extended-eNodeB-ID (4013, vendor 10415), OctetString, TS 29.217. */
  declare extendedEnodebId: Buffer | undefined;

  constructor(init?: GroupInit<MmeLocationInformation>) {
    super(init);
  }
}

export interface MmeLocationInformation {
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
}

defineGroup(MmeLocationInformation, {
  className: "MmeLocationInformation",
  avps: () => ({
    eUtranCellGlobalIdentity: { code: C.AVP_TGPP_E_UTRAN_CELL_GLOBAL_IDENTITY, vendorId: C.VENDOR_TGPP },
    trackingAreaIdentity: { code: C.AVP_TGPP_TRACKING_AREA_IDENTITY, vendorId: C.VENDOR_TGPP },
    geographicalInformation: { code: C.AVP_TGPP_GEOGRAPHICAL_INFORMATION, vendorId: C.VENDOR_TGPP },
    geodeticInformation: { code: C.AVP_TGPP_GEODETIC_INFORMATION, vendorId: C.VENDOR_TGPP },
    currentLocationRetrieved: { code: C.AVP_TGPP_CURRENT_LOCATION_RETRIEVED, vendorId: C.VENDOR_TGPP },
    ageOfLocationInformation: { code: C.AVP_TGPP_AGE_OF_LOCATION_INFORMATION, vendorId: C.VENDOR_TGPP },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => UserCsgInformation },
    enodebId: { code: C.AVP_TGPP_ENODEB_ID, vendorId: C.VENDOR_TGPP },
    extendedEnodebId: { code: C.AVP_TGPP_EXTENDED_ENODEB_ID, vendorId: C.VENDOR_TGPP },
  }),
});

/** SGSN-Location-Information (1601, vendor 10415): TS 29.272. */
export class SgsnLocationInformation extends AvpGroup {
  /** Cell-Global-Identity (1604, vendor 10415), OctetString, TS 29.272. */
  declare cellGlobalIdentity: Buffer | undefined;
  /** Location-Area-Identity (1606, vendor 10415), OctetString, TS 29.272. */
  declare locationAreaIdentity: Buffer | undefined;
  /** Service-Area-Identity (1607, vendor 10415), OctetString, TS 29.272. */
  declare serviceAreaIdentity: Buffer | undefined;
  /** Routing-Area-Identity (1605, vendor 10415), OctetString, TS 29.272. */
  declare routingAreaIdentity: Buffer | undefined;
  /** Geographical-Information (1608, vendor 10415), OctetString, TS 29.272. */
  declare geographicalInformation: Buffer | undefined;
  /** Geodetic-Information (1609, vendor 10415), OctetString, TS 29.272. */
  declare geodeticInformation: Buffer | undefined;
  /** Current-Location-Retrieved (1610, vendor 10415), Enumerated, TS 29.272. Values: `CurrentLocationRetrieved`. */
  declare currentLocationRetrieved: EnumValue<"Current-Location-Retrieved"> | undefined;
  /** Age-Of-Location-Information (1611, vendor 10415), Unsigned32, TS 29.272. */
  declare ageOfLocationInformation: number | undefined;

  constructor(init?: GroupInit<SgsnLocationInformation>) {
    super(init);
  }
}

export interface SgsnLocationInformation {
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
}

defineGroup(SgsnLocationInformation, {
  className: "SgsnLocationInformation",
  avps: () => ({
    cellGlobalIdentity: { code: C.AVP_TGPP_CELL_GLOBAL_IDENTITY, vendorId: C.VENDOR_TGPP },
    locationAreaIdentity: { code: C.AVP_TGPP_LOCATION_AREA_IDENTITY, vendorId: C.VENDOR_TGPP },
    serviceAreaIdentity: { code: C.AVP_TGPP_SERVICE_AREA_IDENTITY, vendorId: C.VENDOR_TGPP },
    routingAreaIdentity: { code: C.AVP_TGPP_ROUTING_AREA_IDENTITY, vendorId: C.VENDOR_TGPP },
    geographicalInformation: { code: C.AVP_TGPP_GEOGRAPHICAL_INFORMATION, vendorId: C.VENDOR_TGPP },
    geodeticInformation: { code: C.AVP_TGPP_GEODETIC_INFORMATION, vendorId: C.VENDOR_TGPP },
    currentLocationRetrieved: { code: C.AVP_TGPP_CURRENT_LOCATION_RETRIEVED, vendorId: C.VENDOR_TGPP },
    ageOfLocationInformation: { code: C.AVP_TGPP_AGE_OF_LOCATION_INFORMATION, vendorId: C.VENDOR_TGPP },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => UserCsgInformation },
  }),
});

/** MDT-Configuration (1622, vendor 10415): TS 29.272. */
export class MdtConfiguration extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"jobType">;

  /** Job-Type (1623, vendor 10415), Enumerated, TS 29.272. Required. Values: `JobType`. */
  declare jobType: EnumValue<"Job-Type"> | undefined;
  /** List-Of-Measurements (1625, vendor 10415), Unsigned32, TS 29.272. */
  declare listOfMeasurements: number | undefined;
  /** Reporting-Trigger (1626, vendor 10415), Unsigned32, TS 29.272. */
  declare reportingTrigger: number | undefined;
  /** Report-Interval (1627, vendor 10415), Enumerated, TS 29.272. Values: `ReportInterval`. */
  declare reportInterval: EnumValue<"Report-Interval"> | undefined;
  /** Report-Amount (1628, vendor 10415), Enumerated, TS 29.272. Values: `ReportAmount`. */
  declare reportAmount: EnumValue<"Report-Amount"> | undefined;
  /** Event-Threshold-RSRP (1629, vendor 10415), Unsigned32, TS 29.272. */
  declare eventThresholdRsrp: number | undefined;
  /** Event-Threshold-RSRQ (1630, vendor 10415), Unsigned32, TS 29.272. */
  declare eventThresholdRsrq: number | undefined;
  /** Logging-Interval (1631, vendor 10415), Enumerated, TS 29.272. Values: `LoggingInterval`. */
  declare loggingInterval: EnumValue<"Logging-Interval"> | undefined;
  /** Logging-Duration (1632, vendor 10415), Enumerated, TS 29.272. Values: `LoggingDuration`. */
  declare loggingDuration: EnumValue<"Logging-Duration"> | undefined;
  /** Measurement-Period-LTE (1655, vendor 10415), Enumerated, TS 29.272. Values: `MeasurementPeriodLte`. */
  declare measurementPeriodLte: EnumValue<"Measurement-Period-LTE"> | undefined;
  /** Measurement-Period-UMTS (1656, vendor 10415), Enumerated, TS 29.272. Values: `MeasurementPeriodUmts`. */
  declare measurementPeriodUmts: EnumValue<"Measurement-Period-UMTS"> | undefined;
  /** Collection-Period-RRM-LTE (1657, vendor 10415), Enumerated, TS 29.272. */
  declare collectionPeriodRrmLte: number | undefined;
  /** Collection-Period-RRM-UMTS (1658, vendor 10415), Enumerated, TS 29.272. */
  declare collectionPeriodRrmUmts: number | undefined;
  /** Positioning-Method (1659, vendor 10415), OctetString, TS 29.272. */
  declare positioningMethod: Buffer | undefined;
  /** Measurement-Quantity (1660, vendor 10415), OctetString, TS 29.272. */
  declare measurementQuantity: Buffer | undefined;
  /** Event-Threshold-Event-1F (1661, vendor 10415), Integer32, TS 29.272. */
  declare eventThresholdEvent1f: number | undefined;
  /** Event-Threshold-Event-1I (1662, vendor 10415), Integer32, TS 29.272. */
  declare eventThresholdEvent1i: number | undefined;
  /** MDT-Allowed-PLMN-Id (1671, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare mdtAllowedPlmnId: Buffer[];

  constructor(init?: GroupInit<MdtConfiguration>) {
    super(init);
  }
}

export interface MdtConfiguration {
  /** Area-Scope (1624, vendor 10415), Grouped, TS 29.272. */
  get areaScope(): AreaScope | undefined;
  set areaScope(value: PropertyInit<AreaScope | undefined>);
  /** MBSFN-Area (1694, vendor 10415), Grouped, TS 29.272. */
  get mbsfnArea(): GroupList<MbsfnArea>;
  set mbsfnArea(value: PropertyInit<MbsfnArea[]>);
}

defineGroup(MdtConfiguration, {
  className: "MdtConfiguration",
  avps: () => ({
    jobType: { code: C.AVP_TGPP_JOB_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    areaScope: { code: C.AVP_TGPP_AREA_SCOPE, vendorId: C.VENDOR_TGPP, group: () => AreaScope },
    listOfMeasurements: { code: C.AVP_TGPP_LIST_OF_MEASUREMENTS, vendorId: C.VENDOR_TGPP },
    reportingTrigger: { code: C.AVP_TGPP_REPORTING_TRIGGER, vendorId: C.VENDOR_TGPP },
    reportInterval: { code: C.AVP_TGPP_REPORT_INTERVAL, vendorId: C.VENDOR_TGPP },
    reportAmount: { code: C.AVP_TGPP_REPORT_AMOUNT, vendorId: C.VENDOR_TGPP },
    eventThresholdRsrp: { code: C.AVP_TGPP_EVENT_THRESHOLD_RSRP, vendorId: C.VENDOR_TGPP },
    eventThresholdRsrq: { code: C.AVP_TGPP_EVENT_THRESHOLD_RSRQ, vendorId: C.VENDOR_TGPP },
    loggingInterval: { code: C.AVP_TGPP_LOGGING_INTERVAL, vendorId: C.VENDOR_TGPP },
    loggingDuration: { code: C.AVP_TGPP_LOGGING_DURATION, vendorId: C.VENDOR_TGPP },
    measurementPeriodLte: { code: C.AVP_TGPP_MEASUREMENT_PERIOD_LTE, vendorId: C.VENDOR_TGPP },
    measurementPeriodUmts: { code: C.AVP_TGPP_MEASUREMENT_PERIOD_UMTS, vendorId: C.VENDOR_TGPP },
    collectionPeriodRrmLte: { code: C.AVP_TGPP_COLLECTION_PERIOD_RRM_LTE, vendorId: C.VENDOR_TGPP },
    collectionPeriodRrmUmts: { code: C.AVP_TGPP_COLLECTION_PERIOD_RRM_UMTS, vendorId: C.VENDOR_TGPP },
    positioningMethod: { code: C.AVP_TGPP_POSITIONING_METHOD, vendorId: C.VENDOR_TGPP },
    measurementQuantity: { code: C.AVP_TGPP_MEASUREMENT_QUANTITY, vendorId: C.VENDOR_TGPP },
    eventThresholdEvent1f: { code: C.AVP_TGPP_EVENT_THRESHOLD_EVENT_1F, vendorId: C.VENDOR_TGPP },
    eventThresholdEvent1i: { code: C.AVP_TGPP_EVENT_THRESHOLD_EVENT_1I, vendorId: C.VENDOR_TGPP },
    mdtAllowedPlmnId: { code: C.AVP_TGPP_MDT_ALLOWED_PLMN_ID, vendorId: C.VENDOR_TGPP, list: true },
    mbsfnArea: { code: C.AVP_TGPP_MBSFN_AREA, vendorId: C.VENDOR_TGPP, list: true, group: () => MbsfnArea },
  }),
});

/** Area-Scope (1624, vendor 10415): TS 29.272. */
export class AreaScope extends AvpGroup {
  /** Cell-Global-Identity (1604, vendor 10415), OctetString, TS 29.272. */
  declare cellGlobalIdentity: Buffer[];
  /** E-UTRAN-Cell-Global-Identity (1602, vendor 10415), OctetString, TS 29.272. */
  declare eUtranCellGlobalIdentity: Buffer[];
  /** Routing-Area-Identity (1605, vendor 10415), OctetString, TS 29.272. */
  declare routingAreaIdentity: Buffer[];
  /** Location-Area-Identity (1606, vendor 10415), OctetString, TS 29.272. */
  declare locationAreaIdentity: Buffer[];
  /** Tracking-Area-Identity (1603, vendor 10415), OctetString, TS 29.272. */
  declare trackingAreaIdentity: Buffer[];
  /** NR-Cell-Global-Identity (1726, vendor 10415), OctetString, TS 29.272. */
  declare nrCellGlobalIdentity: Buffer[];

  constructor(init?: GroupInit<AreaScope>) {
    super(init);
  }
}

defineGroup(AreaScope, {
  className: "AreaScope",
  avps: () => ({
    cellGlobalIdentity: { code: C.AVP_TGPP_CELL_GLOBAL_IDENTITY, vendorId: C.VENDOR_TGPP, list: true },
    eUtranCellGlobalIdentity: { code: C.AVP_TGPP_E_UTRAN_CELL_GLOBAL_IDENTITY, vendorId: C.VENDOR_TGPP, list: true },
    routingAreaIdentity: { code: C.AVP_TGPP_ROUTING_AREA_IDENTITY, vendorId: C.VENDOR_TGPP, list: true },
    locationAreaIdentity: { code: C.AVP_TGPP_LOCATION_AREA_IDENTITY, vendorId: C.VENDOR_TGPP, list: true },
    trackingAreaIdentity: { code: C.AVP_TGPP_TRACKING_AREA_IDENTITY, vendorId: C.VENDOR_TGPP, list: true },
    nrCellGlobalIdentity: { code: C.AVP_TGPP_NR_CELL_GLOBAL_IDENTITY, vendorId: C.VENDOR_TGPP, list: true },
  }),
});

/** eDRX-Cycle-Length (1691, vendor 10415): TS 29.272. */
export class EdrxCycleLength extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"ratType" | "edrxCycleLengthValue">;

  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Required. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** eDRX-Cycle-Length-Value (1692, vendor 10415), OctetString, TS 29.272. Required. */
  declare edrxCycleLengthValue: Buffer | undefined;

  constructor(init?: GroupInit<EdrxCycleLength>) {
    super(init);
  }
}

defineGroup(EdrxCycleLength, {
  className: "EdrxCycleLength",
  avps: () => ({
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    edrxCycleLengthValue: { code: C.AVP_TGPP_EDRX_CYCLE_LENGTH_VALUE, vendorId: C.VENDOR_TGPP, required: true },
  }),
});

/** MBSFN-Area (1694, vendor 10415): TS 29.272. */
export class MbsfnArea extends AvpGroup {
  /** MBSFN-Area-ID (1695, vendor 10415), Unsigned32, TS 29.272. */
  declare mbsfnAreaId: number | undefined;
  /** Carrier-Frequency (1696, vendor 10415), Unsigned32, TS 29.272. */
  declare carrierFrequency: number | undefined;

  constructor(init?: GroupInit<MbsfnArea>) {
    super(init);
  }
}

defineGroup(MbsfnArea, {
  className: "MbsfnArea",
  avps: () => ({
    mbsfnAreaId: { code: C.AVP_TGPP_MBSFN_AREA_ID, vendorId: C.VENDOR_TGPP },
    carrierFrequency: { code: C.AVP_TGPP_CARRIER_FREQUENCY, vendorId: C.VENDOR_TGPP },
  }),
});

/** MDT-Configuration-NR (1720, vendor 10415): TS 29.272. */
export class MdtConfigurationNr extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"jobType">;

  /** Job-Type (1623, vendor 10415), Enumerated, TS 29.272. Required. Values: `JobType`. */
  declare jobType: EnumValue<"Job-Type"> | undefined;
  /** List-Of-Measurements (1625, vendor 10415), Unsigned32, TS 29.272. */
  declare listOfMeasurements: number | undefined;
  /** Reporting-Trigger (1626, vendor 10415), Unsigned32, TS 29.272. */
  declare reportingTrigger: number | undefined;
  /** Report-Interval (1627, vendor 10415), Enumerated, TS 29.272. Values: `ReportInterval`. */
  declare reportInterval: EnumValue<"Report-Interval"> | undefined;
  /** Report-Amount (1628, vendor 10415), Enumerated, TS 29.272. Values: `ReportAmount`. */
  declare reportAmount: EnumValue<"Report-Amount"> | undefined;
  /** Event-Threshold-RSRP (1629, vendor 10415), Unsigned32, TS 29.272. */
  declare eventThresholdRsrp: number | undefined;
  /** Event-Threshold-RSRQ (1630, vendor 10415), Unsigned32, TS 29.272. */
  declare eventThresholdRsrq: number | undefined;
  /** Event-Threshold-SINR (1721, vendor 10415), Integer32, TS 29.272. */
  declare eventThresholdSinr: number | undefined;
  /** Collection-Period-RRM-NR (1722, vendor 10415), Integer32, TS 29.272. Values: `CollectionPeriodRrmNr`. */
  declare collectionPeriodRrmNr: EnumValue<"Collection-Period-RRM-NR"> | undefined;
  /** Collection-Period-M6-NR (1723, vendor 10415), Integer32, TS 29.272. Values: `CollectionPeriodM6Nr`. */
  declare collectionPeriodM6Nr: EnumValue<"Collection-Period-M6-NR"> | undefined;
  /** Collection-Period-M7-NR (1724, vendor 10415), Integer32, TS 29.272. */
  declare collectionPeriodM7Nr: number | undefined;
  /** Positioning-Method (1659, vendor 10415), OctetString, TS 29.272. */
  declare positioningMethod: Buffer | undefined;
  /** Sensor-Measurement (1725, vendor 10415), Enumerated, TS 29.272. Values: `SensorMeasurement`. */
  declare sensorMeasurement: EnumValue<"Sensor-Measurement">[];
  /** MDT-Allowed-PLMN-Id (1671, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare mdtAllowedPlmnId: Buffer[];

  constructor(init?: GroupInit<MdtConfigurationNr>) {
    super(init);
  }
}

export interface MdtConfigurationNr {
  /** Area-Scope (1624, vendor 10415), Grouped, TS 29.272. */
  get areaScope(): AreaScope | undefined;
  set areaScope(value: PropertyInit<AreaScope | undefined>);
}

defineGroup(MdtConfigurationNr, {
  className: "MdtConfigurationNr",
  avps: () => ({
    jobType: { code: C.AVP_TGPP_JOB_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    areaScope: { code: C.AVP_TGPP_AREA_SCOPE, vendorId: C.VENDOR_TGPP, group: () => AreaScope },
    listOfMeasurements: { code: C.AVP_TGPP_LIST_OF_MEASUREMENTS, vendorId: C.VENDOR_TGPP },
    reportingTrigger: { code: C.AVP_TGPP_REPORTING_TRIGGER, vendorId: C.VENDOR_TGPP },
    reportInterval: { code: C.AVP_TGPP_REPORT_INTERVAL, vendorId: C.VENDOR_TGPP },
    reportAmount: { code: C.AVP_TGPP_REPORT_AMOUNT, vendorId: C.VENDOR_TGPP },
    eventThresholdRsrp: { code: C.AVP_TGPP_EVENT_THRESHOLD_RSRP, vendorId: C.VENDOR_TGPP },
    eventThresholdRsrq: { code: C.AVP_TGPP_EVENT_THRESHOLD_RSRQ, vendorId: C.VENDOR_TGPP },
    eventThresholdSinr: { code: C.AVP_TGPP_EVENT_THRESHOLD_SINR, vendorId: C.VENDOR_TGPP },
    collectionPeriodRrmNr: { code: C.AVP_TGPP_COLLECTION_PERIOD_RRM_NR, vendorId: C.VENDOR_TGPP },
    collectionPeriodM6Nr: { code: C.AVP_TGPP_COLLECTION_PERIOD_M6_NR, vendorId: C.VENDOR_TGPP },
    collectionPeriodM7Nr: { code: C.AVP_TGPP_COLLECTION_PERIOD_M7_NR, vendorId: C.VENDOR_TGPP },
    positioningMethod: { code: C.AVP_TGPP_POSITIONING_METHOD, vendorId: C.VENDOR_TGPP },
    sensorMeasurement: { code: C.AVP_TGPP_SENSOR_MEASUREMENT, vendorId: C.VENDOR_TGPP, list: true },
    mdtAllowedPlmnId: { code: C.AVP_TGPP_MDT_ALLOWED_PLMN_ID, vendorId: C.VENDOR_TGPP, list: true },
  }),
});

/** User-CSG-Information (2319, vendor 10415): TS 32.299. */
export class UserCsgInformation extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"csgId" | "csgAccessMode">;

  /** CSG-Id (1437, vendor 10415), Unsigned32, TS 29.272. Required. */
  declare csgId: number | undefined;
  /** CSG-Access-Mode (2317, vendor 10415), Enumerated, TS 32.299. Required. Values: `CsgAccessMode`. */
  declare csgAccessMode: EnumValue<"CSG-Access-Mode"> | undefined;
  /** CSG-Membership-Indication (2318, vendor 10415), Enumerated, TS 32.299. Values: `CsgMembershipIndication`. */
  declare csgMembershipIndication: EnumValue<"CSG-Membership-Indication"> | undefined;

  constructor(init?: GroupInit<UserCsgInformation>) {
    super(init);
  }
}

defineGroup(UserCsgInformation, {
  className: "UserCsgInformation",
  avps: () => ({
    csgId: { code: C.AVP_TGPP_CSG_ID, vendorId: C.VENDOR_TGPP, required: true },
    csgAccessMode: { code: C.AVP_TGPP_CSG_ACCESS_MODE, vendorId: C.VENDOR_TGPP, required: true },
    csgMembershipIndication: { code: C.AVP_TGPP_CSG_MEMBERSHIP_INDICATION, vendorId: C.VENDOR_TGPP },
  }),
});
