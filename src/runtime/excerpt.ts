/** Shows a place in a text to a person, in a form that is safe to print on a terminal. */

import { CR, type Input, LF, originOf, slice, unitAt } from "./text.js";

/** How many units of a line are shown on each side of the place. */
const CONTEXT = 60;
const CUT = "…";

/** What can move the cursor, reorder a line or not be encoded. A tab is left as it is. */
const UNPRINTABLE = /(?!\t)[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_C}]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{EPres}]/u;

/** Escapes control characters as `\u001b`. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * The line at `offset`, and under it carets up to `end`. Control characters are escaped, and a long
 * line is cut round the carets.
 */
export function excerpt(input: Input, offset: number, end: number = offset): string {
  const origin = originOf(input);
  const place = Math.max(origin, Math.min(offset, input.length));
  const inLine = (at: number): boolean =>
    at >= origin && at < input.length && unitAt(input, at) !== LF && unitAt(input, at) !== CR;
  // Never cut inside a character, which has at most three units after its first.
  const shown = (cut: number, distance: number): boolean =>
    distance < CONTEXT || (distance < CONTEXT + 3 && continuesChar(input, cut));

  // The LF of a CRLF is still on the line that the CR ends.
  const caret = unitAt(input, place) === LF && unitAt(input, place - 1) === CR ? place - 1 : place;
  let from = caret;
  let to = caret;
  while (inLine(from - 1) && shown(from, caret - from)) from--;
  while (inLine(to) && shown(to, to - caret)) to++;
  const part = (start: number, stop: number): string => printable(slice(input, start, stop));

  const before = (inLine(from - 1) ? CUT : "") + part(from, caret);
  const after = part(caret, to) + (inLine(to) ? CUT : "");
  const marked = part(caret, Math.max(caret, Math.min(end, to)));
  return `${before}${after}\n${underline(before, " ")}${underline(marked, "^").replace(/^(?!\^)/, "^")}`;
}

function continuesChar(input: Input, at: number): boolean {
  const unit = unitAt(input, at);
  return typeof input === "string" ? unit >> 10 === 0x37 : unit >> 6 === 2;
}

/** As wide as `text` on a terminal. Tabs are copied, so they line up at any tab width. */
function underline(text: string, mark: string): string {
  return text.replace(/./gsu, (char) =>
    char === "\t" ? char : mark.repeat(ZERO_WIDTH.test(char) ? 0 : DOUBLE_WIDTH.test(char) ? 2 : 1),
  );
}
