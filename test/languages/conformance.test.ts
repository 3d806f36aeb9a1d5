import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { describeDifference, firstDifference } from "../../scripts/conformance/compare.js";
import { checkout, findFiles } from "../../scripts/conformance/corpus.js";

const word = { kind: "Word", offset: 2, end: 4, line: 1, column: 3 };

test.each(Object.keys(word))(
  "a different %s is a difference, if the reference has one",
  (field) => {
    const other = { ...word, [field]: 0 };
    expect(firstDifference([word, other], [word, word])).toEqual({ expected: other, actual: word });
    expect(firstDifference([{ ...word, [field]: undefined }], [word])).toBeUndefined();
  },
);

test("a token too many or too few is a difference", () => {
  expect(firstDifference([], [word])).toEqual({ actual: word });
  expect(firstDifference([word], [])).toEqual({ expected: word });
});

test("without reference tokens, only an Error token is a difference", () => {
  const error = { ...word, kind: "Error" };
  expect(firstDifference("no errors", [word])).toBeUndefined();
  expect(firstDifference("no errors", [word, error])).toEqual({ actual: error });
});

test("a difference is shown in its line", () => {
  const sample = { name: "a.txt", input: "a bc", expected: [] };
  expect(describeDifference(sample, { actual: word }).split("\n")).toEqual([
    "a.txt",
    "  reference: no such token",
    "  denselex:  kind Word, offset 2, end 4, line 1, column 3",
    "a bc",
    "  ^^",
  ]);
});

test("a corpus is found, or its absence explained", () => {
  const folder = mkdtempSync(join(tmpdir(), "denselex-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["kept", "left"]) {
    mkdirSync(join(folder, name));
    writeFileSync(join(folder, name, "a.go"), "");
  }
  expect(findFiles(folder, /\.go$/, "left")).toEqual([join(folder, "kept", "a.go")]);
  expect(() => findFiles(folder, /\.py$/)).toThrow("No file under");
  expect(() => findFiles(join(folder, "none"), /\.go$/)).toThrow("is not a directory");
  expect(() => checkout(undefined, "julelang/jule")).toThrow("Pass a checkout of");
});
