import type { Command } from "commander";
import type { DecodeOptions } from "../decode/index.js";
import { collect } from "../option-values.js";
import { examples, formatOption, withDictionaryOptions, type Start } from "./shared.js";

export function decode(program: Command, start: Start): void {
  const command = program
    .command("decode")
    .summary("show the messages in a capture, in raw bytes or in hex")
    .description("Show the Diameter messages in pcap, pcapng, raw bytes, hex or logs, gzipped or not, on any port.")
    .argument("[files...]", "what to read (default: standard input)")
    .addOption(formatOption("how to show them", "tree", "json", "hex", "flow", "mermaid", "html", "yaml"))
    .option("--stats", "instead, count requests, results and latency by peer and command; takes --format json")
    .option("--validate", "check each message against its grammar, and exit with 1 if any is at fault")
    .optionsGroup("Filters:")
    .option("--failed", "only transactions that failed, had a service refused or went unanswered")
    .option("--subscriber <number>", "only this IMSI or MSISDN, in all its sessions (repeatable)", collect)
    .option("--no-watchdog", "hide the base protocol's CER, DWR and DPR, with their answers")
    .option("-s, --session <text>", "only sessions whose Session-Id contains this (repeatable)", collect)
    .option("-c, --command <command>", "only this command: 272, Credit-Control, CCR (repeatable)", collect)
    .option("-a, --application <id>", "only this application: 4, Gx, S6a (repeatable)", collect);
  withDictionaryOptions(command)
    .addHelpText(
      "after",
      examples(
        "decode trace.pcapng --format flow --application Gx",
        "decode trace.pcapng --failed --subscriber 001010000000001",
        "decode trace.pcapng --no-watchdog --format html > trace.html",
        "decode trace.pcapng --subscriber 15550100 --format yaml > scenario.yaml",
        "decode trace.pcap.gz --command CCR --format json > requests.json",
        "tcpdump -U -w - port 3868 | diameter decode",
      ),
    )
    .action((files: string[], options: DecodeOptions) =>
      start(async (terminal) => (await import("../decode/index.js")).decode(files, options, terminal)),
    );
}
