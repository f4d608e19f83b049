// Generated from rfc8506.dia, ts32299_ro.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import {
  CostInformation, FinalUnitIndication, GrantedServiceUnit, QosFinalUnitIndication, ServiceParameterInfo,
  SubscriptionId, SubscriptionIdExtension, UsedServiceUnit, UserEquipmentInfo, UserEquipmentInfoExtension,
} from "../../avp/grouped/generated/rfc8506.js";
import {
  AccessNetworkChargingIdentifierGx, ChargingRuleInstall, DefaultEpsBearerQos, QosInformation,
} from "../../avp/grouped/generated/ts29212.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import {
  MultipleServicesCreditControl, RemainingBalance, ServiceInformation,
} from "../../avp/grouped/generated/ts32299.js";
import type { GroupList, PropertyInit } from "../../group.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";

/** Credit-Control (272). The parent of its request and answer. */
export class CreditControl extends DefinedMessage {}

defineCommand(CreditControl, {
  className: "CreditControl", code: 272, name: "Credit-Control", applicationId: 4, proxiable: true,
});

/** Credit-Control-Request (CCR, code 272, application 4): RFC 8506, TS 32.299. */
export class CreditControlRequest extends CreditControl {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "serviceContextId" | "ccRequestType" | "ccRequestNumber">;

  declare toAnswer: () => CreditControlAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Service-Context-Id (461), UTF8String, RFC 8506. Required. */
  declare serviceContextId: string | undefined;
  /** CC-Request-Type (416), Enumerated, RFC 8506. Required. Values: `CcRequestType`. */
  declare ccRequestType: EnumValue<"CC-Request-Type"> | undefined;
  /** CC-Request-Number (415), Unsigned32, RFC 8506. Required. */
  declare ccRequestNumber: number | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** CC-Sub-Session-Id (419), Unsigned64, RFC 8506. */
  declare ccSubSessionId: bigint | undefined;
  /** Acct-Multi-Session-Id (50), UTF8String, RFC 6733. */
  declare acctMultiSessionId: string | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Event-Timestamp (55), Time, RFC 6733. */
  declare eventTimestamp: Date | undefined;
  /** Service-Identifier (439), Unsigned32, RFC 8506. */
  declare serviceIdentifier: number | undefined;
  /** Termination-Cause (295), Enumerated, RFC 6733. Values: `TerminationCause`. */
  declare terminationCause: EnumValue<"Termination-Cause"> | undefined;
  /** Requested-Action (436), Enumerated, RFC 8506. Values: `RequestedAction`. */
  declare requestedAction: EnumValue<"Requested-Action"> | undefined;
  /** AoC-Request-Type (2055, vendor 10415), Enumerated, TS 32.299. Values: `AocRequestType`. */
  declare aocRequestType: EnumValue<"AoC-Request-Type"> | undefined;
  /** Multiple-Services-Indicator (455), Enumerated, RFC 8506. Values: `MultipleServicesIndicator`. */
  declare multipleServicesIndicator: EnumValue<"Multiple-Services-Indicator"> | undefined;
  /** CC-Correlation-Id (411), OctetString, RFC 8506. */
  declare ccCorrelationId: Buffer | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /**
   * Network-Request-Support (1024, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification.
   * Values: `NetworkRequestSupport`.
   */
  declare networkRequestSupport: EnumValue<"Network-Request-Support"> | undefined;
  /**
   * Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. Not in this
   * grammar in the specification.
   */
  declare framedIpAddress: Buffer | undefined;
  /**
   * Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. Not in this
   * grammar in the specification.
   */
  declare framedIpv6Prefix: Buffer[];
  /**
   * IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values:
   * `IpCanType`.
   */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values: `RatType`.
   */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. Not in this grammar in the specification. */
  declare anGwAddress: string[];
  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. Not in this grammar in the specification. */
  declare sgsnMccMnc: string | undefined;
  /** The same as `sgsnMccMnc`. */
  declare tgppSgsnMccMnc: string | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. Not in this grammar in the specification. */
  declare userLocationInfo: Buffer | undefined;
  /** The same as `userLocationInfo`. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. Not in this grammar in the specification. */
  declare msTimezone: Buffer | undefined;
  /** The same as `msTimezone`. */
  declare tgppMsTimezone: Buffer | undefined;
  /** Called-Station-Id (30), UTF8String, RFC 7155. Not in this grammar in the specification. */
  declare calledStationId: string | undefined;
  /**
   * Bearer-Usage (1000, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values:
   * `BearerUsage`.
   */
  declare bearerUsage: EnumValue<"Bearer-Usage"> | undefined;
  /** Online (1009, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values: `Online`. */
  declare online: EnumValue<"Online"> | undefined;
  /**
   * Offline (1008, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values: `Offline`.
   */
  declare offline: EnumValue<"Offline"> | undefined;
  /**
   * Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values:
   * `EventTrigger`.
   */
  declare eventTrigger: EnumValue<"Event-Trigger">[];
  /**
   * Access-Network-Charging-Address (501, vendor 10415), Address, TS 29.214. Not in this grammar in the specification.
   */
  declare accessNetworkChargingAddress: string | undefined;

