// Generated from rfc4004.dia. Do not edit.
import {
  MipFaToHaMsa, MipFaToMnMsa, MipHaToFaMsa, MipHaToMnMsa, MipHomeAgentHost, MipMnAaaAuth, MipMnToFaMsa, MipMnToHaMsa,
  MipOriginatingForeignAaa,
} from "../../avp/grouped/generated/rfc4004.js";
import { FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import type { PropertyInit } from "../../group.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { readRules } from "../../schema/bundled-tables.js";
import { defineCommand } from "../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../type-marks.js";
import type {
  WithAcctMultiSessionId, WithAuthSessionState, WithAuthorizationLifetime, WithDestinationHost, WithErrorMessage,
  WithErrorReportingHost, WithOriginStateId, WithProxyInfo, WithRequiredAuthApplicationId, WithRequiredAuthSessionState,
  WithRequiredDestinationRealm, WithRequiredOriginHost, WithRequiredOriginRealm, WithRequiredResultCode,
  WithRequiredSessionId, WithRequiredUserName, WithRouteRecord, WithUserName,
} from "./properties.js";

/** AA-Mobile-Node (260). The parent of its request and answer. */
export class AaMobileNode extends DefinedMessage {}

defineCommand(AaMobileNode, {
  className: "AaMobileNode", code: 260, name: "AA-Mobile-Node", applicationId: 2, proxiable: true,
});

/** AA-Mobile-Node-Request (AMR, code 260, application 2): RFC 4004. */
export class AaMobileNodeRequest extends AaMobileNode {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "userName" | "destinationRealm" | "originHost" | "originRealm" | "mipRegRequest" | "mipMnAaaAuth">;

  declare toAnswer: () => AaMobileNodeAnswer;

  /** MIP-Reg-Request (320), OctetString, RFC 4004. Required. */
  declare mipRegRequest: Buffer | undefined;
  /** MIP-Mobile-Node-Address (333), Address, RFC 4004. */
  declare mipMobileNodeAddress: string | undefined;
  /** MIP-Home-Agent-Address (334), Address, RFC 4004. */
  declare mipHomeAgentAddress: string | undefined;
  /** MIP-Feature-Vector (337), Unsigned32, RFC 4004. Bits: `MipFeatureVector`. */
  declare mipFeatureVector: EnumValue<"MIP-Feature-Vector"> | undefined;
  /** MIP-FA-Challenge (344), OctetString, RFC 4004. */
  declare mipFaChallenge: Buffer | undefined;
  /** MIP-Candidate-Home-Agent-Host (336), DiameterIdentity, RFC 4004. */
  declare mipCandidateHomeAgentHost: string | undefined;
  /** MIP-HA-to-FA-SPI (323), Unsigned32, RFC 4004. */
  declare mipHaToFaSpi: number | undefined;

  constructor(init?: MessageInit<AaMobileNodeRequest>) {
    super(init);
  }
}

export interface AaMobileNodeRequest extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredUserName, WithRequiredDestinationRealm,
  WithRequiredOriginHost, WithRequiredOriginRealm, WithAcctMultiSessionId, WithDestinationHost, WithOriginStateId,
  WithAuthorizationLifetime, WithAuthSessionState, WithProxyInfo, WithRouteRecord
{
  /** MIP-MN-AAA-Auth (322), Grouped, RFC 4004. Required. */
  get mipMnAaaAuth(): MipMnAaaAuth | undefined;
  set mipMnAaaAuth(value: PropertyInit<MipMnAaaAuth | undefined>);
  /** MIP-Originating-Foreign-AAA (347), Grouped, RFC 4004. */
  get mipOriginatingForeignAaa(): MipOriginatingForeignAaa | undefined;
  set mipOriginatingForeignAaa(value: PropertyInit<MipOriginatingForeignAaa | undefined>);
  /** MIP-Home-Agent-Host (348), Grouped, RFC 4004. */
  get mipHomeAgentHost(): MipHomeAgentHost | undefined;
  set mipHomeAgentHost(value: PropertyInit<MipHomeAgentHost | undefined>);
}

defineCommand(AaMobileNodeRequest, {
  className: "AaMobileNodeRequest", request: true, defaults: { authApplicationId: 2 }, answer: () => AaMobileNodeAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    userName 1 required
    destinationRealm 283 required
    originHost 264 required
    originRealm 296 required
    mipRegRequest 320 required
    mipMnAaaAuth 322 required group
    acctMultiSessionId 50
    destinationHost 293
    originStateId 278
    mipMobileNodeAddress 333
    mipHomeAgentAddress 334
    mipFeatureVector 337
    mipOriginatingForeignAaa 347 group
    authorizationLifetime 291
    authSessionState 277
    mipFaChallenge 344
    mipCandidateHomeAgentHost 336
    mipHomeAgentHost 348 group
    mipHaToFaSpi 323
    proxyInfo 284 list group
    routeRecord 282 list
  `, [MipMnAaaAuth, MipOriginatingForeignAaa, MipHomeAgentHost, ProxyInfo]),
});

/** AA-Mobile-Node-Answer (AMA, code 260, application 2): RFC 4004. */
export class AaMobileNodeAnswer extends AaMobileNode {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "resultCode" | "originHost" | "originRealm">;

  /** Re-Auth-Request-Type (285), Enumerated, RFC 6733. Values: `ReAuthRequestType`. */
  declare reAuthRequestType: EnumValue<"Re-Auth-Request-Type"> | undefined;
  /** MIP-Feature-Vector (337), Unsigned32, RFC 4004. Bits: `MipFeatureVector`. */
  declare mipFeatureVector: EnumValue<"MIP-Feature-Vector"> | undefined;
  /** MIP-Reg-Reply (321), OctetString, RFC 4004. */
  declare mipRegReply: Buffer | undefined;
  /** MIP-MSA-Lifetime (367), Unsigned32, RFC 4004. */
  declare mipMsaLifetime: number | undefined;
  /** MIP-Home-Agent-Address (334), Address, RFC 4004. */
  declare mipHomeAgentAddress: string | undefined;
  /** MIP-Mobile-Node-Address (333), Address, RFC 4004. */
  declare mipMobileNodeAddress: string | undefined;
  /** MIP-Filter-Rule (342), IPFilterRule, RFC 4004. */
  declare mipFilterRule: string[];

  constructor(init?: MessageInit<AaMobileNodeAnswer>) {
    super(init);
  }
}

export interface AaMobileNodeAnswer extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredResultCode, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithAcctMultiSessionId, WithUserName, WithAuthorizationLifetime, WithAuthSessionState,
  WithErrorMessage, WithErrorReportingHost, WithOriginStateId, WithProxyInfo
{
  /** MIP-MN-to-FA-MSA (325), Grouped, RFC 4004. */
  get mipMnToFaMsa(): MipMnToFaMsa | undefined;
  set mipMnToFaMsa(value: PropertyInit<MipMnToFaMsa | undefined>);
  /** MIP-MN-to-HA-MSA (331), Grouped, RFC 4004. */
  get mipMnToHaMsa(): MipMnToHaMsa | undefined;
  set mipMnToHaMsa(value: PropertyInit<MipMnToHaMsa | undefined>);
  /** MIP-FA-to-MN-MSA (326), Grouped, RFC 4004. */
  get mipFaToMnMsa(): MipFaToMnMsa | undefined;
  set mipFaToMnMsa(value: PropertyInit<MipFaToMnMsa | undefined>);
  /** MIP-FA-to-HA-MSA (328), Grouped, RFC 4004. */
  get mipFaToHaMsa(): MipFaToHaMsa | undefined;
  set mipFaToHaMsa(value: PropertyInit<MipFaToHaMsa | undefined>);
  /** MIP-HA-to-MN-MSA (332), Grouped, RFC 4004. */
  get mipHaToMnMsa(): MipHaToMnMsa | undefined;
  set mipHaToMnMsa(value: PropertyInit<MipHaToMnMsa | undefined>);
  /** Failed-AVP (279), Grouped, RFC 6733. Not in this grammar in the specification. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
}

defineCommand(AaMobileNodeAnswer, {
  className: "AaMobileNodeAnswer", request: false, defaults: { authApplicationId: 2 },
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    acctMultiSessionId 50
    userName 1
    authorizationLifetime 291
    authSessionState 277
    errorMessage 281
    errorReportingHost 294
    reAuthRequestType 285
    mipFeatureVector 337
    mipRegReply 321
    mipMnToFaMsa 325 group
    mipMnToHaMsa 331 group
    mipFaToMnMsa 326 group
    mipFaToHaMsa 328 group
    mipHaToMnMsa 332 group
    mipMsaLifetime 367
    mipHomeAgentAddress 334
    mipMobileNodeAddress 333
    mipFilterRule 342 list
    originStateId 278
    proxyInfo 284 list group
    failedAvp 279 outsideGrammar group
  `, [MipMnToFaMsa, MipMnToHaMsa, MipFaToMnMsa, MipFaToHaMsa, MipHaToMnMsa, ProxyInfo, FailedAvp]),
});

