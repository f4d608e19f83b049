// Generated from ts32299.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";
import { MultipleServicesCreditControl, SubscriptionId, UnitValue, UserEquipmentInfo } from "./rfc8506.js";
import { UserCsgInformation } from "./tgpp_shared.js";
import { RrcCauseCounter, ServingPlmnRateControl } from "./ts29128.js";
import { ServingNode } from "./ts29173.js";
import { FixedUserLocationInfo, PresenceReportingAreaInformation, QosInformation } from "./ts29212.js";
import { CalleeInformation, Flows } from "./ts29214.js";
import { ServerCapabilities, SupportedFeatures } from "./ts29229.js";
import { TerminalInformation } from "./ts29272.js";
import { M2mInformation } from "./vendor_onem2m.js";

/** Event-Type (823, vendor 10415): TS 32.299. */
export class EventType extends AvpGroup {
  /** 3GPP-SIP-Method (824, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_3GPP_SIP_METHOD, C.VENDOR_TGPP)
  declare sipMethod: string | undefined;

  /** Event (825, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_EVENT, C.VENDOR_TGPP)
  declare event: string | undefined;

  /** Expires (888, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_EXPIRES, C.VENDOR_TGPP)
  declare expires: number | undefined;

  constructor(init?: GroupInit<EventType>) {
    super(init);
  }
}

/** Time-Stamps (833, vendor 10415): TS 32.299. */
export class TimeStamps extends AvpGroup {
  /** SIP-Request-Timestamp (834, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_SIP_REQUEST_TIMESTAMP, C.VENDOR_TGPP)
  declare sipRequestTimestamp: Date | undefined;

  /** SIP-Response-Timestamp (835, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_SIP_RESPONSE_TIMESTAMP, C.VENDOR_TGPP)
  declare sipResponseTimestamp: Date | undefined;

  /** SIP-Request-Timestamp-Fraction (2301, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_SIP_REQUEST_TIMESTAMP_FRACTION, C.VENDOR_TGPP)
  declare sipRequestTimestampFraction: number | undefined;

  /** SIP-Response-Timestamp-Fraction (2302, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_SIP_RESPONSE_TIMESTAMP_FRACTION, C.VENDOR_TGPP)
  declare sipResponseTimestampFraction: number | undefined;

  constructor(init?: GroupInit<TimeStamps>) {
    super(init);
  }
}

/** Inter-Operator-Identifier (838, vendor 10415): TS 32.299. */
export class InterOperatorIdentifier extends AvpGroup {
  /** Originating-IOI (839, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ORIGINATING_IOI, C.VENDOR_TGPP)
  declare originatingIoi: string | undefined;

  /** Terminating-IOI (840, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_TERMINATING_IOI, C.VENDOR_TGPP)
  declare terminatingIoi: string | undefined;

  constructor(init?: GroupInit<InterOperatorIdentifier>) {
    super(init);
  }
}

/** SDP-Media-Component (843, vendor 10415): TS 32.299. */
export class SdpMediaComponent extends AvpGroup {
  /** SDP-Media-Name (844, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_SDP_MEDIA_NAME, C.VENDOR_TGPP)
  declare sdpMediaName: string | undefined;

  /** SDP-Media-Description (845, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_SDP_MEDIA_DESCRIPTION, C.VENDOR_TGPP, { list: true })
  declare sdpMediaDescription: string[];

  /**
   * Local-GW-Inserted-Indicator (2604, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_LOCAL_GW_INSERTED_INDICATOR_LOCAL_GW_NOT_INSERTED` (0), `E_LOCAL_GW_INSERTED_INDICATOR_LOCAL_GW_INSERTED` (1).
   */
  @avp(C.AVP_TGPP_LOCAL_GW_INSERTED_INDICATOR, C.VENDOR_TGPP, { aliases: ["localGwInsertedIndicator"] })
  declare localGwInsertedIndication: number | undefined;
  /** The same as `localGwInsertedIndication`. */
  declare localGwInsertedIndicator: number | undefined;

  /**
   * IP-Realm-Default-Indicator (2603, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_IP_REALM_DEFAULT_INDICATOR_DEFAULT_IP_REALM_NOT_USED` (0), `E_IP_REALM_DEFAULT_INDICATOR_DEFAULT_IP_REALM_USED`
   * (1).
   */
  @avp(C.AVP_TGPP_IP_REALM_DEFAULT_INDICATOR, C.VENDOR_TGPP, { aliases: ["ipRealmDefaultIndicator"] })
  declare ipRealmDefaultIndication: number | undefined;
  /** The same as `ipRealmDefaultIndication`. */
  declare ipRealmDefaultIndicator: number | undefined;

  /**
   * Transcoder-Inserted-Indicator (2605, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_TRANSCODER_INSERTED_INDICATOR_TRANSCODER_NOT_INSERTED` (0),
   * `E_TRANSCODER_INSERTED_INDICATOR_TRANSCODER_INSERTED` (1).
   */
  @avp(C.AVP_TGPP_TRANSCODER_INSERTED_INDICATOR, C.VENDOR_TGPP, { aliases: ["transcoderInsertedIndicator"] })
  declare transcoderInsertedIndication: number | undefined;
  /** The same as `transcoderInsertedIndication`. */
  declare transcoderInsertedIndicator: number | undefined;

  /**
   * Media-Initiator-Flag (882, vendor 10415), Enumerated, TS 32.299. Values: `E_MEDIA_INITIATOR_FLAG_CALLED_PARTY` (0),
   * `E_MEDIA_INITIATOR_FLAG_CALLING_PARTY` (1), `E_MEDIA_INITIATOR_FLAG_UNKNOWN` (2).
   */
  @avp(C.AVP_TGPP_MEDIA_INITIATOR_FLAG, C.VENDOR_TGPP)
  declare mediaInitiatorFlag: number | undefined;

  /** Media-Initiator-Party (1288, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_MEDIA_INITIATOR_PARTY, C.VENDOR_TGPP)
  declare mediaInitiatorParty: string | undefined;

  /** 3GPP-Charging-Id (2, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_CHARGING_ID, C.VENDOR_TGPP)
  declare tgppChargingId: Buffer | undefined;

  /** Access-Network-Charging-Identifier-Value (503, vendor 10415), OctetString, TS 29.214. */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_CHARGING_IDENTIFIER_VALUE, C.VENDOR_TGPP)
  declare accessNetworkChargingIdentifierValue: Buffer | undefined;

  /**
   * SDP-Type (2036, vendor 10415), Enumerated, TS 32.299. Values: `E_SDP_TYPE_SDP_OFFER` (0), `E_SDP_TYPE_SDP_ANSWER`
   * (1).
   */
  @avp(C.AVP_TGPP_SDP_TYPE, C.VENDOR_TGPP)
  declare sdpType: number | undefined;

  constructor(init?: GroupInit<SdpMediaComponent>) {
    super(init);
  }
}

/** Application-Server-Information (850, vendor 10415): TS 32.299. */
export class ApplicationServerInformation extends AvpGroup {
  /** Application-Server (836, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_APPLICATION_SERVER, C.VENDOR_TGPP)
  declare applicationServer: string | undefined;

  /** Application-Provided-Called-Party-Address (837, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_APPLICATION_PROVIDED_CALLED_PARTY_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare applicationProvidedCalledPartyAddress: string[];

  /**
   * Status-AS-Code (2702, vendor 10415), Enumerated, TS 32.299. Values: `E_STATUS_AS_CODE_4XX` (0),
   * `E_STATUS_AS_CODE_5XX` (1), `E_STATUS_AS_CODE_TIMEOUT` (2).
   */
  @avp(C.AVP_TGPP_STATUS_AS_CODE, C.VENDOR_TGPP)
  declare statusAsCode: number | undefined;

  constructor(init?: GroupInit<ApplicationServerInformation>) {
    super(init);
  }
}

/** Trunk-Group-ID (851, vendor 10415): TS 32.299. */
export class TrunkGroupId extends AvpGroup {
  /** Incoming-Trunk-Group-ID (852, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_INCOMING_TRUNK_GROUP_ID, C.VENDOR_TGPP)
  declare incomingTrunkGroupId: string | undefined;

  /** Outgoing-Trunk-Group-ID (853, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_OUTGOING_TRUNK_GROUP_ID, C.VENDOR_TGPP)
  declare outgoingTrunkGroupId: string | undefined;

  constructor(init?: GroupInit<TrunkGroupId>) {
    super(init);
  }
}

/** Cause (860, vendor 10415): TS 32.299. */
export class Cause extends AvpGroup {
  /**
   * Cause-Code (861, vendor 10415), Integer32, TS 32.299. Required. Values: `E_CAUSE_CODE_END_OF_REGISTER_DIALOG` (-3),
   * `E_CAUSE_CODE_END_OF_SUBSCRIBE_DIALOG` (-2), `E_CAUSE_CODE_SUCCESSFUL_TRANSACTION` (-1),
   * `E_CAUSE_CODE_NORMAL_END_OF_SESSION` (0) and 57 more `E_CAUSE_CODE_…`.
   */
  @avp(C.AVP_TGPP_CAUSE_CODE, C.VENDOR_TGPP, { required: true })
  declare causeCode: number | undefined;

  /**
   * Node-Functionality (862, vendor 10415), Enumerated, TS 32.299. Required. Values: `E_NODE_FUNCTIONALITY_S_CSCF` (0),
   * `E_NODE_FUNCTIONALITY_P_CSCF` (1), `E_NODE_FUNCTIONALITY_I_CSCF` (2), `E_NODE_FUNCTIONALITY_MRFC` (3) and 18 more
   * `E_NODE_FUNCTIONALITY_…`.
   */
  @avp(C.AVP_TGPP_NODE_FUNCTIONALITY, C.VENDOR_TGPP, { required: true })
  declare nodeFunctionality: number | undefined;

  constructor(init?: GroupInit<Cause>) {
    super(init);
  }
}

/** PS-Furnish-Charging-Information (865, vendor 10415): TS 32.299. */
export class PsFurnishChargingInformation extends AvpGroup {
  /** 3GPP-Charging-Id (2, vendor 10415), OctetString, TS 29.061. Required. */
  @avp(C.AVP_TGPP_3GPP_CHARGING_ID, C.VENDOR_TGPP, { required: true })
  declare tgppChargingId: Buffer | undefined;

  /** PS-Free-Format-Data (866, vendor 10415), OctetString, TS 32.299. Required. */
  @avp(C.AVP_TGPP_PS_FREE_FORMAT_DATA, C.VENDOR_TGPP, { required: true })
  declare psFreeFormatData: Buffer | undefined;

  /**
   * PS-Append-Free-Format-Data (867, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_PS_APPEND_FREE_FORMAT_DATA_APPEND` (0), `E_PS_APPEND_FREE_FORMAT_DATA_OVERWRITE` (1).
   */
  @avp(C.AVP_TGPP_PS_APPEND_FREE_FORMAT_DATA, C.VENDOR_TGPP)
  declare psAppendFreeFormatData: number | undefined;

  constructor(init?: GroupInit<PsFurnishChargingInformation>) {
    super(init);
  }
}

/** Service-Information (873, vendor 10415): TS 32.299. */
export class ServiceInformation extends AvpGroup {
  /** Subscription-Id (443), Grouped, RFC 8506. */
  @avp(C.AVP_SUBSCRIPTION_ID, { list: true, group: () => SubscriptionId })
  declare subscriptionId: SubscriptionId[];

  /** AoC-Information (2054, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_AOC_INFORMATION, C.VENDOR_TGPP, { group: () => AocInformation })
  declare aocInformation: AocInformation | undefined;

  /** PS-Information (874, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_PS_INFORMATION, C.VENDOR_TGPP, { group: () => PsInformation })
  declare psInformation: PsInformation | undefined;

  /** SMS-Information (2000, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SMS_INFORMATION, C.VENDOR_TGPP, { group: () => SmsInformation })
  declare smsInformation: SmsInformation | undefined;

  /** IMS-Information (876, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_IMS_INFORMATION, C.VENDOR_TGPP, { group: () => ImsInformation })
  declare imsInformation: ImsInformation | undefined;

  /** MMS-Information (877, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_MMS_INFORMATION, C.VENDOR_TGPP, { group: () => MmsInformation })
  declare mmsInformation: MmsInformation | undefined;

  /** LCS-Information (878, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_LCS_INFORMATION, C.VENDOR_TGPP, { group: () => LcsInformation })
  declare lcsInformation: LcsInformation | undefined;

  /** PoC-Information (879, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_POC_INFORMATION, C.VENDOR_TGPP, { group: () => PocInformation })
  declare pocInformation: PocInformation | undefined;

  /** MBMS-Information (880, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_MBMS_INFORMATION, C.VENDOR_TGPP, { group: () => MbmsInformation })
  declare mbmsInformation: MbmsInformation | undefined;

  /** VCS-Information (3410, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_VCS_INFORMATION, C.VENDOR_TGPP, { group: () => VcsInformation })
  declare vcsInformation: VcsInformation | undefined;

  /** MMTel-Information (2030, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_MMTEL_INFORMATION, C.VENDOR_TGPP, { group: () => MmtelInformation })
  declare mmtelInformation: MmtelInformation | undefined;

  /** ProSe-Information (3447, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_INFORMATION, C.VENDOR_TGPP, { group: () => ProseInformation })
  declare proseInformation: ProseInformation | undefined;

  /** Service-Generic-Information (1256, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SERVICE_GENERIC_INFORMATION, C.VENDOR_TGPP, { group: () => ServiceGenericInformation })
  declare serviceGenericInformation: ServiceGenericInformation | undefined;

  /** IM-Information (2110, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_IM_INFORMATION, C.VENDOR_TGPP, { group: () => ImInformation })
  declare imInformation: ImInformation | undefined;

  /** DCD-Information (2115, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_DCD_INFORMATION, C.VENDOR_TGPP, { group: () => DcdInformation })
  declare dcdInformation: DcdInformation | undefined;

  /** M2M-Information (1011, vendor 45687), Grouped, oneM2M. */
  @avp(C.AVP_ONEM2M_M2M_INFORMATION, C.VENDOR_ONEM2M, { group: () => M2mInformation })
  declare m2mInformation: M2mInformation | undefined;

  /** CPDT-Information (3927, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_CPDT_INFORMATION, C.VENDOR_TGPP, { group: () => CpdtInformation })
  declare cpdtInformation: CpdtInformation | undefined;

  constructor(init?: GroupInit<ServiceInformation>) {
    super(init);
  }
}

/** PS-Information (874, vendor 10415): TS 32.299. */
export class PsInformation extends AvpGroup {
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, mandatory: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** 3GPP-Charging-Id (2, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_CHARGING_ID, C.VENDOR_TGPP)
  declare tgppChargingId: Buffer | undefined;

  /** PDN-Connection-Charging-ID (2050, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_PDN_CONNECTION_CHARGING_ID, C.VENDOR_TGPP)
  declare pdnConnectionChargingId: number | undefined;

  /** Node-Id (2064, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_NODE_ID, C.VENDOR_TGPP)
  declare nodeId: string | undefined;

  /**
   * 3GPP-PDP-Type (3, vendor 10415), Enumerated, TS 29.061. Values: `E_3GPP_PDP_TYPE_IPV4` (0), `E_3GPP_PDP_TYPE_PPP`
   * (1), `E_3GPP_PDP_TYPE_IPV6` (2), `E_3GPP_PDP_TYPE_IPV4V6` (3), `E_3GPP_PDP_TYPE_NON_IP` (4).
   */
  @avp(C.AVP_TGPP_3GPP_PDP_TYPE, C.VENDOR_TGPP)
  declare tgppPdpType: number | undefined;

  /**
   * 3GPP-GPRS-Negotiated-QoS-Profile (5, vendor 10415), UTF8String, TS 29.061. Not in this grammar in the
   * specification.
   */
  @avp(C.AVP_TGPP_3GPP_GPRS_NEGOTIATED_QOS_PROFILE, C.VENDOR_TGPP, { outsideGrammar: true })
  declare tgppGprsNegotiatedQosProfile: string | undefined;

  /** PDP-Address (1227, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_PDP_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare pdpAddress: string[];

  /** PDP-Address-Prefix-Length (2606, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_PDP_ADDRESS_PREFIX_LENGTH, C.VENDOR_TGPP)
  declare pdpAddressPrefixLength: number | undefined;

  /**
   * Dynamic-Address-Flag (2051, vendor 10415), Enumerated, TS 32.299. Values: `E_DYNAMIC_ADDRESS_FLAG_STATIC` (0),
   * `E_DYNAMIC_ADDRESS_FLAG_DYNAMIC` (1).
   */
  @avp(C.AVP_TGPP_DYNAMIC_ADDRESS_FLAG, C.VENDOR_TGPP)
  declare dynamicAddressFlag: number | undefined;

  /**
   * Dynamic-Address-Flag-Extension (2068, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_DYNAMIC_ADDRESS_FLAG_EXTENSION_STATIC` (0), `E_DYNAMIC_ADDRESS_FLAG_EXTENSION_DYNAMIC` (1).
   */
  @avp(C.AVP_TGPP_DYNAMIC_ADDRESS_FLAG_EXTENSION, C.VENDOR_TGPP)
  declare dynamicAddressFlagExtension: number | undefined;

  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_QOS_INFORMATION, C.VENDOR_TGPP, { group: () => QosInformation })
  declare qosInformation: QosInformation | undefined;

  /** SGSN-Address (1228, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_SGSN_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare sgsnAddress: string[];

  /** GGSN-Address (847, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_GGSN_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare ggsnAddress: string[];

  /** TDF-IP-Address (1091, vendor 10415), Address, TS 29.212. */
  @avp(C.AVP_TGPP_TDF_IP_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare tdfIpAddress: string[];

  /** SGW-Address (2067, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_SGW_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare sgwAddress: string[];

  /** ePDG-Address (3425, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_EPDG_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare epdgAddress: string[];

  /** TWAG-Address (3903, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_TWAG_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare twagAddress: string[];

  /** CG-Address (846, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_CG_ADDRESS, C.VENDOR_TGPP)
  declare cgAddress: string | undefined;

  /**
   * Serving-Node-Type (2047, vendor 10415), Enumerated, TS 32.299. Values: `E_SERVING_NODE_TYPE_SGSN` (0),
   * `E_SERVING_NODE_TYPE_PMIPSGW` (1), `E_SERVING_NODE_TYPE_GTPSGW` (2), `E_SERVING_NODE_TYPE_EPDG` (3),
   * `E_SERVING_NODE_TYPE_HSGW` (4), `E_SERVING_NODE_TYPE_MME` (5), `E_SERVING_NODE_TYPE_TWAN` (6).
   */
  @avp(C.AVP_TGPP_SERVING_NODE_TYPE, C.VENDOR_TGPP)
  declare servingNodeType: number | undefined;

  /**
   * SGW-Change (2065, vendor 10415), Enumerated, TS 32.299. Values: `E_SGW_CHANGE_ACR_START_NOT_DUE_TO_SGW_CHANGE` (0),
   * `E_SGW_CHANGE_ACR_START_DUE_TO_SGW_CHANGE` (1).
   */
  @avp(C.AVP_TGPP_SGW_CHANGE, C.VENDOR_TGPP)
  declare sgwChange: number | undefined;

  /** 3GPP-IMSI-MCC-MNC (8, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_IMSI_MCC_MNC, C.VENDOR_TGPP)
  declare tgppImsiMccMnc: string | undefined;

  /**
   * IMSI-Unauthenticated-Flag (2308, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_IMSI_UNAUTHENTICATED_FLAG_AUTHENTICATED` (0), `E_IMSI_UNAUTHENTICATED_FLAG_UNAUTHENTICATED` (1).
   */
  @avp(C.AVP_TGPP_IMSI_UNAUTHENTICATED_FLAG, C.VENDOR_TGPP)
  declare imsiUnauthenticatedFlag: number | undefined;

  /** 3GPP-GGSN-MCC-MNC (9, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_GGSN_MCC_MNC, C.VENDOR_TGPP)
  declare tgppGgsnMccMnc: string | undefined;

  /** 3GPP-NSAPI (10, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_NSAPI, C.VENDOR_TGPP)
  declare tgppNsapi: Buffer | undefined;

  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  @avp(C.AVP_CALLED_STATION_ID)
  declare calledStationId: string | undefined;

  /** 3GPP-Session-Stop-Indicator (11, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_SESSION_STOP_INDICATOR, C.VENDOR_TGPP)
  declare tgppSessionStopIndicator: Buffer | undefined;

  /** 3GPP-Selection-Mode (12, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_SELECTION_MODE, C.VENDOR_TGPP)
  declare tgppSelectionMode: string | undefined;

  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_CHARGING_CHARACTERISTICS, C.VENDOR_TGPP)
  declare tgppChargingCharacteristics: string | undefined;

  /**
   * Charging-Characteristics-Selection-Mode (2066, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_CHARGING_CHARACTERISTICS_SELECTION_MODE_SERVING_NODE_SUPPLIED` (0),
   * `E_CHARGING_CHARACTERISTICS_SELECTION_MODE_SUBSCRIPTION_SPECIFIC` (1),
   * `E_CHARGING_CHARACTERISTICS_SELECTION_MODE_APN_SPECIFIC` (2),
   * `E_CHARGING_CHARACTERISTICS_SELECTION_MODE_HOME_DEFAULT` (3),
   * `E_CHARGING_CHARACTERISTICS_SELECTION_MODE_ROAMING_DEFAULT` (4),
   * `E_CHARGING_CHARACTERISTICS_SELECTION_MODE_VISITING_DEFAULT` (5).
   */
  @avp(C.AVP_TGPP_CHARGING_CHARACTERISTICS_SELECTION_MODE, C.VENDOR_TGPP)
  declare chargingCharacteristicsSelectionMode: number | undefined;

  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_SGSN_MCC_MNC, C.VENDOR_TGPP)
  declare tgppSgsnMccMnc: string | undefined;

  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_MS_TIMEZONE, C.VENDOR_TGPP)
  declare tgppMsTimezone: Buffer | undefined;

