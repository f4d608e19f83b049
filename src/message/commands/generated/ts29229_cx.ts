// Generated from ts29229_cx.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import {
  AllowedWafWwsfIdentities, AssociatedIdentities, AssociatedRegisteredIdentities, ChargingInformation,
  DeregistrationReason, FailedPcscf, IdentityWithEmergencyRegistration, ScscfRestorationInfo, ServerCapabilities,
  SipAuthDataItem, SupportedFeatures,
} from "../../avp/grouped/generated/ts29229.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { avp, command } from "../../schema/decorators.js";

/** User-Authorization (300). The parent of its request and answer. */
@command({ code: 300, name: "User-Authorization", applicationId: 16777216, proxiable: true })
export class UserAuthorization extends DefinedMessage {}

/** User-Authorization-Request (UAR, code 300, application 16777216): TS 29.229. */
@command({ request: true, answer: () => UserAuthorizationAnswer })
export class UserAuthorizationRequest extends UserAuthorization {
  declare toAnswer: () => UserAuthorizationAnswer;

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

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. Required. */
  @avp(C.AVP_TGPP_PUBLIC_IDENTITY, C.VENDOR_TGPP, { required: true })
  declare publicIdentity: string | undefined;

  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. Required. */
  @avp(C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, C.VENDOR_TGPP, { required: true })
  declare visitedNetworkIdentifier: Buffer | undefined;

  /**
   * User-Authorization-Type (623, vendor 10415), Enumerated, TS 29.229. Values:
   * `E_USER_AUTHORIZATION_TYPE_REGISTRATION` (0), `E_USER_AUTHORIZATION_TYPE_DE_REGISTRATION` (1),
   * `E_USER_AUTHORIZATION_TYPE_REGISTRATION_AND_CAPABILITIES` (2).
   */
  @avp(C.AVP_TGPP_USER_AUTHORIZATION_TYPE, C.VENDOR_TGPP)
  declare userAuthorizationType: number | undefined;

  /** UAR-Flags (637, vendor 10415), Unsigned32, TS 29.229. */
  @avp(C.AVP_TGPP_UAR_FLAGS, C.VENDOR_TGPP)
  declare uarFlags: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<UserAuthorizationRequest>) {
    super(init);
  }
}

/** User-Authorization-Answer (UAA, code 300, application 16777216): TS 29.229. */
@command({ request: false })
export class UserAuthorizationAnswer extends UserAuthorization {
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

  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_SERVER_NAME, C.VENDOR_TGPP)
  declare serverName: string | undefined;

  /** Server-Capabilities (603, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SERVER_CAPABILITIES, C.VENDOR_TGPP, { group: () => ServerCapabilities })
  declare serverCapabilities: ServerCapabilities | undefined;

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

  constructor(init?: MessageInit<UserAuthorizationAnswer>) {
    super(init);
  }
}

/** Server-Assignment (301). The parent of its request and answer. */
@command({ code: 301, name: "Server-Assignment", applicationId: 16777216, proxiable: true })
export class ServerAssignment extends DefinedMessage {}

