// Generated from ts32299.dia, rfc8506.dia, ts32299_ro.dia. Do not edit.
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";
import {
  FinalUnitIndication, GrantedServiceUnit, GsuPoolReference, QosFinalUnitIndication, SubscriptionId, UnitValue,
  UsedServiceUnit, UserEquipmentInfo,
} from "./rfc8506.js";
import { UserCsgInformation } from "./tgpp_shared.js";
import { RrcCauseCounter, ServingPlmnRateControl } from "./ts29128.js";
import { ServingNode } from "./ts29173.js";
import { FixedUserLocationInfo, PresenceReportingAreaInformation, QosInformation } from "./ts29212.js";
import { CalleeInformation, Flows } from "./ts29214.js";
import { ServerCapabilities, SupportedFeatures } from "./ts29229.js";
import { TerminalInformation } from "./ts29272.js";
import { M2mInformation } from "./vendor_onem2m.js";

/** Multiple-Services-Credit-Control (456): RFC 8506, TS 32.299. */
export class MultipleServicesCreditControl extends AvpGroup {
  /** Tariff-Change-Usage (452), Enumerated, RFC 8506. Values: `TariffChangeUsage`. */
  declare tariffChangeUsage: EnumValue<"Tariff-Change-Usage"> | undefined;
  /** Service-Identifier (439), Unsigned32, RFC 8506. */
  declare serviceIdentifier: number[];
  /** Rating-Group (432), Unsigned32, RFC 8506. */
  declare ratingGroup: number | undefined;
  /** Validity-Time (448), Unsigned32, RFC 8506. */
  declare validityTime: number | undefined;
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  declare resultCode: EnumValue<"Result-Code"> | undefined;
  /** Time-Quota-Threshold (868, vendor 10415), Unsigned32, TS 32.299. */
  declare timeQuotaThreshold: number | undefined;
  /** Volume-Quota-Threshold (869, vendor 10415), Unsigned32, TS 32.299. */
  declare volumeQuotaThreshold: number | undefined;
  /** Unit-Quota-Threshold (1226, vendor 10415), Unsigned32, TS 32.299. */
  declare unitQuotaThreshold: number | undefined;
  /** Quota-Holding-Time (871, vendor 10415), Unsigned32, TS 32.299. */
  declare quotaHoldingTime: number | undefined;
  /** Quota-Consumption-Time (881, vendor 10415), Unsigned32, TS 32.299. */
  declare quotaConsumptionTime: number | undefined;
  /** 3GPP-Reporting-Reason (872, vendor 10415), Enumerated, TS 32.299. Values: `TgppReportingReason`. */
  declare reportingReason: EnumValue<"3GPP-Reporting-Reason">[];
  /** Refund-Information (2022, vendor 10415), OctetString, TS 32.299. */
  declare refundInformation: Buffer | undefined;
  /** Envelope-Reporting (1268, vendor 10415), Enumerated, TS 32.299. Values: `EnvelopeReporting`. */
  declare envelopeReporting: EnumValue<"Envelope-Reporting"> | undefined;
  /** 3GPP-RAT-Type (21, vendor 10415), OctetString, TS 29.061. */
  declare tgppRatType: Buffer | undefined;

  constructor(init?: GroupInit<MultipleServicesCreditControl>) {
    super(init);
  }
}

export interface MultipleServicesCreditControl {
  /** Granted-Service-Unit (431), Grouped, RFC 8506. */
  get grantedServiceUnit(): GrantedServiceUnit | undefined;
  set grantedServiceUnit(value: PropertyInit<GrantedServiceUnit | undefined>);
  /** Requested-Service-Unit (437), Grouped, RFC 8506. */
  get requestedServiceUnit(): GrantedServiceUnit | undefined;
  set requestedServiceUnit(value: PropertyInit<GrantedServiceUnit | undefined>);
  /** Used-Service-Unit (446), Grouped, RFC 8506. */
  get usedServiceUnit(): GroupList<UsedServiceUnit>;
  set usedServiceUnit(value: PropertyInit<UsedServiceUnit[]>);
  /** G-S-U-Pool-Reference (457), Grouped, RFC 8506. */
  get gSUPoolReference(): GroupList<GsuPoolReference>;
  set gSUPoolReference(value: PropertyInit<GsuPoolReference[]>);
  /** Final-Unit-Indication (430), Grouped, RFC 8506. */
  get finalUnitIndication(): FinalUnitIndication | undefined;
  set finalUnitIndication(value: PropertyInit<FinalUnitIndication | undefined>);
  /** Trigger (1264, vendor 10415), Grouped, TS 32.299. */
  get trigger(): Trigger | undefined;
  set trigger(value: PropertyInit<Trigger | undefined>);
  /** PS-Furnish-Charging-Information (865, vendor 10415), Grouped, TS 32.299. */
  get psFurnishChargingInformation(): PsFurnishChargingInformation | undefined;
  set psFurnishChargingInformation(value: PropertyInit<PsFurnishChargingInformation | undefined>);
  /** AF-Correlation-Information (1276, vendor 10415), Grouped, TS 32.299. */
  get afCorrelationInformation(): GroupList<AfCorrelationInformation>;
  set afCorrelationInformation(value: PropertyInit<AfCorrelationInformation[]>);
  /** Envelope (1266, vendor 10415), Grouped, TS 32.299. */
  get envelope(): GroupList<Envelope>;
  set envelope(value: PropertyInit<Envelope[]>);
  /** Time-Quota-Mechanism (1270, vendor 10415), Grouped, TS 32.299. */
  get timeQuotaMechanism(): TimeQuotaMechanism | undefined;
  set timeQuotaMechanism(value: PropertyInit<TimeQuotaMechanism | undefined>);
  /** Service-Specific-Info (1249, vendor 10415), Grouped, TS 32.299. */
  get serviceSpecificInfo(): GroupList<ServiceSpecificInfo>;
  set serviceSpecificInfo(value: PropertyInit<ServiceSpecificInfo[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** Announcement-Information (3904, vendor 10415), Grouped, TS 32.299. */
  get announcementInformation(): GroupList<AnnouncementInformation>;
  set announcementInformation(value: PropertyInit<AnnouncementInformation[]>);
  /** Related-Trigger (3926, vendor 10415), Grouped, TS 32.299. */
  get relatedTrigger(): RelatedTrigger | undefined;
  set relatedTrigger(value: PropertyInit<RelatedTrigger | undefined>);
  /** QoS-Final-Unit-Indication (669), Grouped, RFC 8506. */
  get qosFinalUnitIndication(): QosFinalUnitIndication | undefined;
  set qosFinalUnitIndication(value: PropertyInit<QosFinalUnitIndication | undefined>);
}

defineGroup(MultipleServicesCreditControl, {
  className: "MultipleServicesCreditControl",
  avps: () => readRules(`
    grantedServiceUnit 431 group
    requestedServiceUnit 437 group
    usedServiceUnit 446 list group
    tariffChangeUsage 452
    serviceIdentifier 439 list
    ratingGroup 432
    gSUPoolReference 457 list group
    validityTime 448
    resultCode 268
    finalUnitIndication 430 group
    timeQuotaThreshold 10415:868
    volumeQuotaThreshold 10415:869
    unitQuotaThreshold 10415:1226
    quotaHoldingTime 10415:871
    quotaConsumptionTime 10415:881
    reportingReason 10415:872 list
    trigger 10415:1264 group
    psFurnishChargingInformation 10415:865 group
    refundInformation 10415:2022
    afCorrelationInformation 10415:1276 list group
    envelope 10415:1266 list group
    envelopeReporting 10415:1268
    timeQuotaMechanism 10415:1270 group
    serviceSpecificInfo 10415:1249 list group
    qosInformation 10415:1016 group
    announcementInformation 10415:3904 list group
    tgppRatType 10415:21
    relatedTrigger 10415:3926 group
    qosFinalUnitIndication 669 group
  `, [
    GrantedServiceUnit, GrantedServiceUnit, UsedServiceUnit, GsuPoolReference, FinalUnitIndication, Trigger,
    PsFurnishChargingInformation, AfCorrelationInformation, Envelope, TimeQuotaMechanism, ServiceSpecificInfo,
    QosInformation, AnnouncementInformation, RelatedTrigger, QosFinalUnitIndication,
  ]),
});

/** Event-Type (823, vendor 10415): TS 32.299. */
export class EventType extends AvpGroup {
  /** 3GPP-SIP-Method (824, vendor 10415), UTF8String, TS 32.299. */
  declare sipMethod: string | undefined;
  /** Event (825, vendor 10415), UTF8String, TS 32.299. */
  declare event: string | undefined;
  /** Expires (888, vendor 10415), Unsigned32, TS 32.299. */
  declare expires: number | undefined;

  constructor(init?: GroupInit<EventType>) {
    super(init);
  }
}

defineGroup(EventType, {
  className: "EventType",
  avps: () => readRules(`
    sipMethod 10415:824
    event 10415:825
    expires 10415:888
  `),
});

/** Time-Stamps (833, vendor 10415): TS 32.299. */
export class TimeStamps extends AvpGroup {
  /** SIP-Request-Timestamp (834, vendor 10415), Time, TS 32.299. */
  declare sipRequestTimestamp: Date | undefined;
  /** SIP-Response-Timestamp (835, vendor 10415), Time, TS 32.299. */
  declare sipResponseTimestamp: Date | undefined;
  /** SIP-Request-Timestamp-Fraction (2301, vendor 10415), Unsigned32, TS 32.299. */
  declare sipRequestTimestampFraction: number | undefined;
  /** SIP-Response-Timestamp-Fraction (2302, vendor 10415), Unsigned32, TS 32.299. */
  declare sipResponseTimestampFraction: number | undefined;

  constructor(init?: GroupInit<TimeStamps>) {
    super(init);
  }
}

defineGroup(TimeStamps, {
  className: "TimeStamps",
  avps: () => readRules(`
    sipRequestTimestamp 10415:834
    sipResponseTimestamp 10415:835
    sipRequestTimestampFraction 10415:2301
    sipResponseTimestampFraction 10415:2302
  `),
});

/** Inter-Operator-Identifier (838, vendor 10415): TS 32.299. */
export class InterOperatorIdentifier extends AvpGroup {
  /** Originating-IOI (839, vendor 10415), UTF8String, TS 32.299. */
  declare originatingIoi: string | undefined;
  /** Terminating-IOI (840, vendor 10415), UTF8String, TS 32.299. */
  declare terminatingIoi: string | undefined;

  constructor(init?: GroupInit<InterOperatorIdentifier>) {
    super(init);
  }
}

defineGroup(InterOperatorIdentifier, {
  className: "InterOperatorIdentifier",
  avps: () => readRules(`
    originatingIoi 10415:839
    terminatingIoi 10415:840
  `),
});

/** SDP-Media-Component (843, vendor 10415): TS 32.299. */
export class SdpMediaComponent extends AvpGroup {
  /** SDP-Media-Name (844, vendor 10415), UTF8String, TS 32.299. */
  declare sdpMediaName: string | undefined;
  /** SDP-Media-Description (845, vendor 10415), UTF8String, TS 32.299. */
  declare sdpMediaDescription: string[];
  /** Local-GW-Inserted-Indicator (2604, vendor 10415), Enumerated, TS 32.299. Values: `LocalGwInsertedIndicator`. */
  declare localGwInsertedIndication: EnumValue<"Local-GW-Inserted-Indicator"> | undefined;
  /** The same as `localGwInsertedIndication`. */
  declare localGwInsertedIndicator: EnumValue<"Local-GW-Inserted-Indicator"> | undefined;
  /** IP-Realm-Default-Indicator (2603, vendor 10415), Enumerated, TS 32.299. Values: `IpRealmDefaultIndicator`. */
  declare ipRealmDefaultIndication: EnumValue<"IP-Realm-Default-Indicator"> | undefined;
  /** The same as `ipRealmDefaultIndication`. */
  declare ipRealmDefaultIndicator: EnumValue<"IP-Realm-Default-Indicator"> | undefined;
  /**
   * Transcoder-Inserted-Indicator (2605, vendor 10415), Enumerated, TS 32.299. Values: `TranscoderInsertedIndicator`.
   */
  declare transcoderInsertedIndication: EnumValue<"Transcoder-Inserted-Indicator"> | undefined;
  /** The same as `transcoderInsertedIndication`. */
  declare transcoderInsertedIndicator: EnumValue<"Transcoder-Inserted-Indicator"> | undefined;
  /** Media-Initiator-Flag (882, vendor 10415), Enumerated, TS 32.299. Values: `MediaInitiatorFlag`. */
  declare mediaInitiatorFlag: EnumValue<"Media-Initiator-Flag"> | undefined;
  /** Media-Initiator-Party (1288, vendor 10415), UTF8String, TS 32.299. */
  declare mediaInitiatorParty: string | undefined;
  /** 3GPP-Charging-Id (2, vendor 10415), OctetString, TS 29.061. */
  declare tgppChargingId: Buffer | undefined;
  /** Access-Network-Charging-Identifier-Value (503, vendor 10415), OctetString, TS 29.214. */
  declare accessNetworkChargingIdentifierValue: Buffer | undefined;
  /** SDP-Type (2036, vendor 10415), Enumerated, TS 32.299. Values: `SdpType`. */
  declare sdpType: EnumValue<"SDP-Type"> | undefined;

  constructor(init?: GroupInit<SdpMediaComponent>) {
    super(init);
  }
}

defineGroup(SdpMediaComponent, {
  className: "SdpMediaComponent",
  avps: () => readRules(`
    sdpMediaName 10415:844
    sdpMediaDescription 10415:845 list
    localGwInsertedIndication 10415:2604 aliases=["localGwInsertedIndicator"]
    ipRealmDefaultIndication 10415:2603 aliases=["ipRealmDefaultIndicator"]
    transcoderInsertedIndication 10415:2605 aliases=["transcoderInsertedIndicator"]
    mediaInitiatorFlag 10415:882
    mediaInitiatorParty 10415:1288
    tgppChargingId 10415:2
    accessNetworkChargingIdentifierValue 10415:503
    sdpType 10415:2036
  `),
});

/** Application-Server-Information (850, vendor 10415): TS 32.299. */
export class ApplicationServerInformation extends AvpGroup {
  /** Application-Server (836, vendor 10415), UTF8String, TS 32.299. */
  declare applicationServer: string | undefined;
  /** Application-Provided-Called-Party-Address (837, vendor 10415), UTF8String, TS 32.299. */
  declare applicationProvidedCalledPartyAddress: string[];
  /** Status-AS-Code (2702, vendor 10415), Enumerated, TS 32.299. Values: `StatusAsCode`. */
  declare statusAsCode: EnumValue<"Status-AS-Code"> | undefined;

  constructor(init?: GroupInit<ApplicationServerInformation>) {
    super(init);
  }
}

defineGroup(ApplicationServerInformation, {
  className: "ApplicationServerInformation",
  avps: () => readRules(`
    applicationServer 10415:836
    applicationProvidedCalledPartyAddress 10415:837 list
    statusAsCode 10415:2702
  `),
});

/** Trunk-Group-ID (851, vendor 10415): TS 32.299. */
export class TrunkGroupId extends AvpGroup {
  /** Incoming-Trunk-Group-ID (852, vendor 10415), UTF8String, TS 32.299. */
  declare incomingTrunkGroupId: string | undefined;
  /** Outgoing-Trunk-Group-ID (853, vendor 10415), UTF8String, TS 32.299. */
  declare outgoingTrunkGroupId: string | undefined;

  constructor(init?: GroupInit<TrunkGroupId>) {
    super(init);
  }
}

defineGroup(TrunkGroupId, {
  className: "TrunkGroupId",
  avps: () => readRules(`
    incomingTrunkGroupId 10415:852
    outgoingTrunkGroupId 10415:853
  `),
});

/** Cause (860, vendor 10415): TS 32.299. */
export class Cause extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"causeCode" | "nodeFunctionality">;

  /** Cause-Code (861, vendor 10415), Integer32, TS 32.299. Required. Values: `CauseCode`. */
  declare causeCode: EnumValue<"Cause-Code"> | undefined;
  /** Node-Functionality (862, vendor 10415), Enumerated, TS 32.299. Required. Values: `NodeFunctionality`. */
  declare nodeFunctionality: EnumValue<"Node-Functionality"> | undefined;

  constructor(init?: GroupInit<Cause>) {
    super(init);
  }
}

defineGroup(Cause, {
  className: "Cause",
  avps: () => readRules(`
    causeCode 10415:861 required
    nodeFunctionality 10415:862 required
  `),
});

/** PS-Furnish-Charging-Information (865, vendor 10415): TS 32.299. */
export class PsFurnishChargingInformation extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"tgppChargingId" | "psFreeFormatData">;

  /** 3GPP-Charging-Id (2, vendor 10415), OctetString, TS 29.061. Required. */
  declare tgppChargingId: Buffer | undefined;
  /** PS-Free-Format-Data (866, vendor 10415), OctetString, TS 32.299. Required. */
  declare psFreeFormatData: Buffer | undefined;
  /** PS-Append-Free-Format-Data (867, vendor 10415), Enumerated, TS 32.299. Values: `PsAppendFreeFormatData`. */
  declare psAppendFreeFormatData: EnumValue<"PS-Append-Free-Format-Data"> | undefined;

  constructor(init?: GroupInit<PsFurnishChargingInformation>) {
    super(init);
  }
}

defineGroup(PsFurnishChargingInformation, {
  className: "PsFurnishChargingInformation",
  avps: () => readRules(`
    tgppChargingId 10415:2 required
    psFreeFormatData 10415:866 required
    psAppendFreeFormatData 10415:867
  `),
});

/** Service-Information (873, vendor 10415): TS 32.299. */
export class ServiceInformation extends AvpGroup {
  constructor(init?: GroupInit<ServiceInformation>) {
    super(init);
  }
}

export interface ServiceInformation {
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): GroupList<SubscriptionId>;
  set subscriptionId(value: PropertyInit<SubscriptionId[]>);
  /** AoC-Information (2054, vendor 10415), Grouped, TS 32.299. */
  get aocInformation(): AocInformation | undefined;
  set aocInformation(value: PropertyInit<AocInformation | undefined>);
  /** PS-Information (874, vendor 10415), Grouped, TS 32.299. */
  get psInformation(): PsInformation | undefined;
  set psInformation(value: PropertyInit<PsInformation | undefined>);
  /** SMS-Information (2000, vendor 10415), Grouped, TS 32.299. */
  get smsInformation(): SmsInformation | undefined;
  set smsInformation(value: PropertyInit<SmsInformation | undefined>);
  /** IMS-Information (876, vendor 10415), Grouped, TS 32.299. */
  get imsInformation(): ImsInformation | undefined;
  set imsInformation(value: PropertyInit<ImsInformation | undefined>);
  /** MMS-Information (877, vendor 10415), Grouped, TS 32.299. */
  get mmsInformation(): MmsInformation | undefined;
  set mmsInformation(value: PropertyInit<MmsInformation | undefined>);
  /** LCS-Information (878, vendor 10415), Grouped, TS 32.299. */
  get lcsInformation(): LcsInformation | undefined;
  set lcsInformation(value: PropertyInit<LcsInformation | undefined>);
  /** PoC-Information (879, vendor 10415), Grouped, TS 32.299. */
  get pocInformation(): PocInformation | undefined;
  set pocInformation(value: PropertyInit<PocInformation | undefined>);
  /** MBMS-Information (880, vendor 10415), Grouped, TS 32.299. */
  get mbmsInformation(): MbmsInformation | undefined;
  set mbmsInformation(value: PropertyInit<MbmsInformation | undefined>);
  /** VCS-Information (3410, vendor 10415), Grouped, TS 32.299. */
  get vcsInformation(): VcsInformation | undefined;
  set vcsInformation(value: PropertyInit<VcsInformation | undefined>);
  /** MMTel-Information (2030, vendor 10415), Grouped, TS 32.299. */
  get mmtelInformation(): MmtelInformation | undefined;
  set mmtelInformation(value: PropertyInit<MmtelInformation | undefined>);
  /** ProSe-Information (3447, vendor 10415), Grouped, TS 32.299. */
  get proseInformation(): ProseInformation | undefined;
  set proseInformation(value: PropertyInit<ProseInformation | undefined>);
  /** Service-Generic-Information (1256, vendor 10415), Grouped, TS 32.299. */
  get serviceGenericInformation(): ServiceGenericInformation | undefined;
  set serviceGenericInformation(value: PropertyInit<ServiceGenericInformation | undefined>);
  /** IM-Information (2110, vendor 10415), Grouped, TS 32.299. */
  get imInformation(): ImInformation | undefined;
  set imInformation(value: PropertyInit<ImInformation | undefined>);
  /** DCD-Information (2115, vendor 10415), Grouped, TS 32.299. */
  get dcdInformation(): DcdInformation | undefined;
  set dcdInformation(value: PropertyInit<DcdInformation | undefined>);
  /** M2M-Information (1011, vendor 45687), Grouped, oneM2M. */
  get m2mInformation(): M2mInformation | undefined;
  set m2mInformation(value: PropertyInit<M2mInformation | undefined>);
  /** CPDT-Information (3927, vendor 10415), Grouped, TS 32.299. */
  get cpdtInformation(): CpdtInformation | undefined;
  set cpdtInformation(value: PropertyInit<CpdtInformation | undefined>);
}

defineGroup(ServiceInformation, {
  className: "ServiceInformation",
  avps: () => readRules(`
    subscriptionId 443 list group
    aocInformation 10415:2054 group
    psInformation 10415:874 group
    smsInformation 10415:2000 group
    imsInformation 10415:876 group
    mmsInformation 10415:877 group
    lcsInformation 10415:878 group
    pocInformation 10415:879 group
    mbmsInformation 10415:880 group
    vcsInformation 10415:3410 group
    mmtelInformation 10415:2030 group
    proseInformation 10415:3447 group
    serviceGenericInformation 10415:1256 group
    imInformation 10415:2110 group
    dcdInformation 10415:2115 group
    m2mInformation 45687:1011 group
    cpdtInformation 10415:3927 group
  `, [
    SubscriptionId, AocInformation, PsInformation, SmsInformation, ImsInformation, MmsInformation, LcsInformation,
    PocInformation, MbmsInformation, VcsInformation, MmtelInformation, ProseInformation, ServiceGenericInformation,
    ImInformation, DcdInformation, M2mInformation, CpdtInformation,
  ]),
});

