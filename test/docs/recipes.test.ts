/** Runs the examples of docs/recipes.md, docs/spec.md and docs/values.md. */

import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { compile } from "../../src/compile.js";
import * as runtime from "../../src/runtime/index.js";

function read(name: string) {
  return readFileSync(new URL(`../../docs/${name}`, import.meta.url), "utf8");
}

function blocks(text: string, language: string) {
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)\n\`\`\`$`, "gm"))].map(
    ([, body]) => body,
  );
}

function show({ kind, text }: runtime.Token) {
  return kind === text ? text : `${kind}(${JSON.stringify(text).slice(1, -1)})`;
}

describe("recipes", () => {
  const recipes = read("recipes.md").split(/^## /m).slice(1);

  test.each(recipes.map((recipe) => [recipe.split("\n")[0], recipe]))("%s", (_, recipe) => {
    const { Lex, lexer, warnings } = compile(blocks(recipe, "lex")[0]);
    const [runs, scripts] = [blocks(recipe, "text"), blocks(recipe, "js")];
    expect(warnings).toEqual([]);
    expect([...runs, ...scripts]).not.toEqual([]);
    for (const run of runs) {
      const [input, shown, errors = ""] = run
        .split("\n")
        .map((line) => line.replace(/^\w+: +/, ""));
      const tokens = Lex(JSON.parse(input), { recover: true }).slice(0, -1);
      expect(tokens.map(show).join(" ")).toBe(shown);
      expect(tokens.flatMap(({ message }) => message ?? []).join("; ")).toBe(errors);
    }
    for (const line of scripts.flatMap((script) => script.split("\n"))) {
      const [expression, value] = line.split("; // => ");
      expect(runInNewContext(expression, { Lex, lexer })).toBe(JSON.parse(value));
    }
  });
});

test.each(blocks(read("spec.md"), "lex"))("spec %# of the reference is sound", (spec) => {
  expect(compile(spec).warnings).toEqual([]);
});

describe("values", () => {
  const rows = [...read("values.md").matchAll(/^\| `(decode\w+)` +\| `(.*?)` +\| (.*?) +\|$/gm)];
  // The first table lists the decoders, and the others have examples.
  const examples = rows.filter(([, , text]) => !/^(number|bigint|string|Uint8Array)$/.test(text));

  test("every decoder is listed", () => {
    const exported = Object.keys(runtime).filter((name) => name.startsWith("decode"));
    expect(new Set(examples.map(([, name]) => name))).toEqual(new Set(exported));
  });

  test.each(examples.map((row) => row.slice(1)))("%s of %s", (name, text, result) => {
    const { Lex } = compile("token Literal = /.+/");
    const [token] = Lex(text, { recover: true, values: { Literal: runtime[name] } });
    expect(token.message ?? `\`${inspect(token.value)}\``).toBe(result);
  });
});
