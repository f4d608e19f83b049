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
import type { MessageInit } from "../../message.js";
import { avp, command } from "../../schema/decorators.js";
import {
  AbortSessionAnswer, AbortSessionRequest, ReAuthAnswer, ReAuthRequest, SessionTerminationAnswer,
  SessionTerminationRequest,
} from "./rfc6733.js";
import { AaAnswer, AaRequest } from "./rfc7155.js";

/** AA-Request (AAR, code 265, application 16777236): TS 29.214. */
@command({
  applicationId: 16777236, ownGrammar: true, defaults: { authApplicationId: 16777236 }, answer: () => RxAaAnswer,
})
export class RxAaRequest extends AaRequest {
  declare toAnswer: () => RxAaAnswer;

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

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_REALM, { required: true })
  declare destinationRealm: string | undefined;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_DESTINATION_HOST)
  declare destinationHost: string | undefined;

  /** IP-Domain-Id (537, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_IP_DOMAIN_ID, C.VENDOR_TGPP)
  declare ipDomainId: Buffer | undefined;

  /**
   * Auth-Session-State (277), Enumerated, RFC 6733. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE)
  declare authSessionState: number | undefined;

  /** AF-Application-Identifier (504, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_AF_APPLICATION_IDENTIFIER, C.VENDOR_TGPP)
  declare afApplicationIdentifier: Buffer | undefined;

  /** Media-Component-Description (517, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_MEDIA_COMPONENT_DESCRIPTION, C.VENDOR_TGPP, { list: true, group: () => MediaComponentDescription })
  declare mediaComponentDescription: MediaComponentDescription[];

  /**
   * Service-Info-Status (527, vendor 10415), Enumerated, TS 29.214. Values:
   * `E_SERVICE_INFO_STATUS_FINAL_SERVICE_INFORMATION` (0), `E_SERVICE_INFO_STATUS_PRELIMINARY_SERVICE_INFORMATION` (1).
   */
  @avp(C.AVP_TGPP_SERVICE_INFO_STATUS, C.VENDOR_TGPP)
  declare serviceInfoStatus: number | undefined;

  /** AF-Charging-Identifier (505, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_AF_CHARGING_IDENTIFIER, C.VENDOR_TGPP)
  declare afChargingIdentifier: Buffer | undefined;

  /**
   * SIP-Forking-Indication (523, vendor 10415), Enumerated, TS 29.214. Values:
   * `E_SIP_FORKING_INDICATION_SINGLE_DIALOGUE` (0), `E_SIP_FORKING_INDICATION_SEVERAL_DIALOGUES` (1).
   */
  @avp(C.AVP_TGPP_SIP_FORKING_INDICATION, C.VENDOR_TGPP)
  declare sipForkingIndication: number | undefined;

  /**
   * Specific-Action (513, vendor 10415), Enumerated, TS 29.214. Values:
   * `E_SPECIFIC_ACTION_SERVICE_INFORMATION_REQUEST_NOW_VOID` (0), `E_SPECIFIC_ACTION_CHARGING_CORRELATION_EXCHANGE`
   * (1), `E_SPECIFIC_ACTION_INDICATION_OF_LOSS_OF_BEARER` (2), `E_SPECIFIC_ACTION_INDICATION_OF_RECOVERY_OF_BEARER` (3)
   * and 17 more `E_SPECIFIC_ACTION_…`.
   */
  @avp(C.AVP_TGPP_SPECIFIC_ACTION, C.VENDOR_TGPP, { list: true })
  declare specificAction: number[];

  /** Subscription-Id (443), Grouped, RFC 8506. */
  @avp(C.AVP_SUBSCRIPTION_ID, { list: true, group: () => SubscriptionId })
  declare subscriptionId: SubscriptionId[];

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /**
   * Reservation-Priority (458, vendor 13019), Enumerated, ETSI. Values: `E_RESERVATION_PRIORITY_DEFAULT` (0),
   * `E_RESERVATION_PRIORITY_PRIORITY_ONE` (1), `E_RESERVATION_PRIORITY_PRIORITY_TWO` (2),
   * `E_RESERVATION_PRIORITY_PRIORITY_THREE` (3), `E_RESERVATION_PRIORITY_PRIORITY_FOUR` (4),
   * `E_RESERVATION_PRIORITY_PRIORITY_FIVE` (5), `E_RESERVATION_PRIORITY_PRIORITY_SIX` (6),
   * `E_RESERVATION_PRIORITY_PRIORITY_SEVEN` (7), `E_RESERVATION_PRIORITY_PRIORITY_EIGHT` (8),
   * `E_RESERVATION_PRIORITY_PRIORITY_NINE` (9), `E_RESERVATION_PRIORITY_PRIORITY_TEN` (10),
   * `E_RESERVATION_PRIORITY_PRIORITY_ELEVEN` (11), `E_RESERVATION_PRIORITY_PRIORITY_TWELVE` (12),
   * `E_RESERVATION_PRIORITY_PRIORITY_THIRTEEN` (13), `E_RESERVATION_PRIORITY_PRIORITY_FOURTEEN` (14),
   * `E_RESERVATION_PRIORITY_PRIORITY_FIFTEEN` (15).
   */
  @avp(C.AVP_ETSI_RESERVATION_PRIORITY, C.VENDOR_ETSI)
  declare reservationPriority: number | undefined;

  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IP_ADDRESS)
  declare framedIpAddress: Buffer | undefined;

  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  @avp(C.AVP_FRAMED_IPV6_PREFIX, { list: true, max: 1 })
  declare framedIpv6Prefix: Buffer[];

  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLED_STATION_ID)
  declare calledStationId: string | undefined;

  /** Service-URN (525, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_SERVICE_URN, C.VENDOR_TGPP)
  declare serviceUrn: Buffer | undefined;

  /** Sponsored-Connectivity-Data (530, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_SPONSORED_CONNECTIVITY_DATA, C.VENDOR_TGPP, { group: () => SponsoredConnectivityData })
  declare sponsoredConnectivityData: SponsoredConnectivityData | undefined;

  /** MPS-Identifier (528, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_MPS_IDENTIFIER, C.VENDOR_TGPP)
  declare mpsIdentifier: Buffer | undefined;

  /** GCS-Identifier (538, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_GCS_IDENTIFIER, C.VENDOR_TGPP)
  declare gcsIdentifier: Buffer | undefined;

  /** MCPTT-Identifier (547, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_MCPTT_IDENTIFIER, C.VENDOR_TGPP)
  declare mcpttIdentifier: Buffer | undefined;

  /** MCVideo-Identifier (562, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_MCVIDEO_IDENTIFIER, C.VENDOR_TGPP)
  declare mcvideoIdentifier: Buffer | undefined;

  /** IMS-Content-Identifier (563, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_IMS_CONTENT_IDENTIFIER, C.VENDOR_TGPP)
  declare imsContentIdentifier: Buffer | undefined;

  /**
   * IMS-Content-Type (564, vendor 10415), Enumerated, TS 29.214. Values: `E_IMS_CONTENT_TYPE_NO_CONTENT_DETAIL` (0),
   * `E_IMS_CONTENT_TYPE_CAT` (1), `E_IMS_CONTENT_TYPE_CONFERENCE` (2).
   */
  @avp(C.AVP_TGPP_IMS_CONTENT_TYPE, C.VENDOR_TGPP)
  declare imsContentType: number | undefined;

  /** Calling-Party-Address (831, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CALLING_PARTY_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare callingPartyAddress: string[];

  /** Callee-Information (565, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_CALLEE_INFORMATION, C.VENDOR_TGPP, { group: () => CalleeInformation })
  declare calleeInformation: CalleeInformation | undefined;

  /**
   * Rx-Request-Type (533, vendor 10415), Enumerated, TS 29.214. Values: `E_RX_REQUEST_TYPE_INITIAL_REQUEST` (0),
   * `E_RX_REQUEST_TYPE_UPDATE_REQUEST` (1), `E_RX_REQUEST_TYPE_PCSCF_RESTORATION` (2).
   */
  @avp(C.AVP_TGPP_RX_REQUEST_TYPE, C.VENDOR_TGPP)
  declare rxRequestType: number | undefined;

  /**
   * Required-Access-Info (536, vendor 10415), Enumerated, TS 29.214. Values: `E_REQUIRED_ACCESS_INFO_USER_LOCATION`
   * (0), `E_REQUIRED_ACCESS_INFO_MS_TIME_ZONE` (1), `E_REQUIRED_ACCESS_INFO_UE_SAT_INFO` (2).
   */
  @avp(C.AVP_TGPP_REQUIRED_ACCESS_INFO, C.VENDOR_TGPP, { list: true })
  declare requiredAccessInfo: number[];

  /** AF-Requested-Data (551, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_AF_REQUESTED_DATA, C.VENDOR_TGPP)
  declare afRequestedData: number | undefined;

  /** Reference-Id (4202, vendor 10415), OctetString, TS 29.154. */
  @avp(C.AVP_TGPP_REFERENCE_ID, C.VENDOR_TGPP)
  declare referenceId: Buffer | undefined;

  /** Pre-emption-Control-Info (553, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_PRE_EMPTION_CONTROL_INFO, C.VENDOR_TGPP)
  declare preEmptionControlInfo: number | undefined;

  /**
   * MPS-Action (582, vendor 10415), Enumerated, TS 29.214. Values: `E_MPS_ACTION_DISABLE_MPS_FOR_DTS` (0),
   * `E_MPS_ACTION_ENABLE_MPS_FOR_DTS` (1), `E_MPS_ACTION_AUTHORIZE_AND_ENABLE_MPS_FOR_DTS` (2),
   * `E_MPS_ACTION_AUTHORIZE_AND_ENABLE_MPS_FOR_AF_SIGNALLING` (3).
   */
  @avp(C.AVP_TGPP_MPS_ACTION, C.VENDOR_TGPP)
  declare mpsAction: number | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Media-Sub-Component (519, vendor 10415), Grouped, TS 29.214. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_MEDIA_SUB_COMPONENT, C.VENDOR_TGPP, { outsideGrammar: true, group: () => MediaSubComponent })
  declare mediaSubComponent: MediaSubComponent | undefined;

  constructor(init?: MessageInit<RxAaRequest>) {
    super(init);
  }
}

