import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { COMMAND } from "../support/processes.js";
import { join, sample } from "./capture/build.js";
import { diameter, folder } from "./run.js";

describe("diameter", () => {
  it.each(["decode", "send", "ping", "load", "serve", "dict", "make", "demo"])(
    "has help with an example for %s",
    async (name) => {
      const { status, stdout } = await diameter([name, "--help"]);
      expect(status).toBe(0);
      expect(stdout).toContain(`Examples:\n  diameter ${name}`);
    },
  );

  it("prints the package's version", async () => {
    expect((await diameter(["--version"])).stdout.trim()).toBe(
      JSON.parse(readFileSync("package.json", "utf8")).version,
    );
  });

  it.each([
    [["decod"], /Did you mean decode/],
    [["decode", "--format", "xml"], /Allowed choices/],
    [["load", "127.0.0.1:1", "x", "--rate", "fast"], /number above 0/],
    [["ping", "127.0.0.1:1", "--timeout", "5x"], /Expected seconds/],
    [["ping", "http://127.0.0.1"], /must start with aaa/],
    [["decode", "no-such-file"], /no-such-file: no such file/],
    [["ping", "127.0.0.1:1", "--address", "here"], /Expected an IP address/],
    [["decode", "src"], /is a folder/],
  ])("exits with 2 for %j", async (args, message) => {
    expect(await diameter(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });

  it("runs the demo as a process, in which the balance pays for what is used", async () => {
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [...COMMAND, "demo"]);
    const rows = [
      ...stdout.matchAll(/CCR-(\w+) +used +(\d+) MB .*Result-Code (\d+) .*granted +(\d+) MB +balance +(\d+)/g),
    ];
    expect(rows.map((row) => row.slice(1).join(" "))).toEqual([
      "Initial 0 2001 10 30",
      "Update 10 2001 10 20",
      "Terminate 4 2001 0 16",
      "Initial 0 2001 10 16",
      "Update 10 2001 6 6",
      "Terminate 6 2001 0 0",
    ]);
    expect(stderr).toBe("");
  }, 120_000);

  it("ends quietly, but not with 0, when its reader leaves", async () => {
    const path = folder({ raw: join(...Array.from({ length: 20_000 }, (_, id) => sample(id))) });
    const child = spawn(process.execPath, [...COMMAND, "decode", path("raw")]);
    let stderr = "";
    child.stderr.on("data", (chunk) => (stderr += chunk));
    child.stdout.once("data", () => child.stdout.destroy());
    const [status] = await once(child, "close");
    expect({ status, stderr }).toEqual({ status: 141, stderr: "" });
  }, 120_000);
});
