import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { subscriberOf } from "../../../application/index.js";
import type { Dictionary } from "../../../message/index.js";
import { formatMilliseconds, isLinkCommand } from "../../names.js";
import type { Style, Terminal } from "../../terminal.js";
import { formatJson, formatTree } from "../../tree.js";
import { type Arrow, Arrows } from "../arrows.js";
import { describeRefusals } from "../outcome.js";
import { Lifelines, type Parties } from "../parties.js";
import { type DecodedMessage, describeSighting, type Printer } from "../printers.js";
import { hasFailed, type Transaction } from "../transactions.js";
import { BODY, STYLE } from "./markup.js";
import { SCRIPT } from "./script.js";

/** Browsers scroll no further than some 17 million pixels. */
const MAX_MESSAGES = 250_000;
const BLOCK_MESSAGES = 500;
const BLOCK_CHARACTERS = 4 * 1024 * 1024;
const MAX_TREE_LENGTH = 1024 * 1024;

/** The columns of a row, which is a list so that the file stays small. */
const COLUMNS = [
  ...["number", "transaction", "seconds", "name", "application", "type", "session", "subscriber", "result"],
  ...["refusal", "latency", "isRequest", "isError", "hasFailed", "isUnanswered", "isBase", "hasFault", "from", "to"],
] as const;

type Row = Record<(typeof COLUMNS)[number], string | number | boolean>;

/** Marks a tree's parts with control characters, which the tree escapes in all other text. */
const mark =
  (letter: string) =>
  (text: string): string =>
    `\x01${letter}${text}\x01 `;
const MARKS: Style = {
  bold: mark("b"),
  dim: mark("d"),
  red: mark("r"),
  green: mark("g"),
  yellow: mark("r"),
  cyan: mark("c"),
};

const hashOf = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

export class PagePrinter implements Printer {
  readonly waits = "fully";
  readonly #arrows: Arrows;
  readonly #lifelines = new Lifelines();
  readonly #block: { arrow: Arrow; row: Row; tree: string }[] = [];
  #blockLength = 0;
  #count = 0;

  constructor(
    private readonly terminal: Terminal,
    private readonly dictionary: Dictionary,
    private readonly parties: Parties,
  ) {
    this.#arrows = new Arrows(dictionary);
  }

  print(decoded: DecodedMessage, transaction: Transaction): void {
    if (++this.#count > MAX_MESSAGES) return;
    if (this.#count === 1) this.#printHead();
    const arrow = this.#arrows.of(decoded, transaction);
    const tree = this.#treeOf(decoded);
    this.#block.push({ arrow, row: rowOf(decoded, transaction, arrow), tree });
    this.#blockLength += tree.length;
    if (this.#block.length >= BLOCK_MESSAGES || this.#blockLength >= BLOCK_CHARACTERS) this.#printBlock();
  }

  end(): void {
    this.#printBlock();
    const leftOut = Math.max(0, this.#count - MAX_MESSAGES);
    if (leftOut > 0) this.terminal.warn(`a page holds 250,000 messages, so ${leftOut} are left out; use a filter`);
    this.#printData("trace", { columns: COLUMNS, parties: this.#lifelines.parties, leftOut });
    this.terminal.print(`<script>${SCRIPT}</script>\n</body>\n</html>`);
  }

  #printHead(): void {
    const policy = `default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}`;
    this.terminal.print(`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Diameter trace</title>
<style>${STYLE}</style>
</head>
<body>${BODY}`);
  }

  #treeOf({ message, bytes, sighting, faults }: DecodedMessage): string {
    const tree = formatTree(message, bytes, this.dictionary, MARKS, true);
    const text = [
      ...(sighting ? [MARKS.dim(describeSighting(sighting))] : []),
      ...faults.map((fault) => MARKS.red(`fault: ${fault}`)),
      tree,
    ].join("\n");
    return text.length <= MAX_TREE_LENGTH
      ? text
      : text.slice(0, MAX_TREE_LENGTH) + MARKS.red("… (the rest is left out)");
  }

  #printBlock(): void {
    const block = this.#block.splice(0);
    this.#blockLength = 0;
    if (block.length === 0) return;
    const rows = block.map(({ arrow, row }) => {
      const [from, to] = this.parties.of(arrow);
      [row.from, row.to] = [this.#lifelines.numberOf(from), this.#lifelines.numberOf(to)];
      return COLUMNS.map((column) => (typeof row[column] === "boolean" ? Number(row[column]) : row[column]));
    });
    const trees = deflateSync(block.map(({ tree }) => tree).join("\0")).toString("base64");
    this.#printData("block", { rows, trees });
  }

  /** Without a "<", no text can end the element. */
  #printData(kind: string, data: unknown): void {
    this.terminal.print(
      `<script type="application/json" class="${kind}">${formatJson(data).replaceAll("<", "\\u003c")}</script>`,
    );
  }
}

function rowOf({ number, message, faults }: DecodedMessage, transaction: Transaction, arrow: Arrow): Row {
  const { outcome, milliseconds } = arrow;
  const { imsi, msisdn } = subscriberOf(message);
  return {
    number,
    transaction: transaction.number,
    seconds: arrow.seconds?.toFixed(6) ?? "",
    name: arrow.name,
    application: arrow.application,
    type: [arrow.type, arrow.isRetransmit && "(retransmitted)"].filter(Boolean).join(" "),
    session: arrow.session ?? "",
    subscriber: [imsi, msisdn].filter(Boolean).join(" "),
    result: outcome?.text ?? "",
    refusal: describeRefusals(outcome?.refusals ?? []),
    latency: milliseconds === undefined ? "" : formatMilliseconds(milliseconds),
    isRequest: arrow.isRequest,
    isError: outcome?.isError === true,
    hasFailed: hasFailed(transaction),
    isUnanswered: arrow.isUnanswered,
    isBase: isLinkCommand(message),
    hasFault: faults.length > 0,
    from: 0,
    to: 0,
  };
}
