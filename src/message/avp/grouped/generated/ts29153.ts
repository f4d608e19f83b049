// Generated from ts29153.dia. Do not edit.
import { AvpGroup, type GroupInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { RequiredAvps } from "../../../type-marks.js";

/** Network-Congestion-Area-Report (4101, vendor 10415): TS 29.153. */
export class NetworkCongestionAreaReport extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"networkAreaInfoList">;

  /** Network-Area-Info-List (4201, vendor 10415), OctetString, TS 29.154. Required. */
  declare networkAreaInfoList: Buffer | undefined;
  /** Congestion-Level-Value (4005, vendor 10415), Unsigned32, TS 29.217. */
  declare congestionLevelValue: number | undefined;

  constructor(init?: GroupInit<NetworkCongestionAreaReport>) {
    super(init);
  }
}

defineGroup(NetworkCongestionAreaReport, {
  className: "NetworkCongestionAreaReport", oneOrMany: true,
  avps: () => readRules(`
    networkAreaInfoList 10415:4201 required
    congestionLevelValue 10415:4005
  `),
});
