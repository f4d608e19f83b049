// Generated from ts29329_sh.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { CallReferenceInfo, RepositoryDataId, UserIdentity } from "../../avp/grouped/generated/ts29329.js";
import type { GroupList, PropertyInit } from "../../group.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";

/** User-Data (306). The parent of its request and answer. */
export class UserData extends DefinedMessage {}

defineCommand(UserData, {
  className: "UserData", code: 306, name: "User-Data", applicationId: 16777217, proxiable: true,
});

/** User-Data-Request (UDR, code 306, application 16777217): TS 29.329. */
export class UserDataRequest extends UserData {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userIdentity" | "dataReference">;

  declare toAnswer: () => UserDataAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  declare wildcardedPublicIdentity: string | undefined;
  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  declare wildcardedImpu: string | undefined;
  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. */
  declare serverName: string | undefined;
  /** Service-Indication (704, vendor 10415), OctetString, TS 29.329. */
  declare serviceIndication: Buffer[];
  /** Data-Reference (703, vendor 10415), Enumerated, TS 29.329. Required. Values: `DataReference`. */
  declare dataReference: EnumValue<"Data-Reference">[];
  /** Identity-Set (708, vendor 10415), Enumerated, TS 29.329. Values: `IdentitySet`. */
  declare identitySet: EnumValue<"Identity-Set">[];
  /** Requested-Domain (706, vendor 10415), Enumerated, TS 29.329. Values: `RequestedDomain`. */
  declare requestedDomain: EnumValue<"Requested-Domain"> | undefined;
  /** Current-Location (707, vendor 10415), Enumerated, TS 29.329. Values: `CurrentLocation`. */
  declare currentLocation: EnumValue<"Current-Location"> | undefined;
  /** DSAI-Tag (711, vendor 10415), OctetString, TS 29.329. */
  declare dsaiTag: Buffer[];
  /** Session-Priority (650, vendor 10415), Enumerated, TS 29.229. Values: `SessionPriority`. */
  declare sessionPriority: EnumValue<"Session-Priority"> | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Requested-Nodes (713, vendor 10415), Unsigned32, TS 29.329. Bits: `RequestedNodes`. */
  declare requestedNodes: EnumValue<"Requested-Nodes"> | undefined;
  /** Serving-Node-Indication (714, vendor 10415), Enumerated, TS 29.329. Values: `ServingNodeIndication`. */
  declare servingNodeIndication: EnumValue<"Serving-Node-Indication"> | undefined;
  /** Pre-paging-Supported (717, vendor 10415), Enumerated, TS 29.329. Values: `PrePagingSupported`. */
  declare prePagingSupported: EnumValue<"Pre-paging-Supported"> | undefined;
  /** Local-Time-Zone-Indication (718, vendor 10415), Enumerated, TS 29.329. Values: `LocalTimeZoneIndication`. */
  declare localTimeZoneIndication: EnumValue<"Local-Time-Zone-Indication"> | undefined;
  /** UDR-Flags (719, vendor 10415), Unsigned32, TS 29.329. Bits: `UdrFlags`. */
  declare udrFlags: EnumValue<"UDR-Flags"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<UserDataRequest>) {
    super(init);
  }
}

