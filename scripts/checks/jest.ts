// Jest runs a user's tests in both of the set-ups that docs/toolchains.md gives.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { copyProgram, installed } from "./install.js";
import { cachedTools, inProject, run, scratchFolder } from "./support.js";

const TEST_TIMEOUT = 60_000;

function runJest(type: "module" | "commonjs", flags: string[], config: string): void {
  const tools = cachedTools("jest", "jest@30", "@babel/preset-env@7");
  // A project of its own, since Jest reads every file below its root.
  const folder = scratchFolder();
  cpSync(join(installed(), "node_modules"), join(folder, "node_modules"), { recursive: true });
  symlinkSync(join(tools, "@babel"), join(folder, "node_modules/@babel"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type }));
  writeFileSync(join(folder, "jest.config.mjs"), config);
  copyProgram("jest-suite.mjs", folder, "diameter.test.js");
  const options = ["--runInBand", `--testTimeout=${TEST_TIMEOUT}`, `--cacheDirectory=${scratchFolder()}`];
  run(folder, process.execPath, [...flags, join(tools, "jest/bin/jest.js"), ...options]);
}

export function checkJest(): string {
  const config = /^```js\n([^]+?)^```/m.exec(readFileSync(inProject("docs/toolchains.md"), "utf8"))?.[1];
  if (config === undefined) throw new Error("docs/toolchains.md lacks Jest's configuration");
  runJest("module", ["--experimental-vm-modules"], "export default { transform: {} };");
  runJest("commonjs", [], config);
  return "Jest 30 compares groups and runs nodes, with ES modules and with CommonJS";
}
