// Properties for a message with no grammar: one for each AVP that a dictionary knows, over the message's list of AVPs.
import type { Avp } from "../avp/avp.js";
import { membersOf, valueIfSound } from "../avp/members.js";
import { type Dictionary, revision } from "../schema/dictionary.js";
import { AvpEncodeError } from "../errors.js";
import type { AvpGroup } from "../group.js";
import { CONTENT, IS_VIEW } from "./symbols.js";
import { propertyName } from "../schema/property-names.js";
import { MAX_DEPTH } from "../wire/layout.js";

/** A Grouped AVP of a message with no grammar: a read-only copy of its members, as properties. */
export class UndefinedGroupedAvp {
  readonly [property: string]: unknown;

  /** @internal The groups of a command that has gained a grammar still pass for one. */
  static [Symbol.hasInstance](value: unknown): boolean {
    if (typeof value !== "object" || value === null) return false;
    return (
      Object.prototype.isPrototypeOf.call(this.prototype, value) || (this === UndefinedGroupedAvp && IS_VIEW in value)
    );
  }
}

const properties = new Set<string>();
const revisions = new WeakMap<Dictionary, number>();

export function isDynamicProperty(name: string): boolean {
  return properties.has(name);
}

/** Gives `prototype` an accessor for each of the dictionary's AVPs that has none yet. */
export function defineDynamicProperties(prototype: AvpGroup, dictionary: Dictionary): void {
  if (revisions.get(dictionary) === revision) return;
  revisions.set(dictionary, revision);
  for (const { name } of dictionary.avps()) {
    const property = propertyName(name);
    // `then` would make every message look like a promise.
    if (property in prototype || property === "header" || property === "then") continue;
    properties.add(property);
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: AvpGroup): unknown {
        const values = named(this, property).map((avp) => (membersOf(avp) ? shownValue(avp, 0) : avp.value));
        return values.length > 1 ? values : values[0];
      },
      set(this: AvpGroup, value: unknown): void {
        const kind = named(this, property)[0] ?? this[CONTENT].dictionary.findAvp(property);
        if (kind === undefined) throw new AvpEncodeError("the message's dictionary has no such AVP", property);
        this.setValue(kind.code, kind.vendorId, value ?? undefined);
      },
    });
  }
}

function named(group: AvpGroup, property: string): Avp[] {
  const avps = group[CONTENT].plan.options.oneOrMany ? group.additionalAvps : group.avps;
  return avps.filter((avp) => avp.definition !== undefined && propertyName(avp.name) === property);
}

function shownValue(avp: Avp, depth: number): unknown {
  const members = membersOf(avp);
  if (members === undefined) return valueIfSound(avp);
  if (depth >= MAX_DEPTH) return undefined;
  const group = new UndefinedGroupedAvp();
  for (const [name, value] of dynamicEntries(members, depth + 1)) {
    Object.defineProperty(group, name, { value, enumerable: true });
  }
  // Not enumerable, and what lets the group be assigned to another message.
  return Object.freeze(Object.defineProperty(group, "avps", { value: Object.freeze([...members]), enumerable: false }));
}

/** The AVPs by property. Unknown and malformed ones are under `additionalAvps`. */
export function dynamicEntries(avps: readonly Avp[], depth = 0): [string, unknown][] {
  const byProperty = new Map<string, unknown[]>();
  const others: Avp[] = [];
  for (const avp of avps) {
    const property = propertyName(avp.name);
    const value = avp.definition && property !== "avps" ? shownValue(avp, depth) : undefined;
    if (value === undefined) others.push(avp);
    else if (!byProperty.get(property)?.push(value)) byProperty.set(property, [value]);
  }
  const entries = [...byProperty].map(([name, values]): [string, unknown] => [
    name,
    values.length > 1 ? values : values[0],
  ]);
  return others.length > 0 ? [...entries, ["additionalAvps", others]] : entries;
}
