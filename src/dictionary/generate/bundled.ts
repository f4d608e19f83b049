/** Generates the package's own constants and classes. Paths are relative to src/. */
import type { ResolvedDictionary } from "../resolved.js";
import { classFiles, exportAll, registerCommands } from "./class-files.js";
import { commaList, Imports, type SourceFile, sourceFile } from "./code.js";
import { Constants } from "./constants.js";
import { Enums, printEnums } from "./enums.js";
import { type GroupLayout, type Layout, layOut } from "./layout.js";
import { ClassPrinter, type Modules } from "./print-classes.js";
import { printBundledAvps, printConstants, printValueTypes } from "./print-tables.js";
import { keepReleasedShapes, RELEASED_APPLICATIONS } from "./released.js";
import { shareProperties } from "./shared-properties.js";

const CONSTANTS = "constants/generated";
const ENUMS = "enums/generated";
const AVPS = "message/avp/generated";
const GROUPS = "message/avp/grouped/generated";
const COMMANDS = "message/commands/generated";
const SOURCE = "dictionaries/*.dia";

/** The folders that hold generated files and nothing else. */
export const GENERATED_FOLDERS = [CONSTANTS, ENUMS, AVPS, GROUPS, COMMANDS];

/** @param message - The way from a folder of classes to src/message. */
function modulesFrom(message: string, groups: string): Modules {
  return {
    constants: `${message}/../${CONSTANTS}/index.js`,
    decorators: `${message}/schema/decorators.js`,
    group: `${message}/group.js`,
    message: `${message}/message.js`,
    marks: `${message}/type-marks.js`,
    rules: `${message}/schema/bundled-tables.js`,
    groupsOf: ({ name }) => `${groups}/${name}.js`,
    commandsOf: ({ name }) => `./${name}.js`,
  };
}

/** Constants and AVPs get one file each for all dictionaries, since every module adds to the time of an import. */
export function generateBundled(dictionaries: readonly ResolvedDictionary[]): SourceFile[] {
  const layout = layOut(dictionaries, undefined, { separateModules: true });
  moveAfterMembers(layout);
  keepReleasedShapes(layout);
  const constants = new Constants(layout);
  const enums = new Enums(layout);
  const groupModules = modulesFrom("../../..", ".");
  const shared = shareProperties(layout.commands, "./properties.js");
  const commandModules = { ...modulesFrom("../..", "../../avp/grouped/generated"), shared };
  const groups = classFiles(
    layout.groups,
    { layout, constants, enums, modules: groupModules },
    ({ name }) => `${GROUPS}/${name}.ts`,
  );
  const commands = classFiles(
    layout.commands,
    { layout, constants, enums, modules: commandModules },
    ({ name }) => `${COMMANDS}/${name}.ts`,
  );

  const imports = new Imports();
  const registry = imports.value("defaultDictionary", "../../schema/dictionary.js");
  const registration = [
    ...registerCommands(layout.commands, commandModules, imports, registry),
    ...commaList(`${registry}.admitUnknownCommands([`, RELEASED_APPLICATIONS.map(String), "]);"),
  ];
  return [
    sourceFile(`${CONSTANTS}/index.ts`, SOURCE, printConstants(layout, constants, { isCompact: true })),
    sourceFile(`${ENUMS}/index.ts`, SOURCE, printEnums(enums, new Imports(), "../enumeration.js")),
    sourceFile(`${AVPS}/avps.ts`, SOURCE, printBundledAvps(layout, "../types.js", "../../schema/bundled-tables.js")),
    sourceFile(`${AVPS}/value-types.ts`, SOURCE, [
      [
        'import type { AvpGroup } from "../../group.js";',
        'import type { EnumValue } from "../../type-marks.js";',
        'import type { Avp } from "../avp.js";',
      ],
      printValueTypes(layout, enums),
    ]),
    sourceFile(`${GROUPS}/index.ts`, SOURCE, [exportAll(groups)]),
    sourceFile(`${COMMANDS}/index.ts`, SOURCE, [imports.lines(), exportAll(commands), registration]),
    sourceFile(
      `${COMMANDS}/properties.ts`,
      SOURCE,
      new ClassPrinter(layout, constants, enums, commandModules).printShared(shared),
    ),
    ...groups,
    ...commands,
  ];
}

/**
 * A group that another dictionary has widened goes into the file of its latest member, so that no two files import
 * each other.
 */
function moveAfterMembers(layout: Layout): void {
  const { dictionaries, groups } = layout;
  const rank = ({ dictionary }: GroupLayout): number => dictionaries.indexOf(dictionary);
  for (let hasMoved = true; hasMoved;) {
    hasMoved = false;
    for (const group of groups) {
      for (const member of group.properties.map(({ avp }) => layout.groupOf(avp))) {
        if (typeof member !== "object" || rank(member) <= rank(group)) continue;
        group.dictionary = member.dictionary;
        hasMoved = true;
      }
    }
  }
}