/** Home-Agent-MIP (262). The parent of its request and answer. */
export class HomeAgentMip extends DefinedMessage {}

defineCommand(HomeAgentMip, {
  className: "HomeAgentMip", code: 262, name: "Home-Agent-MIP", applicationId: 2, proxiable: true,
});

/** Home-Agent-MIP-Request (HAR, code 262, application 2): RFC 4004. */
export class HomeAgentMipRequest extends HomeAgentMip {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "authorizationLifetime" | "authSessionState" | "mipRegRequest" | "originHost" | "originRealm" | "userName" | "destinationRealm" | "mipFeatureVector">;

  declare toAnswer: () => HomeAgentMipAnswer;

  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. Required. */
  declare authorizationLifetime: number | undefined;
  /** MIP-Reg-Request (320), OctetString, RFC 4004. Required. */
  declare mipRegRequest: Buffer | undefined;
  /** MIP-Feature-Vector (337), Unsigned32, RFC 4004. Required. Bits: `MipFeatureVector`. */
  declare mipFeatureVector: EnumValue<"MIP-Feature-Vector"> | undefined;
  /** MIP-MSA-Lifetime (367), Unsigned32, RFC 4004. */
  declare mipMsaLifetime: number | undefined;
  /** MIP-Mobile-Node-Address (333), Address, RFC 4004. */
  declare mipMobileNodeAddress: string | undefined;
  /** MIP-Home-Agent-Address (334), Address, RFC 4004. */
  declare mipHomeAgentAddress: string | undefined;
  /** MIP-Filter-Rule (342), IPFilterRule, RFC 4004. */
  declare mipFilterRule: string[];

