/** Properties run on a fixed seed. `SEED` and `SCALE` in the environment give other, longer runs. */

import type fc from "fast-check";

export function runs<T>(count: number): fc.Parameters<T> {
  const { SEED = "1", SCALE = "1" } = process.env;
  return { seed: Number(SEED), numRuns: Math.ceil(count * Number(SCALE)) };
}
