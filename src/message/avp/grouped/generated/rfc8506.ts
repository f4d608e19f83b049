// Generated from rfc8506.dia, ts29212_gx.dia, ts32299_ro.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";
import { FilterRule } from "./rfc5777.js";
import { QosInformation } from "./ts29212.js";
import {
  AfCorrelationInformation, AnnouncementInformation, Envelope, PsFurnishChargingInformation, RelatedTrigger,
  ServiceSpecificInfo, TimeQuotaMechanism, Trigger,
} from "./ts32299.js";

/** CC-Money (413): RFC 8506. */
export class CcMoney extends AvpGroup {
  /** Unit-Value (445), Grouped, RFC 8506. Required. */
  @avp(C.AVP_UNIT_VALUE, { required: true, group: () => UnitValue })
  declare unitValue: UnitValue | undefined;

  /** Currency-Code (425), Unsigned32, RFC 8506. */
  @avp(C.AVP_CURRENCY_CODE)
  declare currencyCode: number | undefined;

  constructor(init?: GroupInit<CcMoney>) {
    super(init);
  }
}

/** Cost-Information (423): RFC 8506. */
export class CostInformation extends AvpGroup {
  /** Unit-Value (445), Grouped, RFC 8506. Required. */
  @avp(C.AVP_UNIT_VALUE, { required: true, group: () => UnitValue })
  declare unitValue: UnitValue | undefined;

  /** Currency-Code (425), Unsigned32, RFC 8506. Required. */
  @avp(C.AVP_CURRENCY_CODE, { required: true })
  declare currencyCode: number | undefined;

  /** Cost-Unit (424), UTF8String, RFC 8506. */
  @avp(C.AVP_COST_UNIT)
  declare costUnit: string | undefined;

  constructor(init?: GroupInit<CostInformation>) {
    super(init);
  }
}

/** Final-Unit-Indication (430): RFC 8506. */
export class FinalUnitIndication extends AvpGroup {
  /**
   * Final-Unit-Action (449), Enumerated, RFC 8506. Required. Values: `E_FINAL_UNIT_ACTION_TERMINATE` (0),
   * `E_FINAL_UNIT_ACTION_REDIRECT` (1), `E_FINAL_UNIT_ACTION_RESTRICT_ACCESS` (2).
   */
  @avp(C.AVP_FINAL_UNIT_ACTION, { required: true })
  declare finalUnitAction: number | undefined;

  /** Restriction-Filter-Rule (438), IPFilterRule, RFC 8506. */
  @avp(C.AVP_RESTRICTION_FILTER_RULE, { list: true })
  declare restrictionFilterRule: string[];

  /** Filter-Id (11), UTF8String, RFC 7155. */
  @avp(C.AVP_FILTER_ID, { list: true })
  declare filterId: string[];

  /** Redirect-Server (434), Grouped, RFC 8506. */
  @avp(C.AVP_REDIRECT_SERVER, { group: () => RedirectServer })
  declare redirectServer: RedirectServer | undefined;

  constructor(init?: GroupInit<FinalUnitIndication>) {
    super(init);
  }
}

/** Granted-Service-Unit (431) and Requested-Service-Unit (437): RFC 8506, TS 29.212. */
export class GrantedServiceUnit extends AvpGroup {
  /** Tariff-Time-Change (451), Time, RFC 8506. */
  @avp(C.AVP_TARIFF_TIME_CHANGE)
  declare tariffTimeChange: Date | undefined;

  /** CC-Time (420), Unsigned32, RFC 8506. */
  @avp(C.AVP_CC_TIME)
  declare ccTime: number | undefined;

  /** CC-Money (413), Grouped, RFC 8506. */
  @avp(C.AVP_CC_MONEY, { group: () => CcMoney })
  declare ccMoney: CcMoney | undefined;

  /** CC-Total-Octets (421), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_TOTAL_OCTETS)
  declare ccTotalOctets: bigint | undefined;

  /** CC-Input-Octets (412), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_INPUT_OCTETS)
  declare ccInputOctets: bigint | undefined;

  /** CC-Output-Octets (414), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_OUTPUT_OCTETS)
  declare ccOutputOctets: bigint | undefined;

  /** Monitoring-Time (2810, vendor 10415), Time, TS 29.212. */
  @avp(C.AVP_TGPP_MONITORING_TIME, C.VENDOR_TGPP)
  declare monitoringTime: Date | undefined;

