/** Applies an application's table of M bits, the `mandatory` directive, to its messages and to the groups in them. */
import { DictionaryError, quote } from "../diagnostics.js";
import { identityOf, type ResolvedAvp, type ResolvedDictionary } from "../resolved.js";
import type { CommandLayout } from "./command-layout.js";
import type { Layout } from "./layout.js";
import { directives, wordAt } from "./pragmas.js";
import { propertiesFor, type PropertyLayout } from "./properties.js";

type MemberBit = NonNullable<CommandLayout["memberBits"]>[number];

/** By AVP name. */
function tableOf(dictionary: ResolvedDictionary): [string, boolean][] {
  return directives(dictionary, "mandatory").flatMap((pragma) => {
    const word = wordAt(pragma, 0, "true or false");
    if (word === "true" || word === "false") {
      return pragma.words.slice(1).map((name): [string, boolean] => [name, word === "true"]);
    }
    const message = `this pragma needs true or false, not ${quote(word)}`;
    throw new DictionaryError([{ ...pragma.position, severity: "error", message }]);
  });
}

export function applyMBits(layout: Layout): void {
  for (const type of layout.commands) {
    const table = new Map(type.definitions.flatMap(({ dictionary }) => tableOf(dictionary)));
    const bitOf = ({ mandatory, avp }: PropertyLayout): boolean => mandatory ?? layout.definitionOf(avp).mandatory;
    for (const property of type.properties) {
      const wanted = table.get(property.avp.name);
      if (wanted !== undefined && wanted !== bitOf(property)) property.mandatory ??= wanted;
    }
    const bits = new Map<string, MemberBit>();
    for (const member of table.size > 0 ? membersWithin(type.properties, layout) : []) {
      const { name, code, vendorId } = member.avp;
      const wanted = table.get(name);
      if (wanted !== undefined && wanted !== bitOf(member)) bits.set(identityOf(member.avp), [code, vendorId, wanted]);
    }
    // An empty table keeps a subclass from inheriting another application's.
    if (bits.size > 0 || inheritsBits(type)) type.memberBits = [...bits.values()];
  }
}

function inheritsBits({ parent }: CommandLayout): boolean {
  return typeof parent !== "string" && (parent.memberBits !== undefined || inheritsBits(parent));
}

/** The members of the groups among these properties, at any depth. */
function membersWithin(properties: readonly PropertyLayout[], layout: Layout): PropertyLayout[] {
  const avps = new Set<ResolvedAvp>(properties.map(({ avp }) => avp));
  const members: PropertyLayout[] = [];
  // The set grows as groups bring in their members.
  for (const avp of avps) {
    const group = layout.groupOf(avp);
    const own = typeof group === "object" ? group.properties : avp.grammar ? propertiesFor([avp.grammar]) : [];
    for (const member of own) {
      members.push(member);
      avps.add(member.avp);
    }
  }
  return members;
}
