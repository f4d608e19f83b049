// Generated from ts29229.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";

/** Server-Capabilities (603, vendor 10415): TS 29.229. */
export class ServerCapabilities extends AvpGroup {
  /** Mandatory-Capability (604, vendor 10415), Unsigned32, TS 29.229. */
  @avp(C.AVP_TGPP_MANDATORY_CAPABILITY, C.VENDOR_TGPP, { list: true })
  declare mandatoryCapability: number[];

  /** Optional-Capability (605, vendor 10415), Unsigned32, TS 29.229. */
  @avp(C.AVP_TGPP_OPTIONAL_CAPABILITY, C.VENDOR_TGPP, { list: true })
  declare optionalCapability: number[];

  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_SERVER_NAME, C.VENDOR_TGPP, { list: true })
  declare serverName: string[];

  constructor(init?: GroupInit<ServerCapabilities>) {
    super(init);
  }
}

/** 3GPP-SIP-Auth-Data-Item (612, vendor 10415): TS 29.229. */
export class SipAuthDataItem extends AvpGroup {
  /** 3GPP-SIP-Item-Number (613, vendor 10415), Unsigned32, TS 29.229. */
  @avp(C.AVP_TGPP_3GPP_SIP_ITEM_NUMBER, C.VENDOR_TGPP)
  declare sipItemNumber: number | undefined;

  /** 3GPP-SIP-Authentication-Scheme (608, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_3GPP_SIP_AUTHENTICATION_SCHEME, C.VENDOR_TGPP)
  declare sipAuthenticationScheme: string | undefined;

  /** 3GPP-SIP-Authenticate (609, vendor 10415), OctetString, TS 29.229. */
  @avp(C.AVP_TGPP_3GPP_SIP_AUTHENTICATE, C.VENDOR_TGPP)
  declare sipAuthenticate: Buffer | undefined;

  /** 3GPP-SIP-Authorization (610, vendor 10415), OctetString, TS 29.229. */
  @avp(C.AVP_TGPP_3GPP_SIP_AUTHORIZATION, C.VENDOR_TGPP)
  declare sipAuthorization: Buffer | undefined;

  /** SIP-Authentication-Context (611, vendor 10415), OctetString, TS 29.229. */
  @avp(C.AVP_TGPP_SIP_AUTHENTICATION_CONTEXT, C.VENDOR_TGPP)
  declare sipAuthenticationContext: Buffer | undefined;

  /** Confidentiality-Key (625, vendor 10415), OctetString, TS 29.229. */
  @avp(C.AVP_TGPP_CONFIDENTIALITY_KEY, C.VENDOR_TGPP)
  declare confidentialityKey: Buffer | undefined;

  /** Integrity-Key (626, vendor 10415), OctetString, TS 29.229. */
  @avp(C.AVP_TGPP_INTEGRITY_KEY, C.VENDOR_TGPP)
  declare integrityKey: Buffer | undefined;

  /** SIP-Digest-Authenticate (635, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SIP_DIGEST_AUTHENTICATE, C.VENDOR_TGPP, { group: () => SipDigestAuthenticate })
  declare sipDigestAuthenticate: SipDigestAuthenticate | undefined;

  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IP_ADDRESS)
  declare framedIpAddress: Buffer | undefined;

  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  @avp(C.AVP_FRAMED_IPV6_PREFIX)
  declare framedIpv6Prefix: Buffer | undefined;

  /** Framed-Interface-Id (96), Unsigned64, RFC 7155. */
  @avp(C.AVP_FRAMED_INTERFACE_ID)
  declare framedInterfaceId: bigint | undefined;

  /** Line-Identifier (500, vendor 13019), OctetString, ETSI. */
  @avp(C.AVP_ETSI_LINE_IDENTIFIER, C.VENDOR_ETSI, { list: true })
  declare lineIdentifier: Buffer[];

  constructor(init?: GroupInit<SipAuthDataItem>) {
    super(init);
  }
}

