// Generated from rfc5777.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";

/** QoS-Resources (508): RFC 5777. */
export class QosResources extends AvpGroup {
  /** Filter-Rule (509), Grouped, RFC 5777. Required. */
  @avp(C.AVP_FILTER_RULE, { required: true, list: true, group: () => FilterRule })
  declare filterRule: FilterRule[];

  constructor(init?: GroupInit<QosResources>) {
    super(init);
  }
}

/** Filter-Rule (509): RFC 5777. */
export class FilterRule extends AvpGroup {
  /** Filter-Rule-Precedence (510), Unsigned32, RFC 5777. */
  @avp(C.AVP_FILTER_RULE_PRECEDENCE)
  declare filterRulePrecedence: number | undefined;

  /** Classifier (511), Grouped, RFC 5777. */
  @avp(C.AVP_CLASSIFIER, { group: () => Classifier })
  declare classifier: Classifier | undefined;

  /** Time-Of-Day-Condition (560), Grouped, RFC 5777. */
  @avp(C.AVP_TIME_OF_DAY_CONDITION, { list: true, group: () => TimeOfDayCondition })
  declare timeOfDayCondition: TimeOfDayCondition[];

  /**
   * Treatment-Action (572), Enumerated, RFC 5777. Values: `E_TREATMENT_ACTION_DROP` (0), `E_TREATMENT_ACTION_SHAPE`
   * (1), `E_TREATMENT_ACTION_MARK` (2), `E_TREATMENT_ACTION_PERMIT` (3).
   */
  @avp(C.AVP_TREATMENT_ACTION)
  declare treatmentAction: number | undefined;

  /**
   * QoS-Semantics (575), Enumerated, RFC 5777. Values: `E_QOS_SEMANTICS_QOS_DESIRED` (0),
   * `E_QOS_SEMANTICS_QOS_AVAILABLE` (1), `E_QOS_SEMANTICS_QOS_DELIVERED` (2), `E_QOS_SEMANTICS_MINIMUM_QOS` (3),
   * `E_QOS_SEMANTICS_QOS_AUTHORIZED` (4).
   */
  @avp(C.AVP_QOS_SEMANTICS)
  declare qosSemantics: number | undefined;

  /** QoS-Profile-Template (574), Grouped, RFC 5777. */
  @avp(C.AVP_QOS_PROFILE_TEMPLATE, { group: () => QosProfileTemplate })
  declare qosProfileTemplate: QosProfileTemplate | undefined;

  /** QoS-Parameters (576), Grouped, RFC 5777. */
  @avp(C.AVP_QOS_PARAMETERS, { group: () => QosParameters })
  declare qosParameters: QosParameters | undefined;

  /** Excess-Treatment (577), Grouped, RFC 5777. */
  @avp(C.AVP_EXCESS_TREATMENT, { group: () => ExcessTreatment })
  declare excessTreatment: ExcessTreatment | undefined;

  constructor(init?: GroupInit<FilterRule>) {
    super(init);
  }
}

/** Classifier (511): RFC 5777. */
export class Classifier extends AvpGroup {
  /** Classifier-ID (512), OctetString, RFC 5777. Required. */
  @avp(C.AVP_CLASSIFIER_ID, { required: true })
  declare classifierId: Buffer | undefined;

  /**
   * Protocol (513), Enumerated, RFC 5777. Values: `E_PROTOCOL_TCP_TRANSMISSION_CONTROL` (6),
   * `E_PROTOCOL_UDP_USER_DATAGRAM` (17), `E_PROTOCOL_SCTP_STREAM_CONTROL_TRANSMISSION_PROTOCOL` (132).
   */
  @avp(C.AVP_PROTOCOL)
  declare protocol: number | undefined;

  /**
   * Direction (514), Enumerated, RFC 5777. Values: `E_DIRECTION_IN` (0), `E_DIRECTION_OUT` (1), `E_DIRECTION_BOTH` (2).
   */
  @avp(C.AVP_DIRECTION)
  declare direction: number | undefined;

  /** From-Spec (515), Grouped, RFC 5777. */
  @avp(C.AVP_FROM_SPEC, { list: true, group: () => FromToSpec })
  declare fromSpec: FromToSpec[];

