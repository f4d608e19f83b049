// The reference of serve's configuration, from the JSON Schema that `diameter serve --schema` prints.
import { outputOf } from "./cli-reference.js";
import { code, plain, table } from "./markdown.js";

interface Schema {
  description?: string;
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  required?: string[];
  properties?: Record<string, Schema>;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
}

const TYPE_NAMES: Record<string, string> = { string: "text", object: "map", array: "list" };

export async function serveReference(): Promise<string> {
  const schema = JSON.parse(await outputOf("serve", "--schema")) as Schema;
  return [
    "# Keys of serve's file",
    "`diameter serve --schema` prints these keys as a JSON Schema, with which an editor completes and checks the file.",
    ...sections(schema, []),
  ].join("\n\n");
}

/** A table of one map's keys, and then those of the maps within it. */
function sections(schema: Schema, path: string[]): string[] {
  const maps = mapsIn(schema);
  if (maps.length === 0) return [];
  const keys = Object.entries(Object.assign({}, ...maps.map((map) => map.properties)) as Record<string, Schema>);
  const rows = keys.map(([key, value]) => {
    const anchor = [...path, key].join("").toLowerCase();
    const meaning = [
      maps.every((map) => map.required?.includes(key)) && "**Required.**",
      plain(descriptionOf(value) ?? ""),
      value.default !== undefined && `Default: ${code(JSON.stringify(value.default))}.`,
    ];
    const name = mapsIn(value).length > 0 ? `[${code(key)}](#${anchor})` : code(key);
    return [name, kindsOf(value).join(", "), meaning.filter(Boolean).join(" ")];
  });
  return [
    path.length > 0 ? `${path.length > 1 ? "###" : "##"} ${path.join(".")}` : "## Top level",
    table(["Key", "Value", "Meaning"], rows),
    ...keys.flatMap(([key, value]) => sections(value, [...path, key])),
  ];
}

function alternativesOf(schema: Schema): Schema[] {
  return (schema.anyOf ?? schema.oneOf)?.flatMap(alternativesOf) ?? [schema];
}

function descriptionOf(schema: Schema): string | undefined {
  return schema.description ?? alternativesOf(schema).find((each) => each.description)?.description;
}

/** The maps with fixed keys that a value, or an item of it, may be. */
function mapsIn(schema: Schema): Schema[] {
  return alternativesOf(schema).flatMap((each) => (each.items ? mapsIn(each.items) : each.properties ? [each] : []));
}

function kindsOf(schema: Schema): string[] {
  const kinds = alternativesOf(schema).flatMap((each) => {
    const choices = each.enum ?? (each.const === undefined ? undefined : [each.const]);
    return (
      choices?.map((choice) => code(String(choice))) ??
      [each.type ?? "any"].flat().map((type) => TYPE_NAMES[type] ?? type)
    );
  });
  return [...new Set(kinds)];
}
