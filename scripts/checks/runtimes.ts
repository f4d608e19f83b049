// Bun and Deno run a server and its clients over TCP. The registry has the builds of both as packages.
import { join } from "node:path";
import { copyProgram, expectOutput, installed } from "./install.js";
import { cachedTools, run, scratchFolder } from "./support.js";

const TIMEOUT = 2 * 60_000;

function exchangeOn(binary: string, args: string[], env: NodeJS.ProcessEnv): string {
  const folder = installed();
  const program = copyProgram("exchange.mjs", folder);
  expectOutput(program, run(folder, binary, [...args, program], { env, timeout: TIMEOUT }), ["done"]);
  const version = /\d+\.\d+\.\d+/.exec(run(folder, binary, ["--version"], { env }))?.[0];
  return `version ${version} serves requests over TCP`;
}

export function checkBun(): string {
  const name = `@oven/bun-${process.platform}-${process.arch.replace("arm64", "aarch64")}`;
  const binary = join(cachedTools("bun", `${name}@1`), name, "bin/bun");
  return exchangeOn(binary, ["--no-install"], { DO_NOT_TRACK: "1", BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0" });
}

export function checkDeno(): string {
  const name = `@deno/${process.platform}-${process.arch}${process.platform === "linux" ? "-glibc" : ""}`;
  const binary = join(cachedTools("deno", `${name}@2`), name, "deno");
  const permissions = ["--allow-net", "--allow-read", "--allow-env", "--allow-sys"];
  return exchangeOn(binary, ["run", ...permissions], { DENO_NO_UPDATE_CHECK: "1", DENO_DIR: scratchFolder() });
}
