// The page of `load --html`: one file, with no script and nothing to fetch.
import { formatMilliseconds } from "../names.js";
import { escapeMarkup } from "../reports/markup.js";
import { drawChart, type Series } from "./chart.js";
import { commonestProblems, formatCount, type Report, STEP_LATENCIES, stepCells } from "./report.js";
import type { Schedule } from "./schedule.js";
import type { Interval, Timeline } from "./timeline.js";

export interface Page {
  scenario: string;
  target: string;
  startedAt: Date;
  hasPassed: boolean;
  report: Report;
  timeline: Timeline;
  schedule: Schedule | undefined;
}

const GOOD_COLOURS = ["#2f9e6e", "#3b82c4", "#7fc8a9"];
const BAD_COLOURS = ["#d9480f", "#9c36b5", "#e8a317", "#c2255c", "#8d6e63"];
const GREY = "#8b949e";
const MAX_CHARTED_RESULTS = 7;

const STYLE = `
:root{color-scheme:light dark;--page:#f6f7f9;--card:#fff;--text:#1c2128;--dim:#5c6670;--rule:#e1e4e8;--good:#1a7f53;--bad:#c9330a}
@media(prefers-color-scheme:dark){:root{--page:#0f1318;--card:#181e25;--text:#e3e8ee;--dim:#9aa5b1;--rule:#2c353f;--good:#4cc38a;--bad:#ff8563}}
body{margin:0 auto;padding:24px 16px;max-width:1000px;background:var(--page);color:var(--text);font:15px/1.45 system-ui,sans-serif;overflow-wrap:anywhere}
h1{margin:0;font-size:24px}h2{margin:0 0 8px;font-size:16px}small,header p,dt,th{color:var(--dim);font-weight:400}header p{margin:4px 0 16px}
section,dl div{background:var(--card);border:1px solid var(--rule);border-radius:8px;padding:14px 16px}section{margin:12px 0}
dl{display:grid;grid-template-columns:repeat(auto-fit,minmax(140px,1fr));gap:12px;margin:0}dd{margin:0;font-size:24px;font-weight:600}
.good{color:var(--good)}.bad{color:var(--bad)}.scroll{overflow-x:auto}
table{width:100%;border-collapse:collapse;font-variant-numeric:tabular-nums}
td,th{padding:5px 0 5px 16px;text-align:right;white-space:nowrap}td{border-top:1px solid var(--rule)}
td:first-child,th:first-child{padding-left:0;text-align:left;white-space:normal;min-width:160px}
svg{display:block;width:100%;min-width:600px}svg text{fill:var(--dim);font-size:12px}.grid{stroke:var(--rule)}
.line{fill:none;stroke-width:2;stroke-linejoin:round;stroke-linecap:round}.tip{fill:transparent}.tip:hover{fill:#8883}
.legend{display:flex;flex-wrap:wrap;gap:2px 16px;margin:0 0 6px;padding:0;list-style:none;font-size:13px}
.legend i{display:inline-block;width:10px;height:10px;margin-right:6px;border-radius:2px}`;

