// Generated from rfc6733.dia, rfc7155.dia, ts32299_ro.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { FailedAvp, ProxyInfo, VendorSpecificApplicationId } from "../../avp/grouped/generated/rfc6733.js";
import { ChargingRuleInstall, ChargingRuleRemove } from "../../avp/grouped/generated/ts29212.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { avp, command } from "../../schema/decorators.js";

/** Capabilities-Exchange (257). The parent of its request and answer. */
@command({ code: 257, name: "Capabilities-Exchange", applicationId: 0, proxiable: false })
export class CapabilitiesExchange extends DefinedMessage {}

/** Capabilities-Exchange-Request (CER, code 257, application 0): RFC 6733. */
@command({ request: true, answer: () => CapabilitiesExchangeAnswer })
export class CapabilitiesExchangeRequest extends CapabilitiesExchange {
  declare toAnswer: () => CapabilitiesExchangeAnswer;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Host-IP-Address (257), Address, RFC 6733. Required. */
  @avp(C.AVP_HOST_IP_ADDRESS, { required: true, list: true })
  declare hostIpAddress: string[];

  /** Vendor-Id (266), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_VENDOR_ID, { required: true })
  declare vendorId: number | undefined;

  /** Product-Name (269), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_PRODUCT_NAME, { required: true })
  declare productName: string | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Supported-Vendor-Id (265), Unsigned32, RFC 6733. */
  @avp(C.AVP_SUPPORTED_VENDOR_ID, { list: true })
  declare supportedVendorId: number[];

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { list: true })
  declare authApplicationId: number[];

  /**
   * Inband-Security-Id (299), Unsigned32, RFC 6733. Values: `E_INBAND_SECURITY_ID_NO_INBAND_SECURITY` (0),
   * `E_INBAND_SECURITY_ID_TLS` (1).
   */
  @avp(C.AVP_INBAND_SECURITY_ID, { list: true })
  declare inbandSecurityId: number[];

  /** Acct-Application-Id (259), Unsigned32, RFC 6733. */
  @avp(C.AVP_ACCT_APPLICATION_ID, { list: true })
  declare acctApplicationId: number[];

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { list: true, group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId[];

  /** Firmware-Revision (267), Unsigned32, RFC 6733. */
  @avp(C.AVP_FIRMWARE_REVISION)
  declare firmwareRevision: number | undefined;

  constructor(init?: MessageInit<CapabilitiesExchangeRequest>) {
    super(init);
  }
}

/** Capabilities-Exchange-Answer (CEA, code 257, application 0): RFC 6733. */
@command({ request: false })
export class CapabilitiesExchangeAnswer extends CapabilitiesExchange {
  /**
   * Result-Code (268), Unsigned32, RFC 6733. Required. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE, { required: true })
  declare resultCode: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Host-IP-Address (257), Address, RFC 6733. Required. */
  @avp(C.AVP_HOST_IP_ADDRESS, { required: true, list: true })
  declare hostIpAddress: string[];

  /** Vendor-Id (266), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_VENDOR_ID, { required: true })
  declare vendorId: number | undefined;

  /** Product-Name (269), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_PRODUCT_NAME, { required: true })
  declare productName: string | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { group: () => FailedAvp })
  declare failedAvp: FailedAvp | undefined;

  /** Supported-Vendor-Id (265), Unsigned32, RFC 6733. */
  @avp(C.AVP_SUPPORTED_VENDOR_ID, { list: true })
  declare supportedVendorId: number[];

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { list: true })
  declare authApplicationId: number[];

  /**
   * Inband-Security-Id (299), Unsigned32, RFC 6733. Values: `E_INBAND_SECURITY_ID_NO_INBAND_SECURITY` (0),
   * `E_INBAND_SECURITY_ID_TLS` (1).
   */
  @avp(C.AVP_INBAND_SECURITY_ID, { list: true })
  declare inbandSecurityId: number[];

  /** Acct-Application-Id (259), Unsigned32, RFC 6733. */
  @avp(C.AVP_ACCT_APPLICATION_ID, { list: true })
  declare acctApplicationId: number[];

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { list: true, group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId[];

  /** Firmware-Revision (267), Unsigned32, RFC 6733. */
  @avp(C.AVP_FIRMWARE_REVISION)
  declare firmwareRevision: number | undefined;

  constructor(init?: MessageInit<CapabilitiesExchangeAnswer>) {
    super(init);
  }
}

