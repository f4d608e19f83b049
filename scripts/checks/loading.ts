// Importing the root loads neither the CLI, the dictionary readers and the worker pool, nor any heavy package.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { failOn, inProject, runNode } from "./support.js";

/** Any other fails the check: ioredis, lmdb, prom-client, @opentelemetry/api, koffi and csv-parse wait for first use. */
const ALLOWED_PACKAGES = ["reflect-metadata"];

const FORBIDDEN = [
  /^src\/(cli|dictionary|testing)\//,
  /^src\/application\/worker\/(?!worker-application\.ts)/,
  /^node:(worker_threads|http)$/,
];

/** The modules in a file, each of which the bundler heads with its path, and those of Node.js that it imports. */
function modulesOf(url: string): string[] {
  const text = readFileSync(fileURLToPath(url), "utf8");
  const matches = text.matchAll(/^\/\/(?:#region)? (src\/\S+\.ts)$|^import .*"(node:\w+)";$/gm);
  return [...matches].map(([, path, builtin]) => (path ?? builtin)!);
}

export function checkLoading(): string {
  // In the project, where every optional package is installed and so could be loaded.
  const urls = runNode(inProject(), "scripts/checks/consumer/loaded.mjs").trim().split("\n");
  const packages = new Set(urls.flatMap((url) => /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(url)?.[1] ?? []));
  const modules = urls.filter((url) => url.startsWith("file:") && !url.includes("/node_modules/")).flatMap(modulesOf);
  if (!modules.includes("src/node/node.ts")) throw new Error("dist/ does not name its sources: run `npm run build`");

  const unwanted = [
    ...[...packages].filter((name) => !ALLOWED_PACKAGES.includes(name)),
    ...modules.filter((name) => FORBIDDEN.some((pattern) => pattern.test(name))),
  ];
  failOn(unwanted.map((name) => `Importing the root loads ${name}`));
  return `the root loads ${new Set(modules).size} modules, and of other packages only ${[...packages].join(", ")}`;
}
