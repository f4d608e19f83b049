// Generated from ts29172.dia. Do not edit.
import { AvpGroup, type GroupInit, type OneOrMany, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";
import { ServingNode } from "./ts29173.js";

/** LCS-EPS-Client-Name (2501, vendor 10415): TS 29.172. */
export class LcsEpsClientName extends AvpGroup {
  /** LCS-Name-String (1238, vendor 10415), UTF8String, TS 32.299. */
  declare lcsNameString: string | undefined;
  /** LCS-Format-Indicator (1237, vendor 10415), Enumerated, TS 32.299. Values: `LcsFormatIndicator`. */
  declare lcsFormatIndicator: EnumValue<"LCS-Format-Indicator"> | undefined;

  constructor(init?: GroupInit<LcsEpsClientName>) {
    super(init);
  }
}

defineGroup(LcsEpsClientName, {
  className: "LcsEpsClientName", oneOrMany: true,
  avps: () => readRules(`
    lcsNameString 10415:1238
    lcsFormatIndicator 10415:1237
  `),
});

/** LCS-Requestor-Name (2502, vendor 10415): TS 29.172. */
export class LcsRequestorName extends AvpGroup {
  /** LCS-Requestor-ID-String (1240, vendor 10415), UTF8String, TS 32.299. */
  declare lcsRequestorIdString: string | undefined;
  /** LCS-Format-Indicator (1237, vendor 10415), Enumerated, TS 32.299. Values: `LcsFormatIndicator`. */
  declare lcsFormatIndicator: EnumValue<"LCS-Format-Indicator"> | undefined;

  constructor(init?: GroupInit<LcsRequestorName>) {
    super(init);
  }
}

defineGroup(LcsRequestorName, {
  className: "LcsRequestorName", oneOrMany: true,
  avps: () => readRules(`
    lcsRequestorIdString 10415:1240
    lcsFormatIndicator 10415:1237
  `),
});

/** LCS-QoS (2504, vendor 10415): TS 29.172. */
export class LcsQos extends AvpGroup {
  /** LCS-QoS-Class (2523, vendor 10415), Enumerated, TS 29.172. Values: `LcsQosClass`. */
  declare lcsQosClass: EnumValue<"LCS-QoS-Class"> | undefined;
  /** Horizontal-Accuracy (2505, vendor 10415), Unsigned32, TS 29.172. */
  declare horizontalAccuracy: number | undefined;
  /** Vertical-Accuracy (2506, vendor 10415), Unsigned32, TS 29.172. */
  declare verticalAccuracy: number | undefined;
  /** Vertical-Requested (2507, vendor 10415), Enumerated, TS 29.172. Values: `VerticalRequested`. */
  declare verticalRequested: EnumValue<"Vertical-Requested"> | undefined;
  /** Response-Time (2509, vendor 10415), Enumerated, TS 29.172. Values: `ResponseTime`. */
  declare responseTime: EnumValue<"Response-Time"> | undefined;

  constructor(init?: GroupInit<LcsQos>) {
    super(init);
  }
}

defineGroup(LcsQos, {
  className: "LcsQos", oneOrMany: true,
  avps: () => readRules(`
    lcsQosClass 10415:2523
    horizontalAccuracy 10415:2505
    verticalAccuracy 10415:2506
    verticalRequested 10415:2507
    responseTime 10415:2509
  `),
});

/** LCS-Privacy-Check-Non-Session (2521, vendor 10415): TS 29.172. */
export class LcsPrivacyCheckNonSession extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"lcsPrivacyCheck">;

  /** LCS-Privacy-Check (2512, vendor 10415), Enumerated, TS 29.172. Required. Values: `LcsPrivacyCheck`. */
  declare lcsPrivacyCheck: EnumValue<"LCS-Privacy-Check"> | undefined;

  constructor(init?: GroupInit<LcsPrivacyCheckNonSession>) {
    super(init);
  }
}

defineGroup(LcsPrivacyCheckNonSession, {
  className: "LcsPrivacyCheckNonSession", oneOrMany: true,
  avps: () => readRules(`
    lcsPrivacyCheck 10415:2512 required
  `),
});

/** LCS-Privacy-Check-Session (2522, vendor 10415): TS 29.172. */
export class LcsPrivacyCheckSession extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"lcsPrivacyCheck">;

  /** LCS-Privacy-Check (2512, vendor 10415), Enumerated, TS 29.172. Required. Values: `LcsPrivacyCheck`. */
  declare lcsPrivacyCheck: EnumValue<"LCS-Privacy-Check"> | undefined;

  constructor(init?: GroupInit<LcsPrivacyCheckSession>) {
    super(init);
  }
}

