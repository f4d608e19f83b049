// Generated from ts29273_sta.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { Mip6AgentInfo } from "../../avp/grouped/generated/rfc5447.js";
import { QosCapability } from "../../avp/grouped/generated/rfc5777.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { Key } from "../../avp/grouped/generated/rfc6734.js";
import { ErpRkRequest } from "../../avp/grouped/generated/rfc6942.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import {
  Ambr, ApnConfiguration, EmergencyInfo, LocalTimeZone, TerminalInformation,
} from "../../avp/grouped/generated/ts29272.js";
import {
  AccessNetworkInfo, TraceInfo, TwanConnectivityParameters, WlanIdentifier,
} from "../../avp/grouped/generated/ts29273.js";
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

/** Diameter-EAP-Request (DER, code 268, application 16777250): TS 29.273. */
export class StaDiameterEapRequest extends DiameterEapRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType" | "eapPayload">;

  declare toAnswer: () => StaDiameterEapAnswer;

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
  /** Calling-Station-Id (31), UTF8String, RFC 7155. */
  declare callingStationId: string | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** ANID (1504, vendor 10415), UTF8String, TS 29.273. */
  declare anid: string | undefined;
  /** Full-Network-Name (1516, vendor 10415), OctetString, TS 29.273. */
  declare fullNetworkName: Buffer | undefined;
  /** Short-Network-Name (1517, vendor 10415), OctetString, TS 29.273. */
  declare shortNetworkName: Buffer | undefined;
  /** MIP6-Feature-Vector (124), Unsigned64, RFC 5447. Bits: `Mip6FeatureVector`. */
  declare mip6FeatureVector: bigint | undefined;
  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  declare visitedNetworkIdentifier: Buffer | undefined;
  /** Service-Selection (493), UTF8String, RFC 5778. */
  declare serviceSelection: string | undefined;
  /** AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `AnTrusted`. */
  declare anTrusted: EnumValue<"AN-Trusted"> | undefined;
  /** AAA-Failure-Indication (1518, vendor 10415), Unsigned32, TS 29.273. Bits: `AaaFailureIndication`. */
  declare aaaFailureIndication: EnumValue<"AAA-Failure-Indication"> | undefined;
  /** Transport-Access-Type (1519, vendor 10415), Enumerated, TS 29.273. Values: `TransportAccessType`. */
  declare transportAccessType: EnumValue<"Transport-Access-Type"> | undefined;
  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  declare userLocationInfoTime: Date | undefined;
  /** DER-Flags (1520, vendor 10415), Unsigned32, TS 29.273. Bits: `DerFlags`. */
  declare derFlags: EnumValue<"DER-Flags"> | undefined;
  /** TWAN-Connection-Mode (1527, vendor 10415), Unsigned32, TS 29.273. Bits: `TwanConnectionMode`. */
  declare twanConnectionMode: EnumValue<"TWAN-Connection-Mode"> | undefined;
  /** TWAG-CP-Address (1531, vendor 10415), Address, TS 29.273. At most 2. */
  declare twagCpAddress: string[];
  /** TWAN-S2a-Failure-Cause (1533, vendor 10415), Unsigned32, TS 29.273. Values: `TwanS2aFailureCause`. */
  declare twanS2aFailureCause: EnumValue<"TWAN-S2a-Failure-Cause"> | undefined;
  /** High-Priority-Access-Info (1542, vendor 10415), Unsigned32, TS 29.273. */
  declare highPriorityAccessInfo: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<StaDiameterEapRequest>) {
    super(init);
  }
}

