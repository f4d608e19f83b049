// Generated from rfc5777.dia. Do not edit.
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** QoS-Resources (508): RFC 5777. */
export class QosResources extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"filterRule">;

  constructor(init?: GroupInit<QosResources>) {
    super(init);
  }
}

export interface QosResources {
  /** Filter-Rule (509), Grouped, RFC 5777. Required. */
  get filterRule(): GroupList<FilterRule>;
  set filterRule(value: PropertyInit<FilterRule[]>);
}

defineGroup(QosResources, {
  className: "QosResources",
  avps: () => readRules(`
    filterRule 509 required list group
  `, [FilterRule]),
});

/** Filter-Rule (509): RFC 5777. */
export class FilterRule extends AvpGroup {
  /** Filter-Rule-Precedence (510), Unsigned32, RFC 5777. */
  declare filterRulePrecedence: number | undefined;
  /** Treatment-Action (572), Enumerated, RFC 5777. Values: `TreatmentAction`. */
  declare treatmentAction: EnumValue<"Treatment-Action"> | undefined;
  /** QoS-Semantics (575), Enumerated, RFC 5777. Values: `QosSemantics`. */
  declare qosSemantics: EnumValue<"QoS-Semantics"> | undefined;

  constructor(init?: GroupInit<FilterRule>) {
    super(init);
  }
}

export interface FilterRule {
  /** Classifier (511), Grouped, RFC 5777. */
  get classifier(): Classifier | undefined;
  set classifier(value: PropertyInit<Classifier | undefined>);
  /** Time-Of-Day-Condition (560), Grouped, RFC 5777. */
  get timeOfDayCondition(): GroupList<TimeOfDayCondition>;
  set timeOfDayCondition(value: PropertyInit<TimeOfDayCondition[]>);
  /** QoS-Profile-Template (574), Grouped, RFC 5777. */
  get qosProfileTemplate(): QosProfileTemplate | undefined;
  set qosProfileTemplate(value: PropertyInit<QosProfileTemplate | undefined>);
  /** QoS-Parameters (576), Grouped, RFC 5777. */
  get qosParameters(): QosParameters | undefined;
  set qosParameters(value: PropertyInit<QosParameters | undefined>);
  /** Excess-Treatment (577), Grouped, RFC 5777. */
  get excessTreatment(): ExcessTreatment | undefined;
  set excessTreatment(value: PropertyInit<ExcessTreatment | undefined>);
}

defineGroup(FilterRule, {
  className: "FilterRule",
  avps: () => readRules(`
    filterRulePrecedence 510
    classifier 511 group
    timeOfDayCondition 560 list group
    treatmentAction 572
    qosSemantics 575
    qosProfileTemplate 574 group
    qosParameters 576 group
    excessTreatment 577 group
  `, [Classifier, TimeOfDayCondition, QosProfileTemplate, QosParameters, ExcessTreatment]),
});

/** Classifier (511): RFC 5777. */
export class Classifier extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"classifierId">;

  /** Classifier-ID (512), OctetString, RFC 5777. Required. */
  declare classifierId: Buffer | undefined;
  /** Protocol (513), Enumerated, RFC 5777. Values: `Protocol`. */
  declare protocol: EnumValue<"Protocol"> | undefined;
  /** Direction (514), Enumerated, RFC 5777. Values: `Direction`. */
  declare direction: EnumValue<"Direction"> | undefined;
  /** Diffserv-Code-Point (535), Enumerated, RFC 5777. Values: `DiffservCodePoint`. */
  declare diffservCodePoint: EnumValue<"Diffserv-Code-Point">[];
  /** Fragmentation-Flag (536), Enumerated, RFC 5777. Values: `FragmentationFlag`. */
  declare fragmentationFlag: EnumValue<"Fragmentation-Flag"> | undefined;

  constructor(init?: GroupInit<Classifier>) {
    super(init);
  }
}

export interface Classifier {
  /** From-Spec (515), Grouped, RFC 5777. */
  get fromSpec(): GroupList<FromToSpec>;
  set fromSpec(value: PropertyInit<FromToSpec[]>);
  /** To-Spec (516), Grouped, RFC 5777. */
  get toSpec(): GroupList<FromToSpec>;
  set toSpec(value: PropertyInit<FromToSpec[]>);
  /** IP-Option (537), Grouped, RFC 5777. */
  get ipOption(): GroupList<IpOption>;
  set ipOption(value: PropertyInit<IpOption[]>);
  /** TCP-Option (540), Grouped, RFC 5777. */
  get tcpOption(): GroupList<TcpOption>;
  set tcpOption(value: PropertyInit<TcpOption[]>);
  /** TCP-Flags (543), Grouped, RFC 5777. */
  get tcpFlags(): TcpFlags | undefined;
  set tcpFlags(value: PropertyInit<TcpFlags | undefined>);
  /** ICMP-Type (545), Grouped, RFC 5777. */
  get icmpType(): GroupList<IcmpType>;
  set icmpType(value: PropertyInit<IcmpType[]>);
  /** ETH-Option (548), Grouped, RFC 5777. */
  get ethOption(): GroupList<EthOption>;
  set ethOption(value: PropertyInit<EthOption[]>);
}

