import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Each layer of src/, with the layers that it may import. */
const LAYERS = {
  constants: [],
  enums: ["message"],
  message: ["constants"],
  dictionary: ["message", "constants"],
  transport: ["message", "constants"],
  node: ["transport", "message", "constants"],
  application: ["node", "transport", "message", "constants"],
  testing: ["application", "node", "transport", "message", "constants"],
  cli: ["application", "node", "transport", "dictionary", "enums", "message", "constants"],
};

function importDirection([layer, allowed]) {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: `${layer} may import: ${allowed.join(", ")}.` },
    { regex: "^ts-diameter(/|$)", message: "Inside src/, import by relative path." },
  ];
  if (layer === "cli") {
    patterns.push({
      regex: `^(\\.\\./)+(${allowed.join("|")})/(?!((avp|commands)/)?index\\.js$)`,
      message: "The command line uses the public API only.",
    });
  }
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  globalIgnores(["dist", "site", "coverage", ".cache"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
  {
    files: ["src/**/*.ts"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      // Types may refer to each other. `import { type A }` still loads its module, so it must be `import type`.
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "@typescript-eslint/no-import-type-side-effects": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    // A generated class gets its properties' types from an interface of its name, and their accessors from its plan.
    files: ["src/**/generated/*.ts"],
    rules: {
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "with-single-extends" }],
    },
  },
  {
    // Tests are not type-checked, and hand the product values of the wrong type on purpose.
    files: ["test/**/*.ts"],
    rules: Object.fromEntries(
      ["argument", "assignment", "call", "member-access", "return"].map((kind) => [
        `@typescript-eslint/no-unsafe-${kind}`,
        "off",
      ]),
    ),
  },
  Object.entries(LAYERS).map(importDirection),
);
