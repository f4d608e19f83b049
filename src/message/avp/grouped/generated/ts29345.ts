// Generated from ts29345.dia. Do not edit.
import { AvpGroup, type GroupInit, type OneOrMany, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";
import { UserIdentifier } from "./tgpp_groups.js";
import { ServiceResult } from "./ts29336.js";

/** Assistance-info (3802, vendor 10415): TS 29.345. */
export class AssistanceInfo extends AvpGroup {
  constructor(init?: GroupInit<AssistanceInfo>) {
    super(init);
  }
}

export interface AssistanceInfo {
  /** WLAN-Assistance-Info (3820, vendor 10415), Grouped, TS 29.345. */
  get wlanAssistanceInfo(): WlanAssistanceInfo | undefined;
  set wlanAssistanceInfo(value: PropertyInit<WlanAssistanceInfo | undefined>);
}

defineGroup(AssistanceInfo, {
  className: "AssistanceInfo", oneOrMany: true,
  avps: () => readRules(`
    wlanAssistanceInfo 10415:3820 group
  `, [WlanAssistanceInfo]),
});

/** Match-Report (3807, vendor 10415): TS 29.345. */
export class MatchReport extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"discoveryType">;

  /** Discovery-Type (3804, vendor 10415), Unsigned32, TS 29.345. Required. Values: `DiscoveryType`. */
  declare discoveryType: EnumValue<"Discovery-Type"> | undefined;
  /** ProSe-App-Code (3810, vendor 10415), OctetString, TS 29.345. */
  declare proseAppCode: Buffer | undefined;
  /** ProSe-Metadata-Index-Mask (3839, vendor 10415), OctetString, TS 29.345. */
  declare proseMetadataIndexMask: Buffer | undefined;
  /** ProSe-App-Id (3811, vendor 10415), UTF8String, TS 29.345. */
  declare proseAppId: string | undefined;
  /** ProSe-Validity-Timer (3815, vendor 10415), Unsigned32, TS 29.345. */
  declare proseValidityTimer: number | undefined;
  /** ProSe-Match-Refresh-Timer (3838, vendor 10415), Unsigned32, TS 29.345. */
  declare proseMatchRefreshTimer: number | undefined;
  /** ProSe-Application-Metadata (3853, vendor 10415), UTF8String, TS 29.345. */
  declare proseApplicationMetadata: string | undefined;
  /** PC5-tech (3868, vendor 10415), OctetString, TS 29.345. */
  declare pc5Tech: Buffer | undefined;

  constructor(init?: GroupInit<MatchReport>) {
    super(init);
  }
}

defineGroup(MatchReport, {
  className: "MatchReport", oneOrMany: true,
  avps: () => readRules(`
    discoveryType 10415:3804 required
    proseAppCode 10415:3810
    proseMetadataIndexMask 10415:3839
    proseAppId 10415:3811
    proseValidityTimer 10415:3815
    proseMatchRefreshTimer 10415:3838
    proseApplicationMetadata 10415:3853
    pc5Tech 10415:3868
  `),
});

/** ProSe-Discovery-Filter (3813, vendor 10415): TS 29.345. */
export class ProseDiscoveryFilter extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"filterId" | "proseAppId" | "proseValidityTimer" | "proseAppCode">;

  /** Filter-Id (3805, vendor 10415), OctetString, TS 29.345. Required. */
  declare filterId: Buffer | undefined;
  /** ProSe-App-Id (3811, vendor 10415), UTF8String, TS 29.345. Required. */
  declare proseAppId: string | undefined;
  /** ProSe-Validity-Timer (3815, vendor 10415), Unsigned32, TS 29.345. Required. */
  declare proseValidityTimer: number | undefined;
  /** ProSe-App-Code (3810, vendor 10415), OctetString, TS 29.345. Required. */
  declare proseAppCode: Buffer | undefined;
  /** ProSe-App-Mask (3812, vendor 10415), OctetString, TS 29.345. */
  declare proseAppMask: OneOrMany<Buffer>;

  constructor(init?: GroupInit<ProseDiscoveryFilter>) {
    super(init);
  }
}

defineGroup(ProseDiscoveryFilter, {
  className: "ProseDiscoveryFilter", oneOrMany: true,
  avps: () => readRules(`
    filterId 10415:3805 required
    proseAppId 10415:3811 required
    proseValidityTimer 10415:3815 required
    proseAppCode 10415:3810 required
    proseAppMask 10415:3812 list
  `),
});

