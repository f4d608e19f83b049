// Generated from rfc4740.dia. Do not edit.
import { AvpGroup, type GroupInit, type OneOrMany, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** SIP-Accounting-Information (368): RFC 4740. */
export class SipAccountingInformation extends AvpGroup {
  /** SIP-Accounting-Server-URI (369), DiameterURI, RFC 4740. */
  declare sipAccountingServerUri: OneOrMany<string>;
  /** SIP-Credit-Control-Server-URI (370), DiameterURI, RFC 4740. */
  declare sipCreditControlServerUri: OneOrMany<string>;

  constructor(init?: GroupInit<SipAccountingInformation>) {
    super(init);
  }
}

defineGroup(SipAccountingInformation, {
  className: "SipAccountingInformation", oneOrMany: true,
  avps: () => readRules(`
    sipAccountingServerUri 369 list
    sipCreditControlServerUri 370 list
  `),
});

/** SIP-Server-Capabilities (372): RFC 4740. */
export class SipServerCapabilities extends AvpGroup {
  /** SIP-Mandatory-Capability (373), Unsigned32, RFC 4740. */
  declare sipMandatoryCapability: OneOrMany<number>;
  /** SIP-Optional-Capability (374), Unsigned32, RFC 4740. */
  declare sipOptionalCapability: OneOrMany<number>;
  /** SIP-Server-URI (371), UTF8String, RFC 4740. */
  declare sipServerUri: OneOrMany<string>;

  constructor(init?: GroupInit<SipServerCapabilities>) {
    super(init);
  }
}

defineGroup(SipServerCapabilities, {
  className: "SipServerCapabilities", oneOrMany: true,
  avps: () => readRules(`
    sipMandatoryCapability 373 list
    sipOptionalCapability 374 list
    sipServerUri 371 list
  `),
});

/** SIP-Auth-Data-Item (376): RFC 4740. */
export class Rfc4740SipAuthDataItem extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"sipAuthenticationScheme">;

  /** SIP-Authentication-Scheme (377), Enumerated, RFC 4740. Required. Values: `SipAuthenticationScheme`. */
  declare sipAuthenticationScheme: EnumValue<"SIP-Authentication-Scheme"> | undefined;
  /** SIP-Item-Number (378), Unsigned32, RFC 4740. */
  declare sipItemNumber: number | undefined;

  constructor(init?: GroupInit<Rfc4740SipAuthDataItem>) {
    super(init);
  }
}

export interface Rfc4740SipAuthDataItem {
  /** SIP-Authenticate (379), Grouped, RFC 4740. */
  get sipAuthenticate(): Rfc4740SipAuthenticate | undefined;
  set sipAuthenticate(value: PropertyInit<Rfc4740SipAuthenticate | undefined>);
  /** SIP-Authorization (380), Grouped, RFC 4740. */
  get sipAuthorization(): Rfc4740SipAuthorization | undefined;
  set sipAuthorization(value: PropertyInit<Rfc4740SipAuthorization | undefined>);
  /** SIP-Authentication-Info (381), Grouped, RFC 4740. */
  get sipAuthenticationInfo(): Rfc4740SipAuthenticationInfo | undefined;
  set sipAuthenticationInfo(value: PropertyInit<Rfc4740SipAuthenticationInfo | undefined>);
}

defineGroup(Rfc4740SipAuthDataItem, {
  className: "Rfc4740SipAuthDataItem", oneOrMany: true,
  avps: () => readRules(`
    sipAuthenticationScheme 377 required
    sipItemNumber 378
    sipAuthenticate 379 group
    sipAuthorization 380 group
    sipAuthenticationInfo 381 group
  `, [Rfc4740SipAuthenticate, Rfc4740SipAuthorization, Rfc4740SipAuthenticationInfo]),
});

/** SIP-Authenticate (379): RFC 4740. */
export class Rfc4740SipAuthenticate extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"digestRealm" | "digestNonce">;

  /** Digest-Realm (104), UTF8String, RFC 5090. Required. */
  declare digestRealm: string | undefined;
  /** Digest-Nonce (105), UTF8String, RFC 5090. Required. */
  declare digestNonce: string | undefined;
  /** Digest-Domain (119), UTF8String, RFC 5090. */
  declare digestDomain: string | undefined;
  /** Digest-Opaque (116), UTF8String, RFC 5090. */
  declare digestOpaque: string | undefined;
  /** Digest-Stale (120), UTF8String, RFC 5090. */
  declare digestStale: string | undefined;
  /** Digest-Algorithm (111), UTF8String, RFC 5090. */
  declare digestAlgorithm: string | undefined;
  /** Digest-Qop (110), UTF8String, RFC 5090. */
  declare digestQop: string | undefined;
  /** Digest-HA1 (121), UTF8String, RFC 5090. */
  declare digestHa1: string | undefined;
  /** Digest-Auth-Param (117), UTF8String, RFC 5090. */
  declare digestAuthParam: OneOrMany<string>;

  constructor(init?: GroupInit<Rfc4740SipAuthenticate>) {
    super(init);
  }
}