  /** Charging-Rule-Base-Name (1004, vendor 10415), UTF8String, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_BASE_NAME, C.VENDOR_TGPP)
  declare chargingRuleBaseName: string | undefined;

  /** ADC-Rule-Base-Name (1095, vendor 10415), UTF8String, TS 29.212. */
  @avp(C.AVP_TGPP_ADC_RULE_BASE_NAME, C.VENDOR_TGPP)
  declare adcRuleBaseName: string | undefined;

  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_USER_LOCATION_INFO, C.VENDOR_TGPP)
  declare tgppUserLocationInfo: Buffer | undefined;

  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  @avp(C.AVP_TGPP_USER_LOCATION_INFO_TIME, C.VENDOR_TGPP)
  declare userLocationInfoTime: Date | undefined;

  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_USER_CSG_INFORMATION, C.VENDOR_TGPP, { group: () => UserCsgInformation })
  declare userCsgInformation: UserCsgInformation | undefined;

  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => PresenceReportingAreaInformation })
  declare presenceReportingAreaInformation: PresenceReportingAreaInformation[];

  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  @avp(C.AVP_TGPP2_3GPP2_BSID, C.VENDOR_TGPP2)
  declare tgpp2Bsid: string | undefined;

  /** TWAN-User-Location-Info (2714, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_TWAN_USER_LOCATION_INFO, C.VENDOR_TGPP, { group: () => TwanUserLocationInfo })
  declare twanUserLocationInfo: TwanUserLocationInfo | undefined;

  /** UWAN-User-Location-Info (3918, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_UWAN_USER_LOCATION_INFO, C.VENDOR_TGPP, { group: () => UwanUserLocationInfo })
  declare uwanUserLocationInfo: UwanUserLocationInfo | undefined;

  /** 3GPP-RAT-Type (21, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_RAT_TYPE, C.VENDOR_TGPP)
  declare tgppRatType: Buffer | undefined;

  /** PS-Furnish-Charging-Information (865, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_PS_FURNISH_CHARGING_INFORMATION, C.VENDOR_TGPP, { group: () => PsFurnishChargingInformation })
  declare psFurnishChargingInformation: PsFurnishChargingInformation | undefined;

  /**
   * PDP-Context-Type (1247, vendor 10415), Enumerated, TS 32.299. Values: `E_PDP_CONTEXT_TYPE_PRIMARY` (0),
   * `E_PDP_CONTEXT_TYPE_SECONDARY` (1).
   */
  @avp(C.AVP_TGPP_PDP_CONTEXT_TYPE, C.VENDOR_TGPP)
  declare pdpContextType: number | undefined;

  /** Offline-Charging (1278, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_OFFLINE_CHARGING, C.VENDOR_TGPP, { group: () => OfflineCharging })
  declare offlineCharging: OfflineCharging | undefined;

  /** Traffic-Data-Volumes (2046, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_TRAFFIC_DATA_VOLUMES, C.VENDOR_TGPP, { list: true, group: () => TrafficDataVolumes })
  declare trafficDataVolumes: TrafficDataVolumes[];

  /** Service-Data-Container (2040, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SERVICE_DATA_CONTAINER, C.VENDOR_TGPP, { list: true, group: () => ServiceDataContainer })
  declare serviceDataContainer: ServiceDataContainer[];

  /** User-Equipment-Info (458), Grouped, RFC 8506. */
  @avp(C.AVP_USER_EQUIPMENT_INFO, { group: () => UserEquipmentInfo })
  declare userEquipmentInfo: UserEquipmentInfo | undefined;

  /** 3GPP-IMEISV (20, vendor 10415), OctetString, TS 29.061. Not in this grammar in the specification. */
  @avp(C.AVP_TGPP_3GPP_IMEISV, C.VENDOR_TGPP, { outsideGrammar: true })
  declare tgppImeisv: Buffer | undefined;

  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. */
  @avp(C.AVP_TGPP_TERMINAL_INFORMATION, C.VENDOR_TGPP, { group: () => TerminalInformation })
  declare terminalInformation: TerminalInformation | undefined;

  /** Start-Time (2041, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_START_TIME, C.VENDOR_TGPP)
  declare startTime: Date | undefined;

  /** Stop-Time (2042, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_STOP_TIME, C.VENDOR_TGPP)
  declare stopTime: Date | undefined;

  /**
   * Change-Condition (2037, vendor 10415), Integer32, TS 32.299. Values: `E_CHANGE_CONDITION_NORMAL_RELEASE` (0),
   * `E_CHANGE_CONDITION_ABNORMAL_RELEASE` (1), `E_CHANGE_CONDITION_QOS_CHANGE` (2), `E_CHANGE_CONDITION_VOLUME_LIMIT`
   * (3) and 35 more `E_CHANGE_CONDITION_…`.
   */
  @avp(C.AVP_TGPP_CHANGE_CONDITION, C.VENDOR_TGPP)
  declare changeCondition: number | undefined;

  /**
   * Diagnostics (2039, vendor 10415), Integer32, TS 32.299. Values: `E_DIAGNOSTICS_UNSPECIFIED` (0),
   * `E_DIAGNOSTICS_SESSION_TIMEOUT` (1), `E_DIAGNOSTICS_RESOURCE_LIMITATION` (2), `E_DIAGNOSTICS_ADMIN_DISCONNECT` (3),
   * `E_DIAGNOSTICS_IDLE_TIMEOUT` (4), `E_DIAGNOSTICS_PCRF_UNREACHABLE` (5), `E_DIAGNOSTICS_AAA_UNREACHABLE` (6),
   * `E_DIAGNOSTICS_AAA_INITIATED_SESSION_TERMINATION` (7), `E_DIAGNOSTICS_REAUTHENTICATION_FAILED` (8),
   * `E_DIAGNOSTICS_PCRF_INITIATED_SESSION_TERMINATION` (9), `E_DIAGNOSTICS_PCRF_INITIATED_FLOW_TERMINATION` (10),
   * `E_DIAGNOSTICS_PCRF_ACCOUNTING_PARAMETERS_CHANGED` (11), `E_DIAGNOSTICS_PMIP_INITIATED_SESSION_TERMINATION` (12),
   * `E_DIAGNOSTICS_PPP_INITIATED_SESSION_TERMINATION` (13), `E_DIAGNOSTICS_GTP_INITIATED_SESSION_TERMINATION` (14),
   * `E_DIAGNOSTICS_PMIP_REVOCATION` (15), `E_DIAGNOSTICS_HANDOVER_ERROR` (16), `E_DIAGNOSTICS_PMIP_LIFETIME_EXPIRED`
   * (17), `E_DIAGNOSTICS_REAUTHORIZATION_FAILED` (18).
   */
  @avp(C.AVP_TGPP_DIAGNOSTICS, C.VENDOR_TGPP)
  declare diagnostics: number | undefined;

  /**
   * Low-Priority-Indicator (2602, vendor 10415), Enumerated, TS 32.299. Values: `E_LOW_PRIORITY_INDICATOR_NO` (0),
   * `E_LOW_PRIORITY_INDICATOR_YES` (1).
   */
  @avp(C.AVP_TGPP_LOW_PRIORITY_INDICATOR, C.VENDOR_TGPP)
  declare lowPriorityIndicator: number | undefined;

  /**
   * NBIFOM-Mode (2830, vendor 10415), Enumerated, TS 29.212. Values: `E_NBIFOM_MODE_UE_INITIATED` (0),
   * `E_NBIFOM_MODE_NETWORK_INITIATED` (1).
   */
  @avp(C.AVP_TGPP_NBIFOM_MODE, C.VENDOR_TGPP)
  declare nbifomMode: number | undefined;

  /**
   * NBIFOM-Support (2831, vendor 10415), Enumerated, TS 29.212. Values: `E_NBIFOM_SUPPORT_NBIFOM_NOT_SUPPORTED` (0),
   * `E_NBIFOM_SUPPORT_NBIFOM_SUPPORTED` (1).
   */
  @avp(C.AVP_TGPP_NBIFOM_SUPPORT, C.VENDOR_TGPP)
  declare nbifomSupport: number | undefined;

  /** MME-Number-for-MT-SMS (1645, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_MME_NUMBER_FOR_MT_SMS, C.VENDOR_TGPP)
  declare mmeNumberForMtSms: Buffer | undefined;

  /** MME-Name (2402, vendor 10415), DiameterIdentity, TS 29.173. */
  @avp(C.AVP_TGPP_MME_NAME, C.VENDOR_TGPP)
  declare mmeName: string | undefined;

  /** MME-Realm (2408, vendor 10415), DiameterIdentity, TS 29.173. */
  @avp(C.AVP_TGPP_MME_REALM, C.VENDOR_TGPP)
  declare mmeRealm: string | undefined;

  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  @avp(C.AVP_ETSI_LOGICAL_ACCESS_ID, C.VENDOR_ETSI, { aliases: ["localAccessId"] })
  declare logicalAccessId: Buffer | undefined;
  /** @deprecated Use `logicalAccessId`. */
  declare localAccessId: Buffer | undefined;

  /** Physical-Access-ID (313, vendor 13019), UTF8String, ETSI. */
  @avp(C.AVP_ETSI_PHYSICAL_ACCESS_ID, C.VENDOR_ETSI)
  declare physicalAccessId: string | undefined;

  /** Fixed-User-Location-Info (2825, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_FIXED_USER_LOCATION_INFO, C.VENDOR_TGPP, { group: () => FixedUserLocationInfo })
  declare fixedUserLocationInfo: FixedUserLocationInfo | undefined;

  /**
   * CN-Operator-Selection-Entity (3421, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_CN_OPERATOR_SELECTION_ENTITY_THE_SERVING_NETWORK_HAS_BEEN_SELECTED_BY_THE_UE` (0),
   * `E_CN_OPERATOR_SELECTION_ENTITY_THE_SERVING_NETWORK_HAS_BEEN_SELECTED_BY_THE_NETWORK` (1).
   */
  @avp(C.AVP_TGPP_CN_OPERATOR_SELECTION_ENTITY, C.VENDOR_TGPP)
  declare cnOperatorSelectionEntity: number | undefined;

  /** Enhanced-Diagnostics (3901, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ENHANCED_DIAGNOSTICS, C.VENDOR_TGPP, { group: () => EnhancedDiagnostics })
  declare enhancedDiagnostics: EnhancedDiagnostics | undefined;

  /**
   * SGi-PtP-Tunnelling-Method (3931, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_SGI_PTP_TUNNELLING_METHOD_UDP_IP_BASED` (0), `E_SGI_PTP_TUNNELLING_METHOD_OTHERS` (1).
   */
  @avp(C.AVP_TGPP_SGI_PTP_TUNNELLING_METHOD, C.VENDOR_TGPP, { aliases: ["sgiPtpTunnellingMethod"] })
  declare sgiPtpTunnelingMethod: number | undefined;
  /** The same as `sgiPtpTunnelingMethod`. */
  declare sgiPtpTunnellingMethod: number | undefined;

  /**
   * CP-CIoT-EPS-Optimisation-Indicator (3930, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_CP_CIOT_EPS_OPTIMISATION_INDICATOR_NOT_APPLY` (0), `E_CP_CIOT_EPS_OPTIMISATION_INDICATOR_APPLY` (1).
   */
  @avp(C.AVP_TGPP_CP_CIOT_EPS_OPTIMISATION_INDICATOR, C.VENDOR_TGPP)
  declare cpCiotEpsOptimisationIndicator: number | undefined;

  /**
   * UNI-PDU-CP-Only-Flag (3932, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_UNI_PDU_CP_ONLY_FLAG_UNI_PDU_BOTH_UP_CP` (0), `E_UNI_PDU_CP_ONLY_FLAG_UNI_PDU_CP_ONLY` (1).
   */
  @avp(C.AVP_TGPP_UNI_PDU_CP_ONLY_FLAG, C.VENDOR_TGPP)
  declare uniPduCpOnlyFlag: number | undefined;

  /** Serving-PLMN-Rate-Control (4310, vendor 10415), Grouped, TS 29.128. */
  @avp(C.AVP_TGPP_SERVING_PLMN_RATE_CONTROL, C.VENDOR_TGPP, { group: () => ServingPlmnRateControl })
  declare servingPlmnRateControl: ServingPlmnRateControl | undefined;

  /** APN-Rate-Control (3933, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_APN_RATE_CONTROL, C.VENDOR_TGPP, { group: () => ApnRateControl })
  declare apnRateControl: ApnRateControl | undefined;

  /**
   * Charging-Per-IP-CAN-Session-Indicator (4400, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_CHARGING_PER_IP_CAN_SESSION_INDICATOR_INACTIVE` (0), `E_CHARGING_PER_IP_CAN_SESSION_INDICATOR_ACTIVE` (1).
   */
  @avp(C.AVP_TGPP_CHARGING_PER_IP_CAN_SESSION_INDICATOR, C.VENDOR_TGPP)
  declare chargingPerIpCanSessionIndicator: number | undefined;

  /** RRC-Cause-Counter (4318, vendor 10415), Grouped, TS 29.128. */
  @avp(C.AVP_TGPP_RRC_CAUSE_COUNTER, C.VENDOR_TGPP, { group: () => RrcCauseCounter })
  declare rrcCauseCounter: RrcCauseCounter | undefined;

  /**
   * 3GPP-PS-Data-Off-Status (4406, vendor 10415), Enumerated, TS 32.299. Values: `E_3GPP_PS_DATA_OFF_STATUS_ACTIVE`
   * (0), `E_3GPP_PS_DATA_OFF_STATUS_INACTIVE` (1).
   */
  @avp(C.AVP_TGPP_3GPP_PS_DATA_OFF_STATUS, C.VENDOR_TGPP)
  declare tgppPsDataOffStatus: number | undefined;

  /** SCS-AS-Address (3940, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SCS_AS_ADDRESS, C.VENDOR_TGPP, { group: () => ScsAsAddress })
  declare scsAsAddress: ScsAsAddress | undefined;

  /** Unused-Quota-Timer (4407, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_UNUSED_QUOTA_TIMER, C.VENDOR_TGPP)
  declare unusedQuotaTimer: number | undefined;

  /** RAN-Secondary-RAT-Usage-Report (1302, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_RAN_SECONDARY_RAT_USAGE_REPORT, C.VENDOR_TGPP, { list: true, group: () => RanSecondaryRatUsageReport })
  declare ranSecondaryRatUsageReport: RanSecondaryRatUsageReport[];

  constructor(init?: GroupInit<PsInformation>) {
    super(init);
  }
}

/** IMS-Information (876, vendor 10415): TS 32.299. */
export class ImsInformation extends AvpGroup {
  /** Event-Type (823, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_EVENT_TYPE, C.VENDOR_TGPP, { group: () => EventType })
  declare eventType: EventType | undefined;

  /**
   * Role-Of-Node (829, vendor 10415), Enumerated, TS 32.299. Values: `E_ROLE_OF_NODE_ORIGINATING_ROLE` (0),
   * `E_ROLE_OF_NODE_TERMINATING_ROLE` (1), `E_ROLE_OF_NODE_PROXY_ROLE` (2), `E_ROLE_OF_NODE_B2BUA_ROLE` (3).
   */
  @avp(C.AVP_TGPP_ROLE_OF_NODE, C.VENDOR_TGPP)
  declare roleOfNode: number | undefined;

  /**
   * Node-Functionality (862, vendor 10415), Enumerated, TS 32.299. Required. Values: `E_NODE_FUNCTIONALITY_S_CSCF` (0),
   * `E_NODE_FUNCTIONALITY_P_CSCF` (1), `E_NODE_FUNCTIONALITY_I_CSCF` (2), `E_NODE_FUNCTIONALITY_MRFC` (3) and 18 more
   * `E_NODE_FUNCTIONALITY_…`.
   */
  @avp(C.AVP_TGPP_NODE_FUNCTIONALITY, C.VENDOR_TGPP, { required: true })
  declare nodeFunctionality: number | undefined;

  /** User-Session-ID (830, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_USER_SESSION_ID, C.VENDOR_TGPP)
  declare userSessionId: string | undefined;

  /** Outgoing-Session-Id (2320, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_OUTGOING_SESSION_ID, C.VENDOR_TGPP)
  declare outgoingSessionId: string | undefined;

  /**
   * Session-Priority (650, vendor 10415), Enumerated, TS 29.229. Values: `E_SESSION_PRIORITY_PRIORITY_0` (0),
   * `E_SESSION_PRIORITY_PRIORITY_1` (1), `E_SESSION_PRIORITY_PRIORITY_2` (2), `E_SESSION_PRIORITY_PRIORITY_3` (3),
   * `E_SESSION_PRIORITY_PRIORITY_4` (4).
   */
  @avp(C.AVP_TGPP_SESSION_PRIORITY, C.VENDOR_TGPP)
  declare sessionPriority: number | undefined;

  /** Calling-Party-Address (831, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CALLING_PARTY_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare callingPartyAddress: string[];

  /** Called-Party-Address (832, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CALLED_PARTY_ADDRESS, C.VENDOR_TGPP)
  declare calledPartyAddress: string | undefined;

  /** Called-Asserted-Identity (1250, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CALLED_ASSERTED_IDENTITY, C.VENDOR_TGPP, { list: true })
  declare calledAssertedIdentity: string[];

  /** Called-Identity-Change (3917, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_CALLED_IDENTITY_CHANGE, C.VENDOR_TGPP, { group: () => CalledIdentityChange })
  declare calledIdentityChange: CalledIdentityChange | undefined;

  /** Number-Portability-Routing-Information (2024, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_NUMBER_PORTABILITY_ROUTING_INFORMATION, C.VENDOR_TGPP)
  declare numberPortabilityRoutingInformation: string | undefined;

  /** Carrier-Select-Routing-Information (2023, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CARRIER_SELECT_ROUTING_INFORMATION, C.VENDOR_TGPP)
  declare carrierSelectRoutingInformation: string | undefined;

  /** Alternate-Charged-Party-Address (1280, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ALTERNATE_CHARGED_PARTY_ADDRESS, C.VENDOR_TGPP)
  declare alternateChargedPartyAddress: string | undefined;

  /** Requested-Party-Address (1251, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_REQUESTED_PARTY_ADDRESS, C.VENDOR_TGPP, { list: true })
  declare requestedPartyAddress: string[];

  /** Associated-URI (856, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ASSOCIATED_URI, C.VENDOR_TGPP, { list: true })
  declare associatedUri: string[];

  /** Time-Stamps (833, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_TIME_STAMPS, C.VENDOR_TGPP, { group: () => TimeStamps })
  declare timeStamps: TimeStamps | undefined;

  /** Application-Server-Information (850, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_APPLICATION_SERVER_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => ApplicationServerInformation })
  declare applicationServerInformation: ApplicationServerInformation[];

  /** Inter-Operator-Identifier (838, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_INTER_OPERATOR_IDENTIFIER, C.VENDOR_TGPP, { list: true, group: () => InterOperatorIdentifier })
  declare interOperatorIdentifier: InterOperatorIdentifier[];

  /** Transit-IOI-List (2701, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_TRANSIT_IOI_LIST, C.VENDOR_TGPP, { list: true })
  declare transitIoiList: string[];

  /** IMS-Charging-Identifier (841, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_IMS_CHARGING_IDENTIFIER, C.VENDOR_TGPP)
  declare imsChargingIdentifier: string | undefined;

  /** SDP-Session-Description (842, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_SDP_SESSION_DESCRIPTION, C.VENDOR_TGPP, { list: true })
  declare sdpSessionDescription: string[];

  /** SDP-Media-Component (843, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SDP_MEDIA_COMPONENT, C.VENDOR_TGPP, { list: true, group: () => SdpMediaComponent })
  declare sdpMediaComponent: SdpMediaComponent[];

  /** Served-Party-IP-Address (848, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_SERVED_PARTY_IP_ADDRESS, C.VENDOR_TGPP)
  declare servedPartyIpAddress: string | undefined;

  /** Server-Capabilities (603, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SERVER_CAPABILITIES, C.VENDOR_TGPP, { group: () => ServerCapabilities })
  declare serverCapabilities: ServerCapabilities | undefined;

  /** Trunk-Group-ID (851, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_TRUNK_GROUP_ID, C.VENDOR_TGPP, { group: () => TrunkGroupId })
  declare trunkGroupId: TrunkGroupId | undefined;

  /** Bearer-Service (854, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_BEARER_SERVICE, C.VENDOR_TGPP)
  declare bearerService: Buffer | undefined;

  /** Service-Id (855, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_SERVICE_ID, C.VENDOR_TGPP)
  declare serviceId: string | undefined;

  /** Service-Specific-Info (1249, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SERVICE_SPECIFIC_INFO, C.VENDOR_TGPP, { list: true, group: () => ServiceSpecificInfo })
  declare serviceSpecificInfo: ServiceSpecificInfo[];

  /** Message-Body (889, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_MESSAGE_BODY, C.VENDOR_TGPP, { list: true, group: () => MessageBody })
  declare messageBody: MessageBody[];

  /**
   * Cause-Code (861, vendor 10415), Integer32, TS 32.299. Values: `E_CAUSE_CODE_END_OF_REGISTER_DIALOG` (-3),
   * `E_CAUSE_CODE_END_OF_SUBSCRIBE_DIALOG` (-2), `E_CAUSE_CODE_SUCCESSFUL_TRANSACTION` (-1),
   * `E_CAUSE_CODE_NORMAL_END_OF_SESSION` (0) and 57 more `E_CAUSE_CODE_…`.
   */
  @avp(C.AVP_TGPP_CAUSE_CODE, C.VENDOR_TGPP)
  declare causeCode: number | undefined;

  /** Reason-Header (3401, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_REASON_HEADER, C.VENDOR_TGPP, { list: true })
  declare reasonHeader: string[];

  /** Access-Network-Information (1263, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_INFORMATION, C.VENDOR_TGPP, { list: true })
  declare accessNetworkInformation: Buffer[];

  /** Cellular-Network-Information (3924, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_CELLULAR_NETWORK_INFORMATION, C.VENDOR_TGPP)
  declare cellularNetworkInformation: Buffer | undefined;

  /** Early-Media-Description (1272, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_EARLY_MEDIA_DESCRIPTION, C.VENDOR_TGPP, { list: true, group: () => EarlyMediaDescription })
  declare earlyMediaDescription: EarlyMediaDescription[];

  /** IMS-Communication-Service-Identifier (1281, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_IMS_COMMUNICATION_SERVICE_IDENTIFIER, C.VENDOR_TGPP)
  declare imsCommunicationServiceIdentifier: string | undefined;

  /** IMS-Application-Reference-Identifier (2601, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_IMS_APPLICATION_REFERENCE_IDENTIFIER, C.VENDOR_TGPP)
  declare imsApplicationReferenceIdentifier: string | undefined;

  /**
   * Online-Charging-Flag (2303, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_ONLINE_CHARGING_FLAG_ECF_ADDRESS_NOT_PROVIDED` (0), `E_ONLINE_CHARGING_FLAG_ECF_ADDRESS_PROVIDED` (1).
   */
  @avp(C.AVP_TGPP_ONLINE_CHARGING_FLAG, C.VENDOR_TGPP)
  declare onlineChargingFlag: number | undefined;

  /** Real-Time-Tariff-Information (2305, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_REAL_TIME_TARIFF_INFORMATION, C.VENDOR_TGPP, { group: () => RealTimeTariffInformation })
  declare realTimeTariffInformation: RealTimeTariffInformation | undefined;

  /** Account-Expiration (2309, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_ACCOUNT_EXPIRATION, C.VENDOR_TGPP)
  declare accountExpiration: Date | undefined;

  /** Initial-IMS-Charging-Identifier (2321, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_INITIAL_IMS_CHARGING_IDENTIFIER, C.VENDOR_TGPP)
  declare initialImsChargingIdentifier: string | undefined;

  /** NNI-Information (2703, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_NNI_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => NniInformation })
  declare nniInformation: NniInformation[];

  /** From-Address (2708, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_FROM_ADDRESS, C.VENDOR_TGPP)
  declare fromAddress: string | undefined;

  /**
   * IMS-Emergency-Indicator (2322, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_IMS_EMERGENCY_INDICATOR_NON_EMERGENCY` (0), `E_IMS_EMERGENCY_INDICATOR_EMERGENCY` (1).
   */
  @avp(C.AVP_TGPP_IMS_EMERGENCY_INDICATOR, C.VENDOR_TGPP)
  declare imsEmergencyIndicator: number | undefined;

  /** IMS-Visited-Network-Identifier (2713, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_IMS_VISITED_NETWORK_IDENTIFIER, C.VENDOR_TGPP)
  declare imsVisitedNetworkIdentifier: string | undefined;

  /** Access-Network-Info-Change (4401, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_INFO_CHANGE, C.VENDOR_TGPP, { list: true, group: () => AccessNetworkInfoChange })
  declare accessNetworkInfoChange: AccessNetworkInfoChange[];

  /** Access-Transfer-Information (2709, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ACCESS_TRANSFER_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => AccessTransferInformation })
  declare accessTransferInformation: AccessTransferInformation[];

  /** Related-IMS-Charging-Identifier (2711, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_RELATED_IMS_CHARGING_IDENTIFIER, C.VENDOR_TGPP)
  declare relatedImsChargingIdentifier: string | undefined;

  /** Related-IMS-Charging-Identifier-Node (2712, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_RELATED_IMS_CHARGING_IDENTIFIER_NODE, C.VENDOR_TGPP)
  declare relatedImsChargingIdentifierNode: string | undefined;

  /** Route-Header-Received (3403, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ROUTE_HEADER_RECEIVED, C.VENDOR_TGPP)
  declare routeHeaderReceived: string | undefined;

  /** Route-Header-Transmitted (3404, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ROUTE_HEADER_TRANSMITTED, C.VENDOR_TGPP)
  declare routeHeaderTransmitted: string | undefined;

  /** Instance-Id (3402, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_INSTANCE_ID, C.VENDOR_TGPP)
  declare instanceId: string | undefined;

  /**
   * TAD-Identifier (2717, vendor 10415), Enumerated, TS 32.299. Values: `E_TAD_IDENTIFIER_CS` (0),
   * `E_TAD_IDENTIFIER_PS` (1).
   */
  @avp(C.AVP_TGPP_TAD_IDENTIFIER, C.VENDOR_TGPP)
  declare tadIdentifier: number | undefined;

