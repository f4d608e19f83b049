// A user's program, bundled and minified with no externals, runs in a folder that has no node_modules.
import { join } from "node:path";
import { build as esbuild } from "esbuild";
import { build as rolldown } from "rolldown";
import { copyProgram, expectAbsent, expectOutput, installed, installedWithNative } from "./install.js";
import { manifest, runNode, scratchFolder } from "./support.js";

type Format = "esm" | "cjs";

const BUNDLERS: Record<string, (input: string, file: string, format: Format) => Promise<unknown>> = {
  esbuild: (input, outfile, format) =>
    esbuild({ entryPoints: [input], outfile, format, bundle: true, minify: true, platform: "node", logLevel: "error" }),
  rolldown: (input, file, format) =>
    rolldown({
      input,
      platform: "node",
      logLevel: "silent",
      output: { file, format, minify: true, codeSplitting: false },
    }),
};

async function bundleAndRun(project: string, format: Format): Promise<void> {
  const input = join(project, copyProgram("exchange.mjs", project));
  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    const folder = scratchFolder();
    const file = `${name}.${format === "esm" ? "mjs" : "cjs"}`;
    await bundle(input, join(folder, file), format);
    expectOutput(file, runNode(folder, file), ["done"]);
  }
}

export async function checkBundlers(): Promise<string> {
  expectAbsent(installed(), Object.keys({ ...manifest.peerDependencies, ...manifest.optionalDependencies }));
  await bundleAndRun(installed(), "esm");
  await bundleAndRun(installed(), "cjs");
  await bundleAndRun(installedWithNative(), "cjs");
  return "minified bundles of esbuild and rolldown serve requests, as ES modules and as CommonJS";
}
