import { expect, test } from "vitest";
import * as tiny from "../../src/generated/tiny.js";
import { viewsOf, words } from "./views.js";

const { tokens, places, keywords } = viewsOf(tiny);

test("positions start at 1", () => {
  expect(places("let x1 =\r\n\t42; // done")).toEqual([
    "let 0:1:1",
    "Ident‹x1› 4:1:5",
    "= 7:1:8",
    "Number‹42› 11:2:2",
    "; 13:2:4",
    "EOF‹› 22:2:13",
  ]);
});

test.each([
  ["letter if_ fn", "Ident‹letter› Ident‹if_› fn"],
  ["a<=b===!c", "Ident‹a› <= Ident‹b› == = ! Ident‹c›"],
  ["1.5x", "Number‹1› . Number‹5› Ident‹x›"],
  ["a @# b", "Ident‹a› Error‹@#› Ident‹b›"],
])("%j", (input, expected) => expect(tokens(input)).toBe(expected));

test("keywords", () => expect(keywords()).toEqual(words("let fn if else return")));
