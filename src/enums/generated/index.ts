// Generated from dictionaries/*.dia. Do not edit.
import { enumeration } from "../enumeration.js";

/** The values of Termination-Action (29): RADIUS. */
export const TerminationAction = /* @__PURE__ */ enumeration("Termination-Action", { DEFAULT: 0, RADIUS_REQUEST: 1 });

/** The values of Acct-Status-Type (40): RADIUS. */
export const AcctStatusType = /* @__PURE__ */ enumeration("Acct-Status-Type", {
  START: 1, STOP: 2, INTERIM_UPDATE: 3, MODEM_START: 4, MODEM_STOP: 5, CANCEL: 6, ACCOUNTING_ON: 7, ACCOUNTING_OFF: 8,
  TUNNEL_START: 9, TUNNEL_STOP: 10, TUNNEL_REJECT: 11, TUNNEL_LINK_START: 12, TUNNEL_LINK_STOP: 13,
  TUNNEL_LINK_REJECTF: 14, FAILED: 15,
});

/** The values of Acct-Terminate-Cause (49): RADIUS. */
export const AcctTerminateCause = /* @__PURE__ */ enumeration("Acct-Terminate-Cause", {
  USER_REQUEST: 1, LOST_CARRIER: 2, LOST_SERVICE: 3, IDLE_TIMEOUT: 4, SESSION_TIMEOUT: 5, ADMIN_RESET: 6,
  ADMIN_REBOOT: 7, PORT_ERROR: 8, NAS_ERROR: 9, NAS_REQUEST: 10, NAS_REBOOT: 11, PORT_UNNEEDED: 12, PORT_PREEMPTED: 13,
  PORT_SUSPENDED: 14, SERVICE_UNAVAILABLE: 15, CALLBACK: 16, USER_ERROR: 17, HOST_REQUEST: 18, SUPPLICANT_RESTART: 19,
  REAUTHENTICATION_FAILURE: 20, PORT_REINITIALIZED: 21, PORT_ADMINISTRATIVELY_DISABLED: 22,
});

/** The values of Ingress-Filters (57): RADIUS. */
export const IngressFilters = /* @__PURE__ */ enumeration("Ingress-Filters", { ENABLED: 1, DISABLED: 2 });

/** The values of Error-Cause (101): RADIUS. */
export const ErrorCause = /* @__PURE__ */ enumeration("Error-Cause", {
  DIAMETER_COMMON_MESSAGES: 0, RESIDUAL_SESSION_CONTEXT_REMOVED: 201, INVALID_EAP_PACKET_IGNORED: 202,
  UNSUPPORTED_ATTRIBUTE: 401, MISSING_ATTRIBUTE: 402, NAS_IDENTIFICATION_MISMATCH: 403, INVALID_REQUEST: 404,
  UNSUPPORTED_SERVICE: 405, UNSUPPORTED_EXTENSION: 406, INVALID_ATTRIBUTE_VALUE: 407, ADMINISTRATIVELY_PROHIBITED: 501,
  REQUEST_NOT_ROUTABLE_PROXY: 502, SESSION_CONTEXT_NOT_FOUND: 503, SESSION_CONTEXT_NOT_REMOVABLE: 504,
  OTHER_PROXY_PROCESSING_ERROR: 505, RESOURCES_UNAVAILABLE: 506, REQUEST_INITIATED: 507,
  MULTIPLE_SESSION_SELECTION_UNSUPPORTED: 508,
});

/** The values of Framed-Management-Protocol (133): RADIUS. */
export const FramedManagementProtocol = /* @__PURE__ */ enumeration("Framed-Management-Protocol", {
  SNMP: 1, WEB_BASED: 2, NETCONF: 3, FTP: 4, TFTP: 5, SFTP: 6, RCP: 7, SCP: 8,
});

/** The values of Management-Transport-Protection (134): RADIUS. */
export const ManagementTransportProtection = /* @__PURE__ */ enumeration("Management-Transport-Protection", {
  NO_PROTECTION: 1, INTEGRITY_PROTECTION: 2, INTEGRITY_CONFIDENTIALITY_PROTECTION: 3,
});

/** The values of Redirect-Host-Usage (261): RFC 6733. */
export const RedirectHostUsage = /* @__PURE__ */ enumeration("Redirect-Host-Usage", {
  DON_T_CARE: 0, ALL_SESSION: 1, ALL_REALM: 2, REALM_AND_APPLICATION: 3, ALL_APPLICATION: 4, ALL_HOST: 5, ALL_USER: 6,
});

/** The values of Result-Code (268): RFC 6733. */
export const ResultCode = /* @__PURE__ */ enumeration("Result-Code", {
  DIAMETER_MULTI_ROUND_AUTH: 1001, DIAMETER_SUCCESS: 2001, DIAMETER_LIMITED_SUCCESS: 2002,
  DIAMETER_FIRST_REGISTRATION: 2003, DIAMETER_SUBSEQUENT_REGISTRATION: 2004, DIAMETER_UNREGISTERED_SERVICE: 2005,
  DIAMETER_SUCCESS_SERVER_NAME_NOT_STORED: 2006, DIAMETER_SERVER_SELECTION: 2007,
  DIAMETER_SUCCESS_AUTH_SENT_SERVER_NOT_STORED: 2008, DIAMETER_SUCCESS_RELOCATE_HA: 2009,
  DIAMETER_COMMAND_UNSUPPORTED: 3001, DIAMETER_UNABLE_TO_DELIVER: 3002, DIAMETER_REALM_NOT_SERVED: 3003,
  DIAMETER_TOO_BUSY: 3004, DIAMETER_LOOP_DETECTED: 3005, DIAMETER_REDIRECT_INDICATION: 3006,
  DIAMETER_APPLICATION_UNSUPPORTED: 3007, DIAMETER_INVALID_HDR_BITS: 3008, DIAMETER_INVALID_AVP_BITS: 3009,
  DIAMETER_UNKNOWN_PEER: 3010, DIAMETER_REALM_REDIRECT_INDICATION: 3011, DIAMETER_AUTHENTICATION_REJECTED: 4001,
  DIAMETER_OUT_OF_SPACE: 4002, DIAMETER_ELECTION_LOST: 4003, DIAMETER_ERROR_MIP_REPLY_FAILURE: 4005,
  DIAMETER_ERROR_HA_NOT_AVAILABLE: 4006, DIAMETER_ERROR_BAD_KEY: 4007, DIAMETER_ERROR_MIP_FILTER_NOT_SUPPORTED: 4008,
  DIAMETER_END_USER_SERVICE_DENIED: 4010, DIAMETER_CREDIT_CONTROL_NOT_APPLICABLE: 4011,
  DIAMETER_CREDIT_LIMIT_REACHED: 4012, DIAMETER_USER_NAME_REQUIRED: 4013, RESOURCE_FAILURE: 4014,
  DIAMETER_AVP_UNSUPPORTED: 5001, DIAMETER_UNKNOWN_SESSION_ID: 5002, DIAMETER_AUTHORIZATION_REJECTED: 5003,
  DIAMETER_INVALID_AVP_VALUE: 5004, DIAMETER_MISSING_AVP: 5005, DIAMETER_RESOURCES_EXCEEDED: 5006,
  DIAMETER_CONTRADICTING_AVPS: 5007, DIAMETER_AVP_NOT_ALLOWED: 5008, DIAMETER_AVP_OCCURS_TOO_MANY_TIMES: 5009,
  DIAMETER_NO_COMMON_APPLICATION: 5010, DIAMETER_UNSUPPORTED_VERSION: 5011, DIAMETER_UNABLE_TO_COMPLY: 5012,
  DIAMETER_INVALID_BIT_IN_HEADER: 5013, DIAMETER_INVALID_AVP_LENGTH: 5014, DIAMETER_INVALID_MESSAGE_LENGTH: 5015,
  DIAMETER_INVALID_AVP_BIT_COMBO: 5016, DIAMETER_NO_COMMON_SECURITY: 5017, DIAMETER_RADIUS_AVP_UNTRANSLATABLE: 5018,
  DIAMETER_ERROR_NO_FOREIGN_HA_SERVICE: 5024, DIAMETER_ERROR_END_TO_END_MIP_KEY_ENCRYPTION: 5025,
  DIAMETER_USER_UNKNOWN: 5030, DIAMETER_RATING_FAILED: 5031, DIAMETER_ERROR_USER_UNKNOWN: 5032,
  DIAMETER_ERROR_IDENTITIES_DONT_MATCH: 5033, DIAMETER_ERROR_IDENTITY_NOT_REGISTERED: 5034,
  DIAMETER_ERROR_ROAMING_NOT_ALLOWED: 5035, DIAMETER_ERROR_IDENTITY_ALREADY_REGISTERED: 5036,
  DIAMETER_ERROR_AUTH_SCHEME_NOT_SUPPORTED: 5037, DIAMETER_ERROR_IN_ASSIGNMENT_TYPE: 5038,
  DIAMETER_ERROR_TOO_MUCH_DATA: 5039, DIAMETER_ERROR_NOT_SUPPORTED_USER_DATA: 5040, DIAMETER_ERROR_MIP6_AUTH_MODE: 5041,
  UNKNOWN_BINDING_TEMPLATE_NAME: 5042, BINDING_FAILURE: 5043, MAX_BINDINGS_SET_FAILURE: 5044,
  MAXIMUM_BINDINGS_REACHED_FOR_ENDPOINT: 5045, SESSION_EXISTS: 5046, INSUFFICIENT_CLASSIFIERS: 5047,
  DIAMETER_ERROR_EAP_CODE_UNKNOWN: 5048, DIAMETER_END_USER_NOT_FOUND: 5241,
});

/** The bits of Session-Binding (270): RFC 6733. */
export const SessionBinding = /* @__PURE__ */ enumeration("Session-Binding", { RE_AUTH: 1, STR: 2, ACCOUNTING: 4 });

/** The values of Session-Server-Failover (271): RFC 6733. */
export const SessionServerFailover = /* @__PURE__ */ enumeration("Session-Server-Failover", {
  REFUSE_SERVICE: 0, TRY_AGAIN: 1, ALLOW_SERVICE: 2, TRY_AGAIN_ALLOW_SERVICE: 3,
});

/** The values of Disconnect-Cause (273): RFC 6733. */
export const DisconnectCause = /* @__PURE__ */ enumeration("Disconnect-Cause", {
  REBOOTING: 0, BUSY: 1, DO_NOT_WANT_TO_TALK_TO_YOU: 2,
});

/** The values of Auth-Request-Type (274): RFC 6733. */
export const AuthRequestType = /* @__PURE__ */ enumeration("Auth-Request-Type", {
  AUTHENTICATE_ONLY: 1, AUTHORIZE_ONLY: 2, AUTHORIZE_AUTHENTICATE: 3,
});

/** The values of Auth-Session-State (277): RFC 6733. */
export const AuthSessionState = /* @__PURE__ */ enumeration("Auth-Session-State", {
  STATE_MAINTAINED: 0, NO_STATE_MAINTAINED: 1,
});

/** The values of Re-Auth-Request-Type (285): RFC 6733. */
export const ReAuthRequestType = /* @__PURE__ */ enumeration("Re-Auth-Request-Type", {
  AUTHORIZE_ONLY: 0, AUTHORIZE_AUTHENTICATE: 1,
});

/** The values of Termination-Cause (295): RFC 6733. */
export const TerminationCause = /* @__PURE__ */ enumeration("Termination-Cause", {
  DIAMETER_LOGOUT: 1, DIAMETER_SERVICE_NOT_PROVIDED: 2, DIAMETER_BAD_ANSWER: 3, DIAMETER_ADMINISTRATIVE: 4,
  DIAMETER_LINK_BROKEN: 5, DIAMETER_AUTH_EXPIRED: 6, DIAMETER_USER_MOVED: 7, DIAMETER_SESSION_TIMEOUT: 8,
  UNASSIGNED: 10, USER_REQUEST: 11, LOST_CARRIER: 12, LOST_SERVICE: 13, IDLE_TIMEOUT: 14, SESSION_TIMEOUT: 15,
  ADMIN_RESET: 16, ADMIN_REBOOT: 17, PORT_ERROR: 18, NAS_ERROR: 19, NAS_REQUEST: 20, NAS_REBOOT: 21, PORT_UNNEEDED: 22,
  PORT_PREEMPTED: 23, PORT_SUSPENDED: 24, SERVICE_UNAVAILABLE: 25, CALLBACK: 26, USER_ERROR: 27, HOST_REQUEST: 28,
  SUPPLICANT_RESTART: 29, REAUTHENTICATION_FAILURE: 30, PORT_REINITIALIZED: 31, PORT_ADMINISTRATIVELY_DISABLED: 32,
});

/** The values of Inband-Security-Id (299): RFC 6733. */
export const InbandSecurityId = /* @__PURE__ */ enumeration("Inband-Security-Id", { NO_INBAND_SECURITY: 0, TLS: 1 });

/** The values of Accounting-Record-Type (480): RFC 6733. */
export const AccountingRecordType = /* @__PURE__ */ enumeration("Accounting-Record-Type", {
  EVENT_RECORD: 1, START_RECORD: 2, INTERIM_RECORD: 3, STOP_RECORD: 4,
});

/** The values of Accounting-Realtime-Required (483): RFC 6733. */
export const AccountingRealtimeRequired = /* @__PURE__ */ enumeration("Accounting-Realtime-Required", {
  RESERVED: 0, DELIVER_AND_GRANT: 1, GRANT_AND_STORE: 2, GRANT_AND_LOSE: 3,
});

/** The values of MIP6-Auth-Mode (494): RFC 5778. */
export const Mip6AuthMode = /* @__PURE__ */ enumeration("MIP6-Auth-Mode", { RESERVED: 0, IP6_AUTH_MN_AAA: 1 });

/** The bits of MIP-Feature-Vector (337): RFC 4004. */
export const MipFeatureVector = /* @__PURE__ */ enumeration("MIP-Feature-Vector", {
  MOBILE_NODE_HOME_ADDRESS_REQUESTED: 1, HOME_ADDRESS_ALLOCATABLE_ONLY_IN_HOME_REALM: 2, HOME_AGENT_REQUESTED: 4,
  FOREIGN_HOME_AGENT_AVAILABLE: 8, MN_HA_KEY_REQUEST: 16, MN_FA_KEY_REQUEST: 32, FA_HA_KEY_REQUEST: 64,
  HOME_AGENT_IN_FOREIGN_NETWORK: 128, CO_LOCATED_MOBILE_NODE: 256,
});

/** The values of MIP-Algorithm-Type (345): RFC 4004. */
export const MipAlgorithmType = /* @__PURE__ */ enumeration("MIP-Algorithm-Type", { HMAC_SHA_1: 2 });

/** The values of MIP-Replay-Mode (346): RFC 4004. */
export const MipReplayMode = /* @__PURE__ */ enumeration("MIP-Replay-Mode", { NONE: 1, TIMESTAMPS: 2, NONCES: 3 });

/** The values of Service-Type (6): RFC 7155. */
export const ServiceType = /* @__PURE__ */ enumeration("Service-Type", {
  UNKNOWN: 0, LOGIN: 1, FRAMED: 2, CALLBACK_LOGIN: 3, CALLBACK_FRAMED: 4, OUTBOUND: 5, ADMINISTRATIVE: 6, NAS_PROMPT: 7,
  AUTHENTICATE_ONLY: 8, CALLBACK_NAS_PROMPT: 9, CALL_CHECK: 10, CALLBACK_ADMINISTRATIVE: 11, VOICE: 12, FAX: 13,
  MODEM_RELAY: 14, IAPP_REGISTER: 15, IAPP_AP_CHECK: 16, AUTHORIZE_ONLY: 17, FRAMED_MANAGEMENT: 18,
});

/** The values of Framed-Protocol (7): RFC 7155. */
export const FramedProtocol = /* @__PURE__ */ enumeration("Framed-Protocol", {
  PPP: 1, SLIP: 2, ARAP: 3, GANDALF: 4, XYLOGICS: 5, X_75: 6, GPRS_PDP_CONTEXT: 7, ASCEND_ARA: 255, MPP: 256,
  EURAW: 257, EUUI: 258, X25: 259, COMB: 260, FR: 261,
});

/** The values of Framed-Routing (10): RFC 7155. */
export const FramedRouting = /* @__PURE__ */ enumeration("Framed-Routing", {
  NONE: 0, SEND_ROUTING_PACKETS: 1, LISTEN_FOR_ROUTING_PACKETS: 2, SEND_AND_LISTEN: 3,
});

/** The values of Framed-Compression (13): RFC 7155. */
export const FramedCompression = /* @__PURE__ */ enumeration("Framed-Compression", {
  NONE: 0, VAN_JACOBSON_TCP_IP_HEADER_COMPRESSION: 1, IPX_HEADER_COMPRESSION: 2, STAC_LZS_COMPRESSION: 3,
});

/** The values of Login-Service (15): RFC 7155. */
export const LoginService = /* @__PURE__ */ enumeration("Login-Service", {
  TELNET: 0, RLOGIN: 1, TCP_CLEAR: 2, PORTMASTER: 3, LAT: 4, X25_PAD: 5, X25_T3POS: 6, UNASSIGNED: 7,
  TCP_CLEAR_QUIET_SUPPRESSES_ANY_NAS_GENERATED_CONNECT_STRING: 8,
});

/** The values of Acct-Authentic (45): RFC 7155. */
export const AcctAuthentic = /* @__PURE__ */ enumeration("Acct-Authentic", {
  NONE: 0, RADIUS: 1, LOCAL: 2, REMOTE: 3, DIAMETER: 4,
});

/** The values of NAS-Port-Type (61): RFC 7155. */
export const NasPortType = /* @__PURE__ */ enumeration("NAS-Port-Type", {
  ASYNC: 0, SYNC: 1, ISDN_SYNC: 2, ISDN_ASYNC_V120: 3, ISDN_ASYNC_V110: 4, VIRTUAL: 5, PIAFS: 6, HDLC_CLEAR_CHANNEL: 7,
  X25: 8, X75: 9, G_3_FAX: 10, SDSL_SYMMETRIC_DSL: 11,
  ADSL_CAP_ASYMMETRIC_DSL_CARRIERLESS_AMPLITUDE_PHASE_MODULATION: 12, ADSL_DMT_ASYMMETRIC_DSL_DISCRETE_MULTI_TONE: 13,
  IDSL_ISDN_DIGITAL_SUBSCRIBER_LINE: 14, ETHERNET: 15, XDSL_DIGITAL_SUBSCRIBER_LINE_OF_UNKNOWN_TYPE: 16, CABLE: 17,
  WIRELESS_OTHER: 18, WIRELESS_IEEE_802_11: 19, TOKEN_RING: 20, FDDI: 21, WIRELESS_CDMA2000: 22, WIRELESS_UMTS: 23,
  WIRELESS_1X_EV: 24, IAPP: 25, FTTP_FIBER_TO_THE_PREMISES: 26, WIRELESS_IEEE_802_16: 27, WIRELESS_IEEE_802_20: 28,
  WIRELESS_IEEE_802_22: 29, PPPOA_PPP_OVER_ATM: 30, PPPOEOA_PPP_OVER_ETHERNET_OVER_ATM: 31,
  PPPOEOE_PPP_OVER_ETHERNET_OVER_ETHERNET: 32, PPPOEOVLAN_PPP_OVER_ETHERNET_OVER_VLAN: 33,
  PPPOEOQINQ_PPP_OVER_ETHERNET_OVER_IEEE_802_1QINQ: 34, XPON_PASSIVE_OPTICAL_NETWORK: 35, WIRELESS_XGP: 36,
});

/** The values of Tunnel-Type (64): RFC 7155. */
export const TunnelType = /* @__PURE__ */ enumeration("Tunnel-Type", {
  PPTP: 1, L2F: 2, L2TP: 3, ATMP: 4, VTP: 5, AH: 6, IP_IP_ENCAP: 7, MIN_IP_IP: 8, ESP: 9, GRE: 10, DVS: 11,
  IP_IN_IP_TUNNELING: 12, VLAN: 13,
});

/** The values of Tunnel-Medium-Type (65): RFC 7155. */
export const TunnelMediumType = /* @__PURE__ */ enumeration("Tunnel-Medium-Type", {
  IPV4: 1, IPV6: 2, NSAP: 3, HDLC: 4, BBN: 5, IEEE_802: 6, E_163: 7, E_164: 8, F_69: 9, X_121: 10, IPX: 11,
  APPLETALK_802: 12, DECNET4: 13, VINES: 14, E_164_NSAP: 15,
});

/** The values of ARAP-Zone-Access (72): RFC 7155. */
export const ArapZoneAccess = /* @__PURE__ */ enumeration("ARAP-Zone-Access", {
  ONLY_ALLOW_ACCESS_TO_DEFAULT_ZONE: 1, USE_ZONE_FILTER_INCLUSIVELY: 2, USE_ZONE_FILTER_EXCLUSIVELY: 4,
});

/** The values of Prompt (76): RFC 7155. */
export const Prompt = /* @__PURE__ */ enumeration("Prompt", { NO_ECHO: 0, ECHO: 1 });

/** The values of CHAP-Algorithm (403): RFC 7155. */
export const ChapAlgorithm = /* @__PURE__ */ enumeration("CHAP-Algorithm", { CHAP_WITH_MD5: 5 });

/** The values of Accounting-Auth-Method (406): RFC 7155. */
export const AccountingAuthMethod = /* @__PURE__ */ enumeration("Accounting-Auth-Method", {
  PAP: 1, CHAP: 2, MS_CHAP_1: 3, MS_CHAP_2: 4, EAP: 5, UNDEFINED: 6, NONE: 7,
});

/** The values of Origin-AAA-Protocol (408): RFC 7155. */
export const OriginAaaProtocol = /* @__PURE__ */ enumeration("Origin-AAA-Protocol", { RADIUS: 1 });

/** The values of SIP-Server-Assignment-Type (375): RFC 4740. */
export const SipServerAssignmentType = /* @__PURE__ */ enumeration("SIP-Server-Assignment-Type", {
  NO_ASSIGNMENT: 0, REGISTRATION: 1, RE_REGISTRATION: 2, UNREGISTERED_USER: 3, TIMEOUT_DEREGISTRATION: 4,
  USER_DEREGISTRATION: 5, TIMEOUT_DEREGISTRATION_STORE_SERVER_NAME: 6, USER_DEREGISTRATION_STORE_SERVER_NAME: 7,
  ADMINISTRATIVE_DEREGISTRATION: 8, AUTHENTICATION_FAILURE: 9, AUTHENTICATION_TIMEOUT: 10,
  DEREGISTRATION_TOO_MUCH_DATA: 11,
});

/** The values of SIP-Authentication-Scheme (377): RFC 4740. */
export const SipAuthenticationScheme = /* @__PURE__ */ enumeration("SIP-Authentication-Scheme", { DIGEST: 0 });

/** The values of SIP-Reason-Code (384): RFC 4740. */
export const SipReasonCode = /* @__PURE__ */ enumeration("SIP-Reason-Code", {
  PERMANENT_TERMINATION: 0, NEW_SIP_SERVER_ASSIGNED: 1, SIP_SERVER_CHANGE: 2, REMOVE_SIP_SERVER: 3,
});

/** The values of SIP-User-Authorization-Type (387): RFC 4740. */
export const SipUserAuthorizationType = /* @__PURE__ */ enumeration("SIP-User-Authorization-Type", {
  REGISTRATION: 0, DEREGISTRATION: 1, REGISTRATION_AND_CAPABILITIES: 2,
});

/** The values of SIP-User-Data-Already-Available (392): RFC 4740. */
export const SipUserDataAlreadyAvailable = /* @__PURE__ */ enumeration("SIP-User-Data-Already-Available", {
  USER_DATA_NOT_AVAILABLE: 0, USER_DATA_ALREADY_AVAILABLE: 1,
});

/** The bits of MIP6-Feature-Vector (124): RFC 5447. */
export const Mip6FeatureVector = /* @__PURE__ */ enumeration("MIP6-Feature-Vector", {
  MIP6_INTEGRATED: 1n, LOCAL_HOME_AGENT_ASSIGNMENT: 2n, PMIP6_SUPPORTED: 1099511627776n,
  IP4_HOA_SUPPORTED: 2199023255552n, LOCAL_MAG_ROUTING_SUPPORTED: 4398046511104n, ASSIGN_LOCAL_IP: 8796093022208n,
  MIP4_SUPPORTED: 17592186044416n, OPTIMIZED_IDLE_MODE_MOBILITY: 35184372088832n, GTPV2_SUPPORTED: 70368744177664n,
});

/** The values of Protocol (513): RFC 5777. */
export const Protocol = /* @__PURE__ */ enumeration("Protocol", {
  TCP_TRANSMISSION_CONTROL: 6, UDP_USER_DATAGRAM: 17, SCTP_STREAM_CONTROL_TRANSMISSION_PROTOCOL: 132,
});

/** The values of Direction (514): RFC 5777. */
export const Direction = /* @__PURE__ */ enumeration("Direction", { IN: 0, OUT: 1, BOTH: 2 });

/** The values of Negated (517): RFC 5777. */
export const Negated = /* @__PURE__ */ enumeration("Negated", { FALSE: 0, TRUE: 1 });

/** The values of Use-Assigned-Address (534): RFC 5777. */
export const UseAssignedAddress = /* @__PURE__ */ enumeration("Use-Assigned-Address", { FALSE: 0, TRUE: 1 });

/** The values of Diffserv-Code-Point (535): RFC 5777. */
export const DiffservCodePoint = /* @__PURE__ */ enumeration("Diffserv-Code-Point", {
  CS0: 0, CS1: 8, CS2: 16, CS3: 24, CS4: 32, CS5: 40, CS6: 48, CS7: 56, AF11: 10, AF12: 12, AF13: 14, AF21: 18,
  AF22: 20, AF23: 22, AF31: 26, AF32: 28, AF33: 30, AF41: 34, AF42: 36, AF43: 38, EF: 46, VOICE_ADMIT: 44,
});

/** The values of Fragmentation-Flag (536): RFC 5777. */
export const FragmentationFlag = /* @__PURE__ */ enumeration("Fragmentation-Flag", {
  DON_T_FRAGMENT_DF: 0, MORE_FRAGMENTS_MF: 1,
});

/** The values of IP-Option-Type (538): RFC 5777. */
export const IpOptionType = /* @__PURE__ */ enumeration("IP-Option-Type", {
  END_OF_OPTIONS_LIST: 0, NO_OPERATION: 1, SECURITY: 130, LOOSE_SOURCE_ROUTE: 131, TIME_STAMP: 68,
  EXTENDED_SECURITY: 133, COMMERCIAL_SECURITY: 134, RECORD_ROUTE: 7, STREAM_ID: 136, STRICT_SOURCE_ROUTE: 137,
  EXPERIMENTAL_MEASUREMENT: 10, MTU_PROBE: 11, MTU_REPLY: 12, EXPERIMENTAL_FLOW_CONTROL: 205,
  EXPERIMENTAL_ACCESS_CONTROL: 142, ENCODE: 15, IMI_TRAFFIC_DESCRIPTOR: 144, EXTENDED_INTERNET_PROTOCOL: 145,
  TRACEOUTE: 82, ADDRESS_EXTENSION: 147, ROUTER_ALERT: 148, SELECTIVE_DIRECTED_BROADCAST: 149,
  DYNAMIC_PACKET_STATE: 151, UPSTREAM_MULTICAST_PKT: 152, QUICK_START: 25, RFC3692_STYLE_EXPERIMENT: 222,
});

/** The values of TCP-Option-Type (541): RFC 5777. */
export const TcpOptionType = /* @__PURE__ */ enumeration("TCP-Option-Type", {
  END_OF_OPTION_LIST: 0, NO_OPERATION: 1, MAXIMUM_SEGMENT_SIZE: 2, WINDOW_SCALE: 3, SACK_PERMITTED: 4, SACK: 5, ECHO: 6,
  ECHO_REPLY: 7, TIMESTAMPS: 8, PARTIAL_ORDER_CONNECTION_PERMITTED: 9, PARTIAL_ORDER_SERVICE_PROFILE: 10, CC: 11,
  CC_NEW: 12, CC_ECHO: 13, TCP_ALTERNATE_CHECKSUM_REQUEST: 14, TCP_ALTERNATE_CHECKSUM_DATA: 15, SKEETER: 16, BUBBA: 17,
  TRAILER_CHECKSUM_OPTION: 18, MD5_SIGNATURE_OPTION: 19, SCPS_CAPABILITIES: 20, SELECTIVE_NEGATIVE_ACKNOWLEDGEMENTS: 21,
  RECORD_BOUNDARIES: 22, CORRUPTION_EXPERIENCED: 23, SNAP: 24, TCP_COMPRESSION_FILTER: 26, QUICK_START_RESPONSE: 27,
  USER_TIMEOUT_OPTION: 28, TCP_AUTHENTICATION_OPTION_TCP_AO: 29, MULTIPATH_TCP_MPTCP: 30, TCP_FAST_OPEN_COOKIE: 34,
  RFC3692_STYLE_EXPERIMENT_1: 253, RFC3692_STYLE_EXPERIMENT_2: 254,
});

/** The values of ICMP-Type-Number (546): RFC 5777. */
export const IcmpTypeNumber = /* @__PURE__ */ enumeration("ICMP-Type-Number", {
  ECHO_REPLY: 0, DESTINATION_UNREACHABLE: 3, SOURCE_QUENCH: 4, REDIRECT: 5, ALTERNATE_HOST_ADDRESS: 6, ECHO: 8,
  ROUTER_ADVERTISEMENT: 9, ROUTER_SOLICITATION: 10, TIME_EXCEEDED: 11, PARAMETER_PROBLEM: 12, TIMESTAMP: 13,
  TIMESTAMP_REPLY: 14, INFORMATION_REQUEST: 15, INFORMATION_REPLY: 16, ADDRESS_MASK_REQUEST: 17, ADDRESS_MASK_REPLY: 18,
  RESERVED_FOR_SECURITY: 19, TRACEROUTE: 30, DATAGRAM_CONVERSION_ERROR: 31, MOBILE_HOST_REDIRECT: 32,
  IPV6_WHERE_ARE_YOU: 33, IPV6_I_AM_HERE: 34, MOBILE_REGISTRATION_REQUEST: 35, MOBILE_REGISTRATION_REPLY: 36,
  DOMAIN_NAME_REQUEST: 37, DOMAIN_NAME_REPLY: 38, SKIP: 39, PHOTURIUS: 40, ICMP_MESSAGES_EXPERIMENTAL: 41,
  EXTENDED_ECHO_REQUEST: 42, EXTENDED_ECHO_REPLY: 43, RFC3692_STYLE_EXPERIMENT_1: 253, RESERVED: 254,
});

/** The bits of Day-Of-Week-Mask (563): RFC 5777. */
export const DayOfWeekMask = /* @__PURE__ */ enumeration("Day-Of-Week-Mask", {
  SUNDAY: 1, MONDAY: 2, TUESDAY: 4, WEDNESDAY: 8, THURSDAY: 16, FRIDAY: 32, SATURDAY: 64,
});

/** The bits of Month-Of-Year-Mask (565): RFC 5777. */
export const MonthOfYearMask = /* @__PURE__ */ enumeration("Month-Of-Year-Mask", {
  JANUARY: 1, FEBRUARY: 2, MARCH: 4, APRIL: 8, MAY: 16, JUNE: 32, JULY: 64, AUGUST: 128, SEPTEMBER: 256, OCTOBER: 512,
  NOVEMBER: 1024, DECEMBER: 2048,
});

/** The values of Timezone-Flag (570): RFC 5777. */
export const TimezoneFlag = /* @__PURE__ */ enumeration("Timezone-Flag", { UTC: 0, LOCAL: 1, OFFSET: 2 });

/** The values of Treatment-Action (572): RFC 5777. */
export const TreatmentAction = /* @__PURE__ */ enumeration("Treatment-Action", {
  DROP: 0, SHAPE: 1, MARK: 2, PERMIT: 3,
});

/** The values of QoS-Semantics (575): RFC 5777. */
export const QosSemantics = /* @__PURE__ */ enumeration("QoS-Semantics", {
  QOS_DESIRED: 0, QOS_AVAILABLE: 1, QOS_DELIVERED: 2, MINIMUM_QOS: 3, QOS_AUTHORIZED: 4,
});

/** The values of Key-Type (582): RFC 6734. */
export const KeyType = /* @__PURE__ */ enumeration("Key-Type", { DSRK: 0, RRK: 1, RMSK: 2, IKEV2_SK: 3 });

/** The bits of OC-Peer-Algo (648): RFC 8581. */
export const OcPeerAlgo = /* @__PURE__ */ enumeration("OC-Peer-Algo", { OLR_DEFAULT_ALGO: 1n, OLR_RATE_ALGORITHM: 4n });

/** The bits of OC-Feature-Vector (622): RFC 7683. */
export const OcFeatureVector = /* @__PURE__ */ enumeration("OC-Feature-Vector", {
  OLR_DEFAULT_ALGO: 1n, OLR_RATE_ALGORITHM: 4n, OC_PEER_REPORT: 16n,
});

/** The values of OC-Report-Type (626): RFC 7683. */
export const OcReportType = /* @__PURE__ */ enumeration("OC-Report-Type", {
  HOST_REPORT: 0, REALM_REPORT: 1, PEER_REPORT: 2,
});

/** The values of DRMP (301): RFC 7944. */
export const Drmp = /* @__PURE__ */ enumeration("DRMP", {
  PRIORITY_0: 0, PRIORITY_1: 1, PRIORITY_2: 2, PRIORITY_3: 3, PRIORITY_4: 4, PRIORITY_5: 5, PRIORITY_6: 6,
  PRIORITY_7: 7, PRIORITY_8: 8, PRIORITY_9: 9, PRIORITY_10: 10, PRIORITY_11: 11, PRIORITY_12: 12, PRIORITY_13: 13,
  PRIORITY_14: 14, PRIORITY_15: 15,
});

/** The values of CC-Request-Type (416): RFC 8506. */
export const CcRequestType = /* @__PURE__ */ enumeration("CC-Request-Type", {
  INITIAL_REQUEST: 1, UPDATE_REQUEST: 2, TERMINATION_REQUEST: 3, EVENT_REQUEST: 4,
});

/** The values of CC-Session-Failover (418): RFC 8506. */
export const CcSessionFailover = /* @__PURE__ */ enumeration("CC-Session-Failover", {
  FAILOVER_NOT_SUPPORTED: 0, FAILOVER_SUPPORTED: 1,
});

/** The values of Check-Balance-Result (422): RFC 8506. */
export const CheckBalanceResult = /* @__PURE__ */ enumeration("Check-Balance-Result", {
  ENOUGH_CREDIT: 0, NO_CREDIT: 1,
});

/** The values of Credit-Control (426): RFC 8506. */
export const CreditControl = /* @__PURE__ */ enumeration("Credit-Control", {
  CREDIT_AUTHORIZATION: 0, RE_AUTHORIZATION: 1,
});

/** The values of Credit-Control-Failure-Handling (427): RFC 8506. */
export const CreditControlFailureHandling = /* @__PURE__ */ enumeration("Credit-Control-Failure-Handling", {
  TERMINATE: 0, CONTINUE: 1, RETRY_AND_TERMINATE: 2,
});

/** The values of Direct-Debiting-Failure-Handling (428): RFC 8506. */
export const DirectDebitingFailureHandling = /* @__PURE__ */ enumeration("Direct-Debiting-Failure-Handling", {
  CONTINUE: 1, TERMINATE_OR_BUFFER: 0,
});

/** The values of Redirect-Address-Type (433): RFC 8506. */
export const RedirectAddressType = /* @__PURE__ */ enumeration("Redirect-Address-Type", {
  IPV6_ADDRESS: 1, SIP_URI: 3, URL: 2, IPV4_ADDRESS: 0,
});

/** The values of Requested-Action (436): RFC 8506. */
export const RequestedAction = /* @__PURE__ */ enumeration("Requested-Action", {
  DIRECT_DEBITING: 0, REFUND_ACCOUNT: 1, CHECK_BALANCE: 2, PRICE_ENQUIRY: 3,
});

