/** Spreads a layout's classes over one file for each dictionary. */
import type { ResolvedDictionary } from "../resolved.js";
import { commaList, type Imports, type SourceFile, sourceFile } from "./code.js";
import type { CommandLayout } from "./command-layout.js";
import type { Constants } from "./constants.js";
import type { Enums } from "./enums.js";
import type { GroupLayout, Layout } from "./layout.js";
import { fileNameOf } from "./pragmas.js";
import { ClassPrinter, type Modules } from "./print-classes.js";

/** The files for the layout's groups, or for its commands. */
export function classFiles(
  classes: readonly (GroupLayout | CommandLayout)[],
  { layout, constants, enums, modules }: { layout: Layout; constants: Constants; enums: Enums; modules: Modules },
  pathOf: (dictionary: ResolvedDictionary) => string,
): SourceFile[] {
  return layout.dictionaries.flatMap((dictionary) => {
    const own = classes.filter((type) => type.dictionary === dictionary);
    if (own.length === 0) return [];
    const sources = own.flatMap((type): { dictionary: ResolvedDictionary }[] =>
      "avps" in type ? type.avps : type.definitions,
    );
    const files = new Set([dictionary, ...sources.map((source) => source.dictionary)].map(fileNameOf));
    return [
      sourceFile(
        pathOf(dictionary),
        [...files].join(", "),
        new ClassPrinter(layout, constants, enums, modules).print(own),
      ),
    ];
  });
}

/** Lines that export all of some files in the same folder. */
export function exportAll(files: readonly SourceFile[]): string[] {
  return files.map(({ path }) => `export * from "./${path.replace(/^.*\//, "").replace(/\.ts$/, ".js")}";`);
}

/** A call that registers the message classes. A general class comes first, and so serves other applications. */
export function registerCommands(
  commands: readonly CommandLayout[],
  modules: Modules,
  imports: Imports,
  registry: string,
): string[] {
  const classes = commands.filter(({ registered }) => registered);
  const names = classes.map(({ name, dictionary }) => imports.value(name, modules.commandsOf(dictionary)));
  return names.length === 0 ? [] : commaList(`${registry}.registerCommand(`, names, ");");
}
