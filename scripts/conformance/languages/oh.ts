/**
 * oh against a dump of its own lexer's tokens, or without one, only for Error tokens.
 *
 * That lexer is internal to oh, so it cannot be run from here. The dump for `NAME.oh` is
 * `NAME.oh.tokens`: a line for each token, with its class, its start and its end in bytes. The
 * class is oh's name for it, `Newline`, or `Char` for any other class that is one character.
 */

import { existsSync, readFileSync } from "node:fs";
import { Lex } from "../../../src/generated/oh.js";
import type { Check, Mark } from "../check.js";
import { checkout, findFiles, readText } from "../corpus.js";

/** Any other class is one or more of our symbols. */
const KINDS: Partial<Record<string, string>> = {
  DollarSingleQuoted: "DollarQuoted",
  DoubleQuoted: "DoubleQuoted",
  SingleQuoted: "SingleQuoted",
  Space: "Blank",
  Symbol: "Word",
};

function toMark(row: string, source: Buffer): Mark {
  const [name, ...numbers] = row.split(" ");
  const [offset, end] = numbers.map(Number);
  // oh's newline token also holds the blanks and the comment before it, which we skip.
  if (name === "Newline") return { kind: name, offset: end - 1, end };
  return { kind: KINDS[name] ?? source.toString("utf8", offset, end), offset, end };
}

export const check: Check = {
  reference: "its own lexer, where NAME.oh.tokens holds that lexer's tokens",
  *samples(directory) {
    for (const name of findFiles(checkout(directory, "michaelmacinnis/oh"), /\.oh$/)) {
      const input = readFileSync(name);
      const dump = `${name}.tokens`;
      const rows = existsSync(dump) ? readText(dump).split("\n").filter(Boolean) : undefined;
      yield { name, input, expected: rows?.map((row) => toMark(row, input)) ?? "no errors" };
    }
  },
  // oh's lexer has no EOF: it waits for more input.
  tokens: (input) => Lex(input, { recover: true }).slice(0, -1),
};
