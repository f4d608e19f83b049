// Generated from rfc7683.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";

/** OC-Supported-Features (621): RFC 7683. */
export class OcSupportedFeatures extends AvpGroup {
  /** OC-Feature-Vector (622), Unsigned64, RFC 7683. */
  @avp(C.AVP_OC_FEATURE_VECTOR)
  declare ocFeatureVector: bigint | undefined;

  constructor(init?: GroupInit<OcSupportedFeatures>) {
    super(init);
  }
}

/** OC-OLR (623): RFC 7683. */
export class OcOlr extends AvpGroup {
  /** OC-Sequence-Number (624), Unsigned64, RFC 7683. Required. */
  @avp(C.AVP_OC_SEQUENCE_NUMBER, { required: true, fixed: true })
  declare ocSequenceNumber: bigint | undefined;

  /**
   * OC-Report-Type (626), Enumerated, RFC 7683. Required. Values: `E_OC_REPORT_TYPE_HOST_REPORT` (0),
   * `E_OC_REPORT_TYPE_REALM_REPORT` (1), `E_OC_REPORT_TYPE_PEER_REPORT` (2).
   */
  @avp(C.AVP_OC_REPORT_TYPE, { required: true, fixed: true })
  declare ocReportType: number | undefined;

  /** OC-Reduction-Percentage (627), Unsigned32, RFC 7683. */
  @avp(C.AVP_OC_REDUCTION_PERCENTAGE)
  declare ocReductionPercentage: number | undefined;

  /** OC-Validity-Duration (625), Unsigned32, RFC 7683. */
  @avp(C.AVP_OC_VALIDITY_DURATION)
  declare ocValidityDuration: number | undefined;

  constructor(init?: GroupInit<OcOlr>) {
    super(init);
  }
}
