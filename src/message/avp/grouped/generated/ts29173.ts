// Generated from ts29173.dia. Do not edit.
import { AvpGroup, type GroupInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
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
  avps: () => readRules(`
    sgsnNumber 10415:1489
    sgsnName 10415:2409
    sgsnRealm 10415:2410
    mmeName 10415:2402
    mmeRealm 10415:2408
    mmeNumberForMtSms 10415:1645
    mscNumber 10415:2403
    ipSmGwNumber 10415:3100
    ipSmGwName 10415:3101
    ipSmGwRealm 10415:3112
    ipSmGwSbiSupportIndicator 10415:3348
    tgppAaaServerName 10415:318
    lcsCapabilitiesSets 10415:2404
    gmlcAddress 10415:2405
    smsf3gppName 10415:3340
    smsf3gppRealm 10415:3342
    smsf3gppNumber 10415:3338
    smsfNon3gppName 10415:3341
    smsfNon3gppRealm 10415:3343
    smsfNon3gppNumber 10415:3339
  `),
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
  className: "AdditionalServingNode", oneOrMany: true,
  avps: () => readRules(`
    sgsnNumber 10415:1489
    mmeName 10415:2402
    sgsnName 10415:2409
    sgsnRealm 10415:2410
    mmeRealm 10415:2408
    mmeNumberForMtSms 10415:1645
    mscNumber 10415:2403
    tgppAaaServerName 10415:318
    lcsCapabilitiesSets 10415:2404
    gmlcAddress 10415:2405
    smsf3gppName 10415:3340
    smsf3gppRealm 10415:3342
    smsf3gppNumber 10415:3338
    smsfNon3gppName 10415:3341
    smsfNon3gppRealm 10415:3343
    smsfNon3gppNumber 10415:3339
  `),
});
