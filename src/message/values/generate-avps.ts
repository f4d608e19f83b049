import { Avp } from "../avp/avp.js";
import { AvpEncodeError, within } from "../errors.js";
import { AvpGroup } from "../group.js";
import { asGenDef, type AvpGenDef } from "../schema/avp-gen-def.js";
import type { NamedAvpProperty } from "../schema/declarations.js";
import { MAX_DEPTH } from "../wire/layout.js";

interface Described {
  readonly avpDef?: readonly NamedAvpProperty[];
  readonly additionalAvps?: readonly Avp[];
  readonly [property: string]: unknown;
}

/**
 * The AVPs of a group or message, or of any object that lists its properties in `avpDef`, itself or on its class.
 * With `strict`, it throws if a required one is not set.
 */
export function generateAvpsFromDefs(subject: object, { strict = false }: { strict?: boolean } = {}): Avp[] {
  for (const { property, code, vendorId } of strict ? defsOf(subject).filter((def) => def.isRequired) : []) {
    const isSet = subject instanceof AvpGroup ? subject.hasAvp(code, vendorId) : itemsOf(subject, property).length > 0;
    if (!isSet) throw new AvpEncodeError("it is required, and is not set", property);
  }
  return avpsOf(subject, 0);
}

function defsOf(subject: object): AvpGenDef[] {
  return ((subject as Described).avpDef ?? (subject.constructor as unknown as Described | undefined)?.avpDef ?? []).map(
    asGenDef,
  );
}

function itemsOf(subject: object, property: string): unknown[] {
  return [(subject as Described)[property]].flat().filter((item) => item !== undefined && item !== null);
}

function avpsOf(subject: object, depth: number): Avp[] {
  if (subject instanceof AvpGroup) return [...subject.avps];
  if (depth > MAX_DEPTH) throw new AvpEncodeError(`nested deeper than ${MAX_DEPTH} groups; does one contain itself?`);
  const avps = defsOf(subject).flatMap(({ property, code, vendorId, isMandatory, typeClass }) => {
    try {
      return itemsOf(subject, property).map((item) => {
        const isLiteral = typeClass !== undefined && defsOf(item as object).length === 0 && !(item instanceof AvpGroup);
        const value = typeClass
          ? avpsOf(isLiteral ? new typeClass(item as object) : (item as object), depth + 1)
          : item;
        return Avp.new(code, vendorId, { value, isMandatory });
      });
    } catch (error) {
      throw within(property, error);
    }
  });
  return [...avps, ...((subject as Described).additionalAvps ?? [])];
}
