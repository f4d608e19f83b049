// Generated from ts29272_s13.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { TerminalInformation } from "../../avp/grouped/generated/ts29272.js";
import type { PropertyInit } from "../../group.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage2, WithExperimentalResult, WithFailedAvp2, WithProxyInfo,
  WithRequiredAuthSessionState, WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm,
  WithRequiredSessionId, WithResultCode, WithRouteRecord, WithUserName, WithVendorSpecificApplicationId,
} from "./properties.js";

/** 3GPP-ME-Identity-Check (324). The parent of its request and answer. */
export class MeIdentityCheck extends DefinedMessage {}

defineCommand(MeIdentityCheck, {
  className: "MeIdentityCheck", code: 324, name: "3GPP-ME-Identity-Check", applicationId: 16777252, proxiable: true,
});

/** 3GPP-ME-Identity-Check-Request (ECR, code 324, application 16777252): TS 29.272. */
export class MeIdentityCheckRequest extends MeIdentityCheck {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "terminalInformation">;

  declare toAnswer: () => MeIdentityCheckAnswer;

  constructor(init?: MessageInit<MeIdentityCheckRequest>) {
    super(init);
  }
}

export interface MeIdentityCheckRequest extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm, WithUserName,
  WithProxyInfo, WithRouteRecord
{
  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. Required. */
  get terminalInformation(): TerminalInformation | undefined;
  set terminalInformation(value: PropertyInit<TerminalInformation | undefined>);
}

defineCommand(MeIdentityCheckRequest, {
  className: "MeIdentityCheckRequest", request: true, answer: () => MeIdentityCheckAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    terminalInformation 10415:1401 required group
    userName 1
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, TerminalInformation, ProxyInfo]),
});

/** 3GPP-ME-Identity-Check-Answer (ECA, code 324, application 16777252): TS 29.272. */
export class MeIdentityCheckAnswer extends MeIdentityCheck {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authSessionState" | "originHost" | "originRealm">;

  /** Equipment-Status (1445, vendor 10415), Enumerated, TS 29.272. Values: `EquipmentStatus`. */
  declare equipmentStatus: EnumValue<"Equipment-Status"> | undefined;

  constructor(init?: MessageInit<MeIdentityCheckAnswer>) {
    super(init);
  }
}

export interface MeIdentityCheckAnswer extends
  WithRequiredSessionId, WithDrmp, WithVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithFailedAvp2, WithProxyInfo,
  WithRouteRecord, WithErrorMessage2
{
}

defineCommand(MeIdentityCheckAnswer, {
  className: "MeIdentityCheckAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    equipmentStatus 10415:1445
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [VendorSpecificApplicationId, ExperimentalResult, FailedAvp, ProxyInfo]),
});
