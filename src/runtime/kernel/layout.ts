/**
 * The kernel's memory and the cells of its fused tables. kernel.wat reads these same constants.
 *
 * A cell says what one more unit of input does to the token in progress:
 *
 *      31        22 21                 6 5 4    3      2      1      0
 *     ┌────────────┬────────────────────┬───┬───────┬──────┬───────┬──────┐
 *     │    kind    │ next row's address │   │ EVENT │ STOP │ EMPTY │ KEEP │
 *     └────────────┴────────────────────┴───┴───────┴──────┴───────┴──────┘
 *
 * Rows are aligned to 64 bytes, so an address is the cell under a mask, with no shift.
 */

/** The token that ended goes to the caller. It is bit 0 so that it can be added to a count. */
export const KEEP = 1;
/** What goes to the caller is an inserted token, at the start of the skipped one that ended. */
export const EMPTY = 2;
/** The plain driver must take over at the start of the token. The next row is only a guess. */
export const STOP = 4;
/** A token ended before this unit, or the cell is a `STOP`. */
export const EVENT = 8;
export const ROW = 0x3fffc0;
export const ROW_ALIGNMENT = 64;
export const KIND_SHIFT = 22;
export const MAX_KINDS = 1024;

/**
 * The kernel reads one symbol, a byte, for each unit of input. ASCII stands for itself. Any other
 * character is the symbol of its class, then `SAME_CHARACTER` for each further unit.
 */
export const SAME_CHARACTER = 128;
/** Three of them, to follow a symbol in one 32-bit store. */
export const FILLER = (SAME_CHARACTER * 0x010101) << 8;
/** Left to the driver: invalid UTF-8, a class with no symbol, or a code point past the plane. */
export const UNREADABLE = 129;
export const MAX_SYMBOLS = 256;
/** Each table comes with a plane: the symbol of each code point below this one. */
export const PLANE_SIZE = 0x20000;

/** The units that a block's buffers have room for. */
const ROOM = 16384;
/** How many units are lexed at a time: few enough to stay in the cache. */
export const BLOCK = ROOM - 256;
/** Tokens that can wait for a flush. A block gives at most one for each unit. */
export const CAPACITY = 32 * ROOM;

// Addresses, in bytes. Lanes and SIMD read and write a little past the end of a block.
/** Two results of `collect`: where the token in progress starts, and the count of tokens. */
export const TOKEN_START = 0;
export const TOKEN_COUNT = 4;
/** Eight bytes of scratch for `collect`. */
export const NEXT_EVENTS = 8;
/** The block as UTF-8, which takes up to three bytes for a unit of a string. */
export const UTF8 = 64;
export const SYMBOLS = 3 * ROOM;
/** The cell that each unit led to. The one before the first is where the block sets out from. */
export const TRAIL = SYMBOLS + ROOM;
/** The rows of every lexer's fused table, as far as a cell can address. */
export const ROWS = TRAIL + 4 * ROOM;
export const ROWS_END = ROW + ROW_ALIGNMENT;
/** Every lexer's planes. A stale symbol past a block's end may read these, to no effect. */
export const PLANES = ROWS_END;
export const PLANES_END = PLANES + 32 * PLANE_SIZE;
export const STARTS = PLANES_END;
export const ENDS = STARTS + 4 * CAPACITY;
export const KINDS = ENDS + 4 * CAPACITY;
/** Pages that are never written take no memory. */
export const MEMORY_END = KINDS + 2 * CAPACITY;
export const PAGES = MEMORY_END / 65536;

/**
 * The loops that a kernel is made of, over one memory. `collect` relies on this invariant: after
 * each cell of the trail that is not a `STOP` comes the cell that it leads to on the next symbol.
 */
export interface Loops {
  readonly memory: ArrayBuffer;
  /**
   * Turns `written` bytes of UTF-8 into symbols, and gives 1 if any is not ASCII. If `bytes` is 1
   * the units are those bytes; if it is 0 they are a string's.
   */
  translate(written: number, plane: number, bytes: number): number;
  /**
   * Fills the trail in lanes, whose length it gives. The first sets out from `row`, and the others
   * from `guess`, so their seams are left to `repair`.
   */
  walk(length: number, row: number, guess: number): number;
  /** Rewrites the trail from `at` on, setting out from `row`, until it agrees with what is there. */
  repair(at: number, length: number, row: number): void;
  /**
   * Turns the trail's events from `at` on into tokens, and gives the place of the first `STOP`.
   * `base` is the block's offset in the text. Updates `TOKEN_START` and `TOKEN_COUNT`.
   */
  collect(at: number, base: number): number;
}
