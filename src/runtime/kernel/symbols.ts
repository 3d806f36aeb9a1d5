/** Turns a block of input into symbols: one byte for each unit, so that offsets stay exact. */

import type { Alphabet } from "../alphabet.js";
import {
  charAt,
  FIRST_ASTRAL,
  FIRST_NON_ASCII,
  type Input,
  INVALID,
  pointOf,
  widthOf,
} from "../text.js";
import { BLOCK, MAX_SYMBOLS, SAME_CHARACTER, UNREADABLE } from "./layout.js";

export const NO_CLASS = -1;

const HIGH_BITS = 0x80808080;
/** The top six bits of a lead surrogate. */
const LEAD_SURROGATES = 0x36;

const encoder = /* @__PURE__ */ new TextEncoder();

export class Symbols {
  /** By symbol: its class. `SAME_CHARACTER` and `UNREADABLE` have `NO_CLASS`. */
  readonly classes: number[];
  /** By class: its symbol. A class with an ASCII character in it goes by that character. */
  private readonly byClass: Uint8Array;
  /** Whether the last block was all ASCII. */
  ascii = true;
  /** By code point below the astral planes, once an input has needed it. */
  private basicPlane: Uint8Array | undefined;

  constructor(
    private readonly alphabet: Alphabet,
    classCount: number,
  ) {
    this.classes = [...alphabet.ascii, NO_CLASS, NO_CLASS];
    // Classes are numbered by their first code points, so those with no ASCII come last.
    let wide = Math.max(...alphabet.ascii) + 1;
    while (wide < classCount && this.classes.length < MAX_SYMBOLS) this.classes.push(wide++);
    this.byClass = new Uint8Array(classCount).fill(UNREADABLE);
    this.classes.forEach((charClass, symbol) => (this.byClass[charClass] = symbol));
  }

  /** Writes the block at `base`, and gives its length. It never ends inside a character. */
  write(text: Input, base: number, bytes: Uint8Array, words: Int32Array): number {
    const length = Math.min(BLOCK, text.length - base);
    return typeof text === "string"
      ? this.writeString(text, base, length, bytes)
      : this.writeBytes(text, base, length, bytes, words);
  }

  private writeString(text: string, base: number, length: number, bytes: Uint8Array): number {
    const { read, written } = encoder.encodeInto(text.substring(base, base + length), bytes);
    this.ascii = read === length && written === length;
    if (this.ascii) return length;

    const basicPlane = (this.basicPlane ??= this.mapBasicPlane());
    let at = 0;
    while (at < length) {
      const unit = text.charCodeAt(base + at);
      if (unit >> 10 === LEAD_SURROGATES) at = this.writeChar(text, base, at, bytes);
      else bytes[at++] = basicPlane[unit];
    }
    return at;
  }

  private writeBytes(
    text: Uint8Array,
    base: number,
    length: number,
    bytes: Uint8Array,
    words: Int32Array,
  ): number {
    bytes.set(text.subarray(base, base + length));
    let lastEnd = 0;
    for (let at = 0; at < length;) {
      if ((words[at >> 2] & HIGH_BITS) === 0) at = (at | 3) + 1;
      else if (bytes[at] < FIRST_NON_ASCII) at++;
      else lastEnd = at = this.writeChar(text, base, at, bytes);
    }
    this.ascii = lastEnd === 0;
    return Math.max(length, lastEnd);
  }

  /** Writes the character at `at` in the block, and gives the place after it. */
  private writeChar(text: Input, base: number, at: number, bytes: Uint8Array): number {
    const char = charAt(text, base + at);
    const point = pointOf(char);
    const end = at + widthOf(char);
    if (char & INVALID) bytes[at] = UNREADABLE;
    else if (point < FIRST_ASTRAL) bytes[at] = (this.basicPlane ??= this.mapBasicPlane())[point];
    else bytes[at] = this.byClass[this.alphabet.classOf(point)];
    for (let rest = at + 1; rest < end; rest++) bytes[rest] = SAME_CHARACTER;
    return end;
  }

  private mapBasicPlane(): Uint8Array {
    const { bounds, classes } = this.alphabet;
    const symbols = new Uint8Array(FIRST_ASTRAL);
    classes.forEach((charClass, i) =>
      symbols.fill(this.byClass[charClass], bounds[i], bounds[i + 1]),
    );
    return symbols;
  }
}