  constructor(init?: MessageInit<CreditControlRequest>) {
    super(init);
  }
}

export interface CreditControlRequest {
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
  /** Subscription-Id-Extension (659), Grouped, RFC 8506. */
  get subscriptionIdExtension(): GroupList<SubscriptionIdExtension>;
  set subscriptionIdExtension(value: PropertyInit<SubscriptionIdExtension[]>);
  /** Requested-Service-Unit (437), Grouped, RFC 8506. */
  get requestedServiceUnit(): GrantedServiceUnit | undefined;
  set requestedServiceUnit(value: PropertyInit<GrantedServiceUnit | undefined>);
  /** Used-Service-Unit (446), Grouped, RFC 8506. */
  get usedServiceUnit(): GroupList<UsedServiceUnit>;
  set usedServiceUnit(value: PropertyInit<UsedServiceUnit[]>);
  /** Multiple-Services-Credit-Control (456), Grouped, RFC 8506. */
  get multipleServicesCreditControl(): GroupList<MultipleServicesCreditControl>;
  set multipleServicesCreditControl(value: PropertyInit<MultipleServicesCreditControl[]>);
  /** Service-Parameter-Info (440), Grouped, RFC 8506. */
  get serviceParameterInfo(): GroupList<ServiceParameterInfo>;
  set serviceParameterInfo(value: PropertyInit<ServiceParameterInfo[]>);
  /** User-Equipment-Info (458), Grouped, RFC 8506. */
  get userEquipmentInfo(): UserEquipmentInfo | undefined;
  set userEquipmentInfo(value: PropertyInit<UserEquipmentInfo | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** User-Equipment-Info-Extension (653), Grouped, RFC 8506. */
  get userEquipmentInfoExtension(): UserEquipmentInfoExtension | undefined;
  set userEquipmentInfoExtension(value: PropertyInit<UserEquipmentInfoExtension | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Service-Information (873, vendor 10415), Grouped, TS 32.299. */
  get serviceInformation(): ServiceInformation | undefined;
  set serviceInformation(value: PropertyInit<ServiceInformation | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. Not in this grammar in the specification. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. Not in this grammar in the specification. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** Default-EPS-Bearer-QoS (1049, vendor 10415), Grouped, TS 29.212. Not in this grammar in the specification. */
  get defaultEpsBearerQos(): DefaultEpsBearerQos | undefined;
  set defaultEpsBearerQos(value: PropertyInit<DefaultEpsBearerQos | undefined>);
  /**
   * Access-Network-Charging-Identifier-Gx (1022, vendor 10415), Grouped, TS 29.212. Not in this grammar in the
   * specification.
   */
  get accessNetworkChargingIdentifierGx(): GroupList<AccessNetworkChargingIdentifierGx>;
  set accessNetworkChargingIdentifierGx(value: PropertyInit<AccessNetworkChargingIdentifierGx[]>);
}

defineCommand(CreditControlRequest, {
  className: "CreditControlRequest", request: true, defaults: { authApplicationId: 4 },
  answer: () => CreditControlAnswer, mandatory: () => [[629, 10415, true], [630, 10415, true], [628, 10415, true]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    serviceContextId: { code: C.AVP_SERVICE_CONTEXT_ID, required: true },
    ccRequestType: { code: C.AVP_CC_REQUEST_TYPE, required: true },
    ccRequestNumber: { code: C.AVP_CC_REQUEST_NUMBER, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    userName: { code: C.AVP_USER_NAME },
    ccSubSessionId: { code: C.AVP_CC_SUB_SESSION_ID },
    acctMultiSessionId: { code: C.AVP_ACCT_MULTI_SESSION_ID },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    eventTimestamp: { code: C.AVP_EVENT_TIMESTAMP },
    subscriptionId: { code: C.AVP_SUBSCRIPTION_ID, list: true, group: () => SubscriptionId },
    subscriptionIdExtension: { code: C.AVP_SUBSCRIPTION_ID_EXTENSION, list: true, group: () => SubscriptionIdExtension },
    serviceIdentifier: { code: C.AVP_SERVICE_IDENTIFIER },
    terminationCause: { code: C.AVP_TERMINATION_CAUSE },
    requestedServiceUnit: { code: C.AVP_REQUESTED_SERVICE_UNIT, group: () => GrantedServiceUnit },
    requestedAction: { code: C.AVP_REQUESTED_ACTION },
    aocRequestType: { code: C.AVP_TGPP_AOC_REQUEST_TYPE, vendorId: C.VENDOR_TGPP },
    usedServiceUnit: { code: C.AVP_USED_SERVICE_UNIT, list: true, group: () => UsedServiceUnit },
    multipleServicesIndicator: { code: C.AVP_MULTIPLE_SERVICES_INDICATOR },
    multipleServicesCreditControl: { code: C.AVP_MULTIPLE_SERVICES_CREDIT_CONTROL, list: true, group: () => MultipleServicesCreditControl },
    serviceParameterInfo: { code: C.AVP_SERVICE_PARAMETER_INFO, list: true, group: () => ServiceParameterInfo },
    ccCorrelationId: { code: C.AVP_CC_CORRELATION_ID },
    userEquipmentInfo: { code: C.AVP_USER_EQUIPMENT_INFO, group: () => UserEquipmentInfo },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    userEquipmentInfoExtension: { code: C.AVP_USER_EQUIPMENT_INFO_EXTENSION, group: () => UserEquipmentInfoExtension },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    serviceInformation: { code: C.AVP_TGPP_SERVICE_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => ServiceInformation },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, outsideGrammar: true, mandatory: true, group: () => SupportedFeatures },
    networkRequestSupport: { code: C.AVP_TGPP_NETWORK_REQUEST_SUPPORT, vendorId: C.VENDOR_TGPP, outsideGrammar: true },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS, outsideGrammar: true },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX, list: true, outsideGrammar: true },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP, outsideGrammar: true },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP, outsideGrammar: true },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, outsideGrammar: true, group: () => QosInformation },
    defaultEpsBearerQos: { code: C.AVP_TGPP_DEFAULT_EPS_BEARER_QOS, vendorId: C.VENDOR_TGPP, outsideGrammar: true, group: () => DefaultEpsBearerQos },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, outsideGrammar: true },
    sgsnMccMnc: { code: C.AVP_TGPP_3GPP_SGSN_MCC_MNC, vendorId: C.VENDOR_TGPP, aliases: ["tgppSgsnMccMnc"], outsideGrammar: true },
    userLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, aliases: ["tgppUserLocationInfo"], outsideGrammar: true },
    msTimezone: { code: C.AVP_TGPP_3GPP_MS_TIMEZONE, vendorId: C.VENDOR_TGPP, aliases: ["tgppMsTimezone"], outsideGrammar: true },
    calledStationId: { code: C.AVP_CALLED_STATION_ID, outsideGrammar: true },
    bearerUsage: { code: C.AVP_TGPP_BEARER_USAGE, vendorId: C.VENDOR_TGPP, outsideGrammar: true },
    online: { code: C.AVP_TGPP_ONLINE, vendorId: C.VENDOR_TGPP, outsideGrammar: true },
    offline: { code: C.AVP_TGPP_OFFLINE, vendorId: C.VENDOR_TGPP, outsideGrammar: true },
    eventTrigger: { code: C.AVP_TGPP_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, list: true, outsideGrammar: true },
    accessNetworkChargingAddress: { code: C.AVP_TGPP_ACCESS_NETWORK_CHARGING_ADDRESS, vendorId: C.VENDOR_TGPP, outsideGrammar: true },
    accessNetworkChargingIdentifierGx: { code: C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER_GX, vendorId: C.VENDOR_TGPP, list: true, outsideGrammar: true, group: () => AccessNetworkChargingIdentifierGx },
  }),
});

