// Merges the compiler's declaration files, since every user's type check pays for each file and each import.
//
// graph.ts finds the declarations that the entry points need. Each is copied, with its comments, into the file of its
// part (dist/types/node.d.ts and so on), and the entry points export from those. The rest is left out. The bundlers of
// declarations do not serve: they mangle `export * as constants`, or cannot follow a `declare module`.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";
import ts from "typescript";
import { type Export, type Graph, namesDeclaredBy, readGraph, type Reference } from "./graph.js";

/** Spares users without `skipLibCheck` a check of a thousand classes. `npm run check -- declarations` makes it. */
export const NO_CHECK = "// @ts-nocheck\n";

/** One merged file. */
class Part {
  readonly statements: ts.Statement[] = [];
  /** What it declares, and what it imports, each with the name that it has here. */
  readonly names = new Map<ts.Symbol | string, string>();
  readonly exported = new Set<ts.Symbol>();
  readonly imports = new Map<string, string[]>();
  readonly #taken: Set<string>;

  constructor(
    readonly path: string,
    reserved: Iterable<string>,
  ) {
    this.#taken = new Set(reserved);
  }

  /** The names that it exports. */
  get offered(): string[] {
    return [...this.exported].map((symbol) => this.names.get(symbol)!);
  }

  name(thing: ts.Symbol | string, wanted: string): string {
    let name = this.names.get(thing);
    if (name !== undefined) return name;
    name = wanted;
    for (let count = 2; this.#taken.has(name); count++) name = `${wanted}_${count}`;
    this.#taken.add(name);
    this.names.set(thing, name);
    return name;
  }

  import(thing: ts.Symbol | string, from: string, name: string, wanted = name): string {
    if (!this.names.has(thing)) {
      const local = this.name(thing, wanted);
      this.imports.set(from, [...(this.imports.get(from) ?? []), renamed(name, local)]);
    }
    return this.names.get(thing)!;
  }
}

const renamed = (from: string, to: string): string => (from === to ? from : `${from} as ${to}`);

function specifier(from: string, to: string): string {
  return `"./${posix.relative(posix.dirname(from), to).replace(/\.d\.ts$/, ".js")}"`.replace("./../", "../");
}

/** `node/peers/peer.d.ts` goes to `types/node.d.ts`. Each generated folder has a file of its own. */
function partPath(file: string): string {
  const generated = /([^/]+)\/generated\//.exec(file)?.[1];
  return generated ? `types/generated/${generated}.d.ts` : `types/${file.split("/")[0]}.d.ts`;
}

class Merger {
  readonly #graph: Graph;
  readonly #source: string;
  readonly #parts = new Map<string, Part>();
  readonly #homes = new Map<ts.Symbol, Part>();

