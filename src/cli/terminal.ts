import type { EventEmitter } from "node:events";
import type { Readable, Writable } from "node:stream";
import { escapeText } from "../message/index.js";
import { causeOf, CommandError } from "./errors.js";

type Output = Writable & { isTTY?: boolean };

/** What the command uses of `process`. */
export interface Io extends Pick<EventEmitter, "on" | "once" | "off"> {
  stdin: Readable & { isTTY?: boolean };
  stdout: Output;
  stderr: Output;
  env: Record<string, string | undefined>;
}

const COLOURS = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39], yellow: [33, 39], cyan: [36, 39] };
const STOP_SIGNALS = ["SIGINT", "SIGTERM"];
const MAX_BACKLOG = 4 * 1024 * 1024;
const ERASE_LINE = "\r\x1b[K";

/** Functions that colour a text, or leave it as it is where the output is no terminal. */
export type Style = Record<keyof typeof COLOURS, (text: string) => string>;

function styleFor(stream: Output, env: Io["env"]): Style {
  const isOn = stream.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb";
  const entries = Object.entries(COLOURS).map(([name, [on, off]]) => [
    name,
    (text: string) => (isOn && text ? `\x1b[${on}m${text}\x1b[${off}m` : text),
  ]);
  return Object.fromEntries(entries) as Style;
}

/** Data goes to standard output; warnings, progress and errors to standard error. */
export class Terminal {
  readonly style: Style;
  readonly #io: Io;
  readonly #errorStyle: Style;
  readonly #stop = new AbortController();
  readonly #onSignal = (): void => this.#stop.abort();
  #pending = "";
  #failure: NodeJS.ErrnoException | undefined;
  #showsProgress = false;

  constructor(io: Io) {
    this.#io = io;
    this.style = styleFor(io.stdout, io.env);
    this.#errorStyle = styleFor(io.stderr, io.env);
    io.stdout.on("error", (error) => this.#fail(error));
    io.stderr.on("error", () => {});
  }

  get stdin(): Io["stdin"] {
    return this.#io.stdin;
  }

  /** Whether nobody reads standard output any more, as after `| head`. */
  get isClosed(): boolean {
    return this.#failure !== undefined;
  }

  /** Whether so much awaits a slow reader that a command which cannot wait should leave lines out. */
  get isBehind(): boolean {
    return this.#io.stdout.writableLength > MAX_BACKLOG;
  }

  /** Aborts at the first SIGINT or SIGTERM, or when the output closes. A second signal ends the process as usual. */
  stopSignal(): AbortSignal {
    for (const name of STOP_SIGNALS) this.#io.once(name, this.#onSignal);
    this.#stop.signal.addEventListener("abort", () => this.#releaseSignals());
    return this.#stop.signal;
  }

  /** Calls `listener` at each SIGHUP, until the returned function is called. */
  onReload(listener: () => void): () => void {
    this.#io.on("SIGHUP", listener);
    return () => void this.#io.off("SIGHUP", listener);
  }

  /** Adds a line to standard output. The caller has escaped what came from a peer or a file. */
  print(line = ""): void {
    if (this.#pending === "") queueMicrotask(() => this.#write());
    this.#pending += `${line}\n`;
  }

  /** Waits until the reader has taken all that was printed. */
  async flush(): Promise<void> {
    this.#write();
    const { stdout, stderr } = this.#io;
    await Promise.all([stdout, stderr].map((stream) => new Promise((resolve) => stream.write("", resolve))));
  }

  note(text: string): void {
    this.#report(escapeText(text));
  }

  /** A note from a command that cannot wait for a slow reader, and drops it instead. */
  log(text: string): void {
    if (this.#io.stderr.writableLength <= MAX_BACKLOG) this.note(text);
  }

  warn(text: string): void {
    this.#report(`${this.#errorStyle.yellow("warning:")} ${escapeText(text)}`);
  }

  error(text: string): void {
    this.#report(`${this.#errorStyle.red("error:")} ${escapeText(text)}`);
  }

  /** On a terminal, a line that the next output replaces; elsewhere, a line like any other. */
  progress(text: string): void {
    if (!this.#io.stderr.isTTY) return this.note(text);
    this.#io.stderr.write(ERASE_LINE + escapeText(text));
    this.#showsProgress = true;
  }

  /** Writes out what is left. Throws if the output failed for any reason but its reader's leaving. */
  async close(): Promise<void> {
    this.#releaseSignals();
    await this.flush();
    const failure = this.#failure;
    if (failure && !["EPIPE", "ECONNRESET", "EOF"].includes(failure.code ?? "")) {
      throw new CommandError(`cannot write the output: ${causeOf(failure)}`);
    }
  }

  #report(line: string): void {
    this.#write();
    this.#io.stderr.write(`${line}\n`);
  }

  #write(): void {
    if (this.#showsProgress) this.#io.stderr.write(ERASE_LINE);
    this.#showsProgress = false;
    if (this.#pending && !this.isClosed) this.#io.stdout.write(this.#pending, (error) => error && this.#fail(error));
    this.#pending = "";
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    this.#stop.abort();
  }

  #releaseSignals(): void {
    for (const name of STOP_SIGNALS) this.#io.off(name, this.#onSignal);
  }
}
