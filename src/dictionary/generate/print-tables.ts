/** Prints the constants and the table of AVPs. */
import type { ResolvedDictionary } from "../resolved.js";
import type { AvpEntry } from "./avps.js";
import { commaList, docComment, Imports, lineComment, literal, member, wrap } from "./code.js";
import type { Constants } from "./constants.js";
import type { Enums } from "./enums.js";
import type { Layout } from "./layout.js";
import { valueTypeOf } from "./value-types.js";
import { directives, fileNameOf } from "./pragmas.js";

function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

function heading(dictionary: ResolvedDictionary): string {
  const title = directives(dictionary, "specification")[0]?.words.join(", ");
  return lineComment(title ? `${fileNameOf(dictionary)}: ${title}` : fileNameOf(dictionary));
}

/** @param options - `isCompact` gives each dictionary one statement, which halves what a compiler has to read. */
export function printConstants(
  { dictionaries }: Layout,
  { all, tables }: Constants,
  { isCompact = false } = {},
): string[][] {
  const sections = groupBy(all, ({ dictionary }) => dictionary);
  const blocks = dictionaries.flatMap((dictionary) => {
    const lines = sections.get(dictionary)?.map(({ name, value }) => `${name} = ${literal(value)}`);
    if (lines === undefined) return [];
    const statements = isCompact
      ? [`export const\n  ${lines.join(",\n  ")};`]
      : lines.map((line) => `export const ${line};`);
    return [[heading(dictionary), ...statements]];
  });
  for (const [name, titles] of tables) {
    const key = typeof [...titles.keys()][0];
    blocks.push([
      ...docComment(`The names of ${name.toLowerCase().replace("_", " ")}, by id.`),
      `export const ${name}: Readonly<Record<${key}, string>> = {`,
      ...[...titles].map(([id, title]) => `  ${member(id, title)},`),
      "};",
    ]);
  }
  return blocks.length > 0 ? blocks : [["export {};"]];
}

/**
 * A call of `registerAvps` for each dictionary and vendor.
 * @param avpClass - Imports a subclass of Avp, and returns the code that names it.
 */
export function printAvpTable(layout: Layout, registry: string, avpClass: (name: string) => string): string[][] {
  const row = ({ avp, className, values, details }: AvpEntry): string[] => {
    const start = `[${avp.code}, ${literal(avp.name)}, ${avpClass(className)}, ${avp.mandatory}`;
    const end = Object.keys(details).length > 0 ? `, ${literal(details)}],` : "],";
    if (values.size === 0) return [`  ${start}${end === "]," ? "" : ", undefined"}${end}`];
    return commaList(
      `${start}, {`,
      [...values].map(([value, name]) => member(value, name)),
      `}${end}`,
      "  ",
    );
  };
  return [...groupBy(layout.avps.values(), ({ avp }) => avp.dictionary)].map(([dictionary, entries]) => [
    heading(dictionary),
    ...[...groupBy(entries, ({ avp }) => avp.vendorId)].flatMap(([vendorId, rows]) => [
      `${registry}.registerAvps(${vendorId}, [`,
      ...rows.flatMap(row),
      "]);",
    ]),
  ]);
}

/** A call of `bundleAvps` for each vendor, with a line of JSON for each AVP. */
export function printBundledAvps({ avps }: Layout, typesModule: string, tablesModule: string): string[][] {
  const imports = new Imports();
  const types = [...new Set([...avps.values()].map(({ className }) => imports.value(className, typesModule)))];
  const row = ({ avp, className, values, details }: AvpEntry): string => {
    const optional = [
      values.size > 0 ? Object.fromEntries(values) : null,
      Object.keys(details).length > 0 ? details : null,
    ];
    const used = optional.slice(0, optional.findLastIndex(Boolean) + 1);
    return JSON.stringify([avp.code, avp.name, className, avp.mandatory, ...used]).replace(/[\\`$]/g, "\\$&");
  };
  const calls = [...groupBy(avps.values(), ({ avp }) => avp.vendorId)].map(([vendorId, entries]) => [
    `${imports.value("bundleAvps", tablesModule)}(${vendorId}, TYPES, \`[`,
    entries.map(row).join(",\n"),
    "]`);",
  ]);
  return [imports.lines(), commaList("const TYPES = {", types.sort(), "};"), ...calls];
}

/** The type of each AVP's value. Codes are listed by type, which costs the compiler less than a member for each. */
export function printValueTypes({ avps }: Layout, enums: Enums): string[] {
  const vendors = [...groupBy(avps.values(), ({ avp }) => avp.vendorId)].flatMap(([vendorId, entries]) => {
    const byType = groupBy(entries, ({ avp }) => valueTypeOf(avp, enums, (name) => name) ?? "AvpGroup | Avp[]");
    const named = [...byType].filter(([type]) => type.startsWith("EnumValue"));
    for (const [type] of named) byType.delete(type);
    const members = named.flatMap(([type, rows]) => rows.map(({ avp }) => `${avp.code}: ${type};`));
    const records = [...byType].flatMap(([type, rows]) =>
      wrap(["& Record<", ...rows.map(({ avp }) => `| ${avp.code}`), `, ${type}>`], "    "),
    );
    return [`  ${vendorId}:`, ...records, ...wrap(["& {", ...members, "};"], "    ")];
  });
  return [
    ...docComment("The type of each bundled AVP's value, by vendor id and code."),
    "export interface AvpValueTypes {",
    ...vendors,
    "}",
  ];
}
