import type { Dictionary } from "../../message/index.js";
import { formatMilliseconds } from "../names.js";
import type { Style, Terminal } from "../terminal.js";
import { type Arrow, Arrows } from "./arrows.js";
import { describeRefusals } from "./outcome.js";
import { Lifelines, type Parties } from "./parties.js";
import type { DecodedMessage, Printer } from "./printers.js";
import type { Transaction } from "./transactions.js";

/** Arrows are held back in batches, so that a heading can name the nodes that it is about to show. */
const BATCH_SIZE = 2000;
const LANE_WIDTH = 9;
const TIME_WIDTH = 11;

interface Line extends Arrow {
  /** Whether it only reports on a request that was drawn earlier. */
  isReminder?: boolean;
}

/** Draws a flow. Lifelines are numbered from 0. */
interface Drawing {
  /** Called with all lifelines, whenever there are new ones from `firstNew` on. */
  heading(labels: string[], firstNew: number): string[];
  arrow(arrow: Line, from: number, to: number, lifelines: number): string;
}

function captionOf(arrow: Arrow, style?: Style): string {
  const { outcome, milliseconds, session, faults } = arrow;
  const paint = (colour: keyof Style, text = ""): string => style?.[colour](text) ?? text;
  const fault = faults[0] && `fault: ${faults[0]}${faults.length > 1 ? `, and ${faults.length - 1} more` : ""}`;
  const parts = outcome
    ? [
        paint(outcome.isError ? "red" : "green", outcome.text),
        paint("red", describeRefusals(outcome.refusals)),
        milliseconds !== undefined && formatMilliseconds(milliseconds),
        paint("dim", session),
      ]
    : [arrow.application, arrow.type, session, arrow.isRetransmit && "(retransmitted)"];
  return [...parts, arrow.isUnanswered && paint("red", "(unanswered)"), paint("red", fault)].filter(Boolean).join("  ");
}

function ladder(style: Style): Drawing {
  const lifelines = (count: number): string => "│".padEnd(LANE_WIDTH).repeat(count);
  return {
    heading: (labels) =>
      labels.map((label, index) => " ".repeat(TIME_WIDTH + 1) + lifelines(index) + style.bold(label)),
    arrow(arrow, from, to, count) {
      const cells = [...lifelines(count).trimEnd()];
      if (arrow.isReminder) {
        const sent = arrow.seconds === undefined ? "" : ` of ${arrow.seconds.toFixed(6)}`;
        return `${" ".repeat(TIME_WIDTH)} ${cells.join("")}  the ${arrow.name}${sent}  ${captionOf(arrow, style)}`;
      }
      const [start, end] = [from * LANE_WIDTH, to * LANE_WIDTH];
      const step = Math.sign(end - start);
      for (let at = start + step; at !== end; at += step) cells[at] = cells[at] === "│" ? "┼" : "─";
      cells[start] = step === 0 ? "↺" : step > 0 ? "├" : "┤";
      if (step !== 0) cells[end - step] = step > 0 ? "▶" : "◀";
      const time = style.dim((arrow.seconds?.toFixed(6) ?? "").padStart(TIME_WIDTH));
      return `${time} ${cells.join("")}  ${style.bold(arrow.name)}  ${captionOf(arrow, style)}`.trimEnd();
    },
  };
}

/** Anything but plain words becomes an entity code, so that a peer's text cannot add statements or markup. */
function mermaidText(text: string): string {
  return text.replace(/[^\w .,()/@-]/gu, (character) => `#${character.codePointAt(0)};`).replace(/ +/g, " ");
}

const MERMAID: Drawing = {
  heading: (labels, firstNew) => [
    ...(firstNew === 0 ? ["sequenceDiagram"] : []),
    ...labels.map((label, index) => `  participant N${index + 1} as ${mermaidText(label)}`).slice(firstNew),
  ],
  arrow: (arrow, from, to) =>
    `  N${from + 1}${arrow.isRequest ? "->>" : "-->>"}N${to + 1}: ${mermaidText(`${arrow.name} ${captionOf(arrow)}`.trim())}`,
};

/** Requests and answers as arrows between lifelines, in text or for Mermaid. */
export class FlowPrinter implements Printer {
  readonly waits: Printer["waits"];
  readonly #terminal: Terminal;
  readonly #parties: Parties;
  readonly #arrows: Arrows;
  readonly #drawing: Drawing;
  readonly #lifelines = new Lifelines();
  readonly #batch: Line[] = [];
  /** Requests that were drawn while their answers could still come. */
  readonly #undecided = new WeakMap<Transaction, Arrow>();

  constructor(terminal: Terminal, dictionary: Dictionary, parties: Parties, format: "flow" | "mermaid") {
    this.waits = format === "flow" ? "briefly" : "fully";
    this.#terminal = terminal;
    this.#parties = parties;
    this.#arrows = new Arrows(dictionary);
    this.#drawing = format === "flow" ? ladder(terminal.style) : MERMAID;
  }

  print(decoded: DecodedMessage, transaction: Transaction): void {
    const arrow = this.#arrows.of(decoded, transaction);
    if (transaction.isOpen) this.#undecided.set(transaction, arrow);
    this.#add(arrow);
  }

  unanswered(transaction: Transaction): void {
    const arrow = this.#undecided.get(transaction);
    if (arrow) this.#add({ ...arrow, isUnanswered: true, isReminder: true });
  }

  flush(): void {
    const lifelines = this.#lifelines;
    const known = lifelines.parties.length;
    const placed = this.#batch.splice(0).map((arrow) => {
      const [from, to] = this.#parties.of(arrow);
      return { arrow, from: lifelines.numberOf(from), to: lifelines.numberOf(to) };
    });
    const labels = lifelines.parties.map(({ label }) => label);
    const count = labels.length;
    if (count > known) for (const line of this.#drawing.heading(labels, known)) this.#terminal.print(line);
    for (const { arrow, from, to } of placed) this.#terminal.print(this.#drawing.arrow(arrow, from, to, count));
  }

  #add(arrow: Line): void {
    if (this.#batch.push(arrow) >= BATCH_SIZE) this.flush();
  }
}