/** AA-Answer (AAA, code 265, application 16777236): TS 29.214. */
@command({ applicationId: 16777236, ownGrammar: true, defaults: { authApplicationId: 16777236 } })
export class RxAaAnswer extends AaAnswer {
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

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /**
   * Result-Code (268), Unsigned32, RFC 6733. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE)
  declare resultCode: number | undefined;

  /** Experimental-Result (297), Grouped, RFC 6733. */
  @avp(C.AVP_EXPERIMENTAL_RESULT, { group: () => ExperimentalResult })
  declare experimentalResult: ExperimentalResult | undefined;

  /**
   * Auth-Session-State (277), Enumerated, RFC 6733. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE)
  declare authSessionState: number | undefined;

  /** Access-Network-Charging-Identifier (502, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER, C.VENDOR_TGPP, { list: true, group: () => AccessNetworkChargingIdentifier })
  declare accessNetworkChargingIdentifier: AccessNetworkChargingIdentifier[];

  /** Access-Network-Charging-Address (501, vendor 10415), Address, TS 29.214. */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_CHARGING_ADDRESS, C.VENDOR_TGPP)
  declare accessNetworkChargingAddress: string | undefined;

  /** Acceptable-Service-Info (526, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_ACCEPTABLE_SERVICE_INFO, C.VENDOR_TGPP, { group: () => AcceptableServiceInfo })
  declare acceptableServiceInfo: AcceptableServiceInfo | undefined;

  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  @avp(C.AVP_TGPP_AN_GW_ADDRESS, C.VENDOR_TGPP, { list: true, max: 2 })
  declare anGwAddress: string[];

  /**
   * AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `E_AN_TRUSTED_TRUSTED` (0),
   * `E_AN_TRUSTED_UNTRUSTED` (1).
   */
  @avp(C.AVP_TGPP_AN_TRUSTED, C.VENDOR_TGPP)
  declare anTrusted: number | undefined;

  /** Service-Authorization-Info (548, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_SERVICE_AUTHORIZATION_INFO, C.VENDOR_TGPP)
  declare serviceAuthorizationInfo: number | undefined;

  /**
   * IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `E_IP_CAN_TYPE_3GPP_GPRS` (0),
   * `E_IP_CAN_TYPE_DOCSIS` (1), `E_IP_CAN_TYPE_XDSL` (2), `E_IP_CAN_TYPE_WIMAX` (3), `E_IP_CAN_TYPE_3GPP2` (4),
   * `E_IP_CAN_TYPE_3GPP_EPS` (5), `E_IP_CAN_TYPE_NON_3GPP_EPS` (6), `E_IP_CAN_TYPE_FBA` (7), `E_IP_CAN_TYPE_3GPP_5GS`
   * (8), `E_IP_CAN_TYPE_NON_3GPP_5GS` (9).
   */
  @avp(C.AVP_TGPP_IP_CAN_TYPE, C.VENDOR_TGPP)
  declare ipCanType: number | undefined;

  /** MA-Information (570, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_MA_INFORMATION, C.VENDOR_TGPP, { group: () => MaInformation })
  declare maInformation: MaInformation | undefined;

  /**
   * NetLoc-Access-Support (2824, vendor 10415), Unsigned32, TS 29.212. Values:
   * `E_NETLOC_ACCESS_SUPPORT_NETLOC_ACCESS_NOT_SUPPORTED` (0).
   */
  @avp(C.AVP_TGPP_NETLOC_ACCESS_SUPPORT, C.VENDOR_TGPP)
  declare netlocAccessSupport: number | undefined;

  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `E_RAT_TYPE_WLAN` (0), `E_RAT_TYPE_VIRTUAL` (1),
   * `E_RAT_TYPE_TRUSTED_N3GA` (2), `E_RAT_TYPE_WIRELINE` (3) and 33 more `E_RAT_TYPE_…`.
   */
  @avp(C.AVP_TGPP_RAT_TYPE, C.VENDOR_TGPP)
  declare ratType: number | undefined;

  /** Flows (510, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_FLOWS, C.VENDOR_TGPP, { list: true, group: () => Flows })
  declare flows: Flows[];

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Subscription-Id (443), Grouped, RFC 8506. */
  @avp(C.AVP_SUBSCRIPTION_ID, { list: true, group: () => SubscriptionId })
  declare subscriptionId: SubscriptionId[];

  /** User-Equipment-Info (458), Grouped, RFC 8506. */
  @avp(C.AVP_USER_EQUIPMENT_INFO, { group: () => UserEquipmentInfo })
  declare userEquipmentInfo: UserEquipmentInfo | undefined;

  /** User-Equipment-Info-Extension (653), Grouped, RFC 8506. */
  @avp(C.AVP_USER_EQUIPMENT_INFO_EXTENSION, { group: () => UserEquipmentInfoExtension })
  declare userEquipmentInfoExtension: UserEquipmentInfoExtension | undefined;

  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_SGSN_MCC_MNC, C.VENDOR_TGPP)
  declare tgppSgsnMccMnc: string | undefined;

  /** NID (569, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_NID, C.VENDOR_TGPP)
  declare nid: Buffer | undefined;

  /** Class (25), OctetString, RFC 6733. */
  @avp(C.AVP_CLASS, { list: true })
  declare stateClass: Buffer[];

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ERROR_REPORTING_HOST)
  declare errorReportingHost: string | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { list: true, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

  /** Retry-Interval (541, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_RETRY_INTERVAL, C.VENDOR_TGPP)
  declare retryInterval: number | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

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

  /** Load (650), Grouped, RFC 8583. */
  @avp(C.AVP_LOAD, { list: true, group: () => Load })
  declare load: Load[];

  constructor(init?: MessageInit<RxAaAnswer>) {
    super(init);
  }
}

