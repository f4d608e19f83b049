// Generated from ts29272_s6a.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { Mip6AgentInfo } from "../../avp/grouped/generated/rfc5447.js";
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { EpsLocationInformation } from "../../avp/grouped/generated/tgpp_shared.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import {
  ActiveApn, AdjacentPlmns, AuthenticationInfo, EdrxRelatedRat, EpsUserState, EquivalentPlmnList, LocalTimeZone,
  RequestedEutranAuthenticationInfo, RequestedUtranGeranAuthenticationInfo, SubscriptionData, SubscriptionDataDeletion,
  TerminalInformation, VplmnCsgSubscriptionData,
} from "../../avp/grouped/generated/ts29272.js";
import {
  MonitoringEventConfigStatus, MonitoringEventReport, SupportedServices,
} from "../../avp/grouped/generated/ts29336.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { avp, command } from "../../schema/decorators.js";

/** 3GPP-Update-Location (316). The parent of its request and answer. */
@command({ code: 316, name: "3GPP-Update-Location", applicationId: 16777251, proxiable: true })
export class UpdateLocation extends DefinedMessage {}

/** 3GPP-Update-Location-Request (ULR, code 316, application 16777251): TS 29.272. */
@command({ request: true, answer: () => UpdateLocationAnswer })
export class UpdateLocationRequest extends UpdateLocation {
  declare toAnswer: () => UpdateLocationAnswer;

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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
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

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_TERMINAL_INFORMATION, C.VENDOR_TGPP, { group: () => TerminalInformation })
  declare terminalInformation: TerminalInformation | undefined;

  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Required. Values: `E_RAT_TYPE_WLAN` (0), `E_RAT_TYPE_VIRTUAL`
   * (1), `E_RAT_TYPE_TRUSTED_N3GA` (2), `E_RAT_TYPE_WIRELINE` (3) and 33 more `E_RAT_TYPE_…`.
   */
  @avp(C.AVP_TGPP_RAT_TYPE, C.VENDOR_TGPP, { required: true, mandatory: true })
  declare ratType: number | undefined;

  /** ULR-Flags (1405, vendor 10415), Unsigned32, TS 29.272. Required. */
  @avp(C.AVP_TGPP_ULR_FLAGS, C.VENDOR_TGPP, { required: true })
  declare ulrFlags: number | undefined;

  /**
   * UE-SRVCC-Capability (1615, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_UE_SRVCC_CAPABILITY_UE_SRVCC_NOT_SUPPORTED` (0), `E_UE_SRVCC_CAPABILITY_UE_SRVCC_SUPPORTED` (1).
   */
  @avp(C.AVP_TGPP_UE_SRVCC_CAPABILITY, C.VENDOR_TGPP)
  declare ueSrvccCapability: number | undefined;

  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_VISITED_PLMN_ID, C.VENDOR_TGPP, { required: true })
  declare visitedPlmnId: Buffer | undefined;

  /** SGSN-Number (1489, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_SGSN_NUMBER, C.VENDOR_TGPP)
  declare sgsnNumber: Buffer | undefined;

  /**
   * Homogeneous-Support-of-IMS-Voice-Over-PS-Sessions (1493, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_HOMOGENEOUS_SUPPORT_OF_IMS_VOICE_OVER_PS_SESSIONS_NOT_SUPPORTED` (0),
   * `E_HOMOGENEOUS_SUPPORT_OF_IMS_VOICE_OVER_PS_SESSIONS_SUPPORTED` (1).
   */
  @avp(C.AVP_TGPP_HOMOGENEOUS_SUPPORT_OF_IMS_VOICE_OVER_PS_SESSIONS, C.VENDOR_TGPP, { aliases: ["homogeneousSupportOfImsVoiceOverPsSessions"] })
  declare homogenousSupportOfImsVoiceOverPsSession: number | undefined;
  /** The same as `homogenousSupportOfImsVoiceOverPsSession`. */
  declare homogeneousSupportOfImsVoiceOverPsSessions: number | undefined;

  /** GMLC-Address (2405, vendor 10415), Address, TS 29.173. */
  @avp(C.AVP_TGPP_GMLC_ADDRESS, C.VENDOR_TGPP, { mandatory: false })
  declare gmlcAddress: string | undefined;

  /** Active-APN (1612, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_ACTIVE_APN, C.VENDOR_TGPP, { list: true, group: () => ActiveApn })
  declare activeApn: ActiveApn[];

  /** Equivalent-PLMN-List (1637, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_EQUIVALENT_PLMN_LIST, C.VENDOR_TGPP, { group: () => EquivalentPlmnList })
  declare equivalentPlmnList: EquivalentPlmnList | undefined;

  /** MME-Number-for-MT-SMS (1645, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_MME_NUMBER_FOR_MT_SMS, C.VENDOR_TGPP)
  declare mmeNumberForMtSms: Buffer | undefined;

  /**
   * SMS-Register-Request (1648, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_SMS_REGISTER_REQUEST_SMS_REGISTRATION_REQUIRED` (0), `E_SMS_REGISTER_REQUEST_SMS_REGISTRATION_NOT_PREFERRED`
   * (1), `E_SMS_REGISTER_REQUEST_NO_PREFERENCE` (2).
   */
  @avp(C.AVP_TGPP_SMS_REGISTER_REQUEST, C.VENDOR_TGPP)
  declare smsRegisterRequest: number | undefined;

  /** SGs-MME-Identity (1664, vendor 10415), UTF8String, TS 29.272. */
  @avp(C.AVP_TGPP_SGS_MME_IDENTITY, C.VENDOR_TGPP)
  declare sgsMmeIdentity: string | undefined;

  /** Coupled-Node-Diameter-ID (1666, vendor 10415), DiameterIdentity, TS 29.272. */
  @avp(C.AVP_TGPP_COUPLED_NODE_DIAMETER_ID, C.VENDOR_TGPP)
  declare coupledNodeDiameterId: string | undefined;

  /** Adjacent-PLMNs (1672, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_ADJACENT_PLMNS, C.VENDOR_TGPP, { group: () => AdjacentPlmns })
  declare adjacentPlmns: AdjacentPlmns | undefined;

  /** Supported-Services (3143, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_SUPPORTED_SERVICES, C.VENDOR_TGPP, { group: () => SupportedServices })
  declare supportedServices: SupportedServices | undefined;

  /** SF-ULR-Timestamp (1729, vendor 10415), Time, TS 29.272. */
  @avp(C.AVP_TGPP_SF_ULR_TIMESTAMP, C.VENDOR_TGPP)
  declare sfUlrTimestamp: Date | undefined;

  /**
   * SF-Provisional-Indication (1730, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_SF_PROVISIONAL_INDICATION_PROVISIONAL_ULR` (0).
   */
  @avp(C.AVP_TGPP_SF_PROVISIONAL_INDICATION, C.VENDOR_TGPP)
  declare sfProvisionalIndication: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<UpdateLocationRequest>) {
    super(init);
  }
}

