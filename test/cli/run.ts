import { EventEmitter } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { onTestFinished } from "vitest";
import { run } from "../../src/cli/program.js";

interface Options {
  stdin?: string | Buffer | Readable;
  isTTY?: boolean;
  env?: Record<string, string>;
  stdout?: Writable;
}

/** Starts the command in this process. */
export function start(args: string[], { stdin = "", isTTY = false, env = {}, stdout }: Options = {}) {
  const output = { stdout: "", stderr: "" };
  const events = new EventEmitter();
  const collector = (name: keyof typeof output) => {
    const write = (chunk: Buffer, _encoding: string, done: () => void) => {
      output[name] += chunk.toString();
      events.emit("output");
      done();
    };
    return Object.assign(new Writable({ write }), { isTTY });
  };
  const io = Object.assign(events, {
    stdin: stdin instanceof Readable ? stdin : Readable.from([Buffer.from(stdin)]),
    stdout: stdout ?? collector("stdout"),
    stderr: collector("stderr"),
    env,
  });
  const finished = run(args, io).then((status) => ({ status, ...output }));
  return {
    finished,
    output,
    signal: (name: string) => events.emit(name),
    stop: () => {
      events.emit("SIGTERM");
      return finished;
    },
    /** Waits until either output matches. */
    waitFor: (pattern: RegExp) =>
      new Promise<RegExpExecArray>((resolve, reject) => {
        const check = () => {
          const match = pattern.exec(output.stdout + output.stderr);
          if (match) resolve(match);
        };
        events.on("output", check);
        check();
        void finished.then(() => reject(new Error(`ended without ${pattern}: ${output.stderr}`)));
      }),
  };
}

export const diameter = (args: string[], options?: Options) => start(args, options).finished;

/** Writes files into a folder that lasts as long as the test, and gives a function for paths in it. */
export function folder(files: Record<string, string | Buffer> = {}) {
  const root = mkdtempSync(join(tmpdir(), "diameter-cli-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content);
  return (name = "") => join(root, name);
}

export const jsonLines = (text: string) => (text.match(/.+/g) ?? []).map((line) => JSON.parse(line));