/** Credit-Control-Answer (CCA, code 272, application 4): RFC 8506, TS 32.299. */
export class CreditControlAnswer extends CreditControl {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm" | "authApplicationId" | "ccRequestType" | "ccRequestNumber">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Required. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** CC-Request-Type (416), Enumerated, RFC 8506. Required. Values: `CcRequestType`. */
  declare ccRequestType: EnumValue<"CC-Request-Type"> | undefined;
  /** CC-Request-Number (415), Unsigned32, RFC 8506. Required. */
  declare ccRequestNumber: number | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** CC-Session-Failover (418), Enumerated, RFC 8506. Values: `CcSessionFailover`. */
  declare ccSessionFailover: EnumValue<"CC-Session-Failover"> | undefined;
  /** CC-Sub-Session-Id (419), Unsigned64, RFC 8506. */
  declare ccSubSessionId: bigint | undefined;
  /** Acct-Multi-Session-Id (50), UTF8String, RFC 6733. */
  declare acctMultiSessionId: string | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Event-Timestamp (55), Time, RFC 6733. */
  declare eventTimestamp: Date | undefined;
  /** Low-Balance-Indication (2020, vendor 10415), Enumerated, TS 32.299. Values: `LowBalanceIndication`. */
  declare lowBalanceIndication: EnumValue<"Low-Balance-Indication"> | undefined;
  /** Check-Balance-Result (422), Enumerated, RFC 8506. Values: `CheckBalanceResult`. */
  declare checkBalanceResult: EnumValue<"Check-Balance-Result"> | undefined;
  /** Credit-Control-Failure-Handling (427), Enumerated, RFC 8506. Values: `CreditControlFailureHandling`. */
  declare creditControlFailureHandling: EnumValue<"Credit-Control-Failure-Handling"> | undefined;
  /** Direct-Debiting-Failure-Handling (428), Enumerated, RFC 8506. Values: `DirectDebitingFailureHandling`. */
  declare directDebitingFailureHandling: EnumValue<"Direct-Debiting-Failure-Handling"> | undefined;
  /** Validity-Time (448), Unsigned32, RFC 8506. */
  declare validityTime: number | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;
  /**
   * Bearer-Control-Mode (1023, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values:
   * `BearerControlMode`.
   */
  declare bearerControlMode: EnumValue<"Bearer-Control-Mode"> | undefined;

