/** Brings in the driver that knows about context, and what the kernel needs to follow it. */

import { Driver } from "../driver.js";
import type { RuleTable } from "../format.js";
import { ContextAutomaton } from "../kernel/context-automaton.js";
import { ContextLink } from "../kernel/context-link.js";
import type { Feature, Features } from "../machine.js";

/** Gives all rules one shape. V8 reads a field slowly once it has seen more than four. */
function alignRules(rules: RuleTable[]): RuleTable[] {
  return rules.map(({ kind, message, push, goto, pop, join, body, delimiters }) => ({
    kind,
    message,
    push,
    goto,
    pop,
    join,
    body,
    delimiters,
  }));
}

/** For generated modules whose spec has anything that the plain longest match cannot decide. */
export const withContext: Feature = (): Features => ({
  Driver,
  Automaton: ContextAutomaton,
  Link: ContextLink,
  alignRules,
});
