// What a node asks of every message, in one step where by-code.ts would take several. Each leaves the rest to that.
import { IDENTITY } from "../schema/value-kinds.js";
import { readIdentity } from "../wire/identity-cache.js";
import { getValue, hasAvp } from "./by-code.js";
import { ABSENT, type Content, HELD } from "./content.js";

/** The value of a DiameterIdentity of the IETF. */
export function nameIn(content: Content, code: number): string | undefined {
  const field = content.plan.find(code, 0);
  const at = field?.form === IDENTITY && content.extras === undefined ? content.unread(field) : HELD;
  if (at === ABSENT) return undefined;
  const source = content.source!;
  const name = at >= 0 ? readIdentity(source, source.payloadStart(at), source.payloadEnd(at)) : undefined;
  return name ?? (getValue(content, code, 0) as string | undefined);
}

/** Whether it has no such AVP of the IETF. */
export function lacks(content: Content, code: number): boolean {
  const field = content.plan.find(code, 0);
  const isAbsent = field !== undefined && content.extras === undefined && content.unread(field) === ABSENT;
  return isAbsent || !hasAvp(content, code, 0);
}

/** The number that was assigned to the property for an AVP of the IETF, if one was. */
export function assignedNumber(content: Content, code: number): number | undefined {
  for (let cell = content.cells; cell !== undefined; cell = cell.next) {
    const { field, value } = cell;
    if (field.code === code && field.vendorId === 0) return typeof value === "number" ? value : undefined;
  }
  return undefined;
}
