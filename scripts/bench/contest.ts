/** The whole contest for a language that has a hand-written lexer: columns, then objects. */

import {
  columnTables,
  describeHeat,
  type Filler,
  handFiller,
  type Heat,
  largeWorkloads,
  panelOf,
  raceColumns,
  SCAN,
  scanFiller,
  speedUp,
  WITHOUT_WASM,
} from "./columns.js";
import type { GoalName } from "./goals.js";
import { raceObjects } from "./objects.js";
import { allowPretenuring } from "./memory.js";
import { loadAll, loadAllWithoutWasm } from "./product.js";
import type { Report } from "./report.js";
import { makeChevrotain } from "./rivals/chevrotain.js";
import { type HandWrittenLanguage, loadHandWritten } from "./rivals/hand-written/load.js";
import type { Library } from "./rivals/library.js";
import { makeMoo } from "./rivals/moo.js";
import { buildNatives } from "./rivals/native.js";
import { RULES } from "./rivals/patterns.js";
import type { Settings } from "./settings.js";
import { SNIPPETS } from "./synthetic.js";

export interface Contest {
  language: HandWrittenLanguage;
  title: string;
  files: string[];
  minified?: string[];
  /** Whether rivals/native has rule files for the language. */
  native?: true;
  fillers?: Filler[];
  libraries?: Library[];
  /** For each goal, the two lexers whose ratio on a large input it is about. */
  goals: [goal: GoalName, ours: string, theirs: string][];
}

/** moo and Chevrotain share code between lexers as denselex does, so they too run several first. */
export function regexLibraries(language: HandWrittenLanguage): Library[] {
  const all = Object.entries(RULES).map(([name, rules]) => {
    const libraries = [makeChevrotain(rules), makeMoo(rules)];
    for (const { lex } of libraries) lex(SNIPPETS[name].repeat(1000));
    return [name, libraries] as const;
  });
  return Object.fromEntries(all)[language];
}

function record(heats: Heat[], { title, goals }: Contest, report: Report): void {
  report.tables.push(...columnTables(heats));
  for (const heat of heats.filter(({ large }) => large)) {
    for (const [goal, ours, theirs] of goals.filter(([, , theirs]) => theirs in heat.timings)) {
      report.figures.push({
        goal,
        value: speedUp(heat.timings, ours, theirs),
        where: describeHeat(heat),
      });
    }
  }
  const shown = heats.find(({ label, reuse }) => reuse && label.startsWith("all files"));
  if (shown)
    report.panels.push(
      panelOf(`${title} to reused columns, one large string`, shown.bytes, shown.timings),
    );
}

export async function runContest(
  contest: Contest,
  settings: Settings,
  report: Report,
): Promise<void> {
  const { language, title, files, minified } = contest;
  allowPretenuring(false);
  const withoutWasm = (await loadAllWithoutWasm())[language];
  const ours = (await loadAll())[language];
  const hand = await loadHandWritten(language);

  const fillers = [
    scanFiller(SCAN, ours),
    scanFiller(WITHOUT_WASM, withoutWasm),
    handFiller(hand),
    ...(contest.fillers ?? []),
  ];
  const natives = contest.native
    ? buildNatives(language, Buffer.from(files.join("\n")), settings, report.notes)
    : [];
  const workloads = [
    ...largeWorkloads(files),
    { label: "file by file, strings", inputs: files },
    ...(minified ? largeWorkloads(minified, "minified, ", " ") : []),
  ];
  record(raceColumns(ours, fillers, natives, workloads, settings), contest, report);

  const libraries = [...regexLibraries(language), ...(contest.libraries ?? [])];
  const sets = { "": files, ...(minified && { "minified, ": minified }) };
  raceObjects({ language: title, ours, hand, libraries, sets }, settings, report);
}
