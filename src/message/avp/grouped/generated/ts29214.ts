// Generated from ts29214.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";
import { GrantedServiceUnit, UsedServiceUnit } from "./rfc8506.js";

/** Access-Network-Charging-Identifier (502, vendor 10415): TS 29.214. */
export class AccessNetworkChargingIdentifier extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"accessNetworkChargingIdentifierValue">;

  /** Access-Network-Charging-Identifier-Value (503, vendor 10415), OctetString, TS 29.214. Required. */
  declare accessNetworkChargingIdentifierValue: Buffer | undefined;

  constructor(init?: GroupInit<AccessNetworkChargingIdentifier>) {
    super(init);
  }
}

export interface AccessNetworkChargingIdentifier {
  /** Flows (510, vendor 10415), Grouped, TS 29.214. */
  get flows(): GroupList<Flows>;
  set flows(value: PropertyInit<Flows[]>);
}

defineGroup(AccessNetworkChargingIdentifier, {
  className: "AccessNetworkChargingIdentifier",
  avps: () => ({
    accessNetworkChargingIdentifierValue: { code: C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER_VALUE, vendorId: C.VENDOR_TGPP, required: true },
    flows: { code: C.AVP_TGPP_FLOWS, vendorId: C.VENDOR_TGPP, list: true, group: () => Flows },
  }),
});

/** Flows (510, vendor 10415): TS 29.214. */
export class Flows extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"mediaComponentNumber">;

  /** Media-Component-Number (518, vendor 10415), Unsigned32, TS 29.214. Required. */
  declare mediaComponentNumber: number | undefined;
  /** Flow-Number (509, vendor 10415), Unsigned32, TS 29.214. */
  declare flowNumber: number[];
  /** Content-Version (552, vendor 10415), Unsigned64, TS 29.214. */
  declare contentVersion: bigint[];
  /** Final-Unit-Action (449), Enumerated, RFC 8506. Values: `FinalUnitAction`. */
  declare finalUnitAction: EnumValue<"Final-Unit-Action"> | undefined;
  /** Media-Component-Status (549, vendor 10415), Unsigned32, TS 29.214. Values: `MediaComponentStatus`. */
  declare mediaComponentStatus: EnumValue<"Media-Component-Status"> | undefined;

  constructor(init?: GroupInit<Flows>) {
    super(init);
  }
}

defineGroup(Flows, {
  className: "Flows",
  avps: () => ({
    mediaComponentNumber: { code: C.AVP_TGPP_MEDIA_COMPONENT_NUMBER, vendorId: C.VENDOR_TGPP, required: true },
    flowNumber: { code: C.AVP_TGPP_FLOW_NUMBER, vendorId: C.VENDOR_TGPP, list: true },
    contentVersion: { code: C.AVP_TGPP_CONTENT_VERSION, vendorId: C.VENDOR_TGPP, list: true },
    finalUnitAction: { code: C.AVP_FINAL_UNIT_ACTION },
    mediaComponentStatus: { code: C.AVP_TGPP_MEDIA_COMPONENT_STATUS, vendorId: C.VENDOR_TGPP },
  }),
});

