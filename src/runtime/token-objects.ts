/** Makes token objects from columns. This costs more than lexing, so it does no more than it must. */

import type { Columns } from "./batch.js";
import { ERROR } from "./format.js";
import type { Locator } from "./locator.js";
import type { Machine } from "./machine.js";
import { type Input, slice } from "./text.js";
import type { Token } from "./token.js";

/** `base` is the offset of `text` in the whole input. */
export function tokenObjects(
  { kinds: names, literal }: Machine,
  text: Input,
  locator: Locator,
  { kinds, starts, ends }: Columns,
  count: number,
  messages: readonly string[],
  base = 0,
): Token[] {
  const tokens = new Array<Token>(count);
  for (let i = 0; i < count; i++) {
    const id = kinds[i];
    const start = starts[i];
    const end = ends[i];
    const kind = names[id];
    const column = locator.moveTo(start);
    tokens[i] = {
      kind,
      // A symbol's or keyword's text is its kind's name, which needs no new string.
      text: literal[id] === 1 && start < end ? kind : slice(text, start, end),
      offset: base + start,
      end: base + end,
      line: locator.line,
      column,
    };
  }
  let index = -1;
  for (const message of messages) {
    index = kinds.indexOf(ERROR, index + 1);
    tokens[index].message = message;
  }
  return tokens;
}
