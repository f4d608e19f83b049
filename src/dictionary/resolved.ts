/** A dictionary after every name in it has been looked up. Grammars may refer to each other in circles. */
import {
  type DataType,
  type DictionaryModel,
  type Located,
  type NamedValue,
  namesBits,
  type RuleKind,
} from "./model.js";

/** An AVP. All dictionaries that inherit it share this object, unless one gives it another vendor or codec. */
export interface ResolvedAvp extends Located {
  name: string;
  code: number;
  /** 0 without the V flag. */
  vendorId: number;
  type: DataType;
  mandatory: boolean;
  protected: boolean;
  /** The dictionary that lists it among its `avps`. */
  dictionary: ResolvedDictionary;
  /** The values that `dictionary` names, signed if the type is. Other dictionaries may add more. */
  values: NamedValue[];
  /** The members of a Grouped AVP, unless the dictionary leaves them out. */
  grammar?: Grammar;
  /** The `@custom_types` or `@codecs` section that lists it. */
  codec?: { kind: "custom_types" | "codecs"; module: string };
}

/** A line of a grammar. `max` is `Infinity` when there is no limit, and 0 for an AVP that must be absent. */
export interface ResolvedRule extends Located {
  avp: ResolvedAvp;
  kind: RuleKind;
  min: number;
  max: number;
}

/** The members of a message or group. Its position and pragmas are those of the line with `::=`. */
export interface Grammar extends Located {
  /** In the order written, without `[ AVP ]`. */
  rules: ResolvedRule[];
  /** Whether it has a rule for `AVP`, which admits the AVPs that it does not list. */
  extensible: boolean;
}

/** A request or an answer. */
export interface ResolvedMessage extends Grammar {
  name: string;
  code: number;
  applicationId: number;
  request: boolean;
  proxiable: boolean;
  error: boolean;
}

/** A request with its answer. */
export interface ResolvedCommand {
  code: number;
  applicationId: number;
  request: ResolvedMessage;
  answer: ResolvedMessage;
}

/** An `@enum` or `@define` section, for an AVP of this dictionary or an inherited one. */
export interface ResolvedValues extends Located {
  kind: "enum" | "define";
  name: string;
  /** Absent for a `@define` whose name is not an AVP's. */
  avp?: ResolvedAvp;
  /** A bit's value is its mask. */
  values: NamedValue[];
}

/** A dictionary that is ready to be loaded or turned into code. */
export interface ResolvedDictionary {
  name: string;
  /** What was written: the id, prefix, vendor and the file's pragmas are here. */
  model: DictionaryModel;
  inherits: ResolvedDictionary[];
  /** The AVPs that it defines, then its copies of inherited AVPs to which it gives another vendor or codec. */
  avps: ResolvedAvp[];
  /** What each name means here: its own AVPs and the inherited ones, without the names that are ambiguous. */
  scope: Map<string, ResolvedAvp>;
  commands: ResolvedCommand[];
  answerMessage?: Grammar;
  values: ResolvedValues[];
}

/** The given dictionaries and all that they inherit, each after those that it inherits. */
export function withInherited(dictionaries: readonly ResolvedDictionary[]): ResolvedDictionary[] {
  const found = new Set<ResolvedDictionary>();
  const visit = (dictionary: ResolvedDictionary): void => {
    if (found.has(dictionary)) return;
    dictionary.inherits.forEach(visit);
    found.add(dictionary);
  };
  dictionaries.forEach(visit);
  return [...found];
}

/** The section in which an AVP's own dictionary names its bits. */
export function bitsSectionOf(avp: ResolvedAvp): ResolvedValues | undefined {
  return avp.dictionary.values.find((section) => section.avp === avp && namesBits(section));
}

/** The number of the one bit that a mask has, from 0 for the lowest. */
export function bitNumberOf(mask: number): number {
  return Math.round(Math.log2(Math.abs(mask)));
}

/** What identifies an AVP on the wire, as a key. */
export function identityOf({ code, vendorId }: { code: number; vendorId: number }): string {
  return `${vendorId}:${code}`;
}
