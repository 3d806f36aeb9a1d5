/** What the checks on a spec's automata work from, and how their messages name a statement. */

import { specLocator } from "../../syntax/diagnostic.js";
import { allRules, type Grammar, type Rule } from "../../syntax/grammar.js";
import { showName, showText } from "../../syntax/report.js";
import type { Contest } from "../contest.js";
import type { Origin } from "../limits.js";
import type { Workshop } from "../nfa.js";
import { Speller } from "./examples.js";
import { Referee, type Loss } from "./referee.js";

export interface Inspection {
  grammar: Grammar;
  workshop: Workshop;
  /** One for each mode that lexing can be in. */
  contests: Contest[];
  speller: Speller;
  referee: Referee;
  lineOf(origin: Origin): number;
}

export function inspect(
  grammar: Grammar,
  text: string,
  workshop: Workshop,
  contestsByMode: Contest[],
): Inspection {
  const contests = withoutLibraries(contestsByMode);
  const speller = new Speller(workshop.alphabet);
  let lines: Map<Origin, number> | undefined;
  const lineOf = (origin: Origin): number => (lines ??= linesOf(grammar, text)).get(origin) ?? 0;
  return { grammar, workshop, contests, speller, referee: new Referee(speller), lineOf };
}

/**
 * Leaves out each mode that no rule enters and whose rules all stand in modes that are entered. It
 * is there to be included, so a win in it is no use. Other modes may be entered by a parser.
 */
function withoutLibraries(contests: readonly Contest[]): Contest[] {
  const entered = new Set([contests[0]]);
  const used = new Set<Rule>();
  for (const { mode } of entered) {
    for (const rule of mode.rules) {
      used.add(rule);
      if (rule.action && rule.action.type !== "pop") entered.add(contests[rule.action.mode]);
    }
  }
  return contests.filter(
    (contest) => entered.has(contest) || contest.mode.rules.some((rule) => !used.has(rule)),
  );
}

function linesOf(grammar: Grammar, text: string): Map<Origin, number> {
  const locator = specLocator(text);
  const origins = [...allRules(grammar), ...grammar.keywords];
  const lines = new Map<Origin, number>();
  for (const origin of origins.sort((a, b) => a.span.start - b.span.start)) {
    locator.moveTo(origin.span.start);
    lines.set(origin, locator.line);
  }
  return lines;
}

export function describe(grammar: Grammar, origin: Origin): string {
  if ("host" in origin) return `keyword ${showText(grammar.kinds[origin.kind].name)}`;
  if (origin.message !== undefined) return `error rule ${showText(origin.message)}`;
  return `rule ${describeKind(grammar, origin.kind)}`;
}

/** As a spec would write it. */
export function describeKind({ kinds }: Grammar, kind: number): string {
  const { name, literal } = kinds[kind];
  return literal ? showText(name) : showName(name);
}

/** Nothing for `main`, so that a spec without modes never hears of them. */
export function inMode({ modes }: Grammar, { mode }: Contest): string {
  return mode === modes[0] ? "" : ` in mode ${mode.name}`;
}

export function describeLoss(inspection: Inspection, contest: Contest, loss: Loss): string {
  const { grammar, lineOf } = inspection;
  const winner = `${describe(grammar, loss.winner)} on line ${lineOf(loss.winner)}`;
  const reason = loss.longer ? "matches longer text" : "comes first and matches the same text";
  return `can never win${inMode(grammar, contest)}: ${winner} ${reason}`;
}
