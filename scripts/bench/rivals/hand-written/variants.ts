/**
 * Each hand-written lexer is written once and built three ways, so that no build tests at run time
 * for what another needs. Each is what one would write for that input and output alone.
 */

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";

/** Writes the folders `columns` and `objects`, which lex strings, and `bytes`, to columns. */
export function buildVariants(outdir: string): void {
  const folder = fileURLToPath(new URL(".", import.meta.url));
  for (const variant of ["columns", "objects", "bytes"]) {
    mkdirSync(join(outdir, variant), { recursive: true });
    const define = { BYTES: String(variant === "bytes"), OBJECTS: String(variant === "objects") };
    for (const name of readdirSync(folder)) {
      let text = readFileSync(join(folder, name), "utf8");
      if (variant === "bytes") text = text.replace(/source\.charCodeAt\(([^()]*)\)/g, "source[$1]");
      const { code } = transformSync(text, { loader: "ts", define, minifySyntax: true });
      writeFileSync(join(outdir, variant, name.replace(/\.ts$/, ".js")), code);
    }
  }
}
