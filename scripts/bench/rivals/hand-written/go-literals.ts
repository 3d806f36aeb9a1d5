/** The rarer tokens of the hand-written Go lexer, which its main loop calls out for. */

import { categoryOf, LETTER, OTHER } from "./go-tables.js";
import { DIGITS, unitTable } from "./output.js";

declare const BYTES: boolean;

/** As in go.ts. */
// prettier-ignore
const enum Kind { Error = 1, Ident, Int, Float, Imag, Rune, String }

/** The functions here give where a token ends, and leave its kind in this cell. */
export const found = new Uint8Array(1);

const SHORT_ESCAPE = unitTable("abfnrtv\\");
const STARTS_TOKEN = unitTable(`${DIGITS} \t\r\n"'\`+-*/%&|^<>=!~()[]{},;.:`);
const DIGIT_VALUE = new Uint8Array(0x10000).fill(16);
for (const digit of `${DIGITS}ABCDEFabcdef`) DIGIT_VALUE[digit.charCodeAt(0)] = parseInt(digit, 16);

function unitAt(source: string, i: number): number {
  return i < source.length ? source.charCodeAt(i) : 0;
}

function codePointAt(source: string, i: number): number {
  if (!BYTES) return source.codePointAt(i) ?? 0;
  const lead = source.charCodeAt(i);
  if (lead < 0x80) return lead;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let codePoint = lead & (0x7f >> length);
  for (let j = 1; j < length; j++) codePoint = (codePoint << 6) | (source.charCodeAt(i + j) & 63);
  return codePoint;
}

function widthOf(codePoint: number): number {
  if (!BYTES) return codePoint > 0xffff ? 2 : 1;
  return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

/** A name that is not all ASCII, from `i` on. */
export function nameEnd(source: string, i: number): number {
  while (i < source.length) {
    const codePoint = codePointAt(source, i);
    if (categoryOf(codePoint) === OTHER) break;
    i += widthOf(codePoint);
  }
  return i;
}

/** A name that starts outside ASCII, or else a run of characters that start no token. */
export function strangerEnd(source: string, start: number): number {
  let i = start;
  while (i < source.length && STARTS_TOKEN[source.charCodeAt(i)] === 0) {
    const codePoint = codePointAt(source, i);
    if (categoryOf(codePoint) === LETTER) break;
    i += widthOf(codePoint);
  }
  found[0] = i > start ? Kind.Error : Kind.Ident;
  return i > start ? i : nameEnd(source, start);
}

/** The length of the well-formed escape whose backslash is at `i`, or 0. */
function escapeLength(source: string, i: number, quote: number): number {
  const c = unitAt(source, i + 1);
  if (c === quote || SHORT_ESCAPE[c] === 1) return 2;
  const hexDigits = c === 120 ? 2 : c === 117 ? 4 : c === 85 ? 8 : 0; /* x u U */
  const base = hexDigits > 0 ? 16 : 8;
  const length = hexDigits > 0 ? hexDigits + 2 : 4;
  let value = 0;
  for (let j = hexDigits > 0 ? 2 : 1; j < length; j++) {
    const digit = DIGIT_VALUE[unitAt(source, i + j)];
    if (digit >= base) return 0;
    value = value * base + digit;
  }
  return value > (base === 8 ? 255 : 0x10ffff) || (value >= 0xd800 && value < 0xe000) ? 0 : length;
}

/** The rest of a string or rune, from `i` on. For a rune, `i` is just after the quote. */
export function quotedEnd(source: string, i: number, quote: number): number {
  const n = source.length;
  let characters = 0;
  let valid = true;
  for (let c; i < n && (c = source.charCodeAt(i)) !== 10; characters++) {
    if (c === quote) {
      const kind = quote === 34 ? Kind.String : characters === 1 ? Kind.Rune : Kind.Error;
      found[0] = valid ? kind : Kind.Error;
      return i + 1;
    }
    if (c !== 92 /* \ */) {
      i += c < 0x80 ? 1 : widthOf(codePointAt(source, i));
      continue;
    }
    const length = escapeLength(source, i, quote);
    if (length === 0) valid = false;
    i += length || 1;
  }
  found[0] = Kind.Error;
  return i;
}

/** Any number. It takes all that looks like one, and then says whether that is well formed. */
export function numberEnd(source: string, start: number): number {
  let i = start;
  let base = 10;
  const zero = source.charCodeAt(i) === 48;
  if (zero) {
    const prefix = unitAt(source, i + 1) | 32;
    base = prefix === 120 ? 16 : prefix === 111 ? 8 : prefix === 98 ? 2 : 10; /* x o b */
    if (base !== 10) i += 2;
  }

  // One loop takes the whole part, the fraction and the exponent.
  let radix = base === 16 ? 16 : 10;
  let largest = -1;
  let afterDigit = base !== 10;
  let valid = true;
  let point = false;
  let exponent = 0;
  let c: number;
  for (; ; i++) {
    c = unitAt(source, i);
    const digit = DIGIT_VALUE[c];
    if (digit < radix) {
      if (digit > largest) largest = digit;
      afterDigit = true;
      continue;
    }
    if (c === 95 /* _ */) {
      valid &&= afterDigit && DIGIT_VALUE[unitAt(source, i + 1)] < radix;
    } else if (c === 46 /* . */ && !point && exponent === 0) {
      point = true;
    } else if (exponent === 0 && ((c | 32) === 101 || (c | 32) === 112) /* e p */) {
      exponent = c | 32;
      valid &&= largest >= 0;
      largest = -1;
      radix = 10;
      c = unitAt(source, i + 1);
      if (c === 43 || c === 45 /* + - */) i++;
    } else {
      break;
    }
    afterDigit = false;
  }

  const float = point || exponent !== 0;
  const imaginary = c === 105; /* i */
  valid &&= largest >= 0;
  if (float) valid &&= base === 16 ? exponent === 112 : base === 10 && exponent !== 112;
  else valid &&= largest < (zero && base === 10 && !imaginary ? 8 : base);
  found[0] = !valid ? Kind.Error : imaginary ? Kind.Imag : float ? Kind.Float : Kind.Int;
  return imaginary ? i + 1 : i;
}

/** How many more bytes than UTF-16 units a span of a string has. Go's columns count bytes. */
export function extraBytes(source: string, from: number, to: number): number {
  let extra = 0;
  for (let i = from; i < to; i++) {
    const c = source.charCodeAt(i);
    if (c < 0x80) continue;
    extra += c < 0x800 ? 1 : 2;
    if (codePointAt(source, i) > 0xffff) i++;
  }
  return extra;
}
