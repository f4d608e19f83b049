// Generated from ts29214.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";
import { GrantedServiceUnit, UsedServiceUnit } from "./rfc8506.js";

/** Access-Network-Charging-Identifier (502, vendor 10415): TS 29.214. */
export class AccessNetworkChargingIdentifier extends AvpGroup {
  /** Access-Network-Charging-Identifier-Value (503, vendor 10415), OctetString, TS 29.214. Required. */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER_VALUE, C.VENDOR_TGPP, { required: true })
  declare accessNetworkChargingIdentifierValue: Buffer | undefined;

  /** Flows (510, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_FLOWS, C.VENDOR_TGPP, { list: true, group: () => Flows })
  declare flows: Flows[];

  constructor(init?: GroupInit<AccessNetworkChargingIdentifier>) {
    super(init);
  }
}

/** Flows (510, vendor 10415): TS 29.214. */
export class Flows extends AvpGroup {
  /** Media-Component-Number (518, vendor 10415), Unsigned32, TS 29.214. Required. */
  @avp(C.AVP_TGPP_MEDIA_COMPONENT_NUMBER, C.VENDOR_TGPP, { required: true })
  declare mediaComponentNumber: number | undefined;

  /** Flow-Number (509, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_FLOW_NUMBER, C.VENDOR_TGPP, { list: true })
  declare flowNumber: number[];

  /** Content-Version (552, vendor 10415), Unsigned64, TS 29.214. */
  @avp(C.AVP_TGPP_CONTENT_VERSION, C.VENDOR_TGPP, { list: true })
  declare contentVersion: bigint[];

  /**
   * Final-Unit-Action (449), Enumerated, RFC 8506. Values: `E_FINAL_UNIT_ACTION_TERMINATE` (0),
   * `E_FINAL_UNIT_ACTION_REDIRECT` (1), `E_FINAL_UNIT_ACTION_RESTRICT_ACCESS` (2).
   */
  @avp(C.AVP_FINAL_UNIT_ACTION)
  declare finalUnitAction: number | undefined;

  /** Media-Component-Status (549, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MEDIA_COMPONENT_STATUS, C.VENDOR_TGPP)
  declare mediaComponentStatus: number | undefined;

  constructor(init?: GroupInit<Flows>) {
    super(init);
  }
}

/** Media-Component-Description (517, vendor 10415): TS 29.214. */
export class MediaComponentDescription extends AvpGroup {
  /** Media-Component-Number (518, vendor 10415), Unsigned32, TS 29.214. Required. */
  @avp(C.AVP_TGPP_MEDIA_COMPONENT_NUMBER, C.VENDOR_TGPP, { required: true })
  declare mediaComponentNumber: number | undefined;

  /** Media-Sub-Component (519, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_MEDIA_SUB_COMPONENT, C.VENDOR_TGPP, { list: true, group: () => MediaSubComponent })
  declare mediaSubComponent: MediaSubComponent[];

  /** AF-Application-Identifier (504, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_AF_APPLICATION_IDENTIFIER, C.VENDOR_TGPP)
  declare afApplicationIdentifier: Buffer | undefined;

  /** FLUS-Identifier (566, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_FLUS_IDENTIFIER, C.VENDOR_TGPP)
  declare flusIdentifier: Buffer | undefined;

  /**
   * Media-Type (520, vendor 10415), Unsigned32, TS 29.214. Values: `E_MEDIA_TYPE_AUDIO` (0), `E_MEDIA_TYPE_VIDEO` (1),
   * `E_MEDIA_TYPE_DATA` (2), `E_MEDIA_TYPE_APPLICATION` (3), `E_MEDIA_TYPE_CONTROL` (4), `E_MEDIA_TYPE_TEXT` (5),
   * `E_MEDIA_TYPE_MESSAGE` (6), `E_MEDIA_TYPE_OTHER` (4294967295).
   */
  @avp(C.AVP_TGPP_MEDIA_TYPE, C.VENDOR_TGPP)
  declare mediaType: number | undefined;