defineGroup(Classifier, {
  className: "Classifier",
  avps: () => readRules(`
    classifierId 512 required
    protocol 513
    direction 514
    fromSpec 515 list group
    toSpec 516 list group
    diffservCodePoint 535 list
    fragmentationFlag 536
    ipOption 537 list group
    tcpOption 540 list group
    tcpFlags 543 group
    icmpType 545 list group
    ethOption 548 list group
  `, [FromToSpec, FromToSpec, IpOption, TcpOption, TcpFlags, IcmpType, EthOption]),
});

/** From-Spec (515) and To-Spec (516): RFC 5777. */
export class FromToSpec extends AvpGroup {
  /** IP-Address (518), Address, RFC 5777. */
  declare ipAddress: string[];
  /** MAC-Address (524), OctetString, RFC 5777. */
  declare macAddress: Buffer[];
  /** EUI64-Address (527), OctetString, RFC 5777. */
  declare eui64Address: Buffer[];
  /** @deprecated Use `eui64Address`. */
  declare eu164Address: Buffer[];
  /** Port (530), Integer32, RFC 5777. */
  declare port: number[];
  /** Negated (517), Enumerated, RFC 5777. Values: `Negated`. */
  declare negated: EnumValue<"Negated"> | undefined;
  /** Use-Assigned-Address (534), Enumerated, RFC 5777. Values: `UseAssignedAddress`. */
  declare useAssignedAddress: EnumValue<"Use-Assigned-Address"> | undefined;

  constructor(init?: GroupInit<FromToSpec>) {
    super(init);
  }
}

export interface FromToSpec {
  /** IP-Address-Range (519), Grouped, RFC 5777. */
  get ipAddressRange(): GroupList<IpAddressRange>;
  set ipAddressRange(value: PropertyInit<IpAddressRange[]>);
  /** IP-Address-Mask (522), Grouped, RFC 5777. */
  get ipAddressMask(): GroupList<IpAddressMask>;
  set ipAddressMask(value: PropertyInit<IpAddressMask[]>);
  /** MAC-Address-Mask (525), Grouped, RFC 5777. */
  get macAddressMask(): GroupList<MacAddressMask>;
  set macAddressMask(value: PropertyInit<MacAddressMask[]>);
  /** EUI64-Address-Mask (528), Grouped, RFC 5777. */
  get eui64AddressMask(): GroupList<Eui64AddressMask>;
  set eui64AddressMask(value: PropertyInit<Eui64AddressMask[]>);
  /** @deprecated Use `eui64AddressMask`. */
  get eu164AddressMask(): GroupList<Eui64AddressMask>;
  set eu164AddressMask(value: PropertyInit<Eui64AddressMask[]>);
  /** Port-Range (531), Grouped, RFC 5777. */
  get portRange(): GroupList<PortRange>;
  set portRange(value: PropertyInit<PortRange[]>);
}

defineGroup(FromToSpec, {
  className: "FromToSpec",
  avps: () => readRules(`
    ipAddress 518 list
    ipAddressRange 519 list group
    ipAddressMask 522 list group
    macAddress 524 list
    macAddressMask 525 list group
    eui64Address 527 list aliases=["eu164Address"]
    eui64AddressMask 528 list aliases=["eu164AddressMask"] group
    port 530 list
    portRange 531 list group
    negated 517
    useAssignedAddress 534
  `, [IpAddressRange, IpAddressMask, MacAddressMask, Eui64AddressMask, PortRange]),
});

export { FromToSpec as FromSpec };
export { FromToSpec as ToSpec };

/** IP-Address-Range (519): RFC 5777. */
export class IpAddressRange extends AvpGroup {
  /** IP-Address-Start (520), Address, RFC 5777. */
  declare ipAddressStart: string | undefined;
  /** IP-Address-End (521), Address, RFC 5777. */
  declare ipAddressEnd: string | undefined;

  constructor(init?: GroupInit<IpAddressRange>) {
    super(init);
  }
}

