// Generated from ts29338.dia. Do not edit.
import { AvpGroup, type GroupInit, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** SM-Delivery-Failure-Cause (3303, vendor 10415): TS 29.338. */
export class SmDeliveryFailureCause extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"smEnumeratedDeliveryFailureCause">;

  /**
   * SM-Enumerated-Delivery-Failure-Cause (3304, vendor 10415), Enumerated, TS 29.338. Required. Values:
   * `SmEnumeratedDeliveryFailureCause`.
   */
  declare smEnumeratedDeliveryFailureCause: EnumValue<"SM-Enumerated-Delivery-Failure-Cause"> | undefined;
  /** SM-Diagnostic-Info (3305, vendor 10415), OctetString, TS 29.338. */
  declare smDiagnosticInfo: Buffer | undefined;

  constructor(init?: GroupInit<SmDeliveryFailureCause>) {
    super(init);
  }
}

defineGroup(SmDeliveryFailureCause, {
  className: "SmDeliveryFailureCause", oneOrMany: true,
  avps: () => readRules(`
    smEnumeratedDeliveryFailureCause 10415:3304 required
    smDiagnosticInfo 10415:3305
  `),
});

/** SM-Delivery-Outcome (3316, vendor 10415): TS 29.338. */
export class SmDeliveryOutcome extends AvpGroup {
  constructor(init?: GroupInit<SmDeliveryOutcome>) {
    super(init);
  }
}

export interface SmDeliveryOutcome {
  /** MME-SM-Delivery-Outcome (3317, vendor 10415), Grouped, TS 29.338. */
  get mmeSmDeliveryOutcome(): MmeSmDeliveryOutcome | undefined;
  set mmeSmDeliveryOutcome(value: PropertyInit<MmeSmDeliveryOutcome | undefined>);
  /** MSC-SM-Delivery-Outcome (3318, vendor 10415), Grouped, TS 29.338. */
  get mscSmDeliveryOutcome(): MscSmDeliveryOutcome | undefined;
  set mscSmDeliveryOutcome(value: PropertyInit<MscSmDeliveryOutcome | undefined>);
  /** SGSN-SM-Delivery-Outcome (3319, vendor 10415), Grouped, TS 29.338. */
  get sgsnSmDeliveryOutcome(): SgsnSmDeliveryOutcome | undefined;
  set sgsnSmDeliveryOutcome(value: PropertyInit<SgsnSmDeliveryOutcome | undefined>);
  /** IP-SM-GW-SM-Delivery-Outcome (3320, vendor 10415), Grouped, TS 29.338. */
  get ipSmGwSmDeliveryOutcome(): IpSmGwSmDeliveryOutcome | undefined;
  set ipSmGwSmDeliveryOutcome(value: PropertyInit<IpSmGwSmDeliveryOutcome | undefined>);
  /** SMSF-3GPP-SM-Delivery-Outcome (3336, vendor 10415), Grouped, TS 29.338. */
  get smsf3gppSmDeliveryOutcome(): Smsf3gppSmDeliveryOutcome | undefined;
  set smsf3gppSmDeliveryOutcome(value: PropertyInit<Smsf3gppSmDeliveryOutcome | undefined>);
  /** SMSF-Non-3GPP-SM-Delivery-Outcome (3337, vendor 10415), Grouped, TS 29.338. */
  get smsfNon3gppSmDeliveryOutcome(): SmsfNon3gppSmDeliveryOutcome | undefined;
  set smsfNon3gppSmDeliveryOutcome(value: PropertyInit<SmsfNon3gppSmDeliveryOutcome | undefined>);
}

defineGroup(SmDeliveryOutcome, {
  className: "SmDeliveryOutcome", oneOrMany: true,
  avps: () => readRules(`
    mmeSmDeliveryOutcome 10415:3317 group
    mscSmDeliveryOutcome 10415:3318 group
    sgsnSmDeliveryOutcome 10415:3319 group
    ipSmGwSmDeliveryOutcome 10415:3320 group
    smsf3gppSmDeliveryOutcome 10415:3336 group
    smsfNon3gppSmDeliveryOutcome 10415:3337 group
  `, [
    MmeSmDeliveryOutcome, MscSmDeliveryOutcome, SgsnSmDeliveryOutcome, IpSmGwSmDeliveryOutcome,
    Smsf3gppSmDeliveryOutcome, SmsfNon3gppSmDeliveryOutcome,
  ]),
});

/** MME-SM-Delivery-Outcome (3317, vendor 10415): TS 29.338. */
export class MmeSmDeliveryOutcome extends AvpGroup {
  /** SM-Delivery-Cause (3321, vendor 10415), Enumerated, TS 29.338. Values: `SmDeliveryCause`. */
  declare smDeliveryCause: EnumValue<"SM-Delivery-Cause"> | undefined;
  /** Absent-User-Diagnostic-SM (3322, vendor 10415), Unsigned32, TS 29.338. */
  declare absentUserDiagnosticSm: number | undefined;

