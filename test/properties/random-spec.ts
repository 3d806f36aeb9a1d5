/**
 * Random specs with every feature of the language. Each one compiles: what refers to a kind or a
 * mode is drawn as a number, and given its meaning once the rules are known.
 */

import fc from "fast-check";
import { Dice } from "./dice.js";
import { matchesWhole } from "./naive-match.js";
import {
  charClass,
  leaf,
  pattern,
  repeat,
  sampleOf,
  sequence,
  solidPattern,
  sometimes,
  text,
  word,
} from "./random-pattern.js";
import { GROUP, rulesOf } from "./spec-model.js";
import type { Assertion, Branch, Pattern, Rule, SpecModel } from "./spec-model.js";

/** Present once in `odds` times. */
const rarely = <T>(odds: number, arbitrary: fc.Arbitrary<T>) =>
  fc.oneof(
    { withCrossShrink: true },
    { weight: odds - 1, arbitrary: fc.constant(undefined) },
    { weight: 1, arbitrary },
  );

const picks = fc.array(fc.nat(99), { minLength: 1, maxLength: 3 });
const plainBranch = (body: Pattern): Branch => ({ lineStart: false, body, ends: [] });

const assertion: fc.Arbitrary<Assertion> = fc.oneof(
  fc.constant({ type: "lineEnd" as const }),
  fc.record({ type: fc.constant("boundary" as const), negated: sometimes(4) }),
  ...[leaf, pattern(2)].map((body) =>
    fc.record({
      type: fc.constant("ahead" as const),
      negated: fc.boolean(),
      body,
      lineEnd: sometimes(5),
    }),
  ),
);

const branchOf = (body: fc.Arbitrary<Pattern>): fc.Arbitrary<Branch> =>
  fc.record({
    lineStart: sometimes(8),
    body,
    ends: rarely(4, fc.array(assertion, { minLength: 1, maxLength: 2 })).map((ends) => ends ?? []),
  });

type Shape = Pick<Rule, "branches" | "until">;

const ordinary: fc.Arbitrary<Shape> = fc
  .tuple(branchOf(solidPattern(3)), rarely(6, branchOf(solidPattern(1))))
  .map(([first, second]) => ({ branches: second ? [first, second] : [first] }));

const until: fc.Arbitrary<Shape> = fc.oneof(
  fc.tuple(branchOf(solidPattern(1)), word(3), sometimes(4)).map(([branch, closer, nocase]) => ({
    branches: [branch],
    until: { closer: [closer], nocase, nested: false },
  })),
  fc.tuple(branchOf(word(3).map((opener) => text(opener))), word(3)).map(([branch, closer]) => ({
    branches: [branch],
    until: { closer: [closer], nocase: false, nested: true },
  })),
  fc
    .tuple(
      fc.tuple(leaf, fc.array(pattern(1), { minLength: 1, maxLength: 3 })),
      fc.tuple(word(2), picks, fc.boolean(), sometimes(3)),
    )
    .map(([[first, rest], [fixed, captures, fixedFirst, nested]]) => {
      const pieces = captures.map((pick) => pick % (rest.length + 1));
      const closer = fixedFirst ? [fixed, ...pieces] : [...pieces, fixed];
      return {
        branches: [plainBranch(sequence(first, ...rest))],
        until: { closer, nocase: false, nested },
      };
    }),
);

const ruleDraft = fc.record({
  role: fc.constantFrom("token", "token", "token", "token", "symbol", "skip", "skip", "error"),
  number: fc.nat(4),
  symbol: word(3),
  shape: fc.oneof({ weight: 6, arbitrary: ordinary }, { weight: 1, arbitrary: until }),
  after: rarely(6, fc.record({ negated: fc.boolean(), picks })),
  action: rarely(
    4,
    fc.record({ type: fc.constantFrom("push", "pop", "goto", "join"), mode: fc.nat(2) }),
  ),
});

const modeDraft = fc.record({
  rules: fc.array(ruleDraft, { minLength: 1, maxLength: 6 }),
  include: rarely(2, fc.record({ mode: fc.nat(1), at: fc.nat(6) })),
});

/** Rules that real specs have, which keep most of an input from being errors. */
const STAPLES: [role: "skip" | "token", name: string, body: Pattern, action?: Rule["action"]][] = [
  ["skip", "S5", repeat(charClass("[ \\t\\r\\n\\f]"))],
  ["skip", "S6", repeat(charClass("[ \\t]"))],
  ["skip", "S7", charClass("[\\r\\n]")],
  ["skip", "S8", text(";\n"), { type: "join" }],
  ["token", "T5", repeat(charClass("\\p{L}"))],
  ["token", "T6", charClass("[^]")],
];

