// Generated from ts29128.dia. Do not edit.
import { AvpGroup, type GroupInit, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";
import { EdrxCycleLength } from "./tgpp_shared.js";

/** Communication-Failure-Information (4300, vendor 10415): TS 29.128. */
export class CommunicationFailureInformation extends AvpGroup {
  /** Cause-Type (4301, vendor 10415), Unsigned32, TS 29.128. Values: `CauseType`. */
  declare causeType: EnumValue<"Cause-Type"> | undefined;
  /** S1AP-Cause (4302, vendor 10415), Unsigned32, TS 29.128. */
  declare s1apCause: number | undefined;
  /** RANAP-Cause (4303, vendor 10415), Unsigned32, TS 29.128. */
  declare ranapCause: number | undefined;
  /** BSSGP-Cause (4309, vendor 10415), Unsigned32, TS 29.128. */
  declare bssgpCause: number | undefined;
  /** GMM-Cause (4304, vendor 10415), Unsigned32, TS 29.128. */
  declare gmmCause: number | undefined;
  /** SM-Cause (4305, vendor 10415), Unsigned32, TS 29.128. */
  declare smCause: number | undefined;

  constructor(init?: GroupInit<CommunicationFailureInformation>) {
    super(init);
  }
}

defineGroup(CommunicationFailureInformation, {
  className: "CommunicationFailureInformation",
  avps: () => readRules(`
    causeType 10415:4301
    s1apCause 10415:4302
    ranapCause 10415:4303
    bssgpCause 10415:4309
    gmmCause 10415:4304
    smCause 10415:4305
  `),
});

/** Serving-PLMN-Rate-Control (4310, vendor 10415): TS 29.128. */
export class ServingPlmnRateControl extends AvpGroup {
  /** Uplink-Rate-Limit (4311, vendor 10415), Unsigned32, TS 29.128. */
  declare uplinkRateLimit: number | undefined;
  /** Downlink-Rate-Limit (4312, vendor 10415), Unsigned32, TS 29.128. */
  declare downlinkRateLimit: number | undefined;

  constructor(init?: GroupInit<ServingPlmnRateControl>) {
    super(init);
  }
}

defineGroup(ServingPlmnRateControl, {
  className: "ServingPlmnRateControl",
  avps: () => readRules(`
    uplinkRateLimit 10415:4311
    downlinkRateLimit 10415:4312
  `),
});

/** RRC-Cause-Counter (4318, vendor 10415): TS 29.128. */
export class RrcCauseCounter extends AvpGroup {
  /** Counter-Value (4319, vendor 10415), Unsigned32, TS 29.128. */
  declare counterValue: number | undefined;
  /** RRC-Counter-Timestamp (4320, vendor 10415), Time, TS 29.128. */
  declare rrcCounterTimestamp: Date | undefined;

  constructor(init?: GroupInit<RrcCauseCounter>) {
    super(init);
  }
}

defineGroup(RrcCauseCounter, {
  className: "RrcCauseCounter",
  avps: () => readRules(`
    counterValue 10415:4319
    rrcCounterTimestamp 10415:4320
  `),
});

/** Idle-Status-Indication (4322, vendor 10415): TS 29.128. */
export class IdleStatusIndication extends AvpGroup {
  /** Idle-Status-Timestamp (4323, vendor 10415), Time, TS 29.128. */
  declare idleStatusTimestamp: Date | undefined;
  /** Active-Time (4324, vendor 10415), Unsigned32, TS 29.128. */
  declare activeTime: number | undefined;
  /** Subscribed-Periodic-RAU-TAU-Timer (1619, vendor 10415), Unsigned32, TS 29.272. */
  declare subscribedPeriodicRauTauTimer: number | undefined;
  /** DL-Buffering-Suggested-Packet-Count (1674, vendor 10415), Integer32, TS 29.272. */
  declare dlBufferingSuggestedPacketCount: number | undefined;

  constructor(init?: GroupInit<IdleStatusIndication>) {
    super(init);
  }
}

export interface IdleStatusIndication {
  /** eDRX-Cycle-Length (1691, vendor 10415), Grouped, TS 29.272. */
  get edrxCycleLength(): EdrxCycleLength | undefined;
  set edrxCycleLength(value: PropertyInit<EdrxCycleLength | undefined>);
}

defineGroup(IdleStatusIndication, {
  className: "IdleStatusIndication",
  avps: () => readRules(`
    idleStatusTimestamp 10415:4323
    activeTime 10415:4324
    subscribedPeriodicRauTauTimer 10415:1619
    edrxCycleLength 10415:1691 group
    dlBufferingSuggestedPacketCount 10415:1674
  `, [EdrxCycleLength]),
});

/** APN-Rate-Control-Status (4326, vendor 10415): TS 29.128. */
export class ApnRateControlStatus extends AvpGroup {
  /** Uplink-Number-Of-Packets-Allowed (4327, vendor 10415), Unsigned32, TS 29.128. */
  declare uplinkNumberOfPacketsAllowed: number | undefined;
  /** Number-Of-Additional-Exception-Reports (4328, vendor 10415), Unsigned32, TS 29.128. */
  declare numberOfAdditionalExceptionReports: number | undefined;
  /** Downlink-Number-Of-Packets-Allowed (4329, vendor 10415), Unsigned32, TS 29.128. */
  declare downlinkNumberOfPacketsAllowed: number | undefined;
  /** APN-Rate-Control-Status-Validity-Time (4330, vendor 10415), Unsigned64, TS 29.128. */
  declare apnRateControlStatusValidityTime: bigint | undefined;

  constructor(init?: GroupInit<ApnRateControlStatus>) {
    super(init);
  }
}

defineGroup(ApnRateControlStatus, {
  className: "ApnRateControlStatus", oneOrMany: true,
  avps: () => readRules(`
    uplinkNumberOfPacketsAllowed 10415:4327
    numberOfAdditionalExceptionReports 10415:4328
    downlinkNumberOfPacketsAllowed 10415:4329
    apnRateControlStatusValidityTime 10415:4330
  `),
});

/** SAT-SF-Operation-Info (4333, vendor 10415): TS 29.128. */
export class SatSfOperationInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"sfOperationStatus">;

  /** SF-Operation-Status (4331, vendor 10415), Unsigned32, TS 29.128. Required. Values: `SfOperationStatus`. */
  declare sfOperationStatus: EnumValue<"SF-Operation-Status"> | undefined;
  /** DL-Estimated-Delivery-Time (4332, vendor 10415), Unsigned32, TS 29.128. */
  declare dlEstimatedDeliveryTime: number | undefined;

  constructor(init?: GroupInit<SatSfOperationInfo>) {
    super(init);
  }
}

