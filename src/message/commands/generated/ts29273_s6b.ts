// Generated from ts29273_s6b.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { Mip6AgentInfo } from "../../avp/grouped/generated/rfc5447.js";
import { QosCapability, QosResources } from "../../avp/grouped/generated/rfc5777.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { ApnConfiguration } from "../../avp/grouped/generated/ts29272.js";
import { TraceInfo } from "../../avp/grouped/generated/ts29273.js";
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

/** Diameter-EAP-Request (DER, code 268, application 16777272): TS 29.273. */
export class S6bDiameterEapRequest extends DiameterEapRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType" | "eapPayload">;

  declare toAnswer: () => S6bDiameterEapAnswer;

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
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Service-Selection (493), UTF8String, RFC 5778. */
  declare serviceSelection: string | undefined;
  /** EAP-Payload (462), OctetString, RFC 4072. Required. */
  declare eapPayload: Buffer | undefined;
  /** MIP6-Feature-Vector (124), Unsigned64, RFC 5447. Bits: `Mip6FeatureVector`. */
  declare mip6FeatureVector: bigint | undefined;
  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  declare visitedNetworkIdentifier: Buffer | undefined;
  /** MIP-Careof-Address (487), Address, RFC 5778. */
  declare mipCareofAddress: string | undefined;
  /** AAA-Failure-Indication (1518, vendor 10415), Unsigned32, TS 29.273. Bits: `AaaFailureIndication`. */
  declare aaaFailureIndication: EnumValue<"AAA-Failure-Indication"> | undefined;
  /** DER-S6b-Flags (1523, vendor 10415), Unsigned32, TS 29.273. Bits: `DerS6bFlags`. */
  declare derS6bFlags: EnumValue<"DER-S6b-Flags"> | undefined;
  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  declare ueLocalIpAddress: string | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<S6bDiameterEapRequest>) {
    super(init);
  }
}