/** Server-Assignment-Request (SAR, code 301, application 16777216): TS 29.229. */
@command({ request: true, answer: () => ServerAssignmentAnswer })
export class ServerAssignmentRequest extends ServerAssignment {
  declare toAnswer: () => ServerAssignmentAnswer;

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

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_PUBLIC_IDENTITY, C.VENDOR_TGPP, { list: true })
  declare publicIdentity: string[];

  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, C.VENDOR_TGPP)
  declare wildcardedPublicIdentity: string | undefined;

  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. Required. */
  @avp(C.AVP_TGPP_SERVER_NAME, C.VENDOR_TGPP, { required: true })
  declare serverName: string | undefined;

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

  /**
   * User-Data-Already-Available (624, vendor 10415), Enumerated, TS 29.229. Required. Values:
   * `E_USER_DATA_ALREADY_AVAILABLE_USER_DATA_NOT_AVAILABLE` (0),
   * `E_USER_DATA_ALREADY_AVAILABLE_USER_DATA_ALREADY_AVAILABLE` (1).
   */
  @avp(C.AVP_TGPP_USER_DATA_ALREADY_AVAILABLE, C.VENDOR_TGPP, { required: true })
  declare userDataAlreadyAvailable: number | undefined;

  /** SCSCF-Restoration-Info (639, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SCSCF_RESTORATION_INFO, C.VENDOR_TGPP, { group: () => ScscfRestorationInfo })
  declare scscfRestorationInfo: ScscfRestorationInfo | undefined;

  /**
   * Multiple-Registration-Indication (648, vendor 10415), Enumerated, TS 29.229. Values:
   * `E_MULTIPLE_REGISTRATION_INDICATION_NOT_MULTIPLE_REGISTRATION` (0),
   * `E_MULTIPLE_REGISTRATION_INDICATION_MULTIPLE_REGISTRATION` (1).
   */
  @avp(C.AVP_TGPP_MULTIPLE_REGISTRATION_INDICATION, C.VENDOR_TGPP)
  declare multipleRegistrationIndication: number | undefined;

  /**
   * Session-Priority (650, vendor 10415), Enumerated, TS 29.229. Values: `E_SESSION_PRIORITY_PRIORITY_0` (0),
   * `E_SESSION_PRIORITY_PRIORITY_1` (1), `E_SESSION_PRIORITY_PRIORITY_2` (2), `E_SESSION_PRIORITY_PRIORITY_3` (3),
   * `E_SESSION_PRIORITY_PRIORITY_4` (4).
   */
  @avp(C.AVP_TGPP_SESSION_PRIORITY, C.VENDOR_TGPP)
  declare sessionPriority: number | undefined;

  /** SAR-Flags (655, vendor 10415), Unsigned32, TS 29.229. */
  @avp(C.AVP_TGPP_SAR_FLAGS, C.VENDOR_TGPP)
  declare sarFlags: number | undefined;

  /** Failed-PCSCF (664, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_FAILED_PCSCF, C.VENDOR_TGPP, { group: () => FailedPcscf })
  declare failedPcscf: FailedPcscf | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<ServerAssignmentRequest>) {
    super(init);
  }
}

/** Server-Assignment-Answer (SAA, code 301, application 16777216): TS 29.229. */
@command({ request: false })
export class ServerAssignmentAnswer extends ServerAssignment {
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

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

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

  /** Cx-User-Data (606, vendor 10415), OctetString, TS 29.229. */
  @avp(C.AVP_TGPP_CX_USER_DATA, C.VENDOR_TGPP)
  declare userData: Buffer | undefined;

  /** Charging-Information (618, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_CHARGING_INFORMATION, C.VENDOR_TGPP, { group: () => ChargingInformation })
  declare chargingInformation: ChargingInformation | undefined;

  /** Associated-Identities (632, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_ASSOCIATED_IDENTITIES, C.VENDOR_TGPP, { group: () => AssociatedIdentities })
  declare associatedIdentities: AssociatedIdentities | undefined;

  /**
   * Loose-Route-Indication (638, vendor 10415), Enumerated, TS 29.229. Values:
   * `E_LOOSE_ROUTE_INDICATION_LOOSE_ROUTE_NOT_REQUIRED` (0), `E_LOOSE_ROUTE_INDICATION_LOOSE_ROUTE_REQUIRED` (1).
   */
  @avp(C.AVP_TGPP_LOOSE_ROUTE_INDICATION, C.VENDOR_TGPP)
  declare looseRouteIndication: number | undefined;

