// Generated from rfc8506.dia, ts32299_ro.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import {
  CostInformation, FinalUnitIndication, GrantedServiceUnit, MultipleServicesCreditControl, QosFinalUnitIndication,
  ServiceParameterInfo, SubscriptionId, SubscriptionIdExtension, UsedServiceUnit, UserEquipmentInfo,
  UserEquipmentInfoExtension,
} from "../../avp/grouped/generated/rfc8506.js";
import {
  AccessNetworkChargingIdentifierGx, ChargingRuleInstall, DefaultEpsBearerQos, QosInformation,
} from "../../avp/grouped/generated/ts29212.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { RemainingBalance, ServiceInformation } from "../../avp/grouped/generated/ts32299.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { avp, command } from "../../schema/decorators.js";

/** Credit-Control (272). The parent of its request and answer. */
@command({ code: 272, name: "Credit-Control", applicationId: 4, proxiable: true })
export class CreditControl extends DefinedMessage {}

/** Credit-Control-Request (CCR, code 272, application 4): RFC 8506, TS 32.299. */
@command({ request: true, defaults: { authApplicationId: 4 }, answer: () => CreditControlAnswer })
export class CreditControlRequest extends CreditControl {
  declare toAnswer: () => CreditControlAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

  /**
   * DRMP (301), Enumerated, RFC 7944. Values: `E_DRMP_PRIORITY_0` (0), `E_DRMP_PRIORITY_1` (1), `E_DRMP_PRIORITY_2`
   * (2), `E_DRMP_PRIORITY_3` (3), `E_DRMP_PRIORITY_4` (4), `E_DRMP_PRIORITY_5` (5), `E_DRMP_PRIORITY_6` (6),
   * `E_DRMP_PRIORITY_7` (7), `E_DRMP_PRIORITY_8` (8), `E_DRMP_PRIORITY_9` (9), `E_DRMP_PRIORITY_10` (10),
   * `E_DRMP_PRIORITY_11` (11), `E_DRMP_PRIORITY_12` (12), `E_DRMP_PRIORITY_13` (13), `E_DRMP_PRIORITY_14` (14),
   * `E_DRMP_PRIORITY_15` (15).
   */
  @avp(C.AVP_DRMP)
  declare drmp: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_REALM, { required: true })
  declare destinationRealm: string | undefined;

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /** Service-Context-Id (461), UTF8String, RFC 8506. Required. */
  @avp(C.AVP_SERVICE_CONTEXT_ID, { required: true })
  declare serviceContextId: string | undefined;

  /**
   * CC-Request-Type (416), Enumerated, RFC 8506. Required. Values: `E_CC_REQUEST_TYPE_INITIAL_REQUEST` (1),
   * `E_CC_REQUEST_TYPE_UPDATE_REQUEST` (2), `E_CC_REQUEST_TYPE_TERMINATION_REQUEST` (3),
   * `E_CC_REQUEST_TYPE_EVENT_REQUEST` (4).
   */
  @avp(C.AVP_CC_REQUEST_TYPE, { required: true })
  declare ccRequestType: number | undefined;

  /** CC-Request-Number (415), Unsigned32, RFC 8506. Required. */
  @avp(C.AVP_CC_REQUEST_NUMBER, { required: true })
  declare ccRequestNumber: number | undefined;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_DESTINATION_HOST)
  declare destinationHost: string | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** CC-Sub-Session-Id (419), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_SUB_SESSION_ID)
  declare ccSubSessionId: bigint | undefined;

  /** Acct-Multi-Session-Id (50), UTF8String, RFC 6733. */
  @avp(C.AVP_ACCT_MULTI_SESSION_ID)
  declare acctMultiSessionId: string | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Event-Timestamp (55), Time, RFC 6733. */
  @avp(C.AVP_EVENT_TIMESTAMP)
  declare eventTimestamp: Date | undefined;

  /** Subscription-Id (443), Grouped, RFC 8506. */
  @avp(C.AVP_SUBSCRIPTION_ID, { list: true, group: () => SubscriptionId })
  declare subscriptionId: SubscriptionId[];

  /** Subscription-Id-Extension (659), Grouped, RFC 8506. */
  @avp(C.AVP_SUBSCRIPTION_ID_EXTENSION, { list: true, group: () => SubscriptionIdExtension })
  declare subscriptionIdExtension: SubscriptionIdExtension[];

  /** Service-Identifier (439), Unsigned32, RFC 8506. */
  @avp(C.AVP_SERVICE_IDENTIFIER)
  declare serviceIdentifier: number | undefined;

  /**
   * Termination-Cause (295), Enumerated, RFC 6733. Values: `E_TERMINATION_CAUSE_DIAMETER_LOGOUT` (1),
   * `E_TERMINATION_CAUSE_DIAMETER_SERVICE_NOT_PROVIDED` (2), `E_TERMINATION_CAUSE_DIAMETER_BAD_ANSWER` (3),
   * `E_TERMINATION_CAUSE_DIAMETER_ADMINISTRATIVE` (4) and 27 more `E_TERMINATION_CAUSE_…`.
   */
  @avp(C.AVP_TERMINATION_CAUSE)
  declare terminationCause: number | undefined;

  /** Requested-Service-Unit (437), Grouped, RFC 8506. */
  @avp(C.AVP_REQUESTED_SERVICE_UNIT, { group: () => GrantedServiceUnit })
  declare requestedServiceUnit: GrantedServiceUnit | undefined;

  /**
   * Requested-Action (436), Enumerated, RFC 8506. Values: `E_REQUESTED_ACTION_DIRECT_DEBITING` (0),
   * `E_REQUESTED_ACTION_REFUND_ACCOUNT` (1), `E_REQUESTED_ACTION_CHECK_BALANCE` (2), `E_REQUESTED_ACTION_PRICE_ENQUIRY`
   * (3).
   */
  @avp(C.AVP_REQUESTED_ACTION)
  declare requestedAction: number | undefined;

  /**
   * AoC-Request-Type (2055, vendor 10415), Enumerated, TS 32.299. Values: `E_AOC_REQUEST_TYPE_AOC_NOT_REQUESTED` (0),
   * `E_AOC_REQUEST_TYPE_AOC_FULL` (1), `E_AOC_REQUEST_TYPE_AOC_COST_ONLY` (2), `E_AOC_REQUEST_TYPE_AOC_TARIFF_ONLY`
   * (3).
   */
  @avp(C.AVP_TGPP_AOC_REQUEST_TYPE, C.VENDOR_TGPP)
  declare aocRequestType: number | undefined;

  /** Used-Service-Unit (446), Grouped, RFC 8506. */
  @avp(C.AVP_USED_SERVICE_UNIT, { list: true, group: () => UsedServiceUnit })
  declare usedServiceUnit: UsedServiceUnit[];

  /**
   * Multiple-Services-Indicator (455), Enumerated, RFC 8506. Values:
   * `E_MULTIPLE_SERVICES_INDICATOR_MULTIPLE_SERVICES_NOT_SUPPORTED` (0),
   * `E_MULTIPLE_SERVICES_INDICATOR_MULTIPLE_SERVICES_SUPPORTED` (1).
   */
  @avp(C.AVP_MULTIPLE_SERVICES_INDICATOR)
  declare multipleServicesIndicator: number | undefined;

  /** Multiple-Services-Credit-Control (456), Grouped, RFC 8506. */
  @avp(C.AVP_MULTIPLE_SERVICES_CREDIT_CONTROL, { list: true, group: () => MultipleServicesCreditControl })
  declare multipleServicesCreditControl: MultipleServicesCreditControl[];

  /** Service-Parameter-Info (440), Grouped, RFC 8506. */
  @avp(C.AVP_SERVICE_PARAMETER_INFO, { list: true, group: () => ServiceParameterInfo })
  declare serviceParameterInfo: ServiceParameterInfo[];

  /** CC-Correlation-Id (411), OctetString, RFC 8506. */
  @avp(C.AVP_CC_CORRELATION_ID)
  declare ccCorrelationId: Buffer | undefined;

  /** User-Equipment-Info (458), Grouped, RFC 8506. */
  @avp(C.AVP_USER_EQUIPMENT_INFO, { group: () => UserEquipmentInfo })
  declare userEquipmentInfo: UserEquipmentInfo | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** User-Equipment-Info-Extension (653), Grouped, RFC 8506. */
  @avp(C.AVP_USER_EQUIPMENT_INFO_EXTENSION, { group: () => UserEquipmentInfoExtension })
  declare userEquipmentInfoExtension: UserEquipmentInfoExtension | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Service-Information (873, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SERVICE_INFORMATION, C.VENDOR_TGPP, { group: () => ServiceInformation })
  declare serviceInformation: ServiceInformation | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, outsideGrammar: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /**
   * Network-Request-Support (1024, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification.
   * Values: `E_NETWORK_REQUEST_SUPPORT_NETWORK_REQUEST_NOT_SUPPORTED` (0),
   * `E_NETWORK_REQUEST_SUPPORT_NETWORK_REQUEST_SUPPORTED` (1).
   */
  @avp(C.AVP_TGPP_NETWORK_REQUEST_SUPPORT, C.VENDOR_TGPP, { outsideGrammar: true })
  declare networkRequestSupport: number | undefined;

  /**
   * Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. Not in this
   * grammar in the specification.
   */
  @avp(C.AVP_FRAMED_IP_ADDRESS, { outsideGrammar: true })
  declare framedIpAddress: Buffer | undefined;

  /**
   * Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. Not in this
   * grammar in the specification.
   */
  @avp(C.AVP_FRAMED_IPV6_PREFIX, { list: true, outsideGrammar: true })
  declare framedIpv6Prefix: Buffer[];

  /**
   * IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values:
   * `E_IP_CAN_TYPE_3GPP_GPRS` (0), `E_IP_CAN_TYPE_DOCSIS` (1), `E_IP_CAN_TYPE_XDSL` (2), `E_IP_CAN_TYPE_WIMAX` (3),
   * `E_IP_CAN_TYPE_3GPP2` (4), `E_IP_CAN_TYPE_3GPP_EPS` (5), `E_IP_CAN_TYPE_NON_3GPP_EPS` (6), `E_IP_CAN_TYPE_FBA` (7),
   * `E_IP_CAN_TYPE_3GPP_5GS` (8), `E_IP_CAN_TYPE_NON_3GPP_5GS` (9).
   */
  @avp(C.AVP_TGPP_IP_CAN_TYPE, C.VENDOR_TGPP, { outsideGrammar: true })
  declare ipCanType: number | undefined;

  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values:
   * `E_RAT_TYPE_WLAN` (0), `E_RAT_TYPE_VIRTUAL` (1), `E_RAT_TYPE_TRUSTED_N3GA` (2), `E_RAT_TYPE_WIRELINE` (3) and 33
   * more `E_RAT_TYPE_…`.
   */
  @avp(C.AVP_TGPP_RAT_TYPE, C.VENDOR_TGPP, { outsideGrammar: true })
  declare ratType: number | undefined;

  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_QOS_INFORMATION, C.VENDOR_TGPP, { outsideGrammar: true, group: () => QosInformation })
  declare qosInformation: QosInformation | undefined;

  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, C.VENDOR_TGPP, { outsideGrammar: true, group: () => DefaultEpsBearerQos })
  declare defaultEpsBearerQos: DefaultEpsBearerQos | undefined;

  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_AN_GW_ADDRESS, C.VENDOR_TGPP, { list: true, outsideGrammar: true })
  declare anGwAddress: string[];

  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_3GPP_SGSN_MCC_MNC, C.VENDOR_TGPP, { aliases: ["tgppSgsnMccMnc"], outsideGrammar: true })
  declare sgsnMccMnc: string | undefined;
  /** The same as `sgsnMccMnc`. */
  declare tgppSgsnMccMnc: string | undefined;

  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_3GPP_USER_LOCATION_INFO, C.VENDOR_TGPP, { aliases: ["tgppUserLocationInfo"], outsideGrammar: true })
  declare userLocationInfo: Buffer | undefined;
  /** The same as `userLocationInfo`. */
  declare tgppUserLocationInfo: Buffer | undefined;

  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_3GPP_MS_TIMEZONE, C.VENDOR_TGPP, { aliases: ["tgppMsTimezone"], outsideGrammar: true })
  declare msTimezone: Buffer | undefined;
  /** The same as `msTimezone`. */
  declare tgppMsTimezone: Buffer | undefined;

  /** Called-Station-Id (30), UTF8String, RFC 7155. Not in this grammar in the specification. */
  @avp(C.AVP_CALLED_STATION_ID, { outsideGrammar: true })
  declare calledStationId: string | undefined;

  /**
   * Bearer-Usage (1000, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values:
   * `E_BEARER_USAGE_GENERAL` (0), `E_BEARER_USAGE_IMS_SIGNALLING` (1), `E_BEARER_USAGE_DEDICATED` (2).
   */
  @avp(C.AVP_TGPP_BEARER_USAGE, C.VENDOR_TGPP, { outsideGrammar: true })
  declare bearerUsage: number | undefined;

  /**
   * Online (1009, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values:
   * `E_ONLINE_DISABLE_ONLINE` (0), `E_ONLINE_ENABLE_ONLINE` (1).
   */
  @avp(C.AVP_TGPP_ONLINE, C.VENDOR_TGPP, { outsideGrammar: true })
  declare online: number | undefined;

  /**
   * Offline (1008, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values:
   * `E_OFFLINE_DISABLE_OFFLINE` (0), `E_OFFLINE_ENABLE_OFFLINE` (1).
   */
  @avp(C.AVP_TGPP_OFFLINE, C.VENDOR_TGPP, { outsideGrammar: true })
  declare offline: number | undefined;

  /**
   * Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values:
   * `E_EVENT_TRIGGER_SGSN_CHANGE` (0), `E_EVENT_TRIGGER_QOS_CHANGE` (1), `E_EVENT_TRIGGER_RAT_CHANGE` (2),
   * `E_EVENT_TRIGGER_TFT_CHANGE` (3) and 55 more `E_EVENT_TRIGGER_…`.
   */
  @avp(C.AVP_TGPP_EVENT_TRIGGER, C.VENDOR_TGPP, { list: true, outsideGrammar: true })
  declare eventTrigger: number[];

  /**
   * Access-Network-Charging-Address (501, vendor 10415), Address, TS 29.214. Not in this grammar in the specification.
   */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_CHARGING_ADDRESS, C.VENDOR_TGPP, { outsideGrammar: true })
  declare accessNetworkChargingAddress: string | undefined;

  /**
   * Access-Network-Charging-Identifier-Gx (1022, vendor 10415), Grouped, TS 29.212. Not in this grammar in the
   * specification.
   */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER_GX, C.VENDOR_TGPP, { list: true, outsideGrammar: true, group: () => AccessNetworkChargingIdentifierGx })
  declare accessNetworkChargingIdentifierGx: AccessNetworkChargingIdentifierGx[];

  constructor(init?: MessageInit<CreditControlRequest>) {
    super(init);
  }
}

