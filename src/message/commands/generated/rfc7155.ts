// Generated from rfc7155.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { ChapAuth, Tunneling } from "../../avp/grouped/generated/rfc7155.js";
import { SubscriptionId } from "../../avp/grouped/generated/rfc8506.js";
import { MediaComponentDescription, MediaSubComponent } from "../../avp/grouped/generated/ts29214.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { avp, command } from "../../schema/decorators.js";

/** AA (265). The parent of its request and answer. */
@command({ code: 265, name: "AA", applicationId: 1, proxiable: true })
export class Aa extends DefinedMessage {}

/** AA-Request (AAR, code 265, application 1): RFC 7155. */
@command({ request: true, answer: () => AaAnswer })
export class AaRequest extends Aa {
  declare toAnswer: () => AaAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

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

  /**
   * Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `E_AUTH_REQUEST_TYPE_AUTHENTICATE_ONLY` (1),
   * `E_AUTH_REQUEST_TYPE_AUTHORIZE_ONLY` (2), `E_AUTH_REQUEST_TYPE_AUTHORIZE_AUTHENTICATE` (3).
   */
  @avp(C.AVP_AUTH_REQUEST_TYPE, { required: true })
  declare authRequestType: number | undefined;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_DESTINATION_HOST)
  declare destinationHost: string | undefined;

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

  /** Origin-AAA-Protocol (408), Enumerated, RFC 7155. Values: `E_ORIGIN_AAA_PROTOCOL_RADIUS` (1). */
  @avp(C.AVP_ORIGIN_AAA_PROTOCOL)
  declare originAaaProtocol: number | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Port-Limit (62), Unsigned32, RFC 7155. */
  @avp(C.AVP_PORT_LIMIT)
  declare portLimit: number | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** User-Password (2), OctetString, RFC 7155. */
  @avp(C.AVP_USER_PASSWORD)
  declare userPassword: Buffer | undefined;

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

  /** State (24), OctetString, RFC 7155. */
  @avp(C.AVP_STATE)
  declare state: Buffer | undefined;

  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  @avp(C.AVP_AUTHORIZATION_LIFETIME)
  declare authorizationLifetime: number | undefined;

  /** Auth-Grace-Period (276), Unsigned32, RFC 6733. */
  @avp(C.AVP_AUTH_GRACE_PERIOD)
  declare authGracePeriod: number | undefined;

  /**
   * Auth-Session-State (277), Enumerated, RFC 6733. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE)
  declare authSessionState: number | undefined;

  /** Callback-Number (19), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLBACK_NUMBER)
  declare callbackNumber: string | undefined;

  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLED_STATION_ID)
  declare calledStationId: string | undefined;

  /** Calling-Station-Id (31), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLING_STATION_ID)
  declare callingStationId: string | undefined;

  /** Originating-Line-Info (94), OctetString, RFC 7155. */
  @avp(C.AVP_ORIGINATING_LINE_INFO)
  declare originatingLineInfo: Buffer | undefined;

  /** Connect-Info (77), UTF8String, RFC 7155. */
  @avp(C.AVP_CONNECT_INFO)
  declare connectInfo: string | undefined;

  /** CHAP-Auth (402), Grouped, RFC 7155. */
  @avp(C.AVP_CHAP_AUTH, { group: () => ChapAuth })
  declare chapAuth: ChapAuth | undefined;

  /** CHAP-Challenge (60), OctetString, RFC 7155. */
  @avp(C.AVP_CHAP_CHALLENGE)
  declare chapChallenge: Buffer | undefined;

  /**
   * Framed-Compression (13), Enumerated, RFC 7155. Values: `E_FRAMED_COMPRESSION_NONE` (0),
   * `E_FRAMED_COMPRESSION_VAN_JACOBSON_TCP_IP_HEADER_COMPRESSION` (1), `E_FRAMED_COMPRESSION_IPX_HEADER_COMPRESSION`
   * (2), `E_FRAMED_COMPRESSION_STAC_LZS_COMPRESSION` (3).
   */
  @avp(C.AVP_FRAMED_COMPRESSION, { list: true })
  declare framedCompression: number[];

  /** Framed-Interface-Id (96), Unsigned64, RFC 7155. */
  @avp(C.AVP_FRAMED_INTERFACE_ID)
  declare framedInterfaceId: bigint | undefined;

  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IP_ADDRESS)
  declare framedIpAddress: Buffer | undefined;

  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IPV6_PREFIX, { list: true })
  declare framedIpv6Prefix: Buffer[];

  /** Framed-IP-Netmask (9), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IP_NETMASK)
  declare framedIpNetmask: Buffer | undefined;

  /** Framed-MTU (12), Unsigned32, RFC 7155. */
  @avp(C.AVP_FRAMED_MTU)
  declare framedMtu: number | undefined;

  /**
   * Framed-Protocol (7), Enumerated, RFC 7155. Values: `E_FRAMED_PROTOCOL_PPP` (1), `E_FRAMED_PROTOCOL_SLIP` (2),
   * `E_FRAMED_PROTOCOL_ARAP` (3), `E_FRAMED_PROTOCOL_GANDALF` (4), `E_FRAMED_PROTOCOL_XYLOGICS` (5),
   * `E_FRAMED_PROTOCOL_X_75` (6), `E_FRAMED_PROTOCOL_GPRS_PDP_CONTEXT` (7), `E_FRAMED_PROTOCOL_ASCEND_ARA` (255),
   * `E_FRAMED_PROTOCOL_MPP` (256), `E_FRAMED_PROTOCOL_EURAW` (257), `E_FRAMED_PROTOCOL_EUUI` (258),
   * `E_FRAMED_PROTOCOL_X25` (259), `E_FRAMED_PROTOCOL_COMB` (260), `E_FRAMED_PROTOCOL_FR` (261).
   */
  @avp(C.AVP_FRAMED_PROTOCOL)
  declare framedProtocol: number | undefined;

  /** ARAP-Password (70), OctetString, RFC 7155. */
  @avp(C.AVP_ARAP_PASSWORD)
  declare arapPassword: Buffer | undefined;

  /** ARAP-Security (73), Unsigned32, RFC 7155. */
  @avp(C.AVP_ARAP_SECURITY)
  declare arapSecurity: number | undefined;

  /** ARAP-Security-Data (74), OctetString, RFC 7155. */
  @avp(C.AVP_ARAP_SECURITY_DATA, { list: true })
  declare arapSecurityData: Buffer[];

  /** Login-IP-Host (14), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_LOGIN_IP_HOST, { list: true })
  declare loginIpHost: Buffer[];

  /** Login-IPv6-Host (98), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_LOGIN_IPV6_HOST, { list: true })
  declare loginIpv6Host: Buffer[];

  /** Login-LAT-Group (36), OctetString, RFC 7155. */
  @avp(C.AVP_LOGIN_LAT_GROUP)
  declare loginLatGroup: Buffer | undefined;

  /** Login-LAT-Node (35), OctetString, RFC 7155. */
  @avp(C.AVP_LOGIN_LAT_NODE)
  declare loginLatNode: Buffer | undefined;

  /** Login-LAT-Port (63), OctetString, RFC 7155. */
  @avp(C.AVP_LOGIN_LAT_PORT)
  declare loginLatPort: Buffer | undefined;

  /** Login-LAT-Service (34), OctetString, RFC 7155. */
  @avp(C.AVP_LOGIN_LAT_SERVICE)
  declare loginLatService: Buffer | undefined;

  /** Tunneling (401), Grouped, RFC 7155. */
  @avp(C.AVP_TUNNELING, { list: true, group: () => Tunneling })
  declare tunneling: Tunneling[];

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Media-Component-Description (517, vendor 10415), Grouped, TS 29.214. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_MEDIA_COMPONENT_DESCRIPTION, C.VENDOR_TGPP, { list: true, outsideGrammar: true, group: () => MediaComponentDescription })
  declare mediaComponentDescription: MediaComponentDescription[];

  /** AF-Charging-Identifier (505, vendor 10415), OctetString, TS 29.214. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_AF_CHARGING_IDENTIFIER, C.VENDOR_TGPP, { outsideGrammar: true })
  declare afChargingIdentifier: Buffer | undefined;

  /**
   * Specific-Action (513, vendor 10415), Enumerated, TS 29.214. Not in this grammar in the specification. Values:
   * `E_SPECIFIC_ACTION_SERVICE_INFORMATION_REQUEST_NOW_VOID` (0), `E_SPECIFIC_ACTION_CHARGING_CORRELATION_EXCHANGE`
   * (1), `E_SPECIFIC_ACTION_INDICATION_OF_LOSS_OF_BEARER` (2), `E_SPECIFIC_ACTION_INDICATION_OF_RECOVERY_OF_BEARER` (3)
   * and 17 more `E_SPECIFIC_ACTION_…`.
   */
  @avp(C.AVP_TGPP_SPECIFIC_ACTION, C.VENDOR_TGPP, { list: true, outsideGrammar: true })
  declare specificAction: number[];

  /** Subscription-Id (443), Grouped, RFC 8506. Not in this grammar in the specification. */
  @avp(C.AVP_SUBSCRIPTION_ID, { list: true, outsideGrammar: true, group: () => SubscriptionId })
  declare subscriptionId: SubscriptionId[];

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, outsideGrammar: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Media-Sub-Component (519, vendor 10415), Grouped, TS 29.214. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_MEDIA_SUB_COMPONENT, C.VENDOR_TGPP, { outsideGrammar: true, group: () => MediaSubComponent })
  declare mediaSubComponent: MediaSubComponent | undefined;

  constructor(init?: MessageInit<AaRequest>) {
    super(init);
  }
}

