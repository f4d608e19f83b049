// Generated from ts29273_swx.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { Mip6AgentInfo } from "../../avp/grouped/generated/rfc5447.js";
import { ExperimentalResult, ProxyInfo, VendorSpecificApplicationId } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { DeregistrationReason, SipAuthDataItem, SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { ActiveApn, LocalTimeZone, TerminalInformation } from "../../avp/grouped/generated/ts29272.js";
import { AccessNetworkInfo, Non3gppUserData } from "../../avp/grouped/generated/ts29273.js";
import type { MessageInit } from "../../message.js";
import { avp, command } from "../../schema/decorators.js";
import {
  MultimediaAuthAnswer, MultimediaAuthRequest, PushProfileAnswer, PushProfileRequest, RegistrationTerminationAnswer,
  RegistrationTerminationRequest, ServerAssignmentAnswer, ServerAssignmentRequest,
} from "./ts29229_cx.js";

/** Multimedia-Auth-Request (MAR, code 303, application 16777265): TS 29.273. */
@command({ applicationId: 16777265, ownGrammar: true, answer: () => SwxMultimediaAuthAnswer })
export class SwxMultimediaAuthRequest extends MultimediaAuthRequest {
  declare toAnswer: () => SwxMultimediaAuthAnswer;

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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { required: true, group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

  /**
   * Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE, { required: true })
  declare authSessionState: number | undefined;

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

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `E_RAT_TYPE_WLAN` (0), `E_RAT_TYPE_VIRTUAL` (1),
   * `E_RAT_TYPE_TRUSTED_N3GA` (2), `E_RAT_TYPE_WIRELINE` (3) and 33 more `E_RAT_TYPE_…`.
   */
  @avp(C.AVP_TGPP_RAT_TYPE, C.VENDOR_TGPP)
  declare ratType: number | undefined;

  /**
   * AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `E_AN_TRUSTED_TRUSTED` (0),
   * `E_AN_TRUSTED_UNTRUSTED` (1).
   */
  @avp(C.AVP_TGPP_AN_TRUSTED, C.VENDOR_TGPP, { mandatory: false })
  declare anTrusted: number | undefined;

  /** ANID (1504, vendor 10415), UTF8String, TS 29.273. */
  @avp(C.AVP_TGPP_ANID, C.VENDOR_TGPP)
  declare anid: string | undefined;

  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  @avp(C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, C.VENDOR_TGPP)
  declare visitedNetworkIdentifier: Buffer | undefined;

  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_TERMINAL_INFORMATION, C.VENDOR_TGPP, { group: () => TerminalInformation })
  declare terminalInformation: TerminalInformation | undefined;

  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. Required. */
  @avp(C.AVP_TGPP_3GPP_SIP_AUTH_DATA_ITEM, C.VENDOR_TGPP, { required: true, group: () => SipAuthDataItem })
  declare sipAuthDataItem: SipAuthDataItem | undefined;

  /** 3GPP-SIP-Number-Auth-Items (607, vendor 10415), Unsigned32, TS 29.229. Required. */
  @avp(C.AVP_TGPP_3GPP_SIP_NUMBER_AUTH_ITEMS, C.VENDOR_TGPP, { required: true })
  declare sipNumberAuthItems: number | undefined;

  /** AAA-Failure-Indication (1518, vendor 10415), Unsigned32, TS 29.273. */
  @avp(C.AVP_TGPP_AAA_FAILURE_INDICATION, C.VENDOR_TGPP)
  declare aaaFailureIndication: number | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwxMultimediaAuthRequest>) {
    super(init);
  }
}

/** Multimedia-Auth-Answer (MAA, code 303, application 16777265): TS 29.273. */
@command({ applicationId: 16777265, ownGrammar: true })
export class SwxMultimediaAuthAnswer extends MultimediaAuthAnswer {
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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { required: true, group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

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
   * Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE, { required: true })
  declare authSessionState: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** 3GPP-SIP-Number-Auth-Items (607, vendor 10415), Unsigned32, TS 29.229. */
  @avp(C.AVP_TGPP_3GPP_SIP_NUMBER_AUTH_ITEMS, C.VENDOR_TGPP)
  declare sipNumberAuthItems: number | undefined;

  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_3GPP_SIP_AUTH_DATA_ITEM, C.VENDOR_TGPP, { list: true, group: () => SipAuthDataItem })
  declare sipAuthDataItem: SipAuthDataItem[];

  /** 3GPP-AAA-Server-Name (318, vendor 10415), DiameterIdentity, TS 29.234. */
  @avp(C.AVP_TGPP_3GPP_AAA_SERVER_NAME, C.VENDOR_TGPP)
  declare tgppAaaServerName: string | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

  /** Load (650), Grouped, RFC 8583. */
  @avp(C.AVP_LOAD, { list: true, group: () => Load })
  declare load: Load[];

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwxMultimediaAuthAnswer>) {
    super(init);
  }
}

