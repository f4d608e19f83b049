// Writes a class's cells by code made for the properties that the program has been setting on it.
import type { Cell } from "../values/content.js";
import type { GeneralEncoder } from "../codec/encode.js";
import type { Field } from "../schema/plan.js";
import { MISSES_PER_FUNCTION, specialize } from "./specialize.js";
import type { ByteWriter } from "../wire/byte-writer.js";
import { withPaths, writingBindings, writingCode, writingConstants } from "./encoder-source.js";

/** Stops at the first cell whose field it was not made for, and returns that. */
type Made = (first: Cell, writer: ByteWriter, depth: number) => Cell | undefined;

export class CellWriter {
  readonly #fields = new Set<Field>();
  #made: Made | undefined = undefined;
  #misses = 0;

  constructor(readonly general: GeneralEncoder) {}

  write(first: Cell, writer: ByteWriter, depth: number): void {
    const rest = this.#made === undefined ? first : this.#made(first, writer, depth);
    if (rest === undefined) return;
    this.general.writeCells(rest, writer, depth);
    if (++this.#misses % MISSES_PER_FUNCTION === 0) this.#learn(rest);
  }

  #learn(first: Cell): void {
    for (let cell: Cell | undefined = first; cell !== undefined; cell = cell.next) this.#fields.add(cell.field);
    const fields = [...this.#fields].sort((a, b) => a.slot - b.slot);
    const steps = fields.map(
      (field, n) => `
        if (cell !== undefined && cell.field === field${n}) {
          if ((value = cell.value) !== undefined) { ${writingCode(field, n)} }
          cell = cell.next;
        }`,
    );
    const code = `
      ${fields.map(writingConstants).join("\n")}
      return (cell, writer, depth) => {
        ${withPaths(steps.join(""))}
        return cell;
      };`;
    this.#made = specialize<Made>(code, { ...writingBindings(this.general), fields });
  }
}
