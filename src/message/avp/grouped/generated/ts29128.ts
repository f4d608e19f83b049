// Generated from ts29128.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type PropertyInit } from "../../../group.js";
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
  avps: () => ({
    causeType: { code: C.AVP_TGPP_CAUSE_TYPE, vendorId: C.VENDOR_TGPP },
    s1apCause: { code: C.AVP_TGPP_S1AP_CAUSE, vendorId: C.VENDOR_TGPP },
    ranapCause: { code: C.AVP_TGPP_RANAP_CAUSE, vendorId: C.VENDOR_TGPP },
    bssgpCause: { code: C.AVP_TGPP_BSSGP_CAUSE, vendorId: C.VENDOR_TGPP },
    gmmCause: { code: C.AVP_TGPP_GMM_CAUSE, vendorId: C.VENDOR_TGPP },
    smCause: { code: C.AVP_TGPP_SM_CAUSE, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "ApnRateControlStatus",
  avps: () => ({
    uplinkNumberOfPacketsAllowed: { code: C.AVP_TGPP_UPLINK_NUMBER_OF_PACKETS_ALLOWED, vendorId: C.VENDOR_TGPP },
    numberOfAdditionalExceptionReports: { code: C.AVP_TGPP_NUMBER_OF_ADDITIONAL_EXCEPTION_REPORTS, vendorId: C.VENDOR_TGPP },
    downlinkNumberOfPacketsAllowed: { code: C.AVP_TGPP_DOWNLINK_NUMBER_OF_PACKETS_ALLOWED, vendorId: C.VENDOR_TGPP },
    apnRateControlStatusValidityTime: { code: C.AVP_TGPP_APN_RATE_CONTROL_STATUS_VALIDITY_TIME, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    sfOperationStatus: { code: C.AVP_TGPP_SF_OPERATION_STATUS, vendorId: C.VENDOR_TGPP, required: true },
    dlEstimatedDeliveryTime: { code: C.AVP_TGPP_DL_ESTIMATED_DELIVERY_TIME, vendorId: C.VENDOR_TGPP },
    feederLinkAvailabilityPeriod: { code: C.AVP_TGPP_FEEDER_LINK_AVAILABILITY_PERIOD, vendorId: C.VENDOR_TGPP, group: () => FeederLinkAvailabilityPeriod },
  }),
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
  avps: () => ({
    availabilityStartTime: { code: C.AVP_TGPP_AVAILABILITY_START_TIME, vendorId: C.VENDOR_TGPP, required: true },
    availabilityEndTime: { code: C.AVP_TGPP_AVAILABILITY_END_TIME, vendorId: C.VENDOR_TGPP, required: true },
  }),
});