  /** FE-Identifier-List (4413, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_FE_IDENTIFIER_LIST, C.VENDOR_TGPP)
  declare feIdentifierList: string | undefined;

  constructor(init?: GroupInit<ImsInformation>) {
    super(init);
  }
}

/** MMS-Information (877, vendor 10415): TS 32.299. */
export class MmsInformation extends AvpGroup {
  /** Originator-Address (886, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ORIGINATOR_ADDRESS, C.VENDOR_TGPP, { group: () => OriginatorAddress })
  declare originatorAddress: OriginatorAddress | undefined;

  /** Recipient-Address (1201, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_RECIPIENT_ADDRESS, C.VENDOR_TGPP, { list: true, group: () => RecipientAddress })
  declare recipientAddress: RecipientAddress[];

  /** Submission-Time (1202, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_SUBMISSION_TIME, C.VENDOR_TGPP)
  declare submissionTime: Date | undefined;

  /** MM-Content-Type (1203, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_MM_CONTENT_TYPE, C.VENDOR_TGPP, { group: () => MmContentType })
  declare mmContentType: MmContentType | undefined;

  /**
   * Priority (1209, vendor 10415), Enumerated, TS 32.299. Values: `E_PRIORITY_LOW` (0), `E_PRIORITY_NORMAL` (1),
   * `E_PRIORITY_HIGH` (2).
   */
  @avp(C.AVP_TGPP_PRIORITY, C.VENDOR_TGPP)
  declare priority: number | undefined;

  /** Message-ID (1210, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_MESSAGE_ID, C.VENDOR_TGPP)
  declare messageId: string | undefined;

  /**
   * Message-Type (1211, vendor 10415), Enumerated, TS 32.299. Values: `E_MESSAGE_TYPE_M_SEND_REQ` (1),
   * `E_MESSAGE_TYPE_M_SEND_CONF` (2), `E_MESSAGE_TYPE_M_NOTIFICATION_IND` (3), `E_MESSAGE_TYPE_M_NOTIFYRESP_IND` (4),
   * `E_MESSAGE_TYPE_M_RETRIEVE_CONF` (5), `E_MESSAGE_TYPE_M_ACKNOWLEDGE_IND` (6), `E_MESSAGE_TYPE_M_DELIVERY_IND` (7),
   * `E_MESSAGE_TYPE_M_READ_REC_IND` (8), `E_MESSAGE_TYPE_M_READ_ORIG_IND` (9), `E_MESSAGE_TYPE_M_FORWARD_REQ` (10),
   * `E_MESSAGE_TYPE_M_FORWARD_CONF` (11), `E_MESSAGE_TYPE_M_MBOX_STORE_CONF` (12), `E_MESSAGE_TYPE_M_MBOX_VIEW_CONF`
   * (13), `E_MESSAGE_TYPE_M_MBOX_UPLOAD_CONF` (14), `E_MESSAGE_TYPE_M_MBOX_DELETE_CONF` (15).
   */
  @avp(C.AVP_TGPP_MESSAGE_TYPE, C.VENDOR_TGPP)
  declare messageType: number | undefined;

  /** Message-Size (1212, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_MESSAGE_SIZE, C.VENDOR_TGPP)
  declare messageSize: number | undefined;

  /** Message-Class (1213, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_MESSAGE_CLASS, C.VENDOR_TGPP, { group: () => MessageClass })
  declare messageClass: MessageClass | undefined;

  /**
   * Delivery-Report-Requested (1216, vendor 10415), Enumerated, TS 32.299. Values: `E_DELIVERY_REPORT_REQUESTED_NO`
   * (0), `E_DELIVERY_REPORT_REQUESTED_YES` (1).
   */
  @avp(C.AVP_TGPP_DELIVERY_REPORT_REQUESTED, C.VENDOR_TGPP)
  declare deliveryReportRequested: number | undefined;

  /**
   * Read-Reply-Report-Requested (1222, vendor 10415), Enumerated, TS 32.299. Values: `E_READ_REPLY_REPORT_REQUESTED_NO`
   * (0), `E_READ_REPLY_REPORT_REQUESTED_YES` (1).
   */
  @avp(C.AVP_TGPP_READ_REPLY_REPORT_REQUESTED, C.VENDOR_TGPP)
  declare readReplyReportRequested: number | undefined;

  /**
   * MMBox-Storage-Requested (1248, vendor 10415), Enumerated, TS 32.299. Values: `E_MMBOX_STORAGE_REQUESTED_NO` (0),
   * `E_MMBOX_STORAGE_REQUESTED_YES` (1).
   */
  @avp(C.AVP_TGPP_MMBOX_STORAGE_REQUESTED, C.VENDOR_TGPP)
  declare mmboxStorageRequested: number | undefined;

  /** Applic-ID (1218, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_APPLIC_ID, C.VENDOR_TGPP)
  declare applicId: string | undefined;

  /** Reply-Applic-ID (1223, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_REPLY_APPLIC_ID, C.VENDOR_TGPP)
  declare replyApplicId: string | undefined;

  /** Aux-Applic-Info (1219, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_AUX_APPLIC_INFO, C.VENDOR_TGPP)
  declare auxApplicInfo: string | undefined;

  /**
   * Content-Class (1220, vendor 10415), Enumerated, TS 32.299. Values: `E_CONTENT_CLASS_TEXT` (0),
   * `E_CONTENT_CLASS_IMAGE_BASIC` (1), `E_CONTENT_CLASS_IMAGE_RICH` (2), `E_CONTENT_CLASS_VIDEO_BASIC` (3),
   * `E_CONTENT_CLASS_VIDEO_RICH` (4), `E_CONTENT_CLASS_MEGAPIXEL` (5), `E_CONTENT_CLASS_CONTENT_BASIC` (6),
   * `E_CONTENT_CLASS_CONTENT_RICH` (7).
   */
  @avp(C.AVP_TGPP_CONTENT_CLASS, C.VENDOR_TGPP)
  declare contentClass: number | undefined;

  /**
   * DRM-Content (1221, vendor 10415), Enumerated, TS 32.299. Values: `E_DRM_CONTENT_NO` (0), `E_DRM_CONTENT_YES` (1).
   */
  @avp(C.AVP_TGPP_DRM_CONTENT, C.VENDOR_TGPP)
  declare drmContent: number | undefined;

  /**
   * Adaptations (1217, vendor 10415), Enumerated, TS 32.299. Values: `E_ADAPTATIONS_YES` (0), `E_ADAPTATIONS_NO` (1).
   */
  @avp(C.AVP_TGPP_ADAPTATIONS, C.VENDOR_TGPP)
  declare adaptations: number | undefined;

  /** VASP-ID (1101, vendor 10415), UTF8String, TS 29.140. */
  @avp(C.AVP_TGPP_VASP_ID, C.VENDOR_TGPP)
  declare vaspId: string | undefined;

  /** VAS-ID (1102, vendor 10415), UTF8String, TS 29.140. */
  @avp(C.AVP_TGPP_VAS_ID, C.VENDOR_TGPP)
  declare vasId: string | undefined;

  constructor(init?: GroupInit<MmsInformation>) {
    super(init);
  }
}

/** LCS-Information (878, vendor 10415): TS 32.299. */
export class LcsInformation extends AvpGroup {
  /** LCS-Client-ID (1232, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_LCS_CLIENT_ID, C.VENDOR_TGPP, { group: () => LcsClientId })
  declare lcsClientId: LcsClientId | undefined;

  /** Location-Type (1244, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_LOCATION_TYPE, C.VENDOR_TGPP, { group: () => LocationType })
  declare locationType: LocationType | undefined;

  /** Location-Estimate (1242, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_LOCATION_ESTIMATE, C.VENDOR_TGPP)
  declare locationEstimate: Buffer | undefined;

  /** Positioning-Data (1245, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_POSITIONING_DATA, C.VENDOR_TGPP)
  declare positioningData: string | undefined;

  /** 3GPP-IMSI (1, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_IMSI, C.VENDOR_TGPP)
  declare tgppImsi: string | undefined;

  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. */
  @avp(C.AVP_TGPP_MSISDN, C.VENDOR_TGPP)
  declare msisdn: Buffer | undefined;

  constructor(init?: GroupInit<LcsInformation>) {
    super(init);
  }
}

/** PoC-Information (879, vendor 10415): TS 32.299. */
export class PocInformation extends AvpGroup {
  /**
   * PoC-Server-Role (883, vendor 10415), Enumerated, TS 32.299. Values: `E_POC_SERVER_ROLE_PARTICIPATING_POC_SERVER`
   * (0), `E_POC_SERVER_ROLE_CONTROLLING_POC_SERVER` (1).
   */
  @avp(C.AVP_TGPP_POC_SERVER_ROLE, C.VENDOR_TGPP)
  declare pocServerRole: number | undefined;

  /**
   * PoC-Session-Type (884, vendor 10415), Enumerated, TS 32.299. Values: `E_POC_SESSION_TYPE_1_TO_1_POC_SESSION` (0),
   * `E_POC_SESSION_TYPE_CHAT_POC_GROUP_SESSION` (1), `E_POC_SESSION_TYPE_PRE_ARRANGED_POC_GROUP_SESSION` (2),
   * `E_POC_SESSION_TYPE_AD_HOC_POC_GROUP_SESSION` (3).
   */
  @avp(C.AVP_TGPP_POC_SESSION_TYPE, C.VENDOR_TGPP)
  declare pocSessionType: number | undefined;

  /** PoC-User-Role (1252, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_POC_USER_ROLE, C.VENDOR_TGPP, { group: () => PocUserRole })
  declare pocUserRole: PocUserRole | undefined;

  /**
   * PoC-Session-Initiation-type (1277, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_POC_SESSION_INITIATION_TYPE_PRE_ESTABLISHED` (0), `E_POC_SESSION_INITIATION_TYPE_ON_DEMAND` (1).
   */
  @avp(C.AVP_TGPP_POC_SESSION_INITIATION_TYPE, C.VENDOR_TGPP)
  declare pocSessionInitiationType: number | undefined;

  /**
   * PoC-Event-Type (2025, vendor 10415), Enumerated, TS 32.299. Values: `E_POC_EVENT_TYPE_NORMAL` (0),
   * `E_POC_EVENT_TYPE_INSTANT_PERSONAL_AALERT_EVENT` (1), `E_POC_EVENT_TYPE_POC_GROUP_ADVERTISEMENT_EVENT` (2),
   * `E_POC_EVENT_TYPE_EARLY_SSESSION_SETTING_UP_EVENT` (3), `E_POC_EVENT_TYPE_POC_TALK_BURST` (4).
   */
  @avp(C.AVP_TGPP_POC_EVENT_TYPE, C.VENDOR_TGPP)
  declare pocEventType: number | undefined;

  /** Number-Of-Participants (885, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_NUMBER_OF_PARTICIPANTS, C.VENDOR_TGPP)
  declare numberOfParticipants: number | undefined;

  /** Participants-Involved (887, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_PARTICIPANTS_INVOLVED, C.VENDOR_TGPP, { list: true })
  declare participantsInvolved: string[];

  /** Participant-Group (1260, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_PARTICIPANT_GROUP, C.VENDOR_TGPP, { list: true, group: () => ParticipantGroup })
  declare participantGroup: ParticipantGroup[];

  /** Talk-Burst-Exchange (1255, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_TALK_BURST_EXCHANGE, C.VENDOR_TGPP, { list: true, group: () => TalkBurstExchange })
  declare talkBurstExchange: TalkBurstExchange[];

  /** PoC-Controlling-Address (858, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_POC_CONTROLLING_ADDRESS, C.VENDOR_TGPP)
  declare pocControllingAddress: string | undefined;

  /** PoC-Group-Name (859, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_POC_GROUP_NAME, C.VENDOR_TGPP)
  declare pocGroupName: string | undefined;

  /** PoC-Session-Id (1229, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_POC_SESSION_ID, C.VENDOR_TGPP)
  declare pocSessionId: string | undefined;

  /** Charged-Party (857, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CHARGED_PARTY, C.VENDOR_TGPP)
  declare chargedParty: string | undefined;

  constructor(init?: GroupInit<PocInformation>) {
    super(init);
  }
}

/** MBMS-Information (880, vendor 10415): TS 32.299. */
export class MbmsInformation extends AvpGroup {
  /** TMGI (900, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_TMGI, C.VENDOR_TGPP)
  declare tmgi: Buffer | undefined;

  /**
   * MBMS-Service-Type (906, vendor 10415), Enumerated, TS 29.061. Values: `E_MBMS_SERVICE_TYPE_MULTICAST` (0),
   * `E_MBMS_SERVICE_TYPE_BROADCAST` (1).
   */
  @avp(C.AVP_TGPP_MBMS_SERVICE_TYPE, C.VENDOR_TGPP)
  declare mbmsServiceType: number | undefined;

  /**
   * MBMS-User-Service-Type (1225, vendor 10415), Enumerated, TS 32.299. Values: `E_MBMS_USER_SERVICE_TYPE_DOWNLOAD`
   * (1), `E_MBMS_USER_SERVICE_TYPE_STREAMING` (2).
   */
  @avp(C.AVP_TGPP_MBMS_USER_SERVICE_TYPE, C.VENDOR_TGPP)
  declare mbmsUserServiceType: number | undefined;

  /**
   * File-Repair-Supported (1224, vendor 10415), Enumerated, TS 32.299. Values: `E_FILE_REPAIR_SUPPORTED_SUPPORTED` (1),
   * `E_FILE_REPAIR_SUPPORTED_NOT_SUPPORTED` (2).
   */
  @avp(C.AVP_TGPP_FILE_REPAIR_SUPPORTED, C.VENDOR_TGPP)
  declare fileRepairSupported: number | undefined;

  /** Required-MBMS-Bearer-Capabilities (901, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_REQUIRED_MBMS_BEARER_CAPABILITIES, C.VENDOR_TGPP)
  declare requiredMbmsBearerCapabilities: string | undefined;

  /**
   * MBMS-2G-3G-Indicator (907, vendor 10415), Enumerated, TS 29.061. Values: `E_MBMS_2G_3G_INDICATOR_2G` (0),
   * `E_MBMS_2G_3G_INDICATOR_3G` (1), `E_MBMS_2G_3G_INDICATOR_2G_AND_3G` (2).
   */
  @avp(C.AVP_TGPP_MBMS_2G_3G_INDICATOR, C.VENDOR_TGPP)
  declare mbms2g3gIndicator: number | undefined;

  /** RAI (909, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_RAI, C.VENDOR_TGPP)
  declare rai: string | undefined;

  /** MBMS-Service-Area (903, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_MBMS_SERVICE_AREA, C.VENDOR_TGPP, { list: true })
  declare mbmsServiceArea: Buffer[];

  /** MBMS-Session-Identity (908, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_MBMS_SESSION_IDENTITY, C.VENDOR_TGPP)
  declare mbmsSessionIdentity: Buffer | undefined;

  /**
   * CN-IP-Multicast-Distribution (921, vendor 10415), Enumerated, TS 29.061. Values:
   * `E_CN_IP_MULTICAST_DISTRIBUTION_NO_IP_MULTICAST` (0), `E_CN_IP_MULTICAST_DISTRIBUTION_IP_MULTICAST` (1).
   */
  @avp(C.AVP_TGPP_CN_IP_MULTICAST_DISTRIBUTION, C.VENDOR_TGPP)
  declare cnIpMulticastDistribution: number | undefined;

  /** MBMS-GW-Address (2307, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_MBMS_GW_ADDRESS, C.VENDOR_TGPP)
  declare mbmsGwAddress: string | undefined;

  /**
   * MBMS-Charged-Party (2323, vendor 10415), Enumerated, TS 32.299. Values: `E_MBMS_CHARGED_PARTY_CONTENT_PROVIDER`
   * (0), `E_MBMS_CHARGED_PARTY_SUBSCRIBER` (1).
   */
  @avp(C.AVP_TGPP_MBMS_CHARGED_PARTY, C.VENDOR_TGPP)
  declare mbmsChargedParty: number | undefined;

  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. */
  @avp(C.AVP_TGPP_MSISDN, C.VENDOR_TGPP, { list: true })
  declare msisdn: Buffer[];

  /** MBMS-Data-Transfer-Start (929, vendor 10415), Unsigned64, TS 29.061. */
  @avp(C.AVP_TGPP_MBMS_DATA_TRANSFER_START, C.VENDOR_TGPP)
  declare mbmsDataTransferStart: bigint | undefined;

  /** MBMS-Data-Transfer-Stop (930, vendor 10415), Unsigned64, TS 29.061. */
  @avp(C.AVP_TGPP_MBMS_DATA_TRANSFER_STOP, C.VENDOR_TGPP)
  declare mbmsDataTransferStop: bigint | undefined;

  constructor(init?: GroupInit<MbmsInformation>) {
    super(init);
  }
}

/** Originator-Address (886, vendor 10415): TS 32.299. */
export class OriginatorAddress extends AvpGroup {
  /**
   * Address-Type (899, vendor 10415), Enumerated, TS 32.299. Values: `E_ADDRESS_TYPE_E_MAIL_ADDRESS` (0),
   * `E_ADDRESS_TYPE_MSISDN` (1), `E_ADDRESS_TYPE_IPV4_ADDRESS` (2), `E_ADDRESS_TYPE_IPV6_ADDRESS` (3),
   * `E_ADDRESS_TYPE_NUMERIC_SHORTCODE` (4), `E_ADDRESS_TYPE_ALPHANUMERIC_SHORTCODE` (5), `E_ADDRESS_TYPE_OTHER` (6),
   * `E_ADDRESS_TYPE_IMSI` (7).
   */
  @avp(C.AVP_TGPP_ADDRESS_TYPE, C.VENDOR_TGPP)
  declare addressType: number | undefined;

  /** Address-Data (897, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ADDRESS_DATA, C.VENDOR_TGPP)
  declare addressData: string | undefined;

  /** Address-Domain (898, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ADDRESS_DOMAIN, C.VENDOR_TGPP, { group: () => AddressDomain })
  declare addressDomain: AddressDomain | undefined;

  constructor(init?: GroupInit<OriginatorAddress>) {
    super(init);
  }
}

/** Message-Body (889, vendor 10415): TS 32.299. */
export class MessageBody extends AvpGroup {
  /** Content-Type (826, vendor 10415), UTF8String, TS 32.299. Required. */
  @avp(C.AVP_TGPP_CONTENT_TYPE, C.VENDOR_TGPP, { required: true })
  declare contentType: string | undefined;

  /** Content-Length (827, vendor 10415), Unsigned32, TS 32.299. Required. */
  @avp(C.AVP_TGPP_CONTENT_LENGTH, C.VENDOR_TGPP, { required: true })
  declare contentLength: number | undefined;

  /** Content-Disposition (828, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CONTENT_DISPOSITION, C.VENDOR_TGPP)
  declare contentDisposition: string | undefined;

  /**
   * Originator (864, vendor 10415), Enumerated, TS 32.299. Values: `E_ORIGINATOR_CALLING_PARTY` (0),
   * `E_ORIGINATOR_CALLED_PARTY` (1).
   */
  @avp(C.AVP_TGPP_ORIGINATOR, C.VENDOR_TGPP)
  declare originator: number | undefined;

  constructor(init?: GroupInit<MessageBody>) {
    super(init);
  }
}

/** Address-Domain (898, vendor 10415): TS 32.299. */
export class AddressDomain extends AvpGroup {
  /** Domain-Name (1200, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_DOMAIN_NAME, C.VENDOR_TGPP)
  declare domainName: string | undefined;

  /** 3GPP-IMSI-MCC-MNC (8, vendor 10415), UTF8String, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_IMSI_MCC_MNC, C.VENDOR_TGPP)
  declare tgppImsiMccMnc: string | undefined;

  constructor(init?: GroupInit<AddressDomain>) {
    super(init);
  }
}

/** Recipient-Address (1201, vendor 10415): TS 32.299. */
export class RecipientAddress extends AvpGroup {
  /**
   * Address-Type (899, vendor 10415), Enumerated, TS 32.299. Values: `E_ADDRESS_TYPE_E_MAIL_ADDRESS` (0),
   * `E_ADDRESS_TYPE_MSISDN` (1), `E_ADDRESS_TYPE_IPV4_ADDRESS` (2), `E_ADDRESS_TYPE_IPV6_ADDRESS` (3),
   * `E_ADDRESS_TYPE_NUMERIC_SHORTCODE` (4), `E_ADDRESS_TYPE_ALPHANUMERIC_SHORTCODE` (5), `E_ADDRESS_TYPE_OTHER` (6),
   * `E_ADDRESS_TYPE_IMSI` (7).
   */
  @avp(C.AVP_TGPP_ADDRESS_TYPE, C.VENDOR_TGPP)
  declare addressType: number | undefined;

  /** Address-Data (897, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ADDRESS_DATA, C.VENDOR_TGPP)
  declare addressData: string | undefined;

  /** Address-Domain (898, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ADDRESS_DOMAIN, C.VENDOR_TGPP, { group: () => AddressDomain })
  declare addressDomain: AddressDomain | undefined;

  /**
   * Addressee-Type (1208, vendor 10415), Enumerated, TS 32.299. Values: `E_ADDRESSEE_TYPE_TO` (0),
   * `E_ADDRESSEE_TYPE_CC` (1), `E_ADDRESSEE_TYPE_BCC` (2).
   */
  @avp(C.AVP_TGPP_ADDRESSEE_TYPE, C.VENDOR_TGPP)
  declare addresseeType: number | undefined;

  constructor(init?: GroupInit<RecipientAddress>) {
    super(init);
  }
}

/** MM-Content-Type (1203, vendor 10415): TS 32.299. */
export class MmContentType extends AvpGroup {
  /**
   * Type-Number (1204, vendor 10415), Enumerated, TS 32.299. Values: `E_TYPE_NUMBER_TEXT` (1),
   * `E_TYPE_NUMBER_TEXT_HTML` (2), `E_TYPE_NUMBER_TEXT_PLAIN` (3), `E_TYPE_NUMBER_TEXT_X_HDML` (4) and 80 more
   * `E_TYPE_NUMBER_…`.
   */
  @avp(C.AVP_TGPP_TYPE_NUMBER, C.VENDOR_TGPP)
  declare typeNumber: number | undefined;

  /** Additional-Type-Information (1205, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ADDITIONAL_TYPE_INFORMATION, C.VENDOR_TGPP)
  declare additionalTypeInformation: string | undefined;

  /** Content-Size (1206, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_CONTENT_SIZE, C.VENDOR_TGPP)
  declare contentSize: number | undefined;

  /** Additional-Content-Information (1207, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ADDITIONAL_CONTENT_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => AdditionalContentInformation })
  declare additionalContentInformation: AdditionalContentInformation[];

  constructor(init?: GroupInit<MmContentType>) {
    super(init);
  }
}

/** Additional-Content-Information (1207, vendor 10415): TS 32.299. */
export class AdditionalContentInformation extends AvpGroup {
  /**
   * Type-Number (1204, vendor 10415), Enumerated, TS 32.299. Values: `E_TYPE_NUMBER_TEXT` (1),
   * `E_TYPE_NUMBER_TEXT_HTML` (2), `E_TYPE_NUMBER_TEXT_PLAIN` (3), `E_TYPE_NUMBER_TEXT_X_HDML` (4) and 80 more
   * `E_TYPE_NUMBER_…`.
   */
  @avp(C.AVP_TGPP_TYPE_NUMBER, C.VENDOR_TGPP)
  declare typeNumber: number | undefined;