defineGroup(LcsPrivacyCheckSession, {
  className: "LcsPrivacyCheckSession", oneOrMany: true,
  avps: () => readRules(`
    lcsPrivacyCheck 10415:2512 required
  `),
});

/** GERAN-Positioning-Info (2524, vendor 10415): TS 29.172. */
export class GeranPositioningInfo extends AvpGroup {
  /** GERAN-Positioning-Data (2525, vendor 10415), OctetString, TS 29.172. */
  declare geranPositioningData: Buffer | undefined;
  /** GERAN-GANSS-Positioning-Data (2526, vendor 10415), OctetString, TS 29.172. */
  declare geranGanssPositioningData: Buffer | undefined;

  constructor(init?: GroupInit<GeranPositioningInfo>) {
    super(init);
  }
}

defineGroup(GeranPositioningInfo, {
  className: "GeranPositioningInfo", oneOrMany: true,
  avps: () => readRules(`
    geranPositioningData 10415:2525
    geranGanssPositioningData 10415:2526
  `),
});

/** UTRAN-Positioning-Info (2527, vendor 10415): TS 29.172. */
export class UtranPositioningInfo extends AvpGroup {
  /** UTRAN-Positioning-Data (2528, vendor 10415), OctetString, TS 29.172. */
  declare utranPositioningData: Buffer | undefined;
  /** UTRAN-GANSS-Positioning-Data (2529, vendor 10415), OctetString, TS 29.172. */
  declare utranGanssPositioningData: Buffer | undefined;
  /** UTRAN-Additional-Positioning-Data (2558, vendor 10415), OctetString, TS 29.172. */
  declare utranAdditionalPositioningData: Buffer | undefined;

  constructor(init?: GroupInit<UtranPositioningInfo>) {
    super(init);
  }
}

defineGroup(UtranPositioningInfo, {
  className: "UtranPositioningInfo", oneOrMany: true,
  avps: () => readRules(`
    utranPositioningData 10415:2528
    utranGanssPositioningData 10415:2529
    utranAdditionalPositioningData 10415:2558
  `),
});

/** Area-Event-Info (2533, vendor 10415): TS 29.172. */
export class AreaEventInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"areaDefinition">;

  /** Occurrence-Info (2538, vendor 10415), Enumerated, TS 29.172. Values: `OccurrenceInfo`. */
  declare occurrenceInfo: EnumValue<"Occurrence-Info"> | undefined;
  /** Interval-Time (2539, vendor 10415), Unsigned32, TS 29.172. */
  declare intervalTime: number | undefined;
  /** Maximum-Interval (2561, vendor 10415), Unsigned32, TS 29.172. */
  declare maximumInterval: number | undefined;
  /** Sampling-Interval (2562, vendor 10415), Unsigned32, TS 29.172. */
  declare samplingInterval: number | undefined;
  /** Reporting-Duration (2563, vendor 10415), Unsigned32, TS 29.172. */
  declare reportingDuration: number | undefined;
  /**
   * Reporting-Location-Requirements (2564, vendor 10415), Unsigned32, TS 29.172. Bits: `ReportingLocationRequirements`.
   */
  declare reportingLocationRequirements: EnumValue<"Reporting-Location-Requirements"> | undefined;

  constructor(init?: GroupInit<AreaEventInfo>) {
    super(init);
  }
}

export interface AreaEventInfo {
  /** Area-Definition (2534, vendor 10415), Grouped, TS 29.172. Required. */
  get areaDefinition(): AreaDefinition | undefined;
  set areaDefinition(value: PropertyInit<AreaDefinition | undefined>);
}

defineGroup(AreaEventInfo, {
  className: "AreaEventInfo", oneOrMany: true,
  avps: () => readRules(`
    areaDefinition 10415:2534 required group
    occurrenceInfo 10415:2538
    intervalTime 10415:2539
    maximumInterval 10415:2561
    samplingInterval 10415:2562
    reportingDuration 10415:2563
    reportingLocationRequirements 10415:2564
  `, [AreaDefinition]),
});

/** Area-Definition (2534, vendor 10415): TS 29.172. */
export class AreaDefinition extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"area">;

  constructor(init?: GroupInit<AreaDefinition>) {
    super(init);
  }
}

export interface AreaDefinition {
  /** Area (2535, vendor 10415), Grouped, TS 29.172. Required. At most 10. */
  get area(): OneOrMany<Area>;
  set area(value: PropertyInit<OneOrMany<Area>>);
  /** Additional-Area (2565, vendor 10415), Grouped, TS 29.172. At most 240. */
  get additionalArea(): OneOrMany<AdditionalArea>;
  set additionalArea(value: PropertyInit<OneOrMany<AdditionalArea>>);
}

