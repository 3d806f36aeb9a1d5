import { test } from "vitest";
import { createStream, type Token } from "../../../src/runtime/index.js";
import { ENGINES, onEngine } from "../../properties/engines.js";
import {
  assertSame,
  type Check,
  inputFor,
  onRandomSpecs,
  onShipped,
  optionsFor,
  SHIPPED,
  show,
} from "../subjects.js";

const anyChunking: Check = (subject, dice) => {
  const input = inputFor(subject, dice, dice.oneIn(40) ? 40_000 : dice.pick([20, 400]));
  const options = optionsFor(dice);
  const engine = dice.pick(ENGINES);
  const longest = input.length > 2000 ? dice.pick([300, 40_000]) : dice.pick([1, 4, 30, 300]);
  const cuts: number[] = [];
  const tokens: Token[][] = [];

  onEngine(engine, () => {
    let stream = createStream(subject.lexer, options);
    for (let at = 0; at < input.length;) {
      const chunk = input.slice(at, (at += dice.below(longest + 1)));
      cuts.push(at);
      if (dice.oneIn(10)) {
        // Whichever copy goes astray, the other must not notice.
        const copies = [stream, stream.fork()];
        const [astray] = copies.splice(dice.below(2), 1);
        astray.write(input.slice(dice.below(input.length)).slice(0, 20));
        astray.expected();
        astray.end();
        stream = copies[0];
      }
      tokens.push(stream.write(chunk));
      if (typeof chunk !== "string") chunk.fill(0);
    }
    tokens.push(stream.end());
  });

  const expected = onEngine("plain", () => subject.Lex(input, { ...options, recover: true }));
  const story = () =>
    `${subject.name}\n${engine} ${JSON.stringify(options)} ${show(input)} cut at ${cuts}`;
  assertSame(tokens.flat(), expected, story);
};

/** Following a stalled token piece by piece must notice all that the driver would. */
const equallyPrompt: Check = (subject, dice) => {
  const input = inputFor(subject, dice, 30).slice(0, 40);
  const stream = createStream(subject.lexer, { keep: "all" });
  const given: Token[] = [];
  for (let end = 1; end <= input.length; end++) {
    given.push(...stream.write(input.slice(end - 1, end)));
    const atOnce = createStream(subject.lexer, { keep: "all" }).write(input.slice(0, end));
    assertSame(given, atOnce, () => `${subject.name}\n${show(input.slice(0, end))}`);
  }
};

test.each(SHIPPED)("any chunking gives the tokens of the whole: $name", (subject) => {
  onShipped(subject, 20, anyChunking);
});

test("any chunking gives the tokens of the whole: random specs", () => {
  onRandomSpecs(25, 8, anyChunking);
});

test("a token comes as soon from single units as from one chunk", () => {
  for (const subject of SHIPPED) onShipped(subject, 10, equallyPrompt);
  onRandomSpecs(15, 4, equallyPrompt);
});
