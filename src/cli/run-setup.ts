// What `send` and `load` both need before they connect.
import type { Purpose } from "./client.js";
import { type DictionaryOptions, dictionaryWith } from "./dictionaries.js";
import type { OutputOptions, Outputs } from "./reports/index.js";
import { Inbox, readScenario, type Run, type ScenarioOptions, Waits } from "./scenario/index.js";
import type { Terminal } from "./terminal.js";

export interface RunOptions extends ScenarioOptions, DictionaryOptions, OutputOptions {
  timeout: number;
}

/** It serves as the purpose of a connection, and as a run once the command has said how it reports. */
export type RunSetup = Purpose & Omit<Run, "keepsSessionIds" | "report">;

/** Reads the dictionaries and the scenario. Ctrl-C then ends every pause and await. */
export async function setUpRun(
  file: string,
  options: RunOptions,
  { recorder }: Outputs,
  terminal: Terminal,
): Promise<RunSetup> {
  const dictionary = await dictionaryWith(options, terminal);
  const scenario = await readScenario(file, options, dictionary, terminal);
  const [signal, waits] = [terminal.stopSignal(), new Waits()];
  signal.addEventListener("abort", () => waits.endAll());
  return { scenario, dictionary, inbox: new Inbox(), waits, timeout: options.timeout, recorder, signal };
}