/** Server-Assignment-Request (SAR, code 301, application 16777265): TS 29.273. */
@command({ applicationId: 16777265, ownGrammar: true, answer: () => SwxServerAssignmentAnswer })
export class SwxServerAssignmentRequest extends ServerAssignmentRequest {
  declare toAnswer: () => SwxServerAssignmentAnswer;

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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { required: true, group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

  /**
   * Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE, { required: true })
  declare authSessionState: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_DESTINATION_HOST)
  declare destinationHost: string | undefined;

  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_REALM, { required: true })
  declare destinationRealm: string | undefined;

  /** Service-Selection (493), UTF8String, RFC 5778. */
  @avp(C.AVP_SERVICE_SELECTION)
  declare serviceSelection: string | undefined;

  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_CONTEXT_IDENTIFIER, C.VENDOR_TGPP)
  declare contextIdentifier: number | undefined;

  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  @avp(C.AVP_MIP6_AGENT_INFO, { group: () => Mip6AgentInfo })
  declare mip6AgentInfo: Mip6AgentInfo | undefined;

  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  @avp(C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, C.VENDOR_TGPP)
  declare visitedNetworkIdentifier: Buffer | undefined;

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /**
   * Server-Assignment-Type (614, vendor 10415), Enumerated, TS 29.229. Required. Values:
   * `E_SERVER_ASSIGNMENT_TYPE_NO_ASSIGNMENT` (0), `E_SERVER_ASSIGNMENT_TYPE_REGISTRATION` (1),
   * `E_SERVER_ASSIGNMENT_TYPE_RE_REGISTRATION` (2), `E_SERVER_ASSIGNMENT_TYPE_UNREGISTERED_USER` (3),
   * `E_SERVER_ASSIGNMENT_TYPE_TIMEOUT_DEREGISTRATION` (4), `E_SERVER_ASSIGNMENT_TYPE_USER_DEREGISTRATION` (5),
   * `E_SERVER_ASSIGNMENT_TYPE_TIMEOUT_DEREGISTRATION_STORE_SERVER_NAME` (6),
   * `E_SERVER_ASSIGNMENT_TYPE_USER_DEREGISTRATION_STORE_SERVER_NAME` (7),
   * `E_SERVER_ASSIGNMENT_TYPE_ADMINISTRATIVE_DEREGISTRATION` (8), `E_SERVER_ASSIGNMENT_TYPE_AUTHENTICATION_FAILURE`
   * (9), `E_SERVER_ASSIGNMENT_TYPE_AUTHENTICATION_TIMEOUT` (10),
   * `E_SERVER_ASSIGNMENT_TYPE_DEREGISTRATION_TOO_MUCH_DATA` (11), `E_SERVER_ASSIGNMENT_TYPE_AAA_USER_DATA_REQUEST`
   * (12), `E_SERVER_ASSIGNMENT_TYPE_PGW_UPDATE` (13), `E_SERVER_ASSIGNMENT_TYPE_RESTORATION` (14).
   */
  @avp(C.AVP_TGPP_SERVER_ASSIGNMENT_TYPE, C.VENDOR_TGPP, { required: true })
  declare serverAssignmentType: number | undefined;

  /** Active-APN (1612, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_ACTIVE_APN, C.VENDOR_TGPP, { list: true, group: () => ActiveApn })
  declare activeApn: ActiveApn[];

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_TERMINAL_INFORMATION, C.VENDOR_TGPP, { group: () => TerminalInformation })
  declare terminalInformation: TerminalInformation | undefined;

  /** Emergency-Services (1538, vendor 10415), Unsigned32, TS 29.273. */
  @avp(C.AVP_TGPP_EMERGENCY_SERVICES, C.VENDOR_TGPP)
  declare emergencyServices: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwxServerAssignmentRequest>) {
    super(init);
  }
}

