/** Finds the properties that a message class need not declare itself. Every user's compiler reads each declaration. */
import type { CommandLayout } from "./command-layout.js";
import { Namespace, pascalCase } from "./names.js";
import { counterpart, type PropertyLayout } from "./properties.js";

/** With fewer classes, an interface of its own costs a property more than it saves. */
const LEAST_USES = 5;

/** Properties that are declared once, each in an interface that their classes extend. */
export interface SharedProperties {
  module: string;
  /** The interface for each class's property. */
  names: Map<PropertyLayout, string>;
}

/** Equal for two properties whose types and comments are. */
function signatureOf({ name, aliases, avp, min, max, list, outsideGrammar, shape }: PropertyLayout): string {
  const limit = list || max === 0 ? max : 1;
  const form = [list, shape?.repeats ?? false, shape?.reshapesGroup ?? false];
  return JSON.stringify([name, aliases, avp.dictionary.name, avp.name, min > 0, limit, form, outsideGrammar]);
}

function inParent(property: PropertyLayout, { parent }: CommandLayout): PropertyLayout | undefined {
  return typeof parent === "string" ? undefined : counterpart(parent.properties, property);
}

/** Whether the class's parent declares the property just as the class would. */
export function isInherited(property: PropertyLayout, type: CommandLayout): boolean {
  const original = inParent(property, type);
  return original !== undefined && signatureOf(original) === signatureOf(property);
}

export function shareProperties(commands: readonly CommandLayout[], module: string): SharedProperties {
  const uses = new Map<string, PropertyLayout[]>();
  for (const type of commands) {
    for (const property of type.properties.filter((each) => !inParent(each, type))) {
      uses.set(signatureOf(property), [...(uses.get(signatureOf(property)) ?? []), property]);
    }
  }
  const taken = new Namespace();
  const names = [...uses.values()]
    .filter(({ length }) => length >= LEAST_USES)
    .flatMap((properties) => {
      const { avp, min } = properties[0]!;
      const shared = taken.claim(`With${min > 0 ? "Required" : ""}${pascalCase(avp.name)}`);
      return properties.map((property) => [property, shared] as const);
    });
  return { module, names: new Map(names) };
}