/** Credit-Control-Answer (CCA, code 272, application 4): RFC 8506, TS 32.299. */
@command({ request: false, defaults: { authApplicationId: 4 } })
export class CreditControlAnswer extends CreditControl {
  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

  /**
   * DRMP (301), Enumerated, RFC 7944. Values: `E_DRMP_PRIORITY_0` (0), `E_DRMP_PRIORITY_1` (1), `E_DRMP_PRIORITY_2`
   * (2), `E_DRMP_PRIORITY_3` (3), `E_DRMP_PRIORITY_4` (4), `E_DRMP_PRIORITY_5` (5), `E_DRMP_PRIORITY_6` (6),
   * `E_DRMP_PRIORITY_7` (7), `E_DRMP_PRIORITY_8` (8), `E_DRMP_PRIORITY_9` (9), `E_DRMP_PRIORITY_10` (10),
   * `E_DRMP_PRIORITY_11` (11), `E_DRMP_PRIORITY_12` (12), `E_DRMP_PRIORITY_13` (13), `E_DRMP_PRIORITY_14` (14),
   * `E_DRMP_PRIORITY_15` (15).
   */
  @avp(C.AVP_DRMP)
  declare drmp: number | undefined;

  /**
   * Result-Code (268), Unsigned32, RFC 6733. Required. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE, { required: true })
  declare resultCode: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /**
   * CC-Request-Type (416), Enumerated, RFC 8506. Required. Values: `E_CC_REQUEST_TYPE_INITIAL_REQUEST` (1),
   * `E_CC_REQUEST_TYPE_UPDATE_REQUEST` (2), `E_CC_REQUEST_TYPE_TERMINATION_REQUEST` (3),
   * `E_CC_REQUEST_TYPE_EVENT_REQUEST` (4).
   */
  @avp(C.AVP_CC_REQUEST_TYPE, { required: true })
  declare ccRequestType: number | undefined;

