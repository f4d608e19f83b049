// Generated from ts29329.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";

/** User-Identity (700, vendor 10415): TS 29.329. */
export class UserIdentity extends AvpGroup {
  /** Public-Identity (601, vendor 10415), UTF8String, TS 29.229. */
  @avp(C.AVP_TGPP_PUBLIC_IDENTITY, C.VENDOR_TGPP)
  declare publicIdentity: string | undefined;

  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. */
  @avp(C.AVP_TGPP_MSISDN, C.VENDOR_TGPP)
  declare msisdn: Buffer | undefined;

  /** External-Identifier (3111, vendor 10415), UTF8String, TS 29.336. */
  @avp(C.AVP_TGPP_EXTERNAL_IDENTIFIER, C.VENDOR_TGPP)
  declare externalIdentifier: string | undefined;

  constructor(init?: GroupInit<UserIdentity>) {
    super(init);
  }
}

/** Repository-Data-ID (715, vendor 10415): TS 29.329. */
export class RepositoryDataId extends AvpGroup {
  /** Service-Indication (704, vendor 10415), OctetString, TS 29.329. Required. */
  @avp(C.AVP_TGPP_SERVICE_INDICATION, C.VENDOR_TGPP, { required: true })
  declare serviceIndication: Buffer | undefined;

  /** Sequence-Number (716, vendor 10415), Unsigned32, TS 29.329. Required. */
  @avp(C.AVP_TGPP_SEQUENCE_NUMBER, C.VENDOR_TGPP, { required: true })
  declare sequenceNumber: number | undefined;

  constructor(init?: GroupInit<RepositoryDataId>) {
    super(init);
  }
}

/** Call-Reference-Info (720, vendor 10415): TS 29.329. */
export class CallReferenceInfo extends AvpGroup {
  /** Call-Reference-Number (721, vendor 10415), OctetString, TS 29.329. Required. */
  @avp(C.AVP_TGPP_CALL_REFERENCE_NUMBER, C.VENDOR_TGPP, { required: true })
  declare callReferenceNumber: Buffer | undefined;

  /** AS-Number (722, vendor 10415), OctetString, TS 29.329. Required. */
  @avp(C.AVP_TGPP_AS_NUMBER, C.VENDOR_TGPP, { required: true })
  declare asNumber: Buffer | undefined;

  constructor(init?: GroupInit<CallReferenceInfo>) {
    super(init);
  }
}
