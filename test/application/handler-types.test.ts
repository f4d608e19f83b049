import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

test("right handlers and sessions compile under strict, and each marked mistake does not", { timeout: 180_000 }, () => {
  const { config } = ts.readConfigFile(pathOf("../../tsconfig.json"), (path) => ts.sys.readFile(path));
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, pathOf("../.."));
  const names = ["fixtures/handler-types.ts", "fixtures/session-types.ts"];
  const program = ts.createProgram(names.map(pathOf), options);
  const problems = names.flatMap((name) => {
    const file = program.getSourceFile(pathOf(name));
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) =>
        `${name}:${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
  });
  expect(problems).toEqual([]);
});