  /** CC-Request-Number (415), Unsigned32, RFC 8506. Required. */
  @avp(C.AVP_CC_REQUEST_NUMBER, { required: true })
  declare ccRequestNumber: number | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /**
   * CC-Session-Failover (418), Enumerated, RFC 8506. Values: `E_CC_SESSION_FAILOVER_FAILOVER_NOT_SUPPORTED` (0),
   * `E_CC_SESSION_FAILOVER_FAILOVER_SUPPORTED` (1).
   */
  @avp(C.AVP_CC_SESSION_FAILOVER)
  declare ccSessionFailover: number | undefined;

  /** CC-Sub-Session-Id (419), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_SUB_SESSION_ID)
  declare ccSubSessionId: bigint | undefined;

  /** Acct-Multi-Session-Id (50), UTF8String, RFC 6733. */
  @avp(C.AVP_ACCT_MULTI_SESSION_ID)
  declare acctMultiSessionId: string | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Event-Timestamp (55), Time, RFC 6733. */
  @avp(C.AVP_EVENT_TIMESTAMP)
  declare eventTimestamp: Date | undefined;

  /** Granted-Service-Unit (431), Grouped, RFC 8506. */
  @avp(C.AVP_GRANTED_SERVICE_UNIT, { group: () => GrantedServiceUnit })
  declare grantedServiceUnit: GrantedServiceUnit | undefined;

