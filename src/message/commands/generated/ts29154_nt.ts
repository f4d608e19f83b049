// Generated from ts29154_nt.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { TimeWindow, TransferPolicy } from "../../avp/grouped/generated/ts29154.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import { BackgroundDataTransfer } from "./registry.js";

/** Background-Data-Transfer-Request (BTR, code 8388723, application 16777348): TS 29.154. */
export class BackgroundDataTransferRequest extends (BackgroundDataTransfer as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "transferRequestType">;

  declare toAnswer: () => BackgroundDataTransferAnswer;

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
  /** Transfer-Request-Type (4203, vendor 10415), Unsigned32, TS 29.154. Required. */
  declare transferRequestType: number | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  declare destinationHost: string | undefined;
  /** Application-Service-Provider-Identity (532, vendor 10415), UTF8String, TS 29.214. */
  declare applicationServiceProviderIdentity: string | undefined;
  /** CC-Output-Octets (414), Unsigned64, RFC 8506. */
  declare ccOutputOctets: bigint | undefined;
  /** CC-Input-Octets (412), Unsigned64, RFC 8506. */
  declare ccInputOctets: bigint | undefined;
  /** CC-Total-Octets (421), Unsigned64, RFC 8506. */
  declare ccTotalOctets: bigint | undefined;
  /** Number-Of-UEs (4209, vendor 10415), Unsigned32, TS 29.154. */
  declare numberOfUes: number | undefined;
  /** Network-Area-Info-List (4201, vendor 10415), OctetString, TS 29.154. */
  declare networkAreaInfoList: Buffer | undefined;
  /** Reference-Id (4202, vendor 10415), OctetString, TS 29.154. */
  declare referenceId: Buffer | undefined;
  /** Transfer-Policy-Id (4208, vendor 10415), Unsigned32, TS 29.154. */
  declare transferPolicyId: number | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<BackgroundDataTransferRequest>) {
    super(init);
  }
}

export interface BackgroundDataTransferRequest {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** Time-Window (4204, vendor 10415), Grouped, TS 29.154. */
  get timeWindow(): TimeWindow | undefined;
  set timeWindow(value: PropertyInit<TimeWindow | undefined>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
}

defineCommand(BackgroundDataTransferRequest, {
  className: "BackgroundDataTransferRequest", applicationId: 16777348, request: true,
  answer: () => BackgroundDataTransferAnswer,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    transferRequestType: { code: C.AVP_TGPP_TRANSFER_REQUEST_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    applicationServiceProviderIdentity: { code: C.AVP_TGPP_APPLICATION_SERVICE_PROVIDER_IDENTITY, vendorId: C.VENDOR_TGPP },
    ccOutputOctets: { code: C.AVP_CC_OUTPUT_OCTETS },
    ccInputOctets: { code: C.AVP_CC_INPUT_OCTETS },
    ccTotalOctets: { code: C.AVP_CC_TOTAL_OCTETS },
    numberOfUes: { code: C.AVP_TGPP_NUMBER_OF_UES, vendorId: C.VENDOR_TGPP },
    timeWindow: { code: C.AVP_TGPP_TIME_WINDOW_NT, vendorId: C.VENDOR_TGPP, group: () => TimeWindow },
    networkAreaInfoList: { code: C.AVP_TGPP_NETWORK_AREA_INFO_LIST, vendorId: C.VENDOR_TGPP },
    referenceId: { code: C.AVP_TGPP_REFERENCE_ID, vendorId: C.VENDOR_TGPP, mandatory: true },
    transferPolicyId: { code: C.AVP_TGPP_TRANSFER_POLICY_ID, vendorId: C.VENDOR_TGPP },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
  }),
});

/** Background-Data-Transfer-Answer (BTA, code 8388723, application 16777348): TS 29.154. */
export class BackgroundDataTransferAnswer extends (BackgroundDataTransfer as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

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
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Error-Message (281), UTF8String, RFC 6733. */
  declare errorMessage: string | undefined;
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  declare errorReportingHost: string | undefined;
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  declare redirectHost: string[];
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  declare redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  declare redirectMaxCacheTime: number | undefined;
  /** Reference-Id (4202, vendor 10415), OctetString, TS 29.154. */
  declare referenceId: Buffer | undefined;
  /** PCRF-Address (2207, vendor 10415), DiameterIdentity, TS 29.215. */
  declare pcrfAddress: string | undefined;
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  declare routeRecord: string[];

  constructor(init?: MessageInit<BackgroundDataTransferAnswer>) {
    super(init);
  }
}

export interface BackgroundDataTransferAnswer {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Transfer-Policy (4207, vendor 10415), Grouped, TS 29.154. */
  get transferPolicy(): GroupList<TransferPolicy>;
  set transferPolicy(value: PropertyInit<TransferPolicy[]>);
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
}

defineCommand(BackgroundDataTransferAnswer, {
  className: "BackgroundDataTransferAnswer", applicationId: 16777348, request: false,
  avps: () => ({
    sessionId: { code: C.AVP_SESSION_ID, required: true, fixed: true },
    drmp: { code: C.AVP_DRMP },
    vendorSpecificApplicationId: { code: C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, required: true, group: () => VendorSpecificApplicationId },
    authSessionState: { code: C.AVP_AUTH_SESSION_STATE, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    resultCode: { code: C.AVP_RESULT_CODE },
    experimentalResult: { code: C.AVP_EXPERIMENTAL_RESULT, group: () => ExperimentalResult },
    errorMessage: { code: C.AVP_ERROR_MESSAGE },
    errorReportingHost: { code: C.AVP_ERROR_REPORTING_HOST },
    failedAvp: { code: C.AVP_FAILED_AVP, group: () => FailedAvp },
    redirectHost: { code: C.AVP_REDIRECT_HOST, list: true },
    redirectHostUsage: { code: C.AVP_REDIRECT_HOST_USAGE },
    redirectMaxCacheTime: { code: C.AVP_REDIRECT_MAX_CACHE_TIME },
    referenceId: { code: C.AVP_TGPP_REFERENCE_ID, vendorId: C.VENDOR_TGPP, mandatory: true },
    ocSupportedFeatures: { code: C.AVP_OC_SUPPORTED_FEATURES, group: () => OcSupportedFeatures },
    ocOlr: { code: C.AVP_OC_OLR, group: () => OcOlr },
    transferPolicy: { code: C.AVP_TGPP_TRANSFER_POLICY, vendorId: C.VENDOR_TGPP, list: true, group: () => TransferPolicy },
    pcrfAddress: { code: C.AVP_TGPP_PCRF_ADDRESS, vendorId: C.VENDOR_TGPP },
    proxyInfo: { code: C.AVP_PROXY_INFO, list: true, group: () => ProxyInfo },
    routeRecord: { code: C.AVP_ROUTE_RECORD, list: true },
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    load: { code: C.AVP_LOAD, list: true, group: () => Load },
  }),
});
