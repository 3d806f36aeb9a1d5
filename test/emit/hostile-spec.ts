/** A spec whose names would break out of code, a comment, a page or a graph if they could. */

export const HOSTILE_NAMES = [
  "__proto__",
  "constructor",
  "*/",
  "`${x}`",
  "</script>",
  "<!--",
  "\u2028",
  "\ud800",
  '"];evil[label="',
  "\\N",
  "&amp;",
  "a\nb\0",
];

const quoted = HOSTILE_NAMES.map((name) => JSON.stringify(name));

export const HOSTILE_SPEC = `
symbols = ${quoted.slice(2).join(" ")}
token Word = /[_a-z]+/
keywords Word = __proto__ constructor
skip Space = " "
error ${JSON.stringify(HOSTILE_NAMES.join(""))} = "?" -> push __proto__
group toString = Word
mode __proto__ {
  token valueOf = "!" -> pop
}
`;