defineGroup(Rfc4740SipAuthenticate, {
  className: "Rfc4740SipAuthenticate", oneOrMany: true,
  avps: () => readRules(`
    digestRealm 104 required
    digestNonce 105 required
    digestDomain 119
    digestOpaque 116
    digestStale 120
    digestAlgorithm 111
    digestQop 110
    digestHa1 121
    digestAuthParam 117 list
  `),
});

/** SIP-Authorization (380): RFC 4740. */
export class Rfc4740SipAuthorization extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"digestUsername" | "digestRealm" | "digestNonce" | "digestUri" | "digestResponse">;

  /** Digest-Username (115), UTF8String, RFC 5090. Required. */
  declare digestUsername: string | undefined;
  /** Digest-Realm (104), UTF8String, RFC 5090. Required. */
  declare digestRealm: string | undefined;
  /** Digest-Nonce (105), UTF8String, RFC 5090. Required. */
  declare digestNonce: string | undefined;
  /** Digest-URI (109), UTF8String, RFC 5090. Required. */
  declare digestUri: string | undefined;
  /** Digest-Response (103), UTF8String, RFC 5090. Required. */
  declare digestResponse: string | undefined;
  /** Digest-Algorithm (111), UTF8String, RFC 5090. */
  declare digestAlgorithm: string | undefined;
  /** Digest-CNonce (113), UTF8String, RFC 5090. */
  declare digestCnonce: string | undefined;
  /** Digest-Opaque (116), UTF8String, RFC 5090. */
  declare digestOpaque: string | undefined;
  /** Digest-Qop (110), UTF8String, RFC 5090. */
  declare digestQop: string | undefined;
  /** Digest-Nonce-Count (114), UTF8String, RFC 5090. */
  declare digestNonceCount: string | undefined;
  /** Digest-Method (108), UTF8String, RFC 5090. */
  declare digestMethod: string | undefined;
  /** Digest-Entity-Body-Hash (112), UTF8String, RFC 5090. */
  declare digestEntityBodyHash: string | undefined;
  /** Digest-Auth-Param (117), UTF8String, RFC 5090. */
  declare digestAuthParam: OneOrMany<string>;

  constructor(init?: GroupInit<Rfc4740SipAuthorization>) {
    super(init);
  }
}

defineGroup(Rfc4740SipAuthorization, {
  className: "Rfc4740SipAuthorization", oneOrMany: true,
  avps: () => readRules(`
    digestUsername 115 required
    digestRealm 104 required
    digestNonce 105 required
    digestUri 109 required
    digestResponse 103 required
    digestAlgorithm 111
    digestCnonce 113
    digestOpaque 116
    digestQop 110
    digestNonceCount 114
    digestMethod 108
    digestEntityBodyHash 112
    digestAuthParam 117 list
  `),
});

/** SIP-Authentication-Info (381): RFC 4740. */
export class Rfc4740SipAuthenticationInfo extends AvpGroup {
  /** Digest-Nextnonce (107), UTF8String, RFC 5090. */
  declare digestNextnonce: string | undefined;
  /** Digest-Qop (110), UTF8String, RFC 5090. */
  declare digestQop: string | undefined;
  /** Digest-Response-Auth (106), UTF8String, RFC 5090. */
  declare digestResponseAuth: string | undefined;
  /** Digest-CNonce (113), UTF8String, RFC 5090. */
  declare digestCnonce: string | undefined;
  /** Digest-Nonce-Count (114), UTF8String, RFC 5090. */
  declare digestNonceCount: string | undefined;

  constructor(init?: GroupInit<Rfc4740SipAuthenticationInfo>) {
    super(init);
  }
}

defineGroup(Rfc4740SipAuthenticationInfo, {
  className: "Rfc4740SipAuthenticationInfo", oneOrMany: true,
  avps: () => readRules(`
    digestNextnonce 107
    digestQop 110
    digestResponseAuth 106
    digestCnonce 113
    digestNonceCount 114
  `),
});

/** SIP-Deregistration-Reason (383): RFC 4740. */
export class SipDeregistrationReason extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"sipReasonCode">;

  /** SIP-Reason-Code (384), Enumerated, RFC 4740. Required. Values: `SipReasonCode`. */
  declare sipReasonCode: EnumValue<"SIP-Reason-Code"> | undefined;
  /** SIP-Reason-Info (385), UTF8String, RFC 4740. */
  declare sipReasonInfo: string | undefined;

  constructor(init?: GroupInit<SipDeregistrationReason>) {
    super(init);
  }
}

defineGroup(SipDeregistrationReason, {
  className: "SipDeregistrationReason", oneOrMany: true,
  avps: () => readRules(`
    sipReasonCode 384 required
    sipReasonInfo 385
  `),
});

/** SIP-User-Data (389): RFC 4740. */
export class SipUserData extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"sipUserDataType" | "sipUserDataContents">;

  /** SIP-User-Data-Type (390), UTF8String, RFC 4740. Required. */
  declare sipUserDataType: string | undefined;
  /** SIP-User-Data-Contents (391), OctetString, RFC 4740. Required. */
  declare sipUserDataContents: Buffer | undefined;

  constructor(init?: GroupInit<SipUserData>) {
    super(init);
  }
}

defineGroup(SipUserData, {
  className: "SipUserData", oneOrMany: true,
  avps: () => readRules(`
    sipUserDataType 390 required
    sipUserDataContents 391 required
  `),
});