  /** To-Spec (516), Grouped, RFC 5777. */
  @avp(C.AVP_TO_SPEC, { list: true, group: () => FromToSpec })
  declare toSpec: FromToSpec[];

  /**
   * Diffserv-Code-Point (535), Enumerated, RFC 5777. Values: `E_DIFFSERV_CODE_POINT_CS0` (0),
   * `E_DIFFSERV_CODE_POINT_CS1` (8), `E_DIFFSERV_CODE_POINT_CS2` (16), `E_DIFFSERV_CODE_POINT_CS3` (24) and 18 more
   * `E_DIFFSERV_CODE_POINT_…`.
   */
  @avp(C.AVP_DIFFSERV_CODE_POINT, { list: true })
  declare diffservCodePoint: number[];

  /**
   * Fragmentation-Flag (536), Enumerated, RFC 5777. Values: `E_FRAGMENTATION_FLAG_DON_T_FRAGMENT_DF` (0),
   * `E_FRAGMENTATION_FLAG_MORE_FRAGMENTS_MF` (1).
   */
  @avp(C.AVP_FRAGMENTATION_FLAG)
  declare fragmentationFlag: number | undefined;

  /** IP-Option (537), Grouped, RFC 5777. */
  @avp(C.AVP_IP_OPTION, { list: true, group: () => IpOption })
  declare ipOption: IpOption[];

  /** TCP-Option (540), Grouped, RFC 5777. */
  @avp(C.AVP_TCP_OPTION, { list: true, group: () => TcpOption })
  declare tcpOption: TcpOption[];

  /** TCP-Flags (543), Grouped, RFC 5777. */
  @avp(C.AVP_TCP_FLAGS, { group: () => TcpFlags })
  declare tcpFlags: TcpFlags | undefined;

  /** ICMP-Type (545), Grouped, RFC 5777. */
  @avp(C.AVP_ICMP_TYPE, { list: true, group: () => IcmpType })
  declare icmpType: IcmpType[];

  /** ETH-Option (548), Grouped, RFC 5777. */
  @avp(C.AVP_ETH_OPTION, { list: true, group: () => EthOption })
  declare ethOption: EthOption[];

  constructor(init?: GroupInit<Classifier>) {
    super(init);
  }
}

/** From-Spec (515) and To-Spec (516): RFC 5777. */
export class FromToSpec extends AvpGroup {
  /** IP-Address (518), Address, RFC 5777. */
  @avp(C.AVP_IP_ADDRESS, { list: true })
  declare ipAddress: string[];

  /** IP-Address-Range (519), Grouped, RFC 5777. */
  @avp(C.AVP_IP_ADDRESS_RANGE, { list: true, group: () => IpAddressRange })
  declare ipAddressRange: IpAddressRange[];

  /** IP-Address-Mask (522), Grouped, RFC 5777. */
  @avp(C.AVP_IP_ADDRESS_MASK, { list: true, group: () => IpAddressMask })
  declare ipAddressMask: IpAddressMask[];

  /** MAC-Address (524), OctetString, RFC 5777. */
  @avp(C.AVP_MAC_ADDRESS, { list: true })
  declare macAddress: Buffer[];

  /** MAC-Address-Mask (525), Grouped, RFC 5777. */
  @avp(C.AVP_MAC_ADDRESS_MASK, { list: true, group: () => MacAddressMask })
  declare macAddressMask: MacAddressMask[];

  /** EUI64-Address (527), OctetString, RFC 5777. */
  @avp(C.AVP_EUI64_ADDRESS, { list: true, aliases: ["eu164Address"] })
  declare eui64Address: Buffer[];
  /** @deprecated Use `eui64Address`. */
  declare eu164Address: Buffer[];

  /** EUI64-Address-Mask (528), Grouped, RFC 5777. */
  @avp(C.AVP_EUI64_ADDRESS_MASK, { list: true, aliases: ["eu164AddressMask"], group: () => Eui64AddressMask })
  declare eui64AddressMask: Eui64AddressMask[];
  /** @deprecated Use `eui64AddressMask`. */
  declare eu164AddressMask: Eui64AddressMask[];

  /** Port (530), Integer32, RFC 5777. */
  @avp(C.AVP_PORT, { list: true })
  declare port: number[];

