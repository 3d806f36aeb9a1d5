/** A compiled lexer as its users see it. */

import type { Tables } from "./format.js";
import { type Feature, Machine } from "./machine.js";

export interface LexerMode<M extends string = string> {
  readonly name: M;
  readonly states: number;
  readonly classes: number;
  /** The next state, at `state * classes + class`. State 0 is dead. */
  readonly transitions: Uint8Array | Uint16Array;
}

/** A lexer with kinds `K`, groups `G` and modes `M`. A kind may be given by name or by number. */
export interface Lexer<
  K extends string = string,
  G extends string = string,
  M extends string = string,
> {
  /** The kinds' names, by number. */
  readonly kinds: readonly K[];
  readonly modes: readonly LexerMode<M>[];
  kindName(id: number): K;
  /** The keyword that `text` spells, if any. */
  lookupKeyword(text: string): K | undefined;
  isKeyword(kind: K | number): boolean;
  inGroup(kind: K | number, group: G): boolean;
  /** The precedence of a binary operator, and 0 for every other kind. */
  precedence(kind: K | number): number;
}

/** For generated modules: unpacks their tables, with the features that those tables need. */
export function defineLexer<K extends string, G extends string = never, M extends string = "main">(
  tables: Tables,
  features: readonly Feature[] = [],
): Lexer<K, G, M> {
  return new Machine(tables, features) as Lexer as Lexer<K, G, M>;
}

/** For generated modules: `Kind`. It has no prototype, so `constructor` is a name like any other. */
export function defineKinds<K extends string>(lexer: Lexer<K>): Readonly<Record<K, number>> {
  const numbers = Object.create(null) as Record<K, number>;
  lexer.kinds.forEach((name, id) => (numbers[name] = id));
  return Object.freeze(numbers);
}

/** Every `Lexer` is a `Machine`; the interface only hides what is not meant to last. */
export function machineOf(lexer: Lexer): Machine {
  return lexer as Machine;
}
