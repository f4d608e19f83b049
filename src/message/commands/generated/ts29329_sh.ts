// Generated from ts29329_sh.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { CallReferenceInfo, RepositoryDataId, UserIdentity } from "../../avp/grouped/generated/ts29329.js";
import type { PropertyInit } from "../../group.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithDestinationHost, WithDrmp, WithErrorMessage2, WithExperimentalResult, WithFailedAvp, WithLoad, WithOcOlr,
  WithOcSupportedFeatures, WithProxyInfo, WithRequiredAuthSessionState, WithRequiredDestinationHost,
  WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId,
  WithRequiredVendorSpecificApplicationId, WithResultCode, WithRouteRecord, WithServerName, WithSupportedFeatures,
  WithUserName, WithWildcardedImpu, WithWildcardedPublicIdentity,
} from "./properties.js";

/** User-Data (306). The parent of its request and answer. */
export class UserData extends DefinedMessage {}

defineCommand(UserData, {
  className: "UserData", code: 306, name: "User-Data", applicationId: 16777217, proxiable: true,
});

/** User-Data-Request (UDR, code 306, application 16777217): TS 29.329. */
export class UserDataRequest extends UserData {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userIdentity" | "dataReference">;

  declare toAnswer: () => UserDataAnswer;

  /** Service-Indication (704, vendor 10415), OctetString, TS 29.329. */
  declare serviceIndication: Buffer[];
  /** Data-Reference (703, vendor 10415), Enumerated, TS 29.329. Required. Values: `DataReference`. */
  declare dataReference: EnumValue<"Data-Reference">[];
  /** Identity-Set (708, vendor 10415), Enumerated, TS 29.329. Values: `IdentitySet`. */
  declare identitySet: EnumValue<"Identity-Set">[];
  /** Requested-Domain (706, vendor 10415), Enumerated, TS 29.329. Values: `RequestedDomain`. */
  declare requestedDomain: EnumValue<"Requested-Domain"> | undefined;
  /** Current-Location (707, vendor 10415), Enumerated, TS 29.329. Values: `CurrentLocation`. */
  declare currentLocation: EnumValue<"Current-Location"> | undefined;
  /** DSAI-Tag (711, vendor 10415), OctetString, TS 29.329. */
  declare dsaiTag: Buffer[];
  /** Session-Priority (650, vendor 10415), Enumerated, TS 29.229. Values: `SessionPriority`. */
  declare sessionPriority: EnumValue<"Session-Priority"> | undefined;
  /** Requested-Nodes (713, vendor 10415), Unsigned32, TS 29.329. Bits: `RequestedNodes`. */
  declare requestedNodes: EnumValue<"Requested-Nodes"> | undefined;
  /** Serving-Node-Indication (714, vendor 10415), Enumerated, TS 29.329. Values: `ServingNodeIndication`. */
  declare servingNodeIndication: EnumValue<"Serving-Node-Indication"> | undefined;
  /** Pre-paging-Supported (717, vendor 10415), Enumerated, TS 29.329. Values: `PrePagingSupported`. */
  declare prePagingSupported: EnumValue<"Pre-paging-Supported"> | undefined;
  /** Local-Time-Zone-Indication (718, vendor 10415), Enumerated, TS 29.329. Values: `LocalTimeZoneIndication`. */
  declare localTimeZoneIndication: EnumValue<"Local-Time-Zone-Indication"> | undefined;
  /** UDR-Flags (719, vendor 10415), Unsigned32, TS 29.329. Bits: `UdrFlags`. */
  declare udrFlags: EnumValue<"UDR-Flags"> | undefined;

  constructor(init?: MessageInit<UserDataRequest>) {
    super(init);
  }
}

export interface UserDataRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures, WithWildcardedPublicIdentity, WithWildcardedImpu, WithServerName, WithUserName,
  WithOcSupportedFeatures, WithProxyInfo, WithRouteRecord
{
  /** User-Identity (700, vendor 10415), Grouped, TS 29.329. Required. */
  get userIdentity(): UserIdentity | undefined;
  set userIdentity(value: PropertyInit<UserIdentity | undefined>);
  /** Call-Reference-Info (720, vendor 10415), Grouped, TS 29.329. */
  get callReferenceInfo(): CallReferenceInfo | undefined;
  set callReferenceInfo(value: PropertyInit<CallReferenceInfo | undefined>);
}

