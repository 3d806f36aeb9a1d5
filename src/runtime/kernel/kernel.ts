/**
 * Runs a driver ahead, a block at a time: write the block's symbols, walk the fused table in lanes,
 * collect the tokens. At a `STOP` the driver takes over at the token's start, and then hands back.
 *
 * One kernel serves every lexer, so its memory is fixed and its calls stay monomorphic.
 */

import { type Columns, columnsIn } from "../batch.js";
import type { Driver } from "../driver.js";
import { EOF } from "../format.js";
import type { Machine } from "../machine.js";
import { type Arena, FusedTable, NO_ROW } from "./fused-table.js";
import {
  CAPACITY,
  EVENT,
  type Loops,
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
  private readonly trail: Int32Array;
  private readonly columns: Columns;
  /** A lexer has a table for each set of kinds that its callers keep. */
  private tables = new WeakMap<Machine, Map<string, FusedTable>>();

  constructor(readonly loops: Loops) {
    const { memory } = loops;
    this.cells = new Int32Array(memory);
    this.trail = new Int32Array(memory, TRAIL);
    this.columns = columnsIn(memory, STARTS, CAPACITY);
  }

  tableFor(driver: Driver): FusedTable | undefined {
    return this.tables.get(driver.machine)?.get(keyOf(driver));
  }

  /** Makes the driver's table. If it may not fit, all the others are dropped first. */
  fuse(driver: Driver): FusedTable {
    const { machine, kept } = driver;
    if (this.top + BYTES_PER_STATE * machine.states > ROWS_END) {
      this.tables = new WeakMap();
      this.top = ROWS;
    }
    const table = new FusedTable(this, machine, kept);
    const tables = this.tables.get(machine) ?? new Map<string, FusedTable>();
    this.tables.set(machine, tables.set(keyOf(driver), table));
    return table;
  }

  /** Leaves the driver at the start of a token, and at least the last token for it to lex. */
  run(driver: Driver, table: FusedTable): void {
    const { loops, trail } = this;
    const { text } = driver;
    driver.flush();
    driver.columns = this.columns;

    let row = this.handBack(driver, table, 0);
    for (let base = driver.offset; row !== NO_ROW && base < text.length;) {
      const length = table.symbols.write(text, base);
      if (table.symbols.ascii && driver.asciiUntil === base) driver.asciiUntil += length;
      loops.walk(length, row, table.startRow(driver) || row);
      trail[length] = EVENT | STOP;

      for (let at = 0; ;) {
        const stop = this.collect(driver, table, at, base, length);
        if (stop === length) {
          // The token in progress goes on in the next block.
          row = trail[length - 1];
          base += length;
          break;
        }
        row = driver.step() ? this.handBack(driver, table, base + stop) : NO_ROW;
        at = driver.offset - base;
        if (row === NO_ROW || at >= length) {
          base = driver.offset;
          break;
        }
        loops.repair(at, length, row);
      }
    }
  }

  /** Steps the driver to `offset`, so that the kernel reads no text twice, and gives its row. */
  private handBack(driver: Driver, table: FusedTable, offset: number): number {
    while (driver.offset < offset) if (!driver.step()) return NO_ROW;
    return driver.offset < driver.text.length ? table.startRow(driver) : NO_ROW;
  }

  /** Collects tokens up to the next `STOP`, whose place it gives, and brings the driver there. */
  private collect(
    driver: Driver,
    table: FusedTable,
    at: number,
    base: number,
    length: number,
  ): number {
    const { cells } = this;
    if (driver.count + length - at >= CAPACITY) driver.flush();
    const { count: first, offset: from } = driver;
    cells[TOKEN_START >> 2] = from;
    cells[TOKEN_COUNT >> 2] = first;
    const stop = this.loops.collect(at, base);
    const start = cells[TOKEN_START >> 2];
    if (start > from) {
      driver.offset = start;
      driver.count = cells[TOKEN_COUNT >> 2];
      driver.context.mode = table.modeOf(this.trail[start - base]);
      notePrevious(driver, first);
      driver.machine.features.indentation?.noteKernelTokens(driver, first, from);
    }
    return stop;
  }
}

function keyOf({ machine, kept }: Driver): string {
  return kept === machine.unskipped ? "" : kept.join("");
}

/** Reads the driver's context back from the tokens that the kernel wrote, from index `first` on. */
function notePrevious({ machine, context, columns, count }: Driver, first: number): void {
  let last = count - 1;
  while (last >= first && !machine.unskipped[columns.kinds[last]]) last--;
  if (last < first) return;
  const inserted = columns.starts[last] === columns.ends[last];
  context.previous = columns.kinds[last];
  context.owed = inserted ? EOF : machine.inserts[context.previous];
}
