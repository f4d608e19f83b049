// Generated from ts29109_zh.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import { ExperimentalResult, ProxyInfo, VendorSpecificApplicationId } from "../../avp/grouped/generated/rfc6733.js";
import { SipAuthDataItem } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import { MultimediaAuthAnswer, MultimediaAuthRequest } from "./ts29229_cx.js";

/** Multimedia-Auth-Request (MAR, code 303, application 16777221): TS 29.109. */
export class ZhMultimediaAuthRequest extends MultimediaAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => ZhMultimediaAuthAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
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
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. At most 1. */
  declare publicIdentity: string[];
  /** GUSS-Timestamp (409, vendor 10415), Time, TS 29.109. */
  declare gussTimestamp: Date | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<ZhMultimediaAuthRequest>) {
    super(init);
  }
}

export interface ZhMultimediaAuthRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. */
  get sipAuthDataItem(): SipAuthDataItem | undefined;
  set sipAuthDataItem(value: PropertyInit<SipAuthDataItem | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(ZhMultimediaAuthRequest, {
  className: "ZhMultimediaAuthRequest", applicationId: 16777221, ownGrammar: true, answer: () => ZhMultimediaAuthAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    userName: { code: C.AVP_USER_NAME },
    publicIdentity: { code: C.AVP_TGPP_PUBLIC_IDENTITY, vendorId: C.VENDOR_TGPP, list: true, max: 1 },
    sipAuthDataItem: { code: C.AVP_TGPP_3GPP_SIP_AUTH_DATA_ITEM, vendorId: C.VENDOR_TGPP, group: () => SipAuthDataItem },
    gussTimestamp: { code: C.AVP_TGPP_GUSS_TIMESTAMP, vendorId: C.VENDOR_TGPP },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
  }),
});

/** Multimedia-Auth-Answer (MAA, code 303, application 16777221): TS 29.109. */
export class ZhMultimediaAuthAnswer extends MultimediaAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  declare sessionId: string | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  declare authSessionState: EnumValue<"Auth-Session-State"> | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. */
  declare publicIdentity: string | undefined;
  /** GBA-UserSecSettings (400, vendor 10415), OctetString, TS 29.109. */
  declare gbaUsersecsettings: Buffer | undefined;
  /** SHA-256-Indication (421, vendor 10415), Enumerated, TS 29.109. Values: `Sha256Indication`. */
  declare sha256Indication: EnumValue<"SHA-256-Indication"> | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare errorMessage: string | undefined;

  constructor(init?: MessageInit<ZhMultimediaAuthAnswer>) {
    super(init);
  }
}

export interface ZhMultimediaAuthAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. At most 1. */
  get sipAuthDataItem(): GroupList<SipAuthDataItem>;
  set sipAuthDataItem(value: PropertyInit<SipAuthDataItem[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

defineCommand(ZhMultimediaAuthAnswer, {
  className: "ZhMultimediaAuthAnswer", applicationId: 16777221, ownGrammar: true,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    userName: { code: C.AVP_USER_NAME },
    publicIdentity: { code: C.AVP_TGPP_PUBLIC_IDENTITY, vendorId: C.VENDOR_TGPP },
    sipAuthDataItem: { code: C.AVP_TGPP_3GPP_SIP_AUTH_DATA_ITEM, vendorId: C.VENDOR_TGPP, list: true, max: 1, group: () => SipAuthDataItem },
    gbaUsersecsettings: { code: C.AVP_TGPP_GBA_USERSECSETTINGS, vendorId: C.VENDOR_TGPP },
    sha256Indication: { code: C.AVP_TGPP_SHA_256_INDICATION, vendorId: C.VENDOR_TGPP },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    errorMessage: { code: C.AVP_ERROR_MESSAGE, outsideGrammar: true },
  }),
});
