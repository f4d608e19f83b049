// Runs the stacks' programs, each on a core of its own, and measures them.
import { execFile, execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { compileDictionaries, compileErlang } from "../../test/interop/support/build.js";
import { Daemon, freePort } from "../../test/interop/support/daemon.js";

export const STACKS = ["ts-diameter", "otp", "npm-diameter"] as const;
export type Stack = (typeof STACKS)[number];
export type Workload =
  "gy" | "gy-varied" | "gy-subscribers" | "mix" | "gy-reversed" | "gy-x10" | "gy-x100" | "s6a" | "gx";

/** The npm package's dictionary lacks AVPs of the S6a and Gx messages, such as MSISDN and Max-Requested-Bandwidth-UL. */
export function stacksFor(workload: Workload): Stack[] {
  return STACKS.filter((stack) => stack !== "npm-diameter" || workload.startsWith("gy"));
}

export type Command = [program: string, ...args: (string | number)[]];

export interface Timing {
  warmUp: number;
  seconds: number;
  /** How often the figures behind the main targets are taken, for their median. */
  rounds: number;
  /** Whether the run only has to show that everything works. */
  isQuick?: boolean;
}

export interface Load {
  workload: Workload;
  connections: number;
  /** Requests in flight on each connection. */
  window: number;
  /** Time watchdog requests in place of the others. */
  watchdog?: boolean;
  /** In place of the run's own. */
  warmUp?: number;
  seconds?: number;
  /** The processes of the server's store. */
  storePids?: number[];
}

/** Answers per second, CPU microseconds per answer in the server and in its store, latencies in microseconds, and peak resident megabytes. */
export type Figures = Record<"rate" | "cpu" | "storeCpu" | "p50" | "p99" | "memory", number>;

/** One scheduler that never spins, so that CPU time is work. */
const ERLANG = "-noinput +S 1:1 +SDcpu 1:1 +sbwt none +sbwtdcpu none +sbwtdio none".split(" ");
const TIMEOUT = 240_000;

export const benchFile = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export class Lab {
  readonly timing: Timing;
  /** The core of the program that is measured, and that of its counterpart. */
  readonly cores = usableCores();
  readonly #folder = mkdtempSync(join(tmpdir(), "diameter-bench-"));
  readonly #served = new Map<string, Figures>();
  #erlangPath: string[] | undefined;

  constructor(timing: Timing) {
    this.timing = timing;
    process.once("exit", () => rmSync(this.#folder, { recursive: true, force: true }));
  }

  async prepare(): Promise<void> {
    await this.run(["cc", "-O2", "-o", "load", benchFile("harness/load.c")]);
    await this.run([process.execPath, benchFile("harness/write-messages.mjs")]);
  }

  /** Writes a file into the programs' working directory. */
  write(name: string, text: string): void {
    writeFileSync(join(this.#folder, name), text);
  }

  message(workload: Workload, kind: "request" | "answer"): Buffer {
    return readFileSync(join(this.#folder, `${workload}.${kind}`));
  }

  /** The command for one of a stack's programs. */
  command(stack: Stack | "floor", program: string, ...args: (string | number)[]): Command {
    if (stack === "floor") return [process.execPath, benchFile("stacks/floor.mjs"), ...args];
    if (stack !== "otp") return [process.execPath, benchFile(`stacks/${stack}/${program}.mjs`), ...args];
    if (this.#erlangPath === undefined) {
      const folders = compileDictionaries(["ts32299_ro", "ts29272_s6a", "ts29212_gx"]);
      this.#erlangPath = [compileErlang(benchFile("stacks/otp/bench.erl"), folders), ...folders];
    }
    return ["erl", ...ERLANG, "-pa", ...this.#erlangPath, "-run", "bench", program, ...args];
  }

  /** Runs a program to its end, and returns its output. */
  async run(command: Command, core?: string): Promise<string> {
    const [program, ...args] = pinned(command, core);
    try {
      return (await promisify(execFile)(program!, args, { cwd: this.#folder, timeout: TIMEOUT })).stdout;
    } catch (error) {
      const { message, stdout = "" } = error as Error & { stdout?: string };
      throw new Error(`${message}\n${stdout}`, { cause: error });
    }
  }

  /** Runs a program that measures itself, and returns what it found. */
  async result<T>(command: Command, core = this.cores[0]): Promise<T> {
    const output = await this.run(command, core);
    return JSON.parse(/^result (.*)$/m.exec(output)?.[1] ?? output) as T;
  }

  /** Keeps a server running for as long as `use` takes. Without a core it may use all. */
  async withServer<T>(
    commandFor: (port: number) => Command,
    core: string | undefined,
    use: (port: number, pid: number, server: Daemon) => Promise<T>,
  ): Promise<T> {
    const port = await freePort();
    const command = pinned(commandFor(port), core);
    const server = new Daemon();
    server.spawn("env", ["-C", this.#folder, ...command]);
    try {
      await server.waitFor(/^ready$| is running/);
      return await use(port, server.pid!, server).catch((error: Error) => {
        throw new Error(`${error.message}\nThe server said:\n${server.lines.slice(0, 30).join("\n")}`, {
          cause: error,
        });
      });
    } finally {
      await server.stop();
    }
  }

  /** Loads a running server. It throws unless every answer is right. */
  async load(port: number, pid: number, load: Load, core: string | undefined): Promise<Figures> {
    const { workload, connections, window, watchdog, storePids = [], warmUp = this.timing.warmUp } = load;
    const { seconds = this.timing.seconds } = load;
    const options = [
      "-c",
      connections,
      "-w",
      window,
      "-u",
      warmUp,
      "-s",
      seconds,
      "-p",
      pid,
      ...storePids.flatMap((each) => ["-q", each]),
      ...(watchdog ? ["-d"] : []),
    ];
    const output = await this.run(["./load", ...options, port, `${workload}.request`, `${workload}.answer`], core);
    const kibibytes = /^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))![1];
    return { ...(JSON.parse(output) as Figures), memory: (Number(kibibytes) * 1024) / 1e6 };
  }

  /**
   * Measures each stack's server under one load, taking turns for `rounds`, and gives the medians. A figure is taken
   * once in a run, so that all sections show the same.
   */
  async serve<S extends Stack | "floor">(stacks: readonly S[], load: Load, rounds = 1): Promise<Record<S, Figures>> {
    const key = (stack: S): string => [stack, load.workload, load.connections, load.window].join();
    const missing = stacks.filter((stack) => !this.#served.has(key(stack)));
    const runs = await this.inTurns(
      missing.map((stack) => () => this.serveOnce(stack, load)),
      rounds,
    );
    missing.forEach((stack, index) => this.#served.set(key(stack), runs[index]!));
    return Object.fromEntries(stacks.map((stack) => [stack, this.#served.get(key(stack))])) as Record<S, Figures>;
  }

  /** Takes each measurement in turn, for as many rounds as the run has, and gives the medians. */
  async inTurns(measurements: readonly (() => Promise<Figures>)[], rounds = this.timing.rounds): Promise<Figures[]> {
    const runs = measurements.map((): Figures[] => []);
    for (let round = 0; round < rounds; round++) {
      for (const [index, measure] of measurements.entries()) runs[index]!.push(await measure());
    }
    return runs.map(medians);
  }

  /** A new measurement, which no other section shares. */
  serveOnce(stack: Stack | "floor", load: Load): Promise<Figures> {
    // The npm package reads one message per chunk, and stalls with more than one in flight on a connection.
    const spread = stack === "npm-diameter" ? { connections: load.connections * load.window, window: 1 } : {};
    const application = load.workload.split("-")[0]!;
    return this.withServer(
      (port) => this.command(stack, "server", port, application),
      this.cores[0],
      (port, pid) => this.load(port, pid, { ...load, ...spread }, this.cores[1]),
    );
  }
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

function medians(runs: readonly Figures[]): Figures {
  const names = Object.keys(runs[0]!) as (keyof Figures)[];
  return Object.fromEntries(names.map((name) => [name, median(runs.map((run) => run[name]))])) as Figures;
}

function pinned(command: Command, core: string | undefined): string[] {
  return [...(core === undefined ? [] : ["taskset", "-c", core]), ...command.map(String)];
}

/** The first and last of the cores that this process may use. */
function usableCores(): [string, string] {
  const list = execFileSync("taskset", ["-cp", String(process.pid)], { encoding: "utf8" });
  const cores = list.split(":").at(-1)!.match(/\d+/g)!;
  return [cores[0], cores.at(-1)!];
}