  /** CC-Service-Specific-Units (417), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_SERVICE_SPECIFIC_UNITS)
  declare ccServiceSpecificUnits: bigint | undefined;

  constructor(init?: GroupInit<GrantedServiceUnit>) {
    super(init);
  }
}

export { GrantedServiceUnit as RequestedServiceUnit };

/** Redirect-Server (434): RFC 8506. */
export class RedirectServer extends AvpGroup {
  /**
   * Redirect-Address-Type (433), Enumerated, RFC 8506. Required. Values: `E_REDIRECT_ADDRESS_TYPE_IPV6_ADDRESS` (1),
   * `E_REDIRECT_ADDRESS_TYPE_SIP_URI` (3), `E_REDIRECT_ADDRESS_TYPE_URL` (2), `E_REDIRECT_ADDRESS_TYPE_IPV4_ADDRESS`
   * (0).
   */
  @avp(C.AVP_REDIRECT_ADDRESS_TYPE, { required: true })
  declare redirectAddressType: number | undefined;

  /** Redirect-Server-Address (435), UTF8String, RFC 8506. Required. */
  @avp(C.AVP_REDIRECT_SERVER_ADDRESS, { required: true })
  declare redirectServerAddress: string | undefined;

  constructor(init?: GroupInit<RedirectServer>) {
    super(init);
  }
}

/** Service-Parameter-Info (440): RFC 8506. */
export class ServiceParameterInfo extends AvpGroup {
  /** Service-Parameter-Type (441), Unsigned32, RFC 8506. Required. */
  @avp(C.AVP_SERVICE_PARAMETER_TYPE, { required: true })
  declare serviceParameterType: number | undefined;

  /** Service-Parameter-Value (442), OctetString, RFC 8506. Required. */
  @avp(C.AVP_SERVICE_PARAMETER_VALUE, { required: true })
  declare serviceParameterValue: Buffer | undefined;

  constructor(init?: GroupInit<ServiceParameterInfo>) {
    super(init);
  }
}

/** Subscription-Id (443): RFC 8506. */
export class SubscriptionId extends AvpGroup {
  /**
   * Subscription-Id-Type (450), Enumerated, RFC 8506. Required. Values: `E_SUBSCRIPTION_ID_TYPE_END_USER_E164` (0),
   * `E_SUBSCRIPTION_ID_TYPE_END_USER_IMSI` (1), `E_SUBSCRIPTION_ID_TYPE_END_USER_SIP_URI` (2),
   * `E_SUBSCRIPTION_ID_TYPE_END_USER_NAI` (3), `E_SUBSCRIPTION_ID_TYPE_END_USER_PRIVATE` (4).
   */
  @avp(C.AVP_SUBSCRIPTION_ID_TYPE, { required: true })
  declare subscriptionIdType: number | undefined;

  /** Subscription-Id-Data (444), UTF8String, RFC 8506. Required. */
  @avp(C.AVP_SUBSCRIPTION_ID_DATA, { required: true })
  declare subscriptionIdData: string | undefined;

  constructor(init?: GroupInit<SubscriptionId>) {
    super(init);
  }
}

/** Unit-Value (445): RFC 8506. */
export class UnitValue extends AvpGroup {
  /** Value-Digits (447), Integer64, RFC 8506. Required. */
  @avp(C.AVP_VALUE_DIGITS, { required: true })
  declare valueDigits: bigint | undefined;

  /** Exponent (429), Integer32, RFC 8506. */
  @avp(C.AVP_EXPONENT)
  declare exponent: number | undefined;

  constructor(init?: GroupInit<UnitValue>) {
    super(init);
  }
}

/** Used-Service-Unit (446): RFC 8506, TS 29.212, TS 32.299. */
export class UsedServiceUnit extends AvpGroup {
  /**
   * Tariff-Change-Usage (452), Enumerated, RFC 8506. Values: `E_TARIFF_CHANGE_USAGE_UNIT_AFTER_TARIFF_CHANGE` (1),
   * `E_TARIFF_CHANGE_USAGE_UNIT_INDETERMINATE` (2), `E_TARIFF_CHANGE_USAGE_UNIT_BEFORE_TARIFF_CHANGE` (0).
   */
  @avp(C.AVP_TARIFF_CHANGE_USAGE)
  declare tariffChangeUsage: number | undefined;

  /** CC-Time (420), Unsigned32, RFC 8506. */
  @avp(C.AVP_CC_TIME)
  declare ccTime: number | undefined;

