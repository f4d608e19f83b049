// Generated from ts29273_swm.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { Mip6AgentInfo } from "../../avp/grouped/generated/rfc5447.js";
import { QosCapability } from "../../avp/grouped/generated/rfc5777.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { ApnConfiguration, EmergencyInfo, TerminalInformation } from "../../avp/grouped/generated/ts29272.js";
import { AccessNetworkInfo, TraceInfo } from "../../avp/grouped/generated/ts29273.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import { DiameterEapAnswer, DiameterEapRequest } from "./rfc4072.js";
import {
  AbortSessionAnswer, AbortSessionRequest, ReAuthAnswer, ReAuthRequest, SessionTerminationAnswer,
  SessionTerminationRequest,
} from "./rfc6733.js";
import { AaAnswer, AaRequest } from "./rfc7155.js";

/** Diameter-EAP-Request (DER, code 268, application 16777264): TS 29.273. */
export class SwmDiameterEapRequest extends DiameterEapRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType" | "eapPayload">;

  declare toAnswer: () => SwmDiameterEapAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `AuthRequestType`. */
  declare authRequestType: EnumValue<"Auth-Request-Type"> | undefined;
  /** EAP-Payload (462), OctetString, RFC 4072. Required. */
  declare eapPayload: Buffer | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** Service-Selection (493), UTF8String, RFC 5778. */
  declare serviceSelection: string | undefined;
  /** MIP6-Feature-Vector (124), Unsigned64, RFC 5447. Bits: `Mip6FeatureVector`. */
  declare mip6FeatureVector: bigint | undefined;
  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  declare visitedNetworkIdentifier: Buffer | undefined;
  /** AAA-Failure-Indication (1518, vendor 10415), Unsigned32, TS 29.273. Bits: `AaaFailureIndication`. */
  declare aaaFailureIndication: EnumValue<"AAA-Failure-Indication"> | undefined;
  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  declare ueLocalIpAddress: string | undefined;
  /** Emergency-Services (1538, vendor 10415), Unsigned32, TS 29.273. Bits: `EmergencyServices`. */
  declare emergencyServices: EnumValue<"Emergency-Services"> | undefined;
  /** High-Priority-Access-Info (1542, vendor 10415), Unsigned32, TS 29.273. */
  declare highPriorityAccessInfo: number | undefined;
  /** Calling-Station-Id (31), UTF8String, RFC 7155. */
  declare callingStationId: string | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwmDiameterEapRequest>) {
    super(init);
  }
}

