// Tables as spreadsheets save them, in any locale.
import { CsvError, parse } from "csv-parse/sync";
import { CommandError } from "../errors.js";
import { readText, type Source } from "./source.js";

const MAX_ROWS = 1_000_000;
const MAX_CELLS = 5_000_000;
const DELIMITERS = [",", ";", "\t", "|"];
/** The rows in which the delimiter and the header are looked for. */
const SAMPLE_ROWS = 50;
/** Excel's first line, where it names the delimiter. */
const DELIMITER_LINE = /^"?sep=(.)"?$/im;
const PADDING = /^[\s\u200b-\u200f\u202a-\u202e]+|(?<![\s\u200b-\u200f\u202a-\u202e])[\s\u200b-\u200f\u202a-\u202e]+$/g;
/** The ways to make a spreadsheet keep leading zeros: `="00101"` and `'00101`. */
const KEPT_AS_TEXT = /^(?:="(.*)"|'([\d+][\da-f]*))$/i;
const TOTAL = /^(?:grand |sub)?totals?:?$|^sum(?:me)?:?$/i;
const ROUNDED = /^\d(?:[.,]\d+)?E\+\d\d$/i;

/** The rows of a CSV file, under the names in its header. Every cell is text, without the spaces around it. */
export class Table {
  readonly #name: string;
  readonly #lines: readonly number[];

  constructor(
    name: string,
    readonly columns: readonly string[],
    /** Each has a cell for every column. */
    readonly rows: readonly (readonly string[])[],
    lines: readonly number[],
  ) {
    this.#name = name;
    this.#lines = lines;
  }

  /** The index of a column, whatever its case and punctuation, or -1. */
  indexOf(column: string): number {
    return this.columns.findIndex((each) => columnKey(each) === columnKey(column));
  }

  /** `file:line` of a row. */
  place(row: number): string {
    return `${this.#name}:${this.#lines[row]}`;
  }
}

/** What is left of a column's name without its spelling, so that `Rating Group` is `ratingGroup`. */
export function columnKey(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "");
}

export async function readCsv(source: Source): Promise<Table> {
  return parseCsv(await readText(source), source.name);
}

/** Finds the delimiter and the header, and leaves out titles above the header, empty rows and `#` comment lines. */
export function parseCsv(whole: string, name: string): Table {
  if (whole.startsWith("PK\x03\x04")) throw new CommandError(`${name} is a workbook; save it as CSV`);
  const declared = DELIMITER_LINE.exec(whole.slice(0, 16));
  const text = declared?.index === 0 ? whole.slice(declared[0].length) : whole;
  refuseTooManyCells(text, name);
  const delimiter = declared?.[1] ?? detectDelimiter(text);
  const { rows, lines } = readRows(text, delimiter, name);
  const start = headerIndex(rows);
  const header = rows[start];
  if (!header) throw new CommandError(`${name} is empty`);
  const fail = (row: number, cause: string): never => {
    throw new CommandError(`${name}:${lines[row]}: ${cause}`);
  };

  const named = header.flatMap((column, index) => (column === "" ? [] : [index]));
  const keys = new Set<string>();
  for (const column of named.map((index) => header[index] as string)) {
    if (/^\+?\d+$/.test(column)) fail(start, `the first row must name the columns, but has "${column}"`);
    if (keys.has(columnKey(column))) fail(start, `two columns are called "${column}"`);
    keys.add(columnKey(column));
  }
  if (rows.length > start + 2 && TOTAL.test(rows.at(-1)?.find(Boolean) ?? "")) {
    fail(rows.length - 1, "this looks like a row of totals; remove it");
  }
  if (rows.length === start + 1) fail(start, "there is no row below the header");
  if (named.length * rows.length > MAX_CELLS) throw tooManyCells(name);
  for (let row = start + 1; row < rows.length; row++) {
    const cells = rows[row] as string[];
    if (filledWidth(cells) > header.length) {
      fail(row, `${filledWidth(cells)} cells under ${header.length} columns; quote a value that has a "${delimiter}"`);
    }
    const rounded = cells.find((cell) => ROUNDED.test(cell));
    if (rounded)
      fail(row, `a spreadsheet has written a number as ${rounded}, perhaps rounded; format the column as text`);
    rows[row] = named.map((index) => cells[index] ?? "");
  }
  const columns = named.map((index) => header[index] as string);
  return new Table(name, columns, rows.slice(start + 1), lines.slice(start + 1));
}

function readRows(text: string, delimiter: string, name: string, to?: number): { rows: string[][]; lines: number[] } {
  const rows: string[][] = [];
  const lines: number[] = [];
  try {
    parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== "\t",
      skip_empty_lines: true,
      ...(to !== undefined && { to_line: to }),
      on_record: (record: string[], { lines: line }) => {
        const cells = record.map(cleanCell);
        const width = filledWidth(cells);
        if (width === 0 || (width === 1 && /^(?:#|```)/.test(cells[0] ?? ""))) return null;
        if (rows.push(cells) > MAX_ROWS + 1) throw new CommandError(`${name} has more than 1,000,000 rows`);
        lines.push(line);
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const isOpen = error.code === "CSV_QUOTE_NOT_CLOSED";
    const [line, cause] = isOpen ? [(lines.at(-1) ?? 0) + 1, "a quote is not closed"] : [error.lines, error.message];
    if (to === undefined) throw new CommandError(`${name}:${Number(line)}: ${cause}`);
  }
  return { rows, lines };
}

function cleanCell(cell: string): string {
  const trimmed = cell.replace(PADDING, "");
  const [, formula, quoted] = KEPT_AS_TEXT.exec(trimmed) ?? [];
  return formula ?? quoted ?? trimmed;
}

function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

/** The one under which most rows have the header's width. A file with one column has none, and gets the comma. */
function detectDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { rows } = readRows(text.slice(0, 1 << 20), delimiter, "", SAMPLE_ROWS);
    const start = headerIndex(rows);
    const width = rows[start]?.length ?? 0;
    return width < 2 ? 0 : rows.slice(start).filter((cells) => cells.length === width).length + 1 - 1 / width;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] as string;
}

/** A title fills one cell, and a header below it is known by having no number in it. */
function headerIndex(rows: readonly string[][]): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const isWide = (cells: string[]): boolean => cells.filter(Boolean).length > 1;
  const hasNumber = (cells: string[]): boolean => cells.some((cell) => /^\+?\d/.test(cell) && !/^3gpp/i.test(cell));
  const wide = sample.findIndex(isWide);
  const [first = [], second = []] = sample.slice(wide);
  if (wide >= 0 && !hasNumber(first) && !sample.slice(1, wide).some(hasNumber)) {
    // Names of groups of columns leave gaps, which the row of names below them fills.
    const hasGaps = filledWidth(second) > first.filter(Boolean).length && first[0] !== "";
    return hasGaps && second.every(Boolean) && !hasNumber(second) ? wide + 1 : wide;
  }
  // In one column, a title is a phrase above a single word.
  const word = sample.findIndex((cells) => !/\s/.test(cells.join("")));
  return word > 0 && wide < 0 && !hasNumber(sample[word] as string[]) ? word : 0;
}

/** Counted before parsing, since the parser holds a whole row however many cells it has. */
function refuseTooManyCells(text: string, name: string): void {
  for (const delimiter of DELIMITERS) {
    let count = 0;
    for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) {
      if (++count > MAX_CELLS) throw tooManyCells(name);
    }
  }
}

function tooManyCells(name: string): CommandError {
  return new CommandError(`${name} has more than 5,000,000 cells`);
}
