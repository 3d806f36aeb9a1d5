/** Runs a manual page's examples. A block is named after its language: "```js name.js". */

import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { transformSync } from "esbuild";
import { expect } from "vitest";

export function examplesIn(page: string): Record<string, string> {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8");
  const blocks = text.replaceAll("\r\n", "\n").matchAll(/^```\w+ (\S+)\n([^]*?)^```$/gm);
  return Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));
}

/** Runs CommonJS, with `modules` for all that it can require, and gives its exports. */
export function load(code: string, modules: Record<string, unknown>, log?: (value) => void) {
  const module = { exports: {} };
  const require = (name: string) => modules[name] ?? expect.unreachable(`no module ${name}`);
  const run = new Function("module", "exports", "require", "console", code);
  run(module, module.exports, require, { log });
  return module.exports as Record<string, (text: string) => unknown>;
}

/** Runs an ES module, holding each `console.log` to the comment after it. */
export function runExample(code: string, modules: Record<string, unknown>) {
  const logged: string[] = [];
  const commonJs = transformSync(code, { loader: "ts", format: "cjs" }).code;
  const exports = load(commonJs, modules, (value) => logged.push(inspect(value)));
  const promised = [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)];
  expect(logged).toEqual(promised.map(([, comment]) => comment));
  return exports;
}