export interface SwmDiameterEapRequest {
  /** QoS-Capability (578), Grouped, RFC 5777. */
  get qosCapability(): QosCapability | undefined;
  set qosCapability(value: PropertyInit<QosCapability | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. */
  get terminalInformation(): TerminalInformation | undefined;
  set terminalInformation(value: PropertyInit<TerminalInformation | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwmDiameterEapRequest, {
  className: "SwmDiameterEapRequest", applicationId: 16777264, ownGrammar: true,
  defaults: { authApplicationId: 16777264 }, answer: () => SwmDiameterEapAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    authRequestType: { code: C.AVP_AUTH_REQUEST_TYPE, required: true },
    eapPayload: { code: C.AVP_EAP_PAYLOAD, required: true },
    userName: { code: C.AVP_USER_NAME },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    serviceSelection: { code: C.AVP_SERVICE_SELECTION },
    mip6FeatureVector: { code: C.AVP_MIP6_FEATURE_VECTOR },
    qosCapability: { code: C.AVP_QOS_CAPABILITY, group: () => QosCapability },
    visitedNetworkIdentifier: { code: C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    aaaFailureIndication: { code: C.AVP_TGPP_AAA_FAILURE_INDICATION, vendorId: C.VENDOR_TGPP },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    ueLocalIpAddress: { code: C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    terminalInformation: { code: C.AVP_TGPP_TERMINAL_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => TerminalInformation },
    emergencyServices: { code: C.AVP_TGPP_EMERGENCY_SERVICES, vendorId: C.VENDOR_TGPP },
    highPriorityAccessInfo: { code: C.AVP_TGPP_HIGH_PRIORITY_ACCESS_INFO, vendorId: C.VENDOR_TGPP },
    callingStationId: { code: C.AVP_CALLING_STATION_ID },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Diameter-EAP-Answer (DEA, code 268, application 16777264): TS 29.273. */
export class SwmDiameterEapAnswer extends DiameterEapAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authRequestType" | "resultCode" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `AuthRequestType`. */
  declare authRequestType: EnumValue<"Auth-Request-Type"> | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Required. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** EAP-Payload (462), OctetString, RFC 4072. */
  declare eapPayload: Buffer | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** EAP-Master-Session-Key (464), OctetString, RFC 4072. */
  declare eapMasterSessionKey: Buffer | undefined;
  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  declare apnOiReplacement: string | undefined;
  /** MIP6-Feature-Vector (124), Unsigned64, RFC 5447. Bits: `Mip6FeatureVector`. */
  declare mip6FeatureVector: bigint | undefined;
  /** Mobile-Node-Identifier (506), UTF8String, RFC 5779. */
  declare mobileNodeIdentifier: string | undefined;
  /** Session-Timeout (27), Unsigned32, RFC 6733. */
  declare sessionTimeout: number | undefined;
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  declare tgppChargingCharacteristics: string | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  declare userLocationInfoTime: Date | undefined;
  /** UE-Usage-Type (1680, vendor 10415), Unsigned32, TS 29.272. */
  declare ueUsageType: number | undefined;
  /** Core-Network-Restrictions (1704, vendor 10415), Unsigned32, TS 29.272. Bits: `CoreNetworkRestrictions`. */
  declare coreNetworkRestrictions: EnumValue<"Core-Network-Restrictions"> | undefined;
  /** MPS-Priority (1616, vendor 10415), Unsigned32, TS 29.272. Bits: `MpsPriority`. */
  declare mpsPriority: EnumValue<"MPS-Priority"> | undefined;
  /** Class (25), OctetString, RFC 6733. */
  declare stateClass: Buffer[];
  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  declare authorizationLifetime: number | undefined;
  /** Auth-Grace-Period (276), Unsigned32, RFC 6733. */
  declare authGracePeriod: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Re-Auth-Request-Type (285), Enumerated, RFC 6733. Values: `ReAuthRequestType`. */
  declare reAuthRequestType: EnumValue<"Re-Auth-Request-Type"> | undefined;
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;

  constructor(init?: MessageInit<SwmDiameterEapAnswer>) {
    super(init);
  }
}

export interface SwmDiameterEapAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. */
  get apnConfiguration(): ApnConfiguration | undefined;
  set apnConfiguration(value: PropertyInit<ApnConfiguration | undefined>);
  /** Trace-Info (1505, vendor 10415), Grouped, TS 29.273. */
  get traceInfo(): TraceInfo | undefined;
  set traceInfo(value: PropertyInit<TraceInfo | undefined>);
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): SubscriptionId | undefined;
  set subscriptionId(value: PropertyInit<SubscriptionId | undefined>);
  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  get mip6AgentInfo(): Mip6AgentInfo | undefined;
  set mip6AgentInfo(value: PropertyInit<Mip6AgentInfo | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
  /** Access-Network-Info (1526, vendor 10415), Grouped, TS 29.273. */
  get accessNetworkInfo(): AccessNetworkInfo | undefined;
  set accessNetworkInfo(value: PropertyInit<AccessNetworkInfo | undefined>);
  /** Emergency-Info (1687, vendor 10415), Grouped, TS 29.272. */
  get emergencyInfo(): EmergencyInfo | undefined;
  set emergencyInfo(value: PropertyInit<EmergencyInfo | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwmDiameterEapAnswer, {
  className: "SwmDiameterEapAnswer", applicationId: 16777264, ownGrammar: true,
  defaults: { authApplicationId: 16777264 },
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authRequestType: { code: C.AVP_AUTH_REQUEST_TYPE, required: true },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    eapPayload: { code: C.AVP_EAP_PAYLOAD },
    userName: { code: C.AVP_USER_NAME },
    eapMasterSessionKey: { code: C.AVP_EAP_MASTER_SESSION_KEY },
    apnOiReplacement: { code: C.AVP_TGPP_APN_OI_REPLACEMENT, vendorId: C.VENDOR_TGPP },
    apnConfiguration: { code: C.AVP_TGPP_APN_CONFIGURATION, vendorId: C.VENDOR_TGPP, group: () => ApnConfiguration },
    mip6FeatureVector: { code: C.AVP_MIP6_FEATURE_VECTOR },
    mobileNodeIdentifier: { code: C.AVP_MOBILE_NODE_IDENTIFIER },
    traceInfo: { code: C.AVP_TGPP_TRACE_INFO, vendorId: C.VENDOR_TGPP, group: () => TraceInfo },
    subscriptionId: { code: C.AVP_SUBSCRIPTION_ID, group: () => SubscriptionId },
    sessionTimeout: { code: C.AVP_SESSION_TIMEOUT },
    mip6AgentInfo: { code: C.AVP_MIP6_AGENT_INFO, group: () => Mip6AgentInfo },
    tgppChargingCharacteristics: { code: C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, vendorId: C.VENDOR_TGPP },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
    accessNetworkInfo: { code: C.AVP_TGPP_ACCESS_NETWORK_INFO, vendorId: C.VENDOR_TGPP, group: () => AccessNetworkInfo },
    userLocationInfoTime: { code: C.AVP_TGPP_USER_LOCATION_INFO_TIME, vendorId: C.VENDOR_TGPP },
    ueUsageType: { code: C.AVP_TGPP_UE_USAGE_TYPE, vendorId: C.VENDOR_TGPP },
    emergencyInfo: { code: C.AVP_TGPP_EMERGENCY_INFO, vendorId: C.VENDOR_TGPP, group: () => EmergencyInfo },
    coreNetworkRestrictions: { code: C.AVP_TGPP_CORE_NETWORK_RESTRICTIONS, vendorId: C.VENDOR_TGPP },
    mpsPriority: { code: C.AVP_TGPP_MPS_PRIORITY, vendorId: C.VENDOR_TGPP },
    stateClass: { code: C.AVP_CLASS, list: true },
    authorizationLifetime: { code: C.AVP_AUTHORIZATION_LIFETIME },
    authGracePeriod: { code: C.AVP_AUTH_GRACE_PERIOD },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    reAuthRequestType: { code: C.AVP_RE_AUTH_REQUEST_TYPE },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
  }),
});

/** AA-Request (AAR, code 265, application 16777264): TS 29.273. */
export class SwmAaRequest extends AaRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType">;

  declare toAnswer: () => SwmAaAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `AuthRequestType`. */
  declare authRequestType: EnumValue<"Auth-Request-Type"> | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** AAR-Flags (1539, vendor 10415), Unsigned32, TS 29.273. Bits: `AarFlags`. */
  declare aarFlags: EnumValue<"AAR-Flags"> | undefined;
  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  declare ueLocalIpAddress: string | undefined;
  /** High-Priority-Access-Info (1542, vendor 10415), Unsigned32, TS 29.273. */
  declare highPriorityAccessInfo: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwmAaRequest>) {
    super(init);
  }
}

export interface SwmAaRequest {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwmAaRequest, {
  className: "SwmAaRequest", applicationId: 16777264, ownGrammar: true, defaults: { authApplicationId: 16777264 },
  answer: () => SwmAaAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    authRequestType: { code: C.AVP_AUTH_REQUEST_TYPE, required: true },
    userName: { code: C.AVP_USER_NAME },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    aarFlags: { code: C.AVP_TGPP_AAR_FLAGS, vendorId: C.VENDOR_TGPP },
    ueLocalIpAddress: { code: C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    highPriorityAccessInfo: { code: C.AVP_TGPP_HIGH_PRIORITY_ACCESS_INFO, vendorId: C.VENDOR_TGPP },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** AA-Answer (AAA, code 265, application 16777264): TS 29.273. */
export class SwmAaAnswer extends AaAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authRequestType" | "resultCode" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `AuthRequestType`. */
  declare authRequestType: EnumValue<"Auth-Request-Type"> | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Required. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  declare apnOiReplacement: string | undefined;
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  declare tgppChargingCharacteristics: string | undefined;
  /** Session-Timeout (27), Unsigned32, RFC 6733. */
  declare sessionTimeout: number | undefined;
  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  declare userLocationInfoTime: Date | undefined;
  /** Core-Network-Restrictions (1704, vendor 10415), Unsigned32, TS 29.272. Bits: `CoreNetworkRestrictions`. */
  declare coreNetworkRestrictions: EnumValue<"Core-Network-Restrictions"> | undefined;
  /** MPS-Priority (1616, vendor 10415), Unsigned32, TS 29.272. Bits: `MpsPriority`. */
  declare mpsPriority: EnumValue<"MPS-Priority"> | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Class (25), OctetString, RFC 6733. */
  declare stateClass: Buffer[];
  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  declare authorizationLifetime: number | undefined;
  /** Auth-Grace-Period (276), Unsigned32, RFC 6733. */
  declare authGracePeriod: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Re-Auth-Request-Type (285), Enumerated, RFC 6733. Values: `ReAuthRequestType`. */
  declare reAuthRequestType: EnumValue<"Re-Auth-Request-Type"> | undefined;
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;

  constructor(init?: MessageInit<SwmAaAnswer>) {
    super(init);
  }
}

export interface SwmAaAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. */
  get apnConfiguration(): ApnConfiguration | undefined;
  set apnConfiguration(value: PropertyInit<ApnConfiguration | undefined>);
  /** Trace-Info (1505, vendor 10415), Grouped, TS 29.273. */
  get traceInfo(): TraceInfo | undefined;
  set traceInfo(value: PropertyInit<TraceInfo | undefined>);
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): SubscriptionId | undefined;
  set subscriptionId(value: PropertyInit<SubscriptionId | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
  /** Access-Network-Info (1526, vendor 10415), Grouped, TS 29.273. */
  get accessNetworkInfo(): AccessNetworkInfo | undefined;
  set accessNetworkInfo(value: PropertyInit<AccessNetworkInfo | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwmAaAnswer, {
  className: "SwmAaAnswer", applicationId: 16777264, ownGrammar: true, defaults: { authApplicationId: 16777264 },
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authRequestType: { code: C.AVP_AUTH_REQUEST_TYPE, required: true },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    userName: { code: C.AVP_USER_NAME },
    apnOiReplacement: { code: C.AVP_TGPP_APN_OI_REPLACEMENT, vendorId: C.VENDOR_TGPP },
    apnConfiguration: { code: C.AVP_TGPP_APN_CONFIGURATION, vendorId: C.VENDOR_TGPP, group: () => ApnConfiguration },
    traceInfo: { code: C.AVP_TGPP_TRACE_INFO, vendorId: C.VENDOR_TGPP, group: () => TraceInfo },
    subscriptionId: { code: C.AVP_SUBSCRIPTION_ID, group: () => SubscriptionId },
    tgppChargingCharacteristics: { code: C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, vendorId: C.VENDOR_TGPP },
    sessionTimeout: { code: C.AVP_SESSION_TIMEOUT },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
    accessNetworkInfo: { code: C.AVP_TGPP_ACCESS_NETWORK_INFO, vendorId: C.VENDOR_TGPP, group: () => AccessNetworkInfo },
    userLocationInfoTime: { code: C.AVP_TGPP_USER_LOCATION_INFO_TIME, vendorId: C.VENDOR_TGPP },
    coreNetworkRestrictions: { code: C.AVP_TGPP_CORE_NETWORK_RESTRICTIONS, vendorId: C.VENDOR_TGPP },
    mpsPriority: { code: C.AVP_TGPP_MPS_PRIORITY, vendorId: C.VENDOR_TGPP },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    stateClass: { code: C.AVP_CLASS, list: true },
    authorizationLifetime: { code: C.AVP_AUTHORIZATION_LIFETIME },
    authGracePeriod: { code: C.AVP_AUTH_GRACE_PERIOD },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    reAuthRequestType: { code: C.AVP_RE_AUTH_REQUEST_TYPE },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
  }),
});

/** Re-Auth-Request (RAR, code 258, application 16777264): TS 29.273. */
export class SwmReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "reAuthRequestType">;

