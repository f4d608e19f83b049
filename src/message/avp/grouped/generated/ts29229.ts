// Generated from ts29229.dia. Do not edit.
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** Server-Capabilities (603, vendor 10415): TS 29.229. */
export class ServerCapabilities extends AvpGroup {
  /** Mandatory-Capability (604, vendor 10415), Unsigned32, TS 29.229. */
  declare mandatoryCapability: number[];
  /** Optional-Capability (605, vendor 10415), Unsigned32, TS 29.229. */
  declare optionalCapability: number[];
  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. */
  declare serverName: string[];

  constructor(init?: GroupInit<ServerCapabilities>) {
    super(init);
  }
}

defineGroup(ServerCapabilities, {
  className: "ServerCapabilities",
  avps: () => readRules(`
    mandatoryCapability 10415:604 list
    optionalCapability 10415:605 list
    serverName 10415:602 list
  `),
});

/** 3GPP-SIP-Auth-Data-Item (612, vendor 10415): TS 29.229. */
export class SipAuthDataItem extends AvpGroup {
  /** 3GPP-SIP-Item-Number (613, vendor 10415), Unsigned32, TS 29.229. */
  declare sipItemNumber: number | undefined;
  /** 3GPP-SIP-Authentication-Scheme (608, vendor 10415), UTF8String, TS 29.229. */
  declare sipAuthenticationScheme: string | undefined;
  /** 3GPP-SIP-Authenticate (609, vendor 10415), OctetString, TS 29.229. */
  declare sipAuthenticate: Buffer | undefined;
  /** 3GPP-SIP-Authorization (610, vendor 10415), OctetString, TS 29.229. */
  declare sipAuthorization: Buffer | undefined;
  /** SIP-Authentication-Context (611, vendor 10415), OctetString, TS 29.229. */
  declare sipAuthenticationContext: Buffer | undefined;
  /** Confidentiality-Key (625, vendor 10415), OctetString, TS 29.229. */
  declare confidentialityKey: Buffer | undefined;
  /** Integrity-Key (626, vendor 10415), OctetString, TS 29.229. */
  declare integrityKey: Buffer | undefined;
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpAddress: Buffer | undefined;
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  declare framedIpv6Prefix: Buffer | undefined;
  /** Framed-Interface-Id (96), Unsigned64, RFC 7155. */
  declare framedInterfaceId: bigint | undefined;
  /** Line-Identifier (500, vendor 13019), OctetString, ETSI. */
  declare lineIdentifier: Buffer[];

  constructor(init?: GroupInit<SipAuthDataItem>) {
    super(init);
  }
}

export interface SipAuthDataItem {
  /** SIP-Digest-Authenticate (635, vendor 10415), Grouped, TS 29.229. */
  get sipDigestAuthenticate(): SipDigestAuthenticate | undefined;
  set sipDigestAuthenticate(value: PropertyInit<SipDigestAuthenticate | undefined>);
}

defineGroup(SipAuthDataItem, {
  className: "SipAuthDataItem",
  avps: () => readRules(`
    sipItemNumber 10415:613
    sipAuthenticationScheme 10415:608
    sipAuthenticate 10415:609
    sipAuthorization 10415:610
    sipAuthenticationContext 10415:611
    confidentialityKey 10415:625
    integrityKey 10415:626
    sipDigestAuthenticate 10415:635 group
    framedIpAddress 8
    framedIpv6Prefix 97
    framedInterfaceId 96
    lineIdentifier 13019:500 list
  `, [SipDigestAuthenticate]),
});

/** Deregistration-Reason (615, vendor 10415): TS 29.229. */
export class DeregistrationReason extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"reasonCode">;

  /** Reason-Code (616, vendor 10415), Enumerated, TS 29.229. Required. Values: `ReasonCode`. */
  declare reasonCode: EnumValue<"Reason-Code"> | undefined;
  /** Reason-Info (617, vendor 10415), UTF8String, TS 29.229. */
  declare reasonInfo: string | undefined;

  constructor(init?: GroupInit<DeregistrationReason>) {
    super(init);
  }
}

