// Generated from ts29214_rx.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId, UserEquipmentInfo, UserEquipmentInfoExtension } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import {
  AcceptableServiceInfo, AccessNetworkChargingIdentifier, CalleeInformation, FivegsRanNasReleaseCause, Flows,
  MaInformation, MediaComponentDescription, MediaSubComponent, SponsoredConnectivityData, WirelineUserLocationInfo,
} from "../../avp/grouped/generated/ts29214.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import {
  AbortSessionAnswer, AbortSessionRequest, ReAuthAnswer, ReAuthRequest, SessionTerminationAnswer,
  SessionTerminationRequest,
} from "./rfc6733.js";
import { AaAnswer, AaRequest } from "./rfc7155.js";

/** AA-Request (AAR, code 265, application 16777236): TS 29.214. */
export class RxAaRequest extends AaRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => RxAaAnswer;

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
  /** IP-Domain-Id (537, vendor 10415), OctetString, TS 29.214. */
  declare ipDomainId: Buffer | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** AF-Application-Identifier (504, vendor 10415), OctetString, TS 29.214. */
  declare afApplicationIdentifier: Buffer | undefined;
  /** Service-Info-Status (527, vendor 10415), Enumerated, TS 29.214. Values: `ServiceInfoStatus`. */
  declare serviceInfoStatus: EnumValue<"Service-Info-Status"> | undefined;
  /** AF-Charging-Identifier (505, vendor 10415), OctetString, TS 29.214. */
  declare afChargingIdentifier: Buffer | undefined;
  /** SIP-Forking-Indication (523, vendor 10415), Enumerated, TS 29.214. Values: `SipForkingIndication`. */
  declare sipForkingIndication: EnumValue<"SIP-Forking-Indication"> | undefined;
  /** Specific-Action (513, vendor 10415), Enumerated, TS 29.214. Values: `SpecificAction`. */
  declare specificAction: EnumValue<"Specific-Action">[];
  /** Reservation-Priority (458, vendor 13019), Enumerated, ETSI. Values: `ReservationPriority`. */
  declare reservationPriority: EnumValue<"Reservation-Priority 13019"> | undefined;
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  declare framedIpv6Prefix: Buffer[];
  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  declare calledStationId: string | undefined;
  /** Service-URN (525, vendor 10415), OctetString, TS 29.214. */
  declare serviceUrn: Buffer | undefined;
  /** MPS-Identifier (528, vendor 10415), OctetString, TS 29.214. */
  declare mpsIdentifier: Buffer | undefined;
  /** GCS-Identifier (538, vendor 10415), OctetString, TS 29.214. */
  declare gcsIdentifier: Buffer | undefined;
  /** MCPTT-Identifier (547, vendor 10415), OctetString, TS 29.214. */
  declare mcpttIdentifier: Buffer | undefined;
  /** MCVideo-Identifier (562, vendor 10415), OctetString, TS 29.214. */
  declare mcvideoIdentifier: Buffer | undefined;
  /** IMS-Content-Identifier (563, vendor 10415), OctetString, TS 29.214. */
  declare imsContentIdentifier: Buffer | undefined;
  /** IMS-Content-Type (564, vendor 10415), Enumerated, TS 29.214. Values: `ImsContentType`. */
  declare imsContentType: EnumValue<"IMS-Content-Type"> | undefined;
  /** Calling-Party-Address (831, vendor 10415), UTF8String, TS 32.299. */
  declare callingPartyAddress: string[];
  /** Rx-Request-Type (533, vendor 10415), Enumerated, TS 29.214. Values: `RxRequestType`. */
  declare rxRequestType: EnumValue<"Rx-Request-Type"> | undefined;
  /** Required-Access-Info (536, vendor 10415), Enumerated, TS 29.214. Values: `RequiredAccessInfo`. */
  declare requiredAccessInfo: EnumValue<"Required-Access-Info">[];
  /** AF-Requested-Data (551, vendor 10415), Unsigned32, TS 29.214. Bits: `AfRequestedData`. */
  declare afRequestedData: EnumValue<"AF-Requested-Data"> | undefined;
  /** Reference-Id (4202, vendor 10415), OctetString, TS 29.154. */
  declare referenceId: Buffer | undefined;
  /** Pre-emption-Control-Info (553, vendor 10415), Unsigned32, TS 29.214. Bits: `PreEmptionControlInfo`. */
  declare preEmptionControlInfo: EnumValue<"Pre-emption-Control-Info"> | undefined;
  /** MPS-Action (582, vendor 10415), Enumerated, TS 29.214. Values: `MpsAction`. */
  declare mpsAction: EnumValue<"MPS-Action"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<RxAaRequest>) {
    super(init);
  }
}

