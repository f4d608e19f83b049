// Generated from tgpp_groups.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit, type GroupList, type PropertyInit } from "../../../group.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";
import { EpsLocationInformation } from "./tgpp_shared.js";
import { AdditionalServingNode, ServingNode } from "./ts29173.js";
import { ImsiGroupId } from "./ts29272.js";
import { MtcProviderInfo } from "./ts29336.js";
import { TriggerData } from "./ts29368.js";

/** Device-Action (3001, vendor 10415): TS 29.368. */
export class DeviceActionGroup extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"referenceNumber" | "actionType">;

  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer | undefined;
  /** SCS-Identity (3104, vendor 10415), OctetString, TS 29.336. */
  declare scsIdentity: Buffer | undefined;
  /** Reference-Number (3007, vendor 10415), Unsigned32, TS 29.368. Required. */
  declare referenceNumber: number | undefined;
  /** Old-Reference-Number (3011, vendor 10415), Unsigned32, TS 29.368. */
  declare oldReferenceNumber: number | undefined;
  /** Action-Type (3005, vendor 10415), Enumerated, TS 29.368. Required. Values: `ActionType`. */
  declare actionType: EnumValue<"Action-Type"> | undefined;
  /** Validity-Time (448), Unsigned32, RFC 8506. */
  declare validityTime: number | undefined;

  constructor(init?: GroupInit<DeviceActionGroup>) {
    super(init);
  }
}

export interface DeviceActionGroup {
  /** Trigger-Data (3003, vendor 10415), Grouped, TS 29.368. */
  get triggerData(): TriggerData | undefined;
  set triggerData(value: PropertyInit<TriggerData | undefined>);
}

defineGroup(DeviceActionGroup, {
  className: "DeviceActionGroup",
  avps: () => ({
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    msisdn: { code: C.AVP_TGPP_MSISDN, vendorId: C.VENDOR_TGPP },
    scsIdentity: { code: C.AVP_TGPP_SCS_IDENTITY, vendorId: C.VENDOR_TGPP },
    referenceNumber: { code: C.AVP_TGPP_REFERENCE_NUMBER, vendorId: C.VENDOR_TGPP, required: true },
    oldReferenceNumber: { code: C.AVP_TGPP_OLD_REFERENCE_NUMBER, vendorId: C.VENDOR_TGPP },
    actionType: { code: C.AVP_TGPP_ACTION_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    triggerData: { code: C.AVP_TGPP_TRIGGER_DATA, vendorId: C.VENDOR_TGPP, group: () => TriggerData },
    validityTime: { code: C.AVP_VALIDITY_TIME },
  }),
});

/** Device-Notification (3002, vendor 10415): TS 29.368. */
export class DeviceNotificationGroup extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"referenceNumber" | "actionType">;

  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer | undefined;
  /** SCS-Identity (3104, vendor 10415), OctetString, TS 29.336. */
  declare scsIdentity: Buffer | undefined;
  /** Reference-Number (3007, vendor 10415), Unsigned32, TS 29.368. Required. */
  declare referenceNumber: number | undefined;
  /** Action-Type (3005, vendor 10415), Enumerated, TS 29.368. Required. Values: `ActionType`. */
  declare actionType: EnumValue<"Action-Type"> | undefined;
  /** Request-Status (3008, vendor 10415), Enumerated, TS 29.368. Values: `RequestStatus`. */
  declare requestStatus: EnumValue<"Request-Status"> | undefined;
  /** MTC-Error-Diagnostic (3203, vendor 10415), Unsigned32, TS 29.337. */
  declare mtcErrorDiagnostic: number | undefined;
  /** Delivery-Outcome (3009, vendor 10415), Enumerated, TS 29.368. Values: `DeliveryOutcome`. */
  declare deliveryOutcome: EnumValue<"Delivery-Outcome"> | undefined;
  /** SM-RP-UI (3301, vendor 10415), OctetString, TS 29.338. */
  declare smRpUi: Buffer | undefined;
  /** Application-Port-Identifier (3010, vendor 10415), Unsigned32, TS 29.368. */
  declare applicationPortIdentifier: number | undefined;

  constructor(init?: GroupInit<DeviceNotificationGroup>) {
    super(init);
  }
}

