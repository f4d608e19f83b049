// Generated from ts29128.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type PropertyInit } from "../../../group.js";
import { defineGroup } from "../../../schema/decorators.js";
import { EdrxCycleLength } from "./tgpp_shared.js";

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
  avps: () => ({
    uplinkRateLimit: { code: C.AVP_TGPP_UPLINK_RATE_LIMIT, vendorId: C.VENDOR_TGPP },
    downlinkRateLimit: { code: C.AVP_TGPP_DOWNLINK_RATE_LIMIT, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    counterValue: { code: C.AVP_TGPP_COUNTER_VALUE, vendorId: C.VENDOR_TGPP },
    rrcCounterTimestamp: { code: C.AVP_TGPP_RRC_COUNTER_TIMESTAMP, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    idleStatusTimestamp: { code: C.AVP_TGPP_IDLE_STATUS_TIMESTAMP, vendorId: C.VENDOR_TGPP },
    activeTime: { code: C.AVP_TGPP_ACTIVE_TIME, vendorId: C.VENDOR_TGPP },
    subscribedPeriodicRauTauTimer: { code: C.AVP_TGPP_SUBSCRIBED_PERIODIC_RAU_TAU_TIMER, vendorId: C.VENDOR_TGPP },
    edrxCycleLength: { code: C.AVP_TGPP_EDRX_CYCLE_LENGTH, vendorId: C.VENDOR_TGPP, group: () => EdrxCycleLength },
    dlBufferingSuggestedPacketCount: { code: C.AVP_TGPP_DL_BUFFERING_SUGGESTED_PACKET_COUNT, vendorId: C.VENDOR_TGPP },
  }),
});