defineCommand(UserDataRequest, {
  className: "UserDataRequest", request: true, answer: () => UserDataAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    userIdentity 10415:700 required group
    wildcardedPublicIdentity 10415:634
    wildcardedImpu 10415:636
    serverName 10415:602
    serviceIndication 10415:704 list
    dataReference 10415:703 required list
    identitySet 10415:708 list
    requestedDomain 10415:706
    currentLocation 10415:707
    dsaiTag 10415:711 list
    sessionPriority 10415:650
    userName 1
    requestedNodes 10415:713
    servingNodeIndication 10415:714
    prePagingSupported 10415:717
    localTimeZoneIndication 10415:718
    udrFlags 10415:719
    callReferenceInfo 10415:720 group
    ocSupportedFeatures 621 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, UserIdentity, CallReferenceInfo, OcSupportedFeatures, ProxyInfo]),
});

/** User-Data-Answer (UDA, code 306, application 16777217): TS 29.329. */
export class UserDataAnswer extends UserData {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** Sh-User-Data (702, vendor 10415), OctetString, TS 29.329. */
  declare userData: Buffer | undefined;

  constructor(init?: MessageInit<UserDataAnswer>) {
    super(init);
  }
}

export interface UserDataAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures,
  WithWildcardedPublicIdentity, WithWildcardedImpu, WithOcSupportedFeatures, WithOcOlr, WithLoad, WithFailedAvp,
  WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
}

defineCommand(UserDataAnswer, {
  className: "UserDataAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    wildcardedPublicIdentity 10415:634
    wildcardedImpu 10415:636
    userData 10415:702
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, OcSupportedFeatures, OcOlr, Load, FailedAvp,
    ProxyInfo,
  ]),
});

/** Profile-Update (307). The parent of its request and answer. */
export class ProfileUpdate extends DefinedMessage {}

defineCommand(ProfileUpdate, {
  className: "ProfileUpdate", code: 307, name: "Profile-Update", applicationId: 16777217, proxiable: true,
});

/** Profile-Update-Request (PUR, code 307, application 16777217): TS 29.329. */
export class ProfileUpdateRequest extends ProfileUpdate {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userIdentity" | "dataReference" | "userData">;

  declare toAnswer: () => ProfileUpdateAnswer;

  /** Data-Reference (703, vendor 10415), Enumerated, TS 29.329. Required. Values: `DataReference`. */
  declare dataReference: EnumValue<"Data-Reference">[];
  /** Sh-User-Data (702, vendor 10415), OctetString, TS 29.329. Required. */
  declare userData: Buffer | undefined;

  constructor(init?: MessageInit<ProfileUpdateRequest>) {
    super(init);
  }
}

export interface ProfileUpdateRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures, WithWildcardedPublicIdentity, WithWildcardedImpu, WithUserName, WithOcSupportedFeatures,
  WithProxyInfo, WithRouteRecord
{
  /** User-Identity (700, vendor 10415), Grouped, TS 29.329. Required. */
  get userIdentity(): UserIdentity | undefined;
  set userIdentity(value: PropertyInit<UserIdentity | undefined>);
}

defineCommand(ProfileUpdateRequest, {
  className: "ProfileUpdateRequest", request: true, answer: () => ProfileUpdateAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    userIdentity 10415:700 required group
    wildcardedPublicIdentity 10415:634
    wildcardedImpu 10415:636
    userName 1
    dataReference 10415:703 required list
    userData 10415:702 required
    ocSupportedFeatures 621 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, UserIdentity, OcSupportedFeatures, ProxyInfo]),
});

