/**
 * A quicker way to symbols, above all for text that is far from ASCII. It comes with `scan`: a
 * bundle of `Lex` alone does without, since objects take most of its time.
 */

import { FIRST_NON_ASCII } from "../text.js";
import { type Loops, PLANE_SIZE, SAME_CHARACTER, SYMBOLS, UNREADABLE } from "./layout.js";
import { plainTranslator, type Translate, type Translator, writeUtf8 } from "./translate.js";
import { UTF8_BYTES } from "./utf8-bytes.js";

/** The exports of utf8.wat. Each gives 0 if the `written` bytes at `UTF8` are all ASCII. */
interface Decoder {
  /** Writes a symbol for each byte. */
  fromBytes(written: number, plane: number): number;
  /** Writes a symbol for each unit of the string that the bytes encode. */
  fromString(written: number, plane: number): number;
}

/** A string is read a unit at a time while at least one unit in this many is not ASCII. */
const DENSE = 12;
/** How far apart the units are that decide it. */
const SAMPLE_STRIDE = 251;

const decoders = /* @__PURE__ */ new WeakMap<Loops, Decoder>();

export const fastTranslator: Translator = (loops, plane) => {
  const { memory } = loops;
  const bytes = new Uint8Array(memory.buffer);
  const viaUtf8 = "grow" in memory ? simdTranslator(loops, plane) : plainTranslator(loops, plane);
  const symbols = bytes.subarray(SYMBOLS);
  const symbolOf = bytes.subarray(plane, plane + PLANE_SIZE);
  let wasAscii = true;
  return (text, base, length) => {
    if (!wasAscii && typeof text === "string" && isDense(text, base, length)) {
      readUnits(text, base, length, symbolOf, symbols);
      return false;
    }
    return (wasAscii = viaUtf8(text, base, length));
  };
};

function simdTranslator(loops: Loops, plane: number): Translate {
  const { memory } = loops;
  let decoder = decoders.get(loops);
  if (!decoder) {
    const module = new WebAssembly.Module(new Uint8Array(UTF8_BYTES));
    const { exports } = new WebAssembly.Instance(module, { kernel: { memory } } as never);
    decoders.set(loops, (decoder = exports as unknown as Decoder));
  }
  const { fromBytes, fromString } = decoder;
  const bytes = new Uint8Array(memory.buffer);
  return (text, base, length) => {
    const written = writeUtf8(bytes, text, base, length);
    return !(written === length ? fromBytes(written, plane) : fromString(written, plane));
  };
}

function isDense(text: string, base: number, length: number): boolean {
  let wide = 0;
  for (let at = 0; at < length; at += SAMPLE_STRIDE) {
    if (text.charCodeAt(base + at) >= FIRST_NON_ASCII) wide++;
  }
  return wide * DENSE * SAMPLE_STRIDE > length;
}

/** Encoding mispredicts a branch at every change of script. This has none until a surrogate. */
function readUnits(
  text: string,
  base: number,
  length: number,
  plane: Uint8Array,
  symbols: Uint8Array,
): void {
  for (let at = 0; at < length; at++) {
    const symbol = (symbols[at] = plane[text.charCodeAt(base + at)]);
    if (symbol !== UNREADABLE || at + 1 === length) continue;
    const point = text.codePointAt(base + at) as number;
    if (point > 0xffff && point < PLANE_SIZE) {
      symbols[at] = plane[point];
      symbols[++at] = SAME_CHARACTER;
    }
  }
}
