// `when`: conditions on a message's AVPs, compiled to comparisons of bytes.
import { AVP_CALLED_STATION_ID } from "../../../constants/index.js";
import { parseIp } from "../../../message/avp/ip.js";
import { isPlainObject } from "../../../message/plain-object.js";
import {
  AvpAddress,
  AvpDiameterIdentity,
  AvpRadiusAddress,
  AvpRadiusPrefix,
  type Dictionary,
} from "../../../message/index.js";
import { describe, suggestion } from "../../../message/text.js";
import type { Source } from "../../../message/wire/received-bytes.js";
import { invalidOption } from "../../../node/errors.js";
import { firstOf, MAX_SEARCH_DEPTH, mayHold, membersAt, nextOf, type Span, textAt } from "./avp-bytes.js";
import { type NamedAvp, pathNamed, payloadFor } from "./avp-names.js";
import { inOption, listOf } from "./option-path.js";

/**
 * Conditions on AVPs, all of which must hold. A key is an AVP's name in any spelling, its code, `vendor:code`, or a
 * path such as `subscriptionId.subscriptionIdData`. An AVP that is not at the top level is sought inside all groups,
 * and of one that is repeated any occurrence will do. A condition is one of:
 *
 * - a value, written as for `Message.fromJSON`. Host names, realms and Called-Station-Id match in any case;
 * - a list of conditions, one of which must hold;
 * - `{ prefix }` or `{ suffix }`, with a text or a list. The prefix of an address is a range such as `10.0.0.0/8`;
 * - `{ present: true }` or `{ present: false }`;
 * - `{ not: condition }`, which also holds if the AVP is absent;
 * - for a Grouped AVP, conditions that the members of one occurrence must meet.
 */
export type AvpConditions = Readonly<Record<string, unknown>>;

export type SpanTest = (span: Span) => boolean;
type AvpTest = (source: Source, at: number) => boolean;

const OPERATORS = ["prefix", "suffix", "present", "not"];
/** From this many values on, a look-up is quicker than comparing each. */
const MANY = 8;

export function compileConditions(conditions: AvpConditions, dictionary: Dictionary): SpanTest {
  const tests = Object.entries(conditions).map(([key, condition]) =>
    inOption(key, () => compilePath(pathNamed(key, dictionary), condition, dictionary)),
  );
  return allOf(tests);
}

function allOf(tests: SpanTest[]): SpanTest {
  return tests.length === 0 ? () => true : tests.reduce((first, second) => (span) => first(span) && second(span));
}

function compilePath(path: NamedAvp[], condition: unknown, dictionary: Dictionary): SpanTest {
  const avp = path.at(-1)!;
  const some = (test: AvpTest): SpanTest =>
    path.slice(0, -1).reduceRight<SpanTest>(
      (inner, group) => (span) => search(span, group, (source, at) => inner(membersAt(source, at)), 0),
      (span) => search(span, avp, test, 0),
    );
  if (Array.isArray(condition) && condition.length === 0) throw invalidOption("an empty list matches nothing");
  const values = listOf(condition ?? null);
  if (values.every(isValue)) return some(equalsAny(avp, values, dictionary));
  if (Array.isArray(condition)) {
    const tests = condition.map((each, index) => inOption(index, () => compilePath(path, each, dictionary)));
    return (span) => tests.some((test) => test(span));
  }

  const entries = Object.entries(condition as object) as [string, unknown][];
  const members = entries.filter(([key]) => !OPERATORS.includes(key));
  const tests = entries
    .filter(([key]) => OPERATORS.includes(key))
    .map(([operator, operand]) =>
      inOption(operator, (): SpanTest => {
        if (operator === "prefix" || operator === "suffix") return some(hasAffix(avp, operator, listOf(operand)));
        const test = operator === "not" ? compilePath(path, operand, dictionary) : some(() => true);
        return operator === "present" && isTrue(operand) ? test : (span) => !test(span);
      }),
    );
  if (members.length === 0 && tests.length > 0) return allOf(tests);
  if (!avp.isGroup && avp.definition !== undefined) {
    const hint = suggestion(members[0]?.[0] ?? "", OPERATORS);
    throw invalidOption(`${avp.name} has no members: give a value, a list, prefix, suffix, present or not${hint}`);
  }
  const inner = compileConditions(Object.fromEntries(members), dictionary);
  return allOf([...tests, some((source, at) => inner(membersAt(source, at)))]);
}

export function isValue(given: unknown): boolean {
  return !Array.isArray(given) && (!isPlainObject(given) || "hex" in given);
}

function isTrue(given: unknown): boolean {
  const text = typeof given === "boolean" || typeof given === "string" ? String(given).toLowerCase() : "";
  if (!/^(?:true|yes|false|no)$/.test(text)) throw invalidOption(`expected true or false, not ${describe(given)}`);
  return text === "true" || text === "yes";
}

