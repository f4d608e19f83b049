// Generated from ts29345.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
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
  className: "AssistanceInfo",
  avps: () => ({
    wlanAssistanceInfo: { code: C.AVP_TGPP_WLAN_ASSISTANCE_INFO, vendorId: C.VENDOR_TGPP, group: () => WlanAssistanceInfo },
  }),
});

/** Match-Report (3807, vendor 10415): TS 29.345. */
export class MatchReport extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"discoveryType">;

  /** Discovery-Type (3804, vendor 10415), Unsigned32, TS 29.345. Required. */
  declare discoveryType: number | undefined;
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
  className: "MatchReport",
  avps: () => ({
    discoveryType: { code: C.AVP_TGPP_DISCOVERY_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    proseAppCode: { code: C.AVP_TGPP_PROSE_APP_CODE, vendorId: C.VENDOR_TGPP },
    proseMetadataIndexMask: { code: C.AVP_TGPP_PROSE_METADATA_INDEX_MASK, vendorId: C.VENDOR_TGPP },
    proseAppId: { code: C.AVP_TGPP_PROSE_APP_ID, vendorId: C.VENDOR_TGPP },
    proseValidityTimer: { code: C.AVP_TGPP_PROSE_VALIDITY_TIMER, vendorId: C.VENDOR_TGPP },
    proseMatchRefreshTimer: { code: C.AVP_TGPP_PROSE_MATCH_REFRESH_TIMER, vendorId: C.VENDOR_TGPP },
    proseApplicationMetadata: { code: C.AVP_TGPP_PROSE_APPLICATION_METADATA, vendorId: C.VENDOR_TGPP },
    pc5Tech: { code: C.AVP_TGPP_PC5_TECH, vendorId: C.VENDOR_TGPP },
  }),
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
  declare proseAppMask: Buffer[];

  constructor(init?: GroupInit<ProseDiscoveryFilter>) {
    super(init);
  }
}

