// Generated from rfc8506.dia, ts29212_gx.dia, ts32299_ro.dia. Do not edit.
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";
import { FilterRule } from "./rfc5777.js";

/** CC-Money (413): RFC 8506. */
export class CcMoney extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"unitValue">;

  /** Currency-Code (425), Unsigned32, RFC 8506. */
  declare currencyCode: number | undefined;

  constructor(init?: GroupInit<CcMoney>) {
    super(init);
  }
}

export interface CcMoney {
  /** Unit-Value (445), Grouped, RFC 8506. Required. */
  get unitValue(): UnitValue | undefined;
  set unitValue(value: PropertyInit<UnitValue | undefined>);
}

defineGroup(CcMoney, {
  className: "CcMoney",
  avps: () => readRules(`
    unitValue 445 required group
    currencyCode 425
  `, [UnitValue]),
});

/** Cost-Information (423): RFC 8506. */
export class CostInformation extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"unitValue" | "currencyCode">;

  /** Currency-Code (425), Unsigned32, RFC 8506. Required. */
  declare currencyCode: number | undefined;
  /** Cost-Unit (424), UTF8String, RFC 8506. */
  declare costUnit: string | undefined;

  constructor(init?: GroupInit<CostInformation>) {
    super(init);
  }
}

export interface CostInformation {
  /** Unit-Value (445), Grouped, RFC 8506. Required. */
  get unitValue(): UnitValue | undefined;
  set unitValue(value: PropertyInit<UnitValue | undefined>);
}

defineGroup(CostInformation, {
  className: "CostInformation",
  avps: () => readRules(`
    unitValue 445 required group
    currencyCode 425 required
    costUnit 424
  `, [UnitValue]),
});

/** Final-Unit-Indication (430): RFC 8506. */
export class FinalUnitIndication extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"finalUnitAction">;

  /** Final-Unit-Action (449), Enumerated, RFC 8506. Required. Values: `FinalUnitAction`. */
  declare finalUnitAction: EnumValue<"Final-Unit-Action"> | undefined;
  /** Restriction-Filter-Rule (438), IPFilterRule, RFC 8506. */
  declare restrictionFilterRule: string[];
  /** Filter-Id (11), UTF8String, RFC 7155. */
  declare filterId: string[];

  constructor(init?: GroupInit<FinalUnitIndication>) {
    super(init);
  }
}

export interface FinalUnitIndication {
  /** Redirect-Server (434), Grouped, RFC 8506. */
  get redirectServer(): RedirectServer | undefined;
  set redirectServer(value: PropertyInit<RedirectServer | undefined>);
}

defineGroup(FinalUnitIndication, {
  className: "FinalUnitIndication",
  avps: () => readRules(`
    finalUnitAction 449 required
    restrictionFilterRule 438 list
    filterId 11 list
    redirectServer 434 group
  `, [RedirectServer]),
});

/** Granted-Service-Unit (431) and Requested-Service-Unit (437): RFC 8506, TS 29.212. */
export class GrantedServiceUnit extends AvpGroup {
  /** Tariff-Time-Change (451), Time, RFC 8506. */
  declare tariffTimeChange: Date | undefined;
  /** CC-Time (420), Unsigned32, RFC 8506. */
  declare ccTime: number | undefined;
  /** CC-Total-Octets (421), Unsigned64, RFC 8506. */
  declare ccTotalOctets: bigint | undefined;
  /** CC-Input-Octets (412), Unsigned64, RFC 8506. */
  declare ccInputOctets: bigint | undefined;
  /** CC-Output-Octets (414), Unsigned64, RFC 8506. */
  declare ccOutputOctets: bigint | undefined;
  /** Monitoring-Time (2810, vendor 10415), Time, TS 29.212. */
  declare monitoringTime: Date | undefined;
  /** CC-Service-Specific-Units (417), Unsigned64, RFC 8506. */
  declare ccServiceSpecificUnits: bigint | undefined;

  constructor(init?: GroupInit<GrantedServiceUnit>) {
    super(init);
  }
}

export interface GrantedServiceUnit {
  /** CC-Money (413), Grouped, RFC 8506. */
  get ccMoney(): CcMoney | undefined;
  set ccMoney(value: PropertyInit<CcMoney | undefined>);
}

