/** What the table says of a token that is still open after a line break. */

import { DEAD, ERROR, type RuleTable } from "../../runtime/format.js";
import type { Machine, Mode } from "../../runtime/machine.js";
import { LF } from "../../runtime/text.js";

export interface Prospect {
  /** The kind that it is nearest to becoming; `ERROR` only if it can become nothing else. */
  kind: number;
  /** Whether the state says all: no fallback, capture or keyword can need the token's text. */
  forgettable: boolean;
  /** A state from which a line break leads here. */
  beforeBreak: number;
}

const known = /* @__PURE__ */ new WeakMap<Mode, Prospect[]>();

export function prospectOf(machine: Machine, mode: Mode, state: number): Prospect {
  const byState = known.get(mode) ?? [];
  known.set(mode, byState);
  return (byState[state] ??= explore(machine, mode, state));
}

function explore({ alphabet, keywords }: Machine, mode: Mode, from: number): Prospect {
  const { transitions, classes } = mode;
  const nearestFirst = new Set([from]);
  const rules: RuleTable[] = [];
  for (const state of nearestFirst) {
    for (const [rule] of candidatesOf(mode, state)) rules.push(mode.rules[rule]);
    for (const next of transitions.subarray(state * classes, (state + 1) * classes)) {
      if (next !== DEAD) nearestFirst.add(next);
    }
  }

  const matchesSoFar = candidatesOf(mode, from).at(-1)?.length === 1;
  const needsText = rules.some(({ kind, delimiters }) => delimiters || keywords.hosts[kind]);
  return {
    kind: rules.find(({ kind }) => kind !== ERROR)?.kind ?? ERROR,
    forgettable: matchesSoFar && !needsText,
    beforeBreak: mode.accepts.findIndex(
      (_, state) => transitions[state * classes + alphabet.classOf(LF)] === from,
    ),
  };
}

function candidatesOf({ accepts, rules, choices }: Mode, state: number): readonly number[][] {
  const accept = accepts[state];
  if (accept > rules.length) return choices[accept - rules.length - 1];
  return accept === 0 ? [] : [[accept - 1]];
}
