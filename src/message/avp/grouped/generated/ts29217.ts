// Generated from ts29217.dia. Do not edit.
import { AvpGroup, type GroupInit, type OneOrMany, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** Aggregated-Congestion-Info (4000, vendor 10415): TS 29.217. */
export class AggregatedCongestionInfo extends AvpGroup {
  /** IMSI-List (4009, vendor 10415), OctetString, TS 29.217. */
  declare imsiList: Buffer | undefined;

  constructor(init?: GroupInit<AggregatedCongestionInfo>) {
    super(init);
  }
}

export interface AggregatedCongestionInfo {
  /** Congestion-Location-Id (4006, vendor 10415), Grouped, TS 29.217. */
  get congestionLocationId(): CongestionLocationId | undefined;
  set congestionLocationId(value: PropertyInit<CongestionLocationId | undefined>);
}

defineGroup(AggregatedCongestionInfo, {
  className: "AggregatedCongestionInfo", oneOrMany: true,
  avps: () => readRules(`
    congestionLocationId 10415:4006 group
    imsiList 10415:4009
  `, [CongestionLocationId]),
});

/** Aggregated-RUCI-Report (4001, vendor 10415): TS 29.217. */
export class AggregatedRuciReport extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"aggregatedCongestionInfo">;

  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  declare calledStationId: string | undefined;
  /** Congestion-Level-Value (4005, vendor 10415), Unsigned32, TS 29.217. */
  declare congestionLevelValue: number | undefined;
  /** Congestion-Level-Set-Id (4004, vendor 10415), Unsigned32, TS 29.217. */
  declare congestionLevelSetId: number | undefined;

  constructor(init?: GroupInit<AggregatedRuciReport>) {
    super(init);
  }
}

export interface AggregatedRuciReport {
  /** Aggregated-Congestion-Info (4000, vendor 10415), Grouped, TS 29.217. Required. */
  get aggregatedCongestionInfo(): OneOrMany<AggregatedCongestionInfo>;
  set aggregatedCongestionInfo(value: PropertyInit<OneOrMany<AggregatedCongestionInfo>>);
}

defineGroup(AggregatedRuciReport, {
  className: "AggregatedRuciReport", oneOrMany: true,
  avps: () => readRules(`
    aggregatedCongestionInfo 10415:4000 required list group
    calledStationId 30
    congestionLevelValue 10415:4005
    congestionLevelSetId 10415:4004
  `, [AggregatedCongestionInfo]),
});

/** Congestion-Level-Definition (4002, vendor 10415): TS 29.217. */
export class CongestionLevelDefinition extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"congestionLevelSetId" | "congestionLevelRange">;

  /** Congestion-Level-Set-Id (4004, vendor 10415), Unsigned32, TS 29.217. Required. */
  declare congestionLevelSetId: number | undefined;
  /** Congestion-Level-Range (4003, vendor 10415), Unsigned32, TS 29.217. Required. Bits: `CongestionLevelRange`. */
  declare congestionLevelRange: EnumValue<"Congestion-Level-Range"> | undefined;

  constructor(init?: GroupInit<CongestionLevelDefinition>) {
    super(init);
  }
}

defineGroup(CongestionLevelDefinition, {
  className: "CongestionLevelDefinition", oneOrMany: true,
  avps: () => readRules(`
    congestionLevelSetId 10415:4004 required
    congestionLevelRange 10415:4003 required
  `),
});

/** Congestion-Location-Id (4006, vendor 10415): TS 29.217. */
export class CongestionLocationId extends AvpGroup {
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** eNodeB-ID (4008, vendor 10415), OctetString, TS 29.217. */
  declare enodebId: Buffer | undefined;
  /** Extended-eNodeB-ID (4013, vendor 10415), OctetString, TS 29.217. */
  declare extendedEnodebId: Buffer | undefined;

  constructor(init?: GroupInit<CongestionLocationId>) {
    super(init);
  }
}

defineGroup(CongestionLocationId, {
  className: "CongestionLocationId", oneOrMany: true,
  avps: () => readRules(`
    tgppUserLocationInfo 10415:22
    enodebId 10415:4008
    extendedEnodebId 10415:4013
  `),
});
