/**
 * A loaded class that stands in for a bundled one extends it, so that code written for the bundled one still works. Not
 * so if that has one-or-many properties, since a loaded class has arrays.
 */
import * as bundledGroups from "../message/avp/grouped/index.js";
import * as bundledCommands from "../message/commands/generated/index.js";
import type { CommandClass, Dictionary, GroupClass, NamedAvpProperty } from "../message/index.js";
import { isOneOrMany, optionsOf, propertiesOf } from "../message/schema/declarations.js";
import type { PropertyLayout } from "./generate/properties.js";
import { identityOf } from "./resolved.js";

type AvpIdentity = Parameters<typeof identityOf>[0];

const COMMANDS = new Set<unknown>(Object.values(bundledCommands));
let groups: Map<string, GroupClass> | undefined;

function identityOfProperty({ code, vendorId = 0 }: NamedAvpProperty): string {
  return identityOf({ code, vendorId });
}

/** The bundled class with a grammar, of which such a message is an instance so far. */
export function bundledCommand(
  dictionary: Dictionary,
  applicationId: number,
  code: number,
  isRequest: boolean,
): CommandClass | undefined {
  let type = dictionary.findCommand(applicationId, code, isRequest);
  while (type && !COMMANDS.has(type)) type = Object.getPrototypeOf(type) as CommandClass | undefined;
  return type && !isOneOrMany(type) && optionsOf(type).request === isRequest ? type : undefined;
}

/** The class that the bundled properties for this AVP hold. */
export function bundledGroup(avp: AvpIdentity): GroupClass | undefined {
  groups ??= new Map(
    ([...COMMANDS, ...Object.values(bundledGroups)] as GroupClass[])
      .flatMap((type) => propertiesOf(type))
      .flatMap((property) => (property.group ? [[identityOfProperty(property), property.group()] as const] : [])),
  );
  const group = groups.get(identityOf(avp));
  return group && !isOneOrMany(group) ? group : undefined;
}

/** A property for an AVP that `parent` has takes its name, and is a list if that is. Its own name becomes an alias. */
export function conformTo(parent: GroupClass, properties: readonly PropertyLayout[]): PropertyLayout[] {
  const inherited = new Map(propertiesOf(parent).map((property) => [identityOfProperty(property), property]));
  const namesOf = ({ name, aliases }: PropertyLayout): string[] => [name, ...aliases.map((alias) => alias.name)];
  const ownNames = new Set(properties.flatMap(namesOf));
  const inheritedNames = new Set([...inherited.values()].map(({ property }) => property));

  return properties.map((property) => {
    const original = inherited.get(identityOf(property.avp));
    if (original === undefined) return property;
    const name = original.property;
    const aliases = new Set([
      ...namesOf(property).filter((each) => !inheritedNames.has(each)),
      ...(original.aliases ?? []).filter((each) => !ownNames.has(each)),
    ]);
    const list = original.list ?? false;
    return { ...property, name, list, aliases: [...aliases].map((each) => ({ name: each, deprecated: false })) };
  });
}

/**
 * Whether `conformTo` can keep every name. It cannot if the dictionary has two AVPs where `parent` has a property for
 * one, under the name of the other.
 */
export function canExtend(parent: GroupClass, properties: readonly PropertyLayout[]): boolean {
  const names = conformTo(parent, properties).map(({ name }) => name);
  return new Set(names).size === names.length;
}
