// Generated from ts29229_cx.dia. Do not edit.
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import {
  AllowedWafWwsfIdentities, AssociatedIdentities, AssociatedRegisteredIdentities, ChargingInformation,
  DeregistrationReason, FailedPcscf, IdentityWithEmergencyRegistration, ScscfRestorationInfo, ServerCapabilities,
  SipAuthDataItem, SupportedFeatures,
} from "../../avp/grouped/generated/ts29229.js";
import type { GroupList, PropertyInit } from "../../group.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithChargingInformation, WithDestinationHost, WithDrmp, WithErrorMessage2, WithExperimentalResult, WithFailedAvp2,
  WithLoad, WithOcSupportedFeatures, WithProxyInfo, WithRequiredAuthSessionState, WithRequiredDestinationHost,
  WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredSessionId,
  WithRequiredUserName, WithRequiredVendorSpecificApplicationId, WithResultCode, WithRouteRecord, WithServerName,
  WithSupportedFeatures, WithUserName, WithWildcardedPublicIdentity,
} from "./properties.js";

/** User-Authorization (300). The parent of its request and answer. */
export class UserAuthorization extends DefinedMessage {}

defineCommand(UserAuthorization, {
  className: "UserAuthorization", code: 300, name: "User-Authorization", applicationId: 16777216, proxiable: true,
});

/** User-Authorization-Request (UAR, code 300, application 16777216): TS 29.229. */
export class UserAuthorizationRequest extends UserAuthorization {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName" | "publicIdentity" | "visitedNetworkIdentifier">;

  declare toAnswer: () => UserAuthorizationAnswer;

  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. Required. */
  declare publicIdentity: string | undefined;
  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. Required. */
  declare visitedNetworkIdentifier: Buffer | undefined;
  /** User-Authorization-Type (623, vendor 10415), Enumerated, TS 29.229. Values: `UserAuthorizationType`. */
  declare userAuthorizationType: EnumValue<"User-Authorization-Type"> | undefined;
  /** UAR-Flags (637, vendor 10415), Unsigned32, TS 29.229. Bits: `UarFlags`. */
  declare uarFlags: EnumValue<"UAR-Flags"> | undefined;

  constructor(init?: MessageInit<UserAuthorizationRequest>) {
    super(init);
  }
}

export interface UserAuthorizationRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithOcSupportedFeatures, WithSupportedFeatures, WithProxyInfo, WithRouteRecord
{
}

defineCommand(UserAuthorizationRequest, {
  className: "UserAuthorizationRequest", request: true, answer: () => UserAuthorizationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    userName 1 required
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    publicIdentity 10415:601 required
    visitedNetworkIdentifier 10415:600 required
    userAuthorizationType 10415:623
    uarFlags 10415:637
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, OcSupportedFeatures, SupportedFeatures, ProxyInfo]),
});

/** User-Authorization-Answer (UAA, code 300, application 16777216): TS 29.229. */
export class UserAuthorizationAnswer extends UserAuthorization {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<UserAuthorizationAnswer>) {
    super(init);
  }
}

export interface UserAuthorizationAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithOcSupportedFeatures, WithLoad,
  WithSupportedFeatures, WithServerName, WithFailedAvp2, WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Server-Capabilities (603, vendor 10415), Grouped, TS 29.229. */
  get serverCapabilities(): ServerCapabilities | undefined;
  set serverCapabilities(value: PropertyInit<ServerCapabilities | undefined>);
}

defineCommand(UserAuthorizationAnswer, {
  className: "UserAuthorizationAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    supportedFeatures 10415:628 list group
    serverName 10415:602
    serverCapabilities 10415:603 group
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, OcSupportedFeatures, OcOlr, Load, SupportedFeatures,
    ServerCapabilities, FailedAvp, ProxyInfo,
  ]),
});

/** Server-Assignment (301). The parent of its request and answer. */
export class ServerAssignment extends DefinedMessage {}

defineCommand(ServerAssignment, {
  className: "ServerAssignment", code: 301, name: "Server-Assignment", applicationId: 16777216, proxiable: true,
});

