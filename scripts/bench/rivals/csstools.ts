/** @csstools/css-tokenizer. It gives no lines or columns, but decodes names and numbers. */

import { type CSSToken, tokenizer, TokenType } from "@csstools/css-tokenizer";
import type { Library } from "./library.js";

const { Comment, EOF, Whitespace } = TokenType;

function lex(css: string): CSSToken[] {
  const source = tokenizer({ css });
  const tokens: CSSToken[] = [];
  for (let token; (token = source.nextToken())[0] !== EOF;) {
    if (token[0] !== Whitespace && token[0] !== Comment) tokens.push(token);
  }
  return tokens;
}

export const csstools: Library = {
  name: "csstools",
  lex,
  check: (css) => lex(css).map(([, text, offset, last]) => ({ text, offset, end: last + 1 })),
};