/** Re-Auth-Request (RAR, code 258, application 16777236): TS 29.214. */
@command({
  applicationId: 16777236, ownGrammar: true, defaults: { authApplicationId: 16777236 }, answer: () => RxReAuthAnswer,
})
export class RxReAuthRequest extends ReAuthRequest {
  declare toAnswer: () => RxReAuthAnswer;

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

  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_HOST, { required: true })
  declare destinationHost: string | undefined;

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /**
   * Specific-Action (513, vendor 10415), Enumerated, TS 29.214. Required. Values:
   * `E_SPECIFIC_ACTION_SERVICE_INFORMATION_REQUEST_NOW_VOID` (0), `E_SPECIFIC_ACTION_CHARGING_CORRELATION_EXCHANGE`
   * (1), `E_SPECIFIC_ACTION_INDICATION_OF_LOSS_OF_BEARER` (2), `E_SPECIFIC_ACTION_INDICATION_OF_RECOVERY_OF_BEARER` (3)
   * and 17 more `E_SPECIFIC_ACTION_…`.
   */
  @avp(C.AVP_TGPP_SPECIFIC_ACTION, C.VENDOR_TGPP, { required: true, list: true })
  declare specificAction: number[];

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Access-Network-Charging-Identifier (502, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER, C.VENDOR_TGPP, { list: true, group: () => AccessNetworkChargingIdentifier })
  declare accessNetworkChargingIdentifier: AccessNetworkChargingIdentifier[];

  /** Access-Network-Charging-Address (501, vendor 10415), Address, TS 29.214. */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_CHARGING_ADDRESS, C.VENDOR_TGPP)
  declare accessNetworkChargingAddress: string | undefined;

  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  @avp(C.AVP_TGPP_AN_GW_ADDRESS, C.VENDOR_TGPP, { list: true, max: 2 })
  declare anGwAddress: string[];

  /**
   * AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `E_AN_TRUSTED_TRUSTED` (0),
   * `E_AN_TRUSTED_UNTRUSTED` (1).
   */
  @avp(C.AVP_TGPP_AN_TRUSTED, C.VENDOR_TGPP)
  declare anTrusted: number | undefined;

  /** Flows (510, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_FLOWS, C.VENDOR_TGPP, { list: true, group: () => Flows })
  declare flows: Flows[];

  /** Subscription-Id (443), Grouped, RFC 8506. */
  @avp(C.AVP_SUBSCRIPTION_ID, { list: true, group: () => SubscriptionId })
  declare subscriptionId: SubscriptionId[];

  /**
   * Abort-Cause (500, vendor 10415), Enumerated, TS 29.214. Values: `E_ABORT_CAUSE_BEARER_RELEASED` (0),
   * `E_ABORT_CAUSE_INSUFFICIENT_SERVER_RESOURCES` (1), `E_ABORT_CAUSE_INSUFFICIENT_BEARER_RESOURCES` (2),
   * `E_ABORT_CAUSE_PS_TO_CS_HANDOVER` (3), `E_ABORT_CAUSE_SPONSORED_DATA_CONNECTIVITY__DISALLOWED` (4).
   */
  @avp(C.AVP_TGPP_ABORT_CAUSE, C.VENDOR_TGPP)
  declare abortCause: number | undefined;

  /**
   * IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `E_IP_CAN_TYPE_3GPP_GPRS` (0),
   * `E_IP_CAN_TYPE_DOCSIS` (1), `E_IP_CAN_TYPE_XDSL` (2), `E_IP_CAN_TYPE_WIMAX` (3), `E_IP_CAN_TYPE_3GPP2` (4),
   * `E_IP_CAN_TYPE_3GPP_EPS` (5), `E_IP_CAN_TYPE_NON_3GPP_EPS` (6), `E_IP_CAN_TYPE_FBA` (7), `E_IP_CAN_TYPE_3GPP_5GS`
   * (8), `E_IP_CAN_TYPE_NON_3GPP_5GS` (9).
   */
  @avp(C.AVP_TGPP_IP_CAN_TYPE, C.VENDOR_TGPP)
  declare ipCanType: number | undefined;

  /** MA-Information (570, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_MA_INFORMATION, C.VENDOR_TGPP, { group: () => MaInformation })
  declare maInformation: MaInformation | undefined;

  /**
   * NetLoc-Access-Support (2824, vendor 10415), Unsigned32, TS 29.212. Values:
   * `E_NETLOC_ACCESS_SUPPORT_NETLOC_ACCESS_NOT_SUPPORTED` (0).
   */
  @avp(C.AVP_TGPP_NETLOC_ACCESS_SUPPORT, C.VENDOR_TGPP)
  declare netlocAccessSupport: number | undefined;

  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `E_RAT_TYPE_WLAN` (0), `E_RAT_TYPE_VIRTUAL` (1),
   * `E_RAT_TYPE_TRUSTED_N3GA` (2), `E_RAT_TYPE_WIRELINE` (3) and 33 more `E_RAT_TYPE_…`.
   */
  @avp(C.AVP_TGPP_RAT_TYPE, C.VENDOR_TGPP)
  declare ratType: number | undefined;

  /** Sponsored-Connectivity-Data (530, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_SPONSORED_CONNECTIVITY_DATA, C.VENDOR_TGPP, { group: () => SponsoredConnectivityData })
  declare sponsoredConnectivityData: SponsoredConnectivityData | undefined;

  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_USER_LOCATION_INFO, C.VENDOR_TGPP)
  declare tgppUserLocationInfo: Buffer | undefined;

  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  @avp(C.AVP_TGPP_USER_LOCATION_INFO_TIME, C.VENDOR_TGPP)
  declare userLocationInfoTime: Date | undefined;

  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_MS_TIMEZONE, C.VENDOR_TGPP)
  declare tgppMsTimezone: Buffer | undefined;

  /** RAN-NAS-Release-Cause (2819, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_RAN_NAS_RELEASE_CAUSE, C.VENDOR_TGPP, { list: true })
  declare ranNasReleaseCause: Buffer[];

  /** 5GS-RAN-NAS-Release-Cause (572, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_5GS_RAN_NAS_RELEASE_CAUSE, C.VENDOR_TGPP, { list: true, group: () => FivegsRanNasReleaseCause })
  declare fivegsRanNasReleaseCause: FivegsRanNasReleaseCause[];

  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_SGSN_MCC_MNC, C.VENDOR_TGPP)
  declare tgppSgsnMccMnc: string | undefined;

  /** NID (569, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_NID, C.VENDOR_TGPP)
  declare nid: Buffer | undefined;

  /** 3GPP-TWAN-Identifier (29, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_TWAN_IDENTIFIER, C.VENDOR_TGPP)
  declare tgppTwanIdentifier: Buffer | undefined;

  /** TCP-Source-Port (2843, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_TCP_SOURCE_PORT, C.VENDOR_TGPP)
  declare tcpSourcePort: number | undefined;

  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_UDP_SOURCE_PORT, C.VENDOR_TGPP)
  declare udpSourcePort: number | undefined;

  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  @avp(C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, C.VENDOR_TGPP)
  declare ueLocalIpAddress: string | undefined;

  /** Wireline-User-Location-Info (578, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_WIRELINE_USER_LOCATION_INFO, C.VENDOR_TGPP, { group: () => WirelineUserLocationInfo })
  declare wirelineUserLocationInfo: WirelineUserLocationInfo | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Class (25), OctetString, RFC 6733. */
  @avp(C.AVP_CLASS, { list: true })
  declare stateClass: Buffer[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<RxReAuthRequest>) {
    super(init);
  }
}

