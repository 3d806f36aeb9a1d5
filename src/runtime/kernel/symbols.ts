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
import {
  BLOCK,
  type Loops,
  MAX_SYMBOLS,
  SAME_CHARACTER,
  SYMBOL_ROOM,
  SYMBOLS,
  UNREADABLE,
} from "./layout.js";

export const NO_CLASS = -1;

/** Text is sparse if about one unit in this many, or fewer, is not ASCII. */
const SPARSE = 32;
/** The top six bits of a lead surrogate. */
const LEAD_SURROGATES = 0x36;

const encoder = /* @__PURE__ */ new TextEncoder();

export class Symbols {
  /** By symbol: its class. `SAME_CHARACTER` and `UNREADABLE` have `NO_CLASS`. */
  readonly classes: number[];
  /** By class: its symbol. A class with an ASCII character in it goes by that character. */
  readonly #byClass: Uint8Array;
  /** Whether the last block was all ASCII. */
  ascii = true;
  /** Whether the last block was far from it, as the next then probably is. */
  #dense = false;
  readonly #alphabet: Alphabet;
  readonly #loops: Loops;
  readonly #bytes: Uint8Array;
  /** By code point below the astral planes, once an input has needed it. */
  #basicPlane: Uint8Array | undefined;

  constructor(alphabet: Alphabet, classCount: number, loops: Loops) {
    this.#alphabet = alphabet;
    this.#loops = loops;
    this.#bytes = new Uint8Array(loops.memory, SYMBOLS, SYMBOL_ROOM);
    this.classes = [...alphabet.ascii, NO_CLASS, NO_CLASS];
    // Classes are numbered by their first code points, so those with no ASCII come last.
    let wide = Math.max(...alphabet.ascii) + 1;
    while (wide < classCount && this.classes.length < MAX_SYMBOLS) this.classes.push(wide++);
    this.#byClass = new Uint8Array(classCount).fill(UNREADABLE);
    this.classes.forEach((charClass, symbol) => (this.#byClass[charClass] = symbol));
  }

  /** Writes the block at `base`, and gives its length. It never ends inside a character. */
  write(text: Input, base: number): number {
    const length = Math.min(BLOCK, text.length - base);
    if (typeof text !== "string") {
      this.#bytes.set(text.subarray(base, base + length));
      return this.#translate(text, base, length);
    }
    if (!this.#dense) {
      const { read, written } = encoder.encodeInto(
        text.substring(base, base + length),
        this.#bytes,
      );
      this.ascii = written === length && read === length;
      if (this.ascii) return length;
      if (read === length && written - length < length / SPARSE) {
        return this.#translate(text, base, written);
      }
    }
    return this.#writeUnits(text, base, length);
  }

  /**
   * Turns `written` bytes of UTF-8 into symbols in place. The characters themselves come from the
   * text, and where those take fewer units than bytes, the ASCII between them closes up.
   */
  #translate(text: Input, base: number, written: number): number {
    const bytes = this.#bytes;
    let from = 0;
    let to = 0;
    this.ascii = true;
    bytes[written] = UNREADABLE;
    while (from < written) {
      const lead = bytes[from];
      if (lead < FIRST_NON_ASCII) {
        const wide = this.#loops.skipAscii(from);
        if (to < from) bytes.copyWithin(to, from, wide);
        to += wide - from;
        from = wide;
      } else {
        this.ascii = false;
        to = this.#writeChar(text, base, to);
        // A lead byte starts with as many ones as its character has bytes.
        from = typeof text === "string" ? from + Math.clz32(~lead << 24) : to;
      }
    }
    return to;
  }

  /** For strings with much that is not ASCII: a look-up for each unit beats encoding them. */
  #writeUnits(text: string, base: number, length: number): number {
    const bytes = this.#bytes;
    const basicPlane = (this.#basicPlane ??= this.#mapBasicPlane());
    let wide = 0;
    let at = 0;
    while (at < length) {
      const unit = text.charCodeAt(base + at);
      wide += (FIRST_NON_ASCII - 1 - unit) >>> 31;
      if (unit >> 10 === LEAD_SURROGATES) at = this.#writeChar(text, base, at);
      else bytes[at++] = basicPlane[unit];
    }
    this.ascii = wide === 0;
    this.#dense = wide > length / SPARSE;
    return at;
  }

  /** Writes the character at `at` in the block, and gives the place after it. */
  #writeChar(text: Input, base: number, at: number): number {
    const bytes = this.#bytes;
    const char = charAt(text, base + at);
    const point = pointOf(char);
    const end = at + widthOf(char);
    if (char & INVALID) bytes[at] = UNREADABLE;
    else if (point < FIRST_ASTRAL) bytes[at] = (this.#basicPlane ??= this.#mapBasicPlane())[point];
    else bytes[at] = this.#byClass[this.#alphabet.classOf(point)];
    for (let rest = at + 1; rest < end; rest++) bytes[rest] = SAME_CHARACTER;
    return end;
  }

  #mapBasicPlane(): Uint8Array {
    const { bounds, classes } = this.#alphabet;
    const symbols = new Uint8Array(FIRST_ASTRAL);
    classes.forEach((charClass, i) =>
      symbols.fill(this.#byClass[charClass], bounds[i], bounds[i + 1]),
    );
    return symbols;
  }
}
