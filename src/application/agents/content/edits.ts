// `set`, `add`, `remove` and `copy`, compiled to patches of a message's bytes.
import { AVP_SESSION_ID } from "../../../constants/index.js";
import type { Dictionary } from "../../../message/index.js";
import { describe } from "../../../message/text.js";
import { padded } from "../../../message/wire/layout.js";
import { invalidOption } from "../../../node/errors.js";
import { type Check, is } from "../../../node/support/option-checks.js";
import {
  appending,
  encodeAvp,
  firstOf,
  hasPayload,
  membersAt,
  type Nesting,
  nextOf,
  NO_BYTES,
  type Patch,
  patched,
  payloadAt,
  replacing,
  type Span,
  withPayload,
} from "./avp-bytes.js";
import { type NamedAvp, pathNamed, payloadFor } from "./avp-names.js";
import { isValue } from "./conditions.js";
import { eachOption, inOption, listOf, type OneOrMore, oneOrMore } from "./option-path.js";
import { RECORD_CHECK } from "./selector.js";

/**
 * Changes to a message, made in this order: `copy`, `remove`, `set`, `add`. An AVP is named as in `when`, but a member
 * of a group needs its whole path, such as `serviceInformation.psInformation.calledStationId`. A path applies to each
 * occurrence of its groups, and makes those that are missing.
 */
export interface AvpEdits {
  /**
   * Sets each key to the values of the AVP that it names, if that is present: `{ userName: "tgppImsi" }`. In an answer,
   * `"request.userName"` names an AVP of the request as it was passed on.
   */
  copy?: Readonly<Record<string, string>> | undefined;
  /** Removes every occurrence. */
  remove?: OneOrMore<string> | undefined;
  /**
   * Gives an AVP a value, in its place and with its flags, or appends it. A list replaces all occurrences. An object
   * sets those members of a group and keeps the others.
   */
  set?: Readonly<Record<string, unknown>> | undefined;
  /** Appends an AVP, or one for each item of a list, beside any that are there. */
  add?: Readonly<Record<string, unknown>> | undefined;
}

export const EDIT_CHECKS: Record<keyof AvpEdits, Check> = {
  copy: RECORD_CHECK,
  remove: oneOrMore(is.text),
  set: RECORD_CHECK,
  add: RECORD_CHECK,
};

/** Gives the edited AVPs, which are `avps` itself if nothing changes. */
export type Edit = (avps: Span, request: Span) => Span;
/** Adds the patches for one run of AVPs. */
type Change = (span: Span, within: Nesting | undefined, patches: Patch[]) => void;

export function compileEdits({ copy = {}, remove, set = {}, add = {} }: AvpEdits, dictionary: Dictionary): Edit {
  const each = (name: string, values: object, compile: (path: NamedAvp[], value: unknown) => Edit[]): Edit[] =>
    inOption(name, () => eachAvp(values, dictionary, compile));
  const edits = [
    ...each("copy", copy, (path, from) => [copying(path, from, dictionary)]),
    ...eachOption("remove", listOf(remove), (name) => setting(pathNamed(name, dictionary), [])),
    ...each("set", set, (path, value) => settingMembers(path, value, dictionary)),
    ...each("add", add, (path, value) => [adding(path, payloadsFor(path.at(-1)!, value, dictionary))]),
  ];
  return (avps, request) => {
    for (const edit of edits) avps = edit(avps, request);
    return avps;
  };
}

function eachAvp<T>(values: object, dictionary: Dictionary, read: (path: NamedAvp[], value: unknown) => T[]): T[] {
  return Object.entries(values).flatMap(([key, value]) => inOption(key, () => read(pathNamed(key, dictionary), value)));
}

function payloadsFor(avp: NamedAvp, given: unknown, dictionary: Dictionary): Buffer[] {
  if (Array.isArray(given))
    return given.flatMap((item, index) => inOption(index, () => payloadsFor(avp, item, dictionary)));
  if (!avp.isGroup) return [payloadFor(avp, given, dictionary)];
  if (isValue(given)) throw invalidOption(`${avp.name} is a Grouped AVP: give its members, not ${describe(given)}`);
  const members = eachAvp(given as object, dictionary, (path, value) => [
    encodePath(path, payloadsFor(path.at(-1)!, value, dictionary)),
  ]);
  return [Buffer.concat(members)];
}

/** An AVP for each payload, inside the groups of its path. */
function encodePath([avp, ...inner]: readonly NamedAvp[], payloads: readonly Buffer[]): Buffer {
  if (inner.length > 0) return encodeAvp(avp!, avp!.flags, encodePath(inner, payloads));
  return Buffer.concat(payloads.map((payload) => encodeAvp(avp!, avp!.flags, payload)));
}