  /** Multiple-Services-Credit-Control (456), Grouped, RFC 8506. */
  @avp(C.AVP_MULTIPLE_SERVICES_CREDIT_CONTROL, { list: true, group: () => MultipleServicesCreditControl })
  declare multipleServicesCreditControl: MultipleServicesCreditControl[];

  /** Cost-Information (423), Grouped, RFC 8506. */
  @avp(C.AVP_COST_INFORMATION, { group: () => CostInformation })
  declare costInformation: CostInformation | undefined;

  /**
   * Low-Balance-Indication (2020, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_LOW_BALANCE_INDICATION_NOT_APPLICABLE` (0), `E_LOW_BALANCE_INDICATION_YES` (1).
   */
  @avp(C.AVP_TGPP_LOW_BALANCE_INDICATION, C.VENDOR_TGPP)
  declare lowBalanceIndication: number | undefined;

  /** Remaining-Balance (2021, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_REMAINING_BALANCE, C.VENDOR_TGPP, { group: () => RemainingBalance })
  declare remainingBalance: RemainingBalance | undefined;

  /** Final-Unit-Indication (430), Grouped, RFC 8506. */
  @avp(C.AVP_FINAL_UNIT_INDICATION, { group: () => FinalUnitIndication })
  declare finalUnitIndication: FinalUnitIndication | undefined;

