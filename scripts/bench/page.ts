/** Rewrites what stands between the markers of docs/performance.md, and nothing else in it. */

import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { drawChart } from "./chart.js";
import { formatReport, formatTable, type Report, type Table } from "./report.js";
import type { Settings } from "./settings.js";

export function describeMachine(): string {
  const processor = `${cpus()[0]?.model.trim() ?? "unknown processor"} (${process.arch})`;
  const size = `${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${processor}, ${size}, ${process.platform}, Node ${process.versions.node}`;
}

export function replaceBetweenMarkers(page: string, name: string, content: string): string {
  const [opener, closer] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const start = page.indexOf(opener);
  const end = page.indexOf(closer, start);
  if (start < 0 || end < 0) throw new Error(`The page needs the markers ${opener} and ${closer}.`);
  return `${page.slice(0, start)}${opener}\n\n${content}\n\n${page.slice(end)}`;
}

export async function writePage(
  { root, corpora }: Settings,
  goals: Table,
  reports: Map<string, Report>,
): Promise<void> {
  const filepath = join(root, "docs/performance.md");
  const command = `npm run bench -- --write${corpora ? " --corpora DIR" : ""}`;
  const parts = {
    run: `From one run of \`${command}\` on ${describeMachine()}.`,
    goals: formatTable(goals),
    figures: [...reports].map(([title, report]) => formatReport(title, report)).join("\n\n"),
  };
  let page = readFileSync(filepath, "utf8");
  for (const [name, content] of Object.entries(parts))
    page = replaceBetweenMarkers(page, name, content);
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
  const panels = [...reports.values()].flatMap((report) => report.panels);
  writeFileSync(join(root, "docs/performance.svg"), drawChart(panels));
}