  /** Max-Requested-Bandwidth-UL (516, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_UL, C.VENDOR_TGPP)
  declare maxRequestedBandwidthUl: number | undefined;

  /** Max-Requested-Bandwidth-DL (515, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_DL, C.VENDOR_TGPP)
  declare maxRequestedBandwidthDl: number | undefined;

  /** Max-Supported-Bandwidth-UL (544, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MAX_SUPPORTED_BANDWIDTH_UL, C.VENDOR_TGPP)
  declare maxSupportedBandwidthUl: number | undefined;

  /** Max-Supported-Bandwidth-DL (543, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MAX_SUPPORTED_BANDWIDTH_DL, C.VENDOR_TGPP)
  declare maxSupportedBandwidthDl: number | undefined;

  /** Min-Desired-Bandwidth-UL (546, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MIN_DESIRED_BANDWIDTH_UL, C.VENDOR_TGPP)
  declare minDesiredBandwidthUl: number | undefined;

  /** Min-Desired-Bandwidth-DL (545, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MIN_DESIRED_BANDWIDTH_DL, C.VENDOR_TGPP)
  declare minDesiredBandwidthDl: number | undefined;

  /** Min-Requested-Bandwidth-UL (535, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MIN_REQUESTED_BANDWIDTH_UL, C.VENDOR_TGPP)
  declare minRequestedBandwidthUl: number | undefined;

  /** Min-Requested-Bandwidth-DL (534, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MIN_REQUESTED_BANDWIDTH_DL, C.VENDOR_TGPP)
  declare minRequestedBandwidthDl: number | undefined;

  /** Extended-Max-Requested-BW-UL (555, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_UL, C.VENDOR_TGPP)
  declare extendedMaxRequestedBwUl: number | undefined;

  /** Extended-Max-Requested-BW-DL (554, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_DL, C.VENDOR_TGPP)
  declare extendedMaxRequestedBwDl: number | undefined;

  /** Extended-Max-Supported-BW-UL (557, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MAX_SUPPORTED_BW_UL, C.VENDOR_TGPP)
  declare extendedMaxSupportedBwUl: number | undefined;

  /** Extended-Max-Supported-BW-DL (556, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MAX_SUPPORTED_BW_DL, C.VENDOR_TGPP)
  declare extendedMaxSupportedBwDl: number | undefined;

  /** Extended-Min-Desired-BW-UL (559, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MIN_DESIRED_BW_UL, C.VENDOR_TGPP)
  declare extendedMinDesiredBwUl: number | undefined;

  /** Extended-Min-Desired-BW-DL (558, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MIN_DESIRED_BW_DL, C.VENDOR_TGPP)
  declare extendedMinDesiredBwDl: number | undefined;

  /** Extended-Min-Requested-BW-UL (561, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MIN_REQUESTED_BW_UL, C.VENDOR_TGPP)
  declare extendedMinRequestedBwUl: number | undefined;

  /** Extended-Min-Requested-BW-DL (560, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MIN_REQUESTED_BW_DL, C.VENDOR_TGPP)
  declare extendedMinRequestedBwDl: number | undefined;

  /**
   * Flow-Status (511, vendor 10415), Enumerated, TS 29.214. Values: `E_FLOW_STATUS_ENABLED_UPLINK` (0),
   * `E_FLOW_STATUS_ENABLED_DOWNLINK` (1), `E_FLOW_STATUS_ENABLED` (2), `E_FLOW_STATUS_DISABLED` (3),
   * `E_FLOW_STATUS_REMOVED` (4).
   */
  @avp(C.AVP_TGPP_FLOW_STATUS, C.VENDOR_TGPP)
  declare flowStatus: number | undefined;

