import { expect, test } from "vitest";
import * as oh from "../../src/generated/oh.js";
import { viewsOf, words } from "./views.js";

const { tokens, places, errors, group } = viewsOf(oh);

test("positions", () => {
  expect(places("  ls 😀 # a\n\n>b")).toEqual([
    "Word‹ls› 2:1:3",
    "Blank‹ › 4:1:5",
    "Word‹😀› 5:1:6",
    "Newline‹\n› 11:1:11",
    "> 13:3:1",
    "Word‹b› 14:3:2",
    "EOF‹› 15:3:3",
  ]);
});

test.each(words("&& < > >& >&| >> >>& >| | |& |< |> || ( (|"))("no Blank follows %s", (symbol) => {
  expect(tokens(`${symbol}  a`)).toBe(`${symbol} Word‹a›`);
});

test.each(words("& ) |) ; { } `"))("a Blank follows %s", (symbol) => {
  expect(tokens(`${symbol} \ta`)).toBe(`${symbol} Blank‹ \t› Word‹a›`);
});

test.each([
  ["~/a.b=1,@:", "Word‹~› Word‹/› Word‹a› Word‹.› Word‹b› Word‹=› Word‹1› Word‹,› Word‹@› Word‹:›"],
  ["a\\ \\;b\\\nc", "Word‹a\\ \\;b\\\nc›"],
  ["a \\\n  b ", "Word‹a› Blank‹ › Word‹b›"],
  ["a|\n b&&\nc", "Word‹a› | Word‹b› && Word‹c›"],
  ["# a\n\nb#c\n", "Newline‹\n› Word‹b› Newline‹\n›"],
  ["a$b${c}", "Word‹a› $ Word‹b› $ { Word‹c› }"],
  ["$$'a' $;$", "$ Word‹$› SingleQuoted‹'a'› Blank‹ › Word‹$› ; Word‹$›"],
  [
    "'a\n\\'\"\\\"\n\"$'\\''",
    "SingleQuoted‹'a\n\\'› DoubleQuoted‹\"\\\"\n\"› DollarQuoted‹$'\\''›",
  ],
])("%j", (input, expected) => expect(tokens(input)).toBe(expected));

test.each([
  ...["'a\nb", '"a\\"', "$'a\\'"].map((input) => [input, "unclosed string"]),
  ["\\", "needs a character"],
])("%j is one error: %s", (input, message) => {
  expect(errors(input)).toEqual([[input, expect.stringContaining(message)]]);
});

test("groups", () => expect(group("redirect")).toEqual(words("< > >& >&| >> >>& >|")));
