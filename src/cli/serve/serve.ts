// `diameter serve` passes a file's options to the public API. config/ reads the file, setup.ts makes the node, a mode
// (simulator/ or agent/) says what it does with requests, and reload.ts puts a changed file in force.
import { once } from "node:events";
import { PcapRecorder, serveOperations, StatusPage } from "../../application/index.js";
import type { Logger } from "../../node/index.js";
import { formatEndpoint } from "../capture/types.js";
import { causeOf, CommandError } from "../errors.js";
import { EXIT, type ExitCode } from "../exit.js";
import type { Terminal } from "../terminal.js";
import { explain } from "./agent/explain.js";
import { RedirectAgent } from "./agent/redirect.js";
import { Relay } from "./agent/relay.js";
import { configSchema } from "./config/config.js";
import { loggerFor, showTraffic } from "./log.js";
import { reload, type Running } from "./reload.js";
import { type Mode, setUp } from "./setup.js";
import { Simulator } from "./simulator/simulator.js";
import { storeOpener } from "./store.js";
import { Trace } from "./trace.js";

export interface ServeOptions {
  check?: boolean;
  explain?: string;
  from?: string;
  pcap?: string;
  schema?: boolean;
  verbose?: boolean;
}

const MODES = { peer: Simulator, relay: Relay, redirect: RedirectAgent };

export async function serve(path: string | undefined, options: ServeOptions, terminal: Terminal): Promise<ExitCode> {
  if (options.schema) {
    terminal.print(JSON.stringify(configSchema(), undefined, 2));
    return EXIT.ok;
  }
  if (path === undefined) throw new CommandError("missing required argument 'config'");
  if (options.from !== undefined && options.explain === undefined) throw new CommandError("--from needs --explain");
  // SIGHUP would end the process, and one that comes while it starts must not be lost either.
  const reloads = new Reloads();
  const stopListening = terminal.onReload(() => reloads.request());
  try {
    const setup = await setUp(path, terminal);
    const { node, file } = setup;
    const mode: Mode = new MODES[setup.config.mode](node);
    const running: Running = { path, node, mode, setup, trace: new Trace(node) };
    const change = await mode.prepare(setup);
    const [openStore, startTrace] = [storeOpener(setup), running.trace.prepare(setup)];
    if (options.explain !== undefined) {
      if (!(mode instanceof Relay)) throw file.error('--explain needs "mode: relay"', ["mode"]);
      await explain(options.explain, options.from, mode.policy!, setup);
    }
    change.guard?.(new Set());
    change.apply();
    if (options.check || options.explain !== undefined) terminal.note(`${path} is valid`);
    else await run(running, options, reloads, { openStore, startTrace });
    return EXIT.ok;
  } finally {
    stopListening();
  }
}

interface Starters {
  openStore: ReturnType<typeof storeOpener>;
  startTrace: () => Promise<void>;
}

async function run(
  running: Running,
  options: ServeOptions,
  reloads: Reloads,
  { openStore, startTrace }: Starters,
): Promise<void> {
  const { node } = running;
  const { config, file, terminal } = running.setup;
  const logger = (node.logger = loggerFor(terminal));
  if (options.verbose) showTraffic(node, terminal);
  const signal = terminal.stopSignal();
  // A node that only dials may have no socket or timer that keeps the process alive.
  const keepAlive = setInterval(() => {}, 2 ** 30);
  const opened: { close(): unknown }[] = [running.trace];
  try {
    if (options.pcap !== undefined) {
      const recorder = await PcapRecorder.open(options.pcap, { onWarning: (text) => logger.warn(text) });
      opened.push(recorder);
      recorder.attach(node);
    }
    await startTrace();
    const store = await openStore?.();
    if (store) opened.push((node.store = store));
    if (config.operations) {
      const { status, ...settings } = config.operations;
      const page = status ? new StatusPage(node) : undefined;
      if (page) opened.push(page);
      const server = await serveOperations(node, { ...settings, pages: page?.pages }).catch(file.blame("operations"));
      opened.push(server);
      const paths = `${status ? "/status, " : ""}${settings.metrics ? "/metrics, " : ""}/ready and /live`;
      logger.info(`Serving ${paths} on http://${formatEndpoint(server)}`);
    }
    await node.start().catch(file.blame("listen"));
    // Under npx, the process that the user has started is another one, which SIGHUP would end.
    if (running.path !== "-") logger.info(`To reload ${running.path}, run: kill -HUP ${process.pid}`);
    logger.info(`${node.originHost} is running`);
    reloads.serve(() => reloadAndReport(running, signal, logger));
    if (!signal.aborted) await once(signal, "abort");
    await reloads.end();
    running.mode.stop?.();
    const { drainTimeout } = running.setup.config;
    logger.info(`Draining for up to ${drainTimeout} s; requests in flight: ${node.unansweredRequests}`);
    await node.stop({ waitTimeout: drainTimeout });
    logger.info("Stopped");
  } finally {
    clearInterval(keepAlive);
    for (const each of opened.reverse()) await each.close();
  }
}

async function reloadAndReport(running: Running, signal: AbortSignal, logger: Logger): Promise<void> {
  const { path, setup } = running;
  try {
    if (path === "-") throw new CommandError("standard input cannot be read again");
    await reload(running, signal);
    logger.info(`Reloaded ${path}`);
  } catch (error) {
    for (const line of error instanceof CommandError ? error.lines : [causeOf(error)]) logger.error(line);
    logger.error(
      running.setup === setup ? "Not reloaded: the earlier configuration stays in force" : "Reloaded only in part",
    );
  }
}

/** Runs one reload at a time. Any number of signals during one lead to one more. */
class Reloads {
  #work: (() => Promise<void>) | undefined;
  #isWanted = false;
  #busy: Promise<void> | undefined;

  request(): void {
    this.#isWanted = true;
    if (this.#work !== undefined) this.#busy ??= this.#loop().finally(() => (this.#busy = undefined));
  }

  serve(work: () => Promise<void>): void {
    this.#work = work;
    if (this.#isWanted) this.request();
  }

  async end(): Promise<void> {
    this.#work = undefined;
    await this.#busy;
  }

  async #loop(): Promise<void> {
    while (this.#isWanted && this.#work !== undefined) {
      this.#isWanted = false;
      await this.#work();
    }
  }
}
