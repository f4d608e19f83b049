// Generated from ts29329_sh.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { CallReferenceInfo, RepositoryDataId, UserIdentity } from "../../avp/grouped/generated/ts29329.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { avp, command } from "../../schema/decorators.js";

/** User-Data (306). The parent of its request and answer. */
@command({ code: 306, name: "User-Data", applicationId: 16777217, proxiable: true })
export class UserData extends DefinedMessage {}

/** User-Data-Request (UDR, code 306, application 16777217): TS 29.329. */
@command({ request: true, answer: () => UserDataAnswer })
export class UserDataRequest extends UserData {
  declare toAnswer: () => UserDataAnswer;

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

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** User-Identity (700, vendor 10415), Grouped, TS 29.329. Required. */
  @avp(C.AVP_TGPP_USER_IDENTITY, C.VENDOR_TGPP, { required: true, group: () => UserIdentity })
  declare userIdentity: UserIdentity | undefined;

  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, C.VENDOR_TGPP)
  declare wildcardedPublicIdentity: string | undefined;

  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_IMPU, C.VENDOR_TGPP)
  declare wildcardedImpu: string | undefined;

  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_SERVER_NAME, C.VENDOR_TGPP)
  declare serverName: string | undefined;

  /** Service-Indication (704, vendor 10415), OctetString, TS 29.329. */
  @avp(C.AVP_TGPP_SERVICE_INDICATION, C.VENDOR_TGPP, { list: true })
  declare serviceIndication: Buffer[];

  /**
   * Data-Reference (703, vendor 10415), Enumerated, TS 29.329. Required. Values: `E_DATA_REFERENCE_REPOSITORYDATA` (0),
   * `E_DATA_REFERENCE_UNDEFINED` (9), `E_DATA_REFERENCE_IMSPUBLICIDENTITY` (10), `E_DATA_REFERENCE_IMSUSERSTATE` (11)
   * and 24 more `E_DATA_REFERENCE_…`.
   */
  @avp(C.AVP_TGPP_DATA_REFERENCE, C.VENDOR_TGPP, { required: true, list: true })
  declare dataReference: number[];

  /**
   * Identity-Set (708, vendor 10415), Enumerated, TS 29.329. Values: `E_IDENTITY_SET_ALL_IDENTITIES` (0),
   * `E_IDENTITY_SET_REGISTERED_IDENTITIES` (1), `E_IDENTITY_SET_IMPLICIT_IDENTITIES` (2),
   * `E_IDENTITY_SET_ALIAS_IDENTITIES` (3).
   */
  @avp(C.AVP_TGPP_IDENTITY_SET, C.VENDOR_TGPP, { list: true })
  declare identitySet: number[];

  /**
   * Requested-Domain (706, vendor 10415), Enumerated, TS 29.329. Values: `E_REQUESTED_DOMAIN_CS_DOMAIN` (0),
   * `E_REQUESTED_DOMAIN_PS_DOMAIN` (1).
   */
  @avp(C.AVP_TGPP_REQUESTED_DOMAIN, C.VENDOR_TGPP)
  declare requestedDomain: number | undefined;

  /**
   * Current-Location (707, vendor 10415), Enumerated, TS 29.329. Values:
   * `E_CURRENT_LOCATION_DONOTNEEDINITIATEACTIVELOCATIONRETRIEVAL` (0),
   * `E_CURRENT_LOCATION_INITIATEACTIVELOCATIONRETRIEVAL` (1).
   */
  @avp(C.AVP_TGPP_CURRENT_LOCATION, C.VENDOR_TGPP)
  declare currentLocation: number | undefined;

  /** DSAI-Tag (711, vendor 10415), OctetString, TS 29.329. */
  @avp(C.AVP_TGPP_DSAI_TAG, C.VENDOR_TGPP, { list: true })
  declare dsaiTag: Buffer[];

  /**
   * Session-Priority (650, vendor 10415), Enumerated, TS 29.229. Values: `E_SESSION_PRIORITY_PRIORITY_0` (0),
   * `E_SESSION_PRIORITY_PRIORITY_1` (1), `E_SESSION_PRIORITY_PRIORITY_2` (2), `E_SESSION_PRIORITY_PRIORITY_3` (3),
   * `E_SESSION_PRIORITY_PRIORITY_4` (4).
   */
  @avp(C.AVP_TGPP_SESSION_PRIORITY, C.VENDOR_TGPP)
  declare sessionPriority: number | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** Requested-Nodes (713, vendor 10415), Unsigned32, TS 29.329. */
  @avp(C.AVP_TGPP_REQUESTED_NODES, C.VENDOR_TGPP)
  declare requestedNodes: number | undefined;

  /**
   * Serving-Node-Indication (714, vendor 10415), Enumerated, TS 29.329. Values:
   * `E_SERVING_NODE_INDICATION_ONLY_SERVING_NODES_REQUIRED` (0).
   */
  @avp(C.AVP_TGPP_SERVING_NODE_INDICATION, C.VENDOR_TGPP)
  declare servingNodeIndication: number | undefined;

  /**
   * Pre-paging-Supported (717, vendor 10415), Enumerated, TS 29.329. Values:
   * `E_PRE_PAGING_SUPPORTED_PREPAGING_NOT_SUPPORTED` (0), `E_PRE_PAGING_SUPPORTED_PREPAGING_SUPPORTED` (1).
   */
  @avp(C.AVP_TGPP_PRE_PAGING_SUPPORTED, C.VENDOR_TGPP)
  declare prePagingSupported: number | undefined;

  /**
   * Local-Time-Zone-Indication (718, vendor 10415), Enumerated, TS 29.329. Values:
   * `E_LOCAL_TIME_ZONE_INDICATION_ONLY_LOCAL_TIME_ZONE_REQUESTED` (0),
   * `E_LOCAL_TIME_ZONE_INDICATION_LOCAL_TIME_ZONE_WITH_LOCATION_INFO_REQUESTED` (1).
   */
  @avp(C.AVP_TGPP_LOCAL_TIME_ZONE_INDICATION, C.VENDOR_TGPP)
  declare localTimeZoneIndication: number | undefined;

  /**
   * UDR-Flags (719, vendor 10415), Unsigned32, TS 29.329. Values: `E_UDR_FLAGS_LOCATION_INFORMATION_EPS_SUPPORTED` (1),
   * `E_UDR_FLAGS_RAT_TYPE_REQUESTED` (2).
   */
  @avp(C.AVP_TGPP_UDR_FLAGS, C.VENDOR_TGPP)
  declare udrFlags: number | undefined;

  /** Call-Reference-Info (720, vendor 10415), Grouped, TS 29.329. */
  @avp(C.AVP_TGPP_CALL_REFERENCE_INFO, C.VENDOR_TGPP, { group: () => CallReferenceInfo })
  declare callReferenceInfo: CallReferenceInfo | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<UserDataRequest>) {
    super(init);
  }
}

