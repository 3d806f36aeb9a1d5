/** Reads the `Packed` lists of the table format. This runs cold, at import, so it keeps no runs. */

import type { Packed } from "./format.js";

const UPPER_A = 65;
const LOWER_A = 97;

/** Visits the runs that start before `limit`, and gives the index at which the last one ends. */
export function eachRun(
  packed: Packed,
  visit?: (value: number, from: number, to: number) => unknown,
  limit = Infinity,
): number {
  let from = 0;
  for (let at = 0, number = 0, value = -1; at < packed.length && from < limit;) {
    const digit = packed.charCodeAt(at++);
    number = number * 26 + digit - (digit < LOWER_A ? UPPER_A : LOWER_A);
    if (digit >= LOWER_A) continue;
    if (value < 0) {
      value = number;
    } else {
      visit?.(value, from, from + number);
      from += number;
      value = -1;
    }
    number = 0;
  }
  return from;
}

/** The list's first `length` numbers, by default all. An absent list is zeros. */
export function unpack(packed: Packed = "", length = eachRun(packed)): Uint16Array {
  const list = new Uint16Array(length);
  eachRun(packed, (value, from, to) => list.fill(value, from, to), length);
  return list;
}
