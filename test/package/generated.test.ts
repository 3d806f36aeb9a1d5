import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { CHECKOUT } from "./install.js";
import { namesIn, project, SAMPLE, SAMPLE_TOKENS, STRICTEST, SUMS } from "./project.js";

const AWKWARD = String.raw`
token __proto__ = "a"
token "*/" = "b"
token "${"`${x}`"}" = "c"
token "</script>" = "d"
token "$&" = "e"
`;

const USE = `
import { Kind, Lex, scan, type KindName, type Token } from "./generated/sums.js";
export const tokens: Token[] = Lex("1");
export const kind: KindName = scan("1").kind(0);
export const id: number = Kind["+"];
const [first] = Lex("1", { values: { Number: (text) => BigInt(text) } });
export const value: bigint | undefined = first?.kind === "Number" ? first.value : undefined;
// @ts-expect-error The spec has no such kind.
export const wrong: KindName = "-";
// @ts-expect-error Nor is a number an input.
export const misuse = (): Token[] => Lex(1);
export const sample: string = ${SAMPLE};
`;

describe.each([
  ["bare", []],
  ["bare", ["--js"]],
  [".", ["--standalone"]],
  [".", ["--standalone", "--js"]],
])("in %s, built with %j", (under, flags) => {
  test("modules pass the strictest tsc, and run", () => {
    const app = project(under, { "sums.lex": SUMS, "awkward.lex": AWKWARD, "src/use.ts": USE });
    app.denselex("build", "sums.lex", "awkward.lex", ...namesIn("spec"), ...flags);
    app.denselex("build", "sums.lex", "--check", ...flags);
    expect(app.tsc(STRICTEST, "src")).toBe("");
    app.write(
      "main.js",
      `import { sample } from "./src/use.js";
       import { Lex } from "./src/generated/awkward.js";
       console.log(sample, ...Lex("abcde").map((token) => token.kind));`,
    );
    expect(app.node("main.js")).toBe(SAMPLE_TOKENS + " __proto__ */ `${x}` </script> $& EOF");
  });
});

test("standalone output imports nothing, and lexes as the shipped modules do", () => {
  const { denselex, node, root, tsc, write } = project(".");
  denselex("build", ...namesIn("spec"), "--standalone", "--js", "--out", ".");
  // A user's compiler defines class fields, which the project's own does not.
  denselex("build", "python", "--standalone", "--out", "ts");
  tsc({ ...STRICTEST, useDefineForClassFields: true }, "ts");
  for (const file of ["ts/python.ts", "python.js", "python.d.ts"]) {
    expect(ts.preProcessFile(readFileSync(join(root, file), "utf8")).importedFiles).toEqual([]);
  }

  // Long enough to reach the kernel; to most of these languages it is full of errors too.
  const input = readFileSync(join(CHECKOUT, "spec/javascript.lex"), "utf8").repeat(100);
  write("input", input);
  for (const module of [...namesIn("spec"), "ts/python"]) {
    const name = basename(module);
    const shipped = join(root, `../bare/node_modules/denselex/dist/entries/${name}.js`);
    write(
      "main.js",
      `import { readFileSync } from "node:fs";
       import { isDeepStrictEqual } from "node:util";
       import { Lex, lexer, createStream } from "./${module}.js";
       import { Lex as shipped } from "${pathToFileURL(shipped)}";
       const input = readFileSync("input", "utf8");
       const expected = shipped(input, { recover: true });
       const stream = createStream(lexer);
       const found = [Lex(input, { recover: true }), [...stream.write(input), ...stream.end()]];
       console.log(found.map((tokens) => isDeepStrictEqual(tokens, expected)).join());`,
    );
    expect(node("main.js"), module).toBe("true,true");
  }
});
