/** Writes a resolved dictionary out as a model that defines the AVPs it needs instead of inheriting them. */
import { Diagnostics } from "./diagnostics.js";
import {
  ANY_AVP,
  anyAvps,
  claimName,
  type DictionaryModel,
  emptyModel,
  type NamedValue,
  namesBits,
  type Rule,
  type ValueSection,
} from "./model.js";
import { resolveOne } from "./resolve-one.js";
import {
  bitNumberOf,
  bitsSectionOf,
  type Grammar,
  identityOf,
  type ResolvedAvp,
  type ResolvedDictionary,
} from "./resolved.js";

type SectionHead = Omit<ValueSection, "values">;

export interface Flattened {
  model: DictionaryModel;
  /** The dictionary for each of the model's `inherits`. */
  parents: ResolvedDictionary[];
}

export function flatten(dictionary: ResolvedDictionary): ResolvedDictionary {
  const diagnostics = new Diagnostics();
  const flat = resolveOne(flattenModel(dictionary, () => false).model, [], diagnostics);
  diagnostics.throwIfErrors();
  return flat;
}

/** The AVPs of the dictionaries that `keep` accepts stay inherited, unless their names are taken. */
export function flattenModel(dictionary: ResolvedDictionary, keep: (parent: ResolvedDictionary) => boolean): Flattened {
  return new Flattening(dictionary, keep).run();
}

class Flattening {
  readonly #model: DictionaryModel;
  /** The name in the new model of each code and vendor. The first AVP to claim one stands for all that share it. */
  readonly #names = new Map<string, string>();
  readonly #taken = new Set([ANY_AVP]);
  readonly #copied: ResolvedAvp[] = [];
  readonly #kept = new Map<ResolvedDictionary, ResolvedAvp[]>();

  constructor(
    private readonly dictionary: ResolvedDictionary,
    private readonly keep: (parent: ResolvedDictionary) => boolean,
  ) {
    const { file, id, name, prefix, vendor, pragmas } = dictionary.model;
    const header = Object.entries({ id, name, prefix, vendor }).filter(([, value]) => value !== undefined);
    this.#model = { ...emptyModel(file), ...Object.fromEntries(header), pragmas };
  }

  run(): Flattened {
    const { dictionary } = this;
    const model = this.#model;
    for (const avp of [...dictionary.scope.values(), ...dictionary.avps].sort(this.#ownFirst)) this.#nameOf(avp);

    for (const message of dictionary.commands.flatMap(({ request, answer }) => [request, answer])) {
      const { name, code, request, proxiable, error, position, pragmas } = message;
      model.messages.push({ name, code, request, proxiable, error, position, pragmas, rules: this.#rules(message) });
    }
    if (dictionary.answerMessage) {
      const { position, pragmas } = dictionary.answerMessage;
      model.answerMessage = { position, pragmas, rules: this.#rules(dictionary.answerMessage) };
    }

    // The list grows as groups bring in their members.
    for (const avp of this.#copied) this.#define(avp);
    this.#listVendorsAndCodecs();
    this.#nameValues();

    for (const [{ name }, avps] of this.#kept) {
      const references = avps.map(({ name, position }) => ({ name, position, pragmas: [] }));
      model.inherits.push({ name, avps: references, position: avps[0]!.position, pragmas: [] });
    }
    return { model, parents: [...this.#kept.keys()] };
  }

  readonly #ownFirst = (a: ResolvedAvp, b: ResolvedAvp): number =>
    Number(b.dictionary === this.dictionary) - Number(a.dictionary === this.dictionary);

  #nameOf(avp: ResolvedAvp): string {
    let name = this.#names.get(identityOf(avp));
    if (name !== undefined) return name;
    name = claimName(this.#taken, avp.name, `${avp.name}-${avp.code}`);
    this.#names.set(identityOf(avp), name);
    if (name === avp.name && this.keep(avp.dictionary)) append(this.#kept, avp.dictionary, avp);
    else this.#copied.push(avp);
    return name;
  }

  #rules({ rules, extensible, position }: Grammar): Rule[] {
    const byName = new Map<string, Rule>();
    for (const { avp, ...rule } of rules) {
      const name = this.#nameOf(avp);
      if (!byName.has(name)) byName.set(name, { ...rule, name });
    }
    // OTP lets fixed rules end a grammar, but nothing follow those.
    const written = [...byName.values()];
    const end = written.findLastIndex(({ kind }) => kind !== "fixed") + 1 || written.length;
    return extensible ? written.toSpliced(end, 0, anyAvps(position)) : written;
  }

  #define(avp: ResolvedAvp): void {
    const { code, type, mandatory, vendorId, position, pragmas, grammar } = avp;
    const name = this.#nameOf(avp);
    const flags = { mandatory, vendorSpecific: vendorId !== 0, protected: avp.protected };
    this.#model.avps.push({ name, code, type, ...flags, position, pragmas });
    if (type !== "Grouped") return;
    this.#model.groups.push({
      name,
      code,
      ...(vendorId === 0 ? {} : { vendorId }),
      rules: grammar ? this.#rules(grammar) : [anyAvps(position)],
      position: grammar?.position ?? position,
      pragmas: grammar?.pragmas ?? [],
    });
  }

  #listVendorsAndCodecs(): void {
    const model = this.#model;
    const byVendor = new Map<number, ResolvedAvp[]>();
    const byCodec = new Map<string, ResolvedAvp[]>();
    for (const avp of this.#copied) {
      if (avp.vendorId !== 0 && avp.vendorId !== model.vendor?.id) append(byVendor, avp.vendorId, avp);
      if (avp.codec) append(byCodec, `${avp.codec.kind} ${avp.codec.module}`, avp);
    }
    const section = (avps: ResolvedAvp[]): Omit<DictionaryModel["avpVendors"][number], "vendorId"> => ({
      avps: avps.map((avp) => ({ name: this.#nameOf(avp), position: avp.position, pragmas: [] })),
      position: avps[0]!.position,
      pragmas: [],
    });
    for (const [vendorId, avps] of byVendor) model.avpVendors.push({ vendorId, ...section(avps) });
    for (const avps of byCodec.values()) model.codecs.push({ ...avps[0]!.codec!, ...section(avps) });
  }

  /** One section for each name: the values that came with the AVP, then those that this dictionary adds. */
  #nameValues(): void {
    const sections = new Map<string, { section: SectionHead; byName: Map<string, NamedValue> }>();
    const add = (section: SectionHead, values: NamedValue[]): void => {
      if (values.length === 0) return;
      const byName = sections.get(section.name)?.byName ?? new Map<string, NamedValue>();
      for (const each of values) byName.set(each.name, each);
      sections.set(section.name, { section, byName });
    };
    const sectionFor = (avp: ResolvedAvp): SectionHead => ({
      kind: avp.type === "Enumerated" ? "enum" : "define",
      name: this.#nameOf(avp),
      position: avp.position,
      pragmas: bitsSectionOf(avp)?.pragmas ?? [],
    });

    for (const avp of this.#copied) add(sectionFor(avp), avp.values);
    for (const { avp, values, ...section } of this.dictionary.values) {
      add(avp ? { ...sectionFor(avp), pragmas: section.pragmas } : section, values);
    }
    this.#model.values = [...sections.values()].map(({ section, byName }) => {
      const written = namesBits(section) ? bitNumberOf : unsigned;
      return { ...section, values: [...byName.values()].map((each) => ({ ...each, value: written(each.value) })) };
    });
  }
}

function unsigned(value: number): number {
  return value < 0 ? value >>> 0 : value;
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