/** Re-Auth-Answer (RAA, code 258, application 16777236): TS 29.214. */
@command({ applicationId: 16777236, ownGrammar: true })
export class RxReAuthAnswer extends ReAuthAnswer {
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

  /**
   * Result-Code (268), Unsigned32, RFC 6733. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE)
  declare resultCode: number | undefined;

  /** Experimental-Result (297), Grouped, RFC 6733. */
  @avp(C.AVP_EXPERIMENTAL_RESULT, { group: () => ExperimentalResult })
  declare experimentalResult: ExperimentalResult | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

  /** Media-Component-Description (517, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_MEDIA_COMPONENT_DESCRIPTION, C.VENDOR_TGPP, { list: true, group: () => MediaComponentDescription })
  declare mediaComponentDescription: MediaComponentDescription[];

  /** Service-URN (525, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_SERVICE_URN, C.VENDOR_TGPP)
  declare serviceUrn: Buffer | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Class (25), OctetString, RFC 6733. */
  @avp(C.AVP_CLASS, { list: true })
  declare stateClass: Buffer[];

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ERROR_REPORTING_HOST)
  declare errorReportingHost: string | undefined;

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

  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  @avp(C.AVP_FAILED_AVP, { list: true, max: 1, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  constructor(init?: MessageInit<RxReAuthAnswer>) {
    super(init);
  }
}

/** Session-Termination-Request (STR, code 275, application 16777236): TS 29.214. */
@command({
  applicationId: 16777236, ownGrammar: true, defaults: { authApplicationId: 16777236 },
  answer: () => RxSessionTerminationAnswer,
})
export class RxSessionTerminationRequest extends SessionTerminationRequest {
  declare toAnswer: () => RxSessionTerminationAnswer;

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

  /**
   * Termination-Cause (295), Enumerated, RFC 6733. Required. Values: `E_TERMINATION_CAUSE_DIAMETER_LOGOUT` (1),
   * `E_TERMINATION_CAUSE_DIAMETER_SERVICE_NOT_PROVIDED` (2), `E_TERMINATION_CAUSE_DIAMETER_BAD_ANSWER` (3),
   * `E_TERMINATION_CAUSE_DIAMETER_ADMINISTRATIVE` (4) and 27 more `E_TERMINATION_CAUSE_…`.
   */
  @avp(C.AVP_TERMINATION_CAUSE, { required: true })
  declare terminationCause: number | undefined;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_DESTINATION_HOST)
  declare destinationHost: string | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /**
   * Required-Access-Info (536, vendor 10415), Enumerated, TS 29.214. Values: `E_REQUIRED_ACCESS_INFO_USER_LOCATION`
   * (0), `E_REQUIRED_ACCESS_INFO_MS_TIME_ZONE` (1), `E_REQUIRED_ACCESS_INFO_UE_SAT_INFO` (2).
   */
  @avp(C.AVP_TGPP_REQUIRED_ACCESS_INFO, C.VENDOR_TGPP, { list: true })
  declare requiredAccessInfo: number[];

  /** Class (25), OctetString, RFC 6733. */
  @avp(C.AVP_CLASS, { list: true })
  declare stateClass: Buffer[];

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<RxSessionTerminationRequest>) {
    super(init);
  }
}