  /** Additional-Type-Information (1205, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ADDITIONAL_TYPE_INFORMATION, C.VENDOR_TGPP)
  declare additionalTypeInformation: string | undefined;

  /** Content-Size (1206, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_CONTENT_SIZE, C.VENDOR_TGPP)
  declare contentSize: number | undefined;

  constructor(init?: GroupInit<AdditionalContentInformation>) {
    super(init);
  }
}

/** Message-Class (1213, vendor 10415): TS 32.299. */
export class MessageClass extends AvpGroup {
  /**
   * Class-Identifier (1214, vendor 10415), Enumerated, TS 32.299. Values: `E_CLASS_IDENTIFIER_PERSONAL` (0),
   * `E_CLASS_IDENTIFIER_ADVERTISEMENT` (1), `E_CLASS_IDENTIFIER_INFORMATIONAL` (2), `E_CLASS_IDENTIFIER_AUTO` (3).
   */
  @avp(C.AVP_TGPP_CLASS_IDENTIFIER, C.VENDOR_TGPP)
  declare classIdentifier: number | undefined;

  /** Token-Text (1215, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_TOKEN_TEXT, C.VENDOR_TGPP)
  declare tokenText: string | undefined;

  constructor(init?: GroupInit<MessageClass>) {
    super(init);
  }
}

/** LCS-Client-ID (1232, vendor 10415): TS 32.299. */
export class LcsClientId extends AvpGroup {
  /**
   * LCS-Client-Type (1241, vendor 10415), Enumerated, TS 32.299. Values: `E_LCS_CLIENT_TYPE_EMERGENCY_SERVICES` (0),
   * `E_LCS_CLIENT_TYPE_VALUE_ADDED_SERVICES` (1), `E_LCS_CLIENT_TYPE_PLMN_OPERATOR_SERVICES` (2),
   * `E_LCS_CLIENT_TYPE_LAWFUL_INTERCEPT_SERVICES` (3).
   */
  @avp(C.AVP_TGPP_LCS_CLIENT_TYPE, C.VENDOR_TGPP)
  declare lcsClientType: number | undefined;

  /** LCS-Client-External-ID (1234, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_LCS_CLIENT_EXTERNAL_ID, C.VENDOR_TGPP)
  declare lcsClientExternalId: string | undefined;

  /** LCS-Client-Dialed-By-MS (1233, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_LCS_CLIENT_DIALED_BY_MS, C.VENDOR_TGPP)
  declare lcsClientDialedByMs: string | undefined;

  /** LCS-Client-Name (1235, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_LCS_CLIENT_NAME, C.VENDOR_TGPP, { group: () => LcsClientName })
  declare lcsClientName: LcsClientName | undefined;

  /** LCS-APN (1231, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_LCS_APN, C.VENDOR_TGPP)
  declare lcsApn: string | undefined;

  /** LCS-Requestor-ID (1239, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_LCS_REQUESTOR_ID, C.VENDOR_TGPP, { group: () => LcsRequestorId })
  declare lcsRequestorId: LcsRequestorId | undefined;

  constructor(init?: GroupInit<LcsClientId>) {
    super(init);
  }
}

/** LCS-Client-Name (1235, vendor 10415): TS 32.299. */
export class LcsClientName extends AvpGroup {
  /** LCS-Data-Coding-Scheme (1236, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_LCS_DATA_CODING_SCHEME, C.VENDOR_TGPP)
  declare lcsDataCodingScheme: string | undefined;

  /** LCS-Name-String (1238, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_LCS_NAME_STRING, C.VENDOR_TGPP)
  declare lcsNameString: string | undefined;

  /**
   * LCS-Format-Indicator (1237, vendor 10415), Enumerated, TS 32.299. Values: `E_LCS_FORMAT_INDICATOR_LOGICAL_NAME`
   * (0), `E_LCS_FORMAT_INDICATOR_EMAIL_ADDRESS` (1), `E_LCS_FORMAT_INDICATOR_MSISDN` (2), `E_LCS_FORMAT_INDICATOR_URL`
   * (3), `E_LCS_FORMAT_INDICATOR_SIP_URL` (4).
   */
  @avp(C.AVP_TGPP_LCS_FORMAT_INDICATOR, C.VENDOR_TGPP)
  declare lcsFormatIndicator: number | undefined;

  constructor(init?: GroupInit<LcsClientName>) {
    super(init);
  }
}

/** LCS-Requestor-ID (1239, vendor 10415): TS 32.299. */
export class LcsRequestorId extends AvpGroup {
  /** LCS-Data-Coding-Scheme (1236, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_LCS_DATA_CODING_SCHEME, C.VENDOR_TGPP)
  declare lcsDataCodingScheme: string | undefined;

  /** LCS-Requestor-ID-String (1240, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_LCS_REQUESTOR_ID_STRING, C.VENDOR_TGPP)
  declare lcsRequestorIdString: string | undefined;

  constructor(init?: GroupInit<LcsRequestorId>) {
    super(init);
  }
}

/** Location-Type (1244, vendor 10415): TS 32.299. */
export class LocationType extends AvpGroup {
  /**
   * Location-Estimate-Type (1243, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_LOCATION_ESTIMATE_TYPE_CURRENT_LOCATION` (0), `E_LOCATION_ESTIMATE_TYPE_CURRENT_LAST_KNOWN_LOCATION` (1),
   * `E_LOCATION_ESTIMATE_TYPE_INITIAL_LOCATION` (2), `E_LOCATION_ESTIMATE_TYPE_ACTIVATE_DEFERRED_LOCATION` (3),
   * `E_LOCATION_ESTIMATE_TYPE_CANCEL_DEFERRED_LOCATION` (4), `E_LOCATION_ESTIMATE_TYPE_NOTIFICATION_VERIFICATION_ONLY`
   * (5).
   */
  @avp(C.AVP_TGPP_LOCATION_ESTIMATE_TYPE, C.VENDOR_TGPP)
  declare locationEstimateType: number | undefined;

  /** Deferred-Location-Event-Type (1230, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_DEFERRED_LOCATION_EVENT_TYPE, C.VENDOR_TGPP)
  declare deferredLocationEventType: string | undefined;

  constructor(init?: GroupInit<LocationType>) {
    super(init);
  }
}

/** Service-Specific-Info (1249, vendor 10415): TS 32.299. */
export class ServiceSpecificInfo extends AvpGroup {
  /** Service-Specific-Data (863, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_SERVICE_SPECIFIC_DATA, C.VENDOR_TGPP)
  declare serviceSpecificData: string | undefined;

  /** Service-Specific-Type (1257, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_SERVICE_SPECIFIC_TYPE, C.VENDOR_TGPP)
  declare serviceSpecificType: number | undefined;

  constructor(init?: GroupInit<ServiceSpecificInfo>) {
    super(init);
  }
}

/** PoC-User-Role (1252, vendor 10415): TS 32.299. */
export class PocUserRole extends AvpGroup {
  /** PoC-User-Role-IDs (1253, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_POC_USER_ROLE_IDS, C.VENDOR_TGPP)
  declare pocUserRoleIds: string | undefined;

  /**
   * PoC-User-Role-info-Units (1254, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_POC_USER_ROLE_INFO_UNITS_MODERATOR` (1), `E_POC_USER_ROLE_INFO_UNITS_DISPATCHER` (2),
   * `E_POC_USER_ROLE_INFO_UNITS_SESSION_OWNER` (3), `E_POC_USER_ROLE_INFO_UNITS_SESSION_PARTICIPANT` (4).
   */
  @avp(C.AVP_TGPP_POC_USER_ROLE_INFO_UNITS, C.VENDOR_TGPP)
  declare pocUserRoleInfoUnits: number | undefined;

  constructor(init?: GroupInit<PocUserRole>) {
    super(init);
  }
}

/** Talk-Burst-Exchange (1255, vendor 10415): TS 32.299. */
export class TalkBurstExchange extends AvpGroup {
  /** PoC-Change-Time (1262, vendor 10415), Time, TS 32.299. Required. */
  @avp(C.AVP_TGPP_POC_CHANGE_TIME, C.VENDOR_TGPP, { required: true })
  declare pocChangeTime: Date | undefined;

  /** Number-Of-Talk-Bursts (1283, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_NUMBER_OF_TALK_BURSTS, C.VENDOR_TGPP)
  declare numberOfTalkBursts: number | undefined;

  /** Talk-Burst-Volume (1287, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_TALK_BURST_VOLUME, C.VENDOR_TGPP)
  declare talkBurstVolume: number | undefined;

  /** Talk-Burst-Time (1286, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_TALK_BURST_TIME, C.VENDOR_TGPP)
  declare talkBurstTime: number | undefined;

  /** Number-Of-Received-Talk-Bursts (1282, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_NUMBER_OF_RECEIVED_TALK_BURSTS, C.VENDOR_TGPP)
  declare numberOfReceivedTalkBursts: number | undefined;

  /** Received-Talk-Burst-Volume (1285, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_RECEIVED_TALK_BURST_VOLUME, C.VENDOR_TGPP)
  declare receivedTalkBurstVolume: number | undefined;

  /** Received-Talk-Burst-Time (1284, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_RECEIVED_TALK_BURST_TIME, C.VENDOR_TGPP)
  declare receivedTalkBurstTime: number | undefined;

  /** Number-Of-Participants (885, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_NUMBER_OF_PARTICIPANTS, C.VENDOR_TGPP)
  declare numberOfParticipants: number | undefined;

  /**
   * PoC-Change-Condition (1261, vendor 10415), Enumerated, TS 32.299. Values: `E_POC_CHANGE_CONDITION_SERVICECHANGE`
   * (0), `E_POC_CHANGE_CONDITION_VOLUMELIMIT` (1), `E_POC_CHANGE_CONDITION_TIMELIMIT` (2),
   * `E_POC_CHANGE_CONDITION_NUMBEROFTALKBURSTLIMIT` (3), `E_POC_CHANGE_CONDITION_NUMBEROFACTIVEPARTICIPANTS` (4),
   * `E_POC_CHANGE_CONDITION_TARIFFTIME` (5).
   */
  @avp(C.AVP_TGPP_POC_CHANGE_CONDITION, C.VENDOR_TGPP)
  declare pocChangeCondition: number | undefined;

  constructor(init?: GroupInit<TalkBurstExchange>) {
    super(init);
  }
}

/** Service-Generic-Information (1256, vendor 10415): TS 32.299. */
export class ServiceGenericInformation extends AvpGroup {
  /** Application-Server-ID (2101, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_APPLICATION_SERVER_ID, C.VENDOR_TGPP)
  declare applicationServerId: number | undefined;

  /**
   * Application-Service-Type (2102, vendor 10415), Enumerated, TS 32.299. Values: `E_APPLICATION_SERVICE_TYPE_SENDING`
   * (100), `E_APPLICATION_SERVICE_TYPE_RECEIVING` (101), `E_APPLICATION_SERVICE_TYPE_RETRIEVAL` (102),
   * `E_APPLICATION_SERVICE_TYPE_INVITING` (103), `E_APPLICATION_SERVICE_TYPE_LEAVING` (104),
   * `E_APPLICATION_SERVICE_TYPE_JOINING` (105).
   */
  @avp(C.AVP_TGPP_APPLICATION_SERVICE_TYPE, C.VENDOR_TGPP)
  declare applicationServiceType: number | undefined;

  /** Application-Session-ID (2103, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_APPLICATION_SESSION_ID, C.VENDOR_TGPP)
  declare applicationSessionId: number | undefined;

  /** Delivery-Status (2104, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_DELIVERY_STATUS, C.VENDOR_TGPP)
  declare deliveryStatus: string | undefined;

  constructor(init?: GroupInit<ServiceGenericInformation>) {
    super(init);
  }
}

/** Participant-Group (1260, vendor 10415): TS 32.299. */
export class ParticipantGroup extends AvpGroup {
  /** Called-Party-Address (832, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CALLED_PARTY_ADDRESS, C.VENDOR_TGPP)
  declare calledPartyAddress: string | undefined;

  /**
   * Participant-Access-Priority (1259, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_PARTICIPANT_ACCESS_PRIORITY_PRE_EMPTIVE_PRIORITY` (1), `E_PARTICIPANT_ACCESS_PRIORITY_HIGH_PRIORITY` (2),
   * `E_PARTICIPANT_ACCESS_PRIORITY_NORMAL_PRIORITY` (3), `E_PARTICIPANT_ACCESS_PRIORITY_LOW_PRIORITY` (4).
   */
  @avp(C.AVP_TGPP_PARTICIPANT_ACCESS_PRIORITY, C.VENDOR_TGPP)
  declare participantAccessPriority: number | undefined;

  /**
   * User-Participating-Type (1279, vendor 10415), Enumerated, TS 32.299. Values: `E_USER_PARTICIPATING_TYPE_NORMAL`
   * (0), `E_USER_PARTICIPATING_TYPE_NW_POC_BOX` (1), `E_USER_PARTICIPATING_TYPE_UE_POC_BOX` (2).
   */
  @avp(C.AVP_TGPP_USER_PARTICIPATING_TYPE, C.VENDOR_TGPP)
  declare userParticipatingType: number | undefined;

  constructor(init?: GroupInit<ParticipantGroup>) {
    super(init);
  }
}

/** Trigger (1264, vendor 10415): TS 32.299. */
export class Trigger extends AvpGroup {
  /**
   * Trigger-Type (870, vendor 10415), Enumerated, TS 32.299. Values: `E_TRIGGER_TYPE_CHANGE_IN_SGSN_IP_ADDRESS` (1),
   * `E_TRIGGER_TYPE_CHANGE_IN_QOS` (2), `E_TRIGGER_TYPE_CHANGE_IN_LOCATION` (3), `E_TRIGGER_TYPE_CHANGE_IN_RAT` (4) and
   * 38 more `E_TRIGGER_TYPE_…`.
   */
  @avp(C.AVP_TGPP_TRIGGER_TYPE, C.VENDOR_TGPP, { list: true })
  declare triggerType: number[];

  constructor(init?: GroupInit<Trigger>) {
    super(init);
  }
}

/** Envelope (1266, vendor 10415): TS 32.299. */
export class Envelope extends AvpGroup {
  /** Envelope-Start-Time (1269, vendor 10415), Time, TS 32.299. Required. */
  @avp(C.AVP_TGPP_ENVELOPE_START_TIME, C.VENDOR_TGPP, { required: true })
  declare envelopeStartTime: Date | undefined;

  /** Envelope-End-Time (1267, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_ENVELOPE_END_TIME, C.VENDOR_TGPP)
  declare envelopeEndTime: Date | undefined;

  /** CC-Total-Octets (421), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_TOTAL_OCTETS)
  declare ccTotalOctets: bigint | undefined;

  /** CC-Input-Octets (412), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_INPUT_OCTETS)
  declare ccInputOctets: bigint | undefined;

  /** CC-Output-Octets (414), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_OUTPUT_OCTETS)
  declare ccOutputOctets: bigint | undefined;

  /** CC-Service-Specific-Units (417), Unsigned64, RFC 8506. */
  @avp(C.AVP_CC_SERVICE_SPECIFIC_UNITS)
  declare ccServiceSpecificUnits: bigint | undefined;

  constructor(init?: GroupInit<Envelope>) {
    super(init);
  }
}

/** Time-Quota-Mechanism (1270, vendor 10415): TS 32.299. */
export class TimeQuotaMechanism extends AvpGroup {
  /**
   * Time-Quota-Type (1271, vendor 10415), Enumerated, TS 32.299. Required. Values:
   * `E_TIME_QUOTA_TYPE_DISCRETE_TIME_PERIOD` (0), `E_TIME_QUOTA_TYPE_CONTINUOUS_TIME_PERIOD` (1).
   */
  @avp(C.AVP_TGPP_TIME_QUOTA_TYPE, C.VENDOR_TGPP, { required: true })
  declare timeQuotaType: number | undefined;

  /** Base-Time-Interval (1265, vendor 10415), Unsigned32, TS 32.299. Required. */
  @avp(C.AVP_TGPP_BASE_TIME_INTERVAL, C.VENDOR_TGPP, { required: true })
  declare baseTimeInterval: number | undefined;

  constructor(init?: GroupInit<TimeQuotaMechanism>) {
    super(init);
  }
}

/** Early-Media-Description (1272, vendor 10415): TS 32.299. */
export class EarlyMediaDescription extends AvpGroup {
  /** SDP-TimeStamps (1273, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SDP_TIMESTAMPS, C.VENDOR_TGPP, { group: () => SdpTimestamps })
  declare sdpTimestamps: SdpTimestamps | undefined;

  /** SDP-Media-Component (843, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SDP_MEDIA_COMPONENT, C.VENDOR_TGPP, { list: true, group: () => SdpMediaComponent })
  declare sdpMediaComponent: SdpMediaComponent[];

  /** SDP-Session-Description (842, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_SDP_SESSION_DESCRIPTION, C.VENDOR_TGPP, { list: true })
  declare sdpSessionDescription: string[];

  constructor(init?: GroupInit<EarlyMediaDescription>) {
    super(init);
  }
}

/** SDP-TimeStamps (1273, vendor 10415): TS 32.299. */
export class SdpTimestamps extends AvpGroup {
  /** SDP-Offer-Timestamp (1274, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_SDP_OFFER_TIMESTAMP, C.VENDOR_TGPP)
  declare sdpOfferTimestamp: Date | undefined;

  /** SDP-Answer-Timestamp (1275, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_SDP_ANSWER_TIMESTAMP, C.VENDOR_TGPP)
  declare sdpAnswerTimestamp: Date | undefined;

  constructor(init?: GroupInit<SdpTimestamps>) {
    super(init);
  }
}

/** AF-Correlation-Information (1276, vendor 10415): TS 32.299. */
export class AfCorrelationInformation extends AvpGroup {
  /** AF-Charging-Identifier (505, vendor 10415), OctetString, TS 29.214. Required. */
  @avp(C.AVP_TGPP_AF_CHARGING_IDENTIFIER, C.VENDOR_TGPP, { required: true })
  declare afChargingIdentifier: Buffer | undefined;

  /** Flows (510, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_FLOWS, C.VENDOR_TGPP, { list: true, group: () => Flows })
  declare flows: Flows[];

  constructor(init?: GroupInit<AfCorrelationInformation>) {
    super(init);
  }
}

/** Offline-Charging (1278, vendor 10415): TS 32.299. */
export class OfflineCharging extends AvpGroup {
  /** Quota-Consumption-Time (881, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_QUOTA_CONSUMPTION_TIME, C.VENDOR_TGPP)
  declare quotaConsumptionTime: number | undefined;

  /** Time-Quota-Mechanism (1270, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_TIME_QUOTA_MECHANISM, C.VENDOR_TGPP, { group: () => TimeQuotaMechanism })
  declare timeQuotaMechanism: TimeQuotaMechanism | undefined;

  /**
   * Envelope-Reporting (1268, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_ENVELOPE_REPORTING_DO_NOT_REPORT_ENVELOPES` (0), `E_ENVELOPE_REPORTING_REPORT_ENVELOPES` (1),
   * `E_ENVELOPE_REPORTING_REPORT_ENVELOPES_WITH_VOLUME` (2), `E_ENVELOPE_REPORTING_REPORT_ENVELOPES_WITH_EVENTS` (3),
   * `E_ENVELOPE_REPORTING_REPORT_ENVELOPES_WITH_VOLUME_AND_EVENTS` (4).
   */
  @avp(C.AVP_TGPP_ENVELOPE_REPORTING, C.VENDOR_TGPP)
  declare envelopeReporting: number | undefined;

  /** Multiple-Services-Credit-Control (456), Grouped, RFC 8506. */
  @avp(C.AVP_MULTIPLE_SERVICES_CREDIT_CONTROL, { list: true, group: () => MultipleServicesCreditControl })
  declare multipleServicesCreditControl: MultipleServicesCreditControl[];

  constructor(init?: GroupInit<OfflineCharging>) {
    super(init);
  }
}

/** RAN-Secondary-RAT-Usage-Report (1302, vendor 10415): TS 32.299. */
export class RanSecondaryRatUsageReport extends AvpGroup {
  /** Secondary-RAT-Type (1304, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_SECONDARY_RAT_TYPE, C.VENDOR_TGPP)
  declare secondaryRatType: Buffer | undefined;

  /** RAN-Start-Timestamp (1303, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_RAN_START_TIMESTAMP, C.VENDOR_TGPP)
  declare ranStartTimestamp: Date | undefined;

  /** RAN-End-Timestamp (1301, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_RAN_END_TIMESTAMP, C.VENDOR_TGPP)
  declare ranEndTimestamp: Date | undefined;

  /** Accounting-Input-Octets (363), Unsigned64, RFC 7155. */
  @avp(C.AVP_ACCOUNTING_INPUT_OCTETS)
  declare accountingInputOctets: bigint | undefined;

  /** Accounting-Output-Octets (364), Unsigned64, RFC 7155. */
  @avp(C.AVP_ACCOUNTING_OUTPUT_OCTETS)
  declare accountingOutputOctets: bigint | undefined;

  /** 3GPP-Charging-Id (2, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_CHARGING_ID, C.VENDOR_TGPP)
  declare tgppChargingId: Buffer | undefined;

  constructor(init?: GroupInit<RanSecondaryRatUsageReport>) {
    super(init);
  }
}

/** WLAN-Operator-Id (1306, vendor 10415): TS 32.299. */
export class WlanOperatorId extends AvpGroup {
  /** WLAN-PLMN-Id (1308, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_WLAN_PLMN_ID, C.VENDOR_TGPP)
  declare wlanPlmnId: string | undefined;

  /** WLAN-Operator-Name (1307, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_WLAN_OPERATOR_NAME, C.VENDOR_TGPP)
  declare wlanOperatorName: string | undefined;

  constructor(init?: GroupInit<WlanOperatorId>) {
    super(init);
  }
}

/** VoLTE-Information (1323, vendor 10415): TS 32.299. */
export class VolteInformation extends AvpGroup {
  /** Calling-Party-Address (831, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CALLING_PARTY_ADDRESS, C.VENDOR_TGPP)
  declare callingPartyAddress: string | undefined;

  /** Callee-Information (565, vendor 10415), Grouped, TS 29.214. */
  @avp(C.AVP_TGPP_CALLEE_INFORMATION, C.VENDOR_TGPP, { group: () => CalleeInformation })
  declare calleeInformation: CalleeInformation | undefined;

  constructor(init?: GroupInit<VolteInformation>) {
    super(init);
  }
}

/** SMS-Information (2000, vendor 10415): TS 32.299. */
export class SmsInformation extends AvpGroup {
  /**
   * SMS-Node (2016, vendor 10415), Enumerated, TS 32.299. Values: `E_SMS_NODE_SMS_ROUTER` (0), `E_SMS_NODE_IP_SM_GW`
   * (1), `E_SMS_NODE_SMS_ROUTER_AND_IP_SM_GW` (2), `E_SMS_NODE_SMS_SC` (3).
   */
  @avp(C.AVP_TGPP_SMS_NODE, C.VENDOR_TGPP)
  declare smsNode: number | undefined;

  /** Client-Address (2018, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_CLIENT_ADDRESS, C.VENDOR_TGPP)
  declare clientAddress: string | undefined;

  /** Originator-SCCP-Address (2008, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_ORIGINATOR_SCCP_ADDRESS, C.VENDOR_TGPP)
  declare originatorSccpAddress: string | undefined;

  /** SMSC-Address (2017, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_SMSC_ADDRESS, C.VENDOR_TGPP)
  declare smscAddress: string | undefined;

  /** Data-Coding-Scheme (2001, vendor 10415), Integer32, TS 32.299. */
  @avp(C.AVP_TGPP_DATA_CODING_SCHEME, C.VENDOR_TGPP)
  declare dataCodingScheme: number | undefined;

