import { expect, test } from "vitest";
import { compile, compileSpec, instantiate } from "../../src/compile.js";
import * as go from "../../src/generated/go.js";
import * as tiny from "../../src/generated/tiny.js";
import { createCursor } from "../../src/runtime/index.js";

test("a mode's table is dense: states × classes bytes", () => {
  const [{ transitions, states, classes }] = tiny.lexer.modes;
  expect(transitions).toBeInstanceOf(Uint8Array);
  expect(transitions).toHaveLength(states * classes);
});

test.each([
  // A state for each length from 0 on, and the dead state.
  [254, Uint8Array],
  [255, Uint16Array],
])("a{%d} widens only past 256 states", (count, type) => {
  const { lexer, Lex } = compile(`token A = /a{${count}}/`);
  expect(lexer.modes[0].transitions).toBeInstanceOf(type);
  expect(Lex("a".repeat(2 * count)).map((token) => token.end)).toEqual([
    count,
    2 * count,
    2 * count,
  ]);
});

test("answers questions about kinds, by name or number", () => {
  const { lexer, Kind } = go;
  expect(lexer.kindName(Kind.func)).toBe("func");
  expect(() => lexer.kindName(999)).toThrow("unknown kind 999");
  expect(["func", "fun", "funcs", "", "constructor"].map((t) => lexer.lookupKeyword(t))).toEqual([
    "func",
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
  expect([lexer.isKeyword("if"), lexer.isKeyword(Kind.if), lexer.isKeyword("+")]).toEqual([
    true,
    true,
    false,
  ]);
  expect([lexer.inGroup(Kind.Int, "literal"), lexer.inGroup("+", "literal")]).toEqual([
    true,
    false,
  ]);
  expect(() => lexer.inGroup("+", "nothing")).toThrow('unknown group "nothing"');
  expect(["*", Kind["||"], "Ident"].map((kind) => lexer.precedence(kind))).toEqual([5, 1, 0]);
});

test("a lexer from another copy of the runtime is loaded again from its tables", () => {
  const foreign = { tables: structuredClone(go.lexer.tables) };
  const cursor = createCursor(foreign, "x\n");
  expect([cursor.next().kind, cursor.next().kind]).toEqual(["Ident", ";"]);
});

test("lookupKeyword follows nocase", () => {
  const { lexer } = compile("token Id = /\\w+/\nkeywords Id nocase = Select");
  expect(lexer.lookupKeyword("sELECT")).toBe("Select");
});

test("a table of an unknown format says to regenerate", () => {
  const { tables } = compileSpec('token A = "a"');
  expect(() => instantiate({ ...tables, format: 99 })).toThrow(/format 99: regenerate/);
});
