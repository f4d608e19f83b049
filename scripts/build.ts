// Writes dist/: bundled JavaScript and declarations. It runs at each install from git, so it is quiet unless something
// is wrong, and leaves type-checking to `npm run typecheck`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, type BuildOptions } from "rolldown";
import bundles from "../rolldown.config.js";
import { mergeDeclarations } from "./declarations/index.js";

const { exports } = JSON.parse(readFileSync("package.json", "utf8")) as { exports: Record<string, { types?: string }> };
const entries = Object.values(exports).flatMap(({ types }) => types?.replace("./dist/", "") ?? []);

rmSync("dist", { recursive: true, force: true });
const declared = mkdtempSync(join(tmpdir(), "ts-diameter-types-"));
try {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["-p", "tsconfig.build.json", "--emitDeclarationOnly", "--noCheck", "--outDir", declared];
  const declaring = spawn(process.execPath, [tsc, ...flags], { stdio: "inherit" });
  await Promise.all([once(declaring, "exit"), build(bundles as BuildOptions[])]);
  process.exitCode = declaring.exitCode ?? 1;
  if (process.exitCode === 0) mergeDeclarations(declared, entries, "dist");
} finally {
  rmSync(declared, { recursive: true, force: true });
}
