/**
 * The kernel's memory and the cells of its fused tables. The .wat files read these same constants.
 *
 * A cell says what one more unit of input does to the token in progress:
 *
 *      31        22 21                 6   5     4      3      2      1      0
 *     ┌────────────┬────────────────────┬─────┬──────┬───────┬──────┬───────┬──────┐
 *     │    kind    │ next row's address │ POP │ PUSH │ EVENT │ STOP │ EMPTY │ KEEP │
 *     └────────────┴────────────────────┴─────┴──────┴───────┴──────┴───────┴──────┘
 *
 * Rows are aligned to 64 bytes, so an address is the cell under a mask, with no shift. The 16 bits
 * that are left without it, kind and flags, are the cell's outcome.
 */

/** The token that ended goes to the caller. It is bit 0 so that it can be added to a count. */
export const KEEP = 1;
/** What goes to the caller is an inserted token, at the start of the skipped one that ended. */
export const EMPTY = 2;
/** The plain driver must take over at the start of the token. The next row is only a guess. */
export const STOP = 4;
/** A token ended before this unit, or the cell is a `STOP`. */
export const EVENT = 8;
/** On a `STOP`: nothing is amiss but the mode stack, so the kernel may go on once that is changed. */
export const PUSH = 16;
export const POP = 32;
export const ROW = 0x3fffc0;
export const ROW_ALIGNMENT = 64;
export const KIND_SHIFT = 22;
export const MAX_KINDS = 1024;

/**
 * The kernel reads one symbol, a byte, for each unit of input. ASCII stands for itself. Any other
 * character is the symbol of its class, then `SAME_CHARACTER` for each further unit.
 */
export const SAME_CHARACTER = 128;
/** Left to the driver: invalid UTF-8, a class with no symbol, or a code point past the plane. */
export const UNREADABLE = 129;
export const MAX_SYMBOLS = 256;
/** Each table comes with a plane: the symbol of each code point below this one. */
export const PLANE_SIZE = 0x20000;

/** The units that a block's buffers have room for. */
const ROOM = 16384;
/** How many units are lexed at a time: few enough to stay in the cache. */
export const BLOCK = ROOM - 256;
/** The room for tokens that wait for a flush. A block gives at most one for each unit. */
export const CAPACITY = 32 * ROOM;
/** How many may wait, since `collect` writes eight at a time. */
export const MAX_BATCH = CAPACITY - 8;

// Addresses, in bytes. Lanes and SIMD read and write a little past the end of a block.
/** A copy of a block that is not ASCII. UTF-8 takes up to three bytes for a unit of a string. */
export const UTF8 = 64;
/** The block comes here as UTF-8, since ASCII is its own symbols. */
export const SYMBOLS = 3 * ROOM;
/** The cell that each unit led to. The one before the first is where the block sets out from. */
export const TRAIL = SYMBOLS + 3 * ROOM;
/** In 16 bits: where in the block the first token starts, then the place of each event. */
export const BOUNDS = TRAIL + 4 * ROOM;
/** In 16 bits: the outcome of each event. */
export const OUTCOMES = BOUNDS + 2 * ROOM;
/** For each mask of eight bits: the swizzle that packs those 16-bit lanes at the front. */
export const PACKINGS = OUTCOMES + 2 * ROOM;
/** The rows of every lexer's fused table, as far as a cell can address. */
export const ROWS = PACKINGS + 256 * 16;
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
 * The loops that a kernel is made of, over one memory. `gather` relies on this invariant: after
 * each cell of the trail that is not a `STOP` comes the cell that it leads to on the next symbol.
 */
export interface Loops {
  /** A `WebAssembly.Memory`, if it has `grow`. Users' types may not know that name. */
  readonly memory: { readonly buffer: ArrayBuffer; readonly grow?: unknown };
  /**
   * Fills the trail in lanes, whose length it gives. The first sets out from `row`, and the others
   * from `guess`, so their seams are left to `repair`.
   */
  walk(length: number, row: number, guess: number): number;
  /** Rewrites the trail from `at` on, setting out from `row`, until it agrees with what is there. */
  repair(at: number, length: number, row: number): void;
  /**
   * Lists the trail's events from `at` on, after the `events` that are listed, and gives how many
   * come before the first `STOP`. That one's place is the last bound.
   */
  gather(at: number, events: number): number;
  /**
   * Turns the listed events into tokens, after the `count` that wait, and gives the new count.
   * `base` is the block's offset in the text.
   */
  collect(events: number, count: number, base: number): number;
}