defineGroup(DeviceNotificationGroup, {
  className: "DeviceNotificationGroup",
  avps: () => ({
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    msisdn: { code: C.AVP_TGPP_MSISDN, vendorId: C.VENDOR_TGPP },
    scsIdentity: { code: C.AVP_TGPP_SCS_IDENTITY, vendorId: C.VENDOR_TGPP },
    referenceNumber: { code: C.AVP_TGPP_REFERENCE_NUMBER, vendorId: C.VENDOR_TGPP, required: true },
    actionType: { code: C.AVP_TGPP_ACTION_TYPE, vendorId: C.VENDOR_TGPP, required: true },
    requestStatus: { code: C.AVP_TGPP_REQUEST_STATUS, vendorId: C.VENDOR_TGPP },
    mtcErrorDiagnostic: { code: C.AVP_TGPP_MTC_ERROR_DIAGNOSTIC, vendorId: C.VENDOR_TGPP },
    deliveryOutcome: { code: C.AVP_TGPP_DELIVERY_OUTCOME, vendorId: C.VENDOR_TGPP },
    smRpUi: { code: C.AVP_TGPP_SM_RP_UI, vendorId: C.VENDOR_TGPP },
    applicationPortIdentifier: { code: C.AVP_TGPP_APPLICATION_PORT_IDENTIFIER, vendorId: C.VENDOR_TGPP },
  }),
});

/** User-Identifier (3102, vendor 10415): TS 29.336. */
export class UserIdentifier extends AvpGroup {
  /** User-Name (1), UTF8String, RFC 6733. */
  declare userName: string | undefined;
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer | undefined;
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;
  /** LMSI (2400, vendor 10415), OctetString, TS 29.173. */
  declare lmsi: Buffer | undefined;
  /** Type-Of-External-Identifier (3168, vendor 10415), Unsigned32, TS 29.336. Values: `TypeOfExternalIdentifier`. */
  declare typeOfExternalIdentifier: EnumValue<"Type-Of-External-Identifier"> | undefined;

  constructor(init?: GroupInit<UserIdentifier>) {
    super(init);
  }
}

defineGroup(UserIdentifier, {
  className: "UserIdentifier",
  avps: () => ({
    userName: { code: C.AVP_USER_NAME },
    msisdn: { code: C.AVP_TGPP_MSISDN, vendorId: C.VENDOR_TGPP },
    externalIdentifier: { code: C.AVP_TGPP_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
    lmsi: { code: C.AVP_TGPP_LMSI, vendorId: C.VENDOR_TGPP },
    typeOfExternalIdentifier: { code: C.AVP_TGPP_TYPE_OF_EXTERNAL_IDENTIFIER, vendorId: C.VENDOR_TGPP },
  }),
});

/** T4-Data (3108, vendor 10415): TS 29.336. */
export class T4Data extends AvpGroup {
  /** HSS-Cause (3109, vendor 10415), Unsigned32, TS 29.336. Bits: `HssCause`. */
  declare hssCause: EnumValue<"HSS-Cause"> | undefined;

  constructor(init?: GroupInit<T4Data>) {
    super(init);
  }
}

export interface T4Data {
  /** Serving-Node (2401, vendor 10415), Grouped, TS 29.173. */
  get servingNode(): ServingNode | undefined;
  set servingNode(value: PropertyInit<ServingNode | undefined>);
  /** Additional-Serving-Node (2406, vendor 10415), Grouped, TS 29.173. */
  get additionalServingNode(): GroupList<AdditionalServingNode>;
  set additionalServingNode(value: PropertyInit<AdditionalServingNode[]>);
}

defineGroup(T4Data, {
  className: "T4Data",
  avps: () => ({
    hssCause: { code: C.AVP_TGPP_HSS_CAUSE, vendorId: C.VENDOR_TGPP },
    servingNode: { code: C.AVP_TGPP_SERVING_NODE, vendorId: C.VENDOR_TGPP, group: () => ServingNode },
    additionalServingNode: { code: C.AVP_TGPP_ADDITIONAL_SERVING_NODE, vendorId: C.VENDOR_TGPP, list: true, group: () => AdditionalServingNode },
  }),
});

/** Suggested-Network-Configuration (3170, vendor 10415): TS 29.336. */
export class SuggestedNetworkConfiguration extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"scefReferenceId" | "scefId">;

  /** SCEF-Reference-ID (3124, vendor 10415), Unsigned32, TS 29.336. Required. */
  declare scefReferenceId: number | undefined;
  /** SCEF-Reference-ID-Ext (3186, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdExt: bigint | undefined;
  /** SCEF-ID (3125, vendor 10415), DiameterIdentity, TS 29.336. Required. */
  declare scefId: string | undefined;
  /** Subscribed-Periodic-RAU-TAU-Timer (1619, vendor 10415), Unsigned32, TS 29.272. */
  declare subscribedPeriodicRauTauTimer: number | undefined;
  /** Active-Time (4324, vendor 10415), Unsigned32, TS 29.128. */
  declare activeTime: number | undefined;
  /** DL-Buffering-Suggested-Packet-Count (1674, vendor 10415), Integer32, TS 29.272. */
  declare dlBufferingSuggestedPacketCount: number | undefined;
  /** SCEF-Reference-ID-for-Deletion (3126, vendor 10415), Unsigned32, TS 29.336. */
  declare scefReferenceIdForDeletion: number[];
  /** SCEF-Reference-ID-for-Deletion-Ext (3187, vendor 10415), Unsigned64, TS 29.336. */
  declare scefReferenceIdForDeletionExt: bigint[];
  /** MPS-Priority (1616, vendor 10415), Unsigned32, TS 29.272. Bits: `MpsPriority`. */
  declare mpsPriority: EnumValue<"MPS-Priority"> | undefined;

  constructor(init?: GroupInit<SuggestedNetworkConfiguration>) {
    super(init);
  }
}

