/** Moore's algorithm, as the slow reference for minimisation: equal states get equal numbers. */

import { rowOf, type Dfa } from "../../src/automata/dfa.js";

export function naiveBlocks(dfa: Dfa): number[] {
  for (let blocks = dfa.accepts; ;) {
    const known = blocks;
    const keys = known.map((own, state) => `${own} ${rowOf(dfa, state).map((to) => known[to])}`);
    blocks = keys.map((key) => keys.indexOf(key));
    if (new Set(blocks).size === new Set(known).size) return blocks;
  }
}
