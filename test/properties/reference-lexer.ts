/**
 * The oracle: a slow, obvious lexer written from the manual. It tries every rule at every length,
 * and shares no code with the compiler or the runtime.
 */

import { charactersOf } from "./characters.js";
import { endsOf, matchesWhole } from "./naive-match.js";
import { GROUP, type Assertion, type Pattern, type Rule, type SpecModel } from "./spec-model.js";

export interface ReferenceToken {
  kind: string;
  text: string;
  offset: number;
  end: number;
  line: number;
  column: number;
  /** On an `Error` token: its rule's message, or one of `CAUSES`. */
  cause?: string;
}

/** What the runtime's own messages must speak of. */
const CAUSES = ["unexpected", "unclosed", "UTF-8", "dedent"];

/** One of the runtime's tokens in the form that the reference gives. */
export function withCause({ message, ...token }: ReferenceToken & { message?: string }) {
  if (message === undefined) return token;
  return { ...token, cause: CAUSES.find((cause) => message.includes(cause)) ?? message };
}

/** All the tokens, skipped ones included. */
export function referenceLex(model: SpecModel, input: string | Uint8Array): ReferenceToken[] {
  const { chars, invalid, places } = charactersOf(input, model);
  const tokens: ReferenceToken[] = [];
  const emit = (kind: string, start: number, end = start, cause?: string) => {
    const text = chars.slice(start, end).join("");
    tokens.push({ kind, text, ...places[start], end: places[end].offset, ...(cause && { cause }) });
  };
  const layout = new Layout(model, chars, emit);
  const modes = ["main"];

  for (let start = 0; start < chars.length;) {
    const rules = rulesIn(model, modes.at(-1)!);
    const match = longestMatch(model, rules, chars, start, layout.last);
    const rule = match?.rule;
    let end = match?.end ?? start + 1;
    let cause = rule?.role === "error" ? rule.name : undefined;
    if (!rule) {
      while (end < chars.length && !longestMatch(model, rules, chars, end, "Error")) end++;
      cause = "unexpected";
    } else if (rule.until) {
      const closed = endOfUntil(rule, chars, start, end);
      if (closed === undefined) cause ??= "unclosed";
      end = closed ?? chars.length;
    }
    if (invalid.slice(start, end).includes(true)) cause = "UTF-8";

    const kind = rule && !cause ? keywordOr(model, rule.name, chars.slice(start, end)) : "Error";
    if (rule?.role === "skip" && !cause) layout.skipped(start, end, rule.action?.type === "join");
    else layout.token(kind, start);
    emit(kind, start, end, cause);

    const action = rule?.action;
    if (action?.type === "push") modes.push(action.mode);
    if (action?.type === "goto") modes[modes.length - 1] = action.mode;
    if (action?.type === "pop" && modes.length > 1) modes.pop();
    start = end;
  }
  layout.finish();
  emit("EOF", chars.length);
  return tokens;
}

export function rulesIn(model: SpecModel, mode: string): Rule[] {
  const { entries } = model.modes.find(({ name }) => name === mode)!;
  return entries.flatMap((entry) => (typeof entry === "string" ? rulesIn(model, entry) : entry));
}

/** For an `until` rule, the match is its opener. */
export function longestMatch(
  model: SpecModel,
  rules: Rule[],
  chars: string[],
  start: number,
  last: string | undefined,
): { rule: Rule; end: number } | undefined {
  const [before, next] = [chars[start - 1], chars[start]];
  const startsLine = start === 0 || (isBreak(model, before) && before + next !== "\r\n");
  let best;
  for (const rule of rules) {
    if (rule.after && isAmong(model, last, rule.after.kinds) === rule.after.negated) continue;
    for (const { lineStart, body, ends } of rule.branches) {
      if (lineStart && !startsLine) continue;
      for (const end of endsOf(body, chars, [start])) {
        const holds = ends.every((assertion) => holdsAt(model, assertion, chars, end));
        if (holds && end > (best?.end ?? start)) best = { rule, end };
      }
    }
  }
  return best;
}

function holdsAt(model: SpecModel, assertion: Assertion, chars: string[], at: number): boolean {
  const endsLine = (place: number) => place === chars.length || isBreak(model, chars[place]);
  const inWord = (place: number) => /\w/.test(chars[place] ?? "");
  if (assertion.type === "lineEnd") return endsLine(at);
  const found =
    assertion.type === "boundary"
      ? inWord(at - 1) !== inWord(at)
      : endsOf(assertion.body, chars, [at]).some((end) => !assertion.lineEnd || endsLine(end));
  return found !== assertion.negated;
}