  /** QoS-Final-Unit-Indication (669), Grouped, RFC 8506. */
  @avp(C.AVP_QOS_FINAL_UNIT_INDICATION, { group: () => QosFinalUnitIndication })
  declare qosFinalUnitIndication: QosFinalUnitIndication | undefined;

  /**
   * Check-Balance-Result (422), Enumerated, RFC 8506. Values: `E_CHECK_BALANCE_RESULT_ENOUGH_CREDIT` (0),
   * `E_CHECK_BALANCE_RESULT_NO_CREDIT` (1).
   */
  @avp(C.AVP_CHECK_BALANCE_RESULT)
  declare checkBalanceResult: number | undefined;

  /**
   * Credit-Control-Failure-Handling (427), Enumerated, RFC 8506. Values: `E_CREDIT_CONTROL_FAILURE_HANDLING_TERMINATE`
   * (0), `E_CREDIT_CONTROL_FAILURE_HANDLING_CONTINUE` (1), `E_CREDIT_CONTROL_FAILURE_HANDLING_RETRY_AND_TERMINATE` (2).
   */
  @avp(C.AVP_CREDIT_CONTROL_FAILURE_HANDLING)
  declare creditControlFailureHandling: number | undefined;

  /**
   * Direct-Debiting-Failure-Handling (428), Enumerated, RFC 8506. Values: `E_DIRECT_DEBITING_FAILURE_HANDLING_CONTINUE`
   * (1), `E_DIRECT_DEBITING_FAILURE_HANDLING_TERMINATE_OR_BUFFER` (0).
   */
  @avp(C.AVP_DIRECT_DEBITING_FAILURE_HANDLING)
  declare directDebitingFailureHandling: number | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

