import { type Command, Option } from "commander";
import type { MakeOptions } from "../make.js";
import { collect } from "../option-values.js";
import { examples, formatOption, type Start } from "./shared.js";

export function make(program: Command, start: Start): void {
  program
    .command("make")
    .summary("compile dictionaries to TypeScript classes, or convert them to .dia")
    .description("Compile OTP .dia, go-diameter XML or Wireshark XML dictionaries to typed classes, or to .dia.")
    .argument("<files...>", "the dictionaries")
    .option("-o, --out <folder>", "where to write", ".")
    .option("-I, --include <folder>", "where to look for inherited dictionaries (repeatable)", collect)
    .addOption(formatOption("what to write", "ts", "dia"))
    .option("--name <name>", "replace the dictionary's @name")
    .option("--prefix <prefix>", "replace its @prefix")
    .option("--inherits <name>", "add an @inherits; - drops all, and Old/New replaces one (repeatable)", collect)
    .option("--flatten", "copy in what is inherited")
    .addOption(new Option("--stdout", "print instead of writing files").conflicts("out"))
    .addHelpText("after", examples("make acme.dia --out src/diameter", "make acme.xml --format dia --stdout"))
    .action((files: string[], options: MakeOptions) =>
      start(async (terminal) => (await import("../make.js")).makeFiles(files, options, terminal)),
    );
}