/** User-Data-Answer (UDA, code 306, application 16777217): TS 29.329. */
@command({ request: false })
export class UserDataAnswer extends UserData {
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

  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, C.VENDOR_TGPP)
  declare wildcardedPublicIdentity: string | undefined;

  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_IMPU, C.VENDOR_TGPP)
  declare wildcardedImpu: string | undefined;

  /** Sh-User-Data (702, vendor 10415), OctetString, TS 29.329. */
  @avp(C.AVP_TGPP_SH_USER_DATA, C.VENDOR_TGPP)
  declare userData: Buffer | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

  /** Load (650), Grouped, RFC 8583. */
  @avp(C.AVP_LOAD, { list: true, group: () => Load })
  declare load: Load[];

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { group: () => FailedAvp })
  declare failedAvp: FailedAvp | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ERROR_MESSAGE, { outsideGrammar: true })
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<UserDataAnswer>) {
    super(init);
  }
}

/** Profile-Update (307). The parent of its request and answer. */
@command({ code: 307, name: "Profile-Update", applicationId: 16777217, proxiable: true })
export class ProfileUpdate extends DefinedMessage {}

/** Profile-Update-Request (PUR, code 307, application 16777217): TS 29.329. */
@command({ request: true, answer: () => ProfileUpdateAnswer })
export class ProfileUpdateRequest extends ProfileUpdate {
  declare toAnswer: () => ProfileUpdateAnswer;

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

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** User-Identity (700, vendor 10415), Grouped, TS 29.329. Required. */
  @avp(C.AVP_TGPP_USER_IDENTITY, C.VENDOR_TGPP, { required: true, group: () => UserIdentity })
  declare userIdentity: UserIdentity | undefined;

  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, C.VENDOR_TGPP)
  declare wildcardedPublicIdentity: string | undefined;

  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_IMPU, C.VENDOR_TGPP)
  declare wildcardedImpu: string | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /**
   * Data-Reference (703, vendor 10415), Enumerated, TS 29.329. Required. Values: `E_DATA_REFERENCE_REPOSITORYDATA` (0),
   * `E_DATA_REFERENCE_UNDEFINED` (9), `E_DATA_REFERENCE_IMSPUBLICIDENTITY` (10), `E_DATA_REFERENCE_IMSUSERSTATE` (11)
   * and 24 more `E_DATA_REFERENCE_…`.
   */
  @avp(C.AVP_TGPP_DATA_REFERENCE, C.VENDOR_TGPP, { required: true, list: true })
  declare dataReference: number[];

  /** Sh-User-Data (702, vendor 10415), OctetString, TS 29.329. Required. */
  @avp(C.AVP_TGPP_SH_USER_DATA, C.VENDOR_TGPP, { required: true })
  declare userData: Buffer | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<ProfileUpdateRequest>) {
    super(init);
  }
}

