import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

test("right handlers compile under strict, and each marked mistake does not", { timeout: 180_000 }, () => {
  const { config } = ts.readConfigFile(pathOf("../../tsconfig.json"), (path) => ts.sys.readFile(path));
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, pathOf("../.."));
  const fixture = pathOf("fixtures/handler-types.ts");
  const program = ts.createProgram([fixture], options);
  const file = program.getSourceFile(fixture);
  const problems = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) =>
      `${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
  );
  expect(problems).toEqual([]);
});
