// The package as a user gets it: installed in an empty folder, from its tarball or from git.
import { copyFileSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { entries, failOn, inProject, lazy, manifest, run, runNode, scratchFolder } from "./support.js";

const tarball = lazy(() => {
  const folder = scratchFolder();
  run(inProject(), "npm", ["pack", "--ignore-scripts", "--pack-destination", folder]);
  return join(folder, readdirSync(folder)[0]!);
});

function install(source: string, ...more: string[]): string {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  run(folder, "npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...more, source]);
  return folder;
}

/** A project that has installed the tarball, and nothing that is optional. */
export const installed = lazy(() => install(tarball(), "--omit=optional"));

/** A project as `npm install` leaves it, with koffi, and with the other package that has compiled code. */
export const installedWithNative = lazy(() =>
  install(tarball(), "--ignore-scripts", `lmdb@${manifest.peerDependencies.lmdb}`),
);

/** Copies one of the programs in consumer/ into a project, and returns its name there. */
export function copyProgram(name: string, folder: string, as = name): string {
  copyFileSync(inProject("scripts/checks/consumer", name), join(folder, as));
  return as;
}

/** Compiles files of an installed project in place: strictly, and with the package's declarations checked too. */
export function compile(folder: string, files: string[], ...flags: string[]): void {
  const options = ["--strict", "--module", "nodenext", "--target", "es2022", "--lib", "es2022"];
  run(folder, inProject("node_modules/.bin/tsc"), [...options, ...flags, ...files]);
}

export function expectOutput(program: string, output: string, expected: string[]): void {
  const wanted = expected.map((line) => `${line}\n`).join("");
  if (output !== wanted) throw new Error(`${program} printed\n${output}and should have printed\n${wanted}`);
}

export function expectAbsent(folder: string, packages: string[]): void {
  failOn(packages.flatMap((name) => (existsSync(join(folder, "node_modules", name)) ? `${name} was installed` : [])));
}

function tryAsUser(folder: string): string {
  expectAbsent(folder, Object.keys(manifest.peerDependencies));

  const demo = runNode(folder, "node_modules/.bin/diameter", "demo");
  if (!demo.includes("2001 DIAMETER_SUCCESS")) throw new Error(`The demo printed\n${demo}`);
  for (const bin of ["diameter", "ts-diameter"]) {
    const entry = run(folder, `node_modules/.bin/${bin}`, ["dict", "Session-Id"]);
    if (!entry.includes("263")) throw new Error(`${bin} dict Session-Id printed\n${entry}`);
  }
  expectOutput("npx ts-diameter", run(folder, "npx", ["--no-install", "ts-diameter", "--version"]), [manifest.version]);
  runNode(folder, "node_modules/.bin/diameter", "serve", "node_modules/ts-diameter/examples/cli/ocs.yaml", "--check");

  // tsc turns the same imports into `import` in an .mts file, and into `require` in a .cts file.
  for (const kind of ["m", "c"]) {
    copyProgram("program.ts", folder, `program.${kind}ts`);
    const lines = entries.map(({ specifier }, index) => `export * as entry${index} from "${specifier}";`);
    writeFileSync(join(folder, `entries.${kind}ts`), lines.join("\n"));
  }
  copyProgram("handler.mjs", folder);
  compile(folder, ["program.mts", "program.cts", "entries.mts", "entries.cts"]);
  for (const kind of ["m", "c"]) {
    runNode(folder, `entries.${kind}js`);
    expectOutput(`program.${kind}js`, runNode(folder, `program.${kind}js`), ["done"]);
  }
  return `both commands run, and ${entries.length} entry points work by import and require, with types`;
}

export function checkTarballInstall(): string {
  return tryAsUser(installed());
}

/** This one installs the last commit, and not the work tree. */
export function checkGitInstall(): string {
  const commit = run(inProject(), "git", ["rev-parse", "HEAD"]).trim();
  return tryAsUser(install(`git+${pathToFileURL(inProject()).href}#${commit}`));
}

export function checkPackageLint(): string {
  run(inProject(), "node_modules/.bin/publint", ["run", tarball(), "--strict"]);
  // The profile leaves out only what needs a CommonJS build. That `require` works is checked by running it.
  run(inProject(), "node_modules/.bin/attw", [tarball(), "--profile", "esm-only", "--no-definitely-typed"]);
  return "publint and attw find nothing";
}