defineGroup(GrantedServiceUnit, {
  className: "GrantedServiceUnit",
  avps: () => readRules(`
    tariffTimeChange 451
    ccTime 420
    ccMoney 413 group
    ccTotalOctets 421
    ccInputOctets 412
    ccOutputOctets 414
    monitoringTime 10415:2810
    ccServiceSpecificUnits 417
  `, [CcMoney]),
});

export { GrantedServiceUnit as RequestedServiceUnit };

/** Redirect-Server (434): RFC 8506. */
export class RedirectServer extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"redirectAddressType" | "redirectServerAddress">;

  /** Redirect-Address-Type (433), Enumerated, RFC 8506. Required. Values: `RedirectAddressType`. */
  declare redirectAddressType: EnumValue<"Redirect-Address-Type"> | undefined;
  /** Redirect-Server-Address (435), UTF8String, RFC 8506. Required. */
  declare redirectServerAddress: string | undefined;

  constructor(init?: GroupInit<RedirectServer>) {
    super(init);
  }
}

defineGroup(RedirectServer, {
  className: "RedirectServer",
  avps: () => readRules(`
    redirectAddressType 433 required
    redirectServerAddress 435 required
  `),
});

/** Service-Parameter-Info (440): RFC 8506. */
export class ServiceParameterInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"serviceParameterType" | "serviceParameterValue">;

  /** Service-Parameter-Type (441), Unsigned32, RFC 8506. Required. */
  declare serviceParameterType: number | undefined;
  /** Service-Parameter-Value (442), OctetString, RFC 8506. Required. */
  declare serviceParameterValue: Buffer | undefined;

  constructor(init?: GroupInit<ServiceParameterInfo>) {
    super(init);
  }
}

defineGroup(ServiceParameterInfo, {
  className: "ServiceParameterInfo",
  avps: () => readRules(`
    serviceParameterType 441 required
    serviceParameterValue 442 required
  `),
});

/** Subscription-Id (443): RFC 8506. */
export class SubscriptionId extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"subscriptionIdType" | "subscriptionIdData">;

  /** Subscription-Id-Type (450), Enumerated, RFC 8506. Required. Values: `SubscriptionIdType`. */
  declare subscriptionIdType: EnumValue<"Subscription-Id-Type"> | undefined;
  /** Subscription-Id-Data (444), UTF8String, RFC 8506. Required. */
  declare subscriptionIdData: string | undefined;

  constructor(init?: GroupInit<SubscriptionId>) {
    super(init);
  }
}

defineGroup(SubscriptionId, {
  className: "SubscriptionId",
  avps: () => readRules(`
    subscriptionIdType 450 required
    subscriptionIdData 444 required
  `),
});

/** Unit-Value (445): RFC 8506. */
export class UnitValue extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"valueDigits">;

  /** Value-Digits (447), Integer64, RFC 8506. Required. */
  declare valueDigits: bigint | undefined;
  /** Exponent (429), Integer32, RFC 8506. */
  declare exponent: number | undefined;

  constructor(init?: GroupInit<UnitValue>) {
    super(init);
  }
}

defineGroup(UnitValue, {
  className: "UnitValue",
  avps: () => readRules(`
    valueDigits 447 required
    exponent 429
  `),
});

/** Used-Service-Unit (446): RFC 8506, TS 29.212, TS 32.299. */
export class UsedServiceUnit extends AvpGroup {
  /** Tariff-Change-Usage (452), Enumerated, RFC 8506. Values: `TariffChangeUsage`. */
  declare tariffChangeUsage: EnumValue<"Tariff-Change-Usage"> | undefined;
  /** CC-Time (420), Unsigned32, RFC 8506. */
  declare ccTime: number | undefined;
  /** CC-Total-Octets (421), Unsigned64, RFC 8506. */
  declare ccTotalOctets: bigint | undefined;
  /** CC-Input-Octets (412), Unsigned64, RFC 8506. */
  declare ccInputOctets: bigint | undefined;
  /** CC-Output-Octets (414), Unsigned64, RFC 8506. */
  declare ccOutputOctets: bigint | undefined;
  /** Monitoring-Time (2810, vendor 10415), Time, TS 29.212. */
  declare monitoringTime: Date | undefined;
  /** CC-Service-Specific-Units (417), Unsigned64, RFC 8506. */
  declare ccServiceSpecificUnits: bigint | undefined;
  /** Event-Charging-TimeStamp (1258, vendor 10415), Time, TS 32.299. */
  declare eventChargingTimestamp: Date[];
  /** 3GPP-Reporting-Reason (872, vendor 10415), Enumerated, TS 32.299. Values: `TgppReportingReason`. */
  declare reportingReason: EnumValue<"3GPP-Reporting-Reason"> | undefined;

