/**
 * Runs a driver ahead, a block at a time: write the block's symbols, walk the fused table in lanes,
 * collect the tokens. At a `STOP` the driver takes over at the token's start, and then hands back.
 *
 * One kernel serves every lexer, so its memory is fixed and its calls stay monomorphic.
 */

import type { BasicDriver } from "../basic-driver.js";
import { type Columns, columnsIn } from "../batch.js";
import type { Machine } from "../machine.js";
import { type Arena, FusedTable, NO_ROW } from "./fused-table.js";
import {
  BLOCK,
  CAPACITY,
  EVENT,
  type Loops,
  PLANE_SIZE,
  ROWS,
  ROWS_END,
  STARTS,
  STOP,
  TOKEN_COUNT,
  TOKEN_START,
  TRAIL,
} from "./layout.js";

/** A generous guess at the rows that a state of the dense tables turns into. */
const BYTES_PER_STATE = 2048;

export class Kernel implements Arena {
  readonly cells: Int32Array;
  top = ROWS;
  readonly #columns: Columns;
  /** A lexer has a table for each set of kinds that its callers keep. */
  #tables = new WeakMap<Machine, Record<string, FusedTable | undefined>>();

  constructor(readonly loops: Loops) {
    this.cells = new Int32Array(loops.memory);
    this.#columns = columnsIn(loops.memory, STARTS, CAPACITY);
  }

  tableFor(driver: BasicDriver): FusedTable | undefined {
    return this.#tables.get(driver.machine)?.[keyOf(driver)];
  }

  /** Makes the driver's table. If it may not fit, all the others are dropped first. */
  fuse(driver: BasicDriver): FusedTable {
    const { machine } = driver;
    if (this.top + PLANE_SIZE + BYTES_PER_STATE * machine.states > ROWS_END) {
      this.#tables = new WeakMap();
      this.top = ROWS;
    }
    const table = new FusedTable(this, driver);
    this.#tables.set(machine, { ...this.#tables.get(machine), [keyOf(driver)]: table });
    return table;
  }

  /** Leaves the driver at the start of a token, and at least the last token for it to lex. */
  run(driver: BasicDriver, table: FusedTable): void {
    const { loops, cells } = this;
    const { text } = driver;
    driver.flush();
    driver.columns = this.#columns;

    let row = handBack(driver, table, 0);
    for (let base = driver.offset; row !== NO_ROW && base < text.length;) {
      const length = Math.min(BLOCK, text.length - base);
      const ascii = table.symbols.write(text, base, length);
      if (ascii && driver.asciiUntil === base) driver.asciiUntil += length;
      loops.walk(length, row, table.startRow(driver) || row);
      cells[TRAIL / 4 + length] = EVENT | STOP;

      for (let at = 0; ;) {
        if (driver.count + length - at >= CAPACITY) driver.flush();
        const stop = this.#collect(driver, table, at, base);
        if (stop === length) {
          // The token in progress goes on in the next block.
          row = cells[TRAIL / 4 + length - 1];
          base += length;
          break;
        }
        row = driver.step() ? handBack(driver, table, base + stop) : NO_ROW;
        at = driver.offset - base;
        if (row === NO_ROW || at >= length) {
          base = driver.offset;
          break;
        }
        loops.repair(at, length, row);
      }
    }
  }

  /** Collects tokens up to the next `STOP`, whose place it gives, and brings the driver there. */
  #collect(driver: BasicDriver, table: FusedTable, at: number, base: number): number {
    const { cells } = this;
    const { count: first, offset: from } = driver;
    cells[TOKEN_START / 4] = from;
    cells[TOKEN_COUNT / 4] = first;
    const stop = this.loops.collect(at, base);
    const start = (driver.offset = cells[TOKEN_START / 4]);
    driver.count = cells[TOKEN_COUNT / 4];
    if (start > from) {
      table.automaton.catchUp?.(driver, first, from, table.modeOf(cells[TRAIL / 4 + start - base]));
    }
    return stop;
  }
}

/** Steps the driver to `offset`, so that the kernel reads no text twice, and gives its row. */
function handBack(driver: BasicDriver, table: FusedTable, offset: number): number {
  while (driver.offset < offset) if (!driver.step()) return NO_ROW;
  return driver.offset < driver.text.length ? table.startRow(driver) : NO_ROW;
}

function keyOf({ machine, kept }: BasicDriver): string {
  return kept === machine.unskipped ? "" : kept.join();
}