/** 3GPP-Update-Location-Answer (ULA, code 316, application 16777251): TS 29.272. */
@command({ request: false })
export class UpdateLocationAnswer extends UpdateLocation {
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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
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
   * Error-Diagnostic (1614, vendor 10415), Enumerated, TS 29.272. Values: `E_ERROR_DIAGNOSTIC_GPRS_DATA_SUBSCRIBED`
   * (0), `E_ERROR_DIAGNOSTIC_NO_GPRS_DATA_SUBSCRIBED` (1), `E_ERROR_DIAGNOSTIC_ODB_ALL_APN` (2),
   * `E_ERROR_DIAGNOSTIC_ODB_HPLMN_APN` (3), `E_ERROR_DIAGNOSTIC_ODB_VPLMN_APN` (4).
   */
  @avp(C.AVP_TGPP_ERROR_DIAGNOSTIC, C.VENDOR_TGPP)
  declare errorDiagnostic: number | undefined;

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

  /** ULA-Flags (1406, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_ULA_FLAGS, C.VENDOR_TGPP)
  declare ulaFlags: number | undefined;

  /** Subscription-Data (1400, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_SUBSCRIPTION_DATA, C.VENDOR_TGPP, { group: () => SubscriptionData })
  declare subscriptionData: SubscriptionData | undefined;

  /** Reset-ID (1670, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_RESET_ID, C.VENDOR_TGPP, { list: true })
  declare resetId: Buffer[];

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { list: true, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ERROR_MESSAGE, { outsideGrammar: true })
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<UpdateLocationAnswer>) {
    super(init);
  }
}

/** 3GPP-Cancel-Location (317). The parent of its request and answer. */
@command({ code: 317, name: "3GPP-Cancel-Location", applicationId: 16777251, proxiable: true })
export class CancelLocation extends DefinedMessage {}

/** 3GPP-Cancel-Location-Request (CLR, code 317, application 16777251): TS 29.272. */
@command({ request: true, answer: () => CancelLocationAnswer })
export class CancelLocationRequest extends CancelLocation {
  declare toAnswer: () => CancelLocationAnswer;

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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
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

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /**
   * Cancellation-Type (1420, vendor 10415), Enumerated, TS 29.272. Required. Values:
   * `E_CANCELLATION_TYPE_MME_UPDATE_PROCEDURE` (0), `E_CANCELLATION_TYPE_SGSN_UPDATE_PROCEDURE` (1),
   * `E_CANCELLATION_TYPE_SUBSCRIPTION_WITHDRAWAL` (2), `E_CANCELLATION_TYPE_UPDATE_PROCEDURE_IWF` (3),
   * `E_CANCELLATION_TYPE_INITIAL_ATTACH_PROCEDURE` (4).
   */
  @avp(C.AVP_TGPP_CANCELLATION_TYPE, C.VENDOR_TGPP, { required: true })
  declare cancellationType: number | undefined;