/** Server-Assignment-Request (SAR, code 301, application 16777216): TS 29.229. */
export class ServerAssignmentRequest extends ServerAssignment {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "serverName" | "serverAssignmentType" | "userDataAlreadyAvailable">;

  declare toAnswer: () => ServerAssignmentAnswer;

  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. */
  declare publicIdentity: string[];
  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. Required. */
  declare serverName: string | undefined;
  /** Server-Assignment-Type (614, vendor 10415), Enumerated, TS 29.229. Required. Values: `ServerAssignmentType`. */
  declare serverAssignmentType: EnumValue<"Server-Assignment-Type"> | undefined;
  /**
   * User-Data-Already-Available (624, vendor 10415), Enumerated, TS 29.229. Required. Values:
   * `UserDataAlreadyAvailable`.
   */
  declare userDataAlreadyAvailable: EnumValue<"User-Data-Already-Available"> | undefined;
  /**
   * Multiple-Registration-Indication (648, vendor 10415), Enumerated, TS 29.229. Values:
   * `MultipleRegistrationIndication`.
   */
  declare multipleRegistrationIndication: EnumValue<"Multiple-Registration-Indication"> | undefined;
  /** Session-Priority (650, vendor 10415), Enumerated, TS 29.229. Values: `SessionPriority`. */
  declare sessionPriority: EnumValue<"Session-Priority"> | undefined;
  /** SAR-Flags (655, vendor 10415), Unsigned32, TS 29.229. Bits: `SarFlags`. */
  declare sarFlags: EnumValue<"SAR-Flags"> | undefined;

  constructor(init?: MessageInit<ServerAssignmentRequest>) {
    super(init);
  }
}

export interface ServerAssignmentRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm, WithUserName,
  WithOcSupportedFeatures, WithSupportedFeatures, WithWildcardedPublicIdentity, WithProxyInfo, WithRouteRecord
{
  /** SCSCF-Restoration-Info (639, vendor 10415), Grouped, TS 29.229. */
  get scscfRestorationInfo(): ScscfRestorationInfo | undefined;
  set scscfRestorationInfo(value: PropertyInit<ScscfRestorationInfo | undefined>);
  /** Failed-PCSCF (664, vendor 10415), Grouped, TS 29.229. */
  get failedPcscf(): FailedPcscf | undefined;
  set failedPcscf(value: PropertyInit<FailedPcscf | undefined>);
}

defineCommand(ServerAssignmentRequest, {
  className: "ServerAssignmentRequest", request: true, answer: () => ServerAssignmentAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    userName 1
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    publicIdentity 10415:601 list
    wildcardedPublicIdentity 10415:634
    serverName 10415:602 required
    serverAssignmentType 10415:614 required
    userDataAlreadyAvailable 10415:624 required
    scscfRestorationInfo 10415:639 group
    multipleRegistrationIndication 10415:648
    sessionPriority 10415:650
    sarFlags 10415:655
    failedPcscf 10415:664 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, OcSupportedFeatures, SupportedFeatures, ScscfRestorationInfo, FailedPcscf, ProxyInfo,
  ]),
});

/** Server-Assignment-Answer (SAA, code 301, application 16777216): TS 29.229. */
export class ServerAssignmentAnswer extends ServerAssignment {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** Cx-User-Data (606, vendor 10415), OctetString, TS 29.229. */
  declare userData: Buffer | undefined;
  /** Loose-Route-Indication (638, vendor 10415), Enumerated, TS 29.229. Values: `LooseRouteIndication`. */
  declare looseRouteIndication: EnumValue<"Loose-Route-Indication"> | undefined;
  /**
   * Priviledged-Sender-Indication (652, vendor 10415), Enumerated, TS 29.229. Values: `PriviledgedSenderIndication`.
   */
  declare privilegedSenderIndication: EnumValue<"Priviledged-Sender-Indication"> | undefined;
  /** The same as `privilegedSenderIndication`. */
  declare priviledgedSenderIndication: EnumValue<"Priviledged-Sender-Indication"> | undefined;

  constructor(init?: MessageInit<ServerAssignmentAnswer>) {
    super(init);
  }
}

