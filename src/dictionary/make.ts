import { randomUUID } from "node:crypto";
import {
  chmodSync,
  closeSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { isBundled, OTP_NAMES } from "./bundled.js";
import { writeDia } from "./dia/write.js";
import { type Diagnostic, Diagnostics, quote } from "./diagnostics.js";
import { flatten } from "./flatten.js";
import { generateSources } from "./generate/index.js";
import { wholeFile } from "./model.js";
import { checkOptions, FLAG, type OptionCheck, TEXT } from "./options.js";
import { parse, PARSE_OPTIONS, type ParseOptions } from "./parse.js";
import { type ResolvedDictionary, withInherited } from "./resolved.js";
import { describeFileError, type DictionarySources } from "./source.js";

/** The options of {@link make}. */
export interface MakeOptions extends ParseOptions {
  /** "ts" (the default) writes classes and constants; "dia" writes each dictionary as `<name>.dia`. */
  format?: "ts" | "dia";
  /** The folder to write to, which is made if need be. Default: the current one. An input is never overwritten. */
  outdir?: string;
  /** Defines the inherited AVPs in the dictionary itself. */
  flatten?: boolean;
  /** Only returns the files, and writes none. */
  return?: boolean;
}

/** A file that {@link make} has written, or would write. */
export interface OutputFile {
  /** It begins with `outdir`. */
  path: string;
  text: string;
}

/** What {@link make} has made. */
export interface MakeResult {
  files: OutputFile[];
  warnings: Diagnostic[];
}

const MAKE_OPTIONS = {
  ...PARSE_OPTIONS,
  format: ['"ts" or "dia"', (value) => value === "ts" || value === "dia"],
  outdir: TEXT,
  flatten: FLAG,
  return: FLAG,
} satisfies Record<string, OptionCheck>;

const MAX_STEM_LENGTH = 200;

/**
 * Compiles dictionaries of any of the three formats to TypeScript, or converts them to .dia.
 * @throws DictionaryError with every error found.
 */
export function make(sources: DictionarySources, options: MakeOptions = {}): MakeResult {
  checkOptions(options, MAKE_OPTIONS);
  const { format = "ts", outdir = "." } = options;
  const diagnostics = new Diagnostics();
  const parsed = parse(sources, options, diagnostics);
  // XML has no @inherits of its own, and OTP would not find the bundled dictionaries that stand in for them.
  const dictionaries = parsed.map(({ dictionary, xml }) =>
    options.flatten || (format === "dia" && (xml || redefines(dictionary, diagnostics)))
      ? flatten(dictionary)
      : dictionary,
  );
  const inputs = withInherited(parsed.map(({ dictionary }) => dictionary)).filter((each) => !isBundled(each));

  if (format === "ts") warnOfCodecs(inputs, diagnostics);
  const outputs = format === "ts" ? generateSources(dictionaries) : diaFiles(dictionaries, diagnostics);
  const files = outputs.map(({ path, text }) => ({ path: join(outdir, path), text }));
  if (!options.return) refuseToOverwrite(inputs, files, diagnostics);
  diagnostics.throwIfErrors();
  if (!options.return) write(files, outdir, diagnostics);
  return { files, warnings: diagnostics.warnings };
}

/** Whether it defines an AVP that it also inherits, which OTP refuses. If so, this warns that it is flattened. */
function redefines({ model, inherits }: ResolvedDictionary, diagnostics: Diagnostics): boolean {
  const listed = new Set(
    model.inherits.filter(({ avps }) => avps.length > 0).map(({ name }) => OTP_NAMES.get(name) ?? name),
  );
  const whole = inherits.filter(({ name }) => !listed.has(name));
  const inherited = new Set(whole.flatMap(({ avps }) => avps.map(({ name }) => name)));
  const avp = model.avps.find(({ name }) => inherited.has(name));
  if (avp)
    diagnostics.warn(
      avp.position,
      `OTP lets no dictionary redefine the inherited ${quote(avp.name)}, so this one is flattened`,
    );
  return avp !== undefined;
}

function warnOfCodecs(dictionaries: ResolvedDictionary[], diagnostics: Diagnostics): void {
  for (const { kind, module, position } of dictionaries.flatMap(({ model }) => model.codecs)) {
    diagnostics.warn(position, `@${kind} ${quote(module)} is not applied: generated classes use the declared types`);
  }
}

function diaFiles(dictionaries: ResolvedDictionary[], diagnostics: Diagnostics): OutputFile[] {
  const sources = new Map<string, string>();
  return dictionaries.map(({ name, model }) => {
    // A name is the file's own text, so it must not be able to leave the folder.
    const path = `${name.replace(/[^\p{L}\p{N}_-]/gu, "_").slice(0, MAX_STEM_LENGTH) || "dictionary"}.dia`;
    const rival = sources.get(path.toLowerCase());
    if (rival !== undefined)
      diagnostics.error(wholeFile(model.file), `this and ${rival} would both be written to ${path}`);
    sources.set(path.toLowerCase(), model.file);
    return { path, text: writeDia(model) };
  });
}

/** Formatting drops comments, so writing over a source would lose them. */
function refuseToOverwrite(inputs: ResolvedDictionary[], files: OutputFile[], diagnostics: Diagnostics): void {
  const read = new Set(inputs.flatMap(({ model }) => realPath(model.file) ?? []));
  for (const { path } of files) {
    if (read.has(realPath(path) ?? "")) diagnostics.error(wholeFile(path), "this is an input; write to another folder");
  }
}

function realPath(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

/** Writes every file beside its place before it moves any there, so that a full disk leaves the old ones whole. */
function write(files: OutputFile[], outdir: string, diagnostics: Diagnostics): void {
  const drafts: { draft: string; target: string; path: string }[] = [];
  let current = outdir;
  try {
    mkdirSync(outdir, { recursive: true });
    for (const { path, text } of files) {
      current = path;
      // A link stays a link, and a file keeps its permissions.
      const target = realPath(path) ?? path;
      const old = statSync(target, { throwIfNoEntry: false });
      // This fails for a folder or a read-only file, while nothing has been replaced yet.
      if (old) closeSync(openSync(target, "r+"));
      const draft = join(dirname(target), `.${randomUUID()}.tmp`);
      drafts.push({ draft, target, path });
      writeFileSync(draft, text, { flag: "wx", flush: true });
      if (old) chmodSync(draft, old.mode);
    }
    for (const { draft, target, path } of drafts) {
      current = path;
      renameSync(draft, target);
    }
  } catch (error) {
    for (const { draft } of drafts) rmSync(draft, { force: true });
    diagnostics.error(wholeFile(current), `cannot write here: ${describeFileError(error)}`);
    diagnostics.throwIfErrors();
  }
}
