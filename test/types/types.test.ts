import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import { programOf } from "../support/compiler.js";

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

const names = readdirSync(pathOf("fixtures")).map((name) => `fixtures/${name}`);
const { config } = ts.readConfigFile(pathOf("../../tsconfig.json"), (path) => ts.sys.readFile(path));
const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, pathOf("../.."));
const program = programOf(names.map(pathOf), options);

test.each(names)("%s compiles under strict, and each marked mistake does not", { timeout: 180_000 }, (name) => {
  const file = program.getSourceFile(pathOf(name))!;
  const problems = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start = 0, messageText }) =>
      `line ${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
  );
  expect(problems).toEqual([]);
});