export interface ServerAssignmentAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithUserName, WithOcSupportedFeatures,
  WithLoad, WithSupportedFeatures, WithChargingInformation, WithServerName, WithWildcardedPublicIdentity,
  WithFailedAvp2, WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Associated-Identities (632, vendor 10415), Grouped, TS 29.229. */
  get associatedIdentities(): AssociatedIdentities | undefined;
  set associatedIdentities(value: PropertyInit<AssociatedIdentities | undefined>);
  /** SCSCF-Restoration-Info (639, vendor 10415), Grouped, TS 29.229. */
  get scscfRestorationInfo(): GroupList<ScscfRestorationInfo>;
  set scscfRestorationInfo(value: PropertyInit<ScscfRestorationInfo[]>);
  /** Associated-Registered-Identities (647, vendor 10415), Grouped, TS 29.229. */
  get associatedRegisteredIdentities(): AssociatedRegisteredIdentities | undefined;
  set associatedRegisteredIdentities(value: PropertyInit<AssociatedRegisteredIdentities | undefined>);
  /** Allowed-WAF-WWSF-Identities (656, vendor 10415), Grouped, TS 29.229. */
  get allowedWafWwsfIdentities(): AllowedWafWwsfIdentities | undefined;
  set allowedWafWwsfIdentities(value: PropertyInit<AllowedWafWwsfIdentities | undefined>);
}

defineCommand(ServerAssignmentAnswer, {
  className: "ServerAssignmentAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    userName 1
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    supportedFeatures 10415:628 list group
    userData 10415:606
    chargingInformation 10415:618 group
    associatedIdentities 10415:632 group
    looseRouteIndication 10415:638
    scscfRestorationInfo 10415:639 list group
    associatedRegisteredIdentities 10415:647 group
    serverName 10415:602
    wildcardedPublicIdentity 10415:634
    privilegedSenderIndication 10415:652 aliases=["priviledgedSenderIndication"]
    allowedWafWwsfIdentities 10415:656 group
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, OcSupportedFeatures, OcOlr, Load, SupportedFeatures,
    ChargingInformation, AssociatedIdentities, ScscfRestorationInfo, AssociatedRegisteredIdentities,
    AllowedWafWwsfIdentities, FailedAvp, ProxyInfo,
  ]),
});

/** Location-Info (302). The parent of its request and answer. */
export class LocationInfo extends DefinedMessage {}

defineCommand(LocationInfo, {
  className: "LocationInfo", code: 302, name: "Location-Info", applicationId: 16777216, proxiable: true,
});

/** Location-Info-Request (LIR, code 302, application 16777216): TS 29.229. */
export class LocationInfoRequest extends LocationInfo {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "publicIdentity">;

  declare toAnswer: () => LocationInfoAnswer;

  /** Originating-Request (633, vendor 10415), Enumerated, TS 29.229. Values: `OriginatingRequest`. */
  declare originatingRequest: EnumValue<"Originating-Request"> | undefined;
  /** User-Name (1), UTF8String, RFC 6733. Not in this grammar in the specification. */
  declare userName: string | undefined;
  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. Required. */
  declare publicIdentity: string | undefined;
  /** User-Authorization-Type (623, vendor 10415), Enumerated, TS 29.229. Values: `UserAuthorizationType`. */
  declare userAuthorizationType: EnumValue<"User-Authorization-Type"> | undefined;
  /** Session-Priority (650, vendor 10415), Enumerated, TS 29.229. Values: `SessionPriority`. */
  declare sessionPriority: EnumValue<"Session-Priority"> | undefined;
  /**
   * 3GPP-SIP-Number-Auth-Items (607, vendor 10415), Unsigned32, TS 29.229. Not in this grammar in the specification.
   */
  declare sipNumberAuthItems: number | undefined;
  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. Not in this grammar in the specification. */
  declare serverName: string | undefined;

  constructor(init?: MessageInit<LocationInfoRequest>) {
    super(init);
  }
}

export interface LocationInfoRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithOcSupportedFeatures, WithSupportedFeatures, WithProxyInfo, WithRouteRecord
{
  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. Not in this grammar in the specification. */
  get sipAuthDataItem(): SipAuthDataItem | undefined;
  set sipAuthDataItem(value: PropertyInit<SipAuthDataItem | undefined>);
}

