/** Tokens on their way from the driver or the kernel to whoever asked for them. */

/** A token is three numbers, one in each column. */
export interface Columns {
  readonly kinds: Uint16Array;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
}

const BYTES_PER_TOKEN = 10;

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

/**
 * Takes the first `count` tokens of `columns`, with the messages of the errors among them, in
 * order. The columns are shared by all lexers: a sink copies what it wants, and runs no user code.
 */
export type Sink = (columns: Columns, count: number, messages: readonly string[]) => void;