/** Session-Termination-Answer (STA, code 275, application 16777236): TS 29.214. */
@command({ applicationId: 16777236, ownGrammar: true })
export class RxSessionTerminationAnswer extends SessionTerminationAnswer {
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

  /**
   * Result-Code (268), Unsigned32, RFC 6733. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE)
  declare resultCode: number | undefined;

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ERROR_REPORTING_HOST)
  declare errorReportingHost: string | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  @avp(C.AVP_FAILED_AVP, { list: true, max: 1, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

  /** Sponsored-Connectivity-Data (530, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_SPONSORED_CONNECTIVITY_DATA, C.VENDOR_TGPP, { group: () => SponsoredConnectivityData })
  declare sponsoredConnectivityData: SponsoredConnectivityData | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_USER_LOCATION_INFO, C.VENDOR_TGPP)
  declare tgppUserLocationInfo: Buffer | undefined;

  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  @avp(C.AVP_TGPP_USER_LOCATION_INFO_TIME, C.VENDOR_TGPP)
  declare userLocationInfoTime: Date | undefined;

  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_MS_TIMEZONE, C.VENDOR_TGPP)
  declare tgppMsTimezone: Buffer | undefined;

  /** RAN-NAS-Release-Cause (2819, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_RAN_NAS_RELEASE_CAUSE, C.VENDOR_TGPP, { list: true })
  declare ranNasReleaseCause: Buffer[];

  /** 5GS-RAN-NAS-Release-Cause (572, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_5GS_RAN_NAS_RELEASE_CAUSE, C.VENDOR_TGPP, { list: true, group: () => FivegsRanNasReleaseCause })
  declare fivegsRanNasReleaseCause: FivegsRanNasReleaseCause[];

  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_SGSN_MCC_MNC, C.VENDOR_TGPP)
  declare tgppSgsnMccMnc: string | undefined;

  /** NID (569, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_NID, C.VENDOR_TGPP)
  declare nid: Buffer | undefined;

  /** 3GPP-TWAN-Identifier (29, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_TWAN_IDENTIFIER, C.VENDOR_TGPP)
  declare tgppTwanIdentifier: Buffer | undefined;

  /** TCP-Source-Port (2843, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_TCP_SOURCE_PORT, C.VENDOR_TGPP)
  declare tcpSourcePort: number | undefined;

  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_UDP_SOURCE_PORT, C.VENDOR_TGPP)
  declare udpSourcePort: number | undefined;

  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  @avp(C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, C.VENDOR_TGPP)
  declare ueLocalIpAddress: string | undefined;

  /**
   * NetLoc-Access-Support (2824, vendor 10415), Unsigned32, TS 29.212. Values:
   * `E_NETLOC_ACCESS_SUPPORT_NETLOC_ACCESS_NOT_SUPPORTED` (0).
   */
  @avp(C.AVP_TGPP_NETLOC_ACCESS_SUPPORT, C.VENDOR_TGPP)
  declare netlocAccessSupport: number | undefined;