/** Server-Assignment-Answer (SAA, code 301, application 16777265): TS 29.273. */
@command({ applicationId: 16777265, ownGrammar: true })
export class SwxServerAssignmentAnswer extends ServerAssignmentAnswer {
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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { required: true, group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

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
   * Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE, { required: true })
  declare authSessionState: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** Non-3GPP-User-Data (1500, vendor 10415), Grouped, TS 29.273. */
  @avp(C.AVP_TGPP_NON_3GPP_USER_DATA, C.VENDOR_TGPP, { group: () => Non3gppUserData })
  declare non3gppUserData: Non3gppUserData | undefined;

  /** 3GPP-AAA-Server-Name (318, vendor 10415), DiameterIdentity, TS 29.234. */
  @avp(C.AVP_TGPP_3GPP_AAA_SERVER_NAME, C.VENDOR_TGPP)
  declare tgppAaaServerName: string | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

  /** Load (650), Grouped, RFC 8583. */
  @avp(C.AVP_LOAD, { list: true, group: () => Load })
  declare load: Load[];

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwxServerAssignmentAnswer>) {
    super(init);
  }
}

/** Registration-Termination-Request (RTR, code 304, application 16777265): TS 29.273. */
@command({ applicationId: 16777265, ownGrammar: true, answer: () => SwxRegistrationTerminationAnswer })
export class SwxRegistrationTerminationRequest extends RegistrationTerminationRequest {
  declare toAnswer: () => SwxRegistrationTerminationAnswer;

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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { required: true, group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

  /**
   * Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE, { required: true })
  declare authSessionState: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_HOST, { required: true })
  declare destinationHost: string | undefined;

  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_REALM, { required: true })
  declare destinationRealm: string | undefined;

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** Deregistration-Reason (615, vendor 10415), Grouped, TS 29.229. Required. */
  @avp(C.AVP_TGPP_DEREGISTRATION_REASON, C.VENDOR_TGPP, { required: true, group: () => DeregistrationReason })
  declare deregistrationReason: DeregistrationReason | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwxRegistrationTerminationRequest>) {
    super(init);
  }
}

/** Registration-Termination-Answer (RTA, code 304, application 16777265): TS 29.273. */
@command({ applicationId: 16777265, ownGrammar: true })
export class SwxRegistrationTerminationAnswer extends RegistrationTerminationAnswer {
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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { required: true, group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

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
   * Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE, { required: true })
  declare authSessionState: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwxRegistrationTerminationAnswer>) {
    super(init);
  }
}

/** Push-Profile-Request (PPR, code 305, application 16777265): TS 29.273. */
@command({ applicationId: 16777265, ownGrammar: true, answer: () => SwxPushProfileAnswer })
export class SwxPushProfileRequest extends PushProfileRequest {
  declare toAnswer: () => SwxPushProfileAnswer;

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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { required: true, group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

  /**
   * Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE, { required: true })
  declare authSessionState: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_HOST, { required: true })
  declare destinationHost: string | undefined;

  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_REALM, { required: true })
  declare destinationRealm: string | undefined;

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** Non-3GPP-User-Data (1500, vendor 10415), Grouped, TS 29.273. */
  @avp(C.AVP_TGPP_NON_3GPP_USER_DATA, C.VENDOR_TGPP, { group: () => Non3gppUserData })
  declare non3gppUserData: Non3gppUserData | undefined;

  /** PPR-Flags (1508, vendor 10415), Unsigned32, TS 29.273. */
  @avp(C.AVP_TGPP_PPR_FLAGS, C.VENDOR_TGPP)
  declare pprFlags: number | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwxPushProfileRequest>) {
    super(init);
  }
}

/** Push-Profile-Answer (PPA, code 305, application 16777265): TS 29.273. */
@command({ applicationId: 16777265, ownGrammar: true })
export class SwxPushProfileAnswer extends PushProfileAnswer {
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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { required: true, group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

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
   * Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE, { required: true })
  declare authSessionState: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Access-Network-Info (1526, vendor 10415), Grouped, TS 29.273. */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_INFO, C.VENDOR_TGPP, { group: () => AccessNetworkInfo })
  declare accessNetworkInfo: AccessNetworkInfo | undefined;

  /** Local-Time-Zone (1649, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_LOCAL_TIME_ZONE, C.VENDOR_TGPP, { group: () => LocalTimeZone })
  declare localTimeZone: LocalTimeZone | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwxPushProfileAnswer>) {
    super(init);
  }
}
