// The `trace` section, which a reload can start, change and end.
import { rename, stat } from "node:fs/promises";
import { isDeepStrictEqual } from "node:util";
import { PcapRecorder, traceFilter } from "../../application/index.js";
import type { Node } from "../../node/index.js";
import { causeOf } from "../errors.js";
import { explainOptions, selectorOf } from "./agent/options.js";
import type { Config } from "./config/config.js";
import type { Setup } from "./setup.js";

const SMALLEST_FILE = 1024;

export class Trace {
  readonly #node: Node;
  #settings: Config["trace"];
  #recorder: PcapRecorder | undefined;

  constructor(node: Node) {
    this.#node = node;
  }

  /** Checks the section, and gives the step that puts it in force. If that fails, the trace that runs goes on. */
  prepare({ config, file, pathOf }: Setup): () => Promise<void> {
    const settings = config.trace;
    if (settings === undefined) return () => this.close();
    const node = this.#node;
    const { dictionary } = node;
    const place = file.at("trace");
    const { file: name, maxBytes, peers, ...content } = settings;
    if (maxBytes < SMALLEST_FILE) throw place.error(`a trace needs ${SMALLEST_FILE} bytes or more`, ["maxBytes"]);
    const filter = explainOptions(place, () =>
      traceFilter({ ...selectorOf(content, place, dictionary), peers, dictionary }),
    );
    return async () => {
      if (isDeepStrictEqual(settings, this.#settings)) return;
      const path = pathOf(name);
      await keepEarlier(path).catch((error) => Promise.reject(place.error(`${path}: ${causeOf(error)}`, ["file"])));
      const onWarning = (text: string): void => node.logger?.warn(text);
      const recorder = await PcapRecorder.open(path, { maxBytes, filter, onWarning }).catch(place.blame("file"));
      const closed = this.close();
      recorder.attach(node);
      [this.#recorder, this.#settings] = [recorder, settings];
      node.logger?.info(`Tracing to ${path}`);
      await closed;
    };
  }

  async close(): Promise<void> {
    const recorder = this.#recorder;
    this.#recorder = this.#settings = undefined;
    // A write that failed was logged when it did.
    await recorder?.close().catch(() => {});
  }
}

/** A restart must not wipe out the trace of what led to it. */
async function keepEarlier(path: string): Promise<void> {
  const found = await stat(path).catch(() => undefined);
  if (found?.isFile() && found.size > 0) await rename(path, `${path}.1`);
}