  /** Port-Range (531), Grouped, RFC 5777. */
  @avp(C.AVP_PORT_RANGE, { list: true, group: () => PortRange })
  declare portRange: PortRange[];

  /** Negated (517), Enumerated, RFC 5777. Values: `E_NEGATED_FALSE` (0), `E_NEGATED_TRUE` (1). */
  @avp(C.AVP_NEGATED)
  declare negated: number | undefined;

  /**
   * Use-Assigned-Address (534), Enumerated, RFC 5777. Values: `E_USE_ASSIGNED_ADDRESS_FALSE` (0),
   * `E_USE_ASSIGNED_ADDRESS_TRUE` (1).
   */
  @avp(C.AVP_USE_ASSIGNED_ADDRESS)
  declare useAssignedAddress: number | undefined;

  constructor(init?: GroupInit<FromToSpec>) {
    super(init);
  }
}

export { FromToSpec as FromSpec };
export { FromToSpec as ToSpec };

/** IP-Address-Range (519): RFC 5777. */
export class IpAddressRange extends AvpGroup {
  /** IP-Address-Start (520), Address, RFC 5777. */
  @avp(C.AVP_IP_ADDRESS_START)
  declare ipAddressStart: string | undefined;

  /** IP-Address-End (521), Address, RFC 5777. */
  @avp(C.AVP_IP_ADDRESS_END)
  declare ipAddressEnd: string | undefined;

  constructor(init?: GroupInit<IpAddressRange>) {
    super(init);
  }
}

/** IP-Address-Mask (522): RFC 5777. */
export class IpAddressMask extends AvpGroup {
  /** IP-Address (518), Address, RFC 5777. Required. */
  @avp(C.AVP_IP_ADDRESS, { required: true })
  declare ipAddress: string | undefined;

  /** IP-Bit-Mask-Width (523), Unsigned32, RFC 5777. Required. */
  @avp(C.AVP_IP_BIT_MASK_WIDTH, { required: true })
  declare ipBitMaskWidth: number | undefined;

  constructor(init?: GroupInit<IpAddressMask>) {
    super(init);
  }
}

/** MAC-Address-Mask (525): RFC 5777. */
export class MacAddressMask extends AvpGroup {
  /** MAC-Address (524), OctetString, RFC 5777. Required. */
  @avp(C.AVP_MAC_ADDRESS, { required: true })
  declare macAddress: Buffer | undefined;

  /** MAC-Address-Mask-Pattern (526), OctetString, RFC 5777. Required. */
  @avp(C.AVP_MAC_ADDRESS_MASK_PATTERN, { required: true })
  declare macAddressMaskPattern: Buffer | undefined;

  constructor(init?: GroupInit<MacAddressMask>) {
    super(init);
  }
}

/** EUI64-Address-Mask (528): RFC 5777. */
export class Eui64AddressMask extends AvpGroup {
  /** EUI64-Address (527), OctetString, RFC 5777. Required. */
  @avp(C.AVP_EUI64_ADDRESS, { required: true })
  declare eui64Address: Buffer | undefined;

  /** EUI64-Address-Mask-Pattern (529), OctetString, RFC 5777. Required. */
  @avp(C.AVP_EUI64_ADDRESS_MASK_PATTERN, { required: true })
  declare eui64AddressMaskPattern: Buffer | undefined;

  constructor(init?: GroupInit<Eui64AddressMask>) {
    super(init);
  }
}

/** Port-Range (531): RFC 5777. */
export class PortRange extends AvpGroup {
  /** Port-Start (532), Integer32, RFC 5777. */
  @avp(C.AVP_PORT_START)
  declare portStart: number | undefined;

  /** Port-End (533), Integer32, RFC 5777. */
  @avp(C.AVP_PORT_END)
  declare portEnd: number | undefined;

  constructor(init?: GroupInit<PortRange>) {
    super(init);
  }
}

