import { readFileSync } from "node:fs";
import { StringStream } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { expect, test } from "vitest";
import { toCodeMirror } from "../../src/adapters/codemirror.js";
import { toMonaco } from "../../src/adapters/monaco.js";
import { compile } from "../../src/compile.js";
import { lexer as go } from "../../src/generated/go.js";
import { lexer as javascript } from "../../src/generated/javascript.js";

function scopes(lexer, line: string, styles = {}) {
  const provider = toMonaco(lexer, { styles });
  return provider.tokenize(line, provider.getInitialState()).tokens.map(({ scopes }) => scopes);
}

function firstTag(lexer, line: string) {
  const parser = toCodeMirror(lexer);
  return parser.token(new StringStream(line, 4, 2), parser.startState());
}

test("each word in the manual gives the styles beside it, and CodeMirror knows those", () => {
  const manual = readFileSync("docs/editors.md", "utf8");
  const rows = [...manual.matchAll(/^\| ((?:[a-z]+, )*[a-z]+) +\| `(.*)` +\| `(.*)` +\|/gm)];
  expect(rows).toHaveLength(13);
  for (const [, words, tag, scope] of rows) {
    expect(tags).toHaveProperty(tag);
    const kinds = words.split(", ").map((word) => `MY_${word.toUpperCase()}`);
    const { lexer } = compile(kinds.map((kind, i) => `token ${kind} = "<${i}>"`).join("\n"));
    kinds.forEach((_, i) => {
      expect([firstTag(lexer, `<${i}>`), ...scopes(lexer, `<${i}>`)]).toEqual([tag, scope]);
    });
  }
});

test.each([
  ["if", "keyword", "keyword"],
  ["null", "atom", "keyword.constant"],
  ["`", "string", "string"],
  ["{", "bracket", "delimiter.bracket"],
  [";", "punctuation", "delimiter"],
  ["?.", "operator", "operator"],
  ["1n", "number", "number"],
  ["#a", "variableName", "identifier"],
  ["@", "invalid", "invalid"],
  [" ", null, ""],
])("%j is %s", (text, tag, scope) => {
  expect([firstTag(javascript, text), ...scopes(javascript, text)]).toEqual([tag, scope]);
});

test("a kind's style beats its group's, and null is none", () => {
  const styles = { Rune: "type", literal: "constant", Comment: null, Ident: undefined };
  expect(scopes(go, "'a'1/**/b", styles)).toEqual(["type", "constant", "", "identifier"]);
});

test("a style for an unknown name is refused", () => {
  expect(() => scopes(go, "", { Strng: "string" })).toThrow('unknown kind or group "Strng"');
});