defineGroup(IpAddressRange, {
  className: "IpAddressRange",
  avps: () => readRules(`
    ipAddressStart 520
    ipAddressEnd 521
  `),
});

/** IP-Address-Mask (522): RFC 5777. */
export class IpAddressMask extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"ipAddress" | "ipBitMaskWidth">;

  /** IP-Address (518), Address, RFC 5777. Required. */
  declare ipAddress: string | undefined;
  /** IP-Bit-Mask-Width (523), Unsigned32, RFC 5777. Required. */
  declare ipBitMaskWidth: number | undefined;

  constructor(init?: GroupInit<IpAddressMask>) {
    super(init);
  }
}

defineGroup(IpAddressMask, {
  className: "IpAddressMask",
  avps: () => readRules(`
    ipAddress 518 required
    ipBitMaskWidth 523 required
  `),
});

/** MAC-Address-Mask (525): RFC 5777. */
export class MacAddressMask extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"macAddress" | "macAddressMaskPattern">;

  /** MAC-Address (524), OctetString, RFC 5777. Required. */
  declare macAddress: Buffer | undefined;
  /** MAC-Address-Mask-Pattern (526), OctetString, RFC 5777. Required. */
  declare macAddressMaskPattern: Buffer | undefined;

  constructor(init?: GroupInit<MacAddressMask>) {
    super(init);
  }
}

defineGroup(MacAddressMask, {
  className: "MacAddressMask",
  avps: () => readRules(`
    macAddress 524 required
    macAddressMaskPattern 526 required
  `),
});

/** EUI64-Address-Mask (528): RFC 5777. */
export class Eui64AddressMask extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"eui64Address" | "eui64AddressMaskPattern">;

  /** EUI64-Address (527), OctetString, RFC 5777. Required. */
  declare eui64Address: Buffer | undefined;
  /** EUI64-Address-Mask-Pattern (529), OctetString, RFC 5777. Required. */
  declare eui64AddressMaskPattern: Buffer | undefined;

  constructor(init?: GroupInit<Eui64AddressMask>) {
    super(init);
  }
}

defineGroup(Eui64AddressMask, {
  className: "Eui64AddressMask",
  avps: () => readRules(`
    eui64Address 527 required
    eui64AddressMaskPattern 529 required
  `),
});

/** Port-Range (531): RFC 5777. */
export class PortRange extends AvpGroup {
  /** Port-Start (532), Integer32, RFC 5777. */
  declare portStart: number | undefined;
  /** Port-End (533), Integer32, RFC 5777. */
  declare portEnd: number | undefined;

  constructor(init?: GroupInit<PortRange>) {
    super(init);
  }
}

defineGroup(PortRange, {
  className: "PortRange",
  avps: () => readRules(`
    portStart 532
    portEnd 533
  `),
});

/** IP-Option (537): RFC 5777. */
export class IpOption extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"ipOptionType">;

  /** IP-Option-Type (538), Enumerated, RFC 5777. Required. Values: `IpOptionType`. */
  declare ipOptionType: EnumValue<"IP-Option-Type"> | undefined;
  /** IP-Option-Value (539), OctetString, RFC 5777. */
  declare ipOptionValue: Buffer[];
  /** Negated (517), Enumerated, RFC 5777. Values: `Negated`. */
  declare negated: EnumValue<"Negated"> | undefined;

  constructor(init?: GroupInit<IpOption>) {
    super(init);
  }
}

defineGroup(IpOption, {
  className: "IpOption",
  avps: () => readRules(`
    ipOptionType 538 required
    ipOptionValue 539 list
    negated 517
  `),
});

/** TCP-Option (540): RFC 5777. */
export class TcpOption extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"tcpOptionType">;

  /** TCP-Option-Type (541), Enumerated, RFC 5777. Required. Values: `TcpOptionType`. */
  declare tcpOptionType: EnumValue<"TCP-Option-Type"> | undefined;
  /** TCP-Option-Value (542), OctetString, RFC 5777. */
  declare tcpOptionValue: Buffer[];
  /** Negated (517), Enumerated, RFC 5777. Values: `Negated`. */
  declare negated: EnumValue<"Negated"> | undefined;

  constructor(init?: GroupInit<TcpOption>) {
    super(init);
  }
}

defineGroup(TcpOption, {
  className: "TcpOption",
  avps: () => readRules(`
    tcpOptionType 541 required
    tcpOptionValue 542 list
    negated 517
  `),
});

