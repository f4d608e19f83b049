/** Recognises the dictionaries of other stacks, so that each is refused by name and none is misread. */
import type { Diagnostics } from "./diagnostics.js";
import { wholeFile } from "./model.js";
import type { SourceText } from "./source.js";
import type { XmlElement } from "./xml/element.js";

const WHAT_IS_READ = "only OTP's .dia, go-diameter's XML and Wireshark's XML are read";

/** The first pattern that matches names the format. */
const TEXT_FORMATS: readonly (readonly [pattern: RegExp, format: string])[] = [
  [/^(BEGIN-VENDOR|\$INCLUDE)[ \t]/m, "FreeRADIUS's format"],
  [/^[ \t]*(ATTRIBUTE|VENDOR|APPLICATION(-AUTH|-ACC)?|REQUEST|ANSWER)[ \t]+\S/m, "OpenSIPS's format, or RADIUS's"],
  [/\bfd_dict_new\b|\bdict_avp_data\b/, "freeDiameter's C source"],
  [/^\s*(\{\s*"|\[\s*\{\s*")/, "JSON, as freeDiameter and node-diameter have it"],
];

/** Reports a file that is neither XML nor .dia, but of a known format. */
export function refuseForeignText({ text, file }: SourceText, diagnostics: Diagnostics): boolean {
  // Every .dia file that says anything has a section.
  if (/^[ \t]*@(id|name|prefix|vendor|inherits|avp_types|messages|grouped|enum|define)\b/m.test(text)) return false;
  const format = TEXT_FORMATS.find(([pattern]) => pattern.test(text))?.[1];
  if (format) diagnostics.error(wholeFile(file), `this is ${format}; ${WHAT_IS_READ}`);
  return format !== undefined;
}

/** Reports XML that starts as Wireshark's does, but says what its AVPs are in another way. */
export function refuseForeignXml(roots: readonly XmlElement[]): boolean {
  const elements = [...roots, ...roots.flatMap(({ children }) => children)];
  const avps = [...elements, ...elements.flatMap(({ children }) => children)].filter(({ name }) => name === "avp");
  const hasTypeAttribute = (avp: XmlElement): boolean =>
    avp.optionalText("type") !== undefined && ["type", "grouped", "data"].every((name) => avp.all(name).length === 0);
  const signs: [XmlElement | undefined, string][] = [
    [elements.find(({ name }) => name === "avpdefn"), "<avpdefn> belongs to jDiameter's format"],
    [elements.find(({ name }) => name === "avpdef"), "<avpdef> belongs to Seagull's format"],
    [avps.find(hasTypeAttribute), "<avp> with a type attribute belongs to pyprotosim's format"],
  ];
  const [element, problem] = signs.find(([found]) => found) ?? [];
  element?.error(`${problem}; ${WHAT_IS_READ}`);
  return element !== undefined;
}