  /**
   * Priority-Sharing-Indicator (550, vendor 10415), Enumerated, TS 29.214. Values:
   * `E_PRIORITY_SHARING_INDICATOR_PRIORITY_SHARING_ENABLED` (0),
   * `E_PRIORITY_SHARING_INDICATOR_PRIORITY_SHARING_DISABLED` (1).
   */
  @avp(C.AVP_TGPP_PRIORITY_SHARING_INDICATOR, C.VENDOR_TGPP)
  declare prioritySharingIndicator: number | undefined;

  /**
   * Pre-emption-Capability (1047, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_PRE_EMPTION_CAPABILITY_PRE_EMPTION_CAPABILITY_ENABLED` (0),
   * `E_PRE_EMPTION_CAPABILITY_PRE_EMPTION_CAPABILITY_DISABLED` (1).
   */
  @avp(C.AVP_TGPP_PRE_EMPTION_CAPABILITY, C.VENDOR_TGPP)
  declare preEmptionCapability: number | undefined;

  /**
   * Pre-emption-Vulnerability (1048, vendor 10415), Enumerated, TS 29.212. Values:
   * `E_PRE_EMPTION_VULNERABILITY_PRE_EMPTION_VULNERABILITY_ENABLED` (0),
   * `E_PRE_EMPTION_VULNERABILITY_PRE_EMPTION_VULNERABILITY_DISABLED` (1).
   */
  @avp(C.AVP_TGPP_PRE_EMPTION_VULNERABILITY, C.VENDOR_TGPP)
  declare preEmptionVulnerability: number | undefined;

  /**
   * Reservation-Priority (458, vendor 13019), Enumerated, ETSI. Values: `E_RESERVATION_PRIORITY_DEFAULT` (0),
   * `E_RESERVATION_PRIORITY_PRIORITY_ONE` (1), `E_RESERVATION_PRIORITY_PRIORITY_TWO` (2),
   * `E_RESERVATION_PRIORITY_PRIORITY_THREE` (3), `E_RESERVATION_PRIORITY_PRIORITY_FOUR` (4),
   * `E_RESERVATION_PRIORITY_PRIORITY_FIVE` (5), `E_RESERVATION_PRIORITY_PRIORITY_SIX` (6),
   * `E_RESERVATION_PRIORITY_PRIORITY_SEVEN` (7), `E_RESERVATION_PRIORITY_PRIORITY_EIGHT` (8),
   * `E_RESERVATION_PRIORITY_PRIORITY_NINE` (9), `E_RESERVATION_PRIORITY_PRIORITY_TEN` (10),
   * `E_RESERVATION_PRIORITY_PRIORITY_ELEVEN` (11), `E_RESERVATION_PRIORITY_PRIORITY_TWELVE` (12),
   * `E_RESERVATION_PRIORITY_PRIORITY_THIRTEEN` (13), `E_RESERVATION_PRIORITY_PRIORITY_FOURTEEN` (14),
   * `E_RESERVATION_PRIORITY_PRIORITY_FIFTEEN` (15).
   */
  @avp(C.AVP_ETSI_RESERVATION_PRIORITY, C.VENDOR_ETSI)
  declare reservationPriority: number | undefined;

  /** RS-Bandwidth (522, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_RS_BANDWIDTH, C.VENDOR_TGPP)
  declare rsBandwidth: number | undefined;

  /** RR-Bandwidth (521, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_RR_BANDWIDTH, C.VENDOR_TGPP)
  declare rrBandwidth: number | undefined;

  /** Codec-Data (524, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_CODEC_DATA, C.VENDOR_TGPP, { list: true })
  declare codecData: Buffer[];

  /** Sharing-Key-DL (539, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_SHARING_KEY_DL, C.VENDOR_TGPP)
  declare sharingKeyDl: number | undefined;

  /** Sharing-Key-UL (540, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_SHARING_KEY_UL, C.VENDOR_TGPP)
  declare sharingKeyUl: number | undefined;

  /** Content-Version (552, vendor 10415), Unsigned64, TS 29.214. */
  @avp(C.AVP_TGPP_CONTENT_VERSION, C.VENDOR_TGPP)
  declare contentVersion: bigint | undefined;

