/** The kernel's loops in WebAssembly, assembled from kernel.wat. */

import type { Loops } from "./layout.js";
import { WASM_BYTES } from "./wasm-bytes.js";

type Exports = Omit<Loops, "memory"> & { memory: WebAssembly.Memory };

/** `undefined` where WebAssembly is missing, forbidden by a content security policy, or has no SIMD. */
export function wasmLoops(): Loops | undefined {
  // Its memory is little-endian, and typed arrays on a big-endian host would misread it.
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) return undefined;
  try {
    const module = new WebAssembly.Module(new Uint8Array(WASM_BYTES));
    const exports = new WebAssembly.Instance(module).exports as Exports;
    return { ...exports, memory: exports.memory.buffer };
  } catch {
    return undefined;
  }
}
