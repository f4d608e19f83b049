// Generated from rfc6733.dia. Do not edit.
import { AvpGroup, type GroupInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** Vendor-Specific-Application-Id (260): RFC 6733. */
export class VendorSpecificApplicationId extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"vendorId">;

  /** Vendor-Id (266), Unsigned32, RFC 6733. Required. */
  declare vendorId: number | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. */
  declare authApplicationId: number | undefined;
  /** Acct-Application-Id (259), Unsigned32, RFC 6733. */
  declare acctApplicationId: number | undefined;

  constructor(init?: GroupInit<VendorSpecificApplicationId>) {
    super(init);
  }
}

defineGroup(VendorSpecificApplicationId, {
  className: "VendorSpecificApplicationId",
  avps: () => readRules(`
    vendorId 266 required list=false max=Infinity
    authApplicationId 258
    acctApplicationId 259
  `),
});

/** Failed-AVP (279): RFC 6733. */
export class FailedAvp extends AvpGroup {
  constructor(init?: GroupInit<FailedAvp>) {
    super(init);
  }
}

defineGroup(FailedAvp, { className: "FailedAvp" });

/** Proxy-Info (284): RFC 6733. */
export class ProxyInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"proxyHost" | "proxyState">;

  /** Proxy-Host (280), DiameterIdentity, RFC 6733. Required. */
  declare proxyHost: string | undefined;
  /** Proxy-State (33), OctetString, RFC 6733. Required. */
  declare proxyState: Buffer | undefined;

  constructor(init?: GroupInit<ProxyInfo>) {
    super(init);
  }
}

defineGroup(ProxyInfo, {
  className: "ProxyInfo",
  avps: () => readRules(`
    proxyHost 280 required
    proxyState 33 required
  `),
});

/** Experimental-Result (297): RFC 6733. */
export class ExperimentalResult extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"vendorId" | "experimentalResultCode">;

  /** Vendor-Id (266), Unsigned32, RFC 6733. Required. */
  declare vendorId: number | undefined;
  /** Experimental-Result-Code (298), Unsigned32, RFC 6733. Required. Values: `ExperimentalResultCode`. */
  declare experimentalResultCode: EnumValue<"Experimental-Result-Code"> | undefined;

  constructor(init?: GroupInit<ExperimentalResult>) {
    super(init);
  }
}

defineGroup(ExperimentalResult, {
  className: "ExperimentalResult",
  avps: () => readRules(`
    vendorId 266 required
    experimentalResultCode 298 required
  `),
});
