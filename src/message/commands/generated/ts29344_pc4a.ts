// Generated from ts29344_pc4a.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { ProseInitialLocationInformation } from "../../avp/grouped/generated/tgpp_groups.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { ProSeSubscriptionData } from "../../avp/grouped/generated/ts29344.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import {
  ProSeInitialLocationInformation, ProSeNotify, ProSeSubscriberInformation, UpdateProSeSubscriberData,
} from "./registry.js";
import { ResetAnswer, ResetRequest } from "./ts29272_s6a.js";

/** 3GPP-Reset-Request (RSR, code 322, application 16777336): TS 29.344. */
export class Pc4aResetRequest extends ResetRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm">;

  declare toAnswer: () => Pc4aResetAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  declare drmp: EnumValue<"DRMP"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  declare destinationHost: string | undefined;
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** User-Id (1444, vendor 10415), UTF8String, TS 29.272. */
  declare userId: string[];
  /** Reset-ID (1670, vendor 10415), OctetString, TS 29.272. */
  declare resetId: Buffer[];
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<Pc4aResetRequest>) {
    super(init);
  }
}

export interface Pc4aResetRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(Pc4aResetRequest, {
  className: "Pc4aResetRequest", applicationId: 16777336, ownGrammar: true, answer: () => Pc4aResetAnswer,
  mandatory: () => [],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    userId: { code: C.AVP_TGPP_USER_ID, vendorId: C.VENDOR_TGPP, list: true },
    resetId: { code: C.AVP_TGPP_RESET_ID, vendorId: C.VENDOR_TGPP, list: true },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** 3GPP-Reset-Answer (RSA, code 322, application 16777336): TS 29.344. */
export class Pc4aResetAnswer extends ResetAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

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

  constructor(init?: MessageInit<Pc4aResetAnswer>) {
    super(init);
  }
}

export interface Pc4aResetAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. At most 1. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(Pc4aResetAnswer, {
  className: "Pc4aResetAnswer", applicationId: 16777336, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, group: () => VendorSpecificApplicationId },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    failedAvp: { code: C.AVP_FAILED_AVP, list: true, max: 1, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
});

/** ProSe-Subscriber-Information-Request (PIR, code 8388664, application 16777336): TS 29.344. */
export class ProSeSubscriberInformationRequest extends (ProSeSubscriberInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName">;

  declare toAnswer: () => ProSeSubscriberInformationAnswer;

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
  /** User-Name (1), UTF8String, RFC 6733. Required. */
  declare userName: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<ProSeSubscriberInformationRequest>) {
    super(init);
  }
}

export interface ProSeSubscriberInformationRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(ProSeSubscriberInformationRequest, {
  className: "ProSeSubscriberInformationRequest", applicationId: 16777336, request: true,
  answer: () => ProSeSubscriberInformationAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    userName: { code: C.AVP_USER_NAME, required: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, mandatory: true, group: () => OcSupportedFeatures },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** ProSe-Subscriber-Information-Answer (PIA, code 8388664, application 16777336): TS 29.344. */
export class ProSeSubscriberInformationAnswer extends (ProSeSubscriberInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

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
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer | undefined;
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer | undefined;
  /** Reset-ID (1670, vendor 10415), OctetString, TS 29.272. */
  declare resetId: Buffer[];
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<ProSeSubscriberInformationAnswer>) {
    super(init);
  }
}

export interface ProSeSubscriberInformationAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** ProSe-Subscription-Data (3701, vendor 10415), Grouped, TS 29.344. */
  get proseSubscriptionData(): ProSeSubscriptionData | undefined;
  set proseSubscriptionData(value: PropertyInit<ProSeSubscriptionData | undefined>);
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

defineCommand(ProSeSubscriberInformationAnswer, {
  className: "ProSeSubscriberInformationAnswer", applicationId: 16777336, request: false,
  mandatory: () => [[13, 10415, true]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, group: () => VendorSpecificApplicationId },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    proseSubscriptionData: { code: C.AVP_TGPP_PROSE_SUBSCRIPTION_DATA, vendorId: C.VENDOR_TGPP, group: () => ProSeSubscriptionData },
    msisdn: { code: C.AVP_TGPP_MSISDN, vendorId: C.VENDOR_TGPP },
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, mandatory: true, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, mandatory: true, group: () => OcOlr },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
    resetId: { code: C.AVP_TGPP_RESET_ID, vendorId: C.VENDOR_TGPP, list: true },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
});

/** Update-ProSe-Subscriber-Data-Request (UPR, code 8388665, application 16777336): TS 29.344. */
export class UpdateProSeSubscriberDataRequest extends (UpdateProSeSubscriberData as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userName" | "uprFlags">;

  declare toAnswer: () => UpdateProSeSubscriberDataAnswer;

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
  /** User-Name (1), UTF8String, RFC 6733. Required. */
  declare userName: string | undefined;
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer | undefined;
  /** UPR-Flags (3705, vendor 10415), Unsigned32, TS 29.344. Required. Bits: `UprFlags`. */
  declare uprFlags: EnumValue<"UPR-Flags"> | undefined;
  /** Reset-ID (1670, vendor 10415), OctetString, TS 29.272. */
  declare resetId: Buffer[];
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<UpdateProSeSubscriberDataRequest>) {
    super(init);
  }
}

export interface UpdateProSeSubscriberDataRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** ProSe-Subscription-Data (3701, vendor 10415), Grouped, TS 29.344. */
  get proseSubscriptionData(): ProSeSubscriptionData | undefined;
  set proseSubscriptionData(value: PropertyInit<ProSeSubscriptionData | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(UpdateProSeSubscriberDataRequest, {
  className: "UpdateProSeSubscriberDataRequest", applicationId: 16777336, request: true,
  answer: () => UpdateProSeSubscriberDataAnswer, mandatory: () => [[13, 10415, true]],
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    userName: { code: C.AVP_USER_NAME, required: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    proseSubscriptionData: { code: C.AVP_TGPP_PROSE_SUBSCRIPTION_DATA, vendorId: C.VENDOR_TGPP, group: () => ProSeSubscriptionData },
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP },
    uprFlags: { code: C.AVP_TGPP_UPR_FLAGS, vendorId: C.VENDOR_TGPP, required: true },
    resetId: { code: C.AVP_TGPP_RESET_ID, vendorId: C.VENDOR_TGPP, list: true },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Update-ProSe-Subscriber-Data-Answer (UPA, code 8388665, application 16777336): TS 29.344. */
export class UpdateProSeSubscriberDataAnswer extends (UpdateProSeSubscriberData as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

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

  constructor(init?: MessageInit<UpdateProSeSubscriberDataAnswer>) {
    super(init);
  }
}

export interface UpdateProSeSubscriberDataAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(UpdateProSeSubscriberDataAnswer, {
  className: "UpdateProSeSubscriberDataAnswer", applicationId: 16777336, request: false,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, group: () => VendorSpecificApplicationId },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
});

/** ProSe-Notify-Request (PNR, code 8388666, application 16777336): TS 29.344. */
export class ProSeNotifyRequest extends (ProSeNotify as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => ProSeNotifyAnswer;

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
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** ProSe-Permission (3702, vendor 10415), Unsigned32, TS 29.344. Bits: `ProsePermission`. */
  declare prosePermission: EnumValue<"ProSe-Permission"> | undefined;
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer | undefined;
  /** PNR-Flags (3706, vendor 10415), Unsigned32, TS 29.344. Bits: `PnrFlags`. */
  declare pnrFlags: EnumValue<"PNR-Flags"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<ProSeNotifyRequest>) {
    super(init);
  }
}

export interface ProSeNotifyRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(ProSeNotifyRequest, {
  className: "ProSeNotifyRequest", applicationId: 16777336, request: true, answer: () => ProSeNotifyAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    userName: { code: C.AVP_USER_NAME },
    prosePermission: { code: C.AVP_TGPP_PROSE_PERMISSION, vendorId: C.VENDOR_TGPP },
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP },
    pnrFlags: { code: C.AVP_TGPP_PNR_FLAGS, vendorId: C.VENDOR_TGPP },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, mandatory: true, group: () => OcSupportedFeatures },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** ProSe-Notify-Answer (PNA, code 8388666, application 16777336): TS 29.344. */
export class ProSeNotifyAnswer extends (ProSeNotify as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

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

  constructor(init?: MessageInit<ProSeNotifyAnswer>) {
    super(init);
  }
}

export interface ProSeNotifyAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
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

defineCommand(ProSeNotifyAnswer, {
  className: "ProSeNotifyAnswer", applicationId: 16777336, request: false,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, group: () => VendorSpecificApplicationId },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, mandatory: true, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, mandatory: true, group: () => OcOlr },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
});

/** ProSe-Initial-Location-Information-Request (PSR, code 8388713, application 16777336): TS 29.344. */
export class ProSeInitialLocationInformationRequest extends (ProSeInitialLocationInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName">;

  declare toAnswer: () => ProSeInitialLocationInformationAnswer;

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
  /** User-Name (1), UTF8String, RFC 6733. Required. */
  declare userName: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<ProSeInitialLocationInformationRequest>) {
    super(init);
  }
}

export interface ProSeInitialLocationInformationRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(ProSeInitialLocationInformationRequest, {
  className: "ProSeInitialLocationInformationRequest", applicationId: 16777336, request: true,
  answer: () => ProSeInitialLocationInformationAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    userName: { code: C.AVP_USER_NAME, required: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** ProSe-Initial-Location-Information-Answer (PSA, code 8388713, application 16777336): TS 29.344. */
export class ProSeInitialLocationInformationAnswer extends (ProSeInitialLocationInformation as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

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
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<ProSeInitialLocationInformationAnswer>) {
    super(init);
  }
}

export interface ProSeInitialLocationInformationAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** ProSe-Initial-Location-Information (3707, vendor 10415), Grouped, TS 29.344. */
  get proseInitialLocationInformation(): ProseInitialLocationInformation | undefined;
  set proseInitialLocationInformation(value: PropertyInit<ProseInitialLocationInformation | undefined>);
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

defineCommand(ProSeInitialLocationInformationAnswer, {
  className: "ProSeInitialLocationInformationAnswer", applicationId: 16777336, request: false,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, group: () => VendorSpecificApplicationId },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    proseInitialLocationInformation: { code: C.AVP_TGPP_PROSE_INITIAL_LOCATION_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => ProseInitialLocationInformation },
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
});
