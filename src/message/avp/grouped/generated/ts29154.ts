// Generated from ts29154.dia. Do not edit.
import { AvpGroup, type GroupInit, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { RequiredAvps } from "../../../type-marks.js";

/** Time-Window (4204, vendor 10415): TS 29.154. */
export class TimeWindow extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"transferStartTime" | "transferEndTime">;

  /** Transfer-Start-Time (4206, vendor 10415), Time, TS 29.154. Required. */
  declare transferStartTime: Date | undefined;
  /** Transfer-End-Time (4205, vendor 10415), Time, TS 29.154. Required. */
  declare transferEndTime: Date | undefined;

  constructor(init?: GroupInit<TimeWindow>) {
    super(init);
  }
}

defineGroup(TimeWindow, {
  className: "TimeWindow", oneOrMany: true,
  avps: () => readRules(`
    transferStartTime 10415:4206 required
    transferEndTime 10415:4205 required
  `),
});

/** Transfer-Policy (4207, vendor 10415): TS 29.154. */
export class TransferPolicy extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"transferPolicyId">;

  /** Transfer-Policy-Id (4208, vendor 10415), Unsigned32, TS 29.154. Required. */
  declare transferPolicyId: number | undefined;
  /** Rating-Group (432), Unsigned32, RFC 8506. */
  declare ratingGroup: number | undefined;
  /** Max-Requested-Bandwidth-DL (515, vendor 10415), Unsigned32, TS 29.214. */
  declare maxRequestedBandwidthDl: number | undefined;
  /** Max-Requested-Bandwidth-UL (516, vendor 10415), Unsigned32, TS 29.214. */
  declare maxRequestedBandwidthUl: number | undefined;

  constructor(init?: GroupInit<TransferPolicy>) {
    super(init);
  }
}

export interface TransferPolicy {
  /** Time-Window (4204, vendor 10415), Grouped, TS 29.154. */
  get timeWindow(): TimeWindow | undefined;
  set timeWindow(value: PropertyInit<TimeWindow | undefined>);
}

defineGroup(TransferPolicy, {
  className: "TransferPolicy", oneOrMany: true,
  avps: () => readRules(`
    transferPolicyId 10415:4208 required
    timeWindow 10415:4204 group
    ratingGroup 432
    maxRequestedBandwidthDl 10415:515
    maxRequestedBandwidthUl 10415:516
  `, [TimeWindow]),
});
