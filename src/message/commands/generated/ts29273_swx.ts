// Generated from ts29273_swx.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { Mip6AgentInfo } from "../../avp/grouped/generated/rfc5447.js";
import { ExperimentalResult, ProxyInfo, VendorSpecificApplicationId } from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { DeregistrationReason, SipAuthDataItem, SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { ActiveApn, LocalTimeZone, TerminalInformation } from "../../avp/grouped/generated/ts29272.js";
import { AccessNetworkInfo, Non3gppUserData } from "../../avp/grouped/generated/ts29273.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import {
  MultimediaAuthAnswer, MultimediaAuthRequest, PushProfileAnswer, PushProfileRequest, RegistrationTerminationAnswer,
  RegistrationTerminationRequest, ServerAssignmentAnswer, ServerAssignmentRequest,
} from "./ts29229_cx.js";

/** Multimedia-Auth-Request (MAR, code 303, application 16777265): TS 29.273. */
export class SwxMultimediaAuthRequest extends MultimediaAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName" | "sipAuthDataItem" | "sipNumberAuthItems">;

  declare toAnswer: () => SwxMultimediaAuthAnswer;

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
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** User-Name (1), UTF8String, RFC 6733. Required. */
  declare userName: string | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `AnTrusted`. */
  declare anTrusted: EnumValue<"AN-Trusted"> | undefined;
  /** ANID (1504, vendor 10415), UTF8String, TS 29.273. */
  declare anid: string | undefined;
  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  declare visitedNetworkIdentifier: Buffer | undefined;
  /** 3GPP-SIP-Number-Auth-Items (607, vendor 10415), Unsigned32, TS 29.229. Required. */
  declare sipNumberAuthItems: number | undefined;
  /** AAA-Failure-Indication (1518, vendor 10415), Unsigned32, TS 29.273. Bits: `AaaFailureIndication`. */
  declare aaaFailureIndication: EnumValue<"AAA-Failure-Indication"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwxMultimediaAuthRequest>) {
    super(init);
  }
}

