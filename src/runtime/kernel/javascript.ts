/**
 * The kernel's loops in JavaScript, for hosts that have no WebAssembly or forbid it. There are four
 * lanes, for want of registers. Each `| 0` spares a check for overflow or keeps a number unboxed.
 */

import { columnsIn } from "../batch.js";
import {
  BOUNDS,
  CAPACITY,
  EMPTY,
  EVENT,
  KEEP,
  KIND_SHIFT,
  type Loops,
  MEMORY_END,
  ROW,
  STARTS,
  STOP,
  SYMBOLS,
  TRAIL,
} from "./layout.js";

export function javaScriptLoops(): Loops {
  // The loops close over these, so that the engine can treat their addresses as constants.
  const buffer = new ArrayBuffer(MEMORY_END);
  const cells = new Int32Array(buffer);
  const symbols = new Uint8Array(buffer, SYMBOLS);
  const trail = new Int32Array(buffer, TRAIL);
  const bounds = new Int16Array(buffer, BOUNDS);
  const { kinds, starts, ends } = columnsIn(buffer, STARTS, CAPACITY);

  const step = (cell: number, at: number): number =>
    (trail[at] = cells[((cell & ROW) >> 2) + symbols[at]]);

  function repair(from: number, length: number, row: number): void {
    for (let at = from, cell = row; at < length; at++) {
      const guessed = trail[at];
      cell = step(cell, at);
      if (cell === guessed || cell & STOP) return;
    }
  }

  function walk(length: number, row: number, guess: number): number {
    const stride = (length + 3) >> 2;
    for (let at = 0, a = row | 0, b = guess | 0, c = b, d = b; at < stride; at++) {
      a = step(a, at);
      b = step(b, (at + stride) | 0);
      c = step(c, (at + 2 * stride) | 0);
      d = step(d, (at + 3 * stride) | 0);
    }
    return stride;
  }

  /** Every place is written, and the next overwrites it unless it is an event: no branch. */
  const list = (events: number, at: number, cell: number): number => {
    bounds[(events + 1) | 0] = at;
    return (events + ((cell & EVENT) >> 3)) | 0;
  };

  function gather(from: number, listed: number): number {
    let at = from | 0;
    let events = listed | 0;
    for (; ; at = (at + 4) | 0) {
      const a = trail[at];
      const b = trail[(at + 1) | 0];
      const c = trail[(at + 2) | 0];
      const d = trail[(at + 3) | 0];
      if ((a | b | c | d) & STOP) break;
      events = list(list(list(list(events, at, a), at + 1, b), at + 2, c), at + 3, d);
    }
    for (; !(trail[at] & STOP); at++) events = list(events, at, trail[at]);
    return list(events, at, 0);
  }

  function collect(events: number, waiting: number, base: number): number {
    let count = waiting | 0;
    for (let i = 1, start = (base + bounds[0]) | 0; i <= events; i++) {
      const place = bounds[i];
      const cell = trail[place];
      const end = (base + place) | 0;
      starts[count] = start;
      ends[count] = cell & EMPTY ? start : end;
      kinds[count] = cell >>> KIND_SHIFT;
      count = (count + (cell & KEEP)) | 0;
      start = end;
    }
    return count;
  }

  return { memory: { buffer }, walk, repair, gather, collect };
}