  /** SM-Discharge-Time (2012, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_SM_DISCHARGE_TIME, C.VENDOR_TGPP)
  declare smDischargeTime: Date | undefined;

  /**
   * SM-Message-Type (2007, vendor 10415), Enumerated, TS 32.299. Values: `E_SM_MESSAGE_TYPE_SUBMISSION` (0),
   * `E_SM_MESSAGE_TYPE_DELIVERY_REPORT` (1), `E_SM_MESSAGE_TYPE_SM_SERVICE_REQUEST` (2),
   * `E_SM_MESSAGE_TYPE_T4_DEVICE_TRIGGER` (3), `E_SM_MESSAGE_TYPE_SM_DEVICE_TRIGGER` (4),
   * `E_SM_MESSAGE_TYPE_MO_SMS_T4_SUBMISSION` (5).
   */
  @avp(C.AVP_TGPP_SM_MESSAGE_TYPE, C.VENDOR_TGPP)
  declare smMessageType: number | undefined;

  /** Originator-Interface (2009, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ORIGINATOR_INTERFACE, C.VENDOR_TGPP, { group: () => OriginatorInterface })
  declare originatorInterface: OriginatorInterface | undefined;

  /** SM-Protocol-ID (2013, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_SM_PROTOCOL_ID, C.VENDOR_TGPP)
  declare smProtocolId: Buffer | undefined;

  /**
   * Reply-Path-Requested (2011, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_REPLY_PATH_REQUESTED_NO_REPLY_PATH_SET` (0), `E_REPLY_PATH_REQUESTED_REPLY_PATH_SET` (1).
   */
  @avp(C.AVP_TGPP_REPLY_PATH_REQUESTED, C.VENDOR_TGPP)
  declare replyPathRequested: number | undefined;

  /** SM-Status (2014, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_SM_STATUS, C.VENDOR_TGPP)
  declare smStatus: Buffer | undefined;

  /** SM-User-Data-Header (2015, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_SM_USER_DATA_HEADER, C.VENDOR_TGPP)
  declare smUserDataHeader: Buffer | undefined;

  /** Number-of-Messages-Sent (2019, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_NUMBER_OF_MESSAGES_SENT, C.VENDOR_TGPP)
  declare numberOfMessagesSent: number | undefined;

  /** Recipient-Info (2026, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_RECIPIENT_INFO, C.VENDOR_TGPP, { list: true, group: () => RecipientInfo })
  declare recipientInfo: RecipientInfo[];

  /** Originator-Received-Address (2027, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ORIGINATOR_RECEIVED_ADDRESS, C.VENDOR_TGPP, { group: () => OriginatorReceivedAddress })
  declare originatorReceivedAddress: OriginatorReceivedAddress | undefined;

  /**
   * SM-Service-Type (2029, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_SM_SERVICE_TYPE_VAS4SMS_SHORT_MESSAGE_CONTENT_PROCESSING` (0),
   * `E_SM_SERVICE_TYPE_VAS4SMS_SHORT_MESSAGE_FORWARDING` (1),
   * `E_SM_SERVICE_TYPE_VAS4SMS_SHORT_MESSAGE_FORWARDING_MULTIPLE_SUBSCRIPTIONS` (2),
   * `E_SM_SERVICE_TYPE_VAS4SMS_SHORT_MESSAGE_FILTERING` (3), `E_SM_SERVICE_TYPE_VAS4SMS_SHORT_MESSAGE_RECEIPT` (4),
   * `E_SM_SERVICE_TYPE_VAS4SMS_SHORT_MESSAGE_NETWORK_STORAGE` (5),
   * `E_SM_SERVICE_TYPE_VAS4SMS_SHORT_MESSAGE_TO_MULTIPLE_DESTINATIONS` (6),
   * `E_SM_SERVICE_TYPE_VAS4SMS_SHORT_MESSAGE_VIRTUAL_PRIVATE_NETWORK_VPN` (7),
   * `E_SM_SERVICE_TYPE_VAS4SMS_SHORT_MESSAGE_AUTO_REPLY` (8),
   * `E_SM_SERVICE_TYPE_VAS4SMS_SHORT_MESSAGE_PERSONAL_SIGNATURE` (9),
   * `E_SM_SERVICE_TYPE_VAS4SMS_SHORT_MESSAGE_DEFERRED_DELIVERY` (10).
   */
  @avp(C.AVP_TGPP_SM_SERVICE_TYPE, C.VENDOR_TGPP)
  declare smServiceType: number | undefined;

  /** SM-Sequence-Number (3408, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_SM_SEQUENCE_NUMBER, C.VENDOR_TGPP)
  declare smSequenceNumber: number | undefined;

  /** SMS-Result (3409, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_SMS_RESULT, C.VENDOR_TGPP)
  declare smsResult: number | undefined;

  /**
   * SM-Device-Trigger-Indicator (3407, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_SM_DEVICE_TRIGGER_INDICATOR_NOT_DEVICETRIGGER` (0), `E_SM_DEVICE_TRIGGER_INDICATOR_DEVICETRIGGER` (1).
   */
  @avp(C.AVP_TGPP_SM_DEVICE_TRIGGER_INDICATOR, C.VENDOR_TGPP)
  declare smDeviceTriggerIndicator: number | undefined;

  /** SM-Device-Trigger-Information (3405, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SM_DEVICE_TRIGGER_INFORMATION, C.VENDOR_TGPP, { group: () => SmDeviceTriggerInformation })
  declare smDeviceTriggerInformation: SmDeviceTriggerInformation | undefined;

  /** MTC-IWF-Address (3406, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_MTC_IWF_ADDRESS, C.VENDOR_TGPP)
  declare mtcIwfAddress: string | undefined;

  /** Application-Port-Identifier (3010, vendor 10415), Unsigned32, TS 29.368. */
  @avp(C.AVP_TGPP_APPLICATION_PORT_IDENTIFIER, C.VENDOR_TGPP)
  declare applicationPortIdentifier: number | undefined;

  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  @avp(C.AVP_TGPP_EXTERNAL_IDENTIFIER, C.VENDOR_TGPP)
  declare externalIdentifier: string | undefined;

  constructor(init?: GroupInit<SmsInformation>) {
    super(init);
  }
}

/** Destination-Interface (2002, vendor 10415): TS 32.299. */
export class DestinationInterface extends AvpGroup {
  /** Interface-Id (2003, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_INTERFACE_ID, C.VENDOR_TGPP)
  declare interfaceId: string | undefined;

  /** Interface-Text (2005, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_INTERFACE_TEXT, C.VENDOR_TGPP)
  declare interfaceText: string | undefined;

  /** Interface-Port (2004, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_INTERFACE_PORT, C.VENDOR_TGPP)
  declare interfacePort: string | undefined;

  /**
   * Interface-Type (2006, vendor 10415), Enumerated, TS 32.299. Values: `E_INTERFACE_TYPE_UNKNOWN` (0),
   * `E_INTERFACE_TYPE_MOBILE_ORIGINATING` (1), `E_INTERFACE_TYPE_MOBILE_TERMINATING` (2),
   * `E_INTERFACE_TYPE_APPLICATION_ORIGINATING` (3), `E_INTERFACE_TYPE_APPLICATION_TERMINATION` (4).
   */
  @avp(C.AVP_TGPP_INTERFACE_TYPE, C.VENDOR_TGPP)
  declare interfaceType: number | undefined;

  constructor(init?: GroupInit<DestinationInterface>) {
    super(init);
  }
}

/** Originator-Interface (2009, vendor 10415): TS 32.299. */
export class OriginatorInterface extends AvpGroup {
  /** Interface-Id (2003, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_INTERFACE_ID, C.VENDOR_TGPP)
  declare interfaceId: string | undefined;

  /** Interface-Text (2005, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_INTERFACE_TEXT, C.VENDOR_TGPP)
  declare interfaceText: string | undefined;

  /** Interface-Port (2004, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_INTERFACE_PORT, C.VENDOR_TGPP)
  declare interfacePort: string | undefined;

  /**
   * Interface-Type (2006, vendor 10415), Enumerated, TS 32.299. Values: `E_INTERFACE_TYPE_UNKNOWN` (0),
   * `E_INTERFACE_TYPE_MOBILE_ORIGINATING` (1), `E_INTERFACE_TYPE_MOBILE_TERMINATING` (2),
   * `E_INTERFACE_TYPE_APPLICATION_ORIGINATING` (3), `E_INTERFACE_TYPE_APPLICATION_TERMINATION` (4).
   */
  @avp(C.AVP_TGPP_INTERFACE_TYPE, C.VENDOR_TGPP)
  declare interfaceType: number | undefined;

  constructor(init?: GroupInit<OriginatorInterface>) {
    super(init);
  }
}

/** Remaining-Balance (2021, vendor 10415): TS 32.299. */
export class RemainingBalance extends AvpGroup {
  /** Unit-Value (445), Grouped, RFC 8506. Required. */
  @avp(C.AVP_UNIT_VALUE, { required: true, group: () => UnitValue })
  declare unitValue: UnitValue | undefined;

  /** Currency-Code (425), Unsigned32, RFC 8506. Required. */
  @avp(C.AVP_CURRENCY_CODE, { required: true })
  declare currencyCode: number | undefined;

  constructor(init?: GroupInit<RemainingBalance>) {
    super(init);
  }
}

/** Recipient-Info (2026, vendor 10415): TS 32.299. */
export class RecipientInfo extends AvpGroup {
  /** Destination-Interface (2002, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_DESTINATION_INTERFACE, C.VENDOR_TGPP, { group: () => DestinationInterface })
  declare destinationInterface: DestinationInterface | undefined;

  /** Recipient-Address (1201, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_RECIPIENT_ADDRESS, C.VENDOR_TGPP, { list: true, group: () => RecipientAddress })
  declare recipientAddress: RecipientAddress[];

  /** Recipient-Received-Address (2028, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_RECIPIENT_RECEIVED_ADDRESS, C.VENDOR_TGPP, { list: true, group: () => RecipientReceivedAddress })
  declare recipientReceivedAddress: RecipientReceivedAddress[];

  /** Recipient-SCCP-Address (2010, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_RECIPIENT_SCCP_ADDRESS, C.VENDOR_TGPP)
  declare recipientSccpAddress: string | undefined;

  /** SM-Protocol-ID (2013, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_SM_PROTOCOL_ID, C.VENDOR_TGPP)
  declare smProtocolId: Buffer | undefined;

  constructor(init?: GroupInit<RecipientInfo>) {
    super(init);
  }
}

/** Originator-Received-Address (2027, vendor 10415): TS 32.299. */
export class OriginatorReceivedAddress extends AvpGroup {
  /**
   * Address-Type (899, vendor 10415), Enumerated, TS 32.299. Values: `E_ADDRESS_TYPE_E_MAIL_ADDRESS` (0),
   * `E_ADDRESS_TYPE_MSISDN` (1), `E_ADDRESS_TYPE_IPV4_ADDRESS` (2), `E_ADDRESS_TYPE_IPV6_ADDRESS` (3),
   * `E_ADDRESS_TYPE_NUMERIC_SHORTCODE` (4), `E_ADDRESS_TYPE_ALPHANUMERIC_SHORTCODE` (5), `E_ADDRESS_TYPE_OTHER` (6),
   * `E_ADDRESS_TYPE_IMSI` (7).
   */
  @avp(C.AVP_TGPP_ADDRESS_TYPE, C.VENDOR_TGPP)
  declare addressType: number | undefined;

  /** Address-Data (897, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ADDRESS_DATA, C.VENDOR_TGPP)
  declare addressData: string | undefined;

  /** Address-Domain (898, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ADDRESS_DOMAIN, C.VENDOR_TGPP, { group: () => AddressDomain })
  declare addressDomain: AddressDomain | undefined;

  constructor(init?: GroupInit<OriginatorReceivedAddress>) {
    super(init);
  }
}

/** Recipient-Received-Address (2028, vendor 10415): TS 32.299. */
export class RecipientReceivedAddress extends AvpGroup {
  /**
   * Address-Type (899, vendor 10415), Enumerated, TS 32.299. Values: `E_ADDRESS_TYPE_E_MAIL_ADDRESS` (0),
   * `E_ADDRESS_TYPE_MSISDN` (1), `E_ADDRESS_TYPE_IPV4_ADDRESS` (2), `E_ADDRESS_TYPE_IPV6_ADDRESS` (3),
   * `E_ADDRESS_TYPE_NUMERIC_SHORTCODE` (4), `E_ADDRESS_TYPE_ALPHANUMERIC_SHORTCODE` (5), `E_ADDRESS_TYPE_OTHER` (6),
   * `E_ADDRESS_TYPE_IMSI` (7).
   */
  @avp(C.AVP_TGPP_ADDRESS_TYPE, C.VENDOR_TGPP)
  declare addressType: number | undefined;

  /** Address-Data (897, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ADDRESS_DATA, C.VENDOR_TGPP)
  declare addressData: string | undefined;

  /** Address-Domain (898, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ADDRESS_DOMAIN, C.VENDOR_TGPP, { group: () => AddressDomain })
  declare addressDomain: AddressDomain | undefined;

  constructor(init?: GroupInit<RecipientReceivedAddress>) {
    super(init);
  }
}

/** MMTel-Information (2030, vendor 10415): TS 32.299. */
export class MmtelInformation extends AvpGroup {
  /** Supplementary-Service (2048, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SUPPLEMENTARY_SERVICE, C.VENDOR_TGPP, { list: true, group: () => SupplementaryService })
  declare supplementaryService: SupplementaryService[];

  constructor(init?: GroupInit<MmtelInformation>) {
    super(init);
  }
}

/** Service-Data-Container (2040, vendor 10415): TS 32.299. */
export class ServiceDataContainer extends AvpGroup {
  /** AF-Correlation-Information (1276, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_AF_CORRELATION_INFORMATION, C.VENDOR_TGPP, { group: () => AfCorrelationInformation })
  declare afCorrelationInformation: AfCorrelationInformation | undefined;

  /** Charging-Rule-Base-Name (1004, vendor 10415), UTF8String, TS 29.212. */
  @avp(C.AVP_TGPP_CHARGING_RULE_BASE_NAME, C.VENDOR_TGPP)
  declare chargingRuleBaseName: string | undefined;

  /** Accounting-Input-Octets (363), Unsigned64, RFC 7155. */
  @avp(C.AVP_ACCOUNTING_INPUT_OCTETS)
  declare accountingInputOctets: bigint | undefined;

  /** Accounting-Output-Octets (364), Unsigned64, RFC 7155. */
  @avp(C.AVP_ACCOUNTING_OUTPUT_OCTETS)
  declare accountingOutputOctets: bigint | undefined;

  /** Local-Sequence-Number (2063, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_LOCAL_SEQUENCE_NUMBER, C.VENDOR_TGPP)
  declare localSequenceNumber: number | undefined;

  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_QOS_INFORMATION, C.VENDOR_TGPP, { group: () => QosInformation })
  declare qosInformation: QosInformation | undefined;

  /** Rating-Group (432), Unsigned32, RFC 8506. */
  @avp(C.AVP_RATING_GROUP)
  declare ratingGroup: number | undefined;

  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_CHANGE_TIME, C.VENDOR_TGPP)
  declare changeTime: Date | undefined;

  /** Service-Identifier (439), Unsigned32, RFC 8506. */
  @avp(C.AVP_SERVICE_IDENTIFIER)
  declare serviceIdentifier: number | undefined;

  /** Service-Specific-Info (1249, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SERVICE_SPECIFIC_INFO, C.VENDOR_TGPP, { group: () => ServiceSpecificInfo })
  declare serviceSpecificInfo: ServiceSpecificInfo | undefined;

  /** ADC-Rule-Base-Name (1095, vendor 10415), UTF8String, TS 29.212. */
  @avp(C.AVP_TGPP_ADC_RULE_BASE_NAME, C.VENDOR_TGPP)
  declare adcRuleBaseName: string | undefined;

  /** SGSN-Address (1228, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_SGSN_ADDRESS, C.VENDOR_TGPP)
  declare sgsnAddress: string | undefined;

  /** Time-First-Usage (2043, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_TIME_FIRST_USAGE, C.VENDOR_TGPP)
  declare timeFirstUsage: Date | undefined;

  /** Time-Last-Usage (2044, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_TIME_LAST_USAGE, C.VENDOR_TGPP)
  declare timeLastUsage: Date | undefined;

  /** Time-Usage (2045, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_TIME_USAGE, C.VENDOR_TGPP)
  declare timeUsage: number | undefined;

  /**
   * Change-Condition (2037, vendor 10415), Integer32, TS 32.299. Values: `E_CHANGE_CONDITION_NORMAL_RELEASE` (0),
   * `E_CHANGE_CONDITION_ABNORMAL_RELEASE` (1), `E_CHANGE_CONDITION_QOS_CHANGE` (2), `E_CHANGE_CONDITION_VOLUME_LIMIT`
   * (3) and 35 more `E_CHANGE_CONDITION_…`.
   */
  @avp(C.AVP_TGPP_CHANGE_CONDITION, C.VENDOR_TGPP, { list: true })
  declare changeCondition: number[];

  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_USER_LOCATION_INFO, C.VENDOR_TGPP)
  declare tgppUserLocationInfo: Buffer | undefined;

  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  @avp(C.AVP_TGPP2_3GPP2_BSID, C.VENDOR_TGPP2)
  declare tgpp2Bsid: string | undefined;

  /** UWAN-User-Location-Info (3918, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_UWAN_USER_LOCATION_INFO, C.VENDOR_TGPP, { group: () => UwanUserLocationInfo })
  declare uwanUserLocationInfo: UwanUserLocationInfo | undefined;

  /** TWAN-User-Location-Info (2714, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_TWAN_USER_LOCATION_INFO, C.VENDOR_TGPP, { group: () => TwanUserLocationInfo })
  declare twanUserLocationInfo: TwanUserLocationInfo | undefined;

  /** Sponsor-Identity (531, vendor 10415), UTF8String, TS 29.214. */
  @avp(C.AVP_TGPP_SPONSOR_IDENTITY, C.VENDOR_TGPP)
  declare sponsorIdentity: string | undefined;

  /** Application-Service-Provider-Identity (532, vendor 10415), UTF8String, TS 29.214. */
  @avp(C.AVP_TGPP_APPLICATION_SERVICE_PROVIDER_IDENTITY, C.VENDOR_TGPP)
  declare applicationServiceProviderIdentity: string | undefined;

  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => PresenceReportingAreaInformation })
  declare presenceReportingAreaInformation: PresenceReportingAreaInformation[];

  /**
   * Presence-Reporting-Area-Status (2823, vendor 10415), Unsigned32, TS 29.212. Values:
   * `E_PRESENCE_REPORTING_AREA_STATUS_IN_AREA` (0), `E_PRESENCE_REPORTING_AREA_STATUS_OUT_OF_AREA` (1),
   * `E_PRESENCE_REPORTING_AREA_STATUS_INACTIVE` (2).
   */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_STATUS, C.VENDOR_TGPP)
  declare presenceReportingAreaStatus: number | undefined;

  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_USER_CSG_INFORMATION, C.VENDOR_TGPP, { group: () => UserCsgInformation })
  declare userCsgInformation: UserCsgInformation | undefined;

  /** 3GPP-RAT-Type (21, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_RAT_TYPE, C.VENDOR_TGPP)
  declare tgppRatType: Buffer | undefined;

  /** Related-Change-Condition-Information (3925, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_RELATED_CHANGE_CONDITION_INFORMATION, C.VENDOR_TGPP, { group: () => RelatedChangeConditionInformation })
  declare relatedChangeConditionInformation: RelatedChangeConditionInformation | undefined;

  /** Serving-PLMN-Rate-Control (4310, vendor 10415), Grouped, TS 29.128. */
  @avp(C.AVP_TGPP_SERVING_PLMN_RATE_CONTROL, C.VENDOR_TGPP, { group: () => ServingPlmnRateControl })
  declare servingPlmnRateControl: ServingPlmnRateControl | undefined;

  /** APN-Rate-Control (3933, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_APN_RATE_CONTROL, C.VENDOR_TGPP, { group: () => ApnRateControl })
  declare apnRateControl: ApnRateControl | undefined;

  /**
   * 3GPP-PS-Data-Off-Status (4406, vendor 10415), Enumerated, TS 32.299. Values: `E_3GPP_PS_DATA_OFF_STATUS_ACTIVE`
   * (0), `E_3GPP_PS_DATA_OFF_STATUS_INACTIVE` (1).
   */
  @avp(C.AVP_TGPP_3GPP_PS_DATA_OFF_STATUS, C.VENDOR_TGPP)
  declare tgppPsDataOffStatus: number | undefined;

  /** Traffic-Steering-Policy-Identifier-DL (2836, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_TRAFFIC_STEERING_POLICY_IDENTIFIER_DL, C.VENDOR_TGPP)
  declare trafficSteeringPolicyIdentifierDl: Buffer | undefined;

  /** Traffic-Steering-Policy-Identifier-UL (2837, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_TRAFFIC_STEERING_POLICY_IDENTIFIER_UL, C.VENDOR_TGPP)
  declare trafficSteeringPolicyIdentifierUl: Buffer | undefined;

  /** VoLTE-Information (1323, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_VOLTE_INFORMATION, C.VENDOR_TGPP, { group: () => VolteInformation })
  declare volteInformation: VolteInformation | undefined;

  constructor(init?: GroupInit<ServiceDataContainer>) {
    super(init);
  }
}

/** Traffic-Data-Volumes (2046, vendor 10415): TS 32.299. */
export class TrafficDataVolumes extends AvpGroup {
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_QOS_INFORMATION, C.VENDOR_TGPP, { group: () => QosInformation })
  declare qosInformation: QosInformation | undefined;

  /** Accounting-Input-Octets (363), Unsigned64, RFC 7155. */
  @avp(C.AVP_ACCOUNTING_INPUT_OCTETS)
  declare accountingInputOctets: bigint | undefined;

  /** Accounting-Output-Octets (364), Unsigned64, RFC 7155. */
  @avp(C.AVP_ACCOUNTING_OUTPUT_OCTETS)
  declare accountingOutputOctets: bigint | undefined;

  /**
   * Change-Condition (2037, vendor 10415), Integer32, TS 32.299. Values: `E_CHANGE_CONDITION_NORMAL_RELEASE` (0),
   * `E_CHANGE_CONDITION_ABNORMAL_RELEASE` (1), `E_CHANGE_CONDITION_QOS_CHANGE` (2), `E_CHANGE_CONDITION_VOLUME_LIMIT`
   * (3) and 35 more `E_CHANGE_CONDITION_…`.
   */
  @avp(C.AVP_TGPP_CHANGE_CONDITION, C.VENDOR_TGPP)
  declare changeCondition: number | undefined;

  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_CHANGE_TIME, C.VENDOR_TGPP)
  declare changeTime: Date | undefined;

  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_USER_LOCATION_INFO, C.VENDOR_TGPP)
  declare tgppUserLocationInfo: Buffer | undefined;

  /** UWAN-User-Location-Info (3918, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_UWAN_USER_LOCATION_INFO, C.VENDOR_TGPP, { group: () => UwanUserLocationInfo })
  declare uwanUserLocationInfo: UwanUserLocationInfo | undefined;

  /** 3GPP-Charging-Id (2, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_CHARGING_ID, C.VENDOR_TGPP)
  declare tgppChargingId: Buffer | undefined;

  /**
   * Presence-Reporting-Area-Status (2823, vendor 10415), Unsigned32, TS 29.212. Values:
   * `E_PRESENCE_REPORTING_AREA_STATUS_IN_AREA` (0), `E_PRESENCE_REPORTING_AREA_STATUS_OUT_OF_AREA` (1),
   * `E_PRESENCE_REPORTING_AREA_STATUS_INACTIVE` (2).
   */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_STATUS, C.VENDOR_TGPP)
  declare presenceReportingAreaStatus: number | undefined;

