// Puts a run's figures into the documentation.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { format } from "prettier";
import { chartAsSvg, curvesAsSvg } from "./chart.js";
import { benchFile, type Timing } from "./lab.js";
import { type Report, reportAsMarkdown } from "./report.js";

const MARKED = /(<!-- figures:start -->)[^]*(<!-- figures:end -->)/;
const CHART_TITLE = "Answers per second of server CPU time (more is better)";
const CURVES_TITLE = "Answers within 2 s against offered load, as shares of capacity";

function setting({ warmUp, seconds }: Timing): string {
  const script = `application:load(diameter), {ok, V} = application:get_key(diameter, vsn),
    io:format("~s (diameter ~s)", [erlang:system_info(otp_release), V]), halt().`;
  const otp = execFileSync("erl", ["-noinput", "-eval", script], { encoding: "utf8" });
  const npm = createRequire(import.meta.url)("diameter/package.json") as { version: string };
  return (
    `One run of \`npm run bench\` on ${availableParallelism()} cores of ${cpus()[0]?.model ?? "an unknown CPU"}, ` +
    `with Node.js ${process.versions.node}, Erlang/OTP ${otp} and npm diameter ${npm.version}. ` +
    `Each load is measured for ${seconds} s after ${warmUp} s of warm-up.\n`
  );
}

/** Writes performance.md and its charts into `folder`. */
export async function writePage(folder: string, reports: readonly Report[], timing: Timing): Promise<void> {
  const page = readFileSync(benchFile("../docs/performance.md"), "utf8");
  if (!MARKED.test(page)) throw new Error("docs/performance.md has lost its markers, figures:start and figures:end");
  const bars = reports.flatMap(({ chart }) => chart ?? []);
  const figures = [
    setting(timing),
    ...(bars.length > 0 ? [`![${CHART_TITLE}](performance.svg)\n`] : []),
    ...reports.map(
      (report) => reportAsMarkdown(report) + (report.curves ? `\n![${CURVES_TITLE}](overload.svg)\n` : ""),
    ),
  ].join("\n");
  const filled = page.replace(MARKED, (_, start: string, end: string) => `${start}\n\n${figures}\n${end}`);
  writeFileSync(join(folder, "performance.md"), await format(filled, { parser: "markdown", printWidth: 120 }));
  if (bars.length > 0) writeFileSync(join(folder, "performance.svg"), chartAsSvg(CHART_TITLE, bars));
  const curves = reports.flatMap((report) => report.curves ?? []);
  if (curves.length > 0) writeFileSync(join(folder, "overload.svg"), curvesAsSvg(CURVES_TITLE, curves));
}
