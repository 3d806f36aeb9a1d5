import { describe, expect, test } from "vitest";
import { compile } from "../../src/compile.js";
import { ENGINES, onEngine } from "../properties/engines.js";
import { readCases } from "./case-file.js";

const withoutMessage = ({ kind, text, offset, end, line, column }) => {
  return { kind, text, offset, end, line, column };
};

describe.each(readCases())("$name", ({ spec, input, options, tokens }) => {
  test.each(ENGINES)("%s", (engine) => {
    const { Lex, scan } = compile(spec);
    const inBytes = (offset: number) => Buffer.byteLength(input.slice(0, offset));
    const byteTokens = tokens.map((token) => {
      return { ...token, offset: inBytes(token.offset), end: inBytes(token.end) };
    });

    onEngine(engine, () => {
      for (const [source, expected] of [
        [input, tokens],
        [new TextEncoder().encode(input), byteTokens],
      ] as const) {
        expect(Lex(source, { recover: true, ...options }).map(withoutMessage)).toEqual(expected);
        expect(Array.from(scan(source, options), withoutMessage)).toEqual(expected);
      }
    });
  });
});
