// The package's JavaScript is bundled, because Node takes longer to find and link its 200 modules than to run them.
import { readdirSync, readFileSync } from "node:fs";
import { basename, relative, resolve } from "node:path";
import { defineConfig, type Plugin, type RolldownOptions } from "rolldown";
import * as constants from "./src/constants/index.js";

interface Manifest {
  bin: Record<string, string>;
  exports: Record<string, { default?: string }>;
}

const CONSTANTS = "dist/constants/index.js";
const WORKER = "dist/application/worker/inside/main.js";

const { bin, exports } = JSON.parse(readFileSync("package.json", "utf8")) as Manifest;
const entries = [...Object.values(exports).flatMap((target) => target.default ?? []), ...Object.values(bin), WORKER];

function bundle(files: string[], plugins: Plugin[] = []): RolldownOptions {
  const names = files.map((file) => /dist\/(.+)\.js$/.exec(file)![1]!);
  return {
    input: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
    platform: "node",
    tsconfig: "tsconfig.build.json",
    // Dependencies stay outside; the compiler's helper for decorators comes in.
    external: /^(?![./\0]|@oxc-project\/)/,
    plugins,
    output: {
      dir: "dist",
      // A module that is imported on demand keeps its path, and with it the meaning of import.meta.url.
      chunkFileNames: ({ facadeModuleId: source }) =>
        source ? relative("src", source).replace(/\.ts$/, ".js") : "chunks/[name].js",
      codeSplitting: { groups: [{ name: "message", test: /src[\\/]message[\\/]/ }] },
      // JSON and error messages name classes.
      keepNames: true,
      comments: false,
      minifyInternalExports: false,
    },
  };
}

/** A module with 6,000 exports takes ten times as long to load as their JSON. Elsewhere the few in use are inlined. */
const cheapConstants: Plugin = {
  name: "cheap-constants",
  resolveId(id, importer = "") {
    const isForCli = id.endsWith("/constants/index.js") && /src[\\/]cli[\\/]/.test(importer);
    return isForCli ? { id: "ts-diameter/constants", external: true } : null;
  },
  transform(code, id) {
    if (id !== resolve("src/index.ts")) return null;
    const json = JSON.stringify(JSON.stringify(constants));
    return code.replace(
      /export \* as constants .*/,
      () => `export const constants = Object.freeze(JSON.parse(${json}));`,
    );
  },
};

/** One character beyond ASCII has V8 hold a whole chunk as two-byte text, and a namespace object keeps all constants. */
const leanChunks: Plugin = {
  name: "lean-chunks",
  renderChunk(code, { fileName }) {
    if (code.includes("constants_exports")) this.error(`${fileName} uses the constants as an object: write C.NAME`);
    return code.replace(
      /[\u0080-\uffff]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  },
};

/** Users bundle and minify the package in turn, and run it where it has neither its files nor its optional packages. */
const fitForBundles: Plugin = {
  name: "fit-for-bundles",
  load(id) {
    if (id !== resolve("src/dictionary/bundled-files.ts")) return null;
    const files = readdirSync("dictionaries").filter((file) => file.endsWith(".dia"));
    const texts = files.sort().map((file) => [basename(file, ".dia"), readFileSync(`dictionaries/${file}`, "utf8")]);
    return `const TEXTS = new Map(${JSON.stringify(texts)});
      export const listBundledFiles = () => [...TEXTS.keys()];
      export const readBundledFile = (name) => TEXTS.get(name);`;
  },
  // An error's name is that of its class, which a minifier would change.
  transform: (code) =>
    code.replace(
      /^export class (\w+) extends \w*Error \{/gm,
      '$& static { Object.defineProperty(this, "name", { value: "$1" }); }',
    ),
  // No bundle can hold koffi's compiled code, and bundlers leave alone an import whose name they cannot see.
  renderChunk: (code) => code.replaceAll('import("koffi")', 'Promise.resolve("koffi").then((name) => import(name))'),
};

export default defineConfig([
  bundle([CONSTANTS]),
  bundle(
    entries.filter((file) => !file.endsWith(CONSTANTS)),
    [cheapConstants, fitForBundles, leanChunks],
  ),
]);