defineGroup(DeregistrationReason, {
  className: "DeregistrationReason",
  avps: () => readRules(`
    reasonCode 10415:616 required
    reasonInfo 10415:617
  `),
});

/** Charging-Information (618, vendor 10415): TS 29.229. */
export class ChargingInformation extends AvpGroup {
  /** Primary-Event-Charging-Function-Name (619, vendor 10415), DiameterURI, TS 29.229. */
  declare primaryEventChargingFunctionName: string | undefined;
  /** Secondary-Event-Charging-Function-Name (620, vendor 10415), DiameterURI, TS 29.229. */
  declare secondaryEventChargingFunctionName: string | undefined;
  /** Primary-Charging-Collection-Function-Name (621, vendor 10415), DiameterURI, TS 29.229. */
  declare primaryChargingCollectionFunctionName: string | undefined;
  /** Secondary-Charging-Collection-Function-Name (622, vendor 10415), DiameterURI, TS 29.229. */
  declare secondaryChargingCollectionFunctionName: string | undefined;

  constructor(init?: GroupInit<ChargingInformation>) {
    super(init);
  }
}

defineGroup(ChargingInformation, {
  className: "ChargingInformation",
  avps: () => readRules(`
    primaryEventChargingFunctionName 10415:619
    secondaryEventChargingFunctionName 10415:620
    primaryChargingCollectionFunctionName 10415:621
    secondaryChargingCollectionFunctionName 10415:622
  `),
});

/** Supported-Features (628, vendor 10415): TS 29.229. */
export class SupportedFeatures extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"vendorId" | "featureListId" | "featureList">;

  /** Vendor-Id (266), Unsigned32, RFC 6733. Required. */
  declare vendorId: number | undefined;
  /** Feature-List-ID (629, vendor 10415), Unsigned32, TS 29.229. Required. */
  declare featureListId: number | undefined;
  /** Feature-List (630, vendor 10415), Unsigned32, TS 29.229. Required. */
  declare featureList: EnumValue<"Feature-List"> | undefined;

  constructor(init?: GroupInit<SupportedFeatures>) {
    super(init);
  }
}

defineGroup(SupportedFeatures, {
  className: "SupportedFeatures",
  avps: () => readRules(`
    vendorId 266 required
    featureListId 10415:629 required
    featureList 10415:630 required
  `),
});

/** Associated-Identities (632, vendor 10415): TS 29.229. */
export class AssociatedIdentities extends AvpGroup {
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string[];

  constructor(init?: GroupInit<AssociatedIdentities>) {
    super(init);
  }
}

defineGroup(AssociatedIdentities, {
  className: "AssociatedIdentities",
  avps: () => readRules(`
    userName 1 list
  `),
});

/** SIP-Digest-Authenticate (635, vendor 10415): TS 29.229. */
export class SipDigestAuthenticate extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"digestRealm" | "digestQop" | "digestHa1">;

  /** Digest-Realm (104), UTF8String, RFC 5090. Required. */
  declare digestRealm: string | undefined;
  /** Digest-Algorithm (111), UTF8String, RFC 5090. */
  declare digestAlgorithm: string | undefined;
  /** Digest-Qop (110), UTF8String, RFC 5090. Required. */
  declare digestQop: string | undefined;
  /** Digest-HA1 (121), UTF8String, RFC 5090. Required. */
  declare digestHa1: string | undefined;
  /** Alternate-Digest-Algorithm (662, vendor 10415), UTF8String, TS 29.229. */
  declare alternateDigestAlgorithm: string | undefined;
  /** Alternate-Digest-HA1 (663, vendor 10415), UTF8String, TS 29.229. */
  declare alternateDigestHa1: string | undefined;

  constructor(init?: GroupInit<SipDigestAuthenticate>) {
    super(init);
  }
}

defineGroup(SipDigestAuthenticate, {
  className: "SipDigestAuthenticate",
  avps: () => readRules(`
    digestRealm 104 required
    digestAlgorithm 111
    digestQop 110 required
    digestHa1 121 required
    alternateDigestAlgorithm 10415:662
    alternateDigestHa1 10415:663
  `),
});

