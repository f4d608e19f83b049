import { DiameterError } from "../message/index.js";
import { CommandError } from "./errors.js";
import { EXIT, type ExitCode } from "./exit.js";
import { type Io, Terminal } from "./terminal.js";

/** Runs a subcommand, and turns whatever it throws into lines on standard error and an exit code. */
export async function execute(io: Io, subcommand: (terminal: Terminal) => Promise<ExitCode>): Promise<ExitCode> {
  const terminal = new Terminal(io);
  const fail = (error: unknown): ExitCode => report(error, terminal);
  const status = await subcommand(terminal).catch(fail);
  return terminal.close().then(() => (status === EXIT.ok && terminal.isClosed ? EXIT.outputClosed : status), fail);
}

function report(error: unknown, terminal: Terminal): ExitCode {
  if (error instanceof DiameterError) {
    const { lines, exitCode } = error instanceof CommandError ? error : new CommandError(error.message);
    for (const line of lines) terminal.error(line);
    return exitCode;
  }
  terminal.error("an unexpected failure, which is a bug in ts-diameter:");
  for (const line of String(error instanceof Error ? error.stack : error).split("\n")) terminal.note(line);
  return EXIT.internal;
}
