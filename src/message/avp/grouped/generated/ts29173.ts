// Generated from ts29173.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";

/** Serving-Node (2401, vendor 10415): TS 29.173. */
export class ServingNode extends AvpGroup {
  /** SGSN-Number (1489, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_SGSN_NUMBER, C.VENDOR_TGPP)
  declare sgsnNumber: Buffer | undefined;

  /** SGSN-Name (2409, vendor 10415), DiameterIdentity, TS 29.173. */
  @avp(C.AVP_TGPP_SGSN_NAME, C.VENDOR_TGPP)
  declare sgsnName: string | undefined;

  /** SGSN-Realm (2410, vendor 10415), DiameterIdentity, TS 29.173. */
  @avp(C.AVP_TGPP_SGSN_REALM, C.VENDOR_TGPP)
  declare sgsnRealm: string | undefined;

  /** MME-Name (2402, vendor 10415), DiameterIdentity, TS 29.173. */
  @avp(C.AVP_TGPP_MME_NAME, C.VENDOR_TGPP)
  declare mmeName: string | undefined;

  /** MME-Realm (2408, vendor 10415), DiameterIdentity, TS 29.173. */
  @avp(C.AVP_TGPP_MME_REALM, C.VENDOR_TGPP)
  declare mmeRealm: string | undefined;

  /** MSC-Number (2403, vendor 10415), OctetString, TS 29.173. */
  @avp(C.AVP_TGPP_MSC_NUMBER, C.VENDOR_TGPP)
  declare mscNumber: Buffer | undefined;

  /** 3GPP-AAA-Server-Name (318, vendor 10415), DiameterIdentity, TS 29.234. */
  @avp(C.AVP_TGPP_3GPP_AAA_SERVER_NAME, C.VENDOR_TGPP)
  declare tgppAaaServerName: string | undefined;

  /** LCS-Capabilities-Sets (2404, vendor 10415), Unsigned32, TS 29.173. */
  @avp(C.AVP_TGPP_LCS_CAPABILITIES_SETS, C.VENDOR_TGPP)
  declare lcsCapabilitiesSets: number | undefined;

  /** GMLC-Address (2405, vendor 10415), Address, TS 29.173. */
  @avp(C.AVP_TGPP_GMLC_ADDRESS, C.VENDOR_TGPP)
  declare gmlcAddress: string | undefined;

  constructor(init?: GroupInit<ServingNode>) {
    super(init);
  }
}
