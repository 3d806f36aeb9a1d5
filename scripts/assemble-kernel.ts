/** `npm run kernel [-- --check]`: assembles each of the kernel's NAME.wat into NAME-bytes.ts. */

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import binaryen from "binaryen";
import * as layout from "../src/runtime/kernel/layout.js";

const FOLDER = new URL("../src/runtime/kernel/", import.meta.url);
const MODULES = ["kernel", "utf8"];

/** Puts layout.ts's values in for `{NAME}`, `{NAME + 4}` and `{NAME - 4}`. */
function withConstants(wat: string): string {
  const constants = new Map<string, number>(Object.entries(layout));
  return wat.replace(
    /\{(\w+)(?: ([+-]) (\d+))?\}/g,
    (_, name: string, sign: string = "+", amount: string = "0") => {
      const value = constants.get(name);
      if (value === undefined) throw new Error(`layout.ts has no ${name}`);
      return String(value + Number(sign + amount));
    },
  );
}

function assemble(wat: string): Uint8Array {
  const module = binaryen.parseText(wat);
  module.setFeatures(
    binaryen.Features.SIMD128 | binaryen.Features.BulkMemory | binaryen.Features.BulkMemoryOpt,
  );
  if (!module.validate()) throw new Error("the module is not valid");
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(40);
  module.optimize();
  return module.emitBinary();
}

for (const name of MODULES) {
  const bytes = assemble(withConstants(readFileSync(new URL(`${name}.wat`, FOLDER), "utf8")));
  // As numbers, since base 64 would hide the code's repeats from gzip.
  const rows = [...bytes].join(",").replace(/(?:\d+,){24}/g, "$&\n  ");
  const text = `// Generated from ${name}.wat by \`npm run kernel\`. Do not edit.
export const ${name.toUpperCase()}_BYTES: readonly number[] = [
  ${rows},
];
`;

  const target = new URL(`${name}-bytes.ts`, FOLDER);
  if (!process.argv.includes("--check")) {
    writeFileSync(target, text);
  } else if (!existsSync(target) || readFileSync(target, "utf8").replaceAll("\r", "") !== text) {
    console.error(`src/runtime/kernel/${name}-bytes.ts is stale: run \`npm run kernel\``);
    process.exitCode = 1;
  }
}
