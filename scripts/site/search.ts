// Writes the index that search-box.js reads. TypeDoc's own search splits "Origin-Host" in two, knows no abbreviations,
// and ranks `nodeId` above `Node`, so its index is left empty.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  type Application,
  Comment,
  type DeclarationReflection,
  IndexEvent,
  PageEvent,
  type Reflection,
  ReflectionKind,
  RendererEvent,
} from "typedoc";
import { commandFacts, commentOf, grammars } from "./generated.js";
import { avpName } from "./theme.js";

interface Entry {
  name: string;
  /** The class or page that it is part of. */
  owner?: string | undefined;
  url: string;
  kind: ReflectionKind;
  /** A command's abbreviation, or an AVP's name and code. */
  aliases?: string[] | undefined;
  text: string;
}

export function indexForSearch(app: Application): void {
  const { renderer } = app;
  const sections: Entry[] = [];
  let names: Entry[] = [];
  renderer.on(IndexEvent.PREPARE_INDEX, (event) => {
    const aliases = new Map<Reflection, string[]>([...abbreviations(), ...avpProperties()]);
    names = event.searchResults
      .filter((found) => aliases.has(found) || !isRepeated(found))
      .sort((a, b) => rankOf(a) - rankOf(b) || a.name.length - b.name.length)
      .map((found) => ({
        name: found.name,
        owner: found.kindOf(ReflectionKind.SomeMember) ? found.parent?.name : undefined,
        url: renderer.router!.getFullUrl(found),
        kind: found.kind,
        aliases: aliases.get(found),
        text: summaryOf(found),
      }));
    event.searchResults = [];
  });
  renderer.on(PageEvent.END, ({ model, url, contents }) => {
    if ("kind" in model && model.kind === ReflectionKind.Document)
      sections.push(...sectionsOf(model.name, url, contents ?? ""));
  });
  renderer.on(RendererEvent.END, ({ outputDirectory }) => {
    const script = `window.searchEntries = ${JSON.stringify([...names, ...sections])};\n`;
    writeFileSync(join(outputDirectory, "assets", "search-entries.js"), script);
  });
}

/** Whether it stands on other pages too, which would fill the results with one name. */
function isRepeated(found: Reflection): boolean {
  if (found.kindOf(ReflectionKind.Reference | ReflectionKind.Constructor) || found.name === "__type") return true;
  return found.flags.isInherited || (grammars.has(found.parent!) && !found.kindOf(ReflectionKind.Method));
}

/** Of equal matches, a page comes before a member, and what is written by hand before what is generated. Then the shorter name wins. */
function rankOf(found: Reflection): number {
  const isGenerated = grammars.has(found) || grammars.has(found.parent!) || found.kindOf(ReflectionKind.Enum);
  return (found.kindOf(ReflectionKind.SomeMember) ? 2 : 0) + Number(isGenerated);
}

function summaryOf(found: Reflection): string {
  return found.isDeclaration()
    ? Comment.combineDisplayParts((commentOf(found) ?? found.signatures?.[0]?.comment)?.summary)
    : "";
}

function* abbreviations(): Generator<[Reflection, string[]]> {
  for (const type of grammars.keys()) {
    const abbreviation = commandFacts(type)?.abbreviation;
    if (abbreviation) yield [type, [abbreviation]];
  }
}

/** One property for each AVP: that of the first class to have it, with the best-known commands first. */
function* avpProperties(): Generator<[Reflection, string[]]> {
  const seen = new Set<string>();
  const preferred = [/^(CreditControl|UpdateLocation)(Request|Answer)$/, /(Request|Answer)$/, /./];
  const rank = ({ name }: Reflection): number => preferred.findIndex((pattern) => pattern.test(name));
  for (const [type, rules] of [...grammars].sort(([a], [b]) => rank(a) - rank(b))) {
    for (const rule of rules) {
      const id = `${rule.vendorId ?? 0}:${rule.code}`;
      const property = (type as DeclarationReflection).getChildByName([rule.property]);
      if (!property || rule.outsideGrammar || seen.has(id)) continue;
      seen.add(id);
      yield [property, [avpName(rule), String(rule.code), id]];
    }
  }
}

/** The parts of a rendered page, from one heading to the next. */
function sectionsOf(page: string, url: string, html: string): Entry[] {
  const content = html.slice(0, html.indexOf('<div class="col-sidebar"'));
  const parts = content.matchAll(/<h(\d) id="([^"]+)"[^>]*>(.*?)<\/h\1>([^]*?)(?=<h\d id=|$)/g);
  return [...parts].map(([, level, id, heading, body]) => ({
    name: textOf(heading!),
    owner: level === "1" ? undefined : page,
    url: level === "1" ? url : `${url}#${id}`,
    kind: ReflectionKind.Document,
    text: textOf(body!),
  }));
}

const ENTITIES: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"', "&#39;": "'" };

function textOf(html: string): string {
  return html
    .replaceAll(/<[^>]*>/g, "")
    .replaceAll(/&#?\w+;/g, (entity) => ENTITIES[entity] ?? " ")
    .replaceAll(/\s+/g, " ")
    .trim();
}
