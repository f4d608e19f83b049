// Turns received AVPs into plain data by code made for the fields that have been coming.
import { Avp } from "../avp/avp.js";
import type { Field, Plan } from "../schema/plan.js";
import { GROUP, INTEGER32, TEXT, UNSIGNED32, UNSIGNED64 } from "../schema/value-kinds.js";
import { MAX_DEPTH } from "../wire/layout.js";
import type { Source } from "../wire/received-bytes.js";
import { MISSES_PER_FUNCTION, specialize } from "./specialize.js";

/** The range has a field that the code was not made for. `plain` is then as it was. */
export const UNKNOWN = null;

type Made = <Plain>(source: Source, at: number, end: number, depth: number, plain: Plain) => Plain | undefined | null;

export class PlainReader {
  /** Fills in `plain`, and returns it; or undefined if anything in the range is malformed; or UNKNOWN. */
  read: Made = () => UNKNOWN;
  readonly #fields = new Set<Field>();
  #misses = 0;

  /** @param general - `avpToValue`, `bytesToPlain` and `finish` of group-json.ts. */
  constructor(
    readonly plan: Plan,
    readonly general: object,
  ) {}

  missed(source: Source, start: number, end: number): void {
    if (++this.#misses % MISSES_PER_FUNCTION !== 0) return;
    const { plan } = this;
    for (let at = start; source.lengthAt(at, end) !== 0; at = source.after(at)) {
      const field = plan.find(source.codeAt(at), source.vendorAt(at));
      if (field !== undefined) this.#fields.add(field);
    }
    const fields = [...this.#fields].sort((a, b) => a.slot - b.slot);
    this.read = specialize<Made>(readerCode(fields), { ...this.general, plan, fields, Avp }) ?? this.read;
  }
}

/** `valueN` gathers a field's value or values, so that the keys come in the grammar's order whatever the wire's. */
function readerCode(fields: readonly Field[]): string {
  const each = (line: (field: Field, n: number) => string): string => fields.map(line).join("\n");
  const cases = [...new Set(fields.map(({ code }) => code))].map(
    (code) => `case ${code | 0}: ${each((field, n) => (field.code === code ? fieldCode(field, n) : ""))} break;`,
  );
  return `
    ${each(({ form }, n) => `const field${n} = fields[${n}], key${n} = field${n}.property${form === GROUP ? `, plan${n} = field${n}.groupPlan` : ""};`)}
    return (source, at, end, depth, plain) => {
      const { view } = source;
      let others, item;
      ${each((_, n) => `let value${n};`)}
      for (let next; at < end; at = (at + ((next - at + 3) & ~3)) | 0) {
        if (end - at < 8) return undefined;
        const word = view.getInt32(at + 4), start = at + (word < 0 ? 12 : 8);
        next = at + (word & 0xffffff);
        if (next < start || next > end) return undefined;
        const vendorId = word < 0 ? view.getInt32(at + 8) : 0;
        switch (view.getInt32(at)) { ${cases.join("\n")} }
        if (plan.find(view.getUint32(at), vendorId >>> 0) !== undefined) return null;
        (others ??= []).push(Avp.at(source, at, end));
      }
      ${each((_, n) => `if (value${n} !== undefined) plain[key${n}] = value${n};`)}
      return others === undefined && plan.defaults.length === 0 ? plain : finish(plain, plan, others);
    };`;
}

function fieldCode(field: Field, n: number): string {
  const surplus = `if (value${n} !== undefined) { (others ??= []).push(Avp.at(source, at, end)); continue; }`;
  const keep = field.list
    ? `if (value${n} === undefined) value${n} = [item]; else if (value${n}.length === 1) value${n} = [value${n}[0], item]; else value${n}.push(item);`
    : `value${n} = item;`;
  return `if (vendorId === ${field.vendorId | 0}) {
    ${field.list ? "" : surplus}
    if ((item = ${valueCode(field, n)}) === undefined) return undefined;
    ${keep}
    continue;
  }`;
}

function valueCode({ form }: Field, n: number): string {
  const general = `avpToValue(field${n}, source, at, depth)`;
  if (form === UNSIGNED32) return `next - start === 4 ? view.getUint32(start) : ${general}`;
  if (form === INTEGER32) return `next - start === 4 ? view.getInt32(start) : ${general}`;
  if (form === TEXT) return `source.isSound ? source.bytes.toString(undefined, start, next) : ${general}`;
  if (form === UNSIGNED64) {
    const isSmall = "next - start === 8 && view.getInt32(start) === 0 && view.getInt32(start + 4) >= 0";
    return `${isSmall} ? "" + view.getInt32(start + 4) : ${general}`;
  }
  if (form !== GROUP) return general;
  return `depth < ${MAX_DEPTH} ? bytesToPlain(plan${n}.current(), source, start, next, depth + 1, {}) : undefined`;
}
