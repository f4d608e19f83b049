// Generated from rfc6733_acct.dia, rfc7155.dia, ts32299_rf.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { Tunneling } from "../../avp/grouped/generated/rfc7155.js";
import { ServerCapabilities } from "../../avp/grouped/generated/ts29229.js";
import {
  ApplicationServerInformation, Cause, EventType, InterOperatorIdentifier, SdpMediaComponent, ServiceInformation,
  TimeStamps, TrunkGroupId,
} from "../../avp/grouped/generated/ts32299.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { avp, command } from "../../schema/decorators.js";

/** Accounting (271). The parent of its request and answer. */
@command({ code: 271, name: "Accounting", applicationId: 3, proxiable: true })
export class Accounting extends DefinedMessage {}

/** Accounting-Request (ACR, code 271, application 3): RFC 6733, RFC 7155, TS 32.299. */
@command({ request: true, answer: () => AccountingAnswer })
export class AccountingRequest extends Accounting {
  declare toAnswer: () => AccountingAnswer;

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

  /**
   * Accounting-Record-Type (480), Enumerated, RFC 6733. Required. Values: `E_ACCOUNTING_RECORD_TYPE_EVENT_RECORD` (1),
   * `E_ACCOUNTING_RECORD_TYPE_START_RECORD` (2), `E_ACCOUNTING_RECORD_TYPE_INTERIM_RECORD` (3),
   * `E_ACCOUNTING_RECORD_TYPE_STOP_RECORD` (4).
   */
  @avp(C.AVP_ACCOUNTING_RECORD_TYPE, { required: true })
  declare accountingRecordType: number | undefined;