/** The values of Final-Unit-Action (449): RFC 8506. */
export const FinalUnitAction = /* @__PURE__ */ enumeration("Final-Unit-Action", {
  TERMINATE: 0, REDIRECT: 1, RESTRICT_ACCESS: 2,
});

/** The values of Subscription-Id-Type (450): RFC 8506. */
export const SubscriptionIdType = /* @__PURE__ */ enumeration("Subscription-Id-Type", {
  END_USER_E164: 0, END_USER_IMSI: 1, END_USER_SIP_URI: 2, END_USER_NAI: 3, END_USER_PRIVATE: 4,
});

/** The values of Tariff-Change-Usage (452): RFC 8506. */
export const TariffChangeUsage = /* @__PURE__ */ enumeration("Tariff-Change-Usage", {
  UNIT_AFTER_TARIFF_CHANGE: 1, UNIT_INDETERMINATE: 2, UNIT_BEFORE_TARIFF_CHANGE: 0,
});

/** The values of CC-Unit-Type (454): RFC 8506. */
export const CcUnitType = /* @__PURE__ */ enumeration("CC-Unit-Type", {
  TIME: 0, MONEY: 1, TOTAL_OCTETS: 2, OUTPUT_OCTETS: 4, INPUT_OCTETS: 3, SERVICE_SPECIFIC_UNITS: 5,
});

/** The values of Multiple-Services-Indicator (455): RFC 8506. */
export const MultipleServicesIndicator = /* @__PURE__ */ enumeration("Multiple-Services-Indicator", {
  MULTIPLE_SERVICES_NOT_SUPPORTED: 0, MULTIPLE_SERVICES_SUPPORTED: 1,
});

/** The values of User-Equipment-Info-Type (459): RFC 8506. */
export const UserEquipmentInfoType = /* @__PURE__ */ enumeration("User-Equipment-Info-Type", {
  IMEISV: 0, MAC: 1, EUI64: 2, MODIFIED_EUI64: 3,
});

/** The values of Load-Type (651): RFC 8583. */
export const LoadType = /* @__PURE__ */ enumeration("Load-Type", { HOST: 0, PEER: 1 });

/** The values of IP-CAN-Type (1027, vendor 10415): TS 29.212. */
export const IpCanType = /* @__PURE__ */ enumeration("IP-CAN-Type", {
  "3GPP_GPRS": 0, DOCSIS: 1, XDSL: 2, WIMAX: 3, "3GPP2": 4, "3GPP_EPS": 5, NON_3GPP_EPS: 6, FBA: 7, "3GPP_5GS": 8,
  NON_3GPP_5GS: 9,
});

/** The values of RAT-Type (1032, vendor 10415): TS 29.212. */
export const RatType = /* @__PURE__ */ enumeration("RAT-Type", {
  WLAN: 0, VIRTUAL: 1, TRUSTED_N3GA: 2, WIRELINE: 3, WIRELINE_CABLE: 4, WIRELINE_BBF: 5, UTRAN: 1000, GERAN: 1001,
  GAN: 1002, HSPA_EVOLUTION: 1003, EUTRAN: 1004, EUTRAN_NB_IOT: 1005, NG_RAN: 1006, LTE_M: 1007, NR_U: 1008,
  EUTRAN_LEO: 1011, EUTRAN_MEO: 1012, EUTRAN_GEO: 1013, EUTRAN_OTHERSAT: 1014, EUTRAN_NB_IOT_LEO: 1021,
  EUTRAN_NB_IOT_MEO: 1022, EUTRAN_NB_IOT_GEO: 1023, EUTRAN_NB_IOT_OTHERSAT: 1024, LTE_M_LEO: 1031, LTE_M_MEO: 1032,
  LTE_M_GEO: 1033, LTE_M_OTHERSAT: 1034, NR_LEO: 1035, NR_MEO: 1036, NR_GEO: 1037, NR_OTHERSAT: 1038, NR_REDCAP: 1039,
  NR_EREDCAP: 1040, CDMA2000_1X: 2000, HRPD: 2001, UMB: 2002, EHRPD: 2003,
});

/** The values of Pre-emption-Capability (1047, vendor 10415): TS 29.212. */
export const PreEmptionCapability = /* @__PURE__ */ enumeration("Pre-emption-Capability", {
  PRE_EMPTION_CAPABILITY_ENABLED: 0, PRE_EMPTION_CAPABILITY_DISABLED: 1,
});

/** The values of Pre-emption-Vulnerability (1048, vendor 10415): TS 29.212. */
export const PreEmptionVulnerability = /* @__PURE__ */ enumeration("Pre-emption-Vulnerability", {
  PRE_EMPTION_VULNERABILITY_ENABLED: 0, PRE_EMPTION_VULNERABILITY_DISABLED: 1,
});

/** The values of PDN-Type (1456, vendor 10415): TS 29.272. */
export const PdnType = /* @__PURE__ */ enumeration("PDN-Type", {
  IPV4: 0, IPV6: 1, IPV4V6: 2, IPV4_OR_IPV6: 3, NON_IP: 4,
});

/** The values of Trace-Depth (1462, vendor 10415): TS 29.272. */
export const TraceDepth = /* @__PURE__ */ enumeration("Trace-Depth", {
  MINIMUM: 0, MEDIUM: 1, MAXIMUM: 2, MINIMUMWITHOUTVENDORSPECIFICEXTENSION: 3, MEDIUMWITHOUTVENDORSPECIFICEXTENSION: 4,
  MAXIMUMWITHOUTVENDORSPECIFICEXTENSION: 5, MINIMUMONLYVENDORSPECIFICTRACERECORD: 6,
  MEDIUMONLYVENDORSPECIFICTRACERECORD: 7, MAXIMUMONLYVENDORSPECIFICTRACERECORD: 8,
});

/** The values of AN-Trusted (1503, vendor 10415): TS 29.273. */
export const AnTrusted = /* @__PURE__ */ enumeration("AN-Trusted", { TRUSTED: 0, UNTRUSTED: 1 });

/** The values of Current-Location-Retrieved (1610, vendor 10415): TS 29.272. */
export const CurrentLocationRetrieved = /* @__PURE__ */ enumeration("Current-Location-Retrieved", {
  ACTIVE_LOCATION_RETRIEVAL: 0,
});

/** The values of Job-Type (1623, vendor 10415): TS 29.272. */
export const JobType = /* @__PURE__ */ enumeration("Job-Type", {
  IMMEDIATE_MDT_ONLY: 0, LOGGED_MDT_ONLY: 1, TRACE_ONLY: 2, IMMEDIATE_MDT_AND_TRACE: 3, RLF_REPORTS_ONLY: 4,
  RCEF_REPORT_ONLY: 5, LOGGED_MBSFN_MDT: 6, "5GC_UE_LEVEL_MEASUREMENTS_ONLY": 7, TRACE_AND_5GC_UE_LEVEL_MEASUREMENTS: 8,
  IMMEDIATE_MDT_AND_5GC_UE_LEVEL_MEASUREMENTS: 9, TRACE_AND_IMMEDIATE_MDT_AND_5GC_UE_LEVEL_MEASUREMENTS: 10,
  RRC_REPORT: 11, IMMEDIATE_MDT_AND_LOGGED_MDT: 12,
});

/** The values of Report-Interval (1627, vendor 10415): TS 29.272. */
export const ReportInterval = /* @__PURE__ */ enumeration("Report-Interval", {
  UMTS_250_MS: 0, UMTS_500_MS: 1, UMTS_1000_MS: 2, UMTS_2000_MS: 3, UMTS_3000_MS: 4, UMTS_4000_MS: 5, UMTS_6000_MS: 6,
  UMTS_8000_MS: 7, UMTS_12000_MS: 8, UMTS_16000_MS: 9, UMTS_20000_MS: 10, UMTS_24000_MS: 11, UMTS_28000_MS: 12,
  UMTS_32000_MS: 13, UMTS_64000_MS: 14, LTE_120_MS: 15, LTE_240_MS: 16, LTE_480_MS: 17, LTE_640_MS: 18, LTE_1024_MS: 19,
  LTE_2048_MS: 20, LTE_5120_MS: 21, LTE_10240_MS: 22, LTE_60000_MS: 23, LTE_360000_MS: 24, LTE_720000_MS: 25,
  LTE_1800000_MS: 26, LTE_3600000_MS: 27,
});

/** The values of Report-Amount (1628, vendor 10415): TS 29.272. */
export const ReportAmount = /* @__PURE__ */ enumeration("Report-Amount", {
  1: 0, 2: 1, 4: 2, 8: 3, 16: 4, 32: 5, 64: 6, INFINITY: 7,
});

/** The values of Logging-Interval (1631, vendor 10415): TS 29.272. */
export const LoggingInterval = /* @__PURE__ */ enumeration("Logging-Interval", {
  "1_28": 0, "2_56": 1, "5_12": 2, "10_24": 3, "20_48": 4, "30_72": 5, "40_96": 6, "61_44": 7, "0_32": 8, "0_64": 9,
  INFINITY: 10,
});

/** The values of Logging-Duration (1632, vendor 10415): TS 29.272. */
export const LoggingDuration = /* @__PURE__ */ enumeration("Logging-Duration", {
  "600_SEC": 0, "1200_SEC": 1, "2400_SEC": 2, "3600_SEC": 3, "5400_SEC": 4, "7200_SEC": 5,
});

/** The values of Measurement-Period-LTE (1655, vendor 10415): TS 29.272. */
export const MeasurementPeriodLte = /* @__PURE__ */ enumeration("Measurement-Period-LTE", {
  "1024_MS": 0, "1280_MS": 1, "2048_MS": 2, "2560_MS": 3, "5120_MS": 4, "10240_MS": 5, "1_MIN": 6,
});

/** The values of Measurement-Period-UMTS (1656, vendor 10415): TS 29.272. */
export const MeasurementPeriodUmts = /* @__PURE__ */ enumeration("Measurement-Period-UMTS", {
  "250_MS": 0, "500_MS": 1, "1000_MS": 2, "2000_MS": 3, "3000_MS": 4, "4000_MS": 5, "6000_MS": 6, "8000_MS": 7,
  "12000_MS": 8, "16000_MS": 9, "20000_MS": 10, "24000_MS": 11, "28000_MS": 12, "32000_MS": 13, "64000_MS": 14,
});

/** The values of Non-IP-PDN-Type-Indicator (1681, vendor 10415): TS 29.272. */
export const NonIpPdnTypeIndicator = /* @__PURE__ */ enumeration("Non-IP-PDN-Type-Indicator", { FALSE: 0, TRUE: 1 });

/** The values of Non-IP-Data-Delivery-Mechanism (1682, vendor 10415): TS 29.272. */
export const NonIpDataDeliveryMechanism = /* @__PURE__ */ enumeration("Non-IP-Data-Delivery-Mechanism", {
  SGI_BASED_DATA_DELIVERY: 0, SCEF_BASED_DATA_DELIVERY: 1,
});

/** The values of Sensor-Measurement (1725, vendor 10415): TS 29.272. */
export const SensorMeasurement = /* @__PURE__ */ enumeration("Sensor-Measurement", {
  BAROMETRIC_PRESSURE: 0, UE_SPEED: 1, UE_ORIENTATION: 2,
});

/** The values of CSG-Access-Mode (2317, vendor 10415): TS 32.299. */
export const CsgAccessMode = /* @__PURE__ */ enumeration("CSG-Access-Mode", { CLOSED_MODE: 0, HYBRID_MODE: 1 });

/** The values of CSG-Membership-Indication (2318, vendor 10415): TS 32.299. */
export const CsgMembershipIndication = /* @__PURE__ */ enumeration("CSG-Membership-Indication", {
  NOT_CSG_MEMBER: 0, CSG_MEMBER: 1,
});

/** The values of Collection-Period-RRM-NR (1722, vendor 10415): TS 29.272. */
export const CollectionPeriodRrmNr = /* @__PURE__ */ enumeration("Collection-Period-RRM-NR", {
  "1024_MS": 0, "2048_MS": 1, "5120_MS": 2, "10240_MS": 3, "60000_MS": 4,
});

/** The values of Collection-Period-M6-NR (1723, vendor 10415): TS 29.272. */
export const CollectionPeriodM6Nr = /* @__PURE__ */ enumeration("Collection-Period-M6-NR", {
  "120_MS": 0, "240_MS": 1, "480_MS": 2, "640_MS": 3, "1024_MS": 4, "2048_MS": 5, "5120_MS": 6, "10240_MS": 7,
  "20480_MS": 8, "40960_MS": 9, "1_MIN": 10, "6_MIN": 11, "12_MIN": 12, "30_MIN": 13,
});

/** The values of Collection-Period-RRM-LTE (1657, vendor 10415): TS 29.272. */
export const CollectionPeriodRrmLte = /* @__PURE__ */ enumeration("Collection-Period-RRM-LTE", {
  "100_MS": 0, "1000_MS": 1, "1024_MS": 2, "1280_MS": 3, "2048_MS": 4, "2560_MS": 5, "5120_MS": 6, "10000_MS": 7,
  "10240_MS": 8, "1_MIN": 9,
});

/** The values of Collection-Period-RRM-UMTS (1658, vendor 10415): TS 29.272. */
export const CollectionPeriodRrmUmts = /* @__PURE__ */ enumeration("Collection-Period-RRM-UMTS", {
  "100_MS": 0, "250_MS": 1, "500_MS": 2, "1000_MS": 3, "2000_MS": 4, "3000_MS": 5, "4000_MS": 6, "6000_MS": 7,
});

/** The values of Authentication-Method (300, vendor 10415): TS 29.234. */
export const AuthenticationMethod = /* @__PURE__ */ enumeration("Authentication-Method", {
  WLAN_EAP_SIM: 0, WLAN_EAP_AKA: 1,
});

/** The values of WLAN-Access (305, vendor 10415): TS 29.234. */
export const WlanAccess = /* @__PURE__ */ enumeration("WLAN-Access", {
  WLAN_SUBSCRIPTION_ALLOWED: 0, WLAN_SUBSCRIPTION_BARRED: 1,
});

/** The values of WLAN-3GPP-IP-Access (306, vendor 10415): TS 29.234. */
export const Wlan3gppIpAccess = /* @__PURE__ */ enumeration("WLAN-3GPP-IP-Access", {
  WLAN_APNS_ENABLE: 0, WLAN_APNS_DISABLE: 1,
});

/** The values of APN-Barring-Type (309, vendor 10415): TS 29.234. */
export const ApnBarringType = /* @__PURE__ */ enumeration("APN-Barring-Type", {
  WLAN_APN_NO_BARRING: 0, WLAN_APN_HOME_BARRED_WHEN_ROAMING: 1, WLAN_APN_VISITED_BARRED: 2, WLAN_APN_HOME_BARRED: 3,
  WLAN_APN_INTERNET_ACCESS_BARRED: 4,
});

/** The values of WLAN-Direct-IP-Access (310, vendor 10415): TS 29.234. */
export const WlanDirectIpAccess = /* @__PURE__ */ enumeration("WLAN-Direct-IP-Access", {
  WLAN_DIRECT_IP_ACCESS: 0, WLAN_NO_DIRECT_IP_ACCESS: 1,
});

/** The values of Session-Request-Type (311, vendor 10415): TS 29.234. */
export const SessionRequestType = /* @__PURE__ */ enumeration("Session-Request-Type", {
  AUTHORIZATION_REQUEST: 0, ROUTING_POLICY: 1,
});

/** The values of 3GPP-PDP-Type (3, vendor 10415): TS 29.061. */
export const TgppPdpType = /* @__PURE__ */ enumeration("3GPP-PDP-Type", {
  IPV4: 0, PPP: 1, IPV6: 2, IPV4V6: 3, NON_IP: 4,
});

/** The values of MBMS-StartStop-Indication (902, vendor 10415): TS 29.061. */
export const MbmsStartstopIndication = /* @__PURE__ */ enumeration("MBMS-StartStop-Indication", {
  START: 0, STOP: 1, UPDATE: 2, HEARTBEAT: 3,
});

/** The values of MBMS-Service-Type (906, vendor 10415): TS 29.061. */
export const MbmsServiceType = /* @__PURE__ */ enumeration("MBMS-Service-Type", { MULTICAST: 0, BROADCAST: 1 });

/** The values of MBMS-2G-3G-Indicator (907, vendor 10415): TS 29.061. */
export const Mbms2g3gIndicator = /* @__PURE__ */ enumeration("MBMS-2G-3G-Indicator", {
  "2G": 0, "3G": 1, "2G_AND_3G": 2,
});

/** The values of MBMS-Counting-Information (914, vendor 10415): TS 29.061. */
export const MbmsCountingInformation = /* @__PURE__ */ enumeration("MBMS-Counting-Information", {
  COUNTING_NOT_APPLICABLE: 0, COUNTING_APPLICABLE: 1,
});

/** The values of MBMS-User-Data-Mode-Indication (915, vendor 10415): TS 29.061. */
export const MbmsUserDataModeIndication = /* @__PURE__ */ enumeration("MBMS-User-Data-Mode-Indication", {
  UNICAST: 0, MULTICAST_AND_UNICAST: 1,
});

/** The values of CN-IP-Multicast-Distribution (921, vendor 10415): TS 29.061. */
export const CnIpMulticastDistribution = /* @__PURE__ */ enumeration("CN-IP-Multicast-Distribution", {
  NO_IP_MULTICAST: 0, IP_MULTICAST: 1,
});

/** The values of MBMS-HC-Indicator (922, vendor 10415): TS 29.061. */
export const MbmsHcIndicator = /* @__PURE__ */ enumeration("MBMS-HC-Indicator", {
  UNCOMPRESSED_HEADER: 0, COMPRESSED_HEADER: 1,
});

/** The values of MBMS-Access-Indicator (923, vendor 10415): TS 29.061. */
export const MbmsAccessIndicator = /* @__PURE__ */ enumeration("MBMS-Access-Indicator", {
  UTRAN: 0, E_UTRAN: 1, UTRAN_AND_E_UTRAN: 2,
});

/** The values of MBMS-GW-UDP-Port-Indicator (928, vendor 10415): TS 29.061. */
export const MbmsGwUdpPortIndicator = /* @__PURE__ */ enumeration("MBMS-GW-UDP-Port-Indicator", {
  UDP_PORT_REQUIRED: 1,
});

/** The bits of MBMS-Flags (931, vendor 10415): TS 29.061. */
export const MbmsFlags = /* @__PURE__ */ enumeration("MBMS-Flags", { MSRI: 1, LMBCRI: 2 });

/** The bits of Diagnostic-Info (933, vendor 10415): TS 29.061. */
export const DiagnosticInfo = /* @__PURE__ */ enumeration("Diagnostic-Info", { UPFAIL: 1 });

/** The values of Cause-Type (4301, vendor 10415): TS 29.128. */
export const CauseType = /* @__PURE__ */ enumeration("Cause-Type", {
  RADIO_NETWORK_LAYER: 0, TRANSPORT_LAYER: 1, NAS: 2, PROTOCOL: 3, MISCELLANEOUS: 4,
});

/** The values of Connection-Action (4314, vendor 10415): TS 29.128. */
export const ConnectionAction = /* @__PURE__ */ enumeration("Connection-Action", {
  CONNECTION_ESTABLISHMENT: 0, CONNECTION_RELEASE: 1, CONNECTION_UPDATE: 2,
});

/** The values of Reachability-Cause (4325, vendor 10415): TS 29.128. */
export const ReachabilityCause = /* @__PURE__ */ enumeration("Reachability-Cause", {
  CHANGE_TO_CONNECTED_MODE: 0, REACHABLE_FOR_PAGING: 1,
});

/** The values of SF-Operation-Status (4331, vendor 10415): TS 29.128. */
export const SfOperationStatus = /* @__PURE__ */ enumeration("SF-Operation-Status", {
  IN_SF_MODE: 0, OUT_OF_SF_MODE: 1,
});

/** The bits of CMR-Flags (4317, vendor 10415): TS 29.128. */
export const CmrFlags = /* @__PURE__ */ enumeration("CMR-Flags", { UE_REACHABLE_INDICATOR: 1 });

/** The bits of TDA-Flags (4321, vendor 10415): TS 29.128. */
export const TdaFlags = /* @__PURE__ */ enumeration("TDA-Flags", { ACKNOWLEDGED_DELIVERY: 1 });

/** The values of ETSI-Experimental-Result-Code (298, vendor 13019): ETSI. */
export const EtsiExperimentalResultCode = /* @__PURE__ */ enumeration("Experimental-Result-Code", {
  INSUFFICIENT_RESOURCES: 4041, COMMIT_FAILURE: 4043, REFRESH_FAILURE: 4044, QOS_PROFILE_FAILURE: 4045,
  ACCESS_PROFILE_FAILURE: 4046, PRIORITY_NOT_GRANTED: 4047, MODIFICATION_FAILURE: 5041,
});

/** The values of IP-Connectivity-Status (305, vendor 13019): ETSI. */
export const IpConnectivityStatus = /* @__PURE__ */ enumeration("IP-Connectivity-Status 13019", {
  IP_CONNECTIVITY_ON: 0, IP_CONNECTIVITY_LOST: 1,
});

/** The values of Aggregation-Network-Type (307, vendor 13019): ETSI. */
export const AggregationNetworkType = /* @__PURE__ */ enumeration("Aggregation-Network-Type 13019", {
  UNKNOWN: 0, ATM: 1, ETHERNET: 2,
});

/** The values of Requested-Information-353 (353, vendor 13019): ETSI. */
export const RequestedInformation353 = /* @__PURE__ */ enumeration("Requested-Information-353 13019", {
  SUBSCRIBER_ID: 0, LOCATION_INFORMATION: 1, RACS_CONTACT_POINT: 2, ACCESS_NETWORK_TYPE: 3, TERMINAL_TYPE: 4,
  LOGICAL_ACCESS_ID: 5, PHYSICAL_ACCESS_ID: 6, INITIAL_GATE_SETTING: 8, QOS_PROFILE: 9, IP_CONNECTIVITY_STATUS: 10,
});

/** The values of ETSI-Event-Type-354 (354, vendor 13019): ETSI. */
export const EtsiEventType354 = /* @__PURE__ */ enumeration("ETSI-Event-Type-354 13019", {
  USER_LOGON: 0, LOCATION_INFORMATION_CHANGED: 1, RACS_CONTACT_POINT_CHANGED: 2, ACCESS_NETWORK_TYPE: 3,
  TERMINAL_TYPE_CHANGED: 4, LOGICAL_ACCESS_ID_CHANGED: 5, PHYSICAL_ACCESS_ID_CHANGED: 6, IP_ADDRESS_CHANGED: 7,
  INITIAL_GATE_SETTING_CHANGED: 8, QOS_PROFILE_CHANGED: 9, USER_LOGOFF: 10,
});

/** The values of ETSI-Event-Type-420 (420, vendor 13019): ETSI. */
export const EtsiEventType420 = /* @__PURE__ */ enumeration("ETSI-Event-Type-420 13019", { UPDATE: 0, REMOVE: 1 });

/** The values of Requested-Information-457 (457, vendor 13019): ETSI. */
export const RequestedInformation457 = /* @__PURE__ */ enumeration("Requested-Information-457 13019", {
  LATCH: 0, RELATCH: 1,
});

/** The values of Reservation-Priority (458, vendor 13019): ETSI. */
export const ReservationPriority = /* @__PURE__ */ enumeration("Reservation-Priority 13019", {
  DEFAULT: 0, PRIORITY_ONE: 1, PRIORITY_TWO: 2, PRIORITY_THREE: 3, PRIORITY_FOUR: 4, PRIORITY_FIVE: 5, PRIORITY_SIX: 6,
  PRIORITY_SEVEN: 7, PRIORITY_EIGHT: 8, PRIORITY_NINE: 9, PRIORITY_TEN: 10, PRIORITY_ELEVEN: 11, PRIORITY_TWELVE: 12,
  PRIORITY_THIRTEEN: 13, PRIORITY_FOURTEEN: 14, PRIORITY_FIFTEEN: 15,
});

/** The values of Abort-Cause (500, vendor 10415): TS 29.214. */
export const AbortCause = /* @__PURE__ */ enumeration("Abort-Cause", {
  BEARER_RELEASED: 0, INSUFFICIENT_SERVER_RESOURCES: 1, INSUFFICIENT_BEARER_RESOURCES: 2, PS_TO_CS_HANDOVER: 3,
  SPONSORED_DATA_CONNECTIVITY__DISALLOWED: 4, PCEF_FAILURE: 5,
});

/** The values of Flow-Status (511, vendor 10415): TS 29.214. */
export const FlowStatus = /* @__PURE__ */ enumeration("Flow-Status", {
  ENABLED_UPLINK: 0, ENABLED_DOWNLINK: 1, ENABLED: 2, DISABLED: 3, REMOVED: 4,
});

/** The values of Flow-Usage (512, vendor 10415): TS 29.214. */
export const FlowUsage = /* @__PURE__ */ enumeration("Flow-Usage", { NO_INFORMATION: 0, RTCP: 1, AF_SIGNALLING: 2 });

/** The values of Specific-Action (513, vendor 10415): TS 29.214. */
export const SpecificAction = /* @__PURE__ */ enumeration("Specific-Action", {
  SERVICE_INFORMATION_REQUEST_NOW_VOID: 0, CHARGING_CORRELATION_EXCHANGE: 1, INDICATION_OF_LOSS_OF_BEARER: 2,
  INDICATION_OF_RECOVERY_OF_BEARER: 3, INDICATION_OF_RELEASE_OF_BEARER: 4,
  INDICATION_OF_ESTABLISHMENT_OF_BEARER_NOW_VOID: 5, IP_CAN_CHANGE: 6, INDICATION_OF_OUT_OF_CREDIT: 7,
  INDICATION_OF_SUCCESSFUL_RESOURCES_ALLOCATION: 8, INDICATION_OF_FAILED_RESOURCES_ALLOCATION: 9,
  INDICATION_OF_LIMITED_PCC_DEPLOYMENT: 10, USAGE_REPORT: 11, ACCESS_NETWORK_INFO_REPORT: 12,
  INDICATION_OF_RECOVERY_FROM_LIMITED_PCC_DEPLOYMENT: 13, INDICATION_OF_ACCESS_NETWORK_INFO_REPORTING_FAILURE: 14,
  INDICATION_OF_TRANSFER_POLICY_EXPIRED: 15, PLMN_CHANGE: 16, EPS_FALLBACK: 17,
  INDICATION_OF_REALLOCATION_OF_CREDIT: 18, SUCCESSFUL_QOS_UPDATE: 19, FAILED_QOS_UPDATE: 20, CN_HEALTH_MONITOR: 21,
});

/** The values of Media-Type (520, vendor 10415): TS 29.214. */
export const MediaType = /* @__PURE__ */ enumeration("Media-Type", {
  AUDIO: 0, VIDEO: 1, DATA: 2, APPLICATION: 3, CONTROL: 4, TEXT: 5, MESSAGE: 6, OTHER: 4294967295,
});

/** The values of SIP-Forking-Indication (523, vendor 10415): TS 29.214. */
export const SipForkingIndication = /* @__PURE__ */ enumeration("SIP-Forking-Indication", {
  SINGLE_DIALOGUE: 0, SEVERAL_DIALOGUES: 1,
});

/** The values of Service-Info-Status (527, vendor 10415): TS 29.214. */
export const ServiceInfoStatus = /* @__PURE__ */ enumeration("Service-Info-Status", {
  FINAL_SERVICE_INFORMATION: 0, PRELIMINARY_SERVICE_INFORMATION: 1,
});

/** The values of AF-Signalling-Protocol (529, vendor 10415): TS 29.214. */
export const AfSignallingProtocol = /* @__PURE__ */ enumeration("AF-Signalling-Protocol", {
  NO_INFORMATION: 0, SIP: 1,
});

/** The values of Rx-Request-Type (533, vendor 10415): TS 29.214. */
export const RxRequestType = /* @__PURE__ */ enumeration("Rx-Request-Type", {
  INITIAL_REQUEST: 0, UPDATE_REQUEST: 1, PCSCF_RESTORATION: 2,
});

/** The values of Required-Access-Info (536, vendor 10415): TS 29.214. */
export const RequiredAccessInfo = /* @__PURE__ */ enumeration("Required-Access-Info", {
  USER_LOCATION: 0, MS_TIME_ZONE: 1, UE_SAT_INFO: 2,
});

/** The values of Sponsoring-Action (542, vendor 10415): TS 29.214. */
export const SponsoringAction = /* @__PURE__ */ enumeration("Sponsoring-Action", {
  DISABLE_SPONSORING: 0, ENABLE_SPONSORING: 1,
});

/** The values of Priority-Sharing-Indicator (550, vendor 10415): TS 29.214. */
export const PrioritySharingIndicator = /* @__PURE__ */ enumeration("Priority-Sharing-Indicator", {
  PRIORITY_SHARING_ENABLED: 0, PRIORITY_SHARING_DISABLED: 1,
});

/** The values of IMS-Content-Type (564, vendor 10415): TS 29.214. */
export const ImsContentType = /* @__PURE__ */ enumeration("IMS-Content-Type", {
  NO_CONTENT_DETAIL: 0, CAT: 1, CONFERENCE: 2,
});

/** The values of MPS-Action (582, vendor 10415): TS 29.214. */
export const MpsAction = /* @__PURE__ */ enumeration("MPS-Action", {
  DISABLE_MPS_FOR_DTS: 0, ENABLE_MPS_FOR_DTS: 1, AUTHORIZE_AND_ENABLE_MPS_FOR_DTS: 2,
  AUTHORIZE_AND_ENABLE_MPS_FOR_AF_SIGNALLING: 3, DISABLE_MPS_FOR_MESSAGING_FOR_AF_SIGNALLING: 4,
  ENABLE_MPS_FOR_MESSAGING_FOR_AF_SIGNALLING: 5,
});

/** The bits of Service-Authorization-Info (548, vendor 10415): TS 29.214. */
export const ServiceAuthorizationInfo = /* @__PURE__ */ enumeration("Service-Authorization-Info", {
  TRANSFER_POLICY_UNKNOWN: 1, TRANSFER_POLICY_EXPIRED: 2, TRANSFER_POLICY_NOT_YET_OCCURRED: 4,
});

/** The bits of AF-Requested-Data (551, vendor 10415): TS 29.214. */
export const AfRequestedData = /* @__PURE__ */ enumeration("AF-Requested-Data", { EPC_LEVEL_IDENTITIES_REQUIRED: 1 });

/** The bits of Pre-emption-Control-Info (553, vendor 10415): TS 29.214. */
export const PreEmptionControlInfo = /* @__PURE__ */ enumeration("Pre-emption-Control-Info", {
  MOST_RECENT_ADDED_FLOW: 1, LEAST_RECENT_ADDED_FLOW: 2, HIGHEST_BANDWIDTH_FLOW: 4,
});

/** The values of Media-Component-Status (549, vendor 10415): TS 29.214. */
export const MediaComponentStatus = /* @__PURE__ */ enumeration("Media-Component-Status", { ACTIVE: 0, INACTIVE: 1 });

/** The values of MA-Information-Action (571, vendor 10415): TS 29.214. */
export const MaInformationAction = /* @__PURE__ */ enumeration("MA-Information-Action", { ADD: 0, RELEASE: 1 });

/** The values of Line-Type (581, vendor 10415): TS 29.214. */
export const LineType = /* @__PURE__ */ enumeration("Line-Type", { DSL: 0, PON: 1 });

/** The values of NGAP-Group (576, vendor 10415): TS 29.214. */
export const NgapGroup = /* @__PURE__ */ enumeration("NGAP-Group", {
  RADIO_NETWORK: 0, TRANSPORT: 1, NAS: 2, PROTOCOL: 3, MISC: 4,
});

/** The values of PC-Session-Recovery-Status (584, vendor 10415): TS 29.214. */
export const PcSessionRecoveryStatus = /* @__PURE__ */ enumeration("PC-Session-Recovery-Status", {
  SESSION_RESTORATION_REQUEST: 0, SESSION_RESTORATION_TRIGGERED: 1, SESSION_RESTORATION_NOT_TRIGGERED: 2,
  SESSION_NOT_FOUND: 3,
});

/** The values of Flow-Operation (800, vendor 5535): 3GPP2. */
export const FlowOperation = /* @__PURE__ */ enumeration("Flow-Operation 5535", {
  TERMINATION: 0, ESTABLISHMENT: 1, MODIFICATION: 2,
});

/** The values of 3GPP2-Event-Trigger (803, vendor 5535): 3GPP2. */
export const Tgpp2EventTrigger = /* @__PURE__ */ enumeration("3GPP2-Event-Trigger 5535", {
  PCF_CHANGE: 0, QOS_CHANGE: 1, RAT_CHANGE: 2, TFT_CHANGE: 3, PLMN_CHANGE: 4, LOSS_OF_FLOW: 5, RECOVERY_OF_FLOW: 6,
  IP_CAN_CHANGE: 7, PCC_RULE_FAILURE: 8, ACCESS_NETWORK_PHYSICAL_ACCESS_ID_CHANGE: 9,
});

/** The values of 3GPP2-RAT-Type (808, vendor 5535): 3GPP2. */
export const Tgpp2RatType = /* @__PURE__ */ enumeration("3GPP2-RAT-Type 5535", {
  CDMA2000_1X: 0, HRPD: 1, WLAN: 2, UMB: 3,
});

/** The values of Rule-Reason-Code (814, vendor 5535): 3GPP2. */
export const RuleReasonCode = /* @__PURE__ */ enumeration("Rule-Reason-Code 5535", { RESOURCES_LIMITATION: 0 });

/** The values of Bearer-Usage (1000, vendor 10415): TS 29.212. */
export const BearerUsage = /* @__PURE__ */ enumeration("Bearer-Usage", { GENERAL: 0, IMS_SIGNALLING: 1, DEDICATED: 2 });

/** The values of Event-Trigger (1006, vendor 10415): TS 29.212. */
export const EventTrigger = /* @__PURE__ */ enumeration("Event-Trigger", {
  SGSN_CHANGE: 0, QOS_CHANGE: 1, RAT_CHANGE: 2, TFT_CHANGE: 3, PLMN_CHANGE: 4, LOSS_OF_BEARER: 5, RECOVERY_OF_BEARER: 6,
  IP_CAN_CHANGE: 7, GW_PCEF_MALFUNCTION: 8, RESOURCES_LIMITATION: 9, MAX_NR_BEARERS_REACHED: 10,
  QOS_CHANGE_EXCEEDING_AUTHORIZATION: 11, RAI_CHANGE: 12, USER_LOCATION_CHANGE: 13, NO_EVENT_TRIGGERS: 14,
  OUT_OF_CREDIT: 15, REALLOCATION_OF_CREDIT: 16, REVALIDATION_TIMEOUT: 17, UE_IP_ADDRESS_ALLOCATE: 18,
  UE_IP_ADDRESS_RELEASE: 19, DEFAULT_EPS_BEARER_QOS_CHANGE: 20, AN_GW_CHANGE: 21, SUCCESSFUL_RESOURCE_ALLOCATION: 22,
  RESOURCE_MODIFICATION_REQUEST: 23, PGW_TRACE_CONTROL: 24, UE_TIME_ZONE_CHANGE: 25, TAI_CHANGE: 26, ECGI_CHANGE: 27,
  CHARGING_CORRELATION_EXCHANGE: 28, APN_AMBR_MODIFICATION_FAILURE: 29, USER_CSG_INFORMATION_CHANGE: 30,
  USAGE_REPORT: 33, DEFAULT_EPS_BEARER_QOS_MODIFICATION_FAILURE: 34, USER_CSG_HYBRID_SUBSCRIBED_INFORMATION_CHANGE: 35,
  USER_CSG__HYBRID_UNSUBSCRIBED_INFORMATION_CHANGE: 36, ROUTING_RULE_CHANGE: 37, MAX_MBR_APN_AMBR_CHANGE: 38,
  APPLICATION_START: 39, APPLICATION_STOP: 40, ADC_REVALIDATION_TIMEOUT: 41, CS_TO_PS_HANDOVER: 42,
  UE_LOCAL_IP_ADDRESS_CHANGE: 43, H_E_NB_LOCAL_IP_ADDRESS_CHANGE: 44, ACCESS_NETWORK_INFO_REPORT: 45,
  CREDIT_MANAGEMENT_SESSION_FAILURE: 46, DEFAULT_QOS_CHANGE: 47,
  CHANGE_OF_UE_PRESENCE_IN_PRESENCE_REPORTING_AREA_REPORT: 48, ADDITION_OF_ACCESS: 49, REMOVAL_OF_ACCESS: 50,
  UNAVAILABILITY_OF_ACCESS: 51, AVAILABILITY_OF_ACCESS: 52, RESOURCE_RELEASE: 53, ENODEB_CHANGE: 54,
  "3GPP_PS_DATA_OFF_CHANGE": 55, UE_STATUS_RESUME: 56, SUCCESSFUL_QOS_UPDATE: 57, TIME_CHANGE: 100, TFT_DELETED: 1000,
  POLICY_ENFORCEMENT_FAILED: 1003,
});

