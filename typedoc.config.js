import { readdirSync, readFileSync } from "node:fs";
import { register } from "tsx/esm/api";

// The plugin is TypeScript, and reads the product's source.
register();
const { site, writeReferences } = await import("./scripts/site/index.ts");

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const [root, ...subpaths] = Object.values(exports).flatMap(
  ({ types }) => types?.replace("./dist/", "src/").replace(/\.d\.ts$/, ".ts") ?? [],
);

const pagesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".md"))
    .sort()
    .map((name) => `${folder}/${name}`);

/** @type {import("typedoc").TypeDocOptions} */
export default {
  // A name is documented under the first entry that exports it.
  entryPoints: [...subpaths, root],
  sortEntryPoints: false,
  tsconfig: "tsconfig.build.json",
  out: "site",
  projectDocuments: [
    ...pagesIn("docs/guides"),
    ...pagesIn("docs"),
    "dictionaries/README.md",
    "examples/*/README.md",
    "CHANGELOG.md",
    ...(await writeReferences()),
  ],
  plugin: [site],
  theme: "site",
  // Thousands of pages of one line each would bury the rest. The module's comment links to a list of them.
  exclude: ["src/constants/generated/**"],
  excludeInternal: true,
  excludeExternals: true,
  // Parts of public types that no user needs to name.
  intentionallyNotExported: [
    "DATA_TYPES",
    "AVP_FORMATS",
    "AvpValueTypes",
    "CommonValues",
    "Narrowing",
    "Peers",
    "KnownKeys",
    "Answered",
    "AnswerValue",
    "LazyProperties",
  ],
  highlightLanguages: ["typescript", "javascript", "json", "yaml", "shellscript", "python", "xml"],
  ignoredHighlightLanguages: ["dia"],
  navigation: { includeGroups: true, includeFolders: false, excludeReferences: true },
  // Their own pages list their hundreds of names.
  navigationLeaves: ["ts-diameter/enums", "ts-diameter/message/commands", "ts-diameter/message/avp"],
  groupOrder: [
    "Guides",
    "Manual",
    "Reference",
    "Modules",
    "Classes",
    "Interfaces",
    "Functions",
    "*",
    "Enumerations",
    "Commands",
    "Grouped AVPs",
    "References",
  ],
  headings: { readme: false },
  customCss: "scripts/site.css",
  customJs: "scripts/site/search-box.js",
  disableSources: true,
  skipErrorChecking: true,
  treatWarningsAsErrors: true,
};
