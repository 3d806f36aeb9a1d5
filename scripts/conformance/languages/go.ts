/** Go against go/scanner: every token and comment, with the semicolons, in bytes. */

import { Lex } from "../../../src/generated/go.js";
import type { Check } from "../check.js";
import { findFiles } from "../corpus.js";
import { commentsLast, goLibrary, scanWithGo } from "../go-scanner.js";

export const check: Check = {
  reference: "go/scanner",
  async *samples(directory = goLibrary()) {
    for await (const sample of scanWithGo(findFiles(directory, /\.go$/, "testdata"))) {
      const { expected } = sample;
      yield Array.isArray(expected) ? { ...sample, expected: commentsLast(expected) } : sample;
    }
  },
  tokens: (input) => commentsLast(Lex(input, { recover: true, keep: ["Comment"] })),
};
