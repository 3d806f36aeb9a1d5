/** An input as characters with their offsets, lines and columns, found the slow way. */

import type { SpecModel } from "./spec-model.js";

export interface Characters {
  /** One code point each, without a leading byte-order mark. */
  chars: string[];
  invalid: boolean[];
  /** For each character, and for the end. */
  places: { offset: number; line: number; column: number }[];
}

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const encoder = new TextEncoder();

export function charactersOf(input: string | Uint8Array, layout: SpecModel): Characters {
  const all =
    typeof input === "string"
      ? Array.from(input, (char) => ({ char, units: char.length, bytes: sizeOf(char), bad: false }))
      : decode(input);
  const mark = all[0]?.char === "\ufeff" ? all.shift() : undefined;
  const places = [{ offset: mark?.units ?? 0, line: 1, column: Number(layout.firstColumn) }];
  all.forEach(({ char, units, bytes }, index) => {
    const { offset, line, column } = places[index];
    const loneCr = char === "\r" && all[index + 1]?.char !== "\n";
    const width = { utf16: char.length, codepoint: 1, byte: bytes }[layout.columns];
    places.push(
      char === "\n" || (loneCr && layout.newline === "any")
        ? { offset: offset + units, line: line + 1, column: layout.firstColumn }
        : { offset: offset + units, line, column: column + width },
    );
  });
  return { chars: all.map(({ char }) => char), invalid: all.map(({ bad }) => bad), places };
}

/** A character is the most bytes that `TextDecoder` turns into one code point. */
function decode(input: Uint8Array) {
  const characters = [];
  for (let at = 0; at < input.length;) {
    const read = (bytes: number) => decoder.decode(input.subarray(at, at + bytes));
    let bytes = Math.min(4, input.length - at);
    while (Array.from(read(bytes)).length > 1) bytes--;
    const char = read(bytes);
    const bad = encoder.encode(char).join() !== input.subarray(at, at + bytes).join();
    characters.push({ char, units: bytes, bytes, bad });
    at += bytes;
  }
  return characters;
}

function sizeOf(char: string): number {
  return encoder.encode(char).length;
}