  /** CLR-Flags (1638, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_CLR_FLAGS, C.VENDOR_TGPP)
  declare clrFlags: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<CancelLocationRequest>) {
    super(init);
  }
}

/** 3GPP-Cancel-Location-Answer (CLA, code 317, application 16777251): TS 29.272. */
@command({ request: false })
export class CancelLocationAnswer extends CancelLocation {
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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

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

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { list: true, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ERROR_MESSAGE, { outsideGrammar: true })
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<CancelLocationAnswer>) {
    super(init);
  }
}

/** 3GPP-Authentication-Information (318). The parent of its request and answer. */
@command({ code: 318, name: "3GPP-Authentication-Information", applicationId: 16777251, proxiable: true })
export class AuthenticationInformation extends DefinedMessage {}

/** 3GPP-Authentication-Information-Request (AIR, code 318, application 16777251): TS 29.272. */
@command({ request: true, answer: () => AuthenticationInformationAnswer })
export class AuthenticationInformationRequest extends AuthenticationInformation {
  declare toAnswer: () => AuthenticationInformationAnswer;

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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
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

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Requested-EUTRAN-Authentication-Info (1408, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_REQUESTED_EUTRAN_AUTHENTICATION_INFO, C.VENDOR_TGPP, { group: () => RequestedEutranAuthenticationInfo })
  declare requestedEutranAuthenticationInfo: RequestedEutranAuthenticationInfo | undefined;

  /** Requested-UTRAN-GERAN-Authentication-Info (1409, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_REQUESTED_UTRAN_GERAN_AUTHENTICATION_INFO, C.VENDOR_TGPP, { group: () => RequestedUtranGeranAuthenticationInfo })
  declare requestedUtranGeranAuthenticationInfo: RequestedUtranGeranAuthenticationInfo | undefined;

  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. Required. */
  @avp(C.AVP_TGPP_VISITED_PLMN_ID, C.VENDOR_TGPP, { required: true })
  declare visitedPlmnId: Buffer | undefined;

