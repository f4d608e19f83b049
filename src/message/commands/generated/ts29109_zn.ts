// Generated from ts29109_zn.dia. Do not edit.
import { ExperimentalResult, ProxyInfo, VendorSpecificApplicationId } from "../../avp/grouped/generated/rfc6733.js";
import type { OneOrMany } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAuthSessionState, WithDestinationHost, WithErrorMessage2, WithExperimentalResult, WithProxyInfo2,
  WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId,
  WithRequiredVendorSpecificApplicationId, WithResultCode, WithRouteRecord2, WithUserName,
} from "./properties.js";
import { BootstrapingInfo } from "./registry.js";

/** Bootstraping-Info-Request (BIR, code 310, application 16777220): TS 29.109. */
export class BootstrapingInfoRequest extends (BootstrapingInfo as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "transactionIdentifier" | "nafId">;

  declare toAnswer: () => BootstrapingInfoAnswer;

  /** GAA-Service-Identifier (403, vendor 10415), OctetString, TS 29.109. */
  declare gaaServiceIdentifier: OneOrMany<Buffer>;
  /** Transaction-Identifier (401, vendor 10415), OctetString, TS 29.109. Required. */
  declare transactionIdentifier: Buffer | undefined;
  /** NAF-Hostname (402, vendor 10415), OctetString, TS 29.109. Required. */
  declare nafId: Buffer | undefined;
  /** The same as `nafId`. */
  declare nafHostname: Buffer | undefined;
  /** GBA_U-Awareness-Indicator (407, vendor 10415), Enumerated, TS 29.109. Values: `GbaUAwarenessIndicator`. */
  declare gbaUAwarenessIndicator: EnumValue<"GBA_U-Awareness-Indicator"> | undefined;

  constructor(init?: MessageInit<BootstrapingInfoRequest>) {
    super(init);
  }
}

export interface BootstrapingInfoRequest extends
  WithRequiredSessionId, WithRequiredVendorSpecificApplicationId, WithAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredDestinationRealm, WithDestinationHost, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(BootstrapingInfoRequest, {
  className: "BootstrapingInfoRequest", applicationId: 16777220, request: true, oneOrMany: true,
  answer: () => BootstrapingInfoAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    vendorSpecificApplicationId 260 required group
    authSessionState 277
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    gaaServiceIdentifier 10415:403 list
    transactionIdentifier 10415:401 required
    nafId 10415:402 required aliases=["nafHostname"]
    gbaUAwarenessIndicator 10415:407
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, ProxyInfo]),
});

/** Bootstraping-Info-Answer (BIA, code 310, application 16777220): TS 29.109. */
export class BootstrapingInfoAnswer extends (BootstrapingInfo as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "originHost" | "originRealm">;

  /** ME-Key-Material (405, vendor 10415), OctetString, TS 29.109. */
  declare meKeyMaterial: Buffer | undefined;
  /** UICC-Key-Material (406, vendor 10415), OctetString, TS 29.109. */
  declare uiccKeyMaterial: Buffer | undefined;
  /** Key-ExpiryTime (404, vendor 10415), Time, TS 29.109. */
  declare keyExpirytime: Date | undefined;
  /** BootstrapInfoCreationTime (408, vendor 10415), Time, TS 29.109. */
  declare bootstrapinfocreationtime: Date | undefined;
  /** GBA-UserSecSettings (400, vendor 10415), OctetString, TS 29.109. */
  declare gbaUsersecsettings: Buffer | undefined;
  /** GBA-Type (410, vendor 10415), Enumerated, TS 29.109. Values: `GbaType`. */
  declare gbaType: EnumValue<"GBA-Type"> | undefined;

  constructor(init?: MessageInit<BootstrapingInfoAnswer>) {
    super(init);
  }
}

export interface BootstrapingInfoAnswer extends
  WithRequiredSessionId, WithRequiredVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithUserName, WithProxyInfo2, WithRouteRecord2,
  WithErrorMessage2
{
}

defineCommand(BootstrapingInfoAnswer, {
  className: "BootstrapingInfoAnswer", applicationId: 16777220, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277
    originHost 264 required
    originRealm 296 required
    userName 1
    meKeyMaterial 10415:405
    uiccKeyMaterial 10415:406
    keyExpirytime 10415:404
    bootstrapinfocreationtime 10415:408
    gbaUsersecsettings 10415:400
    gbaType 10415:410
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [VendorSpecificApplicationId, ExperimentalResult, ProxyInfo]),
});