export interface RxAaRequest {
  /** Media-Component-Description (517, vendor 10415), Grouped, TS 29.214. */
  get mediaComponentDescription(): GroupList<MediaComponentDescription>;
  set mediaComponentDescription(value: PropertyInit<MediaComponentDescription[]>);
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Sponsored-Connectivity-Data (530, vendor 10415), Grouped, TS 29.214. */
  get sponsoredConnectivityData(): SponsoredConnectivityData | undefined;
  set sponsoredConnectivityData(value: PropertyInit<SponsoredConnectivityData | undefined>);
  /** Callee-Information (565, vendor 10415), Grouped, TS 29.214. */
  get calleeInformation(): CalleeInformation | undefined;
  set calleeInformation(value: PropertyInit<CalleeInformation | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Media-Sub-Component (519, vendor 10415), Grouped, TS 29.214. Not in this grammar in the specification. */
  get mediaSubComponent(): MediaSubComponent | undefined;
  set mediaSubComponent(value: PropertyInit<MediaSubComponent | undefined>);
}

defineCommand(RxAaRequest, {
  className: "RxAaRequest", applicationId: 16777236, ownGrammar: true, defaults: { authApplicationId: 16777236 },
  answer: () => RxAaAnswer, mandatory: () => [[431, 0, false], [446, 0, false]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    ipDomainId: { code: C.AVP_TGPP_IP_DOMAIN_ID, vendorId: C.VENDOR_TGPP },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    afApplicationIdentifier: { code: C.AVP_TGPP_AF_APPLICATION_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    mediaComponentDescription: { code: C.AVP_TGPP_MEDIA_COMPONENT_DESCRIPTION, vendorId: C.VENDOR_TGPP, list: true, group: () => MediaComponentDescription },
    serviceInfoStatus: { code: C.AVP_TGPP_SERVICE_INFO_STATUS, vendorId: C.VENDOR_TGPP },
    afChargingIdentifier: { code: C.AVP_TGPP_AF_CHARGING_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    sipForkingIndication: { code: C.AVP_TGPP_SIP_FORKING_INDICATION, vendorId: C.VENDOR_TGPP },
    specificAction: { code: C.AVP_TGPP_SPECIFIC_ACTION, vendorId: C.VENDOR_TGPP, list: true },
    subscriptionId: { code: C.AVP_SUBSCRIPTION_ID, list: true, group: () => SubscriptionId },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    reservationPriority: { code: C.AVP_ETSI_RESERVATION_PRIORITY, vendorId: C.VENDOR_ETSI },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX, list: true, max: 1 },
    calledStationId: { code: C.AVP_CALLED_STATION_ID },
    serviceUrn: { code: C.AVP_TGPP_SERVICE_URN, vendorId: C.VENDOR_TGPP },
    sponsoredConnectivityData: { code: C.AVP_TGPP_SPONSORED_CONNECTIVITY_DATA, vendorId: C.VENDOR_TGPP, group: () => SponsoredConnectivityData },
    mpsIdentifier: { code: C.AVP_TGPP_MPS_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    gcsIdentifier: { code: C.AVP_TGPP_GCS_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    mcpttIdentifier: { code: C.AVP_TGPP_MCPTT_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    mcvideoIdentifier: { code: C.AVP_TGPP_MCVIDEO_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    imsContentIdentifier: { code: C.AVP_TGPP_IMS_CONTENT_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    imsContentType: { code: C.AVP_TGPP_IMS_CONTENT_TYPE, vendorId: C.VENDOR_TGPP },
    callingPartyAddress: { code: C.AVP_TGPP_CALLING_PARTY_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
    calleeInformation: { code: C.AVP_TGPP_CALLEE_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => CalleeInformation },
    rxRequestType: { code: C.AVP_TGPP_RX_REQUEST_TYPE, vendorId: C.VENDOR_TGPP },
    requiredAccessInfo: { code: C.AVP_TGPP_REQUIRED_ACCESS_INFO, vendorId: C.VENDOR_TGPP, list: true },
    afRequestedData: { code: C.AVP_TGPP_AF_REQUESTED_DATA, vendorId: C.VENDOR_TGPP },
    referenceId: { code: C.AVP_TGPP_REFERENCE_ID, vendorId: C.VENDOR_TGPP },
    preEmptionControlInfo: { code: C.AVP_TGPP_PRE_EMPTION_CONTROL_INFO, vendorId: C.VENDOR_TGPP },
    mpsAction: { code: C.AVP_TGPP_MPS_ACTION, vendorId: C.VENDOR_TGPP },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    mediaSubComponent: { code: C.AVP_TGPP_MEDIA_SUB_COMPONENT, vendorId: C.VENDOR_TGPP, outsideGrammar: true, group: () => MediaSubComponent },
  }),
});

/** AA-Answer (AAA, code 265, application 16777236): TS 29.214. */
export class RxAaAnswer extends AaAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "originHost" | "originRealm">;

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
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Access-Network-Charging-Address (501, vendor 10415), Address, TS 29.214. */
  declare accessNetworkChargingAddress: string | undefined;
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
  /** AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `AnTrusted`. */
  declare anTrusted: EnumValue<"AN-Trusted"> | undefined;
  /** Service-Authorization-Info (548, vendor 10415), Unsigned32, TS 29.214. Bits: `ServiceAuthorizationInfo`. */
  declare serviceAuthorizationInfo: EnumValue<"Service-Authorization-Info"> | undefined;
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /** NetLoc-Access-Support (2824, vendor 10415), Unsigned32, TS 29.212. Values: `NetlocAccessSupport`. */
  declare netlocAccessSupport: EnumValue<"NetLoc-Access-Support"> | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  declare tgppSgsnMccMnc: string | undefined;
  /** NID (569, vendor 10415), OctetString, TS 29.214. */
  declare nid: Buffer | undefined;
  /** Class (25), OctetString, RFC 6733. */
  declare stateClass: Buffer[];
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Retry-Interval (541, vendor 10415), Unsigned32, TS 29.214. */
  declare retryInterval: number | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;

  constructor(init?: MessageInit<RxAaAnswer>) {
    super(init);
  }
}

export interface RxAaAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Access-Network-Charging-Identifier (502, vendor 10415), Grouped, TS 29.214. */
  get accessNetworkChargingIdentifier(): GroupList<AccessNetworkChargingIdentifier>;
  set accessNetworkChargingIdentifier(value: PropertyInit<AccessNetworkChargingIdentifier[]>);
  /** Acceptable-Service-Info (526, vendor 10415), Grouped, TS 29.214. */
  get acceptableServiceInfo(): AcceptableServiceInfo | undefined;
  set acceptableServiceInfo(value: PropertyInit<AcceptableServiceInfo | undefined>);
  /** MA-Information (570, vendor 10415), Grouped, TS 29.214. */
  get maInformation(): MaInformation | undefined;
  set maInformation(value: PropertyInit<MaInformation | undefined>);
  /** Flows (510, vendor 10415), Grouped, TS 29.214. */
  get flows(): GroupList<Flows>;
  set flows(value: PropertyInit<Flows[]>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
  /** User-Equipment-Info (458), Grouped, RFC 8506. */
  get userEquipmentInfo(): UserEquipmentInfo | undefined;
  set userEquipmentInfo(value: PropertyInit<UserEquipmentInfo | undefined>);
  /** User-Equipment-Info-Extension (653), Grouped, RFC 8506. */
  get userEquipmentInfoExtension(): UserEquipmentInfoExtension | undefined;
  set userEquipmentInfoExtension(value: PropertyInit<UserEquipmentInfoExtension | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
}

defineCommand(RxAaAnswer, {
  className: "RxAaAnswer", applicationId: 16777236, ownGrammar: true, defaults: { authApplicationId: 16777236 },
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    accessNetworkChargingIdentifier: { code: C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER, vendorId: C.VENDOR_TGPP, list: true, group: () => AccessNetworkChargingIdentifier },
    accessNetworkChargingAddress: { code: C.AVP_TGPP_ACCESS_NETWORK_CHARGING_ADDRESS, vendorId: C.VENDOR_TGPP },
    acceptableServiceInfo: { code: C.AVP_TGPP_ACCEPTABLE_SERVICE_INFO, vendorId: C.VENDOR_TGPP, group: () => AcceptableServiceInfo },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    anTrusted: { code: C.AVP_TGPP_AN_TRUSTED, vendorId: C.VENDOR_TGPP, mandatory: false },
    serviceAuthorizationInfo: { code: C.AVP_TGPP_SERVICE_AUTHORIZATION_INFO, vendorId: C.VENDOR_TGPP },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
    maInformation: { code: C.AVP_TGPP_MA_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => MaInformation },
    netlocAccessSupport: { code: C.AVP_TGPP_NETLOC_ACCESS_SUPPORT, vendorId: C.VENDOR_TGPP },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    flows: { code: C.AVP_TGPP_FLOWS, vendorId: C.VENDOR_TGPP, list: true, group: () => Flows },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    subscriptionId: { code: C.AVP_SUBSCRIPTION_ID, list: true, group: () => SubscriptionId },
    userEquipmentInfo: { code: C.AVP_USER_EQUIPMENT_INFO, group: () => UserEquipmentInfo },
    userEquipmentInfoExtension: { code: C.AVP_USER_EQUIPMENT_INFO_EXTENSION, group: () => UserEquipmentInfoExtension },
    tgppSgsnMccMnc: { code: C.AVP_TGPP_3GPP_SGSN_MCC_MNC, vendorId: C.VENDOR_TGPP },
    nid: { code: C.AVP_TGPP_NID, vendorId: C.VENDOR_TGPP },
    stateClass: { code: C.AVP_CLASS, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, group: () => FailedAvp },
    retryInterval: { code: C.AVP_TGPP_RETRY_INTERVAL, vendorId: C.VENDOR_TGPP },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
  }),
});

/** Re-Auth-Request (RAR, code 258, application 16777236): TS 29.214. */
export class RxReAuthRequest extends ReAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "specificAction">;

  declare toAnswer: () => RxReAuthAnswer;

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
  /** Specific-Action (513, vendor 10415), Enumerated, TS 29.214. Required. Values: `SpecificAction`. */
  declare specificAction: EnumValue<"Specific-Action">[];
  /** Access-Network-Charging-Address (501, vendor 10415), Address, TS 29.214. */
  declare accessNetworkChargingAddress: string | undefined;
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  declare anGwAddress: string[];
  /** AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `AnTrusted`. */
  declare anTrusted: EnumValue<"AN-Trusted"> | undefined;
  /** Abort-Cause (500, vendor 10415), Enumerated, TS 29.214. Values: `AbortCause`. */
  declare abortCause: EnumValue<"Abort-Cause"> | undefined;
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /** NetLoc-Access-Support (2824, vendor 10415), Unsigned32, TS 29.212. Values: `NetlocAccessSupport`. */
  declare netlocAccessSupport: EnumValue<"NetLoc-Access-Support"> | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  declare userLocationInfoTime: Date | undefined;
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  declare tgppMsTimezone: Buffer | undefined;
  /** RAN-NAS-Release-Cause (2819, vendor 10415), OctetString, TS 29.212. */
  declare ranNasReleaseCause: Buffer[];
  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  declare tgppSgsnMccMnc: string | undefined;
  /** NID (569, vendor 10415), OctetString, TS 29.214. */
  declare nid: Buffer | undefined;
  /** 3GPP-TWAN-Identifier (29, vendor 10415), OctetString, TS 29.061. */
  declare tgppTwanIdentifier: Buffer | undefined;
  /** TCP-Source-Port (2843, vendor 10415), Unsigned32, TS 29.212. */
  declare tcpSourcePort: number | undefined;
  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  declare udpSourcePort: number | undefined;
  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  declare ueLocalIpAddress: string | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Class (25), OctetString, RFC 6733. */
  declare stateClass: Buffer[];
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<RxReAuthRequest>) {
    super(init);
  }
}

export interface RxReAuthRequest {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Access-Network-Charging-Identifier (502, vendor 10415), Grouped, TS 29.214. */
  get accessNetworkChargingIdentifier(): GroupList<AccessNetworkChargingIdentifier>;
  set accessNetworkChargingIdentifier(value: PropertyInit<AccessNetworkChargingIdentifier[]>);
  /** Flows (510, vendor 10415), Grouped, TS 29.214. */
  get flows(): GroupList<Flows>;
  set flows(value: PropertyInit<Flows[]>);
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
  /** MA-Information (570, vendor 10415), Grouped, TS 29.214. */
  get maInformation(): MaInformation | undefined;
  set maInformation(value: PropertyInit<MaInformation | undefined>);
  /** Sponsored-Connectivity-Data (530, vendor 10415), Grouped, TS 29.214. */
  get sponsoredConnectivityData(): SponsoredConnectivityData | undefined;
  set sponsoredConnectivityData(value: PropertyInit<SponsoredConnectivityData | undefined>);
  /** 5GS-RAN-NAS-Release-Cause (572, vendor 10415), Grouped, TS 29.214. */
  get fivegsRanNasReleaseCause(): GroupList<FivegsRanNasReleaseCause>;
  set fivegsRanNasReleaseCause(value: PropertyInit<FivegsRanNasReleaseCause[]>);
  /** Wireline-User-Location-Info (578, vendor 10415), Grouped, TS 29.214. */
  get wirelineUserLocationInfo(): WirelineUserLocationInfo | undefined;
  set wirelineUserLocationInfo(value: PropertyInit<WirelineUserLocationInfo | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(RxReAuthRequest, {
  className: "RxReAuthRequest", applicationId: 16777236, ownGrammar: true, defaults: { authApplicationId: 16777236 },
  answer: () => RxReAuthAnswer, mandatory: () => [[431, 0, false], [446, 0, false]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    specificAction: { code: C.AVP_TGPP_SPECIFIC_ACTION, vendorId: C.VENDOR_TGPP, required: true, list: true },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    accessNetworkChargingIdentifier: { code: C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER, vendorId: C.VENDOR_TGPP, list: true, group: () => AccessNetworkChargingIdentifier },
    accessNetworkChargingAddress: { code: C.AVP_TGPP_ACCESS_NETWORK_CHARGING_ADDRESS, vendorId: C.VENDOR_TGPP },
    anGwAddress: { code: C.AVP_TGPP_AN_GW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, max: 2 },
    anTrusted: { code: C.AVP_TGPP_AN_TRUSTED, vendorId: C.VENDOR_TGPP, mandatory: false },
    flows: { code: C.AVP_TGPP_FLOWS, vendorId: C.VENDOR_TGPP, list: true, group: () => Flows },
    subscriptionId: { code: C.AVP_SUBSCRIPTION_ID, list: true, group: () => SubscriptionId },
    abortCause: { code: C.AVP_TGPP_ABORT_CAUSE, vendorId: C.VENDOR_TGPP },
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
    maInformation: { code: C.AVP_TGPP_MA_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => MaInformation },
    netlocAccessSupport: { code: C.AVP_TGPP_NETLOC_ACCESS_SUPPORT, vendorId: C.VENDOR_TGPP },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    sponsoredConnectivityData: { code: C.AVP_TGPP_SPONSORED_CONNECTIVITY_DATA, vendorId: C.VENDOR_TGPP, group: () => SponsoredConnectivityData },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP },
    userLocationInfoTime: { code: C.AVP_TGPP_USER_LOCATION_INFO_TIME, vendorId: C.VENDOR_TGPP },
    tgppMsTimezone: { code: C.AVP_TGPP_3GPP_MS_TIMEZONE, vendorId: C.VENDOR_TGPP },
    ranNasReleaseCause: { code: C.AVP_TGPP_RAN_NAS_RELEASE_CAUSE, vendorId: C.VENDOR_TGPP, list: true },
    fivegsRanNasReleaseCause: { code: C.AVP_TGPP_5GS_RAN_NAS_RELEASE_CAUSE, vendorId: C.VENDOR_TGPP, list: true, group: () => FivegsRanNasReleaseCause },
    tgppSgsnMccMnc: { code: C.AVP_TGPP_3GPP_SGSN_MCC_MNC, vendorId: C.VENDOR_TGPP },
    nid: { code: C.AVP_TGPP_NID, vendorId: C.VENDOR_TGPP },
    tgppTwanIdentifier: { code: C.AVP_TGPP_3GPP_TWAN_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    tcpSourcePort: { code: C.AVP_TGPP_TCP_SOURCE_PORT, vendorId: C.VENDOR_TGPP },
    udpSourcePort: { code: C.AVP_TGPP_UDP_SOURCE_PORT, vendorId: C.VENDOR_TGPP },
    ueLocalIpAddress: { code: C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    wirelineUserLocationInfo: { code: C.AVP_TGPP_WIRELINE_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, group: () => WirelineUserLocationInfo },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    stateClass: { code: C.AVP_CLASS, list: true },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Re-Auth-Answer (RAA, code 258, application 16777236): TS 29.214. */
export class RxReAuthAnswer extends ReAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Service-URN (525, vendor 10415), OctetString, TS 29.214. */
  declare serviceUrn: Buffer | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Class (25), OctetString, RFC 6733. */
  declare stateClass: Buffer[];
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;

  constructor(init?: MessageInit<RxReAuthAnswer>) {
    super(init);
  }
}

export interface RxReAuthAnswer {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Media-Component-Description (517, vendor 10415), Grouped, TS 29.214. */
  get mediaComponentDescription(): GroupList<MediaComponentDescription>;
  set mediaComponentDescription(value: PropertyInit<MediaComponentDescription[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(RxReAuthAnswer, {
  className: "RxReAuthAnswer", applicationId: 16777236, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    mediaComponentDescription: { code: C.AVP_TGPP_MEDIA_COMPONENT_DESCRIPTION, vendorId: C.VENDOR_TGPP, list: true, group: () => MediaComponentDescription },
    serviceUrn: { code: C.AVP_TGPP_SERVICE_URN, vendorId: C.VENDOR_TGPP },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    stateClass: { code: C.AVP_CLASS, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
  }),
});

/** Session-Termination-Request (STR, code 275, application 16777236): TS 29.214. */
export class RxSessionTerminationRequest extends SessionTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "authApplicationId" | "terminationCause">;

  declare toAnswer: () => RxSessionTerminationAnswer;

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
  /** Termination-Cause (295), Enumerated, RFC 6733. Required. Values: `TerminationCause`. */
  declare terminationCause: EnumValue<"Termination-Cause"> | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Required-Access-Info (536, vendor 10415), Enumerated, TS 29.214. Values: `RequiredAccessInfo`. */
  declare requiredAccessInfo: EnumValue<"Required-Access-Info">[];
  /** Class (25), OctetString, RFC 6733. */
  declare stateClass: Buffer[];
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<RxSessionTerminationRequest>) {
    super(init);
  }
}

export interface RxSessionTerminationRequest {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(RxSessionTerminationRequest, {
  className: "RxSessionTerminationRequest", applicationId: 16777236, ownGrammar: true,
  defaults: { authApplicationId: 16777236 }, answer: () => RxSessionTerminationAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    terminationCause: { code: C.AVP_TERMINATION_CAUSE, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    requiredAccessInfo: { code: C.AVP_TGPP_REQUIRED_ACCESS_INFO, vendorId: C.VENDOR_TGPP, list: true },
    stateClass: { code: C.AVP_CLASS, list: true },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Session-Termination-Answer (STA, code 275, application 16777236): TS 29.214. */
export class RxSessionTerminationAnswer extends SessionTerminationAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  declare userLocationInfoTime: Date | undefined;
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  declare tgppMsTimezone: Buffer | undefined;
  /** RAN-NAS-Release-Cause (2819, vendor 10415), OctetString, TS 29.212. */
  declare ranNasReleaseCause: Buffer[];
  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  declare tgppSgsnMccMnc: string | undefined;
  /** NID (569, vendor 10415), OctetString, TS 29.214. */
  declare nid: Buffer | undefined;
  /** 3GPP-TWAN-Identifier (29, vendor 10415), OctetString, TS 29.061. */
  declare tgppTwanIdentifier: Buffer | undefined;
  /** TCP-Source-Port (2843, vendor 10415), Unsigned32, TS 29.212. */
  declare tcpSourcePort: number | undefined;
  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  declare udpSourcePort: number | undefined;
  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  declare ueLocalIpAddress: string | undefined;
  /** NetLoc-Access-Support (2824, vendor 10415), Unsigned32, TS 29.212. Values: `NetlocAccessSupport`. */
  declare netlocAccessSupport: EnumValue<"NetLoc-Access-Support"> | undefined;
  /** Class (25), OctetString, RFC 6733. */
  declare stateClass: Buffer[];
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;

  constructor(init?: MessageInit<RxSessionTerminationAnswer>) {
    super(init);
  }
}

export interface RxSessionTerminationAnswer {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Sponsored-Connectivity-Data (530, vendor 10415), Grouped, TS 29.214. */
  get sponsoredConnectivityData(): SponsoredConnectivityData | undefined;
  set sponsoredConnectivityData(value: PropertyInit<SponsoredConnectivityData | undefined>);
  /** 5GS-RAN-NAS-Release-Cause (572, vendor 10415), Grouped, TS 29.214. */
  get fivegsRanNasReleaseCause(): GroupList<FivegsRanNasReleaseCause>;
  set fivegsRanNasReleaseCause(value: PropertyInit<FivegsRanNasReleaseCause[]>);
  /** Wireline-User-Location-Info (578, vendor 10415), Grouped, TS 29.214. */
  get wirelineUserLocationInfo(): WirelineUserLocationInfo | undefined;
  set wirelineUserLocationInfo(value: PropertyInit<WirelineUserLocationInfo | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
}

defineCommand(RxSessionTerminationAnswer, {
  className: "RxSessionTerminationAnswer", applicationId: 16777236, ownGrammar: true,
  mandatory: () => [[431, 0, false], [446, 0, false]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    sponsoredConnectivityData: { code: C.AVP_TGPP_SPONSORED_CONNECTIVITY_DATA, vendorId: C.VENDOR_TGPP, group: () => SponsoredConnectivityData },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP },
    userLocationInfoTime: { code: C.AVP_TGPP_USER_LOCATION_INFO_TIME, vendorId: C.VENDOR_TGPP },
    tgppMsTimezone: { code: C.AVP_TGPP_3GPP_MS_TIMEZONE, vendorId: C.VENDOR_TGPP },
    ranNasReleaseCause: { code: C.AVP_TGPP_RAN_NAS_RELEASE_CAUSE, vendorId: C.VENDOR_TGPP, list: true },
    fivegsRanNasReleaseCause: { code: C.AVP_TGPP_5GS_RAN_NAS_RELEASE_CAUSE, vendorId: C.VENDOR_TGPP, list: true, group: () => FivegsRanNasReleaseCause },
    tgppSgsnMccMnc: { code: C.AVP_TGPP_3GPP_SGSN_MCC_MNC, vendorId: C.VENDOR_TGPP },
    nid: { code: C.AVP_TGPP_NID, vendorId: C.VENDOR_TGPP },
    tgppTwanIdentifier: { code: C.AVP_TGPP_3GPP_TWAN_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    tcpSourcePort: { code: C.AVP_TGPP_TCP_SOURCE_PORT, vendorId: C.VENDOR_TGPP },
    udpSourcePort: { code: C.AVP_TGPP_UDP_SOURCE_PORT, vendorId: C.VENDOR_TGPP },
    ueLocalIpAddress: { code: C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    netlocAccessSupport: { code: C.AVP_TGPP_NETLOC_ACCESS_SUPPORT, vendorId: C.VENDOR_TGPP },
    wirelineUserLocationInfo: { code: C.AVP_TGPP_WIRELINE_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, group: () => WirelineUserLocationInfo },
    stateClass: { code: C.AVP_CLASS, list: true },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
  }),
});

/** Abort-Session-Request (ASR, code 274, application 16777236): TS 29.214. */
export class RxAbortSessionRequest extends AbortSessionRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost" | "authApplicationId" | "abortCause">;

  declare toAnswer: () => RxAbortSessionAnswer;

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
  /** Abort-Cause (500, vendor 10415), Enumerated, TS 29.214. Required. Values: `AbortCause`. */
  declare abortCause: EnumValue<"Abort-Cause"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<RxAbortSessionRequest>) {
    super(init);
  }
}

export interface RxAbortSessionRequest {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(RxAbortSessionRequest, {
  className: "RxAbortSessionRequest", applicationId: 16777236, ownGrammar: true,
  defaults: { authApplicationId: 16777236 }, answer: () => RxAbortSessionAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    authApplicationId: { code: C.AVP_AUTH_APPLICATION_ID, required: true },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    abortCause: { code: C.AVP_TGPP_ABORT_CAUSE, vendorId: C.VENDOR_TGPP, required: true },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Abort-Session-Answer (ASA, code 274, application 16777236): TS 29.214. */
export class RxAbortSessionAnswer extends AbortSessionAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  declare originStateId: number | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;

  constructor(init?: MessageInit<RxAbortSessionAnswer>) {
    super(init);
  }
}

export interface RxAbortSessionAnswer {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(RxAbortSessionAnswer, {
  className: "RxAbortSessionAnswer", applicationId: 16777236, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    originStateId: { code: C.AVP_ORIGIN_STATE_ID },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
  }),
});
