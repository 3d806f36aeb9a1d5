/** The kernel's loops in JavaScript, for hosts that have no WebAssembly or forbid it. */

import { columnsIn } from "../batch.js";
import { charAt, FIRST_NON_ASCII, pointOf, widthOf } from "../text.js";
import {
  CAPACITY,
  EMPTY,
  EVENT,
  FILLER,
  KEEP,
  KIND_SHIFT,
  type Loops,
  MEMORY_END,
  PLANE_SIZE,
  ROW,
  STARTS,
  STOP,
  SYMBOLS,
  TOKEN_COUNT,
  TOKEN_START,
  TRAIL,
  UNREADABLE,
  UTF8,
} from "./layout.js";

const LANES = 4;
const HIGH_BITS = 0x80808080;

export function javaScriptLoops(): Loops {
  // The loops close over these, so that the engine can treat their addresses as constants.
  const memory = new ArrayBuffer(MEMORY_END);
  const cells = new Int32Array(memory);
  const view = new DataView(memory);
  const bytes = new Uint8Array(memory);
  const symbols = new Uint8Array(memory, SYMBOLS);
  const trail = new Int32Array(memory, TRAIL);
  const { kinds, starts, ends } = columnsIn(memory, STARTS, CAPACITY);

  const step = (cell: number, at: number): number =>
    (trail[at] = cells[((cell & ROW) >> 2) + symbols[at]]);

  function translate(written: number, plane: number, inBytes: number): number {
    let wide = 0;
    // Most blocks are ASCII to their end, and that part is its own symbols.
    let from = 0;
    while (from < written && (cells[(UTF8 + from) >> 2] & HIGH_BITS) === 0) from += 4;
    bytes.copyWithin(SYMBOLS, UTF8, UTF8 + from);

    for (let to = from; from < written;) {
      const word = view.getInt32(UTF8 + from, true);
      view.setInt32(SYMBOLS + to, word, true);
      let width = word & HIGH_BITS ? 1 : 4;
      let units = width;
      if (word & FIRST_NON_ASCII) {
        wide = 1;
        const char = charAt(bytes, UTF8 + from);
        const point = pointOf(char);
        const symbol = point < PLANE_SIZE ? bytes[plane + point] : UNREADABLE;
        view.setInt32(SYMBOLS + to, symbol | FILLER, true);
        width = widthOf(char);
        units = inBytes ? width : width >> 1;
      }
      from += width;
      to += units;
    }
    return wide;
  }

  function repair(from: number, length: number, row: number): void {
    for (let at = from, cell = row; at < length; at++) {
      const guessed = trail[at];
      cell = step(cell, at);
      if (cell === guessed || cell & STOP) return;
    }
  }

  function walk(length: number, row: number, guess: number): number {
    const stride = Math.ceil(length / LANES);
    for (let at = 0, a = row, b = guess, c = guess, d = guess; at < stride; at++) {
      a = step(a, at);
      b = step(b, at + stride);
      c = step(c, at + 2 * stride);
      d = step(d, at + 3 * stride);
    }
    return stride;
  }

  const event = (at: number): number => trail[at] & EVENT;
  /** One bit for each of four cells: whether it is an `EVENT`. */
  const fourEvents = (at: number): number =>
    (event(at) >> 3) | (event(at + 1) >> 2) | (event(at + 2) >> 1) | event(at + 3);

  function collect(from: number, base: number): number {
    let start = cells[TOKEN_START >> 2];
    let count = cells[TOKEN_COUNT >> 2];
    for (let at = from; ; at += 32) {
      let events = 0;
      for (let i = 0; i < 32; i += 8) {
        events |= (fourEvents(at + i) | (fourEvents(at + i + 4) << 4)) << i;
      }
      for (; events !== 0; events &= events - 1) {
        const place = at + 31 - Math.clz32(events & -events);
        const cell = trail[place];
        if (cell & STOP) {
          cells[TOKEN_START >> 2] = start;
          cells[TOKEN_COUNT >> 2] = count;
          return place;
        }
        const end = base + place;
        starts[count] = start;
        ends[count] = cell & EMPTY ? start : end;
        kinds[count] = cell >>> KIND_SHIFT;
        count += cell & KEEP;
        start = end;
      }
    }
  }

  return { memory, translate, walk, repair, collect };
}