/** IP-Option (537): RFC 5777. */
export class IpOption extends AvpGroup {
  /**
   * IP-Option-Type (538), Enumerated, RFC 5777. Required. Values: `E_IP_OPTION_TYPE_END_OF_OPTIONS_LIST` (0),
   * `E_IP_OPTION_TYPE_NO_OPERATION` (1), `E_IP_OPTION_TYPE_SECURITY` (130), `E_IP_OPTION_TYPE_LOOSE_SOURCE_ROUTE` (131)
   * and 22 more `E_IP_OPTION_TYPE_…`.
   */
  @avp(C.AVP_IP_OPTION_TYPE, { required: true })
  declare ipOptionType: number | undefined;

  /** IP-Option-Value (539), OctetString, RFC 5777. */
  @avp(C.AVP_IP_OPTION_VALUE, { list: true })
  declare ipOptionValue: Buffer[];

  /** Negated (517), Enumerated, RFC 5777. Values: `E_NEGATED_FALSE` (0), `E_NEGATED_TRUE` (1). */
  @avp(C.AVP_NEGATED)
  declare negated: number | undefined;

  constructor(init?: GroupInit<IpOption>) {
    super(init);
  }
}

/** TCP-Option (540): RFC 5777. */
export class TcpOption extends AvpGroup {
  /**
   * TCP-Option-Type (541), Enumerated, RFC 5777. Required. Values: `E_TCP_OPTION_TYPE_END_OF_OPTION_LIST` (0),
   * `E_TCP_OPTION_TYPE_NO_OPERATION` (1), `E_TCP_OPTION_TYPE_MAXIMUM_SEGMENT_SIZE` (2),
   * `E_TCP_OPTION_TYPE_WINDOW_SCALE` (3) and 29 more `E_TCP_OPTION_TYPE_…`.
   */
  @avp(C.AVP_TCP_OPTION_TYPE, { required: true })
  declare tcpOptionType: number | undefined;

  /** TCP-Option-Value (542), OctetString, RFC 5777. */
  @avp(C.AVP_TCP_OPTION_VALUE, { list: true })
  declare tcpOptionValue: Buffer[];

  /** Negated (517), Enumerated, RFC 5777. Values: `E_NEGATED_FALSE` (0), `E_NEGATED_TRUE` (1). */
  @avp(C.AVP_NEGATED)
  declare negated: number | undefined;

  constructor(init?: GroupInit<TcpOption>) {
    super(init);
  }
}

/** TCP-Flags (543): RFC 5777. */
export class TcpFlags extends AvpGroup {
  /** TCP-Flag-Type (544), Unsigned32, RFC 5777. Required. */
  @avp(C.AVP_TCP_FLAG_TYPE, { required: true })
  declare tcpFlagType: number | undefined;

  /** Negated (517), Enumerated, RFC 5777. Values: `E_NEGATED_FALSE` (0), `E_NEGATED_TRUE` (1). */
  @avp(C.AVP_NEGATED)
  declare negated: number | undefined;

  constructor(init?: GroupInit<TcpFlags>) {
    super(init);
  }
}

/** ICMP-Type (545): RFC 5777. */
export class IcmpType extends AvpGroup {
  /**
   * ICMP-Type-Number (546), Enumerated, RFC 5777. Required. Values: `E_ICMP_TYPE_NUMBER_ECHO_REPLY` (0),
   * `E_ICMP_TYPE_NUMBER_DESTINATION_UNREACHABLE` (3), `E_ICMP_TYPE_NUMBER_SOURCE_QUENCH` (4),
   * `E_ICMP_TYPE_NUMBER_REDIRECT` (5) and 29 more `E_ICMP_TYPE_NUMBER_…`.
   */
  @avp(C.AVP_ICMP_TYPE_NUMBER, { required: true })
  declare icmpTypeNumber: number | undefined;

  /** ICMP-Code (547), Enumerated, RFC 5777. */
  @avp(C.AVP_ICMP_CODE, { list: true })
  declare icmpCode: number[];

  /** Negated (517), Enumerated, RFC 5777. Values: `E_NEGATED_FALSE` (0), `E_NEGATED_TRUE` (1). */
  @avp(C.AVP_NEGATED)
  declare negated: number | undefined;

  constructor(init?: GroupInit<IcmpType>) {
    super(init);
  }
}

/** ETH-Option (548): RFC 5777. */
export class EthOption extends AvpGroup {
  /** ETH-Proto-Type (549), Grouped, RFC 5777. Required. */
  @avp(C.AVP_ETH_PROTO_TYPE, { required: true, group: () => EthProtoType })
  declare ethProtoType: EthProtoType | undefined;