  /** AIR-Flags (1679, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_AIR_FLAGS, C.VENDOR_TGPP)
  declare airFlags: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<AuthenticationInformationRequest>) {
    super(init);
  }
}

/** 3GPP-Authentication-Information-Answer (AIA, code 318, application 16777251): TS 29.272. */
@command({ request: false })
export class AuthenticationInformationAnswer extends AuthenticationInformation {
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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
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
   * Error-Diagnostic (1614, vendor 10415), Enumerated, TS 29.272. Values: `E_ERROR_DIAGNOSTIC_GPRS_DATA_SUBSCRIBED`
   * (0), `E_ERROR_DIAGNOSTIC_NO_GPRS_DATA_SUBSCRIBED` (1), `E_ERROR_DIAGNOSTIC_ODB_ALL_APN` (2),
   * `E_ERROR_DIAGNOSTIC_ODB_HPLMN_APN` (3), `E_ERROR_DIAGNOSTIC_ODB_VPLMN_APN` (4).
   */
  @avp(C.AVP_TGPP_ERROR_DIAGNOSTIC, C.VENDOR_TGPP)
  declare errorDiagnostic: number | undefined;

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

  /** Authentication-Info (1413, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_AUTHENTICATION_INFO, C.VENDOR_TGPP, { group: () => AuthenticationInfo })
  declare authenticationInfo: AuthenticationInfo | undefined;

  /** UE-Usage-Type (1680, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_UE_USAGE_TYPE, C.VENDOR_TGPP)
  declare ueUsageType: number | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { list: true, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ERROR_MESSAGE, { outsideGrammar: true })
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<AuthenticationInformationAnswer>) {
    super(init);
  }
}

/** 3GPP-Insert-Subscriber-Data (319). The parent of its request and answer. */
@command({ code: 319, name: "3GPP-Insert-Subscriber-Data", applicationId: 16777251, proxiable: true })
export class InsertSubscriberData extends DefinedMessage {}

/** 3GPP-Insert-Subscriber-Data-Request (IDR, code 319, application 16777251): TS 29.272. */
@command({ request: true, answer: () => InsertSubscriberDataAnswer })
export class InsertSubscriberDataRequest extends InsertSubscriberData {
  declare toAnswer: () => InsertSubscriberDataAnswer;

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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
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

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Subscription-Data (1400, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_SUBSCRIPTION_DATA, C.VENDOR_TGPP, { group: () => SubscriptionData })
  declare subscriptionData: SubscriptionData | undefined;

  /** IDR-Flags (1490, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_IDR_FLAGS, C.VENDOR_TGPP)
  declare idrFlags: number | undefined;

  /** VPLMN-CSG-Subscription-Data (1641, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_VPLMN_CSG_SUBSCRIPTION_DATA, C.VENDOR_TGPP, { list: true, group: () => VplmnCsgSubscriptionData })
  declare vplmnCsgSubscriptionData: VplmnCsgSubscriptionData[];

  /** Reset-ID (1670, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_RESET_ID, C.VENDOR_TGPP, { list: true })
  declare resetId: Buffer[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<InsertSubscriberDataRequest>) {
    super(init);
  }
}

/** 3GPP-Insert-Subscriber-Data-Answer (IDA, code 319, application 16777251): TS 29.272. */
@command({ request: false })
export class InsertSubscriberDataAnswer extends InsertSubscriberData {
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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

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

  /**
   * IMS-Voice-Over-PS-Sessions-Supported (1492, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_IMS_VOICE_OVER_PS_SESSIONS_SUPPORTED_NOT_SUPPORTED` (0), `E_IMS_VOICE_OVER_PS_SESSIONS_SUPPORTED_SUPPORTED` (1).
   */
  @avp(C.AVP_TGPP_IMS_VOICE_OVER_PS_SESSIONS_SUPPORTED, C.VENDOR_TGPP)
  declare imsVoiceOverPsSessionsSupported: number | undefined;

