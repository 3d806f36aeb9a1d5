/** Tiny, on generated programs, since no real ones exist. */

import { runContest } from "../contest.js";
import { corpusSize, describeCorpus } from "../corpus.js";
import { emptyReport, type Report } from "../report.js";
import type { Settings } from "../settings.js";
import { randomPrograms } from "../synthetic.js";

export async function measure(settings: Settings): Promise<Report> {
  const report = emptyReport();
  const files = randomPrograms("tiny", corpusSize(settings) / 2);
  report.notes.push(`Synthetic: ${describeCorpus({ origin: "a seeded generator", files })}.`);
  await runContest(
    { language: "tiny", title: "Tiny (synthetic)", files, goals: [] },
    settings,
    report,
  );
  // The goals and the chart are about real files.
  return { ...report, figures: [], panels: [] };
}