/** PS-Information (874, vendor 10415): TS 32.299. */
export class PsInformation extends AvpGroup {
  /** 3GPP-Charging-Id (2, vendor 10415), OctetString, TS 29.061. */
  declare tgppChargingId: Buffer | undefined;
  /** PDN-Connection-Charging-ID (2050, vendor 10415), Unsigned32, TS 32.299. */
  declare pdnConnectionChargingId: number | undefined;
  /** Node-Id (2064, vendor 10415), UTF8String, TS 32.299. */
  declare nodeId: string | undefined;
  /** 3GPP-PDP-Type (3, vendor 10415), Enumerated, TS 29.061. Values: `TgppPdpType`. */
  declare tgppPdpType: EnumValue<"3GPP-PDP-Type"> | undefined;
  /**
   * 3GPP-GPRS-Negotiated-QoS-Profile (5, vendor 10415), UTF8String, TS 29.061. Not in this grammar in the
   * specification.
   */
  declare tgppGprsNegotiatedQosProfile: string | undefined;
  /** PDP-Address (1227, vendor 10415), Address, TS 32.299. */
  declare pdpAddress: string[];
  /** PDP-Address-Prefix-Length (2606, vendor 10415), Unsigned32, TS 32.299. */
  declare pdpAddressPrefixLength: number | undefined;
  /** Dynamic-Address-Flag (2051, vendor 10415), Enumerated, TS 32.299. Values: `DynamicAddressFlag`. */
  declare dynamicAddressFlag: EnumValue<"Dynamic-Address-Flag"> | undefined;
  /**
   * Dynamic-Address-Flag-Extension (2068, vendor 10415), Enumerated, TS 32.299. Values: `DynamicAddressFlagExtension`.
   */
  declare dynamicAddressFlagExtension: EnumValue<"Dynamic-Address-Flag-Extension"> | undefined;
  /** SGSN-Address (1228, vendor 10415), Address, TS 32.299. */
  declare sgsnAddress: string[];
  /** GGSN-Address (847, vendor 10415), Address, TS 32.299. */
  declare ggsnAddress: string[];
  /** TDF-IP-Address (1091, vendor 10415), Address, TS 29.212. */
  declare tdfIpAddress: string[];
  /** SGW-Address (2067, vendor 10415), Address, TS 32.299. */
  declare sgwAddress: string[];
  /** ePDG-Address (3425, vendor 10415), Address, TS 32.299. */
  declare epdgAddress: string[];
  /** TWAG-Address (3903, vendor 10415), Address, TS 32.299. */
  declare twagAddress: string[];
  /** CG-Address (846, vendor 10415), Address, TS 32.299. */
  declare cgAddress: string | undefined;
  /** Serving-Node-Type (2047, vendor 10415), Enumerated, TS 32.299. Values: `ServingNodeType`. */
  declare servingNodeType: EnumValue<"Serving-Node-Type"> | undefined;
  /** SGW-Change (2065, vendor 10415), Enumerated, TS 32.299. Values: `SgwChange`. */
  declare sgwChange: EnumValue<"SGW-Change"> | undefined;
  /** 3GPP-IMSI-MCC-MNC (8, vendor 10415), UTF8String, TS 29.061. */
  declare tgppImsiMccMnc: string | undefined;
  /** IMSI-Unauthenticated-Flag (2308, vendor 10415), Enumerated, TS 32.299. Values: `ImsiUnauthenticatedFlag`. */
  declare imsiUnauthenticatedFlag: EnumValue<"IMSI-Unauthenticated-Flag"> | undefined;
  /** 3GPP-GGSN-MCC-MNC (9, vendor 10415), UTF8String, TS 29.061. */
  declare tgppGgsnMccMnc: string | undefined;
  /** 3GPP-NSAPI (10, vendor 10415), OctetString, TS 29.061. */
  declare tgppNsapi: Buffer | undefined;
  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  declare calledStationId: string | undefined;
  /** 3GPP-Session-Stop-Indicator (11, vendor 10415), OctetString, TS 29.061. */
  declare tgppSessionStopIndicator: Buffer | undefined;
  /** 3GPP-Selection-Mode (12, vendor 10415), UTF8String, TS 29.061. */
  declare tgppSelectionMode: string | undefined;
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  declare tgppChargingCharacteristics: string | undefined;
  /**
   * Charging-Characteristics-Selection-Mode (2066, vendor 10415), Enumerated, TS 32.299. Values:
   * `ChargingCharacteristicsSelectionMode`.
   */
  declare chargingCharacteristicsSelectionMode: EnumValue<"Charging-Characteristics-Selection-Mode"> | undefined;
  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  declare tgppSgsnMccMnc: string | undefined;
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  declare tgppMsTimezone: Buffer | undefined;
  /** Charging-Rule-Base-Name (1004, vendor 10415), UTF8String, TS 29.212. */
  declare chargingRuleBaseName: string | undefined;
  /** ADC-Rule-Base-Name (1095, vendor 10415), UTF8String, TS 29.212. */
  declare adcRuleBaseName: string | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  declare userLocationInfoTime: Date | undefined;
  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  declare tgpp2Bsid: string | undefined;
  /** 3GPP-RAT-Type (21, vendor 10415), OctetString, TS 29.061. */
  declare tgppRatType: Buffer | undefined;
  /** PDP-Context-Type (1247, vendor 10415), Enumerated, TS 32.299. Values: `PdpContextType`. */
  declare pdpContextType: EnumValue<"PDP-Context-Type"> | undefined;
  /** 3GPP-IMEISV (20, vendor 10415), OctetString, TS 29.061. Not in this grammar in the specification. */
  declare tgppImeisv: Buffer | undefined;
  /** Start-Time (2041, vendor 10415), Time, TS 32.299. */
  declare startTime: Date | undefined;
  /** Stop-Time (2042, vendor 10415), Time, TS 32.299. */
  declare stopTime: Date | undefined;
  /** Change-Condition (2037, vendor 10415), Integer32, TS 32.299. Values: `ChangeCondition`. */
  declare changeCondition: EnumValue<"Change-Condition"> | undefined;
  /** Diagnostics (2039, vendor 10415), Integer32, TS 32.299. Values: `Diagnostics`. */
  declare diagnostics: EnumValue<"Diagnostics"> | undefined;
  /** Low-Priority-Indicator (2602, vendor 10415), Enumerated, TS 32.299. Values: `LowPriorityIndicator`. */
  declare lowPriorityIndicator: EnumValue<"Low-Priority-Indicator"> | undefined;
  /** NBIFOM-Mode (2830, vendor 10415), Enumerated, TS 29.212. Values: `NbifomMode`. */
  declare nbifomMode: EnumValue<"NBIFOM-Mode"> | undefined;
  /** NBIFOM-Support (2831, vendor 10415), Enumerated, TS 29.212. Values: `NbifomSupport`. */
  declare nbifomSupport: EnumValue<"NBIFOM-Support"> | undefined;
  /** MME-Number-for-MT-SMS (1645, vendor 10415), OctetString, TS 29.272. Digits given as text are converted to TBCD. */
  declare mmeNumberForMtSms: Buffer | undefined;
  /** MME-Name (2402, vendor 10415), DiameterIdentity, TS 29.173. */
  declare mmeName: string | undefined;
  /** MME-Realm (2408, vendor 10415), DiameterIdentity, TS 29.173. */
  declare mmeRealm: string | undefined;
  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  declare logicalAccessId: Buffer | undefined;
  /** @deprecated Use `logicalAccessId`. */
  declare localAccessId: Buffer | undefined;
  /** Physical-Access-ID (313, vendor 13019), UTF8String, ETSI. */
  declare physicalAccessId: string | undefined;
  /** CN-Operator-Selection-Entity (3421, vendor 10415), Enumerated, TS 32.299. Values: `CnOperatorSelectionEntity`. */
  declare cnOperatorSelectionEntity: EnumValue<"CN-Operator-Selection-Entity"> | undefined;
  /** SGi-PtP-Tunnelling-Method (3931, vendor 10415), Enumerated, TS 32.299. Values: `SgiPtpTunnellingMethod`. */
  declare sgiPtpTunnelingMethod: EnumValue<"SGi-PtP-Tunnelling-Method"> | undefined;
  /** The same as `sgiPtpTunnelingMethod`. */
  declare sgiPtpTunnellingMethod: EnumValue<"SGi-PtP-Tunnelling-Method"> | undefined;
  /**
   * CP-CIoT-EPS-Optimisation-Indicator (3930, vendor 10415), Enumerated, TS 32.299. Values:
   * `CpCiotEpsOptimisationIndicator`.
   */
  declare cpCiotEpsOptimisationIndicator: EnumValue<"CP-CIoT-EPS-Optimisation-Indicator"> | undefined;
  /** UNI-PDU-CP-Only-Flag (3932, vendor 10415), Enumerated, TS 32.299. Values: `UniPduCpOnlyFlag`. */
  declare uniPduCpOnlyFlag: EnumValue<"UNI-PDU-CP-Only-Flag"> | undefined;
  /**
   * Charging-Per-IP-CAN-Session-Indicator (4400, vendor 10415), Enumerated, TS 32.299. Values:
   * `ChargingPerIpCanSessionIndicator`.
   */
  declare chargingPerIpCanSessionIndicator: EnumValue<"Charging-Per-IP-CAN-Session-Indicator"> | undefined;
  /** 3GPP-PS-Data-Off-Status (4406, vendor 10415), Enumerated, TS 32.299. Values: `TgppPsDataOffStatus`. */
  declare tgppPsDataOffStatus: EnumValue<"3GPP-PS-Data-Off-Status"> | undefined;
  /** Unused-Quota-Timer (4407, vendor 10415), Unsigned32, TS 32.299. */
  declare unusedQuotaTimer: number | undefined;

  constructor(init?: GroupInit<PsInformation>) {
    super(init);
  }
}

export interface PsInformation {
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  get presenceReportingAreaInformation(): GroupList<PresenceReportingAreaInformation>;
  set presenceReportingAreaInformation(value: PropertyInit<PresenceReportingAreaInformation[]>);
  /** TWAN-User-Location-Info (2714, vendor 10415), Grouped, TS 32.299. */
  get twanUserLocationInfo(): TwanUserLocationInfo | undefined;
  set twanUserLocationInfo(value: PropertyInit<TwanUserLocationInfo | undefined>);
  /** UWAN-User-Location-Info (3918, vendor 10415), Grouped, TS 32.299. */
  get uwanUserLocationInfo(): UwanUserLocationInfo | undefined;
  set uwanUserLocationInfo(value: PropertyInit<UwanUserLocationInfo | undefined>);
  /** PS-Furnish-Charging-Information (865, vendor 10415), Grouped, TS 32.299. */
  get psFurnishChargingInformation(): PsFurnishChargingInformation | undefined;
  set psFurnishChargingInformation(value: PropertyInit<PsFurnishChargingInformation | undefined>);
  /** Offline-Charging (1278, vendor 10415), Grouped, TS 32.299. */
  get offlineCharging(): OfflineCharging | undefined;
  set offlineCharging(value: PropertyInit<OfflineCharging | undefined>);
  /** Traffic-Data-Volumes (2046, vendor 10415), Grouped, TS 32.299. */
  get trafficDataVolumes(): GroupList<TrafficDataVolumes>;
  set trafficDataVolumes(value: PropertyInit<TrafficDataVolumes[]>);
  /** Service-Data-Container (2040, vendor 10415), Grouped, TS 32.299. */
  get serviceDataContainer(): GroupList<ServiceDataContainer>;
  set serviceDataContainer(value: PropertyInit<ServiceDataContainer[]>);
  /** User-Equipment-Info (458), Grouped, RFC 8506. */
  get userEquipmentInfo(): UserEquipmentInfo | undefined;
  set userEquipmentInfo(value: PropertyInit<UserEquipmentInfo | undefined>);
  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. */
  get terminalInformation(): TerminalInformation | undefined;
  set terminalInformation(value: PropertyInit<TerminalInformation | undefined>);
  /** Fixed-User-Location-Info (2825, vendor 10415), Grouped, TS 29.212. */
  get fixedUserLocationInfo(): FixedUserLocationInfo | undefined;
  set fixedUserLocationInfo(value: PropertyInit<FixedUserLocationInfo | undefined>);
  /** Enhanced-Diagnostics (3901, vendor 10415), Grouped, TS 32.299. */
  get enhancedDiagnostics(): EnhancedDiagnostics | undefined;
  set enhancedDiagnostics(value: PropertyInit<EnhancedDiagnostics | undefined>);
  /** Serving-PLMN-Rate-Control (4310, vendor 10415), Grouped, TS 29.128. */
  get servingPlmnRateControl(): ServingPlmnRateControl | undefined;
  set servingPlmnRateControl(value: PropertyInit<ServingPlmnRateControl | undefined>);
  /** APN-Rate-Control (3933, vendor 10415), Grouped, TS 32.299. */
  get apnRateControl(): ApnRateControl | undefined;
  set apnRateControl(value: PropertyInit<ApnRateControl | undefined>);
  /** RRC-Cause-Counter (4318, vendor 10415), Grouped, TS 29.128. */
  get rrcCauseCounter(): RrcCauseCounter | undefined;
  set rrcCauseCounter(value: PropertyInit<RrcCauseCounter | undefined>);
  /** SCS-AS-Address (3940, vendor 10415), Grouped, TS 32.299. */
  get scsAsAddress(): ScsAsAddress | undefined;
  set scsAsAddress(value: PropertyInit<ScsAsAddress | undefined>);
  /** RAN-Secondary-RAT-Usage-Report (1302, vendor 10415), Grouped, TS 32.299. */
  get ranSecondaryRatUsageReport(): GroupList<RanSecondaryRatUsageReport>;
  set ranSecondaryRatUsageReport(value: PropertyInit<RanSecondaryRatUsageReport[]>);
  /** PSCell-Info (1324, vendor 10415), Grouped, TS 32.299. */
  get pscellInfo(): PscellInfo | undefined;
  set pscellInfo(value: PropertyInit<PscellInfo | undefined>);
}

defineGroup(PsInformation, {
  className: "PsInformation",
  avps: () => readRules(`
    supportedFeatures 10415:628 list group
    tgppChargingId 10415:2
    pdnConnectionChargingId 10415:2050
    nodeId 10415:2064
    tgppPdpType 10415:3
    tgppGprsNegotiatedQosProfile 10415:5 outsideGrammar
    pdpAddress 10415:1227 list
    pdpAddressPrefixLength 10415:2606
    dynamicAddressFlag 10415:2051
    dynamicAddressFlagExtension 10415:2068
    qosInformation 10415:1016 group
    sgsnAddress 10415:1228 list
    ggsnAddress 10415:847 list
    tdfIpAddress 10415:1091 list
    sgwAddress 10415:2067 list
    epdgAddress 10415:3425 list
    twagAddress 10415:3903 list
    cgAddress 10415:846
    servingNodeType 10415:2047
    sgwChange 10415:2065
    tgppImsiMccMnc 10415:8
    imsiUnauthenticatedFlag 10415:2308
    tgppGgsnMccMnc 10415:9
    tgppNsapi 10415:10
    calledStationId 30
    tgppSessionStopIndicator 10415:11
    tgppSelectionMode 10415:12
    tgppChargingCharacteristics 10415:13
    chargingCharacteristicsSelectionMode 10415:2066
    tgppSgsnMccMnc 10415:18
    tgppMsTimezone 10415:23
    chargingRuleBaseName 10415:1004
    adcRuleBaseName 10415:1095
    tgppUserLocationInfo 10415:22
    userLocationInfoTime 10415:2812
    userCsgInformation 10415:2319 group
    presenceReportingAreaInformation 10415:2822 list group
    tgpp2Bsid 5535:9010
    twanUserLocationInfo 10415:2714 group
    uwanUserLocationInfo 10415:3918 group
    tgppRatType 10415:21
    psFurnishChargingInformation 10415:865 group
    pdpContextType 10415:1247
    offlineCharging 10415:1278 group
    trafficDataVolumes 10415:2046 list group
    serviceDataContainer 10415:2040 list group
    userEquipmentInfo 458 group
    tgppImeisv 10415:20 outsideGrammar
    terminalInformation 10415:1401 group
    startTime 10415:2041
    stopTime 10415:2042
    changeCondition 10415:2037
    diagnostics 10415:2039
    lowPriorityIndicator 10415:2602
    nbifomMode 10415:2830
    nbifomSupport 10415:2831
    mmeNumberForMtSms 10415:1645
    mmeName 10415:2402
    mmeRealm 10415:2408
    logicalAccessId 13019:302 aliases=["localAccessId"]
    physicalAccessId 13019:313
    fixedUserLocationInfo 10415:2825 group
    cnOperatorSelectionEntity 10415:3421
    enhancedDiagnostics 10415:3901 group
    sgiPtpTunnelingMethod 10415:3931 aliases=["sgiPtpTunnellingMethod"]
    cpCiotEpsOptimisationIndicator 10415:3930
    uniPduCpOnlyFlag 10415:3932
    servingPlmnRateControl 10415:4310 group
    apnRateControl 10415:3933 group
    chargingPerIpCanSessionIndicator 10415:4400
    rrcCauseCounter 10415:4318 group
    tgppPsDataOffStatus 10415:4406
    scsAsAddress 10415:3940 group
    unusedQuotaTimer 10415:4407
    ranSecondaryRatUsageReport 10415:1302 list group
    pscellInfo 10415:1324 group
  `, [
    SupportedFeatures, QosInformation, UserCsgInformation, PresenceReportingAreaInformation, TwanUserLocationInfo,
    UwanUserLocationInfo, PsFurnishChargingInformation, OfflineCharging, TrafficDataVolumes, ServiceDataContainer,
    UserEquipmentInfo, TerminalInformation, FixedUserLocationInfo, EnhancedDiagnostics, ServingPlmnRateControl,
    ApnRateControl, RrcCauseCounter, ScsAsAddress, RanSecondaryRatUsageReport, PscellInfo,
  ]),
});

/** IMS-Information (876, vendor 10415): TS 32.299. */
export class ImsInformation extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"nodeFunctionality">;

  /** Role-Of-Node (829, vendor 10415), Enumerated, TS 32.299. Values: `RoleOfNode`. */
  declare roleOfNode: EnumValue<"Role-Of-Node"> | undefined;
  /** Node-Functionality (862, vendor 10415), Enumerated, TS 32.299. Required. Values: `NodeFunctionality`. */
  declare nodeFunctionality: EnumValue<"Node-Functionality"> | undefined;
  /** User-Session-ID (830, vendor 10415), UTF8String, TS 32.299. */
  declare userSessionId: string | undefined;
  /** Outgoing-Session-Id (2320, vendor 10415), UTF8String, TS 32.299. */
  declare outgoingSessionId: string | undefined;
  /** Session-Priority (650, vendor 10415), Enumerated, TS 29.229. Values: `SessionPriority`. */
  declare sessionPriority: EnumValue<"Session-Priority"> | undefined;
  /** Calling-Party-Address (831, vendor 10415), UTF8String, TS 32.299. */
  declare callingPartyAddress: string[];
  /** Called-Party-Address (832, vendor 10415), UTF8String, TS 32.299. */
  declare calledPartyAddress: string | undefined;
  /** Called-Asserted-Identity (1250, vendor 10415), UTF8String, TS 32.299. */
  declare calledAssertedIdentity: string[];
  /** Number-Portability-Routing-Information (2024, vendor 10415), UTF8String, TS 32.299. */
  declare numberPortabilityRoutingInformation: string | undefined;
  /** Carrier-Select-Routing-Information (2023, vendor 10415), UTF8String, TS 32.299. */
  declare carrierSelectRoutingInformation: string | undefined;
  /** Alternate-Charged-Party-Address (1280, vendor 10415), UTF8String, TS 32.299. */
  declare alternateChargedPartyAddress: string | undefined;
  /** Requested-Party-Address (1251, vendor 10415), UTF8String, TS 32.299. */
  declare requestedPartyAddress: string[];
  /** Associated-URI (856, vendor 10415), UTF8String, TS 32.299. */
  declare associatedUri: string[];
  /** Transit-IOI-List (2701, vendor 10415), UTF8String, TS 32.299. */
  declare transitIoiList: string[];
  /** IMS-Charging-Identifier (841, vendor 10415), UTF8String, TS 32.299. */
  declare imsChargingIdentifier: string | undefined;
  /** SDP-Session-Description (842, vendor 10415), UTF8String, TS 32.299. */
  declare sdpSessionDescription: string[];
  /** Served-Party-IP-Address (848, vendor 10415), Address, TS 32.299. */
  declare servedPartyIpAddress: string | undefined;
  /** Bearer-Service (854, vendor 10415), OctetString, TS 32.299. */
  declare bearerService: Buffer | undefined;
  /** Service-Id (855, vendor 10415), UTF8String, TS 32.299. */
  declare serviceId: string | undefined;
  /** Cause-Code (861, vendor 10415), Integer32, TS 32.299. Values: `CauseCode`. */
  declare causeCode: EnumValue<"Cause-Code"> | undefined;
  /** Reason-Header (3401, vendor 10415), UTF8String, TS 32.299. */
  declare reasonHeader: string[];
  /** Access-Network-Information (1263, vendor 10415), OctetString, TS 32.299. */
  declare accessNetworkInformation: Buffer[];
  /** Cellular-Network-Information (3924, vendor 10415), OctetString, TS 32.299. */
  declare cellularNetworkInformation: Buffer | undefined;
  /** IMS-Communication-Service-Identifier (1281, vendor 10415), UTF8String, TS 32.299. */
  declare imsCommunicationServiceIdentifier: string | undefined;
  /** IMS-Application-Reference-Identifier (2601, vendor 10415), UTF8String, TS 32.299. */
  declare imsApplicationReferenceIdentifier: string | undefined;
  /** Online-Charging-Flag (2303, vendor 10415), Enumerated, TS 32.299. Values: `OnlineChargingFlag`. */
  declare onlineChargingFlag: EnumValue<"Online-Charging-Flag"> | undefined;
  /** Account-Expiration (2309, vendor 10415), Time, TS 32.299. */
  declare accountExpiration: Date | undefined;
  /** Initial-IMS-Charging-Identifier (2321, vendor 10415), UTF8String, TS 32.299. */
  declare initialImsChargingIdentifier: string | undefined;
  /** From-Address (2708, vendor 10415), UTF8String, TS 32.299. */
  declare fromAddress: string | undefined;
  /** IMS-Emergency-Indicator (2322, vendor 10415), Enumerated, TS 32.299. Values: `ImsEmergencyIndicator`. */
  declare imsEmergencyIndicator: EnumValue<"IMS-Emergency-Indicator"> | undefined;
  /** IMS-Visited-Network-Identifier (2713, vendor 10415), UTF8String, TS 32.299. */
  declare imsVisitedNetworkIdentifier: string | undefined;
  /** Related-IMS-Charging-Identifier (2711, vendor 10415), UTF8String, TS 32.299. */
  declare relatedImsChargingIdentifier: string | undefined;
  /** Related-IMS-Charging-Identifier-Node (2712, vendor 10415), Address, TS 32.299. */
  declare relatedImsChargingIdentifierNode: string | undefined;
  /** Route-Header-Received (3403, vendor 10415), UTF8String, TS 32.299. */
  declare routeHeaderReceived: string | undefined;
  /** Route-Header-Transmitted (3404, vendor 10415), UTF8String, TS 32.299. */
  declare routeHeaderTransmitted: string | undefined;
  /** Instance-Id (3402, vendor 10415), UTF8String, TS 32.299. */
  declare instanceId: string | undefined;
  /** TAD-Identifier (2717, vendor 10415), Enumerated, TS 32.299. Values: `TadIdentifier`. */
  declare tadIdentifier: EnumValue<"TAD-Identifier"> | undefined;
  /** FE-Identifier-List (4413, vendor 10415), UTF8String, TS 32.299. */
  declare feIdentifierList: string | undefined;

  constructor(init?: GroupInit<ImsInformation>) {
    super(init);
  }
}

