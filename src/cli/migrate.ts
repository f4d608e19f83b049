import { migrateToCluster, type MigrationOptions } from "../application/index.js";
import { StoreError } from "../node/index.js";
import { CommandError } from "./errors.js";
import { EXIT, type ExitCode } from "./exit.js";
import type { Terminal } from "./terminal.js";

export async function migrate(
  from: string,
  to: string[],
  options: MigrationOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  const { values, sessions, answers, example } = await migrateToCluster(from, to, options).catch((error: unknown) => {
    if (!(error instanceof StoreError)) throw error;
    const isUnreachable = /^(Cannot connect|A Redis command failed|Redis is not connected)/.test(error.message);
    throw new CommandError(error.message, isUnreachable ? EXIT.unreachable : EXIT.negative);
  });
  terminal.print(`Copied and compared: values ${values}, sessions ${sessions}, answers ${answers}.`);
  if (example)
    terminal.print(
      `For example, the key ${JSON.stringify(example[0])} is in the partition ${JSON.stringify(example[1])}.`,
    );
  terminal.print("Start the servers on the cluster now.");
  return EXIT.ok;
}