/** The occurrences at this level decide. Only if there are none are the groups searched. */
function search(span: Span, avp: NamedAvp, test: AvpTest, depth: number): boolean {
  const { source, end } = span;
  let at = firstOf(span, avp.code, avp.vendorId);
  if (at >= 0) {
    for (; at >= 0; at = nextOf(span, at)) if (test(source, at)) return true;
  } else if (depth < MAX_SEARCH_DEPTH) {
    for (at = span.start; source.lengthAt(at, end) !== 0; at = source.after(at)) {
      if (mayHold(source, at, avp.code) && search(membersAt(source, at), avp, test, depth + 1)) return true;
    }
  }
  return false;
}

/** RFC 6733 §5.6.4 for hosts and realms, and TS 23.003 §9.1 for an APN. */
function ignoresCase({ code, vendorId, definition }: NamedAvp): boolean {
  return definition?.type === AvpDiameterIdentity || (code === AVP_CALLED_STATION_ID && vendorId === 0);
}

function lower(byte: number): number {
  return byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte;
}

function isAt(bytes: Buffer, start: number, wanted: Uint8Array, anyCase: boolean): boolean {
  for (let index = 0; index < wanted.length; index++) {
    const byte = bytes[start + index]!;
    if (byte !== wanted[index] && !(anyCase && lower(byte) === lower(wanted[index]!))) return false;
  }
  return true;
}

function equalsAny(avp: NamedAvp, values: readonly unknown[], dictionary: Dictionary): AvpTest {
  if (avp.isGroup) throw invalidOption(`${avp.name} is a Grouped AVP: give its members, or { present: true }`);
  const anyCase = ignoresCase(avp);
  const payloads = values.map((value, index) => {
    const read = (): Buffer => payloadFor(avp, value, dictionary);
    return values.length > 1 ? inOption(index, read) : read();
  });
  if (payloads.length >= MANY) {
    const keyOf = (text: string): string => (anyCase ? text.toLowerCase() : text);
    const keys = new Set(payloads.map((payload) => keyOf(payload.toString("latin1"))));
    return (source, at) => keys.has(keyOf(textAt(source, at)));
  }
  return (source, at) => {
    const start = source.payloadStart(at);
    const length = source.payloadEnd(at) - start;
    for (const payload of payloads)
      if (payload.length === length && isAt(source.bytes, start, payload, anyCase)) return true;
    return false;
  };
}

function hasAffix(avp: NamedAvp, operator: "prefix" | "suffix", affixes: readonly unknown[]): AvpTest {
  const type: unknown = avp.definition?.type;
  const isAddress = type === AvpAddress || type === AvpRadiusAddress || type === AvpRadiusPrefix;
  if (affixes.length === 0) throw invalidOption("an empty list matches nothing");
  if (isAddress && operator === "prefix") {
    const tests = affixes.map((range) => inAddressRange(type, range));
    return (source, at) => tests.some((test) => test(source, at));
  }
  const kind = avp.definition?.type.codec.kind ?? "bytes";
  if (isAddress || (kind !== "text" && kind !== "bytes")) {
    throw invalidOption(`${avp.name} holds neither text nor bytes, and so has no ${operator}`);
  }
  const parts = affixes.map(affixBytes);
  const anyCase = ignoresCase(avp);
  return (source, at) => {
    const start = source.payloadStart(at);
    const end = source.payloadEnd(at);
    for (const part of parts) {
      const from = operator === "prefix" ? start : end - part.length;
      if (part.length <= end - start && isAt(source.bytes, from, part, anyCase)) return true;
    }
    return false;
  };
}

function affixBytes(given: unknown): Uint8Array {
  if (given instanceof Uint8Array) return given;
  if (typeof given === "string") return Buffer.from(given);
  const hex = isPlainObject(given) ? given.hex : undefined;
  if (typeof hex === "string" && /^(?:[0-9a-f]{2})+$/i.test(hex)) return Buffer.from(hex, "hex");
  throw invalidOption(`expected text or { hex }, not ${describe(given)}`);
}

function inAddressRange(type: unknown, range: unknown): AvpTest {
  const [, address = "", length] = /^(.+)\/(\d{1,3})$/.exec(typeof range === "string" ? range : "") ?? [];
  const [network, bits] = [parseIp(address), Number(length)];
  if (network === undefined || bits > 8 * network.length) {
    throw invalidOption(`expected a range of addresses such as "10.0.0.0/8", not ${describe(range)}`);
  }
  // An Address opens with its family, and a prefix with its length (RFC 3162 §2.3).
  const skip = type === AvpRadiusAddress ? 0 : 2;
  return (source, at) => {
    const { bytes } = source;
    const start = source.payloadStart(at) + skip;
    const size = source.payloadEnd(at) - start;
    const isPrefix = type === AvpRadiusPrefix;
    if (isPrefix ? network.length !== 16 || 8 * size < bits || bytes[start - 1]! < bits : size !== network.length) {
      return false;
    }
    for (let index = 0; 8 * index < bits; index++) {
      if ((bytes[start + index]! ^ network[index]!) >> Math.max(0, 8 * index + 8 - bits)) return false;
    }
    return true;
  };
}
