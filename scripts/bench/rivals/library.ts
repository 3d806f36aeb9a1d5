/** A lexer from another package, as the benchmark sees it. */

import type { Seen } from "../agreement.js";

export interface Library {
  name: string;
  /** What is timed: an array of the library's own tokens, without skipped ones. */
  lex(text: string): unknown[];
  /** The same tokens in denselex's terms, for the check. No `EOF`, and none inserted. */
  check(text: string): Seen[];
}
