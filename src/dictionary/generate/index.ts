/** Generates a folder of TypeScript from a user's dictionaries. */
import { PEER_COMMANDS } from "../applications.js";
import { allBundled, isBundled as isShipped } from "../bundled.js";
import type { ResolvedDictionary } from "../resolved.js";
import { avpEntries, keepRefinements } from "./avps.js";
import { classFiles, exportAll, registerCommands } from "./class-files.js";
import { docComment, Imports, type SourceFile, sourceFile } from "./code.js";
import type { CommandLayout } from "./command-layout.js";
import { Constants } from "./constants.js";
import { Enums, printEnums } from "./enums.js";
import { type Layout, layOut } from "./layout.js";
import { Namespace } from "./names.js";
import { fileNameOf } from "./pragmas.js";
import type { Modules } from "./print-classes.js";
import { printAvpTable, printConstants } from "./print-tables.js";

export type { SourceFile } from "./code.js";

const MESSAGE = "ts-diameter/message";
const AVP = "ts-diameter/message/avp";
const ENUMS = "ts-diameter/enums";
const MAX_STEM_LENGTH = 100;

/** Options of {@link generateSources}. */
export interface GenerateOptions {
  /** Tells the inherited dictionaries whose classes are imported from the package, and not generated. */
  isBundled?: (dictionary: ResolvedDictionary) => boolean;
}

/**
 * The files for these dictionaries and those that they inherit. Importing index.ts registers them in the default
 * dictionary; standalone.ts exports the same without doing so. enums.ts stands apart, as `ts-diameter/enums` does.
 */
export function generateSources(
  given: readonly ResolvedDictionary[],
  { isBundled = isShipped }: GenerateOptions = {},
): SourceFile[] {
  const layout = layOut(given, isBundled, { allBundled });
  keepRefinements(layout.avps, avpEntries(allBundled()));
  const constants = new Constants(layout);
  const enums = new Enums(layout);
  const source = [...new Set(layout.dictionaries.map(fileNameOf))].join(", ") || "no dictionary";
  const stems = fileStems(layout);
  const modules: Modules = {
    constants: "./constants.js",
    decorators: MESSAGE,
    group: MESSAGE,
    message: MESSAGE,
    marks: MESSAGE,
    bundledGroups: AVP,
    dictionary: "./avps.js",
    groupsOf: (dictionary) => `./${stems.get(dictionary)}.groups.js`,
    commandsOf: (dictionary) => `./${stems.get(dictionary)}.commands.js`,
  };

  // Inheriting from a dictionary takes its AVPs and not its commands, and a node needs its own classes to talk to peers.
  const registered = layout.commands.filter(
    ({ dictionary, command }) => given.includes(dictionary) && !PEER_COMMANDS.includes(command.code),
  );
  const context = { layout, constants, enums, modules };
  const parts = [
    sourceFile("constants.ts", source, printConstants(layout, constants)),
    sourceFile("avps.ts", source, printAvps(layout)),
    ...classFiles(layout.groups, context, (dictionary) => `${stems.get(dictionary)}.groups.ts`),
    ...classFiles(layout.commands, context, (dictionary) => `${stems.get(dictionary)}.commands.ts`),
  ];
  return [
    sourceFile("index.ts", source, printIndex(registered, modules)),
    sourceFile("standalone.ts", source, printStandalone(registered, modules, parts)),
    sourceFile("enums.ts", source, printEnums(enums, new Imports(), ENUMS)),
    ...parts,
  ];
}

/** File names that stay inside the folder, and differ on a file system that ignores case. */
function fileStems({ dictionaries }: Layout): Map<ResolvedDictionary, string> {
  const names = new Namespace();
  const stem = (name: string): string =>
    name
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, "_")
      .slice(0, MAX_STEM_LENGTH);
  return new Map(dictionaries.map((dictionary) => [dictionary, names.claim(stem(dictionary.name) || "dictionary")]));
}

function printAvps(layout: Layout): string[][] {
  const imports = new Imports();
  const table = printAvpTable(layout, "dictionary", (name) => imports.value(name, AVP));
  const declaration = [
    ...docComment("These AVPs and commands, on top of the default dictionary's. Give it to a node, or to `fromBytes`."),
    `export const dictionary = new ${imports.value("Dictionary", MESSAGE)}();`,
  ];
  return [imports.lines(), declaration, ...table];
}

function printStandalone(
  classes: readonly CommandLayout[],
  modules: Modules,
  parts: readonly SourceFile[],
): string[][] {
  const imports = new Imports();
  const registration = registerCommands(classes, modules, imports, "dictionary");
  if (registration.length > 0) imports.value("dictionary", "./avps.js");
  const note = "// Importing this file leaves the default dictionary as it is.";
  return [[note, ...imports.lines()], exportAll(parts), registration];
}

function printIndex(classes: readonly CommandLayout[], modules: Modules): string[][] {
  const imports = new Imports();
  imports.value("defaultDictionary", MESSAGE);
  imports.value("dictionary", "./avps.js");
  const commands = registerCommands(classes, modules, imports, "defaultDictionary");
  return [
    ["// Importing this file registers its AVPs and commands in the default dictionary.", ...imports.lines()],
    ['export * from "./standalone.js";'],
    [
      "for (const avp of dictionary.avps()) {",
      "  if (avp === defaultDictionary.getAvp(avp.code, avp.vendorId)) continue;",
      "  defaultDictionary.registerAvps(avp.vendorId, [[avp.code, avp.name, avp.type, avp.mandatory, avp.values, avp]]);",
      "}",
    ],
    commands,
  ];
}