export interface SwxMultimediaAuthRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. */
  get terminalInformation(): TerminalInformation | undefined;
  set terminalInformation(value: PropertyInit<TerminalInformation | undefined>);
  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. Required. */
  get sipAuthDataItem(): SipAuthDataItem | undefined;
  set sipAuthDataItem(value: PropertyInit<SipAuthDataItem | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwxMultimediaAuthRequest, {
  className: "SwxMultimediaAuthRequest", applicationId: 16777265, ownGrammar: true,
  answer: () => SwxMultimediaAuthAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    userName: { code: C.AVP_USER_NAME, required: true },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    anTrusted: { code: C.AVP_TGPP_AN_TRUSTED, vendorId: C.VENDOR_TGPP, mandatory: false },
    anid: { code: C.AVP_TGPP_ANID, vendorId: C.VENDOR_TGPP },
    visitedNetworkIdentifier: { code: C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    terminalInformation: { code: C.AVP_TGPP_TERMINAL_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => TerminalInformation },
    sipAuthDataItem: { code: C.AVP_TGPP_3GPP_SIP_AUTH_DATA_ITEM, vendorId: C.VENDOR_TGPP, required: true, group: () => SipAuthDataItem },
    sipNumberAuthItems: { code: C.AVP_TGPP_3GPP_SIP_NUMBER_AUTH_ITEMS, vendorId: C.VENDOR_TGPP, required: true },
    aaaFailureIndication: { code: C.AVP_TGPP_AAA_FAILURE_INDICATION, vendorId: C.VENDOR_TGPP },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Multimedia-Auth-Answer (MAA, code 303, application 16777265): TS 29.273. */
export class SwxMultimediaAuthAnswer extends MultimediaAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "userName">;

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
  /** User-Name (1), UTF8String, RFC 6733. Required. */
  declare userName: string | undefined;
  /** 3GPP-SIP-Number-Auth-Items (607, vendor 10415), Unsigned32, TS 29.229. */
  declare sipNumberAuthItems: number | undefined;
  /** 3GPP-AAA-Server-Name (318, vendor 10415), DiameterIdentity, TS 29.234. */
  declare tgppAaaServerName: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwxMultimediaAuthAnswer>) {
    super(init);
  }
}

export interface SwxMultimediaAuthAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. */
  get sipAuthDataItem(): GroupList<SipAuthDataItem>;
  set sipAuthDataItem(value: PropertyInit<SipAuthDataItem[]>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwxMultimediaAuthAnswer, {
  className: "SwxMultimediaAuthAnswer", applicationId: 16777265, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    userName: { code: C.AVP_USER_NAME, required: true },
    sipNumberAuthItems: { code: C.AVP_TGPP_3GPP_SIP_NUMBER_AUTH_ITEMS, vendorId: C.VENDOR_TGPP },
    sipAuthDataItem: { code: C.AVP_TGPP_3GPP_SIP_AUTH_DATA_ITEM, vendorId: C.VENDOR_TGPP, list: true, group: () => SipAuthDataItem },
    tgppAaaServerName: { code: C.AVP_TGPP_3GPP_AAA_SERVER_NAME, vendorId: C.VENDOR_TGPP },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Server-Assignment-Request (SAR, code 301, application 16777265): TS 29.273. */
export class SwxServerAssignmentRequest extends ServerAssignmentRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName" | "serverAssignmentType">;

  declare toAnswer: () => SwxServerAssignmentAnswer;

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
  /** Service-Selection (493), UTF8String, RFC 5778. */
  declare serviceSelection: string | undefined;
  /** Context-Identifier (1423, vendor 10415), Unsigned32, TS 29.272. */
  declare contextIdentifier: number | undefined;
  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  declare visitedNetworkIdentifier: Buffer | undefined;
  /** User-Name (1), UTF8String, RFC 6733. Required. */
  declare userName: string | undefined;
  /** Server-Assignment-Type (614, vendor 10415), Enumerated, TS 29.229. Required. Values: `ServerAssignmentType`. */
  declare serverAssignmentType: EnumValue<"Server-Assignment-Type"> | undefined;
  /** Emergency-Services (1538, vendor 10415), Unsigned32, TS 29.273. Bits: `EmergencyServices`. */
  declare emergencyServices: EnumValue<"Emergency-Services"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwxServerAssignmentRequest>) {
    super(init);
  }
}

export interface SwxServerAssignmentRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  get mip6AgentInfo(): Mip6AgentInfo | undefined;
  set mip6AgentInfo(value: PropertyInit<Mip6AgentInfo | undefined>);
  /** Active-APN (1612, vendor 10415), Grouped, TS 29.272. */
  get activeApn(): GroupList<ActiveApn>;
  set activeApn(value: PropertyInit<ActiveApn[]>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. */
  get terminalInformation(): TerminalInformation | undefined;
  set terminalInformation(value: PropertyInit<TerminalInformation | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwxServerAssignmentRequest, {
  className: "SwxServerAssignmentRequest", applicationId: 16777265, ownGrammar: true,
  answer: () => SwxServerAssignmentAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    serviceSelection: { code: C.AVP_SERVICE_SELECTION },
    contextIdentifier: { code: C.AVP_TGPP_CONTEXT_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    mip6AgentInfo: { code: C.AVP_MIP6_AGENT_INFO, group: () => Mip6AgentInfo },
    visitedNetworkIdentifier: { code: C.AVP_TGPP_VISITED_NETWORK_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    userName: { code: C.AVP_USER_NAME, required: true },
    serverAssignmentType: { code: C.AVP_TGPP_SERVER_ASSIGNMENT_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    activeApn: { code: C.AVP_TGPP_ACTIVE_APN, vendorId: C.VENDOR_TGPP, list: true, group: () => ActiveApn },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    terminalInformation: { code: C.AVP_TGPP_TERMINAL_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => TerminalInformation },
    emergencyServices: { code: C.AVP_TGPP_EMERGENCY_SERVICES, vendorId: C.VENDOR_TGPP },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Server-Assignment-Answer (SAA, code 301, application 16777265): TS 29.273. */
export class SwxServerAssignmentAnswer extends ServerAssignmentAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "userName">;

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
  /** User-Name (1), UTF8String, RFC 6733. Required. */
  declare userName: string | undefined;
  /** 3GPP-AAA-Server-Name (318, vendor 10415), DiameterIdentity, TS 29.234. */
  declare tgppAaaServerName: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwxServerAssignmentAnswer>) {
    super(init);
  }
}

export interface SwxServerAssignmentAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Non-3GPP-User-Data (1500, vendor 10415), Grouped, TS 29.273. */
  get non3gppUserData(): Non3gppUserData | undefined;
  set non3gppUserData(value: PropertyInit<Non3gppUserData | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwxServerAssignmentAnswer, {
  className: "SwxServerAssignmentAnswer", applicationId: 16777265, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    userName: { code: C.AVP_USER_NAME, required: true },
    non3gppUserData: { code: C.AVP_TGPP_NON_3GPP_USER_DATA, vendorId: C.VENDOR_TGPP, group: () => Non3gppUserData },
    tgppAaaServerName: { code: C.AVP_TGPP_3GPP_AAA_SERVER_NAME, vendorId: C.VENDOR_TGPP },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Registration-Termination-Request (RTR, code 304, application 16777265): TS 29.273. */
export class SwxRegistrationTerminationRequest extends RegistrationTerminationRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userName" | "deregistrationReason">;

  declare toAnswer: () => SwxRegistrationTerminationAnswer;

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
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwxRegistrationTerminationRequest>) {
    super(init);
  }
}

export interface SwxRegistrationTerminationRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Deregistration-Reason (615, vendor 10415), Grouped, TS 29.229. Required. */
  get deregistrationReason(): DeregistrationReason | undefined;
  set deregistrationReason(value: PropertyInit<DeregistrationReason | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwxRegistrationTerminationRequest, {
  className: "SwxRegistrationTerminationRequest", applicationId: 16777265, ownGrammar: true,
  answer: () => SwxRegistrationTerminationAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    userName: { code: C.AVP_USER_NAME, required: true },
    deregistrationReason: { code: C.AVP_TGPP_DEREGISTRATION_REASON, vendorId: C.VENDOR_TGPP, required: true, group: () => DeregistrationReason },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Registration-Termination-Answer (RTA, code 304, application 16777265): TS 29.273. */
export class SwxRegistrationTerminationAnswer extends RegistrationTerminationAnswer {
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

  constructor(init?: MessageInit<SwxRegistrationTerminationAnswer>) {
    super(init);
  }
}

export interface SwxRegistrationTerminationAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwxRegistrationTerminationAnswer, {
  className: "SwxRegistrationTerminationAnswer", applicationId: 16777265, ownGrammar: true,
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
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Push-Profile-Request (PPR, code 305, application 16777265): TS 29.273. */
export class SwxPushProfileRequest extends PushProfileRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userName">;

  declare toAnswer: () => SwxPushProfileAnswer;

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
  /** PPR-Flags (1508, vendor 10415), Unsigned32, TS 29.273. Bits: `PprFlags`. */
  declare pprFlags: EnumValue<"PPR-Flags"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<SwxPushProfileRequest>) {
    super(init);
  }
}

export interface SwxPushProfileRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Non-3GPP-User-Data (1500, vendor 10415), Grouped, TS 29.273. */
  get non3gppUserData(): Non3gppUserData | undefined;
  set non3gppUserData(value: PropertyInit<Non3gppUserData | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwxPushProfileRequest, {
  className: "SwxPushProfileRequest", applicationId: 16777265, ownGrammar: true, answer: () => SwxPushProfileAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    userName: { code: C.AVP_USER_NAME, required: true },
    non3gppUserData: { code: C.AVP_TGPP_NON_3GPP_USER_DATA, vendorId: C.VENDOR_TGPP, group: () => Non3gppUserData },
    pprFlags: { code: C.AVP_TGPP_PPR_FLAGS, vendorId: C.VENDOR_TGPP },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Push-Profile-Answer (PPA, code 305, application 16777265): TS 29.273. */
export class SwxPushProfileAnswer extends PushProfileAnswer {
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

  constructor(init?: MessageInit<SwxPushProfileAnswer>) {
    super(init);
  }
}

export interface SwxPushProfileAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Access-Network-Info (1526, vendor 10415), Grouped, TS 29.273. */
  get accessNetworkInfo(): AccessNetworkInfo | undefined;
  set accessNetworkInfo(value: PropertyInit<AccessNetworkInfo | undefined>);
  /** Local-Time-Zone (1649, vendor 10415), Grouped, TS 29.272. */
  get localTimeZone(): LocalTimeZone | undefined;
  set localTimeZone(value: PropertyInit<LocalTimeZone | undefined>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(SwxPushProfileAnswer, {
  className: "SwxPushProfileAnswer", applicationId: 16777265, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    accessNetworkInfo: { code: C.AVP_TGPP_ACCESS_NETWORK_INFO, vendorId: C.VENDOR_TGPP, group: () => AccessNetworkInfo },
    localTimeZone: { code: C.AVP_TGPP_LOCAL_TIME_ZONE, vendorId: C.VENDOR_TGPP, group: () => LocalTimeZone },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});