/** Media-Component-Description (517, vendor 10415): TS 29.214. */
export class MediaComponentDescription extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"mediaComponentNumber">;

  /** Media-Component-Number (518, vendor 10415), Unsigned32, TS 29.214. Required. */
  declare mediaComponentNumber: number | undefined;
  /** AF-Application-Identifier (504, vendor 10415), OctetString, TS 29.214. */
  declare afApplicationIdentifier: Buffer | undefined;
  /** FLUS-Identifier (566, vendor 10415), OctetString, TS 29.214. */
  declare flusIdentifier: Buffer | undefined;
  /** Media-Type (520, vendor 10415), Unsigned32, TS 29.214. Values: `MediaType`. */
  declare mediaType: EnumValue<"Media-Type"> | undefined;
  /** Max-Requested-Bandwidth-UL (516, vendor 10415), Unsigned32, TS 29.214. */
  declare maxRequestedBandwidthUl: number | undefined;
  /** Max-Requested-Bandwidth-DL (515, vendor 10415), Unsigned32, TS 29.214. */
  declare maxRequestedBandwidthDl: number | undefined;
  /** Max-Supported-Bandwidth-UL (544, vendor 10415), Unsigned32, TS 29.214. */
  declare maxSupportedBandwidthUl: number | undefined;
  /** Max-Supported-Bandwidth-DL (543, vendor 10415), Unsigned32, TS 29.214. */
  declare maxSupportedBandwidthDl: number | undefined;
  /** Min-Desired-Bandwidth-UL (546, vendor 10415), Unsigned32, TS 29.214. */
  declare minDesiredBandwidthUl: number | undefined;
  /** Min-Desired-Bandwidth-DL (545, vendor 10415), Unsigned32, TS 29.214. */
  declare minDesiredBandwidthDl: number | undefined;
  /** Min-Requested-Bandwidth-UL (535, vendor 10415), Unsigned32, TS 29.214. */
  declare minRequestedBandwidthUl: number | undefined;
  /** Min-Requested-Bandwidth-DL (534, vendor 10415), Unsigned32, TS 29.214. */
  declare minRequestedBandwidthDl: number | undefined;
  /** Extended-Max-Requested-BW-UL (555, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMaxRequestedBwUl: number | undefined;
  /** Extended-Max-Requested-BW-DL (554, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMaxRequestedBwDl: number | undefined;
  /** Extended-Max-Supported-BW-UL (557, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMaxSupportedBwUl: number | undefined;
  /** Extended-Max-Supported-BW-DL (556, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMaxSupportedBwDl: number | undefined;
  /** Extended-Min-Desired-BW-UL (559, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMinDesiredBwUl: number | undefined;
  /** Extended-Min-Desired-BW-DL (558, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMinDesiredBwDl: number | undefined;
  /** Extended-Min-Requested-BW-UL (561, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMinRequestedBwUl: number | undefined;
  /** Extended-Min-Requested-BW-DL (560, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMinRequestedBwDl: number | undefined;
  /** Flow-Status (511, vendor 10415), Enumerated, TS 29.214. Values: `FlowStatus`. */
  declare flowStatus: EnumValue<"Flow-Status"> | undefined;
  /** Priority-Sharing-Indicator (550, vendor 10415), Enumerated, TS 29.214. Values: `PrioritySharingIndicator`. */
  declare prioritySharingIndicator: EnumValue<"Priority-Sharing-Indicator"> | undefined;
  /** Pre-emption-Capability (1047, vendor 10415), Enumerated, TS 29.212. Values: `PreEmptionCapability`. */
  declare preEmptionCapability: EnumValue<"Pre-emption-Capability"> | undefined;
  /** Pre-emption-Vulnerability (1048, vendor 10415), Enumerated, TS 29.212. Values: `PreEmptionVulnerability`. */
  declare preEmptionVulnerability: EnumValue<"Pre-emption-Vulnerability"> | undefined;
  /** Reservation-Priority (458, vendor 13019), Enumerated, ETSI. Values: `ReservationPriority`. */
  declare reservationPriority: EnumValue<"Reservation-Priority 13019"> | undefined;
  /** RS-Bandwidth (522, vendor 10415), Unsigned32, TS 29.214. */
  declare rsBandwidth: number | undefined;
  /** RR-Bandwidth (521, vendor 10415), Unsigned32, TS 29.214. */
  declare rrBandwidth: number | undefined;
  /** Codec-Data (524, vendor 10415), OctetString, TS 29.214. */
  declare codecData: Buffer[];
  /** Sharing-Key-DL (539, vendor 10415), Unsigned32, TS 29.214. */
  declare sharingKeyDl: number | undefined;
  /** Sharing-Key-UL (540, vendor 10415), Unsigned32, TS 29.214. */
  declare sharingKeyUl: number | undefined;
  /** Content-Version (552, vendor 10415), Unsigned64, TS 29.214. */
  declare contentVersion: bigint | undefined;
  /** Max-PLR-DL (2852, vendor 10415), Unsigned32, TS 29.212. */
  declare maxPlrDl: number | undefined;
  /** Max-PLR-UL (2853, vendor 10415), Unsigned32, TS 29.212. */
  declare maxPlrUl: number | undefined;
  /** Desired-Max-Latency (567, vendor 10415), Float32, TS 29.214. */
  declare desiredMaxLatency: number | undefined;
  /** Desired-Max-Loss (568, vendor 10415), Float32, TS 29.214. */
  declare desiredMaxLoss: number | undefined;

  constructor(init?: GroupInit<MediaComponentDescription>) {
    super(init);
  }
}