/** AA-Answer (AAA, code 265, application 1): RFC 7155. */
@command({ request: false })
export class AaAnswer extends Aa {
  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /**
   * Auth-Request-Type (274), Enumerated, RFC 6733. Required. Values: `E_AUTH_REQUEST_TYPE_AUTHENTICATE_ONLY` (1),
   * `E_AUTH_REQUEST_TYPE_AUTHORIZE_ONLY` (2), `E_AUTH_REQUEST_TYPE_AUTHORIZE_AUTHENTICATE` (3).
   */
  @avp(C.AVP_AUTH_REQUEST_TYPE, { required: true })
  declare authRequestType: number | undefined;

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

  /**
   * Service-Type (6), Enumerated, RFC 7155. Values: `E_SERVICE_TYPE_UNKNOWN` (0), `E_SERVICE_TYPE_LOGIN` (1),
   * `E_SERVICE_TYPE_FRAMED` (2), `E_SERVICE_TYPE_CALLBACK_LOGIN` (3), `E_SERVICE_TYPE_CALLBACK_FRAMED` (4),
   * `E_SERVICE_TYPE_OUTBOUND` (5), `E_SERVICE_TYPE_ADMINISTRATIVE` (6), `E_SERVICE_TYPE_NAS_PROMPT` (7),
   * `E_SERVICE_TYPE_AUTHENTICATE_ONLY` (8), `E_SERVICE_TYPE_CALLBACK_NAS_PROMPT` (9), `E_SERVICE_TYPE_CALL_CHECK` (10),
   * `E_SERVICE_TYPE_CALLBACK_ADMINISTRATIVE` (11), `E_SERVICE_TYPE_VOICE` (12), `E_SERVICE_TYPE_FAX` (13),
   * `E_SERVICE_TYPE_MODEM_RELAY` (14), `E_SERVICE_TYPE_IAPP_REGISTER` (15), `E_SERVICE_TYPE_IAPP_AP_CHECK` (16),
   * `E_SERVICE_TYPE_AUTHORIZE_ONLY` (17), `E_SERVICE_TYPE_FRAMED_MANAGEMENT` (18).
   */
  @avp(C.AVP_SERVICE_TYPE)
  declare serviceType: number | undefined;