  /** VLAN-ID-Range (552), Grouped, RFC 5777. */
  @avp(C.AVP_VLAN_ID_RANGE, { list: true, group: () => VlanIdRange })
  declare vlanIdRange: VlanIdRange[];

  /** User-Priority-Range (557), Grouped, RFC 5777. */
  @avp(C.AVP_USER_PRIORITY_RANGE, { list: true, group: () => UserPriorityRange })
  declare userPriorityRange: UserPriorityRange[];

  constructor(init?: GroupInit<EthOption>) {
    super(init);
  }
}

/** ETH-Proto-Type (549): RFC 5777. */
export class EthProtoType extends AvpGroup {
  /** ETH-Ether-Type (550), OctetString, RFC 5777. */
  @avp(C.AVP_ETH_ETHER_TYPE, { list: true })
  declare ethEtherType: Buffer[];

  /** ETH-SAP (551), OctetString, RFC 5777. */
  @avp(C.AVP_ETH_SAP, { list: true })
  declare ethSap: Buffer[];

  constructor(init?: GroupInit<EthProtoType>) {
    super(init);
  }
}

/** VLAN-ID-Range (552): RFC 5777. */
export class VlanIdRange extends AvpGroup {
  /** S-VID-Start (553), Unsigned32, RFC 5777. */
  @avp(C.AVP_S_VID_START)
  declare sVidStart: number | undefined;

  /** S-VID-End (554), Unsigned32, RFC 5777. */
  @avp(C.AVP_S_VID_END)
  declare sVidEnd: number | undefined;

  /** C-VID-Start (555), Unsigned32, RFC 5777. */
  @avp(C.AVP_C_VID_START)
  declare cVidStart: number | undefined;

  /** C-VID-End (556), Unsigned32, RFC 5777. */
  @avp(C.AVP_C_VID_END)
  declare cVidEnd: number | undefined;

  constructor(init?: GroupInit<VlanIdRange>) {
    super(init);
  }
}

/** User-Priority-Range (557): RFC 5777. */
export class UserPriorityRange extends AvpGroup {
  /** Low-User-Priority (558), Unsigned32, RFC 5777. */
  @avp(C.AVP_LOW_USER_PRIORITY, { list: true })
  declare lowUserPriority: number[];

  /** High-User-Priority (559), Unsigned32, RFC 5777. */
  @avp(C.AVP_HIGH_USER_PRIORITY, { list: true })
  declare highUserPriority: number[];

  constructor(init?: GroupInit<UserPriorityRange>) {
    super(init);
  }
}

/** Time-Of-Day-Condition (560): RFC 5777. */
export class TimeOfDayCondition extends AvpGroup {
  /** Time-Of-Day-Start (561), Unsigned32, RFC 5777. */
  @avp(C.AVP_TIME_OF_DAY_START)
  declare timeOfDayStart: number | undefined;

  /** Time-Of-Day-End (562), Unsigned32, RFC 5777. */
  @avp(C.AVP_TIME_OF_DAY_END)
  declare timeOfDayEnd: number | undefined;

  /**
   * Day-Of-Week-Mask (563), Unsigned32, RFC 5777. Values: `E_DAY_OF_WEEK_MASK_SUNDAY` (0), `E_DAY_OF_WEEK_MASK_MONDAY`
   * (2), `E_DAY_OF_WEEK_MASK_TUESDAY` (4), `E_DAY_OF_WEEK_MASK_WEDNESDAY` (8), `E_DAY_OF_WEEK_MASK_THURSDAY` (16),
   * `E_DAY_OF_WEEK_MASK_FRIDAY` (32), `E_DAY_OF_WEEK_MASK_SATURDAY` (64).
   */
  @avp(C.AVP_DAY_OF_WEEK_MASK)
  declare dayOfWeekMask: number | undefined;

  /** Day-Of-Month-Mask (564), Unsigned32, RFC 5777. */
  @avp(C.AVP_DAY_OF_MONTH_MASK)
  declare dayOfMonthMask: number | undefined;