export interface UserDataRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** User-Identity (700, vendor 10415), Grouped, TS 29.329. Required. */
  get userIdentity(): UserIdentity | undefined;
  set userIdentity(value: PropertyInit<UserIdentity | undefined>);
  /** Call-Reference-Info (720, vendor 10415), Grouped, TS 29.329. */
  get callReferenceInfo(): CallReferenceInfo | undefined;
  set callReferenceInfo(value: PropertyInit<CallReferenceInfo | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(UserDataRequest, {
  className: "UserDataRequest", request: true, answer: () => UserDataAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    userIdentity: { code: C.AVP_TGPP_USER_IDENTITY, vendorId: C.VENDOR_TGPP, required: true, group: () => UserIdentity },
    wildcardedPublicIdentity: { code: C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, vendorId: C.VENDOR_TGPP },
    wildcardedImpu: { code: C.AVP_TGPP_WILDCARDED_IMPU, vendorId: C.VENDOR_TGPP },
    serverName: { code: C.AVP_TGPP_SERVER_NAME, vendorId: C.VENDOR_TGPP },
    serviceIndication: { code: C.AVP_TGPP_SERVICE_INDICATION, vendorId: C.VENDOR_TGPP, list: true },
    dataReference: { code: C.AVP_TGPP_DATA_REFERENCE, vendorId: C.VENDOR_TGPP, required: true, list: true },
    identitySet: { code: C.AVP_TGPP_IDENTITY_SET, vendorId: C.VENDOR_TGPP, list: true },
    requestedDomain: { code: C.AVP_TGPP_REQUESTED_DOMAIN, vendorId: C.VENDOR_TGPP },
    currentLocation: { code: C.AVP_TGPP_CURRENT_LOCATION, vendorId: C.VENDOR_TGPP },
    dsaiTag: { code: C.AVP_TGPP_DSAI_TAG, vendorId: C.VENDOR_TGPP, list: true },
    sessionPriority: { code: C.AVP_TGPP_SESSION_PRIORITY, vendorId: C.VENDOR_TGPP },
    userName: { code: C.AVP_USER_NAME },
    requestedNodes: { code: C.AVP_TGPP_REQUESTED_NODES, vendorId: C.VENDOR_TGPP },
    servingNodeIndication: { code: C.AVP_TGPP_SERVING_NODE_INDICATION, vendorId: C.VENDOR_TGPP },
    prePagingSupported: { code: C.AVP_TGPP_PRE_PAGING_SUPPORTED, vendorId: C.VENDOR_TGPP },
    localTimeZoneIndication: { code: C.AVP_TGPP_LOCAL_TIME_ZONE_INDICATION, vendorId: C.VENDOR_TGPP },
    udrFlags: { code: C.AVP_TGPP_UDR_FLAGS, vendorId: C.VENDOR_TGPP },
    callReferenceInfo: { code: C.AVP_TGPP_CALL_REFERENCE_INFO, vendorId: C.VENDOR_TGPP, group: () => CallReferenceInfo },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** User-Data-Answer (UDA, code 306, application 16777217): TS 29.329. */
export class UserDataAnswer extends UserData {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  declare wildcardedPublicIdentity: string | undefined;
  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  declare wildcardedImpu: string | undefined;
  /** Sh-User-Data (702, vendor 10415), OctetString, TS 29.329. */
  declare userData: Buffer | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<UserDataAnswer>) {
    super(init);
  }
}

export interface UserDataAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(UserDataAnswer, {
  className: "UserDataAnswer", request: false,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    wildcardedPublicIdentity: { code: C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, vendorId: C.VENDOR_TGPP },
    wildcardedImpu: { code: C.AVP_TGPP_WILDCARDED_IMPU, vendorId: C.VENDOR_TGPP },
    userData: { code: C.AVP_TGPP_SH_USER_DATA, vendorId: C.VENDOR_TGPP },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
});

/** Profile-Update (307). The parent of its request and answer. */
export class ProfileUpdate extends DefinedMessage {}

defineCommand(ProfileUpdate, {
  className: "ProfileUpdate", code: 307, name: "Profile-Update", applicationId: 16777217, proxiable: true,
});

/** Profile-Update-Request (PUR, code 307, application 16777217): TS 29.329. */
export class ProfileUpdateRequest extends ProfileUpdate {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userIdentity" | "dataReference" | "userData">;

  declare toAnswer: () => ProfileUpdateAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  declare wildcardedPublicIdentity: string | undefined;
  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  declare wildcardedImpu: string | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Data-Reference (703, vendor 10415), Enumerated, TS 29.329. Required. Values: `DataReference`. */
  declare dataReference: EnumValue<"Data-Reference">[];
  /** Sh-User-Data (702, vendor 10415), OctetString, TS 29.329. Required. */
  declare userData: Buffer | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<ProfileUpdateRequest>) {
    super(init);
  }
}

export interface ProfileUpdateRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** User-Identity (700, vendor 10415), Grouped, TS 29.329. Required. */
  get userIdentity(): UserIdentity | undefined;
  set userIdentity(value: PropertyInit<UserIdentity | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(ProfileUpdateRequest, {
  className: "ProfileUpdateRequest", request: true, answer: () => ProfileUpdateAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    userIdentity: { code: C.AVP_TGPP_USER_IDENTITY, vendorId: C.VENDOR_TGPP, required: true, group: () => UserIdentity },
    wildcardedPublicIdentity: { code: C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, vendorId: C.VENDOR_TGPP },
    wildcardedImpu: { code: C.AVP_TGPP_WILDCARDED_IMPU, vendorId: C.VENDOR_TGPP },
    userName: { code: C.AVP_USER_NAME },
    dataReference: { code: C.AVP_TGPP_DATA_REFERENCE, vendorId: C.VENDOR_TGPP, required: true, list: true },
    userData: { code: C.AVP_TGPP_SH_USER_DATA, vendorId: C.VENDOR_TGPP, required: true },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Profile-Update-Answer (PUA, code 307, application 16777217): TS 29.329. */
export class ProfileUpdateAnswer extends ProfileUpdate {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  declare wildcardedPublicIdentity: string | undefined;
  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  declare wildcardedImpu: string | undefined;
  /** Data-Reference (703, vendor 10415), Enumerated, TS 29.329. Values: `DataReference`. */
  declare dataReference: EnumValue<"Data-Reference"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<ProfileUpdateAnswer>) {
    super(init);
  }
}

export interface ProfileUpdateAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Repository-Data-ID (715, vendor 10415), Grouped, TS 29.329. */
  get repositoryDataId(): RepositoryDataId | undefined;
  set repositoryDataId(value: PropertyInit<RepositoryDataId | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(ProfileUpdateAnswer, {
  className: "ProfileUpdateAnswer", request: false,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    wildcardedPublicIdentity: { code: C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, vendorId: C.VENDOR_TGPP },
    wildcardedImpu: { code: C.AVP_TGPP_WILDCARDED_IMPU, vendorId: C.VENDOR_TGPP },
    repositoryDataId: { code: C.AVP_TGPP_REPOSITORY_DATA_ID, vendorId: C.VENDOR_TGPP, group: () => RepositoryDataId },
    dataReference: { code: C.AVP_TGPP_DATA_REFERENCE, vendorId: C.VENDOR_TGPP },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
});

/** Subscribe-Notifications (308). The parent of its request and answer. */
export class SubscribeNotifications extends DefinedMessage {}

defineCommand(SubscribeNotifications, {
  className: "SubscribeNotifications", code: 308, name: "Subscribe-Notifications", applicationId: 16777217,
  proxiable: true,
});

/** Subscribe-Notifications-Request (SNR, code 308, application 16777217): TS 29.329. */
export class SubscribeNotificationsRequest extends SubscribeNotifications {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userIdentity" | "subsReqType" | "dataReference">;

  declare toAnswer: () => SubscribeNotificationsAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  declare wildcardedPublicIdentity: string | undefined;
  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  declare wildcardedImpu: string | undefined;
  /** Service-Indication (704, vendor 10415), OctetString, TS 29.329. */
  declare serviceIndication: Buffer[];
  /** Send-Data-Indication (710, vendor 10415), Enumerated, TS 29.329. Values: `SendDataIndication`. */
  declare sendDataIndication: EnumValue<"Send-Data-Indication"> | undefined;
  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. */
  declare serverName: string | undefined;
  /** Subs-Req-Type (705, vendor 10415), Enumerated, TS 29.329. Required. Values: `SubsReqType`. */
  declare subsReqType: EnumValue<"Subs-Req-Type"> | undefined;
  /** Data-Reference (703, vendor 10415), Enumerated, TS 29.329. Required. Values: `DataReference`. */
  declare dataReference: EnumValue<"Data-Reference">[];
  /** Identity-Set (708, vendor 10415), Enumerated, TS 29.329. Values: `IdentitySet`. */
  declare identitySet: EnumValue<"Identity-Set">[];
  /** Expiry-Time (709, vendor 10415), Time, TS 29.329. */
  declare expiryTime: Date | undefined;
  /** DSAI-Tag (711, vendor 10415), OctetString, TS 29.329. */
  declare dsaiTag: Buffer[];
  /** One-Time-Notification (712, vendor 10415), Enumerated, TS 29.329. Values: `OneTimeNotification`. */
  declare oneTimeNotification: EnumValue<"One-Time-Notification"> | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SubscribeNotificationsRequest>) {
    super(init);
  }
}

export interface SubscribeNotificationsRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** User-Identity (700, vendor 10415), Grouped, TS 29.329. Required. */
  get userIdentity(): UserIdentity | undefined;
  set userIdentity(value: PropertyInit<UserIdentity | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SubscribeNotificationsRequest, {
  className: "SubscribeNotificationsRequest", request: true, answer: () => SubscribeNotificationsAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    userIdentity: { code: C.AVP_TGPP_USER_IDENTITY, vendorId: C.VENDOR_TGPP, required: true, group: () => UserIdentity },
    wildcardedPublicIdentity: { code: C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, vendorId: C.VENDOR_TGPP },
    wildcardedImpu: { code: C.AVP_TGPP_WILDCARDED_IMPU, vendorId: C.VENDOR_TGPP },
    serviceIndication: { code: C.AVP_TGPP_SERVICE_INDICATION, vendorId: C.VENDOR_TGPP, list: true },
    sendDataIndication: { code: C.AVP_TGPP_SEND_DATA_INDICATION, vendorId: C.VENDOR_TGPP },
    serverName: { code: C.AVP_TGPP_SERVER_NAME, vendorId: C.VENDOR_TGPP },
    subsReqType: { code: C.AVP_TGPP_SUBS_REQ_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    dataReference: { code: C.AVP_TGPP_DATA_REFERENCE, vendorId: C.VENDOR_TGPP, required: true, list: true },
    identitySet: { code: C.AVP_TGPP_IDENTITY_SET, vendorId: C.VENDOR_TGPP, list: true },
    expiryTime: { code: C.AVP_TGPP_EXPIRY_TIME, vendorId: C.VENDOR_TGPP },
    dsaiTag: { code: C.AVP_TGPP_DSAI_TAG, vendorId: C.VENDOR_TGPP, list: true },
    oneTimeNotification: { code: C.AVP_TGPP_ONE_TIME_NOTIFICATION, vendorId: C.VENDOR_TGPP },
    userName: { code: C.AVP_USER_NAME },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Subscribe-Notifications-Answer (SNA, code 308, application 16777217): TS 29.329. */
export class SubscribeNotificationsAnswer extends SubscribeNotifications {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  declare wildcardedPublicIdentity: string | undefined;
  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  declare wildcardedImpu: string | undefined;
  /** Sh-User-Data (702, vendor 10415), OctetString, TS 29.329. */
  declare userData: Buffer | undefined;
  /** Expiry-Time (709, vendor 10415), Time, TS 29.329. */
  declare expiryTime: Date | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<SubscribeNotificationsAnswer>) {
    super(init);
  }
}

export interface SubscribeNotificationsAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SubscribeNotificationsAnswer, {
  className: "SubscribeNotificationsAnswer", request: false,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    wildcardedPublicIdentity: { code: C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, vendorId: C.VENDOR_TGPP },
    wildcardedImpu: { code: C.AVP_TGPP_WILDCARDED_IMPU, vendorId: C.VENDOR_TGPP },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    userData: { code: C.AVP_TGPP_SH_USER_DATA, vendorId: C.VENDOR_TGPP },
    expiryTime: { code: C.AVP_TGPP_EXPIRY_TIME, vendorId: C.VENDOR_TGPP },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
});

/** Push-Notification (309). The parent of its request and answer. */
export class PushNotification extends DefinedMessage {}

defineCommand(PushNotification, {
  className: "PushNotification", code: 309, name: "Push-Notification", applicationId: 16777217, proxiable: true,
});

/** Push-Notification-Request (PNR, code 309, application 16777217): TS 29.329. */
export class PushNotificationRequest extends PushNotification {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userIdentity" | "userData">;

  declare toAnswer: () => PushNotificationAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  declare destinationHost: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  declare wildcardedPublicIdentity: string | undefined;
  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  declare wildcardedImpu: string | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Sh-User-Data (702, vendor 10415), OctetString, TS 29.329. Required. */
  declare userData: Buffer | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<PushNotificationRequest>) {
    super(init);
  }
}

export interface PushNotificationRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** User-Identity (700, vendor 10415), Grouped, TS 29.329. Required. */
  get userIdentity(): UserIdentity | undefined;
  set userIdentity(value: PropertyInit<UserIdentity | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(PushNotificationRequest, {
  className: "PushNotificationRequest", request: true, answer: () => PushNotificationAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    userIdentity: { code: C.AVP_TGPP_USER_IDENTITY, vendorId: C.VENDOR_TGPP, required: true, group: () => UserIdentity },
    wildcardedPublicIdentity: { code: C.AVP_TGPP_WILDCARDED_PUBLIC_IDENTITY, vendorId: C.VENDOR_TGPP },
    wildcardedImpu: { code: C.AVP_TGPP_WILDCARDED_IMPU, vendorId: C.VENDOR_TGPP },
    userName: { code: C.AVP_USER_NAME },
    userData: { code: C.AVP_TGPP_SH_USER_DATA, vendorId: C.VENDOR_TGPP, required: true },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Push-Notification-Answer (PNA, code 309, application 16777217): TS 29.329. */
export class PushNotificationAnswer extends PushNotification {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<PushNotificationAnswer>) {
    super(init);
  }
}

export interface PushNotificationAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(PushNotificationAnswer, {
  className: "PushNotificationAnswer", request: false,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
});