const specDraft = fc.record({
  modes: fc
    .tuple(modeDraft, rarely(2, fc.array(modeDraft, { minLength: 1, maxLength: 2 })))
    .map(([main, others]) => [main, ...(others ?? [])]),
  staples: fc.subarray(STAPLES),
  staplesFirst: fc.boolean(),
  keywords: fc.array(fc.record({ host: fc.nat(9), nocase: sometimes(3), seed: fc.nat() }), {
    maxLength: 3,
  }),
  group: rarely(3, picks),
  inserts: rarely(3, fc.array(fc.tuple(rarely(2, fc.nat(99)), picks), { maxLength: 2 })),
  indent: rarely(4, fc.array(fc.nat(99), { maxLength: 4 })),
  columns: fc.constantFrom("utf16", "codepoint", "byte"),
  firstColumn: fc.constantFrom(1, 0),
  newline: fc.constantFrom("any", "lf"),
});

type Drawn<A> = A extends fc.Arbitrary<infer T> ? T : never;

export const specModel: fc.Arbitrary<SpecModel> = specDraft.map((draft) => {
  const { columns, firstColumn, newline } = draft;
  const names = ["main", "m1", "m2"].slice(0, draft.modes.length);
  const afters = new Map<Rule, Drawn<typeof ruleDraft>["after"]>();
  const modes = draft.modes.map(({ rules, include }, index) => {
    const entries: (Rule | string)[] = rules.map((drawn) => {
      const rule = ruleOf(drawn, names);
      if (rule.role !== "symbol") afters.set(rule, drawn.after);
      return rule;
    });
    if (include && index > 0) entries.splice(include.at, 0, names[include.mode % index]);
    return { name: names[index], entries };
  });
  const staples = draft.staples.map(([role, name, body, action]): Rule => {
    return { role, name, branches: [plainBranch(body)], action };
  });
  modes[0].entries[draft.staplesFirst ? "unshift" : "push"](...staples);

  const model: SpecModel = {
    ...{ modes, columns, firstColumn, newline },
    ...{ keywords: [], group: [], inserts: [] },
  };
  addKeywords(model, draft.keywords);
  const given = rulesOf(model).filter(({ role }) => role === "token" || role === "symbol");
  const words = model.keywords.flatMap(({ words }) => words);
  const kinds = [...new Set([...given.map(({ name }) => name), ...words])];
  model.group = choose(kinds, draft.group);
  addLayout(model, kinds, draft);

  const seen = [...kinds, "Error", ...model.inserts.map(({ kind }) => kind)];
  if (model.indent) seen.push("Newline");
  if (model.group.length > 0) seen.push(GROUP);
  for (const [rule, after] of afters) {
    if (after) rule.after = { negated: after.negated, kinds: choose(seen, after.picks) };
  }
  return model;
});

function choose(names: string[], picks: number[] = []): string[] {
  return names.length === 0 ? [] : [...new Set(picks.map((pick) => names[pick % names.length]))];
}

function ruleOf(draft: Drawn<typeof ruleDraft>, modes: string[]): Rule {
  const { role, number, symbol, shape, action } = draft;
  if (role === "symbol") return { role, name: symbol, branches: [plainBranch(text(symbol))] };
  const name = { token: "T", skip: "S", error: "slip " }[role] + number;
  const rule: Rule = { role, name, ...shape };
  if (action?.type === "push" || action?.type === "goto") {
    rule.action = { type: action.type, mode: modes[action.mode % modes.length] };
  } else if (action && (action.type === "pop" || role === "skip")) {
    rule.action = { type: action.type };
  }
  return rule;
}

/** Words are drawn from the host's own rule, since one that it cannot match is an error. */
function addKeywords(model: SpecModel, drafts: Drawn<typeof specDraft>["keywords"]) {
  const hosts = rulesOf(model).filter(
    ({ role, until, branches }) => role === "token" && !until && branches[0].ends.length === 0,
  );
  for (const { host, nocase, seed } of hosts.length > 0 ? drafts : []) {
    const { name, branches } = hosts[host % hosts.length];
    const dice = new Dice(seed);
    const samples = Array.from({ length: 1 + (seed % 4) }, () => sampleOf(branches[0].body, dice));
    const words = [...new Set(samples)].filter((word) => matchesWhole(branches[0].body, [...word]));
    if (words.length > 0) model.keywords.push({ host: name, nocase, words });
  }
}

function addLayout(model: SpecModel, kinds: string[], draft: Drawn<typeof specDraft>) {
  let free = kinds;
  for (const [existing, picks] of draft.inserts ?? []) {
    const after = choose(free, picks);
    if (after.length === 0) break;
    model.inserts.push({
      kind: existing === undefined ? "Semi" : choose(kinds, [existing])[0],
      after,
    });
    free = free.filter((kind) => !after.includes(kind));
  }
  if (draft.indent) {
    const marks = choose(kinds, draft.indent);
    const pairs = Array.from({ length: marks.length >> 1 }, (_, pair) => 2 * pair);
    model.indent = { brackets: pairs.map((at) => [marks[at], marks[at + 1]]) };
  }
}
