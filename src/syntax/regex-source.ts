/**
 * A regex's text, made ready for a strict parser: escaped punctuation, most of which the flag `u`
 * forbids, becomes `\u{…}`. Places in the new text lead back to the spec.
 */

import type { Span } from "./grammar.js";

export class RegexSource {
  readonly text: string = "";
  /** The deepest nesting of groups and classes, known before a recursive parser meets it. */
  readonly depth: number = 0;
  /** By offset in `text`: the offset in what was written. */
  private readonly origins: number[] = [];

  constructor(
    private readonly original: string,
    private readonly offset: number,
    classesNest: boolean,
  ) {
    let groups = 0;
    let classes = 0;
    for (const { 0: piece, 1: escaped, index } of original.matchAll(/\\([^A-Za-z0-9])|\\?[^]/gu)) {
      if (piece === "[" && (classesNest || classes === 0)) classes++;
      else if (piece === "]" && classes > 0) classes--;
      else if (piece === "(" && classes === 0) groups++;
      else if (piece === ")" && classes === 0 && groups > 0) groups--;
      this.depth = Math.max(this.depth, groups + classes);

      const strict = escaped ? `\\u{${escaped.codePointAt(0)?.toString(16)}}` : piece;
      this.text += strict;
      for (let i = 0; i < strict.length; i++) this.origins.push(index);
    }
    this.origins.push(original.length);
  }

  /** Where a range of `text` is in the spec. */
  spanOf({ start, end }: Span): Span {
    return { start: this.offset + this.origins[start], end: this.offset + this.origins[end] };
  }

  /** A range of `text`, as it was written. */
  written({ start, end }: Span): string {
    return this.original.slice(this.origins[start], this.origins[end]);
  }
}