  /** CC-Money (413), Grouped, RFC 8506. */
  @avp(C.AVP_CC_MONEY, { group: () => CcMoney })
  declare ccMoney: CcMoney | undefined;

  /** CC-Total-Octets (421), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_TOTAL_OCTETS)
  declare ccTotalOctets: bigint | undefined;

  /** CC-Input-Octets (412), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_INPUT_OCTETS)
  declare ccInputOctets: bigint | undefined;

  /** CC-Output-Octets (414), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_OUTPUT_OCTETS)
  declare ccOutputOctets: bigint | undefined;

  /** Monitoring-Time (2810, vendor 10415), Time, TS 29.212. */
  @avp(C.AVP_TGPP_MONITORING_TIME, C.VENDOR_TGPP)
  declare monitoringTime: Date | undefined;

  /** CC-Service-Specific-Units (417), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_SERVICE_SPECIFIC_UNITS)
  declare ccServiceSpecificUnits: bigint | undefined;

  /** Event-Charging-TimeStamp (1258, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_EVENT_CHARGING_TIMESTAMP, C.VENDOR_TGPP, { list: true })
  declare eventChargingTimestamp: Date[];

  /**
   * 3GPP-Reporting-Reason (872, vendor 10415), Enumerated, TS 32.299. Values: `E_3GPP_REPORTING_REASON_THRESHOLD` (0),
   * `E_3GPP_REPORTING_REASON_QHT` (1), `E_3GPP_REPORTING_REASON_FINAL` (2), `E_3GPP_REPORTING_REASON_QUOTA_EXHAUSTED`
   * (3), `E_3GPP_REPORTING_REASON_VALIDITY_TIME` (4), `E_3GPP_REPORTING_REASON_OTHER_QUOTA_TYPE` (5),
   * `E_3GPP_REPORTING_REASON_RATING_CONDITION_CHANGE` (6), `E_3GPP_REPORTING_REASON_FORCED_REAUTHORISATION` (7),
   * `E_3GPP_REPORTING_REASON_POOL_EXHAUSTED` (8), `E_3GPP_REPORTING_REASON_UNUSED_QUOTA_TIMER` (9).
   */
  @avp(C.AVP_TGPP_3GPP_REPORTING_REASON, C.VENDOR_TGPP)
  declare reportingReason: number | undefined;

  constructor(init?: GroupInit<UsedServiceUnit>) {
    super(init);
  }
}

/** Multiple-Services-Credit-Control (456): RFC 8506, TS 32.299. */
export class MultipleServicesCreditControl extends AvpGroup {
  /** Granted-Service-Unit (431), Grouped, RFC 8506. */
  @avp(C.AVP_GRANTED_SERVICE_UNIT, { group: () => GrantedServiceUnit })
  declare grantedServiceUnit: GrantedServiceUnit | undefined;

  /** Requested-Service-Unit (437), Grouped, RFC 8506. */
  @avp(C.AVP_REQUESTED_SERVICE_UNIT, { group: () => GrantedServiceUnit })
  declare requestedServiceUnit: GrantedServiceUnit | undefined;

  /** Used-Service-Unit (446), Grouped, RFC 8506. */
  @avp(C.AVP_USED_SERVICE_UNIT, { list: true, group: () => UsedServiceUnit })
  declare usedServiceUnit: UsedServiceUnit[];

  /**
   * Tariff-Change-Usage (452), Enumerated, RFC 8506. Values: `E_TARIFF_CHANGE_USAGE_UNIT_AFTER_TARIFF_CHANGE` (1),
   * `E_TARIFF_CHANGE_USAGE_UNIT_INDETERMINATE` (2), `E_TARIFF_CHANGE_USAGE_UNIT_BEFORE_TARIFF_CHANGE` (0).
   */
  @avp(C.AVP_TARIFF_CHANGE_USAGE)
  declare tariffChangeUsage: number | undefined;

  /** Service-Identifier (439), Unsigned32, RFC 8506. */
  @avp(C.AVP_SERVICE_IDENTIFIER, { list: true })
  declare serviceIdentifier: number[];

  /** Rating-Group (432), Unsigned32, RFC 8506. */
  @avp(C.AVP_RATING_GROUP)
  declare ratingGroup: number | undefined;

  /** G-S-U-Pool-Reference (457), Grouped, RFC 8506. */
  @avp(C.AVP_G_S_U_POOL_REFERENCE, { list: true, group: () => GsuPoolReference })
  declare gSUPoolReference: GsuPoolReference[];

