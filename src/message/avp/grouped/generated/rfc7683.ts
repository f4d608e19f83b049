// Generated from rfc7683.dia, ts29229_cx.dia. Do not edit.
import { AvpGroup, type GroupInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** OC-Supported-Features (621): RFC 7683. */
export class OcSupportedFeatures extends AvpGroup {
  /** OC-Feature-Vector (622), Unsigned64, RFC 7683. Bits: `OcFeatureVector`. */
  declare ocFeatureVector: bigint | undefined;
  /** SourceID (649), DiameterIdentity, RFC 8581. */
  declare sourceid: string | undefined;
  /** OC-Peer-Algo (648), Unsigned64, RFC 8581. Bits: `OcPeerAlgo`. */
  declare ocPeerAlgo: bigint | undefined;

  constructor(init?: GroupInit<OcSupportedFeatures>) {
    super(init);
  }
}

defineGroup(OcSupportedFeatures, {
  className: "OcSupportedFeatures",
  avps: () => readRules(`
    ocFeatureVector 622
    sourceid 649
    ocPeerAlgo 648
  `),
});

/** OC-OLR (623): RFC 7683, TS 29.229. */
export class OcOlr extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"ocSequenceNumber" | "ocReportType">;

  /** OC-Sequence-Number (624), Unsigned64, RFC 7683. Required. */
  declare ocSequenceNumber: bigint | undefined;
  /** OC-Report-Type (626), Enumerated, RFC 7683. Required. Values: `OcReportType`. */
  declare ocReportType: EnumValue<"OC-Report-Type"> | undefined;
  /** OC-Reduction-Percentage (627), Unsigned32, RFC 7683. */
  declare ocReductionPercentage: number | undefined;
  /** OC-Validity-Duration (625), Unsigned32, RFC 7683. */
  declare ocValidityDuration: number | undefined;
  /** OC-Reg-Timer-Ext (667, vendor 10415), Unsigned32, TS 29.229. */
  declare ocRegTimerExt: number | undefined;
  /** SourceID (649), DiameterIdentity, RFC 8581. */
  declare sourceid: string | undefined;
  /** OC-Maximum-Rate (670), Unsigned32, RFC 8582. */
  declare ocMaximumRate: number | undefined;

  constructor(init?: GroupInit<OcOlr>) {
    super(init);
  }
}

defineGroup(OcOlr, {
  className: "OcOlr",
  avps: () => readRules(`
    ocSequenceNumber 624 required fixed
    ocReportType 626 required fixed
    ocReductionPercentage 627
    ocValidityDuration 625
    ocRegTimerExt 10415:667
    sourceid 649
    ocMaximumRate 670
  `),
});
