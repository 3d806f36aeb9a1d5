import { expect, test } from "vitest";
import { compile } from "../../src/compile.js";
import * as json from "../../src/generated/json.js";
import { Kind, scan } from "../../src/generated/tiny.js";

test("gives columns of the list's length", () => {
  const list = scan("let x\n@ 1");
  expect(list.length).toBe(5);
  expect([...list.kinds]).toEqual([Kind.let, Kind.Ident, Kind.Error, Kind.Number, Kind.EOF]);
  expect([...list.starts]).toEqual([0, 4, 6, 8, 9]);
  expect([...list.ends]).toEqual([3, 5, 7, 9, 9]);
});

test("works out the rest on demand, in any order", () => {
  const list = scan("let x\n@ 1 $");
  expect(list.position(3)).toEqual({ line: 2, column: 3 });
  expect(list.position(1)).toEqual({ line: 1, column: 5 });
  expect([list.kind(1), list.text(1)]).toEqual(["Ident", "x"]);
  expect(list.at(-2)).toMatchObject({ text: "$", message: 'unexpected character "$"' });
  expect(list.errors.map((token) => token.text)).toEqual(["@", "$"]);
  expect([...list].map((token) => token.text)).toEqual(["let", "x", "@", "1", "$", ""]);
});

test.each([2, -3, 0.5, NaN])("refuses the index %d", (index) => {
  expect(() => scan("a").at(index)).toThrow(RangeError);
});

test("a later call leaves a list as it was", () => {
  const first = scan("a ".repeat(5000));
  scan("1+".repeat(9000));
  expect(first.kinds.slice(0, -1).every((kind) => kind === Kind.Ident)).toBe(true);
  expect(first.starts[4999]).toBe(9998);
});

test("into reuses a list and its memory, and forgets all else", () => {
  const list = scan("@\n".repeat(100));
  const memory = list.kinds.buffer;
  expect(list.errors).toHaveLength(100);

  expect(json.scan("[ 1 ]", { into: list })).toBe(list);
  expect(list.kinds.buffer).toBe(memory);
  expect(list.errors).toEqual([]);
  expect([...list].map(({ kind, column }) => `${kind}@${column}`).join()).toBe(
    "[@1,Number@3,]@5,EOF@6",
  );
  expect(scan("a ".repeat(1000), { into: list }).length).toBe(1001);
});

test("kinds widen past 256, also in a list that is reused", () => {
  const words = Array.from({ length: 300 }, (_, i) => `"w${i}"`).join(" ");
  const many = compile(`symbols = ${words}`);
  const list = scan("a b c");
  expect(list.kinds).toBeInstanceOf(Uint8Array);
  expect([...many.scan("w299", { into: list }).kinds]).toEqual([301, 0]);
});

test("into must be a list", () => {
  expect(() => scan("", { into: {} })).toThrow("`into` must be a list from `scan`");
});

test.each([
  ["dense, then sparse", "a;".repeat(300_000) + " ".repeat(900_000), 600_001],
  ["sparse, then dense", "a    ".repeat(600_000) + "a;".repeat(500_000), 1_600_001],
])("keeps at most 12 bytes a token when the text is %s", (_, text, length) => {
  const list = scan(text);
  expect(list.length).toBe(length);
  expect(list.kinds.buffer.byteLength).toBeLessThanOrEqual(12 * length);
});
