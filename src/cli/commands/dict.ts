import type { Command } from "commander";
import type { DictionaryOptions } from "../dictionaries.js";
import { examples, withDictionaryOptions, type Start } from "./shared.js";

export function dict(program: Command, start: Start): void {
  const command = program
    .command("dict")
    .description("look up an AVP, a command, an application or a result")
    .argument("<name-or-code>", "a name or part of one, a code, or VENDOR:CODE");
  withDictionaryOptions(command)
    .addHelpText("after", examples("dict Subscription-Id", "dict ULR", "dict 5030", "dict 10415:1032"))
    .action((query: string, options: DictionaryOptions) =>
      start(async (terminal) => (await import("../dict/dict.js")).dict(query, options, terminal)),
    );
}
