// `toAnswer` and the values that every answer starts with, in one function for each class of request.
import type { Message } from "../message.js";
import type { Field } from "../schema/plan.js";
import { INTEGER32, TEXT, UNSIGNED32 } from "../schema/value-kinds.js";
import { Borrowed } from "../values/borrowed.js";
import { type Cell, Content } from "../values/content.js";
import { CONTENT, ENVELOPE } from "../values/symbols.js";
import { FLAG_PROXIABLE } from "../wire/header.js";
import { specialize } from "./specialize.js";

/** Gives undefined unless the request is sound, and has all that is copied as it was received. */
export type AnswerMaker = (request: Message, ...given: unknown[]) => Message | undefined;

export interface AnswerRecipe {
  /** The answer's fields for the maker's further arguments, which must need no converting. */
  readonly given: readonly Field[];
  /** The answer's fields that are copied from the request. `canCopy` holds for each. */
  readonly copied: readonly Field[];
  /** The request's field for an AVP that it must not have. */
  readonly unwanted: Field;
}

export function canCopy(request: Message, field: Field): boolean {
  const theirs = request[CONTENT].plan.find(field.code, field.vendorId);
  return theirs?.form === field.form && field.form <= TEXT && !field.list && !theirs.list;
}

/** For requests of the class of `sample`, whose `toAnswer` must be that of Message. */
export function compileAnswerMaker(sample: Message, recipe: AnswerRecipe): AnswerMaker | undefined {
  const requestPlan = sample[CONTENT].plan;
  const { plan, cells } = sample.toAnswer()[CONTENT];
  const presets: Cell[] = [];
  for (let cell = cells; cell !== undefined; cell = cell.next) presets.push(cell);
  const { given, unwanted } = recipe;
  if (plan !== requestPlan.answer || !plan.instances.isPlain) return undefined;
  if (presets.some(({ field, value }) => typeof value === "object" || given.includes(field))) return undefined;
  const copied = recipe.copied.filter((field) => !presets.some((preset) => preset.field === field));
  const sources = copied.map(({ code, vendorId }) => requestPlan.find(code, vendorId)!);
  const fields = [...presets.map(({ field }) => field), ...given, ...copied];
  const name = (field: Field): string => `field${fields.indexOf(field)}`;
  const cell = (field: Field, value: string): string => `next = { field: ${name(field)}, value: ${value}, next };`;
  const steps = new Map<Field, string>([
    ...presets.map(({ field }, n) => [field, cell(field, `preset${n}`)] as const),
    ...given.map((field, n) => [field, `if (given${n} !== undefined) ${cell(field, `given${n}`)}`] as const),
    ...copied.map((field, n) => [field, `${seekCode(sources[n]!)} ${cell(field, valueCode(field))}`] as const),
  ]);
  const watched = [...sources, unwanted];
  const code = `
    ${fields.map((_, n) => `const field${n} = fields[${n}];`).join("")}
    ${watched.map((_, n) => `const watched${n} = watched[${n}];`).join("")}
    ${presets.map((_, n) => `const preset${n} = presets[${n}].value;`).join("")}
    const { around } = plan.instances, { dictionary } = plan;
    return (request, ${given.map((_, n) => `given${n}`).join()}) => {
      const from = request[CONTENT], { source } = from;
      if (source === undefined || from.extras !== undefined || request.toAnswer !== toAnswer) return undefined;
      const { index, indexStart, view } = source;
      if (index === undefined || index[indexStart + ${unwanted.slot}] !== 0) return undefined;
      for (let cell = from.cells; cell !== undefined; cell = cell.next) {
        if (${watched.map((_, n) => `cell.field === watched${n}`).join(" || ")}) return undefined;
      }
      let next, at;
      ${fields
        .toSorted((a, b) => b.slot - a.slot)
        .map((field) => steps.get(field))
        .join("\n")}
      const content = new Content(plan);
      content.chain = next;
      if (source.dictionary !== dictionary) content.dictionary = source.dictionary;
      const answer = around(content), { header } = answer, theirs = request.header;
      header.commandFlags = theirs.commandFlags & ${FLAG_PROXIABLE};
      header.commandCode = theirs.commandCode;
      header.applicationId = theirs.applicationId;
      header.hopByHopIdentifier = theirs.hopByHopIdentifier;
      header.endToEndIdentifier = theirs.endToEndIdentifier;
      answer[ENVELOPE].request = request;
      return answer;
    };`;
  const toAnswer: unknown = Reflect.get(sample, "toAnswer");
  return specialize(code, { plan, fields, watched, presets, toAnswer, Borrowed, Content, CONTENT, ENVELOPE });
}

function seekCode({ slot }: Field): string {
  return `if ((at = index[indexStart + ${slot}]) === 0) return undefined; at = from.start + ((at >> 1) << 2) - 4;`;
}

function valueCode({ form, vendorId }: Field): string {
  const payload = `at + ${vendorId === 0 ? 8 : 12}`;
  if (form === UNSIGNED32) return `view.getUint32(${payload})`;
  return form === INTEGER32 ? `view.getInt32(${payload})` : "new Borrowed(source, at)";
}