/** Profile-Update-Answer (PUA, code 307, application 16777217): TS 29.329. */
@command({ request: false })
export class ProfileUpdateAnswer extends ProfileUpdate {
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

  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, C.VENDOR_TGPP)
  declare wildcardedPublicIdentity: string | undefined;

  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_IMPU, C.VENDOR_TGPP)
  declare wildcardedImpu: string | undefined;

  /** Repository-Data-ID (715, vendor 10415), Grouped, TS 29.329. */
  @avp(C.AVP_TGPP_REPOSITORY_DATA_ID, C.VENDOR_TGPP, { group: () => RepositoryDataId })
  declare repositoryDataId: RepositoryDataId | undefined;

  /**
   * Data-Reference (703, vendor 10415), Enumerated, TS 29.329. Values: `E_DATA_REFERENCE_REPOSITORYDATA` (0),
   * `E_DATA_REFERENCE_UNDEFINED` (9), `E_DATA_REFERENCE_IMSPUBLICIDENTITY` (10), `E_DATA_REFERENCE_IMSUSERSTATE` (11)
   * and 24 more `E_DATA_REFERENCE_…`.
   */
  @avp(C.AVP_TGPP_DATA_REFERENCE, C.VENDOR_TGPP)
  declare dataReference: number | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

  /** Load (650), Grouped, RFC 8583. */
  @avp(C.AVP_LOAD, { list: true, group: () => Load })
  declare load: Load[];

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { group: () => FailedAvp })
  declare failedAvp: FailedAvp | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ERROR_MESSAGE, { outsideGrammar: true })
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<ProfileUpdateAnswer>) {
    super(init);
  }
}

/** Subscribe-Notifications (308). The parent of its request and answer. */
@command({ code: 308, name: "Subscribe-Notifications", applicationId: 16777217, proxiable: true })
export class SubscribeNotifications extends DefinedMessage {}

/** Subscribe-Notifications-Request (SNR, code 308, application 16777217): TS 29.329. */
@command({ request: true, answer: () => SubscribeNotificationsAnswer })
export class SubscribeNotificationsRequest extends SubscribeNotifications {
  declare toAnswer: () => SubscribeNotificationsAnswer;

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

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** User-Identity (700, vendor 10415), Grouped, TS 29.329. Required. */
  @avp(C.AVP_TGPP_USER_IDENTITY, C.VENDOR_TGPP, { required: true, group: () => UserIdentity })
  declare userIdentity: UserIdentity | undefined;

  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, C.VENDOR_TGPP)
  declare wildcardedPublicIdentity: string | undefined;

  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_IMPU, C.VENDOR_TGPP)
  declare wildcardedImpu: string | undefined;

  /** Service-Indication (704, vendor 10415), OctetString, TS 29.329. */
  @avp(C.AVP_TGPP_SERVICE_INDICATION, C.VENDOR_TGPP, { list: true })
  declare serviceIndication: Buffer[];

  /**
   * Send-Data-Indication (710, vendor 10415), Enumerated, TS 29.329. Values:
   * `E_SEND_DATA_INDICATION_USER_DATA_NOT_REQUESTED` (0), `E_SEND_DATA_INDICATION_USER_DATA_REQUESTED` (1).
   */
  @avp(C.AVP_TGPP_SEND_DATA_INDICATION, C.VENDOR_TGPP)
  declare sendDataIndication: number | undefined;

  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_SERVER_NAME, C.VENDOR_TGPP)
  declare serverName: string | undefined;

  /**
   * Subs-Req-Type (705, vendor 10415), Enumerated, TS 29.329. Required. Values: `E_SUBS_REQ_TYPE_SUBSCRIBE` (0),
   * `E_SUBS_REQ_TYPE_UNSUBSCRIBE` (1).
   */
  @avp(C.AVP_TGPP_SUBS_REQ_TYPE, C.VENDOR_TGPP, { required: true })
  declare subsReqType: number | undefined;

  /**
   * Data-Reference (703, vendor 10415), Enumerated, TS 29.329. Required. Values: `E_DATA_REFERENCE_REPOSITORYDATA` (0),
   * `E_DATA_REFERENCE_UNDEFINED` (9), `E_DATA_REFERENCE_IMSPUBLICIDENTITY` (10), `E_DATA_REFERENCE_IMSUSERSTATE` (11)
   * and 24 more `E_DATA_REFERENCE_…`.
   */
  @avp(C.AVP_TGPP_DATA_REFERENCE, C.VENDOR_TGPP, { required: true, list: true })
  declare dataReference: number[];

  /**
   * Identity-Set (708, vendor 10415), Enumerated, TS 29.329. Values: `E_IDENTITY_SET_ALL_IDENTITIES` (0),
   * `E_IDENTITY_SET_REGISTERED_IDENTITIES` (1), `E_IDENTITY_SET_IMPLICIT_IDENTITIES` (2),
   * `E_IDENTITY_SET_ALIAS_IDENTITIES` (3).
   */
  @avp(C.AVP_TGPP_IDENTITY_SET, C.VENDOR_TGPP, { list: true })
  declare identitySet: number[];

  /** Expiry-Time (709, vendor 10415), Time, TS 29.329. */
  @avp(C.AVP_TGPP_EXPIRY_TIME, C.VENDOR_TGPP)
  declare expiryTime: Date | undefined;

  /** DSAI-Tag (711, vendor 10415), OctetString, TS 29.329. */
  @avp(C.AVP_TGPP_DSAI_TAG, C.VENDOR_TGPP, { list: true })
  declare dsaiTag: Buffer[];

  /**
   * One-Time-Notification (712, vendor 10415), Enumerated, TS 29.329. Values:
   * `E_ONE_TIME_NOTIFICATION_ONE_TIME_NOTIFICATION_REQUESTED` (0).
   */
  @avp(C.AVP_TGPP_ONE_TIME_NOTIFICATION, C.VENDOR_TGPP)
  declare oneTimeNotification: number | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<SubscribeNotificationsRequest>) {
    super(init);
  }
}

