// The quick half of validation: a function for each grammar that tells a sound message from one that validate.ts must
// look at. It builds no value, and notes on the message where its AVPs are, for the reads that follow.
import { codecOf } from "../avp/custom.js";
import { isFailedAvp } from "../values/content.js";
import { APPLICATION_IDS, needsApplicationId } from "../schema/choices.js";
import { GROUP, IDENTITY, TEXT } from "../schema/value-kinds.js";
import { AvpGroup } from "../group.js";
import { type Field, type Plan, planOf } from "../schema/plan.js";
import { indexSpace, LONGEST_INDEXED } from "../wire/avp-index.js";
import type { Source } from "../wire/received-bytes.js";
import { specialize } from "./specialize.js";
import { FLAG_MANDATORY } from "../wire/layout.js";

/** @param levels - How many more groups may nest. */
export type Walker = (source: Source, view: DataView, start: number, end: number, levels: number) => boolean;

/** A walker's variants. */
const STRICT = 1;
const NOTING = 2;

/** The fields whose being seen fits one integer. */
const BITS = 32;

/**
 * Whether a message's AVPs are known to have no fault.
 * @param strict - Whether an M-bit AVP outside the grammar is a fault.
 */
export function isSound(
  plan: Plan,
  source: Source,
  start: number,
  end: number,
  depth: number,
  strict: boolean,
): boolean {
  const noting = end - start <= LONGEST_INDEXED ? NOTING : 0;
  if (!walkerOf(plan.current(), (strict ? STRICT : 0) | noting)(source, source.view, start, end, depth)) return false;
  return (source.isSound = true);
}

function walkerOf(plan: Plan, variant: number): Walker {
  return (plan.walkers[variant] ??= makeWalker(plan, variant));
}

function makeWalker(plan: Plan, variant: number): Walker {
  const { fields } = plan;
  const membersOf = (slot: number): Walker => walkerOf(fields[slot]!.groupPlan, variant & STRICT);
  const bindings = { fields, membersOf, isAscii, isSoundUndeclared, APPLICATION_IDS, indexSpace };
  return specialize<Walker>(walkerCode(fields, variant), bindings) ?? (() => false);
}

/** Variables: `seenN` has a bit for each field seen, `countN` counts a field that may repeat, `membersN` walks a group. */
function walkerCode(fields: readonly Field[], variant: number): string {
  const words = Array.from({ length: Math.ceil(fields.length / BITS) }, (_, word) => word);
  const repeating = fields.filter(isBounded);
  const each = <T>(items: readonly T[], line: (item: T) => string): string => items.map(line).join("\n");
  const required = (word: number): number =>
    fields.slice(word * BITS, (word + 1) * BITS).reduce((bits, field) => bits | (field.min > 0 ? bitOf(field) : 0), 0);
  const cases = (hasVendor: boolean): string => {
    const own = fields.filter(({ vendorId }) => (vendorId !== 0) === hasVendor);
    const codes = [...new Set(own.map(({ code }) => code))];
    const alike = (code: number): Field[] => own.filter((field) => field.code === code);
    return each(codes, (code) => `case ${code | 0}: ${each(alike(code), (field) => fieldCode(field, variant))} break;`);
  };

  return `
    ${each(fields, ({ form, slot }) => (form === GROUP ? `var members${slot};` : `const isValid${slot} = fields[${slot}].codec.isValid;`))}
    return function walk(source, view, at, end, levels) {
      ${each(words, (word) => `let seen${word} = 0;`)}
      ${each(repeating, ({ slot }) => `let count${slot} = 0;`)}
      ${variant & NOTING ? `const base = indexSpace.take(${fields.length}) | 0, index = indexSpace.entries, origin = (at - 4) | 0;` : ""}
      at |= 0;
      end |= 0;
      while (at < end) {
        if (((end - at) | 0) < 8) return false;
        const code = view.getInt32(at);
        const word = view.getInt32((at + 4) | 0);
        const length = word & 0xffffff;
        const next = (at + length) | 0;
        if (next > end) return false;
        if (word >= 0) {
          if (length < 8) return false;
          switch (code) { ${cases(false)} }
        } else {
          if (length < 12) return false;
          const vendorId = view.getInt32((at + 8) | 0);
          if (vendorId === 0) return false;
          switch (code) { ${cases(true)} }
        }
        if (!isSoundUndeclared(source, at, levels, ${variant & STRICT})) return false;
        at = (at + ((length + 3) & ~3)) | 0;
      }
      ${each(words, (word) => `if ((seen${word} & ${required(word)}) !== ${required(word)}) return false;`)}
      ${each(repeating, ({ slot, min }) => (min > 1 ? `if (count${slot} < ${Number(min)}) return false;` : ""))}
      ${variant & NOTING ? "source.index = index; source.indexStart = base;" : ""}
      return true;
    };`;
}