  /** Accounting-Record-Number (485), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_ACCOUNTING_RECORD_NUMBER, { required: true })
  declare accountingRecordNumber: number | undefined;

  /** Acct-Application-Id (259), Unsigned32, RFC 6733. */
  @avp(C.AVP_ACCT_APPLICATION_ID)
  declare acctApplicationId: number | undefined;

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_DESTINATION_HOST)
  declare destinationHost: string | undefined;

  /** Accounting-Sub-Session-Id (287), Unsigned64, RFC 6733. */
  @avp(C.AVP_ACCOUNTING_SUB_SESSION_ID)
  declare accountingSubSessionId: bigint | undefined;

  /** Acct-Session-Id (44), OctetString, RFC 6733. */
  @avp(C.AVP_ACCT_SESSION_ID)
  declare acctSessionId: Buffer | undefined;

  /** Acct-Multi-Session-Id (50), UTF8String, RFC 6733. */
  @avp(C.AVP_ACCT_MULTI_SESSION_ID)
  declare acctMultiSessionId: string | undefined;

  /** Origin-AAA-Protocol (408), Enumerated, RFC 7155. Values: `E_ORIGIN_AAA_PROTOCOL_RADIUS` (1). */
  @avp(C.AVP_ORIGIN_AAA_PROTOCOL)
  declare originAaaProtocol: number | undefined;

  /** Acct-Interim-Interval (85), Unsigned32, RFC 6733. */
  @avp(C.AVP_ACCT_INTERIM_INTERVAL)
  declare acctInterimInterval: number | undefined;

  /** Filter-Id (11), UTF8String, RFC 7155. */
  @avp(C.AVP_FILTER_ID, { list: true })
  declare filterId: string[];

  /** NAS-Filter-Rule (400), IPFilterRule, RFC 7155. */
  @avp(C.AVP_NAS_FILTER_RULE, { list: true })
  declare nasFilterRule: string[];

  /** QoS-Filter-Rule (407), QoSFilterRule, RFC 7155. */
  @avp(C.AVP_QOS_FILTER_RULE, { list: true })
  declare qosFilterRule: string[];

  /** Framed-AppleTalk-Link (37), Unsigned32, RFC 7155. */
  @avp(C.AVP_FRAMED_APPLETALK_LINK)
  declare framedAppletalkLink: number | undefined;

  /** Framed-AppleTalk-Network (38), Unsigned32, RFC 7155. At most 1. */
  @avp(C.AVP_FRAMED_APPLETALK_NETWORK, { list: true, max: 1 })
  declare framedAppletalkNetwork: number[];

  /** Framed-AppleTalk-Zone (39), OctetString, RFC 7155. */
  @avp(C.AVP_FRAMED_APPLETALK_ZONE)
  declare framedAppletalkZone: Buffer | undefined;

  /**
   * Framed-Compression (13), Enumerated, RFC 7155. At most 1. Values: `E_FRAMED_COMPRESSION_NONE` (0),
   * `E_FRAMED_COMPRESSION_VAN_JACOBSON_TCP_IP_HEADER_COMPRESSION` (1), `E_FRAMED_COMPRESSION_IPX_HEADER_COMPRESSION`
   * (2), `E_FRAMED_COMPRESSION_STAC_LZS_COMPRESSION` (3).
   */
  @avp(C.AVP_FRAMED_COMPRESSION, { list: true, max: 1 })
  declare framedCompression: number[];

  /** Framed-Interface-Id (96), Unsigned64, RFC 7155. */
  @avp(C.AVP_FRAMED_INTERFACE_ID)
  declare framedInterfaceId: bigint | undefined;

  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IP_ADDRESS)
  declare framedIpAddress: Buffer | undefined;

  /** Framed-IP-Netmask (9), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IP_NETMASK)
  declare framedIpNetmask: Buffer | undefined;

  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IPV6_PREFIX, { list: true })
  declare framedIpv6Prefix: Buffer[];

  /** Framed-IPv6-Pool (100), OctetString, RFC 7155. */
  @avp(C.AVP_FRAMED_IPV6_POOL)
  declare framedIpv6Pool: Buffer | undefined;

  /** Framed-IPv6-Route (99), UTF8String, RFC 7155. */
  @avp(C.AVP_FRAMED_IPV6_ROUTE, { list: true })
  declare framedIpv6Route: string[];

  /** Framed-IPX-Network (23), Unsigned32, RFC 7155. */
  @avp(C.AVP_FRAMED_IPX_NETWORK)
  declare framedIpxNetwork: number | undefined;

  /** Framed-MTU (12), Unsigned32, RFC 7155. */
  @avp(C.AVP_FRAMED_MTU)
  declare framedMtu: number | undefined;

  /** Framed-Pool (88), OctetString, RFC 7155. */
  @avp(C.AVP_FRAMED_POOL)
  declare framedPool: Buffer | undefined;

  /**
   * Framed-Protocol (7), Enumerated, RFC 7155. Values: `E_FRAMED_PROTOCOL_PPP` (1), `E_FRAMED_PROTOCOL_SLIP` (2),
   * `E_FRAMED_PROTOCOL_ARAP` (3), `E_FRAMED_PROTOCOL_GANDALF` (4), `E_FRAMED_PROTOCOL_XYLOGICS` (5),
   * `E_FRAMED_PROTOCOL_X_75` (6), `E_FRAMED_PROTOCOL_GPRS_PDP_CONTEXT` (7), `E_FRAMED_PROTOCOL_ASCEND_ARA` (255),
   * `E_FRAMED_PROTOCOL_MPP` (256), `E_FRAMED_PROTOCOL_EURAW` (257), `E_FRAMED_PROTOCOL_EUUI` (258),
   * `E_FRAMED_PROTOCOL_X25` (259), `E_FRAMED_PROTOCOL_COMB` (260), `E_FRAMED_PROTOCOL_FR` (261).
   */
  @avp(C.AVP_FRAMED_PROTOCOL)
  declare framedProtocol: number | undefined;

  /** Framed-Route (22), UTF8String, RFC 7155. */
  @avp(C.AVP_FRAMED_ROUTE, { list: true })
  declare framedRoute: string[];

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

  /** Tunneling (401), Grouped, RFC 7155. */
  @avp(C.AVP_TUNNELING, { list: true, group: () => Tunneling })
  declare tunneling: Tunneling[];

  /**
   * Accounting-Realtime-Required (483), Enumerated, RFC 6733. Values: `E_ACCOUNTING_REALTIME_REQUIRED_RESERVED` (0),
   * `E_ACCOUNTING_REALTIME_REQUIRED_DELIVER_AND_GRANT` (1), `E_ACCOUNTING_REALTIME_REQUIRED_GRANT_AND_STORE` (2),
   * `E_ACCOUNTING_REALTIME_REQUIRED_GRANT_AND_LOSE` (3).
   */
  @avp(C.AVP_ACCOUNTING_REALTIME_REQUIRED)
  declare accountingRealtimeRequired: number | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Event-Timestamp (55), Time, RFC 6733. */
  @avp(C.AVP_EVENT_TIMESTAMP)
  declare eventTimestamp: Date | undefined;

  /** Acct-Delay-Time (41), Unsigned32, RFC 7155. */
  @avp(C.AVP_ACCT_DELAY_TIME)
  declare acctDelayTime: number | undefined;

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

  /** Class (25), OctetString, RFC 6733. */
  @avp(C.AVP_CLASS, { list: true })
  declare stateClass: Buffer[];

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

  /**
   * Termination-Cause (295), Enumerated, RFC 6733. Values: `E_TERMINATION_CAUSE_DIAMETER_LOGOUT` (1),
   * `E_TERMINATION_CAUSE_DIAMETER_SERVICE_NOT_PROVIDED` (2), `E_TERMINATION_CAUSE_DIAMETER_BAD_ANSWER` (3),
   * `E_TERMINATION_CAUSE_DIAMETER_ADMINISTRATIVE` (4) and 27 more `E_TERMINATION_CAUSE_…`.
   */
  @avp(C.AVP_TERMINATION_CAUSE)
  declare terminationCause: number | undefined;

  /** Accounting-Input-Octets (363), Unsigned64, RFC 7155. */
  @avp(C.AVP_ACCOUNTING_INPUT_OCTETS)
  declare accountingInputOctets: bigint | undefined;

  /** Accounting-Input-Packets (365), Unsigned64, RFC 7155. */
  @avp(C.AVP_ACCOUNTING_INPUT_PACKETS)
  declare accountingInputPackets: bigint | undefined;

  /** Accounting-Output-Octets (364), Unsigned64, RFC 7155. */
  @avp(C.AVP_ACCOUNTING_OUTPUT_OCTETS)
  declare accountingOutputOctets: bigint | undefined;

  /** Accounting-Output-Packets (366), Unsigned64, RFC 7155. */
  @avp(C.AVP_ACCOUNTING_OUTPUT_PACKETS)
  declare accountingOutputPackets: bigint | undefined;

  /**
   * Acct-Authentic (45), Enumerated, RFC 7155. Values: `E_ACCT_AUTHENTIC_NONE` (0), `E_ACCT_AUTHENTIC_RADIUS` (1),
   * `E_ACCT_AUTHENTIC_LOCAL` (2), `E_ACCT_AUTHENTIC_REMOTE` (3), `E_ACCT_AUTHENTIC_DIAMETER` (4).
   */
  @avp(C.AVP_ACCT_AUTHENTIC)
  declare acctAuthentic: number | undefined;

  /**
   * Accounting-Auth-Method (406), Enumerated, RFC 7155. Values: `E_ACCOUNTING_AUTH_METHOD_PAP` (1),
   * `E_ACCOUNTING_AUTH_METHOD_CHAP` (2), `E_ACCOUNTING_AUTH_METHOD_MS_CHAP_1` (3), `E_ACCOUNTING_AUTH_METHOD_MS_CHAP_2`
   * (4), `E_ACCOUNTING_AUTH_METHOD_EAP` (5), `E_ACCOUNTING_AUTH_METHOD_UNDEFINED` (6), `E_ACCOUNTING_AUTH_METHOD_NONE`
   * (7).
   */
  @avp(C.AVP_ACCOUNTING_AUTH_METHOD)
  declare accountingAuthMethod: number | undefined;

  /** Acct-Link-Count (51), Unsigned32, RFC 7155. */
  @avp(C.AVP_ACCT_LINK_COUNT)
  declare acctLinkCount: number | undefined;

  /** Acct-Session-Time (46), Unsigned32, RFC 7155. */
  @avp(C.AVP_ACCT_SESSION_TIME)
  declare acctSessionTime: number | undefined;

  /** Acct-Tunnel-Connection (68), OctetString, RFC 7155. */
  @avp(C.AVP_ACCT_TUNNEL_CONNECTION)
  declare acctTunnelConnection: Buffer | undefined;

  /** Acct-Tunnel-Packets-Lost (86), Unsigned32, RFC 7155. */
  @avp(C.AVP_ACCT_TUNNEL_PACKETS_LOST)
  declare acctTunnelPacketsLost: number | undefined;

  /** Callback-Id (20), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLBACK_ID)
  declare callbackId: string | undefined;

  /** Callback-Number (19), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLBACK_NUMBER)
  declare callbackNumber: string | undefined;

  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLED_STATION_ID)
  declare calledStationId: string | undefined;

  /** Calling-Station-Id (31), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLING_STATION_ID)
  declare callingStationId: string | undefined;

  /** Connect-Info (77), UTF8String, RFC 7155. */
  @avp(C.AVP_CONNECT_INFO, { list: true, aliases: ["connectInfo"] })
  declare connectionInfo: string[];
  /** The same as `connectionInfo`. */
  declare connectInfo: string[];

  /** Originating-Line-Info (94), OctetString, RFC 7155. */
  @avp(C.AVP_ORIGINATING_LINE_INFO)
  declare originatingLineInfo: Buffer | undefined;

  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  @avp(C.AVP_AUTHORIZATION_LIFETIME)
  declare authorizationLifetime: number | undefined;

  /** Session-Timeout (27), Unsigned32, RFC 6733. */
  @avp(C.AVP_SESSION_TIMEOUT)
  declare sessionTimeout: number | undefined;

  /** Idle-Timeout (28), Unsigned32, RFC 7155. */
  @avp(C.AVP_IDLE_TIMEOUT)
  declare idleTimeout: number | undefined;

  /** Port-Limit (62), Unsigned32, RFC 7155. */
  @avp(C.AVP_PORT_LIMIT)
  declare portLimit: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Service-Context-Id (461), UTF8String, RFC 8506. */
  @avp(C.AVP_SERVICE_CONTEXT_ID)
  declare serviceContextId: string | undefined;

  /** Service-Information (873, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SERVICE_INFORMATION, C.VENDOR_TGPP, { group: () => ServiceInformation })
  declare serviceInformation: ServiceInformation | undefined;

  /** Event-Type (823, vendor 10415), Grouped, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_EVENT_TYPE, C.VENDOR_TGPP, { outsideGrammar: true, group: () => EventType })
  declare eventType: EventType | undefined;

  /**
   * Role-Of-Node (829, vendor 10415), Enumerated, TS 32.299. Not in this grammar in the specification. Values:
   * `E_ROLE_OF_NODE_ORIGINATING_ROLE` (0), `E_ROLE_OF_NODE_TERMINATING_ROLE` (1), `E_ROLE_OF_NODE_PROXY_ROLE` (2),
   * `E_ROLE_OF_NODE_B2BUA_ROLE` (3).
   */
  @avp(C.AVP_TGPP_ROLE_OF_NODE, C.VENDOR_TGPP, { outsideGrammar: true })
  declare roleOfNode: number | undefined;

  /** User-Session-ID (830, vendor 10415), UTF8String, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_USER_SESSION_ID, C.VENDOR_TGPP, { outsideGrammar: true })
  declare userSessionId: string | undefined;

  /** Calling-Party-Address (831, vendor 10415), UTF8String, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_CALLING_PARTY_ADDRESS, C.VENDOR_TGPP, { outsideGrammar: true })
  declare callingPartyAddress: string | undefined;

  /** Called-Party-Address (832, vendor 10415), UTF8String, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_CALLED_PARTY_ADDRESS, C.VENDOR_TGPP, { outsideGrammar: true })
  declare calledPartyAddress: string | undefined;

  /** Time-Stamps (833, vendor 10415), Grouped, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_TIME_STAMPS, C.VENDOR_TGPP, { outsideGrammar: true, group: () => TimeStamps })
  declare timeStamps: TimeStamps | undefined;

  /**
   * Application-Server-Information (850, vendor 10415), Grouped, TS 32.299. Not in this grammar in the specification.
   */
  @avp(C.AVP_TGPP_APPLICATION_SERVER_INFORMATION, C.VENDOR_TGPP, { list: true, outsideGrammar: true, group: () => ApplicationServerInformation })
  declare applicationServerInformation: ApplicationServerInformation[];

  /** Inter-Operator-Identifier (838, vendor 10415), Grouped, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_INTER_OPERATOR_IDENTIFIER, C.VENDOR_TGPP, { list: true, outsideGrammar: true, group: () => InterOperatorIdentifier })
  declare interOperatorIdentifier: InterOperatorIdentifier[];

  /** IMS-Charging-Identifier (841, vendor 10415), UTF8String, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_IMS_CHARGING_IDENTIFIER, C.VENDOR_TGPP, { outsideGrammar: true })
  declare imsChargingIdentifier: string | undefined;

  /** SDP-Session-Description (842, vendor 10415), UTF8String, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_SDP_SESSION_DESCRIPTION, C.VENDOR_TGPP, { list: true, outsideGrammar: true })
  declare sdpSessionDescription: string[];

  /** SDP-Media-Component (843, vendor 10415), Grouped, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_SDP_MEDIA_COMPONENT, C.VENDOR_TGPP, { list: true, outsideGrammar: true, group: () => SdpMediaComponent })
  declare sdpMediaComponent: SdpMediaComponent[];

  /** GGSN-Address (847, vendor 10415), Address, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_GGSN_ADDRESS, C.VENDOR_TGPP, { outsideGrammar: true })
  declare ggsnAddress: string | undefined;

  /** Served-Party-IP-Address (848, vendor 10415), Address, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_SERVED_PARTY_IP_ADDRESS, C.VENDOR_TGPP, { outsideGrammar: true })
  declare servedPartyIpAddress: string | undefined;

  /** Authorised-QoS (849, vendor 10415), UTF8String, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_AUTHORISED_QOS, C.VENDOR_TGPP, { outsideGrammar: true })
  declare authorisedQos: string | undefined;

  /** Server-Capabilities (603, vendor 10415), Grouped, TS 29.229. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_SERVER_CAPABILITIES, C.VENDOR_TGPP, { outsideGrammar: true, group: () => ServerCapabilities })
  declare serverCapabilities: ServerCapabilities | undefined;

  /** Trunk-Group-ID (851, vendor 10415), Grouped, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_TRUNK_GROUP_ID, C.VENDOR_TGPP, { outsideGrammar: true, group: () => TrunkGroupId })
  declare trunkGroupId: TrunkGroupId | undefined;

  /** Bearer-Service (854, vendor 10415), OctetString, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_BEARER_SERVICE, C.VENDOR_TGPP, { outsideGrammar: true })
  declare bearerService: Buffer | undefined;

  /** Service-Id (855, vendor 10415), UTF8String, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_SERVICE_ID, C.VENDOR_TGPP, { outsideGrammar: true })
  declare serviceId: string | undefined;

  /** Cause (860, vendor 10415), Grouped, TS 32.299. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_CAUSE, C.VENDOR_TGPP, { outsideGrammar: true, group: () => Cause })
  declare cause: Cause | undefined;

  constructor(init?: MessageInit<AccountingRequest>) {
    super(init);
  }
}

/** Accounting-Answer (ACA, code 271, application 3): RFC 6733, RFC 7155, TS 32.299. */
@command({ request: false })
export class AccountingAnswer extends Accounting {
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