/** Re-Auth (258). The parent of its request and answer. */
@command({ code: 258, name: "Re-Auth", applicationId: 0, proxiable: true })
export class ReAuth extends DefinedMessage {}

/** Re-Auth-Request (RAR, code 258, application 0): RFC 6733, RFC 7155, TS 32.299. */
@command({ request: true, answer: () => ReAuthAnswer })
export class ReAuthRequest extends ReAuth {
  declare toAnswer: () => ReAuthAnswer;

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
   * Re-Auth-Request-Type (285), Enumerated, RFC 6733. Required. Values: `E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_ONLY` (0),
   * `E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_AUTHENTICATE` (1).
   */
  @avp(C.AVP_RE_AUTH_REQUEST_TYPE, { required: true })
  declare reAuthRequestType: number | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** Origin-AAA-Protocol (408), Enumerated, RFC 7155. Values: `E_ORIGIN_AAA_PROTOCOL_RADIUS` (1). */
  @avp(C.AVP_ORIGIN_AAA_PROTOCOL)
  declare originAaaProtocol: number | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** NAS-Identifier (32), UTF8String, RFC 7155. */
  @avp(C.AVP_NAS_IDENTIFIER)
  declare nasIdentifier: string | undefined;

  /** NAS-IP-Address (4), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_NAS_IP_ADDRESS)
  declare nasIpAddress: Buffer | undefined;

  /** NAS-IPv6-Address (95), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_NAS_IPV6_ADDRESS)
  declare nasIpv6Address: Buffer | undefined;

  /** NAS-Port (5), Unsigned32, RFC 7155. */
  @avp(C.AVP_NAS_PORT)
  declare nasPort: number | undefined;

  /** NAS-Port-Id (87), UTF8String, RFC 7155. */
  @avp(C.AVP_NAS_PORT_ID)
  declare nasPortId: string | undefined;

  /**
   * NAS-Port-Type (61), Enumerated, RFC 7155. Values: `E_NAS_PORT_TYPE_ASYNC` (0), `E_NAS_PORT_TYPE_SYNC` (1),
   * `E_NAS_PORT_TYPE_ISDN_SYNC` (2), `E_NAS_PORT_TYPE_ISDN_ASYNC_V120` (3) and 33 more `E_NAS_PORT_TYPE_…`.
   */
  @avp(C.AVP_NAS_PORT_TYPE)
  declare nasPortType: number | undefined;