defineGroup(AreaDefinition, {
  className: "AreaDefinition", oneOrMany: true,
  avps: () => readRules(`
    area 10415:2535 required list max=10 group
    additionalArea 10415:2565 list max=240 group
  `, [Area, AdditionalArea]),
});

/** Area (2535, vendor 10415): TS 29.172. */
export class Area extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"areaType" | "areaIdentification">;

  /** Area-Type (2536, vendor 10415), Enumerated, TS 29.172. Required. Values: `AreaType`. */
  declare areaType: EnumValue<"Area-Type"> | undefined;
  /** Area-Identification (2537, vendor 10415), OctetString, TS 29.172. Required. */
  declare areaIdentification: Buffer | undefined;

  constructor(init?: GroupInit<Area>) {
    super(init);
  }
}

defineGroup(Area, {
  className: "Area", oneOrMany: true,
  avps: () => readRules(`
    areaType 10415:2536 required
    areaIdentification 10415:2537 required
  `),
});

/** Periodic-LDR-Information (2540, vendor 10415): TS 29.172. */
export class PeriodicLdrInformation extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"reportingAmount" | "reportingInterval">;

  /** Reporting-Amount (2541, vendor 10415), Unsigned32, TS 29.172. Required. */
  declare reportingAmount: number | undefined;
  /** Reporting-Interval (2542, vendor 10415), Unsigned32, TS 29.172. Required. */
  declare reportingInterval: number | undefined;

  constructor(init?: GroupInit<PeriodicLdrInformation>) {
    super(init);
  }
}

defineGroup(PeriodicLdrInformation, {
  className: "PeriodicLdrInformation", oneOrMany: true,
  avps: () => readRules(`
    reportingAmount 10415:2541 required
    reportingInterval 10415:2542 required
  `),
});

/** Reporting-PLMN-List (2543, vendor 10415): TS 29.172. */
export class ReportingPlmnList extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"plmnIdList">;

  /** Prioritized-List-Indicator (2551, vendor 10415), Enumerated, TS 29.172. Values: `PrioritizedListIndicator`. */
  declare prioritizedListIndicator: EnumValue<"Prioritized-List-Indicator"> | undefined;

  constructor(init?: GroupInit<ReportingPlmnList>) {
    super(init);
  }
}

export interface ReportingPlmnList {
  /** PLMN-ID-List (2544, vendor 10415), Grouped, TS 29.172. Required. At most 20. */
  get plmnIdList(): OneOrMany<PlmnIdList>;
  set plmnIdList(value: PropertyInit<OneOrMany<PlmnIdList>>);
}

defineGroup(ReportingPlmnList, {
  className: "ReportingPlmnList", oneOrMany: true,
  avps: () => readRules(`
    plmnIdList 10415:2544 required list max=20 group
    prioritizedListIndicator 10415:2551
  `, [PlmnIdList]),
});

/** PLMN-ID-List (2544, vendor 10415): TS 29.172. */
export class PlmnIdList extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"visitedPlmnId">;

  /**
   * Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. Required.
   */
  declare visitedPlmnId: Buffer | undefined;
  /**
   * Periodic-Location-Support-Indicator (2550, vendor 10415), Enumerated, TS 29.172. Values:
   * `PeriodicLocationSupportIndicator`.
   */
  declare periodicLocationSupportIndicator: EnumValue<"Periodic-Location-Support-Indicator"> | undefined;

  constructor(init?: GroupInit<PlmnIdList>) {
    super(init);
  }
}

defineGroup(PlmnIdList, {
  className: "PlmnIdList", oneOrMany: true,
  avps: () => readRules(`
    visitedPlmnId 10415:1407 required
    periodicLocationSupportIndicator 10415:2550
  `),
});

/** Deferred-MT-LR-Data (2547, vendor 10415): TS 29.172. */
export class DeferredMtLrData extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"deferredLocationType">;

  /** Deferred-Location-Type (2532, vendor 10415), Unsigned32, TS 29.172. Required. Bits: `DeferredLocationType`. */
  declare deferredLocationType: EnumValue<"Deferred-Location-Type"> | undefined;
  /** Termination-Cause-3GPP (2548, vendor 10415), Enumerated, TS 29.172. Values: `TerminationCause3gpp`. */
  declare terminationCause3gpp: EnumValue<"Termination-Cause-3GPP"> | undefined;

  constructor(init?: GroupInit<DeferredMtLrData>) {
    super(init);
  }
}

export interface DeferredMtLrData {
  /** Serving-Node (2401, vendor 10415), Grouped, TS 29.173. */
  get servingNode(): ServingNode | undefined;
  set servingNode(value: PropertyInit<ServingNode | undefined>);
}