export interface S6bDiameterEapRequest {
  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  get mip6AgentInfo(): Mip6AgentInfo | undefined;
  set mip6AgentInfo(value: PropertyInit<Mip6AgentInfo | undefined>);
  /** QoS-Capability (578), Grouped, RFC 5777. */
  get qosCapability(): QosCapability | undefined;
  set qosCapability(value: PropertyInit<QosCapability | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(S6bDiameterEapRequest, {
  className: "S6bDiameterEapRequest", applicationId: 16777272, ownGrammar: true,
  defaults: { authApplicationId: 16777272 }, answer: () => S6bDiameterEapAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    authRequestType: { code: C.AVP_AUTH_REQUEST_TYPE, required: true },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    userName: { code: C.AVP_USER_NAME },
    serviceSelection: { code: C.AVP_SERVICE_SELECTION },
    eapPayload: { code: C.AVP_EAP_PAYLOAD, required: true },
    mip6FeatureVector: { code: C.AVP_MIP6_FEATURE_VECTOR },
    mip6AgentInfo: { code: C.AVP_MIP6_AGENT_INFO, group: () => Mip6AgentInfo },
    qosCapability: { code: C.AVP_QOS_CAPABILITY, group: () => QosCapability },
    visitedNetworkIdentifier: { code: C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    mipCareofAddress: { code: C.AVP_MIP_CAREOF_ADDRESS },
    aaaFailureIndication: { code: C.AVP_TGPP_AAA_FAILURE_INDICATION, vendorId: C.VENDOR_TGPP },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    derS6bFlags: { code: C.AVP_TGPP_DER_S6B_FLAGS, vendorId: C.VENDOR_TGPP },
    ueLocalIpAddress: { code: C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Diameter-EAP-Answer (DEA, code 268, application 16777272): TS 29.273. */
export class S6bDiameterEapAnswer extends DiameterEapAnswer {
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
  /** EAP-Payload (462), OctetString, RFC 4072. */
  declare eapPayload: Buffer | undefined;
  /** EAP-Master-Session-Key (464), OctetString, RFC 4072. */
  declare eapMasterSessionKey: Buffer | undefined;
  /** Mobile-Node-Identifier (506), UTF8String, RFC 5779. */
  declare mobileNodeIdentifier: string | undefined;
  /** MIP6-Feature-Vector (124), Unsigned64, RFC 5447. Bits: `Mip6FeatureVector`. */
  declare mip6FeatureVector: bigint | undefined;
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  declare tgppChargingCharacteristics: string | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Session-Timeout (27), Unsigned32, RFC 6733. */
  declare sessionTimeout: number | undefined;
  /** AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `AnTrusted`. */
  declare anTrusted: EnumValue<"AN-Trusted"> | undefined;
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

  constructor(init?: MessageInit<S6bDiameterEapAnswer>) {
    super(init);
  }
}

export interface S6bDiameterEapAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. */
  get apnConfiguration(): ApnConfiguration | undefined;
  set apnConfiguration(value: PropertyInit<ApnConfiguration | undefined>);
  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  get mip6AgentInfo(): Mip6AgentInfo | undefined;
  set mip6AgentInfo(value: PropertyInit<Mip6AgentInfo | undefined>);
  /** QoS-Resources (508), Grouped, RFC 5777. */
  get qosResources(): GroupList<QosResources>;
  set qosResources(value: PropertyInit<QosResources[]>);
  /** Trace-Info (1505, vendor 10415), Grouped, TS 29.273. */
  get traceInfo(): TraceInfo | undefined;
  set traceInfo(value: PropertyInit<TraceInfo | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(S6bDiameterEapAnswer, {
  className: "S6bDiameterEapAnswer", applicationId: 16777272, ownGrammar: true,
  defaults: { authApplicationId: 16777272 },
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
    eapPayload: { code: C.AVP_EAP_PAYLOAD },
    eapMasterSessionKey: { code: C.AVP_EAP_MASTER_SESSION_KEY },
    mobileNodeIdentifier: { code: C.AVP_MOBILE_NODE_IDENTIFIER },
    apnConfiguration: { code: C.AVP_TGPP_APN_CONFIGURATION, vendorId: C.VENDOR_TGPP, group: () => ApnConfiguration },
    mip6AgentInfo: { code: C.AVP_MIP6_AGENT_INFO, group: () => Mip6AgentInfo },
    mip6FeatureVector: { code: C.AVP_MIP6_FEATURE_VECTOR },
    tgppChargingCharacteristics: { code: C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, vendorId: C.VENDOR_TGPP },
    qosResources: { code: C.AVP_QOS_RESOURCES, list: true, group: () => QosResources },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    traceInfo: { code: C.AVP_TGPP_TRACE_INFO, vendorId: C.VENDOR_TGPP, group: () => TraceInfo },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    sessionTimeout: { code: C.AVP_SESSION_TIMEOUT },
    anTrusted: { code: C.AVP_TGPP_AN_TRUSTED, vendorId: C.VENDOR_TGPP },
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

/** AA-Request (AAR, code 265, application 16777272): TS 29.273. */
export class S6bAaRequest extends AaRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "authRequestType">;

  declare toAnswer: () => S6bAaAnswer;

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
  /** MIP6-Feature-Vector (124), Unsigned64, RFC 5447. Bits: `Mip6FeatureVector`. */
  declare mip6FeatureVector: bigint | undefined;
  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  declare visitedNetworkIdentifier: Buffer | undefined;
  /** Service-Selection (493), UTF8String, RFC 5778. */
  declare serviceSelection: string | undefined;
  /** Origination-Time-Stamp (1536, vendor 10415), Unsigned64, TS 29.273. */
  declare originationTimeStamp: bigint | undefined;
  /** Maximum-Wait-Time (1537, vendor 10415), Unsigned32, TS 29.273. */
  declare maximumWaitTime: number | undefined;
  /** MIP-MN-HA-SPI (491), Unsigned32, RFC 5778. */
  declare mipMnHaSpi: number | undefined;
  /** Emergency-Services (1538, vendor 10415), Unsigned32, TS 29.273. Bits: `EmergencyServices`. */
  declare emergencyServices: EnumValue<"Emergency-Services"> | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<S6bAaRequest>) {
    super(init);
  }
}

export interface S6bAaRequest {
  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  get mip6AgentInfo(): Mip6AgentInfo | undefined;
  set mip6AgentInfo(value: PropertyInit<Mip6AgentInfo | undefined>);
  /** QoS-Capability (578), Grouped, RFC 5777. */
  get qosCapability(): QosCapability | undefined;
  set qosCapability(value: PropertyInit<QosCapability | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(S6bAaRequest, {
  className: "S6bAaRequest", applicationId: 16777272, ownGrammar: true, defaults: { authApplicationId: 16777272 },
  answer: () => S6bAaAnswer,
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
    mip6AgentInfo: { code: C.AVP_MIP6_AGENT_INFO, group: () => Mip6AgentInfo },
    mip6FeatureVector: { code: C.AVP_MIP6_FEATURE_VECTOR },
    visitedNetworkIdentifier: { code: C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    qosCapability: { code: C.AVP_QOS_CAPABILITY, group: () => QosCapability },
    serviceSelection: { code: C.AVP_SERVICE_SELECTION },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    originationTimeStamp: { code: C.AVP_TGPP_ORIGINATION_TIME_STAMP, vendorId: C.VENDOR_TGPP },
    maximumWaitTime: { code: C.AVP_TGPP_MAXIMUM_WAIT_TIME, vendorId: C.VENDOR_TGPP },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    mipMnHaSpi: { code: C.AVP_MIP_MN_HA_SPI },
    emergencyServices: { code: C.AVP_TGPP_EMERGENCY_SERVICES, vendorId: C.VENDOR_TGPP },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** AA-Answer (AAA, code 265, application 16777272): TS 29.273. */
export class S6bAaAnswer extends AaAnswer {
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
  /** MIP6-Feature-Vector (124), Unsigned64, RFC 5447. Bits: `Mip6FeatureVector`. */
  declare mip6FeatureVector: bigint | undefined;
  /** Session-Timeout (27), Unsigned32, RFC 6733. */
  declare sessionTimeout: number | undefined;
  /** AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `AnTrusted`. */
  declare anTrusted: EnumValue<"AN-Trusted"> | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** MIP-Session-Key (343), OctetString, RFC 4004. */
  declare mipSessionKey: Buffer | undefined;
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

  constructor(init?: MessageInit<S6bAaAnswer>) {
    super(init);
  }
}

export interface S6bAaAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** APN-Configuration (1430, vendor 10415), Grouped, TS 29.272. */
  get apnConfiguration(): ApnConfiguration | undefined;
  set apnConfiguration(value: PropertyInit<ApnConfiguration | undefined>);
  /** QoS-Resources (508), Grouped, RFC 5777. */
  get qosResources(): QosResources | undefined;
  set qosResources(value: PropertyInit<QosResources | undefined>);
  /** Trace-Info (1505, vendor 10415), Grouped, TS 29.273. */
  get traceInfo(): TraceInfo | undefined;
  set traceInfo(value: PropertyInit<TraceInfo | undefined>);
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
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(S6bAaAnswer, {
  className: "S6bAaAnswer", applicationId: 16777272, ownGrammar: true, defaults: { authApplicationId: 16777272 },
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    authRequestType: { code: C.AVP_AUTH_REQUEST_TYPE, required: true },
    resultCode: { code: C.AVP_RESULT_CODE, required: true },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    mip6FeatureVector: { code: C.AVP_MIP6_FEATURE_VECTOR },
    sessionTimeout: { code: C.AVP_SESSION_TIMEOUT },
    apnConfiguration: { code: C.AVP_TGPP_APN_CONFIGURATION, vendorId: C.VENDOR_TGPP, group: () => ApnConfiguration },
    qosResources: { code: C.AVP_QOS_RESOURCES, group: () => QosResources },
    anTrusted: { code: C.AVP_TGPP_AN_TRUSTED, vendorId: C.VENDOR_TGPP },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    traceInfo: { code: C.AVP_TGPP_TRACE_INFO, vendorId: C.VENDOR_TGPP, group: () => TraceInfo },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    mipSessionKey: { code: C.AVP_MIP_SESSION_KEY },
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

/** Re-Auth-Request (RAR, code 258, application 16777272): TS 29.273. */
export class S6bReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "reAuthRequestType">;

  declare toAnswer: () => S6bReAuthAnswer;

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
  /** RAR-Flags (1522, vendor 10415), Unsigned32, TS 29.273. Bits: `RarFlags`. */
  declare rarFlags: EnumValue<"RAR-Flags"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<S6bReAuthRequest>) {
    super(init);
  }
}

export interface S6bReAuthRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(S6bReAuthRequest, {
  className: "S6bReAuthRequest", applicationId: 16777272, ownGrammar: true, defaults: { authApplicationId: 16777272 },
  answer: () => S6bReAuthAnswer,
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
    rarFlags: { code: C.AVP_TGPP_RAR_FLAGS, vendorId: C.VENDOR_TGPP },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Re-Auth-Answer (RAA, code 258, application 16777272): TS 29.273. */
export class S6bReAuthAnswer extends ReAuthAnswer {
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

  constructor(init?: MessageInit<S6bReAuthAnswer>) {
    super(init);
  }
}

export interface S6bReAuthAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(S6bReAuthAnswer, {
  className: "S6bReAuthAnswer", applicationId: 16777272, ownGrammar: true,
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

/** Abort-Session-Request (ASR, code 274, application 16777272): TS 29.273. */
export class S6bAbortSessionRequest extends AbortSessionRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId">;

  declare toAnswer: () => S6bAbortSessionAnswer;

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

  constructor(init?: MessageInit<S6bAbortSessionRequest>) {
    super(init);
  }
}

export interface S6bAbortSessionRequest {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(S6bAbortSessionRequest, {
  className: "S6bAbortSessionRequest", applicationId: 16777272, ownGrammar: true,
  defaults: { authApplicationId: 16777272 }, answer: () => S6bAbortSessionAnswer,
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

/** Abort-Session-Answer (ASA, code 274, application 16777272): TS 29.273. */
export class S6bAbortSessionAnswer extends AbortSessionAnswer {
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

  constructor(init?: MessageInit<S6bAbortSessionAnswer>) {
    super(init);
  }
}

export interface S6bAbortSessionAnswer {
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(S6bAbortSessionAnswer, {
  className: "S6bAbortSessionAnswer", applicationId: 16777272, ownGrammar: true,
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

/** Session-Termination-Request (STR, code 275, application 16777272): TS 29.273. */
export class S6bSessionTerminationRequest extends SessionTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => S6bSessionTerminationAnswer;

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

  constructor(init?: MessageInit<S6bSessionTerminationRequest>) {
    super(init);
  }
}

export interface S6bSessionTerminationRequest {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(S6bSessionTerminationRequest, {
  className: "S6bSessionTerminationRequest", applicationId: 16777272, ownGrammar: true,
  defaults: { authApplicationId: 16777272 }, answer: () => S6bSessionTerminationAnswer,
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

/** Session-Termination-Answer (STA, code 275, application 16777272): TS 29.273. */
export class S6bSessionTerminationAnswer extends SessionTerminationAnswer {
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

  constructor(init?: MessageInit<S6bSessionTerminationAnswer>) {
    super(init);
  }
}

export interface S6bSessionTerminationAnswer {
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

defineCommand(S6bSessionTerminationAnswer, {
  className: "S6bSessionTerminationAnswer", applicationId: 16777272, ownGrammar: true,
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
