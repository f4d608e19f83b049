import type { Command } from "commander";
import type { LoadOptions } from "../load/load.js";
import { count, positiveNumber, seconds } from "../option-values.js";
import {
  examples,
  formatOption,
  withDictionaryOptions,
  setOption,
  withConnectionOptions,
  REQUESTS_HELP,
  URI_HELP,
  type Start,
} from "./shared.js";

export function load(program: Command, start: Start): void {
  const command = program
    .command("load")
    .summary("load a server, and report throughput, latency and results")
    .description("Send a file's requests again and again, each round with fresh Session-Ids.")
    .argument("<uri>", URI_HELP)
    .argument("<file>", REQUESTS_HELP)
    .option("-r, --rate <number>", "requests per second, whatever the server does", positiveNumber)
    .option(
      "-w, --window <number>",
      "the most requests in flight (default: 16 a connection, or 4096 with --rate)",
      count,
    )
    .option("--connections <number>", "how many to open, as cli.example.org, cli-2.example.org and so on", count, 1)
    .option("--duration <seconds>", "how long to send (default: 10, or no limit with --count)", seconds)
    .option("-n, --count <number>", "how many requests to send", count)
    .addOption(formatOption("how to show the report", "text", "json"))
    .addOption(setOption())
    .option("-q, --quiet", "show no progress");
  withConnectionOptions(withDictionaryOptions(command))
    .addHelpText(
      "after",
      examples(
        "load 127.0.0.1:3868 session.yaml --rate 5000 --duration 30",
        "load 127.0.0.1:3868 ccr.yaml -w 64 -n 100000",
      ),
    )
    .action((uri: string, file: string, options: LoadOptions) =>
      start(async (terminal) => (await import("../load/load.js")).load(uri, file, options, terminal)),
    );
}
