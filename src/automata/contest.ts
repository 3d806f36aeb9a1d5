/**
 * A mode's rules in competition: the automaton whose states know every branch that matches, losers
 * included. The tables keep only the winners; the diagnostics need the rest.
 */

import type { Mode, Rule } from "../syntax/grammar.js";
import type { Contexts } from "./contexts.js";
import { determinize } from "./determinize.js";
import type { Dfa } from "./dfa.js";
import { Nfa, type Workshop } from "./nfa.js";
import type { Condition, Conditions } from "./probes.js";

/** One branch of a rule. */
export interface Contender {
  rule: Rule;
  conditions: Condition[];
}

export interface Contest {
  mode: Mode;
  /** Its starts are laid out as in `ModeTable`, and its accepts are indexes into `matches`. */
  dfa: Dfa;
  /** The branches that match together, best first. */
  matches: Contender[][];
}

const STEPS_PER_ENTRANT = 4;

export function buildContest(
  workshop: Workshop,
  mode: Mode,
  contexts: Contexts,
  lookaheads: Conditions,
): Contest {
  const nfa = new Nfa(workshop);
  const entrants: (Contender & { lineStart: boolean; start: number })[] = [];
  for (const rule of mode.rules) {
    for (const branch of rule.branches) {
      const conditions = lookaheads.of(branch.lookaheads, rule);
      if (conditions === undefined) continue;
      const start = nfa.add(branch.body, rule);
      entrants.push({ rule, conditions, lineStart: branch.lineStart, start });
    }
  }

  function* waysIn(): Generator<number[]> {
    for (let context = 0; context < contexts.count; context++) {
      workshop.budget.spend("steps", STEPS_PER_ENTRANT * entrants.length, () => entrants[0].rule);
      const live = entrants.filter(({ rule }) => contexts.isLive(rule, context));
      yield live.filter(({ lineStart }) => !lineStart).map(({ start }) => start);
      yield live.map(({ start }) => start);
    }
  }

  const { matches, ...dfa } = determinize(nfa, waysIn(), "longest");
  return { mode, dfa, matches: matches.map((match) => match.map((index) => entrants[index])) };
}

export function matchesAt({ dfa, matches }: Contest, state: number): Contender[] {
  return matches[dfa.accepts[state]];
}