  /** SCSCF-Restoration-Info (639, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SCSCF_RESTORATION_INFO, C.VENDOR_TGPP, { list: true, group: () => ScscfRestorationInfo })
  declare scscfRestorationInfo: ScscfRestorationInfo[];

  /** Associated-Registered-Identities (647, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_ASSOCIATED_REGISTERED_IDENTITIES, C.VENDOR_TGPP, { group: () => AssociatedRegisteredIdentities })
  declare associatedRegisteredIdentities: AssociatedRegisteredIdentities | undefined;

  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_SERVER_NAME, C.VENDOR_TGPP)
  declare serverName: string | undefined;

  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, C.VENDOR_TGPP)
  declare wildcardedPublicIdentity: string | undefined;

  /**
   * Priviledged-Sender-Indication (652, vendor 10415), Enumerated, TS 29.229. Values:
   * `E_PRIVILEDGED_SENDER_INDICATION_NOT_PRIVILEDGED_SENDER` (0), `E_PRIVILEDGED_SENDER_INDICATION_PRIVILEDGED_SENDER`
   * (1).
   */
  @avp(C.AVP_TGPP_PRIVILEDGED_SENDER_INDICATION, C.VENDOR_TGPP, { aliases: ["priviledgedSenderIndication"] })
  declare privilegedSenderIndication: number | undefined;
  /** The same as `privilegedSenderIndication`. */
  declare priviledgedSenderIndication: number | undefined;

  /** Allowed-WAF-WWSF-Identities (656, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_ALLOWED_WAF_WWSF_IDENTITIES, C.VENDOR_TGPP, { group: () => AllowedWafWwsfIdentities })
  declare allowedWafWwsfIdentities: AllowedWafWwsfIdentities | undefined;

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

  constructor(init?: MessageInit<ServerAssignmentAnswer>) {
    super(init);
  }
}

/** Location-Info (302). The parent of its request and answer. */
@command({ code: 302, name: "Location-Info", applicationId: 16777216, proxiable: true })
export class LocationInfo extends DefinedMessage {}

/** Location-Info-Request (LIR, code 302, application 16777216): TS 29.229. */
@command({ request: true, answer: () => LocationInfoAnswer })
export class LocationInfoRequest extends LocationInfo {
  declare toAnswer: () => LocationInfoAnswer;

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

  /**
   * Originating-Request (633, vendor 10415), Enumerated, TS 29.229. Values: `E_ORIGINATING_REQUEST_ORIGINATING` (0).
   */
  @avp(C.AVP_TGPP_ORIGINATING_REQUEST, C.VENDOR_TGPP)
  declare originatingRequest: number | undefined;

  /** User-Name (1), UTF8String, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_USER_NAME, { outsideGrammar: true })
  declare userName: string | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. Required. */
  @avp(C.AVP_TGPP_PUBLIC_IDENTITY, C.VENDOR_TGPP, { required: true })
  declare publicIdentity: string | undefined;

  /**
   * User-Authorization-Type (623, vendor 10415), Enumerated, TS 29.229. Values:
   * `E_USER_AUTHORIZATION_TYPE_REGISTRATION` (0), `E_USER_AUTHORIZATION_TYPE_DE_REGISTRATION` (1),
   * `E_USER_AUTHORIZATION_TYPE_REGISTRATION_AND_CAPABILITIES` (2).
   */
  @avp(C.AVP_TGPP_USER_AUTHORIZATION_TYPE, C.VENDOR_TGPP)
  declare userAuthorizationType: number | undefined;

  /**
   * Session-Priority (650, vendor 10415), Enumerated, TS 29.229. Values: `E_SESSION_PRIORITY_PRIORITY_0` (0),
   * `E_SESSION_PRIORITY_PRIORITY_1` (1), `E_SESSION_PRIORITY_PRIORITY_2` (2), `E_SESSION_PRIORITY_PRIORITY_3` (3),
   * `E_SESSION_PRIORITY_PRIORITY_4` (4).
   */
  @avp(C.AVP_TGPP_SESSION_PRIORITY, C.VENDOR_TGPP)
  declare sessionPriority: number | undefined;

  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_3GPP_SIP_AUTH_DATA_ITEM, C.VENDOR_TGPP, { outsideGrammar: true, group: () => SipAuthDataItem })
  declare sipAuthDataItem: SipAuthDataItem | undefined;

