// Lets the search find a command by its abbreviation, and a property by its AVP's name.
import {
  type Application,
  Comment,
  type DeclarationReflection,
  IndexEvent,
  type Reflection,
  ReflectionKind,
} from "typedoc";
import { grammars } from "./generated.js";
import { avpName } from "./theme.js";

export function rankSearch(app: Application): void {
  app.renderer.on(IndexEvent.PREPARE_INDEX, (event) => {
    const aliases = new Map<Reflection, string>([...abbreviations(), ...avpProperties()]);
    event.searchResults = event.searchResults.filter(
      (found) => aliases.has(found) || !(found.kindOf(ReflectionKind.Reference) || isRepeated(found)),
    );
    event.searchFields = event.searchResults.map((found) => ({
      alias: aliases.get(found) ?? "",
      values: valuesOf(found),
    }));
    Object.assign(event.searchFieldWeights, { alias: 100, values: 1 });
  });
}

/** Whether a member stands on many pages, which would fill the ten results. */
function isRepeated(member: Reflection): boolean {
  return member.flags.isInherited || (grammars.has(member.parent!) && !member.kindOf(ReflectionKind.Method));
}

function summaryOf(reflection: Reflection): string {
  return Comment.combineDisplayParts(reflection.comment?.summary);
}

function* abbreviations(): Generator<[Reflection, string]> {
  for (const type of grammars.keys()) {
    const abbreviation = /\((\w+), code \d/.exec(summaryOf(type))?.[1];
    if (abbreviation) yield [type, abbreviation];
  }
}

/** One property for each AVP: that of the first class to have it, with requests before answers and groups. */
function* avpProperties(): Generator<[Reflection, string]> {
  const seen = new Set<string>();
  const rank = ({ name }: Reflection): number =>
    name === "CreditControlRequest" ? 0 : name.endsWith("Request") ? 1 : 2;
  for (const [type, rules] of [...grammars].sort(([a], [b]) => rank(a) - rank(b))) {
    for (const rule of rules) {
      const property = (type as DeclarationReflection).getChildByName([rule.property]);
      if (!property || rule.outsideGrammar || seen.has(rule.property)) continue;
      seen.add(rule.property);
      yield [property, avpName(rule)];
    }
  }
}

function valuesOf(reflection: Reflection): string {
  return reflection.kindOf(ReflectionKind.Enum) ? summaryOf(reflection) : "";
}
