/**
 * The driver's step, cut into single characters: the automaton that a fused table stores.
 *
 * Where a token would end, it goes straight on into the next one. Keywords, `goto`, `after`,
 * `insert`, `^`, one-character lookahead and a plain `until` become part of its state. Anything
 * else is a `STOP`, after which it only guesses.
 */

import { DEAD, EOF, ERROR, NEVER_SKIPPED, type RuleTable } from "../format.js";
import { KEYWORD_START } from "../keywords.js";
import type { Machine, Mode } from "../machine.js";
import { CR, LF } from "../text.js";
import { EMPTY, EVENT, KEEP, KIND_SHIFT, MAX_KINDS, STOP } from "./layout.js";

/** Whatever cannot matter any more is 0, so that situations that act alike share a row. */
export type Situation = readonly [
  mode: number,
  state: number,
  keywordState: number,
  /** The context and the owed kind that the last unskipped token left. */
  context: number,
  owed: number,
  /** 1 if this token holds a line break. */
  broken: number,
  /** `LF` or `CR` if that was the last character, and a line break. */
  lastBreak: number,
];

/** Where a character leads, and the flags and kind of its cell. */
export type Move = readonly [to: Situation, flags: number];

export class FusedAutomaton {
  private readonly hasLineStarts: boolean;
  /** By mode: the state to guess after an error. */
  private readonly havens: number[];

  constructor(
    private readonly machine: Machine,
    private readonly kept: Uint8Array,
  ) {
    this.hasLineStarts = machine.modes.some(({ starts }) =>
      starts.some((state, i) => state !== starts[i ^ 1]),
    );
    this.havens = machine.modes.map((mode) => havenOf(mode, machine.alphabet.ascii[LF]));
  }

  move(from: Situation, charClass: number): Move {
    const [modeIndex, state, keywordState, context, owed, broken, lastBreak] = from;
    const { machine } = this;
    const mode = machine.modes[modeIndex];
    const inside = this.extend(from, state, charClass);
    if (inside) return [inside, 0];

    const accept = mode.accepts[state];
    const rule: RuleTable | undefined =
      accept > mode.rules.length
        ? machine.features.lookahead?.byNextClass(mode, accept, charClass)
        : mode.rules[accept - 1];
    const body = rule?.body && this.extend(from, rule.body, charClass);
    if (body) return [body, 0];
    if (!rule || rule.kind === ERROR) return [this.guessAfterError(mode, charClass), EVENT | STOP];

    // The token ends before this character.
    const { indent, contexts, inserts } = machine.tables;
    let kind = machine.keywords.kindAt(keywordState, rule.kind);
    let flags = EVENT | (this.kept[kind] ? KEEP : 0);
    let left = [context, owed];
    if (machine.unskipped[kind]) {
      left = [machine.contexts[kind], machine.inserts[kind]];
    } else if (indent) {
      // Lines are laid out afterwards, unless where they end can change the tokens that follow.
      if (rule.join || (broken && (contexts || inserts))) flags |= STOP;
      if (broken) flags |= KEEP;
    } else if (broken && !rule.join) {
      // The inserted token takes the place of the skipped one: a cell has room for only one.
      if (flags & KEEP) flags |= STOP;
      flags |= KEEP | EMPTY;
      left = [machine.contexts[(kind = owed)], EOF];
    }
    if (rule.push !== undefined || rule.pop || rule.delimiters || kind >= MAX_KINDS) flags |= STOP;

    const nextMode =
      rule.goto ?? rule.push ?? (rule.pop ? this.likelyCaller(modeIndex) : modeIndex);
    const lineStart = lastBreak === LF || (lastBreak === CR && this.breakOf(charClass) !== LF);
    const start = machine.modes[nextMode].starts[2 * left[0] + (lineStart ? 1 : 0)];
    const next = this.extend(starting(nextMode, start, left[0], left[1]), start, charClass);
    return next
      ? [next, flags | (kind << KIND_SHIFT)]
      : [this.guessAfterError(machine.modes[nextMode], charClass), EVENT | STOP];
  }

  /** The token one character longer, going on from `state`, unless that is dead. */
  private extend(from: Situation, state: number, charClass: number): Situation | undefined {
    const [modeIndex, , keywordState, context, owed, broken] = from;
    const { machine } = this;
    const { transitions, classes, outlook } = machine.modes[modeIndex];
    const next = transitions[state * classes + charClass];
    if (next === DEAD) return undefined;

    const lineBreak = this.breakOf(charClass);
    // A token that is not skipped leaves a context of its own.
    const remembers = outlook[next] !== NEVER_SKIPPED;
    const breaksMatter = remembers && (owed !== EOF || machine.tables.indent);
    return [
      modeIndex,
      next,
      machine.keywords.transitions[keywordState * classes + charClass],
      remembers ? context : 0,
      remembers ? owed : EOF,
      breaksMatter && (broken || lineBreak) ? 1 : 0,
      this.hasLineStarts ? lineBreak : 0,
    ];
  }

  private breakOf(charClass: number): number {
    const { ascii } = this.machine.alphabet;
    if (charClass === ascii[LF]) return LF;
    return charClass === ascii[CR] && this.machine.breaksLine(CR) ? CR : 0;
  }

  /**
   * Errors are rare, so a lane that meets one has most likely started inside a string. Guessing so
   * brings it back in step even where no line ever ends.
   */
  private guessAfterError(mode: Mode, charClass: number): Situation {
    const start = starting(mode.index, mode.starts[0], 0, EOF);
    return (
      this.extend(start, this.havens[mode.index], charClass) ??
      this.extend(start, mode.starts[0], charClass) ??
      start
    );
  }

  /** The mode that a `pop` probably goes back to. */
  private likelyCaller(mode: number): number {
    const pushesIt = ({ rules }: Mode): boolean => rules.some((rule) => rule.push === mode);
    return this.machine.modes.find(pushesIt)?.index ?? 0;
  }
}

export function starting(mode: number, state: number, context: number, owed: number): Situation {
  return [mode, state, KEYWORD_START, context, owed, 0, 0];
}

/** The state most like the inside of a one-line string: unfinished, and looping on the most. */
function havenOf({ transitions, classes, states, accepts, rules }: Mode, lf: number): number {
  let haven = DEAD;
  for (let state = 1, most = 0; state < states; state++) {
    const row = transitions.subarray(state * classes, (state + 1) * classes);
    const unfinished = accepts[state] === 0 || rules[accepts[state] - 1]?.kind === ERROR;
    const loops = unfinished && row[lf] !== state ? row.filter((to) => to === state).length : 0;
    if (loops > most) [haven, most] = [state, loops];
  }
  return haven;
}
