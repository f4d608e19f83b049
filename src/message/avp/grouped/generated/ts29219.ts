// Generated from ts29219.dia. Do not edit.
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { RequiredAvps } from "../../../type-marks.js";

/** Policy-Counter-Status-Report (2903, vendor 10415): TS 29.219. */
export class PolicyCounterStatusReport extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"policyCounterIdentifier" | "policyCounterStatus">;

  /** Policy-Counter-Identifier (2901, vendor 10415), UTF8String, TS 29.219. Required. */
  declare policyCounterIdentifier: string | undefined;
  /** Policy-Counter-Status (2902, vendor 10415), UTF8String, TS 29.219. Required. */
  declare policyCounterStatus: string | undefined;

  constructor(init?: GroupInit<PolicyCounterStatusReport>) {
    super(init);
  }
}

export interface PolicyCounterStatusReport {
  /** Pending-Policy-Counter-Information (2905, vendor 10415), Grouped, TS 29.219. */
  get pendingPolicyCounterInformation(): GroupList<PendingPolicyCounterInformation>;
  set pendingPolicyCounterInformation(value: PropertyInit<PendingPolicyCounterInformation[]>);
}

defineGroup(PolicyCounterStatusReport, {
  className: "PolicyCounterStatusReport",
  avps: () => readRules(`
    policyCounterIdentifier 10415:2901 required
    policyCounterStatus 10415:2902 required
    pendingPolicyCounterInformation 10415:2905 list group
  `, [PendingPolicyCounterInformation]),
});

/** Pending-Policy-Counter-Information (2905, vendor 10415): TS 29.219. */
export class PendingPolicyCounterInformation extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"policyCounterStatus" | "pendingPolicyCounterChangeTime">;

  /** Policy-Counter-Status (2902, vendor 10415), UTF8String, TS 29.219. Required. */
  declare policyCounterStatus: string | undefined;
  /** Pending-Policy-Counter-Change-Time (2906, vendor 10415), Time, TS 29.219. Required. */
  declare pendingPolicyCounterChangeTime: Date | undefined;

  constructor(init?: GroupInit<PendingPolicyCounterInformation>) {
    super(init);
  }
}

defineGroup(PendingPolicyCounterInformation, {
  className: "PendingPolicyCounterInformation",
  avps: () => readRules(`
    policyCounterStatus 10415:2902 required
    pendingPolicyCounterChangeTime 10415:2906 required
  `),
});