export interface SuggestedNetworkConfiguration {
  /** MTC-Provider-Info (3178, vendor 10415), Grouped, TS 29.336. */
  get mtcProviderInfo(): MtcProviderInfo | undefined;
  set mtcProviderInfo(value: PropertyInit<MtcProviderInfo | undefined>);
}

defineGroup(SuggestedNetworkConfiguration, {
  className: "SuggestedNetworkConfiguration",
  avps: () => ({
    scefReferenceId: { code: C.AVP_TGPP_SCEF_REFERENCE_ID, vendorId: C.VENDOR_TGPP, required: true },
    scefReferenceIdExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_EXT, vendorId: C.VENDOR_TGPP },
    scefId: { code: C.AVP_TGPP_SCEF_ID, vendorId: C.VENDOR_TGPP, required: true },
    subscribedPeriodicRauTauTimer: { code: C.AVP_TGPP_SUBSCRIBED_PERIODIC_RAU_TAU_TIMER, vendorId: C.VENDOR_TGPP },
    activeTime: { code: C.AVP_TGPP_ACTIVE_TIME, vendorId: C.VENDOR_TGPP },
    dlBufferingSuggestedPacketCount: { code: C.AVP_TGPP_DL_BUFFERING_SUGGESTED_PACKET_COUNT, vendorId: C.VENDOR_TGPP },
    mtcProviderInfo: { code: C.AVP_TGPP_MTC_PROVIDER_INFO, vendorId: C.VENDOR_TGPP, group: () => MtcProviderInfo },
    scefReferenceIdForDeletion: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION, vendorId: C.VENDOR_TGPP, list: true },
    scefReferenceIdForDeletionExt: { code: C.AVP_TGPP_SCEF_REFERENCE_ID_FOR_DELETION_EXT, vendorId: C.VENDOR_TGPP, list: true },
    mpsPriority: { code: C.AVP_TGPP_MPS_PRIORITY, vendorId: C.VENDOR_TGPP },
  }),
});

/** ProSe-Initial-Location-Information (3707, vendor 10415): TS 29.344. */
export class ProseInitialLocationInformation extends AvpGroup {
  /** MME-Name (2402, vendor 10415), DiameterIdentity, TS 29.173. */
  declare mmeName: string | undefined;
  /** E-UTRAN-Cell-Global-Identity (1602, vendor 10415), OctetString, TS 29.272. */
  declare eUtranCellGlobalIdentity: Buffer | undefined;
  /** Tracking-Area-Identity (1603, vendor 10415), OctetString, TS 29.272. */
  declare trackingAreaIdentity: Buffer | undefined;
  /** Age-Of-Location-Information (1611, vendor 10415), Unsigned32, TS 29.272. */
  declare ageOfLocationInformation: number | undefined;

