import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { Lex, lexer } from "../../../src/generated/tiny.js";
import { lexStream, type ChunkSource, type Token } from "../../../src/runtime/index.js";
import { assertSame } from "../subjects.js";

async function collect(tokens: AsyncIterable<Token>, into: Token[] = []) {
  for await (const token of tokens) into.push(token);
  return into;
}

function webStream(chunks: Generator<string>) {
  const source: UnderlyingDefaultSource<string> = {
    pull(controller) {
      const next = chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    cancel: () => void chunks.return(undefined),
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

async function* asynchronous(chunks: Generator<string>) {
  yield* chunks;
}

function readerOnly(chunks: Generator<string>): ChunkSource {
  const stream = webStream(chunks);
  return { getReader: () => stream.getReader() };
}

describe.each<[string, (chunks: Generator<string>) => ChunkSource]>([
  ["a generator", (chunks) => chunks],
  ["an async generator", asynchronous],
  ["a Node stream", (chunks) => Readable.from(chunks, { highWaterMark: 1 })],
  ["a web stream", webStream],
  ["a web stream that cannot be iterated", readerOnly],
])("%s", (_, sourceOf) => {
  test("gives the tokens of the whole", async () => {
    function* chunks() {
      yield* ["le", "", "t x\r", "\n= 1", "2"];
    }
    expect(await collect(lexStream(lexer, sourceOf(chunks())))).toEqual(Lex("let x\r\n= 12"));
  });

  test("is read only as needed, and closed when the consumer stops", async () => {
    let [read, taken] = [0, 0];
    let close!: () => void;
    const closed = new Promise<void>((resolve) => (close = resolve));
    function* endless() {
      try {
        for (; ; read++) yield ";;";
      } finally {
        close();
      }
    }
    for await (const token of lexStream(lexer, sourceOf(endless()))) {
      await new Promise(setImmediate);
      expect(token.offset).toBe(taken);
      if (++taken === 10) break;
    }
    await closed;
    expect(read).toBeLessThanOrEqual(7);
  });

  test("passes its error on, and does not take it for the end", async () => {
    const failure = new Error("the line went dead");
    function* failing() {
      yield* ["a; ", " ", " ", " b"];
      throw failure;
    }
    const tokens: Token[] = [];
    await expect(collect(lexStream(lexer, sourceOf(failing())), tokens)).rejects.toBe(failure);
    expect(tokens.map(({ text }) => text)).toEqual(["a", ";"]);
  });
});

test("a huge chunk is lexed a piece at a time", async () => {
  const text = "12 ".repeat(40_000);
  let decoded = 0;
  const tokens = lexStream(lexer, [Buffer.from(text)], { values: { Number: () => decoded++ } });
  const { value } = await tokens.next();
  expect(decoded).toBeLessThan(10_000);
  assertSame(await collect(tokens, [value]), Lex(text), () => "");
});

test("calls to next that overlap are answered in order", async () => {
  const tokens = lexStream(lexer, ["a b ", "c ", "d"]);
  const results = await Promise.all(Array.from({ length: 6 }, () => tokens.next()));
  expect(results.map(({ value }) => value?.text)).toEqual(["a", "b", "c", "d", "", undefined]);
});

test("a refusal closes the source", async () => {
  const source = Readable.from(["abc", "def", "ghi"]);
  await expect(collect(lexStream(lexer, source, { maxPending: 4 }))).rejects.toThrow("maxPending");
  expect(source.destroyed).toBe(true);
});

test("a whole input is one chunk, and anything else is refused", async () => {
  expect(await collect(lexStream(lexer, Buffer.from("a 1") as never))).toEqual(Lex("a 1"));
  expect(() => lexStream(lexer, null as never)).toThrow("the chunks must be an iterable");
  await expect(collect(lexStream(lexer, [1] as never))).rejects.toThrow("a chunk must be");
});