/** WiFi-P2P-Assistance-Info (3819, vendor 10415): TS 29.345. */
export class WifiP2pAssistanceInfo extends AvpGroup {
  /** SSID (1524, vendor 10415), UTF8String, TS 29.273. */
  declare ssid: string | undefined;
  /** EAP-Master-Session-Key (464), OctetString, RFC 4072. */
  declare eapMasterSessionKey: Buffer | undefined;
  /** P2P-Features (3809, vendor 10415), Unsigned32, TS 29.345. Bits: `P2pFeatures`. */
  declare p2pFeatures: EnumValue<"P2P-Features"> | undefined;
  /** Operating-Channel (3808, vendor 10415), Unsigned32, TS 29.345. */
  declare operatingChannel: number | undefined;
  /** Assistance-Info-Validity-Timer (3803, vendor 10415), Unsigned32, TS 29.345. */
  declare assistanceInfoValidityTimer: number | undefined;

  constructor(init?: GroupInit<WifiP2pAssistanceInfo>) {
    super(init);
  }
}

export interface WifiP2pAssistanceInfo {
  /** WLAN-Link-Layer-Id-List (3822, vendor 10415), Grouped, TS 29.345. At most 2. */
  get wlanLinkLayerIdList(): OneOrMany<WlanLinkLayerIdList>;
  set wlanLinkLayerIdList(value: PropertyInit<OneOrMany<WlanLinkLayerIdList>>);
}

defineGroup(WifiP2pAssistanceInfo, {
  className: "WifiP2pAssistanceInfo", oneOrMany: true,
  avps: () => readRules(`
    ssid 10415:1524
    eapMasterSessionKey 464
    p2pFeatures 10415:3809
    wlanLinkLayerIdList 10415:3822 list max=2 group
    operatingChannel 10415:3808
    assistanceInfoValidityTimer 10415:3803
  `, [WlanLinkLayerIdList]),
});

/** WLAN-Assistance-Info (3820, vendor 10415): TS 29.345. */
export class WlanAssistanceInfo extends AvpGroup {
  constructor(init?: GroupInit<WlanAssistanceInfo>) {
    super(init);
  }
}

export interface WlanAssistanceInfo {
  /** WiFi-P2P-Assistance-Info (3819, vendor 10415), Grouped, TS 29.345. */
  get wifiP2pAssistanceInfo(): WifiP2pAssistanceInfo | undefined;
  set wifiP2pAssistanceInfo(value: PropertyInit<WifiP2pAssistanceInfo | undefined>);
}

defineGroup(WlanAssistanceInfo, {
  className: "WlanAssistanceInfo", oneOrMany: true,
  avps: () => readRules(`
    wifiP2pAssistanceInfo 10415:3819 group
  `, [WifiP2pAssistanceInfo]),
});

/** WLAN-Link-Layer-Id-List (3822, vendor 10415): TS 29.345. */
export class WlanLinkLayerIdList extends AvpGroup {
  /** WLAN-Link-Layer-Id (3821, vendor 10415), OctetString, TS 29.345. */
  declare wlanLinkLayerId: OneOrMany<Buffer>;

  constructor(init?: GroupInit<WlanLinkLayerIdList>) {
    super(init);
  }
}

defineGroup(WlanLinkLayerIdList, {
  className: "WlanLinkLayerIdList", oneOrMany: true,
  avps: () => readRules(`
    wlanLinkLayerId 10415:3821 list
  `),
});

/** Location-Update-Trigger (3823, vendor 10415): TS 29.345. */
export class LocationUpdateTrigger extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"locationUpdateEventType">;

  /**
   * Location-Update-Event-Type (3824, vendor 10415), Unsigned32, TS 29.345. Required. Values:
   * `LocationUpdateEventType`.
   */
  declare locationUpdateEventType: EnumValue<"Location-Update-Event-Type"> | undefined;

  constructor(init?: GroupInit<LocationUpdateTrigger>) {
    super(init);
  }
}

export interface LocationUpdateTrigger {
  /** Change-Of-Area-Type (3825, vendor 10415), Grouped, TS 29.345. */
  get changeOfAreaType(): ChangeOfAreaType | undefined;
  set changeOfAreaType(value: PropertyInit<ChangeOfAreaType | undefined>);
  /** Periodic-Location-Type (3829, vendor 10415), Grouped, TS 29.345. */
  get periodicLocationType(): PeriodicLocationType | undefined;
  set periodicLocationType(value: PropertyInit<PeriodicLocationType | undefined>);
}

