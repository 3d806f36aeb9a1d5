/**
 * Runs the references that are not JavaScript, through the small programs in drivers/.
 *
 * A driver reads paths from standard input, one a line, and answers each with one line of JSON.
 */

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { Missing, type Mark, type Sample } from "./check.js";

/** A driver writes null for what its reference does not know. */
type Row = [kind: string, ...offsetEndLineColumn: (number | null)[]];

interface Answer {
  valid: boolean;
  /** Null if the reference fails on a file that is known to be valid. */
  tokens: Row[] | null;
  /** Present if the offsets refer to a decoded text rather than to the file's bytes. */
  text?: string;
}

export function driverPath(file: string): string {
  return fileURLToPath(new URL(`drivers/${file}`, import.meta.url));
}

/** What a command prints. `advice` says what to install if it fails. */
export function outputOf(command: string, args: string[], advice: string): string {
  const result = spawnSync(command, args, { encoding: "utf8" });
  if (result.status === 0) return result.stdout.trim();
  throw new Missing(`${(result.error?.message ?? result.stderr).trim()}\n${advice}`);
}

export async function* runDriver(
  command: string,
  args: string[],
  files: string[],
): AsyncIterable<Sample> {
  const child = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"] });
  const closed = once(child, "close");
  // A driver that stops early is reported below, by its status.
  child.stdin.on("error", () => {}).end(files.map((file) => `${file}\n`).join(""));

  let answered = 0;
  for await (const line of createInterface({ input: child.stdout })) {
    const { valid, tokens, text }: Answer = JSON.parse(line);
    const name = files[answered++];
    const expected = valid ? (tokens?.map(toMark) ?? "no errors") : "invalid";
    yield { name, input: text ?? readFileSync(name), expected };
  }
  const [status] = await closed;
  if (status !== 0 || answered !== files.length) {
    throw new Error(`${command} ended with status ${status} after ${answered} files.`);
  }
}

function toMark([kind, offset, end, line, column]: Row): Mark {
  return {
    kind,
    offset: offset ?? undefined,
    end: end ?? undefined,
    line: line ?? undefined,
    column: column ?? undefined,
  };
}
