// Generated from ts29368_tsp.dia. Do not edit.
import { ExperimentalResult, FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { DeviceActionGroup, DeviceNotificationGroup } from "../../avp/grouped/generated/tgpp_groups.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import type { PropertyInit } from "../../group.js";
import type { DefinedMessage, MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithErrorMessage, WithErrorReportingHost, WithExperimentalResult, WithFailedAvp, WithLoad2,
  WithOriginStateId, WithProxyInfo2, WithRedirectHost3, WithRedirectHostUsage, WithRedirectMaxCacheTime,
  WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredDestinationHost,
  WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId, WithResultCode,
  WithRouteRecord2, WithSupportedFeatures2,
} from "./properties.js";
import { DeviceAction, DeviceNotification } from "./registry.js";

/** 3GPP-Device-Action-Request (DAR, code 8388639, application 16777309): TS 29.368. */
export class DeviceActionRequest extends (DeviceAction as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm">;

  declare toAnswer: () => DeviceActionAnswer;

  constructor(init?: MessageInit<DeviceActionRequest>) {
    super(init);
  }
}

export interface DeviceActionRequest extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredDestinationRealm, WithDestinationHost, WithOriginStateId, WithProxyInfo2,
  WithRouteRecord2, WithSupportedFeatures2
{
  /** Device-Action (3001, vendor 10415), Grouped, TS 29.368. */
  get deviceAction(): DeviceActionGroup | undefined;
  set deviceAction(value: PropertyInit<DeviceActionGroup | undefined>);
}

defineCommand(DeviceActionRequest, {
  className: "DeviceActionRequest", applicationId: 16777309, request: true, defaults: { authApplicationId: 16777309 },
  oneOrMany: true, answer: () => DeviceActionAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293
    originStateId 278
    deviceAction 10415:3001 group
    proxyInfo 284 list group
    routeRecord 282 list
    supportedFeatures 10415:628 list group
  `, [DeviceActionGroup, ProxyInfo, SupportedFeatures]),
});

/** 3GPP-Device-Action-Answer (DAA, code 8388639, application 16777309): TS 29.368. */
export class DeviceActionAnswer extends (DeviceAction as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm" | "deviceNotification">;

  /**
   * Feature-Supported-In-Final-Target (3012, vendor 10415), Unsigned32, TS 29.368. Bits:
   * `FeatureSupportedInFinalTarget`.
   */
  declare featureSupportedInFinalTarget: EnumValue<"Feature-Supported-In-Final-Target"> | undefined;

  constructor(init?: MessageInit<DeviceActionAnswer>) {
    super(init);
  }
}

export interface DeviceActionAnswer extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithResultCode, WithExperimentalResult, WithErrorMessage, WithErrorReportingHost,
  WithFailedAvp, WithOriginStateId, WithRedirectHost3, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithProxyInfo2,
  WithSupportedFeatures2, WithLoad2
{
  /** Device-Notification (3002, vendor 10415), Grouped, TS 29.368. Required. */
  get deviceNotification(): DeviceNotificationGroup | undefined;
  set deviceNotification(value: PropertyInit<DeviceNotificationGroup | undefined>);
}

defineCommand(DeviceActionAnswer, {
  className: "DeviceActionAnswer", applicationId: 16777309, request: false, defaults: { authApplicationId: 16777309 },
  oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    errorMessage 281
    errorReportingHost 294
    failedAvp 279 group
    originStateId 278
    deviceNotification 10415:3002 required group
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    proxyInfo 284 list group
    supportedFeatures 10415:628 list group
    featureSupportedInFinalTarget 10415:3012
    load 650 list group
  `, [ExperimentalResult, FailedAvp, DeviceNotificationGroup, ProxyInfo, SupportedFeatures, Load]),
});

/** 3GPP-Device-Notification-Request (DNR, code 8388640, application 16777309): TS 29.368. */
export class DeviceNotificationRequest extends (DeviceNotification as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "destinationHost">;

  declare toAnswer: () => DeviceNotificationAnswer;

  constructor(init?: MessageInit<DeviceNotificationRequest>) {
    super(init);
  }
}

export interface DeviceNotificationRequest extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredDestinationRealm, WithRequiredDestinationHost, WithOriginStateId, WithProxyInfo2,
  WithRouteRecord2
{
  /** Device-Notification (3002, vendor 10415), Grouped, TS 29.368. */
  get deviceNotification(): DeviceNotificationGroup | undefined;
  set deviceNotification(value: PropertyInit<DeviceNotificationGroup | undefined>);
}

defineCommand(DeviceNotificationRequest, {
  className: "DeviceNotificationRequest", applicationId: 16777309, request: true,
  defaults: { authApplicationId: 16777309 }, oneOrMany: true, answer: () => DeviceNotificationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationRealm 283 required
    destinationHost 293 required
    originStateId 278
    deviceNotification 10415:3002 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [DeviceNotificationGroup, ProxyInfo]),
});

/** 3GPP-Device-Notification-Answer (DNA, code 8388640, application 16777309): TS 29.368. */
export class DeviceNotificationAnswer extends (DeviceNotification as typeof DefinedMessage) {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<DeviceNotificationAnswer>) {
    super(init);
  }
}

export interface DeviceNotificationAnswer extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithResultCode, WithExperimentalResult, WithOriginStateId, WithErrorMessage,
  WithErrorReportingHost, WithRedirectHost3, WithRedirectHostUsage, WithRedirectMaxCacheTime, WithFailedAvp,
  WithProxyInfo2
{
}

defineCommand(DeviceNotificationAnswer, {
  className: "DeviceNotificationAnswer", applicationId: 16777309, request: false,
  defaults: { authApplicationId: 16777309 }, oneOrMany: true,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    resultCode 268
    experimentalResult 297 group
    originStateId 278
    errorMessage 281
    errorReportingHost 294
    redirectHost 292 list
    redirectHostUsage 261
    redirectMaxCacheTime 262
    failedAvp 279 group
    proxyInfo 284 list group
  `, [ExperimentalResult, FailedAvp, ProxyInfo]),
});
