// Takes in an object literal by code made for its keys. A program builds each class from a few literals, so the keys
// come again and again, and what follows from them need be worked out only once.
import { asGiven } from "../avp/codecs.js";
import type { Draft } from "./group-draft.js";
import { GENERAL_ENCODER } from "../codec/encode.js";
import { applyMBits, flagsOf } from "../codec/m-bits.js";
import { GROUP } from "../schema/value-kinds.js";
import { toFieldValue } from "../values/field-values.js";
import { CONTENT } from "../values/symbols.js";
import type { Field, Plan } from "../schema/plan.js";
import { MISSES_PER_FUNCTION, specialize } from "./specialize.js";
import { writingBindings, writingCode, writingConstants, withPaths } from "./encoder-source.js";

/** Gives undefined unless `init` is a plain object with the keys that the function was made for. */
type Maker = (init: object) => Draft | undefined;

const MOST_MAKERS = 8;

export class Drafter {
  readonly #plan: Plan;
  readonly #makers: Maker[] = [];
  #misses = 0;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  /** Undefined if `init` must be read the general way. */
  draftOf(init: object): Draft | undefined {
    const makers = this.#makers;
    for (let index = 0; index < makers.length; index++) {
      const draft = makers[index]!(init);
      if (draft !== undefined) return draft;
    }
    return undefined;
  }

  /** Called with each argument that was read the general way. */
  missed(init: object): void {
    if (this.#makers.length < MOST_MAKERS && ++this.#misses % MISSES_PER_FUNCTION === 0) this.#learn(init);
  }

  #learn(init: object): void {
    const plan = this.#plan;
    const keys = Object.keys(init);
    const fields = keys.flatMap((key) => plan.byProperty.get(key) ?? []);
    if (new Set(fields).size !== keys.length || CONTENT in init || init.constructor !== Object) return;
    const bindings = {
      ...writingBindings(GENERAL_ENCODER),
      plan,
      drafter: this,
      keys,
      fields,
      toFieldValue,
      applyMBits,
      flagsOf,
    };
    const maker = specialize<Maker>(makerCode(fields), bindings);
    if (maker !== undefined) this.#makers.push(maker);
  }
}

/**
 * @param fields - In the order of their keys. Each has a number `n` by that order, and its value is `this.vN`: null
 *   for a property that is cleared, which unlike undefined overrides a default.
 */
function makerCode(fields: readonly Field[]): string {
  const inOrder = [...fields.entries()].sort(([, a], [, b]) => a.slot - b.slot);
  const each = (line: (field: Field, n: number) => string, entries = inOrder): string =>
    entries.map(([n, field]) => line(field, n)).join("\n");
  return `
    ${each((field, n) => `const key${n} = keys[${n}], normalize${n} = fields[${n}].codec.normalize; ${writingConstants(field, n)}`)}
    let harmlessBits, flippingBits;
    class Made {
      constructor(init) {
        let value;
        this.next = undefined;
        ${each((field, n) => `this.v${n} = (value = init[key${n}]) === undefined ? value : ${valueCode(field, n)};`, [...fields.entries()])}
      }
      toCells() {
        let next;
        ${each((_, n) => `if (this.v${n} !== undefined) next = { field: field${n}, value: this.v${n} ?? undefined, next };`, inOrder.toReversed())}
        return next;
      }
      write(writer, depth) {
        const start = writer.offset;
        if (plan.drafter !== drafter) writeCells(this.toCells(), writer, depth);
        else { ${withPaths(each((field, n) => `if ((value = this.v${n}) !== undefined && value !== null) { ${writingCode(field, n)} }`))} }
        const bits = writer.mBits;
        if (bits === undefined || (bits === harmlessBits && plan.drafter === drafter)) return;
        if (bits !== flippingBits && fields.every((field) => flagsOf(field, plan, bits) === field.flags)) harmlessBits = bits;
        else applyMBits(plan, (flippingBits = bits), writer, start);
      }
    }
    Object.setPrototypeOf(Made.prototype, Draft.prototype);
    Made.prototype.plan = plan;
    return (init) => {
      if (init.constructor !== Object) return undefined;
      let count = 0;
      for (const key in init) if (count === ${fields.length} || key !== keys[count++]) return undefined;
      return count === ${fields.length} && init[CONTENT] === undefined ? new Made(init) : undefined;
    };`;
}

/** `toFieldValue`, with its commonest cases in line. */
function valueCode({ form, list, codec }: Field, n: number): string {
  const general = `toFieldValue(field${n}, value)`;
  const isAsGiven = form !== GROUP && codec.normalize === asGiven;
  if (list) return isAsGiven ? `Array.isArray(value) ? value : ${general}` : general;
  if (form === GROUP) return `value?.constructor === Group${n} || value === null ? value : ${general}`;
  return isAsGiven ? "value" : `normalize${n}(value)`;
}
