// Generated from ts32299.dia, rfc8506.dia, ts32299_ro.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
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
  avps: () => ({
    grantedServiceUnit: { code: C.AVP_GRANTED_SERVICE_UNIT, group: () => GrantedServiceUnit },
    requestedServiceUnit: { code: C.AVP_REQUESTED_SERVICE_UNIT, group: () => GrantedServiceUnit },
    usedServiceUnit: { code: C.AVP_USED_SERVICE_UNIT, list: true, group: () => UsedServiceUnit },
    tariffChangeUsage: { code: C.AVP_TARIFF_CHANGE_USAGE },
    serviceIdentifier: { code: C.AVP_SERVICE_IDENTIFIER, list: true },
    ratingGroup: { code: C.AVP_RATING_GROUP },
    gSUPoolReference: { code: C.AVP_G_S_U_POOL_REFERENCE, list: true, group: () => GsuPoolReference },
    validityTime: { code: C.AVP_VALIDITY_TIME },
    resultCode: { code: C.AVP_RESULT_CODE },
    finalUnitIndication: { code: C.AVP_FINAL_UNIT_INDICATION, group: () => FinalUnitIndication },
    timeQuotaThreshold: { code: C.AVP_TGPP_TIME_QUOTA_THRESHOLD, vendorId: C.VENDOR_TGPP },
    volumeQuotaThreshold: { code: C.AVP_TGPP_VOLUME_QUOTA_THRESHOLD, vendorId: C.VENDOR_TGPP },
    unitQuotaThreshold: { code: C.AVP_TGPP_UNIT_QUOTA_THRESHOLD, vendorId: C.VENDOR_TGPP },
    quotaHoldingTime: { code: C.AVP_TGPP_QUOTA_HOLDING_TIME, vendorId: C.VENDOR_TGPP },
    quotaConsumptionTime: { code: C.AVP_TGPP_QUOTA_CONSUMPTION_TIME, vendorId: C.VENDOR_TGPP },
    reportingReason: { code: C.AVP_TGPP_3GPP_REPORTING_REASON, vendorId: C.VENDOR_TGPP, list: true },
    trigger: { code: C.AVP_TGPP_TRIGGER, vendorId: C.VENDOR_TGPP, group: () => Trigger },
    psFurnishChargingInformation: { code: C.AVP_TGPP_PS_FURNISH_CHARGING_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => PsFurnishChargingInformation },
    refundInformation: { code: C.AVP_TGPP_REFUND_INFORMATION, vendorId: C.VENDOR_TGPP },
    afCorrelationInformation: { code: C.AVP_TGPP_AF_CORRELATION_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => AfCorrelationInformation },
    envelope: { code: C.AVP_TGPP_ENVELOPE, vendorId: C.VENDOR_TGPP, list: true, group: () => Envelope },
    envelopeReporting: { code: C.AVP_TGPP_ENVELOPE_REPORTING, vendorId: C.VENDOR_TGPP },
    timeQuotaMechanism: { code: C.AVP_TGPP_TIME_QUOTA_MECHANISM, vendorId: C.VENDOR_TGPP, group: () => TimeQuotaMechanism },
    serviceSpecificInfo: { code: C.AVP_TGPP_SERVICE_SPECIFIC_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => ServiceSpecificInfo },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    announcementInformation: { code: C.AVP_TGPP_ANNOUNCEMENT_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => AnnouncementInformation },
    tgppRatType: { code: C.AVP_TGPP_3GPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    relatedTrigger: { code: C.AVP_TGPP_RELATED_TRIGGER, vendorId: C.VENDOR_TGPP, group: () => RelatedTrigger },
    qosFinalUnitIndication: { code: C.AVP_QOS_FINAL_UNIT_INDICATION, group: () => QosFinalUnitIndication },
  }),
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
  avps: () => ({
    sipMethod: { code: C.AVP_TGPP_3GPP_SIP_METHOD, vendorId: C.VENDOR_TGPP },
    event: { code: C.AVP_TGPP_EVENT, vendorId: C.VENDOR_TGPP },
    expires: { code: C.AVP_TGPP_EXPIRES, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    sipRequestTimestamp: { code: C.AVP_TGPP_SIP_REQUEST_TIMESTAMP, vendorId: C.VENDOR_TGPP },
    sipResponseTimestamp: { code: C.AVP_TGPP_SIP_RESPONSE_TIMESTAMP, vendorId: C.VENDOR_TGPP },
    sipRequestTimestampFraction: { code: C.AVP_TGPP_SIP_REQUEST_TIMESTAMP_FRACTION, vendorId: C.VENDOR_TGPP },
    sipResponseTimestampFraction: { code: C.AVP_TGPP_SIP_RESPONSE_TIMESTAMP_FRACTION, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    originatingIoi: { code: C.AVP_TGPP_ORIGINATING_IOI, vendorId: C.VENDOR_TGPP },
    terminatingIoi: { code: C.AVP_TGPP_TERMINATING_IOI, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    sdpMediaName: { code: C.AVP_TGPP_SDP_MEDIA_NAME, vendorId: C.VENDOR_TGPP },
    sdpMediaDescription: { code: C.AVP_TGPP_SDP_MEDIA_DESCRIPTION, vendorId: C.VENDOR_TGPP, list: true },
    localGwInsertedIndication: { code: C.AVP_TGPP_LOCAL_GW_INSERTED_INDICATOR, vendorId: C.VENDOR_TGPP, aliases: ["localGwInsertedIndicator"] },
    ipRealmDefaultIndication: { code: C.AVP_TGPP_IP_REALM_DEFAULT_INDICATOR, vendorId: C.VENDOR_TGPP, aliases: ["ipRealmDefaultIndicator"] },
    transcoderInsertedIndication: { code: C.AVP_TGPP_TRANSCODER_INSERTED_INDICATOR, vendorId: C.VENDOR_TGPP, aliases: ["transcoderInsertedIndicator"] },
    mediaInitiatorFlag: { code: C.AVP_TGPP_MEDIA_INITIATOR_FLAG, vendorId: C.VENDOR_TGPP },
    mediaInitiatorParty: { code: C.AVP_TGPP_MEDIA_INITIATOR_PARTY, vendorId: C.VENDOR_TGPP },
    tgppChargingId: { code: C.AVP_TGPP_3GPP_CHARGING_ID, vendorId: C.VENDOR_TGPP },
    accessNetworkChargingIdentifierValue: { code: C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER_VALUE, vendorId: C.VENDOR_TGPP },
    sdpType: { code: C.AVP_TGPP_SDP_TYPE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    applicationServer: { code: C.AVP_TGPP_APPLICATION_SERVER, vendorId: C.VENDOR_TGPP },
    applicationProvidedCalledPartyAddress: { code: C.AVP_TGPP_APPLICATION_PROVIDED_CALLED_PARTY_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
    statusAsCode: { code: C.AVP_TGPP_STATUS_AS_CODE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    incomingTrunkGroupId: { code: C.AVP_TGPP_INCOMING_TRUNK_GROUP_ID, vendorId: C.VENDOR_TGPP },
    outgoingTrunkGroupId: { code: C.AVP_TGPP_OUTGOING_TRUNK_GROUP_ID, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    causeCode: { code: C.AVP_TGPP_CAUSE_CODE, vendorId: C.VENDOR_TGPP, required: true },
    nodeFunctionality: { code: C.AVP_TGPP_NODE_FUNCTIONALITY, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    tgppChargingId: { code: C.AVP_TGPP_3GPP_CHARGING_ID, vendorId: C.VENDOR_TGPP, required: true },
    psFreeFormatData: { code: C.AVP_TGPP_PS_FREE_FORMAT_DATA, vendorId: C.VENDOR_TGPP, required: true },
    psAppendFreeFormatData: { code: C.AVP_TGPP_PS_APPEND_FREE_FORMAT_DATA, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    subscriptionId: { code: C.AVP_SUBSCRIPTION_ID, list: true, group: () => SubscriptionId },
    aocInformation: { code: C.AVP_TGPP_AOC_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => AocInformation },
    psInformation: { code: C.AVP_TGPP_PS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => PsInformation },
    smsInformation: { code: C.AVP_TGPP_SMS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => SmsInformation },
    imsInformation: { code: C.AVP_TGPP_IMS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => ImsInformation },
    mmsInformation: { code: C.AVP_TGPP_MMS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => MmsInformation },
    lcsInformation: { code: C.AVP_TGPP_LCS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => LcsInformation },
    pocInformation: { code: C.AVP_TGPP_POC_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => PocInformation },
    mbmsInformation: { code: C.AVP_TGPP_MBMS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => MbmsInformation },
    vcsInformation: { code: C.AVP_TGPP_VCS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => VcsInformation },
    mmtelInformation: { code: C.AVP_TGPP_MMTEL_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => MmtelInformation },
    proseInformation: { code: C.AVP_TGPP_PROSE_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => ProseInformation },
    serviceGenericInformation: { code: C.AVP_TGPP_SERVICE_GENERIC_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => ServiceGenericInformation },
    imInformation: { code: C.AVP_TGPP_IM_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => ImInformation },
    dcdInformation: { code: C.AVP_TGPP_DCD_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => DcdInformation },
    m2mInformation: { code: C.AVP_ONEM2M_M2M_INFORMATION, vendorId: C.VENDOR_ONEM2M, group: () => M2mInformation },
    cpdtInformation: { code: C.AVP_TGPP_CPDT_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => CpdtInformation },
  }),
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
}

defineGroup(PsInformation, {
  className: "PsInformation",
  avps: () => ({
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    tgppChargingId: { code: C.AVP_TGPP_3GPP_CHARGING_ID, vendorId: C.VENDOR_TGPP },
    pdnConnectionChargingId: { code: C.AVP_TGPP_PDN_CONNECTION_CHARGING_ID, vendorId: C.VENDOR_TGPP },
    nodeId: { code: C.AVP_TGPP_NODE_ID, vendorId: C.VENDOR_TGPP },
    tgppPdpType: { code: C.AVP_TGPP_3GPP_PDP_TYPE, vendorId: C.VENDOR_TGPP },
    tgppGprsNegotiatedQosProfile: { code: C.AVP_TGPP_3GPP_GPRS_NEGOTIATED_QOS_PROFILE, vendorId: C.VENDOR_TGPP, outsideGrammar: true },
    pdpAddress: { code: C.AVP_TGPP_PDP_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
    pdpAddressPrefixLength: { code: C.AVP_TGPP_PDP_ADDRESS_PREFIX_LENGTH, vendorId: C.VENDOR_TGPP },
    dynamicAddressFlag: { code: C.AVP_TGPP_DYNAMIC_ADDRESS_FLAG, vendorId: C.VENDOR_TGPP },
    dynamicAddressFlagExtension: { code: C.AVP_TGPP_DYNAMIC_ADDRESS_FLAG_EXTENSION, vendorId: C.VENDOR_TGPP },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    sgsnAddress: { code: C.AVP_TGPP_SGSN_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
    ggsnAddress: { code: C.AVP_TGPP_GGSN_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
    tdfIpAddress: { code: C.AVP_TGPP_TDF_IP_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
    sgwAddress: { code: C.AVP_TGPP_SGW_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
    epdgAddress: { code: C.AVP_TGPP_EPDG_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
    twagAddress: { code: C.AVP_TGPP_TWAG_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
    cgAddress: { code: C.AVP_TGPP_CG_ADDRESS, vendorId: C.VENDOR_TGPP },
    servingNodeType: { code: C.AVP_TGPP_SERVING_NODE_TYPE, vendorId: C.VENDOR_TGPP },
    sgwChange: { code: C.AVP_TGPP_SGW_CHANGE, vendorId: C.VENDOR_TGPP },
    tgppImsiMccMnc: { code: C.AVP_TGPP_3GPP_IMSI_MCC_MNC, vendorId: C.VENDOR_TGPP },
    imsiUnauthenticatedFlag: { code: C.AVP_TGPP_IMSI_UNAUTHENTICATED_FLAG, vendorId: C.VENDOR_TGPP },
    tgppGgsnMccMnc: { code: C.AVP_TGPP_3GPP_GGSN_MCC_MNC, vendorId: C.VENDOR_TGPP },
    tgppNsapi: { code: C.AVP_TGPP_3GPP_NSAPI, vendorId: C.VENDOR_TGPP },
    calledStationId: { code: C.AVP_CALLED_STATION_ID },
    tgppSessionStopIndicator: { code: C.AVP_TGPP_3GPP_SESSION_STOP_INDICATOR, vendorId: C.VENDOR_TGPP },
    tgppSelectionMode: { code: C.AVP_TGPP_3GPP_SELECTION_MODE, vendorId: C.VENDOR_TGPP },
    tgppChargingCharacteristics: { code: C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, vendorId: C.VENDOR_TGPP },
    chargingCharacteristicsSelectionMode: { code: C.AVP_TGPP_CHARGING_CHARACTERISTICS_SELECTION_MODE, vendorId: C.VENDOR_TGPP },
    tgppSgsnMccMnc: { code: C.AVP_TGPP_3GPP_SGSN_MCC_MNC, vendorId: C.VENDOR_TGPP },
    tgppMsTimezone: { code: C.AVP_TGPP_3GPP_MS_TIMEZONE, vendorId: C.VENDOR_TGPP },
    chargingRuleBaseName: { code: C.AVP_TGPP_CHARGING_RULE_BASE_NAME, vendorId: C.VENDOR_TGPP },
    adcRuleBaseName: { code: C.AVP_TGPP_ADC_RULE_BASE_NAME, vendorId: C.VENDOR_TGPP },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP },
    userLocationInfoTime: { code: C.AVP_TGPP_USER_LOCATION_INFO_TIME, vendorId: C.VENDOR_TGPP },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => UserCsgInformation },
    presenceReportingAreaInformation: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => PresenceReportingAreaInformation },
    tgpp2Bsid: { code: C.AVP_TGPP2_3GPP2_BSID, vendorId: C.VENDOR_TGPP2 },
    twanUserLocationInfo: { code: C.AVP_TGPP_TWAN_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, group: () => TwanUserLocationInfo },
    uwanUserLocationInfo: { code: C.AVP_TGPP_UWAN_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, group: () => UwanUserLocationInfo },
    tgppRatType: { code: C.AVP_TGPP_3GPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    psFurnishChargingInformation: { code: C.AVP_TGPP_PS_FURNISH_CHARGING_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => PsFurnishChargingInformation },
    pdpContextType: { code: C.AVP_TGPP_PDP_CONTEXT_TYPE, vendorId: C.VENDOR_TGPP },
    offlineCharging: { code: C.AVP_TGPP_OFFLINE_CHARGING, vendorId: C.VENDOR_TGPP, group: () => OfflineCharging },
    trafficDataVolumes: { code: C.AVP_TGPP_TRAFFIC_DATA_VOLUMES, vendorId: C.VENDOR_TGPP, list: true, group: () => TrafficDataVolumes },
    serviceDataContainer: { code: C.AVP_TGPP_SERVICE_DATA_CONTAINER, vendorId: C.VENDOR_TGPP, list: true, group: () => ServiceDataContainer },
    userEquipmentInfo: { code: C.AVP_USER_EQUIPMENT_INFO, group: () => UserEquipmentInfo },
    tgppImeisv: { code: C.AVP_TGPP_3GPP_IMEISV, vendorId: C.VENDOR_TGPP, outsideGrammar: true },
    terminalInformation: { code: C.AVP_TGPP_TERMINAL_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => TerminalInformation },
    startTime: { code: C.AVP_TGPP_START_TIME, vendorId: C.VENDOR_TGPP },
    stopTime: { code: C.AVP_TGPP_STOP_TIME, vendorId: C.VENDOR_TGPP },
    changeCondition: { code: C.AVP_TGPP_CHANGE_CONDITION, vendorId: C.VENDOR_TGPP },
    diagnostics: { code: C.AVP_TGPP_DIAGNOSTICS, vendorId: C.VENDOR_TGPP },
    lowPriorityIndicator: { code: C.AVP_TGPP_LOW_PRIORITY_INDICATOR, vendorId: C.VENDOR_TGPP },
    nbifomMode: { code: C.AVP_TGPP_NBIFOM_MODE, vendorId: C.VENDOR_TGPP },
    nbifomSupport: { code: C.AVP_TGPP_NBIFOM_SUPPORT, vendorId: C.VENDOR_TGPP },
    mmeNumberForMtSms: { code: C.AVP_TGPP_MME_NUMBER_FOR_MT_SMS, vendorId: C.VENDOR_TGPP },
    mmeName: { code: C.AVP_TGPP_MME_NAME, vendorId: C.VENDOR_TGPP },
    mmeRealm: { code: C.AVP_TGPP_MME_REALM, vendorId: C.VENDOR_TGPP },
    logicalAccessId: { code: C.AVP_ETSI_LOGICAL_ACCESS_ID, vendorId: C.VENDOR_ETSI, aliases: ["localAccessId"] },
    physicalAccessId: { code: C.AVP_ETSI_PHYSICAL_ACCESS_ID, vendorId: C.VENDOR_ETSI },
    fixedUserLocationInfo: { code: C.AVP_TGPP_FIXED_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, group: () => FixedUserLocationInfo },
    cnOperatorSelectionEntity: { code: C.AVP_TGPP_CN_OPERATOR_SELECTION_ENTITY, vendorId: C.VENDOR_TGPP },
    enhancedDiagnostics: { code: C.AVP_TGPP_ENHANCED_DIAGNOSTICS, vendorId: C.VENDOR_TGPP, group: () => EnhancedDiagnostics },
    sgiPtpTunnelingMethod: { code: C.AVP_TGPP_SGI_PTP_TUNNELLING_METHOD, vendorId: C.VENDOR_TGPP, aliases: ["sgiPtpTunnellingMethod"] },
    cpCiotEpsOptimisationIndicator: { code: C.AVP_TGPP_CP_CIOT_EPS_OPTIMISATION_INDICATOR, vendorId: C.VENDOR_TGPP },
    uniPduCpOnlyFlag: { code: C.AVP_TGPP_UNI_PDU_CP_ONLY_FLAG, vendorId: C.VENDOR_TGPP },
    servingPlmnRateControl: { code: C.AVP_TGPP_SERVING_PLMN_RATE_CONTROL, vendorId: C.VENDOR_TGPP, group: () => ServingPlmnRateControl },
    apnRateControl: { code: C.AVP_TGPP_APN_RATE_CONTROL, vendorId: C.VENDOR_TGPP, group: () => ApnRateControl },
    chargingPerIpCanSessionIndicator: { code: C.AVP_TGPP_CHARGING_PER_IP_CAN_SESSION_INDICATOR, vendorId: C.VENDOR_TGPP },
    rrcCauseCounter: { code: C.AVP_TGPP_RRC_CAUSE_COUNTER, vendorId: C.VENDOR_TGPP, group: () => RrcCauseCounter },
    tgppPsDataOffStatus: { code: C.AVP_TGPP_3GPP_PS_DATA_OFF_STATUS, vendorId: C.VENDOR_TGPP },
    scsAsAddress: { code: C.AVP_TGPP_SCS_AS_ADDRESS, vendorId: C.VENDOR_TGPP, group: () => ScsAsAddress },
    unusedQuotaTimer: { code: C.AVP_TGPP_UNUSED_QUOTA_TIMER, vendorId: C.VENDOR_TGPP },
    ranSecondaryRatUsageReport: { code: C.AVP_TGPP_RAN_SECONDARY_RAT_USAGE_REPORT, vendorId: C.VENDOR_TGPP, list: true, group: () => RanSecondaryRatUsageReport },
  }),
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
  avps: () => ({
    eventType: { code: C.AVP_TGPP_EVENT_TYPE, vendorId: C.VENDOR_TGPP, group: () => EventType },
    roleOfNode: { code: C.AVP_TGPP_ROLE_OF_NODE, vendorId: C.VENDOR_TGPP },
    nodeFunctionality: { code: C.AVP_TGPP_NODE_FUNCTIONALITY, vendorId: C.VENDOR_TGPP, required: true },
    userSessionId: { code: C.AVP_TGPP_USER_SESSION_ID, vendorId: C.VENDOR_TGPP },
    outgoingSessionId: { code: C.AVP_TGPP_OUTGOING_SESSION_ID, vendorId: C.VENDOR_TGPP },
    sessionPriority: { code: C.AVP_TGPP_SESSION_PRIORITY, vendorId: C.VENDOR_TGPP },
    callingPartyAddress: { code: C.AVP_TGPP_CALLING_PARTY_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
    calledPartyAddress: { code: C.AVP_TGPP_CALLED_PARTY_ADDRESS, vendorId: C.VENDOR_TGPP },
    calledAssertedIdentity: { code: C.AVP_TGPP_CALLED_ASSERTED_IDENTITY, vendorId: C.VENDOR_TGPP, list: true },
    calledIdentityChange: { code: C.AVP_TGPP_CALLED_IDENTITY_CHANGE, vendorId: C.VENDOR_TGPP, group: () => CalledIdentityChange },
    numberPortabilityRoutingInformation: { code: C.AVP_TGPP_NUMBER_PORTABILITY_ROUTING_INFORMATION, vendorId: C.VENDOR_TGPP },
    carrierSelectRoutingInformation: { code: C.AVP_TGPP_CARRIER_SELECT_ROUTING_INFORMATION, vendorId: C.VENDOR_TGPP },
    alternateChargedPartyAddress: { code: C.AVP_TGPP_ALTERNATE_CHARGED_PARTY_ADDRESS, vendorId: C.VENDOR_TGPP },
    requestedPartyAddress: { code: C.AVP_TGPP_REQUESTED_PARTY_ADDRESS, vendorId: C.VENDOR_TGPP, list: true },
    associatedUri: { code: C.AVP_TGPP_ASSOCIATED_URI, vendorId: C.VENDOR_TGPP, list: true },
    timeStamps: { code: C.AVP_TGPP_TIME_STAMPS, vendorId: C.VENDOR_TGPP, group: () => TimeStamps },
    applicationServerInformation: { code: C.AVP_TGPP_APPLICATION_SERVER_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => ApplicationServerInformation },
    interOperatorIdentifier: { code: C.AVP_TGPP_INTER_OPERATOR_IDENTIFIER, vendorId: C.VENDOR_TGPP, list: true, group: () => InterOperatorIdentifier },
    transitIoiList: { code: C.AVP_TGPP_TRANSIT_IOI_LIST, vendorId: C.VENDOR_TGPP, list: true },
    imsChargingIdentifier: { code: C.AVP_TGPP_IMS_CHARGING_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    sdpSessionDescription: { code: C.AVP_TGPP_SDP_SESSION_DESCRIPTION, vendorId: C.VENDOR_TGPP, list: true },
    sdpMediaComponent: { code: C.AVP_TGPP_SDP_MEDIA_COMPONENT, vendorId: C.VENDOR_TGPP, list: true, group: () => SdpMediaComponent },
    servedPartyIpAddress: { code: C.AVP_TGPP_SERVED_PARTY_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    serverCapabilities: { code: C.AVP_TGPP_SERVER_CAPABILITIES, vendorId: C.VENDOR_TGPP, group: () => ServerCapabilities },
    trunkGroupId: { code: C.AVP_TGPP_TRUNK_GROUP_ID, vendorId: C.VENDOR_TGPP, group: () => TrunkGroupId },
    bearerService: { code: C.AVP_TGPP_BEARER_SERVICE, vendorId: C.VENDOR_TGPP },
    serviceId: { code: C.AVP_TGPP_SERVICE_ID, vendorId: C.VENDOR_TGPP },
    serviceSpecificInfo: { code: C.AVP_TGPP_SERVICE_SPECIFIC_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => ServiceSpecificInfo },
    messageBody: { code: C.AVP_TGPP_MESSAGE_BODY, vendorId: C.VENDOR_TGPP, list: true, group: () => MessageBody },
    causeCode: { code: C.AVP_TGPP_CAUSE_CODE, vendorId: C.VENDOR_TGPP },
    reasonHeader: { code: C.AVP_TGPP_REASON_HEADER, vendorId: C.VENDOR_TGPP, list: true },
    accessNetworkInformation: { code: C.AVP_TGPP_ACCESS_NETWORK_INFORMATION, vendorId: C.VENDOR_TGPP, list: true },
    cellularNetworkInformation: { code: C.AVP_TGPP_CELLULAR_NETWORK_INFORMATION, vendorId: C.VENDOR_TGPP },
    earlyMediaDescription: { code: C.AVP_TGPP_EARLY_MEDIA_DESCRIPTION, vendorId: C.VENDOR_TGPP, list: true, group: () => EarlyMediaDescription },
    imsCommunicationServiceIdentifier: { code: C.AVP_TGPP_IMS_COMMUNICATION_SERVICE_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    imsApplicationReferenceIdentifier: { code: C.AVP_TGPP_IMS_APPLICATION_REFERENCE_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    onlineChargingFlag: { code: C.AVP_TGPP_ONLINE_CHARGING_FLAG, vendorId: C.VENDOR_TGPP },
    realTimeTariffInformation: { code: C.AVP_TGPP_REAL_TIME_TARIFF_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => RealTimeTariffInformation },
    accountExpiration: { code: C.AVP_TGPP_ACCOUNT_EXPIRATION, vendorId: C.VENDOR_TGPP },
    initialImsChargingIdentifier: { code: C.AVP_TGPP_INITIAL_IMS_CHARGING_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    nniInformation: { code: C.AVP_TGPP_NNI_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => NniInformation },
    fromAddress: { code: C.AVP_TGPP_FROM_ADDRESS, vendorId: C.VENDOR_TGPP },
    imsEmergencyIndicator: { code: C.AVP_TGPP_IMS_EMERGENCY_INDICATOR, vendorId: C.VENDOR_TGPP },
    imsVisitedNetworkIdentifier: { code: C.AVP_TGPP_IMS_VISITED_NETWORK_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    accessNetworkInfoChange: { code: C.AVP_TGPP_ACCESS_NETWORK_INFO_CHANGE, vendorId: C.VENDOR_TGPP, list: true, group: () => AccessNetworkInfoChange },
    accessTransferInformation: { code: C.AVP_TGPP_ACCESS_TRANSFER_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => AccessTransferInformation },
    relatedImsChargingIdentifier: { code: C.AVP_TGPP_RELATED_IMS_CHARGING_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    relatedImsChargingIdentifierNode: { code: C.AVP_TGPP_RELATED_IMS_CHARGING_IDENTIFIER_NODE, vendorId: C.VENDOR_TGPP },
    routeHeaderReceived: { code: C.AVP_TGPP_ROUTE_HEADER_RECEIVED, vendorId: C.VENDOR_TGPP },
    routeHeaderTransmitted: { code: C.AVP_TGPP_ROUTE_HEADER_TRANSMITTED, vendorId: C.VENDOR_TGPP },
    instanceId: { code: C.AVP_TGPP_INSTANCE_ID, vendorId: C.VENDOR_TGPP },
    tadIdentifier: { code: C.AVP_TGPP_TAD_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    feIdentifierList: { code: C.AVP_TGPP_FE_IDENTIFIER_LIST, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    originatorAddress: { code: C.AVP_TGPP_ORIGINATOR_ADDRESS, vendorId: C.VENDOR_TGPP, group: () => OriginatorAddress },
    recipientAddress: { code: C.AVP_TGPP_RECIPIENT_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, group: () => RecipientAddress },
    submissionTime: { code: C.AVP_TGPP_SUBMISSION_TIME, vendorId: C.VENDOR_TGPP },
    mmContentType: { code: C.AVP_TGPP_MM_CONTENT_TYPE, vendorId: C.VENDOR_TGPP, group: () => MmContentType },
    priority: { code: C.AVP_TGPP_PRIORITY, vendorId: C.VENDOR_TGPP },
    messageId: { code: C.AVP_TGPP_MESSAGE_ID, vendorId: C.VENDOR_TGPP },
    messageType: { code: C.AVP_TGPP_MESSAGE_TYPE, vendorId: C.VENDOR_TGPP },
    messageSize: { code: C.AVP_TGPP_MESSAGE_SIZE, vendorId: C.VENDOR_TGPP },
    messageClass: { code: C.AVP_TGPP_MESSAGE_CLASS, vendorId: C.VENDOR_TGPP, group: () => MessageClass },
    deliveryReportRequested: { code: C.AVP_TGPP_DELIVERY_REPORT_REQUESTED, vendorId: C.VENDOR_TGPP },
    readReplyReportRequested: { code: C.AVP_TGPP_READ_REPLY_REPORT_REQUESTED, vendorId: C.VENDOR_TGPP },
    mmboxStorageRequested: { code: C.AVP_TGPP_MMBOX_STORAGE_REQUESTED, vendorId: C.VENDOR_TGPP },
    applicId: { code: C.AVP_TGPP_APPLIC_ID, vendorId: C.VENDOR_TGPP },
    replyApplicId: { code: C.AVP_TGPP_REPLY_APPLIC_ID, vendorId: C.VENDOR_TGPP },
    auxApplicInfo: { code: C.AVP_TGPP_AUX_APPLIC_INFO, vendorId: C.VENDOR_TGPP },
    contentClass: { code: C.AVP_TGPP_CONTENT_CLASS, vendorId: C.VENDOR_TGPP },
    drmContent: { code: C.AVP_TGPP_DRM_CONTENT, vendorId: C.VENDOR_TGPP },
    adaptations: { code: C.AVP_TGPP_ADAPTATIONS, vendorId: C.VENDOR_TGPP },
    vaspId: { code: C.AVP_TGPP_VASP_ID, vendorId: C.VENDOR_TGPP },
    vasId: { code: C.AVP_TGPP_VAS_ID, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    lcsClientId: { code: C.AVP_TGPP_LCS_CLIENT_ID, vendorId: C.VENDOR_TGPP, group: () => LcsClientId },
    locationType: { code: C.AVP_TGPP_LOCATION_TYPE, vendorId: C.VENDOR_TGPP, group: () => LocationType },
    locationEstimate: { code: C.AVP_TGPP_LOCATION_ESTIMATE, vendorId: C.VENDOR_TGPP },
    positioningData: { code: C.AVP_TGPP_POSITIONING_DATA, vendorId: C.VENDOR_TGPP },
    tgppImsi: { code: C.AVP_TGPP_3GPP_IMSI, vendorId: C.VENDOR_TGPP },
    msisdn: { code: C.AVP_TGPP_MSISDN, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    pocServerRole: { code: C.AVP_TGPP_POC_SERVER_ROLE, vendorId: C.VENDOR_TGPP },
    pocSessionType: { code: C.AVP_TGPP_POC_SESSION_TYPE, vendorId: C.VENDOR_TGPP },
    pocUserRole: { code: C.AVP_TGPP_POC_USER_ROLE, vendorId: C.VENDOR_TGPP, group: () => PocUserRole },
    pocSessionInitiationType: { code: C.AVP_TGPP_POC_SESSION_INITIATION_TYPE, vendorId: C.VENDOR_TGPP },
    pocEventType: { code: C.AVP_TGPP_POC_EVENT_TYPE, vendorId: C.VENDOR_TGPP },
    numberOfParticipants: { code: C.AVP_TGPP_NUMBER_OF_PARTICIPANTS, vendorId: C.VENDOR_TGPP },
    participantsInvolved: { code: C.AVP_TGPP_PARTICIPANTS_INVOLVED, vendorId: C.VENDOR_TGPP, list: true },
    participantGroup: { code: C.AVP_TGPP_PARTICIPANT_GROUP, vendorId: C.VENDOR_TGPP, list: true, group: () => ParticipantGroup },
    talkBurstExchange: { code: C.AVP_TGPP_TALK_BURST_EXCHANGE, vendorId: C.VENDOR_TGPP, list: true, group: () => TalkBurstExchange },
    pocControllingAddress: { code: C.AVP_TGPP_POC_CONTROLLING_ADDRESS, vendorId: C.VENDOR_TGPP },
    pocGroupName: { code: C.AVP_TGPP_POC_GROUP_NAME, vendorId: C.VENDOR_TGPP },
    pocSessionId: { code: C.AVP_TGPP_POC_SESSION_ID, vendorId: C.VENDOR_TGPP },
    chargedParty: { code: C.AVP_TGPP_CHARGED_PARTY, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    tmgi: { code: C.AVP_TGPP_TMGI, vendorId: C.VENDOR_TGPP },
    mbmsServiceType: { code: C.AVP_TGPP_MBMS_SERVICE_TYPE, vendorId: C.VENDOR_TGPP },
    mbmsUserServiceType: { code: C.AVP_TGPP_MBMS_USER_SERVICE_TYPE, vendorId: C.VENDOR_TGPP },
    fileRepairSupported: { code: C.AVP_TGPP_FILE_REPAIR_SUPPORTED, vendorId: C.VENDOR_TGPP },
    requiredMbmsBearerCapabilities: { code: C.AVP_TGPP_REQUIRED_MBMS_BEARER_CAPABILITIES, vendorId: C.VENDOR_TGPP },
    mbms2g3gIndicator: { code: C.AVP_TGPP_MBMS_2G_3G_INDICATOR, vendorId: C.VENDOR_TGPP },
    rai: { code: C.AVP_TGPP_RAI, vendorId: C.VENDOR_TGPP },
    mbmsServiceArea: { code: C.AVP_TGPP_MBMS_SERVICE_AREA, vendorId: C.VENDOR_TGPP, list: true },
    mbmsSessionIdentity: { code: C.AVP_TGPP_MBMS_SESSION_IDENTITY, vendorId: C.VENDOR_TGPP },
    cnIpMulticastDistribution: { code: C.AVP_TGPP_CN_IP_MULTICAST_DISTRIBUTION, vendorId: C.VENDOR_TGPP },
    mbmsGwAddress: { code: C.AVP_TGPP_MBMS_GW_ADDRESS, vendorId: C.VENDOR_TGPP },
    mbmsChargedParty: { code: C.AVP_TGPP_MBMS_CHARGED_PARTY, vendorId: C.VENDOR_TGPP },
    msisdn: { code: C.AVP_TGPP_MSISDN, vendorId: C.VENDOR_TGPP, list: true },
    mbmsDataTransferStart: { code: C.AVP_TGPP_MBMS_DATA_TRANSFER_START, vendorId: C.VENDOR_TGPP },
    mbmsDataTransferStop: { code: C.AVP_TGPP_MBMS_DATA_TRANSFER_STOP, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    addressType: { code: C.AVP_TGPP_ADDRESS_TYPE, vendorId: C.VENDOR_TGPP },
    addressData: { code: C.AVP_TGPP_ADDRESS_DATA, vendorId: C.VENDOR_TGPP },
    addressDomain: { code: C.AVP_TGPP_ADDRESS_DOMAIN, vendorId: C.VENDOR_TGPP, group: () => AddressDomain },
  }),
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
  avps: () => ({
    contentType: { code: C.AVP_TGPP_CONTENT_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    contentLength: { code: C.AVP_TGPP_CONTENT_LENGTH, vendorId: C.VENDOR_TGPP, required: true },
    contentDisposition: { code: C.AVP_TGPP_CONTENT_DISPOSITION, vendorId: C.VENDOR_TGPP },
    originator: { code: C.AVP_TGPP_ORIGINATOR, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    domainName: { code: C.AVP_TGPP_DOMAIN_NAME, vendorId: C.VENDOR_TGPP },
    tgppImsiMccMnc: { code: C.AVP_TGPP_3GPP_IMSI_MCC_MNC, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    addressType: { code: C.AVP_TGPP_ADDRESS_TYPE, vendorId: C.VENDOR_TGPP },
    addressData: { code: C.AVP_TGPP_ADDRESS_DATA, vendorId: C.VENDOR_TGPP },
    addressDomain: { code: C.AVP_TGPP_ADDRESS_DOMAIN, vendorId: C.VENDOR_TGPP, group: () => AddressDomain },
    addresseeType: { code: C.AVP_TGPP_ADDRESSEE_TYPE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    typeNumber: { code: C.AVP_TGPP_TYPE_NUMBER, vendorId: C.VENDOR_TGPP },
    additionalTypeInformation: { code: C.AVP_TGPP_ADDITIONAL_TYPE_INFORMATION, vendorId: C.VENDOR_TGPP },
    contentSize: { code: C.AVP_TGPP_CONTENT_SIZE, vendorId: C.VENDOR_TGPP },
    additionalContentInformation: { code: C.AVP_TGPP_ADDITIONAL_CONTENT_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => AdditionalContentInformation },
  }),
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
  avps: () => ({
    typeNumber: { code: C.AVP_TGPP_TYPE_NUMBER, vendorId: C.VENDOR_TGPP },
    additionalTypeInformation: { code: C.AVP_TGPP_ADDITIONAL_TYPE_INFORMATION, vendorId: C.VENDOR_TGPP },
    contentSize: { code: C.AVP_TGPP_CONTENT_SIZE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    classIdentifier: { code: C.AVP_TGPP_CLASS_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    tokenText: { code: C.AVP_TGPP_TOKEN_TEXT, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    lcsClientType: { code: C.AVP_TGPP_LCS_CLIENT_TYPE, vendorId: C.VENDOR_TGPP },
    lcsClientExternalId: { code: C.AVP_TGPP_LCS_CLIENT_EXTERNAL_ID, vendorId: C.VENDOR_TGPP },
    lcsClientDialedByMs: { code: C.AVP_TGPP_LCS_CLIENT_DIALED_BY_MS, vendorId: C.VENDOR_TGPP },
    lcsClientName: { code: C.AVP_TGPP_LCS_CLIENT_NAME, vendorId: C.VENDOR_TGPP, group: () => LcsClientName },
    lcsApn: { code: C.AVP_TGPP_LCS_APN, vendorId: C.VENDOR_TGPP },
    lcsRequestorId: { code: C.AVP_TGPP_LCS_REQUESTOR_ID, vendorId: C.VENDOR_TGPP, group: () => LcsRequestorId },
  }),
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
  avps: () => ({
    lcsDataCodingScheme: { code: C.AVP_TGPP_LCS_DATA_CODING_SCHEME, vendorId: C.VENDOR_TGPP },
    lcsNameString: { code: C.AVP_TGPP_LCS_NAME_STRING, vendorId: C.VENDOR_TGPP },
    lcsFormatIndicator: { code: C.AVP_TGPP_LCS_FORMAT_INDICATOR, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    lcsDataCodingScheme: { code: C.AVP_TGPP_LCS_DATA_CODING_SCHEME, vendorId: C.VENDOR_TGPP },
    lcsRequestorIdString: { code: C.AVP_TGPP_LCS_REQUESTOR_ID_STRING, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    locationEstimateType: { code: C.AVP_TGPP_LOCATION_ESTIMATE_TYPE, vendorId: C.VENDOR_TGPP },
    deferredLocationEventType: { code: C.AVP_TGPP_DEFERRED_LOCATION_EVENT_TYPE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    serviceSpecificData: { code: C.AVP_TGPP_SERVICE_SPECIFIC_DATA, vendorId: C.VENDOR_TGPP },
    serviceSpecificType: { code: C.AVP_TGPP_SERVICE_SPECIFIC_TYPE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    pocUserRoleIds: { code: C.AVP_TGPP_POC_USER_ROLE_IDS, vendorId: C.VENDOR_TGPP },
    pocUserRoleInfoUnits: { code: C.AVP_TGPP_POC_USER_ROLE_INFO_UNITS, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    pocChangeTime: { code: C.AVP_TGPP_POC_CHANGE_TIME, vendorId: C.VENDOR_TGPP, required: true },
    numberOfTalkBursts: { code: C.AVP_TGPP_NUMBER_OF_TALK_BURSTS, vendorId: C.VENDOR_TGPP },
    talkBurstVolume: { code: C.AVP_TGPP_TALK_BURST_VOLUME, vendorId: C.VENDOR_TGPP },
    talkBurstTime: { code: C.AVP_TGPP_TALK_BURST_TIME, vendorId: C.VENDOR_TGPP },
    numberOfReceivedTalkBursts: { code: C.AVP_TGPP_NUMBER_OF_RECEIVED_TALK_BURSTS, vendorId: C.VENDOR_TGPP },
    receivedTalkBurstVolume: { code: C.AVP_TGPP_RECEIVED_TALK_BURST_VOLUME, vendorId: C.VENDOR_TGPP },
    receivedTalkBurstTime: { code: C.AVP_TGPP_RECEIVED_TALK_BURST_TIME, vendorId: C.VENDOR_TGPP },
    numberOfParticipants: { code: C.AVP_TGPP_NUMBER_OF_PARTICIPANTS, vendorId: C.VENDOR_TGPP },
    pocChangeCondition: { code: C.AVP_TGPP_POC_CHANGE_CONDITION, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    applicationServerId: { code: C.AVP_TGPP_APPLICATION_SERVER_ID, vendorId: C.VENDOR_TGPP },
    applicationServiceType: { code: C.AVP_TGPP_APPLICATION_SERVICE_TYPE, vendorId: C.VENDOR_TGPP },
    applicationSessionId: { code: C.AVP_TGPP_APPLICATION_SESSION_ID, vendorId: C.VENDOR_TGPP },
    deliveryStatus: { code: C.AVP_TGPP_DELIVERY_STATUS, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    calledPartyAddress: { code: C.AVP_TGPP_CALLED_PARTY_ADDRESS, vendorId: C.VENDOR_TGPP },
    participantAccessPriority: { code: C.AVP_TGPP_PARTICIPANT_ACCESS_PRIORITY, vendorId: C.VENDOR_TGPP },
    userParticipatingType: { code: C.AVP_TGPP_USER_PARTICIPATING_TYPE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    triggerType: { code: C.AVP_TGPP_TRIGGER_TYPE, vendorId: C.VENDOR_TGPP, list: true },
  }),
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
  avps: () => ({
    envelopeStartTime: { code: C.AVP_TGPP_ENVELOPE_START_TIME, vendorId: C.VENDOR_TGPP, required: true },
    envelopeEndTime: { code: C.AVP_TGPP_ENVELOPE_END_TIME, vendorId: C.VENDOR_TGPP },
    ccTotalOctets: { code: C.AVP_CC_TOTAL_OCTETS },
    ccInputOctets: { code: C.AVP_CC_INPUT_OCTETS },
    ccOutputOctets: { code: C.AVP_CC_OUTPUT_OCTETS },
    ccServiceSpecificUnits: { code: C.AVP_CC_SERVICE_SPECIFIC_UNITS },
  }),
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
  avps: () => ({
    timeQuotaType: { code: C.AVP_TGPP_TIME_QUOTA_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    baseTimeInterval: { code: C.AVP_TGPP_BASE_TIME_INTERVAL, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    sdpTimestamps: { code: C.AVP_TGPP_SDP_TIMESTAMPS, vendorId: C.VENDOR_TGPP, group: () => SdpTimestamps },
    sdpMediaComponent: { code: C.AVP_TGPP_SDP_MEDIA_COMPONENT, vendorId: C.VENDOR_TGPP, list: true, group: () => SdpMediaComponent },
    sdpSessionDescription: { code: C.AVP_TGPP_SDP_SESSION_DESCRIPTION, vendorId: C.VENDOR_TGPP, list: true },
  }),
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
  avps: () => ({
    sdpOfferTimestamp: { code: C.AVP_TGPP_SDP_OFFER_TIMESTAMP, vendorId: C.VENDOR_TGPP },
    sdpAnswerTimestamp: { code: C.AVP_TGPP_SDP_ANSWER_TIMESTAMP, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    afChargingIdentifier: { code: C.AVP_TGPP_AF_CHARGING_IDENTIFIER, vendorId: C.VENDOR_TGPP, required: true },
    flows: { code: C.AVP_TGPP_FLOWS, vendorId: C.VENDOR_TGPP, list: true, group: () => Flows },
  }),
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
  avps: () => ({
    quotaConsumptionTime: { code: C.AVP_TGPP_QUOTA_CONSUMPTION_TIME, vendorId: C.VENDOR_TGPP },
    timeQuotaMechanism: { code: C.AVP_TGPP_TIME_QUOTA_MECHANISM, vendorId: C.VENDOR_TGPP, group: () => TimeQuotaMechanism },
    envelopeReporting: { code: C.AVP_TGPP_ENVELOPE_REPORTING, vendorId: C.VENDOR_TGPP },
    multipleServicesCreditControl: { code: C.AVP_MULTIPLE_SERVICES_CREDIT_CONTROL, list: true, group: () => MultipleServicesCreditControl },
  }),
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
  avps: () => ({
    secondaryRatType: { code: C.AVP_TGPP_SECONDARY_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    ranStartTimestamp: { code: C.AVP_TGPP_RAN_START_TIMESTAMP, vendorId: C.VENDOR_TGPP },
    ranEndTimestamp: { code: C.AVP_TGPP_RAN_END_TIMESTAMP, vendorId: C.VENDOR_TGPP },
    accountingInputOctets: { code: C.AVP_ACCOUNTING_INPUT_OCTETS },
    accountingOutputOctets: { code: C.AVP_ACCOUNTING_OUTPUT_OCTETS },
    tgppChargingId: { code: C.AVP_TGPP_3GPP_CHARGING_ID, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    wlanPlmnId: { code: C.AVP_TGPP_WLAN_PLMN_ID, vendorId: C.VENDOR_TGPP },
    wlanOperatorName: { code: C.AVP_TGPP_WLAN_OPERATOR_NAME, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    callingPartyAddress: { code: C.AVP_TGPP_CALLING_PARTY_ADDRESS, vendorId: C.VENDOR_TGPP },
    calleeInformation: { code: C.AVP_TGPP_CALLEE_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => CalleeInformation },
  }),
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
  avps: () => ({
    smsNode: { code: C.AVP_TGPP_SMS_NODE, vendorId: C.VENDOR_TGPP },
    clientAddress: { code: C.AVP_TGPP_CLIENT_ADDRESS, vendorId: C.VENDOR_TGPP },
    originatorSccpAddress: { code: C.AVP_TGPP_ORIGINATOR_SCCP_ADDRESS, vendorId: C.VENDOR_TGPP },
    smscAddress: { code: C.AVP_TGPP_SMSC_ADDRESS, vendorId: C.VENDOR_TGPP },
    dataCodingScheme: { code: C.AVP_TGPP_DATA_CODING_SCHEME, vendorId: C.VENDOR_TGPP },
    smDischargeTime: { code: C.AVP_TGPP_SM_DISCHARGE_TIME, vendorId: C.VENDOR_TGPP },
    smMessageType: { code: C.AVP_TGPP_SM_MESSAGE_TYPE, vendorId: C.VENDOR_TGPP },
    originatorInterface: { code: C.AVP_TGPP_ORIGINATOR_INTERFACE, vendorId: C.VENDOR_TGPP, group: () => OriginatorInterface },
    smProtocolId: { code: C.AVP_TGPP_SM_PROTOCOL_ID, vendorId: C.VENDOR_TGPP },
    replyPathRequested: { code: C.AVP_TGPP_REPLY_PATH_REQUESTED, vendorId: C.VENDOR_TGPP },
    smStatus: { code: C.AVP_TGPP_SM_STATUS, vendorId: C.VENDOR_TGPP },
    smUserDataHeader: { code: C.AVP_TGPP_SM_USER_DATA_HEADER, vendorId: C.VENDOR_TGPP },
    numberOfMessagesSent: { code: C.AVP_TGPP_NUMBER_OF_MESSAGES_SENT, vendorId: C.VENDOR_TGPP },
    recipientInfo: { code: C.AVP_TGPP_RECIPIENT_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => RecipientInfo },
    originatorReceivedAddress: { code: C.AVP_TGPP_ORIGINATOR_RECEIVED_ADDRESS, vendorId: C.VENDOR_TGPP, group: () => OriginatorReceivedAddress },
    smServiceType: { code: C.AVP_TGPP_SM_SERVICE_TYPE, vendorId: C.VENDOR_TGPP },
    smSequenceNumber: { code: C.AVP_TGPP_SM_SEQUENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    smsResult: { code: C.AVP_TGPP_SMS_RESULT, vendorId: C.VENDOR_TGPP },
    smDeviceTriggerIndicator: { code: C.AVP_TGPP_SM_DEVICE_TRIGGER_INDICATOR, vendorId: C.VENDOR_TGPP },
    smDeviceTriggerInformation: { code: C.AVP_TGPP_SM_DEVICE_TRIGGER_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => SmDeviceTriggerInformation },
    mtcIwfAddress: { code: C.AVP_TGPP_MTC_IWF_ADDRESS, vendorId: C.VENDOR_TGPP },
    applicationPortIdentifier: { code: C.AVP_TGPP_APPLICATION_PORT_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    interfaceId: { code: C.AVP_TGPP_INTERFACE_ID, vendorId: C.VENDOR_TGPP },
    interfaceText: { code: C.AVP_TGPP_INTERFACE_TEXT, vendorId: C.VENDOR_TGPP },
    interfacePort: { code: C.AVP_TGPP_INTERFACE_PORT, vendorId: C.VENDOR_TGPP },
    interfaceType: { code: C.AVP_TGPP_INTERFACE_TYPE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    interfaceId: { code: C.AVP_TGPP_INTERFACE_ID, vendorId: C.VENDOR_TGPP },
    interfaceText: { code: C.AVP_TGPP_INTERFACE_TEXT, vendorId: C.VENDOR_TGPP },
    interfacePort: { code: C.AVP_TGPP_INTERFACE_PORT, vendorId: C.VENDOR_TGPP },
    interfaceType: { code: C.AVP_TGPP_INTERFACE_TYPE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    unitValue: { code: C.AVP_UNIT_VALUE, required: true, group: () => UnitValue },
    currencyCode: { code: C.AVP_CURRENCY_CODE, required: true },
  }),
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
  avps: () => ({
    destinationInterface: { code: C.AVP_TGPP_DESTINATION_INTERFACE, vendorId: C.VENDOR_TGPP, group: () => DestinationInterface },
    recipientAddress: { code: C.AVP_TGPP_RECIPIENT_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, group: () => RecipientAddress },
    recipientReceivedAddress: { code: C.AVP_TGPP_RECIPIENT_RECEIVED_ADDRESS, vendorId: C.VENDOR_TGPP, list: true, group: () => RecipientReceivedAddress },
    recipientSccpAddress: { code: C.AVP_TGPP_RECIPIENT_SCCP_ADDRESS, vendorId: C.VENDOR_TGPP },
    smProtocolId: { code: C.AVP_TGPP_SM_PROTOCOL_ID, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    addressType: { code: C.AVP_TGPP_ADDRESS_TYPE, vendorId: C.VENDOR_TGPP },
    addressData: { code: C.AVP_TGPP_ADDRESS_DATA, vendorId: C.VENDOR_TGPP },
    addressDomain: { code: C.AVP_TGPP_ADDRESS_DOMAIN, vendorId: C.VENDOR_TGPP, group: () => AddressDomain },
  }),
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
  avps: () => ({
    addressType: { code: C.AVP_TGPP_ADDRESS_TYPE, vendorId: C.VENDOR_TGPP },
    addressData: { code: C.AVP_TGPP_ADDRESS_DATA, vendorId: C.VENDOR_TGPP },
    addressDomain: { code: C.AVP_TGPP_ADDRESS_DOMAIN, vendorId: C.VENDOR_TGPP, group: () => AddressDomain },
  }),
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
  avps: () => ({
    supplementaryService: { code: C.AVP_TGPP_SUPPLEMENTARY_SERVICE, vendorId: C.VENDOR_TGPP, list: true, group: () => SupplementaryService },
  }),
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
  avps: () => ({
    afCorrelationInformation: { code: C.AVP_TGPP_AF_CORRELATION_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => AfCorrelationInformation },
    chargingRuleBaseName: { code: C.AVP_TGPP_CHARGING_RULE_BASE_NAME, vendorId: C.VENDOR_TGPP },
    accountingInputOctets: { code: C.AVP_ACCOUNTING_INPUT_OCTETS },
    accountingOutputOctets: { code: C.AVP_ACCOUNTING_OUTPUT_OCTETS },
    localSequenceNumber: { code: C.AVP_TGPP_LOCAL_SEQUENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    ratingGroup: { code: C.AVP_RATING_GROUP },
    changeTime: { code: C.AVP_TGPP_CHANGE_TIME, vendorId: C.VENDOR_TGPP },
    serviceIdentifier: { code: C.AVP_SERVICE_IDENTIFIER },
    serviceSpecificInfo: { code: C.AVP_TGPP_SERVICE_SPECIFIC_INFO, vendorId: C.VENDOR_TGPP, group: () => ServiceSpecificInfo },
    adcRuleBaseName: { code: C.AVP_TGPP_ADC_RULE_BASE_NAME, vendorId: C.VENDOR_TGPP },
    sgsnAddress: { code: C.AVP_TGPP_SGSN_ADDRESS, vendorId: C.VENDOR_TGPP },
    timeFirstUsage: { code: C.AVP_TGPP_TIME_FIRST_USAGE, vendorId: C.VENDOR_TGPP },
    timeLastUsage: { code: C.AVP_TGPP_TIME_LAST_USAGE, vendorId: C.VENDOR_TGPP },
    timeUsage: { code: C.AVP_TGPP_TIME_USAGE, vendorId: C.VENDOR_TGPP },
    changeCondition: { code: C.AVP_TGPP_CHANGE_CONDITION, vendorId: C.VENDOR_TGPP, list: true },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP },
    tgpp2Bsid: { code: C.AVP_TGPP2_3GPP2_BSID, vendorId: C.VENDOR_TGPP2 },
    uwanUserLocationInfo: { code: C.AVP_TGPP_UWAN_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, group: () => UwanUserLocationInfo },
    twanUserLocationInfo: { code: C.AVP_TGPP_TWAN_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, group: () => TwanUserLocationInfo },
    sponsorIdentity: { code: C.AVP_TGPP_SPONSOR_IDENTITY, vendorId: C.VENDOR_TGPP },
    applicationServiceProviderIdentity: { code: C.AVP_TGPP_APPLICATION_SERVICE_PROVIDER_IDENTITY, vendorId: C.VENDOR_TGPP },
    presenceReportingAreaInformation: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => PresenceReportingAreaInformation },
    presenceReportingAreaStatus: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_STATUS, vendorId: C.VENDOR_TGPP },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => UserCsgInformation },
    tgppRatType: { code: C.AVP_TGPP_3GPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    relatedChangeConditionInformation: { code: C.AVP_TGPP_RELATED_CHANGE_CONDITION_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => RelatedChangeConditionInformation },
    servingPlmnRateControl: { code: C.AVP_TGPP_SERVING_PLMN_RATE_CONTROL, vendorId: C.VENDOR_TGPP, group: () => ServingPlmnRateControl },
    apnRateControl: { code: C.AVP_TGPP_APN_RATE_CONTROL, vendorId: C.VENDOR_TGPP, group: () => ApnRateControl },
    tgppPsDataOffStatus: { code: C.AVP_TGPP_3GPP_PS_DATA_OFF_STATUS, vendorId: C.VENDOR_TGPP },
    trafficSteeringPolicyIdentifierDl: { code: C.AVP_TGPP_TRAFFIC_STEERING_POLICY_IDENTIFIER_DL, vendorId: C.VENDOR_TGPP },
    trafficSteeringPolicyIdentifierUl: { code: C.AVP_TGPP_TRAFFIC_STEERING_POLICY_IDENTIFIER_UL, vendorId: C.VENDOR_TGPP },
    volteInformation: { code: C.AVP_TGPP_VOLTE_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => VolteInformation },
  }),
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
  avps: () => ({
    qosInformation: { code: C.AVP_TGPP_QOS_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => QosInformation },
    accountingInputOctets: { code: C.AVP_ACCOUNTING_INPUT_OCTETS },
    accountingOutputOctets: { code: C.AVP_ACCOUNTING_OUTPUT_OCTETS },
    changeCondition: { code: C.AVP_TGPP_CHANGE_CONDITION, vendorId: C.VENDOR_TGPP },
    changeTime: { code: C.AVP_TGPP_CHANGE_TIME, vendorId: C.VENDOR_TGPP },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP },
    uwanUserLocationInfo: { code: C.AVP_TGPP_UWAN_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, group: () => UwanUserLocationInfo },
    tgppChargingId: { code: C.AVP_TGPP_3GPP_CHARGING_ID, vendorId: C.VENDOR_TGPP },
    presenceReportingAreaStatus: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_STATUS, vendorId: C.VENDOR_TGPP },
    presenceReportingAreaInformation: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, vendorId: C.VENDOR_TGPP, list: true, group: () => PresenceReportingAreaInformation },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => UserCsgInformation },
    tgppRatType: { code: C.AVP_TGPP_3GPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
    accessAvailabilityChangeReason: { code: C.AVP_TGPP_ACCESS_AVAILABILITY_CHANGE_REASON, vendorId: C.VENDOR_TGPP },
    relatedChangeConditionInformation: { code: C.AVP_TGPP_RELATED_CHANGE_CONDITION_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => RelatedChangeConditionInformation },
    diagnostics: { code: C.AVP_TGPP_DIAGNOSTICS, vendorId: C.VENDOR_TGPP },
    enhancedDiagnostics: { code: C.AVP_TGPP_ENHANCED_DIAGNOSTICS, vendorId: C.VENDOR_TGPP, group: () => EnhancedDiagnostics },
    cpCiotEpsOptimisationIndicator: { code: C.AVP_TGPP_CP_CIOT_EPS_OPTIMISATION_INDICATOR, vendorId: C.VENDOR_TGPP },
    servingPlmnRateControl: { code: C.AVP_TGPP_SERVING_PLMN_RATE_CONTROL, vendorId: C.VENDOR_TGPP, group: () => ServingPlmnRateControl },
    apnRateControl: { code: C.AVP_TGPP_APN_RATE_CONTROL, vendorId: C.VENDOR_TGPP, group: () => ApnRateControl },
  }),
});

/** Supplementary-Service (2048, vendor 10415): TS 32.299. */
export class SupplementaryService extends AvpGroup {
  /** MMTel-Service-Type (2031, vendor 10415), Unsigned32, TS 32.299. Values: `MmtelServiceType`. */
  declare mmtelServiceType: EnumValue<"MMTel-Service-Type"> | undefined;
  /** Service-Mode (2032, vendor 10415), Unsigned32, TS 32.299. */
  declare serviceMode: number | undefined;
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
  avps: () => ({
    mmtelServiceType: { code: C.AVP_TGPP_MMTEL_SERVICE_TYPE, vendorId: C.VENDOR_TGPP },
    serviceMode: { code: C.AVP_TGPP_SERVICE_MODE, vendorId: C.VENDOR_TGPP },
    numberOfDiversions: { code: C.AVP_TGPP_NUMBER_OF_DIVERSIONS, vendorId: C.VENDOR_TGPP },
    associatedPartyAddress: { code: C.AVP_TGPP_ASSOCIATED_PARTY_ADDRESS, vendorId: C.VENDOR_TGPP },
    serviceId: { code: C.AVP_TGPP_SERVICE_ID, vendorId: C.VENDOR_TGPP },
    changeTime: { code: C.AVP_TGPP_CHANGE_TIME, vendorId: C.VENDOR_TGPP },
    numberOfParticipants: { code: C.AVP_TGPP_NUMBER_OF_PARTICIPANTS, vendorId: C.VENDOR_TGPP },
    participantActionType: { code: C.AVP_TGPP_PARTICIPANT_ACTION_TYPE, vendorId: C.VENDOR_TGPP },
    cugInformation: { code: C.AVP_TGPP_CUG_INFORMATION, vendorId: C.VENDOR_TGPP },
    aocInformation: { code: C.AVP_TGPP_AOC_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => AocInformation },
  }),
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
  avps: () => ({
    valueDigits: { code: C.AVP_VALUE_DIGITS, required: true },
    exponent: { code: C.AVP_EXPONENT },
  }),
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
  avps: () => ({
    accumulatedCost: { code: C.AVP_TGPP_ACCUMULATED_COST, vendorId: C.VENDOR_TGPP, group: () => AccumulatedCost },
    incrementalCost: { code: C.AVP_TGPP_INCREMENTAL_COST, vendorId: C.VENDOR_TGPP, list: true, group: () => IncrementalCost },
    currencyCode: { code: C.AVP_CURRENCY_CODE },
  }),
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
  avps: () => ({
    aocCostInformation: { code: C.AVP_TGPP_AOC_COST_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => AocCostInformation },
    tariffInformation: { code: C.AVP_TGPP_TARIFF_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => TariffInformation },
    aocSubscriptionInformation: { code: C.AVP_TGPP_AOC_SUBSCRIPTION_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => AocSubscriptionInformation },
  }),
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
  avps: () => ({
    currencyCode: { code: C.AVP_CURRENCY_CODE },
    scaleFactor: { code: C.AVP_TGPP_SCALE_FACTOR, vendorId: C.VENDOR_TGPP, group: () => ScaleFactor },
    rateElement: { code: C.AVP_TGPP_RATE_ELEMENT, vendorId: C.VENDOR_TGPP, list: true, group: () => RateElement },
  }),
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
  avps: () => ({
    currencyCode: { code: C.AVP_CURRENCY_CODE },
    scaleFactor: { code: C.AVP_TGPP_SCALE_FACTOR, vendorId: C.VENDOR_TGPP, group: () => ScaleFactor },
    rateElement: { code: C.AVP_TGPP_RATE_ELEMENT, vendorId: C.VENDOR_TGPP, list: true, group: () => RateElement },
  }),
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
  avps: () => ({
    ccUnitType: { code: C.AVP_CC_UNIT_TYPE, required: true },
    chargeReasonCode: { code: C.AVP_TGPP_CHARGE_REASON_CODE, vendorId: C.VENDOR_TGPP },
    unitValue: { code: C.AVP_UNIT_VALUE, group: () => UnitValue },
    unitCost: { code: C.AVP_TGPP_UNIT_COST, vendorId: C.VENDOR_TGPP, group: () => UnitCost },
    unitQuotaThreshold: { code: C.AVP_TGPP_UNIT_QUOTA_THRESHOLD, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    valueDigits: { code: C.AVP_VALUE_DIGITS, required: true },
    exponent: { code: C.AVP_EXPONENT },
  }),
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
  avps: () => ({
    currentTariff: { code: C.AVP_TGPP_CURRENT_TARIFF, vendorId: C.VENDOR_TGPP, required: true, group: () => CurrentTariff },
    tariffTimeChange: { code: C.AVP_TARIFF_TIME_CHANGE },
    nextTariff: { code: C.AVP_TGPP_NEXT_TARIFF, vendorId: C.VENDOR_TGPP, group: () => NextTariff },
  }),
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
  avps: () => ({
    valueDigits: { code: C.AVP_VALUE_DIGITS, required: true },
    exponent: { code: C.AVP_EXPONENT },
  }),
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
  avps: () => ({
    valueDigits: { code: C.AVP_VALUE_DIGITS, required: true },
    exponent: { code: C.AVP_EXPONENT },
  }),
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
  avps: () => ({
    totalNumberOfMessagesSent: { code: C.AVP_TGPP_TOTAL_NUMBER_OF_MESSAGES_SENT, vendorId: C.VENDOR_TGPP },
    totalNumberOfMessagesExploded: { code: C.AVP_TGPP_TOTAL_NUMBER_OF_MESSAGES_EXPLODED, vendorId: C.VENDOR_TGPP },
    numberOfMessagesSuccessfullySent: { code: C.AVP_TGPP_NUMBER_OF_MESSAGES_SUCCESSFULLY_SENT, vendorId: C.VENDOR_TGPP },
    numberOfMessagesSuccessfullyExploded: { code: C.AVP_TGPP_NUMBER_OF_MESSAGES_SUCCESSFULLY_EXPLODED, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    contentId: { code: C.AVP_TGPP_CONTENT_ID, vendorId: C.VENDOR_TGPP },
    contentProviderId: { code: C.AVP_TGPP_CONTENT_PROVIDER_ID, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    tariffInformation: { code: C.AVP_TGPP_TARIFF_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => TariffInformation },
    tariffXml: { code: C.AVP_TGPP_TARIFF_XML, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    aocServiceObligatoryType: { code: C.AVP_TGPP_AOC_SERVICE_OBLIGATORY_TYPE, vendorId: C.VENDOR_TGPP },
    aocServiceType: { code: C.AVP_TGPP_AOC_SERVICE_TYPE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    aocService: { code: C.AVP_TGPP_AOC_SERVICE, vendorId: C.VENDOR_TGPP, list: true, group: () => AocService },
    aocFormat: { code: C.AVP_TGPP_AOC_FORMAT, vendorId: C.VENDOR_TGPP },
    preferredAocCurrency: { code: C.AVP_TGPP_PREFERRED_AOC_CURRENCY, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    sessionDirection: { code: C.AVP_TGPP_SESSION_DIRECTION, vendorId: C.VENDOR_TGPP },
    nniType: { code: C.AVP_TGPP_NNI_TYPE, vendorId: C.VENDOR_TGPP },
    relationshipMode: { code: C.AVP_TGPP_RELATIONSHIP_MODE, vendorId: C.VENDOR_TGPP },
    neighbourNodeAddress: { code: C.AVP_TGPP_NEIGHBOUR_NODE_ADDRESS, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    accessTransferType: { code: C.AVP_TGPP_ACCESS_TRANSFER_TYPE, vendorId: C.VENDOR_TGPP },
    accessNetworkInformation: { code: C.AVP_TGPP_ACCESS_NETWORK_INFORMATION, vendorId: C.VENDOR_TGPP, list: true },
    cellularNetworkInformation: { code: C.AVP_TGPP_CELLULAR_NETWORK_INFORMATION, vendorId: C.VENDOR_TGPP },
    interUeTransfer: { code: C.AVP_TGPP_INTER_UE_TRANSFER, vendorId: C.VENDOR_TGPP },
    userEquipmentInfo: { code: C.AVP_USER_EQUIPMENT_INFO, group: () => UserEquipmentInfo },
    instanceId: { code: C.AVP_TGPP_INSTANCE_ID, vendorId: C.VENDOR_TGPP },
    relatedImsChargingIdentifier: { code: C.AVP_TGPP_RELATED_IMS_CHARGING_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    relatedImsChargingIdentifierNode: { code: C.AVP_TGPP_RELATED_IMS_CHARGING_IDENTIFIER_NODE, vendorId: C.VENDOR_TGPP },
    changeTime: { code: C.AVP_TGPP_CHANGE_TIME, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    ssid: { code: C.AVP_TGPP_SSID, vendorId: C.VENDOR_TGPP, required: true },
    bssid: { code: C.AVP_TGPP_BSSID, vendorId: C.VENDOR_TGPP },
    civicAddressInformation: { code: C.AVP_TGPP_CIVIC_ADDRESS_INFORMATION, vendorId: C.VENDOR_TGPP },
    wlanOperatorId: { code: C.AVP_TGPP_WLAN_OPERATOR_ID, vendorId: C.VENDOR_TGPP, group: () => WlanOperatorId },
    logicalAccessId: { code: C.AVP_ETSI_LOGICAL_ACCESS_ID, vendorId: C.VENDOR_ETSI },
  }),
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
  avps: () => ({
    mtcIwfAddress: { code: C.AVP_TGPP_MTC_IWF_ADDRESS, vendorId: C.VENDOR_TGPP },
    referenceNumber: { code: C.AVP_TGPP_REFERENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    servingNode: { code: C.AVP_TGPP_SERVING_NODE, vendorId: C.VENDOR_TGPP, group: () => ServingNode },
    validityTime: { code: C.AVP_VALIDITY_TIME },
    priorityIndication: { code: C.AVP_TGPP_PRIORITY_INDICATION, vendorId: C.VENDOR_TGPP },
    applicationPortIdentifier: { code: C.AVP_TGPP_APPLICATION_PORT_IDENTIFIER, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    bearerCapability: { code: C.AVP_TGPP_BEARER_CAPABILITY, vendorId: C.VENDOR_TGPP },
    networkCallReferenceNumber: { code: C.AVP_TGPP_NETWORK_CALL_REFERENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    mscAddress: { code: C.AVP_TGPP_MSC_ADDRESS, vendorId: C.VENDOR_TGPP },
    basicServiceCode: { code: C.AVP_TGPP_BASIC_SERVICE_CODE, vendorId: C.VENDOR_TGPP, group: () => BasicServiceCode },
    isupLocationNumber: { code: C.AVP_TGPP_ISUP_LOCATION_NUMBER, vendorId: C.VENDOR_TGPP },
    vlrNumber: { code: C.AVP_TGPP_VLR_NUMBER, vendorId: C.VENDOR_TGPP },
    forwardingPending: { code: C.AVP_TGPP_FORWARDING_PENDING, vendorId: C.VENDOR_TGPP },
    isupCause: { code: C.AVP_TGPP_ISUP_CAUSE, vendorId: C.VENDOR_TGPP, group: () => IsupCause },
    startTime: { code: C.AVP_TGPP_START_TIME, vendorId: C.VENDOR_TGPP },
    startOfCharging: { code: C.AVP_TGPP_START_OF_CHARGING, vendorId: C.VENDOR_TGPP },
    stopTime: { code: C.AVP_TGPP_STOP_TIME, vendorId: C.VENDOR_TGPP },
    psFreeFormatData: { code: C.AVP_TGPP_PS_FREE_FORMAT_DATA, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    bearerService: { code: C.AVP_TGPP_BEARER_SERVICE, vendorId: C.VENDOR_TGPP },
    teleservice: { code: C.AVP_TGPP_TELESERVICE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    isupCauseLocation: { code: C.AVP_TGPP_ISUP_CAUSE_LOCATION, vendorId: C.VENDOR_TGPP },
    isupCauseValue: { code: C.AVP_TGPP_ISUP_CAUSE_VALUE, vendorId: C.VENDOR_TGPP },
    isupCauseDiagnostics: { code: C.AVP_TGPP_ISUP_CAUSE_DIAGNOSTICS, vendorId: C.VENDOR_TGPP },
  }),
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
  /** Radio-Resources-Indicator (3465, vendor 10415), Integer32, TS 32.299. */
  declare radioResourcesIndicator: number | undefined;
  /** Radio-Frequency (3462, vendor 10415), OctetString, TS 32.299. */
  declare radioFrequency: Buffer | undefined;

  constructor(init?: GroupInit<ProSeDirectCommunicationTransmissionDataContainer>) {
    super(init);
  }
}

defineGroup(ProSeDirectCommunicationTransmissionDataContainer, {
  className: "ProSeDirectCommunicationTransmissionDataContainer",
  avps: () => ({
    localSequenceNumber: { code: C.AVP_TGPP_LOCAL_SEQUENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    coverageStatus: { code: C.AVP_TGPP_COVERAGE_STATUS, vendorId: C.VENDOR_TGPP },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP },
    accountingOutputOctets: { code: C.AVP_ACCOUNTING_OUTPUT_OCTETS },
    changeTime: { code: C.AVP_TGPP_CHANGE_TIME, vendorId: C.VENDOR_TGPP },
    changeCondition: { code: C.AVP_TGPP_CHANGE_CONDITION, vendorId: C.VENDOR_TGPP },
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP },
    usageInformationReportSequenceNumber: { code: C.AVP_TGPP_USAGE_INFORMATION_REPORT_SEQUENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    radioResourcesIndicator: { code: C.AVP_TGPP_RADIO_RESOURCES_INDICATOR, vendorId: C.VENDOR_TGPP },
    radioFrequency: { code: C.AVP_TGPP_PROSE_RADIO_FREQUENCY, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    supportedFeatures: { code: C.AVP_TGPP_SUPPORTED_FEATURES, vendorId: C.VENDOR_TGPP, list: true, group: () => SupportedFeatures },
    announcingUeHplmnIdentifier: { code: C.AVP_TGPP_ANNOUNCING_UE_HPLMN_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    announcingUeVplmnIdentifier: { code: C.AVP_TGPP_ANNOUNCING_UE_VPLMN_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    monitoringUeHplmnIdentifier: { code: C.AVP_TGPP_MONITORING_UE_HPLMN_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    monitoringUeVplmnIdentifier: { code: C.AVP_TGPP_MONITORING_UE_VPLMN_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    monitoredHplmnIdentifier: { code: C.AVP_TGPP_MONITORED_PLMN_IDENTIFIER, vendorId: C.VENDOR_TGPP, aliases: ["monitoredPlmnIdentifier"] },
    roleOfProseFunction: { code: C.AVP_TGPP_ROLE_OF_PROSE_FUNCTION, vendorId: C.VENDOR_TGPP },
    proseAppId: { code: C.AVP_TGPP_PROSE_APP_ID, vendorId: C.VENDOR_TGPP },
    prose3rdPartyApplicationId: { code: C.AVP_TGPP_PROSE_3RD_PARTY_APPLICATION_ID, vendorId: C.VENDOR_TGPP },
    applicationSpecificData: { code: C.AVP_TGPP_APPLICATION_SPECIFIC_DATA, vendorId: C.VENDOR_TGPP },
    proseEventType: { code: C.AVP_TGPP_PROSE_EVENT_TYPE, vendorId: C.VENDOR_TGPP },
    proseDirectDiscoveryModel: { code: C.AVP_TGPP_PROSE_DIRECT_DISCOVERY_MODEL, vendorId: C.VENDOR_TGPP },
    proseFunctionIpAddress: { code: C.AVP_TGPP_PROSE_FUNCTION_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    proseFunctionId: { code: C.AVP_TGPP_PROSE_FUNCTION_ID, vendorId: C.VENDOR_TGPP },
    proseValidityTimer: { code: C.AVP_TGPP_PROSE_VALIDITY_TIMER, vendorId: C.VENDOR_TGPP },
    proseRoleOfUe: { code: C.AVP_TGPP_PROSE_ROLE_OF_UE, vendorId: C.VENDOR_TGPP },
    proseRequestTimestamp: { code: C.AVP_TGPP_PROSE_REQUEST_TIMESTAMP, vendorId: C.VENDOR_TGPP },
    pc3ControlProtocolCause: { code: C.AVP_TGPP_PC3_CONTROL_PROTOCOL_CAUSE, vendorId: C.VENDOR_TGPP },
    monitoringUeIdentifier: { code: C.AVP_TGPP_MONITORING_UE_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    proseFunctionPlmnIdentifier: { code: C.AVP_TGPP_PROSE_FUNCTION_PLMN_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    requestorPlmnIdentifier: { code: C.AVP_TGPP_REQUESTOR_PLMN_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    originAppLayerUserId: { code: C.AVP_TGPP_ORIGIN_APP_LAYER_USER_ID, vendorId: C.VENDOR_TGPP },
    wlanLinkLayerId: { code: C.AVP_TGPP_WLAN_LINK_LAYER_ID, vendorId: C.VENDOR_TGPP },
    requestingEpuid: { code: C.AVP_TGPP_REQUESTING_EPUID, vendorId: C.VENDOR_TGPP },
    targetAppLayerUserId: { code: C.AVP_TGPP_TARGET_APP_LAYER_USER_ID, vendorId: C.VENDOR_TGPP },
    requestedPlmnIdentifier: { code: C.AVP_TGPP_REQUESTED_PLMN_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    timeWindow: { code: C.AVP_TGPP_TIME_WINDOW, vendorId: C.VENDOR_TGPP },
    proseRangeClass: { code: C.AVP_TGPP_PROSE_RANGE_CLASS, vendorId: C.VENDOR_TGPP },
    proximityAlertIndication: { code: C.AVP_TGPP_PROXIMITY_ALERT_INDICATION, vendorId: C.VENDOR_TGPP },
    proximityAlertTimestamp: { code: C.AVP_TGPP_PROXIMITY_ALERT_TIMESTAMP, vendorId: C.VENDOR_TGPP },
    proximityCancellationTimestamp: { code: C.AVP_TGPP_PROXIMITY_CANCELLATION_TIMESTAMP, vendorId: C.VENDOR_TGPP },
    proseReasonForCancellation: { code: C.AVP_TGPP_PROSE_REASON_FOR_CANCELLATION, vendorId: C.VENDOR_TGPP },
    pc3EpcControlProtocolCause: { code: C.AVP_TGPP_PC3_EPC_CONTROL_PROTOCOL_CAUSE, vendorId: C.VENDOR_TGPP },
    proseUeId: { code: C.AVP_TGPP_PROSE_UE_ID, vendorId: C.VENDOR_TGPP },
    proseSourceIpAddress: { code: C.AVP_TGPP_PROSE_SOURCE_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    layer2GroupId: { code: C.AVP_TGPP_LAYER_2_GROUP_ID, vendorId: C.VENDOR_TGPP },
    proseGroupIpMulticastAddress: { code: C.AVP_TGPP_PROSE_GROUP_IP_MULTICAST_ADDRESS, vendorId: C.VENDOR_TGPP },
    coverageInfo: { code: C.AVP_TGPP_COVERAGE_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => CoverageInfo },
    radioParameterSetInfo: { code: C.AVP_TGPP_RADIO_PARAMETER_SET_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => RadioParameterSetInfo },
    transmitterInfo: { code: C.AVP_TGPP_TRANSMITTER_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => TransmitterInfo },
    timeFirstTransmission: { code: C.AVP_TGPP_TIME_FIRST_TRANSMISSION, vendorId: C.VENDOR_TGPP },
    timeFirstReception: { code: C.AVP_TGPP_TIME_FIRST_RECEPTION, vendorId: C.VENDOR_TGPP },
    proseDirectCommunicationTransmissionDataContainer: { code: C.AVP_TGPP_PROSE_DIRECT_COMMUNICATION_TRANSMISSION_DATA_CONTAINER, vendorId: C.VENDOR_TGPP, list: true, group: () => ProSeDirectCommunicationTransmissionDataContainer },
    proseDirectCommunicationReceptionDataContainer: { code: C.AVP_TGPP_PROSE_DIRECT_COMMUNICATION_RECEPTION_DATA_CONTAINER, vendorId: C.VENDOR_TGPP, list: true, group: () => ProSeDirectCommunicationReceptionDataContainer },
    announcingPlmnId: { code: C.AVP_TGPP_ANNOUNCING_PLMN_ID, vendorId: C.VENDOR_TGPP },
    proseTargetLayer2Id: { code: C.AVP_TGPP_PROSE_TARGET_LAYER_2_ID, vendorId: C.VENDOR_TGPP },
    relayIpAddress: { code: C.AVP_TGPP_RELAY_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    proseUeToNetworkRelayUeId: { code: C.AVP_TGPP_PROSE_UE_TO_NETWORK_RELAY_UE_ID, vendorId: C.VENDOR_TGPP },
    targetIpAddress: { code: C.AVP_TGPP_TARGET_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    pc5RadioTechnology: { code: C.AVP_TGPP_PC5_RADIO_TECHNOLOGY, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    coverageStatus: { code: C.AVP_TGPP_COVERAGE_STATUS, vendorId: C.VENDOR_TGPP },
    changeTime: { code: C.AVP_TGPP_CHANGE_TIME, vendorId: C.VENDOR_TGPP },
    locationInfo: { code: C.AVP_TGPP_LOCATION_INFO, vendorId: C.VENDOR_TGPP, list: true, group: () => LocationInfo },
  }),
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
  avps: () => ({
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP },
    changeTime: { code: C.AVP_TGPP_CHANGE_TIME, vendorId: C.VENDOR_TGPP },
  }),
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
  /** Radio-Resources-Indicator (3465, vendor 10415), Integer32, TS 32.299. */
  declare radioResourcesIndicator: number | undefined;
  /** Radio-Frequency (3462, vendor 10415), OctetString, TS 32.299. */
  declare radioFrequency: Buffer | undefined;

  constructor(init?: GroupInit<ProSeDirectCommunicationReceptionDataContainer>) {
    super(init);
  }
}

defineGroup(ProSeDirectCommunicationReceptionDataContainer, {
  className: "ProSeDirectCommunicationReceptionDataContainer",
  avps: () => ({
    localSequenceNumber: { code: C.AVP_TGPP_LOCAL_SEQUENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    coverageStatus: { code: C.AVP_TGPP_COVERAGE_STATUS, vendorId: C.VENDOR_TGPP },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP },
    accountingInputOctets: { code: C.AVP_ACCOUNTING_INPUT_OCTETS },
    changeTime: { code: C.AVP_TGPP_CHANGE_TIME, vendorId: C.VENDOR_TGPP },
    changeCondition: { code: C.AVP_TGPP_CHANGE_CONDITION, vendorId: C.VENDOR_TGPP },
    visitedPlmnId: { code: C.AVP_TGPP_VISITED_PLMN_ID, vendorId: C.VENDOR_TGPP },
    usageInformationReportSequenceNumber: { code: C.AVP_TGPP_USAGE_INFORMATION_REPORT_SEQUENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    radioResourcesIndicator: { code: C.AVP_TGPP_RADIO_RESOURCES_INDICATOR, vendorId: C.VENDOR_TGPP },
    radioFrequency: { code: C.AVP_TGPP_PROSE_RADIO_FREQUENCY, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    radioParameterSetValues: { code: C.AVP_TGPP_RADIO_PARAMETER_SET_VALUES, vendorId: C.VENDOR_TGPP },
    changeTime: { code: C.AVP_TGPP_CHANGE_TIME, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    proseSourceIpAddress: { code: C.AVP_TGPP_PROSE_SOURCE_IP_ADDRESS, vendorId: C.VENDOR_TGPP },
    proseUeId: { code: C.AVP_TGPP_PROSE_UE_ID, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    ranNasReleaseCause: { code: C.AVP_TGPP_RAN_NAS_RELEASE_CAUSE, vendorId: C.VENDOR_TGPP, list: true },
  }),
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
  avps: () => ({
    announcementIdentifier: { code: C.AVP_TGPP_ANNOUNCEMENT_IDENTIFIER, vendorId: C.VENDOR_TGPP, required: true },
    variablePart: { code: C.AVP_TGPP_VARIABLE_PART, vendorId: C.VENDOR_TGPP, list: true, group: () => VariablePart },
    timeIndicator: { code: C.AVP_TGPP_TIME_INDICATOR, vendorId: C.VENDOR_TGPP },
    quotaIndicator: { code: C.AVP_TGPP_QUOTA_INDICATOR, vendorId: C.VENDOR_TGPP },
    announcementOrder: { code: C.AVP_TGPP_ANNOUNCEMENT_ORDER, vendorId: C.VENDOR_TGPP },
    playAlternative: { code: C.AVP_TGPP_PLAY_ALTERNATIVE, vendorId: C.VENDOR_TGPP },
    privacyIndicator: { code: C.AVP_TGPP_PRIVACY_INDICATOR, vendorId: C.VENDOR_TGPP },
    language: { code: C.AVP_TGPP_LANGUAGE, vendorId: C.VENDOR_TGPP },
  }),
});

/** Variable-Part (3907, vendor 10415): TS 32.299. */
export class VariablePart extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"variablePartType" | "variablePartValue">;

  /** Variable-Part-Order (3908, vendor 10415), Unsigned32, TS 32.299. */
  declare variablePartOrder: number | undefined;
  /** Variable-Part-Type (3909, vendor 10415), Unsigned32, TS 32.299. Required. */
  declare variablePartType: number | undefined;
  /** Variable-Part-Value (3910, vendor 10415), UTF8String, TS 32.299. Required. */
  declare variablePartValue: string | undefined;

  constructor(init?: GroupInit<VariablePart>) {
    super(init);
  }
}

defineGroup(VariablePart, {
  className: "VariablePart",
  avps: () => ({
    variablePartOrder: { code: C.AVP_TGPP_VARIABLE_PART_ORDER, vendorId: C.VENDOR_TGPP },
    variablePartType: { code: C.AVP_TGPP_VARIABLE_PART_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    variablePartValue: { code: C.AVP_TGPP_VARIABLE_PART_VALUE, vendorId: C.VENDOR_TGPP, required: true },
  }),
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
  avps: () => ({
    calledIdentity: { code: C.AVP_TGPP_CALLED_IDENTITY, vendorId: C.VENDOR_TGPP },
    changeTime: { code: C.AVP_TGPP_CHANGE_TIME, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    ueLocalIpAddress: { code: C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, vendorId: C.VENDOR_TGPP, required: true },
    udpSourcePort: { code: C.AVP_TGPP_UDP_SOURCE_PORT, vendorId: C.VENDOR_TGPP },
    ssid: { code: C.AVP_TGPP_SSID, vendorId: C.VENDOR_TGPP },
    bssid: { code: C.AVP_TGPP_BSSID, vendorId: C.VENDOR_TGPP },
    tcpSourcePort: { code: C.AVP_TGPP_TCP_SOURCE_PORT, vendorId: C.VENDOR_TGPP },
    civicAddressInformation: { code: C.AVP_TGPP_CIVIC_ADDRESS_INFORMATION, vendorId: C.VENDOR_TGPP },
    wlanOperatorId: { code: C.AVP_TGPP_WLAN_OPERATOR_ID, vendorId: C.VENDOR_TGPP, group: () => WlanOperatorId },
  }),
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
  avps: () => ({
    sgsnAddress: { code: C.AVP_TGPP_SGSN_ADDRESS, vendorId: C.VENDOR_TGPP },
    changeCondition: { code: C.AVP_TGPP_CHANGE_CONDITION, vendorId: C.VENDOR_TGPP, list: true },
    tgppUserLocationInfo: { code: C.AVP_TGPP_3GPP_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP },
    tgpp2Bsid: { code: C.AVP_TGPP2_3GPP2_BSID, vendorId: C.VENDOR_TGPP2 },
    uwanUserLocationInfo: { code: C.AVP_TGPP_UWAN_USER_LOCATION_INFO, vendorId: C.VENDOR_TGPP, group: () => UwanUserLocationInfo },
    presenceReportingAreaStatus: { code: C.AVP_TGPP_PRESENCE_REPORTING_AREA_STATUS, vendorId: C.VENDOR_TGPP },
    userCsgInformation: { code: C.AVP_TGPP_USER_CSG_INFORMATION, vendorId: C.VENDOR_TGPP, group: () => UserCsgInformation },
    tgppRatType: { code: C.AVP_TGPP_3GPP_RAT_TYPE, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    triggerType: { code: C.AVP_TGPP_TRIGGER_TYPE, vendorId: C.VENDOR_TGPP, list: true },
  }),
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
  avps: () => ({
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP },
    servingNodeIdentity: { code: C.AVP_TGPP_SERVING_NODE_IDENTITY, vendorId: C.VENDOR_TGPP },
    sgwChange: { code: C.AVP_TGPP_SGW_CHANGE, vendorId: C.VENDOR_TGPP },
    niddSubmission: { code: C.AVP_TGPP_NIDD_SUBMISSION, vendorId: C.VENDOR_TGPP, group: () => NiddSubmission },
  }),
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
  avps: () => ({
    eventTimestamp: { code: C.AVP_EVENT_TIMESTAMP },
    accountingInputOctets: { code: C.AVP_ACCOUNTING_INPUT_OCTETS },
    accountingOutputOctets: { code: C.AVP_ACCOUNTING_OUTPUT_OCTETS },
    changeCondition: { code: C.AVP_TGPP_CHANGE_CONDITION, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    apnRateControlUplink: { code: C.AVP_TGPP_APN_RATE_CONTROL_UPLINK, vendorId: C.VENDOR_TGPP, group: () => ApnRateControlUplink },
    apnRateControlDownlink: { code: C.AVP_TGPP_APN_RATE_CONTROL_DOWNLINK, vendorId: C.VENDOR_TGPP, group: () => ApnRateControlDownlink },
  }),
});

/** APN-Rate-Control-Downlink (3934, vendor 10415): TS 32.299. */
export class ApnRateControlDownlink extends AvpGroup {
  /** Rate-Control-Time-Unit (3939, vendor 10415), Unsigned32, TS 32.299. */
  declare rateControlTimeUnit: number | undefined;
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
  avps: () => ({
    rateControlTimeUnit: { code: C.AVP_TGPP_RATE_CONTROL_TIME_UNIT, vendorId: C.VENDOR_TGPP },
    rateControlMaxRate: { code: C.AVP_TGPP_RATE_CONTROL_MAX_RATE, vendorId: C.VENDOR_TGPP },
    rateControlMaxMessageSize: { code: C.AVP_TGPP_RATE_CONTROL_MAX_MESSAGE_SIZE, vendorId: C.VENDOR_TGPP },
    additionalExceptionReports: { code: C.AVP_TGPP_ADDITIONAL_EXCEPTION_REPORTS, vendorId: C.VENDOR_TGPP, outsideGrammar: true },
  }),
});

/** APN-Rate-Control-Uplink (3935, vendor 10415): TS 32.299. */
export class ApnRateControlUplink extends AvpGroup {
  /** Additional-Exception-Reports (3936, vendor 10415), Enumerated, TS 32.299. Values: `AdditionalExceptionReports`. */
  declare additionalExceptionReports: EnumValue<"Additional-Exception-Reports"> | undefined;
  /** Rate-Control-Time-Unit (3939, vendor 10415), Unsigned32, TS 32.299. */
  declare rateControlTimeUnit: number | undefined;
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
  avps: () => ({
    additionalExceptionReports: { code: C.AVP_TGPP_ADDITIONAL_EXCEPTION_REPORTS, vendorId: C.VENDOR_TGPP },
    rateControlTimeUnit: { code: C.AVP_TGPP_RATE_CONTROL_TIME_UNIT, vendorId: C.VENDOR_TGPP },
    rateControlMaxRate: { code: C.AVP_TGPP_RATE_CONTROL_MAX_RATE, vendorId: C.VENDOR_TGPP },
    rateControlMaxMessageSize: { code: C.AVP_TGPP_RATE_CONTROL_MAX_MESSAGE_SIZE, vendorId: C.VENDOR_TGPP, outsideGrammar: true },
  }),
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
  avps: () => ({
    scsRealm: { code: C.AVP_TGPP_SCS_REALM, vendorId: C.VENDOR_TGPP },
    scsAddress: { code: C.AVP_TGPP_SCS_ADDRESS, vendorId: C.VENDOR_TGPP },
  }),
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
  avps: () => ({
    accessNetworkInformation: { code: C.AVP_TGPP_ACCESS_NETWORK_INFORMATION, vendorId: C.VENDOR_TGPP, list: true },
    cellularNetworkInformation: { code: C.AVP_TGPP_CELLULAR_NETWORK_INFORMATION, vendorId: C.VENDOR_TGPP },
    changeTime: { code: C.AVP_TGPP_CHANGE_TIME, vendorId: C.VENDOR_TGPP },
  }),
});