/** Makes `change` in each innermost group of the path. Where a group is missing, it is added with `payloads` in it. */
function along(path: readonly NamedAvp[], payloads: readonly Buffer[], change: Change): Edit {
  const changeAll = path.slice(0, -1).reduceRight<Change>((inner, group, depth) => {
    const whole = payloads.length === 0 ? undefined : encodePath(path.slice(depth), payloads);
    return (span, outer, patches) => {
      let at = firstOf(span, group.code, group.vendorId);
      if (at < 0 && whole !== undefined) patches.push(appending(span, whole, outer));
      for (; at >= 0; at = nextOf(span, at)) inner(membersAt(span.source, at), { at, outer }, patches);
    };
  }, change);
  return (avps) => {
    const patches: Patch[] = [];
    changeAll(avps, undefined, patches);
    return patched(avps, patches);
  };
}

function settingMembers(path: NamedAvp[], value: unknown, dictionary: Dictionary): Edit[] {
  const avp = path.at(-1)!;
  if (!avp.isGroup || Array.isArray(value) || isValue(value))
    return [setting(path, payloadsFor(avp, value, dictionary))];
  return eachAvp(value as object, dictionary, (inner, each) => settingMembers([...path, ...inner], each, dictionary));
}

/** The payloads take the places of the occurrences as far as those last. Occurrences that are left over go. */
function setting(path: readonly NamedAvp[], payloads: readonly Buffer[]): Edit {
  const avp = path.at(-1)!;
  const encoded = payloads.map((payload) => encodeAvp(avp, avp.flags, payload));
  // RFC 6733 §8.8.
  const goesFirst = avp.code === AVP_SESSION_ID && avp.vendorId === 0;
  const general = along(path, payloads, (span, within, patches) => {
    const { source, start } = span;
    let used = 0;
    for (let at = firstOf(span, avp.code, avp.vendorId); at >= 0; at = nextOf(span, at), used++) {
      const isUsual = used >= payloads.length || source.flagsAt(at) === avp.flags;
      if (isUsual) patches.push(replacing(source, at, encoded[used] ?? NO_BYTES, within));
      else patches.push(withPayload(source, at, payloads[used]!, within));
    }
    if (goesFirst && used === 0 && encoded.length > 0)
      patches.push({ start, end: start, bytes: encoded[used++]!, within });
    for (; used < encoded.length; used++) patches.push(appending(span, encoded[used]!, within));
  });
  if (path.length > 1 || payloads.length > 1) return general;

  // Most edits are of one AVP at the top level, and many find nothing to change.
  const [payload, bytes] = [payloads[0], encoded[0] ?? NO_BYTES];
  return (avps, request) => {
    const { source } = avps;
    const at = firstOf(avps, avp.code, avp.vendorId);
    if (at < 0 && payload === undefined) return avps;
    if (at < 0 || source.flagsAt(at) !== avp.flags || nextOf(avps, at) >= 0) return general(avps, request);
    return payload !== undefined && hasPayload(source, at, payload)
      ? avps
      : patched(avps, [replacing(source, at, bytes, undefined)]);
  };
}

function adding(path: readonly NamedAvp[], payloads: readonly Buffer[]): Edit {
  const bytes = encodePath(path.slice(-1), payloads);
  return along(path, payloads, (span, within, patches) => patches.push(appending(span, bytes, within)));
}

function copying(path: readonly NamedAvp[], from: unknown, dictionary: Dictionary): Edit {
  if (typeof from !== "string") throw invalidOption(`expected the name of the AVP to copy, not ${describe(from)}`);
  const name = from.replace(/^request\./, "");
  const origin = pathNamed(name, dictionary);
  const [source, target] = [origin.at(-1)!, path.at(-1)!];
  if (source.definition && target.definition && formOf(source) !== formOf(target)) {
    const types = `${source.name} is ${source.definition.type.dataType}, and ${target.name} is ${target.definition.type.dataType}`;
    throw invalidOption(`the value cannot be copied: ${types}`);
  }
  return (avps, request) => {
    const payloads = payloadsAt(name === from ? avps : request, origin);
    // A group's last member may lack its padding, behind which a later edit would append.
    const whole = source.isGroup ? payloads.map((each) => Buffer.concat([each], padded(each.length))) : payloads;
    return payloads.length === 0 ? avps : setting(path, whole)(avps, request);
  };
}

/** Values of one form mean the same in either AVP. */
function formOf({ definition }: NamedAvp): string {
  const { dataType, codec } = definition!.type;
  return dataType === "Address" ? dataType : `${codec.kind === "text" ? "bytes" : codec.kind} ${codec.size}`;
}

function payloadsAt(span: Span, [avp, ...inner]: readonly NamedAvp[]): Buffer[] {
  const found: Buffer[] = [];
  for (let at = firstOf(span, avp!.code, avp!.vendorId); at >= 0; at = nextOf(span, at)) {
    if (inner.length === 0) found.push(payloadAt(span.source, at));
    else for (const payload of payloadsAt(membersAt(span.source, at), inner)) found.push(payload);
  }
  return found;
}
