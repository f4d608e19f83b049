// What the definitions of the subcommands have in common.
import { type Command, Option } from "commander";
import type { ExitCode } from "../exit.js";
import { collect, collectAddress, seconds } from "../option-values.js";
import type { Terminal } from "../terminal.js";

export type Start = (subcommand: (terminal: Terminal) => Promise<ExitCode>) => Promise<void>;

export const URI_HELP =
  "the peer, such as 127.0.0.1:3868 or aaa://ocs.example.org; aaas:// is TLS, and ;transport=sctp is SCTP";

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line.startsWith("tcpdump") ? "" : "diameter "}${line}`).join("\n")}`;
}

export function formatOption(description: string, ...choices: string[]): Option {
  return new Option("-f, --format <format>", description).choices(choices).default(choices[0]);
}

export function withDictionaryOptions(command: Command): Command {
  return command
    .optionsGroup("Dictionaries:")
    .option("-d, --dictionary <file>", "also know this .dia or XML dictionary (repeatable)", collect)
    .option("--replace", "let it replace bundled definitions (the default, except for Wireshark's XML)")
    .option("--no-replace", "take from it only what is not bundled");
}

/** Adds the arguments and options of a command that runs a scenario against a peer, and any reports of its own. */
export function withScenario(command: Command, ...reports: Option[]): Command {
  withScenarioOptions(command)
    .argument("<uri>", URI_HELP)
    .argument("<file>", "requests or a scenario in YAML or JSON, or - for standard input");
  for (const report of reports) command.addOption(report);
  return withConnectionOptions(withDictionaryOptions(command));
}

function withScenarioOptions(command: Command): Command {
  return command
    .optionsGroup("Scenario:")
    .option(
      "--var <name=value>",
      "define ${name}; a range such as 0010..0099 gives each round the next value (repeatable)",
      collect,
    )
    .option(
      "--data <file>",
      "define a variable for each column of this CSV file; each round takes the next row (repeatable)",
      collect,
    )
    .option(
      "--set <key=value>",
      "set this key in every request; key= removes it, and {…} or […] is YAML (repeatable)",
      collect,
    )
    .optionsGroup("Reports:")
    .option("--junit <file>", "write the outcome of each step as JUnit XML")
    .option("--pcap <file>", "record all messages as pcapng, up to 1 GiB; a TLS link is recorded decrypted");
}

export function withConnectionOptions(command: Command): Command {
  return command
    .optionsGroup("Connection:")
    .option("--origin-host <name>", "our identity (default: the requests', or cli.example.org)")
    .option("--origin-realm <name>", "our realm (default: the requests', or the identity's domain)")
    .option(
      "--address <ip>",
      "dial this address instead of resolving the URI's host (repeat it for multi-homing)",
      collectAddress,
    )
    .option("-a, --application <id>", "also advertise this application, by id or name (repeatable)", collect)
    .option("-t, --timeout <seconds>", "how long to wait for the connection and for each answer", seconds, 5)
    .option("--ca <file>", "certificates to trust for aaas://, in PEM")
    .option("--cert <file>", "our certificate, in PEM")
    .option("--key <file>", "its private key, in PEM")
    .option("--insecure", "accept any certificate, instead of verifying the peer's");
}