  /**
   * 3GPP-SIP-Number-Auth-Items (607, vendor 10415), Unsigned32, TS 29.229. Not in this grammar in the specification.
   */
  @avp(C.AVP_TGPP_3GPP_SIP_NUMBER_AUTH_ITEMS, C.VENDOR_TGPP, { outsideGrammar: true })
  declare sipNumberAuthItems: number | undefined;

  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_SERVER_NAME, C.VENDOR_TGPP, { outsideGrammar: true })
  declare serverName: string | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<LocationInfoRequest>) {
    super(init);
  }
}

/** Location-Info-Answer (LIA, code 302, application 16777216): TS 29.229. */
@command({ request: false })
export class LocationInfoAnswer extends LocationInfo {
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

  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_SERVER_NAME, C.VENDOR_TGPP)
  declare serverName: string | undefined;

  /** Server-Capabilities (603, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SERVER_CAPABILITIES, C.VENDOR_TGPP, { group: () => ServerCapabilities })
  declare serverCapabilities: ServerCapabilities | undefined;

  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, C.VENDOR_TGPP)
  declare wildcardedPublicIdentity: string | undefined;

  /** LIA-Flags (653, vendor 10415), Unsigned32, TS 29.229. */
  @avp(C.AVP_TGPP_LIA_FLAGS, C.VENDOR_TGPP)
  declare liaFlags: number | undefined;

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

  constructor(init?: MessageInit<LocationInfoAnswer>) {
    super(init);
  }
}

/** Multimedia-Auth (303). The parent of its request and answer. */
@command({ code: 303, name: "Multimedia-Auth", applicationId: 16777216, proxiable: true })
export class MultimediaAuth extends DefinedMessage {}

/** Multimedia-Auth-Request (MAR, code 303, application 16777216): TS 29.229. */
@command({ request: true, answer: () => MultimediaAuthAnswer })
export class MultimediaAuthRequest extends MultimediaAuth {
  declare toAnswer: () => MultimediaAuthAnswer;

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

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. Required. At most 1. */
  @avp(C.AVP_TGPP_PUBLIC_IDENTITY, C.VENDOR_TGPP, { required: true, list: true, max: 1 })
  declare publicIdentity: string[];

  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. Required. */
  @avp(C.AVP_TGPP_3GPP_SIP_AUTH_DATA_ITEM, C.VENDOR_TGPP, { required: true, group: () => SipAuthDataItem })
  declare sipAuthDataItem: SipAuthDataItem | undefined;

  /** 3GPP-SIP-Number-Auth-Items (607, vendor 10415), Unsigned32, TS 29.229. Required. */
  @avp(C.AVP_TGPP_3GPP_SIP_NUMBER_AUTH_ITEMS, C.VENDOR_TGPP, { required: true })
  declare sipNumberAuthItems: number | undefined;

  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. Required. */
  @avp(C.AVP_TGPP_SERVER_NAME, C.VENDOR_TGPP, { required: true })
  declare serverName: string | undefined;

  /** SAR-Flags (655, vendor 10415), Unsigned32, TS 29.229. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_SAR_FLAGS, C.VENDOR_TGPP, { outsideGrammar: true })
  declare sarFlags: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<MultimediaAuthRequest>) {
    super(init);
  }
}

/** Multimedia-Auth-Answer (MAA, code 303, application 16777216): TS 29.229. */
@command({ request: false })
export class MultimediaAuthAnswer extends MultimediaAuth {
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

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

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

  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_PUBLIC_IDENTITY, C.VENDOR_TGPP)
  declare publicIdentity: string | undefined;

  /** 3GPP-SIP-Number-Auth-Items (607, vendor 10415), Unsigned32, TS 29.229. */
  @avp(C.AVP_TGPP_3GPP_SIP_NUMBER_AUTH_ITEMS, C.VENDOR_TGPP)
  declare sipNumberAuthItems: number | undefined;

  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_3GPP_SIP_AUTH_DATA_ITEM, C.VENDOR_TGPP, { list: true, group: () => SipAuthDataItem })
  declare sipAuthDataItem: SipAuthDataItem[];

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

  constructor(init?: MessageInit<MultimediaAuthAnswer>) {
    super(init);
  }
}

