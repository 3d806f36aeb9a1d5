/** Hands a large input to another process without the garbage of finding it. */

import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** Gives the path of a file beside this module, which is staged in a temporary folder. */
export function writeScratch(name: string, content: string | Uint8Array): string {
  const path = fileURLToPath(new URL(name, import.meta.url));
  writeFileSync(path, content);
  return path;
}
