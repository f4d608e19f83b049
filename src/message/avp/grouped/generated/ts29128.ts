// Generated from ts29128.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";
import { EdrxCycleLength } from "./tgpp_shared.js";

/** Serving-PLMN-Rate-Control (4310, vendor 10415): TS 29.128. */
export class ServingPlmnRateControl extends AvpGroup {
  /** Uplink-Rate-Limit (4311, vendor 10415), Unsigned32, TS 29.128. */
  @avp(C.AVP_TGPP_UPLINK_RATE_LIMIT, C.VENDOR_TGPP)
  declare uplinkRateLimit: number | undefined;

  /** Downlink-Rate-Limit (4312, vendor 10415), Unsigned32, TS 29.128. */
  @avp(C.AVP_TGPP_DOWNLINK_RATE_LIMIT, C.VENDOR_TGPP)
  declare downlinkRateLimit: number | undefined;

  constructor(init?: GroupInit<ServingPlmnRateControl>) {
    super(init);
  }
}

/** RRC-Cause-Counter (4318, vendor 10415): TS 29.128. */
export class RrcCauseCounter extends AvpGroup {
  /** Counter-Value (4319, vendor 10415), Unsigned32, TS 29.128. */
  @avp(C.AVP_TGPP_COUNTER_VALUE, C.VENDOR_TGPP)
  declare counterValue: number | undefined;

  /** RRC-Counter-Timestamp (4320, vendor 10415), Time, TS 29.128. */
  @avp(C.AVP_TGPP_RRC_COUNTER_TIMESTAMP, C.VENDOR_TGPP)
  declare rrcCounterTimestamp: Date | undefined;

  constructor(init?: GroupInit<RrcCauseCounter>) {
    super(init);
  }
}

/** Idle-Status-Indication (4322, vendor 10415): TS 29.128. */
export class IdleStatusIndication extends AvpGroup {
  /** Idle-Status-Timestamp (4323, vendor 10415), Time, TS 29.128. */
  @avp(C.AVP_TGPP_IDLE_STATUS_TIMESTAMP, C.VENDOR_TGPP)
  declare idleStatusTimestamp: Date | undefined;

  /** Active-Time (4324, vendor 10415), Unsigned32, TS 29.128. */
  @avp(C.AVP_TGPP_ACTIVE_TIME, C.VENDOR_TGPP)
  declare activeTime: number | undefined;

  /** Subscribed-Periodic-RAU-TAU-Timer (1619, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_SUBSCRIBED_PERIODIC_RAU_TAU_TIMER, C.VENDOR_TGPP)
  declare subscribedPeriodicRauTauTimer: number | undefined;

  /** eDRX-Cycle-Length (1691, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_EDRX_CYCLE_LENGTH, C.VENDOR_TGPP, { group: () => EdrxCycleLength })
  declare edrxCycleLength: EdrxCycleLength | undefined;

  /** DL-Buffering-Suggested-Packet-Count (1674, vendor 10415), Integer32, TS 29.272. */
  @avp(C.AVP_TGPP_DL_BUFFERING_SUGGESTED_PACKET_COUNT, C.VENDOR_TGPP)
  declare dlBufferingSuggestedPacketCount: number | undefined;

  constructor(init?: GroupInit<IdleStatusIndication>) {
    super(init);
  }
}