export interface ImsInformation {
  /** Event-Type (823, vendor 10415), Grouped, TS 32.299. */
  get eventType(): EventType | undefined;
  set eventType(value: PropertyInit<EventType | undefined>);
  /** Called-Identity-Change (3917, vendor 10415), Grouped, TS 32.299. */
  get calledIdentityChange(): CalledIdentityChange | undefined;
  set calledIdentityChange(value: PropertyInit<CalledIdentityChange | undefined>);
  /** Time-Stamps (833, vendor 10415), Grouped, TS 32.299. */
  get timeStamps(): TimeStamps | undefined;
  set timeStamps(value: PropertyInit<TimeStamps | undefined>);
  /** Application-Server-Information (850, vendor 10415), Grouped, TS 32.299. */
  get applicationServerInformation(): GroupList<ApplicationServerInformation>;
  set applicationServerInformation(value: PropertyInit<ApplicationServerInformation[]>);
  /** Inter-Operator-Identifier (838, vendor 10415), Grouped, TS 32.299. */
  get interOperatorIdentifier(): GroupList<InterOperatorIdentifier>;
  set interOperatorIdentifier(value: PropertyInit<InterOperatorIdentifier[]>);
  /** SDP-Media-Component (843, vendor 10415), Grouped, TS 32.299. */
  get sdpMediaComponent(): GroupList<SdpMediaComponent>;
  set sdpMediaComponent(value: PropertyInit<SdpMediaComponent[]>);
  /** Server-Capabilities (603, vendor 10415), Grouped, TS 29.229. */
  get serverCapabilities(): ServerCapabilities | undefined;
  set serverCapabilities(value: PropertyInit<ServerCapabilities | undefined>);
  /** Trunk-Group-ID (851, vendor 10415), Grouped, TS 32.299. */
  get trunkGroupId(): TrunkGroupId | undefined;
  set trunkGroupId(value: PropertyInit<TrunkGroupId | undefined>);
  /** Service-Specific-Info (1249, vendor 10415), Grouped, TS 32.299. */
  get serviceSpecificInfo(): GroupList<ServiceSpecificInfo>;
  set serviceSpecificInfo(value: PropertyInit<ServiceSpecificInfo[]>);
  /** Message-Body (889, vendor 10415), Grouped, TS 32.299. */
  get messageBody(): GroupList<MessageBody>;
  set messageBody(value: PropertyInit<MessageBody[]>);
  /** Early-Media-Description (1272, vendor 10415), Grouped, TS 32.299. */
  get earlyMediaDescription(): GroupList<EarlyMediaDescription>;
  set earlyMediaDescription(value: PropertyInit<EarlyMediaDescription[]>);
  /** Real-Time-Tariff-Information (2305, vendor 10415), Grouped, TS 32.299. */
  get realTimeTariffInformation(): RealTimeTariffInformation | undefined;
  set realTimeTariffInformation(value: PropertyInit<RealTimeTariffInformation | undefined>);
  /** NNI-Information (2703, vendor 10415), Grouped, TS 32.299. */
  get nniInformation(): GroupList<NniInformation>;
  set nniInformation(value: PropertyInit<NniInformation[]>);
  /** Access-Network-Info-Change (4401, vendor 10415), Grouped, TS 32.299. */
  get accessNetworkInfoChange(): GroupList<AccessNetworkInfoChange>;
  set accessNetworkInfoChange(value: PropertyInit<AccessNetworkInfoChange[]>);
  /** Access-Transfer-Information (2709, vendor 10415), Grouped, TS 32.299. */
  get accessTransferInformation(): GroupList<AccessTransferInformation>;
  set accessTransferInformation(value: PropertyInit<AccessTransferInformation[]>);
}

defineGroup(ImsInformation, {
  className: "ImsInformation",
  avps: () => readRules(`
    eventType 10415:823 group
    roleOfNode 10415:829
    nodeFunctionality 10415:862 required
    userSessionId 10415:830
    outgoingSessionId 10415:2320
    sessionPriority 10415:650
    callingPartyAddress 10415:831 list
    calledPartyAddress 10415:832
    calledAssertedIdentity 10415:1250 list
    calledIdentityChange 10415:3917 group
    numberPortabilityRoutingInformation 10415:2024
    carrierSelectRoutingInformation 10415:2023
    alternateChargedPartyAddress 10415:1280
    requestedPartyAddress 10415:1251 list
    associatedUri 10415:856 list
    timeStamps 10415:833 group
    applicationServerInformation 10415:850 list group
    interOperatorIdentifier 10415:838 list group
    transitIoiList 10415:2701 list
    imsChargingIdentifier 10415:841
    sdpSessionDescription 10415:842 list
    sdpMediaComponent 10415:843 list group
    servedPartyIpAddress 10415:848
    serverCapabilities 10415:603 group
    trunkGroupId 10415:851 group
    bearerService 10415:854
    serviceId 10415:855
    serviceSpecificInfo 10415:1249 list group
    messageBody 10415:889 list group
    causeCode 10415:861
    reasonHeader 10415:3401 list
    accessNetworkInformation 10415:1263 list
    cellularNetworkInformation 10415:3924
    earlyMediaDescription 10415:1272 list group
    imsCommunicationServiceIdentifier 10415:1281
    imsApplicationReferenceIdentifier 10415:2601
    onlineChargingFlag 10415:2303
    realTimeTariffInformation 10415:2305 group
    accountExpiration 10415:2309
    initialImsChargingIdentifier 10415:2321
    nniInformation 10415:2703 list group
    fromAddress 10415:2708
    imsEmergencyIndicator 10415:2322
    imsVisitedNetworkIdentifier 10415:2713
    accessNetworkInfoChange 10415:4401 list group
    accessTransferInformation 10415:2709 list group
    relatedImsChargingIdentifier 10415:2711
    relatedImsChargingIdentifierNode 10415:2712
    routeHeaderReceived 10415:3403
    routeHeaderTransmitted 10415:3404
    instanceId 10415:3402
    tadIdentifier 10415:2717
    feIdentifierList 10415:4413
  `, [
    EventType, CalledIdentityChange, TimeStamps, ApplicationServerInformation, InterOperatorIdentifier,
    SdpMediaComponent, ServerCapabilities, TrunkGroupId, ServiceSpecificInfo, MessageBody, EarlyMediaDescription,
    RealTimeTariffInformation, NniInformation, AccessNetworkInfoChange, AccessTransferInformation,
  ]),
});

/** MMS-Information (877, vendor 10415): TS 32.299. */
export class MmsInformation extends AvpGroup {
  /** Submission-Time (1202, vendor 10415), Time, TS 32.299. */
  declare submissionTime: Date | undefined;
  /** Priority (1209, vendor 10415), Enumerated, TS 32.299. Values: `Priority`. */
  declare priority: EnumValue<"Priority"> | undefined;
  /** Message-ID (1210, vendor 10415), UTF8String, TS 32.299. */
  declare messageId: string | undefined;
  /** Message-Type (1211, vendor 10415), Enumerated, TS 32.299. Values: `MessageType`. */
  declare messageType: EnumValue<"Message-Type"> | undefined;
  /** Message-Size (1212, vendor 10415), Unsigned32, TS 32.299. */
  declare messageSize: number | undefined;
  /** Delivery-Report-Requested (1216, vendor 10415), Enumerated, TS 32.299. Values: `DeliveryReportRequested`. */
  declare deliveryReportRequested: EnumValue<"Delivery-Report-Requested"> | undefined;
  /** Read-Reply-Report-Requested (1222, vendor 10415), Enumerated, TS 32.299. Values: `ReadReplyReportRequested`. */
  declare readReplyReportRequested: EnumValue<"Read-Reply-Report-Requested"> | undefined;
  /** MMBox-Storage-Requested (1248, vendor 10415), Enumerated, TS 32.299. Values: `MmboxStorageRequested`. */
  declare mmboxStorageRequested: EnumValue<"MMBox-Storage-Requested"> | undefined;
  /** Applic-ID (1218, vendor 10415), UTF8String, TS 32.299. */
  declare applicId: string | undefined;
  /** Reply-Applic-ID (1223, vendor 10415), UTF8String, TS 32.299. */
  declare replyApplicId: string | undefined;
  /** Aux-Applic-Info (1219, vendor 10415), UTF8String, TS 32.299. */
  declare auxApplicInfo: string | undefined;
  /** Content-Class (1220, vendor 10415), Enumerated, TS 32.299. Values: `ContentClass`. */
  declare contentClass: EnumValue<"Content-Class"> | undefined;
  /** DRM-Content (1221, vendor 10415), Enumerated, TS 32.299. Values: `DrmContent`. */
  declare drmContent: EnumValue<"DRM-Content"> | undefined;
  /** Adaptations (1217, vendor 10415), Enumerated, TS 32.299. Values: `Adaptations`. */
  declare adaptations: EnumValue<"Adaptations"> | undefined;
  /** VASP-ID (1101, vendor 10415), UTF8String, TS 29.140. */
  declare vaspId: string | undefined;
  /** VAS-ID (1102, vendor 10415), UTF8String, TS 29.140. */
  declare vasId: string | undefined;

  constructor(init?: GroupInit<MmsInformation>) {
    super(init);
  }
}

export interface MmsInformation {
  /** Originator-Address (886, vendor 10415), Grouped, TS 32.299. */
  get originatorAddress(): OriginatorAddress | undefined;
  set originatorAddress(value: PropertyInit<OriginatorAddress | undefined>);
  /** Recipient-Address (1201, vendor 10415), Grouped, TS 32.299. */
  get recipientAddress(): GroupList<RecipientAddress>;
  set recipientAddress(value: PropertyInit<RecipientAddress[]>);
  /** MM-Content-Type (1203, vendor 10415), Grouped, TS 32.299. */
  get mmContentType(): MmContentType | undefined;
  set mmContentType(value: PropertyInit<MmContentType | undefined>);
  /** Message-Class (1213, vendor 10415), Grouped, TS 32.299. */
  get messageClass(): MessageClass | undefined;
  set messageClass(value: PropertyInit<MessageClass | undefined>);
}

defineGroup(MmsInformation, {
  className: "MmsInformation",
  avps: () => readRules(`
    originatorAddress 10415:886 group
    recipientAddress 10415:1201 list group
    submissionTime 10415:1202
    mmContentType 10415:1203 group
    priority 10415:1209
    messageId 10415:1210
    messageType 10415:1211
    messageSize 10415:1212
    messageClass 10415:1213 group
    deliveryReportRequested 10415:1216
    readReplyReportRequested 10415:1222
    mmboxStorageRequested 10415:1248
    applicId 10415:1218
    replyApplicId 10415:1223
    auxApplicInfo 10415:1219
    contentClass 10415:1220
    drmContent 10415:1221
    adaptations 10415:1217
    vaspId 10415:1101
    vasId 10415:1102
  `, [OriginatorAddress, RecipientAddress, MmContentType, MessageClass]),
});

/** LCS-Information (878, vendor 10415): TS 32.299. */
export class LcsInformation extends AvpGroup {
  /** Location-Estimate (1242, vendor 10415), OctetString, TS 32.299. */
  declare locationEstimate: Buffer | undefined;
  /** Positioning-Data (1245, vendor 10415), UTF8String, TS 32.299. */
  declare positioningData: string | undefined;
  /** 3GPP-IMSI (1, vendor 10415), UTF8String, TS 29.061. */
  declare tgppImsi: string | undefined;
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer | undefined;

  constructor(init?: GroupInit<LcsInformation>) {
    super(init);
  }
}

export interface LcsInformation {
  /** LCS-Client-ID (1232, vendor 10415), Grouped, TS 32.299. */
  get lcsClientId(): LcsClientId | undefined;
  set lcsClientId(value: PropertyInit<LcsClientId | undefined>);
  /** Location-Type (1244, vendor 10415), Grouped, TS 32.299. */
  get locationType(): LocationType | undefined;
  set locationType(value: PropertyInit<LocationType | undefined>);
}

defineGroup(LcsInformation, {
  className: "LcsInformation",
  avps: () => readRules(`
    lcsClientId 10415:1232 group
    locationType 10415:1244 group
    locationEstimate 10415:1242
    positioningData 10415:1245
    tgppImsi 10415:1
    msisdn 10415:701
  `, [LcsClientId, LocationType]),
});

/** PoC-Information (879, vendor 10415): TS 32.299. */
export class PocInformation extends AvpGroup {
  /** PoC-Server-Role (883, vendor 10415), Enumerated, TS 32.299. Values: `PocServerRole`. */
  declare pocServerRole: EnumValue<"PoC-Server-Role"> | undefined;
  /** PoC-Session-Type (884, vendor 10415), Enumerated, TS 32.299. Values: `PocSessionType`. */
  declare pocSessionType: EnumValue<"PoC-Session-Type"> | undefined;
  /** PoC-Session-Initiation-type (1277, vendor 10415), Enumerated, TS 32.299. Values: `PocSessionInitiationType`. */
  declare pocSessionInitiationType: EnumValue<"PoC-Session-Initiation-type"> | undefined;
  /** PoC-Event-Type (2025, vendor 10415), Enumerated, TS 32.299. Values: `PocEventType`. */
  declare pocEventType: EnumValue<"PoC-Event-Type"> | undefined;
  /** Number-Of-Participants (885, vendor 10415), Unsigned32, TS 32.299. */
  declare numberOfParticipants: number | undefined;
  /** Participants-Involved (887, vendor 10415), UTF8String, TS 32.299. */
  declare participantsInvolved: string[];
  /** PoC-Controlling-Address (858, vendor 10415), UTF8String, TS 32.299. */
  declare pocControllingAddress: string | undefined;
  /** PoC-Group-Name (859, vendor 10415), UTF8String, TS 32.299. */
  declare pocGroupName: string | undefined;
  /** PoC-Session-Id (1229, vendor 10415), UTF8String, TS 32.299. */
  declare pocSessionId: string | undefined;
  /** Charged-Party (857, vendor 10415), UTF8String, TS 32.299. */
  declare chargedParty: string | undefined;

  constructor(init?: GroupInit<PocInformation>) {
    super(init);
  }
}

export interface PocInformation {
  /** PoC-User-Role (1252, vendor 10415), Grouped, TS 32.299. */
  get pocUserRole(): PocUserRole | undefined;
  set pocUserRole(value: PropertyInit<PocUserRole | undefined>);
  /** Participant-Group (1260, vendor 10415), Grouped, TS 32.299. */
  get participantGroup(): GroupList<ParticipantGroup>;
  set participantGroup(value: PropertyInit<ParticipantGroup[]>);
  /** Talk-Burst-Exchange (1255, vendor 10415), Grouped, TS 32.299. */
  get talkBurstExchange(): GroupList<TalkBurstExchange>;
  set talkBurstExchange(value: PropertyInit<TalkBurstExchange[]>);
}

defineGroup(PocInformation, {
  className: "PocInformation",
  avps: () => readRules(`
    pocServerRole 10415:883
    pocSessionType 10415:884
    pocUserRole 10415:1252 group
    pocSessionInitiationType 10415:1277
    pocEventType 10415:2025
    numberOfParticipants 10415:885
    participantsInvolved 10415:887 list
    participantGroup 10415:1260 list group
    talkBurstExchange 10415:1255 list group
    pocControllingAddress 10415:858
    pocGroupName 10415:859
    pocSessionId 10415:1229
    chargedParty 10415:857
  `, [PocUserRole, ParticipantGroup, TalkBurstExchange]),
});

/** MBMS-Information (880, vendor 10415): TS 32.299. */
export class MbmsInformation extends AvpGroup {
  /** TMGI (900, vendor 10415), OctetString, TS 29.061. */
  declare tmgi: Buffer | undefined;
  /** MBMS-Service-Type (906, vendor 10415), Enumerated, TS 29.061. Values: `MbmsServiceType`. */
  declare mbmsServiceType: EnumValue<"MBMS-Service-Type"> | undefined;
  /** MBMS-User-Service-Type (1225, vendor 10415), Enumerated, TS 32.299. Values: `MbmsUserServiceType`. */
  declare mbmsUserServiceType: EnumValue<"MBMS-User-Service-Type"> | undefined;
  /** File-Repair-Supported (1224, vendor 10415), Enumerated, TS 32.299. Values: `FileRepairSupported`. */
  declare fileRepairSupported: EnumValue<"File-Repair-Supported"> | undefined;
  /** Required-MBMS-Bearer-Capabilities (901, vendor 10415), UTF8String, TS 29.061. */
  declare requiredMbmsBearerCapabilities: string | undefined;
  /** MBMS-2G-3G-Indicator (907, vendor 10415), Enumerated, TS 29.061. Values: `Mbms2g3gIndicator`. */
  declare mbms2g3gIndicator: EnumValue<"MBMS-2G-3G-Indicator"> | undefined;
  /** RAI (909, vendor 10415), UTF8String, TS 29.061. */
  declare rai: string | undefined;
  /** MBMS-Service-Area (903, vendor 10415), OctetString, TS 29.061. */
  declare mbmsServiceArea: Buffer[];
  /** MBMS-Session-Identity (908, vendor 10415), OctetString, TS 29.061. */
  declare mbmsSessionIdentity: Buffer | undefined;
  /** CN-IP-Multicast-Distribution (921, vendor 10415), Enumerated, TS 29.061. Values: `CnIpMulticastDistribution`. */
  declare cnIpMulticastDistribution: EnumValue<"CN-IP-Multicast-Distribution"> | undefined;
  /** MBMS-GW-Address (2307, vendor 10415), Address, TS 32.299. */
  declare mbmsGwAddress: string | undefined;
  /** MBMS-Charged-Party (2323, vendor 10415), Enumerated, TS 32.299. Values: `MbmsChargedParty`. */
  declare mbmsChargedParty: EnumValue<"MBMS-Charged-Party"> | undefined;
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer[];
  /** MBMS-Data-Transfer-Start (929, vendor 10415), Unsigned64, TS 29.061. */
  declare mbmsDataTransferStart: bigint | undefined;
  /** MBMS-Data-Transfer-Stop (930, vendor 10415), Unsigned64, TS 29.061. */
  declare mbmsDataTransferStop: bigint | undefined;

  constructor(init?: GroupInit<MbmsInformation>) {
    super(init);
  }
}

defineGroup(MbmsInformation, {
  className: "MbmsInformation",
  avps: () => readRules(`
    tmgi 10415:900
    mbmsServiceType 10415:906
    mbmsUserServiceType 10415:1225
    fileRepairSupported 10415:1224
    requiredMbmsBearerCapabilities 10415:901
    mbms2g3gIndicator 10415:907
    rai 10415:909
    mbmsServiceArea 10415:903 list
    mbmsSessionIdentity 10415:908
    cnIpMulticastDistribution 10415:921
    mbmsGwAddress 10415:2307
    mbmsChargedParty 10415:2323
    msisdn 10415:701 list
    mbmsDataTransferStart 10415:929
    mbmsDataTransferStop 10415:930
  `),
});

/** Originator-Address (886, vendor 10415): TS 32.299. */
export class OriginatorAddress extends AvpGroup {
  /** Address-Type (899, vendor 10415), Enumerated, TS 32.299. Values: `AddressType`. */
  declare addressType: EnumValue<"Address-Type"> | undefined;
  /** Address-Data (897, vendor 10415), UTF8String, TS 32.299. */
  declare addressData: string | undefined;

  constructor(init?: GroupInit<OriginatorAddress>) {
    super(init);
  }
}

export interface OriginatorAddress {
  /** Address-Domain (898, vendor 10415), Grouped, TS 32.299. */
  get addressDomain(): AddressDomain | undefined;
  set addressDomain(value: PropertyInit<AddressDomain | undefined>);
}

defineGroup(OriginatorAddress, {
  className: "OriginatorAddress",
  avps: () => readRules(`
    addressType 10415:899
    addressData 10415:897
    addressDomain 10415:898 group
  `, [AddressDomain]),
});

/** Message-Body (889, vendor 10415): TS 32.299. */
export class MessageBody extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"contentType" | "contentLength">;

  /** Content-Type (826, vendor 10415), UTF8String, TS 32.299. Required. */
  declare contentType: string | undefined;
  /** Content-Length (827, vendor 10415), Unsigned32, TS 32.299. Required. */
  declare contentLength: number | undefined;
  /** Content-Disposition (828, vendor 10415), UTF8String, TS 32.299. */
  declare contentDisposition: string | undefined;
  /** Originator (864, vendor 10415), Enumerated, TS 32.299. Values: `Originator`. */
  declare originator: EnumValue<"Originator"> | undefined;

  constructor(init?: GroupInit<MessageBody>) {
    super(init);
  }
}