  /** Max-PLR-DL (2852, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_MAX_PLR_DL, C.VENDOR_TGPP)
  declare maxPlrDl: number | undefined;

  /** Max-PLR-UL (2853, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_MAX_PLR_UL, C.VENDOR_TGPP)
  declare maxPlrUl: number | undefined;

  /** Desired-Max-Latency (567, vendor 10415), Float32, TS 29.214. */
  @avp(C.AVP_TGPP_DESIRED_MAX_LATENCY, C.VENDOR_TGPP)
  declare desiredMaxLatency: number | undefined;

  /** Desired-Max-Loss (568, vendor 10415), Float32, TS 29.214. */
  @avp(C.AVP_TGPP_DESIRED_MAX_LOSS, C.VENDOR_TGPP)
  declare desiredMaxLoss: number | undefined;

  constructor(init?: GroupInit<MediaComponentDescription>) {
    super(init);
  }
}

/** Media-Sub-Component (519, vendor 10415): TS 29.214. */
export class MediaSubComponent extends AvpGroup {
  /** Flow-Number (509, vendor 10415), Unsigned32, TS 29.214. Required. */
  @avp(C.AVP_TGPP_FLOW_NUMBER, C.VENDOR_TGPP, { required: true })
  declare flowNumber: number | undefined;

  /** Flow-Description (507, vendor 10415), IPFilterRule, TS 29.214. */
  @avp(C.AVP_TGPP_FLOW_DESCRIPTION, C.VENDOR_TGPP, { list: true })
  declare flowDescription: string[];

  /**
   * Flow-Status (511, vendor 10415), Enumerated, TS 29.214. Values: `E_FLOW_STATUS_ENABLED_UPLINK` (0),
   * `E_FLOW_STATUS_ENABLED_DOWNLINK` (1), `E_FLOW_STATUS_ENABLED` (2), `E_FLOW_STATUS_DISABLED` (3),
   * `E_FLOW_STATUS_REMOVED` (4).
   */
  @avp(C.AVP_TGPP_FLOW_STATUS, C.VENDOR_TGPP)
  declare flowStatus: number | undefined;

  /**
   * Flow-Usage (512, vendor 10415), Enumerated, TS 29.214. Values: `E_FLOW_USAGE_NO_INFORMATION` (0),
   * `E_FLOW_USAGE_RTCP` (1), `E_FLOW_USAGE_AF_SIGNALLING` (2).
   */
  @avp(C.AVP_TGPP_FLOW_USAGE, C.VENDOR_TGPP)
  declare flowUsage: number | undefined;

  /** Max-Requested-Bandwidth-UL (516, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_UL, C.VENDOR_TGPP)
  declare maxRequestedBandwidthUl: number | undefined;

  /** Max-Requested-Bandwidth-DL (515, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_DL, C.VENDOR_TGPP)
  declare maxRequestedBandwidthDl: number | undefined;

  /** Extended-Max-Requested-BW-UL (555, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_UL, C.VENDOR_TGPP)
  declare extendedMaxRequestedBwUl: number | undefined;

  /** Extended-Max-Requested-BW-DL (554, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_DL, C.VENDOR_TGPP)
  declare extendedMaxRequestedBwDl: number | undefined;

  /**
   * AF-Signalling-Protocol (529, vendor 10415), Enumerated, TS 29.214. Values:
   * `E_AF_SIGNALLING_PROTOCOL_NO_INFORMATION` (0), `E_AF_SIGNALLING_PROTOCOL_SIP` (1).
   */
  @avp(C.AVP_TGPP_AF_SIGNALLING_PROTOCOL, C.VENDOR_TGPP)
  declare afSignallingProtocol: number | undefined;

