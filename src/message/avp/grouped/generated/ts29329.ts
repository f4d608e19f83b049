// Generated from ts29329.dia. Do not edit.
import { AvpGroup, type GroupInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { RequiredAvps } from "../../../type-marks.js";

/** User-Identity (700, vendor 10415): TS 29.329. */
export class UserIdentity extends AvpGroup {
  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. */
  declare publicIdentity: string | undefined;
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  declare msisdn: Buffer | undefined;
  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  declare externalIdentifier: string | undefined;

  constructor(init?: GroupInit<UserIdentity>) {
    super(init);
  }
}

defineGroup(UserIdentity, {
  className: "UserIdentity",
  avps: () => readRules(`
    publicIdentity 10415:601
    msisdn 10415:701
    externalIdentifier 10415:3111
  `),
});

/** Repository-Data-ID (715, vendor 10415): TS 29.329. */
export class RepositoryDataId extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"serviceIndication" | "sequenceNumber">;

  /** Service-Indication (704, vendor 10415), OctetString, TS 29.329. Required. */
  declare serviceIndication: Buffer | undefined;
  /** Sequence-Number (716, vendor 10415), Unsigned32, TS 29.329. Required. */
  declare sequenceNumber: number | undefined;

  constructor(init?: GroupInit<RepositoryDataId>) {
    super(init);
  }
}

defineGroup(RepositoryDataId, {
  className: "RepositoryDataId",
  avps: () => readRules(`
    serviceIndication 10415:704 required
    sequenceNumber 10415:716 required
  `),
});

/** Call-Reference-Info (720, vendor 10415): TS 29.329. */
export class CallReferenceInfo extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"callReferenceNumber" | "asNumber">;

  /** Call-Reference-Number (721, vendor 10415), OctetString, TS 29.329. Required. */
  declare callReferenceNumber: Buffer | undefined;
  /** AS-Number (722, vendor 10415), OctetString, TS 29.329. Required. */
  declare asNumber: Buffer | undefined;

  constructor(init?: GroupInit<CallReferenceInfo>) {
    super(init);
  }
}

defineGroup(CallReferenceInfo, {
  className: "CallReferenceInfo",
  avps: () => readRules(`
    callReferenceNumber 10415:721 required
    asNumber 10415:722 required
  `),
});
