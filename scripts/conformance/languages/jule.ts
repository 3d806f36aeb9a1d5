/**
 * Jule against go/scanner, as a stand-in: the two share their literals, comments and most symbols.
 * Their keywords differ, so every word counts as an Ident on both sides.
 */

import { Lex, lexer } from "../../../src/generated/jule.js";
import type { Check, Mark } from "../check.js";
import { checkout, findFiles } from "../corpus.js";
import { scanWithGo } from "../go-scanner.js";

/** Jule has `::`, which Go reads as two symbols, and reads Go's `&^` and `&^=` as two. */
function asJule(marks: Mark[]): Mark[] {
  const result: Mark[] = [];
  for (const mark of marks) {
    const { kind, offset = 0, column = 0 } = mark;
    const last = result.at(-1);
    if (kind === ":" && last?.kind === ":" && last.end === offset) {
      result[result.length - 1] = { ...last, kind: "::", end: mark.end };
    } else if (kind.startsWith("&^")) {
      result.push({ ...mark, kind: "&", end: offset + 1 });
      result.push({ ...mark, kind: kind.slice(1), offset: offset + 1, column: column + 1 });
    } else {
      result.push(/^[a-z]/.test(kind) ? { ...mark, kind: "Ident" } : mark);
    }
  }
  return result;
}

export const check: Check = {
  reference: "go/scanner, as a stand-in",
  async *samples(directory) {
    const files = findFiles(checkout(directory, "julelang/jule"), /\.jule$/);
    for await (const { expected, ...sample } of scanWithGo(files, "-jule")) {
      // A stand-in cannot call a file invalid.
      yield { ...sample, expected: Array.isArray(expected) ? asJule(expected) : "no errors" };
    }
  },
  tokens: (input) =>
    Lex(input, { recover: true, keep: ["Comment"] }).map((token) =>
      lexer.isKeyword(token.kind) ? { ...token, kind: "Ident" } : token,
    ),
};
