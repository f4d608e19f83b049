// Generated from rfc8583.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";

/** Load (650): RFC 8583. */
export class Load extends AvpGroup {
  /** Load-Type (651), Enumerated, RFC 8583. Values: `E_LOAD_TYPE_HOST` (0), `E_LOAD_TYPE_PEER` (1). */
  @avp(C.AVP_LOAD_TYPE)
  declare loadType: number | undefined;

  /** Load-Value (652), Unsigned64, RFC 8583. */
  @avp(C.AVP_LOAD_VALUE)
  declare loadValue: bigint | undefined;

  /** SourceID (649), DiameterIdentity, RFC 8581. */
  @avp(C.AVP_SOURCEID)
  declare sourceid: string | undefined;

  constructor(init?: GroupInit<Load>) {
    super(init);
  }
}
