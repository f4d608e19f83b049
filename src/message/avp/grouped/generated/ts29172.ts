// Generated from ts29172.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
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
  className: "LcsEpsClientName",
  avps: () => ({
    lcsNameString: { code: C.AVP_TGPP_LCS_NAME_STRING, vendorId: C.VENDOR_TGPP },
    lcsFormatIndicator: { code: C.AVP_TGPP_LCS_FORMAT_INDICATOR, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "LcsRequestorName",
  avps: () => ({
    lcsRequestorIdString: { code: C.AVP_TGPP_LCS_REQUESTOR_ID_STRING, vendorId: C.VENDOR_TGPP },
    lcsFormatIndicator: { code: C.AVP_TGPP_LCS_FORMAT_INDICATOR, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "LcsQos",
  avps: () => ({
    lcsQosClass: { code: C.AVP_TGPP_LCS_QOS_CLASS, vendorId: C.VENDOR_TGPP },
    horizontalAccuracy: { code: C.AVP_TGPP_HORIZONTAL_ACCURACY, vendorId: C.VENDOR_TGPP },
    verticalAccuracy: { code: C.AVP_TGPP_VERTICAL_ACCURACY, vendorId: C.VENDOR_TGPP },
    verticalRequested: { code: C.AVP_TGPP_VERTICAL_REQUESTED, vendorId: C.VENDOR_TGPP },
    responseTime: { code: C.AVP_TGPP_RESPONSE_TIME, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "LcsPrivacyCheckNonSession",
  avps: () => ({
    lcsPrivacyCheck: { code: C.AVP_TGPP_LCS_PRIVACY_CHECK, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  className: "LcsPrivacyCheckSession",
  avps: () => ({
    lcsPrivacyCheck: { code: C.AVP_TGPP_LCS_PRIVACY_CHECK, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  className: "GeranPositioningInfo",
  avps: () => ({
    geranPositioningData: { code: C.AVP_TGPP_GERAN_POSITIONING_DATA, vendorId: C.VENDOR_TGPP },
    geranGanssPositioningData: { code: C.AVP_TGPP_GERAN_GANSS_POSITIONING_DATA, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "UtranPositioningInfo",
  avps: () => ({
    utranPositioningData: { code: C.AVP_TGPP_UTRAN_POSITIONING_DATA, vendorId: C.VENDOR_TGPP },
    utranGanssPositioningData: { code: C.AVP_TGPP_UTRAN_GANSS_POSITIONING_DATA, vendorId: C.VENDOR_TGPP },
    utranAdditionalPositioningData: { code: C.AVP_TGPP_UTRAN_ADDITIONAL_POSITIONING_DATA, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "AreaEventInfo",
  avps: () => ({
    areaDefinition: { code: C.AVP_TGPP_AREA_DEFINITION, vendorId: C.VENDOR_TGPP, required: true, group: () => AreaDefinition },
    occurrenceInfo: { code: C.AVP_TGPP_OCCURRENCE_INFO, vendorId: C.VENDOR_TGPP },
    intervalTime: { code: C.AVP_TGPP_INTERVAL_TIME, vendorId: C.VENDOR_TGPP },
    maximumInterval: { code: C.AVP_TGPP_MAXIMUM_INTERVAL, vendorId: C.VENDOR_TGPP },
    samplingInterval: { code: C.AVP_TGPP_SAMPLING_INTERVAL, vendorId: C.VENDOR_TGPP },
    reportingDuration: { code: C.AVP_TGPP_REPORTING_DURATION, vendorId: C.VENDOR_TGPP },
    reportingLocationRequirements: { code: C.AVP_TGPP_REPORTING_LOCATION_REQUIREMENTS, vendorId: C.VENDOR_TGPP },
  }),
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
  get area(): GroupList<Area>;
  set area(value: PropertyInit<Area[]>);
  /** Additional-Area (2565, vendor 10415), Grouped, TS 29.172. At most 240. */
  get additionalArea(): GroupList<AdditionalArea>;
  set additionalArea(value: PropertyInit<AdditionalArea[]>);
}

defineGroup(AreaDefinition, {
  className: "AreaDefinition",
  avps: () => ({
    area: { code: C.AVP_TGPP_AREA, vendorId: C.VENDOR_TGPP, required: true, list: true, max: 10, group: () => Area },
    additionalArea: { code: C.AVP_TGPP_ADDITIONAL_AREA, vendorId: C.VENDOR_TGPP, list: true, max: 240, group: () => AdditionalArea },
  }),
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
  className: "Area",
  avps: () => ({
    areaType: { code: C.AVP_TGPP_AREA_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    areaIdentification: { code: C.AVP_TGPP_AREA_IDENTIFICATION, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  className: "PeriodicLdrInformation",
  avps: () => ({
    reportingAmount: { code: C.AVP_TGPP_REPORTING_AMOUNT, vendorId: C.VENDOR_TGPP, required: true },
    reportingInterval: { code: C.AVP_TGPP_REPORTING_INTERVAL, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  get plmnIdList(): GroupList<PlmnIdList>;
  set plmnIdList(value: PropertyInit<PlmnIdList[]>);
}

defineGroup(ReportingPlmnList, {
  className: "ReportingPlmnList",
  avps: () => ({
    plmnIdList: { code: C.AVP_TGPP_PLMN_ID_LIST, vendorId: C.VENDOR_TGPP, required: true, list: true, max: 20, group: () => PlmnIdList },
    prioritizedListIndicator: { code: C.AVP_TGPP_PRIORITIZED_LIST_INDICATOR, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "PlmnIdList",
  avps: () => ({
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP, required: true },
    periodicLocationSupportIndicator: { code: C.AVP_TGPP_PERIODIC_LOCATION_SUPPORT_INDICATOR, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "DeferredMtLrData",
  avps: () => ({
    deferredLocationType: { code: C.AVP_TGPP_DEFERRED_LOCATION_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    terminationCause3gpp: { code: C.AVP_TGPP_TERMINATION_CAUSE_3GPP, vendorId: C.VENDOR_TGPP },
    servingNode: { code: C.AVP_TGPP_SERVING_NODE, vendorId: C.VENDOR_TGPP, group: () => ServingNode },
  }),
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
  className: "EsmlcCellInfo",
  avps: () => ({
    ecgi: { code: C.AVP_TGPP_ECGI, vendorId: C.VENDOR_TGPP },
    cellPortionId: { code: C.AVP_TGPP_CELL_PORTION_ID, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "DelayedLocationReportingData",
  avps: () => ({
    terminationCause3gpp: { code: C.AVP_TGPP_TERMINATION_CAUSE_3GPP, vendorId: C.VENDOR_TGPP },
    servingNode: { code: C.AVP_TGPP_SERVING_NODE, vendorId: C.VENDOR_TGPP, group: () => ServingNode },
  }),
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
  className: "MotionEventInfo",
  avps: () => ({
    linearDistance: { code: C.AVP_TGPP_LINEAR_DISTANCE, vendorId: C.VENDOR_TGPP, required: true },
    occurrenceInfo: { code: C.AVP_TGPP_OCCURRENCE_INFO, vendorId: C.VENDOR_TGPP },
    intervalTime: { code: C.AVP_TGPP_INTERVAL_TIME, vendorId: C.VENDOR_TGPP },
    maximumInterval: { code: C.AVP_TGPP_MAXIMUM_INTERVAL, vendorId: C.VENDOR_TGPP },
    samplingInterval: { code: C.AVP_TGPP_SAMPLING_INTERVAL, vendorId: C.VENDOR_TGPP },
    reportingDuration: { code: C.AVP_TGPP_REPORTING_DURATION, vendorId: C.VENDOR_TGPP },
    reportingLocationRequirements: { code: C.AVP_TGPP_REPORTING_LOCATION_REQUIREMENTS, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "AdditionalArea",
  avps: () => ({
    areaType: { code: C.AVP_TGPP_AREA_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    areaIdentification: { code: C.AVP_TGPP_AREA_IDENTIFICATION, vendorId: C.VENDOR_TGPP, required: true },
  }),
});
