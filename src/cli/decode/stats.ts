// `--stats`: counts, results and latency for each command between two peers.
import { Histogram, rounded } from "../load/histogram.js";
import { formatMilliseconds } from "../names.js";
import type { Terminal } from "../terminal.js";
import { formatJson } from "../tree.js";
import { applicationName } from "./arrows.js";
import { OTHERS, type Parties, type Party } from "./parties.js";
import type { DecodedMessage, Printer } from "./printers.js";
import type { Transaction } from "./transactions.js";

/** A histogram takes 48 KB. */
const MAX_ROWS = 1000;
const MAX_RESULTS = 64;
const OTHER_RESULTS = "other results";
const COUNTS = ["requests", "answers", "failed", "unanswered"] as const;
const LATENCIES = ["min", "p50", "p95", "p99", "max"] as const;

interface Figures extends Record<(typeof COUNTS)[number], number> {
  latencyMs: Record<(typeof LATENCIES)[number], number> | null;
  results: Record<string, number>;
  /** The results inside Multiple-Services-Credit-Control that are errors. */
  refusedServices: Record<string, number>;
}

class Tally {
  readonly #counts = { requests: 0, answers: 0, failed: 0, unanswered: 0 };
  readonly #results = new Map<string, number>();
  readonly #refusals = new Map<string, number>();
  readonly #latency = new Histogram();

  add({ requests, outcome, milliseconds }: Transaction): void {
    this.#counts.requests += requests;
    this.#counts[outcome ? "answers" : "unanswered"]++;
    if (!outcome) return;
    if (outcome.hasFailed) this.#counts.failed++;
    // A capture's clock may step back.
    if (milliseconds !== undefined && milliseconds >= 0) this.#latency.add(milliseconds);
    count(this.#results, outcome.text);
    for (const { text } of outcome.refusals) count(this.#refusals, text);
  }

  get figures(): Figures {
    const latency = this.#latency;
    const [min, max] = [rounded(latency.min), rounded(latency.max)];
    const at = (percent: number): number => rounded(latency.percentile(percent));
    return {
      ...this.#counts,
      latencyMs: latency.count > 0 ? { min, p50: at(50), p95: at(95), p99: at(99), max } : null,
      results: commonestFirst(this.#results),
      refusedServices: commonestFirst(this.#refusals),
    };
  }
}

function count(counts: Map<string, number>, text: string): void {
  const key = counts.has(text) || counts.size < MAX_RESULTS ? text : OTHER_RESULTS;
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

function commonestFirst(counts: Map<string, number>): Record<string, number> {
  return Object.fromEntries([...counts].sort(([, one], [, other]) => other - one));
}

interface Row {
  client: Party;
  server: Party;
  application: string;
  command: string;
  tally: Tally;
}

export class StatsPrinter implements Printer {
  readonly waits = "fully";
  /** By link, and then by command. */
  readonly #links = new Map<string, Map<string, Row>>();
  readonly #others: Row = { client: OTHERS, server: OTHERS, application: "", command: "", tally: new Tally() };
  readonly #total = new Tally();
  readonly #counted = new WeakSet<Transaction>();
  #rowCount = 0;

  constructor(
    private readonly terminal: Terminal,
    private readonly parties: Parties,
    private readonly isJson: boolean,
  ) {}

  print(_decoded: DecodedMessage, transaction: Transaction): void {
    if (this.#counted.has(transaction)) return;
    this.#counted.add(transaction);
    this.#rowOf(transaction).tally.add(transaction);
    this.#total.add(transaction);
  }

  end(): void {
    const links = [...this.#links.values()].map((rows) => [...rows.values()]);
    if (this.#rowCount > MAX_ROWS) links.push([this.#others]);
    if (!this.isJson) return this.#printTable(links);
    const rows = links.flat().map(({ client, server, application, command, tally }) => ({
      client: client.label,
      server: server.label,
      application,
      command,
      ...tally.figures,
    }));
    this.terminal.print(formatJson({ total: this.#total.figures, rows }));
  }

  #rowOf(transaction: Transaction): Row {
    const [client, server] = this.parties.of(transaction);
    const [application, command] = [applicationName(transaction.applicationId), transaction.name];
    const [link, kind] = [[client.key, client.name, server.key, server.name].join("\n"), `${application} ${command}`];
    const rows = this.#links.get(link) ?? new Map<string, Row>();
    let row = rows.get(kind);
    if (row) return row;
    if (++this.#rowCount > MAX_ROWS) return this.#others;
    this.#links.set(link, rows.set(kind, (row = { client, server, application, command, tally: new Tally() })));
    return row;
  }

  #printTable(links: Row[][]): void {
    const { terminal } = this;
    const { style } = terminal;
    const nameOf = ({ application, command }: Row): string => `  ${application} ${command}`;
    const width = Math.max(12, ...links.flat().map((row) => nameOf(row).length));
    const line = (name: string, cells: readonly string[]): string =>
      name.padEnd(width) + cells.map((cell, index) => ` ${cell.padStart(index === 3 ? 10 : 9)}`).join("");
    const printFigures = (name: string, figures: Figures): void => {
      const { latencyMs, results, refusedServices } = figures;
      const times = LATENCIES.map((key) => (latencyMs ? formatMilliseconds(latencyMs[key]) : "-"));
      terminal.print(line(name, [...COUNTS.map((key) => String(figures[key])), ...times]));
      const printResult = (text: string, times: number): void =>
        terminal.print(`${line("", ["", String(times)])}  ${text}`);
      for (const [text, times] of Object.entries(results))
        printResult(style[/^[12]\d{3}\b/.test(text) ? "dim" : "red"](text), times);
      for (const [text, times] of Object.entries(refusedServices))
        printResult(style.red(`${text} for a service`), times);
    };
    terminal.print(style.dim(line("", [...COUNTS, ...LATENCIES])));
    for (const rows of links) {
      const { client, server } = rows[0] as Row;
      terminal.print(style.bold(`${client.label} → ${server.label}`));
      for (const row of rows) printFigures(nameOf(row), row.tally.figures);
    }
    printFigures("Total", this.#total.figures);
  }
}
