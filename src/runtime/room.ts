/** The memory behind a `TokenList`: three columns in one buffer, with kinds as narrow as they go. */

export interface Room {
  readonly kinds: Uint8Array | Uint16Array;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
}

export type KindArray = typeof Uint8Array | typeof Uint16Array;

export function newRoom(Kinds: KindArray, capacity: number): Room {
  const buffer = new ArrayBuffer((8 + Kinds.BYTES_PER_ELEMENT) * capacity);
  return {
    kinds: new Kinds(buffer, 8 * capacity, capacity),
    starts: new Uint32Array(buffer, 0, capacity),
    ends: new Uint32Array(buffer, 4 * capacity, capacity),
  };
}

/** A view of the first `count` tokens. */
export function firstOf(room: Room, count: number): Room {
  const { kinds, starts, ends } = room;
  if (count === kinds.length) return room;
  return {
    kinds: kinds.subarray(0, count),
    starts: starts.subarray(0, count),
    ends: ends.subarray(0, count),
  };
}

export function copyTokens(from: Room, count: number, to: Room, index: number): void {
  const { kinds, starts, ends } = firstOf(from, count);
  to.kinds.set(kinds, index);
  to.starts.set(starts, index);
  to.ends.set(ends, index);
}