/** The values of Metering-Method (1007, vendor 10415): TS 29.212. */
export const MeteringMethod = /* @__PURE__ */ enumeration("Metering-Method", {
  DURATION: 0, VOLUME: 1, DURATION_VOLUME: 2, EVENT: 3,
});

/** The values of Offline (1008, vendor 10415): TS 29.212. */
export const Offline = /* @__PURE__ */ enumeration("Offline", { DISABLE_OFFLINE: 0, ENABLE_OFFLINE: 1 });

/** The values of Online (1009, vendor 10415): TS 29.212. */
export const Online = /* @__PURE__ */ enumeration("Online", { DISABLE_ONLINE: 0, ENABLE_ONLINE: 1 });

/** The values of Reporting-Level (1011, vendor 10415): TS 29.212. */
export const ReportingLevel = /* @__PURE__ */ enumeration("Reporting-Level", {
  SERVICE_IDENTIFIER_LEVEL: 0, RATING_GROUP_LEVEL: 1, SPONSORED_CONNECTIVITY_LEVEL: 2,
});

/** The values of PDP-Session-operation (1015, vendor 10415): TS 29.212. */
export const PdpSessionOperation = /* @__PURE__ */ enumeration("PDP-Session-operation", { PDP_SESSION_TERMINATION: 0 });

/** The values of PCC-Rule-Status (1019, vendor 10415): TS 29.212. */
export const PccRuleStatus = /* @__PURE__ */ enumeration("PCC-Rule-Status", {
  ACTIVE: 0, INACTIVE: 1, TEMPORARY_INACTIVE: 2,
});

/** The values of Bearer-Operation (1021, vendor 10415): TS 29.212. */
export const BearerOperation = /* @__PURE__ */ enumeration("Bearer-Operation", {
  TERMINATION: 0, ESTABLISHMENT: 1, MODIFICATION: 2,
});

/** The values of Bearer-Control-Mode (1023, vendor 10415): TS 29.212. */
export const BearerControlMode = /* @__PURE__ */ enumeration("Bearer-Control-Mode", {
  UE_ONLY: 0, RESERVED: 1, UE_NW: 2,
});

/** The values of Network-Request-Support (1024, vendor 10415): TS 29.212. */
export const NetworkRequestSupport = /* @__PURE__ */ enumeration("Network-Request-Support", {
  NETWORK_REQUEST_NOT_SUPPORTED: 0, NETWORK_REQUEST_SUPPORTED: 1,
});

/** The values of QoS-Class-Identifier (1028, vendor 10415): TS 29.212. */
export const QosClassIdentifier = /* @__PURE__ */ enumeration("QoS-Class-Identifier", {
  QCI_1: 1, QCI_2: 2, QCI_3: 3, QCI_4: 4, QCI_5: 5, QCI_6: 6, QCI_7: 7, QCI_8: 8, QCI_9: 9, QCI_65: 65, QCI_66: 66,
  QCI_67: 67, QCI_69: 69, QCI_70: 70, QCI_71: 71, QCI_72: 72, QCI_73: 73, QCI_74: 74, QCI_75: 75, QCI_76: 76,
  QCI_79: 79, QCI_80: 80, QCI_82: 82, QCI_83: 83, QCI_84: 84, QCI_85: 85,
});

/** The values of QoS-Negotiation (1029, vendor 10415): TS 29.212. */
export const QosNegotiation = /* @__PURE__ */ enumeration("QoS-Negotiation", {
  NO_QOS_NEGOTIATION: 0, QOS_NEGOTIATION_SUPPORTED: 1,
});

/** The values of QoS-Upgrade (1030, vendor 10415): TS 29.212. */
export const QosUpgrade = /* @__PURE__ */ enumeration("QoS-Upgrade", {
  QOS_UPGRADE_NOT_SUPPORTED: 0, QOS_UPGRADE_SUPPORTED: 1,
});

/** The values of Rule-Failure-Code (1031, vendor 10415): TS 29.212. */
export const RuleFailureCode = /* @__PURE__ */ enumeration("Rule-Failure-Code", {
  UNKNOWN_RULE_NAME: 1, RATING_GROUP_ERROR: 2, SERVICE_IDENTIFIER_ERROR: 3, GW_PCEF_MALFUNCTION: 4,
  RESOURCES_LIMITATION: 5, MAX_NR_BEARERS_REACHED: 6, UNKNOWN_BEARER_ID: 7, MISSING_BEARER_ID: 8,
  MISSING_FLOW_DESCRIPTION: 9, RESOURCE_ALLOCATION_FAILURE: 10, UNSUCCESSFUL_QOS_VALIDATION: 11,
  INCORRECT_FLOW_INFORMATION: 12, PS_TO_CS_HANDOVER: 13, TDF_APPLICATION_IDENTIFIER_ERROR: 14, NO_BEARER_BOUND: 15,
  FILTER_RESTRICTIONS: 16, AN_GW_FAILED: 17, MISSING_REDIRECT_SERVER_ADDRESS: 18, CM_END_USER_SERVICE_DENIED: 19,
  CM_CREDIT_CONTROL_NOT_APPLICABLE: 20, CM_AUTHORIZATION_REJECTED: 21, CM_USER_UNKNOWN: 22, CM_RATING_FAILED: 23,
  ROUTING_RULE_REJECTION: 24, UNKNOWN_ROUTING_ACCESS_INFORMATION: 25, NO_NBIFOM_SUPPORT: 26, UE_STATE_SUSPEND: 27,
});

/** The values of Session-Release-Cause (1045, vendor 10415): TS 29.212. */
export const SessionReleaseCause = /* @__PURE__ */ enumeration("Session-Release-Cause", {
  UNSPECIFIED_REASON: 0, UE_SUBSCRIPTION_REASON: 1, INSUFFICIENT_SERVER_RESOURCES: 2, IP_CAN_SESSION_TERMINATION: 3,
  UE_IP_ADDRESS_RELEASE: 4,
});

/** The values of Packet-Filter-Operation (1062, vendor 10415): TS 29.212. */
export const PacketFilterOperation = /* @__PURE__ */ enumeration("Packet-Filter-Operation", {
  DELETION: 0, ADDITION: 1, MODIFICATION: 2,
});

/** The values of Resource-Allocation-Notification (1063, vendor 10415): TS 29.212. */
export const ResourceAllocationNotification = /* @__PURE__ */ enumeration("Resource-Allocation-Notification", {
  ENABLE_NOTIFICATION: 0,
});

/** The values of Session-Linking-Indicator (1064, vendor 10415): TS 29.212. */
export const SessionLinkingIndicator = /* @__PURE__ */ enumeration("Session-Linking-Indicator", {
  SESSION_LINKING_IMMEDIATE: 0, SESSION_LINKING_DEFERRED: 1,
});

/** The values of Usage-Monitoring-Level (1068, vendor 10415): TS 29.212. */
export const UsageMonitoringLevel = /* @__PURE__ */ enumeration("Usage-Monitoring-Level", {
  SESSION_LEVEL: 0, PCC_RULE_LEVEL: 1,
});

/** The values of Usage-Monitoring-Report (1069, vendor 10415): TS 29.212. */
export const UsageMonitoringReport = /* @__PURE__ */ enumeration("Usage-Monitoring-Report", {
  USAGE_MONITORING_REPORT_REQUIRED: 0,
});

/** The values of Usage-Monitoring-Support (1070, vendor 10415): TS 29.212. */
export const UsageMonitoringSupport = /* @__PURE__ */ enumeration("Usage-Monitoring-Support", {
  USAGE_MONITORING_DISABLED: 0,
});

/** The values of CSG-Information-Reporting (1071, vendor 10415): TS 29.212. */
export const CsgInformationReporting = /* @__PURE__ */ enumeration("CSG-Information-Reporting", {
  CHANGE_CSG_CELL: 0, CHANGE_CSG_SUBSCRIBED_HYBRID_CELL: 1, CHANGE_CSG_UNSUBSCRIBED_HYBRID_CELL: 2,
});

/** The values of Packet-Filter-Usage (1072, vendor 10415): TS 29.212. */
export const PacketFilterUsage = /* @__PURE__ */ enumeration("Packet-Filter-Usage", { SEND_TO_UE: 1 });

/** The values of Charging-Correlation-Indicator (1073, vendor 10415): TS 29.212. */
export const ChargingCorrelationIndicator = /* @__PURE__ */ enumeration("Charging-Correlation-Indicator", {
  CHARGING_IDENTIFIER_REQUIRED: 0,
});

/** The values of Flow-Direction (1080, vendor 10415): TS 29.212. */
export const FlowDirection = /* @__PURE__ */ enumeration("Flow-Direction", {
  UNSPECIFIED: 0, DOWNLINK: 1, UPLINK: 2, BIDIRECTIONAL: 3,
});

/** The values of Redirect-Support (1086, vendor 10415): TS 29.212. */
export const RedirectSupport = /* @__PURE__ */ enumeration("Redirect-Support", {
  REDIRECTION_DISABLED: 0, REDIRECTION_ENABLED: 1,
});

/** The values of PS-to-CS-Session-Continuity (1099, vendor 10415): TS 29.212. */
export const PsToCsSessionContinuity = /* @__PURE__ */ enumeration("PS-to-CS-Session-Continuity", {
  VIDEO_PS2CS_CONT_CANDIDATE: 0,
});

/** The values of CS-Service-QoS-Request-Operation (2808, vendor 10415): TS 29.212. */
export const CsServiceQosRequestOperation = /* @__PURE__ */ enumeration("CS-Service-QoS-Request-Operation", {
  DELETION: 0, MODIFICATION: 1,
});

/** The values of Mute-Notification (2809, vendor 10415): TS 29.212. */
export const MuteNotification = /* @__PURE__ */ enumeration("Mute-Notification", { MUTE_REQUIRED: 0 });

/** The values of AN-GW-Status (2811, vendor 10415): TS 29.212. */
export const AnGwStatus = /* @__PURE__ */ enumeration("AN-GW-Status", { AN_GW_FAILED: 0 });

/** The values of CS-Service-Resource-Failure-Cause (2814, vendor 10415): TS 29.212. */
export const CsServiceResourceFailureCause = /* @__PURE__ */ enumeration("CS-Service-Resource-Failure-Cause", {
  RESOURCE_RELEASED: 0,
});

/** The values of CS-Service-Resource-Result-Operation (2815, vendor 10415): TS 29.212. */
export const CsServiceResourceResultOperation = /* @__PURE__ */ enumeration("CS-Service-Resource-Result-Operation", {
  DELETION: 0,
});

/** The values of Presence-Reporting-Area-Status (2823, vendor 10415): TS 29.212. */
export const PresenceReportingAreaStatus = /* @__PURE__ */ enumeration("Presence-Reporting-Area-Status", {
  IN_AREA: 0, OUT_OF_AREA: 1, INACTIVE: 2,
});

/** The values of NetLoc-Access-Support (2824, vendor 10415): TS 29.212. */
export const NetlocAccessSupport = /* @__PURE__ */ enumeration("NetLoc-Access-Support", {
  NETLOC_ACCESS_NOT_SUPPORTED: 0,
});

/** The values of PCSCF-Restoration-Indication (2826, vendor 10415): TS 29.212. */
export const PcscfRestorationIndication = /* @__PURE__ */ enumeration("PCSCF-Restoration-Indication", {
  PCSCF_RESTORATION: 0,
});

/** The values of IP-CAN-Session-Charging-Scope (2827, vendor 10415): TS 29.212. */
export const IpCanSessionChargingScope = /* @__PURE__ */ enumeration("IP-CAN-Session-Charging-Scope", {
  IP_CAN_SESSION_SCOPE: 0,
});

/** The values of Default-Access (2829, vendor 10415): TS 29.212. */
export const DefaultAccess = /* @__PURE__ */ enumeration("Default-Access", {
  "3GPP_GPRS": 0, DOCSIS: 1, XDSL: 2, WIMAX: 3, "3GPP2": 4, "3GPP_EPS": 5, NON_3GPP_EPS: 6,
});

/** The values of NBIFOM-Mode (2830, vendor 10415): TS 29.212. */
export const NbifomMode = /* @__PURE__ */ enumeration("NBIFOM-Mode", { UE_INITIATED: 0, NETWORK_INITIATED: 1 });

/** The values of NBIFOM-Support (2831, vendor 10415): TS 29.212. */
export const NbifomSupport = /* @__PURE__ */ enumeration("NBIFOM-Support", {
  NBIFOM_NOT_SUPPORTED: 0, NBIFOM_SUPPORTED: 1,
});

/** The values of Resource-Release-Notification (2841, vendor 10415): TS 29.212. */
export const ResourceReleaseNotification = /* @__PURE__ */ enumeration("Resource-Release-Notification", {
  ENABLE_NOTIFICATION: 0,
});

/** The values of Removal-Of-Access (2842, vendor 10415): TS 29.212. */
export const RemovalOfAccess = /* @__PURE__ */ enumeration("Removal-Of-Access", { REMOVAL_OF_ACCESS: 0 });

/** The values of Default-Bearer-Indication (2844, vendor 10415): TS 29.212. */
export const DefaultBearerIndication = /* @__PURE__ */ enumeration("Default-Bearer-Indication", {
  BIND_TO_DEF_BEARER: 0, BIND_TO_APPLICABLE_BEARER: 1,
});

/** The values of 3GPP-PS-Data-Off-Status-Gx (2847, vendor 10415): TS 29.212. */
export const TgppPsDataOffStatusGx = /* @__PURE__ */ enumeration("3GPP-PS-Data-Off-Status-Gx", {
  ACTIVE: 0, INACTIVE: 1,
});

/** The bits of Credit-Management-Status (1082, vendor 10415): TS 29.212. */
export const CreditManagementStatus = /* @__PURE__ */ enumeration("Credit-Management-Status", {
  END_USER_SERVICE_DENIED: 1, CREDIT_CONTROL_NOT_APPLICABLE: 2, AUTHORIZATION_REJECTED: 4, USER_UNKNOWN: 8,
  RATING_FAILED: 16, NO_GYN_SESSION_SERVICE_ALLOWED: 32, NO_GYN_SESSION_SERVICE_NOT_ALLOWED: 64,
});

/** The bits of Monitoring-Flags (2828, vendor 10415): TS 29.212. */
export const MonitoringFlags = /* @__PURE__ */ enumeration("Monitoring-Flags", {
  EXCLUDE_FROM_SESSION_LEVEL_MONITORING: 1,
});

/** The bits of Presence-Reporting-Area-Node (2855, vendor 10415): TS 29.212. */
export const PresenceReportingAreaNode = /* @__PURE__ */ enumeration("Presence-Reporting-Area-Node", {
  OCS: 1, PCRF: 2,
});

/** The values of Routing-Rule-Failure-Code (2834, vendor 10415): TS 29.212. */
export const RoutingRuleFailureCode = /* @__PURE__ */ enumeration("Routing-Rule-Failure-Code", {
  SUBSCRIPTION_LIMITATION: 0, OPERATOR_POLICY: 1, RESOURCE_LIMITATION: 2, ROUTING_ACCESS_INFORMATION_NOT_ALLOWED: 3,
  UNSPECIFIED_ERROR: 4,
});

/** The values of Access-Availability-Change-Reason (2833, vendor 10415): TS 29.212. */
export const AccessAvailabilityChangeReason = /* @__PURE__ */ enumeration("Access-Availability-Change-Reason", {
  ACCESS_STRATUM_INDICATION: 0, ACCESS_USABLE_UNUSABLE: 1,
});

/** The values of RAN-Rule-Support (2832, vendor 10415): TS 29.212. */
export const RanRuleSupport = /* @__PURE__ */ enumeration("RAN-Rule-Support", { RAN_RULE_INDICATION_SUPPORT: 0 });

/** The values of UE-Status (2854, vendor 10415): TS 29.212. */
export const UeStatus = /* @__PURE__ */ enumeration("UE-Status", { UE_STATUS_SUSPEND: 1 });

/** The values of Request-Type (2838, vendor 10415): TS 29.212. */
export const RequestType = /* @__PURE__ */ enumeration("Request-Type", { INITIAL_REQUEST: 0, UPDATE_REQUEST: 1 });

/** The values of Server-Assignment-Type (614, vendor 10415): TS 29.229. */
export const ServerAssignmentType = /* @__PURE__ */ enumeration("Server-Assignment-Type", {
  NO_ASSIGNMENT: 0, REGISTRATION: 1, RE_REGISTRATION: 2, UNREGISTERED_USER: 3, TIMEOUT_DEREGISTRATION: 4,
  USER_DEREGISTRATION: 5, TIMEOUT_DEREGISTRATION_STORE_SERVER_NAME: 6, USER_DEREGISTRATION_STORE_SERVER_NAME: 7,
  ADMINISTRATIVE_DEREGISTRATION: 8, AUTHENTICATION_FAILURE: 9, AUTHENTICATION_TIMEOUT: 10,
  DEREGISTRATION_TOO_MUCH_DATA: 11, AAA_USER_DATA_REQUEST: 12, PGW_UPDATE: 13, RESTORATION: 14,
});

/** The values of Reason-Code (616, vendor 10415): TS 29.229. */
export const ReasonCode = /* @__PURE__ */ enumeration("Reason-Code", {
  PERMANENT_TERMINATION: 0, NEW_SERVER_ASSIGNED: 1, SERVER_CHANGE: 2, REMOVE_S_CSCF: 3,
});

/** The values of User-Authorization-Type (623, vendor 10415): TS 29.229. */
export const UserAuthorizationType = /* @__PURE__ */ enumeration("User-Authorization-Type", {
  REGISTRATION: 0, DE_REGISTRATION: 1, REGISTRATION_AND_CAPABILITIES: 2,
});

/** The values of User-Data-Already-Available (624, vendor 10415): TS 29.229. */
export const UserDataAlreadyAvailable = /* @__PURE__ */ enumeration("User-Data-Already-Available", {
  USER_DATA_NOT_AVAILABLE: 0, USER_DATA_ALREADY_AVAILABLE: 1,
});

/** The values of User-Data-Request-Type-OBSOLETE (627, vendor 10415): TS 29.229. */
export const UserDataRequestTypeObsolete = /* @__PURE__ */ enumeration("User-Data-Request-Type-OBSOLETE", {
  COMPLETE_PROFILE: 0, REGISTERED_PROFILE: 1, UNREGISTERED_PROFILE: 2,
});

/** The values of Originating-Request (633, vendor 10415): TS 29.229. */
export const OriginatingRequest = /* @__PURE__ */ enumeration("Originating-Request", { ORIGINATING: 0 });

/** The values of Loose-Route-Indication (638, vendor 10415): TS 29.229. */
export const LooseRouteIndication = /* @__PURE__ */ enumeration("Loose-Route-Indication", {
  LOOSE_ROUTE_NOT_REQUIRED: 0, LOOSE_ROUTE_REQUIRED: 1,
});

/** The values of Multiple-Registration-Indication (648, vendor 10415): TS 29.229. */
export const MultipleRegistrationIndication = /* @__PURE__ */ enumeration("Multiple-Registration-Indication", {
  NOT_MULTIPLE_REGISTRATION: 0, MULTIPLE_REGISTRATION: 1,
});

/** The values of Session-Priority (650, vendor 10415): TS 29.229. */
export const SessionPriority = /* @__PURE__ */ enumeration("Session-Priority", {
  PRIORITY_0: 0, PRIORITY_1: 1, PRIORITY_2: 2, PRIORITY_3: 3, PRIORITY_4: 4,
});

/** The values of Priviledged-Sender-Indication (652, vendor 10415): TS 29.229. */
export const PriviledgedSenderIndication = /* @__PURE__ */ enumeration("Priviledged-Sender-Indication", {
  NOT_PRIVILEDGED_SENDER: 0, PRIVILEDGED_SENDER: 1,
});

/** The bits of UAR-Flags (637, vendor 10415): TS 29.229. */
export const UarFlags = /* @__PURE__ */ enumeration("UAR-Flags", { IMS_EMERGENCY_REGISTRATION: 1 });

/** The bits of LIA-Flags (653, vendor 10415): TS 29.229. */
export const LiaFlags = /* @__PURE__ */ enumeration("LIA-Flags", { PSI_DIRECT_ROUTING_INDICATION: 1 });

/** The bits of SAR-Flags (655, vendor 10415): TS 29.229. */
export const SarFlags = /* @__PURE__ */ enumeration("SAR-Flags", { P_CSCF_RESTORATION_INDICATION: 1 });

/** The bits of RTR-Flags (659, vendor 10415): TS 29.229. */
export const RtrFlags = /* @__PURE__ */ enumeration("RTR-Flags", { REFERENCE_LOCATION_INFORMATION_CHANGE: 1 });

/** The values of Data-Reference (703, vendor 10415): TS 29.329. */
export const DataReference = /* @__PURE__ */ enumeration("Data-Reference", {
  REPOSITORYDATA: 0, UNDEFINED: 9, IMSPUBLICIDENTITY: 10, IMSUSERSTATE: 11, S_CSCFNAME: 12, INITIALFILTERCRITERIA: 13,
  LOCATIONINFORMATION: 14, USERSTATE: 15, CHARGINGINFORMATION: 16, MSISDN: 17, PSIACTIVATION: 18, DSAI: 19,
  RESERVED: 20, SERVICELEVELTRACEINFO: 21, IPADDRESSSECUREBINDINGINFORMATION: 22, SERVICEPRIORITYLEVEL: 23,
  SMSREGISTRATIONINFO: 24, UEREACHABILITYFORIP: 25, TADSINFORMATION: 26, STN_SR: 27, UE_SRVCC_CAPABILITY: 28,
  EXTENDEDPRIORITY: 29, CSRN: 30, REFERENCELOCATIONINFORMATION: 31, IMSI: 32, IMSPRIVATEUSERIDENTITY: 33, IMEISV: 34,
  UE_5G_SRVCC_CAPABILITY: 35, ASREGISTRATIONINFO: 36,
});

/** The values of Subs-Req-Type (705, vendor 10415): TS 29.329. */
export const SubsReqType = /* @__PURE__ */ enumeration("Subs-Req-Type", { SUBSCRIBE: 0, UNSUBSCRIBE: 1 });

/** The values of Requested-Domain (706, vendor 10415): TS 29.329. */
export const RequestedDomain = /* @__PURE__ */ enumeration("Requested-Domain", { CS_DOMAIN: 0, PS_DOMAIN: 1 });

/** The values of Current-Location (707, vendor 10415): TS 29.329. */
export const CurrentLocation = /* @__PURE__ */ enumeration("Current-Location", {
  DONOTNEEDINITIATEACTIVELOCATIONRETRIEVAL: 0, INITIATEACTIVELOCATIONRETRIEVAL: 1,
});

/** The values of Identity-Set (708, vendor 10415): TS 29.329. */
export const IdentitySet = /* @__PURE__ */ enumeration("Identity-Set", {
  ALL_IDENTITIES: 0, REGISTERED_IDENTITIES: 1, IMPLICIT_IDENTITIES: 2, ALIAS_IDENTITIES: 3,
});

/** The values of Send-Data-Indication (710, vendor 10415): TS 29.329. */
export const SendDataIndication = /* @__PURE__ */ enumeration("Send-Data-Indication", {
  USER_DATA_NOT_REQUESTED: 0, USER_DATA_REQUESTED: 1,
});

/** The values of One-Time-Notification (712, vendor 10415): TS 29.329. */
export const OneTimeNotification = /* @__PURE__ */ enumeration("One-Time-Notification", {
  ONE_TIME_NOTIFICATION_REQUESTED: 0,
});

/** The values of Serving-Node-Indication (714, vendor 10415): TS 29.329. */
export const ServingNodeIndication = /* @__PURE__ */ enumeration("Serving-Node-Indication", {
  ONLY_SERVING_NODES_REQUIRED: 0,
});

/** The values of Pre-paging-Supported (717, vendor 10415): TS 29.329. */
export const PrePagingSupported = /* @__PURE__ */ enumeration("Pre-paging-Supported", {
  PREPAGING_NOT_SUPPORTED: 0, PREPAGING_SUPPORTED: 1,
});

/** The values of Local-Time-Zone-Indication (718, vendor 10415): TS 29.329. */
export const LocalTimeZoneIndication = /* @__PURE__ */ enumeration("Local-Time-Zone-Indication", {
  ONLY_LOCAL_TIME_ZONE_REQUESTED: 0, LOCAL_TIME_ZONE_WITH_LOCATION_INFO_REQUESTED: 1,
});

/** The bits of UDR-Flags (719, vendor 10415): TS 29.329. */
export const UdrFlags = /* @__PURE__ */ enumeration("UDR-Flags", {
  LOCATION_INFORMATION_EPS_SUPPORTED: 1, RAT_TYPE_REQUESTED: 2,
});

/** The bits of Requested-Nodes (713, vendor 10415): TS 29.329. */
export const RequestedNodes = /* @__PURE__ */ enumeration("Requested-Nodes", {
  MME: 1, SGSN: 2, "3GPP_AAA_SERVER_TWAN": 4, AMF: 8,
});

/** The values of SM-Enumerated-Delivery-Failure-Cause (3304, vendor 10415): TS 29.338. */
export const SmEnumeratedDeliveryFailureCause = /* @__PURE__ */ enumeration("SM-Enumerated-Delivery-Failure-Cause", {
  MEMORY_CAPACITY_EXCEEDED: 0, EQUIPMENT_PROTOCOL_ERROR: 1, EQUIPMENT_NOT_SM_EQUIPPED: 2, UNKNOWN_SERVICE_CENTRE: 3,
  SC_CONGESTION: 4, INVALID_SME_ADDRESS: 5, USER_NOT_SC_USER: 6,
});

/** The values of SM-RP-MTI (3308, vendor 10415): TS 29.338. */
export const SmRpMti = /* @__PURE__ */ enumeration("SM-RP-MTI", { SM_DELIVER: 0, SM_STATUS_REPORT: 1 });

/** The values of SM-Delivery-Not-Intended (3311, vendor 10415): TS 29.338. */
export const SmDeliveryNotIntended = /* @__PURE__ */ enumeration("SM-Delivery-Not-Intended", {
  ONLY_IMSI_REQUESTED: 0, ONLY_MCC_MNC_REQUESTED: 1,
});

/** The values of SM-Delivery-Cause (3321, vendor 10415): TS 29.338. */
export const SmDeliveryCause = /* @__PURE__ */ enumeration("SM-Delivery-Cause", {
  SM_DELIVERY_CAUSE: 0, ABSENT_USER: 1, SUCCESSFUL_TRANSFER: 2,
});

/** The values of SMSF-3GPP-SBI-Support-Indicator (3346, vendor 10415): TS 29.338. */
export const Smsf3gppSbiSupportIndicator = /* @__PURE__ */ enumeration("SMSF-3GPP-SBI-Support-Indicator", {
  NOT_SUPPORT_SBI: 0, SUPPORT_SBI: 1,
});

/** The values of SMSF-Non-3GPP-SBI-Support-Indicator (3347, vendor 10415): TS 29.338. */
export const SmsfNon3gppSbiSupportIndicator = /* @__PURE__ */ enumeration("SMSF-Non-3GPP-SBI-Support-Indicator", {
  NOT_SUPPORT_SBI: 0, SUPPORT_SBI: 1,
});

/** The values of IP-SM-GW-SBI-Support-Indicator (3348, vendor 10415): TS 29.338. */
export const IpSmGwSbiSupportIndicator = /* @__PURE__ */ enumeration("IP-SM-GW-SBI-Support-Indicator", {
  NOT_SUPPORT_SBI: 0, SUPPORT_SBI: 1,
});

/** The bits of SRR-Flags (3310, vendor 10415): TS 29.338. */
export const SrrFlags = /* @__PURE__ */ enumeration("SRR-Flags", {
  GPRS_INDICATOR: 1, SM_RP_PRI: 2, SINGLE_ATTEMPT_DELIVERY: 4,
});

/** The bits of MWD-Status (3312, vendor 10415): TS 29.338. */
export const MwdStatus = /* @__PURE__ */ enumeration("MWD-Status", {
  SC_ADDRESS_NOT_INCLUDED: 1, MNRF_SET: 2, MCEF_SET: 4, MNRG_SET: 8, MNR5G_SET: 16, MNR5GN3G_SET: 32,
});

/** The bits of RDR-Flags (3323, vendor 10415): TS 29.338. */
export const RdrFlags = /* @__PURE__ */ enumeration("RDR-Flags", { SINGLE_ATTEMPT_DELIVERY: 1 });

/** The bits of SMS-GMSC-Alert-Event (3333, vendor 10415): TS 29.338. */
export const SmsGmscAlertEvent = /* @__PURE__ */ enumeration("SMS-GMSC-Alert-Event", {
  UE_AVAILABLE_FOR_MT_SMS: 1, UE_UNDER_NEW_SERVING_NODE: 2,
});

/** The bits of TFR-Flags (3302, vendor 10415): TS 29.338. */
export const TfrFlags = /* @__PURE__ */ enumeration("TFR-Flags", { MORE_MESSAGES_TO_SEND: 1 });

/** The bits of OFR-Flags (3328, vendor 10415): TS 29.338. */
export const OfrFlags = /* @__PURE__ */ enumeration("OFR-Flags", { S6A_S6D_INDICATOR: 1 });

/** The values of Action-Type (3005, vendor 10415): TS 29.368. */
export const ActionType = /* @__PURE__ */ enumeration("Action-Type", {
  DEVICE_TRIGGER_REQUEST: 1, DELIVERY_REPORT: 2, DEVICE_TRIGGER_RECALL: 3, DEVICE_TRIGGER_REPLACE: 4,
  MSISDN_LESS_MO_SMS_DELIVERY: 5,
});

/** The values of Priority-Indication (3006, vendor 10415): TS 29.368. */
export const PriorityIndication = /* @__PURE__ */ enumeration("Priority-Indication", { NON_PRIORITY: 0, PRIORITY: 1 });

/** The values of Request-Status (3008, vendor 10415): TS 29.368. */
export const RequestStatus = /* @__PURE__ */ enumeration("Request-Status", {
  SUCCESS: 0, INVPAYLOAD: 101, INVEXTID: 102, INVSCSID: 103, INVPERIOD: 104, NOTAUTHORIZED: 105,
  SERVICEUNAVAILABLE: 106, PERMANENTERROR: 107, QUOTAEXCEEDED: 108, RATEEXCEEDED: 109, REPLACEFAIL: 110,
  RECALLFAIL: 111, ORIGINALMESSAGESENT: 112, TEMPORARYERROR: 201,
});

/** The values of Delivery-Outcome (3009, vendor 10415): TS 29.368. */
export const DeliveryOutcome = /* @__PURE__ */ enumeration("Delivery-Outcome", {
  SUCCESS: 0, EXPIRED: 1, TEMPORARYERROR: 2, UNDELIVERABLE: 3, UNCONFIRMED: 4,
});

/** The bits of Feature-Supported-In-Final-Target (3012, vendor 10415): TS 29.368. */
export const FeatureSupportedInFinalTarget = /* @__PURE__ */ enumeration("Feature-Supported-In-Final-Target", {
  DEVICE_TRIGGER_RECALL_REPLACE_SUPPORTED_IN_SMS_SC: 1,
});

/** The values of S6-Service-ID (3103, vendor 10415): TS 29.336. */
export const S6ServiceId = /* @__PURE__ */ enumeration("S6-Service-ID", { DEVICE_TRIGGER: 0, SMS_MO: 1 });

/** The values of PLMN-ID-Requested (3172, vendor 10415): TS 29.336. */
export const PlmnIdRequested = /* @__PURE__ */ enumeration("PLMN-ID-Requested", { TRUE: 0, FALSE: 1 });

/** The bits of Supported-Monitoring-Events (3144, vendor 10415): TS 29.336. */
export const SupportedMonitoringEvents = /* @__PURE__ */ enumeration("Supported-Monitoring-Events", {
  UE_AND_UICC_AND_OR_NEW_IMSI_IMEI_SV_ASSOCIATION: 1n, UE_REACHABILITY: 2n, LOCATION_OF_THE_UE: 4n,
  LOSS_OF_CONNECTIVITY: 8n, COMMUNICATION_FAILURE: 16n, ROAMING_STATUS: 32n, AVAILABILITY_AFTER_DDN_FAILURE: 64n,
  IDLE_STATUS_INDICATION: 128n, PDN_CONNECTIVITY_STATUS: 256n, SAT_SF_OPERATION: 512n,
});

/** The bits of HSS-Cause (3109, vendor 10415): TS 29.336. */
export const HssCause = /* @__PURE__ */ enumeration("HSS-Cause", {
  ABSENT_SUBSCRIBER: 1, TELESERVICE_NOT_PROVISIONED: 2, CALL_BARRED: 4,
});

/** The bits of SIR-Flags (3110, vendor 10415): TS 29.336. */
export const SirFlags = /* @__PURE__ */ enumeration("SIR-Flags", { S6M_S6N_INDICATOR: 1 });

/** The bits of Reachability-Type (3132, vendor 10415): TS 29.336. */
export const ReachabilityType = /* @__PURE__ */ enumeration("Reachability-Type", {
  REACHABILITY_FOR_SMS: 1, REACHABILITY_FOR_DATA: 2,
});

/** The bits of IMEI-Change (3141, vendor 10415): TS 29.336. */
export const ImeiChange = /* @__PURE__ */ enumeration("IMEI-Change", { IMEI: 1, IMEISV: 2 });

/** The bits of CIR-Flags (3145, vendor 10415): TS 29.336. */
export const CirFlags = /* @__PURE__ */ enumeration("CIR-Flags", {
  DELETE_ALL_MONITORING_EVENTS: 1, ENHANCED_COVERAGE_QUERY: 2, IMSI_GROUP_ID_RETRIEVAL: 4,
  DELETE_ALL_COMMUNICATION_PATTERN: 8, DELETE_ALL_NETWORK_PARAMETER_CONFIGURATIONS: 16,
});

/** The bits of S6t-HSS-Cause (3154, vendor 10415): TS 29.336. */
export const S6tHssCause = /* @__PURE__ */ enumeration("S6t-HSS-Cause", {
  ABSENT_SUBSCRIBER: 1, GROUP_EVENT_MONITORING_PARTIALLY_CANCEL: 2,
});

/** The bits of CIA-Flags (3164, vendor 10415): TS 29.336. */
export const CiaFlags = /* @__PURE__ */ enumeration("CIA-Flags", { GROUP_CONFIGURATION_IN_PROGRESS: 1 });

/** The bits of RIR-Flags (3167, vendor 10415): TS 29.336. */
export const RirFlags = /* @__PURE__ */ enumeration("RIR-Flags", {
  GROUP_CONFIGURATION_IN_PROGRESS: 1, ALL_MONITORING_EVENTS_CANCELLED: 2, CHANGE_OF_AUTHORIZED_MONITORING_EVENTS: 4,
  ALL_COMMUNICATION_PATTERN_CANCELLED: 8, ALL_SUGGESTED_NETWORK_CONFIGURATION_CANCELLED: 16,
});