/** SCSCF-Restoration-Info (639, vendor 10415): TS 29.229. */
export class ScscfRestorationInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"userName" | "restorationInfo">;

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  declare userName: string | undefined;
  /** Registration-Time-Out (661, vendor 10415), Time, TS 29.229. */
  declare registrationTimeOut: Date | undefined;
  /** 3GPP-SIP-Authentication-Scheme (608, vendor 10415), UTF8String, TS 29.229. */
  declare sipAuthenticationScheme: string | undefined;

  constructor(init?: GroupInit<ScscfRestorationInfo>) {
    super(init);
  }
}

export interface ScscfRestorationInfo {
  /** Restoration-Info (649, vendor 10415), Grouped, TS 29.229. Required. */
  get restorationInfo(): GroupList<RestorationInfo>;
  set restorationInfo(value: PropertyInit<RestorationInfo[]>);
}

defineGroup(ScscfRestorationInfo, {
  className: "ScscfRestorationInfo",
  avps: () => readRules(`
    userName 1 required
    restorationInfo 10415:649 required list group
    registrationTimeOut 10415:661
    sipAuthenticationScheme 10415:608
  `, [RestorationInfo]),
});

/** Subscription-Info (642, vendor 10415): TS 29.229. */
export class SubscriptionInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"callIdSipHeader" | "fromSipHeader" | "toSipHeader" | "recordRoute" | "contact">;

  /** Call-ID-SIP-Header (643, vendor 10415), OctetString, TS 29.229. Required. */
  declare callIdSipHeader: Buffer | undefined;
  /** From-SIP-Header (644, vendor 10415), OctetString, TS 29.229. Required. */
  declare fromSipHeader: Buffer | undefined;
  /** To-SIP-Header (645, vendor 10415), OctetString, TS 29.229. Required. */
  declare toSipHeader: Buffer | undefined;
  /** Record-Route (646, vendor 10415), OctetString, TS 29.229. Required. */
  declare recordRoute: Buffer | undefined;
  /** Contact (641, vendor 10415), OctetString, TS 29.229. Required. */
  declare contact: Buffer | undefined;

  constructor(init?: GroupInit<SubscriptionInfo>) {
    super(init);
  }
}

defineGroup(SubscriptionInfo, {
  className: "SubscriptionInfo",
  avps: () => readRules(`
    callIdSipHeader 10415:643 required
    fromSipHeader 10415:644 required
    toSipHeader 10415:645 required
    recordRoute 10415:646 required
    contact 10415:641 required
  `),
});

/** Associated-Registered-Identities (647, vendor 10415): TS 29.229. */
export class AssociatedRegisteredIdentities extends AvpGroup {
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string[];

  constructor(init?: GroupInit<AssociatedRegisteredIdentities>) {
    super(init);
  }
}

defineGroup(AssociatedRegisteredIdentities, {
  className: "AssociatedRegisteredIdentities",
  avps: () => readRules(`
    userName 1 list
  `),
});

/** Restoration-Info (649, vendor 10415): TS 29.229. */
export class RestorationInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"path" | "contact">;

  /** Path (640, vendor 10415), OctetString, TS 29.229. Required. */
  declare path: Buffer | undefined;
  /** Contact (641, vendor 10415), OctetString, TS 29.229. Required. */
  declare contact: Buffer | undefined;
  /** Initial-CSeq-Sequence-Number (654, vendor 10415), Unsigned32, TS 29.229. */
  declare initialCseqSequenceNumber: number | undefined;
  /** Call-ID-SIP-Header (643, vendor 10415), OctetString, TS 29.229. */
  declare callIdSipHeader: Buffer | undefined;

  constructor(init?: GroupInit<RestorationInfo>) {
    super(init);
  }
}

export interface RestorationInfo {
  /** Subscription-Info (642, vendor 10415), Grouped, TS 29.229. */
  get subscriptionInfo(): SubscriptionInfo | undefined;
  set subscriptionInfo(value: PropertyInit<SubscriptionInfo | undefined>);
  /** P-CSCF-Subscription-Info (660, vendor 10415), Grouped, TS 29.229. */
  get pCscfSubscriptionInfo(): PCscfSubscriptionInfo | undefined;
  set pCscfSubscriptionInfo(value: PropertyInit<PCscfSubscriptionInfo | undefined>);
}