  /** Validity-Time (448), Unsigned32, RFC 8506. */
  @avp(C.AVP_VALIDITY_TIME)
  declare validityTime: number | undefined;

  /**
   * Result-Code (268), Unsigned32, RFC 6733. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE)
  declare resultCode: number | undefined;

  /** Final-Unit-Indication (430), Grouped, RFC 8506. */
  @avp(C.AVP_FINAL_UNIT_INDICATION, { group: () => FinalUnitIndication })
  declare finalUnitIndication: FinalUnitIndication | undefined;

  /** Time-Quota-Threshold (868, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_TIME_QUOTA_THRESHOLD, C.VENDOR_TGPP)
  declare timeQuotaThreshold: number | undefined;

  /** Volume-Quota-Threshold (869, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_VOLUME_QUOTA_THRESHOLD, C.VENDOR_TGPP)
  declare volumeQuotaThreshold: number | undefined;

  /** Unit-Quota-Threshold (1226, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_UNIT_QUOTA_THRESHOLD, C.VENDOR_TGPP)
  declare unitQuotaThreshold: number | undefined;

  /** Quota-Holding-Time (871, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_QUOTA_HOLDING_TIME, C.VENDOR_TGPP)
  declare quotaHoldingTime: number | undefined;

  /** Quota-Consumption-Time (881, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_QUOTA_CONSUMPTION_TIME, C.VENDOR_TGPP)
  declare quotaConsumptionTime: number | undefined;

  /**
   * 3GPP-Reporting-Reason (872, vendor 10415), Enumerated, TS 32.299. Values: `E_3GPP_REPORTING_REASON_THRESHOLD` (0),
   * `E_3GPP_REPORTING_REASON_QHT` (1), `E_3GPP_REPORTING_REASON_FINAL` (2), `E_3GPP_REPORTING_REASON_QUOTA_EXHAUSTED`
   * (3), `E_3GPP_REPORTING_REASON_VALIDITY_TIME` (4), `E_3GPP_REPORTING_REASON_OTHER_QUOTA_TYPE` (5),
   * `E_3GPP_REPORTING_REASON_RATING_CONDITION_CHANGE` (6), `E_3GPP_REPORTING_REASON_FORCED_REAUTHORISATION` (7),
   * `E_3GPP_REPORTING_REASON_POOL_EXHAUSTED` (8), `E_3GPP_REPORTING_REASON_UNUSED_QUOTA_TIMER` (9).
   */
  @avp(C.AVP_TGPP_3GPP_REPORTING_REASON, C.VENDOR_TGPP, { list: true })
  declare reportingReason: number[];

  /** Trigger (1264, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_TRIGGER, C.VENDOR_TGPP, { group: () => Trigger })
  declare trigger: Trigger | undefined;

  /** PS-Furnish-Charging-Information (865, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_PS_FURNISH_CHARGING_INFORMATION, C.VENDOR_TGPP, { group: () => PsFurnishChargingInformation })
  declare psFurnishChargingInformation: PsFurnishChargingInformation | undefined;

  /** Refund-Information (2022, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_REFUND_INFORMATION, C.VENDOR_TGPP)
  declare refundInformation: Buffer | undefined;

  /** AF-Correlation-Information (1276, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_AF_CORRELATION_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => AfCorrelationInformation })
  declare afCorrelationInformation: AfCorrelationInformation[];

  /** Envelope (1266, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ENVELOPE, C.VENDOR_TGPP, { list: true, group: () => Envelope })
  declare envelope: Envelope[];

  /**
   * Envelope-Reporting (1268, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_ENVELOPE_REPORTING_DO_NOT_REPORT_ENVELOPES` (0), `E_ENVELOPE_REPORTING_REPORT_ENVELOPES` (1),
   * `E_ENVELOPE_REPORTING_REPORT_ENVELOPES_WITH_VOLUME` (2), `E_ENVELOPE_REPORTING_REPORT_ENVELOPES_WITH_EVENTS` (3),
   * `E_ENVELOPE_REPORTING_REPORT_ENVELOPES_WITH_VOLUME_AND_EVENTS` (4).
   */
  @avp(C.AVP_TGPP_ENVELOPE_REPORTING, C.VENDOR_TGPP)
  declare envelopeReporting: number | undefined;