  /** Last-UE-Activity-Time (1494, vendor 10415), Time, TS 29.272. */
  @avp(C.AVP_TGPP_LAST_UE_ACTIVITY_TIME, C.VENDOR_TGPP)
  declare lastUeActivityTime: Date | undefined;

  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `E_RAT_TYPE_WLAN` (0), `E_RAT_TYPE_VIRTUAL` (1),
   * `E_RAT_TYPE_TRUSTED_N3GA` (2), `E_RAT_TYPE_WIRELINE` (3) and 33 more `E_RAT_TYPE_…`.
   */
  @avp(C.AVP_TGPP_RAT_TYPE, C.VENDOR_TGPP, { mandatory: true })
  declare ratType: number | undefined;

  /** IDA-Flags (1441, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_IDA_FLAGS, C.VENDOR_TGPP)
  declare idaFlags: number | undefined;

  /** EPS-User-State (1495, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_EPS_USER_STATE, C.VENDOR_TGPP, { group: () => EpsUserState })
  declare epsUserState: EpsUserState | undefined;

  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_EPS_LOCATION_INFORMATION, C.VENDOR_TGPP, { group: () => EpsLocationInformation })
  declare epsLocationInformation: EpsLocationInformation | undefined;

  /** Local-Time-Zone (1649, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_LOCAL_TIME_ZONE, C.VENDOR_TGPP, { group: () => LocalTimeZone })
  declare localTimeZone: LocalTimeZone | undefined;

  /** Supported-Services (3143, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_SUPPORTED_SERVICES, C.VENDOR_TGPP, { group: () => SupportedServices })
  declare supportedServices: SupportedServices | undefined;

  /** Monitoring-Event-Report (3123, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_MONITORING_EVENT_REPORT, C.VENDOR_TGPP, { list: true, group: () => MonitoringEventReport })
  declare monitoringEventReport: MonitoringEventReport[];

  /** Monitoring-Event-Config-Status (3142, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_MONITORING_EVENT_CONFIG_STATUS, C.VENDOR_TGPP, { list: true, group: () => MonitoringEventConfigStatus })
  declare monitoringEventConfigStatus: MonitoringEventConfigStatus[];

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { list: true, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ERROR_MESSAGE, { outsideGrammar: true })
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<InsertSubscriberDataAnswer>) {
    super(init);
  }
}

/** 3GPP-Delete-Subscriber-Data (320). The parent of its request and answer. */
@command({ code: 320, name: "3GPP-Delete-Subscriber-Data", applicationId: 16777251, proxiable: true })
export class DeleteSubscriberData extends DefinedMessage {}

/** 3GPP-Delete-Subscriber-Data-Request (DSR, code 320, application 16777251): TS 29.272. */
@command({ request: true, answer: () => DeleteSubscriberDataAnswer })
export class DeleteSubscriberDataRequest extends DeleteSubscriberData {
  declare toAnswer: () => DeleteSubscriberDataAnswer;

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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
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

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** DSR-Flags (1421, vendor 10415), Unsigned32, TS 29.272. Required. */
  @avp(C.AVP_TGPP_DSR_FLAGS, C.VENDOR_TGPP, { required: true })
  declare dsrFlags: number | undefined;

  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_ID, C.VENDOR_TGPP, { mandatory: false })
  declare scefId: string | undefined;

  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_CONTEXT_IDENTIFIER, C.VENDOR_TGPP, { list: true })
  declare contextIdentifier: number[];

  /** Trace-Reference (1459, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_TRACE_REFERENCE, C.VENDOR_TGPP)
  declare traceReference: Buffer | undefined;

  /** TS-Code (1487, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_TS_CODE, C.VENDOR_TGPP, { list: true })
  declare tsCode: Buffer[];

  /** SS-Code (1476, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_SS_CODE, C.VENDOR_TGPP, { list: true })
  declare ssCode: Buffer[];

  /** eDRX-Related-RAT (1705, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_EDRX_RELATED_RAT, C.VENDOR_TGPP, { group: () => EdrxRelatedRat })
  declare edrxRelatedRat: EdrxRelatedRat | undefined;

  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  @avp(C.AVP_TGPP_EXTERNAL_IDENTIFIER, C.VENDOR_TGPP, { list: true, mandatory: false })
  declare externalIdentifier: string[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<DeleteSubscriberDataRequest>) {
    super(init);
  }
}

/** 3GPP-Delete-Subscriber-Data-Answer (DSA, code 320, application 16777251): TS 29.272. */
@command({ request: false })
export class DeleteSubscriberDataAnswer extends DeleteSubscriberData {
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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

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