defineCommand(LocationInfoRequest, {
  className: "LocationInfoRequest", request: true, answer: () => LocationInfoAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    originatingRequest 10415:633
    userName 1 outsideGrammar
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    publicIdentity 10415:601 required
    userAuthorizationType 10415:623
    sessionPriority 10415:650
    sipAuthDataItem 10415:612 outsideGrammar group
    sipNumberAuthItems 10415:607 outsideGrammar
    serverName 10415:602 outsideGrammar
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, OcSupportedFeatures, SupportedFeatures, SipAuthDataItem, ProxyInfo]),
});

/** Location-Info-Answer (LIA, code 302, application 16777216): TS 29.229. */
export class LocationInfoAnswer extends LocationInfo {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** LIA-Flags (653, vendor 10415), Unsigned32, TS 29.229. Bits: `LiaFlags`. */
  declare liaFlags: EnumValue<"LIA-Flags"> | undefined;

  constructor(init?: MessageInit<LocationInfoAnswer>) {
    super(init);
  }
}

export interface LocationInfoAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithOcSupportedFeatures, WithLoad,
  WithSupportedFeatures, WithServerName, WithWildcardedPublicIdentity, WithFailedAvp2, WithProxyInfo, WithRouteRecord,
  WithErrorMessage2
{
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** Server-Capabilities (603, vendor 10415), Grouped, TS 29.229. */
  get serverCapabilities(): ServerCapabilities | undefined;
  set serverCapabilities(value: PropertyInit<ServerCapabilities | undefined>);
}

defineCommand(LocationInfoAnswer, {
  className: "LocationInfoAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    supportedFeatures 10415:628 list group
    serverName 10415:602
    serverCapabilities 10415:603 group
    wildcardedPublicIdentity 10415:634
    liaFlags 10415:653
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, OcSupportedFeatures, OcOlr, Load, SupportedFeatures,
    ServerCapabilities, FailedAvp, ProxyInfo,
  ]),
});

/** Multimedia-Auth (303). The parent of its request and answer. */
export class MultimediaAuth extends DefinedMessage {}

defineCommand(MultimediaAuth, {
  className: "MultimediaAuth", code: 303, name: "Multimedia-Auth", applicationId: 16777216, proxiable: true,
});

/** Multimedia-Auth-Request (MAR, code 303, application 16777216): TS 29.229. */
export class MultimediaAuthRequest extends MultimediaAuth {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName" | "publicIdentity" | "sipAuthDataItem" | "sipNumberAuthItems" | "serverName">;

  declare toAnswer: () => MultimediaAuthAnswer;

  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. Required. At most 1. */
  declare publicIdentity: string[];
  /** 3GPP-SIP-Number-Auth-Items (607, vendor 10415), Unsigned32, TS 29.229. Required. */
  declare sipNumberAuthItems: number | undefined;
  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. Required. */
  declare serverName: string | undefined;
  /**
   * SAR-Flags (655, vendor 10415), Unsigned32, TS 29.229. Not in this grammar in the specification. Bits: `SarFlags`.
   */
  declare sarFlags: EnumValue<"SAR-Flags"> | undefined;

  constructor(init?: MessageInit<MultimediaAuthRequest>) {
    super(init);
  }
}

export interface MultimediaAuthRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithOcSupportedFeatures, WithSupportedFeatures, WithProxyInfo, WithRouteRecord
{
  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. Required. */
  get sipAuthDataItem(): SipAuthDataItem | undefined;
  set sipAuthDataItem(value: PropertyInit<SipAuthDataItem | undefined>);
}

defineCommand(MultimediaAuthRequest, {
  className: "MultimediaAuthRequest", request: true, answer: () => MultimediaAuthAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    userName 1 required
    ocSupportedFeatures 621 group
    supportedFeatures 10415:628 list group
    publicIdentity 10415:601 required list max=1
    sipAuthDataItem 10415:612 required group
    sipNumberAuthItems 10415:607 required
    serverName 10415:602 required
    sarFlags 10415:655 outsideGrammar
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, OcSupportedFeatures, SupportedFeatures, SipAuthDataItem, ProxyInfo]),
});

