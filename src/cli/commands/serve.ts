import type { Command } from "commander";
import type { ServeOptions } from "../serve/serve.js";
import { examples, type Start } from "./shared.js";

export function serve(program: Command, start: Start): void {
  program
    .command("serve")
    .summary("run a simulated peer, a relay or a redirect agent")
    .description("Run a simulated peer, a relay or a redirect agent until SIGINT or SIGTERM, then drain.")
    .argument("<config>", "the configuration, in YAML or JSON")
    .option("--check", "check the configuration, and exit")
    .option("-v, --verbose", "print a line for each request")
    .addHelpText("after", examples("serve ocs.yaml --verbose", "serve relay.yaml --check"))
    .addHelpText(
      "after",
      "\nA small configuration:\n  originHost: ocs.example.org\n  listen: { port: 3868 }\n  answers:\n    - command: Credit-Control\n      answer: { resultCode: DIAMETER_SUCCESS }",
    )
    .action((file: string, options: ServeOptions) =>
      start(async (terminal) => (await import("../serve/serve.js")).serve(file, options, terminal)),
    );
}
