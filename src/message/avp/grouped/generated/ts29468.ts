// Generated from ts29468.dia. Do not edit.
import { AvpGroup, type GroupInit, type OneOrMany, type OneOrManyGroup, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";
import { QosInformation } from "./ts29212.js";

/** MBMS-Bearer-Event-Notification (3503, vendor 10415): TS 29.468. */
export class MbmsBearerEventNotification extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"tmgi" | "mbmsFlowIdentifier" | "mbmsBearerEvent">;

  /** TMGI (900, vendor 10415), OctetString, TS 29.061. Required. */
  declare tmgi: Buffer | undefined;
  /** MBMS-Flow-Identifier (920, vendor 10415), OctetString, TS 29.061. Required. */
  declare mbmsFlowIdentifier: Buffer | undefined;
  /** MBMS-Bearer-Event (3502, vendor 10415), Unsigned32, TS 29.468. Required. Bits: `MbmsBearerEvent`. */
  declare mbmsBearerEvent: EnumValue<"MBMS-Bearer-Event"> | undefined;
  /**
   * MBMS-Bearer-Event-Diagnostic-Info (3533, vendor 10415), Enumerated, TS 29.468. Values:
   * `MbmsBearerEventDiagnosticInfo`.
   */
  declare mbmsBearerEventDiagnosticInfo: EnumValue<"MBMS-Bearer-Event-Diagnostic-Info"> | undefined;

  constructor(init?: GroupInit<MbmsBearerEventNotification>) {
    super(init);
  }
}

export interface MbmsBearerEventNotification {
  /** Userplane-Protocol-Result (3529, vendor 10415), Grouped, TS 29.468. */
  get userplaneProtocolResult(): OneOrMany<UserplaneProtocolResult>;
  set userplaneProtocolResult(value: PropertyInit<OneOrMany<UserplaneProtocolResult>>);
}

defineGroup(MbmsBearerEventNotification, {
  className: "MbmsBearerEventNotification", oneOrMany: true,
  avps: () => readRules(`
    tmgi 10415:900 required
    mbmsFlowIdentifier 10415:920 required
    mbmsBearerEvent 10415:3502 required
    mbmsBearerEventDiagnosticInfo 10415:3533
    userplaneProtocolResult 10415:3529 list group
  `, [UserplaneProtocolResult]),
});

/** MBMS-Bearer-Request (3504, vendor 10415): TS 29.468. */
export class MbmsBearerRequest extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"mbmsStartstopIndication">;

  /**
   * MBMS-StartStop-Indication (902, vendor 10415), Enumerated, TS 29.061. Required. Values: `MbmsStartstopIndication`.
   */
  declare mbmsStartstopIndication: EnumValue<"MBMS-StartStop-Indication"> | undefined;
  /** TMGI (900, vendor 10415), OctetString, TS 29.061. */
  declare tmgi: Buffer | undefined;
  /** MBMS-Flow-Identifier (920, vendor 10415), OctetString, TS 29.061. */
  declare mbmsFlowIdentifier: Buffer | undefined;
  /** MBMS-Service-Area (903, vendor 10415), OctetString, TS 29.061. */
  declare mbmsServiceArea: Buffer | undefined;
  /** MBMS-Start-Time (3507, vendor 10415), Time, TS 29.468. */
  declare mbmsStartTime: Date | undefined;
  /** MB2U-Security (3517, vendor 10415), Unsigned32, TS 29.468. Values: `Mb2uSecurity`. */
  declare mb2uSecurity: EnumValue<"MB2U-Security"> | undefined;
  /** MBMS-Cell-List (934, vendor 10415), OctetString, TS 29.061. */
  declare mbmsCellList: Buffer | undefined;
  /** FEC-Request (3525, vendor 10415), OctetString, TS 29.468. */
  declare fecRequest: Buffer | undefined;
  /** ROHC-Max-CID (3532, vendor 10415), Unsigned32, TS 29.468. */
  declare rohcMaxCid: number | undefined;

  constructor(init?: GroupInit<MbmsBearerRequest>) {
    super(init);
  }
}

