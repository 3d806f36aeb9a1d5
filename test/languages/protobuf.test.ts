import { expect, test } from "vitest";
import * as protobuf from "../../src/generated/protobuf.js";
import { allOf, viewsOf } from "./views.js";

const { tokens, places, errors, keywords } = viewsOf(protobuf);

test("a run of white space is one Space, and only LF ends a line", () => {
  expect(places("\t\n\v\f\r ", { keep: "all" })).toEqual([
    "Space‹\t\n\v\f\r › 0:1:0",
    "EOF‹› 6:2:4",
  ]);
});

test("columns are bytes from 0", () => {
  expect(places('"é"\t;')).toEqual(['String‹"é"› 0:1:0', "; 4:1:5", "EOF‹› 5:1:6"]);
});

test("no word is reserved", () => {
  expect(keywords()).toEqual([]);
  expect(tokens("message inf true")).toBe(allOf("Ident", "message inf true"));
});

test.each([
  ["Int", "0 12 017 0xFe 0X1"],
  ["Float", "0. .5 1.5 1e9 0E-1 1.e+2"],
  ["String", String.raw`"" '"' "'" '\'\?\a' "\0\18\xF\u00e9\U0001F600"`],
])("%s literals", (kind, list) => expect(tokens(list)).toBe(allOf(kind, list)));

test.each([
  ["a:-1,+.5", "Ident‹a› : - Int‹1› , + Float‹.5›"],
  ["map<.a.B>==", "Ident‹map› < . Ident‹a› . Ident‹B› > = ="],
  ["a/b /* c */ // d\n#", "Ident‹a› / Ident‹b› #"],
])("%j", (input, expected) => expect(tokens(input)).toBe(expected));

test.each([
  ['"\\q"', "bad escape"],
  ["'\\u12'", "bad escape"],
  ["'abc\"", "unclosed string"],
  ["09", "octal"],
  ...["0x", "1e", "1.5f", "12abc", "1.2.3", "01.5"].map((n) => [n, "malformed number"]),
])("%j is one error: %s", (input, message) => {
  expect(errors(input)).toEqual([[input, expect.stringContaining(message)]]);
});
