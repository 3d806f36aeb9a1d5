/**
 * Chevrotain, as its performance guide advises: one lexer for all inputs, `ensureOptimizations`,
 * and no more position tracking than `Lex` gives.
 */

import { createToken, type IToken, Lexer } from "chevrotain";
import type { Library } from "./library.js";
import type { Rules } from "./patterns.js";

export function makeChevrotain({ rules, keywords, symbols, newline }: Rules): Library {
  const patterns = rules.map(({ kind, pattern, skipped, lineBreaks }) =>
    createToken({
      name: kind,
      pattern,
      line_breaks: lineBreaks ?? false,
      ...(skipped && { group: Lexer.SKIPPED }),
    }),
  );
  const longer_alt = patterns.find(({ name }) => name === "Ident");
  const longestFirst = (texts: string[]): string[] => texts.toSorted((a, b) => b.length - a.length);
  const lexer = new Lexer(
    [
      ...longestFirst(keywords).map((name) => createToken({ name, pattern: name, longer_alt })),
      ...patterns,
      ...longestFirst(symbols).map((name) => createToken({ name, pattern: name })),
    ],
    {
      ensureOptimizations: true,
      positionTracking: "onlyStart",
      ...(newline === "lf" && { lineTerminatorsPattern: /\n/g, lineTerminatorCharacters: ["\n"] }),
    },
  );

  const lex = (text: string): IToken[] => lexer.tokenize(text).tokens;
  return {
    name: "Chevrotain",
    lex,
    check: (source) =>
      lex(source).map((token) => ({
        kind: token.tokenType.name,
        text: token.image,
        offset: token.startOffset,
        line: token.startLine,
        column: token.startColumn,
      })),
  };
}
