// The text of the code that writes one field's AVPs: what `writeCells` does, with the field's facts as constants.
// Where it stands, `fields`, `writer` and `depth` are in scope, and `n` is the field's index in `fields`.
import { Borrowed } from "../values/borrowed.js";
import { Draft } from "./group-draft.js";
import type { GeneralEncoder } from "../codec/encode.js";
import { within } from "../errors.js";
import { GROUP, INTEGER32, TEXT, UNSIGNED64 } from "../schema/value-kinds.js";
import { CONTENT } from "../values/symbols.js";
import type { Field } from "../schema/plan.js";
import { MAX_DEPTH, writeUint64 } from "../wire/layout.js";
import type { ByteWriter } from "../wire/byte-writer.js";

const LONGEST_REMEMBERED = 128;
/** Where texts change or take turns, remembering each would cost more than it saves. */
const MISSES_PER_TEXT = 256;

/** An AVP that was written for a text. Hosts, realms, addresses and the like are nearly always the same as the last. */
class LastText {
  text = "";
  words: readonly number[] | undefined = undefined;
  #misses = 0;

  missed(text: string, writer: ByteWriter, start: number): void {
    if (this.#misses-- > 0) return;
    this.#misses = MISSES_PER_TEXT;
    if (writer.offset - start > LONGEST_REMEMBERED) return;
    this.text = text;
    this.words = writer.wordsFrom(start);
  }
}

export function writingBindings(general: GeneralEncoder): Record<string, unknown> {
  return { ...general, Borrowed, CONTENT, Draft, LastText, within, writeUint64 };
}

export function writingConstants({ form, codec }: Field, n: number): string {
  return `
    const field${n} = fields[${n}], write${n} = field${n}.codec.write;
    ${form === GROUP ? `const Group${n} = field${n}.group;` : ""}
    ${codec.kind === "text" ? `const last${n} = new LastText();` : ""}`;
}

/** Declares the variables of `writingCode`, and gives an error from it the path to its value. */
export function withPaths(code: string): string {
  return `
    let value, item, at, view, current = 0, index = 0;
    try { ${code} } catch (error) { throw within(pathOf(fields[current], index), error); }`;
}

/** Writes `value`, which is not undefined. */
export function writingCode(field: Field, n: number): string {
  const items = field.list
    ? `for (index = 0; index < value.length; index++) { item = value[index]; ${itemCode(field, n)} }`
    : `item = value; ${itemCode(field, n)}`;
  if (field.form !== GROUP) return `current = ${n}; ${items}`;
  const drafts = `
    for (index = 0, item = value; item !== undefined; item = item.next, index++) {
      ${groupCode(field, n, "true", "item.write(writer, depth + 1);")}
    }`;
  return `current = ${n}; if (value instanceof Draft) { ${drafts} } else { ${items} }`;
}

/** Writes `item`. */
function itemCode(field: Field, n: number): string {
  if (field.form === GROUP) {
    return groupCode(field, n, `item?.constructor === Group${n}`, "writeContent(item[CONTENT], writer, depth + 1);");
  }
  const general = avpCode(field, `write${n}(writer, item);`);
  if (field.form <= INTEGER32) return wordCode(field, general);
  if (field.form === UNSIGNED64) return bigintCode(field, general);
  return field.codec.kind === "text" ? textCode(field, n, general) : general;
}

function groupCode(field: Field, n: number, isUsual: string, usual: string): string {
  return avpCode(
    field,
    `if (depth < ${MAX_DEPTH} && ${isUsual}) ${usual} else writeGroup(field${n}, item, writer, depth + 1);`,
  );
}

/** From 0 to 2^31 - 1 suits both 32-bit types. */
function wordCode(field: Field, general: string): string {
  const length = headerLength(field) + 4;
  return `
    if (typeof item === "number" && (item & 0x7fffffff) === item) {
      ${headerCode(field, length)}
      view.setInt32(at + ${length - 4}, item);
    } else { ${general} }`;
}

function bigintCode(field: Field, general: string): string {
  const length = headerLength(field) + 8;
  return `
    if (typeof item === "bigint" && BigInt.asUintN(64, item) === item) {
      ${headerCode(field, length)}
      writeUint64(view, at + ${length - 8}, item);
    } else { ${general} }`;
}

function textCode(field: Field, n: number, general: string): string {
  const borrowed = `if (item instanceof Borrowed) { ${avpCode(field, "item.write(writer);")} } else`;
  return `
    ${field.form === TEXT && !field.list ? borrowed : ""}
    if (item === last${n}.text && last${n}.words !== undefined) writer.words(last${n}.words);
    else { ${general} last${n}.missed(item, writer, at); }`;
}

function avpCode(field: Field, payload: string): string {
  return `${headerCode(field, headerLength(field))} ${payload} writer.endAvp(at);`;
}

/** Takes `length` bytes from `at` on, and fills in the header. */
function headerCode({ code, flags, vendorId }: Field, length: number): string {
  return `
    if ((at = writer.offset) + ${length} > writer.limit) writer.reserve(${length});
    writer.offset = at + ${length};
    view = writer.view;
    view.setInt32(at, ${code | 0});
    view.setInt32(at + 4, ${(flags << 24) | length});
    ${vendorId === 0 ? "" : `view.setInt32(at + 8, ${vendorId | 0});`}`;
}

function headerLength({ vendorId }: Field): number {
  return vendorId === 0 ? 8 : 12;
}
