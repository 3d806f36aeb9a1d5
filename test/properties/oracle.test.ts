import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../src/compile.js";
import { ENGINES, onEngine } from "./engines.js";
import { damage, recipe, shortText, toBytes, vocabularyOf } from "./random-input.js";
import { specModel } from "./random-spec.js";
import { referenceLex, withCause } from "./reference-lexer.js";
import { runs } from "./settings.js";
import { printSpec } from "./spec-model.js";

/** Long loops make the long failed walks that the runtime remembers. */
const stretches = fc.constantFrom(3, 3, 3, 100);
const MAX_LENGTH = 160;

test("every engine gives the reference lexer's tokens, on random specs with every feature", () => {
  const recipes = fc.array(fc.tuple(recipe, damage), { minLength: 1, maxLength: 8, size: "max" });
  fc.assert(
    fc.property(specModel, recipes, stretches, (model, drawn, stretch) => {
      const spec = printSpec(model);
      const { Lex } = compile(spec);
      const vocabulary = vocabularyOf(model, 0, stretch);
      for (const [picks, faults] of drawn) {
        const text = shortText(vocabulary, picks).slice(0, MAX_LENGTH);
        for (const input of [text, toBytes(text, faults)]) {
          const expected = referenceLex(model, input);
          const shown = typeof input === "string" ? JSON.stringify(input) : `bytes ${input}`;
          for (const engine of ENGINES) {
            const tokens = onEngine(engine, () => Lex(input, { recover: true, keep: "all" }));
            expect(tokens.map(withCause), `${spec}${engine}: ${shown}`).toEqual(expected);
          }
        }
      }
    }),
    runs(80),
  );
});
