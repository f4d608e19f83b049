import { DictionaryError, formatDiagnostic, make } from "../dictionary/index.js";
import { escapeText } from "../message/index.js";
import { EXIT, type ExitCode } from "./exit.js";
import type { Terminal } from "./terminal.js";

export interface MakeOptions {
  out: string;
  include?: string[];
  format: "ts" | "dia";
  name?: string;
  prefix?: string;
  inherits?: string[];
  flatten?: boolean;
  stdout?: boolean;
}

export function makeFiles(sources: string[], { out, stdout, ...options }: MakeOptions, terminal: Terminal): ExitCode {
  try {
    const { files, warnings } = make(sources, { ...options, outdir: out, return: stdout ?? false });
    for (const warning of warnings) terminal.note(formatDiagnostic(warning));
    for (const { path, text } of files) {
      if (stdout && files.length > 1) terminal.print(`${options.format === "ts" ? "//" : ";;"} ${escapeText(path)}`);
      terminal.print(stdout ? text.trimEnd().split("\n").map(escapeText).join("\n") : escapeText(path));
    }
    return EXIT.ok;
  } catch (error) {
    if (!(error instanceof DictionaryError)) throw error;
    // Each line has a compiler's form, which editors can follow, and needs no prefix.
    for (const line of error.message.split("\n")) terminal.note(line);
    return EXIT.usage;
  }
}
