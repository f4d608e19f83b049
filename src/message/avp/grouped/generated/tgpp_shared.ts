// Generated from tgpp_shared.dia. Do not edit.
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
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
  avps: () => readRules(`
    traceReference 10415:1459 required
    traceDepth 10415:1462 required
    traceNeTypeList 10415:1463 required
    traceInterfaceList 10415:1464
    traceEventList 10415:1465 required
    omcId 10415:1466
    traceCollectionEntity 10415:1452 required
    mdtConfiguration 10415:1622 group
    mdtConfigurationNr 10415:1720 group
    traceReportingConsumerUri 10415:1727
  `, [MdtConfiguration, MdtConfigurationNr]),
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
  avps: () => readRules(`
    mmeLocationInformation 10415:1600 group
    sgsnLocationInformation 10415:1601 group
  `, [MmeLocationInformation, SgsnLocationInformation]),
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
  avps: () => readRules(`
    eUtranCellGlobalIdentity 10415:1602
    trackingAreaIdentity 10415:1603
    geographicalInformation 10415:1608
    geodeticInformation 10415:1609
    currentLocationRetrieved 10415:1610
    ageOfLocationInformation 10415:1611
    userCsgInformation 10415:2319 group
    enodebId 10415:4008
    extendedEnodebId 10415:4013
  `, [UserCsgInformation]),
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
  avps: () => readRules(`
    cellGlobalIdentity 10415:1604
    locationAreaIdentity 10415:1606
    serviceAreaIdentity 10415:1607
    routingAreaIdentity 10415:1605
    geographicalInformation 10415:1608
    geodeticInformation 10415:1609
    currentLocationRetrieved 10415:1610
    ageOfLocationInformation 10415:1611
    userCsgInformation 10415:2319 group
  `, [UserCsgInformation]),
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
  /** Collection-Period-RRM-LTE (1657, vendor 10415), Enumerated, TS 29.272. Values: `CollectionPeriodRrmLte`. */
  declare collectionPeriodRrmLte: EnumValue<"Collection-Period-RRM-LTE"> | undefined;
  /** Collection-Period-RRM-UMTS (1658, vendor 10415), Enumerated, TS 29.272. Values: `CollectionPeriodRrmUmts`. */
  declare collectionPeriodRrmUmts: EnumValue<"Collection-Period-RRM-UMTS"> | undefined;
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
  avps: () => readRules(`
    jobType 10415:1623 required
    areaScope 10415:1624 group
    listOfMeasurements 10415:1625
    reportingTrigger 10415:1626
    reportInterval 10415:1627
    reportAmount 10415:1628
    eventThresholdRsrp 10415:1629
    eventThresholdRsrq 10415:1630
    loggingInterval 10415:1631
    loggingDuration 10415:1632
    measurementPeriodLte 10415:1655
    measurementPeriodUmts 10415:1656
    collectionPeriodRrmLte 10415:1657
    collectionPeriodRrmUmts 10415:1658
    positioningMethod 10415:1659
    measurementQuantity 10415:1660
    eventThresholdEvent1f 10415:1661
    eventThresholdEvent1i 10415:1662
    mdtAllowedPlmnId 10415:1671 list
    mbsfnArea 10415:1694 list group
  `, [AreaScope, MbsfnArea]),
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
  avps: () => readRules(`
    cellGlobalIdentity 10415:1604 list
    eUtranCellGlobalIdentity 10415:1602 list
    routingAreaIdentity 10415:1605 list
    locationAreaIdentity 10415:1606 list
    trackingAreaIdentity 10415:1603 list
    nrCellGlobalIdentity 10415:1726 list
  `),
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
  avps: () => readRules(`
    ratType 10415:1032 required
    edrxCycleLengthValue 10415:1692 required
  `),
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
  avps: () => readRules(`
    mbsfnAreaId 10415:1695
    carrierFrequency 10415:1696
  `),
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
  avps: () => readRules(`
    jobType 10415:1623 required
    areaScope 10415:1624 group
    listOfMeasurements 10415:1625
    reportingTrigger 10415:1626
    reportInterval 10415:1627
    reportAmount 10415:1628
    eventThresholdRsrp 10415:1629
    eventThresholdRsrq 10415:1630
    eventThresholdSinr 10415:1721
    collectionPeriodRrmNr 10415:1722
    collectionPeriodM6Nr 10415:1723
    collectionPeriodM7Nr 10415:1724
    positioningMethod 10415:1659
    sensorMeasurement 10415:1725 list
    mdtAllowedPlmnId 10415:1671 list
  `, [AreaScope]),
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
  avps: () => readRules(`
    csgId 10415:1437 required
    csgAccessMode 10415:2317 required
    csgMembershipIndication 10415:2318
  `),
});
