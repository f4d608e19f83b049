import type { Command } from "commander";
import { count } from "../option-values.js";
import type { SendOptions } from "../send.js";
import { examples, formatOption, type Start, withScenario } from "./shared.js";

export function send(program: Command, start: Start): void {
  const command = program
    .command("send")
    .summary("send requests from a YAML or JSON file, and show the answers")
    .description("Run a file's steps one after another, and show the answers. Exits with 1 if any is not as expected.")
    .addOption(formatOption("how to show the answers", "tree", "json", "hex", "summary"))
    .option("--new-sessions", "replace each Session-Id of the file with a fresh one")
    .option("--rounds <number>", "how often to run the file (default: once for each row or value of a range)", count)
    .option("-v, --verbose", "show the requests too, as they were sent");
  withScenario(command)
    .addHelpText(
      "after",
      examples(
        "send aaa://127.0.0.1:3868 ccr.yaml",
        "send 127.0.0.1:3868 gy.yaml --data subscribers.csv --junit report.xml",
        "decode trace.pcap -c CCR -f json | diameter send 127.0.0.1:3868 - --new-sessions",
      ),
    )
    .action((uri: string, file: string, options: SendOptions) =>
      start(async (terminal) => (await import("../send.js")).send(uri, file, options, terminal)),
    );
}