defineGroup(LocationUpdateTrigger, {
  className: "LocationUpdateTrigger", oneOrMany: true,
  avps: () => readRules(`
    locationUpdateEventType 10415:3824 required
    changeOfAreaType 10415:3825 group
    periodicLocationType 10415:3829 group
  `, [ChangeOfAreaType, PeriodicLocationType]),
});

/** Change-Of-Area-Type (3825, vendor 10415): TS 29.345. */
export class ChangeOfAreaType extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"locationUpdateEventTrigger" | "reportCardinality">;

  /**
   * Location-Update-Event-Trigger (3826, vendor 10415), Unsigned32, TS 29.345. Required. Values:
   * `LocationUpdateEventTrigger`.
   */
  declare locationUpdateEventTrigger: EnumValue<"Location-Update-Event-Trigger"> | undefined;
  /** Report-Cardinality (3827, vendor 10415), Enumerated, TS 29.345. Required. Values: `ReportCardinality`. */
  declare reportCardinality: EnumValue<"Report-Cardinality"> | undefined;
  /** Minimum-Interval-Time (3828, vendor 10415), Unsigned32, TS 29.345. */
  declare minimumIntervalTime: number | undefined;

  constructor(init?: GroupInit<ChangeOfAreaType>) {
    super(init);
  }
}

defineGroup(ChangeOfAreaType, {
  className: "ChangeOfAreaType", oneOrMany: true,
  avps: () => readRules(`
    locationUpdateEventTrigger 10415:3826 required
    reportCardinality 10415:3827 required
    minimumIntervalTime 10415:3828
  `),
});

/** Periodic-Location-Type (3829, vendor 10415): TS 29.345. */
export class PeriodicLocationType extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"locationReportIntervalTime" | "totalNumberOfReports">;

  /** Location-Report-Interval-Time (3830, vendor 10415), Unsigned32, TS 29.345. Required. */
  declare locationReportIntervalTime: number | undefined;
  /** Total-Number-Of-Reports (3831, vendor 10415), Unsigned32, TS 29.345. Required. */
  declare totalNumberOfReports: number | undefined;

  constructor(init?: GroupInit<PeriodicLocationType>) {
    super(init);
  }
}

defineGroup(PeriodicLocationType, {
  className: "PeriodicLocationType", oneOrMany: true,
  avps: () => readRules(`
    locationReportIntervalTime 10415:3830 required
    totalNumberOfReports 10415:3831 required
  `),
});

/** ProSe-App-Code-Info (3835, vendor 10415): TS 29.345. */
export class ProseAppCodeInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"proseAppCode" | "mic" | "utcBasedCounter">;

  /** ProSe-App-Code (3810, vendor 10415), OctetString, TS 29.345. Required. */
  declare proseAppCode: Buffer | undefined;
  /** MIC (3836, vendor 10415), OctetString, TS 29.345. Required. */
  declare mic: Buffer | undefined;
  /** UTC-based-Counter (3837, vendor 10415), Unsigned32, TS 29.345. Required. */
  declare utcBasedCounter: number | undefined;

  constructor(init?: GroupInit<ProseAppCodeInfo>) {
    super(init);
  }
}

defineGroup(ProseAppCodeInfo, {
  className: "ProseAppCodeInfo", oneOrMany: true,
  avps: () => readRules(`
    proseAppCode 10415:3810 required
    mic 10415:3836 required
    utcBasedCounter 10415:3837 required
  `),
});

/** App-Identifier (3840, vendor 10415): TS 29.345. */
export class AppIdentifier extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"osId" | "osAppId">;

  /** OS-ID (3841, vendor 10415), OctetString, TS 29.345. Required. */
  declare osId: Buffer | undefined;
  /** OS-App-ID (3842, vendor 10415), UTF8String, TS 29.345. Required. */
  declare osAppId: string | undefined;

  constructor(init?: GroupInit<AppIdentifier>) {
    super(init);
  }
}

defineGroup(AppIdentifier, {
  className: "AppIdentifier", oneOrMany: true,
  avps: () => readRules(`
    osId 10415:3841 required
    osAppId 10415:3842 required
  `),
});

