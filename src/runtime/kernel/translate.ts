/** Turns a block of input into symbols, by way of UTF-8: the only quick way out of a string. */

import { charAt, FIRST_NON_ASCII, type Input, pointOf, widthOf } from "../text.js";
import { FILLER, type Loops, PLANE_SIZE, SYMBOLS, UNREADABLE, UTF8 } from "./layout.js";

/**
 * Writes the symbols of `length` units from `base` on, and tells whether they are all ASCII. A
 * character that the block's end cuts is `UNREADABLE`.
 */
export type Translate = (text: Input, base: number, length: number) => boolean;

/** Makes the `Translate` for the table whose plane is at the address `plane`. */
export type Translator = (loops: Loops, plane: number) => Translate;

const HIGH_BITS = 0x80808080;
const encoder = /* @__PURE__ */ new TextEncoder();

/** Writes a block at `UTF8`, with zeros after it, which SIMD reads as ASCII, and gives its length there. */
export function writeUtf8(memory: Uint8Array, text: Input, base: number, length: number): number {
  if (typeof text !== "string") memory.set(text.subarray(base, base + length), UTF8);
  else length = encoder.encodeInto(text.slice(base, base + length), memory).written;
  memory.fill(0, UTF8 + length, UTF8 + length + 16);
  return length;
}

export const plainTranslator: Translator = ({ memory }, plane) => {
  const bytes = new Uint8Array(memory.buffer);
  const view = new DataView(memory.buffer);
  return (text, base, length) => {
    const written = writeUtf8(bytes, text, base, length);
    const isString = typeof text === "string";
    // Most blocks are ASCII to their end, and that part is its own symbols.
    let from = isString && written === length ? length : 0;
    while (from < written && !(view.getInt32(UTF8 + from) & HIGH_BITS)) from += 4;
    bytes.copyWithin(SYMBOLS, UTF8, UTF8 + from);

    let ascii = true;
    for (let to = from; from < written;) {
      let word = view.getInt32(UTF8 + from, true);
      let width = word & HIGH_BITS ? 1 : 4;
      let units = width;
      if (word & FIRST_NON_ASCII) {
        ascii = false;
        const char = charAt(bytes, UTF8 + from);
        word = FILLER | (pointOf(char) < PLANE_SIZE ? bytes[plane + pointOf(char)] : UNREADABLE);
        width = widthOf(char);
        // Two or three bytes are one unit of a string, and four are two.
        units = isString ? width >> 1 : width;
      }
      view.setInt32(SYMBOLS + to, word, true);
      from += width;
      to += units;
    }
    return ascii;
  };
};
