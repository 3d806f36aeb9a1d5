/**
 * A quicker way to symbols, above all for text that is far from ASCII. It comes with `scan`: a
 * bundle of `Lex` alone does without, since objects take most of its time.
 */

import { type Loops, SYMBOLS, UTF8 } from "./layout.js";
import { plainTranslator, type Translator, writeUtf8 } from "./translate.js";
import { UTF8_BYTES } from "./utf8-bytes.js";

/** The exports of utf8.wat, over the `written` bytes at `SYMBOLS`. */
interface Decoder {
  /** How far ASCII goes on from `at`, in steps of 64, in the bytes at the address `text`. */
  pastAscii(text: number, at: number, written: number): number;
  /** Turns each byte into a symbol. It needs a copy of them at `UTF8`, as does `squeeze`. */
  decode(written: number, plane: number): void;
  /** Cuts each character's symbols down to its units in a string. */
  squeeze(written: number): void;
}

/** How many zeros follow a block, for wide reads to find. */
const PADDING = 64;

const decoders = /* @__PURE__ */ new WeakMap<Loops, Decoder>();

export const simdTranslator: Translator = (loops, plane) => {
  if (!loops.memory.grow) return plainTranslator(loops, plane);
  const memory = loops.memory as WebAssembly.Memory;
  let decoder = decoders.get(loops);
  if (!decoder) {
    const module = new WebAssembly.Module(new Uint8Array(UTF8_BYTES));
    const { exports } = new WebAssembly.Instance(module, { kernel: { memory } });
    decoders.set(loops, (decoder = exports as unknown as Decoder));
  }
  const { pastAscii, decode, squeeze } = decoder;
  const bytes = new Uint8Array(memory.buffer);
  const symbols = bytes.subarray(SYMBOLS);

  return (text, base, length) => {
    const written = writeUtf8(symbols, text, base, length);
    if (typeof text === "string" && written === length) return true;
    symbols.fill(0, written, written + PADDING);
    if (pastAscii(SYMBOLS, 0, written) >= written) return true;
    bytes.copyWithin(UTF8, SYMBOLS, SYMBOLS + written + PADDING);
    decode(written, plane);
    if (written > length) squeeze(written);
    return false;
  };
};
