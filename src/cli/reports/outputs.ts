import { open, stat, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { PcapRecorder } from "../../application/index.js";
import { causeOf, CommandError } from "../errors.js";
import type { Terminal } from "../terminal.js";
import { JUnitReport } from "./junit.js";

export interface OutputOptions {
  junit?: string;
  pcap?: string;
  html?: string;
  data?: string[];
}

export class Outputs {
  /** The page for `--html`, once there is one. */
  html: string | undefined;

  private constructor(
    readonly junit: JUnitReport | undefined,
    readonly recorder: PcapRecorder | undefined,
  ) {}

  /** Runs `work`, and then writes the files. A failure of `work` is in the JUnit report too. */
  static async during<T>(
    scenario: string,
    options: OutputOptions,
    terminal: Terminal,
    work: (outputs: Outputs) => Promise<T>,
  ): Promise<T> {
    const { junit, pcap, html } = options;
    await refuseOverwriting([scenario, ...(options.data ?? [])], [junit, pcap, html]);
    // Emptied now, so that an earlier run's report is never taken for this one's.
    for (const path of [junit, html])
      if (path !== undefined) await (await open(path, "w").catch(cannotWrite(path))).close();
    const recorder =
      pcap === undefined ? undefined : await PcapRecorder.open(pcap, { onWarning: (text) => terminal.warn(text) });
    const outputs = new Outputs(junit === undefined ? undefined : new JUnitReport(scenario), recorder);
    try {
      return await work(outputs);
    } catch (error) {
      outputs.junit?.add(false, () => ({ name: "the run", seconds: 0, problems: [causeOf(error)], isError: true }));
      throw error;
    } finally {
      if (junit !== undefined) await writeFile(junit, String(outputs.junit)).catch(cannotWrite(junit));
      if (html !== undefined && outputs.html) await writeFile(html, outputs.html).catch(cannotWrite(html));
      await recorder?.close();
      if (recorder?.dropped) terminal.warn(`${recorder.dropped} messages are not in ${pcap}`);
    }
  }
}

function cannotWrite(path: string): (error: unknown) => never {
  return (error) => {
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new CommandError(`cannot write ${path}: ${isMissing ? "no such folder" : causeOf(error)}`);
  };
}

async function refuseOverwriting(inputs: string[], outputs: (string | undefined)[]): Promise<void> {
  const identify = (path: string): Promise<string> =>
    stat(path).then(
      ({ dev, ino }) => `${dev} ${ino}`,
      () => resolve(path),
    );
  const taken = new Set(await Promise.all(inputs.map(identify)));
  for (const path of outputs) {
    if (path === undefined) continue;
    const identity = await identify(path);
    if (taken.has(identity)) throw new CommandError(`${path} is named twice, and would be overwritten`);
    taken.add(identity);
  }
}
