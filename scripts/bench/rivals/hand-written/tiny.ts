/**
 * spec/tiny.lex by hand, written to win. It never reads past the end, since one such `charCodeAt`
 * makes V8 stop inlining it. Each `| 0` keeps an offset unboxed.
 */

import {
  closeColumns,
  closeTokens,
  type Columns,
  DIGITS,
  fail,
  grow,
  LETTERS,
  newRoom,
  NO_ROOM,
  openInput,
  type Room,
  type Token,
  unitTable,
} from "./output.js";

declare const OBJECTS: boolean;

// prettier-ignore
const enum Kind {
  EOF, Error, Ident, Number, Let, Fn, If, Else, Return,
  // Each of these is followed by its form with `=`.
  Assign, Equal, Not, Unequal, Less, AtMost, Greater, AtLeast,
  Slash, FirstLoneSymbol,
}
export const NAMES =
  "EOF Error Ident Number let fn if else return = == ! != < <= > >= / + - * ( ) { } , ; .".split(
    " ",
  );

const WORD = unitTable(LETTERS + DIGITS);
const STARTS_TOKEN = unitTable(`${LETTERS}${DIGITS} \t\r\n=!<>/+-*(){},;.`);

/** By character: the kind of the symbol that is that character and never more. */
const LONE_SYMBOL = new Uint8Array(0x10000);
for (let kind = Kind.FirstLoneSymbol; kind < NAMES.length; kind++) {
  LONE_SYMBOL[NAMES[kind].charCodeAt(0)] = kind;
}

/** The first letter is a perfect hash of the keywords. */
const KEYWORD = new Uint8Array(128);
const KEYWORD_LENGTH = new Uint8Array(128);
const KEYWORD_TEXT = new Uint8Array(8 * (Kind.Return + 1));
for (let kind = Kind.Let; kind <= Kind.Return; kind++) {
  const word = Buffer.from(NAMES[kind]);
  KEYWORD[word[0]] = kind;
  KEYWORD_LENGTH[word[0]] = word.length;
  KEYWORD_TEXT.set(word, 8 * kind);
}

export function lex(source: string, into?: Columns): Columns | Token[] {
  const room = OBJECTS ? NO_ROOM : (into?.room ?? newRoom((source.length >> 2) + 16));
  return lexFrom(source, openInput(source), room, 0);
}

/** Calls itself to go on in a larger room: columns that never change make the loop faster. */
function lexFrom(source: string, i: number, room: Room, count: number): Columns | Token[] {
  const n = source.length | 0;
  const tokens = new Array<Token>(OBJECTS ? (n >> 2) + 1 : 0);
  const { kinds, starts, ends } = room;
  const full = (kinds.length - 2) | 0;
  i |= 0;
  count |= 0;
  let line = 1;
  let lineStart = i;

  while (i < n) {
    const start = i;
    let c = source.charCodeAt(i++);
    if (c === 32) continue;
    let kind: Kind = LONE_SYMBOL[c];
    if (kind !== Kind.EOF) {
      // The table has said all there is to say.
    } else if (c > 57 /* 9 */ && WORD[c] === 1) {
      while (i < n && WORD[source.charCodeAt(i)] === 1) i++;
      kind = Kind.Ident;
      if (KEYWORD_LENGTH[c] === i - start) {
        const text = 8 * KEYWORD[c] - start;
        let j = start + 1;
        while (j < i && source.charCodeAt(j) === KEYWORD_TEXT[text + j]) j++;
        if (j === i) kind = KEYWORD[c];
      }
    } else {
      // prettier-ignore
      switch (c) {
        case 10:
          if (OBJECTS) { line++; lineStart = i; }
          while (i < n && source.charCodeAt(i) === 32) i++;
          continue;
        case 13:
          if (OBJECTS && (i === n || source.charCodeAt(i) !== 10)) { line++; lineStart = i; }
          continue;
        case 9: continue;
        case 48: case 49: case 50: case 51: case 52: case 53: case 54: case 55: case 56: case 57:
          while (i < n && (source.charCodeAt(i) - 48) >>> 0 < 10) i++;
          kind = Kind.Number;
          break;
        case 47: // `/`
          kind = Kind.Slash;
          if (i === n || source.charCodeAt(i) !== 47) break;
          while (i < n && ((c = source.charCodeAt(i)) > 13 || (c !== 10 && c !== 13))) i++;
          continue;
        case 61: case 33: case 60: case 62: // = ! < >
          kind = c === 61 ? Kind.Assign : c === 33 ? Kind.Not : c === 60 ? Kind.Less : Kind.Greater;
          if (i < n && source.charCodeAt(i) === 61) { kind++; i++; }
          break;
        default:
          while (i < n && STARTS_TOKEN[source.charCodeAt(i)] === 0) i++;
          kind = Kind.Error;
          if (OBJECTS) fail(line, start - lineStart + 1);
      }
    }

    if (OBJECTS) {
      const name = NAMES[kind];
      const text = kind > Kind.Number ? name : source.slice(start, i);
      const column = start - lineStart + 1;
      tokens[count++] = { kind: name, text, offset: start, end: i, line, column };
    } else {
      kinds[count] = kind;
      starts[count] = start;
      ends[count++] = i;
      if (count >= full) return lexFrom(source, i, grow(room, i, n), count);
    }
  }
  return OBJECTS
    ? closeTokens(tokens, count, n, line, n - lineStart + 1)
    : closeColumns(room, count, n);
}
