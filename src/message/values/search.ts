import { Avp } from "../avp/avp.js";
import { codecOf } from "../avp/custom.js";
import { membersOf } from "../avp/members.js";
import type { Source } from "../wire/received-bytes.js";
import type { Content } from "./content.js";
import type { Dictionary } from "../schema/dictionary.js";
import { DiameterError } from "../errors.js";
import { knownNameKey, nameKey } from "../schema/property-names.js";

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
  for (let index = 0; index < path.length - 1; index++) {
    const code = path[index];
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

function isSelected(selector: AvpSelector, code: number, vendorId: number, dictionary: Dictionary): boolean {
  if (typeof selector === "number") return code === selector && vendorId === 0;
  if (typeof selector !== "string") return code === selector[0] && vendorId === (selector[1] ?? 0);
  return knownNameKey(dictionary.getAvp(code, vendorId)?.name ?? "Unknown") === knownNameKey(selector);
}

/** Whether the received bytes still hold all that a path which starts with `selector` can find. */
export function isAsReceived(content: Content, selector: AvpSelector): boolean {
  if (content.source === undefined || content.additional !== undefined) return false;
  for (let cell = content.cells; cell !== undefined; cell = cell.next) {
    if (isSelected(selector, cell.field.code, cell.field.vendorId, content.dictionary)) return false;
  }
  return true;
}

/** As `searchAvps` on the AVPs in a range, but it builds only those that it finds. */
export function searchBytes(
  source: Source,
  start: number,
  end: number,
  path: readonly AvpSelector[],
  step = 0,
  found: Avp[] = [],
): Avp[] {
  const { dictionary } = source;
  for (let at = start; source.lengthAt(at, end) !== 0; at = source.after(at)) {
    const code = source.codeAt(at);
    const vendorId = source.vendorAt(at);
    if (!isSelected(path[step]!, code, vendorId, dictionary)) continue;
    if (step === path.length - 1) {
      found.push(Avp.at(source, at, end));
      continue;
    }
    const definition = dictionary.getAvp(code, vendorId);
    if (definition?.type.codec.kind !== "group") continue;
    const from = source.payloadStart(at);
    const to = source.payloadEnd(at);
    if (codecOf(definition).kind === "custom") {
      for (const avp of searchAvps([Avp.at(source, at, end)], path.slice(step))) found.push(avp);
    } else if (source.framedEnd(from, to) === to) {
      searchBytes(source, from, to, path, step + 1, found);
    }
  }
  return found;
}
