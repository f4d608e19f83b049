// The rules of the RFCs that the commands' grammars do not state.
import {
  AVP_ACCT_APPLICATION_ID,
  AVP_AUTH_APPLICATION_ID,
  AVP_EXPERIMENTAL_RESULT,
  AVP_OC_OLR,
  AVP_RESULT_CODE,
  AVP_VENDOR_SPECIFIC_APPLICATION_ID,
} from "../../constants/index.js";

/** An answer has at least one of these (§7.1). */
export const RESULTS = [AVP_RESULT_CODE, AVP_EXPERIMENTAL_RESULT] as const;

/** Vendor-Specific-Application-Id has exactly one of these (§6.11). */
export const APPLICATION_IDS = [AVP_AUTH_APPLICATION_ID, AVP_ACCT_APPLICATION_ID] as const;

/** Experimental-Result stands for a Result-Code that a grammar requires (§7.6). */
export function isResultCode(code: number, vendorId: number): boolean {
  return code === AVP_RESULT_CODE && vendorId === 0;
}

export function needsApplicationId(code: number, vendorId: number): boolean {
  return code === AVP_VENDOR_SPECIFIC_APPLICATION_ID && vendorId === 0;
}

/** An answer may carry an overload report of each type (RFC 7683 §5.2.1.3), although 3GPP writes `[ OC-OLR ]`. */
export function mayAlwaysRepeat(code: number, vendorId: number): boolean {
  return code === AVP_OC_OLR && vendorId === 0;
}
