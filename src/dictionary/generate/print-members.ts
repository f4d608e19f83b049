/** Prints what the compiler and an editor know of a property: its types and its comment. */
import type { ResolvedAvp } from "../resolved.js";
import { avpClassName } from "./avps.js";
import { docComment } from "./code.js";
import type { Enums } from "./enums.js";
import type { Layout } from "./layout.js";
import { setting, sourceOf } from "./pragmas.js";
import type { PropertyLayout } from "./properties.js";
import { valueTypeOf } from "./value-types.js";

const FORMAT_NOTES = new Map<string | undefined, string>([
  ["tbcd", "Digits given as text are converted to TBCD."],
  ["plmn", "An MCC and MNC given as text are converted."],
]);

/** Each function imports what it names, and returns the code for it. */
interface Names {
  groupClass: (avp: ResolvedAvp) => string | undefined;
  type: (name: string) => string;
}

export class MemberPrinter {
  constructor(
    private readonly layout: Layout,
    private readonly enums: Enums,
    private readonly names: Names,
  ) {}

  /** Nothing for a group that has a class: see {@link MemberPrinter.accessors}. */
  field(property: PropertyLayout, modifier = "declare "): string[] {
    if (this.names.groupClass(property.avp)) return [];
    const definition = this.layout.definitionOf(property.avp);
    const single = valueTypeOf(definition, this.enums, this.names.type) ?? this.names.type("AvpGroup");
    const type = this.#shaped(property, single) ?? (property.list ? `${single}[]` : `${single} | undefined`);
    return this.#namesOf(property).flatMap(([name, comment]) => [...comment, `  ${modifier}${name}: ${type};`]);
  }

  /** A group is read as an instance and set from a plain object too, which only an interface's accessors can say. */
  accessors(property: PropertyLayout): string[] {
    const group = this.names.groupClass(property.avp);
    if (group === undefined) return [];
    const item = property.shape?.reshapesGroup ? `${this.names.type("OneOrManyGroup")}<${group}>` : group;
    const shaped = this.#shaped(property, item);
    const read = shaped ?? (property.list ? `${this.names.type("GroupList")}<${item}>` : `${item} | undefined`);
    const written = `${this.names.type("PropertyInit")}<${property.list && !shaped ? `${group}[]` : read}>`;
    return this.#namesOf(property).flatMap(([name, comment]) => [
      ...comment,
      `  get ${name}(): ${read};`,
      `  set ${name}(value: ${written});`,
    ]);
  }

  #shaped({ shape }: PropertyLayout, item: string): string | undefined {
    return shape?.repeats ? `${this.names.type("OneOrMany")}<${item}>` : undefined;
  }

  /** A property's name and its aliases, each with its comment. */
  #namesOf(property: PropertyLayout): [name: string, comment: string[]][] {
    const { name, aliases } = property;
    return [
      [name, docComment(this.#describe(property), "  ")],
      ...aliases.map((alias): [string, string[]] => [
        alias.name,
        alias.deprecated
          ? docComment(`Use \`${name}\`.`, "  ", "@deprecated ")
          : docComment(`The same as \`${name}\`.`, "  "),
      ]),
    ];
  }

  #describe({ min, max, list, outsideGrammar, avp: declared }: PropertyLayout): string {
    const avp = this.layout.definitionOf(declared);
    const values = this.enums.of(avp);
    return [
      `${title(avp)}, ${avp.type}, ${sourceOf(avp)}.`,
      avpClassName(avp).startsWith("AvpRadius") && "Bare octets; an address given as text is converted.",
      FORMAT_NOTES.get(setting(avp, "format")),
      min > 0 && "Required.",
      max === 0 ? "Must be absent." : list && max < Infinity && `At most ${max}.`,
      outsideGrammar && "Not in this grammar in the specification.",
      values && `${values.isMask ? "Bits" : "Values"}: \`${values.name}\`.`,
    ]
      .filter(Boolean)
      .join(" ");
  }
}

export function title({ name, code, vendorId }: ResolvedAvp): string {
  return `${name} (${code}${vendorId === 0 ? "" : `, vendor ${vendorId}`})`;
}