  constructor(init?: MessageInit<CreditControlAnswer>) {
    super(init);
  }
}

export interface CreditControlAnswer {
  /** Granted-Service-Unit (431), Grouped, RFC 8506. */
  get grantedServiceUnit(): GrantedServiceUnit | undefined;
  set grantedServiceUnit(value: PropertyInit<GrantedServiceUnit | undefined>);
  /** Multiple-Services-Credit-Control (456), Grouped, RFC 8506. */
  get multipleServicesCreditControl(): GroupList<MultipleServicesCreditControl>;
  set multipleServicesCreditControl(value: PropertyInit<MultipleServicesCreditControl[]>);
  /** Cost-Information (423), Grouped, RFC 8506. */
  get costInformation(): CostInformation | undefined;
  set costInformation(value: PropertyInit<CostInformation | undefined>);
  /** Remaining-Balance (2021, vendor 10415), Grouped, TS 32.299. */
  get remainingBalance(): RemainingBalance | undefined;
  set remainingBalance(value: PropertyInit<RemainingBalance | undefined>);
  /** Final-Unit-Indication (430), Grouped, RFC 8506. */
  get finalUnitIndication(): FinalUnitIndication | undefined;
  set finalUnitIndication(value: PropertyInit<FinalUnitIndication | undefined>);
  /** QoS-Final-Unit-Indication (669), Grouped, RFC 8506. */
  get qosFinalUnitIndication(): QosFinalUnitIndication | undefined;
  set qosFinalUnitIndication(value: PropertyInit<QosFinalUnitIndication | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Service-Information (873, vendor 10415), Grouped, TS 32.299. */
  get serviceInformation(): ServiceInformation | undefined;
  set serviceInformation(value: PropertyInit<ServiceInformation | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. Not in this grammar in the specification. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Charging-Rule-Install (1001, vendor 10415), Grouped, TS 29.212. Not in this grammar in the specification. */
  get chargingRuleInstall(): GroupList<ChargingRuleInstall>;
  set chargingRuleInstall(value: PropertyInit<ChargingRuleInstall[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. Not in this grammar in the specification. */
  get qosInformation(): GroupList<QosInformation>;
  set qosInformation(value: PropertyInit<QosInformation[]>);
}

defineCommand(CreditControlAnswer, {
  className: "CreditControlAnswer", request: false, defaults: { authApplicationId: 4 },
  mandatory: () => [[628, 10415, true], [629, 10415, true], [630, 10415, true]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    ccRequestType: { code: C.AVP_CC_REQUEST_TYPE, required: true },
    ccRequestNumber: { code: C.AVP_CC_REQUEST_NUMBER, required: true },
    userName: { code: C.AVP_USER_NAME },
    ccSessionFailover: { code: C.AVP_CC_SESSION_FAILOVER },
    ccSubSessionId: { code: C.AVP_CC_SUB_SESSION_ID },
    acctMultiSessionId: { code: C.AVP_ACCT_MULTI_SESSION_ID },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    eventTimestamp: { code: C.AVP_EVENT_TIMESTAMP },
    grantedServiceUnit: { code: C.AVP_GRANTED_SERVICE_UNIT, group: () => GrantedServiceUnit },
    multipleServicesCreditControl: { code: C.AVP_MULTIPLE_SERVICES_CREDIT_CONTROL, list: true, group: () => MultipleServicesCreditControl },
    costInformation: { code: C.AVP_COST_INFORMATION, group: () => CostInformation },
    lowBalanceIndication: { code: C.AVP_TGPP_LOW_BALANCE_INDICATION, vendorId: C.VENDOR_TGPP },
    remainingBalance: { code: C.AVP_TGPP_REMAINING_BALANCE, vendorId: C.VENDOR_TGPP, group: () => RemainingBalance },
    finalUnitIndication: { code: C.AVP_FINAL_UNIT_INDICATION, group: () => FinalUnitIndication },
    qosFinalUnitIndication: { code: C.AVP_QOS_FINAL_UNIT_INDICATION, group: () => QosFinalUnitIndication },
    checkBalanceResult: { code: C.AVP_CHECK_BALANCE_RESULT },
    creditControlFailureHandling: { code: C.AVP_CREDIT_CONTROL_FAILURE_HANDLING },
    directDebitingFailureHandling: { code: C.AVP_DIRECT_DEBITING_FAILURE_HANDLING },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    validityTime: { code: C.AVP_VALIDITY_TIME },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, group: () => FailedAvp },
    serviceInformation: { code: C.AVP_TGPP_SERVICE_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => ServiceInformation },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, outsideGrammar: true, group: () => ExperimentalResult },
    bearerControlMode: { code: C.AVP_TGPP_BEARER_CONTROL_MODE, vendorId: C.VENDOR_TGPP, outsideGrammar: true },
    chargingRuleInstall: { code: C.AVP_TGPP_CHARGING_RULE_INSTALL, vendorId: C.VENDOR_TGPP, list: true, outsideGrammar: true, group: () => ChargingRuleInstall },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, outsideGrammar: true, group: () => QosInformation },
  }),
});
