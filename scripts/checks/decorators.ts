// What `make` writes and the manual's classes compile and work under both kinds of decorators, with tsc and esbuild.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { compile, expectOutput, installed } from "./install.js";
import { samplesOf } from "./manual.js";
import { inProject, runNode } from "./support.js";

/** Follows the manual's classes in their file. */
const USE = `
import assert from "node:assert/strict";
import { Message } from "ts-diameter";
import { MeterReportRequest } from "./metering/index.js";

const answer: BalanceAnswer = new BalanceRequest().toAnswer();
answer.sessionId = "a;1";
answer.wallets = [new Wallet({ points: 7n })];
const balance = Message.fromBytes(answer.asBytes());
assert.ok(balance instanceof BalanceAnswer);
assert.deepEqual([balance.sessionId, balance.wallets[0]?.points], ["a;1", 7n]);
assert.equal(balance.toJSON().command, "BalanceAnswer");

const report = Message.fromBytes(new MeterReportRequest({ meterTotal: 9n }).asBytes());
assert.ok(report instanceof MeterReportRequest);
assert.equal(report.meterTotal, 9n);
assert.equal(report.toJSON().command, "MeterReportRequest");
console.log("done");
`;

function tryKind(kind: "legacy" | "standard", classes: string, dictionary: string): void {
  const folder = join(installed(), `${kind}-decorators`);
  const experimentalDecorators = kind === "legacy";
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "metering.dia"), dictionary);
  writeFileSync(join(folder, "main.ts"), classes + USE);
  runNode(folder, "../node_modules/.bin/ts-diameter", "make", "metering.dia", "--out", "metering");

  const files = ["main.ts", "metering/standalone.ts", "metering/enums.ts"];
  // The check `tarball` looks at the package's own declarations.
  compile(
    folder,
    files,
    "--skipLibCheck",
    "--types",
    "node",
    "--experimentalDecorators",
    String(experimentalDecorators),
  );
  expectOutput(`With ${kind} decorators, tsc's program`, runNode(folder, "main.js"), ["done"]);

  buildSync({
    absWorkingDir: folder,
    entryPoints: ["main.ts"],
    outfile: "esbuild.js",
    bundle: true,
    packages: "external",
    format: "esm",
    target: "es2022",
    tsconfigRaw: { compilerOptions: { experimentalDecorators } },
  });
  expectOutput(`With ${kind} decorators, esbuild's program`, runNode(folder, "esbuild.js"), ["done"]);
}

export function checkDecorators(): string {
  const classes = samplesOf("docs/messages.md").find(({ code }) => code.includes("@command("))?.code;
  const dictionary = /^```dia\n([^]+?)^```/m.exec(readFileSync(inProject("docs/dictionaries.md"), "utf8"))?.[1];
  if (!classes || !dictionary) throw new Error("The manual lacks its decorated classes or its dictionary");
  tryKind("legacy", classes, dictionary);
  // The two changes that the manual asks for.
  const standard = classes
    .replace(/(@avp\(.*\) )declare /g, "$1accessor ")
    .replace(/(accessor \w+)(: .*\[\];)/g, "$1!$2");
  tryKind("standard", standard, dictionary);
  return "generated classes and the manual's work with legacy and standard decorators";
}