function bitOf({ slot }: Field): number {
  return 1 << (slot % BITS);
}

/** Whether it takes more than "seen or not" to hold a field to its bounds. */
function isBounded({ min, max }: Field): boolean {
  return min > 1 || (max > 1 && max !== Infinity);
}

/** The statements that check one AVP of a field and go on to the next. */
function fieldCode(field: Field, variant: number): string {
  const { slot, vendorId, max, codec } = field;
  const header = vendorId === 0 ? 8 : 12;
  const seen = `seen${(slot / BITS) | 0}`;
  const isFirst = `(${seen} & ${bitOf(field)}) === 0`;
  const lines = [];
  // Failed-AVP holds what is not sound, so it is left to the slow walk.
  if (max < 1 || isFailedAvp(field.code, vendorId) || (variant & STRICT && field.outsideGrammar))
    lines.push("return false;");
  if (max === 1) lines.push(`if (!(${isFirst})) return false;`);
  if (isBounded(field)) lines.push(`if (++count${slot} > ${Number(max)}) return false;`);
  const entry = `index[(base + ${slot}) | 0]`;
  if (variant & NOTING) lines.push(`${entry} = ${max === 1 ? "true" : isFirst} ? (at - origin) >> 1 : ${entry} | 1;`);
  lines.push(`${seen} |= ${bitOf(field)};`, `if (!(${payloadCheck(field, header)})) return false;`);
  if (needsApplicationId(field.code, vendorId))
    lines.push("if (source.countPresent(at + 8, next, APPLICATION_IDS) !== 1) return false;");
  lines.push(`at = (at + ${codec.size === 0 ? "((length + 3) & ~3)" : header + codec.size}) | 0;`, "continue;");
  return `${vendorId === 0 ? "" : `if (vendorId === ${vendorId | 0})`} { ${lines.join("\n")} }`;
}

function payloadCheck({ slot, form, codec }: Field, header: number): string {
  const payload = `(at + ${header}) | 0, next`;
  const askCodec = `isValid${slot}(source.bytes, ${payload})`;
  if (form === GROUP)
    return `levels > 0 && (members${slot} ??= membersOf(${slot}))(source, view, ${payload}, levels - 1) === true`;
  if (form === TEXT || form === IDENTITY) return `isAscii(view, ${payload}) || ${askCodec}`;
  if (codec.size !== 0) return `length === ${header + codec.size}`;
  return codec.kind === "bytes" ? "true" : askCodec;
}

/** The last word is read back from the end, and so may take in the header's. That can only send it to the codec. */
function isAscii(view: DataView, start: number, end: number): boolean {
  const last = (end - 4) | 0;
  let bits = view.getInt32(last, true);
  for (let at = start; at < last; at = (at + 4) | 0) bits |= view.getInt32(at, true);
  return (bits & 0x8080_8080) === 0;
}

function isSoundUndeclared(source: Source, at: number, levels: number, strict: number): boolean {
  if ((source.flagsAt(at) & FLAG_MANDATORY) === 0) return true;
  const definition = source.dictionary.getAvp(source.codeAt(at), source.vendorAt(at));
  if (definition === undefined || strict) return false;
  const codec = codecOf(definition);
  const start = source.payloadStart(at);
  const end = source.payloadEnd(at);
  if (codec.kind !== "group") return codec.isValid(source.bytes, start, end);
  const { code, vendorId } = definition;
  if (needsApplicationId(code, vendorId) && source.countPresent(start, end, APPLICATION_IDS) !== 1) return false;
  return levels > 0 && walkerOf(planOf(AvpGroup), 0)(source, source.view, start, end, levels - 1);
}
