/** Specs and inputs that make the usual lexers quadratic, or make them recurse. */

import type { Input } from "./product.js";

export interface WorstCase {
  name: string;
  /** A spec's text, or the name of a shipped one. */
  spec: string;
  /** About `n` characters. */
  input(n: number): Input;
}

function fill(piece: string, n: number): string {
  return piece.repeat(n / piece.length);
}

const NESTED = 'skip Space = " "\ntoken Note = "(*" until "*)" nested\n';

export const WORST_CASES: WorstCase[] = [
  {
    name: 'Fallback: `"x"` and `/x+y/` on `xxx…`',
    spec: 'token X = "x"\ntoken Xy = /x+y/\n',
    input: (n) => fill("x", n),
  },
  {
    name: "Fallback through a cycle: `/(ab)+c/` on `abab…`",
    spec: 'symbols = "a" "b"\ntoken Long = /(ab)+c/\n',
    input: (n) => fill("ab", n),
  },
  { name: "One run of unmatched text", spec: "tiny", input: (n) => fill("@", n) },
  {
    name: "Unmatched text: `/x+y/` alone on `xxx…`",
    spec: "token Xy = /x+y/\n",
    input: (n) => fill("x", n),
  },
  {
    name: "Lookahead: `/x(?=x*y)/` on `xxx…y`",
    spec: 'token X = /x(?=x*y)/\ntoken Y = "y"\n',
    input: (n) => `${fill("x", n)}y`,
  },
  { name: "An unclosed comment, full of openers", spec: "go", input: (n) => fill("/* a\n", n) },
  {
    name: "Nested delimiters, balanced",
    spec: NESTED,
    input: (n) => fill("(* ", n / 2) + fill(" *)", n / 2),
  },
  { name: "Nested delimiters, unclosed", spec: NESTED, input: (n) => fill("(* ", n) },
  {
    name: "A long captured closer, nearly met everywhere",
    spec: 'token Raw = marks:"#"+ "[" until marks "]"\n',
    input: (n) => `${fill("#", n / 4)}[${fill("#", (3 * n) / 4)}`,
  },
  {
    name: "Skipped tokens while a semicolon is owed",
    spec: "go",
    input: (n) => `a${fill("/**/ ", n)}`,
  },
  { name: "An error in every other character", spec: "tiny", input: (n) => fill("@ ", n) },
  {
    name: "Invalid UTF-8 in every other byte",
    spec: "tiny",
    input: (n) => Buffer.alloc(n, Buffer.of(0xff, 32)),
  },
  { name: "Byte columns on one long line", spec: "go", input: (n) => fill("π + ", n) },
  { name: "Modes pushed and never popped", spec: "javascript", input: (n) => fill("`${", n) },
  {
    name: "Indentation that only deepens",
    spec: "python",
    input: (n) =>
      Array.from({ length: Math.sqrt(2 * n) }, (_, depth) => `${" ".repeat(depth)}a\n`).join(""),
  },
];