export function formatPage(page: Page): string {
  const { scenario, target, startedAt, hasPassed, report } = page;
  const { latencyMs, failovers } = report;
  const time = (name: string): string => (latencyMs ? formatMilliseconds(latencyMs[name] as number) : "-");
  const figures = {
    "Answers a second": formatCount(report.answersPerSecond),
    Sent: formatCount(report.sent),
    "Failed steps": formatCount(report.failed),
    "Median latency": time("p50"),
    "p99 latency": time("p99"),
    ...(failovers !== undefined && { Failovers: formatCount(failovers) }),
  };
  const when = `${startedAt.toISOString().slice(0, 19).replace("T", " ")} UTC`;
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Load test of ${escapeMarkup(target)}</title><style>${STYLE}</style></head><body>
<header><h1>Load test ${verdict(hasPassed)}</h1>
<p>${escapeMarkup(scenario)} against ${escapeMarkup(target)}, for ${report.seconds.toFixed(1)} s from ${when}</p></header>
<dl>${Object.entries(figures)
    .map(([name, value]) => `<div><dt>${name}</dt><dd>${value}</dd></div>`)
    .join("")}</dl>
${table(
  ["Thresholds", "Measured", ""],
  report.thresholds.map((each) => [escapeMarkup(each.rule), each.value, verdict(each.hasPassed)]),
)}
${charts(page).join("\n")}
${tables(report).join("\n")}
</body></html>
`;
}

function verdict(hasPassed: boolean): string {
  return hasPassed ? '<span class="good">passed</span>' : '<span class="bad">failed</span>';
}

/** The cells are markup already. */
function table([title = "", ...heads]: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  const row = (cells: string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
  const body = rows.map((cells) => row(cells, "td")).join("\n");
  return `<section><h2>${title}</h2><div class="scroll"><table>${row(["", ...heads], "th")}\n${body}</table></div></section>`;
}

function outcomesOf({ results, failures }: Report): { name: string; isSuccess: boolean; count: number }[] {
  const unanswered = Object.entries(failures).map(([name, count]) => ({ name, isSuccess: false, count }));
  return [...results, ...unanswered].sort((a, b) => b.count - a.count);
}

function tables(report: Report): string[] {
  const steps = report.steps.map((step) => [
    `${escapeMarkup(step.name)} <small>${escapeMarkup(step.place ?? "")}</small>`,
    ...stepCells(step),
  ]);
  const outcomes = outcomesOf(report).map(({ name, count }) => [
    escapeMarkup(name),
    formatCount(count),
    `${((100 * count) / report.sent).toFixed(2)}%`,
  ]);
  const problems = commonestProblems(report).map(({ examples, count }) => [
    examples.map(escapeMarkup).join("<br>"),
    formatCount(count),
  ]);
  return [
    table(["Steps", "Count", "Failed", ...STEP_LATENCIES], steps),
    table(["Results in all", "Count", "Share"], outcomes),
    table(["Failed steps <small>each with its first example</small>", "Count"], problems),
  ];
}

function charts({ timeline, report, schedule }: Page): string[] {
  timeline.at(1000 * report.seconds);
  const width = timeline.width / 1000;
  const intervals = [...timeline.intervals];
  // A rate over a sliver of time would be noise, so the last one joins the interval before it.
  if (intervals.length > 1 && report.seconds - (intervals.length - 1) * width < width / 2) {
    const sliver = intervals.pop() as Interval;
    intervals.at(-1)?.merge(sliver);
  }
  const edges = [...intervals.map((_, index) => index * width), report.seconds];
  const perSecond = (count: (interval: Interval, start: number, end: number) => number): number[] =>
    intervals.map((interval, index) => {
      const [start = 0, end = 0] = edges.slice(index);
      return count(interval, start, end) / (end - start || width);
    });
  const throughput: Series[] = [
    { name: "answered", colour: "#3b82c4", values: perSecond(({ latency }) => latency.count) },
  ];
  if (schedule) {
    const values = perSecond((_, start, end) => schedule.countBy(end) - schedule.countBy(start));
    throughput.push({ name: "planned", colour: GREY, isDashed: true, values });
  }
  const latency = Object.entries({ 99: "#d9480f", 90: "#e8a317", 50: "#3b82c4" }).map(([percent, colour]) => ({
    name: `p${percent}`,
    colour,
    values: intervals.map(({ latency: times }) => (times.count > 0 ? times.percentile(Number(percent)) : NaN)),
  }));
  const outcomes = outcomesOf(report);
  const sumOf = (names: string[]): number[] =>
    perSecond((interval) => names.reduce((sum, name) => sum + (interval.outcomes.get(name) ?? 0), 0));
  const used = { good: 0, bad: 0 };
  const results = outcomes.slice(0, MAX_CHARTED_RESULTS).map(({ name, isSuccess }): Series => {
    const colour = isSuccess ? GOOD_COLOURS[used.good++] : BAD_COLOURS[used.bad++];
    return { name, colour: colour ?? GREY, values: sumOf([name]) };
  });
  const others = outcomes.slice(MAX_CHARTED_RESULTS).map(({ name }) => name);
  if (others.length > 0) results.push({ name: "others", colour: GREY, values: sumOf(others) });
  return [
    drawChart({ title: "Throughput", unit: "requests a second", edges, series: throughput }),
    drawChart({ title: "Latency", unit: "milliseconds", edges, series: latency }),
    drawChart({ title: "Results", unit: "requests a second", edges, series: results, isStacked: true }),
  ];
}
