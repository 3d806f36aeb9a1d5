import { expect, test } from "vitest";
import { readSpec } from "../../src/syntax/read-spec.js";
import { faultsOf } from "./support.js";

function lines(count: number, line: (i: number) => string) {
  return Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");
}

const nest = (open: string, inner: string, close: string) =>
  open.repeat(20_000) + inner + close.repeat(20_000);
const chain = (count: number, body: (name: string) => string) =>
  `token A = f${count}\ndefine f0 = "a"\n${lines(count, (i) => `define f${i + 1} = ${body(`f${i}`)}`)}`;

const NESTING = "passes the limit of 200 levels of nesting";
const PATTERN =
  "passes the limit of 100,000 elements in a pattern, with fragments and repeats written out";
const WHOLE = "passes the limit of 2,000,000 elements in a spec, with everything written out";
const ASSERTIONS = "passes the limit of 64 assertions or combinations of them";

test.each([
  ["length", "#".repeat(1_000_001), "the spec passes the limit of 1,000,000 characters"],
  ["groups", `token A = ${nest("(", '"a"', ")")}`, `rule A ${NESTING}`],
  ["regex groups", `token A = /${nest("(?:", "a", ")")}/`, `rule A ${NESTING}`],
  ["unclosed regex groups", `token A = /${nest("(", "a", "")}/`, `rule A ${NESTING}`],
  ["classes", `token A = /${nest("[", "a", "]")}/v`, `rule A ${NESTING}`],
  ["nested fragments", chain(5000, (name) => `${name}+`), `fragment f200 ${NESTING}`],
  ["doubling fragments", chain(60, (name) => `${name} ${name}`), `fragment f16 ${PATTERN}`],
  [
    "a regex",
    `token A = /${"a".repeat(100_001)}/`,
    "rule A passes the limit of 100,000 characters in a regex",
  ],
  ["a count", 'token A = "a"{1001}', "rule A passes the limit of 1,000 for a repeat count"],
  [
    "a huge count",
    `token A = /a{1,${"9".repeat(400)}}/`,
    "rule A passes the limit of 1,000 for a repeat count",
  ],
  ["nested counts", "token A = /((a{1000}){1000}){1000}/", `rule A ${PATTERN}`],
  ["a lookahead", "token A = /a(?=(a{1000}){1000})/", `rule A ${PATTERN}`],
  ["many large rules", lines(30, (i) => `token R${i} = /(a{999}){99}/`), `rule R20 ${WHOLE}`],
  ["a split at \\b", `token A = /.${".?".repeat(5000)}\\b/`, `rule A ${WHOLE}`],
  [
    "lookaheads",
    `token A = /a${lines(65, (i) => `(?!${i})`).replaceAll("\n", "")}/`,
    `rule A ${ASSERTIONS}`,
  ],
  [
    "their combinations",
    `token A = /a${lines(30, (i) => `((?!${i}))?`).replaceAll("\n", "")}/`,
    `rule A ${ASSERTIONS}`,
  ],
  [
    "kinds",
    `symbols =\n${lines(30_000, (i) => ` "${i}"`)}`,
    'rule "29998" passes the limit of 30,000 kinds',
  ],
  ["modes", lines(250, (i) => `mode m${i} {\n}`), "mode m249 passes the limit of 250 modes"],
])("too much: %s", (_, spec, message) => {
  expect(readSpec(spec).faults.map((fault) => fault.message)).toEqual([message]);
});

test.each([
  ["a chain of fragments", chain(10_000, (name) => name)],
  [
    "a chain of groups",
    `token g0 = "a"\n${lines(10_000, (i) => `group g${10_000 - i} = g${9_999 - i}`)}`,
  ],
  ["a chain of subtractions", `token A = /[\\w${"--a".repeat(20_000)}]/v`],
  ["a long choice", `token A = "a"\n${lines(10_000, (i) => ` | "${i}"`)}`],
  ["one group name many times", `token A = /${"(?<a>a)|".repeat(10_000)}b/`],
  ["the largest count", "token A = /a{1000}/"],
])("long but flat: %s", (_, spec) => {
  expect(faultsOf(spec)).toEqual([]);
});

test("faults stop at a thousand", () => {
  const faults = faultsOf(lines(5000, () => "?"));
  expect(faults).toHaveLength(1001);
  expect(faults.at(-1)).toBe("too-many-faults ?");
});

test("warnings alone never fail a spec", () => {
  const { grammar, faults } = readSpec(
    `token A = "a"\n${lines(2000, (i) => `define f${i} = "a"`)}`,
  );
  expect(grammar?.modes[0].rules).toHaveLength(1);
  expect(new Set(faults.map(({ code }) => code))).toEqual(new Set(["unused-fragment"]));
});