/** TCP-Flags (543): RFC 5777. */
export class TcpFlags extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"tcpFlagType">;

  /** TCP-Flag-Type (544), Unsigned32, RFC 5777. Required. */
  declare tcpFlagType: number | undefined;
  /** Negated (517), Enumerated, RFC 5777. Values: `Negated`. */
  declare negated: EnumValue<"Negated"> | undefined;

  constructor(init?: GroupInit<TcpFlags>) {
    super(init);
  }
}

defineGroup(TcpFlags, {
  className: "TcpFlags",
  avps: () => readRules(`
    tcpFlagType 544 required
    negated 517
  `),
});

/** ICMP-Type (545): RFC 5777. */
export class IcmpType extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"icmpTypeNumber">;

  /** ICMP-Type-Number (546), Enumerated, RFC 5777. Required. Values: `IcmpTypeNumber`. */
  declare icmpTypeNumber: EnumValue<"ICMP-Type-Number"> | undefined;
  /** ICMP-Code (547), Enumerated, RFC 5777. */
  declare icmpCode: number[];
  /** Negated (517), Enumerated, RFC 5777. Values: `Negated`. */
  declare negated: EnumValue<"Negated"> | undefined;

  constructor(init?: GroupInit<IcmpType>) {
    super(init);
  }
}

defineGroup(IcmpType, {
  className: "IcmpType",
  avps: () => readRules(`
    icmpTypeNumber 546 required
    icmpCode 547 list
    negated 517
  `),
});

/** ETH-Option (548): RFC 5777. */
export class EthOption extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"ethProtoType">;

  constructor(init?: GroupInit<EthOption>) {
    super(init);
  }
}

export interface EthOption {
  /** ETH-Proto-Type (549), Grouped, RFC 5777. Required. */
  get ethProtoType(): EthProtoType | undefined;
  set ethProtoType(value: PropertyInit<EthProtoType | undefined>);
  /** VLAN-ID-Range (552), Grouped, RFC 5777. */
  get vlanIdRange(): GroupList<VlanIdRange>;
  set vlanIdRange(value: PropertyInit<VlanIdRange[]>);
  /** User-Priority-Range (557), Grouped, RFC 5777. */
  get userPriorityRange(): GroupList<UserPriorityRange>;
  set userPriorityRange(value: PropertyInit<UserPriorityRange[]>);
}

defineGroup(EthOption, {
  className: "EthOption",
  avps: () => readRules(`
    ethProtoType 549 required group
    vlanIdRange 552 list group
    userPriorityRange 557 list group
  `, [EthProtoType, VlanIdRange, UserPriorityRange]),
});

/** ETH-Proto-Type (549): RFC 5777. */
export class EthProtoType extends AvpGroup {
  /** ETH-Ether-Type (550), OctetString, RFC 5777. */
  declare ethEtherType: Buffer[];
  /** ETH-SAP (551), OctetString, RFC 5777. */
  declare ethSap: Buffer[];

  constructor(init?: GroupInit<EthProtoType>) {
    super(init);
  }
}

defineGroup(EthProtoType, {
  className: "EthProtoType",
  avps: () => readRules(`
    ethEtherType 550 list
    ethSap 551 list
  `),
});

/** VLAN-ID-Range (552): RFC 5777. */
export class VlanIdRange extends AvpGroup {
  /** S-VID-Start (553), Unsigned32, RFC 5777. */
  declare sVidStart: number | undefined;
  /** S-VID-End (554), Unsigned32, RFC 5777. */
  declare sVidEnd: number | undefined;
  /** C-VID-Start (555), Unsigned32, RFC 5777. */
  declare cVidStart: number | undefined;
  /** C-VID-End (556), Unsigned32, RFC 5777. */
  declare cVidEnd: number | undefined;

  constructor(init?: GroupInit<VlanIdRange>) {
    super(init);
  }
}

defineGroup(VlanIdRange, {
  className: "VlanIdRange",
  avps: () => readRules(`
    sVidStart 553
    sVidEnd 554
    cVidStart 555
    cVidEnd 556
  `),
});

/** User-Priority-Range (557): RFC 5777. */
export class UserPriorityRange extends AvpGroup {
  /** Low-User-Priority (558), Unsigned32, RFC 5777. */
  declare lowUserPriority: number[];
  /** High-User-Priority (559), Unsigned32, RFC 5777. */
  declare highUserPriority: number[];

  constructor(init?: GroupInit<UserPriorityRange>) {
    super(init);
  }
}

defineGroup(UserPriorityRange, {
  className: "UserPriorityRange",
  avps: () => readRules(`
    lowUserPriority 558 list
    highUserPriority 559 list
  `),
});

