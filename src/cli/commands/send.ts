import type { Command } from "commander";
import type { SendOptions } from "../send.js";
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

export function send(program: Command, start: Start): void {
  const command = program
    .command("send")
    .summary("send requests from a YAML or JSON file, and show the answers")
    .description("Send a file's requests one after another, and show the answers. Exits with 1 if any is no success.")
    .argument("<uri>", URI_HELP)
    .argument("<file>", REQUESTS_HELP)
    .addOption(formatOption("how to show the answers", "tree", "json", "hex", "summary"))
    .option("--new-sessions", "replace each Session-Id of the file with a fresh one")
    .addOption(setOption())
    .option("-v, --verbose", "show the requests too, as they were sent");
  withConnectionOptions(withDictionaryOptions(command))
    .addHelpText(
      "after",
      examples(
        "send aaa://127.0.0.1:3868 ccr.yaml",
        "decode trace.pcap -c CCR -f json | diameter send 127.0.0.1:3868 - --new-sessions",
      ),
    )
    .action((uri: string, file: string, options: SendOptions) =>
      start(async (terminal) => (await import("../send.js")).send(uri, file, options, terminal)),
    );
}
