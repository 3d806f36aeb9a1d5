/** Calls a function in a new Node process, which has no loader and no history. */

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/**
 * Calls the export `name` of the staged module at `url`. Arguments and result travel as JSON.
 * `child` is the staged child.js, which a caller outside the stage must name.
 */
export function callExport(
  url: string,
  name: string,
  args: unknown[],
  child = new URL("child.js", import.meta.url),
): unknown {
  const call = JSON.stringify({ url, name, args });
  const { status, signal, stdout } = spawnSync(
    process.execPath,
    ["--expose-gc", fileURLToPath(child), call],
    {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  if (status !== 0) throw new Error(`${name} ended with ${signal ?? `status ${status}`}.`);
  return JSON.parse(stdout);
}

/** `task` must be exported, under its own name, by the module at `url`. */
export function inNewProcess<Args extends unknown[], Result>(
  url: string,
  task: (...args: Args) => Result,
  ...args: Args
): Awaited<Result> {
  return callExport(url, task.name, args) as Awaited<Result>;
}
