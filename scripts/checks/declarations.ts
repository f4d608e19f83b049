// The public API, as the compiler sees it in dist/.
import ts from "typescript";
import { NO_CHECK } from "../declarations/index.js";
import { entries, failOn, inProject, lazy } from "./support.js";

export interface PublicApi {
  /** For each entry of the exports map, its names with what they stand for. */
  modules: { specifier: string; code: string; exports: Map<string, ts.Symbol> }[];
  /** The package's types that no entry exports, but that an exported declaration mentions, however indirectly. */
  unexported: ts.Symbol[];
}

/** A symbol's declarations, leaving out a whole module that is exported as a namespace. */
export function declarationsOf(symbol: ts.Symbol): ts.Declaration[] {
  return (symbol.declarations ?? []).filter((declaration) => !ts.isSourceFile(declaration));
}

export function descendants(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(node);
  ts.forEachChild(node, (child) => void descendants(child, found));
  return found;
}

function isOwnTopLevel(declaration: ts.Declaration): boolean {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return ts.isSourceFile(statement.parent) && statement.parent.fileName.startsWith(inProject("dist"));
}

export const publicApi = lazy((): PublicApi => {
  const options = { module: ts.ModuleKind.NodeNext, lib: ["lib.es2023.d.ts"], types: ["node"], strict: true };
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    options,
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    checker.getMergedSymbol(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

  const modules = entries.map(({ specifier, types, code }) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)!)!);
    return { specifier, code, exports: new Map(symbols.map((symbol) => [symbol.name, resolve(symbol)])) };
  });

  const exported = new Set(modules.flatMap(({ exports }) => [...exports.values()]));
  const reached = new Set(exported);
  // The set grows while it is walked.
  for (const symbol of reached) {
    for (const node of declarationsOf(symbol).flatMap((declaration) => descendants(declaration))) {
      const mentioned = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
      if (mentioned && declarationsOf(resolve(mentioned)).some(isOwnTopLevel)) reached.add(resolve(mentioned));
    }
  }
  return { modules, unexported: [...reached].filter((symbol) => !exported.has(symbol)) };
});

/** Checks every declaration file of the package, those too that users' compilers are told to skip. */
export function checkDeclarations(): string {
  const options = { module: ts.ModuleKind.NodeNext, lib: ["lib.es2023.d.ts"], types: ["node"], strict: true };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => ts.sys.readFile(file)?.replace(NO_CHECK, "\n");
  const roots = entries.map(({ types }) => types);
  const program = ts.createProgram(roots, options, host);
  const files = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(inProject("dist")));
  const faults = files.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  failOn(faults.map((fault) => ts.formatDiagnostic(fault, host).trim()));
  return `${files.length} declaration files compile`;
}
