/** Decides what loading registers about each AVP. */
import * as message from "../message/index.js";
import { describe } from "../message/text.js";
import { isBundled } from "./bundled.js";
import { type Diagnostics, quote } from "./diagnostics.js";
import { append } from "./flatten.js";
import { type AvpEntry, entryFor } from "./generate/avps.js";
import type { Layout } from "./generate/layout.js";
import { optionError } from "./options.js";
import { identityOf, type ResolvedAvp, type ResolvedDictionary } from "./resolved.js";

/**
 * The modules that `@custom_types` and `@codecs` name. A module holds subclasses of `Avp`: under the AVP's name for
 * `@custom_types`, and under the name of the declared type for `@codecs`.
 */
export type CodecModules = Readonly<Record<string, Readonly<Record<string, message.AvpClass>>>>;

export interface AvpLoading {
  dictionary: message.Dictionary;
  codecs: CodecModules;
  /** Whether a dictionary's definitions displace those that are known. */
  replaces(source: ResolvedDictionary): boolean;
  diagnostics: Diagnostics;
}

/** The rows to register, by vendor. */
export function avpRows(layout: Layout, loading: AvpLoading): Map<number, message.AvpRow[]> {
  const entries = new Map(layout.avps);
  // A dictionary without a parent lacks the bundled AVPs that the classes use.
  for (const { avp } of [...layout.groups, ...layout.commands].flatMap(({ properties }) => properties)) {
    if (entries.has(identityOf(avp)) || loading.dictionary.getAvp(avp.code, avp.vendorId)) continue;
    entries.set(identityOf(avp), entryFor(avp));
  }
  const rows = new Map<number, message.AvpRow[]>();
  for (const entry of entries.values()) append(rows, entry.avp.vendorId, rowFor(entry, loading));
  return rows;
}

function rowFor({ avp, className, values, details }: AvpEntry, loading: AvpLoading): message.AvpRow {
  const { code, name, mandatory, position } = avp;
  const known = loading.dictionary.getAvp(code, avp.vendorId);
  const names = Object.fromEntries(values);
  const ifAny = (all: Record<number, string>): typeof all | undefined =>
    Object.keys(all).length > 0 ? all : undefined;

  if (known && (isBundled(avp.dictionary) || !loading.replaces(avp.dictionary))) {
    const merged = known.type.dataType === avp.type ? { ...names, ...known.values } : { ...known.values };
    return [code, known.name, known.type, known.mandatory, ifAny(merged), known];
  }

  const custom = customClass(avp, loading);
  const declared = message[className];
  if (known?.type.dataType === avp.type) {
    // The format cannot say that an OctetString takes an address as text, so a known refinement is kept.
    const type = custom ?? (declared === message.AVP_TYPES[avp.type] ? known.type : declared);
    return [code, name, type, mandatory, ifAny({ ...known.values, ...names }), { ...known, ...details }];
  }
  if (known && !custom) {
    const change = `${quote(name)} (${avp.type}) replaces ${quote(known.name)} (${known.type.dataType})`;
    loading.diagnostics.warn(position, `${change}, which has the same code and vendor`);
  }
  return [code, name, custom ?? declared, mandatory, ifAny(names), details];
}

function customClass(avp: ResolvedAvp, { codecs, diagnostics }: AvpLoading): message.AvpClass | undefined {
  if (!avp.codec) return undefined;
  const { kind, module } = avp.codec;
  const key = kind === "codecs" ? avp.type : avp.name;
  const exported = Object.hasOwn(codecs, module) ? codecs[module] : undefined;
  const type: unknown = exported && Object.hasOwn(exported, key) ? exported[key] : undefined;
  const path = `codecs[${quote(module)}][${quote(key)}]`;

  if (type === undefined) {
    diagnostics.warn(avp.position, `${path} is not given, so ${quote(avp.name)} is read as ${avp.type}`);
    return undefined;
  }
  if (typeof type === "function" && type.prototype instanceof message.Avp) return type as unknown as message.AvpClass;
  throw optionError(`${path} must be a subclass of Avp, not ${describe(type)}`);
}
