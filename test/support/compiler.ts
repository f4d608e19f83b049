import ts from "typescript";

/** A program that is read as `tsc` reads it: without parsing most doc comments. */
export function programOf(files: string[], options: ts.CompilerOptions): ts.Program {
  const host = { ...ts.createCompilerHost(options), jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors };
  return ts.createProgram(files, options, host);
}
