/** Reads the `Packed` lists of the table format. */

import type { Packed } from "./format.js";

const UPPER_A = 65;
const LOWER_A = 97;

/** The list's runs as `[value, count, value, count, …]`. */
export function unpackRuns(packed: Packed): number[] {
  const numbers: number[] = [];
  for (let at = 0, number = 0; at < packed.length; at++) {
    const digit = packed.charCodeAt(at);
    if (digit >= LOWER_A) {
      number = number * 26 + digit - LOWER_A;
    } else {
      numbers.push(number * 26 + digit - UPPER_A);
      number = 0;
    }
  }
  return numbers;
}

/** The list itself, or if it is absent, `length` zeros. */
export function unpack(packed: Packed = "", length = 0): Uint16Array {
  const runs = unpackRuns(packed);
  let total = 0;
  for (let i = 1; i < runs.length; i += 2) total += runs[i];
  const list = new Uint16Array(total || length);
  for (let i = 0, at = 0; i < runs.length; i += 2) {
    // This runs cold, when a call costs more than a short loop. Most long runs are zeros.
    const end = at + runs[i + 1];
    while (runs[i] > 0 && at < end) list[at++] = runs[i];
    at = end;
  }
  return list;
}
