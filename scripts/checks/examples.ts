// Compiles examples/ and the programs of the README and the guides against the installed package, and runs them.
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { transformSync } from "esbuild";
import { type Block, blocksOf, followCommands, freePort } from "./guide-commands.js";
import { compile, expectOutput, installed, installedWithNative } from "./install.js";
import { samplesOf } from "./manual.js";
import { failOn, inProject, run, runNode, SERVER_TIMEOUT, withServer } from "./support.js";

const SERVER = "charging-server";

const OUTPUTS: Record<string, string[]> = {
  "sms-delivery": [
    "mme: 22 octets for 001010000000001, from +15550199",
    "smsc: +15550100: DIAMETER_SUCCESS",
    "smsc: +15550111: DIAMETER_ERROR_USER_UNKNOWN",
  ],
  "sms-client": [
    "SMS to 15550101: sent, 7 cents left",
    "SMS to 15550102: sent, 2 cents left",
    "SMS to 15550103: refused with 4012, 2 cents left",
  ],
  "s6a-hss": [
    "mme1.example.org: 001010000000001 is +15550100",
    "mme1.example.org: 001010000000001 is cancelled",
    "mme2.example.org: 001010000000001 is +15550100",
    "mme2.example.org: 001019999999999 is refused with 5001",
  ],
  "gx-rar": [
    "gateway: after the CCA the rules are full-speed",
    "gateway: after the RAR the rules are throttled",
    "pcrf: the RAA says 2001",
    "pcrf: the session is over",
  ],
  relay: [
    "initial: 2001 from ocs1.example.org, 10 MB granted, balance €0.12",
    "ocs1.example.org is down",
    "update: 2001 from ocs2.example.org, 4 MB granted, balance €0.04",
    "terminate: 2001 from ocs2.example.org, 0 MB granted, balance €0.01",
  ],
};

export async function checkExamples(): Promise<string> {
  const folder = installed();
  const files = readdirSync(inProject("examples")).filter((file) => file.endsWith(".ts"));
  const unchecked = files.filter((file) => ![SERVER, ...Object.keys(OUTPUTS)].includes(file.slice(0, -3)));
  failOn(unchecked.map((file) => `examples/${file} has no expected output in scripts/checks/examples.ts`));

  for (const file of files) copyFileSync(inProject("examples", file), join(folder, file));
  compile(folder, files);
  for (const [name, lines] of Object.entries(OUTPUTS)) expectOutput(name, runNode(folder, `${name}.js`), lines);
  await withServer(folder, [`${SERVER}.js`, "0"], (line) => {
    const uri = /aaa:\S+/.exec(line)?.[0] ?? line;
    expectOutput(`sms-client ${uri}`, runNode(folder, "sms-client.js", uri), OUTPUTS["sms-client"]!);
  });
  return `${files.length} examples print what they should`;
}

export async function checkReadmePrograms(): Promise<string> {
  const folder = installed();
  const [server, client] = samplesOf("README.md");
  const expected = /console\.log.*\/\/ (.+)/.exec(client?.code ?? "")?.[1];
  if (!server || !client || !expected) throw new Error("README.md lacks a server, and a client with its output");

  // The machine may have a Diameter node of its own.
  const port = String(await freePort());
  writeFileSync(join(folder, "server.ts"), `${server.code.replaceAll("3868", port)}\nconsole.log("ready");`);
  writeFileSync(join(folder, "client.ts"), client.code.replaceAll("3868", port));
  compile(folder, ["server.ts", "client.ts"]);
  await withServer(folder, ["server.js"], () => expectOutput("The client", runNode(folder, "client.js"), [expected]));
  return "the README's client gets its answer from the README's server";
}

/** Each guide is followed in an empty folder: its first program runs, or else all its commands do. */
export async function checkGuides(): Promise<string> {
  const guides = readdirSync(inProject("docs/guides")).filter((file) => file.endsWith(".md"));
  const faults: string[] = [];
  for (const page of guides.map((guide) => `docs/guides/${guide}`)) {
    const first = blocksOf(page)[0];
    try {
      if (first?.language === "ts") runProgram(page, first);
      else if (first?.language === "sh") await followCommands(page);
      else throw new Error("It opens with neither a program nor commands");
    } catch (error) {
      faults.push(`${page}: ${(error as Error).message}`);
    }
  }
  failOn(faults);
  return `the programs and commands of ${guides.length} guides work as written`;
}

/** The program must end by itself with status 0, and print what its guide shows. */
function runProgram(page: string, { text, output }: Block): void {
  const needsLmdb = /\bLmdbStore\b/.test(text);
  const folder = join(needsLmdb ? installedWithNative() : installed(), `guide-${basename(page, ".md")}`);
  mkdirSync(folder, { recursive: true });
  // As tsx would run it. The check `samples` looks at its types.
  writeFileSync(join(folder, "main.js"), transformSync(text, { loader: "ts", target: "es2022" }).code);
  // lmdb calls `eval` as it loads, which `runNode` forbids.
  const printed = needsLmdb
    ? run(folder, process.execPath, ["main.js"], { timeout: SERVER_TIMEOUT })
    : runNode(folder, "main.js");
  if (output !== undefined) expectOutput("Its program", printed, output.trimEnd().split("\n"));
}