  /**
   * Service-Type (6), Enumerated, RFC 7155. Values: `E_SERVICE_TYPE_UNKNOWN` (0), `E_SERVICE_TYPE_LOGIN` (1),
   * `E_SERVICE_TYPE_FRAMED` (2), `E_SERVICE_TYPE_CALLBACK_LOGIN` (3), `E_SERVICE_TYPE_CALLBACK_FRAMED` (4),
   * `E_SERVICE_TYPE_OUTBOUND` (5), `E_SERVICE_TYPE_ADMINISTRATIVE` (6), `E_SERVICE_TYPE_NAS_PROMPT` (7),
   * `E_SERVICE_TYPE_AUTHENTICATE_ONLY` (8), `E_SERVICE_TYPE_CALLBACK_NAS_PROMPT` (9), `E_SERVICE_TYPE_CALL_CHECK` (10),
   * `E_SERVICE_TYPE_CALLBACK_ADMINISTRATIVE` (11), `E_SERVICE_TYPE_VOICE` (12), `E_SERVICE_TYPE_FAX` (13),
   * `E_SERVICE_TYPE_MODEM_RELAY` (14), `E_SERVICE_TYPE_IAPP_REGISTER` (15), `E_SERVICE_TYPE_IAPP_AP_CHECK` (16),
   * `E_SERVICE_TYPE_AUTHORIZE_ONLY` (17), `E_SERVICE_TYPE_FRAMED_MANAGEMENT` (18).
   */
  @avp(C.AVP_SERVICE_TYPE, { aliases: ["serviceStype"] })
  declare serviceType: number | undefined;
  /** @deprecated Use `serviceType`. */
  declare serviceStype: number | undefined;

  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IP_ADDRESS)
  declare framedIpAddress: Buffer | undefined;

  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  @avp(C.AVP_FRAMED_IPV6_PREFIX, { list: true, max: 1 })
  declare framedIpv6Prefix: Buffer[];

  /** Framed-Interface-Id (96), Unsigned64, RFC 7155. */
  @avp(C.AVP_FRAMED_INTERFACE_ID)
  declare framedInterfaceId: bigint | undefined;

  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLED_STATION_ID)
  declare calledStationId: string | undefined;

  /** Calling-Station-Id (31), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLING_STATION_ID)
  declare callingStationId: string | undefined;

  /** Originating-Line-Info (94), OctetString, RFC 7155. */
  @avp(C.AVP_ORIGINATING_LINE_INFO)
  declare originatingLineInfo: Buffer | undefined;

  /** Acct-Session-Id (44), OctetString, RFC 6733. */
  @avp(C.AVP_ACCT_SESSION_ID)
  declare acctSessionId: Buffer | undefined;

  /** Acct-Multi-Session-Id (50), UTF8String, RFC 6733. */
  @avp(C.AVP_ACCT_MULTI_SESSION_ID)
  declare acctMultiSessionId: string | undefined;

  /** State (24), OctetString, RFC 7155. */
  @avp(C.AVP_STATE)
  declare state: Buffer | undefined;

  /** Class (25), OctetString, RFC 6733. */
  @avp(C.AVP_CLASS, { list: true })
  declare stateClass: Buffer[];

  /** Reply-Message (18), UTF8String, RFC 7155. At most 1. */
  @avp(C.AVP_REPLY_MESSAGE, { list: true, max: 1 })
  declare replyMessage: string[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** CC-Sub-Session-Id (419), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_SUB_SESSION_ID)
  declare ccSubSessionId: bigint | undefined;

  /** G-S-U-Pool-Identifier (453), Unsigned32, RFC 8506. */
  @avp(C.AVP_G_S_U_POOL_IDENTIFIER)
  declare gSUPoolIdentifier: number | undefined;

  /** Service-Identifier (439), Unsigned32, RFC 8506. */
  @avp(C.AVP_SERVICE_IDENTIFIER)
  declare serviceIdentifier: number | undefined;

  /** Rating-Group (432), Unsigned32, RFC 8506. */
  @avp(C.AVP_RATING_GROUP)
  declare ratingGroup: number | undefined;

  /** Charging-Rule-Remove (1002, vendor 10415), Grouped, TS 29.212. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_CHARGING_RULE_REMOVE, C.VENDOR_TGPP, { list: true, outsideGrammar: true, group: () => ChargingRuleRemove })
  declare chargingRuleRemove: ChargingRuleRemove[];

  /** Charging-Rule-Install (1001, vendor 10415), Grouped, TS 29.212. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_CHARGING_RULE_INSTALL, C.VENDOR_TGPP, { list: true, outsideGrammar: true, group: () => ChargingRuleInstall })
  declare chargingRuleInstall: ChargingRuleInstall[];

  constructor(init?: MessageInit<ReAuthRequest>) {
    super(init);
  }
}

/** Re-Auth-Answer (RAA, code 258, application 0): RFC 6733, RFC 7155, TS 32.299. */
@command({ request: false })
export class ReAuthAnswer extends ReAuth {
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

