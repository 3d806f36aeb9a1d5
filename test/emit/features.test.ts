import { expect, test } from "vitest";
import { compileSpec } from "../../src/compile.js";
import { featuresOf } from "../../src/emit/features.js";

test.each([
  ["token Word = /[a-z]+/", []],
  ['symbols = "." "..."', []],
  ["token Head = /^#/", ["withContext"]],
  ['token Comment = "/*" until "*/"', ["withContext"]],
  ["token Text = /'[^']*'/\nerror \"unclosed\" = /'[^']*/", []],
  ["token Text = /'[^']*'/", ["withMemo"]],
  ['token X = "x"\ntoken Xy = /x+y/', ["withMemo"]],
  ['token X = "x" -> goto m\nmode m {\ntoken Xy = /x+y/\n}', ["withContext", "withMemo"]],
  ['token A = "a" -> push main', ["withContext"]],
  ['token A = "a"\ntoken B = "b" after A', ["withContext"]],
  ['token A = "a"\ninsert B after A', ["withContext"]],
  ["token A = /a(?=b?)/", []],
  ["token A = /a\\b/", ["withContext", "withLookahead"]],
  ["token Call = /[a-z]+(?=!)/\ntoken Word = /[a-z]+/", ["withContext", "withLookahead"]],
  ["token Call = /[a-z]+(?=!)/", ["withContext", "withLookahead", "withMemo"]],
  ["token A = /a(?=a*b)/", ["withContext", "withLookahead", "withMemo"]],
  ['token Comment = "(*" until "*)" nested', ["withContext", "withDelimiters"]],
  ['token A = "a"\nindent In Out End', ["withContext", "withIndent"]],
])("%j needs %j", (spec, features) => {
  expect(featuresOf(compileSpec(spec).tables)).toEqual(features);
});