defineGroup(DeferredMtLrData, {
  className: "DeferredMtLrData", oneOrMany: true,
  avps: () => readRules(`
    deferredLocationType 10415:2532 required
    terminationCause3gpp 10415:2548
    servingNode 10415:2401 group
  `, [ServingNode]),
});

/** ESMLC-Cell-Info (2552, vendor 10415): TS 29.172. */
export class EsmlcCellInfo extends AvpGroup {
  /** ECGI (2517, vendor 10415), OctetString, TS 29.172. */
  declare ecgi: Buffer | undefined;
  /** Cell-Portion-ID (2553, vendor 10415), Unsigned32, TS 29.172. */
  declare cellPortionId: number | undefined;

  constructor(init?: GroupInit<EsmlcCellInfo>) {
    super(init);
  }
}

defineGroup(EsmlcCellInfo, {
  className: "EsmlcCellInfo", oneOrMany: true,
  avps: () => readRules(`
    ecgi 10415:2517
    cellPortionId 10415:2553
  `),
});

/** Delayed-Location-Reporting-Data (2555, vendor 10415): TS 29.172. */
export class DelayedLocationReportingData extends AvpGroup {
  /** Termination-Cause-3GPP (2548, vendor 10415), Enumerated, TS 29.172. Values: `TerminationCause3gpp`. */
  declare terminationCause3gpp: EnumValue<"Termination-Cause-3GPP"> | undefined;

  constructor(init?: GroupInit<DelayedLocationReportingData>) {
    super(init);
  }
}

export interface DelayedLocationReportingData {
  /** Serving-Node (2401, vendor 10415), Grouped, TS 29.173. */
  get servingNode(): ServingNode | undefined;
  set servingNode(value: PropertyInit<ServingNode | undefined>);
}

defineGroup(DelayedLocationReportingData, {
  className: "DelayedLocationReportingData", oneOrMany: true,
  avps: () => readRules(`
    terminationCause3gpp 10415:2548
    servingNode 10415:2401 group
  `, [ServingNode]),
});

/** Motion-Event-Info (2559, vendor 10415): TS 29.172. */
export class MotionEventInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"linearDistance">;

  /** Linear-Distance (2560, vendor 10415), Unsigned32, TS 29.172. Required. */
  declare linearDistance: number | undefined;
  /** Occurrence-Info (2538, vendor 10415), Enumerated, TS 29.172. Values: `OccurrenceInfo`. */
  declare occurrenceInfo: EnumValue<"Occurrence-Info"> | undefined;
  /** Interval-Time (2539, vendor 10415), Unsigned32, TS 29.172. */
  declare intervalTime: number | undefined;
  /** Maximum-Interval (2561, vendor 10415), Unsigned32, TS 29.172. */
  declare maximumInterval: number | undefined;
  /** Sampling-Interval (2562, vendor 10415), Unsigned32, TS 29.172. */
  declare samplingInterval: number | undefined;
  /** Reporting-Duration (2563, vendor 10415), Unsigned32, TS 29.172. */
  declare reportingDuration: number | undefined;
  /**
   * Reporting-Location-Requirements (2564, vendor 10415), Unsigned32, TS 29.172. Bits: `ReportingLocationRequirements`.
   */
  declare reportingLocationRequirements: EnumValue<"Reporting-Location-Requirements"> | undefined;

  constructor(init?: GroupInit<MotionEventInfo>) {
    super(init);
  }
}

defineGroup(MotionEventInfo, {
  className: "MotionEventInfo", oneOrMany: true,
  avps: () => readRules(`
    linearDistance 10415:2560 required
    occurrenceInfo 10415:2538
    intervalTime 10415:2539
    maximumInterval 10415:2561
    samplingInterval 10415:2562
    reportingDuration 10415:2563
    reportingLocationRequirements 10415:2564
  `),
});

/** Additional-Area (2565, vendor 10415): TS 29.172. */
export class AdditionalArea extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"areaType" | "areaIdentification">;

  /** Area-Type (2536, vendor 10415), Enumerated, TS 29.172. Required. Values: `AreaType`. */
  declare areaType: EnumValue<"Area-Type"> | undefined;
  /** Area-Identification (2537, vendor 10415), OctetString, TS 29.172. Required. */
  declare areaIdentification: Buffer | undefined;

  constructor(init?: GroupInit<AdditionalArea>) {
    super(init);
  }
}

defineGroup(AdditionalArea, {
  className: "AdditionalArea", oneOrMany: true,
  avps: () => readRules(`
    areaType 10415:2536 required
    areaIdentification 10415:2537 required
  `),
});
