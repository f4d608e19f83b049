import { type Avp, membersOf } from "../avp/avp.js";
import type { Dictionary } from "../schema/dictionary.js";
import { DiameterError } from "../errors.js";
import { nameKey } from "../schema/property-names.js";

/** One step of a path to an AVP: its code and vendor id, its code alone (no vendor), or its name in any spelling. */
export type AvpSelector = readonly [code: number, vendorId?: number] | number | string;

export function selects(selector: AvpSelector): (avp: Avp) => boolean {
  if (typeof selector === "string") {
    const key = nameKey(selector);
    return (avp) => nameKey(avp.name) === key;
  }
  const [code, vendorId = 0] = typeof selector === "number" ? [selector] : selector;
  return (avp) => avp.code === code && avp.vendorId === vendorId;
}

/** Refuses a code and a vendor id without their brackets, which would be two steps and find nothing. */
export function checkPath(path: readonly AvpSelector[], dictionary: Dictionary): void {
  for (const [index, code] of path.entries()) {
    const next = path[index + 1];
    if (typeof code !== "number" || typeof next !== "number") continue;
    const isKnownPath = dictionary.getAvp(code, 0)?.type.dataType === "Grouped" && dictionary.getAvp(next, 0);
    if (isKnownPath && !dictionary.getAvp(code, next)) continue;
    const forms = `[${code}, ${next}] for a code and its vendor, or [${code}], [${next}] for a group and its member`;
    throw new DiameterError("ERR_DIAMETER_ARGUMENT", `${code}, ${next} is not a known path of AVPs: write ${forms}`);
  }
}

/** The AVPs at the end of `path`, each step of which goes one group down. */
export function searchAvps(avps: readonly Avp[], path: readonly AvpSelector[]): Avp[] {
  const [first, ...rest] = path;
  if (first === undefined) return [];
  const found = avps.filter(selects(first));
  return rest.length === 0 ? found : found.flatMap((avp) => searchAvps(membersOf(avp) ?? [], rest));
}