defineGroup(MessageBody, {
  className: "MessageBody",
  avps: () => readRules(`
    contentType 10415:826 required
    contentLength 10415:827 required
    contentDisposition 10415:828
    originator 10415:864
  `),
});

/** Address-Domain (898, vendor 10415): TS 32.299. */
export class AddressDomain extends AvpGroup {
  /** Domain-Name (1200, vendor 10415), UTF8String, TS 32.299. */
  declare domainName: string | undefined;
  /** 3GPP-IMSI-MCC-MNC (8, vendor 10415), UTF8String, TS 29.061. */
  declare tgppImsiMccMnc: string | undefined;

  constructor(init?: GroupInit<AddressDomain>) {
    super(init);
  }
}

defineGroup(AddressDomain, {
  className: "AddressDomain",
  avps: () => readRules(`
    domainName 10415:1200
    tgppImsiMccMnc 10415:8
  `),
});

/** Recipient-Address (1201, vendor 10415): TS 32.299. */
export class RecipientAddress extends AvpGroup {
  /** Address-Type (899, vendor 10415), Enumerated, TS 32.299. Values: `AddressType`. */
  declare addressType: EnumValue<"Address-Type"> | undefined;
  /** Address-Data (897, vendor 10415), UTF8String, TS 32.299. */
  declare addressData: string | undefined;
  /** Addressee-Type (1208, vendor 10415), Enumerated, TS 32.299. Values: `AddresseeType`. */
  declare addresseeType: EnumValue<"Addressee-Type"> | undefined;

  constructor(init?: GroupInit<RecipientAddress>) {
    super(init);
  }
}

export interface RecipientAddress {
  /** Address-Domain (898, vendor 10415), Grouped, TS 32.299. */
  get addressDomain(): AddressDomain | undefined;
  set addressDomain(value: PropertyInit<AddressDomain | undefined>);
}

defineGroup(RecipientAddress, {
  className: "RecipientAddress",
  avps: () => readRules(`
    addressType 10415:899
    addressData 10415:897
    addressDomain 10415:898 group
    addresseeType 10415:1208
  `, [AddressDomain]),
});

/** MM-Content-Type (1203, vendor 10415): TS 32.299. */
export class MmContentType extends AvpGroup {
  /** Type-Number (1204, vendor 10415), Enumerated, TS 32.299. Values: `TypeNumber`. */
  declare typeNumber: EnumValue<"Type-Number"> | undefined;
  /** Additional-Type-Information (1205, vendor 10415), UTF8String, TS 32.299. */
  declare additionalTypeInformation: string | undefined;
  /** Content-Size (1206, vendor 10415), Unsigned32, TS 32.299. */
  declare contentSize: number | undefined;

  constructor(init?: GroupInit<MmContentType>) {
    super(init);
  }
}

export interface MmContentType {
  /** Additional-Content-Information (1207, vendor 10415), Grouped, TS 32.299. */
  get additionalContentInformation(): GroupList<AdditionalContentInformation>;
  set additionalContentInformation(value: PropertyInit<AdditionalContentInformation[]>);
}

defineGroup(MmContentType, {
  className: "MmContentType",
  avps: () => readRules(`
    typeNumber 10415:1204
    additionalTypeInformation 10415:1205
    contentSize 10415:1206
    additionalContentInformation 10415:1207 list group
  `, [AdditionalContentInformation]),
});

/** Additional-Content-Information (1207, vendor 10415): TS 32.299. */
export class AdditionalContentInformation extends AvpGroup {
  /** Type-Number (1204, vendor 10415), Enumerated, TS 32.299. Values: `TypeNumber`. */
  declare typeNumber: EnumValue<"Type-Number"> | undefined;
  /** Additional-Type-Information (1205, vendor 10415), UTF8String, TS 32.299. */
  declare additionalTypeInformation: string | undefined;
  /** Content-Size (1206, vendor 10415), Unsigned32, TS 32.299. */
  declare contentSize: number | undefined;

  constructor(init?: GroupInit<AdditionalContentInformation>) {
    super(init);
  }
}

defineGroup(AdditionalContentInformation, {
  className: "AdditionalContentInformation",
  avps: () => readRules(`
    typeNumber 10415:1204
    additionalTypeInformation 10415:1205
    contentSize 10415:1206
  `),
});

/** Message-Class (1213, vendor 10415): TS 32.299. */
export class MessageClass extends AvpGroup {
  /** Class-Identifier (1214, vendor 10415), Enumerated, TS 32.299. Values: `ClassIdentifier`. */
  declare classIdentifier: EnumValue<"Class-Identifier"> | undefined;
  /** Token-Text (1215, vendor 10415), UTF8String, TS 32.299. */
  declare tokenText: string | undefined;

  constructor(init?: GroupInit<MessageClass>) {
    super(init);
  }
}

defineGroup(MessageClass, {
  className: "MessageClass",
  avps: () => readRules(`
    classIdentifier 10415:1214
    tokenText 10415:1215
  `),
});

/** LCS-Client-ID (1232, vendor 10415): TS 32.299. */
export class LcsClientId extends AvpGroup {
  /** LCS-Client-Type (1241, vendor 10415), Enumerated, TS 32.299. Values: `LcsClientType`. */
  declare lcsClientType: EnumValue<"LCS-Client-Type"> | undefined;
  /** LCS-Client-External-ID (1234, vendor 10415), UTF8String, TS 32.299. */
  declare lcsClientExternalId: string | undefined;
  /** LCS-Client-Dialed-By-MS (1233, vendor 10415), UTF8String, TS 32.299. */
  declare lcsClientDialedByMs: string | undefined;
  /** LCS-APN (1231, vendor 10415), UTF8String, TS 32.299. */
  declare lcsApn: string | undefined;

  constructor(init?: GroupInit<LcsClientId>) {
    super(init);
  }
}

export interface LcsClientId {
  /** LCS-Client-Name (1235, vendor 10415), Grouped, TS 32.299. */
  get lcsClientName(): LcsClientName | undefined;
  set lcsClientName(value: PropertyInit<LcsClientName | undefined>);
  /** LCS-Requestor-ID (1239, vendor 10415), Grouped, TS 32.299. */
  get lcsRequestorId(): LcsRequestorId | undefined;
  set lcsRequestorId(value: PropertyInit<LcsRequestorId | undefined>);
}

defineGroup(LcsClientId, {
  className: "LcsClientId",
  avps: () => readRules(`
    lcsClientType 10415:1241
    lcsClientExternalId 10415:1234
    lcsClientDialedByMs 10415:1233
    lcsClientName 10415:1235 group
    lcsApn 10415:1231
    lcsRequestorId 10415:1239 group
  `, [LcsClientName, LcsRequestorId]),
});

/** LCS-Client-Name (1235, vendor 10415): TS 32.299. */
export class LcsClientName extends AvpGroup {
  /** LCS-Data-Coding-Scheme (1236, vendor 10415), UTF8String, TS 32.299. */
  declare lcsDataCodingScheme: string | undefined;
  /** LCS-Name-String (1238, vendor 10415), UTF8String, TS 32.299. */
  declare lcsNameString: string | undefined;
  /** LCS-Format-Indicator (1237, vendor 10415), Enumerated, TS 32.299. Values: `LcsFormatIndicator`. */
  declare lcsFormatIndicator: EnumValue<"LCS-Format-Indicator"> | undefined;

  constructor(init?: GroupInit<LcsClientName>) {
    super(init);
  }
}

defineGroup(LcsClientName, {
  className: "LcsClientName",
  avps: () => readRules(`
    lcsDataCodingScheme 10415:1236
    lcsNameString 10415:1238
    lcsFormatIndicator 10415:1237
  `),
});

/** LCS-Requestor-ID (1239, vendor 10415): TS 32.299. */
export class LcsRequestorId extends AvpGroup {
  /** LCS-Data-Coding-Scheme (1236, vendor 10415), UTF8String, TS 32.299. */
  declare lcsDataCodingScheme: string | undefined;
  /** LCS-Requestor-ID-String (1240, vendor 10415), UTF8String, TS 32.299. */
  declare lcsRequestorIdString: string | undefined;

  constructor(init?: GroupInit<LcsRequestorId>) {
    super(init);
  }
}

defineGroup(LcsRequestorId, {
  className: "LcsRequestorId",
  avps: () => readRules(`
    lcsDataCodingScheme 10415:1236
    lcsRequestorIdString 10415:1240
  `),
});

/** Location-Type (1244, vendor 10415): TS 32.299. */
export class LocationType extends AvpGroup {
  /** Location-Estimate-Type (1243, vendor 10415), Enumerated, TS 32.299. Values: `LocationEstimateType`. */
  declare locationEstimateType: EnumValue<"Location-Estimate-Type"> | undefined;
  /** Deferred-Location-Event-Type (1230, vendor 10415), UTF8String, TS 32.299. */
  declare deferredLocationEventType: string | undefined;

  constructor(init?: GroupInit<LocationType>) {
    super(init);
  }
}

defineGroup(LocationType, {
  className: "LocationType",
  avps: () => readRules(`
    locationEstimateType 10415:1243
    deferredLocationEventType 10415:1230
  `),
});

/** Service-Specific-Info (1249, vendor 10415): TS 32.299. */
export class ServiceSpecificInfo extends AvpGroup {
  /** Service-Specific-Data (863, vendor 10415), UTF8String, TS 32.299. */
  declare serviceSpecificData: string | undefined;
  /** Service-Specific-Type (1257, vendor 10415), Unsigned32, TS 32.299. */
  declare serviceSpecificType: number | undefined;

  constructor(init?: GroupInit<ServiceSpecificInfo>) {
    super(init);
  }
}

defineGroup(ServiceSpecificInfo, {
  className: "ServiceSpecificInfo",
  avps: () => readRules(`
    serviceSpecificData 10415:863
    serviceSpecificType 10415:1257
  `),
});

/** PoC-User-Role (1252, vendor 10415): TS 32.299. */
export class PocUserRole extends AvpGroup {
  /** PoC-User-Role-IDs (1253, vendor 10415), UTF8String, TS 32.299. */
  declare pocUserRoleIds: string | undefined;
  /** PoC-User-Role-info-Units (1254, vendor 10415), Enumerated, TS 32.299. Values: `PocUserRoleInfoUnits`. */
  declare pocUserRoleInfoUnits: EnumValue<"PoC-User-Role-info-Units"> | undefined;

  constructor(init?: GroupInit<PocUserRole>) {
    super(init);
  }
}

defineGroup(PocUserRole, {
  className: "PocUserRole",
  avps: () => readRules(`
    pocUserRoleIds 10415:1253
    pocUserRoleInfoUnits 10415:1254
  `),
});

/** Talk-Burst-Exchange (1255, vendor 10415): TS 32.299. */
export class TalkBurstExchange extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"pocChangeTime">;

  /** PoC-Change-Time (1262, vendor 10415), Time, TS 32.299. Required. */
  declare pocChangeTime: Date | undefined;
  /** Number-Of-Talk-Bursts (1283, vendor 10415), Unsigned32, TS 32.299. */
  declare numberOfTalkBursts: number | undefined;
  /** Talk-Burst-Volume (1287, vendor 10415), Unsigned32, TS 32.299. */
  declare talkBurstVolume: number | undefined;
  /** Talk-Burst-Time (1286, vendor 10415), Unsigned32, TS 32.299. */
  declare talkBurstTime: number | undefined;
  /** Number-Of-Received-Talk-Bursts (1282, vendor 10415), Unsigned32, TS 32.299. */
  declare numberOfReceivedTalkBursts: number | undefined;
  /** Received-Talk-Burst-Volume (1285, vendor 10415), Unsigned32, TS 32.299. */
  declare receivedTalkBurstVolume: number | undefined;
  /** Received-Talk-Burst-Time (1284, vendor 10415), Unsigned32, TS 32.299. */
  declare receivedTalkBurstTime: number | undefined;
  /** Number-Of-Participants (885, vendor 10415), Unsigned32, TS 32.299. */
  declare numberOfParticipants: number | undefined;
  /** PoC-Change-Condition (1261, vendor 10415), Enumerated, TS 32.299. Values: `PocChangeCondition`. */
  declare pocChangeCondition: EnumValue<"PoC-Change-Condition"> | undefined;

  constructor(init?: GroupInit<TalkBurstExchange>) {
    super(init);
  }
}

defineGroup(TalkBurstExchange, {
  className: "TalkBurstExchange",
  avps: () => readRules(`
    pocChangeTime 10415:1262 required
    numberOfTalkBursts 10415:1283
    talkBurstVolume 10415:1287
    talkBurstTime 10415:1286
    numberOfReceivedTalkBursts 10415:1282
    receivedTalkBurstVolume 10415:1285
    receivedTalkBurstTime 10415:1284
    numberOfParticipants 10415:885
    pocChangeCondition 10415:1261
  `),
});

/** Service-Generic-Information (1256, vendor 10415): TS 32.299. */
export class ServiceGenericInformation extends AvpGroup {
  /** Application-Server-ID (2101, vendor 10415), Unsigned32, TS 32.299. */
  declare applicationServerId: number | undefined;
  /** Application-Service-Type (2102, vendor 10415), Enumerated, TS 32.299. Values: `ApplicationServiceType`. */
  declare applicationServiceType: EnumValue<"Application-Service-Type"> | undefined;
  /** Application-Session-ID (2103, vendor 10415), Unsigned32, TS 32.299. */
  declare applicationSessionId: number | undefined;
  /** Delivery-Status (2104, vendor 10415), UTF8String, TS 32.299. */
  declare deliveryStatus: string | undefined;

  constructor(init?: GroupInit<ServiceGenericInformation>) {
    super(init);
  }
}

defineGroup(ServiceGenericInformation, {
  className: "ServiceGenericInformation",
  avps: () => readRules(`
    applicationServerId 10415:2101
    applicationServiceType 10415:2102
    applicationSessionId 10415:2103
    deliveryStatus 10415:2104
  `),
});

/** Participant-Group (1260, vendor 10415): TS 32.299. */
export class ParticipantGroup extends AvpGroup {
  /** Called-Party-Address (832, vendor 10415), UTF8String, TS 32.299. */
  declare calledPartyAddress: string | undefined;
  /** Participant-Access-Priority (1259, vendor 10415), Enumerated, TS 32.299. Values: `ParticipantAccessPriority`. */
  declare participantAccessPriority: EnumValue<"Participant-Access-Priority"> | undefined;
  /** User-Participating-Type (1279, vendor 10415), Enumerated, TS 32.299. Values: `UserParticipatingType`. */
  declare userParticipatingType: EnumValue<"User-Participating-Type"> | undefined;

  constructor(init?: GroupInit<ParticipantGroup>) {
    super(init);
  }
}

defineGroup(ParticipantGroup, {
  className: "ParticipantGroup",
  avps: () => readRules(`
    calledPartyAddress 10415:832
    participantAccessPriority 10415:1259
    userParticipatingType 10415:1279
  `),
});

/** Trigger (1264, vendor 10415): TS 32.299. */
export class Trigger extends AvpGroup {
  /** Trigger-Type (870, vendor 10415), Enumerated, TS 32.299. Values: `TriggerType`. */
  declare triggerType: EnumValue<"Trigger-Type">[];

  constructor(init?: GroupInit<Trigger>) {
    super(init);
  }
}

defineGroup(Trigger, {
  className: "Trigger",
  avps: () => readRules(`
    triggerType 10415:870 list
  `),
});

/** Envelope (1266, vendor 10415): TS 32.299. */
export class Envelope extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"envelopeStartTime">;

  /** Envelope-Start-Time (1269, vendor 10415), Time, TS 32.299. Required. */
  declare envelopeStartTime: Date | undefined;
  /** Envelope-End-Time (1267, vendor 10415), Time, TS 32.299. */
  declare envelopeEndTime: Date | undefined;
  /** CC-Total-Octets (421), Unsigned64, RFC 8506. */
  declare ccTotalOctets: bigint | undefined;
  /** CC-Input-Octets (412), Unsigned64, RFC 8506. */
  declare ccInputOctets: bigint | undefined;
  /** CC-Output-Octets (414), Unsigned64, RFC 8506. */
  declare ccOutputOctets: bigint | undefined;
  /** CC-Service-Specific-Units (417), Unsigned64, RFC 8506. */
  declare ccServiceSpecificUnits: bigint | undefined;

  constructor(init?: GroupInit<Envelope>) {
    super(init);
  }
}

defineGroup(Envelope, {
  className: "Envelope",
  avps: () => readRules(`
    envelopeStartTime 10415:1269 required
    envelopeEndTime 10415:1267
    ccTotalOctets 421
    ccInputOctets 412
    ccOutputOctets 414
    ccServiceSpecificUnits 417
  `),
});

/** Time-Quota-Mechanism (1270, vendor 10415): TS 32.299. */
export class TimeQuotaMechanism extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"timeQuotaType" | "baseTimeInterval">;

  /** Time-Quota-Type (1271, vendor 10415), Enumerated, TS 32.299. Required. Values: `TimeQuotaType`. */
  declare timeQuotaType: EnumValue<"Time-Quota-Type"> | undefined;
  /** Base-Time-Interval (1265, vendor 10415), Unsigned32, TS 32.299. Required. */
  declare baseTimeInterval: number | undefined;

  constructor(init?: GroupInit<TimeQuotaMechanism>) {
    super(init);
  }
}

defineGroup(TimeQuotaMechanism, {
  className: "TimeQuotaMechanism",
  avps: () => readRules(`
    timeQuotaType 10415:1271 required
    baseTimeInterval 10415:1265 required
  `),
});

/** Early-Media-Description (1272, vendor 10415): TS 32.299. */
export class EarlyMediaDescription extends AvpGroup {
  /** SDP-Session-Description (842, vendor 10415), UTF8String, TS 32.299. */
  declare sdpSessionDescription: string[];

  constructor(init?: GroupInit<EarlyMediaDescription>) {
    super(init);
  }
}

export interface EarlyMediaDescription {
  /** SDP-TimeStamps (1273, vendor 10415), Grouped, TS 32.299. */
  get sdpTimestamps(): SdpTimestamps | undefined;
  set sdpTimestamps(value: PropertyInit<SdpTimestamps | undefined>);
  /** SDP-Media-Component (843, vendor 10415), Grouped, TS 32.299. */
  get sdpMediaComponent(): GroupList<SdpMediaComponent>;
  set sdpMediaComponent(value: PropertyInit<SdpMediaComponent[]>);
}

defineGroup(EarlyMediaDescription, {
  className: "EarlyMediaDescription",
  avps: () => readRules(`
    sdpTimestamps 10415:1273 group
    sdpMediaComponent 10415:843 list group
    sdpSessionDescription 10415:842 list
  `, [SdpTimestamps, SdpMediaComponent]),
});

/** SDP-TimeStamps (1273, vendor 10415): TS 32.299. */
export class SdpTimestamps extends AvpGroup {
  /** SDP-Offer-Timestamp (1274, vendor 10415), Time, TS 32.299. */
  declare sdpOfferTimestamp: Date | undefined;
  /** SDP-Answer-Timestamp (1275, vendor 10415), Time, TS 32.299. */
  declare sdpAnswerTimestamp: Date | undefined;

  constructor(init?: GroupInit<SdpTimestamps>) {
    super(init);
  }
}

defineGroup(SdpTimestamps, {
  className: "SdpTimestamps",
  avps: () => readRules(`
    sdpOfferTimestamp 10415:1274
    sdpAnswerTimestamp 10415:1275
  `),
});

/** AF-Correlation-Information (1276, vendor 10415): TS 32.299. */
export class AfCorrelationInformation extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"afChargingIdentifier">;

  /** AF-Charging-Identifier (505, vendor 10415), OctetString, TS 29.214. Required. */
  declare afChargingIdentifier: Buffer | undefined;

  constructor(init?: GroupInit<AfCorrelationInformation>) {
    super(init);
  }
}

export interface AfCorrelationInformation {
  /** Flows (510, vendor 10415), Grouped, TS 29.214. */
  get flows(): GroupList<Flows>;
  set flows(value: PropertyInit<Flows[]>);
}

defineGroup(AfCorrelationInformation, {
  className: "AfCorrelationInformation",
  avps: () => readRules(`
    afChargingIdentifier 10415:505 required
    flows 10415:510 list group
  `, [Flows]),
});

/** Offline-Charging (1278, vendor 10415): TS 32.299. */
export class OfflineCharging extends AvpGroup {
  /** Quota-Consumption-Time (881, vendor 10415), Unsigned32, TS 32.299. */
  declare quotaConsumptionTime: number | undefined;
  /** Envelope-Reporting (1268, vendor 10415), Enumerated, TS 32.299. Values: `EnvelopeReporting`. */
  declare envelopeReporting: EnumValue<"Envelope-Reporting"> | undefined;

  constructor(init?: GroupInit<OfflineCharging>) {
    super(init);
  }
}

export interface OfflineCharging {
  /** Time-Quota-Mechanism (1270, vendor 10415), Grouped, TS 32.299. */
  get timeQuotaMechanism(): TimeQuotaMechanism | undefined;
  set timeQuotaMechanism(value: PropertyInit<TimeQuotaMechanism | undefined>);
  /** Multiple-Services-Credit-Control (456), Grouped, RFC 8506. */
  get multipleServicesCreditControl(): GroupList<MultipleServicesCreditControl>;
  set multipleServicesCreditControl(value: PropertyInit<MultipleServicesCreditControl[]>);
}

defineGroup(OfflineCharging, {
  className: "OfflineCharging",
  avps: () => readRules(`
    quotaConsumptionTime 10415:881
    timeQuotaMechanism 10415:1270 group
    envelopeReporting 10415:1268
    multipleServicesCreditControl 456 list group
  `, [TimeQuotaMechanism, MultipleServicesCreditControl]),
});

