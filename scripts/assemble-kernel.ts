/** `npm run kernel [-- --check]`: assembles kernel.wat into wasm-bytes.ts. */

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import binaryen from "binaryen";
import * as layout from "../src/runtime/kernel/layout.js";

const SOURCE = new URL("../src/runtime/kernel/kernel.wat", import.meta.url);
const TARGET = new URL("../src/runtime/kernel/wasm-bytes.ts", import.meta.url);

/** Puts layout.ts's values in for `{NAME}`, `{NAME + 4}` and `{NAME - 4}`. */
function withConstants(wat: string): string {
  const constants = new Map<string, number>(Object.entries(layout));
  return wat.replace(
    /\{(\w+)(?: ([+-]) (\d+))?\}/g,
    (_, name: string, sign: string = "+", amount: string = "0") => {
      const value = constants.get(name);
      if (value === undefined) throw new Error(`kernel.wat: layout.ts has no ${name}`);
      return String(value + Number(sign + amount));
    },
  );
}

function assemble(wat: string): Uint8Array {
  const module = binaryen.parseText(wat);
  module.setFeatures(binaryen.Features.SIMD128);
  if (!module.validate()) throw new Error("kernel.wat is not valid");
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(40);
  module.optimize();
  return module.emitBinary();
}

const bytes = assemble(withConstants(readFileSync(SOURCE, "utf8")));
// As numbers, since base 64 would hide the code's repeats from gzip.
const rows = [...bytes].join(",").replace(/(?:\d+,){24}/g, "$&\n  ");
const text = `// Generated from kernel.wat by \`npm run kernel\`. Do not edit.
export const WASM_BYTES: readonly number[] = [
  ${rows},
];
`;

if (!process.argv.includes("--check")) {
  writeFileSync(TARGET, text);
} else if (!existsSync(TARGET) || readFileSync(TARGET, "utf8").replaceAll("\r", "") !== text) {
  console.error("src/runtime/kernel/wasm-bytes.ts is stale: run `npm run kernel`");
  process.exitCode = 1;
}