  /**
   * Accounting-Record-Type (480), Enumerated, RFC 6733. Required. Values: `E_ACCOUNTING_RECORD_TYPE_EVENT_RECORD` (1),
   * `E_ACCOUNTING_RECORD_TYPE_START_RECORD` (2), `E_ACCOUNTING_RECORD_TYPE_INTERIM_RECORD` (3),
   * `E_ACCOUNTING_RECORD_TYPE_STOP_RECORD` (4).
   */
  @avp(C.AVP_ACCOUNTING_RECORD_TYPE, { required: true })
  declare accountingRecordType: number | undefined;

  /** Accounting-Record-Number (485), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_ACCOUNTING_RECORD_NUMBER, { required: true })
  declare accountingRecordNumber: number | undefined;

  /** Acct-Application-Id (259), Unsigned32, RFC 6733. */
  @avp(C.AVP_ACCT_APPLICATION_ID)
  declare acctApplicationId: number | undefined;

  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  @avp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, { group: () => VendorSpecificApplicationId })
  declare vendorSpecificApplicationId: VendorSpecificApplicationId | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** Accounting-Sub-Session-Id (287), Unsigned64, RFC 6733. */
  @avp(C.AVP_ACCOUNTING_SUB_SESSION_ID)
  declare accountingSubSessionId: bigint | undefined;

  /** Acct-Session-Id (44), OctetString, RFC 6733. */
  @avp(C.AVP_ACCT_SESSION_ID)
  declare acctSessionId: Buffer | undefined;

  /** Acct-Multi-Session-Id (50), UTF8String, RFC 6733. */
  @avp(C.AVP_ACCT_MULTI_SESSION_ID)
  declare acctMultiSessionId: string | undefined;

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

  /** Acct-Interim-Interval (85), Unsigned32, RFC 6733. */
  @avp(C.AVP_ACCT_INTERIM_INTERVAL)
  declare acctInterimInterval: number | undefined;

  /** Class (25), OctetString, RFC 6733. */
  @avp(C.AVP_CLASS, { list: true })
  declare stateClass: Buffer[];

  /**
   * Accounting-Realtime-Required (483), Enumerated, RFC 6733. Values: `E_ACCOUNTING_REALTIME_REQUIRED_RESERVED` (0),
   * `E_ACCOUNTING_REALTIME_REQUIRED_DELIVER_AND_GRANT` (1), `E_ACCOUNTING_REALTIME_REQUIRED_GRANT_AND_STORE` (2),
   * `E_ACCOUNTING_REALTIME_REQUIRED_GRANT_AND_LOSE` (3).
   */
  @avp(C.AVP_ACCOUNTING_REALTIME_REQUIRED)
  declare accountingRealtimeRequired: number | undefined;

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

  /**
   * Termination-Cause (295), Enumerated, RFC 6733. Values: `E_TERMINATION_CAUSE_DIAMETER_LOGOUT` (1),
   * `E_TERMINATION_CAUSE_DIAMETER_SERVICE_NOT_PROVIDED` (2), `E_TERMINATION_CAUSE_DIAMETER_BAD_ANSWER` (3),
   * `E_TERMINATION_CAUSE_DIAMETER_ADMINISTRATIVE` (4) and 27 more `E_TERMINATION_CAUSE_…`.
   */
  @avp(C.AVP_TERMINATION_CAUSE)
  declare terminationCause: number | undefined;

  /** Event-Timestamp (55), Time, RFC 6733. */
  @avp(C.AVP_EVENT_TIMESTAMP)
  declare eventTimestamp: Date | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Experimental-Result (297), Grouped, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_EXPERIMENTAL_RESULT, { outsideGrammar: true, group: () => ExperimentalResult })
  declare experimentalResult: ExperimentalResult | undefined;

  constructor(init?: MessageInit<AccountingAnswer>) {
    super(init);
  }
}
