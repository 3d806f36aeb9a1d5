import { expect, test } from "vitest";
import * as saurus from "../../src/generated/saurus.js";
import { decodeFloat, decodeRune, decodeString } from "../../src/runtime/index.js";
import { testGoLiterals } from "./go-literals.js";
import { viewsOf, words } from "./views.js";

const { tokens, places, errors, keywords, group, level } = viewsOf(saurus);

const SYMBOLS =
  "+ - * / % & | ^ ~ << >> && || ! == != < <= > >= = := += -= *= /= %= &= |= ^= <<= >>= ++ -- " +
  ". : , ; ... ( ) { } [ ]";

testGoLiterals({ tokens, errors });

test("positions, and semicolons at the break", () => {
  expect(places("x := nil // a\r\nfree(\n)")).toEqual([
    "Ident‹x› 0:1:1",
    ":= 2:1:3",
    "nil 5:1:6",
    ";‹› 13:1:14",
    "free 15:2:1",
    "( 19:2:5",
    ") 21:3:1",
    ";‹› 22:3:2",
    "EOF‹› 22:3:2",
  ]);
});

test("symbols", () => expect(tokens(SYMBOLS)).toBe(`${SYMBOLS} ;‹›`));

test("only some keywords take a semicolon", () => {
  expect(tokens("iota\nlen\ntrue\nfallthrough\n")).toBe("iota ;‹› len true ;‹› fallthrough ;‹›");
});

test("keywords, groups and precedence", () => {
  expect(keywords()).toEqual(
    words(`append as assert assume break cap case clear const continue defer else fallthrough false
      for free func if import in iota len list make map new nil package panic remove return sizeof
      struct switch true type var`),
  );
  expect(group("literal")).toEqual(words("Ident Int Float String Rune"));
  expect(group("operator")).toEqual(words(SYMBOLS));
  expect(group("assign")).toEqual(words("= += -= *= /= %= &= |= ^= <<= >>="));
  expect(group("triggersSemi")).toEqual(
    words(`Ident Int Float String Rune break continue fallthrough return true false nil iota
      ++ -- ) ] }`),
  );
  expect(level(5)).toEqual(words("* / % << >> &"));
});

test("floats, runes and strings have decoded values", () => {
  const values = { Float: decodeFloat, Rune: decodeRune, String: decodeString };
  const input = String.raw`1_0.5e1 09.5 0x1.8p1 '\n' '😀' '\377' "a\t\u00e9\x41\""` + " `\\n`";
  expect(
    saurus
      .Lex(input, { values })
      .slice(0, -2)
      .map((token) => token.value),
  ).toEqual([105, 9.5, 3, 10, 0x1f600, 255, 'a\téA"', "\\n"]);
});