  /** DSA-Flags (1422, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_DSA_FLAGS, C.VENDOR_TGPP)
  declare dsaFlags: number | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { list: true, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ERROR_MESSAGE, { outsideGrammar: true })
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<DeleteSubscriberDataAnswer>) {
    super(init);
  }
}

/** 3GPP-Purge-UE (321). The parent of its request and answer. */
@command({ code: 321, name: "3GPP-Purge-UE", applicationId: 16777251, proxiable: true })
export class PurgeUe extends DefinedMessage {}

/** 3GPP-Purge-UE-Request (PUR, code 321, application 16777251): TS 29.272. */
@command({ request: true, answer: () => PurgeUeAnswer })
export class PurgeUeRequest extends PurgeUe {
  declare toAnswer: () => PurgeUeAnswer;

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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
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

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** PUR-Flags (1635, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_PUR_FLAGS, C.VENDOR_TGPP)
  declare purFlags: number | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_EPS_LOCATION_INFORMATION, C.VENDOR_TGPP, { group: () => EpsLocationInformation })
  declare epsLocationInformation: EpsLocationInformation | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<PurgeUeRequest>) {
    super(init);
  }
}

/** 3GPP-Purge-UE-Answer (PUA, code 321, application 16777251): TS 29.272. */
@command({ request: false })
export class PurgeUeAnswer extends PurgeUe {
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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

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

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

  /** Load (650), Grouped, RFC 8583. */
  @avp(C.AVP_LOAD, { list: true, group: () => Load })
  declare load: Load[];

  /** PUA-Flags (1442, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_PUA_FLAGS, C.VENDOR_TGPP)
  declare puaFlags: number | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { list: true, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ERROR_MESSAGE, { outsideGrammar: true })
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<PurgeUeAnswer>) {
    super(init);
  }
}

/** 3GPP-Reset (322). The parent of its request and answer. */
@command({ code: 322, name: "3GPP-Reset", applicationId: 16777251, proxiable: true })
export class Reset extends DefinedMessage {}

/** 3GPP-Reset-Request (RSR, code 322, application 16777251): TS 29.272. */
@command({ request: true, answer: () => ResetAnswer })
export class ResetRequest extends Reset {
  declare toAnswer: () => ResetAnswer;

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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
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

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** User-Id (1444, vendor 10415), UTF8String, TS 29.272. */
  @avp(C.AVP_TGPP_USER_ID, C.VENDOR_TGPP, { list: true })
  declare userId: string[];

  /** Reset-ID (1670, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_RESET_ID, C.VENDOR_TGPP, { list: true })
  declare resetId: Buffer[];

  /** Subscription-Data (1400, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_SUBSCRIPTION_DATA, C.VENDOR_TGPP, { group: () => SubscriptionData })
  declare subscriptionData: SubscriptionData | undefined;

  /** Subscription-Data-Deletion (1685, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_SUBSCRIPTION_DATA_DELETION, C.VENDOR_TGPP, { group: () => SubscriptionDataDeletion })
  declare subscriptionDataDeletion: SubscriptionDataDeletion | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<ResetRequest>) {
    super(init);
  }
}

/** 3GPP-Reset-Answer (RSA, code 322, application 16777251): TS 29.272. */
@command({ request: false })
export class ResetAnswer extends Reset {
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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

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

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { list: true, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ERROR_MESSAGE, { outsideGrammar: true })
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<ResetAnswer>) {
    super(init);
  }
}

/** 3GPP-Notify (323). The parent of its request and answer. */
@command({ code: 323, name: "3GPP-Notify", applicationId: 16777251, proxiable: true })
export class Notify extends DefinedMessage {}

/** 3GPP-Notify-Request (NOR, code 323, application 16777251): TS 29.272. */
@command({ request: true, answer: () => NotifyAnswer })
export class NotifyRequest extends Notify {
  declare toAnswer: () => NotifyAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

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

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_TERMINAL_INFORMATION, C.VENDOR_TGPP, { group: () => TerminalInformation })
  declare terminalInformation: TerminalInformation | undefined;

  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  @avp(C.AVP_MIP6_AGENT_INFO, { group: () => Mip6AgentInfo })
  declare mip6AgentInfo: Mip6AgentInfo | undefined;

  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  @avp(C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, C.VENDOR_TGPP, { mandatory: false })
  declare visitedNetworkIdentifier: Buffer | undefined;

  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_CONTEXT_IDENTIFIER, C.VENDOR_TGPP)
  declare contextIdentifier: number | undefined;