  constructor(init?: GroupInit<MmeSmDeliveryOutcome>) {
    super(init);
  }
}

defineGroup(MmeSmDeliveryOutcome, {
  className: "MmeSmDeliveryOutcome", oneOrMany: true,
  avps: () => readRules(`
    smDeliveryCause 10415:3321
    absentUserDiagnosticSm 10415:3322
  `),
});

/** MSC-SM-Delivery-Outcome (3318, vendor 10415): TS 29.338. */
export class MscSmDeliveryOutcome extends AvpGroup {
  /** SM-Delivery-Cause (3321, vendor 10415), Enumerated, TS 29.338. Values: `SmDeliveryCause`. */
  declare smDeliveryCause: EnumValue<"SM-Delivery-Cause"> | undefined;
  /** Absent-User-Diagnostic-SM (3322, vendor 10415), Unsigned32, TS 29.338. */
  declare absentUserDiagnosticSm: number | undefined;

  constructor(init?: GroupInit<MscSmDeliveryOutcome>) {
    super(init);
  }
}

defineGroup(MscSmDeliveryOutcome, {
  className: "MscSmDeliveryOutcome", oneOrMany: true,
  avps: () => readRules(`
    smDeliveryCause 10415:3321
    absentUserDiagnosticSm 10415:3322
  `),
});

/** SGSN-SM-Delivery-Outcome (3319, vendor 10415): TS 29.338. */
export class SgsnSmDeliveryOutcome extends AvpGroup {
  /** SM-Delivery-Cause (3321, vendor 10415), Enumerated, TS 29.338. Values: `SmDeliveryCause`. */
  declare smDeliveryCause: EnumValue<"SM-Delivery-Cause"> | undefined;
  /** Absent-User-Diagnostic-SM (3322, vendor 10415), Unsigned32, TS 29.338. */
  declare absentUserDiagnosticSm: number | undefined;

  constructor(init?: GroupInit<SgsnSmDeliveryOutcome>) {
    super(init);
  }
}

defineGroup(SgsnSmDeliveryOutcome, {
  className: "SgsnSmDeliveryOutcome", oneOrMany: true,
  avps: () => readRules(`
    smDeliveryCause 10415:3321
    absentUserDiagnosticSm 10415:3322
  `),
});

/** IP-SM-GW-SM-Delivery-Outcome (3320, vendor 10415): TS 29.338. */
export class IpSmGwSmDeliveryOutcome extends AvpGroup {
  /** SM-Delivery-Cause (3321, vendor 10415), Enumerated, TS 29.338. Values: `SmDeliveryCause`. */
  declare smDeliveryCause: EnumValue<"SM-Delivery-Cause"> | undefined;
  /** Absent-User-Diagnostic-SM (3322, vendor 10415), Unsigned32, TS 29.338. */
  declare absentUserDiagnosticSm: number | undefined;

  constructor(init?: GroupInit<IpSmGwSmDeliveryOutcome>) {
    super(init);
  }
}

defineGroup(IpSmGwSmDeliveryOutcome, {
  className: "IpSmGwSmDeliveryOutcome", oneOrMany: true,
  avps: () => readRules(`
    smDeliveryCause 10415:3321
    absentUserDiagnosticSm 10415:3322
  `),
});

/** SMSMI-Correlation-ID (3324, vendor 10415): TS 29.338. */
export class SmsmiCorrelationId extends AvpGroup {
  /** HSS-ID (3325, vendor 10415), UTF8String, TS 29.338. */
  declare hssId: string | undefined;
  /** Originating-SIP-URI (3326, vendor 10415), UTF8String, TS 29.338. */
  declare originatingSipUri: string | undefined;
  /** Destination-SIP-URI (3327, vendor 10415), UTF8String, TS 29.338. */
  declare destinationSipUri: string | undefined;

  constructor(init?: GroupInit<SmsmiCorrelationId>) {
    super(init);
  }
}

defineGroup(SmsmiCorrelationId, {
  className: "SmsmiCorrelationId", oneOrMany: true,
  avps: () => readRules(`
    hssId 10415:3325
    originatingSipUri 10415:3326
    destinationSipUri 10415:3327
  `),
});

