// The benchmark's command line. docs/performance.md describes the method.
import { existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { Argument, Command, InvalidArgumentError } from "commander";
import { benchFile, Lab, type Timing } from "./harness/lab.js";
import { writePage } from "./harness/page.js";
import { isMet, type Report, reportAsMarkdown, targetsAsMarkdown } from "./harness/report.js";
import { client } from "./sections/client.js";
import { codec } from "./sections/codec.js";
import { importTime } from "./sections/import-time.js";
import { overload } from "./sections/overload.js";
import { relay } from "./sections/relay.js";
import { connections, latency, memory, server, sizes } from "./sections/servers.js";
import { stores, workloads } from "./sections/workloads.js";
import { workers } from "./sections/workers.js";

const SECTIONS = {
  server,
  workloads,
  stores,
  connections,
  overload,
  relay,
  client,
  latency,
  codec,
  sizes,
  memory,
  workers,
  import: importTime,
};
const FULL: Timing = { warmUp: 1.5, seconds: 1.5, rounds: 3 };
const QUICK: Timing = { warmUp: 0.1, seconds: 0.2, rounds: 1, isQuick: true };

interface Options extends Partial<Timing> {
  quick?: boolean;
  check?: boolean;
  write?: string | true;
}

function numberWhere(expected: string, test: (value: number) => boolean): (text: string) => number {
  return (text) => {
    if (test(Number(text))) return Number(text);
    throw new InvalidArgumentError(`Expected ${expected}.`);
  };
}

function checkBuild(): void {
  const [built, sources] = [benchFile("../dist/index.js"), benchFile("../src")];
  if (!existsSync(built)) throw new Error("The benchmark runs against dist/: run `npm run build` first.");
  const isNewer = (file: string): boolean => statSync(join(sources, file)).mtimeMs > statSync(built).mtimeMs;
  if (readdirSync(sources, { recursive: true, encoding: "utf8" }).some(isNewer)) {
    console.error("Warning: src/ has changed since dist/ was built.\n");
  }
}

async function run(chosen: (keyof typeof SECTIONS)[], { quick, check, write, ...given }: Options): Promise<void> {
  if (write === true && (quick || chosen.length > 0)) {
    throw new Error("The documentation takes only a whole, full run. For any other, give --write a folder.");
  }
  if (process.platform !== "linux") throw new Error("The benchmark needs Linux.");
  checkBuild();
  const lab = new Lab({ ...(quick ? QUICK : FULL), ...given });
  await lab.prepare();
  const reports: Report[] = [];
  for (const section of chosen.length > 0 ? chosen.map((name) => SECTIONS[name]) : Object.values(SECTIONS)) {
    reports.push(await section(lab));
    console.log(reportAsMarkdown(reports.at(-1)!));
  }
  const targets = reports.flatMap((report) => report.targets);
  if (targets.length > 0) console.log(targetsAsMarkdown(targets));
  if (quick) console.log("A quick run shows only that the benchmark works. Its figures mean nothing.");
  if (write !== undefined) {
    const folder = write === true ? benchFile("../docs") : write;
    mkdirSync(folder, { recursive: true });
    await writePage(folder, reports, lab.timing);
  }
  if (check && !targets.every(isMet)) process.exitCode = 1;
}

// Leaving by `exit` ends the servers and removes the scratch folder.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(130));

const seconds = numberWhere("from 0.1 to 60", (value) => value >= 0.1 && value <= 60);
const count = numberWhere("a whole number from 1", (value) => Number.isInteger(value) && value >= 1);
await new Command("npm run bench --")
  .description("Measures dist/ beside Erlang/OTP, the npm diameter package and freeDiameter.")
  .addArgument(new Argument("[sections...]", "default: all").choices(Object.keys(SECTIONS)))
  .option("--quick", "run briefly, to show that it works")
  .option("--seconds <seconds>", `the length of one measurement (default: ${FULL.seconds})`, seconds)
  .option("--warm-up <seconds>", `the load before it (default: ${FULL.warmUp})`, seconds)
  .option("--rounds <count>", `measurements behind the main figures (default: ${FULL.rounds})`, count)
  .option("--check", "exit with status 1 if a target is missed")
  .option("--write [folder]", "write performance.md and its charts (default: docs)")
  .action(run)
  .parseAsync()
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 2;
  });
