import { expect, test } from "vitest";
import * as json from "../../src/generated/json.js";
import { allOf, viewsOf, words } from "./views.js";

const { tokens, places, errors, group } = viewsOf(json);

test("positions", () => {
  expect(places('{"😀":\r\n [true]}')).toEqual([
    "{ 0:1:1",
    'String‹"😀"› 1:1:2',
    ": 5:1:6",
    "[ 9:2:2",
    "true 10:2:3",
    "] 14:2:7",
    "} 15:2:8",
    "EOF‹› 16:2:9",
  ]);
});

test.each([
  ["Number", "0 -0 12 -1.50 1e9 1E+9 0.1e-09"],
  ["String", String.raw`"" "\"\\\/\b\f\n\r\t" "\u00e9\uD800" "'"`],
])("%s literals", (kind, list) => expect(tokens(list)).toBe(allOf(kind, list)));

test.each([
  ['"a\tb"', "control character"],
  ['"\\x41"', "bad escape"],
  ['"\\u12"', "bad escape"],
  ['"abc\\"', "unclosed string"],
  ["'abc'", "double quotes"],
  ...["01", "1.", ".5", "+1", "-", "1e", "0x1F", "-Infinity"].map((n) => [n, "malformed number"]),
  ["True", "unknown word"],
  ["nullish", "unknown word"],
  ["// a", "no comments"],
  ["/* a **/", "no comments"],
])("%j is one error: %s", (input, message) => {
  expect(errors(input)).toEqual([[input, expect.stringContaining(message)]]);
});

test("lexing goes on after an unclosed string", () => {
  expect(tokens('["a,\nnull,false]')).toBe('[ Error‹"a,› null , false ]');
});

test("groups", () => expect(group("literal")).toEqual(words("String Number true false null")));
