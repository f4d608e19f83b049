import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import type { Credentials } from "../../transport/support/certificates.js";

/** Milliseconds to wait for a line: enough for an emulated machine, and less than a test's own limit. */
const PATIENCE = 100_000;
const KEPT_LINES = 10_000;

/** Another stack's process, with a scratch folder and its output to wait on. */
export class Daemon {
  /** The latest lines of its standard output and error. */
  readonly lines: string[] = [];
  readonly folder = mkdtempSync(join(tmpdir(), "diameter-peer-"));
  #child: ChildProcessWithoutNullStreams | undefined;
  #exited: Promise<unknown> = Promise.resolve();
  #hasExited = false;
  #forks = false;
  readonly #watchers = new Set<(line?: string) => void>();
  readonly #killOnExit = () => this.signal("SIGKILL");

  get pid() {
    return this.#child?.pid;
  }

  /** Writes a file into the scratch folder, and returns its path. */
  file(name: string, text: string) {
    const path = join(this.folder, name);
    writeFileSync(path, text);
    return path;
  }

  credentialFiles({ key, cert, ca }: Credentials): Credentials {
    return { key: this.file("key.pem", key), cert: this.file("cert.pem", cert), ca: this.file("ca.pem", ca) };
  }

  /** @param forks - Whether it starts processes of its own, which must then get each signal too. */
  spawn(program: string, args: string[], { forks = false } = {}) {
    const child = (this.#child = spawn(program, args, { cwd: this.folder, detached: forks }));
    this.#forks = forks;
    const onLine = (line: string) => {
      if (this.lines.push(line) > 2 * KEPT_LINES) this.lines.splice(0, KEPT_LINES);
      for (const watcher of this.#watchers) watcher(line);
    };
    for (const input of [child.stdout, child.stderr]) createInterface({ input }).on("line", onLine);
    child.stdin.on("error", () => {});
    process.once("exit", this.#killOnExit);
    this.#exited = once(child, "close")
      .catch((error: Error) => onLine(`Cannot run ${program}; is its Debian package installed? ${error.message}`))
      .finally(() => {
        this.#hasExited = true;
        process.off("exit", this.#killOnExit);
        for (const watcher of this.#watchers) watcher();
      });
  }

  write(line: string) {
    this.#child!.stdin.write(`${line}\n`);
  }

  signal(signal: NodeJS.Signals) {
    if (!this.#forks || this.pid === undefined) this.#child?.kill(signal);
    else if (!this.#hasExited) {
      try {
        process.kill(-this.pid, signal);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
      }
    }
  }

  /** Suspends the process, and waits until all its threads stand still, which takes a while on a busy machine. */
  async freeze() {
    this.signal("SIGSTOP");
    const tasks = `/proc/${this.pid}/task`;
    const isStopped = (thread: string) => /^State:\s+T/m.test(readFileSync(`${tasks}/${thread}/status`, "utf8"));
    await this.until("stop", () => readdirSync(tasks).every(isStopped));
  }

  /** The `nth` line that matches, past or future. Fails, with the output, if the process ends or takes too long. */
  waitFor(pattern: RegExp, nth = 1) {
    return new Promise<string>((resolve, reject) => {
      const found = this.lines.filter((line) => pattern.test(line));
      const watcher = (line?: string) => {
        if (line !== undefined && pattern.test(line)) found.push(line);
        if (found.length < nth && line !== undefined) return;
        clearTimeout(timer);
        this.#watchers.delete(watcher);
        if (found.length >= nth) return resolve(found[nth - 1]!);
        reject(new Error(`No line ${nth} matching ${pattern} in:\n${this.lines.slice(-60).join("\n")}`));
      };
      const timer = setTimeout(watcher, PATIENCE).unref();
      this.#watchers.add(watcher);
      if (found.length >= nth || this.#hasExited) watcher();
    });
  }

  /** Waits for what the process does without a word. Fails like `waitFor`. */
  async until(deed: string, isDone: () => boolean) {
    for (const deadline = performance.now() + PATIENCE; !isDone(); await sleep(5)) {
      if (!this.#hasExited && performance.now() < deadline) continue;
      throw new Error(`The process did not ${deed}:\n${this.lines.slice(-60).join("\n")}`);
    }
  }

  /** Ends the process, by default with no goodbye to its peers, and removes its folder. */
  async stop(signal: NodeJS.Signals = "SIGKILL") {
    this.signal(signal);
    await this.#exited;
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** A port that was free on loopback a moment ago, for a program that cannot take port 0. It is never `taken`. */
export async function freePort(taken?: number): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port === taken ? freePort(taken) : port;
}

/** As `freePort`, for UDP. */
export async function freeUdpPort(): Promise<number> {
  const socket = createSocket("udp4").bind(0, "127.0.0.1");
  await once(socket, "listening");
  const { port } = socket.address();
  await once(socket.close(), "close");
  return port;
}