/** RAN-Secondary-RAT-Usage-Report (1302, vendor 10415): TS 32.299. */
export class RanSecondaryRatUsageReport extends AvpGroup {
  /** Secondary-RAT-Type (1304, vendor 10415), OctetString, TS 32.299. */
  declare secondaryRatType: Buffer | undefined;
  /** RAN-Start-Timestamp (1303, vendor 10415), Time, TS 32.299. */
  declare ranStartTimestamp: Date | undefined;
  /** RAN-End-Timestamp (1301, vendor 10415), Time, TS 32.299. */
  declare ranEndTimestamp: Date | undefined;
  /** Accounting-Input-Octets (363), Unsigned64, RFC 7155. */
  declare accountingInputOctets: bigint | undefined;
  /** Accounting-Output-Octets (364), Unsigned64, RFC 7155. */
  declare accountingOutputOctets: bigint | undefined;
  /** 3GPP-Charging-Id (2, vendor 10415), OctetString, TS 29.061. */
  declare tgppChargingId: Buffer | undefined;

  constructor(init?: GroupInit<RanSecondaryRatUsageReport>) {
    super(init);
  }
}

defineGroup(RanSecondaryRatUsageReport, {
  className: "RanSecondaryRatUsageReport",
  avps: () => readRules(`
    secondaryRatType 10415:1304
    ranStartTimestamp 10415:1303
    ranEndTimestamp 10415:1301
    accountingInputOctets 363
    accountingOutputOctets 364
    tgppChargingId 10415:2
  `),
});

/** WLAN-Operator-Id (1306, vendor 10415): TS 32.299. */
export class WlanOperatorId extends AvpGroup {
  /** WLAN-PLMN-Id (1308, vendor 10415), UTF8String, TS 32.299. */
  declare wlanPlmnId: string | undefined;
  /** WLAN-Operator-Name (1307, vendor 10415), UTF8String, TS 32.299. */
  declare wlanOperatorName: string | undefined;

  constructor(init?: GroupInit<WlanOperatorId>) {
    super(init);
  }
}

defineGroup(WlanOperatorId, {
  className: "WlanOperatorId",
  avps: () => readRules(`
    wlanPlmnId 10415:1308
    wlanOperatorName 10415:1307
  `),
});

/** VoLTE-Information (1323, vendor 10415): TS 32.299. */
export class VolteInformation extends AvpGroup {
  /** Calling-Party-Address (831, vendor 10415), UTF8String, TS 32.299. */
  declare callingPartyAddress: string | undefined;

  constructor(init?: GroupInit<VolteInformation>) {
    super(init);
  }
}

export interface VolteInformation {
  /** Callee-Information (565, vendor 10415), Grouped, TS 29.214. */
  get calleeInformation(): CalleeInformation | undefined;
  set calleeInformation(value: PropertyInit<CalleeInformation | undefined>);
}

defineGroup(VolteInformation, {
  className: "VolteInformation",
  avps: () => readRules(`
    callingPartyAddress 10415:831
    calleeInformation 10415:565 group
  `, [CalleeInformation]),
});

/** PSCell-Info (1324, vendor 10415): TS 32.299. */
export class PscellInfo extends AvpGroup {
  /** Nr-Cgi (1325, vendor 10415), UTF8String, TS 32.299. */
  declare nrCgi: string | undefined;

  constructor(init?: GroupInit<PscellInfo>) {
    super(init);
  }
}

defineGroup(PscellInfo, {
  className: "PscellInfo",
  avps: () => readRules(`
    nrCgi 10415:1325
  `),
});

/** SMS-Information (2000, vendor 10415): TS 32.299. */
export class SmsInformation extends AvpGroup {
  /** SMS-Node (2016, vendor 10415), Enumerated, TS 32.299. Values: `SmsNode`. */
  declare smsNode: EnumValue<"SMS-Node"> | undefined;
  /** Client-Address (2018, vendor 10415), Address, TS 32.299. */
  declare clientAddress: string | undefined;
  /** Originator-SCCP-Address (2008, vendor 10415), Address, TS 32.299. */
  declare originatorSccpAddress: string | undefined;
  /** SMSC-Address (2017, vendor 10415), Address, TS 32.299. */
  declare smscAddress: string | undefined;
  /** Data-Coding-Scheme (2001, vendor 10415), Integer32, TS 32.299. */
  declare dataCodingScheme: number | undefined;
  /** SM-Discharge-Time (2012, vendor 10415), Time, TS 32.299. */
  declare smDischargeTime: Date | undefined;
  /** SM-Message-Type (2007, vendor 10415), Enumerated, TS 32.299. Values: `SmMessageType`. */
  declare smMessageType: EnumValue<"SM-Message-Type"> | undefined;
  /** SM-Protocol-ID (2013, vendor 10415), OctetString, TS 32.299. */
  declare smProtocolId: Buffer | undefined;
  /** Reply-Path-Requested (2011, vendor 10415), Enumerated, TS 32.299. Values: `ReplyPathRequested`. */
  declare replyPathRequested: EnumValue<"Reply-Path-Requested"> | undefined;
  /** SM-Status (2014, vendor 10415), OctetString, TS 32.299. */
  declare smStatus: Buffer | undefined;
  /** SM-User-Data-Header (2015, vendor 10415), OctetString, TS 32.299. */
  declare smUserDataHeader: Buffer | undefined;
  /** Number-of-Messages-Sent (2019, vendor 10415), Unsigned32, TS 32.299. */
  declare numberOfMessagesSent: number | undefined;
  /** SM-Service-Type (2029, vendor 10415), Enumerated, TS 32.299. Values: `SmServiceType`. */
  declare smServiceType: EnumValue<"SM-Service-Type"> | undefined;
  /** SM-Sequence-Number (3408, vendor 10415), Unsigned32, TS 32.299. */
  declare smSequenceNumber: number | undefined;
  /** SMS-Result (3409, vendor 10415), Unsigned32, TS 32.299. */
  declare smsResult: number | undefined;
  /** SM-Device-Trigger-Indicator (3407, vendor 10415), Enumerated, TS 32.299. Values: `SmDeviceTriggerIndicator`. */
  declare smDeviceTriggerIndicator: EnumValue<"SM-Device-Trigger-Indicator"> | undefined;
  /** MTC-IWF-Address (3406, vendor 10415), Address, TS 32.299. */
  declare mtcIwfAddress: string | undefined;
  /** Application-Port-Identifier (3010, vendor 10415), Unsigned32, TS 29.368. */
  declare applicationPortIdentifier: number | undefined;
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;

  constructor(init?: GroupInit<SmsInformation>) {
    super(init);
  }
}

export interface SmsInformation {
  /** Originator-Interface (2009, vendor 10415), Grouped, TS 32.299. */
  get originatorInterface(): OriginatorInterface | undefined;
  set originatorInterface(value: PropertyInit<OriginatorInterface | undefined>);
  /** Recipient-Info (2026, vendor 10415), Grouped, TS 32.299. */
  get recipientInfo(): GroupList<RecipientInfo>;
  set recipientInfo(value: PropertyInit<RecipientInfo[]>);
  /** Originator-Received-Address (2027, vendor 10415), Grouped, TS 32.299. */
  get originatorReceivedAddress(): OriginatorReceivedAddress | undefined;
  set originatorReceivedAddress(value: PropertyInit<OriginatorReceivedAddress | undefined>);
  /** SM-Device-Trigger-Information (3405, vendor 10415), Grouped, TS 32.299. */
  get smDeviceTriggerInformation(): SmDeviceTriggerInformation | undefined;
  set smDeviceTriggerInformation(value: PropertyInit<SmDeviceTriggerInformation | undefined>);
}

defineGroup(SmsInformation, {
  className: "SmsInformation",
  avps: () => readRules(`
    smsNode 10415:2016
    clientAddress 10415:2018
    originatorSccpAddress 10415:2008
    smscAddress 10415:2017
    dataCodingScheme 10415:2001
    smDischargeTime 10415:2012
    smMessageType 10415:2007
    originatorInterface 10415:2009 group
    smProtocolId 10415:2013
    replyPathRequested 10415:2011
    smStatus 10415:2014
    smUserDataHeader 10415:2015
    numberOfMessagesSent 10415:2019
    recipientInfo 10415:2026 list group
    originatorReceivedAddress 10415:2027 group
    smServiceType 10415:2029
    smSequenceNumber 10415:3408
    smsResult 10415:3409
    smDeviceTriggerIndicator 10415:3407
    smDeviceTriggerInformation 10415:3405 group
    mtcIwfAddress 10415:3406
    applicationPortIdentifier 10415:3010
    externalIdentifier 10415:3111
  `, [OriginatorInterface, RecipientInfo, OriginatorReceivedAddress, SmDeviceTriggerInformation]),
});

/** Destination-Interface (2002, vendor 10415): TS 32.299. */
export class DestinationInterface extends AvpGroup {
  /** Interface-Id (2003, vendor 10415), UTF8String, TS 32.299. */
  declare interfaceId: string | undefined;
  /** Interface-Text (2005, vendor 10415), UTF8String, TS 32.299. */
  declare interfaceText: string | undefined;
  /** Interface-Port (2004, vendor 10415), UTF8String, TS 32.299. */
  declare interfacePort: string | undefined;
  /** Interface-Type (2006, vendor 10415), Enumerated, TS 32.299. Values: `InterfaceType`. */
  declare interfaceType: EnumValue<"Interface-Type"> | undefined;

  constructor(init?: GroupInit<DestinationInterface>) {
    super(init);
  }
}

defineGroup(DestinationInterface, {
  className: "DestinationInterface",
  avps: () => readRules(`
    interfaceId 10415:2003
    interfaceText 10415:2005
    interfacePort 10415:2004
    interfaceType 10415:2006
  `),
});

/** Originator-Interface (2009, vendor 10415): TS 32.299. */
export class OriginatorInterface extends AvpGroup {
  /** Interface-Id (2003, vendor 10415), UTF8String, TS 32.299. */
  declare interfaceId: string | undefined;
  /** Interface-Text (2005, vendor 10415), UTF8String, TS 32.299. */
  declare interfaceText: string | undefined;
  /** Interface-Port (2004, vendor 10415), UTF8String, TS 32.299. */
  declare interfacePort: string | undefined;
  /** Interface-Type (2006, vendor 10415), Enumerated, TS 32.299. Values: `InterfaceType`. */
  declare interfaceType: EnumValue<"Interface-Type"> | undefined;

  constructor(init?: GroupInit<OriginatorInterface>) {
    super(init);
  }
}

defineGroup(OriginatorInterface, {
  className: "OriginatorInterface",
  avps: () => readRules(`
    interfaceId 10415:2003
    interfaceText 10415:2005
    interfacePort 10415:2004
    interfaceType 10415:2006
  `),
});

/** Remaining-Balance (2021, vendor 10415): TS 32.299. */
export class RemainingBalance extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"unitValue" | "currencyCode">;

  /** Currency-Code (425), Unsigned32, RFC 8506. Required. */
  declare currencyCode: number | undefined;

  constructor(init?: GroupInit<RemainingBalance>) {
    super(init);
  }
}

export interface RemainingBalance {
  /** Unit-Value (445), Grouped, RFC 8506. Required. */
  get unitValue(): UnitValue | undefined;
  set unitValue(value: PropertyInit<UnitValue | undefined>);
}

defineGroup(RemainingBalance, {
  className: "RemainingBalance",
  avps: () => readRules(`
    unitValue 445 required group
    currencyCode 425 required
  `, [UnitValue]),
});

/** Recipient-Info (2026, vendor 10415): TS 32.299. */
export class RecipientInfo extends AvpGroup {
  /** Recipient-SCCP-Address (2010, vendor 10415), Address, TS 32.299. */
  declare recipientSccpAddress: string | undefined;
  /** SM-Protocol-ID (2013, vendor 10415), OctetString, TS 32.299. */
  declare smProtocolId: Buffer | undefined;

  constructor(init?: GroupInit<RecipientInfo>) {
    super(init);
  }
}

export interface RecipientInfo {
  /** Destination-Interface (2002, vendor 10415), Grouped, TS 32.299. */
  get destinationInterface(): DestinationInterface | undefined;
  set destinationInterface(value: PropertyInit<DestinationInterface | undefined>);
  /** Recipient-Address (1201, vendor 10415), Grouped, TS 32.299. */
  get recipientAddress(): GroupList<RecipientAddress>;
  set recipientAddress(value: PropertyInit<RecipientAddress[]>);
  /** Recipient-Received-Address (2028, vendor 10415), Grouped, TS 32.299. */
  get recipientReceivedAddress(): GroupList<RecipientReceivedAddress>;
  set recipientReceivedAddress(value: PropertyInit<RecipientReceivedAddress[]>);
}

defineGroup(RecipientInfo, {
  className: "RecipientInfo",
  avps: () => readRules(`
    destinationInterface 10415:2002 group
    recipientAddress 10415:1201 list group
    recipientReceivedAddress 10415:2028 list group
    recipientSccpAddress 10415:2010
    smProtocolId 10415:2013
  `, [DestinationInterface, RecipientAddress, RecipientReceivedAddress]),
});

/** Originator-Received-Address (2027, vendor 10415): TS 32.299. */
export class OriginatorReceivedAddress extends AvpGroup {
  /** Address-Type (899, vendor 10415), Enumerated, TS 32.299. Values: `AddressType`. */
  declare addressType: EnumValue<"Address-Type"> | undefined;
  /** Address-Data (897, vendor 10415), UTF8String, TS 32.299. */
  declare addressData: string | undefined;

  constructor(init?: GroupInit<OriginatorReceivedAddress>) {
    super(init);
  }
}

export interface OriginatorReceivedAddress {
  /** Address-Domain (898, vendor 10415), Grouped, TS 32.299. */
  get addressDomain(): AddressDomain | undefined;
  set addressDomain(value: PropertyInit<AddressDomain | undefined>);
}

defineGroup(OriginatorReceivedAddress, {
  className: "OriginatorReceivedAddress",
  avps: () => readRules(`
    addressType 10415:899
    addressData 10415:897
    addressDomain 10415:898 group
  `, [AddressDomain]),
});

/** Recipient-Received-Address (2028, vendor 10415): TS 32.299. */
export class RecipientReceivedAddress extends AvpGroup {
  /** Address-Type (899, vendor 10415), Enumerated, TS 32.299. Values: `AddressType`. */
  declare addressType: EnumValue<"Address-Type"> | undefined;
  /** Address-Data (897, vendor 10415), UTF8String, TS 32.299. */
  declare addressData: string | undefined;

  constructor(init?: GroupInit<RecipientReceivedAddress>) {
    super(init);
  }
}

export interface RecipientReceivedAddress {
  /** Address-Domain (898, vendor 10415), Grouped, TS 32.299. */
  get addressDomain(): AddressDomain | undefined;
  set addressDomain(value: PropertyInit<AddressDomain | undefined>);
}

defineGroup(RecipientReceivedAddress, {
  className: "RecipientReceivedAddress",
  avps: () => readRules(`
    addressType 10415:899
    addressData 10415:897
    addressDomain 10415:898 group
  `, [AddressDomain]),
});

/** MMTel-Information (2030, vendor 10415): TS 32.299. */
export class MmtelInformation extends AvpGroup {
  constructor(init?: GroupInit<MmtelInformation>) {
    super(init);
  }
}

export interface MmtelInformation {
  /** Supplementary-Service (2048, vendor 10415), Grouped, TS 32.299. */
  get supplementaryService(): GroupList<SupplementaryService>;
  set supplementaryService(value: PropertyInit<SupplementaryService[]>);
}

defineGroup(MmtelInformation, {
  className: "MmtelInformation",
  avps: () => readRules(`
    supplementaryService 10415:2048 list group
  `, [SupplementaryService]),
});

/** Service-Data-Container (2040, vendor 10415): TS 32.299. */
export class ServiceDataContainer extends AvpGroup {
  /** Charging-Rule-Base-Name (1004, vendor 10415), UTF8String, TS 29.212. */
  declare chargingRuleBaseName: string | undefined;
  /** Accounting-Input-Octets (363), Unsigned64, RFC 7155. */
  declare accountingInputOctets: bigint | undefined;
  /** Accounting-Output-Octets (364), Unsigned64, RFC 7155. */
  declare accountingOutputOctets: bigint | undefined;
  /** Local-Sequence-Number (2063, vendor 10415), Unsigned32, TS 32.299. */
  declare localSequenceNumber: number | undefined;
  /** Rating-Group (432), Unsigned32, RFC 8506. */
  declare ratingGroup: number | undefined;
  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  declare changeTime: Date | undefined;
  /** Service-Identifier (439), Unsigned32, RFC 8506. */
  declare serviceIdentifier: number | undefined;
  /** ADC-Rule-Base-Name (1095, vendor 10415), UTF8String, TS 29.212. */
  declare adcRuleBaseName: string | undefined;
  /** SGSN-Address (1228, vendor 10415), Address, TS 32.299. */
  declare sgsnAddress: string | undefined;
  /** Time-First-Usage (2043, vendor 10415), Time, TS 32.299. */
  declare timeFirstUsage: Date | undefined;
  /** Time-Last-Usage (2044, vendor 10415), Time, TS 32.299. */
  declare timeLastUsage: Date | undefined;
  /** Time-Usage (2045, vendor 10415), Unsigned32, TS 32.299. */
  declare timeUsage: number | undefined;
  /** Change-Condition (2037, vendor 10415), Integer32, TS 32.299. Values: `ChangeCondition`. */
  declare changeCondition: EnumValue<"Change-Condition">[];
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  declare tgpp2Bsid: string | undefined;
  /** Sponsor-Identity (531, vendor 10415), UTF8String, TS 29.214. */
  declare sponsorIdentity: string | undefined;
  /** Application-Service-Provider-Identity (532, vendor 10415), UTF8String, TS 29.214. */
  declare applicationServiceProviderIdentity: string | undefined;
  /**
   * Presence-Reporting-Area-Status (2823, vendor 10415), Unsigned32, TS 29.212. Values: `PresenceReportingAreaStatus`.
   */
  declare presenceReportingAreaStatus: EnumValue<"Presence-Reporting-Area-Status"> | undefined;
  /** 3GPP-RAT-Type (21, vendor 10415), OctetString, TS 29.061. */
  declare tgppRatType: Buffer | undefined;
  /** 3GPP-PS-Data-Off-Status (4406, vendor 10415), Enumerated, TS 32.299. Values: `TgppPsDataOffStatus`. */
  declare tgppPsDataOffStatus: EnumValue<"3GPP-PS-Data-Off-Status"> | undefined;
  /** Traffic-Steering-Policy-Identifier-DL (2836, vendor 10415), OctetString, TS 29.212. */
  declare trafficSteeringPolicyIdentifierDl: Buffer | undefined;
  /** Traffic-Steering-Policy-Identifier-UL (2837, vendor 10415), OctetString, TS 29.212. */
  declare trafficSteeringPolicyIdentifierUl: Buffer | undefined;

  constructor(init?: GroupInit<ServiceDataContainer>) {
    super(init);
  }
}

export interface ServiceDataContainer {
  /** AF-Correlation-Information (1276, vendor 10415), Grouped, TS 32.299. */
  get afCorrelationInformation(): AfCorrelationInformation | undefined;
  set afCorrelationInformation(value: PropertyInit<AfCorrelationInformation | undefined>);
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** Service-Specific-Info (1249, vendor 10415), Grouped, TS 32.299. */
  get serviceSpecificInfo(): ServiceSpecificInfo | undefined;
  set serviceSpecificInfo(value: PropertyInit<ServiceSpecificInfo | undefined>);
  /** UWAN-User-Location-Info (3918, vendor 10415), Grouped, TS 32.299. */
  get uwanUserLocationInfo(): UwanUserLocationInfo | undefined;
  set uwanUserLocationInfo(value: PropertyInit<UwanUserLocationInfo | undefined>);
  /** TWAN-User-Location-Info (2714, vendor 10415), Grouped, TS 32.299. */
  get twanUserLocationInfo(): TwanUserLocationInfo | undefined;
  set twanUserLocationInfo(value: PropertyInit<TwanUserLocationInfo | undefined>);
  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  get presenceReportingAreaInformation(): GroupList<PresenceReportingAreaInformation>;
  set presenceReportingAreaInformation(value: PropertyInit<PresenceReportingAreaInformation[]>);
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
  /** Related-Change-Condition-Information (3925, vendor 10415), Grouped, TS 32.299. */
  get relatedChangeConditionInformation(): RelatedChangeConditionInformation | undefined;
  set relatedChangeConditionInformation(value: PropertyInit<RelatedChangeConditionInformation | undefined>);
  /** Serving-PLMN-Rate-Control (4310, vendor 10415), Grouped, TS 29.128. */
  get servingPlmnRateControl(): ServingPlmnRateControl | undefined;
  set servingPlmnRateControl(value: PropertyInit<ServingPlmnRateControl | undefined>);
  /** APN-Rate-Control (3933, vendor 10415), Grouped, TS 32.299. */
  get apnRateControl(): ApnRateControl | undefined;
  set apnRateControl(value: PropertyInit<ApnRateControl | undefined>);
  /** VoLTE-Information (1323, vendor 10415), Grouped, TS 32.299. */
  get volteInformation(): VolteInformation | undefined;
  set volteInformation(value: PropertyInit<VolteInformation | undefined>);
}

defineGroup(ServiceDataContainer, {
  className: "ServiceDataContainer",
  avps: () => readRules(`
    afCorrelationInformation 10415:1276 group
    chargingRuleBaseName 10415:1004
    accountingInputOctets 363
    accountingOutputOctets 364
    localSequenceNumber 10415:2063
    qosInformation 10415:1016 group
    ratingGroup 432
    changeTime 10415:2038
    serviceIdentifier 439
    serviceSpecificInfo 10415:1249 group
    adcRuleBaseName 10415:1095
    sgsnAddress 10415:1228
    timeFirstUsage 10415:2043
    timeLastUsage 10415:2044
    timeUsage 10415:2045
    changeCondition 10415:2037 list
    tgppUserLocationInfo 10415:22
    tgpp2Bsid 5535:9010
    uwanUserLocationInfo 10415:3918 group
    twanUserLocationInfo 10415:2714 group
    sponsorIdentity 10415:531
    applicationServiceProviderIdentity 10415:532
    presenceReportingAreaInformation 10415:2822 list group
    presenceReportingAreaStatus 10415:2823
    userCsgInformation 10415:2319 group
    tgppRatType 10415:21
    relatedChangeConditionInformation 10415:3925 group
    servingPlmnRateControl 10415:4310 group
    apnRateControl 10415:3933 group
    tgppPsDataOffStatus 10415:4406
    trafficSteeringPolicyIdentifierDl 10415:2836
    trafficSteeringPolicyIdentifierUl 10415:2837
    volteInformation 10415:1323 group
  `, [
    AfCorrelationInformation, QosInformation, ServiceSpecificInfo, UwanUserLocationInfo, TwanUserLocationInfo,
    PresenceReportingAreaInformation, UserCsgInformation, RelatedChangeConditionInformation, ServingPlmnRateControl,
    ApnRateControl, VolteInformation,
  ]),
});

