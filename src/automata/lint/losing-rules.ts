/** Rules that give no token in any mode, after any token, at any place in a line. */

import type { Fault } from "../../syntax/diagnostic.js";
import type { Rule } from "../../syntax/grammar.js";
import { matchesAt, type Contender, type Contest } from "../contest.js";
import { shortestRoutes } from "./examples.js";
import { describe, describeLoss, type Inspection } from "./inspection.js";
import type { Loss } from "./referee.js";

export function findLosingRules(inspection: Inspection): Fault[] {
  const { grammar, contests, speller, referee } = inspection;
  const losers = new Set(contests.flatMap(({ mode }) => mode.rules));
  const routes = contests.map(({ dfa }) => shortestRoutes(dfa, speller));
  contests.forEach((contest, mode) => {
    for (const state of routes[mode].keys()) {
      const winners = referee.winnersAt(contest, state, (rule) => losers.has(rule));
      for (const rule of winners) losers.delete(rule);
    }
  });

  const losses = new Map<Rule, Loss & { contest: Contest }>();
  const unexplained = new Set<Rule>();
  contests.forEach((contest, mode) => {
    const tried = new Set<Contender>();
    for (const [state, route] of routes[mode]) {
      for (const contender of matchesAt(contest, state)) {
        const { rule } = contender;
        if (!losers.has(rule) || tried.has(contender)) continue;
        tried.add(contender);
        const loss = referee.explainLoss(contest, route, contender);
        if (loss === "unknown") unexplained.add(rule);
        if (typeof loss === "string") continue;
        const shortest = losses.get(rule)?.example.length ?? Infinity;
        if (loss.example.length < shortest) losses.set(rule, { ...loss, contest });
      }
    }
  });

  return [...losers].map((rule): Fault => {
    const fault = { severity: "warning", code: "rule-never-wins", span: rule.span } as const;
    const subject = describe(grammar, rule);
    const loss = losses.get(rule);
    if (loss === undefined) {
      const reason = unexplained.has(rule) ? "" : ": it matches no text";
      return { ...fault, message: `${subject} can never win${reason}` };
    }
    const message = `${subject} ${describeLoss(inspection, loss.contest, loss)}`;
    return { ...fault, message, example: loss.example };
  });
}