  /** Time-Quota-Mechanism (1270, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_TIME_QUOTA_MECHANISM, C.VENDOR_TGPP, { group: () => TimeQuotaMechanism })
  declare timeQuotaMechanism: TimeQuotaMechanism | undefined;

  /** Service-Specific-Info (1249, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SERVICE_SPECIFIC_INFO, C.VENDOR_TGPP, { list: true, group: () => ServiceSpecificInfo })
  declare serviceSpecificInfo: ServiceSpecificInfo[];

  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_QOS_INFORMATION, C.VENDOR_TGPP, { group: () => QosInformation })
  declare qosInformation: QosInformation | undefined;

  /** Announcement-Information (3904, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ANNOUNCEMENT_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => AnnouncementInformation })
  declare announcementInformation: AnnouncementInformation[];

  /** 3GPP-RAT-Type (21, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_RAT_TYPE, C.VENDOR_TGPP)
  declare tgppRatType: Buffer | undefined;

  /** Related-Trigger (3926, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_RELATED_TRIGGER, C.VENDOR_TGPP, { group: () => RelatedTrigger })
  declare relatedTrigger: RelatedTrigger | undefined;

  /** QoS-Final-Unit-Indication (669), Grouped, RFC 8506. */
  @avp(C.AVP_QOS_FINAL_UNIT_INDICATION, { group: () => QosFinalUnitIndication })
  declare qosFinalUnitIndication: QosFinalUnitIndication | undefined;

  constructor(init?: GroupInit<MultipleServicesCreditControl>) {
    super(init);
  }
}

/** G-S-U-Pool-Reference (457): RFC 8506. */
export class GsuPoolReference extends AvpGroup {
  /** G-S-U-Pool-Identifier (453), Unsigned32, RFC 8506. Required. */
  @avp(C.AVP_G_S_U_POOL_IDENTIFIER, { required: true })
  declare gSUPoolIdentifier: number | undefined;

  /**
   * CC-Unit-Type (454), Enumerated, RFC 8506. Required. Values: `E_CC_UNIT_TYPE_TIME` (0), `E_CC_UNIT_TYPE_MONEY` (1),
   * `E_CC_UNIT_TYPE_TOTAL_OCTETS` (2), `E_CC_UNIT_TYPE_OUTPUT_OCTETS` (4), `E_CC_UNIT_TYPE_INPUT_OCTETS` (3),
   * `E_CC_UNIT_TYPE_SERVICE_SPECIFIC_UNITS` (5).
   */
  @avp(C.AVP_CC_UNIT_TYPE, { required: true })
  declare ccUnitType: number | undefined;

  /** Unit-Value (445), Grouped, RFC 8506. Required. */
  @avp(C.AVP_UNIT_VALUE, { required: true, group: () => UnitValue })
  declare unitValue: UnitValue | undefined;

  constructor(init?: GroupInit<GsuPoolReference>) {
    super(init);
  }
}

/** User-Equipment-Info (458): RFC 8506. */
export class UserEquipmentInfo extends AvpGroup {
  /**
   * User-Equipment-Info-Type (459), Enumerated, RFC 8506. Required. Values: `E_USER_EQUIPMENT_INFO_TYPE_IMEISV` (0),
   * `E_USER_EQUIPMENT_INFO_TYPE_MAC` (1), `E_USER_EQUIPMENT_INFO_TYPE_EUI64` (2),
   * `E_USER_EQUIPMENT_INFO_TYPE_MODIFIED_EUI64` (3).
   */
  @avp(C.AVP_USER_EQUIPMENT_INFO_TYPE, { required: true })
  declare userEquipmentInfoType: number | undefined;

  /** User-Equipment-Info-Value (460), OctetString, RFC 8506. Required. */
  @avp(C.AVP_USER_EQUIPMENT_INFO_VALUE, { required: true })
  declare userEquipmentInfoValue: Buffer | undefined;

  constructor(init?: GroupInit<UserEquipmentInfo>) {
    super(init);
  }
}

/** User-Equipment-Info-Extension (653): RFC 8506. */
export class UserEquipmentInfoExtension extends AvpGroup {
  /** User-Equipment-Info-IMEISV (654), OctetString, RFC 8506. */
  @avp(C.AVP_USER_EQUIPMENT_INFO_IMEISV)
  declare userEquipmentInfoImeisv: Buffer | undefined;

  /** User-Equipment-Info-MAC (655), OctetString, RFC 8506. */
  @avp(C.AVP_USER_EQUIPMENT_INFO_MAC)
  declare userEquipmentInfoMac: Buffer | undefined;