/** Deregistration-Reason (615, vendor 10415): TS 29.229. */
export class DeregistrationReason extends AvpGroup {
  /**
   * Reason-Code (616, vendor 10415), Enumerated, TS 29.229. Required. Values: `E_REASON_CODE_PERMANENT_TERMINATION`
   * (0), `E_REASON_CODE_NEW_SERVER_ASSIGNED` (1), `E_REASON_CODE_SERVER_CHANGE` (2), `E_REASON_CODE_REMOVE_S_CSCF` (3).
   */
  @avp(C.AVP_TGPP_REASON_CODE, C.VENDOR_TGPP, { required: true })
  declare reasonCode: number | undefined;

  /** Reason-Info (617, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_REASON_INFO, C.VENDOR_TGPP)
  declare reasonInfo: string | undefined;

  constructor(init?: GroupInit<DeregistrationReason>) {
    super(init);
  }
}

/** Charging-Information (618, vendor 10415): TS 29.229. */
export class ChargingInformation extends AvpGroup {
  /** Primary-Event-Charging-Function-Name (619, vendor 10415), DiameterURI, TS 29.229. */
  @avp(C.AVP_TGPP_PRIMARY_EVENT_CHARGING_FUNCTION_NAME, C.VENDOR_TGPP)
  declare primaryEventChargingFunctionName: string | undefined;

  /** Secondary-Event-Charging-Function-Name (620, vendor 10415), DiameterURI, TS 29.229. */
  @avp(C.AVP_TGPP_SECONDARY_EVENT_CHARGING_FUNCTION_NAME, C.VENDOR_TGPP)
  declare secondaryEventChargingFunctionName: string | undefined;

  /** Primary-Charging-Collection-Function-Name (621, vendor 10415), DiameterURI, TS 29.229. */
  @avp(C.AVP_TGPP_PRIMARY_CHARGING_COLLECTION_FUNCTION_NAME, C.VENDOR_TGPP)
  declare primaryChargingCollectionFunctionName: string | undefined;

  /** Secondary-Charging-Collection-Function-Name (622, vendor 10415), DiameterURI, TS 29.229. */
  @avp(C.AVP_TGPP_SECONDARY_CHARGING_COLLECTION_FUNCTION_NAME, C.VENDOR_TGPP)
  declare secondaryChargingCollectionFunctionName: string | undefined;

  constructor(init?: GroupInit<ChargingInformation>) {
    super(init);
  }
}

/** Supported-Features (628, vendor 10415): TS 29.229. */
export class SupportedFeatures extends AvpGroup {
  /** Vendor-Id (266), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_VENDOR_ID, { required: true })
  declare vendorId: number | undefined;

  /** Feature-List-ID (629, vendor 10415), Unsigned32, TS 29.229. Required. */
  @avp(C.AVP_TGPP_FEATURE_LIST_ID, C.VENDOR_TGPP, { required: true })
  declare featureListId: number | undefined;

  /** Feature-List (630, vendor 10415), Unsigned32, TS 29.229. Required. */
  @avp(C.AVP_TGPP_FEATURE_LIST, C.VENDOR_TGPP, { required: true })
  declare featureList: number | undefined;

  constructor(init?: GroupInit<SupportedFeatures>) {
    super(init);
  }
}

/** Associated-Identities (632, vendor 10415): TS 29.229. */
export class AssociatedIdentities extends AvpGroup {
  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME, { list: true })
  declare userName: string[];

  constructor(init?: GroupInit<AssociatedIdentities>) {
    super(init);
  }
}

/** SIP-Digest-Authenticate (635, vendor 10415): TS 29.229. */
export class SipDigestAuthenticate extends AvpGroup {
  /** Digest-Realm (104), UTF8String, RFC 5090. Required. */
  @avp(C.AVP_DIGEST_REALM, { required: true })
  declare digestRealm: string | undefined;

  /** Digest-Algorithm (111), UTF8String, RFC 5090. */
  @avp(C.AVP_DIGEST_ALGORITHM)
  declare digestAlgorithm: string | undefined;

  /** Digest-Qop (110), UTF8String, RFC 5090. Required. */
  @avp(C.AVP_DIGEST_QOP, { required: true })
  declare digestQop: string | undefined;

  /** Digest-HA1 (121), UTF8String, RFC 5090. Required. */
  @avp(C.AVP_DIGEST_HA1, { required: true })
  declare digestHa1: string | undefined;