  constructor(source: string, entries: string[]) {
    this.#source = source;
    const graph = (this.#graph = readGraph(entries.map((entry) => join(source, entry))));
    for (const statement of graph.statements.keys()) {
      const path = partPath(this.#pathOf(statement));
      const part = this.#parts.get(path) ?? new Part(path, graph.globals);
      this.#parts.set(path, part);
      part.statements.push(statement);
      for (const symbol of graph.declaredBy(statement)) this.#homes.set(symbol, part);
    }
    // Of two with one name, the public one keeps it.
    for (const { symbol } of [...graph.exports.values()].flat()) this.#homes.get(symbol)?.exported.add(symbol);
    for (const part of this.#parts.values()) for (const symbol of part.exported) part.name(symbol, symbol.name);
    for (const [symbol, part] of this.#homes) part.name(symbol, symbol.name);
  }

  files(): [path: string, text: string][] {
    const parts = [...this.#parts.values()];
    // Only when every reference has been followed is it known what each part must export.
    for (const part of parts) {
      for (const statement of part.statements) this.#editsOf(statement, part);
    }
    return [
      ...parts.map((part): [string, string] => [part.path, this.#printPart(part)]),
      ...[...this.#graph.exports].map(([file, exports]): [string, string] => [
        this.#pathOf(file),
        this.#printEntry(file, exports),
      ]),
    ];
  }

  #pathOf(node: ts.Node): string {
    return relative(this.#source, node.getSourceFile().fileName).replaceAll(sep, "/");
  }

  /** The path of a module that is used as a namespace. */
  #entryOf(module: ts.Symbol): string {
    const file = module.declarations!.find(ts.isSourceFile);
    if (!file || !this.#graph.exports.has(file)) throw new Error(`${module.name} is used whole, but is no entry point`);
    return this.#pathOf(file);
  }

  #textFor({ to }: Reference, written: string, part: Part): string {
    if ("external" in to) return part.import(`${to.external} ${to.name}`, `"${to.external}"`, to.name, written);
    const symbol = "own" in to ? to.own : to.augments;
    const home = this.#homes.get(symbol);
    if (home === undefined) return part.import(symbol, specifier(part.path, this.#entryOf(symbol)), "*", written);
    if ("augments" in to) return specifier(part.path, home.path);
    if (home === part) return part.names.get(symbol)!;
    home.exported.add(symbol);
    return part.import(symbol, specifier(part.path, home.path), home.names.get(symbol)!);
  }

  #editsOf(statement: ts.Statement, part: Part): [start: number, end: number, text: string][] {
    const { text } = statement.getSourceFile();
    const symbols = this.#graph.declaredBy(statement);
    const edits = this.#graph.statements
      .get(statement)!
      .map((each): [number, number, string] => [
        each.start,
        each.end,
        this.#textFor(each, text.slice(each.start, each.end), part),
      ]);
    namesDeclaredBy(statement).forEach((name, i) =>
      edits.push([name.getStart(), name.end, part.names.get(symbols[i]!)!]),
    );
    const start = statement.getStart();
    const keyword = symbols.some((symbol) => part.exported.has(symbol)) ? "export " : "";
    edits.push([start, start + (text.startsWith("export ", start) ? "export ".length : 0), keyword]);
    return edits.sort(([a], [b]) => a - b);
  }

  #printPart(part: Part): string {
    const imports = [...part.imports].flatMap(([from, names]) => {
      const listed = names.filter((name) => !name.startsWith("*"));
      const clauses = names.filter((name) => name.startsWith("*"));
      if (listed.length > 0) clauses.push(`{ ${listed.join(", ")} }`);
      return clauses.map((clause) => `import ${clause} from ${from};`);
    });
    const statements = part.statements.map((statement) => {
      const { text } = statement.getSourceFile();
      let position = statement.pos;
      let printed = "";
      for (const [start, end, replacement] of this.#editsOf(statement, part)) {
        printed += text.slice(position, start) + replacement;
        position = end;
      }
      return (printed + text.slice(position, statement.end)).trim();
    });
    // Without its reference to Node's types, a user would have to list them in tsconfig.json.
    const types = new Set(part.statements.flatMap((each) => each.getSourceFile().typeReferenceDirectives));
    const references = [...types].map(({ fileName }) => `/// <reference types="${fileName}" />`);
    const lines = [...references, ...imports, ...statements, "export {};\n"];
    return (part.path.includes("/generated/") ? NO_CHECK : "") + lines.join("\n");
  }

  #printEntry(file: ts.SourceFile, exports: Export[]): string {
    const path = this.#pathOf(file);
    const lines = [/^\/\*\*[^]*?\*\//.exec(file.text)?.[0] ?? ""];
    for (const { name, symbol } of exports.filter(({ symbol }) => !this.#homes.has(symbol))) {
      lines.push(`export * as ${name} from ${specifier(path, this.#entryOf(symbol))};`);
    }
    const names = new Set(exports.map(({ name }) => name));
    const offers = new Map<string, number>();
    for (const part of this.#parts.values()) {
      for (const name of part.offered) offers.set(name, (offers.get(name) ?? 0) + 1);
    }
    for (const part of this.#parts.values()) {
      const from = specifier(path, part.path);
      let own = exports.filter(({ symbol }) => this.#homes.get(symbol) === part);
      // A star is cheaper than a list. It will do if it adds no name, and a name that is listed takes precedence.
      if (own.length > 0 && part.offered.every((name) => names.has(name))) {
        lines.push(`export * from ${from};`);
        own = own.filter(({ name, symbol, isTypeOnly }) => {
          return isTypeOnly || name !== part.names.get(symbol) || offers.get(name)! > 1;
        });
      }
      const listed = own.map(
        ({ name, symbol, isTypeOnly }) => (isTypeOnly ? "type " : "") + renamed(part.names.get(symbol)!, name),
      );
      if (listed.length > 0) lines.push(`export { ${listed.join(", ")} } from ${from};`);
    }
    return `${lines.join("\n")}\n`;
  }
}

/** Reads the declarations in `source`, and writes those of `entries`, which are paths within it, to `target`. */
export function mergeDeclarations(source: string, entries: string[], target: string): void {
  for (const [path, text] of new Merger(source, entries).files()) {
    mkdirSync(dirname(join(target, path)), { recursive: true });
    writeFileSync(join(target, path), text);
  }
}
