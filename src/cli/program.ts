import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { decode } from "./commands/decode.js";
import { demo } from "./commands/demo.js";
import { dict } from "./commands/dict.js";
import { load } from "./commands/load.js";
import { make } from "./commands/make.js";
import { migrate } from "./commands/migrate.js";
import { ping } from "./commands/ping.js";
import { send } from "./commands/send.js";
import { serve } from "./commands/serve.js";
import { examples, type Start } from "./commands/shared.js";
import { EXIT, type ExitCode } from "./exit.js";
import type { Io } from "./terminal.js";

/** Runs the `diameter` command with these arguments, and gives its exit code. */
export async function run(args: string[], io: Io): Promise<ExitCode> {
  let status: ExitCode = EXIT.ok;
  // Each subcommand's code, and the library itself, is loaded only when it runs.
  const start: Start = async (subcommand) => {
    status = await (await import("./execute.js")).execute(io, subcommand);
  };
  const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };
  const program = new Command("diameter")
    .description("Read Diameter traces, send requests, simulate peers and load servers.")
    .version(version)
    .configureOutput({ writeOut: (text) => io.stdout.write(text), writeErr: (text) => io.stderr.write(text) })
    .showHelpAfterError("(add --help for the options and examples)")
    .exitOverride()
    .addHelpText("after", examples("demo", "decode trace.pcapng --format flow", "ping aaa://127.0.0.1:3868"))
    .addHelpText(
      "after",
      "\nExit codes: 0 success, 1 a negative outcome, 2 bad arguments or input, 3 no peer or no answer, 141 the output was closed early.",
    );
  for (const define of [decode, send, ping, load, serve, dict, make, migrate, demo]) define(program, start);
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  }
  return status;
}
