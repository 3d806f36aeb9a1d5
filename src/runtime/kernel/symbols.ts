/** Turns a block of input into symbols: one byte for each unit, so that offsets stay exact. */

import type { Machine } from "../machine.js";
import { FIRST_NON_ASCII, type Input } from "../text.js";
import { type Loops, MAX_SYMBOLS, PLANE_SIZE, UNREADABLE, UTF8, UTF8_ROOM } from "./layout.js";

const NO_CLASS = -1;

const encoder = /* @__PURE__ */ new TextEncoder();

export class Symbols {
  /** By symbol: its class. `SAME_CHARACTER` and `UNREADABLE` have none. */
  readonly classes: number[];
  readonly #loops: Loops;
  readonly #utf8: Uint8Array;
  readonly #plane: number;

  /** Writes each code point's symbol into the `PLANE_SIZE` bytes at the address `plane`. */
  constructor({ alphabet, tables }: Machine, loops: Loops, plane: number) {
    this.#loops = loops;
    this.#utf8 = new Uint8Array(loops.memory, UTF8, UTF8_ROOM);
    this.#plane = plane;

    // A class with an ASCII character in it goes by that character. The others are numbered last.
    const classes = (this.classes = [...alphabet.ascii, NO_CLASS, NO_CLASS]);
    let wide = Math.max(...classes) + 1;
    while (wide < tables.classes && classes.length < MAX_SYMBOLS) classes.push(wide++);

    const symbols = new Uint8Array(loops.memory, plane, PLANE_SIZE);
    alphabet.classes.forEach((charClass, run) => {
      const symbol = classes.indexOf(charClass);
      symbols.fill(
        symbol < 0 ? UNREADABLE : symbol,
        alphabet.bounds[run],
        alphabet.bounds[run + 1],
      );
    });
    // Overlong forms and surrogates are invalid, and U+FFFD is how a lone surrogate is encoded.
    symbols.fill(UNREADABLE, 0, FIRST_NON_ASCII).fill(UNREADABLE, 0xd800, 0xe000);
    symbols[0xfffd] = UNREADABLE;
  }

  /** Tells whether the block is all ASCII. A character that its end cuts is `UNREADABLE`. */
  write(text: Input, base: number, length: number): boolean {
    const utf8 = this.#utf8;
    const isString = typeof text === "string";
    let written = length;
    if (isString) written = encoder.encodeInto(text.slice(base, base + length), utf8).written;
    else utf8.set(text.subarray(base, base + length));
    utf8[written] = 0;
    return !this.#loops.translate(written, this.#plane, isString ? 0 : 1);
  }
}
