import type { Command } from "commander";
import type { PingOptions } from "../ping.js";
import { count, seconds } from "../option-values.js";
import { examples, formatOption, withConnectionOptions, URI_HELP, type Start } from "./shared.js";

export function ping(program: Command, start: Start): void {
  const command = program
    .command("ping")
    .summary("show a peer's capabilities and its watchdog round trip")
    .description(
      "Show a peer's CEA, then time watchdog requests. Without --application it advertises relay, which any peer accepts.",
    )
    .argument("<uri>", URI_HELP)
    .option("-n, --count <number>", "how many watchdog requests to send", count, 3)
    .option("-i, --interval <seconds>", "the time between them", seconds, 0.2)
    .addOption(
      formatOption("how to show the outcome; json has capabilities, answered and roundTripMs", "text", "json"),
    );
  withConnectionOptions(command)
    .addHelpText("after", examples("ping aaa://127.0.0.1:3868", "ping aaas://hss.example.org --ca ca.pem -a S6a"))
    .action((uri: string, options: PingOptions) =>
      start(async (terminal) => (await import("../ping.js")).ping(uri, options, terminal)),
    );
}