export interface StaDiameterEapRequest {
  /** QoS-Capability (578), Grouped, RFC 5777. */
  get qosCapability(): QosCapability | undefined;
  set qosCapability(value: PropertyInit<QosCapability | undefined>);
  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. */
  get terminalInformation(): TerminalInformation | undefined;
  set terminalInformation(value: PropertyInit<TerminalInformation | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Access-Network-Info (1526, vendor 10415), Grouped, TS 29.273. */
  get accessNetworkInfo(): AccessNetworkInfo | undefined;
  set accessNetworkInfo(value: PropertyInit<AccessNetworkInfo | undefined>);
  /** WLAN-Identifier (1509, vendor 10415), Grouped, TS 29.273. */
  get wlanIdentifier(): WlanIdentifier | undefined;
  set wlanIdentifier(value: PropertyInit<WlanIdentifier | undefined>);
  /** TWAN-Connectivity-Parameters (1528, vendor 10415), Grouped, TS 29.273. */
  get twanConnectivityParameters(): TwanConnectivityParameters | undefined;
  set twanConnectivityParameters(value: PropertyInit<TwanConnectivityParameters | undefined>);
  /** ERP-RK-Request (618), Grouped, RFC 6942. */
  get erpRkRequest(): ErpRkRequest | undefined;
  set erpRkRequest(value: PropertyInit<ErpRkRequest | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(StaDiameterEapRequest, {
  className: "StaDiameterEapRequest", applicationId: 16777250, ownGrammar: true,
  defaults: { authApplicationId: 16777250 }, answer: () => StaDiameterEapAnswer,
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
    callingStationId: { code: C.AVP_CALLING_STATION_ID },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    anid: { code: C.AVP_TGPP_ANID, vendorId: C.VENDOR_TGPP },
    fullNetworkName: { code: C.AVP_TGPP_FULL_NETWORK_NAME, vendorId: C.VENDOR_TGPP },
    shortNetworkName: { code: C.AVP_TGPP_SHORT_NETWORK_NAME, vendorId: C.VENDOR_TGPP },
    qosCapability: { code: C.AVP_QOS_CAPABILITY, group: () => QosCapability },
    mip6FeatureVector: { code: C.AVP_MIP6_FEATURE_VECTOR },
    visitedNetworkIdentifier: { code: C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    serviceSelection: { code: C.AVP_SERVICE_SELECTION },
    terminalInformation: { code: C.AVP_TGPP_TERMINAL_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => TerminalInformation },
    anTrusted: { code: C.AVP_TGPP_AN_TRUSTED, vendorId: C.VENDOR_TGPP },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    aaaFailureIndication: { code: C.AVP_TGPP_AAA_FAILURE_INDICATION, vendorId: C.VENDOR_TGPP },
    transportAccessType: { code: C.AVP_TGPP_TRANSPORT_ACCESS_TYPE, vendorId: C.VENDOR_TGPP },
    accessNetworkInfo: { code: C.AVP_TGPP_ACCESS_NETWORK_INFO, vendorId: C.VENDOR_TGPP, group: () => AccessNetworkInfo },
    userLocationInfoTime: { code: C.AVP_TGPP_USER_LOCATION_INFO_TIME, vendorId: C.VENDOR_TGPP },
    wlanIdentifier: { code: C.AVP_TGPP_WLAN_IDENTIFIER, vendorId: C.VENDOR_TGPP, group: () => WlanIdentifier },
    derFlags: { code: C.AVP_TGPP_DER_FLAGS, vendorId: C.VENDOR_TGPP },
    twanConnectionMode: { code: C.AVP_TGPP_TWAN_CONNECTION_MODE, vendorId: C.VENDOR_TGPP },
    twanConnectivityParameters: { code: C.AVP_TGPP_TWAN_CONNECTIVITY_PARAMETERS, vendorId: C.VENDOR_TGPP, group: () => TwanConnectivityParameters },
    twagCpAddress: { code: C.AVP_TGPP_TWAG_CP_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    twanS2aFailureCause: { code: C.AVP_TGPP_TWAN_S2A_FAILURE_CAUSE, vendorId: C.VENDOR_TGPP },
    erpRkRequest: { code: C.AVP_ERP_RK_REQUEST, group: () => ErpRkRequest },
    highPriorityAccessInfo: { code: C.AVP_TGPP_HIGH_PRIORITY_ACCESS_INFO, vendorId: C.VENDOR_TGPP },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Diameter-EAP-Answer (DEA, code 268, application 16777250): TS 29.273. */
export class StaDiameterEapAnswer extends DiameterEapAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "resultCode" | "originHost" | "originRealm" | "authRequestType">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  declare authApplicationId: number | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Required. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `AuthRequestType`. */
  declare authRequestType: EnumValue<"Auth-Request-Type"> | undefined;
  /** EAP-Payload (462), OctetString, RFC 4072. */
  declare eapPayload: Buffer | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Session-Timeout (27), Unsigned32, RFC 6733. */
  declare sessionTimeout: number | undefined;
  /** Acct-Interim-Interval (85), Unsigned32, RFC 6733. */
  declare acctInterimInterval: number | undefined;
  /** EAP-Master-Session-Key (464), OctetString, RFC 4072. */
  declare eapMasterSessionKey: Buffer | undefined;
  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  declare contextIdentifier: number | undefined;
  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  declare apnOiReplacement: string | undefined;
  /** MIP6-Feature-Vector (124), Unsigned64, RFC 5447. Bits: `Mip6FeatureVector`. */
  declare mip6FeatureVector: bigint | undefined;
  /** Mobile-Node-Identifier (506), UTF8String, RFC 5779. */
  declare mobileNodeIdentifier: string | undefined;
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  declare tgppChargingCharacteristics: string | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `AnTrusted`. */
  declare anTrusted: EnumValue<"AN-Trusted"> | undefined;
  /** MIP-FA-RK (1506, vendor 10415), OctetString, TS 29.273. */
  declare mipFaRk: Buffer | undefined;
  /** MIP-FA-RK-SPI (1507, vendor 10415), Unsigned32, TS 29.273. */
  declare mipFaRkSpi: number | undefined;
  /** DEA-Flags (1521, vendor 10415), Unsigned32, TS 29.273. Bits: `DeaFlags`. */
  declare deaFlags: EnumValue<"DEA-Flags"> | undefined;
  /** TWAN-Connection-Mode (1527, vendor 10415), Unsigned32, TS 29.273. Bits: `TwanConnectionMode`. */
  declare twanConnectionMode: EnumValue<"TWAN-Connection-Mode"> | undefined;
  /** WLCP-Key (1535, vendor 10415), OctetString, TS 29.273. */
  declare wlcpKey: Buffer | undefined;
  /** UE-Usage-Type (1680, vendor 10415), Unsigned32, TS 29.272. */
  declare ueUsageType: number | undefined;
  /** Emergency-Services (1538, vendor 10415), Unsigned32, TS 29.273. Bits: `EmergencyServices`. */
  declare emergencyServices: EnumValue<"Emergency-Services"> | undefined;
  /** ERP-Realm (619), DiameterIdentity, RFC 6942. */
  declare erpRealm: string | undefined;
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

  constructor(init?: MessageInit<StaDiameterEapAnswer>) {
    super(init);
  }
}

export interface StaDiameterEapAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. */
  get apnConfiguration(): GroupList<ApnConfiguration>;
  set apnConfiguration(value: PropertyInit<ApnConfiguration[]>);
  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  get mip6AgentInfo(): Mip6AgentInfo | undefined;
  set mip6AgentInfo(value: PropertyInit<Mip6AgentInfo | undefined>);
  /** AMBR (1435, vendor 10415), Grouped, TS 29.272. */
  get ambr(): Ambr | undefined;
  set ambr(value: PropertyInit<Ambr | undefined>);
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
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** TWAN-Connectivity-Parameters (1528, vendor 10415), Grouped, TS 29.273. */
  get twanConnectivityParameters(): TwanConnectivityParameters | undefined;
  set twanConnectivityParameters(value: PropertyInit<TwanConnectivityParameters | undefined>);
  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. */
  get terminalInformation(): TerminalInformation | undefined;
  set terminalInformation(value: PropertyInit<TerminalInformation | undefined>);
  /** Emergency-Info (1687, vendor 10415), Grouped, TS 29.272. */
  get emergencyInfo(): EmergencyInfo | undefined;
  set emergencyInfo(value: PropertyInit<EmergencyInfo | undefined>);
  /** Key (581), Grouped, RFC 6734. */
  get key(): Key | undefined;
  set key(value: PropertyInit<Key | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(StaDiameterEapAnswer, {
  className: "StaDiameterEapAnswer", applicationId: 16777250, ownGrammar: true,
  defaults: { authApplicationId: 16777250 },
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    authRequestType: { code: C.AVP_AUTH_REQUEST_TYPE, required: true },
    eapPayload: { code: C.AVP_EAP_PAYLOAD },
    userName: { code: C.AVP_USER_NAME },
    sessionTimeout: { code: C.AVP_SESSION_TIMEOUT },
    acctInterimInterval: { code: C.AVP_ACCT_INTERIM_INTERVAL },
    eapMasterSessionKey: { code: C.AVP_EAP_MASTER_SESSION_KEY },
    contextIdentifier: { code: C.AVP_TGPP_CONTEXT_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    apnOiReplacement: { code: C.AVP_TGPP_APN_OI_REPLACEMENT, vendorId: C.VENDOR_TGPP },
    apnConfiguration: { code: C.AVP_TGPP_APN_CONFIGURATION, vendorId: C.VENDOR_TGPP, list: true, group: () => ApnConfiguration },
    mip6AgentInfo: { code: C.AVP_MIP6_AGENT_INFO, group: () => Mip6AgentInfo },
    mip6FeatureVector: { code: C.AVP_MIP6_FEATURE_VECTOR },
    mobileNodeIdentifier: { code: C.AVP_MOBILE_NODE_IDENTIFIER },
    tgppChargingCharacteristics: { code: C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, vendorId: C.VENDOR_TGPP },
    ambr: { code: C.AVP_TGPP_AMBR, vendorId: C.VENDOR_TGPP, group: () => Ambr },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    anTrusted: { code: C.AVP_TGPP_AN_TRUSTED, vendorId: C.VENDOR_TGPP },
    traceInfo: { code: C.AVP_TGPP_TRACE_INFO, vendorId: C.VENDOR_TGPP, group: () => TraceInfo },
    subscriptionId: { code: C.AVP_SUBSCRIPTION_ID, mandatory: false, group: () => SubscriptionId },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    mipFaRk: { code: C.AVP_TGPP_MIP_FA_RK, vendorId: C.VENDOR_TGPP },
    mipFaRkSpi: { code: C.AVP_TGPP_MIP_FA_RK_SPI, vendorId: C.VENDOR_TGPP },
    deaFlags: { code: C.AVP_TGPP_DEA_FLAGS, vendorId: C.VENDOR_TGPP },
    twanConnectionMode: { code: C.AVP_TGPP_TWAN_CONNECTION_MODE, vendorId: C.VENDOR_TGPP },
    twanConnectivityParameters: { code: C.AVP_TGPP_TWAN_CONNECTIVITY_PARAMETERS, vendorId: C.VENDOR_TGPP, group: () => TwanConnectivityParameters },
    wlcpKey: { code: C.AVP_TGPP_WLCP_KEY, vendorId: C.VENDOR_TGPP },
    terminalInformation: { code: C.AVP_TGPP_TERMINAL_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => TerminalInformation },
    ueUsageType: { code: C.AVP_TGPP_UE_USAGE_TYPE, vendorId: C.VENDOR_TGPP },
    emergencyServices: { code: C.AVP_TGPP_EMERGENCY_SERVICES, vendorId: C.VENDOR_TGPP },
    emergencyInfo: { code: C.AVP_TGPP_EMERGENCY_INFO, vendorId: C.VENDOR_TGPP, group: () => EmergencyInfo },
    key: { code: C.AVP_KEY, mandatory: false, group: () => Key },
    erpRealm: { code: C.AVP_ERP_REALM },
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

/** AA-Request (AAR, code 265, application 16777250): TS 29.273. */
export class StaAaRequest extends AaRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType">;

  declare toAnswer: () => StaAaAnswer;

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
  /** Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `AuthRequestType`. */
  declare authRequestType: EnumValue<"Auth-Request-Type"> | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** MIP6-Feature-Vector (124), Unsigned64, RFC 5447. Bits: `Mip6FeatureVector`. */
  declare mip6FeatureVector: bigint | undefined;
  /** High-Priority-Access-Info (1542, vendor 10415), Unsigned32, TS 29.273. */
  declare highPriorityAccessInfo: number | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<StaAaRequest>) {
    super(init);
  }
}

export interface StaAaRequest {
  /** Access-Network-Info (1526, vendor 10415), Grouped, TS 29.273. */
  get accessNetworkInfo(): AccessNetworkInfo | undefined;
  set accessNetworkInfo(value: PropertyInit<AccessNetworkInfo | undefined>);
  /** Local-Time-Zone (1649, vendor 10415), Grouped, TS 29.272. */
  get localTimeZone(): LocalTimeZone | undefined;
  set localTimeZone(value: PropertyInit<LocalTimeZone | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(StaAaRequest, {
  className: "StaAaRequest", applicationId: 16777250, ownGrammar: true, defaults: { authApplicationId: 16777250 },
  answer: () => StaAaAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    authRequestType: { code: C.AVP_AUTH_REQUEST_TYPE, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    userName: { code: C.AVP_USER_NAME },
    mip6FeatureVector: { code: C.AVP_MIP6_FEATURE_VECTOR },
    accessNetworkInfo: { code: C.AVP_TGPP_ACCESS_NETWORK_INFO, vendorId: C.VENDOR_TGPP, group: () => AccessNetworkInfo },
    localTimeZone: { code: C.AVP_TGPP_LOCAL_TIME_ZONE, vendorId: C.VENDOR_TGPP, group: () => LocalTimeZone },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    highPriorityAccessInfo: { code: C.AVP_TGPP_HIGH_PRIORITY_ACCESS_INFO, vendorId: C.VENDOR_TGPP },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** AA-Answer (AAA, code 265, application 16777250): TS 29.273. */
export class StaAaAnswer extends AaAnswer {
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
  /** Session-Timeout (27), Unsigned32, RFC 6733. */
  declare sessionTimeout: number | undefined;
  /** Acct-Interim-Interval (85), Unsigned32, RFC 6733. */
  declare acctInterimInterval: number | undefined;
  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  declare contextIdentifier: number | undefined;
  /** APN-OI-Replacement (1427, vendor 10415), UTF8String, TS 29.272. */
  declare apnOiReplacement: string | undefined;
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  declare tgppChargingCharacteristics: string | undefined;
  /** UE-Usage-Type (1680, vendor 10415), Unsigned32, TS 29.272. */
  declare ueUsageType: number | undefined;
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

  constructor(init?: MessageInit<StaAaAnswer>) {
    super(init);
  }
}

export interface StaAaAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. */
  get apnConfiguration(): GroupList<ApnConfiguration>;
  set apnConfiguration(value: PropertyInit<ApnConfiguration[]>);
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
  /** Emergency-Info (1687, vendor 10415), Grouped, TS 29.272. */
  get emergencyInfo(): EmergencyInfo | undefined;
  set emergencyInfo(value: PropertyInit<EmergencyInfo | undefined>);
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

defineCommand(StaAaAnswer, {
  className: "StaAaAnswer", applicationId: 16777250, ownGrammar: true, defaults: { authApplicationId: 16777250 },
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authRequestType: { code: C.AVP_AUTH_REQUEST_TYPE, required: true },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    sessionTimeout: { code: C.AVP_SESSION_TIMEOUT },
    acctInterimInterval: { code: C.AVP_ACCT_INTERIM_INTERVAL },
    contextIdentifier: { code: C.AVP_TGPP_CONTEXT_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    apnOiReplacement: { code: C.AVP_TGPP_APN_OI_REPLACEMENT, vendorId: C.VENDOR_TGPP },
    apnConfiguration: { code: C.AVP_TGPP_APN_CONFIGURATION, vendorId: C.VENDOR_TGPP, list: true, group: () => ApnConfiguration },
    tgppChargingCharacteristics: { code: C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, vendorId: C.VENDOR_TGPP },
    traceInfo: { code: C.AVP_TGPP_TRACE_INFO, vendorId: C.VENDOR_TGPP, group: () => TraceInfo },
    subscriptionId: { code: C.AVP_SUBSCRIPTION_ID, mandatory: false, group: () => SubscriptionId },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    ueUsageType: { code: C.AVP_TGPP_UE_USAGE_TYPE, vendorId: C.VENDOR_TGPP },
    emergencyInfo: { code: C.AVP_TGPP_EMERGENCY_INFO, vendorId: C.VENDOR_TGPP, group: () => EmergencyInfo },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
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

/** Re-Auth-Request (RAR, code 258, application 16777250): TS 29.273. */
export class StaReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "reAuthRequestType">;

  declare toAnswer: () => StaReAuthAnswer;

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

  constructor(init?: MessageInit<StaReAuthRequest>) {
    super(init);
  }
}

export interface StaReAuthRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(StaReAuthRequest, {
  className: "StaReAuthRequest", applicationId: 16777250, ownGrammar: true, defaults: { authApplicationId: 16777250 },
  answer: () => StaReAuthAnswer,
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

/** Re-Auth-Answer (RAA, code 258, application 16777250): TS 29.273. */
export class StaReAuthAnswer extends ReAuthAnswer {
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

  constructor(init?: MessageInit<StaReAuthAnswer>) {
    super(init);
  }
}

export interface StaReAuthAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(StaReAuthAnswer, {
  className: "StaReAuthAnswer", applicationId: 16777250, ownGrammar: true,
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

/** Abort-Session-Request (ASR, code 274, application 16777250): TS 29.273. */
export class StaAbortSessionRequest extends AbortSessionRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId">;

  declare toAnswer: () => StaAbortSessionAnswer;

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

  constructor(init?: MessageInit<StaAbortSessionRequest>) {
    super(init);
  }
}

export interface StaAbortSessionRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(StaAbortSessionRequest, {
  className: "StaAbortSessionRequest", applicationId: 16777250, ownGrammar: true,
  defaults: { authApplicationId: 16777250 }, answer: () => StaAbortSessionAnswer,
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

/** Abort-Session-Answer (ASA, code 274, application 16777250): TS 29.273. */
export class StaAbortSessionAnswer extends AbortSessionAnswer {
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

  constructor(init?: MessageInit<StaAbortSessionAnswer>) {
    super(init);
  }
}

export interface StaAbortSessionAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(StaAbortSessionAnswer, {
  className: "StaAbortSessionAnswer", applicationId: 16777250, ownGrammar: true,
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

/** Session-Termination-Request (STR, code 275, application 16777250): TS 29.273. */
export class StaSessionTerminationRequest extends SessionTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => StaSessionTerminationAnswer;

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

  constructor(init?: MessageInit<StaSessionTerminationRequest>) {
    super(init);
  }
}

export interface StaSessionTerminationRequest {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(StaSessionTerminationRequest, {
  className: "StaSessionTerminationRequest", applicationId: 16777250, ownGrammar: true,
  defaults: { authApplicationId: 16777250 }, answer: () => StaSessionTerminationAnswer,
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

/** Session-Termination-Answer (STA, code 275, application 16777250): TS 29.273. */
export class StaSessionTerminationAnswer extends SessionTerminationAnswer {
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

  constructor(init?: MessageInit<StaSessionTerminationAnswer>) {
    super(init);
  }
}

export interface StaSessionTerminationAnswer {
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

defineCommand(StaSessionTerminationAnswer, {
  className: "StaSessionTerminationAnswer", applicationId: 16777250, ownGrammar: true,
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
