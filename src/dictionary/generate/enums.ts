/** The objects that name the values and the bits of a layout's AVPs. */
import { namesBits } from "../model.js";
import { identityOf, type ResolvedAvp, type ResolvedValues, withInherited } from "../resolved.js";
import { featureListOf, VENDOR_3GPP } from "./avps.js";
import { commaList, docComment, type Imports, literal, member } from "./code.js";
import type { Layout } from "./layout.js";
import { classIdentifier, constantName, Namespace, pascalCase } from "./names.js";
import { setting, sourceOf, specificationOf } from "./pragmas.js";

/** The object for an AVP's values, or for a `@define` that belongs to no AVP. */
export interface EnumLayout {
  name: string;
  /** The argument of `EnumMember` and `EnumValue`. */
  tag: string;
  description: string;
  isMask: boolean;
  members: Map<string, number | bigint>;
}

const FEATURE_LIST = { name: "Feature-List", code: 630, vendorId: VENDOR_3GPP };

/** Names the values of a layout's dictionaries, together with those that they inherit for the same AVPs. */
export class Enums {
  /** Those to which a dictionary of the layout contributes. */
  readonly own = new Set<EnumLayout>();
  readonly #byKey = new Map<string, EnumLayout>();

  constructor({ dictionaries }: Layout) {
    const names = new Namespace(["Enumeration"]);
    for (const dictionary of withInherited(dictionaries)) {
      for (const section of dictionary.values.filter(({ values }) => values.length > 0)) {
        const key = section.avp ? identityOf(section.avp) : section.name;
        const layout = this.#byKey.get(key) ?? describe(section, specificationOf(dictionary));
        this.#byKey.set(key, layout);
        addMembers(layout, section);
        if (!dictionaries.includes(dictionary) || this.own.has(layout)) continue;
        layout.name = names.claim(layout.name, classIdentifier(pascalCase(dictionary.name) + layout.name, "Avp"));
        this.own.add(layout);
      }
    }
  }

  /** The object for an AVP's values, if it has one. */
  of(avp: ResolvedAvp): EnumLayout | undefined {
    return this.#byKey.get(identityOf(avp));
  }

  /** The argument of `EnumValue` for a property that holds this AVP as a number, unless any number will do. */
  tagOf(avp: ResolvedAvp): string | undefined {
    return identityOf(avp) === identityOf(FEATURE_LIST) ? FEATURE_LIST.name : this.of(avp)?.tag;
  }
}

/** Vendors reuse each other's names, so a tag names the vendor too. */
function tagFor({ name, vendorId }: ResolvedAvp): string {
  return vendorId === 0 || vendorId === VENDOR_3GPP ? name : `${name} ${vendorId}`;
}

function describe(section: ResolvedValues, specification: string): EnumLayout {
  const { avp } = section;
  const name = avp?.name ?? section.name;
  const featureList = featureListOf(section);
  const tag = featureList === undefined ? (avp ? tagFor(avp) : name) : FEATURE_LIST.name;
  const description = avp
    ? `${name} (${avp.code}${avp.vendorId === 0 ? "" : `, vendor ${avp.vendorId}`}): ${sourceOf(avp)}.`
    : `${featureList === undefined ? name : `Feature-List, with Feature-List-ID ${featureList}`}: ${specification}.`;
  return {
    name: classIdentifier(pascalCase(name) || String(avp?.code ?? ""), "Avp"),
    tag: setting(section, "fits") ?? tag,
    description,
    isMask: false,
    members: new Map(),
  };
}

function addMembers(layout: EnumLayout, section: ResolvedValues): void {
  const isWide = section.avp?.type === "Integer64" || section.avp?.type === "Unsigned64";
  layout.isMask ||= namesBits(section);
  for (const { name, value: number } of section.values) {
    const value = isWide ? BigInt(number) : number;
    // As with the constants, a second value of one name gets its value behind.
    const wanted = constantName("E", name).slice(2);
    const isFree = (layout.members.get(wanted) ?? value) === value;
    layout.members.set(isFree ? wanted : constantName("E", wanted, String(value)).slice(2), value);
  }
}

/** @param from - The module that exports `enumeration`. */
export function printEnums({ own }: Enums, imports: Imports, from: string): string[][] {
  const blocks = [...own].map(({ name, tag, description, isMask, members }) => [
    ...docComment(`The ${isMask ? "bits" : "values"} of ${description}`),
    ...commaList(
      `export const ${name} = /* @__PURE__ */ ${imports.value("enumeration", from)}(${literal(tag)}, {`,
      [...members].map(([key, value]) => member(key, value)),
      "});",
    ),
  ]);
  return blocks.length > 0 ? [imports.lines(), ...blocks] : [["export {};"]];
}
