import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { describe, expect, inject, test } from "vitest";
import * as runtime from "../../src/runtime/index.js";
import { namesIn, project, STRICTEST } from "./project.js";

const LANGUAGES = namesIn("spec");
const BUNDLERS = ["vite", "rollup", "esbuild", "webpack"];
const ADAPTERS: Record<string, string> = {
  nearley: "toNearley",
  chevrotain: "toChevrotain",
  jison: "toJison",
  codemirror: "toCodeMirror",
  monaco: "toMonaco",
};

function each(names: string[], exportsOf: (name: string) => string[]) {
  return Object.fromEntries(names.map((name) => [`denselex/${name}`, exportsOf(name)]));
}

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

  test("each entry exports what it should and no more", () => {
    const expected = {
      denselex: ["Lex", "LexError", "SpecError", "compile"],
      "denselex/runtime": Object.keys(runtime).sort(),
      ...each(LANGUAGES, () => ["Kind", "Lex", "lexer", "scan"]),
      ...each(BUNDLERS, () => ["default", "denselex"]),
      ...each(Object.keys(ADAPTERS), (name) => [ADAPTERS[name]]),
    };
    const fields = Object.keys(expected).map(
      (it) => `"${it}": Object.keys(await load("${it}")).sort()`,
    );
    expect(evaluate(project("bare"), `return { ${fields} };`)).toEqual(expected);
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

  test("languages load the core of the runtime and nothing else", () => {
    const app = project(".");
    const copy = join(app.root, "node_modules/denselex");
    cpSync(join(inject("workshop"), "bare/node_modules/denselex"), copy, { recursive: true });
    const chunks = join(copy, "dist/chunks");
    for (const chunk of readdirSync(chunks)) {
      if (!chunk.startsWith("runtime.")) rmSync(join(chunks, chunk));
    }
    const calls = LANGUAGES.map((name) => `(await load("denselex/${name}")).Lex("")[0].kind`);
    expect(evaluate(app, `return [${calls}];`)).toEqual(LANGUAGES.map(() => "EOF"));
  });
});

test("entries are typed for import and for require, with no DOM or Node types", () => {
  const source = `
    import { compile, SpecError } from "denselex";
    import { createCursor } from "denselex/runtime";
    import { Lex, lexer, type KindName } from "denselex/tiny";
    import { toChevrotain } from "denselex/chevrotain";
    import { toCodeMirror } from "denselex/codemirror";
    import { toJison } from "denselex/jison";
    import { toMonaco } from "denselex/monaco";
    import { toNearley } from "denselex/nearley";
    export const parsers: object[] = [toJison(lexer), toNearley(lexer), toChevrotain];
    export const editors: object[] = [toCodeMirror(lexer), toMonaco(lexer)];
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
