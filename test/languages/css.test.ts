import { expect, test } from "vitest";
import * as css from "../../src/generated/css.js";
import { allOf, viewsOf, words } from "./views.js";

const { tokens, places, errors, group } = viewsOf(css);

test("positions, with the space that selectors need", () => {
  expect(places("a .b{\r\n top:0}", { keep: ["Space"] })).toEqual([
    "Ident‹a› 0:1:1",
    "Space‹ › 1:1:2",
    "Delim‹.› 2:1:3",
    "Ident‹b› 3:1:4",
    "{ 4:1:5",
    "Space‹\r\n › 5:1:6",
    "Ident‹top› 8:2:2",
    ": 11:2:5",
    "Number‹0› 12:2:6",
    "} 13:2:7",
    "EOF‹› 14:2:8",
  ]);
});

test.each([
  ["Ident", String.raw`a -a -- --1 _ été \:x url`],
  ["Function", "rgb( -x( urls("],
  ["AtKeyword", "@media @-x @--"],
  ["Hash", "#fff #1 #-"],
  ["Number", "0 +1 -.5 1.5e3 1E-3"],
  ["Percentage", "5% -1e2%"],
  ["Dimension", "1px 2em 1e 1e- 1e-x 1e3e3 2n-1 1--"],
  ["String", String.raw`"" '"' "\"" '\41'`],
  ["Url", String.raw`url() URL(a/*b*/c) url(\)) \75rl(a) u\r\4C(a)`],
])("%s tokens", (kind, list) => expect(tokens(list)).toBe(allOf(kind, list)));

test.each([
  ["1e3-5 1e3- 1.", "Number‹1e3› Number‹-5› Number‹1e3› Delim‹-› Number‹1› Delim‹.›"],
  ["url(  'a' ) url( a )", "Function‹url(› String‹'a'› ) Url‹url( a )›"],
  ["\\41 b \\0000411 c", "Ident‹\\41 b› Ident‹\\0000411› Ident‹c›"],
  ["'a\\\r\nb\\41\nc'", "String‹'a\\\r\nb\\41\nc'›"],
  [
    "<!-- --> <!- @1 # ×",
    "<!-- --> Delim‹<› Delim‹!› Delim‹-› Delim‹@› Number‹1› Delim‹#› Delim‹×›",
  ],
  ["a\\\nb", "Ident‹a› Delim‹\\› Ident‹b›"],
])("%j", (input, expected) => expect(tokens(input)).toBe(expected));

test.each([
  ["Comment", "/* a *"],
  ["String", "'a\\"],
  ["Url", "url( a "],
  ["Ident", "a\\"],
  ["Dimension", "1\\"],
])("the end of the input closes a %s", (kind, input) => {
  expect(tokens(input, { keep: "all" })).toBe(`${kind}‹${input}›`);
});

test("a line break spoils a string", () => {
  expect(errors("'a\n;")).toEqual([["'a", expect.stringContaining("unclosed string")]]);
});

test.each([
  ["url(a b)", "malformed URL"],
  ["url(a'b\\)c)", "malformed URL"],
])("%j is one error: %s", (input, message) => {
  expect(errors(input)).toEqual([[input, expect.stringContaining(message)]]);
});

test("groups", () => {
  expect(group("numeric")).toEqual(words("Number Percentage Dimension"));
  expect(group("opener")).toEqual(words("Function ( [ {"));
});
