import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { compiledSources } from "./test/support/compiled-sources.js";

const source = fileURLToPath(new URL("src", import.meta.url));

/** These mock a module, which only Vitest's own loader can. */
const MESSAGE_MOCKS = "test/message/codec/validator.test.ts";
const WITH_MOCKS = [
  MESSAGE_MOCKS,
  "test/node/{connections/descriptors,discovery/discovery,peers/dialling,requests/identifiers}.test.ts",
  "test/transport/{loading,sctp/transport}.test.ts",
];

/** These add to the default dictionary, or test what happens at first use, so each gets a new process. */
const ISOLATED = [
  "test/{enums,message,released}/**/*.test.ts",
  "test/dictionary/{generate/sources,interfaces,load,m-bit,mutation}.test.ts",
];

/** These start workers or processes, with test/support/processes.ts. */
const WITH_PROCESSES = [
  "test/application/worker/**/*.test.ts",
  "test/application/operations/open-telemetry.test.ts",
  "test/cli/program.test.ts",
  "test/node/peers/peers.test.ts",
];

const NO_CODEGEN = ["--disallow-code-generation-from-strings"];

type Settings = NonNullable<TestProjectInlineConfiguration["test"]>;

function onCompiledSources(test: Settings, ...setUp: string[]): TestProjectInlineConfiguration {
  const globalSetup = ["test/support/compiled-sources.ts", ...setUp];
  return { extends: true, plugins: [compiledSources], test: { ...test, globalSetup } };
}

export default defineConfig({
  oxc: { decorator: { legacy: true } },
  resolve: {
    alias: [
      { find: /^ts-diameter$/, replacement: `${source}/index.ts` },
      { find: /^ts-diameter\/(.+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: {
    testTimeout: 30_000,
    hookTimeout: 60_000,
    // Vitest would leave a core idle, which on a small machine is half of them.
    maxWorkers: Math.min(availableParallelism(), 8),
    // In watch mode, Vitest cannot see which tests use a compiled source.
    forceRerunTriggers: [...configDefaults.forceRerunTriggers, `${source}/**`],
    projects: [
      // Most files take less time to run than a process takes to start, so they share one.
      onCompiledSources({
        name: "unit",
        include: ["test/**/*.test.ts"],
        exclude: ["test/interop/**", "test/sctp/**", ...WITH_MOCKS, ...ISOLATED, ...WITH_PROCESSES],
        isolate: false,
        setupFiles: ["test/support/shared-state.ts"],
      }),
      onCompiledSources({ name: "unit-isolated", include: ISOLATED, exclude: WITH_MOCKS }),
      onCompiledSources({ name: "unit-processes", include: WITH_PROCESSES }, "test/support/built-package.ts"),
      { extends: true, test: { name: "unit-mocks", include: WITH_MOCKS } },
      onCompiledSources({
        name: "no-codegen",
        include: ["test/message/**/*.test.ts"],
        // The first is about the code that is made, and the second repeats its checks for a thousand classes.
        exclude: ["test/message/compiled/**", "test/message/commands/**", MESSAGE_MOCKS],
        execArgv: NO_CODEGEN,
      }),
      { extends: true, test: { name: "no-codegen-mocks", include: [MESSAGE_MOCKS], execArgv: NO_CODEGEN } },
      {
        extends: true,
        test: {
          name: "interop",
          include: ["test/interop/**/*.test.ts"],
          testTimeout: 120_000,
          fileParallelism: false,
          maxWorkers: 1,
        },
      },
    ],
  },
});