  /**
   * Result-Code (268), Unsigned32, RFC 6733. Required. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE, { required: true })
  declare resultCode: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** Origin-AAA-Protocol (408), Enumerated, RFC 7155. Values: `E_ORIGIN_AAA_PROTOCOL_RADIUS` (1). */
  @avp(C.AVP_ORIGIN_AAA_PROTOCOL)
  declare originAaaProtocol: number | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ERROR_REPORTING_HOST)
  declare errorReportingHost: string | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { list: true, group: () => FailedAvp })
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

  /**
   * Service-Type (6), Enumerated, RFC 7155. Values: `E_SERVICE_TYPE_UNKNOWN` (0), `E_SERVICE_TYPE_LOGIN` (1),
   * `E_SERVICE_TYPE_FRAMED` (2), `E_SERVICE_TYPE_CALLBACK_LOGIN` (3), `E_SERVICE_TYPE_CALLBACK_FRAMED` (4),
   * `E_SERVICE_TYPE_OUTBOUND` (5), `E_SERVICE_TYPE_ADMINISTRATIVE` (6), `E_SERVICE_TYPE_NAS_PROMPT` (7),
   * `E_SERVICE_TYPE_AUTHENTICATE_ONLY` (8), `E_SERVICE_TYPE_CALLBACK_NAS_PROMPT` (9), `E_SERVICE_TYPE_CALL_CHECK` (10),
   * `E_SERVICE_TYPE_CALLBACK_ADMINISTRATIVE` (11), `E_SERVICE_TYPE_VOICE` (12), `E_SERVICE_TYPE_FAX` (13),
   * `E_SERVICE_TYPE_MODEM_RELAY` (14), `E_SERVICE_TYPE_IAPP_REGISTER` (15), `E_SERVICE_TYPE_IAPP_AP_CHECK` (16),
   * `E_SERVICE_TYPE_AUTHORIZE_ONLY` (17), `E_SERVICE_TYPE_FRAMED_MANAGEMENT` (18).
   */
  @avp(C.AVP_SERVICE_TYPE, { aliases: ["serviceStype"] })
  declare serviceType: number | undefined;
  /** @deprecated Use `serviceType`. */
  declare serviceStype: number | undefined;

  /** Configuration-Token (78), OctetString, RFC 7155. */
  @avp(C.AVP_CONFIGURATION_TOKEN, { list: true })
  declare configurationToken: Buffer[];

  /** Idle-Timeout (28), Unsigned32, RFC 7155. */
  @avp(C.AVP_IDLE_TIMEOUT)
  declare idleTimeout: number | undefined;

  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  @avp(C.AVP_AUTHORIZATION_LIFETIME)
  declare authorizationLifetime: number | undefined;

  /** Auth-Grace-Period (276), Unsigned32, RFC 6733. */
  @avp(C.AVP_AUTH_GRACE_PERIOD)
  declare authGracePeriod: number | undefined;

  /**
   * Re-Auth-Request-Type (285), Enumerated, RFC 6733. Values: `E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_ONLY` (0),
   * `E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_AUTHENTICATE` (1).
   */
  @avp(C.AVP_RE_AUTH_REQUEST_TYPE)
  declare reAuthRequestType: number | undefined;

  /** State (24), OctetString, RFC 7155. */
  @avp(C.AVP_STATE)
  declare state: Buffer | undefined;

  /** Class (25), OctetString, RFC 6733. */
  @avp(C.AVP_CLASS, { list: true })
  declare stateClass: Buffer[];

  /** Reply-Message (18), UTF8String, RFC 7155. */
  @avp(C.AVP_REPLY_MESSAGE, { list: true })
  declare replyMessage: string[];

  /** Prompt (76), Enumerated, RFC 7155. Values: `E_PROMPT_NO_ECHO` (0), `E_PROMPT_ECHO` (1). */
  @avp(C.AVP_PROMPT)
  declare prompt: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ROUTE_RECORD, { list: true, outsideGrammar: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<ReAuthAnswer>) {
    super(init);
  }
}

/** Abort-Session (274). The parent of its request and answer. */
@command({ code: 274, name: "Abort-Session", applicationId: 0, proxiable: true })
export class AbortSession extends DefinedMessage {}

/** Abort-Session-Request (ASR, code 274, application 0): RFC 6733, RFC 7155. */
@command({ request: true, answer: () => AbortSessionAnswer })
export class AbortSessionRequest extends AbortSession {
  declare toAnswer: () => AbortSessionAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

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

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** Origin-AAA-Protocol (408), Enumerated, RFC 7155. Values: `E_ORIGIN_AAA_PROTOCOL_RADIUS` (1). */
  @avp(C.AVP_ORIGIN_AAA_PROTOCOL)
  declare originAaaProtocol: number | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** NAS-Identifier (32), UTF8String, RFC 7155. */
  @avp(C.AVP_NAS_IDENTIFIER)
  declare nasIdentifier: string | undefined;

  /** NAS-IP-Address (4), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_NAS_IP_ADDRESS)
  declare nasIpAddress: Buffer | undefined;

  /** NAS-IPv6-Address (95), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_NAS_IPV6_ADDRESS)
  declare nasIpv6Address: Buffer | undefined;

  /** NAS-Port (5), Unsigned32, RFC 7155. */
  @avp(C.AVP_NAS_PORT)
  declare nasPort: number | undefined;

  /** NAS-Port-Id (87), UTF8String, RFC 7155. */
  @avp(C.AVP_NAS_PORT_ID)
  declare nasPortId: string | undefined;

  /**
   * NAS-Port-Type (61), Enumerated, RFC 7155. Values: `E_NAS_PORT_TYPE_ASYNC` (0), `E_NAS_PORT_TYPE_SYNC` (1),
   * `E_NAS_PORT_TYPE_ISDN_SYNC` (2), `E_NAS_PORT_TYPE_ISDN_ASYNC_V120` (3) and 33 more `E_NAS_PORT_TYPE_…`.
   */
  @avp(C.AVP_NAS_PORT_TYPE)
  declare nasPortType: number | undefined;

