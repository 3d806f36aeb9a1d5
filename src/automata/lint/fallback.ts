/**
 * Input that forces fallback: a rule has matched, a longer attempt goes on past it and fails, and
 * the text in between is read again. That is correct, but leaves the kernel's fast path.
 */

import { DEAD } from "../../runtime/format.js";
import type { Fault } from "../../syntax/diagnostic.js";
import type { Rule } from "../../syntax/grammar.js";
import { matchesAt, type Contest } from "../contest.js";
import { incomingCells, step } from "../dfa.js";
import { shortestRoutes, wordOf } from "./examples.js";
import { describe, inMode, type Inspection } from "./inspection.js";
import { Referee } from "./referee.js";

/** One warning for each rule whose attempt can fail in that way, with the shortest such input. */
export function findFallback(inspection: Inspection): Fault[] {
  const { grammar, speller } = inspection;
  // A fresh allowance, so that the answer is the same however often it is asked for.
  const referee = new Referee(speller);
  const faults = new Map<Rule, Fault>();
  for (const contest of inspection.contests) {
    const goals = nearestMatches(contest);
    for (const [state, { start, trail }] of shortestRoutes(contest.dfa, speller)) {
      if (matchesAt(contest, state).length === 0) continue;
      for (const last of speller.classes) {
        const target = step(contest.dfa, state, last);
        const attempt = goals.get(target);
        const sequel = attempt && !faults.has(attempt) && referee.failureAt(contest, target);
        if (!sequel) continue;
        const word = wordOf({ last, before: trail }).concat(sequel);
        const match = referee.longestMatch(contest, start, word);
        if (match === undefined) continue;
        const kept = JSON.stringify(speller.spell(word.slice(0, match.length)));
        const subject = describe(grammar, attempt) + inMode(grammar, contest);
        const outcome = `the lexer goes back to ${kept} (${describe(grammar, match.rule)})`;
        faults.set(attempt, {
          severity: "warning",
          code: "fallback",
          message: `${subject} can fail past a shorter match, and ${outcome}`,
          span: attempt.span,
          example: speller.spell(word),
        });
      }
    }
  }
  return [...faults.values()];
}

/** By state: the rule that the fewest further characters would complete. */
function nearestMatches(contest: Contest): Map<number, Rule> {
  const { first, cells } = incomingCells(contest.dfa);
  const goals = new Map<number, Rule>();
  for (let state = DEAD + 1; state < contest.dfa.accepts.length; state++) {
    const best = matchesAt(contest, state).at(0);
    if (best) goals.set(state, best.rule);
  }
  for (const [state, rule] of goals) {
    for (const cell of cells.subarray(first[state], first[state + 1])) {
      const source = Math.floor(cell / contest.dfa.classes);
      if (!goals.has(source)) goals.set(source, rule);
    }
  }
  return goals;
}
