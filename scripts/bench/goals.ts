/** What denselex sets out to reach. A goal is met only if every case measured for it meets it. */

import { formatCount, formatNumber, type Report, type Table } from "./report.js";

interface Goal {
  text: string;
  bound: "at least" | "at most";
  target: number;
  unit: string;
}

function atLeast(target: number, unit: string, text: string): Goal {
  return { text, bound: "at least", target, unit };
}

function atMost(target: number, unit: string, text: string): Goal {
  return { text, bound: "at most", target, unit };
}

const GOALS = {
  goScan: atLeast(3.2, "×", "`scan` ÷ hand-written, large Go"),
  goNative: atLeast(1.5, "×", "`scan` ÷ re2c, large Go"),
  goWithoutWasm: atLeast(1.8, "×", "JavaScript kernel ÷ hand-written, large Go"),
  jsonScan: atLeast(2, "×", "`scan` ÷ hand-written, large JSON"),
  slowestSpec: atLeast(1 / 3, "×", "Each shipped spec ÷ Go"),
  nonAscii: atLeast(0.5, "×", "30% non-ASCII ÷ ASCII"),
  "hand-written": atLeast(1.3, "×", "`Lex` ÷ hand-written, file by file"),
  Chevrotain: atLeast(2.5, "×", "`Lex` ÷ Chevrotain, file by file"),
  moo: atLeast(5, "×", "`Lex` ÷ moo, file by file"),
  acorn: atLeast(1, "×", "`Lex` ÷ acorn, file by file"),
  csstools: atLeast(1, "×", "`Lex` ÷ csstools, file by file"),
  shortInput: atLeast(1, "×", "`Lex` ÷ moo, 40 characters"),
  firstCall: atMost(10, " ms", "Import and 1 KB in a new process"),
  bytesPerToken: atMost(12, " B", "Kept by `scan` for a token"),
  workingMemory: atMost(2, " MB", "More working memory for 10× the input"),
  streamMemory: atMost(150, " MB", "Resident memory of a long stream"),
  longToken: atMost(15, "×", "Time for 10× the token, fed 16 bytes at a time"),
  editAgainstScan: atLeast(1000, "×", "`scan` of 10 MB ÷ one edit"),
  editGrowth: atMost(3, "×", "An edit in 10 MB ÷ in 100 KB"),
  worstTime: atMost(15, "×", "Time for 10× a worst case"),
  worstMemory: atMost(15, "×", "Memory for 10× a worst case"),
  refusalTime: atMost(2, " s", "Time to refuse a spec past a limit"),
  refusalMemory: atMost(500, " MB", "Memory to refuse it"),
  manyKeywords: atMost(2, " s", "Compiling 1,000 keywords"),
};

export type GoalName = keyof typeof GOALS;

export function isGoal(name: string): name is GoalName {
  return Object.hasOwn(GOALS, name);
}

/** Goals that no figure speaks to are left out. */
export function goalTable(figures: Report["figures"]): Table {
  const rows = Object.entries(GOALS).flatMap(([name, { text, bound, target, unit }]) => {
    const sign = bound === "at least" ? 1 : -1;
    const cases = figures
      .filter(({ goal }) => goal === name)
      .sort((a, b) => sign * (a.value - b.value));
    if (cases.length === 0) return [];
    const met = cases.filter(({ value }) => sign * (value - target) >= 0).length;
    const [worst, best] = [cases[0], cases[cases.length - 1]];
    return [
      [
        text,
        `${sign > 0 ? "≥" : "≤"} ${formatCount(Number(target.toFixed(2)))}${unit}`,
        formatNumber(worst.value) + unit,
        formatNumber(best.value) + unit,
        met === cases.length ? "yes" : met === 0 ? "no" : `in ${met} of ${cases.length}`,
        worst.where,
      ],
    ];
  });
  return {
    caption: "Each goal against the worst and the best of the cases measured for it:",
    header: ["Measure", "Goal", "Worst", "Best", "Met", "Worst case"],
    rows,
  };
}
