// The AVPs that a file's keys name, and the values that its scalars give them.
import { AVP_EXPERIMENTAL_RESULT_CODE, VENDOR_ETSI, VENDOR_TGPP } from "../../constants/index.js";
import * as M from "../../message/index.js";
import { type AvpDefinition, AvpGroup, type Dictionary, type GroupClass, Message } from "../../message/index.js";
import { CommandError } from "../errors.js";
import { isRecord } from "../input/document.js";
import { didYouMean, experimentalResults, plainName } from "../names.js";
import { asText } from "./variables.js";

/** `0x…` alone, or with the meaning that `decode` prints before or after it. */
const PRINTED_BYTES = /^0x([0-9a-f]*)(?: \(.*\))?$|^.+ \(0x([0-9a-f]+)\)$/i;
const MAX_REMEMBERED = 256;

const TEXT_TYPES = new Set<unknown>([M.AvpUtf8String, M.AvpDiameterIdentity, M.AvpOctetString, M.AvpAddress]);
const SMALL_INTEGERS = new Set<unknown>([M.AvpInteger32, M.AvpUnsigned32, M.AvpEnumerated]);
const LARGE_INTEGERS = new Set<unknown>([M.AvpInteger64, M.AvpUnsigned64]);

const keys = new Map<string, string>();

/** What is left of a name without its spelling. A long file has the same few names over and over. */
export function keyOf(name: string): string {
  let key = keys.get(name);
  if (key !== undefined) return key;
  key = plainName(name).replace(/^3gpp/, "tgpp");
  if (keys.size < MAX_REMEMBERED && name.length < 256) keys.set(name, key);
  return key;
}

/** An AVP in a message or a group. */
export class Member {
  readonly #remembered = new Map<string, unknown>();
  readonly isGroup: boolean;

  constructor(
    readonly definition: AvpDefinition,
    readonly dictionary: Dictionary,
    /** Absent for an AVP that the class has no property for. */
    readonly declared?: M.NamedAvpProperty,
  ) {
    this.isGroup = definition.type.dataType === "Grouped";
  }

  get isList(): boolean {
    const { list, max, min } = this.declared ?? { list: true };
    return list ?? (max ?? min ?? 1) > 1;
  }

  get group(): GroupClass {
    return this.declared?.group?.() ?? AvpGroup;
  }

  /** Its occurrences in a received message or group. Throws if one is malformed. */
  valuesIn(group: AvpGroup): unknown[] {
    const values = group.getValues(this.definition.code, this.definition.vendorId);
    if (!this.isGroup) return values;
    return values.map((value) => (value instanceof AvpGroup ? value : new AvpGroup({ avps: value })));
  }

  /** What to assign for a scalar. `fromJSON` decides, but for the plainest cases, which are too many to afford it. */
  convert(given: unknown): unknown {
    const { type } = this.definition;
    const plain = asPlainValue(this.definition, given);
    if (typeof plain === "string") {
      if (TEXT_TYPES.has(type) && !this.definition.format) return plain;
      if (SMALL_INTEGERS.has(type) && /^\d{1,9}$/.test(plain)) return Number(plain);
      if (LARGE_INTEGERS.has(type) && /^\d{1,18}$/.test(plain)) return BigInt(plain);
    }
    return this.canonical(given);
  }

  /** The value as it would be read from a message. */
  canonical(given: unknown): unknown {
    const { definition, dictionary } = this;
    const key = typeof given === "string" ? given : `\0${JSON.stringify(given)}`;
    let value = this.#remembered.get(key);
    if (value !== undefined) return value;
    const { code, vendorId } = definition;
    value = avpsFrom([{ code, vendorId, value: asPlainValue(definition, given) }], dictionary)[0]?.value;
    if (this.#remembered.size < MAX_REMEMBERED && key.length < 256) this.#remembered.set(key, value);
    return value;
  }
}

/** Finds the members of classes by any spelling of their names. */
export class Members {
  readonly #byClass = new Map<
    GroupClass,
    { properties: Map<string, M.NamedAvpProperty>; found: Map<string, Member> }
  >();

  constructor(readonly dictionary: Dictionary) {}

  /** The class's property for a key. */
  declared(type: GroupClass, key: string): Member | undefined {
    const { properties, found } = this.#tableOf(type);
    let member = found.get(key);
    const declared = member ? undefined : properties.get(keyOf(key));
    if (!declared) return member;
    const dictionary = this.#dictionaryOf(type);
    const definition = dictionary.getAvp(declared.code, declared.vendorId ?? 0) as AvpDefinition;
    member = new Member(definition, dictionary, declared);
    if (found.size < 4 * properties.size) found.set(key, member);
    return member;
  }

