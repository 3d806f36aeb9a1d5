import { afterEach, describe, expect, test, vi } from "vitest";
import { compile } from "../../../src/compile.js";
import { BasicDriver } from "../../../src/runtime/basic-driver.js";
import { forceEngine } from "../../../src/runtime/engine.js";
import { BLOCK } from "../../../src/runtime/kernel/layout.js";

afterEach(() => {
  forceEngine(undefined);
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const WORDS = "skip Space = /[ \\n]+/\ntoken Word = /\\p{L}+/\n";

describe.each(["js", "wasm"])("the %s kernel", (engine) => {
  test.each([
    ["keywords", `${WORDS}keywords Word = if`, "if iffy\n"],
    ["text that is not ASCII", WORDS, "é 語𝒳\n"],
    ["insert", `${WORDS}insert ";" after Word`, "a b\n"],
    ["after", `${WORDS}symbols = "/"\ntoken Re = "/" /\\w+/ "/" unless after Word`, "a / /b/\n"],
    ["until", `${WORDS}skip Comment = "/*" until "*/"`, "a /* b\n*/ "],
    ["^ and $", `${WORDS}token Head = /^#/\ntoken Tail = /;$/`, "# a;\n"],
    ["goto", `${WORDS}token A = "<" -> goto b\nmode b {\n  token B = ">" -> goto main\n}`, "a <>"],
    ["indent", `${WORDS}symbols = "(" ")"\nindent In De Nl outside "(" ")"`, "a\n  b (\n)\n"],
  ])("needs no driver for %s", (_, spec, line) => {
    forceEngine(engine);
    const step = vi.spyOn(BasicDriver.prototype, "step");
    const list = compile(spec).scan(line.repeat(5000));
    expect(list.errors).toEqual([]);
    expect(list.length).toBeGreaterThan(5000);
    expect(step.mock.calls.length).toBeLessThan(5);
  });

  test("reads any four bytes as TextDecoder does", () => {
    forceEngine(engine);
    const { scan } = compile("token Letter = /\\p{L}/\ntoken Other = /[^]/");
    const leads = [
      0x41, 0x80, 0xc0, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5, 0xff,
    ];
    const rest = [0x41, 0x80, 0x8f, 0x90, 0x9d, 0xa0, 0xbf, 0xc2];
    const bytes = Uint8Array.from(
      leads.flatMap((a) =>
        rest.flatMap((b) => rest.flatMap((c) => rest.flatMap((d) => [a, b, c, d]))),
      ),
    );
    const expected = [...new TextDecoder().decode(bytes)].map((char) =>
      char === "\ufffd" ? "Error" : /\p{L}/u.test(char) ? "Letter" : "Other",
    );
    const list = scan(bytes);
    expect(Array.from(list.kinds, (_, i) => list.kind(i)).join()).toBe([...expected, "EOF"].join());
  });

  test("a character may straddle the end of a block", () => {
    forceEngine(engine);
    const { scan } = compile(WORDS);
    for (let pad = BLOCK - 4; pad <= BLOCK; pad++) {
      const text = `${" ".repeat(pad)}𝒳 a b`;
      expect([...scan(text).ends]).toEqual([2, 4, 6, 6].map((end) => pad + end));
      expect([...scan(Buffer.from(text)).ends]).toEqual([4, 6, 8, 8].map((end) => pad + end));
    }
  });

  test("lexers stay right when their tables outgrow the kernel's memory", () => {
    forceEngine(engine);
    // Each has some 8,000 states, and the memory has rows for about 6,000.
    const lexers = ["a", "b"].map((last) =>
      compile(`token T = /[ab]*${last}[ab]{12}/\nskip S = " "`),
    );
    for (const [i, word] of ["abbabaabbbaba", "bababbaaabbab", "abbbbbbbbbbbb"].entries()) {
      const list = lexers[i % 2].scan(`${word} `.repeat(100));
      expect(list.errors).toEqual([]);
      expect([...list.ends.slice(0, -1)]).toEqual(
        Array.from({ length: 100 }, (_, n) => 14 * n + 13),
      );
    }
  });
});

test("JavaScript stands in where WebAssembly is forbidden", async () => {
  const Module = vi.fn(function () {
    throw new Error("refused by the content security policy");
  });
  vi.stubGlobal("WebAssembly", { Module });
  vi.resetModules();
  const { scan } = await import("../../../src/generated/tiny.js");
  expect(scan("let x = 1;\n".repeat(10_000)).length).toBe(50_001);
  expect(Module).toHaveBeenCalledOnce();
});
