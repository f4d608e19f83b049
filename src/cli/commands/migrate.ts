import { type Command, InvalidArgumentError } from "commander";
import type { MigrationOptions } from "../../application/index.js";
import { examples, type Start } from "./shared.js";

function pattern(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch {
    throw new InvalidArgumentError("Expected a regular expression, such as '^user:(\\d+):'.");
  }
}

export function migrate(program: Command, start: Start): void {
  program
    .command("migrate")
    .summary("copy a service's data from a single Redis into a Redis Cluster")
    .description(
      "Copies a service's balances, sessions and answers from a single Redis into a Redis Cluster, and compares the " +
        "copy. Stop the servers first. The single Redis is only read, and a run that was cut short can be made again.",
    )
    .argument("<from>", "the URL of the single Redis")
    .argument("<to...>", "the URLs of some of the cluster's nodes")
    .option("--prefix <text>", "the prefix of the service's keys", "diameter:")
    .option("--tag <pattern>", "put braces around what its group matches in a key, to make that the partition", pattern)
    .option("--session-partition <path>", "the property of a session's state that holds its partition")
    .addHelpText(
      "after",
      examples(
        "migrate redis://127.0.0.1:6379 redis://127.0.0.1:7000",
        "migrate redis://127.0.0.1:6379 redis://127.0.0.1:7000 --tag '^user:(\\d+):' --session-partition imsi",
      ),
    )
    .action((from: string, to: string[], options: MigrationOptions) =>
      start(async (terminal) => (await import("../migrate.js")).migrate(from, to, options, terminal)),
    );
}