  /** Alternate-Digest-Algorithm (662, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_ALTERNATE_DIGEST_ALGORITHM, C.VENDOR_TGPP)
  declare alternateDigestAlgorithm: string | undefined;

  /** Alternate-Digest-HA1 (663, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_ALTERNATE_DIGEST_HA1, C.VENDOR_TGPP)
  declare alternateDigestHa1: string | undefined;

  constructor(init?: GroupInit<SipDigestAuthenticate>) {
    super(init);
  }
}

/** SCSCF-Restoration-Info (639, vendor 10415): TS 29.229. */
export class ScscfRestorationInfo extends AvpGroup {
  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** Restoration-Info (649, vendor 10415), Grouped, TS 29.229. Required. */
  @avp(C.AVP_TGPP_RESTORATION_INFO, C.VENDOR_TGPP, { required: true, list: true, group: () => RestorationInfo })
  declare restorationInfo: RestorationInfo[];

  /** Registration-Time-Out (661, vendor 10415), Time, TS 29.229. */
  @avp(C.AVP_TGPP_REGISTRATION_TIME_OUT, C.VENDOR_TGPP)
  declare registrationTimeOut: Date | undefined;

  /** 3GPP-SIP-Authentication-Scheme (608, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_3GPP_SIP_AUTHENTICATION_SCHEME, C.VENDOR_TGPP)
  declare sipAuthenticationScheme: string | undefined;

  constructor(init?: GroupInit<ScscfRestorationInfo>) {
    super(init);
  }
}

/** Subscription-Info (642, vendor 10415): TS 29.229. */
export class SubscriptionInfo extends AvpGroup {
  /** Call-ID-SIP-Header (643, vendor 10415), OctetString, TS 29.229. Required. */
  @avp(C.AVP_TGPP_CALL_ID_SIP_HEADER, C.VENDOR_TGPP, { required: true })
  declare callIdSipHeader: Buffer | undefined;

  /** From-SIP-Header (644, vendor 10415), OctetString, TS 29.229. Required. */
  @avp(C.AVP_TGPP_FROM_SIP_HEADER, C.VENDOR_TGPP, { required: true })
  declare fromSipHeader: Buffer | undefined;

  /** To-SIP-Header (645, vendor 10415), OctetString, TS 29.229. Required. */
  @avp(C.AVP_TGPP_TO_SIP_HEADER, C.VENDOR_TGPP, { required: true })
  declare toSipHeader: Buffer | undefined;

  /** Record-Route (646, vendor 10415), OctetString, TS 29.229. Required. */
  @avp(C.AVP_TGPP_RECORD_ROUTE, C.VENDOR_TGPP, { required: true })
  declare recordRoute: Buffer | undefined;

  /** Contact (641, vendor 10415), OctetString, TS 29.229. Required. */
  @avp(C.AVP_TGPP_CONTACT, C.VENDOR_TGPP, { required: true })
  declare contact: Buffer | undefined;

  constructor(init?: GroupInit<SubscriptionInfo>) {
    super(init);
  }
}

/** Associated-Registered-Identities (647, vendor 10415): TS 29.229. */
export class AssociatedRegisteredIdentities extends AvpGroup {
  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME, { list: true })
  declare userName: string[];

  constructor(init?: GroupInit<AssociatedRegisteredIdentities>) {
    super(init);
  }
}

/** Restoration-Info (649, vendor 10415): TS 29.229. */
export class RestorationInfo extends AvpGroup {
  /** Path (640, vendor 10415), OctetString, TS 29.229. Required. */
  @avp(C.AVP_TGPP_PATH, C.VENDOR_TGPP, { required: true })
  declare path: Buffer | undefined;

  /** Contact (641, vendor 10415), OctetString, TS 29.229. Required. */
  @avp(C.AVP_TGPP_CONTACT, C.VENDOR_TGPP, { required: true })
  declare contact: Buffer | undefined;

  /** Initial-CSeq-Sequence-Number (654, vendor 10415), Unsigned32, TS 29.229. */
  @avp(C.AVP_TGPP_INITIAL_CSEQ_SEQUENCE_NUMBER, C.VENDOR_TGPP)
  declare initialCseqSequenceNumber: number | undefined;