export interface SatSfOperationInfo {
  /** Feeder-Link-Availability-Period (4334, vendor 10415), Grouped, TS 29.128. */
  get feederLinkAvailabilityPeriod(): FeederLinkAvailabilityPeriod | undefined;
  set feederLinkAvailabilityPeriod(value: PropertyInit<FeederLinkAvailabilityPeriod | undefined>);
}

defineGroup(SatSfOperationInfo, {
  className: "SatSfOperationInfo",
  avps: () => readRules(`
    sfOperationStatus 10415:4331 required
    dlEstimatedDeliveryTime 10415:4332
    feederLinkAvailabilityPeriod 10415:4334 group
  `, [FeederLinkAvailabilityPeriod]),
});

/** Feeder-Link-Availability-Period (4334, vendor 10415): TS 29.128. */
export class FeederLinkAvailabilityPeriod extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"availabilityStartTime" | "availabilityEndTime">;

  /** Availability-Start-Time (4335, vendor 10415), Time, TS 29.128. Required. */
  declare availabilityStartTime: Date | undefined;
  /** Availability-End-Time (4336, vendor 10415), Time, TS 29.128. Required. */
  declare availabilityEndTime: Date | undefined;

  constructor(init?: GroupInit<FeederLinkAvailabilityPeriod>) {
    super(init);
  }
}

defineGroup(FeederLinkAvailabilityPeriod, {
  className: "FeederLinkAvailabilityPeriod",
  avps: () => readRules(`
    availabilityStartTime 10415:4335 required
    availabilityEndTime 10415:4336 required
  `),
});