/** Subscribe-Notifications-Answer (SNA, code 308, application 16777217): TS 29.329. */
@command({ request: false })
export class SubscribeNotificationsAnswer extends SubscribeNotifications {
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

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, C.VENDOR_TGPP)
  declare wildcardedPublicIdentity: string | undefined;

  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_IMPU, C.VENDOR_TGPP)
  declare wildcardedImpu: string | undefined;

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Sh-User-Data (702, vendor 10415), OctetString, TS 29.329. */
  @avp(C.AVP_TGPP_SH_USER_DATA, C.VENDOR_TGPP)
  declare userData: Buffer | undefined;

  /** Expiry-Time (709, vendor 10415), Time, TS 29.329. */
  @avp(C.AVP_TGPP_EXPIRY_TIME, C.VENDOR_TGPP)
  declare expiryTime: Date | undefined;

  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  @avp(C.AVP_OC_SUPPORTED_FEATURES, { group: () => OcSupportedFeatures })
  declare ocSupportedFeatures: OcSupportedFeatures | undefined;

  /** OC-OLR (623), Grouped, RFC 7683. */
  @avp(C.AVP_OC_OLR, { group: () => OcOlr })
  declare ocOlr: OcOlr | undefined;

  /** Load (650), Grouped, RFC 8583. */
  @avp(C.AVP_LOAD, { list: true, group: () => Load })
  declare load: Load[];

  /** Failed-AVP (279), Grouped, RFC 6733. */
  @avp(C.AVP_FAILED_AVP, { group: () => FailedAvp })
  declare failedAvp: FailedAvp | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ERROR_MESSAGE, { outsideGrammar: true })
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<SubscribeNotificationsAnswer>) {
    super(init);
  }
}

/** Push-Notification (309). The parent of its request and answer. */
@command({ code: 309, name: "Push-Notification", applicationId: 16777217, proxiable: true })
export class PushNotification extends DefinedMessage {}

/** Push-Notification-Request (PNR, code 309, application 16777217): TS 29.329. */
@command({ request: true, answer: () => PushNotificationAnswer })
export class PushNotificationRequest extends PushNotification {
  declare toAnswer: () => PushNotificationAnswer;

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

  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** User-Identity (700, vendor 10415), Grouped, TS 29.329. Required. */
  @avp(C.AVP_TGPP_USER_IDENTITY, C.VENDOR_TGPP, { required: true, group: () => UserIdentity })
  declare userIdentity: UserIdentity | undefined;

  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, C.VENDOR_TGPP)
  declare wildcardedPublicIdentity: string | undefined;

  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WILDCARDED_IMPU, C.VENDOR_TGPP)
  declare wildcardedImpu: string | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** Sh-User-Data (702, vendor 10415), OctetString, TS 29.329. Required. */
  @avp(C.AVP_TGPP_SH_USER_DATA, C.VENDOR_TGPP, { required: true })
  declare userData: Buffer | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<PushNotificationRequest>) {
    super(init);
  }
}

/** Push-Notification-Answer (PNA, code 309, application 16777217): TS 29.329. */
@command({ request: false })
export class PushNotificationAnswer extends PushNotification {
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
  @avp(C.AVP_FAILED_AVP, { group: () => FailedAvp })
  declare failedAvp: FailedAvp | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ERROR_MESSAGE, { outsideGrammar: true })
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<PushNotificationAnswer>) {
    super(init);
  }
}