  /**
   * Service-Type (6), Enumerated, RFC 7155. Values: `E_SERVICE_TYPE_UNKNOWN` (0), `E_SERVICE_TYPE_LOGIN` (1),
   * `E_SERVICE_TYPE_FRAMED` (2), `E_SERVICE_TYPE_CALLBACK_LOGIN` (3), `E_SERVICE_TYPE_CALLBACK_FRAMED` (4),
   * `E_SERVICE_TYPE_OUTBOUND` (5), `E_SERVICE_TYPE_ADMINISTRATIVE` (6), `E_SERVICE_TYPE_NAS_PROMPT` (7),
   * `E_SERVICE_TYPE_AUTHENTICATE_ONLY` (8), `E_SERVICE_TYPE_CALLBACK_NAS_PROMPT` (9), `E_SERVICE_TYPE_CALL_CHECK` (10),
   * `E_SERVICE_TYPE_CALLBACK_ADMINISTRATIVE` (11), `E_SERVICE_TYPE_VOICE` (12), `E_SERVICE_TYPE_FAX` (13),
   * `E_SERVICE_TYPE_MODEM_RELAY` (14), `E_SERVICE_TYPE_IAPP_REGISTER` (15), `E_SERVICE_TYPE_IAPP_AP_CHECK` (16),
   * `E_SERVICE_TYPE_AUTHORIZE_ONLY` (17), `E_SERVICE_TYPE_FRAMED_MANAGEMENT` (18).
   */
  @avp(C.AVP_SERVICE_TYPE, { aliases: ["serviceStype"] })
  declare serviceType: number | undefined;
  /** @deprecated Use `serviceType`. */
  declare serviceStype: number | undefined;

  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IP_ADDRESS)
  declare framedIpAddress: Buffer | undefined;

  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. At most 1. */
  @avp(C.AVP_FRAMED_IPV6_PREFIX, { list: true, max: 1 })
  declare framedIpv6Prefix: Buffer[];

  /** Framed-Interface-Id (96), Unsigned64, RFC 7155. */
  @avp(C.AVP_FRAMED_INTERFACE_ID)
  declare framedInterfaceId: bigint | undefined;

  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLED_STATION_ID)
  declare calledStationId: string | undefined;

  /** Calling-Station-Id (31), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLING_STATION_ID)
  declare callingStationId: string | undefined;

  /** Originating-Line-Info (94), OctetString, RFC 7155. */
  @avp(C.AVP_ORIGINATING_LINE_INFO)
  declare originatingLineInfo: Buffer | undefined;

  /** Acct-Session-Id (44), OctetString, RFC 6733. */
  @avp(C.AVP_ACCT_SESSION_ID)
  declare acctSessionId: Buffer | undefined;

  /** Acct-Multi-Session-Id (50), UTF8String, RFC 6733. */
  @avp(C.AVP_ACCT_MULTI_SESSION_ID)
  declare acctMultiSessionId: string | undefined;

  /** State (24), OctetString, RFC 7155. */
  @avp(C.AVP_STATE)
  declare state: Buffer | undefined;

  /** Class (25), OctetString, RFC 6733. */
  @avp(C.AVP_CLASS, { list: true })
  declare stateClass: Buffer[];

  /** Reply-Message (18), UTF8String, RFC 7155. */
  @avp(C.AVP_REPLY_MESSAGE, { list: true })
  declare replyMessage: string[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<AbortSessionRequest>) {
    super(init);
  }
}

/** Abort-Session-Answer (ASA, code 274, application 0): RFC 6733, RFC 7155. */
@command({ request: false })
export class AbortSessionAnswer extends AbortSession {
  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

  /**
   * Result-Code (268), Unsigned32, RFC 6733. Required. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE, { required: true })
  declare resultCode: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** Origin-AAA-Protocol (408), Enumerated, RFC 7155. Values: `E_ORIGIN_AAA_PROTOCOL_RADIUS` (1). */
  @avp(C.AVP_ORIGIN_AAA_PROTOCOL)
  declare originAaaProtocol: number | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** State (24), OctetString, RFC 7155. */
  @avp(C.AVP_STATE)
  declare state: Buffer | undefined;

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ERROR_REPORTING_HOST)
  declare errorReportingHost: string | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { list: true, group: () => FailedAvp })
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

  /** Route-Record (282), DiameterIdentity, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ROUTE_RECORD, { list: true, outsideGrammar: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<AbortSessionAnswer>) {
    super(init);
  }
}

/** Session-Termination (275). The parent of its request and answer. */
@command({ code: 275, name: "Session-Termination", applicationId: 0, proxiable: true })
export class SessionTermination extends DefinedMessage {}

