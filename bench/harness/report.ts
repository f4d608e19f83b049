// What a section finds, and its form as Markdown.
import type { Lab, Stack } from "./lab.js";

export const NAMES: Record<Stack | "floor", string> = {
  "ts-diameter": "ts-diameter",
  otp: "Erlang/OTP",
  "npm-diameter": "npm diameter",
  floor: "Bare socket server",
};

export interface Target {
  what: string;
  value: number;
  wanted: "at least" | "at most";
  limit: number;
  unit: "×" | " MB" | " ms";
}

/** One panel of the chart. */
export interface Bars {
  title: string;
  values: Partial<Record<Stack, number>>;
}

/** Useful output against offered load, both as shares of capacity. */
export interface Curve {
  name: string;
  points: [offered: number, useful: number][];
}

export interface Report {
  title: string;
  /** The first row names the columns. */
  table: string[][];
  targets: Target[];
  chart?: Bars[];
  curves?: Curve[];
}

export type Section = (lab: Lab) => Promise<Report>;

export function atLeast(what: string, value: number, limit: number): Target {
  return { what, value, wanted: "at least", limit, unit: "×" };
}

export function atMost(what: string, value: number, limit: number, unit: Target["unit"] = "×"): Target {
  return { what, value, wanted: "at most", limit, unit };
}

export function isMet({ value, wanted, limit }: Target): boolean {
  return wanted === "at least" ? value >= limit : value <= limit;
}

/** Three significant digits, which is more than two runs agree on. */
export function figure(value: number | undefined): string {
  return value?.toLocaleString("en-US", { maximumSignificantDigits: 3 }) ?? "–";
}

export function times(ratio: number): string {
  return `${figure(ratio)}×`;
}

function table(rows: string[][]): string {
  const widths = rows[0]!.map((_, column) => Math.max(3, ...rows.map((row) => row[column]!.length)));
  const rule = widths.map((width, column) => (column === 0 ? "-".repeat(width) : `${"-".repeat(width - 1)}:`));
  const pad = (cell: string, column: number): string => cell[column === 0 ? "padEnd" : "padStart"](widths[column]!);
  return rows
    .toSpliced(1, 0, rule)
    .map((row) => `| ${row.map(pad).join(" | ")} |`)
    .join("\n");
}

export function reportAsMarkdown(report: Report): string {
  return `### ${report.title}\n\n${table(report.table)}\n`;
}

export function targetsAsMarkdown(targets: readonly Target[]): string {
  const rows = targets.map((target) => {
    const { what, value, wanted, limit, unit } = target;
    return [what, `${figure(value)}${unit}`, `${wanted} ${limit}${unit}`, isMet(target) ? "met" : "missed"];
  });
  return reportAsMarkdown({ title: "Targets", table: [["", "Measured", "Wanted", "Outcome"], ...rows], targets: [] });
}