/** Time-Of-Day-Condition (560): RFC 5777. */
export class TimeOfDayCondition extends AvpGroup {
  /** Time-Of-Day-Start (561), Unsigned32, RFC 5777. */
  declare timeOfDayStart: number | undefined;
  /** Time-Of-Day-End (562), Unsigned32, RFC 5777. */
  declare timeOfDayEnd: number | undefined;
  /** Day-Of-Week-Mask (563), Unsigned32, RFC 5777. Bits: `DayOfWeekMask`. */
  declare dayOfWeekMask: EnumValue<"Day-Of-Week-Mask"> | undefined;
  /** Day-Of-Month-Mask (564), Unsigned32, RFC 5777. */
  declare dayOfMonthMask: number | undefined;
  /** Month-Of-Year-Mask (565), Unsigned32, RFC 5777. Bits: `MonthOfYearMask`. */
  declare monthOfYearMask: EnumValue<"Month-Of-Year-Mask"> | undefined;
  /** Absolute-Start-Time (566), Time, RFC 5777. */
  declare absoluteStartTime: Date | undefined;
  /** Absolute-End-Time (568), Time, RFC 5777. */
  declare absoluteEndTime: Date | undefined;
  /** Timezone-Flag (570), Enumerated, RFC 5777. Values: `TimezoneFlag`. */
  declare timezoneFlag: EnumValue<"Timezone-Flag"> | undefined;

  constructor(init?: GroupInit<TimeOfDayCondition>) {
    super(init);
  }
}

defineGroup(TimeOfDayCondition, {
  className: "TimeOfDayCondition",
  avps: () => readRules(`
    timeOfDayStart 561
    timeOfDayEnd 562
    dayOfWeekMask 563
    dayOfMonthMask 564
    monthOfYearMask 565
    absoluteStartTime 566
    absoluteEndTime 568
    timezoneFlag 570
  `),
});

/** QoS-Profile-Template (574): RFC 5777. */
export class QosProfileTemplate extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"vendorId" | "qosProfileId">;

  /** Vendor-Id (266), Unsigned32, RFC 6733. Required. */
  declare vendorId: number | undefined;
  /** QoS-Profile-Id (573), Unsigned32, RFC 5777. Required. */
  declare qosProfileId: number | undefined;

  constructor(init?: GroupInit<QosProfileTemplate>) {
    super(init);
  }
}

defineGroup(QosProfileTemplate, {
  className: "QosProfileTemplate",
  avps: () => readRules(`
    vendorId 266 required
    qosProfileId 573 required
  `),
});

/** QoS-Parameters (576): RFC 5777. */
export class QosParameters extends AvpGroup {
  constructor(init?: GroupInit<QosParameters>) {
    super(init);
  }
}

defineGroup(QosParameters, { className: "QosParameters" });

/** Excess-Treatment (577): RFC 5777. */
export class ExcessTreatment extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"treatmentAction">;

  /** Treatment-Action (572), Enumerated, RFC 5777. Required. Values: `TreatmentAction`. */
  declare treatmentAction: EnumValue<"Treatment-Action"> | undefined;

  constructor(init?: GroupInit<ExcessTreatment>) {
    super(init);
  }
}

export interface ExcessTreatment {
  /** QoS-Profile-Template (574), Grouped, RFC 5777. */
  get qosProfileTemplate(): QosProfileTemplate | undefined;
  set qosProfileTemplate(value: PropertyInit<QosProfileTemplate | undefined>);
  /** QoS-Parameters (576), Grouped, RFC 5777. */
  get qosParameters(): QosParameters | undefined;
  set qosParameters(value: PropertyInit<QosParameters | undefined>);
}

defineGroup(ExcessTreatment, {
  className: "ExcessTreatment",
  avps: () => readRules(`
    treatmentAction 572 required
    qosProfileTemplate 574 group
    qosParameters 576 group
  `, [QosProfileTemplate, QosParameters]),
});

/** QoS-Capability (578): RFC 5777. */
export class QosCapability extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"qosProfileTemplate">;

  constructor(init?: GroupInit<QosCapability>) {
    super(init);
  }
}

export interface QosCapability {
  /** QoS-Profile-Template (574), Grouped, RFC 5777. Required. */
  get qosProfileTemplate(): GroupList<QosProfileTemplate>;
  set qosProfileTemplate(value: PropertyInit<QosProfileTemplate[]>);
}

defineGroup(QosCapability, {
  className: "QosCapability",
  avps: () => readRules(`
    qosProfileTemplate 574 required list group
  `, [QosProfileTemplate]),
});
