import { expect, test } from "vitest";
import * as jule from "../../src/generated/jule.js";
import { testGoLiterals } from "./go-literals.js";
import { viewsOf, words } from "./views.js";

const { tokens, places, errors, keywords, group, level } = viewsOf(jule);

testGoLiterals({ tokens, errors });

test("columns are code points, only LF ends a line, and nothing is inserted", () => {
  expect(places('"😀"\rret\n2i')).toEqual([
    'String‹"😀"› 0:1:1',
    "ret 5:1:5",
    "Imag‹2i› 9:2:1",
    "EOF‹› 11:2:3",
  ]);
});

test("symbols", () => {
  const symbols =
    "; , : . :: # ... ? ( ) [ ] { } == != >= <= && || << >> ++ -- + - * / % & | ^ ! < > <- = := " +
    "+= -= *= /= %= <<= >>= ^= &= |= ~";
  expect(tokens(symbols)).toBe(symbols);
});

test("a directive is ordinary tokens", () => {
  expect(tokens("#build unix && !darwin")).toBe("# Ident‹build› Ident‹unix› && ! Ident‹darwin›");
});

test("doc comments are kept on request", () => {
  expect(tokens("// Adds.\nfn", { keep: ["Comment"] })).toBe("Comment‹// Adds.› fn");
});

test("keywords, groups and precedence", () => {
  expect(keywords()).toEqual(
    words(`break chan co const continue cpp defer else enum error fall fn for goto if impl in let
      map match mut ret select self struct trait type unsafe use async await extern throw`),
  );
  expect(group("assign")).toEqual(words("= += -= *= /= %= <<= >>= ^= &= |="));
  expect(group("postfix")).toEqual(words("++ --"));
  expect([1, 2, 3, 4, 5].map(level)).toEqual(
    ["||", "&&", "== != < <= > >=", "+ - | ^", "* / % << >> &"].map(words),
  );
});
