/** JSON that other people wrote, from the installed packages. */

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const manifests = readdirSync("node_modules").map((name) => join(name, "package.json"));

/** One is large, and mostly not ASCII. */
const LARGE_JSON = "typescript/lib/ja/diagnosticMessages.generated.json";

export function realJson(count = 60): string[] {
  return [LARGE_JSON, ...manifests]
    .map((path) => join("node_modules", path))
    .filter((path) => existsSync(path))
    .slice(0, count)
    .map((path) => readFileSync(path, "utf8"));
}
