/**
 * The table format: what the compiler writes and the runtime reads, defined once.
 *
 * Tables are plain JSON. Users commit them, so any change of meaning takes a new version, and the
 * runtime goes on reading the old ones (test/formats holds a module of each).
 */

export const FORMAT_VERSION = 1;

/** The two reserved kinds. `EOF` also stands for "no token" where a kind is optional. */
export const EOF = 0;
export const ERROR = 1;

/** The state with no way out. Row 0 of every table is all zeros. */
export const DEAD = 0;

/** Up to this many states, the unpacked transitions are a `Uint8Array`. */
export const STATES_IN_A_BYTE = 256;

/** The end of the input, as one more code point that only a lookahead can match. */
export const END_OF_INPUT = 0x110000;

export type ColumnUnit = "utf16" | "codepoint" | "byte";

/**
 * A list of whole numbers as runs: a value, then how often it repeats. Each number is written in
 * base 26, most significant digit first, in `a`–`z` except for its last digit, in `A`–`Z`.
 */
export type Packed = string;

export interface Tables {
  format: number;
  /** Names by kind number. */
  kinds: string[];
  /** The kinds of `skip` rules. */
  skipped: number[];
  /** Kinds whose text is always their name, unless the token is inserted and so empty. */
  literal: number[];
  columns: ColumnUnit;
  firstColumn: 0 | 1;
  newline: "any" | "lf";
  /** How many classes there are: the width of every transition table. */
  classes: number;
  /**
   * The class of each code point from 0 to `END_OF_INPUT`. LF and CR each have a class to
   * themselves. Classes are numbered in the order of their first code points.
   */
  alphabet: Packed;
  /** `main` comes first. */
  modes: ModeTable[];
  keywords?: KeywordTable;
  groups?: [name: string, kinds: number[]][];
  precedence?: [level: number, kinds: number[]][];
  /**
   * By kind: its context, when it is the last unskipped token. Kinds share a context if they leave
   * the same `after` rules live. Absent when there is only context 0.
   */
  contexts?: Packed;
  /** By kind: the kind that `insert` owes after it, or `EOF` for none. */
  inserts?: Packed;
  indent?: IndentTable;
}

/** One automaton with several ways in: the rules' starts, and those of lookaheads and closers. */
export interface ModeTable {
  name: string;
  /** The start state for each context: mid-line at `2 * context`, then at the start of a line. */
  starts: number[];
  /** States × classes, row by row. */
  transitions: Packed;
  /**
   * By state: 0 if it does not accept, else one more than an index into `rules` followed by
   * `choices`. The states of a lookahead or of an opener's part accept with any value but 0.
   */
  accepts: Packed;
  rules: RuleTable[];
  /** What states accept when that depends on lookahead: the first candidate that holds. */
  choices?: Candidate[][];
  /**
   * By state: the `SkipOutlook` of a token that has got this far. Present if the tables have
   * `contexts`, `inserts` or `indent`.
   */
  outlook?: Packed;
  /** By state: 1 if nothing but an `error` rule can match from there on. Absent if all are 0. */
  doomed?: Packed;
  /** The state that a kernel's lane guesses after an error, if any. It changes only the speed. */
  haven?: number;
}

/**
 * An index into `rules`, then the start states of the lookaheads that must match next; a negated
 * state must not match. A lookahead's accepting states have no way out.
 */
export type Candidate = [rule: number, ...lookaheads: number[]];

/** What the rules that a state accepts or can still reach say about skipping. */
export const NEVER_SKIPPED = 0;
export const MAYBE_SKIPPED = 1;
/** All are `skip` rules with no `join`, `until` or lookahead. */
export const ALWAYS_SKIPPED = 2;
export type SkipOutlook = typeof NEVER_SKIPPED | typeof MAYBE_SKIPPED | typeof ALWAYS_SKIPPED;

export interface RuleTable {
  kind: number;
  /** Present if the kind is `ERROR`. */
  message?: string;
  /** A mode to enter, with `push` remembering the current one. */
  push?: number;
  goto?: number;
  pop?: true;
  join?: true;
  /**
   * For an `until` with a fixed closer and no nesting: the state from which to go on after the
   * opener. It leads through the first closer to a state with no way out, which accepts a twin of
   * this rule that has no `body`.
   */
  body?: number;
  /** For an `until` that nests or has captures. */
  delimiters?: DelimiterTable;
}

export interface DelimiterTable {
  /** Text, and indexes into `parts` for what the opener captured. */
  closer: (string | number)[];
  /** Each repeat of the opener's own text needs one more closer. */
  nested?: true;
  /**
   * The opener's top-level parts up to the last capture, each as two start states: of the part,
   * and of all that follows it in the opener, reversed. Either may accept the empty string.
   */
  parts?: [forward: number, restBackward: number][];
}

/** Keywords have an automaton of their own over the same classes, so they cost modes no states. */
export interface KeywordTable {
  /** States × classes, starting at state 1. It has no cycle. */
  transitions: Packed;
  /**
   * In spec order: a token of kind `host` whose text ends in `state` takes the kind `keyword`.
   * Where several entries fit, the first holds.
   */
  words: [state: number, host: number, keyword: number][];
}

export interface IndentTable {
  indent: number;
  dedent: number;
  newline: number;
  openers: number[];
  closers: number[];
}
