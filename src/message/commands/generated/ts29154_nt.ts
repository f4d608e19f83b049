// Generated from ts29154_nt.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { TimeWindow, TransferPolicy } from "../../avp/grouped/generated/ts29154.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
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
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    transferRequestType 10415:4203 required
    destinationHost 293
    ocSupportedFeatures 621 group
    applicationServiceProviderIdentity 10415:532
    ccOutputOctets 414
    ccInputOctets 412
    ccTotalOctets 421
    numberOfUes 10415:4209
    timeWindow 10415:4204 group
    networkAreaInfoList 10415:4201
    referenceId 10415:4202 mandatory
    transferPolicyId 10415:4208
    proxyInfo 284 list group
    routeRecord 282 list
    supportedFeatures 10415:628 list group
  `, [VendorSpecificApplicationId, OcSupportedFeatures, TimeWindow, ProxyInfo, SupportedFeatures]),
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
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    referenceId 10415:4202 mandatory
    ocSupportedFeatures 621 group
    ocOlr 623 group
    transferPolicy 10415:4207 list group
    pcrfAddress 10415:2207
    proxyInfo 284 list group
    routeRecord 282 list
    supportedFeatures 10415:628 list group
    load 650 list group
  `, [
    VendorSpecificApplicationId, ExperimentalResult, FailedAvp, OcSupportedFeatures, OcOlr, TransferPolicy, ProxyInfo,
    SupportedFeatures, Load,
  ]),
});
