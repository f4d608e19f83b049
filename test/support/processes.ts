// Arguments for Node.js with which a worker or a process runs the package that built-package.ts has made.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inject } from "vitest";

const folder = inject("builtPackage");
if (!folder) throw new Error("List this test file under WITH_PROCESSES in vitest.config.ts");

const hooks = new URL("built-package-hooks.mjs", import.meta.url).href;
const data = JSON.stringify({ data: pathToFileURL(`${folder}/`).href });
const registration = `import { register } from "node:module"; register(${JSON.stringify(hooks)}, ${data});`;

/** Makes "ts-diameter" the built package. */
export const WITH_PACKAGE = ["--import", `data:text/javascript,${encodeURIComponent(registration)}`];

/** Runs the `diameter` command. */
export const COMMAND = [join(folder, "dist/cli/main.js")];