  constructor(init?: GroupInit<ProseInitialLocationInformation>) {
    super(init);
  }
}

defineGroup(ProseInitialLocationInformation, {
  className: "ProseInitialLocationInformation",
  avps: () => ({
    mmeName: { code: C.AVP_TGPP_MME_NAME, vendorId: C.VENDOR_TGPP },
    eUtranCellGlobalIdentity: { code: C.AVP_TGPP_E_UTRAN_CELL_GLOBAL_IDENTITY, vendorId: C.VENDOR_TGPP },
    trackingAreaIdentity: { code: C.AVP_TGPP_TRACKING_AREA_IDENTITY, vendorId: C.VENDOR_TGPP },
    ageOfLocationInformation: { code: C.AVP_TGPP_AGE_OF_LOCATION_INFORMATION, vendorId: C.VENDOR_TGPP },
  }),
});

/** Number-Of-UE-Per-Location-Configuration (4306, vendor 10415): TS 29.128. */
export class NumberOfUePerLocationConfiguration extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"epsLocationInformation">;


  constructor(init?: GroupInit<NumberOfUePerLocationConfiguration>) {
    super(init);
  }
}

export interface NumberOfUePerLocationConfiguration {
  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. Required. */
  get epsLocationInformation(): EpsLocationInformation | undefined;
  set epsLocationInformation(value: PropertyInit<EpsLocationInformation | undefined>);
  /** IMSI-Group-Id (1675, vendor 10415), Grouped, TS 29.272. */
  get imsiGroupId(): ImsiGroupId | undefined;
  set imsiGroupId(value: PropertyInit<ImsiGroupId | undefined>);
}

defineGroup(NumberOfUePerLocationConfiguration, {
  className: "NumberOfUePerLocationConfiguration",
  avps: () => ({
    epsLocationInformation: { code: C.AVP_TGPP_EPS_LOCATION_INFORMATION, vendorId: C.VENDOR_TGPP, required: true, group: () => EpsLocationInformation },
    imsiGroupId: { code: C.AVP_TGPP_IMSI_GROUP_ID, vendorId: C.VENDOR_TGPP, group: () => ImsiGroupId },
  }),
});

/** Number-Of-UE-Per-Location-Report (4307, vendor 10415): TS 29.128. */
export class NumberOfUePerLocationReport extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"epsLocationInformation" | "ueCount">;

  /** UE-Count (4308, vendor 10415), Unsigned32, TS 29.128. Required. */
  declare ueCount: number | undefined;

  constructor(init?: GroupInit<NumberOfUePerLocationReport>) {
    super(init);
  }
}

export interface NumberOfUePerLocationReport {
  /** EPS-Location-Information (1496, vendor 10415), Grouped, TS 29.272. Required. */
  get epsLocationInformation(): EpsLocationInformation | undefined;
  set epsLocationInformation(value: PropertyInit<EpsLocationInformation | undefined>);
  /** IMSI-Group-Id (1675, vendor 10415), Grouped, TS 29.272. */
  get imsiGroupId(): ImsiGroupId | undefined;
  set imsiGroupId(value: PropertyInit<ImsiGroupId | undefined>);
}

defineGroup(NumberOfUePerLocationReport, {
  className: "NumberOfUePerLocationReport",
  avps: () => ({
    epsLocationInformation: { code: C.AVP_TGPP_EPS_LOCATION_INFORMATION, vendorId: C.VENDOR_TGPP, required: true, group: () => EpsLocationInformation },
    ueCount: { code: C.AVP_TGPP_UE_COUNT, vendorId: C.VENDOR_TGPP, required: true },
    imsiGroupId: { code: C.AVP_TGPP_IMSI_GROUP_ID, vendorId: C.VENDOR_TGPP, group: () => ImsiGroupId },
  }),
});
