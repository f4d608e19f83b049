/** Decides the classes for a set of dictionaries: their names, parents and properties. It prints and defines nothing. */
import { SUPPLEMENT_PRAGMA } from "../model.js";
import { type Grammar, identityOf, type ResolvedAvp, type ResolvedDictionary, withInherited } from "../resolved.js";
import { type AvpEntry, avpEntries } from "./avps.js";
import { type CommandLayout, layOutCommands } from "./command-layout.js";
import { applyMBits } from "./m-bits.js";
import { classIdentifier, Namespace, pascalCase } from "./names.js";
import { directives, setting, settings } from "./pragmas.js";
import { propertiesFor, type PropertyLayout, settleNames } from "./properties.js";

/** What generated files import, and the globals that they or the compiler's helpers use. */
const RESERVED_CLASS_NAMES = [
  ...["AvpGroup", "GroupInit", "DefinedMessage", "UndefinedMessage", "MessageInit", "Dictionary", "C"],
  ...["EnumValue", "RequiredAvps", "GroupList", "PropertyInit"],
  ...["Array", "Buffer", "Date", "Infinity", "Object", "Record", "Reflect", "Symbol", "Readonly", "TypeError"],
];

/** The class of one or more Grouped AVPs. */
export interface GroupLayout {
  name: string;
  /** Other names to export it under. */
  aliases: string[];
  /** Whose file it is in: as a rule, where its first AVP is defined. */
  dictionary: ResolvedDictionary;
  avps: ResolvedAvp[];
  properties: PropertyLayout[];
  /** See released.ts. */
  oneOrMany?: boolean;
}

/** The classes and AVPs of a set of dictionaries. */
export interface Layout {
  /** Those laid out, each after the ones that it inherits. */
  dictionaries: ResolvedDictionary[];
  /** What to register, by vendor and code. */
  avps: Map<string, AvpEntry>;
  groups: GroupLayout[];
  /** A class comes after its parent. */
  commands: CommandLayout[];
  /** The definition that holds at run time for an AVP's vendor and code. It may be another dictionary's, with another type. */
  definitionOf(avp: ResolvedAvp): ResolvedAvp;
  /** The class of a Grouped AVP: one of `groups`, the name of a bundled one, or nothing if it has none. */
  groupOf(avp: ResolvedAvp): GroupLayout | string | undefined;
}

/** Options of {@link layOut}. */
export interface LayoutOptions {
  /** All bundled dictionaries. It is called only if a dictionary is a `supplement`, which replaces nothing of theirs. */
  allBundled?: () => readonly ResolvedDictionary[];
  /** Groups and commands are exported from different modules, so one of each may have the same name. */
  separateModules?: boolean;
}

/**
 * Lays out the dictionaries and those that they inherit.
 * @param isBundled - Tells the inherited dictionaries whose classes exist already.
 */
export function layOut(
  given: readonly ResolvedDictionary[],
  isBundled: (dictionary: ResolvedDictionary) => boolean = () => false,
  { allBundled = () => [], separateModules = false }: LayoutOptions = {},
): Layout {
  const dictionaries = withInherited(given).filter((dictionary) => !isBundled(dictionary));
  const supplements = new Set(
    dictionaries.filter((dictionary) => directives(dictionary, SUPPLEMENT_PRAGMA).length > 0),
  );
  const bundled = supplements.size > 0 ? allBundled() : [];
  const bundledAvps = avpEntries(bundled);
  const bundledCodes = new Set(layOutCommands(bundled, new Namespace()).map(({ command }) => command.code));
  const isNew = (avp: ResolvedAvp): boolean => !(supplements.has(avp.dictionary) && bundledAvps.has(identityOf(avp)));

  const names = new Namespace(RESERVED_CLASS_NAMES);
  const commands = layOutCommands(dictionaries, names).filter(
    ({ dictionary, command }) => !(supplements.has(dictionary) && bundledCodes.has(command.code)),
  );
  const classes = layOutGroups(dictionaries, separateModules ? new Namespace(RESERVED_CLASS_NAMES) : names, isNew);
  const avps = avpEntries(dictionaries, isNew);
  // A group that its own dictionary leaves open takes the class that a later one gives it.
  const amended = new Map(
    [...classes].flatMap(([avp, group]) => (widens(avp.dictionary) ? [[identityOf(avp), group] as const] : [])),
  );

  function definitionOf(avp: ResolvedAvp): ResolvedAvp {
    return (avps.get(identityOf(avp)) ?? bundledAvps.get(identityOf(avp)))?.avp ?? avp;
  }
  function groupOf(avp: ResolvedAvp): GroupLayout | string | undefined {
    const definition = definitionOf(avp);
    if (definition.type !== "Grouped") return undefined;
    const described = isNew(avp) ? avp : definition;
    return isBundled(described.dictionary) && hasClass(described)
      ? wantedName(described)
      : (classes.get(described) ?? amended.get(identityOf(described)));
  }
  const layout = { dictionaries, avps, groups: [...new Set(classes.values())], commands, definitionOf, groupOf };
  applyMBits(layout);
  return layout;
}

type DescribedAvp = ResolvedAvp & { grammar: Grammar };

function hasClass(avp: ResolvedAvp): avp is DescribedAvp {
  return avp.grammar !== undefined && (avp.grammar.rules.length > 0 || setting(avp.grammar, "class") !== undefined);
}

function widens(dictionary: ResolvedDictionary): boolean {
  return ["amends", "specialises"].some((keyword) => directives(dictionary, keyword).length > 0);
}

function wantedName({ grammar, name, code, dictionary }: DescribedAvp): string {
  // The groups of an application that specialises another are those of the other.
  const prefix = directives(dictionary, "specialises").length > 0 ? "" : pascalCase(dictionary.model.prefix ?? "");
  return classIdentifier(setting(grammar, "class") ?? prefix + (pascalCase(name) || code), "Avp");
}

function layOutGroups(
  dictionaries: readonly ResolvedDictionary[],
  names: Namespace,
  isNew: (avp: ResolvedAvp) => boolean,
): Map<ResolvedAvp, GroupLayout> {
  const classes = new Map<ResolvedAvp, GroupLayout>();
  const byIdentity = new Map<string, GroupLayout>();
  const byWantedName = new Map<string, GroupLayout>();

  for (const dictionary of dictionaries) {
    for (const avp of dictionary.avps.filter(isNew).filter(hasClass)) {
      const wanted = wantedName(avp);
      let group = widens(dictionary) ? byIdentity.get(identityOf(avp)) : undefined;
      if (setting(avp.grammar, "class")) group ??= byWantedName.get(wanted);
      if (!group) {
        const name = names.claim(wanted, classIdentifier(pascalCase(dictionary.name) + wanted, "Avp"));
        group = { name, aliases: [], dictionary, avps: [], properties: [] };
        byWantedName.set(wanted, group);
      }
      group.avps.push(avp);
      group.aliases.push(...settings(avp.grammar, "alias").map((alias) => names.claim(classIdentifier(alias, "Avp"))));
      byIdentity.set(identityOf(avp), group);
      classes.set(avp, group);
    }
  }

  for (const group of new Set(classes.values())) {
    group.properties = propertiesFor(group.avps.filter(hasClass).map(({ grammar }) => grammar));
    settleNames(group.properties);
  }
  return classes;
}
