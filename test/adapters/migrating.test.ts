import * as chevrotain from "chevrotain";
import moo from "moo";
import { expect, test } from "vitest";
import { compile } from "../../src/compile.js";
import { examplesIn, runExample } from "./manual.js";

const examples = examplesIn("migrating.md");
const script = compile(examples["script.lex"]);

test("the manual's spec has no warnings", () => {
  expect(script.warnings).toEqual([]);
});

test.each(["denselex", "moo", "chevrotain"])("the manual's %s lexer gives its tokens", (name) => {
  const modules = { chevrotain, moo, "./script.js": script };
  const { kinds } = runExample(examples[`with-${name}.js`], modules);
  expect(kinds(examples["input.txt"])).toEqual(examples["tokens.txt"].trim().split(" "));
  expect(kinds('letter "${ { "" } }"')).toEqual('Ident " ${ { " " } } "'.split(" "));
});
