/**
 * Runs a driver ahead, a block at a time: write the block's symbols, walk the fused table in lanes,
 * collect the tokens. At a `STOP` the driver takes over at the token's start, and then hands back.
 *
 * One kernel serves every lexer, so its memory is fixed and its calls stay monomorphic.
 */

import type { BasicDriver } from "../basic-driver.js";
import { columnsIn } from "../batch.js";
import type { Machine } from "../machine.js";
import type { Input } from "../text.js";
import { type FusedTable, fuseTable, NO_ROW } from "./fused-table.js";
import {
  BLOCK,
  CAPACITY,
  EVENT,
  type Loops,
  PLANE_SIZE,
  PLANES,
  PLANES_END,
  ROWS,
  ROWS_END,
  STARTS,
  STOP,
  TOKEN_COUNT,
  TOKEN_START,
  TRAIL,
  UTF8,
} from "./layout.js";

/**
 * Leaves the driver at the start of a token, and at least the last token for it to lex. False, with
 * nothing done, if the driver has no fused table and `mayFuse` is false.
 */
export type Kernel = (driver: BasicDriver, mayFuse: boolean) => boolean;

/** A guess at the rows that a state of the dense tables turns into. */
const BYTES_PER_STATE = 1024;

export function createKernel({ memory, translate, walk, repair, collect }: Loops): Kernel {
  const encoder = new TextEncoder();
  const cells = new Int32Array(memory);
  const utf8 = new Uint8Array(memory, UTF8);
  const trail = new Int32Array(memory, TRAIL);
  const columns = columnsIn(memory, STARTS, CAPACITY);

  /** A lexer has a table for each set of kinds that its callers keep. */
  let tables = new WeakMap<Machine, Record<string, FusedTable | undefined>>();
  let freeRow = ROWS;
  let freePlane = PLANES;
  const allocate = (bytes: number): number => (freeRow += bytes) - bytes;

  /** Tells whether the block is all ASCII. A character that its end cuts is `UNREADABLE`. */
  function writeSymbols(text: Input, base: number, length: number, plane: number): boolean {
    const isString = typeof text === "string";
    let written = length;
    if (isString) written = encoder.encodeInto(text.slice(base, base + length), utf8).written;
    else utf8.set(text.subarray(base, base + length));
    utf8[written] = 0;
    return !translate(written, plane, isString ? 0 : 1);
  }

  /** Collects tokens up to the next `STOP`, whose place it gives, and brings the driver there. */
  function collectFor(driver: BasicDriver, table: FusedTable, at: number, base: number): number {
    const first = (cells[TOKEN_COUNT >> 2] = driver.count);
    const from = (cells[TOKEN_START >> 2] = driver.offset);
    const stop = collect(at, base);
    const start = (driver.offset = cells[TOKEN_START >> 2]);
    driver.count = cells[TOKEN_COUNT >> 2];
    if (start > from) table.catchUp(driver, first, from, trail[start - base]);
    return stop;
  }

  function run(driver: BasicDriver, table: FusedTable): void {
    const { text } = driver;
    driver.flush();
    driver.columns = columns;

    let row = handBack(driver, table, 0);
    for (let base = driver.offset; row !== NO_ROW && base < text.length;) {
      const length = Math.min(BLOCK, text.length - base);
      const ascii = writeSymbols(text, base, length, table.plane);
      if (ascii && driver.asciiUntil === base) driver.asciiUntil += length;
      const lane = walk(length, row, table.startRow(driver) || row);
      for (let seam = lane; seam < length; seam += lane) repair(seam, length, trail[seam - 1]);
      trail[length] = EVENT | STOP;

      for (let at = 0; ;) {
        if (driver.count + length - at >= driver.batch) driver.flush();
        const stop = collectFor(driver, table, at, base);
        if (stop === length) {
          // The token in progress goes on in the next block.
          row = trail[length - 1];
          base += length;
          break;
        }
        row = driver.step() ? handBack(driver, table, base + stop) : NO_ROW;
        at = driver.offset - base;
        if (row === NO_ROW || at >= length) {
          base = driver.offset;
          break;
        }
        repair(at, length, row);
      }
    }
  }

  return (driver, mayFuse) => {
    const { machine, kept } = driver;
    const key = kept === machine.unskipped ? "" : kept.join();
    let table = tables.get(machine)?.[key];
    if (!table) {
      if (!mayFuse) return false;
      // If the new table may not fit, all the others are dropped, to be fused again on use.
      if (freePlane === PLANES_END || freeRow + BYTES_PER_STATE * machine.states > ROWS_END) {
        tables = new WeakMap();
        freeRow = ROWS;
        freePlane = PLANES;
      }
      table = fuseTable(driver, cells, freePlane, allocate);
      freePlane += PLANE_SIZE;
      tables.set(machine, { ...tables.get(machine), [key]: table });
    }
    run(driver, table);
    return true;
  };
}

/** Steps the driver to `offset`, so that the kernel reads no text twice, and gives its row. */
function handBack(driver: BasicDriver, table: FusedTable, offset: number): number {
  while (driver.offset < offset) if (!driver.step()) return NO_ROW;
  return driver.offset < driver.text.length ? table.startRow(driver) : NO_ROW;
}