/** Traffic-Data-Volumes (2046, vendor 10415): TS 32.299. */
export class TrafficDataVolumes extends AvpGroup {
  /** Accounting-Input-Octets (363), Unsigned64, RFC 7155. */
  declare accountingInputOctets: bigint | undefined;
  /** Accounting-Output-Octets (364), Unsigned64, RFC 7155. */
  declare accountingOutputOctets: bigint | undefined;
  /** Change-Condition (2037, vendor 10415), Integer32, TS 32.299. Values: `ChangeCondition`. */
  declare changeCondition: EnumValue<"Change-Condition"> | undefined;
  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  declare changeTime: Date | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** 3GPP-Charging-Id (2, vendor 10415), OctetString, TS 29.061. */
  declare tgppChargingId: Buffer | undefined;
  /**
   * Presence-Reporting-Area-Status (2823, vendor 10415), Unsigned32, TS 29.212. Values: `PresenceReportingAreaStatus`.
   */
  declare presenceReportingAreaStatus: EnumValue<"Presence-Reporting-Area-Status"> | undefined;
  /** 3GPP-RAT-Type (21, vendor 10415), OctetString, TS 29.061. */
  declare tgppRatType: Buffer | undefined;
  /**
   * Access-Availability-Change-Reason (2833, vendor 10415), Unsigned32, TS 29.212. Values:
   * `AccessAvailabilityChangeReason`.
   */
  declare accessAvailabilityChangeReason: EnumValue<"Access-Availability-Change-Reason"> | undefined;
  /** Diagnostics (2039, vendor 10415), Integer32, TS 32.299. Values: `Diagnostics`. */
  declare diagnostics: EnumValue<"Diagnostics"> | undefined;
  /**
   * CP-CIoT-EPS-Optimisation-Indicator (3930, vendor 10415), Enumerated, TS 32.299. Values:
   * `CpCiotEpsOptimisationIndicator`.
   */
  declare cpCiotEpsOptimisationIndicator: EnumValue<"CP-CIoT-EPS-Optimisation-Indicator"> | undefined;

  constructor(init?: GroupInit<TrafficDataVolumes>) {
    super(init);
  }
}

export interface TrafficDataVolumes {
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
  /** UWAN-User-Location-Info (3918, vendor 10415), Grouped, TS 32.299. */
  get uwanUserLocationInfo(): UwanUserLocationInfo | undefined;
  set uwanUserLocationInfo(value: PropertyInit<UwanUserLocationInfo | undefined>);
  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  get presenceReportingAreaInformation(): GroupList<PresenceReportingAreaInformation>;
  set presenceReportingAreaInformation(value: PropertyInit<PresenceReportingAreaInformation[]>);
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
  /** Related-Change-Condition-Information (3925, vendor 10415), Grouped, TS 32.299. */
  get relatedChangeConditionInformation(): RelatedChangeConditionInformation | undefined;
  set relatedChangeConditionInformation(value: PropertyInit<RelatedChangeConditionInformation | undefined>);
  /** Enhanced-Diagnostics (3901, vendor 10415), Grouped, TS 32.299. */
  get enhancedDiagnostics(): EnhancedDiagnostics | undefined;
  set enhancedDiagnostics(value: PropertyInit<EnhancedDiagnostics | undefined>);
  /** Serving-PLMN-Rate-Control (4310, vendor 10415), Grouped, TS 29.128. */
  get servingPlmnRateControl(): ServingPlmnRateControl | undefined;
  set servingPlmnRateControl(value: PropertyInit<ServingPlmnRateControl | undefined>);
  /** APN-Rate-Control (3933, vendor 10415), Grouped, TS 32.299. */
  get apnRateControl(): ApnRateControl | undefined;
  set apnRateControl(value: PropertyInit<ApnRateControl | undefined>);
}

defineGroup(TrafficDataVolumes, {
  className: "TrafficDataVolumes",
  avps: () => readRules(`
    qosInformation 10415:1016 group
    accountingInputOctets 363
    accountingOutputOctets 364
    changeCondition 10415:2037
    changeTime 10415:2038
    tgppUserLocationInfo 10415:22
    uwanUserLocationInfo 10415:3918 group
    tgppChargingId 10415:2
    presenceReportingAreaStatus 10415:2823
    presenceReportingAreaInformation 10415:2822 list group
    userCsgInformation 10415:2319 group
    tgppRatType 10415:21
    accessAvailabilityChangeReason 10415:2833
    relatedChangeConditionInformation 10415:3925 group
    diagnostics 10415:2039
    enhancedDiagnostics 10415:3901 group
    cpCiotEpsOptimisationIndicator 10415:3930
    servingPlmnRateControl 10415:4310 group
    apnRateControl 10415:3933 group
  `, [
    QosInformation, UwanUserLocationInfo, PresenceReportingAreaInformation, UserCsgInformation,
    RelatedChangeConditionInformation, EnhancedDiagnostics, ServingPlmnRateControl, ApnRateControl,
  ]),
});

/** Supplementary-Service (2048, vendor 10415): TS 32.299. */
export class SupplementaryService extends AvpGroup {
  /** MMTel-Service-Type (2031, vendor 10415), Unsigned32, TS 32.299. Values: `MmtelServiceType`. */
  declare mmtelServiceType: EnumValue<"MMTel-Service-Type"> | undefined;
  /** Service-Mode (2032, vendor 10415), Unsigned32, TS 32.299. Values: `ServiceMode`. */
  declare serviceMode: EnumValue<"Service-Mode"> | undefined;
  /** Number-Of-Diversions (2034, vendor 10415), Unsigned32, TS 32.299. */
  declare numberOfDiversions: number | undefined;
  /** Associated-Party-Address (2035, vendor 10415), UTF8String, TS 32.299. */
  declare associatedPartyAddress: string | undefined;
  /** Service-Id (855, vendor 10415), UTF8String, TS 32.299. */
  declare serviceId: string | undefined;
  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  declare changeTime: Date | undefined;
  /** Number-Of-Participants (885, vendor 10415), Unsigned32, TS 32.299. */
  declare numberOfParticipants: number | undefined;
  /** Participant-Action-Type (2049, vendor 10415), Enumerated, TS 32.299. Values: `ParticipantActionType`. */
  declare participantActionType: EnumValue<"Participant-Action-Type"> | undefined;
  /** CUG-Information (2304, vendor 10415), OctetString, TS 32.299. */
  declare cugInformation: Buffer | undefined;

  constructor(init?: GroupInit<SupplementaryService>) {
    super(init);
  }
}

export interface SupplementaryService {
  /** AoC-Information (2054, vendor 10415), Grouped, TS 32.299. */
  get aocInformation(): AocInformation | undefined;
  set aocInformation(value: PropertyInit<AocInformation | undefined>);
}

defineGroup(SupplementaryService, {
  className: "SupplementaryService",
  avps: () => readRules(`
    mmtelServiceType 10415:2031
    serviceMode 10415:2032
    numberOfDiversions 10415:2034
    associatedPartyAddress 10415:2035
    serviceId 10415:855
    changeTime 10415:2038
    numberOfParticipants 10415:885
    participantActionType 10415:2049
    cugInformation 10415:2304
    aocInformation 10415:2054 group
  `, [AocInformation]),
});

/** Accumulated-Cost (2052, vendor 10415): TS 32.299. */
export class AccumulatedCost extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"valueDigits">;

  /** Value-Digits (447), Integer64, RFC 8506. Required. */
  declare valueDigits: bigint | undefined;
  /** Exponent (429), Integer32, RFC 8506. */
  declare exponent: number | undefined;

  constructor(init?: GroupInit<AccumulatedCost>) {
    super(init);
  }
}

defineGroup(AccumulatedCost, {
  className: "AccumulatedCost",
  avps: () => readRules(`
    valueDigits 447 required
    exponent 429
  `),
});

/** AoC-Cost-Information (2053, vendor 10415): TS 32.299. */
export class AocCostInformation extends AvpGroup {
  /** Currency-Code (425), Unsigned32, RFC 8506. */
  declare currencyCode: number | undefined;

  constructor(init?: GroupInit<AocCostInformation>) {
    super(init);
  }
}

export interface AocCostInformation {
  /** Accumulated-Cost (2052, vendor 10415), Grouped, TS 32.299. */
  get accumulatedCost(): AccumulatedCost | undefined;
  set accumulatedCost(value: PropertyInit<AccumulatedCost | undefined>);
  /** Incremental-Cost (2062, vendor 10415), Grouped, TS 32.299. */
  get incrementalCost(): GroupList<IncrementalCost>;
  set incrementalCost(value: PropertyInit<IncrementalCost[]>);
}

defineGroup(AocCostInformation, {
  className: "AocCostInformation",
  avps: () => readRules(`
    accumulatedCost 10415:2052 group
    incrementalCost 10415:2062 list group
    currencyCode 425
  `, [AccumulatedCost, IncrementalCost]),
});

/** AoC-Information (2054, vendor 10415): TS 32.299. */
export class AocInformation extends AvpGroup {
  constructor(init?: GroupInit<AocInformation>) {
    super(init);
  }
}

export interface AocInformation {
  /** AoC-Cost-Information (2053, vendor 10415), Grouped, TS 32.299. */
  get aocCostInformation(): AocCostInformation | undefined;
  set aocCostInformation(value: PropertyInit<AocCostInformation | undefined>);
  /** Tariff-Information (2060, vendor 10415), Grouped, TS 32.299. */
  get tariffInformation(): TariffInformation | undefined;
  set tariffInformation(value: PropertyInit<TariffInformation | undefined>);
  /** AoC-Subscription-Information (2314, vendor 10415), Grouped, TS 32.299. */
  get aocSubscriptionInformation(): AocSubscriptionInformation | undefined;
  set aocSubscriptionInformation(value: PropertyInit<AocSubscriptionInformation | undefined>);
}

defineGroup(AocInformation, {
  className: "AocInformation",
  avps: () => readRules(`
    aocCostInformation 10415:2053 group
    tariffInformation 10415:2060 group
    aocSubscriptionInformation 10415:2314 group
  `, [AocCostInformation, TariffInformation, AocSubscriptionInformation]),
});

/** Current-Tariff (2056, vendor 10415): TS 32.299. */
export class CurrentTariff extends AvpGroup {
  /** Currency-Code (425), Unsigned32, RFC 8506. */
  declare currencyCode: number | undefined;

  constructor(init?: GroupInit<CurrentTariff>) {
    super(init);
  }
}

export interface CurrentTariff {
  /** Scale-Factor (2059, vendor 10415), Grouped, TS 32.299. */
  get scaleFactor(): ScaleFactor | undefined;
  set scaleFactor(value: PropertyInit<ScaleFactor | undefined>);
  /** Rate-Element (2058, vendor 10415), Grouped, TS 32.299. */
  get rateElement(): GroupList<RateElement>;
  set rateElement(value: PropertyInit<RateElement[]>);
}

defineGroup(CurrentTariff, {
  className: "CurrentTariff",
  avps: () => readRules(`
    currencyCode 425
    scaleFactor 10415:2059 group
    rateElement 10415:2058 list group
  `, [ScaleFactor, RateElement]),
});

/** Next-Tariff (2057, vendor 10415): TS 32.299. */
export class NextTariff extends AvpGroup {
  /** Currency-Code (425), Unsigned32, RFC 8506. */
  declare currencyCode: number | undefined;

  constructor(init?: GroupInit<NextTariff>) {
    super(init);
  }
}

export interface NextTariff {
  /** Scale-Factor (2059, vendor 10415), Grouped, TS 32.299. */
  get scaleFactor(): ScaleFactor | undefined;
  set scaleFactor(value: PropertyInit<ScaleFactor | undefined>);
  /** Rate-Element (2058, vendor 10415), Grouped, TS 32.299. */
  get rateElement(): GroupList<RateElement>;
  set rateElement(value: PropertyInit<RateElement[]>);
}

defineGroup(NextTariff, {
  className: "NextTariff",
  avps: () => readRules(`
    currencyCode 425
    scaleFactor 10415:2059 group
    rateElement 10415:2058 list group
  `, [ScaleFactor, RateElement]),
});

/** Rate-Element (2058, vendor 10415): TS 32.299. */
export class RateElement extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"ccUnitType">;

  /** CC-Unit-Type (454), Enumerated, RFC 8506. Required. Values: `CcUnitType`. */
  declare ccUnitType: EnumValue<"CC-Unit-Type"> | undefined;
  /** Charge-Reason-Code (2118, vendor 10415), Enumerated, TS 32.299. Values: `ChargeReasonCode`. */
  declare chargeReasonCode: EnumValue<"Charge-Reason-Code"> | undefined;
  /** Unit-Quota-Threshold (1226, vendor 10415), Unsigned32, TS 32.299. */
  declare unitQuotaThreshold: number | undefined;

  constructor(init?: GroupInit<RateElement>) {
    super(init);
  }
}

export interface RateElement {
  /** Unit-Value (445), Grouped, RFC 8506. */
  get unitValue(): UnitValue | undefined;
  set unitValue(value: PropertyInit<UnitValue | undefined>);
  /** Unit-Cost (2061, vendor 10415), Grouped, TS 32.299. */
  get unitCost(): UnitCost | undefined;
  set unitCost(value: PropertyInit<UnitCost | undefined>);
}

defineGroup(RateElement, {
  className: "RateElement",
  avps: () => readRules(`
    ccUnitType 454 required
    chargeReasonCode 10415:2118
    unitValue 445 group
    unitCost 10415:2061 group
    unitQuotaThreshold 10415:1226
  `, [UnitValue, UnitCost]),
});

/** Scale-Factor (2059, vendor 10415): TS 32.299. */
export class ScaleFactor extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"valueDigits">;

  /** Value-Digits (447), Integer64, RFC 8506. Required. */
  declare valueDigits: bigint | undefined;
  /** Exponent (429), Integer32, RFC 8506. */
  declare exponent: number | undefined;

  constructor(init?: GroupInit<ScaleFactor>) {
    super(init);
  }
}

defineGroup(ScaleFactor, {
  className: "ScaleFactor",
  avps: () => readRules(`
    valueDigits 447 required
    exponent 429
  `),
});

/** Tariff-Information (2060, vendor 10415): TS 32.299. */
export class TariffInformation extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"currentTariff">;

  /** Tariff-Time-Change (451), Time, RFC 8506. */
  declare tariffTimeChange: Date | undefined;

  constructor(init?: GroupInit<TariffInformation>) {
    super(init);
  }
}

export interface TariffInformation {
  /** Current-Tariff (2056, vendor 10415), Grouped, TS 32.299. Required. */
  get currentTariff(): CurrentTariff | undefined;
  set currentTariff(value: PropertyInit<CurrentTariff | undefined>);
  /** Next-Tariff (2057, vendor 10415), Grouped, TS 32.299. */
  get nextTariff(): NextTariff | undefined;
  set nextTariff(value: PropertyInit<NextTariff | undefined>);
}

defineGroup(TariffInformation, {
  className: "TariffInformation",
  avps: () => readRules(`
    currentTariff 10415:2056 required group
    tariffTimeChange 451
    nextTariff 10415:2057 group
  `, [CurrentTariff, NextTariff]),
});

/** Unit-Cost (2061, vendor 10415): TS 32.299. */
export class UnitCost extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"valueDigits">;

  /** Value-Digits (447), Integer64, RFC 8506. Required. */
  declare valueDigits: bigint | undefined;
  /** Exponent (429), Integer32, RFC 8506. */
  declare exponent: number | undefined;

  constructor(init?: GroupInit<UnitCost>) {
    super(init);
  }
}

defineGroup(UnitCost, {
  className: "UnitCost",
  avps: () => readRules(`
    valueDigits 447 required
    exponent 429
  `),
});

/** Incremental-Cost (2062, vendor 10415): TS 32.299. */
export class IncrementalCost extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"valueDigits">;

  /** Value-Digits (447), Integer64, RFC 8506. Required. */
  declare valueDigits: bigint | undefined;
  /** Exponent (429), Integer32, RFC 8506. */
  declare exponent: number | undefined;

  constructor(init?: GroupInit<IncrementalCost>) {
    super(init);
  }
}

defineGroup(IncrementalCost, {
  className: "IncrementalCost",
  avps: () => readRules(`
    valueDigits 447 required
    exponent 429
  `),
});

/** IM-Information (2110, vendor 10415): TS 32.299. */
export class ImInformation extends AvpGroup {
  /** Total-Number-Of-Messages-Sent (2114, vendor 10415), Unsigned32, TS 32.299. */
  declare totalNumberOfMessagesSent: number | undefined;
  /** Total-Number-Of-Messages-Exploded (2113, vendor 10415), Unsigned32, TS 32.299. */
  declare totalNumberOfMessagesExploded: number | undefined;
  /** Number-Of-Messages-Successfully-Sent (2112, vendor 10415), Unsigned32, TS 32.299. */
  declare numberOfMessagesSuccessfullySent: number | undefined;
  /** Number-Of-Messages-Successfully-Exploded (2111, vendor 10415), Unsigned32, TS 32.299. */
  declare numberOfMessagesSuccessfullyExploded: number | undefined;

  constructor(init?: GroupInit<ImInformation>) {
    super(init);
  }
}

defineGroup(ImInformation, {
  className: "ImInformation",
  avps: () => readRules(`
    totalNumberOfMessagesSent 10415:2114
    totalNumberOfMessagesExploded 10415:2113
    numberOfMessagesSuccessfullySent 10415:2112
    numberOfMessagesSuccessfullyExploded 10415:2111
  `),
});

/** DCD-Information (2115, vendor 10415): TS 32.299. */
export class DcdInformation extends AvpGroup {
  /** Content-ID (2116, vendor 10415), UTF8String, TS 32.299. */
  declare contentId: string | undefined;
  /** Content-provider-ID (2117, vendor 10415), UTF8String, TS 32.299. */
  declare contentProviderId: string | undefined;

  constructor(init?: GroupInit<DcdInformation>) {
    super(init);
  }
}

defineGroup(DcdInformation, {
  className: "DcdInformation",
  avps: () => readRules(`
    contentId 10415:2116
    contentProviderId 10415:2117
  `),
});

/** Real-Time-Tariff-Information (2305, vendor 10415): TS 32.299. */
export class RealTimeTariffInformation extends AvpGroup {
  /** Tariff-XML (2306, vendor 10415), UTF8String, TS 32.299. */
  declare tariffXml: string | undefined;

  constructor(init?: GroupInit<RealTimeTariffInformation>) {
    super(init);
  }
}

export interface RealTimeTariffInformation {
  /** Tariff-Information (2060, vendor 10415), Grouped, TS 32.299. */
  get tariffInformation(): TariffInformation | undefined;
  set tariffInformation(value: PropertyInit<TariffInformation | undefined>);
}

defineGroup(RealTimeTariffInformation, {
  className: "RealTimeTariffInformation",
  avps: () => readRules(`
    tariffInformation 10415:2060 group
    tariffXml 10415:2306
  `, [TariffInformation]),
});

/** AoC-Service (2311, vendor 10415): TS 32.299. */
export class AocService extends AvpGroup {
  /** AoC-Service-Obligatory-Type (2312, vendor 10415), Enumerated, TS 32.299. Values: `AocServiceObligatoryType`. */
  declare aocServiceObligatoryType: EnumValue<"AoC-Service-Obligatory-Type"> | undefined;
  /** AoC-Service-Type (2313, vendor 10415), Enumerated, TS 32.299. Values: `AocServiceType`. */
  declare aocServiceType: EnumValue<"AoC-Service-Type"> | undefined;

  constructor(init?: GroupInit<AocService>) {
    super(init);
  }
}

defineGroup(AocService, {
  className: "AocService",
  avps: () => readRules(`
    aocServiceObligatoryType 10415:2312
    aocServiceType 10415:2313
  `),
});

/** AoC-Subscription-Information (2314, vendor 10415): TS 32.299. */
export class AocSubscriptionInformation extends AvpGroup {
  /** AoC-Format (2310, vendor 10415), Enumerated, TS 32.299. Values: `AocFormat`. */
  declare aocFormat: EnumValue<"AoC-Format"> | undefined;
  /** Preferred-AoC-Currency (2315, vendor 10415), Unsigned32, TS 32.299. */
  declare preferredAocCurrency: number | undefined;

  constructor(init?: GroupInit<AocSubscriptionInformation>) {
    super(init);
  }
}

export interface AocSubscriptionInformation {
  /** AoC-Service (2311, vendor 10415), Grouped, TS 32.299. */
  get aocService(): GroupList<AocService>;
  set aocService(value: PropertyInit<AocService[]>);
}

defineGroup(AocSubscriptionInformation, {
  className: "AocSubscriptionInformation",
  avps: () => readRules(`
    aocService 10415:2311 list group
    aocFormat 10415:2310
    preferredAocCurrency 10415:2315
  `, [AocService]),
});

/** NNI-Information (2703, vendor 10415): TS 32.299. */
export class NniInformation extends AvpGroup {
  /** Session-Direction (2707, vendor 10415), Enumerated, TS 32.299. Values: `SessionDirection`. */
  declare sessionDirection: EnumValue<"Session-Direction"> | undefined;
  /** NNI-Type (2704, vendor 10415), Enumerated, TS 32.299. Values: `NniType`. */
  declare nniType: EnumValue<"NNI-Type"> | undefined;
  /** Relationship-Mode (2706, vendor 10415), Enumerated, TS 32.299. Values: `RelationshipMode`. */
  declare relationshipMode: EnumValue<"Relationship-Mode"> | undefined;
  /** Neighbour-Node-Address (2705, vendor 10415), Address, TS 32.299. */
  declare neighbourNodeAddress: string | undefined;