defineGroup(ProseDiscoveryFilter, {
  className: "ProseDiscoveryFilter",
  avps: () => ({
    filterId: { code: C.AVP_TGPP_FILTER_ID, vendorId: C.VENDOR_TGPP, required: true },
    proseAppId: { code: C.AVP_TGPP_PROSE_APP_ID, vendorId: C.VENDOR_TGPP, required: true },
    proseValidityTimer: { code: C.AVP_TGPP_PROSE_VALIDITY_TIMER, vendorId: C.VENDOR_TGPP, required: true },
    proseAppCode: { code: C.AVP_TGPP_PROSE_APP_CODE, vendorId: C.VENDOR_TGPP, required: true },
    proseAppMask: { code: C.AVP_TGPP_PROSE_APP_MASK, vendorId: C.VENDOR_TGPP, list: true },
  }),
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
  get wlanLinkLayerIdList(): GroupList<WlanLinkLayerIdList>;
  set wlanLinkLayerIdList(value: PropertyInit<WlanLinkLayerIdList[]>);
}

defineGroup(WifiP2pAssistanceInfo, {
  className: "WifiP2pAssistanceInfo",
  avps: () => ({
    ssid: { code: C.AVP_TGPP_SSID, vendorId: C.VENDOR_TGPP },
    eapMasterSessionKey: { code: C.AVP_EAP_MASTER_SESSION_KEY },
    p2pFeatures: { code: C.AVP_TGPP_P2P_FEATURES, vendorId: C.VENDOR_TGPP },
    wlanLinkLayerIdList: { code: C.AVP_TGPP_WLAN_LINK_LAYER_ID_LIST, vendorId: C.VENDOR_TGPP, list: true, max: 2, group: () => WlanLinkLayerIdList },
    operatingChannel: { code: C.AVP_TGPP_OPERATING_CHANNEL, vendorId: C.VENDOR_TGPP },
    assistanceInfoValidityTimer: { code: C.AVP_TGPP_ASSISTANCE_INFO_VALIDITY_TIMER, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "WlanAssistanceInfo",
  avps: () => ({
    wifiP2pAssistanceInfo: { code: C.AVP_TGPP_WIFI_P2P_ASSISTANCE_INFO, vendorId: C.VENDOR_TGPP, group: () => WifiP2pAssistanceInfo },
  }),
});

/** WLAN-Link-Layer-Id-List (3822, vendor 10415): TS 29.345. */
export class WlanLinkLayerIdList extends AvpGroup {
  /** WLAN-Link-Layer-Id (3821, vendor 10415), OctetString, TS 29.345. */
  declare wlanLinkLayerId: Buffer[];

  constructor(init?: GroupInit<WlanLinkLayerIdList>) {
    super(init);
  }
}

defineGroup(WlanLinkLayerIdList, {
  className: "WlanLinkLayerIdList",
  avps: () => ({
    wlanLinkLayerId: { code: C.AVP_TGPP_WLAN_LINK_LAYER_ID, vendorId: C.VENDOR_TGPP, list: true },
  }),
});

/** Location-Update-Trigger (3823, vendor 10415): TS 29.345. */
export class LocationUpdateTrigger extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"locationUpdateEventType">;

  /** Location-Update-Event-Type (3824, vendor 10415), Unsigned32, TS 29.345. Required. */
  declare locationUpdateEventType: number | undefined;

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
  className: "LocationUpdateTrigger",
  avps: () => ({
    locationUpdateEventType: { code: C.AVP_TGPP_LOCATION_UPDATE_EVENT_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    changeOfAreaType: { code: C.AVP_TGPP_CHANGE_OF_AREA_TYPE, vendorId: C.VENDOR_TGPP, group: () => ChangeOfAreaType },
    periodicLocationType: { code: C.AVP_TGPP_PERIODIC_LOCATION_TYPE, vendorId: C.VENDOR_TGPP, group: () => PeriodicLocationType },
  }),
});

/** Change-Of-Area-Type (3825, vendor 10415): TS 29.345. */
export class ChangeOfAreaType extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"locationUpdateEventTrigger" | "reportCardinality">;

  /** Location-Update-Event-Trigger (3826, vendor 10415), Unsigned32, TS 29.345. Required. */
  declare locationUpdateEventTrigger: number | undefined;
  /** Report-Cardinality (3827, vendor 10415), Enumerated, TS 29.345. Required. Values: `ReportCardinality`. */
  declare reportCardinality: EnumValue<"Report-Cardinality"> | undefined;
  /** Minimum-Interval-Time (3828, vendor 10415), Unsigned32, TS 29.345. */
  declare minimumIntervalTime: number | undefined;

  constructor(init?: GroupInit<ChangeOfAreaType>) {
    super(init);
  }
}

defineGroup(ChangeOfAreaType, {
  className: "ChangeOfAreaType",
  avps: () => ({
    locationUpdateEventTrigger: { code: C.AVP_TGPP_LOCATION_UPDATE_EVENT_TRIGGER, vendorId: C.VENDOR_TGPP, required: true },
    reportCardinality: { code: C.AVP_TGPP_REPORT_CARDINALITY, vendorId: C.VENDOR_TGPP, required: true },
    minimumIntervalTime: { code: C.AVP_TGPP_MINIMUM_INTERVAL_TIME, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "PeriodicLocationType",
  avps: () => ({
    locationReportIntervalTime: { code: C.AVP_TGPP_LOCATION_REPORT_INTERVAL_TIME, vendorId: C.VENDOR_TGPP, required: true },
    totalNumberOfReports: { code: C.AVP_TGPP_TOTAL_NUMBER_OF_REPORTS, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  className: "ProseAppCodeInfo",
  avps: () => ({
    proseAppCode: { code: C.AVP_TGPP_PROSE_APP_CODE, vendorId: C.VENDOR_TGPP, required: true },
    mic: { code: C.AVP_TGPP_MIC, vendorId: C.VENDOR_TGPP, required: true },
    utcBasedCounter: { code: C.AVP_TGPP_UTC_BASED_COUNTER, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  className: "AppIdentifier",
  avps: () => ({
    osId: { code: C.AVP_TGPP_OS_ID, vendorId: C.VENDOR_TGPP, required: true },
    osAppId: { code: C.AVP_TGPP_OS_APP_ID, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  className: "ProseRestrictedCodeSuffixrange",
  avps: () => ({
    beginningSuffix: { code: C.AVP_TGPP_BEGINNING_SUFFIX, vendorId: C.VENDOR_TGPP, required: true },
    endingSuffix: { code: C.AVP_TGPP_ENDING_SUFFIX, vendorId: C.VENDOR_TGPP },
  }),
});

/** Discovery-Auth-Request (3854, vendor 10415): TS 29.345. */
export class DiscoveryAuthRequest extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"discoveryType">;

  /** Discovery-Type (3804, vendor 10415), Unsigned32, TS 29.345. Required. */
  declare discoveryType: number | undefined;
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
  get proseRestrictedCodeSuffixrange(): GroupList<ProseRestrictedCodeSuffixrange>;
  set proseRestrictedCodeSuffixrange(value: PropertyInit<ProseRestrictedCodeSuffixrange[]>);
  /** Service-Result (3146, vendor 10415), Grouped, TS 29.336. */
  get serviceResult(): ServiceResult | undefined;
  set serviceResult(value: PropertyInit<ServiceResult | undefined>);
}

defineGroup(DiscoveryAuthRequest, {
  className: "DiscoveryAuthRequest",
  avps: () => ({
    discoveryType: { code: C.AVP_TGPP_DISCOVERY_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    userIdentifier: { code: C.AVP_TGPP_USER_IDENTIFIER, vendorId: C.VENDOR_TGPP, group: () => UserIdentifier },
    proseAppId: { code: C.AVP_TGPP_PROSE_APP_ID, vendorId: C.VENDOR_TGPP },
    proseAppCode: { code: C.AVP_TGPP_PROSE_APP_CODE, vendorId: C.VENDOR_TGPP },
    proseAppCodeSuffixRange: { code: C.AVP_TGPP_PROSE_APP_CODE_SUFFIX_RANGE, vendorId: C.VENDOR_TGPP, group: () => ProseAppCodeSuffixRange },
    proseValidityTimer: { code: C.AVP_TGPP_PROSE_VALIDITY_TIMER, vendorId: C.VENDOR_TGPP },
    appIdentifier: { code: C.AVP_TGPP_APP_IDENTIFIER, vendorId: C.VENDOR_TGPP, group: () => AppIdentifier },
    requestingRpauid: { code: C.AVP_TGPP_REQUESTING_RPAUID, vendorId: C.VENDOR_TGPP },
    targetRpauid: { code: C.AVP_TGPP_TARGET_RPAUID, vendorId: C.VENDOR_TGPP },
    targetPduid: { code: C.AVP_TGPP_TARGET_PDUID, vendorId: C.VENDOR_TGPP },
    proseRestrictedCode: { code: C.AVP_TGPP_PROSE_RESTRICTED_CODE, vendorId: C.VENDOR_TGPP },
    proseRestrictedCodeSuffixrange: { code: C.AVP_TGPP_PROSE_RESTRICTED_CODE_SUFFIXRANGE, vendorId: C.VENDOR_TGPP, list: true, group: () => ProseRestrictedCodeSuffixrange },
    bannedRpauid: { code: C.AVP_TGPP_BANNED_RPAUID, vendorId: C.VENDOR_TGPP },
    bannedPduid: { code: C.AVP_TGPP_BANNED_PDUID, vendorId: C.VENDOR_TGPP },
    serviceResult: { code: C.AVP_TGPP_SERVICE_RESULT, vendorId: C.VENDOR_TGPP, group: () => ServiceResult },
    pc5Tech: { code: C.AVP_TGPP_PC5_TECH, vendorId: C.VENDOR_TGPP },
  }),
});

/** Discovery-Auth-Response (3855, vendor 10415): TS 29.345. */
export class DiscoveryAuthResponse extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"discoveryType">;

  /** Discovery-Type (3804, vendor 10415), Unsigned32, TS 29.345. Required. */
  declare discoveryType: number | undefined;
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
  get proseDiscoveryFilter(): GroupList<ProseDiscoveryFilter>;
  set proseDiscoveryFilter(value: PropertyInit<ProseDiscoveryFilter[]>);
  /** Code-Sending-Security-Material (3861, vendor 10415), Grouped, TS 29.345. */
  get codeSendingSecurityMaterial(): CodeSendingSecurityMaterial | undefined;
  set codeSendingSecurityMaterial(value: PropertyInit<CodeSendingSecurityMaterial | undefined>);
  /** Code-Receiving-SecurityMaterial (3860, vendor 10415), Grouped, TS 29.345. */
  get codeReceivingSecuritymaterial(): CodeReceivingSecurityMaterial | undefined;
  set codeReceivingSecuritymaterial(value: PropertyInit<CodeReceivingSecurityMaterial | undefined>);
}

defineGroup(DiscoveryAuthResponse, {
  className: "DiscoveryAuthResponse",
  avps: () => ({
    discoveryType: { code: C.AVP_TGPP_DISCOVERY_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    proseDiscoveryFilter: { code: C.AVP_TGPP_PROSE_DISCOVERY_FILTER, vendorId: C.VENDOR_TGPP, list: true, group: () => ProseDiscoveryFilter },
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP },
    proseRestrictedCode: { code: C.AVP_TGPP_PROSE_RESTRICTED_CODE, vendorId: C.VENDOR_TGPP },
    proseValidityTimer: { code: C.AVP_TGPP_PROSE_VALIDITY_TIMER, vendorId: C.VENDOR_TGPP },
    codeSendingSecurityMaterial: { code: C.AVP_TGPP_CODE_SENDING_SECURITY_MATERIAL, vendorId: C.VENDOR_TGPP, group: () => CodeSendingSecurityMaterial },
    codeReceivingSecuritymaterial: { code: C.AVP_TGPP_CODE_RECEIVING_SECURITYMATERIAL, vendorId: C.VENDOR_TGPP, group: () => CodeReceivingSecurityMaterial },
    duik: { code: C.AVP_TGPP_DUIK, vendorId: C.VENDOR_TGPP },
    pc5Tech: { code: C.AVP_TGPP_PC5_TECH, vendorId: C.VENDOR_TGPP },
  }),
});

/** Match-Request (3856, vendor 10415): TS 29.345. */
export class MatchRequest extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"discoveryType">;

  /** Discovery-Type (3804, vendor 10415), Unsigned32, TS 29.345. Required. */
  declare discoveryType: number | undefined;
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
  get proseAppCodeInfo(): GroupList<ProseAppCodeInfo>;
  set proseAppCodeInfo(value: PropertyInit<ProseAppCodeInfo[]>);
}

defineGroup(MatchRequest, {
  className: "MatchRequest",
  avps: () => ({
    discoveryType: { code: C.AVP_TGPP_DISCOVERY_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    userIdentifier: { code: C.AVP_TGPP_USER_IDENTIFIER, vendorId: C.VENDOR_TGPP, group: () => UserIdentifier },
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP },
    proseAppCodeInfo: { code: C.AVP_TGPP_PROSE_APP_CODE_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => ProseAppCodeInfo },
    pc5Tech: { code: C.AVP_TGPP_PC5_TECH, vendorId: C.VENDOR_TGPP },
  }),
});

/** Match-Report-Info (3857, vendor 10415): TS 29.345. */
export class MatchReportInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"discoveryType">;

  /** Discovery-Type (3804, vendor 10415), Unsigned32, TS 29.345. Required. */
  declare discoveryType: number | undefined;
  /** ProSe-App-Id (3811, vendor 10415), UTF8String, TS 29.345. */
  declare proseAppId: string[];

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
  className: "MatchReportInfo",
  avps: () => ({
    discoveryType: { code: C.AVP_TGPP_DISCOVERY_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    userIdentifier: { code: C.AVP_TGPP_USER_IDENTIFIER, vendorId: C.VENDOR_TGPP, group: () => UserIdentifier },
    proseAppId: { code: C.AVP_TGPP_PROSE_APP_ID, vendorId: C.VENDOR_TGPP, list: true },
  }),
});

/** Code-Receiving-SecurityMaterial (3860, vendor 10415): TS 29.345. */
export class CodeReceivingSecurityMaterial extends AvpGroup {
  /** DUSK (3862, vendor 10415), OctetString, TS 29.345. */
  declare dusk: Buffer | undefined;
  /** DUIK (3863, vendor 10415), OctetString, TS 29.345. */
  declare duik: Buffer | undefined;
  /** MIC-Check-indicator (3865, vendor 10415), Unsigned32, TS 29.345. */
  declare micCheckIndicator: number | undefined;
  /** DUCK (3864, vendor 10415), OctetString, TS 29.345. */
  declare duck: Buffer | undefined;
  /** Encrypted-Bitmask (3866, vendor 10415), OctetString, TS 29.345. */
  declare encryptedBitmask: Buffer | undefined;

  constructor(init?: GroupInit<CodeReceivingSecurityMaterial>) {
    super(init);
  }
}

defineGroup(CodeReceivingSecurityMaterial, {
  className: "CodeReceivingSecurityMaterial",
  avps: () => ({
    dusk: { code: C.AVP_TGPP_DUSK, vendorId: C.VENDOR_TGPP },
    duik: { code: C.AVP_TGPP_DUIK, vendorId: C.VENDOR_TGPP },
    micCheckIndicator: { code: C.AVP_TGPP_MIC_CHECK_INDICATOR, vendorId: C.VENDOR_TGPP },
    duck: { code: C.AVP_TGPP_DUCK, vendorId: C.VENDOR_TGPP },
    encryptedBitmask: { code: C.AVP_TGPP_ENCRYPTED_BITMASK, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "CodeSendingSecurityMaterial",
  avps: () => ({
    dusk: { code: C.AVP_TGPP_DUSK, vendorId: C.VENDOR_TGPP },
    duik: { code: C.AVP_TGPP_DUIK, vendorId: C.VENDOR_TGPP },
    duck: { code: C.AVP_TGPP_DUCK, vendorId: C.VENDOR_TGPP },
    encryptedBitmask: { code: C.AVP_TGPP_ENCRYPTED_BITMASK, vendorId: C.VENDOR_TGPP },
  }),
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
  className: "ProseAppCodeSuffixRange",
  avps: () => ({
    beginningSuffix: { code: C.AVP_TGPP_BEGINNING_SUFFIX, vendorId: C.VENDOR_TGPP, required: true },
    endingSuffix: { code: C.AVP_TGPP_ENDING_SUFFIX, vendorId: C.VENDOR_TGPP },
  }),
});
