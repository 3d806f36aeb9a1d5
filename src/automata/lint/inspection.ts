/** What the checks on a spec's automata work from, and how their messages name a statement. */

import { Locator } from "../../runtime/locator.js";
import type { Grammar } from "../../syntax/grammar.js";
import { showName, showText } from "../../syntax/report.js";
import type { Contest } from "../contest.js";
import type { Origin } from "../limits.js";
import type { Workshop } from "../nfa.js";
import { Speller } from "./examples.js";
import { Referee, type Loss } from "./referee.js";

export interface Inspection {
  grammar: Grammar;
  workshop: Workshop;
  /** By mode. */
  contests: Contest[];
  speller: Speller;
  referee: Referee;
  lineOf(origin: Origin): number;
}

export function inspect(
  grammar: Grammar,
  text: string,
  workshop: Workshop,
  contests: Contest[],
): Inspection {
  const speller = new Speller(workshop.alphabet);
  let lines: Map<Origin, number> | undefined;
  const lineOf = (origin: Origin): number => (lines ??= linesOf(grammar, text)).get(origin) ?? 0;
  return { grammar, workshop, contests, speller, referee: new Referee(speller), lineOf };
}

function linesOf({ modes, keywords }: Grammar, text: string): Map<Origin, number> {
  const locator = new Locator(text, { columns: "utf16", firstColumn: 1, newline: "any" });
  const origins = [...new Set(modes.flatMap(({ rules }) => rules)), ...keywords];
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