  constructor(init?: GroupInit<NniInformation>) {
    super(init);
  }
}

defineGroup(NniInformation, {
  className: "NniInformation",
  avps: () => readRules(`
    sessionDirection 10415:2707
    nniType 10415:2704
    relationshipMode 10415:2706
    neighbourNodeAddress 10415:2705
  `),
});

/** Access-Transfer-Information (2709, vendor 10415): TS 32.299. */
export class AccessTransferInformation extends AvpGroup {
  /** Access-Transfer-Type (2710, vendor 10415), Enumerated, TS 32.299. Values: `AccessTransferType`. */
  declare accessTransferType: EnumValue<"Access-Transfer-Type"> | undefined;
  /** Access-Network-Information (1263, vendor 10415), OctetString, TS 32.299. */
  declare accessNetworkInformation: Buffer[];
  /** Cellular-Network-Information (3924, vendor 10415), OctetString, TS 32.299. */
  declare cellularNetworkInformation: Buffer | undefined;
  /** Inter-UE-Transfer (3902, vendor 10415), Enumerated, TS 32.299. Values: `InterUeTransfer`. */
  declare interUeTransfer: EnumValue<"Inter-UE-Transfer"> | undefined;
  /** Instance-Id (3402, vendor 10415), UTF8String, TS 32.299. */
  declare instanceId: string | undefined;
  /** Related-IMS-Charging-Identifier (2711, vendor 10415), UTF8String, TS 32.299. */
  declare relatedImsChargingIdentifier: string | undefined;
  /** Related-IMS-Charging-Identifier-Node (2712, vendor 10415), Address, TS 32.299. */
  declare relatedImsChargingIdentifierNode: string | undefined;
  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  declare changeTime: Date | undefined;

  constructor(init?: GroupInit<AccessTransferInformation>) {
    super(init);
  }
}

export interface AccessTransferInformation {
  /** User-Equipment-Info (458), Grouped, RFC 8506. */
  get userEquipmentInfo(): UserEquipmentInfo | undefined;
  set userEquipmentInfo(value: PropertyInit<UserEquipmentInfo | undefined>);
}

defineGroup(AccessTransferInformation, {
  className: "AccessTransferInformation",
  avps: () => readRules(`
    accessTransferType 10415:2710
    accessNetworkInformation 10415:1263 list
    cellularNetworkInformation 10415:3924
    interUeTransfer 10415:3902
    userEquipmentInfo 458 group
    instanceId 10415:3402
    relatedImsChargingIdentifier 10415:2711
    relatedImsChargingIdentifierNode 10415:2712
    changeTime 10415:2038
  `, [UserEquipmentInfo]),
});

/** TWAN-User-Location-Info (2714, vendor 10415): TS 32.299. */
export class TwanUserLocationInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"ssid">;

  /** SSID (1524, vendor 10415), UTF8String, TS 29.273. Required. */
  declare ssid: string | undefined;
  /** BSSID (2716, vendor 10415), UTF8String, TS 32.299. */
  declare bssid: string | undefined;
  /** Civic-Address-Information (1305, vendor 10415), UTF8String, TS 32.299. */
  declare civicAddressInformation: string | undefined;
  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  declare logicalAccessId: Buffer | undefined;

  constructor(init?: GroupInit<TwanUserLocationInfo>) {
    super(init);
  }
}

export interface TwanUserLocationInfo {
  /** WLAN-Operator-Id (1306, vendor 10415), Grouped, TS 32.299. */
  get wlanOperatorId(): WlanOperatorId | undefined;
  set wlanOperatorId(value: PropertyInit<WlanOperatorId | undefined>);
}

defineGroup(TwanUserLocationInfo, {
  className: "TwanUserLocationInfo",
  avps: () => readRules(`
    ssid 10415:1524 required
    bssid 10415:2716
    civicAddressInformation 10415:1305
    wlanOperatorId 10415:1306 group
    logicalAccessId 13019:302
  `, [WlanOperatorId]),
});

/** SM-Device-Trigger-Information (3405, vendor 10415): TS 32.299. */
export class SmDeviceTriggerInformation extends AvpGroup {
  /** MTC-IWF-Address (3406, vendor 10415), Address, TS 32.299. */
  declare mtcIwfAddress: string | undefined;
  /** Reference-Number (3007, vendor 10415), Unsigned32, TS 29.368. */
  declare referenceNumber: number | undefined;
  /** Validity-Time (448), Unsigned32, RFC 8506. */
  declare validityTime: number | undefined;
  /** Priority-Indication (3006, vendor 10415), Enumerated, TS 29.368. Values: `PriorityIndication`. */
  declare priorityIndication: EnumValue<"Priority-Indication"> | undefined;
  /** Application-Port-Identifier (3010, vendor 10415), Unsigned32, TS 29.368. */
  declare applicationPortIdentifier: number | undefined;

  constructor(init?: GroupInit<SmDeviceTriggerInformation>) {
    super(init);
  }
}

export interface SmDeviceTriggerInformation {
  /** Serving-Node (2401, vendor 10415), Grouped, TS 29.173. */
  get servingNode(): ServingNode | undefined;
  set servingNode(value: PropertyInit<ServingNode | undefined>);
}

defineGroup(SmDeviceTriggerInformation, {
  className: "SmDeviceTriggerInformation",
  avps: () => readRules(`
    mtcIwfAddress 10415:3406
    referenceNumber 10415:3007
    servingNode 10415:2401 group
    validityTime 448
    priorityIndication 10415:3006
    applicationPortIdentifier 10415:3010
  `, [ServingNode]),
});

/** VCS-Information (3410, vendor 10415): TS 32.299. */
export class VcsInformation extends AvpGroup {
  /** Bearer-Capability (3412, vendor 10415), OctetString, TS 32.299. */
  declare bearerCapability: Buffer | undefined;
  /** Network-Call-Reference-Number (3418, vendor 10415), OctetString, TS 32.299. */
  declare networkCallReferenceNumber: Buffer | undefined;
  /** MSC-Address (3417, vendor 10415), OctetString, TS 32.299. */
  declare mscAddress: Buffer | undefined;
  /** ISUP-Location-Number (3414, vendor 10415), OctetString, TS 32.299. */
  declare isupLocationNumber: Buffer | undefined;
  /** VLR-Number (3420, vendor 10415), OctetString, TS 32.299. */
  declare vlrNumber: Buffer | undefined;
  /** Forwarding-Pending (3415, vendor 10415), Enumerated, TS 32.299. Values: `ForwardingPending`. */
  declare forwardingPending: EnumValue<"Forwarding-Pending"> | undefined;
  /** Start-Time (2041, vendor 10415), Time, TS 32.299. */
  declare startTime: Date | undefined;
  /** Start-of-Charging (3419, vendor 10415), Time, TS 32.299. */
  declare startOfCharging: Date | undefined;
  /** Stop-Time (2042, vendor 10415), Time, TS 32.299. */
  declare stopTime: Date | undefined;
  /** PS-Free-Format-Data (866, vendor 10415), OctetString, TS 32.299. */
  declare psFreeFormatData: Buffer | undefined;

  constructor(init?: GroupInit<VcsInformation>) {
    super(init);
  }
}

export interface VcsInformation {
  /** Basic-Service-Code (3411, vendor 10415), Grouped, TS 32.299. */
  get basicServiceCode(): BasicServiceCode | undefined;
  set basicServiceCode(value: PropertyInit<BasicServiceCode | undefined>);
  /** ISUP-Cause (3416, vendor 10415), Grouped, TS 32.299. */
  get isupCause(): IsupCause | undefined;
  set isupCause(value: PropertyInit<IsupCause | undefined>);
}

defineGroup(VcsInformation, {
  className: "VcsInformation",
  avps: () => readRules(`
    bearerCapability 10415:3412
    networkCallReferenceNumber 10415:3418
    mscAddress 10415:3417
    basicServiceCode 10415:3411 group
    isupLocationNumber 10415:3414
    vlrNumber 10415:3420
    forwardingPending 10415:3415
    isupCause 10415:3416 group
    startTime 10415:2041
    startOfCharging 10415:3419
    stopTime 10415:2042
    psFreeFormatData 10415:866
  `, [BasicServiceCode, IsupCause]),
});

/** Basic-Service-Code (3411, vendor 10415): TS 32.299. */
export class BasicServiceCode extends AvpGroup {
  /** Bearer-Service (854, vendor 10415), OctetString, TS 32.299. */
  declare bearerService: Buffer | undefined;
  /** Teleservice (3413, vendor 10415), OctetString, TS 32.299. */
  declare teleservice: Buffer | undefined;

  constructor(init?: GroupInit<BasicServiceCode>) {
    super(init);
  }
}

defineGroup(BasicServiceCode, {
  className: "BasicServiceCode",
  avps: () => readRules(`
    bearerService 10415:854
    teleservice 10415:3413
  `),
});

/** ISUP-Cause (3416, vendor 10415): TS 32.299. */
export class IsupCause extends AvpGroup {
  /** ISUP-Cause-Location (3423, vendor 10415), Unsigned32, TS 32.299. */
  declare isupCauseLocation: number | undefined;
  /** ISUP-Cause-Value (3424, vendor 10415), Unsigned32, TS 32.299. */
  declare isupCauseValue: number | undefined;
  /** ISUP-Cause-Diagnostics (3422, vendor 10415), OctetString, TS 32.299. */
  declare isupCauseDiagnostics: Buffer | undefined;

  constructor(init?: GroupInit<IsupCause>) {
    super(init);
  }
}

defineGroup(IsupCause, {
  className: "IsupCause",
  avps: () => readRules(`
    isupCauseLocation 10415:3423
    isupCauseValue 10415:3424
    isupCauseDiagnostics 10415:3422
  `),
});

/** ProSe-Direct-Communication-Transmission-Data-Container (3441, vendor 10415): TS 32.299. */
export class ProSeDirectCommunicationTransmissionDataContainer extends AvpGroup {
  /** Local-Sequence-Number (2063, vendor 10415), Unsigned32, TS 32.299. */
  declare localSequenceNumber: number | undefined;
  /** Coverage-Status (3428, vendor 10415), Enumerated, TS 32.299. Values: `CoverageStatus`. */
  declare coverageStatus: EnumValue<"Coverage-Status"> | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** Accounting-Output-Octets (364), Unsigned64, RFC 7155. */
  declare accountingOutputOctets: bigint | undefined;
  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  declare changeTime: Date | undefined;
  /** Change-Condition (2037, vendor 10415), Integer32, TS 32.299. Values: `ChangeCondition`. */
  declare changeCondition: EnumValue<"Change-Condition"> | undefined;
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer | undefined;
  /** Usage-Information-Report-Sequence-Number (3439, vendor 10415), Integer32, TS 32.299. */
  declare usageInformationReportSequenceNumber: number | undefined;
  /** Radio-Resources-Indicator (3465, vendor 10415), Integer32, TS 32.299. Values: `RadioResourcesIndicator`. */
  declare radioResourcesIndicator: EnumValue<"Radio-Resources-Indicator"> | undefined;
  /** Radio-Frequency (3462, vendor 10415), OctetString, TS 32.299. */
  declare radioFrequency: Buffer | undefined;

  constructor(init?: GroupInit<ProSeDirectCommunicationTransmissionDataContainer>) {
    super(init);
  }
}

defineGroup(ProSeDirectCommunicationTransmissionDataContainer, {
  className: "ProSeDirectCommunicationTransmissionDataContainer",
  avps: () => readRules(`
    localSequenceNumber 10415:2063
    coverageStatus 10415:3428
    tgppUserLocationInfo 10415:22
    accountingOutputOctets 364
    changeTime 10415:2038
    changeCondition 10415:2037
    visitedPlmnId 10415:1407
    usageInformationReportSequenceNumber 10415:3439
    radioResourcesIndicator 10415:3465
    radioFrequency 10415:3462
  `),
});

/** ProSe-Information (3447, vendor 10415): TS 32.299. */
export class ProseInformation extends AvpGroup {
  /** Announcing-UE-HPLMN-Identifier (3426, vendor 10415), UTF8String, TS 32.299. */
  declare announcingUeHplmnIdentifier: string | undefined;
  /** Announcing-UE-VPLMN-Identifier (3427, vendor 10415), UTF8String, TS 32.299. */
  declare announcingUeVplmnIdentifier: string | undefined;
  /** Monitoring-UE-HPLMN-Identifier (3431, vendor 10415), UTF8String, TS 32.299. */
  declare monitoringUeHplmnIdentifier: string | undefined;
  /** Monitoring-UE-VPLMN-Identifier (3433, vendor 10415), UTF8String, TS 32.299. */
  declare monitoringUeVplmnIdentifier: string | undefined;
  /** Monitored-PLMN-Identifier (3430, vendor 10415), UTF8String, TS 32.299. */
  declare monitoredHplmnIdentifier: string | undefined;
  /** The same as `monitoredHplmnIdentifier`. */
  declare monitoredPlmnIdentifier: string | undefined;
  /** Role-Of-ProSe-Function (3438, vendor 10415), Enumerated, TS 32.299. Values: `RoleOfProseFunction`. */
  declare roleOfProseFunction: EnumValue<"Role-Of-ProSe-Function"> | undefined;
  /** ProSe-App-Id (3811, vendor 10415), UTF8String, TS 29.345. */
  declare proseAppId: string | undefined;
  /** ProSe-3rd-Party-Application-ID (3440, vendor 10415), UTF8String, TS 32.299. */
  declare prose3rdPartyApplicationId: string | undefined;
  /** Application-Specific-Data (3458, vendor 10415), OctetString, TS 32.299. */
  declare applicationSpecificData: Buffer | undefined;
  /** ProSe-Event-Type (3443, vendor 10415), Enumerated, TS 32.299. Values: `ProseEventType`. */
  declare proseEventType: EnumValue<"ProSe-Event-Type"> | undefined;
  /** ProSe-Direct-Discovery-Model (3442, vendor 10415), Enumerated, TS 32.299. Values: `ProseDirectDiscoveryModel`. */
  declare proseDirectDiscoveryModel: EnumValue<"ProSe-Direct-Discovery-Model"> | undefined;
  /** ProSe-Function-IP-Address (3444, vendor 10415), Address, TS 32.299. */
  declare proseFunctionIpAddress: string | undefined;
  /** ProSe-Function-ID (3602, vendor 10415), OctetString, TS 29.343. */
  declare proseFunctionId: Buffer | undefined;
  /** ProSe-Validity-Timer (3815, vendor 10415), Unsigned32, TS 29.345. */
  declare proseValidityTimer: number | undefined;
  /** ProSe-Role-Of-UE (3451, vendor 10415), Enumerated, TS 32.299. Values: `ProseRoleOfUe`. */
  declare proseRoleOfUe: EnumValue<"ProSe-Role-Of-UE"> | undefined;
  /** ProSe-Request-Timestamp (3450, vendor 10415), Time, TS 32.299. */
  declare proseRequestTimestamp: Date | undefined;
  /** PC3-Control-Protocol-Cause (3434, vendor 10415), Integer32, TS 32.299. */
  declare pc3ControlProtocolCause: number | undefined;
  /** Monitoring-UE-Identifier (3432, vendor 10415), UTF8String, TS 32.299. */
  declare monitoringUeIdentifier: string | undefined;
  /** ProSe-Function-PLMN-Identifier (3457, vendor 10415), UTF8String, TS 32.299. */
  declare proseFunctionPlmnIdentifier: string | undefined;
  /** Requestor-PLMN-Identifier (3437, vendor 10415), UTF8String, TS 32.299. */
  declare requestorPlmnIdentifier: string | undefined;
  /** Origin-App-Layer-User-Id (3600, vendor 10415), UTF8String, TS 29.343. */
  declare originAppLayerUserId: string | undefined;
  /** WLAN-Link-Layer-Id (3821, vendor 10415), OctetString, TS 29.345. */
  declare wlanLinkLayerId: Buffer | undefined;
  /** Requesting-EPUID (3816, vendor 10415), UTF8String, TS 29.345. */
  declare requestingEpuid: string | undefined;
  /** Target-App-Layer-User-Id (3601, vendor 10415), UTF8String, TS 29.343. */
  declare targetAppLayerUserId: string | undefined;
  /** Requested-PLMN-Identifier (3436, vendor 10415), UTF8String, TS 32.299. */
  declare requestedPlmnIdentifier: string | undefined;
  /** Time-Window (3818, vendor 10415), Unsigned32, TS 29.345. */
  declare timeWindow: number | undefined;
  /** ProSe-Range-Class (3448, vendor 10415), Enumerated, TS 32.299. Values: `ProseRangeClass`. */
  declare proseRangeClass: EnumValue<"ProSe-Range-Class"> | undefined;
  /** Proximity-Alert-Indication (3454, vendor 10415), Enumerated, TS 32.299. Values: `ProximityAlertIndication`. */
  declare proximityAlertIndication: EnumValue<"Proximity-Alert-Indication"> | undefined;
  /** Proximity-Alert-Timestamp (3455, vendor 10415), Time, TS 32.299. */
  declare proximityAlertTimestamp: Date | undefined;
  /** Proximity-Cancellation-Timestamp (3456, vendor 10415), Time, TS 32.299. */
  declare proximityCancellationTimestamp: Date | undefined;
  /**
   * ProSe-Reason-For-Cancellation (3449, vendor 10415), Enumerated, TS 32.299. Values: `ProseReasonForCancellation`.
   */
  declare proseReasonForCancellation: EnumValue<"ProSe-Reason-For-Cancellation"> | undefined;
  /** PC3-EPC-Control-Protocol-Cause (3435, vendor 10415), Integer32, TS 32.299. */
  declare pc3EpcControlProtocolCause: number | undefined;
  /** ProSe-UE-ID (3453, vendor 10415), OctetString, TS 32.299. */
  declare proseUeId: Buffer | undefined;
  /** ProSe-Source-IP-Address (3452, vendor 10415), Address, TS 32.299. */
  declare proseSourceIpAddress: string | undefined;
  /** Layer-2-Group-ID (3429, vendor 10415), OctetString, TS 32.299. */
  declare layer2GroupId: Buffer | undefined;
  /** ProSe-Group-IP-Multicast-Address (3446, vendor 10415), Address, TS 32.299. */
  declare proseGroupIpMulticastAddress: string | undefined;
  /** Time-First-Transmission (3467, vendor 10415), Time, TS 32.299. */
  declare timeFirstTransmission: Date | undefined;
  /** Time-First-Reception (3466, vendor 10415), Time, TS 32.299. */
  declare timeFirstReception: Date | undefined;
  /** Announcing-PLMN-ID (4408, vendor 10415), UTF8String, TS 32.299. */
  declare announcingPlmnId: string | undefined;
  /** ProSe-Target-Layer-2-ID (4410, vendor 10415), OctetString, TS 32.299. */
  declare proseTargetLayer2Id: Buffer | undefined;
  /** Relay-IP-address (4411, vendor 10415), Address, TS 32.299. */
  declare relayIpAddress: string | undefined;
  /** ProSe-UE-to-Network-Relay-UE-ID (4409, vendor 10415), OctetString, TS 32.299. */
  declare proseUeToNetworkRelayUeId: Buffer | undefined;
  /** Target-IP-Address (4412, vendor 10415), Address, TS 32.299. */
  declare targetIpAddress: string | undefined;
  /** PC5-Radio-Technology (1300, vendor 10415), Enumerated, TS 32.299. Values: `Pc5RadioTechnology`. */
  declare pc5RadioTechnology: EnumValue<"PC5-Radio-Technology"> | undefined;

  constructor(init?: GroupInit<ProseInformation>) {
    super(init);
  }
}

export interface ProseInformation {
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
  /** Coverage-Info (3459, vendor 10415), Grouped, TS 32.299. */
  get coverageInfo(): GroupList<CoverageInfo>;
  set coverageInfo(value: PropertyInit<CoverageInfo[]>);
  /** Radio-Parameter-Set-Info (3463, vendor 10415), Grouped, TS 32.299. */
  get radioParameterSetInfo(): GroupList<RadioParameterSetInfo>;
  set radioParameterSetInfo(value: PropertyInit<RadioParameterSetInfo[]>);
  /** Transmitter-Info (3468, vendor 10415), Grouped, TS 32.299. */
  get transmitterInfo(): GroupList<TransmitterInfo>;
  set transmitterInfo(value: PropertyInit<TransmitterInfo[]>);
  /** ProSe-Direct-Communication-Transmission-Data-Container (3441, vendor 10415), Grouped, TS 32.299. */
  get proseDirectCommunicationTransmissionDataContainer(): GroupList<ProSeDirectCommunicationTransmissionDataContainer>;
  set proseDirectCommunicationTransmissionDataContainer(value: PropertyInit<ProSeDirectCommunicationTransmissionDataContainer[]>);
  /** ProSe-Direct-Communication-Reception-Data-Container (3461, vendor 10415), Grouped, TS 32.299. */
  get proseDirectCommunicationReceptionDataContainer(): GroupList<ProSeDirectCommunicationReceptionDataContainer>;
  set proseDirectCommunicationReceptionDataContainer(value: PropertyInit<ProSeDirectCommunicationReceptionDataContainer[]>);
}

