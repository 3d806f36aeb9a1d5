import { describe, expect, expectTypeOf, test } from "vitest";
import { compile } from "../../src/compile.js";
import { Lex } from "../../src/generated/tiny.js";
import { LexError } from "../../src/runtime/index.js";

const utf8 = (text) => new TextEncoder().encode(text);

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

test("gives plain objects, and EOF last", () => {
  expect(Lex("let x\n=1")).toStrictEqual([
    { kind: "let", text: "let", offset: 0, end: 3, line: 1, column: 1 },
    { kind: "Ident", text: "x", offset: 4, end: 5, line: 1, column: 5 },
    { kind: "=", text: "=", offset: 6, end: 7, line: 2, column: 1 },
    { kind: "Number", text: "1", offset: 7, end: 8, line: 2, column: 2 },
    { kind: "EOF", text: "", offset: 8, end: 8, line: 2, column: 3 },
  ]);
});

test("gives every token of an input that takes many batches", () => {
  const tokens = Lex("a 1\n".repeat(60_000));
  expect(tokens).toHaveLength(120_001);
  expect(tokens[119_999]).toMatchObject({ text: "1", offset: 239_998, line: 60_000, column: 3 });
});

describe("errors", () => {
  test("the first is thrown, with its place", () => {
    const error = thrownBy(() => Lex("a\nb @@ $", { file: "in.tiny" }));
    expect(error).toBeInstanceOf(LexError);
    expect(error.message).toBe('in.tiny:2:3: unexpected character "@"');
    expect({ ...error }).toEqual({
      name: "LexError",
      reason: 'unexpected character "@"',
      file: "in.tiny",
      offset: 4,
      end: 6,
      line: 2,
      column: 3,
      excerpt: "b @@ $\n  ^^",
    });
  });

  test("recover gives each its own message", () => {
    const messages = Lex("@ \u00a0 \x1b", { recover: true }).map((token) => token.message);
    expect(messages).toEqual([
      'unexpected character "@"',
      "unexpected character U+00A0",
      "unexpected character U+001B",
      undefined,
    ]);
  });

  test("a file name cannot drive the terminal", () => {
    expect(() => Lex("@", { file: "\x1b[2J" })).toThrow("\\u001b[2J:1:1");
  });

  test("invalid UTF-8 makes even a skipped token an error", () => {
    const [token] = Lex(Uint8Array.of(0x2f, 0x2f, 0xff), { recover: true });
    expect(token).toMatchObject({ kind: "Error", text: "//\ufffd", message: "invalid UTF-8" });
  });

  test.each([
    [() => Lex(undefined), "the input must be a string or a Uint8Array"],
    [() => Lex(new Uint16Array(1)), "the input must be a string or a Uint8Array"],
    [() => Lex("", { keep: ["Coment"] }), 'unknown kind "Coment"'],
    [() => Lex("", { keep: "Comment" }), 'unknown keep option "Comment"'],
    [() => Lex("", { columns: "bytes" }), 'unknown column unit "bytes"'],
    [() => Lex("", { values: { Num: Number } }), 'unknown kind "Num"'],
    [() => Lex("", { values: { Number: 1 } }), "a decoder must be a function"],
    [() => Lex(new Uint8Array(2 ** 30)), "over the limit of 1073741823 units"],
  ])("a wrong call is refused: %#", (call, message) => {
    expect(call).toThrow(message);
  });
});

test("keep takes a list of skipped kinds", () => {
  const kinds = Lex("a // b", { keep: ["Comment"] }).map((token) => token.kind);
  expect(kinds).toEqual(["Ident", "Comment", "EOF"]);
});

describe("columns", () => {
  const any = compile("token Char = /[^]/\noption firstColumn = 0\noption newline = lf");

  test.each([
    ["utf16", [0, 1, 2, 4, 5, 0]],
    ["codepoint", [0, 1, 2, 3, 4, 0]],
    ["byte", [0, 2, 5, 9, 10, 0]],
  ])("count %s units, in strings and bytes alike", (columns, expected) => {
    for (const input of ["é語😀\r\n", utf8("é語😀\r\n")]) {
      expect(any.Lex(input, { columns }).map((token) => token.column)).toEqual(expected);
    }
  });
});

describe("values", () => {
  test("are added to their kinds alone, and typed by them", () => {
    const [name, number] = Lex("a 12", { values: { Number: (text) => BigInt(text) } });
    expect(name).not.toHaveProperty("value");
    expect(number).toMatchObject({ kind: "Number", value: 12n });
    if (number.kind === "Number") expectTypeOf(number.value).toEqualTypeOf<bigint>();
  });

  test("a decoder's error gets the token's place", () => {
    const values = {
      Number: () => {
        throw new RangeError("too big");
      },
    };
    expect(() => Lex("a 12", { values })).toThrow("1:3: too big");
    expect(Lex("12", { values, recover: true })[0]).toMatchObject({
      kind: "Error",
      message: "too big",
    });
  });

  test("a decoder may itself lex", () => {
    const tokens = Lex("1 a 22", { values: { Number: (text) => Lex(`${text} + b`).length } });
    expect(tokens.map((token) => token.text)).toEqual(["1", "a", "22", ""]);
    expect(tokens[2].value).toBe(4);
  });
});
