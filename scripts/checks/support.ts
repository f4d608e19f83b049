import { spawn, spawnSync, type SpawnSyncOptions } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

const STEP_TIMEOUT = 20 * 60_000;
export const SERVER_TIMEOUT = 5 * 60_000;

export const inProject = (...parts: string[]): string => join(import.meta.dirname, "../..", ...parts);

export const manifest = JSON.parse(readFileSync(inProject("package.json"), "utf8")) as {
  name: string;
  exports: Record<string, string | { types: string; default: string }>;
  version: string;
  optionalDependencies: Record<string, string>;
  peerDependencies: Record<string, string>;
};

/** What users can import: the root, and then each subpath. */
export const entries = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
  typeof target === "string"
    ? []
    : { specifier: manifest.name + subpath.slice(1), types: inProject(target.types), code: inProject(target.default) },
);

/** A user's shell has none of the variables by which `npm run` points at this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package_|lifecycle_|config_local_prefix)/.test(name)),
);

/** Runs a program and returns its standard output. If it fails, the error holds all that it printed. */
export function run(cwd: string, program: string, args: string[], options: SpawnSyncOptions = {}): string {
  const result = spawnSync(program, args, {
    cwd,
    stdio: ["ignore", "pipe", "pipe"],
    timeout: STEP_TIMEOUT,
    maxBuffer: 64 * 2 ** 20,
    ...options,
    env: { ...env, ...options.env },
    encoding: "utf8",
  });
  if (result.status === 0) return result.stdout;
  const ending = result.error?.message ?? result.signal ?? `status ${result.status}`;
  throw new Error(`${[program, ...args].join(" ")} ended with ${ending}\n${result.stdout ?? ""}${result.stderr ?? ""}`);
}

/** The package must work where `eval` and `new Function` are forbidden, so every program is run that way. */
const STRICT = "--disallow-code-generation-from-strings";

export function runNode(cwd: string, ...args: string[]): string {
  return run(cwd, process.execPath, [STRICT, ...args], { timeout: SERVER_TIMEOUT });
}

/** Starts a server, gives its first line of output to `use`, and then ends it. */
export async function withServer(cwd: string, args: string[], use: (firstLine: string) => void): Promise<void> {
  const server = spawn(process.execPath, [STRICT, ...args], {
    cwd,
    stdio: ["ignore", "pipe", "inherit"],
    timeout: SERVER_TIMEOUT,
  });
  const closed = once(server, "close");
  process.once("exit", () => server.kill());
  try {
    const line = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    if (line.done) throw new Error(`${args.join(" ")} ended before it was ready`);
    use(line.value);
  } finally {
    server.kill();
    await closed;
  }
}

const scratchFolders: string[] = [];
process.once("exit", () => scratchFolders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** An empty folder outside the project, so that nothing resolves to the project's node_modules. */
export function scratchFolder(): string {
  scratchFolders.push(realpathSync(mkdtempSync(join(tmpdir(), "ts-diameter-"))));
  return scratchFolders.at(-1)!;
}

/** Installs tools that are too large to be the project's own, once, into .cache/. Returns their node_modules. */
export function cachedTools(name: string, ...packages: string[]): string {
  const prefix = inProject(".cache", name);
  const record = join(prefix, "installed.txt");
  if (!existsSync(record) || readFileSync(record, "utf8") !== packages.join(" ")) {
    mkdirSync(prefix, { recursive: true });
    run(prefix, "npm", ["install", "--prefix", prefix, "--no-audit", "--no-fund", "--ignore-scripts", ...packages]);
    writeFileSync(record, packages.join(" "));
  }
  return join(prefix, "node_modules");
}

export function failOn(faults: string[]): void {
  if (faults.length > 0) throw new Error(faults.join("\n"));
}

/** Computes a value on first use, and keeps it. */
export function lazy<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
