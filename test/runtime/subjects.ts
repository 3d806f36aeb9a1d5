/** Lexers with inputs to try them on: every shipped spec, and random ones. */

import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { compile } from "../../src/compile.js";
import type { Input, Lexer, LexFunction, Options, Token } from "../../src/runtime/index.js";
import { Dice } from "../properties/dice.js";
import { longText, toBytes, vocabularyOf } from "../properties/random-input.js";
import { specModel } from "../properties/random-spec.js";
import { runs } from "../properties/settings.js";
import { printSpec } from "../properties/spec-model.js";

export interface Subject {
  /** A shipped spec's name, or a random one's text. */
  name: string;
  lexer: Lexer;
  Lex: LexFunction;
  vocabulary: string[];
}

const SPECS = new URL("../../spec/", import.meta.url);
const COMMON = [
  ...["x", "name", "é", "😀", "0", "1.5e3", "0x", '"s"', "'c'", '"a\\"b"', '"', "'", "`", '"""'],
  ...["/*", "*/", "/* c\n */", "// c\n", "# c\n", "${", "}", "(", ")", "/re/", "url(", "-- a --\n"],
  ...["\\", "\\\n", " ", " ", "\n", "\n", "\r", "\r\n", "\n  ", "\n    ", "\n\t", "@", "\ufeff"],
];

export const SHIPPED: Subject[] = await Promise.all(
  readdirSync(SPECS).map(async (file) => {
    const name = file.replace(".lex", "");
    const { lexer, Lex } = await import(`../../src/generated/${name}.ts`);
    const quoted = readFileSync(new URL(file, SPECS), "utf8").match(/(?<=")[^"\s]{1,4}(?=")/g);
    const keywords = lexer.kinds.filter((kind) => lexer.isKeyword(kind));
    const vocabulary = [...COMMON, ...COMMON, ...new Set(quoted), ...keywords.slice(0, 20)];
    return { name, lexer, Lex, vocabulary };
  }),
);

export type Check = (subject: Subject, dice: Dice) => void;

export function onShipped(subject: Subject, count: number, check: Check): void {
  const property = fc.property(fc.noShrink(fc.noBias(fc.integer())), (seed) => {
    check(subject, new Dice(seed));
  });
  fc.assert(property, runs(count));
}

export function onRandomSpecs(count: number, rounds: number, check: Check): void {
  const property = fc.property(specModel, fc.noShrink(fc.integer()), (model, seed) => {
    const name = printSpec(model);
    const { lexer, Lex } = compile(name);
    const dice = new Dice(seed);
    const vocabulary = vocabularyOf(model, seed, dice.pick([3, 3, 40]));
    for (let i = 0; i < rounds; i++) check({ name, lexer, Lex, vocabulary }, dice);
  });
  fc.assert(property, runs(count));
}

/** A string or bytes, sometimes with invalid UTF-8. */
export function inputFor({ vocabulary }: Subject, dice: Dice, length: number): Input {
  const text = longText(vocabulary, dice.below(2 ** 31), dice.below(length));
  if (dice.oneIn(2)) return text;
  const faults = Array.from({ length: dice.pick([0, 0, 1, 4]) }, () => dice.below(2 ** 30));
  return toBytes(text, faults);
}

export function optionsFor(dice: Dice): Options {
  return {
    keep: dice.pick([undefined, "all"] as const),
    columns: dice.pick([undefined, "utf16", "codepoint", "byte"] as const),
  };
}

export function show(input: Input): string {
  return typeof input === "string" ? JSON.stringify(input) : `bytes ${input.join()}`;
}

/** As `toEqual`, which is too slow for this many tokens. */
export function assertSame(actual: Token[], expected: Token[], story: () => string): void {
  for (let i = 0; i < Math.max(actual.length, expected.length); i++) {
    const [a, b] = [actual[i], expected[i]];
    const placed = a && b && a.offset === b.offset && a.line === b.line && a.column === b.column;
    if (placed && a.end === b.end && a.kind === b.kind && a.text === b.text) {
      if (a.message === b.message) continue;
    }
    throw new Error(`token ${i} is ${JSON.stringify(a)}, not ${JSON.stringify(b)}\n${story()}`);
  }
}