export interface MbmsBearerRequest {
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): OneOrManyGroup<QosInformation> | undefined;
  set qosInformation(value: PropertyInit<OneOrManyGroup<QosInformation> | undefined>);
  /** Local-M1-Information (3518, vendor 10415), Grouped, TS 29.468. */
  get localM1Information(): LocalM1Information | undefined;
  set localM1Information(value: PropertyInit<LocalM1Information | undefined>);
  /** Local-MB2-U-Information (3519, vendor 10415), Grouped, TS 29.468. */
  get localMb2UInformation(): LocalMb2UInformation | undefined;
  set localMb2UInformation(value: PropertyInit<LocalMb2UInformation | undefined>);
  /** ROHC-Request (3526, vendor 10415), Grouped, TS 29.468. */
  get rohcRequest(): OneOrMany<RohcRequest>;
  set rohcRequest(value: PropertyInit<OneOrMany<RohcRequest>>);
}

defineGroup(MbmsBearerRequest, {
  className: "MbmsBearerRequest", oneOrMany: true,
  avps: () => readRules(`
    mbmsStartstopIndication 10415:902 required
    tmgi 10415:900
    mbmsFlowIdentifier 10415:920
    qosInformation 10415:1016 group
    mbmsServiceArea 10415:903
    mbmsStartTime 10415:3507
    mb2uSecurity 10415:3517
    mbmsCellList 10415:934
    localM1Information 10415:3518 group
    localMb2UInformation 10415:3519 group
    fecRequest 10415:3525
    rohcRequest 10415:3526 list group
    rohcMaxCid 10415:3532
  `, [QosInformation, LocalM1Information, LocalMb2UInformation, RohcRequest]),
});

/** MBMS-Bearer-Response (3505, vendor 10415): TS 29.468. */
export class MbmsBearerResponse extends AvpGroup {
  /** TMGI (900, vendor 10415), OctetString, TS 29.061. */
  declare tmgi: Buffer | undefined;
  /** MBMS-Flow-Identifier (920, vendor 10415), OctetString, TS 29.061. */
  declare mbmsFlowIdentifier: Buffer | undefined;
  /** MBMS-Session-Duration (904, vendor 10415), OctetString, TS 29.061. */
  declare mbmsSessionDuration: Buffer | undefined;
  /** MBMS-Bearer-Result (3506, vendor 10415), Unsigned32, TS 29.468. Bits: `MbmsBearerResult`. */
  declare mbmsBearerResult: EnumValue<"MBMS-Bearer-Result"> | undefined;
  /** BMSC-Address (3500, vendor 10415), Address, TS 29.468. At most 2. */
  declare bmscAddress: OneOrMany<string>;
  /** BMSC-Port (3501, vendor 10415), Unsigned32, TS 29.468. */
  declare bmscPort: number | undefined;
  /** MB2U-Security (3517, vendor 10415), Unsigned32, TS 29.468. Values: `Mb2uSecurity`. */
  declare mb2uSecurity: EnumValue<"MB2U-Security"> | undefined;
  /** Radio-Frequency (3508, vendor 10415), Unsigned32, TS 29.468. */
  declare radioFrequency: OneOrMany<number>;

  constructor(init?: GroupInit<MbmsBearerResponse>) {
    super(init);
  }
}

export interface MbmsBearerResponse {
  /** Userplane-Protocol-Result (3529, vendor 10415), Grouped, TS 29.468. */
  get userplaneProtocolResult(): OneOrMany<UserplaneProtocolResult>;
  set userplaneProtocolResult(value: PropertyInit<OneOrMany<UserplaneProtocolResult>>);
}

defineGroup(MbmsBearerResponse, {
  className: "MbmsBearerResponse", oneOrMany: true,
  avps: () => readRules(`
    tmgi 10415:900
    mbmsFlowIdentifier 10415:920
    mbmsSessionDuration 10415:904
    mbmsBearerResult 10415:3506
    bmscAddress 10415:3500 list max=2
    bmscPort 10415:3501
    mb2uSecurity 10415:3517
    radioFrequency 10415:3508 list
    userplaneProtocolResult 10415:3529 list group
  `, [UserplaneProtocolResult]),
});