/** The bits of NIR-Flags (3174, vendor 10415): TS 29.336. */
export const NirFlags = /* @__PURE__ */ enumeration("NIR-Flags", { INCOMPLETE_GROUP_USER_IDENTIFIER_LIST: 1 });

/** The bits of NIA-Flags (3176, vendor 10415): TS 29.336. */
export const NiaFlags = /* @__PURE__ */ enumeration("NIA-Flags", { INCOMPLETE_GROUP_USER_IDENTIFIER_LIST: 1 });

/** The bits of Battery-Indicator (3185, vendor 10415): TS 29.336. */
export const BatteryIndicator = /* @__PURE__ */ enumeration("Battery-Indicator", {
  NO_BATTERY: 1, BATTERY_REPLACEABLE_INDICATION: 2, BATTERY_RECHARGEABLE_INDICATION: 4,
});

/** The values of Monitoring-Type (3127, vendor 10415): TS 29.336. */
export const MonitoringType = /* @__PURE__ */ enumeration("Monitoring-Type", {
  LOSS_OF_CONNECTIVITY: 0, UE_REACHABILITY: 1, LOCATION_REPORTING: 2, CHANGE_OF_IMSI_IMEI_SV_ASSOCIATION: 3,
  ROAMING_STATUS: 4, COMMUNICATION_FAILURE: 5, AVAILABILITY_AFTER_DDN_FAILURE: 6,
  NUMBER_OF_UES_PRESENT_IN_A_GEOGRAPHICAL_AREA: 7, UE_REACHABILITY_AND_IDLE_STATUS_INDICATION: 8,
  AVAILABILITY_AFTER_DDN_FAILURE_AND_IDLE_STATUS_INDICATION: 9, PDN_CONNECTIVITY_STATUS: 10,
});

/** The values of MONTE-Location-Type (3136, vendor 10415): TS 29.336. */
export const MonteLocationType = /* @__PURE__ */ enumeration("MONTE-Location-Type", {
  CURRENT_LOCATION: 0, LAST_KNOWN_LOCATION: 1,
});

/** The values of Accuracy (3137, vendor 10415): TS 29.336. */
export const Accuracy = /* @__PURE__ */ enumeration("Accuracy", {
  CGI_ECGI: 0, ENB: 1, LA_TA_RA: 2, PRA: 3, PLMN_ID: 4,
});

/** The values of Association-Type (3138, vendor 10415): TS 29.336. */
export const AssociationType = /* @__PURE__ */ enumeration("Association-Type", { IMEI_CHANGE: 0, IMEISV_CHANGE: 1 });

/** The values of Roaming-Information (3139, vendor 10415): TS 29.336. */
export const RoamingInformation = /* @__PURE__ */ enumeration("Roaming-Information", {
  SUBSCRIBER_ROAMING: 0, SUBSCRIBER_NOT_ROAMING: 1,
});

/** The values of Reachability-Information (3140, vendor 10415): TS 29.336. */
export const ReachabilityInformation = /* @__PURE__ */ enumeration("Reachability-Information", {
  REACHABLE_FOR_SMS: 0, REACHABLE_FOR_DATA: 1,
});

/** The values of Periodic-Communication-Indicator (3115, vendor 10415): TS 29.336. */
export const PeriodicCommunicationIndicator = /* @__PURE__ */ enumeration("Periodic-Communication-Indicator", {
  PERIODICALLY: 0, ON_DEMAND: 1,
});

/** The values of Stationary-Indication (3119, vendor 10415): TS 29.336. */
export const StationaryIndication = /* @__PURE__ */ enumeration("Stationary-Indication", {
  STATIONARY_UE: 0, MOBILE_UE: 1,
});

/** The values of Event-Handling (3149, vendor 10415): TS 29.336. */
export const EventHandling = /* @__PURE__ */ enumeration("Event-Handling", { SUSPEND: 0, RESUME: 1, CANCEL: 2 });

/** The values of Node-Type (3153, vendor 10415): TS 29.336. */
export const NodeType = /* @__PURE__ */ enumeration("Node-Type", { HSS: 0, MME: 1, SGSN: 2 });

/** The values of Loss-Of-Connectivity-Reason (3162, vendor 10415): TS 29.336. */
export const LossOfConnectivityReason = /* @__PURE__ */ enumeration("Loss-Of-Connectivity-Reason", {
  UE_DETACHED_MME: 0, UE_DETACHED_SGSN: 1, MAX_DETECTION_TIME_EXPIRED_MME: 2, MAX_DETECTION_TIME_EXPIRED_SGSN: 3,
  UE_PURGED_MME: 4, UE_PURGED_SGSN: 5,
});

/** The values of Type-Of-External-Identifier (3168, vendor 10415): TS 29.336. */
export const TypeOfExternalIdentifier = /* @__PURE__ */ enumeration("Type-Of-External-Identifier", {
  EXTERNAL_UE_IDENTIFIER_TYPE: 0, EXTERNAL_GROUP_IDENTIFIER_TYPE: 1,
});

/** The values of PDN-Connectivity-Status-Type (3182, vendor 10415): TS 29.336. */
export const PdnConnectivityStatusType = /* @__PURE__ */ enumeration("PDN-Connectivity-Status-Type", {
  CREATED: 0, DELETED: 1,
});

/** The values of Traffic-Profile (3183, vendor 10415): TS 29.336. */
export const TrafficProfile = /* @__PURE__ */ enumeration("Traffic-Profile", {
  SINGLE_TRANSMISSION_UL: 0, SINGLE_TRANSMISSION_DL: 1, DUAL_TRANSMISSION_UL_WITH_SUBSEQUENT_DL: 2,
  DUAL_TRANSMISSION_DL_WITH_SUBSEQUENT_UL: 3, MULTI_TRANSMISSION: 4,
});

/** The bits of ProSe-Permission (3702, vendor 10415): TS 29.344. */
export const ProsePermission = /* @__PURE__ */ enumeration("ProSe-Permission", {
  PROSE_DIRECT_DISCOVERY: 1, EPC_LEVEL_PROSE_DISCOVERY: 2, EPC_SUPPORT_WLAN_DIRECT_DISCOVERY_AND_COMMUNICATION: 4,
  ONE_TO_MANY_PROSE_DIRECT_COMMUNICATION: 8, ONE_TO_ONE_PROSE_DIRECT_COMMUNICATION: 16, UE_TO_NETWORK_RELAY: 32,
  REMOTE_UE_ACCESS: 64, RESTRICTED_PROSE_DIRECT_DISCOVERY: 128,
});

/** The bits of ProSe-Direct-Allowed (3704, vendor 10415): TS 29.344. */
export const ProseDirectAllowed = /* @__PURE__ */ enumeration("ProSe-Direct-Allowed", {
  ANNOUNCE: 1, MONITOR: 2, COMMUNICATION: 4, ONE_TO_ONE_COMMUNICATION: 8, DISCOVERER: 16, DISCOVEREE: 32,
  RESTRICTED_ANNOUNCE: 64, RESTRICTED_MONITORING: 128, APPLICATION_CONTROLLED_EXTENSION: 256, ON_DEMAND_ANNOUNCING: 512,
});

/** The bits of UPR-Flags (3705, vendor 10415): TS 29.344. */
export const UprFlags = /* @__PURE__ */ enumeration("UPR-Flags", {
  UPDATE: 1, REMOVAL: 2, RESET_ID_UPDATE: 4, RESET_ID_REMOVAL: 8,
});

/** The bits of PNR-Flags (3706, vendor 10415): TS 29.344. */
export const PnrFlags = /* @__PURE__ */ enumeration("PNR-Flags", {
  DIRECT_DISCOVERY_REVOKED: 1, DIRECT_COMMUNICATION_REVOKED: 2, PURGED_UE: 4,
});

/** The bits of V2X-Update-Flags (4601, vendor 10415): TS 29.388. */
export const V2xUpdateFlags = /* @__PURE__ */ enumeration("V2X-Update-Flags", {
  UPDATE: 1, REMOVAL: 2, RESET_ID_UPDATE: 4, RESET_ID_REMOVAL: 8,
});

/** The bits of V2X-Notify-Flags (4602, vendor 10415): TS 29.388. */
export const V2xNotifyFlags = /* @__PURE__ */ enumeration("V2X-Notify-Flags", {
  V2X_COMMUNICATION_OVER_PC5_REVOKED: 1, PURGED_UE: 2,
});

/** The values of PC5-RAT-Type (4604, vendor 10415): TS 29.388. */
export const Pc5RatType = /* @__PURE__ */ enumeration("PC5-RAT-Type", { LTE: 0, NR: 1 });

/** The values of Network-Access-Mode (1417, vendor 10415): TS 29.272. */
export const NetworkAccessMode = /* @__PURE__ */ enumeration("Network-Access-Mode", {
  PACKET_AND_CIRCUIT: 0, RESERVED: 1, ONLY_PACKET: 2,
});

/** The values of Cancellation-Type (1420, vendor 10415): TS 29.272. */
export const CancellationType = /* @__PURE__ */ enumeration("Cancellation-Type", {
  MME_UPDATE_PROCEDURE: 0, SGSN_UPDATE_PROCEDURE: 1, SUBSCRIPTION_WITHDRAWAL: 2, UPDATE_PROCEDURE_IWF: 3,
  INITIAL_ATTACH_PROCEDURE: 4, DISASTER_CONDITION_TERMINATED: 5,
});

/** The values of Subscriber-Status (1424, vendor 10415): TS 29.272. */
export const SubscriberStatus = /* @__PURE__ */ enumeration("Subscriber-Status", {
  SERVICE_GRANTED: 0, OPERATOR_DETERMINED_BARRING: 1,
});

/** The values of All-APN-Configurations-Included-Indicator (1428, vendor 10415): TS 29.272. */
export const AllApnConfigurationsIncludedIndicator = /* @__PURE__ */ enumeration("All-APN-Configurations-Included-Indicator", {
  ALL_APN_CONFIGURATIONS_INCLUDED: 0, MODIFIED_ADDED_APN_CONFIGURATIONS_INCLUDED: 1,
});

/** The values of VPLMN-Dynamic-Address-Allowed (1432, vendor 10415): TS 29.272. */
export const VplmnDynamicAddressAllowed = /* @__PURE__ */ enumeration("VPLMN-Dynamic-Address-Allowed", {
  NOTALLOWED: 0, ALLOWED: 1,
});

/** The values of Alert-Reason (1434, vendor 10415): TS 29.272. */
export const AlertReason = /* @__PURE__ */ enumeration("Alert-Reason", { UE_PRESENT: 0, UE_MEMORY_AVAILABLE: 1 });

/** The values of PDN-GW-Allocation-Type (1438, vendor 10415): TS 29.272. */
export const PdnGwAllocationType = /* @__PURE__ */ enumeration("PDN-GW-Allocation-Type", { STATIC: 0, DYNAMIC: 1 });

/** The values of Equipment-Status (1445, vendor 10415): TS 29.272. */
export const EquipmentStatus = /* @__PURE__ */ enumeration("Equipment-Status", {
  WHITELISTED: 0, BLACKLISTED: 1, GREYLISTED: 2,
});

/** The values of Requesting-Node-Type (1455, vendor 10415): TS 29.272. */
export const RequestingNodeType = /* @__PURE__ */ enumeration("Requesting-Node-Type", { MME: 0, SGSN: 1, MME_SGSN: 2 });

/** The values of Roaming-Restricted-Due-To-Unsupported-Feature (1457, vendor 10415): TS 29.272. */
export const RoamingRestrictedDueToUnsupportedFeature = /* @__PURE__ */ enumeration("Roaming-Restricted-Due-To-Unsupported-Feature", {
  ROAMING_RESTRICTED_DUE_TO_UNSUPPORTED_FEATURE: 0,
});

/** The values of Complete-Data-List-Included-Indicator (1468, vendor 10415): TS 29.272. */
export const CompleteDataListIncludedIndicator = /* @__PURE__ */ enumeration("Complete-Data-List-Included-Indicator", {
  ALL_PDP_CONTEXTS_INCLUDED: 0, MODIFIED_ADDED_PDP_CONTEXTS_INCLUDED: 1,
});

/** The values of Notification-To-UE-User (1478, vendor 10415): TS 29.272. */
export const NotificationToUeUser = /* @__PURE__ */ enumeration("Notification-To-UE-User", {
  NOTIFY_LOCATION_ALLOWED: 0, NOTIFYANDVERIFY_LOCATION_ALLOWED_IF_NO_RESPONSE: 1,
  NOTIFYANDVERIFY_LOCATION_NOT_ALLOWED_IF_NO_RESPONSE: 2, LOCATION_NOT_ALLOWED: 3,
});

/** The values of GMLC-Restriction (1481, vendor 10415): TS 29.272. */
export const GmlcRestriction = /* @__PURE__ */ enumeration("GMLC-Restriction", { GMLC_LIST: 0, HOME_COUNTRY: 1 });

/** The values of PLMN-Client (1482, vendor 10415): TS 29.272. */
export const PlmnClient = /* @__PURE__ */ enumeration("PLMN-Client", {
  BROADCAST_SERVICE: 0, O_AND_M_HPLMN: 1, O_AND_M_VPLMN: 2, ANONYMOUS_LOCATION: 3, TARGET_UE_SUBSCRIBED_SERVICE: 4,
});

/** The values of ICS-Indicator (1491, vendor 10415): TS 29.272. */
export const IcsIndicator = /* @__PURE__ */ enumeration("ICS-Indicator", { FALSE: 0, TRUE: 1 });

/** The values of IMS-Voice-Over-PS-Sessions-Supported (1492, vendor 10415): TS 29.272. */
export const ImsVoiceOverPsSessionsSupported = /* @__PURE__ */ enumeration("IMS-Voice-Over-PS-Sessions-Supported", {
  NOT_SUPPORTED: 0, SUPPORTED: 1,
});

/** The values of Homogeneous-Support-of-IMS-Voice-Over-PS-Sessions (1493, vendor 10415): TS 29.272. */
export const HomogeneousSupportOfImsVoiceOverPsSessions = /* @__PURE__ */ enumeration("Homogeneous-Support-of-IMS-Voice-Over-PS-Sessions", {
  NOT_SUPPORTED: 0, SUPPORTED: 1,
});

/** The values of User-State (1499, vendor 10415): TS 29.272. */
export const UserState = /* @__PURE__ */ enumeration("User-State", {
  DETACHED: 0, ATTACHED_NOT_REACHABLE_FOR_PAGING: 1, ATTACHED_REACHABLE_FOR_PAGING: 2,
  CONNECTED_NOT_REACHABLE_FOR_PAGING: 3, CONNECTED_REACHABLE_FOR_PAGING: 4, NETWORK_DETERMINED_NOT_REACHABLE: 5,
});

/** The values of SIPTO-Permission (1613, vendor 10415): TS 29.272. */
export const SiptoPermission = /* @__PURE__ */ enumeration("SIPTO-Permission", {
  SIPTO_ALLOWED: 0, SIPTO_NOTALLOWED: 1,
});

/** The values of Error-Diagnostic (1614, vendor 10415): TS 29.272. */
export const ErrorDiagnostic = /* @__PURE__ */ enumeration("Error-Diagnostic", {
  GPRS_DATA_SUBSCRIBED: 0, NO_GPRS_DATA_SUBSCRIBED: 1, ODB_ALL_APN: 2, ODB_HPLMN_APN: 3, ODB_VPLMN_APN: 4,
});

/** The values of UE-SRVCC-Capability (1615, vendor 10415): TS 29.272. */
export const UeSrvccCapability = /* @__PURE__ */ enumeration("UE-SRVCC-Capability", {
  UE_SRVCC_NOT_SUPPORTED: 0, UE_SRVCC_SUPPORTED: 1,
});

/** The values of VPLMN-LIPA-Allowed (1617, vendor 10415): TS 29.272. */
export const VplmnLipaAllowed = /* @__PURE__ */ enumeration("VPLMN-LIPA-Allowed", {
  LIPA_NOTALLOWED: 0, LIPA_ALLOWED: 1,
});

/** The values of LIPA-Permission (1618, vendor 10415): TS 29.272. */
export const LipaPermission = /* @__PURE__ */ enumeration("LIPA-Permission", {
  LIPA_PROHIBITED: 0, LIPA_ONLY: 1, LIPA_CONDITIONAL: 2,
});

/** The values of Relay-Node-Indicator (1633, vendor 10415): TS 29.272. */
export const RelayNodeIndicator = /* @__PURE__ */ enumeration("Relay-Node-Indicator", {
  NOT_RELAY_NODE: 0, RELAY_NODE: 1,
});

/** The values of MDT-User-Consent (1634, vendor 10415): TS 29.272. */
export const MdtUserConsent = /* @__PURE__ */ enumeration("MDT-User-Consent", {
  CONSENT_NOT_GIVEN: 0, CONSENT_GIVEN: 1,
});

/** The values of Subscribed-VSRVCC (1636, vendor 10415): TS 29.272. */
export const SubscribedVsrvcc = /* @__PURE__ */ enumeration("Subscribed-VSRVCC", { VSRVCC_SUBSCRIBED: 0 });

/** The values of SMS-Register-Request (1648, vendor 10415): TS 29.272. */
export const SmsRegisterRequest = /* @__PURE__ */ enumeration("SMS-Register-Request", {
  SMS_REGISTRATION_REQUIRED: 0, SMS_REGISTRATION_NOT_PREFERRED: 1, NO_PREFERENCE: 2,
});

/** The values of Daylight-Saving-Time (1650, vendor 10415): TS 29.272. */
export const DaylightSavingTime = /* @__PURE__ */ enumeration("Daylight-Saving-Time", {
  NO_ADJUSTMENT: 0, PLUS_ONE_HOUR_ADJUSTMENT: 1, PLUS_TWO_HOURS_ADJUSTMENT: 2,
});

/** The values of SIPTO-Local-Network-Permission (1665, vendor 10415): TS 29.272. */
export const SiptoLocalNetworkPermission = /* @__PURE__ */ enumeration("SIPTO-Local-Network-Permission", {
  SIPTO_AT_LOCAL_NETWORK_ALLOWED: 0, SIPTO_AT_LOCAL_NETWORK_NOTALLOWED: 1,
});

/** The values of PDN-Connection-Continuity (1690, vendor 10415): TS 29.272. */
export const PdnConnectionContinuity = /* @__PURE__ */ enumeration("PDN-Connection-Continuity", {
  MAINTAIN_PDN_CONNECTION: 0, DISCONNECT_PDN_CONNECTION_WITH_REACTIVATION_REQUEST: 1,
  DISCONNECT_PDN_CONNECTION_WITHOUT_REACTIVATION_REQUEST: 2,
});

/** The values of RDS-Indicator (1697, vendor 10415): TS 29.272. */
export const RdsIndicator = /* @__PURE__ */ enumeration("RDS-Indicator", { DISABLED: 0, ENABLED: 1 });

/** The values of Operation-Mode (1702, vendor 10415): TS 29.272. */
export const OperationMode = /* @__PURE__ */ enumeration("Operation-Mode", {
  IU_MODE: 1, WB_S1_MODE: 2, NB_S1_MODE: 3,
});

/** The values of Interworking-5GS-Indicator (1706, vendor 10415): TS 29.272. */
export const Interworking5gsIndicator = /* @__PURE__ */ enumeration("Interworking-5GS-Indicator", {
  NOT_SUBSCRIBED: 0, SUBSCRIBED: 1,
});

/** The values of Ethernet-PDN-Type-Indicator (1707, vendor 10415): TS 29.272. */
export const EthernetPdnTypeIndicator = /* @__PURE__ */ enumeration("Ethernet-PDN-Type-Indicator", {
  FALSE: 0, TRUE: 1,
});

/** The values of IAB-Operation-Permission (1709, vendor 10415): TS 29.272. */
export const IabOperationPermission = /* @__PURE__ */ enumeration("IAB-Operation-Permission", {
  IAB_OPERATION_ALLOWED: 0, IAB_OPERATION_NOTALLOWED: 1,
});

/** The values of SF-Provisional-Indication (1730, vendor 10415): TS 29.272. */
export const SfProvisionalIndication = /* @__PURE__ */ enumeration("SF-Provisional-Indication", { PROVISIONAL_ULR: 0 });

/** The bits of ULR-Flags (1405, vendor 10415): TS 29.272. */
export const UlrFlags = /* @__PURE__ */ enumeration("ULR-Flags", {
  SINGLE_REGISTRATION_INDICATION: 1, S6A_S6D_INDICATOR: 2, SKIP_SUBSCRIBER_DATA: 4, GPRS_SUBSCRIPTION_DATA_INDICATOR: 8,
  NODE_TYPE_INDICATOR: 16, INITIAL_ATTACH_INDICATOR: 32, PS_LCS_NOT_SUPPORTED_BY_UE: 64, SMS_ONLY_INDICATION: 128,
  DUAL_REGISTRATION_5G_INDICATOR: 256, INTER_PLMN_INTER_MME_HANDOVER: 512, INTRA_PLMN_INTER_MME_HANDOVER: 1024,
  PDN_CONTEXT_SYNC_UP_WITH_UDM_NOT_REQUESTED: 2048, DISASTER_ROAMING_SERVICE_IN_EPS_INDICATION: 4096,
});

/** The bits of ULA-Flags (1406, vendor 10415): TS 29.272. */
export const UlaFlags = /* @__PURE__ */ enumeration("ULA-Flags", {
  SEPARATION_INDICATION: 1, MME_REGISTERED_FOR_SMS: 2,
});

/** The bits of HPLMN-ODB (1418, vendor 10415): TS 29.272. */
export const HplmnOdb = /* @__PURE__ */ enumeration("HPLMN-ODB", {
  HPLMN_SPECIFIC_BARRING_TYPE_1: 1, HPLMN_SPECIFIC_BARRING_TYPE_2: 2, HPLMN_SPECIFIC_BARRING_TYPE_3: 4,
  HPLMN_SPECIFIC_BARRING_TYPE_4: 8,
});

/** The bits of DSR-Flags (1421, vendor 10415): TS 29.272. */
export const DsrFlags = /* @__PURE__ */ enumeration("DSR-Flags", {
  REGIONAL_SUBSCRIPTION_WITHDRAWAL: 1, COMPLETE_APN_CONFIGURATION_PROFILE_WITHDRAWAL: 2,
  SUBSCRIBED_CHARGING_CHARACTERISTICS_WITHDRAWAL: 4, PDN_SUBSCRIPTION_CONTEXTS_WITHDRAWAL: 8, STN_SR: 16,
  COMPLETE_PDP_CONTEXT_LIST_WITHDRAWAL: 32, PDP_CONTEXTS_WITHDRAWAL: 64,
  ROAMING_RESTRICTED_DUE_TO_UNSUPPORTED_FEATURE: 128, TRACE_DATA_WITHDRAWAL: 256, CSG_DELETED: 512,
  APN_OI_REPLACEMENT: 1024, GMLC_LIST_WITHDRAWAL: 2048, LCS_WITHDRAWAL: 4096, SMS_WITHDRAWAL: 8192,
  SUBSCRIBED_PERIODIC_RAU_TAU_TIMER_WITHDRAWAL: 16384, SUBSCRIBED_VSRVCC_WITHDRAWAL: 32768, A_MSISDN_WITHDRAWAL: 65536,
  PROSE_WITHDRAWAL: 131072, RESET_IDS: 262144, DL_BUFFERING_SUGGESTED_PACKET_COUNT_WITHDRAWAL: 524288,
  SUBSCRIBED_IMSI_GROUP_ID_WITHDRAWAL: 1048576, DELETE_MONITORING_EVENTS: 2097152,
  USER_PLANE_INTEGRITY_PROTECTION_WITHDRAWAL: 4194304, MSISDN_WITHDRAWAL: 8388608, UE_USAGE_TYPE_WITHDRAWAL: 16777216,
  V2X_WITHDRAWAL: 33554432, EXTERNAL_IDENTIFIER_WITHDRAWAL: 67108864, AERIAL_UE_SUBSCRIPTION_WITHDRAWAL: 134217728,
  PAGING_TIME_WINDOW_SUBSCRIPTION_WITHDRAWAL: 268435456, ACTIVE_TIME_WITHDRAWAL: 536870912,
  EDRX_CYCLE_LENGTH_WITHDRAWAL: 1073741824, SERVICE_GAP_TIME_WITHDRAWAL: 2147483648,
});

/** The bits of DSA-Flags (1422, vendor 10415): TS 29.272. */
export const DsaFlags = /* @__PURE__ */ enumeration("DSA-Flags", { NETWORK_NODE_AREA_RESTRICTED: 1 });

/** The bits of IDA-Flags (1441, vendor 10415): TS 29.272. */
export const IdaFlags = /* @__PURE__ */ enumeration("IDA-Flags", { NETWORK_NODE_AREA_RESTRICTED: 1 });

/** The bits of Operator-Determined-Barring (1425, vendor 10415): TS 29.272. */
export const OperatorDeterminedBarring = /* @__PURE__ */ enumeration("Operator-Determined-Barring", {
  ALL_PACKET_ORIENTED_SERVICES_BARRED: 1, ROAMER_ACCESS_HPLMN_AP_BARRED: 2, ROAMER_ACCESS_TO_VPLMN_AP_BARRED: 4,
  BARRING_OF_ALL_OUTGOING_CALLS: 8, BARRING_OF_ALL_OUTGOING_INTERNATIONAL_CALLS: 16,
  BARRING_OF_ALL_OUTGOING_INTERNATIONAL_CALLS_EXCEPT_HOME: 32, BARRING_OF_ALL_OUTGOING_INTER_ZONAL_CALLS: 64,
  BARRING_OF_ALL_OUTGOING_INTER_ZONAL_CALLS_EXCEPT_HOME: 128,
  BARRING_OF_ALL_OUTGOING_INTERNATIONAL_CALLS_EXCEPT_HOME_AND_INTER_ZONAL_CALLS: 256,
});

/** The bits of Access-Restriction-Data (1426, vendor 10415): TS 29.272. */
export const AccessRestrictionData = /* @__PURE__ */ enumeration("Access-Restriction-Data", {
  UTRAN_NOT_ALLOWED: 1, GERAN_NOT_ALLOWED: 2, GAN_NOT_ALLOWED: 4, I_HSPA_EVOLUTION_NOT_ALLOWED: 8,
  WB_E_UTRAN_NOT_ALLOWED: 16, HO_TO_NON_3GPP_ACCESS_NOT_ALLOWED: 32, NB_IOT_NOT_ALLOWED: 64,
  ENHANCED_COVERAGE_NOT_ALLOWED: 128, NR_AS_SECONDARY_RAT_IN_E_UTRAN_NOT_ALLOWED: 256,
  UNLICENSED_SPECTRUM_AS_SECONDARY_RAT_NOT_ALLOWED: 512, NR_IN_5GS_NOT_ALLOWED: 1024, LTE_M_NOT_ALLOWED: 2048,
  WB_E_UTRAN_EXCEPT_LTE_M_NOT_ALLOWED: 4096, WB_E_UTRAN_LEO_NOT_ALLOWED: 8192, WB_E_UTRAN_MEO_NOT_ALLOWED: 16384,
  WB_E_UTRAN_GEO_NOT_ALLOWED: 32768, WB_E_UTRAN_OTHERSAT_NOT_ALLOWED: 65536, NB_IOT_LEO_NOT_ALLOWED: 131072,
  NB_IOT_MEO_NOT_ALLOWED: 262144, NB_IOT_GEO_NOT_ALLOWED: 524288, NB_IOT_OTHERSAT_NOT_ALLOWED: 1048576,
  LTE_M_LEO_NOT_ALLOWED: 2097152, LTE_M_MEO_NOT_ALLOWED: 4194304, LTE_M_GEO_NOT_ALLOWED: 8388608,
  LTE_M_OTHERSAT_NOT_ALLOWED: 16777216, NR_LEO_NOT_ALLOWED: 33554432, NR_MEO_NOT_ALLOWED: 67108864,
  NR_GEO_NOT_ALLOWED: 134217728, NR_OTHERSAT_NOT_ALLOWED: 268435456, NR_REDCAP_NOT_ALLOWED_AS_PRIMARY_RAT: 536870912,
  NR_EREDCAP_NOT_ALLOWED_AS_PRIMARY_RAT: 1073741824,
});

/** The bits of PUA-Flags (1442, vendor 10415): TS 29.272. */
export const PuaFlags = /* @__PURE__ */ enumeration("PUA-Flags", { FREEZE_M_TMSI: 1, FREEZE_P_TMSI: 2 });

/** The bits of NOR-Flags (1443, vendor 10415): TS 29.272. */
export const NorFlags = /* @__PURE__ */ enumeration("NOR-Flags", {
  SINGLE_REGISTRATION_INDICATION: 1, SGSN_AREA_RESTRICTED: 2, READY_FOR_SM_FROM_SGSN: 4, UE_REACHABLE_FROM_MME: 8,
  UE_REACHABLE_FROM_SGSN: 32, READY_FOR_SM_FROM_MME: 64, HOMOGENEOUS_SUPPORT_OF_IMS_VOICE_OVER_PS_SESSIONS: 128,
  S6A_S6D_INDICATOR: 256, REMOVAL_OF_MME_REGISTRATION_FOR_SMS: 512,
});

/** The bits of IDR-Flags (1490, vendor 10415): TS 29.272. */
export const IdrFlags = /* @__PURE__ */ enumeration("IDR-Flags", {
  UE_REACHABILITY_REQUEST: 1, T_ADS_DATA_REQUEST: 2, EPS_USER_STATE_REQUEST: 4, EPS_LOCATION_INFORMATION_REQUEST: 8,
  CURRENT_LOCATION_REQUEST: 16, LOCAL_TIME_ZONE_REQUEST: 32, REMOVE_SMS_REGISTRATION: 64, RAT_TYPE_REQUESTED: 128,
  P_CSCF_RESTORATION_REQUEST: 256,
});

/** The bits of MPS-Priority (1616, vendor 10415): TS 29.272. */
export const MpsPriority = /* @__PURE__ */ enumeration("MPS-Priority", {
  MPS_CS_PRIORITY: 1, MPS_EPS_PRIORITY: 2, MPS_FOR_MESSAGING: 4,
});

/** The bits of PUR-Flags (1635, vendor 10415): TS 29.272. */
export const PurFlags = /* @__PURE__ */ enumeration("PUR-Flags", { UE_PURGED_IN_MME: 1, UE_PURGED_IN_SGSN: 2 });

/** The bits of CLR-Flags (1638, vendor 10415): TS 29.272. */
export const ClrFlags = /* @__PURE__ */ enumeration("CLR-Flags", { S6A_S6D_INDICATOR: 1, REATTACH_REQUIRED: 2 });

/** The bits of UVR-Flags (1639, vendor 10415): TS 29.272. */
export const UvrFlags = /* @__PURE__ */ enumeration("UVR-Flags", { SKIP_SUBSCRIBER_DATA: 1 });

/** The bits of UVA-Flags (1640, vendor 10415): TS 29.272. */
export const UvaFlags = /* @__PURE__ */ enumeration("UVA-Flags", { TEMPORARY_EMPTY_VPLMN_CSG_SUBSCRIPTION_DATA: 1 });

/** The bits of Subscription-Data-Flags (1654, vendor 10415): TS 29.272. */
export const SubscriptionDataFlags = /* @__PURE__ */ enumeration("Subscription-Data-Flags", {
  PS_AND_SMS_ONLY_SERVICE_PROVISION_INDICATION: 1, SMS_IN_SGSN_ALLOWED_INDICATION: 2,
  USER_PLANE_INTEGRITY_PROTECTION: 4, PDN_CONNECTION_RESTRICTED: 8,
  ACKNOWLEDGEMENT_OF_DOWNLINK_NAS_DATA_PDUS_DISABLED: 16, TIME_REFERENCE_INFORMATION_DISTRIBUTION_INDICATION: 32,
  STORE_FORWARD_SATELLITE_OPERATION_ALLOWED_INDICATION: 64,
});

/** The bits of WLAN-offloadability-EUTRAN (1668, vendor 10415): TS 29.272. */
export const WlanOffloadabilityEutran = /* @__PURE__ */ enumeration("WLAN-offloadability-EUTRAN", {
  WLAN_OFFLOADABILITY_FOR_E_UTRAN: 1,
});

/** The bits of WLAN-offloadability-UTRAN (1669, vendor 10415): TS 29.272. */
export const WlanOffloadabilityUtran = /* @__PURE__ */ enumeration("WLAN-offloadability-UTRAN", {
  WLAN_OFFLOADABILITY_FOR_UTRAN: 1,
});

/** The bits of AIR-Flags (1679, vendor 10415): TS 29.272. */
export const AirFlags = /* @__PURE__ */ enumeration("AIR-Flags", {
  SEND_UE_USAGE_TYPE: 1, DISASTER_ROAMING_SERVICE_IN_EPS_INDICATION: 2,
});

/** The bits of Preferred-Data-Mode (1686, vendor 10415): TS 29.272. */
export const PreferredDataMode = /* @__PURE__ */ enumeration("Preferred-Data-Mode", {
  DATA_OVER_USER_PLANE_PREFERRED: 1, DATA_OVER_CONTROL_PLANE_PREFERRED: 2,
});

/** The bits of V2X-Permission (1689, vendor 10415): TS 29.272. */
export const V2xPermission = /* @__PURE__ */ enumeration("V2X-Permission", {
  ALLOW_V2X_COMMUNICATION_OVER_PC5_AS_VEHICLE_UE: 1, ALLOW_V2X_COMMUNICATION_OVER_PC5_AS_PEDESTRIAN_UE: 2,
});

/** The bits of Core-Network-Restrictions (1704, vendor 10415): TS 29.272. */
export const CoreNetworkRestrictions = /* @__PURE__ */ enumeration("Core-Network-Restrictions", {
  "5GC_NOT_ALLOWED": 2,
});

/** The bits of PLMN-RAT-Usage-Control (1728, vendor 10415): TS 29.272. */
export const PlmnRatUsageControl = /* @__PURE__ */ enumeration("PLMN-RAT-Usage-Control", {
  RESTRICTION_TO_GERAN: 1, RESTRICTION_TO_UTRAN: 2, RESTRICTION_TO_E_UTRAN: 4, RESTRICTION_TO_NR: 8,
  RESTRICTION_TO_E_UTRAN_OVER_SATELLITE: 16, RESTRICTION_TO_NR_OVER_SATELLITE: 32,
});

/** The bits of Broadcast-Location-Assistance-Data-Types (1700, vendor 10415): TS 29.272. */
export const BroadcastLocationAssistanceDataTypes = /* @__PURE__ */ enumeration("Broadcast-Location-Assistance-Data-Types", {
  POSITIONING_SIB_TYPE_1_1: 1n, POSITIONING_SIB_TYPE_1_2: 2n, POSITIONING_SIB_TYPE_1_3: 4n,
  POSITIONING_SIB_TYPE_1_4: 8n, POSITIONING_SIB_TYPE_1_5: 16n, POSITIONING_SIB_TYPE_1_6: 32n,
  POSITIONING_SIB_TYPE_1_7: 64n, POSITIONING_SIB_TYPE_2_1: 128n, POSITIONING_SIB_TYPE_2_2: 256n,
  POSITIONING_SIB_TYPE_2_3: 512n, POSITIONING_SIB_TYPE_2_4: 1024n, POSITIONING_SIB_TYPE_2_5: 2048n,
  POSITIONING_SIB_TYPE_2_6: 4096n, POSITIONING_SIB_TYPE_2_7: 8192n, POSITIONING_SIB_TYPE_2_8: 16384n,
  POSITIONING_SIB_TYPE_2_9: 32768n, POSITIONING_SIB_TYPE_2_10: 65536n, POSITIONING_SIB_TYPE_2_11: 131072n,
  POSITIONING_SIB_TYPE_2_12: 262144n, POSITIONING_SIB_TYPE_2_13: 524288n, POSITIONING_SIB_TYPE_2_14: 1048576n,
  POSITIONING_SIB_TYPE_2_15: 2097152n, POSITIONING_SIB_TYPE_2_16: 4194304n, POSITIONING_SIB_TYPE_2_17: 8388608n,
  POSITIONING_SIB_TYPE_2_18: 16777216n, POSITIONING_SIB_TYPE_2_19: 33554432n, POSITIONING_SIB_TYPE_3_1: 67108864n,
  POSITIONING_SIB_TYPE_1_8: 134217728n, POSITIONING_SIB_TYPE_2_20: 268435456n, POSITIONING_SIB_TYPE_2_21: 536870912n,
  POSITIONING_SIB_TYPE_2_22: 1073741824n, POSITIONING_SIB_TYPE_2_23: 2147483648n,
  POSITIONING_SIB_TYPE_2_24: 4294967296n, POSITIONING_SIB_TYPE_2_25: 8589934592n,
  POSITIONING_SIB_TYPE_4_1: 17179869184n, POSITIONING_SIB_TYPE_5_1: 34359738368n,
  POSITIONING_SIB_TYPE_1_9: 68719476736n, POSITIONING_SIB_TYPE_1_10: 137438953472n,
  POSITIONING_SIB_TYPE_2_17A: 274877906944n, POSITIONING_SIB_TYPE_2_18A: 549755813888n,
  POSITIONING_SIB_TYPE_2_20A: 1099511627776n, POSITIONING_SIB_TYPE_1_11: 2199023255552n,
  POSITIONING_SIB_TYPE_1_12: 4398046511104n, POSITIONING_SIB_TYPE_2_26: 8796093022208n,
  POSITIONING_SIB_TYPE_2_27: 17592186044416n,
});