/** Multimedia-Auth-Answer (MAA, code 303, application 16777216): TS 29.229. */
export class MultimediaAuthAnswer extends MultimediaAuth {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. */
  declare publicIdentity: string | undefined;
  /** 3GPP-SIP-Number-Auth-Items (607, vendor 10415), Unsigned32, TS 29.229. */
  declare sipNumberAuthItems: number | undefined;

  constructor(init?: MessageInit<MultimediaAuthAnswer>) {
    super(init);
  }
}

export interface MultimediaAuthAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithUserName, WithOcSupportedFeatures,
  WithLoad, WithSupportedFeatures, WithFailedAvp2, WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. */
  get sipAuthDataItem(): GroupList<SipAuthDataItem>;
  set sipAuthDataItem(value: PropertyInit<SipAuthDataItem[]>);
}

defineCommand(MultimediaAuthAnswer, {
  className: "MultimediaAuthAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    userName 1
    ocSupportedFeatures 621 group
    ocOlr 623 group
    load 650 list group
    supportedFeatures 10415:628 list group
    publicIdentity 10415:601
    sipNumberAuthItems 10415:607
    sipAuthDataItem 10415:612 list group
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, OcSupportedFeatures, OcOlr, Load, SupportedFeatures,
    SipAuthDataItem, FailedAvp, ProxyInfo,
  ]),
});

/** Registration-Termination (304). The parent of its request and answer. */
export class RegistrationTermination extends DefinedMessage {}

defineCommand(RegistrationTermination, {
  className: "RegistrationTermination", code: 304, name: "Registration-Termination", applicationId: 16777216,
  proxiable: true,
});

/** Registration-Termination-Request (RTR, code 304, application 16777216): TS 29.229. */
export class RegistrationTerminationRequest extends RegistrationTermination {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationRealm" | "userName" | "deregistrationReason">;

  declare toAnswer: () => RegistrationTerminationAnswer;

  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. */
  declare publicIdentity: string[];
  /** RTR-Flags (659, vendor 10415), Unsigned32, TS 29.229. Bits: `RtrFlags`. */
  declare rtrFlags: EnumValue<"RTR-Flags"> | undefined;

  constructor(init?: MessageInit<RegistrationTerminationRequest>) {
    super(init);
  }
}

export interface RegistrationTerminationRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithSupportedFeatures, WithProxyInfo, WithRouteRecord
{
  /** Associated-Identities (632, vendor 10415), Grouped, TS 29.229. */
  get associatedIdentities(): AssociatedIdentities | undefined;
  set associatedIdentities(value: PropertyInit<AssociatedIdentities | undefined>);
  /** Deregistration-Reason (615, vendor 10415), Grouped, TS 29.229. Required. */
  get deregistrationReason(): DeregistrationReason | undefined;
  set deregistrationReason(value: PropertyInit<DeregistrationReason | undefined>);
}