defineGroup(ProseInformation, {
  className: "ProseInformation",
  avps: () => readRules(`
    supportedFeatures 10415:628 list group
    announcingUeHplmnIdentifier 10415:3426
    announcingUeVplmnIdentifier 10415:3427
    monitoringUeHplmnIdentifier 10415:3431
    monitoringUeVplmnIdentifier 10415:3433
    monitoredHplmnIdentifier 10415:3430 aliases=["monitoredPlmnIdentifier"]
    roleOfProseFunction 10415:3438
    proseAppId 10415:3811
    prose3rdPartyApplicationId 10415:3440
    applicationSpecificData 10415:3458
    proseEventType 10415:3443
    proseDirectDiscoveryModel 10415:3442
    proseFunctionIpAddress 10415:3444
    proseFunctionId 10415:3602
    proseValidityTimer 10415:3815
    proseRoleOfUe 10415:3451
    proseRequestTimestamp 10415:3450
    pc3ControlProtocolCause 10415:3434
    monitoringUeIdentifier 10415:3432
    proseFunctionPlmnIdentifier 10415:3457
    requestorPlmnIdentifier 10415:3437
    originAppLayerUserId 10415:3600
    wlanLinkLayerId 10415:3821
    requestingEpuid 10415:3816
    targetAppLayerUserId 10415:3601
    requestedPlmnIdentifier 10415:3436
    timeWindow 10415:3818
    proseRangeClass 10415:3448
    proximityAlertIndication 10415:3454
    proximityAlertTimestamp 10415:3455
    proximityCancellationTimestamp 10415:3456
    proseReasonForCancellation 10415:3449
    pc3EpcControlProtocolCause 10415:3435
    proseUeId 10415:3453
    proseSourceIpAddress 10415:3452
    layer2GroupId 10415:3429
    proseGroupIpMulticastAddress 10415:3446
    coverageInfo 10415:3459 list group
    radioParameterSetInfo 10415:3463 list group
    transmitterInfo 10415:3468 list group
    timeFirstTransmission 10415:3467
    timeFirstReception 10415:3466
    proseDirectCommunicationTransmissionDataContainer 10415:3441 list group
    proseDirectCommunicationReceptionDataContainer 10415:3461 list group
    announcingPlmnId 10415:4408
    proseTargetLayer2Id 10415:4410
    relayIpAddress 10415:4411
    proseUeToNetworkRelayUeId 10415:4409
    targetIpAddress 10415:4412
    pc5RadioTechnology 10415:1300
  `, [
    SupportedFeatures, CoverageInfo, RadioParameterSetInfo, TransmitterInfo,
    ProSeDirectCommunicationTransmissionDataContainer, ProSeDirectCommunicationReceptionDataContainer,
  ]),
});

/** Coverage-Info (3459, vendor 10415): TS 32.299. */
export class CoverageInfo extends AvpGroup {
  /** Coverage-Status (3428, vendor 10415), Enumerated, TS 32.299. Values: `CoverageStatus`. */
  declare coverageStatus: EnumValue<"Coverage-Status"> | undefined;
  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  declare changeTime: Date | undefined;

  constructor(init?: GroupInit<CoverageInfo>) {
    super(init);
  }
}

export interface CoverageInfo {
  /** Location-Info (3460, vendor 10415), Grouped, TS 32.299. */
  get locationInfo(): GroupList<LocationInfo>;
  set locationInfo(value: PropertyInit<LocationInfo[]>);
}

defineGroup(CoverageInfo, {
  className: "CoverageInfo",
  avps: () => readRules(`
    coverageStatus 10415:3428
    changeTime 10415:2038
    locationInfo 10415:3460 list group
  `, [LocationInfo]),
});

/** Location-Info (3460, vendor 10415): TS 32.299. */
export class LocationInfo extends AvpGroup {
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  declare changeTime: Date | undefined;

  constructor(init?: GroupInit<LocationInfo>) {
    super(init);
  }
}

defineGroup(LocationInfo, {
  className: "LocationInfo",
  avps: () => readRules(`
    tgppUserLocationInfo 10415:22
    changeTime 10415:2038
  `),
});

export { LocationInfo as LocationInfoGrouped };

/** ProSe-Direct-Communication-Reception-Data-Container (3461, vendor 10415): TS 32.299. */
export class ProSeDirectCommunicationReceptionDataContainer extends AvpGroup {
  /** Local-Sequence-Number (2063, vendor 10415), Unsigned32, TS 32.299. */
  declare localSequenceNumber: number | undefined;
  /** Coverage-Status (3428, vendor 10415), Enumerated, TS 32.299. Values: `CoverageStatus`. */
  declare coverageStatus: EnumValue<"Coverage-Status"> | undefined;
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** Accounting-Input-Octets (363), Unsigned64, RFC 7155. */
  declare accountingInputOctets: bigint | undefined;
  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  declare changeTime: Date | undefined;
  /** Change-Condition (2037, vendor 10415), Integer32, TS 32.299. Values: `ChangeCondition`. */
  declare changeCondition: EnumValue<"Change-Condition"> | undefined;
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  declare visitedPlmnId: Buffer | undefined;
  /** Usage-Information-Report-Sequence-Number (3439, vendor 10415), Integer32, TS 32.299. */
  declare usageInformationReportSequenceNumber: number | undefined;
  /** Radio-Resources-Indicator (3465, vendor 10415), Integer32, TS 32.299. Values: `RadioResourcesIndicator`. */
  declare radioResourcesIndicator: EnumValue<"Radio-Resources-Indicator"> | undefined;
  /** Radio-Frequency (3462, vendor 10415), OctetString, TS 32.299. */
  declare radioFrequency: Buffer | undefined;

  constructor(init?: GroupInit<ProSeDirectCommunicationReceptionDataContainer>) {
    super(init);
  }
}

defineGroup(ProSeDirectCommunicationReceptionDataContainer, {
  className: "ProSeDirectCommunicationReceptionDataContainer",
  avps: () => readRules(`
    localSequenceNumber 10415:2063
    coverageStatus 10415:3428
    tgppUserLocationInfo 10415:22
    accountingInputOctets 363
    changeTime 10415:2038
    changeCondition 10415:2037
    visitedPlmnId 10415:1407
    usageInformationReportSequenceNumber 10415:3439
    radioResourcesIndicator 10415:3465
    radioFrequency 10415:3462
  `),
});

/** Radio-Parameter-Set-Info (3463, vendor 10415): TS 32.299. */
export class RadioParameterSetInfo extends AvpGroup {
  /** Radio-Parameter-Set-Values (3464, vendor 10415), OctetString, TS 32.299. */
  declare radioParameterSetValues: Buffer | undefined;
  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  declare changeTime: Date | undefined;

  constructor(init?: GroupInit<RadioParameterSetInfo>) {
    super(init);
  }
}

defineGroup(RadioParameterSetInfo, {
  className: "RadioParameterSetInfo",
  avps: () => readRules(`
    radioParameterSetValues 10415:3464
    changeTime 10415:2038
  `),
});

/** Transmitter-Info (3468, vendor 10415): TS 32.299. */
export class TransmitterInfo extends AvpGroup {
  /** ProSe-Source-IP-Address (3452, vendor 10415), Address, TS 32.299. */
  declare proseSourceIpAddress: string | undefined;
  /** ProSe-UE-ID (3453, vendor 10415), OctetString, TS 32.299. */
  declare proseUeId: Buffer | undefined;

  constructor(init?: GroupInit<TransmitterInfo>) {
    super(init);
  }
}

defineGroup(TransmitterInfo, {
  className: "TransmitterInfo",
  avps: () => readRules(`
    proseSourceIpAddress 10415:3452
    proseUeId 10415:3453
  `),
});

/** Enhanced-Diagnostics (3901, vendor 10415): TS 32.299. */
export class EnhancedDiagnostics extends AvpGroup {
  /** RAN-NAS-Release-Cause (2819, vendor 10415), OctetString, TS 29.212. */
  declare ranNasReleaseCause: Buffer[];

  constructor(init?: GroupInit<EnhancedDiagnostics>) {
    super(init);
  }
}

defineGroup(EnhancedDiagnostics, {
  className: "EnhancedDiagnostics",
  avps: () => readRules(`
    ranNasReleaseCause 10415:2819 list
  `),
});

/** Announcement-Information (3904, vendor 10415): TS 32.299. */
export class AnnouncementInformation extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"announcementIdentifier">;

  /** Announcement-Identifier (3905, vendor 10415), Unsigned32, TS 32.299. Required. */
  declare announcementIdentifier: number | undefined;
  /** Time-Indicator (3911, vendor 10415), Unsigned32, TS 32.299. */
  declare timeIndicator: number | undefined;
  /** Quota-Indicator (3912, vendor 10415), Enumerated, TS 32.299. Values: `QuotaIndicator`. */
  declare quotaIndicator: EnumValue<"Quota-Indicator"> | undefined;
  /** Announcement-Order (3906, vendor 10415), Unsigned32, TS 32.299. */
  declare announcementOrder: number | undefined;
  /** Play-Alternative (3913, vendor 10415), Enumerated, TS 32.299. Values: `PlayAlternative`. */
  declare playAlternative: EnumValue<"Play-Alternative"> | undefined;
  /** Privacy-Indicator (3915, vendor 10415), Enumerated, TS 32.299. Values: `PrivacyIndicator`. */
  declare privacyIndicator: EnumValue<"Privacy-Indicator"> | undefined;
  /** Language (3914, vendor 10415), UTF8String, TS 32.299. */
  declare language: string | undefined;

  constructor(init?: GroupInit<AnnouncementInformation>) {
    super(init);
  }
}

export interface AnnouncementInformation {
  /** Variable-Part (3907, vendor 10415), Grouped, TS 32.299. */
  get variablePart(): GroupList<VariablePart>;
  set variablePart(value: PropertyInit<VariablePart[]>);
}

defineGroup(AnnouncementInformation, {
  className: "AnnouncementInformation",
  avps: () => readRules(`
    announcementIdentifier 10415:3905 required
    variablePart 10415:3907 list group
    timeIndicator 10415:3911
    quotaIndicator 10415:3912
    announcementOrder 10415:3906
    playAlternative 10415:3913
    privacyIndicator 10415:3915
    language 10415:3914
  `, [VariablePart]),
});

/** Variable-Part (3907, vendor 10415): TS 32.299. */
export class VariablePart extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"variablePartType" | "variablePartValue">;

  /** Variable-Part-Order (3908, vendor 10415), Unsigned32, TS 32.299. */
  declare variablePartOrder: number | undefined;
  /** Variable-Part-Type (3909, vendor 10415), Unsigned32, TS 32.299. Required. Values: `VariablePartType`. */
  declare variablePartType: EnumValue<"Variable-Part-Type"> | undefined;
  /** Variable-Part-Value (3910, vendor 10415), UTF8String, TS 32.299. Required. */
  declare variablePartValue: string | undefined;

  constructor(init?: GroupInit<VariablePart>) {
    super(init);
  }
}

defineGroup(VariablePart, {
  className: "VariablePart",
  avps: () => readRules(`
    variablePartOrder 10415:3908
    variablePartType 10415:3909 required
    variablePartValue 10415:3910 required
  `),
});

/** Called-Identity-Change (3917, vendor 10415): TS 32.299. */
export class CalledIdentityChange extends AvpGroup {
  /** Called-Identity (3916, vendor 10415), UTF8String, TS 32.299. */
  declare calledIdentity: string | undefined;
  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  declare changeTime: Date | undefined;

  constructor(init?: GroupInit<CalledIdentityChange>) {
    super(init);
  }
}

defineGroup(CalledIdentityChange, {
  className: "CalledIdentityChange",
  avps: () => readRules(`
    calledIdentity 10415:3916
    changeTime 10415:2038
  `),
});

/** UWAN-User-Location-Info (3918, vendor 10415): TS 32.299. */
export class UwanUserLocationInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"ueLocalIpAddress">;

  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. Required. */
  declare ueLocalIpAddress: string | undefined;
  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  declare udpSourcePort: number | undefined;
  /** SSID (1524, vendor 10415), UTF8String, TS 29.273. */
  declare ssid: string | undefined;
  /** BSSID (2716, vendor 10415), UTF8String, TS 32.299. */
  declare bssid: string | undefined;
  /** TCP-Source-Port (2843, vendor 10415), Unsigned32, TS 29.212. */
  declare tcpSourcePort: number | undefined;
  /** Civic-Address-Information (1305, vendor 10415), UTF8String, TS 32.299. */
  declare civicAddressInformation: string | undefined;
  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  declare logicalAccessId: Buffer | undefined;

  constructor(init?: GroupInit<UwanUserLocationInfo>) {
    super(init);
  }
}

export interface UwanUserLocationInfo {
  /** WLAN-Operator-Id (1306, vendor 10415), Grouped, TS 32.299. */
  get wlanOperatorId(): WlanOperatorId | undefined;
  set wlanOperatorId(value: PropertyInit<WlanOperatorId | undefined>);
}

defineGroup(UwanUserLocationInfo, {
  className: "UwanUserLocationInfo",
  avps: () => readRules(`
    ueLocalIpAddress 10415:2805 required
    udpSourcePort 10415:2806
    ssid 10415:1524
    bssid 10415:2716
    tcpSourcePort 10415:2843
    civicAddressInformation 10415:1305
    wlanOperatorId 10415:1306 group
    logicalAccessId 13019:302
  `, [WlanOperatorId]),
});

/** Related-Change-Condition-Information (3925, vendor 10415): TS 32.299. */
export class RelatedChangeConditionInformation extends AvpGroup {
  /** SGSN-Address (1228, vendor 10415), Address, TS 32.299. */
  declare sgsnAddress: string | undefined;
  /** Change-Condition (2037, vendor 10415), Integer32, TS 32.299. Values: `ChangeCondition`. */
  declare changeCondition: EnumValue<"Change-Condition">[];
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  declare tgppUserLocationInfo: Buffer | undefined;
  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  declare tgpp2Bsid: string | undefined;
  /**
   * Presence-Reporting-Area-Status (2823, vendor 10415), Unsigned32, TS 29.212. Values: `PresenceReportingAreaStatus`.
   */
  declare presenceReportingAreaStatus: EnumValue<"Presence-Reporting-Area-Status"> | undefined;
  /** 3GPP-RAT-Type (21, vendor 10415), OctetString, TS 29.061. */
  declare tgppRatType: Buffer | undefined;

  constructor(init?: GroupInit<RelatedChangeConditionInformation>) {
    super(init);
  }
}

export interface RelatedChangeConditionInformation {
  /** UWAN-User-Location-Info (3918, vendor 10415), Grouped, TS 32.299. */
  get uwanUserLocationInfo(): UwanUserLocationInfo | undefined;
  set uwanUserLocationInfo(value: PropertyInit<UwanUserLocationInfo | undefined>);
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
}

defineGroup(RelatedChangeConditionInformation, {
  className: "RelatedChangeConditionInformation",
  avps: () => readRules(`
    sgsnAddress 10415:1228
    changeCondition 10415:2037 list
    tgppUserLocationInfo 10415:22
    tgpp2Bsid 5535:9010
    uwanUserLocationInfo 10415:3918 group
    presenceReportingAreaStatus 10415:2823
    userCsgInformation 10415:2319 group
    tgppRatType 10415:21
  `, [UwanUserLocationInfo, UserCsgInformation]),
});

/** Related-Trigger (3926, vendor 10415): TS 32.299. */
export class RelatedTrigger extends AvpGroup {
  /** Trigger-Type (870, vendor 10415), Enumerated, TS 32.299. Values: `TriggerType`. */
  declare triggerType: EnumValue<"Trigger-Type">[];

  constructor(init?: GroupInit<RelatedTrigger>) {
    super(init);
  }
}

defineGroup(RelatedTrigger, {
  className: "RelatedTrigger",
  avps: () => readRules(`
    triggerType 10415:870 list
  `),
});

/** CPDT-Information (3927, vendor 10415): TS 32.299. */
export class CpdtInformation extends AvpGroup {
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  declare scefId: string | undefined;
  /** Serving-Node-Identity (3929, vendor 10415), DiameterIdentity, TS 32.299. */
  declare servingNodeIdentity: string | undefined;
  /** SGW-Change (2065, vendor 10415), Enumerated, TS 32.299. Values: `SgwChange`. */
  declare sgwChange: EnumValue<"SGW-Change"> | undefined;

  constructor(init?: GroupInit<CpdtInformation>) {
    super(init);
  }
}

export interface CpdtInformation {
  /** NIDD-Submission (3928, vendor 10415), Grouped, TS 32.299. */
  get niddSubmission(): NiddSubmission | undefined;
  set niddSubmission(value: PropertyInit<NiddSubmission | undefined>);
}

defineGroup(CpdtInformation, {
  className: "CpdtInformation",
  avps: () => readRules(`
    externalIdentifier 10415:3111
    scefId 10415:3125
    servingNodeIdentity 10415:3929
    sgwChange 10415:2065
    niddSubmission 10415:3928 group
  `, [NiddSubmission]),
});

/** NIDD-Submission (3928, vendor 10415): TS 32.299. */
export class NiddSubmission extends AvpGroup {
  /** Event-Timestamp (55), Time, RFC 6733. */
  declare eventTimestamp: Date | undefined;
  /** Accounting-Input-Octets (363), Unsigned64, RFC 7155. */
  declare accountingInputOctets: bigint | undefined;
  /** Accounting-Output-Octets (364), Unsigned64, RFC 7155. */
  declare accountingOutputOctets: bigint | undefined;
  /** Change-Condition (2037, vendor 10415), Integer32, TS 32.299. Values: `ChangeCondition`. */
  declare changeCondition: EnumValue<"Change-Condition"> | undefined;

  constructor(init?: GroupInit<NiddSubmission>) {
    super(init);
  }
}

defineGroup(NiddSubmission, {
  className: "NiddSubmission",
  avps: () => readRules(`
    eventTimestamp 55
    accountingInputOctets 363
    accountingOutputOctets 364
    changeCondition 10415:2037
  `),
});

/** APN-Rate-Control (3933, vendor 10415): TS 32.299. */
export class ApnRateControl extends AvpGroup {
  constructor(init?: GroupInit<ApnRateControl>) {
    super(init);
  }
}

export interface ApnRateControl {
  /** APN-Rate-Control-Uplink (3935, vendor 10415), Grouped, TS 32.299. */
  get apnRateControlUplink(): ApnRateControlUplink | undefined;
  set apnRateControlUplink(value: PropertyInit<ApnRateControlUplink | undefined>);
  /** APN-Rate-Control-Downlink (3934, vendor 10415), Grouped, TS 32.299. */
  get apnRateControlDownlink(): ApnRateControlDownlink | undefined;
  set apnRateControlDownlink(value: PropertyInit<ApnRateControlDownlink | undefined>);
}

defineGroup(ApnRateControl, {
  className: "ApnRateControl",
  avps: () => readRules(`
    apnRateControlUplink 10415:3935 group
    apnRateControlDownlink 10415:3934 group
  `, [ApnRateControlUplink, ApnRateControlDownlink]),
});

/** APN-Rate-Control-Downlink (3934, vendor 10415): TS 32.299. */
export class ApnRateControlDownlink extends AvpGroup {
  /** Rate-Control-Time-Unit (3939, vendor 10415), Unsigned32, TS 32.299. Values: `RateControlTimeUnit`. */
  declare rateControlTimeUnit: EnumValue<"Rate-Control-Time-Unit"> | undefined;
  /** Rate-Control-Max-Rate (3938, vendor 10415), Unsigned32, TS 32.299. */
  declare rateControlMaxRate: number | undefined;
  /** Rate-Control-Max-Message-Size (3937, vendor 10415), Unsigned32, TS 32.299. */
  declare rateControlMaxMessageSize: number | undefined;
  /**
   * Additional-Exception-Reports (3936, vendor 10415), Enumerated, TS 32.299. Not in this grammar in the specification.
   * Values: `AdditionalExceptionReports`.
   */
  declare additionalExceptionReports: EnumValue<"Additional-Exception-Reports"> | undefined;

  constructor(init?: GroupInit<ApnRateControlDownlink>) {
    super(init);
  }
}

defineGroup(ApnRateControlDownlink, {
  className: "ApnRateControlDownlink",
  avps: () => readRules(`
    rateControlTimeUnit 10415:3939
    rateControlMaxRate 10415:3938
    rateControlMaxMessageSize 10415:3937
    additionalExceptionReports 10415:3936 outsideGrammar
  `),
});

/** APN-Rate-Control-Uplink (3935, vendor 10415): TS 32.299. */
export class ApnRateControlUplink extends AvpGroup {
  /** Additional-Exception-Reports (3936, vendor 10415), Enumerated, TS 32.299. Values: `AdditionalExceptionReports`. */
  declare additionalExceptionReports: EnumValue<"Additional-Exception-Reports"> | undefined;
  /** Rate-Control-Time-Unit (3939, vendor 10415), Unsigned32, TS 32.299. Values: `RateControlTimeUnit`. */
  declare rateControlTimeUnit: EnumValue<"Rate-Control-Time-Unit"> | undefined;
  /** Rate-Control-Max-Rate (3938, vendor 10415), Unsigned32, TS 32.299. */
  declare rateControlMaxRate: number | undefined;
  /**
   * Rate-Control-Max-Message-Size (3937, vendor 10415), Unsigned32, TS 32.299. Not in this grammar in the
   * specification.
   */
  declare rateControlMaxMessageSize: number | undefined;

  constructor(init?: GroupInit<ApnRateControlUplink>) {
    super(init);
  }
}

defineGroup(ApnRateControlUplink, {
  className: "ApnRateControlUplink",
  avps: () => readRules(`
    additionalExceptionReports 10415:3936
    rateControlTimeUnit 10415:3939
    rateControlMaxRate 10415:3938
    rateControlMaxMessageSize 10415:3937 outsideGrammar
  `),
});

/** SCS-AS-Address (3940, vendor 10415): TS 32.299. */
export class ScsAsAddress extends AvpGroup {
  /** SCS-Realm (3942, vendor 10415), DiameterIdentity, TS 32.299. */
  declare scsRealm: string | undefined;
  /** SCS-Address (3941, vendor 10415), Address, TS 32.299. */
  declare scsAddress: string | undefined;

  constructor(init?: GroupInit<ScsAsAddress>) {
    super(init);
  }
}

defineGroup(ScsAsAddress, {
  className: "ScsAsAddress",
  avps: () => readRules(`
    scsRealm 10415:3942
    scsAddress 10415:3941
  `),
});

/** Access-Network-Info-Change (4401, vendor 10415): TS 32.299. */
export class AccessNetworkInfoChange extends AvpGroup {
  /** Access-Network-Information (1263, vendor 10415), OctetString, TS 32.299. */
  declare accessNetworkInformation: Buffer[];
  /** Cellular-Network-Information (3924, vendor 10415), OctetString, TS 32.299. */
  declare cellularNetworkInformation: Buffer | undefined;
  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  declare changeTime: Date | undefined;

  constructor(init?: GroupInit<AccessNetworkInfoChange>) {
    super(init);
  }
}

defineGroup(AccessNetworkInfoChange, {
  className: "AccessNetworkInfoChange",
  avps: () => readRules(`
    accessNetworkInformation 10415:1263 list
    cellularNetworkInformation 10415:3924
    changeTime 10415:2038
  `),
});
