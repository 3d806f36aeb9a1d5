import { expect, test } from "vitest";
import * as go from "../../src/generated/go.js";
import { testGoLiterals } from "./go-literals.js";
import { allOf, viewsOf, words } from "./views.js";

const { tokens, places, errors, keywords, group, level } = viewsOf(go);

testGoLiterals({ tokens, errors });

test("imaginary literals", () => {
  const list = "0i 089i 1.5i 1e3i 0xFi 0b1i 0x1p2i";
  expect(tokens(list)).toBe(`${allOf("Imag", list)} ;‹›`);
});

test("columns are bytes, only LF ends a line, and a semicolon sits at the break", () => {
  expect(places("é\r:= 1 \r\nx")).toEqual([
    "Ident‹é› 0:1:1",
    ":= 2:1:4",
    "Int‹1› 5:1:7",
    ";‹› 8:1:10",
    "Ident‹x› 9:2:1",
    ";‹› 10:2:2",
    "EOF‹› 10:2:2",
  ]);
});

test.each(words("x 1 1. 1i 'a' `a` break continue fallthrough return ++ -- ) ] }"))(
  "a semicolon follows %s",
  (last) => expect(go.Lex(`${last}\n\n+`).map(({ text }) => text)).toEqual([last, "", "+", ""]),
);

test.each([
  ["if\n(\n,\n+\ngoto\n", "if ( , + goto"],
  ["a;\n", "Ident‹a› ;"],
  ["a // b\n+", "Ident‹a› ;‹› +"],
  ["a /* b */ +", "Ident‹a› +"],
  ["a /*\n*/ +", "Ident‹a› ;‹› +"],
  ["&^=&^<-<<=~", "&^= &^ <- <<= ~"],
])("%j", (input, expected) => expect(tokens(input)).toBe(expected));

test("keywords, groups and precedence", () => {
  expect(keywords()).toEqual(
    words(`break default func interface select case defer go map struct chan else goto package
      switch const fallthrough if range type continue for import return var`),
  );
  expect(group("assign")).toEqual(words("= := += -= |= ^= *= /= %= <<= >>= &= &^="));
  expect([1, 2, 3, 4, 5].map(level)).toEqual(
    ["||", "&&", "== != < <= > >=", "+ - | ^", "* / % << >> & &^"].map(words),
  );
});