  /** ToS-Traffic-Class (1014, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_TOS_TRAFFIC_CLASS, C.VENDOR_TGPP)
  declare tosTrafficClass: Buffer | undefined;

  constructor(init?: GroupInit<MediaSubComponent>) {
    super(init);
  }
}

/** Acceptable-Service-Info (526, vendor 10415): TS 29.214. */
export class AcceptableServiceInfo extends AvpGroup {
  /** Media-Component-Description (517, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_MEDIA_COMPONENT_DESCRIPTION, C.VENDOR_TGPP, { list: true, group: () => MediaComponentDescription })
  declare mediaComponentDescription: MediaComponentDescription[];

  /** Max-Requested-Bandwidth-DL (515, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_DL, C.VENDOR_TGPP)
  declare maxRequestedBandwidthDl: number | undefined;

  /** Max-Requested-Bandwidth-UL (516, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_UL, C.VENDOR_TGPP)
  declare maxRequestedBandwidthUl: number | undefined;

  /** Extended-Max-Requested-BW-DL (554, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_DL, C.VENDOR_TGPP)
  declare extendedMaxRequestedBwDl: number | undefined;

  /** Extended-Max-Requested-BW-UL (555, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_UL, C.VENDOR_TGPP)
  declare extendedMaxRequestedBwUl: number | undefined;

  constructor(init?: GroupInit<AcceptableServiceInfo>) {
    super(init);
  }
}

/** Sponsored-Connectivity-Data (530, vendor 10415): TS 29.214. */
export class SponsoredConnectivityData extends AvpGroup {
  /** Sponsor-Identity (531, vendor 10415), UTF8String, TS 29.214. */
  @avp(C.AVP_TGPP_SPONSOR_IDENTITY, C.VENDOR_TGPP)
  declare sponsorIdentity: string | undefined;

  /** Application-Service-Provider-Identity (532, vendor 10415), UTF8String, TS 29.214. */
  @avp(C.AVP_TGPP_APPLICATION_SERVICE_PROVIDER_IDENTITY, C.VENDOR_TGPP)
  declare applicationServiceProviderIdentity: string | undefined;

  /** Granted-Service-Unit (431), Grouped, RFC 8506. */
  @avp(C.AVP_GRANTED_SERVICE_UNIT, { group: () => GrantedServiceUnit })
  declare grantedServiceUnit: GrantedServiceUnit | undefined;

  /** Used-Service-Unit (446), Grouped, RFC 8506. */
  @avp(C.AVP_USED_SERVICE_UNIT, { group: () => UsedServiceUnit })
  declare usedServiceUnit: UsedServiceUnit | undefined;

  /**
   * Sponsoring-Action (542, vendor 10415), Enumerated, TS 29.214. Values: `E_SPONSORING_ACTION_DISABLE_SPONSORING` (0),
   * `E_SPONSORING_ACTION_ENABLE_SPONSORING` (1).
   */
  @avp(C.AVP_TGPP_SPONSORING_ACTION, C.VENDOR_TGPP)
  declare sponsoringAction: number | undefined;

