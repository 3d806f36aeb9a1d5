/** jsonc-parser's scanner, driven to give columns or objects. It also decodes each string. */

import { createScanner } from "jsonc-parser";
import { closeColumns, type Columns, grow, newRoom, type Token } from "./hand-written/output.js";
import type { Library } from "./library.js";

/** By its `SyntaxKind`, a `const enum` that cannot be imported. */
export const JSONC_NAMES = "EOF { } [ ] , : null true false String Number".split(" ");
const END = 17;

export function jsoncColumns(text: string, into?: Columns): Columns {
  const scanner = createScanner(text, true);
  let room = into?.room ?? newRoom((text.length >> 3) + 16);
  let count = 0;
  for (let kind: number; (kind = scanner.scan()) !== END; count++) {
    const end = scanner.getPosition();
    if (count + 2 > room.kinds.length) room = grow(room, end, text.length);
    room.kinds[count] = kind;
    room.starts[count] = scanner.getTokenOffset();
    room.ends[count] = end;
  }
  return closeColumns(room, count, text.length);
}

/** `text` is the value that the scanner has made anyway, so nothing is sliced twice. */
function lex(text: string): Token[] {
  const scanner = createScanner(text, true);
  const tokens: Token[] = [];
  for (let kind: number; (kind = scanner.scan()) !== END;) {
    tokens.push({
      kind: JSONC_NAMES[kind],
      text: scanner.getTokenValue(),
      offset: scanner.getTokenOffset(),
      end: scanner.getPosition(),
      line: scanner.getTokenStartLine() + 1,
      column: scanner.getTokenStartCharacter() + 1,
    });
  }
  return tokens;
}

export const jsonc: Library = {
  name: "jsonc-parser",
  lex,
  check: (text) =>
    lex(text).map(({ kind, offset, end, line, column }) => ({ kind, offset, end, line, column })),
};