/** Session-Termination-Request (STR, code 275, application 0): RFC 6733, RFC 7155. */
@command({ request: true, answer: () => SessionTerminationAnswer })
export class SessionTerminationRequest extends SessionTermination {
  declare toAnswer: () => SessionTerminationAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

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

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_DESTINATION_HOST)
  declare destinationHost: string | undefined;

  /** Class (25), OctetString, RFC 6733. */
  @avp(C.AVP_CLASS, { list: true })
  declare stateClass: Buffer[];

  /** Origin-AAA-Protocol (408), Enumerated, RFC 7155. Values: `E_ORIGIN_AAA_PROTOCOL_RADIUS` (1). */
  @avp(C.AVP_ORIGIN_AAA_PROTOCOL)
  declare originAaaProtocol: number | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<SessionTerminationRequest>) {
    super(init);
  }
}

/** Session-Termination-Answer (STA, code 275, application 0): RFC 6733, RFC 7155. */
@command({ request: false })
export class SessionTerminationAnswer extends SessionTermination {
  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

  /**
   * Result-Code (268), Unsigned32, RFC 6733. Required. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE, { required: true })
  declare resultCode: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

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

  /** Origin-AAA-Protocol (408), Enumerated, RFC 7155. Values: `E_ORIGIN_AAA_PROTOCOL_RADIUS` (1). */
  @avp(C.AVP_ORIGIN_AAA_PROTOCOL)
  declare originAaaProtocol: number | undefined;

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

  constructor(init?: MessageInit<SessionTerminationAnswer>) {
    super(init);
  }
}

/** Device-Watchdog (280). The parent of its request and answer. */
@command({ code: 280, name: "Device-Watchdog", applicationId: 0, proxiable: false })
export class DeviceWatchdog extends DefinedMessage {}

/** Device-Watchdog-Request (DWR, code 280, application 0): RFC 6733. */
@command({ request: true, answer: () => DeviceWatchdogAnswer })
export class DeviceWatchdogRequest extends DeviceWatchdog {
  declare toAnswer: () => DeviceWatchdogAnswer;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  constructor(init?: MessageInit<DeviceWatchdogRequest>) {
    super(init);
  }
}

/** Device-Watchdog-Answer (DWA, code 280, application 0): RFC 6733. */
@command({ request: false })
export class DeviceWatchdogAnswer extends DeviceWatchdog {
  /**
   * Result-Code (268), Unsigned32, RFC 6733. Required. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE, { required: true })
  declare resultCode: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { group: () => FailedAvp })
  declare failedAvp: FailedAvp | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  constructor(init?: MessageInit<DeviceWatchdogAnswer>) {
    super(init);
  }
}

/** Disconnect-Peer (282). The parent of its request and answer. */
@command({ code: 282, name: "Disconnect-Peer", applicationId: 0, proxiable: false })
export class DisconnectPeer extends DefinedMessage {}

/** Disconnect-Peer-Request (DPR, code 282, application 0): RFC 6733. */
@command({ request: true, answer: () => DisconnectPeerAnswer })
export class DisconnectPeerRequest extends DisconnectPeer {
  declare toAnswer: () => DisconnectPeerAnswer;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /**
   * Disconnect-Cause (273), Enumerated, RFC 6733. Required. Values: `E_DISCONNECT_CAUSE_REBOOTING` (0),
   * `E_DISCONNECT_CAUSE_BUSY` (1), `E_DISCONNECT_CAUSE_DO_NOT_WANT_TO_TALK_TO_YOU` (2).
   */
  @avp(C.AVP_DISCONNECT_CAUSE, { required: true })
  declare disconnectCause: number | undefined;

  constructor(init?: MessageInit<DisconnectPeerRequest>) {
    super(init);
  }
}

/** Disconnect-Peer-Answer (DPA, code 282, application 0): RFC 6733. */
@command({ request: false })
export class DisconnectPeerAnswer extends DisconnectPeer {
  /**
   * Result-Code (268), Unsigned32, RFC 6733. Required. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE, { required: true })
  declare resultCode: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { group: () => FailedAvp })
  declare failedAvp: FailedAvp | undefined;

  constructor(init?: MessageInit<DisconnectPeerAnswer>) {
    super(init);
  }
}
