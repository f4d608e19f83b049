// `npm run check [-- NAME...]`: holds the built package, its manual and its examples to what they promise.
import { existsSync } from "node:fs";
import { checkApiReport, checkNoAny } from "./checks/api.js";
import { checkBundlers } from "./checks/bundlers.js";
import { checkDeclarations } from "./checks/declarations.js";
import { checkDecorators } from "./checks/decorators.js";
import { checkExamples, checkGuides, checkReadmePrograms } from "./checks/examples.js";
import { checkGitInstall, checkPackageLint, checkTarballInstall } from "./checks/install.js";
import { checkJest } from "./checks/jest.js";
import { checkLoading } from "./checks/loading.js";
import { checkLinks, checkSamples } from "./checks/manual.js";
import { checkNodeVersions } from "./checks/node-versions.js";
import { checkBun, checkDeno } from "./checks/runtimes.js";
import { inProject } from "./checks/support.js";

/** Each throws if it finds a fault, and otherwise says what it has looked at. */
const CHECKS: Record<string, () => string | Promise<string>> = {
  // Each relative link in a Markdown page resolves, and each `ts` block compiles as a module of its own.
  links: checkLinks,
  samples: checkSamples,
  // The declarations compile, match api/, and hold no `any`.
  declarations: checkDeclarations,
  api: checkApiReport,
  "no-any": checkNoAny,
  // Importing the root loads no CLI, dictionary reader, worker pool or optional package.
  loading: checkLoading,
  // publint and attw find nothing.
  package: checkPackageLint,
  // Installed in an empty folder without the optional peers, the package runs its demo and the manual's programs.
  tarball: checkTarballInstall,
  examples: checkExamples,
  readme: checkReadmePrograms,
  guides: checkGuides,
  // The same package works in users' other toolchains.
  bundlers: checkBundlers,
  jest: checkJest,
  decorators: checkDecorators,
  bun: checkBun,
  deno: checkDeno,
  // It installs from git too.
  git: checkGitInstall,
  // The unit suite passes on those of Node.js 20, 22 and 24 that are not running the check. They are kept in .cache/.
  "node-versions": checkNodeVersions,
};

function refuse(problem: string): never {
  console.error(problem);
  process.exit(2);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
const unknown = names.find((name) => !Object.hasOwn(CHECKS, name));
if (unknown !== undefined) refuse(`There is no check "${unknown}". There are: ${Object.keys(CHECKS).join(", ")}`);
if (!existsSync(inProject("dist/index.js"))) refuse("The checks look at dist/: run `npm run build` first.");

// Leaving by `exit` ends the child processes and removes the scratch folders.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(130));

for (const name of names) {
  try {
    console.log(`ok      ${name}: ${await CHECKS[name]!()}`);
  } catch (error) {
    console.error(`FAILED  ${name}:\n${(error as Error).message.replace(/^/gm, "  ")}`);
    process.exitCode = 1;
  }
}
