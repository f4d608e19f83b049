// Has Node.js itself load the sources, compiled once for the whole run. Vitest's own loader takes a second for each
// process, and puts a getter behind every imported name, which slows the tests that send many messages.
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { build } from "rolldown";
import type { Plugin } from "vitest/config";
import type { TestProject } from "vitest/node";

const ROOT = join(import.meta.dirname, "../..");
const SOURCES = join(ROOT, "src");
/** It has the project's layout, since the sources find package.json and dictionaries/ by relative paths. */
const FOLDER = join(ROOT, ".cache", `sources-${process.pid}-${Math.round(performance.timeOrigin)}`);

const isSource = (id: string): boolean => join(id).startsWith(SOURCES + sep);

/** Leads each import of a source file to its compiled form. */
export const compiledSources: Plugin = {
  name: "compiled-sources",
  enforce: "pre",
  config: () => ({ test: { server: { deps: { external: [/[\\/]\.cache[\\/]sources-[\d-]+[\\/]/] } } } }),
  async resolveId(id, importer) {
    const resolved = await this.resolve(id, importer, { skipSelf: true });
    if (!resolved || !isSource(resolved.id)) return resolved;
    // A global set-up that bundles the package is loaded before anything has been compiled.
    if (importer && (importer.endsWith("rolldown.config.ts") || isSource(importer))) return resolved;
    return join(FOLDER, relative(ROOT, resolved.id)).replace(/\.ts$/, ".js");
  },
  transform(code, id) {
    if (/\bvi\.(mock|doMock|resetModules)\(/.test(code)) this.error(`List ${id} under WITH_MOCKS in vitest.config.ts`);
  },
};

async function compile(): Promise<void> {
  const files = readdirSync(SOURCES, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  await build({
    input: files.map((file) => join(SOURCES, file)),
    platform: "node",
    tsconfig: join(ROOT, "tsconfig.build.json"),
    external: /^(?![./\0]|@oxc-project\/)/,
    treeshake: false,
    logLevel: "silent",
    output: {
      dir: join(FOLDER, "src"),
      preserveModules: true,
      preserveModulesRoot: SOURCES,
      sourcemap: true,
      keepNames: true,
    },
  });
}

/** Vitest's global set-up, which it calls for each project. */
export async function setup(project: TestProject): Promise<(() => void) | undefined> {
  if (existsSync(FOLDER)) return undefined;
  mkdirSync(FOLDER, { recursive: true });
  copyFileSync(join(ROOT, "package.json"), join(FOLDER, "package.json"));
  symlinkSync(join(ROOT, "dictionaries"), join(FOLDER, "dictionaries"), "junction");
  await compile();
  project.onTestsRerun(compile);
  return () => rmSync(FOLDER, { recursive: true, force: true });
}
