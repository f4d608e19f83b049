import { readFileSync } from "node:fs";
import { Converter } from "typedoc";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const [root, ...subpaths] = Object.values(exports).flatMap(
  ({ types }) => types?.replace("./dist/", "src/").replace(/\.d\.ts$/, ".ts") ?? [],
);

/** Names each page of the manual by its heading, and not by its file. */
function titlePages(app) {
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => {
    const text = page.content.map((part) => part.text).join("");
    page.name = /^# (.+)/.exec(text)?.[1].replaceAll("`", "") ?? page.name;
  });
}

/** @type {import("typedoc").TypeDocOptions} */
export default {
  // A name is documented under the first entry that exports it.
  entryPoints: [...subpaths, root],
  sortEntryPoints: false,
  tsconfig: "tsconfig.build.json",
  out: "site",
  projectDocuments: ["docs/guides/*.md", "docs/*.md", "dictionaries/README.md", "examples/*/README.md"],
  plugin: [titlePages],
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
  ],
  highlightLanguages: ["typescript", "javascript", "json", "yaml", "shellscript", "python", "xml"],
  ignoredHighlightLanguages: ["dia"],
  navigation: { includeFolders: false, excludeReferences: true },
  headings: { readme: false },
  customCss: "scripts/site.css",
  searchInDocuments: true,
  disableSources: true,
  skipErrorChecking: true,
  treatWarningsAsErrors: true,
};