  constructor(init?: MessageInit<HomeAgentMipRequest>) {
    super(init);
  }
}

export interface HomeAgentMipRequest extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredAuthSessionState, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithRequiredUserName, WithRequiredDestinationRealm, WithDestinationHost, WithOriginStateId,
  WithProxyInfo, WithRouteRecord
{
  /** MIP-MN-to-HA-MSA (331), Grouped, RFC 4004. */
  get mipMnToHaMsa(): MipMnToHaMsa | undefined;
  set mipMnToHaMsa(value: PropertyInit<MipMnToHaMsa | undefined>);
  /** MIP-MN-to-FA-MSA (325), Grouped, RFC 4004. */
  get mipMnToFaMsa(): MipMnToFaMsa | undefined;
  set mipMnToFaMsa(value: PropertyInit<MipMnToFaMsa | undefined>);
  /** MIP-HA-to-MN-MSA (332), Grouped, RFC 4004. */
  get mipHaToMnMsa(): MipHaToMnMsa | undefined;
  set mipHaToMnMsa(value: PropertyInit<MipHaToMnMsa | undefined>);
  /** MIP-HA-to-FA-MSA (329), Grouped, RFC 4004. */
  get mipHaToFaMsa(): MipHaToFaMsa | undefined;
  set mipHaToFaMsa(value: PropertyInit<MipHaToFaMsa | undefined>);
  /** MIP-Originating-Foreign-AAA (347), Grouped, RFC 4004. */
  get mipOriginatingForeignAaa(): MipOriginatingForeignAaa | undefined;
  set mipOriginatingForeignAaa(value: PropertyInit<MipOriginatingForeignAaa | undefined>);
}

