import { chmodSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { make, parseDictionary } from "ts-diameter/dictionary";
import { describe, expect, it } from "vitest";
import { makeFiles } from "../../src/cli/make.js";
import { projectFolder } from "./generate/support.js";

describe("another stack's dictionary is refused in one line that names it", () => {
  it.each([
    [
      "pyprotosim",
      '<dictionary><avp code="1" name="A" type="Unsigned32"/><avp code="2" name="B" type="Time"/></dictionary>',
    ],
    ["Seagull", '<dictionary><avpdef><define name="A" type="Unsigned32"/></avpdef></dictionary>'],
    ["jDiameter", '<dictionary><avpdefn name="A" code="1"/></dictionary>'],
    ["OpenSIPS", "# ours, by a@example.org\r\nVENDOR 32473 Example\r\nATTRIBUTE A 9001 unsigned32 32473\r\n"],
    ["OpenSIPS", "APPLICATION 42 Mine\nREQUEST 92001 My-Request\n{\n\tOrigin-Host | REQUIRED | 1\n}\n"],
    ["FreeRADIUS", "VENDOR Example 32473\nBEGIN-VENDOR Example\nATTRIBUTE A 1 integer\n"],
    ["freeDiameter", 'struct dict_avp_data data = { 1, 0, "A" };'],
    ["JSON", '{\n  "AVPs": []\n}'],
  ])("%s", (format, text) => {
    expect(() => parseDictionary({ text, file: "theirs" })).toThrow(
      new RegExp(`^theirs.*: error: .*${format}.* are read$`),
    );
  });

  it("but a .dia file may have those words", () => {
    const text = "@name ours\n@define Kind\nREQUEST 1\nANSWER 2\n";
    expect(parseDictionary(text).dictionaries[0].name).toBe("ours");
  });
});

describe("make", () => {
  const dictionary = (code: number) => `@name d\n@avp_types\nA ${code} Unsigned32 M\n`;
  const read = (folder: string, name: string) => readFileSync(join(folder, name), "utf8");

  it("replaces no file unless it can write all", () => {
    const outdir = projectFolder();
    make(dictionary(9001), { outdir });
    rmSync(join(outdir, "avps.ts"));
    mkdirSync(join(outdir, "avps.ts"));
    const before = readdirSync(outdir);

    expect(() => make(dictionary(9002), { outdir })).toThrow("avps.ts: error: cannot write here");
    expect(read(outdir, "constants.ts")).toContain("9001");
    expect(readdirSync(outdir)).toEqual(before);
  });

  it("keeps a link, and a file's permissions", () => {
    const outdir = projectFolder({ real: "old" });
    chmodSync(join(outdir, "real"), 0o640);
    symlinkSync("real", join(outdir, "constants.ts"));
    make(dictionary(9001), { outdir });

    expect(lstatSync(join(outdir, "constants.ts")).isSymbolicLink()).toBe(true);
    expect(read(outdir, "real")).toContain("9001");
    expect(statSync(join(outdir, "real")).mode & 0o777).toBe(0o640);
  });

  it.each(["dia", "ts"] as const)("prints no control character as %s", (format) => {
    const file = join(
      projectFolder({ "e.dia": "@name e\n;! note \x07\n@avp_types\n'A\x1b[2J\x9b' 9000 Time M\n" }),
      "e.dia",
    );
    const lines: string[] = [];
    const terminal = { print: (text: string) => lines.push(text), note: (text: string) => lines.push(text) };
    makeFiles([file], { out: ".", format, stdout: true }, terminal as never);

    expect(lines.join("")).toContain("A\\u001b[2J\\u009b");
    expect(lines.join("").replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  });
});
