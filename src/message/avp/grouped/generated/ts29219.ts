// Generated from ts29219.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";

/** Policy-Counter-Status-Report (2903, vendor 10415): TS 29.219. */
export class PolicyCounterStatusReport extends AvpGroup {
  /** Policy-Counter-Identifier (2901, vendor 10415), UTF8String, TS 29.219. Required. */
  @avp(C.AVP_TGPP_POLICY_COUNTER_IDENTIFIER, C.VENDOR_TGPP, { required: true })
  declare policyCounterIdentifier: string | undefined;

  /** Policy-Counter-Status (2902, vendor 10415), UTF8String, TS 29.219. Required. */
  @avp(C.AVP_TGPP_POLICY_COUNTER_STATUS, C.VENDOR_TGPP, { required: true })
  declare policyCounterStatus: string | undefined;

  /** Pending-Policy-Counter-Information (2905, vendor 10415), Grouped, TS 29.219. */
  @avp(C.AVP_TGPP_PENDING_POLICY_COUNTER_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => PendingPolicyCounterInformation })
  declare pendingPolicyCounterInformation: PendingPolicyCounterInformation[];

  constructor(init?: GroupInit<PolicyCounterStatusReport>) {
    super(init);
  }
}

/** Pending-Policy-Counter-Information (2905, vendor 10415): TS 29.219. */
export class PendingPolicyCounterInformation extends AvpGroup {
  /** Policy-Counter-Status (2902, vendor 10415), UTF8String, TS 29.219. Required. */
  @avp(C.AVP_TGPP_POLICY_COUNTER_STATUS, C.VENDOR_TGPP, { required: true })
  declare policyCounterStatus: string | undefined;

  /** Pending-Policy-Counter-Change-Time (2906, vendor 10415), Time, TS 29.219. Required. */
  @avp(C.AVP_TGPP_PENDING_POLICY_COUNTER_CHANGE_TIME, C.VENDOR_TGPP, { required: true })
  declare pendingPolicyCounterChangeTime: Date | undefined;

  constructor(init?: GroupInit<PendingPolicyCounterInformation>) {
    super(init);
  }
}