/** SMSF-3GPP-SM-Delivery-Outcome (3336, vendor 10415): TS 29.338. */
export class Smsf3gppSmDeliveryOutcome extends AvpGroup {
  /** SM-Delivery-Cause (3321, vendor 10415), Enumerated, TS 29.338. Values: `SmDeliveryCause`. */
  declare smDeliveryCause: EnumValue<"SM-Delivery-Cause"> | undefined;
  /** Absent-User-Diagnostic-SM (3322, vendor 10415), Unsigned32, TS 29.338. */
  declare absentUserDiagnosticSm: number | undefined;

  constructor(init?: GroupInit<Smsf3gppSmDeliveryOutcome>) {
    super(init);
  }
}

defineGroup(Smsf3gppSmDeliveryOutcome, {
  className: "Smsf3gppSmDeliveryOutcome", oneOrMany: true,
  avps: () => readRules(`
    smDeliveryCause 10415:3321
    absentUserDiagnosticSm 10415:3322
  `),
});

/** SMSF-Non-3GPP-SM-Delivery-Outcome (3337, vendor 10415): TS 29.338. */
export class SmsfNon3gppSmDeliveryOutcome extends AvpGroup {
  /** SM-Delivery-Cause (3321, vendor 10415), Enumerated, TS 29.338. Values: `SmDeliveryCause`. */
  declare smDeliveryCause: EnumValue<"SM-Delivery-Cause"> | undefined;
  /** Absent-User-Diagnostic-SM (3322, vendor 10415), Unsigned32, TS 29.338. */
  declare absentUserDiagnosticSm: number | undefined;

  constructor(init?: GroupInit<SmsfNon3gppSmDeliveryOutcome>) {
    super(init);
  }
}

defineGroup(SmsfNon3gppSmDeliveryOutcome, {
  className: "SmsfNon3gppSmDeliveryOutcome", oneOrMany: true,
  avps: () => readRules(`
    smDeliveryCause 10415:3321
    absentUserDiagnosticSm 10415:3322
  `),
});

/** SMSF-3GPP-Address (3344, vendor 10415): TS 29.338. */
export class Smsf3gppAddress extends AvpGroup {
  /** SMSF-3GPP-Number (3338, vendor 10415), OctetString, TS 29.338. Digits given as text are converted to TBCD. */
  declare smsf3gppNumber: Buffer | undefined;
  /** SMSF-3GPP-Name (3340, vendor 10415), DiameterIdentity, TS 29.338. */
  declare smsf3gppName: string | undefined;
  /** SMSF-3GPP-Realm (3342, vendor 10415), DiameterIdentity, TS 29.338. */
  declare smsf3gppRealm: string | undefined;
  /**
   * SMSF-3GPP-SBI-Support-Indicator (3346, vendor 10415), Enumerated, TS 29.338. Values: `Smsf3gppSbiSupportIndicator`.
   */
  declare smsf3gppSbiSupportIndicator: EnumValue<"SMSF-3GPP-SBI-Support-Indicator"> | undefined;

  constructor(init?: GroupInit<Smsf3gppAddress>) {
    super(init);
  }
}

defineGroup(Smsf3gppAddress, {
  className: "Smsf3gppAddress", oneOrMany: true,
  avps: () => readRules(`
    smsf3gppNumber 10415:3338
    smsf3gppName 10415:3340
    smsf3gppRealm 10415:3342
    smsf3gppSbiSupportIndicator 10415:3346
  `),
});

/** SMSF-Non-3GPP-Address (3345, vendor 10415): TS 29.338. */
export class SmsfNon3gppAddress extends AvpGroup {
  /** SMSF-Non-3GPP-Number (3339, vendor 10415), OctetString, TS 29.338. Digits given as text are converted to TBCD. */
  declare smsfNon3gppNumber: Buffer | undefined;
  /** SMSF-Non-3GPP-Name (3341, vendor 10415), DiameterIdentity, TS 29.338. */
  declare smsfNon3gppName: string | undefined;
  /** SMSF-Non-3GPP-Realm (3343, vendor 10415), DiameterIdentity, TS 29.338. */
  declare smsfNon3gppRealm: string | undefined;
  /**
   * SMSF-Non-3GPP-SBI-Support-Indicator (3347, vendor 10415), Enumerated, TS 29.338. Values:
   * `SmsfNon3gppSbiSupportIndicator`.
   */
  declare smsfNon3gppSbiSupportIndicator: EnumValue<"SMSF-Non-3GPP-SBI-Support-Indicator"> | undefined;

  constructor(init?: GroupInit<SmsfNon3gppAddress>) {
    super(init);
  }
}

defineGroup(SmsfNon3gppAddress, {
  className: "SmsfNon3gppAddress", oneOrMany: true,
  avps: () => readRules(`
    smsfNon3gppNumber 10415:3339
    smsfNon3gppName 10415:3341
    smsfNon3gppRealm 10415:3343
    smsfNon3gppSbiSupportIndicator 10415:3347
  `),
});