  /** The class's property, or else any AVP of the dictionary, since a peer may send what a grammar lacks. */
  find(type: GroupClass, key: string): Member | undefined {
    const member = this.declared(type, key);
    const definition = member ? undefined : this.dictionary.findAvp(key);
    return definition ? new Member(definition, this.dictionary) : member;
  }

  hasGrammar(type: GroupClass): boolean {
    return this.#tableOf(type).properties.size > 0;
  }

  unknown(type: GroupClass, key: string, otherKeys: readonly string[] = [], otherwise = ""): CommandError {
    const known = [...grammarOf(type).map(({ property }) => property), ...otherKeys];
    return new CommandError(`${type.name} has no property "${key}"${didYouMean(key, known) || otherwise}`);
  }

  #dictionaryOf(type: GroupClass): Dictionary {
    return M.commandOf(type as M.CommandClass).dictionary ?? M.defaultDictionary;
  }

  #tableOf(type: GroupClass): { properties: Map<string, M.NamedAvpProperty>; found: Map<string, Member> } {
    let table = this.#byClass.get(type);
    if (table) return table;
    const properties = new Map<string, M.NamedAvpProperty>();
    for (const each of grammarOf(type)) {
      properties.set(
        keyOf(this.#dictionaryOf(type).getAvp(each.code, each.vendorId ?? 0)?.name ?? each.property),
        each,
      );
    }
    for (const each of grammarOf(type)) {
      for (const name of [...(each.aliases ?? []), each.property]) properties.set(keyOf(name), each);
    }
    this.#byClass.set(type, (table = { properties, found: new Map() }));
    return table;
  }
}

function grammarOf(type: GroupClass): readonly M.NamedAvpProperty[] {
  return (type as typeof AvpGroup).avpDef;
}

/** A file's scalar as `fromJSON` takes it. An unknown AVP holds bytes. */
function asPlainValue(definition: AvpDefinition | undefined, plain: unknown): unknown {
  if (typeof plain !== "string") {
    return definition?.type === M.AvpUtf8String && isRecord(plain) && "hex" in plain ? asText(plain) : plain;
  }
  if (definition?.code === AVP_EXPERIMENTAL_RESULT_CODE && !definition.vendorId)
    return experimentalCode(plain) ?? plain;
  if (!plain.includes("0x") && !plain.startsWith("0X")) return plain;
  const match = (definition?.type.dataType ?? "OctetString") === "OctetString" && PRINTED_BYTES.exec(plain);
  return match ? { hex: match[1] ?? match[2] } : plain;
}

export function experimentalCode(name: string): number | undefined {
  if (!/^[a-z]/i.test(name)) return undefined;
  const known = [VENDOR_TGPP, VENDOR_ETSI].flatMap((vendorId) => [...experimentalResults(vendorId)]);
  return known.find(([, each]) => plainName(each) === plainName(name))?.[0];
}

/** The AVPs of an `additionalAvps` list. */
export function avpsFrom(plain: unknown, dictionary: Dictionary): M.Avp[] {
  const additionalAvps = withPlainValues(plain, dictionary);
  return Message.fromJSON({ command: Message.name, additionalAvps }, { dictionary }).additionalAvps;
}

function withPlainValues(plain: unknown, dictionary: Dictionary): unknown {
  if (Array.isArray(plain)) return plain.map((item) => withPlainValues(item, dictionary));
  if (!isRecord(plain)) return plain;
  const entries = Object.entries(plain);
  const { name, code, vendorid } = Object.fromEntries(entries.map(([key, value]) => [keyOf(key), value]));
  const vendorId = vendorid === undefined ? undefined : Number(vendorid);
  const definition =
    typeof name === "string" && code === undefined
      ? dictionary.findAvp(name, vendorId)
      : dictionary.getAvp(Number(code), vendorId);
  const convert = (key: string, value: unknown): unknown => {
    if (key === "payload") return asPlainValue(undefined, value);
    if (key !== "value") return value;
    return definition?.type.dataType === "Grouped"
      ? withPlainValues(value, dictionary)
      : asPlainValue(definition, value);
  };
  return Object.fromEntries(entries.map(([key, value]) => [key, convert(keyOf(key), value)]));
}