  /** Call-ID-SIP-Header (643, vendor 10415), OctetString, TS 29.229. */
  @avp(C.AVP_TGPP_CALL_ID_SIP_HEADER, C.VENDOR_TGPP)
  declare callIdSipHeader: Buffer | undefined;

  /** Subscription-Info (642, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUBSCRIPTION_INFO, C.VENDOR_TGPP, { group: () => SubscriptionInfo })
  declare subscriptionInfo: SubscriptionInfo | undefined;

  /** P-CSCF-Subscription-Info (660, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_P_CSCF_SUBSCRIPTION_INFO, C.VENDOR_TGPP, { group: () => PCscfSubscriptionInfo })
  declare pCscfSubscriptionInfo: PCscfSubscriptionInfo | undefined;

  constructor(init?: GroupInit<RestorationInfo>) {
    super(init);
  }
}

/** Identity-with-Emergency-Registration (651, vendor 10415): TS 29.229. */
export class IdentityWithEmergencyRegistration extends AvpGroup {
  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. Required. */
  @avp(C.AVP_TGPP_PUBLIC_IDENTITY, C.VENDOR_TGPP, { required: true })
  declare publicIdentity: string | undefined;

  constructor(init?: GroupInit<IdentityWithEmergencyRegistration>) {
    super(init);
  }
}

/** Allowed-WAF-WWSF-Identities (656, vendor 10415): TS 29.229. */
export class AllowedWafWwsfIdentities extends AvpGroup {
  /** WebRTC-Authentication-Function-Name (657, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WEBRTC_AUTHENTICATION_FUNCTION_NAME, C.VENDOR_TGPP, { list: true })
  declare webrtcAuthenticationFunctionName: string[];

  /** WebRTC-Web-Server-Function-Name (658, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_WEBRTC_WEB_SERVER_FUNCTION_NAME, C.VENDOR_TGPP, { list: true })
  declare webrtcWebServerFunctionName: string[];

  constructor(init?: GroupInit<AllowedWafWwsfIdentities>) {
    super(init);
  }
}

/** P-CSCF-Subscription-Info (660, vendor 10415): TS 29.229. */
export class PCscfSubscriptionInfo extends AvpGroup {
  /** Call-ID-SIP-Header (643, vendor 10415), OctetString, TS 29.229. Required. */
  @avp(C.AVP_TGPP_CALL_ID_SIP_HEADER, C.VENDOR_TGPP, { required: true })
  declare callIdSipHeader: Buffer | undefined;

  /** From-SIP-Header (644, vendor 10415), OctetString, TS 29.229. Required. */
  @avp(C.AVP_TGPP_FROM_SIP_HEADER, C.VENDOR_TGPP, { required: true })
  declare fromSipHeader: Buffer | undefined;

  /** To-SIP-Header (645, vendor 10415), OctetString, TS 29.229. Required. */
  @avp(C.AVP_TGPP_TO_SIP_HEADER, C.VENDOR_TGPP, { required: true })
  declare toSipHeader: Buffer | undefined;

  /** Contact (641, vendor 10415), OctetString, TS 29.229. Required. */
  @avp(C.AVP_TGPP_CONTACT, C.VENDOR_TGPP, { required: true })
  declare contact: Buffer | undefined;

  constructor(init?: GroupInit<PCscfSubscriptionInfo>) {
    super(init);
  }
}

/** Failed-PCSCF (664, vendor 10415): TS 29.229. */
export class FailedPcscf extends AvpGroup {
  /** PCSCF-FQDN (665, vendor 10415), DiameterIdentity, TS 29.229. */
  @avp(C.AVP_TGPP_PCSCF_FQDN, C.VENDOR_TGPP)
  declare pcscfFqdn: string | undefined;

  /** PCSCF-IP-Address (666, vendor 10415), Address, TS 29.229. */
  @avp(C.AVP_TGPP_PCSCF_IP_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare pcscfIpAddress: string[];

  constructor(init?: GroupInit<FailedPcscf>) {
    super(init);
  }
}
