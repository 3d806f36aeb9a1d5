import fc from "fast-check";
import { expect, test } from "vitest";
import { hasCycle, reachable, rowOf, step, type Dfa } from "../../src/automata/dfa.js";
import { minimize } from "../../src/automata/minimize.js";
import { compileSpec } from "../../src/compile.js";
import { runs } from "../properties/settings.js";
import { naiveBlocks } from "./naive-blocks.js";

const randomDfa = fc
  .tuple(fc.integer({ min: 1, max: 24 }), fc.integer({ min: 1, max: 3 }))
  .chain(([states, classes]): fc.Arbitrary<Dfa> => {
    const list = <T>(item: fc.Arbitrary<T>, length: number) =>
      fc.array(item, { minLength: length, maxLength: length });
    const cells = list(fc.oneof(fc.nat(states), fc.nat(Math.min(3, states))), states * classes);
    return fc.record({
      classes: fc.constant(classes),
      transitions: cells.map((rest) => Int32Array.from([...Array(classes).fill(0), ...rest])),
      accepts: list(fc.constantFrom(0, 0, 0, 1, 1, 2), states).map((rest) => [0, ...rest]),
      starts: fc.array(fc.nat(states), { minLength: 1, maxLength: 3 }),
    });
  });

test("the result accepts the same, and has one state for each that behaves differently", () => {
  fc.assert(
    fc.property(randomDfa, (dfa) => {
      const small = minimize(dfa);
      const image = new Map([[0, 0], ...dfa.starts.map((s, i) => [s, small.starts[i]] as const)]);
      for (const [state, twin] of image) {
        expect(small.accepts[twin]).toBe(dfa.accepts[state]);
        rowOf(dfa, state).forEach((target, charClass) => {
          if (!image.has(target)) image.set(target, step(small, twin, charClass));
          expect(image.get(target)).toBe(step(small, twin, charClass));
        });
      }
      const blocks = naiveBlocks(dfa);
      expect(small.accepts.length).toBe(new Set([...image.keys()].map((s) => blocks[s])).size);
    }),
    runs(150),
  );
});

test("a cycle is found if and only if a walk can be longer than the states are many", () => {
  fc.assert(
    fc.property(randomDfa, (dfa) => {
      const among = new Set([...reachable(dfa, dfa.starts)].filter((s) => dfa.accepts[s] === 0));
      let walkers = [...among];
      for (let length = 0; length < among.size; length++) {
        walkers = [...among].filter((to) => walkers.some((from) => rowOf(dfa, from).includes(to)));
      }
      expect(hasCycle(dfa, among)).toBe(walkers.length > 0);
    }),
    runs(100),
  );
});

// Each count is the textbook's, plus the dead state.
test.each([
  ["/(a|b)*abb/", 4 + 1],
  ["/[ab]*a[ab]{5}/", 2 ** 6 + 1],
  ['"ax" | "bx" | "cx"', 3 + 1],
  ["/(aa|aaa)+/", 3 + 1],
  ['"a" | "b" /[]/', 2 + 1],
])("%s takes %i states", (pattern, states) => {
  expect(compileSpec(`token T = ${pattern}`).modes[0].states).toBe(states);
});
