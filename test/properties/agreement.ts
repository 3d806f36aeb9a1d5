/** Holds the kernels to the plain driver, quickly enough for inputs of many thousand tokens. */

import type { Input, ScanFunction, ScanOptions, TokenList } from "../../src/runtime/index.js";
import { KERNELS, onEngine } from "./engines.js";

/** How a kernel's tokens first differ from the plain driver's, if they do. */
export function disagreement(
  scan: ScanFunction,
  input: Input,
  options: ScanOptions,
): string | undefined {
  const expected = onEngine("plain", () => scan(input, options));
  for (const engine of KERNELS) {
    const actual = onEngine(engine, () => scan(input, options));
    const index = firstDifference(actual, expected);
    if (index < 0 && messagesOf(actual) === messagesOf(expected)) continue;
    if (index < 0) return `${engine} gives other error messages than plain`;
    const show = (list: TokenList) =>
      index < list.length
        ? `${JSON.stringify(list.kind(index))} from ${list.starts[index]} to ${list.ends[index]}`
        : "nothing";
    return `for token ${index}, ${engine} gives ${show(actual)} and plain ${show(expected)}`;
  }
  return undefined;
}

function firstDifference(a: TokenList, b: TokenList): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    if (a.kinds[i] !== b.kinds[i] || a.starts[i] !== b.starts[i] || a.ends[i] !== b.ends[i])
      return i;
  }
  return -1;
}

function messagesOf(list: TokenList): string {
  return list.errors.map(({ message }) => message).join("\n");
}