/** Registration-Termination (304). The parent of its request and answer. */
@command({ code: 304, name: "Registration-Termination", applicationId: 16777216, proxiable: true })
export class RegistrationTermination extends DefinedMessage {}

/** Registration-Termination-Request (RTR, code 304, application 16777216): TS 29.229. */
@command({ request: true, answer: () => RegistrationTerminationAnswer })
export class RegistrationTerminationRequest extends RegistrationTermination {
  declare toAnswer: () => RegistrationTerminationAnswer;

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

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** Associated-Identities (632, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_ASSOCIATED_IDENTITIES, C.VENDOR_TGPP, { group: () => AssociatedIdentities })
  declare associatedIdentities: AssociatedIdentities | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_PUBLIC_IDENTITY, C.VENDOR_TGPP, { list: true })
  declare publicIdentity: string[];

  /** Deregistration-Reason (615, vendor 10415), Grouped, TS 29.229. Required. */
  @avp(C.AVP_TGPP_DEREGISTRATION_REASON, C.VENDOR_TGPP, { required: true, group: () => DeregistrationReason })
  declare deregistrationReason: DeregistrationReason | undefined;

  /** RTR-Flags (659, vendor 10415), Unsigned32, TS 29.229. */
  @avp(C.AVP_TGPP_RTR_FLAGS, C.VENDOR_TGPP)
  declare rtrFlags: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<RegistrationTerminationRequest>) {
    super(init);
  }
}

/** Registration-Termination-Answer (RTA, code 304, application 16777216): TS 29.229. */
@command({ request: false })
export class RegistrationTerminationAnswer extends RegistrationTermination {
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

  /** Associated-Identities (632, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_ASSOCIATED_IDENTITIES, C.VENDOR_TGPP, { group: () => AssociatedIdentities })
  declare associatedIdentities: AssociatedIdentities | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Identity-with-Emergency-Registration (651, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_IDENTITY_WITH_EMERGENCY_REGISTRATION, C.VENDOR_TGPP, { list: true, group: () => IdentityWithEmergencyRegistration })
  declare identityWithEmergencyRegistration: IdentityWithEmergencyRegistration[];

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

  constructor(init?: MessageInit<RegistrationTerminationAnswer>) {
    super(init);
  }
}

/** Push-Profile (305). The parent of its request and answer. */
@command({ code: 305, name: "Push-Profile", applicationId: 16777216, proxiable: true })
export class PushProfile extends DefinedMessage {}

/** Push-Profile-Request (PPR, code 305, application 16777216): TS 29.229. */
@command({ request: true, answer: () => PushProfileAnswer })
export class PushProfileRequest extends PushProfile {
  declare toAnswer: () => PushProfileAnswer;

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

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Cx-User-Data (606, vendor 10415), OctetString, TS 29.229. */
  @avp(C.AVP_TGPP_CX_USER_DATA, C.VENDOR_TGPP)
  declare userData: Buffer | undefined;

  /** Charging-Information (618, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_CHARGING_INFORMATION, C.VENDOR_TGPP, { group: () => ChargingInformation })
  declare chargingInformation: ChargingInformation | undefined;

  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_3GPP_SIP_AUTH_DATA_ITEM, C.VENDOR_TGPP, { group: () => SipAuthDataItem })
  declare sipAuthDataItem: SipAuthDataItem | undefined;

  /** Allowed-WAF-WWSF-Identities (656, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_ALLOWED_WAF_WWSF_IDENTITIES, C.VENDOR_TGPP, { group: () => AllowedWafWwsfIdentities })
  declare allowedWafWwsfIdentities: AllowedWafWwsfIdentities | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<PushProfileRequest>) {
    super(init);
  }
}

/** Push-Profile-Answer (PPA, code 305, application 16777216): TS 29.229. */
@command({ request: false })
export class PushProfileAnswer extends PushProfile {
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

  constructor(init?: MessageInit<PushProfileAnswer>) {
    super(init);
  }
}
