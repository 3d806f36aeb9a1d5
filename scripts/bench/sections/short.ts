/** Forty characters: what a call costs before there is any text to speak of. */

import { checkTokens } from "../agreement.js";
import { HAND, SCAN, speedUp } from "../columns.js";
import { regexLibraries } from "../contest.js";
import { asIfRead } from "../corpus.js";
import { forLibraries, LEX } from "../objects.js";
import { allowPretenuring } from "../memory.js";
import { loadAll } from "../product.js";
import { emptyReport, formatRatio, type Report } from "../report.js";
import { loadHandWritten } from "../rivals/hand-written/load.js";
import type { Settings } from "../settings.js";
import { overEach, race, withSpread } from "../timing.js";

const LINES = [
  ["tiny", "let total = price * (count + 12) - rest;"],
  ["json", '{"id": 1207, "tags": ["a"], "ok": false}'],
  ["go", 'if err := load("a.txt", 64); err != nil{'],
] as const;
const CALLS = 1000;

export async function measure(settings: Settings): Promise<Report> {
  const report = emptyReport();
  allowPretenuring(false);
  const all = await loadAll();
  const rows: string[][] = [];
  for (const [language, line] of LINES) {
    const ours = all[language];
    const hand = await loadHandWritten(language);
    const libraries = regexLibraries(language);
    checkTokens(HAND, ours.Lex(line), hand.objects(line));
    for (const { name, check } of libraries)
      checkTokens(name, forLibraries(ours, line), check(line));

    const texts = Array.from({ length: CALLS }, () => asIfRead(line));
    const timings = race(
      [
        overEach(LEX, texts, (text) => ours.Lex(text)),
        overEach(SCAN, texts, (text) => ours.scan(text)),
        overEach(HAND, texts, (text) => hand.objects(text)),
        ...libraries.map(({ name, lex }) => overEach(name, texts, lex)),
      ],
      settings,
    );
    const value = speedUp(timings, LEX, "moo");
    report.figures.push({ goal: "shortInput", value, where: language });
    const nanoseconds = Object.values(timings).map((timing) =>
      withSpread((timing.median * 1e6) / CALLS, timing),
    );
    rows.push([language, ...nanoseconds, formatRatio(value)]);
  }
  report.tables.push({
    caption: "One synthetic line of 40 characters, in nanoseconds a call:",
    header: ["Spec", LEX, SCAN, `${HAND}, objects`, "Chevrotain", "moo", "Speed of `Lex` ÷ moo"],
    rows,
  });
  return report;
}
