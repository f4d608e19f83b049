// Generated from ts29229.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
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
  avps: () => ({
    mandatoryCapability: { code: C.AVP_TGPP_MANDATORY_CAPABILITY, vendorId: C.VENDOR_TGPP, list: true },
    optionalCapability: { code: C.AVP_TGPP_OPTIONAL_CAPABILITY, vendorId: C.VENDOR_TGPP, list: true },
    serverName: { code: C.AVP_TGPP_SERVER_NAME, vendorId: C.VENDOR_TGPP, list: true },
  }),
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
  avps: () => ({
    sipItemNumber: { code: C.AVP_TGPP_3GPP_SIP_ITEM_NUMBER, vendorId: C.VENDOR_TGPP },
    sipAuthenticationScheme: { code: C.AVP_TGPP_3GPP_SIP_AUTHENTICATION_SCHEME, vendorId: C.VENDOR_TGPP },
    sipAuthenticate: { code: C.AVP_TGPP_3GPP_SIP_AUTHENTICATE, vendorId: C.VENDOR_TGPP },
    sipAuthorization: { code: C.AVP_TGPP_3GPP_SIP_AUTHORIZATION, vendorId: C.VENDOR_TGPP },
    sipAuthenticationContext: { code: C.AVP_TGPP_SIP_AUTHENTICATION_CONTEXT, vendorId: C.VENDOR_TGPP },
    confidentialityKey: { code: C.AVP_TGPP_CONFIDENTIALITY_KEY, vendorId: C.VENDOR_TGPP },
    integrityKey: { code: C.AVP_TGPP_INTEGRITY_KEY, vendorId: C.VENDOR_TGPP },
    sipDigestAuthenticate: { code: C.AVP_TGPP_SIP_DIGEST_AUTHENTICATE, vendorId: C.VENDOR_TGPP, group: () => SipDigestAuthenticate },
    framedIpAddress: { code: C.AVP_FRAMED_IP_ADDRESS },
    framedIpv6Prefix: { code: C.AVP_FRAMED_IPV6_PREFIX },
    framedInterfaceId: { code: C.AVP_FRAMED_INTERFACE_ID },
    lineIdentifier: { code: C.AVP_ETSI_LINE_IDENTIFIER, vendorId: C.VENDOR_ETSI, list: true },
  }),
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
  avps: () => ({
    reasonCode: { code: C.AVP_TGPP_REASON_CODE, vendorId: C.VENDOR_TGPP, required: true },
    reasonInfo: { code: C.AVP_TGPP_REASON_INFO, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    primaryEventChargingFunctionName: { code: C.AVP_TGPP_PRIMARY_EVENT_CHARGING_FUNCTION_NAME, vendorId: C.VENDOR_TGPP },
    secondaryEventChargingFunctionName: { code: C.AVP_TGPP_SECONDARY_EVENT_CHARGING_FUNCTION_NAME, vendorId: C.VENDOR_TGPP },
    primaryChargingCollectionFunctionName: { code: C.AVP_TGPP_PRIMARY_CHARGING_COLLECTION_FUNCTION_NAME, vendorId: C.VENDOR_TGPP },
    secondaryChargingCollectionFunctionName: { code: C.AVP_TGPP_SECONDARY_CHARGING_COLLECTION_FUNCTION_NAME, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    vendorId: { code: C.AVP_VENDOR_ID, required: true },
    featureListId: { code: C.AVP_TGPP_FEATURE_LIST_ID, vendorId: C.VENDOR_TGPP, required: true },
    featureList: { code: C.AVP_TGPP_FEATURE_LIST, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    userName: { code: C.AVP_USER_NAME, list: true },
  }),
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
  avps: () => ({
    digestRealm: { code: C.AVP_DIGEST_REALM, required: true },
    digestAlgorithm: { code: C.AVP_DIGEST_ALGORITHM },
    digestQop: { code: C.AVP_DIGEST_QOP, required: true },
    digestHa1: { code: C.AVP_DIGEST_HA1, required: true },
    alternateDigestAlgorithm: { code: C.AVP_TGPP_ALTERNATE_DIGEST_ALGORITHM, vendorId: C.VENDOR_TGPP },
    alternateDigestHa1: { code: C.AVP_TGPP_ALTERNATE_DIGEST_HA1, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    userName: { code: C.AVP_USER_NAME, required: true },
    restorationInfo: { code: C.AVP_TGPP_RESTORATION_INFO, vendorId: C.VENDOR_TGPP, required: true, list: true, group: () => RestorationInfo },
    registrationTimeOut: { code: C.AVP_TGPP_REGISTRATION_TIME_OUT, vendorId: C.VENDOR_TGPP },
    sipAuthenticationScheme: { code: C.AVP_TGPP_3GPP_SIP_AUTHENTICATION_SCHEME, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    callIdSipHeader: { code: C.AVP_TGPP_CALL_ID_SIP_HEADER, vendorId: C.VENDOR_TGPP, required: true },
    fromSipHeader: { code: C.AVP_TGPP_FROM_SIP_HEADER, vendorId: C.VENDOR_TGPP, required: true },
    toSipHeader: { code: C.AVP_TGPP_TO_SIP_HEADER, vendorId: C.VENDOR_TGPP, required: true },
    recordRoute: { code: C.AVP_TGPP_RECORD_ROUTE, vendorId: C.VENDOR_TGPP, required: true },
    contact: { code: C.AVP_TGPP_CONTACT, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    userName: { code: C.AVP_USER_NAME, list: true },
  }),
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
  avps: () => ({
    path: { code: C.AVP_TGPP_PATH, vendorId: C.VENDOR_TGPP, required: true },
    contact: { code: C.AVP_TGPP_CONTACT, vendorId: C.VENDOR_TGPP, required: true },
    initialCseqSequenceNumber: { code: C.AVP_TGPP_INITIAL_CSEQ_SEQUENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    callIdSipHeader: { code: C.AVP_TGPP_CALL_ID_SIP_HEADER, vendorId: C.VENDOR_TGPP },
    subscriptionInfo: { code: C.AVP_TGPP_SUBSCRIPTION_INFO, vendorId: C.VENDOR_TGPP, group: () => SubscriptionInfo },
    pCscfSubscriptionInfo: { code: C.AVP_TGPP_P_CSCF_SUBSCRIPTION_INFO, vendorId: C.VENDOR_TGPP, group: () => PCscfSubscriptionInfo },
  }),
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
  avps: () => ({
    userName: { code: C.AVP_USER_NAME, required: true },
    publicIdentity: { code: C.AVP_TGPP_PUBLIC_IDENTITY, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    webrtcAuthenticationFunctionName: { code: C.AVP_TGPP_WEBRTC_AUTHENTICATION_FUNCTION_NAME, vendorId: C.VENDOR_TGPP, list: true },
    webrtcWebServerFunctionName: { code: C.AVP_TGPP_WEBRTC_WEB_SERVER_FUNCTION_NAME, vendorId: C.VENDOR_TGPP, list: true },
  }),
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
  avps: () => ({
    callIdSipHeader: { code: C.AVP_TGPP_CALL_ID_SIP_HEADER, vendorId: C.VENDOR_TGPP, required: true },
    fromSipHeader: { code: C.AVP_TGPP_FROM_SIP_HEADER, vendorId: C.VENDOR_TGPP, required: true },
    toSipHeader: { code: C.AVP_TGPP_TO_SIP_HEADER, vendorId: C.VENDOR_TGPP, required: true },
    contact: { code: C.AVP_TGPP_CONTACT, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    pcscfFqdn: { code: C.AVP_TGPP_PCSCF_FQDN, vendorId: C.VENDOR_TGPP },
    pcscfIpAddress: { code: C.AVP_TGPP_PCSCF_IP_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
  }),
});
