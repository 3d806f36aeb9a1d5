/** moo, set up for speed: `moo.keywords`, its path for single characters, and few regex groups. */

import moo from "moo";
import type { Library } from "./library.js";
import type { Rules } from "./patterns.js";

export function makeMoo({ rules, keywords, symbols }: Rules): Library {
  // moo skips its regex for one-character rules that come before all others. It takes them with no
  // look at what follows, so these must begin nothing longer.
  const isLone = (symbol: string): boolean =>
    symbol.length === 1 &&
    !"./".includes(symbol) &&
    !symbols.some((other) => other !== symbol && other.startsWith(symbol));
  const keywordType = moo.keywords(Object.fromEntries(keywords.map((word) => [word, word])));

  const definition: moo.Rules = {};
  for (const symbol of symbols.filter(isLone)) definition[symbol] = symbol;
  for (const { kind, pattern, skipped, lineBreaks } of rules) {
    // One name for all that is skipped makes dropping it one comparison.
    const alternatives = (definition[skipped ? "skipped" : kind] ??= []) as moo.Rule[];
    alternatives.push({
      match: pattern,
      lineBreaks,
      ...(kind === "Ident" && { type: keywordType }),
    });
  }
  // A group for each would lengthen every match's array, so the other symbols share one.
  definition.symbol = { match: symbols.filter((symbol) => !isLone(symbol)), type: (text) => text };
  const lexer = moo.compile(definition);

  function lex(text: string): moo.Token[] {
    const tokens: moo.Token[] = [];
    lexer.reset(text);
    for (let token; (token = lexer.next()) !== undefined;)
      if (token.type !== "skipped") tokens.push(token);
    return tokens;
  }

  return {
    name: "moo",
    lex,
    check: (source) =>
      lex(source).map(({ type, text, offset, line, col }) => ({
        kind: type,
        text,
        offset,
        line,
        column: col,
      })),
  };
}
