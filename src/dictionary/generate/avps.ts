/** What a set of dictionaries registers about each AVP. */
import { AVP_FORMATS, type AvpFormat } from "../../message/schema/dictionary.js";
import type { DataType } from "../model.js";
import {
  bitNumberOf,
  bitsSectionOf,
  identityOf,
  type ResolvedAvp,
  type ResolvedDictionary,
  type ResolvedValues,
} from "../resolved.js";
import { constantName } from "./names.js";
import { numberAt, setting } from "./pragmas.js";

/** Not from the constants, which this code generates. */
export const VENDOR_3GPP = 10415;
const FEATURE_LIST = identityOf({ code: 630, vendorId: VENDOR_3GPP });

type Bits = Record<number, string>;

/** What a row of the run-time dictionary says beyond an AVP's type and values. */
type AvpDetails = { format?: AvpFormat; bits?: Bits; featureLists?: Record<number, Record<number, Bits>> };

const AVP_CLASSES = {
  OctetString: "AvpOctetString",
  Integer32: "AvpInteger32",
  Integer64: "AvpInteger64",
  Unsigned32: "AvpUnsigned32",
  Unsigned64: "AvpUnsigned64",
  Float32: "AvpFloat32",
  Float64: "AvpFloat64",
  Grouped: "AvpGrouped",
  Address: "AvpAddress",
  Time: "AvpTime",
  UTF8String: "AvpUtf8String",
  DiameterIdentity: "AvpDiameterIdentity",
  DiameterURI: "AvpDiameterUri",
  Enumerated: "AvpEnumerated",
  IPFilterRule: "AvpIpFilterRule",
  QoSFilterRule: "AvpQosFilterRule",
} as const satisfies Record<DataType, string>;

/** The name under which the message layer exports a subclass of Avp. */
export type AvpClassName = (typeof AVP_CLASSES)[DataType] | "AvpRadiusAddress" | "AvpRadiusPrefix";

/** A row of the run-time dictionary. */
export interface AvpEntry {
  avp: ResolvedAvp;
  className: AvpClassName;
  /** The first name of each value, with those that an `@enum` of another dictionary adds. */
  values: Map<number, string>;
  details: AvpDetails;
}

/** The Feature-List-ID whose bits a `@define` names. */
export function featureListOf(section: ResolvedValues): number | undefined {
  const id = setting(section, "feature-list");
  return id === undefined ? undefined : numberAt({ words: [id], position: section.position }, 0, "a Feature-List-ID");
}

function bitsIn({ values }: ResolvedValues): Bits {
  return Object.fromEntries(
    values.toReversed().map(({ name, value }) => [bitNumberOf(value), constantName("E", name).slice(2)]),
  );
}

/** An entry with what the AVP's own dictionary says of it. */
export function entryFor(avp: ResolvedAvp): AvpEntry {
  const entry: AvpEntry = { avp, className: avpClassName(avp), values: new Map(), details: {} };
  const format = AVP_FORMATS.find((word) => word === setting(avp, "format"));
  if (format !== undefined && avp.type === "OctetString") entry.details.format = format;
  const mask = bitsSectionOf(avp);
  if (mask) entry.details.bits = bitsIn(mask);
  if (!mask || !avp.type.endsWith("64")) addValues(entry, avp);
  return entry;
}

export function avpClassName(avp: ResolvedAvp): AvpClassName {
  const format = avp.type === "OctetString" ? setting(avp, "format") : undefined;
  if (format === "address") return "AvpRadiusAddress";
  return format === "prefix" ? "AvpRadiusPrefix" : AVP_CLASSES[avp.type];
}

/**
 * The AVPs that these dictionaries define or give further values, by identity. Of two definitions the later wins,
 * unless it only repeats a Grouped AVP in order to give it other members.
 */
export function avpEntries(
  dictionaries: readonly ResolvedDictionary[],
  isWanted: (avp: ResolvedAvp) => boolean = () => true,
): Map<string, AvpEntry> {
  const entries = new Map<string, AvpEntry>();
  const enter = (avp: ResolvedAvp): AvpEntry => {
    const entry = entryFor(avp);
    entries.set(identityOf(avp), entry);
    return entry;
  };

  for (const dictionary of dictionaries) {
    for (const avp of dictionary.avps.filter(isWanted)) {
      const earlier = entries.get(identityOf(avp))?.avp;
      const repeats = earlier?.type === "Grouped" && avp.type === "Grouped" && earlier.name === avp.name;
      if (!repeats || earlier.mandatory !== avp.mandatory) enter(avp);
    }
    for (const section of dictionary.values) {
      const { avp, kind } = section;
      if (avp && kind === "enum" && isWanted(avp)) addValues(entries.get(identityOf(avp)) ?? enter(avp), section);

      const list = featureListOf(section);
      const details = list === undefined ? undefined : entries.get(FEATURE_LIST)?.details;
      if (details) ((details.featureLists ??= {})[dictionary.model.id ?? 0] ??= {})[list!] = bitsIn(section);
    }
  }
  return entries;
}

/** Where an entry defines a known AVP again with the same type, keeps the known one's value names, bits and format. */
export function keepRefinements(entries: ReadonlyMap<string, AvpEntry>, known: ReadonlyMap<string, AvpEntry>): void {
  for (const [identity, entry] of entries) {
    const original = known.get(identity);
    if (original?.avp.type !== entry.avp.type) continue;
    if (entry.className === AVP_CLASSES[entry.avp.type]) entry.className = original.className;
    entry.values = new Map([...original.values, ...entry.values]);
    entry.details = { ...original.details, ...entry.details };
  }
}

function addValues(entry: AvpEntry, { values }: Pick<ResolvedAvp, "values">): void {
  for (const { name, value } of values) if (!entry.values.has(value)) entry.values.set(value, name);
}