  constructor(init?: GroupInit<UsedServiceUnit>) {
    super(init);
  }
}

export interface UsedServiceUnit {
  /** CC-Money (413), Grouped, RFC 8506. */
  get ccMoney(): CcMoney | undefined;
  set ccMoney(value: PropertyInit<CcMoney | undefined>);
}

defineGroup(UsedServiceUnit, {
  className: "UsedServiceUnit",
  avps: () => readRules(`
    tariffChangeUsage 452
    ccTime 420
    ccMoney 413 group
    ccTotalOctets 421
    ccInputOctets 412
    ccOutputOctets 414
    monitoringTime 10415:2810
    ccServiceSpecificUnits 417
    eventChargingTimestamp 10415:1258 list
    reportingReason 10415:872
  `, [CcMoney]),
});

/** G-S-U-Pool-Reference (457): RFC 8506. */
export class GsuPoolReference extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"gSUPoolIdentifier" | "ccUnitType" | "unitValue">;

  /** G-S-U-Pool-Identifier (453), Unsigned32, RFC 8506. Required. */
  declare gSUPoolIdentifier: number | undefined;
  /** CC-Unit-Type (454), Enumerated, RFC 8506. Required. Values: `CcUnitType`. */
  declare ccUnitType: EnumValue<"CC-Unit-Type"> | undefined;

  constructor(init?: GroupInit<GsuPoolReference>) {
    super(init);
  }
}

export interface GsuPoolReference {
  /** Unit-Value (445), Grouped, RFC 8506. Required. */
  get unitValue(): UnitValue | undefined;
  set unitValue(value: PropertyInit<UnitValue | undefined>);
}

defineGroup(GsuPoolReference, {
  className: "GsuPoolReference",
  avps: () => readRules(`
    gSUPoolIdentifier 453 required
    ccUnitType 454 required
    unitValue 445 required group
  `, [UnitValue]),
});

/** User-Equipment-Info (458): RFC 8506. */
export class UserEquipmentInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"userEquipmentInfoType" | "userEquipmentInfoValue">;

  /** User-Equipment-Info-Type (459), Enumerated, RFC 8506. Required. Values: `UserEquipmentInfoType`. */
  declare userEquipmentInfoType: EnumValue<"User-Equipment-Info-Type"> | undefined;
  /** User-Equipment-Info-Value (460), OctetString, RFC 8506. Required. */
  declare userEquipmentInfoValue: Buffer | undefined;

  constructor(init?: GroupInit<UserEquipmentInfo>) {
    super(init);
  }
}

defineGroup(UserEquipmentInfo, {
  className: "UserEquipmentInfo",
  avps: () => readRules(`
    userEquipmentInfoType 459 required
    userEquipmentInfoValue 460 required
  `),
});

/** User-Equipment-Info-Extension (653): RFC 8506. */
export class UserEquipmentInfoExtension extends AvpGroup {
  /** User-Equipment-Info-IMEISV (654), OctetString, RFC 8506. */
  declare userEquipmentInfoImeisv: Buffer | undefined;
  /** User-Equipment-Info-MAC (655), OctetString, RFC 8506. */
  declare userEquipmentInfoMac: Buffer | undefined;
  /** User-Equipment-Info-EUI64 (656), OctetString, RFC 8506. */
  declare userEquipmentInfoEui64: Buffer | undefined;
  /** User-Equipment-Info-ModifiedEUI64 (657), OctetString, RFC 8506. */
  declare userEquipmentInfoModifiedeui64: Buffer | undefined;
  /** User-Equipment-Info-IMEI (658), OctetString, RFC 8506. */
  declare userEquipmentInfoImei: Buffer | undefined;

