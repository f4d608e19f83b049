// Vitest's global set-up for tests that start workers or processes. Each of those would take seconds to compile the
// sources, so they are bundled once, as `npm run build` does it, into a package of their own.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "rolldown";
import type { TestProject } from "vitest/node";
import bundles from "../../rolldown.config.js";

declare module "vitest" {
  interface ProvidedContext {
    /** The folder that has package.json and dist/. */
    builtPackage: string;
  }
}

export async function setup(project: TestProject): Promise<() => void> {
  // Within the project, where its dependencies are found.
  const cache = join(project.config.root, ".cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "package-"));
  copyFileSync(join(project.config.root, "package.json"), join(folder, "package.json"));
  const dir = join(folder, "dist");
  const rebuild = async (): Promise<void> => {
    await build(bundles.map((bundle) => ({ ...bundle, output: { ...bundle.output, dir } })));
  };
  await rebuild();
  project.onTestsRerun(rebuild);
  project.provide("builtPackage", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
