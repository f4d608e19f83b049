// The bundled AVPs and grammars are generated as text, and each piece is read when it is first needed. As code they
// would be compiled on every import, although a program uses a few interfaces and hardly any vendor.
import type { AvpClass } from "../avp/avp.js";
import type { GroupClass } from "../group.js";
import type { AvpProperty } from "./declarations.js";
import { type AvpDefinition, type AvpDetails, defaultDictionary } from "./dictionary.js";

type Row = [
  code: number,
  name: string,
  type: string,
  mandatory: boolean,
  values?: Record<number, string> | null,
  details?: AvpDetails,
];

/**
 * Gives the default dictionary a vendor's AVPs. Reading them later counts as no change, so no class in use is rebound.
 * @param rows - JSON, with the keys of `types` for the AVPs' classes.
 */
export function bundleAvps(vendorId: number, types: Readonly<Record<string, AvpClass>>, rows: string): void {
  const { vendors } = defaultDictionary;
  const settle = (value: unknown): void => {
    Object.defineProperty(vendors, vendorId, { value, writable: true, enumerable: true, configurable: true });
  };
  const read = (): Record<number, AvpDefinition> => {
    for (const [code, name, type, mandatory, values, details] of JSON.parse(rows) as Row[]) {
      table[code] = {
        code,
        vendorId,
        vendor: vendorId,
        name,
        type: types[type]!,
        mandatory,
        values: values ?? undefined,
      };
      if (details !== undefined) Object.assign(table[code], details);
    }
    settle(table);
    return table;
  };
  const known = vendors[vendorId];
  const table = known ?? (Object.create(null) as Record<number, AvpDefinition>);
  // A table that exists has been handed out, so it is filled in place.
  if (known !== undefined) read();
  else Object.defineProperty(vendors, vendorId, { get: read, set: settle, enumerable: true, configurable: true });
}

/**
 * A class's properties, from a line for each: its name, `code` or `vendorId:code`, and the options of `@avp` as `key`
 * for true or as `key=JSON`.
 * @param groups - The class for each line that says `group`, in their order.
 */
export function readRules(text: string, groups: readonly GroupClass[] = []): Record<string, AvpProperty> {
  let next = 0;
  const rules = text.trim().split("\n");
  return Object.fromEntries(
    rules.map((line) => {
      const [name, id, ...words] = line.trim().split(" ") as [string, string, ...string[]];
      const [code, vendorId = 0] = id.split(":").map(Number).reverse() as [number, number?];
      const options = words.map((word): [string, unknown] => {
        const [key, json = "true"] = word.split("=") as [string, string?];
        if (key !== "group") return [key, json === "Infinity" ? Infinity : JSON.parse(json)];
        const type = groups[next++];
        return [key, () => type];
      });
      return [name, { code, vendorId, ...Object.fromEntries(options) }];
    }),
  );
}