function endOfUntil(rule: Rule, chars: string[], start: number, end: number): number | undefined {
  const { nested, nocase } = rule.until!;
  const opener = chars.slice(start, end);
  const closer = closerFor(rule, opener);
  const standsAt = (word: string[], at: number) =>
    word.every((text, i) => endsOf({ type: "text", text, nocase }, chars, [at + i]).length > 0);
  for (let at = end, depth = 1; at < chars.length;) {
    if (standsAt(closer, at)) {
      at += closer.length;
      if (--depth === 0) return at;
    } else if (nested && standsAt(opener, at)) {
      at += opener.length;
      depth++;
    } else {
      at++;
    }
  }
  return undefined;
}

/** Each part of the opener, from the left, takes the most that leaves the rest a match. */
export function closerFor({ branches: [{ body }], until }: Rule, opener: string[]): string[] {
  const parts = body.type === "sequence" ? body.parts : [];
  const bounds = [0];
  parts.forEach((part, index) => {
    const rest: Pattern = { type: "sequence", parts: parts.slice(index + 1) };
    const ends = endsOf(part, opener, [bounds[index]]);
    bounds.push(Math.max(...ends.filter((end) => matchesWhole(rest, opener.slice(end)))));
  });
  return until!.closer.flatMap((piece) =>
    typeof piece === "string" ? Array.from(piece) : opener.slice(bounds[piece], bounds[piece + 1]),
  );
}

function keywordOr(model: SpecModel, kind: string, chars: string[]): string {
  for (const { host, nocase, words } of model.keywords) {
    const word = words.find((text) => matchesWhole({ type: "text", text, nocase }, chars));
    if (host === kind && word !== undefined) return word;
  }
  return kind;
}

function isBreak(model: SpecModel, char: string): boolean {
  return char === "\n" || (char === "\r" && model.newline === "any");
}

function isAmong(model: SpecModel, kind: string | undefined, list: string[]): boolean {
  return list.some((name) => (name === GROUP ? isAmong(model, kind, model.group) : name === kind));
}

/** The empty tokens of `insert` and `indent`. */
class Layout {
  /** The last kind that was not skipped. */
  last: string | undefined;
  private owed: string | undefined;
  private inLine = false;
  private brackets = 0;
  private readonly depths = [0];
  /** The skipped text since the last line break, and whether a `join` token has ended it. */
  private margin: string[] = [];
  private joined = false;

  constructor(
    private readonly model: SpecModel,
    private readonly chars: string[],
    private readonly emit: (kind: string, start: number, end?: number, cause?: string) => void,
  ) {}

  token(kind: string, start: number) {
    const { model } = this;
    if (model.indent && !this.inLine) this.indentTo(start);
    for (const [open, close] of model.indent?.brackets ?? []) {
      if (kind === open) this.brackets++;
      if (kind === close && this.brackets > 0) this.brackets--;
    }
    this.inLine = true;
    this.last = kind;
    this.owed = model.inserts.find(({ after }) => isAmong(model, kind, after))?.kind;
  }

  skipped(start: number, end: number, joins: boolean) {
    if (joins) this.joined = true;
    for (const char of joins ? [] : this.chars.slice(start, end)) {
      if (isBreak(this.model, char)) {
        this.endLine(start);
        this.margin = [];
        this.joined = false;
      } else if (!this.joined) {
        this.margin.push(char);
      }
    }
  }

  finish() {
    this.endLine(this.chars.length);
    while (this.depths.pop()) this.emit("Dedent", this.chars.length);
  }

  private endLine(at: number) {
    if (this.owed !== undefined) this.emit((this.last = this.owed), at);
    this.owed = undefined;
    if (this.model.indent && this.inLine && this.brackets === 0) {
      this.emit((this.last = "Newline"), at);
      this.inLine = false;
    }
  }

  private indentTo(at: number) {
    const { depths } = this;
    const depth = this.margin.reduce((width, char) => {
      if (char === "\t") return (Math.floor(width / 8) + 1) * 8;
      return char === "\f" ? 0 : width + 1;
    }, 0);
    if (depth > depths.at(-1)!) {
      depths.push(depth);
      this.emit("Indent", at);
    }
    while (depths.length > 1 && depth <= depths.at(-2)!) {
      depths.pop();
      this.emit("Dedent", at);
    }
    if (depth < depths.at(-1)!) {
      depths[depths.length - 1] = depth;
      this.emit("Error", at, at, "dedent");
    }
  }
}