/** ProSe-Restricted-Code-SuffixRange (3847, vendor 10415): TS 29.345. */
export class ProseRestrictedCodeSuffixrange extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"beginningSuffix">;

  /** Beginning-Suffix (3848, vendor 10415), OctetString, TS 29.345. Required. */
  declare beginningSuffix: Buffer | undefined;
  /** Ending-Suffix (3849, vendor 10415), OctetString, TS 29.345. */
  declare endingSuffix: Buffer | undefined;

  constructor(init?: GroupInit<ProseRestrictedCodeSuffixrange>) {
    super(init);
  }
}

defineGroup(ProseRestrictedCodeSuffixrange, {
  className: "ProseRestrictedCodeSuffixrange", oneOrMany: true,
  avps: () => readRules(`
    beginningSuffix 10415:3848 required
    endingSuffix 10415:3849
  `),
});

/** Discovery-Auth-Request (3854, vendor 10415): TS 29.345. */
export class DiscoveryAuthRequest extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"discoveryType">;

  /** Discovery-Type (3804, vendor 10415), Unsigned32, TS 29.345. Required. Values: `DiscoveryType`. */
  declare discoveryType: EnumValue<"Discovery-Type"> | undefined;
  /** ProSe-App-Id (3811, vendor 10415), UTF8String, TS 29.345. */
  declare proseAppId: string | undefined;
  /** ProSe-App-Code (3810, vendor 10415), OctetString, TS 29.345. */
  declare proseAppCode: Buffer | undefined;
  /** ProSe-Validity-Timer (3815, vendor 10415), Unsigned32, TS 29.345. */
  declare proseValidityTimer: number | undefined;
  /** Requesting-RPAUID (3843, vendor 10415), UTF8String, TS 29.345. */
  declare requestingRpauid: string | undefined;
  /** Target-RPAUID (3844, vendor 10415), UTF8String, TS 29.345. */
  declare targetRpauid: string | undefined;
  /** Target-PDUID (3845, vendor 10415), OctetString, TS 29.345. */
  declare targetPduid: Buffer | undefined;
  /** ProSe-Restricted-Code (3846, vendor 10415), OctetString, TS 29.345. */
  declare proseRestrictedCode: Buffer | undefined;
  /** Banned-RPAUID (3858, vendor 10415), UTF8String, TS 29.345. */
  declare bannedRpauid: string | undefined;
  /** Banned-PDUID (3859, vendor 10415), OctetString, TS 29.345. */
  declare bannedPduid: Buffer | undefined;
  /** PC5-tech (3868, vendor 10415), OctetString, TS 29.345. */
  declare pc5Tech: Buffer | undefined;

  constructor(init?: GroupInit<DiscoveryAuthRequest>) {
    super(init);
  }
}

export interface DiscoveryAuthRequest {
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** ProSe-App-Code-Suffix-Range (3867, vendor 10415), Grouped, TS 29.345. */
  get proseAppCodeSuffixRange(): ProseAppCodeSuffixRange | undefined;
  set proseAppCodeSuffixRange(value: PropertyInit<ProseAppCodeSuffixRange | undefined>);
  /** App-Identifier (3840, vendor 10415), Grouped, TS 29.345. */
  get appIdentifier(): AppIdentifier | undefined;
  set appIdentifier(value: PropertyInit<AppIdentifier | undefined>);
  /** ProSe-Restricted-Code-SuffixRange (3847, vendor 10415), Grouped, TS 29.345. */
  get proseRestrictedCodeSuffixrange(): OneOrMany<ProseRestrictedCodeSuffixrange>;
  set proseRestrictedCodeSuffixrange(value: PropertyInit<OneOrMany<ProseRestrictedCodeSuffixrange>>);
  /** Service-Result (3146, vendor 10415), Grouped, TS 29.336. */
  get serviceResult(): ServiceResult | undefined;
  set serviceResult(value: PropertyInit<ServiceResult | undefined>);
}