  /** Class (25), OctetString, RFC 6733. */
  @avp(C.AVP_CLASS, { list: true })
  declare stateClass: Buffer[];

  /** Configuration-Token (78), OctetString, RFC 7155. */
  @avp(C.AVP_CONFIGURATION_TOKEN, { list: true })
  declare configurationToken: Buffer[];

  /** Acct-Interim-Interval (85), Unsigned32, RFC 6733. */
  @avp(C.AVP_ACCT_INTERIM_INTERVAL)
  declare acctInterimInterval: number | undefined;

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ERROR_REPORTING_HOST)
  declare errorReportingHost: string | undefined;

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { list: true, group: () => FailedAvp })
  declare failedAvp: FailedAvp[];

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
   * Auth-Session-State (277), Enumerated, RFC 6733. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE)
  declare authSessionState: number | undefined;

  /**
   * Re-Auth-Request-Type (285), Enumerated, RFC 6733. Values: `E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_ONLY` (0),
   * `E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_AUTHENTICATE` (1).
   */
  @avp(C.AVP_RE_AUTH_REQUEST_TYPE)
  declare reAuthRequestType: number | undefined;

  /** Multi-Round-Time-Out (272), Unsigned32, RFC 6733. */
  @avp(C.AVP_MULTI_ROUND_TIME_OUT)
  declare multiRoundTimeOut: number | undefined;

  /** Session-Timeout (27), Unsigned32, RFC 6733. */
  @avp(C.AVP_SESSION_TIMEOUT)
  declare sessionTimeout: number | undefined;

  /** State (24), OctetString, RFC 7155. */
  @avp(C.AVP_STATE)
  declare state: Buffer | undefined;

  /** Reply-Message (18), UTF8String, RFC 7155. */
  @avp(C.AVP_REPLY_MESSAGE, { list: true })
  declare replyMessage: string[];

  /** Origin-AAA-Protocol (408), Enumerated, RFC 7155. Values: `E_ORIGIN_AAA_PROTOCOL_RADIUS` (1). */
  @avp(C.AVP_ORIGIN_AAA_PROTOCOL)
  declare originAaaProtocol: number | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Filter-Id (11), UTF8String, RFC 7155. */
  @avp(C.AVP_FILTER_ID, { list: true })
  declare filterId: string[];

  /** Password-Retry (75), Unsigned32, RFC 7155. */
  @avp(C.AVP_PASSWORD_RETRY)
  declare passwordRetry: number | undefined;

  /** Port-Limit (62), Unsigned32, RFC 7155. */
  @avp(C.AVP_PORT_LIMIT)
  declare portLimit: number | undefined;

  /** Prompt (76), Enumerated, RFC 7155. Values: `E_PROMPT_NO_ECHO` (0), `E_PROMPT_ECHO` (1). */
  @avp(C.AVP_PROMPT)
  declare prompt: number | undefined;

  /** ARAP-Challenge-Response (84), OctetString, RFC 7155. */
  @avp(C.AVP_ARAP_CHALLENGE_RESPONSE)
  declare arapChallengeResponse: Buffer | undefined;

  /** ARAP-Features (71), OctetString, RFC 7155. */
  @avp(C.AVP_ARAP_FEATURES)
  declare arapFeatures: Buffer | undefined;

  /** ARAP-Security (73), Unsigned32, RFC 7155. */
  @avp(C.AVP_ARAP_SECURITY)
  declare arapSecurity: number | undefined;

  /** ARAP-Security-Data (74), OctetString, RFC 7155. */
  @avp(C.AVP_ARAP_SECURITY_DATA, { list: true })
  declare arapSecurityData: Buffer[];

  /**
   * ARAP-Zone-Access (72), Enumerated, RFC 7155. Values: `E_ARAP_ZONE_ACCESS_ONLY_ALLOW_ACCESS_TO_DEFAULT_ZONE` (1),
   * `E_ARAP_ZONE_ACCESS_USE_ZONE_FILTER_INCLUSIVELY` (2), `E_ARAP_ZONE_ACCESS_USE_ZONE_FILTER_EXCLUSIVELY` (4).
   */
  @avp(C.AVP_ARAP_ZONE_ACCESS)
  declare arapZoneAccess: number | undefined;

  /** Callback-Id (20), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLBACK_ID)
  declare callbackId: string | undefined;

  /** Callback-Number (19), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLBACK_NUMBER)
  declare callbackNumber: string | undefined;

  /** Framed-AppleTalk-Link (37), Unsigned32, RFC 7155. */
  @avp(C.AVP_FRAMED_APPLETALK_LINK)
  declare framedAppletalkLink: number | undefined;

  /** Framed-AppleTalk-Network (38), Unsigned32, RFC 7155. */
  @avp(C.AVP_FRAMED_APPLETALK_NETWORK, { list: true })
  declare framedAppletalkNetwork: number[];

  /** Framed-AppleTalk-Zone (39), OctetString, RFC 7155. */
  @avp(C.AVP_FRAMED_APPLETALK_ZONE)
  declare framedAppletalkZone: Buffer | undefined;

  /**
   * Framed-Compression (13), Enumerated, RFC 7155. Values: `E_FRAMED_COMPRESSION_NONE` (0),
   * `E_FRAMED_COMPRESSION_VAN_JACOBSON_TCP_IP_HEADER_COMPRESSION` (1), `E_FRAMED_COMPRESSION_IPX_HEADER_COMPRESSION`
   * (2), `E_FRAMED_COMPRESSION_STAC_LZS_COMPRESSION` (3).
   */
  @avp(C.AVP_FRAMED_COMPRESSION, { list: true })
  declare framedCompression: number[];

  /** Framed-Interface-Id (96), Unsigned64, RFC 7155. */
  @avp(C.AVP_FRAMED_INTERFACE_ID)
  declare framedInterfaceId: bigint | undefined;

  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IP_ADDRESS)
  declare framedIpAddress: Buffer | undefined;

  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IPV6_PREFIX, { list: true })
  declare framedIpv6Prefix: Buffer[];

  /** Framed-IPv6-Pool (100), OctetString, RFC 7155. */
  @avp(C.AVP_FRAMED_IPV6_POOL)
  declare framedIpv6Pool: Buffer | undefined;

  /** Framed-IPv6-Route (99), UTF8String, RFC 7155. */
  @avp(C.AVP_FRAMED_IPV6_ROUTE, { list: true })
  declare framedIpv6Route: string[];

  /** Framed-IP-Netmask (9), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IP_NETMASK)
  declare framedIpNetmask: Buffer | undefined;

  /** Framed-Route (22), UTF8String, RFC 7155. */
  @avp(C.AVP_FRAMED_ROUTE, { list: true })
  declare framedRoute: string[];

  /** Framed-Pool (88), OctetString, RFC 7155. */
  @avp(C.AVP_FRAMED_POOL)
  declare framedPool: Buffer | undefined;

  /** Framed-IPX-Network (23), Unsigned32, RFC 7155. */
  @avp(C.AVP_FRAMED_IPX_NETWORK)
  declare framedIpxNetwork: number | undefined;

  /** Framed-MTU (12), Unsigned32, RFC 7155. */
  @avp(C.AVP_FRAMED_MTU)
  declare framedMtu: number | undefined;

  /**
   * Framed-Protocol (7), Enumerated, RFC 7155. Values: `E_FRAMED_PROTOCOL_PPP` (1), `E_FRAMED_PROTOCOL_SLIP` (2),
   * `E_FRAMED_PROTOCOL_ARAP` (3), `E_FRAMED_PROTOCOL_GANDALF` (4), `E_FRAMED_PROTOCOL_XYLOGICS` (5),
   * `E_FRAMED_PROTOCOL_X_75` (6), `E_FRAMED_PROTOCOL_GPRS_PDP_CONTEXT` (7), `E_FRAMED_PROTOCOL_ASCEND_ARA` (255),
   * `E_FRAMED_PROTOCOL_MPP` (256), `E_FRAMED_PROTOCOL_EURAW` (257), `E_FRAMED_PROTOCOL_EUUI` (258),
   * `E_FRAMED_PROTOCOL_X25` (259), `E_FRAMED_PROTOCOL_COMB` (260), `E_FRAMED_PROTOCOL_FR` (261).
   */
  @avp(C.AVP_FRAMED_PROTOCOL)
  declare framedProtocol: number | undefined;

  /**
   * Framed-Routing (10), Enumerated, RFC 7155. Values: `E_FRAMED_ROUTING_NONE` (0),
   * `E_FRAMED_ROUTING_SEND_ROUTING_PACKETS` (1), `E_FRAMED_ROUTING_LISTEN_FOR_ROUTING_PACKETS` (2),
   * `E_FRAMED_ROUTING_SEND_AND_LISTEN` (3).
   */
  @avp(C.AVP_FRAMED_ROUTING)
  declare framedRouting: number | undefined;

  /** Login-IP-Host (14), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_LOGIN_IP_HOST, { list: true })
  declare loginIpHost: Buffer[];

  /** Login-IPv6-Host (98), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_LOGIN_IPV6_HOST, { list: true })
  declare loginIpv6Host: Buffer[];

  /** Login-LAT-Group (36), OctetString, RFC 7155. */
  @avp(C.AVP_LOGIN_LAT_GROUP)
  declare loginLatGroup: Buffer | undefined;

  /** Login-LAT-Node (35), OctetString, RFC 7155. */
  @avp(C.AVP_LOGIN_LAT_NODE)
  declare loginLatNode: Buffer | undefined;

  /** Login-LAT-Port (63), OctetString, RFC 7155. */
  @avp(C.AVP_LOGIN_LAT_PORT)
  declare loginLatPort: Buffer | undefined;

  /** Login-LAT-Service (34), OctetString, RFC 7155. */
  @avp(C.AVP_LOGIN_LAT_SERVICE)
  declare loginLatService: Buffer | undefined;

  /**
   * Login-Service (15), Enumerated, RFC 7155. Values: `E_LOGIN_SERVICE_TELNET` (0), `E_LOGIN_SERVICE_RLOGIN` (1),
   * `E_LOGIN_SERVICE_TCP_CLEAR` (2), `E_LOGIN_SERVICE_PORTMASTER` (3), `E_LOGIN_SERVICE_LAT` (4),
   * `E_LOGIN_SERVICE_X25_PAD` (5), `E_LOGIN_SERVICE_X25_T3POS` (6), `E_LOGIN_SERVICE_UNASSIGNED` (7),
   * `E_LOGIN_SERVICE_TCP_CLEAR_QUIET_SUPPRESSES_ANY_NAS_GENERATED_CONNECT_STRING` (8).
   */
  @avp(C.AVP_LOGIN_SERVICE)
  declare loginService: number | undefined;

  /** Login-TCP-Port (16), Unsigned32, RFC 7155. */
  @avp(C.AVP_LOGIN_TCP_PORT)
  declare loginTcpPort: number | undefined;

  /** NAS-Filter-Rule (400), IPFilterRule, RFC 7155. */
  @avp(C.AVP_NAS_FILTER_RULE, { list: true })
  declare nasFilterRule: string[];

  /** QoS-Filter-Rule (407), QoSFilterRule, RFC 7155. */
  @avp(C.AVP_QOS_FILTER_RULE, { list: true })
  declare qosFilterRule: string[];

  /** Tunneling (401), Grouped, RFC 7155. */
  @avp(C.AVP_TUNNELING, { list: true, group: () => Tunneling })
  declare tunneling: Tunneling[];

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

  constructor(init?: MessageInit<AaAnswer>) {
    super(init);
  }
}