/** The values of Group-Service-Id (1676, vendor 10415): TS 29.272. */
export const GroupServiceId = /* @__PURE__ */ enumeration("Group-Service-Id", {
  NAS_LEVEL_CONGESTION_CONTROL: 1, NUMBER_OF_UES_IN_A_GEOGRAPHICAL_AREA: 2,
});

/** The values of Aerial-UE-Subscription-Information (1699, vendor 10415): TS 29.272. */
export const AerialUeSubscriptionInformation = /* @__PURE__ */ enumeration("Aerial-UE-Subscription-Information", {
  AERIAL_UE_ALLOWED: 0, AERIAL_UE_NOT_ALLOWED: 1,
});

/** The bits of RIA-Flags (2411, vendor 10415): TS 29.173. */
export const RiaFlags = /* @__PURE__ */ enumeration("RIA-Flags", {
  COMBINED_MME_SGSN_SUPPORTING_OPTIMIZED_LCS_PROC: 1,
});

/** The values of SM-Delivery-Outcome-T4 (3200, vendor 10415): TS 29.337. */
export const SmDeliveryOutcomeT4 = /* @__PURE__ */ enumeration("SM-Delivery-Outcome-T4", {
  ABSENT_SUBSCRIBER: 0, UE_MEMORTY_CAPACITY_EXCEEDED: 1, SUCCESSFUL_TRANSFER: 2, VALIDITY_TIME_EXPIRED: 3,
});

/** The values of Absent-Subscriber-Diagnostic-T4 (3201, vendor 10415): TS 29.337. */
export const AbsentSubscriberDiagnosticT4 = /* @__PURE__ */ enumeration("Absent-Subscriber-Diagnostic-T4", {
  NO_PAGING_RESPONSE: 0, UE_DETACHED: 1, UE_DEREGISTERED: 2, UE_PURGED: 3, ROAMING_RESTRICTION: 4,
  UNIDENTIFIED_SUBSCRIBER: 5,
});

/** The values of Trigger-Action (3202, vendor 10415): TS 29.337. */
export const TriggerAction = /* @__PURE__ */ enumeration("Trigger-Action", { TRIGGER: 0, RECALL: 1, REPLACE: 2 });

/** The values of MTC-Error-Diagnostic (3203, vendor 10415): TS 29.337. */
export const MtcErrorDiagnostic = /* @__PURE__ */ enumeration("MTC-Error-Diagnostic", {
  ORIGINAL_MESSAGE_NOT_DELETED: 0, NEW_MESSAGE_NOT_STORED: 1,
});

/** The values of Experimental-Result-Code (298): RFC 6733. */
export const ExperimentalResultCode = /* @__PURE__ */ enumeration("Experimental-Result-Code", {
  DIAMETER_ERROR_OUT_OF_RESOURCES: 4121, DIAMETER_ERROR_START_INDICATION: 5120, DIAMETER_ERROR_STOP_INDICATION: 5121,
  DIAMETER_ERROR_UNKNOWN_MBMS_BEARER_SERVICE: 5122, DIAMETER_ERROR_SERVICE_AREA: 5123,
  DIAMETER_ERROR_IDENTITY_UNKNOWN: 5401, DIAMETER_ERROR_NOT_AUTHORIZED: 5402,
  DIAMETER_ERROR_TRANSACTION_IDENTIFIER_INVALID: 5403, DIAMETER_ERROR_UNREACHABLE_USER: 4221,
  DIAMETER_ERROR_SCEF_REFERENCE_ID_UNKNOWN: 5515, DIAMETER_ERROR_REQUESTED_LOCATION_NOT_SERVED: 5650,
  DIAMETER_ERROR_INVALID_EPS_BEARER: 5651, DIAMETER_ERROR_NIDD_CONFIGURATION_NOT_AVAILABLE: 5652,
  DIAMETER_ERROR_USER_TEMPORARILY_UNREACHABLE: 5653, DIAMETER_ERROR_SUSPENDED_USER: 4222,
  DIAMETER_ERROR_DETACHED_USER: 4223, DIAMETER_ERROR_POSITIONING_DENIED: 4224, DIAMETER_ERROR_POSITIONING_FAILED: 4225,
  DIAMETER_ERROR_UNKNOWN_UNREACHABLE_LCS_CLIENT: 4226, DIAMETER_ERROR_USER_UNKNOWN: 5001,
  DIAMETER_ERROR_UNAUTHORIZED_REQUESTING_NETWORK: 5490, DIAMETER_ERROR_SLH_ABSENT_USER: 4201,
  DIAMETER_PCC_BEARER_EVENT: 4141, DIAMETER_AN_GW_FAILED: 4143, DIAMETER_PENDING_TRANSACTION: 4144,
  DIAMETER_UE_STATUS_SUSPEND: 4145, DIAMETER_ERROR_INITIAL_PARAMETERS: 5140, DIAMETER_ERROR_TRIGGER_EVENT: 5141,
  DIAMETER_PCC_RULE_EVENT: 5142, DIAMETER_ERROR_BEARER_NOT_AUTHORIZED: 5143,
  DIAMETER_ERROR_TRAFFIC_MAPPING_INFO_REJECTED: 5144, DIAMETER_ERROR_CONFLICTING_REQUEST: 5147,
  DIAMETER_ADC_RULE_EVENT: 5148, DIAMETER_ERROR_NBIFOM_NOT_AUTHORIZED: 5149,
  DIAMETER_ERROR_LATE_OVERLAPPING_REQUEST: 5453, DIAMETER_ERROR_TIMED_OUT_REQUEST: 5454, DIAMETER_BEARER_EVENT: 4142,
  DIAMETER_QOS_RULE_EVENT: 5145, REQUESTED_SERVICE_TEMPORARILY_NOT_AUTHORIZED: 4261, PCEF_FAILURE: 4262,
  INVALID_SERVICE_INFORMATION: 5061, FILTER_RESTRICTIONS: 5062, REQUESTED_SERVICE_NOT_AUTHORIZED: 5063,
  DUPLICATED_AF_SESSION: 5064, IP_CAN_SESSION_NOT_AVAILABLE: 5065, UNAUTHORIZED_NON_EMERGENCY_SESSION: 5066,
  UNAUTHORIZED_SPONSORED_DATA_CONNECTIVITY: 5067, TEMPORARY_NETWORK_FAILURE: 5068, UNAUTHORIZED_NON_RLOS_SESSION: 5069,
  DIAMETER_ERROR_SUBSESSION: 5470, DIAMETER_ERROR_ONGOING_SESSION_ESTABLISHMENT: 5471,
  DIAMETER_ERROR_NO_AVAILABLE_POLICY_COUNTERS: 4241, DIAMETER_ERROR_UNKNOWN_POLICY_COUNTERS: 5570,
  DIAMETER_FIRST_REGISTRATION: 2001, DIAMETER_SUBSEQUENT_REGISTRATION: 2002, DIAMETER_UNREGISTERED_SERVICE: 2003,
  DIAMETER_SUCCESS_SERVER_NAME_NOT_STORED: 2004, DIAMETER_ERROR_IDENTITIES_DONT_MATCH: 5002,
  DIAMETER_ERROR_IDENTITY_NOT_REGISTERED: 5003, DIAMETER_ERROR_ROAMING_NOT_ALLOWED: 5004,
  DIAMETER_ERROR_IDENTITY_ALREADY_REGISTERED: 5005, DIAMETER_ERROR_AUTH_SCHEME_NOT_SUPPORTED: 5006,
  DIAMETER_ERROR_IN_ASSIGNMENT_TYPE: 5007, DIAMETER_ERROR_TOO_MUCH_DATA: 5008,
  DIAMETER_ERROR_NOT_SUPPORTED_USER_DATA: 5009, DIAMETER_ERROR_FEATURE_UNSUPPORTED: 5011,
  DIAMETER_ERROR_SERVING_NODE_FEATURE_UNSUPPORTED: 5012, DIAMETER_ERROR_EQUIPMENT_UNKNOWN: 5422,
  DIAMETER_AUTHENTICATION_DATA_UNAVAILABLE: 4181, DIAMETER_ERROR_CAMEL_SUBSCRIPTION_PRESENT: 4182,
  DIAMETER_ERROR_UNKNOWN_EPS_SUBSCRIPTION: 5420, DIAMETER_ERROR_RAT_NOT_ALLOWED: 5421,
  DIAMETER_ERROR_UNKNOWN_SERVING_NODE: 5423, DIAMETER_ERROR_USER_NO_NON_3GPP_SUBSCRIPTION: 5450,
  DIAMETER_ERROR_USER_NO_APN_SUBSCRIPTION: 5451, DIAMETER_ERROR_RAT_TYPE_NOT_ALLOWED: 5452,
  DIAMETER_ERROR_TRUSTED_NON_3GPP_ACCESS_NOT_ALLOWED: 5455, DIAMETER_ERROR_ILLEGAL_EQUIPMENT: 5554,
  DIAMETER_ERROR_UNTRUSTED_NON_3GPP_ACCESS_NOT_ALLOWED: 5456, DIAMETER_USER_DATA_NOT_AVAILABLE: 4100,
  DIAMETER_PRIOR_UPDATE_IN_PROGRESS: 4101, DIAMETER_ERROR_USER_DATA_NOT_RECOGNIZED: 5100,
  DIAMETER_ERROR_OPERATION_NOT_ALLOWED: 5101, DIAMETER_ERROR_USER_DATA_CANNOT_BE_READ: 5102,
  DIAMETER_ERROR_USER_DATA_CANNOT_BE_MODIFIED: 5103, DIAMETER_ERROR_USER_DATA_CANNOT_BE_NOTIFIED: 5104,
  DIAMETER_ERROR_TRANSPARENT_DATA_OUT_OF_SYNC: 5105, DIAMETER_ERROR_SUBS_DATA_ABSENT: 5106,
  DIAMETER_ERROR_NO_SUBSCRIPTION_TO_DATA: 5107, DIAMETER_ERROR_DSAI_NOT_AVAILABLE: 5108,
  DIAMETER_ERROR_UNAUTHORIZED_REQUESTING_ENTITY: 5510, DIAMETER_ERROR_UNAUTHORIZED_SERVICE: 5511,
  DIAMETER_ERROR_REQUESTED_RANGE_IS_NOT_ALLOWED: 5512, DIAMETER_ERROR_CONFIGURATION_EVENT_STORAGE_NOT_SUCCESSFUL: 5513,
  DIAMETER_ERROR_CONFIGURATION_EVENT_NON_EXISTANT: 5514, DIAMETER_ERROR_UNAUTHORIZED_MTC_PROVIDER: 5516,
  DIAMETER_ERROR_INVALID_SME_ADDRESS: 5530, DIAMETER_ERROR_SC_CONGESTION: 5531, DIAMETER_ERROR_SM_PROTOCOL: 5532,
  DIAMETER_ERROR_TRIGGER_REPLACE_FAILURE: 5533, DIAMETER_ERROR_TRIGGER_RECALL_FAILURE: 5534,
  DIAMETER_ERROR_ORIGINAL_MESSAGE_NOT_PENDING: 5535, DIAMETER_ERROR_ABSENT_USER: 5550,
  DIAMETER_ERROR_FACILITY_NOT_SUPPORTED: 5552, DIAMETER_ERROR_SERVICE_NOT_SUBSCRIBED: 5556,
  DIAMETER_ERROR_SERVICE_BARRED: 5557, DIAMETER_ERROR_MWD_LIST_FULL: 5558, DIAMETER_ERROR_USER_BUSY_FOR_MT_SMS: 5551,
  DIAMETER_ERROR_ILLEGAL_USER: 5553, DIAMETER_ERROR_SM_DELIVERY_FAILURE: 5555,
  DIAMETER_ERROR_UNKNOWN_PROSE_SUBSCRIPTION: 5610, DIAMETER_ERROR_PROSE_NOT_ALLOWED: 5611,
  DIAMETER_ERROR_UE_LOCATION_UNKNOWN: 5612, DIAMETER_ERROR_NO_ASSOCIATED_DISCOVERY_FILTER: 5630,
  DIAMETER_ERROR_ANNOUNCING_UNAUTHORIZED_IN_PLMN: 5631, DIAMETER_ERROR_INVALID_APPLICATION_CODE: 5632,
  DIAMETER_ERROR_PROXIMITY_UNAUTHORIZED: 5633, DIAMETER_ERROR_PROXIMITY_REJECTED: 5634,
  DIAMETER_ERROR_NO_PROXIMITY_REQUEST: 5635, DIAMETER_ERROR_UNAUTHORIZED_SERVICE_IN_THIS_PLMN: 5636,
  DIAMETER_ERROR_PROXIMITY_CANCELLED: 5637, DIAMETER_ERROR_INVALID_TARGET_PDUID: 5638,
  DIAMETER_ERROR_INVALID_TARGET_RPAUID: 5639, DIAMETER_ERROR_NO_ASSOCIATED_RESTRICTED_CODE: 5640,
  DIAMETER_ERROR_INVALID_DISCOVERY_TYPE: 5641, DIAMETER_ERROR_UNKNOWN_V2X_SUBSCRIPTION: 5690,
  DIAMETER_ERROR_V2X_NOT_ALLOWED: 5691,
});

/** The bits of MBMS-Bearer-Event (3502, vendor 10415): TS 29.468. */
export const MbmsBearerEvent = /* @__PURE__ */ enumeration("MBMS-Bearer-Event", {
  BEARER_TERMINATED: 1, BEARER_ACTIVATED: 2, USERPLANE_EVENT: 4, BEARER_ACTIVATION_FAILURE: 8,
});

/** The bits of MBMS-Bearer-Result (3506, vendor 10415): TS 29.468. */
export const MbmsBearerResult = /* @__PURE__ */ enumeration("MBMS-Bearer-Result", {
  SUCCESS: 1, AUTHORIZATION_REJECTED: 2, RESOURCES_EXCEEDED: 4, UNKNOWN_TMGI: 8, TMGI_NOT_IN_USE: 16,
  OVERLAPPING_MBMS_SERVICE_AREA: 32, UNKNOWN_FLOW_IDENTIFIER: 64, QOS_AUTHORIZATION_REJECTED: 128,
  UNKNOWN_MBMS_SERVICE_AREA: 256, MBMS_SERVICE_AREA_AUTHORIZATION_REJECTED: 512, MBMS_START_TIME: 1024,
  INVALID_AVP_COMBINATION: 2048, SYSTEM_ERROR: 4096, ACTIVATION_ONGOING: 8192,
});

/** The bits of TMGI-Allocation-Result (3511, vendor 10415): TS 29.468. */
export const TmgiAllocationResult = /* @__PURE__ */ enumeration("TMGI-Allocation-Result", {
  SUCCESS: 1, AUTHORIZATION_REJECTED: 2, RESOURCES_EXCEEDED: 4, UNKNOWN_TMGI: 8, TOO_MANY_TMGIS_REQUESTED: 16,
  SYSTEM_ERROR: 32,
});

/** The bits of TMGI-Deallocation-Result (3514, vendor 10415): TS 29.468. */
export const TmgiDeallocationResult = /* @__PURE__ */ enumeration("TMGI-Deallocation-Result", {
  SUCCESS: 1, AUTHORIZATION_REJECTED: 2, UNKNOWN_TMGI: 4, SYSTEM_ERROR: 8,
});

/** The bits of ROHC-Result (3530, vendor 10415): TS 29.468. */
export const RohcResult = /* @__PURE__ */ enumeration("ROHC-Result", {
  SUCCESS: 1, TRYING: 2, AUTHORIZATION_REJECTED: 4, RESOURCES_EXCEEDED: 8, UNKNOWN_PROFILE: 16, SYSTEM_ERROR: 32,
  NO_TRAFFIC: 64,
});

/** The bits of FEC-Result (3531, vendor 10415): TS 29.468. */
export const FecResult = /* @__PURE__ */ enumeration("FEC-Result", {
  SUCCESS: 1, TRYING: 2, AUTHORIZATION_REJECTED: 4, RESOURCES_EXCEEDED: 8, UNKNOWN_CONFIGURATION: 16, INVALID_SDP: 32,
  SYSTEM_ERROR: 64, NO_TRAFFIC: 128,
});

/** The values of MBMS-Bearer-Event-Diagnostic-Info (3533, vendor 10415): TS 29.468. */
export const MbmsBearerEventDiagnosticInfo = /* @__PURE__ */ enumeration("MBMS-Bearer-Event-Diagnostic-Info", {
  TMGI_EXPIRY: 0, MBMS_GW_NOT_ESTABLISHMENT: 1, SGMB_TRANSIENT_PATH_FAILURE: 2, SGMB_NON_TRANSIENT_PATH_FAILURE: 3,
  MBMS_GW_USER_PLANE_FAILURE: 4, MBMS_GW_PERMANENT_ERROR: 5, MBMS_GW_TRANSIENT_ERROR: 6,
});

/** The values of MB2U-Security (3517, vendor 10415): TS 29.468. */
export const Mb2uSecurity = /* @__PURE__ */ enumeration("MB2U-Security", { NO_SECURITY: 0, SECURITY: 1 });

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.061. */
export const SgmbFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", { MBMS_HEARTBEAT: 1, MBMS_CELL_LIST: 2 });

/** The values of GBA_U-Awareness-Indicator (407, vendor 10415): TS 29.109. */
export const GbaUAwarenessIndicator = /* @__PURE__ */ enumeration("GBA_U-Awareness-Indicator", { NO: 0, YES: 1 });

/** The values of GBA-Type (410, vendor 10415): TS 29.109. */
export const GbaType = /* @__PURE__ */ enumeration("GBA-Type", { "3G_GBA": 0, "2G_GBA": 1, GBA_DIGEST: 2 });

/** The values of UE-Id-Type (412, vendor 10415): TS 29.109. */
export const UeIdType = /* @__PURE__ */ enumeration("UE-Id-Type", {
  PRIVATE_USER_IDENTITY: 0, PUBLIC_USER_IDENTITY: 1,
});

/** The values of UICC-ME (414, vendor 10415): TS 29.109. */
export const UiccMe = /* @__PURE__ */ enumeration("UICC-ME", { GBA_ME: 0, GBA_U: 1 });

/** The values of Private-Identity-Request (416, vendor 10415): TS 29.109. */
export const PrivateIdentityRequest = /* @__PURE__ */ enumeration("Private-Identity-Request", {
  PRIVATE_IDENTITY_REQUESTED: 0, PRIVATE_IDENTITY_NOT_REQUESTED: 1,
});

/** The values of SHA-256-Indication (421, vendor 10415): TS 29.109. */
export const Sha256Indication = /* @__PURE__ */ enumeration("SHA-256-Indication", {
  UICC_NOT_SUPPORT_SHA256: 0, UICC_SUPPORT_SHA256: 1,
});

/** The values of Trigger-Event (1103, vendor 10415): TS 29.140. */
export const TriggerEvent = /* @__PURE__ */ enumeration("Trigger-Event", {
  MM1_MESSAGE_SUBMISSION_PROFILE_BASED: 0, MM1_MESSAGE_SUBMISSION_ADDRESS_BASED: 1, MM1_MESSAGE_DELIVERY: 2,
  MM7_MESSAGE_SUBMISSION_PROFILE_BASED: 3, MM7_MESSAGE_SUBMISSION_ADDRESS_BASED: 4,
});

/** The values of Originating-Interface (1110, vendor 10415): TS 29.140. */
export const OriginatingInterface = /* @__PURE__ */ enumeration("Originating-Interface", {
  MM1: 0, MM3: 1, MM4: 2, MM7: 3,
});

/** The values of Delivery-Report (1111, vendor 10415): TS 29.140. */
export const DeliveryReport = /* @__PURE__ */ enumeration("Delivery-Report", {
  NO_DELIVERY_REPORT_REQUESTED: 0, DELIVERY_REPORT_REQUESTED: 1,
});

/** The values of Read-Reply (1112, vendor 10415): TS 29.140. */
export const ReadReply = /* @__PURE__ */ enumeration("Read-Reply", {
  NO_READ_REPLY_REQUESTED: 0, READ_REPLY_REQUESTED: 1,
});

/** The values of Sender-Visibility (1113, vendor 10415): TS 29.140. */
export const SenderVisibility = /* @__PURE__ */ enumeration("Sender-Visibility", {
  SENDER_IDENTIFICATION_REQUESTED_NOT_TO_BE_HIDDEN: 0, SENDER_IDENTIFICATION_REQUESTED_TO_BE_HIDDEN: 1,
});

/** The values of Routeing-Address-Resolution (1119, vendor 10415): TS 29.140. */
export const RouteingAddressResolution = /* @__PURE__ */ enumeration("Routeing-Address-Resolution", {
  UNRESOLVED: 0, RESOLVED: 1,
});

/** The values of Report-Cardinality (3827, vendor 10415): TS 29.345. */
export const ReportCardinality = /* @__PURE__ */ enumeration("Report-Cardinality", { SINGLE: 0, MULTIPLE: 1 });

/** The bits of P2P-Features (3809, vendor 10415): TS 29.345. */
export const P2pFeatures = /* @__PURE__ */ enumeration("P2P-Features", { GROUP_OWNER_INDICATION: 1 });

/** The bits of PRR-Flags (3814, vendor 10415): TS 29.345. */
export const PrrFlags = /* @__PURE__ */ enumeration("PRR-Flags", { WLAN_INDICATION: 1 });

/** The bits of PMR-Flags (3852, vendor 10415): TS 29.345. */
export const PmrFlags = /* @__PURE__ */ enumeration("PMR-Flags", { METADATA_REQUESTED: 1 });

/** The values of Discovery-Type (3804, vendor 10415): TS 29.345. */
export const DiscoveryType = /* @__PURE__ */ enumeration("Discovery-Type", {
  ANNOUNCING_REQUEST_FOR_OPEN_PROSE_DIRECT_DISCOVERY: 0, MONITORING_REQUEST_FOR_OPEN_PROSE_DIRECT_DISCOVERY: 1,
  ANNOUNCING_REQUEST_FOR_RESTRICTED_PROSE_DIRECT_DISCOVERY: 2,
  MONITORING_REQUEST_FOR_RESTRICTED_PROSE_DIRECT_DISCOVERY: 3,
  DISCOVEREE_REQUEST_FOR_RESTRICTED_PROSE_DIRECT_DISCOVERY: 4,
  DISCOVERER_REQUEST_FOR_RESTRICTED_PROSE_DIRECT_DISCOVERY: 5,
  DISCOVERER_ANNOUNCING_REQUEST_FOR_RESTRICTED_PROSE_DIRECT_DISCOVERY: 6,
  MONITORING_UPDATE_FOR_RESTRICTED_PROSE_DIRECT_DISCOVERY: 7,
  MONITORING_RESPONSE_FOR_RESTRICTED_PROSE_DIRECT_DISCOVERY: 8,
});

/** The values of Location-Update-Event-Type (3824, vendor 10415): TS 29.345. */
export const LocationUpdateEventType = /* @__PURE__ */ enumeration("Location-Update-Event-Type", {
  UE_AVAILABLE: 0, CHANGE_OF_AREA: 1, PERIODIC_LOCATION: 2,
});

/** The values of Location-Update-Event-Trigger (3826, vendor 10415): TS 29.345. */
export const LocationUpdateEventTrigger = /* @__PURE__ */ enumeration("Location-Update-Event-Trigger", {
  UE_ENTRY: 0, UE_EXIT: 1, UE_PRESENCE: 2,
});

/** The values of MIC-Check-indicator (3865, vendor 10415): TS 29.345. */
export const MicCheckIndicator = /* @__PURE__ */ enumeration("MIC-Check-indicator", { MIC_CHECK_BY_PROSE_FUNCTION: 1 });

/** The values of Protocol-Type (1013, vendor 45687): oneM2M. */
export const ProtocolType = /* @__PURE__ */ enumeration("Protocol-Type 45687", { HTTP: 0, COAP: 1, MQTT: 2 });

/** The values of Request-Operation (1017, vendor 45687): oneM2M. */
export const RequestOperation = /* @__PURE__ */ enumeration("Request-Operation 45687", {
  CREATE: 1, RETRIEVE: 2, UPDATE: 3, DELETE: 4, NOTIFY: 5,
});

/** The values of Response-Status-Code (1020, vendor 45687): oneM2M. */
export const ResponseStatusCode = /* @__PURE__ */ enumeration("Response-Status-Code 45687", {
  ACCEPTED: 1000, OK: 2000, CREATED: 2001, DELETED: 2002, UPDATED: 2004, CONTENT_EMPTY: 2100, BAD_REQUEST: 4000,
  NOT_FOUND: 4004, OPERATION_NOT_ALLOWED: 4005, REQUEST_TIMEOUT: 4008, SUBSCRIPTION_CREATOR_HAS_NO_PRIVILEGE: 4101,
  CONTENTS_UNACCEPTABLE: 4102, ACCESS_DENIED: 4103, GROUP_REQUEST_IDENTIFIER_EXISTS: 4104, CONFLICT: 4105,
  INTERNAL_SERVER_ERROR: 5000, NOT_IMPLEMENTED: 5001, TARGET_NOT_REACHABLE: 5103, NO_PRIVILEGE: 5105,
  ALREADY_EXISTS: 5106, TARGET_NOT_SUBSCRIBABLE: 5203, SUBSCRIPTION_VERIFICATION_INITIATION_FAILED: 5204,
  SUBSCRIPTION_HOST_HAS_NO_PRIVILEGE: 5205, NON_BLOCKING_REQUEST_NOT_SUPPORTED: 5206, NOT_ACCEPTABLE: 5207,
  EXTERNAL_OBJECT_NOT_REACHABLE: 6003, EXTERNAL_OBJECT_NOT_FOUND: 6005, MAX_NUMBER_OF_MEMBER_EXCEEDED: 6010,
  MEMBER_TYPE_INCONSISTENT: 6011, MGMT_SESSION_CANNOT_BE_ESTABLISHED: 6020, MGMT_SESSION_ESTABLISHMENT_TIMEOUT: 6021,
  INVALID_CMDTYPE: 6022, INVALID_ARGUMENTS: 6023, INSUFFICIENT_ARGUMENTS: 6024, MGMT_CONVERSION_ERROR: 6025,
  MGMT_CANCELLATION_FAILED: 6026, ALREADY_COMPLETE: 6028, MGMT_COMMAND_NOT_CANCELLABLE: 6029,
});

/** The values of Role-Of-Node (829, vendor 10415): TS 32.299. */
export const RoleOfNode = /* @__PURE__ */ enumeration("Role-Of-Node", {
  ORIGINATING_ROLE: 0, TERMINATING_ROLE: 1, PROXY_ROLE: 2, B2BUA_ROLE: 3,
});

/** The values of Cause-Code (861, vendor 10415): TS 32.299. */
export const CauseCode = /* @__PURE__ */ enumeration("Cause-Code", {
  END_OF_REGISTER_DIALOG: -3, END_OF_SUBSCRIBE_DIALOG: -2, SUCCESSFUL_TRANSACTION: -1, NORMAL_END_OF_SESSION: 0,
  UNSPECIFIED_ERROR: 1, UNSUCCESSFUL_SESSION_SETUP: 2, INTERNAL_ERROR: 3, MULTIPLE_CHOICES: 300, MOVED_PERMANENTLY: 301,
  MOVED_TEMPORARILY: 302, USE_PROXY: 305, ALTERNATIVE_SERVICE: 380, BAD_REQUEST: 400, UNAUTHORIZED: 401,
  PAYMENT_REQUIRED: 402, FORBIDDEN: 403, NOT_FOUND: 404, METHOD_NOT_ALLOWED: 405, NOT_ACCEPTABLE_406: 406,
  NOT_ACCEPTABLE: 606, PROXY_AUTHENTICATION_REQUIRED: 407, REQUEST_TIMEOUT: 408, GONE: 410,
  CONDITIONAL_REQUEST_FAILED: 412, REQUEST_ENTITY_TOO_LARGE: 413, REQUEST_URI_TOO_LONG: 414,
  UNSUPPORTED_MEDIA_TYPE: 415, UNSUPPORTED_URI_SCHEME: 416, UNKNOWN_RESOURCE_PRIORITY: 417, BAD_EXTENSION: 420,
  EXTENSION_REQUIRED: 421, SESSION_INTERVAL_TOO_SMALL: 422, INTERVAL_TOO_BRIEF: 423, USE_IDENTITY_HEADER: 428,
  PROVIDE_REFERRER_IDENTITY: 429, BAD_IDENTITY_INFO: 436, UNSUPPORTED_CERTIFICATE: 437, INVALID_IDENTITY_HEADER: 438,
  TEMPORARILY_UNAVAILABLE: 480, CALL_TRANSACTION_DOES_NOT_EXIST: 481, LOOP_DETECTED: 482, TOO_MANY_HOPS: 483,
  ADDRESS_INCOMPLETE: 484, AMBIGUOUS: 485, BUSY_HERE: 486, REQUEST_TERMINATED: 487, NOT_ACCEPTABLE_HERE: 488,
  BAD_EVENT: 489, REQUEST_PENDING: 491, UNDECIPHERABLE: 493, SECURITY_AGREEMENT_REQUIRED: 494,
  SERVER_INTERNAL_ERROR: 500, NOT_IMPLEMENTED: 501, BAD_GATEWAY: 502, SERVICE_UNAVAILABLE: 503, SERVER_TIME_OUT: 504,
  VERSION_NOT_SUPPORTED: 505, MESSAGE_TOO_LARGE: 513, PRECONDITION_FAILURE: 580, BUSY_EVERYWHERE: 600, DECLINE: 603,
  DOES_NOT_EXIST_ANYWHERE: 604,
});

/** The values of Node-Functionality (862, vendor 10415): TS 32.299. */
export const NodeFunctionality = /* @__PURE__ */ enumeration("Node-Functionality", {
  S_CSCF: 0, P_CSCF: 1, I_CSCF: 2, MRFC: 3, MGCF: 4, BGCF: 5, AS: 6, IBCF: 7, S_GW: 8, P_GW: 9, HSGW: 10, E_CSCF: 11,
  MME: 12, TRF: 13, TF: 14, ATCF: 15, PROXY_FUNCTION: 16, EPDG: 17, TDF: 18, TWAG: 19, SCEF: 20, IWK_SCEF: 21,
});

/** The values of Originator (864, vendor 10415): TS 32.299. */
export const Originator = /* @__PURE__ */ enumeration("Originator", { CALLING_PARTY: 0, CALLED_PARTY: 1 });

/** The values of PS-Append-Free-Format-Data (867, vendor 10415): TS 32.299. */
export const PsAppendFreeFormatData = /* @__PURE__ */ enumeration("PS-Append-Free-Format-Data", {
  APPEND: 0, OVERWRITE: 1,
});

/** The values of Trigger-Type (870, vendor 10415): TS 32.299. */
export const TriggerType = /* @__PURE__ */ enumeration("Trigger-Type", {
  CHANGE_IN_SGSN_IP_ADDRESS: 1, CHANGE_IN_QOS: 2, CHANGE_IN_LOCATION: 3, CHANGE_IN_RAT: 4, CHANGE_IN_UE_TIMEZONE: 5,
  UNDEFINED: 69, CHANGEINQOS_TRAFFIC_CLASS: 10, CHANGEINQOS_RELIABILITY_CLASS: 11, CHANGEINQOS_DELAY_CLASS: 12,
  CHANGEINQOS_PEAK_THROUGHPUT: 13, CHANGEINQOS_PRECEDENCE_CLASS: 14, CHANGEINQOS_MEAN_THROUGHPUT: 15,
  CHANGEINQOS_MAXIMUM_BIT_RATE_FOR_UPLINK: 16, CHANGEINQOS_MAXIMUM_BIT_RATE_FOR_DOWNLINK: 17,
  CHANGEINQOS_RESIDUAL_BER: 18, CHANGEINQOS_SDU_ERROR_RATIO: 19, CHANGEINQOS_TRANSFER_DELAY: 20,
  CHANGEINQOS_TRAFFIC_HANDLING_PRIORITY: 21, CHANGEINQOS_GUARANTEED_BIT_RATE_FOR_UPLINK: 22,
  CHANGEINQOS_GUARANTEED_BIT_RATE_FOR_DOWNLINK: 23, CHANGEINQOS_APN_AGGREGATE_MAXIMUM_BIT_RATE: 24,
  CHANGEINLOCATION_MCC: 30, CHANGEINLOCATION_MNC: 31, CHANGEINLOCATION_RAC: 32, CHANGEINLOCATION_LAC: 33,
  CHANGEINLOCATION_CELLID: 34, CHANGEINLOCATION_TAC: 35, CHANGEINLOCATION_ECGI: 36, CHANGE_IN_MEDIA_COMPOSITION: 40,
  CHANGEINPARTICIPANTS_NUMBER: 50, CHANGE_IN_THRSHLD_OF_PARTICIPANTS_NMB: 51, CHANGE_IN_USER_PARTICIPATING_TYPE: 52,
  CHANGE_IN_SERVICE_CONDITION: 60, CHANGE_IN_SERVING_NODE: 61, CHANGE_IN_ACCESS_FOR_A_SERVICE_DATA_FLOW: 62,
  CHANGE_IN_USER_CSG_INFORMATION: 70, CHANGE_IN_HYBRID_SUBSCRIBED_USER_CSG_INFORMATION: 71,
  CHANGE_IN_HYBRID_UNSUBSCRIBED_USER_CSG_INFORMATION: 72, CHANGE_OF_UE_PRESENCE_IN_PRESENCE_REPORTING_AREA: 73,
  CHANGE_IN_SERVING_PLMN_RATE_CONTROL: 74, CHANGE_IN_APN_RATE_CONTROL: 75, CHANGE_IN_3GPP_PS_DATA_OFF: 76,
});

/** The values of 3GPP-Reporting-Reason (872, vendor 10415): TS 32.299. */
export const TgppReportingReason = /* @__PURE__ */ enumeration("3GPP-Reporting-Reason", {
  THRESHOLD: 0, QHT: 1, FINAL: 2, QUOTA_EXHAUSTED: 3, VALIDITY_TIME: 4, OTHER_QUOTA_TYPE: 5, RATING_CONDITION_CHANGE: 6,
  FORCED_REAUTHORISATION: 7, POOL_EXHAUSTED: 8, UNUSED_QUOTA_TIMER: 9,
});

/** The values of Media-Initiator-Flag (882, vendor 10415): TS 32.299. */
export const MediaInitiatorFlag = /* @__PURE__ */ enumeration("Media-Initiator-Flag", {
  CALLED_PARTY: 0, CALLING_PARTY: 1, UNKNOWN: 2,
});