  declare toAnswer: () => SwmReAuthAnswer;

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
  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  declare destinationHost: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Re-Auth-Request-Type (285), Enumerated, RFC 6733. Required. Values: `ReAuthRequestType`. */
  declare reAuthRequestType: EnumValue<"Re-Auth-Request-Type"> | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwmReAuthRequest>) {
    super(init);
  }
}

export interface SwmReAuthRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwmReAuthRequest, {
  className: "SwmReAuthRequest", applicationId: 16777264, ownGrammar: true, defaults: { authApplicationId: 16777264 },
  answer: () => SwmReAuthAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    reAuthRequestType: { code: C.AVP_RE_AUTH_REQUEST_TYPE, required: true },
    userName: { code: C.AVP_USER_NAME },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Re-Auth-Answer (RAA, code 258, application 16777264): TS 29.273. */
export class SwmReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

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
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;

  constructor(init?: MessageInit<SwmReAuthAnswer>) {
    super(init);
  }
}

export interface SwmReAuthAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwmReAuthAnswer, {
  className: "SwmReAuthAnswer", applicationId: 16777264, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    userName: { code: C.AVP_USER_NAME },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
  }),
});

/** Abort-Session-Request (ASR, code 274, application 16777264): TS 29.273. */
export class SwmAbortSessionRequest extends AbortSessionRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId">;

  declare toAnswer: () => SwmAbortSessionAnswer;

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
  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  declare destinationHost: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwmAbortSessionRequest>) {
    super(init);
  }
}