  /** Presence-Reporting-Area-Information (2822, vendor 10415), Grouped, TS 29.212. */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_INFORMATION, C.VENDOR_TGPP, { list: true, group: () => PresenceReportingAreaInformation })
  declare presenceReportingAreaInformation: PresenceReportingAreaInformation[];

  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_USER_CSG_INFORMATION, C.VENDOR_TGPP, { group: () => UserCsgInformation })
  declare userCsgInformation: UserCsgInformation | undefined;

  /** 3GPP-RAT-Type (21, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_RAT_TYPE, C.VENDOR_TGPP)
  declare tgppRatType: Buffer | undefined;

  /** Access-Availability-Change-Reason (2833, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_ACCESS_AVAILABILITY_CHANGE_REASON, C.VENDOR_TGPP)
  declare accessAvailabilityChangeReason: number | undefined;

  /** Related-Change-Condition-Information (3925, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_RELATED_CHANGE_CONDITION_INFORMATION, C.VENDOR_TGPP, { group: () => RelatedChangeConditionInformation })
  declare relatedChangeConditionInformation: RelatedChangeConditionInformation | undefined;

  /**
   * Diagnostics (2039, vendor 10415), Integer32, TS 32.299. Values: `E_DIAGNOSTICS_UNSPECIFIED` (0),
   * `E_DIAGNOSTICS_SESSION_TIMEOUT` (1), `E_DIAGNOSTICS_RESOURCE_LIMITATION` (2), `E_DIAGNOSTICS_ADMIN_DISCONNECT` (3),
   * `E_DIAGNOSTICS_IDLE_TIMEOUT` (4), `E_DIAGNOSTICS_PCRF_UNREACHABLE` (5), `E_DIAGNOSTICS_AAA_UNREACHABLE` (6),
   * `E_DIAGNOSTICS_AAA_INITIATED_SESSION_TERMINATION` (7), `E_DIAGNOSTICS_REAUTHENTICATION_FAILED` (8),
   * `E_DIAGNOSTICS_PCRF_INITIATED_SESSION_TERMINATION` (9), `E_DIAGNOSTICS_PCRF_INITIATED_FLOW_TERMINATION` (10),
   * `E_DIAGNOSTICS_PCRF_ACCOUNTING_PARAMETERS_CHANGED` (11), `E_DIAGNOSTICS_PMIP_INITIATED_SESSION_TERMINATION` (12),
   * `E_DIAGNOSTICS_PPP_INITIATED_SESSION_TERMINATION` (13), `E_DIAGNOSTICS_GTP_INITIATED_SESSION_TERMINATION` (14),
   * `E_DIAGNOSTICS_PMIP_REVOCATION` (15), `E_DIAGNOSTICS_HANDOVER_ERROR` (16), `E_DIAGNOSTICS_PMIP_LIFETIME_EXPIRED`
   * (17), `E_DIAGNOSTICS_REAUTHORIZATION_FAILED` (18).
   */
  @avp(C.AVP_TGPP_DIAGNOSTICS, C.VENDOR_TGPP)
  declare diagnostics: number | undefined;

  /** Enhanced-Diagnostics (3901, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ENHANCED_DIAGNOSTICS, C.VENDOR_TGPP, { group: () => EnhancedDiagnostics })
  declare enhancedDiagnostics: EnhancedDiagnostics | undefined;

  /**
   * CP-CIoT-EPS-Optimisation-Indicator (3930, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_CP_CIOT_EPS_OPTIMISATION_INDICATOR_NOT_APPLY` (0), `E_CP_CIOT_EPS_OPTIMISATION_INDICATOR_APPLY` (1).
   */
  @avp(C.AVP_TGPP_CP_CIOT_EPS_OPTIMISATION_INDICATOR, C.VENDOR_TGPP)
  declare cpCiotEpsOptimisationIndicator: number | undefined;

  /** Serving-PLMN-Rate-Control (4310, vendor 10415), Grouped, TS 29.128. */
  @avp(C.AVP_TGPP_SERVING_PLMN_RATE_CONTROL, C.VENDOR_TGPP, { group: () => ServingPlmnRateControl })
  declare servingPlmnRateControl: ServingPlmnRateControl | undefined;

  /** APN-Rate-Control (3933, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_APN_RATE_CONTROL, C.VENDOR_TGPP, { group: () => ApnRateControl })
  declare apnRateControl: ApnRateControl | undefined;

  constructor(init?: GroupInit<TrafficDataVolumes>) {
    super(init);
  }
}

/** Supplementary-Service (2048, vendor 10415): TS 32.299. */
export class SupplementaryService extends AvpGroup {
  /**
   * MMTel-Service-Type (2031, vendor 10415), Unsigned32, TS 32.299. Values:
   * `E_MMTEL_SERVICE_TYPE_ORIGINATING_IDENTIFICATION_PRESENTATION_OIP` (0),
   * `E_MMTEL_SERVICE_TYPE_ORIGINATING_IDENTIFICATION_RESTRICTION_OIR` (1),
   * `E_MMTEL_SERVICE_TYPE_TERMINATING_IDENTIFICATION_PRESENTATION_TIP` (2),
   * `E_MMTEL_SERVICE_TYPE_TERMINATING_IDENTIFICATION_RESTRICTION_TIR` (3),
   * `E_MMTEL_SERVICE_TYPE_COMMUNICATION_HOLD_HOLD` (4), `E_MMTEL_SERVICE_TYPE_COMMUNICATIONS_BARRING_CB` (5),
   * `E_MMTEL_SERVICE_TYPE_COMMUNICATION_DIVERSION_CDIV` (6),
   * `E_MMTEL_SERVICE_TYPE_COMMUNICATION_DIVERSION_NOTIFICATION_CDIVN` (7),
   * `E_MMTEL_SERVICE_TYPE_COMMUNICATION_WAITING_CW` (8), `E_MMTEL_SERVICE_TYPE_MESSAGE_WAITING_INDICATION_MWI` (9),
   * `E_MMTEL_SERVICE_TYPE_CONFERENCE_CONF` (10), `E_MMTEL_SERVICE_TYPE_FLEXIBLE_ALERTING_FA` (11),
   * `E_MMTEL_SERVICE_TYPE_COMPLETION_OF_COMMUNICATION_TO_BUSY_SUBSCRIBER_CCBS` (12),
   * `E_MMTEL_SERVICE_TYPE_COMPLETION_OF_COMMUNICATIONS_ON_NO_REPLY_CCNR` (13),
   * `E_MMTEL_SERVICE_TYPE_MALICIOUS_COMMUNICATION_IDENTIFICATION_MCID` (14),
   * `E_MMTEL_SERVICE_TYPE_CUSTOMIZED_ALERTING_TONE_CAT` (15), `E_MMTEL_SERVICE_TYPE_CLOSED_USER_GROUP_CUG` (16),
   * `E_MMTEL_SERVICE_TYPE_PERSONAL_NETWORK_MANAGEMENT_PNM` (17), `E_MMTEL_SERVICE_TYPE_CUSTOMIZED_RINGING_SIGNAL_CRS`
   * (18), `E_MMTEL_SERVICE_TYPE_ADVICE_OF_CHARGE_AOC` (19).
   */
  @avp(C.AVP_TGPP_MMTEL_SERVICE_TYPE, C.VENDOR_TGPP)
  declare mmtelServiceType: number | undefined;

  /** Service-Mode (2032, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_SERVICE_MODE, C.VENDOR_TGPP)
  declare serviceMode: number | undefined;

  /** Number-Of-Diversions (2034, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_NUMBER_OF_DIVERSIONS, C.VENDOR_TGPP)
  declare numberOfDiversions: number | undefined;

  /** Associated-Party-Address (2035, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ASSOCIATED_PARTY_ADDRESS, C.VENDOR_TGPP)
  declare associatedPartyAddress: string | undefined;

  /** Service-Id (855, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_SERVICE_ID, C.VENDOR_TGPP)
  declare serviceId: string | undefined;

  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_CHANGE_TIME, C.VENDOR_TGPP)
  declare changeTime: Date | undefined;

  /** Number-Of-Participants (885, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_NUMBER_OF_PARTICIPANTS, C.VENDOR_TGPP)
  declare numberOfParticipants: number | undefined;

  /**
   * Participant-Action-Type (2049, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_PARTICIPANT_ACTION_TYPE_CREATE_CONF` (0), `E_PARTICIPANT_ACTION_TYPE_JOIN_CONF` (1),
   * `E_PARTICIPANT_ACTION_TYPE_INVITE_INTO_CONF` (2), `E_PARTICIPANT_ACTION_TYPE_QUIT_CONF` (3).
   */
  @avp(C.AVP_TGPP_PARTICIPANT_ACTION_TYPE, C.VENDOR_TGPP)
  declare participantActionType: number | undefined;

  /** CUG-Information (2304, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_CUG_INFORMATION, C.VENDOR_TGPP)
  declare cugInformation: Buffer | undefined;

  /** AoC-Information (2054, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_AOC_INFORMATION, C.VENDOR_TGPP, { group: () => AocInformation })
  declare aocInformation: AocInformation | undefined;

  constructor(init?: GroupInit<SupplementaryService>) {
    super(init);
  }
}

/** Accumulated-Cost (2052, vendor 10415): TS 32.299. */
export class AccumulatedCost extends AvpGroup {
  /** Value-Digits (447), Integer64, RFC 8506. Required. */
  @avp(C.AVP_VALUE_DIGITS, { required: true })
  declare valueDigits: bigint | undefined;

  /** Exponent (429), Integer32, RFC 8506. */
  @avp(C.AVP_EXPONENT)
  declare exponent: number | undefined;

  constructor(init?: GroupInit<AccumulatedCost>) {
    super(init);
  }
}

/** AoC-Cost-Information (2053, vendor 10415): TS 32.299. */
export class AocCostInformation extends AvpGroup {
  /** Accumulated-Cost (2052, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ACCUMULATED_COST, C.VENDOR_TGPP, { group: () => AccumulatedCost })
  declare accumulatedCost: AccumulatedCost | undefined;

  /** Incremental-Cost (2062, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_INCREMENTAL_COST, C.VENDOR_TGPP, { list: true, group: () => IncrementalCost })
  declare incrementalCost: IncrementalCost[];

  /** Currency-Code (425), Unsigned32, RFC 8506. */
  @avp(C.AVP_CURRENCY_CODE)
  declare currencyCode: number | undefined;

  constructor(init?: GroupInit<AocCostInformation>) {
    super(init);
  }
}

/** AoC-Information (2054, vendor 10415): TS 32.299. */
export class AocInformation extends AvpGroup {
  /** AoC-Cost-Information (2053, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_AOC_COST_INFORMATION, C.VENDOR_TGPP, { group: () => AocCostInformation })
  declare aocCostInformation: AocCostInformation | undefined;

  /** Tariff-Information (2060, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_TARIFF_INFORMATION, C.VENDOR_TGPP, { group: () => TariffInformation })
  declare tariffInformation: TariffInformation | undefined;

  /** AoC-Subscription-Information (2314, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_AOC_SUBSCRIPTION_INFORMATION, C.VENDOR_TGPP, { group: () => AocSubscriptionInformation })
  declare aocSubscriptionInformation: AocSubscriptionInformation | undefined;

  constructor(init?: GroupInit<AocInformation>) {
    super(init);
  }
}

/** Current-Tariff (2056, vendor 10415): TS 32.299. */
export class CurrentTariff extends AvpGroup {
  /** Currency-Code (425), Unsigned32, RFC 8506. */
  @avp(C.AVP_CURRENCY_CODE)
  declare currencyCode: number | undefined;

  /** Scale-Factor (2059, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SCALE_FACTOR, C.VENDOR_TGPP, { group: () => ScaleFactor })
  declare scaleFactor: ScaleFactor | undefined;

  /** Rate-Element (2058, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_RATE_ELEMENT, C.VENDOR_TGPP, { list: true, group: () => RateElement })
  declare rateElement: RateElement[];

  constructor(init?: GroupInit<CurrentTariff>) {
    super(init);
  }
}

/** Next-Tariff (2057, vendor 10415): TS 32.299. */
export class NextTariff extends AvpGroup {
  /** Currency-Code (425), Unsigned32, RFC 8506. */
  @avp(C.AVP_CURRENCY_CODE)
  declare currencyCode: number | undefined;

  /** Scale-Factor (2059, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_SCALE_FACTOR, C.VENDOR_TGPP, { group: () => ScaleFactor })
  declare scaleFactor: ScaleFactor | undefined;

  /** Rate-Element (2058, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_RATE_ELEMENT, C.VENDOR_TGPP, { list: true, group: () => RateElement })
  declare rateElement: RateElement[];

  constructor(init?: GroupInit<NextTariff>) {
    super(init);
  }
}

/** Rate-Element (2058, vendor 10415): TS 32.299. */
export class RateElement extends AvpGroup {
  /**
   * CC-Unit-Type (454), Enumerated, RFC 8506. Required. Values: `E_CC_UNIT_TYPE_TIME` (0), `E_CC_UNIT_TYPE_MONEY` (1),
   * `E_CC_UNIT_TYPE_TOTAL_OCTETS` (2), `E_CC_UNIT_TYPE_OUTPUT_OCTETS` (4), `E_CC_UNIT_TYPE_INPUT_OCTETS` (3),
   * `E_CC_UNIT_TYPE_SERVICE_SPECIFIC_UNITS` (5).
   */
  @avp(C.AVP_CC_UNIT_TYPE, { required: true })
  declare ccUnitType: number | undefined;

  /**
   * Charge-Reason-Code (2118, vendor 10415), Enumerated, TS 32.299. Values: `E_CHARGE_REASON_CODE_UNKNOWN` (0),
   * `E_CHARGE_REASON_CODE_USAGE` (1), `E_CHARGE_REASON_CODE_COMMUNICATION_ATTEMPT_CHARGE` (2),
   * `E_CHARGE_REASON_CODE_SETUP_CHARGE` (3), `E_CHARGE_REASON_CODE_ADD_ON_CHARGE` (4).
   */
  @avp(C.AVP_TGPP_CHARGE_REASON_CODE, C.VENDOR_TGPP)
  declare chargeReasonCode: number | undefined;

  /** Unit-Value (445), Grouped, RFC 8506. */
  @avp(C.AVP_UNIT_VALUE, { group: () => UnitValue })
  declare unitValue: UnitValue | undefined;

  /** Unit-Cost (2061, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_UNIT_COST, C.VENDOR_TGPP, { group: () => UnitCost })
  declare unitCost: UnitCost | undefined;

  /** Unit-Quota-Threshold (1226, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_UNIT_QUOTA_THRESHOLD, C.VENDOR_TGPP)
  declare unitQuotaThreshold: number | undefined;

  constructor(init?: GroupInit<RateElement>) {
    super(init);
  }
}

/** Scale-Factor (2059, vendor 10415): TS 32.299. */
export class ScaleFactor extends AvpGroup {
  /** Value-Digits (447), Integer64, RFC 8506. Required. */
  @avp(C.AVP_VALUE_DIGITS, { required: true })
  declare valueDigits: bigint | undefined;

  /** Exponent (429), Integer32, RFC 8506. */
  @avp(C.AVP_EXPONENT)
  declare exponent: number | undefined;

  constructor(init?: GroupInit<ScaleFactor>) {
    super(init);
  }
}

/** Tariff-Information (2060, vendor 10415): TS 32.299. */
export class TariffInformation extends AvpGroup {
  /** Current-Tariff (2056, vendor 10415), Grouped, TS 32.299. Required. */
  @avp(C.AVP_TGPP_CURRENT_TARIFF, C.VENDOR_TGPP, { required: true, group: () => CurrentTariff })
  declare currentTariff: CurrentTariff | undefined;

  /** Tariff-Time-Change (451), Time, RFC 8506. */
  @avp(C.AVP_TARIFF_TIME_CHANGE)
  declare tariffTimeChange: Date | undefined;

  /** Next-Tariff (2057, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_NEXT_TARIFF, C.VENDOR_TGPP, { group: () => NextTariff })
  declare nextTariff: NextTariff | undefined;

  constructor(init?: GroupInit<TariffInformation>) {
    super(init);
  }
}

/** Unit-Cost (2061, vendor 10415): TS 32.299. */
export class UnitCost extends AvpGroup {
  /** Value-Digits (447), Integer64, RFC 8506. Required. */
  @avp(C.AVP_VALUE_DIGITS, { required: true })
  declare valueDigits: bigint | undefined;

  /** Exponent (429), Integer32, RFC 8506. */
  @avp(C.AVP_EXPONENT)
  declare exponent: number | undefined;

  constructor(init?: GroupInit<UnitCost>) {
    super(init);
  }
}

/** Incremental-Cost (2062, vendor 10415): TS 32.299. */
export class IncrementalCost extends AvpGroup {
  /** Value-Digits (447), Integer64, RFC 8506. Required. */
  @avp(C.AVP_VALUE_DIGITS, { required: true })
  declare valueDigits: bigint | undefined;

  /** Exponent (429), Integer32, RFC 8506. */
  @avp(C.AVP_EXPONENT)
  declare exponent: number | undefined;

  constructor(init?: GroupInit<IncrementalCost>) {
    super(init);
  }
}

/** IM-Information (2110, vendor 10415): TS 32.299. */
export class ImInformation extends AvpGroup {
  /** Total-Number-Of-Messages-Sent (2114, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_TOTAL_NUMBER_OF_MESSAGES_SENT, C.VENDOR_TGPP)
  declare totalNumberOfMessagesSent: number | undefined;

  /** Total-Number-Of-Messages-Exploded (2113, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_TOTAL_NUMBER_OF_MESSAGES_EXPLODED, C.VENDOR_TGPP)
  declare totalNumberOfMessagesExploded: number | undefined;

  /** Number-Of-Messages-Successfully-Sent (2112, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_NUMBER_OF_MESSAGES_SUCCESSFULLY_SENT, C.VENDOR_TGPP)
  declare numberOfMessagesSuccessfullySent: number | undefined;

  /** Number-Of-Messages-Successfully-Exploded (2111, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_NUMBER_OF_MESSAGES_SUCCESSFULLY_EXPLODED, C.VENDOR_TGPP)
  declare numberOfMessagesSuccessfullyExploded: number | undefined;

  constructor(init?: GroupInit<ImInformation>) {
    super(init);
  }
}

/** DCD-Information (2115, vendor 10415): TS 32.299. */
export class DcdInformation extends AvpGroup {
  /** Content-ID (2116, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CONTENT_ID, C.VENDOR_TGPP)
  declare contentId: string | undefined;

  /** Content-provider-ID (2117, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CONTENT_PROVIDER_ID, C.VENDOR_TGPP)
  declare contentProviderId: string | undefined;

  constructor(init?: GroupInit<DcdInformation>) {
    super(init);
  }
}

/** Real-Time-Tariff-Information (2305, vendor 10415): TS 32.299. */
export class RealTimeTariffInformation extends AvpGroup {
  /** Tariff-Information (2060, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_TARIFF_INFORMATION, C.VENDOR_TGPP, { group: () => TariffInformation })
  declare tariffInformation: TariffInformation | undefined;

  /** Tariff-XML (2306, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_TARIFF_XML, C.VENDOR_TGPP)
  declare tariffXml: string | undefined;

  constructor(init?: GroupInit<RealTimeTariffInformation>) {
    super(init);
  }
}

/** AoC-Service (2311, vendor 10415): TS 32.299. */
export class AocService extends AvpGroup {
  /**
   * AoC-Service-Obligatory-Type (2312, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_AOC_SERVICE_OBLIGATORY_TYPE_NON_BINDING` (0), `E_AOC_SERVICE_OBLIGATORY_TYPE_BINDING` (1).
   */
  @avp(C.AVP_TGPP_AOC_SERVICE_OBLIGATORY_TYPE, C.VENDOR_TGPP)
  declare aocServiceObligatoryType: number | undefined;

  /**
   * AoC-Service-Type (2313, vendor 10415), Enumerated, TS 32.299. Values: `E_AOC_SERVICE_TYPE_NONE` (0),
   * `E_AOC_SERVICE_TYPE_AOC_S` (1), `E_AOC_SERVICE_TYPE_AOC_D` (2), `E_AOC_SERVICE_TYPE_AOC_E` (3).
   */
  @avp(C.AVP_TGPP_AOC_SERVICE_TYPE, C.VENDOR_TGPP)
  declare aocServiceType: number | undefined;

  constructor(init?: GroupInit<AocService>) {
    super(init);
  }
}

/** AoC-Subscription-Information (2314, vendor 10415): TS 32.299. */
export class AocSubscriptionInformation extends AvpGroup {
  /** AoC-Service (2311, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_AOC_SERVICE, C.VENDOR_TGPP, { list: true, group: () => AocService })
  declare aocService: AocService[];

  /**
   * AoC-Format (2310, vendor 10415), Enumerated, TS 32.299. Values: `E_AOC_FORMAT_MONETARY` (0),
   * `E_AOC_FORMAT_NON_MONETARY` (1), `E_AOC_FORMAT_CAI` (2).
   */
  @avp(C.AVP_TGPP_AOC_FORMAT, C.VENDOR_TGPP)
  declare aocFormat: number | undefined;

  /** Preferred-AoC-Currency (2315, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_PREFERRED_AOC_CURRENCY, C.VENDOR_TGPP)
  declare preferredAocCurrency: number | undefined;

  constructor(init?: GroupInit<AocSubscriptionInformation>) {
    super(init);
  }
}

/** NNI-Information (2703, vendor 10415): TS 32.299. */
export class NniInformation extends AvpGroup {
  /**
   * Session-Direction (2707, vendor 10415), Enumerated, TS 32.299. Values: `E_SESSION_DIRECTION_INBOUND` (0),
   * `E_SESSION_DIRECTION_OUTBOUND` (1).
   */
  @avp(C.AVP_TGPP_SESSION_DIRECTION, C.VENDOR_TGPP)
  declare sessionDirection: number | undefined;

  /**
   * NNI-Type (2704, vendor 10415), Enumerated, TS 32.299. Values: `E_NNI_TYPE_NON_ROAMING` (0),
   * `E_NNI_TYPE_ROAMING_WITHOUT_LOOPBACK` (1), `E_NNI_TYPE_ROAMING_WITH_LOOPBACK` (2).
   */
  @avp(C.AVP_TGPP_NNI_TYPE, C.VENDOR_TGPP)
  declare nniType: number | undefined;

  /**
   * Relationship-Mode (2706, vendor 10415), Enumerated, TS 32.299. Values: `E_RELATIONSHIP_MODE_TRUSTED` (0),
   * `E_RELATIONSHIP_MODE_NON_TRUSTED` (1).
   */
  @avp(C.AVP_TGPP_RELATIONSHIP_MODE, C.VENDOR_TGPP)
  declare relationshipMode: number | undefined;

  /** Neighbour-Node-Address (2705, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_NEIGHBOUR_NODE_ADDRESS, C.VENDOR_TGPP)
  declare neighbourNodeAddress: string | undefined;

  constructor(init?: GroupInit<NniInformation>) {
    super(init);
  }
}

/** Access-Transfer-Information (2709, vendor 10415): TS 32.299. */
export class AccessTransferInformation extends AvpGroup {
  /**
   * Access-Transfer-Type (2710, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_ACCESS_TRANSFER_TYPE_PS_TO_CS_TRANSFER` (0), `E_ACCESS_TRANSFER_TYPE_CS_TO_PS_TRANSFER` (1),
   * `E_ACCESS_TRANSFER_TYPE_PS_TO_PS_TRANSFER` (2), `E_ACCESS_TRANSFER_TYPE_CS_TO_CS_TRANSFER` (3).
   */
  @avp(C.AVP_TGPP_ACCESS_TRANSFER_TYPE, C.VENDOR_TGPP)
  declare accessTransferType: number | undefined;