/** The values of PoC-Server-Role (883, vendor 10415): TS 32.299. */
export const PocServerRole = /* @__PURE__ */ enumeration("PoC-Server-Role", {
  PARTICIPATING_POC_SERVER: 0, CONTROLLING_POC_SERVER: 1, INTERWORKING_FUNCTION: 2, INTERWORKING_SELECTION_FUNCTION: 3,
});

/** The values of PoC-Session-Type (884, vendor 10415): TS 32.299. */
export const PocSessionType = /* @__PURE__ */ enumeration("PoC-Session-Type", {
  "1_TO_1_POC_SESSION": 0, CHAT_POC_GROUP_SESSION: 1, PRE_ARRANGED_POC_GROUP_SESSION: 2, AD_HOC_POC_GROUP_SESSION: 3,
});

/** The values of Address-Type (899, vendor 10415): TS 32.299. */
export const AddressType = /* @__PURE__ */ enumeration("Address-Type", {
  E_MAIL_ADDRESS: 0, MSISDN: 1, IPV4_ADDRESS: 2, IPV6_ADDRESS: 3, NUMERIC_SHORTCODE: 4, ALPHANUMERIC_SHORTCODE: 5,
  OTHER: 6, IMSI: 7,
});

/** The values of Type-Number (1204, vendor 10415): TS 32.299. */
export const TypeNumber = /* @__PURE__ */ enumeration("Type-Number", {
  ANY: 0, TEXT: 1, TEXT_HTML: 2, TEXT_PLAIN: 3, TEXT_X_HDML: 4, TEXT_X_TTML: 5, TEXT_X_VCALENDAR: 6, TEXT_X_VCARD: 7,
  TEXT_VND_WAP_WML: 8, TEXT_VND_WAP_WMLSCRIPT: 9, TEXT_VND_WAP_WTA_EVENT: 10, MULTIPART: 11, MULTIPART_MIXED: 12,
  MULTIPART_FORM_DATA: 13, MULTIPART_BYTERANTES: 14, MULTIPART_ALTERNATIVE: 15, APPLICATION: 16,
  APPLICATION_JAVA_VM: 17, APPLICATION_X_WWW_FORM_URLENCODED: 18, APPLICATION_X_HDMLC: 19, APPLICATION_VND_WAP_WMLC: 20,
  APPLICATION_VND_WAP_WMLSCRIPTC: 21, APPLICATION_VND_WAP_WTA_EVENTC: 22, APPLICATION_VND_WAP_UAPROF: 23,
  APPLICATION_VND_WAP_WTLS_CA_CERTIFICATE: 24, APPLICATION_VND_WAP_WTLS_USER_CERTIFICATE: 25,
  APPLICATION_X_X509_CA_CERT: 26, APPLICATION_X_X509_USER_CERT: 27, IMAGE: 28, IMAGE_GIF: 29, IMAGE_JPEG: 30,
  IMAGE_TIFF: 31, IMAGE_PNG: 32, IMAGE_VND_WAP_WBMP: 33, APPLICATION_VND_WAP_MULTIPART: 34,
  APPLICATION_VND_WAP_MULTIPART_MIXED: 35, APPLICATION_VND_WAP_MULTIPART_FORM_DATA: 36,
  APPLICATION_VND_WAP_MULTIPART_BYTERANGES: 37, APPLICATION_VND_WAP_MULTIPART_ALTERNATIVE: 38, APPLICATION_XML: 39,
  TEXT_XML: 40, APPLICATION_VND_WAP_WBXML: 41, APPLICATION_X_X968_CROSS_CERT: 42, APPLICATION_X_X968_CA_CERT: 43,
  APPLICATION_X_X968_USER_CERT: 44, TEXT_VND_WAP_SI: 45, APPLICATION_VND_WAP_SIC: 46, TEXT_VND_WAP_SL: 47,
  APPLICATION_VND_WAP_SLC: 48, TEXT_VND_WAP_CO: 49, APPLICATION_VND_WAP_COC: 50,
  APPLICATION_VND_WAP_MULTIPART_RELATED: 51, APPLICATION_VND_WAP_SIA: 52, TEXT_VND_WAP_CONNECTIVITY_XML: 53,
  APPLICATION_VND_WAP_CONNECTIVITY_WBXML: 54, APPLICATION_PKCS7_MIME: 55, APPLICATION_VND_WAP_HASHED_CERTIFICATE: 56,
  APPLICATION_VND_WAP_SIGNED_CERTIFICATE: 57, APPLICATION_VND_WAP_CERT_RESPONSE: 58, APPLICATION_XHTML_XML: 59,
  APPLICATION_WML_XML: 60, TEXT_CSS: 61, APPLICATION_VND_WAP_MMS_MESSAGE: 62,
  APPLICATION_VND_WAP_ROLLOVER_CERTIFICATE: 63, APPLICATION_VND_WAP_LOCC_WBXML: 64, APPLICATION_VND_WAP_LOC_XML: 65,
  APPLICATION_VND_SYNCML_DM_WBXML: 66, APPLICATION_VND_SYNCML_DM_XML: 67, APPLICATION_VND_SYNCML_NOTIFICATION: 68,
  APPLICATION_VND_WAP_XHTML_XML: 69, APPLICATION_VND_WV_CSP_CIR: 70, APPLICATION_VND_OMA_DD_XML: 71,
  APPLICATION_VND_OMA_DRM_MESSAGE: 72, APPLICATION_VND_OMA_DRM_CONTENT: 73, APPLICATION_VND_OMA_DRM_RIGHTS_XML: 74,
  APPLICATION_VND_OMA_DRM_RIGHTS_WBXML: 75, APPLICATION_VND_WV_CSP_XML: 76, APPLICATION_VND_WV_CSP_WBXML: 77,
  APPLICATION_VND_SYNCML_DS_NOTIFICATION: 78, AUDIO: 79, VIDEO: 80, APPLICATION_VND_OMA_DD2_XML: 81,
  APPLICATION_MIKEY: 82, APPLICATION_VND_OMA_DCD: 83, APPLICATION_VND_OMA_DCDC: 84,
});

/** The values of Addressee-Type (1208, vendor 10415): TS 32.299. */
export const AddresseeType = /* @__PURE__ */ enumeration("Addressee-Type", { TO: 0, CC: 1, BCC: 2 });

/** The values of Priority (1209, vendor 10415): TS 32.299. */
export const Priority = /* @__PURE__ */ enumeration("Priority", { LOW: 0, NORMAL: 1, HIGH: 2 });

/** The values of Message-Type (1211, vendor 10415): TS 32.299. */
export const MessageType = /* @__PURE__ */ enumeration("Message-Type", {
  M_SEND_REQ: 1, M_SEND_CONF: 2, M_NOTIFICATION_IND: 3, M_NOTIFYRESP_IND: 4, M_RETRIEVE_CONF: 5, M_ACKNOWLEDGE_IND: 6,
  M_DELIVERY_IND: 7, M_READ_REC_IND: 8, M_READ_ORIG_IND: 9, M_FORWARD_REQ: 10, M_FORWARD_CONF: 11,
  M_MBOX_STORE_CONF: 12, M_MBOX_VIEW_CONF: 13, M_MBOX_UPLOAD_CONF: 14, M_MBOX_DELETE_CONF: 15,
});

/** The values of Class-Identifier (1214, vendor 10415): TS 32.299. */
export const ClassIdentifier = /* @__PURE__ */ enumeration("Class-Identifier", {
  PERSONAL: 0, ADVERTISEMENT: 1, INFORMATIONAL: 2, AUTO: 3,
});

/** The values of Delivery-Report-Requested (1216, vendor 10415): TS 32.299. */
export const DeliveryReportRequested = /* @__PURE__ */ enumeration("Delivery-Report-Requested", { NO: 0, YES: 1 });

/** The values of Adaptations (1217, vendor 10415): TS 32.299. */
export const Adaptations = /* @__PURE__ */ enumeration("Adaptations", { YES: 0, NO: 1 });

/** The values of Content-Class (1220, vendor 10415): TS 32.299. */
export const ContentClass = /* @__PURE__ */ enumeration("Content-Class", {
  TEXT: 0, IMAGE_BASIC: 1, IMAGE_RICH: 2, VIDEO_BASIC: 3, VIDEO_RICH: 4, MEGAPIXEL: 5, CONTENT_BASIC: 6,
  CONTENT_RICH: 7,
});

/** The values of DRM-Content (1221, vendor 10415): TS 32.299. */
export const DrmContent = /* @__PURE__ */ enumeration("DRM-Content", { NO: 0, YES: 1 });

/** The values of Read-Reply-Report-Requested (1222, vendor 10415): TS 32.299. */
export const ReadReplyReportRequested = /* @__PURE__ */ enumeration("Read-Reply-Report-Requested", { NO: 0, YES: 1 });

/** The values of File-Repair-Supported (1224, vendor 10415): TS 32.299. */
export const FileRepairSupported = /* @__PURE__ */ enumeration("File-Repair-Supported", {
  SUPPORTED: 1, NOT_SUPPORTED: 2,
});

/** The values of MBMS-User-Service-Type (1225, vendor 10415): TS 32.299. */
export const MbmsUserServiceType = /* @__PURE__ */ enumeration("MBMS-User-Service-Type", { DOWNLOAD: 1, STREAMING: 2 });

/** The values of LCS-Format-Indicator (1237, vendor 10415): TS 32.299. */
export const LcsFormatIndicator = /* @__PURE__ */ enumeration("LCS-Format-Indicator", {
  LOGICAL_NAME: 0, EMAIL_ADDRESS: 1, MSISDN: 2, URL: 3, SIP_URL: 4,
});

/** The values of LCS-Client-Type (1241, vendor 10415): TS 32.299. */
export const LcsClientType = /* @__PURE__ */ enumeration("LCS-Client-Type", {
  EMERGENCY_SERVICES: 0, VALUE_ADDED_SERVICES: 1, PLMN_OPERATOR_SERVICES: 2, LAWFUL_INTERCEPT_SERVICES: 3,
});

/** The values of Location-Estimate-Type (1243, vendor 10415): TS 32.299. */
export const LocationEstimateType = /* @__PURE__ */ enumeration("Location-Estimate-Type", {
  CURRENT_LOCATION: 0, CURRENT_LAST_KNOWN_LOCATION: 1, INITIAL_LOCATION: 2, ACTIVATE_DEFERRED_LOCATION: 3,
  CANCEL_DEFERRED_LOCATION: 4, NOTIFICATION_VERIFICATION_ONLY: 5,
});

/** The values of PDP-Context-Type (1247, vendor 10415): TS 32.299. */
export const PdpContextType = /* @__PURE__ */ enumeration("PDP-Context-Type", { PRIMARY: 0, SECONDARY: 1 });

/** The values of MMBox-Storage-Requested (1248, vendor 10415): TS 32.299. */
export const MmboxStorageRequested = /* @__PURE__ */ enumeration("MMBox-Storage-Requested", { NO: 0, YES: 1 });

/** The values of PoC-User-Role-info-Units (1254, vendor 10415): TS 32.299. */
export const PocUserRoleInfoUnits = /* @__PURE__ */ enumeration("PoC-User-Role-info-Units", {
  MODERATOR: 1, DISPATCHER: 2, SESSION_OWNER: 3, SESSION_PARTICIPANT: 4,
});

/** The values of Participant-Access-Priority (1259, vendor 10415): TS 32.299. */
export const ParticipantAccessPriority = /* @__PURE__ */ enumeration("Participant-Access-Priority", {
  PRE_EMPTIVE_PRIORITY: 1, HIGH_PRIORITY: 2, NORMAL_PRIORITY: 3, LOW_PRIORITY: 4,
});

/** The values of PoC-Change-Condition (1261, vendor 10415): TS 32.299. */
export const PocChangeCondition = /* @__PURE__ */ enumeration("PoC-Change-Condition", {
  SERVICECHANGE: 0, VOLUMELIMIT: 1, TIMELIMIT: 2, NUMBEROFTALKBURSTLIMIT: 3, NUMBEROFACTIVEPARTICIPANTS: 4,
  TARIFFTIME: 5,
});

/** The values of Envelope-Reporting (1268, vendor 10415): TS 32.299. */
export const EnvelopeReporting = /* @__PURE__ */ enumeration("Envelope-Reporting", {
  DO_NOT_REPORT_ENVELOPES: 0, REPORT_ENVELOPES: 1, REPORT_ENVELOPES_WITH_VOLUME: 2, REPORT_ENVELOPES_WITH_EVENTS: 3,
  REPORT_ENVELOPES_WITH_VOLUME_AND_EVENTS: 4,
});

/** The values of Time-Quota-Type (1271, vendor 10415): TS 32.299. */
export const TimeQuotaType = /* @__PURE__ */ enumeration("Time-Quota-Type", {
  DISCRETE_TIME_PERIOD: 0, CONTINUOUS_TIME_PERIOD: 1,
});

/** The values of PoC-Session-Initiation-type (1277, vendor 10415): TS 32.299. */
export const PocSessionInitiationType = /* @__PURE__ */ enumeration("PoC-Session-Initiation-type", {
  PRE_ESTABLISHED: 0, ON_DEMAND: 1,
});

/** The values of User-Participating-Type (1279, vendor 10415): TS 32.299. */
export const UserParticipatingType = /* @__PURE__ */ enumeration("User-Participating-Type", {
  NORMAL: 0, NW_POC_BOX: 1, UE_POC_BOX: 2,
});

/** The values of PC5-Radio-Technology (1300, vendor 10415): TS 32.299. */
export const Pc5RadioTechnology = /* @__PURE__ */ enumeration("PC5-Radio-Technology", {
  EUTRA: 0, WLAN: 1, BOTH_EUTRA_AND_WLAN: 2,
});

/** The values of API-Direction (1310, vendor 10415): TS 32.299. */
export const ApiDirection = /* @__PURE__ */ enumeration("API-Direction", { INVOCATION: 0, NOTIFICATION: 1 });

/** The values of Interface-Type (2006, vendor 10415): TS 32.299. */
export const InterfaceType = /* @__PURE__ */ enumeration("Interface-Type", {
  UNKNOWN: 0, MOBILE_ORIGINATING: 1, MOBILE_TERMINATING: 2, APPLICATION_ORIGINATING: 3, APPLICATION_TERMINATION: 4,
});

/** The values of SM-Message-Type (2007, vendor 10415): TS 32.299. */
export const SmMessageType = /* @__PURE__ */ enumeration("SM-Message-Type", {
  SUBMISSION: 0, DELIVERY_REPORT: 1, SM_SERVICE_REQUEST: 2, T4_DEVICE_TRIGGER: 3, SM_DEVICE_TRIGGER: 4,
  MO_SMS_T4_SUBMISSION: 5,
});

/** The values of Reply-Path-Requested (2011, vendor 10415): TS 32.299. */
export const ReplyPathRequested = /* @__PURE__ */ enumeration("Reply-Path-Requested", {
  NO_REPLY_PATH_SET: 0, REPLY_PATH_SET: 1,
});

/** The values of SMS-Node (2016, vendor 10415): TS 32.299. */
export const SmsNode = /* @__PURE__ */ enumeration("SMS-Node", {
  SMS_ROUTER: 0, IP_SM_GW: 1, SMS_ROUTER_AND_IP_SM_GW: 2, SMS_SC: 3,
});

/** The values of Low-Balance-Indication (2020, vendor 10415): TS 32.299. */
export const LowBalanceIndication = /* @__PURE__ */ enumeration("Low-Balance-Indication", {
  NOT_APPLICABLE: 0, YES: 1,
});

/** The values of PoC-Event-Type (2025, vendor 10415): TS 32.299. */
export const PocEventType = /* @__PURE__ */ enumeration("PoC-Event-Type", {
  NORMAL: 0, INSTANT_PERSONAL_AALERT_EVENT: 1, POC_GROUP_ADVERTISEMENT_EVENT: 2, EARLY_SSESSION_SETTING_UP_EVENT: 3,
  POC_TALK_BURST: 4,
});

/** The values of SM-Service-Type (2029, vendor 10415): TS 32.299. */
export const SmServiceType = /* @__PURE__ */ enumeration("SM-Service-Type", {
  VAS4SMS_SHORT_MESSAGE_CONTENT_PROCESSING: 0, VAS4SMS_SHORT_MESSAGE_FORWARDING: 1,
  VAS4SMS_SHORT_MESSAGE_FORWARDING_MULTIPLE_SUBSCRIPTIONS: 2, VAS4SMS_SHORT_MESSAGE_FILTERING: 3,
  VAS4SMS_SHORT_MESSAGE_RECEIPT: 4, VAS4SMS_SHORT_MESSAGE_NETWORK_STORAGE: 5,
  VAS4SMS_SHORT_MESSAGE_TO_MULTIPLE_DESTINATIONS: 6, VAS4SMS_SHORT_MESSAGE_VIRTUAL_PRIVATE_NETWORK_VPN: 7,
  VAS4SMS_SHORT_MESSAGE_AUTO_REPLY: 8, VAS4SMS_SHORT_MESSAGE_PERSONAL_SIGNATURE: 9,
  VAS4SMS_SHORT_MESSAGE_DEFERRED_DELIVERY: 10,
});

/** The values of MMTel-Service-Type (2031, vendor 10415): TS 32.299. */
export const MmtelServiceType = /* @__PURE__ */ enumeration("MMTel-Service-Type", {
  ORIGINATING_IDENTIFICATION_PRESENTATION_OIP: 0, ORIGINATING_IDENTIFICATION_RESTRICTION_OIR: 1,
  TERMINATING_IDENTIFICATION_PRESENTATION_TIP: 2, TERMINATING_IDENTIFICATION_RESTRICTION_TIR: 3,
  COMMUNICATION_HOLD_HOLD: 4, COMMUNICATIONS_BARRING_CB: 5, COMMUNICATION_DIVERSION_CDIV: 6,
  COMMUNICATION_DIVERSION_NOTIFICATION_CDIVN: 7, COMMUNICATION_WAITING_CW: 8, MESSAGE_WAITING_INDICATION_MWI: 9,
  CONFERENCE_CONF: 10, FLEXIBLE_ALERTING_FA: 11, COMPLETION_OF_COMMUNICATION_TO_BUSY_SUBSCRIBER_CCBS: 12,
  COMPLETION_OF_COMMUNICATIONS_ON_NO_REPLY_CCNR: 13, MALICIOUS_COMMUNICATION_IDENTIFICATION_MCID: 14,
  CUSTOMIZED_ALERTING_TONE_CAT: 15, CLOSED_USER_GROUP_CUG: 16, PERSONAL_NETWORK_MANAGEMENT_PNM: 17,
  CUSTOMIZED_RINGING_SIGNAL_CRS: 18, ADVICE_OF_CHARGE_AOC: 19,
});

/** The values of Subscriber-Role (2033, vendor 10415): TS 32.299. */
export const SubscriberRole = /* @__PURE__ */ enumeration("Subscriber-Role", { ORIGINATING: 0, TERMINATING: 1 });

/** The values of SDP-Type (2036, vendor 10415): TS 32.299. */
export const SdpType = /* @__PURE__ */ enumeration("SDP-Type", { SDP_OFFER: 0, SDP_ANSWER: 1 });

/** The values of Change-Condition (2037, vendor 10415): TS 32.299. */
export const ChangeCondition = /* @__PURE__ */ enumeration("Change-Condition", {
  NORMAL_RELEASE: 0, ABNORMAL_RELEASE: 1, QOS_CHANGE: 2, VOLUME_LIMIT: 3, TIME_LIMIT: 4, SERVING_NODE_CHANGE: 5,
  SERVING_NODE_PLMN_CHANGE: 6, USER_LOCATION_CHANGE: 7, RAT_CHANGE: 8, UE_TIME_ZONE_CHANGE: 9, TARIFF_TIME_CHANGE: 10,
  SERVICE_IDLED_OUT: 11, SERVICE_SPECIFIC_TIME_LIMIT: 12, MAX_NUMBER_OF_CHANGES_IN_CHANGING_CONDITIONS: 13,
  CGI_SAI_CHANGE: 14, RAI_CHANGE: 15, ECGI_CHANGE: 16, TAI_CHANGE: 17, SERVICE_DATA_VOLUME_LIMIT: 18,
  SERVICE_DATA_TIME_LIMIT: 19, MANAGEMENT_INTERVANTION: 20, SERVICE_STOP: 21, USER_CSG_INFORMATION_CHANGE: 22,
  S_GW_CHANGE: 23, CHANGE_OF_UE_PRESENCE_IN_PRESENCE_REPORTING_AREA: 24, PROXIMITY_ALERTED: 25,
  TIME_EXPIRED_WITH_NO_RENEWAL: 26, REQUESTOR_CANCELLATION: 27, MAXIMUM_NUMBER_OF_REPORTS: 28, PLMN_CHANGE: 29,
  COVERAGE_STATUS_CHANGE: 30, REMOVAL_OF_ACCESS: 31, UNAVAILABILITY_OF_ACCESS: 32,
  ACCESS_CHANGE_OF_SERVICE_DATA_FLOW: 33, INDIRECT_CHANGE_CONDITION: 34, MAXIMUM_NUMBER_OF_NIDD_SUBMISSIONS: 35,
  CHANGE_IN_UE_TO_PE: 36, SERVING_PLMN_RATE_CONTROL_CHANGE: 37, APN_RATE_CONTROL_CHANGE: 38,
});

/** The values of Diagnostics (2039, vendor 10415): TS 32.299. */
export const Diagnostics = /* @__PURE__ */ enumeration("Diagnostics", {
  UNSPECIFIED: 0, SESSION_TIMEOUT: 1, RESOURCE_LIMITATION: 2, ADMIN_DISCONNECT: 3, IDLE_TIMEOUT: 4, PCRF_UNREACHABLE: 5,
  AAA_UNREACHABLE: 6, AAA_INITIATED_SESSION_TERMINATION: 7, REAUTHENTICATION_FAILED: 8,
  PCRF_INITIATED_SESSION_TERMINATION: 9, PCRF_INITIATED_FLOW_TERMINATION: 10, PCRF_ACCOUNTING_PARAMETERS_CHANGED: 11,
  PMIP_INITIATED_SESSION_TERMINATION: 12, PPP_INITIATED_SESSION_TERMINATION: 13, GTP_INITIATED_SESSION_TERMINATION: 14,
  PMIP_REVOCATION: 15, HANDOVER_ERROR: 16, PMIP_LIFETIME_EXPIRED: 17, REAUTHORIZATION_FAILED: 18,
});

/** The values of Serving-Node-Type (2047, vendor 10415): TS 32.299. */
export const ServingNodeType = /* @__PURE__ */ enumeration("Serving-Node-Type", {
  SGSN: 0, PMIPSGW: 1, GTPSGW: 2, EPDG: 3, HSGW: 4, MME: 5, TWAN: 6,
});

/** The values of Participant-Action-Type (2049, vendor 10415): TS 32.299. */
export const ParticipantActionType = /* @__PURE__ */ enumeration("Participant-Action-Type", {
  CREATE_CONF: 0, JOIN_CONF: 1, INVITE_INTO_CONF: 2, QUIT_CONF: 3,
});

/** The values of Dynamic-Address-Flag (2051, vendor 10415): TS 32.299. */
export const DynamicAddressFlag = /* @__PURE__ */ enumeration("Dynamic-Address-Flag", { STATIC: 0, DYNAMIC: 1 });

/** The values of AoC-Request-Type (2055, vendor 10415): TS 32.299. */
export const AocRequestType = /* @__PURE__ */ enumeration("AoC-Request-Type", {
  AOC_NOT_REQUESTED: 0, AOC_FULL: 1, AOC_COST_ONLY: 2, AOC_TARIFF_ONLY: 3,
});

/** The values of SGW-Change (2065, vendor 10415): TS 32.299. */
export const SgwChange = /* @__PURE__ */ enumeration("SGW-Change", {
  ACR_START_NOT_DUE_TO_SGW_CHANGE: 0, ACR_START_DUE_TO_SGW_CHANGE: 1,
});

/** The values of Charging-Characteristics-Selection-Mode (2066, vendor 10415): TS 32.299. */
export const ChargingCharacteristicsSelectionMode = /* @__PURE__ */ enumeration("Charging-Characteristics-Selection-Mode", {
  SERVING_NODE_SUPPLIED: 0, SUBSCRIPTION_SPECIFIC: 1, APN_SPECIFIC: 2, HOME_DEFAULT: 3, ROAMING_DEFAULT: 4,
  VISITING_DEFAULT: 5,
});

/** The values of Dynamic-Address-Flag-Extension (2068, vendor 10415): TS 32.299. */
export const DynamicAddressFlagExtension = /* @__PURE__ */ enumeration("Dynamic-Address-Flag-Extension", {
  STATIC: 0, DYNAMIC: 1,
});

/** The values of Application-Service-Type (2102, vendor 10415): TS 32.299. */
export const ApplicationServiceType = /* @__PURE__ */ enumeration("Application-Service-Type", {
  SENDING: 100, RECEIVING: 101, RETRIEVAL: 102, INVITING: 103, LEAVING: 104, JOINING: 105,
});

/** The values of Charge-Reason-Code (2118, vendor 10415): TS 32.299. */
export const ChargeReasonCode = /* @__PURE__ */ enumeration("Charge-Reason-Code", {
  UNKNOWN: 0, USAGE: 1, COMMUNICATION_ATTEMPT_CHARGE: 2, SETUP_CHARGE: 3, ADD_ON_CHARGE: 4,
});

/** The values of Online-Charging-Flag (2303, vendor 10415): TS 32.299. */
export const OnlineChargingFlag = /* @__PURE__ */ enumeration("Online-Charging-Flag", {
  ECF_ADDRESS_NOT_PROVIDED: 0, ECF_ADDRESS_PROVIDED: 1,
});

/** The values of IMSI-Unauthenticated-Flag (2308, vendor 10415): TS 32.299. */
export const ImsiUnauthenticatedFlag = /* @__PURE__ */ enumeration("IMSI-Unauthenticated-Flag", {
  AUTHENTICATED: 0, UNAUTHENTICATED: 1,
});

/** The values of AoC-Format (2310, vendor 10415): TS 32.299. */
export const AocFormat = /* @__PURE__ */ enumeration("AoC-Format", { MONETARY: 0, NON_MONETARY: 1, CAI: 2 });

/** The values of AoC-Service-Obligatory-Type (2312, vendor 10415): TS 32.299. */
export const AocServiceObligatoryType = /* @__PURE__ */ enumeration("AoC-Service-Obligatory-Type", {
  NON_BINDING: 0, BINDING: 1,
});

/** The values of AoC-Service-Type (2313, vendor 10415): TS 32.299. */
export const AocServiceType = /* @__PURE__ */ enumeration("AoC-Service-Type", {
  NONE: 0, AOC_S: 1, AOC_D: 2, AOC_E: 3,
});

/** The values of IMS-Emergency-Indicator (2322, vendor 10415): TS 32.299. */
export const ImsEmergencyIndicator = /* @__PURE__ */ enumeration("IMS-Emergency-Indicator", {
  NON_EMERGENCY: 0, EMERGENCY: 1,
});

/** The values of MBMS-Charged-Party (2323, vendor 10415): TS 32.299. */
export const MbmsChargedParty = /* @__PURE__ */ enumeration("MBMS-Charged-Party", {
  CONTENT_PROVIDER: 0, SUBSCRIBER: 1,
});

/** The values of Low-Priority-Indicator (2602, vendor 10415): TS 32.299. */
export const LowPriorityIndicator = /* @__PURE__ */ enumeration("Low-Priority-Indicator", { NO: 0, YES: 1 });

/** The values of IP-Realm-Default-Indicator (2603, vendor 10415): TS 32.299. */
export const IpRealmDefaultIndicator = /* @__PURE__ */ enumeration("IP-Realm-Default-Indicator", {
  DEFAULT_IP_REALM_NOT_USED: 0, DEFAULT_IP_REALM_USED: 1,
});

/** The values of Local-GW-Inserted-Indicator (2604, vendor 10415): TS 32.299. */
export const LocalGwInsertedIndicator = /* @__PURE__ */ enumeration("Local-GW-Inserted-Indicator", {
  LOCAL_GW_NOT_INSERTED: 0, LOCAL_GW_INSERTED: 1,
});

/** The values of Transcoder-Inserted-Indicator (2605, vendor 10415): TS 32.299. */
export const TranscoderInsertedIndicator = /* @__PURE__ */ enumeration("Transcoder-Inserted-Indicator", {
  TRANSCODER_NOT_INSERTED: 0, TRANSCODER_INSERTED: 1,
});

/** The values of Status-AS-Code (2702, vendor 10415): TS 32.299. */
export const StatusAsCode = /* @__PURE__ */ enumeration("Status-AS-Code", { "4XX": 0, "5XX": 1, TIMEOUT: 2 });

/** The values of NNI-Type (2704, vendor 10415): TS 32.299. */
export const NniType = /* @__PURE__ */ enumeration("NNI-Type", {
  NON_ROAMING: 0, ROAMING_WITHOUT_LOOPBACK: 1, ROAMING_WITH_LOOPBACK: 2,
});

/** The values of Relationship-Mode (2706, vendor 10415): TS 32.299. */
export const RelationshipMode = /* @__PURE__ */ enumeration("Relationship-Mode", { TRUSTED: 0, NON_TRUSTED: 1 });

/** The values of Session-Direction (2707, vendor 10415): TS 32.299. */
export const SessionDirection = /* @__PURE__ */ enumeration("Session-Direction", { INBOUND: 0, OUTBOUND: 1 });

/** The values of Access-Transfer-Type (2710, vendor 10415): TS 32.299. */
export const AccessTransferType = /* @__PURE__ */ enumeration("Access-Transfer-Type", {
  PS_TO_CS_TRANSFER: 0, CS_TO_PS_TRANSFER: 1, PS_TO_PS_TRANSFER: 2, CS_TO_CS_TRANSFER: 3,
});

/** The values of TAD-Identifier (2717, vendor 10415): TS 32.299. */
export const TadIdentifier = /* @__PURE__ */ enumeration("TAD-Identifier", { CS: 0, PS: 1 });

/** The values of SM-Device-Trigger-Indicator (3407, vendor 10415): TS 32.299. */
export const SmDeviceTriggerIndicator = /* @__PURE__ */ enumeration("SM-Device-Trigger-Indicator", {
  NOT_DEVICETRIGGER: 0, DEVICETRIGGER: 1, DEVICE_TRIGGER_REPLACE: 2, DEVICE_TRIGGER_RECALL: 3,
});

/** The values of Forwarding-Pending (3415, vendor 10415): TS 32.299. */
export const ForwardingPending = /* @__PURE__ */ enumeration("Forwarding-Pending", {
  FORWARDING_NOT_PENDING: 0, FORWARDING_PENDING: 1,
});

/** The values of CN-Operator-Selection-Entity (3421, vendor 10415): TS 32.299. */
export const CnOperatorSelectionEntity = /* @__PURE__ */ enumeration("CN-Operator-Selection-Entity", {
  THE_SERVING_NETWORK_HAS_BEEN_SELECTED_BY_THE_UE: 0, THE_SERVING_NETWORK_HAS_BEEN_SELECTED_BY_THE_NETWORK: 1,
});

/** The values of Coverage-Status (3428, vendor 10415): TS 32.299. */
export const CoverageStatus = /* @__PURE__ */ enumeration("Coverage-Status", { OUT_OF_COVERAGE: 0, IN_COVERAGE: 1 });

/** The values of Role-Of-ProSe-Function (3438, vendor 10415): TS 32.299. */
export const RoleOfProseFunction = /* @__PURE__ */ enumeration("Role-Of-ProSe-Function", {
  HPLMN: 0, VPLMN: 1, LOCAL_PLMN: 2,
});

/** The values of ProSe-Direct-Discovery-Model (3442, vendor 10415): TS 32.299. */
export const ProseDirectDiscoveryModel = /* @__PURE__ */ enumeration("ProSe-Direct-Discovery-Model", {
  MODEL_A: 0, MODEL_B: 1,
});

/** The values of ProSe-Event-Type (3443, vendor 10415): TS 32.299. */
export const ProseEventType = /* @__PURE__ */ enumeration("ProSe-Event-Type", {
  ANNOUNCING: 0, MONITORING: 1, MATCH_REPORT: 2,
});

/** The values of ProSe-Functionality (3445, vendor 10415): TS 32.299. */
export const ProseFunctionality = /* @__PURE__ */ enumeration("ProSe-Functionality", {
  DIRECT_DISCOVERY: 0, EPC_LEVEL_DISCOVERY: 1, DIRECT_COMMUNICATION: 2,
});

/** The values of ProSe-Range-Class (3448, vendor 10415): TS 32.299. */
export const ProseRangeClass = /* @__PURE__ */ enumeration("ProSe-Range-Class", {
  RESERVED: 0, "50M": 1, "100M": 2, "200M": 3, "500M": 4, "1000M": 5,
});

/** The values of ProSe-Reason-For-Cancellation (3449, vendor 10415): TS 32.299. */
export const ProseReasonForCancellation = /* @__PURE__ */ enumeration("ProSe-Reason-For-Cancellation", {
  PROXIMITY_ALERT_SENT: 0, TIME_EXPIRED_WITH_NO_RENEWAL: 1, REQUESTOR_CANCELLATION: 2,
});

/** The values of ProSe-Role-Of-UE (3451, vendor 10415): TS 32.299. */
export const ProseRoleOfUe = /* @__PURE__ */ enumeration("ProSe-Role-Of-UE", {
  ANNOUNCING_UE: 0, MONITORING_UE: 1, REQUESTOR_UE: 2, REQUESTED_UE: 3,
});

/** The values of Proximity-Alert-Indication (3454, vendor 10415): TS 32.299. */
export const ProximityAlertIndication = /* @__PURE__ */ enumeration("Proximity-Alert-Indication", {
  ALERT: 0, NO_ALERT: 1,
});

/** The values of Inter-UE-Transfer (3902, vendor 10415): TS 32.299. */
export const InterUeTransfer = /* @__PURE__ */ enumeration("Inter-UE-Transfer", {
  INTRA_UE_TRANSFER: 0, INTER_UE_TRANSFER: 1,
});

/** The values of Quota-Indicator (3912, vendor 10415): TS 32.299. */
export const QuotaIndicator = /* @__PURE__ */ enumeration("Quota-Indicator", {
  QUOTA_IS_NOT_USED_DURING_PLAYBACK: 0, QUOTA_IS_USED_DURING_PLAYBACK: 1,
});

/** The values of Play-Alternative (3913, vendor 10415): TS 32.299. */
export const PlayAlternative = /* @__PURE__ */ enumeration("Play-Alternative", { SERVED_PARTY: 0, REMOTE_PARTY: 1 });

/** The values of Privacy-Indicator (3915, vendor 10415): TS 32.299. */
export const PrivacyIndicator = /* @__PURE__ */ enumeration("Privacy-Indicator", { NOT_PRIVATE: 0, PRIVATE: 1 });

/** The values of CP-CIoT-EPS-Optimisation-Indicator (3930, vendor 10415): TS 32.299. */
export const CpCiotEpsOptimisationIndicator = /* @__PURE__ */ enumeration("CP-CIoT-EPS-Optimisation-Indicator", {
  NOT_APPLY: 0, APPLY: 1,
});

/** The values of SGi-PtP-Tunnelling-Method (3931, vendor 10415): TS 32.299. */
export const SgiPtpTunnellingMethod = /* @__PURE__ */ enumeration("SGi-PtP-Tunnelling-Method", {
  UDP_IP_BASED: 0, OTHERS: 1,
});

/** The values of UNI-PDU-CP-Only-Flag (3932, vendor 10415): TS 32.299. */
export const UniPduCpOnlyFlag = /* @__PURE__ */ enumeration("UNI-PDU-CP-Only-Flag", {
  UNI_PDU_BOTH_UP_CP: 0, UNI_PDU_CP_ONLY: 1,
});

/** The values of Additional-Exception-Reports (3936, vendor 10415): TS 32.299. */
export const AdditionalExceptionReports = /* @__PURE__ */ enumeration("Additional-Exception-Reports", {
  NOT_ALLOWED: 0, ALLOWED: 1,
});

