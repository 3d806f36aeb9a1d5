/** Tokens on their way from the driver or the kernel to whoever asked for them. */

/** A token is three numbers, one in each column. */
export interface Columns {
  readonly kinds: Uint16Array;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
}

export const BYTES_PER_TOKEN = 10;

/** Lays out `starts`, `ends` and `kinds`, in that order, from `offset` in one buffer. */
export function columnsIn(buffer: ArrayBuffer, offset: number, capacity: number): Columns {
  return {
    kinds: new Uint16Array(buffer, offset + 8 * capacity, capacity),
    starts: new Uint32Array(buffer, offset, capacity),
    ends: new Uint32Array(buffer, offset + 4 * capacity, capacity),
  };
}

export function newColumns(capacity: number): Columns {
  return columnsIn(new ArrayBuffer(capacity * BYTES_PER_TOKEN), 0, capacity);
}

/** A view of the first `count` tokens. */
export function firstOf(columns: Columns, count: number): Columns {
  const { kinds, starts, ends } = columns;
  if (count === kinds.length) return columns;
  return {
    kinds: kinds.subarray(0, count),
    starts: starts.subarray(0, count),
    ends: ends.subarray(0, count),
  };
}

export function copyColumns(from: Columns, count: number, to: Columns, index: number): void {
  const { kinds, starts, ends } = firstOf(from, count);
  to.kinds.set(kinds, index);
  to.starts.set(starts, index);
  to.ends.set(ends, index);
}

/**
 * Takes the first `count` tokens of `columns`, with the messages of the errors among them, in
 * order. The columns are shared by all lexers: a sink copies what it wants, and runs no user code.
 */
export type Sink = (columns: Columns, count: number, messages: readonly string[]) => void;