  /** Service-Selection (493), UTF8String, RFC 5778. */
  @avp(C.AVP_SERVICE_SELECTION)
  declare serviceSelection: string | undefined;

  /**
   * Alert-Reason (1434, vendor 10415), Enumerated, TS 29.272. Values: `E_ALERT_REASON_UE_PRESENT` (0),
   * `E_ALERT_REASON_UE_MEMORY_AVAILABLE` (1).
   */
  @avp(C.AVP_TGPP_ALERT_REASON, C.VENDOR_TGPP)
  declare alertReason: number | undefined;

  /**
   * UE-SRVCC-Capability (1615, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_UE_SRVCC_CAPABILITY_UE_SRVCC_NOT_SUPPORTED` (0), `E_UE_SRVCC_CAPABILITY_UE_SRVCC_SUPPORTED` (1).
   */
  @avp(C.AVP_TGPP_UE_SRVCC_CAPABILITY, C.VENDOR_TGPP)
  declare ueSrvccCapability: number | undefined;

  /** NOR-Flags (1443, vendor 10415), Unsigned32, TS 29.272. */
  @avp(C.AVP_TGPP_NOR_FLAGS, C.VENDOR_TGPP)
  declare norFlags: number | undefined;

  /**
   * Homogeneous-Support-of-IMS-Voice-Over-PS-Sessions (1493, vendor 10415), Enumerated, TS 29.272. Values:
   * `E_HOMOGENEOUS_SUPPORT_OF_IMS_VOICE_OVER_PS_SESSIONS_NOT_SUPPORTED` (0),
   * `E_HOMOGENEOUS_SUPPORT_OF_IMS_VOICE_OVER_PS_SESSIONS_SUPPORTED` (1).
   */
  @avp(C.AVP_TGPP_HOMOGENEOUS_SUPPORT_OF_IMS_VOICE_OVER_PS_SESSIONS, C.VENDOR_TGPP)
  declare homogeneousSupportOfImsVoiceOverPsSessions: number | undefined;

  /** Maximum-UE-Availability-Time (3329, vendor 10415), Time, TS 29.338. */
  @avp(C.AVP_TGPP_MAXIMUM_UE_AVAILABILITY_TIME, C.VENDOR_TGPP)
  declare maximumUeAvailabilityTime: Date | undefined;

  /** Monitoring-Event-Config-Status (3142, vendor 10415), Grouped, TS 29.336. */
  @avp(C.AVP_TGPP_MONITORING_EVENT_CONFIG_STATUS, C.VENDOR_TGPP, { list: true, group: () => MonitoringEventConfigStatus })
  declare monitoringEventConfigStatus: MonitoringEventConfigStatus[];

  /** Emergency-Services (1538, vendor 10415), Unsigned32, TS 29.273. */
  @avp(C.AVP_TGPP_EMERGENCY_SERVICES, C.VENDOR_TGPP)
  declare emergencyServices: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<NotifyRequest>) {
    super(init);
  }
}

/** 3GPP-Notify-Answer (NOA, code 323, application 16777251): TS 29.272. */
@command({ request: false })
export class NotifyAnswer extends Notify {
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

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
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

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { list: true, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ERROR_MESSAGE, { outsideGrammar: true })
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<NotifyAnswer>) {
    super(init);
  }
}
