import { type Command, Option } from "commander";
import type { LoadOptions } from "../load/index.js";
import { collect, count, positiveNumber, seconds } from "../option-values.js";
import { examples, formatOption, type Start, withScenario } from "./shared.js";

export function load(program: Command, start: Start): void {
  const command = program
    .command("load")
    .summary("load a server, and report throughput, latency and results")
    .description("Run a file's steps again and again, each round with fresh Session-Ids and the next variables.")
    .option("-r, --rate <number>", "requests per second, whatever the server does", positiveNumber)
    .option(
      "--ramp <time[:rate]>",
      "move evenly to this rate, or from 0 to --rate, over this time (repeatable)",
      collect,
    )
    .option(
      "-w, --window <number>",
      "the most requests in flight, and without a rate the most rounds (default: 16 a connection, or 4096 with --rate)",
      count,
    )
    .option("--connections <number>", "how many to open, as cli.example.org, cli-2.example.org and so on", count, 1)
    .option(
      "--duration <seconds>",
      "how long to send (default: 10, the ramps' total, or no limit with --count)",
      seconds,
    )
    .option("-n, --count <number>", "how many requests to send; the last round is cut short if it does not fit", count)
    .option(
      "--threshold <rule>",
      "exit with 1 unless this holds: p99<50ms (any percentile, mean, max), failed<1%, rate>1000; STEP:p99<50ms for one step (repeatable)",
      collect,
    )
    .option("--failover <uri>", "a second server, to which an unanswered request and the rest of its round go")
    .addOption(
      formatOption(
        "how to show the report; json has sent, answered, failed, seconds, answersPerSecond, latencyMs, results, failures, steps and thresholds",
        "text",
        "json",
      ),
    )
    .option("-q, --quiet", "show no progress");
  withScenario(command, new Option("--html <file>", "write one page with throughput, latency and results over time"))
    .addHelpText(
      "after",
      examples(
        "load 127.0.0.1:3868 session.yaml --rate 5000 --duration 30",
        "load 127.0.0.1:3868 ccr.yaml -w 64 -n 100000",
        "load 127.0.0.1:3868 gy.yaml --var imsi=001010000000000..001010000009999 --threshold 'p99<50ms'",
        "load 127.0.0.1:3868 gy.yaml --ramp 30s:5000 --ramp 2m:5000 --ramp 30s:0 --html report.html",
      ),
    )
    .action((uri: string, file: string, options: LoadOptions) =>
      start(async (terminal) => (await import("../load/index.js")).load(uri, file, options, terminal)),
    );
}
