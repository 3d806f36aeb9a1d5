/** Writes a lexer's fused automaton into the kernel's memory, a row for each situation. */

import type { Driver } from "../driver.js";
import type { Machine } from "../machine.js";
import {
  EVENT,
  type Loops,
  ROW,
  ROW_ALIGNMENT,
  ROWS_END,
  SAME_CHARACTER,
  STOP,
  UNREADABLE,
} from "./layout.js";
import { FusedAutomaton, type Situation, starting } from "./situation.js";
import { Symbols } from "./symbols.js";

/** The memory that all tables take their rows from. */
export interface Arena {
  readonly loops: Loops;
  readonly cells: Int32Array;
  /** The address of the next free row. */
  top: number;
}

export const NO_ROW = 0;

/** A row is a cell for each symbol, then the number of its mode. */
export class FusedTable {
  readonly symbols: Symbols;
  private readonly automaton: FusedAutomaton;
  private readonly rowBytes: number;
  private readonly rows = new Map<string, number>();
  private readonly unwritten: [row: number, situation: Situation][] = [];
  /** By mode, then by previous kind: the rows at which tokens start. */
  private readonly startRows: number[][];

  constructor(
    private readonly arena: Arena,
    private readonly machine: Machine,
    kept: Uint8Array,
  ) {
    this.symbols = new Symbols(machine.alphabet, machine.tables.classes, arena.loops);
    this.automaton = new FusedAutomaton(machine, kept);
    const lines = Math.ceil((4 * (this.symbols.classes.length + 1)) / ROW_ALIGNMENT);
    // An odd number of cache lines spreads the rows' hot cells over all the cache's sets.
    this.rowBytes = (lines | 1) * ROW_ALIGNMENT;
    this.startRows = machine.modes.map(() => new Array<number>(4 * machine.kinds.length).fill(-1));
  }

  /** The row from which the driver's next token starts, or `NO_ROW` if memory has run out. */
  startRow(driver: Driver): number {
    const { mode, previous, owed } = driver.context;
    const context = this.machine.contexts[previous];
    const state = driver.startState(previous, driver.offset);
    const midLine = this.machine.modes[mode].starts[2 * context];
    const index = 4 * previous + (owed ? 2 : 0) + (state === midLine ? 0 : 1);
    const known = this.startRows[mode];
    if (known[index] < 0) {
      known[index] = this.rowOf(starting(mode, state, context, owed));
      // Breadth first: if memory runs out, it is the longest tokens that go to the driver.
      for (const [row, situation] of this.unwritten) this.writeRow(row, situation);
      this.unwritten.length = 0;
    }
    return known[index];
  }

  /** The mode of the token that a cell leads into. */
  modeOf(cell: number): number {
    return this.arena.cells[((cell & ROW) >> 2) + this.symbols.classes.length];
  }

  private rowOf(situation: Situation): number {
    const key = situation.join();
    let row = this.rows.get(key);
    if (row === undefined) {
      row = this.arena.top;
      if (row + this.rowBytes > ROWS_END) return NO_ROW;
      this.arena.top += this.rowBytes;
      this.rows.set(key, row);
      this.unwritten.push([row, situation]);
    }
    return row;
  }

  private writeRow(row: number, situation: Situation): void {
    const { cells } = this.arena;
    const { classes } = this.symbols;
    const stop = row | EVENT | STOP;
    const byClass = Array.from({ length: this.machine.tables.classes }, (_, charClass) => {
      const [to, flags] = this.automaton.move(situation, charClass);
      const next = this.rowOf(to);
      return next === NO_ROW ? stop : next | flags;
    });
    const first = row >> 2;
    classes.forEach((charClass, symbol) => (cells[first + symbol] = byClass[charClass]));
    cells[first + SAME_CHARACTER] = row;
    cells[first + UNREADABLE] = stop;
    cells[first + classes.length] = situation[0];
  }
}
