import type { ApplicationEntry } from "../applications.js";
import { type Diagnostics, quote } from "../diagnostics.js";
import { refuseForeignXml } from "../foreign.js";
import { wholeFile } from "../model.js";
import type { SourceText } from "../source.js";
import { readGoDiameter } from "./go-diameter.js";
import { readXmlTree } from "./tree.js";
import { readWireshark, WIRESHARK_ELEMENTS } from "./wireshark.js";

export interface XmlFile {
  file: string;
  format: "go-diameter" | "wireshark";
  applications: ApplicationEntry[];
}

export function isXml({ text }: SourceText): boolean {
  return text.trimStart().startsWith("<");
}

/** Reads either XML format, telling them apart by the outermost element. */
export function readXml(source: SourceText, diagnostics: Diagnostics): XmlFile | undefined {
  const { file } = source;
  const roots = readXmlTree(source, diagnostics);
  if (!roots) return undefined;

  if (roots.length === 0) {
    // Wireshark's Custom.xml holds only comments until someone fills it in.
    diagnostics.warn(wholeFile(file), "the dictionary is empty");
    return undefined;
  }
  if (refuseForeignXml(roots)) return undefined;

  if (roots.every(({ name }) => name === "diameter")) {
    return { file, format: "go-diameter", applications: roots.flatMap(readGoDiameter) };
  }
  const stranger = roots.find(({ name }) => !WIRESHARK_ELEMENTS.includes(name));
  if (!stranger) return { file, format: "wireshark", applications: readWireshark(roots) };

  stranger.error(`expected <diameter> (go-diameter) or <dictionary> (Wireshark), found ${quote(stranger.name)}`);
  return undefined;
}
