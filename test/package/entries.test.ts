import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { describe, expect, inject, test } from "vitest";
import * as runtime from "../../src/runtime/index.js";
import { namesIn, project, STRICTEST } from "./project.js";

const LANGUAGES = namesIn("spec");
const BUNDLERS = ["vite", "rollup", "esbuild", "webpack"];
const ADAPTERS = {
  nearley: "toNearley",
  chevrotain: "toChevrotain",
  jison: "toJison",
  codemirror: "toCodeMirror",
  monaco: "toMonaco",
};

/** As on Node 20 before 20.19, which has neither the ability nor the flag. */
const NO_REQUIRE_OF_ES = ["--no-experimental-require-module"].filter((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);

describe.each([
  ["import", "main.mjs", "const load = (name) => import(name);"],
  ["require", "main.cjs", "const load = require;"],
])("by %s", (_, file, loader) => {
  /** What a function body gives, run in a user's project with `load` in scope. */
  function evaluate(app: ReturnType<typeof project>, body: string) {
    const print = "(value) => console.log(JSON.stringify(value))";
    app.write(file, `${loader}\n(async () => { ${body} })().then(${print});`);
    return JSON.parse(app.node(...NO_REQUIRE_OF_ES, file));
  }
  const exportsOf = (under: string, entry: string) =>
    evaluate(project(under), `return Object.keys(await load("${entry}")).sort();`);

  test("each entry exports what it should and no more", () => {
    expect(exportsOf("bare", "denselex")).toEqual(["Lex", "SpecError", "compile"]);
    expect(exportsOf("bare", "denselex/runtime")).toEqual(Object.keys(runtime).sort());
    for (const name of LANGUAGES) {
      expect(exportsOf("bare", `denselex/${name}`)).toEqual(["Kind", "Lex", "lexer", "scan"]);
    }
    for (const name of BUNDLERS) {
      expect(exportsOf("bare", `denselex/${name}`)).toEqual(["default", "denselex"]);
    }
    for (const [name, adapter] of Object.entries(ADAPTERS)) {
      expect(exportsOf("bare", `denselex/${name}`)).toContain(adapter);
    }
  });

  test("every entry throws the one LexError", () => {
    const body = `
      const { LexError } = await load("denselex/runtime");
      const { Lex, compile } = await load("denselex");
      return [Lex, compile('token A = "a"').Lex, (await load("denselex/go")).Lex].map((Lex) => {
        try { Lex("@") } catch (error) { return error instanceof LexError }
      });`;
    expect(evaluate(project("bare"), body)).toEqual([true, true, true]);
  });

  test("languages run with the compiler and all dependencies gone", () => {
    const app = project(".");
    const copy = join(app.root, "node_modules/denselex");
    cpSync(join(inject("workshop"), "bare/node_modules/denselex"), copy, { recursive: true });
    for (const extension of ["js", "cjs"]) rmSync(join(copy, `dist/chunks/compiler.${extension}`));
    const calls = LANGUAGES.map((name) => `(await load("denselex/${name}")).Lex("")[0].kind`);
    expect(evaluate(app, `return [${calls}];`)).toEqual(LANGUAGES.map(() => "EOF"));
  });
});

test("entries are typed for import and for require, with no DOM or Node types", () => {
  const source = `
    import { compile, SpecError } from "denselex";
    import { createCursor } from "denselex/runtime";
    import { Lex, lexer, type KindName } from "denselex/tiny";
    export const kinds: KindName[] = Lex("x").map((token) => token.kind);
    export const line: number | undefined = compile("").warnings[0]?.line;
    export const codes: string[] = new SpecError([]).diagnostics.map(({ code }) => code);
    // @ts-expect-error Tiny has no such kind.
    createCursor(lexer, "x").expect("while");`;
  const { tsc } = project("bare", { "a.mts": source, "a.cts": source });
  const options = { ...STRICTEST, verbatimModuleSyntax: false, noEmit: true };
  expect(tsc(options, "a.mts", "a.cts")).toBe("");
});

describe.each(["denselex/tiny", "denselex"])("Tiny's Lex bundled from %s", (entry) => {
  async function bundled() {
    const { outputFiles, metafile } = await build({
      stdin: { contents: `export { Lex } from "${entry}";`, resolveDir: project("bare").root },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      metafile: true,
    });
    const [{ inputs }] = Object.values(metafile.outputs);
    const sources = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
    return { code: outputFiles[0].text, sources: sources.map((path) => path.split("/dist/")[1]) };
  }

  test("holds no compiler, and none of the runtime that it does not use", async () => {
    const { code, sources } = await bundled();
    expect(sources).toEqual(["chunks/runtime.js", "entries/tiny.js"]);
    expect(code).not.toMatch(/completions|pushMode|dedent/);
  });

  test("is at most 8 KB minified and gzipped", async () => {
    expect(gzipSync((await bundled()).code, { level: 9 }).length).toBeLessThanOrEqual(8192);
  });
});
