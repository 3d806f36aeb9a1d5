/** The kernel's loops in JavaScript, for hosts that have no WebAssembly or forbid it. */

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

const LANES = 4;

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
    const stride = Math.ceil(length / LANES);
    for (let at = 0, a = row, b = guess, c = guess, d = guess; at < stride; at++) {
      a = step(a, at);
      b = step(b, at + stride);
      c = step(c, at + 2 * stride);
      d = step(d, at + 3 * stride);
    }
    return stride;
  }

  function gather(at: number, events: number): number {
    for (; ; at++) {
      const cell = trail[at];
      bounds[events + 1] = at;
      if (cell & STOP) return events;
      events += (cell & EVENT) >> 3;
    }
  }

  function collect(events: number, count: number, base: number): number {
    for (let i = 1, start = base + bounds[0]; i <= events; i++) {
      const cell = trail[bounds[i]];
      const end = base + bounds[i];
      starts[count] = start;
      ends[count] = cell & EMPTY ? start : end;
      kinds[count] = cell >>> KIND_SHIFT;
      count += cell & KEEP;
      start = end;
    }
    return count;
  }

  return { memory: { buffer }, walk, repair, gather, collect };
}