  /**
   * Month-Of-Year-Mask (565), Unsigned32, RFC 5777. Values: `E_MONTH_OF_YEAR_MASK_JANUARY` (0),
   * `E_MONTH_OF_YEAR_MASK_FEBRUARY` (2), `E_MONTH_OF_YEAR_MASK_MARCH` (4), `E_MONTH_OF_YEAR_MASK_APRIL` (8),
   * `E_MONTH_OF_YEAR_MASK_MAY` (16), `E_MONTH_OF_YEAR_MASK_JUNE` (32), `E_MONTH_OF_YEAR_MASK_JULY` (64),
   * `E_MONTH_OF_YEAR_MASK_AUGUST` (128), `E_MONTH_OF_YEAR_MASK_SEPTEMBER` (256), `E_MONTH_OF_YEAR_MASK_OCTOBER` (512),
   * `E_MONTH_OF_YEAR_MASK_NOVEMBER` (1024), `E_MONTH_OF_YEAR_MASK_DECEMBER` (2048).
   */
  @avp(C.AVP_MONTH_OF_YEAR_MASK)
  declare monthOfYearMask: number | undefined;

  /** Absolute-Start-Time (566), Time, RFC 5777. */
  @avp(C.AVP_ABSOLUTE_START_TIME)
  declare absoluteStartTime: Date | undefined;

  /** Absolute-End-Time (568), Time, RFC 5777. */
  @avp(C.AVP_ABSOLUTE_END_TIME)
  declare absoluteEndTime: Date | undefined;

  /**
   * Timezone-Flag (570), Enumerated, RFC 5777. Values: `E_TIMEZONE_FLAG_UTC` (0), `E_TIMEZONE_FLAG_LOCAL` (1),
   * `E_TIMEZONE_FLAG_OFFSET` (2).
   */
  @avp(C.AVP_TIMEZONE_FLAG)
  declare timezoneFlag: number | undefined;

  constructor(init?: GroupInit<TimeOfDayCondition>) {
    super(init);
  }
}

/** QoS-Profile-Template (574): RFC 5777. */
export class QosProfileTemplate extends AvpGroup {
  /** Vendor-Id (266), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_VENDOR_ID, { required: true })
  declare vendorId: number | undefined;

  /** QoS-Profile-Id (573), Unsigned32, RFC 5777. Required. */
  @avp(C.AVP_QOS_PROFILE_ID, { required: true })
  declare qosProfileId: number | undefined;

  constructor(init?: GroupInit<QosProfileTemplate>) {
    super(init);
  }
}

/** QoS-Parameters (576): RFC 5777. */
export class QosParameters extends AvpGroup {
  constructor(init?: GroupInit<QosParameters>) {
    super(init);
  }
}

/** Excess-Treatment (577): RFC 5777. */
export class ExcessTreatment extends AvpGroup {
  /**
   * Treatment-Action (572), Enumerated, RFC 5777. Required. Values: `E_TREATMENT_ACTION_DROP` (0),
   * `E_TREATMENT_ACTION_SHAPE` (1), `E_TREATMENT_ACTION_MARK` (2), `E_TREATMENT_ACTION_PERMIT` (3).
   */
  @avp(C.AVP_TREATMENT_ACTION, { required: true })
  declare treatmentAction: number | undefined;

  /** QoS-Profile-Template (574), Grouped, RFC 5777. */
  @avp(C.AVP_QOS_PROFILE_TEMPLATE, { group: () => QosProfileTemplate })
  declare qosProfileTemplate: QosProfileTemplate | undefined;

  /** QoS-Parameters (576), Grouped, RFC 5777. */
  @avp(C.AVP_QOS_PARAMETERS, { group: () => QosParameters })
  declare qosParameters: QosParameters | undefined;

  constructor(init?: GroupInit<ExcessTreatment>) {
    super(init);
  }
}

/** QoS-Capability (578): RFC 5777. */
export class QosCapability extends AvpGroup {
  /** QoS-Profile-Template (574), Grouped, RFC 5777. Required. */
  @avp(C.AVP_QOS_PROFILE_TEMPLATE, { required: true, list: true, group: () => QosProfileTemplate })
  declare qosProfileTemplate: QosProfileTemplate[];

  constructor(init?: GroupInit<QosCapability>) {
    super(init);
  }
}
