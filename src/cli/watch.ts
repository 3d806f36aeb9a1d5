/**
 * Notices changes to a few files by polling their paths.
 *
 * An event watcher follows the file or folder that was there when it started, and so goes deaf when
 * an editor saves by renaming or a checkout replaces a folder. A path outlives both.
 */

import { stat } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";

const POLL_MS = 75;

/** Gives all the paths at once, then those that have changed, until `signal` aborts. */
export async function* changes(paths: string[], signal?: AbortSignal): AsyncGenerator<string[]> {
  let previous = await Promise.all(paths.map(version));
  const handled = [...previous];
  yield paths;
  for (;;) {
    await sleep(POLL_MS);
    if (signal?.aborted) return;
    const current = await Promise.all(paths.map(version));
    // A file must hold still for one poll, or it may be half saved.
    const due = [...paths.keys()].filter(
      (i) => current[i] !== handled[i] && current[i] === previous[i],
    );
    previous = current;
    for (const i of due) handled[i] = current[i];
    if (due.length > 0) yield due.map((i) => paths[i]);
  }
}

function version(path: string): Promise<string> {
  return stat(path, { bigint: true }).then(
    ({ ino, size, mtimeNs, ctimeNs }) => `${ino} ${size} ${mtimeNs} ${ctimeNs}`,
    () => "absent",
  );
}
