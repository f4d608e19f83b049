// Generated from rfc8506.dia, ts32299_ro.dia. Do not edit.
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
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAcctMultiSessionId, WithDestinationHost, WithDrmp, WithErrorMessage2, WithFailedAvp2, WithOcOlr,
  WithOcSupportedFeatures, WithOriginStateId, WithProxyInfo, WithRedirectHost, WithRedirectHostUsage,
  WithRedirectMaxCacheTime, WithRequiredAuthApplicationId, WithRequiredDestinationRealm, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredResultCode, WithRequiredSessionId, WithRouteRecord, WithUserName,
} from "./properties.js";

/** Credit-Control (272). The parent of its request and answer. */
export class CreditControl extends DefinedMessage {}

defineCommand(CreditControl, {
  className: "CreditControl", code: 272, name: "Credit-Control", applicationId: 4, proxiable: true,
});

/** Credit-Control-Request (CCR, code 272, application 4): RFC 8506, TS 32.299. */
export class CreditControlRequest extends CreditControl {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "serviceContextId" | "ccRequestType" | "ccRequestNumber">;

  declare toAnswer: () => CreditControlAnswer;

  /** Service-Context-Id (461), UTF8String, RFC 8506. Required. */
  declare serviceContextId: string | undefined;
  /** CC-Request-Type (416), Enumerated, RFC 8506. Required. Values: `CcRequestType`. */
  declare ccRequestType: EnumValue<"CC-Request-Type"> | undefined;
  /** CC-Request-Number (415), Unsigned32, RFC 8506. Required. */
  declare ccRequestNumber: number | undefined;
  /** CC-Sub-Session-Id (419), Unsigned64, RFC 8506. */
  declare ccSubSessionId: bigint | undefined;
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

export interface CreditControlRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationRealm,
  WithRequiredAuthApplicationId, WithDestinationHost, WithUserName, WithAcctMultiSessionId, WithOriginStateId,
  WithOcSupportedFeatures, WithProxyInfo, WithRouteRecord
{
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
  /** User-Equipment-Info-Extension (653), Grouped, RFC 8506. */
  get userEquipmentInfoExtension(): UserEquipmentInfoExtension | undefined;
  set userEquipmentInfoExtension(value: PropertyInit<UserEquipmentInfoExtension | undefined>);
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
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    authApplicationId 258 required
    serviceContextId 461 required
    ccRequestType 416 required
    ccRequestNumber 415 required
    destinationHost 293
    userName 1
    ccSubSessionId 419
    acctMultiSessionId 50
    originStateId 278
    eventTimestamp 55
    subscriptionId 443 list group
    subscriptionIdExtension 659 list group
    serviceIdentifier 439
    terminationCause 295
    requestedServiceUnit 437 group
    requestedAction 436
    aocRequestType 10415:2055
    usedServiceUnit 446 list group
    multipleServicesIndicator 455
    multipleServicesCreditControl 456 list group
    serviceParameterInfo 440 list group
    ccCorrelationId 411
    userEquipmentInfo 458 group
    ocSupportedFeatures 621 group
    userEquipmentInfoExtension 653 group
    proxyInfo 284 list group
    routeRecord 282 list
    serviceInformation 10415:873 group
    supportedFeatures 10415:628 list outsideGrammar mandatory group
    networkRequestSupport 10415:1024 outsideGrammar
    framedIpAddress 8 outsideGrammar
    framedIpv6Prefix 97 list outsideGrammar
    ipCanType 10415:1027 outsideGrammar
    ratType 10415:1032 outsideGrammar
    qosInformation 10415:1016 outsideGrammar group
    defaultEpsBearerQos 10415:1049 outsideGrammar group
    anGwAddress 10415:1050 list outsideGrammar
    sgsnMccMnc 10415:18 aliases=["tgppSgsnMccMnc"] outsideGrammar
    userLocationInfo 10415:22 aliases=["tgppUserLocationInfo"] outsideGrammar
    msTimezone 10415:23 aliases=["tgppMsTimezone"] outsideGrammar
    calledStationId 30 outsideGrammar
    bearerUsage 10415:1000 outsideGrammar
    online 10415:1009 outsideGrammar
    offline 10415:1008 outsideGrammar
    eventTrigger 10415:1006 list outsideGrammar
    accessNetworkChargingAddress 10415:501 outsideGrammar
    accessNetworkChargingIdentifierGx 10415:1022 list outsideGrammar group
  `, [
    SubscriptionId, SubscriptionIdExtension, GrantedServiceUnit, UsedServiceUnit, MultipleServicesCreditControl,
    ServiceParameterInfo, UserEquipmentInfo, OcSupportedFeatures, UserEquipmentInfoExtension, ProxyInfo,
    ServiceInformation, SupportedFeatures, QosInformation, DefaultEpsBearerQos, AccessNetworkChargingIdentifierGx,
  ]),
});

/** Credit-Control-Answer (CCA, code 272, application 4): RFC 8506, TS 32.299. */
export class CreditControlAnswer extends CreditControl {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm" | "authApplicationId" | "ccRequestType" | "ccRequestNumber">;

  /** CC-Request-Type (416), Enumerated, RFC 8506. Required. Values: `CcRequestType`. */
  declare ccRequestType: EnumValue<"CC-Request-Type"> | undefined;
  /** CC-Request-Number (415), Unsigned32, RFC 8506. Required. */
  declare ccRequestNumber: number | undefined;
  /** CC-Session-Failover (418), Enumerated, RFC 8506. Values: `CcSessionFailover`. */
  declare ccSessionFailover: EnumValue<"CC-Session-Failover"> | undefined;
  /** CC-Sub-Session-Id (419), Unsigned64, RFC 8506. */
  declare ccSubSessionId: bigint | undefined;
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
  /**
   * Bearer-Control-Mode (1023, vendor 10415), Enumerated, TS 29.212. Not in this grammar in the specification. Values:
   * `BearerControlMode`.
   */
  declare bearerControlMode: EnumValue<"Bearer-Control-Mode"> | undefined;

  constructor(init?: MessageInit<CreditControlAnswer>) {
    super(init);
  }
}

export interface CreditControlAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredResultCode, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredAuthApplicationId, WithUserName, WithAcctMultiSessionId, WithOriginStateId, WithOcSupportedFeatures,
  WithOcOlr, WithRedirectHost, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithProxyInfo, WithRouteRecord,
  WithFailedAvp2, WithErrorMessage2
{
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
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    authApplicationId 258 required
    ccRequestType 416 required
    ccRequestNumber 415 required
    userName 1
    ccSessionFailover 418
    ccSubSessionId 419
    acctMultiSessionId 50
    originStateId 278
    eventTimestamp 55
    grantedServiceUnit 431 group
    multipleServicesCreditControl 456 list group
    costInformation 423 group
    lowBalanceIndication 10415:2020
    remainingBalance 10415:2021 group
    finalUnitIndication 430 group
    qosFinalUnitIndication 669 group
    checkBalanceResult 422
    creditControlFailureHandling 427
    directDebitingFailureHandling 428
    ocSupportedFeatures 621 group
    ocOlr 623 group
    validityTime 448
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    routeRecord 282 list
    failedAvp 279 list group
    serviceInformation 10415:873 group
    errorMessage 281 outsideGrammar
    experimentalResult 297 outsideGrammar group
    bearerControlMode 10415:1023 outsideGrammar
    chargingRuleInstall 10415:1001 list outsideGrammar group
    qosInformation 10415:1016 list outsideGrammar group
  `, [
    GrantedServiceUnit, MultipleServicesCreditControl, CostInformation, RemainingBalance, FinalUnitIndication,
    QosFinalUnitIndication, OcSupportedFeatures, OcOlr, ProxyInfo, FailedAvp, ServiceInformation, ExperimentalResult,
    ChargingRuleInstall, QosInformation,
  ]),
});
