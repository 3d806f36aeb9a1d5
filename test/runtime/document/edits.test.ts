import { expect, test } from "vitest";
import { createDocument, type Input } from "../../../src/runtime/index.js";
import type { Dice } from "../../properties/dice.js";
import { toBytes } from "../../properties/random-input.js";
import {
  assertSame,
  type Check,
  inputFor,
  onRandomSpecs,
  onShipped,
  optionsFor,
  SHIPPED,
  show,
  type Subject,
} from "../subjects.js";

/** Anywhere, even inside a character; mostly small, but also whole subtrees in and out. */
function randomEdit({ vocabulary }: Subject, dice: Dice, text: Input): [number, number, Input] {
  const from = dice.oneIn(8) ? dice.pick([0, text.length]) : dice.below(text.length + 1);
  const to = Math.min(text.length, from + dice.below(dice.pick([1, 2, 2, 9, 200, text.length])));
  const word = dice.pick(["", dice.pick(vocabulary), dice.pick(vocabulary), "\ufeff", "\r", "\n"]);
  const copied = text.slice(dice.below(text.length)).slice(0, dice.pick([1, 300, 1500]));
  if (dice.oneIn(4)) return [from, to, copied];
  return [from, to, typeof text === "string" ? word : toBytes(word)];
}

function edited(text: Input, from: number, to: number, insert: Input): Input {
  if (typeof text === "string") return text.slice(0, from) + insert + text.slice(to);
  const parts = [text.subarray(0, from), insert as Uint8Array, text.subarray(to)];
  return new Uint8Array(Buffer.concat(parts));
}

const anyEdits: Check = (subject, dice) => {
  let text = inputFor(subject, dice, dice.oneIn(12) ? 12_000 : dice.pick([30, 600, 600]));
  const options = optionsFor(dice);
  const lex = () => subject.Lex(text, { ...options, recover: true });
  const doc = createDocument(subject.lexer, text, options);
  let log = `${subject.name}\n${JSON.stringify(options)} ${show(text)}`;
  const story = () => log;
  let tokens = lex();
  assertSame(doc.tokens(), tokens, story);

  for (let round = 0; round < 8; round++) {
    const [from, to, insert] = randomEdit(subject, dice, text);
    log += `\nedit ${from} ${to} ${show(insert)}`;
    const { index, removed, inserted } = doc.edit(from, to, insert);
    const old = tokens;
    text = edited(text, from, to, insert);
    tokens = lex();
    assertSame(doc.tokens(), tokens, story);
    expect([doc.length, doc.tokenCount], log).toEqual([text.length, tokens.length]);

    // What the change does not name is as it was, but for its place.
    const shift = insert.length - (to - from);
    const moved = old
      .slice(index + removed)
      .map((token) => ({ ...token, offset: token.offset + shift, end: token.end + shift }));
    const patched = [...old.slice(0, index), ...doc.tokensAt(index, inserted), ...moved];
    const placed = patched.map((token, i) => {
      return { ...token, line: tokens[i]?.line, column: tokens[i]?.column };
    });
    assertSame(placed, tokens, story);

    const start = dice.below(text.length + 1);
    const end = start + dice.below(300);
    const limit = end < text.length ? end : Infinity;
    const inRange = tokens.filter(
      ({ offset, end }) => offset < limit && (end > start || offset === start),
    );
    assertSame(doc.tokens(start, end), inRange, () => `${log}\ntokens ${start} ${end}`);
  }
  expect(show(doc.text)).toBe(show(text));
};

test.each(SHIPPED)("any edits give the tokens of the whole: $name", (subject) => {
  onShipped(subject, 6, anyEdits);
});

test("any edits give the tokens of the whole: random specs", () => {
  onRandomSpecs(20, 3, anyEdits);
});
