// What a run comes to, as JSON, as text and as JUnit's test cases.
import { escapeText } from "../../message/index.js";
import { formatMilliseconds } from "../names.js";
import type { JUnitReport } from "../reports/index.js";
import type { Style } from "../terminal.js";
import { type Histogram, rounded } from "./histogram.js";
import type { Figures, ResultCount, Tally } from "./tally.js";
import type { Verdict } from "./thresholds.js";

const PERCENTILES = [50, 90, 99, 99.9];
const MAX_SHOWN_PROBLEMS = 20;
export const STEP_LATENCIES = ["p50", "p99", "max"];

/** What `load --format json` prints. */
export interface Report {
  sent: number;
  answered: number;
  /** The steps that were not as expected, those without an answer included. */
  failed: number;
  seconds: number;
  answersPerSecond: number;
  /** Absent if nothing was answered. */
  latencyMs?: Record<string, number>;
  results: ResultCount[];
  /** The requests that got no answer, by cause. */
  failures: Record<string, number>;
  steps: StepReport[];
  thresholds: Verdict[];
  /** Only with a second server. */
  failovers?: number;
}

export interface StepReport {
  name: string;
  place: string | undefined;
  count: number;
  failed: number;
  latencyMs?: Record<string, number>;
  problems: { examples: string[]; count: number }[];
}

function latencyOf(latency: Histogram): { latencyMs?: Record<string, number> } {
  if (latency.count === 0) return {};
  const percentiles = PERCENTILES.map((percent) => [`p${percent}`, latency.percentile(percent)] as const);
  const times = [
    ["min", latency.min] as const,
    ["mean", latency.mean] as const,
    ...percentiles,
    ["max", latency.max] as const,
  ];
  return { latencyMs: Object.fromEntries(times.map(([name, time]) => [name, rounded(time)])) };
}

export function reportOf(tally: Tally, seconds: number, thresholds: Verdict[], failovers: number | undefined): Report {
  const { latency, failed } = tally.total;
  const ofStep = (step: Figures): StepReport => ({
    name: step.name,
    place: step.place,
    count: step.count,
    failed: step.failed,
    ...latencyOf(step.latency),
    problems: [...step.problems.values()],
  });
  return {
    sent: tally.sent,
    answered: latency.count,
    failed,
    seconds: rounded(seconds),
    answersPerSecond: rounded(latency.count / seconds),
    ...latencyOf(latency),
    results: [...tally.results.values()].sort((a, b) => b.count - a.count),
    failures: tally.failures,
    steps: tally.steps.map(ofStep),
    thresholds,
    ...(failovers !== undefined && { failovers }),
  };
}

export function formatCount(value: number): string {
  return value.toLocaleString("en-US", { maximumFractionDigits: value < 100 ? 1 : 0 });
}

/** The commonest ways in which steps failed. */
export function commonestProblems({ steps }: Report): StepReport["problems"] {
  return steps
    .flatMap(({ problems }) => problems)
    .sort((a, b) => b.count - a.count)
    .slice(0, MAX_SHOWN_PROBLEMS);
}

export function formatReport(report: Report, style: Style): string[] {
  const { sent, answered, seconds, answersPerSecond, latencyMs, failovers } = report;
  const share = (count: number): string =>
    `${formatCount(count).padStart(12)}  ${((100 * count) / sent).toFixed(1).padStart(5)}%`;
  const section = (title: string, lines: string[]): string[] => (lines.length > 0 ? ["", title, ...lines] : []);
  const times = Object.entries(latencyMs ?? {}).map(
    ([name, time]) => `  ${name.padEnd(6)}${formatMilliseconds(time).padStart(10)}`,
  );
  const results = [
    ...report.results.map(
      ({ name, isSuccess, count }) => `${share(count)}  ${style[isSuccess ? "green" : "red"](name)}`,
    ),
    ...Object.entries(report.failures).map(([cause, count]) => `${share(count)}  ${style.red(cause)}`),
  ];
  const problems = commonestProblems(report).flatMap(({ examples, count }) =>
    examples.map((text, index) => `${(index ? "" : formatCount(count)).padStart(12)}  ${escapeText(text)}`),
  );
  const thresholds = report.thresholds.map(
    ({ rule, value, hasPassed }) =>
      `  ${hasPassed ? style.green("passed") : style.red("FAILED")}  ${escapeText(rule)}  (${value})`,
  );
  return [
    `${formatCount(sent)} sent and ${formatCount(answered)} answered in ${seconds.toFixed(2)} s: ` +
      style.bold(`${formatCount(answersPerSecond)} answers/s`),
    ...(failovers === undefined ? [] : [`${formatCount(failovers)} sent again to the second server`]),
    ...section("Latency", times),
    ...section("Results", results),
    ...(report.steps.length > 1 ? ["", ...formatSteps(report.steps)] : []),
    ...section("Failed steps, each with its first example", problems),
    ...section("Thresholds", thresholds),
  ];
}

export function stepCells({ count, failed, latencyMs }: StepReport): string[] {
  const times = STEP_LATENCIES.map((name) => (latencyMs ? formatMilliseconds(latencyMs[name] as number) : "-"));
  return [formatCount(count), formatCount(failed), ...times];
}

function formatSteps(steps: readonly StepReport[]): string[] {
  const names = steps.map(
    ({ name, place }) => `  ${escapeText(name)}${place ? `, line ${place.replace(/^.*:/s, "")}` : ""}`,
  );
  const width = Math.max(...names.map(({ length }) => length));
  const row = (name: string, cells: string[]): string =>
    name.padEnd(width) + cells.map((cell) => cell.padStart(11)).join("");
  return [
    row("Steps", ["count", "failed", ...STEP_LATENCIES]),
    ...steps.map((step, at) => row(names[at] as string, stepCells(step))),
  ];
}

/** A case for each step and for each threshold. */
export function addTestCases(junit: JUnitReport, report: Report, isExcused: (index: number) => boolean): void {
  report.steps.forEach(({ name, place, count, failed, latencyMs, problems }, index) => {
    const hasPassed = failed === 0 || isExcused(index);
    const examples = problems.flatMap((problem) => problem.examples);
    junit.add(hasPassed, () => ({
      name: place ? `${name} at ${place}` : name,
      seconds: (latencyMs?.mean ?? 0) / 1000,
      problems: hasPassed ? [] : [`${failed} of ${count} failed, such as ${examples[0]}`, ...examples.slice(1)],
    }));
  });
  for (const { rule, value, hasPassed } of report.thresholds) {
    junit.add(hasPassed, () => ({
      name: `threshold ${rule}`,
      seconds: 0,
      problems: hasPassed ? [] : [`expected ${rule}, got ${value}`],
    }));
  }
}