  /** User-Equipment-Info-EUI64 (656), OctetString, RFC 8506. */
  @avp(C.AVP_USER_EQUIPMENT_INFO_EUI64)
  declare userEquipmentInfoEui64: Buffer | undefined;

  /** User-Equipment-Info-ModifiedEUI64 (657), OctetString, RFC 8506. */
  @avp(C.AVP_USER_EQUIPMENT_INFO_MODIFIEDEUI64)
  declare userEquipmentInfoModifiedeui64: Buffer | undefined;

  /** User-Equipment-Info-IMEI (658), OctetString, RFC 8506. */
  @avp(C.AVP_USER_EQUIPMENT_INFO_IMEI)
  declare userEquipmentInfoImei: Buffer | undefined;

  constructor(init?: GroupInit<UserEquipmentInfoExtension>) {
    super(init);
  }
}

/** Subscription-Id-Extension (659): RFC 8506. */
export class SubscriptionIdExtension extends AvpGroup {
  /** Subscription-Id-E164 (660), UTF8String, RFC 8506. */
  @avp(C.AVP_SUBSCRIPTION_ID_E164)
  declare subscriptionIdE164: string | undefined;

  /** Subscription-Id-IMSI (661), UTF8String, RFC 8506. */
  @avp(C.AVP_SUBSCRIPTION_ID_IMSI)
  declare subscriptionIdImsi: string | undefined;

  /** Subscription-Id-SIP-URI (662), UTF8String, RFC 8506. */
  @avp(C.AVP_SUBSCRIPTION_ID_SIP_URI)
  declare subscriptionIdSipUri: string | undefined;

  /** Subscription-Id-NAI (663), UTF8String, RFC 8506. */
  @avp(C.AVP_SUBSCRIPTION_ID_NAI)
  declare subscriptionIdNai: string | undefined;

  /** Subscription-Id-Private (664), UTF8String, RFC 8506. */
  @avp(C.AVP_SUBSCRIPTION_ID_PRIVATE)
  declare subscriptionIdPrivate: string | undefined;

  constructor(init?: GroupInit<SubscriptionIdExtension>) {
    super(init);
  }
}

/** Redirect-Server-Extension (665): RFC 8506. */
export class RedirectServerExtension extends AvpGroup {
  /** Redirect-Address-IPAddress (666), Address, RFC 8506. */
  @avp(C.AVP_REDIRECT_ADDRESS_IPADDRESS)
  declare redirectAddressIpaddress: string | undefined;

  /** Redirect-Address-URL (667), UTF8String, RFC 8506. */
  @avp(C.AVP_REDIRECT_ADDRESS_URL)
  declare redirectAddressUrl: string | undefined;

  /** Redirect-Address-SIP-URI (668), UTF8String, RFC 8506. */
  @avp(C.AVP_REDIRECT_ADDRESS_SIP_URI, { aliases: ["redirectAddressSipUri"] })
  declare redirectAddressSipUrl: string | undefined;
  /** The same as `redirectAddressSipUrl`. */
  declare redirectAddressSipUri: string | undefined;

  constructor(init?: GroupInit<RedirectServerExtension>) {
    super(init);
  }
}

/** QoS-Final-Unit-Indication (669): RFC 8506. */
export class QosFinalUnitIndication extends AvpGroup {
  /**
   * Final-Unit-Action (449), Enumerated, RFC 8506. Required. Values: `E_FINAL_UNIT_ACTION_TERMINATE` (0),
   * `E_FINAL_UNIT_ACTION_REDIRECT` (1), `E_FINAL_UNIT_ACTION_RESTRICT_ACCESS` (2).
   */
  @avp(C.AVP_FINAL_UNIT_ACTION, { required: true })
  declare finalUnitAction: number | undefined;

  /** Filter-Rule (509), Grouped, RFC 5777. */
  @avp(C.AVP_FILTER_RULE, { list: true, group: () => FilterRule })
  declare filterRule: FilterRule[];

  /** Filter-Id (11), UTF8String, RFC 7155. */
  @avp(C.AVP_FILTER_ID, { list: true })
  declare filterId: string[];

  /** Redirect-Server-Extension (665), Grouped, RFC 8506. */
  @avp(C.AVP_REDIRECT_SERVER_EXTENSION, { group: () => RedirectServerExtension })
  declare redirectServerExtension: RedirectServerExtension | undefined;

  constructor(init?: GroupInit<QosFinalUnitIndication>) {
    super(init);
  }
}