export interface SwmAbortSessionRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwmAbortSessionRequest, {
  className: "SwmAbortSessionRequest", applicationId: 16777264, ownGrammar: true,
  defaults: { authApplicationId: 16777264 }, answer: () => SwmAbortSessionAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    userName: { code: C.AVP_USER_NAME },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Abort-Session-Answer (ASA, code 274, application 16777264): TS 29.273. */
export class SwmAbortSessionAnswer extends AbortSessionAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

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
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;

  constructor(init?: MessageInit<SwmAbortSessionAnswer>) {
    super(init);
  }
}

export interface SwmAbortSessionAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwmAbortSessionAnswer, {
  className: "SwmAbortSessionAnswer", applicationId: 16777264, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    userName: { code: C.AVP_USER_NAME },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
  }),
});

/** Session-Termination-Request (STR, code 275, application 16777264): TS 29.273. */
export class SwmSessionTerminationRequest extends SessionTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => SwmSessionTerminationAnswer;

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
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Termination-Cause (295), Enumerated, RFC 6733. Required. Values: `TerminationCause`. */
  declare terminationCause: EnumValue<"Termination-Cause"> | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Class (25), OctetString, RFC 6733. */
  declare stateClass: Buffer[];
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwmSessionTerminationRequest>) {
    super(init);
  }
}

export interface SwmSessionTerminationRequest {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwmSessionTerminationRequest, {
  className: "SwmSessionTerminationRequest", applicationId: 16777264, ownGrammar: true,
  defaults: { authApplicationId: 16777264 }, answer: () => SwmSessionTerminationAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    terminationCause: { code: C.AVP_TERMINATION_CAUSE, required: true },
    userName: { code: C.AVP_USER_NAME },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    stateClass: { code: C.AVP_CLASS, list: true },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Session-Termination-Answer (STA, code 275, application 16777264): TS 29.273. */
export class SwmSessionTerminationAnswer extends SessionTerminationAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "resultCode" | "originHost" | "originRealm">;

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
  /** Class (25), OctetString, RFC 6733. */
  declare stateClass: Buffer[];
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;

  constructor(init?: MessageInit<SwmSessionTerminationAnswer>) {
    super(init);
  }
}

export interface SwmSessionTerminationAnswer {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwmSessionTerminationAnswer, {
  className: "SwmSessionTerminationAnswer", applicationId: 16777264, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
    stateClass: { code: C.AVP_CLASS, list: true },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
  }),
});
