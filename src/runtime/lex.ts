/** `Lex`: the whole input as an array of token objects. */

import { Driver } from "./driver.js";
import { runToEnd } from "./engine.js";
import { excerpt } from "./excerpt.js";
import { type Lexer, machineOf } from "./lexer.js";
import { Locator } from "./locator.js";
import type { Machine } from "./machine.js";
import { checkInput, keptKinds, layoutOf, type Options } from "./options.js";
import { type Input, slice } from "./text.js";
import { LexError, type Token } from "./token.js";
import { tokenObjects } from "./token-objects.js";
import { decoderFor, type ValuedToken, type Values } from "./values.js";

export interface LexOptions<K extends string = string, V = Values<K>> extends Options<K> {
  /** Give `Error` tokens instead of throwing at the first. */
  recover?: boolean | undefined;
  /** Decoders by kind. Each adds a `value` to the tokens of its kind. */
  values?: V | undefined;
}

export interface LexFunction<K extends string = string> {
  <V extends Values<K>>(
    input: Input,
    options: LexOptions<K, V> & { values: Values<K> & V },
  ): ValuedToken<K, V>[];
  (input: Input, options?: LexOptions<K>): Token<K>[];
}

/** For generated modules: `Lex`. */
export function defineLex<K extends string>(lexer: Lexer<K>): LexFunction<K> {
  const machine = machineOf(lexer);
  return ((input: Input, options: LexOptions = {}) =>
    lex(machine, input, options)) as LexFunction<K>;
}

/** Engines limit a call's arguments, and a string's length. */
const MAX_SPREAD = 1 << 15;
const MAX_DECODED = 1 << 28;

function lex(machine: Machine, input: Input, options: LexOptions): Token[] {
  checkInput(input);
  const layout = layoutOf(machine, options.columns);
  const decode = options.values && decoderFor(machine, options.values);

  // Where each byte is one character, slices of one decoded string are the cheapest texts.
  const decoded = input.length < MAX_DECODED ? slice(input, 0, input.length) : "";
  const text = decoded.length === input.length ? decoded : input;

  const batches: Token[][] = [];
  let locator: Locator | undefined;
  let faulty = false;
  const kept = keptKinds(machine, options.keep);
  const driver: Driver = new Driver(machine, input, kept, (columns, count, messages) => {
    locator ??= new Locator(input, layout, undefined, driver.asciiUntil);
    batches.push(tokenObjects(machine, text, locator, columns, count, messages));
    faulty ||= messages.length > 0;
  });
  runToEnd(driver);
  const tokens = batches.length === 1 ? batches[0] : join(batches);

  if (decode || (faulty && !options.recover)) {
    for (const token of tokens) {
      decode?.(token);
      if (token.message === undefined || options.recover) continue;
      const shown = excerpt(input, token.offset, token.end);
      throw new LexError(token.message, token, shown, options.file);
    }
  }
  return tokens;
}

function join(batches: Token[][]): Token[] {
  let tokens: Token[] = [];
  for (let i = 0; i < batches.length; i += MAX_SPREAD) {
    tokens = tokens.concat(...batches.slice(i, i + MAX_SPREAD));
  }
  return tokens;
}
