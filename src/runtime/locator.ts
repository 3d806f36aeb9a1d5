/**
 * Works out lines and columns for offsets that never go back.
 *
 * Between line breaks and characters that are not one column a unit, a column is the offset less a
 * constant. So the locator leaps from one such character to the next, and reads nothing else.
 */

import type { Tables } from "./format.js";
import {
  charAt,
  CR,
  FIRST_ASTRAL,
  FIRST_NON_ASCII,
  type Input,
  LF,
  originOf,
  pointOf,
  unitAt,
  widthOf,
} from "./text.js";

/** Without `newline`, the whole text is one line. */
export type Layout = Pick<Tables, "columns" | "firstColumn"> & Partial<Pick<Tables, "newline">>;

export interface Position {
  line: number;
  column: number;
}

/** A place to start from, where `text` is a window on a longer input. */
export interface Landmark extends Position {
  offset: number;
}

const NON_ASCII = /[^\0-\x7f]/g;
const SURROGATE = /[\ud800-\udfff]/g;

export class Locator {
  line: number;
  readonly #text: Input;
  readonly #layout: Layout;
  /** The offset at which column 0 would be. */
  #zero = 0;
  /** Where the next character of each sort is, or the text's length; and the least of them. */
  #nextLf = 0;
  #nextCr = 0;
  #nextWide = 0;
  #next = -1;

  /** `asciiUntil` spares a search of text that is known to be ASCII. */
  constructor(
    text: Input,
    layout: Layout,
    from: Landmark = { offset: originOf(text), line: 1, column: layout.firstColumn },
    asciiUntil = 0,
  ) {
    this.#text = text;
    this.#layout = layout;
    const { offset, line, column } = from;
    this.line = line;
    this.#zero = offset - column;
    this.#nextLf = layout.newline ? this.#find(LF, offset) : text.length;
    this.#nextCr = layout.newline === "any" ? this.#find(CR, offset) : text.length;
    this.#nextWide = this.#findWide(Math.max(offset, asciiUntil));
  }

  /** Gives the column at `offset`, and leaves its line in `line`. */
  moveTo(offset: number): number {
    if (this.#next < offset) this.#passAllBefore(offset);
    return offset - this.#zero;
  }

  #passAllBefore(offset: number): void {
    const text = this.#text;
    for (;;) {
      const at = (this.#next = Math.min(this.#nextLf, this.#nextCr, this.#nextWide));
      if (at >= offset || at === text.length) return;
      if (at === this.#nextWide) {
        const char = charAt(text, at);
        this.#zero += widthOf(char) - this.#columnsOf(pointOf(char));
        this.#nextWide = this.#findWide(at + widthOf(char));
        continue;
      }
      if (at === this.#nextLf) this.#nextLf = this.#find(LF, at + 1);
      else this.#nextCr = this.#find(CR, at + 1);
      // The line of a CRLF ends after its LF.
      if (unitAt(text, at) === LF || this.#nextLf !== at + 1 || at + 1 === text.length) {
        this.line++;
        this.#zero = at + 1 - this.#layout.firstColumn;
      }
    }
  }

  #columnsOf(point: number): number {
    const { columns } = this.#layout;
    if (columns === "codepoint") return 1;
    if (columns === "utf16") return point < FIRST_ASTRAL ? 1 : 2;
    return point < 0x800 ? 2 : point < FIRST_ASTRAL ? 3 : 4;
  }

  #find(unit: typeof LF | typeof CR, from: number): number {
    const text = this.#text;
    const at =
      typeof text === "string"
        ? text.indexOf(unit === LF ? "\n" : "\r", from)
        : text.indexOf(unit, from);
    return at < 0 ? text.length : at;
  }

  #findWide(from: number): number {
    const text = this.#text;
    const { columns } = this.#layout;
    if (typeof text !== "string") {
      let at = columns === "byte" ? text.length : from;
      while (at < text.length && text[at] < FIRST_NON_ASCII) at++;
      return at;
    }
    if (columns === "utf16") return text.length;
    const wide = columns === "byte" ? NON_ASCII : SURROGATE;
    wide.lastIndex = from;
    return wide.test(text) ? wide.lastIndex - 1 : text.length;
  }
}
