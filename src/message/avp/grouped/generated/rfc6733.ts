// Generated from rfc6733.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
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
  avps: () => ({
    vendorId: { code: C.AVP_VENDOR_ID, required: true, list: false, max: Infinity },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID },
    acctApplicationId: { code: C.AVP_ACCT_APPLICATION_ID },
  }),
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
  avps: () => ({
    proxyHost: { code: C.AVP_PROXY_HOST, required: true },
    proxyState: { code: C.AVP_PROXY_STATE, required: true },
  }),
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
  avps: () => ({
    vendorId: { code: C.AVP_VENDOR_ID, required: true },
    experimentalResultCode: { code: C.AVP_EXPERIMENTAL_RESULT_CODE, required: true },
  }),
});
