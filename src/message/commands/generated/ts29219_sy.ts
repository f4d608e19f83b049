// Generated from ts29219_sy.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { PolicyCounterStatusReport } from "../../avp/grouped/generated/ts29219.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { avp, command } from "../../schema/decorators.js";

/** Spending-Limit (8388635). The parent of its request and answer. */
@command({ code: 8388635, name: "Spending-Limit", applicationId: 16777302, proxiable: true })
export class SpendingLimit extends DefinedMessage {}

/** Spending-Limit-Request (SLR, code 8388635, application 16777302): TS 29.219. */
@command({ request: true, defaults: { authApplicationId: 16777302 }, answer: () => SpendingLimitAnswer })
export class SpendingLimitRequest extends SpendingLimit {
  declare toAnswer: () => SpendingLimitAnswer;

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

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /**
   * SL-Request-Type (2904, vendor 10415), Enumerated, TS 29.219. Required. Values: `E_SL_REQUEST_TYPE_INITIAL_REQUEST`
   * (0), `E_SL_REQUEST_TYPE_INTERMEDIATE_REQUEST` (1).
   */
  @avp(C.AVP_TGPP_SL_REQUEST_TYPE, C.VENDOR_TGPP, { required: true })
  declare slRequestType: number | undefined;

  /** Subscription-Id (443), Grouped, RFC 8506. */
  @avp(C.AVP_SUBSCRIPTION_ID, { list: true, group: () => SubscriptionId })
  declare subscriptionId: SubscriptionId[];

  /** Policy-Counter-Identifier (2901, vendor 10415), UTF8String, TS 29.219. */
  @avp(C.AVP_TGPP_POLICY_COUNTER_IDENTIFIER, C.VENDOR_TGPP, { list: true })
  declare policyCounterIdentifier: string[];

  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  @avp(C.AVP_ETSI_LOGICAL_ACCESS_ID, C.VENDOR_ETSI)
  declare logicalAccessId: Buffer | undefined;

  /** Physical-Access-ID (313, vendor 13019), UTF8String, ETSI. */
  @avp(C.AVP_ETSI_PHYSICAL_ACCESS_ID, C.VENDOR_ETSI)
  declare physicalAccessId: string | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /**
   * Origin-AAA-Protocol (408), Enumerated, RFC 7155. Not in this grammar in the specification. Values:
   * `E_ORIGIN_AAA_PROTOCOL_RADIUS` (1).
   */
  @avp(C.AVP_ORIGIN_AAA_PROTOCOL, { outsideGrammar: true })
  declare originAaaProtocol: number | undefined;

  constructor(init?: MessageInit<SpendingLimitRequest>) {
    super(init);
  }
}

/** Spending-Limit-Answer (SLA, code 8388635, application 16777302): TS 29.219. */
@command({ request: false, defaults: { authApplicationId: 16777302 } })
export class SpendingLimitAnswer extends SpendingLimit {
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

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Policy-Counter-Status-Report (2903, vendor 10415), Grouped, TS 29.219. */
  @avp(C.AVP_TGPP_POLICY_COUNTER_STATUS_REPORT, C.VENDOR_TGPP, { list: true, group: () => PolicyCounterStatusReport })
  declare policyCounterStatusReport: PolicyCounterStatusReport[];

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ERROR_REPORTING_HOST)
  declare errorReportingHost: string | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { group: () => FailedAvp })
  declare failedAvp: FailedAvp | undefined;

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

  constructor(init?: MessageInit<SpendingLimitAnswer>) {
    super(init);
  }
}

/** Spending-Status-Notification (8388636). The parent of its request and answer. */
@command({ code: 8388636, name: "Spending-Status-Notification", applicationId: 16777302, proxiable: true })
export class SpendingStatusNotification extends DefinedMessage {}

/** Spending-Status-Notification-Request (SNR, code 8388636, application 16777302): TS 29.219. */
@command({ request: true, defaults: { authApplicationId: 16777302 }, answer: () => SpendingStatusNotificationAnswer })
export class SpendingStatusNotificationRequest extends SpendingStatusNotification {
  declare toAnswer: () => SpendingStatusNotificationAnswer;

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

  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_DESTINATION_HOST)
  declare destinationHost: string | undefined;

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Policy-Counter-Status-Report (2903, vendor 10415), Grouped, TS 29.219. */
  @avp(C.AVP_TGPP_POLICY_COUNTER_STATUS_REPORT, C.VENDOR_TGPP, { list: true, group: () => PolicyCounterStatusReport })
  declare policyCounterStatusReport: PolicyCounterStatusReport[];

  /** SN-Request-Type (2907, vendor 10415), Unsigned32, TS 29.219. */
  @avp(C.AVP_TGPP_SN_REQUEST_TYPE, C.VENDOR_TGPP)
  declare snRequestType: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<SpendingStatusNotificationRequest>) {
    super(init);
  }
}

/** Spending-Status-Notification-Answer (SNA, code 8388636, application 16777302): TS 29.219. */
@command({ request: false })
export class SpendingStatusNotificationAnswer extends SpendingStatusNotification {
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

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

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

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { group: () => FailedAvp })
  declare failedAvp: FailedAvp | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  constructor(init?: MessageInit<SpendingStatusNotificationAnswer>) {
    super(init);
  }
}
