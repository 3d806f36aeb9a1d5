/**
 * Joins the transpiled modules into few files, since Node's cold start grows with their number.
 *
 * The runtime is one chunk that entries import and never copy, so there is one `LexError`. The
 * compiler is another, which no language's entry loads.
 */

import { posix } from "node:path";
import { rollup, type Plugin } from "rollup";
import { RUNTIME, RUNTIME_INDEX, SOURCE, type Entries } from "./entries.js";

const COMPILER = ["syntax/", "automata/", "emit/", "compile.ts"].map((part) => SOURCE + part);

const UNICODE_NOTICE =
  "/*! Holds Unicode data, (c) Unicode, Inc., under the licence in denselex's NOTICE file. */";

/** The text of each output file, by its path in dist/. */
export async function bundle(
  entries: Entries,
  javascript: Map<string, string>,
  format: "es" | "cjs",
): Promise<[path: string, text: string][]> {
  const build = await rollup({
    input: entries,
    plugins: [fromMemory(javascript)],
    treeshake: { moduleSideEffects: false },
    preserveEntrySignatures: "strict",
  });
  const extension = format === "es" ? "js" : "cjs";
  const { output } = await build.generate({
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `chunks/[name].${extension}`,
    manualChunks: chunkOf,
    banner: ({ name }) => (name === "compiler" ? UNICODE_NOTICE : ""),
    exports: "named",
    generatedCode: "es2015",
    minifyInternalExports: false,
    hoistTransitiveImports: false,
  });
  return output.flatMap((file) => (file.type === "chunk" ? [[file.fileName, file.code]] : []));
}

function chunkOf(source: string): string | undefined {
  if (source.startsWith(RUNTIME)) return "runtime";
  return COMPILER.some((prefix) => source.startsWith(prefix)) ? "compiler" : undefined;
}

function fromMemory(javascript: Map<string, string>): Plugin {
  return {
    name: "from-memory",
    resolveId(specifier, importer) {
      if (importer === undefined) return specifier;
      if (specifier === "denselex/runtime") return RUNTIME_INDEX;
      if (!specifier.startsWith(".")) return { id: specifier, external: true };
      return posix.join(importer, "..", specifier.replace(/\.js$/, ".ts"));
    },
    load: (source) => javascript.get(source),
  };
}
