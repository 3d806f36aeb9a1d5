/** TOML against toml-eslint-parser. A file is valid if that parser accepts it as TOML 1.1. */

import { Lex } from "../../../src/generated/toml.js";
import type { Check, Mark } from "../check.js";
import { checkout, findFiles, importCached, readText } from "../corpus.js";

interface ReferenceToken {
  type: string;
  range: [start: number, end: number];
  loc: { start: { line: number; column: number } };
}

interface Program {
  body: [{ body: { kind?: string; range: [start: number, end: number] }[] }];
  tokens: ReferenceToken[];
  comments: ReferenceToken[];
}

interface Parser {
  parseTOML(text: string, options: { tomlVersion: string }): Program;
  ParseError: new () => Error;
}

/** Where our name differs. A Punctuator or a Boolean takes its text. */
const KINDS: Partial<Record<string, string>> = {
  Bare: "BareKey",
  Block: "Comment",
  MultiLineBasicString: "MultilineBasicString",
  MultiLineLiteralString: "MultilineLiteralString",
};

function referenceTokens({ body, tokens, comments }: Program, text: string): Mark[] {
  const all = [...tokens, ...comments].sort((a, b) => a.range[0] - b.range[0]);
  // The reference has one token a bracket. Its syntax tree says which pairs are `[[` and `]]`.
  const arrayTables = new Set(body[0].body.filter(({ kind }) => kind === "array").map(startOf));
  let inHeader = false;

  const marks: Mark[] = [];
  for (let i = 0; i < all.length; i++) {
    const { type, range, loc } = all[i];
    const opens = arrayTables.has(range[0]);
    const doubled = opens || (inHeader && text[range[0]] === "]");
    if (doubled) inHeader = opens;
    const end = all[doubled ? ++i : i].range[1];
    const byText = type === "Punctuator" || type === "Boolean";
    const kind = byText ? text.slice(range[0], end) : (KINDS[type] ?? type);
    marks.push({ kind, offset: range[0], end, line: loc.start.line, column: loc.start.column + 1 });
  }
  return withNewlines(marks, text);
}

function startOf(node: { range: [start: number, end: number] }): number {
  return node.range[0];
}

/** The reference reports no line ends: there is one for each line break between its tokens. */
function withNewlines(marks: Mark[], text: string): Mark[] {
  const result: Mark[] = [];
  let from = 0;
  for (const mark of [...marks, { kind: "EOF", offset: text.length, end: text.length }]) {
    for (const { index, 0: lineEnd } of text.slice(from, mark.offset).matchAll(/\r?\n/g)) {
      result.push({ kind: "Newline", offset: from + index, end: from + index + lineEnd.length });
    }
    result.push(mark);
    from = mark.end ?? from;
  }
  return result;
}

export const check: Check = {
  reference: "toml-eslint-parser",
  async *samples(directory) {
    const files = findFiles(checkout(directory, "toml-lang/toml-test"), /\.toml$/, "invalid");
    const parser = await importCached<Parser>("toml-eslint-parser", "lib/index.mjs");
    for (const name of files) {
      const input = readText(name);
      try {
        const program = parser.parseTOML(input, { tomlVersion: "1.1" });
        yield { name, input, expected: referenceTokens(program, input) };
      } catch (error) {
        if (!(error instanceof parser.ParseError)) throw error;
        yield { name, input, expected: "invalid" };
      }
    }
  },
  tokens: (input) => Lex(input, { recover: true, keep: ["Comment"] }),
};
