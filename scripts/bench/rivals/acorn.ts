/**
 * acorn's tokenizer at its quickest: without `locations`, so it gives no lines or columns. It does
 * more than `Lex` in other ways: it decodes strings and numbers, and checks regexes.
 */

import { type Token, tokenizer, tokTypes } from "acorn";
import type { Library } from "./library.js";

function lex(text: string): Token[] {
  const source = tokenizer(text, { ecmaVersion: "latest" });
  const tokens: Token[] = [];
  for (let token; (token = source.getToken()).type !== tokTypes.eof;) tokens.push(token);
  return tokens;
}

export const acorn: Library = {
  name: "acorn",
  lex,
  // Its kinds are coarser than ours, and it gives empty tokens in templates.
  check: (text) =>
    lex(text)
      .filter(({ start, end }) => start < end)
      .map(({ start, end }) => ({ offset: start, end })),
};
