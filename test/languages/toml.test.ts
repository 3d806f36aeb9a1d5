import { expect, test } from "vitest";
import * as toml from "../../src/generated/toml.js";
import { viewsOf, words } from "./views.js";

const { tokens, places, errors, group } = viewsOf(toml);

test("positions, with line ends as tokens", () => {
  expect(places("[a] # b\r\nc = 1\n")).toEqual([
    "[ 0:1:1",
    "BareKey‹a› 1:1:2",
    "] 2:1:3",
    "Newline‹\r\n› 7:1:8",
    "BareKey‹c› 9:2:1",
    "= 11:2:3",
    "Integer‹1› 13:2:5",
    "Newline‹\n› 14:2:6",
    "EOF‹› 15:3:1",
  ]);
});

test.each([
  ["Integer", ["0", "-0", "+1_000", "0xdead_BEEF", "0o17", "0b1_0"]],
  ["Float", ["1.5", "-0.0", "1e06", "1_0.0_1E-2", "inf", "-nan"]],
  ["OffsetDateTime", ["2001-02-03T04:05:06Z", "2001-02-03 04:05-07:00", "2001-02-03t04:05:60.5z"]],
  ["LocalDateTime", ["2001-02-03T04:05:06.7", "2001-02-03 04:05"]],
  ["LocalDate", ["2001-12-31"]],
  ["LocalTime", ["23:59:59", "00:00"]],
  ["BasicString", ['""', '"\\e\\x41\\u00e9\\U0001F600\\"\t"']],
  ["LiteralString", ["''", "'\\'"]],
  ["MultilineBasicString", ['""""""', '"""a""b\r\n\\ \n c"""', '"""a""""', '"""""a"""""']],
  ["MultilineLiteralString", ["''''''", "'''a\n\\'''", "'''a'''''"]],
])("%s values", (kind, values) => {
  for (const value of values)
    expect(tokens(`k = ${value} # c`)).toBe(`BareKey‹k› = ${kind}‹${value}›`);
});

test.each([
  ["1.2=1.2", "BareKey‹1› . BareKey‹2› = Float‹1.2›"],
  ["true=true\nfalse=false", "BareKey‹true› = true Newline‹\n› BareKey‹false› = false"],
  ["2001-02-03=2001-02-03", "BareKey‹2001-02-03› = LocalDate‹2001-02-03›"],
  ["[[a.'b']]", "[[ BareKey‹a› . LiteralString‹'b'› ]]"],
  [
    "a=[[1],\n[2]]\n3",
    "BareKey‹a› = [ [ Integer‹1› ] , Newline‹\n› [ Integer‹2› ] ] Newline‹\n› BareKey‹3›",
  ],
  [
    "a={1=[{2=3},4],\n5={},}",
    "BareKey‹a› = { BareKey‹1› = [ { BareKey‹2› = Integer‹3› } , Integer‹4› ] , Newline‹\n› BareKey‹5› = { } , }",
  ],
  ['a="b\n1=2', 'BareKey‹a› = Error‹"b› Newline‹\n› BareKey‹1› = Integer‹2›'],
])("keys and values: %j", (input, expected) => expect(tokens(input)).toBe(expected));

test.each([
  ...['"\\q"', '"\\uD800"', '"\x01"', '"""\\ a"""'].map((value) => [value, "bad escape"]),
  ["'\x7F'", "control character"],
  ["# \0", "control character"],
  ["'a", "same line"],
  ['"""a\nb""', "three quotes"],
  ...["2001-13-01", "24:00", "2001-02-03T04"].map((value) => [value, "malformed date"]),
  ...["01", "1_", "1.", ".5", "+0x1", "0b2", "1e"].map((value) => [value, "malformed number"]),
  ["True", "unknown word"],
])("the value %j is one error: %s", (value, message) => {
  expect(errors(`k = ${value}`)).toEqual([[value, expect.stringContaining(message)]]);
});

test("groups", () => {
  expect(group("keyPart")).toEqual(words("BareKey BasicString LiteralString"));
  expect(group("dateTime")).toEqual(words("OffsetDateTime LocalDateTime LocalDate LocalTime"));
});