/** TMGI-Allocation-Request (3509, vendor 10415): TS 29.468. */
export class TmgiAllocationRequest extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"tmgiNumber">;

  /** TMGI-Number (3516, vendor 10415), Unsigned32, TS 29.468. Required. */
  declare tmgiNumber: number | undefined;
  /** TMGI (900, vendor 10415), OctetString, TS 29.061. */
  declare tmgi: OneOrMany<Buffer>;

  constructor(init?: GroupInit<TmgiAllocationRequest>) {
    super(init);
  }
}

defineGroup(TmgiAllocationRequest, {
  className: "TmgiAllocationRequest", oneOrMany: true,
  avps: () => readRules(`
    tmgiNumber 10415:3516 required
    tmgi 10415:900 list
  `),
});

/** TMGI-Allocation-Response (3510, vendor 10415): TS 29.468. */
export class TmgiAllocationResponse extends AvpGroup {
  /** TMGI (900, vendor 10415), OctetString, TS 29.061. */
  declare tmgi: OneOrMany<Buffer>;
  /** MBMS-Session-Duration (904, vendor 10415), OctetString, TS 29.061. */
  declare mbmsSessionDuration: Buffer | undefined;
  /** TMGI-Allocation-Result (3511, vendor 10415), Unsigned32, TS 29.468. Bits: `TmgiAllocationResult`. */
  declare tmgiAllocationResult: EnumValue<"TMGI-Allocation-Result"> | undefined;

  constructor(init?: GroupInit<TmgiAllocationResponse>) {
    super(init);
  }
}

defineGroup(TmgiAllocationResponse, {
  className: "TmgiAllocationResponse", oneOrMany: true,
  avps: () => readRules(`
    tmgi 10415:900 list
    mbmsSessionDuration 10415:904
    tmgiAllocationResult 10415:3511
  `),
});

/** TMGI-Deallocation-Request (3512, vendor 10415): TS 29.468. */
export class TmgiDeallocationRequest extends AvpGroup {
  /** TMGI (900, vendor 10415), OctetString, TS 29.061. */
  declare tmgi: OneOrMany<Buffer>;

  constructor(init?: GroupInit<TmgiDeallocationRequest>) {
    super(init);
  }
}

defineGroup(TmgiDeallocationRequest, {
  className: "TmgiDeallocationRequest", oneOrMany: true,
  avps: () => readRules(`
    tmgi 10415:900 list
  `),
});

/** TMGI-Deallocation-Response (3513, vendor 10415): TS 29.468. */
export class TmgiDeallocationResponse extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"tmgi">;

  /** TMGI (900, vendor 10415), OctetString, TS 29.061. Required. */
  declare tmgi: Buffer | undefined;
  /** TMGI-Deallocation-Result (3514, vendor 10415), Unsigned32, TS 29.468. Bits: `TmgiDeallocationResult`. */
  declare tmgiDeallocationResult: EnumValue<"TMGI-Deallocation-Result"> | undefined;

  constructor(init?: GroupInit<TmgiDeallocationResponse>) {
    super(init);
  }
}

defineGroup(TmgiDeallocationResponse, {
  className: "TmgiDeallocationResponse", oneOrMany: true,
  avps: () => readRules(`
    tmgi 10415:900 required
    tmgiDeallocationResult 10415:3514
  `),
});

/** TMGI-Expiry (3515, vendor 10415): TS 29.468. */
export class TmgiExpiry extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"tmgi">;

  /** TMGI (900, vendor 10415), OctetString, TS 29.061. Required. */
  declare tmgi: OneOrMany<Buffer>;

  constructor(init?: GroupInit<TmgiExpiry>) {
    super(init);
  }
}

defineGroup(TmgiExpiry, {
  className: "TmgiExpiry", oneOrMany: true,
  avps: () => readRules(`
    tmgi 10415:900 required list
  `),
});

