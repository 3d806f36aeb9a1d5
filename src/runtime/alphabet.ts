/** Maps code points to classes, so that no table has a column for each character. */

import type { Packed } from "./format.js";
import { FIRST_NON_ASCII } from "./text.js";
import { unpackRuns } from "./unpack.js";

export class Alphabet {
  readonly ascii = new Uint16Array(FIRST_NON_ASCII);
  /** Run `i` is the code points from `bounds[i]` up to `bounds[i + 1]`, of class `classes[i]`. */
  readonly bounds: number[] = [0];
  readonly classes: number[] = [];

  constructor(packed: Packed) {
    const runs = unpackRuns(packed);
    for (let i = 0, point = 0; i < runs.length; i += 2) {
      if (point < FIRST_NON_ASCII) this.ascii.fill(runs[i], point);
      this.classes.push(runs[i]);
      this.bounds.push((point += runs[i + 1]));
    }
  }

  classOf(point: number): number {
    if (point < FIRST_NON_ASCII) return this.ascii[point];
    let low = 0;
    let high = this.classes.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.bounds[middle] <= point) low = middle;
      else high = middle;
    }
    return this.classes[low];
  }
}
