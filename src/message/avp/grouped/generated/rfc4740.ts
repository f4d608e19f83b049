// Generated from rfc4740.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type PropertyInit } from "../../../group.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** SIP-Accounting-Information (368): RFC 4740. */
export class SipAccountingInformation extends AvpGroup {
  /** SIP-Accounting-Server-URI (369), DiameterURI, RFC 4740. */
  declare sipAccountingServerUri: string[];
  /** SIP-Credit-Control-Server-URI (370), DiameterURI, RFC 4740. */
  declare sipCreditControlServerUri: string[];

  constructor(init?: GroupInit<SipAccountingInformation>) {
    super(init);
  }
}

defineGroup(SipAccountingInformation, {
  className: "SipAccountingInformation",
  avps: () => ({
    sipAccountingServerUri: { code: C.AVP_SIP_ACCOUNTING_SERVER_URI, list: true },
    sipCreditControlServerUri: { code: C.AVP_SIP_CREDIT_CONTROL_SERVER_URI, list: true },
  }),
});

/** SIP-Server-Capabilities (372): RFC 4740. */
export class SipServerCapabilities extends AvpGroup {
  /** SIP-Mandatory-Capability (373), Unsigned32, RFC 4740. */
  declare sipMandatoryCapability: number[];
  /** SIP-Optional-Capability (374), Unsigned32, RFC 4740. */
  declare sipOptionalCapability: number[];
  /** SIP-Server-URI (371), UTF8String, RFC 4740. */
  declare sipServerUri: string[];

  constructor(init?: GroupInit<SipServerCapabilities>) {
    super(init);
  }
}

defineGroup(SipServerCapabilities, {
  className: "SipServerCapabilities",
  avps: () => ({
    sipMandatoryCapability: { code: C.AVP_SIP_MANDATORY_CAPABILITY, list: true },
    sipOptionalCapability: { code: C.AVP_SIP_OPTIONAL_CAPABILITY, list: true },
    sipServerUri: { code: C.AVP_SIP_SERVER_URI, list: true },
  }),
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
  className: "Rfc4740SipAuthDataItem",
  avps: () => ({
    sipAuthenticationScheme: { code: C.AVP_SIP_AUTHENTICATION_SCHEME, required: true },
    sipItemNumber: { code: C.AVP_SIP_ITEM_NUMBER },
    sipAuthenticate: { code: C.AVP_SIP_AUTHENTICATE, group: () => Rfc4740SipAuthenticate },
    sipAuthorization: { code: C.AVP_SIP_AUTHORIZATION, group: () => Rfc4740SipAuthorization },
    sipAuthenticationInfo: { code: C.AVP_SIP_AUTHENTICATION_INFO, group: () => Rfc4740SipAuthenticationInfo },
  }),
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
  declare digestAuthParam: string[];

  constructor(init?: GroupInit<Rfc4740SipAuthenticate>) {
    super(init);
  }
}

defineGroup(Rfc4740SipAuthenticate, {
  className: "Rfc4740SipAuthenticate",
  avps: () => ({
    digestRealm: { code: C.AVP_DIGEST_REALM, required: true },
    digestNonce: { code: C.AVP_DIGEST_NONCE, required: true },
    digestDomain: { code: C.AVP_DIGEST_DOMAIN },
    digestOpaque: { code: C.AVP_DIGEST_OPAQUE },
    digestStale: { code: C.AVP_DIGEST_STALE },
    digestAlgorithm: { code: C.AVP_DIGEST_ALGORITHM },
    digestQop: { code: C.AVP_DIGEST_QOP },
    digestHa1: { code: C.AVP_DIGEST_HA1 },
    digestAuthParam: { code: C.AVP_DIGEST_AUTH_PARAM, list: true },
  }),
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
  declare digestAuthParam: string[];

  constructor(init?: GroupInit<Rfc4740SipAuthorization>) {
    super(init);
  }
}

defineGroup(Rfc4740SipAuthorization, {
  className: "Rfc4740SipAuthorization",
  avps: () => ({
    digestUsername: { code: C.AVP_DIGEST_USERNAME, required: true },
    digestRealm: { code: C.AVP_DIGEST_REALM, required: true },
    digestNonce: { code: C.AVP_DIGEST_NONCE, required: true },
    digestUri: { code: C.AVP_DIGEST_URI, required: true },
    digestResponse: { code: C.AVP_DIGEST_RESPONSE, required: true },
    digestAlgorithm: { code: C.AVP_DIGEST_ALGORITHM },
    digestCnonce: { code: C.AVP_DIGEST_CNONCE },
    digestOpaque: { code: C.AVP_DIGEST_OPAQUE },
    digestQop: { code: C.AVP_DIGEST_QOP },
    digestNonceCount: { code: C.AVP_DIGEST_NONCE_COUNT },
    digestMethod: { code: C.AVP_DIGEST_METHOD },
    digestEntityBodyHash: { code: C.AVP_DIGEST_ENTITY_BODY_HASH },
    digestAuthParam: { code: C.AVP_DIGEST_AUTH_PARAM, list: true },
  }),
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
  className: "Rfc4740SipAuthenticationInfo",
  avps: () => ({
    digestNextnonce: { code: C.AVP_DIGEST_NEXTNONCE },
    digestQop: { code: C.AVP_DIGEST_QOP },
    digestResponseAuth: { code: C.AVP_DIGEST_RESPONSE_AUTH },
    digestCnonce: { code: C.AVP_DIGEST_CNONCE },
    digestNonceCount: { code: C.AVP_DIGEST_NONCE_COUNT },
  }),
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
  className: "SipDeregistrationReason",
  avps: () => ({
    sipReasonCode: { code: C.AVP_SIP_REASON_CODE, required: true },
    sipReasonInfo: { code: C.AVP_SIP_REASON_INFO },
  }),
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
  className: "SipUserData",
  avps: () => ({
    sipUserDataType: { code: C.AVP_SIP_USER_DATA_TYPE, required: true },
    sipUserDataContents: { code: C.AVP_SIP_USER_DATA_CONTENTS, required: true },
  }),
});