  constructor(init?: GroupInit<UserEquipmentInfoExtension>) {
    super(init);
  }
}

defineGroup(UserEquipmentInfoExtension, {
  className: "UserEquipmentInfoExtension",
  avps: () => readRules(`
    userEquipmentInfoImeisv 654
    userEquipmentInfoMac 655
    userEquipmentInfoEui64 656
    userEquipmentInfoModifiedeui64 657
    userEquipmentInfoImei 658
  `),
});

/** Subscription-Id-Extension (659): RFC 8506. */
export class SubscriptionIdExtension extends AvpGroup {
  /** Subscription-Id-E164 (660), UTF8String, RFC 8506. */
  declare subscriptionIdE164: string | undefined;
  /** Subscription-Id-IMSI (661), UTF8String, RFC 8506. */
  declare subscriptionIdImsi: string | undefined;
  /** Subscription-Id-SIP-URI (662), UTF8String, RFC 8506. */
  declare subscriptionIdSipUri: string | undefined;
  /** Subscription-Id-NAI (663), UTF8String, RFC 8506. */
  declare subscriptionIdNai: string | undefined;
  /** Subscription-Id-Private (664), UTF8String, RFC 8506. */
  declare subscriptionIdPrivate: string | undefined;

  constructor(init?: GroupInit<SubscriptionIdExtension>) {
    super(init);
  }
}

defineGroup(SubscriptionIdExtension, {
  className: "SubscriptionIdExtension",
  avps: () => readRules(`
    subscriptionIdE164 660
    subscriptionIdImsi 661
    subscriptionIdSipUri 662
    subscriptionIdNai 663
    subscriptionIdPrivate 664
  `),
});

/** Redirect-Server-Extension (665): RFC 8506. */
export class RedirectServerExtension extends AvpGroup {
  /** Redirect-Address-IPAddress (666), Address, RFC 8506. */
  declare redirectAddressIpaddress: string | undefined;
  /** Redirect-Address-URL (667), UTF8String, RFC 8506. */
  declare redirectAddressUrl: string | undefined;
  /** Redirect-Address-SIP-URI (668), UTF8String, RFC 8506. */
  declare redirectAddressSipUrl: string | undefined;
  /** The same as `redirectAddressSipUrl`. */
  declare redirectAddressSipUri: string | undefined;

  constructor(init?: GroupInit<RedirectServerExtension>) {
    super(init);
  }
}

defineGroup(RedirectServerExtension, {
  className: "RedirectServerExtension",
  avps: () => readRules(`
    redirectAddressIpaddress 666
    redirectAddressUrl 667
    redirectAddressSipUrl 668 aliases=["redirectAddressSipUri"]
  `),
});

/** QoS-Final-Unit-Indication (669): RFC 8506. */
export class QosFinalUnitIndication extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"finalUnitAction">;

  /** Final-Unit-Action (449), Enumerated, RFC 8506. Required. Values: `FinalUnitAction`. */
  declare finalUnitAction: EnumValue<"Final-Unit-Action"> | undefined;
  /** Filter-Id (11), UTF8String, RFC 7155. */
  declare filterId: string[];

  constructor(init?: GroupInit<QosFinalUnitIndication>) {
    super(init);
  }
}

export interface QosFinalUnitIndication {
  /** Filter-Rule (509), Grouped, RFC 5777. */
  get filterRule(): GroupList<FilterRule>;
  set filterRule(value: PropertyInit<FilterRule[]>);
  /** Redirect-Server-Extension (665), Grouped, RFC 8506. */
  get redirectServerExtension(): RedirectServerExtension | undefined;
  set redirectServerExtension(value: PropertyInit<RedirectServerExtension | undefined>);
}

defineGroup(QosFinalUnitIndication, {
  className: "QosFinalUnitIndication",
  avps: () => readRules(`
    finalUnitAction 449 required
    filterRule 509 list group
    filterId 11 list
    redirectServerExtension 665 group
  `, [FilterRule, RedirectServerExtension]),
});
