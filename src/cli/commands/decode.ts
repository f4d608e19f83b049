import type { Command } from "commander";
import type { DecodeOptions } from "../decode/decode.js";
import { collect } from "../option-values.js";
import { examples, formatOption, withDictionaryOptions, type Start } from "./shared.js";

export function decode(program: Command, start: Start): void {
  const command = program
    .command("decode")
    .summary("show the messages in a capture, in raw bytes or in hex")
    .description("Show the Diameter messages in pcap, pcapng, raw bytes or hex, gzipped or not, on any port.")
    .argument("[files...]", "what to read (default: standard input)")
    .addOption(formatOption("how to show them", "tree", "json", "hex", "flow", "mermaid"))
    .option("-s, --session <text>", "only sessions whose Session-Id contains this (repeatable)", collect)
    .option("-c, --command <command>", "only this command: 272, Credit-Control, CCR (repeatable)", collect)
    .option("-a, --application <id>", "only this application: 4, Gx, S6a (repeatable)", collect)
    .option("--validate", "check each message against its grammar, and exit with 1 if any is at fault");
  withDictionaryOptions(command)
    .addHelpText(
      "after",
      examples(
        "decode trace.pcapng --format flow --application Gx",
        "decode trace.pcap.gz --command CCR --format json > requests.json",
        "tcpdump -U -w - port 3868 | diameter decode",
      ),
    )
    .action((files: string[], options: DecodeOptions) =>
      start(async (terminal) => (await import("../decode/decode.js")).decode(files, options, terminal)),
    );
}
