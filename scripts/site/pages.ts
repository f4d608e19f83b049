// The pages that are written in Markdown.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { type Application, Converter, normalizePath } from "typedoc";
import { cliReference } from "./cli-reference.js";
import { serveReference } from "./serve-reference.js";

const REFERENCES = ".cache/site";

/** Writes the pages that are made from the product's definitions, and gives their paths. */
export async function writeReferences(): Promise<string[]> {
  mkdirSync(REFERENCES, { recursive: true });
  const pages = { cli: await cliReference(), serve: await serveReference(), examples: examplesPage() };
  return Object.entries(pages).map(([name, text]) => {
    const path = `${REFERENCES}/${name}.md`;
    writeFileSync(path, text);
    return path;
  });
}

function exampleFolders(): string[] {
  const entries = readdirSync("examples", { withFileTypes: true });
  return ["examples", ...entries.filter((entry) => entry.isDirectory()).map(({ name }) => `examples/${name}`)];
}

/** A site has no folders to browse, so links to those of examples/ lead to this list. */
function examplesPage(): string {
  const lists = exampleFolders().map((folder) => {
    const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
    const links = files.map(({ name }) => `- [${name}](${normalizePath(relative(REFERENCES, folder))}/${name})`);
    return `## ${folder}\n\n${links.join("\n")}`;
  });
  return ["# Example files", ...lists].join("\n\n");
}

/** Names each page by its heading, and groups it by its folder. */
export function arrangePages(app: Application): void {
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => {
    const text = page.content.map((part) => part.text).join("");
    page.name = /^# (.+)/.exec(text)?.[1]?.replaceAll("`", "") ?? page.name;
    const path = page.project.files.getReflectionPath(page) ?? "";
    if (path.endsWith(`${REFERENCES}/examples.md`)) {
      for (const folder of exampleFolders())
        page.project.files.registerReflectionPath(normalizePath(resolve(folder)), page);
    }
    page.frontmatter.group = path.includes("docs/guides/")
      ? "Guides"
      : path.includes(REFERENCES)
        ? "Reference"
        : "Manual";
  });
}
