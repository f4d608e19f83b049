// Generated from rfc6942.dia. Do not edit.
import { AvpGroup, type GroupInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { RequiredAvps } from "../../../type-marks.js";

/** ERP-RK-Request (618): RFC 6942. */
export class ErpRkRequest extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"erpRealm">;

  /** ERP-Realm (619), DiameterIdentity, RFC 6942. Required. */
  declare erpRealm: string | undefined;

  constructor(init?: GroupInit<ErpRkRequest>) {
    super(init);
  }
}

defineGroup(ErpRkRequest, {
  className: "ErpRkRequest",
  avps: () => readRules(`
    erpRealm 619 required
  `),
});
