/** TypeScript to JavaScript and declarations, in memory, with no syntax lowered. */

import ts from "typescript";
import { inlineConstants } from "./constants.js";
import { ROOT, RUNTIME_INDEX } from "./entries.js";

export const COMPILER_OPTIONS: ts.CompilerOptions = {
  ...ts.convertCompilerOptionsFromJson(
    ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile).config.compilerOptions,
    ROOT,
  ).options,
  paths: { "denselex/runtime": [RUNTIME_INDEX] },
  noEmit: false,
  noCheck: true,
  declaration: true,
  newLine: ts.NewLineKind.LineFeed,
};

/** Each map is keyed by the path of the source file. */
export interface Transpiled {
  javascript: Map<string, string>;
  declarations: Map<string, string>;
}

export function createProgram(roots: string[]): ts.Program {
  return ts.createProgram(roots, COMPILER_OPTIONS);
}

export function transpile(program: ts.Program): Transpiled {
  const javascript = new Map<string, string>();
  const declarations = new Map<string, string>();
  const keep: ts.WriteFileCallback = (path, text) => {
    const source = path.replace(/\.(d\.ts|js)$/, ".ts");
    (path.endsWith(".js") ? javascript : declarations).set(source, text);
  };
  const transformers = { before: [inlineConstants(program.getTypeChecker())] };
  const { diagnostics } = program.emit(undefined, keep, undefined, false, transformers);
  const faults = [...program.getSyntacticDiagnostics(), ...diagnostics];
  if (faults.length > 0) throw new Error(ts.formatDiagnostics(faults, ts.createCompilerHost({})));
  return { javascript, declarations };
}
