// Generated from ts29173.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { defineGroup } from "../../../schema/decorators.js";

/** Serving-Node (2401, vendor 10415): TS 29.173. */
export class ServingNode extends AvpGroup {
  /** SGSN-Number (1489, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. */
  declare sgsnNumber: Buffer | undefined;
  /** SGSN-Name (2409, vendor 10415), DiameterIdentity, TS 29.173. */
  declare sgsnName: string | undefined;
  /** SGSN-Realm (2410, vendor 10415), DiameterIdentity, TS 29.173. */
  declare sgsnRealm: string | undefined;
  /** MME-Name (2402, vendor 10415), DiameterIdentity, TS 29.173. */
  declare mmeName: string | undefined;
  /** MME-Realm (2408, vendor 10415), DiameterIdentity, TS 29.173. */
  declare mmeRealm: string | undefined;
  /** MSC-Number (2403, vendor 10415), OctetString, TS 29.173. Digits given as text are converted to TBCD. */
  declare mscNumber: Buffer | undefined;
  /** 3GPP-AAA-Server-Name (318, vendor 10415), DiameterIdentity, TS 29.234. */
  declare tgppAaaServerName: string | undefined;
  /** LCS-Capabilities-Sets (2404, vendor 10415), Unsigned32, TS 29.173. */
  declare lcsCapabilitiesSets: number | undefined;
  /** GMLC-Address (2405, vendor 10415), Address, TS 29.173. */
  declare gmlcAddress: string | undefined;

  constructor(init?: GroupInit<ServingNode>) {
    super(init);
  }
}

defineGroup(ServingNode, {
  className: "ServingNode",
  avps: () => ({
    sgsnNumber: { code: C.AVP_TGPP_SGSN_NUMBER, vendorId: C.VENDOR_TGPP },
    sgsnName: { code: C.AVP_TGPP_SGSN_NAME, vendorId: C.VENDOR_TGPP },
    sgsnRealm: { code: C.AVP_TGPP_SGSN_REALM, vendorId: C.VENDOR_TGPP },
    mmeName: { code: C.AVP_TGPP_MME_NAME, vendorId: C.VENDOR_TGPP },
    mmeRealm: { code: C.AVP_TGPP_MME_REALM, vendorId: C.VENDOR_TGPP },
    mscNumber: { code: C.AVP_TGPP_MSC_NUMBER, vendorId: C.VENDOR_TGPP },
    tgppAaaServerName: { code: C.AVP_TGPP_3GPP_AAA_SERVER_NAME, vendorId: C.VENDOR_TGPP },
    lcsCapabilitiesSets: { code: C.AVP_TGPP_LCS_CAPABILITIES_SETS, vendorId: C.VENDOR_TGPP },
    gmlcAddress: { code: C.AVP_TGPP_GMLC_ADDRESS, vendorId: C.VENDOR_TGPP },
  }),
});
