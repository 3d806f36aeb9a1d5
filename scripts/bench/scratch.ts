/** Files for the length of a run. They go beside this module, which is staged in a temporary folder. */

import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export function scratchPath(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

/** Hands a large input to another process without the garbage of finding it. */
export function writeScratch(name: string, content: string): string {
  writeFileSync(scratchPath(name), content);
  return scratchPath(name);
}