  /** Access-Network-Information (1263, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_INFORMATION, C.VENDOR_TGPP, { list: true })
  declare accessNetworkInformation: Buffer[];

  /** Cellular-Network-Information (3924, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_CELLULAR_NETWORK_INFORMATION, C.VENDOR_TGPP)
  declare cellularNetworkInformation: Buffer | undefined;

  /**
   * Inter-UE-Transfer (3902, vendor 10415), Enumerated, TS 32.299. Values: `E_INTER_UE_TRANSFER_INTRA_UE_TRANSFER` (0),
   * `E_INTER_UE_TRANSFER_INTER_UE_TRANSFER` (1).
   */
  @avp(C.AVP_TGPP_INTER_UE_TRANSFER, C.VENDOR_TGPP)
  declare interUeTransfer: number | undefined;

  /** User-Equipment-Info (458), Grouped, RFC 8506. */
  @avp(C.AVP_USER_EQUIPMENT_INFO, { group: () => UserEquipmentInfo })
  declare userEquipmentInfo: UserEquipmentInfo | undefined;

  /** Instance-Id (3402, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_INSTANCE_ID, C.VENDOR_TGPP)
  declare instanceId: string | undefined;

  /** Related-IMS-Charging-Identifier (2711, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_RELATED_IMS_CHARGING_IDENTIFIER, C.VENDOR_TGPP)
  declare relatedImsChargingIdentifier: string | undefined;

  /** Related-IMS-Charging-Identifier-Node (2712, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_RELATED_IMS_CHARGING_IDENTIFIER_NODE, C.VENDOR_TGPP)
  declare relatedImsChargingIdentifierNode: string | undefined;

  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_CHANGE_TIME, C.VENDOR_TGPP)
  declare changeTime: Date | undefined;

  constructor(init?: GroupInit<AccessTransferInformation>) {
    super(init);
  }
}

/** TWAN-User-Location-Info (2714, vendor 10415): TS 32.299. */
export class TwanUserLocationInfo extends AvpGroup {
  /** SSID (1524, vendor 10415), UTF8String, TS 29.273. Required. */
  @avp(C.AVP_TGPP_SSID, C.VENDOR_TGPP, { required: true })
  declare ssid: string | undefined;

  /** BSSID (2716, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_BSSID, C.VENDOR_TGPP)
  declare bssid: string | undefined;

  /** Civic-Address-Information (1305, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CIVIC_ADDRESS_INFORMATION, C.VENDOR_TGPP)
  declare civicAddressInformation: string | undefined;

  /** WLAN-Operator-Id (1306, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_WLAN_OPERATOR_ID, C.VENDOR_TGPP, { group: () => WlanOperatorId })
  declare wlanOperatorId: WlanOperatorId | undefined;

  /** Logical-Access-ID (302, vendor 13019), OctetString, ETSI. */
  @avp(C.AVP_ETSI_LOGICAL_ACCESS_ID, C.VENDOR_ETSI)
  declare logicalAccessId: Buffer | undefined;

  constructor(init?: GroupInit<TwanUserLocationInfo>) {
    super(init);
  }
}

/** SM-Device-Trigger-Information (3405, vendor 10415): TS 32.299. */
export class SmDeviceTriggerInformation extends AvpGroup {
  /** MTC-IWF-Address (3406, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_MTC_IWF_ADDRESS, C.VENDOR_TGPP)
  declare mtcIwfAddress: string | undefined;

  /** Reference-Number (3007, vendor 10415), Unsigned32, TS 29.368. */
  @avp(C.AVP_TGPP_REFERENCE_NUMBER, C.VENDOR_TGPP)
  declare referenceNumber: number | undefined;

  /** Serving-Node (2401, vendor 10415), Grouped, TS 29.173. */
  @avp(C.AVP_TGPP_SERVING_NODE, C.VENDOR_TGPP, { group: () => ServingNode })
  declare servingNode: ServingNode | undefined;

  /** Validity-Time (448), Unsigned32, RFC 8506. */
  @avp(C.AVP_VALIDITY_TIME)
  declare validityTime: number | undefined;

  /**
   * Priority-Indication (3006, vendor 10415), Enumerated, TS 29.368. Values: `E_PRIORITY_INDICATION_NON_PRIORITY` (0),
   * `E_PRIORITY_INDICATION_PRIORITY` (1).
   */
  @avp(C.AVP_TGPP_PRIORITY_INDICATION, C.VENDOR_TGPP)
  declare priorityIndication: number | undefined;

  /** Application-Port-Identifier (3010, vendor 10415), Unsigned32, TS 29.368. */
  @avp(C.AVP_TGPP_APPLICATION_PORT_IDENTIFIER, C.VENDOR_TGPP)
  declare applicationPortIdentifier: number | undefined;

  constructor(init?: GroupInit<SmDeviceTriggerInformation>) {
    super(init);
  }
}

/** VCS-Information (3410, vendor 10415): TS 32.299. */
export class VcsInformation extends AvpGroup {
  /** Bearer-Capability (3412, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_BEARER_CAPABILITY, C.VENDOR_TGPP)
  declare bearerCapability: Buffer | undefined;

  /** Network-Call-Reference-Number (3418, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_NETWORK_CALL_REFERENCE_NUMBER, C.VENDOR_TGPP)
  declare networkCallReferenceNumber: Buffer | undefined;

  /** MSC-Address (3417, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_MSC_ADDRESS, C.VENDOR_TGPP)
  declare mscAddress: Buffer | undefined;

  /** Basic-Service-Code (3411, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_BASIC_SERVICE_CODE, C.VENDOR_TGPP, { group: () => BasicServiceCode })
  declare basicServiceCode: BasicServiceCode | undefined;

  /** ISUP-Location-Number (3414, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_ISUP_LOCATION_NUMBER, C.VENDOR_TGPP)
  declare isupLocationNumber: Buffer | undefined;

  /** VLR-Number (3420, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_VLR_NUMBER, C.VENDOR_TGPP)
  declare vlrNumber: Buffer | undefined;

  /**
   * Forwarding-Pending (3415, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_FORWARDING_PENDING_FORWARDING_NOT_PENDING` (0), `E_FORWARDING_PENDING_FORWARDING_PENDING` (1).
   */
  @avp(C.AVP_TGPP_FORWARDING_PENDING, C.VENDOR_TGPP)
  declare forwardingPending: number | undefined;

  /** ISUP-Cause (3416, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_ISUP_CAUSE, C.VENDOR_TGPP, { group: () => IsupCause })
  declare isupCause: IsupCause | undefined;

  /** Start-Time (2041, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_START_TIME, C.VENDOR_TGPP)
  declare startTime: Date | undefined;

  /** Start-of-Charging (3419, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_START_OF_CHARGING, C.VENDOR_TGPP)
  declare startOfCharging: Date | undefined;

  /** Stop-Time (2042, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_STOP_TIME, C.VENDOR_TGPP)
  declare stopTime: Date | undefined;

  /** PS-Free-Format-Data (866, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_PS_FREE_FORMAT_DATA, C.VENDOR_TGPP)
  declare psFreeFormatData: Buffer | undefined;

  constructor(init?: GroupInit<VcsInformation>) {
    super(init);
  }
}

/** Basic-Service-Code (3411, vendor 10415): TS 32.299. */
export class BasicServiceCode extends AvpGroup {
  /** Bearer-Service (854, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_BEARER_SERVICE, C.VENDOR_TGPP)
  declare bearerService: Buffer | undefined;

  /** Teleservice (3413, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_TELESERVICE, C.VENDOR_TGPP)
  declare teleservice: Buffer | undefined;

  constructor(init?: GroupInit<BasicServiceCode>) {
    super(init);
  }
}

/** ISUP-Cause (3416, vendor 10415): TS 32.299. */
export class IsupCause extends AvpGroup {
  /** ISUP-Cause-Location (3423, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_ISUP_CAUSE_LOCATION, C.VENDOR_TGPP)
  declare isupCauseLocation: number | undefined;

  /** ISUP-Cause-Value (3424, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_ISUP_CAUSE_VALUE, C.VENDOR_TGPP)
  declare isupCauseValue: number | undefined;

  /** ISUP-Cause-Diagnostics (3422, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_ISUP_CAUSE_DIAGNOSTICS, C.VENDOR_TGPP)
  declare isupCauseDiagnostics: Buffer | undefined;

  constructor(init?: GroupInit<IsupCause>) {
    super(init);
  }
}

/** ProSe-Direct-Communication-Transmission-Data-Container (3441, vendor 10415): TS 32.299. */
export class ProSeDirectCommunicationTransmissionDataContainer extends AvpGroup {
  /** Local-Sequence-Number (2063, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_LOCAL_SEQUENCE_NUMBER, C.VENDOR_TGPP)
  declare localSequenceNumber: number | undefined;

  /**
   * Coverage-Status (3428, vendor 10415), Enumerated, TS 32.299. Values: `E_COVERAGE_STATUS_OUT_OF_COVERAGE` (0),
   * `E_COVERAGE_STATUS_IN_COVERAGE` (1).
   */
  @avp(C.AVP_TGPP_COVERAGE_STATUS, C.VENDOR_TGPP)
  declare coverageStatus: number | undefined;

  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_USER_LOCATION_INFO, C.VENDOR_TGPP)
  declare tgppUserLocationInfo: Buffer | undefined;

  /** Accounting-Output-Octets (364), Unsigned64, RFC 7155. */
  @avp(C.AVP_ACCOUNTING_OUTPUT_OCTETS)
  declare accountingOutputOctets: bigint | undefined;

  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_CHANGE_TIME, C.VENDOR_TGPP)
  declare changeTime: Date | undefined;

  /**
   * Change-Condition (2037, vendor 10415), Integer32, TS 32.299. Values: `E_CHANGE_CONDITION_NORMAL_RELEASE` (0),
   * `E_CHANGE_CONDITION_ABNORMAL_RELEASE` (1), `E_CHANGE_CONDITION_QOS_CHANGE` (2), `E_CHANGE_CONDITION_VOLUME_LIMIT`
   * (3) and 35 more `E_CHANGE_CONDITION_…`.
   */
  @avp(C.AVP_TGPP_CHANGE_CONDITION, C.VENDOR_TGPP)
  declare changeCondition: number | undefined;

  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_VISITED_PLMN_ID, C.VENDOR_TGPP)
  declare visitedPlmnId: Buffer | undefined;

  /** Usage-Information-Report-Sequence-Number (3439, vendor 10415), Integer32, TS 32.299. */
  @avp(C.AVP_TGPP_USAGE_INFORMATION_REPORT_SEQUENCE_NUMBER, C.VENDOR_TGPP)
  declare usageInformationReportSequenceNumber: number | undefined;

  /** Radio-Resources-Indicator (3465, vendor 10415), Integer32, TS 32.299. */
  @avp(C.AVP_TGPP_RADIO_RESOURCES_INDICATOR, C.VENDOR_TGPP)
  declare radioResourcesIndicator: number | undefined;

  /** Radio-Frequency (3462, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_RADIO_FREQUENCY, C.VENDOR_TGPP)
  declare radioFrequency: Buffer | undefined;

  constructor(init?: GroupInit<ProSeDirectCommunicationTransmissionDataContainer>) {
    super(init);
  }
}

/** ProSe-Information (3447, vendor 10415): TS 32.299. */
export class ProseInformation extends AvpGroup {
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  @avp(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, { list: true, mandatory: true, group: () => SupportedFeatures })
  declare supportedFeatures: SupportedFeatures[];

  /** Announcing-UE-HPLMN-Identifier (3426, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ANNOUNCING_UE_HPLMN_IDENTIFIER, C.VENDOR_TGPP)
  declare announcingUeHplmnIdentifier: string | undefined;

  /** Announcing-UE-VPLMN-Identifier (3427, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ANNOUNCING_UE_VPLMN_IDENTIFIER, C.VENDOR_TGPP)
  declare announcingUeVplmnIdentifier: string | undefined;

  /** Monitoring-UE-HPLMN-Identifier (3431, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_MONITORING_UE_HPLMN_IDENTIFIER, C.VENDOR_TGPP)
  declare monitoringUeHplmnIdentifier: string | undefined;

  /** Monitoring-UE-VPLMN-Identifier (3433, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_MONITORING_UE_VPLMN_IDENTIFIER, C.VENDOR_TGPP)
  declare monitoringUeVplmnIdentifier: string | undefined;

  /** Monitored-PLMN-Identifier (3430, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_MONITORED_PLMN_IDENTIFIER, C.VENDOR_TGPP, { aliases: ["monitoredPlmnIdentifier"] })
  declare monitoredHplmnIdentifier: string | undefined;
  /** The same as `monitoredHplmnIdentifier`. */
  declare monitoredPlmnIdentifier: string | undefined;

  /**
   * Role-Of-ProSe-Function (3438, vendor 10415), Enumerated, TS 32.299. Values: `E_ROLE_OF_PROSE_FUNCTION_LOCAL_PLMN`
   * (0).
   */
  @avp(C.AVP_TGPP_ROLE_OF_PROSE_FUNCTION, C.VENDOR_TGPP)
  declare roleOfProseFunction: number | undefined;

  /** ProSe-App-Id (3811, vendor 10415), UTF8String, TS 29.345. */
  @avp(C.AVP_TGPP_PROSE_APP_ID, C.VENDOR_TGPP)
  declare proseAppId: string | undefined;

  /** ProSe-3rd-Party-Application-ID (3440, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_3RD_PARTY_APPLICATION_ID, C.VENDOR_TGPP)
  declare prose3rdPartyApplicationId: string | undefined;

  /** Application-Specific-Data (3458, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_APPLICATION_SPECIFIC_DATA, C.VENDOR_TGPP)
  declare applicationSpecificData: Buffer | undefined;

  /**
   * ProSe-Event-Type (3443, vendor 10415), Enumerated, TS 32.299. Values: `E_PROSE_EVENT_TYPE_ANNOUNCING` (0),
   * `E_PROSE_EVENT_TYPE_MONITORING` (1), `E_PROSE_EVENT_TYPE_MATCH_REPORT` (2).
   */
  @avp(C.AVP_TGPP_PROSE_EVENT_TYPE, C.VENDOR_TGPP)
  declare proseEventType: number | undefined;

  /**
   * ProSe-Direct-Discovery-Model (3442, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_PROSE_DIRECT_DISCOVERY_MODEL_MODEL_A` (0), `E_PROSE_DIRECT_DISCOVERY_MODEL_MODEL_B` (1).
   */
  @avp(C.AVP_TGPP_PROSE_DIRECT_DISCOVERY_MODEL, C.VENDOR_TGPP)
  declare proseDirectDiscoveryModel: number | undefined;

  /** ProSe-Function-IP-Address (3444, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_FUNCTION_IP_ADDRESS, C.VENDOR_TGPP)
  declare proseFunctionIpAddress: string | undefined;

  /** ProSe-Function-ID (3602, vendor 10415), OctetString, TS 29.343. */
  @avp(C.AVP_TGPP_PROSE_FUNCTION_ID, C.VENDOR_TGPP)
  declare proseFunctionId: Buffer | undefined;

  /** ProSe-Validity-Timer (3815, vendor 10415), Unsigned32, TS 29.345. */
  @avp(C.AVP_TGPP_PROSE_VALIDITY_TIMER, C.VENDOR_TGPP)
  declare proseValidityTimer: number | undefined;

  /**
   * ProSe-Role-Of-UE (3451, vendor 10415), Enumerated, TS 32.299. Values: `E_PROSE_ROLE_OF_UE_ANNOUNCING_UE` (0),
   * `E_PROSE_ROLE_OF_UE_MONITORING_UE` (1), `E_PROSE_ROLE_OF_UE_REQUESTOR_UE` (2), `E_PROSE_ROLE_OF_UE_REQUESTED_UE`
   * (3).
   */
  @avp(C.AVP_TGPP_PROSE_ROLE_OF_UE, C.VENDOR_TGPP)
  declare proseRoleOfUe: number | undefined;

  /** ProSe-Request-Timestamp (3450, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_REQUEST_TIMESTAMP, C.VENDOR_TGPP)
  declare proseRequestTimestamp: Date | undefined;

  /** PC3-Control-Protocol-Cause (3434, vendor 10415), Integer32, TS 32.299. */
  @avp(C.AVP_TGPP_PC3_CONTROL_PROTOCOL_CAUSE, C.VENDOR_TGPP)
  declare pc3ControlProtocolCause: number | undefined;

  /** Monitoring-UE-Identifier (3432, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_MONITORING_UE_IDENTIFIER, C.VENDOR_TGPP)
  declare monitoringUeIdentifier: string | undefined;

  /** ProSe-Function-PLMN-Identifier (3457, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_FUNCTION_PLMN_IDENTIFIER, C.VENDOR_TGPP)
  declare proseFunctionPlmnIdentifier: string | undefined;

  /** Requestor-PLMN-Identifier (3437, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_REQUESTOR_PLMN_IDENTIFIER, C.VENDOR_TGPP)
  declare requestorPlmnIdentifier: string | undefined;

  /** Origin-App-Layer-User-Id (3600, vendor 10415), UTF8String, TS 29.343. */
  @avp(C.AVP_TGPP_ORIGIN_APP_LAYER_USER_ID, C.VENDOR_TGPP)
  declare originAppLayerUserId: string | undefined;

  /** WLAN-Link-Layer-Id (3821, vendor 10415), OctetString, TS 29.345. */
  @avp(C.AVP_TGPP_WLAN_LINK_LAYER_ID, C.VENDOR_TGPP)
  declare wlanLinkLayerId: Buffer | undefined;

  /** Requesting-EPUID (3816, vendor 10415), UTF8String, TS 29.345. */
  @avp(C.AVP_TGPP_REQUESTING_EPUID, C.VENDOR_TGPP)
  declare requestingEpuid: string | undefined;

  /** Target-App-Layer-User-Id (3601, vendor 10415), UTF8String, TS 29.343. */
  @avp(C.AVP_TGPP_TARGET_APP_LAYER_USER_ID, C.VENDOR_TGPP)
  declare targetAppLayerUserId: string | undefined;

  /** Requested-PLMN-Identifier (3436, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_REQUESTED_PLMN_IDENTIFIER, C.VENDOR_TGPP)
  declare requestedPlmnIdentifier: string | undefined;

  /** Time-Window (3818, vendor 10415), Unsigned32, TS 29.345. */
  @avp(C.AVP_TGPP_TIME_WINDOW, C.VENDOR_TGPP)
  declare timeWindow: number | undefined;

  /**
   * ProSe-Range-Class (3448, vendor 10415), Enumerated, TS 32.299. Values: `E_PROSE_RANGE_CLASS_RESERVED` (0),
   * `E_PROSE_RANGE_CLASS_50M` (1), `E_PROSE_RANGE_CLASS_100M` (2), `E_PROSE_RANGE_CLASS_200M` (3),
   * `E_PROSE_RANGE_CLASS_500M` (4), `E_PROSE_RANGE_CLASS_1000M` (5).
   */
  @avp(C.AVP_TGPP_PROSE_RANGE_CLASS, C.VENDOR_TGPP)
  declare proseRangeClass: number | undefined;

  /**
   * Proximity-Alert-Indication (3454, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_PROXIMITY_ALERT_INDICATION_ALERT` (0), `E_PROXIMITY_ALERT_INDICATION_NO_ALERT` (1).
   */
  @avp(C.AVP_TGPP_PROXIMITY_ALERT_INDICATION, C.VENDOR_TGPP)
  declare proximityAlertIndication: number | undefined;

  /** Proximity-Alert-Timestamp (3455, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_PROXIMITY_ALERT_TIMESTAMP, C.VENDOR_TGPP)
  declare proximityAlertTimestamp: Date | undefined;

  /** Proximity-Cancellation-Timestamp (3456, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_PROXIMITY_CANCELLATION_TIMESTAMP, C.VENDOR_TGPP)
  declare proximityCancellationTimestamp: Date | undefined;

  /**
   * ProSe-Reason-For-Cancellation (3449, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_PROSE_REASON_FOR_CANCELLATION_PROXIMITY_ALERT_SENT` (0),
   * `E_PROSE_REASON_FOR_CANCELLATION_TIME_EXPIRED_WITH_NO_RENEWAL` (1),
   * `E_PROSE_REASON_FOR_CANCELLATION_REQUESTOR_CANCELLATION` (2).
   */
  @avp(C.AVP_TGPP_PROSE_REASON_FOR_CANCELLATION, C.VENDOR_TGPP)
  declare proseReasonForCancellation: number | undefined;

  /** PC3-EPC-Control-Protocol-Cause (3435, vendor 10415), Integer32, TS 32.299. */
  @avp(C.AVP_TGPP_PC3_EPC_CONTROL_PROTOCOL_CAUSE, C.VENDOR_TGPP)
  declare pc3EpcControlProtocolCause: number | undefined;

  /** ProSe-UE-ID (3453, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_UE_ID, C.VENDOR_TGPP)
  declare proseUeId: Buffer | undefined;

  /** ProSe-Source-IP-Address (3452, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_SOURCE_IP_ADDRESS, C.VENDOR_TGPP)
  declare proseSourceIpAddress: string | undefined;

  /** Layer-2-Group-ID (3429, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_LAYER_2_GROUP_ID, C.VENDOR_TGPP)
  declare layer2GroupId: Buffer | undefined;

  /** ProSe-Group-IP-Multicast-Address (3446, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_GROUP_IP_MULTICAST_ADDRESS, C.VENDOR_TGPP)
  declare proseGroupIpMulticastAddress: string | undefined;

  /** Coverage-Info (3459, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_COVERAGE_INFO, C.VENDOR_TGPP, { list: true, group: () => CoverageInfo })
  declare coverageInfo: CoverageInfo[];

  /** Radio-Parameter-Set-Info (3463, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_RADIO_PARAMETER_SET_INFO, C.VENDOR_TGPP, { list: true, group: () => RadioParameterSetInfo })
  declare radioParameterSetInfo: RadioParameterSetInfo[];

  /** Transmitter-Info (3468, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_TRANSMITTER_INFO, C.VENDOR_TGPP, { list: true, group: () => TransmitterInfo })
  declare transmitterInfo: TransmitterInfo[];

  /** Time-First-Transmission (3467, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_TIME_FIRST_TRANSMISSION, C.VENDOR_TGPP)
  declare timeFirstTransmission: Date | undefined;

  /** Time-First-Reception (3466, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_TIME_FIRST_RECEPTION, C.VENDOR_TGPP)
  declare timeFirstReception: Date | undefined;

  /** ProSe-Direct-Communication-Transmission-Data-Container (3441, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_DIRECT_COMMUNICATION_TRANSMISSION_DATA_CONTAINER, C.VENDOR_TGPP, { list: true, group: () => ProSeDirectCommunicationTransmissionDataContainer })
  declare proseDirectCommunicationTransmissionDataContainer: ProSeDirectCommunicationTransmissionDataContainer[];

  /** ProSe-Direct-Communication-Reception-Data-Container (3461, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_DIRECT_COMMUNICATION_RECEPTION_DATA_CONTAINER, C.VENDOR_TGPP, { list: true, group: () => ProSeDirectCommunicationReceptionDataContainer })
  declare proseDirectCommunicationReceptionDataContainer: ProSeDirectCommunicationReceptionDataContainer[];

  /** Announcing-PLMN-ID (4408, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_ANNOUNCING_PLMN_ID, C.VENDOR_TGPP)
  declare announcingPlmnId: string | undefined;

  /** ProSe-Target-Layer-2-ID (4410, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_TARGET_LAYER_2_ID, C.VENDOR_TGPP)
  declare proseTargetLayer2Id: Buffer | undefined;

  /** Relay-IP-address (4411, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_RELAY_IP_ADDRESS, C.VENDOR_TGPP)
  declare relayIpAddress: string | undefined;

  /** ProSe-UE-to-Network-Relay-UE-ID (4409, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_UE_TO_NETWORK_RELAY_UE_ID, C.VENDOR_TGPP)
  declare proseUeToNetworkRelayUeId: Buffer | undefined;

  /** Target-IP-Address (4412, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_TARGET_IP_ADDRESS, C.VENDOR_TGPP)
  declare targetIpAddress: string | undefined;

  /**
   * PC5-Radio-Technology (1300, vendor 10415), Enumerated, TS 32.299. Values: `E_PC5_RADIO_TECHNOLOGY_EUTRA` (0),
   * `E_PC5_RADIO_TECHNOLOGY_WLAN` (1), `E_PC5_RADIO_TECHNOLOGY_BOTH_EUTRA_AND_WLAN` (2).
   */
  @avp(C.AVP_TGPP_PC5_RADIO_TECHNOLOGY, C.VENDOR_TGPP)
  declare pc5RadioTechnology: number | undefined;