  /** Validity-Time (448), Unsigned32, RFC 8506. */
  @avp(C.AVP_VALIDITY_TIME)
  declare validityTime: number | undefined;

  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  @avp(C.AVP_REDIRECT_HOST, { list: true })
  declare redirectHost: string[];

  /**
   * Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `E_REDIRECT_HOST_USAGE_DON_T_CARE` (0),
   * `E_REDIRECT_HOST_USAGE_ALL_SESSION` (1), `E_REDIRECT_HOST_USAGE_ALL_REALM` (2),
   * `E_REDIRECT_HOST_USAGE_REALM_AND_APPLICATION` (3), `E_REDIRECT_HOST_USAGE_ALL_APPLICATION` (4),
   * `E_REDIRECT_HOST_USAGE_ALL_HOST` (5), `E_REDIRECT_HOST_USAGE_ALL_USER` (6).
   */
  @avp(C.AVP_REDIRECT_HOST_USAGE)
  declare redirectHostUsage: number | undefined;

  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  @avp(C.AVP_REDIRECT_MAX_CACHE_TIME)
  declare redirectMaxCacheTime: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { list: true, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

  /** Service-Information (873, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SERVICE_INFORMATION, C.VENDOR_TGPP, { group: () => ServiceInformation })
  declare serviceInformation: ServiceInformation | undefined;

  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ERROR_MESSAGE, { outsideGrammar: true })
  declare errorMessage: string | undefined;

  /** Experimental-Result (297), Grouped, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_EXPERIMENTAL_RESULT, { outsideGrammar: true, group: () => ExperimentalResult })
  declare experimentalResult: ExperimentalResult | undefined;

  /**
   * Bearer-Control-Mode (1023, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values:
   * `E_BEARER_CONTROL_MODE_UE_ONLY` (0), `E_BEARER_CONTROL_MODE_RESERVED` (1), `E_BEARER_CONTROL_MODE_UE_NW` (2).
   */
  @avp(C.AVP_TGPP_BEARER_CONTROL_MODE, C.VENDOR_TGPP, { outsideGrammar: true })
  declare bearerControlMode: number | undefined;

  /** Charging-Rule-Install (1001, vendor 10415), Grouped, TS 29.212. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_CHARGING_RULE_INSTALL, C.VENDOR_TGPP, { list: true, outsideGrammar: true, group: () => ChargingRuleInstall })
  declare chargingRuleInstall: ChargingRuleInstall[];

  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_QOS_INFORMATION, C.VENDOR_TGPP, { list: true, outsideGrammar: true, group: () => QosInformation })
  declare qosInformation: QosInformation[];

  constructor(init?: MessageInit<CreditControlAnswer>) {
    super(init);
  }
}