export interface MediaComponentDescription {
  /** Media-Sub-Component (519, vendor 10415), Grouped, TS 29.214. */
  get mediaSubComponent(): GroupList<MediaSubComponent>;
  set mediaSubComponent(value: PropertyInit<MediaSubComponent[]>);
}

defineGroup(MediaComponentDescription, {
  className: "MediaComponentDescription",
  avps: () => ({
    mediaComponentNumber: { code: C.AVP_TGPP_MEDIA_COMPONENT_NUMBER, vendorId: C.VENDOR_TGPP, required: true },
    mediaSubComponent: { code: C.AVP_TGPP_MEDIA_SUB_COMPONENT, vendorId: C.VENDOR_TGPP, list: true, group: () => MediaSubComponent },
    afApplicationIdentifier: { code: C.AVP_TGPP_AF_APPLICATION_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    flusIdentifier: { code: C.AVP_TGPP_FLUS_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    mediaType: { code: C.AVP_TGPP_MEDIA_TYPE, vendorId: C.VENDOR_TGPP },
    maxRequestedBandwidthUl: { code: C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_UL, vendorId: C.VENDOR_TGPP },
    maxRequestedBandwidthDl: { code: C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_DL, vendorId: C.VENDOR_TGPP },
    maxSupportedBandwidthUl: { code: C.AVP_TGPP_MAX_SUPPORTED_BANDWIDTH_UL, vendorId: C.VENDOR_TGPP },
    maxSupportedBandwidthDl: { code: C.AVP_TGPP_MAX_SUPPORTED_BANDWIDTH_DL, vendorId: C.VENDOR_TGPP },
    minDesiredBandwidthUl: { code: C.AVP_TGPP_MIN_DESIRED_BANDWIDTH_UL, vendorId: C.VENDOR_TGPP },
    minDesiredBandwidthDl: { code: C.AVP_TGPP_MIN_DESIRED_BANDWIDTH_DL, vendorId: C.VENDOR_TGPP },
    minRequestedBandwidthUl: { code: C.AVP_TGPP_MIN_REQUESTED_BANDWIDTH_UL, vendorId: C.VENDOR_TGPP },
    minRequestedBandwidthDl: { code: C.AVP_TGPP_MIN_REQUESTED_BANDWIDTH_DL, vendorId: C.VENDOR_TGPP },
    extendedMaxRequestedBwUl: { code: C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_UL, vendorId: C.VENDOR_TGPP },
    extendedMaxRequestedBwDl: { code: C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_DL, vendorId: C.VENDOR_TGPP },
    extendedMaxSupportedBwUl: { code: C.AVP_TGPP_EXTENDED_MAX_SUPPORTED_BW_UL, vendorId: C.VENDOR_TGPP },
    extendedMaxSupportedBwDl: { code: C.AVP_TGPP_EXTENDED_MAX_SUPPORTED_BW_DL, vendorId: C.VENDOR_TGPP },
    extendedMinDesiredBwUl: { code: C.AVP_TGPP_EXTENDED_MIN_DESIRED_BW_UL, vendorId: C.VENDOR_TGPP },
    extendedMinDesiredBwDl: { code: C.AVP_TGPP_EXTENDED_MIN_DESIRED_BW_DL, vendorId: C.VENDOR_TGPP },
    extendedMinRequestedBwUl: { code: C.AVP_TGPP_EXTENDED_MIN_REQUESTED_BW_UL, vendorId: C.VENDOR_TGPP },
    extendedMinRequestedBwDl: { code: C.AVP_TGPP_EXTENDED_MIN_REQUESTED_BW_DL, vendorId: C.VENDOR_TGPP },
    flowStatus: { code: C.AVP_TGPP_FLOW_STATUS, vendorId: C.VENDOR_TGPP },
    prioritySharingIndicator: { code: C.AVP_TGPP_PRIORITY_SHARING_INDICATOR, vendorId: C.VENDOR_TGPP },
    preEmptionCapability: { code: C.AVP_TGPP_PRE_EMPTION_CAPABILITY, vendorId: C.VENDOR_TGPP },
    preEmptionVulnerability: { code: C.AVP_TGPP_PRE_EMPTION_VULNERABILITY, vendorId: C.VENDOR_TGPP },
    reservationPriority: { code: C.AVP_ETSI_RESERVATION_PRIORITY, vendorId: C.VENDOR_ETSI },
    rsBandwidth: { code: C.AVP_TGPP_RS_BANDWIDTH, vendorId: C.VENDOR_TGPP },
    rrBandwidth: { code: C.AVP_TGPP_RR_BANDWIDTH, vendorId: C.VENDOR_TGPP },
    codecData: { code: C.AVP_TGPP_CODEC_DATA, vendorId: C.VENDOR_TGPP, list: true },
    sharingKeyDl: { code: C.AVP_TGPP_SHARING_KEY_DL, vendorId: C.VENDOR_TGPP },
    sharingKeyUl: { code: C.AVP_TGPP_SHARING_KEY_UL, vendorId: C.VENDOR_TGPP },
    contentVersion: { code: C.AVP_TGPP_CONTENT_VERSION, vendorId: C.VENDOR_TGPP },
    maxPlrDl: { code: C.AVP_TGPP_MAX_PLR_DL, vendorId: C.VENDOR_TGPP },
    maxPlrUl: { code: C.AVP_TGPP_MAX_PLR_UL, vendorId: C.VENDOR_TGPP },
    desiredMaxLatency: { code: C.AVP_TGPP_DESIRED_MAX_LATENCY, vendorId: C.VENDOR_TGPP },
    desiredMaxLoss: { code: C.AVP_TGPP_DESIRED_MAX_LOSS, vendorId: C.VENDOR_TGPP },
  }),
});

/** Media-Sub-Component (519, vendor 10415): TS 29.214. */
export class MediaSubComponent extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"flowNumber">;

  /** Flow-Number (509, vendor 10415), Unsigned32, TS 29.214. Required. */
  declare flowNumber: number | undefined;
  /** Flow-Description (507, vendor 10415), IPFilterRule, TS 29.214. */
  declare flowDescription: string[];
  /** Flow-Status (511, vendor 10415), Enumerated, TS 29.214. Values: `FlowStatus`. */
  declare flowStatus: EnumValue<"Flow-Status"> | undefined;
  /** Flow-Usage (512, vendor 10415), Enumerated, TS 29.214. Values: `FlowUsage`. */
  declare flowUsage: EnumValue<"Flow-Usage"> | undefined;
  /** Max-Requested-Bandwidth-UL (516, vendor 10415), Unsigned32, TS 29.214. */
  declare maxRequestedBandwidthUl: number | undefined;
  /** Max-Requested-Bandwidth-DL (515, vendor 10415), Unsigned32, TS 29.214. */
  declare maxRequestedBandwidthDl: number | undefined;
  /** Extended-Max-Requested-BW-UL (555, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMaxRequestedBwUl: number | undefined;
  /** Extended-Max-Requested-BW-DL (554, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMaxRequestedBwDl: number | undefined;
  /** AF-Signalling-Protocol (529, vendor 10415), Enumerated, TS 29.214. Values: `AfSignallingProtocol`. */
  declare afSignallingProtocol: EnumValue<"AF-Signalling-Protocol"> | undefined;
  /** ToS-Traffic-Class (1014, vendor 10415), OctetString, TS 29.212. */
  declare tosTrafficClass: Buffer | undefined;

  constructor(init?: GroupInit<MediaSubComponent>) {
    super(init);
  }
}

defineGroup(MediaSubComponent, {
  className: "MediaSubComponent",
  avps: () => ({
    flowNumber: { code: C.AVP_TGPP_FLOW_NUMBER, vendorId: C.VENDOR_TGPP, required: true },
    flowDescription: { code: C.AVP_TGPP_FLOW_DESCRIPTION, vendorId: C.VENDOR_TGPP, list: true },
    flowStatus: { code: C.AVP_TGPP_FLOW_STATUS, vendorId: C.VENDOR_TGPP },
    flowUsage: { code: C.AVP_TGPP_FLOW_USAGE, vendorId: C.VENDOR_TGPP },
    maxRequestedBandwidthUl: { code: C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_UL, vendorId: C.VENDOR_TGPP },
    maxRequestedBandwidthDl: { code: C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_DL, vendorId: C.VENDOR_TGPP },
    extendedMaxRequestedBwUl: { code: C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_UL, vendorId: C.VENDOR_TGPP },
    extendedMaxRequestedBwDl: { code: C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_DL, vendorId: C.VENDOR_TGPP },
    afSignallingProtocol: { code: C.AVP_TGPP_AF_SIGNALLING_PROTOCOL, vendorId: C.VENDOR_TGPP },
    tosTrafficClass: { code: C.AVP_TGPP_TOS_TRAFFIC_CLASS, vendorId: C.VENDOR_TGPP },
  }),
});

/** Acceptable-Service-Info (526, vendor 10415): TS 29.214. */
export class AcceptableServiceInfo extends AvpGroup {
  /** Max-Requested-Bandwidth-DL (515, vendor 10415), Unsigned32, TS 29.214. */
  declare maxRequestedBandwidthDl: number | undefined;
  /** Max-Requested-Bandwidth-UL (516, vendor 10415), Unsigned32, TS 29.214. */
  declare maxRequestedBandwidthUl: number | undefined;
  /** Extended-Max-Requested-BW-DL (554, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMaxRequestedBwDl: number | undefined;
  /** Extended-Max-Requested-BW-UL (555, vendor 10415), Unsigned32, TS 29.214. */
  declare extendedMaxRequestedBwUl: number | undefined;

  constructor(init?: GroupInit<AcceptableServiceInfo>) {
    super(init);
  }
}

export interface AcceptableServiceInfo {
  /** Media-Component-Description (517, vendor 10415), Grouped, TS 29.214. */
  get mediaComponentDescription(): GroupList<MediaComponentDescription>;
  set mediaComponentDescription(value: PropertyInit<MediaComponentDescription[]>);
}

defineGroup(AcceptableServiceInfo, {
  className: "AcceptableServiceInfo",
  avps: () => ({
    mediaComponentDescription: { code: C.AVP_TGPP_MEDIA_COMPONENT_DESCRIPTION, vendorId: C.VENDOR_TGPP, list: true, group: () => MediaComponentDescription },
    maxRequestedBandwidthDl: { code: C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_DL, vendorId: C.VENDOR_TGPP },
    maxRequestedBandwidthUl: { code: C.AVP_TGPP_MAX_REQUESTED_BANDWIDTH_UL, vendorId: C.VENDOR_TGPP },
    extendedMaxRequestedBwDl: { code: C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_DL, vendorId: C.VENDOR_TGPP },
    extendedMaxRequestedBwUl: { code: C.AVP_TGPP_EXTENDED_MAX_REQUESTED_BW_UL, vendorId: C.VENDOR_TGPP },
  }),
});

/** Sponsored-Connectivity-Data (530, vendor 10415): TS 29.214. */
export class SponsoredConnectivityData extends AvpGroup {
  /** Sponsor-Identity (531, vendor 10415), UTF8String, TS 29.214. */
  declare sponsorIdentity: string | undefined;
  /** Application-Service-Provider-Identity (532, vendor 10415), UTF8String, TS 29.214. */
  declare applicationServiceProviderIdentity: string | undefined;
  /** Sponsoring-Action (542, vendor 10415), Enumerated, TS 29.214. Values: `SponsoringAction`. */
  declare sponsoringAction: EnumValue<"Sponsoring-Action"> | undefined;

  constructor(init?: GroupInit<SponsoredConnectivityData>) {
    super(init);
  }
}

export interface SponsoredConnectivityData {
  /** Granted-Service-Unit (431), Grouped, RFC 8506. */
  get grantedServiceUnit(): GrantedServiceUnit | undefined;
  set grantedServiceUnit(value: PropertyInit<GrantedServiceUnit | undefined>);
  /** Used-Service-Unit (446), Grouped, RFC 8506. */
  get usedServiceUnit(): UsedServiceUnit | undefined;
  set usedServiceUnit(value: PropertyInit<UsedServiceUnit | undefined>);
}

defineGroup(SponsoredConnectivityData, {
  className: "SponsoredConnectivityData",
  avps: () => ({
    sponsorIdentity: { code: C.AVP_TGPP_SPONSOR_IDENTITY, vendorId: C.VENDOR_TGPP },
    applicationServiceProviderIdentity: { code: C.AVP_TGPP_APPLICATION_SERVICE_PROVIDER_IDENTITY, vendorId: C.VENDOR_TGPP },
    grantedServiceUnit: { code: C.AVP_GRANTED_SERVICE_UNIT, group: () => GrantedServiceUnit },
    usedServiceUnit: { code: C.AVP_USED_SERVICE_UNIT, group: () => UsedServiceUnit },
    sponsoringAction: { code: C.AVP_TGPP_SPONSORING_ACTION, vendorId: C.VENDOR_TGPP },
  }),
});

/** Callee-Information (565, vendor 10415): TS 29.214. */
export class CalleeInformation extends AvpGroup {
  /** Called-Party-Address (832, vendor 10415), UTF8String, TS 32.299. */
  declare calledPartyAddress: string | undefined;
  /** Requested-Party-Address (1251, vendor 10415), UTF8String, TS 32.299. */
  declare requestedPartyAddress: string[];
  /** Called-Asserted-Identity (1250, vendor 10415), UTF8String, TS 32.299. */
  declare calledAssertedIdentity: string[];

  constructor(init?: GroupInit<CalleeInformation>) {
    super(init);
  }
}

defineGroup(CalleeInformation, {
  className: "CalleeInformation",
  avps: () => ({
    calledPartyAddress: { code: C.AVP_TGPP_CALLED_PARTY_ADDRESS, vendorId: C.VENDOR_TGPP },
    requestedPartyAddress: { code: C.AVP_TGPP_REQUESTED_PARTY_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
    calledAssertedIdentity: { code: C.AVP_TGPP_CALLED_ASSERTED_IDENTITY, vendorId: C.VENDOR_TGPP, list: true },
  }),
});

/** MA-Information (570, vendor 10415): TS 29.214. */
export class MaInformation extends AvpGroup {
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  declare ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  declare ratType: EnumValue<"RAT-Type"> | undefined;
  /** MA-Information-Action (571, vendor 10415), Unsigned32, TS 29.214. Values: `MaInformationAction`. */
  declare maInformationAction: EnumValue<"MA-Information-Action"> | undefined;

  constructor(init?: GroupInit<MaInformation>) {
    super(init);
  }
}

defineGroup(MaInformation, {
  className: "MaInformation",
  avps: () => ({
    ipCanType: { code: C.AVP_TGPP_IP_CAN_TYPE, vendorId: C.VENDOR_TGPP },
    ratType: { code: C.AVP_TGPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    maInformationAction: { code: C.AVP_TGPP_MA_INFORMATION_ACTION, vendorId: C.VENDOR_TGPP },
  }),
});

/** 5GS-RAN-NAS-Release-Cause (572, vendor 10415): TS 29.214. */
export class FivegsRanNasReleaseCause extends AvpGroup {
  /** 5GMM-Cause (573, vendor 10415), Unsigned32, TS 29.214. */
  declare fivegmmCause: number | undefined;
  /** 5GSM-Cause (574, vendor 10415), Unsigned32, TS 29.214. */
  declare fivegsmCause: number | undefined;

  constructor(init?: GroupInit<FivegsRanNasReleaseCause>) {
    super(init);
  }
}

export interface FivegsRanNasReleaseCause {
  /** NGAP-Cause (575, vendor 10415), Grouped, TS 29.214. */
  get ngapCause(): NgapCause | undefined;
  set ngapCause(value: PropertyInit<NgapCause | undefined>);
}

defineGroup(FivegsRanNasReleaseCause, {
  className: "FivegsRanNasReleaseCause",
  avps: () => ({
    fivegmmCause: { code: C.AVP_TGPP_5GMM_CAUSE, vendorId: C.VENDOR_TGPP },
    fivegsmCause: { code: C.AVP_TGPP_5GSM_CAUSE, vendorId: C.VENDOR_TGPP },
    ngapCause: { code: C.AVP_TGPP_NGAP_CAUSE, vendorId: C.VENDOR_TGPP, group: () => NgapCause },
  }),
});

/** NGAP-Cause (575, vendor 10415): TS 29.214. */
export class NgapCause extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"ngapGroup" | "ngapValue">;

  /** NGAP-Group (576, vendor 10415), Unsigned32, TS 29.214. Required. */
  declare ngapGroup: number | undefined;
  /** NGAP-Value (577, vendor 10415), Unsigned32, TS 29.214. Required. */
  declare ngapValue: number | undefined;

  constructor(init?: GroupInit<NgapCause>) {
    super(init);
  }
}

defineGroup(NgapCause, {
  className: "NgapCause",
  avps: () => ({
    ngapGroup: { code: C.AVP_TGPP_NGAP_GROUP, vendorId: C.VENDOR_TGPP, required: true },
    ngapValue: { code: C.AVP_TGPP_NGAP_VALUE, vendorId: C.VENDOR_TGPP, required: true },
  }),
});

/** Wireline-User-Location-Info (578, vendor 10415): TS 29.214. */
export class WirelineUserLocationInfo extends AvpGroup {
  /** HFC-Node-Identifier (579, vendor 10415), OctetString, TS 29.214. */
  declare hfcNodeIdentifier: Buffer | undefined;
  /** GLI-Identifier (580, vendor 10415), OctetString, TS 29.214. */
  declare gliIdentifier: Buffer | undefined;
  /** Line-Type (581, vendor 10415), Unsigned32, TS 29.214. Values: `LineType`. */
  declare lineType: EnumValue<"Line-Type"> | undefined;

  constructor(init?: GroupInit<WirelineUserLocationInfo>) {
    super(init);
  }
}

defineGroup(WirelineUserLocationInfo, {
  className: "WirelineUserLocationInfo",
  avps: () => ({
    hfcNodeIdentifier: { code: C.AVP_TGPP_HFC_NODE_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    gliIdentifier: { code: C.AVP_TGPP_GLI_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    lineType: { code: C.AVP_TGPP_LINE_TYPE, vendorId: C.VENDOR_TGPP },
  }),
});
