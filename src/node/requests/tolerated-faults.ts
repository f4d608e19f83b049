import type { Dictionary, ProtocolError } from "../../message/index.js";
import { describe } from "../../message/text.js";
import { invalidOption } from "../errors.js";
import { type Check, checkOptions, checkValue, is } from "../support/option-checks.js";

/** A fault of received requests that is let through. The handler still finds it in `request.errors`. */
export interface ToleratedFault {
  /** What the request would be refused with: 5001, 5004, 5005, 5008, 5009 or 5014. */
  resultCode: number;
  /** The AVP at fault, at any depth, by name or by code. Default: any. */
  avp?: string | number | undefined;
  /** The AVP's vendor. Default: the name's vendor, or none for a code. Without `avp`, any AVP of this vendor. */
  vendorId?: number | undefined;
}

const CHECKS: Record<keyof ToleratedFault, Check> = {
  resultCode: is.oneOf(5001, 5004, 5005, 5008, 5009, 5014),
  avp: (value) => is.text(value) && is.uint32(value) && "an AVP's name or code",
  vendorId: is.uint32,
};

export const TOLERATE_CHECK: Check = is.listOf((value) => {
  const { resultCode } = checkOptions("a tolerated fault", value as ToleratedFault, CHECKS);
  return void checkValue("A tolerated fault's resultCode", resultCode, CHECKS.resultCode);
});

/** Throws if an entry names an AVP that the dictionary lacks, since it would never match. */
export function checkToleratedNames(entries: readonly ToleratedFault[] | undefined, dictionary: Dictionary): void {
  for (const { avp, vendorId } of entries ?? []) {
    if (typeof avp !== "string" || dictionary.findAvp(avp, vendorId) !== undefined) continue;
    throw invalidOption(`tolerate: no AVP is called ${describe(avp)}. Give its code if no dictionary has it`);
  }
}

export function isTolerated(
  entries: readonly ToleratedFault[] | undefined,
  fault: ProtocolError,
  dictionary: Dictionary,
): boolean {
  const { avp } = fault;
  if (entries === undefined || avp === undefined) return false;
  return entries.some((entry) => {
    if (entry.resultCode !== fault.resultCode) return false;
    if (entry.avp === undefined) return entry.vendorId === undefined || entry.vendorId === avp.vendorId;
    if (typeof entry.avp === "number") return entry.avp === avp.code && (entry.vendorId ?? 0) === avp.vendorId;
    const named = dictionary.findAvp(entry.avp, entry.vendorId);
    return named?.code === avp.code && (named.vendorId ?? 0) === avp.vendorId;
  });
}

/** The entry that lets a fault through, as it is written both in code and in YAML. */
export function entryFor({ resultCode, avp }: ProtocolError): string {
  const vendor = avp?.vendorId ? `, vendorId: ${avp.vendorId}` : "";
  return `{ resultCode: ${resultCode}, avp: ${avp?.code ?? 0}${vendor} }`;
}
