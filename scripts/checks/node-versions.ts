// Runs the unit suite and the built demo on each supported line of Node.js.
import { existsSync, mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { inProject, run } from "./support.js";

const MAJORS = [20, 22, 24];

/** The folder that holds that line's `node`. The registry has its builds as packages, which are kept in .cache/. */
function fetchNode(major: number): string {
  const name = `node-${process.platform}-${process.arch}`;
  const prefix = inProject(`.cache/node-${major}`);
  const bin = join(prefix, "node_modules", name, "bin");
  if (!existsSync(join(bin, "node"))) {
    mkdirSync(prefix, { recursive: true });
    run(prefix, "npm", ["install", "--prefix", prefix, "--no-audit", "--no-fund", `${name}@${major}`]);
  }
  return bin;
}

export function checkNodeVersions(): string {
  const versions = MAJORS.filter((major) => major !== parseInt(process.versions.node)).map((major) => {
    const bin = fetchNode(major);
    const env = { PATH: bin + delimiter + process.env.PATH };
    const node = (...args: string[]): string => run(inProject(), join(bin, "node"), args, { env });
    node("dist/cli/main.js", "demo");
    node("node_modules/vitest/vitest.mjs", "run", "--project", "unit*");
    return node("--version").trim();
  });
  return `the unit suite passes on ${versions.join(" and ")}; \`npm test\` runs it on ${process.version}`;
}
