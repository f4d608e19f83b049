// Generated from ts29109_zpn.dia. Do not edit.
import { ExperimentalResult, ProxyInfo, VendorSpecificApplicationId } from "../../avp/grouped/generated/rfc6733.js";
import type { OneOrMany } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithErrorMessage2, WithExperimentalResult, WithProxyInfo2, WithRequiredDestinationRealm,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId, WithRequiredVendorSpecificApplicationId,
  WithResultCode, WithRouteRecord2, WithUserName,
} from "./properties.js";
import { GbaPushInfo } from "./registry.js";

/** GBA-Push-Info-Request (GPR, code 312, application 16777268): TS 29.109. */
export class GbaPushInfoRequest extends (GbaPushInfo as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "originHost" | "originRealm" | "destinationRealm" | "ueId" | "ueIdType" | "uiccAppLabel" | "nafSaIdentifier" | "nafId" | "uiccMe" | "requestedKeyLifetime" | "privateIdentityRequest">;

  declare toAnswer: () => GbaPushInfoAnswer;

  /** UE-Id (411, vendor 10415), OctetString, TS 29.109. Required. */
  declare ueId: Buffer | undefined;
  /** UE-Id-Type (412, vendor 10415), Enumerated, TS 29.109. Required. Values: `UeIdType`. */
  declare ueIdType: EnumValue<"UE-Id-Type"> | undefined;
  /** UICC-App-Label (413, vendor 10415), OctetString, TS 29.109. Required. */
  declare uiccAppLabel: Buffer | undefined;
  /** GAA-Service-Identifier (403, vendor 10415), OctetString, TS 29.109. */
  declare gaaServiceIdentifier: OneOrMany<Buffer>;
  /** NAF-SA-Identifier (418, vendor 10415), OctetString, TS 29.109. Required. */
  declare nafSaIdentifier: Buffer | undefined;
  /** NAF-Hostname (402, vendor 10415), OctetString, TS 29.109. Required. */
  declare nafId: Buffer | undefined;
  /** The same as `nafId`. */
  declare nafHostname: Buffer | undefined;
  /** UICC-ME (414, vendor 10415), Enumerated, TS 29.109. Required. Values: `UiccMe`. */
  declare uiccMe: EnumValue<"UICC-ME"> | undefined;
  /** Requested-Key-Lifetime (415, vendor 10415), Time, TS 29.109. Required. */
  declare requestedKeyLifetime: Date | undefined;
  /**
   * Private-Identity-Request (416, vendor 10415), Enumerated, TS 29.109. Required. Values: `PrivateIdentityRequest`.
   */
  declare privateIdentityRequest: EnumValue<"Private-Identity-Request"> | undefined;
  /** GBA_U-Awareness-Indicator (407, vendor 10415), Enumerated, TS 29.109. Values: `GbaUAwarenessIndicator`. */
  declare gbaUAwarenessIndicator: EnumValue<"GBA_U-Awareness-Indicator"> | undefined;
  /** Security-Feature-Request (419, vendor 10415), OctetString, TS 29.109. */
  declare securityFeatureRequest: Buffer | undefined;

  constructor(init?: MessageInit<GbaPushInfoRequest>) {
    super(init);
  }
}

export interface GbaPushInfoRequest extends
  WithRequiredSessionId, WithRequiredVendorSpecificApplicationId, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredDestinationRealm, WithDestinationHost, WithProxyInfo2, WithRouteRecord2
{
}

defineCommand(GbaPushInfoRequest, {
  className: "GbaPushInfoRequest", applicationId: 16777268, request: true, oneOrMany: true,
  answer: () => GbaPushInfoAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    vendorSpecificApplicationId 260 required group
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    ueId 10415:411 required
    ueIdType 10415:412 required
    uiccAppLabel 10415:413 required
    gaaServiceIdentifier 10415:403 list
    nafSaIdentifier 10415:418 required
    nafId 10415:402 required aliases=["nafHostname"]
    uiccMe 10415:414 required
    requestedKeyLifetime 10415:415 required
    privateIdentityRequest 10415:416 required
    gbaUAwarenessIndicator 10415:407
    securityFeatureRequest 10415:419
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, ProxyInfo]),
});

/** GBA-Push-Info-Answer (GPA, code 312, application 16777268): TS 29.109. */
export class GbaPushInfoAnswer extends (GbaPushInfo as typeof DefinedMessage) {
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
  /** GBA-Push-Info (417, vendor 10415), OctetString, TS 29.109. */
  declare gbaPushInfo: Buffer | undefined;
  /** Security-Feature-Response (420, vendor 10415), OctetString, TS 29.109. */
  declare securityFeatureResponse: Buffer | undefined;

  constructor(init?: MessageInit<GbaPushInfoAnswer>) {
    super(init);
  }
}

export interface GbaPushInfoAnswer extends
  WithRequiredSessionId, WithRequiredVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithUserName, WithProxyInfo2, WithRouteRecord2, WithErrorMessage2
{
}

defineCommand(GbaPushInfoAnswer, {
  className: "GbaPushInfoAnswer", applicationId: 16777268, request: false, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    originHost 264 required
    originRealm 296 required
    userName 1
    meKeyMaterial 10415:405
    uiccKeyMaterial 10415:406
    keyExpirytime 10415:404
    bootstrapinfocreationtime 10415:408
    gbaUsersecsettings 10415:400
    gbaType 10415:410
    gbaPushInfo 10415:417
    securityFeatureResponse 10415:420
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [VendorSpecificApplicationId, ExperimentalResult, ProxyInfo]),
});
