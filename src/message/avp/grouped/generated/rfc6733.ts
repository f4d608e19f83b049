// Generated from rfc6733.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";

/** Vendor-Specific-Application-Id (260): RFC 6733. */
export class VendorSpecificApplicationId extends AvpGroup {
  /** Vendor-Id (266), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_VENDOR_ID, { required: true, list: false, max: Infinity })
  declare vendorId: number | undefined;

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. */
  @avp(C.AVP_AUTH_APPLICATION_ID)
  declare authApplicationId: number | undefined;

  /** Acct-Application-Id (259), Unsigned32, RFC 6733. */
  @avp(C.AVP_ACCT_APPLICATION_ID)
  declare acctApplicationId: number | undefined;

  constructor(init?: GroupInit<VendorSpecificApplicationId>) {
    super(init);
  }
}

/** Failed-AVP (279): RFC 6733. */
export class FailedAvp extends AvpGroup {
  constructor(init?: GroupInit<FailedAvp>) {
    super(init);
  }
}

/** Proxy-Info (284): RFC 6733. */
export class ProxyInfo extends AvpGroup {
  /** Proxy-Host (280), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_PROXY_HOST, { required: true })
  declare proxyHost: string | undefined;

  /** Proxy-State (33), OctetString, RFC 6733. Required. */
  @avp(C.AVP_PROXY_STATE, { required: true })
  declare proxyState: Buffer | undefined;

  constructor(init?: GroupInit<ProxyInfo>) {
    super(init);
  }
}

/** Experimental-Result (297): RFC 6733. */
export class ExperimentalResult extends AvpGroup {
  /** Vendor-Id (266), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_VENDOR_ID, { required: true })
  declare vendorId: number | undefined;

  /** Experimental-Result-Code (298), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_EXPERIMENTAL_RESULT_CODE, { required: true })
  declare experimentalResultCode: number | undefined;

  constructor(init?: GroupInit<ExperimentalResult>) {
    super(init);
  }
}