defineGroup(DiscoveryAuthRequest, {
  className: "DiscoveryAuthRequest", oneOrMany: true,
  avps: () => readRules(`
    discoveryType 10415:3804 required
    userIdentifier 10415:3102 group
    proseAppId 10415:3811
    proseAppCode 10415:3810
    proseAppCodeSuffixRange 10415:3867 group
    proseValidityTimer 10415:3815
    appIdentifier 10415:3840 group
    requestingRpauid 10415:3843
    targetRpauid 10415:3844
    targetPduid 10415:3845
    proseRestrictedCode 10415:3846
    proseRestrictedCodeSuffixrange 10415:3847 list group
    bannedRpauid 10415:3858
    bannedPduid 10415:3859
    serviceResult 10415:3146 group
    pc5Tech 10415:3868
  `, [UserIdentifier, ProseAppCodeSuffixRange, AppIdentifier, ProseRestrictedCodeSuffixrange, ServiceResult]),
});

/** Discovery-Auth-Response (3855, vendor 10415): TS 29.345. */
export class DiscoveryAuthResponse extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"discoveryType">;

  /** Discovery-Type (3804, vendor 10415), Unsigned32, TS 29.345. Required. Values: `DiscoveryType`. */
  declare discoveryType: EnumValue<"Discovery-Type"> | undefined;
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer | undefined;
  /** ProSe-Restricted-Code (3846, vendor 10415), OctetString, TS 29.345. */
  declare proseRestrictedCode: Buffer | undefined;
  /** ProSe-Validity-Timer (3815, vendor 10415), Unsigned32, TS 29.345. */
  declare proseValidityTimer: number | undefined;
  /** DUIK (3863, vendor 10415), OctetString, TS 29.345. */
  declare duik: Buffer | undefined;
  /** PC5-tech (3868, vendor 10415), OctetString, TS 29.345. */
  declare pc5Tech: Buffer | undefined;

  constructor(init?: GroupInit<DiscoveryAuthResponse>) {
    super(init);
  }
}

export interface DiscoveryAuthResponse {
  /** ProSe-Discovery-Filter (3813, vendor 10415), Grouped, TS 29.345. */
  get proseDiscoveryFilter(): OneOrMany<ProseDiscoveryFilter>;
  set proseDiscoveryFilter(value: PropertyInit<OneOrMany<ProseDiscoveryFilter>>);
  /** Code-Sending-Security-Material (3861, vendor 10415), Grouped, TS 29.345. */
  get codeSendingSecurityMaterial(): CodeSendingSecurityMaterial | undefined;
  set codeSendingSecurityMaterial(value: PropertyInit<CodeSendingSecurityMaterial | undefined>);
  /** Code-Receiving-SecurityMaterial (3860, vendor 10415), Grouped, TS 29.345. */
  get codeReceivingSecuritymaterial(): CodeReceivingSecurityMaterial | undefined;
  set codeReceivingSecuritymaterial(value: PropertyInit<CodeReceivingSecurityMaterial | undefined>);
}

defineGroup(DiscoveryAuthResponse, {
  className: "DiscoveryAuthResponse", oneOrMany: true,
  avps: () => readRules(`
    discoveryType 10415:3804 required
    proseDiscoveryFilter 10415:3813 list group
    visitedPlmnId 10415:1407
    proseRestrictedCode 10415:3846
    proseValidityTimer 10415:3815
    codeSendingSecurityMaterial 10415:3861 group
    codeReceivingSecuritymaterial 10415:3860 group
    duik 10415:3863
    pc5Tech 10415:3868
  `, [ProseDiscoveryFilter, CodeSendingSecurityMaterial, CodeReceivingSecurityMaterial]),
});

/** Match-Request (3856, vendor 10415): TS 29.345. */
export class MatchRequest extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"discoveryType">;

  /** Discovery-Type (3804, vendor 10415), Unsigned32, TS 29.345. Required. Values: `DiscoveryType`. */
  declare discoveryType: EnumValue<"Discovery-Type"> | undefined;
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer | undefined;
  /** PC5-tech (3868, vendor 10415), OctetString, TS 29.345. */
  declare pc5Tech: Buffer | undefined;

  constructor(init?: GroupInit<MatchRequest>) {
    super(init);
  }
}

export interface MatchRequest {
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
  /** ProSe-App-Code-Info (3835, vendor 10415), Grouped, TS 29.345. */
  get proseAppCodeInfo(): OneOrMany<ProseAppCodeInfo>;
  set proseAppCodeInfo(value: PropertyInit<OneOrMany<ProseAppCodeInfo>>);
}

