/** Writes a lexer's fused automaton into the kernel's memory, a row for each situation. */

import type { BasicDriver } from "../basic-driver.js";
import { FusedAutomaton, type Situation } from "./automaton.js";
import {
  EVENT,
  type Loops,
  PLANE_SIZE,
  ROW,
  ROW_ALIGNMENT,
  ROWS_END,
  SAME_CHARACTER,
  STOP,
  UNREADABLE,
} from "./layout.js";
import { Symbols } from "./symbols.js";

/** The memory that all tables take their rows from. */
export interface Arena {
  readonly loops: Loops;
  readonly cells: Int32Array;
  /** The address of the next free byte. */
  top: number;
}

export const NO_ROW = 0;

/** A row is a cell for each symbol, then the number of its mode. */
export class FusedTable {
  readonly symbols: Symbols;
  readonly automaton: FusedAutomaton;
  readonly #arena: Arena;
  readonly #classes: number;
  /** By situation, and by the automaton's `startKey`. */
  readonly #rows = new Map<string | number, number>();
  #unwritten: [row: number, situation: Situation][] = [];

  constructor(arena: Arena, { machine, kept }: BasicDriver) {
    this.#arena = arena;
    this.#classes = machine.tables.classes;
    this.symbols = new Symbols(machine, arena.loops, arena.top);
    arena.top += PLANE_SIZE;
    this.automaton = new (machine.features.Automaton ?? FusedAutomaton)(machine, kept);
  }

  /** The row from which the driver's next token starts, or `NO_ROW` if memory has run out. */
  startRow(driver: BasicDriver): number {
    const key = this.automaton.startKey?.(driver) ?? 0;
    let start = this.#rows.get(key);
    if (start === undefined) {
      this.#rows.set(key, (start = this.#rowOf(this.automaton.start(driver))));
      // Breadth first: if memory runs out, it is the longest tokens that go to the driver.
      for (const [row, situation] of this.#unwritten) this.#writeRow(row, situation);
      this.#unwritten = [];
    }
    return start;
  }

  /** The mode of the token that a cell leads into. */
  modeOf(cell: number): number {
    return this.#arena.cells[((cell & ROW) >> 2) + this.symbols.classes.length];
  }

  #rowOf(situation: Situation): number {
    const key = situation.join();
    let row = this.#rows.get(key);
    if (row === undefined) {
      // An odd number of cache lines spreads the rows' hot cells over all the cache's sets.
      const lines = ((4 * this.symbols.classes.length) / ROW_ALIGNMENT + 1) | 1;
      row = this.#arena.top;
      const end = row + lines * ROW_ALIGNMENT;
      if (end > ROWS_END) return NO_ROW;
      this.#arena.top = end;
      this.#rows.set(key, row);
      this.#unwritten.push([row, situation]);
    }
    return row;
  }

  #writeRow(row: number, situation: Situation): void {
    const stop = row | EVENT | STOP;
    const byClass = Array.from({ length: this.#classes }, (_, charClass) => {
      const [to, flags] = this.automaton.move(situation, charClass);
      const next = this.#rowOf(to);
      return next === NO_ROW ? stop : next | flags;
    });
    const cells = this.symbols.classes.map((charClass) => byClass[charClass]);
    cells[SAME_CHARACTER] = row;
    cells[UNREADABLE] = stop;
    this.#arena.cells.set([...cells, situation[0]], row >> 2);
  }
}
