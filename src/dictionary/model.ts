/** What a dictionary says, whichever format it was written in. Names are not yet looked up: see resolved.ts. */

/** The data formats of RFC 6733 §4.2 and §4.3. */
export const DATA_TYPES = [
  "OctetString",
  "Integer32",
  "Integer64",
  "Unsigned32",
  "Unsigned64",
  "Float32",
  "Float64",
  "Grouped",
  "Address",
  "Time",
  "UTF8String",
  "DiameterIdentity",
  "DiameterURI",
  "Enumerated",
  "IPFilterRule",
  "QoSFilterRule",
] as const;

/** The name of a data format of RFC 6733 §4.2 or §4.3. */
export type DataType = (typeof DATA_TYPES)[number];

export const INTEGER_TYPES: ReadonlySet<DataType> = new Set([
  "Enumerated",
  "Integer32",
  "Unsigned32",
  "Integer64",
  "Unsigned64",
]);

export const MAX_UNSIGNED32 = 0xffffffff;
export const MAX_COMMAND_CODE = 0xffffff;

/** The name that stands in a grammar for any AVP that it does not list. */
export const ANY_AVP = "AVP";

/** The name of the grammar that all answers with the E bit share (RFC 6733 §7.2). */
export const ANSWER_MESSAGE = "answer-message";

/** After an OctetString AVP: it holds an IP address without a family, and takes one given as text. */
export const BARE_ADDRESS_PRAGMA = "format=address";

/** Alone on a line: loading the dictionary adds only the AVPs and commands that are not known yet. */
export const SUPPLEMENT_PRAGMA = "supplement";

/** After `@define NAME`: its numbers are those of a mask's bits, from 0 for the lowest. OTP takes no 64-bit masks. */
const BITS_PRAGMA = /^(bits|feature-list=.*)$/;

/** Whether a `@define` names the bits of a mask. */
export function namesBits({ pragmas }: { pragmas: Pragma[] }): boolean {
  return pragmas.some(({ words }) => words.some((word) => BITS_PRAGMA.test(word)));
}

/** A place in a file. Lines and columns count from 1; both are 0 for the file as a whole. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

/** A comment that begins with `;!`, split at white space. A word in double quotes may hold spaces. */
export interface Pragma {
  words: string[];
  position: Position;
}

/** Something written in a dictionary, with the pragmas on its line. */
export interface Located {
  position: Position;
  pragmas: Pragma[];
}

/** A mention of an AVP by name. */
export interface AvpReference extends Located {
  name: string;
}

/** A line of `@avp_types`. */
export interface AvpDefinition extends Located {
  name: string;
  code: number;
  type: DataType;
  mandatory: boolean;
  vendorSpecific: boolean;
  protected: boolean;
}

/** `< fixed >`, `{ required }` or `[ optional ]`. */
export type RuleKind = "fixed" | "required" | "optional";

/** A line of a grammar, with the defaults of RFC 6733 §3.2 filled in. `max` is `Infinity` when there is no limit. */
export interface Rule extends Located {
  name: string;
  kind: RuleKind;
  min: number;
  max: number;
}

/** A request or an answer of `@messages`. */
export interface MessageDefinition extends Located {
  name: string;
  code: number;
  request: boolean;
  proxiable: boolean;
  error: boolean;
  /** The id in the message's own header, if it has one. */
  applicationId?: number;
  rules: Rule[];
}

/** A grammar of `@grouped`. */
export interface GroupDefinition extends Located {
  name: string;
  code: number;
  /** The id in the group's own header, if it has one. */
  vendorId?: number;
  rules: Rule[];
}

/** A name for a value of an AVP. */
export interface NamedValue extends Located {
  name: string;
  value: number;
}

/** An `@enum` or `@define` section. The format has no sign, so a negative value is held as its 32-bit two's complement. */
export interface ValueSection extends Located {
  kind: "enum" | "define";
  name: string;
  values: NamedValue[];
}

/** An `@inherits` section. Without `avps`, it takes every AVP that the other dictionary defines. */
export interface InheritsSection extends Located {
  name: string;
  avps: AvpReference[];
}

/** An `@avp_vendor_id` section. */
export interface VendorSection extends Located {
  vendorId: number;
  avps: AvpReference[];
}

/** A `@custom_types` or `@codecs` section. */
export interface CodecSection extends Located {
  kind: "custom_types" | "codecs";
  module: string;
  avps: AvpReference[];
}

/** One .dia file, or one application of an XML file. */
export interface DictionaryModel {
  file: string;
  name?: string;
  prefix?: string;
  id?: number;
  vendor?: { id: number; name: string };
  inherits: InheritsSection[];
  avps: AvpDefinition[];
  avpVendors: VendorSection[];
  codecs: CodecSection[];
  messages: MessageDefinition[];
  answerMessage?: Located & { rules: Rule[] };
  groups: GroupDefinition[];
  values: ValueSection[];
  /** The pragmas that belong to no definition. */
  pragmas: Pragma[];
}

export function emptyModel(file: string): DictionaryModel {
  return {
    file,
    inherits: [],
    avps: [],
    avpVendors: [],
    codecs: [],
    messages: [],
    groups: [],
    values: [],
    pragmas: [],
  };
}

export function wholeFile(file: string): Position {
  return { file, line: 0, column: 0 };
}

/** A file's name without its folder and extension. */
export function fileStem(file: string): string {
  return file.replace(/^.*[\\/]/s, "").replace(/\.[^.]*$/, "");
}

/** A dictionary goes by its `@name`, or else by the name of its file. */
export function modelName(model: DictionaryModel): string {
  return model.name ?? fileStem(model.file);
}

/** The rule `* [ AVP ]`. */
export function anyAvps(position: Position): Rule {
  return { name: ANY_AVP, kind: "optional", min: 0, max: Infinity, position, pragmas: [] };
}

export function hasPragma({ pragmas }: { pragmas: Pragma[] }, keyword: string): boolean {
  return pragmas.some(({ words }) => words.includes(keyword));
}

/** `wanted`, or if that is taken, the first free name that begins with `fallback`. The result is marked as taken. */
export function claimName(taken: Set<string>, wanted: string, fallback: string): string {
  let name = taken.has(wanted) ? fallback : wanted;
  while (taken.has(name)) name = `${fallback}-${taken.size}${name.slice(fallback.length)}`;
  taken.add(name);
  return name;
}
