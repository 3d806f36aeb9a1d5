import { expect, test } from "vitest";
import { excerpt } from "../../src/runtime/index.js";

test.each([
  ["a span", "one\ntwo three\nfour", 8, 13, "two three\n    ^^^^^"],
  ["a place", "abc", 1, undefined, "abc\n ^"],
  ["the end of the input", "abc", 3, undefined, "abc\n   ^"],
  ["empty input", "", 0, undefined, "\n^"],
  ["a span of several lines", "ab\r\ncd", 1, 6, "ab\n ^"],
  ["the LF of a CRLF", "ab\r\ncd", 3, 4, "ab\n  ^"],
  ["a byte-order mark", "\ufeffab", 2, 3, "ab\n ^"],
  ["tabs", "\ta\tb", 3, 4, "\ta\tb\n\t \t^"],
  ["wide characters", "語😀 語", 4, 5, "語😀 語\n     ^^"],
  ["a combining accent", "e\u0301x", 2, 3, "e\u0301x\n ^"],
  ["control characters", "\x1b\u202ex", 2, 3, "\\u001b\\u202ex\n            ^"],
  ["bytes", new TextEncoder().encode("é語x"), 5, 6, "é語x\n   ^"],
])("shows %s", (_, input, offset, end, expected) => {
  expect(excerpt(input, offset, end)).toBe(expected);
});

test("cuts a long line round its caret", () => {
  const [line, carets] = excerpt(`${"a".repeat(1e6)}X${"b".repeat(1e6)}`, 1e6).split("\n");
  expect(line).toMatch(/^…a{60}Xb{59}…$/);
  expect(carets.indexOf("^")).toBe(line.indexOf("X"));
});

test("never cuts inside a character", () => {
  const text = `${"😀".repeat(99)}xX${"😀".repeat(99)}`;
  const shape = /^…😀+xX😀+…\n +\^$/u;
  expect(excerpt(text, 199)).toMatch(shape);
  expect(excerpt(new TextEncoder().encode(text), 397)).toMatch(shape);
});