defineCommand(RegistrationTerminationRequest, {
  className: "RegistrationTerminationRequest", request: true, answer: () => RegistrationTerminationAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293
    destinationRealm 283 required
    userName 1 required
    associatedIdentities 10415:632 group
    supportedFeatures 10415:628 list group
    publicIdentity 10415:601 list
    deregistrationReason 10415:615 required group
    rtrFlags 10415:659
    proxyInfo 284 list group
    routeRecord 282 list
  `, [VendorSpecificApplicationId, AssociatedIdentities, SupportedFeatures, DeregistrationReason, ProxyInfo]),
});

/** Registration-Termination-Answer (RTA, code 304, application 16777216): TS 29.229. */
export class RegistrationTerminationAnswer extends RegistrationTermination {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<RegistrationTerminationAnswer>) {
    super(init);
  }
}

export interface RegistrationTerminationAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures, WithFailedAvp2,
  WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
  /** Associated-Identities (632, vendor 10415), Grouped, TS 29.229. */
  get associatedIdentities(): AssociatedIdentities | undefined;
  set associatedIdentities(value: PropertyInit<AssociatedIdentities | undefined>);
  /** Identity-with-Emergency-Registration (651, vendor 10415), Grouped, TS 29.229. */
  get identityWithEmergencyRegistration(): GroupList<IdentityWithEmergencyRegistration>;
  set identityWithEmergencyRegistration(value: PropertyInit<IdentityWithEmergencyRegistration[]>);
}

defineCommand(RegistrationTerminationAnswer, {
  className: "RegistrationTerminationAnswer", request: false,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    resultCode 268
    experimentalResult 297 group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    associatedIdentities 10415:632 group
    supportedFeatures 10415:628 list group
    identityWithEmergencyRegistration 10415:651 list group
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [
    VendorSpecificApplicationId, ExperimentalResult, AssociatedIdentities, SupportedFeatures,
    IdentityWithEmergencyRegistration, FailedAvp, ProxyInfo,
  ]),
});

/** Push-Profile (305). The parent of its request and answer. */
export class PushProfile extends DefinedMessage {}

defineCommand(PushProfile, {
  className: "PushProfile", code: 305, name: "Push-Profile", applicationId: 16777216, proxiable: true,
});

/** Push-Profile-Request (PPR, code 305, application 16777216): TS 29.229. */
export class PushProfileRequest extends PushProfile {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm" | "destinationHost" | "destinationRealm" | "userName">;

  declare toAnswer: () => PushProfileAnswer;

  /** Cx-User-Data (606, vendor 10415), OctetString, TS 29.229. */
  declare userData: Buffer | undefined;

  constructor(init?: MessageInit<PushProfileRequest>) {
    super(init);
  }
}

export interface PushProfileRequest extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithRequiredAuthSessionState,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredDestinationHost, WithRequiredDestinationRealm,
  WithRequiredUserName, WithSupportedFeatures, WithChargingInformation, WithProxyInfo, WithRouteRecord
{
  /** 3GPP-SIP-Auth-Data-Item (612, vendor 10415), Grouped, TS 29.229. */
  get sipAuthDataItem(): SipAuthDataItem | undefined;
  set sipAuthDataItem(value: PropertyInit<SipAuthDataItem | undefined>);
  /** Allowed-WAF-WWSF-Identities (656, vendor 10415), Grouped, TS 29.229. */
  get allowedWafWwsfIdentities(): AllowedWafWwsfIdentities | undefined;
  set allowedWafWwsfIdentities(value: PropertyInit<AllowedWafWwsfIdentities | undefined>);
}

defineCommand(PushProfileRequest, {
  className: "PushProfileRequest", request: true, answer: () => PushProfileAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    drmp 301
    vendorSpecificApplicationId 260 required group
    authSessionState 277 required
    originHost 264 required
    originRealm 296 required
    destinationHost 293 required
    destinationRealm 283 required
    userName 1 required
    supportedFeatures 10415:628 list group
    userData 10415:606
    chargingInformation 10415:618 group
    sipAuthDataItem 10415:612 group
    allowedWafWwsfIdentities 10415:656 group
    proxyInfo 284 list group
    routeRecord 282 list
  `, [
    VendorSpecificApplicationId, SupportedFeatures, ChargingInformation, SipAuthDataItem, AllowedWafWwsfIdentities,
    ProxyInfo,
  ]),
});

/** Push-Profile-Answer (PPA, code 305, application 16777216): TS 29.229. */
export class PushProfileAnswer extends PushProfile {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "vendorSpecificApplicationId" | "authSessionState" | "originHost" | "originRealm">;

  constructor(init?: MessageInit<PushProfileAnswer>) {
    super(init);
  }
}

export interface PushProfileAnswer extends
  WithRequiredSessionId, WithDrmp, WithRequiredVendorSpecificApplicationId, WithResultCode, WithExperimentalResult,
  WithRequiredAuthSessionState, WithRequiredOriginHost, WithRequiredOriginRealm, WithSupportedFeatures, WithFailedAvp2,
  WithProxyInfo, WithRouteRecord, WithErrorMessage2
{
}

defineCommand(PushProfileAnswer, {
  className: "PushProfileAnswer", request: false,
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
    failedAvp 279 list group
    proxyInfo 284 list group
    routeRecord 282 list
    errorMessage 281 outsideGrammar
  `, [VendorSpecificApplicationId, ExperimentalResult, SupportedFeatures, FailedAvp, ProxyInfo]),
});