defineCommand(HomeAgentMipRequest, {
  className: "HomeAgentMipRequest", request: true, defaults: { authApplicationId: 2 }, answer: () => HomeAgentMipAnswer,
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    authorizationLifetime 291 required
    authSessionState 277 required
    mipRegRequest 320 required
    originHost 264 required
    originRealm 296 required
    userName 1 required
    destinationRealm 283 required
    mipFeatureVector 337 required
    destinationHost 293
    mipMnToHaMsa 331 group
    mipMnToFaMsa 325 group
    mipHaToMnMsa 332 group
    mipHaToFaMsa 329 group
    mipMsaLifetime 367
    mipOriginatingForeignAaa 347 group
    mipMobileNodeAddress 333
    mipHomeAgentAddress 334
    mipFilterRule 342 list
    originStateId 278
    proxyInfo 284 list group
    routeRecord 282 list
  `, [MipMnToHaMsa, MipMnToFaMsa, MipHaToMnMsa, MipHaToFaMsa, MipOriginatingForeignAaa, ProxyInfo]),
});

/** Home-Agent-MIP-Answer (HAA, code 262, application 2): RFC 4004. */
export class HomeAgentMipAnswer extends HomeAgentMip {
  declare readonly "~required"?: RequiredAvps<"sessionId" | "authApplicationId" | "resultCode" | "originHost" | "originRealm">;

  /** MIP-Reg-Reply (321), OctetString, RFC 4004. */
  declare mipRegReply: Buffer | undefined;
  /** MIP-Home-Agent-Address (334), Address, RFC 4004. */
  declare mipHomeAgentAddress: string | undefined;
  /** MIP-Mobile-Node-Address (333), Address, RFC 4004. */
  declare mipMobileNodeAddress: string | undefined;
  /** MIP-FA-to-HA-SPI (318), Unsigned32, RFC 4004. */
  declare mipFaToHaSpi: number | undefined;
  /** MIP-FA-to-MN-SPI (319), Unsigned32, RFC 4004. */
  declare mipFaToMnSpi: number | undefined;

  constructor(init?: MessageInit<HomeAgentMipAnswer>) {
    super(init);
  }
}

export interface HomeAgentMipAnswer extends
  WithRequiredSessionId, WithRequiredAuthApplicationId, WithRequiredResultCode, WithRequiredOriginHost,
  WithRequiredOriginRealm, WithAcctMultiSessionId, WithUserName, WithErrorReportingHost, WithErrorMessage,
  WithOriginStateId, WithProxyInfo
{
  /** Failed-AVP (279), Grouped, RFC 6733. Not in this grammar in the specification. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
}

defineCommand(HomeAgentMipAnswer, {
  className: "HomeAgentMipAnswer", request: false, defaults: { authApplicationId: 2 },
  avps: () => readRules(`
    sessionId 263 required fixed
    authApplicationId 258 required
    resultCode 268 required
    originHost 264 required
    originRealm 296 required
    acctMultiSessionId 50
    userName 1
    errorReportingHost 294
    errorMessage 281
    mipRegReply 321
    mipHomeAgentAddress 334
    mipMobileNodeAddress 333
    mipFaToHaSpi 318
    mipFaToMnSpi 319
    originStateId 278
    proxyInfo 284 list group
    failedAvp 279 outsideGrammar group
  `, [ProxyInfo, FailedAvp]),
});
