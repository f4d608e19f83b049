// Generated from ts29214.dia. Do not edit.
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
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
  avps: () => readRules(`
    accessNetworkChargingIdentifierValue 10415:503 required
    flows 10415:510 list group
  `, [Flows]),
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
  avps: () => readRules(`
    mediaComponentNumber 10415:518 required
    flowNumber 10415:509 list
    contentVersion 10415:552 list
    finalUnitAction 449
    mediaComponentStatus 10415:549
  `),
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
  avps: () => readRules(`
    mediaComponentNumber 10415:518 required
    mediaSubComponent 10415:519 list group
    afApplicationIdentifier 10415:504
    flusIdentifier 10415:566
    mediaType 10415:520
    maxRequestedBandwidthUl 10415:516
    maxRequestedBandwidthDl 10415:515
    maxSupportedBandwidthUl 10415:544
    maxSupportedBandwidthDl 10415:543
    minDesiredBandwidthUl 10415:546
    minDesiredBandwidthDl 10415:545
    minRequestedBandwidthUl 10415:535
    minRequestedBandwidthDl 10415:534
    extendedMaxRequestedBwUl 10415:555
    extendedMaxRequestedBwDl 10415:554
    extendedMaxSupportedBwUl 10415:557
    extendedMaxSupportedBwDl 10415:556
    extendedMinDesiredBwUl 10415:559
    extendedMinDesiredBwDl 10415:558
    extendedMinRequestedBwUl 10415:561
    extendedMinRequestedBwDl 10415:560
    flowStatus 10415:511
    prioritySharingIndicator 10415:550
    preEmptionCapability 10415:1047
    preEmptionVulnerability 10415:1048
    reservationPriority 13019:458
    rsBandwidth 10415:522
    rrBandwidth 10415:521
    codecData 10415:524 list
    sharingKeyDl 10415:539
    sharingKeyUl 10415:540
    contentVersion 10415:552
    maxPlrDl 10415:2852
    maxPlrUl 10415:2853
    desiredMaxLatency 10415:567
    desiredMaxLoss 10415:568
  `, [MediaSubComponent]),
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
  avps: () => readRules(`
    flowNumber 10415:509 required
    flowDescription 10415:507 list
    flowStatus 10415:511
    flowUsage 10415:512
    maxRequestedBandwidthUl 10415:516
    maxRequestedBandwidthDl 10415:515
    extendedMaxRequestedBwUl 10415:555
    extendedMaxRequestedBwDl 10415:554
    afSignallingProtocol 10415:529
    tosTrafficClass 10415:1014
  `),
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
  avps: () => readRules(`
    mediaComponentDescription 10415:517 list group
    maxRequestedBandwidthDl 10415:515
    maxRequestedBandwidthUl 10415:516
    extendedMaxRequestedBwDl 10415:554
    extendedMaxRequestedBwUl 10415:555
  `, [MediaComponentDescription]),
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
  avps: () => readRules(`
    sponsorIdentity 10415:531
    applicationServiceProviderIdentity 10415:532
    grantedServiceUnit 431 group
    usedServiceUnit 446 group
    sponsoringAction 10415:542
  `, [GrantedServiceUnit, UsedServiceUnit]),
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
  avps: () => readRules(`
    calledPartyAddress 10415:832
    requestedPartyAddress 10415:1251 list
    calledAssertedIdentity 10415:1250 list
  `),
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
  avps: () => readRules(`
    ipCanType 10415:1027
    ratType 10415:1032
    maInformationAction 10415:571
  `),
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
  avps: () => readRules(`
    fivegmmCause 10415:573
    fivegsmCause 10415:574
    ngapCause 10415:575 group
  `, [NgapCause]),
});

/** NGAP-Cause (575, vendor 10415): TS 29.214. */
export class NgapCause extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"ngapGroup" | "ngapValue">;

  /** NGAP-Group (576, vendor 10415), Unsigned32, TS 29.214. Required. Values: `NgapGroup`. */
  declare ngapGroup: EnumValue<"NGAP-Group"> | undefined;
  /** NGAP-Value (577, vendor 10415), Unsigned32, TS 29.214. Required. */
  declare ngapValue: number | undefined;

  constructor(init?: GroupInit<NgapCause>) {
    super(init);
  }
}

defineGroup(NgapCause, {
  className: "NgapCause",
  avps: () => readRules(`
    ngapGroup 10415:576 required
    ngapValue 10415:577 required
  `),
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
  avps: () => readRules(`
    hfcNodeIdentifier 10415:579
    gliIdentifier 10415:580
    lineType 10415:581
  `),
});