/** Local-M1-Information (3518, vendor 10415): TS 29.468. */
export class LocalM1Information extends AvpGroup {
  /** MBMS-eNB-IP-Multicast-Address (3520, vendor 10415), Address, TS 29.468. */
  declare mbmsEnbIpMulticastAddress: string | undefined;
  /** MBMS-eNB-IPv6-Multicast-Address (3521, vendor 10415), Address, TS 29.468. */
  declare mbmsEnbIpv6MulticastAddress: string | undefined;
  /** MBMS-GW-SSM-IP-Address (3522, vendor 10415), Address, TS 29.468. */
  declare mbmsGwSsmIpAddress: string | undefined;
  /** MBMS-GW-SSM-IPv6-Address (3523, vendor 10415), Address, TS 29.468. */
  declare mbmsGwSsmIpv6Address: string | undefined;
  /** Common-Tunnel-Endpoint-Identifier (3524, vendor 10415), OctetString, TS 29.468. */
  declare commonTunnelEndpointIdentifier: Buffer | undefined;

  constructor(init?: GroupInit<LocalM1Information>) {
    super(init);
  }
}

defineGroup(LocalM1Information, {
  className: "LocalM1Information",
  avps: () => readRules(`
    mbmsEnbIpMulticastAddress 10415:3520
    mbmsEnbIpv6MulticastAddress 10415:3521
    mbmsGwSsmIpAddress 10415:3522
    mbmsGwSsmIpv6Address 10415:3523
    commonTunnelEndpointIdentifier 10415:3524
  `),
});

/** Local-MB2-U-Information (3519, vendor 10415): TS 29.468. */
export class LocalMb2UInformation extends AvpGroup {
  /** BMSC-Address (3500, vendor 10415), Address, TS 29.468. At most 2. */
  declare bmscAddress: OneOrMany<string>;
  /** BMSC-Port (3501, vendor 10415), Unsigned32, TS 29.468. */
  declare bmscPort: number | undefined;

  constructor(init?: GroupInit<LocalMb2UInformation>) {
    super(init);
  }
}

defineGroup(LocalMb2UInformation, {
  className: "LocalMb2UInformation", oneOrMany: true,
  avps: () => readRules(`
    bmscAddress 10415:3500 list max=2
    bmscPort 10415:3501
  `),
});

/** ROHC-Request (3526, vendor 10415): TS 29.468. */
export class RohcRequest extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"flowDescription" | "rohcProfile">;

  /** Flow-Description (507, vendor 10415), IPFilterRule, TS 29.214. Required. */
  declare flowDescription: OneOrMany<string>;
  /** ROHC-Full-Header-Periodicity (3527, vendor 10415), Float32, TS 29.468. */
  declare rohcFullHeaderPeriodicity: number | undefined;
  /** ROHC-Profile (3528, vendor 10415), Unsigned32, TS 29.468. Required. */
  declare rohcProfile: number | undefined;

  constructor(init?: GroupInit<RohcRequest>) {
    super(init);
  }
}

defineGroup(RohcRequest, {
  className: "RohcRequest", oneOrMany: true,
  avps: () => readRules(`
    flowDescription 10415:507 required list
    rohcFullHeaderPeriodicity 10415:3527
    rohcProfile 10415:3528 required
  `),
});

/** Userplane-Protocol-Result (3529, vendor 10415): TS 29.468. */
export class UserplaneProtocolResult extends AvpGroup {
  /** Flow-Description (507, vendor 10415), IPFilterRule, TS 29.214. */
  declare flowDescription: OneOrMany<string>;
  /** ROHC-Result (3530, vendor 10415), Unsigned32, TS 29.468. Bits: `RohcResult`. */
  declare rohcResult: EnumValue<"ROHC-Result"> | undefined;
  /** FEC-Result (3531, vendor 10415), Unsigned32, TS 29.468. Bits: `FecResult`. */
  declare fecResult: EnumValue<"FEC-Result"> | undefined;

  constructor(init?: GroupInit<UserplaneProtocolResult>) {
    super(init);
  }
}

defineGroup(UserplaneProtocolResult, {
  className: "UserplaneProtocolResult", oneOrMany: true,
  avps: () => readRules(`
    flowDescription 10415:507 list
    rohcResult 10415:3530
    fecResult 10415:3531
  `),
});
