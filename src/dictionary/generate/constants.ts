/** The constants of a set of dictionaries. */
import { namesBits, type Pragma } from "../model.js";
import type { ResolvedAvp, ResolvedDictionary } from "../resolved.js";
import type { Layout } from "./layout.js";
import { constantName, Namespace } from "./names.js";
import { directives, numberAt, settings, wordAt } from "./pragmas.js";

/** A named value. */
export interface Constant {
  name: string;
  value: number | bigint | string;
  dictionary: ResolvedDictionary;
}

/** The directive that fills each table of names. */
const TABLES = { vendor: "VENDORS", application: "APPLICATIONS", "service-context": "SERVICE_CONTEXTS" } as const;

/** Names the ids, codes and values of a layout's dictionaries. Two values never get the same name. */
export class Constants {
  readonly all: Constant[] = [];
  /** By the table's name: what each id is called. */
  readonly tables = new Map<string, Map<number | string, string>>();
  readonly #names = new Namespace(Object.values(TABLES));
  readonly #known = new Map<string, Constant>();
  readonly #codes = new Map<ResolvedAvp, string>();
  readonly #vendors = new Map<number, string>();
  readonly #vendorNames = new Map<number, string>();

  constructor({ dictionaries, commands }: Layout) {
    for (const dictionary of dictionaries) this.#addDirectives(dictionary);
    for (const dictionary of dictionaries) this.#addIds(dictionary);
    for (const { command, dictionary } of commands) {
      const names = command.constants.length > 0 ? command.constants : [`CMD_${command.name}`];
      for (const name of names) this.#add(name, command.code, dictionary);
    }
    for (const dictionary of dictionaries) this.#addAvps(dictionary);
  }

  /** The constant for an AVP's code. An AVP of a bundled dictionary that is only inherited has none here. */
  codeOf(avp: ResolvedAvp): string | undefined {
    return this.#codes.get(avp);
  }

  vendorOf(vendorId: number): string | undefined {
    return this.#vendors.get(vendorId);
  }

  #add(text: string, value: Constant["value"], dictionary: ResolvedDictionary): Constant {
    const wanted = constantName(text);
    const key = `${wanted}=${value}`;
    let constant = this.#known.get(key);
    if (!constant) {
      constant = { name: this.#names.claim(wanted, constantName(wanted, String(value))), value, dictionary };
      this.#known.set(key, constant);
      this.all.push(constant);
    }
    return constant;
  }

  #addDirectives(dictionary: ResolvedDictionary): void {
    for (const [keyword, table] of Object.entries(TABLES)) {
      const read = (pragma: Pragma): number | string =>
        table === "SERVICE_CONTEXTS" ? wordAt(pragma, 0, "an id") : numberAt(pragma, 0, "an id");
      for (const pragma of directives(dictionary, keyword)) {
        const id = read(pragma);
        const { name } = this.#add(wordAt(pragma, 1, "a constant's name"), id, dictionary);
        if (table === "VENDORS") this.#vendors.set(Number(id), name);
        const titles = this.tables.get(table) ?? new Map<number | string, string>();
        this.tables.set(table, titles.set(id, wordAt(pragma, 2, "a title")));
      }
    }
    for (const pragma of directives(dictionary, "constant")) {
      this.#add(wordAt(pragma, 0, "a constant's name"), numberAt(pragma, 1, "a number"), dictionary);
    }
  }

  /** Names the `@id` and the `@vendor`, unless a directive has. */
  #addIds(dictionary: ResolvedDictionary): void {
    const { id, vendor } = dictionary.model;
    const isNamed = id === undefined || this.tables.get(TABLES.application)?.has(id);
    if (!isNamed) this.#add(`APP_${dictionary.name}`, id, dictionary);
    if (!vendor || vendor.id === 0 || this.#vendorNames.has(vendor.id)) return;
    const name = vendor.name.replace(/^3gpp/i, "TGPP");
    this.#vendorNames.set(vendor.id, name);
    if (!this.#vendors.has(vendor.id))
      this.#vendors.set(vendor.id, this.#add(`VENDOR_${name}`, vendor.id, dictionary).name);
  }

  #addAvps(dictionary: ResolvedDictionary): void {
    for (const avp of dictionary.avps) {
      const vendor = avp.vendorId === 0 ? [] : [this.#vendorNames.get(avp.vendorId) ?? String(avp.vendorId)];
      const [first = constantName("AVP", ...vendor, avp.name), ...others] = settings(avp, "constant");
      this.#codes.set(avp, this.#add(first, avp.code, dictionary).name);
      for (const other of others) this.#add(other, avp.code, dictionary);
    }
    for (const section of dictionary.values) {
      const { name, avp, values } = section;
      const isWide = avp?.type === "Integer64" || avp?.type === "Unsigned64";
      // These are in the enum objects alone: a bigint among the constants would keep them from becoming JSON.
      if (isWide && namesBits(section)) continue;
      for (const { name: tail, value } of values) {
        this.#add(constantName("E", name, tail), isWide ? BigInt(value) : value, dictionary);
      }
    }
  }
}
