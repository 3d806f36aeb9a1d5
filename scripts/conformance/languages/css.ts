/**
 * CSS against the expected tokens of @rmenke/css-tokenizer-tests, or, for the files of a
 * directory, against @csstools/css-tokenizer. Both use the standard's names for tokens.
 */

import { tokenize } from "@csstools/css-tokenizer";
import { Lex } from "../../../src/generated/css.js";
import type { Check, Mark, Sample } from "../check.js";
import { findFiles, importCached, readText } from "../corpus.js";

/** Any other token is a symbol. The standard's two bad tokens are our Error tokens. */
const KINDS: Partial<Record<string, string>> = {
  "at-keyword-token": "AtKeyword",
  "bad-string-token": "Error",
  "bad-url-token": "Error",
  comment: "Comment",
  "delim-token": "Delim",
  "dimension-token": "Dimension",
  "function-token": "Function",
  "hash-token": "Hash",
  "ident-token": "Ident",
  "number-token": "Number",
  "percentage-token": "Percentage",
  "string-token": "String",
  "url-token": "Url",
  "whitespace-token": "Space",
};

interface Suite {
  testCorpus: Record<
    string,
    { css: string; tokens: { type: string; raw: string; startIndex: number }[] }
  >;
}

function toMark(type: string, text: string, offset: number): Mark {
  return { kind: KINDS[type] ?? text, offset, end: offset + text.length };
}

async function* suiteSamples(): AsyncIterable<Sample> {
  const { testCorpus } = await importCached<Suite>("@rmenke/css-tokenizer-tests", "index.mjs");
  for (const [name, { css, tokens }] of Object.entries(testCorpus)) {
    // The project takes no input from fuzz, crash or security sets.
    if (name.includes("fuzz")) continue;
    const expected = tokens.map(({ type, raw, startIndex }) => toMark(type, raw, startIndex));
    yield { name, input: css, expected };
  }
}

function* fileSamples(directory: string): Iterable<Sample> {
  for (const name of findFiles(directory, /\.css$/)) {
    const input = readText(name);
    const tokens = tokenize({ css: input }).slice(0, -1);
    yield { name, input, expected: tokens.map(([type, text, start]) => toMark(type, text, start)) };
  }
}

export const check: Check = {
  reference: "@rmenke/css-tokenizer-tests, or with DIR @csstools/css-tokenizer",
  samples: (directory) => (directory === undefined ? suiteSamples() : fileSamples(directory)),
  // The suite lists no EOF.
  tokens: (input) => Lex(input, { recover: true, keep: "all" }).slice(0, -1),
};
