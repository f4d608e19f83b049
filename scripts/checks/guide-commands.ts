// Runs the commands of a guide in a shell, one after another, as its reader would in a new project.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { marked } from "marked";
import { installed } from "./install.js";
import { inProject, run, scratchFolder, SERVER_TIMEOUT } from "./support.js";

/** The ports that the guides and their files name. The machine may have a Diameter node of its own on one. */
const PORTS = /\b(3868|387[0-4]|9464)\b/g;

/** What else depends on the machine, and what stands in for it. */
const STAND_INS: [RegExp, string][] = [
  [/p99<\d+ms/, "p99<60s"],
  [/^tcpdump [^|]*/, "cat examples/traces/attach.pcap "],
];

/** If the package's command were missing, npx would otherwise fetch an unrelated `diameter`. */
const NO_DOWNLOADS = { npm_config_yes: "false", npm_config_offline: "true" };

export interface Block {
  language: string;
  text: string;
  /** The `text` block that follows it, with at most a paragraph between them. */
  output: string | undefined;
}

export function blocksOf(page: string): Block[] {
  const tokens = marked.lexer(readFileSync(inProject(page), "utf8")).filter(({ type }) => type !== "space");
  return tokens.flatMap((token, index) => {
    if (token.type !== "code") return [];
    const next = tokens[index + (tokens[index + 1]?.type === "paragraph" ? 2 : 1)];
    const output = next?.type === "code" && next.lang === "text" ? `${next.text}\n` : undefined;
    return { language: String(token.lang), text: String(token.text), output };
  });
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Each command must end with status 0, and a block of commands must print the output that the guide shows for it. */
export async function followCommands(page: string): Promise<void> {
  const shell = new Shell();
  try {
    for (const { text, output } of blocksOf(page).filter(({ language }) => language === "sh")) {
      let printed = "";
      for (const line of text.replaceAll("\\\n", "").split("\n")) printed += await shell.enter(line);
      if (output !== undefined && printed !== output)
        throw new Error(`${text}\nprinted\n${printed}and should have printed\n${output}`);
    }
  } finally {
    await shell.close();
  }
}

class Shell {
  #folder = scratchFolder();
  readonly #ports = new Map<string, number>();
  readonly #stops: (() => Promise<void>)[] = [];

  constructor() {
    for (const name of ["package.json", "node_modules"]) symlinkSync(join(installed(), name), join(this.#folder, name));
  }

  /** Runs one line, and gives its standard output. A server is left running. */
  async enter(line: string): Promise<string> {
    let command = await this.#withFreePorts(line.replace(/\s+#.*/, ""));
    for (const [written, standIn] of STAND_INS) command = command.replace(written, standIn);
    if (command.startsWith("cd ")) {
      this.#folder = join(this.#folder, command.slice(3));
      return "";
    }
    const config = /diameter serve (\S+)(?!.*--check)( |$)/.exec(command)?.[1];
    if (config === undefined)
      return run(this.#folder, "sh", ["-c", command], { env: NO_DOWNLOADS, timeout: SERVER_TIMEOUT });
    await this.#startServer(command, config);
    return "";
  }

  async close(): Promise<void> {
    await Promise.all(this.#stops.map((stop) => stop()));
  }

  async #withFreePorts(text: string): Promise<string> {
    for (const [port] of text.matchAll(PORTS)) if (!this.#ports.has(port)) this.#ports.set(port, await freePort());
    return text.replace(PORTS, (port) => String(this.#ports.get(port)));
  }

  async #startServer(command: string, config: string): Promise<void> {
    const path = join(this.#folder, config);
    const settings = await this.#withFreePorts(readFileSync(path, "utf8"));
    writeFileSync(path, settings);
    // In a process group of its own, since a signal to npx does not reach the command that it has started.
    const env = { ...process.env, ...NO_DOWNLOADS };
    const server = spawn("sh", ["-c", command], { cwd: this.#folder, env, detached: true, stdio: "pipe" });
    const closed = once(server, "close");
    let isRunning = true;
    void closed.then(() => (isRunning = false));
    const kill = (): void => void (isRunning && process.kill(-server.pid!, "SIGTERM"));
    const timer = setTimeout(kill, SERVER_TIMEOUT);
    process.once("exit", kill);
    this.#stops.push(async () => {
      clearTimeout(timer);
      kill();
      await closed;
    });

    // A reader would not send through an agent before it has said that a server is up.
    const ready = /^peers:/m.test(settings) ? / is up/ : / is running/;
    let log = "";
    server.stdout.resume();
    await new Promise<void>((resolve, reject) => {
      server.stderr.on("data", (chunk) => ready.test((log += String(chunk))) && resolve());
      void closed.then(() => reject(new Error(`${command} ended before it was ready\n${log}`)));
    });
  }
}