defineGroup(RestorationInfo, {
  className: "RestorationInfo",
  avps: () => readRules(`
    path 10415:640 required
    contact 10415:641 required
    initialCseqSequenceNumber 10415:654
    callIdSipHeader 10415:643
    subscriptionInfo 10415:642 group
    pCscfSubscriptionInfo 10415:660 group
  `, [SubscriptionInfo, PCscfSubscriptionInfo]),
});

/** Identity-with-Emergency-Registration (651, vendor 10415): TS 29.229. */
export class IdentityWithEmergencyRegistration extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"userName" | "publicIdentity">;

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  declare userName: string | undefined;
  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. Required. */
  declare publicIdentity: string | undefined;

  constructor(init?: GroupInit<IdentityWithEmergencyRegistration>) {
    super(init);
  }
}

defineGroup(IdentityWithEmergencyRegistration, {
  className: "IdentityWithEmergencyRegistration",
  avps: () => readRules(`
    userName 1 required
    publicIdentity 10415:601 required
  `),
});

/** Allowed-WAF-WWSF-Identities (656, vendor 10415): TS 29.229. */
export class AllowedWafWwsfIdentities extends AvpGroup {
  /** WebRTC-Authentication-Function-Name (657, vendor 10415), UTF8String, TS 29.229. */
  declare webrtcAuthenticationFunctionName: string[];
  /** WebRTC-Web-Server-Function-Name (658, vendor 10415), UTF8String, TS 29.229. */
  declare webrtcWebServerFunctionName: string[];

  constructor(init?: GroupInit<AllowedWafWwsfIdentities>) {
    super(init);
  }
}

defineGroup(AllowedWafWwsfIdentities, {
  className: "AllowedWafWwsfIdentities",
  avps: () => readRules(`
    webrtcAuthenticationFunctionName 10415:657 list
    webrtcWebServerFunctionName 10415:658 list
  `),
});

/** P-CSCF-Subscription-Info (660, vendor 10415): TS 29.229. */
export class PCscfSubscriptionInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"callIdSipHeader" | "fromSipHeader" | "toSipHeader" | "contact">;

  /** Call-ID-SIP-Header (643, vendor 10415), OctetString, TS 29.229. Required. */
  declare callIdSipHeader: Buffer | undefined;
  /** From-SIP-Header (644, vendor 10415), OctetString, TS 29.229. Required. */
  declare fromSipHeader: Buffer | undefined;
  /** To-SIP-Header (645, vendor 10415), OctetString, TS 29.229. Required. */
  declare toSipHeader: Buffer | undefined;
  /** Contact (641, vendor 10415), OctetString, TS 29.229. Required. */
  declare contact: Buffer | undefined;

  constructor(init?: GroupInit<PCscfSubscriptionInfo>) {
    super(init);
  }
}

defineGroup(PCscfSubscriptionInfo, {
  className: "PCscfSubscriptionInfo",
  avps: () => readRules(`
    callIdSipHeader 10415:643 required
    fromSipHeader 10415:644 required
    toSipHeader 10415:645 required
    contact 10415:641 required
  `),
});

/** Failed-PCSCF (664, vendor 10415): TS 29.229. */
export class FailedPcscf extends AvpGroup {
  /** PCSCF-FQDN (665, vendor 10415), DiameterIdentity, TS 29.229. */
  declare pcscfFqdn: string | undefined;
  /** PCSCF-IP-Address (666, vendor 10415), Address, TS 29.229. */
  declare pcscfIpAddress: string[];

  constructor(init?: GroupInit<FailedPcscf>) {
    super(init);
  }
}

defineGroup(FailedPcscf, {
  className: "FailedPcscf",
  avps: () => readRules(`
    pcscfFqdn 10415:665
    pcscfIpAddress 10415:666 list
  `),
});
