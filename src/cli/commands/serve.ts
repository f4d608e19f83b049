import type { Command } from "commander";
import type { ServeOptions } from "../serve/serve.js";
import { examples, type Start } from "./shared.js";

export function serve(program: Command, start: Start): void {
  program
    .command("serve")
    .summary("run a simulated peer, a routing agent or a redirect agent")
    .description(
      "Run a simulated peer, a routing agent or a redirect agent. SIGHUP reloads the file; SIGINT or SIGTERM drains and stops.",
    )
    .argument("[config]", "the configuration, in YAML or JSON")
    .option("--check", "check the configuration, and exit")
    .option("--explain <requests>", "say which partner, rules and route the requests of this file would meet, and exit")
    .option("--from <peer>", "the peer that those requests come from (default: their Origin-Host)")
    .option("--pcap <file>", "record every message in a pcapng file")
    .option("--schema", "print the configuration's JSON Schema, for editors, and exit")
    .option("-v, --verbose", "print a line for each request")
    .addHelpText("after", examples("serve ocs.yaml --verbose", "serve core-dra.yaml --check --explain ulr.json"))
    .addHelpText(
      "after",
      "\nA small configuration:\n  originHost: ocs.example.org\n  listen: { port: 3868 }\n  answers:\n    - command: Credit-Control\n      answer: { resultCode: DIAMETER_SUCCESS }",
    )
    .action((file: string | undefined, options: ServeOptions) =>
      start(async (terminal) => (await import("../serve/serve.js")).serve(file, options, terminal)),
    );
}
