import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = fileURLToPath(new URL("src", import.meta.url));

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
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["test/**/*.test.ts"], exclude: ["test/interop/**", "test/sctp/**"] },
      },
      {
        extends: true,
        test: {
          name: "no-codegen",
          include: ["test/message/**/*.test.ts"],
          // The first is about the code that is made, and the second repeats its checks for a thousand classes.
          exclude: ["test/message/compiled/**", "test/message/commands/**"],
          execArgv: ["--disallow-code-generation-from-strings"],
        },
      },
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