defineGroup(MatchRequest, {
  className: "MatchRequest", oneOrMany: true,
  avps: () => readRules(`
    discoveryType 10415:3804 required
    userIdentifier 10415:3102 group
    visitedPlmnId 10415:1407
    proseAppCodeInfo 10415:3835 list group
    pc5Tech 10415:3868
  `, [UserIdentifier, ProseAppCodeInfo]),
});

/** Match-Report-Info (3857, vendor 10415): TS 29.345. */
export class MatchReportInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"discoveryType">;

  /** Discovery-Type (3804, vendor 10415), Unsigned32, TS 29.345. Required. Values: `DiscoveryType`. */
  declare discoveryType: EnumValue<"Discovery-Type"> | undefined;
  /** ProSe-App-Id (3811, vendor 10415), UTF8String, TS 29.345. */
  declare proseAppId: OneOrMany<string>;

  constructor(init?: GroupInit<MatchReportInfo>) {
    super(init);
  }
}

export interface MatchReportInfo {
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
}

defineGroup(MatchReportInfo, {
  className: "MatchReportInfo", oneOrMany: true,
  avps: () => readRules(`
    discoveryType 10415:3804 required
    userIdentifier 10415:3102 group
    proseAppId 10415:3811 list
  `, [UserIdentifier]),
});

/** Code-Receiving-SecurityMaterial (3860, vendor 10415): TS 29.345. */
export class CodeReceivingSecurityMaterial extends AvpGroup {
  /** DUSK (3862, vendor 10415), OctetString, TS 29.345. */
  declare dusk: Buffer | undefined;
  /** DUIK (3863, vendor 10415), OctetString, TS 29.345. */
  declare duik: Buffer | undefined;
  /** MIC-Check-indicator (3865, vendor 10415), Unsigned32, TS 29.345. Values: `MicCheckIndicator`. */
  declare micCheckIndicator: EnumValue<"MIC-Check-indicator"> | undefined;
  /** DUCK (3864, vendor 10415), OctetString, TS 29.345. */
  declare duck: Buffer | undefined;
  /** Encrypted-Bitmask (3866, vendor 10415), OctetString, TS 29.345. */
  declare encryptedBitmask: Buffer | undefined;

  constructor(init?: GroupInit<CodeReceivingSecurityMaterial>) {
    super(init);
  }
}

defineGroup(CodeReceivingSecurityMaterial, {
  className: "CodeReceivingSecurityMaterial", oneOrMany: true,
  avps: () => readRules(`
    dusk 10415:3862
    duik 10415:3863
    micCheckIndicator 10415:3865
    duck 10415:3864
    encryptedBitmask 10415:3866
  `),
});

/** Code-Sending-Security-Material (3861, vendor 10415): TS 29.345. */
export class CodeSendingSecurityMaterial extends AvpGroup {
  /** DUSK (3862, vendor 10415), OctetString, TS 29.345. */
  declare dusk: Buffer | undefined;
  /** DUIK (3863, vendor 10415), OctetString, TS 29.345. */
  declare duik: Buffer | undefined;
  /** DUCK (3864, vendor 10415), OctetString, TS 29.345. */
  declare duck: Buffer | undefined;
  /** Encrypted-Bitmask (3866, vendor 10415), OctetString, TS 29.345. */
  declare encryptedBitmask: Buffer | undefined;

  constructor(init?: GroupInit<CodeSendingSecurityMaterial>) {
    super(init);
  }
}

defineGroup(CodeSendingSecurityMaterial, {
  className: "CodeSendingSecurityMaterial", oneOrMany: true,
  avps: () => readRules(`
    dusk 10415:3862
    duik 10415:3863
    duck 10415:3864
    encryptedBitmask 10415:3866
  `),
});

/** ProSe-App-Code-Suffix-Range (3867, vendor 10415): TS 29.345. */
export class ProseAppCodeSuffixRange extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"beginningSuffix">;

  /** Beginning-Suffix (3848, vendor 10415), OctetString, TS 29.345. Required. */
  declare beginningSuffix: Buffer | undefined;
  /** Ending-Suffix (3849, vendor 10415), OctetString, TS 29.345. */
  declare endingSuffix: Buffer | undefined;

  constructor(init?: GroupInit<ProseAppCodeSuffixRange>) {
    super(init);
  }
}

defineGroup(ProseAppCodeSuffixRange, {
  className: "ProseAppCodeSuffixRange", oneOrMany: true,
  avps: () => readRules(`
    beginningSuffix 10415:3848 required
    endingSuffix 10415:3849
  `),
});