/** Profile-Update-Answer (PUA, code 307, application 16777217): TS 29.329. */
export class ProfileUpdateAnswer extends ProfileUpdate {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** Data-Reference (703, vendor 10415), Enumerated, TS 29.329. Values: `DataReference`. */
  declare dataReference: EnumValue<"Data-Reference"> | undefined;

  constructor(init?: MessageInit<ProfileUpdateAnswer>) {
    super(init);
  }
}

export interface ProfileUpdateAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithWildcardedPublicIdentity,
  WithWildcardedImpu, WithSupportedFeatures, WithOcSupportedFeatures, WithOcOlr, WithLoad, WithFailedAvp, WithProxyInfo,
  WithRouteRecord, WithErrorMessage2
{
  /** Repository-Data-ID (715, vendor 10415), Grouped, TS 29.329. */
  get repositoryDataId(): RepositoryDataId | undefined;
  set repositoryDataId(value: PropertyInit<RepositoryDataId | undefined>);
}

defineCommand(ProfileUpdateAnswer, {
  className: "ProfileUpdateAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    wildcardedPublicIdentity 10415:634
    wildcardedImpu 10415:636
    repositoryDataId 10415:715 group
    dataReference 10415:703
    supportedFeatures 10415:628 list group
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, RepositoryDataId, SupportedFeatures, OcSupportedFeatures, OcOlr,
    Load, FailedAvp, ProxyInfo,
  ]),
});

/** Subscribe-Notifications (308). The parent of its request and answer. */
export class SubscribeNotifications extends DefinedMessage {}

defineCommand(SubscribeNotifications, {
  className: "SubscribeNotifications", code: 308, name: "Subscribe-Notifications", applicationId: 16777217,
  proxiable: true,
});

/** Subscribe-Notifications-Request (SNR, code 308, application 16777217): TS 29.329. */
export class SubscribeNotificationsRequest extends SubscribeNotifications {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userIdentity" | "subsReqType" | "dataReference">;

  declare toAnswer: () => SubscribeNotificationsAnswer;

  /** Service-Indication (704, vendor 10415), OctetString, TS 29.329. */
  declare serviceIndication: Buffer[];
  /** Send-Data-Indication (710, vendor 10415), Enumerated, TS 29.329. Values: `SendDataIndication`. */
  declare sendDataIndication: EnumValue<"Send-Data-Indication"> | undefined;
  /** Subs-Req-Type (705, vendor 10415), Enumerated, TS 29.329. Required. Values: `SubsReqType`. */
  declare subsReqType: EnumValue<"Subs-Req-Type"> | undefined;
  /** Data-Reference (703, vendor 10415), Enumerated, TS 29.329. Required. Values: `DataReference`. */
  declare dataReference: EnumValue<"Data-Reference">[];
  /** Identity-Set (708, vendor 10415), Enumerated, TS 29.329. Values: `IdentitySet`. */
  declare identitySet: EnumValue<"Identity-Set">[];
  /** Expiry-Time (709, vendor 10415), Time, TS 29.329. */
  declare expiryTime: Date | undefined;
  /** DSAI-Tag (711, vendor 10415), OctetString, TS 29.329. */
  declare dsaiTag: Buffer[];
  /** One-Time-Notification (712, vendor 10415), Enumerated, TS 29.329. Values: `OneTimeNotification`. */
  declare oneTimeNotification: EnumValue<"One-Time-Notification"> | undefined;

  constructor(init?: MessageInit<SubscribeNotificationsRequest>) {
    super(init);
  }
}

export interface SubscribeNotificationsRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures, WithWildcardedPublicIdentity, WithWildcardedImpu, WithServerName, WithUserName,
  WithOcSupportedFeatures, WithProxyInfo, WithRouteRecord
{
  /** User-Identity (700, vendor 10415), Grouped, TS 29.329. Required. */
  get userIdentity(): UserIdentity | undefined;
  set userIdentity(value: PropertyInit<UserIdentity | undefined>);
}