  /** Wireline-User-Location-Info (578, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_WIRELINE_USER_LOCATION_INFO, C.VENDOR_TGPP, { group: () => WirelineUserLocationInfo })
  declare wirelineUserLocationInfo: WirelineUserLocationInfo | undefined;

  /** Class (25), OctetString, RFC 6733. */
  @avp(C.AVP_CLASS, { list: true })
  declare stateClass: Buffer[];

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

  /** Load (650), Grouped, RFC 8583. */
  @avp(C.AVP_LOAD, { list: true, group: () => Load })
  declare load: Load[];

  constructor(init?: MessageInit<RxSessionTerminationAnswer>) {
    super(init);
  }
}

/** Abort-Session-Request (ASR, code 274, application 16777236): TS 29.214. */
@command({
  applicationId: 16777236, ownGrammar: true, defaults: { authApplicationId: 16777236 },
  answer: () => RxAbortSessionAnswer,
})
export class RxAbortSessionRequest extends AbortSessionRequest {
  declare toAnswer: () => RxAbortSessionAnswer;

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

  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_HOST, { required: true })
  declare destinationHost: string | undefined;

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /**
   * Abort-Cause (500, vendor 10415), Enumerated, TS 29.214. Required. Values: `E_ABORT_CAUSE_BEARER_RELEASED` (0),
   * `E_ABORT_CAUSE_INSUFFICIENT_SERVER_RESOURCES` (1), `E_ABORT_CAUSE_INSUFFICIENT_BEARER_RESOURCES` (2),
   * `E_ABORT_CAUSE_PS_TO_CS_HANDOVER` (3), `E_ABORT_CAUSE_SPONSORED_DATA_CONNECTIVITY__DISALLOWED` (4).
   */
  @avp(C.AVP_TGPP_ABORT_CAUSE, C.VENDOR_TGPP, { required: true })
  declare abortCause: number | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<RxAbortSessionRequest>) {
    super(init);
  }
}

/** Abort-Session-Answer (ASA, code 274, application 16777236): TS 29.214. */
@command({ applicationId: 16777236, ownGrammar: true })
export class RxAbortSessionAnswer extends AbortSessionAnswer {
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

  /**
   * Result-Code (268), Unsigned32, RFC 6733. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE)
  declare resultCode: number | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ERROR_REPORTING_HOST)
  declare errorReportingHost: string | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  @avp(C.AVP_FAILED_AVP, { list: true, max: 1, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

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

  constructor(init?: MessageInit<RxAbortSessionAnswer>) {
    super(init);
  }
}
