/**
 * The plain driver: the one definition of what a lexer does, a token at a time.
 *
 * `Lex`, `scan`, cursors, streams and documents all run on it. The kernel only skips ahead over
 * ordinary text, and leaves the driver just as these steps would have.
 */

import { type Columns, newColumns, type Sink } from "./batch.js";
import { type Context, initialContext, popMode, pushMode } from "./context.js";
import { EOF, ERROR, type RuleTable } from "./format.js";
import type { Machine } from "./machine.js";
import { Matcher } from "./matcher.js";
import { INVALID_UTF8, unclosed, unexpected } from "./messages.js";
import { charAt, CR, type Input, LF, originOf, unitAt, widthOf } from "./text.js";

const sharedColumns = /* @__PURE__ */ newColumns(1024);
const NO_MESSAGES: readonly string[] = [];

export class Driver {
  readonly matcher: Matcher;
  context: Context = initialContext();
  /** Where the next token starts. */
  offset: number;
  /** Where the input starts. In a later window on it: -1, with one unit kept before `offset`. */
  origin: number;
  /** The rule behind the last step's token, unless no rule matched. */
  rule: RuleTable | undefined;
  /** The text before this offset is known to be ASCII. */
  asciiUntil = 0;

  /** Tokens not yet flushed. The columns are shared, so flush before any other driver runs. */
  columns: Columns = sharedColumns;
  count = 0;
  private messages: string[] | undefined;

  constructor(
    readonly machine: Machine,
    readonly text: Input,
    /** By kind: 1 if its tokens go to the sink. */
    readonly kept: Uint8Array,
    private readonly sink: Sink,
  ) {
    this.matcher = new Matcher(machine, text);
    this.offset = this.origin = originOf(text);
  }

  /**
   * Lexes one token, with those inserted before it. False, with nothing changed, if there is none
   * to be had: at the end of the text, or where a partial text leaves the match open.
   */
  step(): boolean {
    const { machine, matcher, text, context, offset: start } = this;
    if (start >= text.length) return false;

    const mode = machine.modes[context.mode];
    const rule = matcher.match(mode, this.startState(context.previous, start), start);
    let end = matcher.end;
    let closed = true;
    if (rule?.body !== undefined) {
      closed = matcher.match(mode, rule.body, end) !== undefined;
      end = matcher.end;
    } else if (rule?.delimiters) {
      closed = machine.features.findCloser?.(matcher, mode, rule.delimiters, start) === true;
      end = matcher.end;
    }
    if (matcher.stall) return false;

    let message = rule?.message;
    if (!rule) {
      end = this.endOfUnmatched(start);
      message = unexpected(charAt(text, start));
    } else if (!closed) {
      end = text.length;
      message ??= unclosed(machine.kinds[rule.kind]);
    }
    if (matcher.holdsInvalid(start, end)) message = INVALID_UTF8;

    let kind = rule && message === undefined ? rule.kind : ERROR;
    const { keywords } = machine;
    if (keywords.hosts[kind]) kind = keywords.kindAt(keywords.walk(text, start, end), kind);

    this.rule = rule;
    this.offset = end;
    if (machine.unskipped[kind]) this.noteToken(kind, start);
    else this.noteSkipped(start, end, rule?.join === true);
    if (this.kept[kind]) this.emit(kind, start, end, message);
    if (rule) this.changeMode(rule);
    return true;
  }

  /** Gives the tokens that belong at the end of the input, `EOF` last. */
  finish(): void {
    const end = this.text.length;
    this.endLine(end);
    this.machine.features.indentation?.closeBlocks(this, end);
    this.emit(EOF, end, end);
  }

  /** Inserts the tokens that a line break calls for. A second call inserts nothing. */
  endLine(at: number): void {
    const { context } = this;
    if (context.owed !== EOF) {
      this.emit(context.owed, at, at);
      context.previous = context.owed;
      context.owed = EOF;
    }
    this.machine.features.indentation?.endLine(this, at);
  }

  emit(kind: number, start: number, end: number, message?: string): void {
    const { kinds, starts, ends } = this.columns;
    if (this.count === kinds.length) this.flush();
    kinds[this.count] = kind;
    starts[this.count] = start;
    ends[this.count++] = end;
    if (message !== undefined) (this.messages ??= []).push(message);
  }

  flush(): void {
    const { count, messages = NO_MESSAGES } = this;
    this.count = 0;
    this.messages = undefined;
    if (count > 0) this.sink(this.columns, count, messages);
  }

  /** The state from which to match at `at`, after a token of the kind `previous`. */
  startState(previous: number, at: number): number {
    const { starts } = this.machine.modes[this.context.mode];
    const midLine = 2 * this.machine.contexts[previous];
    const matters = starts[midLine] !== starts[midLine + 1];
    return starts[matters && this.startsLine(at) ? midLine + 1 : midLine];
  }

  holdsBreak(start: number, end: number): boolean {
    for (let at = start; at < end; at++) {
      if (this.machine.breaksLine(unitAt(this.text, at))) return true;
    }
    return false;
  }

  private startsLine(at: number): boolean {
    if (at === this.origin) return true;
    const before = unitAt(this.text, at - 1);
    return this.machine.breaksLine(before) && !(before === CR && unitAt(this.text, at) === LF);
  }

  /** In a partial text the run may go on: its next piece then comes from a later step. */
  private endOfUnmatched(start: number): number {
    const { matcher, text } = this;
    const mode = this.machine.modes[this.context.mode];
    for (let end = start; ;) {
      end += widthOf(charAt(text, end));
      if (end === text.length) return end;
      if (matcher.match(mode, this.startState(ERROR, end), end) || matcher.stall) return end;
    }
  }

  private noteToken(kind: number, start: number): void {
    this.machine.features.indentation?.noteToken(this, kind, start);
    this.context.previous = kind;
    this.context.owed = this.machine.inserts[kind];
  }

  private noteSkipped(start: number, end: number, joins: boolean): void {
    const { machine, context } = this;
    const lineMatters = context.owed !== EOF || context.lineOpen;
    if (lineMatters && !joins && this.holdsBreak(start, end)) this.endLine(start);
    machine.features.indentation?.measure(this, start, end, joins);
  }

  private changeMode(rule: RuleTable): void {
    if (rule.push !== undefined) pushMode(this.context, rule.push);
    else if (rule.goto !== undefined) this.context.mode = rule.goto;
    else if (rule.pop) popMode(this.context);
  }
}