defineCommand(SubscribeNotificationsRequest, {
  className: "SubscribeNotificationsRequest", request: true, answer: () => SubscribeNotificationsAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    userIdentity 10415:700 required group
    wildcardedPublicIdentity 10415:634
    wildcardedImpu 10415:636
    serviceIndication 10415:704 list
    sendDataIndication 10415:710
    serverName 10415:602
    subsReqType 10415:705 required
    dataReference 10415:703 required list
    identitySet 10415:708 list
    expiryTime 10415:709
    dsaiTag 10415:711 list
    oneTimeNotification 10415:712
    userName 1
    ocSupportedFeatures 621 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, UserIdentity, OcSupportedFeatures, ProxyInfo]),
});

/** Subscribe-Notifications-Answer (SNA, code 308, application 16777217): TS 29.329. */
export class SubscribeNotificationsAnswer extends SubscribeNotifications {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** Sh-User-Data (702, vendor 10415), OctetString, TS 29.329. */
  declare userData: Buffer | undefined;
  /** Expiry-Time (709, vendor 10415), Time, TS 29.329. */
  declare expiryTime: Date | undefined;

  constructor(init?: MessageInit<SubscribeNotificationsAnswer>) {
    super(init);
  }
}

export interface SubscribeNotificationsAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithResultCode, WithExperimentalResult, WithRequiredOriginHost, WithRequiredOriginRealm, WithWildcardedPublicIdentity,
  WithWildcardedImpu, WithSupportedFeatures, WithOcSupportedFeatures, WithOcOlr, WithLoad, WithFailedAvp, WithProxyInfo,
  WithRouteRecord, WithErrorMessage2
{
}

defineCommand(SubscribeNotificationsAnswer, {
  className: "SubscribeNotificationsAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    resultCode 268
    experimentalResult 297 group
    originHost 264 required
    originRealm 296 required
    wildcardedPublicIdentity 10415:634
    wildcardedImpu 10415:636
    supportedFeatures 10415:628 list group
    userData 10415:702
    expiryTime 10415:709
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, OcSupportedFeatures, OcOlr, Load, FailedAvp,
    ProxyInfo,
  ]),
});

/** Push-Notification (309). The parent of its request and answer. */
export class PushNotification extends DefinedMessage {}

defineCommand(PushNotification, {
  className: "PushNotification", code: 309, name: "Push-Notification", applicationId: 16777217, proxiable: true,
});

/** Push-Notification-Request (PNR, code 309, application 16777217): TS 29.329. */
export class PushNotificationRequest extends PushNotification {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userIdentity" | "userData">;

  declare toAnswer: () => PushNotificationAnswer;

  /** Sh-User-Data (702, vendor 10415), OctetString, TS 29.329. Required. */
  declare userData: Buffer | undefined;

  constructor(init?: MessageInit<PushNotificationRequest>) {
    super(init);
  }
}

export interface PushNotificationRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationHost, WithRequiredDestinationRealm,
  WithSupportedFeatures, WithWildcardedPublicIdentity, WithWildcardedImpu, WithUserName, WithProxyInfo, WithRouteRecord
{
  /** User-Identity (700, vendor 10415), Grouped, TS 29.329. Required. */
  get userIdentity(): UserIdentity | undefined;
  set userIdentity(value: PropertyInit<UserIdentity | undefined>);
}

defineCommand(PushNotificationRequest, {
  className: "PushNotificationRequest", request: true, answer: () => PushNotificationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293 required
    destinationRealm 283 required
    supportedFeatures 10415:628 list group
    userIdentity 10415:700 required group
    wildcardedPublicIdentity 10415:634
    wildcardedImpu 10415:636
    userName 1
    userData 10415:702 required
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, SupportedFeatures, UserIdentity, ProxyInfo]),
});

/** Push-Notification-Answer (PNA, code 309, application 16777217): TS 29.329. */
export class PushNotificationAnswer extends PushNotification {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<PushNotificationAnswer>) {
    super(init);
  }
}

export interface PushNotificationAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures, WithFailedAvp,
  WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
}

defineCommand(PushNotificationAnswer, {
  className: "PushNotificationAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    supportedFeatures 10415:628 list group
    failedAvp 279 group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, FailedAvp, ProxyInfo]),
});
