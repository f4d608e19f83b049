// Generated from ts29173.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue } from "../../../type-marks.js";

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
  /** MME-Number-for-MT-SMS (1645, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. */
  declare mmeNumberForMtSms: Buffer | undefined;
  /** MSC-Number (2403, vendor 10415), OctetString, TS 29.173. Digits given as text are converted to TBCD. */
  declare mscNumber: Buffer | undefined;
  /** IP-SM-GW-Number (3100, vendor 10415), OctetString, TS 29.336. Digits given as text are converted to TBCD. */
  declare ipSmGwNumber: Buffer | undefined;
  /** IP-SM-GW-Name (3101, vendor 10415), DiameterIdentity, TS 29.336. */
  declare ipSmGwName: string | undefined;
  /** IP-SM-GW-Realm (3112, vendor 10415), DiameterIdentity, TS 29.336. */
  declare ipSmGwRealm: string | undefined;
  /**
   * IP-SM-GW-SBI-Support-Indicator (3348, vendor 10415), Enumerated, TS 29.338. Values: `IpSmGwSbiSupportIndicator`.
   */
  declare ipSmGwSbiSupportIndicator: EnumValue<"IP-SM-GW-SBI-Support-Indicator"> | undefined;
  /** 3GPP-AAA-Server-Name (318, vendor 10415), DiameterIdentity, TS 29.234. */
  declare tgppAaaServerName: string | undefined;
  /** LCS-Capabilities-Sets (2404, vendor 10415), Unsigned32, TS 29.173. */
  declare lcsCapabilitiesSets: number | undefined;
  /** GMLC-Address (2405, vendor 10415), Address, TS 29.173. */
  declare gmlcAddress: string | undefined;
  /** SMSF-3GPP-Name (3340, vendor 10415), DiameterIdentity, TS 29.338. */
  declare smsf3gppName: string | undefined;
  /** SMSF-3GPP-Realm (3342, vendor 10415), DiameterIdentity, TS 29.338. */
  declare smsf3gppRealm: string | undefined;
  /** SMSF-3GPP-Number (3338, vendor 10415), OctetString, TS 29.338. Digits given as text are converted to TBCD. */
  declare smsf3gppNumber: Buffer | undefined;
  /** SMSF-Non-3GPP-Name (3341, vendor 10415), DiameterIdentity, TS 29.338. */
  declare smsfNon3gppName: string | undefined;
  /** SMSF-Non-3GPP-Realm (3343, vendor 10415), DiameterIdentity, TS 29.338. */
  declare smsfNon3gppRealm: string | undefined;
  /** SMSF-Non-3GPP-Number (3339, vendor 10415), OctetString, TS 29.338. Digits given as text are converted to TBCD. */
  declare smsfNon3gppNumber: Buffer | undefined;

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
    mmeNumberForMtSms: { code: C.AVP_TGPP_MME_NUMBER_FOR_MT_SMS, vendorId: C.VENDOR_TGPP },
    mscNumber: { code: C.AVP_TGPP_MSC_NUMBER, vendorId: C.VENDOR_TGPP },
    ipSmGwNumber: { code: C.AVP_TGPP_IP_SM_GW_NUMBER, vendorId: C.VENDOR_TGPP },
    ipSmGwName: { code: C.AVP_TGPP_IP_SM_GW_NAME, vendorId: C.VENDOR_TGPP },
    ipSmGwRealm: { code: C.AVP_TGPP_IP_SM_GW_REALM, vendorId: C.VENDOR_TGPP },
    ipSmGwSbiSupportIndicator: { code: C.AVP_TGPP_IP_SM_GW_SBI_SUPPORT_INDICATOR, vendorId: C.VENDOR_TGPP },
    tgppAaaServerName: { code: C.AVP_TGPP_3GPP_AAA_SERVER_NAME, vendorId: C.VENDOR_TGPP },
    lcsCapabilitiesSets: { code: C.AVP_TGPP_LCS_CAPABILITIES_SETS, vendorId: C.VENDOR_TGPP },
    gmlcAddress: { code: C.AVP_TGPP_GMLC_ADDRESS, vendorId: C.VENDOR_TGPP },
    smsf3gppName: { code: C.AVP_TGPP_SMSF_3GPP_NAME, vendorId: C.VENDOR_TGPP },
    smsf3gppRealm: { code: C.AVP_TGPP_SMSF_3GPP_REALM, vendorId: C.VENDOR_TGPP },
    smsf3gppNumber: { code: C.AVP_TGPP_SMSF_3GPP_NUMBER, vendorId: C.VENDOR_TGPP },
    smsfNon3gppName: { code: C.AVP_TGPP_SMSF_NON_3GPP_NAME, vendorId: C.VENDOR_TGPP },
    smsfNon3gppRealm: { code: C.AVP_TGPP_SMSF_NON_3GPP_REALM, vendorId: C.VENDOR_TGPP },
    smsfNon3gppNumber: { code: C.AVP_TGPP_SMSF_NON_3GPP_NUMBER, vendorId: C.VENDOR_TGPP },
  }),
});

