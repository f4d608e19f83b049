// Generated from ts29109_zh.dia. Do not edit.
import { ExperimentalResult, ProxyInfo, VendorSpecificApplicationId } from "../../avp/grouped/generated/rfc6733.js";
import { SipAuthDataItem } from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import type { MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import { MultimediaAuthAnswer, MultimediaAuthRequest } from "./ts29229_cx.js";

/** Multimedia-Auth-Request (MAR, code 303, application 16777221): TS 29.109. */
export class ZhMultimediaAuthRequest extends MultimediaAuthRequest {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => ZhMultimediaAuthAnswer;

  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. At most 1. */
  declare publicIdentity: string[];
  /** GUSS-Timestamp (409, vendor 10415), Time, TS 29.109. */
  declare gussTimestamp: Date | undefined;

  constructor(init?: MessageInit<ZhMultimediaAuthRequest>) {
    super(init);
  }
}

export interface ZhMultimediaAuthRequest {
  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. */
  get sipAuthDataItem(): SipAuthDataItem | undefined;
  set sipAuthDataItem(value: PropertyInit<SipAuthDataItem | undefined>);
}

defineCommand(ZhMultimediaAuthRequest, {
  className: "ZhMultimediaAuthRequest", applicationId: 16777221, ownGrammar: true, answer: () => ZhMultimediaAuthAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    userName 1
    publicIdentity 10415:601 list max=1
    sipAuthDataItem 10415:612 group
    gussTimestamp 10415:409
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SipAuthDataItem, ProxyInfo]),
});

/** Multimedia-Auth-Answer (MAA, code 303, application 16777221): TS 29.109. */
export class ZhMultimediaAuthAnswer extends MultimediaAuthAnswer {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** GBA-UserSecSettings (400, vendor 10415), OctetString, TS 29.109. */
  declare gbaUsersecsettings: Buffer | undefined;
  /** SHA-256-Indication (421, vendor 10415), Enumerated, TS 29.109. Values: `Sha256Indication`. */
  declare sha256Indication: EnumValue<"SHA-256-Indication"> | undefined;

  constructor(init?: MessageInit<ZhMultimediaAuthAnswer>) {
    super(init);
  }
}

export interface ZhMultimediaAuthAnswer {
  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. At most 1. */
  get sipAuthDataItem(): GroupList<SipAuthDataItem>;
  set sipAuthDataItem(value: PropertyInit<SipAuthDataItem[]>);
}

defineCommand(ZhMultimediaAuthAnswer, {
  className: "ZhMultimediaAuthAnswer", applicationId: 16777221, ownGrammar: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    userName 1
    publicIdentity 10415:601
    sipAuthDataItem 10415:612 list max=1 group
    gbaUsersecsettings 10415:400
    sha256Indication 10415:421
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [VendorSpecificApplicationId, ExperimentalResult, SipAuthDataItem, ProxyInfo]),
});
