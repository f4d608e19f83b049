import { writeDia } from "./dia/write.js";
import { type Diagnostic, Diagnostics, quote } from "./diagnostics.js";
import { FolderFinder } from "./finder.js";
import { flatten } from "./flatten.js";
import { refuseForeignText } from "./foreign.js";
import { type DictionaryModel, wholeFile } from "./model.js";
import { checkOptions, listOf, optionError, TEXT, TEXTS } from "./options.js";
import { resolveOne } from "./resolve-one.js";
import { resolveDictionaries } from "./resolve.js";
import type { ResolvedDictionary } from "./resolved.js";
import { type DictionarySources, readSources } from "./source.js";
import { linkXml } from "./xml/link.js";
import { isXml, readXml, type XmlFile } from "./xml/read.js";

/** How dictionaries are read. All but `include` change what the given files say, and not what they inherit. */
export interface ParseOptions {
  /** Folders in which `@inherits` looks, before it looks beside the file. */
  include?: string | readonly string[];
  /** Sets `@name`. Only for a single dictionary. */
  name?: string;
  /** Sets `@prefix`. */
  prefix?: string;
  /** Changes `@inherits` of .dia files, in order: `"Mod"` adds one, `"-"` drops all so far, `"Prev/Mod"` replaces one. */
  inherits?: string | readonly string[];
}

/** A dictionary that has been read and checked, for {@link formatDictionary} and {@link flattenDictionary}. */
export interface ParsedDictionary {
  /** Its `@name`, or else the name of its file. */
  readonly name: string;
  readonly applicationId: number | undefined;
  /** @internal */
  readonly resolved: ResolvedDictionary;
}

/** What {@link parseDictionary} has read. */
export interface ParseResult {
  /** One for each .dia file and for each application of an XML file, in the order given. */
  dictionaries: ParsedDictionary[];
  warnings: Diagnostic[];
}

export const PARSE_OPTIONS = { include: TEXTS, name: TEXT, prefix: TEXT, inherits: TEXTS };

/** A dictionary, with the XML file that it came from, if any. */
export interface Parsed {
  dictionary: ResolvedDictionary;
  xml?: XmlFile;
}

/**
 * Reads dictionaries in OTP's .dia format, go-diameter's XML or Wireshark's XML, and looks up every name in them.
 * @throws DictionaryError with every error found.
 */
export function parseDictionary(sources: DictionarySources, options: ParseOptions = {}): ParseResult {
  checkOptions(options, PARSE_OPTIONS);
  const diagnostics = new Diagnostics();
  const dictionaries = parse(sources, options, diagnostics).map(({ dictionary }) => parsedFrom(dictionary));
  return { dictionaries, warnings: diagnostics.warnings };
}

/** Writes a dictionary in the .dia format. Of its comments, only the pragmas are kept. */
export function formatDictionary(dictionary: ParsedDictionary): string {
  return writeDia(dictionary.resolved.model);
}

/** An equivalent dictionary without `@inherits`: it defines every AVP itself. */
export function flattenDictionary(dictionary: ParsedDictionary): ParsedDictionary {
  return parsedFrom(flatten(dictionary.resolved));
}

function parsedFrom(resolved: ResolvedDictionary): ParsedDictionary {
  return { name: resolved.name, applicationId: resolved.model.id, resolved };
}

export function parse(sources: DictionarySources, options: ParseOptions, diagnostics: Diagnostics): Parsed[] {
  const finder = new FolderFinder(listOf(options.include), diagnostics);
  const read = readSources(sources, diagnostics).flatMap((source) => {
    if (isXml(source)) return readXml(source, diagnostics) ?? [];
    return refuseForeignText(source, diagnostics) ? [] : finder.read(source);
  });
  const files = [...new Set<XmlFile | DictionaryModel>(read)];
  const models = files.filter((file) => "avps" in file);
  const linked = linkXml(
    files.filter((file) => "applications" in file),
    diagnostics,
  );

  const all = [...models, ...linked.map(({ model }) => model)];
  if (options.name !== undefined && all.length > 1) {
    throw optionError(`the option name needs a single dictionary, but there are ${all.length}`);
  }
  for (const model of all) {
    if (options.name !== undefined) model.name = options.name;
    if (options.prefix !== undefined) model.prefix = options.prefix;
  }
  for (const change of listOf(options.inherits)) changeInherits(models, change, diagnostics);

  const fromXml = linked.map(({ model, parents, source }) => ({
    dictionary: resolveOne(model, parents, diagnostics),
    xml: source,
  }));
  const fromDia = resolveDictionaries(models, diagnostics, {
    find: (name, heir) =>
      fromXml.find(({ dictionary }) => dictionary.name === name)?.dictionary ?? finder.find(name, heir),
    names: (heir) => finder.names(heir),
  });
  diagnostics.throwIfErrors();

  return files.flatMap((file): Parsed[] =>
    "avps" in file ? [{ dictionary: fromDia[models.indexOf(file)]! }] : fromXml.filter(({ xml }) => xml === file),
  );
}

function changeInherits(models: DictionaryModel[], change: string, diagnostics: Diagnostics): void {
  const [previous = "", replacement, ...surplus] = change.split("/");
  if (previous === "" || replacement === "" || surplus.length > 0) {
    throw optionError(`the option inherits takes "Mod", "-" or "Prev/Mod", not ${quote(change)}`);
  }
  if (replacement === undefined) {
    for (const model of models) {
      if (change === "-") model.inherits = [];
      else model.inherits.push({ name: change, avps: [], position: wholeFile(model.file), pragmas: [] });
    }
    return;
  }
  const sections = models.flatMap(({ inherits }) => inherits).filter(({ name }) => name === previous);
  for (const section of sections) section.name = replacement;
  if (sections.length === 0 && models[0]) {
    diagnostics.warn(wholeFile(models[0].file), `there is no @inherits of ${quote(previous)} to replace`);
  }
}
