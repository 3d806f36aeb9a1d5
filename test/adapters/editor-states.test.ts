import { ensureSyntaxTree, StreamLanguage, StringStream } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { toCodeMirror } from "../../src/adapters/codemirror.js";
import { toMonaco } from "../../src/adapters/monaco.js";
import { lexer as go } from "../../src/generated/go.js";
import { lexer as tiny } from "../../src/generated/tiny.js";

const tagAt = (state: EditorState, at: number) =>
  ensureSyntaxTree(state, state.doc.length, 60_000)!.resolve(at, 1).name;

test("a copy of a CodeMirror state is not changed by what the original reads", () => {
  const parser = toCodeMirror(go);
  const read = (line: string, state: unknown) => parser.token(new StringStream(line, 4, 2), state);
  const state = parser.startState();
  read("/*", state);
  const copy = parser.copyState(state);
  read("*/", state);
  expect([read("a", state), read("a", copy)]).toEqual(["variableName", "comment"]);
});

test("a comment that opens where CodeMirror has given up on a long line still counts", () => {
  const doc = `${"a ".repeat(6000)}/*\nb`;
  const state = EditorState.create({ doc, extensions: StreamLanguage.define(toCodeMirror(go)) });
  expect(tagAt(state, doc.length - 1)).toBe("comment");
});

test("a Monaco state can be used again, and equals only its like", () => {
  const { getInitialState, tokenize } = toMonaco(go);
  const inComment = tokenize("/*", getInitialState()).endState;
  const closed = tokenize("*/ a", inComment);
  expect(tokenize("*/ a", inComment).tokens).toEqual(closed.tokens);
  expect(inComment.equals(inComment.clone())).toBe(true);
  expect(inComment.equals(tokenize("more", inComment).endState)).toBe(true);
  expect(inComment.equals(closed.endState)).toBe(false);
  expect(getInitialState().equals(toMonaco(tiny).getInitialState())).toBe(false);
});