  constructor(init?: GroupInit<SponsoredConnectivityData>) {
    super(init);
  }
}

/** Callee-Information (565, vendor 10415): TS 29.214. */
export class CalleeInformation extends AvpGroup {
  /** Called-Party-Address (832, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CALLED_PARTY_ADDRESS, C.VENDOR_TGPP)
  declare calledPartyAddress: string | undefined;

  /** Requested-Party-Address (1251, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_REQUESTED_PARTY_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare requestedPartyAddress: string[];

  /** Called-Asserted-Identity (1250, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CALLED_ASSERTED_IDENTITY, C.VENDOR_TGPP, { list: true })
  declare calledAssertedIdentity: string[];

  constructor(init?: GroupInit<CalleeInformation>) {
    super(init);
  }
}

/** MA-Information (570, vendor 10415): TS 29.214. */
export class MaInformation extends AvpGroup {
  /**
   * IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `E_IP_CAN_TYPE_3GPP_GPRS` (0),
   * `E_IP_CAN_TYPE_DOCSIS` (1), `E_IP_CAN_TYPE_XDSL` (2), `E_IP_CAN_TYPE_WIMAX` (3), `E_IP_CAN_TYPE_3GPP2` (4),
   * `E_IP_CAN_TYPE_3GPP_EPS` (5), `E_IP_CAN_TYPE_NON_3GPP_EPS` (6), `E_IP_CAN_TYPE_FBA` (7), `E_IP_CAN_TYPE_3GPP_5GS`
   * (8), `E_IP_CAN_TYPE_NON_3GPP_5GS` (9).
   */
  @avp(C.AVP_TGPP_IP_CAN_TYPE, C.VENDOR_TGPP)
  declare ipCanType: number | undefined;

  /**
   * RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `E_RAT_TYPE_WLAN` (0), `E_RAT_TYPE_VIRTUAL` (1),
   * `E_RAT_TYPE_TRUSTED_N3GA` (2), `E_RAT_TYPE_WIRELINE` (3) and 33 more `E_RAT_TYPE_…`.
   */
  @avp(C.AVP_TGPP_RAT_TYPE, C.VENDOR_TGPP)
  declare ratType: number | undefined;

  /** MA-Information-Action (571, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_MA_INFORMATION_ACTION, C.VENDOR_TGPP)
  declare maInformationAction: number | undefined;

  constructor(init?: GroupInit<MaInformation>) {
    super(init);
  }
}

/** 5GS-RAN-NAS-Release-Cause (572, vendor 10415): TS 29.214. */
export class FivegsRanNasReleaseCause extends AvpGroup {
  /** 5GMM-Cause (573, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_5GMM_CAUSE, C.VENDOR_TGPP)
  declare fivegmmCause: number | undefined;

  /** 5GSM-Cause (574, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_5GSM_CAUSE, C.VENDOR_TGPP)
  declare fivegsmCause: number | undefined;

  /** NGAP-Cause (575, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_NGAP_CAUSE, C.VENDOR_TGPP, { group: () => NgapCause })
  declare ngapCause: NgapCause | undefined;

  constructor(init?: GroupInit<FivegsRanNasReleaseCause>) {
    super(init);
  }
}

/** NGAP-Cause (575, vendor 10415): TS 29.214. */
export class NgapCause extends AvpGroup {
  /** NGAP-Group (576, vendor 10415), Unsigned32, TS 29.214. Required. */
  @avp(C.AVP_TGPP_NGAP_GROUP, C.VENDOR_TGPP, { required: true })
  declare ngapGroup: number | undefined;

  /** NGAP-Value (577, vendor 10415), Unsigned32, TS 29.214. Required. */
  @avp(C.AVP_TGPP_NGAP_VALUE, C.VENDOR_TGPP, { required: true })
  declare ngapValue: number | undefined;

  constructor(init?: GroupInit<NgapCause>) {
    super(init);
  }
}

/** Wireline-User-Location-Info (578, vendor 10415): TS 29.214. */
export class WirelineUserLocationInfo extends AvpGroup {
  /** HFC-Node-Identifier (579, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_HFC_NODE_IDENTIFIER, C.VENDOR_TGPP)
  declare hfcNodeIdentifier: Buffer | undefined;

  /** GLI-Identifier (580, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_GLI_IDENTIFIER, C.VENDOR_TGPP)
  declare gliIdentifier: Buffer | undefined;

  /** Line-Type (581, vendor 10415), Unsigned32, TS 29.214. */
  @avp(C.AVP_TGPP_LINE_TYPE, C.VENDOR_TGPP)
  declare lineType: number | undefined;

  constructor(init?: GroupInit<WirelineUserLocationInfo>) {
    super(init);
  }
}