/** The values of Charging-Per-IP-CAN-Session-Indicator (4400, vendor 10415): TS 32.299. */
export const ChargingPerIpCanSessionIndicator = /* @__PURE__ */ enumeration("Charging-Per-IP-CAN-Session-Indicator", {
  INACTIVE: 0, ACTIVE: 1,
});

/** The values of 3GPP-PS-Data-Off-Status (4406, vendor 10415): TS 32.299. */
export const TgppPsDataOffStatus = /* @__PURE__ */ enumeration("3GPP-PS-Data-Off-Status", { ACTIVE: 0, INACTIVE: 1 });

/** The values of Service-Mode (2032, vendor 10415): TS 32.299. */
export const ServiceMode = /* @__PURE__ */ enumeration("Service-Mode", {
  CFU: 0, CFB: 1, CFNR: 2, CFNL: 3, CD: 4, CFNRC: 5, ICB: 6, OCB: 7, ACR: 8, BLIND_TRANSFER: 9,
  CONSULTATIVE_TRANSFER: 10, THREE_PARTY: 11, AOC_S: 12, AOC_D: 13, AOC_E: 14,
});

/** The values of Radio-Resources-Indicator (3465, vendor 10415): TS 32.299. */
export const RadioResourcesIndicator = /* @__PURE__ */ enumeration("Radio-Resources-Indicator", {
  OPERATOR_PROVIDED: 1, CONFIGURED: 2,
});

/** The values of Variable-Part-Type (3909, vendor 10415): TS 32.299. */
export const VariablePartType = /* @__PURE__ */ enumeration("Variable-Part-Type", {
  INTEGER: 0, NUMBER: 1, TIME: 2, DATE: 3, CURRENCY: 4,
});

/** The values of Rate-Control-Time-Unit (3939, vendor 10415): TS 32.299. */
export const RateControlTimeUnit = /* @__PURE__ */ enumeration("Rate-Control-Time-Unit", {
  UNRESTRICTED: 0, MINUTE: 1, HOUR: 2, DAY: 3, WEEK: 4,
});

/** The values of 3GPP-OC-Request-Type (1322, vendor 10415): TS 32.299. */
export const TgppOcRequestType = /* @__PURE__ */ enumeration("3GPP-OC-Request-Type", {
  INITIAL_REQUEST: 1, UPDATE_REQUEST: 2, TERMINATION_REQUEST: 3, EVENT_REQUEST: 4,
});

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.128. */
export const T6aFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", {
  MONTE: 1, NIDD: 2, FILTERING: 4, EXTENDED_REFERENCE_IDS: 8,
});

/** The values of Transfer-Request-Type (4203, vendor 10415): TS 29.154. */
export const TransferRequestType = /* @__PURE__ */ enumeration("Transfer-Request-Type", {
  TRANSFER_POLICY_REQUEST: 0, TRANSFER_POLICY_NOTIFICATION: 1,
});

/** The bits of Conditional-Restriction (4007, vendor 10415): TS 29.217. */
export const ConditionalRestriction = /* @__PURE__ */ enumeration("Conditional-Restriction", {
  UE_LOCATION_INFO_NOT_INCLUDED_IN_RUCI: 1,
});

/** The bits of Congestion-Level-Range (4003, vendor 10415): TS 29.217. */
export const CongestionLevelRange = /* @__PURE__ */ enumeration("Congestion-Level-Range", {
  NO_CONGESTION: 1, CONGESTION_LEVEL_1: 2, CONGESTION_LEVEL_2: 4, CONGESTION_LEVEL_3: 8, CONGESTION_LEVEL_4: 16,
  CONGESTION_LEVEL_5: 32, CONGESTION_LEVEL_6: 64, CONGESTION_LEVEL_7: 128, CONGESTION_LEVEL_8: 256,
  CONGESTION_LEVEL_9: 512, CONGESTION_LEVEL_10: 1024, CONGESTION_LEVEL_11: 2048, CONGESTION_LEVEL_12: 4096,
  CONGESTION_LEVEL_13: 8192, CONGESTION_LEVEL_14: 16384, CONGESTION_LEVEL_15: 32768, CONGESTION_LEVEL_16: 65536,
  CONGESTION_LEVEL_17: 131072, CONGESTION_LEVEL_18: 262144, CONGESTION_LEVEL_19: 524288, CONGESTION_LEVEL_20: 1048576,
  CONGESTION_LEVEL_21: 2097152, CONGESTION_LEVEL_22: 4194304, CONGESTION_LEVEL_23: 8388608,
  CONGESTION_LEVEL_24: 16777216, CONGESTION_LEVEL_25: 33554432, CONGESTION_LEVEL_26: 67108864,
  CONGESTION_LEVEL_27: 134217728, CONGESTION_LEVEL_28: 268435456, CONGESTION_LEVEL_29: 536870912,
  CONGESTION_LEVEL_30: 1073741824, CONGESTION_LEVEL_31: 2147483648,
});

/** The values of Reporting-Restriction (4011, vendor 10415): TS 29.217. */
export const ReportingRestriction = /* @__PURE__ */ enumeration("Reporting-Restriction", {
  NO_REPORTING_RESTRICTION: 0, CONDITIONAL_REPORTING_RESTRICTION: 1, UNCONDITIONAL_REPORTING_RESTRICTION: 2,
});

/** The values of RUCI-Action (4012, vendor 10415): TS 29.217. */
export const RuciAction = /* @__PURE__ */ enumeration("RUCI-Action", {
  DISABLE_RUCI_REPORTING: 0, ENABLE_RUCI_REPORTING: 1, RELEASE_CONTEXT: 2,
});

/** The values of Subsession-Operation (2203, vendor 10415): TS 29.215. */
export const SubsessionOperation = /* @__PURE__ */ enumeration("Subsession-Operation", {
  TERMINATION: 0, ESTABLISHMENT: 1, MODIFICATION: 2,
});

/** The values of Multiple-BBERF-Action (2204, vendor 10415): TS 29.215. */
export const MultipleBberfAction = /* @__PURE__ */ enumeration("Multiple-BBERF-Action", {
  ESTABLISHMENT: 0, TERMINATION: 1,
});

/** The values of DRA-Deployment (2206, vendor 10415): TS 29.215. */
export const DraDeployment = /* @__PURE__ */ enumeration("DRA-Deployment", { DRA_DEPLOYED: 0 });

/** The values of DRA-Binding (2208, vendor 10415): TS 29.215. */
export const DraBinding = /* @__PURE__ */ enumeration("DRA-Binding", { DRA_BINDING_DELETION: 0 });

/** The values of Slg-Location-Type (2500, vendor 10415): TS 29.172. */
export const SlgLocationType = /* @__PURE__ */ enumeration("Slg-Location-Type", {
  CURRENT_LOCATION: 0, CURRENT_OR_LAST_KNOWN_LOCATION: 1, INITIAL_LOCATION: 2, ACTIVATE_DEFERRED_LOCATION: 3,
  CANCEL_DEFERRED_LOCATION: 4, NOTIFICATION_VERIFICATION_ONLY: 5,
});

/** The values of Vertical-Requested (2507, vendor 10415): TS 29.172. */
export const VerticalRequested = /* @__PURE__ */ enumeration("Vertical-Requested", {
  VERTICAL_COORDINATE_IS_NOT_REQUESTED: 0, VERTICAL_COORDINATE_IS_REQUESTED: 1,
});

/** The values of Velocity-Requested (2508, vendor 10415): TS 29.172. */
export const VelocityRequested = /* @__PURE__ */ enumeration("Velocity-Requested", {
  VELOCITY_IS_NOT_REQUESTED: 0, BEST_VELOCITY_IS_REQUESTED: 1,
});

/** The values of Response-Time (2509, vendor 10415): TS 29.172. */
export const ResponseTime = /* @__PURE__ */ enumeration("Response-Time", { LOW_DELAY: 0, DELAY_TOLERANT: 1 });

/** The values of LCS-Privacy-Check (2512, vendor 10415): TS 29.172. */
export const LcsPrivacyCheck = /* @__PURE__ */ enumeration("LCS-Privacy-Check", {
  ALLOWED_WITHOUT_NOTIFICATION: 0, ALLOWED_WITH_NOTIFICATION: 1, ALLOWED_IF_NO_RESPONSE: 2,
  RESTRICTED_IF_NO_RESPONSE: 3, NOT_ALLOWED: 4,
});

/** The values of Accuracy-Fulfilment-Indicator (2513, vendor 10415): TS 29.172. */
export const AccuracyFulfilmentIndicator = /* @__PURE__ */ enumeration("Accuracy-Fulfilment-Indicator", {
  REQUESTED_ACCURACY_FULFILLED: 0, REQUESTED_ACCURACY_NOT_FULFILLED: 1,
});

/** The values of Location-Event (2518, vendor 10415): TS 29.172. */
export const LocationEvent = /* @__PURE__ */ enumeration("Location-Event", {
  EMERGENCY_CALL_ORIGINATION: 0, EMERGENCY_CALL_RELEASE: 1, MO_LR: 2, EMERGENCY_CALL_HANDOVER: 3,
  DEFERRED_MT_LR_RESPONSE: 4, DEFERRED_MO_LR_TTTP_INITIATION: 5, DELAYED_LOCATION_REPORTING: 6, HANDOVER_TO_5GC: 7,
});

/** The values of Pseudonym-Indicator (2519, vendor 10415): TS 29.172. */
export const PseudonymIndicator = /* @__PURE__ */ enumeration("Pseudonym-Indicator", {
  PSEUDONYM_NOT_REQUESTED: 0, PSEUDONYM_REQUESTED: 1,
});

/** The values of LCS-QoS-Class (2523, vendor 10415): TS 29.172. */
export const LcsQosClass = /* @__PURE__ */ enumeration("LCS-QoS-Class", { ASSURED: 0, BEST_EFFORT: 1 });

/** The values of Area-Type (2536, vendor 10415): TS 29.172. */
export const AreaType = /* @__PURE__ */ enumeration("Area-Type", {
  COUNTRY_CODE: 0, PLMN_ID: 1, LOCATION_AREA_ID: 2, ROUTING_AREA_ID: 3, CELL_GLOBAL_ID: 4, UTRAN_CELL_ID: 5,
  TRACKING_AREA_ID: 6, E_UTRAN_CELL_GLOBAL_ID: 7,
});

/** The values of Occurrence-Info (2538, vendor 10415): TS 29.172. */
export const OccurrenceInfo = /* @__PURE__ */ enumeration("Occurrence-Info", {
  ONE_TIME_EVENT: 0, MULTIPLE_TIME_EVENT: 1,
});

/** The values of Termination-Cause-3GPP (2548, vendor 10415): TS 29.172. */
export const TerminationCause3gpp = /* @__PURE__ */ enumeration("Termination-Cause-3GPP", {
  NORMAL: 0, ERROR_UNDEFINED: 1, INTERNAL_TIMEOUT: 2, CONGESTION: 3, MT_LR_RESTART: 4, PRIVACY_VIOLATION: 5,
  SHAPE_OF_LOCATION_ESTIMATE_NOT_SUPPORTED: 6, SUBSCRIBER_TERMINATION: 7, UE_TERMINATION: 8, NETWORK_TERMINATION: 9,
});

/** The values of Periodic-Location-Support-Indicator (2550, vendor 10415): TS 29.172. */
export const PeriodicLocationSupportIndicator = /* @__PURE__ */ enumeration("Periodic-Location-Support-Indicator", {
  NOT_SUPPORTED: 0, SUPPORTED: 1,
});

/** The values of Prioritized-List-Indicator (2551, vendor 10415): TS 29.172. */
export const PrioritizedListIndicator = /* @__PURE__ */ enumeration("Prioritized-List-Indicator", {
  NOT_PRIORITIZED: 0, PRIORITIZED: 1,
});

/** The bits of Supported-GAD-Shapes (2510, vendor 10415): TS 29.172. */
export const SupportedGadShapes = /* @__PURE__ */ enumeration("Supported-GAD-Shapes", {
  ELLIPSOID_POINT: 1, ELLIPSOID_POINT_WITH_UNCERTAINTY_CIRCLE: 2, ELLIPSOID_POINT_WITH_UNCERTAINTY_ELLIPSE: 4,
  POLYGON: 8, ELLIPSOID_POINT_WITH_ALTITUDE: 16, ELLIPSOID_POINT_WITH_ALTITUDE_AND_UNCERTAINTY_ELLIPSOID: 32,
  ELLIPSOID_ARC: 64,
});

/** The bits of LRR-Flags (2530, vendor 10415): TS 29.172. */
export const LrrFlags = /* @__PURE__ */ enumeration("LRR-Flags", {
  LGD_SLG_INDICATOR: 1, MO_LR_SHORTCIRCUIT_INDICATOR: 2, MO_LR_SHORTCIRCUIT_REQUESTED: 4,
});

/** The bits of Deferred-Location-Type (2532, vendor 10415): TS 29.172. */
export const DeferredLocationType = /* @__PURE__ */ enumeration("Deferred-Location-Type", {
  UE_AVAILABLE: 1, ENTERING_INTO_AREA: 2, LEAVING_FROM_AREA: 4, BEING_INSIDE_AREA: 8, PERIODIC_LDR: 16,
  MOTION_EVENT: 32, LDR_ACTIVATED: 64, MAXIMUM_INTERVAL_EXPIRATION: 128,
});

/** The bits of PLR-Flags (2545, vendor 10415): TS 29.172. */
export const PlrFlags = /* @__PURE__ */ enumeration("PLR-Flags", {
  MO_LR_SHORTCIRCUIT_INDICATOR: 1, OPTIMIZED_LCS_PROC_REQ: 2, DELAYED_LOCATION_REPORTING_SUPPORT_INDICATOR: 4,
});

/** The bits of PLA-Flags (2546, vendor 10415): TS 29.172. */
export const PlaFlags = /* @__PURE__ */ enumeration("PLA-Flags", {
  DEFERRED_MT_LR_RESPONSE_INDICATOR: 1, MO_LR_SHORTCIRCUIT_INDICATOR: 2, OPTIMIZED_LCS_PROC_PERFORMED: 4,
  UE_TRANSIENTLY_NOT_REACHABLE_INDICATOR: 8,
});

/** The bits of LRA-Flags (2549, vendor 10415): TS 29.172. */
export const LraFlags = /* @__PURE__ */ enumeration("LRA-Flags", { MO_LR_SHORTCIRCUIT_INDICATOR: 1 });

/** The bits of Reporting-Location-Requirements (2564, vendor 10415): TS 29.172. */
export const ReportingLocationRequirements = /* @__PURE__ */ enumeration("Reporting-Location-Requirements", {
  LOCATION_ESTIMATE: 1,
});

/** The values of Non-3GPP-IP-Access (1501, vendor 10415): TS 29.273. */
export const Non3gppIpAccess = /* @__PURE__ */ enumeration("Non-3GPP-IP-Access", {
  NON_3GPP_SUBSCRIPTION_ALLOWED: 0, NON_3GPP_SUBSCRIPTION_BARRED: 1,
});

/** The values of Non-3GPP-IP-Access-APN (1502, vendor 10415): TS 29.273. */
export const Non3gppIpAccessApn = /* @__PURE__ */ enumeration("Non-3GPP-IP-Access-APN", {
  NON_3GPP_APNS_ENABLE: 0, NON_3GPP_APNS_DISABLE: 1,
});

/** The values of Transport-Access-Type (1519, vendor 10415): TS 29.273. */
export const TransportAccessType = /* @__PURE__ */ enumeration("Transport-Access-Type", { BBF: 0 });

/** The bits of DER-Flags (1520, vendor 10415): TS 29.273. */
export const DerFlags = /* @__PURE__ */ enumeration("DER-Flags", {
  NSWO_CAPABILITY_INDICATION: 1, TWAN_S2A_CONNECTIVITY_INDICATOR: 2, IMEI_CHECK_REQUIRED_IN_VPLMN: 4,
  IMEI_CHECK_REQUEST_IN_VPLMN: 8,
});

/** The bits of DEA-Flags (1521, vendor 10415): TS 29.273. */
export const DeaFlags = /* @__PURE__ */ enumeration("DEA-Flags", {
  NSWO_AUTHORIZATION: 1, TWAN_S2A_CONNECTIVITY_INDICATOR: 2, IMEI_CHECK_REQUEST_IN_VPLMN: 4,
});

/** The bits of TWAN-Connection-Mode (1527, vendor 10415): TS 29.273. */
export const TwanConnectionMode = /* @__PURE__ */ enumeration("TWAN-Connection-Mode", {
  TSC_MODE: 1, SC_MODE: 2, MC_MODE: 4,
});

/** The bits of Connectivity-Flags (1529, vendor 10415): TS 29.273. */
export const ConnectivityFlags = /* @__PURE__ */ enumeration("Connectivity-Flags", { INITIAL_ATTACH_INDICATOR: 1 });

/** The bits of DER-S6b-Flags (1523, vendor 10415): TS 29.273. */
export const DerS6bFlags = /* @__PURE__ */ enumeration("DER-S6b-Flags", { INITIAL_ATTACH_INDICATOR: 1 });

/** The values of TWAN-S2a-Failure-Cause (1533, vendor 10415): TS 29.273. */
export const TwanS2aFailureCause = /* @__PURE__ */ enumeration("TWAN-S2a-Failure-Cause", {
  INSUFFICIENT_RESOURCES: 26, UNKNOWN_APN: 27, USER_AUTHENTICATION_FAILED: 29, REQUEST_REJECTED_BY_TWAN_OR_PDN_GW: 30,
  REQUEST_REJECTED_UNSPECIFIED: 31, SERVICE_OPTION_NOT_SUPPORTED: 32, REQUESTED_SERVICE_OPTION_NOT_SUBSCRIBED: 33,
  SERVICE_OPTION_TEMPORARILY_OUT_OF_ORDER: 34, NETWORK_FAILURE: 38, PDN_TYPE_IPV4_ONLY_ALLOWED: 50,
  PDN_TYPE_IPV6_ONLY_ALLOWED: 51, PDN_CONNECTION_DOES_NOT_EXIST: 54,
  MULTIPLE_ACCESSES_TO_A_PDN_CONNECTION_NOT_ALLOWED: 113,
});

/** The values of IMEI-Check-In-VPLMN-Result (1540, vendor 10415): TS 29.273. */
export const ImeiCheckInVplmnResult = /* @__PURE__ */ enumeration("IMEI-Check-In-VPLMN-Result", {
  SUCCESSFUL: 0, ILLEGAL_ME: 1,
});

/** The values of ERP-Authorization (1541, vendor 10415): TS 29.273. */
export const ErpAuthorization = /* @__PURE__ */ enumeration("ERP-Authorization", {
  ERP_NOT_AUTHORIZED: 0, ERP_AUTHORIZED: 1,
});

/** The bits of Emergency-Services (1538, vendor 10415): TS 29.273. */
export const EmergencyServices = /* @__PURE__ */ enumeration("Emergency-Services", { EMERGENCY_INDICATION: 1 });

/** The bits of AAR-Flags (1539, vendor 10415): TS 29.273. */
export const AarFlags = /* @__PURE__ */ enumeration("AAR-Flags", { WLAN_LOCATION_INFO_REQUEST: 1 });

/** The bits of PPR-Flags (1508, vendor 10415): TS 29.273. */
export const PprFlags = /* @__PURE__ */ enumeration("PPR-Flags", {
  RESET_INDICATION: 1, ACCESS_NETWORK_INFO_REQUEST: 2, UE_LOCAL_TIME_ZONE_REQUEST: 4, P_CSCF_RESTORATION_REQUEST: 8,
});

/** The bits of Access-Authorization-Flags (1511, vendor 10415): TS 29.273. */
export const AccessAuthorizationFlags = /* @__PURE__ */ enumeration("Access-Authorization-Flags", {
  EPC_ACCESS_AUTHORIZATION: 1, NSWO_ACCESS_AUTHORIZATION: 2,
});

/** The bits of AAA-Failure-Indication (1518, vendor 10415): TS 29.273. */
export const AaaFailureIndication = /* @__PURE__ */ enumeration("AAA-Failure-Indication", { AAA_FAILURE: 1 });

/** The bits of RAR-Flags (1522, vendor 10415): TS 29.273. */
export const RarFlags = /* @__PURE__ */ enumeration("RAR-Flags", {
  TRUST_RELATIONSHIP_UPDATE_INDICATION: 1, P_CSCF_RESTORATION_REQUEST: 2,
});

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.212. */
export const GxFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", {
  REL8: 1, REL9: 2, PROVAFSIGNALFLOW: 4, REL10: 8, SPONSOREDCONNECTIVITY: 16, IFOM: 32, ADC: 64, VSRVCC: 128,
  EPC_ROUTED: 256, RSRVCC: 512, NETLOC: 1024, UMCH: 2048, EXTENDEDFILTER: 4096, TRUSTED_WLAN: 8192, SGW_REST: 16384,
  TIMEBASEDUM: 32768, PENDINGTRANSACTION: 65536, ABC: 131072, NETLOC_TRUSTED_WLAN: 524288, FBAC: 1048576,
  CONDITIONALAPNPOLICYINFO: 2097152, RAN_NAS_CAUSE: 4194304, CNO_ULI: 8388608, PCSCF_RESTORATION_ENHANCEMENT: 16777216,
  MISSIONCRITICALQCIS: 33554432, RESSHARE: 67108864, EXUSAGE: 134217728, NBIFOM: 268435456, TSC: 536870912,
  NETLOC_UNTRUSTED_WLAN: 1073741824, CONDPOLICYINFO: 2147483648,
});

/** The bits of Feature-List, with Feature-List-ID 2: TS 29.212. */
export const GxFeatureList2 = /* @__PURE__ */ enumeration("Feature-List", {
  ENH_RAN_NAS_CAUSE: 1, ENB_CHANGE: 2, RULEVERSIONING: 4, MULTIPLE_PRA: 8, CONDPOLICYINFO_DEFAULTQOS: 16,
  RULE_BOUND_TO_DEFAULT_BEARER: 32, "3GPP_PS_DATA_OFF": 64, EXTENDED_BW_NR: 128, RAN_SUPPORT_INFO: 256, MCVIDEOQCI: 512,
  UE_STATUS_CHANGE: 1024, ADC_ADD_REDIRECTION: 2048, VBCLTE: 4096, MPSFORDTS: 8192,
  USER_EQUIPMENT_INFO_EXTENSION: 16384, CNHEALTHMONITOR: 32768,
});

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.212. */
export const GxxFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", {
  REL9: 1, VSRVCC: 2, EPC_ROUTED: 4, NETLOC: 8, EXTENDEDFILTER: 16, PENDINGTRANSACTION: 32, RESSHARE: 128,
  RULEVERSIONING: 256, EXTENDED_BW_NR: 512, MPSFORDTS: 1024, USER_EQUIPMENT_INFO_EXTENSION: 2048,
});

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.212. */
export const SdFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", {
  UMCH: 1, TRUSTED_WLAN: 2, TIMEBASEDUM: 4, PENDINGTRANSACTION: 8, ABC: 16, CNO_ULI: 32, EXUSAGE: 64,
  DLDSCPMARKING: 128, TSC: 256, ENB_CHANGE: 512, SPONSOREDCONNECTIVITY_SD: 1024, EXTENDED_BW_NR: 2048,
  ADC_ADD_REDIRECTION: 4096, USER_EQUIPMENT_INFO_EXTENSION: 8192,
});

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.214. */
export const RxFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", {
  REL8: 1, REL9: 2, PROVAFSIGNALFLOW: 4, SPONSOREDCONNECTIVITY: 8, REL10: 16, NETLOC: 32, EXTENDEDFILTER: 64,
  SCTIMEBASEDUM: 128, NETLOC_TRUSTED_WLAN: 256, RAN_NAS_CAUSE: 512, GROUPCOMSERVICE: 1024, RESSHARE: 2048,
  DEFERREDSERVICE: 4096, DSCP: 8192, SPONSORCHANGE: 16384, E2EQOSMTSI: 32768, NETLOC_UNTRUSTED_WLAN: 65536,
  MCPTT: 131072, PRIORITYSHARING: 262144, PLMNINFO: 524288, MEDIACOMPONENTVERSIONING: 1048576,
  MCPTT_PREEMPTION: 2097152, MCVIDEO: 4194304,
});

/** The bits of Feature-List, with Feature-List-ID 2: TS 29.214. */
export const RxFeatureList2 = /* @__PURE__ */ enumeration("Feature-List", {
  PCSCF_RESTORATION_ENHANCEMENT: 1, EXTENDED_MAX_REQUESTED_BW_NR: 2, EXTENDED_MIN_REQUESTED_BW_NR: 4,
  EXTENDED_BW_E2EQOSMTSI_NR: 8, VBC: 16, CHEM: 32, VBCLTE: 64, FLUS: 128, EPSFALLBACKREPORT: 256, ATSSS: 512,
  QOSHINT: 1024, REALLOCATIONOFCREDIT: 2048, NETLOC_TRUSTED_N3GA: 4096, NETLOC_WIRELINE: 8192, MPSFORDTS: 16384,
  USER_EQUIPMENT_INFO_EXTENSION: 32768, AUTHORIZATIONFORMPSSIGNALLING: 65536, MPSFORMESSAGING: 131072,
  UESATUECOMM: 262144, PCEFFAILUREDETECTION: 524288, CNHEALTHMONITOR: 1048576,
});

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.215. */
export const S9FeatureList1 = /* @__PURE__ */ enumeration("Feature-List", {
  REL9: 1, REL10: 2, MAPCON: 4, IFOM: 8, SADC: 16, USADC: 32, VSRVCC: 64, EPC_ROUTED: 128, NSWO: 256, NETLOC: 512,
  TIMEBASEDUM: 1024, PENDINGTRANSACTION: 2048, ABC: 4096, SGW_REST: 8192, EXUSAGE: 16384, RESSHARE: 32768,
  NBIFOM: 65536, EXTENDED_BW_NR: 131072,
});

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.217. */
export const NpFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", { REPORTRESTRICTION: 1 });

/** The values of SL-Request-Type (2904, vendor 10415): TS 29.219. */
export const SlRequestType = /* @__PURE__ */ enumeration("SL-Request-Type", {
  INITIAL_REQUEST: 0, INTERMEDIATE_REQUEST: 1,
});

/** The bits of SN-Request-Type (2907, vendor 10415): TS 29.219. */
export const SnRequestType = /* @__PURE__ */ enumeration("SN-Request-Type", {
  NORMAL_REQUEST: 1, ABORT_SESSION_REQUEST: 2,
});

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.219. */
export const SyFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", { ASR: 1 });

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.229. */
export const CxFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", {
  SIFC: 1, ALIASIND: 2, IMSRESTORATIONIND: 4, P_CSCF_RESTORATION_MECHANISM: 8,
});

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.272. */
export const S6aFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", {
  ODB_ALL_APN: 1, ODB_HPLMN_APN: 2, ODB_VPLMN_APN: 4, ODB_ALL_OG: 8, ODB_ALL_INTERNATIONALOG: 16,
  ODB_ALL_INTERNATIONALOGNOTTOHPLMN_COUNTRY: 32, ODB_ALL_INTERZONALOG: 64, ODB_ALL_INTERZONALOGNOTTOHPLMN_COUNTRY: 128,
  ODB_ALL_INTERZONALOGANDINTERNATIONALOGNOTTOHPLMN_COUNTRY: 256, REGSUB: 512, TRACE: 1024, LCS_ALL_PRIVEXCEP: 2048,
  LCS_UNIVERSAL: 4096, LCS_CALLSESSIONRELATED: 8192, LCS_CALLSESSIONUNRELATED: 16384, LCS_PLMNOPERATOR: 32768,
  LCS_SERVICETYPE: 65536, LCS_ALL_MOLR_SS: 131072, LCS_BASICSELFLOCATION: 262144, LCS_AUTONOMOUSSELFLOCATION: 524288,
  LCS_TRANSFERTOTHIRDPARTY: 1048576, SM_MO_PP: 2097152, BARRING_OUTGOINGCALLS: 4194304, BAOC: 8388608, BOIC: 16777216,
  BOICEXHC: 33554432, UE_REACHABILITY_NOTIFICATION: 67108864, T_ADS_DATA_RETRIEVAL: 134217728,
  STATE_LOCATION_INFORMATION_RETRIEVAL: 268435456, PARTIAL_PURGE: 536870912, LOCAL_TIME_ZONE_RETRIEVAL: 1073741824,
  ADDITIONAL_MSISDN: 2147483648,
});

/** The bits of Feature-List, with Feature-List-ID 2: TS 29.272. */
export const S6aFeatureList2 = /* @__PURE__ */ enumeration("Feature-List", {
  SMS_IN_MME: 1, SMS_IN_SGSN: 2, DIA_LCS_ALL_PRIVEXCEP: 4, DIA_LCS_UNIVERSAL: 8, DIA_LCS_CALLSESSIONRELATED: 16,
  DIA_LCS_CALLSESSIONUNRELATED: 32, DIA_LCS_PLMNOPERATOR: 64, DIA_LCS_SERVICETYPE: 128, DIA_LCS_ALL_MOLR_SS: 256,
  DIA_LCS_BASICSELFLOCATION: 512, DIA_LCS_AUTONOMOUSSELFLOCATION: 1024, DIA_LCS_TRANSFERTOTHIRDPARTY: 2048,
  GDD_IN_SGSN: 4096, OPTIMIZED_LCS_PROC_SUPPORT: 8192, SGSN_CAMEL_CAPABILITY: 16384, PROSE_CAPABILITY: 32768,
  P_CSCF_RESTORATION: 65536, RESET_IDS: 131072, COMMUNICATION_PATTERN: 262144, MONITORING_EVENT: 524288,
  DEDICATED_CORE_NETWORKS: 1048576, NON_IP_PDN_TYPE_APNS: 2097152, NON_IP_PDP_TYPE_APNS: 4194304,
  REMOVAL_OF_MSISDN: 8388608, EMERGENCY_SERVICE_CONTINUITY: 16777216, V2X_CAPABILITY: 33554432,
  EXTERNAL_IDENTIFIER: 67108864, NR_AS_SECONDARY_RAT: 134217728, UNLICENSED_SPECTRUM_AS_SECONDARY_RAT: 268435456,
  ETHERNET_PDN_TYPE_APNS: 536870912, EXTENDED_REFERENCE_IDS: 1073741824, SATELLITE_S_F: 2147483648,
});

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.273. */
export const S6bFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", { P_CSCF_RESTORATION_FOR_WLAN: 1 });

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.273. */
export const SwxFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", {
  HSS_RESTORATION: 1, ACCESS_NETWORK_INFORMATION_RETRIEVAL: 2, UE_LOCAL_TIME_ZONE_RETRIEVAL: 4,
  P_CSCF_RESTORATION_FOR_WLAN: 8, EMERGENCY_SERVICES_CONTINUITY: 16, ERP: 32, DEDICATED_CORE_NETWORKS: 64,
});

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.329. */
export const ShFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", {
  NOTIF_EFF: 1, UPDATE_EFF: 2, UPDATE_EFF_ENHANCE: 4, ADDITIONAL_MSISDN: 8,
});

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.336. */
export const S6tFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", {
  MONTE: 1, AESE_COMMUNICATION_PATTERN: 2, NIDD_AUTHORIZATION: 4, ENHANCED_COVERAGE_RESTRICTION_CONTROL: 8,
  NIDD_AUTHORIZATION_UPDATE: 16, REPORT_EFF_MONTE: 32, EVENT_CANCELLATION_REPORT: 64, CONFIG_EFF_CP: 128,
  CONFIG_EFF_NP: 256, EXTENDED_REFERENCE_IDS: 512, DYNAMIC_GROUP_EVENT_MONITORING: 1024,
});

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.337. */
export const T4FeatureList1 = /* @__PURE__ */ enumeration("Feature-List", { DEVICE_TRIGGER_RECALL_REPLACE: 1 });

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.338. */
export const S6cFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", { SMSF_SUPPORT: 1 });

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.344. */
export const Pc4aFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", { RESET_IDS: 1 });

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.368. */
export const TspFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", {
  DEVICE_TRIGGER_RECALL_REPLACE: 1, MSISDN_LESS_MO_SMS_DELIVERY: 2,
});

/** The bits of Feature-List, with Feature-List-ID 1: TS 29.468. */
export const Mb2cFeatureList1 = /* @__PURE__ */ enumeration("Feature-List", {
  HEARTBEAT: 1, MBMS_CELL_LIST: 2, V2X_LOCALIZED_USER_PLANE: 4, FEC: 8, ROHC: 16, IPV4V6: 32,
});

/** The values of DPA-Instruction (1016, vendor 637): Alcatel-Lucent. */
export const DpaInstruction = /* @__PURE__ */ enumeration("DPA-Instruction 637", {
  SESSION_CREATED: 0, IP_ADDRESS_UPDATED: 1, AUX_GX_ESTABLISHMENT: 2,
});

/** The values of L7-Parse-Protocol-Type (131085, vendor 5771): Cisco. */
export const L7ParseProtocolType = /* @__PURE__ */ enumeration("L7-Parse-Protocol-Type 5771", {
  HTTP: 0, IMAP: 1, OTHER: 2, POP3: 3, RTSP: 4, SMTP: 5, WAP_CONNECTION_ORIENTED: 6, WAP_CONNECTION_LESS: 7, SIP: 8,
  FTP: 9, NBAR: 10, DNS: 11, HTTP_INSERT: 12,
});

/** The values of Online-Billing-Basis (131093, vendor 5771): Cisco. */
export const OnlineBillingBasis = /* @__PURE__ */ enumeration("Online-Billing-Basis 5771", {
  EVENT: 1, IP_BYTE: 2, TCP_BYTE: 3, DURATION: 4, DURATION_CONNECT: 5, DURATION_TRANSACTION: 6,
});

/** The values of Service-Activation (131094, vendor 5771): Cisco. */
export const ServiceActivation = /* @__PURE__ */ enumeration("Service-Activation 5771", {
  USER_PROFILE: 0, AUTOMATIC: 1,
});

/** The values of Append-URL (131098, vendor 5771): Cisco. */
export const AppendUrl = /* @__PURE__ */ enumeration("Append-URL 5771", {
  DISABLE_APPEND_URL: 0, ENABLE_APPEND_URL: 1,
});

/** The values of Meter-Exclude (131110, vendor 5771): Cisco. */
export const MeterExclude = /* @__PURE__ */ enumeration("Meter-Exclude 5771", {
  MMS_WAP: 0, RTSP_PAUSE: 1, SERVICE_IDLE: 2, NETWORK_INIT_SIP: 3,
});

/** The values of Meter-Include-Imap (131111, vendor 5771): Cisco. */
export const MeterIncludeImap = /* @__PURE__ */ enumeration("Meter-Include-Imap 5771", {
  BODY_AND_HEADER: 0, BODY_ONLY: 1, BODY_AND_OTHER: 2,
});

/** The values of Policy-Preload-Req-Type (131120, vendor 5771): Cisco. */
export const PolicyPreloadReqType = /* @__PURE__ */ enumeration("Policy-Preload-Req-Type 5771", {
  POLICY_PRELOAD_REQ: 0, POLICY_PRELOAD_RESP: 1, POLICY_PRELOAD_PUSH: 2, POLICY_PRELOAD_PUSH_ACK: 3,
});

/** The values of Policy-Preload-Object-Type (131121, vendor 5771): Cisco. */
export const PolicyPreloadObjectType = /* @__PURE__ */ enumeration("Policy-Preload-Object-Type 5771", {
  POLICY_MAP: 0, BILLING_POLICY: 1, CONTENT: 2, SERVICE: 3, BILLING_PLAN: 4, DOMAIN_GROUP: 5, HEADER_INSERT: 6,
  HEADER_GROUP: 7, QOS_PROFILE: 8,
});

/** The values of Policy-Preload-Status (131122, vendor 5771): Cisco. */
export const PolicyPreloadStatus = /* @__PURE__ */ enumeration("Policy-Preload-Status 5771", {
  INITIATE: 0, COMPLETE: 1,
});

