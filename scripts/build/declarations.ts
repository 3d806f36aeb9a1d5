/**
 * The declarations that entries can reach, once as ES modules and once as CommonJS.
 *
 * TypeScript takes a module's format from its declaration's extension, so each needs its own set.
 */

import { posix } from "node:path";
import ts from "typescript";
import { RUNTIME_INDEX, SOURCE, type Entries } from "./entries.js";

const FORMATS = [
  { types: ".d.ts", code: ".js" },
  { types: ".d.cts", code: ".cjs" },
];

/** The text of each declaration file, by its path in dist/. */
export function declarationFiles(
  entries: Entries,
  declarations: Map<string, string>,
): Map<string, string> {
  const files = new Map<string, string>();
  for (const { types, code } of FORMATS) {
    const reached = new Set<string>();
    const specifier = (from: string, source: string): string => {
      reached.add(source);
      const path = posix.relative(posix.dirname(from), nameOf(source)) + code;
      return path.startsWith(".") ? path : `./${path}`;
    };

    for (const [name, source] of Object.entries(entries)) {
      const from = `from "${specifier(name, source)}";\n`;
      const hasDefault = /^export default /m.test(declarations.get(source) ?? "");
      files.set(name + types, `export * ${from}${hasDefault ? `export { default } ${from}` : ""}`);
    }
    for (const source of reached) {
      const text = declarations.get(source);
      if (text === undefined) throw new Error(`${source} has no declarations.`);
      const name = nameOf(source);
      const relinked = relink(text, source, (target) => specifier(name, target));
      files.set(name + types, relinked);
    }
  }
  return files;
}

function nameOf(source: string): string {
  return `types/${source.slice(SOURCE.length, -".ts".length)}`;
}

/** Replaces the specifier in each import of one of our own files. */
function relink(text: string, source: string, specifierOf: (target: string) => string): string {
  for (const { fileName, pos } of ts.preProcessFile(text).importedFiles.toReversed()) {
    const isOwn = fileName.startsWith(".");
    if (!isOwn && fileName !== "denselex/runtime") continue;
    const target = isOwn ? posix.join(source, "..", fileName.replace(/js$/, "ts")) : RUNTIME_INDEX;
    const start = text.indexOf(fileName, pos);
    text = text.slice(0, start) + specifierOf(target) + text.slice(start + fileName.length);
  }
  return text;
}
