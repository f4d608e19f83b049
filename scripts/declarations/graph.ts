// What the entry points export, and which declarations those need, however indirectly.
import ts from "typescript";

/** A place in a statement's text that names something declared outside it. */
export interface Reference {
  start: number;
  end: number;
  /** A declaration or an entry point of the package, a name from another package, or the path of an augmentation. */
  to: { own: ts.Symbol } | { external: string; name: string } | { augments: ts.Symbol };
}

export interface Export {
  name: string;
  symbol: ts.Symbol;
  /** A class or constant that is exported with `export type`. */
  isTypeOnly: boolean;
}

export interface Graph {
  exports: Map<ts.SourceFile, Export[]>;
  /** The statements that are needed, in the order of their files. */
  statements: Map<ts.Statement, Reference[]>;
  /** The names that they use from the global scope. */
  globals: Set<string>;
  /** The top-level symbols that a statement declares. */
  declaredBy(statement: ts.Statement): ts.Symbol[];
}

/** The statement at the top of a file that declares something, if it is declared there or in an augmentation. */
export function statementOf(declaration: ts.Declaration): ts.Statement | undefined {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const isAugmentation = node.parent && ts.isModuleBlock(node.parent) && ts.isStringLiteral(node.parent.parent.name);
  const top = isAugmentation ? node.parent.parent : node;
  return top.parent && ts.isSourceFile(top.parent) ? (top as ts.Statement) : undefined;
}

/** Where an imported name comes from, if that is another package. */
function externalOf(symbol: ts.Symbol): Reference["to"] | undefined {
  const [declaration] = symbol.declarations ?? [];
  const specifier = declaration && ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  if (!specifier || !ts.isStringLiteral(specifier) || specifier.text.startsWith(".")) return undefined;
  if (ts.isImportSpecifier(declaration)) {
    return { external: specifier.text, name: (declaration.propertyName ?? declaration.name).text };
  }
  return { external: specifier.text, name: ts.isNamespaceImport(declaration) ? "*" : "default" };
}

/** The first name of each type, `typeof`, parent class and computed key. Only those can be another declaration's. */
function mentionIn(node: ts.Node): ts.Node | undefined {
  let name: ts.Node | undefined;
  if (ts.isTypeReferenceNode(node)) name = node.typeName;
  else if (ts.isTypeQueryNode(node)) name = node.exprName;
  else if (ts.isExpressionWithTypeArguments(node) || ts.isComputedPropertyName(node)) name = node.expression;
  while (name && !ts.isIdentifier(name)) name = ts.forEachChild(name, (first) => first);
  return name;
}

export function readGraph(entryFiles: string[]): Graph {
  // Other packages are left unread: their names are only passed on.
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const host = ts.createCompilerHost(options, true);
  const program = ts.createProgram(entryFiles, options, {
    ...host,
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) =>
        text.startsWith(".") ? ts.resolveModuleName(text, from, options, host) : { resolvedModule: undefined },
      ),
  });
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    checker.getMergedSymbol(
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : checker.getExportSymbolOfSymbol(symbol),
    );

  const globals = new Set<string>();
  const needed = new Map<ts.Statement, Reference[]>();
  function need(symbol: ts.Symbol, where: ts.Node): ts.Symbol {
    if (!symbol.declarations) throw new Error(`${where.getSourceFile().fileName} needs an @internal declaration`);
    for (const statement of symbol.declarations.map(statementOf)) {
      if (statement && !needed.has(statement)) needed.set(statement, []);
    }
    return symbol;
  }

  function scan(node: ts.Node, found: Reference[]): void {
    const add = (first: ts.Node, last: ts.Node, to: Reference["to"]): void =>
      void found.push({ start: first.getStart(), end: last.end, to });
    const name = mentionIn(node) as ts.Identifier | undefined;
    if (name) {
      const isParent = ts.isHeritageClause(node.parent) && ts.isClassDeclaration(node.parent.parent);
      const isValue = ts.isTypeQueryNode(node) || ts.isComputedPropertyName(node);
      const { Namespace, Type, Value } = ts.SymbolFlags;
      const meaning = Namespace | (isParent ? Type | Value : isValue ? Value : Type);
      const symbol = checker.resolveName(name.text, name, meaning | ts.SymbolFlags.Alias, true);
      const external = symbol && externalOf(symbol);
      if (!symbol) globals.add(name.text);
      else if (external) add(name, name, external);
      else if (symbol.flags & ts.SymbolFlags.Alias || resolve(symbol).declarations?.some(statementOf)) {
        add(name, name, { own: need(resolve(symbol), node) });
      }
    } else if (ts.isImportTypeNode(node) && /^["']\./.test(node.argument.getText())) {
      const keyword = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ImportKeyword)!;
      add(keyword, node.qualifier!, { own: need(resolve(checker.getSymbolAtLocation(node.qualifier!)!), node) });
    } else if (ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name)) {
      const first = (node.body as ts.ModuleBlock).statements[0] as ts.InterfaceDeclaration;
      add(node.name, node.name, { augments: resolve(checker.getSymbolAtLocation(first.name)!) });
    }
    ts.forEachChild(node, (child) => scan(child, found));
  }

  function exportsOf(file: ts.SourceFile): Export[] {
    const module = checker.getSymbolAtLocation(file)!;
    const values = checker.getTypeOfSymbol(module);
    return checker.getExportsOfModule(module).map((exported) => {
      const { name } = exported;
      const symbol = need(resolve(exported), file);
      const isTypeOnly = (symbol.flags & ts.SymbolFlags.Value) !== 0 && !checker.getPropertyOfType(values, name);
      return { name, symbol, isTypeOnly };
    });
  }

  const exports = new Map(
    entryFiles.map((name) => program.getSourceFile(name)!).map((file) => [file, exportsOf(file)]),
  );
  // The map grows while it is walked.
  for (const [statement, found] of needed) scan(statement, found);

  const all = program.getSourceFiles().flatMap((file) => [...file.statements]);
  const isForItsEffect = (statement: ts.Statement): boolean =>
    ts.isImportDeclaration(statement) &&
    !statement.importClause &&
    !/^["']\./.test(statement.moduleSpecifier.getText());
  const kept = all.filter((statement) => needed.has(statement) || isForItsEffect(statement));
  return {
    exports,
    statements: new Map(kept.map((statement) => [statement, needed.get(statement) ?? []])),
    globals,
    declaredBy: (statement) => namesDeclaredBy(statement).map((name) => resolve(checker.getSymbolAtLocation(name)!)),
  };
}

export function namesDeclaredBy(statement: ts.Statement): ts.Identifier[] {
  const declarations = ts.isVariableStatement(statement) ? [...statement.declarationList.declarations] : [statement];
  return declarations.flatMap((declaration) => {
    const { name } = declaration as { name?: ts.Node };
    return name && ts.isIdentifier(name) ? [name] : [];
  });
}