/** The values of Charging-Rule-Trigger-Type (131123, vendor 5771): Cisco. */
export const ChargingRuleTriggerType = /* @__PURE__ */ enumeration("Charging-Rule-Trigger-Type 5771", {
  NO_CHARGING_RULE_EVENT_TRIGGERS: 0, VOLUME_THRESHOLD: 1, TIME_THRESHOLD: 2, SVC_FLOW_DETECTION: 3,
  CHARGING_RULE_REMOVE: 4,
});

/** The values of Service-Reporting-Level (131125, vendor 5771): Cisco. */
export const ServiceReportingLevel = /* @__PURE__ */ enumeration("Service-Reporting-Level 5771", {
  TRANSACTION: 0, SERVICE: 1,
});

/** The values of Operation-Status (131135, vendor 5771): Cisco. */
export const OperationStatus = /* @__PURE__ */ enumeration("Operation-Status 5771", {
  OUT_OF_SERVICE: 0, IN_SERVICE: 1,
});

/** The values of Subscriber-IP-Source (131136, vendor 5771): Cisco. */
export const SubscriberIpSource = /* @__PURE__ */ enumeration("Subscriber-IP-Source 5771", {
  DEFAULT: 0, HTTP_X_FORWARDED_FOR: 1,
});

/** The values of Content-Scope (131163, vendor 5771): Cisco. */
export const ContentScope = /* @__PURE__ */ enumeration("Content-Scope 5771", { GLOBAL: 0, USER: 1 });

/** The values of Flow-Status-Policy-Mismatch (131164, vendor 5771): Cisco. */
export const FlowStatusPolicyMismatch = /* @__PURE__ */ enumeration("Flow-Status-Policy-Mismatch 5771", {
  FORWARD: 0, BLOCK: 1,
});

/** The values of Policy-Map-Type (131165, vendor 5771): Cisco. */
export const PolicyMapType = /* @__PURE__ */ enumeration("Policy-Map-Type 5771", {
  URL_MAP: 0, HEADER_MAP: 1, METHOD_MAP: 2, ATTRIBUTE_MAP: 3,
});

/** The values of Policy-Map-Replace (131168, vendor 5771): Cisco. */
export const PolicyMapReplace = /* @__PURE__ */ enumeration("Policy-Map-Replace 5771", { DISABLED: 0, ENABLED: 1 });

/** The values of Cisco-Flow-Status (131169, vendor 5771): Cisco. */
export const CiscoFlowStatus = /* @__PURE__ */ enumeration("Cisco-Flow-Status 5771", {
  FORWARD: 0, BLOCK: 1, REDIRECT: 2,
});

/** The values of Cisco-Rate-Limit-Action (131177, vendor 5771): Cisco. */
export const CiscoRateLimitAction = /* @__PURE__ */ enumeration("Cisco-Rate-Limit-Action 5771", {
  FORWARD: 0, DROP: 1, MARK_DSCP: 2,
});

/** The values of Policy-Preload-Error-Code (131189, vendor 5771): Cisco. */
export const PolicyPreloadErrorCode = /* @__PURE__ */ enumeration("Policy-Preload-Error-Code 5771", {
  INCONSISTENT_PRELOAD_DATA: 0, MANDATORY_AVP_MISSING: 1, FAILURE_TO_ENFORCE: 2, WRONG_ORDER: 3,
  CONFLICT_WITH_STATIC_CONFIG: 4,
});

/** The values of Cisco-Event-Trigger-Type (131192, vendor 5771): Cisco. */
export const CiscoEventTriggerType = /* @__PURE__ */ enumeration("Cisco-Event-Trigger-Type 5771", {
  NO_CISCO_TRIGGERS: 0, TCP_SYN_DETECTION: 1, VOLUME_THRESHOLD: 2, TIME_THRESHOLD: 3, USER_AGENT_DETECTION: 4,
  VOLUME_THRESHOLD_64: 5,
});

/** The values of Interleaved (131196, vendor 5771): Cisco. */
export const Interleaved = /* @__PURE__ */ enumeration("Interleaved 5771", { DISABLED: 0, ENABLED: 1 });

/** The values of Relative-URL (131198, vendor 5771): Cisco. */
export const RelativeUrl = /* @__PURE__ */ enumeration("Relative-URL 5771", { DISABLED: 0, ENABLED: 1 });

/** The values of Mining (131199, vendor 5771): Cisco. */
export const Mining = /* @__PURE__ */ enumeration("Mining 5771", { DISABLED: 0, ENABLED: 1 });

/** The values of User-Default (131200, vendor 5771): Cisco. */
export const UserDefault = /* @__PURE__ */ enumeration("User-Default 5771", { DISABLED: 0, ENABLED: 1 });

/** The values of Domain-Group-Activation (131206, vendor 5771): Cisco. */
export const DomainGroupActivation = /* @__PURE__ */ enumeration("Domain-Group-Activation 5771", {
  DISABLED: 0, ENABLED: 1,
});

/** The values of Dual-Billing-Basis (131207, vendor 5771): Cisco. */
export const DualBillingBasis = /* @__PURE__ */ enumeration("Dual-Billing-Basis 5771", {
  EVENT: 1, IP_BYTE: 2, TCP_BYTE: 3, DURATION: 4, DURATION_CONNECT: 5, DURATION_TRANSACTION: 6,
});

/** The values of Virtual-Online (131210, vendor 5771): Cisco. */
export const VirtualOnline = /* @__PURE__ */ enumeration("Virtual-Online 5771", { DISABLED: 0, ENABLED: 1 });

/** The values of Nexthop-Override (131212, vendor 5771): Cisco. */
export const NexthopOverride = /* @__PURE__ */ enumeration("Nexthop-Override 5771", { DISABLED: 0, ENABLED: 1 });

/** The values of Header-Class-Mode (131222, vendor 5771): Cisco. */
export const HeaderClassMode = /* @__PURE__ */ enumeration("Header-Class-Mode 5771", { EXCLUDE: 0, INCLUDE: 1 });

/** The values of Header-Item (131228, vendor 5771): Cisco. */
export const HeaderItem = /* @__PURE__ */ enumeration("Header-Item 5771", { TIMESTAMP: 0, QUOTA_SERVER: 1 });

/** The values of User-Idle-Pod (131234, vendor 5771): Cisco. */
export const UserIdlePod = /* @__PURE__ */ enumeration("User-Idle-Pod 5771", { DISABLED: 0, ENABLED: 1 });

/** The values of Domain-Group-Clear (131235, vendor 5771): Cisco. */
export const DomainGroupClear = /* @__PURE__ */ enumeration("Domain-Group-Clear 5771", { DISABLED: 0, ENABLED: 1 });

/** The values of Header-Item-Encryption (131242, vendor 5771): Cisco. */
export const HeaderItemEncryption = /* @__PURE__ */ enumeration("Header-Item-Encryption 5771", {
  UNENCRYPTED: 0, ENCRYPTED: 1,
});

/** The values of Accel (131249, vendor 5771): Cisco. */
export const Accel = /* @__PURE__ */ enumeration("Accel 5771", { DISABLE: 0, ENABLE: 1 });

/** The values of Cisco-Request-Usage-Type (131251, vendor 5771): Cisco. */
export const CiscoRequestUsageType = /* @__PURE__ */ enumeration("Cisco-Request-Usage-Type 5771", {
  NO_USAGE: 0, VOL_USAGE: 1, TIME_USAGE: 2,
});

/** The values of Override-Online (132026, vendor 9): Cisco Systems. */
export const OverrideOnline = /* @__PURE__ */ enumeration("Override-Online 9", { DISABLE_ONLINE: 0, ENABLE_ONLINE: 1 });

/** The values of Override-Offline (132027, vendor 9): Cisco Systems. */
export const OverrideOffline = /* @__PURE__ */ enumeration("Override-Offline 9", {
  DISABLE_OFFLINE: 0, ENABLE_OFFLINE: 1,
});

/** The values of Override-Content-Filtering-State (132028, vendor 9): Cisco Systems. */
export const OverrideContentFilteringState = /* @__PURE__ */ enumeration("Override-Content-Filtering-State 9", {
  DISABLE_CF: 0, ENABLE_CF: 1,
});

/** The values of Override-Pre-Emption-Capability (132038, vendor 9): Cisco Systems. */
export const OverridePreEmptionCapability = /* @__PURE__ */ enumeration("Override-Pre-Emption-Capability 9", {
  PRE_EMPTION_CAPABILITY_ENABLED: 0, PRE_EMPTION_CAPABILITY_DISABLED: 1,
});

/** The values of Override-QoS-Class-Identifier (132039, vendor 9): Cisco Systems. */
export const OverrideQosClassIdentifier = /* @__PURE__ */ enumeration("Override-QoS-Class-Identifier 9", {
  TRAFFIC_CLASS_A: 1, TRAFFIC_CLASS_B: 2, TRAFFIC_CLASS_C: 3, TRAFFIC_CLASS_D: 4, TRAFFIC_CLASS_E: 5,
  TRAFFIC_CLASS_F: 6, TRAFFIC_CLASS_G: 7, TRAFFIC_CLASS_H: 8, TRAFFIC_CLASS_I: 9,
});

/** The values of Override-Tos-Direction (132047, vendor 9): Cisco Systems. */
export const OverrideTosDirection = /* @__PURE__ */ enumeration("Override-Tos-Direction 9", {
  UPLINK_DIRECTION: 0, DOWNLINK_DIRECTION: 1, BIDIRECTIONAL: 2,
});

/** The values of Override-Tos-Value-Standard (132048, vendor 9): Cisco Systems. */
export const OverrideTosValueStandard = /* @__PURE__ */ enumeration("Override-Tos-Value-Standard 9", {
  BE: 0, AF11: 10, AF12: 12, AF13: 14, AF21: 18, AF22: 20, AF23: 22, AF31: 26, AF32: 28, AF33: 30, AF41: 34, AF42: 36,
  AF43: 38, EF: 46,
});

/** The values of Override-Control-Pending-Queue-Action (132078, vendor 9): Cisco Systems. */
export const OverrideControlPendingQueueAction = /* @__PURE__ */ enumeration("Override-Control-Pending-Queue-Action 9", {
  FLUSH: 0, RETAIN: 1,
});

/** The values of Override-Control-Merge-Wildcard (132079, vendor 9): Cisco Systems. */
export const OverrideControlMergeWildcard = /* @__PURE__ */ enumeration("Override-Control-Merge-Wildcard 9", {
  TRUE: 0, FALSE: 1,
});

/** The values of Acc-Service-Type (261, vendor 193): Ericsson. */
export const AccServiceType = /* @__PURE__ */ enumeration("Acc-Service-Type 193", {
  AUDIO_CONFERENCE: 0, VIDEO_CONFERENCE: 1,
});

/** The values of SSO-Status (280, vendor 193): Ericsson. */
export const SsoStatus = /* @__PURE__ */ enumeration("SSO-Status 193", { NON_VALID: 0, NON_TRUSTED: 1 });

/** The values of Active-Time-Reporting (322, vendor 193): Ericsson. */
export const ActiveTimeReporting = /* @__PURE__ */ enumeration("Active-Time-Reporting 193", {
  NO_REPORTING: 0, REPORT_TIMESTAMP: 1, REPORT_TIME_STAMP_VOLUME: 2,
});

/** The values of Time-Quota-Method (327, vendor 193): Ericsson. */
export const TimeQuotaMethod = /* @__PURE__ */ enumeration("Time-Quota-Method 193", {
  DURATION: 1, INACTIVITY_INCLUDED: 2, INACTIVITY: 3, ACTIVE_PERIODS: 4,
});

/** The values of User-Redirected (330, vendor 193): Ericsson. */
export const UserRedirected = /* @__PURE__ */ enumeration("User-Redirected 193", { APPEND_URL: 1 });

/** The values of URL-Modifier (332, vendor 193): Ericsson. */
export const UrlModifier = /* @__PURE__ */ enumeration("URL-Modifier 193", { APPEND_URL: 1 });

/** The values of GPRS-Roaming-Status (333, vendor 193): Ericsson. */
export const GprsRoamingStatus = /* @__PURE__ */ enumeration("GPRS-Roaming-Status 193", { HOME: 0, VISITED: 1 });

/** The values of SCAP-Subscription-Id-Type (555, vendor 193): Ericsson. */
export const ScapSubscriptionIdType = /* @__PURE__ */ enumeration("SCAP-Subscription-Id-Type 193", {
  END_USER_MSISDN: 0, END_USER_IMSI: 1, END_USER_SIP_URI: 2, END_USER_NAI: 3, END_USER_PRIVATE_OPERATOR_DEFINED: 4,
});

/** The values of Abnormal-Termination-Reason (600, vendor 193): Ericsson. */
export const AbnormalTerminationReason = /* @__PURE__ */ enumeration("Abnormal-Termination-Reason 193", {
  SERVICE_ELEMENT_TERMINATION: 0, CONNECTION_TO_USER_BROKEN: 1,
});

/** The values of SCAP-Service-Parameter-Type (608, vendor 193): Ericsson. */
export const ScapServiceParameterType = /* @__PURE__ */ enumeration("SCAP-Service-Parameter-Type 193", {
  SERVICE_PROVIDER_ID_CCN: 0, EXTENSION_NUMBER_1_CCN: 1, EXTENSION_NUMBER_2_CCN: 2, EXTENSION_NUMBER_3_CCN: 3,
  EXTENSION_NUMBER_4_CCN: 4, EXTENSION_TEXT_CCN: 5, GPRS_QUALITY_OF_SERVICE_CCN: 6, REDIRECTING_PARTY_NUMBER_CCN: 7,
  ORIGINATING_LOCATION_INFORMATION_CCN: 8, TERMINATING_LOCATION_INFORMATION_CCN: 9, REGION_CHARGING_ORIGIN_CCN: 10,
  SUBSCRIPTION_TYPE_CCN: 11, SMS_DELIVERY_STATUS_CCN: 12, TIME_ZONE_CCN: 13, TRAFFIC_CASE_CCN: 14,
  DEDICATED_ACCOUNT_ID_CCN: 15, CALLING_PARTY_NUMBER_CCN: 16, CALLED_PARTY_NUMBER_CCN: 17, TELE_SERVICE_CODE_CCN: 18,
  SERVICE_KEY_CCN: 19,
});

/** The values of SCAP-Unit-Type (611, vendor 193): Ericsson. */
export const ScapUnitType = /* @__PURE__ */ enumeration("SCAP-Unit-Type 193", {
  SERVICE_CREDIT_TIME_SECONDS: 0, SERVICE_CREDIT_VOLUME_BYTES: 1, SERVICE_CREDIT_EVENTS_NUMBER_OF_EVENTS: 2,
  SERIVCE_CREDIT_MONEY_MONETARY_VALUE: 3,
});

/** The values of SCAP-Check-Balance-Result (614, vendor 193): Ericsson. */
export const ScapCheckBalanceResult = /* @__PURE__ */ enumeration("SCAP-Check-Balance-Result 193", {
  ENOUGH_CREDIT: 0, NO_CREDIT: 1,
});

/** The values of SCAP-Requested-Action (615, vendor 193): Ericsson. */
export const ScapRequestedAction = /* @__PURE__ */ enumeration("SCAP-Requested-Action 193", {
  DIRECT_DEBITING: 0, REFUND_ACCOUNT: 1, CHECK_BALANCE: 2, PRICE_ENQUIRY: 3,
});

/** The values of Authorization-State (1056, vendor 193): Ericsson. */
export const AuthorizationState = /* @__PURE__ */ enumeration("Authorization-State 193", {
  AUTHORIZED: 0, UNAUTHORIZED_DUE_TO_CALENDAR_TIME: 1, UNAUTHORIZED_DUE_TO_ROAMING: 2, UNAUTHORIZED_DUE_TO_QOS: 3,
  UNAUTHORIZED_DUE_TO_BLACKLISTING: 4, UNAUTHORIZED_DUE_TO_TERMINAL_LIMITATIONS: 5,
  UNAUTHORIZED_DUE_TO_USER_DEFINED_REASON_1: 6, UNAUTHORIZED_DUE_TO_USER_DEFINED_REASON_2: 7,
  UNAUTHORIZED_DUE_TO_USER_DEFINED_REASON_3: 8, UNAUTHORIZED_DUE_TO_USER_DEFINED_REASON_4: 9,
  UNAUTHORIZED_DUE_TO_USER_DEFINED_REASON_5: 10, UNAUTHORIZED_DUE_TO_UNKNOWN_REASON: 11,
  UNAUTHORIZED_DUE_TO_USAGE_REPORTING_OVER_GX: 12,
});

/** The values of Next-Authorization-State (1059, vendor 193): Ericsson. */
export const NextAuthorizationState = /* @__PURE__ */ enumeration("Next-Authorization-State 193", {
  AUTHORIZED: 0, UNAUTHORIZED_DUE_TO_CALENDAR_TIME: 1,
});

/** The values of Other-Party-Id-Nature (1076, vendor 193): Ericsson. */
export const OtherPartyIdNature = /* @__PURE__ */ enumeration("Other-Party-Id-Nature 193", {
  UNKNOWN: 0, INTERNATIONAL: 1, NATIONAL: 2, SUBSCRIBER_NUMBER: 4, ALPHANUMERIC: 5,
});

/** The values of Other-Party-Id-Type (1078, vendor 193): Ericsson. */
export const OtherPartyIdType = /* @__PURE__ */ enumeration("Other-Party-Id-Type 193", {
  END_USER_MSISDN: 0, END_USER_IMSI: 1, END_USER_SIP_URI: 2, END_USER_NAI: 3, END_USER_PRIVATE: 4,
});

/** The values of Calling-Party-Address-Presentation-Status (1141, vendor 193): Ericsson. */
export const CallingPartyAddressPresentationStatus = /* @__PURE__ */ enumeration("Calling-Party-Address-Presentation-Status 193", {
  PRESENTATION_ALLOWED: 0, PRESENTATION_RESTRICTED: 1, UNKNOWN: 2,
});

/** The values of Called-Asserted-Identity-Presentation-Status (1142, vendor 193): Ericsson. */
export const CalledAssertedIdentityPresentationStatus = /* @__PURE__ */ enumeration("Called-Asserted-Identity-Presentation-Status 193", {
  PRESENTATION_ALLOWED: 0, PRESENTATION_RESTRICTED: 1,
});

/** The values of Authentication_Method (1261, vendor 193): Ericsson. */
export const VendorEricssonAuthenticationMethod = /* @__PURE__ */ enumeration("Authentication_Method 193", {
  NOAUTHENTICATION: 0, AKAAUTHENTICATION: 1, NASSBUNDLEDAUTHENTICATION: 2, DIGESTAUTHENTICATION: 3,
  SSOAUTHENTICATION: 4,
});

/** The values of From-Header-Presentation-Status (1262, vendor 193): Ericsson. */
export const FromHeaderPresentationStatus = /* @__PURE__ */ enumeration("From-Header-Presentation-Status 193", {
  PRESENTATION_ALLOWED: 0, PRESENTATION_RESTRICTED: 1, UNKNOWN: 2,
});

/** The values of Transaction-Type (1265, vendor 193): Ericsson. */
export const TransactionType = /* @__PURE__ */ enumeration("Transaction-Type 193", {
  SIP_REQUEST: 0, SIP_RESPONSE: 1, DIAMETER_REQUEST: 2, DIAMETER_ANSWER: 3,
});

/** The values of Service-Number-Type (1307, vendor 193): Ericsson. */
export const ServiceNumberType = /* @__PURE__ */ enumeration("Service-Number-Type 193", {
  OSN: 0, NSN: 1, NON_SERVICE_E164: 2, UNKNOWN: 3,
});

/** The values of SCC_Service_Identity (1314, vendor 193): Ericsson. */
export const SccServiceIdentity = /* @__PURE__ */ enumeration("SCC_Service_Identity 193", {
  T_ADS: 0, SDS: 100, SRVCC: 200,
});

/** The values of SDD-TADS-Decision (1315, vendor 193): Ericsson. */
export const SddTadsDecision = /* @__PURE__ */ enumeration("SDD-TADS-Decision 193", {
  NO_SELECTION: 0, NO_SELECTION_AND_REJECT: 1, VOLTE_UE_ON_PS: 2, VOLTE_UE_ON_CS: 3, VOLTE_UE_ON_PS_OR_PS: 4,
  BREAKOUT_TO_CS: 5, FIXED_UE_ON_PS_AND_BREAKOUT_TO_CS: 6,
});

/** The values of AS-Type (1433, vendor 193): Ericsson. */
export const AsType = /* @__PURE__ */ enumeration("AS-Type 193", {
  MMTEL_AS: 0, REDIRECTION_AS: 1, SCHEDULED_CONFERENCE_AS: 2, SCC_AS: 3, PARLAY_X_AS: 4, ST_AS: 5,
});

/** The values of Peer-State (200, vendor 11): HP. */
export const PeerState = /* @__PURE__ */ enumeration("Peer-State 11", { DOWN: 0, UP: 1 });

/** The values of Peer-Type (205, vendor 11): HP. */
export const PeerType = /* @__PURE__ */ enumeration("Peer-Type 11", {
  CLIENT: 0, SERVER: 1, CLIENTANDSERVER: 2, PROXY: 3,
});

/** The values of Fee-Flag (20409, vendor 2011): Huawei. */
export const FeeFlag = /* @__PURE__ */ enumeration("Fee-Flag 2011", {
  CHARGE_IN_THE_ORIGINAL_MODE: 0, CHARGE_THE_CALLING_NUMBER: 1, CHARGE_THE_CALLED_NUMBER: 2,
  CHARGE_THE_CHARGING_NUMBER: 3,
});

/** The values of Fee-Type (20410, vendor 2011): Huawei. */
export const FeeType = /* @__PURE__ */ enumeration("Fee-Type 2011", {
  CHARGE_BY_DEFAULT_MODE: 0, CHARGE_BY_ITEM: 1, CHARGE_BY_MONTH_WITH_AUTHENTICATION_AND_FEE_DEDUCTION: 2,
  CHARGE_BY_MONTH_WITH_AUTHENTICATION_BUT_NO_FEE_DEDUCTION: 3, CHARGE_UPPER_LIMIT_AMOUNT_BY_THE_NUMBER_OF_SMS: 4,
  CHARGE_BY_MONTH_WITH_LIMITED_NUMBER_OF_SMS_WITH_AUTHENTICATION_AND_FEE_DEDUCTION: 5,
  CHARGE_BY_MONTH_WITH_LIMITED_NUMBER_OF_SMS_WITH_AUTHENTICATION_BUT_NO_FEE_DEDUCTION: 6,
});

/** The values of Status-Report-Requested (20415, vendor 2011): Huawei. */
export const StatusReportRequested = /* @__PURE__ */ enumeration("Status-Report-Requested 2011", {
  NO: 0, YES: 1, REFUND_ON_FAILURE: 2,
});

/** The values of Send-Result (20418, vendor 2011): Huawei. */
export const SendResult = /* @__PURE__ */ enumeration("Send-Result 2011", { DELIVERED: 0 });

/** The values of Operation-Result (20430, vendor 2011): Huawei. */
export const OperationResult = /* @__PURE__ */ enumeration("Operation-Result 2011", {
  SUCCESS: 0, PROTOCOL_IS_NOT_SUPPORTED: 1, OTHER_REASON: 10, MO_ACCOUNT_DOES_NOT_EXIST: 11,
  MT_ACCOUNT_DOES_NOT_EXIST: 12, MO_ACCOUNT_STATE_IS_ABNORMAL: 13, MT_ACCOUNT_STATE_IS_ABNORMAL: 14,
  MO_BALANCE_IS_NOT_ENOUGH: 15, MT_BALANCE_IS_NOT_ENOUGH: 16,
});

/** The values of Notify-Mode (20431, vendor 2011): Huawei. */
export const NotifyMode = /* @__PURE__ */ enumeration("Notify-Mode 2011", {
  SEND_THE_REPORT_REGARDLESS_OF_WHETHER_THE_MESSAGE_SENDING_SUCCEEDS_OR_FAILS: 1,
  SEND_THE_REPORT_WHEN_THE_MESSAGE_SENDING_FAILS: 2, SEND_THE_REPORT_WHEN_THE_MESSAGE_SUCCEEDS: 3,
  NEVER_SEND_THE_REPORT: 4,
});

/** The values of Inovar-App-Code (4002, vendor 41897): Inovar. */
export const InovarAppCode = /* @__PURE__ */ enumeration("Inovar-App-Code 41897", {
  "_MY5": 1, "_VIRTUAL_CALLER_ID_VCID": 2,
});

/** The values of Inovar-Service-Code (4003, vendor 41897): Inovar. */
export const InovarServiceCode = /* @__PURE__ */ enumeration("Inovar-Service-Code 41897", {
  "_UE_REGISTRATION_NOTIFICATION_BUDDY_LIST_LOOKUP": 1, "_UNSUCCESSFUL_CALL_SETUP_NOTIFICATION": 2,
});

/** The values of Inovar-PS-Registration-Status (4009, vendor 41897): Inovar. */
export const InovarPsRegistrationStatus = /* @__PURE__ */ enumeration("Inovar-PS-Registration-Status 41897", {
  "_SUBSCRIBER_IS_NOT_REGISTERED_IN_PS_DOMAIN": 0, "_SUBSCRIBER_IS_REGISTERED_IN_PS_DOMAIN": 1,
});

/** The values of Inovar-Service-Result (4010, vendor 41897): Inovar. */
export const InovarServiceResult = /* @__PURE__ */ enumeration("Inovar-Service-Result 41897", {
  "_MY5_BUDDY_LIST_MATCH_FOUND": 1001, "_MY5_INTERNAL_FAILURE": 1002, "_MY5_SUBS_NOT_FOUND": 1003,
  "_MY5_SUBS_BUDDY_LIST_NOT_CONFIGURED": 1004, "_MY5_SUBS_BUDDY_LIST_CFG_NOT_ENABLED": 1005,
  "_MY5_SUBS_BUDDY_LIST_CFG_ENABLED_BUT_NO_MATCH_FOUND_4_THE_OTHER_PARTY_NUMBER": 1006, "_VCID_SUCCESS": 2001,
  "_VCID_INTERNAL_FAILURE": 2002, "_VCID_SUBSCRIBER_NOT_FOUND": 2003,
});

/** The values of Disconnect-Direction (10013, vendor 19444): Metaswitch. */
export const DisconnectDirection = /* @__PURE__ */ enumeration("Disconnect-Direction 19444", {
  DISCONNECT_SIDE_ORIG: 1, DISCONNECT_SIDE_TERM: 2, DISCONNECT_SIDE_NEITHER: 3,
});

/** The values of User-Agent-Type (2016, vendor 28458): Nokia Solutions and Networks. */
export const UserAgentType = /* @__PURE__ */ enumeration("User-Agent-Type 28458", {
  NON_MOBILE_BROWSER: 0, MOBILE_BROWSER: 1,
});

/** The values of DSR-ApplicationInvoked (2468, vendor 323): Oracle. */
export const DsrApplicationinvoked = /* @__PURE__ */ enumeration("DSR-ApplicationInvoked 323", {
  RBAR_ID: 3, FABR_ID: 4, CPA_ID: 5, POLICY_DRA_ID: 6,
});

/** The values of Starent-Subscriber-Permission (20, vendor 8164): Starent. */
export const StarentSubscriberPermission = /* @__PURE__ */ enumeration("Starent-Subscriber-Permission 8164", {
  NONE: 0, SIMPLE_IP: 1, MOBILE_IP: 2, SIMPLE_IP_MOBILE_IP: 3, HA_MOBILE_IP: 4, SIMPLE_IP_HA_MOBILE_IP: 5,
  MOBILE_IP_HA_MOBILE_IP: 6, SIP_MIP_HA_MIP: 7, GGSN_PDP_TYPE_IP: 8, GGSN_PDP_TYPE_PPP: 16, NETWORK_MOBILITY: 32,
  FA_HA_NEMO: 38, ALL: 63,
});

/** The values of SN-Admin-Permission (21, vendor 8164): Starent. */
export const SnAdminPermission = /* @__PURE__ */ enumeration("SN-Admin-Permission 8164", {
  NONE: 0, CLI: 1, FTP: 2, CLI_FTP: 3, INTERCEPT: 4, CLI_INTERCEPT: 5, CLI_INTERCEPT_FTP: 7, ECS: 8, CLI_ECS: 9,
  CLI_FTP_ECS: 11, CLI_INTERCEPT_ECS: 13, CLI_INTERCEPT_FTP_ECS: 15,
});

/** The values of SN-Access-link-IP-Frag (63, vendor 8164): Starent. */
export const SnAccessLinkIpFrag = /* @__PURE__ */ enumeration("SN-Access-link-IP-Frag 8164", {
  NORMAL: 0, DF_IGNORE: 1, DF_FRAGMENT_ICMP_NOTIFY: 2,
});

/** The values of Prohibit-Payload-Compression (237, vendor 8164): Starent. */
export const ProhibitPayloadCompression = /* @__PURE__ */ enumeration("Prohibit-Payload-Compression 8164", {
  ALLOWED: 0, PROHIBITED: 1,
});

/** The values of SN-Cause-Code (267, vendor 8164): Starent. */
export const SnCauseCode = /* @__PURE__ */ enumeration("SN-Cause-Code 8164", {
  NORMAL_END_OF_SESSION: 0, SUCCESSFUL_TRANSACTION: 1, END_OF_SUBSCRIBER_DIALOG: 2, "3XX_REDIRECTION": 3,
  "4XX_REQUEST_FAILURE": 4, "5XX_SERVER_FAILURE": 5, "6XX_GLOBAL_FAILURE": 6, UNSPECIFIED_ERROR: 7,
  UNSUCCESSFUL_SESSION_SETUP: 8, INTERNAL_ERROR: 9,
});

/** The values of SN-CF-Call-Local (291, vendor 8164): Starent. */
export const SnCfCallLocal = /* @__PURE__ */ enumeration("SN-CF-Call-Local 8164", { DISABLE: 0, ENABLE: 1 });

/** The values of SN-CF-Call-International (293, vendor 8164): Starent. */
export const SnCfCallInternational = /* @__PURE__ */ enumeration("SN-CF-Call-International 8164", {
  DISABLE: 0, ENABLE: 1,
});

/** The values of SN-Bandwidth-Control (512, vendor 8164): Starent. */
export const SnBandwidthControl = /* @__PURE__ */ enumeration("SN-Bandwidth-Control 8164", { HIGH: 0, LOW: 1 });

/** The values of SN-Service-Flow-Detection (520, vendor 8164): Starent. */
export const SnServiceFlowDetection = /* @__PURE__ */ enumeration("SN-Service-Flow-Detection 8164", {
  ENABLE_DETECTION: 0,
});

/** The values of SN-Usage-Monitoring (521, vendor 8164): Starent. */
export const SnUsageMonitoring = /* @__PURE__ */ enumeration("SN-Usage-Monitoring 8164", {
  USAGE_MONITORING_DISABLED: 0, USAGE_MONITORING_ENABLED: 1,
});

/** The values of CS-Announcement-Data-Type (5, vendor 27640): Telefonica. */
export const CsAnnouncementDataType = /* @__PURE__ */ enumeration("CS-Announcement-Data-Type 27640", {
  INTEGER32: 1, OCTETSTRING: 2, TIME: 3,
});

/** The values of CS-Event-Type-BCSM (12, vendor 27640): Telefonica. */
export const CsEventTypeBcsm = /* @__PURE__ */ enumeration("CS-Event-Type-BCSM 27640", {
  COLLECTEDINFO: 2, ANALYZEDINFORMATION: 3, ROUTESELECTFAILURE: 4, OCALLEDPARTYBUSY: 5, ONOANSWER: 6, OANSWER: 7,
  ODISCONNECT: 9, OABANDON: 10, TERMATTEMPTAUTHORIZED: 12, TBUSY: 13, TNOANSWER: 14, TANSWER: 15, TDISCONNECT: 17,
  TABANDON: 18,
});

/** The values of CS-First-Call-Indication (13, vendor 27640): Telefonica. */
export const CsFirstCallIndication = /* @__PURE__ */ enumeration("CS-First-Call-Indication 27640", {
  FIRST_CALL_FALSE: 0, FIRST_CALL_TRUE: 1,
});

/** The values of CS-Announcement-Logic (31, vendor 27640): Telefonica. */
export const CsAnnouncementLogic = /* @__PURE__ */ enumeration("CS-Announcement-Logic 27640", {
  NOT_TO_BE_PLAYED: 0, PLAYED_TO_CALLING_PARTY: 1, PLAYED_TO_CALLED_PARTY: 2, PLAYED_TO_BOTH_PARTIES: 3,
});

/** The values of CS-Announcement-Type (32, vendor 27640): Telefonica. */
export const CsAnnouncementType = /* @__PURE__ */ enumeration("CS-Announcement-Type 27640", {
  IMMEDIATE_ANNOUNCEMENT: 0, MIDCALL_ANNOUNCEMENT: 1, ENDCALL_ANNOUNCEMENT: 2,
});

/** The values of CS-Dialogue-Handling (36, vendor 27640): Telefonica. */
export const CsDialogueHandling = /* @__PURE__ */ enumeration("CS-Dialogue-Handling 27640", {
  NORMAL: 0, OPTIMIZED: 1,
});

/** The values of Self-Activation-Status (6115, vendor 12951): Verizon Wireless. */
export const SelfActivationStatus = /* @__PURE__ */ enumeration("Self-Activation-Status 12951", {
  CONTINUE: 0, REACTIVATION_DISALLOWED_TO_APN: 1,
});

/** The values of Online-Response-Required (8105, vendor 12951): Verizon Wireless. */
export const OnlineResponseRequired = /* @__PURE__ */ enumeration("Online-Response-Required 12951", {
  WAIT: 0, DON_T_WAIT: 1, SPARE2: 2, SPARE3: 3, SPARE4: 4,
});

/** The values of Context-Type (256, vendor 12645): Vodafone. */
export const ContextType = /* @__PURE__ */ enumeration("Context-Type 12645", { PRIMARY: 0, SECONDARY: 1 });

/** The values of Radio-Access-Technology (260, vendor 12645): Vodafone. */
export const RadioAccessTechnology = /* @__PURE__ */ enumeration("Radio-Access-Technology 12645", {
  UTRAN: 0, GERAN: 1, WLAN: 2,
});

/** The values of Vodafone-Reporting-Reason (261, vendor 12645): Vodafone. */
export const VodafoneReportingReason = /* @__PURE__ */ enumeration("Vodafone-Reporting-Reason 12645", {
  THRESHOLD: 0, QHT: 1, FINAL: 2, QUOTA_EXHAUSTED: 3, VALIDITY_TIME: 4, OTHER_QUOTA_TYPE: 5, RATING_CONDITION_CHANGE: 6,
  FORCED_REAUTHORISATION: 7,
});

/** The values of Vodafone-Trigger-Type (266, vendor 12645): Vodafone. */
export const VodafoneTriggerType = /* @__PURE__ */ enumeration("Vodafone-Trigger-Type 12645", {
  CHANGE_IN_SGSN_IP_ADDRESS: 1, CHANGEINQOS_ANY: 2, CHANGEINLOCATION_ANY: 3, CHANGEINRAT: 4,
  CHANGEINQOS_TRAFFIC_CLASS: 10, CHANGEINQOS_RELIABILITY_CLASS: 11, CHANGEINQOS_DELAY_CLASS: 12,
  CHANGEINQOS_PEAK_THROUGHPUT: 13, CHANGEINQOS_PRECEDENCE_CLASS: 14, CHANGEINQOS_MEAN_THROUGHPUT: 15,
  CHANGEINQOS_MAXIMUM_BIT_RATE_FOR_UPLINK: 16, CHANGEINQOS_MAXIMUM_BIT_RATE_FOR_DOWNLINK: 17,
  CHANGEINQOS_RESIDUAL_BER: 18, CHANGEINQOS_SDU_ERROR_RATIO: 19, CHANGEINQOS_TRANSFER_DELAY: 20,
});