/** Additional-Serving-Node (2406, vendor 10415): TS 29.173. */
export class AdditionalServingNode extends AvpGroup {
  /** SGSN-Number (1489, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. */
  declare sgsnNumber: Buffer | undefined;
  /** MME-Name (2402, vendor 10415), DiameterIdentity, TS 29.173. */
  declare mmeName: string | undefined;
  /** SGSN-Name (2409, vendor 10415), DiameterIdentity, TS 29.173. */
  declare sgsnName: string | undefined;
  /** SGSN-Realm (2410, vendor 10415), DiameterIdentity, TS 29.173. */
  declare sgsnRealm: string | undefined;
  /** MME-Realm (2408, vendor 10415), DiameterIdentity, TS 29.173. */
  declare mmeRealm: string | undefined;
  /** MME-Number-for-MT-SMS (1645, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. */
  declare mmeNumberForMtSms: Buffer | undefined;
  /** MSC-Number (2403, vendor 10415), OctetString, TS 29.173. Digits given as text are converted to TBCD. */
  declare mscNumber: Buffer | undefined;
  /** 3GPP-AAA-Server-Name (318, vendor 10415), DiameterIdentity, TS 29.234. */
  declare tgppAaaServerName: string | undefined;
  /** LCS-Capabilities-Sets (2404, vendor 10415), Unsigned32, TS 29.173. */
  declare lcsCapabilitiesSets: number | undefined;
  /** GMLC-Address (2405, vendor 10415), Address, TS 29.173. */
  declare gmlcAddress: string | undefined;
  /** SMSF-3GPP-Name (3340, vendor 10415), DiameterIdentity, TS 29.338. */
  declare smsf3gppName: string | undefined;
  /** SMSF-3GPP-Realm (3342, vendor 10415), DiameterIdentity, TS 29.338. */
  declare smsf3gppRealm: string | undefined;
  /** SMSF-3GPP-Number (3338, vendor 10415), OctetString, TS 29.338. Digits given as text are converted to TBCD. */
  declare smsf3gppNumber: Buffer | undefined;
  /** SMSF-Non-3GPP-Name (3341, vendor 10415), DiameterIdentity, TS 29.338. */
  declare smsfNon3gppName: string | undefined;
  /** SMSF-Non-3GPP-Realm (3343, vendor 10415), DiameterIdentity, TS 29.338. */
  declare smsfNon3gppRealm: string | undefined;
  /** SMSF-Non-3GPP-Number (3339, vendor 10415), OctetString, TS 29.338. Digits given as text are converted to TBCD. */
  declare smsfNon3gppNumber: Buffer | undefined;

  constructor(init?: GroupInit<AdditionalServingNode>) {
    super(init);
  }
}

defineGroup(AdditionalServingNode, {
  className: "AdditionalServingNode",
  avps: () => ({
    sgsnNumber: { code: C.AVP_TGPP_SGSN_NUMBER, vendorId: C.VENDOR_TGPP },
    mmeName: { code: C.AVP_TGPP_MME_NAME, vendorId: C.VENDOR_TGPP },
    sgsnName: { code: C.AVP_TGPP_SGSN_NAME, vendorId: C.VENDOR_TGPP },
    sgsnRealm: { code: C.AVP_TGPP_SGSN_REALM, vendorId: C.VENDOR_TGPP },
    mmeRealm: { code: C.AVP_TGPP_MME_REALM, vendorId: C.VENDOR_TGPP },
    mmeNumberForMtSms: { code: C.AVP_TGPP_MME_NUMBER_FOR_MT_SMS, vendorId: C.VENDOR_TGPP },
    mscNumber: { code: C.AVP_TGPP_MSC_NUMBER, vendorId: C.VENDOR_TGPP },
    tgppAaaServerName: { code: C.AVP_TGPP_3GPP_AAA_SERVER_NAME, vendorId: C.VENDOR_TGPP },
    lcsCapabilitiesSets: { code: C.AVP_TGPP_LCS_CAPABILITIES_SETS, vendorId: C.VENDOR_TGPP },
    gmlcAddress: { code: C.AVP_TGPP_GMLC_ADDRESS, vendorId: C.VENDOR_TGPP },
    smsf3gppName: { code: C.AVP_TGPP_SMSF_3GPP_NAME, vendorId: C.VENDOR_TGPP },
    smsf3gppRealm: { code: C.AVP_TGPP_SMSF_3GPP_REALM, vendorId: C.VENDOR_TGPP },
    smsf3gppNumber: { code: C.AVP_TGPP_SMSF_3GPP_NUMBER, vendorId: C.VENDOR_TGPP },
    smsfNon3gppName: { code: C.AVP_TGPP_SMSF_NON_3GPP_NAME, vendorId: C.VENDOR_TGPP },
    smsfNon3gppRealm: { code: C.AVP_TGPP_SMSF_NON_3GPP_REALM, vendorId: C.VENDOR_TGPP },
    smsfNon3gppNumber: { code: C.AVP_TGPP_SMSF_NON_3GPP_NUMBER, vendorId: C.VENDOR_TGPP },
  }),
});