  constructor(init?: GroupInit<ProseInformation>) {
    super(init);
  }
}

/** Coverage-Info (3459, vendor 10415): TS 32.299. */
export class CoverageInfo extends AvpGroup {
  /**
   * Coverage-Status (3428, vendor 10415), Enumerated, TS 32.299. Values: `E_COVERAGE_STATUS_OUT_OF_COVERAGE` (0),
   * `E_COVERAGE_STATUS_IN_COVERAGE` (1).
   */
  @avp(C.AVP_TGPP_COVERAGE_STATUS, C.VENDOR_TGPP)
  declare coverageStatus: number | undefined;

  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_CHANGE_TIME, C.VENDOR_TGPP)
  declare changeTime: Date | undefined;

  /** Location-Info (3460, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_LOCATION_INFO, C.VENDOR_TGPP, { list: true, group: () => LocationInfo })
  declare locationInfo: LocationInfo[];

  constructor(init?: GroupInit<CoverageInfo>) {
    super(init);
  }
}

/** Location-Info (3460, vendor 10415): TS 32.299. */
export class LocationInfo extends AvpGroup {
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_USER_LOCATION_INFO, C.VENDOR_TGPP)
  declare tgppUserLocationInfo: Buffer | undefined;

  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_CHANGE_TIME, C.VENDOR_TGPP)
  declare changeTime: Date | undefined;

  constructor(init?: GroupInit<LocationInfo>) {
    super(init);
  }
}

export { LocationInfo as LocationInfoGrouped };

/** ProSe-Direct-Communication-Reception-Data-Container (3461, vendor 10415): TS 32.299. */
export class ProSeDirectCommunicationReceptionDataContainer extends AvpGroup {
  /** Local-Sequence-Number (2063, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_LOCAL_SEQUENCE_NUMBER, C.VENDOR_TGPP)
  declare localSequenceNumber: number | undefined;

  /**
   * Coverage-Status (3428, vendor 10415), Enumerated, TS 32.299. Values: `E_COVERAGE_STATUS_OUT_OF_COVERAGE` (0),
   * `E_COVERAGE_STATUS_IN_COVERAGE` (1).
   */
  @avp(C.AVP_TGPP_COVERAGE_STATUS, C.VENDOR_TGPP)
  declare coverageStatus: number | undefined;

  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_USER_LOCATION_INFO, C.VENDOR_TGPP)
  declare tgppUserLocationInfo: Buffer | undefined;

  /** Accounting-Input-Octets (363), Unsigned64, RFC 7155. */
  @avp(C.AVP_ACCOUNTING_INPUT_OCTETS)
  declare accountingInputOctets: bigint | undefined;

  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_CHANGE_TIME, C.VENDOR_TGPP)
  declare changeTime: Date | undefined;

  /**
   * Change-Condition (2037, vendor 10415), Integer32, TS 32.299. Values: `E_CHANGE_CONDITION_NORMAL_RELEASE` (0),
   * `E_CHANGE_CONDITION_ABNORMAL_RELEASE` (1), `E_CHANGE_CONDITION_QOS_CHANGE` (2), `E_CHANGE_CONDITION_VOLUME_LIMIT`
   * (3) and 35 more `E_CHANGE_CONDITION_…`.
   */
  @avp(C.AVP_TGPP_CHANGE_CONDITION, C.VENDOR_TGPP)
  declare changeCondition: number | undefined;

  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. */
  @avp(C.AVP_TGPP_VISITED_PLMN_ID, C.VENDOR_TGPP)
  declare visitedPlmnId: Buffer | undefined;

  /** Usage-Information-Report-Sequence-Number (3439, vendor 10415), Integer32, TS 32.299. */
  @avp(C.AVP_TGPP_USAGE_INFORMATION_REPORT_SEQUENCE_NUMBER, C.VENDOR_TGPP)
  declare usageInformationReportSequenceNumber: number | undefined;

  /** Radio-Resources-Indicator (3465, vendor 10415), Integer32, TS 32.299. */
  @avp(C.AVP_TGPP_RADIO_RESOURCES_INDICATOR, C.VENDOR_TGPP)
  declare radioResourcesIndicator: number | undefined;

  /** Radio-Frequency (3462, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_RADIO_FREQUENCY, C.VENDOR_TGPP)
  declare radioFrequency: Buffer | undefined;

  constructor(init?: GroupInit<ProSeDirectCommunicationReceptionDataContainer>) {
    super(init);
  }
}

/** Radio-Parameter-Set-Info (3463, vendor 10415): TS 32.299. */
export class RadioParameterSetInfo extends AvpGroup {
  /** Radio-Parameter-Set-Values (3464, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_RADIO_PARAMETER_SET_VALUES, C.VENDOR_TGPP)
  declare radioParameterSetValues: Buffer | undefined;

  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_CHANGE_TIME, C.VENDOR_TGPP)
  declare changeTime: Date | undefined;

  constructor(init?: GroupInit<RadioParameterSetInfo>) {
    super(init);
  }
}

/** Transmitter-Info (3468, vendor 10415): TS 32.299. */
export class TransmitterInfo extends AvpGroup {
  /** ProSe-Source-IP-Address (3452, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_SOURCE_IP_ADDRESS, C.VENDOR_TGPP)
  declare proseSourceIpAddress: string | undefined;

  /** ProSe-UE-ID (3453, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_PROSE_UE_ID, C.VENDOR_TGPP)
  declare proseUeId: Buffer | undefined;

  constructor(init?: GroupInit<TransmitterInfo>) {
    super(init);
  }
}

/** Enhanced-Diagnostics (3901, vendor 10415): TS 32.299. */
export class EnhancedDiagnostics extends AvpGroup {
  /** RAN-NAS-Release-Cause (2819, vendor 10415), OctetString, TS 29.212. */
  @avp(C.AVP_TGPP_RAN_NAS_RELEASE_CAUSE, C.VENDOR_TGPP, { list: true })
  declare ranNasReleaseCause: Buffer[];

  constructor(init?: GroupInit<EnhancedDiagnostics>) {
    super(init);
  }
}

/** Announcement-Information (3904, vendor 10415): TS 32.299. */
export class AnnouncementInformation extends AvpGroup {
  /** Announcement-Identifier (3905, vendor 10415), Unsigned32, TS 32.299. Required. */
  @avp(C.AVP_TGPP_ANNOUNCEMENT_IDENTIFIER, C.VENDOR_TGPP, { required: true })
  declare announcementIdentifier: number | undefined;

  /** Variable-Part (3907, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_VARIABLE_PART, C.VENDOR_TGPP, { list: true, group: () => VariablePart })
  declare variablePart: VariablePart[];

  /** Time-Indicator (3911, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_TIME_INDICATOR, C.VENDOR_TGPP)
  declare timeIndicator: number | undefined;

  /**
   * Quota-Indicator (3912, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_QUOTA_INDICATOR_QUOTA_IS_NOT_USED_DURING_PLAYBACK` (0), `E_QUOTA_INDICATOR_QUOTA_IS_USED_DURING_PLAYBACK` (1).
   */
  @avp(C.AVP_TGPP_QUOTA_INDICATOR, C.VENDOR_TGPP)
  declare quotaIndicator: number | undefined;

  /** Announcement-Order (3906, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_ANNOUNCEMENT_ORDER, C.VENDOR_TGPP)
  declare announcementOrder: number | undefined;

  /**
   * Play-Alternative (3913, vendor 10415), Enumerated, TS 32.299. Values: `E_PLAY_ALTERNATIVE_SERVED_PARTY` (0),
   * `E_PLAY_ALTERNATIVE_REMOTE_PARTY` (1).
   */
  @avp(C.AVP_TGPP_PLAY_ALTERNATIVE, C.VENDOR_TGPP)
  declare playAlternative: number | undefined;

  /**
   * Privacy-Indicator (3915, vendor 10415), Enumerated, TS 32.299. Values: `E_PRIVACY_INDICATOR_NOT_PRIVATE` (0),
   * `E_PRIVACY_INDICATOR_PRIVATE` (1).
   */
  @avp(C.AVP_TGPP_PRIVACY_INDICATOR, C.VENDOR_TGPP)
  declare privacyIndicator: number | undefined;

  /** Language (3914, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_LANGUAGE, C.VENDOR_TGPP)
  declare language: string | undefined;

  constructor(init?: GroupInit<AnnouncementInformation>) {
    super(init);
  }
}

/** Variable-Part (3907, vendor 10415): TS 32.299. */
export class VariablePart extends AvpGroup {
  /** Variable-Part-Order (3908, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_VARIABLE_PART_ORDER, C.VENDOR_TGPP)
  declare variablePartOrder: number | undefined;

  /** Variable-Part-Type (3909, vendor 10415), Unsigned32, TS 32.299. Required. */
  @avp(C.AVP_TGPP_VARIABLE_PART_TYPE, C.VENDOR_TGPP, { required: true })
  declare variablePartType: number | undefined;

  /** Variable-Part-Value (3910, vendor 10415), UTF8String, TS 32.299. Required. */
  @avp(C.AVP_TGPP_VARIABLE_PART_VALUE, C.VENDOR_TGPP, { required: true })
  declare variablePartValue: string | undefined;

  constructor(init?: GroupInit<VariablePart>) {
    super(init);
  }
}

/** Called-Identity-Change (3917, vendor 10415): TS 32.299. */
export class CalledIdentityChange extends AvpGroup {
  /** Called-Identity (3916, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CALLED_IDENTITY, C.VENDOR_TGPP)
  declare calledIdentity: string | undefined;

  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_CHANGE_TIME, C.VENDOR_TGPP)
  declare changeTime: Date | undefined;

  constructor(init?: GroupInit<CalledIdentityChange>) {
    super(init);
  }
}

/** UWAN-User-Location-Info (3918, vendor 10415): TS 32.299. */
export class UwanUserLocationInfo extends AvpGroup {
  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. Required. */
  @avp(C.AVP_TGPP_UE_LOCAL_IP_ADDRESS, C.VENDOR_TGPP, { required: true })
  declare ueLocalIpAddress: string | undefined;

  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_UDP_SOURCE_PORT, C.VENDOR_TGPP)
  declare udpSourcePort: number | undefined;

  /** SSID (1524, vendor 10415), UTF8String, TS 29.273. */
  @avp(C.AVP_TGPP_SSID, C.VENDOR_TGPP)
  declare ssid: string | undefined;

  /** BSSID (2716, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_BSSID, C.VENDOR_TGPP)
  declare bssid: string | undefined;

  /** TCP-Source-Port (2843, vendor 10415), Unsigned32, TS 29.212. */
  @avp(C.AVP_TGPP_TCP_SOURCE_PORT, C.VENDOR_TGPP)
  declare tcpSourcePort: number | undefined;

  /** Civic-Address-Information (1305, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_CIVIC_ADDRESS_INFORMATION, C.VENDOR_TGPP)
  declare civicAddressInformation: string | undefined;

  /** WLAN-Operator-Id (1306, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_WLAN_OPERATOR_ID, C.VENDOR_TGPP, { group: () => WlanOperatorId })
  declare wlanOperatorId: WlanOperatorId | undefined;

  constructor(init?: GroupInit<UwanUserLocationInfo>) {
    super(init);
  }
}

/** Related-Change-Condition-Information (3925, vendor 10415): TS 32.299. */
export class RelatedChangeConditionInformation extends AvpGroup {
  /** SGSN-Address (1228, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_SGSN_ADDRESS, C.VENDOR_TGPP)
  declare sgsnAddress: string | undefined;

  /**
   * Change-Condition (2037, vendor 10415), Integer32, TS 32.299. Values: `E_CHANGE_CONDITION_NORMAL_RELEASE` (0),
   * `E_CHANGE_CONDITION_ABNORMAL_RELEASE` (1), `E_CHANGE_CONDITION_QOS_CHANGE` (2), `E_CHANGE_CONDITION_VOLUME_LIMIT`
   * (3) and 35 more `E_CHANGE_CONDITION_…`.
   */
  @avp(C.AVP_TGPP_CHANGE_CONDITION, C.VENDOR_TGPP, { list: true })
  declare changeCondition: number[];

  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_USER_LOCATION_INFO, C.VENDOR_TGPP)
  declare tgppUserLocationInfo: Buffer | undefined;

  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  @avp(C.AVP_TGPP2_3GPP2_BSID, C.VENDOR_TGPP2)
  declare tgpp2Bsid: string | undefined;

  /** UWAN-User-Location-Info (3918, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_UWAN_USER_LOCATION_INFO, C.VENDOR_TGPP, { group: () => UwanUserLocationInfo })
  declare uwanUserLocationInfo: UwanUserLocationInfo | undefined;

  /**
   * Presence-Reporting-Area-Status (2823, vendor 10415), Unsigned32, TS 29.212. Values:
   * `E_PRESENCE_REPORTING_AREA_STATUS_IN_AREA` (0), `E_PRESENCE_REPORTING_AREA_STATUS_OUT_OF_AREA` (1),
   * `E_PRESENCE_REPORTING_AREA_STATUS_INACTIVE` (2).
   */
  @avp(C.AVP_TGPP_PRESENCE_REPORTING_AREA_STATUS, C.VENDOR_TGPP)
  declare presenceReportingAreaStatus: number | undefined;

  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_USER_CSG_INFORMATION, C.VENDOR_TGPP, { group: () => UserCsgInformation })
  declare userCsgInformation: UserCsgInformation | undefined;

  /** 3GPP-RAT-Type (21, vendor 10415), OctetString, TS 29.061. */
  @avp(C.AVP_TGPP_3GPP_RAT_TYPE, C.VENDOR_TGPP)
  declare tgppRatType: Buffer | undefined;

  constructor(init?: GroupInit<RelatedChangeConditionInformation>) {
    super(init);
  }
}

/** Related-Trigger (3926, vendor 10415): TS 32.299. */
export class RelatedTrigger extends AvpGroup {
  /**
   * Trigger-Type (870, vendor 10415), Enumerated, TS 32.299. Values: `E_TRIGGER_TYPE_CHANGE_IN_SGSN_IP_ADDRESS` (1),
   * `E_TRIGGER_TYPE_CHANGE_IN_QOS` (2), `E_TRIGGER_TYPE_CHANGE_IN_LOCATION` (3), `E_TRIGGER_TYPE_CHANGE_IN_RAT` (4) and
   * 38 more `E_TRIGGER_TYPE_…`.
   */
  @avp(C.AVP_TGPP_TRIGGER_TYPE, C.VENDOR_TGPP, { list: true })
  declare triggerType: number[];

  constructor(init?: GroupInit<RelatedTrigger>) {
    super(init);
  }
}

/** CPDT-Information (3927, vendor 10415): TS 32.299. */
export class CpdtInformation extends AvpGroup {
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  @avp(C.AVP_TGPP_EXTERNAL_IDENTIFIER, C.VENDOR_TGPP)
  declare externalIdentifier: string | undefined;

  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. */
  @avp(C.AVP_TGPP_SCEF_ID, C.VENDOR_TGPP)
  declare scefId: string | undefined;

  /** Serving-Node-Identity (3929, vendor 10415), DiameterIdentity, TS 32.299. */
  @avp(C.AVP_TGPP_SERVING_NODE_IDENTITY, C.VENDOR_TGPP)
  declare servingNodeIdentity: string | undefined;

  /**
   * SGW-Change (2065, vendor 10415), Enumerated, TS 32.299. Values: `E_SGW_CHANGE_ACR_START_NOT_DUE_TO_SGW_CHANGE` (0),
   * `E_SGW_CHANGE_ACR_START_DUE_TO_SGW_CHANGE` (1).
   */
  @avp(C.AVP_TGPP_SGW_CHANGE, C.VENDOR_TGPP)
  declare sgwChange: number | undefined;

  /** NIDD-Submission (3928, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_NIDD_SUBMISSION, C.VENDOR_TGPP, { group: () => NiddSubmission })
  declare niddSubmission: NiddSubmission | undefined;

  constructor(init?: GroupInit<CpdtInformation>) {
    super(init);
  }
}

/** NIDD-Submission (3928, vendor 10415): TS 32.299. */
export class NiddSubmission extends AvpGroup {
  /** Event-Timestamp (55), Time, RFC 6733. */
  @avp(C.AVP_EVENT_TIMESTAMP)
  declare eventTimestamp: Date | undefined;

  /** Accounting-Input-Octets (363), Unsigned64, RFC 7155. */
  @avp(C.AVP_ACCOUNTING_INPUT_OCTETS)
  declare accountingInputOctets: bigint | undefined;

  /** Accounting-Output-Octets (364), Unsigned64, RFC 7155. */
  @avp(C.AVP_ACCOUNTING_OUTPUT_OCTETS)
  declare accountingOutputOctets: bigint | undefined;

  /**
   * Change-Condition (2037, vendor 10415), Integer32, TS 32.299. Values: `E_CHANGE_CONDITION_NORMAL_RELEASE` (0),
   * `E_CHANGE_CONDITION_ABNORMAL_RELEASE` (1), `E_CHANGE_CONDITION_QOS_CHANGE` (2), `E_CHANGE_CONDITION_VOLUME_LIMIT`
   * (3) and 35 more `E_CHANGE_CONDITION_…`.
   */
  @avp(C.AVP_TGPP_CHANGE_CONDITION, C.VENDOR_TGPP)
  declare changeCondition: number | undefined;

  constructor(init?: GroupInit<NiddSubmission>) {
    super(init);
  }
}

/** APN-Rate-Control (3933, vendor 10415): TS 32.299. */
export class ApnRateControl extends AvpGroup {
  /** APN-Rate-Control-Uplink (3935, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_APN_RATE_CONTROL_UPLINK, C.VENDOR_TGPP, { group: () => ApnRateControlUplink })
  declare apnRateControlUplink: ApnRateControlUplink | undefined;

  /** APN-Rate-Control-Downlink (3934, vendor 10415), Grouped, TS 32.299. */
  @avp(C.AVP_TGPP_APN_RATE_CONTROL_DOWNLINK, C.VENDOR_TGPP, { group: () => ApnRateControlDownlink })
  declare apnRateControlDownlink: ApnRateControlDownlink | undefined;

  constructor(init?: GroupInit<ApnRateControl>) {
    super(init);
  }
}

/** APN-Rate-Control-Downlink (3934, vendor 10415): TS 32.299. */
export class ApnRateControlDownlink extends AvpGroup {
  /** Rate-Control-Time-Unit (3939, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_RATE_CONTROL_TIME_UNIT, C.VENDOR_TGPP)
  declare rateControlTimeUnit: number | undefined;

  /** Rate-Control-Max-Rate (3938, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_RATE_CONTROL_MAX_RATE, C.VENDOR_TGPP)
  declare rateControlMaxRate: number | undefined;

  /** Rate-Control-Max-Message-Size (3937, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_RATE_CONTROL_MAX_MESSAGE_SIZE, C.VENDOR_TGPP)
  declare rateControlMaxMessageSize: number | undefined;

  /**
   * Additional-Exception-Reports (3936, vendor 10415), Enumerated, TS 32.299. Not in this grammar in the specification.
   * Values: `E_ADDITIONAL_EXCEPTION_REPORTS_NOT_ALLOWED` (0), `E_ADDITIONAL_EXCEPTION_REPORTS_ALLOWED` (1).
   */
  @avp(C.AVP_TGPP_ADDITIONAL_EXCEPTION_REPORTS, C.VENDOR_TGPP, { outsideGrammar: true })
  declare additionalExceptionReports: number | undefined;

  constructor(init?: GroupInit<ApnRateControlDownlink>) {
    super(init);
  }
}

/** APN-Rate-Control-Uplink (3935, vendor 10415): TS 32.299. */
export class ApnRateControlUplink extends AvpGroup {
  /**
   * Additional-Exception-Reports (3936, vendor 10415), Enumerated, TS 32.299. Values:
   * `E_ADDITIONAL_EXCEPTION_REPORTS_NOT_ALLOWED` (0), `E_ADDITIONAL_EXCEPTION_REPORTS_ALLOWED` (1).
   */
  @avp(C.AVP_TGPP_ADDITIONAL_EXCEPTION_REPORTS, C.VENDOR_TGPP)
  declare additionalExceptionReports: number | undefined;

  /** Rate-Control-Time-Unit (3939, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_RATE_CONTROL_TIME_UNIT, C.VENDOR_TGPP)
  declare rateControlTimeUnit: number | undefined;

  /** Rate-Control-Max-Rate (3938, vendor 10415), Unsigned32, TS 32.299. */
  @avp(C.AVP_TGPP_RATE_CONTROL_MAX_RATE, C.VENDOR_TGPP)
  declare rateControlMaxRate: number | undefined;

  /**
   * Rate-Control-Max-Message-Size (3937, vendor 10415), Unsigned32, TS 32.299. Not in this grammar in the
   * specification.
   */
  @avp(C.AVP_TGPP_RATE_CONTROL_MAX_MESSAGE_SIZE, C.VENDOR_TGPP, { outsideGrammar: true })
  declare rateControlMaxMessageSize: number | undefined;

  constructor(init?: GroupInit<ApnRateControlUplink>) {
    super(init);
  }
}

/** SCS-AS-Address (3940, vendor 10415): TS 32.299. */
export class ScsAsAddress extends AvpGroup {
  /** SCS-Realm (3942, vendor 10415), DiameterIdentity, TS 32.299. */
  @avp(C.AVP_TGPP_SCS_REALM, C.VENDOR_TGPP)
  declare scsRealm: string | undefined;

  /** SCS-Address (3941, vendor 10415), Address, TS 32.299. */
  @avp(C.AVP_TGPP_SCS_ADDRESS, C.VENDOR_TGPP)
  declare scsAddress: string | undefined;

  constructor(init?: GroupInit<ScsAsAddress>) {
    super(init);
  }
}

/** Access-Network-Info-Change (4401, vendor 10415): TS 32.299. */
export class AccessNetworkInfoChange extends AvpGroup {
  /** Access-Network-Information (1263, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_ACCESS_NETWORK_INFORMATION, C.VENDOR_TGPP, { list: true })
  declare accessNetworkInformation: Buffer[];

  /** Cellular-Network-Information (3924, vendor 10415), OctetString, TS 32.299. */
  @avp(C.AVP_TGPP_CELLULAR_NETWORK_INFORMATION, C.VENDOR_TGPP)
  declare cellularNetworkInformation: Buffer | undefined;

  /** Change-Time (2038, vendor 10415), Time, TS 32.299. */
  @avp(C.AVP_TGPP_CHANGE_TIME, C.VENDOR_TGPP)
  declare changeTime: Date | undefined;

  constructor(init?: GroupInit<AccessNetworkInfoChange>) {
    super(init);
  }
}
