/** The cases for Go's literals and comments, which Jule and Saurus have too. */

import { expect, test } from "vitest";
import { allOf } from "./views.js";

export function testGoLiterals({ tokens, errors }) {
  const withoutSemicolon = (input) => tokens(input).replace(/ ;‹›$/, "");

  test.each([
    ["Ident", "_ x9 größe 変数 a٣ iffy"],
    ["Int", "0 7 1_000 0600 0_6 0o17 0O_7 0b1_0 0xBad_Face 0X_1 0x1e"],
    ["Float", "0. .5 1.5 09.5 1e9 1_0.2_5E-1_0 08e1 0x1p-2 0x_1.8P+3 0x.8p0 0x1.p0"],
    ["Rune", String.raw`'a' '😀' '"' '\'' '\\' '\a' '\377' '\xfF' '\uD7FF' '\U0010FFFF'`],
    ["String", String.raw`"" "'" "\"\\" "\000\x00\ue000\U00000041"` + ' `\\` `"`'],
  ])("%s literals", (kind, list) => expect(withoutSemicolon(list)).toBe(allOf(kind, list)));

  test.each([
    ["0x1e-2", "Int‹0x1e› - Int‹2›"],
    ["a..b...", "Ident‹a› . . Ident‹b› ..."],
    ["`a\n//b`", "String‹`a\n//b`›"],
    ["/*/ * **/ 1 // */ 2", "Int‹1›"],
  ])("%j", (input, expected) => expect(withoutSemicolon(input)).toBe(expected));

  const badEscapes = String.raw`"\q" "\'" "\400" "\12" "\xF" "\uD800" "\U00110000" "\U0000DFFF"`;
  test.each([
    ...badEscapes.split(" ").map((input) => [input, "bad escape"]),
    ...["''", "'ab'", "'\\\"'"].map((input) => [input, "a rune holds one character"]),
    ..."0x 0b2 0o8 1_ 1__0 1e 1e+ 0x1.8 1p2 0b1.0 1._5".split(" ").map((n) => [n, "malformed"]),
    ["089", "octal"],
    ['"abc\\"', "unclosed string"],
    ["'a", "unclosed rune"],
    ["`a\nb", "nclosed"],
    ["/* a\nb", "nclosed"],
  ])("%j is one error: %s", (input, message) => {
    expect(errors(input)).toEqual([[input, expect.stringContaining(message)]]);
  });

  test("an unclosed string ends with its line", () => {
    expect(tokens('"a\n+')).toBe('Error‹"a› +');
  });
}
